package io.volute.machines;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Density;
import io.volute.core.units.Length;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Power;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.internal.curve.BoundMachine;
import io.volute.machines.internal.curve.CompressibleFan;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.GasInlet;
import io.volute.machines.internal.curve.Performance;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Rescaling;
import io.volute.machines.internal.state.Arc;
import io.volute.machines.internal.state.State;
import io.volute.machines.internal.state.Verdict;
import io.volute.similarity.SpecificSpeed;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One pump or fan: its curves at one speed, and the ways to rescale them all at once. An accessor for something that
 * was not given throws {@link MissingDataException}. The knots of a returned {@link Curve} are the datasheet's points.
 */
public abstract sealed class MachineCurve extends Machine permits PumpCurve, FanCurve {
    static final double HIGH_SPECIFIC_SPEED_US = 4500;

    private final Definition definition;
    private final transient Performance performance;

    /** The last answer of {@link #atInlet}, which a group asks for thousands of times. */
    private transient volatile @Nullable Converted lastConverted;

    private record Converted(Fluid gas, MachineCurve fan) {}

    MachineCurve(Definition definition) {
        this.definition = definition;
        performance =
                definition.isCorrected() ? ViscousCurves.performance(definition) : definition.performanceAsTested();
    }

    /** The flows that the head data cover. */
    public final FlowRange flowRange() {
        return new FlowRange(performance.head().dataMin(), performance.head().dataMax());
    }

    @Override
    public final FlowRange flowRange(Fluid fluid) {
        return atInlet(fluid).flowRange();
    }

    /** The flows at which a duty has a shaft power and an efficiency, given or inferred, without extrapolation. */
    public final FlowRange powerRange() {
        return new FlowRange(performance.minPowerFlow(), performance.maxPowerFlow());
    }

    @Override
    public final boolean hasShaftPower() {
        return performance.hasShaftPower();
    }

    /** Whether there is a {@link #headCurve}, as there is for all but a pump of constant power. */
    public final boolean hasHeadCurve() {
        return performance.columns().head() != null;
    }

    /** The total head against flow, in the given units. */
    public final Curve headCurve(VolumeFlowUnit flowUnit, LengthUnit headUnit) {
        return inUnits(heads(), flowUnit, headUnit.factor());
    }

    /** Whether efficiencies were given. A duty has an efficiency also if only shaft powers were. */
    public final boolean hasEfficiencyCurve() {
        return performance.columns().efficiency() != null;
    }

    /** The efficiencies that were given, against flow in the given unit. */
    public final Curve efficiencyCurve(VolumeFlowUnit flowUnit) {
        return inUnits(
                Checks.required(performance.columns().efficiency(), "this machine has no efficiency column"),
                flowUnit,
                1);
    }

    /** Whether shaft powers were given. A duty has a shaft power also if only efficiencies were. */
    public final boolean hasShaftPowerCurve() {
        return performance.columns().shaftPower() != null;
    }

    /** The shaft powers that were given, at the {@linkplain #ratingDensity() rating density}, in the given units. */
    public final Curve shaftPowerCurve(VolumeFlowUnit flowUnit, PowerUnit powerUnit) {
        return inUnits(
                Checks.required(performance.columns().shaftPower(), "this machine has no shaft power column"),
                flowUnit,
                powerUnit.factor());
    }

    /** The density at which a fan was rated, or at which a pump's shaft powers were measured. */
    public final Density ratingDensity() {
        return Checks.required(performance.columns().density(), "this machine has no rating density");
    }

    /** Whether the head rises with the flow anywhere, so that a system may cross the curve more than once. */
    public final boolean isHumped() {
        return performance.head().lastPeak() > performance.head().dataMin();
    }

    /** The flow of the curve's last peak, below which lies its stall side; without a hump, the lowest flow. */
    public final VolumeFlow stallFlow() {
        return VolumeFlow.ofSi(
                Math.max(performance.head().lastPeak(), performance.head().dataMin()));
    }

    /**
     * The duty of the highest efficiency.
     *
     * @throws NoSolutionException if the efficiency is still rising where its data end
     */
    public final Duty bestEfficiencyPoint(Fluid fluid) {
        MachineCurve here = atInlet(fluid);
        return here.dutyAt(VolumeFlow.ofSi(here.performance.bestFlow()), fluid);
    }

