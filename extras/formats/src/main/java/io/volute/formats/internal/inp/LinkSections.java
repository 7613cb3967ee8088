package io.volute.formats.internal.inp;

import io.volute.core.internal.Text;
import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.formats.internal.inp.InpLink.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads pipes, pumps and valves, and the leaks of pipes. */
final class LinkSections {
    private static final List<Kind> VALVES =
            List.of(Kind.TCV, Kind.PRV, Kind.PSV, Kind.PBV, Kind.FCV, Kind.GPV, Kind.PCV);

    /** Leaks are given for this many units of pipe length. */
    private static final double LEAK_LENGTH = 100;

    private record Leak(double area, double expansion) {}

    final LinkRows rows;
    final List<InpLink> pumps = new ArrayList<>();

    private final NodeSections nodes;
    private final Tables tables;
    private final InpOptions options;

    LinkSections(SectionIndex index, NodeSections nodes, Tables tables, InpOptions options) {
        rows = new LinkRows(index.linkCount(), nodes.ids);
        this.nodes = nodes;
        this.tables = tables;
        this.options = options;
        for (Fields line = index.lines(InpSection.PIPES); line.nextLine(); ) {
            readPipe(line);
        }
        for (Fields line = index.lines(InpSection.PUMPS); line.nextLine(); ) {
            if (isLink(line, 3)) {
                InpLink pump = rows.startModel(rows.add(line), Kind.PUMP);
                PumpLine.read(pump, line, tables);
                pumps.add(rows.get(pump.number));
            }
        }
        for (Fields line = index.lines(InpSection.VALVES); line.nextLine(); ) {
            if (isLink(line, 5)) {
                readValve(line);
            }
        }
        if (index.entries(InpSection.LEAKAGE) > 0) {
            readLeaks(index.lines(InpSection.LEAKAGE));
        }
    }

    InpLink find(Fields line, int field) {
        return rows.find(line, field);
    }

    private static boolean isLink(Fields line, int fewestFields) {
        if (line.count < fewestFields) {
            line.assumeOfLine("a line too short to be a link is left out, as in EPANET 2.3");
        }
        return line.count >= fewestFields;
    }

    private void readPipe(Fields line) {
        if (isLink(line, 3)) {
            int number = rows.add(line);
            if (rows.takeModel(number, line, 4)) {
                rows.lengths[number] = line.positive(3, "length");
            } else {
                rows.offer(readWholePipe(number, line), line, 4);
            }
        }
    }

    private double roughness(Fields line) {
        return options.formula == InpOptions.Formula.DARCY_WEISBACH
                ? line.nonNegative(5, "roughness")
                : line.positive(5, "roughness");
    }

    private InpLink readWholePipe(int number, Fields line) {
        // The minor loss may be left out before the status.
        int status = line.count == 7 && isPipeStatus(line, 6) ? 6 : 7;
        boolean endsInRemark = line.count > 8 && !(line.isNumber(6) && isPipeStatus(line, 7));
        InpLink pipe = rows.startModel(number, !endsInRemark && line.matches(status, "CV") ? Kind.CV : Kind.PIPE);
        readSizes(pipe, line);
        if (endsInRemark) {
            line.assume("what follows a pipe's roughness is not a minor loss and a status, and is left out,"
                    + " as in EPANET 2.2");
            return pipe;
        }
        if (status == 7 && line.count > 6) {
            pipe.minorLoss = line.nonNegative(6, "minor loss coefficient");
        }
        if (line.has(status) && !isPipeStatus(line, status)) {
            throw line.unexpected(status, "status", "OPEN, CLOSED or CV");
        }
        pipe.state = line.matches(status, "CLOSED") ? State.CLOSED : State.OPEN;
        return pipe;
    }

