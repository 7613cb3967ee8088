package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.ParallelGroup;
import io.volute.pipes.internal.Inside;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why a network has no solution, naming the nodes or links at fault. */
final class Failures {
    private static final int MOST_QUOTED = 8;

    private Failures() {}

    static void requireConverged(Network network, SolverResult result) {
        SolverResult.Failure failure = result.failure();
        if (failure == null) {
            return;
        }
        List<String> links = namesOf(network, result.linksAtFault());
        String these = quote("link", links);
        throw switch (failure) {
            case SWITCHING ->
                new NoSolutionException(
                        Reason.NOT_CONVERGED, "no consistent state was found for the valves at " + these, links);
            case OUT_OF_TRIALS ->
                new NoSolutionException(
                        Reason.NOT_CONVERGED,
                        "the search for the states of the valves and pumps reached its limit of work, with " + these
                                + " still unsettled; solve the network in parts, or close the links known to be shut",
                        links);
            case RUNAWAY ->
                new NoSolutionException(
                        Reason.CONFLICTING,
                        "nothing limits the flow in " + these + ": a difference of head meets no resistance there",
                        links);
            case OVERFLOW ->
                new NoSolutionException(Reason.NOT_CONVERGED, "the pressure drop is not finite in " + these, links);
            case STALLED ->
                new NoSolutionException(
                        Reason.NOT_CONVERGED,
                        "the flow was still changing in " + these + " after " + result.iterations()
                                + " iterations; look for a jump in a characteristic, or a machine near its peak",
                        links);
        };
    }

    static void requireBalanced(Network network, SolverResult result) {
        int first = result.firstUnbalancedNode();
        if (first < 0) {
            return;
        }
        boolean starved = result.isStarved(first);
        IntPredicate inside = starved ? result::isStarved : result::isFlooded;
        List<String> nodes = new ArrayList<>();
        for (int node = first; node < network.nodes.count(); node++) {
            double demand = result.outflow(node);
            if (inside.test(node) && (starved ? demand > 0 : demand < 0)) {
                nodes.add(network.nodes.name(node));
            }
        }
        List<String> shut = new ArrayList<>();
        List<String> throttling = new ArrayList<>();
        for (int link = 0; link < network.links.count(); link++) {
            if (inside.test(network.topology.from[link]) != inside.test(network.topology.to[link])) {
                (result.flow(link) == 0 ? shut : throttling).add(network.links.name(link));
            }
        }
        String subject = (starved ? "the demand at " : "the inflow at ") + quote("node", nodes);
        String wayOn = (throttling.isEmpty() ? "; open a path" : "; change the setting")
                + (starved
                        ? ", make the demand pressure-driven, or call solveAllowingShortfall() to solve the rest"
                        : "");
        if (throttling.isEmpty()) {
            String behind = shut.isEmpty() ? "" : ", with no flow possible through " + quote("link", shut);
            String path = starved ? " has no open path from a source" : " has no open path to an outlet";
            throw new NoSolutionException(
                    Reason.DISCONNECTED, subject + path + behind + settings(network, shut) + wayOn, nodes);
        }
        nodes.addAll(throttling);
        throw new NoSolutionException(
                Reason.CONFLICTING,
                subject + " is more than the setting lets through at " + quote("link", throttling)
                        + settings(network, throttling) + wayOn,
                nodes);
    }

    /** As in: ("hold" is sustaining 588399 Pa). Empty if none of the links has a regulator at work. */
    private static String settings(Network network, List<String> links) {
        StringJoiner text = new StringJoiner(", ", " (", ")").setEmptyValue("");
        links.stream()
                .filter(link ->
                        !network.isClosed(link) && network.regulator(link).isPresent())
                .limit(MOST_QUOTED)
                .forEach(link -> text.add("\"" + link + "\" is "
                        + network.regulator(link).orElseThrow().duty()));
        return text.toString();
    }

    /** Whether a node lies behind links that cannot pass its flow at any pressure. */
    static boolean isBeyondChoking(Network network, SolverResult result, int node) {
        return network.pressureLinks().length > 0
                && !network.topology.fixed[node]
                && !result.isCutOff(node)
                && result.potential(node) < 0
                && result.potential(node) < BoundFlowPaths.lowestPotential(network, node);
    }

    static void requireDeliverable(Network network, SolverResult result) {
        if (network.pressureLinks().length == 0) {
            return;
        }
        for (int node = 0; node < network.nodes.count(); node++) {
            if (isBeyondChoking(network, result, node)) {
                throw undeliverable(network, result);
            }
        }
    }

