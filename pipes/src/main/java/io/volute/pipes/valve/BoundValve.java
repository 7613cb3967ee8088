package io.volute.pipes.valve;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.pipes.internal.IncompressibleLoss;
import io.volute.pipes.internal.ValveEquations;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A valve with a body, bound to a fluid: its loss of total pressure with the Reynolds factor and the reducers. A gas
 * that knows its pressure enters at that pressure and expands, up to the choked flow, where the range ends.
 */
final class BoundValve implements Characteristic {
    private static final String PART = "valve";
    private static final double DIFFERENCE_STEP = 1e-6;

    /** A flow this near the choked one is that flow. */
    private static final double ROUNDING = 1e-9;

    /** A valve Reynolds number so low that the drop is proportional to the flow. */
    private static final double CREEPING_REYNOLDS = 1e-6;

    private final Direction forward;
    private final Direction backward;
    private final double creepingFlow;

    private BoundValve(ValveEquations valve, double kv, Fluid fluid) {
        creepingFlow = Checks.positive(
                "the creeping flow",
                CREEPING_REYNOLDS / valve.reynolds(1, kv, fluid.viscosity().si()));
        forward = new Direction(valve, kv, fluid);
        backward = new Direction(valve.reversed(), kv, fluid);
    }

    static Characteristic of(ValveEquations valve, double kv, Fluid fluid) {
        BoundValve bound = new BoundValve(valve, kv, fluid);
        return fluid.isGas() && !expands(valve, fluid)
                ? new IncompressibleLoss(bound, bound.massFlow(GasLimits.maxChange(fluid)))
                : bound;
    }

    static boolean expands(ValveEquations valve, Fluid fluid) {
        return fluid.isGas() && fluid.hasPressure() && !Double.isNaN(valve.xT());
    }

    private static final class Direction {
        final ValveEquations valve;
        final double kv;
        final Fluid fluid;
        final @Nullable GasService gas;
        final double chokedFlow;

        Direction(ValveEquations valve, double kv, Fluid fluid) {
            this.valve = valve;
            this.kv = kv;
            this.fluid = fluid;
            gas = expands(valve, fluid) ? new GasService(valve, fluid.pressure(), fluid) : null;
            chokedFlow = gas == null
                    ? Double.POSITIVE_INFINITY
                    : gas.flowAt(fluid.pressure().si(), kv);
        }

        double loss(double flow) {
            double k = valve.effectiveK(flow, kv, fluid.viscosity().si());
            double dynamic = valve.dynamicPressure(flow, fluid.density().si());
            return gas == null
                    ? (k + valve.reducerLosses()) * dynamic
                    : gas.drop(k, flow) + (valve.reducerLosses() - valve.bothReducers()) * dynamic;
        }
    }

    @Override
    public double pressureDrop(double massFlow) {
        Direction direction = massFlow < 0 ? backward : forward;
        double flow = Math.abs(Checks.finite("mass flow", massFlow));
        if (flow > direction.chokedFlow) {
            throw new OutOfRangeException(
                            "mass flow of a gas in a valve", massFlow, minMassFlow(), maxMassFlow(), "kg/s")
                    .withAdvice("there it chokes; use GasLine, or network.isothermal()");
        }
        double loss = flow < creepingFlow ? direction.loss(creepingFlow) * (flow / creepingFlow) : direction.loss(flow);
        return Checks.result("the pressure drop", Math.copySign(loss, massFlow));
    }

    @Override
    public double slope(double massFlow) {
        // By the difference toward rest, which stays within the range.
        double flow = Math.abs(massFlow) < creepingFlow ? Math.min(creepingFlow, maxMassFlow()) : massFlow;
        double drop = pressureDrop(flow);
        double near = drop - pressureDrop(flow * (1 - DIFFERENCE_STEP));
        return Checks.result("the slope", near / (DIFFERENCE_STEP * flow));
    }

    @Override
    public double minMassFlow() {
        return -backward.chokedFlow;
    }

    @Override
    public double maxMassFlow() {
        return forward.chokedFlow;
    }

    @Override
    public double massFlow(double pressureDrop) {
        Direction direction = pressureDrop < 0 ? backward : forward;
        if (direction.gas != null) {
            double pressure = direction.fluid.pressure().si();
            Checks.inRange(
                    "pressure drop of a gas at " + direction.fluid.pressure() + " absolute",
                    pressureDrop,
                    -pressure,
                    pressure,
                    "Pa");
            if (Math.abs(pressureDrop) >= direction.loss(direction.chokedFlow)) {
                return Math.copySign(direction.chokedFlow, pressureDrop);
            }
        }
        return Characteristic.super.massFlow(pressureDrop);
    }

    /** The warnings of a gas that expands from its own pressure. They are those of the valve in a gas line. */
    List<Warning> expansionWarnings(double massFlow) {
        Direction direction = massFlow < 0 ? backward : forward;
        GasService gas = Objects.requireNonNull(direction.gas);
        double share = Math.abs(massFlow) / direction.chokedFlow;
        List<Warning> warnings = new ArrayList<>();
        if (share >= 1 - ROUNDING) {
            warnings.add(Warning.of(
                    share > 1 + ROUNDING ? Kind.BEYOND_DATA : Kind.CHOKED,
                    PART,
                    "from " + gas.inlet + " absolute it chokes at " + MassFlow.ofSi(direction.chokedFlow)
                            + "; GasLine and network.isothermal() allow for that"));
        }
        if (share <= 1 + ROUNDING) {
            double flow = Math.min(Math.max(Math.abs(massFlow), creepingFlow), direction.chokedFlow);
            double inlet = gas.inlet.si();
            double outlet = inlet - gas.drop(gas.effectiveK(flow, direction.kv), flow);
            GasLimits.ofFrozenExponent(PART, inlet, outlet, direction.fluid).ifPresent(warnings::add);
            AbsolutePressure sonic = gas.sonicOutlet(flow);
            if (outlet < sonic.si()) {
                warnings.add(ValveEquations.sonicWarning(PART, sonic));
            }
        }
        GasLimits.ofDew(PART, direction.fluid).ifPresent(warnings::add);
        return List.copyOf(warnings);
    }
}
