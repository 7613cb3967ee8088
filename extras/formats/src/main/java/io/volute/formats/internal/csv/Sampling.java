package io.volute.formats.internal.csv;

import io.volute.core.curve.Curve;
import io.volute.formats.internal.datasheet.Interpolation;
import java.util.Arrays;
import java.util.List;

/** The points at which a curve is written, and the interpolation by which a reader gets the curve back from them. */
final class Sampling {
    private static final int STEPS_OF_A_FORMULA = 20;
    private static final int MOST_STEPS = 1280;

    // Both are parts of the curve's largest value.
    private static final double SAME = 1e-9;
    private static final double NOISE = 1e-13;

    final double[] x;
    final double[] y;
    final Interpolation interpolation;

    private Sampling(double[] x, double[] y, Interpolation interpolation) {
        this.x = x;
        this.y = y;
        this.interpolation = interpolation;
    }

    /** A table at its own points and a formula at 21; where none of the interpolations restores that, at up to 1281. */
    static Sampling of(Curve curve, List<Interpolation> interpolations) {
        double[] x = curve.knots().length > 0 ? curve.knots() : evenly(curve, STEPS_OF_A_FORMULA);
        for (int steps = STEPS_OF_A_FORMULA; ; steps *= 2) {
            double[] y = Arrays.stream(x).map(curve::value).toArray();
            double largest = Arrays.stream(y).map(Math::abs).max().orElseThrow();
            if (curve.knots().length == 0) {
                // A formula's zero may round to a value below zero, which no efficiency can have.
                Arrays.setAll(y, i -> Math.abs(y[i]) < NOISE * largest ? 0 : y[i]);
            }
            for (Interpolation interpolation : interpolations) {
                Curve back = interpolation.through(x, y);
                if (back != null && agree(curve, back, x, SAME * largest)) {
                    return new Sampling(x, y, interpolation);
                }
            }
            if (steps >= MOST_STEPS) {
                return new Sampling(x, y, Interpolation.PCHIP);
            }
            x = evenly(curve, 2 * steps);
        }
    }

    Sampling atLeast(double lowest) {
        return new Sampling(
                x, Arrays.stream(y).map(value -> Math.max(lowest, value)).toArray(), interpolation);
    }

    private static boolean agree(Curve curve, Curve back, double[] x, double tolerance) {
        for (int i = 1; i < x.length; i++) {
            // Two cubics that share their ends and two more points are the same.
            for (int third = 1; third < 3; third++) {
                double between = x[i - 1] + (x[i] - x[i - 1]) * third / 3;
                if (Math.abs(curve.value(between) - back.value(between)) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double[] evenly(Curve curve, int steps) {
        double[] x = new double[steps + 1];
        Arrays.setAll(x, i -> curve.dataMin() + (curve.dataMax() - curve.dataMin()) * ((double) i / steps));
        return x;
    }
}
