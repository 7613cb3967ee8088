package io.volute.machines.selection;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.CavitationMargin;
import io.volute.machines.Duty;
import io.volute.machines.DutyState;
import io.volute.machines.FanCurve;
import io.volute.machines.FlowRange;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.selection.Demands.BySpeed;
import io.volute.machines.selection.Demands.ByThrottle;
import io.volute.machines.selection.Demands.ByTrim;
import io.volute.machines.selection.Demands.Span;
import io.volute.machines.selection.Demands.Supply;
import io.volute.machines.selection.Rejection.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one machine after another to a selection's tests. */
final class Trial {
    /** A failed test. Most of a catalog fails, so it carries no stack trace. */
    static final class Failure extends Exception {
        final Cause why;
        final String explanation;

        Failure(Cause why, @Nullable String explanation) {
            super(explanation, null, false, false);
            this.why = why;
            this.explanation = String.valueOf(explanation);
        }
    }

    private final Demands demands;
    private final VolumeFlow flow;
    private final Fluid fluid;

    Trial(Demands demands) {
        this.demands = demands;
        this.flow = demands.point().flow();
        this.fluid = demands.point().fluid();
    }

    Candidate run(String name, MachineCurve listed) throws Failure {
        try {
            return test(name, listed.correctedFor(fluid));
        } catch (MissingDataException e) {
            throw new Failure(Cause.MISSING_DATA, e.getMessage());
        } catch (OutOfRangeException e) {
            throw new Failure(Cause.BEYOND_DATA, e.getMessage());
        } catch (NoSolutionException e) {
            throw new Failure(e.reason() == Reason.UNSTABLE ? Cause.STALL : Cause.BEYOND_DATA, e.getMessage());
        }
    }

    private Candidate test(String name, MachineCurve listed) throws Failure {
        reject(
                Cause.WRONG_FLUID,
                Kind.WRONG_FLUID,
                listed.warningsAt(listed.flowRange().max(), fluid));
        if (!listed.hasShaftPower()) {
            throw new Failure(Cause.MISSING_DATA, "it has no efficiencies or shaft powers");
        }
        Pressure needed = totalPressureNeeded(listed);
        // It stands for the duty alone, so the limits of a gas that loses this pressure do not apply to it.
        Element system =
                Resistance.measured(needed, flow, fluid).carrying(Fluid.of(fluid.density(), fluid.viscosity()));
        double speedRatio = 1;
        double trimRatio = 1;
        MachineCurve machine = listed;
        if (demands.adjustment() instanceof BySpeed bySpeed) {
            speedRatio = speedRatio(listed, system, bySpeed.ratios());
            machine = listed.atSpeedRatio(speedRatio);
        } else if (demands.adjustment() instanceof ByTrim) {
            trimRatio = trimRatio(listed, system);
            machine = listed.trimmedToRatio(trimRatio);
        }
        Duty duty = machine.dutyAt(flow, fluid);
        Head throttled = demands.adjustment() instanceof ByThrottle ? surplus(duty, needed) : Head.ZERO;
        if (duty.isExtrapolated()) {
            throw new Failure(Cause.BEYOND_DATA, "its data cover only " + machine.flowRange());
        }
        if (duty.state() == DutyState.STALLED) {
            throw new Failure(Cause.STALL, "it stalls below " + machine.stallFlow());
        }
        // Ranking needs the power, whose data may end before those of the head.
        var unused = duty.shaftPower();
        double fraction = fractionOfBestFlow(machine);
        CavitationMargin margin = margin(machine);
        return new Candidate(new Candidate.State(
                name,
                machine,
                speedRatio,
                trimRatio,
                onSystem(duty, needed),
                throttled,
                fraction,
                margin,
                startInDoubt(machine, needed)));
    }

    /** The same duty with what the system adds: its warnings, and whether the machine starts on it. */
    private Duty onSystem(Duty duty, Pressure needed) throws Failure {
        Element system = demands.point().system();
        if (system == null) {
            return duty;
        }
        // The search for speed or trim leaves a residual that throttlingFor would refuse, so the system takes it up.
        Pressure miss = duty.pressureRise().minus(needed);
        Element met = miss.si() < 0 ? Elements.series(system, Elements.backPressure(miss)) : system;
        Duty installed = duty.machine().throttlingFor(flow, met, fluid).duty();
        reject(Cause.CANNOT_START, Kind.NOT_REACHED_FROM_REST, installed.warnings());
        return installed;
    }

