package io.volute.charts.internal;

import java.util.List;

/** The least and the greatest of the values seen so far. */
public final class Extent {
    /** An end within this part of the span from zero is zero, such as a solver's flow in a pipe at rest. */
    private static final double ROUNDING = 1e-10;

    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;

    /** Takes in a value, unless it marks a gap. */
    public Extent add(double value) {
        if (!Double.isNaN(value)) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return this;
    }

    public Extent addX(List<Xy> points) {
        points.forEach(point -> add(point.x()));
        return this;
    }

    public Extent addY(List<Xy> points) {
        points.forEach(point -> add(point.y()));
        return this;
    }

    /** Widens both ends by a part of the span, but not past an end that is zero. */
    public Extent padded(double part) {
        double pad = part * span();
        double noise = ROUNDING * span();
        return new Extent().add(Math.abs(low) <= noise ? 0 : low - pad).add(Math.abs(high) <= noise ? 0 : high + pad);
    }

    public boolean isEmpty() {
        return low > high;
    }

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    public double span() {
        return high - low;
    }

    public Scale toScale(String name, String unit, int steps) {
        return Scale.covering(name, unit, low, high, steps);
    }
}
