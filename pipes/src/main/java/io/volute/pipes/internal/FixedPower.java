package io.volute.pipes.internal;

/**
 * Raises numbers to one exponent between −1 and 1, to rounding error: the powers of the octave and of the {@linkplain
 * Cells cell's center} come from tables, and the rest from the binomial series.
 */
final class FixedPower {
    private static final int LOWEST_OCTAVE = -64;
    private static final int OCTAVES = 128;
    private static final double LOWEST = Math.scalb(1.0, LOWEST_OCTAVE);
    private static final double HIGHEST = Math.scalb(1.0, LOWEST_OCTAVE + OCTAVES);

    private final double[] ofOctave = new double[OCTAVES];
    private final double[] ofCenter = new double[Cells.PER_OCTAVE];
    private final double exponent;
    private final double second;
    private final double third;
    private final double fourth;
    private final double fifth;

    FixedPower(double exponent) {
        this.exponent = exponent;
        second = exponent * (exponent - 1) / 2;
        third = second * (exponent - 2) / 3;
        fourth = third * (exponent - 3) / 4;
        fifth = fourth * (exponent - 4) / 5;
        double octave = LOWEST;
        for (int i = 0; i < ofOctave.length; i++) {
            ofOctave[i] = Math.pow(octave, exponent);
            octave *= 2;
        }
        for (int cell = 0; cell < ofCenter.length; cell++) {
            ofCenter[cell] = Math.pow(Cells.centerOfCell(cell), exponent);
        }
    }

    double of(double x) {
        if (!(x >= LOWEST && x < HIGHEST)) {
            return Math.pow(x, exponent);
        }
        long bits = Double.doubleToRawLongBits(x);
        double atCenter = ofOctave[(int) (bits >>> Cells.MANTISSA_BITS) - Double.MAX_EXPONENT - LOWEST_OCTAVE]
                * ofCenter[(int) (bits >>> Cells.BITS_WITHIN_CELL) & (Cells.PER_OCTAVE - 1)];
        double r = Cells.offset(bits);
        double r2 = r * r;
        return atCenter + atCenter * (r * exponent + r2 * ((second + r * third) + r2 * (fourth + r * fifth)));
    }
}
