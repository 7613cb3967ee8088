package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.Pressure;
import io.volute.pipes.internal.flowpath.SlowPipes;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.Newton;
import io.volute.pipes.network.internal.solver.SolverResult;
import io.volute.pipes.network.internal.sparse.Anderson;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a network in which some losses depend on the pressure: a gas that expands, or a liquid in valves that may choke.
 * The solver's laws know only the flow. So each round assumes the pressure at the downstream end of each such link, and
 * solves as usual, until the laws hold at the pressures that come out.
 *
 * <p>A gas needs no rounds where {@link GasCorrection} settles, so they are for links near choking, with {@link Anderson}
 * mixing. A demand beyond the choked flow lowers its pressure by the same step in every round, down past a vacuum, where
 * {@link Failures#requireDeliverable} finds it; such steps are doubled.
 */
final class PressureLoop {
    private static final int MOST_ROUNDS = 400;
    private static final int MIXED_ROUNDS = 6;

    /** Mixing starts when a round leaves more than this part of the residual. */
    private static final double SLOW = 0.1;

    /** Steps that differ by less than this part are the same step. */
    private static final double SAME_STEP = 1e-3;

    /** After so many rounds without progress, mixing is switched off, or on again. */
    private static final int PATIENCE = 12;

    private final Network network;
    private final int[] links;
    private final @Nullable Consumer<FlowProblem> change;
    private final BoundFlowPaths paths;
    private final double[] lowest;

    private final @Nullable GasLinks gas;
    private final double[] lastStep;
    private final double[] stride;
    private final Anderson mixing = new Anderson(MIXED_ROUNDS);
    private int worstLink;

    private PressureLoop(Network network, int[] links, @Nullable Consumer<FlowProblem> change) {
        this.network = network;
        this.links = links;
        this.change = change;
        paths = new BoundFlowPaths(network);
        lowest = new double[network.nodes.count()];
        Arrays.setAll(lowest, node -> BoundFlowPaths.lowestPotential(network, node));
        gas = network.isIsothermal() ? network.gasLinks() : null;
        lastStep = new double[lowest.length];
        stride = new double[lowest.length];
    }

    static SolverResult solve(Network network, int[] links, @Nullable SolverResult earlier) {
        if (network.isIsothermal()) {
            requireNoReservoirBelowVacuum(network);
            SolverResult result = GasCorrection.solve(network, earlier);
            if (result != null) {
                return result;
            }
        }
        return new PressureLoop(network, links, null).run(earlier);
    }

    /** Solves a network of liquid in which one link passes that mass flow, whatever it holds. */
    static SolverResult solveWithFlow(Network network, int link, double massFlow) {
        Consumer<FlowProblem> change = problem -> problem.prescribe(link, massFlow);
        int[] others = Arrays.stream(network.pressureLinks())
                .filter(other -> other != link)
                .toArray();
        return others.length == 0
                ? TeeLoop.solve(network, network.laws, change, null)
                : new PressureLoop(network, others, change).run(null);
    }

    private static void requireNoReservoirBelowVacuum(Network network) {
        for (int node = 0; node < network.nodes.count(); node++) {
            if (network.topology.fixed[node]
                    && network.nodes.unlessPlain(node) instanceof Node.Reservoir reservoir
                    && network.medium.absolute(reservoir.pressure(), reservoir.elevation()) < -1e-6) {
                throw ArgumentException.of(
                                "pressure",
                                Pressure.ofSi(reservoir.pressure()),
                                "reservoir \"" + reservoir.name() + "\" is at " + Pressure.ofSi(reservoir.pressure())
                                        + " gauge, which is below a vacuum")
                        .withPart(reservoir.name());
            }
        }
    }

    private SolverResult run(@Nullable SolverResult earlier) {

        double[] assumed = earlier == null ? firstGuess() : potentials(earlier, firstGuess());
        // The incompressible laws of liquids are near enough for a start.
        LinkLaw[] laws = earlier == null && gas == null ? network.laws : lawsAt(assumed, earlier);
        SolverResult result = earlier;
        int iterations = 0;
        double least = Double.POSITIVE_INFINITY;
        int stalled = 0;
        boolean mixes = false;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Interruption.check();

            result = change == null && Arrays.equals(laws, network.laws) && network.teeNodes.length == 0
                    ? Newton.solve(network.reducedProblem(), network.accuracy(), result)
                    : TeeLoop.solve(network, laws, change == null ? problem -> {} : change, result);
            if (result.failure() != null) {
                return result;
            }
            iterations += result.iterations();
            double[] found = potentials(result, assumed);
            LinkLaw[] fresh = lawsAt(found, result);
            double residual = residual(result, laws, fresh);
            if (residual <= network.accuracy() * Math.max(1, largestPotential(result))) {
                requireGasWithinData(result, found);
                return result.afterRounds(iterations, residual);
            }
            if (residual < 0.9 * least) {
                mixes |= residual > SLOW * least;
                least = residual;
                stalled = 0;
            } else if (++stalled == PATIENCE || (!mixes && round < PATIENCE)) {
                mixing.forget();
                least = residual;
                stalled = 0;
                mixes = !mixes;
            }
            if (round >= MOST_ROUNDS / 2 && gas == null) {
                requireColumnsUnbroken(paths.pressures(found));
            }
            assumed = round == 0 ? found : next(assumed, found, mixes);
            laws = Arrays.equals(assumed, found) ? fresh : lawsAt(assumed, result);
        }
        throw unsettled();
    }

    /** A valve has no law in a liquid that boils on both sides of it, and the rounds then wander. */
    private void requireColumnsUnbroken(double[] pressures) {
        for (int link : links) {
            double ahead = Math.max(pressures[network.topology.from[link]], pressures[network.topology.to[link]]);
            if (Boiling.occursAt(ahead, network.fluidIn(link))) {
                String name = network.links.name(link);
                throw new NoSolutionException(
                        Reason.CAVITATION,
                        "the column breaks ahead of the valve in link \"" + name
                                + "\", so the demands cannot be met; raise the supply pressure, or make them pressure-driven",
                        List.of(name));
            }
        }
    }

    private NoSolutionException unsettled() {
        String name = network.links.name(worstLink);
        return new NoSolutionException(
                Reason.NOT_CONVERGED,
                "the pressure behind link \"" + name + "\" was still changing after " + MOST_ROUNDS
                        + " rounds; it is at the very edge of choking, so widen it or lower the demand",
                List.of(name));
    }

    /** A state past a vacuum is left to be refused for that. */
    private void requireGasWithinData(SolverResult result, double[] potentials) {
        for (int node = 0; node < lowest.length; node++) {
            if (potentials[node] <= lowest[node] && !network.topology.fixed[node]) {
                return;
            }
        }
        if (result.firstUnbalancedNode() < 0) {
            double[] pressures = paths.pressures(potentials);
            paths.requireGasWithinData(result, node -> pressures[node]);
        }
    }

    /** Junctions start at the highest pressure there is, from which the rounds fall to the solution. */
    private double[] firstGuess() {
        double[] guess = new double[lowest.length];
        double highest = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < guess.length; node++) {
            if (network.nodes.unlessPlain(node) instanceof Node.Reservoir reservoir) {
                guess[node] = network.medium.potential(reservoir.pressure(), reservoir.elevation());
                highest = Math.max(highest, guess[node]);
            }
        }
        for (int node = 0; node < guess.length; node++) {
            guess[node] = Math.max(
                    lowest[node],
                    network.nodes.unlessPlain(node) instanceof Node.Reservoir
                            ? guess[node]
                            : Double.isFinite(highest) ? highest : 0);
        }
        return guess;
    }

    private double[] potentials(SolverResult result, double[] whereCutOff) {
        double[] found = new double[lowest.length];
        for (int node = 0; node < found.length; node++) {
            found[node] = result.isCutOff(node) ? whereCutOff[node] : Math.max(lowest[node], result.potential(node));
        }
        return found;
    }

    private double largestPotential(SolverResult result) {
        double largest = 0;
        for (int node = 0; node < lowest.length; node++) {
            largest = result.isCutOff(node) ? largest : Math.max(largest, Math.abs(result.potential(node)));
        }
        return largest;
    }

    private double[] next(double[] assumed, double[] found, boolean mixes) {
        double[] next = found.clone();
        double[] steps = found.clone();
        Vectors.addScaled(steps, -1, assumed);
        double notable = SAME_STEP * Vectors.largest(steps);
        boolean strides = false;
        for (int node = 0; node < next.length; node++) {
            boolean same = Math.abs(steps[node]) > notable
                    && Math.abs(steps[node] - lastStep[node]) < SAME_STEP * Math.abs(steps[node]);
            stride[node] = same ? 2 * stride[node] + 1 : 0;
            lastStep[node] = steps[node];
            next[node] += stride[node] * steps[node];
            strides |= same;
        }
        if (strides) {
            mixing.forget();
        } else if (mixes) {
            next = mixing.next(assumed, found);
        }
        for (int node = 0; node < next.length; node++) {
            next[node] = Math.max(lowest[node], next[node]);
        }
        return next;
    }

    private LinkLaw[] lawsAt(double[] potentials, @Nullable SolverResult latest) {
        double[] pressures = paths.pressures(potentials);
        SlowPipes slow = gas == null ? null : gas.slowPipes();
        for (int node = 0; slow != null && node < pressures.length; node++) {
            slow.assume(node, pressures[node]);
        }
        LinkLaw[] laws = network.laws.clone();
        for (int link : links) {
            LinkLaw own = laws[link];
            int first = network.topology.from[link];
            int second = network.topology.to[link];
            double from = pressures[first];
            double to = pressures[second];
            boolean backward = latest != null && latest.flow(link) < 0;
            if (gas == null || slow == null) {
                FlowPathLaw law = new FlowPathLaw.Choking(own, paths, link, from, to);
                laws[link] = own.with(law, own.offset, law.join(backward) + own.offset);
            } else if (gas.isPlainPipe(link)
                    && slow.isSlow(latest == null ? 0 : latest.flow(link), gas.plainArea[link], first, second)) {
                SlowPipes.Law law = slow.law(own.characteristic, gas.plainArea[link], gas.climb[link], first, second);
                laws[link] = own.with(law, 0, law.rest());
            } else {
                FlowPathLaw law = new FlowPathLaw.Expanding(own, gas, link, from, to);
                double rest = paths.of(link, false).isPassive(network.fluid()) ? 0 : law.join(backward);
                laws[link] = own.isMachine ? LinkLaw.of(law, 0, network.medium.density(), 0) : own.with(law, 0, rest);
            }
        }
        return laws;
    }

    /** By how much the laws at the pressures found differ from those that were solved, at the flows found. */
    private double residual(SolverResult result, LinkLaw[] solved, LinkLaw[] fresh) {
        double residual = 0;
        for (int link : links) {
            int from = network.topology.from[link];
            int to = network.topology.to[link];
            if (!result.isStarved(to) && !result.isFlooded(to) && !result.isStarved(from) && !result.isFlooded(from)) {
                double flow = result.flow(link);
                boolean plain = result.isOpen(link) && network.teeNodes.length == 0;
                double before = plain ? result.potential(from) - result.potential(to) : solved[link].dropAt(flow);
                double miss = Math.abs(fresh[link].dropAt(flow) - before) - (plain ? result.energyResidual() : 0);
                if (!(miss <= residual)) {
                    residual = miss;
                    worstLink = link;
                }
            }
        }
        return residual;
    }
}
