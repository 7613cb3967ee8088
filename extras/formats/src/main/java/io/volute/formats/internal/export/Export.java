package io.volute.formats.internal.export;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.formats.internal.inp.InpMap;
import io.volute.formats.internal.inp.InpOptions.Flow;
import io.volute.formats.internal.inp.InpOptions.Formula;
import io.volute.formats.internal.inp.InpSection;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.Network;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A network as an input file.
 *
 * @param text the file
 * @param notes what was put another way, or left out
 * @param nodeIds the ids of the network's nodes
 * @param linkIds the ids of its links
 */
public record Export(String text, List<String> notes, Ids nodeIds, Ids linkIds) {
    /** EPANET reads a viscosity ratio up to this as the viscosity itself. */
    private static final double LOWEST_VISCOSITY_RATIO = 1e-3;

    /**
     * Writes a network, in a flow unit and with a map if they are given.
     *
     * @throws IllegalArgumentException naming all that EPANET cannot hold
     */
    public static Export of(Network network, @Nullable Flow flow, @Nullable InpMap map) {
        Remarks remarks = new Remarks();
        String source = requireModel(network, remarks);
        network.notes().forEach(note -> remarks.note("the network came with a note: " + note));
        if (!network.atmosphere().equals(AbsolutePressure.STANDARD_ATMOSPHERE)) {
            remarks.note("the pressure of the atmosphere is left out, since EPANET has only gauge pressures");
        }
        List<String> options = options(network, flow);
        Draft draft = new Draft(
                network,
                new FileUnits(options),
                new Ids(network.nodes()),
                new Ids(network.links()),
                new InpText(),
                remarks);
        options.forEach(line -> draft.text().add(InpSection.OPTIONS, line));
        draft.text().add(InpSection.TIMES, "DURATION 0");
        new NodeLines(draft).write();
        new LinkLines(draft).write();
        new OutflowLines(draft).write(source);
        remarks.throwIfRefused();
        if (map != null) {
            writeMap(draft, map);
        }
        List<String> notes = remarks.notes();
        return new Export(draft.text().toText(notes), notes, draft.nodeIds(), draft.linkIds());
    }

    /** Returns a node of fixed head. */
    private static String requireModel(Network network, Remarks remarks) {
        if (network.fluid().isGas()) {
            remarks.refuse("its fluid, " + network.fluid().name() + ", is a gas");
        } else if (network.fluid().kinematicViscosity().si() < 2e-6 * LOWEST_VISCOSITY_RATIO) {
            remarks.refuse("its fluid's viscosity is below what a file can state");
        }
        if (network.ambient().isPresent()) {
            remarks.refuse("its atmosphere has weight; build it without an ambient fluid");
        }
        String source = network.nodes().stream()
                .filter(node -> !network.isJunction(node))
                .findFirst()
                .orElse(null);
        if (source == null || network.links().isEmpty()) {
            remarks.refuse("it needs a link, and a reservoir or a tank");
        }
        remarks.throwIfRefused();
        return String.valueOf(source);
    }

    private static List<String> options(Network network, @Nullable Flow chosen) {
        List<Element> leaves = new ArrayList<>();
        network.links().forEach(link -> addLeaves(network.element(link), leaves));
        // Only in US units do EPANET 2.2 and 2.3.5 agree on a pump's power.
        boolean hasPower = leaves.stream().anyMatch(leaf -> leaf instanceof PumpCurve pump && !pump.hasHeadCurve());
        Flow flow = chosen != null ? chosen : hasPower ? Flow.GPM : Flow.LPS;
        Formula formula = Draft.commonest(leaves.stream()
                        .filter(Pipe.class::isInstance)
                        .map(pipe -> FileUnits.formulaOf(((Pipe) pipe).roughness()))
                        .toList())
                .orElse(Formula.HAZEN_WILLIAMS);
        List<String> lines = new ArrayList<>();
        lines.add("UNITS " + flow);
        lines.add("HEADLOSS "
                + switch (formula) {
                    case HAZEN_WILLIAMS -> "H-W";
                    case DARCY_WEISBACH -> "D-W";
                    case CHEZY_MANNING -> "C-M";
                });
        Fluid fluid = network.fluid();
        Fluid water = new FileUnits(lines).constants.fluid;
        lines.add("SPECIFIC GRAVITY " + InpText.number(fluid.density().ratioTo(water.density())));
        lines.add("VISCOSITY " + InpText.number(fluid.kinematicViscosity().ratioTo(water.kinematicViscosity())));
        // A range of pressure too narrow for meters may fit in kPa, as the default of a US file does.
        FileUnits units = new FileUnits(lines);
        OutflowLines.demandLaw(network)
                .filter(law ->
                        units.pressure(law.required().minus(law.minimum())) < OutflowLines.LEAST_PRESSURE_RANGE - 1e-9)
                .ifPresent(law -> lines.add("PRESSURE KPA"));
        // The tightest that a file can ask for.
        lines.add("ACCURACY 0.00001");
        lines.add("TRIALS 500");
        // Round-off keeps a few real models from it. DAMPLIMIT would help them, but gives other valves wrong states.
        lines.add("UNBALANCED CONTINUE 10");
        return lines;
    }

    private static void addLeaves(Element element, List<Element> leaves) {
        if (element instanceof InstalledElement installed) {
            addLeaves(installed.element(), leaves);
        } else if (element instanceof ElementGroup group) {
            group.elements().forEach(member -> addLeaves(member, leaves));
        } else {
            leaves.add(element);
        }
    }

    private static void writeMap(Draft draft, InpMap map) {
        Set<String> unplaced = new HashSet<>(draft.network().nodes());
        for (InpMap.Place place : map.nodes()) {
            if (unplaced.remove(place.id())) {
                draft.text().add(InpSection.COORDINATES, draft.nodeIds().of(place.id()), place.x(), place.y());
            }
        }
        draft.network().nodes().stream()
                .filter(unplaced::contains)
                .forEach(node -> draft.remarks().note("the map has no place for a node", node));
        Set<String> links = new HashSet<>(draft.network().links());
        for (InpMap.Place place : map.bends()) {
            if (links.contains(place.id())) {
                draft.text().add(InpSection.VERTICES, draft.linkIds().of(place.id()), place.x(), place.y());
            }
        }
    }
}