    /**
     * From 70 to 120 % of the flow of best efficiency, or from 80 % if the specific speed is known to exceed 4500 in US
     * units (ANSI/HI 9.6.3-2012, as quoted in <i>Pumps &amp; Systems</i>), and never on the stall side. Fans are given the
     * same band.
     *
     * @throws NoSolutionException if the efficiency is still rising where its data end
     */
    public final FlowRange preferredRange() {
        double best = performance.bestFlow();
        double from = hasSpeed() && specificSpeed().us() > HIGH_SPECIFIC_SPEED_US ? 0.8 : 0.7;
        double stall = isHumped() ? Math.min(stallFlow().si(), best) : 0;
        return new FlowRange(Math.max(from * best, stall), 1.2 * best);
    }

    /**
     * The specific speed at best efficiency, with the head of one stage and the whole flow.
     *
     * @throws NoSolutionException if the efficiency is still rising where its data end
     */
    public final SpecificSpeed specificSpeed() {
        return performance.specificSpeed(speed(), stages());
    }

    /**
     * The highest shaft power anywhere in the {@link #powerRange()}.
     *
     * @throws NoSolutionException if the power toward shut-off is only inferred, and the machine may take most there
     */
    public final Power highestShaftPower(Fluid fluid) {
        MachineCurve counted = withViscosityCounted(fluid).atInlet(fluid);
        Power highest = counted.dutyAt(VolumeFlow.ofSi(counted.performance.highestPowerFlow()), fluid)
                .shaftPower();
        ShutOffPower.requireBounded(counted, fluid);
        return highest;
    }

    @Override
    public final boolean hasSpeed() {
        return definition.plate().speed() != null;
    }

    @Override
    public final RotationalSpeed speed() {
        return Checks.required(definition.plate().speed(), "this machine has no rated speed");
    }

    /** Whether the impeller's diameter was given. */
    public final boolean hasImpellerDiameter() {
        return definition.plate().diameter() != null;
    }

    /** The outer diameter of the impeller. */
    public final Length impellerDiameter() {
        return Checks.required(definition.plate().trimmedDiameter(), "this machine has no impeller diameter");
    }

    /** The number of stages that the head is for. */
    public final int stages() {
        return definition.plate().stages();
    }

    /** The impeller's diameter over that of the {@link #datasheet()}; 1 unless it was trimmed. */
    public final double trimRatio() {
        return definition.plate().trim();
    }

    /** Whether it blocks reverse flow. */
    public final boolean hasCheckValve() {
        return definition.hasCheckValve();
    }

    /** Whether its curves were {@linkplain #extrapolated() continued} past their data. */
    public final boolean allowsExtrapolation() {
        return definition.extrapolates();
    }

    /**
     * This machine before any trim or correction for viscosity, at its present speed, size and number of stages. Given to
     * a builder, its curves in m³/s, m and W make exactly the same curves again.
     */
    public MachineCurve datasheet() {
        return with((definition.isCorrected() ? definition.withViscosity(null) : definition).withTrim(1));
    }

    @Override
    public MachineCurve atSpeed(RotationalSpeed speed) {
        Checks.positive("speed", speed);
        return with(Rescaling.bySpeed(definition, speed.ratioTo(speed()), speed));
    }

    @Override
    public MachineCurve atSpeedRatio(double ratio) {
        Checks.positive("speed ratio", ratio);
        return with(Rescaling.bySpeed(definition, ratio, hasSpeed() ? speed().times(ratio) : null));
    }

    /** The similar machine with an impeller of the given diameter. See {@link #atSizeRatio}. */
    public MachineCurve atSize(Length impellerDiameter) {
        return atSizeRatio(diameterRatio(impellerDiameter));
    }

    /**
     * The machine with every length multiplied, at the same speed: flow goes with the cube of the ratio, head and NPSH
     * required with its square, and power with its fifth power.
     */
    public MachineCurve atSizeRatio(double ratio) {
        return with(Rescaling.bySize(definition, Checks.positive("size ratio", ratio)));
    }

