package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** The speed of a shaft. Its SI unit is rad/s. */
public final class RotationalSpeed extends AdditiveQuantity<RotationalSpeed> {
    private RotationalSpeed(double si) {
        super("rotational speed", si);
    }

    /** That many of the unit. */
    public static RotationalSpeed of(double value, RotationalSpeedUnit unit) {
        return new RotationalSpeed(value * unit.factor());
    }

    /** That many rad/s: the inverse of {@link #si()}. */
    public static RotationalSpeed ofSi(double value) {
        return new RotationalSpeed(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static RotationalSpeed parse(String text) {
        return QuantityParser.parse(RotationalSpeed.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static RotationalSpeed parse(String text, Locale locale) {
        return QuantityParser.parse(RotationalSpeed.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<RotationalSpeedUnit> units() {
        return UnitTable.of(RotationalSpeedUnit.class);
    }

    /** The value in that unit. */
    public double in(RotationalSpeedUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(RotationalSpeedUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The peripheral velocity ωr. */
    public Velocity velocityAtRadius(Length radius) {
        return Velocity.ofSi(si() * Checks.nonNegative("radius", radius));
    }

    /** The revolutions per second. */
    public Frequency toFrequency() {
        return Frequency.ofSi(si() / (2 * Math.PI));
    }

    @Override
    RotationalSpeed withSi(double value) {
        return new RotationalSpeed(value);
    }

    @Override
    String siSymbol() {
        return "rad/s";
    }
}
