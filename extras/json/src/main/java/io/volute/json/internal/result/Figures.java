package io.volute.json.internal.result;

import static io.volute.json.internal.codec.Codecs.codec;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.one;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.volute.core.Measure;
import io.volute.core.Warning;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.UnitSystem;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Context;
import io.volute.json.internal.codec.Measured;
import io.volute.json.internal.codec.Schema;
import io.volute.json.internal.text.Fault;
import java.util.List;
import java.util.function.BiFunction;

/** The numbers of results, each with its unit, in the caller's unit system and with all its digits. */
final class Figures {
    static final Codec<Measure> FIGURE = written(
            "figure",
            (quantity, context) -> JsonNodeFactory.instance
                    .objectNode()
                    .put("value", context.units().valueOf(quantity))
                    .put("unit", symbol(quantity.getClass(), context)),
            Schema.pair("value", Schema.ofType("number"), "unit", Schema.ofType("string")));

    /** Text in which the library gives quantities in SI. */
    static final Codec<String> MESSAGE = message((text, units) -> units.restate(text));

    static final Codec<List<Warning>> WARNINGS = list(one(Warning.class));

    private Figures() {}

    static <T> Codec<T> message(BiFunction<T, UnitSystem, String> wording) {
        return written(
                "message",
                (value, context) -> TextNode.valueOf(wording.apply(value, context.units())),
                Schema.ofType("string"));
    }

    static <T> Codec<T> written(String name, BiFunction<T, Context, JsonNode> writer, ObjectNode definition) {
        return codec(
                writer,
                (node, context) -> {
                    throw new Fault("a result is not read back");
                },
                schema -> schema.define(name, name, definition::deepCopy));
    }

    static String symbol(Class<? extends Measure> type, Context context) {
        return context.units().unitOf(type).symbol() + (type == AbsolutePressure.class ? " abs" : "");
    }

    /** A column of values in SI, where NaN is a gap. */
    static Codec<double[]> series(Measured<? extends Measure> quantity) {
        return written(
                "figures",
                (values, context) -> {
                    ObjectNode column =
                            JsonNodeFactory.instance.objectNode().put("unit", symbol(quantity.type(), context));
                    ArrayNode numbers = column.putArray("values");
                    context.count(values.length);
                    for (double si : values) {
                        numbers.add(
                                Double.isNaN(si)
                                        ? null
                                        : (Double) context.units().valueOf(quantity.ofSi(si)));
                    }
                    return column;
                },
                Schema.pair(
                        "unit",
                        Schema.ofType("string"),
                        "values",
                        Schema.arrayOf(Schema.anyOf(Schema.ofType("number"), Schema.ofType("null")))));
    }

    static double[] inSi(List<? extends Measure> quantities) {
        return quantities.stream().mapToDouble(Measure::si).toArray();
    }
}
