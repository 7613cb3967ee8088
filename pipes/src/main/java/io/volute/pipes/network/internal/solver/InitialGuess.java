package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.graph.CoreLayout;
import io.volute.pipes.network.internal.sparse.Vectors;

/** The modes, flows and potentials with which an iteration begins. */
final class InitialGuess {
    private InitialGuess() {}

    /** Each link in its most common mode: demands met, flow-control and reducing valves at work, the rest open. */
    static void cold(Iterate now, ActiveSet activeSet) {
        ReducedProblem reduced = now.reduced;
        System.arraycopy(reduced.fixedPotential, 0, now.potential, 0, now.potential.length);
        Vectors.fill(now.controller, -1);
        now.modesChanged = true;
        now.pressureScale = reduced.pressureScale;
        now.flowScale = reduced.expectedFlow;
        // No other link is ever anything but open.
        for (int link : reduced.prescribedLinks) {
            now.mode[link] = LinkMode.PRESCRIBED;
        }
        for (int link : reduced.limitedLinks) {
            now.mode[link] = now.mode[link] == LinkMode.PRESCRIBED ? LinkMode.PRESCRIBED : LinkMode.OPEN;
        }
        for (int link : reduced.limitedLinks) {
            if (now.mode[link] == LinkMode.PRESCRIBED) {
                continue;
            }
            if (reduced.controlled[link] == reduced.to[link]) {
                activeSet.change(link, LinkMode.REGULATING);
            } else if (reduced.high[link] > 0 && reduced.high[link] < Double.POSITIVE_INFINITY) {
                activeSet.change(link, LinkMode.AT_UPPER);
            }
        }
    }

    /** As much of an earlier result for the same topology as still fits the limits. */
    static void warm(SolverResult earlier, Iterate now, ActiveSet activeSet) {
        ReducedProblem reduced = now.reduced;
        CoreLayout layout = reduced.layout;
        for (int node = 0; node < layout.coreNode.length; node++) {
            int coreNode = layout.coreNode[node];
            if (coreNode >= 0 && !reduced.isFixed(coreNode)) {
                now.potential[coreNode] = earlier.potential(node);
            }
        }
        now.modesChanged = true;
        int i = 0;
        for (int link : layout.links) {
            resume(now, activeSet, i++, earlier.flow(link), earlier.mode[link]);
        }
        for (FlowProblem.Outlet outlet : reduced.full.outlets) {
            double emitted = earlier.emitted(outlet.node());
            double flow = outlet.isEmitter() ? emitted : earlier.outflow(outlet.node()) - emitted;
            byte mode = flow <= outlet.low()
                    ? LinkMode.AT_LOWER
                    : flow >= outlet.high() ? LinkMode.AT_UPPER : LinkMode.OPEN;
            resume(now, activeSet, i++, flow, mode);
        }
        for (int link = 0; link < reduced.links; link++) {
            now.nodalDrop[link] = now.dropBetweenNodes(link);
        }
        now.pressureScale = Math.max(reduced.pressureScale, Vectors.largest(now.potential));
        now.flowScale = Math.max(reduced.flowFloor, Vectors.largest(now.flow));
    }

    private static void resume(Iterate now, ActiveSet activeSet, int link, double flow, byte mode) {
        ReducedProblem reduced = now.reduced;
        now.flow[link] = now.withinLimits(link, flow);
        if (reduced.isPrescribed(link)) {
            now.mode[link] = LinkMode.PRESCRIBED;
        } else if ((mode == LinkMode.AT_LOWER && Double.isFinite(reduced.low[link]))
                || (mode == LinkMode.AT_UPPER && Double.isFinite(reduced.high[link]))
                || (mode == LinkMode.REGULATING && reduced.controlled[link] >= 0)) {
            activeSet.change(link, mode);
        }
    }
}
