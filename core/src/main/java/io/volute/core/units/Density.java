package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A density. Its SI unit is kg/m³. */
public final class Density extends AdditiveQuantity<Density> {
    private Density(double si) {
        super("density", si);
    }

    /** That many of the unit. */
    public static Density of(double value, DensityUnit unit) {
        return new Density(value * unit.factor());
    }

    /** That many kg/m³: the inverse of {@link #si()}. */
    public static Density ofSi(double value) {
        return new Density(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Density parse(String text) {
        return QuantityParser.parse(Density.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Density parse(String text, Locale locale) {
        return QuantityParser.parse(Density.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<DensityUnit> units() {
        return UnitTable.of(DensityUnit.class);
    }

    /** The value in that unit. */
    public double in(DensityUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(DensityUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    Density withSi(double value) {
        return new Density(value);
    }

    @Override
    String siSymbol() {
        return "kg/m³";
    }
}
