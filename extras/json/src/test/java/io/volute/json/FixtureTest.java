package io.volute.json;

import static io.volute.json.Documents.text;
import static io.volute.json.Documents.validated;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.LossLaw;
import io.volute.core.units.Pressure;
import io.volute.simulation.Controller;
import io.volute.testing.SharedFiles;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** The documents that the first release of format 1 wrote. Every later release must read them as they are. */
class FixtureTest {
    private static final Path FOLDER = SharedFiles.projectRoot().resolve("extras/json/src/test/resources");
    static final Path VOLUTES_TYPES = FOLDER.resolve("format-1.json");
    private static final Path OWN_TYPES = FOLDER.resolve("format-1-own-types.json");

    private static final LossLaw LINEAR = (flow, fluid) -> Pressure.ofSi(1e5 * flow.si());
    private static final Controller IDLE = now -> List.of();
    private static final JsonFormat OWN_FORMAT =
            OwnTypesTest.FORMAT.withConstant("linear", LINEAR).withConstant("idle", IDLE);
    private static final List<Object> OWN_VALUES = List.of(
            OwnTypesTest.MEMBRANE,
            Elements.ofLoss(LINEAR, Samples.flow(9)),
            Samples.day().withController(Samples.hours(1), IDLE));

    private static final JsonNode DEFINITIONS =
            Documents.tree(text(Documents.PUBLISHED)).get("$defs");

    @Test
    void theFixturesAreUnchanged() {
        CRC32 sum = new CRC32();
        sum.update((text(VOLUTES_TYPES) + text(OWN_TYPES)).getBytes(UTF_8));
        assertEquals(0x29D05D6EL, sum.getValue(), "users keep such files; a new format needs fixtures of its own");
    }

    @Test
    void theyAreReadAsTheValuesThatTheyWereWrittenFrom() {
        Project read = VoluteJson.read(VOLUTES_TYPES, Project.class);
        Samples.all()
                .values()
                .forEach((name, value) -> assertEquals(value, read.values().get(name), name));
        assertEquals(Samples.all(), read);
        assertEquals(OWN_VALUES, OWN_FORMAT.read(OWN_TYPES, Object.class));
    }

    @Test
    void theyHoldEveryKeyOfEveryStoredType() {
        Set<String> unseen = new TreeSet<>();
        addKeysOf("anyStored", unseen, new HashSet<>(Set.of("anyResult")));
        assertTrue(unseen.containsAll(Set.of("pipe", "junction.emitters", "carriedWarningFlows.lowest")));
        for (Path fixture : List.of(VOLUTES_TYPES, OWN_TYPES)) {
            removeKeysIn(validated(text(fixture)).get("value"), "anyStored", unseen);
        }
        assertEquals(Set.of(), unseen);
    }

    /** Adds "type" and "type.key" for a definition, and for all that it refers to. */
    private static void addKeysOf(String type, Set<String> keys, Set<String> visited) {
        if (visited.add(type)) {
            JsonNode definition = DEFINITIONS.get(type);
            if (definition.at("/properties/type").has("const")) {
                keys.add(type);
                definition.get("properties").fieldNames().forEachRemaining(key -> keys.add(type + "." + key));
                keys.remove(type + ".type");
            }
            typesIn(definition).forEach(inner -> addKeysOf(inner, keys, visited));
        }
    }

    private static void removeKeysIn(JsonNode value, String type, Set<String> keys) {
        if (value.has("type")
                && value.get("type").isTextual()
                && !value.get("type").asText().equals(type)) {
            removeKeysIn(value, value.get("type").asText(), keys);
            return;
        }
        keys.remove(type);
        value.properties().forEach(member -> {
            keys.remove(type + "." + member.getKey());
            JsonNode schema = DEFINITIONS.get(type).path("properties").path(member.getKey());
            removeKeysUnder(member.getValue(), schema, keys);
        });
    }

    /** Follows the schema of one key through its arrays and maps, to the objects in them. */
    private static void removeKeysUnder(JsonNode value, JsonNode schema, Set<String> keys) {
        JsonNode ofEach = schema.has("items") ? schema.get("items") : schema.path("additionalProperties");
        if (ofEach.isObject()) {
            value.forEach(item -> removeKeysUnder(item, ofEach, keys));
        } else if (value.isObject()) {
            removeKeysIn(value, typesIn(schema).get(0), keys);
        }
    }

    private static List<String> typesIn(JsonNode schema) {
        return schema.findValuesAsText("$ref").stream()
                .map(reference -> reference.substring("#/$defs/".length()))
                .toList();
    }
}
