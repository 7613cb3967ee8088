package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A specific heat capacity, a specific gas constant or a specific entropy. Its SI unit is J/(kg·K). */
public final class SpecificHeat extends AdditiveQuantity<SpecificHeat> {
    private SpecificHeat(double si) {
        super("specific heat", si);
    }

    /** That many of the unit. */
    public static SpecificHeat of(double value, SpecificHeatUnit unit) {
        return new SpecificHeat(value * unit.factor());
    }

    /** That many J/(kg·K): the inverse of {@link #si()}. */
    public static SpecificHeat ofSi(double value) {
        return new SpecificHeat(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static SpecificHeat parse(String text) {
        return QuantityParser.parse(SpecificHeat.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static SpecificHeat parse(String text, Locale locale) {
        return QuantityParser.parse(SpecificHeat.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<SpecificHeatUnit> units() {
        return UnitTable.of(SpecificHeatUnit.class);
    }

    /** The value in that unit. */
    public double in(SpecificHeatUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(SpecificHeatUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    SpecificHeat withSi(double value) {
        return new SpecificHeat(value);
    }

    @Override
    String siSymbol() {
        return "J/(kg·K)";
    }
}
