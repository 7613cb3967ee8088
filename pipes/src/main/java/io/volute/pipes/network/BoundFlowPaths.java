package io.volute.pipes.network;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.pipes.internal.flowpath.FlowPath;
import io.volute.pipes.internal.flowpath.FlowPaths;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The links of a network as {@link FlowPath flow paths}, each bound when it is first asked for. For one thread. */
final class BoundFlowPaths {
    /** In Pa. A liquid's pressure may be negative in a state that is warned of; this far down, no state exists. */
    private static final double DEEPEST_TENSION = -1e8;

    /** The lowest absolute pressure that a law is given for a node. */
    private final double lowestPressure;

    private final Network network;
    private final @Nullable GasLinks gas;
    private final @Nullable FlowPath[] liquid;

    BoundFlowPaths(Network network) {
        this.network = network;
        gas = network.isIsothermal() ? network.gasLinks() : null;
        lowestPressure = gas != null ? gas.lowestPressure : DEEPEST_TENSION;
        liquid = new FlowPath[gas != null ? 0 : 2 * network.links.count()];
    }

    /** The potential below which a node has no state. For a gas that is a vacuum, at any elevation. */
    static double lowestPotential(Network network, int node) {
        Medium medium = network.medium;
        return medium.expands()
                ? medium.potential(-medium.atmosphere().si(), 0)
                : medium.potential(DEEPEST_TENSION, network.nodes.elevation(node));
    }

    FlowPath of(int link, boolean backward) {
        if (gas != null) {
            return gas.of(link, backward);
        }
        int index = 2 * link + (backward ? 1 : 0);
        FlowPath path = liquid[index];
        if (path == null) {
            double approach = startsFromRest(link, backward) ? Double.POSITIVE_INFINITY : Double.NaN;
            path = FlowPaths.liquid(network.links.get(link).element(), network.fluid(), approach, backward);
            liquid[index] = path;
        }
        return path;
    }

    /** The absolute pressures at those potentials, but no lower than {@link #lowestPressure}. */
    double[] pressures(double[] potentials) {
        double[] pressures = new double[potentials.length];
        for (int node = 0; node < pressures.length; node++) {
            pressures[node] = gas != null
                    ? gas.pressure(node, potentials[node])
                    : Math.max(lowestPressure, network.absolutePressure(node, potentials[node]));
        }
        return pressures;
    }

    /** The pressure behind the link, given that at its node. A level element in a liquid lies at the lower node. */
    double outletPressure(int link, boolean backward, double atNode) {
        if (gas != null || network.links.get(link).element().rise().si() != 0) {
            return atNode;
        }
        Head above = Head.ofSi(Math.max(0, backward ? -climb(link) : climb(link)));
        return atNode + above.toPressure(network.fluidIn(link).density()).si();
    }

    /** The absolute pressure behind a link in a solved state. */
    double outletPressure(int link, SolverResult result) {
        boolean backward = result.flow(link) < 0;
        int node = end(link, backward);
        return outletPressure(
                link, backward, Math.max(lowestPressure, network.absolutePressure(node, result.potential(node))));
    }

    /** The warnings of a gas in a link that is not cut off; throws if a part has no data there. */
    List<Warning> warnings(int link, SolverResult result) {
        boolean backward = result.flow(link) < 0;
        double flow = Math.abs(result.flow(link));
        double outlet = outletPressure(link, result);
        List<Warning> warnings = new ArrayList<>(of(link, backward).warnings(flow, outlet));
        of(link, backward)
                .warningAtEntry(flow, outlet, () -> approach(link, backward, result))
                .ifPresent(warnings::add);
        return warnings;
    }

    /** The area of the links that feed a link; infinite behind a reservoir, or a part without a section. */
    private double approach(int link, boolean backward, SolverResult result) {
        int node = end(link, !backward);
        double sum = startsFromRest(link, backward) ? Double.POSITIVE_INFINITY : 0;
        for (int other : network.topology.linksAt(node)) {
            boolean reversed = result.flow(other) < 0;
            if (result.flow(other) != 0 && end(other, reversed) == node) {
                Element feed = network.links.get(other).element();
                sum += (reversed ? feed.inletArea() : feed.outletArea())
                        .map(Area::si)
                        .orElse(Double.POSITIVE_INFINITY);
            }
        }
        return sum;
    }

    private boolean startsFromRest(int link, boolean backward) {
        return !network.nodes.isJunction(end(link, !backward));
    }

    boolean isChoked(int link, SolverResult result) {
        return result.flow(link) != 0
                && result.isOpen(link)
                && of(link, result.flow(link) < 0)
                        .choked(Math.abs(result.flow(link)), outletPressure(link, result))
                        .isPresent();
    }

    private int end(int link, boolean first) {
        return first ? network.topology.from[link] : network.topology.to[link];
    }

    private double climb(int link) {
        return network.nodes.elevation(end(link, false)) - network.nodes.elevation(end(link, true));
    }

    /** Refuses a solved gas that is beyond its own data, or beyond those of a part. */
    void requireGasWithinData(SolverResult result, IntToDoubleFunction pressureAt) {
        if (gas == null) {
            return;
        }
        boolean isKnown = true;
        if (network.fluid().compressibilities().isPresent()) {
            double known = network.fluid().compressibilities().get().max();
            for (int node = 0; node < network.nodes.count(); node++) {
                isKnown &= pressureAt.applyAsDouble(node) <= known || result.isCutOff(node);
            }
        }
        for (int link : isKnown ? gas.withLimitedData(network.fluid()) : network.pressureLinks()) {
            try {
                if (result.flow(link) != 0) {
                    var unused = warnings(link, result);
                }
            } catch (OutOfRangeException e) {
                throw Failures.beyondGasData(network, link, e);
            }
        }
    }
}
