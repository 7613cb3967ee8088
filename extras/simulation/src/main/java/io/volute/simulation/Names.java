package io.volute.simulation;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Tank;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks that what a simulation names is in its network, and is of the right kind. */
record Names(Network network) {
    /** Demands closer than this part differ only by rounding. */
    private static final double SAME_DEMAND = 1e-9;

    /** In m. A network allows a rise to be so far off. */
    private static final double SAME_ELEVATION = 1e-3;

    void requireAll(Simulation simulation) {
        simulation.storages().forEach((tank, storage) -> requireStorage(tank, storage, simulation.headsInMeters()));
        simulation.demands().forEach(this::requireDemand);
        simulation.demands().forEach(demand -> requireSameDemand(demand.junction(), simulation.network()));
        simulation.headsInMeters().forEach((node, meters) -> requireHead(node, meters, simulation.storages()));
        Stream.of(simulation.speeds(), simulation.powerModels(), simulation.pumpTariffs())
                .forEach(byLink -> byLink.keySet().forEach(this::requireMachine));
        requireControls(simulation.controls());
        simulation.rules().forEach(this::requireRule);
        simulation.rotations().forEach(this::requireRotation);
    }

    void requireStorage(String name, Storage storage, Map<String, TimePattern> heads) {
        Tank tank = requireTank(name);
        if (network.fluid().isGas()) {
            throw ArgumentException.of("storage", "a storage holds a liquid, but the network's fluid is a gas")
                    .withPart(name);
        }
        if (heads.containsKey(name)) {
            throw ArgumentException.of("storage", "tank \"" + name + "\" follows a head pattern, so it has no storage")
                    .withPart(name);
        }
        // Refuses a first level that is off the curve or past a limit.
        var unused = new Basin(name, tank, storage);
    }

    void requireHead(String node, TimePattern meters, Map<String, Storage> storages) {
        if (network.isJunction(node) || storages.containsKey(node)) {
            throw ArgumentException.of(
                            "node",
                            "the head of node \"" + node + "\" follows from the flows, and cannot have a pattern")
                    .withPart(node);
        }
        for (String link : network.links()) {
            requireRiseHolds(link, network.element(link), node, meters);
        }
    }

    /** A rise ends at a reservoir's surface, so it holds for only one elevation of that. */
    void requireRiseHolds(String link, Element element, String node, TimePattern meters) {
        boolean endsThere = network.from(link).equals(node) || network.to(link).equals(node);
        if (!endsThere || element.rise().si() == 0 || !network.isReservoir(node)) {
            return;
        }
        double surface = network.elevation(node).si();
        if (Arrays.stream(meters.values()).anyMatch(head -> Math.abs(head - surface) > SAME_ELEVATION)) {
            throw ArgumentException.of(
                            "node",
                            "link \"" + link + "\" states a rise, which ends at the surface of reservoir \"" + node
                                    + "\", so that surface cannot move; make the node a tank without a storage,"
                                    + " or leave the rise out")
                    .withPart(node);
        }
    }

    void requireDemand(Demand demand) {
        if (!network.isJunction(demand.junction())) {
            throw ArgumentException.of(
                            "junction",
                            "node \"" + demand.junction()
                                    + "\" has a fixed head, so it has no demand; put that at a junction, and link the two")
                    .withPart(demand.junction());
        }
    }

    private void requireSameDemand(String junction, Network earlier) {
        double before = earlier.demand(junction).si();
        if (Math.abs(network.demand(junction).si() - before) > SAME_DEMAND * Math.abs(before)) {
            throw ArgumentException.of(
                            "network",
                            "the network has another demand at \"" + junction
                                    + "\", which the simulation's own demands there would hide;"
                                    + " call withDemands(List.of()) first, and give the demands again afterward")
                    .withPart(junction);
        }
    }

    void requireMachine(String link) {
        if (!Machinery.isIn(network.element(link))) {
            throw ArgumentException.of("link", "link \"" + link + "\" holds no pump or fan")
                    .withPart(link);
        }
    }

    void requireControls(List<Rule> controls) {
        controls.forEach(this::requireControl);
    }

    void requireControl(Rule control) {
        if (control.priority() != 0) {
            throw ArgumentException.of("control", "a control has no priority; give it as a rule: " + control);
        }
        requireRule(control);
    }

    void requireRule(Rule rule) {
        requireCondition(rule.condition());
        rule.allActions().forEach(this::requireAction);
    }

    void requireRotation(Rotation rotation) {
        rotation.pumps().forEach(this::requireMachine);
        rotation.conditions().forEach(this::requireCondition);
    }

    void requireAction(Action action) {
        var unused = network.isClosed(action.link());
        if (action.kind() == Action.Kind.SPEED) {
            requireMachine(action.link());
        }
        if (action.element().filter(Machinery::isIn).isPresent() && !Machinery.isIn(network.element(action.link()))) {
            throw ArgumentException.of(
                            "action",
                            "link \"" + action.link()
                                    + "\" holds no pump or fan at the start, so the energy of one put there would not be counted")
                    .withPart(action.link());
        }
    }

    private void requireCondition(Condition condition) {
        condition.leaves().forEach(leaf -> {
            switch (leaf.kind()) {
                case LEVEL, FILL_TIME, DRAIN_TIME -> requireTank(leaf.subject());
                case HEAD, PRESSURE, OUTFLOW -> network.elevation(leaf.subject());
                case FLOW, STATUS -> network.element(leaf.subject());
                case SPEED -> requireMachine(leaf.subject());
                default -> leaf.action().ifPresent(this::requireAction);
            }
        });
    }

    private Tank requireTank(String name) {
        return network.tank(name)
                .orElseThrow(() -> ArgumentException.of("tank", "node \"" + name + "\" is not a tank")
                        .withPart(name));
    }
}
