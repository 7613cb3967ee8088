package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** Heat flow per degree: an exchanger's UA, or a stream's capacity rate. Its SI unit is W/K. */
public final class ThermalConductance extends AdditiveQuantity<ThermalConductance> {
    private ThermalConductance(double si) {
        super("thermal conductance", si);
    }

    /** That many of the unit. */
    public static ThermalConductance of(double value, ThermalConductanceUnit unit) {
        return new ThermalConductance(value * unit.factor());
    }

    /** That many W/K: the inverse of {@link #si()}. */
    public static ThermalConductance ofSi(double value) {
        return new ThermalConductance(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static ThermalConductance parse(String text) {
        return QuantityParser.parse(ThermalConductance.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static ThermalConductance parse(String text, Locale locale) {
        return QuantityParser.parse(ThermalConductance.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<ThermalConductanceUnit> units() {
        return UnitTable.of(ThermalConductanceUnit.class);
    }

    /** The value in that unit. */
    public double in(ThermalConductanceUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(ThermalConductanceUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The heat flow across that difference. */
    public Power times(TemperatureDifference difference) {
        return Power.ofSi(si() * difference.si());
    }

    /** The area that gives this conductance. */
    public Area dividedBy(HeatTransferCoefficient coefficient) {
        return Area.ofSi(si() / coefficient.si());
    }

    @Override
    ThermalConductance withSi(double value) {
        return new ThermalConductance(value);
    }

    @Override
    String siSymbol() {
        return "W/K";
    }
}
