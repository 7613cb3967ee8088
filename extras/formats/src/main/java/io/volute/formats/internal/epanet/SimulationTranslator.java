package io.volute.formats.internal.epanet;

import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.units.Area;
import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.inp.InpControl;
import io.volute.formats.internal.inp.InpCurve;
import io.volute.formats.internal.inp.InpDemand;
import io.volute.formats.internal.inp.InpEnergy;
import io.volute.formats.internal.inp.InpFile;
import io.volute.formats.internal.inp.InpLink;
import io.volute.formats.internal.inp.InpNode;
import io.volute.formats.internal.inp.InpRun;
import io.volute.formats.internal.inp.InpSection;
import io.volute.formats.internal.inp.Series;
import io.volute.formats.internal.text.Fault;
import io.volute.pipes.network.ChangeBuilder;
import io.volute.pipes.network.Network;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.Demand;
import io.volute.simulation.PowerModel;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds to a file's network at time zero all that makes it change. */
public final class SimulationTranslator {
    private static final double PERCENT = 100;

    /** Each is added to a copy of the others, so this bound keeps the time of reading short. */
    private static final int MOST_TANKS_AND_PUMPS = 10_000;

    private final InpFile file;
    private final InpRun run;
    private final Constants constants;
    private final LinkParts parts;
    private final List<InpLink> pumps;
    private final Map<Series, TimePattern> patterns = new HashMap<>();

    private SimulationTranslator(InpFile file, InpRun run, boolean isExact, @Nullable Fluid fluid) {
        this.file = file;
        this.run = run;
        constants = new Constants(file.options, isExact, fluid);
        parts = new LinkParts(constants, file.options.formula);
        pumps = file.links.all().stream()
                .filter(link -> link.kind == InpLink.Kind.PUMP)
                .toList();
    }

    /** The simulation, with EPANET's constants or exact ones, and with the file's fluid unless one is given. */
    public static Simulation toSimulation(InpFile file, boolean isExact, @Nullable Fluid fluid, List<String> notes) {
        InpRun run = file.readRun();
        Network atStart = Translator.toNetwork(file, isExact, fluid, notes);
        return placed(Fault::new, () -> new SimulationTranslator(file, run, isExact, fluid).translate(atStart));
    }

