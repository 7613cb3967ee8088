package io.volute.formats.internal.inp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns and curves of a file. */
final class Tables {
    /** Each pump and valve gets a copy of its curve, so this bound keeps memory linear in the file's size. */
    private static final int MOST_POINTS = 1000;

    private final Ids patternIds = new Ids("pattern", 16);
    private final Ids curveIds = new Ids("curve", 16);
    private final List<Series> patterns = new ArrayList<>();
    private final List<InpCurve> curves = new ArrayList<>();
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
        int number = patternIds.numberOf(options.defaultPattern);
        byDefault = number == Ids.ABSENT ? null : patterns.get(number);
    }

    private void readPattern(Fields line) {
        int number = patternIds.numberIn(line, 0);
        if (number == Ids.ABSENT) {
            number = patternIds.add(line);
            patterns.add(new Series());
        }
        Series factors = patterns.get(number);
        int field = 1;
        do {
            factors.add(line.number(field, "factor"));
        } while (++field < line.count());
    }

    private void readCurve(Fields line) {
        int number = curveIds.numberIn(line, 0);
        if (number == Ids.ABSENT) {
            number = curveIds.add(line);
            curves.add(InpCurve.named(curveIds.id(number), line.line()));
        }
        curves.get(number).add(line);
    }

    /** The pattern that the field names. */
    Series pattern(Fields line, int field) {
        return patterns.get(patternIds.find(line, field));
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
        InpCurve curve = curves.get(curveIds.find(line, field));
        if (curve.size() > MOST_POINTS) {
            throw curve.fault("has more than the limit of " + MOST_POINTS + " points");
        }
        curve.checkForUseOn(line);
        return curve;
    }
}
