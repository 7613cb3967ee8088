package io.volute.formats.internal.inp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The patterns and curves of a file. */
final class Tables {
    /** Each pump and valve gets a copy of its curve, so this bound keeps memory linear in the file's size. */
    private static final int MOST_POINTS = 1000;

    private final Ids patternIds = new Ids("pattern", 256);
    private final Ids curveIds = new Ids("curve", 256);
    private final List<Series> patterns = new ArrayList<>();
    private final List<InpCurve> curves = new ArrayList<>();
    private final long period;

    /** The number of the pattern of a demand that names none. If the file has no such pattern, that of a constant 1. */
    final int byDefault;

    /** Each pattern's factor at time zero. */
    final double[] factorsAtStart;

    Tables(Fields patternLines, Fields curveLines, InpOptions options) {
        while (patternLines.nextLine()) {
            readPattern(patternLines);
        }
        while (curveLines.nextLine()) {
            readCurve(curveLines);
        }
        period = options.patternPeriod();
        int number = patternIds.numberOf(options.defaultPattern);
        byDefault = number == Ids.ABSENT ? patterns.size() : number;
        factorsAtStart = new double[patterns.size() + 1];
        for (int i = 0; i < factorsAtStart.length; i++) {
            factorsAtStart[i] = atStart(pattern(i));
        }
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
        } while (++field < line.count);
    }

    private void readCurve(Fields line) {
        int number = curveIds.numberIn(line, 0);
        if (number == Ids.ABSENT) {
            number = curveIds.add(line);
            curves.add(InpCurve.named(curveIds.id(number), line.line));
        }
        curves.get(number).add(line);
    }

    /** The pattern that the field names. */
    Series pattern(Fields line, int field) {
        return patterns.get(patternIds.find(line, field));
    }

    /** The pattern that has a number; null for the constant 1. */
    @Nullable
    Series pattern(int number) {
        return number < patterns.size() ? patterns.get(number) : null;
    }

    /** The number of the pattern that the field names, or of the default one where the field is absent. */
    int demandPattern(Fields line, int field) {
        return field < line.count && (line.hashes[field] != 0 || line.has(field))
                ? patternIds.find(line, field)
                : byDefault;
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
