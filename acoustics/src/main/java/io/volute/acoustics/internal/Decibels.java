package io.volute.acoustics.internal;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Text;
import java.util.Arrays;

/** Arithmetic on levels. Sums are taken relative to the louder term, so no finite level overflows. */
public final class Decibels {
    private static final double NEPERS_PER_DECIBEL = Math.log(10) / 10;

    /** A background closer than this to the total leaves a difference that errors of measurement dominate. */
    private static final double LEAST_MARGIN = 3;

    private Decibels() {}

    /** {@return the level of a power-like ratio} */
    public static double of(double ratio) {
        return 10 * Math.log10(ratio);
    }

    /** {@return the power-like ratio that a level stands for} */
    public static double toRatio(double level) {
        return Math.pow(10, level / 10);
    }

    /** {@return the level of two incoherent sounds together} */
    public static double sum(double first, double second) {
        return Math.max(first, second) + of(1 + toRatio(-Math.abs(first - second)));
    }

    /** {@return the level of the incoherent sounds from index {@code from} up to but not including {@code to}} */
    public static double sum(double[] levels, int from, int to) {
        double total = levels[from];
        for (int i = from + 1; i < to; i++) {
            total = sum(total, levels[i]);
        }
        return total;
    }

    /** {@return the level of the mean energy} */
    public static double mean(double[] levels) {
        double loudest = Arrays.stream(levels).max().orElseThrow();
        return loudest
                + of(Arrays.stream(levels)
                                .map(level -> toRatio(level - loudest))
                                .sum()
                        / levels.length);
    }

    /** {@return whether a background is too close to the total for their {@link #difference} to be trusted} */
    public static boolean masks(double total, double background) {
        return Limits.isAbove(LEAST_MARGIN, total - background);
    }

    /** {@return what is left of a total without its background; {@code place} ends the refusal's first clause} */
    public static double difference(double total, double background, String place) {
        if (background >= total) {
            throw ArgumentException.of(
                    "background",
                    "background must be quieter than the total" + place + ", but it is " + Text.number(background)
                            + " dB and the total is " + Text.number(total) + " dB");
        }
        return total + of(-Math.expm1((background - total) * NEPERS_PER_DECIBEL));
    }
}
