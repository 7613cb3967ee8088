package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.circuit.Elements;
import io.volute.core.internal.Roots;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.internal.graph.Partition;
import io.volute.pipes.network.internal.graph.ValveGraph;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds the least rise of a machine at which wide-open valves pass their design flows. Each trial solves the network with
 * those flows prescribed and a fixed rise in place of the machine. A valve's surplus is then the drop across its link
 * less what the link needs. The rise is raised until no circuit of the {@link ValveGraph} is short.
 */
final class HeadSearch {
    /** In Pa, more than any real machine gives. */
    private static final double EXTREME_RISE = 1e9;

    /** By how much, as a fraction, design flows in series may disagree. */
    private static final double FLOW_TOLERANCE = 1e-6;

    private final Network open;
    private final String machineLink;
    private final MachineLink machine;
    private final int[] links;
    private final double[] flows;

    /** One valve of each zone without a fixed head is left to its own law, so that the zone has a pressure. */
    private final boolean[] free;

    /** The open links that hold a pressure-sustaining valve, which passes nothing below some rise. */
    private final List<String> sustaining;

    private final ValveGraph graph;
    private Trial latest;

    /** Takes the network with its valves wide open, their links, and their design flows in kg/s. */
    HeadSearch(Network open, String machineLink, int[] links, double[] flows) {
        this.open = open;
        this.machineLink = machineLink;
        this.links = links;
        this.flows = flows;
        machine = new MachineLink(open, machineLink);
        free = new boolean[links.length];
        sustaining = open.links().stream()
                .filter(link -> !open.isClosed(link)
                        && open.regulator(link)
                                .filter(valve -> valve.kind() == Regulator.Kind.PRESSURE_SUSTAINING)
                                .isPresent())
                .toList();
        graph = zones();
        int[] idle = graph.offRoute();
        if (idle.length > 0) {
            throw refusal(
                    Reason.UNDETERMINED,
                    idle,
                    "the design flow in %s is on no route between fixed heads, so no setting changes it; let each"
                            + " terminal end at a reservoir and not at a demand, and check the direction of its link");
        }
        latest = firstTrial();
    }

    /** At no rise; or, if a sustaining valve holds the design flows back there, at some rise that opens it. */
    private Trial firstTrial() {
        try {
            return new Trial(0);
        } catch (NoSolutionException heldBack) {
            for (double rise = 1e3; !sustaining.isEmpty() && rise <= EXTREME_RISE; rise *= 4) {
                Optional<Trial> passing = passing(rise);
                if (passing.isPresent()) {
                    return passing.get();
                }
            }
            throw heldBack;
        }
    }

    /** Empty if the design flows cannot pass at that rise, and a sustaining valve may be the cause. */
    private Optional<Trial> passing(double rise) {
        try {
            return Optional.of(new Trial(rise));
        } catch (NoSolutionException heldBack) {
            if (sustaining.isEmpty()) {
                throw heldBack;
            }
            return Optional.empty();
        }
    }

    /** Lowers the rise toward one that is held back, until a circuit is short or a sustaining valve is about to throttle. */
    private void lowerToward(double heldBack) {
        double below = heldBack;
        while (latest.shortCycle().length == 0 && latest.rise - below > 0.1 * latest.tolerance()) {
            double middle = (below + latest.rise) / 2;
            Optional<Trial> passing = passing(middle);
            below = passing.isEmpty() ? middle : below;
            latest = passing.orElse(latest);
        }
    }

    /** The sustaining valve that is wide open with the least pressure to spare. */
    private int limitingValve() {
        NetworkSolution state = new NetworkSolution(open, latest.result, 0, List.of());
        return sustaining.stream()
                .filter(link -> !state.isCutOff(open.from(link)))
                .min(Comparator.comparing((String link) -> state.status(link) != LinkStatus.OPEN)
                        .thenComparing(link -> state.totalPressure(open.from(link))
                                .minus(open.regulator(link)
                                        .flatMap(Regulator::pressure)
                                        .orElseThrow())))
                .map(open.topology::link)
                .orElseThrow();
    }

