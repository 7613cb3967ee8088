package io.volute.simulation;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.machines.Duty;
import io.volute.machines.Machine;
import io.volute.machines.MachineCurve;
import java.util.List;

/** Finds the pumps and fans within an element, through its groups and names. */
final class Machinery {

    /** One machine at work, with its flow in m³/s and the absolute total pressure in Pa at its inlet, or NaN. */
    record Working(MachineCurve curve, Fluid fluid, double flow, double inletPressure, boolean isFixedSpeed) {
        Working atFixedSpeed() {
            return new Working(curve, fluid, flow, inletPressure, true);
        }
    }

    private Machinery() {}

    static boolean isIn(Element element) {
        if (element instanceof Machine) {
            return true;
        }
        if (element instanceof InstalledElement installed) {
            return isIn(installed.element());
        }
        return element instanceof ElementGroup group
                && group.elements().stream().anyMatch(Machinery::isIn);
    }

    static Element atSpeedRatio(Element element, double ratio) {
        if (ratio == 1 || !isIn(element)) {
            return element;
        }
        if (element instanceof Machine machine) {
            return machine.atSpeedRatio(ratio);
        }
        if (element instanceof InstalledElement installed) {
            Element inner = atSpeedRatio(installed.element(), ratio);
            Element carrying = installed.ownFluid().map(inner::carrying).orElse(inner);
            return installed.name().map(carrying::named).orElse(carrying);
        }
        List<Element> members = ((ElementGroup) element)
                .elements().stream().map(member -> atSpeedRatio(member, ratio)).toList();
        return element instanceof SeriesGroup ? Elements.series(members) : Elements.parallel(members);
    }

    /**
     * Adds each machine of an element that passes this mass flow in kg/s.
     *
     * @param expands whether a gas has the density of the pressure at each inlet, as in an isothermal network
     */
    static void collect(
            Element element, Fluid given, double massFlow, double inletPressure, boolean expands, List<Working> found) {
        Fluid fluid = expands && inletPressure > 0 ? given.atPressure(AbsolutePressure.ofSi(inletPressure)) : given;
        if (element instanceof MachineCurve curve) {
            found.add(new Working(curve, fluid, massFlow / fluid.density().si(), inletPressure, false));
        } else if (element instanceof InstalledElement installed) {
            int first = found.size();
            collect(installed.element(), installed.ownFluid().orElse(fluid), massFlow, inletPressure, expands, found);
            if (element instanceof Machine machine && machine.isFixedSpeed()) {
                found.subList(first, found.size()).replaceAll(Working::atFixedSpeed);
            }
        } else if (element instanceof SeriesGroup series) {
            double pressure = inletPressure;
            List<? extends Element> members = series.elements();
            int last = members.size() - 1;
            while (last >= 0 && !isIn(members.get(last))) {
                last--;
            }
            for (int i = 0; i <= last; i++) {
                collect(members.get(i), fluid, massFlow, pressure, expands, found);
                pressure -= i < last ? drop(members.get(i), fluid, massFlow) : 0;
            }
        } else if (element instanceof Machine group) {
            List<Duty> duties = group.dutyAt(MassFlow.ofSi(massFlow).dividedBy(fluid.density()), fluid)
                    .members();
            for (int i = 0; i < duties.size(); i++) {
                collect(group.members().get(i), fluid, duties.get(i).massFlow().si(), inletPressure, expands, found);
            }
        } else if (element instanceof ParallelGroup parallel && isIn(parallel)) {
            double drop = drop(parallel, fluid, massFlow);
            for (Element member : parallel.elements()) {
                // A bypass without a loss has no flow of its own at a drop.
                if (isIn(member)) {
                    collect(member, fluid, member.characteristic(fluid).massFlow(drop), inletPressure, expands, found);
                }
            }
        }
    }

    static double drop(Element element, Fluid fluid, double massFlow) {
        double[] at = new double[2];
        element.characteristic(fluid).linearize(massFlow, at);
        return at[0];
    }
}
