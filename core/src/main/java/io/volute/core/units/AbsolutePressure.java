package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** A pressure measured from a vacuum, and so never negative. Its SI unit is Pa. */
public final class AbsolutePressure extends Quantity<AbsolutePressure> {
    /** The standard atmosphere, 101 325 Pa. */
    public static final AbsolutePressure STANDARD_ATMOSPHERE = new AbsolutePressure(101_325);

    private AbsolutePressure(double si) {
        super("absolute pressure", Checks.nonNegative("absolute pressure in Pa", si));
    }

    /** That many of the unit. */
    public static AbsolutePressure of(double value, PressureUnit unit) {
        return new AbsolutePressure(value * unit.factor());
    }

    /** That many Pa: the inverse of {@link #si()}. */
    public static AbsolutePressure ofSi(double value) {
        return new AbsolutePressure(value);
    }

    /** Reads a number and its unit, such as "2.5 bara", by the rules on {@link Quantity}. */
    public static AbsolutePressure parse(String text) {
        return QuantityParser.parse(AbsolutePressure.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static AbsolutePressure parse(String text, Locale locale) {
        return QuantityParser.parse(AbsolutePressure.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<PressureUnit> units() {
        return UnitTable.of(PressureUnit.class);
    }

    /** The value in that unit. */
    public double in(PressureUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(PressureUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** What a gauge reads in that ambient pressure. */
    public Pressure toGauge(AbsolutePressure ambient) {
        return minus(ambient);
    }

    /** This pressure raised. */
    public AbsolutePressure plus(Pressure difference) {
        return AbsolutePressure.ofSi(si() + difference.si());
    }

    /** This pressure lowered; refused below a vacuum. */
    public AbsolutePressure minus(Pressure difference) {
        return AbsolutePressure.ofSi(si() - difference.si());
    }

    /** How far this lies above the other. */
    public Pressure minus(AbsolutePressure other) {
        return Pressure.ofSi(si() - other.si());
    }

    /** This pressure times a pressure ratio. */
    public AbsolutePressure times(double ratio) {
        return AbsolutePressure.ofSi(si() * ratio);
    }

    @Override
    AbsolutePressure withSi(double value) {
        return new AbsolutePressure(value);
    }

    @Override
    String siSymbol() {
        return "Pa";
    }
}
