package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.MachineStates;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.Inside;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The warnings of a solution, by node and by link. Those of a link are its element's, at the link's flow. */
final class Inspection {
    /** Flows below this fraction of the largest are round-off. */
    private static final double NO_FLOW = 1e-11;

    private static final double FAINT_FLOW = 1e-7;

    /** In Pa, the rounding of a pressure that is just at a limit. */
    private static final double ROUNDING = 1e-6;

    /**
     * Every town has pipes that are nearly at rest. Their law does not matter where they lose less than this part of the
     * network's range of head.
     */
    private static final double NEGLIGIBLE_LOSS = 0.005;

    /** Testing a start takes some twenty solves, so it is left out where more links than this hold a humped curve. */
    private static final int MOST_STARTS = 50;

    private final NetworkSolution solution;
    private final Network network;
    private final SolverResult result;
    private final double noFlow;
    private final double slack;
    private final double potentialRange;
    private final @Nullable BoundFlowPaths paths;
    private final BitSet choked = new BitSet();
    private final boolean isFedUnderPressure;
    private final SortedMap<Integer, List<Warning>> atNodes = new TreeMap<>();
    private final SortedMap<Integer, List<Warning>> inLinks = new TreeMap<>();

    private Inspection(NetworkSolution solution) {
        this.solution = solution;
        network = solution.network();
        result = solution.result;
        paths = network.pressureLinks().length == 0 ? null : new BoundFlowPaths(network);
        double largest = 0;
        for (int link = 0; link < network.links.count(); link++) {
            largest = Math.max(largest, Math.abs(result.flow(link)));
            largest = Math.max(largest, network.laws[link].isMachine ? network.laws[link].typicalFlow : 0);
        }
        // The weight of a gas that expands cancels round a loop only to rounding, which drives a faint flow.
        double faint = network.isIsothermal()
                ? FAINT_FLOW
                        * Arrays.stream(network.laws)
                                .mapToDouble(law -> law.typicalFlow)
                                .max()
                                .orElse(0)
                : 0;
        noFlow = Math.max(NO_FLOW * largest, faint);
        isFedUnderPressure = Arrays.stream(network.nodes.notPlain())
                .mapToObj(network.nodes::get)
                .anyMatch(node -> node instanceof Node.Reservoir source && source.pressure() > 0);
        slack = ROUNDING + result.energyResidual();
        DoubleSummaryStatistics potentials = IntStream.range(0, network.nodes.count())
                .filter(node -> !result.isCutOff(node))
                .mapToDouble(result::potential)
                .summaryStatistics();
        potentialRange = potentials.getMax() - potentials.getMin();
    }

    /** For a solution in which switches changed those links. */
    static Inspection of(NetworkSolution solution, List<String> switched) {
        Inspection inspection = new Inspection(solution);
        inspection.inspect(-1);
        if (inspection.paths != null) {
            for (int link : inspection.network.pressureLinks()) {
                inspection.choked.set(link, inspection.paths.isChoked(link, solution.result));
            }
        }
        if (!solution.network().isIsothermal()) {
            inspection.inspectStarts();
        }
        for (String link : switched) {
            inspection.inLink(
                    solution.network().topology.link(link),
                    Warning.of(Kind.SWITCHED, "link", "a pressure switch changed it; network() has it as it is now"));
        }
        return inspection;
    }

    /** For a solution in which one link's flow was prescribed, and its element is not used. */
    static Inspection around(int link, NetworkSolution solution) {
        Inspection inspection = new Inspection(solution);
        inspection.inspect(link);
        for (Link switched : ControlLoop.switchedLinks(inspection.network, solution.result)) {
            inspection.inLink(
                    inspection.network.topology.link(switched.name()),
                    Warning.of(
                            Kind.SWITCHED,
                            "link",
                            "a pressure switch would change it at this flow, which a system curve leaves out; put the"
                                    + " machine in the network and solve that, or take the curve from the solution's network()"));
        }
        return inspection;
    }

    boolean isChoked(int link) {
        return choked.get(link);
    }

    List<Warning> atNode(int node) {
        return List.copyOf(atNodes.getOrDefault(node, List.of()));
    }

    List<Warning> inLink(int link) {
        return List.copyOf(inLinks.getOrDefault(link, List.of()));
    }

    List<Warning> ofNodes() {
        return atNodes.values().stream().flatMap(List::stream).toList();
    }

    List<Warning> ofLinks() {
        return inLinks.values().stream().flatMap(List::stream).toList();
    }

