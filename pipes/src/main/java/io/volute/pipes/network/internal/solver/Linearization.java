package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Replaces each link's law by a straight line of positive slope through its present flow, which keeps the matrix
 * positive definite. Two kinds of machine need more. A humped curve is first solved with its hump flattened. An
 * unbounded law, as of constant power, has a pole at zero flow, so it is continued by its tangent below a least flow
 * that shrinks each step.
 */
final class Linearization {
    /** The least slope, as a fraction of the latest change of potential over the largest flow. */
    private static final double LEAST_SLOPE = 1e-7;

    /** The least flow of an unbounded law shrinks by this factor a step. */
    private static final double APPROACH = 0.1;

    /** An unbounded law without flow counts as dead-headed below this part of its typical flow. */
    private static final double LEAST_FLOW = 1e-4;

    /** A law steeper than this power of the flow is taken to have a kink, where only its tangent can be trusted. */
    private static final double STEEPEST_POWER = 4;

    private final Iterate now;
    private final ReducedProblem reduced;
    private final LawEvaluator evaluator;
    private final @Nullable CorrectedLaws corrected;
    private final double[] at = new double[2];

    /** For each link with an unbounded law, the least flow at which it may next be evaluated. */
    private final double[] leastFlow;

    private int[] negativeLinks = new int[0];
    private double[] negativeSlopes = new double[0];

    /** How many open links have a drop that falls as the flow rises. */
    int negativeCount;

    /**
     * Whether each humped curve is held level to the left of its peak. That relaxed problem is convex and has one
     * solution. Continuing from it leads to the true solution with the highest flows.
     */
    boolean flattensHumps;

    Linearization(Iterate now, LawEvaluator evaluator, @Nullable CorrectedLaws corrected) {
        this.evaluator = evaluator;
        this.corrected = corrected;
        this.now = now;
        reduced = now.reduced;
        leastFlow = new double[reduced.humpedOrUnbounded.length];
    }

    /** Each law's initial line, at zero flow. A loop that nothing drives then starts, and stays, at rest. */
    void startCold() {
        double least = LEAST_SLOPE * now.pressureScale / now.flowScale;
        Vectors.fill(now.flow, 0);
        System.arraycopy(reduced.initialIntercept, 0, now.drop, 0, reduced.links);
        double[] slope = now.slope;
        System.arraycopy(reduced.initialSlope, 0, slope, 0, slope.length);
        for (int i = 0; i < slope.length; i++) {
            if (slope[i] < least) {
                slope[i] = least;
            }
        }
        negativeCount = 0;
        for (int k = 0; k < leastFlow.length; k++) {
            LinkLaw law = reduced.laws[reduced.humpedOrUnbounded[k]];
            leastFlow[k] = APPROACH * law.typicalFlow;
            flattensHumps |= !law.unbounded;
        }
    }

    /** Lines through the flows that are already there. */
    void startWarm() {
        for (int k = 0; k < leastFlow.length; k++) {
            int link = reduced.humpedOrUnbounded[k];
            leastFlow[k] = now.flow[link] > 0 ? now.flow[link] : reduced.laws[link].typicalFlow;
        }
        System.arraycopy(now.flow, 0, now.nextFlow, 0, reduced.links);
        evaluate(1);
        chooseSlopes(1e-2 * now.pressureScale);
    }

    /** Sets drops and tangents at a fraction of the way from the present flows to the next. */
    void evaluate(double fraction) {
        double[] flows = now.nextFlow;
        if (fraction != 1) {
            flows = new double[reduced.links];
            Arrays.setAll(flows, link -> flowAt(link, fraction));
        }
        evaluator.evaluate(flows);
        if (corrected != null && corrected.hasBegun()) {
            corrected.correct(flows);
        }
        for (int k = 0; k < leastFlow.length; k++) {
            int link = reduced.humpedOrUnbounded[k];
            LinkLaw law = reduced.laws[link];
            double flow = flows[link];
            if (law.unbounded && flow < leastFlow[k]) {
                law.characteristic.linearize(leastFlow[k], at);
                now.drop[link] = at[0] + law.offset + at[1] * (flow - leastFlow[k]);
                now.slope[link] = at[1];
            } else if (flattensHumps && flow < law.peakFlow) {
                law.characteristic.linearize(law.peakFlow, at);
                if (at[0] + law.offset < now.drop[link]) {
                    now.drop[link] = at[0] + law.offset;
                    now.slope[link] = 0;
                }
            }
        }
    }

    /** One link's drop at a fraction of the way to its next flow. */
    double dropAt(int link, double fraction) {
        return reduced.laws[link].dropAt(flowAt(link, fraction));
    }

    double flowAt(int link, double fraction) {
        return fraction == 1 ? now.nextFlow[link] : now.flow[link] + fraction * (now.nextFlow[link] - now.flow[link]);
    }

