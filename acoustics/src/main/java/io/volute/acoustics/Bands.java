package io.volute.acoustics;

import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Frequency;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A run of adjacent octave or third-octave bands, numbered from 0 by rising frequency.
 *
 * <p>Centers are base ten, 10<sup>n/10</sup> Hz for a whole n, so the band called 63 Hz is centered on 63.0957 Hz.
 * Octaves run from 16 Hz to 16 kHz and thirds from 10 Hz to 20 kHz.
 */
public final class Bands implements Serializable {
    private static final int OCTAVE = 3;
    private static final int THIRD = 1;
    private static final int LOWEST_NUMBER = 10;
    private static final int[] NOMINAL_HUNDREDTHS = {100, 125, 160, 200, 250, 315, 400, 500, 630, 800};

    /** The eight octaves of fan and building acoustics. */
    public static final Bands OCTAVES_63_TO_8K = new Bands(new Run(OCTAVE, 18, 39));

    /** The 24 thirds that make up {@link #OCTAVES_63_TO_8K}. */
    public static final Bands THIRDS_50_TO_10K = OCTAVES_63_TO_8K.toThirds();

    /** Bands by their numbers n, {@code step} apart. */
    private record Run(int step, int first, int last) implements Serializable {
        Run {
            boolean aligned = step == THIRD || (step == OCTAVE && first % OCTAVE == 0 && last % OCTAVE == 0);
            if (!aligned || first < LOWEST_NUMBER || last > 43 || first > last) {
                throw ArgumentException.of(
                        "bands",
                        "bands must rise from lowest to highest within 10 Hz to 20 kHz, but run from "
                                + Text.number(nominalHertz(first)) + " to " + Text.number(nominalHertz(last)) + " Hz");
            }
        }
    }

    private final Run run;

    private Bands(Run run) {
        this.run = run;
    }

    /**
     * Returns the octaves from one center to another.
     *
     * @param lowest the first band's nominal or exact center, 16 Hz or more
     * @param highest the last band's, up to 16 kHz
     * @return the bands
     */
    public static Bands octaves(Frequency lowest, Frequency highest) {
        return new Bands(new Run(OCTAVE, numberOf("lowest", lowest, OCTAVE), numberOf("highest", highest, OCTAVE)));
    }

    /**
     * Returns the third-octaves from one center to another.
     *
     * @param lowest the first band's nominal or exact center, 10 Hz or more
     * @param highest the last band's, up to 20 kHz
     * @return the bands
     */
    public static Bands thirds(Frequency lowest, Frequency highest) {
        return new Bands(new Run(THIRD, numberOf("lowest", lowest, THIRD), numberOf("highest", highest, THIRD)));
    }

    private static int numberOf(String name, Frequency center, int step) {
        double position = 10 * Math.log10(Checks.positive(name, center));
        int number = step * (int) Math.round(position / step);
        // Nominal centers stray from exact ones by up to 0.95 %, which is 0.041 of a third.
        if (Math.abs(position - number) > 0.05) {
            throw ArgumentException.of(
                    name,
                    center,
                    name + " must be the center of " + (step == OCTAVE ? "an octave" : "a third-octave")
                            + " band, but is " + center);
        }
        return number;
    }

    /** {@return how many bands there are} */
    public int size() {
        return (run.last - run.first) / run.step + 1;
    }

    /** {@return whether these are octaves rather than thirds} */
    public boolean isOctaves() {
        return run.step == OCTAVE;
    }

    /**
     * Returns a band's exact center, at which weightings and air absorption are evaluated.
     *
     * @param band from 0
     * @return the center
     */
    public Frequency center(int band) {
        return frequencyAt(number(band));
    }

    /**
     * Returns the round frequency a band is called by.
     *
     * @param band from 0
     * @return the nominal center, such as 63 Hz
     */
    public Frequency nominalCenter(int band) {
        return Frequency.ofSi(nominalHertz(number(band)));
    }

    /** {@return the nominal center of every band, by rising frequency} */
    public List<Frequency> nominalCenters() {
        return IntStream.range(0, size()).mapToObj(this::nominalCenter).toList();
    }

    /**
     * Returns the thirds that make up a band.
     *
     * @param band from 0
     * @return their exact centers: three for an octave, and one for a third
     */
    public List<Frequency> thirdsOf(int band) {
        return IntStream.rangeClosed(number(band) - run.step / 2, number(band) + run.step / 2)
                .mapToObj(Bands::frequencyAt)
                .toList();
    }

