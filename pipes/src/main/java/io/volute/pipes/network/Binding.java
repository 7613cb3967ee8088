package io.volute.pipes.network;

import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.sparse.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Binds all the links of a new network to its fluid. Rows of one kind share its law, and pipes that differ in
 * length alone share the law of one meter. Each law is exactly the one that its link would get alone.
 */
final class Binding {
    /** Null for a link with a fault. */
    final LinkLaw[] laws;

    private final Medium medium;
    private final Topology topology;
    private final Nodes nodes;
    private final Links links;
    private final InputFaults faults;

    /** The law that the rows of each kind share, once it is known. */
    private final @Nullable LinkLaw[] ofKind;

    private final double[] scratch = new double[2];
    private int[] pressureLinks = new int[0];
    private int pressureCount;

    Binding(Medium medium, Topology topology, Nodes nodes, Links links, InputFaults faults) {
        this.medium = medium;
        this.topology = topology;
        this.nodes = nodes;
        this.links = links;
        this.faults = faults;
        ofKind = new LinkLaw[links.kinds.length];
        laws = new LinkLaw[links.count()];
        for (int link = 0; link < laws.length; ) {
            int end = Math.min(link + Vectors.SHORT_STRIP, laws.length);
            link = bindLikeEarlier(link, end);
            if (link < end) {
                bindOrReport(link++);
            }
        }
    }

    /** The links whose loss depends on the pressure. */
    int[] pressureLinks() {
        return Arrays.copyOf(pressureLinks, pressureCount);
    }

    /** Binds a strip of rows whose kinds are known, and returns the number of the next link. */
    private int bindLikeEarlier(int first, int end) {
        for (int link = first; link < end; link++) {
            LinkLaw law = links.made[link] == null ? ofKind[links.kindOf[link]] : null;
            if (law != null && links.kinds[links.kindOf[link]] instanceof Pipe) {
                law = law.atLength(links.lengths[link], scratch);
            }
            if (law == null) {
                return link;
            }
            laws[link] = law;
        }
        return end;
    }

    private void bindOrReport(int link) {
        if (topology.from[link] < 0 || topology.to[link] < 0) {
            return;
        }
        try {
            if (links.made[link] == null && shareKindOf(link) && bindLikeEarlier(link, link + 1) > link) {
                return;
            }
            Link given = links.get(link);
            laws[link] = medium.bind(given, nodes.elevation(topology.to[link]) - nodes.elevation(topology.from[link]));
            notePressureLink(link, given);
        } catch (IllegalArgumentException | MissingDataException e) {
            faults.add(e);
        }
    }

    /** Binds a row's kind for all its rows, unless its law depends on where it lies. */
    private boolean shareKindOf(int row) {
        Element kind = links.kinds[links.kindOf[row]];
        if (kind.rise().si() != 0 || kind.carriedFluid(medium.fluid()).density().si() != medium.density()) {
            return false;
        }
        if (kind instanceof Pipe pipe) {
            for (Fitting fitting : pipe.fittings()) {
                if (fitting.equivalentLength().si() != 0) {
                    return false;
                }
            }
        }
        // If the kind has a fault, each of its rows is bound alone, and reports that.
        Link meter = new Link(
                "", "from", "to", kind instanceof Pipe pipe ? pipe.withLength(Length.ofSi(1)) : kind, null, false);
        if (medium.followsPressure(meter)) {
            return false;
        }
        try {
            ofKind[links.kindOf[row]] = medium.bind(meter, 0);
        } catch (IllegalArgumentException | MissingDataException refused) {
            return false;
        }
        return true;
    }

    private void notePressureLink(int link, Link given) {
        if (medium.followsPressure(given)) {
            if (pressureCount == pressureLinks.length) {
                pressureLinks = Arrays.copyOf(pressureLinks, 2 * pressureCount + 16);
            }
            pressureLinks[pressureCount++] = link;
        }
    }
}
