package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.BackPressure;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.parts.MissingHead;
import io.volute.pipes.network.internal.solver.LinkLaw;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The link that drives a balance: its machines, told apart from the pipes and fittings in series with them. */
final class MachineLink {
    private static final String SURPLUS = "surplus head";

    private final Network network;
    private final String link;
    private final List<LinkPart> machines;

    MachineLink(Network network, String link) {
        if (network.isClosed(link) || network.regulator(link).isPresent()) {
            throw ArgumentException.of(
                            "link",
                            "link \"" + link + "\" is " + (network.isClosed(link) ? "closed" : "a regulator")
                                    + ", so it cannot drive the design flows")
                    .withPart(link);
        }
        this.network = network;
        this.link = link;
        List<LinkPart> raising = LinkPart.of(network.element(link), network.fluid()).stream()
                .filter(part ->
                        LinkLaw.of(bound(part), 0, part.fluid().density().si(), 0).isMachine)
                .toList();
        // Beside a real machine, a negative back pressure is that of a vessel. Alone it is an ideal pump.
        List<LinkPart> real = raising.stream()
                .filter(part -> !(part.element() instanceof BackPressure))
                .toList();
        machines = real.isEmpty() ? raising : real;
    }

    private static Characteristic bound(LinkPart part) {
        return part.element().characteristic(part.fluid());
    }

    /** The fluid in the machine. */
    Fluid fluid() {
        return machines.isEmpty()
                ? network.fluid(link)
                : machines.get(0).element().carriedFluid(machines.get(0).fluid());
    }

    /** The rise in total pressure that the machines give; empty if there is none, or no data at that flow. */
    Optional<Pressure> riseAt(MassFlow flow) {
        try {
            return machines.stream()
                    .map(MachineLink::bound)
                    .map(machine -> Pressure.ofSi(machine.hydrostaticDrop() - machine.pressureDrop(flow.si())))
                    .reduce(Pressure::plus);
        } catch (OutOfRangeException | NoSolutionException beyondData) {
            return Optional.empty();
        }
    }

    /** The network without what {@link #giving} added for an earlier balance. */
    Network uncorrected() {
        Map<Integer, Element> removed = new HashMap<>();
        for (LinkPart part : LinkPart.of(network.element(link), network.fluid())) {
            if (isCorrection(part) && (machines.size() > 1 || !(part.element() instanceof MissingHead))) {
                removed.put(part.index(), Regulator.NO_LOSS);
            }
        }
        return removed.isEmpty()
                ? network
                : network.withElement(link, LinkPart.replaced(network.element(link), removed));
    }

    /** Whether {@link #giving} added it. */
    static boolean isCorrection(LinkPart part) {
        return part.element() instanceof MissingHead
                || (part.element() instanceof Resistance && part.name().equals(Optional.of(SURPLUS)));
    }

    /** Refuses the link's whole contents where only its machine is to be replaced. */
    void requireOtherPartsNotIn(Element machine) {
        List<Element> staying = LinkPart.of(network.element(link), network.fluid()).stream()
                .filter(part -> !machines.contains(part))
                .map(LinkPart::element)
                .filter(part -> !part.equals(Regulator.NO_LOSS))
                .toList();
        List<Element> given = LinkPart.of(machine, network.fluid()).stream()
                .map(LinkPart::element)
                .toList();
        if (!staying.isEmpty() && given.containsAll(staying)) {
            throw ArgumentException.of(
                            "machine",
                            "link \"" + link
                                    + "\" keeps the parts in series with its machine, so their loss would count"
                                    + " twice; give the machine alone, or replace the whole link by network().withElement")
                    .withPart(link);
        }
    }

    /** The network with that element in place of the machines, or added to a link that has none. */
    Network replacedBy(Element machine) {
        if (machines.isEmpty()) {
            return network.withElement(link, Elements.series(inFluid(machine, network.fluid()), network.element(link)));
        }
        Map<Integer, Element> others = new HashMap<>();
        for (LinkPart part : machines) {
            Element other = others.isEmpty() ? machine : Regulator.NO_LOSS;
            // A parallel group may climb, and the nodes still stand at their heights.
            boolean climbs = part.element().rise().si() != 0 && other.rise().si() == 0;
            Element climbing =
                    climbs ? Elements.series(other, Lift.of(part.element().rise())) : other;
            others.put(part.index(), inFluid(climbing, part.fluid()));
        }
        return network.withElement(link, LinkPart.replaced(network.element(link), others));
    }

    /** The network in which the link gives just that rise at that flow, with the machines kept if they have data there. */
    Network giving(Pressure needed, MassFlow flow, double tolerance) {
        VolumeFlow volume = flow.dividedBy(fluid().density());
        Optional<Pressure> given = riseAt(flow);
        if (given.isEmpty()) {
            return replacedBy(
                    machines.isEmpty()
                            ? needed.si() < 0
                                    ? throttle(needed.negated(), volume)
                                    : Elements.backPressure(needed.negated())
                            : new MissingHead(needed, "the machine has no data at the design flow of " + volume));
        }
        Pressure surplus = given.get().minus(needed);
        if (Math.abs(surplus.si()) <= tolerance) {
            return network;
        }
        Element correction = surplus.si() > 0
                ? throttle(surplus, volume)
                : new MissingHead(
                        surplus.negated(),
                        "the machine gives " + shown(given.get()) + " of the " + shown(needed) + " needed at "
                                + volume);
        LinkPart last = machines.get(machines.size() - 1);
        Element corrected = Elements.series(last.element(), inFluid(correction, last.fluid()));
        return network.withElement(link, LinkPart.replaced(network.element(link), Map.of(last.index(), corrected)));
    }

    private Element throttle(Pressure drop, VolumeFlow flow) {
        return Resistance.measured(drop, flow, fluid()).named(SURPLUS);
    }

    private String shown(Pressure rise) {
        return fluid().isGas()
                ? rise.toString()
                : rise.toHead(fluid().density()).toString();
    }

    private Element inFluid(Element element, Fluid around) {
        return around.equals(fluid()) ? element : element.carrying(fluid());
    }
}
