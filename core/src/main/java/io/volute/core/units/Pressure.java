package io.volute.core.units;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import java.util.List;
import java.util.Locale;

/** A difference of pressure, or a gauge pressure; see {@link AbsolutePressure}. Its SI unit is Pa. */
public final class Pressure extends AdditiveQuantity<Pressure> {
    /** Zero. */
    public static final Pressure ZERO = new Pressure(0);

    private Pressure(double si) {
        super("pressure", si);
    }

    /** That many of the unit. */
    public static Pressure of(double value, PressureUnit unit) {
        return new Pressure(value * unit.factor());
    }

    /** That many Pa: the inverse of {@link #si()}. */
    public static Pressure ofSi(double value) {
        return new Pressure(value);
    }

    /** Reads a number and its unit, such as "150 psig", by the rules on {@link Quantity}. */
    public static Pressure parse(String text) {
        return QuantityParser.parse(Pressure.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Pressure parse(String text, Locale locale) {
        return QuantityParser.parse(Pressure.class, text, locale);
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

    /** This gauge pressure as an absolute one; refused if that would be below a vacuum. */
    public AbsolutePressure toAbsolute(AbsolutePressure ambient) {
        if (ambient.si() + si() < 0) {
            throw ArgumentException.of(
                    "gauge pressure",
                    this,
                    "gauge pressure " + this + " is below a vacuum at an ambient of " + ambient
                            + "; the absolute pressure would be " + ofSi(ambient.si() + si()));
        }
        return AbsolutePressure.ofSi(ambient.si() + si());
    }

    /** The height of a column of that density, p/ρg. */
    public Head toHead(Density density) {
        return Head.ofSi(si() / (Checks.positive("density", density) * Acceleration.STANDARD_GRAVITY_SI));
    }

    /** The power that raises that flow by this pressure. */
    public Power times(VolumeFlow flow) {
        return Power.ofSi(si() * flow.si());
    }

    /** The force on that area. */
    public Force times(Area area) {
        return Force.ofSi(si() * area.si());
    }

    /** The mean gradient over that length. */
    public PressureGradient dividedBy(Length length) {
        return PressureGradient.ofSi(si() / length.si());
    }

    @Override
    Pressure withSi(double value) {
        return new Pressure(value);
    }

    @Override
    String siSymbol() {
        return "Pa";
    }
}
