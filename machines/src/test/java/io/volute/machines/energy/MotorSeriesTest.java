package io.volute.machines.energy;

import static io.volute.core.units.Units.HP;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.energy.PumpA.WATER;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Power;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.Rigs;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MotorSeriesTest {
    private static Power kw(double kilowatts) {
        return Power.of(kilowatts, KW);
    }

    private static Power hp(double horsepower) {
        return Power.of(horsepower, HP);
    }

    @Test
    void picksTheNextStandardRating() {
        assertEquals(kw(37), MotorSeries.IEC.ratingFor(kw(37)));
        assertEquals(kw(45), MotorSeries.IEC.ratingFor(kw(37.001)));
        assertEquals(hp(50), MotorSeries.NEMA.ratingFor(kw(37)));
        assertEquals(
                Reason.NO_CANDIDATE,
                thrown(NoSolutionException.class, () -> MotorSeries.IEC.ratingFor(kw(1001)), "largest gives 1000 kW")
                        .reason());
        refused(() -> MotorSeries.IEC.ratingFor(Power.ZERO), "output");
        for (MotorSeries series : MotorSeries.values()) {
            for (int i = 1; i < series.ratings().size(); i++) {
                double step = series.ratings().get(i).ratioTo(series.ratings().get(i - 1));
                assertTrue(step > 1.1 && step < 1.7);
            }
        }
    }

    @Test
    void theStandardMotorCoversThePeakOfTheCurveNotTheDuty() {
        // The pump takes 36.7 kW at best efficiency and 37.9 kW at 0.0775 m³/s.
        assertEquals(kw(45), MotorSeries.IEC.ratingFor(PumpA.CURVE, WATER));
        assertEquals(kw(45), MotorSeries.IEC.ratingFor(PumpA.CURVE, 0.18, WATER));
        assertEquals(kw(55), MotorSeries.IEC.ratingFor(PumpA.CURVE, 0.19, WATER));
        refused(() -> MotorSeries.IEC.ratingFor(PumpA.CURVE, 10, WATER), "reserve");
        thrown(
                NoSolutionException.class,
                () -> MotorSeries.IEC.ratingFor(PumpA.knownUpTo(0.12), WATER),
                "0.12 m³/s",
                "0.15 m³/s");
    }

    @Test
    void nemaGoesOnAbove500Horsepower() {
        // FAULTS E3.
        assertEquals(hp(600), MotorSeries.NEMA.ratingFor(hp(560)));
    }

    @Test
    void roundingDoesNotCostASize() {
        assertEquals(kw(55), MotorSeries.IEC.ratingFor(kw(50).times(1.1)));
        assertEquals(hp(75), MotorSeries.NEMA.ratingFor(Power.ofSi(Math.nextUp(hp(75).si()))));
    }

    @Test
    void anAxialPumpNeedsItsPowerAtShutOff() {
        // FAULTS A9.
        double[] flows = {0, 720, 1440, 2160, 2880, 3600, 4320};
        double[] powers = {125, 103, 84, 72, 65, 58.5, 46};
        assertEquals(
                kw(132),
                MotorSeries.IEC.ratingFor(
                        axial().shaftPowers(WATER.density(), KW, powers).build(), WATER));
        for (int first = 1; first <= 5; first++) {
            refusesToSize(
                    axial().shaftPowerFlows(M3_PER_H, Arrays.copyOfRange(flows, first, 7))
                            .shaftPowers(WATER.density(), KW, Arrays.copyOfRange(powers, first, 7)),
                    "does not fall");
        }
        refusesToSize(axial().efficiencies(0, 0.21, 0.43, 0.63, 0.78, 0.84, 0.72), "does not fall");
        refusesToSize(
                axial().efficiencyFlows(M3_PER_H, 0, 2880, 3600, 4320).efficiencies(0, 0.78, 0.84, 0.72),
                "does not fall");
        refusesToSize(axial().bestEfficiency(VolumeFlow.of(3600, M3_PER_H), 0.84), "only inferred");
    }

    @Test
    void aSaddleInThePowerDoesNotPassForARadialPump() {
        refusesToSize(
                axial().shaftPowerFlows(M3_PER_H, 2880, 3600, 4320).shaftPowers(WATER.density(), KW, 64, 65, 46),
                "head climbs");
        refusesToSize(
                axial().ratedSpeed(RotationalSpeed.of(740, RPM))
                        .shaftPowerFlows(M3_PER_H, 1440, 2160, 2880, 3600, 4320)
                        .shaftPowers(WATER.density(), KW, 71, 72, 65, 58.5, 46),
                "specific speed");
    }

    @Test
    void aRadialPumpNeedsNoPowerAtShutOff() {
        PumpCurve radial = PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(1475, RPM))
                .flows(M3_PER_H, 0, 60, 120, 180, 240)
                .heads(M, 38, 37.5, 35.5, 31.5, 25)
                .shaftPowerFlows(M3_PER_H, 120, 180, 240)
                .shaftPowers(WATER.density(), KW, 16.1, 19.3, 21.8)
                .build();
        assertEquals(kw(22), MotorSeries.IEC.ratingFor(radial, WATER));
    }

    private static PumpCurveBuilder axial() {
        return PumpCurve.builder()
                .flows(M3_PER_H, 0, 720, 1440, 2160, 2880, 3600, 4320)
                .heads(M, 13, 11, 9.2, 7.7, 6.5, 5, 2.8);
    }

    private static void refusesToSize(PumpCurveBuilder builder, String why) {
        PumpCurve pump = builder.build();
        assertEquals(
                Reason.BEYOND_DATA,
                thrown(NoSolutionException.class, () -> MotorSeries.IEC.ratingFor(pump, WATER), why)
                        .reason());
    }

    @Test
    void noMotorIsSizedForAFanInWaterOrAPumpInAir() {
        Fluid air = Rigs.air(20, AbsolutePressure.STANDARD_ATMOSPHERE);
        refused(() -> MotorSeries.IEC.ratingFor(Rigs.fanF(air).atSpeedRatio(0.5), Rigs.WATER), "PumpCurve");
        refused(() -> MotorSeries.IEC.ratingFor(Rigs.PUMP_A, air), "FanCurve");
    }

    @Test
    void aSeriesListsItsRatingsFromTheSmallest() {
        assertEquals(Power.of(0.12, KW), MotorSeries.IEC.ratings().get(0));
        assertEquals(Power.of(0.25, HP), MotorSeries.NEMA.ratings().get(0));
    }
}
