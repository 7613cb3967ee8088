package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A mass flow. Its SI unit is kg/s. */
public final class MassFlow extends AdditiveQuantity<MassFlow> {
    /** Zero. */
    public static final MassFlow ZERO = new MassFlow(0);

    private MassFlow(double si) {
        super("mass flow", si);
    }

    /** That many of the unit. */
    public static MassFlow of(double value, MassFlowUnit unit) {
        return new MassFlow(value * unit.factor());
    }

    /** That many kg/s: the inverse of {@link #si()}. */
    public static MassFlow ofSi(double value) {
        return new MassFlow(value);
    }

    /** Reads a number and its unit, by the rules on {@link Quantity}. */
    public static MassFlow parse(String text) {
        return QuantityParser.parse(MassFlow.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static MassFlow parse(String text, Locale locale) {
        return QuantityParser.parse(MassFlow.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<MassFlowUnit> units() {
        return UnitTable.of(MassFlowUnit.class);
    }

    /** The value in that unit. */
    public double in(MassFlowUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(MassFlowUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The actual volume flow at that density. */
    public VolumeFlow dividedBy(Density density) {
        return VolumeFlow.ofSi(si() / density.si());
    }

    /** The mass moved in that time. */
    public Mass times(Time time) {
        return Mass.ofSi(si() * time.si());
    }

    /** The heat capacity rate of the stream. */
    public ThermalConductance times(SpecificHeat specificHeat) {
        return ThermalConductance.ofSi(si() * specificHeat.si());
    }

    /** The power that gives this flow that head. */
    public Power times(Head head) {
        return Power.ofSi(si() * head.si() * Acceleration.STANDARD_GRAVITY_SI);
    }

    @Override
    MassFlow withSi(double value) {
        return new MassFlow(value);
    }

    @Override
    String siSymbol() {
        return "kg/s";
    }
}
