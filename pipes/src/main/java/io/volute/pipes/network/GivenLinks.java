package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Checks;
import io.volute.core.internal.NameIndex;
import io.volute.core.internal.Text;
import io.volute.core.units.Length;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The links that a builder has been given, singly or as the rows of tables, before their ends are known to exist. */
final class GivenLinks {
    private static final double SAME_LENGTH = 1e-9;

    private final Names names = new Names();
    private final List<Element> kinds = new ArrayList<>();
    private int count;

    /** Null for a row. */
    private @Nullable Link[] links = new Link[0];

    // By the number of a row. They end with the last row, or a little after it.
    private int[] from = new int[0];
    private int[] to = new int[0];
    private int[] kindOf = new int[0];
    private double[] lengths = new double[0];

    void add(Link link) {
        if (count == links.length) {
            links = Arrays.copyOf(links, count + count / 2 + 64);
        }
        names.add(link.name());
        links[count++] = link;
    }

    /** Adds nothing if it throws. */
    void addRows(
            List<String> moreNames,
            int[] moreFrom,
            int[] moreTo,
            List<Element> moreKinds,
            int[] moreKindOf,
            double[] moreLengths) {
        int more = moreFrom.length;
        makeRoom(count + more);
        boolean[] isPipe = new boolean[moreKinds.size()];
        for (int kind = 0; kind < isPipe.length; kind++) {
            isPipe[kind] = Objects.requireNonNull(moreKinds.get(kind), "a kind") instanceof Pipe;
        }
        System.arraycopy(moreFrom, 0, from, count, more);
        System.arraycopy(moreTo, 0, to, count, more);
        System.arraycopy(moreKindOf, 0, kindOf, count, more);
        System.arraycopy(moreLengths, 0, lengths, count, more);
        int[] numbers = kindOf;
        double[] meters = lengths;
        for (int row = count, end = count + more, earlier = kinds.size(); row < end; row++) {
            int kind = numbers[row];
            if (kind < 0
                    || kind >= isPipe.length
                    || (isPipe[kind] ? !(meters[row] > 0 && meters[row] <= Double.MAX_VALUE) : meters[row] != 0)) {
                checkRow(moreNames, row - count, moreKinds, kind, meters[row]);
            }
            numbers[row] = earlier + kind;
        }
        names.addAll(moreNames);
        kinds.addAll(moreKinds);
        count += more;
    }

    private static void checkRow(List<String> links, int row, List<Element> kinds, int kind, double length) {
        try {
            if (kind < 0 || kind >= kinds.size()) {
                throw ArgumentException.of(
                        "kindOfLink",
                        "there is no kind " + kind + "; the " + kinds.size() + " kinds are numbered from 0");
            }
            if (kinds.get(kind) instanceof Pipe) {
                Checks.positive("length", length);
                return;
            }
            // To use its pipe at another length than the row's would give a plausible but wrong loss.
            Length own = kinds.get(kind).length();
            if (own.si() > 0 && !(Math.abs(length - own.si()) <= SAME_LENGTH * own.si())) {
                throw ArgumentException.of(
                        "length",
                        "the length is " + Text.number(length) + " m, but its kind is not a plain Pipe and stays " + own
                                + " long; give the link a kind of its own at that length, or 0 to take the kind as it is");
            }
        } catch (ArgumentException refusal) {
            throw Checks.within("link", links.get(row), refusal);
        }
    }

    private void makeRoom(int needed) {
        if (needed > from.length) {
            int room = needed + count / 2 + 64;
            from = Arrays.copyOf(from, room);
            to = Arrays.copyOf(to, room);
            kindOf = Arrays.copyOf(kindOf, room);
            lengths = Arrays.copyOf(lengths, room);
        }
        links = links.length >= from.length ? links : Arrays.copyOf(links, from.length);
    }

    /** Reports each repeated or unknown name as a fault. A link with an unknown end has -1 for it. */
    Topology joining(NameIndex nodes, boolean[] fixed, InputFaults faults) {
        NameIndex index = names.index("links", faults);
        int[] inlets = Arrays.copyOf(from, count);
        int[] outlets = Arrays.copyOf(to, count);
        @Nullable Link[] single = links;
        int last = fixed.length - 1;
        for (int number = 0; number < inlets.length; number++) {
            Link link = single[number];
            int inlet = inlets[number];
            int outlet = outlets[number];
            if (link != null) {
                inlets[number] = end(link, link.from(), nodes, faults);
                outlets[number] = end(link, link.to(), nodes, faults);
            } else if ((inlet | outlet | (last - inlet) | (last - outlet)) < 0 || inlet == outlet) {
                faults.add(badEnds(index.name(number), inlet, outlet, last));
                inlets[number] = NameIndex.ABSENT;
            }
        }
        return new Topology(nodes, index, fixed, inlets, outlets);
    }

    private static int end(Link link, String node, NameIndex nodes, InputFaults faults) {
        int number = nodes.numberOf(node);
        if (number == NameIndex.ABSENT) {
            faults.add(unknownEnd(link.name(), node));
        }
        return number;
    }

    private static ArgumentException unknownEnd(String link, String node) {
        return ArgumentException.of(
                        "node", "link \"" + link + "\" joins \"" + node + "\", but there is no node of that name")
                .withPart(link);
    }

    private static ArgumentException badEnds(String link, int inlet, int outlet, int last) {
        return ArgumentException.of(
                        "node",
                        "link \"" + link + "\" joins nodes " + inlet + " and " + outlet
                                + ", but must join two different nodes from 0 to " + last)
                .withPart(link);
    }

    /** The links so far. It shares the columns, since a row never changes. */
    Links toTable(Topology topology) {
        return new Links(topology, Arrays.copyOf(links, count), kinds.toArray(new Element[0]), kindOf, lengths);
    }
}
