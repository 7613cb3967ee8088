package io.volute.acoustics.internal;

/** A value that is at a limit is within it, whatever rounding a change of unit or a subtraction has left in it. */
public final class Limits {
    private static final double SLACK = 1 + 1e-9;

    private Limits() {}

    /** {@return whether a value is above a positive limit by more than rounding} */
    public static boolean isAbove(double value, double limit) {
        return value > limit * SLACK;
    }

    /** {@return whether a positive value is beyond either of two limits by more than rounding} */
    public static boolean isOutside(double value, double lowest, double highest) {
        return isAbove(lowest, value) || isAbove(value, highest);
    }
}
