package io.volute.formats.internal.inp;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code [ENERGY]} of a file, with EPANET's defaults. */
public final class InpEnergy {
    /** What is given for all pumps, or for one. */
    public static final class Terms {
        /** Of a kWh; zero if none is given. */
        public double price;

        public @Nullable Series pattern;

        /** In percent against the flow. Only one pump can have it. */
        public @Nullable InpCurve efficiencies;
    }

    public final Terms global = new Terms();
    public final Map<InpLink, Terms> pumps = new HashMap<>();

    /** In percent. */
    public double efficiency = 75;

    /** For each kW of the peak. */
    public double demandCharge;

    InpEnergy(Fields line, LinkSections links, Tables tables) {
        while (line.nextLine()) {
            if (line.matches(0, "DEMAN")) {
                demandCharge = line.nonNegative(2, "demand charge");
            } else if (line.matches(0, "GLOB")) {
                read(line, Math.max(2, line.count - 1), null, tables);
            } else if (line.matches(0, "PUMP")) {
                InpLink pump = links.find(line, 1);
                if (pump.kind != InpLink.Kind.PUMP) {
                    throw line.unexpected(1, "link", "a pump");
                }
                read(line, Math.max(3, line.count - 1), pump, tables);
            } else {
                throw line.unexpected(0, "keyword", "GLOBAL, PUMP or DEMAND CHARGE");
            }
        }
    }

    private void read(Fields line, int value, @Nullable InpLink pump, Tables tables) {
        Terms terms = pump == null ? global : pumps.computeIfAbsent(pump, unknown -> new Terms());
        if (line.matches(value - 1, "PRICE")) {
            terms.price = line.nonNegative(value, "price");
        } else if (line.matches(value - 1, "PATT")) {
            terms.pattern = tables.pattern(line, value);
        } else if (!line.matches(value - 1, "EFFI")) {
            throw line.unexpected(value - 1, "keyword", "PRICE, PATTERN or EFFICIENCY");
        } else if (pump != null) {
            terms.efficiencies = tables.curve(line, value);
        } else {
            efficiency = line.positive(value, "efficiency");
            if (efficiency < 1 || efficiency > 100) {
                line.assumeOfLine("an efficiency is in percent, and is kept within 1 and 100, as in EPANET");
            }
        }
    }
}
