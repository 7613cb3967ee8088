package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.sparse.Vectors;

/**
 * The flows, potentials and modes of one solve so far, and the step under consideration.
 *
 * <p>Trial modes can cut a part off from every fixed head. Its potentials then have no solution: they run off to minus
 * infinity if it lacks flow, and to plus infinity if it has too much. As in the big-M method, each potential is
 * therefore a finite value plus a <i>drift</i> times an infinite M, and comparisons look at the drift first. That tells
 * which valve on the border must open.
 */
final class Iterate {
    /** The downward drift of a cut-off part whose flows balance, as if it had a vanishing demand. */
    static final double BALANCED_DRIFT = 1;

    /** The size of the drift when they do not balance. */
    static final double UNBALANCED_DRIFT = 1e6;

    /** Drifts that differ by less than this fraction are the same drift. */
    private static final double SAME_DRIFT = 1e-9;

    final ReducedProblem reduced;

    final double[] flow;
    final double[] potential;
    final byte[] mode;

    /** For each link, the potential at its inlet less that at its outlet after the latest step. */
    final double[] nodalDrop;

    /** The valve that regulates each node, or -1. */
    final int[] controller;

    /** Each link's law as a straight line through {@code (flow, drop)}. */
    final double[] drop;

    final double[] slope;

    /** Each law's drop at zero flow: the problem's own array, unless the laws are corrected. */
    final double[] dropAtRest;

    /** The flows, and the changes of potential, that satisfy those lines in the present modes. */
    final double[] nextFlow;

    final double[] step;

    /** Each node's drift; zero where it has a path to a fixed head. */
    final double[] drift;

    /** At each regulated node, the drift of the flow through its valve. */
    final double[] valveDrift;

    /** Whether any mode has changed since the latest trial. */
    boolean modesChanged;

    /** Whether any node is {@linkplain #isUnbalanced unbalanced}. */
    boolean unbalanced;

    /** Whether the solve began without an earlier one, and so may be the first in its JVM. */
    boolean isCold;

    /** How many entries the loops of this step take at a time: see {@link Vectors#SHORT_STRIP}. */
    int strip = Vectors.LONG_STRIP;

    double pressureScale;
    double flowScale;

    /** Differences below these may be round-off, and change no mode. */
    double flowTolerance;

    double pressureTolerance;

    Iterate(ReducedProblem reduced, boolean correctsLaws) {
        this.reduced = reduced;
        dropAtRest = correctsLaws ? reduced.dropAtRest.clone() : reduced.dropAtRest;
        flow = new double[reduced.links];
        mode = new byte[reduced.links];
        drop = new double[reduced.links];
        nodalDrop = new double[reduced.links];
        slope = new double[reduced.links];
        nextFlow = new double[reduced.links];
        potential = reduced.fixedPotential.clone();
        controller = new int[potential.length];
        Vectors.fill(controller, -1);
        step = new double[potential.length];
        drift = new double[potential.length];
        valveDrift = new double[potential.length];
        pressureScale = reduced.pressureScale;
        flowScale = reduced.expectedFlow;
    }

    /** The drop in potential from a link's inlet to its outlet. */
    double dropBetweenNodes(int link) {
        return potential[reduced.from[link]] - potential[reduced.to[link]];
    }

    /** Whether the node is in a part that has no path to a fixed head, and flows that do not balance. */
    boolean isUnbalanced(int node) {
        return Math.abs(drift[node]) > 2 * BALANCED_DRIFT;
    }

    /** Whether a link lies inside such a part, where its flow means nothing yet. */
    boolean isInUnbalancedPart(int link) {
        return unbalanced && isUnbalanced(reduced.from[link]) && driftAcross(link) == 0;
    }

    /** The drift at a link's inlet less that at its outlet. */
    double driftAcross(int link) {
        double inlet = drift[reduced.from[link]];
        double rate = inlet - drift[reduced.to[link]];
        return Math.abs(rate) > SAME_DRIFT * Math.abs(inlet) ? rate : 0;
    }

    double withinLimits(int link, double value) {
        return Math.max(reduced.low[link], Math.min(reduced.high[link], value));
    }
}
