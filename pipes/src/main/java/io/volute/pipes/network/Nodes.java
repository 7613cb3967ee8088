package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.NameIndex;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's nodes by their numbers. Most are plain junctions, with only an elevation and a demand, and those are kept
 * as numbers. Only a builder changes this table, and a network gets a copy.
 */
final class Nodes {
    private int count;
    private double[] elevations = new double[0];
    private double[] demands = new double[0];

    /** Null for a plain junction. */
    private @Nullable Node[] details = new Node[0];

    /** The numbers of the others, found when first asked for. */
    private volatile int @Nullable [] notPlain;

    /** Empty until the network is built. */
    private final NameIndex names;

    Nodes(NameIndex names) {
        this.names = names;
    }

    /** A table that can be changed without changing this one. */
    Nodes copy() {
        return copy(names);
    }

    Nodes copy(NameIndex allNames) {
        Nodes copy = new Nodes(allNames);
        copy.count = count;
        copy.elevations = Arrays.copyOf(elevations, count);
        copy.demands = Arrays.copyOf(demands, count);
        copy.details = Arrays.copyOf(details, count);
        copy.notPlain = notPlain;
        return copy;
    }

    void add(Node node) {
        makeRoom(1);
        set(count++, node);
    }

    /** Adds plain junctions, or nothing if it throws. */
    void addJunctions(Names all, List<String> moreNames, double[] moreElevations, double[] moreDemands) {
        int more = moreElevations.length;
        makeRoom(more);
        System.arraycopy(moreElevations, 0, elevations, count, more);
        System.arraycopy(moreDemands, 0, demands, count, more);
        double[] heights = elevations;
        double[] drawn = demands;
        for (int number = count, end = count + more; number < end; number++) {
            // Only a finite number times zero is zero.
            if (heights[number] * 0 != drawn[number] * 0) {
                throw notFinite(moreNames.get(number - count), heights[number], drawn[number]);
            }
        }
        all.addAll(moreNames);
        count += more;
    }

    private static ArgumentException notFinite(String junction, double elevation, double demand) {
        String name = Double.isFinite(elevation) ? "demand" : "elevation";
        return Checks.within(
                "junction",
                junction,
                ArgumentException.of(
                        name, name + " must be finite, but is " + (Double.isFinite(elevation) ? demand : elevation)));
    }

    private void makeRoom(int more) {
        if (count + more > elevations.length) {
            int room = count + more + count / 2 + 64;
            elevations = Arrays.copyOf(elevations, room);
            demands = Arrays.copyOf(demands, room);
            details = Arrays.copyOf(details, room);
        }
    }

    /** Replaces a node with one of the same name. */
    void set(int number, Node node) {
        Node detail = node instanceof Node.Junction junction && junction.isPlain() ? null : node;
        if ((detail == null) != (details[number] == null)) {
            notPlain = null;
        }
        details[number] = detail;
        elevations[number] = node.elevation();
        demands[number] = node instanceof Node.Junction junction ? junction.demand() : 0;
    }

    /** In kg/s. Refuses a node that is no junction, or that can have no demand. */
    void setDemand(int number, double demand) {
        Node node = details[number];
        if (node == null) {
            demands[number] = Checks.finite("demand", demand);
        } else {
            set(number, node.asJunction().withDemand(demand));
        }
    }

    int count() {
        return count;
    }

    Node get(int number) {
        Node node = details[number];
        return node != null
                ? node
                : new Node.Junction(names.name(number), elevations[number] + 0.0, demands[number] + 0.0);
    }

    /** The node, or null if it is a plain junction. */
    @Nullable
    Node unlessPlain(int number) {
        return details[number];
    }

    /** The numbers of the nodes that are not plain junctions, in ascending order. Do not change the array. */
    int[] notPlain() {
        int[] numbers = notPlain;
        if (numbers == null) {
            numbers = new int[16];
            int found = 0;
            @Nullable Node[] all = details;
            for (int number = 0; number < all.length; number++) {
                if (all[number] != null) {
                    numbers = found < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * found);
                    numbers[found++] = number;
                }
            }
            numbers = Arrays.copyOf(numbers, found);
            notPlain = numbers;
        }
        return numbers;
    }

    /** Whether each node has a fixed head. */
    boolean[] fixed() {
        boolean[] fixed = new boolean[count];
        for (int number : notPlain()) {
            fixed[number] = !isJunction(number);
        }
        return fixed;
    }

    String name(int number) {
        return names.name(number);
    }

    boolean isJunction(int number) {
        return details[number] == null || details[number] instanceof Node.Junction;
    }

    /** In m. */
    double elevation(int number) {
        return elevations[number];
    }

    /** In kg/s; zero unless it is a junction. */
    double demand(int number) {
        return demands[number];
    }

    /** A copy of all of those. */
    double[] demands() {
        return Arrays.copyOf(demands, count);
    }

    List<Node> toList() {
        Node[] all = new Node[count];
        Arrays.setAll(all, this::get);
        return Arrays.asList(all);
    }
}
