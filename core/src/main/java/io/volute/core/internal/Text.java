package io.volute.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.StringJoiner;

/** Numbers and names for people to read, the same in every locale. */
public final class Text {
    private Text() {}

    /** Six significant digits, without trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** That many significant digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        long whole = (long) value;
        if (whole == value && Math.abs(value) < Math.pow(10, Math.min(digits, 12))) {
            return Long.toString(whole);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return rounded.scale() < 0 && Math.abs(value) < 1e12 ? rounded.toPlainString() : rounded.toString();
    }

    /** A constant's name as words: {@code PAST_CURVE} is "past curve". */
    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A bracketed list. */
    public static String numbers(double[] values) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (double value : values) {
            list.add(number(value));
        }
        return list.toString();
    }
}
