package io.volute.surge;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.surge.Rigs.BOILING;
import static io.volute.surge.Rigs.head;
import static io.volute.surge.Rigs.loss;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pipe;
import static io.volute.surge.Rigs.s;
import static io.volute.surge.Rigs.steel;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.units.Pressure;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Pipe;
import io.volute.pipes.valve.Valve;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The steady solver knows a link as a whole. A run needs the heads and the flows within it. */
class SteadySplitTest {

    private static final SteadySplit SPLIT = new SteadySplit(new Liquid(1000, 0, 101_325));
    private static final Element OPEN = Elements.backPressure(Pressure.ZERO);

    private static List<Part> parts(Element... elements) {
        return Stream.of(elements)
                .map(element -> Part.of(List.of("link"), element, BOILING))
                .toList();
    }

    private static double[] shares(double flow, double drop, Element... branches) {
        return SPLIT.flows(parts(branches), 0, flow, drop, (part, open) -> open);
    }

    @Test
    void aClimbThatNoPartClaimsGoesByLengthOrElseLeavesThePartsAtTheLowerEnd() {
        assertArrayEquals(
                new double[] {3, 0, 8},
                SteadySplit.rises(parts(steel(100, 1), loss(1), steel(200, 1).withRise(m(2))), 11),
                1e-12);
        assertArrayEquals(new double[] {0, 0, 5}, SteadySplit.rises(parts(loss(1), loss(1), loss(1)), 5), 1e-12);
        assertArrayEquals(new double[] {-5, 0, 0}, SteadySplit.rises(parts(loss(1), loss(1), loss(1)), -5), 1e-12);
    }

    @Test
    void aHeadThatNoLossExplainsStandsOnWhatHoldsItBack() {
        double[] level = new double[3];
        Pipe pipe = pipe(10, 1, 0);
        Element check = Elements.checkValve();
        assertArrayEquals(new double[] {0, -7, 0}, SPLIT.drops(parts(pipe, check, pipe), level, 0, -7), 1e-9);
        assertArrayEquals(new double[] {0, 0, -7}, SPLIT.drops(parts(check, pipe, check), level, 0, -7), 1e-9);
        assertArrayEquals(
                new double[] {1, 0.5, 2}, SPLIT.drops(parts(loss(100), pipe, loss(200)), level, 0.1, 3.5), 1e-9);

        List<Part> gated = parts(OPEN, pipe, check);
        gated.get(0).highestFlow = 0;
        assertArrayEquals(new double[] {7, 0, 0}, SPLIT.drops(gated, level, 0, 7), 1e-9);
        List<Part> shut = parts(Valve.ofKv(10), pipe, check);
        shut.get(0).opening = Ramp.linear(0, 1, s(1));
        assertArrayEquals(new double[] {-7, 0, 0}, SPLIT.drops(shut, level, 0, -7), 1e-9);
    }

    @Test
    void branchesWithoutLossShareWhatIsLeftAndRoundingGoesToTheLargest() {
        assertArrayEquals(new double[] {0.3, 0, 0.3}, shares(0.6, 0, OPEN, loss(100), OPEN), 1e-12);
        assertArrayEquals(
                new double[] {0.2, 0.2, 0.2},
                shares(0.6, 4, Elements.backPressure(head(4)), loss(100), Elements.backPressure(head(4))),
                1e-9);
        assertArrayEquals(new double[] {0, -0.2}, shares(-0.2, -4, Elements.checkValve(), loss(100)), 1e-12);
        assertArrayEquals(new double[] {0.1, 0.401, 0.2}, shares(0.701, 4, loss(400), loss(25), loss(100)), 1e-9);
    }

    @Test
    void aHumpedPumpRunsOnlyIfTheTotalNeedsIt() {
        PumpCurve humped = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.02, 0.04, 0.08)
                .heads(M, 28, 32, 30, 5)
                .build();
        PumpCurve steep = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.03, 0.06)
                .heads(M, 40, 30, 5)
                .build();
        assertArrayEquals(new double[] {0.04, 0.03}, shares(0.07, -30, humped, steep), 1e-9);
        assertArrayEquals(new double[] {0, 0.03}, shares(0.03, -30, humped, steep), 1e-9);
        assertArrayEquals(new double[] {0, 0, 0.03}, shares(0.03, -30, humped, humped, steep), 1e-9);
        assertArrayEquals(new double[] {0.04, 0, 0.03}, shares(0.07, -30, humped, humped, steep), 1e-9);
    }

    @Test
    void aBranchThatStatesItsRiseGetsTheFlowOfOneThatDoesNot() {
        List<Part> branches = parts(Elements.series(loss(400), Lift.of(m(3))), loss(100));
        assertArrayEquals(new double[] {0.1, 0.2}, SPLIT.flows(branches, 3, 0.3, 4, (part, open) -> open), 1e-9);
    }

    @Test
    void anOpenCheckValveSharesTheFlowWithAnotherBranchWithoutLoss() {
        assertArrayEquals(new double[] {0.3, 0.3}, shares(0.6, 0, Elements.checkValve(), OPEN), 1e-12);
    }
}
