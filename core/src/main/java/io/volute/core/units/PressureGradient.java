package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A change of pressure per length, such as the friction loss of a pipe. Its SI unit is Pa/m. */
public final class PressureGradient extends AdditiveQuantity<PressureGradient> {
    private PressureGradient(double si) {
        super("pressure gradient", si);
    }

    /** That many of the unit. */
    public static PressureGradient of(double value, PressureGradientUnit unit) {
        return new PressureGradient(value * unit.factor());
    }

    /** That many Pa/m: the inverse of {@link #si()}. */
    public static PressureGradient ofSi(double value) {
        return new PressureGradient(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static PressureGradient parse(String text) {
        return QuantityParser.parse(PressureGradient.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static PressureGradient parse(String text, Locale locale) {
        return QuantityParser.parse(PressureGradient.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<PressureGradientUnit> units() {
        return UnitTable.of(PressureGradientUnit.class);
    }

    /** The value in that unit. */
    public double in(PressureGradientUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(PressureGradientUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The change over that length. */
    public Pressure times(Length length) {
        return Pressure.ofSi(si() * length.si());
    }

    @Override
    PressureGradient withSi(double value) {
        return new PressureGradient(value);
    }

    @Override
    String siSymbol() {
        return "Pa/m";
    }
}