    /** Turns a refusal into a fault at the place in the file that caused it. */
    private static <T> T placed(Function<String, Fault> place, Supplier<T> work) {
        Interruption.check();
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw place.apply(String.valueOf(e.getMessage()));
        }
    }

    private Simulation translate(Network atStart) {
        List<InpNode> stores =
                file.nodes.all().stream().filter(node -> !node.isJunction()).toList();
        if (stores.size() + pumps.size() > MOST_TANKS_AND_PUMPS) {
            throw new Fault("it has more than the limit of " + MOST_TANKS_AND_PUMPS + " tanks, reservoirs and pumps");
        }
        // A speed is a ratio to that of the pump in the network, so the network has each at full speed.
        ChangeBuilder rated = atStart.changes().withoutControls();
        pumps.forEach(pump -> rated.element(pump.id, Pumps.at(1, pump, constants)));
        RuleTranslator rules = new RuleTranslator(constants, parts, file, run.rules);
        Simulation simulation = Simulation.of(rated.build())
                .withDuration(seconds(file.options.duration))
                .withClockStart(seconds(file.options.clockStart))
                .withTimeStep(seconds(run.hydraulicStep))
                .withRuleStep(seconds(run.ruleStep))
                .withReportStep(seconds(run.reportStep))
                .withDemands(demands())
                .withControls(controls(rules))
                .withRules(run.rules.stream()
                        .map(rule -> placed(rule::fault, () -> rules.rule(rule)))
                        .toList())
                .withTariff(tariff(run.energy.global).withDemandCharge(run.energy.demandCharge, Units.KW));
        for (InpNode node : stores) {
            Simulation before = simulation;
            simulation = placed(
                    node::fault,
                    () -> node.diameter > 0
                            ? before.withStorage(node.id, storage(node))
                            : before.withHead(node.id, heads(node), Units.M));
        }
        for (InpLink pump : pumps) {
            InpEnergy.Terms own = run.energy.pumps.get(pump);
            simulation = simulation.withPower(pump.id, placed(pump::fault, () -> power(own)));
            if (own != null && (own.price > 0 || own.pattern != null)) {
                simulation = simulation.withTariff(pump.id, tariff(own));
            }
        }
        return simulation;
    }

    private List<Demand> demands() {
        List<Demand> demands = new ArrayList<>();
        for (InpNode node : file.nodes.all()) {
            int first = demands.size();
            for (InpDemand demand = node.demands; demand != null; demand = demand.earlier()) {
                VolumeFlow flow = constants.flow(demand.base() * file.options.demandMultiplier);
                demands.add(Demand.of(node.id, flow, pattern(demand.pattern())));
            }
            Collections.reverse(demands.subList(first, demands.size()));
        }
        return demands;
    }

    /** First what the pumps' own lines and patterns say, so that the file's controls override it. */
    private List<Rule> controls(RuleTranslator rules) {
        List<Rule> controls = new ArrayList<>();
        for (InpLink pump : pumps) {
            double speed = pump.state.setting();
            if (pump.speedPattern != null) {
                Action follow = placed(pump::fault, () -> Action.speed(pump.id, pattern(pump.speedPattern)));
                controls.add(Rule.when(Condition.ALWAYS, follow));
            } else if (speed != 0 && speed != 1) {
                controls.add(Rule.when(Condition.at(Time.ZERO), Action.speed(pump.id, speed)));
            }
        }
        for (InpControl control : file.startup.controls) {
            controls.add(placed(
                    problem -> new Fault(control.line(), InpSection.CONTROLS.heading(), problem),
                    () -> rules.control(control)));
        }
        return controls;
    }

    private Storage storage(InpNode tank) {
        InpCurve curve = run.volumeCurves.get(tank);
        Storage storage;
        if (curve == null) {
            double area = Math.PI / 4 * tank.diameter * tank.diameter;
            storage = Storage.ofArea(
                    Area.ofSi(constants.volume(area).si() / constants.length(1).si()));
        } else {
            double[] levels = curve.x();
            if (levels[0] > tank.minLevel || levels[levels.length - 1] < tank.topLevel) {
                throw tank.fault("its volume curve must reach from its minimum to its maximum level");
            }
            storage = Storage.ofVolumes(
                    Units.M,
                    Arrays.stream(levels)
                            .map(level -> constants.length(level).si())
                            .toArray(),
                    Units.M3,
                    Arrays.stream(curve.y())
                            .map(volume -> constants.volume(volume).si())
                            .toArray());
        }
        return Double.isFinite(tank.maxLevel) ? storage : storage.overflowingAt(constants.length(tank.topLevel));
    }

    private TimePattern heads(InpNode reservoir) {
        Series factors = reservoir.headPattern;
        double head = constants.length(reservoir.elevation).si();
        return factors == null
                ? TimePattern.constant(head + constants.length(reservoir.level).si())
                : repeating(Arrays.stream(factors.toArray())
                        .map(factor -> factor * head)
                        .toArray());
    }

    private PowerModel power(InpEnergy.@Nullable Terms own) {
        InpCurve curve = own == null ? null : own.efficiencies;
        if (curve == null) {
            return PowerModel.ofEfficiency(Math.max(1, Math.min(PERCENT, run.energy.efficiency)) / PERCENT);
        }
        double[] flows =
                Arrays.stream(curve.x()).map(flow -> constants.flow(flow).si()).toArray();
        double[] efficiencies = Arrays.stream(curve.y())
                .map(percent -> Math.max(0, Math.min(1, percent / PERCENT)))
                .toArray();
        return PowerModel.ofEfficiencies(
                flows.length > 1
                        ? Curve.linear(flows, efficiencies)
                        : Curve.linear(new double[] {0, 1}, new double[] {efficiencies[0], efficiencies[0]}),
                Units.M3_PER_S);
    }

    /** Even without a price pattern it has one of ones, since EPANET ends a step at each pattern period. */
    private Tariff tariff(InpEnergy.Terms terms) {
        InpEnergy.Terms global = run.energy.global;
        Series factors = terms.pattern != null ? terms.pattern : global.pattern;
        return Tariff.of(terms.price > 0 ? terms.price : global.price, Units.KWH)
                .withPattern(factors == null ? repeating(new double[] {1}) : pattern(factors));
    }

    private TimePattern pattern(@Nullable Series factors) {
        return patterns.computeIfAbsent(
                factors, unknown -> factors == null ? TimePattern.constant(1) : repeating(factors.toArray()));
    }

    private TimePattern repeating(double[] values) {
        return TimePattern.of(seconds(file.options.patternStep()), values)
                .startingAt(seconds(file.options.patternStart));
    }

    private static Time seconds(long seconds) {
        return Time.ofSi((double) seconds);
    }
}
