package io.volute.pipes.internal.flowpath;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.BackPressure;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Length;
import io.volute.pipes.Pipe;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.internal.ValveEquations;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Binds elements to a fluid as {@link FlowPath flow paths}. This is where each kind of element gets its law. */
public final class FlowPaths {
    private final Fluid fluid;
    private final Isotherm isotherm;

    /** For elements in that gas, but for those that are carrying another. */
    public FlowPaths(Fluid fluid) {
        this.fluid = fluid;
        isotherm = new Isotherm(fluid);
    }

    /**
     * A gas at one temperature.
     *
     * @param bound the element's own law, which spares a plain pipe a second binding
     * @param climb the height of the outlet above the inlet, which the element need not state
     */
    public FlowPath isothermal(Element element, Characteristic bound, double climb, boolean backward) {
        int sign = backward ? -1 : 1;
        if (element instanceof Pipe) {
            return new FlowPath(
                    List.of(new Part(element, fluid, List.of(), climb)),
                    new Stage[] {new IsothermalConduit(element, bound, isotherm, sign * climb)});
        }
        return isothermalParts(element, climb, backward);
    }

    private FlowPath isothermalParts(Element element, double climb, boolean backward) {
        int sign = backward ? -1 : 1;
        List<Part> parts =
                Part.climbing(Part.of(element, fluid), climb - element.rise().si(), element.carriedFluid(fluid));
        if (backward) {
            Collections.reverse(parts);
        }
        Stage[] stages = new Stage[parts.size()];
        for (int i = 0; i < stages.length; i++) {
            Part part = parts.get(i);
            if (Branches.canSplit(part.element(), part.fluid())) {
                FlowPaths own = part.fluid().equals(fluid) ? this : new FlowPaths(part.fluid());
                stages[i] = Branches.of(
                        part,
                        backward,
                        branch -> own.isothermal(
                                branch,
                                branch.characteristic(own.fluid),
                                branch.rise().si(),
                                backward),
                        null);
                continue;
            }
            Isotherm gas = isothermOf(part.fluid());
            stages[i] = part.isConduit()
                    ? new IsothermalConduit(
                            part.element(), part.element().characteristic(gas.gas), gas, sign * part.rise())
                    : restriction(part, gas, sign);
        }
        return new FlowPath(parts, stages).withNecks();
    }

    /** The quick laws of slow pipes between nodes whose pressures those factors carry to elevation zero. */
    public SlowPipes slowPipes(double[] toDatum) {
        return new SlowPipes(isotherm, toDatum);
    }

    /** The same by itself. Unless it discharges, its pressures are static, so a change of bore changes them. */
    public FlowPath isothermalLine(Element element) {
        // The whole is not bound to the gas as it was given: a meter far upstream may have no range at that pressure.
        FlowPath link = isothermalParts(element, element.rise().si(), false);
        return element.discharges() ? link : link.withChangesOfBore();
    }

    /**
     * A gas that exchanges no heat, and whose p/ρ would be that much if it came to rest at the inlet. The ends of a line
     * that does not discharge have static pressures.
     */
    public FlowPath adiabatic(Element element, double flowWorkAtRest) {
        return adiabatic(element, flowWorkAtRest, 0, !element.discharges(), !element.discharges());
    }

