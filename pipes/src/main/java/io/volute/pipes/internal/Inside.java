package io.volute.pipes.internal;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.VolumeFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Looks past the name and the own fluid that an element was given. */
public final class Inside {
    private Inside() {}

    /** The element alone. */
    public static Element bare(Element element) {
        return element instanceof InstalledElement installed ? bare(installed.element()) : element;
    }

    /** The {@link #bare} element, and all the groups and parts inside it. */
    public static Stream<Element> parts(Element element) {
        // Nested streams would overflow the stack on a deep group.
        List<Element> parts = new ArrayList<>(List.of(bare(element)));
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof ElementGroup group) {
                group.elements().forEach(member -> parts.add(bare(member)));
            }
        }
        return parts.stream();
    }

    /** The fluid to which the {@link #bare} element is bound. */
    public static Fluid fluid(Element element, Fluid circuit) {
        return element instanceof InstalledElement installed
                ? fluid(installed.element(), installed.ownFluid().orElse(circuit))
                : circuit;
    }

    /** The volume that a flow of the circuit's fluid takes up as the fluid inside a part. */
    public static VolumeFlow flow(VolumeFlow flow, Fluid circuit, Fluid inside) {
        return flow.times(circuit.density().ratioTo(inside.density()));
    }
}
