package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A difference of temperature, which ignores the offset of its unit. Its SI unit is K. */
public final class TemperatureDifference extends AdditiveQuantity<TemperatureDifference> {
    /** Zero. */
    public static final TemperatureDifference ZERO = new TemperatureDifference(0);

    private TemperatureDifference(double si) {
        super("temperature difference", si);
    }

    /** That many of the unit. */
    public static TemperatureDifference of(double value, TemperatureUnit unit) {
        return new TemperatureDifference(value * unit.factor());
    }

    /** That many K: the inverse of {@link #si()}. */
    public static TemperatureDifference ofSi(double value) {
        return new TemperatureDifference(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static TemperatureDifference parse(String text) {
        return QuantityParser.parse(TemperatureDifference.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static TemperatureDifference parse(String text, Locale locale) {
        return QuantityParser.parse(TemperatureDifference.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<TemperatureUnit> units() {
        return UnitTable.of(TemperatureUnit.class);
    }

    /** The value in that unit. */
    public double in(TemperatureUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(TemperatureUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    TemperatureDifference withSi(double value) {
        return new TemperatureDifference(value);
    }

    @Override
    String siSymbol() {
        return "K";
    }
}