    private ValveGraph zones() {
        // Number 0 stands for every fixed head, and node n has the number n + 1.
        Partition parts = new Partition(open.nodes.count() + 1);
        for (int node = 0; node < open.nodes.count(); node++) {
            if (!(open.nodes.get(node) instanceof Node.Junction junction)
                    || !junction.emitters().isEmpty()
                    || (junction.dependence() != null && junction.demand() > 0)) {
                parts.join(0, node + 1);
            }
        }
        for (int link = 0; link < open.links.count(); link++) {
            if (!open.links.isClosed(link) && Arrays.binarySearch(links, link) < 0) {
                parts.join(open.topology.from[link] + 1, open.topology.to[link] + 1);
            }
        }
        Map<Integer, Integer> zones = new HashMap<>(Map.of(0, 0));
        int[][] ends = new int[2][links.length];
        for (int i = 0; i < links.length; i++) {
            int inlet = zones.computeIfAbsent(parts.find(open.topology.from[links[i]] + 1), part -> zones.size());
            int outlet = zones.computeIfAbsent(parts.find(open.topology.to[links[i]] + 1), part -> zones.size());
            ends[0][i] = flows[i] > 0 ? inlet : outlet;
            ends[1][i] = flows[i] > 0 ? outlet : inlet;
        }
        Partition joined = new Partition(zones.size());
        int[] rising = byRisingFlow();
        for (int i = rising.length - 1; i >= 0; i--) {
            free[rising[i]] = joined.join(ends[0][rising[i]], ends[1][rising[i]]);
        }
        return new ValveGraph(zones.size(), ends[0], ends[1]);
    }

