package io.volute.formats.internal.epanet;

import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.formats.internal.inp.InpControl;
import io.volute.formats.internal.inp.InpFile;
import io.volute.formats.internal.inp.InpLink;
import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.formats.internal.inp.InpLink.Mode;
import io.volute.formats.internal.inp.InpLink.State;
import io.volute.formats.internal.inp.InpNode;
import io.volute.formats.internal.inp.InpRule;
import io.volute.formats.internal.inp.InpRule.Operator;
import io.volute.formats.internal.inp.InpRule.Premise;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Regulator;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.Condition.Relation;
import io.volute.simulation.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a file's simple controls and rules into those of a simulation. */
final class RuleTranslator {
    /** In the file's units. Numbers that are closer than this are equal. */
    private static final double TOLERANCE = 1e-3;

    private static final double DAY = Units.DAY.factor();
    private static final Condition NEVER = Condition.anyOf(List.of());

    private final Constants constants;
    private final LinkParts parts;

    /** Every setting that each valve can get, by which a premise on its setting is answered. */
    private final Map<InpLink, Set<State>> settings = new HashMap<>();

    RuleTranslator(Constants constants, LinkParts parts, InpFile file, List<InpRule> rules) {
        this.constants = constants;
        this.parts = parts;
        file.links.all().forEach(link -> note(link, link.state));
        file.startup.controls.forEach(control -> note(control.link(), control.state()));
        rules.stream()
                .flatMap(rule -> Stream.concat(rule.then.stream(), rule.otherwise.stream()))
                .forEach(act -> note(act.link(), act.state()));
    }

    private void note(InpLink link, State state) {
        if (state.mode() == Mode.SET && link.kind != Kind.PUMP) {
            settings.computeIfAbsent(link, unknown -> new LinkedHashSet<>()).add(state);
        }
    }

    Rule control(InpControl control) {
        InpNode node = control.node();
        Relation side = control.trigger() == InpControl.Trigger.ABOVE ? Relation.ABOVE : Relation.BELOW;
        double value = control.threshold();
        Condition condition;
        if (node == null) {
            Time time = Time.ofSi(value);
            condition = control.trigger() == InpControl.Trigger.CLOCK ? Condition.atClock(time) : Condition.at(time);
        } else if (node.isJunction()) {
            condition = Condition.ofSi(
                    Condition.Kind.PRESSURE,
                    node.id,
                    side,
                    constants.pressure(value).si());
        } else {
            condition = Condition.ofSi(
                    Condition.Kind.LEVEL, node.id, side, constants.length(value).si());
        }
        return Rule.when(condition, action(control.link(), control.state()));
    }

    Rule rule(InpRule rule) {
        List<Condition> all = new ArrayList<>();
        for (List<Premise> any : rule.premises) {
            List<Condition> choices = any.stream().map(this::condition).toList();
            all.add(choices.size() == 1 ? choices.get(0) : Condition.anyOf(choices));
        }
        return Rule.when(all.size() == 1 ? all.get(0) : Condition.allOf(all), actions(rule.then))
                .otherwise(actions(rule.otherwise))
                .withPriority(rule.priority)
                .named(rule.id);
    }

    private Action[] actions(List<InpRule.Act> acts) {
        return acts.stream().map(act -> action(act.link(), act.state())).toArray(Action[]::new);
    }

    private Action action(InpLink link, State state) {
        if (parts.isClosed(link, state)) {
            return Action.close(link.id);
        }
        if (link.kind == Kind.PUMP && state.mode() == Mode.SET) {
            return Action.speed(link.id, state.setting());
        }
        if (link.kind == Kind.PUMP || link.kind == Kind.PIPE || link.kind == Kind.GPV) {
            return Action.open(link.id);
        }
        Regulator regulator = parts.regulator(link, state);
        return regulator != null ? Action.set(link.id, regulator) : Action.set(link.id, parts.element(link, state));
    }

    private Condition condition(Premise premise) {
        InpNode node = premise.node();
        InpLink link = premise.link();
        String id = node != null ? node.id : link != null ? link.id : "";
        double elevation = node == null ? 0 : node.elevation;
        DoubleUnaryOperator length = value -> constants.length(value).si();
        DoubleUnaryOperator flow = value -> constants.flow(value).si();
        return switch (premise.variable()) {
            case TIME -> time(Condition.Kind.TIME, premise);
            case CLOCKTIME -> time(Condition.Kind.CLOCK, premise);
            case DEMAND ->
                number(node == null ? Condition.Kind.TOTAL_DEMAND : Condition.Kind.OUTFLOW, id, premise, flow);
            case HEAD, GRADE -> number(Condition.Kind.HEAD, id, premise, length);
            case LEVEL ->
                node != null && node.diameter > 0
                        ? number(Condition.Kind.LEVEL, id, premise, length)
                        : number(Condition.Kind.HEAD, id, premise, value -> length.applyAsDouble(elevation + value));
            case PRESSURE ->
                number(
                        Condition.Kind.PRESSURE,
                        id,
                        premise,
                        value -> constants.pressure(value).si());
            case FILLTIME -> number(Condition.Kind.FILL_TIME, id, premise, value -> value);
            case DRAINTIME -> number(Condition.Kind.DRAIN_TIME, id, premise, value -> value);
            case FLOW -> number(Condition.Kind.FLOW, id, premise, flow);
            case STATUS -> status(Objects.requireNonNull(link), premise);
            case SETTING -> setting(Objects.requireNonNull(link), premise);
        };
    }

