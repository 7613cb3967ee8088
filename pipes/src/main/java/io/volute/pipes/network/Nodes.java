package io.volute.pipes.network;

import io.volute.core.internal.Checks;
import io.volute.pipes.network.internal.graph.Topology;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's nodes by their numbers. Most are plain junctions, with only an elevation and a demand, and those are kept
 * as numbers. Only a builder changes this table, and a network gets a copy.
 */
final class Nodes {
    private int count;
    private String[] names;
    private double[] elevations;
    private double[] demands;

    /** Null for a plain junction. */
    private @Nullable Node[] details;

    Nodes() {
        this(0, new String[0], new double[0], new double[0], new Node[0]);
    }

    private Nodes(int count, String[] names, double[] elevations, double[] demands, @Nullable Node[] details) {
        this.count = count;
        this.names = names;
        this.elevations = elevations;
        this.demands = demands;
        this.details = details;
    }

    /** A table that can be changed without changing this one. A name never changes, so the names are shared. */
    Nodes copy() {
        return new Nodes(
                count,
                names,
                Arrays.copyOf(elevations, count),
                Arrays.copyOf(demands, count),
                Arrays.copyOf(details, count));
    }

    void add(Node node) {
        makeRoom(1);
        names[count] = node.name();
        set(count++, node);
    }

    /** Adds plain junctions. Their numbers are checked by {@link #addTo}. */
    void addJunctions(String[] moreNames, double[] moreElevations, double[] moreDemands) {
        makeRoom(moreNames.length);
        System.arraycopy(moreNames, 0, names, count, moreNames.length);
        System.arraycopy(moreElevations, 0, elevations, count, moreNames.length);
        System.arraycopy(moreDemands, 0, demands, count, moreNames.length);
        count += moreNames.length;
    }

    private void makeRoom(int more) {
        if (count + more > elevations.length) {
            int room = count + more + count / 2 + 64;
            names = Arrays.copyOf(names, room);
            elevations = Arrays.copyOf(elevations, room);
            demands = Arrays.copyOf(demands, room);
            details = Arrays.copyOf(details, room);
        }
    }

    /** Replaces a node with one of the same name. */
    void set(int number, Node node) {
        elevations[number] = node.elevation();
        if (node instanceof Node.Junction junction) {
            demands[number] = junction.demand();
            details[number] = junction.isPlain() ? null : junction;
        } else {
            demands[number] = 0;
            details[number] = node;
        }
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

    void addTo(Topology.Builder topology, InputFaults faults) {
        for (int number = 0; number < count; number++) {
            addTo(topology, number, faults);
        }
    }

    private void addTo(Topology.Builder topology, int number, InputFaults faults) {
        topology.addNode(names[number], !isJunction(number));
        // A number times zero is NaN unless the number is finite.
        if (elevations[number] * 0 != demands[number] * 0) {
            faults.attemptIn("junction", names[number], () -> get(number));
            elevations[number] = 0;
            demands[number] = 0;
        }
    }

    int count() {
        return count;
    }

    Node get(int number) {
        Node node = details[number];
        return node != null ? node : new Node.Junction(names[number], elevations[number] + 0.0, demands[number] + 0.0);
    }

    /** The node, or null if it is a plain junction. */
    @Nullable
    Node unlessPlain(int number) {
        return details[number];
    }

    /** The numbers of the nodes that are not plain junctions, in ascending order. */
    int[] notPlain() {
        int[] numbers = new int[16];
        int found = 0;
        @Nullable Node[] all = details;
        for (int number = 0; number < all.length; number++) {
            if (all[number] != null) {
                numbers = found < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * found);
                numbers[found++] = number;
            }
        }
        return Arrays.copyOf(numbers, found);
    }

    String name(int number) {
        return names[number];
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
