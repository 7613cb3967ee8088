package io.volute.pipes.internal.flowpath;

import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.internal.BoundDuct;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An element that is no series, with its fluid and the names around it, innermost first. */
record Part(Element element, Fluid fluid, List<String> names, double rise) {
    /** The parts of an element from its inlet to its outlet. A check valve falls into its three, and a duct is its pipe. */
    static List<Part> of(Element element, Fluid fluid) {
        List<Part> parts = new ArrayList<>();
        collect(element, fluid, List.of(), parts);
        return parts;
    }

    private static void collect(Element element, Fluid fluid, List<String> names, List<Part> parts) {
        if (element instanceof InstalledElement installed) {
            List<String> within =
                    Stream.concat(installed.name().stream(), names.stream()).toList();
            collect(installed.element(), installed.ownFluid().orElse(fluid), within, parts);
        } else if (element instanceof SeriesGroup series) {
            series.elements().forEach(member -> collect(member, fluid, names, parts));
        } else if (mayBeDuct(element)
                && element.characteristic(fluid) instanceof BoundDuct bound
                && bound.duct().equals(element)) {
            collect(bound.pipe(), fluid, names, parts);
        } else if (element instanceof CheckValve check && fluid.isGas()) {
            collect(
                    Elements.series(
                            Elements.checkValve(),
                            Elements.backPressure(check.crackingPressure()),
                            Valve.of(check.coefficient())),
                    fluid,
                    names,
                    parts);
        } else {
            parts.add(new Part(element, fluid, names, element.rise().si()));
        }
    }

    /** Spares all other elements a binding. */
    private static boolean mayBeDuct(Element element) {
        return !(element instanceof Pipe || element instanceof ElementGroup)
                && element.length().si() > 0;
    }

    /** The parts with a rise that the element does not state: spread over its pipes, or else as a lift at the lower end. */
    static List<Part> climbing(List<Part> parts, double climb, Fluid fluid) {
        double length = 0;
        for (Part part : parts) {
            length += part.element instanceof Pipe pipe ? pipe.length().si() : 0;
        }
        List<Part> climbing = new ArrayList<>();
        for (Part part : parts) {
            double share = part.element instanceof Pipe pipe ? pipe.length().si() / length : 0;
            climbing.add(new Part(part.element, part.fluid, part.names, part.rise + share * climb));
        }
        if (length == 0 && climb != 0) {
            climbing.add(climb > 0 ? parts.size() : 0, new Part(Lift.of(Length.ofSi(climb)), fluid, List.of(), climb));
        }
        return climbing;
    }

    boolean isConduit() {
        return element instanceof Pipe || element instanceof Fitting;
    }

    Warning placed(Warning warning) {
        Warning placed = warning;
        for (String name : names) {
            placed = placed.within(name);
        }
        return placed;
    }

    /** Its name, or else what it is. */
    String label() {
        return !names.isEmpty()
                ? names.get(0)
                : element instanceof Fitting fitting ? fitting.name() : Warnings.partOf(element);
    }
}
