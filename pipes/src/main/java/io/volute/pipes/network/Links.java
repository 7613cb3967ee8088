package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Checks;
import io.volute.core.units.Length;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's links by their numbers. A link that was given in a table stays a <i>row</i> until something asks for it: the
 * number of its kind, and a length. A network never changes its own table, but only a copy.
 */
final class Links {
    /** Null for a row that nothing has asked for. Two threads may both fill an entry, since a link is immutable. */
    final @Nullable Link[] made;

    /** The element of each kind of row, which for a pipe is at any length. */
    final Element[] kinds;

    // By the number of a row; other entries mean nothing.
    final int[] kindOf;
    final double[] lengths;

    private final Topology topology;

    /** Keeps the arrays. */
    Links(Topology topology, @Nullable Link[] made, Element[] kinds, int[] kindOf, double[] lengths) {
        this.topology = topology;
        this.made = made;
        this.kinds = kinds;
        this.kindOf = kindOf;
        this.lengths = lengths;
    }

    /** A table that can be changed without changing this one. */
    Links copy() {
        return new Links(topology, made.clone(), kinds, kindOf, lengths);
    }

    /** Replaces a link with one of the same name and ends. */
    void set(int number, Link link) {
        made[number] = link;
    }

    int count() {
        return made.length;
    }

    Link get(int number) {
        Link link = made[number];
        if (link == null) {
            link = ofRow(number);
            made[number] = link;
        }
        return link;
    }

    private Link ofRow(int row) {
        Element kind = kinds[kindOf[row]];
        return new Link(
                name(row),
                topology.nodeNames.get(topology.from[row]),
                topology.nodeNames.get(topology.to[row]),
                kind instanceof Pipe pipe ? pipeOfRow(row, pipe) : kind,
                null,
                false);
    }

    private Pipe pipeOfRow(int row, Pipe kind) {
        try {
            return kind.withLength(Length.ofSi(lengths[row]));
        } catch (ArgumentException tooSteep) {
            throw Checks.within("link", name(row), tooSteep);
        }
    }

    String name(int number) {
        return topology.linkNames.get(number);
    }

    boolean isClosed(int number) {
        Link link = made[number];
        return link != null && link.closed();
    }

    List<Link> toList() {
        Link[] all = new Link[made.length];
        Arrays.setAll(all, this::get);
        return Arrays.asList(all);
    }
}
