package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A plane angle. Its SI unit is rad. */
public final class Angle extends AdditiveQuantity<Angle> {
    /** Zero. */
    public static final Angle ZERO = new Angle(0);

    private Angle(double si) {
        super("angle", si);
    }

    /** That many of the unit. */
    public static Angle of(double value, AngleUnit unit) {
        return new Angle(value * unit.factor());
    }

    /** That many rad: the inverse of {@link #si()}. */
    public static Angle ofSi(double value) {
        return new Angle(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Angle parse(String text) {
        return QuantityParser.parse(Angle.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Angle parse(String text, Locale locale) {
        return QuantityParser.parse(Angle.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<AngleUnit> units() {
        return UnitTable.of(AngleUnit.class);
    }

    /** The value in that unit. */
    public double in(AngleUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(AngleUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    Angle withSi(double value) {
        return new Angle(value);
    }

    @Override
    String siSymbol() {
        return "rad";
    }
}
