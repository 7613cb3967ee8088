package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.Time;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.Map;

/**
 * One backward Euler step of the tanks' levels. Each tank's head becomes an unknown of the solve, tied to its inflow by
 * A Δh = Q Δt, so the step is stable at any length.
 */
final class TankStep {

    private TankStep() {}

    static NetworkSolution solve(Network start, Time step, Map<String, Area> surfaces, SolverResult earlier) {
        Checks.positive("step", step);
        Nodes nodes = start.nodes.copy();
        boolean[] fixed = start.topology.fixed.clone();
        surfaces.forEach((name, area) -> {
            int node = start.topology.node(name);
            Tank tank = start.tank(name)
                    .orElseThrow(() -> ArgumentException.of("node", "node \"" + name + "\" is not a tank")
                            .withPart(name));
            double rise = step.si() / (Checks.positive("surface", area) * start.medium.density());
            nodes.set(node, new Node.Storage(name, tank, Checks.positive("step over surface", rise)));
            fixed[node] = false;
        });
        NetworkSolution solved = ControlLoop.solve(start.on(start.topology.withFixed(fixed), nodes), earlier, false);
        Nodes after = start.nodes.copy();
        for (int node : nodes.notPlain()) {
            if (fixed[node] != start.topology.fixed[node] && nodes.get(node) instanceof Node.Storage storage) {
                double level = storage.tank().level().si() + storage.risePerFlow() * solved.result.outflow(node);
                after.set(node, new Node.Storage(storage.name(), storage.tank().withLevel(Length.ofSi(level))));
            }
        }
        return solved.of(solved.network().on(start.topology, after));
    }
}
