package io.volute.core.curve;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/**
 * A function y(x) on a closed range, in whatever units its points were given. Outside the range it throws {@link
 * OutOfRangeException}, unless it was {@linkplain #extendedTo extended}. For least squares, see {@link CurveFit}.
 */
public final class Curve implements Serializable {
    /** The factory that makes a curve. */
    public enum Kind {
        /** {@link Curve#pchip}. */
        PCHIP,
        /** {@link Curve#linear}. */
        LINEAR,
        /** {@link Curve#polynomial(double[], double, double, double, double)}. */
        POLYNOMIAL,
        /** {@link Curve#powerLaw}. */
        POWER_LAW
    }

    /** An end of the range that went through a change of unit must still count as inside. */
    private static final double ROUNDING = 1e-15;

    private final Shape shape;
    private final double dataMin;
    private final double dataMax;
    private final double min;
    private final double max;

    private Curve(Shape shape, double dataMin, double dataMax, double min, double max) {
        this.shape = shape;
        this.dataMin = Checks.finite("min", dataMin);
        this.dataMax = Checks.finite("max", dataMax);
        this.min = Checks.finite("min", min);
        this.max = Checks.finite("max", max);
        if (dataMin >= dataMax) {
            throw ArgumentException.of(
                    "min", "min " + Text.number(dataMin) + " must be below max " + Text.number(dataMax));
        }
        if (min > dataMin || max < dataMax) {
            throw ArgumentException.of(
                    "range", "the range " + span(min, max) + " must contain the data, " + span(dataMin, dataMax));
        }
        shape.requireDefinedFrom(min);
        Checks.result("the curve at min", shape.value(min));
        Checks.result("the curve at max", shape.value(max));
    }

    static Curve on(Shape shape, double min, double max) {
        return new Curve(shape, min, max, min, max);
    }

    /**
     * The piecewise cubic through two or more points of rising x that keeps their shape (PCHIP, with the slopes that
     * SciPy's {@code PchipInterpolator} uses). It has a continuous slope, keeps humps and flat stretches, and never
     * overshoots. It is the default for every table in Volute.
     */
    public static Curve pchip(double[] x, double[] y) {
        return on(new Interpolant(x, y, true), x[0], x[x.length - 1]);
    }

    /** Straight lines through two or more points of rising x. At a point, the slope is that of the line after it. */
    public static Curve linear(double[] x, double[] y) {
        return on(new Interpolant(x, y, false), x[0], x[x.length - 1]);
    }

    /** y = c₀ + c₁ x + c₂ x² + … from min to max. */
    public static Curve polynomial(double[] coefficients, double min, double max) {
        return polynomial(coefficients, 0, 1, min, max);
    }

    /** y = c₀ + c₁ t + c₂ t² + … with t = (x − center) / spread, the form that a fitted or a scaled polynomial has. */
    public static Curve polynomial(double[] coefficients, double center, double spread, double min, double max) {
        return on(new Polynomial(coefficients, center, spread), min, max);
    }

    /** y = a − b x^c from min to max, for x ≥ 0. With c below 1, the slope at x = 0 is infinite. */
    public static Curve powerLaw(double a, double b, double c, double min, double max) {
        return on(new PowerLaw(a, b, c), min, max);
    }

    /** The lower end of the range. */
    public double min() {
        return min;
    }

    /** The upper end of the range. */
    public double max() {
        return max;
    }

    /** The lower end of the range before it was {@linkplain #extendedTo extended}. */
    public double dataMin() {
        return dataMin;
    }

    /** The upper end of the range before it was {@linkplain #extendedTo extended}. */
    public double dataMax() {
        return dataMax;
    }

    /** Which table or formula this is. */
    public Kind kind() {
        return shape.kind();
    }

    /** A power law's a, b and c, or a polynomial's c₀, c₁, … in (x − center) / spread; none for a table. */
    public double[] coefficients() {
        return shape.coefficients();
    }

    /** The x about which a polynomial is written; 0 for any other kind. */
    public double center() {
        return shape instanceof Polynomial polynomial ? polynomial.center : 0;
    }

    /** The length by which a polynomial divides x − center; 1 for any other kind. */
    public double spread() {
        return shape instanceof Polynomial polynomial ? polynomial.spread : 1;
    }

    /** The value y. */
    public double value(double x) {
        return Checks.result("the value", shape.value(inside(x)));
    }

