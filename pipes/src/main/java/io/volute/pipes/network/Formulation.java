package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.LinkLaw;
import org.jspecify.annotations.Nullable;

/**
 * States a network as a {@link FlowProblem}. This is where each kind of node and link is turned into what the solver
 * knows: a fixed potential, a demand, an outlet, limits on a flow, or a pressure valve.
 */
final class Formulation {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private Formulation() {}

    static FlowProblem of(Network network, LinkLaw[] laws) {
        FlowProblem problem = new FlowProblem(network.topology, laws, fixedDemands(network.nodes));
        for (int node : network.nodes.notPlain()) {
            addNode(problem, node, network);
        }
        @Nullable Link[] made = network.links.made;
        for (int link = 0; link < laws.length; link++) {
            if (made[link] != null || laws[link].blocksReverseFlow) {
                addLink(problem, link, laws[link], network);
            }
        }
        return problem;
    }

    /** What is drawn at each node whatever its pressure. */
    static double[] fixedDemands(Nodes nodes) {
        double[] demands = nodes.demands();
        for (int node : nodes.notPlain()) {
            if (nodes.get(node) instanceof Node.Junction junction && isPressureDriven(junction)) {
                demands[node] = 0;
            }
        }
        return demands;
    }

    private static boolean isPressureDriven(Node.Junction junction) {
        return junction.dependence() != null && junction.demand() > 0;
    }

    private static void addNode(FlowProblem problem, int i, Network network) {
        Node node = network.nodes.get(i);
        if (node instanceof Node.Junction junction) {
            addOutflows(problem, i, junction, network.medium);
        } else if (node instanceof Node.Storage storage) {
            addTank(problem, i, storage, network);
        } else if (node instanceof Node.Reservoir reservoir) {
            problem.fix(i, potential(network.medium, node, reservoir.pressure(), node.elevation()));
        }
    }

    private static void addTank(FlowProblem problem, int node, Node.Storage storage, Network network) {
        Tank tank = storage.tank();
        double surface = storage.elevation() + tank.level().si();
        double potential = potential(network.medium, storage, tank.pressure().si(), surface);
        if (storage.risePerFlow() == 0) {
            problem.fix(node, potential);
        } else {
            problem.store(node, potential, network.medium.potential(0, storage.risePerFlow()));
        }
        if (!tank.isFull() && !tank.isEmpty()) {
            return;
        }
        for (int link : network.topology.linksAt(node)) {
            boolean leaves = network.topology.from[link] == node;
            if (leaves ? tank.isFull() : tank.isEmpty()) {
                problem.limit(link, 0, UNLIMITED);
            }
            if (leaves ? tank.isEmpty() : tank.isFull()) {
                problem.limit(link, -UNLIMITED, 0);
            }
        }
    }

    private static void addLink(FlowProblem problem, int i, LinkLaw law, Network network) {
        if (law.blocksReverseFlow) {
            problem.limit(i, 0, UNLIMITED);
        }
        Link link = network.links.made[i];
        if (link != null && link.closed()) {
            problem.limit(i, 0, 0);
        }
        if (link != null && link.regulator() != null) {
            regulate(problem, i, link.regulator(), network);
        }
    }

    private static void addOutflows(FlowProblem problem, int index, Node.Junction junction, Medium medium) {
        PressureDrivenDemand dependence = junction.dependence();
        if (dependence != null && isPressureDriven(junction)) {
            double threshold = dependence.minimum().si();
            requireFinite(junction, medium.potential(threshold, junction.elevation()));
            double span = dependence.required().minus(dependence.minimum()).si();
            LinkLaw law =
                    medium.outflow(threshold, junction.elevation(), junction.demand(), span, dependence.exponent());
            problem.drawUpTo(index, junction.demand(), law);
        }
        for (int i = 0; i < junction.emitters().size(); i++) {
            Emitter emitter = junction.emitters().get(i);
            requireFinite(junction, medium.potential(0, junction.elevation()));
            double flow = emitter.flow().si() * medium.density();
            LinkLaw law = medium.outflow(
                    0, junction.elevation(), flow, emitter.pressure().si(), emitter.exponent());
            problem.emit(index, law, emitter.hasBackflow() ? -UNLIMITED : 0);
        }
    }

    private static void regulate(FlowProblem problem, int link, Regulator regulator, Network network) {
        if (regulator.kind() == Regulator.Kind.FLOW_CONTROL) {
            problem.limit(link, -UNLIMITED, flowSetting(network, link, regulator));
            return;
        }
        Node controlled = network.nodes.get(controlledNode(network, link, regulator));
        double target = potential(network.medium, controlled, regulator.setting(), controlled.elevation());
        if (regulator.kind() == Regulator.Kind.PRESSURE_REDUCING) {
            problem.reduce(link, target);
        } else {
            problem.sustain(link, target);
        }
    }

    /** A flow-control valve's setting in kg/s. */
    static double flowSetting(Network network, int link, Regulator regulator) {
        return regulator.setting() * network.fluidIn(link).density().si();
    }

    private static int controlledNode(Network network, int link, Regulator regulator) {
        return regulator.kind() == Regulator.Kind.PRESSURE_REDUCING
                ? network.topology.to[link]
                : network.topology.from[link];
    }

    private static double potential(Medium medium, Node node, double pressure, double elevation) {
        return requireFinite(node, medium.potential(pressure, elevation));
    }

    private static double requireFinite(Node node, double potential) {
        if (!Double.isFinite(potential)) {
            throw ArgumentException.of("head", "the head at node \"" + node.name() + "\" is too large to be finite")
                    .withPart(node.name());
        }
        return potential;
    }
}
