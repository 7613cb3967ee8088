package io.volute.acoustics;

import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Decibels;
import io.volute.acoustics.internal.Limits;
import io.volute.core.Warning;
import io.volute.core.internal.Text;
import io.volute.core.units.Frequency;
import java.io.Serializable;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * By how many decibels each band is lowered, as by a silencer or a length of duct. It has no weighting and applies to
 * power and pressure alike. A negative value raises its band. Its {@linkplain #warnings() warnings} pass to the
 * spectrum that it lowers, and take no part in equality.
 */
public final class Attenuation implements Serializable {
    /** Thirds whose losses differ by more than this make the loss of their octave depend on the sound in it. */
    private static final double EVEN_DECIBELS = 6;

    private final Bands bands;
    private final double[] decibels;
    private final List<Warning> warnings;

    private Attenuation(Bands bands, double[] decibels, List<Warning> warnings) {
        this.warnings = List.copyOf(warnings);
        this.bands = bands;
        this.decibels = bands.copyOf(decibels);
    }

    /**
     * Returns an attenuation from a table.
     *
     * @param bands the bands
     * @param decibels one loss for each, by rising frequency
     * @return the attenuation
     */
    public static Attenuation of(Bands bands, double... decibels) {
        return new Attenuation(bands, decibels, List.of());
    }

    /**
     * Returns an attenuation from a formula, which is evaluated at once and not kept.
     *
     * @param bands the bands
     * @param decibelsInBand the loss in each band, given its index from 0
     * @return the attenuation
     */
    public static Attenuation of(Bands bands, IntToDoubleFunction decibelsInBand) {
        double[] decibels = new double[bands.size()];
        Arrays.setAll(decibels, decibelsInBand);
        return of(bands, decibels);
    }

    /** {@return the bands} */
    public Bands bands() {
        return bands;
    }

    /** {@return a copy of the losses in dB, by rising frequency} */
    public double[] decibels() {
        return decibels.clone();
    }

    /**
     * Returns the loss in one band.
     *
     * @param band from 0
     * @return the loss in dB
     */
    public double decibels(int band) {
        return decibels[Objects.checkIndex(band, decibels.length)];
    }

    /**
     * Returns the loss in the band that holds a frequency.
     *
     * @param frequency any frequency within the bands
     * @return the loss in dB
     */
    public double decibelsAt(Frequency frequency) {
        return decibels[bands.indexOf(frequency)];
    }

    /**
     * Puts another attenuation after this one.
     *
     * @param next in the same bands
     * @return the arithmetic sum
     */
    public Attenuation plus(Attenuation next) {
        bands.requireSame(next.bands);
        return of(bands, band -> decibels[band] + next.decibels[band])
                .withWarnings(warnings)
                .withWarnings(next.warnings);
    }

    /**
     * Returns this attenuation in other bands. A third has the loss of its octave. An octave has the loss that its
     * thirds give to a sound spread evenly over them. A band without data has no loss, and a warning says so.
     *
     * @param wanted any bands
     * @return the loss in those
     */
    public Attenuation inBands(Bands wanted) {
        if (wanted.equals(bands)) {
            return this;
        }
        return of(wanted, band -> -Decibels.mean(gainsOfThirds(wanted, band)))
                .withWarnings(warnings)
                .withWarnings(CarriedWarnings.about(
                        wanted.nominalCenters(),
                        band -> !bands.covers(wanted, band),
                        Warning.Kind.MISSING_DATA,
                        "attenuation",
                        "The loss is known in " + bands + " and taken as zero beyond, so the level at {bands} may be"
                                + " too high; give the loss there too."))
                .withWarnings(
                        CarriedWarnings.about(
                                wanted.nominalCenters(),
                                band -> bands.covers(wanted, band) && isUneven(gainsOfThirds(wanted, band)),
                                Warning.Kind.ROUGH_ESTIMATE,
                                "attenuation",
                                "The loss differs by more than " + Text.number(EVEN_DECIBELS)
                                        + " dB among the thirds of the"
                                        + " octave at {bands}, so it depends on where the sound lies; give the sound in thirds."));
    }

    /** {@return the reasons not to take these losses at face value} */
    public List<Warning> warnings() {
        return warnings;
    }

    /**
     * Adds warnings, as for a loss that you have estimated.
     *
     * @param more the warnings to add to the present ones
     * @return the same losses
     */
    public Attenuation withWarnings(List<Warning> more) {
        return new Attenuation(bands, decibels, CarriedWarnings.of(warnings, more));
    }

    private double[] gainsOfThirds(Bands wanted, int band) {
        return wanted.thirdsOf(band).stream()
                .mapToDouble(third -> bands.contains(third) ? -decibelsAt(third) : 0)
                .toArray();
    }

    private static boolean isUneven(double[] gains) {
        DoubleSummaryStatistics range = Arrays.stream(gains).summaryStatistics();
        return Limits.isAbove(range.getMax() - range.getMin(), EVEN_DECIBELS);
    }

    private Object readResolve() {
        return new Attenuation(bands, decibels, warnings);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Attenuation that && bands.equals(that.bands) && Arrays.equals(decibels, that.decibels);
    }

    @Override
    public int hashCode() {
        return Objects.hash(bands, Arrays.hashCode(decibels));
    }

    @Override
    public String toString() {
        return "[" + bands.describe(decibels) + "] dB of attenuation" + CarriedWarnings.suffix(warnings);
    }
}
