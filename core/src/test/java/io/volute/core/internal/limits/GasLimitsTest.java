package io.volute.core.internal.limits;

import static io.volute.core.Warning.Kind.AMBIENT_IGNORED;
import static io.volute.core.Warning.Kind.COMPRESSIBILITY_IGNORED;
import static io.volute.core.Warning.Kind.EXTRAPOLATED;
import static io.volute.core.Warning.Kind.HIGH_MACH_NUMBER;
import static io.volute.core.Warning.Kind.LARGE_PRESSURE_CHANGE;
import static io.volute.core.Warning.Kind.MISSING_DATA;
import static io.volute.core.Warning.Kind.ROUGH_ESTIMATE;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.PA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warned;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.Steam;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The limits are those that docs/warnings.md states. */
class GasLimitsTest {
    private static final Temperature ROOM = Temperature.of(20, CELSIUS);
    private static final double ATMOSPHERE = 101_325;
    private static final Fluid WATER = Water.at(ROOM);

    /** A gas that was typed in with no state. */
    private static final Fluid VAGUE =
            Fluid.of(Density.ofSi(1.4), DynamicViscosity.ofSi(2e-5)).withHeatCapacityRatio(1.4);

    /** At 90 kPa, so that sound travels at √(k p/ρ) = 300 m/s. */
    private static final Fluid GAS = VAGUE.withPressure(AbsolutePressure.ofSi(9e4));

    private static AbsolutePressure bar(double bar) {
        return AbsolutePressure.of(bar, BAR);
    }

    @Test
    void thePressureAndTheSpeedOfSoundEachGiveTheLimits() {
        for (Fluid gas : List.of(GAS, VAGUE.withSpeedOfSound(Velocity.ofSi(300)))) {
            close(9000, GasLimits.maxChange(gas), 1e-14);
            Warned.never(GasLimits.ofVelocity("duct", 89.9, gas));
            Warned.once(GasLimits.ofVelocity("duct", -120, gas), HIGH_MACH_NUMBER, "duct", "120 m/s", "Mach 0.4,");
            Warned.never(GasLimits.ofChange("duct", 8990, gas));
            Warned.once(GasLimits.ofChange("duct", -13_500, gas), LARGE_PRESSURE_CHANGE, "13500 Pa, 15 %");
        }
    }

    @Test
    void aGasJustAtALimitIsWithinIt() {
        Fluid gas = GAS.withSpeedOfSound(Velocity.ofSi(300));
        Warned.never(GasLimits.ofVelocity("duct", 90, gas));
        Warned.never(GasLimits.ofChange("duct", 9000, gas));
        Warned.never(GasLimits.ofPressure("node", 2e4, 99_000, gas));
        Warned.never(GasLimits.ofFanRise("fan", 2500));
        Warned.never(GasLimits.ofClimb("riser", 1, 590, gas));
        GasLimits.checkVelocity(90, gas);
        GasLimits.checkChange(9000, gas);
        GasLimits.checkPressure(2e4, 99_000, gas);
    }

    @Test
    void aLiquidPassesEveryTest() {
        Warned.never(GasLimits.ofVelocity("pipe", 1000, WATER));
        Warned.never(GasLimits.ofChange("pipe", 1e8, WATER));
        Warned.never(GasLimits.ofPressure("node", 1e8, 1e8, WATER));
        Warned.never(GasLimits.ofDew("pipe", 1e8, WATER));
        Warned.never(GasLimits.ofCondensation("pipe", 1e7, 1e5, WATER));
        GasLimits.checkNotGross(1e4, 1e9, WATER);
    }

    @Test
    void aGasOfUnknownStateIsWarnedOfAtHalfTheVelocityOfAir() {
        // Sound travels at 343 m/s in air, and at half that in the heaviest gases.
        Warned.never(GasLimits.ofVelocity("duct", 51, VAGUE));
        Warned.once(GasLimits.ofVelocity("duct", 52, VAGUE), MISSING_DATA, "52 m/s", "withPressure");
        Warned.once(GasLimits.ofVelocity("duct", 200, VAGUE), MISSING_DATA);
        Warned.never(GasLimits.ofPressure("node", 5e5, 6e5, VAGUE));
    }

