package io.volute.pipes.gas;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.Roots;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Acceleration;
import io.volute.core.units.MassFlow;
import io.volute.pipes.internal.flowpath.FlowPath;
import io.volute.pipes.internal.flowpath.FlowPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The questions of {@link GasLine} for one gas, in SI units. A {@link FlowPath} gives the drop from the outlet's pressure,
 * so the others are roots. The unknown is a drop and not a pressure, which keeps its digits when it is tiny.
 */
final class LineBalance {
    /** At choking the root is double, so the flow that was reported as choked may miss it by rounding. */
    private static final double ROUNDING = 1e-13;

    /** The part of the gas's own pressure that stands for a vacuum. */
    private static final double VACUUM = 1e-12;

    /** In kg/s. No line passes so much, and the square of it is still finite. */
    private static final double MAX_FLOW = 1e12;

    private final Element element;
    private final Fluid gas;
    private final boolean givenAtInlet;
    private final FlowPaths paths;
    private final @Nullable FlowPath isothermal;
    private final double pressure;
    private final double vacuum;

    LineBalance(GasLine line, Fluid gas, boolean givenAtInlet) {
        element = line.element();
        this.gas = gas;
        this.givenAtInlet = givenAtInlet;
        paths = new FlowPaths(gas);
        isothermal = line.isAdiabatic() ? null : paths.isothermalLine(element);
        pressure = gas.pressure().si();
        vacuum = VACUUM * pressure;
    }

    GasFlow fromInlet(double flow) {
        double spare = flow > MAX_FLOW ? -1 : 1 - drop(flow, vacuum) / (pressure - vacuum);
        if (!(spare >= -ROUNDING)) {
            double most = flowTo(vacuum);
            String part = pathAt(most).choked(most, vacuum).orElse("line");
            throw new NoSolutionException(
                    Reason.CHOKED,
                    "from " + gas.pressure() + " absolute the line chokes at " + MassFlow.ofSi(most) + ", in \"" + part
                            + "\", and cannot pass " + MassFlow.ofSi(flow)
                            + "; raise the inlet pressure, or widen that part",
                    List.of(part));
        }
        if (spare <= ROUNDING) {
            return result(flow, pressure, vacuum, pressure - vacuum);
        }
        // A fall or a fan may leave the outlet above the inlet.
        DoubleUnaryOperator surplus = trial -> trial - drop(flow, Math.max(vacuum, pressure - trial));
        double drop = surplus.applyAsDouble(0) <= 0
                ? Roots.between(surplus, 0, pressure - vacuum)
                : Roots.toward(surplus, 0, 1e-3 * pressure, -1e3 * pressure)
                        .orElseThrow(() -> new NoSolutionException(
                                Reason.UNREACHABLE, "no outlet pressure holds back " + MassFlow.ofSi(flow)));
        return result(flow, pressure, pressure - drop, drop);
    }

    GasFlow toOutlet(double flow) {
        double drop = flow > MAX_FLOW ? Double.NaN : drop(flow, pressure);
        if (!Double.isFinite(drop)) {
            throw ArgumentException.of("flow", MassFlow.ofSi(flow), "no finite pressure drives " + MassFlow.ofSi(flow));
        }
        return result(flow, pressure + drop, pressure, drop);
    }

    GasFlow dischargingTo(double backPressure) {
        double outlet = Math.max(backPressure, vacuum);
        if (drop(0, outlet) > pressure - outlet) {
            if (element.characteristic(gas).blocksReverseFlow()) {
                return result(0, pressure, outlet, pressure - outlet);
            }
            throw ArgumentException.of(
                    "backPressure",
                    AbsolutePressure.ofSi(backPressure),
                    "back pressure " + AbsolutePressure.ofSi(backPressure) + " is above what the inlet's "
                            + gas.pressure() + " holds at rest: the gas would flow the other way");
        }
        return result(flowTo(outlet), pressure, outlet, pressure - outlet);
    }

    private double flowTo(double outlet) {
        return Roots.toward(flow -> drop(flow, outlet) - (pressure - outlet), 0, 1e-3, MAX_FLOW)
                .orElseThrow(() ->
                        new NoSolutionException(Reason.UNREACHABLE, "nothing limits the flow: the line lacks a loss"));
    }

    private double drop(double flow, double outlet) {
        Interruption.check();
        return pathAt(flow).drop(flow, outlet);
    }

    private FlowPath pathAt(double flow) {
        if (isothermal != null) {
            return isothermal;
        }
        double k = gas.heatCapacityRatio();
        double velocity = givenAtInlet && !element.discharges()
                ? flow * inletFluxPerFlow() / gas.density().si()
                : 0;
        double energy = givenAtInlet
                ? Math.min(velocity * velocity, k * pressure / gas.density().si()) / 2
                : Acceleration.STANDARD_GRAVITY.si() * element.rise().si();
        return paths.adiabatic(element, pressure / gas.density().si() + (k - 1) / k * energy);
    }

    private double inletFluxPerFlow() {
        return element.inletArea().map(area -> 1 / area.si()).orElse(0.0);
    }

    private GasFlow result(double flow, double inlet, double backPressure, double available) {
        FlowPath path = pathAt(flow);
        Optional<FlowPath.Jet> jet = path.jet(flow, backPressure);
        double exit = jet.map(FlowPath.Jet::pressure).orElse(backPressure);
        boolean chokedAtExit = exit > backPressure * (1 + ROUNDING);
        double outlet = chokedAtExit ? exit : backPressure <= vacuum ? 0 : backPressure;
        List<Warning> warnings = new ArrayList<>(path.warnings(flow, backPressure));
        if (isothermal != null && element.length().si() > 0) {
            GasLimits.ofFrozenCompressibility("gas line", inlet, outlet, gas).ifPresent(warnings::add);
        }
        GasLimits.ofDew("gas line", Math.max(inlet, outlet), gas).ifPresent(dew -> {
            warnings.removeIf(GasLimits::isDew);
            warnings.add(dew);
        });
        if (element.length().si() > 0 || !givenAtInlet) {
            GasLimits.ofCondensation("gas line", Math.max(inlet, outlet), Math.min(inlet, outlet), gas)
                    .ifPresent(warnings::add);
            if (isothermal == null) {
                GasLimits.ofFrozenExponent("gas line", inlet, outlet, gas).ifPresent(warnings::add);
            }
        }
        return new GasFlow(new GasFlow.State(
                flow,
                inlet,
                outlet,
                outlet == backPressure ? available : inlet - outlet,
                path.inletVelocity(flow, backPressure),
                jet.map(FlowPath.Jet::velocity).orElse(null),
                jet.map(FlowPath.Jet::mach).orElse(null),
                path.choked(flow, backPressure).isPresent(),
                List.copyOf(warnings)));
    }
}
