package io.volute.pipes.network.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.volute.core.internal.NameIndex;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TopologyTest {
    /** A ring a-b-c fed from a source, and the dead end c-d-e. */
    private static Topology ringWithTail() {
        NameIndex nodes = new NameIndex(6);
        List.of("s", "a", "b", "c", "d", "e").forEach(nodes::addIfAbsent);
        NameIndex links = new NameIndex(6);
        List.of("sa", "ab", "bc", "ca", "cd", "ed").forEach(links::addIfAbsent);
        boolean[] fixed = {true, false, false, false, false, false};
        return new Topology(nodes, links, fixed, new int[] {0, 1, 2, 3, 3, 5}, new int[] {1, 2, 3, 1, 4, 4});
    }

    private static CoreLayout layout(Topology topology, int markedNode) {
        boolean[] marked = new boolean[6];
        marked[markedNode] = true;
        double[] low = new double[6];
        double[] high = new double[6];
        Arrays.fill(low, Double.NEGATIVE_INFINITY);
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        return topology.layout(marked, low, high);
    }

    @Test
    void aDeadEndIsIteratedOnlyAsFarAsItsLastOutlet() {
        Topology topology = ringWithTail();
        assertArrayEquals(new int[] {5, 4}, layout(topology, topology.node("b")).forestNodes);
        assertArrayEquals(new int[] {5}, layout(topology, topology.node("d")).forestNodes);
        CoreLayout whole = layout(topology, topology.node("e"));
        assertArrayEquals(new int[0], whole.forestNodes);
        // One entry for each link between two junctions: neither a triangle nor a tail fills in.
        assertEquals(5, whole.pattern.entries());
    }

    @Test
    void theLatestLayoutAndTheLatestVariantAreKept() {
        Topology topology = ringWithTail();
        assertSame(layout(topology, 1), layout(topology, 2));
        Topology floating = topology.withFixed(new boolean[6]);
        assertSame(floating, topology.withFixed(new boolean[6]));
        assertArrayEquals(topology.fixed, topology.withFixed(topology.fixed).fixed);
    }
}
