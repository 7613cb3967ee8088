package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads times such as {@code 1.5}, {@code 1:30}, {@code 15 MIN} and {@code 12 am}. */
final class InpTime {
    static final long HOUR = 3600;
    static final long DAY = 24 * HOUR;

    private static final String FORMS = "like 1.5, 1:30, 15 MIN or 6 AM";

    private InpTime() {}

    /** The time on a line of {@code [TIMES]}. It belongs in this field, but EPANET looks for it at the line's end. */
    static long ofOption(Fields line, int expected) {
        int last = line.count - 1;
        int field = isTime(line, last) ? last : isTime(line, last - 1) ? last - 1 : expected;
        if (field != expected) {
            line.assumeOfLine("the time is read from the end of the line, whatever stands before it");
        }
        if (field == last && line.isNumber(last) && line.number(last, "time") < 0) {
            line.assumeOfLine("a negative time is taken as 0");
            return 0;
        }
        return seconds(line, field, line.count);
    }

    private static boolean isTime(Fields line, int field) {
        return field > 0 && line.has(field) && !Double.isNaN(Decimals.parse(parts(line, field)[0]));
    }

    /** Hours, minutes and seconds. A colon with nothing on one side counts for nothing. */
    private static String[] parts(Fields line, int field) {
        String time = line.text(field, "time");
        List<String> parts = new ArrayList<>();
        for (String part : time.split(":", -1)) {
            if (!part.isEmpty()) {
                parts.add(part);
            }
        }
        return parts.isEmpty() ? new String[] {""} : parts.toArray(new String[0]);
    }

    /** The time in whole seconds; its unit, if it has one, is the next field and comes before {@code end}. */
    static long seconds(Fields fields, int field, int end) {
        String[] parts = parts(fields, field);
        if (parts.length == 4) {
            fields.assumeOfLine("what follows the seconds of a time is left out");
            parts = Arrays.copyOf(parts, 3);
        }
        double value = 0;
        double weight = 1;
        for (String part : parts) {
            double number = Decimals.parse(part);
            if (!(number >= 0) || parts.length > 3) {
                throw fields.unexpected(field, "time", FORMS);
            }
            value += number * weight;
            weight /= 60;
        }
        int unit = field + 1;
        if (unit >= end || fields.matches(unit, "HOU")) {
            return Math.round(value * HOUR);
        }
        if (fields.matches(unit, "AM") || fields.matches(unit, "PM")) {
            if (value >= 13) {
                throw fields.unexpected(field, "time", "below 13 before AM or PM");
            }
            return Math.round((value % 12 + (fields.matches(unit, "PM") ? 12 : 0)) * HOUR);
        }
        if (parts.length > 1) {
            throw fields.unexpected(unit, "word after hours and minutes", "AM or PM");
        }
        return Math.round(value * secondsIn(fields, unit));
    }

    private static long secondsIn(Fields fields, int unit) {
        if (fields.matches(unit, "SEC")) {
            return 1;
        }
        if (fields.matches(unit, "MIN")) {
            return 60;
        }
        if (fields.matches(unit, "DAY")) {
            return DAY;
        }
        throw fields.unexpected(unit, "unit of time", "SEC, MIN, HOURS, DAYS, AM or PM");
    }
}
