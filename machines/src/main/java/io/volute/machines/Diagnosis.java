package io.volute.machines;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.state.Arc;
import io.volute.machines.internal.state.Breakaway;
import io.volute.machines.internal.state.Crossings.Crossing;
import io.volute.machines.internal.state.State;
import io.volute.machines.internal.state.States;
import io.volute.machines.internal.state.Verdict;
import java.util.List;
import java.util.stream.Collectors;

/** Says why a machine has no duty, or no single one. */
final class Diagnosis {
    private static final double AT_THE_END = 1e-6;

    private Diagnosis() {}

    static NoSolutionException severalStable(List<Crossing> crossings, Fluid fluid) {
        return new NoSolutionException(
                Reason.SEVERAL_SOLUTIONS,
                "there are stable duties at "
                        + flows(crossings.stream().filter(Crossing::isStable).toList(), fluid)
                        + ", and which one holds depends on how the machine is started; dutiesOn lists them");
    }

    static NoSolutionException noneStable(
            Machine machine, List<Arc> arcs, Element circuit, List<Crossing> crossings, Fluid fluid) {
        Characteristic system = circuit.characteristic(fluid);
        if (arcs.isEmpty()) {
            return nothingInCommon();
        }
        double low = Math.max(States.minFlow(arcs), system.minMassFlow());
        double high = Math.min(States.maxFlow(arcs), system.maxMassFlow());
        if (system.minMassFlow() == 0 && system.maxMassFlow() == 0) {
            return new NoSolutionException(
                    Reason.UNREACHABLE, "the system is shut; dutyAt gives the duty at zero flow");
        }
        State last = low <= high ? States.at(high, arcs) : null;
        if (last != null && last.rise() > dropAt(high, system)) {
            Duty end = machine.duty(last, fluid, Verdict.withoutSystem(last));
            boolean systemEnds = high < States.maxFlow(arcs);
            return new NoSolutionException(
                    Reason.BEYOND_DATA,
                    "the duty lies beyond the data of " + (systemEnds ? "the system" : exhausted(end)) + ": "
                            + comparison(last, system, fluid)
                            + (systemEnds
                                    ? partsThatEnd(circuit, high, fluid)
                                    : "; throttle, add points, or ask for extrapolated()"));
        }
        if (!crossings.isEmpty()) {
            return new NoSolutionException(
                    Reason.UNSTABLE,
                    "no duty is stable; the curves cross at " + flows(crossings, fluid)
                            + ", where the flow would hunt; lower the system's loss, or run fewer or smaller machines");
        }
        State first = low <= high ? States.at(Math.max(low, 0), arcs) : null;
        if (first != null && first.massFlow() == 0 && first.rise() <= Breakaway.drop(system, fluid)) {
            return new NoSolutionException(
                    Reason.LIFT_ABOVE_SHUTOFF,
                    "the static lift of " + head(Breakaway.drop(system, fluid), fluid)
                            + " is not below the shut-off head of " + head(first.rise(), fluid)
                            + ", so nothing is delivered");
        }
        return new NoSolutionException(
                Reason.BEYOND_DATA,
                "the curves do not cross within the data"
                        + (first == null ? "" : ": " + comparison(first, system, fluid))
                        + "; add points or ask for extrapolated(), and give a fan that is overpowered in a group a"
                        + " check valve");
    }

    static RuntimeException offTheCurve(Machine machine, VolumeFlow flow, List<Arc> arcs, Fluid fluid) {
        if (arcs.isEmpty()) {
            return nothingInCommon();
        }
        double min = States.minFlow(arcs) / fluid.density().si();
        double max = States.maxFlow(arcs) / fluid.density().si();
        if (flow.si() > min && flow.si() < max) {
            return new NoSolutionException(
                    Reason.BEYOND_DATA, "the members' data do not cover their shares of " + flow);
        }
        OutOfRangeException beyond =
                new OutOfRangeException("flow on the machine's curve", flow.si(), min, max, "m³/s").withGiven(flow);
        List<Warning> ofMembers = machine instanceof MachineCurve ? List.of() : machine.warningsAt(flow, fluid);
        return ofMembers.stream()
                .filter(warning -> warning.kind() == Kind.BEYOND_DATA)
                .findFirst()
                .map(warning -> beyond.withAdvice(warning.toString()))
                .orElse(beyond);
    }

    static NoSolutionException nothingInCommon() {
        return new NoSolutionException(
                Reason.BEYOND_DATA,
                "the data of the group's members have no flow or head in common; add points or ask for extrapolated()");
    }

    /** A pressure both as a head and as such, for pumps and fans alike. */
    static String head(double pascals, Fluid fluid) {
        Pressure pressure = Pressure.ofSi(pascals);
        return pressure.toHead(fluid.density()) + " (" + pressure + ")";
    }

    private static String partsThatEnd(Element system, double massFlow, Fluid fluid) {
        VolumeFlow beyond = MassFlow.ofSi(massFlow * (1 + 1000 * AT_THE_END)).dividedBy(fluid.density());
        return Warnings.reasons(Kind.BEYOND_DATA, system.warningsAt(beyond, fluid));
    }

    private static String comparison(State state, Characteristic system, Fluid fluid) {
        return "at " + flow(state, fluid) + " the machine gives " + head(state.rise(), fluid) + " and the system needs "
                + head(dropAt(state.massFlow(), system), fluid);
    }

    private static double dropAt(double massFlow, Characteristic system) {
        double[] dropAndSlope = new double[2];
        system.linearize(massFlow, dropAndSlope);
        return dropAndSlope[0];
    }

    private static String exhausted(Duty end) {
        List<Duty> each = end.eachMachine();
        for (int i = 0; each.size() > 1 && i < each.size(); i++) {
            Duty duty = each.get(i);
            if (duty.flow().ratioTo(duty.machine().flowRange(duty.fluid()).max()) > 1 - AT_THE_END
                    && !duty.isExtrapolated()) {
                return "machine " + (i + 1) + " of the group, which would be driven past its curve";
            }
        }
        return "the machine";
    }

    private static String flows(List<Crossing> crossings, Fluid fluid) {
        return crossings.stream()
                .map(crossing -> flow(crossing.state(), fluid).toString())
                .collect(Collectors.joining(" and "));
    }

    private static VolumeFlow flow(State state, Fluid fluid) {
        return MassFlow.ofSi(state.massFlow()).dividedBy(fluid.density());
    }
}
