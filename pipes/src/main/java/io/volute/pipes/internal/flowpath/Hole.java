package io.volute.pipes.internal.flowpath;

import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.pipes.internal.IsentropicThroat;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A leak, a nozzle or an orifice: an {@link IsentropicThroat} of the area Cd A, behind which nothing is recovered. */
record Hole(Element element, Isotherm gas, double area) implements Stage {
    private static final int MOST_STEPS = 100;

    @Override
    public double drop(double flow, double outlet) {
        double critical = gas.criticalInlet(flow / area);
        if (outlet <= critical * gas.criticalRatio) {
            return critical - outlet;
        }
        double drop = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            // A real gas has the Z of the inlet.
            double before = drop;
            drop = outlet
                    * IsentropicThroat.dropOverOutlet(
                            flow / area / outlet * Math.sqrt(gas.flowWork(outlet + drop)), gas.throatExponent);
            if (gas.isIdeal() || !(Math.abs(drop - before) > 1e-15 * drop)) {
                break;
            }
        }
        return drop;
    }

    @Override
    public boolean chokes(double flow, double outlet) {
        return outlet <= gas.criticalInlet(flow / area) * gas.criticalRatio;
    }

    @Override
    public Optional<FlowPath.Jet> jet(double flow, double outlet) {
        double k = gas.throatExponent;
        double inlet = outlet + drop(flow, outlet);
        double throat = Math.max(outlet, inlet * gas.criticalRatio);
        double velocity = flow / area / (gas.density(inlet) * Math.pow(throat / inlet, 1 / k));
        return Optional.of(new FlowPath.Jet(
                throat, velocity, velocity / Math.sqrt(k * gas.flowWork(inlet) * Math.pow(throat / inlet, 1 - 1 / k))));
    }

    @Override
    public List<Warning> warnings(double flow, double outlet) {
        List<Warning> warnings = new ArrayList<>(Stage.expanding(element, flow, gas.gas));
        GasLimits.ofFrozenExponent(
                        Warnings.partOf(element), outlet + drop(flow, outlet), outlet, gas.gas, gas.throatExponent)
                .ifPresent(warnings::add);
        return warnings;
    }
}
