package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A power or a heat flow. Its SI unit is W. */
public final class Power extends AdditiveQuantity<Power> {
    /** Zero. */
    public static final Power ZERO = new Power(0);

    private Power(double si) {
        super("power", si);
    }

    /** That many of the unit. */
    public static Power of(double value, PowerUnit unit) {
        return new Power(value * unit.factor());
    }

    /** That many W: the inverse of {@link #si()}. */
    public static Power ofSi(double value) {
        return new Power(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Power parse(String text) {
        return QuantityParser.parse(Power.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Power parse(String text, Locale locale) {
        return QuantityParser.parse(Power.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<PowerUnit> units() {
        return UnitTable.of(PowerUnit.class);
    }

    /** The value in that unit. */
    public double in(PowerUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(PowerUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The energy over that time. */
    public Energy times(Time time) {
        return Energy.ofSi(si() * time.si());
    }

    /** The torque at that speed. */
    public Torque dividedBy(RotationalSpeed speed) {
        return Torque.ofSi(si() / speed.si());
    }

    /** The work per mass of that flow. */
    public Head dividedBy(MassFlow flow) {
        return Head.ofSi(si() / (flow.si() * Acceleration.STANDARD_GRAVITY_SI));
    }

    /** The work per volume of that flow. */
    public Pressure dividedBy(VolumeFlow flow) {
        return Pressure.ofSi(si() / flow.si());
    }

    @Override
    Power withSi(double value) {
        return new Power(value);
    }

    @Override
    String siSymbol() {
        return "W";
    }
}