    @Test
    void aBareNumberIsRefusedWhereAResultWouldWarn() {
        close(
                90,
                thrown(OutOfRangeException.class, () -> GasLimits.checkVelocity(91, GAS), "GasLine")
                        .max(),
                1e-14);
        OutOfRangeException far = thrown(OutOfRangeException.class, () -> GasLimits.checkPressure(2e4, 1e5, GAS));
        close(81_000, far.min(), 1e-14);
        close(99_000, far.max(), 1e-14);
        GasLimits.checkNotGross(299, 22_400, GAS);
        thrown(OutOfRangeException.class, () -> GasLimits.checkNotGross(301, 0, GAS), "velocity", "0 to 300 m/s");
    }

    @Test
    void aPlaceMustBeFarFromTheGasInBothGaugeAndAbsolutePressure() {
        Warned.once(
                GasLimits.ofPressure("node", 2e4, 1.2e5, GAS), LARGE_PRESSURE_CHANGE, "at 120000 Pa", "at 90000 Pa");
        Warned.never(GasLimits.ofPressure("node", 500, ATMOSPHERE + 500, GAS));
        Warned.never(GasLimits.ofPressure("node", 85_000 - ATMOSPHERE, 85_000, GAS));
    }

    @Test
    void aPlaceAboveTheTableOfAGasHasAWarning() {
        Fluid gas = GAS.withCompressibilities(PA, new double[] {95_000}, new double[] {0.99});
        Warned.never(GasLimits.ofPressure("node", 0, 95_000, gas));
        Warned.once(GasLimits.ofPressure("node", 0, 96_000, gas), EXTRAPOLATED, "only up to 95000 Pa");
        Warned.once(GasLimits.ofPressure("node", 0, 99_000, gas), EXTRAPOLATED);
        // So far from the gas's own pressure, only the gauge pressure can be meant.
        Warned.never(GasLimits.ofPressure("node", 0, ATMOSPHERE, gas));
    }

    @Test
    void oneCompressibilityFactorHoldsWhileItWouldChangeBy2Percent() {
        // 1/Z − 1 is 0.25 at 100 bar, and so changes by 0.02 over 8 bar.
        Fluid real = VAGUE.withPressure(bar(100)).withCompressibility(0.8);
        Warned.never(GasLimits.ofFrozenCompressibility("line", 100e5, 92.1e5, real));
        Warned.once(GasLimits.ofFrozenCompressibility("line", 100e5, 91.9e5, real), COMPRESSIBILITY_IGNORED, "frozen");
        Warned.never(GasLimits.ofFrozenCompressibility("line", 100e5, 1e5, Gas.METHANE.at(ROOM, bar(100))));
    }

    @Test
    void aGasWithoutAFactorIsIdealUpTo40Bar() {
        Fluid ideal = VAGUE.withPressure(bar(40));
        Warned.never(GasLimits.ofFrozenCompressibility("line", 40e5, 1e5, ideal));
        Warned.never(GasLimits.ofFrozenCompressibility("line", 41e5, 37e5, ideal));
        Warned.once(GasLimits.ofFrozenCompressibility("line", 41e5, 36e5, ideal), COMPRESSIBILITY_IGNORED);
    }

    @Test
    void theExponentOfARealGasHoldsWithin30BarOfWhereItWasGiven() {
        Fluid nitrogen = Gas.NITROGEN.at(ROOM, bar(10));
        Warned.never(GasLimits.ofFrozenExponent("valve", 40e5, 1e5, nitrogen));
        Warned.once(
                GasLimits.ofFrozenExponent("valve", 41e5, 1e5, nitrogen),
                COMPRESSIBILITY_IGNORED,
                "ahead of this part");
        Warned.never(GasLimits.ofFrozenExponent("valve", 50e5, 45e5, nitrogen));
        Warned.never(GasLimits.ofFrozenExponent("valve", 50e5, 1e5, GAS));
        Warned.never(GasLimits.ofFrozenExponent("valve", 50e5, 1e5, Steam.saturatedAt(bar(10))));
    }

