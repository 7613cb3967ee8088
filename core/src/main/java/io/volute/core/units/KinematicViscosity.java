package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A kinematic viscosity ν. Its SI unit is m²/s. */
public final class KinematicViscosity extends AdditiveQuantity<KinematicViscosity> {
    private KinematicViscosity(double si) {
        super("kinematic viscosity", si);
    }

    /** That many of the unit. */
    public static KinematicViscosity of(double value, KinematicViscosityUnit unit) {
        return new KinematicViscosity(value * unit.factor());
    }

    /** That many m²/s: the inverse of {@link #si()}. */
    public static KinematicViscosity ofSi(double value) {
        return new KinematicViscosity(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static KinematicViscosity parse(String text) {
        return QuantityParser.parse(KinematicViscosity.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static KinematicViscosity parse(String text, Locale locale) {
        return QuantityParser.parse(KinematicViscosity.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<KinematicViscosityUnit> units() {
        return UnitTable.of(KinematicViscosityUnit.class);
    }

    /** The value in that unit. */
    public double in(KinematicViscosityUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(KinematicViscosityUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The dynamic viscosity, νρ. */
    public DynamicViscosity times(Density density) {
        return DynamicViscosity.ofSi(si() * density.si());
    }

    @Override
    KinematicViscosity withSi(double value) {
        return new KinematicViscosity(value);
    }

    @Override
    String siSymbol() {
        return "m²/s";
    }
}
