package io.volute.pipes.network;

import io.volute.core.fluid.Fluid;
import io.volute.pipes.internal.flowpath.FlowPath;
import io.volute.pipes.internal.flowpath.FlowPaths;
import io.volute.pipes.internal.flowpath.SlowPipes;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.solver.LinkLaw;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the links of an isothermal network are to its gas, whatever the flows and the pressures. Copies of a network that
 * keep its links and elevations share it, and so may any number of threads.
 */
final class GasLinks {
    /** The part of the gas's own pressure that stands for a vacuum. */
    private static final double VACUUM = 1e-9;

    /** The potential of the square of a pressure. */
    final double perSquare;

    /** The lowest absolute pressure that a law is given for a node. */
    final double lowestPressure;

    /** For each link that is a pipe without a throat or a tee, its area; zero for the rest. */
    final double[] plainArea;

    /** For each link, the height of its second node above its first. */
    final double[] climb;

    /** The open links that raise the pressure. */
    final int[] machines;

    private final Topology topology;
    private final Links links;
    private final LinkLaw[] laws;
    private final FlowPaths gas;
    private final double atmosphereSquared;
    private final double squarePerPotential;

    /** For each node, the factor that takes its pressure to elevation zero, and its inverse. */
    private final double[] toDatum;

    private final double[] fromDatum;

    /** Bound when first asked for. Two threads may both do that, which is harmless, since a path is immutable. */
    private final @Nullable FlowPath[] bound;

    /** Listed when first asked for. Volatile, so that no thread sees the array before its entries. */
    private volatile int @Nullable [] limited;

    GasLinks(Network network) {
        topology = network.topology;
        links = network.links;
        laws = network.laws;
        Fluid fluid = network.fluid();
        gas = new FlowPaths(fluid);
        perSquare = 0.5 / fluid.pressure().si();
        squarePerPotential = 2 * fluid.pressure().si();
        lowestPressure = VACUUM * fluid.pressure().si();
        atmosphereSquared = Math.pow(network.atmosphere().si(), 2);
        bound = new FlowPath[2 * links.count()];
        toDatum = new double[network.nodes.count()];
        Arrays.setAll(toDatum, node -> network.medium.toDatum(network.nodes.elevation(node)));
        fromDatum = Arrays.stream(toDatum).map(factor -> 1 / factor).toArray();
        climb = new double[links.count()];
        plainArea = new double[links.count()];
        for (int link = 0; link < links.count(); link++) {
            climb[link] = network.nodes.elevation(topology.to[link]) - network.nodes.elevation(topology.from[link]);
            plainArea[link] = SlowPipes.plainArea(links.get(link).element(), fluid, climb[link]);
        }
        // The quick law takes a pipe's drop to be that between its nodes, of which a tee has a share.
        for (int tee : network.teeNodes) {
            for (int link : topology.linksAt(tee)) {
                plainArea[link] = 0;
            }
        }
        machines = IntStream.range(0, links.count())
                .filter(link -> laws[link].isMachine && !links.isClosed(link))
                .toArray();
    }

    /** Whether a link may take the quick law of {@link SlowPipes}. */
    boolean isPlainPipe(int link) {
        return plainArea[link] > 0;
    }

    FlowPath of(int link, boolean backward) {
        int index = 2 * link + (backward ? 1 : 0);
        FlowPath path = bound[index];
        if (path == null) {
            path = gas.isothermal(links.get(link).element(), laws[link].characteristic, climb[link], backward);
            bound[index] = path;
        }
        return path;
    }

    /** The open links with a part whose law ends, or that holds another gas than the network's. */
    int[] withLimitedData(Fluid own) {
        int[] listed = limited;
        if (listed == null) {
            listed = IntStream.range(0, links.count())
                    .filter(link -> !isPlainPipe(link)
                            && !links.isClosed(link)
                            && !of(link, false).hasDataForAnyFlow(own))
                    .toArray();
            limited = listed;
        }
        return listed;
    }

    /** The absolute pressure at a potential, but no lower than {@link #lowestPressure}: the medium's rule, with the factors at hand. */
    double pressure(int node, double potential) {
        double square = atmosphereSquared + potential * squarePerPotential;
        double pressure = square > 0 ? Math.sqrt(square) * fromDatum[node] : 0;
        return pressure > lowestPressure ? pressure : lowestPressure;
    }

    /** With no node's pressure assumed yet. */
    SlowPipes slowPipes() {
        return gas.slowPipes(toDatum);
    }

    /** Writes the drop in potential from a link's first node to its second, and its slope, for a flow of that size to an outlet pressure. */
    void linearize(int link, boolean backward, double flow, double outlet, double[] at) {
        of(link, backward).linearize(flow, outlet, at);
        double up = toDatum[backward ? topology.to[link] : topology.from[link]];
        at[1] *= 2 * up * up * (outlet + at[0]) * perSquare;
        at[0] = inPotential(link, backward, outlet, at[0]);
    }

    /** That drop alone. */
    double drop(int link, boolean backward, double flow, double outlet) {
        return inPotential(link, backward, outlet, of(link, backward).drop(flow, outlet));
    }

    /** The same, given the drop in pressure along the flow. */
    double inPotential(int link, boolean backward, double outlet, double drop) {
        double up = toDatum[backward ? topology.to[link] : topology.from[link]];
        double down = toDatum[backward ? topology.from[link] : topology.to[link]];
        double along = (up * drop + (up - down) * outlet) * (up * (outlet + drop) + down * outlet) * perSquare;
        return backward ? -along : along;
    }
}
