package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.internal.Checks;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.fitting.TeeLaw;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.ReducedProblem;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nodes joined by elements and regulating valves, in steady flow. The fluid is incompressible, unless the network is {@link #isothermal()}.
 *
 * <pre>{@code
 * NetworkSolution solved = Network.builder(water)
 *         .reservoir("well", Head.of(0, M))
 *         .junction("tap", Length.of(5, M), VolumeFlow.of(1, L_PER_S))
 *         .link("riser", "well", "tap", Elements.series(pump, pipe))
 *         .build()
 *         .solve();
 * }</pre>
 *
 * <p>A network is immutable. Its {@code with…} methods give changed copies that share its ordering and its bound
 * elements, and any of them may be solved by many threads at once. Every method that takes a name throws {@link
 * IllegalArgumentException} if there is no such node or link.
 */
public final class Network implements Serializable {
    private static final double DEFAULT_ACCURACY = 1e-8;

    // Nodes, links and laws go by their numbers in the topology. No array ever changes, so copies share them.
    final transient Medium medium;
    final transient Topology topology;
    final transient Nodes nodes;
    final transient Links links;
    final transient LinkLaw[] laws;
    final transient int[] teeNodes;
    private final transient List<PressureSwitch> switches;
    private final transient List<String> notes;
    private final transient double accuracy;
    private transient volatile @Nullable ReducedProblem reduced;
    private transient volatile int @Nullable [] pressureLinks;
    private transient volatile @Nullable GasLinks gasLinks;
    // Until this network has a problem of its own: that of one which differs from it in fixed demands alone.
    private transient volatile @Nullable ReducedProblem atOtherDemands;

    /** Binds the elements to the fluid, and throws if that or an earlier check found a fault. Keeps the arrays. */
    Network(
            Medium medium,
            Topology topology,
            Nodes nodes,
            Links links,
            List<PressureSwitch> switches,
            List<String> notes,
            InputFaults faults) {
        this.medium = medium;
        this.topology = topology;
        this.nodes = nodes;
        this.links = links;
        this.switches = List.copyOf(switches);
        this.notes = List.copyOf(notes);
        accuracy = DEFAULT_ACCURACY;
        Binding binding = new Binding(medium, topology, nodes, links, faults);
        laws = binding.laws;
        pressureLinks = binding.pressureLinks();
        teeNodes = teesAmong(nodes);
        if (teeNodes.length > 0 && IntStream.range(0, links.count()).allMatch(link -> laws[link] != null)) {
            for (int node : teeNodes) {
                List<String> present = Arrays.stream(topology.linksAt(node))
                        .mapToObj(link -> links.name(link))
                        .toList();
                faults.attempt(() -> teeAt(nodes.get(node)).orElseThrow().requireLinks(nodes.name(node), present));
            }
        }
        for (PressureSwitch control : switches) {
            faults.attempt(() -> topology.node(control.node()));
            faults.attempt(() -> {
                int link = topology.link(control.link());
                if (laws[link] != null) {
                    bind(control.applyTo(links.get(link)), link);
                }
            });
        }
        faults.throwIfAny();
    }

    private Network(Network base, Nodes nodes, Links links, LinkLaw[] laws, double accuracy) {
        this(base, base.topology, nodes, links, laws, base.switches, accuracy);
    }

    private Network(
            Network base,
            Topology topology,
            Nodes nodes,
            Links links,
            LinkLaw[] laws,
            List<PressureSwitch> switches,
            double accuracy) {
        medium = base.medium;
        this.topology = topology;
        teeNodes = base.teeNodes;
        this.switches = switches;
        notes = base.notes;
        this.nodes = nodes;
        this.links = links;
        this.laws = laws;
        this.accuracy = Checks.inRange("accuracy", accuracy, 1e-10, 1e-2, "");
        gasLinks = links == base.links && topology == base.topology ? base.gasLinks : null;
    }

    /** A builder for a network that holds this fluid, but in links that are carrying another. */
    public static NetworkBuilder builder(Fluid fluid) {
        return new NetworkBuilder(fluid);
    }

    /**
     * The steady state, from a cold start. Of the several that a humped machine may have, this is a stable one
     * approached from high flow, which favors the machine running.
     *
     * @throws NoSolutionException if a demand cannot be met, a flow ends beyond its element's data, or no state is
     *     found; its subjects are the nodes or links at fault
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public NetworkSolution solve() {
        return ControlLoop.solve(this, null, false);
    }

    /**
     * As {@link #solve()}, but a fixed demand that shut links or valve settings keep from being met gets what can reach
     * it, and is reported as short of demand. Such demands become pressure-driven, from no pressure to a head of 0.1 m;
     * the solution's {@link NetworkSolution#network() network} shows that.
     *
     * @throws NoSolutionException as {@link #solve()} does, for its other reasons
     */
    public NetworkSolution solveAllowingShortfall() {
        return ControlLoop.solve(this, null, true);
    }

    /**
     * The steady state, starting from the solution of a copy of this network. That is faster after a small change, and
     * where there are several states it stays with the earlier one.
     *
     * @throws NoSolutionException as {@link #solve()} does
     */
    public NetworkSolution solveFrom(NetworkSolution earlier) {
        return ControlLoop.solve(this, resultOf(earlier), false);
    }

    /**
     * As {@link #solveFrom}, but each tank named has risen by what flows into it during a time, at the flows that then
     * hold: one backward Euler step. The solution's network has the new levels. A tank is full or empty only if it was
     * at the start, so a level may pass its limit.
     *
     * @param surfaces the area of each tank whose level moves
     * @throws NoSolutionException as {@link #solve()} does
     */
    public NetworkSolution solveAfter(Time step, Map<String, Area> surfaces, NetworkSolution earlier) {
        return TankStep.solve(this, step, surfaces, resultOf(earlier));
    }

    private SolverResult resultOf(NetworkSolution earlier) {
        if (!topology.hasSameNames(earlier.network().topology)) {
            throw ArgumentException.of(
                    "earlier", "the earlier solution is that of a network with other nodes or links");
        }
        return earlier.result;
    }

    /**
     * The rest of the network as one element, from a link's outlet round to its inlet: the system curve on which a
     * machine in that link operates. Each value is a solve with the link's flow prescribed, in which regulators act and
     * valves may choke. Switches do not act; the warnings name one that would. Binding it throws {@link NoSolutionException} if the demands alone fix the link's flow.
     *
     * <p>All of the link is left out. If it holds a chiller or a filter too, put that in series with this element.
     */
    public Element systemSeenBy(String link) {
        requireIncompressible("a system curve");
        return new SystemCurve(this, link(link).name());
    }

    /**
     * A copy in which the gas keeps its temperature and expands along each link, as in a {@code GasLine.isothermal}. Pipes,
     * valves and holes choke. A node has one pressure, and the velocity head there is neglected.
     *
     * <p>Volume flows that were given, and a solution's {@code flow} and {@code outflow}, stay those of the gas as it was given.
     * A demand that no pressure can deliver is refused as {@code CHOKED} when the network is solved.
     *
     * @throws IllegalArgumentException if a fluid is not a gas, or a node is a tank
     * @throws MissingDataException if a gas does not know its pressure
     */
    public Network isothermal() {
        Medium expanding = new Medium(medium.fluid(), medium.atmosphere(), medium.ambient(), true);
        Network copy = new Network(expanding, topology, nodes, links, switches, notes, new InputFaults())
                .withAccuracy(accuracy);
        GasLinks paths = copy.gasLinks();
        InputFaults faults = new InputFaults();
        for (int i = 0; i < links.count(); i++) {
            int link = i;
            if (paths.plainArea[link] == 0) {
                faults.attempt(() -> paths.of(link, false));
            }
        }
        for (int number : nodes.notPlain()) {
            if (nodes.get(number) instanceof Node.Storage node) {
                faults.add(ArgumentException.of(
                                "node",
                                "node \"" + node.name()
                                        + "\" is a tank, but a gas has no level; make a receiver a reservoir at its pressure")
                        .withPart(node.name()));
            }
        }
        faults.throwIfAny();
        return copy;
    }

    /** Whether its gas expands along each link. */
    public boolean isIsothermal() {
        return medium.expands();
    }

    /**
     * A copy that is solved to another accuracy, from 1e-10 to 1e-2. Iteration ends when the changes of flow sum to no
     * more than this fraction of the flows, and no residual exceeds this fraction of the largest flow or pressure.
     */
    public Network withAccuracy(double accuracy) {
        Network copy = new Network(this, nodes, links, laws, accuracy);
        copy.reduced = reduced;
        copy.pressureLinks = pressureLinks;
        return copy;
    }

    /** A builder of one copy with many changes, which is faster than a copy for each. */
    public ChangeBuilder changes() {
        return new ChangeBuilder(this);
    }

    /** A copy with another demand at a junction. */
    public Network withDemand(String junction, VolumeFlow demand) {
        return withDemand(junction, demand.times(fluid().density()));
    }

    /** A copy with another demand at a junction. */
    public Network withDemand(String junction, MassFlow demand) {
        Node.Junction changed = node(junction).asJunction().withDemand(demand.si());
        Network copy = with(changed);
        if (changed.dependence() == null) {
            ReducedProblem own = reduced;
            copy.atOtherDemands = own != null ? own : atOtherDemands;
        }
        return copy;
    }

    /** A copy with another demand at a junction, as a standard flow of the network's gas. */
    public Network withDemand(String junction, StandardFlow demand) {
        return withDemand(junction, demand.toMassFlow(fluid()));
    }

    /** A copy with other demands at the junctions named. */
    public Network withDemands(Map<String, VolumeFlow> demands) {
        Nodes changed = nodes.copy();
        InputFaults faults = new InputFaults();
        demands.forEach((name, demand) -> faults.attempt(() -> {
            changed.setDemand(topology.node(name), demand.si() * medium.density());
        }));
        faults.throwIfAny();
        return withNodes(changed);
    }

    /** A copy with that emitter at a junction, in place of any it had. */
    public Network withEmitter(String junction, Emitter emitter) {
        return with(node(junction).asJunction().withEmitters(List.of(emitter)));
    }

    /** A copy in which a junction is that {@linkplain NetworkBuilder#tee tee}, in place of any it was. */
    public Network withTee(String junction, TeeLaw law, String combined, String run, String branch) {
        Nodes changed = nodes.copy();
        changed.set(
                topology.node(junction),
                node(junction).asJunction().withTee(new Node.Branching(law, List.of(combined, run, branch))));
        return new Network(medium, topology, changed, links, switches, notes, new InputFaults()).withAccuracy(accuracy);
    }

    /** A copy with a tank at another level above its bottom, or a reservoir's surface at another elevation. */
    public Network withLevel(String node, Length level) {
        return changes().level(node, level).build();
    }

    /** A copy with another gauge pressure on the surface of a tank or a reservoir. */
    public Network withPressure(String node, Pressure pressure) {
        return node(node) instanceof Node.Storage storage
                ? with(new Node.Storage(node, storage.tank().withPressure(pressure)))
                : with(new Node.Reservoir(node, reservoir(node).elevation(), pressure.si()));
    }

    /** A copy with that element in a link, in place of its element or regulator. A closed link stays closed. */
    public Network withElement(String link, Element element) {
        return with(List.of(link(link).with(element, null)));
    }

    /** A copy with other elements in the links named. */
    public Network withElements(Map<String, ? extends Element> elements) {
        Network copy = new Network(this, nodes, links.copy(), laws.clone(), accuracy);
        InputFaults faults = new InputFaults();
        elements.forEach(
                (name, element) -> faults.attempt(() -> copy.put(link(name).with(element, null))));
        faults.throwIfAny();
        return copy;
    }

    /** A copy with that regulator in a link, in place of its element or regulator. A closed link stays closed. */
    public Network withRegulator(String link, Regulator regulator) {
        return with(List.of(link(link).with(regulator.openLoss(), regulator)));
    }

    /** A copy with a link closed. */
    public Network withClosed(String link) {
        return with(List.of(link(link).withClosed(true)));
    }

    /** A copy with a link no longer closed. A regulator in it still regulates. */
    public Network withOpen(String link) {
        return with(List.of(link(link).withClosed(false)));
    }

    /** The fluid in every link that is not carrying its own. */
    public Fluid fluid() {
        return medium.fluid();
    }

    /** The fluid in a link: the one that its element is carrying, or else the network's. */
    public Fluid fluid(String link) {
        return fluidIn(topology.link(link));
    }

    /** The pressure from which gauge pressures count; with an {@link #ambient()} fluid, that at elevation zero. */
    public AbsolutePressure atmosphere() {
        return medium.atmosphere();
    }

    /** The fluid around the network, if the atmosphere was given weight. */
    public Optional<Fluid> ambient() {
        return Optional.ofNullable(medium.ambient());
    }

    /** The pressure switches, in the order in which they are tested. */
    public List<PressureSwitch> controls() {
        return switches;
    }

    /** The accuracy to which the network is solved: 1e-8 unless changed. */
    public double accuracy() {
        return accuracy;
    }

    /** The remarks that came with the network, such as what a reader left out of its file. */
    public List<String> notes() {
        return notes;
    }

    /** The names of the nodes, in the order given. */
    public List<String> nodes() {
        return topology.nodeNames;
    }

    /** The names of the links, in the order given. */
    public List<String> links() {
        return topology.linkNames;
    }

    /** Whether a node is a junction, and not a reservoir or a tank. */
    public boolean isJunction(String node) {
        return nodes.isJunction(topology.node(node));
    }

    /** Whether a node is a reservoir, and not a junction or a tank. */
    public boolean isReservoir(String node) {
        return node(node) instanceof Node.Reservoir;
    }

    /** The tank at a node, with its present level, if the node is one. */
    public Optional<Tank> tank(String node) {
        return node(node) instanceof Node.Storage storage ? Optional.of(storage.tank()) : Optional.empty();
    }

    /**
     * A tank's level above its bottom, or the elevation of a reservoir's surface.
     *
     * @throws IllegalArgumentException if the node is a junction
     */
    public Length level(String node) {
        return tank(node)
                .map(Tank::level)
                .orElseGet(() -> Length.ofSi(reservoir(node).elevation()));
    }

    /**
     * The gauge pressure on the surface of a tank or a reservoir.
     *
     * @throws IllegalArgumentException if the node is a junction, whose pressure only a solution has
     */
    public Pressure pressure(String node) {
        return tank(node)
                .map(Tank::pressure)
                .orElseGet(() -> Pressure.ofSi(reservoir(node).pressure()));
    }

    /** The elevation of a junction, of a reservoir's surface, or of a tank's bottom. */
    public Length elevation(String node) {
        return Length.ofSi(nodes.elevation(topology.node(node)));
    }

    /** The demand asked for at a node; zero at a reservoir or a tank. */
    public VolumeFlow demand(String node) {
        return VolumeFlow.ofSi(massDemand(node).si() / medium.density());
    }

    /** The demand as a mass flow, which is how the network keeps it: a junction built from this is equal to the bit. */
    public MassFlow massDemand(String node) {
        return MassFlow.ofSi(nodes.demand(topology.node(node)));
    }

    /** The law by which a junction's demand depends on its pressure, if it has its own or all junctions share one. */
    public Optional<PressureDrivenDemand> pressureDrivenDemand(String node) {
        return Optional.ofNullable(node(node) instanceof Node.Junction junction ? junction.dependence() : null);
    }

    /** The emitters at a node, in the order given; none at a reservoir or a tank. */
    public List<Emitter> emitters(String node) {
        return node(node) instanceof Node.Junction junction ? junction.emitters() : List.of();
    }

    /** The names of the junctions that are tees, in the order of the nodes. */
    public List<String> tees() {
        return Arrays.stream(teeNodes).mapToObj(node -> nodes.name(node)).toList();
    }

    /** The law of the tee at a node, if the node is one. */
    public Optional<TeeLaw> tee(String node) {
        return teeAt(node(node)).map(Node.Branching::law);
    }

    /** The links of a tee's combined leg, run and branch, in that order; none if the node is not a tee. */
    public List<String> teeLinks(String node) {
        return teeAt(node(node)).map(Node.Branching::links).orElse(List.of());
    }

    private static Optional<Node.Branching> teeAt(Node node) {
        return Optional.ofNullable(node instanceof Node.Junction junction ? junction.tee() : null);
    }

    /** The node at a link's inlet. */
    public String from(String link) {
        return link(link).from();
    }

    /** The node at a link's outlet. */
    public String to(String link) {
        return link(link).to();
    }

    /** The element in a link; for a regulator, the valve wide open. */
    public Element element(String link) {
        return link(link).element();
    }

    /** The regulator in a link, if it has one. */
    public Optional<Regulator> regulator(String link) {
        return Optional.ofNullable(link(link).regulator());
    }

    /** Whether a link was closed. One that shuts by itself shows only in a solution's status. */
    public boolean isClosed(String link) {
        return link(link).closed();
    }

    private Node node(String name) {
        return nodes.get(topology.node(name));
    }

    private Node.Reservoir reservoir(String name) {
        if (node(name) instanceof Node.Reservoir reservoir) {
            return reservoir;
        }
        throw ArgumentException.of("node", "node \"" + name + "\" is a junction, not a reservoir or a tank")
                .withPart(name);
    }

    private Link link(String name) {
        return links.get(topology.link(name));
    }

    Fluid fluidIn(int link) {
        return links.get(link).element().carriedFluid(medium.fluid());
    }

    /** For a calculation that adds pressures up along a circuit. */
    void requireIncompressible(String calculation) {
        if (isIsothermal()) {
            throw ArgumentException.of(
                    "network",
                    calculation
                            + " takes the fluid at one density, but this network is isothermal; use it as it was before isothermal(), or find the setting with GoalSeek");
        }
    }

    /** In Pa, at a node's potential. */
    double absolutePressure(int node, double potential) {
        double elevation = nodes.elevation(node);
        return medium.absolute(medium.pressure(potential, elevation), elevation);
    }

    /** The links whose loss depends on the pressure. Two threads may each list them; the lists are alike. */
    int[] pressureLinks() {
        int[] listed = pressureLinks;
        if (listed == null) {
            listed = new int[links.count()];
            int count = 0;
            for (int link = 0; link < links.count(); link++) {
                // Binding has made each row that follows the pressure into a link.
                if (links.made[link] != null && medium.followsPressure(links.get(link))) {
                    listed[count++] = link;
                }
            }
            listed = Arrays.copyOf(listed, count);
            pressureLinks = listed;
        }
        return listed;
    }

    /** Of an isothermal network. */
    GasLinks gasLinks() {
        GasLinks bound = gasLinks;
        if (bound == null) {
            bound = new GasLinks(this);
            gasLinks = bound;
        }
        return bound;
    }

    /** Worked out at the first solve. Two threads may each make one; they are alike. */
    ReducedProblem reducedProblem() {
        return reducedProblem(null);
    }

    /** The same, and faster if it can take over parts of the problem that an earlier result solved. */
    ReducedProblem reducedProblem(@Nullable SolverResult earlier) {
        ReducedProblem prepared = reduced;
        if (prepared == null) {
            ReducedProblem like = atOtherDemands;
            prepared = like != null
                    ? like.withDemands(Formulation.fixedDemands(nodes))
                    : new ReducedProblem(Formulation.of(this, laws), earlier);
            reduced = prepared;
            atOtherDemands = null;
        }
        return prepared;
    }

    private static int[] teesAmong(Nodes nodes) {
        int[] tees = nodes.notPlain().clone();
        int count = 0;
        for (int node : tees) {
            if (nodes.get(node) instanceof Node.Junction junction && junction.tee() != null) {
                tees[count++] = node;
            }
        }
        return Arrays.copyOf(tees, count);
    }

    private LinkLaw bind(Link link, int index) {
        return medium.bind(link, nodes.elevation(topology.to[index]) - nodes.elevation(topology.from[index]));
    }

    /** A copy with other nodes at the same elevations. Keeps the array. */
    Network withNodes(Nodes changed) {
        Network copy = new Network(this, changed, links, laws, accuracy);
        copy.pressureLinks = pressureLinks();
        return copy;
    }

    /** A copy in which this node replaces that of the same name. If it has moved, its links are bound again. */
    private Network with(Node changed) {
        return changes().replace(topology.node(changed.name()), changed).build();
    }

    /** A copy on a topology that differs only in which heads are fixed. Keeps the array. */
    Network on(Topology other, Nodes changed) {
        Network copy = new Network(this, other, changed, links, laws, switches, accuracy);
        copy.pressureLinks = pressureLinks();
        return copy;
    }

    /** A copy with all that a {@link ChangeBuilder} has changed. Keeps the array. */
    Network with(Nodes changedNodes, BitSet moved, List<Link> changedLinks, List<PressureSwitch> controls) {
        boolean sharesLinks = moved.isEmpty() && changedLinks.isEmpty();
        Network copy = sharesLinks
                ? new Network(this, topology, changedNodes, links, laws, controls, accuracy)
                : new Network(this, topology, changedNodes, links.copy(), laws.clone(), controls, accuracy);
        changedLinks.forEach(copy::put);
        for (int node = moved.nextSetBit(0); node >= 0; node = moved.nextSetBit(node + 1)) {
            for (int link : topology.linksAt(node)) {
                copy.put(copy.links.get(link));
            }
        }
        copy.pressureLinks = changedLinks.isEmpty()
                ? pressureLinks()
                : IntStream.concat(
                                Arrays.stream(pressureLinks()),
                                changedLinks.stream().mapToInt(link -> topology.link(link.name())))
                        .distinct()
                        .sorted()
                        .filter(link -> medium.followsPressure(copy.links.get(link)))
                        .toArray();
        return copy;
    }

    /** A copy in which these links replace those of the same names. */
    Network with(List<Link> changed) {
        Network copy = new Network(this, nodes, links.copy(), laws.clone(), accuracy);
        changed.forEach(copy::put);
        return copy;
    }

    /** Only for a copy that has arrays of its own and has not been handed out. */
    private void put(Link link) {
        int index = topology.link(link.name());
        links.set(index, link);
        laws[index] = bind(link, index);
    }

    private Definition definition() {
        return new Definition(medium, nodes.toList(), links.toList(), switches, notes, accuracy);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Network that && definition().equals(that.definition());
    }

    @Override
    public int hashCode() {
        return definition().hashCode();
    }

    @Override
    public String toString() {
        return "Network[" + nodes.count() + " nodes, " + links.count() + " links, " + fluid() + "]";
    }

    private Object writeReplace() {
        return definition();
    }

    /** All that a network was given: what is compared, and what is serialized. */
    private record Definition(
            Medium medium,
            List<Node> nodes,
            List<Link> links,
            List<PressureSwitch> switches,
            List<String> notes,
            double accuracy)
            implements Serializable {
        private Object readResolve() {
            return new NetworkBuilder(medium, nodes, links, switches, notes)
                    .build()
                    .withAccuracy(accuracy);
        }
    }
}
