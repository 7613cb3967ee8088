package io.volute.pipes.valve;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.FlowRegime;
import io.volute.pipes.internal.DenseGas;
import io.volute.pipes.internal.IncompressibleLoss;
import io.volute.pipes.internal.IsentropicThroat;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * A hole, a gap or a leaky wall: Q ∝ Δpⁿ in either direction, with n from 0.5 for an orifice to 1 for a fine crack.
 * In another fluid it follows the only form that dimensions allow, Q ∝ Δpⁿ ρ^(n−1) μ^(1−2n). A gas is taken as
 * incompressible and may lose at most a tenth of its pressure, unless the leak is a hole, with n = 0.5, and is asked for
 * its {@link #massFlowTo}, or is part of a gas line or an isothermal network. There it expands and chokes.
 */
public final class Leak implements Element {
    private static final double ORIFICE_EXPONENT = 0.5;

    /** One point of the law, in SI units. */
    private record State(double drop, double flow, double density, double viscosity, double exponent)
            implements Serializable {
        State {
            Checks.positive("drop", drop);
            Checks.positive("flow", flow);
            Checks.positive("density", density);
            Checks.positive("viscosity", viscosity);
            Checks.inRange("leak exponent", exponent, ORIFICE_EXPONENT, 1, "");
        }
    }

    private final State state;

    private Leak(State state) {
        this.state = state;
    }

    /** An orifice-like leak, n = 0.5, through one measured point. */
    public static Leak measured(Pressure drop, VolumeFlow flow, Fluid fluid) {
        return measured(drop, flow, ORIFICE_EXPONENT, fluid);
    }

    /** A leak with that exponent n through one measured point. */
    public static Leak measured(Pressure drop, VolumeFlow flow, double exponent, Fluid fluid) {
        GasLimits.checkChange(drop.si(), fluid);
        return new Leak(new State(
                Checks.positive("drop", drop),
                Checks.positive("flow", flow),
                fluid.density().si(),
                fluid.viscosity().si(),
                exponent));
    }

    /** The hole that lets that much of a gas, at the gas's own pressure, out to a back pressure. */
    public static Leak ofGas(MassFlow flow, AbsolutePressure backPressure, Fluid gas) {
        double flux = Checks.positive("the flux to that back pressure", IsentropicThroat.flux(backPressure, gas));
        return ofArea(Area.ofSi(Checks.positive("flow", flow) / flux), 1);
    }

    /** A hole: Q = Cd A √(2Δp/ρ). */
    public static Leak ofArea(Area area, double dischargeCoefficient) {
        double effectiveArea =
                Checks.positive("area", area) * Checks.positiveFraction("discharge coefficient", dischargeCoefficient);
        // Half a pascal drives a fluid of unit density at 1 m/s.
        return new Leak(new State(0.5, effectiveArea, 1, 1, ORIFICE_EXPONENT));
    }

    /** The drop at the point that defines the leak. For a hole, that point is 0.5 Pa in a fluid of 1 kg/m³. */
    public Pressure referenceDrop() {
        return Pressure.ofSi(state.drop);
    }

    /** The flow at the {@link #referenceDrop()}. */
    public VolumeFlow referenceFlow() {
        return VolumeFlow.ofSi(state.flow);
    }

    /** A fluid with the density and the viscosity at the {@link #referenceDrop()}. */
    public Fluid referenceFluid() {
        return Fluid.of(Density.ofSi(state.density), DynamicViscosity.ofSi(state.viscosity));
    }

    /** The Cd A of the hole that leaks as much; empty unless n is 0.5. */
    public Optional<Area> effectiveArea() {
        return state.exponent == ORIFICE_EXPONENT
                ? Optional.of(Area.ofSi(state.flow / Math.sqrt(2 * state.drop / state.density)))
                : Optional.empty();
    }

    /** The exponent n. */
    public double exponent() {
        return state.exponent;
    }

    /**
     * The flow of a gas from its own pressure to any lower one, by isentropic expansion into the area Cd A. It is choked
     * below about half that pressure. Cd is taken as constant; that of a sharp edge grows as the back pressure falls.
     *
     * @throws MissingDataException unless n is 0.5
     */
    public MassFlow massFlowTo(AbsolutePressure backPressure, Fluid gas) {
        Area area = effectiveArea()
                .orElseThrow(() -> new MissingDataException("a leak with the exponent " + Text.number(state.exponent)
                        + " has no area in which to choke; use Leak.ofArea or Leak.ofGas"));
        return MassFlow.ofSi(area.si() * IsentropicThroat.flux(backPressure, gas));
    }

    /**
     * The power that makes up for this leak: that of compressing its {@linkplain #massFlowTo flow} back from the ambient
     * pressure, in one stage from the gas's temperature. P = ṁ (p/ρ) k/(k − 1) ((p₁/p₂)^((k − 1)/k) − 1)/η. A dense gas has
     * the k of low pressure in it. A compressor of several cooled stages needs less.
     *
     * @param efficiency isentropic, with the motor's if the power is to be electrical
     */
    public Power compressorPower(AbsolutePressure ambient, Fluid gas, double efficiency) {
        double flow = massFlowTo(ambient, gas).si();
        double exponent = 1 - 1 / DenseGas.diluteExponent(gas);
        double flowWork = ambient.si() / gas.atPressure(ambient).density().si();
        double work = flowWork * Math.expm1(exponent * Math.log(gas.pressure().ratioTo(ambient))) / exponent;
        return Power.ofSi(flow * work / Checks.positiveFraction("efficiency", efficiency));
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        double n = state.exponent;
        double density = fluid.density().si();
        double flow = state.flow
                * Math.pow(density / state.density, n - 1)
                * Math.pow(fluid.viscosity().si() / state.viscosity, 1 - 2 * n);
        Bound bound = new Bound(state.drop, Checks.positive("the mass flow of the leak", flow * density), 1 / n);
        return IncompressibleLoss.of(bound, bound.power, fluid);
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        return Warnings.joined(Element.super.warningsAt(flow, fluid), ofViscosity(flow, fluid));
    }

    /** The warning for a hole in laminar flow of a liquid that is thicker than water, and unlike that of its test. */
    private List<Warning> ofViscosity(VolumeFlow flow, Fluid fluid) {
        double viscosity = fluid.kinematicViscosity().si();
        double unlike = Math.abs(Math.log(viscosity * state.density / state.viscosity));
        Optional<Area> area = effectiveArea();
        if (area.isEmpty() || !ViscosityLimits.isViscous(fluid) || unlike <= Math.log(ViscosityLimits.UNLIKE_RATIO)) {
            return List.of();
        }
        double reynolds = 2
                * Math.abs(flow.si())
                / (viscosity * Math.sqrt(Math.PI * area.get().si()));
        if (reynolds == 0 || FlowRegime.at(reynolds) != FlowRegime.LAMINAR) {
            return List.of();
        }
        return List.of(Warning.of(
                Warning.Kind.NOT_TURBULENT,
                "leak",
                "a discharge coefficient changes with the flow at Re " + Text.number(reynolds, 3)
                        + "; give a point that was measured in this liquid, with Leak.measured"));
    }

    /** Δp = drop (ṁ/flow)^power, odd in ṁ. */
    private record Bound(double drop, double flow, double power) implements Characteristic {
        @Override
        public double pressureDrop(double massFlow) {
            return Checks.result("the pressure drop", dropPerFlow(massFlow) * massFlow);
        }

        @Override
        public double slope(double massFlow) {
            return Checks.result("the slope", power * dropPerFlow(massFlow));
        }

        private double dropPerFlow(double massFlow) {
            double ratio = Math.abs(Checks.finite("mass flow", massFlow)) / flow;
            return drop / flow * (power == 2 ? ratio : Math.pow(ratio, power - 1));
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Leak that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Leak[" + VolumeFlow.ofSi(state.flow) + " of " + Density.ofSi(state.density) + " at "
                + Pressure.ofSi(state.drop) + ", exponent " + Text.number(state.exponent) + "]";
    }
}
