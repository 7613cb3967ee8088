package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.pipes.internal.flowpath.SlowPipes;
import io.volute.pipes.network.internal.solver.LawCorrection;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.Newton;
import io.volute.pipes.network.internal.solver.SolverResult;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves an isothermal network in one run of Newton's method. Far from choking, a link's law in the potential of a gas is
 * its incompressible one but for a little that depends on the pressures, so each step corrects it at those of the step
 * before. Where that does not settle, {@link PressureLoop} must.
 */
final class GasCorrection implements LawCorrection {
    /** Up to this part of a loss, what expansion adds is taken to go with the fourth power of the flow, for the slope alone. */
    private static final double SMALL = 0.03;

    private final Network network;
    private final GasLinks links;
    private final SlowPipes slow;
    private final int[] from;
    private final int[] to;
    private final double[] at = new double[3];

    /** For each plain pipe of the forest, its friction at one density. */
    private final double[] loss;

    GasCorrection(Network network) {
        this.network = network;
        links = network.gasLinks();
        slow = links.slowPipes();
        from = network.topology.from;
        to = network.topology.to;
        loss = new double[from.length];
    }

    /** The solution, or null if it did not settle or may not be the one wanted. */
    static @Nullable SolverResult solve(Network network, @Nullable SolverResult earlier) {
        GasCorrection correction = new GasCorrection(network);
        SolverResult result = network.teeNodes.length == 0
                ? Newton.solve(network.reducedProblem(earlier), correction, network.accuracy(), earlier)
                : TeeLoop.solve(network, correction, earlier);
        if (result.failure() != null || result.firstUnbalancedNode() >= 0 || !correction.isPlain(result)) {
            return null;
        }
        new BoundFlowPaths(network).requireGasWithinData(result, correction.slow::pressure);
        return result;
    }

    /** Whether all gas that flows has a pressure, and every machine runs right of its peak, where it has no second duty. */
    private boolean isPlain(SolverResult result) {
        for (int node = 0; node < network.nodes.count(); node++) {
            if (!hasPressure(node, result)
                    && Arrays.stream(network.topology.linksAt(node)).anyMatch(link -> result.flow(link) != 0)) {
                return false;
            }
        }
        for (int link : links.machines) {
            // A fan's curve is one of volume flow, so its peak moves with the density.
            double densityRatio = 2 * slow.pressure(from[link]) * links.perSquare;
            if (result.flow(link) <= Math.max(0, network.laws[link].characteristic.monotoneFrom() * densityRatio)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasPressure(int node, SolverResult result) {
        return network.topology.fixed[node] || (!result.isCutOff(node) && slow.pressure(node) > links.lowestPressure);
    }

    @Override
    public void assume(int node, double potential) {
        slow.assume(node, links.pressure(node, potential));
    }

    @Override
    public void correct(int link, LinkLaw law, double flow, double[] line) {
        LinkLaw own = network.laws[link];
        if (law == own) {
            expand(link, own, flow, line, true);
            return;
        }
        // The rest of the law is the loss of a tee, which is in the potential already.
        own.characteristic.linearize(flow, at);
        at[0] += own.offset;
        at[2] = own.dropAtRest;
        Vectors.addScaled(line, -1, at);
        expand(link, own, flow, at, true);
        Vectors.addScaled(line, 1, at);
    }

    @Override
    public double drop(int link, LinkLaw law, double flow, double uncorrected) {
        LinkLaw own = network.laws[link];
        at[0] = law == own ? uncorrected : own.dropAt(flow);
        double ofTee = uncorrected - at[0];
        expand(link, own, flow, at, false);
        return at[0] + ofTee;
    }

    @Override
    public void expect(int[] forest, double[] flows) {
        for (int i = 0; i < forest.length; i++) {
            int link = forest[i];
            if (links.isPlainPipe(link)) {
                loss[link] = lossIn(network.laws[link].characteristic, flows[i]);
            }
        }
    }

    /** NaN for a flow that the pipe's strict law refuses, which leaves it to its path. */
    private static double lossIn(Characteristic pipe, double flow) {
        try {
            return pipe.pressureDrop(flow) - pipe.hydrostaticDrop();
        } catch (OutOfRangeException | NoSolutionException e) {
            return Double.NaN;
        }
    }

    @Override
    public double descend(int link, LinkLaw law, double flow, int node, double parentPotential, double tolerance) {
        LinkLaw own = network.laws[link];
        boolean fromFirst = to[link] == node;
        int parent = fromFirst ? from[link] : to[link];
        // Above the gas's own pressure, a pascal is worth more than one of potential.
        double pascals = tolerance / (1 + 2 * slow.pressure(parent) * links.perSquare);
        double area = links.plainArea[link];
        if (links.isPlainPipe(link)) {
            double drop = slow.march(flow, loss[link], area, links.climb[link], parent, node, fromFirst, pascals);
            if (!Double.isNaN(drop)) {
                return links.inPotential(link, false, slow.pressure(to[link]), drop);
            }
        }
        boolean backward = flow < 0;
        double sign = fromFirst ? -1 : 1;
        double drop = law == own ? 0 : law.dropAt(flow) - own.dropAt(flow);
        if (backward == fromFirst) {
            drop += links.drop(link, backward, Math.abs(flow), slow.pressure(parent));
            assume(node, parentPotential + sign * drop);
            return drop;
        }
        // The loss of a tee comes ahead of the link's own.
        double inlet = law == own ? slow.pressure(parent) : links.pressure(parent, parentPotential + sign * drop);
        double fall = links.of(link, backward).dropFrom(Math.abs(flow), inlet, pascals);
        slow.assume(node, inlet - fall);
        return drop + links.inPotential(link, backward, inlet - fall, fall);
    }

    private void expand(int link, LinkLaw own, double flow, double[] line, boolean needsSlope) {
        double area = links.plainArea[link];
        if (links.isPlainPipe(link) && slow.isSlow(flow, area, from[link], to[link])) {
            SlowPipes.Law law = slow.law(own.characteristic, area, links.climb[link], from[link], to[link]);
            line[0] -= own.offset;
            law.expand(flow, line);
            line[2] = law.rest();
            return;
        }
        boolean backward = flow < 0;
        double outlet = slow.pressure(backward ? from[link] : to[link]);
        if (needsSlope && links.isPlainPipe(link)) {
            // A fast pipe gives its slope for no more than its drop.
            links.linearize(link, backward, Math.abs(flow), outlet, line);
            return;
        }
        double drop = links.drop(link, backward, Math.abs(flow), outlet);
        double added = drop - line[0];
        double loss = line[0] - line[2];
        if (!needsSlope || added == 0) {
            line[0] = drop;
        } else if (Math.abs(added) < SMALL * Math.abs(loss)) {
            line[0] = drop;
            line[1] *= 1 + 2 * added / loss;
        } else {
            links.linearize(link, backward, Math.abs(flow), outlet, line);
        }
    }
}
