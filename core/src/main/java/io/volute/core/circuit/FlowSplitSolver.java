package io.volute.core.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Splits a flow among a parallel group and all the groups nested in it, by Newton's method with an active set and a
 * backtracking line search.
 *
 * <p>Each step linearizes the branches and solves the linear circuit by series-parallel reduction: from the inside out
 * each group becomes one equivalent branch, and from the outside in the flows follow by back-substitution. A step so
 * takes time in proportion to the number of elements, at any depth.
 *
 * <p>A branch that blocks reverse flow has the bound flow ≥ 0. It is shut, and so joins the active set, when a step
 * reaches that bound. It is released only after the other flows have converged.
 *
 * <p>The answer is NaN if a humped curve ends left of its peak, or if the iteration does not converge.
 */
final class FlowSplitSolver {
    private static final int STEPS_PER_BRANCH = 100;
    private static final double FLOW_TOLERANCE = 1e-9;
    private static final double DROP_TOLERANCE = 1e-14;
    private static final double LEAST_SLOPE = 1e-12;
    private static final double GREATEST_SLOPE = 1e30;

    /** In kg/s. Below this the least slope falls with the flow, as a square law's does. */
    private static final double CREEPING_FLOW = 1e-3;

    /** An element that is no group, and the flow from which its drop never falls; −∞ if it has no hump. */
    private record Leaf(Characteristic bound, double peak) {
        static Leaf of(Characteristic bound) {
            double peak = bound.monotoneFrom();
            return new Leaf(bound, peak > bound.minMassFlow() ? peak : Double.NEGATIVE_INFINITY);
        }

        void linearize(double massFlow, double[] dropAndSlope) {
            double known = Math.max(massFlow, peak);
            bound.linearize(known, dropAndSlope);
            Continuation.extend(bound, known, massFlow, dropAndSlope);
        }
    }

    /** A member of a group: its elements in series, without the groups nested among them. */
    private record Branch(List<Leaf> leaves, boolean blocks, double peak) {}

    /** A parallel group: the branch it lies in (−1 for the outermost), and its own branches, from first to end − 1. */
    private record Group(int owner, int first, int end) {}

    private final List<Branch> branches = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();

    // Scratch space for one caller at a time; a second thread makes its own.
    private final AtomicReference<Iteration> spare = new AtomicReference<>();

    FlowSplitSolver(ParallelCharacteristic root) {
        List<ParallelCharacteristic> queue = new ArrayList<>(List.of(root));
        List<Integer> owners = new ArrayList<>(List.of(-1));
        for (int g = 0; g < queue.size(); g++) {
            int first = branches.size();
            for (Characteristic member : queue.get(g).members()) {
                List<Leaf> leaves = new ArrayList<>();
                for (Characteristic part : parts(member, new ArrayList<>())) {
                    if (part instanceof ParallelCharacteristic nested) {
                        queue.add(nested);
                        owners.add(branches.size());
                    } else {
                        leaves.add(Leaf.of(part));
                    }
                }
                double peak = leaves.stream().mapToDouble(Leaf::peak).reduce(Double.NEGATIVE_INFINITY, Math::max);
                branches.add(new Branch(leaves, member.blocksReverseFlow(), peak));
            }
            groups.add(new Group(owners.get(g), first, branches.size()));
        }
    }

    private static List<Characteristic> parts(Characteristic member, List<Characteristic> found) {
        if (member instanceof SeriesCharacteristic series) {
            for (Characteristic part : series.members()) {
                parts(part, found);
            }
        } else {
            found.add(member);
        }
        return found;
    }

    double drop(double massFlow) {
        return solved(massFlow, 0);
    }

    double slope(double massFlow) {
        return solved(massFlow, 1);
    }

    private double solved(double massFlow, int which) {
        Iteration iteration = borrow();
        double answer = iteration.solve(massFlow, iteration.pair) ? iteration.pair[which] : Double.NaN;
        spare.lazySet(iteration);
        return answer;
    }

    boolean linearize(double massFlow, double[] dropAndSlope) {
        Iteration iteration = borrow();
        boolean solved = iteration.solve(massFlow, dropAndSlope);
        spare.lazySet(iteration);
        return solved;
    }

    private Iteration borrow() {
        Iteration iteration = spare.getAndSet(null);
        return iteration == null ? new Iteration() : iteration;
    }