    private int[] byRisingFlow() {
        return IntStream.range(0, links.length)
                .boxed()
                .sorted(Comparator.comparingDouble(valve -> Math.abs(flows[valve])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * What a search found.
     *
     * @param index the link of the index valve, or of a sustaining valve that needs more head than any circuit
     * @param extraDrops what each valve must take beyond its drop when wide open
     * @param tolerance in Pa, below which a difference of pressure is the error of the solves
     */
    record Found(Pressure rise, int index, List<Pressure> extraDrops, double tolerance, SolverResult state) {}

    Found run() {
        // Where gravity or another machine gives enough, the least rise is below zero.
        for (double fall = latest.scale; latest.shortCycle().length == 0; fall *= 4) {
            if (fall > EXTREME_RISE) {
                throw new NoSolutionException(
                        Reason.UNDETERMINED,
                        "link \"" + machineLink + "\" does not drive the design flows: they are met whatever its head",
                        List.of(machineLink));
            }
            Optional<Trial> lower = passing(-fall);
            if (lower.isEmpty()) {
                lowerToward(-fall);
                break;
            }
            latest = lower.get();
        }
        int[] index = latest.shortCycle();
        for (int[] cycle = index; cycle.length > 0; cycle = latest.shortCycle()) {
            index = cycle;
            raiseFor(cycle);
        }
        int[] critical = Arrays.stream(index).sorted().toArray();
        int[] order = byRisingFlow();
        double tolerance = latest.tolerance();
        double[] extra = graph.shared(latest.surplus, tolerance, order);
        Arrays.stream(critical).forEach(valve -> extra[valve] = 0);
        return new Found(
                Pressure.ofSi(latest.rise),
                Arrays.stream(order)
                        .filter(valve -> Arrays.binarySearch(critical, valve) >= 0)
                        .map(valve -> links[valve])
                        .findFirst()
                        .orElseGet(this::limitingValve),
                Arrays.stream(extra).mapToObj(Pressure::ofSi).toList(),
                tolerance,
                latest.result);
    }

    private void raiseFor(int[] cycle) {
        Trial before = latest;
        OptionalDouble rise =
                Roots.toward(trial -> at(trial).sum(cycle), before.rise, -before.sum(cycle), EXTREME_RISE);
        if (rise.isEmpty() || at(rise.getAsDouble()).sum(cycle) < -latest.tolerance()) {
            throw refusal(
                    Reason.UNREACHABLE,
                    cycle,
                    "no head gives the design flow in %s, even wide open; look for a regulator, a fixed head or"
                            + " another machine that sets the pressures there, and check the direction of the links");
        }
    }

    private Trial at(double rise) {
        if (latest.rise != rise) {
            latest = new Trial(rise);
        }
        return latest;
    }

    private NoSolutionException refusal(Reason reason, int[] valves, String format) {
        List<String> names = Arrays.stream(valves)
                .sorted()
                .mapToObj(valve -> open.links.name(links[valve]))
                .toList();
        return new NoSolutionException(reason, format.replace("%s", Failures.quote("link", names)), names);
    }

    /** The network at the design flows and one rise, in Pa. */
    private final class Trial {
        final double rise;
        final SolverResult result;
        final double[] surplus = new double[links.length];

        /** In Pa, the size of the drops at the valves. */
        double scale;

        private double largestPotential;

        Trial(double rise) {
            this.rise = rise;
            Network network = machine.replacedBy(Elements.backPressure(Pressure.ofSi(-rise)));
            result = TeeLoop.solve(network, network.laws, this::prescribe, null);
            Failures.requireConverged(network, result);
            requireFlowsFit();
            scale = Math.abs(rise);
            for (int i = 0; i < links.length; i++) {
                int link = links[i];
                double inlet = potentialIn(network, link, network.topology.from[link]);
                double outlet = potentialIn(network, link, network.topology.to[link]);
                double needed = network.laws[link].dropAt(flows[i]);
                surplus[i] = Math.signum(flows[i]) * (inlet - outlet - needed);
                scale = Math.max(scale, Math.max(Math.abs(inlet - outlet), Math.abs(needed)));
                largestPotential = Math.max(largestPotential, Math.abs(inlet));
            }
        }

        private void prescribe(FlowProblem problem) {
            for (int i = 0; i < links.length; i++) {
                if (free[i]) {
                    problem.release(links[i]);
                } else {
                    problem.prescribe(links[i], flows[i]);
                }
            }
        }

        private void requireFlowsFit() {
            int[] blocked = IntStream.range(0, links.length)
                    .filter(i -> result.isCutOff(open.topology.from[links[i]])
                            || result.isCutOff(open.topology.to[links[i]]))
                    .toArray();
            if (blocked.length > 0) {
                throw refusal(
                        Reason.CONFLICTING,
                        blocked,
                        "the design flow in %s cannot pass the rest of the network; look for a closed link, a check"
                                + " valve, a regulator, or a full or empty tank on its way");
            }
            Failures.requireBalanced(open, result);
            for (int i = 0; i < links.length; i++) {
                if (Math.abs(result.flow(links[i]) / flows[i] - 1) > FLOW_TOLERANCE) {
                    VolumeFlow left = MassFlow.ofSi(result.flow(links[i]))
                            .dividedBy(open.fluidIn(links[i]).density());
                    throw refusal(
                            Reason.CONFLICTING,
                            new int[] {i},
                            "the design flows do not add up: the others send " + left
                                    + " through %s; give it that flow");
                }
            }
        }

        private double potentialIn(Network network, int link, int node) {
            return result.potential(node) + BoundTee.excessAt(network, result, link, node);
        }

        double tolerance() {
            return 10 * open.accuracy() * scale + 1e-12 * largestPotential;
        }

        int[] shortCycle() {
            return graph.shortCycle(surplus, tolerance());
        }

        /** The surplus round a cycle; zero once it is well within the tolerance, which ends the search for its root. */
        double sum(int[] cycle) {
            double sum =
                    Arrays.stream(cycle).mapToDouble(valve -> surplus[valve]).sum();
            return Math.abs(sum) <= 0.01 * tolerance() ? 0 : sum;
        }
    }
}
