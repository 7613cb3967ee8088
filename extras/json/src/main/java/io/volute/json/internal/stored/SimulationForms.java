package io.volute.json.internal.stored;

import static io.volute.core.units.Units.DAY;
import static io.volute.core.units.Units.JOULE;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.SECOND;
import static io.volute.core.units.Units.W;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.NUMBERS;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.map;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.given;
import static io.volute.json.internal.codec.Field.optional;
import static io.volute.json.internal.codec.Field.rows;
import static io.volute.json.internal.codec.Quantities.AREA;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.TIME;
import static io.volute.json.internal.codec.Quantities.VOLUME;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;

import io.volute.core.units.Time;
import io.volute.core.units.Unit;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Form;
import io.volute.json.internal.codec.Measured;
import io.volute.json.internal.codec.Scale;
import io.volute.json.internal.text.Fault;
import io.volute.machines.energy.Motor;
import io.volute.pipes.network.Network;
import io.volute.simulation.Controller;
import io.volute.simulation.Demand;
import io.volute.simulation.PowerModel;
import io.volute.simulation.Rotation;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Simulations, with their patterns, storages and tariffs. */
final class SimulationForms {
    static final Codec<TimePattern> PATTERN = one(TimePattern.class);

    private record DemandRow(Demand demand, String pattern) {}

    private record Sampled(Time interval, Controller controller) {}

    private SimulationForms() {}

    static void addTo(Catalog.Builder forms) {
        pattern(forms.add("timePattern", TimePattern.class));
        storage(forms.add("storage", Storage.class));
        forms.add("demand", Demand.class)
                .of(
                        field("junction", TEXT, Demand::junction),
                        field("flow", VOLUME_FLOW, Demand::flow),
                        field("pattern", PATTERN, Demand::pattern),
                        Demand::of);
        forms.add("powerOfShaft", PowerModel.class).constant(PowerModel.SHAFT);
        forms.add("powerOfMotor", PowerModel.class)
                .when(model -> model.motor().isPresent())
                .of(field("motor", any(Motor.class), model -> model.motor().orElseThrow()), PowerModel::ofMotor);
        forms.add("powerAtEfficiency", PowerModel.class)
                .when(model -> model.efficiency().isPresent())
                .of(field("efficiency", NUMBER, model -> model.efficiency().orElseThrow()), PowerModel::ofEfficiency);
        forms.add("powerAtEfficiencies", PowerModel.class)
                .of(
                        field(
                                "efficiency",
                                CurveInUnits.FRACTION_BY_FLOW,
                                model -> model.efficiencyCurve(M3_PER_S).orElseThrow()),
                        curve -> PowerModel.ofEfficiencies(curve, M3_PER_S));
        forms.add("tariff", Tariff.class)
                .of(
                        field(
                                "price",
                                Measured.inUnits("energyPrice", per(JOULE), per(KWH)),
                                tariff -> tariff.price(JOULE)),
                        price -> Tariff.of(price, JOULE))
                .with("pattern", PATTERN, Tariff::pattern, TimePattern.constant(1), Tariff::withPattern)
                .with(
                        "demandCharge",
                        Measured.inUnits("powerPrice", per(W), per(KW)),
                        tariff -> tariff.demandCharge(W),
                        0.0,
                        (tariff, price) -> tariff.withDemandCharge(price, W));
        ControlForms.addTo(forms);
        simulation(forms.add("simulation", Simulation.class));
    }

    private static Scale per(Unit unit) {
        return new Scale("per " + unit.symbol(), price -> price / unit.factor(), si -> si * unit.factor());
    }

    private static void pattern(Form<TimePattern> form) {
        var constant = form.key(
                optional("constant", NUMBER, given(SimulationForms::isConstant, pattern -> pattern.values()[0])));
        var step = form.key(optional("step", TIME, SimulationForms::equalStep));
        var times = form.key(optional(
                "times",
                TIME.column(),
                given(
                        pattern -> !isConstant(pattern) && equalStep(pattern).isEmpty(),
                        pattern -> pattern.times(SECOND))));
        var values = form.key(optional("values", NUMBERS, given(pattern -> !isConstant(pattern), TimePattern::values)));
        form.either(constant, step, times);
        form.madeBy(in -> {
                    if (in.has(constant)) {
                        return TimePattern.constant(in.get(constant));
                    }
                    return in.has(step)
                            ? TimePattern.of(in.get(step), in.get(values))
                            : TimePattern.of(SECOND, in.get(times), in.get(values));
                })
                .with(
                        "period",
                        TIME,
                        pattern -> pattern.period()
                                .filter(any -> equalStep(pattern).isEmpty()),
                        TimePattern::repeatingEvery)
                .with("start", TIME, TimePattern::start, Time.ZERO, TimePattern::startingAt);
    }

    private static boolean isConstant(TimePattern pattern) {
        return pattern.period().isEmpty() && pattern.values().length == 1;
    }

    /** The step of a pattern that repeats after equal steps. */
    private static Optional<Time> equalStep(TimePattern pattern) {
        double[] times = pattern.times(SECOND);
        return pattern.period().flatMap(period -> {
            double step = times.length > 1 ? times[1] : period.si();
            // A pattern of one value may have a period that would be too long or short for a step.
            boolean isEqual = (times.length > 1 || (step >= 1 && step <= DAY.factor()))
                    && period.si() == times.length * step
                    && IntStream.range(0, times.length).allMatch(i -> times[i] == i * step);
            return isEqual ? Optional.of(Time.ofSi(step)) : Optional.empty();
        });
    }