    /** The work arrays, by branch and by group, and the steps on them. */
    private final class Iteration {
        final double[] pair = new double[2];
        final double[] flow = new double[branches.size()];
        final double[] change = new double[branches.size()];
        final double[] drop = new double[branches.size()];
        final double[] slope = new double[branches.size()];
        final double[] excess = new double[branches.size()];
        final double[] lastFlow = new double[branches.size()];
        final double[] lastDrop = new double[branches.size()];
        final boolean[] shut = new boolean[branches.size()];
        // A group's drop is held as an offset from that of its pivot, the open branch that resists least.
        final int[] pivot = new int[groups.size()];
        final double[] offset = new double[groups.size()];
        final double[] groupSlope = new double[groups.size()];
        double dropScale;
        double flowScale;
        double leastSlope;
        boolean advanced;
        int justShut;

        boolean solve(double massFlow, double[] dropAndSlope) {
            for (int g = 0; g < groups.size(); g++) {
                start(groups.get(g), massFlow);
            }
            advanced = false;
            boolean dropsHadConverged = false;
            for (int step = STEPS_PER_BRANCH * flow.length; step > 0; step--) {
                linearizeLeaves();
                if (advanced && lacksSufficientDecrease()) {
                    backtrack();
                    continue;
                }
                System.arraycopy(flow, 0, lastFlow, 0, flow.length);
                System.arraycopy(drop, 0, lastDrop, 0, flow.length);
                for (int g = groups.size() - 1; g >= 0; g--) {
                    reduce(g, massFlow);
                }
                if (!Double.isFinite(offset[0])) {
                    return false;
                }
                for (int g = 0; g < groups.size(); g++) {
                    backSubstitute(g, massFlow);
                }
                boolean flowsConverged = true;
                boolean dropsConverged = true;
                for (int b = 0; b < flow.length; b++) {
                    double moved = Math.abs(change[b]);
                    boolean stays = moved <= FLOW_TOLERANCE * flowScale && moved <= 0.75 * Math.abs(flow[b]);
                    flowsConverged &= stays;
                    dropsConverged &= stays || Math.abs(excess[b]) <= DROP_TOLERANCE * dropScale;
                }
                // Equal drops count only twice in a row: a quadratic loss at rest has no slope, so it passes once by
                // chance.
                boolean settled = flowsConverged || (dropsConverged && dropsHadConverged);
                if (settled && !releaseShutBranches()) {
                    dropAndSlope[0] = drop[pivot[0]] + offset[0];
                    dropAndSlope[1] = groupSlope[0] <= leastSlope ? 0 : groupSlope[0];
                    return Double.isFinite(dropAndSlope[0]) && clearsEveryPeak();
                }
                dropsHadConverged = dropsConverged && !settled;
                advanced = !settled;
                if (advanced) {
                    stepToFirstBound();
                }
            }
            return false;
        }

        private boolean clearsEveryPeak() {
            for (int b = 0; b < flow.length; b++) {
                if (flow[b] <= branches.get(b).peak) {
                    return false;
                }
            }
            return true;
        }

        /** Shares the inflow equally among the branches that can pass it. */
        private void start(Group group, double massFlow) {
            double inflow = inflow(group, massFlow);
            int open = 0;
            for (int b = group.first; b < group.end; b++) {
                shut[b] = inflow <= 0 && branches.get(b).blocks;
                open += shut[b] ? 0 : 1;
            }
            for (int b = group.first; b < group.end; b++) {
                flow[b] = shut[b] ? 0 : inflow / open;
            }
        }

        private double inflow(Group group, double massFlow) {
            return group.owner < 0 ? massFlow : flow[group.owner];
        }

        private void linearizeLeaves() {
            dropScale = 0;
            flowScale = 0;
            for (int b = 0; b < flow.length; b++) {
                drop[b] = 0;
                slope[b] = 0;
                flowScale = Math.max(flowScale, Math.abs(flow[b]));
                List<Leaf> leaves = branches.get(b).leaves;
                for (int i = 0; i < leaves.size(); i++) {
                    leaves.get(i).linearize(flow[b], pair);
                    drop[b] += pair[0];
                    slope[b] += pair[1];
                    dropScale = shut[b] ? dropScale : Math.max(dropScale, Math.abs(pair[0]));
                }
            }
            leastSlope = flowScale == 0
                    ? LEAST_SLOPE
                    : Math.max(LEAST_SLOPE * Math.min(1, flowScale / CREEPING_FLOW), 1e-300);
        }

