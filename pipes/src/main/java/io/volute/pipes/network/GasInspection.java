package io.volute.pipes.network;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Compressing;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.PressureSpan;
import io.volute.core.units.Pressure;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests the gas of a network where no one element can: against its nodes' pressures, and over all its links. */
final class GasInspection {
    private static final String WHOLE = "network";
    private static final double ROUNDING = 1e-7;

    /** The part of the absolute pressure over which an emitter's square root may stand for a hole. */
    private static final double EMITTER_REACH = 0.1;

    private final NetworkSolution solution;
    private final Network network;
    private final SolverResult result;
    private final PressureSpan span = new PressureSpan();
    private final List<Integer> fans = new ArrayList<>();
    private int mainLink = -1;

    GasInspection(NetworkSolution solution) {
        this.solution = solution;
        network = solution.network();
        result = solution.result;
    }

    /** Takes a link in which a gas flows, and returns what is wrong at its ends. */
    List<Warning> add(int link) {
        Fluid gas = network.fluidIn(link);
        List<Warning> warnings = new ArrayList<>();
        int inlet = network.topology.from[link];
        // A blower with compressibility takes its gas as it is at the inlet, and allows for the pressure at its outlet.
        for (int node : endsInBlower(link) ? new int[] {inlet} : new int[] {inlet, network.topology.to[link]}) {
            if (!result.isCutOff(node)) {
                double gauge = solution.pressure(node);
                double elevation = network.nodes.elevation(node);
                GasLimits.ofPressure("link", gauge, network.medium.absolute(gauge, elevation), gas)
                        .ifPresent(warnings::add);
                span.add(gauge, gas);
            }
        }
        if (network.laws[link].isMachine) {
            fans.add(link);
        }
        mainLink = mainLink < 0 || Math.abs(gain(link)) > Math.abs(gain(mainLink)) ? link : mainLink;
        return warnings.subList(0, network.isIsothermal() ? 0 : Math.min(1, warnings.size()));
    }

    /** The link with the largest change of pressure, which stands for the whole. */
    int mainLink() {
        return mainLink;
    }

    /** What adds up over the links. One link may have shown it already. */
    List<Warning> ofWhole() {
        List<Warning> warnings = new ArrayList<>(network.isIsothermal() ? List.of() : span.warnings(WHOLE));
        // A fan with compressibility checks the pressure at its own inlet.
        if (fans.size() > 1
                && !network.isIsothermal()
                && fans.stream()
                        .anyMatch(
                                fan -> ignoresCompression(network.links.get(fan).element(), network.fluid()))) {
            // A link has judged its own rise, so only one that later fans add to counts here.
            double raised = fans.stream()
                    .mapToDouble(fan -> {
                        double together = raisedFrom(fan);
                        return together > gain(fan) ? together : 0;
                    })
                    .max()
                    .orElseThrow();
            GasLimits.ofFanRise(WHOLE, raised).ifPresent(warnings::add);
        }
        return warnings;
    }

    /**
     * A link's own warnings, less those that only a balance's correction behind a blower causes. That correction stands for
     * another speed or size of the blower, and is exact at the design flow whatever the gas does.
     *
     * @param warningsOf those of another element in the link's place
     */
    static List<Warning> withoutThoseOfCorrection(
            List<Warning> warnings, Element element, Fluid gas, Function<Element, List<Warning>> warningsOf) {
        List<LinkPart> parts = LinkPart.of(element, gas);
        for (int i = 1; i < parts.size(); i++) {
            LinkPart ahead = parts.get(i - 1);
            if (MachineLink.isCorrection(parts.get(i)) && compresses(ahead.element(), ahead.fluid())) {
                List<Warning> without = warningsOf.apply(LinkPart.replaced(element, Map.of(i, Regulator.NO_LOSS)));
                return warnings.stream()
                        .filter(warning -> !isOfDensity(warning) || Warnings.has(without, warning.kind()))
                        .toList();
            }
        }
        return warnings;
    }

    private static boolean isOfDensity(Warning warning) {
        return warning.kind() == Kind.LARGE_PRESSURE_CHANGE || warning.kind() == Kind.COMPRESSIBILITY_IGNORED;
    }

    private boolean endsInBlower(int link) {
        List<LinkPart> parts = LinkPart.of(network.links.get(link).element(), network.fluid());
        int last = parts.size() - 1;
        LinkPart end = parts.get(last > 0 && MachineLink.isCorrection(parts.get(last)) ? last - 1 : last);
        return compresses(end.element(), end.fluid());
    }

