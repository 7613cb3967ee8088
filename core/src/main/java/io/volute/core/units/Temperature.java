package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** A thermodynamic temperature, above absolute zero; see {@link TemperatureDifference}. Its SI unit is K. */
public final class Temperature extends Quantity<Temperature> {
    private Temperature(double si) {
        super("temperature", Checks.positive("temperature in K", si));
    }

    /** That many of the unit. */
    public static Temperature of(double value, TemperatureUnit unit) {
        return new Temperature((value + unit.offset()) * unit.factor());
    }

    /** That many K: the inverse of {@link #si()}. */
    public static Temperature ofSi(double value) {
        return new Temperature(value);
    }

    /** Reads a number and its unit, such as "68 °F", by the rules on {@link Quantity}. */
    public static Temperature parse(String text) {
        return QuantityParser.parse(Temperature.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Temperature parse(String text, Locale locale) {
        return QuantityParser.parse(Temperature.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<TemperatureUnit> units() {
        return UnitTable.of(TemperatureUnit.class);
    }

    /** The value in that unit. */
    public double in(TemperatureUnit unit) {
        return read(unit.factor()) - unit.offset();
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(TemperatureUnit unit) {
        return format(si() / unit.factor() - unit.offset(), unit.symbol());
    }

    /** This temperature raised. */
    public Temperature plus(TemperatureDifference difference) {
        return Temperature.ofSi(si() + difference.si());
    }

    /** This temperature lowered. */
    public Temperature minus(TemperatureDifference difference) {
        return Temperature.ofSi(si() - difference.si());
    }

    /** How far this lies above the other. */
    public TemperatureDifference minus(Temperature other) {
        return TemperatureDifference.ofSi(si() - other.si());
    }

    @Override
    Temperature withSi(double value) {
        return new Temperature(value);
    }

    @Override
    String siSymbol() {
        return "K";
    }
}
