package io.volute.pipes.network.internal.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the entries of a Laplacian's factor lie. Immutable, so any number of factorizations may share it.
 *
 * <p>Short columns come first, each with a list of the entries it updates. The long ones follow in supernodes, runs of
 * columns with the same rows, which are factorized as dense blocks.
 */
public final class FactorPattern {
    final int size;
    final int shortColumns;

    /** The entries of column j are numbered from {@code columnStart[j]} up to {@code columnStart[j + 1]}. */
    final int[] columnStart;

    /**
     * The rows of column j, ascending, begin at {@code rows[rowStart[j]]}; a supernode's columns share theirs. For a
     * short column that is also {@code columnStart[j]}.
     */
    final int[] rowStart;

    final int[] rows;

    /** The column of each entry of the short columns. */
    final int[] columns;

    /** For each short column and each pair of its entries in turn, the entry that their product is added to. */
    final int[] updates;

    /** The first column of each supernode, and then {@code size}. */
    final int[] supernodeStart;

    /** The column of each vertex. */
    private final int[] position;

    private FactorPattern(ShortColumns first, @Nullable LongColumns rest) {
        size = first.size;
        shortColumns = first.eliminated;
        position = first.position;
        columnStart = first.columnStart;
        rowStart = Arrays.copyOf(columnStart, size);
        int shortRows = columnStart[shortColumns];
        rows = Arrays.copyOf(first.rows, shortRows + (rest == null ? 0 : rest.rows.length));
        supernodeStart = rest == null ? new int[] {size} : append(rest);
        columns = new int[shortRows];
        updates = new int[first.pairs];
        // From the last, since a column's updates lie in later ones.
        for (int j = shortColumns - 1, update = updates.length; j >= 0; j--) {
            update = fill(j, update);
        }
    }

    /**
     * The pattern of the graph of these pairs, in an order of elimination that keeps the fill low. A pair with an end at or
     * above {@code size} is left out.
     */
    public static FactorPattern of(int size, int[] from, int[] to) {
        ShortColumns first = new ShortColumns(size, from, to);
        return new FactorPattern(first, first.eliminated == size ? null : new LongColumns(first));
    }

    /** Takes over the long columns, and returns where their supernodes start. */
    private int[] append(LongColumns rest) {
        int shortRows = columnStart[shortColumns];
        for (int i = 0; i < rest.vertices.length; i++) {
            int j = shortColumns + i;
            position[rest.vertices[i]] = j;
            columnStart[j + 1] = Math.addExact(columnStart[j], rest.count[i]);
            rowStart[j] = shortRows + rest.rowStart[i];
        }
        for (int p = 0; p < rest.rows.length; p++) {
            rows[shortRows + p] = shortColumns + rest.rows[p];
        }
        int[] starts = rest.supernodeStart.clone();
        for (int s = 0; s < starts.length; s++) {
            starts[s] += shortColumns;
        }
        return starts;
    }

    /** Turns a short column's vertices into sorted rows, and lists its updates, given where those end. Returns where they start. */
    private int fill(int column, int updatesEnd) {
        int[] sorted = rows;
        int first = columnStart[column];
        int end = columnStart[column + 1];
        for (int p = first; p < end; p++) {
            int row = position[sorted[p]];
            int q = p;
            for (; q > first && sorted[q - 1] > row; q--) {
                sorted[q] = sorted[q - 1];
            }
            sorted[q] = row;
            columns[p] = column;
        }
        int update = updatesEnd;
        for (int p = end - 2; p >= first; p--) {
            for (int q = end - 1; q > p; q--) {
                updates[--update] = slot(sorted[q], sorted[p]);
            }
        }
        return update;
    }

    int count(int column) {
        return columnStart[column + 1] - columnStart[column];
    }

    /** The most rows of any supernode, its own columns included. */
    int widestFront() {
        int widest = 0;
        for (int s = 0; s + 1 < supernodeStart.length; s++) {
            widest = Math.max(widest, count(supernodeStart[s]) + 1);
        }
        return widest;
    }

    /** The column that stands for each vertex, in an array of that length. */
    public int[] columnsOfVertices(int length) {
        return Arrays.copyOf(position, length);
    }

    /** The number of multiplications in an unsymmetric factorization. */
    public double multiplications() {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += (double) count(j) * count(j);
        }
        return sum;
    }

    /** The number of entries below the factor's diagonal. */
    public int entries() {
        return columnStart[size];
    }

    /**
     * The index in {@link LaplaceFactor#weights()} of an edge between two columns. An end at or above the matrix's size
     * is the ground; edges that the matrix does not feel share one spare slot.
     */
    public int slot(int a, int b) {
        int column = a < b ? a : b;
        int row = a < b ? b : a;
        if (row >= size || row == column) {
            return columnStart[size] + (row == column || column >= size ? size : column);
        }
        if (column >= shortColumns) {
            return entryOfLong(row, column);
        }
        int entry = columnStart[column];
        while (rows[entry] != row) {
            entry++;
        }
        return entry;
    }

    /** The slot of each of these edges. */
    public int[] slots(int[] from, int[] to) {
        int[] slots = new int[from.length];
        for (int edge = 0; edge < slots.length; edge++) {
            slots[edge] = slot(from[edge], to[edge]);
        }
        return slots;
    }

    private int entryOfLong(int row, int column) {
        int first = rowStart[column];
        return columnStart[column] + Arrays.binarySearch(rows, first, first + count(column), row) - first;
    }
}
