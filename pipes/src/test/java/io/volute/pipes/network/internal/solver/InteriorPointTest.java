package io.volute.pipes.network.internal.solver;

import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.internal.solver.Sketch.Start;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Pivoting mends a wrong prediction, so only here does one show. */
class InteriorPointTest {
    /** A ladder of valves of every kind. Each junction also has a plain link to a reservoir, so that one set of modes fits. */
    private static FlowProblem ladder(long seed, double flows, double pressures) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch();
        int junctions = 8;
        for (int node = 0; node < junctions; node++) {
            sketch.junction(flows * random.nextDouble());
        }
        for (int node = 0; node < junctions; node++) {
            int reservoir = sketch.reservoir(pressures * random.nextDouble(10));
            double resistance = pressures / flows;
            sketch.link(reservoir, node, linear(resistance * random.nextDouble(1, 3), 0, flows));
            int link = sketch.link(
                    node,
                    (node + 1 + random.nextInt(3)) % junctions,
                    linear(resistance * random.nextDouble(0.1, 1), pressures * random.nextDouble(-2, 0), flows));
            double setting = random.nextDouble(1, 7);
            switch (random.nextInt(6)) {
                case 0 -> sketch.set(problem -> problem.limit(link, 0, Double.POSITIVE_INFINITY));
                case 1 -> sketch.set(problem -> problem.limit(link, Double.NEGATIVE_INFINITY, 0.1 * setting * flows));
                case 2 -> sketch.set(problem -> problem.limit(link, 0.05 * setting * flows, 0.2 * setting * flows));
                case 3 -> sketch.set(problem -> problem.reduce(link, setting * pressures));
                case 4 -> sketch.set(problem -> problem.sustain(link, setting * pressures));
                default -> sketch.set(problem -> problem.prescribe(link, 0.1 * setting * flows));
            }
        }
        return sketch.problem();
    }

    private static LinkLaw linear(double slope, double offset, double typicalFlow) {
        return LinkLaw.ofOutflow(offset, typicalFlow, slope * typicalFlow, 1);
    }

    @Test
    void predictsTheModesThatPivotingSettlesOnAtAnyScale() {
        Set<Byte> seen = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            FlowProblem problem = ladder(seed, Math.pow(1e4, seed % 3 - 1), Math.pow(1e4, seed % 4));
            Start settled = new Start(problem);
            assertTrue(settled.step.settle());
            Iterate now = new Start(problem).now;
            // The lines of a later step pass through flows other than zero.
            for (int link = 0; link < now.flow.length; link++) {
                now.flow[link] = now.reduced.laws[link].typicalFlow;
                now.drop[link] += now.slope[link] * now.flow[link];
            }
            byte[] predicted = new InteriorPoint(now).modes(0.5);
            assertArrayEquals(settled.now.mode, predicted, "seed " + seed);
            for (byte mode : predicted) {
                seen.add(mode);
            }
        }
        assertEquals(5, seen.size());
    }

    /** Nothing flows to a dead end, so any of its check valves could be shut. The one from the highest head must not be. */
    @Test
    void keepsOpenTheBestInletOfADeadEnd() {
        for (double flows : new double[] {1e-4, 1, 1e4}) {
            Sketch sketch = new Sketch();
            int end = sketch.junction(0);
            for (double potential : new double[] {2e5, 3e5, 1e5}) {
                int link = sketch.link(sketch.reservoir(potential), end, linear(1e4 / flows, 0, flows));
                sketch.set(problem -> problem.limit(link, 0, Double.POSITIVE_INFINITY));
            }
            assertArrayEquals(
                    new byte[] {LinkMode.AT_LOWER, LinkMode.OPEN, LinkMode.AT_LOWER},
                    new InteriorPoint(sketch.start().now).modes(0.5));
        }
    }

    @Test
    void itsCostIsThatOfAFactorizationForEachStepOfTheBarrier() {
        ReducedProblem reduced = new ReducedProblem(ladder(1, 1, 1));
        double each = 1 + reduced.layout.pattern.multiplications() / (200 * 16);
        close(16 * each, InteriorPoint.costInTrials(reduced, 0.1), 1e-12);
    }
}
