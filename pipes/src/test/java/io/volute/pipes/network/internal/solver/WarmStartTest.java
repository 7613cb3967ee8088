package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.LinkMode.AT_LOWER;
import static io.volute.pipes.network.internal.solver.LinkMode.AT_UPPER;
import static io.volute.pipes.network.internal.solver.LinkMode.OPEN;
import static io.volute.pipes.network.internal.solver.LinkMode.REGULATING;
import static io.volute.pipes.network.internal.solver.Sketch.square;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.solver.Sketch.Parabola;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What a series of solves reuses, as docs/network-solver.md lists it, and that it reuses nothing that has changed. */
class WarmStartTest {
    private final Sketch sketch = new Sketch();
    private final int source = sketch.reservoir(1e5);
    private final int town = sketch.junction(3);
    private final int farm = sketch.junction(2);
    private final Topology topology;
    private final LinkLaw[] laws;
    private int linearizations;

    WarmStartTest() {
        Parabola own = new Parabola(0, 0, 1000);
        Characteristic counted = new Characteristic() {
            @Override
            public double pressureDrop(double flow) {
                return own.pressureDrop(flow);
            }

            @Override
            public double slope(double flow) {
                linearizations++;
                return own.slope(flow);
            }
        };
        sketch.link(source, town, Sketch.law(counted));
        sketch.link(town, farm, square(500));
        sketch.link(source, farm, square(4000));
        sketch.checkValve(farm, source);
        sketch.limited(source, town, Double.NEGATIVE_INFINITY, 1);
        int zone = sketch.junction(1);
        sketch.reducing(farm, zone, 5e4);
        topology = sketch.topology();
        laws = sketch.laws();
    }

    private FlowProblem problem() {
        return sketch.problem(topology, laws);
    }

    private static SolverResult solve(FlowProblem problem, @Nullable SolverResult earlier) {
        return Newton.solve(new ReducedProblem(problem, earlier), 1e-8, earlier);
    }

    private static ReducedProblem reducedOf(SolverResult result) {
        return Objects.requireNonNull(result.warmStart).problem;
    }

    private SolverResult solvedTwice() {
        return solve(problem(), solve(problem(), null));
    }

    @Test
    void everyLinkAndOutletResumesInItsMode() {
        FlowProblem problem = problem();
        problem.demand[town] = 0;
        problem.demand[farm] = 0;
        problem.drawUpTo(town, 3, LinkLaw.ofOutflow(0, 3, 1e3, 0.5));
        problem.emit(town, LinkLaw.ofOutflow(0, 0.1, 1e5, 0.5), 0);
        problem.emit(farm, LinkLaw.ofOutflow(2e5, 0.1, 1e5, 0.5), 0);
        problem.drawUpTo(farm, 0.5, LinkLaw.ofOutflow(0, 0.5, 1e6, 0.5));
        SolverResult earlier = solve(problem, null);
        assertTrue(earlier.isAtUpperLimit(4) && !earlier.isAtUpperLimit(3));
        Iterate now = new Iterate(new ReducedProblem(problem), false);
        InitialGuess.warm(earlier, now, new ActiveSet(now));
        assertArrayEquals(
                new byte[] {OPEN, OPEN, OPEN, AT_LOWER, AT_UPPER, REGULATING, AT_UPPER, OPEN, AT_LOWER, OPEN},
                now.mode);
        for (int node = 0; node < 4; node++) {
            assertEquals(earlier.potential(node), now.potential[now.reduced.layout.coreNode[node]]);
        }
    }

    @Test
    void aModeIsNotResumedWithoutItsLimit() {
        FlowProblem free = new FlowProblem(topology, laws, new double[topology.fixed.length]);
        free.fix(source, 1e5);
        free.limit(5, 0, Double.POSITIVE_INFINITY);
        Iterate now = new Iterate(new ReducedProblem(free), false);
        InitialGuess.warm(solve(problem(), null), now, new ActiveSet(now));
        assertArrayEquals(new byte[] {OPEN, OPEN, OPEN, OPEN, OPEN, OPEN}, now.mode);
    }

    @Test
    void anUnchangedProblemTakesOneStepOnTheTangentsAndTablesOfTheLast() {
        SolverResult earlier = solvedTwice();
        linearizations = 0;
        SolverResult again = solve(problem(), earlier);
        assertEquals(1, again.iterations());
        assertEquals(0, linearizations);
        assertSame(reducedOf(earlier).laws, reducedOf(again).laws);
        assertSame(reducedOf(earlier).low, reducedOf(again).low);
        assertSame(reducedOf(earlier).zones, reducedOf(again).zones);
    }

    @Test
    void eachKindOfChangeGivesWhatAColdSolveGives() {
        SolverResult earlier = solvedTwice();
        LinkLaw[] rougher = laws.clone();
        rougher[1] = square(800);
        List<FlowProblem> changed = Stream.generate(this::problem).limit(5).collect(Collectors.toList());
        changed.get(0).limit(1, 1.5, Double.POSITIVE_INFINITY);
        changed.get(1).limit(4, Double.NEGATIVE_INFINITY, 0.5);
        changed.get(2).prescribe(2, 0);
        changed.get(3).sustain(3, 9e4);
        changed.get(4).emit(town, square(1e5), 0);
        changed.add(sketch.problem(topology, rougher));
        for (FlowProblem problem : changed) {
            SolverResult cold = solve(problem, null);
            ReducedProblem reduced = new ReducedProblem(problem, earlier);
            assertArrayEquals(new ReducedProblem(problem).laws, reduced.laws);
            assertArrayEquals(new ReducedProblem(problem).controlled, reduced.controlled);
            assertArrayEquals(new ReducedProblem(problem).zones.borders.links, reduced.zones.borders.links);
            SolverResult warm = Newton.solve(reduced, 1e-8, earlier);
            assertArrayEquals(cold.flow, warm.flow, 1e-7);
            // A warm solve that fails is repeated from cold, which leaves nothing for the next.
            assertNotNull(warm.warmStart);
        }
        assertSame(reducedOf(earlier).zones, new ReducedProblem(changed.get(1), earlier).zones);
    }

    @Test
    void anOutletAtAnotherNodeIsAnotherLink() {
        FlowProblem atTown = problem();
        atTown.emit(town, square(1e5), 0);
        FlowProblem atFarm = problem();
        atFarm.emit(farm, square(1e5), 0);
        SolverResult earlier = solve(atTown, solvedTwice());
        assertSame(reducedOf(earlier).from, new ReducedProblem(atTown, earlier).from);
        assertArrayEquals(solve(atFarm, null).flow, solve(atFarm, earlier).flow, 1e-7);
    }

    /** A step of the tanks has other fixed heads than the plain solve before it. */
    @Test
    void twoKindsOfSolveThatTakeTurnsEachKeepTheirTables() {
        FlowProblem stepped = sketch.problem(topology.withFixed(new boolean[4]), laws);
        stepped.store(source, 1e5, 10);
        SolverResult plain = solvedTwice();
        SolverResult step = solve(stepped, solve(stepped, plain));
        close(1e5 - 10 * 6, step.potential(source), 1e-12);
        assertSame(reducedOf(plain).laws, new ReducedProblem(problem(), step).laws);
    }
}
