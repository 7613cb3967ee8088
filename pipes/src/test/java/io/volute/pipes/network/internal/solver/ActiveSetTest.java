package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.LinkMode.AT_LOWER;
import static io.volute.pipes.network.internal.solver.LinkMode.AT_UPPER;
import static io.volute.pipes.network.internal.solver.LinkMode.OPEN;
import static io.volute.pipes.network.internal.solver.LinkMode.PRESCRIBED;
import static io.volute.pipes.network.internal.solver.LinkMode.REGULATING;
import static io.volute.pipes.network.internal.solver.Sketch.linear;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.internal.solver.Sketch.Start;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The table of modes in docs/network-solver.md, and what settles conflicts between valves. */
class ActiveSetTest {
    private final Sketch sketch = new Sketch();

    private static void assertModes(Start start, byte... modes) {
        assertArrayEquals(modes, start.now.mode);
    }

    @Test
    void aColdStartHasEachLinkInItsMostCommonMode() {
        int source = sketch.reservoir(100);
        sketch.reducing(source, sketch.junction(1), 50);
        int node = sketch.junction(1);
        sketch.sustaining(node, source, 50);
        sketch.checkValve(source, node);
        sketch.limited(source, node, Double.NEGATIVE_INFINITY, 3);
        sketch.limited(source, node, Double.NEGATIVE_INFINITY, 0);
        sketch.limited(source, node, 2, 2);
        assertModes(sketch.start(), REGULATING, OPEN, OPEN, AT_UPPER, OPEN, PRESCRIBED);
    }

    @Test
    void aValveThatWatchesAFixedHeadIsShutIfThatIsPastItsSetting() {
        int high = sketch.reservoir(100);
        int low = sketch.reservoir(40);
        sketch.reducing(high, low, 30);
        sketch.reducing(high, low, 50);
        sketch.sustaining(high, low, 90);
        sketch.sustaining(high, low, 110);
        Start start = sketch.start();
        start.activeSet.changeTo(new byte[] {REGULATING, REGULATING, REGULATING, REGULATING});
        assertModes(start, AT_LOWER, OPEN, OPEN, AT_LOWER);
    }

    @Test
    void aValveThatTakesOverANodeShutsTheOtherOnlyIfItGoesPastThatOnesSetting() {
        int source = sketch.reservoir(100);
        int node = sketch.junction(1);
        sketch.reducing(source, node, 50);
        sketch.reducing(source, node, 60);
        sketch.sustaining(node, sketch.reservoir(0), 55);
        Start start = sketch.start();
        assertModes(start, AT_LOWER, REGULATING, OPEN);
        start.activeSet.change(2, REGULATING);
        assertModes(start, AT_LOWER, OPEN, REGULATING);
        start.activeSet.change(0, REGULATING);
        assertModes(start, REGULATING, OPEN, AT_LOWER);
        assertEquals(50, start.now.potential[0]);
        start.activeSet.changeTo(new byte[] {AT_LOWER, REGULATING, OPEN});
        assertModes(start, AT_LOWER, REGULATING, OPEN);
    }

    @Test
    void aRingOfRegulatingValvesIsBroken() {
        for (int node = 0; node < 3; node++) {
            sketch.junction(0);
            sketch.reducing(node, (node + 1) % 3, 50 - node);
        }
        sketch.link(sketch.reservoir(100), 0, linear(1));
        assertModes(sketch.start(), AT_LOWER, REGULATING, REGULATING, OPEN);
    }

    @Test
    void aShutValveReopensWideUnlessItsOtherEndIsPastItsSetting() {
        int source = sketch.reservoir(100);
        sketch.reducing(source, sketch.junction(0), 90);
        sketch.reducing(source, sketch.junction(0), 110);
        sketch.reducing(source, sketch.junction(0), -1);
        sketch.checkValve(sketch.junction(0), source);
        Start start = sketch.start();
        start.activeSet.changeTo(new byte[] {AT_LOWER, AT_LOWER, AT_LOWER, AT_LOWER});
        Arrays.fill(start.now.potential, 0, 4, 0);
        assertEquals(2, start.activeSet.countViolations());
        assertEquals("{0, 1}", start.activeSet.violatedLinks().toString());
        start.activeSet.pivotAll();
        assertModes(start, REGULATING, OPEN, AT_LOWER, AT_LOWER);
    }

    @Test
    void aRegulatingValveShutsAgainstReverseFlowAndOpensIfItsOwnLossIsTooLarge() {
        int source = sketch.reservoir(100);
        for (int valve = 0; valve < 3; valve++) {
            sketch.reducing(source, sketch.junction(0), 90);
        }
        Start start = sketch.start();
        System.arraycopy(new double[] {-1, 9, 11}, 0, start.now.nextFlow, 0, 3);
        start.activeSet.countViolations();
        start.activeSet.pivotAll();
        assertModes(start, AT_LOWER, REGULATING, OPEN);
    }

    @Test
    void aRandomPivotChangesAtLeastOneWrongModeAndAboutTwoInFive() {
        for (int valves : new int[] {1, 1000}) {
            Sketch many = new Sketch();
            int low = many.reservoir(0);
            int high = many.reservoir(10);
            IntStream.range(0, valves).forEach(valve -> many.checkValve(low, high));
            Start start = many.start();
            Arrays.fill(start.now.nextFlow, -10);
            assertEquals(valves, start.activeSet.countViolations());
            start.activeSet.pivotSome();
            long shut = IntStream.range(0, valves)
                    .filter(valve -> start.now.mode[valve] == AT_LOWER)
                    .count();
            close(valves == 1 ? 1 : 400, (double) shut, 0.15);
        }
    }

    /** Its flow is too small to tell from round-off, so the drop decides, beyond the accuracy times the largest pressure. */
    @Test
    void anOpenLinkAtItsLimitIsHeldThereIfItsDropPressesAgainstIt() {
        int high = sketch.reservoir(1000);
        for (double below : new double[] {-2, -0.5, 0.5, 2}) {
            sketch.limited(high, sketch.reservoir(995 - below), 5, 10);
        }
        Start start = sketch.start().at(5, 5, 5, 5);
        start.activeSet.changeTo(new byte[] {OPEN, OPEN, OPEN, OPEN});
        assertTrue(start.activeSet.resolveDegeneracy(start.connectivity, 1e-3));
        assertModes(start, AT_LOWER, OPEN, OPEN, OPEN);
    }
}
