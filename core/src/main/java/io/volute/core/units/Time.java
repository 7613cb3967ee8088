package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A span of time. Its SI unit is s. */
public final class Time extends AdditiveQuantity<Time> {
    /** Zero. */
    public static final Time ZERO = new Time(0);

    private Time(double si) {
        super("time", si);
    }

    /** That many of the unit. */
    public static Time of(double value, TimeUnit unit) {
        return new Time(value * unit.factor());
    }

    /** That many s: the inverse of {@link #si()}. */
    public static Time ofSi(double value) {
        return new Time(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Time parse(String text) {
        return QuantityParser.parse(Time.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Time parse(String text, Locale locale) {
        return QuantityParser.parse(Time.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<TimeUnit> units() {
        return UnitTable.of(TimeUnit.class);
    }

    /** The value in that unit. */
    public double in(TimeUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(TimeUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    Time withSi(double value) {
        return new Time(value);
    }

    @Override
    String siSymbol() {
        return "s";
    }
}