    private void inspect(int prescribed) {
        for (int node = 0; node < network.nodes.count(); node++) {
            if (network.nodes.get(node) instanceof Node.Junction junction) {
                inspectJunction(node, junction);
            } else {
                inspectSurface(node);
            }
        }
        GasInspection gas = new GasInspection(solution);
        for (int link = 0; link < network.links.count(); link++) {
            Interruption.check();
            if (link != prescribed && !network.links.isClosed(link)) {
                inspectLink(link);
            }
            if (flow(link) != 0 && network.fluidIn(link).isGas()) {
                int index = link;
                gas.add(link).stream()
                        .filter(warning -> !Warnings.has(inLink(index), warning.kind()))
                        .forEach(warning -> inLink(index, warning));
            }
        }
        List<Warning> known = ofLinks();
        gas.ofWhole().stream()
                .filter(warning -> !Warnings.has(known, warning.kind()))
                .forEach(warning -> inLink(gas.mainLink(), warning));
        gas.ofState().forEach(warning -> inLink(gas.mainLink(), warning));
        inspectColumns();
    }

    private void inspectColumns() {
        ColumnInspection columns = new ColumnInspection(solution);
        for (int link = 0; link < network.links.count(); link++) {
            Optional<Warning> mixed = columns.ofMixedFluids(link, potentialRange);
            if (mixed.isPresent() && !network.links.isClosed(link)) {
                inLink(link, mixed.get());
            }
        }
        columns.ofAmbient().ifPresent(found -> inLink(found.getKey(), found.getValue()));
    }

    private void inspectJunction(int node, Node.Junction junction) {
        if (result.isCutOff(node)) {
            atNode(
                    node,
                    Kind.CUT_OFF,
                    "no open path from a fixed head reaches it, so it has no head; open a link to it");
        } else {
            if (network.isIsothermal()) {
                GasInspection.ofJunction(solution, node, isFedUnderPressure)
                        .forEach(warning -> add(atNodes, node, junction.name(), warning));
            } else {
                findBoiling(node, junction);
            }
            if (junction.tee() != null) {
                inspectTee(node);
            }
            if (junction.demand() > 0
                    && junction.dependence() == null
                    && !network.fluid().isGas()
                    && solution.pressure(node) < -slack) {
                atNode(
                        node,
                        Kind.NEGATIVE_PRESSURE,
                        "its demand is drawn at " + Pressure.ofSi(solution.pressure(node))
                                + " gauge, which no open tap can; make the demand pressure-driven");
            }
        }
        if (result.isShortOfDemand(node)) {
            VolumeFlow delivered = solution.outflow(junction.name()).minus(solution.emitterFlow(junction.name()));
            // A volume of a gas that expands would need its pressure beside it.
            String share = network.isIsothermal()
                    ? delivered.times(network.fluid().density()) + " of its demand of "
                            + network.massDemand(junction.name())
                    : delivered + " of its demand of " + network.demand(junction.name());
            atNode(node, Kind.SHORT_OF_DEMAND, "it gets " + share + "; raise its pressure");
        }
    }

    /** No element sees the pressure on the surface of a reservoir or a tank, where a hot liquid flashes. */
    private void inspectSurface(int node) {
        Node given = network.nodes.get(node);
        double surface = given instanceof Node.Storage storage
                ? network.medium.absolute(
                        storage.tank().pressure().si(),
                        storage.elevation() + storage.tank().level().si())
                : absolute(node);
        for (int link : network.topology.linksAt(node)) {
            Fluid fluid = network.fluidIn(link);
            if (flow(link) != 0 && fluid.hasVaporPressure() && Boiling.occursAt(surface + slack, fluid)) {
                boolean enters = (flow(link) > 0) == (network.topology.to[link] == node);
                String message = (enters ? "the liquid flashes on its way in" : "the liquid boils in it")
                        + ", since its surface is at " + Pressure.ofSi(surface)
                        + " absolute, below the vapor pressure of " + fluid.vaporPressure() + "; "
                        + (enters ? "size the line behind the last valve for two phases, or " : "")
                        + "close the vessel and give it a higher pressure";
                String part = given instanceof Node.Storage ? "tank" : "reservoir";
                add(atNodes, node, given.name(), Warning.of(Kind.CAVITATION, part, message));
                return;
            }
        }
    }

    private void inspectTee(int node) {
        BoundTee tee = new BoundTee(network, node);
        boolean matters = ViscosityLimits.isViscous(network.fluid())
                || tee.largestVelocityHead(result) >= NEGLIGIBLE_LOSS * potentialRange;
        if (flow(tee.links[BoundTee.RUN]) != 0 || flow(tee.links[BoundTee.BRANCH]) != 0) {
            tee.warnings(result).stream()
                    .filter(warning -> matters || warning.kind() != Kind.NOT_TURBULENT)
                    .forEach(warning -> add(atNodes, node, network.nodes.name(node), warning));
        }
    }

