package io.volute.pipes.network.internal.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TopologyTest {
    /** A ring a-b-c fed from a source, and the dead end c-d-e. */
    private static Topology ringWithTail() {
        Topology.Builder builder = new Topology.Builder(6, 6, fault -> {
            throw fault;
        });
        for (String node : List.of("s", "a", "b", "c", "d", "e")) {
            builder.addNode(node, node.equals("s"));
        }
        for (String link : List.of("sa", "ab", "bc", "ca", "cd", "ed")) {
            builder.addLink(link, link.substring(0, 1), link.substring(1));
        }
        return builder.build();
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
