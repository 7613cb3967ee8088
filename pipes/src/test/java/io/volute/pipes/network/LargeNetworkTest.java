package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.units.Length;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.Newton;
import io.volute.pipes.network.internal.solver.ReducedProblem;
import io.volute.pipes.network.internal.solver.SolverResult;
import io.volute.testing.Expect;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class LargeNetworkTest {
    private static final int NODES = 100_000;

    @Test
    void aLongChainBetweenTwoReservoirs() {
        NetworkBuilder builder = chain().reservoir("end", head(0)).link("last", "n" + NODES, "end", loss(1));
        NetworkSolution solved = builder.build().solve();
        Expect.close(Math.sqrt(100.0 / (NODES + 1)), solved.flow("last").si(), 1e-8);
        Expect.close(100.0 / (NODES + 1), solved.head("n" + NODES).si(), 1e-7);
    }

    @Test
    void aLongDeadEnd() {
        NetworkSolution solved =
                chain().build().withDemand("n" + NODES, q(0.02)).solve();
        Expect.close(100 - NODES * 0.02 * 0.02, solved.head("n" + NODES).si(), 1e-9);
        assertEquals(1, solved.iterations());
    }

    @Test
    void theDeepestGroupInAClimbingLinkIsInspectedOnASmallStack() throws Exception {
        Element ladder = loss(1000);
        for (int i = 0; i < 499; i++) {
            ladder = Elements.series(loss(0.01), Elements.parallel(loss(1000), ladder));
        }
        Network network = water().reservoir("low", head(100))
                .junction("high", Length.ofSi(5), q(0.001))
                .link("ladder", "low", "high", ladder)
                .build();
        FutureTask<Boolean> isSound =
                new FutureTask<>(() -> network.solve().warnings().isEmpty());
        new Thread(null, isSound, "small stack", 512 * 1024).start();
        assertTrue(isSound.get());
    }

    private static NetworkBuilder chain() {
        Element piece = loss(1);
        NetworkBuilder builder = water().reservoir("n0", head(100));
        for (int i = 1; i <= NODES; i++) {
            builder.junction("n" + i, Length.ZERO).link("k" + i, "n" + (i - 1), "n" + i, piece);
        }
        return builder;
    }

    /** Alike rows between two reservoirs: by symmetry the cross links carry nothing. */
    @Test
    void aMeshOfAHundredThousandNodes() {
        int rows = 25;
        int columns = NODES / rows;
        Element piece = loss(100);
        NetworkBuilder builder = water().reservoir("high", head(100)).reservoir("low", head(0));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int i = row * columns + column;
                builder.junction("n" + i, Length.ZERO);
                builder.link("along" + i, column == 0 ? "high" : "n" + (i - 1), "n" + i, piece);
                if (row > 0 && (row + column) % 3 == 0) {
                    builder.link("across" + i, "n" + (i - columns), "n" + i, piece);
                }
            }
            builder.link("out" + row, "n" + ((row + 1) * columns - 1), "low", piece);
        }
        NetworkSolution solved = builder.build().solve();
        Expect.close(
                rows * Math.sqrt(1.0 / (columns + 1)), solved.outflow("low").si(), 1e-8);
        Expect.close(
                100 - 100.0 * 2000 / (columns + 1),
                solved.head("n" + (7 * columns + 1999)).si(),
                1e-8);
        assertEquals(0, solved.flow("across" + (columns + 2)).si(), 1e-7);
    }

    @Test
    void aCascadeOfReducingValves() {
        int stages = 300;
        NetworkBuilder builder = water().reservoir("n0", head(1000));
        for (int i = 1; i <= stages; i++) {
            builder.junction("n" + i, Length.ZERO, q(0.001));
            builder.link("v" + i, "n" + (i - 1), "n" + i, Regulator.pressureReducing(pressure(1000 - i)));
        }
        NetworkSolution solved = builder.build().solve();
        Expect.close(0.001 * stages, solved.flow("v1").si(), 1e-9);
        Expect.close(1000 - stages, solved.head("n" + stages).si(), 1e-12);
    }

    @Test
    void aNetworkInWhichMostLinksAreValves() {
        for (int seed = 0; seed < 3; seed++) {
            RandomNetwork random = new RandomNetwork(seed, 500, RandomNetwork.Mix.VALVES_AND_SOFT_DEMANDS, 0.9, 0.9);
            SteadyState.verify(random.build().solve());
        }
    }

    @Test
    void copiesSolveAlikeOnManyThreads() {
        Network network = new RandomNetwork(7, 200, RandomNetwork.Mix.VALVES_AND_SOFT_DEMANDS).build();
        List<NetworkSolution> together = network.links().subList(0, 40).parallelStream()
                .map(link -> network.withClosed(link).solve())
                .toList();
        for (int i = 0; i < together.size(); i++) {
            assertEquals(network.withClosed("k" + i).solve(), together.get(i));
        }
    }

    /** FAULTS.md E8. A network that reaches the real limit takes seconds, so this one is given a lower one. */
    @Test
    void theSearchForValveModesHasALimit() {
        Network network = new RandomNetwork(0, 500, RandomNetwork.Mix.VALVES_AND_SOFT_DEMANDS, 0.9, 0.9).build();
        FlowProblem problem = Formulation.of(network, network.laws);
        assertEquals(30_000_000 / network.links().size(), problem.trialLimit);
        problem.trialLimit = 20;
        SolverResult result = Newton.solve(new ReducedProblem(problem), network.accuracy(), null);
        NoSolutionException failure = Expect.thrown(
                NoSolutionException.class, () -> Failures.requireConverged(network, result), "limit of work");
        assertEquals(NoSolutionException.Reason.NOT_CONVERGED, failure.reason());
        assertFalse(failure.subjects().isEmpty());
    }

    @Test
    void aSolveStopsWhenItsThreadIsInterruptedAndCanBeRepeated() {
        RandomNetwork random = new RandomNetwork(3, 200, RandomNetwork.Mix.VALVES_AND_SOFT_DEMANDS);
        Network network = random.build();
        // The first round stops in the ordering, and the second in the iteration.
        for (int round = 0; round < 2; round++) {
            Thread.currentThread().interrupt();
            try {
                assertThrows(CancellationException.class, network::solve);
            } finally {
                assertTrue(Thread.interrupted());
            }
            assertEquals(random.build().solve(), network.solve());
        }
    }
}
