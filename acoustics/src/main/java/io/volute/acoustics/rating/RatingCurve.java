package io.volute.acoustics.rating;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.SoundPressureSpectrum;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/** One curve of a {@link NoiseCriterion}, such as NC 35: a limit on the unweighted level in each octave. */
public final class RatingCurve implements Serializable {
    /** An excess this small is the rounding of a level that lies on the curve. */
    private static final double ROUNDING_DECIBELS = 1e-9;

    private final NoiseCriterion criterion;
    private final int number;

    RatingCurve(NoiseCriterion criterion, int number) {
        criterion.checked(number);
        this.criterion = criterion;
        this.number = number;
    }

    /** The family. */
    public NoiseCriterion criterion() {
        return criterion;
    }

    /** The curve's number in its family. */
    public int number() {
        return number;
    }

    /** The highest level allowed in each octave: from 63 Hz for NC and from 31.5 Hz for NR, to 8 kHz. */
    public SoundPressureSpectrum limits() {
        return criterion.limits(number);
    }

    /** Whether none of the octaves that a spectrum has lies above the curve. {@link #attenuationFor} has the warnings. */
    public boolean isMetBy(SoundPressureSpectrum heard) {
        return Arrays.stream(attenuationFor(heard).decibels()).allMatch(excess -> excess == 0);
    }

    /** By how much each of a spectrum's rated octaves must be lowered to meet the curve; zero where it does already. */
    public Attenuation attenuationFor(SoundPressureSpectrum heard) {
        SoundPressureSpectrum levels = criterion.ratedLevels(heard);
        SoundPressureSpectrum limits = limits().within(levels.bands());
        return Attenuation.of(levels.bands(), band -> excess(levels.decibels(band), limits.decibels(band)))
                .withWarnings(levels.warnings())
                .withWarnings(criterion.loudBeyondCurve(heard, number));
    }

    /** By how much a level lies above a limit; zero if it lies on it or below. */
    static double excess(double level, double limit) {
        return level - limit < ROUNDING_DECIBELS ? 0 : level - limit;
    }

    private Object readResolve() {
        return criterion.curve(number);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RatingCurve that && criterion == that.criterion && number == that.number;
    }

    @Override
    public int hashCode() {
        return Objects.hash(criterion.name(), number);
    }

    @Override
    public String toString() {
        return criterion + " " + number;
    }
}
