package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A volume. Its SI unit is m³. */
public final class Volume extends AdditiveQuantity<Volume> {
    private Volume(double si) {
        super("volume", si);
    }

    /** That many of the unit. */
    public static Volume of(double value, VolumeUnit unit) {
        return new Volume(value * unit.factor());
    }

    /** That many m³: the inverse of {@link #si()}. */
    public static Volume ofSi(double value) {
        return new Volume(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static Volume parse(String text) {
        return QuantityParser.parse(Volume.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Volume parse(String text, Locale locale) {
        return QuantityParser.parse(Volume.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<VolumeUnit> units() {
        return UnitTable.of(VolumeUnit.class);
    }

    /** The value in that unit. */
    public double in(VolumeUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(VolumeUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The mass that fills this volume. */
    public Mass times(Density density) {
        return Mass.ofSi(si() * density.si());
    }

    /** The flow that moves this volume in that time. */
    public VolumeFlow dividedBy(Time time) {
        return VolumeFlow.ofSi(si() / time.si());
    }

    /** The time that flow takes to move this volume. */
    public Time dividedBy(VolumeFlow flow) {
        return Time.ofSi(si() / flow.si());
    }

    @Override
    Volume withSi(double value) {
        return new Volume(value);
    }

    @Override
    String siSymbol() {
        return "m³";
    }
}
