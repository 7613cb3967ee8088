package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** An actual volume flow, at the state of the fluid it is used with. Its SI unit is m³/s. */
public final class VolumeFlow extends AdditiveQuantity<VolumeFlow> {
    /** Zero. */
    public static final VolumeFlow ZERO = new VolumeFlow(0);

    private VolumeFlow(double si) {
        super("volume flow", si);
    }

    /** That many of the unit. */
    public static VolumeFlow of(double value, VolumeFlowUnit unit) {
        return new VolumeFlow(value * unit.factor());
    }

    /** That many m³/s: the inverse of {@link #si()}. */
    public static VolumeFlow ofSi(double value) {
        return new VolumeFlow(value);
    }

    /** Reads a number and its unit, such as "7 m3/h", by the rules on {@link Quantity}. */
    public static VolumeFlow parse(String text) {
        return QuantityParser.parse(VolumeFlow.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static VolumeFlow parse(String text, Locale locale) {
        return QuantityParser.parse(VolumeFlow.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<VolumeFlowUnit> units() {
        return UnitTable.of(VolumeFlowUnit.class);
    }

    /** The value in that unit. */
    public double in(VolumeFlowUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(VolumeFlowUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The mass flow at that density. */
    public MassFlow times(Density density) {
        return MassFlow.ofSi(si() * density.si());
    }

    /** The volume moved in that time. */
    public Volume times(Time time) {
        return Volume.ofSi(si() * time.si());
    }

    /** The mean velocity through that area. */
    public Velocity dividedBy(Area area) {
        return Velocity.ofSi(si() / area.si());
    }

    /** The area that passes this flow at that mean velocity. */
    public Area dividedBy(Velocity velocity) {
        return Area.ofSi(si() / velocity.si());
    }

    @Override
    VolumeFlow withSi(double value) {
        return new VolumeFlow(value);
    }

    @Override
    String siSymbol() {
        return "m³/s";
    }
}
