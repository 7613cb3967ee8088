package io.volute.json;

import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.json.Documents.roundTrip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.volute.core.circuit.Element;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Length;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Section;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.PipelineBuilder;
import io.volute.pipes.valve.Valve;
import io.volute.testkit.HydraulicArbitraries;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripProperties {
    @Property(tries = 60)
    void generatedModelsAreReadBackEqual(@ForAll("models") Object model) {
        roundTrip(model);
    }

    @Provide
    Arbitrary<Object> models() {
        return Arbitraries.oneOf(
                HydraulicArbitraries.fluids(),
                HydraulicArbitraries.pipes(),
                HydraulicArbitraries.machines(),
                HydraulicArbitraries.circuits(),
                HydraulicArbitraries.networks());
    }

    @Property(tries = 300)
    void everyDoubleIsReadBackToTheBit(@ForAll long seed) {
        Random random = new Random(seed);
        double any = Math.abs(Double.longBitsToDouble(random.nextLong()));
        double typed = (1 + random.nextInt(100_000)) / 1000.0;
        List<Object> values = new ArrayList<>(List.<Object>of(
                -0.0, typed, Length.of(typed, INCH), Temperature.of(typed, FAHRENHEIT), VolumeFlow.of(-typed, US_GPM)));
        if (any > 0 && Double.isFinite(any)) {
            values.addAll(List.of(
                    any, Length.ofSi(-any), Temperature.ofSi(any), AbsolutePressure.ofSi(any), Angle.ofSi(any)));
        }
        assertEquals(values, VoluteJson.read(VoluteJson.write(values), List.class));
    }

    @Property(tries = 100)
    void anyTextStaysText(@ForAll String text) throws IOException {
        String name = "</script>\"\\/~" + text;
        Project project = Project.EMPTY.with(name, Samples.WATER.withName("\ud800" + name));
        String json = VoluteJson.write(project);
        assertFalse(json.contains("<"));
        try (InputStream bytes = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8))) {
            assertEquals(project, VoluteJson.read(bytes, Project.class));
        }
    }

    @Property(tries = 40)
    void pipelinesOfAnyPartsAreReadBackEqual(@ForAll long seed) {
        Random random = new Random(seed);
        Section wide = Section.circle(Samples.m(0.2));
        List<Element> parts = List.of(
                Samples.PIPE,
                Samples.PIPE.withSection(wide),
                Samples.PUMP,
                Samples.FAN,
                Valve.ofKv(40),
                Samples.line(),
                Samples.line().elements().get(1),
                Fitting.ofK(1).at(wide).asExit(),
                Fitting.ofK(0.3).at(Samples.BORE).between(Samples.BORE, wide),
                Fitting.ofK(2).at(wide).named("strainer"));
        PipelineBuilder builder = Pipeline.builder(AbsolutePressure.STANDARD_ATMOSPHERE);
        builder = random.nextBoolean() ? builder.fromTank() : builder.from(wide);
        for (int i = random.nextInt(6); i >= 0; i--) {
            Element part = parts.get(random.nextInt(parts.size()));
            builder = random.nextInt(4) == 0
                    ? builder.add("part " + i, part, wide, Samples.BORE)
                    : builder.add("part " + i, part);
        }
        Pipeline line = (random.nextBoolean() ? builder.toTank() : builder).build();
        List<Object> values = List.of(line, line.elements());
        assertEquals(values, VoluteJson.read(VoluteJson.write(values), List.class));
    }

    /** Whatever is done to one value of a sound document, it is read or refused with its place, and nothing else. */
    @Property(tries = 400)
    void aDamagedDocumentIsReadOrRefusedWithAPath(@ForAll long seed) {
        Random random = new Random(seed);
        JsonNode document =
                Sound.DOCUMENTS.get(random.nextInt(Sound.DOCUMENTS.size())).deepCopy();
        List<JsonNode> holders = new ArrayList<>();
        collectHolders(document.get("value"), holders);
        JsonNode holder = holders.get(random.nextInt(holders.size()));
        int index = random.nextInt(holder.size());
        JsonNode other = random.nextBoolean()
                ? Sound.DAMAGE.get(random.nextInt(Sound.DAMAGE.size()))
                : holders.get(random.nextInt(holders.size())).elements().next().deepCopy();
        boolean removes = random.nextInt(4) == 0;
        if (holder instanceof ObjectNode object) {
            String key = object.properties().stream()
                    .skip(index)
                    .findFirst()
                    .orElseThrow()
                    .getKey();
            var unused = removes ? object.remove(key) : object.replace(key, other);
        } else {
            var unused = removes ? ((ArrayNode) holder).remove(index) : ((ArrayNode) holder).set(index, other);
        }
        Object read;
        try {
            read = VoluteJson.read(document.toString(), Object.class);
        } catch (JsonFormatException e) {
            assertTrue(e.path().startsWith("/value"), e.getMessage());
            return;
        }
        assertEquals(read, VoluteJson.read(VoluteJson.write(read), Object.class));
    }

    private static void collectHolders(JsonNode node, List<JsonNode> holders) {
        if (!node.isEmpty()) {
            holders.add(node);
            node.forEach(member -> collectHolders(member, holders));
        }
    }

    private static final class Sound {
        static final JsonNode DAMAGE = Documents.tree(
                "[null, 0, -1, 1e300, 3000000000, 0.5, true, false, \"\", \"0 m\", \"-1 m\", \"1e308 km\", \"0 m³/h\", [], {}, [0], [[]]]");
        static final List<JsonNode> DOCUMENTS = Samples.all().values().entrySet().stream()
                .filter(entry -> !entry.getKey().equals("quantities"))
                .flatMap(entry -> entry.getValue() instanceof List<?> values ? values.stream() : Stream.empty())
                .map(value -> Documents.tree(VoluteJson.write(value)))
                .toList();
    }
}
