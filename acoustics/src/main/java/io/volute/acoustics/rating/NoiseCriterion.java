package io.volute.acoustics.rating;

import io.volute.acoustics.Bands;
import io.volute.acoustics.SoundPressureSpectrum;
import io.volute.acoustics.Weighting;
import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Decibels;
import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.units.Frequency;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A family of limit curves for the unweighted octave levels in a room. A spectrum's rating is that of the lowest curve
 * it does not cross. It may be in octaves or thirds, with any weighting, and is rated in the bands that it has. The
 * rating has a warning if an octave from 63 Hz to 8 kHz is lacking, or if a band that the curves do not reach is loud.
 */
public enum NoiseCriterion {
    /**
     * Beranek's noise criteria, NC 15 to NC 70, from 63 Hz to 8 kHz (by way of python-acoustics 0.2.6). They are
     * tabulated in steps of 5 and linear between. Ratings are by tangency, not by the speech interference level.
     */
    NC(15, 70, Bands.OCTAVES_63_TO_8K),

    /**
     * Noise ratings, NR 0 to NR 130: L = a + b · NR in each octave from 31.5 Hz to 8 kHz (AS 1469:1983, by way of
     * Trace). The 31.5 Hz octave counts where the spectrum has it.
     */
    NR(0, 130, Bands.octaves(Frequency.ofSi(31.5), Frequency.ofSi(8000)));

    private static final int NC_STEP = 5;
    private static final double[][] NC_CURVES = {
        {47, 36, 29, 22, 17, 14, 12, 11},
        {51, 40, 33, 26, 22, 19, 17, 16},
        {54, 44, 37, 31, 27, 24, 22, 21},
        {57, 48, 41, 35, 31, 29, 28, 27},
        {60, 52, 45, 40, 36, 34, 33, 32},
        {64, 56, 50, 45, 41, 39, 38, 37},
        {67, 60, 54, 49, 46, 44, 43, 42},
        {71, 64, 58, 54, 51, 49, 48, 47},
        {74, 67, 62, 58, 56, 54, 53, 52},
        {77, 71, 67, 63, 61, 59, 58, 57},
        {80, 75, 71, 68, 66, 64, 63, 62},
        {83, 79, 75, 72, 71, 70, 69, 68}
    };
    private static final double[] NR_A = {55.4, 35.5, 22.0, 12.0, 4.8, 0, -3.5, -6.1, -8.0};
    private static final double[] NR_B = {0.681, 0.790, 0.870, 0.930, 0.974, 1, 1.015, 1.025, 1.030};

    private final int lowest;
    private final int highest;

    @SuppressWarnings("ImmutableEnumChecker") // Bands are immutable.
    private final Bands bands;

    NoiseCriterion(int lowest, int highest, Bands bands) {
        this.lowest = lowest;
        this.highest = highest;
        this.bands = bands;
    }

    /** The curve with that number: from 15 to 70 for NC, and from 0 to 130 for NR. */
    public RatingCurve curve(int number) {
        return new RatingCurve(this, number);
    }

    /**
     * Rates a spectrum.
     *
     * @throws OutOfRangeException if it lies wholly below the lowest curve or crosses the highest; {@link
     *     RatingCurve#isMetBy} answers for any spectrum
     */
    public NoiseRating rate(SoundPressureSpectrum heard) {
        SoundPressureSpectrum levels = ratedLevels(heard);
        int offset = bands.indexOf(levels.bands().center(0));
        int governing = 0;
        double rating = Double.NEGATIVE_INFINITY;
        for (int band = 0; band < levels.bands().size(); band++) {
            double touched = curveThrough(levels.decibels(band), offset + band);
            if (touched > rating) {
                rating = touched;
                governing = band;
            }
        }
        // A spectrum that lies on a curve has that curve's number, whatever rounding has done to it.
        double whole = Math.rint(rating);
        boolean onCurve = RatingCurve.excess(rating, whole) == 0 && RatingCurve.excess(whole, rating) == 0;
        double value = withinCurves(onCurve ? whole : rating);
        return new NoiseRating(
                this,
                value,
                levels.bands().nominalCenter(governing),
                CarriedWarnings.of(levels.warnings(), loudBeyondCurve(heard, (int) Math.ceil(value))));
    }