    /** Turns the tangents at the present flows into the slopes for the next step. */
    void chooseSlopes(double latestStep) {
        double least = LEAST_SLOPE * Math.max(latestStep, LEAST_SLOPE * now.pressureScale) / now.flowScale;
        negativeCount = 0;
        for (int first = 0; first < reduced.links; first += now.strip) {
            chooseSlopes(least, first, Math.min(first + now.strip, reduced.links));
        }
        for (int k = 0; k < leastFlow.length; k++) {
            double flow = now.flow[reduced.humpedOrUnbounded[k]];
            double limit =
                    flow > now.flowTolerance ? 0 : LEAST_FLOW * reduced.laws[reduced.humpedOrUnbounded[k]].typicalFlow;
            leastFlow[k] = Math.max(limit, APPROACH * Math.max(flow, leastFlow[k]));
        }
    }

    /**
     * For each link, a secant from the present point to where the law, taken as a near-square power of the flow, would meet
     * the drop between its nodes. It tends to the tangent near a solution. The tangent itself converges only linearly to a
     * zero flow, which is a double root, and overshoots from one.
     */
    private void chooseSlopes(double least, int first, int end) {
        double[] slopes = now.slope;
        for (int link = first; link < end; link++) {
            if (now.mode[link] == LinkMode.PRESCRIBED) {
                continue;
            }
            double slope = slopes[link];
            double flow = now.flow[link];
            double rest = now.dropAtRest[link];
            double loss = now.drop[link] - rest;
            double drive = now.nodalDrop[link] - rest;
            double chord = loss / flow;
            if (slope < 0 && flow != 0) {
                slope = positiveSlopeFor(link, slope);
            } else if (flow == 0 || Math.abs(loss) <= 1e-13 * Math.abs(rest)) {
                slope = slopeAtRest(link, drive);
            } else if (!(chord <= 0 || slope > STEEPEST_POWER * chord || reduced.isHumpedOrUnbounded[link])) {
                double ratio = drive / loss;
                double weight = slope >= chord && ratio >= 0 ? Math.sqrt(ratio) : unusualWeight(ratio, slope < chord);
                slope = chord + (slope - chord) * weight;
            }
            slopes[link] = slope > least ? slope : least;
        }
    }

    /** Of the tangent against the chord, for a law that bends the other way or a drive against the flow. */
    private static double unusualWeight(double ratio, boolean isConcave) {
        if (isConcave) {
            return ratio <= 0 ? 0 : Math.min(ratio, 1 / ratio);
        }
        return Math.max(0, (1 - ratio) / (1 + Math.sqrt(-ratio)) - 1);
    }

    /** For a law that gives no loss yet: the chord of a square law out to where it would meet the drive. */
    private double slopeAtRest(int link, double drive) {
        LinkLaw law = reduced.laws[link];
        double tangent = now.slope[link];
        if (law.unbounded) {
            return tangent;
        }
        double chord = law.initialSlope > 0 ? Math.sqrt(law.initialSlope * Math.abs(drive) / law.typicalFlow) : 0;
        return Math.max(chord, now.flow[link] != 0 || tangent < law.initialSlope ? tangent : law.initialSlope);
    }

    /** A small positive slope, different for each link so that twin machines do not balance on an unstable point. */
    private double positiveSlopeFor(int link, double tangent) {
        if (now.mode[link] == LinkMode.OPEN) {
            if (negativeCount == negativeLinks.length) {
                negativeLinks = Arrays.copyOf(negativeLinks, 2 * negativeCount + 1);
                negativeSlopes = Arrays.copyOf(negativeSlopes, negativeLinks.length);
            }
            negativeLinks[negativeCount] = link;
            negativeSlopes[negativeCount++] = tangent;
        }
        return -tangent * (0.1 + 0.1 / (1 + negativeCount));
    }

    /** Exchanges the positive substitutes and the true, negative slopes. */
    void swapNegativeSlopes() {
        for (int k = 0; k < negativeCount; k++) {
            double other = now.slope[negativeLinks[k]];
            now.slope[negativeLinks[k]] = negativeSlopes[k];
            negativeSlopes[k] = other;
        }
    }

    /** Whether some unbounded law is still replaced by its tangent at the present flow. */
    boolean isApproaching() {
        for (int k = 0; k < leastFlow.length; k++) {
            int link = reduced.humpedOrUnbounded[k];
            if (reduced.laws[link].unbounded
                    && now.mode[link] != LinkMode.PRESCRIBED
                    && now.flow[link] < leastFlow[k]) {
                return true;
            }
        }
        return false;
    }

    /** Closes each unbounded link that no pressure would get a flow through, and says whether there was one. */
    boolean closeDeadHeaded() {
        boolean any = false;
        for (int k = 0; k < leastFlow.length; k++) {
            int link = reduced.humpedOrUnbounded[k];
            LinkLaw law = reduced.laws[link];
            if (law.unbounded
                    && now.mode[link] != LinkMode.PRESCRIBED
                    && now.flow[link] <= now.flowTolerance
                    && leastFlow[k] <= LEAST_FLOW * law.typicalFlow) {
                now.mode[link] = LinkMode.PRESCRIBED;
                any = true;
            }
        }
        return any;
    }
}
