package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.linear;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.internal.solver.Sketch.Start;
import io.volute.pipes.network.internal.solver.SolverResult.Failure;
import org.junit.jupiter.api.Test;

/** With straight laws, one step is the whole solution. */
class LinearStepTest {
    private final Sketch sketch = new Sketch();

    /** GMRES needs a product for each valve of a cascade, so the second step takes a directed factor. */
    @Test
    void aCascadeOfValvesWithBypassesHasTheSameFlowsByEitherMethod() {
        int stages = 30;
        sketch.reservoir(1e4);
        for (int stage = 1; stage <= stages; stage++) {
            sketch.reducing(stage - 1, sketch.junction(1), 1e4 - 100 * stage);
            sketch.link(stage - 1, stage, linear(400));
        }
        Start start = sketch.start();
        for (int round = 0; round < 3; round++) {
            assertTrue(round < 2 ? start.step.settle() : start.step.tryWithNegativeSlopes(0));
            for (int stage = 0; stage < stages; stage++) {
                close(stages - stage - 0.25, start.now.nextFlow[2 * stage], 1e-11);
                close(0.25, start.now.nextFlow[2 * stage + 1], 1e-11);
            }
        }
    }

    /** A huge conductance times a change of 1e5 Pa has no digits left for the flow. */
    @Test
    void aLinkAlmostWithoutLossGetsItsFlowByRefinement() {
        int high = sketch.reservoir(3e5);
        int inlet = sketch.junction(0);
        int outlet = sketch.junction(1);
        sketch.link(high, inlet, linear(1e4));
        sketch.link(inlet, outlet, linear(0));
        sketch.link(outlet, sketch.reservoir(0), linear(7e3));
        Start start = sketch.start();
        start.now.slope[1] = 1e-9;
        assertTrue(start.step.settle());
        double flow = (3e5 + 7e3) / 17e3;
        assertArrayEquals(new double[] {flow, flow, flow - 1}, start.now.nextFlow, 1e-9);
    }

    @Test
    void theFactorsServeAgainUnlessAModeChanges() {
        int node = sketch.junction(2);
        sketch.link(sketch.reservoir(10), node, linear(1));
        sketch.checkValve(node, sketch.reservoir(0));
        Start start = sketch.start();
        assertFalse(start.step.tryWithSameFactors());
        assertTrue(start.step.settle());
        assertArrayEquals(new double[] {6, 4}, start.now.nextFlow, 1e-12);
        start.now.drop[0] = 2;
        assertTrue(start.step.tryWithSameFactors());
        assertArrayEquals(new double[] {5, 3}, start.now.nextFlow, 1e-12);
        start.now.drop[0] = 9;
        assertFalse(start.step.tryWithSameFactors());
    }

    @Test
    void eachTrialInWrongModesCountsAgainstTheLimitOfWork() {
        int node = sketch.junction(1);
        sketch.link(sketch.reservoir(10), node, linear(1));
        sketch.checkValve(node, sketch.reservoir(20));
        FlowProblem problem = sketch.problem();
        problem.trialLimit = 1;
        assertNull(Newton.solve(new ReducedProblem(problem), 1e-8, null).failure());
        problem.trialLimit = 0;
        SolverResult result = Newton.solve(new ReducedProblem(problem), 1e-8, null);
        assertEquals(Failure.OUT_OF_TRIALS, result.failure());
        assertArrayEquals(new int[] {1}, result.linksAtFault());
        assertFalse(new Start(problem).step.settle());
    }

    @Test
    void aPartThatIsCutOffGetsOneAnchorAndDriftsAwayFromItsImbalance() {
        int source = sketch.reservoir(10);
        int first = sketch.junction(0);
        int second = sketch.junction(1);
        int third = sketch.junction(0);
        int fed = sketch.junction(-1);
        sketch.limited(source, first, 0, 0);
        sketch.link(first, second, linear(1));
        sketch.link(second, first, linear(1));
        sketch.checkValve(third, second);
        sketch.checkValve(source, fed);
        Start start = sketch.start();
        assertTrue(start.step.settle());
        assertEquals(2, start.connectivity.anchorCount);
        int[] core = start.now.reduced.layout.coreNode;
        close(-Iterate.UNBALANCED_DRIFT, start.now.drift[core[third]], 1e-9);
        close(Iterate.UNBALANCED_DRIFT, start.now.drift[core[fed]], 1e-9);
        assertTrue(start.now.isInUnbalancedPart(1));
        assertFalse(start.now.isInUnbalancedPart(4));
        assertFalse(start.step.tryWithSameFactors());
        // The datum's zone, the pair that plain links join, and the two behind check valves.
        assertEquals(4, start.now.reduced.zones.count);
    }
}
