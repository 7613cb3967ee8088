package io.volute.simulation;

import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Actions to take while a condition holds, and others while it does not. A {@link Simulation} takes it either as a rule,
 * which competes by priority, or as a control, which acts in its order.
 */
public final class Rule implements Serializable {

    private record Data(String name, Condition condition, List<Action> actions, List<Action> otherwise, double priority)
            implements Serializable {
        Data {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(condition, "condition");
            actions = List.copyOf(actions);
            otherwise = List.copyOf(otherwise);
            priority = Checks.finite("priority", priority) + 0.0;
        }
    }

    private final Data data;

    private Rule(Data data) {
        this.data = data;
    }

    /** A rule of priority zero, without a name. */
    public static Rule when(Condition condition, Action... actions) {
        return new Rule(new Data("", condition, List.of(actions), List.of(), 0));
    }

    /** This rule with the actions to take while its condition does not hold. */
    public Rule otherwise(Action... actions) {
        return new Rule(new Data(data.name, data.condition, data.actions, List.of(actions), data.priority));
    }

    /** This rule with a priority. Of the rules that act on one link, the highest wins, and then the earliest. */
    public Rule withPriority(double priority) {
        return new Rule(new Data(data.name, data.condition, data.actions, data.otherwise, priority));
    }

    /** This rule with a name, which its events give as their {@linkplain Event#reason() reason}. */
    public Rule named(String name) {
        return new Rule(new Data(Checks.name(name), data.condition, data.actions, data.otherwise, data.priority));
    }

    /** The name, if it was given one. */
    public Optional<String> name() {
        return data.name.isEmpty() ? Optional.empty() : Optional.of(data.name);
    }

    /** What it waits for. */
    public Condition condition() {
        return data.condition;
    }

    /** What it does while the condition holds. */
    public List<Action> actions() {
        return data.actions;
    }

    /** What it does while the condition does not hold. */
    public List<Action> otherwiseActions() {
        return data.otherwise;
    }

    /** The priority; zero unless one was given. */
    public double priority() {
        return data.priority;
    }

    Stream<Action> allActions() {
        return Stream.concat(data.actions.stream(), data.otherwise.stream());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rule that && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "Rule[" + (data.name.isEmpty() ? "" : data.name + ": ") + "if " + data.condition + " then "
                + data.actions + (data.otherwise.isEmpty() ? "" : " else " + data.otherwise)
                + (data.priority == 0 ? "" : ", priority " + Text.number(data.priority)) + "]";
    }
}
