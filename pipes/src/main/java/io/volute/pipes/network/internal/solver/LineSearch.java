package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.sparse.Vectors;

/**
 * Shortens a step that overshoots.
 *
 * <p>Among flows that balance, a solution minimizes the network's content: the sum of the integrals of the links' laws.
 * Only its derivative along the step is needed, which is the sum of each link's residual drop times its change of flow.
 */
final class LineSearch {
    private static final int MOST_EVALUATIONS = 80;
    private static final int BISECTIONS = 50;

    /** The search ends once the rate is within this fraction of its value at the start. */
    private static final double FLAT_ENOUGH = 0.2;

    /** A step onto a kink keeps this fraction of its overshoot, so that the next slope is that of the steep side. */
    private static final double JUST_PAST = 1e-3;

    private static final double ROUND_OFF = 1e-15;

    private final Iterate now;
    private final Linearization linearization;

    /** Over the links so far, the sum of their rates and that of their changes of flow. */
    private double sum;

    private double moved;
    private boolean hasRun;

    LineSearch(Iterate now, Linearization linearization) {
        this.now = now;
        this.linearization = linearization;
    }

    /**
     * Moves the flows toward the next ones, and leaves the laws evaluated there. Takes the whole step, and returns
     * true, unless the content rises at its end more than {@code allowance} times as fast as it falls at its start.
     */
    boolean advance(double allowance) {
        double start = allowance < Double.POSITIVE_INFINITY ? rate() : 0;
        linearization.evaluate(1);
        double fraction = 1;
        if (start < 0) {
            double end = rate();
            if (!(end <= -allowance * start)) {
                fraction = search(start, end, -Math.min(FLAT_ENOUGH, allowance) * start);
            }
        }
        if (fraction == 1) {
            System.arraycopy(now.nextFlow, 0, now.flow, 0, now.flow.length);
            return true;
        }
        moveFlows(fraction);
        return false;
    }

    /**
     * Moves the flows onto a kink, and leaves the laws evaluated there. While pressure valves regulate, the solution is
     * not a minimum of the content, so steps can cycle across a kink unseen by {@link #advance}. This takes the link
     * whose law most overshoots the drop between its nodes, and bisects for the point at which it just passes that
     * drop.
     */
    void advanceToKink() {
        linearization.evaluate(1);
        int worst = 0;
        double overshoot = 0;
        for (int i = 0; i < now.flow.length; i++) {
            double residual = now.drop[i] - now.nodalDrop[i];
            boolean overshoots = now.mode[i] == LinkMode.OPEN && residual * (now.nextFlow[i] - now.flow[i]) > 0;
            if (overshoots && Math.abs(residual) > Math.abs(overshoot)) {
                worst = i;
                overshoot = residual;
            }
        }
        double low = 0;
        double high = 1;
        for (int i = 0; i < BISECTIONS && overshoot != 0; i++) {
            double middle = 0.5 * (low + high);
            if ((linearization.dropAt(worst, middle) - now.nodalDrop[worst]) / overshoot < JUST_PAST) {
                low = middle;
            } else {
                high = middle;
            }
        }
        linearization.evaluate(high);
        moveFlows(high);
    }

    private void moveFlows(double fraction) {
        for (int i = 0; i < now.flow.length; i++) {
            now.flow[i] = linearization.flowAt(i, fraction);
        }
    }

    private double search(double start, double end, double flat) {
        double low = 0;
        double high = 1;
        double lowRate = start;
        double highRate = end;
        double fraction = 1;
        for (int i = 0; i < MOST_EVALUATIONS; i++) {
            double share = lowRate / (lowRate - highRate);
            // False position, but bisection every other time once a kink is evidently in the way.
            share = i > 2 && i % 2 == 1 && low > 0 ? 0.5 : share > 0.1 ? Math.min(share, 0.9) : 0.1;
            fraction = low + share * (high - low);
            linearization.evaluate(fraction);
            double rate = rate();
            if (Math.abs(rate) <= flat) {
                break;
            }
            if (rate < 0) {
                low = fraction;
                lowRate = rate;
            } else {
                high = fraction;
                highRate = rate;
            }
        }
        return fraction;
    }

    /** The derivative of the content along the step, where the laws were last evaluated. */
    private double rate() {
        // The first step has no use for a rate.
        int strip = now.isCold && !hasRun ? Vectors.SHORT_STRIP : Vectors.LONG_STRIP;
        sum = 0;
        moved = 0;
        for (int first = 0; first < now.flow.length; first += strip) {
            addRates(first, Math.min(first + strip, now.flow.length));
        }
        hasRun = true;
        return Math.abs(sum) <= ROUND_OFF * now.pressureScale * moved ? 0 : sum;
    }

    private void addRates(int first, int end) {
        double rates = sum;
        double changes = moved;
        for (int i = first; i < end; i++) {
            // A pressure valve that throttles takes up whatever drop its law leaves.
            if (now.mode[i] == LinkMode.OPEN || now.reduced.controlled[i] < 0) {
                double change = now.nextFlow[i] - now.flow[i];
                rates += (now.drop[i] - now.nodalDrop[i]) * change;
                changes += Math.abs(change);
            }
        }
        sum = rates;
        moved = changes;
    }
}
