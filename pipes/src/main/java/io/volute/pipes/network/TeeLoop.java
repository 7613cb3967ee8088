package io.volute.pipes.network;

import static io.volute.pipes.network.BoundTee.BRANCH;
import static io.volute.pipes.network.BoundTee.RUN;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.internal.Interruption;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.LawCorrection;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.Newton;
import io.volute.pipes.network.internal.solver.ReducedProblem;
import io.volute.pipes.network.internal.solver.SolverResult;
import io.volute.pipes.network.internal.sparse.Anderson;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a network whose tees follow its flows. A tee's loss depends on the flows of two links, and the solver's laws on
 * one. So each round assumes the flows at the tees, charges the losses to the links of the run and the branch, and solves
 * as usual, until the flows that come out are those assumed. {@link Anderson} mixing chooses the next assumption.
 *
 * <p>Each of those links also resists a departure from its assumed flow, by about as much as the tee would. That keeps
 * the rounds stable where tees lose more than the links do, and vanishes at the solution.
 */
final class TeeLoop {
    private static final int MOST_ROUNDS = 500;
    private static final int MIXED_ROUNDS = 8;

    /** After so many rounds without progress, mixing is switched off, or on again: it can stick where plain rounds do not. */
    private static final int PATIENCE = 15;

    /** The least resistance to a departure, in velocity heads for a departure as large as the whole flow. */
    private static final double LEAST_SLOPE = 0.4;

    /** In kg/s. The flows of a dead loop dwindle from round to round, and would underflow in a difference quotient. */
    private static final double AT_REST = 1e-30;

    private final Network network;
    private final LinkLaw[] laws;
    private final @Nullable LawCorrection correction;
    private final BoundTee[] tees;

    /** The flows into each tee from its run and from its branch, in turn. */
    private double[] assumed;

    private final double[] charged;
    private final double[] slope;

    private TeeLoop(Network network, LinkLaw[] laws, @Nullable LawCorrection correction) {
        this.correction = correction;
        this.network = network;
        this.laws = laws;
        tees = Arrays.stream(network.teeNodes)
                .mapToObj(node -> new BoundTee(network, node))
                .toArray(BoundTee[]::new);
        assumed = new double[2 * tees.length];
        charged = new double[assumed.length];
        slope = new double[assumed.length];
    }

    /** Solves the network with those laws in its links, and a change to its problem such as a prescribed flow. */
    static SolverResult solve(
            Network network, LinkLaw[] laws, Consumer<FlowProblem> change, @Nullable SolverResult earlier) {
        return network.teeNodes.length == 0
                ? solveOnce(network, laws, null, change, earlier)
                : new TeeLoop(network, laws, null).run(change, earlier);
    }

    /** Solves a network that has tees, with its own laws corrected. */
    static SolverResult solve(Network network, LawCorrection correction, @Nullable SolverResult earlier) {
        return new TeeLoop(network, network.laws, correction).run(problem -> {}, earlier);
    }

    private static SolverResult solveOnce(
            Network network,
            LinkLaw[] laws,
            @Nullable LawCorrection correction,
            Consumer<FlowProblem> change,
            @Nullable SolverResult earlier) {
        FlowProblem problem = Formulation.of(network, laws);
        change.accept(problem);
        return Newton.solve(new ReducedProblem(problem), correction, network.accuracy(), earlier);
    }

    private SolverResult run(Consumer<FlowProblem> change, @Nullable SolverResult earlier) {
        if (earlier != null) {
            assumed = inflows(earlier);
        }
        Anderson mixing = new Anderson(MIXED_ROUNDS);
        SolverResult result = earlier;
        int iterations = 0;
        double least = Double.POSITIVE_INFINITY;
        int stalled = 0;
        boolean mixes = true;
        int worst = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Interruption.check();
            result = solveOnce(network, lawsWithTees(), correction, change, result);
            if (result.failure() != null) {
                return result;
            }
            iterations += result.iterations();
            double[] found = inflows(result);
            double residual = 0;
            double largestHead = 0;
            for (int i = 0; i < found.length; i++) {
                double miss = Math.abs(missAt(i, found));
                if (miss > residual) {
                    residual = miss;
                    worst = i / 2;
                }
                largestHead = Math.max(largestHead, tees[i / 2].largestVelocityHead(result));
            }
            if (residual <= network.accuracy() * largestHead + roundOff(result)) {
                return result.afterRounds(iterations, residual);
            }
            if (residual < 0.9 * least) {
                least = residual;
                stalled = 0;
            } else if (++stalled == PATIENCE) {
                mixing.forget();
                least = Double.POSITIVE_INFINITY;
                mixes = !mixes;
            }
            assumed = round == 0 || !mixes ? found : mixing.next(assumed, found);
        }
        String node = network.nodes.name(network.teeNodes[worst]);
        throw new NoSolutionException(
                Reason.NOT_CONVERGED,
                "the split of the flow was still changing at the tee \"" + node + "\" after " + MOST_ROUNDS
                        + " rounds; look for a jump in its K, or give its links their friction",
                List.of(node));
    }

    /** In Pa, what the potentials cannot resolve. */
    private double roundOff(SolverResult result) {
        double largest = 1;
        for (int node : network.teeNodes) {
            largest = Math.max(largest, Math.abs(result.potential(node)));
        }
        return 1e-13 * largest;
    }

    private double[] inflows(SolverResult result) {
        double[] flows = new double[assumed.length];
        Arrays.setAll(flows, i -> tees[i / 2].inflow(RUN + i % 2, result));
        return flows;
    }

    private LinkLaw[] lawsWithTees() {
        LinkLaw[] changed = laws.clone();
        for (int i = 0; i < assumed.length; i++) {
            BoundTee tee = tees[i / 2];
            int leg = RUN + i % 2;
            double run = assumed[i - i % 2];
            double branch = assumed[i - i % 2 + 1];
            double whole = (Math.abs(run) + Math.abs(branch) + Math.abs(run + branch)) / 2;
            charged[i] = tee.excess(leg, run, branch);
            slope[i] = 0;
            if (whole > AT_REST) {
                double step = 1e-6 * whole;
                double moved =
                        leg == BRANCH ? tee.excess(leg, run, branch + step) : tee.excess(leg, run + step, branch);
                slope[i] = Math.max(
                        (moved - charged[i]) / step, LEAST_SLOPE * tee.velocityHead(BoundTee.COMBINED, whole) / whole);
            }
            int link = tee.links[leg];
            int inward = tee.inward[leg];
            changed[link] =
                    changed[link].plus(inward * charged[i], inward * assumed[i], slope[i], tee.velocityHead(leg, 1));
        }
        return changed;
    }

    /** What a leg's link was charged at the flows found, less what the tee takes at those flows. */
    private double missAt(int i, double[] found) {
        BoundTee tee = tees[i / 2];
        int leg = RUN + i % 2;
        double departure = found[i] - assumed[i];
        double resisted = slope[i] * departure + Math.copySign(tee.velocityHead(leg, departure), departure);
        return charged[i] + resisted - tee.excess(leg, found[i - i % 2], found[i - i % 2 + 1]);
    }
}
