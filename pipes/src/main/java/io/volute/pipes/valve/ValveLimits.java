package io.volute.pipes.valve;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.ValveEquations;
import java.util.List;

/** Where a flow coefficient alone stops describing a valve, by IEC 60534-2-1 (by way of fluids 1.3.1). */
final class ValveLimits {
    /** That of an open ball or butterfly valve, which chokes first. */
    private static final double LEAST_RECOVERY_FACTOR = 0.6;

    /** Down to here the standard's factor F_R raises the loss by a tenth to a fifth at most. */
    private static final double NEARLY_TURBULENT_REYNOLDS = 5000;

    /** The pipe ahead of a valve may be narrower than its nominal size, and have this many times its velocity head. */
    private static final double MOST_APPROACH = 1.5;

    private ValveLimits() {}

    /** The warning for a valve of unknown style in slow or viscous flow. */
    static List<Warning> ofViscosity(String part, VolumeFlow flow, ValveCoefficient coefficient, Fluid fluid) {
        double reynolds = ValveEquations.UNSIZED.bareReynolds(
                flow.times(fluid.density()).si(),
                coefficient.kv(),
                fluid.viscosity().si());
        if (reynolds == 0 || reynolds >= NEARLY_TURBULENT_REYNOLDS) {
            return List.of();
        }
        return List.of(Warning.of(
                Kind.NOT_TURBULENT,
                part,
                coefficient + " is for turbulent flow, and understates the loss at a valve Reynolds number of about "
                        + Text.number(reynolds, 2)
                        + "; give a Valve its size with withBody(ControlValve.of(size, FL))"));
    }

    /** The warning for a valve of unknown recovery factor that takes a drop, in Pa and of either sign, from a liquid. */
    static List<Warning> ofChoking(String part, double drop, AbsolutePressure inlet, Fluid liquid) {
        double upstream = inlet.si() + Math.max(0, -drop);
        double margin = upstream - ValveEquations.criticalRatioFactor(liquid) * Boiling.lowestPressure(liquid);
        if (liquid.isGas() || margin <= 0 || Math.abs(drop) <= LEAST_RECOVERY_FACTOR * LEAST_RECOVERY_FACTOR * margin) {
            return List.of();
        }
        return List.of(Warning.of(
                Kind.CHOKED,
                part,
                "a drop of " + Pressure.ofSi(Math.abs(drop)) + " from " + AbsolutePressure.ofSi(upstream)
                        + " absolute chokes it, and it passes less, if its recovery factor FL is below "
                        + Text.number(Math.sqrt(Math.abs(drop) / margin), 2)
                        + "; give a Valve its FL with withBody(ControlValve.of(size, FL))"));
    }

    /** The warning for a valve with a body whose liquid chokes, at a total pressure at its inlet. */
    static List<Warning> ofChoking(ValveEquations valve, double kv, double massFlow, double upstream, Fluid liquid) {
        double needed = valve.chokingInlet(massFlow, kv, liquid);
        if (upstream
                        - MOST_APPROACH
                                * valve.approachPressure(
                                        massFlow, liquid.density().si())
                > needed * (1 + 1e-6)) {
            return List.of();
        }
        return List.of(
                Warning.of(
                        Kind.CHOKED,
                        "valve",
                        "it chokes at " + MassFlow.ofSi(massFlow).dividedBy(liquid.density())
                                + ", which needs a static pressure of "
                                + AbsolutePressure.ofSi(needed)
                                + " absolute ahead of it however low the outlet is. A network, and a pipeline's flowFor and profileTo, allow for"
                                + " that, but not in a parallel group that holds a machine or is nested over two deep; choose a trim with a higher FL, or share the drop"));
    }
}
