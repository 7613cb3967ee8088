package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.graph.Incidence;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The core contracted, by union-find, along every link that cannot change mode: a small graph on which to ask what is
 * cut off. Zone 0 holds the fixed heads; a node that a pressure valve controls is a zone by itself.
 */
final class Zones {
    final int count;
    final int[] zoneOf;

    /** One node of each zone. */
    final int[] member;

    /** The links from each zone to others, but for those whose flow is prescribed. */
    final Incidence borders;

    Zones(ReducedProblem reduced) {
        int nodes = reduced.layout.nodes;
        int datum = reduced.layout.junctions;
        boolean[] alone = new boolean[nodes];
        for (int link : reduced.limitedLinks) {
            if (reduced.controlled[link] >= 0) {
                alone[reduced.controlled[link]] = true;
            }
        }
        int[] parent = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            parent[node] = node < datum ? node : datum;
        }
        BitSet unjoined = new BitSet();
        for (int first = 0; first < reduced.links; first += Vectors.SHORT_STRIP) {
            joinEnds(first, Math.min(first + Vectors.SHORT_STRIP, reduced.links), reduced, alone, parent, unjoined);
        }
        int[] zone = new int[nodes];
        int[] members = new int[datum + 1];
        int zones = 0;
        // Each node's parent has a higher number.
        for (int node = datum; node >= 0; node--) {
            if (parent[node] == node) {
                members[zones] = node;
                zone[node] = zones++;
            } else {
                zone[node] = zone[parent[node]];
            }
        }
        zoneOf = zone;
        count = zones;
        member = Arrays.copyOf(members, zones);

        int[] links = new int[unjoined.cardinality()];
        int found = 0;
        for (int i = unjoined.nextSetBit(0); i >= 0; i = unjoined.nextSetBit(i + 1)) {
            if (zone[reduced.from[i]] != zone[reduced.to[i]] && !reduced.isPrescribed(i)) {
                links[found++] = i;
            }
        }
        links = Arrays.copyOf(links, found);
        borders = new Incidence(
                zones,
                links,
                Vectors.gather(zone, Vectors.gather(reduced.from, links)),
                Vectors.gather(zone, Vectors.gather(reduced.to, links)));
    }

    private static void joinEnds(
            int first, int end, ReducedProblem reduced, boolean[] alone, int[] parent, BitSet unjoined) {
        for (int link = first; link < end; link++) {
            int from = reduced.from[link];
            int to = reduced.to[link];
            if (reduced.isLimited(link) || alone[from] || alone[to]) {
                unjoined.set(link);
            } else {
                int a = root(parent, from);
                int b = root(parent, to);
                parent[a < b ? a : b] = a < b ? b : a;
            }
        }
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
