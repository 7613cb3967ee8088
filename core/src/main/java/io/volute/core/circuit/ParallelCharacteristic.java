package io.volute.core.circuit;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One drop across every member; the flows add. There are two ways to find the drop at a flow. {@link FlowSplitSolver} is
 * fast and is tried first. Where it fails, a bracketed root search finds the drop at which the members' {@link Inverse}
 * flows add up. That always ends, but each level of nesting multiplies its cost.
 */
final class ParallelCharacteristic implements Composite {
    /** Total flows that the group cannot pass: at this drop a humped member jumps from shut to the flow at its peak. */
    private record Gap(double from, double to, double drop) {}

    private final Characteristic[] members;
    private final Inverse[] inverses;
    private final DoubleUnaryOperator totalFlow = this::totalFlow;
    private final double lowestDrop;
    private final double highestDrop;
    private final double min;
    private final double max;
    private final boolean blocks;
    private final List<Gap> gaps = new ArrayList<>();

    // Built on first use, as most nested groups are only ever evaluated by the outermost. A race builds it twice.
    private volatile @Nullable FlowSplitSolver solver;

    ParallelCharacteristic(Characteristic[] members) {
        this.members = members;
        this.inverses = new Inverse[members.length];
        double lowest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        boolean allBlock = true;
        for (int i = 0; i < members.length; i++) {
            inverses[i] = new Inverse(members[i]);
            lowest = Math.max(lowest, inverses[i].lowestDrop());
            highest = Math.min(highest, inverses[i].highestDrop());
            allBlock &= members[i].blocksReverseFlow();
        }
        if (lowest > highest) {
            throw new NoSolutionException(
                    Reason.BEYOND_DATA,
                    "the members in parallel share no pressure drop: one is known from " + Text.number(lowest)
                            + " Pa, another only up to " + Text.number(highest) + " Pa");
        }
        this.lowestDrop = lowest;
        this.highestDrop = highest;
        this.blocks = allBlock;
        double floor = allBlock ? 0 : Double.NEGATIVE_INFINITY;
        this.min = Double.isFinite(lowest) ? totalFlow(lowest) : floor;
        this.max = Double.isFinite(highest) ? totalFlow(highest) : Double.POSITIVE_INFINITY;
        for (Inverse inverse : inverses) {
            double peak = inverse.dropAtPeak();
            if (peak > lowest && peak < highest) {
                gaps.add(new Gap(totalFlow(peak - roundingMargin(peak)), totalFlow(peak), peak));
            }
        }
    }

    private @Nullable Gap gapAt(double massFlow) {
        for (int i = 0; i < gaps.size(); i++) {
            if (massFlow > gaps.get(i).from && massFlow < gaps.get(i).to) {
                return gaps.get(i);
            }
        }
        return null;
    }

    /** Whether the solver can be expected to answer. At an end of a member's data it may give the continuation's slope. */
    private boolean suitsSolver(double massFlow) {
        boolean endsData =
                (massFlow == min && Double.isFinite(lowestDrop)) || (massFlow == max && Double.isFinite(highestDrop));
        return !endsData && gapAt(massFlow) == null;
    }

    Characteristic[] members() {
        return members;
    }

    private double totalFlow(double drop) {
        double sum = 0;
        for (Inverse inverse : inverses) {
            sum += inverse.flowOrInfinity(drop);
        }
        if (Double.isNaN(sum)) {
            throw new NoSolutionException(
                    Reason.CONFLICTING,
                    "members in parallel hold different fixed drops, and nothing limits the flow around them");
        }
        return sum;
    }

    private FlowSplitSolver solver() {
        FlowSplitSolver built = solver;
        if (built == null) {
            built = new FlowSplitSolver(this);
            solver = built;
        }
        return built;
    }

    @Override
    public double pressureDrop(double massFlow) {
        double drop = gapAt(inRange(massFlow)) == null ? solver().drop(massFlow) : Double.NaN;
        return Double.isNaN(drop) ? requireStable(massFlow, dropByInverses(massFlow)) : drop;
    }

    @Override
    public double bridgedDrop(double massFlow) {
        double drop = gapAt(massFlow) == null ? solver().drop(massFlow) : Double.NaN;
        return Double.isNaN(drop) ? dropByInverses(massFlow) : drop;
    }

    @Override
    public double slope(double massFlow) {
        double slope = suitsSolver(inRange(massFlow)) ? solver().slope(massFlow) : Double.NaN;
        return Double.isNaN(slope)
                ? slopeByInverses(massFlow, requireStable(massFlow, dropByInverses(massFlow)))
                : slope;
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        double known = Math.max(min, Math.min(max, massFlow));
        if (!suitsSolver(massFlow) || !solver().linearize(known, dropAndSlope)) {
            dropAndSlope[0] = dropByInverses(known);
            dropAndSlope[1] = slopeByInverses(known, dropAndSlope[0]);
        }
        Continuation.extend(this, known, massFlow, dropAndSlope);
    }

