package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Checks;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.internal.graph.Topology;
import io.volute.pipes.network.internal.solver.LinkLaw;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Binds all the links of a new network to its fluid. Rows with the same element share its law, and pipes that differ in
 * length alone share the law of one meter. Each law is exactly the one that its link would get alone.
 */
final class Binding {
    private static final Length METER = Length.ofSi(1);

    /** Null for a link with a fault. */
    final LinkLaw[] laws;

    private final Medium medium;
    private final Topology topology;
    private final Nodes nodes;
    private final Links links;
    private final InputFaults faults;
    private final IdentityHashMap<Element, LinkLaw> shared = new IdentityHashMap<>(256);
    private final double[] scratch = new double[2];
    private int[] pressureLinks = new int[0];
    private int pressureCount;

    Binding(Medium medium, Topology topology, Nodes nodes, Links links, InputFaults faults) {
        this.medium = medium;
        this.topology = topology;
        this.nodes = nodes;
        this.links = links;
        this.faults = faults;
        laws = new LinkLaw[links.count()];
        for (int link = 0; link < laws.length; link++) {
            if (!bindLikeEarlier(link)) {
                bindOrReport(link);
            }
        }
    }

    /** The links whose loss depends on the pressure. */
    int[] pressureLinks() {
        return Arrays.copyOf(pressureLinks, pressureCount);
    }

    private boolean bindLikeEarlier(int link) {
        if (links.unlessRow(link) != null) {
            return false;
        }
        Element element = links.elementOfRow(link);
        LinkLaw law = shared.get(element);
        if (law != null && element instanceof Pipe) {
            law = law.atLength(links.lengthOfRow(link), scratch);
        }
        if (law != null) {
            laws[link] = law;
        }
        return law != null;
    }

    private void bindOrReport(int link) {
        if (topology.from[link] < 0 || topology.to[link] < 0) {
            return;
        }
        try {
            if (links.unlessRow(link) == null && share(link) && bindLikeEarlier(link)) {
                return;
            }
            Link given = linkOrNull(link);
            if (given != null) {
                laws[link] =
                        medium.bind(given, nodes.elevation(topology.to[link]) - nodes.elevation(topology.from[link]));
                notePressureLink(link, given);
            }
        } catch (IllegalArgumentException | MissingDataException e) {
            faults.add(e);
        }
    }

    /** Binds a row's element for all rows that have it, unless its law depends on where it lies. */
    private boolean share(int row) {
        Element element = links.elementOfRow(row);
        if (element.rise().si() != 0
                || element.carriedFluid(medium.fluid()).density().si() != medium.density()) {
            return false;
        }
        if (element instanceof Pipe pipe) {
            for (Fitting fitting : pipe.fittings()) {
                if (fitting.equivalentLength().si() != 0) {
                    return false;
                }
            }
        }
        Link sample = links.withElement(row, element instanceof Pipe pipe ? pipe.withLength(METER) : element);
        if (medium.followsPressure(sample)) {
            return false;
        }
        shared.put(element, medium.bind(sample, 0));
        return true;
    }

    /** Null if it is a row whose length is impossible. */
    private @Nullable Link linkOrNull(int link) {
        try {
            return links.get(link);
        } catch (ArgumentException e) {
            faults.add(Checks.within("link", links.name(link), e));
            return null;
        }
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
