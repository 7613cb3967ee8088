package io.volute.formats.internal.inp;

import io.volute.formats.internal.inp.InpLink.State;

/** Reads what follows the nodes on a pump's line: keywords with their values, or the bare numbers of older files. */
final class PumpLine {
    private static final int FIRST = 3;

    private PumpLine() {}

    static void read(InpLink pump, Fields line, Tables tables) {
        pump.state = State.running(1);
        if (line.isNumber(FIRST)) {
            readNumbers(pump, line);
            return;
        }
        int field = FIRST;
        for (; field + 1 < line.count; field += 2) {
            readPair(pump, line, field, tables);
        }
        if (pump.curve == null && pump.power == 0) {
            throw pump.fault("a pump needs a HEAD curve or a POWER");
        }
        if (field < line.count) {
            line.assume("a spare field at the end of a pump's line is left out");
        }
        if (pump.curve != null && pump.power > 0) {
            line.assume("a pump with both a HEAD curve and a POWER follows its curve, as in EPANET 2.3");
        }
    }

    private static void readPair(InpLink pump, Fields line, int field, Tables tables) {
        if (line.matches(field, "HEAD")) {
            pump.curve = tables.curve(line, field + 1);
        } else if (line.matches(field, "POWER")) {
            line.dropLettersAfterNumber(field + 1);
            pump.power = line.positive(field + 1, "power");
        } else if (line.matches(field, "SPEE")) {
            pump.state = State.running(line.nonNegative(field + 1, "speed"));
        } else if (line.matches(field, "PATT")) {
            pump.speedPattern = tables.pattern(line, field + 1);
            if (tables.atStart(pump.speedPattern) < 0) {
                throw pump.fault("its pattern gives it a negative speed");
            }
        } else {
            throw line.unexpected(field, "keyword", "HEAD, POWER, SPEED or PATTERN");
        }
    }

    /** The form of EPANET 1, which 2.2 reads and 2.3 does not. Any number after the fifth has no effect. */
    private static void readNumbers(InpLink pump, Fields line) {
        int count = line.count - FIRST;
        if (count == 1) {
            pump.power = line.positive(FIRST, "power");
            line.assume("a pump's one bare number is its power, as in EPANET 2.2");
        } else if (count == 2) {
            pump.curve = InpCurve.ofPump(pump).add(line.positive(4, "flow"), line.positive(3, "head"));
            line.assume("a pump's two bare numbers are a head and its flow, as in EPANET 2.2");
        } else if (count >= 5) {
            double flow = line.positive(5, "first flow");
            if (line.number(7, "second flow") <= flow) {
                throw line.unexpected(7, "second flow", "above the first");
            }
            pump.curve = InpCurve.ofPump(pump)
                    .add(0, line.positive(3, "shut-off head"))
                    .add(flow, line.number(4, "first head"))
                    .add(line.number(7, "second flow"), line.number(6, "second head"));
            line.assume("a pump's first five bare numbers are its shut-off head and two pairs of head and flow,"
                    + " as in EPANET 2.2");
        } else {
            throw pump.fault("bare numbers must be a power, a head and a flow, or a shut-off head and two such pairs");
        }
    }
}
