package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.internal.Warnings;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steady state of a {@link Network}, checked against every law and valve before it was returned. It may still be one
 * that the real network cannot reach, so read its {@link #warnings()}.
 *
 * <p>A link's flow is positive from its first node to its second. Every method that takes a name throws {@link
 * IllegalArgumentException} if there is no such node or link, and every head or pressure throws {@link
 * NoSolutionException} at a node that {@linkplain #isCutOff is cut off}.
 */
public final class NetworkSolution implements Serializable {
    final SolverResult result;
    private final Network network;
    private final int iterations;
    private final List<String> switched;
    private transient volatile @Nullable Inspection inspection;

    NetworkSolution(Network network, SolverResult result, int iterations, List<String> switched) {
        this.network = network;
        this.result = result;
        this.iterations = iterations;
        this.switched = switched;
    }

    /** The same state, as that of another network. */
    NetworkSolution of(Network other) {
        return new NetworkSolution(other, result, iterations, switched);
    }

    /** The network that is in this state: the one that was solved, with any changes that its switches made. */
    public Network network() {
        return network;
    }

    /** The volume flow of the fluid that the link carries, at the state in which it was given. See also {@link #actualFlow}. */
    public VolumeFlow flow(String link) {
        return massFlow(link).dividedBy(network.fluidIn(link(link)).density());
    }

    /** The mass flow in a link. */
    public MassFlow massFlow(String link) {
        return MassFlow.ofSi(result.flow(link(link)));
    }

    /** The flow of gas in a link, counted at a reference state. The gas must know its temperature and pressure. */
    public StandardFlow standardFlow(String link, ReferenceState reference) {
        return StandardFlow.ofMassFlow(massFlow(link), reference, network.fluidIn(link(link)));
    }

    /**
     * The volume flow in a link where it meets a node. In an isothermal network it is that at the node's pressure.
     *
     * @throws IllegalArgumentException if the link does not end at that node
     */
    public VolumeFlow actualFlow(String link, String node) {
        requireEnd(link, node);
        return volumeAt(node, massFlow(link), network.fluidIn(link(link)));
    }

    /** The {@link #outflow} as a volume at the node's own pressure, in an isothermal network. */
    public VolumeFlow actualOutflow(String node) {
        return volumeAt(node, massOutflow(node), network.fluid());
    }

    private VolumeFlow volumeAt(String node, MassFlow flow, Fluid fluid) {
        if (!network.isIsothermal() || flow.si() == 0) {
            return flow.dividedBy(fluid.density());
        }
        AbsolutePressure pressure = absolutePressure(node);
        if (pressure.si() == 0) {
            throw new MissingDataException("a gas has no volume in the perfect vacuum of node \"" + node + "\"");
        }
        return flow.dividedBy(fluid.atPressure(pressure).density());
    }

    /** Whether a gas that expands, or a liquid in a valve with a body, is choked in a link, so that a lower pressure behind it would draw no more. */
    public boolean isChoked(String link) {
        return Arrays.binarySearch(network.pressureLinks(), link(link)) >= 0
                && inspection().isChoked(link(link));
    }

    /**
     * The absolute total pressure at a node.
     *
     * @throws IllegalArgumentException if it would be negative, in a broken column
     */
    public AbsolutePressure absolutePressure(String node) {
        return AbsolutePressure.ofSi(network.medium.absolute(
                totalPressure(node).si(), network.elevation(node).si()));
    }

    /** The {@link #outflow} as a mass flow. */
    public MassFlow massOutflow(String node) {
        return MassFlow.ofSi(result.outflow(node(node)));
    }

    /** The {@link #outflow} of gas, counted at a reference state. */
    public StandardFlow standardOutflow(String node, ReferenceState reference) {
        return StandardFlow.ofMassFlow(massOutflow(node), reference, network.fluid());
    }

    /**
     * The mean velocity at a link's inlet, with the sign of the flow.
     *
     * @throws MissingDataException if the link's element has no shape
     */
    public Velocity velocity(String link) {
        return actualFlow(link, network.from(link))
                .dividedBy(area(link, network.element(link).inletArea()));
    }

    /**
     * The total pressure that a link loses, as a head of the network's fluid; negative across a pump. It includes the loss of
     * a tee whose run or branch the link is. It is the head at the link's first node less that at its second, but leaves out
     * the draught of a column that has an ambient fluid around it, or another density than the network's fluid.
     */
    public Head headLoss(String link) {
        String from = network.from(link);
        String to = network.to(link);
        Head across = head(from).minus(head(to));
        double bottom = network.elevation(from).si();
        double top = network.elevation(to).si();
        if (top == bottom) {
            return across;
        }
        Medium medium = network.medium;
        double absolute = medium.absolute((pressure(node(from)) + pressure(node(to))) / 2, (bottom + top) / 2);
        double net = medium.netDensity(network.links.get(link(link)), absolute);
        return across.plus(Head.ofSi((top - bottom) * (1 - net / medium.density())));
    }

    /** Whether a link is open, closed, or throttling to its setting. */
    public LinkStatus status(String link) {
        return status(link(link));
    }

    /** The total head: the elevation plus the total pressure as a height of the network's fluid. */
    public Head head(String node) {
        return totalPressure(node).toHead(network.fluid().density()).plus(Head.of(network.elevation(node)));
    }

    /** The gauge total pressure; for a tank, at its bottom. */
    public Pressure totalPressure(String node) {
        int index = node(node);
        if (result.isCutOff(index)) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.UNDETERMINED,
                    "node \"" + node + "\" has no open path from a fixed head, so its head is undetermined",
                    List.of(node));
        }
        return Pressure.ofSi(pressure(index));
    }

    /** The total pressure at one node less that at another. Unlike a difference of head, it includes their heights. */
    public Pressure pressureDifference(String node, String other) {
        return totalPressure(node).minus(totalPressure(other));
    }

    /**
     * The gauge total pressure in a link where it meets a node. That is the node's, but in the run and the branch of a
     * tee, where it differs by the tee's loss.
     *
     * @throws IllegalArgumentException if the link does not end at that node
     */
    public Pressure totalPressure(String link, String node) {
        requireEnd(link, node);
        return totalPressure(node).plus(Pressure.ofSi(BoundTee.excessAt(network, result, link(link), node(node))));
    }

    private void requireEnd(String link, String node) {
        if (!network.from(link).equals(node) && !network.to(link).equals(node)) {
            throw ArgumentException.of("link", "link \"" + link + "\" does not end at node \"" + node + "\"")
                    .withPart(link);
        }
    }

    /**
     * The gauge static pressure in a link where it meets a node: its total pressure there less the dynamic pressure.
     * An isothermal network neglects that difference.
     *
     * @throws IllegalArgumentException if the link does not end at that node
     * @throws MissingDataException if the link's element has no shape
     */
    public Pressure staticPressure(String link, String node) {
        Pressure total = totalPressure(link, node);
        boolean atInlet = network.from(link).equals(node);
        Element element = network.element(link);
        Area area = area(link, atInlet ? element.inletArea() : element.outletArea());
        return network.isIsothermal() ? total : total.minus(Pressure.ofSi(dynamicPressure(link(link), area)));
    }

    /**
     * The absolute total pressure at a node above the vapor pressure, as a head of the fluid there. Where links with
     * different fluids meet, and at a tee, it is the least for any of them.
     *
     * @throws MissingDataException if such a fluid has no vapor pressure
     */
    public Head npshAvailable(String node) {
        double absolute = network.medium.absolute(
                totalPressure(node).si(), network.elevation(node).si());
        Head least = null;
        for (int link : network.topology.linksAt(node(node))) {
            Head npsh = npsh(absolute + BoundTee.excessAt(network, result, link, node(node)), network.fluidIn(link));
            least = least == null || npsh.isLessThan(least) ? npsh : least;
        }
        return least == null ? npsh(absolute, network.fluid()) : least;
    }

    private static Head npsh(double absolute, Fluid fluid) {
        return Pressure.ofSi(absolute - fluid.vaporPressure().si()).toHead(fluid.density());
    }

    /**
     * What leaves the network at a node, as a volume of the network's fluid: the demand delivered at a junction and the
     * flow of its emitters, or the net flow into a reservoir or a tank.
     */
    public VolumeFlow outflow(String node) {
        return MassFlow.ofSi(result.outflow(node(node)))
                .dividedBy(network.fluid().density());
    }

    /** The part of a junction's {@link #outflow} that passes through its emitters; zero if it has none. */
    public VolumeFlow emitterFlow(String node) {
        return MassFlow.ofSi(result.emitted(node(node)))
                .dividedBy(network.fluid().density());
    }

    /**
     * Whether no open path from a fixed head reaches a node, so that its head is undetermined. A dead end behind a check
     * valve, a pump or a reducing valve is reached; a node that could only drain through one is not.
     */
    public boolean isCutOff(String node) {
        return result.isCutOff(node(node));
    }

    /**
     * The reasons to distrust this state: those of the nodes, and then those of the links, in the order given. Each has
     * its node or link as the first of its {@linkplain Warning#names() names}.
     */
    public List<Warning> warnings() {
        return Stream.concat(inspection().ofNodes().stream(), inspection().ofLinks().stream())
                .toList();
    }

    /** The {@link #warnings()} of one node. */
    public List<Warning> warningsAtNode(String node) {
        return inspection().atNode(node(node));
    }

    /** The {@link #warnings()} of one link. */
    public List<Warning> warningsInLink(String link) {
        return inspection().inLink(link(link));
    }

    /**
     * The {@link #warnings()} about this state in brief: at most one finding of each kind, in the order of the kinds.
     * Whether a start from rest leads here is not among them.
     */
    public List<NetworkFinding> findings() {
        return NetworkFinding.of(inspection().ofNodes(), inspection().ofLinks());
    }

    private Inspection inspection() {
        Inspection done = inspection;
        if (done == null) {
            done = Inspection.of(this, switched);
            inspection = done;
        }
        return done;
    }

    /** The finding of that kind, if there is one. */
    public Optional<NetworkFinding> finding(NetworkFinding.Kind kind) {
        for (NetworkFinding finding : findings()) {
            if (finding.kind() == kind) {
                return Optional.of(finding);
            }
        }
        return Optional.empty();
    }

    /** The number of Newton steps that the solve took. */
    public int iterations() {
        return iterations;
    }

    /** The largest difference at any junction between what arrives and what leaves. */
    public MassFlow massResidual() {
        return MassFlow.ofSi(result.massResidual());
    }

    /** The largest difference in any open link between its element's drop and the drop from node to node. */
    public Pressure energyResidual() {
        return Pressure.ofSi(result.energyResidual());
    }

    LinkStatus status(int link) {
        if (result.isOpen(link)) {
            return LinkStatus.OPEN;
        }
        Regulator regulator = network.links.get(link).regulator();
        boolean limitsFlow = regulator != null
                && result.isAtUpperLimit(link)
                && result.flow(link) == Formulation.flowSetting(network, link, regulator);
        boolean holdsPressure = result.isRegulating(link) && !result.isCutOff(network.topology.from[link]);
        return limitsFlow || holdsPressure ? LinkStatus.ACTIVE : LinkStatus.CLOSED;
    }

    /** The gauge total pressure in Pa. */
    double pressure(int node) {
        return network.medium.pressure(result.potential(node), network.nodes.elevation(node));
    }

    /** In Pa. */
    double dynamicPressure(int link, Area area) {
        Density density = network.fluidIn(link).density();
        VolumeFlow flow = MassFlow.ofSi(result.flow(link)).dividedBy(density);
        return flow.dividedBy(area).dynamicPressure(density).si();
    }

    private static Area area(String link, Optional<Area> area) {
        return area.orElseThrow(
                () -> new MissingDataException("the element in link \"" + link + "\" has no flow area"));
    }

    private int node(String name) {
        return network.topology.node(name);
    }

    private int link(String name) {
        return network.topology.link(name);
    }

    private Object readResolve() {
        result.validateOn(network.topology);
        return this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NetworkSolution that
                && result.equals(that.result)
                && network.equals(that.network)
                && switched.equals(that.switched);
    }

    @Override
    public int hashCode() {
        return result.hashCode();
    }

    @Override
    public String toString() {
        return "NetworkSolution[" + network + ", " + iterations + " iterations, findings " + findings()
                + Warnings.reasons(Warning.Kind.NOT_REACHED_FROM_REST, warnings()) + "]";
    }
}
