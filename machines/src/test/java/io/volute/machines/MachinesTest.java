package io.volute.machines;

import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.loss;
import static io.volute.machines.Rigs.noSolution;
import static io.volute.machines.Rigs.pump;
import static io.volute.machines.Rigs.rpm;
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
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class MachinesTest {
    private static final double PRINTED = 2e-6;
    private static final PumpCurve SMALL = PumpCurve.builder()
            .dutyPoint(flow(0.05), Head.of(15, M))
            .bestEfficiency(flow(0.05), 0.75)
            .build();

    @Test
    void oneLargeAgainstTwoInSeries() {
        VolumeFlow flow = VolumeFlow.of(2000, M3_PER_H);
        Machine large = taking(868, 136);
        Machine pair = Machines.series(taking(405.4, 68), taking(405.4, 68));
        close(
                large.dutyAt(flow, WATER).head().si(),
                pair.dutyAt(flow, WATER).head().si());
        close(
                0.0705,
                large.dutyAt(flow, WATER)
                                .shaftPower()
                                .ratioTo(pair.dutyAt(flow, WATER).shaftPower())
                        - 1);
    }

    private static PumpCurve taking(double kilowatts, double head) {
        return PumpCurve.builder()
                .flows(M3_PER_H, 1000, 2000)
                .heads(M, 1.1 * head, head)
                .shaftPowers(WATER.density(), KW, 0.7 * kilowatts, kilowatts)
                .build();
    }

    @Test
    void aDeadHeadedMemberStillTakesPower() {
        Duty duty = Machines.parallel(PUMP_A, SMALL).operateOn(SYSTEM_S, WATER);
        double wasted = WATER_WEIGHT * 20 / 30;
        close(wasted, duty.members().get(1).shaftPower().si(), 1e-12);
        close(3.75 * WATER_WEIGHT + wasted, duty.shaftPower().si(), 1e-12);
        close(3 / (3.75 + 20.0 / 30), duty.efficiency(), 1e-12);
        assertTrue(duty.isShaftPowerInferred() && duty.hasShaftPower() && duty.startsFromRest());
        assertEquals(DutyState.RUNNING, duty.state());
        assertTrue(duty.toString().contains("DEAD_HEADED"));
        thrown(MissingDataException.class, duty::npshRequired, "eachMachine");
        assertTrue(duty.machine().hasShaftPower());
        assertFalse(Machines.parallel(PUMP_A, HUMPED).hasShaftPower());
        assertFalse(Machines.parallel(PUMP_A, HUMPED).operateOn(SYSTEM_S, WATER).hasShaftPower());
    }

    @Test
    void aSmallPumpInSeriesIsDrivenPastItsCurve() {
        Machine pair = Machines.series(PUMP_A, SMALL);
        noSolution(Reason.BEYOND_DATA, () -> pair.operateOn(system(12.4, 0), WATER), "machine 2", "driven past");
        Duty duty = pair.extrapolated().operateOn(system(12.4, 0), WATER);
        close(0.12, duty.flow().si(), 1e-12);
        Duty small = duty.members().get(1);
        close(-8.8, small.head().si(), 1e-12);
        close(WATER_WEIGHT * (2 + 2.4) / 3, small.shaftPower().si(), 1e-5);
        assertEquals(DutyState.PAST_CURVE, small.state());
        assertTrue(duty.isExtrapolated() && small.isExtrapolated());
        assertFalse(duty.members().get(0).isExtrapolated());
        close(0.1, pair.extrapolated().flowRange(WATER).max().si(), 1e-12);
    }

    @Test
    void branchLossesLowerTheBranchButNotThePump() {
        Machine branch = Machines.branch(PUMP_A, loss(6000));
        Duty duty = Machines.parallel(branch, branch).operateOn(SYSTEM_S, WATER);
        close(0.1, duty.flow().si(), 1e-12);
        close(30, duty.members().get(0).head().si(), 1e-12);
        close(45, duty.eachMachine().get(1).head().si(), 1e-12);
        close(3 * WATER_WEIGHT, duty.fluidPower().si(), 1e-12);
        close(0.6 * 30 / 45, duty.efficiency(), 1e-12);
        assertEquals(List.of(PUMP_A), branch.members());
        close(-30, branch.headLoss(flow(0.05), WATER).si(), 1e-12);

        Machine raised = Machines.branch(PUMP_A, system(25, 0));
        assertEquals(Length.of(25, M), raised.rise());
        assertEquals(Length.of(25, M), Machines.fixedSpeed(raised).rise());
        assertEquals(
                DutyState.DEAD_HEADED,
                Machines.parallel(PUMP_A, raised)
                        .operateOn(SYSTEM_S, WATER)
                        .members()
                        .get(1)
                        .state());
        assertFalse(Machines.branch(HUMPED, system(25, 0))
                .operateOn(system(16, 500), WATER)
                .startsFromRest());
        refused(() -> Machines.branch(PUMP_A, SMALL), "Machines.series");
        refused(
                () -> Machines.branch(PUMP_A, Elements.series(HUMPED, loss(1))).dutyAt(flow(0.05), WATER),
                "must not fall");
    }

    @Test
    void aCheckValveInTheBranchShutsAnOpenMachine() {
        Machine weak = Machines.branch(SMALL.withoutCheckValve(), Elements.checkValve());
        close(
                0.1,
                Machines.parallel(PUMP_A, weak)
                        .operateOn(SYSTEM_S, WATER)
                        .flow()
                        .si(),
                1e-12);
    }

    @Test
    void groupsNest() {
        Machine string = Machines.series(PUMP_A, PUMP_A);
        // 100 − 1000 Q² either way round
        for (Machine four : List.of(
                Machines.parallel(string, string),
                Machines.series(Machines.parallel(2, PUMP_A), Machines.parallel(2, PUMP_A)))) {
            Duty duty = four.operateOn(SYSTEM_S, WATER);
            close(0.2, duty.flow().si(), 1e-12);
            assertEquals(4, duty.eachMachine().size());
            duty.eachMachine().forEach(each -> close(30, each.head().si(), 1e-12));
            close(100, four.dutyAt(flow(0), WATER).head().si(), 1e-12);
            noSolution(Reason.LIFT_ABOVE_SHUTOFF, () -> four.operateOn(system(101, 1), WATER), "100 m");
        }
        Duty shut = Machines.parallel(PUMP_A, Machines.series(SMALL, SMALL))
                .operateOn(system(45, 0), WATER)
                .members()
                .get(1);
        close(40, shut.head().si(), 1e-12);
        shut.members().forEach(each -> assertEquals(DutyState.DEAD_HEADED, each.state()));
    }

    @Test
    void humpsInSeriesMakeOneHump() {
        // 90 + 200 Q − 6000 Q² = 91.5 at (200 ± √4000)/12 000, on either side of the joint peak
        List<Duty> duties = Machines.series(HUMPED, PUMP_A).dutiesOn(system(91.5, 0), WATER);
        assertEquals(2, duties.size());
        close((200 - Math.sqrt(4000)) / 12_000, duties.get(0).flow().si(), 1e-10);
        close((200 + Math.sqrt(4000)) / 12_000, duties.get(1).flow().si(), 1e-10);
        assertEquals(List.of(false, true), duties.stream().map(Duty::isStable).toList());
        assertFalse(duties.get(1).startsFromRest());
        assertEquals(DutyState.STALLED, duties.get(1).members().get(0).state());
    }

    @Test
    void theUnstableStateOfAHumpedPairIsFoundBehindAHeaderToo() {
        Machine station = Machines.branch(Machines.parallel(2, HUMPED), loss(500));
        List<Duty> duties = station.dutiesOn(system(39, 0), WATER);
        assertEquals(
                List.of(true, false, true), duties.stream().map(Duty::isStable).toList());
        close(40.25, duties.get(1).eachMachine().get(0).head().si(), 1e-8);
    }

    @Test
    void twoPumpsOnTheRisingSideCannotShareTheFlow() {
        // Each at 0.01 and 41.6 m: the system is steep enough for the pair, but one pump robs the other.
        List<Duty> duties = Machines.parallel(2, HUMPED).dutiesOn(system(0, 104_000), WATER);
        assertEquals(List.of(false, true), duties.stream().map(Duty::isStable).toList());
        close(0.02, duties.get(0).flow().si(), 1e-10);
        assertEquals(DutyState.STALLED, duties.get(0).state());
        assertEquals(DutyState.DEAD_HEADED, duties.get(1).members().get(1).state());
        // Alone at 0.02 a pump gives 42.4 m.
        close(
                42.4,
                Machines.parallel(2, HUMPED).dutyAt(flow(0.02), WATER).head().si(),
                1e-12);
        close(
                42.4,
                Machines.parallel(2, HUMPED).dutyAt(flow(0.06), WATER).head().si(),
                1e-12);
        close(
                41.6,
                Machines.parallel(2, HUMPED).dutyAt(flow(0.04), WATER).head().si(),
                1e-12);
    }

    @Test
    void aFlatStretchTakesWhatTheOthersLeave() {
        PumpCurve flat = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.05, 0.1)
                .heads(M, 30, 30, 10)
                .build();
        Duty duty = Machines.parallel(flat, PUMP_A).operateOn(system(15.6, 1000), WATER);
        close(0.02, duty.members().get(0).flow().si(), 1e-10);
        close(0.1, duty.members().get(1).flow().si(), 1e-10);
    }

    @Test
    void oneDriveAmongFixedSpeedPumps() {
        Machine station = Machines.parallel(Machines.fixedSpeed(PUMP_A), PUMP_A);
        // At 0.12 the system needs 34.4 m, where the fixed pump gives √0.0078.
        double driven = 0.12 - Math.sqrt(0.0078);
        double ratio = Math.sqrt((34.4 + 2000 * driven * driven) / 50);
        RotationalSpeed speed = station.speedFor(flow(0.12), SYSTEM_S, WATER);
        close(1450 * ratio, speed.in(RPM), 1e-10);
        List<Duty> each = station.atSpeed(speed).operateOn(SYSTEM_S, WATER).members();
        assertEquals(PUMP_A, each.get(0).machine());
        close(driven, each.get(1).flow().si(), 1e-9);
        close(Math.sqrt(0.6), station.lowestSpeedRatioOn(SYSTEM_S, WATER), 1e-7);
        noSolution(Reason.UNREACHABLE, () -> station.speedFor(flow(0.09), SYSTEM_S, WATER), "above 0.09");

        Machine allFixed = Machines.fixedSpeed(Machines.parallel(2, PUMP_A));
        assertFalse(allFixed.hasSpeed());
        noSolution(Reason.UNREACHABLE, () -> allFixed.speedRatioFor(flow(0.2), SYSTEM_S, WATER), "below 0.2");
        noSolution(Reason.UNREACHABLE, () -> allFixed.lowestSpeedRatioOn(SYSTEM_S, WATER));
        refused(() -> allFixed.atSpeedRatio(0), "speed ratio");
    }

    @Test
    void aWholeGroupOnOneDrive() {
        Machine pair = Machines.parallel(2, PUMP_A);
        close(1450 * Math.sqrt(0.7), pair.speedFor(flow(0.1), SYSTEM_S, WATER).in(RPM), 1e-10);
        close(Math.sqrt(30.4), pair.speedRatioFor(flow(1), SYSTEM_S, WATER), 1e-10);
        close(Math.sqrt(0.2), Machines.series(PUMP_A, PUMP_A).lowestSpeedRatioOn(SYSTEM_S, WATER), 1e-10);
        close(3, pair.lowestSpeedRatioOn(system(450, 1), WATER), 1e-10);
        assertEquals(0, pair.lowestSpeedRatioOn(system(0, 1), WATER));
        Machine tables = Machines.parallel(2, tableA().build());
        noSolution(Reason.BEYOND_DATA, () -> tables.speedRatioFor(flow(0.2), system(5, 1), WATER));
        noSolution(Reason.UNSTABLE, () -> Machines.series(HUMPED).speedRatioFor(flow(0.005), system(41, 500), WATER));
        assertFalse(tables.hasSpeed());
        thrown(
                MissingDataException.class,
                () -> Machines.series(PUMP_A, PUMP_A.atSpeedRatio(0.9)).speed(),
                "atSpeedRatio");
        refused(() -> pair.atSpeed(rpm(0)), "speed");
    }

    @Test
    void membersCarryTheirOwnFluids() {
        Fluid light = Fluid.of(WATER.density().times(0.5), WATER.viscosity());
        Machine carrying = PUMP_A.carrying(light);
        Duty duty = Machines.series(PUMP_A, carrying).dutyAt(flow(0.05), WATER);
        close(45 + 15, duty.head().si(), 1e-12);
        close(0.1, duty.members().get(1).flow().si(), 1e-12);
        close(WATER_WEIGHT * (0.05 * 45 + 0.1 * 15), duty.fluidPower().si(), 1e-12);
        close(-15, carrying.headLoss(flow(0.05), WATER).si(), 1e-12);
        close(Math.sqrt(0.025) / 2, carrying.flowRange(WATER).max().si(), 1e-12);
        close(Math.sqrt(0.8), carrying.lowestSpeedRatioOn(SYSTEM_S, WATER), 1e-10);
        assertEquals(light, carrying.carriedFluid(WATER));
        assertEquals(
                Machines.fixedSpeed(carrying),
                Machines.fixedSpeed(PUMP_A).carrying(WATER).carrying(light));
        assertTrue(carrying.hasShaftPower());
        ValueContract.check(carrying, PUMP_A.carrying(WATER), Machines.fixedSpeed(carrying), SMALL.carrying(light));
        assertTrue(Machines.fixedSpeed(carrying).toString().contains("at fixed speed carrying"));
    }

    @Test
    void membersWithNoDataInCommonAreRefused() {
        PumpCurve large =
                PumpCurve.builder().flows(M3_PER_S, 1, 2).heads(M, 9, 5).build();
        Machine pair = Machines.series(PUMP_A, large);
        noSolution(Reason.BEYOND_DATA, () -> pair.operateOn(SYSTEM_S, WATER), "in common");
        noSolution(Reason.BEYOND_DATA, () -> pair.dutyAt(flow(0.1), WATER), "in common");
        noSolution(Reason.BEYOND_DATA, () -> pair.flowRange(WATER), "in common");
    }

    @Test
    void tooManyStatesAreRefusedInsteadOfSearchedForEver() {
        noSolution(
                Reason.SEVERAL_SOLUTIONS, () -> Machines.parallel(500, HUMPED).dutiesOn(SYSTEM_S, WATER), "too many");
    }

    @Test
    void groupsAreValues() {
        Machine pair = Machines.parallel(PUMP_A, SMALL);
        ValueContract.check(pair, Machines.series(PUMP_A, SMALL), Machines.parallel(SMALL, PUMP_A));
        ValueContract.check(Machines.branch(PUMP_A, loss(1)), Machines.branch(PUMP_A, loss(2)));
        assertEquals(Machines.parallel(3, SMALL), Machines.parallel(List.of(SMALL, SMALL, SMALL)));
        assertEquals(pair.members(), Machines.fixedSpeed(pair).members());
        refused(() -> Machines.series(List.of()), "number of members");
        refused(() -> Machines.parallel(0, SMALL), "count");
        refused(() -> Machines.parallel(Integer.MAX_VALUE, SMALL), "number of members");
    }

    @Test
    @DisplayName("Pitfall: One state assumed in parallel")
    void humpedPumpsInParallelHaveTwoStableStates() {
        Machine pair = Machines.parallel(HUMPED, HUMPED);
        List<Duty> duties = pair.dutiesOn(system(39, 500), WATER);
        assertEquals(
                List.of(true, false, true), duties.stream().map(Duty::isStable).toList());
        close((200 + Math.sqrt(58_000)) / 9000, duties.get(0).flow().si(), 1e-10);
        assertEquals(DutyState.DEAD_HEADED, duties.get(0).members().get(1).state());
        // One pump on each side of the peak: their flows add up to 0.05 at any head.
        close(0.05, duties.get(1).flow().si(), 1e-10);
        close(40.25, duties.get(1).head().in(M), 1e-10);
        close(
                0.025 - Math.sqrt(2.25 / 4000),
                duties.get(1).members().get(1).flow().si(),
                1e-8);
        close((100 + Math.sqrt(16_000)) / 3000, duties.get(2).flow().si(), 1e-10);
        assertTrue(duties.get(2).startsFromRest());
        noSolution(Reason.SEVERAL_SOLUTIONS, () -> pair.operateOn(system(39, 500), WATER), "0.04898", "0.07549");
    }

    @Test
    @DisplayName("Pitfall: Parallel pumps do not converge")
    void equalPumpsInParallelAndInSeries() {
        Duty parallel = Machines.parallel(PUMP_A, PUMP_A).operateOn(SYSTEM_S, WATER);
        close(0.1414214, parallel.flow().si(), PRINTED);
        close(40, parallel.head().in(M), 1e-12);
        Duty series = Machines.series(PUMP_A, PUMP_A).operateOn(SYSTEM_S, WATER);
        close(0.1264911, series.flow().si(), PRINTED);
        close(36, series.head().in(M), 1e-12);
        Element loop = Elements.series(Machines.parallel(PUMP_A, PUMP_A), SYSTEM_S);
        close(0.1414214, loop.flowFor(Head.ZERO, WATER).si(), PRINTED);
    }

    @Test
    @DisplayName("Pitfall: The weak pump")
    void weakPumpIsDeadHeaded() {
        List<Duty> shut = Machines.parallel(PUMP_A, pump(28, 0, -2000))
                .operateOn(SYSTEM_S, WATER)
                .members();
        close(0.1, shut.get(0).flow().si(), 1e-12);
        assertEquals(VolumeFlow.ZERO, shut.get(1).flow());
        assertEquals(DutyState.DEAD_HEADED, shut.get(1).state());
        close(28, shut.get(1).head().in(M), 1e-12);

        List<Duty> both = Machines.parallel(PUMP_A, pump(40, 0, -2000))
                .operateOn(SYSTEM_S, WATER)
                .members();
        close(0.0832145, both.get(0).flow().si(), PRINTED);
        close(0.0438709, both.get(1).flow().si(), PRINTED);
    }

    @Test
    void aFlowBeyondOneMemberNamesIt() {
        Machine pair = Machines.series(
                Rigs.PUMP_A, Rigs.tableA().build().atSpeedRatio(0.5).named("booster"));
        refused(() -> pair.dutyAt(Rigs.flow(0.1), Rigs.WATER), "booster");
    }

    @Test
    void humpedPumpsInSeriesStartAgainstTheSumOfTheirShutOffHeads() {
        Machine pair = Machines.series(HUMPED, HUMPED);
        Element checked = Elements.series(Elements.checkValve(), Rigs.system(79, 100));
        assertTrue(pair.operateOn(checked, WATER).startsFromRest());
        assertFalse(pair.operateOn(Rigs.system(81, 100), WATER).startsFromRest());
    }

    @Test
    void aSteadyNeighborDoesNotHoldTheRisingSideOnAFlatSystem() {
        // At 41 m the humped pump may stand at 5.6 L/s, where it gains less head for each L/s than its neighbor loses.
        double rising = 0.025 - Math.sqrt(1.5 / 4000);
        Duty duty = Machines.parallel(HUMPED, PUMP_A)
                .dutiesOn(Lift.of(Length.ofSi(41)), WATER)
                .get(1);
        close(rising, duty.members().get(0).flow().si(), 1e-7);
        assertFalse(duty.isStable());
    }

    @Test
    void aFlowIsSharedInTheStableWayThatGivesMostHead() {
        Machine pair = Machines.parallel(2, HUMPED);
        close(42.4, pair.dutyAt(flow(0.06), WATER).head().si(), 1e-9);
        // Equal shares of this flow would give more, but lie on the rising side.
        close(40.9, pair.dutyAt(flow(0.045), WATER).head().si(), 1e-9);
        Machine unlike = Machines.parallel(HUMPED, Rigs.pump(39, 240, -4000));
        close(42.2, unlike.dutyAt(flow(0.04), WATER).head().si(), 1e-9);
    }

    @Test
    void theHumpOfASumIsFoundBetweenThoseOfItsMembers() {
        // The sum is 51.05625 − 4000 (Q − 0.01625)².
        Machine pair = Machines.series(HUMPED, Rigs.pump(10, -70));
        List<Duty> duties = pair.dutiesOn(Lift.of(Length.ofSi(51.05625 - 4e-7)), WATER);
        assertEquals(2, duties.size());
        close(0.01624, duties.get(0).flow().si(), 1e-8);
        close(0.01626, duties.get(1).flow().si(), 1e-8);
    }

    @Test
    void aCrossingAtThePeakOfAGroupIsListedOnce() {
        List<Duty> duties = Machines.series(HUMPED, HUMPED).dutiesOn(Rigs.loss(85 / 0.025 / 0.025), WATER);
        assertEquals(1, duties.size());
        close(0.025, duties.get(0).flow().si(), 1e-9);
    }

    @Test
    void theSharesAddUpWhereOnePumpHasOnlyJustOpened() {
        double alone = Math.sqrt(10 / 2000.0);
        for (double extra : new double[] {3e-9, 1e-8, 1e-7}) {
            List<Duty> members = Machines.parallel(Rigs.pump(60, 0, -2000), PUMP_A)
                    .dutyAt(flow(alone + extra), WATER)
                    .members();
            close(extra, members.get(1).flow().si(), 1e-5);
            close(
                    alone + extra,
                    members.get(0).flow().plus(members.get(1).flow()).si(),
                    1e-14);
        }
    }

    @Test
    void aBranchLosesItsLiftAtShutOffAndNeedsDataInCommon() {
        Machine raised = Machines.branch(PUMP_A, Rigs.system(5, 100));
        close(45, raised.dutyAt(flow(0), WATER).head().si(), 1e-12);
        close(
                45 - 2100e-4,
                raised.operateOn(Lift.of(Length.ofSi(45 - 2100e-4)), WATER)
                        .head()
                        .si(),
                1e-12);

        PumpCurve late =
                PumpCurve.builder().flows(M3_PER_S, 0.05, 0.1).heads(M, 40, 20).build();
        Element small = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(flow.si()), flow(0.04));
        thrown(NoSolutionException.class, () -> Machines.branch(late, small).flowRange(WATER), "in common");
    }

    @Test
    void aGroupThatOnlyCirculatesIsDeadHeaded() {
        PumpCurve open = Rigs.pump(30, 0, -2000).withoutCheckValve().extrapolated();
        Duty duty = Machines.parallel(PUMP_A, open).dutyAt(flow(0), WATER);
        assertEquals(DutyState.REVERSED, duty.members().get(1).state());
        assertEquals(DutyState.DEAD_HEADED, duty.state());
    }

    @Test
    void aNamedPumpHasTheSpeedOfTheBareOneAndALighterLiquidNeedsMore() {
        close(Math.sqrt(39.2 / 50), PUMP_A.named("P1").speedRatioFor(flow(0.08), SYSTEM_S, WATER), 1e-9);
        // The same mass flow and pressure are 0.1 m³/s and 33 m of it.
        Fluid light = Fluid.of(WATER.density().times(0.8), WATER.viscosity());
        close(Math.sqrt(53.0 / 50), PUMP_A.carrying(light).speedRatioFor(flow(0.08), SYSTEM_S, WATER), 1e-9);
    }
}
