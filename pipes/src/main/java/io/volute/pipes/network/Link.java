package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A link as it was given. With a regulator, the element is that valve wide open. */
record Link(
        String name,
        String from,
        String to,
        Element element,
        @Nullable Regulator regulator,
        boolean closed) implements Serializable {
    Link {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(element, "element");
        if (from.equals(Objects.requireNonNull(to, "to"))) {
            throw loop(name, from);
        }
    }

    private static ArgumentException loop(String name, String node) {
        return ArgumentException.of("to", "link \"" + name + "\" starts and ends at node \"" + node + "\"")
                .withPart(name);
    }

    Link with(Element otherElement, @Nullable Regulator otherRegulator) {
        return new Link(name, from, to, otherElement, otherRegulator, closed);
    }

    Link withClosed(boolean isClosed) {
        return new Link(name, from, to, element, regulator, isClosed);
    }
}
