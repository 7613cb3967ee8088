package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A molar mass. Its SI unit is kg/mol. */
public final class MolarMass extends AdditiveQuantity<MolarMass> {
    private MolarMass(double si) {
        super("molar mass", si);
    }

    /** That many of the unit. */
    public static MolarMass of(double value, MolarMassUnit unit) {
        return new MolarMass(value * unit.factor());
    }

    /** That many kg/mol: the inverse of {@link #si()}. */
    public static MolarMass ofSi(double value) {
        return new MolarMass(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static MolarMass parse(String text) {
        return QuantityParser.parse(MolarMass.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static MolarMass parse(String text, Locale locale) {
        return QuantityParser.parse(MolarMass.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<MolarMassUnit> units() {
        return UnitTable.of(MolarMassUnit.class);
    }

    /** The value in that unit. */
    public double in(MolarMassUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(MolarMassUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    MolarMass withSi(double value) {
        return new MolarMass(value);
    }

    @Override
    String siSymbol() {
        return "kg/mol";
    }
}