    private static NoSolutionException undeliverable(Network network, SolverResult result) {
        IntPredicate beyond = node -> isBeyondChoking(network, result, node);
        List<String> nodes = IntStream.range(0, network.nodes.count())
                .filter(beyond)
                .filter(node -> result.outflow(node) > 0)
                .mapToObj(network.topology.nodeNames::get)
                .toList();
        List<String> links = namesOf(
                network,
                IntStream.range(0, network.links.count())
                        .filter(link -> result.flow(link) != 0
                                && beyond.test(network.topology.from[link]) != beyond.test(network.topology.to[link]))
                        .toArray());
        // With too little supply the leaks draw air in until they choke, but they are not the cause.
        List<String> limiters = links.stream()
                .filter(link -> network.regulator(link).flatMap(Regulator::flow).isPresent())
                .toList();
        List<String> inflows = inflowsThatFallShort(network, result);
        List<String> atFault;
        String cause;
        if (!limiters.isEmpty()) {
            atFault = limiters;
            cause = "it is more than the setting lets through at " + quote("link", limiters) + "; raise the setting";
        } else if (!inflows.isEmpty()) {
            atFault = inflows;
            cause = "it is more than the inflow at " + quote("node", inflows) + "; raise the inflow";
        } else {
            atFault = links;
            cause = "the flow chokes in " + quote("link", links) + "; widen the way there, raise the supply pressure";
        }
        return new NoSolutionException(
                Reason.CHOKED,
                (nodes.isEmpty() ? "the flow" : "the demand at " + quote("node", nodes)) + " cannot be delivered: "
                        + cause + ", make the demand pressure-driven, or call solveAllowingShortfall()",
                Stream.concat(nodes.stream(), atFault.stream()).toList());
    }

    /** The junctions with an inflow, if they are the only supply under pressure and give less than is drawn. */
    private static List<String> inflowsThatFallShort(Network network, SolverResult result) {
        List<String> inflows = new ArrayList<>();
        double deficit = 0;
        for (int node = 0; node < network.nodes.count(); node++) {
            String name = network.nodes.name(node);
            if (!network.topology.fixed[node]) {
                deficit += result.outflow(node);
                if (network.massDemand(name).si() < 0) {
                    inflows.add(name);
                }
            } else if (network.pressure(name).si() > 0) {
                return List.of();
            }
        }
        return deficit > 0 ? inflows : List.of();
    }

    /** In a gas that expands, an element's data count at the link's own pressure; {@link PressureLoop} finds the link. */
    static NoSolutionException beyondGasData(Network network, int link, OutOfRangeException cause) {
        String name = network.links.name(link);
        return new NoSolutionException(
                Reason.BEYOND_DATA,
                "the flow would be beyond the data of link \"" + name + "\" (" + cause.getMessage() + ")"
                        + (Inside.bare(network.links.get(link).element()) instanceof ElementGroup
                                ? "; if it holds a parallel group, give each branch a link of its own"
                                : ""),
                List.of(name));
    }

    static void requireWithinData(Network network, SolverResult result) {

        int[] beyond = result.linksAtFault();
        if (beyond.length == 0) {
            return;
        }
        List<String> links = namesOf(network, beyond);
        String detail = "";
        try {
            network.laws[beyond[0]].characteristic.pressureDrop(result.flow(beyond[0]));
        } catch (OutOfRangeException e) {
            detail = " (in \"" + links.get(0) + "\", " + e.getMessage() + ")";
        } catch (NoSolutionException e) {
            throw new NoSolutionException(
                    e.reason(), "in link \"" + links.get(0) + "\", " + e.getMessage(), links.subList(0, 1));
        }
        throw new NoSolutionException(
                Reason.BEYOND_DATA,
                "the flow would be beyond the data of " + quote("link", links) + detail
                        + "; " + cureBeyondData(network, beyond[0], result.flow(beyond[0]))
                        + (detail.contains("of a gas") ? ", or let the gas expand with network.isothermal()" : ""),
                links);
    }

    /** No more data help a group whose machines stall, and hardly any maker has data for reverse flow. */
    private static String cureBeyondData(Network network, int link, double flow) {
        String moreData = "give more data, or ask the element to extrapolate";
        if (!network.laws[link].isMachine || flow >= network.laws[link].characteristic.minMassFlow()) {
            return moreData;
        }
        if (flow < 0) {
            return "the flow would run backward through the machine, so give it a check valve; or " + moreData;
        }
        return Inside.parts(network.links.get(link).element()).anyMatch(ParallelGroup.class::isInstance)
                ? "machines in a parallel group cannot run on the stall side, so give each a link of its own; or "
                        + moreData
                : moreData;
    }

    static NoSolutionException hunting(List<Link> changed) {
        List<String> links = changed.stream().map(Link::name).toList();
        return new NoSolutionException(
                Reason.UNSTABLE,
                "the pressure switches keep changing " + quote("link", links) + " back and forth; widen their band",
                links);
    }

    private static List<String> namesOf(Network network, int[] links) {
        return Arrays.stream(links).mapToObj(network.topology.linkNames::get).toList();
    }

    /** As in: links "a", "b" and 12 more. */
    static String quote(String noun, List<String> names) {
        StringJoiner text = new StringJoiner("\", \"", noun + (names.size() == 1 ? " \"" : "s \""), "\"");
        for (String name : names.subList(0, Math.min(names.size(), MOST_QUOTED))) {
            text.add(name);
        }
        return text + (names.size() > MOST_QUOTED ? " and " + (names.size() - MOST_QUOTED) + " more" : "");
    }
}
