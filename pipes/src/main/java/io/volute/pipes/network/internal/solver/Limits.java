package io.volute.pipes.network.internal.solver;

import io.volute.pipes.network.internal.graph.CoreLayout;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;

/** The limits and the pressure valves of a core's links, and the scales of those whose flow is not prescribed. See {@link ReducedProblem}. */
final class Limits {
    final double[] low;
    final double[] high;
    final int[] controlled;
    final double[] setting;
    final int[] limitedLinks;
    final int[] prescribedLinks;
    final int[] humpedOrUnbounded;
    final boolean[] isHumpedOrUnbounded;

    /** The largest drop at rest, and the largest and the smallest typical flow. */
    final double largestDrop;

    final double largestFlow;
    final double smallestFlow;

    Limits(FlowProblem full, CoreLayout layout, LawTable table) {
        int own = layout.links.length;
        int count = table.laws.length;
        low = new double[count];
        high = new double[count];
        controlled = new int[count];
        setting = new double[count];
        isHumpedOrUnbounded = new boolean[count];
        int[] limited = new int[count];
        int[] prescribed = new int[count];
        int[] machines = new int[count];
        int limitedCount = 0;
        int prescribedCount = 0;
        int machineCount = 0;
        double drop = 0;
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        double[] lows = low;
        double[] highs = high;
        Vectors.gather(full.low, layout.links, lows);
        Vectors.gather(full.high, layout.links, highs);
        for (int i = own; i < count; i++) {
            lows[i] = full.outlets.get(i - own).low();
            highs[i] = full.outlets.get(i - own).high();
        }
        boolean[] isOdd = table.isHumpedOrUnbounded;
        double[] typicalFlow = table.typicalFlow;
        double[] dropAtRest = table.dropAtRest;
        for (int i = 0; i < count; i++) {
            if (lows[i] > Double.NEGATIVE_INFINITY || highs[i] < Double.POSITIVE_INFINITY) {
                if (lows[i] == highs[i]) {
                    prescribed[prescribedCount++] = i;
                    continue;
                }
                limited[limitedCount++] = i;
            }
            if (isOdd[i]) {
                machines[machineCount++] = i;
                isHumpedOrUnbounded[i] = true;
            }
            if (dropAtRest[i] != 0) {
                drop = Math.max(drop, Math.abs(dropAtRest[i]));
            }
            double flow = typicalFlow[i];
            if (flow > largest) {
                largest = flow;
            }
            if (flow < smallest && flow > 0) {
                smallest = flow;
            }
        }
        limitedLinks = Arrays.copyOf(limited, limitedCount);
        prescribedLinks = Arrays.copyOf(prescribed, prescribedCount);
        humpedOrUnbounded = Arrays.copyOf(machines, machineCount);
        largestDrop = drop;
        largestFlow = largest;
        smallestFlow = smallest;
        Vectors.fill(controlled, -1);
        for (FlowProblem.PressureValve given : full.pressureValves) {
            int valve = Arrays.binarySearch(layout.links, given.link());
            if (low[valve] != high[valve]) {
                controlled[valve] = given.isReducing() ? table.to[valve] : table.from[valve];
                setting[valve] = given.setting();
            }
        }
    }

    /** Whether the same links are limited, prescribed and regulating, so that the {@link Zones} are the same. */
    boolean joinsAlike(Limits other) {
        return this == other
                || (Arrays.equals(limitedLinks, other.limitedLinks)
                        && Arrays.equals(prescribedLinks, other.prescribedLinks)
                        && Arrays.equals(controlled, other.controlled));
    }
}
