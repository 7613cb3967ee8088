package io.volute.pipes.network.internal.solver;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.graph.CoreLayout;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Spreads a converged iterate over the whole network, and checks it afresh: every link's drop from its element, every
 * mode against those drops, and the balance of mass at every node.
 */
final class SolutionCheck {
    /** Every step balances mass but for round-off, so this fraction of the largest flow serves at any accuracy. */
    private static final double MASS_TOLERANCE = 1e-10;

    private final Iterate now;
    private final ReducedProblem reduced;
    private final CoreLayout layout;
    private final FlowProblem problem;
    private final ActiveSet activeSet;
    private final Connectivity connectivity;
    private final @Nullable CorrectedLaws corrected;
    private final SolverResult result;
    private final int strip;
    private final BitSet beyondData = new BitSet();

    SolutionCheck(Iterate now, ActiveSet activeSet, Connectivity connectivity, @Nullable CorrectedLaws corrected) {
        this.now = now;
        this.corrected = corrected;
        this.activeSet = activeSet;
        this.connectivity = connectivity;
        strip = now.isCold ? Vectors.SHORT_STRIP : Vectors.LONG_STRIP;
        reduced = now.reduced;
        layout = reduced.layout;
        problem = reduced.full;
        result = new SolverResult(layout.coreNode.length, problem.laws.length, !problem.outlets.isEmpty());
    }

    /** The result, or null if the iterate is not a solution to that accuracy. */
    @Nullable
    SolverResult run(double accuracy, int iterations) {
        connectivity.findCutOff();
        double energy = checkCoreLinks();
        Vectors.fill(now.step, 0);
        now.pressureTolerance = accuracy * now.pressureScale;
        if (!(energy <= now.pressureTolerance) || activeSet.countViolations() > 0) {
            return null;
        }
        spreadOverNodes();
        if (!descendForest()) {
            return SolverResult.failed(SolverResult.Failure.OVERFLOW, beyondData, iterations);
        }
        double mass = balanceMass();
        if (!(mass <= MASS_TOLERANCE * Math.max(reduced.flowFloor, Vectors.largest(result.flow)))) {
            return null;
        }
        result.conclude(iterations, mass, energy, beyondData);
        return result;
    }

    /** Returns the largest residual of energy. */
    private double checkCoreLinks() {
        double worst = 0;
        for (int first = 0; first < reduced.links; first += strip) {
            worst = checkCoreLinks(first, Math.min(first + strip, reduced.links), worst);
        }
        return worst;
    }

    private double checkCoreLinks(int first, int end, double soFar) {
        double worst = soFar;
        double[] potential = now.potential;
        int[] links = layout.links;
        for (int i = first; i < end; i++) {
            byte mode = now.mode[i];
            int link = i < links.length ? links[i] : -1;
            if (mode == LinkMode.OPEN && corrected == null) {
                now.drop[i] = dropOf(reduced.characteristics[i], now.flow[i], link) + reduced.offset[i];
            } else if (mode != LinkMode.PRESCRIBED) {
                now.drop[i] = unusualDrop(i, link);
            }
            if (mode == LinkMode.OPEN && !(now.unbalanced && now.isInUnbalancedPart(i))) {
                double residual = Math.abs(potential[reduced.from[i]] - potential[reduced.to[i]] - now.drop[i]);
                worst = residual <= worst ? worst : Math.max(worst, residual);
            }
            if (link >= 0) {
                result.flow[link] = now.flow[i];
                result.mode[link] = mode;
            }
        }
        return worst;
    }

    /** Of a link that is not open, or whose law is corrected. */
    private double unusualDrop(int i, int link) {
        if (corrected != null && link >= 0) {
            return corrected.coreDrop(link, reduced.laws[i], now.flow[i]);
        }
        boolean isolated = now.mode[i] != LinkMode.OPEN
                && (connectivity.isCutOff(reduced.from[i]) || connectivity.isCutOff(reduced.to[i]));
        return dropOf(reduced.characteristics[i], now.flow[i], isolated ? -1 : link) + reduced.offset[i];
    }