        /** Replaces the group by its linear (Thévenin) equivalent, and adds that to the branch it lies in. */
        private void reduce(int g, double massFlow) {
            Group group = groups.get(g);
            int least = -1;
            int firstToOpen = group.first;
            for (int b = group.first; b < group.end; b++) {
                slope[b] = Math.min(Math.max(slope[b], leastSlope), GREATEST_SLOPE);
                least = !shut[b] && (least < 0 || slope[b] < slope[least]) ? b : least;
                firstToOpen = drop[b] < drop[firstToOpen] ? b : firstToOpen;
            }
            least = least < 0 ? firstToOpen : least;
            shut[least] = false;
            double conductance = 0;
            double surplus = inflow(group, massFlow);
            double weightedOffsets = 0;
            for (int b = group.first; b < group.end; b++) {
                if (!shut[b]) {
                    conductance += 1 / slope[b];
                    surplus -= flow[b];
                    weightedOffsets += (drop[b] - drop[least]) / slope[b];
                }
            }
            pivot[g] = least;
            offset[g] = (surplus + weightedOffsets) / conductance;
            groupSlope[g] = 1 / conductance;
            if (group.owner >= 0) {
                drop[group.owner] += drop[least] + offset[g];
                slope[group.owner] += groupSlope[g];
            }
        }

        /** The changes of flow that solve the linear problem. The pivot takes the remainder, which keeps continuity. */
        private void backSubstitute(int g, double massFlow) {
            Group group = groups.get(g);
            int least = pivot[g];
            double inflowChange = group.owner < 0 ? 0 : change[group.owner];
            double remainder = inflow(group, massFlow);
            double remainderChange = inflowChange;
            for (int b = group.first; b < group.end; b++) {
                excess[b] = drop[least] - drop[b] + offset[g] + inflowChange * groupSlope[g];
                change[b] = shut[b] || b == least ? 0 : excess[b] / slope[b];
                remainder -= flow[b];
                remainderChange -= change[b];
            }
            change[least] = remainder + remainderChange;
        }

        /** The ratio test: takes the step, or as much of it as reverses no branch that blocks. */
        private void stepToFirstBound() {
            double fraction = 1;
            int limiting = -1;
            for (int b = 0; b < flow.length; b++) {
                if (branches.get(b).blocks && flow[b] + fraction * change[b] < -DROP_TOLERANCE * flowScale) {
                    fraction = flow[b] / -change[b];
                    limiting = b;
                }
            }
            for (int b = 0; b < flow.length; b++) {
                flow[b] += fraction * change[b];
                flow[b] = branches.get(b).blocks ? Math.max(flow[b], 0) : flow[b];
            }
            justShut = limiting;
            if (limiting >= 0) {
                shut[limiting] = true;
                flow[limiting] = 0;
            }
        }

        /**
         * Armijo's test. The solution minimizes the content, the sum over branches of ∫ drop d(flow), which is convex.
         * By the trapezoidal rule, a step must lower it by a quarter of what its first slope promises. Without this,
         * Newton's method may cycle.
         */
        private boolean lacksSufficientDecrease() {
            double shortfall = 0;
            double rounding = 0;
            for (int b = 0; b < flow.length; b++) {
                double step = flow[b] - lastFlow[b];
                shortfall += (drop[b] + lastDrop[b] / 2) * step;
                rounding += step == 0 ? 0 : DROP_TOLERANCE * Math.abs(drop[b]) * (Math.abs(step) + flowScale);
            }
            return shortfall > rounding;
        }

        /** Halves the last step. */
        private void backtrack() {
            for (int b = 0; b < flow.length; b++) {
                flow[b] = lastFlow[b] + (flow[b] - lastFlow[b]) / 2;
            }
            if (justShut >= 0) {
                shut[justShut] = false;
            }
        }

        /** Opens each shut branch that the drop across its group would drive forward; false if there is none. */
        private boolean releaseShutBranches() {
            boolean any = false;
            for (int b = 0; b < flow.length; b++) {
                if (shut[b] && excess[b] > DROP_TOLERANCE * dropScale) {
                    shut[b] = false;
                    any = true;
                }
            }
            return any;
        }
    }
}
