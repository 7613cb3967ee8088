package io.volute.core.circuit;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A depth-first traversal of the single parts of an element at one flow, in the order of flow and branch by branch. It carries a
 * state of type {@code S} along, such as the pressure so far.
 */
abstract class Walk<S> {
    /** A member nested deeper than this takes the flow that the others leave, which spares a search at every level. */
    private static final int DEEP = 4;

    /** A share below this part of the group's flow is rounding. */
    private static final double NO_FLOW = 1e-9;

    /** At a peak the flow goes with the square root of the drop, so the shares may miss the whole by this part. */
    private static final double FLOW_ROUNDING = 1e-6;

    private static final double DROP_ROUNDING = 1e-12;

    private final Deque<String> names = new ArrayDeque<>();

    /**
     * The state at the outlet of a single part, which is bound to that fluid.
     *
     * @param shape the part as it is installed, whose areas count: a pipeline gives a pump its flanges
     */
    abstract S across(Element part, Element shape, double massFlow, Fluid fluid, S inlet);

    /** The state where parallel branches meet again. */
    abstract S merged(List<S> branches, double[] massFlows);

    /** The state at the outlet of any element. */
    final S through(Element element, double massFlow, Fluid fluid, S inlet) {
        return through(element, element, massFlow, fluid, inlet);
    }

    private S through(Element element, Element shape, double massFlow, Fluid fluid, S inlet) {
        if (element instanceof InstalledElement installed) {
            installed.name().ifPresent(names::push);
            S outlet = through(
                    installed.element(), shape, massFlow, installed.ownFluid().orElse(fluid), inlet);
            installed.name().ifPresent(name -> names.pop());
            return outlet;
        }
        if (element instanceof SeriesGroup series) {
            S state = inlet;
            for (Element member : series.elements()) {
                state = through(member, member, massFlow, fluid, state);
            }
            return state;
        }
        if (element instanceof ParallelGroup parallel) {
            List<? extends Element> members = parallel.elements();
            double[] shares = shares(parallel, massFlow, fluid);
            List<S> outlets = new ArrayList<>(shares.length);
            for (int i = 0; i < shares.length; i++) {
                outlets.add(through(members.get(i), members.get(i), shares[i], fluid, inlet));
            }
            return merged(outlets, shares);
        }

        return across(element, shape, massFlow, fluid, inlet);
    }

    /** A warning as passed on by every named element around the present part. */
    final Warning placed(Warning warning) {
        Warning placed = warning;
        for (String name : names) {
            placed = placed.within(name);
        }
        return placed;
    }

    /** The branch with the most flow. It sets the pressure where they meet, since a shut one holds any. */
    static int largest(double[] massFlows) {
        int largest = 0;
        for (int i = 1; i < massFlows.length; i++) {
            largest = Math.abs(massFlows[i]) > Math.abs(massFlows[largest]) ? i : largest;
        }
        return largest;
    }

    /** The drop at any flow, also at one that misses the end of the data by rounding. */
    static double dropOf(Characteristic bound, double massFlow) {
        double[] dropAndSlope = new double[2];
        bound.linearize(massFlow, dropAndSlope);
        return dropAndSlope[0];
    }

    static double[] shares(ParallelGroup group, double massFlow, Fluid fluid) {
        List<? extends Element> members = group.elements();
        double[] shares = new double[members.size()];
        Characteristic whole = group.characteristic(fluid);
        if (massFlow == 0 && whole.blocksReverseFlow()) {
            return shares;
        }
        double[] dropAndSlope = new double[2];
        whole.linearize(massFlow, dropAndSlope);
        double drop = dropAndSlope[0];
        boolean isLevel = dropAndSlope[1] == 0;
        double remainder = massFlow;
        int last = -1;
        for (int i = 0; i < shares.length; i++) {
            if (last < 0 && !isLevel && Nesting.of(members.get(i)).depth() > DEEP) {
                last = i;
                continue;
            }
            Characteristic member = members.get(i).characteristic(fluid);
            double share = new Inverse(member).flowOrInfinity(drop);
            if (Double.isInfinite(share)) {
                // It is at the end of its data, or has no resistance and so no flow of its own.
                last = last < 0 ? i : last;
                share = last == i ? 0 : share > 0 ? member.maxMassFlow() : member.minMassFlow();
            }
            shares[i] = Double.isFinite(share) && Math.abs(share) > NO_FLOW * Math.abs(massFlow) ? share : 0;
            remainder -= shares[i];
        }
        if (last >= 0 && Math.abs(remainder) > NO_FLOW * Math.abs(massFlow)) {
            shares[last] = remainder;
        } else if (isLevel && Math.abs(remainder) > FLOW_ROUNDING * Math.abs(massFlow)) {
            spread(remainder, shares, Members.bind(members, fluid), drop);
        }
        return shares;
    }

    /**
     * Adds a remainder to the members whose drop is level, such as a relief valve or the flat top of a pump's curve. They
     * share it by how far each can go at that drop. The first that has no end takes it all.
     */
    private static void spread(double remainder, double[] shares, Characteristic[] members, double drop) {
        double beyond = drop + Math.copySign(DROP_ROUNDING * Math.abs(drop) + Double.MIN_NORMAL, remainder);
        double[] room = new double[shares.length];
        double allRoom = 0;
        for (int i = 0; i < shares.length; i++) {
            double reach = new Inverse(members[i]).flowOrInfinity(beyond);
            room[i] = Math.max(members[i].minMassFlow(), Math.min(members[i].maxMassFlow(), reach)) - shares[i];
            if (Double.isInfinite(room[i])) {
                shares[i] += remainder;
                return;
            }
            allRoom += room[i];
        }
        double taken = Math.min(1, Math.abs(remainder / allRoom));
        for (int i = 0; i < shares.length; i++) {
            shares[i] += taken * room[i];
        }
    }
}