    /**
     * This machine with its impeller turned down to a diameter. See {@link #trimmedToRatio}.
     *
     * @throws OutOfRangeException outside 75 to 100 % of the diameter that the curves were given for
     */
    public MachineCurve trimmedTo(Length impellerDiameter) {
        return trimmedToRatio(diameterRatio(impellerDiameter));
    }

    /**
     * This machine with its radial impeller turned down in the same casing, by its {@link #trimLaw()}. The eye is untouched,
     * so the NPSH required at a flow stays. Any law is an estimate; a maker's own {@link CurveFamily} is better.
     *
     * @throws OutOfRangeException outside 75 to 100 % of the diameter that the curves were given for (US Department of
     *     Energy, Pumping Systems Tip Sheet 7)
     */
    public MachineCurve trimmedToRatio(double ratio) {
        return with(definition.withTrim(trimRatio() * Checks.positive("trim ratio", ratio)));
    }

    /** How a trim changes its curves; {@link TrimLaw#AFFINITY} unless another was given. */
    public final TrimLaw trimLaw() {
        return new TrimLaw(definition.trimLaw());
    }

    /** This machine with a law for every trim of its {@link #datasheet()}, be it made before or after this call. */
    public MachineCurve withTrimLaw(TrimLaw law) {
        return with(definition.withTrimLaw(law.exponents()));
    }

    /** This machine with another number of equal stages. Head and power follow; NPSH required, the first's, stays. */
    public MachineCurve withStages(int stages) {
        return with(Rescaling.byStages(definition, Checks.positive("stages", stages)));
    }

    /**
     * This machine with its curves as they are in a fluid: {@linkplain PumpCurve#correctedFor a pump's} for its viscosity,
     * and those of a fan {@linkplain FanCurve#withCompressibility with compressibility} for that gas at its inlet. Any other
     * fan stays as it is.
     */
    public MachineCurve correctedFor(Fluid fluid) {
        return atInlet(Objects.requireNonNull(fluid, "fluid"));
    }

    /** This machine behind a check valve or backdraft damper without loss, as a pump is unless told otherwise. */
    public MachineCurve withCheckValve() {
        return with(definition.withCheckValve(true));
    }

    /** This machine open to reverse flow, as a fan is unless told otherwise. Reverse flow lies beyond the data. */
    public MachineCurve withoutCheckValve() {
        return with(definition.withCheckValve(false));
    }

    @Override
    public MachineCurve extrapolated() {
        return with(definition.withExtrapolation(true));
    }

    @Override
    public final double speedRatioFor(VolumeFlow flow, Element system, Fluid fluid) {
        return super.speedRatioFor(flow, system, fluid);
    }

    @Override
    final double speedRatioFor(Target target) {
        return !followsAffinityLaws() ? super.speedRatioFor(target) : target.ratioByAffinity(this);
    }

    /**
     * The impeller diameter at which this machine drives a flow through a system, by its {@link #trimLaw()}. The default law
     * cuts off too much: give a pump {@link TrimLaw#EMPIRICAL} first.
     *
     * @throws NoSolutionException if no trim that {@link #trimmedTo} allows gives a stable duty at that flow
     * @throws OutOfRangeException for an axial machine, above a US specific speed of 7000
     */
    public final Length trimFor(VolumeFlow flow, Element system, Fluid fluid) {
        return impellerDiameter().times(trimRatioFor(flow, system, fluid));
    }

    /**
     * As {@link #trimFor}, but as a part of the present diameter, which need not be known.
     *
     * @throws NoSolutionException if no trim that {@link #trimmedToRatio} allows gives a stable duty at that flow
     */
    public final double trimRatioFor(VolumeFlow flow, Element system, Fluid fluid) {
        Elements.requireViscosityCounted(system, fluid);
        double ratio = Target.of("trim", flow, system, fluid).trimRatio(withViscosityCounted(fluid));
        TrimLimits.requireRadial(this, ratio);
        return ratio;
    }

    @Override
    public final Characteristic characteristic(Fluid fluid) {
        return bound(fluid);
    }

