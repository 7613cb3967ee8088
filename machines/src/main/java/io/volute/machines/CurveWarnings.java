package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.MachineStates;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The warnings of one pump or fan at a flow within its range. */
final class CurveWarnings {
    /** In kg/m³. Air at 200 bar is lighter. */
    private static final double HEAVIEST_GAS = 300;

    /** In m. Few pumps reach it, and a network that does by constant power has usually throttled the pump. */
    private static final double HIGHEST_IDEAL_HEAD = 1000;

    /** In cSt. Below it, ANSI/HI 9.6.7 corrects most pumps so little that a change of speed hardly alters the correction. */
    private static final double THICKEST_BY_AFFINITY = 40;

    /** As for a test reading that is brought to another speed. */
    private static final double FURTHEST_REYNOLDS = 0.2 + 1e-9;

    private CurveWarnings() {}

    static String partOf(MachineCurve machine) {
        return machine instanceof FanCurve ? "fan" : "pump";
    }

    static List<Warning> of(MachineCurve machine, VolumeFlow flow, Fluid fluid) {
        String part = partOf(machine);
        double[] dropAndSlope = new double[2];
        machine.characteristic(fluid).linearize(flow.times(fluid.density()).si(), dropAndSlope);
        double rise = -dropAndSlope[0];
        List<Warning> warnings = new ArrayList<>();
        Optional<Warning> wrongFluid = wrongFluid(machine, fluid);
        wrongFluid.ifPresent(warnings::add);
        if (machine.isViscosityIgnored(fluid)) {
            warnings.add(ViscosityLimits.ignored(part, fluid));
        }
        ofState(machine, flow, rise, fluid).ifPresent(warnings::add);
        if (machine.hasHeadCurve() && machine.performance().isExtrapolated(flow.si())) {
            warnings.add(Warning.of(
                    Kind.EXTRAPOLATED,
                    part,
                    "its curves are extrapolated to " + flow + ", beyond their data; add points for this flow"));
        }
        ofConstantPower(machine, rise, fluid).ifPresent(warnings::add);
        warnings.addAll(ofRescaling(machine));
        warnings.addAll(machine.definition().provenance().warningsAt(flow.si() / lastFlow(machine)));
        if (machine instanceof FanCurve && wrongFluid.isEmpty() && !machine.isCompressibleIn(fluid)) {
            GasLimits.ofFanRise(part, rise).ifPresent(warnings::add);
        }
        GasLimits.ofVelocity(part, fastest(machine, flow), fluid).ifPresent(warnings::add);
        if (!machine.isCompressibleIn(fluid)) {
            GasLimits.ofChange(part, rise, fluid).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    /** Those that come from its curves alone. */
    static List<Warning> carriedBy(MachineCurve machine) {
        Stream<Warning> given =
                machine.definition().provenance().doubts().stream().map(Provenance.Doubt::warning);
        return Stream.concat(ofRescaling(machine).stream(), given).distinct().toList();
    }

    /** The flows at which a carried warning is given; none if it is given at all of them. */
    static List<FlowRange> warningRanges(MachineCurve machine, Warning carried) {
        if (!carriedBy(machine).contains(carried)) {
            throw ArgumentException.of("carried", "carried must be one of carriedWarnings(), but is " + carried);
        }
        List<Provenance.Doubt> doubts = machine.definition().provenance().doubts().stream()
                .filter(doubt -> doubt.warning().equals(carried))
                .toList();
        if (doubts.stream().anyMatch(doubt -> Double.isInfinite(doubt.highest()))) {
            return List.of();
        }
        double last = lastFlow(machine);
        return doubts.stream()
                .map(doubt -> new FlowRange(doubt.lowest() * last, doubt.highest() * last))
                .toList();
    }

    private static List<Warning> ofRescaling(MachineCurve machine) {
        return Stream.of(
                        TrimLimits.warningFor(machine),
                        ViscousCurves.warningFor(machine),
                        ofViscousTest(machine.definition()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static double lastFlow(MachineCurve machine) {
        return machine.hasHeadCurve() ? machine.flowRange().max().si() : 1;
    }

    /** For a fan with compressibility whose inlet is that many Pa from the pressure of its gas. */
    static Optional<Warning> ofInlet(String part, double offset) {
        if (Math.abs(offset) <= GasLimits.MAX_FAN_RISE) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.COMPRESSIBILITY_IGNORED,
                part,
                "the pressure at a fan's inlet is " + Pressure.ofSi(Math.abs(offset))
                        + " from that of its gas; call carrying on it with the gas as it enters"));
    }

    private static Optional<Warning> ofState(MachineCurve machine, VolumeFlow flow, double rise, Fluid fluid) {
        String part = partOf(machine);
        return Optional.ofNullable(
                switch (machine.stateAt(flow, rise)) {
                    case RUNNING -> null;
                    case STALLED -> MachineStates.stalled(part, flow, machine.stallFlow());
                    case DEAD_HEADED ->
                        MachineStates.deadHeaded(
                                part,
                                machine.performance()
                                        .head()
                                        .openingRise(fluid.density().si()));
                    case REVERSED -> MachineStates.reversed(part, flow);
                    case PAST_CURVE ->
                        Warning.of(
                                Kind.PAST_CURVE,
                                part,
                                "it is driven to " + flow + ", past the end of its curve"
                                        + (rise < 0 ? ", where it obstructs the flow" : "")
                                        + "; throttle it, or choose a larger machine");
                });
    }

    /** The affinity laws keep the viscous losses of the test, which grow as the pump slows. */
    private static Optional<Warning> ofViscousTest(Definition pump) {
        KinematicViscosity viscosity = pump.viscosity();
        double ratio = pump.provenance().reynoldsRatio();
        if (viscosity == null
                || pump.isCorrected()
                || viscosity.in(Units.CST) <= THICKEST_BY_AFFINITY
                || Math.abs(ratio - 1) <= FURTHEST_REYNOLDS) {
            return Optional.empty();
        }
        return Optional.of(
                Warning.of(
                        Kind.ROUGH_ESTIMATE,
                        "pump",
                        "its curves at " + Text.number(viscosity.in(Units.CST), 3)
                                + " cSt are carried by the affinity laws to "
                                + Text.number(ratio, 3) + " times their Reynolds number, which "
                                + (ratio < 1 ? "overstates" : "understates")
                                + " head and efficiency; use curves for this speed and size, or the water curves and correctedFor"));
    }

    /** Its head grows without bound as the flow falls, where a real pump's ends at shut-off. */
    private static Optional<Warning> ofConstantPower(MachineCurve machine, double rise, Fluid fluid) {
        if (machine.hasHeadCurve() || fluid.density().si() < GasLimits.LIGHTEST_LIQUID) {
            return Optional.empty();
        }
        Head head = Pressure.ofSi(rise).toHead(fluid.density());
        if (head.si() <= HIGHEST_IDEAL_HEAD) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.EXTRAPOLATED,
                partOf(machine),
                "constant power has no shut-off head, and at this low flow gives " + head
                        + "; give the pump its curve"));
    }

    /** By density alone, since a fluid that was typed in need not say that it is a gas. */
    private static Optional<Warning> wrongFluid(MachineCurve machine, Fluid fluid) {
        double density = fluid.density().si();
        boolean isFan = machine instanceof FanCurve;
        boolean wrong = isFan
                ? density > HEAVIEST_GAS && machine.ratingDensity().si() <= HEAVIEST_GAS
                : density < GasLimits.LIGHTEST_LIQUID && machine.hasHeadCurve();
        if (!wrong) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.WRONG_FLUID,
                partOf(machine),
                "it is built for a " + (isFan ? "gas" : "liquid") + ", but " + fluid.name() + " has " + fluid.density()
                        + "; use a " + (isFan ? "PumpCurve" : "FanCurve")));
    }

    private static double fastest(MachineCurve machine, VolumeFlow flow) {
        return Stream.concat(machine.inletArea().stream(), machine.outletArea().stream())
                .mapToDouble(area -> Math.abs(flow.dividedBy(area).si()))
                .max()
                .orElse(0);
    }
}
