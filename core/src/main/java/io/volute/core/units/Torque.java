package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A torque. Its SI unit is N·m. */
public final class Torque extends AdditiveQuantity<Torque> {
    private Torque(double si) {
        super("torque", si);
    }

    /** That many of the unit. */
    public static Torque of(double value, TorqueUnit unit) {
        return new Torque(value * unit.factor());
    }

    /** That many N·m: the inverse of {@link #si()}. */
    public static Torque ofSi(double value) {
        return new Torque(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Torque parse(String text) {
        return QuantityParser.parse(Torque.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Torque parse(String text, Locale locale) {
        return QuantityParser.parse(Torque.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<TorqueUnit> units() {
        return UnitTable.of(TorqueUnit.class);
    }

    /** The value in that unit. */
    public double in(TorqueUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(TorqueUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The power at that speed. */
    public Power times(RotationalSpeed speed) {
        return Power.ofSi(si() * speed.si());
    }

    @Override
    Torque withSi(double value) {
        return new Torque(value);
    }

    @Override
    String siSymbol() {
        return "N·m";
    }
}
