package io.volute.pipes.internal;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.VolumeFlow;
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
        Element bare = bare(element);
        return bare instanceof ElementGroup group
                ? Stream.concat(Stream.of(bare), group.elements().stream().flatMap(Inside::parts))
                : Stream.of(bare);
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
