package io.volute.json.internal.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.json.internal.text.Fault;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The object that stands for one type: its keys, the factory that makes a value from some of them, and the settings
 * that the others then change, in order. A form is declared once, while the catalog is made, and never changes after.
 */
public final class Form<T> implements Codec<T> {
    static final String TYPE = "type";

    final String name;
    private final Class<T> type;
    private final Map<String, Field<T, ?>> fields = new LinkedHashMap<>();
    private final List<BiFunction<T, Values, T>> settings = new ArrayList<>();
    private final List<List<String>> alternatives = new ArrayList<>();
    private Predicate<T> condition = value -> true;
    private @Nullable Function<Values, T> maker;

    /** A result is never read back, so a later release may add keys to it without a new version of the format. */
    private boolean mayGainKeys;

    public interface Factory3<A, B, C, T> {
        T make(A first, B second, C third);
    }

    public Form(String name, Class<T> type) {
        this.name = name;
        this.type = type;
    }

    /** Serves only some values of the class. */
    public Form<T> when(Predicate<T> condition) {
        this.condition = condition;
        return this;
    }

    /** Adds a key, which the maker must ask for. */
    public <V> Field<T, V> key(Field<T, V> field) {
        if (field.name().equals(TYPE) || fields.put(field.name(), field) != null) {
            throw new IllegalStateException(name + " has two keys " + field.name());
        }
        return field;
    }

    /** Exactly one of these keys must be there. */
    public void either(Field<?, ?>... choices) {
        alternatives.add(Stream.of(choices).map(Field::name).toList());
    }

    public Form<T> madeBy(Function<Values, T> maker) {
        this.maker = maker;
        return this;
    }

    public Form<T> constant(T value) {
        return when(value::equals).madeBy(in -> value);
    }

    public <A> Form<T> of(Field<T, A> first, Function<A, T> factory) {
        key(first);
        return madeBy(in -> factory.apply(in.get(first)));
    }

    public <A, B> Form<T> of(Field<T, A> first, Field<T, B> second, BiFunction<A, B, T> factory) {
        key(first);
        key(second);
        return madeBy(in -> factory.apply(in.get(first), in.get(second)));
    }

    public <A, B, C> Form<T> of(
            Field<T, A> first, Field<T, B> second, Field<T, C> third, Factory3<A, B, C, T> factory) {
        key(first);
        key(second);
        key(third);
        return madeBy(in -> factory.make(in.get(first), in.get(second), in.get(third)));
    }

    /** A setting that a value may lack. */
    public <V> Form<T> with(String key, Codec<V> codec, Function<T, Optional<V>> getter, BiFunction<T, V, T> setter) {
        Field<T, V> field = key(Field.optional(key, codec, getter));
        return then((made, in) -> in.apply(made, field, setter));
    }

    /** A setting with a usual value. That value is the format's, and holds even if the library's default changes. */
    public <V> Form<T> with(String key, Codec<V> codec, Function<T, V> getter, V usual, BiFunction<T, V, T> setter) {
        Field<T, V> field = key(Field.field(key, codec, getter, usual));
        return then((made, in) -> {
            V wanted = in.get(field);
            if (wanted.equals(getter.apply(made))) {
                return made;
            }
            return in.has(field) ? in.apply(made, field, setter) : setter.apply(made, wanted);
        });
    }

    public Form<T> flag(String key, Predicate<T> getter, UnaryOperator<T> setter) {
        Field<T, Boolean> field = key(Field.field(key, Codecs.BOOLEAN, getter::test, false));
        return then((made, in) -> in.apply(made, field, (value, isSet) -> isSet ? setter.apply(value) : value));
    }

    /** A setting for each of several names. */
    public <V> Form<T> byName(
            String key, Codec<V> codec, Function<T, Map<String, V>> getter, Factory3<T, String, V, T> setter) {
        return with(key, Codecs.map(codec), getter, Map.of(), (first, entries) -> {
            T made = first;
            for (Map.Entry<String, V> entry : entries.entrySet()) {
                T before = made;
                try {
                    made = Codecs.refusing(() -> setter.make(before, entry.getKey(), entry.getValue()));
                } catch (Fault fault) {
                    throw fault.within(entry.getKey());
                }
            }
            return made;
        });
    }

    public Form<T> then(BiFunction<T, Values, T> setting) {
        settings.add(setting);
        return this;
    }

    /** A key of a result. */
    public <V> Form<T> shows(String key, Codec<V> codec, Function<T, V> getter) {
        mayGainKeys = true;
        key(Field.field(key, codec, getter));
        return this;
    }

