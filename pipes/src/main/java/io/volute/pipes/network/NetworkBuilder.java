package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.internal.Checks;
import io.volute.core.internal.NameIndex;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.fitting.TeeLaw;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the nodes and links of a {@link Network}, in any order. Nodes and links have separate names, so a node and a
 * link may share one. Not safe for use by several threads.
 */
public final class NetworkBuilder {
    private final Names nodeNames = new Names();
    private final Nodes nodes = new Nodes(new NameIndex(0));
    private final GivenLinks links = new GivenLinks();
    private final List<String> closed = new ArrayList<>();
    private final List<PressureSwitch> switches = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, List<Emitter>> emitters = new LinkedHashMap<>();
    private final Map<String, PressureDrivenDemand> dependences = new LinkedHashMap<>();
    private final Map<String, Node.Branching> tees = new LinkedHashMap<>();
    private @Nullable PressureDrivenDemand commonDependence;
    private Medium medium;

    NetworkBuilder(Fluid fluid) {
        medium = new Medium(fluid, AbsolutePressure.STANDARD_ATMOSPHERE, null, false);
    }

    /** A builder that holds the parts of a deserialized network, so that they pass the same checks. */
    NetworkBuilder(
            Medium medium, List<Node> nodes, List<Link> links, List<PressureSwitch> switches, List<String> notes) {
        this.medium = medium;
        nodes.forEach(this::add);
        links.forEach(this.links::add);
        this.switches.addAll(switches);
        this.notes.addAll(notes);
    }

    /** The pressure from which gauge pressures count, the same at every elevation. It is 101 325 Pa unless given. */
    public NetworkBuilder atmosphere(AbsolutePressure pressure) {
        medium = new Medium(medium.fluid(), pressure, null, false);
        return this;
    }

    /**
     * An atmosphere with weight, given its pressure at elevation zero. Gauge pressures then count from the air at each
     * node's own elevation, and a column of lighter gas has a draught.
     */
    public NetworkBuilder atmosphere(AbsolutePressure pressure, Fluid ambient) {
        medium = new Medium(medium.fluid(), pressure, Objects.requireNonNull(ambient, "ambient"), false);
        return this;
    }

    /** An open surface at that head; for a gas, the open air at that elevation. */
    public NetworkBuilder reservoir(String name, Head head) {
        return add(new Node.Reservoir(name, head.si(), 0));
    }

    /**
     * A point held at a gauge pressure: the surface in a closed vessel, a supply main, or a closed loop's reference.
     */
    public NetworkBuilder reservoir(String name, Length elevation, Pressure pressure) {
        return add(new Node.Reservoir(name, elevation.si(), pressure.si()));
    }

    /** A tank, whose links join it at its bottom. */
    public NetworkBuilder tank(String name, Tank tank) {
        return add(new Node.Storage(name, tank));
    }

    /** A node without a demand. */
    public NetworkBuilder junction(String name, Length elevation) {
        return junction(name, elevation, MassFlow.ZERO);
    }

    /** A node that draws a flow of the network's fluid; a negative demand is an inflow. */
    public NetworkBuilder junction(String name, Length elevation, VolumeFlow demand) {
        return add(new Node.Junction(name, elevation.si(), demand.si() * medium.density()));
    }

    /** A node that draws a mass flow; a negative demand is an inflow. */
    public NetworkBuilder junction(String name, Length elevation, MassFlow demand) {
        return add(new Node.Junction(name, elevation.si(), demand.si()));
    }

    /** A node that draws a standard flow of the network's gas, which must know its temperature and pressure. */
    public NetworkBuilder junction(String name, Length elevation, StandardFlow demand) {
        return junction(name, elevation, demand.toMassFlow(medium.fluid()));
    }

    /**
     * Many junctions at once, from the columns of a table, which are copied. For a large model this is faster than a call
     * for each.
     *
     * @param demandsInKgPerSecond negative for an inflow
     */
    public NetworkBuilder junctions(List<String> names, double[] elevationsInMeters, double[] demandsInKgPerSecond) {
        Checks.sameLength("elevations", elevationsInMeters.length, "names", names.size());
        Checks.sameLength("demands", demandsInKgPerSecond.length, "names", names.size());
        nodes.addJunctions(nodeNames, names, elevationsInMeters, demandsInKgPerSecond);
        return this;
    }

    private NetworkBuilder add(Node node) {
        nodeNames.add(node.name());
        nodes.add(node);
        return this;
    }

    /** Adds an emitter to a junction. It flows in addition to the demand, and to any other emitters there. */
    public NetworkBuilder emitter(String junction, Emitter emitter) {
        emitters.computeIfAbsent(junction, name -> new ArrayList<>(1)).add(Objects.requireNonNull(emitter, "emitter"));
        return this;
    }

    /**
     * Makes a junction a tee, whose losses follow the solved flows. The junction has just these three links, drawn in
     * either direction, and no demand or emitter. Its pressure is that in the end of the combined link.
     *
     * @param combined the link that is meant to carry the whole flow
     * @param run the link that goes straight on from it
     */
    public NetworkBuilder tee(String junction, TeeLaw law, String combined, String run, String branch) {
        tees.put(junction, new Node.Branching(law, List.of(combined, run, branch)));
        return this;
    }

