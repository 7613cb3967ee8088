package io.volute.simulation;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Acceleration;
import io.volute.core.units.Head;
import io.volute.core.units.Power;
import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FlowRange;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.energy.Motor;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.network.Tank;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds up what the machine in one link does over a run. */
final class PumpMeter {

    /** In s. Starts that are an hour apart to within this are not in the same hour. */
    private static final double HOUR_WITHIN = 1e-2;

    private static final double ROUNDING = 1e-6;

    /**
     * The machine at one instant. What is not known is NaN.
     *
     * @param on the part of the time for which it runs
     * @param outside by what part of the best flow it is outside its preferred range; negative within
     * @param margin the NPSH available less that required, in m
     */
    private record Reading(double on, double flow, double power, double outside, double margin) {
        static final Reading OFF = new Reading(0, 0, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    final String link;
    private final Plan plan;
    private final PowerModel model;
    private final @Nullable Tariff tariff;
    private final double bestFlow;
    private final Spells spells;
    private final Deque<Double> recentStarts = new ArrayDeque<>();
    private final IdentityHashMap<MachineCurve, Optional<FlowRange>> preferred = new IdentityHashMap<>();

    private double energy;
    private double cost;
    private double running;
    private double volume;
    private double peak;
    private double outside;
    private double margin = Double.POSITIVE_INFINITY;
    private int starts;
    private int mostStarts;
    private String whyNoPower = "";

    /** The power at the start and at the end of the latest step. */
    double powerAtStart;

    double powerAtEnd;

    private double from;
    private double until;

    PumpMeter(Plan plan, String link, Spells spells) {
        this.plan = plan;
        this.link = link;
        this.spells = spells;
        model = plan.simulation.powerModels().getOrDefault(link, PowerModel.SHAFT);
        bestFlow = model.bestFlow();
        tariff = plan.simulation
                .pumpTariffs()
                .getOrDefault(link, plan.simulation.tariff().orElse(null));
    }

    boolean runsIn(Flows flows) {
        for (NetworkSolution part : flows.parts) {
            if (runsIn(part, flows)) {
                return true;
            }
        }
        return false;
    }

    /**
     * A full or an empty tank stops its pump. One that cannot make its head runs on and draws its shut-off power, but
     * with only an efficiency that power is unknown, and as in EPANET the pump counts as stopped.
     */
    private boolean runsIn(NetworkSolution solution, Flows flows) {
        Network network = solution.network();
        if (solution.status(link) != LinkStatus.CLOSED) {
            return true;
        }
        return model.usesShaftPower()
                && !network.isClosed(link)
                && !isHeld(network.from(link), -1, flows)
                && !isHeld(network.to(link), 1, flows)
                && network.tank(network.from(link)).filter(Tank::isEmpty).isEmpty()
                && network.tank(network.to(link)).filter(Tank::isFull).isEmpty();
    }

    /** Within a step, the level in one solution of a mean has left the limit at which the mean holds it. */
    private boolean isHeld(String node, int side, Flows flows) {
        int basin = plan.basinOf(node);
        return basin >= 0 && flows.heldAt[basin] == side;
    }

    void started(double time) {
        starts++;
        recentStarts.addLast(time);
        while (recentStarts.getFirst() < time - Clock.HOUR + HOUR_WITHIN) {
            recentStarts.removeFirst();
        }
        mostStarts = Math.max(mostStarts, recentStarts.size());
    }

    void add(double time, Flows flows, Step step, Setting setting) {
        powerAtStart = 0;
        powerAtEnd = 0;
        if (setting.closed()) {
            return;
        }
        from = time;
        until = step.end();
        Reading start = read(flows, setting);
        Reading first = step.first() == flows ? start : read(step.first(), setting);
        Reading second = step.second() == flows ? start : read(step.second(), setting);
        double used = step.integral(first.power, second.power);
        energy += used;
        cost += tariff == null ? 0 : used * tariff.perJouleAt(time);
        volume += step.integral(first.flow, second.flow);
        double on = step.integral(first.on, second.on);
        running += on;
        powerAtStart = start.power;
        powerAtEnd = step.atEnd(first.power, second.power);
        if (start.on > 0) {
            boolean runsOn = first.on > 0 && second.on > 0;
            Reading middle = runsOn ? first : start;
            Reading last = runsOn ? second : start;
            peak = Math.max(peak, Math.max(powerAtStart, powerAtEnd) / start.on);
            outside += on * positivePart(start.outside, step.atEnd(middle.outside, last.outside));
            boolean isKnown = Double.isFinite(middle.margin + last.margin);
            double atEnd = isKnown ? step.atEnd(middle.margin, last.margin) : Math.min(middle.margin, last.margin);
            margin = Math.min(margin, Math.min(start.margin, atEnd));
        }
        if (start.on > 0 && start.on < 1 - 1e-9) {
            warn(
                    Warning.Kind.UNSTABLE,
                    "a tank at its limit stops and starts it without pause; give it level controls");
        }
    }

    /** The part of a straight line between two values that is above zero. */
    private static double positivePart(double start, double end) {
        if (Double.isNaN(start + end)) {
            return Double.NaN;
        }
        return start > 0 == end > 0 ? (start > 0 ? 1 : 0) : Math.max(start, end) / Math.abs(end - start);
    }

    private Reading read(Flows flows, Setting setting) {
        Reading sum = Reading.OFF;
        for (int part = 0; part < flows.weights.length; part++) {
            if (runsIn(flows.parts.get(part), flows)) {
                Reading one = read(flows.parts.get(part), setting);
                double weight = flows.weights[part];
                sum = new Reading(
                        sum.on + weight,
                        sum.flow + weight * one.flow,
                        sum.power + weight * one.power,
                        Math.max(sum.outside, one.outside),
                        Math.min(sum.margin, one.margin));
            }
        }
        return sum;
    }

    private Reading read(NetworkSolution solution, Setting setting) {
        Element element = solution.network().element(link);
        double flow = solution.flow(link).si();
        List<Machinery.Working> machines = new ArrayList<>(1);
        double power = 0;
        double off = -1;
        double least = Double.POSITIVE_INFINITY;
        try {
            Machinery.collect(
                    element,
                    plan.network.fluid(),
                    solution.massFlow(link).si(),
                    inletPressure(solution, element),
                    plan.network.isIsothermal(),
                    machines);
        } catch (NoSolutionException | OutOfRangeException unclear) {
            return new Reading(1, flow, noPower(unclear), Double.NaN, Double.NaN);
        }
        for (Machinery.Working machine : machines) {
            power += powerOf(machine, setting.speed());
            off = Math.max(off, outsideOf(machine, setting.speed()));
            least = Math.min(least, marginOf(machine));
        }
        return new Reading(1, flow, power, off, least);
    }

    /** Absolute and total, in Pa; NaN if it is not known or not needed. */
    private double inletPressure(NetworkSolution solution, Element element) {
        Network network = solution.network();
        String inlet = network.from(link);
        Fluid fluid = network.fluid(link);
        if (!(fluid.hasVaporPressure() || network.isIsothermal()) || solution.isCutOff(inlet)) {
            return Double.NaN;
        }
        double gravity = Acceleration.STANDARD_GRAVITY.si();
        double elevation = network.elevation(inlet).si();
        double air = network.ambient().map(ambient -> ambient.density().si()).orElse(0.0) * gravity * elevation;
        // As in the network's warnings, a level element between nodes at different heights lies at the lower one.
        double fall = element.rise().si() == 0
                ? Math.max(0, elevation - network.elevation(network.to(link)).si())
                : 0;
        return network.atmosphere().si()
                - air
                + solution.totalPressure(link, inlet).si()
                + fluid.density().si() * gravity * fall;
    }

    private double powerOf(Machinery.Working machine, double speed) {
        double flow = machine.flow();
        if (!model.usesShaftPower()) {
            double rise = flow == 0
                    ? 0
                    : Machinery.drop(
                            machine.curve(),
                            machine.fluid(),
                            flow * machine.fluid().density().si());
            return Math.abs(flow * rise) / model.efficiencyAt(Math.abs(flow), speed);
        }
        if (!machine.curve().hasShaftPower()) {
            whyNoPower = "the machine in link \"" + link + "\" has neither efficiencies nor shaft powers;"
                    + " give it those, or call withPower with an efficiency";
            return Double.NaN;
        }
        try {
            Power shaft = machine.curve()
                    .dutyAt(VolumeFlow.ofSi(flow), machine.fluid())
                    .shaftPower();
            return model.motor()
                    .map(motor -> drawnBy(motor, shaft, machine.isFixedSpeed() ? 1 : speed))
                    .orElse(shaft)
                    .si();
        } catch (NoSolutionException | OutOfRangeException beyond) {
            return noPower(beyond);
        }
    }

    /** A slowed motor keeps its rated torque, not its rated power. */
    private Power drawnBy(Motor motor, Power shaft, double speed) {
        Power drawn = motor.electricalPower(shaft);
        if (motor.load(shaft) > speed * (1 + ROUNDING)) {
            warn(
                    Warning.Kind.BEYOND_DATA,
                    "at a reduced speed it needs more than the rated torque of its motor of "
                            + motor.rating().toString(Units.KW) + "; take a larger motor");
        }
        return drawn;
    }

    private double noPower(RuntimeException why) {
        if (whyNoPower.isEmpty()) {
            whyNoPower =
                    "at " + Clock.text(from) + " the power in link \"" + link + "\" is unknown: " + why.getMessage();
        }
        warn(Warning.Kind.BEYOND_DATA, "its power is unknown: " + why.getMessage());
        return Double.NaN;
    }

    private double outsideOf(Machinery.Working machine, double speed) {
        double lowest;
        double highest;
        if (machine.curve().hasShaftPower()) {
            if (preferred.size() > 100) {
                preferred.clear();
            }
            Optional<FlowRange> range = preferred.computeIfAbsent(machine.curve(), PumpMeter::preferredRange);
            lowest = range.map(known -> known.min().si()).orElse(Double.NaN);
            highest = range.map(known -> known.max().si()).orElse(Double.NaN);
        } else {
            lowest = 0.7 * speed * bestFlow;
            highest = 1.2 * speed * bestFlow;
        }
        return Math.max(lowest - machine.flow(), machine.flow() - highest) / highest;
    }

    private static Optional<FlowRange> preferredRange(MachineCurve curve) {
        try {
            return Optional.of(curve.preferredRange());
        } catch (NoSolutionException bestPointUnknown) {
            return Optional.empty();
        }
    }

    private double marginOf(Machinery.Working machine) {
        if (!(machine.curve() instanceof PumpCurve pump)
                || !pump.hasNpshRequired()
                || !machine.fluid().hasVaporPressure()) {
            return Double.NaN;
        }
        VolumeFlow flow = VolumeFlow.ofSi(machine.flow());
        if (machine.flow() <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (!pump.npshRange().contains(flow)) {
            warn(Warning.Kind.MISSING_DATA, "its NPSH required is not known at " + flow + "; give it for that flow");
            return Double.NaN;
        }
        double weight = machine.fluid().density().si() * Acceleration.STANDARD_GRAVITY.si();
        return (machine.inletPressure() - machine.fluid().vaporPressure().si()) / weight
                - pump.npshRequired(flow).si();
    }

    private void warn(Warning.Kind kind, String message) {
        spells.add(Warning.of(kind, "machine", message).within(link), from, until);
    }

    PumpUsage usage() {
        return new PumpUsage(new PumpUsage.Data(
                link,
                whyNoPower.isEmpty() ? new PumpUsage.Draw(energy, peak, tariff == null ? null : cost) : null,
                whyNoPower,
                running,
                volume,
                starts,
                mostStarts,
                Double.isFinite(outside) ? Time.ofSi(outside) : null,
                Double.isFinite(margin) ? Head.ofSi(margin) : null));
    }
}
