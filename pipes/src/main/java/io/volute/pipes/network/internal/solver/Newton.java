package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One solve: a damped Newton's method on the flows and potentials, until a {@link SolutionCheck} passes. */
public final class Newton {
    private static final int MOST_DEGENERACY_PASSES = 8;

    /** Corrected laws that have not settled in so many steps depend too much on the potentials. */
    private static final int MOST_CORRECTED_STEPS = 30;

    private static final int ROUGH_STEPS = 2;

    private final ReducedProblem reduced;
    private final double accuracy;
    private final Iterate now;
    private final ActiveSet activeSet;
    private final Connectivity connectivity;
    private final LinearStep step;
    private final LawEvaluator evaluator;
    private final @Nullable CorrectedLaws corrected;
    private final Linearization linearization;
    private final LineSearch lineSearch;
    private final ConvergenceMonitor monitor;
    private int degeneracyPasses;

    /** Of the latest step, the sum of its changes of flow and the sum of its flows. */
    private double changes;

    private double flows;

    /** Whether the flows balance within their limits. The line search can compare only such flows. */
    private boolean feasible;

    /** After a warm start, a small step with fresh factors is followed by one that keeps them. */
    private boolean isWarm;

    private int earlierIterations;
    private boolean hasFreshFactors;
    private boolean keepsFactors;

    private Newton(ReducedProblem reduced, @Nullable LawCorrection correction, double accuracy) {
        this.reduced = reduced;
        this.accuracy = accuracy;
        now = new Iterate(reduced, correction != null);
        corrected = correction == null ? null : new CorrectedLaws(now, correction);
        activeSet = new ActiveSet(now);
        connectivity = new Connectivity(now);
        step = new LinearStep(now, activeSet, connectivity);
        evaluator = new LawEvaluator(now, accuracy);
        linearization = new Linearization(now, evaluator, corrected);
        lineSearch = new LineSearch(now, linearization);
        monitor = new ConvergenceMonitor(now, activeSet, step, accuracy);
    }

    /** Solves from an earlier result for the same topology if there is one, and from cold if that fails. */
    public static SolverResult solve(ReducedProblem reduced, double accuracy, @Nullable SolverResult earlier) {
        return solve(reduced, null, accuracy, earlier);
    }

    /** The same, with any correction of the laws. The data of a corrected law are not tested. */
    public static SolverResult solve(
            ReducedProblem reduced,
            @Nullable LawCorrection correction,
            double accuracy,
            @Nullable SolverResult earlier) {
        SolverResult result = new Newton(reduced, correction, accuracy).run(earlier);
        return earlier != null && result.failure() != null ? solve(reduced, correction, accuracy, null) : result;
    }

    private SolverResult run(@Nullable SolverResult earlier) {
        if (earlier == null) {
            now.isCold = true;
            now.strip = Vectors.SHORT_STRIP;
            startCold();
        } else {
            InitialGuess.warm(earlier, now, activeSet);
            isWarm = true;
            earlierIterations = earlier.iterations();
            evaluator.resume(earlier.warmStart);
            if (corrected != null) {
                corrected.follow();
            }
            linearization.startWarm();
        }
        SolverResult result = null;
        while (result == null) {
            result = iterate();
            now.strip = Vectors.LONG_STRIP;
        }
        if (earlier != null) {
            result.warmStart = evaluator.handOver(earlier.warmStart);
        }
        return result;
    }

    private void startCold() {
        InitialGuess.cold(now, activeSet);
        linearization.startCold();
        isWarm = false;
        feasible = false;
    }

    /** Takes one step, and returns the result if it was the last. */
    private @Nullable SolverResult iterate() {
        boolean settled = stepWithSameFactors() || (monitor.isNear() && stepWithNegativeSlopes()) || step.settle();
        SolverResult failure = monitor.recordStep(settled, accept());
        if (failure != null) {
            return failure;
        }
        // A step on uncorrected laws must not be the last: small drops would pass the check with wrong flows.
        boolean mayBeLast = corrected == null || corrected.hasBegun() || reduced.links == 0;
        if (corrected != null) {
            if (monitor.iterations > MOST_CORRECTED_STEPS) {
                return SolverResult.failed(SolverResult.Failure.STALLED, new BitSet(), monitor.iterations);
            }
            followPotentials(corrected);
        }
        if (settled && mayBeLast && monitor.hasConverged() && !linearization.flattensHumps) {
            System.arraycopy(now.nextFlow, 0, now.flow, 0, reduced.links);
            if (linearization.closeDeadHeaded()) {
                startCold();
                return null;
            }
            SolverResult result = conclude();
            if (result != null) {
                return result;
            }
        }
        advance();
        feasible = settled;
        return null;
    }