    /** Makes every demand depend on its pressure, but for junctions with a law of their own. */
    public NetworkBuilder pressureDrivenDemand(PressureDrivenDemand law) {
        commonDependence = Objects.requireNonNull(law, "law");
        return this;
    }

    /** Makes one junction's demand depend on its pressure. */
    public NetworkBuilder pressureDrivenDemand(String junction, PressureDrivenDemand law) {
        dependences.put(junction, Objects.requireNonNull(law, "law"));
        return this;
    }

    /**
     * An element with its inlet at one node and its outlet at another. Elevations come from the nodes: the element may
     * report no rise, and otherwise must agree with them to 1 mm. For a fluid of its own, see {@link Element#carrying}.
     */
    public NetworkBuilder link(String name, String from, String to, Element element) {
        links.add(new Link(name, from, to, element, null, false));
        return this;
    }

    /** A regulating valve with its inlet at one node and its outlet at another. */
    public NetworkBuilder link(String name, String from, String to, Regulator regulator) {
        links.add(new Link(name, from, to, regulator.openLoss(), regulator, false));
        return this;
    }

    /**
     * Many links at once, from the columns of a table, which are copied. A large model has few kinds of link, such as one
     * {@link Pipe} for each bore and roughness. Each kind is prepared only once, which saves time and memory.
     *
     * @param from the number of each link's inlet node. Nodes are numbered from 0, in the order in which they are added
     * @param to the number of each link's outlet node
     * @param kindOfLink the place of each link's element in {@code kinds}, from 0
     * @param lengthsInMeters the length of each link whose kind is a {@code Pipe}. It replaces that pipe's own length.
     *     Any other kind is used as it is. Give it 0, since a length other than its own is refused if it holds a pipe
     */
    public NetworkBuilder links(
            List<String> names,
            int[] from,
            int[] to,
            List<? extends Element> kinds,
            int[] kindOfLink,
            double[] lengthsInMeters) {
        Checks.sameLength("from", from.length, "names", names.size());
        Checks.sameLength("to", to.length, "names", names.size());
        Checks.sameLength("kindOfLink", kindOfLink.length, "names", names.size());
        Checks.sameLength("lengths", lengthsInMeters.length, "names", names.size());
        links.addRows(names, from, to, new ArrayList<>(kinds), kindOfLink, lengthsInMeters);
        return this;
    }

    /** Closes a link, or stops its machine. */
    public NetworkBuilder closed(String link) {
        closed.add(link);
        return this;
    }

    /** Adds a switch, which is tested after those added before it. */
    public NetworkBuilder control(PressureSwitch control) {
        switches.add(Objects.requireNonNull(control, "control"));
        return this;
    }

    /** Adds a remark that stays with the network, such as what was left out of the model it came from. */
    public NetworkBuilder note(String note) {
        notes.add(Objects.requireNonNull(note, "note"));
        return this;
    }

    /**
     * The network so far. The builder can be used further. If several things are wrong, one exception lists up to 50.
     *
     * @throws IllegalArgumentException if a name is repeated or unknown, or an element's rise disagrees with its nodes
     * @throws MissingDataException if nothing fixes a pressure
     */
    public Network build() {
        InputFaults faults = new InputFaults();
        NameIndex nodeIndex = nodeNames.index("nodes", faults);
        Nodes allNodes = nodes.copy(nodeIndex);
        Topology topology = links.joining(nodeIndex, allNodes.fixed(), faults);
        Links allLinks = links.toTable(topology);
        if (commonDependence != null || !dependences.isEmpty() || !emitters.isEmpty() || !tees.isEmpty()) {
            equip(allNodes, topology, faults);
        }
        for (String name : closed) {
            try {
                int link = topology.link(name);
                if (topology.from[link] >= 0 && topology.to[link] >= 0) {
                    allLinks.set(link, allLinks.get(link).withClosed(true));
                }
            } catch (ArgumentException unknown) {
                faults.add(unknown);
            }
        }
        if (!hasReference(allNodes)) {
            faults.add(
                    new MissingDataException(
                            "a network needs a reservoir or a tank to fix its pressures; a closed loop needs one as its reference"));
        }
        return new Network(medium, topology, allNodes, allLinks, switches, notes, faults);
    }

    /** Gives the junctions their laws of demand, their emitters and their tees. */
    private void equip(Nodes allNodes, Topology topology, InputFaults faults) {
        for (int i = 0; i < allNodes.count(); i++) {
            if (commonDependence != null && allNodes.get(i) instanceof Node.Junction junction) {
                allNodes.set(i, junction.with(commonDependence));
            }
        }
        dependences.forEach((name, law) -> faults.attempt(() -> {
            int node = topology.node(name);
            allNodes.set(node, allNodes.get(node).asJunction().with(law));
        }));
        emitters.forEach((name, list) -> faults.attempt(() -> {
            int node = topology.node(name);
            allNodes.set(node, allNodes.get(node).asJunction().withEmitters(list));
        }));
        tees.forEach((name, tee) -> faults.attempt(() -> {
            int node = topology.node(name);
            allNodes.set(node, allNodes.get(node).asJunction().withTee(tee));
        }));
    }

    private static boolean hasReference(Nodes nodes) {
        for (int i : nodes.notPlain()) {
            if (!(nodes.get(i) instanceof Node.Junction junction)
                    || !junction.emitters().isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
