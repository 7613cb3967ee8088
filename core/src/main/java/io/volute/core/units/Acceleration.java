package io.volute.core.units;

import io.volute.core.internal.UnitFactors;
import java.util.List;
import java.util.Locale;

/** An acceleration. Its SI unit is m/s². */
public final class Acceleration extends AdditiveQuantity<Acceleration> {
    static final double STANDARD_GRAVITY_SI = UnitFactors.STANDARD_GRAVITY;

    /** Standard gravity, 9.806 65 m/s², which Volute uses throughout. */
    public static final Acceleration STANDARD_GRAVITY = new Acceleration(STANDARD_GRAVITY_SI);

    private Acceleration(double si) {
        super("acceleration", si);
    }

    /** That many of the unit. */
    public static Acceleration of(double value, AccelerationUnit unit) {
        return new Acceleration(value * unit.factor());
    }

    /** That many m/s²: the inverse of {@link #si()}. */
    public static Acceleration ofSi(double value) {
        return new Acceleration(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Acceleration parse(String text) {
        return QuantityParser.parse(Acceleration.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Acceleration parse(String text, Locale locale) {
        return QuantityParser.parse(Acceleration.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<AccelerationUnit> units() {
        return UnitTable.of(AccelerationUnit.class);
    }

    /** The value in that unit. */
    public double in(AccelerationUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(AccelerationUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    Acceleration withSi(double value) {
        return new Acceleration(value);
    }

    @Override
    String siSymbol() {
        return "m/s²";
    }
}
