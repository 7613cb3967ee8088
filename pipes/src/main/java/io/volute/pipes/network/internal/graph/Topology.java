package io.volute.pipes.network.internal.graph;

import io.volute.core.ArgumentException;
import io.volute.core.internal.NameIndex;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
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

    private Topology(NameIndex nodeIndex, NameIndex linkIndex, boolean[] fixed, int[] from, int[] to) {
        this.nodeIndex = nodeIndex;
        this.linkIndex = linkIndex;
        this.fixed = fixed;
        this.from = from;
        this.to = to;
        nodeNames = nodeIndex.names();
        linkNames = linkIndex.names();
    }

    /** Takes every node, and then every link. Reports each repeated or unknown name as a fault; an unknown end is -1. */
    public static final class Builder {
        private final NameIndex nodeIndex;
        private final NameIndex linkIndex;
        private final boolean[] fixed;
        private final int[] from;
        private final int[] to;
        private final Consumer<RuntimeException> faults;
        private int nodes;
        private int links;

        public Builder(int nodeCount, int linkCount, Consumer<RuntimeException> faults) {
            nodeIndex = new NameIndex(nodeCount);
            linkIndex = new NameIndex(linkCount);
            fixed = new boolean[nodeCount];
            from = new int[linkCount];
            to = new int[linkCount];
            this.faults = faults;
        }

        public void addNode(String name, boolean hasFixedHead) {
            if (nodeIndex.addIfAbsent(name) != NameIndex.ABSENT) {
                reportRepeated("nodes", name, nodeIndex, nodes);
            }
            fixed[nodes++] = hasFixedHead;
        }

        public void addLink(String name, String inlet, String outlet) {
            addJoining(name, end(name, inlet), end(name, outlet));
        }

        /** The same, between nodes given by their numbers. */
        public void addLink(String name, int inlet, int outlet) {
            boolean joinsTwo = inlet >= 0 && inlet < nodes && outlet >= 0 && outlet < nodes && inlet != outlet;
            if (!joinsTwo) {
                reportEnds(name, inlet, outlet);
            }
            addJoining(name, joinsTwo ? inlet : NameIndex.ABSENT, joinsTwo ? outlet : NameIndex.ABSENT);
        }

        private void addJoining(String name, int inlet, int outlet) {
            from[links] = inlet;
            to[links] = outlet;
            if (linkIndex.addIfAbsent(name) != NameIndex.ABSENT) {
                reportRepeated("links", name, linkIndex, links);
            }
            links++;
        }

        private void reportEnds(String link, int inlet, int outlet) {
            faults.accept(ArgumentException.of(
                            "node",
                            "link \"" + link + "\" joins nodes " + inlet + " and " + outlet
                                    + ", but must join two different nodes from 0 to " + (nodes - 1))
                    .withPart(link));
        }

        public Topology build() {
            return new Topology(nodeIndex, linkIndex, fixed, from, to);
        }

        private void reportRepeated(String kind, String name, NameIndex index, int number) {
            faults.accept(ArgumentException.of("name", "two " + kind + " are named \"" + name + "\"")
                    .withPart(name));
            // A placeholder keeps the later numbers right, for the checks that follow.
            index.addIfAbsent("\0" + number);
        }

        private void reportUnknown(String link, String node) {
            faults.accept(ArgumentException.of(
                            "node", "link \"" + link + "\" joins \"" + node + "\", but there is no node of that name")
                    .withPart(link));
        }

        private int end(String link, String node) {
            int index = nodeIndex.numberOf(node);
            if (index == NameIndex.ABSENT) {
                reportUnknown(link, node);
            }
            return index;
        }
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
        return this == other || (nodeNames.equals(other.nodeNames) && linkNames.equals(other.linkNames));
    }

    public int otherEnd(int link, int node) {
        return from[link] ^ to[link] ^ node;
    }

    /** The links that end at a node. */
    public synchronized int[] linksAt(int node) {
        if (incidence == null) {
            incidence = new Incidence(fixed.length, from, to, null);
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
