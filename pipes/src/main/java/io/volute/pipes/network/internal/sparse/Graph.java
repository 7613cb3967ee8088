package io.volute.pipes.network.internal.sparse;

import java.util.Arrays;

/** An undirected graph as compressed adjacency lists, without loops or repeated edges. */
final class Graph {
    final int size;

    /** The neighbors of vertex v are {@code neighbors[start[v]]} up to {@code neighbors[start[v + 1]]}. */
    final int[] start;

    final int[] neighbors;

    private Graph(int size, int[] start, int[] neighbors) {
        this.size = size;
        this.start = start;
        this.neighbors = neighbors;
    }

    /** The graph of these pairs; a pair with an end at or above {@code size} is left out. */
    static Graph of(int size, int[] from, int[] to) {
        int edges = from.length;
        int[] start = new int[size + 1];
        for (int e = 0; e < edges; e++) {
            count(from[e], to[e], size, start);
        }
        for (int v = 0; v < size; v++) {
            start[v + 1] += start[v];
        }
        int[] neighbors = new int[start[size]];
        int[] next = Arrays.copyOf(start, size);
        for (int e = 0; e < edges; e++) {
            list(from[e], to[e], size, next, neighbors);
        }
        dropRepeats(size, start, neighbors);
        return new Graph(size, start, neighbors);
    }

    private static void count(int a, int b, int size, int[] start) {
        if (joins(a, b, size)) {
            start[a + 1]++;
            start[b + 1]++;
        }
    }

    private static void list(int a, int b, int size, int[] next, int[] neighbors) {
        if (joins(a, b, size)) {
            neighbors[next[a]++] = b;
            neighbors[next[b]++] = a;
        }
    }

    private static boolean joins(int a, int b, int size) {
        return a != b && a < size && b < size;
    }

    private static void dropRepeats(int size, int[] start, int[] neighbors) {
        int[] seenFrom = filled(size, -1);
        int kept = 0;
        for (int v = 0; v < size; v++) {
            kept = keepFirsts(v, kept, start, neighbors, seenFrom);
        }
        start[size] = kept;
    }

    /** Moves the neighbors of a vertex down to a new start, each once, and returns their end. */
    private static int keepFirsts(int v, int newStart, int[] start, int[] neighbors, int[] seenFrom) {
        int first = start[v];
        start[v] = newStart;
        int kept = newStart;
        for (int p = first; p < start[v + 1]; p++) {
            if (seenFrom[neighbors[p]] != v) {
                seenFrom[neighbors[p]] = v;
                neighbors[kept++] = neighbors[p];
            }
        }
        return kept;
    }

    int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }
}
