package io.volute.acoustics;

import io.volute.acoustics.internal.Decibels;
import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Frequency;

/**
 * A frequency weighting, by its analytic form, with 0 dB at 1 kHz and a range of 10 Hz to 20 kHz.
 *
 * <p>With h(p) = f² / (f² + p²), the squared response of C is h(f₁)² (1 − h(f₄))², that of A is C · h(f₂) h(f₃) and
 * that of B is C · h(f₅). The poles are f₁ = 20.598997, f₂ = 107.65265, f₃ = 737.86223, f₄ = 12194.217 and f₅ =
 * 158.48932 Hz: IEC 61672-1:2013 for A and C, by way of python-acoustics 0.2.6, and ANSI S1.4-1983 for B, by way of
 * phonometry.
 */
public enum Weighting {
    /** Follows the ear at moderate levels; the weighting of most noise limits. */
    A,
    /** Between A and C; found in older data. */
    B,
    /** Nearly flat over the audible range. */
    C,
    /** No weighting. */
    Z;

    private static final double LOW_POLE = 20.598997;
    private static final double LOWER_A_POLE = 107.65265;
    private static final double UPPER_A_POLE = 737.86223;
    private static final double HIGH_POLE = 12194.217;
    private static final double B_POLE = 158.48932;

    /**
     * Returns what this weighting adds to a level.
     *
     * @param frequency from 10 Hz to 20 kHz
     * @return the gain in dB, negative where the weighting attenuates
     * @throws io.volute.core.OutOfRangeException outside that range
     */
    public double gainDecibels(Frequency frequency) {
        double hertz = Checks.inRange("frequency", frequency, 10, 20_000, "Hz");
        return Decibels.of(squaredResponse(hertz) / squaredResponse(1000));
    }

    /** The unit of a level with this weighting. */
    String unit() {
        return this == Z ? "dB" : "dB(" + name() + ")";
    }

    /** Levels of unlike weighting have no sum or difference. */
    void requireSame(Weighting other) {
        if (other != this) {
            throw ArgumentException.of(
                    "weighting",
                    "levels must have the same weighting, but one is in " + unit() + " and the other in " + other.unit()
                            + "; convert a spectrum with withWeighting, before taking its total");
        }
    }

    private double squaredResponse(double hertz) {
        double bandPass = highPass(hertz, LOW_POLE) * (1 - highPass(hertz, HIGH_POLE));
        double c = bandPass * bandPass;
        return switch (this) {
            case A -> c * highPass(hertz, LOWER_A_POLE) * highPass(hertz, UPPER_A_POLE);
            case B -> c * highPass(hertz, B_POLE);
            case C -> c;
            case Z -> 1;
        };
    }

    private static double highPass(double hertz, double pole) {
        return hertz * hertz / (hertz * hertz + pole * pole);
    }
}
