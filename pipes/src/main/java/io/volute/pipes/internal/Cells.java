package io.volute.pipes.internal;

/**
 * Cuts each octave of the positive normal doubles into equal cells, by their leading bits. A function that is tabulated
 * at the centers then needs only a short series within a cell, which is several times faster than {@link Math}.
 */
final class Cells {
    private static final int CELL_BITS = 8;
    static final int PER_OCTAVE = 1 << CELL_BITS;

    static final int MANTISSA_BITS = 52;
    private static final int OCTAVES = 2048;
    static final int BITS_WITHIN_CELL = MANTISSA_BITS - CELL_BITS;
    private static final long WITHIN_CELL = (1L << BITS_WITHIN_CELL) - 1;
    private static final double FIRST_CENTER = 1 + 0.5 / PER_OCTAVE;
    private static final long ONE = Double.doubleToRawLongBits(1);

    private static final double[] LOG_OF_CENTER = new double[PER_OCTAVE];
    private static final double[] INVERSE_OF_CENTER = new double[PER_OCTAVE];

    /** Looked up, because converting the exponent to a double stalls the processor for longer. */
    private static final double[] LOG_OF_OCTAVE = new double[OCTAVES];

    static {
        double ln2 = Math.log(2);
        for (int biased = 0; biased < OCTAVES; biased++) {
            LOG_OF_OCTAVE[biased] = (biased - Double.MAX_EXPONENT) * ln2;
        }
        for (int cell = 0; cell < PER_OCTAVE; cell++) {
            double center = centerOfCell(cell);
            LOG_OF_CENTER[cell] = Math.log(center);
            INVERSE_OF_CENTER[cell] = 1 / center;
        }
    }

    private Cells() {}

    /** In the octave from 1 to 2. */
    static double centerOfCell(int cell) {
        return 1 + (cell + 0.5) / PER_OCTAVE;
    }

    private static int cell(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> BITS_WITHIN_CELL) & (PER_OCTAVE - 1);
    }

    static double center(double x) {
        long cell = Double.doubleToRawLongBits(x) >>> BITS_WITHIN_CELL;
        return Double.longBitsToDouble((2 * cell + 1) << (BITS_WITHIN_CELL - 1));
    }

    /** The number with these bits over its cell's center, less 1: at most 1/512 either way. */
    static double offset(long bits) {
        double inFirstCell = Double.longBitsToDouble(ONE | (bits & WITHIN_CELL));
        return (inFirstCell - FIRST_CENTER) * INVERSE_OF_CENTER[(int) (bits >>> BITS_WITHIN_CELL) & (PER_OCTAVE - 1)];
    }

    static double logOfCenter(double x) {
        return LOG_OF_OCTAVE[(int) (Double.doubleToRawLongBits(x) >>> MANTISSA_BITS) & (OCTAVES - 1)]
                + LOG_OF_CENTER[cell(x)];
    }

    /** The natural logarithm, to rounding error unless x is near 1. */
    static double log(double x) {
        double r = offset(Double.doubleToRawLongBits(x));
        double r2 = r * r;
        return logOfCenter(x) + (r + r2 * ((r * (1.0 / 3) - 0.5) + r2 * (r * 0.2 - 0.25)));
    }
}
