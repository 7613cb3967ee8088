package io.volute.formats.internal.inp;

import io.volute.core.internal.NameIndex;
import io.volute.formats.internal.text.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nodes, links, patterns or curves of a file, in its order and by id. */
final class Entries<T> {
    final List<T> all;

    private final String kind;
    private final NameIndex ids;

    /** Where each id was defined, so that a mention of it is recognized without being decoded. */
    private long[] places;

    Entries(String kind, int expected) {
        this.kind = kind;
        all = new ArrayList<>(expected);
        ids = new NameIndex(expected);
        places = new long[expected + 1];
    }

    /** Adds an entry under the id in a line's first field and returns null, unless an earlier one has it: then returns that one. */
    @Nullable
    T addIfAbsent(String id, Fields line, T entry) {
        int earlier = ids.addIfAbsent(id);
        if (earlier != NameIndex.ABSENT) {
            return all.get(earlier);
        }
        int number = all.size();
        if (number == places.length) {
            places = Arrays.copyOf(places, 2 * number);
        }
        places[number] = line.place(0);
        all.add(entry);
        return null;
    }

    @Nullable
    T named(String id) {
        int number = ids.numberOf(id);
        return number == NameIndex.ABSENT ? null : all.get(number);
    }

    /** The entry that the field names, or null. */
    @Nullable
    T namedIn(Fields line, int field) {
        int likely = ids.numberWithHash(line.hash(field));
        return likely != NameIndex.ABSENT && line.repeats(field, places[likely])
                ? all.get(likely)
                : named(line.text(field, kind));
    }

    /** The same, or else a fault. */
    T find(Fields line, int field) {
        T found = namedIn(line, field);
        if (found == null) {
            throw undefined(line, line.text(field, kind));
        }
        return found;
    }

    /** The fault of a line whose id an earlier one has. */
    Fault repeated(Fields line, int earlierLine) {
        return line.fault(kind + " " + Fault.quote(line.text(0, "id")) + " is also defined on line " + earlierLine);
    }

    private Fault undefined(Fields line, String id) {
        String problem = "the " + kind + " " + Fault.quote(id) + " is not defined";
        for (String other : ids.names()) {
            if (other.equalsIgnoreCase(id)) {
                return line.fault(problem + "; " + Fault.quote(other) + " is, and ids keep their letter case");
            }
        }
        return line.fault(problem);
    }
}
