package io.volute.pipes.network.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ValveGraphTest {
    /** A main valve into zone 1, a branch straight back, and one back through zone 2. Zone 3 is a dead end. */
    private final ValveGraph graph = new ValveGraph(4, new int[] {0, 1, 1, 2, 2}, new int[] {1, 0, 2, 0, 3});

    private static int[] sorted(int[] valves) {
        return Arrays.stream(valves).sorted().toArray();
    }

    @Test
    void aValveIntoADeadEndIsOnNoRoute() {
        assertArrayEquals(new int[] {4}, graph.offRoute());
    }

    @Test
    void onlyTheSumRoundACycleCanBeShort() {
        assertArrayEquals(new int[0], graph.shortCycle(new double[] {-5, 9, 4, 1, -7}, 1e-9));
        assertArrayEquals(new int[] {0, 2, 3}, sorted(graph.shortCycle(new double[] {-6, 9, 4, 1, -7}, 1e-9)));
    }

    @Test
    void ofValvesWithinOneZoneTheShortestIsNamedIfItIsBeyondTheTolerance() {
        ValveGraph loops = new ValveGraph(1, new int[3], new int[3]);
        assertArrayEquals(new int[] {0}, loops.shortCycle(new double[] {-3, -2, 1}, 0.1));
        assertArrayEquals(new int[] {1}, loops.shortCycle(new double[] {-2, -3, -1}, 0.1));
        assertArrayEquals(new int[0], loops.shortCycle(new double[] {-0.05, 0, 1}, 0.1));
    }

    /** The two cycles have 4 and 10 to spare. */
    @Test
    void eachValveInTurnTakesAsLittleAsItCan() {
        ValveGraph routes = new ValveGraph(3, new int[] {0, 1, 1, 2}, new int[] {1, 0, 2, 0});
        double[] surplus = {-5, 9, 17, -2};
        assertArrayEquals(new double[] {0, 4, 0, 10}, routes.shared(surplus, 1e-9, new int[] {0, 1, 2, 3}));
        assertArrayEquals(new double[] {4, 0, 6, 0}, routes.shared(surplus, 1e-9, new int[] {3, 1, 2, 0}));
    }
}
