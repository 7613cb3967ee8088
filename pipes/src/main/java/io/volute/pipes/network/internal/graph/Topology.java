package io.volute.pipes.network.internal.graph;

import io.volute.core.ArgumentException;
import io.volute.core.internal.NameIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of a network's nodes and links, and which nodes each link joins. Its arrays never change. */
public final class Topology {
    public final List<String> nodeNames;
    public final List<String> linkNames;

    /** Whether each node has a fixed head. */
    public final boolean[] fixed;

    public final int[] from;
    public final int[] to;
    private final NameIndex nodeIndex;
    private final NameIndex linkIndex;
    private @Nullable ForestCore partition;
    private @Nullable Incidence incidence;
    private volatile @Nullable CoreLayout latest;
    private volatile @Nullable Topology variant;

    /** Keeps the indexes and the arrays. */
    public Topology(NameIndex nodeIndex, NameIndex linkIndex, boolean[] fixed, int[] from, int[] to) {
        this.nodeIndex = nodeIndex;
        this.linkIndex = linkIndex;
        this.fixed = fixed;
        this.from = from;
        this.to = to;
        nodeNames = Collections.unmodifiableList(nodeIndex.names(0, fixed.length));
        linkNames = Collections.unmodifiableList(linkIndex.names(0, from.length));
    }

    /** The same graph with other heads fixed. The latest is kept, so that a series of steps is ordered once. */
    public Topology withFixed(boolean[] others) {
        Topology known = variant;
        if (known == null || !Arrays.equals(known.fixed, others)) {
            known = new Topology(nodeIndex, linkIndex, others, from, to);
            variant = known;
        }
        return known;
    }

    public int node(String name) {
        return find(nodeIndex, "node", name);
    }

    public int link(String name) {
        return find(linkIndex, "link", name);
    }

    private static int find(NameIndex index, String kind, String name) {
        int found = index.numberOf(name);
        if (found == NameIndex.ABSENT) {
            throw ArgumentException.of(kind, "there is no " + kind + " named \"" + name + "\"")
                    .withPart(name);
        }
        return found;
    }

    public boolean hasSameNames(Topology other) {
        return (nodeIndex == other.nodeIndex || nodeNames.equals(other.nodeNames))
                && (linkIndex == other.linkIndex || linkNames.equals(other.linkNames));
    }

    public int otherEnd(int link, int node) {
        return from[link] ^ to[link] ^ node;
    }

    /** The links that end at a node. */
    public synchronized int[] linksAt(int node) {
        if (incidence == null) {
            incidence = new Incidence(fixed.length, null, from, to);
        }
        return Arrays.copyOfRange(incidence.links, incidence.start[node], incidence.start[node + 1]);
    }

    /** At each node, what the links bring less what they take. */
    public double[] netInflows(double[] flows) {
        double[] arriving = new double[fixed.length];
        for (int link = 0; link < flows.length; link++) {
            arriving[from[link]] -= flows[link];
            arriving[to[link]] += flows[link];
        }
        return arriving;
    }

    /**
     * The layout of the core, widened by every path through the forest to a marked node or a limited link: demands
     * alone do not fix the flows there. It marks the nodes on those paths too. The latest layout is kept for the next
     * copy.
     */
    public CoreLayout layout(boolean[] marked, double[] low, double[] high) {
        ForestCore split = partition();
        BitSet iterated = new BitSet();
        for (int i = 0; i < split.forestNodes.length; i++) {
            int link = split.forestLinks[i];
            if (marked[split.forestNodes[i]]
                    || low[link] > Double.NEGATIVE_INFINITY
                    || high[link] < Double.POSITIVE_INFINITY) {
                iterated.set(i);
                marked[otherEnd(link, split.forestNodes[i])] = true;
            }
        }
        CoreLayout layout = latest;
        if (layout == null || !layout.iterated.equals(iterated)) {
            layout = new CoreLayout(this, split, iterated);
            latest = layout;
        }
        return layout;
    }

    private synchronized ForestCore partition() {
        if (partition == null) {
            partition = new ForestCore(this);
        }
        return partition;
    }
}
