package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A network in numbers: a law and limits of flow for each link, a demand or a fixed potential at each node. */
public final class FlowProblem {
    /** An emitter, a pressure-driven demand or the filling of a tank, with the limits of its flow. */
    record Outlet(int node, LinkLaw law, double low, double high, boolean isEmitter) {}

    /** A valve that keeps its outlet at or below a potential, or else its inlet at or above one. */
    record PressureValve(int link, boolean isReducing, double setting) {}

    final Topology topology;
    final LinkLaw[] laws;
    final double[] low;
    final double[] high;
    final double[] fixedPotential;
    final double[] demand;
    final List<Outlet> outlets;
    final List<PressureValve> pressureValves;

    /** The most trials that one solve may spend on modes that prove wrong: fewer as the network grows, down to 600. */
    public int trialLimit;

    /** Starts with no limit on any flow. Keeps the arrays: a law for each link, and a fixed demand for each node. */
    public FlowProblem(Topology topology, LinkLaw[] laws, double[] demand) {
        this.topology = topology;
        this.laws = laws;
        trialLimit = Math.max(600, 30_000_000 / Math.max(1, laws.length));
        low = new double[laws.length];
        high = new double[laws.length];
        Vectors.fill(low, Double.NEGATIVE_INFINITY);
        Vectors.fill(high, Double.POSITIVE_INFINITY);
        fixedPotential = new double[topology.fixed.length];
        this.demand = demand;
        outlets = new ArrayList<>();
        pressureValves = new ArrayList<>();
    }

    /** Shares all but its fixed demands with a problem that is complete. */
    FlowProblem(FlowProblem base, double[] demand) {
        topology = base.topology;
        laws = base.laws;
        trialLimit = base.trialLimit;
        low = base.low;
        high = base.high;
        fixedPotential = base.fixedPotential;
        outlets = base.outlets;
        pressureValves = base.pressureValves;
        this.demand = demand;
    }

    /** Sets the potential of a node of fixed head. */
    public void fix(int node, double potential) {
        fixedPotential[node] = potential;
    }

    /** Adds a demand that follows a law from nothing up to its full flow. */
    public void drawUpTo(int node, double flow, LinkLaw law) {
        outlets.add(new Outlet(node, law, 0, flow, false));
    }

    /** Adds an emitter whose flow does not fall below {@code low}. */
    public void emit(int node, LinkLaw law, double low) {
        outlets.add(new Outlet(node, law, low, Double.POSITIVE_INFINITY, true));
    }

    /** Makes a node a tank whose potential is this without inflow, and rises by so much for each unit of it. */
    public void store(int node, double potential, double slope) {
        double flow = 0;
        for (int link : topology.linksAt(node)) {
            flow = Math.max(flow, laws[link].typicalFlow);
        }
        flow = flow > 0 ? flow : 1;
        LinkLaw law = LinkLaw.ofOutflow(potential, flow, slope * flow, 1);
        outlets.add(new Outlet(node, law, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false));
    }

    /** Narrows the limits of a link's flow. */
    public void limit(int link, double atLeast, double atMost) {
        low[link] = Math.max(low[link], atLeast);
        high[link] = Math.min(high[link], atMost);
    }

    /** Prescribes a link's flow, whatever its limits were. */
    public void prescribe(int link, double flow) {
        low[link] = flow;
        high[link] = flow;
    }

    /** Lifts the limits of a link's flow. */
    public void release(int link) {
        low[link] = Double.NEGATIVE_INFINITY;
        high[link] = Double.POSITIVE_INFINITY;
    }

    /** Makes a link a pressure-reducing valve. */
    public void reduce(int link, double outletPotential) {
        limit(link, 0, Double.POSITIVE_INFINITY);
        pressureValves.add(new PressureValve(link, true, outletPotential));
    }

    /** Makes a link a pressure-sustaining valve. */
    public void sustain(int link, double inletPotential) {
        limit(link, 0, Double.POSITIVE_INFINITY);
        pressureValves.add(new PressureValve(link, false, inletPotential));
    }

    /** Of problems without outlets. */
    boolean hasSameLimits(FlowProblem other) {
        return Arrays.equals(low, other.low)
                && Arrays.equals(high, other.high)
                && pressureValves.equals(other.pressureValves);
    }
}
