package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** An area. Its SI unit is m². */
public final class Area extends AdditiveQuantity<Area> {
    private Area(double si) {
        super("area", si);
    }

    /** That many of the unit. */
    public static Area of(double value, AreaUnit unit) {
        return new Area(value * unit.factor());
    }

    /** That many m²: the inverse of {@link #si()}. */
    public static Area ofSi(double value) {
        return new Area(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Area parse(String text) {
        return QuantityParser.parse(Area.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Area parse(String text, Locale locale) {
        return QuantityParser.parse(Area.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<AreaUnit> units() {
        return UnitTable.of(AreaUnit.class);
    }

    /** The value in that unit. */
    public double in(AreaUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(AreaUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The volume of a prism on this base. */
    public Volume times(Length length) {
        return Volume.ofSi(si() * length.si());
    }

    /** The area of a circle. */
    public static Area ofCircle(Length diameter) {
        return ofSi(Math.PI / 4 * Checks.nonNegative("diameter", diameter) * diameter.si());
    }

    @Override
    Area withSi(double value) {
        return new Area(value);
    }

    @Override
    String siSymbol() {
        return "m²";
    }
}
