package io.volute.acoustics.propagation;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.Bands;
import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.acoustics.SoundPressureSpectrum;
import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Decibels;
import io.volute.core.ArgumentException;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Frequency;
import io.volute.core.units.Length;
import io.volute.core.units.Time;
import io.volute.core.units.TimeUnit;
import io.volute.core.units.Volume;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;

/**
 * A room with a diffuse reverberant field. With surface S and mean absorption coefficient α,
 *
 * <pre>Lp = Lw + 10 log(Q / 4πr² + 4 / R),   R = S α / (1 − α)</pre>
 *
 * <p>Low, wide or heavily furnished rooms are not diffuse: far from the source they are quieter than this.
 *
 * <p>A sound may be in any bands. A third has the absorption of its octave, and a band beyond the room's has that of the
 * nearest, with a warning.
 */
public final class Room implements Serializable {
    /** Sabine's 24 ln 10 / c, in s/m, for air at 20 °C. */
    private static final double SABINE = 24 * Math.log(10) / 343.2;

    private final Area surface;
    private final Bands bands;
    private final double[] absorptions;

    private Room(Area surface, Bands bands, double[] absorptions) {
        Checks.positive("surface", surface);
        Checks.sameLength("absorptions", absorptions.length, "bands", bands.size());
        this.surface = surface;
        this.bands = bands;
        this.absorptions = absorptions.clone();
        for (int band = 0; band < absorptions.length; band++) {
            if (!(absorptions[band] > 0 && absorptions[band] < 1)) {
                throw ArgumentException.of(
                        "absorptions",
                        "the mean absorption coefficient at " + bands.nominalCenter(band)
                                + " must be above 0 and below 1, but is " + Text.number(absorptions[band]));
            }
        }
    }

    /**
     * A room of any shape.
     *
     * @param surface of walls, floor and ceiling together
     * @param absorptions the mean absorption coefficient in each band, above 0 and below 1
     */
    public static Room of(Area surface, Bands bands, double... absorptions) {
        return new Room(surface, bands, absorptions);
    }

    /** A rectangular room, with its mean absorption coefficient in each band. */
    public static Room box(Length length, Length width, Length height, Bands bands, double... absorptions) {
        double l = Checks.positive("length", length);
        double w = Checks.positive("width", width);
        double h = Checks.positive("height", height);
        return of(Area.ofSi(2 * (l * w + l * h + w * h)), bands, absorptions);
    }

    /** A room from its reverberation time in each band, by Sabine's S α = 0.161 V / T, which counts the air too. */
    public static Room ofReverberationTimes(Area surface, Volume volume, Bands bands, TimeUnit unit, double... times) {
        Checks.sameLength("times", times.length, "bands", bands.size());
        double depth = Checks.positive("volume", volume) / Checks.positive("surface", surface);
        double[] absorptions = new double[times.length];
        Arrays.setAll(
                absorptions,
                band -> SABINE
                        * depth
                        / Time.of(Checks.positive("times", times[band]), unit).si());
        return of(surface, bands, absorptions);
    }

    /** The bands in which the room is known. */
    public Bands bands() {
        return bands;
    }

    /** The area of walls, floor and ceiling together. */
    public Area surface() {
        return surface;
    }

    /** A copy of the mean absorption coefficients, by rising frequency. */
    public double[] absorptions() {
        return absorptions.clone();
    }

    /** The room constant R in the band that holds a frequency. */
    public Area roomConstantAt(Frequency frequency) {
        return roomConstant(bands.indexOf(frequency));
    }

    /** The distance within which the direct sound is the louder, in the band that holds a frequency. */
    public Length criticalDistanceAt(Frequency frequency, Directivity directivity) {
        return Length.ofSi(
                Math.sqrt(directivity.factor() * roomConstantAt(frequency).si() / (16 * Math.PI)));
    }

    /** The direct and the reverberant sound together. {@link FreeField} gives the direct part alone. */
    public SoundPressureSpectrum pressureAt(Length distance, Directivity directivity, SoundPowerSpectrum source) {
        return FreeField.heardFrom(source, lossTo(distance, directivity, source.bands()));
    }

    /** The reverberant sound alone, which is the same everywhere in the room. */
    public SoundPressureSpectrum reverberantPressure(SoundPowerSpectrum source) {
        return FreeField.heardFrom(source, reverberantLoss(source.bands()));
    }

    /** The source that gives a pressure at a distance: from a measurement, or the loudest that meets a limit. */
    public SoundPowerSpectrum powerFor(SoundPressureSpectrum heard, Length distance, Directivity directivity) {
        return FreeField.sourceOf(heard, lossTo(distance, directivity, heard.bands()));
    }

    private Attenuation lossTo(Length distance, Directivity directivity, Bands wanted) {
        double directGain = -FreeField.of(directivity).spreadingTo(distance);
        Attenuation reverberant = reverberantLoss(wanted);
        return Attenuation.of(wanted, band -> -Decibels.sum(directGain, -reverberant.decibels(band)))
                .withWarnings(reverberant.warnings());
    }

    private Attenuation reverberantLoss(Bands wanted) {
        return Attenuation.of(
                        wanted,
                        band -> -Decibels.mean(wanted.thirdsOf(band).stream()
                                .mapToDouble(third -> reverberantGain(bands.nearestIndexOf(third)))
                                .toArray()))
                .withWarnings(CarriedWarnings.about(
                        wanted.nominalCenters(),
                        band -> !bands.covers(wanted, band),
                        Warning.Kind.EXTRAPOLATED,
                        "room",
                        "The absorption is known in " + bands + ", and that of the nearest band is taken at {bands};"
                                + " give it there too."));
    }

    private Area roomConstant(int band) {
        return surface.times(absorptions[band] / (1 - absorptions[band]));
    }

    private double reverberantGain(int band) {
        return Decibels.of(4 / roomConstant(band).si());
    }

    private Object readResolve() {
        return of(surface, bands, absorptions);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Room that
                && surface.equals(that.surface)
                && bands.equals(that.bands)
                && Arrays.equals(absorptions, that.absorptions);
    }

    @Override
    public int hashCode() {
        return Objects.hash(surface, bands, Arrays.hashCode(absorptions));
    }

    @Override
    public String toString() {
        return "room of " + surface + " absorbing " + Text.numbers(absorptions) + " in " + bands;
    }
}
