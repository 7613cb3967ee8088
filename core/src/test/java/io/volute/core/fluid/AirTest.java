package io.volute.core.fluid;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.MPA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.OutOfRangeException;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Temperature;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AirTest {
    @Test
    void matchesEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("air.csv")) {
            Fluid air = Air.at(
                    Temperature.ofSi(row.number("temperature_K")), AbsolutePressure.ofSi(row.number("pressure_Pa")));
            close(row.number("density_kg_m3"), air.density().si(), 0.005, row);
            close(row.number("viscosity_Pa_s"), air.viscosity().si(), 3e-4, row);
            close(row.number("cp_J_kg_K"), air.specificHeat().si(), 0.01, row);
            close(row.number("speed_of_sound_m_s"), air.speedOfSound().si(), 0.002, row);
        }
    }

    @Test
    void isAnIdealGas() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        close(101_325 / (287.05 * 293.15), air.density().si(), 1e-15);
        close(1.4, air.heatCapacityRatio(), 1e-3);
        assertEquals("air", air.name());
        assertFalse(air.hasVaporPressure());
    }

    @Test
    void refusesStatesFarFromIdeal() {
        AbsolutePressure high = AbsolutePressure.of(4, MPA);
        assertEquals(high, Air.at(Temperature.of(0, CELSIUS), high).pressure());
        thrown(OutOfRangeException.class, () -> Air.at(Temperature.of(-1, CELSIUS), high), "800000");
        thrown(OutOfRangeException.class, () -> Air.at(Temperature.ofSi(300), high.times(1.01)), "4000000");
        thrown(OutOfRangeException.class, () -> Air.at(Temperature.ofSi(199)), "200 to 1500");
        thrown(OutOfRangeException.class, () -> Air.at(Temperature.ofSi(1501)), "200 to 1500");
        refused(() -> Air.at(Temperature.ofSi(300), AbsolutePressure.ofSi(0)), "pressure");
    }

    /** Kelvin, MPa, then real air's density and viscosity and the ideal gas's cp, all from iapws 1.5.2. */
    @Test
    void holdsToTheCornersOfItsRange() {
        double[][] corners = {
            {200, 0.8, 14.200891, 1.3468941e-5, 1002.40488},
            {273.15, 4, 52.003169, 1.7966061e-5, 1003.68216},
            {1500, 0.1, 0.23219541, 5.6325427e-5, 1210.98686},
            {1500, 4, 9.2056175, 5.6461629e-5, 1210.98686}
        };
        for (double[] corner : corners) {
            Fluid air = Air.at(Temperature.ofSi(corner[0]), AbsolutePressure.of(corner[1], MPA));
            close(corner[2], air.density().si(), 0.02);
            close(corner[3], air.viscosity().si(), 0.01);
            // At the real density only the terms left out remain.
            close(corner[3], LemmonAir.viscosity(corner[0], corner[2]), 1e-4);
            close(corner[4], air.specificHeat().si(), 3e-4);
        }
    }

    /** The ideal gas's cp in J/(kg K) is from iapws 1.5.2, whose equation has R = 8.31451 J/(mol K) and 28.96546 g/mol. */
    @Test
    void theHeatCapacityIsThatOfLemmonsEquation() {
        Map.of(200.0, 1002.40487696, 600.0, 1050.88429608, 1500.0, 1210.98685676)
                .forEach((kelvin, cp) -> close(cp / (8314.51 / 28.96546), LemmonAir.heatCapacityOverR(kelvin), 1e-10));
    }
}
