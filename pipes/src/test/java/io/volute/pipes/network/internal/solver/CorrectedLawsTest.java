package io.volute.pipes.network.internal.solver;

import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.pipes.network.internal.solver.Sketch.Parabola;
import io.volute.pipes.network.internal.solver.SolverResult.Failure;
import org.junit.jupiter.api.Test;

class CorrectedLawsTest {
    private static final int JUNCTION = 1;

    /** The second link also loses a share of the potential at its inlet. */
    private static final class Feedback implements LawCorrection {
        private final double share;
        private double inlet;

        Feedback(double share) {
            this.share = share;
        }

        @Override
        public void assume(int node, double potential) {
            inlet = node == JUNCTION ? potential : inlet;
        }

        @Override
        public void correct(int link, LinkLaw law, double flow, double[] dropSlopeAndRest) {
            dropSlopeAndRest[0] += link * share * inlet;
            dropSlopeAndRest[2] += link * share * inlet;
        }

        @Override
        public double drop(int link, LinkLaw law, double flow, double uncorrected) {
            return uncorrected + link * share * inlet;
        }

        @Override
        public void expect(int[] links, double[] flows) {
            assertEquals(0, links.length);
        }

        @Override
        public double descend(int link, LinkLaw law, double flow, int node, double parentPotential, double tolerance) {
            throw new AssertionError("there is no tree");
        }
    }

    private static ReducedProblem twoLinks() {
        Sketch sketch = new Sketch();
        LinkLaw law = LinkLaw.of(new Parabola(0, 0, 1), 50, 1000, 0);
        sketch.link(sketch.reservoir(1900), sketch.junction(0), law);
        sketch.link(JUNCTION, sketch.reservoir(0), law);
        return new ReducedProblem(sketch.problem());
    }

    /** 1900 − P = 50 + q², and P = 50 + q² + P/10. */
    @Test
    void aWeakDependenceOnThePotentialsSettlesAndLeavesTheSharedProblemAsItWas() {
        ReducedProblem reduced = twoLinks();
        SolverResult result = Newton.solve(reduced, new Feedback(0.1), 1e-10, null);
        close(1000, result.potential(JUNCTION), 1e-9);
        close(Math.sqrt(850), result.flow(0), 1e-9);
        assertArrayEquals(new double[] {50, 50}, reduced.dropAtRest);
        assertEquals(1, Newton.solve(reduced, new Feedback(0.1), 1e-8, result).iterations());
    }

    /** Each step then leaves nearly the whole error of the one before, with the other sign. */
    @Test
    void aStrongOneIsGivenUpAfterThirtySteps() {
        SolverResult result = Newton.solve(twoLinks(), new Feedback(-1.9), 1e-10, null);
        assertEquals(Failure.STALLED, result.failure());
        assertEquals(31, result.iterations());
    }
}
