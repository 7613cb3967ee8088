package io.volute.pipes.network.internal.sparse;

import org.jspecify.annotations.Nullable;

/**
 * The LDLᵀ factors of a weighted Laplacian with edges to the ground. One thread's workspace.
 *
 * <p>The diagonal is never stored: each pivot is the sum of the weights still attached to its vertex. With positive
 * weights nothing is ever subtracted, so the factors keep full precision even where a lossless link meets a capillary,
 * which is where Cholesky's method cancels a pivot to nothing. This is the elimination of Grassmann, Taksar and
 * Heyman (1985).
 */
public final class LaplaceFactor {
    private final FactorPattern pattern;

    /** The weights by slot; after {@link #factorize()}, each divided by its column's pivot. */
    private final double[] weights;

    /** The slot of the first column's weight to the ground. */
    private final int ground;

    private final double[] inversePivot;

    /** How many entries its loops take at a time: see {@link Vectors#SHORT_STRIP}. */
    public int strip = Vectors.LONG_STRIP;

    // Null if all the columns are short.
    private final @Nullable Fronts fronts;
    private final @Nullable Substitution substitution;

    /** A workspace for matrices of one pattern. */
    public LaplaceFactor(FactorPattern pattern) {
        this.pattern = pattern;
        ground = pattern.entries();
        weights = new double[ground + pattern.size + 1];
        inversePivot = new double[pattern.size];
        boolean allShort = pattern.shortColumns == pattern.size;
        fronts = allShort ? null : new Fronts(pattern, weights, inversePivot);
        substitution = allShort ? null : new Substitution(pattern, weights, inversePivot);
    }

    /** Starts a new matrix: returns zeros, to which the caller adds each edge's weight at its slot. */
    public double[] weights() {
        Vectors.fill(weights, 0);
        return weights;
    }

    /** Factorizes the matrix in place. Every vertex must have a path to the ground. */
    public void factorize() {
        int update = 0;
        for (int first = 0; first < pattern.shortColumns; first += strip) {
            update = eliminateShort(first, Math.min(first + strip, pattern.shortColumns), update);
        }
        if (fronts != null) {
            fronts.factorize();
        }
    }

    /** Eliminates some short columns, and returns the place in the list of updates moved past them. */
    private int eliminateShort(int from, int to, int firstUpdate) {
        int[] columnStart = pattern.columnStart;
        int[] rows = pattern.rows;
        int[] updates = pattern.updates;
        double[] w = weights;
        int update = firstUpdate;
        for (int j = from; j < to; j++) {
            int first = columnStart[j];
            int end = columnStart[j + 1];
            if (end - first == 2) {
                // Series nodes and tees are most of a network, and on them a loop costs more than its arithmetic.
                double grounded = w[ground + j];
                double b = w[first + 1];
                double inverse = 1 / (grounded + w[first] + b);
                inversePivot[j] = inverse;
                w[first] *= inverse;
                w[first + 1] *= inverse;
                w[ground + rows[first]] += w[first] * grounded;
                w[ground + rows[first + 1]] += w[first + 1] * grounded;
                w[updates[update++]] += w[first] * b;
            } else {
                update = end - first == 3 ? eliminateTee(j, first, update) : eliminate(j, first, end, update);
            }
        }
        return update;
    }

    private int eliminateTee(int column, int first, int update) {
        int[] rows = pattern.rows;
        int[] updates = pattern.updates;
        double[] w = weights;
        double grounded = w[ground + column];
        double b = w[first + 1];
        double c = w[first + 2];
        double inverse = 1 / ((grounded + w[first]) + (b + c));
        inversePivot[column] = inverse;
        double firstShare = w[first] * inverse;
        w[first] = firstShare;
        w[first + 1] = b * inverse;
        w[first + 2] = c * inverse;
        w[ground + rows[first]] += firstShare * grounded;
        w[ground + rows[first + 1]] += b * inverse * grounded;
        w[ground + rows[first + 2]] += c * inverse * grounded;
        w[updates[update]] += firstShare * b;
        w[updates[update + 1]] += firstShare * c;
        w[updates[update + 2]] += b * inverse * c;
        return update + 3;
    }

    private int eliminate(int column, int first, int end, int firstUpdate) {
        int[] updates = pattern.updates;
        double[] w = weights;
        double grounded = w[ground + column];
        int update = firstUpdate;
        double pivot = grounded;
        for (int p = first; p < end; p++) {
            pivot += w[p];
        }
        double inverse = 1 / pivot;
        inversePivot[column] = inverse;
        for (int p = first; p < end; p++) {
            // Each row takes its share of the column's ground, and of the column's other edges.
            double share = w[p] * inverse;
            w[p] = share;
            w[ground + pattern.rows[p]] += share * grounded;
            for (int q = p + 1; q < end; q++) {
                w[updates[update++]] += share * w[q];
            }
        }
        return update;
    }

    /** The number of negative eigenvalues of the factorized matrix, or -1 if a pivot vanished. */
    public int negativePivots() {
        int negative = 0;
        for (double inverse : inversePivot) {
            if (!Double.isFinite(inverse)) {
                return -1;
            }
            negative += inverse < 0 ? 1 : 0;
        }
        return negative;
    }

    /** Replaces a right-hand side, indexed by column, with the solution. */
    public void solve(double[] x) {
        int entries = pattern.columns.length;
        for (int first = 0; first < entries; first += strip) {
            passOn(x, pattern.columns, pattern.rows, first, Math.min(first + strip, entries), 1);
        }
        for (int first = 0; first < pattern.shortColumns; first += strip) {
            divide(x, first, Math.min(first + strip, pattern.shortColumns));
        }
        if (substitution != null) {
            substitution.solve(x);
        }
        for (int end = entries; end > 0; end -= strip) {
            passOn(x, pattern.rows, pattern.columns, end - 1, Math.max(end - strip, 0) - 1, -1);
        }
    }

    /** For each entry in turn, adds its share of the value at its source to that at its target. */
    private void passOn(double[] x, int[] sources, int[] targets, int first, int end, int step) {
        double[] shares = weights;
        for (int p = first; p != end; p += step) {
            x[targets[p]] += shares[p] * x[sources[p]];
        }
    }

    private void divide(double[] x, int first, int end) {
        for (int j = first; j < end; j++) {
            x[j] *= inversePivot[j];
        }
    }
}