    public <V> Form<T> showsIfGiven(String key, Codec<V> codec, Function<T, ? extends Optional<? extends V>> getter) {
        key(Field.optional(key, codec, result -> getter.apply(result).map(value -> value)));
        return this;
    }

    /** A key of a result that is left out where its accessor has no answer. */
    public <V> Form<T> showsIfKnown(String key, Codec<V> codec, Function<T, V> getter) {
        return showsIfGiven(key, codec, result -> {
            try {
                return Optional.of(getter.apply(result));
            } catch (MissingDataException | NoSolutionException | IllegalArgumentException unknown) {
                return Optional.empty();
            }
        });
    }

    Class<T> javaType() {
        return type;
    }

    boolean isResult() {
        return maker == null;
    }

    boolean takes(Object value) {
        return type.isInstance(value) && condition.test(type.cast(value));
    }

    @Override
    public JsonNode write(T value, Context context) {
        return write(value, false, context);
    }

    JsonNode write(Object value, boolean isTagged, Context context) {
        ObjectNode node = JsonNodeFactory.instance.objectNode();
        if (isTagged) {
            node.put(TYPE, name);
        }
        context.budget.enter();
        for (Field<T, ?> field : fields.values()) {
            try {
                JsonNode member = Codecs.refusing(
                                () -> Optional.ofNullable(field.writer().write(type.cast(value), context)))
                        .orElse(null);
                if (member != null) {
                    node.set(field.name(), member);
                }
            } catch (Fault fault) {
                throw fault.within(field.name()).inPart(node);
            }
        }
        context.budget.leave();
        context.budget.count(node.size());
        // The library's values are serializable. The format's own helpers are not, and may have no equals.
        if (context.checksEach && value instanceof Serializable && !value.equals(read(node, context))) {
            throw Envelope.notEqual("this " + name);
        }
        return node;
    }

    @Override
    public T read(JsonNode node, Context context) {
        Function<Values, T> factory = Objects.requireNonNull(maker, name);
        return values(node, context).make(in -> {
            T made = factory.apply(in);
            for (BiFunction<T, Values, T> setting : settings) {
                made = setting.apply(made, in);
            }
            return made;
        });
    }

    Values values(JsonNode node, Context context) {
        if (!node.isObject()) {
            throw Fault.expected("an object (" + name + ")", node);
        }
        Map<String, Object> byKey = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> member : node.properties()) {
            try {
                Field<T, ?> field = fields.get(member.getKey());
                if (field != null) {
                    byKey.put(field.name(), field.reader().apply(member.getValue(), context));
                } else if (!member.getKey().equals(TYPE)) {
                    throw new Fault("the type " + name + " has no such key; it has " + fields.keySet());
                } else if (!name.equals(member.getValue().textValue())) {
                    throw Fault.expected(Fault.quote(name), member.getValue());
                }
            } catch (Fault fault) {
                throw fault.within(member.getKey()).inPart(node);
            }
        }
        for (List<String> choices : alternatives) {
            if (choices.stream().filter(node::has).count() != 1) {
                throw new Fault("exactly one of " + choices + " must be given").inPart(node);
            }
        }
        return new Values(this, node, byKey);
    }

    /** The form that an object names as its type. The name is only ever looked up among these. */
    static <F extends Form<?>> F namedIn(JsonNode node, List<F> forms) {
        if (!node.isObject()) {
            throw Fault.expected("an object with a \"type\"", node);
        }
        for (F form : forms) {
            if (form.name.equals(node.path(TYPE).textValue())) {
                return form;
            }
        }
        String choices = forms.size() > 50
                ? "the types in the schema"
                : forms.stream().map(form -> form.name).toList().toString();
        throw (node.has(TYPE)
                        ? Fault.expected("one of " + choices, node.path(TYPE))
                        : new Fault("this key is missing; it is one of " + choices))
                .within(TYPE)
                .inPart(node);
    }

    @Override
    public ObjectNode schema(Schema schema) {
        return schema.define(name, this, () -> {
            ObjectNode object = Schema.ofType("object");
            ObjectNode properties = object.putObject("properties");
            properties.putObject(TYPE).put("const", name);
            for (Field<T, ?> field : fields.values()) {
                properties.set(field.name(), field.schema().apply(schema));
                if (field.isRequired()) {
                    object.withArrayProperty("required").add(field.name());
                }
            }
            for (List<String> choices : alternatives) {
                ArrayNode oneOf = object.withArrayProperty("allOf").addObject().putArray("oneOf");
                choices.forEach(key -> oneOf.addObject().putArray("required").add(key));
            }
            return object.put("additionalProperties", mayGainKeys);
        });
    }
}
