package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** An energy. Its SI unit is J. */
public final class Energy extends AdditiveQuantity<Energy> {
    /** Zero. */
    public static final Energy ZERO = new Energy(0);

    private Energy(double si) {
        super("energy", si);
    }

    /** That many of the unit. */
    public static Energy of(double value, EnergyUnit unit) {
        return new Energy(value * unit.factor());
    }

    /** That many J: the inverse of {@link #si()}. */
    public static Energy ofSi(double value) {
        return new Energy(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Energy parse(String text) {
        return QuantityParser.parse(Energy.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Energy parse(String text, Locale locale) {
        return QuantityParser.parse(Energy.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<EnergyUnit> units() {
        return UnitTable.of(EnergyUnit.class);
    }

    /** The value in that unit. */
    public double in(EnergyUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(EnergyUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The mean power over that time. */
    public Power dividedBy(Time time) {
        return Power.ofSi(si() / time.si());
    }

    /** The time that power takes to supply this energy. */
    public Time dividedBy(Power power) {
        return Time.ofSi(si() / power.si());
    }

    @Override
    Energy withSi(double value) {
        return new Energy(value);
    }

    @Override
    String siSymbol() {
        return "J";
    }
}
