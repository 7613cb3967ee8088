package io.volute.pipes.network.internal.sparse;

import io.volute.core.internal.Interruption;
import java.util.Arrays;

/**
 * Eliminates the vertices of a graph by minimum degree, for as long as some vertex has few neighbors. That is all or nearly
 * all of a utility network. A vertex's neighbors at its turn are the rows of its column, and are then joined to one another.
 *
 * <p>Vertices of one degree wait in a queue, and one whose neighbor has gone moves to the back. So columns that follow one
 * another have the same length and do not wait for one another. The processor can then overlap them and predict their
 * loops, which more than doubles their speed.
 */
final class ShortColumns {
    /** Up to this length, following a list of updates is faster than gathering a dense block. */
    private static final int LONGEST = 12;

    /** Where a large mesh is left. {@link MinimumDegree} orders the rest of a grid for a tenth less work than this class. */
    private static final int LONGEST_IN_MESH = 7;

    private static final int SMALL_MESH = 1000;

    /**
     * Two vertices with more neighbors than this are joined without a search for their edge, which could take quadratic
     * time. They may then have it twice, so both are kept from elimination by a degree that is too high to fall.
     */
    private static final int LONGEST_SEARCH = 64;

    private static final int KEPT = 1 << 30;

    /** The trees and chains among so many vertices go before the next ones are queued, so that they stay in cache together. */
    private static final int BLOCK = 4096;

    final int size;
    int eliminated;

    /** The column of each eliminated vertex, and -1 for the others. */
    final int[] position;

    /** The neighbors of column j's vertex are {@code rows[columnStart[j]]} up to {@code rows[columnStart[j + 1]]}. */
    final int[] columnStart;

    int[] rows;

    /** The number of pairs of entries that share a column. */
    int pairs;

    private final int[] degree;

    // Each vertex heads a ring of its edges. The two directions of an edge are the entries e and e ^ 1, after all the
    // heads.
    private int[] next;
    private int[] previous;
    private int[] target;
    private int used;

    /** The first of the unused edges, each of which leads to the next; 0 if there is none. */
    private int free;

    // Each degree heads a ring of vertices. Those heads follow the vertices, and the last serves all higher degrees.
    private final int[] behind;
    private final int[] ahead;