    /**
     * Returns where a band begins.
     *
     * @param band from 0
     * @return the lowest frequency in the band
     */
    public Frequency lowerEdge(int band) {
        return frequencyAt(number(band) - run.step / 2.0);
    }

    /**
     * Returns where a band ends.
     *
     * @param band from 0
     * @return the lower edge of the next band
     */
    public Frequency upperEdge(int band) {
        return frequencyAt(number(band) + run.step / 2.0);
    }

    /**
     * Tells whether one of the bands holds a frequency.
     *
     * @param frequency any frequency
     * @return whether it is from the first lower edge up to but not including the last upper edge
     */
    public boolean contains(Frequency frequency) {
        return frequency.si() >= lowerEdge(0).si()
                && frequency.si() < upperEdge(size() - 1).si();
    }

    /**
     * Finds the band that holds a frequency.
     *
     * @param frequency any frequency within the bands
     * @return the band, from 0
     * @throws OutOfRangeException if none holds it
     */
    public int indexOf(Frequency frequency) {
        if (!contains(frequency)) {
            throw new OutOfRangeException(
                            "frequency",
                            frequency.si(),
                            lowerEdge(0).si(),
                            upperEdge(size() - 1).si(),
                            "Hz")
                    .withGiven(frequency);
        }
        int band = 0;
        while (frequency.si() >= upperEdge(band).si()) {
            band++;
        }
        return band;
    }

    /**
     * Finds the band that holds a frequency or, if none does, the nearest.
     *
     * @param frequency any frequency
     * @return the band, from 0
     */
    public int nearestIndexOf(Frequency frequency) {
        if (contains(frequency)) {
            return indexOf(frequency);
        }
        return frequency.isLessThan(center(0)) ? 0 : size() - 1;
    }

    /**
     * Tells whether these bands hold the whole of a band of another run, of either width.
     *
     * @param other the other run
     * @param band one of its bands, from 0
     * @return whether they hold each of its thirds
     */
    public boolean covers(Bands other, int band) {
        return other.thirdsOf(band).stream().allMatch(this::contains);
    }

    /** {@return the thirds that make up these bands} */
    public Bands toThirds() {
        return isOctaves() ? new Bands(new Run(THIRD, run.first - 1, run.last + 1)) : this;
    }

    /** The octaves that these thirds reach into. */
    Bands toOctaves() {
        if (run.first == LOWEST_NUMBER) {
            throw ArgumentException.of(
                    "bands",
                    "the lowest octave, 16 Hz, does not hold the 10 Hz third; leave that out with within(Bands)");
        }
        return new Bands(new Run(OCTAVE, OCTAVE * ((run.first + 1) / OCTAVE), OCTAVE * ((run.last + 1) / OCTAVE)));
    }

    /** Where some of these bands begin among them. */
    int offsetOf(Bands part) {
        if (part.run.step != run.step || part.run.first < run.first || part.run.last > run.last) {
            throw ArgumentException.of("bands", part + " are needed, but there are only " + this);
        }
        return (part.run.first - run.first) / run.step;
    }

    void requireSame(Bands other) {
        if (!equals(other)) {
            throw ArgumentException.of(
                    "bands",
                    "bands must be the same, but are " + this + " and " + other
                            + "; convert a spectrum with toOctaves or within, and a loss with inBands");
        }
    }

    /** A checked copy of one finite value for each band. */
    double[] copyOf(double[] decibels) {
        Checks.sameLength("decibels", decibels.length, "bands", size());
        return Checks.finite("decibels", decibels);
    }

    /** Each band's name with its value. */
    String describe(double[] decibels) {
        StringBuilder text = new StringBuilder();
        for (int band = 0; band < decibels.length; band++) {
            text.append(band == 0 ? "" : ", ").append(label(band)).append(": ").append(Text.number(decibels[band]));
        }
        return text.toString();
    }

    String label(int band) {
        return Text.number(nominalHertz(number(band))) + " Hz";
    }

    private int number(int band) {
        return run.first + run.step * Objects.checkIndex(band, size());
    }

    private static Frequency frequencyAt(double number) {
        return Frequency.ofSi(Math.pow(10, number / 10));
    }

    private static double nominalHertz(int number) {
        return NOMINAL_HUNDREDTHS[Math.floorMod(number, 10)] * Math.pow(10, Math.floorDiv(number, 10)) / 100;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bands that && run.equals(that.run);
    }

    @Override
    public int hashCode() {
        return run.hashCode();
    }

    @Override
    public String toString() {
        return (isOctaves() ? "octaves" : "thirds") + " from " + label(0) + " to " + label(size() - 1);
    }
}
