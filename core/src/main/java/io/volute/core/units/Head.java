package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/**
 * Energy per weight of fluid, as a height of that same fluid, and also read as the specific energy gH at standard
 * gravity. Its SI unit is m.
 */
public final class Head extends AdditiveQuantity<Head> {
    /** Zero. */
    public static final Head ZERO = new Head(0);

    private Head(double si) {
        super("head", si);
    }

    /** That many of the unit. */
    public static Head of(double value, LengthUnit unit) {
        return new Head(value * unit.factor());
    }

    /** That many m: the inverse of {@link #si()}. */
    public static Head ofSi(double value) {
        return new Head(value);
    }

    /** Reads a number and its unit, such as "120 ft", by the rules on {@link Quantity}. */
    public static Head parse(String text) {
        return QuantityParser.parse(Head.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Head parse(String text, Locale locale) {
        return QuantityParser.parse(Head.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<LengthUnit> units() {
        return UnitTable.of(LengthUnit.class);
    }

    /** The value in that unit. */
    public double in(LengthUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(LengthUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The head of a specific energy or a specific work. */
    public static Head of(double value, SpecificEnergyUnit unit) {
        return new Head(value * unit.factor() / Acceleration.STANDARD_GRAVITY_SI);
    }

    /** The head of a column of that height. */
    public static Head of(Length height) {
        return new Head(height.si());
    }

    /** The specific energy gH in that unit. */
    public double in(SpecificEnergyUnit unit) {
        return Checks.result("specific energy", read(unit.factor()) * Acceleration.STANDARD_GRAVITY_SI);
    }

    /** The specific energy gH to six significant digits, with the unit's symbol. */
    public String toString(SpecificEnergyUnit unit) {
        return format(si() / unit.factor() * Acceleration.STANDARD_GRAVITY_SI, unit.symbol());
    }

    /** The pressure under a column of that density, ρgH. */
    public Pressure toPressure(Density density) {
        return Pressure.ofSi(si() * Checks.positive("density", density) * Acceleration.STANDARD_GRAVITY_SI);
    }

    /** The height of the column. */
    public Length toLength() {
        return Length.ofSi(si());
    }

    @Override
    Head withSi(double value) {
        return new Head(value);
    }

    @Override
    String siSymbol() {
        return "m";
    }
}
