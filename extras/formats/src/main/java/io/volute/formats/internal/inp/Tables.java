package io.volute.formats.internal.inp;

import org.jspecify.annotations.Nullable;

/** The patterns and curves of a file. */
final class Tables {
    /** Each pump and valve gets a copy of its curve, so this bound keeps memory linear in the file's size. */
    private static final int MOST_POINTS = 1000;

    private final Entries<Series> patterns = new Entries<>("pattern", 16);
    private final Entries<InpCurve> curves = new Entries<>("curve", 16);
    private final long period;
    private final @Nullable Series byDefault;

    Tables(Fields patternLines, Fields curveLines, InpOptions options) {
        while (patternLines.nextLine()) {
            readPattern(patternLines);
        }
        while (curveLines.nextLine()) {
            readCurve(curveLines);
        }
        period = options.patternPeriod();
        byDefault = patterns.named(options.defaultPattern);
    }

    private void readPattern(Fields line) {
        Series factors = patterns.namedIn(line, 0);
        if (factors == null) {
            factors = new Series();
            patterns.addIfAbsent(line.text(0, "pattern"), line, factors);
        }
        int field = 1;
        do {
            factors.add(line.number(field, "factor"));
        } while (++field < line.count());
    }

    private void readCurve(Fields line) {
        InpCurve curve = curves.namedIn(line, 0);
        if (curve == null) {
            String id = line.text(0, "curve");
            curve = InpCurve.named(id, line.line());
            curves.addIfAbsent(id, line, curve);
        }
        curve.add(line);
    }

    /** The pattern that the field names. */
    Series pattern(Fields line, int field) {
        return patterns.find(line, field);
    }

    /** The same, but the default pattern, if there is one, where the field is absent. */
    @Nullable
    Series demandPattern(Fields line, int field) {
        return line.has(field) ? pattern(line, field) : byDefault;
    }

    /** The factor at time zero; 1 without a pattern. */
    double atStart(@Nullable Series pattern) {
        return pattern == null ? 1 : pattern.at(period);
    }

    InpCurve curve(Fields line, int field) {
        InpCurve curve = curves.find(line, field);
        if (curve.size() > MOST_POINTS) {
            throw curve.fault("has more than the limit of " + MOST_POINTS + " points");
        }
        curve.checkForUseOn(line);
        return curve;
    }
}
