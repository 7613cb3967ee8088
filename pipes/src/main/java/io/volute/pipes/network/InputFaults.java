package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Gathers what is wrong with the parts of a network, so that one exception names it all. */
final class InputFaults {
    private static final int MOST_LISTED = 50;

    private final List<RuntimeException> listed = new ArrayList<>();
    private int count;

    void add(RuntimeException fault) {
        if (++count <= MOST_LISTED) {
            listed.add(fault);
        }
    }

    /** Runs a step, and notes its refusal instead of throwing it. */
    void attempt(Runnable step) {
        try {
            step.run();
        } catch (IllegalArgumentException | MissingDataException e) {
            add(e);
        }
    }

    /** Throws the only fault as it is. Several become one of the first's type, which holds them as suppressed. */
    void throwIfAny() {
        if (count > 0) {
            throw count == 1 ? listed.get(0) : combined();
        }
    }

    private RuntimeException combined() {
        String heading = "the network has " + count + " faults" + (count > MOST_LISTED ? ", among them" : "") + ":\n  ";
        RuntimeException all;
        if (listed.get(0) instanceof OutOfRangeException first) {
            // This type ends with its own message, so the first fault is listed last.
            all = first.withPrefix(heading + messagesFrom(1) + "\n  ");
        } else if (listed.get(0) instanceof MissingDataException) {
            all = new MissingDataException(heading + messagesFrom(0));
        } else {
            all = ArgumentException.of("network", heading + messagesFrom(0));
        }
        listed.forEach(all::addSuppressed);
        return all;
    }

    private String messagesFrom(int first) {
        StringJoiner lines = new StringJoiner("\n  ");
        listed.subList(first, listed.size()).forEach(fault -> lines.add(fault.getMessage()));
        return lines.toString();
    }
}