    @Test
    void aDenseGasWarnsUnlessTheFallOfItsExponentIsAllowedFor() {
        Fluid dense = GAS.withHeatCapacityRatio(2.1);
        Warned.once(GasLimits.ofFrozenExponent("hole", 2e7, 1e5, dense), ROUGH_ESTIMATE, "dense", "2.1");
        Warned.never(GasLimits.ofFrozenExponent("hole", 2e7, 1e5, dense, 1.8));
        Warned.never(GasLimits.ofFrozenExponent("hole", 2e7, 1e5, GAS.withHeatCapacityRatio(1.7)));
    }

    /** By the program iapws, p v of saturated steam is 169.4, 194.3, 200.0 and 180.3 kJ/kg at 1, 10, 28 and 100 bar. */
    @Test
    void saturatedSteamIsWetWhereSaturatedSteamHasMoreEnergy() {
        Fluid high = Steam.saturatedAt(bar(100)).withName("live");
        Warned.once(
                GasLimits.ofCondensation("valve", 100e5, 1e5, high),
                ROUGH_ESTIMATE,
                "wet at 2800000 Pa",
                " 11 %",
                "superheat");
        Warned.never(GasLimits.ofCondensation("valve", 100e5, 99e5, high));
        Warned.once(
                GasLimits.ofCondensation("valve", 10e5, 1e5, Steam.saturatedAt(bar(1))),
                ROUGH_ESTIMATE,
                " 15 %",
                "at the supply");
        Warned.never(GasLimits.ofCondensation("valve", 10e5, 1e5, Steam.saturatedAt(bar(10))));
    }

    @Test
    void onlySteamNearItsSaturationLineCondenses() {
        Warned.never(GasLimits.ofCondensation("valve", 100e5, 1e5, Steam.at(Temperature.of(500, CELSIUS), bar(100))));
        Warned.never(GasLimits.ofCondensation("valve", 100e5, 1e5, Gas.NITROGEN.at(ROOM, bar(100))));
        Warned.never(GasLimits.ofCondensation("valve", 100e5, 1e5, GAS));
        Warned.never(GasLimits.ofCondensation("valve", 250e5, 200e5, Steam.at(Temperature.of(500, CELSIUS), bar(250))));
        Warned.never(GasLimits.ofCondensation("valve", 500, 100, Steam.at(ROOM, AbsolutePressure.ofSi(500))));
    }

    /** By Dalton's law, air that is half saturated is saturated at twice its pressure. */
    @Test
    void humidAirIsPastItsDewPointAtItsPressureOverItsHumidity() {
        for (double kelvin : new double[] {223.15, 293.15, 373.15}) {
            Fluid air = HumidAir.at(Temperature.ofSi(kelvin), bar(1.5), 0.5)
                    .toFluid()
                    .withName("intake");
            Warned.never(GasLimits.ofDew("line", air));
            Warned.never(GasLimits.ofDew("line", 3.1e5, air));
            Warned.once(GasLimits.ofDew("line", 12e5, air), ROUGH_ESTIMATE, "about 300000 Pa", "75 % of its water");
            Warned.once(GasLimits.ofDew("line", air.atPressure(bar(3.2))), ROUGH_ESTIMATE);
        }
    }

    @Test
    void aDryGasHasNoDewPoint() {
        for (Fluid gas :
                List.of(Air.at(ROOM), Gas.NITROGEN.at(ROOM), Gas.METHANE.at(Temperature.ofSi(400)), GAS, VAGUE)) {
            Warned.never(GasLimits.ofDew("line", 1e12, gas));
            Warned.never(GasLimits.ofDew("line", gas));
        }
    }

    @Test
    void theOutsideAirCountsFrom2PercentOfThePressuresOfTheJob() {
        // 10 m of air weigh 118 Pa, which is 2 % of 5900 Pa.
        Warned.never(GasLimits.ofClimb("riser", 10, 6000, GAS));
        Warned.once(GasLimits.ofClimb("riser", 10, 5800, GAS), AMBIENT_IGNORED, "climbs 10 m", "118 Pa");
        Warned.once(GasLimits.ofClimb("riser", -10, 5800, VAGUE), AMBIENT_IGNORED, "falls 10 m");
        Warned.never(GasLimits.ofClimb("riser", 10, 0, VAGUE.withPressure(bar(1.6))));
        Warned.never(GasLimits.ofClimb("riser", 0.08, 0, GAS));
    }
}
