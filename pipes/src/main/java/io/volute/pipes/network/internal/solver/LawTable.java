package io.volute.pipes.network.internal.solver;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.graph.CoreLayout;
import java.util.Arrays;

/** The ends and the laws of a core's links, and then of its outlets. Of each law it has what every solve reads, side by side for the cache. */
final class LawTable {
    final int[] from;
    final int[] to;
    final int[] slots;
    final LinkLaw[] laws;
    final Characteristic[] characteristics;
    final double[] offset;
    final double[] dropAtRest;
    final double[] initialIntercept;
    final double[] initialSlope;
    final double[] typicalFlow;
    final boolean[] isHumpedOrUnbounded;

    /** The laws of the whole network, from which those of the core's links were taken. */
    private final LinkLaw[] source;

    LawTable(FlowProblem full, CoreLayout layout) {
        int own = layout.links.length;
        int count = own + full.outlets.size();
        source = full.laws;
        from = Arrays.copyOf(layout.from, count);
        to = Arrays.copyOf(layout.to, count);
        slots = Arrays.copyOf(layout.slots, count);
        laws = new LinkLaw[count];
        characteristics = new Characteristic[count];
        offset = new double[count];
        dropAtRest = new double[count];
        initialIntercept = new double[count];
        initialSlope = new double[count];
        typicalFlow = new double[count];
        isHumpedOrUnbounded = new boolean[count];

        for (int i = own; i < count; i++) {
            from[i] = layout.coreNode[full.outlets.get(i - own).node()];
            to[i] = layout.junctions;
            slots[i] = layout.pattern.slot(from[i], to[i]);
        }
        takeLaws(full, layout);
    }

    private LawTable(LawTable base, FlowProblem full, CoreLayout layout) {
        source = full.laws;
        from = base.from;
        to = base.to;
        slots = base.slots;
        laws = base.laws.clone();
        characteristics = base.characteristics.clone();
        offset = base.offset.clone();
        dropAtRest = base.dropAtRest.clone();
        initialIntercept = base.initialIntercept.clone();
        initialSlope = base.initialSlope.clone();
        typicalFlow = base.typicalFlow.clone();
        isHumpedOrUnbounded = base.isHumpedOrUnbounded.clone();
        takeLaws(full, layout);
    }

    /** For a problem whose links are numbered alike: this table if no law differs. */
    LawTable updated(FlowProblem full, CoreLayout layout) {
        return full.laws == source && full.outlets.isEmpty() ? this : new LawTable(this, full, layout);
    }

    private void takeLaws(FlowProblem full, CoreLayout layout) {
        int own = layout.links.length;
        for (int i = 0; i < own; i++) {
            LinkLaw law = source[layout.links[i]];
            if (law != laws[i]) {
                take(i, law);
            }
        }
        for (int i = own; i < laws.length; i++) {
            take(i, full.outlets.get(i - own).law());
        }
    }

    private void take(int i, LinkLaw law) {
        laws[i] = law;
        characteristics[i] = law.characteristic;
        offset[i] = law.offset;
        dropAtRest[i] = law.dropAtRest;
        initialIntercept[i] = law.initialIntercept;
        initialSlope[i] = law.initialSlope;
        typicalFlow[i] = law.typicalFlow;
        isHumpedOrUnbounded[i] = law.unbounded || law.peakFlow > Double.NEGATIVE_INFINITY;
    }
}
