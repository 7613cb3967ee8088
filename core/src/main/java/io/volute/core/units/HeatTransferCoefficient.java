package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** Heat flow per area and degree. Its SI unit is W/(m²·K). */
public final class HeatTransferCoefficient extends AdditiveQuantity<HeatTransferCoefficient> {
    private HeatTransferCoefficient(double si) {
        super("heat transfer coefficient", si);
    }

    /** That many of the unit. */
    public static HeatTransferCoefficient of(double value, HeatTransferCoefficientUnit unit) {
        return new HeatTransferCoefficient(value * unit.factor());
    }

    /** That many W/(m²·K): the inverse of {@link #si()}. */
    public static HeatTransferCoefficient ofSi(double value) {
        return new HeatTransferCoefficient(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static HeatTransferCoefficient parse(String text) {
        return QuantityParser.parse(HeatTransferCoefficient.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static HeatTransferCoefficient parse(String text, Locale locale) {
        return QuantityParser.parse(HeatTransferCoefficient.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<HeatTransferCoefficientUnit> units() {
        return UnitTable.of(HeatTransferCoefficientUnit.class);
    }

    /** The value in that unit. */
    public double in(HeatTransferCoefficientUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(HeatTransferCoefficientUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The conductance UA of that area. */
    public ThermalConductance times(Area area) {
        return ThermalConductance.ofSi(si() * area.si());
    }

    @Override
    HeatTransferCoefficient withSi(double value) {
        return new HeatTransferCoefficient(value);
    }

    @Override
    String siSymbol() {
        return "W/(m²·K)";
    }
}
