package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Angle;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * The settings of valves and dampers that give a network its design flows with the least head from its machine. The
 * circuit that needs the most head is the index circuit, and its valves are wide open.
 *
 * <p>Where valves stand in series, as a riser's valve does with those of its terminals, the ones with the least flow are
 * opened first. So each group has one terminal wide open, and its common valve takes the rest.
 *
 * <p>Every method that takes a name throws {@link IllegalArgumentException} if that link was not balanced.
 */
public final class Balance implements Serializable {
    private static final int MOST_VALVES = 10_000;

    /** The settings are found to this accuracy, also in a network that is solved less closely. */
    private static final double ACCURACY = 1e-8;

    /** By how much, as a fraction, the balanced network may miss a design flow. */
    private static final double FLOW_TOLERANCE = 1e-4;

    /** In {@code set} the valves are set and the machine is as it was given. */
    private record State(
            Network set,
            String machineLink,
            Map<String, VolumeFlow> designFlows,
            String indexLink,
            MassFlow machineFlow,
            Pressure rise,
            Network balanced,
            NetworkSolution solution,
            List<Warning> ownWarnings)
            implements Serializable {}

    private final State state;

    private Balance(State state) {
        this.state = state;
    }

    /**
     * Balances a network, open or closed. Other links, machines and regulators stay as they are, and count. What an
     * earlier balance put into the machine's link of its {@link #network()} does not count.
     *
     * @param machineLink the link that holds the pump or fan, or in which one is to go
     * @param designFlows for up to 10 000 links that each hold a {@link Valve} or a {@link Damper}, alone or in series; a
     *     flow is negative if it runs against its link. Of several valves in a link, that with the link's name is set
     * @throws NoSolutionException if the flows do not add up, no head gives them, or a valve cannot close far enough
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Balance of(Network network, String machineLink, Map<String, VolumeFlow> designFlows) {
        Checks.inRange("number of design flows", designFlows.size(), 1, MOST_VALVES, "");
        network.requireIncompressible("a balance");
        Map<String, VolumeFlow> design = Map.copyOf(designFlows);
        Network open = wideOpen(new MachineLink(network, machineLink).uncorrected(), design)
                .withAccuracy(Math.min(ACCURACY, network.accuracy()));
        int[] links = numbersOf(network, design);
        double[] flows = Arrays.stream(links)
                .mapToDouble(link ->
                        massFlow(network, design, network.links.name(link)).si())
                .toArray();
        HeadSearch.Found found = new HeadSearch(open, machineLink, links, flows).run();
        MassFlow machineFlow = MassFlow.ofSi(found.state().flow(network.topology.link(machineLink)));
        if (machineFlow.si() <= 1e-9 * Arrays.stream(flows).map(Math::abs).min().orElseThrow()) {
            throw new NoSolutionException(
                    Reason.CONFLICTING,
                    "at the least head, link \"" + machineLink + "\" would carry " + machineFlow + "; check its"
                            + " direction, and put machines that run side by side in one link, as a parallel group",
                    List.of(machineLink));
        }
        Network set = throttled(open, links, flows, found.extraDrops()).withAccuracy(network.accuracy());
        Network balanced = new MachineLink(set, machineLink).giving(found.rise(), machineFlow, found.tolerance());
        List<Warning> own = new ArrayList<>();
        NetworkSolution solution = verified(balanced, design, found, own);
        String index = network.links.name(found.index());
        return new Balance(new State(
                set, machineLink, design, index, machineFlow, found.rise(), balanced, solution, List.copyOf(own)));
    }

    private static int[] numbersOf(Network network, Map<String, VolumeFlow> design) {
        return design.keySet().stream()
                .mapToInt(network.topology::link)
                .sorted()
                .toArray();
    }

    private static MassFlow massFlow(Network network, Map<String, VolumeFlow> design, String link) {
        return designFlow(design, link).times(network.fluid(link).density());
    }

    private static VolumeFlow designFlow(Map<String, VolumeFlow> design, String link) {
        VolumeFlow flow = design.get(link);
        if (flow == null) {
            throw ArgumentException.of("link", "link \"" + link + "\" was not balanced: it has no design flow")
                    .withPart(link);
        }
        return flow;
    }

    private static Network wideOpen(Network network, Map<String, VolumeFlow> design) {
        Map<String, Element> opened = new HashMap<>();
        InputFaults faults = new InputFaults();
        for (String link : new TreeSet<>(design.keySet())) {
            faults.attempt(() -> {
                Element element = Throttle.in(network, link).wideOpen();
                if (designFlow(design, link).si() == 0) {
                    throw ArgumentException.of(
                                    "design",
                                    "the design flow of link \"" + link
                                            + "\" is zero; close the link, and leave it out")
                            .withPart(link);
                }
                // A flow against a check valve, or beyond a part's data, is refused here by name.
                element.named(link).pressureDrop(massFlow(network, design, link), network.fluid());
                opened.put(link, element);
            });
        }
        faults.throwIfAny();
        return network.withElements(opened);
    }

    private static Network throttled(Network open, int[] links, double[] flows, List<Pressure> extraDrops) {
        Map<String, Element> set = new HashMap<>();
        List<String> tooLarge = new ArrayList<>();
        String detail = "";
        for (int i = 0; i < links.length; i++) {
            String link = open.links.name(links[i]);
            MassFlow flow = MassFlow.ofSi(flows[i]);
            Throttle throttle = Throttle.in(open, link);
            // The twin of the index circuit stays wide open, whatever the round-off.
            if (extraDrops.get(i).si() > 10 * ACCURACY * throttle.drop(flow).si()) {
                Pressure drop = throttle.drop(flow).plus(extraDrops.get(i));
                ValveCoefficient needed = throttle.coefficientFor(drop, flow);
                try {
                    set.put(link, throttle.taking(drop, flow));
                } catch (OutOfRangeException e) {
                    detail = tooLarge.isEmpty()
                            ? "\"" + link + "\" must take " + drop + " at " + needed + ", but " + e.getMessage()
                            : detail;
                    tooLarge.add(link);
                }
            }
        }
        if (!tooLarge.isEmpty()) {
            throw new NoSolutionException(
                    Reason.BEYOND_DATA,
                    "the valve or damper cannot close far enough in " + Failures.quote("link", tooLarge) + " (" + detail
                            + "); choose a smaller one, or add a fixed resistance",
                    tooLarge);
        }
        return open.withElements(set);
    }

    /** The balanced network, solved. A warning is added if only a start near the design flows leads to them. */
    private static NetworkSolution verified(
            Network balanced, Map<String, VolumeFlow> design, HeadSearch.Found found, List<Warning> warnings) {
        NetworkSolution cold = balanced.solve();
        List<String> missed = missed(cold, design);
        if (missed.isEmpty()) {
            return cold;
        }
        NetworkSolution warm = ControlLoop.solve(balanced, found.state(), false);
        if (!missed(warm, design).isEmpty()) {
            throw new NoSolutionException(
                    Reason.CONFLICTING,
                    "with its valves set, the network does not keep the design flow in "
                            + Failures.quote("link", missed)
                            + "; look for a pressure switch, a regulator between two of the valves, a full or empty"
                            + " tank, a valve that chokes, or a machine left of its peak",
                    missed);
        }
        warnings.add(Warning.of(
                        Warning.Kind.NOT_REACHED_FROM_REST,
                        "link",
                        "the balanced network has another steady state, with " + cold.flow(missed.get(0))
                                + " here, and solve() finds that one; give the terminals more resistance, or choose a"
                                + " machine that runs right of its peak")
                .within(missed.get(0)));
        return warm;
    }

