package io.volute.formats.internal.inp;

import java.util.List;

/** Reads junctions, reservoirs and tanks, with their demands and emitters. */
final class NodeSections {
    final List<InpNode> all;

    private final Entries<InpNode> byId;
    private final Tables tables;

    NodeSections(SectionIndex index, Tables tables, InpOptions options) {
        this.byId = new Entries<>("node", index.nodeCount());
        this.all = byId.all;
        this.tables = tables;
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
            } else {
                line.assume("an emitter at a tank or a reservoir is left out");
            }
        }
    }

    InpNode find(Fields line, int field) {
        return byId.find(line, field);
    }

    private void readJunction(Fields line) {
        InpNode node = add(line, InpSection.JUNCTIONS, line.count() > 1 ? line.number(1, "elevation") : 0);
        if (line.count() > 2) {
            addDemand(node, line, 2, false);
        }
    }

    private void readDemand(Fields line, InpOptions options) {
        if (line.matches(0, "MULT") && byId.namedIn(line, 0) == null) {
            options.multiplyDemands(line, 1);
            line.assumeOfLine("a multiplier among the demands is the DEMAND MULTIPLIER option, as in EPANET 2.2");
            return;
        }
        InpNode node = find(line, 0);
        if (node.isJunction()) {
            addDemand(node, line, 1, node.hasDemandLines);
            node.hasDemandLines = true;
        } else {
            line.assume("a demand at a tank or a reservoir is left out");
        }
    }

    private void addDemand(InpNode node, Fields line, int field, boolean keepsOthers) {
        double base = line.number(field, "demand");
        Series pattern = tables.demandPattern(line, field + 1);
        node.demand = (keepsOthers ? node.demand : 0) + base * tables.atStart(pattern);
        InpDemand others = keepsOthers ? node.demands : null;
        node.demands = base == 0 ? others : new InpDemand(base, pattern, others);
    }

    /** As in EPANET, the number of fields tells a reservoir from a tank, whichever section holds the line. */
    private void readStorage(Fields line, InpSection section) {
        InpNode node = add(line, section, line.number(1, section == InpSection.TANKS ? "elevation" : "head"));
        if (line.count() <= 3) {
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
        InpNode node = new InpNode(line.text(0, "id"), section, line.line(), elevation);
        InpNode earlier = byId.addIfAbsent(node.id, line, node);
        if (earlier != null) {
            throw byId.repeated(line, earlier.line);
        }
        return node;
    }
}