    /** The drop by the element's strict law; if that refuses the flow, by its continuation, and the link is noted. */
    private double dropOf(Characteristic characteristic, double flow, int link) {
        try {
            return characteristic.pressureDrop(flow);
        } catch (OutOfRangeException | NoSolutionException e) {
            return dropBeyondData(characteristic, flow, link);
        }
    }

    private double dropBeyondData(Characteristic characteristic, double flow, int link) {
        double nearest = Math.max(characteristic.minMassFlow(), Math.min(characteristic.maxMassFlow(), flow));
        if (nearest != flow && Math.abs(nearest - flow) <= now.flowTolerance) {
            return dropOf(characteristic, nearest, link);
        }
        if (link >= 0) {
            beyondData.set(link);
        }
        double[] at = new double[2];
        characteristic.linearize(flow, at);
        return at[0];
    }

    private void spreadOverNodes() {
        int[] coreNode = layout.coreNode;
        double[] found = now.potential;
        double[] potential = result.potential;
        // Without an anchor nothing drifts.
        boolean isAllServed = connectivity.anchorCount == 0 && connectivity.isAllServed();
        for (int node = 0; node < coreNode.length; node++) {
            if (coreNode[node] >= 0) {
                potential[node] = found[coreNode[node]];
                if (!isAllServed) {
                    result.supply[node] = supplyOf(coreNode[node]);
                }
            }
        }
    }

    private byte supplyOf(int coreNode) {
        if (now.isUnbalanced(coreNode)) {
            return now.drift[coreNode] < 0 ? SolverResult.STARVED : SolverResult.FLOODED;
        }
        return connectivity.isCutOff(coreNode) ? SolverResult.CUT_OFF : 0;
    }

    /** Works out the potentials down the trees; false, with the link alone noted, if one overflows. */
    private boolean descendForest() {
        for (int end = layout.forestNodes.length; end > 0; end -= strip) {
            if (!descendForest(Math.max(end - strip, 0), end)) {
                return false;
            }
        }
        return true;
    }

    private boolean descendForest(int first, int end) {
        for (int i = end - 1; i >= first; i--) {
            int node = layout.forestNodes[i];
            int link = layout.forestLinks[i];
            int parent = problem.topology.otherEnd(link, node);
            LinkLaw law = problem.laws[link];
            double drop = corrected != null
                    ? corrected.forestDrop(link, law, reduced.forestFlow[i], result.potential[parent], node)
                    : dropOf(law.characteristic, reduced.forestFlow[i], link) + law.offset;
            result.flow[link] = reduced.forestFlow[i];
            result.potential[node] = result.potential[parent] + (problem.topology.to[link] == node ? -drop : drop);
            result.supply[node] = result.supply[parent];
            if (!Double.isFinite(result.potential[node])) {
                beyondData.clear();
                beyondData.set(link);
                return false;
            }
        }
        return true;
    }

    /** Fills in the outflows, and returns the largest residual of mass. */
    private double balanceMass() {
        Topology topology = problem.topology;
        double[] outflow = result.outflow;
        System.arraycopy(problem.demand, 0, outflow, 0, outflow.length);
        int i = layout.links.length;
        for (FlowProblem.Outlet outlet : problem.outlets) {
            outflow[outlet.node()] += now.flow[i];
            if (outlet.isEmitter()) {
                result.emitted[outlet.node()] += now.flow[i];
            } else if (Double.isFinite(outlet.high()) && now.flow[i] < outlet.high() - now.flowTolerance) {
                result.shortOfDemand.set(outlet.node());
            }
            i++;
        }
        double[] arriving = topology.netInflows(result.flow);
        double worst = 0;
        boolean[] fixed = topology.fixed;
        byte[] supply = result.supply;
        for (int node = 0; node < outflow.length; node++) {
            if (fixed[node]) {
                outflow[node] = arriving[node];
            } else if (supply[node] <= SolverResult.CUT_OFF) {
                double residual = Math.abs(arriving[node] - outflow[node]);
                if (!(residual <= worst)) {
                    worst = Math.max(worst, residual);
                }
            } else if (result.firstUnbalanced < 0) {
                result.firstUnbalanced = node;
            }
        }
        return worst;
    }
}