    private static List<String> missed(NetworkSolution solved, Map<String, VolumeFlow> design) {
        double tolerance = Math.max(FLOW_TOLERANCE, 10 * solved.network().accuracy());
        return solved.network().links().stream()
                .filter(design::containsKey)
                .filter(link -> Math.abs(solved.flow(link).ratioTo(designFlow(design, link)) - 1) > tolerance)
                .toList();
    }

    /** The links that were balanced, in the order of the network. */
    public List<String> links() {
        return state.set.links().stream().filter(state.designFlows::containsKey).toList();
    }

    /** The design flow of a link. */
    public VolumeFlow designFlow(String link) {
        return designFlow(state.designFlows, link);
    }

    /**
     * The terminal of the circuit that needs the most head. Its valve or damper is wide open. If a pressure-sustaining
     * valve needs more head than any circuit, it is that valve's link.
     */
    public String indexLink() {
        return state.indexLink;
    }

    /** The link of the machine. */
    public String machineLink() {
        return state.machineLink;
    }

    /** The flow through the machine, with that of any bypass or leak. */
    public VolumeFlow machineFlow() {
        return state.machineFlow.dividedBy(machine().fluid().density());
    }

    /**
     * The least head that the machine must give. It covers the losses of any other parts in the machine's link. It is
     * negative where gravity, or another machine, gives more than is needed.
     */
    public Head machineHead() {
        return state.rise.toHead(machine().fluid().density());
    }