    private double withinCurves(double rating) {
        try {
            return checked(rating);
        } catch (OutOfRangeException e) {
            throw e.withAdvice("compare the sound with a curve by isMetBy or attenuationFor, which accept any level");
        }
    }

    double checked(double rating) {
        return Checks.inRange(name() + " rating", rating, lowest, highest, "");
    }

    SoundPressureSpectrum limits(int number) {
        double[] levels = new double[bands.size()];
        for (int band = 0; band < levels.length; band++) {
            levels[band] = this == NR ? NR_A[band] + NR_B[band] * number : ncLimit(number, band);
        }
        return SoundPressureSpectrum.of(bands, levels);
    }

    /** The unweighted levels in the octaves that this family judges. */
    SoundPressureSpectrum ratedLevels(SoundPressureSpectrum heard) {
        Bands given = heard.bands();
        List<Frequency> rated = IntStream.range(0, given.size())
                .mapToObj(given::center)
                .filter(bands::contains)
                .toList();
        if (rated.isEmpty()) {
            throw ArgumentException.of("spectrum", this + " rates " + bands + ", but the spectrum has only " + given);
        }
        Frequency first = rated.get(0);
        Frequency last = rated.get(rated.size() - 1);
        SoundPressureSpectrum levels = heard.within(
                        given.isOctaves() ? Bands.octaves(first, last) : Bands.thirds(first, last))
                .withWeighting(Weighting.Z)
                .toOctaves();
        Bands usual = Bands.OCTAVES_63_TO_8K;
        return levels.withWarnings(
                CarriedWarnings.about(
                        usual.nominalCenters(),
                        band -> !levels.bands().contains(usual.center(band)),
                        Warning.Kind.MISSING_DATA,
                        name() + " rating",
                        "There is no level at {bands}, so the true rating may be higher; give the octaves from 63 Hz to 8 kHz."));
    }

    /** Warns of sound outside the rated octaves that lies above a curve continued along its slope at that end. */
    List<Warning> loudBeyondCurve(SoundPressureSpectrum heard, int number) {
        SoundPressureSpectrum limits = limits(number);
        SoundPressureSpectrum levels = heard.withWeighting(Weighting.Z);
        Bands given = heard.bands();
        double shareOfOctave = given.isOctaves() ? 0 : Decibels.of(1.0 / 3);
        return CarriedWarnings.about(
                given.nominalCenters(),
                band -> !bands.contains(given.center(band))
                        && RatingCurve.excess(
                                        levels.decibels(band), continued(limits, given.center(band)) + shareOfOctave)
                                > 0,
                Warning.Kind.EXTRAPOLATED,
                name() + " rating",
                "The curves cover only " + bands + ", and the level at {bands} lies above " + this + " " + number
                        + " continued that far; judge that sound by another criterion.");
    }

    private double continued(SoundPressureSpectrum limits, Frequency frequency) {
        int end = bands.nearestIndexOf(frequency);
        double perOctave = limits.decibels(end) - limits.decibels(end == 0 ? 1 : end - 1);
        // The centers of octave bands lie 0.3 of a decade apart, which is a little less than a factor of 2.
        return limits.decibels(end) + perOctave * Math.abs(Math.log10(frequency.ratioTo(bands.center(end)))) / 0.3;
    }

    private static double ncLimit(int number, int band) {
        int row = Math.min((number - NC.lowest) / NC_STEP, NC_CURVES.length - 2);
        double below = NC_CURVES[row][band];
        return below + (NC_CURVES[row + 1][band] - below) * (number - NC.lowest - NC_STEP * row) / NC_STEP;
    }

    /** Continues past the family's ends, since only the governing band need lie within them. */
    private double curveThrough(double level, int band) {
        if (this == NR) {
            return (level - NR_A[band]) / NR_B[band];
        }
        int row = 0;
        while (row < NC_CURVES.length - 2 && level > NC_CURVES[row + 1][band]) {
            row++;
        }
        double below = NC_CURVES[row][band];
        return lowest + NC_STEP * (row + (level - below) / (NC_CURVES[row + 1][band] - below));
    }
}
