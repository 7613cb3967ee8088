package io.volute.machines;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.Rescaling;
import io.volute.machines.internal.state.Arc;
import io.volute.machines.internal.state.Crossings;
import io.volute.machines.internal.state.Crossings.Crossing;
import io.volute.machines.internal.state.State;
import io.volute.machines.internal.state.States;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;

/**
 * A point of a system that a machine must meet, and the search for the ratio of speed or diameter that meets it.
 *
 * @param setting what is varied, for messages
 */
record Target(String setting, VolumeFlow flow, Fluid fluid, double massFlow, double rise, double systemSlope) {
    private static final double STRIDE = 1.5;
    private static final double WIDEST_RATIO = 1e6;

    /** Tells a root from the end of the data. Curves between a family's members are tables, and no more exact. */
    private static final double RESIDUAL = 1e-5;

    /** A ratio this many times another lies just beside it. */
    private static final double BESIDE = 1 + 1e-7;

    static Target of(String setting, VolumeFlow flow, Element system, Fluid fluid) {
        Checks.positive("flow", flow);
        double massFlow = flow.times(fluid.density()).si();
        Characteristic bound = system.characteristic(fluid);
        return new Target(
                setting, flow, fluid, massFlow, system.pressureDrop(flow, fluid).si(), bound.slope(massFlow));
    }

    /** For one machine that follows the affinity laws, whose similar duties lie on a parabola through the origin. */
    double ratioByAffinity(Machine machine) {
        if (rise <= 0) {
            throw new NoSolutionException(
                    Reason.UNREACHABLE,
                    "the system passes " + flow + " without a machine, with " + Diagnosis.head(-rise, fluid)
                            + " to spare; throttle it instead");
        }
        Element parabola = Resistance.measured(Pressure.ofSi(rise), flow, fluid);
        List<Crossing> similar = Crossings.of(machine.arcs(fluid), parabola.characteristic(fluid));
        boolean crosses = false;
        for (int i = similar.size() - 1; i >= 0 && similar.get(i).state().massFlow() > 0; i--) {
            State state = similar.get(i).state();
            double ratio = Checks.result("the ratio that meets the duty", massFlow / state.massFlow());
            if (state.resistance() * ratio + systemSlope > 0) {
                return ratio;
            }
            crosses = true;
        }
        throw crosses ? unstable() : beyondData();
    }

    /** The trim ratio. By the affinity law it follows the same parabola as the speed does. */
    double trimRatio(MachineCurve machine) {
        Definition definition = machine.atInlet(fluid).definition();
        // Searched without the limits of the law, so that a refusal can say how far off it is.
        double ratio = machine.followsAffinityLaws() && machine.trimLaw().equals(TrimLaw.AFFINITY)
                ? ratioByAffinity(machine)
                : ratioBySearch(trial -> machine.with(Rescaling.byTipSpeed(definition, trial)));
        double trim = definition.plate().trim() * ratio;
        if (!Nameplate.isPossibleTrim(trim)) {
            throw new NoSolutionException(
                    Reason.UNREACHABLE,
                    flow + " needs " + Text.number(trim)
                            + " times the rated impeller diameter, but a trim must lie from "
                            + Text.number(Nameplate.LEAST_TRIM) + " to 1; change the speed or the machine");
        }
        return ratio;
    }

    /** For any machine that gives more as the ratio grows. */
    double ratioBySearch(DoubleFunction<? extends Machine> atRatio) {
        double atOne = surplus(atRatio, 1);
        double stride = atOne > 0 ? 1 / STRIDE : STRIDE;
        // The surplus at both ends of the bracket is kept, since each costs a whole machine.
        double[] ends = {atOne, atOne};
        DoublePredicate changesSign = trial -> {
            ends[0] = ends[1];
            ends[1] = surplus(atRatio, trial);
            return atOne * Math.signum(ends[1]) <= 0;
        };
        double far = Roots.widen(changesSign, stride, stride, atOne > 0 ? 1 / WIDEST_RATIO : WIDEST_RATIO);
        if (Double.isNaN(far)) {
            throw new NoSolutionException(
                    Reason.UNREACHABLE,
                    "at every " + setting + " the flow is " + (atOne > 0 ? "above " : "below ") + flow
                            + cure(atOne > 0));
        }
        double root = Roots.between(trial -> surplus(atRatio, trial), far / stride, ends[0], far, ends[1]);
        State state = States.at(massFlow, arcs(atRatio, root));
        if (state == null
                || Math.abs(state.rise() - rise)
                        > RESIDUAL * (Math.abs(rise) + Math.abs(state.resistance()) * massFlow)) {
            throw missedAt(atRatio, root);
        }
        if (!state.isStableOn(systemSlope)) {
            throw unstable();
        }
        return root;
    }

    /** A search that ends at the last ratio with a curve has the wrong machine, which no further data cure. */
    private NoSolutionException missedAt(DoubleFunction<? extends Machine> atRatio, double ratio) {
        boolean isLowest = arcs(atRatio, ratio / BESIDE).isEmpty();
        boolean isHighest = arcs(atRatio, ratio * BESIDE).isEmpty();
        List<Arc> last = arcs(atRatio, isLowest ? ratio * BESIDE : ratio / BESIDE);
        State state = States.at(massFlow, last);
        if (isLowest == isHighest || state == null) {
            return beyondData();
        }
        return missed(": at the " + (isLowest ? "lowest" : "highest") + " that has a curve, the machine gives "
                + Diagnosis.head(state.rise(), fluid) + " at that flow"
                + cure(state.rise() > rise));
    }

    private static String cure(boolean givesTooMuch) {
        return givesTooMuch ? "; throttle it, or run a smaller machine" : "; choose a larger machine";
    }

    /** The rise to spare at the target flow. Off the data only its sign is known. */
    private double surplus(DoubleFunction<? extends Machine> atRatio, double ratio) {
        double unknown = Math.abs(rise) + 1;
        List<Arc> arcs = arcs(atRatio, ratio);
        State state = States.at(massFlow, arcs);
        if (state != null) {
            return state.rise() - rise;
        }
        if (arcs.isEmpty()) {
            return Math.copySign(unknown, ratio - 1);
        }
        return massFlow > States.maxFlow(arcs) ? -unknown : unknown;
    }

    /** Empty where the ratio lies outside a family, or outside the range of the correction for viscosity. */
    private List<Arc> arcs(DoubleFunction<? extends Machine> atRatio, double ratio) {
        try {
            return atRatio.apply(ratio).arcs(fluid);
        } catch (OutOfRangeException pastItsLimits) {
            return List.of();
        }
    }

    NoSolutionException unstable() {
        return new NoSolutionException(
                Reason.UNSTABLE, "at the " + setting + " that gives " + flow + " the duty is unstable");
    }

    private NoSolutionException beyondData() {
        return missed(" within the machine's data; add points or ask for extrapolated()");
    }

    private NoSolutionException missed(String why) {
        return new NoSolutionException(
                Reason.BEYOND_DATA, "no " + setting + " puts " + flow + " at " + Diagnosis.head(rise, fluid) + why);
    }
}
