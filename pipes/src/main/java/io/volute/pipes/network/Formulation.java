package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.pipes.network.internal.solver.FlowProblem;
import io.volute.pipes.network.internal.solver.LinkLaw;

/**
 * States a network as a {@link FlowProblem}. This is where each kind of node and link is turned into what the solver
 * knows: a fixed potential, a demand, an outlet, limits on a flow, or a pressure valve.
 */
final class Formulation {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private Formulation() {}

    static FlowProblem of(Network network, LinkLaw[] laws) {
        FlowProblem problem = new FlowProblem(network.topology, laws);
        boolean[] full = new boolean[network.nodes.length];
        boolean[] empty = new boolean[network.nodes.length];
        for (int i = 0; i < network.nodes.length; i++) {
            addNode(problem, i, network, full, empty);
        }
        for (int i = 0; i < laws.length; i++) {
            addLink(problem, i, laws[i], network, full, empty);
        }
        return problem;
    }

    /** What {@link #of} draws at each node whatever its pressure. */
    static double[] fixedDemands(Node[] nodes) {
        double[] demands = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            if (nodes[i] instanceof Node.Junction junction
                    && (junction.dependence() == null || junction.demand() <= 0)) {
                demands[i] = junction.demand();
            }
        }
        return demands;
    }

    private static void addNode(FlowProblem problem, int i, Network network, boolean[] full, boolean[] empty) {
        Node node = network.nodes[i];
        if (!(node instanceof Node.Junction junction)) {
            addSurface(problem, i, network, full, empty);
        } else if (junction.dependence() == null && junction.emitters().isEmpty()) {
            problem.draw(i, junction.demand());
        } else {
            addOutflows(problem, i, junction, network.medium);
        }
    }

    private static void addSurface(FlowProblem problem, int i, Network network, boolean[] full, boolean[] empty) {
        Node node = network.nodes[i];
        if (node instanceof Node.Reservoir reservoir) {
            problem.fix(i, potential(network.medium, node, reservoir.pressure(), node.elevation()));
        } else if (node instanceof Node.Storage storage) {
            Tank tank = storage.tank();
            double surface = node.elevation() + tank.level().si();
            double potential = potential(network.medium, node, tank.pressure().si(), surface);
            if (storage.risePerFlow() == 0) {
                problem.fix(i, potential);
            } else {
                problem.store(i, potential, network.medium.potential(0, storage.risePerFlow()));
            }
            full[i] = tank.isFull();
            empty[i] = tank.isEmpty();
        }
    }

    private static void addLink(
            FlowProblem problem, int i, LinkLaw law, Network network, boolean[] full, boolean[] empty) {
        Link link = network.links[i];
        int from = network.topology.from[i];
        int to = network.topology.to[i];
        if (link.closed() || law.blocksReverseFlow || full[from] || empty[to]) {
            problem.limit(i, 0, UNLIMITED);
        }
        if (link.closed() || empty[from] || full[to]) {
            problem.limit(i, -UNLIMITED, 0);
        }
        if (link.regulator() != null) {
            regulate(problem, i, link.regulator(), network);
        }
    }

    private static void addOutflows(FlowProblem problem, int index, Node.Junction junction, Medium medium) {
        PressureDrivenDemand dependence = junction.dependence();
        if (dependence != null && junction.demand() > 0) {
            double threshold = dependence.minimum().si();
            requireFinite(junction, medium.potential(threshold, junction.elevation()));
            double span = dependence.required().minus(dependence.minimum()).si();
            LinkLaw law =
                    medium.outflow(threshold, junction.elevation(), junction.demand(), span, dependence.exponent());
            problem.drawUpTo(index, junction.demand(), law);
        } else {
            problem.draw(index, junction.demand());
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
        Node controlled = network.nodes[controlledNode(network, link, regulator)];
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
