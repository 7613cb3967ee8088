package io.volute.simulation;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Length;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.pipes.network.Network;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A network that is run over hours or days, while its tanks fill and empty and its controls act. Each instant is a
 * steady state; water hammer and water quality are left out.
 *
 * <pre>{@code
 * History day = Simulation.of(network)
 *         .withStorage("tower", Storage.ofDiameter(Length.of(12, M)))
 *         .withControl(Condition.levelBelow("tower", Length.of(2, M)), Action.open("pump"))
 *         .withControl(Condition.levelAbove("tower", Length.of(5, M)), Action.close("pump"))
 *         .run();
 * }</pre>
 *
 * <p>At each instant the rules act first, then the rotations, then the controls in their order, and last the
 * controller; a later one overrides an earlier. A simulation is immutable, and many threads may run it at once. Every
 * method that takes a name throws {@link IllegalArgumentException} if the network has no such node or link.
 */
public final class Simulation implements Serializable {

    private record Parts(
            Map<String, Storage> storages,
            List<Demand> demands,
            Map<String, TimePattern> heads,
            Map<String, TimePattern> speeds,
            List<Rule> controls,
            List<Rule> rules,
            List<Rotation> rotations,
            Map<String, PowerModel> powerModels,
            Map<String, Tariff> pumpTariffs)
            implements Serializable {}

    /** Exactly one of the time step and the level tolerance is given. */
    private record Timing(
            Time duration,
            Time clockStart,
            @Nullable Time timeStep,
            @Nullable Length levelTolerance,
            @Nullable Time ruleStep,
            @Nullable Time reportStep,
            @Nullable Time keptStep)
            implements Serializable {
        Timing {
            Checks.inRange("duration", duration, 0, Clock.LONGEST, "s");
            Checks.inRange("time of day", clockStart, 0, Clock.DAY, "s");
            if (timeStep == null) {
                Checks.inRange(
                        "level tolerance",
                        Objects.requireNonNull(levelTolerance).si(),
                        1e-6,
                        1,
                        "m");
            }
            requireStep("time step", timeStep);
            requireStep("rule step", ruleStep);
            requireStep("report step", reportStep);
            requireStep("interval of the kept instants", keptStep);
        }
    }

    private record Sampled(Time interval, Controller controller) implements Serializable {
        Sampled {
            requireStep("interval of the controller", Objects.requireNonNull(interval, "interval"));
            Objects.requireNonNull(controller, "controller");
        }
    }

    private record Data(
            Network network,
            Parts parts,
            Timing timing,
            @Nullable Tariff tariff,
            @Nullable Sampled sampled,
            boolean allowsShortfall)
            implements Serializable {}

    /** The fields of a copy, while one of them is changed. */
    private static final class Draft {
        Network network;
        Map<String, Storage> storages = Map.of();
        List<Demand> demands = List.of();
        Map<String, TimePattern> heads = Map.of();
        Map<String, TimePattern> speeds = Map.of();
        List<Rule> controls = List.of();
        List<Rule> rules = List.of();
        List<Rotation> rotations = List.of();
        Map<String, PowerModel> powerModels = Map.of();
        Map<String, Tariff> pumpTariffs = Map.of();
        Time duration = Time.ofSi(Clock.DAY);
        Time clockStart = Time.ZERO;

        @Nullable
        Time timeStep;

        @Nullable
        Length levelTolerance = Length.ofSi(1e-3);

        @Nullable
        Time ruleStep;

        @Nullable
        Time reportStep;

        @Nullable
        Time keptStep;

        @Nullable
        Tariff tariff;

        @Nullable
        Sampled sampled;

        boolean allowsShortfall;

        Draft(Network network) {
            this.network = Objects.requireNonNull(network, "network");
        }

        Draft(Data data) {
            network = data.network;
            storages = data.parts.storages;
            demands = data.parts.demands;
            heads = data.parts.heads;
            speeds = data.parts.speeds;
            controls = data.parts.controls;
            rules = data.parts.rules;
            rotations = data.parts.rotations;
            powerModels = data.parts.powerModels;
            pumpTariffs = data.parts.pumpTariffs;
            duration = data.timing.duration;
            clockStart = data.timing.clockStart;
            timeStep = data.timing.timeStep;
            levelTolerance = data.timing.levelTolerance;
            ruleStep = data.timing.ruleStep;
            reportStep = data.timing.reportStep;
            keptStep = data.timing.keptStep;
            tariff = data.tariff;
            sampled = data.sampled;
            allowsShortfall = data.allowsShortfall;
        }