    /** The static pressure is lowest in the link that is fastest where it meets the junction. */
    private void findBoiling(int node, Node.Junction junction) {
        double lowest = Double.POSITIVE_INFINITY;
        Fluid boiling = null;
        for (int link : network.topology.linksAt(node)) {
            Element element = network.links.get(link).element();
            Optional<Area> area = network.topology.from[link] == node
                    ? element.inletArea()
                    : element.discharges() ? Optional.empty() : element.outletArea();
            double absolute = absolute(node)
                    + BoundTee.excessAt(network, result, link, node)
                    - (area.isPresent() ? solution.dynamicPressure(link, area.get()) : 0);
            if (absolute < lowest && Boiling.occursAt(absolute + slack, network.fluidIn(link))) {
                lowest = absolute;
                boiling = network.fluidIn(link);
            }
        }
        if (boiling != null) {
            Boiling.brokenColumn("junction", "here", lowest, boiling)
                    .ifPresent(warning -> add(atNodes, node, junction.name(), warning));
        }
    }

    private void inspectLink(int link) {
        Link given = network.links.get(link);
        VolumeFlow flow = MassFlow.ofSi(flow(link)).dividedBy(network.fluid().density());
        double inlet = inletPressure(link);
        List<Warning> warnings = paths != null && network.isIsothermal()
                ? expanding(paths, link)
                : inlet >= 0
                        ? withJoints(link).warningsAt(flow, AbsolutePressure.ofSi(inlet), network.fluid())
                        : given.element().warningsAt(flow, network.fluid());
        if (!warnings.isEmpty()
                && !network.isIsothermal()
                && network.fluidIn(link).isGas()) {
            warnings = GasInspection.withoutThoseOfCorrection(
                    warnings,
                    given.element(),
                    network.fluid(),
                    other -> inlet >= 0
                            ? other.warningsAt(flow, AbsolutePressure.ofSi(inlet), network.fluid())
                            : other.warningsAt(flow, network.fluid()));
        }
        for (Warning warning : warnings) {
            // The dew in the network's own air is reported once, for the whole.
            if (matters(warning.kind(), link)
                    && !(GasLimits.isDew(warning) && network.fluidIn(link).equals(network.fluid()))) {
                inLink(link, warning);
            }
        }
        if (paths != null && Warnings.has(warnings, Kind.CHOKED)) {
            findBoilingBehindChoke(paths, link);
        }
        // A negative back pressure may stand for an ideal pump, which only the link as a whole shows.
        if (network.laws[link].isMachine
                && flow(link) <= 0
                && !Warnings.has(warnings, Kind.DEAD_HEADED)
                && !Warnings.has(warnings, Kind.REVERSED)) {
            inLink(
                    link,
                    flow(link) == 0
                            ? MachineStates.deadHeaded("machine", Double.NaN)
                            : MachineStates.reversed("machine", flow));
        }
        if (given.regulator() != null && missesSetting(link, given.regulator())) {
            inLink(
                    link,
                    Warning.of(
                            Kind.SETTING_NOT_HELD,
                            "regulator",
                            "the valve for " + given.regulator().duty() + " is "
                                    + (flow(link) == 0 ? "shut" : "wide open")
                                    + " and misses its setting; change the setting, or the pressures around it"));
        }
    }

    /** In reverse flow the survey of the link starts behind the valve, and has seen it. */
    private void findBoilingBehindChoke(BoundFlowPaths bound, int link) {
        if (!network.isIsothermal()
                && flow(link) > 0
                && matters(Kind.BROKEN_COLUMN, link)
                && !Warnings.has(inLink(link), Kind.BROKEN_COLUMN)) {
            bound.of(link, false)
                    .brokenBehindChoke(flow(link), bound.outletPressure(link, result) + slack)
                    .ifPresent(warning -> inLink(link, warning));
        }
    }

    private List<Warning> expanding(BoundFlowPaths bound, int link) {
        return flow(link) == 0 ? List.of() : bound.warnings(link, result);
    }