    /** Without a system, the duty's whole head may be static lift, against which a humped pump might not start. */
    private @Nullable Warning startInDoubt(MachineCurve machine, Pressure needed) {
        if (demands.point().system() != null
                || !(machine instanceof PumpCurve)
                || machine.flowRange().min().si() > 0) {
            return null;
        }
        Duty shutOff = machine.dutyAt(VolumeFlow.ZERO, fluid);
        return shutOff.pressureRise().isLessThan(needed)
                ? Warning.of(
                        Kind.MISSING_DATA,
                        "pump",
                        "it starts only on a static lift below its shut-off head of " + shutOff.head()
                                + ", which is less than the duty's head; select it on the system")
                : null;
    }

    private static void reject(Cause cause, Kind kind, List<Warning> warnings) throws Failure {
        for (Warning warning : warnings) {
            if (warning.kind() == kind) {
                throw new Failure(cause, warning.message());
            }
        }
    }

    private Pressure totalPressureNeeded(MachineCurve machine) throws Failure {
        Pressure pressure = demands.point().pressure();
        if (!demands.point().isStatic()) {
            return pressure;
        }
        Area outlet = machine.outletArea()
                .orElseThrow(() -> new Failure(Cause.MISSING_DATA, "a static pressure needs its outlet area"));
        return pressure.plus(flow.dividedBy(outlet).dynamicPressure(fluid.density()));
    }

    private double speedRatio(MachineCurve machine, Element system, Span allowed) throws Failure {
        double ratio = machine.speedRatioFor(flow, system, fluid);
        if (allowed.isBelow(ratio) || allowed.isAbove(ratio)) {
            throw new Failure(
                    allowed.isBelow(ratio) ? Cause.TOO_SMALL : Cause.TOO_LARGE,
                    "it needs " + percent(ratio) + " of its speed, outside " + allowed);
        }
        return ratio;
    }

    private double trimRatio(MachineCurve machine, Element system) throws Failure {
        try {
            return machine.trimRatioFor(flow, system, fluid);
        } catch (NoSolutionException e) {
            if (e.reason() != Reason.UNREACHABLE) {
                throw e;
            }
            // A duty above the curve needs more speed, as it needs more diameter.
            boolean small = machine.speedRatioFor(flow, system, fluid) > 1;
            throw new Failure(small ? Cause.TOO_SMALL : Cause.TOO_LARGE, e.getMessage());
        }
    }

    private Head surplus(Duty duty, Pressure needed) throws Failure {
        double surplus = duty.pressureRise().minus(needed).si();
        if (surplus < -Span.ROUNDING * needed.si()) {
            throw new Failure(
                    Cause.TOO_SMALL,
                    duty.machine() instanceof FanCurve
                            ? "it gives " + duty.pressureRise() + " of the " + needed + " total pressure needed"
                            : "it gives " + duty.head() + " of the " + needed.toHead(fluid.density()) + " needed");
        }
        return Pressure.ofSi(Math.max(surplus, 0)).toHead(fluid.density());
    }

    private double fractionOfBestFlow(MachineCurve machine) throws Failure {
        VolumeFlow best = machine.bestEfficiencyPoint(fluid).flow();
        Span window = demands.flowWindow();
        if (window == null) {
            FlowRange preferred = machine.preferredRange();
            window = new Span(preferred.min().ratioTo(best), preferred.max().ratioTo(best));
        }
        double fraction = flow.ratioTo(best);
        if (window.isAbove(fraction) || window.isBelow(fraction)) {
            throw new Failure(
                    Cause.FAR_FROM_BEST_EFFICIENCY,
                    "it runs at " + percent(fraction) + " of its best flow, outside " + window);
        }
        return fraction;
    }

    private @Nullable CavitationMargin margin(MachineCurve machine) throws Failure {
        Supply supply = demands.supply();
        if (supply == null || !(machine instanceof PumpCurve pump)) {
            return null;
        }
        Head required = pump.npshRequired(flow);
        CavitationMargin margin = supply.suction() == null
                ? CavitationMargin.of(supply.npshAvailable(), required)
                : supply.suction().margin(pump, flow, fluid);
        if (!supply.rule().isMetBy(margin)) {
            throw new Failure(
                    Cause.CAVITATION,
                    "it needs an NPSH of " + supply.rule().leastAvailableFor(margin.required())
                            + " with the margin, but " + margin.available() + " is available");
        }
        return margin;
    }

    private static String percent(double ratio) {
        return Text.number(100 * ratio, 4) + " %";
    }
}
