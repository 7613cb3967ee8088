package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A dynamic viscosity μ. Its SI unit is Pa·s. */
public final class DynamicViscosity extends AdditiveQuantity<DynamicViscosity> {
    private DynamicViscosity(double si) {
        super("dynamic viscosity", si);
    }

    /** That many of the unit. */
    public static DynamicViscosity of(double value, DynamicViscosityUnit unit) {
        return new DynamicViscosity(value * unit.factor());
    }

    /** That many Pa·s: the inverse of {@link #si()}. */
    public static DynamicViscosity ofSi(double value) {
        return new DynamicViscosity(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static DynamicViscosity parse(String text) {
        return QuantityParser.parse(DynamicViscosity.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static DynamicViscosity parse(String text, Locale locale) {
        return QuantityParser.parse(DynamicViscosity.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<DynamicViscosityUnit> units() {
        return UnitTable.of(DynamicViscosityUnit.class);
    }

    /** The value in that unit. */
    public double in(DynamicViscosityUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(DynamicViscosityUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The kinematic viscosity, μ/ρ. */
    public KinematicViscosity dividedBy(Density density) {
        return KinematicViscosity.ofSi(si() / density.si());
    }

    @Override
    DynamicViscosity withSi(double value) {
        return new DynamicViscosity(value);
    }

    @Override
    String siSymbol() {
        return "Pa·s";
    }
}
