package io.volute.acoustics.propagation;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.Bands;
import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Decibels;
import io.volute.acoustics.internal.Limits;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Frequency;
import io.volute.core.units.Length;
import io.volute.core.units.Temperature;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The absorption of a pure tone by air, by ISO 9613-1:1993 (by way of python-acoustics 0.2.6). In dB/m, with τ = T /
 * 293.15 K and δ = p / 101 325 Pa,
 *
 * <pre>
 * α = 8.686 f² [1.84e-11 √τ / δ + τ^−2.5 (0.01275 e^(−2239.1/T) / (fO + f²/fO) + 0.1068 e^(−3352/T) / (fN + f²/fN))]
 * </pre>
 *
 * <p>where fO and fN are the relaxation frequencies of oxygen and nitrogen. The range is −20 to 50 °C, up to 200 kPa,
 * and a frequency of 0.0004 to 10 Hz per pascal of pressure, so from 41 Hz at sea level. The standard claims ±10 % for
 * 0.05 to 5 % of water vapor by volume, ±20 % above that or down to 0.005 %, and ±50 % in drier air.
 */
public final class AirAbsorption implements Serializable {
    private static final double REFERENCE_KELVIN = 293.15;
    private static final double TRIPLE_POINT_KELVIN = 273.16;
    // 253.15 K and 323.15 K, with room for the rounding of −20 °C and 50 °C.
    private static final double COLDEST_KELVIN = 253.15 - 1e-9;
    private static final double HOTTEST_KELVIN = 323.15 + 1e-9;
    private static final double NEGLIGIBLE_DECIBELS = 0.1;
    private static final double OVERSTATED_DECIBELS = 3;
    private static final int SLICES = 9;

    private record State(Temperature temperature, AbsolutePressure pressure, double relativeHumidity)
            implements Serializable {
        State {
            Checks.inRange("temperature for air absorption", temperature, COLDEST_KELVIN, HOTTEST_KELVIN, "K");
            Checks.fraction("relativeHumidity", relativeHumidity);
            Checks.positive("pressure", pressure);
            double vaporPressure = relativeHumidity * saturationPascals(temperature.si());
            Checks.inRange("pressure for air absorption", pressure, vaporPressure, 200e3, "Pa");
        }
    }

    private final State state;

    private AirAbsorption(State state) {
        this.state = state;
    }

    /**
     * The absorption by air in that state.
     *
     * @param relativeHumidity from 0 to 1; over liquid water, also below freezing
     */
    public static AirAbsorption at(Temperature temperature, AbsolutePressure pressure, double relativeHumidity) {
        return new AirAbsorption(new State(temperature, pressure, relativeHumidity));
    }

    /** The air's temperature. */
    public Temperature temperature() {
        return state.temperature;
    }

    /** The air's pressure. */
    public AbsolutePressure pressure() {
        return state.pressure;
    }

    /** The relative humidity, from 0 to 1. */
    public double relativeHumidity() {
        return state.relativeHumidity;
    }

    /** The decibels that a pure tone loses over a distance, beyond what it loses by spreading. */
    public double decibelsOver(Length distance, Frequency frequency) {
        return loss(
                distance,
                Checks.inRange("frequency for air absorption", frequency, lowestHertz(), highestHertz(), "Hz"));
    }

    /**
     * The loss in each band over a distance, as that of a tone at its exact center. This overstates the loss of a band
     * that loses tens of decibels, whose lower edge then carries most of the sound: there is a warning from an error of
     * 3 dB. Bands beyond the standard's frequencies follow the same equation, with a warning if they lose over 0.1 dB.
     */
    public Attenuation over(Length distance, Bands bands) {
        Attenuation loss =
                Attenuation.of(bands, band -> loss(distance, bands.center(band).si()));
        return loss.withWarnings(CarriedWarnings.about(
                        bands.nominalCenters(),
                        band -> Limits.isOutside(bands.center(band).si(), lowestHertz(), highestHertz())
                                && loss.decibels(band) > NEGLIGIBLE_DECIBELS,
                        Warning.Kind.EXTRAPOLATED,
                        "air absorption",
                        "ISO 9613-1 holds from " + Text.number(lowestHertz(), 3) + " to "
                                + Text.number(highestHertz(), 3)
                                + " Hz in this air, and is continued to {bands}; do not count on the loss there."))
                .withWarnings(
                        CarriedWarnings.about(
                                bands.nominalCenters(),
                                band -> loss.decibels(band) - broadbandLoss(distance, bands, band)
                                        > OVERSTATED_DECIBELS,
                                Warning.Kind.ROUGH_ESTIMATE,
                                "air absorption",
                                "Over " + distance + " the loss at {bands} is more than "
                                        + Text.number(OVERSTATED_DECIBELS)
                                        + " dB above that of noise spread over the band; work in narrower bands if it matters."));
    }

    /** The loss of pink noise that fills a band, by the midpoint rule. */
    private double broadbandLoss(Length distance, Bands bands, int band) {
        double lowest = bands.lowerEdge(band).si();
        double width = bands.upperEdge(band).si() / lowest;
        double[] gains = new double[SLICES];
        Arrays.setAll(gains, slice -> -loss(distance, lowest * Math.pow(width, (slice + 0.5) / SLICES)));
        return -Decibels.mean(gains);
    }

    private double lowestHertz() {
        return 4e-4 * state.pressure.si();
    }

    private double highestHertz() {
        return 10 * state.pressure.si();
    }

    private double loss(Length distance, double hertz) {
        return Checks.result("air absorption", Checks.nonNegative("distance", distance) * decibelsPerMeter(hertz));
    }

    private double decibelsPerMeter(double hertz) {
        double kelvin = state.temperature.si();
        double pascals = state.pressure.si();
        double tau = kelvin / REFERENCE_KELVIN;
        double delta = state.pressure.ratioTo(AbsolutePressure.STANDARD_ATMOSPHERE);
        double vaporPercent = 100 * state.relativeHumidity * saturationPascals(kelvin) / pascals;
        double oxygenHertz = delta * (24 + 4.04e4 * vaporPercent * (0.02 + vaporPercent) / (0.391 + vaporPercent));
        double nitrogenHertz =
                delta / Math.sqrt(tau) * (9 + 280 * vaporPercent * Math.exp(-4.170 * (1 / Math.cbrt(tau) - 1)));
        double classical = 1.84e-11 * Math.sqrt(tau) / delta;
        double oxygen = 0.01275 * Math.exp(-2239.1 / kelvin) * relaxation(hertz, oxygenHertz);
        double nitrogen = 0.1068 * Math.exp(-3352.0 / kelvin) * relaxation(hertz, nitrogenHertz);
        return 8.686 * hertz * hertz * (classical + Math.pow(tau, -2.5) * (oxygen + nitrogen));
    }

    private static double relaxation(double hertz, double relaxationHertz) {
        return 1 / (relaxationHertz + hertz * hertz / relaxationHertz);
    }

    /** The standard's own fit, on which its tables rest. */
    private static double saturationPascals(double kelvin) {
        double exponent = 4.6151 - 6.8346 * Math.pow(TRIPLE_POINT_KELVIN / kelvin, 1.261);
        return AbsolutePressure.STANDARD_ATMOSPHERE.si() * Math.pow(10, exponent);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AirAbsorption that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "absorption by air at " + state.temperature + ", " + state.pressure + " and "
                + Text.number(100 * state.relativeHumidity) + " % humidity";
    }
}
