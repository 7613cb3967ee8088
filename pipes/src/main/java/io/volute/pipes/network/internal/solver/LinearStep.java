package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One step of the global gradient algorithm (Todini and Pilati 1988): the flows and potentials that satisfy the
 * linearized laws, with every link in a mode that agrees with them. That is a linear complementarity problem, solved by
 * trials of the {@link ActiveSet}. A trial in the wrong modes is thrown away, so it never spoils the flows.
 *
 * <p>It solves for changes of potential, so round-off shrinks with the step.
 */
final class LinearStep {
    private static final int MOST_TRIALS = 400;

    /** Pivoting nearly always settles within so many; an interior-point solve costs several times as much. */
    private static final int TRIALS_BEFORE_INTERIOR = 15;

    private static final double FIRST_SHRINKING = 0.5;
    private static final double SLOWEST_SHRINKING = 0.92;

    /** Trials without a new fewest number of wrong modes, before modes are changed at random. */
    private static final int PATIENCE = 3;

    private static final double ROUND_OFF = 2e-15;
    private static final double RESOLUTION = 1e-12;

    /** Round-off beyond this fraction of the largest flow could hide a wrong mode. */
    private static final double REFINE_ABOVE = 1e-6;

    private static final int MOST_REFINEMENTS = 3;

    /** A potential of this many times the largest in the data is no likely value for a cut-off part. */
    private static final double WILD = 10;

    private final Iterate now;
    private final ReducedProblem reduced;
    private final ActiveSet activeSet;
    private final Connectivity connectivity;
    private final HeadEquations equations;
    private final double[] conductance;
    private boolean drifting;

    /** The interior-point method follows its path more closely each time that its prediction fails to settle. */
    private double shrinking = FIRST_SHRINKING;

    private double trialsLeft;

    /** The largest change of potential in the latest trial. */
    double largestStep;

    /** The largest flow in the latest trial. */
    double largestFlow;

    LinearStep(Iterate now, ActiveSet activeSet, Connectivity connectivity) {
        this.now = now;
        this.activeSet = activeSet;
        this.connectivity = connectivity;
        reduced = now.reduced;
        equations = new HeadEquations(reduced);
        conductance = new double[reduced.links];
        trialsLeft = reduced.full.trialLimit;
    }

