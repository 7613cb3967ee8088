package io.volute.formats.internal.inp;

import io.volute.core.internal.NameIndex;
import io.volute.formats.internal.text.Fault;
import java.util.Arrays;
import java.util.List;

/** Numbers the nodes, links, patterns or curves of a file in its order, and finds them by id. */
final class Ids {
    static final int ABSENT = NameIndex.ABSENT;

    private final String kind;
    final NameIndex index;
    private int[] lines;
    int count;

    Ids(String kind, int expected) {
        this.kind = kind;
        index = new NameIndex(expected);
        lines = new int[expected + 1];
    }

    /** Returns the number of the id in a line's first field, which must be new. */
    int add(Fields line) {
        if (!index.addPacked(line.hashes[0], line.highs[0], line.lows[0])) {
            addDecoded(line);
        }
        if (count == lines.length) {
            lines = Arrays.copyOf(lines, 2 * count);
        }
        lines[count] = line.line;
        return count++;
    }

    private void addDecoded(Fields line) {
        int earlier = index.addIfAbsent(line.text(0, "id"));
        if (earlier != ABSENT) {
            throw repeated(line, earlier);
        }
    }

    String id(int number) {
        return index.name(number);
    }

    List<String> between(int from, int to) {
        return index.names(from, to);
    }

    /** Where the file defines it. */
    int line(int number) {
        return lines[number];
    }

    /** The number of an id, or {@link #ABSENT}. */
    int numberOf(String id) {
        return index.numberOf(id);
    }

    /** The number of the id in a field, or {@link #ABSENT}. */
    int numberIn(Fields line, int field) {
        int found = field < line.count
                ? index.numberOfPacked(line.hashes[field], line.highs[field], line.lows[field])
                : ABSENT;
        return found != ABSENT ? found : numberOf(line.text(field, kind));
    }

    /** The same, or else a fault. */
    int find(Fields line, int field) {
        int found = numberIn(line, field);
        if (found == ABSENT) {
            throw undefined(line, field);
        }
        return found;
    }

    private Fault repeated(Fields line, int earlier) {
        return line.fault(kind + " " + Fault.quote(line.text(0, "id")) + " is also defined on line " + lines[earlier]);
    }

    private Fault undefined(Fields line, int field) {
        String id = line.text(field, kind);
        String problem = "the " + kind + " " + Fault.quote(id) + " is not defined";
        for (String other : index.names(0, count)) {
            if (other.equalsIgnoreCase(id)) {
                return line.fault(problem + "; " + Fault.quote(other) + " is, and ids keep their letter case");
            }
        }
        return line.fault(problem);
    }
}
