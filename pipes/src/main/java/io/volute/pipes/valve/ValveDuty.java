package io.volute.pipes.valve;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.ValveEquations;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link ControlValve} at one flow. */
public final class ValveDuty implements Serializable {
    sealed interface Phase extends Serializable {}

    record Liquid(AbsolutePressure vapor, double ff) implements Phase {
        Liquid {
            Checks.positiveFraction("FF", ff);
        }
    }

    /** Below the sonic pressure the outlet pipe cannot carry the gas away. */
    record Compressible(
            double expansionFactor,

            AbsolutePressure sonic,
            @Nullable Warning ofExponent) implements Phase {
        Compressible {
            Checks.positive("Y", expansionFactor);
        }
    }

    record State(
            ValveCoefficient coefficient,
            VolumeFlow flow,
            Density density,
            AbsolutePressure inlet,
            AbsolutePressure outlet,
            Pressure chokedDrop,
            double fp,
            double flp,
            double reynolds,
            double fr,
            Phase phase)
            implements Serializable {
        State {
            Checks.positive("inlet pressure less outlet pressure", inlet.minus(outlet));
            Checks.positiveFraction("FR", fr);
            Checks.positive("FP", fp);
            Checks.positive("FLP", flp);
            Checks.positive("valve Reynolds number", reynolds);
        }
    }

    private final State state;

    ValveDuty(State state) {
        this.state = state;
    }

    /** The valve's own coefficient, without its reducers. */
    public ValveCoefficient coefficient() {
        return state.coefficient;
    }

    /** The mass flow. */
    public MassFlow massFlow() {
        return state.flow.times(state.density);
    }

    /** The volume flow at the inlet. */
    public VolumeFlow flow() {
        return state.flow;
    }

    /** The static pressure in the outlet pipe. */
    public AbsolutePressure outletPressure() {
        return state.outlet;
    }

    /** The drop in static pressure between the pipes. */
    public Pressure pressureDrop() {
        return state.inlet.minus(state.outlet);
    }

    /** The drop beyond which the flow no longer grows. */
    public Pressure chokedDrop() {
        return state.chokedDrop;
    }

    /** Whether a lower outlet pressure would draw no more. A liquid cavitates before that: see {@link #cavitationIndex()}. */
    public boolean isChoked() {
        return pressureDrop().si() >= state.chokedDrop.si() * (1 - 1e-12);
    }

    /** Whether the outlet is below the vapor pressure, so that vapor leaves the valve. */
    public boolean isFlashing() {
        return state.phase instanceof Liquid liquid && Boiling.occursAt(state.outlet.si(), liquid.vapor.si());
    }

    /** Whether it {@linkplain #isChoked() chokes} or {@linkplain #isFlashing() flashes}. The numbers allow for both, but not for a gas that its outlet pipe cannot carry away. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (isChoked()) {
            warnings.add(Warning.of(
                    Kind.CHOKED,
                    "control valve",
                    "it is choked from a drop of " + chokedDrop() + ", and takes " + pressureDrop()
                            + "; choose a trim with a higher " + (state.phase instanceof Liquid ? "FL" : "xT")
                            + ", or share the drop"));
        }
        if (isFlashing()) {
            warnings.add(Warning.of(
                    Kind.CAVITATION,
                    "control valve",
                    "the liquid is flashing, since the outlet's " + state.outlet
                            + " absolute is below its vapor pressure of " + liquid().vapor
                            + "; size the outlet pipe for two phases"));
        }
        if (state.phase instanceof Compressible gas && state.outlet.isLessThan(gas.sonic)) {
            warnings.add(ValveEquations.sonicWarning("control valve", gas.sonic));
        }
        if (state.phase instanceof Compressible gas && gas.ofExponent != null) {
            warnings.add(gas.ofExponent);
        }
        return List.copyOf(warnings);
    }

    /** σ = (p₁ − p<sub>v</sub>)/(p₁ − p₂), which must stay above the maker's limit to avoid cavitation damage. */
    public double cavitationIndex() {
        return state.inlet.minus(liquid().vapor).ratioTo(pressureDrop());
    }

    /** The liquid critical pressure ratio factor F<sub>F</sub>. */
    public double criticalPressureRatioFactor() {
        return liquid().ff;
    }

    private Liquid liquid() {
        if (state.phase instanceof Liquid liquid) {
            return liquid;
        }
        throw new MissingDataException("a gas has no vapor pressure, and does not cavitate");
    }

    /** The expansion factor Y; 1 for a liquid. */
    public double expansionFactor() {
        return state.phase instanceof Compressible gas ? gas.expansionFactor : 1;
    }

    /** The Reynolds factor F<sub>R</sub>; 1 in turbulent flow. */
    public double reynoldsFactor() {
        return state.fr;
    }

    /** The piping geometry factor F<sub>P</sub>; 1 without reducers. */
    public double pipingFactor() {
        return state.fp;
    }

    /** The recovery factor of the valve and its reducers, F<sub>LP</sub>. */
    public double combinedRecoveryFactor() {
        return state.flp;
    }

    /** The valve Reynolds number. */
    public double reynolds() {
        return state.reynolds;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValveDuty that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "ValveDuty[" + state.coefficient + ", " + (state.phase instanceof Liquid ? state.flow : massFlow())
                + " at a drop of " + pressureDrop()
                + Warnings.suffix(warnings()) + (isChoked() ? ", choked" : "") + (isFlashing() ? ", flashing" : "")
                + "]";
    }
}
