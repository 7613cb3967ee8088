package io.volute.pipes.network;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One of the parts that stand in series in an element, and so carry its whole flow.
 *
 * @param index its place among them
 * @param element the part without its name and its own fluid
 * @param fluid the fluid to which it is bound
 * @param name the innermost name around it
 */
record LinkPart(int index, Element element, Fluid fluid, Optional<String> name) {
    /** The parts from inlet to outlet. A parallel group is one part. */
    static List<LinkPart> of(Element whole, Fluid fluid) {
        List<LinkPart> parts = new ArrayList<>();
        collect(whole, fluid, Optional.empty(), parts);
        return parts;
    }

    private static void collect(Element element, Fluid fluid, Optional<String> name, List<LinkPart> parts) {
        if (element instanceof InstalledElement installed) {
            collect(
                    installed.element(),
                    installed.ownFluid().orElse(fluid),
                    installed.name().or(() -> name),
                    parts);
        } else if (element instanceof SeriesGroup group) {
            group.elements().forEach(member -> collect(member, fluid, name, parts));
        } else {
            parts.add(new LinkPart(parts.size(), element, fluid, name));
        }
    }

    /** The whole with other elements in place of the parts of those indices. Names and fluids stay. */
    static Element replaced(Element whole, Map<Integer, Element> others) {
        return replaced(whole, others, new int[1]);
    }

    private static Element replaced(Element element, Map<Integer, Element> others, int[] next) {
        if (element instanceof InstalledElement installed) {
            Element inner = replaced(installed.element(), others, next);
            Element carrying = installed.ownFluid().map(inner::carrying).orElse(inner);
            return installed.name().map(carrying::named).orElse(carrying);
        }
        if (element instanceof SeriesGroup group) {
            int first = next[0];
            List<Element> members = new ArrayList<>();
            group.elements().forEach(member -> members.add(replaced(member, others, next)));
            // Equality cannot tell whether a member was replaced, since an equal part may carry other warnings.
            boolean isChanged = IntStream.range(first, next[0]).anyMatch(others::containsKey);
            return isChanged ? Elements.series(members) : group;
        }
        return others.getOrDefault(next[0]++, element);
    }
}
