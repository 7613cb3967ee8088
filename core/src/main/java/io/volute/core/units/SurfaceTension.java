package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A surface tension. Its SI unit is N/m. */
public final class SurfaceTension extends AdditiveQuantity<SurfaceTension> {
    private SurfaceTension(double si) {
        super("surface tension", si);
    }

    /** That many of the unit. */
    public static SurfaceTension of(double value, SurfaceTensionUnit unit) {
        return new SurfaceTension(value * unit.factor());
    }

    /** That many N/m: the inverse of {@link #si()}. */
    public static SurfaceTension ofSi(double value) {
        return new SurfaceTension(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static SurfaceTension parse(String text) {
        return QuantityParser.parse(SurfaceTension.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static SurfaceTension parse(String text, Locale locale) {
        return QuantityParser.parse(SurfaceTension.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<SurfaceTensionUnit> units() {
        return UnitTable.of(SurfaceTensionUnit.class);
    }

    /** The value in that unit. */
    public double in(SurfaceTensionUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(SurfaceTensionUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    @Override
    SurfaceTension withSi(double value) {
        return new SurfaceTension(value);
    }

    @Override
    String siSymbol() {
        return "N/m";
    }
}
