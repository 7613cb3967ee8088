package io.volute.pipes.network.internal.solver;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.sparse.Vectors;
import org.jspecify.annotations.Nullable;

/** Evaluates the links' laws, which is most of a solve's work, and reuses the tangent where a flow has barely moved. */
final class LawEvaluator {
    private final Iterate now;
    private final ReducedProblem reduced;
    private final double[] at = new double[2];

    /** Where each law was last evaluated, and what it gave. */
    private final double[] knownFlow;

    private final double[] knownDrop;
    private final double[] knownSlope;

    /** Within this fraction of a known flow, the tangent stands for the law. */
    private double reach;

    LawEvaluator(Iterate now, double accuracy) {
        this.now = now;
        reduced = now.reduced;
        knownFlow = new double[reduced.links];
        knownDrop = new double[reduced.links];
        knownSlope = new double[reduced.links];
        Vectors.fill(knownFlow, Double.NaN);
        // The tangent of a square law errs by the square of the reach, a tenth of the accuracy.
        reach = 0.3 * Math.sqrt(accuracy);
    }

    /** Takes over the tangents of the laws that have not changed since an earlier solve. */
    void resume(@Nullable WarmStart earlier) {
        if (earlier == null || !earlier.problem.isNumberedLike(reduced.full, reduced.layout)) {
            return;
        }
        System.arraycopy(earlier.flow, 0, knownFlow, 0, reduced.links);
        System.arraycopy(earlier.drop, 0, knownDrop, 0, reduced.links);
        System.arraycopy(earlier.slope, 0, knownSlope, 0, reduced.links);
        for (int i = 0; i < reduced.links; i++) {
            if (reduced.laws[i] != earlier.problem.laws[i] || now.mode[i] == LinkMode.PRESCRIBED) {
                knownFlow[i] = Double.NaN;
                knownDrop[i] = 0;
                knownSlope[i] = 0;
            }
        }
    }

    /** Only when the solve has ended. */
    WarmStart handOver(@Nullable WarmStart earlier) {
        return new WarmStart(reduced, knownFlow, knownDrop, knownSlope, earlier);
    }

    /** From now on, evaluates every law whose flow has moved at all: one of them may have a kink. */
    void stopReusingTangents() {
        reach = 0;
    }

    /** Sets the iterate's drops and slopes to those at the given flows. */
    void evaluate(double[] flows) {
        for (int first = 0; first < reduced.links; first += now.strip) {
            evaluate(flows, first, Math.min(first + now.strip, reduced.links));
        }
        System.arraycopy(knownSlope, 0, now.slope, 0, knownSlope.length);
    }

    private void evaluate(double[] flows, int first, int end) {
        Characteristic[] characteristics = reduced.characteristics;
        for (int i = first; i < end; i++) {
            double flow = flows[i];
            if (!(Math.abs(flow - knownFlow[i]) <= reach * Math.abs(flow)) && now.mode[i] != LinkMode.PRESCRIBED) {
                characteristics[i].linearize(flow, at);
                knownFlow[i] = flow;
                knownDrop[i] = at[0] + reduced.offset[i];
                knownSlope[i] = at[1];
            }
            double moved = flow - knownFlow[i];
            now.drop[i] = Math.abs(moved) > 0 ? knownDrop[i] + knownSlope[i] * moved : knownDrop[i];
        }
    }
}
