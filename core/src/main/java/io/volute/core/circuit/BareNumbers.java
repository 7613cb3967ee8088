package io.volute.core.circuit;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.PressureSpan;
import io.volute.core.units.MassFlow;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The drops and flows that an {@link Element} gives as plain quantities, refused where they would be grossly wrong. */
final class BareNumbers {
    private BareNumbers() {}

    static double drop(Element element, Characteristic bound, double massFlow, Fluid fluid) {
        double drop;
        try {
            drop = bound.pressureDrop(massFlow);
        } catch (OutOfRangeException e) {
            throw explained(
                    e.withAdvice("the flow is " + MassFlow.ofSi(massFlow).dividedBy(fluid.density())),
                    element,
                    massFlow,
                    fluid);
        }
        requireNotGross(element, massFlow, fluid);
        return drop;
    }

    static double massFlow(Element element, double drop, Fluid fluid) {
        Characteristic bound = element.characteristic(fluid);
        double massFlow;
        try {
            massFlow = bound.massFlow(drop);
        } catch (OutOfRangeException e) {
            double end = e.value() > e.max() ? bound.maxMassFlow() : bound.minMassFlow();
            throw explained(e, element, end + Math.copySign(1e-3 * end, e.value() - e.max()), fluid);
        }
        Elements.requireViscosityCounted(element, fluid);
        requireNotGross(element, massFlow, fluid);
        return massFlow;
    }

    /** Adds which part has no data at that flow, and why. */
    private static OutOfRangeException explained(OutOfRangeException e, Element element, double massFlow, Fluid fluid) {
        OutOfRangeException explained = e;
        if (Double.isFinite(massFlow)) {
            for (Warning warning : element.warningsAt(MassFlow.ofSi(massFlow).dividedBy(fluid.density()), fluid)) {
                explained = warning.kind() == Kind.BEYOND_DATA ? explained.withAdvice(warning.toString()) : explained;
            }
        }
        return explained;
    }

    static void requireIncompressible(Element element, double massFlow, Fluid fluid) {
        if (Members.holdsGas(element, fluid)) {
            Pressures walk = new Pressures();
            walk.through(element, massFlow, fluid, 0.0);
            walk.span.check();
        }
    }

    private static void requireNotGross(Element element, double massFlow, Fluid fluid) {
        if (Members.holdsGas(element, fluid)) {
            new Expansion().through(element, massFlow, fluid, new Lost(0, 0));
        }
    }

    private static final class Pressures extends Walk<Double> {
        final PressureSpan span = new PressureSpan();

        @Override
        Double across(Element part, Element shape, double massFlow, Fluid fluid, Double inlet) {
            Fluid gas = part.carriedFluid(fluid);
            double outlet = inlet - dropOf(part.characteristic(fluid), massFlow);
            GasLimits.checkVelocity(OwnLimits.fastest(shape, massFlow, gas), gas);
            span.add(inlet, gas);
            span.add(outlet, gas);
            return outlet;
        }

        @Override
        Double merged(List<Double> branches, double[] massFlows) {
            return branches.get(largest(massFlows));
        }
    }

    /** The pressure lost so far and not made up by a fan, in Pa, by a gas with that limit of change. */
    private record Lost(double pascals, double limit) {}

    private static final class Expansion extends Walk<Lost> {
        @Override
        Lost across(Element part, Element shape, double massFlow, Fluid fluid, Lost before) {
            Fluid gas = part.carriedFluid(fluid);
            Characteristic bound = part.characteristic(fluid);
            double limit = GasLimits.maxChange(gas);
            // A part that is carrying the gas at another pressure starts afresh.
            double lost = Math.max(
                    0,
                    (limit == before.limit ? before.pascals : 0)
                            + Math.signum(massFlow) * OwnLimits.loss(bound, dropOf(bound, massFlow)));
            GasLimits.checkNotGross(OwnLimits.fastest(shape, massFlow, gas), lost, gas);
            return new Lost(lost, limit);
        }

        @Override
        Lost merged(List<Lost> branches, double[] massFlows) {
            return Collections.max(branches, Comparator.comparingDouble(Lost::pascals));
        }
    }
}
