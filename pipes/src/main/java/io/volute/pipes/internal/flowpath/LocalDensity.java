package io.volute.pipes.internal.flowpath;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.pipes.meter.FlowMeter;
import java.util.List;

/**
 * Any other element in a gas, bound anew to the gas at its own pressure. That is the mean of its ends for a loss, which
 * is exact for friction. It is the inlet's for a fan and a meter, whose laws are stated so.
 *
 * @param sign −1 if the flow enters at the element's outlet
 */
record LocalDensity(Element element, Isotherm gas, int sign) implements Stage {
    private static final int MOST_STEPS = 100;

    /** How far toward the inlet the density is taken. */
    private double weight(double drop) {
        return element instanceof FlowMeter || drop < 0 ? 1 : 0.5;
    }

    @Override
    public double drop(double flow, double outlet) {
        return dropBeside(flow, outlet, false);
    }

    @Override
    public double dropFrom(double flow, double inlet, double tolerance) {
        return dropBeside(flow, inlet, true);
    }

    /** The drop, given the pressure at one end; NaN if an inlet pressure is too low. */
    private double dropBeside(double flow, double end, boolean isInlet) {
        double place = isInlet ? 1 : 0;
        double[] at = new double[2];
        double drop = 0;
        // A meter has no range at all at a low trial pressure. Its limits are checked at the answer, in warnings.
        Element tried = element instanceof FlowMeter meter ? meter.extrapolated() : element;
        for (int i = 0; i < MOST_STEPS; i++) {
            // The outlet may be a vacuum, at which an element need have no law.
            double local = i == 0 ? gas.gas.pressure().si() : end + (weight(drop) - place) * drop;
            tried.characteristic(gas.near(local)).linearize(sign * flow, at);
            double found = sign * at[0];
            // A loss goes inversely with the pressure, so Δp (p₂ + w Δp) stays as it was found. A rise is at most
            // tenfold.
            double product = found * local;
            double next = found > 0
                    ? 2 * product / (end + Math.sqrt(end * end + 4 * (weight(found) - place) * product))
                    : Math.max(found, isInlet ? -9 * end : -0.9 * end);
            if (!(Math.abs(next - drop) > 1e-14 * Math.abs(next))) {
                return next;
            }
            drop = next;
        }
        return drop;
    }

    @Override
    public List<Warning> warnings(double flow, double outlet) {
        double drop = drop(flow, outlet);
        Fluid local = gas.near(outlet + weight(drop) * drop);
        Characteristic bound = element.characteristic(local);
        if (flow > 0) {
            double unused = bound.pressureDrop(sign * flow);
        }
        return element.warningsAt(MassFlow.ofSi(sign * flow).dividedBy(local.density()), local).stream()
                .map(warning -> warning.kind() == Kind.LARGE_PRESSURE_CHANGE ? tooRough(drop, outlet) : warning)
                .toList();
    }

    private Warning tooRough(double drop, double outlet) {
        return Warning.of(
                Kind.LARGE_PRESSURE_CHANGE,
                Warnings.partOf(element),
                "the gas goes from " + AbsolutePressure.ofSi(outlet + drop) + " absolute to "
                        + AbsolutePressure.ofSi(outlet)
                        + " absolute in it, but its law does not choke;"
                        + " describe it as pipes, valves or nozzles, and give each parallel branch a link of its own");
    }
}
