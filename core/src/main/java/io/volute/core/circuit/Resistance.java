package io.volute.core.circuit;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Acceleration;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureUnit;
import io.volute.core.units.SpecificEnergyUnit;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A loss that goes with the square of the flow, in either direction: an exchanger, a filter, or a whole system in
 * turbulent flow. Viscosity plays no part in it, so one that was measured in a fluid warns in a far thicker liquid.
 */
public final class Resistance implements Element {
    /** In m, or else in Pa, per (m³/s)². */
    private final double coefficient;

    private final boolean asHead;

    /** In m²/s, of the fluid in which it was measured; zero if that is not known.  */
    private final double viscosity;

    private Resistance(double coefficient, boolean asHead, double viscosity) {
        this.viscosity = Checks.nonNegative("viscosity", viscosity);
        this.coefficient = Checks.nonNegative("coefficient", coefficient);
        this.asHead = asHead;
    }

    /** Through one measured point. In another fluid the head at a volume flow stays, so the drop goes with density. */
    public static Resistance measured(Pressure drop, VolumeFlow flow, Fluid fluid) {
        Checks.nonNegative("drop", drop);
        return measured(drop.toHead(fluid.density()), flow).withMeasuredViscosity(fluid.kinematicViscosity());
    }

    /** Through one measured point. */
    public static Resistance measured(Head loss, VolumeFlow flow) {
        double q = Checks.positive("flow", flow);
        return new Resistance(Checks.nonNegative("loss", loss) / (q * q), true, 0);
    }

    /** H = k Q², with H and Q in those units. */
    public static Resistance ofCoefficient(double k, LengthUnit headUnit, VolumeFlowUnit flowUnit) {
        return measured(Head.of(Checks.nonNegative("k", k), headUnit), VolumeFlow.of(1, flowUnit));
    }

    /** gH = k Q², with gH and Q in those units. */
    public static Resistance ofCoefficient(double k, SpecificEnergyUnit energyUnit, VolumeFlowUnit flowUnit) {
        return measured(Head.of(Checks.nonNegative("k", k), energyUnit), VolumeFlow.of(1, flowUnit));
    }

    /**
     * Δp = k Q², with Δp and Q in those units, in whatever fluid it is used with: k already holds that fluid's density.
     * To carry a loss to another density, use {@link #measured(Pressure, VolumeFlow, Fluid)}.
     */
    public static Resistance ofCoefficient(double k, PressureUnit pressureUnit, VolumeFlowUnit flowUnit) {
        double q = flowUnit.factor();
        return new Resistance(Checks.nonNegative("k", k) * pressureUnit.factor() / (q * q), false, 0);
    }

    /**
     * A copy that was measured in a fluid of that viscosity. This changes no number. Like the warnings that a machine's
     * curve carries, it is stored with the value but takes no part in {@code equals}.
     */
    public Resistance withMeasuredViscosity(KinematicViscosity viscosity) {
        return new Resistance(coefficient, asHead, Checks.positive("viscosity", viscosity));
    }

    /** The viscosity of the fluid in which it was measured, if that is known. */
    public Optional<KinematicViscosity> measuredViscosity() {
        return viscosity > 0 ? Optional.of(KinematicViscosity.ofSi(viscosity)) : Optional.empty();
    }

    /** The k of H = k Q², in m per (m³/s)²; empty if it was given as a pressure coefficient. */
    public OptionalDouble headCoefficient() {
        return asHead ? OptionalDouble.of(coefficient) : OptionalDouble.empty();
    }

    /** The k of Δp = k Q², in Pa per (m³/s)²; empty if the resistance keeps its head in every fluid. */
    public OptionalDouble pressureCoefficient() {
        return asHead ? OptionalDouble.empty() : OptionalDouble.of(coefficient);
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        double density = fluid.density().si();
        return new QuadraticLoss(coefficient / density * (asHead ? Acceleration.STANDARD_GRAVITY.si() : 1 / density));
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        List<Warning> warnings = new ArrayList<>(Element.super.warningsAt(flow, fluid));
        if (viscosity > 0
                && coefficient > 0
                && flow.si() != 0
                && ViscosityLimits.isViscous(fluid)
                && fluid.kinematicViscosity().si() > ViscosityLimits.UNLIKE_RATIO * viscosity) {
            warnings.add(Warning.of(
                    Warning.Kind.ROUGH_ESTIMATE,
                    Warnings.partOf(this),
                    "it was measured at " + Text.number(1e6 * viscosity, 3) + " cSt, and may lose far more at "
                            + Text.number(1e6 * fluid.kinematicViscosity().si(), 3)
                            + " cSt; give its drop in this liquid"));
        }
        return List.copyOf(warnings);
    }

    private Object readResolve() {
        return new Resistance(coefficient, asHead, viscosity);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Resistance that && coefficient == that.coefficient && asHead == that.asHead;
    }

    @Override
    public int hashCode() {
        return Objects.hash(coefficient, asHead);
    }

    @Override
    public String toString() {
        return "Resistance[" + Text.number(coefficient) + (asHead ? " m" : " Pa") + " per (m³/s)²]";
    }
}
