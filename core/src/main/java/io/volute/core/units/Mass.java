package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A mass. Its SI unit is kg. */
public final class Mass extends AdditiveQuantity<Mass> {
    private Mass(double si) {
        super("mass", si);
    }

    /** That many of the unit. */
    public static Mass of(double value, MassUnit unit) {
        return new Mass(value * unit.factor());
    }

    /** That many kg: the inverse of {@link #si()}. */
    public static Mass ofSi(double value) {
        return new Mass(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Mass parse(String text) {
        return QuantityParser.parse(Mass.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Mass parse(String text, Locale locale) {
        return QuantityParser.parse(Mass.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<MassUnit> units() {
        return UnitTable.of(MassUnit.class);
    }

    /** The value in that unit. */
    public double in(MassUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(MassUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The flow that moves this mass in that time. */
    public MassFlow dividedBy(Time time) {
        return MassFlow.ofSi(si() / time.si());
    }

    @Override
    Mass withSi(double value) {
        return new Mass(value);
    }

    @Override
    String siSymbol() {
        return "kg";
    }
}
