package io.volute.acoustics.propagation;

import static io.volute.acoustics.Given.octaves;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.core.Warning.Kind.EXTRAPOLATED;
import static io.volute.core.Warning.Kind.ROUGH_ESTIMATE;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.HZ;
import static io.volute.core.units.Units.KELVIN;
import static io.volute.core.units.Units.KHZ;
import static io.volute.core.units.Units.KM;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.PA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.Bands;
import io.volute.core.OutOfRangeException;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Frequency;
import io.volute.core.units.Length;
import io.volute.core.units.Temperature;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class AirAbsorptionTest {
    private static final Length METER = Length.of(1, M);

    private static AirAbsorption air(double celsius, double kilopascals, double humidity) {
        return AirAbsorption.at(Temperature.of(celsius, CELSIUS), AbsolutePressure.of(kilopascals, KPA), humidity);
    }

    @Test
    void matchesTheReferenceTable() {
        for (ReferenceTable.Row row : ReferenceTable.rows("air-absorption.csv")) {
            AirAbsorption air = AirAbsorption.at(
                    Temperature.of(row.number("temperature_K"), KELVIN),
                    AbsolutePressure.of(row.number("pressure_Pa"), PA),
                    row.number("relative_humidity"));
            double perMeter = air.decibelsOver(METER, Frequency.of(row.number("frequency_Hz"), HZ));
            close(row.number("attenuation_dB_m"), perMeter, 1e-11, row);
        }
    }

    @Test
    void aBandLosesWhatAToneAtItsExactCenterDoes() {
        AirAbsorption air = air(20, 101.325, 0.7);
        double tone = air.decibelsOver(METER, Frequency.of(Math.pow(10, 3.9), HZ));
        close(1000 * tone, air.over(Length.of(1, KM), Bands.OCTAVES_63_TO_8K).decibels(7), 1e-12);
    }

    @Test
    void enforcesTheRangeOfTheStandard() {
        Frequency tone = Frequency.of(1, KHZ);
        assertTrue(air(-20, 200, 0).decibelsOver(METER, tone) > 0);
        assertTrue(air(50, 100, 1).decibelsOver(METER, tone) > 0);
        thrown(OutOfRangeException.class, () -> air(-21, 100, 0.5), "temperature", "253.15");
        thrown(OutOfRangeException.class, () -> air(51, 100, 0.5), "temperature");
        thrown(OutOfRangeException.class, () -> air(20, 201, 0.5), "pressure");
        thrown(OutOfRangeException.class, () -> air(20, 1, 0.5), "pressure");
        thrown(
                OutOfRangeException.class,
                () -> air(20, 100, 0.5).decibelsOver(METER, Frequency.of(39, HZ)),
                "40 to 1000000");
        refused(() -> air(20, 0, 0), "pressure");
        refused(() -> air(20, 100, 70), "relativeHumidity", "70");
        refused(() -> air(20, 100, 0.5).decibelsOver(METER.negated(), tone), "distance");
    }

    @Test
    void isAValue() {
        assertEquals(
                "absorption by air at 293.15 K, 100000 Pa and 50 % humidity",
                air(20, 100, 0.5).toString());
        ValueContract.check(air(20, 100, 0.5), air(21, 100, 0.5), air(20, 99, 0.5), air(20, 100, 0.6));
        ValueContract.refusesCorrupted(air(20, 100, 0.5), 0.5, 2);
    }

    @Test
    void bandsBelowTheStandardFollowItsEquation() {
        // FAULTS E1. Far below both relaxation frequencies the loss goes with f², which is 10^0.6 to an octave.
        Attenuation loss = air(20, 101.325, 0.7).over(Length.of(200, M), octaves(16, 4000));
        close(Math.pow(10, 0.6), loss.decibels(1) / loss.decibels(0), 0.01);
        assertEquals(List.of(), loss.warnings());
        warnsOnce(
                air(20, 101.325, 0.7).over(Length.of(10, KM), octaves(31.5, 63)).warnings(),
                EXTRAPOLATED,
                "to 31.5 Hz");
    }

    @Test
    void aBandThatLosesTensOfDecibelsHasAWarning() {
        warnsOnce(
                air(20, 101.325, 0.7)
                        .over(Length.of(500, M), Bands.OCTAVES_63_TO_8K)
                        .warnings(),
                ROUGH_ESTIMATE,
                "at 8000 Hz");
    }

    @Test
    void isRebuiltFromItsAccessors() {
        AirAbsorption air = air(20, 100, 0.5);
        assertEquals(air, AirAbsorption.at(air.temperature(), air.pressure(), air.relativeHumidity()));
    }

    @Test
    void theWarningStartsWhereTheCenterLoses3DecibelsMoreThanPinkNoise() {
        AirAbsorption air = air(20, 101.325, 0.7);
        Bands band = octaves(8000, 8000);
        for (int meters = 200; meters <= 500; meters += 50) {
            Length distance = Length.of(meters, M);
            double energy = 0;
            for (int tone = 0; tone < 100; tone++) {
                Frequency frequency = Frequency.of(Math.pow(10, 3.75 + 0.003 * (tone + 0.5)), HZ);
                energy += Math.pow(10, -air.decibelsOver(distance, frequency) / 10) / 100;
            }
            Attenuation loss = air.over(distance, band);
            assertEquals(
                    loss.decibels(0) + 10 * Math.log10(energy) > 3,
                    !loss.warnings().isEmpty(),
                    distance::toString);
        }
    }
}
