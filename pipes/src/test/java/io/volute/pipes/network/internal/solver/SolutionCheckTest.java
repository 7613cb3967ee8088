package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.linear;
import static io.volute.pipes.network.internal.solver.Sketch.square;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import io.volute.core.circuit.Characteristic;
import io.volute.core.internal.Checks;
import io.volute.pipes.network.internal.solver.Sketch.Hyperbola;
import io.volute.pipes.network.internal.solver.Sketch.Parabola;
import io.volute.pipes.network.internal.solver.Sketch.Start;
import io.volute.pipes.network.internal.solver.SolverResult.Failure;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SolutionCheckTest {
    private final Sketch sketch = new Sketch();
    private final int source = sketch.reservoir(1000);

    @Test
    void downATreeEachLinkCarriesWhatLiesBeyondItWhicheverWayItIsLaid() {
        int near = sketch.junction(1);
        int far = sketch.junction(2);
        sketch.link(source, near, LinkLaw.of(new Parabola(0, 0, 10), 7, 1000, 0));
        sketch.link(far, near, LinkLaw.of(new Parabola(0, 0, 5), 3, 1000, 0));
        SolverResult result = sketch.solve();
        assertArrayEquals(new double[] {3, -2}, result.flow);
        assertArrayEquals(new double[] {1000, 1000 - 97, 1000 - 97 - 20 + 3}, result.potential);
        ReducedProblem reduced = new ReducedProblem(sketch.problem());
        assertEquals(0, reduced.links);
        assertEquals(3 + 2, reduced.forestFlowSum);
    }

    @Test
    void aDropThatOverflowsInATreeIsNamedAlone() {
        int near = sketch.junction(0);
        sketch.link(source, near, Sketch.law(new Hyperbola(1)));
        sketch.link(near, sketch.junction(1e200), linear(1));
        sketch.link(source, sketch.junction(1e200), square(1));
        SolverResult result = sketch.solve();
        assertEquals(Failure.OVERFLOW, result.failure());
        assertArrayEquals(new int[] {2}, result.linksAtFault());
    }

    /** Every step balances mass, so only a check that starts afresh could find that one did not. */
    @Test
    void anIterateThatMissesALawOrABalanceIsNoSolution() {
        int node = sketch.junction(0);
        sketch.link(source, node, linear(1));
        sketch.link(node, sketch.reservoir(0), linear(1));
        assertNull(check(500.1, 500, 500));
        assertNull(check(500, 500, 500 + 1e-6));
        SolverResult result = Objects.requireNonNull(check(500 + 1e-6, 500, 500 + 1e-8));
        close(1e-8, result.massResidual(), 1e-4);
        close(1e-6, result.energyResidual(), 1e-4);
        close(3e-6, result.afterRounds(5, 2e-6).energyResidual(), 1e-4);
    }

    private @Nullable SolverResult check(double potential, double... flows) {
        Start start = sketch.start().at(flows);
        start.now.potential[0] = potential;
        return new SolutionCheck(start.now, start.activeSet, start.connectivity, null).run(1e-8, 1);
    }

    @Test
    void aStoredResultMustFitItsNetwork() {
        sketch.link(source, sketch.junction(1), linear(1));
        SolverResult result = sketch.solve();
        sketch.set(problem -> problem.fix(source, 900));
        assertNotEquals(result, sketch.solve());
        sketch.junction(0);
        refused(() -> result.validateOn(sketch.topology()), "potentials");
        sketch.link(source, 2, linear(1));
        refused(() -> result.validateOn(sketch.topology()), "flows", "links");
    }

    /** Tolerances are fractions of these. */
    @Test
    void theScalesComeFromTheLinksThatAreNotClosed() {
        int sink = sketch.reservoir(0);
        LinkLaw pump = Sketch.law(new Parabola(-5000, 0, 1));
        LinkLaw narrow = square(1e4);
        for (LinkLaw law : List.of(narrow, pump, square(0), square(100))) {
            sketch.link(source, sink, law);
        }
        int closed = sketch.link(source, sink, Sketch.law(new Parabola(-1e6, 0, 1)));
        sketch.set(problem -> problem.prescribe(closed, 0));
        ReducedProblem reduced = new ReducedProblem(sketch.problem());
        assertEquals(5000, reduced.pressureScale);
        assertEquals(pump.typicalFlow, reduced.expectedFlow);
        assertEquals(1e-3 * narrow.typicalFlow, reduced.flowFloor);
        assertEquals(0, reduced.limitedLinks.length);
        sketch.link(source, sketch.junction(70), narrow);
        assertEquals(70, new ReducedProblem(sketch.problem()).expectedFlow);
    }

    /** Whether a shut link would open depends on its drop at rest, unless it leads to nothing. */
    @Test
    void aShutLinkNeedsDataAtRestOnlyIfBothItsEndsHaveAHead() {
        LinkLaw law = Sketch.law(new Characteristic() {
            @Override
            public double pressureDrop(double flow) {
                return Checks.inRange("flow", flow, minMassFlow(), maxMassFlow(), "kg/s");
            }

            @Override
            public double slope(double flow) {
                return 1;
            }

            @Override
            public double minMassFlow() {
                return 5;
            }
        });
        for (int inlet : new int[] {sketch.junction(0), sketch.reservoir(0)}) {
            int link = sketch.link(inlet, source, law);
            sketch.set(problem -> problem.limit(link, 0, Double.POSITIVE_INFINITY));
        }
        assertArrayEquals(new int[] {1}, sketch.solve().linksAtFault());
    }
}
