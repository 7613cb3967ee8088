package io.volute.formats.internal.csv;

import static io.volute.core.internal.Text.words;
import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.W;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.internal.Warnings;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.csv.Report.Field;
import io.volute.machines.Duty;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkFinding;
import io.volute.pipes.network.NetworkSolution;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as tables. What a result does not know is an empty cell, and its warnings go with it. */
public final class ResultReports {
    /** What the columns of a duty tell by themselves. */
    private static final Set<Kind> DUTY_FLAGS =
            Set.of(Kind.EXTRAPOLATED, Kind.VISCOSITY_IGNORED, Kind.COMPRESSIBILITY_IGNORED, Kind.UNSTABLE);

    /** What the column of findings tells by itself. */
    private static final Set<Kind> FINDINGS =
            Set.of(Kind.CUT_OFF, Kind.SWITCHED, Kind.NEGATIVE_PRESSURE, Kind.SHORT_OF_DEMAND, Kind.SETTING_NOT_HELD);

    private ResultReports() {}

    /** One row for each duty. */
    public static Report ofDuties(List<Duty> duties) {
        Set<Kind> told = EnumSet.copyOf(DUTY_FLAGS);
        // A group's state says nothing of one member.
        if (duties.stream().allMatch(duty -> duty.members().isEmpty())) {
            told.addAll(Set.of(Kind.STALLED, Kind.DEAD_HEADED, Kind.REVERSED, Kind.PAST_CURVE));
        }
        return table(
                Field.of("Flow", M3_PER_S, duties, duty -> duty.flow().si()),
                Field.of("Head", M, duties, duty -> duty.head().si()).asHead(),
                Field.of(
                        "Pressure rise", PA, duties, duty -> duty.pressureRise().si()),
                Field.of("Efficiency (fraction)", null, duties, duty -> ifKnown(duty::efficiency)),
                Field.of(
                        "Shaft power",
                        W,
                        duties,
                        duty -> ifKnown(() -> duty.shaftPower().si())),
                Field.of(
                        "Speed",
                        RPM,
                        duties,
                        duty -> duty.machine().hasSpeed()
                                ? duty.machine().speed().si()
                                : null),
                Field.of("State", null, duties, duty -> words(duty.state())),
                flag("Stable", duties, Duty::isStable),
                flag("Extrapolated", duties, Duty::isExtrapolated),
                flag("Power inferred", duties, Duty::isShaftPowerInferred),
                flag("Viscosity ignored", duties, Duty::isViscosityIgnored),
                flag("Compressibility ignored", duties, Duty::isCompressibilityIgnored),
                warnings(duties, Duty::warnings, told, 0));
    }

    /** One row for each flow. */
    public static Report ofSystem(List<VolumeFlow> flows, Element system, Fluid fluid) {

        return table(
                Field.of("Flow", M3_PER_S, flows, VolumeFlow::si),
                Field.of(
                                "Head required",
                                M,
                                flows,
                                flow -> system.headRequired(flow, fluid).si())
                        .asHead(),
                Field.of(
                        "Pressure drop",
                        PA,
                        flows,
                        flow -> system.pressureDrop(flow, fluid).si()),
                flag("Extrapolated", flows, flow -> Warnings.has(system.warningsAt(flow, fluid), Kind.EXTRAPOLATED)),
                warnings(flows, flow -> system.warningsAt(flow, fluid), Set.of(Kind.EXTRAPOLATED), 0));
    }

    /** One row for each node. */
    public static Report ofNodes(NetworkSolution solution) {
        if (solution.network().isIsothermal()) {
            return ofGasNodes(solution, ReferenceState.ATM_0_C);
        }
        Network network = solution.network();
        List<String> nodes = network.nodes();
        return table(
                new Field("Node", null, nodes),
                Field.of("Elevation", M, nodes, node -> network.elevation(node).si()),
                Field.of(
                                "Head",
                                M,
                                nodes,
                                node -> solution.isCutOff(node)
                                        ? null
                                        : solution.head(node).si())
                        .asHead(),
                pressures("Total pressure", solution),
                Field.of(
                        "Outflow",
                        M3_PER_S,
                        nodes,
                        node -> solution.outflow(node).si()),
                Field.of("Findings", null, nodes, findings(solution, NetworkFinding::nodes)::get),
                warnings(nodes, solution::warningsAtNode, FINDINGS, 1));
    }

    /** One row for each link. */
    public static Report ofLinks(NetworkSolution solution) {
        if (solution.network().isIsothermal()) {
            return ofGasLinks(solution, ReferenceState.ATM_0_C);
        }
        Network network = solution.network();
        List<String> links = network.links();
        return table(
                new Field("Link", null, links),
                Field.of("From", null, links, network::from),
                Field.of("To", null, links, network::to),
                Field.of("Flow", M3_PER_S, links, link -> solution.flow(link).si()),
                Field.of("Head loss", M, links, link -> {
                            String from = network.from(link);
                            String to = network.to(link);
                            return solution.isCutOff(from) || solution.isCutOff(to)
                                    ? null
                                    : solution.headLoss(link).si();
                        })
                        .asHead(),
                Field.of("Status", null, links, link -> words(solution.status(link))),
                Field.of("Findings", null, links, findings(solution, NetworkFinding::links)::get),
                warnings(links, solution::warningsInLink, FINDINGS, 1));
    }

