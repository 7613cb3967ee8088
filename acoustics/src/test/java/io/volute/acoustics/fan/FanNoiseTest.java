package io.volute.acoustics.fan;

import static io.volute.acoustics.Bands.OCTAVES_63_TO_8K;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.core.Warning.Kind.EXTRAPOLATED;
import static io.volute.core.Warning.Kind.ROUGH_ESTIMATE;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.HZ;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RAD_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.acoustics.Bands;
import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.acoustics.SoundPressureSpectrum;
import io.volute.acoustics.Weighting;
import io.volute.acoustics.propagation.Directivity;
import io.volute.acoustics.propagation.FreeField;
import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Frequency;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class FanNoiseTest {
    private static final double TOLERANCE_DECIBELS = 0.1;

    private final Fluid air = airAt(20);
    private final SoundPowerSpectrum sheet = SoundPowerSpectrum.of(OCTAVES_63_TO_8K, 85, 87, 83, 78, 74, 70, 68, 66);
    private final FanNoise fan = FanNoise.of(sheet, VolumeFlow.of(1.8, M3_PER_S), Pressure.of(760, PA), air);

    @Test
    @DisplayName("H1 sound power from measured pressure, and a similar fan")
    void soundPowerFromMeasuredPressure() {
        SoundPressureSpectrum measured =
                SoundPressureSpectrum.of(OCTAVES_63_TO_8K, Weighting.C, 64, 66, 67, 73, 74, 73, 66, 61);
        FreeField field = FreeField.of(Directivity.HEMISPHERE);
        SoundPowerSpectrum power = field.powerFor(measured, Length.of(1.5, M));
        FanNoise larger = FanNoise.of(power, VolumeFlow.of(2, M3_PER_S), Pressure.of(400, PA), air)
                .atDuty(VolumeFlow.of(5, M3_PER_S), Pressure.of(1400, PA));

        assertArrayEquals(
                measured.shiftedBy(-6.02).decibels(),
                field.pressureAt(Length.of(3, M), power).decibels(),
                0.005);
        assertEquals(90.0, power.total(Weighting.A).decibels(), TOLERANCE_DECIBELS);
        assertEquals(104.9, larger.spectrum().total(Weighting.A).decibels(), TOLERANCE_DECIBELS);
    }

    @Test
    @DisplayName("H2 a similar fan at another duty and in hot air")
    void similarFanAtAnotherDutyAndInHotAir() {
        Fluid hot = airAt(180);
        FanNoise larger = fan.atDuty(VolumeFlow.of(3, M3_PER_S), Pressure.of(900, PA));

        assertEquals(90.5, sheet.total().decibels(), TOLERANCE_DECIBELS);
        assertEquals(80.8, sheet.total(Weighting.A).decibels(), TOLERANCE_DECIBELS);
        assertEquals(94.2, larger.spectrum().total().decibels(), TOLERANCE_DECIBELS);
        assertEquals(0, louderBy(fan.atDuty(fan.flow(), fan.pressureRise(), hot)), TOLERANCE_DECIBELS);
        assertEquals(-3.8, louderBy(fan.withGas(hot)), TOLERANCE_DECIBELS);
    }

    @Test
    @DisplayName("Pitfall: rpm read as rad/s")
    void bladesPassAtRevolutionsPerSecondTimesTheirNumber() {
        RotationalSpeed speed = RotationalSpeed.of(1450, RPM);
        assertEquals(151.8436, speed.in(RAD_PER_S), 5e-5);
        assertEquals(169.1667, FanNoise.bladePassingFrequency(speed, 7).in(HZ), 5e-5);
        refused(() -> FanNoise.bladePassingFrequency(speed, 0), "blades");
        refused(() -> FanNoise.bladePassingFrequency(speed.negated(), 7), "speed");
    }

    @Test
    void powerGoesWithSpeedToTheFifthAndSizeToTheSeventh() {
        // No sound of this fan leaves the bands.
        FanNoise humming = withSpectrum(SoundPowerSpectrum.of(OCTAVES_63_TO_8K, -99, -99, 83, 78, 74, 70, -99, -99));
        assertEquals(
                humming.spectrum().total().decibels() + 50 * Math.log10(0.8),
                humming.atSpeedRatio(0.8).spectrum().total().decibels(),
                1e-12);
        assertEquals(70 * Math.log10(1.5), louderBy(fan.atSizeRatio(1.5)), 1e-12);
        FanNoise both = fan.atSpeedRatio(0.5).atSizeRatio(2);
        close(7.2, both.flow().si(), 1e-12);
        close(760, both.pressureRise().si(), 1e-12);
    }

    @Test
    void powerGoesWithDensityOverTheSquareOfTheSpeedOfSound() {
        Fluid gas = Fluid.of(air.density().times(2), air.viscosity());
        assertEquals(
                10 * Math.log10(2.0 / 9),
                louderBy(fan.withGas(gas.withSpeedOfSound(air.speedOfSound().times(3)))),
                1e-12);
        thrown(MissingDataException.class, () -> fan.withGas(gas), "speed of sound");
        assertEquals(
                70,
                louderBy(FanNoise.of(sheet, fan.flow(), fan.pressureRise(), gas).atSizeRatio(10)),
                1e-12);
    }

    @Test
    void refusesDutiesThatAreNotPositive() {
        refused(() -> FanNoise.of(sheet, VolumeFlow.ZERO, fan.pressureRise(), air), "flow");
        refused(() -> FanNoise.of(sheet, fan.flow(), Pressure.ZERO, air), "pressureRise");
        refused(() -> fan.atDuty(VolumeFlow.ZERO, fan.pressureRise()), "flow");
        refused(() -> fan.atDuty(fan.flow(), Pressure.ZERO), "pressureRise");
        refused(() -> fan.atSpeedRatio(0), "speed ratio");
        refused(() -> fan.atSizeRatio(-1), "size ratio");
    }

    @Test
    void refusesASpeedOrASizeInPlaceOfItsRatio() {
        thrown(OutOfRangeException.class, () -> fan.atSpeedRatio(1450), "speed ratio", "0.1 to 10");
        thrown(OutOfRangeException.class, () -> fan.atSizeRatio(0.09), "size ratio");
    }

    @Test
    void isAValue() {
        assertTrue(fan.toString().contains("re 1 pW at 1.8 m³/s and 760 Pa"));
        ValueContract.check(fan, fan.atSpeedRatio(2));
        ValueContract.refusesCorrupted(fan, 760, -1);
    }

    @Test
    void theSpectrumMovesWithTheSpeed() {
        // FAULTS C9.
        double half = 50 * Math.log10(0.5);
        assertArrayEquals(
                new double[] {87, 83, 78, 74, 70, 68, 66, 66},
                fan.atSpeedRatio(0.5).spectrum().shiftedBy(-half).decibels(),
                1e-12);
        assertArrayEquals(
                new double[] {85, 85, 87, 83, 78, 74, 70, 68},
                fan.atSpeedRatio(2).spectrum().shiftedBy(half).decibels(),
                1e-12);
        assertEquals(
                10 * Math.log10((Math.pow(10, 8.7) + Math.pow(10, 8.3)) / 2) + half / 2,
                fan.atSpeedRatio(Math.sqrt(0.5)).spectrum().decibels(1),
                1e-12);
        warnsOnce(fan.atSpeedRatio(0.5).warnings(), EXTRAPOLATED, "highest bands");
        assertEquals(List.of(), fan.atSpeedRatio(0.8).atSizeRatio(10).warnings());
    }

    @Test
    void aToneInThirdsMovesByThirds() {
        double[] levels = new double[24];
        levels[10] = 80;
        FanNoise toned = withSpectrum(SoundPowerSpectrum.of(Bands.THIRDS_50_TO_10K, levels));
        assertEquals(
                80 + 50 * Math.log10(0.63),
                toned.atSpeedRatio(0.63).spectrum().decibelsAt(Frequency.of(315, HZ)),
                0.01);
    }

    @Test
    void aDutyFarFromTheDataHasAWarning() {
        FanNoise half = fan.atDuty(fan.flow().times(0.5), fan.pressureRise().times(0.25));
        warnsOnce(half.warnings(), ROUGH_ESTIMATE, "0.5 times the speed and 1 times the size", "atSpeedRatio");
        assertEquals(
                EXTRAPOLATED,
                fan.atDuty(fan.flow(), Pressure.of(0.5, PA)).warnings().get(0).kind());
        warnsOnce(fan.atSizeRatio(5).atSizeRatio(5).warnings(), EXTRAPOLATED, "25 times the size");
        assertEquals(
                List.of(),
                fan.atDuty(VolumeFlow.of(3, M3_PER_S), Pressure.of(900, PA)).warnings());
        assertEquals(List.of(), fan.withGas(airAt(180)).warnings());
    }

    @Test
    void isRebuiltFromItsAccessors() {
        FanNoise slow = fan.atSpeedRatio(0.5).withGas(airAt(80));
        FanNoise rebuilt = FanNoise.of(slow.spectrum(), slow.flow(), slow.pressureRise(), slow.gas());
        assertEquals(slow, rebuilt);
        assertEquals(slow.warnings(), rebuilt.warnings());
    }

    private FanNoise withSpectrum(SoundPowerSpectrum spectrum) {
        return FanNoise.of(spectrum, fan.flow(), fan.pressureRise(), air);
    }

    private static Fluid airAt(double celsius) {
        return Air.at(Temperature.of(celsius, CELSIUS), AbsolutePressure.STANDARD_ATMOSPHERE);
    }

    private double louderBy(FanNoise other) {
        return other.spectrum().total().decibels() - sheet.total().decibels();
    }

    @Test
    void theWarningSaysAtWhichEndTheSpectrumIsContinued() {
        warnsOnce(fan.atSpeedRatio(0.5).warnings(), EXTRAPOLATED, "above its data", "highest bands");
        warnsOnce(fan.atSpeedRatio(2).warnings(), EXTRAPOLATED, "below its data", "lowest bands");
    }

    @Test
    void scalingUpToTheLimitsHasNoWarning() {
        for (FanNoise scaled : List.of(
                fan.atSizeRatio(0.1),
                fan.atSizeRatio(10),
                fan.atSpeedRatio(Math.sqrt(2)),
                fan.atSpeedRatio(Math.sqrt(0.5)))) {
            assertEquals(List.of(), scaled.warnings());
        }
    }
}
