package io.volute.pipes.network.internal.solver;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.graph.CoreLayout;
import io.volute.pipes.network.internal.sparse.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The part of a problem that Newton's method iterates, in the numbering of its {@link CoreLayout}. Immutable, so
 * any number of threads may solve it.
 *
 * <p>A tree whose flows follow from its demands is left out, and its demand is charged to the node it hangs from.
 * Emitters and pressure-driven demands become links to the datum, after the network's own.
 */
public final class ReducedProblem {
    final FlowProblem full;
    final CoreLayout layout;
    final int links;
    final int[] from;
    final int[] to;
    final int[] slots;
    final LinkLaw[] laws;

    /** Of the laws, what every iteration reads, kept side by side for the cache. */
    final Characteristic[] characteristics;

    final double[] offset;
    final double[] dropAtRest;
    final double[] initialIntercept;
    final double[] initialSlope;
    final boolean[] isHumpedOrUnbounded;

    final double[] low;
    final double[] high;

    /** The node whose potential a pressure valve controls, which is one of its ends; -1 for other links. */
    final int[] controlled;

    /** The potential at which a pressure valve holds that node. */
    final double[] setting;

    /** The links whose flow has a limit, and so can change mode. */
    final int[] limitedLinks;

    final int[] prescribedLinks;

    /** The machines with a hump in their curve, or no shut-off head. {@link Linearization} treats them apart. */
    final int[] humpedOrUnbounded;

    /** At each node, the negative of its own fixed demand and that of its trees. */
    final double[] inflow;

    final double[] fixedPotential;

    /** The flow in each link of the forest. */
    final double[] forestFlow;

    final double forestFlowSum;
    final Zones zones;
    private final LawTable table;
    private final Limits limits;

    /** The largest pressure among the data, and at least 1 Pa. */
    final double pressureScale;

    /** The largest flow that the data suggest. */
    final double expectedFlow;

    /** A floor under every scale of flow, far below what the data suggest, so that a network at rest converges. */
    final double flowFloor;

    /** Takes over a problem, which must not change afterward. */
    public ReducedProblem(FlowProblem full) {
        this(full, null);
    }

    /** The same. What has not changed since an earlier result is shared with its problem, and not worked out again. */
    public ReducedProblem(FlowProblem full, @Nullable SolverResult earlier) {
        this(full, layoutFor(full), earlier == null ? null : earlier.warmStart);
    }

    private ReducedProblem(FlowProblem full, CoreLayout layout, @Nullable WarmStart earlier) {
        this(full, layout, earlier == null ? null : earlier.like(full, layout));
    }

    private ReducedProblem(FlowProblem full, CoreLayout layout, @Nullable ReducedProblem like) {
        this.full = full;
        this.layout = layout;
        links = layout.links.length + full.outlets.size();
        table = like == null ? new LawTable(full, layout) : like.table.updated(full, layout);
        from = table.from;
        to = table.to;
        slots = table.slots;
        laws = table.laws;
        characteristics = table.characteristics;
        offset = table.offset;
        dropAtRest = table.dropAtRest;
        initialIntercept = table.initialIntercept;
        initialSlope = table.initialSlope;
        inflow = new double[layout.nodes];
        fixedPotential = new double[layout.nodes];
        forestFlow = new double[layout.forestLinks.length];
        forestFlowSum = chargeDemands();
        limits = like != null && like.table == table && like.full.hasSameLimits(full)
                ? like.limits
                : new Limits(full, layout, table);
        low = limits.low;
        high = limits.high;
        controlled = limits.controlled;
        setting = limits.setting;
        limitedLinks = limits.limitedLinks;
        prescribedLinks = limits.prescribedLinks;
        humpedOrUnbounded = limits.humpedOrUnbounded;
        isHumpedOrUnbounded = limits.isHumpedOrUnbounded;

        double demanded = Vectors.sumOfMagnitudes(inflow);
        double largest = Math.max(demanded, limits.largestFlow);
        pressureScale = Math.max(Math.max(1, Vectors.largest(fixedPotential)), limits.largestDrop);
        expectedFlow = largest > 0 ? largest : 1;
        flowFloor = 1e-3
                * Math.min(demanded > 0 ? Math.min(demanded, limits.smallestFlow) : limits.smallestFlow, expectedFlow);
        zones = like != null && like.limits.joinsAlike(limits) ? like.zones : new Zones(this);
    }

    /** This problem with other fixed demands, by node. It shares the tables that demands do not change. */
    public ReducedProblem withDemands(double[] demands) {
        return new ReducedProblem(new FlowProblem(full, demands), layout, this);
    }

    private static CoreLayout layoutFor(FlowProblem full) {
        boolean[] hasOutlet = new boolean[full.demand.length];
        for (FlowProblem.Outlet outlet : full.outlets) {
            hasOutlet[outlet.node()] = true;
        }
        return full.topology.layout(hasOutlet, full.low, full.high);
    }

    private double chargeDemands() {
        int[] inlets = full.topology.from;
        int[] outlets = full.topology.to;
        int[] forestNodes = layout.forestNodes;
        int[] forestLinks = layout.forestLinks;
        double[] carried = full.demand.clone();
        double sum = 0;
        for (int i = 0; i < forestNodes.length; i++) {
            int node = forestNodes[i];
            int link = forestLinks[i];
            double flow = carried[node];
            forestFlow[i] = outlets[link] == node ? flow : -flow;
            carried[inlets[link] ^ outlets[link] ^ node] += flow;
            sum += Math.abs(flow);
        }
        int[] coreNode = layout.coreNode;
        double[] arriving = inflow;
        for (int node = 0, junctions = layout.junctions; node < carried.length; node++) {
            int core = coreNode[node];
            if (core >= 0) {
                arriving[core] = -carried[node];
                if (core > junctions) {
                    fixedPotential[core] = full.fixedPotential[node];
                }
            }
        }
        return sum;
    }

    /** Whether each link joins the same nodes as in another problem. */
    boolean isNumberedLike(FlowProblem other, CoreLayout itsLayout) {
        if (layout != itsLayout || full.outlets.size() != other.outlets.size()) {
            return false;
        }
        for (int i = 0; i < full.outlets.size(); i++) {
            if (full.outlets.get(i).node() != other.outlets.get(i).node()) {
                return false;
            }
        }
        return true;
    }

    boolean isLimited(int link) {
        return low[link] > Double.NEGATIVE_INFINITY || high[link] < Double.POSITIVE_INFINITY;
    }

    /** Whether the link's flow is prescribed, as a closed link's is. */
    boolean isPrescribed(int link) {
        return low[link] == high[link];
    }

    boolean isFixed(int node) {
        return node >= layout.junctions;
    }

    /** 1 for a reducing valve, which throttles above its setting, and -1 for a sustaining one. */
    int side(int valve) {
        return controlled[valve] == to[valve] ? 1 : -1;
    }

    /** The end of a pressure valve that it does not control. */
    int freeEnd(int valve) {
        return from[valve] ^ to[valve] ^ controlled[valve];
    }
}
