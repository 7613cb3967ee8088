package io.volute.core.curve;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import java.util.Arrays;
import java.util.Objects;

/** Straight or cubic pieces through points, continued beyond them along the end tangents. */
final class Interpolant implements Shape {
    /** Beyond this the cubic term would underflow unnoticed. */
    private static final double WIDEST_PIECE = 1e80;

    private final double[] x;
    private final double[] y;
    private final boolean cubic;

    // From point i the curve is y[i] + s (c1[i] + s (c2[i] + s c3[i])), with s = x − x[i].
    private final transient double[] c1;
    private final transient double[] c2;
    private final transient double[] c3;

    Interpolant(double[] xs, double[] ys, boolean cubic) {
        this.x = Checks.finite("x", xs);
        this.y = Checks.finite("y", ys);
        Points.check(x, y);
        Checks.rising("x", x);
        this.cubic = cubic;
        int last = x.length - 1;
        double[] width = new double[last];
        double[] secant = new double[last];
        for (int i = 0; i < last; i++) {
            width[i] = Checks.result("the spacing of x", x[i + 1] - x[i]);
            secant[i] = Checks.result("the slope", (y[i + 1] - y[i]) / width[i]);
        }
        c2 = new double[x.length];
        c3 = new double[x.length];
        if (cubic && last > 1) {
            c1 = pchipSlopes(width, secant);
            for (int i = 0; i < last; i++) {
                double bend = (c1[i] + c1[i + 1] - 2 * secant[i]) / width[i];
                c2[i] = Checks.result("the curvature", (secant[i] - c1[i]) / width[i] - bend);
                c3[i] = Checks.result("the curvature", bend / width[i]);
                if (width[i] > WIDEST_PIECE) {
                    throw ArgumentException.of(
                            "x", "x[" + (i + 1) + "] is too far from the point before it: " + x[i + 1]);
                }
            }
        } else {
            c1 = Arrays.copyOf(secant, x.length);
            c1[last] = secant[last - 1];
        }
    }

    private static double[] pchipSlopes(double[] width, double[] secant) {
        int last = width.length;
        double[] slopes = new double[last + 1];
        for (int i = 1; i < last; i++) {
            if (Math.signum(secant[i - 1]) * Math.signum(secant[i]) > 0) {
                double before = 2 * width[i] + width[i - 1];
                double after = width[i] + 2 * width[i - 1];
                slopes[i] = (before + after) / (before / secant[i - 1] + after / secant[i]);
            }
        }
        slopes[0] = endSlope(width[0], width[1], secant[0], secant[1]);
        slopes[last] = endSlope(width[last - 1], width[last - 2], secant[last - 1], secant[last - 2]);
        return slopes;
    }

    /** The slope of the parabola through the last three points, limited so that the end piece is monotone. */
    private static double endSlope(double width, double nextWidth, double secant, double nextSecant) {
        double slope = secant + (secant - nextSecant) * width / (width + nextWidth);
        if (Math.signum(slope) != Math.signum(secant)) {
            return 0;
        }
        return Math.abs(slope) > 3 * Math.abs(secant) ? 3 * secant : slope;
    }

    @Override
    public Curve.Kind kind() {
        return cubic ? Curve.Kind.PCHIP : Curve.Kind.LINEAR;
    }

    @Override
    public double value(double at) {
        int i = piece(at);
        double s = at - x[i];
        return s < 0 ? y[0] + s * c1[0] : y[i] + s * (c1[i] + s * (c2[i] + s * c3[i]));
    }

    @Override
    public double slope(double at) {
        int i = piece(at);
        double s = Math.max(at - x[i], 0);
        return c1[i] + s * (2 * c2[i] + 3 * s * c3[i]);
    }

    private int piece(double at) {
        int low = 0;
        int high = x.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (at < x[middle]) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    @Override
    public Shape scaled(double xFactor, double yFactor) {
        return new Interpolant(Points.times(x, xFactor), Points.times(y, yFactor), cubic);
    }

    @Override
    public double[] breaks(double min, double max) {
        return Arrays.copyOfRange(x, min < x[0] ? 0 : 1, max > x[x.length - 1] ? x.length : x.length - 1);
    }

    @Override
    public double[] knots() {
        return x.clone();
    }

    private Object readResolve() {
        return new Interpolant(x, y, cubic);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Interpolant that
                && cubic == that.cubic
                && Arrays.equals(x, that.x)
                && Arrays.equals(y, that.y);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(x), Arrays.hashCode(y), cubic);
    }

    @Override
    public String toString() {
        return (cubic ? "PCHIP" : "lines") + " through x = " + Text.numbers(x) + ", y = " + Text.numbers(y);
    }
}
