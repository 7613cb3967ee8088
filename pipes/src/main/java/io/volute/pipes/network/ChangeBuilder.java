package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Checks;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlowUnit;
import io.volute.core.units.VolumeFlow;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects changes to a {@link Network}, and makes one copy with all of them. They act as the network's {@code with…}
 * methods do. Not safe for use by several threads.
 */
public final class ChangeBuilder {

    private final Network base;
    private final Nodes nodes;
    private final Map<String, Link> links = new LinkedHashMap<>();

    /** The nodes at another elevation, whose links must be bound again. */
    private final BitSet moved = new BitSet();

    private boolean keepsControls = true;

    ChangeBuilder(Network base) {
        this.base = base;
        nodes = base.nodes.copy();
    }

    /** Another demand at a junction. */
    public ChangeBuilder demand(String junction, VolumeFlow demand) {
        nodes.setDemand(base.topology.node(junction), demand.si() * base.medium.density());
        return this;
    }

    /** A demand for every node, in the order of {@link Network#nodes()}; zero for a reservoir or a tank. */
    public ChangeBuilder demands(double[] demands, MassFlowUnit unit) {
        Checks.sameLength("demands", demands.length, "nodes", nodes.count());
        double factor = unit.factor();
        for (int node = 0; node < nodes.count(); node++) {
            double demand = demands[node] * factor;
            if (demand != nodes.demand(node)) {
                nodes.setDemand(node, demand);
            }
        }
        return this;
    }

    /** A tank at another level above its bottom, or a reservoir's surface at another elevation. */
    public ChangeBuilder level(String node, Length level) {
        int index = base.topology.node(node);
        return replace(
                index,
                nodes.unlessPlain(index) instanceof Node.Storage storage
                        ? new Node.Storage(node, storage.tank().withLevel(level))
                        : new Node.Reservoir(
                                node, level.si(), base.pressure(node).si()));
    }

    /** That tank in place of the one at a node. */
    public ChangeBuilder tank(String node, Tank tank) {
        if (base.tank(node).isEmpty()) {
            throw ArgumentException.of("node", "node \"" + node + "\" is not a tank")
                    .withPart(node);
        }
        return replace(base.topology.node(node), new Node.Storage(node, tank));
    }

    ChangeBuilder replace(int index, Node node) {
        moved.set(index, node.elevation() != base.nodes.elevation(index));
        nodes.set(index, node);
        return this;
    }

    /** That element in a link, in place of its element or regulator. A closed link stays closed. */
    public ChangeBuilder element(String link, Element element) {
        links.put(link, link(link).with(element, null));
        return this;
    }

    /** That regulator in a link, in place of its element or regulator. A closed link stays closed. */
    public ChangeBuilder regulator(String link, Regulator regulator) {
        links.put(link, link(link).with(regulator.openLoss(), regulator));
        return this;
    }

    /** Closes a link. */
    public ChangeBuilder closed(String link) {
        links.put(link, link(link).withClosed(true));
        return this;
    }

    /** Opens a link if it was closed. */
    public ChangeBuilder open(String link) {
        links.put(link, link(link).withClosed(false));
        return this;
    }

    /** Takes out the pressure switches. */
    public ChangeBuilder withoutControls() {
        keepsControls = false;
        return this;
    }

    /** The changed copy. The builder can be used further. */
    public Network build() {
        return base.with(nodes.copy(), moved, List.copyOf(links.values()), keepsControls ? base.controls() : List.of());
    }

    private Link link(String name) {
        return links.getOrDefault(name, base.links.get(base.topology.link(name)));
    }
}
