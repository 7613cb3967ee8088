package io.volute.formats.internal.inp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads junctions, reservoirs and tanks, with their demands and emitters. The junctions come first. Each is a row of
 * numbers, and becomes an object only when something asks for it.
 */
public final class NodeSections {
    /** How many of the nodes are junctions. */
    public final int junctions;

    /** Of each junction, in the file's unit. */
    public final double[] elevations;

    /** Of each junction at time zero, before the demand multiplier. */
    public final double[] demands;

    /** The junctions that have an emitter or a leak. */
    public final BitSet withOutflows = new BitSet();

    final Ids ids;
    private final double[] baseDemands;
    private final int[] patterns;
    private final @Nullable InpNode[] own;
    private final Tables tables;

    NodeSections(SectionIndex index, Tables tables, InpOptions options) {
        this.tables = tables;
        junctions = index.entries(InpSection.JUNCTIONS);
        ids = new Ids("node", index.nodeCount());
        elevations = new double[junctions];
        demands = new double[junctions];
        baseDemands = new double[junctions];
        patterns = new int[junctions];
        own = new InpNode[index.nodeCount()];
        for (Fields line = index.lines(InpSection.JUNCTIONS); line.nextLine(); ) {
            readJunction(line);
        }
        for (Fields line = index.lines(InpSection.RESERVOIRS); line.nextLine(); ) {
            readStorage(line, InpSection.RESERVOIRS);
        }
        for (Fields line = index.lines(InpSection.TANKS); line.nextLine(); ) {
            readStorage(line, InpSection.TANKS);
        }
        for (Fields line = index.lines(InpSection.DEMANDS); line.nextLine(); ) {
            readDemand(line, options);
        }

        for (Fields line = index.lines(InpSection.EMITTERS); line.nextLine(); ) {
            InpNode node = find(line, 0);
            if (node.isJunction()) {
                node.emitter = line.nonNegative(1, "emitter coefficient");
                withOutflows.set(node.number);
            } else {
                line.assume("an emitter at a tank or a reservoir is left out");
            }
        }
    }

    /** How many nodes there are. */
    public int count() {
        return own.length;
    }

    /** The ids of the junctions. */
    public List<String> junctionIds() {
        return ids.between(0, junctions);
    }

    /** The node as an object, which is the same one each time. */
    public InpNode get(int number) {
        InpNode node = own[number];
        if (node == null) {
            node = new InpNode(number, ids.id(number), InpSection.JUNCTIONS, ids.line(number), elevations[number]);
            node.demands = baseDemands[number] == 0
                    ? null
                    : new InpDemand(baseDemands[number], tables.pattern(patterns[number]), null);
            own[number] = node;
        }
        return node;
    }

    /** Every node, as an object. */
    public List<InpNode> all() {
        List<InpNode> all = new ArrayList<>(own.length);
        for (int number = 0; number < own.length; number++) {
            all.add(get(number));
        }
        return all;
    }

    InpNode find(Fields line, int field) {
        return get(ids.find(line, field));
    }

    private void readJunction(Fields line) {
        int count = line.count;
        double elevation = count > 1 ? line.number(1, "elevation") : 0;
        int number = ids.add(line);
        elevations[number] = elevation;
        double base = count > 2 ? line.number(2, "demand") : 0;
        if (base != 0 || count > 3) {
            int pattern = tables.demandPattern(line, 3);
            baseDemands[number] = base;
            patterns[number] = pattern;
            demands[number] = base * tables.factorsAtStart[pattern];
        }
    }

    private void readDemand(Fields line, InpOptions options) {
        if (line.matches(0, "MULT") && ids.numberIn(line, 0) == Ids.ABSENT) {
            options.multiplyDemands(line, 1);
            line.assumeOfLine("a multiplier among the demands is the DEMAND MULTIPLIER option, as in EPANET 2.2");
            return;
        }
        InpNode node = find(line, 0);
        if (node.isJunction()) {
            addDemand(node, line);
        } else {
            line.assume("a demand at a tank or a reservoir is left out");
        }
    }

    /** The first such line of a junction replaces the demand on its own line. */
    private void addDemand(InpNode node, Fields line) {
        double base = line.number(1, "demand");
        int pattern = tables.demandPattern(line, 2);
        demands[node.number] = (node.hasDemandLines ? demands[node.number] : 0) + base * tables.factorsAtStart[pattern];
        InpDemand others = node.hasDemandLines ? node.demands : null;
        node.demands = base == 0 ? others : new InpDemand(base, tables.pattern(pattern), others);
        node.hasDemandLines = true;
    }

    /** As in EPANET, the number of fields tells a reservoir from a tank, whichever section holds the line. */
    private void readStorage(Fields line, InpSection section) {
        InpNode node = add(line, section, line.number(1, section == InpSection.TANKS ? "elevation" : "head"));
        if (line.count <= 3) {
            node.headPattern = line.has(2) ? tables.pattern(line, 2) : null;
            node.level = line.has(2) ? node.elevation * (tables.atStart(node.headPattern) - 1) : 0;
            return;
        }
        node.level = line.nonNegative(2, "initial level");
        double lowest = line.nonNegative(3, "minimum level");
        double highest = line.nonNegative(4, "maximum level");
        boolean mayOverflow = line.has(8) && line.yesOrNo(8, "overflow option");
        // A tank with no diameter is a reservoir, with no limits to its level.
        node.diameter = line.nonNegative(5, "diameter");
        if (node.diameter > 0) {
            if (node.level < lowest || node.level > highest) {
                throw line.unexpected(2, "initial level", "between the minimum and the maximum level");
            }
            node.minLevel = lowest;
            node.topLevel = highest;
            node.maxLevel = mayOverflow ? Double.POSITIVE_INFINITY : highest;
        }
    }

    private InpNode add(Fields line, InpSection section, double elevation) {
        int number = ids.add(line);
        InpNode node = new InpNode(number, ids.id(number), section, line.line, elevation);
        own[number] = node;
        return node;
    }
}
