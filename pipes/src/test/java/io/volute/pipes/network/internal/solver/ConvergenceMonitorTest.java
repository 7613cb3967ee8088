package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.square;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.internal.solver.Sketch.Start;
import io.volute.pipes.network.internal.solver.SolverResult.Failure;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ConvergenceMonitorTest {
    private final Start start = start();
    private final ConvergenceMonitor monitor = new ConvergenceMonitor(start.now, start.activeSet, start.step, 1e-9);

    /** Two links in series and one beside them. The last link of the core is an emitter between the first two. */
    private static Start start() {
        Sketch sketch = new Sketch();
        int high = sketch.reservoir(10);
        int low = sketch.reservoir(0);
        int node = sketch.junction(0);
        sketch.link(high, node, square(1));
        sketch.link(node, low, square(1));
        sketch.link(high, low, square(1));
        sketch.set(problem -> problem.emit(node, square(1), 0));
        return sketch.start();
    }

    private void step(double change) {
        assertNull(monitor.recordStep(true, change));
        monitor.recordProgress();
    }

    private static void assertFailure(Failure failure, int iterations, @Nullable SolverResult result, int... links) {
        assertEquals(failure, Objects.requireNonNull(result).failure());
        assertEquals(iterations, result.iterations());
        assertArrayEquals(links, result.linksAtFault());
    }

    @Test
    void afterTwoHundredStepsTheLinksThatStillMoveAreNamedAndAnEmitterByThoseAtItsNode() {
        for (int step = 0; step < 200; step++) {
            step(0.5);
        }
        start.at(1, 1, 100, 1).now.nextFlow[3] = 2;
        assertFailure(Failure.STALLED, 200, monitor.recordStep(true, 0.5), 0, 1);
    }

    @Test
    void aLawThatOverflowsIsNamed() {
        step(0.5);
        start.now.drop[2] = Double.POSITIVE_INFINITY;
        assertFailure(Failure.OVERFLOW, 1, monitor.recordStep(true, Double.NaN), 2);
    }

    @Test
    void anOverflowAfterAHugeFlowIsARunaway() {
        start.step.largestFlow = 1e30;
        step(0.5);
        start.at(1, 1e30, 1, 1);
        assertFailure(Failure.RUNAWAY, 1, monitor.recordStep(true, Double.NaN), 1);
    }

    @Test
    void modesMayFailToSettleInThreeStepsButNotInFour() {
        for (int step = 0; step < 3; step++) {
            assertNull(monitor.recordStep(false, 0.5));
        }
        start.now.nextFlow[3] = -1;
        start.activeSet.countViolations();
        assertFailure(Failure.SWITCHING, 4, monitor.recordStep(false, 0.5), 0, 1);
    }

    @Test
    void aSlowSolveGetsAMoreExactLineSearchAndThenFreshTangents() {
        for (int step = 1; step <= 30; step++) {
            step(Math.pow(0.8, step));
            close(Math.pow(0.6, Math.max(0, step - 7)), monitor.allowance, 1e-12);
            assertEquals(step > 16, monitor.suspectsKink());
            assertFalse(monitor.isCycling());
        }
    }

    @Test
    void twoStepsWithoutProgressSuggestAKinkAndEachFifthLateOneACycle() {
        step(0.5);
        for (int stalled = 1; stalled <= 30; stalled++) {
            step(0.5);
            assertEquals(stalled > 1, monitor.suspectsKink());
            assertEquals(stalled > 15 && stalled % 5 == 0, monitor.isCycling());
        }
    }

    /** A step with the same factors leaves about the cube of the change before it. */
    @Test
    void theNextStepIsLikelyTheLastAfterASmallOneOrAtTheStartOfAQuickSeries() {
        step(0.05);
        assertFalse(monitor.isNear());
        assertTrue(monitor.isNearlyDone(3));
        assertFalse(monitor.isNearlyDone(4));
        step(2e-3);
        assertTrue(monitor.isNear());
        assertFalse(monitor.isVeryNear() || monitor.isNearlyDone(3));
        for (int step = 3; step <= 9; step++) {
            step(3e-4);
            assertTrue(monitor.isVeryNear());
            assertEquals(step <= 8, monitor.isNearlyDone(4));
        }
    }

    @Test
    void aFailedCheckAsksForHalfTheLastChange() {
        step(8e-10);
        assertTrue(monitor.hasConverged());
        monitor.tightenTolerance();
        step(5e-10);
        assertFalse(monitor.hasConverged());
        step(3e-10);
        assertTrue(monitor.hasConverged());
    }
}
