package io.volute.core.curve;

import java.io.Serializable;

/** The formula behind a {@link Curve}, which does not check its range. */
interface Shape extends Serializable {
    Curve.Kind kind();

    /** A copy of the numbers in a formula; none for a table. */
    default double[] coefficients() {
        return new double[0];
    }

    /** The x of a table's points. */
    default double[] knots() {
        return new double[0];
    }

    double value(double x);

    double slope(double x);

    /** The shape of y′ = yFactor · y(x′ / xFactor). */
    Shape scaled(double xFactor, double yFactor);

    /** Rising values of x strictly between the limits, among which is every change of direction. */
    double[] breaks(double min, double max);

    /** Refuses a range on which the formula is not defined. */
    default void requireDefinedFrom(double min) {}
}