    @Override
    public final List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        List<Warning> general = super.warningsAt(flow, fluid);
        return Warnings.has(general, Kind.BEYOND_DATA)
                ? Warnings.about(CurveWarnings.partOf(this), general)
                : CurveWarnings.of(atInlet(fluid), flow, fluid);
    }

    /**
     * The warnings that come with its curves, whatever its fluid and its system: those of its design, test, datasheet,
     * family, trim or correction. Files keep them, but they take no part in {@code equals}.
     */
    public final List<Warning> carriedWarnings() {
        return CurveWarnings.carriedBy(this);
    }

    /** The flows to which one of the {@link #carriedWarnings()} is confined; empty if it is given at every flow. */
    public final List<FlowRange> warningRanges(Warning carried) {
        return CurveWarnings.warningRanges(this, Objects.requireNonNull(carried, "carried"));
    }

    /** How it runs at a flow within its range, at which it gives that rise in Pa. */
    final DutyState stateAt(VolumeFlow flow, double rise) {
        if (flow.si() <= 0) {
            return flow.si() == 0 ? DutyState.DEAD_HEADED : DutyState.REVERSED;
        }
        if (rise < 0 || performance.head().isPastData(flow.si())) {
            return DutyState.PAST_CURVE;
        }
        return isHumped() && flow.isLessThan(stallFlow()) ? DutyState.STALLED : DutyState.RUNNING;
    }

    @Override
    MachineCurve withViscosityCounted(Fluid fluid) {
        return this;
    }

    private BoundMachine bound(Fluid fluid) {
        if (definition.viscosity() != null) {
            ViscousCurves.requireSuits(definition, fluid);
        }
        return new BoundMachine(
                atInlet(fluid).performance.head(),
                fluid.density().si(),
                definition.hasCheckValve(),
                isCompressibleIn(fluid));
    }

    private double diameterRatio(Length diameter) {
        Checks.positive("impeller diameter", diameter);
        return diameter.ratioTo(impellerDiameter());
    }

    final boolean isCompressible() {
        return definition.columns().inlet() != null;
    }

    /** In a gas of unknown state, a compressible fan keeps the Kp of its rating and so follows the fan law for density. */
    @Override
    final boolean isCompressibleIn(Fluid fluid) {
        return isCompressible() && GasInlet.isKnownFor(fluid);
    }

    final boolean followsAffinityLaws() {
        return !definition.isCorrected() && !isCompressible();
    }

    /** A compressible fan converted to that gas. The head of any other machine does not depend on the density. */
    final MachineCurve atInlet(Fluid fluid) {
        if (!isCompressibleIn(fluid)) {
            return this;
        }
        Converted last = lastConverted;
        if (last != null && last.gas.equals(fluid)) {
            return last.fan;
        }
        RatedCurves converted = CompressibleFan.converted(definition.columns(), fluid.density(), GasInlet.of(fluid));
        MachineCurve fan =
                converted.equals(definition.columns()) ? this : with(definition.with(converted, definition.plate()));
        lastConverted = new Converted(fluid, fan);
        return fan;
    }

    @Override
    final Duty duty(State state, Fluid fluid, Verdict verdict) {
        return new Duty(atInlet(fluid), null, fluid, state, verdict);
    }

    /** A machine of the same kind. */
    abstract MachineCurve with(Definition other);

    final Definition definition() {
        return definition;
    }

    final Performance performance() {
        return performance;
    }

    final Curve heads() {
        return Checks.required(performance.columns().head(), "this machine has no head curve");
    }

    final MachineCurve withinData() {
        return with(definition.withExtrapolation(false));
    }

    final MachineCurve inWater() {
        return with(definition.withViscosity(null));
    }

    @Override
    final List<Arc> arcs(Fluid fluid) {
        return bound(fluid).arcs();
    }

    @Override
    final Machine withEach(UnaryOperator<MachineCurve> change) {
        return change.apply(this);
    }

    @Override
    final List<MachineCurve> driven() {
        return List.of(this);
    }

    @Override
    final boolean isDriving(State state) {
        return state.massFlow() > 0;
    }

    static Curve inUnits(Curve curve, VolumeFlowUnit flowUnit, double valueFactor) {
        return curve.scaled(1 / flowUnit.factor(), 1 / valueFactor);
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof MachineCurve curve
                && getClass() == curve.getClass()
                && definition.equals(curve.definition);
    }

    @Override
    public final int hashCode() {
        return definition.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[" + definition + "]";
    }
}
