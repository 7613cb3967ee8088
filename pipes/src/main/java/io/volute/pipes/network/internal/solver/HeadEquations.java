package io.volute.pipes.network.internal.solver;

import io.volute.core.internal.Interruption;
import io.volute.pipes.network.internal.sparse.DirectedFactor;
import io.volute.pipes.network.internal.sparse.FactorPattern;
import io.volute.pipes.network.internal.sparse.Gmres;
import io.volute.pipes.network.internal.sparse.LaplaceFactor;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The linear equations for the changes of potential: a Laplacian weighted by the conductances of the open links.
 *
 * <p>A regulating valve ties its node to the ground by a huge conductance (the penalty method), which keeps the matrix
 * symmetric and its pattern fixed. The flow that the tie absorbs really passes through the valve, to its free end.
 * Those few flows are found by GMRES on their Schur complement, so Newton's method keeps its speed with valves inside
 * loops.
 *
 * <p>Where so many valves feed one another that GMRES is slow, the ties become one-way edges of a {@link
 * DirectedFactor} instead.
 */
final class HeadEquations implements UnaryOperator<double[]> {
    /** The conductance of a tie that does not let its node move. The factorization loses nothing to it. */
    static final double STIFF = 1e60;

    /** GMRES is kept up to this many products at least, and for longer where a factorization is dear. */
    private static final int FEW_PRODUCTS = 20;

    /** What a trial costs for each link, counted in multiplications of a {@link DirectedFactor}. */
    private static final double OPERATIONS_PER_LINK = 200;

    private final ReducedProblem reduced;
    private final LaplaceFactor factor;
    private double[] weights = new double[0];

    /** The changes of potential that the first few products of GMRES found. */
    private final double[][] responses = new double[3][0];

    private int products;
    private boolean isGmresSlow;
    private @Nullable DirectedFactor directed;

    /** The valves that tie a node. */
    final int[] valves;

    int valveCount;

    HeadEquations(ReducedProblem reduced) {
        this.reduced = reduced;
        factor = new LaplaceFactor(reduced.layout.pattern);
        valves = new int[reduced.full.pressureValves.size()];
    }

    /** Starts a new matrix: returns zeros, to which the caller adds each link's conductance at its slot. */
    double[] start(int strip) {
        factor.strip = strip;
        valveCount = 0;
        weights = factor.weights();
        return weights;
    }

    void ground(int node) {
        weights[reduced.layout.pattern.slot(node, reduced.layout.junctions)] += STIFF;
    }

    void tie(int valve) {
        valves[valveCount++] = valve;
    }

    void factorize() {
        if (isGmresSlow && directed == null) {
            directed = new DirectedFactor(reduced.layout.pattern);
        }
        if (directed == null) {
            factorizeGrounded();
            return;
        }
        directed.copy(weights);
        for (int i = 0; i < valveCount; i++) {
            directed.addOneWay(reduced.controlled[valves[i]], reduced.freeEnd(valves[i]), STIFF);
        }
        directed.factorize();
    }

    private void factorizeGrounded() {
        for (int i = 0; i < valveCount; i++) {
            ground(reduced.controlled[valves[i]]);
        }
        factor.factorize();
    }

    /** Of the symmetric matrix. Call it at most once for each. */
    int negativePivots() {
        if (directed != null) {
            factorizeGrounded();
        }
        return factor.negativePivots();
    }

    /** The work of a trial, as a multiple of that of a usual one. */
    double trialCost() {
        return directed == null ? 1 : directedCost(reduced);
    }

    /** The same, for a trial that takes a {@link DirectedFactor}. */
    static double directedCost(ReducedProblem reduced) {
        return 1 + reduced.layout.pattern.multiplications() / (OPERATIONS_PER_LINK * reduced.links);
    }

    /** Replaces the flow left over at each node with the change of potential that clears it. */
    void solve(double[] x, double negligibleFlow) {
        if (directed != null) {
            directed.solve(x);
            Arrays.fill(x, reduced.layout.junctions, x.length, 0);
            return;
        }
        solveGrounded(x);
        products = 0;
        double[] shares = new double[responses.length];
        double[] passed = Gmres.solve(this, absorbed(x), negligibleFlow, shares);
        if (products > responses.length) {
            Vectors.addScaled(x, 1, responseTo(passed, 0));
        } else {
            // The usual case, of few valves that feed one another: the answer is a sum of the trials.
            for (int i = 0; i < products; i++) {
                Vectors.addScaled(x, shares[i], responses[i]);
            }
        }
        FactorPattern pattern = reduced.layout.pattern;
        isGmresSlow |= products > FEW_PRODUCTS && 4.0 * products * pattern.entries() > pattern.multiplications();
    }

    /** By a solution, the flow that the i-th of {@link #valves} passes on account of its tie. */
    double passedBy(int i, double[] solved) {
        int node = reduced.controlled[valves[i]];
        return (node == reduced.from[valves[i]] ? 1 : -1) * STIFF * solved[node];
    }

    private void solveGrounded(double[] x) {
        Interruption.check();
        factor.solve(x);
        Arrays.fill(x, reduced.layout.junctions, x.length, 0);
    }

    /** The product with the Schur complement: flows through the valves, less what returns to their nodes. */
    @Override
    public double[] apply(double[] passed) {
        int slot = Math.min(products++, responses.length - 1);
        double[] rest = passed.clone();
        Vectors.addScaled(rest, -1, absorbed(responseTo(passed, slot)));
        return rest;
    }

    private double[] responseTo(double[] passed, int slot) {
        if (responses[slot].length == 0) {
            responses[slot] = new double[reduced.layout.nodes];
        }
        double[] response = responses[slot];
        Vectors.fill(response, 0);
        for (int i = 0; i < valveCount; i++) {
            response[reduced.freeEnd(valves[i])] += passed[i];
        }
        solveGrounded(response);
        return response;
    }

    private double[] absorbed(double[] x) {
        double[] absorbed = new double[valveCount];
        for (int i = 0; i < valveCount; i++) {
            absorbed[i] = STIFF * x[reduced.controlled[valves[i]]];
        }
        return absorbed;
    }
}
