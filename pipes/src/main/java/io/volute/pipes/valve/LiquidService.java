package io.volute.pipes.valve;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;
import io.volute.pipes.internal.ValveEquations;

/** A liquid in a control valve. It chokes when the vena contracta falls to F<sub>F</sub> times its vapor pressure. */
final class LiquidService extends ValveService {
    /** From the inlet down to the pressure at which the vena contracta chokes, in Pa. */
    private final double chokingMargin;

    LiquidService(ValveEquations valve, AbsolutePressure inlet, Fluid liquid) {
        super(valve, inlet, liquid);
        double vapor = liquid.vaporPressure().si();
        double critical = liquid.criticalPressure().si();
        Checks.inRange("vapor pressure, which must not exceed the critical pressure,", vapor, 0, critical, "Pa");
        if (Boiling.occursAt(inlet.si(), vapor)) {
            throw new NoSolutionException(
                    Reason.CAVITATION,
                    "the liquid boils before the valve: the inlet is at " + inlet
                            + " absolute and its vapor pressure is " + liquid.vaporPressure());
        }
        chokingMargin = inlet.si() - ValveEquations.criticalRatioFactor(liquid) * vapor;
    }

    @Override
    double flow(double k, double drop) {
        return Math.sqrt(Math.min(drop, chokedDrop(k)) / drop(k, 1));
    }

    @Override
    double drop(double k, double flow) {
        return valve.installed(k) * valve.dynamicPressure(flow, fluid.density().si());
    }

    @Override
    double chokedDrop(double k) {
        return chokingMargin * valve.installed(k) / valve.toVenaContracta(k);
    }

    @Override
    double turbulentK(double flow, double drop) {
        double dynamic = valve.dynamicPressure(flow, fluid.density().si());
        double choked = Math.pow(valve.recoveryFactor(), 2) * (chokingMargin / dynamic - valve.inletReducer());
        return Math.min(drop / dynamic - valve.bothReducers(), choked);
    }

    @Override
    ValveDuty.Phase phase(double k, double flow, double drop) {
        return new ValveDuty.Liquid(fluid.vaporPressure(), ValveEquations.criticalRatioFactor(fluid));
    }
}