    /** Written without negation, so that every comparison fails where the number does not exist. */
    private Condition number(Condition.Kind kind, String id, Premise premise, DoubleUnaryOperator toSi) {
        double low = toSi.applyAsDouble(premise.value() - TOLERANCE);
        double high = toSi.applyAsDouble(premise.value() + TOLERANCE);
        Condition below = Condition.ofSi(kind, id, Relation.BELOW, low);
        Condition atMost = Condition.ofSi(kind, id, Relation.BELOW, high);
        Condition atLeast = Condition.ofSi(kind, id, Relation.ABOVE, low);
        Condition above = Condition.ofSi(kind, id, Relation.ABOVE, high);
        return switch (premise.operator()) {
            case EQUAL -> atLeast.and(atMost);
            case UNEQUAL -> below.or(above);
            case AT_MOST -> atMost;
            case AT_LEAST -> atLeast;
            case BELOW -> isLimit(kind, premise.node(), false, low, high) ? atMost : below;
            case ABOVE -> isLimit(kind, premise.node(), true, low, high) ? atLeast : above;
        };
    }

    /**
     * Whether a tank's top or lowest level lies between these values in SI. No level passes it, so a rule that waits for
     * that means the limit itself, and models rely on EPANET to act there.
     */
    private boolean isLimit(Condition.Kind kind, @Nullable InpNode tank, boolean isTop, double low, double high) {
        if (tank == null || tank.diameter <= 0) {
            return false;
        }
        double level = constants.length(isTop ? tank.topLevel : tank.minLevel).si();
        double limit = switch (kind) {
            case LEVEL -> level;
            case HEAD -> level + constants.length(tank.elevation).si();
            case PRESSURE -> constants.ofHead(level).si();
            default -> Double.NaN;
        };
        return low <= limit && limit <= high;
    }

    private static Condition time(Condition.Kind kind, Premise premise) {
        Operator operator = premise.operator();
        if (kind == Condition.Kind.CLOCK && premise.value() > DAY) {
            boolean holds = operator == Operator.UNEQUAL || operator == Operator.AT_MOST || operator == Operator.BELOW;
            return holds ? Condition.ALWAYS : NEVER;
        }
        Function<Relation, Condition> is = relation -> Condition.ofSi(kind, "", relation, premise.value());
        return switch (operator) {
            case EQUAL -> is.apply(Relation.AT);
            case UNEQUAL -> is.apply(Relation.AT).negated();
            case AT_MOST -> is.apply(Relation.BELOW);
            case AT_LEAST -> is.apply(Relation.ABOVE);
            case BELOW -> is.apply(Relation.ABOVE).negated();
            case ABOVE -> is.apply(Relation.BELOW).negated();
        };
    }

    private Condition status(InpLink link, Premise premise) {
        InpRule.Status status = premise.status();
        if (status == null || premise.operator().compareTo(Operator.UNEQUAL) > 0) {
            return NEVER;
        }
        Condition is = Condition.status(link.id, LinkStatus.valueOf(status.name()));
        // These valves are plain elements, which a solution calls open. To EPANET they are active while set.
        if ((link.kind == Kind.TCV || link.kind == Kind.PBV || link.kind == Kind.PCV)
                && status != InpRule.Status.CLOSED) {
            Condition isSet = settingsWhere(link, value -> true);
            is = Condition.status(link.id, LinkStatus.OPEN)
                    .and(status == InpRule.Status.ACTIVE ? isSet : isSet.negated());
        }
        return premise.operator() == Operator.EQUAL ? is : is.negated();
    }

    private Condition setting(InpLink link, Premise premise) {
        if (link.kind == Kind.PUMP) {
            return number(Condition.Kind.SPEED, link.id, premise, value -> value);
        }
        DoublePredicate holds = value -> {
            double excess = value - premise.value();
            return switch (premise.operator()) {
                case EQUAL -> Math.abs(excess) <= TOLERANCE;
                case UNEQUAL -> Math.abs(excess) > TOLERANCE;
                case AT_MOST -> excess <= TOLERANCE;
                case AT_LEAST -> excess >= -TOLERANCE;
                case BELOW -> excess < -TOLERANCE;
                case ABOVE -> excess > TOLERANCE;
            };
        };
        if (link.isPipe()) {
            return holds.test(link.roughness) ? Condition.ALWAYS : NEVER;
        }
        return settingsWhere(link, holds);
    }

    private Condition settingsWhere(InpLink valve, DoublePredicate holds) {
        return Condition.anyOf(settings.getOrDefault(valve, Set.of()).stream()
                .filter(state -> holds.test(state.setting()))
                .map(state -> Condition.inEffect(action(valve, state)))
                .toList());
    }
}