    private FlowPath adiabatic(
            Element element, double flowWorkAtRest, double startHeight, boolean staticInlet, boolean staticOutlet) {
        List<Part> parts = Part.of(element, fluid);
        int[] conduits = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).isConduit() || holdsConduit(parts.get(i)))
                .toArray();
        double height = startHeight;
        List<Part> bound = new ArrayList<>();
        Stage[] stages = new Stage[parts.size()];
        for (int i = 0; i < stages.length; i++) {
            Part part = parts.get(i);
            if (!part.fluid().equals(fluid)) {
                throw ArgumentException.of(
                        "element",
                        "an adiabatic line works out the state of its gas, but \"" + part.label()
                                + "\" is carrying its own");
            }
            Isotherm gas = new Isotherm(atRest(flowWorkAtRest, height + part.rise() / 2), isotherm.throatExponent);
            double start = height;
            boolean first = staticInlet && conduits.length > 0 && i == conduits[0];
            boolean last = staticOutlet && conduits.length > 0 && i == conduits[conduits.length - 1];
            height += part.rise();
            bound.add(new Part(part.element(), gas.gas, part.names(), part.rise()));
            stages[i] = part.isConduit()
                    ? new FannoConduit(
                            part.element(), part.element().characteristic(gas.gas), gas, part.rise(), first, last)
                    : Branches.canSplit(part.element(), fluid)
                            ? Branches.of(
                                    part, false, branch -> adiabatic(branch, flowWorkAtRest, start, first, last), null)
                            : restriction(part, gas, 1);
        }
        return new FlowPath(bound, stages);
    }

    private static boolean holdsConduit(Part part) {
        return part.element().length().si() > 0 && Branches.canSplit(part.element(), part.fluid());
    }

    /** An adiabatic gas at rest, cooled by the work of climbing that high. */
    private Fluid atRest(double flowWorkAtInlet, double height) {
        double k = fluid.heatCapacityRatio();
        double work =
                Checks.positive("p/ρ of the gas as it climbs", flowWorkAtInlet - (k - 1) / k * Conduit.G * height);
        return Fluid.of(Density.ofSi(fluid.pressure().si() / work), fluid.viscosity())
                .withName(fluid.name())
                .withPressure(fluid.pressure())
                .withHeatCapacityRatio(k);
    }

    private static Stage restriction(Part part, Isotherm gas, int sign) {
        Element element = part.element();
        if (element instanceof Valve valve) {
            return new GasValve(valve, sign < 0, gas);
        }
        if (element instanceof Leak leak && leak.effectiveArea().isPresent()) {
            return new Hole(leak, gas, leak.effectiveArea().get().si());
        }
        if (element instanceof Nozzle nozzle) {
            return new Hole(
                    nozzle, gas, nozzle.dischargeCoefficient() * nozzle.area().si());
        }
        if (element instanceof Lift) {
            return new Column(gas, sign * part.rise());
        }
        return element instanceof BackPressure || element.equals(Elements.checkValve())
                ? new Incompressible(element.characteristic(gas.gas), sign, null)
                : new LocalDensity(element, gas, sign);
    }

    private Isotherm isothermOf(Fluid gas) {
        return gas.equals(fluid) ? isotherm : new Isotherm(gas);
    }

    /** Whether an element holds a valve with a body in a parallel group that its path takes as a whole. */
    public static boolean hidesValve(Element element, Fluid liquid) {
        return Part.of(element, liquid).stream()
                .anyMatch(part ->
                        Choking.holdsBody(part.element()) && !Choking.isPossibleIn(part.element(), part.fluid()));
    }

    /**
     * A liquid, between total pressures.
     *
     * @param approach the area in m² through which it arrives: infinite from rest, and NaN for a valve's own inlet bore
     */
    public static FlowPath liquid(Element element, Fluid fluid, double approach, boolean backward) {
        List<Part> parts = Part.of(element, fluid);
        if (backward) {
            Collections.reverse(parts);
        }
        Stage[] stages = new Stage[parts.size()];
        double area = approach;
        for (int i = 0; i < stages.length; i++) {
            Element part = parts.get(i).element();
            Fluid liquid = parts.get(i).fluid();
            Incompressible.Choke choke = null;
            if (part instanceof Valve valve && Choking.isPossibleIn(valve, liquid)) {
                ValveEquations body = GasValve.equationsOf(valve, backward);
                double own = Area.ofCircle(Length.ofSi(body.inletBore())).si();
                choke = new Incompressible.Choke(
                        body, valve.coefficient().kv(), liquid, Double.isNaN(area) ? own : area);
            }
            Incompressible whole = new Incompressible(part.characteristic(liquid), backward ? -1 : 1, choke);
            double intoBranch = Double.isInfinite(area) ? area : Double.NaN;
            stages[i] = choke == null && Choking.isPossibleIn(part, liquid)
                    ? Branches.of(parts.get(i), backward, branch -> liquid(branch, liquid, intoBranch, backward), whole)
                    : whole;
            area = (backward ? part.inletArea() : part.outletArea())
                    .map(Area::si)
                    .orElse(Double.isInfinite(area) ? Double.NaN : area);
        }
        return new FlowPath(parts, stages);
    }
}
