package io.volute.machines;

import static io.volute.core.units.Units.CP;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.W;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.noSolution;
import static io.volute.machines.Rigs.pump;
import static io.volute.machines.Rigs.system;
import static io.volute.machines.Rigs.tableA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class OperatingPointTest {
    private static final double PRINTED = 2e-6;
    /** Falls, dips at 0.03, peaks again at 0.06. */
    private static final PumpCurve SADDLE = PumpCurve.builder()
            .heads(Curve.linear(new double[] {0, 0.03, 0.06, 0.1}, new double[] {50, 35, 41, 1}), M3_PER_S, M)
            .build();

    @Test
    void dutyHasEveryFigure() {
        Duty duty = PUMP_A.operateOn(SYSTEM_S, WATER);
        close(0.1, duty.flow().si(), 1e-14);
        close(99.82, duty.massFlow().si(), 1e-14);
        close(30, duty.head().si(), 1e-14);
        close(30 * WATER_WEIGHT, duty.pressureRise().si(), 1e-14);
        close(0.8, duty.efficiency(), 1e-14);
        close(5, duty.npshRequired().si(), 1e-14);
        assertEquals(PUMP_A, duty.machine());
        assertEquals(WATER, duty.fluid());
        assertEquals(List.of(), duty.members());
        assertEquals(List.of(duty), duty.eachMachine());
        assertTrue(duty.isStable() && duty.startsFromRest() && duty.hasShaftPower());
        assertFalse(duty.isExtrapolated() || duty.isViscosityIgnored());
        assertEquals("Duty[0.1 m³/s at 30 m, shaft 36708.7 W, RUNNING]", duty.toString());
    }

    @Test
    void aSaddleCrossesThreeTimesAndStartsOnlyToTheFirst() {
        List<Duty> duties = SADDLE.dutiesOn(system(38, 0), WATER);
        assertEquals(3, duties.size());
        close(0.024, duties.get(0).flow().si(), 1e-12);
        close(0.045, duties.get(1).flow().si(), 1e-12);
        close(0.063, duties.get(2).flow().si(), 1e-12);
        assertEquals(
                List.of(true, false, true), duties.stream().map(Duty::isStable).toList());
        assertEquals(
                List.of(true, false, false),
                duties.stream().map(Duty::startsFromRest).toList());
        assertEquals(DutyState.STALLED, duties.get(0).state());
        close(0.06, SADDLE.stallFlow().si(), 1e-15);
        assertTrue(duties.get(1).toString().contains("unstable"));
    }

    @Test
    void twoCrossingsVeryCloseTogetherAreBothFoundAndANearMissIsNot() {
        // The curves touch at a lift of 40 + 200²/(4 · 4500).
        double touching = 40 + 20.0 / 9;
        List<Duty> duties = HUMPED.dutiesOn(system(touching - 4.5e-9, 500), WATER);
        assertEquals(2, duties.size());
        close(1 / 45.0 - 1e-6, duties.get(0).flow().si(), 1e-8);
        close(1 / 45.0 + 1e-6, duties.get(1).flow().si(), 1e-8);
        assertEquals(List.of(), HUMPED.dutiesOn(system(touching + 1e-9, 500), WATER));
    }

    @Test
    void aCrossingAtThePeakIsListedOnce() {
        assertEquals(1, HUMPED.dutiesOn(system(30, 20_000), WATER).size());
        close(0.025, HUMPED.operateOn(system(30, 20_000), WATER).flow().si(), 1e-12);
    }

    @Test
    void aSteepSystemHoldsTheRisingSideStable() {
        Duty duty = HUMPED.operateOn(system(0, 416_000), WATER);
        close(0.01, duty.flow().si(), 1e-12);
        assertTrue(duty.isStable() && duty.startsFromRest());
        assertEquals(DutyState.STALLED, duty.state());
        assertFalse(HUMPED.dutyAt(flow(0.01), WATER).isStable());
        assertTrue(HUMPED.dutyAt(flow(0.03), WATER).isStable());
    }

    @Test
    void aHumpedMachineInsideTheSystemGivesItsCrossingsToo() {
        // 10 − 100 Q + (40 + 200 Q − 4000 Q²) = 50.4
        List<Duty> duties = pump(10, -100).dutiesOn(Elements.series(HUMPED, system(50.4, 0)), WATER);
        assertEquals(2, duties.size());
        close(0.005, duties.get(0).flow().si(), 1e-10);
        close(0.02, duties.get(1).flow().si(), 1e-10);
        assertEquals(List.of(false, true), duties.stream().map(Duty::isStable).toList());
    }

    @Test
    void noDutySaysWhy() {
        noSolution(Reason.LIFT_ABOVE_SHUTOFF, () -> PUMP_A.operateOn(system(50, 10), WATER), "50 m");
        noSolution(Reason.LIFT_ABOVE_SHUTOFF, () -> HUMPED.operateOn(system(43, 10), WATER), "43 m", "40 m");
        noSolution(Reason.BEYOND_DATA, () -> late().operateOn(system(49, 10), WATER), "0.04 m³/s", "46.8 m");
        Element shortData = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(flow.si()), flow(0.05));
        noSolution(Reason.BEYOND_DATA, () -> PUMP_A.operateOn(shortData, WATER), "data of the system", "0.05 m³/s");
        Element shorter = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(flow.si()), flow(0.01));
        noSolution(Reason.BEYOND_DATA, () -> late().operateOn(shorter, WATER), "do not cross");
    }

    @Test
    void freeDeliveryAndAShutSystem() {
        close(
                Math.sqrt(0.025),
                PUMP_A.extrapolated().operateOn(system(0, 0), WATER).flow().si(),
                1e-12);
        Element shut = fluid -> new Characteristic() {
            @Override
            public double pressureDrop(double massFlow) {
                return 0;
            }

            @Override
            public double slope(double massFlow) {
                return 0;
            }

            @Override
            public double maxMassFlow() {
                return 0;
            }

            @Override
            public double minMassFlow() {
                return 0;
            }
        };
        assertEquals(List.of(), PUMP_A.dutiesOn(shut, WATER));
        noSolution(Reason.UNREACHABLE, () -> PUMP_A.operateOn(shut, WATER), "shut");
    }

    @Test
    void aSystemThatJumpsIsNotPassedOffAsADuty() {
        Element step = fluid -> new Characteristic() {
            @Override
            public double pressureDrop(double massFlow) {
                return massFlow < 50 ? 1e3 * massFlow : 1e6;
            }

            @Override
            public double slope(double massFlow) {
                return massFlow < 50 ? 1e3 : 0;
            }
        };
        noSolution(Reason.NOT_CONVERGED, () -> PUMP_A.operateOn(step, WATER), "jumps", "50 kg/s");
    }

    @Test
    void aFlatCurveOnAFlatSystemHasNoStableDuty() {
        PumpCurve flat =
                PumpCurve.builder().flows(M3_PER_S, 0, 1, 2).heads(M, 8, 8, 4).build();
        noSolution(
                Reason.UNSTABLE,
                () -> flat.operateOn(
                        Elements.backPressure(flat.dutyAt(flow(1), WATER).pressureRise()), WATER));
        close(0.5, flat.operateOn(system(7, 4), WATER).flow().si(), 1e-12);
        assertFalse(flat.isHumped());
    }

    @Test
    void theStartIsUnknownWithoutShutOffDataOrASystem() {
        thrown(
                MissingDataException.class,
                () -> late().operateOn(SYSTEM_S, WATER).startsFromRest(),
                "zero flow");
        thrown(MissingDataException.class, () -> PUMP_A.dutyAt(flow(0.1), WATER).startsFromRest(), "no system");
        assertTrue(late().extrapolated().operateOn(SYSTEM_S, WATER).startsFromRest());
    }

    private static PumpCurve late() {
        return PumpCurve.builder()
                .flows(M3_PER_S, 0.04, 0.08, 0.12)
                .heads(M, 46.8, 37.2, 21.2)
                .build();
    }

    @Test
    void extrapolationContinuesEachKindOfCurve() {
        close(50, late().extrapolated().dutyAt(flow(0), WATER).head().si(), 1e-12);
        assertTrue(late().extrapolated().dutyAt(flow(0.039), WATER).isExtrapolated());
        assertFalse(late().extrapolated().dutyAt(flow(0.04), WATER).isExtrapolated());
        assertFalse(late().extrapolated().isHumped());
        close(-9, SADDLE.extrapolated().dutyAt(flow(0.11), WATER).head().si(), 1e-12);

        // Bending upward, the table goes on along its end slope of −5.
        PumpCurve hollow = PumpCurve.builder()
                .flows(M3_PER_S, 0, 1, 2)
                .heads(M, 50, 30, 20)
                .build();
        close(15, hollow.extrapolated().dutyAt(flow(3), WATER).head().si(), 1e-12);

        PumpCurve upturn = PumpCurve.builder()
                .heads(Curve.polynomial(new double[] {50, -20, 5}, 0, 1), M3_PER_S, M)
                .build();
        close(30, upturn.extrapolated().dutyAt(flow(2), WATER).head().si(), 1e-12);
        thrown(OutOfRangeException.class, () -> upturn.extrapolated().dutyAt(flow(2.1), WATER));

        PumpCurve rising = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.01, 0.02)
                .heads(M, 40, 41.6, 42.4)
                .build();
        close(0.025, rising.extrapolated().stallFlow().si(), 1e-10);
    }

    @Test
    void aCurveThatWasExtendedBeforehandIsFlaggedToo() {
        Curve extended = Curve.powerLaw(50, 2000, 2, 0, 0.05).extendedTo(0, 0.15);
        PumpCurve pump = PumpCurve.builder().heads(extended, M3_PER_S, M).build();
        assertTrue(pump.operateOn(SYSTEM_S, WATER).isExtrapolated());
        assertTrue(PUMP_A.operateOn(Elements.series(pump, system(20, 4000)), WATER)
                .toString()
                .contains("extrapolated"));
    }

    @Test
    void withoutACheckValveTheFlowReverses() {
        PumpCurve open = tableA().build().withoutCheckValve();
        assertFalse(open.characteristic(WATER).blocksReverseFlow());
        assertEquals(0, open.characteristic(WATER).minMassFlow());
        Duty duty = open.extrapolated().operateOn(system(62.5, 0), WATER);
        close(-0.06, duty.flow().si(), 1e-12);
        assertEquals(DutyState.REVERSED, duty.state());
        assertTrue(duty.isExtrapolated() && duty.startsFromRest());
        assertEquals(tableA().build(), open.withCheckValve());
    }

    @Test
    void asAnElementAPumpHasANegativeDrop() {
        Characteristic bound = tableA().build().characteristic(WATER);
        close(-30 * WATER_WEIGHT, bound.pressureDrop(99.82), 1e-12);
        close(400 * 9.80665, PUMP_A.characteristic(WATER).slope(99.82), 1e-12);
        close(0.12 * 998.2, bound.maxMassFlow(), 1e-15);
        assertTrue(bound.blocksReverseFlow());
        assertEquals(0, bound.monotoneFrom());
        close(0.025 * 998.2, HUMPED.characteristic(WATER).monotoneFrom(), 1e-12);
        thrown(OutOfRangeException.class, () -> bound.pressureDrop(120), "flow on the machine's curve", "0.12");
        thrown(OutOfRangeException.class, () -> bound.slope(-1));
        refused(() -> bound.pressureDrop(Double.NaN));
        close(-21.2 * WATER_WEIGHT, bound.pressureDrop(Math.nextUp(bound.maxMassFlow())), 1e-12);
        assertTrue(PUMP_A.extrapolated().characteristic(WATER).isExtrapolated(170));
        assertFalse(bound.isExtrapolated(100));

        double[] line = new double[2];
        bound.linearize(200, line);
        assertTrue(line[0] > bound.pressureDrop(119) && line[1] > 0);
        PumpCurve upright = PumpCurve.builder()
                .heads(Curve.powerLaw(50, 100, 0.5, 0, 0.25), M3_PER_S, M)
                .build();
        upright.characteristic(WATER).linearize(0, line);
        assertTrue(Double.isFinite(line[1]) && line[1] > 0);
        close(0.04, upright.operateOn(system(30, 0), WATER).flow().si(), 1e-12);
    }

    @Test
    void dutyAtRefusesFlowsOffTheData() {
        OutOfRangeException refusal = thrown(OutOfRangeException.class, () -> late().dutyAt(flow(0.03), WATER));
        close(0.04, refusal.min(), 1e-12);
        close(0.12, refusal.max(), 1e-12);
        thrown(OutOfRangeException.class, () -> late().dutyAt(flow(0.1201), WATER));
        assertEquals(DutyState.RUNNING, late().dutyAt(flow(0.12), WATER).state());
        assertEquals(DutyState.DEAD_HEADED, PUMP_A.dutyAt(flow(0), WATER).state());
    }

    @Test
    void constantPowerIsTheSameInEveryFluidAndGoesWithTheCubeOfSpeed() {
        PumpCurve pump = PumpCurve.constantPower(Power.of(8, KW));
        Fluid heavy = Fluid.of(Density.of(1800, KG_PER_M3), DynamicViscosity.of(20, CP));
        Duty duty = pump.atSpeedRatio(0.5).dutyAt(flow(0.01), heavy);
        close(1e5, duty.pressureRise().si(), 1e-14);
        assertFalse(duty.hasShaftPower() || duty.isViscosityIgnored() || pump.hasHeadCurve());
        close(8000 / 0.01 / 0.01 / 1800, pump.characteristic(heavy).slope(18), 1e-12);
        close(Math.cbrt(3 * WATER_WEIGHT / 8000), pump.speedRatioFor(flow(0.1), SYSTEM_S, WATER), 1e-12);
        assertEquals(0, pump.lowestSpeedRatioOn(SYSTEM_S, WATER));
        thrown(OutOfRangeException.class, () -> pump.dutyAt(flow(0), WATER));
        thrown(MissingDataException.class, () -> pump.headCurve(M3_PER_S, M), "head curve");
        refused(() -> PumpCurve.constantPower(Power.ZERO), "fluid power");
        ValueContract.check(pump, PumpCurve.constantPower(Power.of(9, KW)));
        assertTrue(pump.toString().contains("8000 W"));
    }

    @Test
    void dutiesAreValues() {
        Fluid other = WATER.withName("other");
        ValueContract.check(
                PUMP_A.operateOn(SYSTEM_S, WATER),
                PUMP_A.operateOn(system(21, 1000), WATER),
                PUMP_A.operateOn(SYSTEM_S, other),
                PUMP_A.withoutCheckValve().operateOn(SYSTEM_S, WATER),
                PUMP_A.dutyAt(PUMP_A.operateOn(SYSTEM_S, WATER).flow(), WATER));
        ValueContract.check(Machines.parallel(PUMP_A, HUMPED).operateOn(SYSTEM_S, WATER));
    }

    @Test
    @DisplayName("Pitfall: One crossing assumed")
    void humpedCurveCrossesTwice() {
        List<Duty> duties = HUMPED.dutiesOn(system(41, 500), WATER);
        assertEquals(2, duties.size());
        close(0.00574178, duties.get(0).flow().si(), PRINTED);
        assertFalse(duties.get(0).isStable());
        assertFalse(duties.get(0).startsFromRest());
        assertEquals(DutyState.STALLED, duties.get(0).state());
        close(0.03870266, duties.get(1).flow().si(), PRINTED);
        assertTrue(duties.get(1).isStable());
        assertFalse(duties.get(1).startsFromRest());
        assertEquals(DutyState.RUNNING, duties.get(1).state());
        assertEquals(duties.get(1), HUMPED.operateOn(system(41, 500), WATER));
    }

    @Test
    @DisplayName("Pitfall: Clamping past the data")
    void extrapolationMustBeAskedFor() {
        PumpCurve table = tableA().build();
        PumpCurve formula = PumpCurve.builder()
                .heads(Curve.powerLaw(50, 2000, 2, 0, 0.12), M3_PER_S, M)
                .build();
        for (PumpCurve pump : List.of(table, formula)) {
            assertEquals(List.of(), pump.dutiesOn(system(5, 200), WATER));
            noSolution(
                    Reason.BEYOND_DATA, () -> pump.operateOn(system(5, 200), WATER), "0.12 m³/s", "21.2 m", "7.88 m");
            Duty duty = pump.extrapolated().operateOn(system(5, 200), WATER);
            close(0.14302, duty.flow().si(), 1e-5);
            assertTrue(duty.isExtrapolated());
            assertEquals(DutyState.PAST_CURVE, duty.state());
            assertFalse(pump.extrapolated().operateOn(SYSTEM_S, WATER).isExtrapolated());
        }
    }

    @Test
    @DisplayName("Pitfall: False convergence")
    void constantPowerMeetsBothCurves() {
        Duty duty = PumpCurve.constantPower(Power.of(20, KW)).operateOn(system(30, 4000), WATER);
        close(0.0507134, duty.flow().si(), PRINTED);
        close(40.2874, duty.head().in(M), PRINTED);
        close(20_000, duty.fluidPower().in(W), 1e-12);
        assertTrue(duty.startsFromRest());
    }

    @Test
    void aDutyBeyondTheDataSaysWhoseTheyAre() {
        PumpCurve table = Rigs.tableA().build();
        thrown(
                NoSolutionException.class,
                () -> table.operateOn(Rigs.loss(10), WATER),
                "beyond the data of the machine:",
                "; throttle");
        Element meter = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(flow.si()), flow(0.04))
                .named("meter");
        thrown(
                NoSolutionException.class,
                () -> table.operateOn(Elements.series(SYSTEM_S, meter), WATER),
                "beyond the data of the system:",
                "meter");
    }

    @Test
    void noSpeedIsGivenForASystemThatNeedsNoHead() {
        Rigs.noSolution(
                Reason.UNREACHABLE, () -> PUMP_A.speedFor(flow(0.1), Rigs.system(-15, 1000), WATER), "with 5 m");
        Rigs.noSolution(Reason.UNREACHABLE, () -> PUMP_A.speedFor(flow(0.1), Lift.of(Length.ZERO), WATER), "throttle");
    }

    @Test
    void aSpeedOnTheRisingSideNeedsASystemThatIsSteeperThanTheCurveAtThatSpeed() {
        // At twice its speed the pump has 166.4 m at 0.02 m³/s, and a slope of 240, which a k of 6000 matches.
        close(2, HUMPED.speedRatioFor(flow(0.02), Rigs.system(166.4 - 2.44, 6100), WATER), 1e-9);
        Rigs.noSolution(
                Reason.UNSTABLE, () -> HUMPED.speedRatioFor(flow(0.02), Rigs.system(166.4 - 2.36, 5900), WATER));
    }

    @Test
    void anOverpoweredFanResistsReverseFlowByItsSquare() {
        Fluid air = Rigs.air(20, AbsolutePressure.STANDARD_ATMOSPHERE);
        // Its last flow, backward, takes twice its shut-off pressure.
        Duty duty = Rigs.fanF(air).extrapolated().operateOn(Elements.backPressure(Pressure.ofSi(1500)), air);
        close(-4, duty.flow().si(), 1e-9);
    }

    @Test
    void constantPowerHoldsForALargeFlowAtALowHead() {
        Duty duty =
                PumpCurve.constantPower(Power.of(1, KW)).operateOn(Elements.backPressure(Pressure.ofSi(100)), WATER);
        close(10, duty.flow().si(), 1e-9);
    }

    @Test
    void theEndsOfACurveThatWasExtendedBeforehandAreExtrapolated() {
        Curve heads = Curve.polynomial(new double[] {50, 0, -2000}, 0.02, 0.1).extendedTo(0, 0.125);
        PumpCurve pump = PumpCurve.builder().heads(heads, M3_PER_S, M).build();
        Fluid exact = Fluid.of(Density.ofSi(1024), WATER.viscosity());
        assertTrue(pump.dutyAt(flow(0), exact).isExtrapolated());
        assertTrue(pump.dutyAt(flow(0.125), exact).isExtrapolated());
    }
}