        Simulation build() {
            Parts parts =
                    new Parts(storages, demands, heads, speeds, controls, rules, rotations, powerModels, pumpTariffs);
            Timing timing = new Timing(duration, clockStart, timeStep, levelTolerance, ruleStep, reportStep, keptStep);
            return new Simulation(new Data(network, parts, timing, tariff, sampled, allowsShortfall));
        }
    }

    private final Data data;

    private Simulation(Data data) {
        this.data = data;
    }

    private static void requireStep(String name, @Nullable Time step) {
        if (step != null) {
            Checks.inRange(name, step, 1, Clock.LONGEST, "s");
        }
    }

    private Simulation with(Consumer<Draft> change) {
        Draft draft = new Draft(data);
        change.accept(draft);
        return draft.build();
    }

    /** One day from midnight, starting from the network as it is, with a level tolerance of 1 mm. */
    public static Simulation of(Network network) {
        return new Draft(network).build();
    }

    /**
     * Runs the simulation. If an instant has no solution, the history ends there and has the {@link History#failure()}.
     *
     * @throws MissingDataException if a tank has neither a storage nor a head pattern, or a rotation has no stage
     * @throws IllegalArgumentException if the run would take over 100 million steps, or keep over 30 million numbers
     * @throws CancellationException if the thread is interrupted; its flag stays set
     */
    public History run() {
        return new Run(this, null).toEnd();
    }

    /**
     * As {@link #run()}, and hands each instant to a listener as soon as it is solved, for progress or for streaming.
     * That includes the instants which {@link #thinnedTo} leaves out of the history.
     */
    public History run(Consumer<Snapshot> listener) {
        return new Run(this, Objects.requireNonNull(listener, "listener")).toEnd();
    }

    /**
     * A copy that starts from another network, which must have the nodes and links that this simulation names.
     *
     * @throws IllegalArgumentException if it changes the demand of a junction that has {@link #demands()} here, since
     *     those would hide the change
     */
    public Simulation withNetwork(Network network) {
        new Names(network).requireAll(this);
        return with(draft -> draft.network = network);
    }

    /** A copy that lasts so long, up to 20 years. */
    public Simulation withDuration(Time duration) {
        return with(draft -> draft.duration = duration);
    }

    /** A copy that starts at this time of day. That shifts the conditions on the clock, but no pattern. */
    public Simulation withClockStart(Time timeOfDay) {
        return with(draft -> draft.clockStart = timeOfDay);
    }

    /** A copy whose network is solved to that {@linkplain Network#withAccuracy accuracy}. */
    public Simulation withAccuracy(double accuracy) {
        return with(draft -> draft.network = data.network.withAccuracy(accuracy));
    }

    /**
     * A copy that chooses its own steps, to keep the error of each level within this tolerance, from 0.001 mm to 1 m. It
     * finds the time of each switch, and tests its rules all the time. This replaces a time step.
     */
    public Simulation withLevelTolerance(Length tolerance) {
        return with(draft -> {
            draft.levelTolerance = Objects.requireNonNull(tolerance, "tolerance");
            draft.timeStep = null;
        });
    }

    /**
     * A copy that steps as EPANET does: it holds each solution's flows for this step, of at least 1 s, or until a
     * pattern, a control or a tank ends it sooner. Its error is not controlled. This replaces a level tolerance.
     */
    public Simulation withTimeStep(Time step) {
        return with(draft -> {
            draft.timeStep = Objects.requireNonNull(step, "step");
            draft.levelTolerance = null;
        });
    }

    /**
     * A copy that, with a time step, tests its rules at the multiples of this one; without it they are tested ten times
     * a step. As in EPANET, rules then do not act at time zero, even with a level tolerance.
     */
    public Simulation withRuleStep(Time step) {
        return with(draft -> draft.ruleStep = Objects.requireNonNull(step, "step"));
    }

    /** A copy in which a step also ends at each multiple of this time. */
    public Simulation withReportStep(Time step) {
        return with(draft -> draft.reportStep = Objects.requireNonNull(step, "step"));
    }

    /**
     * A copy whose history keeps only the instants at the multiples of this time, and the last. The steps, the events
     * and the totals do not change.
     */
    public Simulation thinnedTo(Time interval) {
        return with(draft -> draft.keptStep = Objects.requireNonNull(interval, "interval"));
    }

