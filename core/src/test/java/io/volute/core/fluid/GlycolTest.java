package io.volute.core.fluid;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.OutOfRangeException;
import io.volute.core.units.Temperature;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import org.junit.jupiter.api.Test;

class GlycolTest {
    private static final Temperature WARM = Temperature.of(60, CELSIUS);

    @Test
    void matchesEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("glycol.csv")) {
            double fraction = row.number("mass_fraction");
            Temperature temperature = Temperature.ofSi(row.number("temperature_K"));
            Fluid brine = row.text("glycol").equals("ethylene")
                    ? Glycol.ethylene(fraction, temperature)
                    : Glycol.propylene(fraction, temperature);
            close(row.number("density_kg_m3"), brine.density().si(), 1e-6, row);
            close(row.number("viscosity_Pa_s"), brine.viscosity().si(), 1e-6, row);
            close(row.number("cp_J_kg_K"), brine.specificHeat().si(), 1e-6, row);
            close(row.number("freezing_point_K"), brine.freezingPoint().si(), 1e-6, row);
        }
    }

    @Test
    void takesTheVaporPressureOfWaterToBeSafe() {
        Fluid brine = Glycol.ethylene(0.3, WARM);
        assertEquals(Water.saturationPressure(WARM), brine.vaporPressure());
        close(
                611.213,
                Glycol.propylene(0.4, Temperature.of(-15, CELSIUS))
                        .vaporPressure()
                        .si(),
                1e-6);
        assertEquals(22.064e6, brine.criticalPressure().si());
        assertEquals("30 % ethylene glycol", brine.name());
        assertEquals(WARM, brine.temperature());
    }

    @Test
    void refusesSlushAndPercentages() {
        OutOfRangeException frozen =
                thrown(OutOfRangeException.class, () -> Glycol.ethylene(0.3, Temperature.of(-15, CELSIUS)), "30 %");
        close(258.574, frozen.min(), 1e-5);
        assertEquals(373.15, frozen.max());
        thrown(OutOfRangeException.class, () -> Glycol.propylene(30, WARM), "mass fraction", "0 to 0.6");
        thrown(OutOfRangeException.class, () -> Glycol.propyleneFractionFor(Temperature.of(-55, CELSIUS)), "223.147");
        thrown(OutOfRangeException.class, () -> Glycol.ethyleneFractionFor(WARM), "freezing point");
    }

    @Test
    void aFractionByVolumeIsMeasuredBeforeMixing() {
        // 30 L of glycol weigh 33.39 kg, and 70 L of water 69.874 kg.
        close(
                Glycol.ethylene(33.39 / 103.264, WARM).viscosity().si(),
                Glycol.ethyleneByVolume(0.3, WARM).viscosity().si(),
                1e-12);
        // Lange's Handbook of Chemistry, table 5.13, in °C.
        double[] freezing = {-2.2, -6.7, -12.8, -20.6, -33.3};
        for (int i = 0; i < freezing.length; i++) {
            assertEquals(
                    freezing[i],
                    Glycol.propyleneByVolume(0.1 * (i + 1), WARM)
                            .freezingPoint()
                            .in(CELSIUS),
                    1.0);
        }
        assertEquals(
                "30 % ethylene glycol by volume",
                Glycol.ethyleneByVolume(0.3, WARM).name());
        assertEquals(
                "30 % propylene glycol by volume",
                Glycol.propyleneByVolume(0.3, WARM).name());
        thrown(OutOfRangeException.class, () -> Glycol.ethyleneByVolume(0.58, WARM), "volume fraction", "0.57");
        thrown(OutOfRangeException.class, () -> Glycol.propyleneByVolume(30, WARM), "volume fraction");
    }
}
