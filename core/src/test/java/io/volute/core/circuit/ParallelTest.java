package io.volute.core.circuit;

import static io.volute.core.circuit.Elements.checkValve;
import static io.volute.core.circuit.Elements.parallel;
import static io.volute.core.circuit.Elements.series;
import static io.volute.core.circuit.Samples.UNIT;
import static io.volute.core.circuit.Samples.fixed;
import static io.volute.core.circuit.Samples.machine;
import static io.volute.core.circuit.Samples.pump;
import static io.volute.core.circuit.Samples.quadratic;
import static io.volute.core.circuit.Samples.reason;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.curve.Curve;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    private final Element strong = pump(0.15, 50, 0, -2000);
    private final Element humped = pump(0.1, 40, 200, -4000);

    @Test
    void aDeepLadderMatchesItsRecurrence() {
        Element ladder = quadratic(3);
        double k = 3;
        for (int rung = 0; rung < 300; rung++) {
            ladder = series(quadratic(0.01), parallel(ladder, series(checkValve(), quadratic(5000))));
            k = 0.01 + Math.pow(1 / Math.sqrt(k) + 1 / Math.sqrt(5000), -2);
        }
        Characteristic bound = ladder.characteristic(UNIT);
        close(4 * k, bound.pressureDrop(2), 1e-12);
        close(4 * k, bound.slope(2), 1e-8);
        close(2, bound.massFlow(4 * k), 1e-12);
        close(-24, bound.pressureDrop(-2), 1e-12);
    }

    @Test
    void theHigherTankDrainsIntoTheLower() {
        Element tanks = parallel(series(quadratic(1), fixed(10)), series(quadratic(1), fixed(18)));
        close(14, tanks.characteristic(UNIT).pressureDrop(0), 1e-13);
        close(2, tanks.characteristic(UNIT).slope(0), 1e-8);
        close(19, tanks.characteristic(UNIT).pressureDrop(4), 1e-13);
    }

    @Test
    void branchesOfUnlikeRiseHaveNoOneRise() {
        Element high = series(quadratic(1), Lift.of(Length.ofSi(3)));
        assertEquals(3, parallel(high, high).rise().si());
        assertEquals(
                3000,
                parallel(Lift.of(Length.ofSi(3000)), Lift.of(Length.ofSi(3000 + 1e-9)))
                        .rise()
                        .si());
        close(
                1 / 9.80665,
                parallel(high, high).headLoss(VolumeFlow.ofSi(2), UNIT).si(),
                1e-12);
        assertEquals(
                Reason.UNDETERMINED, reason(() -> parallel(high, quadratic(1)).rise()));
        assertEquals(
                Reason.UNDETERMINED, reason(() -> parallel(high, quadratic(1)).headLoss(VolumeFlow.ZERO, UNIT)));
    }

    @Test
    void aReliefValveCapsTheDrop() {
        Characteristic bound =
                parallel(quadratic(1), series(checkValve(), fixed(9))).characteristic(UNIT);
        close(4, bound.pressureDrop(2), 1e-13);
        close(9, bound.pressureDrop(7), 1e-13);
        assertEquals(0, bound.slope(7));
        close(-4, bound.pressureDrop(-2), 1e-13);
        assertFalse(bound.blocksReverseFlow());
    }

    @Test
    void aLosslessBypassTakesEverything() {
        assertEquals(
                0, parallel(quadratic(1), quadratic(0)).characteristic(UNIT).pressureDrop(5), 1e-15);
        assertEquals(
                Reason.CONFLICTING,
                reason(() -> parallel(fixed(1), fixed(2)).characteristic(UNIT).pressureDrop(1)));
    }

    @Test
    void theWeakPumpIsHeldShut() {
        Characteristic bound = parallel(strong, pump(0.2, 28, 0, -2000)).characteristic(UNIT);
        close(-30, bound.pressureDrop(0.1), 1e-13);
        close(400, bound.slope(0.1), 1e-9);
        close(-50, bound.pressureDrop(0), 1e-13);
        assertEquals(0, bound.massFlow(-60));
        assertTrue(bound.blocksReverseFlow());
        assertEquals(0, bound.minMassFlow());
        close(0.15 + Math.sqrt(23.0 / 2000), bound.maxMassFlow(), 1e-13);
        close(-5, bound.pressureDrop(bound.maxMassFlow()), 1e-12);
        thrown(OutOfRangeException.class, () -> bound.pressureDrop(0.26), "parallel");
        thrown(OutOfRangeException.class, () -> bound.slope(-0.01), "parallel");
    }

    @Test
    void humpedPumpsStayOnTheirFallingBranch() {
        Characteristic bound = parallel(humped, humped).characteristic(UNIT);
        close(-40, bound.pressureDrop(0.1), 1e-13);
        close(100, bound.slope(0.1), 1e-9);
        close(-40, bound.pressureDrop(0), 1e-13);
        close(0.08, bound.massFlow(-41.6), 1e-12);
        assertEquals(Reason.UNSTABLE, reason(() -> bound.pressureDrop(0.04)));
        assertEquals(Reason.UNSTABLE, reason(() -> bound.slope(0.04)));

        double[] line = new double[2];
        bound.linearize(0.04, line);
        close(-42.5, line[0], 1e-13);
        assertEquals(0, line[1]);
        bound.linearize(0.3, line);
        close(10, line[0], 1e-12);
    }

    @Test
    void aHumpedPumpIsShutAboveItsPeak() {
        Characteristic bound = parallel(strong, humped).characteristic(UNIT);
        close(-45, bound.pressureDrop(0.05), 1e-13);
        close(200, bound.slope(0.05), 1e-9);
        close(
                0.1,
                series(quadratic(1000), parallel(humped, humped))
                        .characteristic(UNIT)
                        .massFlow(-30),
                1e-12);
    }

    @Test
    void aGroupOfHumpedPumpsIsHumpedToo() {
        Element pair = parallel(humped, humped);
        close(0.05, pair.characteristic(UNIT).monotoneFrom(), 1e-12);
        assertEquals(0, parallel(strong, humped).characteristic(UNIT).monotoneFrom());
        // Each gives 41.6 at 0.04, less 100 × 0.08²: above shut-off, where the pair is not shut.
        close(0.08, series(pair, quadratic(100)).characteristic(UNIT).massFlow(-40.96), 1e-12);
        assertEquals(0, series(pair, quadratic(100)).characteristic(UNIT).massFlow(-43));
    }

    @Test
    void aNestedGroupLeftOfItsPeakIsUnstable() {
        Characteristic bound = parallel(series(parallel(humped, humped), quadratic(1000)), strong)
                .characteristic(UNIT);
        // At a rise of 40.9 the pair would give its peak of 42.5 at 0.04, short of the 0.05 that it needs there.
        assertEquals(Reason.UNSTABLE, reason(() -> bound.pressureDrop(0.04 + Math.sqrt(9.1 / 2000))));
        close(-30, bound.pressureDrop(0.2), 1e-9);
    }

    @Test
    void lossesInABranchMoveItsPeak() {
        close(0.02, series(humped, quadratic(1000)).characteristic(UNIT).monotoneFrom(), 1e-12);
        Element steep = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(300 * flow.si()));
        assertEquals(0, series(humped, steep).characteristic(UNIT).monotoneFrom());
    }

    @Test
    void aFanWithAStallDipHasNoReverseData() {
        Curve dip = Curve.linear(new double[] {0, 1, 2, 4}, new double[] {100, 60, 80, 0});
        Characteristic fan = machine(dip, false).characteristic(UNIT);
        close(2.25, fan.massFlow(-70), 1e-14);
        close(0.25, fan.massFlow(-90), 1e-14);
        thrown(OutOfRangeException.class, () -> fan.massFlow(-101), "-100 to 0");
    }

    @Test
    void dataThatStartAboveZeroFlowDoNotSayWhenAPumpIsShut() {
        Element late = machine(Curve.linear(new double[] {1, 3}, new double[] {20, 10}), true);
        assertEquals(2, parallel(late, late).characteristic(UNIT).minMassFlow());
        thrown(OutOfRangeException.class, () -> late.characteristic(UNIT).massFlow(-21));
        assertEquals(Reason.BEYOND_DATA, reason(() -> series(late, strong).characteristic(UNIT)));
        assertEquals(
                Reason.BEYOND_DATA,
                reason(() -> parallel(late, pump(0.1, 50, 0, -2000)).characteristic(UNIT)));
    }

    @Test
    void extrapolationInAMemberIsFlagged() {
        Element longer =
                machine(Curve.linear(new double[] {0, 1}, new double[] {20, 10}).extendedTo(0, 2), true);
        Characteristic bound = series(quadratic(1), parallel(longer, longer)).characteristic(UNIT);
        assertFalse(bound.isExtrapolated(1.9));
        assertTrue(bound.isExtrapolated(2.1));
    }

    @Test
    void oneBoundGroupServesManyThreads() {
        Characteristic bound = parallel(quadratic(4), quadratic(4)).characteristic(UNIT);
        IntStream.range(1, 20_000).parallel().forEach(i -> close((double) i * i, bound.pressureDrop(i), 1e-13));
    }

    @Test
    void aGroupTellsTheFlowInEachMember() {
        ParallelGroup group = (ParallelGroup) Elements.parallel(Samples.quadratic(1), Samples.quadratic(4));
        List<MassFlow> flows = group.flowsAt(MassFlow.ofSi(-3), Samples.UNIT);
        assertEquals(-2, flows.get(0).si(), 1e-12);
        assertEquals(-1, flows.get(1).si(), 1e-12);
    }

    private static double[] flowsIn(double total, Element... members) {
        return ((ParallelGroup) parallel(members))
                .flowsAt(MassFlow.ofSi(total), UNIT).stream()
                        .mapToDouble(MassFlow::si)
                        .toArray();
    }

    private static Element table(boolean blocks, double[] flows, double... rises) {
        return machine(Curve.linear(flows, rises), blocks);
    }

    @Test
    void aBranchWithoutResistanceTakesTheFlowThatTheOthersLeave() {
        Element relief = series(checkValve(), fixed(9));
        assertArrayEquals(new double[] {3, 4}, flowsIn(7, quadratic(1), relief), 1e-9);
        assertArrayEquals(new double[] {4, 3}, flowsIn(7, relief, quadratic(1)), 1e-9);
        assertArrayEquals(new double[] {0, -7}, flowsIn(-7, quadratic(1), quadratic(0)), 1e-9);
        assertArrayEquals(new double[] {0, 0}, flowsIn(0, humped, humped));
    }

    @Test
    void pumpsOnAFlatTopShareTheFlowThatTheOthersLeave() {
        Element flat = table(true, new double[] {0, 2, 4}, 20, 20, 10);
        Element steep = table(true, new double[] {0, 3}, 30, 0);
        for (double each : new double[] {0.5, 1.5}) {
            assertArrayEquals(new double[] {each, 1, each}, flowsIn(1 + 2 * each, flat, steep, flat), 1e-9);
        }
    }

    @Test
    void pumpsAtTheEndOfTheirDataEachPassTheirLastFlow() {
        Element one = table(true, new double[] {1, 3}, 20, 10);
        Element other = table(true, new double[] {2, 7}, 20, 10);
        assertArrayEquals(new double[] {3, 7}, flowsIn(10, one, other), 1e-9);
        assertArrayEquals(new double[] {1, 2}, flowsIn(3, one, other), 1e-9);
    }

    @Test
    void atTheEndsOfItsDataAGroupHasTheSlopeOfThoseData() {
        // Each falls by 1 Pa per kg/s, far less than the mean slope along which a solver is led back.
        Element pump = table(true, new double[] {1, 3}, 200, 198);
        Characteristic bound = parallel(pump, table(true, new double[] {1.1, 3.1}, 200, 198), pump)
                .characteristic(UNIT);
        for (double flow : new double[] {bound.minMassFlow(), 6, bound.maxMassFlow()}) {
            close(1.0 / 3, bound.slope(flow), 1e-9, flow);
        }
    }

    @Test
    void lossesMoveAPeakNoFurtherThanTheStartOfTheData() {
        // 40 + 200 q − 4000 q² less 1000 q² peaks at q = 0.02.
        Element late = machine(Curve.polynomial(new double[] {40, 200, -4000}, 0.015, 0.1), true);
        close(0.02, series(late, quadratic(1000)).characteristic(UNIT).monotoneFrom(), 1e-12);
        assertEquals(0.015, series(late, quadratic(4000)).characteristic(UNIT).monotoneFrom());
    }

    @Test
    void aStallDipIsSearchedFromTheStartOfTheData() {
        Characteristic fan =
                table(false, new double[] {1, 2, 3, 5}, 100, 60, 80, 0).characteristic(UNIT);
        close(1.25, fan.massFlow(-90), 1e-14);
        close(1.01, fan.massFlow(-99.6), 1e-14);
        assertEquals(1, fan.massFlow(-100));
    }

    @Test
    void aFanWithReverseDataIsDrivenBackwardAboveItsPeak() {
        // A rise of 3 m − m³, whose hump has its peak of 2 Pa at 1 kg/s.
        Characteristic fan = new Characteristic() {
            @Override
            public double pressureDrop(double m) {
                return m * m * m - 3 * m;
            }

            @Override
            public double slope(double m) {
                return 3 * m * m - 3;
            }

            @Override
            public double monotoneFrom() {
                return 1;
            }
        };
        close(-3, fan.massFlow(-18), 1e-14);
        close(Math.sqrt(3), fan.massFlow(0), 1e-14);
    }

    @Test
    void aOneWayBranchWithoutResistanceHasNoFlowOfItsOwn() {
        assertEquals(
                Reason.UNREACHABLE,
                reason(() -> checkValve().characteristic(UNIT).massFlow(1)));
    }

    @Test
    void aSteepLawIsInvertedThoughRoundingMovesItsDrop() {
        // The pump and the loss nearly cancel, so the drop is known only to the rounding of 10¹² Pa.
        Characteristic bound = series(quadratic(3), fixed(-3e12)).characteristic(UNIT);
        close(Math.sqrt(1e12 + 0.1 / 3), bound.massFlow(0.1), 1e-15);
    }

    @Test
    void aGroupAtRestHasTheSlopeOfTheFirstBranchToOpen() {
        Element first = table(true, new double[] {0, 2}, 20, 10);
        Element second = table(true, new double[] {0, 2}, 15, 0);
        for (Element group : List.of(parallel(first, second), parallel(second, first))) {
            close(-20, group.characteristic(UNIT).pressureDrop(0), 1e-14);
            close(5, group.characteristic(UNIT).slope(0), 1e-9);
        }
    }

    @Test
    void theEndsOfAnUnstableRangeAreStates() {
        // The humped pump is shut up to the flow at which the strong one gives its peak of 42.5, and then adds 0.025.
        Characteristic bound = parallel(strong, humped).characteristic(UNIT);
        double alone = Math.sqrt(7.5 / 2000);
        close(-42.5, bound.pressureDrop(alone - 1e-9), 1e-6);
        close(-42.5, bound.pressureDrop(alone + 0.025 + 1e-9), 1e-6);
        assertEquals(Reason.UNSTABLE, reason(() -> bound.pressureDrop(alone + 1e-5)));
        assertEquals(Reason.UNSTABLE, reason(() -> bound.pressureDrop(alone + 0.025 - 1e-5)));
    }
}
