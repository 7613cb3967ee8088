package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.pipes.network.internal.solver.Newton;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Solves a network, lets its pressure switches act, and solves again until no switch changes a link. */
final class ControlLoop {
    /** Each round changes some link, and few networks need a second. */
    private static final int MOST_ROUNDS = 1000;

    private ControlLoop() {}

    static NetworkSolution solve(Network given, @Nullable SolverResult earlier, boolean allowsShortfall) {
        try {
            return settle(given, earlier, allowsShortfall);
        } catch (NoSolutionException refusal) {
            boolean isUnsettled = refusal.reason() == Reason.CAVITATION || refusal.reason() == Reason.NOT_CONVERGED;
            if (!allowsShortfall || !isUnsettled || given.pressureLinks().length == 0) {
                throw refusal;
            }
            // No state shows which demands choke the links, so all are relaxed. Those with pressure are still met.
            return settle(given.withNodes(withDemandsRelaxed(given, node -> true)), null, true);
        }
    }

    private static NetworkSolution settle(Network given, @Nullable SolverResult earlier, boolean allowsShortfall) {
        Network network = given;
        SolverResult start = earlier;
        int iterations = 0;
        Set<String> switched = new LinkedHashSet<>();
        Set<List<Link>> visited = new HashSet<>();
        while (true) {
            SolverResult result = network.pressureLinks().length > 0
                    ? PressureLoop.solve(network, network.pressureLinks(), start)
                    : network.teeNodes.length == 0
                            ? Newton.solve(network.reducedProblem(start), network.accuracy(), start)
                            : TeeLoop.solve(network, network.laws, problem -> {}, start);
            if (result.failure() != null) {
                Failures.requireConverged(network, result);
            }
            iterations += result.iterations();
            List<Link> changed = network.controls().isEmpty() ? List.of() : switchedLinks(network, result);
            if (changed.isEmpty()) {
                Nodes relaxed = allowsShortfall ? withStarvedDemandsRelaxed(network, result) : network.nodes;
                if (allowsShortfall && !relaxed.toList().equals(network.nodes.toList())) {
                    network = network.withNodes(relaxed);
                    start = null;
                    visited.clear();
                    continue;
                }
                requireUsable(network, result);
                return new NetworkSolution(network, result, iterations, List.copyOf(switched));
            }
            if (!visited.add(controlledLinks(network)) || visited.size() > MOST_ROUNDS) {
                throw Failures.hunting(changed);
            }
            for (Link link : changed) {
                switched.add(link.name());
            }
            network = network.with(changed);
            start = result;
        }
    }

    /** Tests first, so that a program whose networks are sound never loads the messages of failure. */
    private static void requireUsable(Network network, SolverResult result) {
        if (result.firstUnbalancedNode() >= 0
                || network.pressureLinks().length > 0
                || result.linksAtFault().length > 0) {
            Failures.requireBalanced(network, result);
            Failures.requireDeliverable(network, result);
            Failures.requireWithinData(network, result);
        }
    }

    /** The nodes, with each fixed demand that cannot be met made pressure-driven. */
    private static Nodes withStarvedDemandsRelaxed(Network network, SolverResult result) {
        return withDemandsRelaxed(
                network, node -> result.isStarved(node) || Failures.isBeyondChoking(network, result, node));
    }

    private static Nodes withDemandsRelaxed(Network network, IntPredicate isUnmet) {
        PressureDrivenDemand law = PressureDrivenDemand.of(
                Pressure.ZERO, Head.ofSi(0.1).toPressure(network.fluid().density()));
        Nodes nodes = network.nodes.copy();
        for (int i = 0; i < nodes.count(); i++) {
            if (isUnmet.test(i)
                    && nodes.get(i) instanceof Node.Junction junction
                    && junction.demand() > 0
                    && junction.dependence() == null) {
                nodes.set(i, junction.with(law));
            }
        }
        return nodes;
    }

    /** The links that the switches leave different from what they are. */
    static List<Link> switchedLinks(Network network, SolverResult result) {
        Map<Integer, Link> acted = new LinkedHashMap<>();
        for (PressureSwitch control : network.controls()) {
            if (isTriggered(control, network, result)) {
                int link = network.topology.link(control.link());
                acted.put(link, control.applyTo(acted.getOrDefault(link, network.links.get(link))));
            }
        }
        List<Link> changed = new ArrayList<>();
        for (Map.Entry<Integer, Link> entry : acted.entrySet()) {
            if (!entry.getValue().equals(network.links.get(entry.getKey()))) {
                changed.add(entry.getValue());
            }
        }
        return changed;
    }

    private static boolean isTriggered(PressureSwitch control, Network network, SolverResult result) {
        int node = network.topology.node(control.node());
        if (result.isStarved(node) || result.isFlooded(node)) {
            return control.isTriggeredBy(result.isStarved(node) ? -Double.MAX_VALUE : Double.MAX_VALUE, 0);
        }
        double potential = result.potential(node);
        double pressure = network.medium.pressure(potential, network.nodes.elevation(node));
        double roundOff = 1e-12 * Math.max(Math.abs(potential), Math.abs(pressure));
        return !result.isCutOff(node) && control.isTriggeredBy(pressure, roundOff);
    }

    private static List<Link> controlledLinks(Network network) {
        List<Link> links = new ArrayList<>();
        for (PressureSwitch control : network.controls()) {
            links.add(network.links.get(network.topology.link(control.link())));
        }
        return links;
    }
}
