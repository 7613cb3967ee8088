package io.volute.core.circuit;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.MachineStates;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Area;
import io.volute.core.units.MassFlow;
import io.volute.core.units.VolumeFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What can be told of any single element from its characteristic and its shape. */
final class OwnLimits {
    /** A solver's flow may miss the end of the data by this much. */
    private static final double ROUNDING = 1e-7;

    private OwnLimits() {}

    static List<Warning> warningsOf(Element element, VolumeFlow flow, Fluid fluid) {
        String part = Warnings.partOf(element);
        Characteristic bound = element.characteristic(fluid);
        Fluid inside = element.carriedFluid(fluid);
        double asked = flow.times(fluid.density()).si();
        double massFlow = Math.max(bound.minMassFlow(), Math.min(bound.maxMassFlow(), asked));
        if (asked != 0 && Math.abs(asked - massFlow) > ROUNDING * Math.abs(asked)) {
            return List.of(Warning.of(Kind.BEYOND_DATA, part, whyNotKnown(bound, asked > massFlow, massFlow, inside)));
        }
        List<Warning> warnings = new ArrayList<>();
        if (element.isViscosityIgnored(fluid)) {
            warnings.add(ViscosityLimits.ignored(part, inside));
        }
        if (asked == 0 && massFlow != 0) {
            if (isMachine(bound)) {
                warnings.add(MachineStates.deadHeaded(part, Double.NaN));
            }
            return List.copyOf(warnings);
        }
        if (bound.isExtrapolated(massFlow)) {
            warnings.add(Warning.of(
                    Kind.EXTRAPOLATED,
                    part,
                    "at " + volume(massFlow, inside) + " it is extrapolated beyond its data or its limits of use;"
                            + " get data for this flow"));
        }
        machineState(part, bound, massFlow, inside).ifPresent(warnings::add);
        if (inside.isGas()) {
            GasLimits.ofVelocity(part, fastest(element, massFlow, inside), inside)
                    .ifPresent(warnings::add);
            if (!(element instanceof BackPressure)) {
                GasLimits.ofChange(part, Walk.dropOf(bound, massFlow), inside).ifPresent(warnings::add);
            }
            GasLimits.ofDew(part, inside).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    /** The higher of the velocities at its ends, in m/s; zero if it has no shape. */
    static double fastest(Element element, double massFlow, Fluid inside) {
        double narrowest = Math.min(
                element.inletArea().map(Area::si).orElse(Double.POSITIVE_INFINITY),
                element.outletArea().map(Area::si).orElse(Double.POSITIVE_INFINITY));
        return Math.abs(massFlow) / inside.density().si() / narrowest;
    }

    /** The part of a drop that is neither a weight nor a back pressure: negative for a machine. */
    static double loss(Characteristic bound, double drop) {
        try {
            return bound instanceof FixedDrop ? 0 : drop - bound.hydrostaticDrop();
        } catch (NoSolutionException branchesAtSeveralLevels) {
            return 0;
        }
    }

    private static String whyNotKnown(Characteristic bound, boolean isAbove, double limit, Fluid inside) {
        if (limit == 0 && bound.blocksReverseFlow()) {
            return "it blocks reverse flow";
        }
        if (Math.abs(Walk.dropOf(bound, limit)) > GasLimits.maxChange(inside) * (1 - ROUNDING)) {
            return "beyond " + volume(limit, inside)
                    + " the gas loses over a tenth of its pressure in it, and expands or"
                    + " chokes, which its law leaves out; " + GasLimits.cure(inside);
        }
        return "its data " + (isAbove ? "end" : "start") + " at " + volume(limit, inside)
                + "; give data that reach this flow";
    }

    /** A machine is whatever raises the pressure at its lowest forward flow. */
    private static boolean isMachine(Characteristic bound) {
        return loss(bound, Walk.dropOf(bound, Math.max(0, bound.minMassFlow()))) < 0;
    }

    private static Optional<Warning> machineState(String part, Characteristic bound, double massFlow, Fluid inside) {
        if (!isMachine(bound)) {
            return Optional.empty();
        }
        if (massFlow <= 0) {
            return Optional.of(
                    massFlow == 0
                            ? MachineStates.deadHeaded(part, -Walk.dropOf(bound, 0))
                            : MachineStates.reversed(part, volume(massFlow, inside)));
        }
        double peak = bound.monotoneFrom();
        return massFlow < peak
                ? Optional.of(MachineStates.stalled(part, volume(massFlow, inside), volume(peak, inside)))
                : Optional.empty();
    }

    private static VolumeFlow volume(double massFlow, Fluid fluid) {
        return MassFlow.ofSi(massFlow).dividedBy(fluid.density());
    }
}
