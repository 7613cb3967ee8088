package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links of a file, in its order. A large model has few kinds of pipe and valve. So each link is a row of numbers with
 * a <i>model</i>, which is the first link whose line ends in the same text. A link becomes an object of its own only when
 * something asks for it.
 */
public final class LinkRows {
    private static final int MODEL_BITS = 12;

    /** A search for a model gives up after so many others, so that no file can make it slow. */
    private static final int MOST_PROBES = 8;

    /** The numbers of each link's nodes. */
    public final int[] from;

    public final int[] to;

    /** Of each pipe, in the file's unit. */
    public final double[] lengths;

    private final Ids ids;
    private final Ids nodeIds;
    private final InpLink[] models;
    private final @Nullable InpLink[] own;

    // A hash table of the models, with the place of each one's text.
    private final @Nullable InpLink[] known = new InpLink[1 << MODEL_BITS];
    private final long[] places = new long[1 << MODEL_BITS];

    LinkRows(int most, Ids nodeIds) {
        this.nodeIds = nodeIds;
        ids = new Ids("link", most);
        from = new int[most];
        to = new int[most];
        lengths = new double[most];
        models = new InpLink[most];
        own = new InpLink[most];
    }

    /** Reads a link's id and its two nodes, and returns its number. */
    int add(Fields line) {
        if (!line.has(0)) {
            throw line.missing(0, "id");
        }
        int inlet = nodeIds.find(line, 1);
        int outlet = nodeIds.find(line, 2);
        if (inlet == outlet) {
            throw loop(line, inlet);
        }
        int number = ids.add(line);
        from[number] = inlet;
        to[number] = outlet;
        return number;
    }

    private Fault loop(Fields line, int node) {
        return line.fault("link " + Fault.quote(line.text(0, "id")) + ": it starts and ends at node "
                + Fault.quote(nodeIds.id(node)));
    }

    /** Gives a row the model whose line has the same text from that field on. False if there is none. */
    boolean takeModel(int number, Fields line, int field) {
        int slot = line.count() > field && line.isPlain() ? slotFor(line, field) : -1;
        InpLink model = slot < 0 ? null : known[slot];
        if (model != null) {
            models[number] = model;
        }
        return model != null;
    }

    /** A link for a row that has no model, to be filled from its line. */
    InpLink start(int number, InpLink.Kind kind) {
        InpLink link = new InpLink(number, ids.id(number), kind, ids.line(number));
        models[number] = link;
        own[number] = link;
        return link;
    }

    /** Makes a link the model of later lines with the same text from that field on. A model never changes. */
    void keepAsModel(InpLink link, Fields line, int field) {
        int slot = line.count() > field && line.isPlain() ? slotFor(line, field) : -1;
        if (slot >= 0) {
            known[slot] = link;
            places[slot] = line.place(field, line.count() - 1);
            lengths[link.number] = link.length;
            own[link.number] = null;
        }
    }

    /** The slot that holds the model of this text, or is free for it; -1 if there is neither. Under another heading, a text means something else. */
    private int slotFor(Fields line, int field) {
        int slot = (line.hashFrom(field) * 0x9e3779b9) >>> (Integer.SIZE - MODEL_BITS);
        int last = line.count() - 1;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            if (known[slot] == null || (line.repeats(field, last, places[slot]) && line.spans(places[slot]))) {
                return slot;
            }
            slot = (slot + 1) & (known.length - 1);
        }
        return -1;
    }

    /** How many links there are. The columns may be longer. */
    public int count() {
        return ids.count();
    }

    /** The ids from one number up to another. */
    public List<String> ids(int first, int end) {
        return ids.between(first, end);
    }

    /** The link that this one is like in all but its id, its ends and its length; null if it is an object of its own. */
    public @Nullable InpLink modelOf(int number) {
        return own[number] == null ? models[number] : null;
    }

    /** The link as an object of its own, which is the same one each time. */
    public InpLink get(int number) {
        InpLink link = own[number];
        if (link == null) {
            link = models[number].copy(number, ids.id(number), ids.line(number), lengths[number]);
            own[number] = link;
        }
        return link;
    }

    /** Every link, as an object of its own. */
    public List<InpLink> all() {
        List<InpLink> all = new ArrayList<>(count());
        for (int number = 0; number < count(); number++) {
            all.add(get(number));
        }
        return all;
    }

    boolean contains(String id) {
        return ids.numberOf(id) != Ids.ABSENT;
    }

    InpLink find(Fields line, int field) {
        return get(ids.find(line, field));
    }
}
