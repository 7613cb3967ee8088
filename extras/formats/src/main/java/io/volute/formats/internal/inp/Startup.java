package io.volute.formats.internal.inp;

import io.volute.core.internal.Interruption;
import io.volute.formats.internal.inp.InpControl.Trigger;
import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.formats.internal.inp.InpLink.State;
import io.volute.formats.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;

/** Puts the links in their states at time zero: first statuses, then pump patterns, then simple controls. */
public final class Startup {
    /** Each range is tried on every link, so this bound keeps time linear in the file's size. */
    private static final int MOST_RANGES = 100;

    /** The simple controls, in the order of the file. */
    public final List<InpControl> controls = new ArrayList<>();

    /** The lines of those that are not on a pressure, and do not act at time zero. */
    public final List<Integer> idleControls = new ArrayList<>();

    private final NodeSections nodes;
    private final LinkSections links;
    private int ranges;

    Startup(SectionIndex index, NodeSections nodes, LinkSections links, Tables tables, InpOptions options) {
        this.nodes = nodes;
        this.links = links;
        for (Fields line = index.lines(InpSection.STATUS); line.nextLine(); ) {
            if (line.count > 2) {
                readRange(line);
            } else {
                InpLink link = links.find(line, 0);
                link.state = state(link, line, 1);
            }
        }
        for (InpLink pump : links.pumps) {
            if (pump.speedPattern != null) {
                pump.state = State.running(tables.atStart(pump.speedPattern));
            }
        }
        for (Fields line = index.lines(InpSection.CONTROLS); line.nextLine(); ) {
            readControl(line, options.clockStart);
        }
    }

    /** Two ids and a status: every link from the one to the other, by number if both are numbers. */
    private void readRange(Fields line) {
        if (++ranges > MOST_RANGES) {
            throw line.fault("more than the limit of " + MOST_RANGES + " lines give a range of links");
        }
        String first = line.text(0, "first link");
        String last = line.text(1, "last link");
        int status = line.count - 1;
        boolean isKeyword = line.matches(status, "OPEN") || line.matches(status, "CLOSED");
        double lowest = leadingNumber(first);
        double highest = leadingNumber(last);
        boolean isNumeric = lowest > 0 && highest > 0;
        if (!isKeyword && !line.isNumber(status)) {
            throw line.fault("expected a link and its status, or two links and the status of all between them");
        }
        if (line.count > 3 || !links.rows.contains(last)) {
            line.assumeOfLine("a status line of three fields or more gives its last to the range of links between"
                    + " its first two");
        }
        for (InpLink link : links.rows.all()) {
            Interruption.check();
            boolean isWithin = isNumeric
                    ? leadingNumber(link.id) >= lowest && leadingNumber(link.id) <= highest
                    : link.id.compareTo(first) >= 0 && link.id.compareTo(last) <= 0;
            if (isWithin && link.kind != Kind.CV && (isKeyword || link.kind != Kind.GPV)) {
                link.state = state(link, line, status);
            }
        }
    }

    private static double leadingNumber(String id) {
        int digits = 0;
        while (digits < id.length() && id.charAt(digits) >= '0' && id.charAt(digits) <= '9') {
            digits++;
        }
        return Decimals.parse(id.substring(0, digits));
    }

    private void readControl(Fields line, long clockStart) {
        InpLink link = links.find(line, 1);
        State state = commanded(link, line, 2);
        boolean isEnabled = !line.matches(line.count - 1, "DISABLED");
        int end = isEnabled ? line.count : line.count - 1;
        InpNode node = null;
        Trigger trigger;
        double threshold;
        if (line.matches(4, "TIME")) {
            trigger = Trigger.TIME;
            threshold = (double) InpTime.seconds(line, 5, end);
        } else if (line.matches(4, "CLOCKTIME")) {
            trigger = Trigger.CLOCK;
            threshold = (double) (InpTime.seconds(line, 5, end) % InpTime.DAY);
        } else {
            node = nodes.find(line, 5);
            trigger = line.matches(6, "ABOVE") ? Trigger.ABOVE : Trigger.BELOW;
            if (!line.matches(6, trigger.name())) {
                throw line.unexpected(6, "comparison", "ABOVE or BELOW");
            }
            threshold = line.number(7, "level or pressure");
        }
        if (!isEnabled) {
            return;
        }
        InpControl control = new InpControl(line.line, link, state, trigger, node, threshold);
        controls.add(control);
        if (control.isOnPressure()) {
            return;
        }
        if (control.actsAtStart(clockStart)) {
            link.state = state;
        } else {
            idleControls.add(line.line);
        }
    }

    /** The state that a control or a rule gives a link. There a number opens a pipe, and zero closes it. */
    static State commanded(InpLink link, Fields line, int field) {
        boolean isNumberOnPipe =
                link.kind == Kind.PIPE && !line.matches(field, "OPEN") && !line.matches(field, "CLOSED");
        return isNumberOnPipe ? pipeState(line.nonNegative(field, "status")) : state(link, line, field);
    }

    private static State pipeState(double setting) {
        return setting == 0 ? State.CLOSED : State.OPEN;
    }

    private static State state(InpLink link, Fields line, int field) {
        if (link.kind == Kind.CV) {
            throw line.fault("a pipe with a check valve cannot be given a status");
        }
        if (line.matches(field, "CLOSED")) {
            return State.CLOSED;
        }
        if (line.matches(field, "OPEN")) {
            return link.kind == Kind.PUMP ? State.running(1) : State.OPEN;
        }
        if (link.kind == Kind.PUMP) {
            return State.running(line.nonNegative(field, "speed"));
        }
        if (link.kind == Kind.PIPE) {
            // EPANET accepts a number for a pipe here, and does nothing with it.
            line.nonNegative(field, "status, if not OPEN or CLOSED,");
            return link.state;
        }
        if (line.matches(field, "ACTIVE")) {
            return link.ownState;
        }
        if (link.kind == Kind.GPV) {
            throw line.unexpected(field, "status of a GPV", "OPEN or CLOSED");
        }
        return State.set(LinkSections.setting(link, line, field));
    }
}