    /** The derivative dy/dx. */
    public double slope(double x) {
        double slope = shape.slope(inside(x));
        return x == 0 && shape instanceof PowerLaw ? slope : Checks.result("the slope", slope);
    }

    /**
     * The one x at which the curve has that value.
     *
     * @throws OutOfRangeException if it never does
     * @throws NoSolutionException if it does more than once; see {@link #crossings}
     */
    public double inverse(double y) {
        double[] found = crossings(y);
        if (found.length == 0) {
            throw new OutOfRangeException("y of the curve", y, value(extreme(-1)), value(extreme(1)), "");
        }
        if (found.length > 1) {
            throw new NoSolutionException(
                    Reason.SEVERAL_SOLUTIONS, "the curve is " + Text.number(y) + " at each of " + Text.numbers(found));
        }
        return found[0];
    }

    /** Every x at which the curve has that value, rising. A flat stretch at that value gives its points. */
    public double[] crossings(double y) {
        return Roots.along(shape::value, Checks.finite("y", y), stations(), ROUNDING * Math.abs(y));
    }

    /**
     * The rising x at which the curve turns from rising to falling or back; between them it is monotone. On a flat
     * top or bottom the turn is at its lower x.
     */
    public double[] turningPoints() {
        double[] stations = stations();
        double[] turns = new double[stations.length];
        int count = 0;
        double direction = 0;
        double lastMoved = min;
        for (int i = 1; i < stations.length; i++) {
            double step = Math.signum(shape.value(stations[i]) - shape.value(stations[i - 1]));
            if (step != 0) {
                if (step == -direction) {
                    turns[count++] = lastMoved;
                }
                direction = step;
                lastMoved = stations[i];
            }
        }
        return Arrays.copyOf(turns, count);
    }

    /** The x at which the curve is highest; the lowest such x on a flat top. */
    public double peak() {
        return extreme(1);
    }

    /** The x of the points that an interpolated curve passes through; none for a formula. */
    public double[] knots() {
        return shape.knots();
    }

    /** The y at each of the {@link #knots()}. */
    public double[] values() {
        return Arrays.stream(knots()).map(shape::value).toArray();
    }

    /** This curve with every x multiplied by a positive factor, and every y by any. */
    public Curve scaled(double xFactor, double yFactor) {
        Shape scaled = shape.scaled(Checks.positive("xFactor", xFactor), Checks.finite("yFactor", yFactor));
        return new Curve(scaled, dataMin * xFactor, dataMax * xFactor, min * xFactor, max * xFactor);
    }

    /** This curve on a wider range: a formula goes on as it is, a table along its end tangents. */
    public Curve extendedTo(double min, double max) {
        return new Curve(shape, dataMin, dataMax, min, max);
    }

    /** Whether x lies where the curve was {@linkplain #extendedTo extended}. */
    public boolean isExtrapolated(double x) {
        return !within(inside(x), dataMin, dataMax);
    }

    private double inside(double x) {
        if (x >= min && x <= max) {
            return x;
        }
        return within(x, min, max) ? (x < min ? min : max) : Checks.inRange("x of the curve", x, min, max, "");
    }

    private static boolean within(double x, double from, double to) {
        return x >= from - ROUNDING * Math.abs(from) && x <= to + ROUNDING * Math.abs(to);
    }

    private double[] stations() {
        double[] breaks = shape.breaks(min, max);
        double[] stations = new double[breaks.length + 2];
        stations[0] = min;
        System.arraycopy(breaks, 0, stations, 1, breaks.length);
        stations[breaks.length + 1] = max;
        return stations;
    }

    private double extreme(int sign) {
        double best = min;
        for (double x : stations()) {
            if (sign * shape.value(x) > sign * shape.value(best)) {
                best = x;
            }
        }
        return best;
    }

    private static String span(double from, double to) {
        return Text.number(from) + " to " + Text.number(to);
    }

    private Object readResolve() {
        return extendedTo(min, max);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Curve that
                && shape.equals(that.shape)
                && dataMin == that.dataMin
                && dataMax == that.dataMax
                && min == that.min
                && max == that.max;
    }

    @Override
    public int hashCode() {
        return Objects.hash(shape, dataMin, dataMax, min, max);
    }

    @Override
    public String toString() {
        return "Curve[" + shape + ", on " + span(min, max) + "]";
    }
}