    /** Solves with slopes that are all positive, changing modes as needed; false if they would not settle. */
    boolean settle() {
        int fewest = Integer.MAX_VALUE;
        int stalled = 0;
        int nextRestart = TRIALS_BEFORE_INTERIOR;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            solve();
            int violated = activeSet.countViolations();
            if (violated == 0) {
                return true;
            }
            trialsLeft -= equations.trialCost();
            if (isOutOfTrials()) {
                return false;
            }
            stalled = violated < fewest ? 0 : stalled + 1;
            fewest = Math.min(fewest, violated);
            if (stalled >= PATIENCE && trial >= nextRestart && predictModes(nextRestart > TRIALS_BEFORE_INTERIOR)) {
                fewest = Integer.MAX_VALUE;
                nextRestart = 2 * trial;
            } else if (stalled < PATIENCE) {
                activeSet.pivotAll();
            } else {
                activeSet.pivotSome();
            }
        }
        solve();
        return activeSet.countViolations() == 0;
    }

    /** Restarts from the modes that the interior-point method predicts; false if too few trials are left for that. */
    private boolean predictModes(boolean hasFailedBefore) {
        double rate = hasFailedBefore ? Math.min(SLOWEST_SHRINKING, Math.sqrt(shrinking)) : shrinking;
        double cost = InteriorPoint.costInTrials(reduced, rate);
        if (cost > trialsLeft) {
            return false;
        }
        shrinking = rate;
        trialsLeft -= cost;
        activeSet.changeTo(new InteriorPoint(now).modes(rate));
        return true;
    }

    /** Whether the search for modes has used up {@link FlowProblem#trialLimit}. */
    boolean isOutOfTrials() {
        return trialsLeft < 0;
    }

    /**
     * Solves with some slopes negative, and says whether that step keeps the modes and leads to a stable point. By
     * Sylvester's law of inertia it is stable when the matrix has one negative pivot for each negative slope.
     */
    boolean tryWithNegativeSlopes(int negativeSlopes) {
        solve();
        return equations.negativePivots() == negativeSlopes && activeSet.countViolations() == 0;
    }

    private void solve() {
        solveOnce();
        double wholeStep = largestStep;
        for (int i = 0; i < MOST_REFINEMENTS && now.flowTolerance > REFINE_ABOVE * largestFlow; i++) {
            // Iterative refinement: a large conductance times a large step loses the flow to round-off.
            Vectors.addScaled(now.potential, 1, now.step);
            solveOnce();
            largestStep = wholeStep;
        }
        findDrift();
        now.modesChanged = false;
    }

    private void solveOnce() {
        if (now.modesChanged) {
            connectivity.findAnchors();
            resetWildAnchors();
        }
        double stiffest = assemble(equations.start(now.strip));
        for (int link : reduced.limitedLinks) {
            if (now.mode[link] == LinkMode.REGULATING) {
                equations.tie(link);
            }
        }
        for (int i = 0; i < connectivity.anchorCount; i++) {
            equations.ground(connectivity.anchors[i]);
        }
        equations.factorize();
        substitute(stiffest);
    }

    /**
     * A step with the factors of the last one (the chord method), which near the solution is as good and costs less.
     * False if that cannot be taken, or would change a mode.
     */
    boolean tryWithSameFactors() {
        if (now.modesChanged || now.unbalanced || connectivity.anchorCount > 0) {
            return false;
        }
        substitute(assemble(null));
        return now.flowTolerance <= REFINE_ABOVE * largestFlow && activeSet.countViolations() == 0;
    }

    /** Finds the changes of potential and the next flows from the factors. */
    private void substitute(double stiffest) {
        double[] step = now.step;
        equations.solve(step, ROUND_OFF * now.flowScale);

        double[] next = now.nextFlow;
        double largest = reduced.flowFloor;
        for (int first = 0; first < next.length; first += now.strip) {
            largest = addChangesOfFlow(first, Math.min(first + now.strip, next.length), largest);
        }
        for (int i = 0; i < equations.valveCount; i++) {
            next[equations.valves[i]] += equations.passedBy(i, step);
        }
        largestFlow = largest;
        largestStep = Vectors.largest(step);
        now.flowTolerance = RESOLUTION * largestFlow + ROUND_OFF * stiffest * largestStep;
        now.pressureTolerance = RESOLUTION * Math.max(now.pressureScale, largestStep);
    }

    /** Returns the largest flow so far. */
    private double addChangesOfFlow(int first, int end, double soFar) {
        double[] step = now.step;
        double[] next = now.nextFlow;
        int[] from = reduced.from;
        int[] to = reduced.to;
        double largest = soFar;
        for (int i = first; i < end; i++) {
            next[i] += conductance[i] * (step[from[i]] - step[to[i]]);
            if (Math.abs(next[i]) > largest) {
                largest = Math.abs(next[i]);
            }
        }
        return largest;
    }

    /**
     * An anchor keeps whatever potential the last trial gave it, which in wrong modes can be 1e20 Pa. Tolerances are
     * fractions of the largest potential, so that would let any residual pass.
     */
    private void resetWildAnchors() {
        for (int i = 0; i < connectivity.anchorCount; i++) {
            if (Math.abs(now.potential[connectivity.anchors[i]]) > WILD * reduced.pressureScale) {
                now.potential[connectivity.anchors[i]] = 0;
            }
        }
    }

    /** Fills in any new matrix, the flows at unchanged potentials and what they leave over; returns the top conductance. */
    private double assemble(double @Nullable [] weights) {
        System.arraycopy(reduced.inflow, 0, now.step, 0, now.step.length);
        double stiffest = 0;
        for (int first = 0; first < reduced.links; first += now.strip) {
            stiffest = assemble(weights, first, Math.min(first + now.strip, reduced.links), stiffest);
        }
        return stiffest;
    }

    private double assemble(double @Nullable [] weights, int first, int end, double soFar) {
        double[] leftOver = now.step;
        double[] potential = now.potential;
        int[] from = reduced.from;
        int[] to = reduced.to;
        double stiffest = soFar;
        for (int i = first; i < end; i++) {
            double flow;
            if (now.mode[i] == LinkMode.OPEN) {
                if (weights != null) {
                    conductance[i] = 1 / now.slope[i];
                    weights[reduced.slots[i]] += conductance[i];
                }
                double c = conductance[i];
                flow = now.flow[i] + c * (potential[from[i]] - potential[to[i]] - now.drop[i]);
                if (c > stiffest) {
                    stiffest = c;
                }
            } else {
                byte mode = now.mode[i];
                flow = mode == LinkMode.REGULATING
                        ? now.flow[i]
                        : mode == LinkMode.AT_UPPER ? reduced.high[i] : reduced.low[i];
                conductance[i] = 0;
            }
            now.nextFlow[i] = flow;
            leftOver[from[i]] -= flow;
            leftOver[to[i]] += flow;
        }
        return stiffest;
    }

    /** Gives each anchor a drift by the sign of its imbalance, and solves for the others: see {@link Iterate}. */
    private void findDrift() {
        double[] drift = now.drift;
        boolean unbalanced = false;
        for (int i = 0; i < connectivity.anchorCount; i++) {
            unbalanced |= Math.abs(imbalance(i)) > 2 * now.flowTolerance;
        }
        if (!now.modesChanged && !now.unbalanced && !unbalanced) {
            return;
        }
        if (drifting) {
            Arrays.fill(drift, 0);
            Arrays.fill(now.valveDrift, 0);
        }
        now.unbalanced = unbalanced;
        drifting = unbalanced || connectivity.canDriftMatter();
        if (!drifting) {
            return;
        }
        for (int i = 0; i < connectivity.anchorCount; i++) {
            boolean balanced = Math.abs(imbalance(i)) <= 2 * now.flowTolerance;
            double rate = balanced ? -Iterate.BALANCED_DRIFT : Math.copySign(Iterate.UNBALANCED_DRIFT, imbalance(i));
            drift[connectivity.anchors[i]] = HeadEquations.STIFF * rate;
        }
        equations.solve(drift, 0);
        for (int i = 0; i < equations.valveCount; i++) {
            now.valveDrift[reduced.controlled[equations.valves[i]]] = beyondLeakage(equations.passedBy(i, drift));
        }
        for (int node = 0; node < drift.length; node++) {
            drift[node] = beyondLeakage(drift[node]);
        }
    }

    /** Zero for a value so small that it comes only from the finite conductance of the ties. */
    private static double beyondLeakage(double rate) {
        return rate * rate * HeadEquations.STIFF > 1 ? rate : 0;
    }

    private double imbalance(int anchor) {
        return HeadEquations.STIFF * now.step[connectivity.anchors[anchor]];
    }
}
