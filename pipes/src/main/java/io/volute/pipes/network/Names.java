package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.internal.NameIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names of a builder's nodes or links, in order. Names that come from one finished index, such as a file reader's,
 * need not be indexed again.
 */
final class Names {
    private final List<String> given = new ArrayList<>();

    /** While all the names so far are the first ones of an index: that index, and how many they are. */
    private @Nullable NameIndex source;

    private int followed;

    void add(String name) {
        if (source != null && followed < source.size() && source.name(followed).equals(name)) {
            followed++;
        } else {
            leaveSource();
            given.add(name);
        }
    }

    void addAll(List<String> names) {
        if (names instanceof NameIndex.Range range
                && given.isEmpty()
                && range.from == followed
                && (source == null || source == range.index)) {
            source = range.index;
            followed += range.size();
        } else {
            List<String> checked = new ArrayList<>(names);
            if (checked.contains(null)) {
                throw new NullPointerException("names[" + checked.indexOf(null) + "]");
            }
            leaveSource();
            given.addAll(checked);
        }
    }

    private void leaveSource() {
        if (source != null) {
            given.addAll(source.names(0, followed));
            source = null;
            followed = 0;
        }
    }

    /** Reports each repeated name as a fault. */
    NameIndex index(String kind, InputFaults faults) {
        if (source != null && followed == source.size()) {
            return source;
        }
        leaveSource();
        NameIndex index = new NameIndex(given.size());
        for (String name : given) {
            if (index.addIfAbsent(name) != NameIndex.ABSENT) {
                faults.add(ArgumentException.of("name", "two " + kind + " are named \"" + name + "\"")
                        .withPart(name));
                // A placeholder keeps the later numbers right, for the checks that follow.
                String placeholder = name + " (number " + index.size() + ")";
                while (index.addIfAbsent(placeholder) != NameIndex.ABSENT) {
                    placeholder += "'";
                }
            }
        }
        return index;
    }
}
