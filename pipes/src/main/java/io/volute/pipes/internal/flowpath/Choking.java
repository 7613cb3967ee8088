package io.volute.pipes.internal.flowpath;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.pipes.valve.Valve;

/** Finds the elements in which a liquid may choke, and which so need a {@link FlowPath}. */
public final class Choking {

    private Choking() {}

    /** Whether an element holds a valve with a body, whose choking in a liquid its path allows for. */
    public static boolean isPossibleIn(Element element, Fluid fluid) {
        if (element instanceof InstalledElement installed) {
            return isPossibleIn(installed.element(), installed.ownFluid().orElse(fluid));
        }
        if (element instanceof SeriesGroup series) {
            for (Element member : series.elements()) {
                if (isPossibleIn(member, fluid)) {
                    return true;
                }
            }
            return false;
        }
        return holdsBody(element) && !fluid.isGas() && (element instanceof Valve || Branches.canSplit(element, fluid));
    }

    static boolean holdsBody(Element element) {
        if (element instanceof InstalledElement installed) {
            return holdsBody(installed.element());
        }
        if (element instanceof ElementGroup group) {
            for (Element member : group.elements()) {
                if (holdsBody(member)) {
                    return true;
                }
            }
        }
        return element instanceof Valve valve && valve.body().isPresent();
    }
}
