package io.volute.simulation;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.units.Acceleration;
import io.volute.core.units.Length;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Tank;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A simulation, numbered and checked for running. It does not change, so replays of a history share it. */
final class Plan {
    /** In m. A set point this near a tank's limit is that limit, as rounded in a file. */
    private static final double SAME_LEVEL = 1e-3;

    final Simulation simulation;

    /** The network without its pressure switches, which are among the controls. */
    final Network network;

    final List<Basin> basins = new ArrayList<>();

    /** The names of the basins, and then those of the other tanks and the reservoirs. */
    final List<String> stores = new ArrayList<>();

    /** For each basin, the links that end there. */
    final List<List<String>> linksAt = new ArrayList<>();

    final List<String> pumps = new ArrayList<>();
    final List<Rule> controls = new ArrayList<>();
    final DemandTable demands;

    /** Every pattern, once. */
    final List<TimePattern> patterns;

    final boolean hasFixedStep;

    /** Whether a curve has a hump, so that the state of an instant may depend on the one before. */
    final boolean remembers;

    private final Map<String, Integer> basinIndex = new HashMap<>();

    Plan(Simulation simulation) {
        this.simulation = simulation;
        hasFixedStep = simulation.timeStep().isPresent();
        Network given = simulation.network();
        network = given.changes().withoutControls().build();
        sortNodes(given);
        boolean humped = false;
        for (String link : given.links()) {
            Element element = given.element(link);
            if (Machinery.isIn(element)) {
                pumps.add(link);
            }
            humped |= isHumped(element);
            for (String end : List.of(given.from(link), given.to(link))) {
                if (basinOf(end) >= 0) {
                    linksAt.get(basinOf(end)).add(link);
                }
            }
        }
        given.controls().forEach(control -> controls.add(asControl(control)));
        new Names(given).requireControls(controls);
        controls.addAll(simulation.controls());
        for (Rotation rotation : simulation.rotations()) {
            if (rotation.startConditions().isEmpty()) {
                throw new MissingDataException("the rotation of " + rotation.pumps() + " has no stage; call withStage");
            }
        }
        actions().filter(action -> action.element().isPresent()).forEach(this::requireRiseHolds);
        remembers =
                humped || actions().flatMap(action -> action.element().stream()).anyMatch(this::isHumped);
        demands = new DemandTable(given, simulation.demands());
        patterns = Stream.of(
                        demands.patterns.stream(),
                        simulation.headsInMeters().values().stream(),
                        simulation.speeds().values().stream(),
                        simulation.tariff().stream().map(Tariff::pattern),
                        simulation.pumpTariffs().values().stream().map(Tariff::pattern),
                        actions().flatMap(action -> action.speedRatio().stream()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private void sortNodes(Network given) {
        List<String> others = new ArrayList<>();
        for (String node : given.nodes()) {
            if (given.isJunction(node)) {
                continue;
            }
            Storage storage = simulation.storages().get(node);
            if (storage != null) {
                basinIndex.put(node, basins.size());
                basins.add(new Basin(node, given.tank(node).orElseThrow(), storage));
                linksAt.add(new ArrayList<>());
                stores.add(node);
            } else if (given.isReservoir(node) || simulation.headsInMeters().containsKey(node)) {
                others.add(node);
            } else {
                throw new MissingDataException("tank \"" + node
                        + "\" has no area or volume curve; call withStorage, or withHead if its level is given");
            }
        }
        stores.addAll(others);
    }

    private void requireRiseHolds(Action action) {
        Element element = action.element().orElseThrow();
        simulation
                .headsInMeters()
                .forEach((node, meters) -> new Names(network).requireRiseHolds(action.link(), element, node, meters));
    }

    private boolean isHumped(Element element) {
        if (element instanceof Pipe) {
            return false;
        }
        Characteristic bound = element.characteristic(network.fluid());
        return bound.monotoneFrom() > bound.minMassFlow();
    }

    private static Rule asControl(PressureSwitch control) {
        PressureSwitch.Trigger trigger = control.trigger();
        String link = control.link();
        Action action = control.regulator()
                .map(regulator -> Action.set(link, regulator))
                .or(() -> control.element().map(element -> Action.set(link, element)))
                .orElse(control.isClosing() ? Action.close(link) : Action.open(link));
        return Rule.when(
                trigger.isAbove()
                        ? Condition.pressureAbove(trigger.node(), trigger.threshold())
                        : Condition.pressureBelow(trigger.node(), trigger.threshold()),
                action);
    }

    /** The number of a node's basin, or -1. */
    int basinOf(String node) {
        return basinIndex.getOrDefault(node, -1);
    }

    Stream<Action> actions() {
        return Stream.concat(controls.stream(), simulation.rules().stream()).flatMap(Rule::allActions);
    }

    /** The simple conditions within all controls, rules and rotations. */
    Stream<Condition> leaves() {
        return Stream.concat(
                        Stream.concat(controls.stream(), simulation.rules().stream())
                                .map(Rule::condition),
                        simulation.rotations().stream().flatMap(Rotation::conditions))
                .flatMap(Condition::leaves);
    }

    /** The level that a condition compares, if it looks at a basin's level, head or pressure; otherwise NaN. */
    double levelIn(Condition leaf) {
        boolean isHeight = leaf.kind() == Condition.Kind.LEVEL
                || leaf.kind() == Condition.Kind.HEAD
                || leaf.kind() == Condition.Kind.PRESSURE;
        int basin = isHeight ? basinOf(leaf.subject()) : -1;
        if (basin < 0) {
            return Double.NaN;
        }
        if (leaf.kind() == Condition.Kind.LEVEL) {
            return leaf.threshold();
        }
        Tank tank = basins.get(basin).tank;
        double density = network.fluid().density().si();
        double gravity = Acceleration.STANDARD_GRAVITY.si();
        double weight =
                (density - network.ambient().map(air -> air.density().si()).orElse(0.0)) * gravity;
        double pressure = leaf.kind() == Condition.Kind.PRESSURE
                ? leaf.threshold()
                : (leaf.threshold() - tank.bottom().si()) * density * gravity;
        return (pressure - tank.pressure().si()) / weight;
    }

    /** A warning for each condition that waits for a level which its tank cannot reach. */
    List<Warning> unreachableLevels() {
        List<Warning> warnings = new ArrayList<>();
        leaves().filter(leaf -> !Double.isNaN(levelIn(leaf))).forEach(leaf -> {
            Basin basin = basins.get(basinOf(leaf.subject()));
            boolean rises = leaf.is(Condition.Relation.ABOVE);
            double limit = rises ? basin.highestLevel : basin.lowestLevel;
            if ((rises ? levelIn(leaf) - limit : limit - levelIn(leaf)) > SAME_LEVEL) {
                warnings.add(Warning.of(
                                Warning.Kind.SETTING_NOT_HELD,
                                "tank",
                                "a control waits for a level of " + Length.ofSi(levelIn(leaf)) + ", but it cannot "
                                        + (rises ? "rise above " : "fall below ") + Length.ofSi(limit)
                                        + "; change that level, which counts from the tank's bottom")
                        .within(basin.name));
            }
        });
        return warnings;
    }

    /** Whether a condition can be tested only on a solution. */
    boolean needsSolution(Condition condition) {
        return switch (condition.kind()) {
            case HEAD, PRESSURE -> basinOf(condition.subject()) < 0;
            case OUTFLOW, FILL_TIME, DRAIN_TIME, FLOW, TOTAL_DEMAND, STATUS -> true;
            case LEVEL, SPEED, TIME, CLOCK, IN_EFFECT -> false;
            case ALL, ANY, NOT -> condition.parts().stream().anyMatch(this::needsSolution);
        };
    }

    /** The level of a reservoir or of a tank without storage, as {@link Network#level} counts it. */
    double givenLevel(String node, double time) {
        TimePattern heads = simulation.headsInMeters().get(node);
        if (heads == null) {
            return network.level(node).si();
        }
        return heads.valueAt(time)
                - (network.isReservoir(node) ? 0 : network.elevation(node).si());
    }

    /** The next time at which a condition on the time or the clock may change; infinite for other kinds. */
    double nextTimeIn(Condition leaf, double time) {
        if (leaf.kind() == Condition.Kind.CLOCK) {
            double start = simulation.clockStart().si();
            double next = Clock.nextMultiple(time + start - leaf.threshold(), Clock.DAY) + leaf.threshold() - start;
            return leaf.is(Condition.Relation.AT)
                    ? next
                    : Math.min(next, Clock.nextMultiple(time + start, Clock.DAY) - start);
        }
        return leaf.kind() == Condition.Kind.TIME && leaf.threshold() > time + Clock.SAME
                ? leaf.threshold()
                : Double.POSITIVE_INFINITY;
    }
}
