package io.volute.pipes.network.internal.sparse;

import java.util.Arrays;

/**
 * The order and the pattern of the mesh that {@link ShortColumns} leaves, in its own numbering from 0. Its columns form
 * supernodes, runs of columns with the same rows.
 */
final class LongColumns {
    /** The vertex of each column, in the numbering of the whole graph. */
    final int[] vertices;

    /** The number of entries below the diagonal. */
    final int[] count;

    /** The rows of column j, ascending, begin at {@code rows[rowStart[j]]}; a supernode's columns share theirs. */
    final int[] rowStart;

    final int[] rows;

    /** The first column of each supernode, and then the number of columns. */
    final int[] supernodeStart;

    LongColumns(ShortColumns before) {
        int[] left = before.left();
        int[] ordered = Vectors.gather(left, MinimumDegree.order(before.graphOf(left)));
        Graph graph = before.graphOf(ordered);
        EliminationTree unsorted = EliminationTree.of(graph);
        EliminationTree tree = unsorted.rearranged(unsorted.postorder());
        vertices = Vectors.gather(ordered, tree.order);
        count = tree.count;

        int size = graph.size;
        rowStart = new int[size];
        int[] starts = new int[size + 1];
        int supernodes = 0;
        int rowCount = 0;
        boolean[] sharesRows = new boolean[size];
        for (int j = 0; j < size; j++) {
            sharesRows[j] = j > 0 && tree.parent[j - 1] == j && count[j - 1] == count[j] + 1;
            if (sharesRows[j]) {
                rowStart[j] = rowStart[j - 1] + 1;
            } else {
                rowStart[j] = rowCount;
                rowCount += count[j];
                starts[supernodes++] = j;
            }
        }
        starts[supernodes] = size;
        supernodeStart = Arrays.copyOf(starts, supernodes + 1);
        rows = new int[rowCount];
        listRows(graph, tree, sharesRows);
    }

    private void listRows(Graph graph, EliminationTree tree, boolean[] sharesRows) {
        int[] position = Graph.inverse(tree.order);
        int[] next = rowStart.clone();
        int[] latestRow = new int[graph.size];
        for (int row = 0; row < graph.size; row++) {
            latestRow[row] = row;
            for (int p = graph.start[tree.order[row]]; p < graph.start[tree.order[row] + 1]; p++) {
                for (int j = position[graph.neighbors[p]]; j < row && latestRow[j] != row; j = tree.parent[j]) {
                    latestRow[j] = row;
                    if (!sharesRows[j]) {
                        rows[next[j]++] = row;
                    }
                }
            }
        }
    }
}
