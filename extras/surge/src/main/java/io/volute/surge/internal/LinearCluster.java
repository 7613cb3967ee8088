package io.volute.surge.internal;

import io.volute.pipes.network.internal.sparse.DirectedFactor;
import io.volute.pipes.network.internal.sparse.FactorPattern;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * One Newton step of a {@link Cluster}: its laws as straight lines, with their limits and settings. That is a linear
 * complementarity problem, solved by changing all violated modes at once, and then, if that cycles, the first alone.
 */
final class LinearCluster {
    private enum Mode {
        FREE,
        AT_LOWEST,
        AT_HIGHEST,
        HOLDING
    }

    private static final int BLOCK_ROUNDS = 8;

    /** In the order of the matrix's columns. */
    final Junction[] junctions;

    final Branch[] branches;

    // The problem.
    final double[] surplus;
    final double[] conductance;
    final double[] excess;
    final double[] slope;
    final double[] margin;
    final double[] marginSlope;

    // Its answer. The last change of head is that of any fixed junction, zero.
    final double[] headChange;
    final double[] flowChange;

    private final int[] from;
    private final int[] to;
    private final Mode[] modes;
    private final DirectedFactor matrix;

    LinearCluster(List<Junction> members, List<Branch> joining) {
        int size = members.size();
        branches = joining.toArray(new Branch[0]);
        from = new int[branches.length];
        to = new int[branches.length];
        junctions = members.toArray(new Junction[0]);
        numberEnds();
        FactorPattern pattern = FactorPattern.of(size, from, to);
        int[] columns = pattern.columnsOfVertices(size);
        for (int i = 0; i < size; i++) {
            junctions[columns[i]] = members.get(i);
        }
        numberEnds();
        matrix = new DirectedFactor(pattern);
        surplus = new double[size];
        conductance = new double[size];
        headChange = new double[size + 1];
        excess = new double[branches.length];
        slope = new double[branches.length];
        margin = new double[branches.length];
        marginSlope = new double[branches.length];
        flowChange = new double[branches.length];
        modes = new Mode[branches.length];
    }

    /** Numbers the ends of the branches by the present order of the junctions. */
    private void numberEnds() {
        IdentityHashMap<Junction, Integer> columns = new IdentityHashMap<>(junctions.length);
        for (int i = 0; i < junctions.length; i++) {
            columns.put(junctions[i], i);
        }
        for (int k = 0; k < branches.length; k++) {
            from[k] = columns.getOrDefault(branches[k].from, junctions.length);
            to[k] = columns.getOrDefault(branches[k].to, junctions.length);
        }
    }

    void solve(double headTolerance, double flowTolerance) {
        for (int k = 0; k < branches.length; k++) {
            Branch branch = branches[k];
            double drive = Math.min(excess[k], margin[k]);
            if (branch.flow <= branch.low() && (drive <= 0 || branch.low() == branch.high())) {
                modes[k] = Mode.AT_LOWEST;
            } else if (branch.flow >= branch.high() && drive >= 0) {
                modes[k] = Mode.AT_HIGHEST;
            } else {
                modes[k] = excess[k] <= margin[k] ? Mode.FREE : Mode.HOLDING;
            }
        }
        boolean changed = true;
        for (int round = 0; changed && round < 100 + branches.length; round++) {
            solveInModes();
            changed = false;
            for (int k = 0; k < branches.length && !(changed && round >= BLOCK_ROUNDS); k++) {
                Mode next = modeFor(k, headTolerance, flowTolerance);
                changed |= next != modes[k];
                modes[k] = next;
            }
        }
    }

    private void solveInModes() {
        int ground = junctions.length;
        matrix.clear();
        for (int i = 0; i < ground; i++) {
            matrix.addOneWay(i, ground, conductance[i]);
            headChange[i] = surplus[i];
        }
        for (int k = 0; k < branches.length; k++) {
            double change = flowChangeAt(k, 0, 0);
            headChange[from[k]] -= change;
            headChange[to[k]] += change;
            if (modes[k] == Mode.FREE) {
                matrix.addOneWay(from[k], to[k], 1 / slope[k]);
                matrix.addOneWay(to[k], from[k], 1 / slope[k]);
            } else if (modes[k] == Mode.HOLDING && branches[k].holds == Branch.Holds.OUTLET_BELOW) {
                matrix.addOneWay(to[k], from[k], 1 / marginSlope[k]);
            } else if (modes[k] == Mode.HOLDING) {
                matrix.addOneWay(from[k], to[k], 1 / marginSlope[k]);
            }
        }
        headChange[ground] = 0;
        matrix.factorize();
        matrix.solve(headChange);
        for (int k = 0; k < branches.length; k++) {
            flowChange[k] = flowChangeAt(k, headChange[from[k]], headChange[to[k]]);
        }
    }

    private double flowChangeAt(int k, double atInlet, double atOutlet) {
        Branch branch = branches[k];
        return switch (modes[k]) {
            case FREE -> (excess[k] + (atInlet - atOutlet)) / slope[k];
            case HOLDING -> marginAt(k, atInlet, atOutlet) / marginSlope[k];
            case AT_LOWEST -> branch.low() - branch.flow;
            case AT_HIGHEST -> branch.high() - branch.flow;
        };
    }

    private double marginAt(int k, double atInlet, double atOutlet) {
        return margin[k] + (branches[k].holds == Branch.Holds.OUTLET_BELOW ? -atOutlet : atInlet);
    }

    private Mode modeFor(int k, double headTolerance, double flowTolerance) {
        Branch branch = branches[k];
        if (branch.low() == branch.high()) {
            return modes[k];
        }
        double atInlet = headChange[from[k]];
        double atOutlet = headChange[to[k]];
        double byLaw = excess[k] + (atInlet - atOutlet) - slope[k] * flowChange[k];
        double bySetting = marginAt(k, atInlet, atOutlet) - marginSlope[k] * flowChange[k];
        Mode moving = byLaw <= bySetting ? Mode.FREE : Mode.HOLDING;
        double drive = Math.min(byLaw, bySetting);
        double flow = branch.flow + flowChange[k];
        return switch (modes[k]) {
            case AT_LOWEST -> drive > headTolerance ? moving : Mode.AT_LOWEST;
            case AT_HIGHEST -> drive < -headTolerance ? moving : Mode.AT_HIGHEST;
            case FREE, HOLDING -> {
                if (flow < branch.low() - flowTolerance) {
                    yield Mode.AT_LOWEST;
                }
                if ((modes[k] == Mode.FREE ? bySetting : byLaw) < -headTolerance) {
                    yield modes[k] == Mode.FREE ? Mode.HOLDING : Mode.FREE;
                }
                yield flow > branch.high() + flowTolerance ? Mode.AT_HIGHEST : modes[k];
            }
        };
    }
}