    /** A pair with an end at or above {@code size} is left out. */
    ShortColumns(int size, int[] from, int[] to) {
        this.size = size;
        position = new int[size];
        Vectors.fill(position, -1);
        columnStart = new int[size + 1];
        rows = new int[3 * size];
        degree = new int[size];
        int[] rings = new int[size + LONGEST + 2];
        for (int i = 0; i < rings.length; i++) {
            rings[i] = i;
        }
        behind = rings;
        ahead = rings.clone();
        used = size + size % 2;
        next = Arrays.copyOf(rings, used + 2 * from.length);
        previous = next.clone();
        target = new int[next.length];
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] < size && to[edge] < size && from[edge] != to[edge]) {
                join(from[edge], to[edge]);
            }
        }
        for (int first = 0; first < size; first += BLOCK) {
            int end = Math.min(first + BLOCK, size);
            for (int vertex = first; vertex < end; vertex++) {
                if (position[vertex] < 0) {
                    enqueue(vertex);
                }
            }
            eliminateUpTo(end < size ? 2 : LONGEST_IN_MESH);
        }
        if (size - eliminated <= SMALL_MESH) {
            eliminateUpTo(LONGEST);
        }
    }

    private void eliminateUpTo(int highestDegree) {
        do {
            Interruption.check();
            makeRoom();
        } while (eliminateStrip(highestDegree));
    }

    /** For all that one strip can add. */
    private void makeRoom() {
        int edges = Vectors.SHORT_STRIP * LONGEST * LONGEST;
        if (next.length - used < edges) {
            next = Arrays.copyOf(next, Math.addExact(used + edges, used / 2));
            previous = Arrays.copyOf(previous, next.length);
            target = Arrays.copyOf(target, next.length);
        }
        if (rows.length - columnStart[eliminated] < Vectors.SHORT_STRIP * LONGEST) {
            rows = Arrays.copyOf(rows, Math.addExact(rows.length, rows.length / 2 + Vectors.SHORT_STRIP * LONGEST));
        }
    }

    /** Returns whether more vertices of such a degree may be waiting. */
    private boolean eliminateStrip(int highestDegree) {
        for (int i = 0; i < Vectors.SHORT_STRIP; i++) {
            int queue = size;
            while (behind[queue] == queue) {
                if (++queue > size + highestDegree) {
                    return false;
                }
            }
            eliminate(behind[queue]);
        }
        return true;
    }

    private void eliminate(int vertex) {
        behind[ahead[vertex]] = behind[vertex];
        ahead[behind[vertex]] = ahead[vertex];
        int first = columnStart[eliminated];
        int end = first;
        for (int edge = next[vertex]; edge != vertex; end++) {
            int back = edge ^ 1;
            rows[end] = target[edge];
            degree[target[edge]]--;
            next[previous[back]] = next[back];
            previous[next[back]] = previous[back];
            next[back] = free;
            free = back;
            edge = next[edge];
        }
        position[vertex] = eliminated++;
        columnStart[eliminated] = end;
        if (end - first == 2) {
            // Most of a network, and quicker without loops.
            pairs++;
            join(rows[first], rows[first + 1]);
            enqueue(rows[first]);
            enqueue(rows[first + 1]);
        } else {
            joinAll(first, end);
        }
    }

    private void joinAll(int first, int end) {
        pairs += (end - first) * (end - first - 1) / 2;
        for (int p = first; p < end; p++) {
            for (int q = p + 1; q < end; q++) {
                join(rows[p], rows[q]);
            }
            enqueue(rows[p]);
        }
    }

    /** Makes two vertices neighbors, unless they are. */
    private void join(int a, int b) {
        int searched = degree[a] <= degree[b] ? a : b;
        if (degree[searched] > LONGEST_SEARCH) {
            degree[a] = KEPT;
            degree[b] = KEPT;
        } else {
            for (int edge = next[searched]; edge != searched; edge = next[edge]) {
                if (target[edge] == (a ^ b ^ searched)) {
                    return;
                }
            }
        }
        int edge = free;
        if (edge == 0) {
            edge = used;
            used += 2;
        } else {
            free = next[edge];
        }
        int back = edge ^ 1;
        target[edge] = b;
        target[back] = a;
        next[edge] = next[a];
        next[back] = next[b];
        previous[edge] = a;
        previous[back] = b;
        previous[next[a]] = edge;
        previous[next[b]] = back;
        next[a] = edge;
        next[b] = back;
        degree[a]++;
        degree[b]++;
    }

    /** Moves a vertex to the back of the queue of its degree. */
    private void enqueue(int vertex) {
        int queue = size + (degree[vertex] > LONGEST ? LONGEST + 1 : degree[vertex]);
        behind[ahead[vertex]] = behind[vertex];
        ahead[behind[vertex]] = ahead[vertex];
        ahead[vertex] = ahead[queue];
        behind[vertex] = queue;
        behind[ahead[queue]] = vertex;
        ahead[queue] = vertex;
    }

    /** The vertices that are not eliminated. */
    int[] left() {
        int[] left = new int[size - eliminated];
        for (int vertex = 0, i = 0; i < left.length; vertex++) {
            if (position[vertex] < 0) {
                left[i++] = vertex;
            }
        }
        return left;
    }

    /** The graph among those, each numbered by its place in the array. */
    Graph graphOf(int[] left) {
        int[] number = new int[size];
        for (int i = 0; i < left.length; i++) {
            number[left[i]] = i;
        }
        int[] from = new int[(used - size) / 2];
        int[] to = new int[from.length];
        int edges = 0;
        for (int vertex : left) {
            for (int edge = next[vertex]; edge != vertex; edge = next[edge]) {
                if (edge % 2 == 0) {
                    from[edges] = number[vertex];
                    to[edges++] = number[target[edge]];
                }
            }
        }
        return Graph.of(left.length, Arrays.copyOf(from, edges), to);
    }
}