    /** A copy that goes on where a demand cannot be met, as {@link Network#solveAllowingShortfall()} does. */
    public Simulation allowingShortfall() {
        return with(draft -> draft.allowsShortfall = true);
    }

    /** A copy in which a tank has this shape, so that its level follows its inflow. */
    public Simulation withStorage(String tank, Storage storage) {
        names().requireStorage(tank, storage, data.parts.heads);
        return with(draft -> draft.storages = Frozen.plus(draft.storages, tank, storage));
    }

    /** A copy in which a junction draws its demand in the network times a pattern, in place of its other demands. */
    public Simulation withDemand(String junction, TimePattern pattern) {
        List<Demand> demands = new ArrayList<>(data.parts.demands);
        demands.removeIf(demand -> demand.junction().equals(junction));
        demands.add(Demand.of(junction, data.network.demand(junction), pattern));
        return withDemands(demands);
    }

    /** A copy in which each junction draws its demand in the network times one pattern, in place of all other demands. */
    public Simulation withDemandPattern(TimePattern pattern) {
        Objects.requireNonNull(pattern, "pattern");
        return withDemands(data.network.nodes().stream()
                .filter(node -> data.network.demand(node).si() != 0)
                .map(node -> Demand.of(node, data.network.demand(node), pattern))
                .toList());
    }

    /**
     * A copy with these demands in place of its own. Those at one junction add up, and replace its demand in the
     * network. A junction that has none keeps that demand.
     */
    public Simulation withDemands(List<Demand> demands) {
        List<Demand> copy = List.copyOf(demands);
        copy.forEach(names()::requireDemand);
        return with(draft -> draft.demands = copy);
    }

    /**
     * A copy in which the surface of a reservoir, or of a tank without a storage, is at the pattern's elevations. A
     * reservoir cannot move if a link to it states a rise, as that rise ends at its surface; make such a node a tank.
     */
    public Simulation withHead(String node, TimePattern elevations, LengthUnit unit) {
        TimePattern meters = elevations.times(unit.factor());
        names().requireHead(node, meters, data.parts.storages);
        return with(draft -> draft.heads = Frozen.plus(draft.heads, node, meters));
    }

    /**
     * A copy in which a pattern multiplies the speed of a link's machine. Controls still start and stop it, but while
     * the pattern is zero it stands.
     */
    public Simulation withSpeed(String link, TimePattern ratio) {
        names().requireMachine(link);
        return with(draft -> draft.speeds = Frozen.plus(draft.speeds, link, ratio.requireNonNegative("speed ratio")));
    }

    /** A copy with one more control, which takes its action at every instant at which its condition holds. */
    public Simulation withControl(Condition condition, Action action) {
        Rule control = Rule.when(condition, action);
        names().requireControl(control);
        return with(draft -> draft.controls = Frozen.plus(draft.controls, control));
    }

    /**
     * A copy with these controls in place of its own. They act in their order, so the last wins, and have no priority.
     * Those that need a solution, as on a pressure, act on each one until nothing changes.
     */
    public Simulation withControls(List<Rule> controls) {
        List<Rule> copy = List.copyOf(controls);
        names().requireControls(copy);
        return with(draft -> draft.controls = copy);
    }

    /** A copy with one more rule. A rule sees the latest solution, so it answers a jump of a flow one test later. */
    public Simulation withRule(Rule rule) {
        names().requireRule(rule);
        return with(draft -> draft.rules = Frozen.plus(draft.rules, rule));
    }

    /** A copy with these rules in place of its own. */
    public Simulation withRules(List<Rule> rules) {
        List<Rule> copy = List.copyOf(rules);
        copy.forEach(names()::requireRule);
        return with(draft -> draft.rules = copy);
    }

    /** A copy with a rotation of pumps, in place of any that has one of those pumps. */
    public Simulation withRotation(Rotation rotation) {
        names().requireRotation(rotation);
        List<Rotation> others = data.parts.rotations.stream()
                .filter(other -> Collections.disjoint(other.pumps(), rotation.pumps()))
                .toList();
        return with(draft -> draft.rotations = Frozen.plus(others, rotation));
    }

    /** A copy with your own controller, which is called at time zero and then at this interval of at least 1 s. */
    public Simulation withController(Time interval, Controller controller) {
        return with(draft -> draft.sampled = new Sampled(interval, controller));
    }

