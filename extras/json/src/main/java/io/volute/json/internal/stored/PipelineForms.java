package io.volute.json.internal.stored;

import static io.volute.json.internal.codec.Codecs.BOOLEAN;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.optional;
import static io.volute.json.internal.codec.Quantities.ABSOLUTE_PRESSURE;
import static io.volute.json.internal.codec.Quantities.AREA;
import static io.volute.json.internal.codec.Quantities.LENGTH;

import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.internal.Interruption;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Form;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.PipelineBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Pipelines. An area is written only where the builder would not find it from the elements, so that a changed bore
 * leaves no stale area behind.
 */
final class PipelineForms {
    private static final int ROUNDS = 3;

    private record Ends(Optional<Area> inlet, Optional<Area> outlet) {
        static Ends of(Element leg) {
            return new Ends(leg.inletArea(), leg.outletArea());
        }
    }

    private record Leg(String name, Element element, Optional<Ends> ends) {
        static Leg of(InstalledElement leg, boolean givesEnds) {
            return new Leg(
                    leg.name().orElseThrow(), leg.element(), givesEnds ? Optional.of(Ends.of(leg)) : Optional.empty());
        }

        PipelineBuilder addTo(PipelineBuilder builder) {
            Interruption.check();
            return ends.map(given -> builder.addLeg(name, element, given.inlet, given.outlet))
                    .orElseGet(() -> builder.add(name, element));
        }
    }

    private PipelineForms() {}

    static void addTo(Catalog.Builder forms) {
        Form<Ends> ends = new Form<>("legEnds", Ends.class);
        var inlet = ends.key(optional("inletArea", AREA, Ends::inlet));
        var outlet = ends.key(optional("outletArea", AREA, Ends::outlet));
        ends.madeBy(in -> new Ends(in.find(inlet), in.find(outlet)));

        Form<Leg> leg = new Form<>("leg", Leg.class);
        var name = leg.key(field("name", TEXT, Leg::name));
        var element = leg.key(field("element", CircuitForms.ELEMENT, Leg::element));
        var given = leg.key(optional("ends", ends, Leg::ends));
        leg.madeBy(in -> new Leg(in.get(name), in.get(element), in.find(given)));

        pipeline(forms.add("pipeline", Pipeline.class), leg);
        Element anyLeg = alone(new Leg("any", Elements.checkValve(), Optional.empty()));
        forms.add("pipelineLeg", InstalledElement.class)
                .when(anyLeg.getClass()::isInstance)
                .of(
                        field("name", TEXT, part -> part.name().orElseThrow()),
                        field("element", CircuitForms.ELEMENT, InstalledElement::element),
                        field("ends", ends, Ends::of),
                        (label, part, areas) -> alone(new Leg(label, part, Optional.of(areas))));
    }

    private static void pipeline(Form<Pipeline> form, Form<Leg> leg) {
        var ambient = form.key(field("ambient", ABSOLUTE_PRESSURE, Pipeline::ambient));
        var elevation = form.key(field("elevation", LENGTH, Pipeline::elevation, Length.ZERO));
        var fromTank =
                form.key(field("fromTank", BOOLEAN, line -> line.inletArea().isEmpty(), false));
        var inlet = form.key(optional("inletArea", AREA, PipelineForms::givenInlet));
        var legs = form.key(field("legs", list(leg), PipelineForms::legs));
        var toTank = form.key(field("toTank", BOOLEAN, PipelineForms::endsInTank, false));
        form.madeBy(in -> {
            PipelineBuilder builder = Pipeline.builder(in.get(ambient)).elevation(in.get(elevation));
            return build(
                    in.get(fromTank) ? builder.fromTank() : in.apply(builder, inlet, PipelineBuilder::fromArea),
                    in.get(legs),
                    in.get(toTank));
        });
    }

    private static boolean endsInTank(Pipeline line) {
        return line.discharges()
                && !line.elements().get(line.elements().size() - 1).element().discharges();
    }

    private static Pipeline build(PipelineBuilder builder, List<Leg> legs, boolean toTank) {
        legs.forEach(leg -> leg.addTo(builder));
        return (toTank ? builder.toTank() : builder).build();
    }

    private static PipelineBuilder from(Optional<Area> inlet) {
        PipelineBuilder builder = Pipeline.builder(AbsolutePressure.STANDARD_ATMOSPHERE);
        return inlet.map(builder::fromArea).orElseGet(builder::fromTank);
    }

    /** A leg gets its areas only from a pipeline. */
    private static InstalledElement alone(Leg leg) {
        return build(
                        from(leg.ends.flatMap(Ends::inlet)),
                        List.of(leg),
                        leg.ends.flatMap(Ends::outlet).isEmpty())
                .elements()
                .get(0);
    }

    private static Optional<Area> givenInlet(Pipeline line) {
        try {
            Pipeline found =
                    build(Pipeline.builder(line.ambient()).elevation(line.elevation()), legs(line), endsInTank(line));
            return line.inletArea().filter(area -> !found.inletArea().equals(line.inletArea()));
        } catch (MissingDataException noSection) {
            return line.inletArea();
        }
    }

    private static List<Leg> legs(Pipeline line) {
        List<InstalledElement> wanted = line.elements();
        List<Leg> legs =
                new ArrayList<>(wanted.stream().map(leg -> Leg.of(leg, false)).toList());
        for (int round = 0; round < ROUNDS; round++) {
            List<InstalledElement> found =
                    build(from(line.inletArea()), legs, endsInTank(line)).elements();
            int[] wrong = IntStream.range(0, legs.size())
                    .filter(i -> !Ends.of(found.get(i)).equals(Ends.of(wanted.get(i))))
                    .toArray();
            if (wrong.length == 0) {
                return legs;
            }
            Arrays.stream(wrong).forEach(i -> legs.set(i, Leg.of(wanted.get(i), true)));
        }
        return wanted.stream().map(leg -> Leg.of(leg, true)).toList();
    }
}
