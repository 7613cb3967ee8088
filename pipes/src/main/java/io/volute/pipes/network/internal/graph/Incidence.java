package io.volute.pipes.network.internal.graph;

import org.jspecify.annotations.Nullable;

/** The links at each vertex of a graph: those of v are {@code links[start[v]]} up to {@code links[start[v + 1]]}. */
public final class Incidence {
    public final int[] start;
    public final int[] links;

    /** Takes the ends of the links that have these numbers, or of all links if there are none. */
    public Incidence(int vertices, int @Nullable [] numbers, int[] from, int[] to) {
        start = new int[vertices + 1];
        for (int i = 0; i < from.length; i++) {
            start[from[i]]++;
            start[to[i]]++;
        }
        for (int v = 0; v < vertices; v++) {
            start[v + 1] += start[v];
        }
        links = new int[start[vertices]];
        for (int i = 0; i < from.length; i++) {
            int link = numbers == null ? i : numbers[i];
            links[--start[from[i]]] = link;
            links[--start[to[i]]] = link;
        }
    }
}