    /** A copy in which the machine in a link draws its power by this model. */
    public Simulation withPower(String link, PowerModel model) {
        names().requireMachine(link);
        return with(draft -> draft.powerModels = Frozen.plus(draft.powerModels, link, model));
    }

    /** A copy with the tariff of every pump that has none of its own, and with the demand charge of them all. */
    public Simulation withTariff(Tariff tariff) {
        return with(draft -> draft.tariff = Objects.requireNonNull(tariff, "tariff"));
    }

    /** A copy in which one pump has a tariff of its own, which has no demand charge. */
    public Simulation withTariff(String link, Tariff tariff) {
        names().requireMachine(link);
        if (tariff.demandCharge(Units.W) != 0) {
            throw ArgumentException.of(
                            "tariff", "a demand charge is on all pumps together; give it to withTariff(tariff)")
                    .withPart(link);
        }
        return with(draft -> draft.pumpTariffs = Frozen.plus(draft.pumpTariffs, link, tariff));
    }

    private Names names() {
        return new Names(data.network);
    }

    /** The network from which the run starts, before any pattern or control acts. It holds the accuracy and the notes. */
    public Network network() {
        return data.network;
    }

    /** How long the run lasts. */
    public Time duration() {
        return data.timing.duration;
    }

    /** The time of day at which it starts. */
    public Time clockStart() {
        return data.timing.clockStart;
    }

    /** The level tolerance, unless it steps as EPANET does. */
    public Optional<Length> levelTolerance() {
        return Optional.ofNullable(data.timing.levelTolerance);
    }

    /** The time step, if it steps as EPANET does. */
    public Optional<Time> timeStep() {
        return Optional.ofNullable(data.timing.timeStep);
    }

    /** The rule step, if one was given. */
    public Optional<Time> ruleStep() {
        return Optional.ofNullable(data.timing.ruleStep);
    }

    /** The report step, if one was given. */
    public Optional<Time> reportStep() {
        return Optional.ofNullable(data.timing.reportStep);
    }

    /** The interval of the instants that its history keeps, if that is thinned. */
    public Optional<Time> thinning() {
        return Optional.ofNullable(data.timing.keptStep);
    }

    /** Whether it goes on where a demand cannot be met. */
    public boolean allowsShortfall() {
        return data.allowsShortfall;
    }

    /** The storages, by the names of their tanks. */
    public Map<String, Storage> storages() {
        return data.parts.storages;
    }

    /** The demands that follow a pattern. */
    public List<Demand> demands() {
        return data.parts.demands;
    }

    /** The elevations in m of the surfaces that follow a pattern, by the names of their nodes. */
    public Map<String, TimePattern> headsInMeters() {
        return data.parts.heads;
    }

    /** The speed patterns, by the names of their links. */
    public Map<String, TimePattern> speeds() {
        return data.parts.speeds;
    }

    /** The controls, in their order. The network's pressure switches act as controls before them. */
    public List<Rule> controls() {
        return data.parts.controls;
    }

    /** The rules, in their order. */
    public List<Rule> rules() {
        return data.parts.rules;
    }

    /** The rotations. */
    public List<Rotation> rotations() {
        return data.parts.rotations;
    }

    /** Your own controller, if one was given. */
    public Optional<Controller> controller() {
        return Optional.ofNullable(data.sampled).map(Sampled::controller);
    }

    /** The interval at which that controller is called. */
    public Optional<Time> controllerInterval() {
        return Optional.ofNullable(data.sampled).map(Sampled::interval);
    }

    /** The power models that were given, by the names of their links. */
    public Map<String, PowerModel> powerModels() {
        return data.parts.powerModels;
    }

    /** The tariff of every pump that has none of its own, if one was given. */
    public Optional<Tariff> tariff() {
        return Optional.ofNullable(data.tariff);
    }

    /** The tariffs of single pumps, by the names of their links. */
    public Map<String, Tariff> pumpTariffs() {
        return data.parts.pumpTariffs;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Simulation that && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        Timing timing = data.timing;
        return "Simulation[" + data.network + " for " + Clock.text(timing.duration.si())
                + (timing.timeStep == null
                        ? ", levels to " + timing.levelTolerance
                        : ", in steps of " + timing.timeStep)
                + "]";
    }
}
