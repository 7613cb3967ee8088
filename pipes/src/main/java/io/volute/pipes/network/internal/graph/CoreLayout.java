package io.volute.pipes.network.internal.graph;

import io.volute.pipes.network.internal.sparse.FactorPattern;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.BitSet;

/**
 * The numbering of the core, the part of a network that Newton's method iterates, and the pattern of its matrix.
 *
 * <p>The core's junctions are numbered by their columns. Next comes the datum, a node of zero potential into which
 * outflows discharge, and then the nodes of fixed head.
 */
public final class CoreLayout {
    /** The entries of the forest that are iterated with the core, because demands alone do not fix their flows. */
    final BitSet iterated;

    public final FactorPattern pattern;

    /** The number of junctions in the core, and so the number of the datum. */
    public final int junctions;

    /** The count of junctions, datum and fixed heads. */
    public final int nodes;

    /** The number in the core of each node of the network, or -1. */
    public final int[] coreNode;

    /** The links of the network that are in the core, in ascending order. */
    public final int[] links;

    /** For each of {@link #links}, the numbers of its two ends in the core. */
    public final int[] from;

    public final int[] to;

    /** For each of {@link #links}, the slot of its weight in the matrix. */
    public final int[] slots;

    /** The junctions outside the core, each before the node it hangs from. */
    public final int[] forestNodes;

    /** The link by which each of {@link #forestNodes} hangs. */
    public final int[] forestLinks;

    CoreLayout(Topology topology, ForestCore partition, BitSet iterated) {
        this.iterated = iterated;
        forestNodes = without(partition.forestNodes, iterated);
        forestLinks = without(partition.forestLinks, iterated);
        boolean[] fixed = topology.fixed;
        nodes = fixed.length - forestNodes.length + 1;

        // The junctions get their vertices in any order, the fixed heads their final numbers, and the forest one spare.
        int[] vertex = new int[fixed.length];
        for (int node : forestNodes) {
            vertex[node] = nodes;
        }
        int count = 0;
        for (int node = 0, head = nodes; node < fixed.length; node++) {
            if (vertex[node] == 0) {
                vertex[node] = fixed[node] ? --head : count++;
            }
        }
        junctions = count;
        int[] inlets = Vectors.gather(vertex, topology.from);
        int[] outlets = Vectors.gather(vertex, topology.to);
        pattern = FactorPattern.of(junctions, inlets, outlets);

        int[] number = pattern.columnsOfVertices(nodes + 1);
        for (int head = junctions; head < nodes; head++) {
            number[head] = head;
        }
        number[nodes] = -1;
        coreNode = Vectors.gather(number, vertex);
        links = new int[inlets.length - forestLinks.length];
        for (int link = 0, i = 0, spare = nodes; link < inlets.length; link++) {
            if (inlets[link] != spare && outlets[link] != spare) {
                links[i++] = link;
            }
        }
        from = Vectors.gather(number, Vectors.gather(inlets, links));
        to = Vectors.gather(number, Vectors.gather(outlets, links));
        slots = pattern.slots(from, to);
    }

    private static int[] without(int[] all, BitSet leftOut) {
        int[] rest = new int[all.length - leftOut.cardinality()];
        int first = 0;
        int kept = 0;
        for (int end = leftOut.nextSetBit(0); end >= 0; end = leftOut.nextSetBit(first)) {
            System.arraycopy(all, first, rest, kept, end - first);
            kept += end - first;
            first = end + 1;
        }
        System.arraycopy(all, first, rest, kept, all.length - first);
        return rest;
    }
}