    /**
     * The absolute total pressure in Pa, or NaN where it says nothing of the inside. A level element between nodes at
     * different heights is taken to lie at the lower one, so that no warning rests on a guess.
     */
    private double inletPressure(int link) {
        int from = network.topology.from[link];
        if (result.isCutOff(from)
                || network.links.get(link).regulator() != null
                || (flow(link) == 0 && !result.isOpen(link))) {
            return Double.NaN;
        }
        double fall = network.nodes.elevation(from) - network.nodes.elevation(network.topology.to[link]);
        Head below = Head.ofSi(network.links.get(link).element().rise().si() == 0 ? Math.max(fall, 0) : 0);
        return absolute(from)
                + BoundTee.excessAt(network, result, link, from)
                + slack
                + below.toPressure(network.fluidIn(link).density()).si();
    }

    /** A group tests for boiling between its parts. A junction counts as one, so that each branch is tested there. */
    private Element withJoints(int link) {
        Element element = network.links.get(link).element();
        if (!(Inside.bare(element) instanceof ElementGroup)) {
            return element;
        }
        List<Element> parts = new ArrayList<>(List.of(element));
        if (network.nodes.isJunction(network.topology.from[link])) {
            parts.add(0, Regulator.NO_LOSS);
        }
        if (network.nodes.isJunction(network.topology.to[link])) {
            parts.add(Regulator.NO_LOSS);
        }
        return Elements.series(parts);
    }

    private boolean matters(Kind kind, int link) {
        int from = network.topology.from[link];
        int to = network.topology.to[link];
        return switch (kind) {
            case EXTRAPOLATED -> flow(link) != 0;
            // The network has the heights, and the air around them.
            case AMBIENT_IGNORED -> false;
            // The flow of a regulator that throttles does not depend on the law of its open loss.
            case COMPRESSIBILITY_IGNORED -> solution.status(link) != LinkStatus.ACTIVE;
            case BROKEN_COLUMN -> !Warnings.has(atNode(from), kind) && !Warnings.has(atNode(to), kind);
            case NOT_TURBULENT ->
                ViscosityLimits.isViscous(network.fluidIn(link))
                        || network.laws[link].isMachine
                        || Math.abs(result.potential(from) - result.potential(to)) >= NEGLIGIBLE_LOSS * potentialRange;
            default -> true;
        };
    }

    private boolean missesSetting(int link, Regulator regulator) {
        if (solution.status(link) == LinkStatus.ACTIVE) {
            return false;
        }
        if (regulator.kind() == Regulator.Kind.FLOW_CONTROL) {
            return result.flow(link) < Formulation.flowSetting(network, link, regulator) - noFlow;
        }
        int inlet = network.topology.from[link];
        return regulator.kind() == Regulator.Kind.PRESSURE_REDUCING
                || result.isCutOff(inlet)
                || solution.pressure(inlet) < regulator.setting() - slack;
    }

    /** The solver favors a running machine, which one with a humped curve may never become. */
    private void inspectStarts() {
        int[] humped = IntStream.range(0, network.links.count())
                .filter(link -> flow(link) > 0 && network.laws[link].isMachine)
                .filter(link -> network.laws[link].characteristic.minMassFlow() <= 0
                        && network.laws[link].characteristic.monotoneFrom() > 0)
                .toArray();
        for (int i = 0; i < humped.length && humped.length <= MOST_STARTS; i++) {
            if (stopsShort(humped[i])) {
                inLink(
                        humped[i],
                        MachineStates.notReachedFromRest("machine", solution.flow(network.links.name(humped[i]))));
            }
        }
    }

    private boolean stopsShort(int link) {
        Characteristic own = network.laws[link].characteristic;
        try {
            Characteristic rest = network.systemSeenBy(network.links.name(link)).characteristic(network.fluid());
            return MachineStates.stopsShort(
                    trial -> rest.pressureDrop(trial) + own.pressureDrop(trial), flow(link), own.monotoneFrom());
        } catch (NoSolutionException | OutOfRangeException neverAtRest) {
            // The demands force a flow through the link, or another link's data end first.
            return false;
        }
    }

    private double flow(int link) {
        return Math.abs(result.flow(link)) <= noFlow ? 0 : result.flow(link);
    }

    private double absolute(int node) {
        return network.medium.absolute(solution.pressure(node), network.nodes.elevation(node));
    }

    private void atNode(int node, Kind kind, String message) {
        add(atNodes, node, network.nodes.name(node), Warning.of(kind, "junction", message));
    }

    private void inLink(int link, Warning warning) {
        add(inLinks, link, network.links.name(link), warning);
    }

    private static void add(Map<Integer, List<Warning>> found, int index, String name, Warning warning) {
        found.computeIfAbsent(index, none -> new ArrayList<>(1)).add(warning.within(name));
    }
}
