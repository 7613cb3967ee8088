package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A force. Its SI unit is N. */
public final class Force extends AdditiveQuantity<Force> {
    private Force(double si) {
        super("force", si);
    }

    /** That many of the unit. */
    public static Force of(double value, ForceUnit unit) {
        return new Force(value * unit.factor());
    }

    /** That many N: the inverse of {@link #si()}. */
    public static Force ofSi(double value) {
        return new Force(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Force parse(String text) {
        return QuantityParser.parse(Force.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Force parse(String text, Locale locale) {
        return QuantityParser.parse(Force.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<ForceUnit> units() {
        return UnitTable.of(ForceUnit.class);
    }

    /** The value in that unit. */
    public double in(ForceUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(ForceUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The torque on that arm. */
    public Torque times(Length arm) {
        return Torque.ofSi(si() * arm.si());
    }

    /** The pressure on that area. */
    public Pressure dividedBy(Area area) {
        return Pressure.ofSi(si() / area.si());
    }

    @Override
    Force withSi(double value) {
        return new Force(value);
    }

    @Override
    String siSymbol() {
        return "N";
    }
}
