package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** Angular momentum per mass: radius times tangential velocity. Its SI unit is N·m·s/kg. */
public final class SpecificAngularMomentum extends AdditiveQuantity<SpecificAngularMomentum> {
    private SpecificAngularMomentum(double si) {
        super("specific angular momentum", si);
    }

    /** That many of the unit. */
    public static SpecificAngularMomentum of(double value, SpecificAngularMomentumUnit unit) {
        return new SpecificAngularMomentum(value * unit.factor());
    }

    /** That many N·m·s/kg: the inverse of {@link #si()}. */
    public static SpecificAngularMomentum ofSi(double value) {
        return new SpecificAngularMomentum(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static SpecificAngularMomentum parse(String text) {
        return QuantityParser.parse(SpecificAngularMomentum.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static SpecificAngularMomentum parse(String text, Locale locale) {
        return QuantityParser.parse(SpecificAngularMomentum.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<SpecificAngularMomentumUnit> units() {
        return UnitTable.of(SpecificAngularMomentumUnit.class);
    }

    /** The value in that unit. */
    public double in(SpecificAngularMomentumUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(SpecificAngularMomentumUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The tangential velocity of a free vortex at that radius. */
    public Velocity dividedBy(Length radius) {
        return Velocity.ofSi(si() / radius.si());
    }

    @Override
    SpecificAngularMomentum withSi(double value) {
        return new SpecificAngularMomentum(value);
    }

    @Override
    String siSymbol() {
        return "N·m·s/kg";
    }
}