    private static void storage(Form<Storage> form) {
        var area = form.key(optional("area", AREA, Storage::area));
        var levels = form.key(optional(
                "levels", LENGTH.column(), given(storage -> storage.area().isEmpty(), storage -> storage.levels(M))));
        var volumes = form.key(optional(
                "volumes",
                VOLUME.column(),
                given(storage -> storage.area().isEmpty(), storage -> storage.volumes(M3))));
        form.either(area, levels);
        form.madeBy(in -> in.has(area)
                        ? Storage.ofArea(in.get(area))
                        : Storage.ofVolumes(M, in.get(levels), M3, in.get(volumes)))
                .with("overflowLevel", LENGTH, Storage::overflowLevel, Storage::overflowingAt);
    }

    private static void simulation(Form<Simulation> form) {
        var duration = form.key(field("duration", TIME, Simulation::duration));
        var step = form.key(optional("timeStep", TIME, Simulation::timeStep));
        var tolerance = form.key(optional("levelTolerance", LENGTH, Simulation::levelTolerance));
        form.either(step, tolerance);
        form.then((made, in) -> in.apply(
                        in.apply(made.withDuration(in.get(duration)), step, Simulation::withTimeStep),
                        tolerance,
                        Simulation::withLevelTolerance))
                .with("clockStart", TIME, Simulation::clockStart, Time.ZERO, Simulation::withClockStart)
                .with("ruleStep", TIME, Simulation::ruleStep, Simulation::withRuleStep)
                .with("reportStep", TIME, Simulation::reportStep, Simulation::withReportStep)
                .with("thinnedTo", TIME, Simulation::thinning, Simulation::thinnedTo)
                .flag("allowsShortfall", Simulation::allowsShortfall, Simulation::allowingShortfall)
                .of(field("network", one(Network.class), Simulation::network), Simulation::of)
                .byName("storages", one(Storage.class), Simulation::storages, Simulation::withStorage);
        demands(form);
        form.byName(
                        "headsInMeters",
                        PATTERN,
                        Simulation::headsInMeters,
                        (made, node, heads) -> made.withHead(node, heads, M))
                .byName("speedRatios", PATTERN, Simulation::speeds, Simulation::withSpeed)
                .with("controls", list(one(Rule.class)), Simulation::controls, List.of(), Simulation::withControls)
                .with("rules", list(one(Rule.class)), Simulation::rules, List.of(), Simulation::withRules)
                .with(
                        "rotations",
                        list(one(Rotation.class)),
                        Simulation::rotations,
                        List.of(),
                        SimulationForms::withRotations)
                .with(
                        "controller",
                        new Form<>("sampledController", Sampled.class)
                                .of(
                                        field("interval", TIME, Sampled::interval),
                                        field("law", any(Controller.class), Sampled::controller),
                                        Sampled::new),
                        given -> given.controller()
                                .map(law ->
                                        new Sampled(given.controllerInterval().orElseThrow(), law)),
                        (made, sampled) -> made.withController(sampled.interval, sampled.controller))
                .byName("powerModels", any(PowerModel.class), Simulation::powerModels, Simulation::withPower)
                .with("tariff", one(Tariff.class), Simulation::tariff, Simulation::withTariff)
                .byName("pumpTariffs", one(Tariff.class), Simulation::pumpTariffs, Simulation::withTariff);
    }

    private static Simulation withRotations(Simulation first, List<Rotation> rotations) {
        Simulation made = first;
        for (Rotation rotation : rotations) {
            made = made.withRotation(rotation);
        }
        if (made.rotations().size() < rotations.size()) {
            throw new Fault("a pump is in two rotations");
        }
        return made;
    }

    /** Thousands of demands may share one long pattern, so each pattern is written once, under a number. */
    private static void demands(Form<Simulation> form) {
        Form<DemandRow> row = new Form<>("patternedDemand", DemandRow.class);
        var junction = row.key(field("junction", TEXT, each -> each.demand.junction()));
        var flow = row.key(field("flow", VOLUME_FLOW, each -> each.demand.flow()));
        var pattern = row.key(field("pattern", TEXT, DemandRow::pattern));
        var patterns = form.key(field(
                "demandPatterns",
                map(PATTERN),
                simulation -> {
                    Map<String, TimePattern> byName = new LinkedHashMap<>();
                    numbered(simulation).forEach(each -> byName.put(each.pattern, each.demand.pattern()));
                    return byName;
                },
                Map.of()));
        var demands = form.key(rows("demands", List.of(row), SimulationForms::numbered));
        form.then((made, in) -> {
            Map<String, TimePattern> known = in.get(patterns);
            List<Demand> all = in.fold(new ArrayList<>(), demands, (sofar, each) -> {
                TimePattern found = known.get(each.get(pattern));
                if (found == null) {
                    throw new Fault("there is no such name in demandPatterns").within(pattern.name());
                }
                sofar.add(Demand.of(each.get(junction), each.get(flow), found));
                return sofar;
            });
            return in.apply(made, demands, (simulation, rows) -> simulation.withDemands(all));
        });
    }

    private static List<DemandRow> numbered(Simulation simulation) {
        Map<TimePattern, String> names = new HashMap<>();
        List<DemandRow> rows = new ArrayList<>();
        for (Demand demand : simulation.demands()) {
            names.putIfAbsent(demand.pattern(), Integer.toString(names.size() + 1));
            rows.add(new DemandRow(demand, Objects.requireNonNull(names.get(demand.pattern()))));
        }
        return rows;
    }
}
