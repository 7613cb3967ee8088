package io.volute.json.internal.stored;

import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.mapped;
import static io.volute.json.internal.codec.Codecs.named;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.rows;
import static io.volute.json.internal.codec.Quantities.HEAD;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.PRESSURE;
import static io.volute.json.internal.codec.Quantities.TIME;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;

import io.volute.core.Measure;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Field;
import io.volute.json.internal.codec.Form;
import io.volute.json.internal.codec.Measured;
import io.volute.pipes.network.LinkStatus;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.Rotation;
import io.volute.simulation.Rule;
import java.util.List;
import java.util.stream.IntStream;

/** The conditions, actions, rules and rotations of a simulation. */
final class ControlForms {
    private static final Codec<Condition> CONDITION = any(Condition.class);
    private static final Codec<Action> ACTION = any(Action.class);

    private record Stage(Condition start, Condition stop) {}

    private ControlForms() {}

    static void addTo(Catalog.Builder forms) {
        conditions(forms);
        actions(forms);
        forms.add("rule", Rule.class)
                .with("name", TEXT, Rule::name, Rule::named)
                .of(
                        field("if", CONDITION, Rule::condition),
                        field("then", list(ACTION), Rule::actions),
                        (condition, actions) -> Rule.when(condition, actions.toArray(Action[]::new)))
                .with(
                        "else",
                        list(ACTION),
                        Rule::otherwiseActions,
                        List.of(),
                        (rule, actions) -> rule.otherwise(actions.toArray(Action[]::new)))
                .with("priority", NUMBER, Rule::priority, 0.0, Rule::withPriority);
        rotation(forms.add("rotation", Rotation.class));
    }

    private static void conditions(Catalog.Builder forms) {
        comparison(forms, "whenLevel", Condition.Kind.LEVEL, "node", inSi(LENGTH));
        comparison(forms, "whenHead", Condition.Kind.HEAD, "node", inSi(HEAD));
        comparison(forms, "whenPressure", Condition.Kind.PRESSURE, "node", inSi(PRESSURE));
        comparison(forms, "whenOutflow", Condition.Kind.OUTFLOW, "node", inSi(VOLUME_FLOW));
        comparison(forms, "whenFillTime", Condition.Kind.FILL_TIME, "node", inSi(TIME));
        comparison(forms, "whenDrainTime", Condition.Kind.DRAIN_TIME, "node", inSi(TIME));
        comparison(forms, "whenFlow", Condition.Kind.FLOW, "link", inSi(VOLUME_FLOW));
        comparison(forms, "whenSpeedRatio", Condition.Kind.SPEED, "link", NUMBER);
        comparison(forms, "whenTotalDemand", Condition.Kind.TOTAL_DEMAND, "", inSi(VOLUME_FLOW));
        comparison(forms, "whenTime", Condition.Kind.TIME, "", inSi(TIME));
        comparison(forms, "whenClock", Condition.Kind.CLOCK, "", inSi(TIME));
        condition(forms, "whenStatus", Condition.Kind.STATUS)
                .of(
                        field("link", TEXT, Condition::subject),
                        field(
                                "status",
                                named(LinkStatus.class),
                                test -> test.status().orElseThrow()),
                        Condition::status);
        condition(forms, "whenInEffect", Condition.Kind.IN_EFFECT)
                .of(field("action", ACTION, test -> test.action().orElseThrow()), Condition::inEffect);
        condition(forms, "whenAll", Condition.Kind.ALL)
                .of(field("conditions", list(CONDITION), Condition::parts), Condition::allOf);
        condition(forms, "whenAny", Condition.Kind.ANY)
                .of(field("conditions", list(CONDITION), Condition::parts), Condition::anyOf);
        condition(forms, "whenNot", Condition.Kind.NOT)
                .of(field("condition", CONDITION, test -> test.parts().get(0)), Condition::negated);
    }

    private static Form<Condition> condition(Catalog.Builder forms, String name, Condition.Kind kind) {
        return forms.add(name, Condition.class).when(test -> test.kind() == kind);
    }

    private static <Q extends Measure> Codec<Double> inSi(Measured<Q> quantity) {
        return mapped(quantity, quantity::ofSi, Measure::si);
    }

    /** @param subjectKey empty if the condition is not about one node or link */
    private static void comparison(
            Catalog.Builder forms, String name, Condition.Kind kind, String subjectKey, Codec<Double> si) {
        Form<Condition> form = condition(forms, name, kind);
        Field<Condition, Condition.Relation> relation = field(
                "is", named(Condition.Relation.class), test -> test.relation().orElseThrow());
        Field<Condition, Double> threshold =
                field("threshold", si, test -> test.thresholdSi().orElseThrow());
        if (subjectKey.isEmpty()) {
            form.of(relation, threshold, (is, value) -> Condition.ofSi(kind, "", is, value));
        } else {
            form.of(
                    field(subjectKey, TEXT, Condition::subject),
                    relation,
                    threshold,
                    (subject, is, value) -> Condition.ofSi(kind, subject, is, value));
        }
    }

    private static void actions(Catalog.Builder forms) {
        Field<Action, String> link = field("link", TEXT, Action::link);
        action(forms, "open", Action.Kind.OPEN).of(link, Action::open);
        action(forms, "close", Action.Kind.CLOSE).of(link, Action::close);
        action(forms, "setSpeed", Action.Kind.SPEED)
                .of(
                        link,
                        field(
                                "ratio",
                                SimulationForms.PATTERN,
                                action -> action.speedRatio().orElseThrow()),
                        Action::speed);
        action(forms, "setElement", Action.Kind.ELEMENT)
                .of(
                        link,
                        field(
                                "element",
                                CircuitForms.ELEMENT,
                                action -> action.element().orElseThrow()),
                        Action::set);
        action(forms, "setRegulator", Action.Kind.REGULATOR)
                .of(
                        link,
                        field(
                                "regulator",
                                NetworkForms.REGULATOR,
                                action -> action.regulator().orElseThrow()),
                        Action::set);
    }

    private static Form<Action> action(Catalog.Builder forms, String name, Action.Kind kind) {
        return forms.add(name, Action.class).when(action -> action.kind() == kind);
    }

    private static void rotation(Form<Rotation> form) {
        Form<Stage> stage = new Form<>("rotationStage", Stage.class);
        var start = stage.key(field("start", CONDITION, Stage::start));
        var stop = stage.key(field("stop", CONDITION, Stage::stop));
        form.of(field("pumps", list(TEXT), Rotation::pumps), pumps -> Rotation.of(pumps.toArray(String[]::new)));
        var stages = form.key(rows(
                "stages",
                List.of(stage),
                rotation -> IntStream.range(0, rotation.startConditions().size())
                        .mapToObj(i -> new Stage(
                                rotation.startConditions().get(i),
                                rotation.stopConditions().get(i)))
                        .toList()));
        form.then((first, in) -> in.fold(first, stages, (made, row) -> made.withStage(row.get(start), row.get(stop))))
                .byName("outages", CONDITION, Rotation::outages, Rotation::withOutage)
                .with("changeover", TIME, Rotation::changeover, Rotation::withChangeover);
    }
}
