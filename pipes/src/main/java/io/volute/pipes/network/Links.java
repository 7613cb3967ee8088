package io.volute.pipes.network;

import io.volute.core.circuit.Element;
import io.volute.core.units.Length;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network's links by their numbers. A link that was given in a table stays a <i>row</i> of numbers until something
 * asks for it. Only a builder changes this table, and a network gets a copy.
 */
final class Links {
    private int count;

    /** Null for a row that nothing has asked for. Two threads may both fill an entry, since a link is immutable. */
    private @Nullable Link[] links = new Link[0];

    // Of the rows; empty if there are none. Copies share these, because a row never changes.
    private String[] names = new String[0];
    private int[] from = new int[0];
    private int[] to = new int[0];
    private Element[] elements = new Element[0];
    private double[] lengths = new double[0];

    /** Gives the names of the rows' ends. */
    private final Nodes nodes;

    Links(Nodes nodes) {
        this.nodes = nodes;
    }

    /** A table that can be changed without changing this one, between nodes of the same names. */
    Links copy(Nodes between) {
        Links copy = new Links(between);
        copy.count = count;
        copy.links = Arrays.copyOf(links, count);
        copy.names = names;
        copy.from = from;
        copy.to = to;
        copy.elements = elements;
        copy.lengths = lengths;
        return copy;
    }

    Links copy() {
        return copy(nodes);
    }

    void add(Link link) {
        if (count == links.length) {
            links = Arrays.copyOf(links, count + count / 2 + 64);
        }
        links[count++] = link;
    }

    /** Adds open links without regulators. Their ends are checked by {@link #addTo}, and their lengths when they are bound. */
    void addRows(String[] moreNames, int[] moreFrom, int[] moreTo, Element[] moreElements, double[] moreLengths) {
        int more = moreNames.length;
        if (count + more > names.length) {
            int room = count + more + count / 2 + 64;
            names = Arrays.copyOf(names, room);
            from = Arrays.copyOf(from, room);
            to = Arrays.copyOf(to, room);
            elements = Arrays.copyOf(elements, room);
            lengths = Arrays.copyOf(lengths, room);
        }
        links = links.length >= names.length ? links : Arrays.copyOf(links, names.length);
        System.arraycopy(moreNames, 0, names, count, more);
        System.arraycopy(moreFrom, 0, from, count, more);
        System.arraycopy(moreTo, 0, to, count, more);
        System.arraycopy(moreElements, 0, elements, count, more);
        System.arraycopy(moreLengths, 0, lengths, count, more);
        count += more;
    }

    /** Replaces a link with one of the same name and ends. */
    void set(int number, Link link) {
        links[number] = link;
    }

    void addTo(Topology.Builder topology) {
        for (int number = 0; number < count; number++) {
            addTo(topology, number);
        }
    }

    private void addTo(Topology.Builder topology, int number) {
        Link link = links[number];
        if (link == null) {
            topology.addLink(names[number], from[number], to[number]);
        } else {
            topology.addLink(link.name(), link.from(), link.to());
        }
    }

    int count() {
        return count;
    }

    Link get(int number) {
        Link link = links[number];
        if (link == null) {
            Element element = elements[number];
            link = withElement(
                    number, element instanceof Pipe pipe ? pipe.withLength(Length.ofSi(lengths[number])) : element);
            links[number] = link;
        }
        return link;
    }

    /** A row's name and ends around any element. */
    Link withElement(int row, Element element) {
        return new Link(names[row], nodes.name(from[row]), nodes.name(to[row]), element, null, false);
    }

    /** The link, or null if it is still a row. */
    @Nullable
    Link unlessRow(int number) {
        return links[number];
    }

    /** A row's element as it was given, which for a pipe is at any length. */
    Element elementOfRow(int row) {
        return Objects.requireNonNull(elements[row], "element");
    }

    /** In m, if the row is a pipe. */
    double lengthOfRow(int row) {
        return lengths[row];
    }

    String name(int number) {
        Link link = links[number];
        return link == null ? names[number] : link.name();
    }

    boolean isClosed(int number) {
        Link link = links[number];
        return link != null && link.closed();
    }

    List<Link> toList() {
        Link[] all = new Link[count];
        Arrays.setAll(all, this::get);
        return Arrays.asList(all);
    }
}
