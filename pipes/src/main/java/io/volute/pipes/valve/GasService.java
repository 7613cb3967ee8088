package io.volute.pipes.valve;

import io.volute.core.MissingDataException;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.pipes.internal.ValveEquations;

/** A gas or steam in a control valve. A gas that does not know its pressure is taken to be given at the inlet. */
final class GasService extends ValveService {
    private final double ratio;
    private final Fluid asGiven;

    GasService(ValveEquations valve, AbsolutePressure inlet, Fluid gas) {
        super(valve, inlet, gas.hasPressure() ? gas.atPressure(inlet) : gas.withPressure(inlet));
        if (Double.isNaN(valve.xT())) {
            throw new MissingDataException(gas.name() + " is a gas, which needs the valve's xT: give it with withXT");
        }
        asGiven = gas;
        ratio = gas.heatCapacityRatio();
    }

    @Override
    double flow(double k, double drop) {
        return flowFor(k, valve.drive(k, Math.min(1, drop / inlet.si()), ratio));
    }

    private double flowFor(double k, double drive) {
        return valve.gasFlow(k, drive, inlet.si(), fluid.density().si());
    }

    @Override
    double drop(double k, double flow) {
        // The flow is level at choking, where rounding would leave the drop with half its digits.
        return flow >= flow(k, inlet.si()) * (1 - 1e-14)
                ? Math.min(chokedDrop(k), inlet.si())
                : inlet.si() * valve.ratioFor(flow / flowFor(k, 1), ratio);
    }

    @Override
    double chokedDrop(double k) {
        return inlet.si() * valve.chokedRatio(k, ratio);
    }

    @Override
    double turbulentK(double flow, double drop) {
        double least = Math.max(LEAST_K, LEAST_K - valve.bothReducers());
        if (flow(least, drop) < flow) {
            return LEAST_K / 2;
        }
        double most = Roots.widen(k -> flow(k, drop) < flow, 2 * least, 16, Double.MAX_VALUE / 16);
        return Roots.between(k -> flow(k, drop) - flow, least, Checks.result("the loss coefficient", most));
    }

    @Override
    ValveDuty.Phase phase(double k, double flow, double drop) {
        double x = drop / inlet.si();
        double counted = Math.min(x, ratio / 1.4 * valve.combinedXT(k));
        return new ValveDuty.Compressible(
                valve.drive(k, x, ratio) / Math.sqrt(counted),
                sonicOutlet(flow),
                GasLimits.ofFrozenExponent(
                                "control valve", inlet.si(), inlet.si() - drop, asGiven.hasPressure() ? asGiven : fluid)
                        .or(() -> GasLimits.ofDew("control valve", inlet.si(), fluid))
                        .orElse(null));
    }

    /** The outlet pressure at which that mass flow leaves at the speed of sound. */
    AbsolutePressure sonicOutlet(double flow) {
        return AbsolutePressure.ofSi(
                valve.sonicOutlet(flow, inlet.si() / fluid.density().si(), ratio));
    }
}
