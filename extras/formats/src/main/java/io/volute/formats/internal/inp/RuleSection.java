package io.volute.formats.internal.inp;

import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.formats.internal.inp.InpLink.State;
import io.volute.formats.internal.inp.InpRule.Operator;
import io.volute.formats.internal.inp.InpRule.Premise;
import io.volute.formats.internal.inp.InpRule.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the rules. */
final class RuleSection {
    private enum Clause {
        RULE,
        IF,
        THEN,
        ELSE,
        PRIORITY
    }

    private static final List<String> NODES = List.of("NODE", "JUNC", "RESER", "TANK");
    private static final List<String> LINKS = List.of("LINK", "PIPE", "PUMP", "VALVE");
    private static final List<Variable> OF_SYSTEM = List.of(Variable.DEMAND, Variable.TIME, Variable.CLOCKTIME);
    private static final List<Variable> OF_LINKS = List.of(Variable.FLOW, Variable.STATUS, Variable.SETTING);
    private static final List<Variable> OF_JUNCTIONS =
            List.of(Variable.DEMAND, Variable.HEAD, Variable.GRADE, Variable.LEVEL, Variable.PRESSURE);
    private static final List<Variable> OF_TANKS = Stream.concat(
                    OF_JUNCTIONS.stream(), Stream.of(Variable.FILLTIME, Variable.DRAINTIME))
            .toList();

    /** The longer of two that start alike comes first. */
    private static final List<Map.Entry<String, Operator>> OPERATORS = List.of(
            Map.entry("=", Operator.EQUAL),
            Map.entry("<>", Operator.UNEQUAL),
            Map.entry("<=", Operator.AT_MOST),
            Map.entry(">=", Operator.AT_LEAST),
            Map.entry("<", Operator.BELOW),
            Map.entry(">", Operator.ABOVE),
            Map.entry("IS", Operator.EQUAL),
            Map.entry("NOT", Operator.UNEQUAL),
            Map.entry("BELOW", Operator.BELOW),
            Map.entry("ABOVE", Operator.ABOVE));

    private final NodeSections nodes;
    private final LinkSections links;
    private final List<InpRule> rules = new ArrayList<>();
    private Clause clause = Clause.RULE;

    private RuleSection(NodeSections nodes, LinkSections links) {
        this.nodes = nodes;
        this.links = links;
    }

    /** The rules that are not disabled, in their order. */
    static List<InpRule> read(Fields line, NodeSections nodes, LinkSections links, Assumptions assumptions) {
        RuleSection section = new RuleSection(nodes, links);
        while (line.nextLine()) {
            section.readClause(line);
        }
        for (InpRule rule : section.rules) {
            if (rule.then.isEmpty()) {
                assumptions.add(rule.line, "a rule without THEN does nothing", rule.id);
            }
        }
        return section.rules.stream()
                .filter(rule -> !rule.isDisabled && !rule.then.isEmpty())
                .toList();
    }

    private void readClause(Fields line) {
        if (line.matches(0, "RULE")) {
            rules.add(new InpRule(line.text(1, "name of the rule"), line.line));
            if (line.count > 2) {
                line.assumeOfLine("what follows the name of a rule is left out, as in EPANET 2.2");
            }
            clause = Clause.RULE;
            return;
        }
        if (rules.isEmpty()) {
            throw line.unexpected(0, "first word", "RULE");
        }
        InpRule rule = rules.get(rules.size() - 1);
        boolean isActing = clause == Clause.THEN || clause == Clause.ELSE;
        if (line.matches(0, clause == Clause.RULE ? "IF" : "AND") && clause.compareTo(Clause.IF) <= 0) {
            rule.premises.add(new ArrayList<>(List.of(premise(line))));
            clause = Clause.IF;
        } else if (line.matches(0, "OR") && clause == Clause.IF) {
            rule.premises.get(rule.premises.size() - 1).add(premise(line));
        } else if ((line.matches(0, "THEN") && clause == Clause.IF)
                || (line.matches(0, "AND") && clause == Clause.THEN)) {
            rule.then.add(action(line));
            clause = Clause.THEN;
        } else if (isActing && line.matches(0, clause == Clause.THEN ? "ELSE" : "AND")) {
            rule.otherwise.add(action(line));
            clause = Clause.ELSE;
        } else if (isActing && line.matches(0, "PRIO")) {
            rule.priority = line.number(1, "priority");
            clause = Clause.PRIORITY;
        } else if (clause.compareTo(Clause.THEN) >= 0 && line.matches(0, "DISABLED")) {
            rule.isDisabled = true;
        } else {
            throw line.unexpected(
                    0,
                    "first word",
                    switch (clause) {
                        case RULE -> "IF";
                        case IF -> "AND, OR or THEN";
                        case THEN -> "AND, ELSE, PRIORITY, DISABLED or RULE";
                        case ELSE -> "AND, PRIORITY, DISABLED or RULE";
                        case PRIORITY -> "DISABLED or RULE";
                    });
        }
    }

    private Premise premise(Fields line) {
        if (line.count > 6) {
            throw line.fault("a premise has at most six words; give each a line of its own");
        }
        if (line.matches(1, "SYSTEM")) {
            Variable variable = line.choice(2, "variable", OF_SYSTEM);
            Operator operator = operator(line, 3);
            double value = variable == Variable.DEMAND ? line.number(4, "value") : InpTime.seconds(line, 4, line.count);
            return new Premise(null, null, variable, operator, null, value);
        }
        if (isOneOf(NODES, line)) {
            InpNode node = nodes.find(line, 2);
            Variable variable = line.choice(3, "variable", node.isJunction() ? OF_JUNCTIONS : OF_TANKS);
            double unit = variable == Variable.FILLTIME || variable == Variable.DRAINTIME ? InpTime.HOUR : 1;
            return new Premise(node, null, variable, operator(line, 4), null, unit * line.number(5, "value"));
        }
        if (!isOneOf(LINKS, line)) {
            throw line.unexpected(1, "object", "SYSTEM, or a kind of node or link");
        }
        InpLink link = links.find(line, 2);
        Variable variable = line.choice(3, "variable", OF_LINKS);
        Operator operator = operator(line, 4);
        if (line.isNumber(5)) {
            return new Premise(null, link, variable, operator, null, line.number(5, "value"));
        }
        return new Premise(
                null, link, Variable.STATUS, operator, line.choice(5, "status", List.of(InpRule.Status.values())), 0);
    }

    private static boolean isOneOf(List<String> objects, Fields line) {
        return objects.stream().anyMatch(object -> line.matches(1, object));
    }

    private static Operator operator(Fields line, int field) {
        return OPERATORS.stream()
                .filter(entry -> line.matches(field, entry.getKey()))
                .findFirst()
                .orElseThrow(() -> line.unexpected(field, "comparison", "one of = <> < <= > >= IS NOT BELOW ABOVE"))
                .getValue();
    }

    private InpRule.Act action(Fields line) {
        if (line.count != 6) {
            throw line.fault("an action has six words, as in THEN PUMP 1 STATUS IS OPEN");
        }
        InpLink link = links.find(line, 2);
        boolean onlyOpens =
                line.matches(5, "OPEN") || (line.matches(5, "ACTIVE") && (link.kind == Kind.PUMP || link.isPipe()));
        return new InpRule.Act(link, onlyOpens && link.kind != Kind.CV ? State.OPEN : Startup.commanded(link, line, 5));
    }
}