    /** EPANET 2.3 chooses its defaults by the options that stand above the line, and not by those below. */
    private void readSizes(InpLink pipe, Fields line) {
        boolean isSi = !options.flow.isUs() && options.unitsLine < line.line;
        pipe.length = line.count > 3 ? line.positive(3, "length") : byDefault(line, "length", isSi ? 100 : 330);
        pipe.diameter = line.count > 4 ? line.positive(4, "diameter") : byDefault(line, "diameter", isSi ? 254 : 10);
        if (line.count > 5) {
            pipe.roughness = roughness(line);
            return;
        }
        InpOptions.Formula known =
                options.formulaLine < line.line ? options.formula : InpOptions.Formula.HAZEN_WILLIAMS;
        pipe.roughness = byDefault(
                line,
                "roughness",
                switch (known) {
                    case HAZEN_WILLIAMS -> 130;
                    case DARCY_WEISBACH -> 0.0005;
                    case CHEZY_MANNING -> 0.01;
                });
    }

    private static double byDefault(Fields line, String what, double value) {
        line.assume("a missing " + what + " is taken as " + Text.number(value) + ", as in EPANET 2.3");
        return value;
    }

    private static boolean isPipeStatus(Fields line, int field) {
        return line.matches(field, "OPEN") || line.matches(field, "CLOSED") || line.matches(field, "CV");
    }

    private void readValve(Fields line) {
        int number = rows.add(line);
        if (!rows.takeModel(number, line, 3)) {
            rows.offer(readWholeValve(number, line), line, 3);
        }
    }

    private InpLink readWholeValve(int number, Fields line) {
        InpLink valve = rows.startModel(number, line.choice(4, "valve type", VALVES));
        valve.diameter = line.positive(3, "diameter");
        if (valve.kind == Kind.GPV) {
            valve.curve = tables.curve(line, 5);
        } else {
            valve.state = State.set(line.count > 5 ? setting(valve, line, 5) : byDefault(line, "setting", 0));
        }
        valve.ownState = valve.state;
        if (line.count > 6) {
            valve.minorLoss = zeroIfNegative(line, 6, "minor loss coefficient");
        }
        if (valve.kind == Kind.PCV && line.has(7)) {
            valve.curve = tables.curve(line, 7);
        }
        return valve;
    }

    /** Only a pressure to be held may be negative. */
    static double setting(InpLink link, Fields line, int field) {
        if (link.kind == Kind.PRV || link.kind == Kind.PSV) {
            return line.number(field, "setting");
        }
        return link.kind == Kind.TCV || link.kind == Kind.PBV || link.kind == Kind.PCV
                ? zeroIfNegative(line, field, "setting")
                : line.nonNegative(field, "setting");
    }

    private static double zeroIfNegative(Fields line, int field, String what) {
        double value = line.number(field, what);
        if (value < 0) {
            line.assumeOfLine("a valve's negative " + what + " is taken as 0");
        }
        return Math.max(value, 0);
    }

    /** A pipe's leaks discharge at its junctions, in equal shares. */
    private void readLeaks(Fields line) {
        Map<InpLink, Leak> leaks = new LinkedHashMap<>();
        while (line.nextLine()) {
            InpLink link = find(line, 0);
            if (link.isPipe()) {
                leaks.put(link, new Leak(line.nonNegative(1, "leak area"), line.nonNegative(2, "expansion")));
            } else {
                line.assume("a leak in a pump or a valve is left out");
            }
        }
        for (Map.Entry<InpLink, Leak> entry : leaks.entrySet()) {
            InpLink pipe = entry.getKey();
            Leak leak = entry.getValue();
            InpNode from = nodes.get(rows.from[pipe.number]);
            InpNode to = nodes.get(rows.to[pipe.number]);
            double share = pipe.length / LEAK_LENGTH / (from.isJunction() && to.isJunction() ? 2 : 1);
            for (InpNode end : List.of(from, to)) {
                nodes.withOutflows.set(end.number, end.isJunction());
                end.leakArea += share * leak.area();
                end.leakExpansion += share * leak.expansion();
            }
        }
    }
}
