package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A rotor's moment of inertia, also written WR² or WK². Its SI unit is kg·m². A maker's GD² is four times this. */
public final class MomentOfInertia extends AdditiveQuantity<MomentOfInertia> {
    private MomentOfInertia(double si) {
        super("moment of inertia", si);
    }

    /** That many of the unit. */
    public static MomentOfInertia of(double value, MomentOfInertiaUnit unit) {
        return new MomentOfInertia(value * unit.factor());
    }

    /** That many kg·m²: the inverse of {@link #si()}. */
    public static MomentOfInertia ofSi(double value) {
        return new MomentOfInertia(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static MomentOfInertia parse(String text) {
        return QuantityParser.parse(MomentOfInertia.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static MomentOfInertia parse(String text, Locale locale) {
        return QuantityParser.parse(MomentOfInertia.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<MomentOfInertiaUnit> units() {
        return UnitTable.of(MomentOfInertiaUnit.class);
    }

    /** The value in that unit. */
    public double in(MomentOfInertiaUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(MomentOfInertiaUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    MomentOfInertia withSi(double value) {
        return new MomentOfInertia(value);
    }

    @Override
    String siSymbol() {
        return "kg·m²";
    }
}
