package io.volute.machines.internal.curve;

import io.volute.core.curve.Curve;
import io.volute.core.internal.UnitFactors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Head in m from a curve, continued past its ends if that was asked for. */
final class CurveLaw extends HeadLaw {
    private static final double GRAVITY = UnitFactors.STANDARD_GRAVITY;

    /** How far extrapolation goes, as a multiple of the highest flow of the data. */
    private static final double REACH = 100;

    private static final double REVERSE_REACH = 10;

    /** Quadratic extrapolation: the parabola that leaves a point with a given slope. */
    private record Tail(double flow, double head, double slope, double bend) {
        /** Through the end of a table and its neighbor, but straight instead of bending upward. */
        static Tail of(Curve table, double end, double neighbor) {
            double width = neighbor - end;
            double secant = (table.value(neighbor) - table.value(end)) / width;
            return new Tail(end, table.value(end), table.slope(end), Math.min(0, (secant - table.slope(end)) / width));
        }

        double value(double at) {
            return head + (at - flow) * (slope + bend * (at - flow));
        }

        double slope(double at) {
            return slope + 2 * bend * (at - flow);
        }

        double vertexWithin(double from, double to) {
            double vertex = flow - slope / (2 * bend);
            return vertex > from && vertex < to ? vertex : flow;
        }
    }

    private final Curve given;
    private final Curve curve;
    private final @Nullable Tail below;
    private final @Nullable Tail above;
    private final @Nullable Tail reverse;

    private final double shutOff;

    /** Found when first asked for: many curves are only a step on the way to another. Two threads may both do that. */
    private @Nullable Stretches stretches;

    CurveLaw(Curve given, boolean extrapolates, boolean blocksReverseFlow) {
        super(given.min(), given.max());
        this.given = given;
        double[] knots = given.knots();
        int last = knots.length - 1;
        double reach = REACH * given.max();
        boolean tails = extrapolates && last > 0;
        curve = extrapolates && !tails ? given.extendedTo(0, reach) : given;
        below = tails ? Tail.of(given, given.min(), Math.min(knots[1], given.max())) : null;
        above = tails ? Tail.of(given, given.max(), knots[last - 1]) : null;
        shutOff = extrapolates || given.min() == 0 ? value(0) : Double.NaN;
        reverse = extrapolates && !blocksReverseFlow
                ? new Tail(0, shutOff, 0, Math.abs(shutOff) / (given.max() * given.max()))
                : null;
    }

    private Stretches findStretches() {
        double reach = REACH * given.max();
        double[] further = below != null && above != null
                ? new double[] {0, below.vertexWithin(0, given.min()), above.vertexWithin(given.max(), reach), reach}
                : new double[] {given.min(), given.max()};
        return cut(merged(
                stations(curve),
                further,
                reverse == null ? new double[0] : new double[] {-REVERSE_REACH * given.max()}));
    }

    /** The rising flows between which a curve is monotone: its ends, its points and its turns. */
    static double[] stations(Curve curve) {
        return merged(new double[] {curve.min(), curve.max()}, curve.knots(), curve.turningPoints());
    }

    static double[] merged(double[] first, double[] second, double[] third) {
        double[] all = Arrays.copyOf(first, first.length + second.length + third.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        System.arraycopy(third, 0, all, first.length + second.length, third.length);
        Arrays.sort(all);
        int count = 1;
        for (int i = 1; i < all.length; i++) {
            if (all[i] > all[count - 1]) {
                all[count++] = all[i];
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** A formula that turns upward beyond its data is no longer a machine's curve, and ends there. */
    private Stretches cut(double[] flows) {
        double[] heads = new double[flows.length];
        int count = 0;
        for (; count < flows.length; count++) {
            heads[count] = value(flows[count]);
            boolean turnsUp = count > 1 && heads[count] > heads[count - 1] && heads[count - 1] < heads[count - 2];
            if (turnsUp && flows[count - 1] >= given.max()) {
                break;
            }
        }
        return new Stretches(Arrays.copyOf(flows, count), Arrays.copyOf(heads, count));
    }

    private @Nullable Tail tailAt(double flow) {
        if (flow > curve.max()) {
            return above;
        }
        return flow >= curve.min() ? null : flow < 0 ? reverse : below;
    }

    @Override
    double value(double flow) {
        Tail tail = tailAt(flow);
        return tail == null ? curve.value(flow) : tail.value(flow);
    }

    @Override
    double slope(double flow) {
        Tail tail = tailAt(flow);
        return tail == null ? curve.slope(flow) : tail.slope(flow);
    }

    @Override
    double pascals(double density) {
        return density * GRAVITY;
    }

    @Override
    Stretches stretches() {
        Stretches found = stretches;
        if (found == null) {
            found = findStretches();
            stretches = found;
        }
        return found;
    }

    @Override
    double typicalFlow(double density) {
        return 0.4 * dataMin() + 0.6 * dataMax();
    }

    @Override
    public double openingRise(double density) {
        return pascals(density) * shutOff;
    }

    @Override
    public boolean isExtrapolated(double flow) {
        return super.isExtrapolated(flow) || (flow >= given.min() && flow <= given.max() && given.isExtrapolated(flow));
    }
}