    /** One row for each node of a network of gas. */
    public static Report ofGasNodes(NetworkSolution solution, ReferenceState reference) {
        Network network = solution.network();
        List<String> nodes = network.nodes();
        return table(
                new Field("Node", null, nodes),
                Field.of("Elevation", M, nodes, node -> network.elevation(node).si()),
                pressures("Gauge pressure", solution),
                Field.of(
                        "Mass outflow",
                        KG_PER_S,
                        nodes,
                        node -> solution.massOutflow(node).si()),
                Field.of(
                        "Standard outflow at " + reference.label(),
                        M3_PER_S,
                        nodes,
                        node -> ifKnown(
                                () -> solution.standardOutflow(node, reference).in(M3_PER_S))),
                Field.of(
                        "Actual outflow",
                        M3_PER_S,
                        nodes,
                        node -> ifKnown(() -> solution.actualOutflow(node).si())),
                Field.of("Findings", null, nodes, findings(solution, NetworkFinding::nodes)::get),
                warnings(nodes, solution::warningsAtNode, FINDINGS, 1));
    }

    /** One row for each link of a network of gas. */
    public static Report ofGasLinks(NetworkSolution solution, ReferenceState reference) {
        Network network = solution.network();
        List<String> links = network.links();
        return table(
                new Field("Link", null, links),
                Field.of("From", null, links, network::from),
                Field.of("To", null, links, network::to),
                Field.of(
                        "Mass flow",
                        KG_PER_S,
                        links,
                        link -> solution.massFlow(link).si()),
                Field.of(
                        "Standard flow at " + reference.label(),
                        M3_PER_S,
                        links,
                        link -> ifKnown(
                                () -> solution.standardFlow(link, reference).in(M3_PER_S))),
                Field.of(
                        "Actual flow at inlet",
                        M3_PER_S,
                        links,
                        link -> ifKnown(() ->
                                solution.actualFlow(link, network.from(link)).si())),
                Field.of(
                        "Actual flow at outlet",
                        M3_PER_S,
                        links,
                        link -> ifKnown(() ->
                                solution.actualFlow(link, network.to(link)).si())),
                Field.of(
                        "Pressure drop",
                        PA,
                        links,
                        link -> solution.isCutOff(network.from(link)) || solution.isCutOff(network.to(link))
                                ? null
                                : solution.pressureDifference(network.from(link), network.to(link))
                                        .si()),
                Field.of("Status", null, links, link -> words(solution.status(link))),
                flag("Choked", links, solution::isChoked),
                Field.of("Findings", null, links, findings(solution, NetworkFinding::links)::get),
                warnings(links, solution::warningsInLink, FINDINGS, 1));
    }

    private static Field pressures(String name, NetworkSolution solution) {
        List<String> nodes = solution.network().nodes();
        return Field.of(
                name,
                PA,
                nodes,
                node -> solution.isCutOff(node)
                        ? null
                        : solution.totalPressure(node).si());
    }

    private static Map<String, String> findings(
            NetworkSolution solution, Function<NetworkFinding, List<String>> subjects) {
        Map<String, String> byName = new HashMap<>();
        for (NetworkFinding finding : solution.findings()) {
            for (String name : subjects.apply(finding)) {
                byName.merge(name, words(finding.kind()), (earlier, later) -> earlier + " and " + later);
            }
        }
        return byName;
    }

    /** A power column may be absent or stop short of the duty's flow, and a gas may lack a temperature. */
    private static @Nullable Double ifKnown(DoubleSupplier value) {
        try {
            return value.getAsDouble();
        } catch (MissingDataException | OutOfRangeException unknown) {
            return null;
        }
    }

    /**
     * The last column. It is left out unless a warning is of a kind that the others do not tell, or names a part beyond
     * the names that a row has anyway.
     */
    private static <T> @Nullable Field warnings(
            List<T> rows, Function<T, List<Warning>> ofRow, Set<Kind> told, int rowNames) {
        List<List<Warning>> cells = rows.stream().map(ofRow).toList();
        if (cells.stream()
                .flatMap(List::stream)
                .allMatch(warning ->
                        told.contains(warning.kind()) && warning.names().size() <= rowNames)) {
            return null;
        }
        return new Field("Warnings", null, cells);
    }

    private static <T> Field flag(String name, List<T> rows, Predicate<T> holds) {
        return Field.of(name, null, rows, row -> holds.test(row) ? "yes" : "no");
    }

    private static Report table(@Nullable Field... columns) {
        return new Report(
                List.of(), Stream.of(columns).flatMap(Stream::ofNullable).toList());
    }
}
