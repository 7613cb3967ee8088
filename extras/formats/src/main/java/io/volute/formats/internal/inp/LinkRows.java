package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links of a file, in its order. A large model has few kinds of pipe and valve. So each link is a row of numbers with
 * a <i>model</i>, which is the first link whose line ends in the same fields. A link becomes an object of its own only when
 * something asks for it.
 */
public final class LinkRows {
    private static final int MODEL_BITS = 12;

    /** A search for a model gives up after so many others, so that no file can make it slow. */
    private static final int MOST_PROBES = 8;

    private static final long MIXER = 0x9e3779b97f4a7c15L;

    /** The numbers of each link's nodes. */
    public final int[] from;

    public final int[] to;

    /** Of each pipe, in the file's unit. */
    public final double[] lengths;

    /** The place of each link's model in {@link #models}. */
    public final int[] modelOf;

    /** Each as its line gave it; they never change. */
    public final List<InpLink> models = new ArrayList<>();

    /** The links that are objects of their own, and so may differ from their models. */
    public final BitSet asked = new BitSet();

    private final Ids ids;
    private final Ids nodeIds;
    private final @Nullable InpLink[] own;

    // A hash table of the models: the low and the high bits of four fields, then the number of the first; and its
    // place.
    private final long[][] keys = new long[1 << MODEL_BITS][];
    private final int[] places = new int[1 << MODEL_BITS];
    private int freeSlot;

    LinkRows(int most, Ids nodeIds) {
        this.nodeIds = nodeIds;
        ids = new Ids("link", most);
        from = new int[most];
        to = new int[most];
        lengths = new double[most];
        modelOf = new int[most];
        own = new InpLink[most];
    }

    /** Reads the id and the two nodes of a line that has at least three fields, and returns its number. */
    int add(Fields line) {
        // The two lookups of a sound line, without the calls that would explain a fault.
        int inlet = nodeIds.index.numberOfPacked(line.hashes[1], line.highs[1], line.lows[1]);
        int outlet = nodeIds.index.numberOfPacked(line.hashes[2], line.highs[2], line.lows[2]);
        if (inlet == Ids.ABSENT || outlet == Ids.ABSENT || inlet == outlet) {
            line.require(0, "id");
            inlet = nodeIds.find(line, 1);
            outlet = nodeIds.find(line, 2);
            if (inlet == outlet) {
                throw loop(line, inlet);
            }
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

    /**
     * Gives a row the model whose line has the same fields from that one on. False if there is none. The usual four fields
     * are compared without a loop, which a new JVM would spend long on compiling.
     */
    boolean takeModel(int number, Fields line, int first) {
        long[] highs = line.highs;
        long[] lows = line.lows;
        freeSlot = -1;
        if (line.lastUnpacked >= first || (line.count != first + 4 && !line.padTo(first + 4))) {
            return false;
        }
        long mixed =
                (((lows[first] * MIXER + lows[first + 1]) * MIXER + lows[first + 2]) * MIXER + lows[first + 3]) * MIXER;
        int slot = (int) (mixed >>> (Long.SIZE - MODEL_BITS));
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            long[] key = keys[slot];
            if (key == null) {
                freeSlot = slot;
                return false;
            }
            long lowsDiffer = (key[0] ^ lows[first])
                    | (key[1] ^ lows[first + 1])
                    | (key[2] ^ lows[first + 2])
                    | (key[3] ^ lows[first + 3]);
            long highsDiffer = (key[4] ^ highs[first])
                    | (key[5] ^ highs[first + 1])
                    | (key[6] ^ highs[first + 2])
                    | (key[7] ^ highs[first + 3]);
            // The place of the first field tells a pipe from a valve.
            if ((lowsDiffer | highsDiffer | (key[8] ^ first)) == 0) {
                modelOf[number] = places[slot];
                return true;
            }
            slot = (slot + 1) & (keys.length - 1);
        }
        return false;
    }

    /** A new model for a row, to be filled from its line. */
    InpLink startModel(int number, InpLink.Kind kind) {
        InpLink link = new InpLink(number, ids.id(number), kind, ids.line(number));
        modelOf[number] = models.size();
        models.add(link);
        return link;
    }

    /** After {@link #takeModel} has found none: lets later lines take this one, unless its line needs a note. */
    void offer(InpLink model, Fields line, int first) {
        lengths[model.number] = model.length;
        if (freeSlot >= 0 && line.oddLine != line.line) {
            long[] key = new long[9];
            System.arraycopy(line.lows, first, key, 0, 4);
            System.arraycopy(line.highs, first, key, 4, 4);
            key[8] = first;
            keys[freeSlot] = key;
            places[freeSlot] = modelOf[model.number];
        }
    }

    /** How many links there are. The columns may be longer. */
    public int count() {
        return ids.count;
    }

    /** The ids from one number up to another. */
    public List<String> ids(int first, int end) {
        return ids.between(first, end);
    }

    /** The link as an object of its own, which is the same one each time. */
    public InpLink get(int number) {
        InpLink link = own[number];
        if (link == null) {
            link = models.get(modelOf[number]).copy(number, ids.id(number), ids.line(number), lengths[number]);
            asked.set(number);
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
