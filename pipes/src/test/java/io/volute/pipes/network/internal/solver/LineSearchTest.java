package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.across;
import static io.volute.pipes.network.internal.solver.Sketch.linear;
import static io.volute.pipes.network.internal.solver.Sketch.square;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.solver.Sketch.Start;
import org.junit.jupiter.api.Test;

class LineSearchTest {
    private int evaluations;

    /** A slope of 1, and a steeper one beyond a flow of 50. */
    private LinkLaw kinked(double steep) {
        return Sketch.law(new Characteristic() {
            @Override
            public double pressureDrop(double flow) {
                evaluations++;
                return flow <= 50 ? flow : 50 + steep * (flow - 50);
            }

            @Override
            public double slope(double flow) {
                return flow <= 50 ? 1 : steep;
            }
        });
    }

    private LineSearch toward(Start start, double... flows) {
        System.arraycopy(flows, 0, start.now.nextFlow, 0, flows.length);
        evaluations = 0;
        return new LineSearch(start.now, start.linearization);
    }

    /** From 10, the root at 20 is overshot by half of the way to it. */
    @Test
    void aWholeStepIsTakenWithinTheAllowanceOnly() {
        for (double allowance : new double[] {Double.POSITIVE_INFINITY, 0.51, 0.49}) {
            Start start = across(20, kinked(1)).at(10);
            assertEquals(allowance > 0.5, toward(start, 25).advance(allowance));
            close(allowance > 0.5 ? 25 : 20, start.now.flow[0], 1e-12);
            close(start.now.flow[0], start.now.drop[0], 1e-12);
            // False position is exact on a straight law.
            assertEquals(allowance > 0.5 ? 1 : 2, evaluations);
        }
    }

    /** Both links move by the same amount x, so the content is least where (10 + x − 20) + (3 x − 20) = 0. */
    @Test
    void theSearchFindsTheLeastContentOfAllLinksTogether() {
        Start start = across(20, linear(1), linear(3)).at(10, 0);
        assertFalse(toward(start, 40, 30).advance(1));
        assertArrayEquals(new double[] {17.5, 7.5}, start.now.flow, 1e-12);
    }

    @Test
    void aFarOvershootIsCutBackTenfoldAtATime() {
        Start start = across(30, kinked(1)).at(10);
        toward(start, 10 + 20 * 5000).advance(1);
        close(30, start.now.flow[0], 1e-9);
        assertEquals(1 + 3 + 1, evaluations);
    }

    /** False position alone would creep up to the kink from below, a tenth of the way at a time. */
    @Test
    void aRootJustBeyondAKinkIsFoundAboutAsFastAsByBisection() {
        Start start = across(60, kinked(1e6)).at(0);
        toward(start, 60).advance(0.01);
        assertEquals(60, start.now.drop[0], 0.01 * 60);
        // Bisection needs log₂(60/1.2e-6) = 26 steps.
        assertTrue(evaluations <= 2 * 26, () -> evaluations + " evaluations");
    }

    @Test
    void aStepThatDoesNotDescendIsTakenWhole() {
        Start start = across(400, square(1)).at(30);
        assertTrue(toward(start, 40).advance(1e-6));
        // Nor is there a search within round-off.
        start = across(400, square(1)).at(20 - 1e-14);
        assertTrue(toward(start, 21).advance(1e-6));
    }

    @Test
    void aStepOntoAKinkStopsJustPastTheRootOfTheLinkThatOvershootsMost() {
        // The first link overshoots by 20, the second by 1e4 − 10, and the last falls short by more than that.
        Start start = across(60, linear(1), kinked(1000), linear(1e4)).at(0, 20, -40);
        toward(start, 80, 60, -20).advanceToKink();
        close(60 + 1e-3 * (1e4 - 10), start.now.drop[1], 1e-9);
        double fraction = (start.now.flow[1] - 20) / 40;
        close(80 * fraction, start.now.flow[0], 1e-12);

        start = across(60, linear(1)).at(10);
        toward(start, 50).advanceToKink();
        assertEquals(50, start.now.flow[0]);
    }

    /** The valve takes up 40 Pa beyond its law, which would otherwise pass for a descent. */
    @Test
    void aValveThatThrottlesDoesNotCount() {
        Sketch sketch = new Sketch();
        int node = sketch.junction(0);
        sketch.reducing(sketch.reservoir(70), node, 20);
        sketch.link(node, sketch.reservoir(0), linear(1));
        Start start = sketch.start().at(10, 10);
        toward(start, 40, 40).advance(1);
        assertArrayEquals(new double[] {20, 20}, start.now.flow, 1e-12);
    }
}