    private double inRange(double massFlow) {
        return Checks.inRange("mass flow through the parallel group", massFlow, min, max, "kg/s");
    }

    private double dropByInverses(double massFlow) {
        if (blocks && massFlow == 0) {
            double firstToOpen = Double.POSITIVE_INFINITY;
            for (Characteristic member : members) {
                firstToOpen = Math.min(firstToOpen, member.pressureDrop(0));
            }
            return firstToOpen;
        }
        Gap gap = gapAt(massFlow);
        if (gap != null) {
            return gap.drop;
        }
        Interruption.check();
        double start = Math.max(lowestDrop, Math.min(highestDrop, 0));
        return Checks.result("the pressure drop", Roots.rising(totalFlow, massFlow, start, lowestDrop, highestDrop));
    }

    /** Refuses a flow inside the jump at a member's peak. One inside the jump at a flat stretch is a real state. */
    private double requireStable(double massFlow, double drop) {
        if (jumpsAt(massFlow, drop)) {
            for (Inverse inverse : inverses) {
                double below = inverse.flowOrInfinity(drop - roundingMargin(drop));
                if (inverse.isStalledAt(below)
                        && !inverse.isStalledAt(inverse.flowOrInfinity(drop + roundingMargin(drop)))) {
                    throw new NoSolutionException(
                            Reason.UNSTABLE,
                            "at " + Text.number(massFlow) + " kg/s a member of the parallel group would run left of"
                                    + " the peak of its curve; list the states of the machines with dutiesOn");
                }
            }
        }
        requireNestedGroupsStable(drop);
        return drop;
    }

    /** The root search ignores the gaps of nested groups. Asking each for its drop throws if its flow lies in one. */
    private void requireNestedGroupsStable(double drop) {
        for (int i = 0; i < members.length; i++) {
            if (members[i] instanceof Composite) {
                double flow = inverses[i].flowOrInfinity(drop);
                if (Double.isFinite(flow)) {
                    members[i].pressureDrop(flow);
                }
            }
        }
    }

    private boolean jumpsAt(double massFlow, double drop) {
        if (blocks && massFlow == 0) {
            return false;
        }
        double scale = Math.abs(massFlow);
        double sum = 0;
        for (Inverse inverse : inverses) {
            double flow = inverse.flowOrInfinity(drop);
            sum += flow;
            scale += Math.abs(flow);
        }
        // At a peak the flow goes with the square root of the drop, which leaves half the digits.
        return Double.isInfinite(sum) || Math.abs(sum - massFlow) > 1e-6 * scale;
    }

    private static double roundingMargin(double drop) {
        return 16 * Math.ulp(drop);
    }

    private double slopeByInverses(double massFlow, double drop) {
        if (jumpsAt(massFlow, drop)) {
            return 0;
        }
        double conductance = 0;
        for (int i = 0; i < members.length; i++) {
            double flow = blocks && massFlow == 0 ? 0 : inverses[i].flowOrInfinity(drop);
            boolean shut = flow == 0 && inverses[i].canShut() && members[i].pressureDrop(0) > drop;
            conductance += shut ? 0 : 1 / Math.max(0, Composite.bridgedSlope(members[i], flow));
        }
        return 1 / conductance;
    }

    @Override
    public double bridgedSlope(double massFlow) {
        double slope = suitsSolver(massFlow) ? solver().slope(massFlow) : Double.NaN;
        return Double.isNaN(slope) ? slopeByInverses(massFlow, dropByInverses(massFlow)) : slope;
    }

    @Override
    public double massFlow(double pressureDrop) {
        double sum = 0;
        for (Inverse inverse : inverses) {
            sum += inverse.massFlow(pressureDrop);
        }
        return sum;
    }

    @Override
    public double minMassFlow() {
        return min;
    }

    @Override
    public double maxMassFlow() {
        return max;
    }

    /** At rest the group holds its highest shut-off rise, and a humped member may give more once it runs. */
    @Override
    public double monotoneFrom() {
        double peak = Double.POSITIVE_INFINITY;
        for (Inverse inverse : inverses) {
            peak = Math.min(peak, inverse.dropAtPeak());
        }
        boolean humped = blocks && min == 0 && Double.isFinite(peak) && peak < dropByInverses(0);
        return humped ? Math.min(max, totalFlow(peak)) : min;
    }

    @Override
    public boolean blocksReverseFlow() {
        return blocks;
    }

    @Override
    public boolean isExtrapolated(double massFlow) {
        double drop = pressureDrop(massFlow);
        for (int i = 0; i < members.length; i++) {
            double flow = inverses[i].flowOrInfinity(drop);
            if (Double.isFinite(flow) && members[i].isExtrapolated(flow)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double hydrostaticDrop() {
        double first = members[0].hydrostaticDrop();
        for (int i = 1; i < members.length; i++) {
            Members.requireAgreement("weight of fluid", first, members[i].hydrostaticDrop(), "Pa");
        }
        return first;
    }
}
