package io.volute.pipes.network.internal.graph;

import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;

/**
 * The forest-core partition (Simpson, Elhay and Alexander 2014): the dead-end trees, whose flows follow from their
 * demands, and the looped core that they hang from.
 */
final class ForestCore {
    /** The junctions of the forest, each before the node it hangs from. */
    final int[] forestNodes;

    /** The link by which each of {@link #forestNodes} hangs. */
    final int[] forestLinks;

    ForestCore(Topology topology) {
        int size = topology.fixed.length;
        int[] degree = new int[size];
        // The XOR of a node's remaining links is the link itself once only one is left.
        int[] lastLink = new int[size];
        int[] from = topology.from;
        int[] to = topology.to;
        for (int link = 0; link < from.length; link++) {
            int inlet = from[link];
            int outlet = to[link];
            degree[inlet]++;
            degree[outlet]++;
            lastLink[inlet] ^= link;
            lastLink[outlet] ^= link;
        }
        int[] peeled = new int[size];
        int count = 0;
        for (int start = 0; start < size; start++) {
            int node = start;
            while (degree[node] == 1 && !topology.fixed[node]) {
                peeled[count++] = node;
                degree[node] = -1;
                int link = lastLink[node];
                node ^= from[link] ^ to[link];
                degree[node]--;
                lastLink[node] ^= link;
            }
        }
        forestNodes = Arrays.copyOf(peeled, count);
        forestLinks = Vectors.gather(lastLink, forestNodes);
    }
}
