package io.volute.surge;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the elements that a name means: all those of a link, or else those under an element's own name. */
final class Targets {
    private final Network network;
    private final Set<String> linkNames;
    private final Map<String, Part> links = new HashMap<>();
    private @Nullable Map<String, List<Part>> named;

    Targets(Network network) {
        this.network = network;
        linkNames = new HashSet<>(network.links());
    }

    Part link(String name) {
        return links.computeIfAbsent(name, link -> Part.ofLink(network, link));
    }

    boolean isLink(String name) {
        return linkNames.contains(name);
    }

    /** Whether a name means that part, among others. */
    boolean means(String name, Part part) {
        return isLink(name) ? part.link().equals(name) : part.names.contains(name);
    }

    /** What a table gives a part, under the innermost of its names that the table has. */
    <T> Optional<T> lookUp(Map<String, T> table, Part part) {
        for (int i = part.names.size() - 1; i >= 0; i--) {
            String name = part.names.get(i);
            if (table.containsKey(name) && means(name, part)) {
                return Optional.of(table.get(name));
            }
        }
        return Optional.empty();
    }

    private List<Part> leaves(String name) {
        if (isLink(Objects.requireNonNull(name, "name"))) {
            return link(name).leaves().toList();
        }
        Map<String, List<Part>> index = named;
        if (index == null) {
            index = new HashMap<>();
            for (String link : network.links()) {
                for (Part leaf : link(link).leaves().toList()) {
                    for (String own : new HashSet<>(leaf.names.subList(1, leaf.names.size()))) {
                        index.computeIfAbsent(own, key -> new ArrayList<>()).add(leaf);
                    }
                }
            }
            named = index;
        }
        List<Part> found = index.get(name);
        if (found == null) {
            throw ArgumentException.of("name", "the network has no link or named element \"" + name + "\"");
        }
        return found;
    }

    List<Part> pipes(String name) {
        return some(name, Part::isPipe, "pipe");
    }

    List<Part> pumps(String name) {
        return some(name, Part::isPump, "pump");
    }

    /** The pumps that follow a ramp. One of fixed speed does so only if the name means no other kind. */
    List<Part> rampedPumps(String name) {
        List<Part> all = pumps(name);
        List<Part> driven = all.stream().filter(pump -> !pump.isFixedSpeed).toList();
        return driven.isEmpty() ? all : driven;
    }

    /** The one {@link Valve}, or else the one loss that stands alone under that name. */
    Part valve(String name) {
        List<Part> leaves = leaves(name);
        if (leaves.size() == 1 && isPlainLoss(leaves.get(0))) {
            return leaves.get(0);
        }
        List<Part> valves = some(name, part -> part.bare instanceof Valve && part.regulator == null, "valve");
        if (valves.size() > 1) {
            throw ArgumentException.of(
                    "valve",
                    "\"" + name + "\" holds " + valves.size() + " valves; give the one that moves a name of its own");
        }
        return valves.get(0);
    }

    private static boolean isPlainLoss(Part part) {
        if (part.regulator != null
                || part.isPump()
                || part.bare.length().si() > 0
                || part.bare.rise().si() != 0) {
            return false;
        }
        Characteristic bound = part.bare.characteristic(part.fluid);
        double[] atRest = new double[2];
        double[] flowing = new double[2];
        bound.linearize(0, atRest);
        bound.linearize(1, flowing);
        return atRest[0] == 0 && flowing[0] > 0;
    }

    private List<Part> some(String name, Predicate<Part> kind, String what) {
        List<Part> found = leaves(name).stream().filter(kind).toList();
        if (found.isEmpty()) {
            throw ArgumentException.of("name", "\"" + name + "\" holds no " + what);
        }
        return found;
    }
}
