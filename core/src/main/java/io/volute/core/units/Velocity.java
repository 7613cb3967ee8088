package io.volute.core.units;

import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** A velocity. Its SI unit is m/s. */
public final class Velocity extends AdditiveQuantity<Velocity> {
    /** Zero. */
    public static final Velocity ZERO = new Velocity(0);

    private Velocity(double si) {
        super("velocity", si);
    }

    /** That many of the unit. */
    public static Velocity of(double value, VelocityUnit unit) {
        return new Velocity(value * unit.factor());
    }

    /** That many m/s: the inverse of {@link #si()}. */
    public static Velocity ofSi(double value) {
        return new Velocity(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Velocity parse(String text) {
        return QuantityParser.parse(Velocity.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Velocity parse(String text, Locale locale) {
        return QuantityParser.parse(Velocity.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<VelocityUnit> units() {
        return UnitTable.of(VelocityUnit.class);
    }

    /** The value in that unit. */
    public double in(VelocityUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(VelocityUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The flow through an area at this mean velocity. */
    public VolumeFlow times(Area area) {
        return VolumeFlow.ofSi(si() * area.si());
    }

    /** The kinetic energy, v²/2g. */
    public Head velocityHead() {
        return Head.ofSi(si() * si() / (2 * Acceleration.STANDARD_GRAVITY_SI));
    }

    /** The kinetic energy per volume, ρv²/2. */
    public Pressure dynamicPressure(Density density) {
        return Pressure.ofSi(Checks.positive("density", density) * si() * si() / 2);
    }

    @Override
    Velocity withSi(double value) {
        return new Velocity(value);
    }

    @Override
    String siSymbol() {
        return "m/s";
    }
}
