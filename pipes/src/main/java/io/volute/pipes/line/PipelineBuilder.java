package io.volute.pipes.line;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.internal.Checks;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.internal.Inside;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the elements of a {@link Pipeline} in the order of flow.
 *
 * <p>An element without a shape, such as a pump, a lift or a fitting, takes at its inlet the area that comes before it,
 * and at its outlet the next one that is known. After a {@link Nozzle}, a {@link Crane#EXIT} or a pipe that holds one,
 * the fluid is at rest. So it is after a series group that ends in such an exit, after a parallel group whose branches
 * all do, and where an inner pipeline starts or ends in a tank.
 */
public final class PipelineBuilder {
    private final AbsolutePressure ambient;

    /** Here an area that is missing is one not yet known. */
    private final List<Leg> added = new ArrayList<>();

    private final Set<String> names = new HashSet<>();

    private Length elevation = Length.ZERO;
    private boolean fromTank;
    private boolean toTank;
    private @Nullable Area inlet;

    PipelineBuilder(AbsolutePressure ambient) {
        this.ambient = Objects.requireNonNull(ambient, "ambient");
    }

    /** Starts the line where the fluid is at rest, in a tank or a room. Otherwise it starts in its first known section. */
    public PipelineBuilder fromTank() {
        fromTank = true;
        inlet = null;
        return this;
    }

    /** Starts the line in that section. */
    public PipelineBuilder from(Section section) {
        return fromArea(section.area());
    }

    /** Starts the line in that flow area, as {@link Pipeline#inletArea()} gives it. */
    public PipelineBuilder fromArea(Area area) {
        Checks.positive("inlet area", area);
        fromTank = false;
        inlet = area;
        return this;
    }

    /** The height of the inlet above the datum; zero unless set. */
    public PipelineBuilder elevation(Length elevation) {
        this.elevation = Objects.requireNonNull(elevation, "elevation");
        return this;
    }

    /** Adds an element under a name that no other has. */
    public PipelineBuilder add(String name, Element element) {
        // Unless a fitting has two ends, its section is only where its K refers.
        if (Inside.bare(element) instanceof Fitting && element.inletArea().equals(element.outletArea())) {
            return add(new Leg(name, element, null, null));
        }
        return add(new Leg(
                name,
                element,
                element.inletArea().orElse(null),
                element.outletArea().orElse(null)));
    }

    /** Adds an element with those sections at its ends, such as a machine with its flanges. */
    public PipelineBuilder add(String name, Element element, Section inlet, Section outlet) {
        return add(new Leg(name, element, inlet.area(), outlet.area()));
    }

    /** Adds an element with the areas that one of {@link Pipeline#elements()} gives. An empty one follows from its neighbors. */
    public PipelineBuilder addLeg(String name, Element element, Optional<Area> inlet, Optional<Area> outlet) {
        return add(new Leg(name, element, inlet.orElse(null), outlet.orElse(null)));
    }

    /** Ends the line where the fluid is at rest. The exit loss is not added: include it among the fittings. */
    public PipelineBuilder toTank() {
        toTank = true;
        return this;
    }

    /** The pipeline. */
    public Pipeline build() {
        if (added.isEmpty()) {
            throw new MissingDataException("the pipeline has no elements");
        }
        Area first = fromTank || inlet != null ? inlet : nextKnown(0, null);
        if (first == null && !fromTank && !startsAtRest(added.get(0).element())) {
            throw new MissingDataException(
                    "the pipeline has no section at its inlet: call from(section) or fromTank()");
        }
        List<Leg> legs = new ArrayList<>();
        Area current = first;
        for (int i = 0; i < added.size(); i++) {
            Leg leg = added.get(i);
            Area entering = leg.inlet() == null && !startsAtRest(leg.element()) ? current : leg.inlet();
            if (leg.element().discharges() || (toTank && i == added.size() - 1)) {
                current = null;
            } else {
                current = leg.outlet() == null ? nextKnown(i + 1, entering) : leg.outlet();
            }
            legs.add(new Leg(leg.name(), leg.element(), entering, current));
        }
        return new Pipeline(new Pipeline.Layout(ambient, elevation, first, legs));
    }

    /** The pipeline that a leg is, or that its members in series make; null for any other. */
    static @Nullable Pipeline within(Leg leg, AbsolutePressure ambient) {
        if (Inside.bare(leg.element()) instanceof Pipeline inner) {
            return inner;
        }
        if (!(Inside.bare(leg.element()) instanceof SeriesGroup series)) {
            return null;
        }
        PipelineBuilder builder = new PipelineBuilder(ambient);
        builder.inlet = leg.inlet();
        builder.fromTank = leg.inlet() == null;
        for (Element member : series.elements()) {
            builder.add("part " + (builder.added.size() + 1), member);
        }
        return builder.build();
    }

    private PipelineBuilder add(Leg leg) {
        if (!names.add(leg.name())) {
            throw ArgumentException.of("name", "two elements are named " + leg.name())
                    .withPart(leg.name());
        }
        added.add(leg);
        return this;
    }

    private static boolean startsAtRest(Element element) {
        return Inside.bare(element) instanceof Pipeline line && line.inletArea().isEmpty();
    }

    private @Nullable Area nextKnown(int from, @Nullable Area otherwise) {
        for (Leg leg : added.subList(from, added.size())) {
            if (leg.inlet() != null) {
                return leg.inlet();
            }
            if (startsAtRest(leg.element())) {
                return null;
            }
            if (leg.element().discharges()) {
                break;
            }
        }
        return otherwise;
    }
}
