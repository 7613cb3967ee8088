package io.volute.charts.report;

import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.SECOND;

import io.volute.core.units.Length;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.energy.Motor;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Tank;
import io.volute.simulation.Action;
import io.volute.simulation.Demand;
import io.volute.simulation.PowerModel;
import io.volute.simulation.Rotation;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a simulation adds to its network: its duration, patterns, controls and tariffs. */
record SimulationInputs(Document out, Simulation simulation) {
    private static final int MOST_VALUES = 24;

    void write() {
        List<Map.Entry<String, String>> facts = new ArrayList<>(List.of(
                Map.entry("Duration", Words.clock(simulation.duration())),
                Map.entry("Clock at the start", Words.clock(simulation.clockStart()))));
        simulation.timeStep().ifPresent(step -> facts.add(Map.entry("Time step", Words.clock(step))));
        simulation.ruleStep().ifPresent(step -> facts.add(Map.entry("Rule step", Words.clock(step))));
        simulation
                .levelTolerance()
                .ifPresent(tolerance -> facts.add(Map.entry("Level tolerance", out.amount(tolerance))));
        simulation.thinning().ifPresent(interval -> facts.add(Map.entry("Instants kept every", Words.clock(interval))));
        if (simulation.allowsShortfall()) {
            facts.add(Map.entry("A demand that cannot be met", "gets what can reach it"));
        }
        out.add(Chapter.INPUTS, "Run", facts);
        write("Patterns and tariffs", "What", "Values", patterns());
        write("Controls", "Control", "What it does", controls());
    }

    private void write(String caption, String name, String text, List<Map.Entry<String, String>> rows) {
        List<Map.Entry<String, String>> shown = out.atMost(rows, row -> 0);
        out.add(
                Chapter.INPUTS,
                caption,
                out.table(shown).name(name, Map.Entry::getKey).text(text, Map.Entry::getValue));
        out.noteCut(Chapter.INPUTS, shown.size(), rows.size(), "rows", "the first");
    }

    private List<Map.Entry<String, String>> patterns() {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        simulation.demands().stream()
                .collect(Collectors.groupingBy(Demand::pattern, LinkedHashMap::new, Collectors.toList()))
                .forEach((pattern, demands) -> rows.add(Map.entry(
                        "Demand at "
                                + Words.some(demands.stream()
                                        .map(Demand::junction)
                                        .distinct()
                                        .toList()),
                        out.amount(demands.stream().map(Demand::flow).reduce(VolumeFlow.ZERO, VolumeFlow::plus))
                                + (demands.size() > 1 ? " in all" : "") + ", times " + textOf(pattern, 1))));
        simulation
                .headsInMeters()
                .forEach((node, pattern) -> rows.add(Map.entry(
                        "Surface of " + node,
                        "in " + out.units().unitOf(Length.class) + ": "
                                + textOf(pattern, out.units().valueOf(Length.ofSi(1))))));
        simulation
                .speeds()
                .forEach((link, pattern) -> rows.add(Map.entry("Speed of " + link, "times " + textOf(pattern, 1))));
        simulation.tariff().ifPresent(tariff -> rows.add(Map.entry("Tariff", textOf(tariff))));
        simulation.pumpTariffs().forEach((link, tariff) -> rows.add(Map.entry("Tariff of " + link, textOf(tariff))));
        return rows;
    }

    private String textOf(Tariff tariff) {
        double charge = tariff.demandCharge(KW);
        return out.number(tariff.price(KWH)) + " per kWh"
                + (tariff.pattern().equals(TimePattern.constant(1)) ? "" : ", times " + textOf(tariff.pattern(), 1))
                + (charge == 0 ? "" : "; " + out.number(charge) + " per kW of the peak");
    }