    /** The first steps from cold are too rough to be worth correcting. */
    private void followPotentials(CorrectedLaws laws) {
        if (laws.hasBegun() || monitor.iterations > ROUGH_STEPS || monitor.isNear()) {
            // A change of the laws could pass for an overshoot: at the first correction, and near the solution.
            feasible &= laws.hasBegun() && !monitor.isNear();
            laws.follow();
        }
    }

    private boolean stepWithSameFactors() {
        hasFreshFactors = !keepsFactors;
        if (keepsFactors && !step.tryWithSameFactors()) {
            hasFreshFactors = true;
            linearization.chooseSlopes(step.largestStep);
        }
        keepsFactors = false;
        return !hasFreshFactors;
    }

    /** Tries the true slopes of machines left of their peaks, with which convergence is quadratic again. */
    private boolean stepWithNegativeSlopes() {
        if (linearization.negativeCount == 0) {
            return false;
        }
        linearization.swapNegativeSlopes();
        boolean stable = step.tryWithNegativeSlopes(linearization.negativeCount);
        if (!stable) {
            linearization.swapNegativeSlopes();
        }
        return stable;
    }

    /** Takes the step's potentials, and returns the sum of its changes of flow over the sum of the flows. */
    private double accept() {
        Vectors.addScaled(now.potential, 1, now.step);
        now.pressureScale = Math.max(reduced.pressureScale, Vectors.largest(now.potential));
        for (int link : reduced.limitedLinks) {
            now.nextFlow[link] = now.withinLimits(link, now.nextFlow[link]);
        }
        for (int i = 0; now.unbalanced && i < reduced.links; i++) {
            if (now.mode[i] == LinkMode.OPEN && now.isInUnbalancedPart(i)) {
                now.nextFlow[i] = now.flow[i];
            }
        }
        changes = 0;
        flows = reduced.forestFlowSum + reduced.flowFloor;
        for (int first = 0; first < reduced.links; first += now.strip) {
            acceptDrops(first, Math.min(first + now.strip, reduced.links));
        }
        return changes / flows;
    }

    private void acceptDrops(int first, int end) {
        // A change that moves a link's drop by less than the potentials can resolve is round-off.
        double noise = 1e-15 * now.pressureScale;
        double changed = changes;
        double total = flows;
        double[] potential = now.potential;
        double[] next = now.nextFlow;
        for (int i = first; i < end; i++) {
            now.nodalDrop[i] = potential[reduced.from[i]] - potential[reduced.to[i]];
            double difference = Math.abs(next[i] - now.flow[i]);
            if (!(difference * Math.abs(now.slope[i]) <= noise)) {
                changed += difference;
            }
            total += Math.abs(next[i]);
        }
        changes = changed;
        flows = total;
    }

    /** The result, if the converged iterate is a solution. */
    private @Nullable SolverResult conclude() {
        if (linearization.isApproaching()) {
            return null;
        }
        if (degeneracyPasses < MOST_DEGENERACY_PASSES && activeSet.resolveDegeneracy(connectivity, accuracy)) {
            degeneracyPasses++;
            return null;
        }
        // If the check fails, a small flow is still changing, hidden in the sum by the large ones.
        monitor.tightenTolerance();
        evaluator.stopReusingTangents();
        return new SolutionCheck(now, activeSet, connectivity, corrected).run(accuracy, monitor.iterations);
    }

    /** Moves the flows along the step, and linearizes the laws where they end. */
    private void advance() {
        if (linearization.flattensHumps && monitor.isVeryNear()) {
            linearization.flattensHumps = false;
            feasible = false;
        }
        if (monitor.suspectsKink()) {
            evaluator.stopReusingTangents();
        }
        monitor.recordProgress();
        boolean whole = false;
        if (monitor.isCycling()) {
            lineSearch.advanceToKink();
        } else {
            whole = lineSearch.advance(feasible ? monitor.allowance : Double.POSITIVE_INFINITY);
        }
        now.flowScale = Math.max(reduced.flowFloor, whole ? step.largestFlow : Vectors.largest(now.flow));
        keepsFactors = isWarm
                && hasFreshFactors
                && whole
                && monitor.isNearlyDone(earlierIterations)
                && linearization.negativeCount == 0;
        if (!keepsFactors) {
            linearization.chooseSlopes(step.largestStep);
        }
    }
}