    /** The {@link #machineHead()} as a rise in total pressure, as a fan is rated. */
    public Pressure machinePressure() {
        return state.rise;
    }

    /**
     * The head of the machine that was given, at the {@link #machineFlow()}, less the {@link #machineHead()}. Empty if the
     * link holds no machine, or that has no data at this flow.
     */
    public Optional<Head> surplusHead() {
        MachineLink machine = machine();
        return machine.riseAt(state.machineFlow)
                .map(given -> given.minus(state.rise).toHead(machine.fluid().density()));
    }

    /** The flow coefficient of a link's valve or damper, as it is set. */
    public ValveCoefficient coefficient(String link) {
        Throttle throttle = throttle(link);
        return throttle.part().element() instanceof Valve valve
                ? valve.coefficient()
                : throttle.coefficientFor(pressureDrop(link), massFlow(state.set, state.designFlows, link));
    }

    /** The loss in a link's valve or damper alone, at the design flow. */
    public Pressure pressureDrop(String link) {
        return throttle(link).drop(massFlow(state.set, state.designFlows, link));
    }

    /** The fraction of its travel to which a link's valve is set; {@link IllegalArgumentException} for a damper. */
    public double opening(String link) {
        if (throttle(link).part().element() instanceof Valve valve) {
            return valve.opening();
        }
        throw ArgumentException.of("link", "link \"" + link + "\" holds a damper; ask for its angle")
                .withPart(link);
    }

    /** How far the blades of a link's damper are turned from open; {@link IllegalArgumentException} for a valve. */
    public Angle angle(String link) {
        if (throttle(link).part().element() instanceof Damper damper) {
            return damper.angle();
        }
        throw ArgumentException.of("link", "link \"" + link + "\" holds a valve; ask for its opening")
                .withPart(link);
    }

    /**
     * The network with its valves set, which gives the design flows when solved. Its machine is the one that was given,
     * followed by a resistance named "surplus head" that takes what it gives too much. What it gives too little is added
     * as a fixed rise, with the warning {@link Warning.Kind#SHORT_OF_HEAD}. A link without a machine gets a fixed rise.
     */
    public Network network() {
        return state.balanced;
    }

    /**
     * The network with its valves set and that machine in place of the one given, without a correction. It gives the
     * design flows if the machine gives the {@link #machineHead()} at the {@link #machineFlow()}.
     *
     * @param machine the machine alone: the other parts of its link, such as a chiller or a filter, stay
     * @throws IllegalArgumentException if it holds all those parts again, so that they would count twice
     */
    public Network networkWith(Element machine) {
        MachineLink link = machine();
        link.requireOtherPartsNotIn(machine);
        return link.replacedBy(machine);
    }

    /** The {@link #network()} at its design flows. */
    public NetworkSolution solution() {
        return state.solution;
    }

    /** The reasons to distrust the balance: those of its {@link #solution()}, and a second steady state. */
    public List<Warning> warnings() {
        return Warnings.joined(state.solution.warnings(), state.ownWarnings);
    }

    private MachineLink machine() {
        return new MachineLink(state.set, state.machineLink);
    }

    private Throttle throttle(String link) {
        designFlow(link);
        return Throttle.in(state.set, link);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Balance that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Balance[\"" + state.machineLink + "\" gives " + machineFlow() + " at " + machineHead() + ", index \""
                + state.indexLink + "\"" + Warnings.suffix(warnings()) + "]";
    }
}
