package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A frequency, in cycles and not in radians; see {@link RotationalSpeed}. Its SI unit is Hz. */
public final class Frequency extends AdditiveQuantity<Frequency> {
    private Frequency(double si) {
        super("frequency", si);
    }

    /** That many of the unit. */
    public static Frequency of(double value, FrequencyUnit unit) {
        return new Frequency(value * unit.factor());
    }

    /** That many Hz: the inverse of {@link #si()}. */
    public static Frequency ofSi(double value) {
        return new Frequency(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Frequency parse(String text) {
        return QuantityParser.parse(Frequency.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Frequency parse(String text, Locale locale) {
        return QuantityParser.parse(Frequency.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<FrequencyUnit> units() {
        return UnitTable.of(FrequencyUnit.class);
    }

    /** The value in that unit. */
    public double in(FrequencyUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(FrequencyUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    Frequency withSi(double value) {
        return new Frequency(value);
    }

    @Override
    String siSymbol() {
        return "Hz";
    }
}