    /** Whether an element ends in a fan that allows for the compression of its gas, in each of its branches. */
    private static boolean compresses(Element element, Fluid gas) {
        if (element instanceof InstalledElement installed) {
            return compresses(installed.element(), installed.ownFluid().orElse(gas));
        }
        if (element instanceof SeriesGroup series) {
            return compresses(series.elements().get(series.elements().size() - 1), gas);
        }
        if (element instanceof ElementGroup branches) {
            for (Element branch : branches.elements()) {
                if (!compresses(branch, gas)) {
                    return false;
                }
            }
            return true;
        }
        return element.characteristic(gas) instanceof Compressing fan && fan.countsCompression();
    }

    /** Whether an element holds anything that raises the pressure as if the gas kept its density. */
    private static boolean ignoresCompression(Element element, Fluid gas) {
        if (element instanceof InstalledElement installed) {
            return ignoresCompression(installed.element(), installed.ownFluid().orElse(gas));
        }
        if (element instanceof ElementGroup group) {
            for (Element member : group.elements()) {
                if (ignoresCompression(member, gas)) {
                    return true;
                }
            }
            return false;
        }
        Characteristic bound = element.characteristic(gas);
        return bound instanceof Compressing fan
                ? !fan.countsCompression()
                : element.rise().si() == 0 && LinkLaw.of(bound, 0, gas.density().si(), 0).isMachine;
    }

    /** What is wrong with the gas itself. No link tests this, so a link's warning of the same kind has another cause. */
    List<Warning> ofState() {
        Fluid gas = network.fluid();
        if (mainLink < 0 || !gas.hasPressure()) {
            return List.of();
        }
        if (!network.isIsothermal()) {
            return GasLimits.ofDew(WHOLE, gas.pressure().si(), gas).stream().toList();
        }
        // The open air behind a leak is left out: a hole takes the gas as it is ahead of it.
        DoubleSummaryStatistics pressures = IntStream.range(0, network.nodes.count())
                .filter(node ->
                        !result.isCutOff(node) && (!network.topology.fixed[node] || solution.pressure(node) != 0))
                .mapToDouble(node -> network.absolutePressure(node, result.potential(node)))
                .summaryStatistics();
        pressures.accept(gas.pressure().si());
        double lowest = Math.max(0, pressures.getMin());
        return Stream.of(
                        GasLimits.ofFrozenCompressibility(WHOLE, pressures.getMax(), lowest, gas),
                        GasLimits.ofCondensation(WHOLE, pressures.getMax(), lowest, gas),
                        GasLimits.ofDew(WHOLE, pressures.getMax(), gas))
                .flatMap(Optional::stream)
                .toList();
    }

    /** What is wrong at a junction of an isothermal network. */
    static List<Warning> ofJunction(NetworkSolution solution, int node, boolean isFedUnderPressure) {
        Node.Junction junction = solution.network().nodes.get(node).asJunction();
        double gauge = solution.pressure(node);
        double absolute = solution.network().medium.absolute(gauge, junction.elevation());
        List<Warning> warnings = new ArrayList<>();
        if (isFedUnderPressure
                && junction.demand() > 0
                && junction.dependence() == null
                && gauge < -ROUNDING * absolute) {
            warnings.add(
                    Warning.of(
                            Kind.NEGATIVE_PRESSURE,
                            "junction",
                            "its demand arrives only at " + Pressure.ofSi(gauge)
                                    + " gauge, at which no tool or burner draws it; widen the way there, or make the demand pressure-driven"));
        }
        for (Emitter emitter : junction.emitters()) {
            if (emitter.exponent() == 0.5
                    && Math.abs(gauge - emitter.pressure().si()) > EMITTER_REACH * absolute
                    && Math.max(gauge, emitter.pressure().si()) > EMITTER_REACH * absolute) {
                warnings.add(Warning.of(
                        Kind.LARGE_PRESSURE_CHANGE,
                        "emitter",
                        "its square root is a law of liquids, and is used at " + Pressure.ofSi(gauge)
                                + ", far from its " + emitter.pressure()
                                + "; make it a Leak, in a link to the open air"));
            }
        }
        return warnings;
    }

    /** How far a fan and those downstream of it raise the gas above the fan's inlet, before it has all been lost. */
    private double raisedFrom(int fan) {
        double inlet = result.potential(network.topology.from[fan]);
        double raised = 0;
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(network.topology.to[fan]));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            double above = result.potential(node) - inlet;
            raised = Math.max(raised, above);
            if (!seen.get(node) && network.nodes.isJunction(node) && above > 0) {
                seen.set(node);
                for (int link : network.topology.linksAt(node)) {
                    int downstream = result.flow(link) > 0 ? network.topology.to[link] : network.topology.from[link];
                    if (result.flow(link) != 0 && downstream != node) {
                        pending.push(downstream);
                    }
                }
            }
        }
        return raised;
    }

    private double gain(int link) {
        return result.potential(network.topology.to[link]) - result.potential(network.topology.from[link]);
    }
}
