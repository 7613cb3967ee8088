package io.volute.core.fluid;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KPA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.OutOfRangeException;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Temperature;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class HumidAirTest {
    private static final Temperature ROOM = Temperature.of(20, CELSIUS);
    private static final AbsolutePressure SEA_LEVEL = AbsolutePressure.STANDARD_ATMOSPHERE;

    @Test
    void matchesEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("humid-air.csv")) {
            HumidAir air = HumidAir.at(
                    Temperature.ofSi(row.number("temperature_K")),
                    AbsolutePressure.ofSi(row.number("pressure_Pa")),
                    row.number("relative_humidity"));
            close(
                    row.number("density_ideal_mixture_kg_m3"),
                    air.toFluid().density().si(),
                    3e-4,
                    row);
            close(row.number("density_kg_m3"), air.toFluid().density().si(), 0.005, row);
            close(row.number("humidity_ratio_kg_kg"), air.humidityRatio(), 5e-4, row);
        }
    }

    @Test
    void runsFromDryAirToSteam() {
        assertEquals(
                Air.at(ROOM).withName("humid air"),
                HumidAir.at(ROOM, SEA_LEVEL, 0).toFluid());
        // Steam at 100 °C and 10 kPa by IAPWS-95 (cp of the ideal gas), from iapws 1.5.5.
        Fluid steam = HumidAir.ofHumidityRatio(Temperature.of(100, CELSIUS), AbsolutePressure.of(10, KPA), 1e6)
                .toFluid();
        close(0.058152, steam.density().si(), 0.002);
        close(1.2327e-05, steam.viscosity().si(), 0.002);
        close(1889.8, steam.specificHeat().si(), 1e-4);
    }

    @Test
    void mixesViscositiesByWilkesRule() {
        Temperature hot = Temperature.of(100, CELSIUS);
        // Equal moles; the rule worked apart in Python on the pure viscosities of iapws 1.5.5.
        close(
                1.70577e-05,
                HumidAir.ofHumidityRatio(hot, SEA_LEVEL, 0.62196)
                        .toFluid()
                        .viscosity()
                        .si(),
                1e-4);
    }

    @Test
    void findsTheDewPoint() {
        // Half the vapor pressure at 20 °C saturates at 9.27 °C.
        Temperature pure =
                Water.saturationTemperature(Water.saturationPressure(ROOM).times(0.5));
        assertEquals(pure.si(), HumidAir.at(ROOM, SEA_LEVEL, 0.5).dewPoint().si(), 0.005);
        assertEquals(ROOM, HumidAir.at(ROOM, SEA_LEVEL, 1).dewPoint());
        thrown(
                OutOfRangeException.class,
                () -> HumidAir.at(ROOM, SEA_LEVEL, 0.001).dewPoint(),
                "dew point");
    }

    @Test
    void refusesFogAndSteam() {
        thrown(OutOfRangeException.class, () -> HumidAir.ofHumidityRatio(ROOM, SEA_LEVEL, 0.015), "fog", "0.0147");
        thrown(
                OutOfRangeException.class,
                () -> HumidAir.ofDewPoint(ROOM, SEA_LEVEL, Temperature.of(21, CELSIUS)),
                "dew point");
        thrown(
                OutOfRangeException.class,
                () -> HumidAir.at(Temperature.of(100, CELSIUS), SEA_LEVEL, 1),
                "boiling",
                "0.999");
        thrown(
                OutOfRangeException.class,
                () -> HumidAir.at(Temperature.of(101, CELSIUS), SEA_LEVEL, 0),
                "223.15 to 373.15");
        thrown(OutOfRangeException.class, () -> HumidAir.at(ROOM, SEA_LEVEL.times(20), 0), "10000 to 2000000");
        refused(() -> HumidAir.at(ROOM, SEA_LEVEL, 50), "relative humidity", "50");
        refused(() -> HumidAir.ofHumidityRatio(ROOM, SEA_LEVEL, -1), "humidity ratio");
    }

    @Test
    void isAValue() {
        HumidAir air = HumidAir.at(ROOM, SEA_LEVEL, 0.4);
        assertEquals(ROOM, air.temperature());
        assertEquals(SEA_LEVEL, air.pressure());
        assertEquals("HumidAir[293.15 K, 101325 Pa, relative humidity 0.4]", air.toString());
        ValueContract.check(air, HumidAir.at(ROOM, SEA_LEVEL, 0.5));
        ValueContract.refusesCorrupted(air, 0.4, 2);
    }

    @Test
    void atFreezingSaturationIsStillOverWater() {
        AbsolutePressure pressure = AbsolutePressure.STANDARD_ATMOSPHERE;
        close(
                HumidAir.at(Temperature.ofSi(273.15 + 1e-9), pressure, 1).humidityRatio(),
                HumidAir.at(Temperature.ofSi(273.15), pressure, 1).humidityRatio(),
                1e-9);
    }
}