    private String textOf(TimePattern pattern, double factor) {
        double[] values = pattern.values();
        double[] times = pattern.times(SECOND);
        if (values.length == 1) {
            return out.number(factor * values[0]);
        }
        String steps = values.length > MOST_VALUES
                ? values.length + " values from "
                        + out.number(factor * Arrays.stream(values).min().orElseThrow()) + " to "
                        + out.number(factor * Arrays.stream(values).max().orElseThrow())
                : IntStream.range(0, values.length)
                        .filter(i -> i == 0 || values[i] != values[i - 1])
                        .mapToObj(i -> out.number(factor * values[i]) + "\u00a0from\u00a0"
                                + Words.clock(Time.ofSi(times[i])).replaceFirst(":00$", ""))
                        .collect(Collectors.joining("; "));
        return steps
                + pattern.period()
                        .map(period -> "; repeated every " + Words.clock(period))
                        .orElse("")
                + (pattern.start().si() == 0 ? "" : "; starting at " + Words.clock(pattern.start()));
    }

    private List<Map.Entry<String, String>> controls() {
        List<Map.Entry<String, String>> rows = new ArrayList<>();
        for (PressureSwitch control : simulation.network().controls()) {
            String action = control.isClosing() ? "close" : "open";
            Optional<String> setting = control.regulator()
                    .map(Object::toString)
                    .or(() -> control.element().map(Object::toString));
            String link = '"' + control.link() + '"';
            rows.add(Map.entry(
                    "Pressure switch",
                    out.units()
                            .restate("if pressure at " + control.trigger() + ", "
                                    + setting.map(to -> "set " + link + " to " + to)
                                            .orElse(action + " " + link))));
        }
        add("Control", simulation.controls(), rows);
        add("Rule", simulation.rules(), rows);
        for (Rotation rotation : simulation.rotations()) {
            StringJoiner stages = new StringJoiner("; ");
            for (int i = 0; i < rotation.startConditions().size(); i++) {
                stages.add("stage " + (i + 1) + " starts on "
                        + rotation.startConditions().get(i) + " and stops on "
                        + rotation.stopConditions().get(i));
            }
            rotation.outages()
                    .forEach((link, during) -> stages.add("\"" + link + "\" is out of service while " + during));
            rotation.changeover().ifPresent(interval -> stages.add("the lead changes every " + Words.clock(interval)));
            rows.add(Map.entry(
                    "Rotation of " + Words.some(rotation.pumps()), out.units().restate(stages.toString())));
        }
        simulation
                .controllerInterval()
                .ifPresent(interval ->
                        rows.add(Map.entry("Own controller", "a program, called every " + Words.clock(interval))));
        return rows;
    }

    private void add(String kind, List<Rule> rules, List<Map.Entry<String, String>> rows) {
        for (int i = 0; i < rules.size(); i++) {
            Rule rule = rules.get(i);
            String text = "if " + rule.condition() + ", " + textOf(rule.actions())
                    + (rule.otherwiseActions().isEmpty() ? "" : "; otherwise " + textOf(rule.otherwiseActions()))
                    + (rule.priority() == 0 ? "" : "; priority " + out.number(rule.priority()));
            rows.add(Map.entry(
                    rule.name().orElse(kind + " " + (i + 1)), out.units().restate(text)));
        }
    }

    private static String textOf(List<Action> actions) {
        return actions.stream().map(Action::toString).collect(Collectors.joining(" and "));
    }

    String powerModelOf(String link) {
        PowerModel model = simulation.powerModels().getOrDefault(link, PowerModel.SHAFT);
        if (model.efficiency().isPresent()) {
            return "power at an efficiency of " + out.percent(model.efficiency().getAsDouble());
        }
        return model.motor().isPresent()
                ? "power through its motor of " + textOf(model.motor().get())
                : model.equals(PowerModel.SHAFT) ? "power at the shaft" : "power by a given curve of efficiency";
    }

    private String textOf(Motor motor) {
        return out.amount(motor.rating()) + (motor.hasDrive() ? " and a drive" : "");
    }

    String storageOf(String tank) {
        Storage storage = Objects.requireNonNull(simulation.storages().get(tank));
        Tank limits = simulation.network().tank(tank).orElseThrow();
        return Words.list(
                storage.area().map(out::amount).orElse("by a table of volumes"),
                limits.minLevel().map(level -> "empty at " + out.amount(level)).orElse(""),
                limits.maxLevel().map(level -> "full at " + out.amount(level)).orElse(""),
                storage.overflowLevel()
                        .map(level -> "spills at " + out.amount(level))
                        .orElse(""));
    }
}
