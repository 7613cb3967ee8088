package io.volute.machines.datasheet;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.units.Head;
import io.volute.core.units.VolumeFlow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on a pump's or a fan's test, after ISO 9906:2012 and ANSI/HI 14.6. The readings are brought to the guaranteed
 * speed and fluid, and fitted. Power and efficiency are read where the straight line from the origin through the guarantee
 * point meets the head curve. (By way of KSB's <i>Centrifugal Pump Lexicon</i>.)
 *
 * <p>That curve must touch a bar of the tolerance cross, so it is enough that either {@link #flow()} or {@link #head()} is met.
 * No opened source confirms this reading of the standards, and KSB's wording asks for both bars. A test that is accepted on
 * one bar alone therefore has a warning.
 *
 * <p>The affinity laws cannot carry readings to a liquid of another viscosity. Such a test is not judged: no check is met, and
 * it has the warning {@link Warning.Kind#VISCOSITY_IGNORED}.
 */
public final class AcceptanceTest implements Serializable {
    private static final int FEWEST_FLOWS = 5;
    private static final double NEAR_GUARANTEE = 0.1;
    private static final double ROUNDING = 1e-9;

    /** One guaranteed quantity against its tolerance. */
    public static final class Check implements Serializable {
        private final @Nullable Double deviation;
        private final boolean met;
        private final boolean judged;

        private Check(@Nullable Double deviation, boolean met, boolean judged) {
            this.deviation = deviation;
            this.met = met && judged;
            this.judged = judged;
        }

        /** Whether the deviation is known and within the tolerance; false if the test is not judged. */
        public boolean isMet() {
            return met;
        }

        /** The tested value over the guaranteed one, less 1; empty if it would lie beyond the readings. */
        public OptionalDouble deviation() {
            return deviation == null ? OptionalDouble.empty() : OptionalDouble.of(deviation);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Check that
                    && Objects.equals(deviation, that.deviation)
                    && met == that.met
                    && judged == that.judged;
        }

        @Override
        public int hashCode() {
            return Objects.hash(deviation, met, judged);
        }

        @Override
        public String toString() {
            return (deviation == null ? "beyond the readings" : Tolerances.percent(deviation))
                    + (!judged ? " (not judged)" : met ? " (met)" : " (not met)");
        }
    }

    private record State(MeasuredCurves curves, Guarantee guarantee, Tolerances tolerances) implements Serializable {
        State {
            Objects.requireNonNull(tolerances, "tolerances");
            Curve head = curves.headCurve();
            Checks.inRange(
                    "guaranteed flow, which the readings must span at the guaranteed speed,",
                    guarantee.flow().si(),
                    head.min(),
                    head.max(),
                    "m³/s");
            if (guarantee.shaftPower().isPresent() && tolerances.powerAbove().isEmpty()) {
                throw new MissingDataException("a power is guaranteed, but has no tolerance; call withPowerAbove");
            }
            if (guarantee.efficiency().isPresent()
                    && tolerances.efficiencyBelow().isEmpty()) {
                throw new MissingDataException(
                        "an efficiency is guaranteed, but has no tolerance; call withEfficiencyBelow");
            }
            if (guaranteesPowerOrEfficiency(guarantee) && !curves.hasShaftPower()) {
                throw new MissingDataException("a power or an efficiency is guaranteed, but fewer than 2 flows have a"
                        + " shaft power; call withShaftPower on the readings");
            }
        }
    }

    private final State state;

    private AcceptanceTest(State state) {
        this.state = state;
    }

    /**
     * Judges readings that each have a speed.
     *
     * @throws io.volute.core.OutOfRangeException if they do not span the guaranteed flow
     * @throws MissingDataException if something is guaranteed that has no tolerance or no readings
     */
    public static AcceptanceTest of(List<MeasuredDuty> readings, Guarantee guarantee, Tolerances tolerances) {
        return of(MeasuredCurves.of(readings), guarantee, tolerances);
    }

    /** The same for curves of a {@linkplain MeasuredCurves#withDegree chosen degree}. */
    public static AcceptanceTest of(MeasuredCurves curves, Guarantee guarantee, Tolerances tolerances) {
        return new AcceptanceTest(
                new State(curves.atSpeed(guarantee.speed()).inFluid(guarantee.fluid()), guarantee, tolerances));
    }

    /** The readings and their curves, at the guaranteed speed and fluid. */
    public MeasuredCurves curves() {
        return state.curves;
    }

    /** The guarantee, which is the center of the tolerance cross. */
    public Guarantee guarantee() {
        return state.guarantee;
    }

    /** The tolerances. */
    public Tolerances tolerances() {
        return state.tolerances;
    }

    /** False if the readings are for another viscosity than the guarantee. The pump is then neither accepted nor rejected. */
    public boolean isJudged() {
        return curves().readings().stream()
                .noneMatch(reading ->
                        Conversion.ignoresViscosity(reading, guarantee().fluid()));
    }

    /** Whether the flow or the head is met, and also the power and the efficiency where they are guaranteed. False if the test is not judged. */
    public boolean isAccepted() {
        return (flow().isMet() || head().isMet())
                && power().map(Check::isMet).orElse(true)
                && efficiency().map(Check::isMet).orElse(true);
    }

    /** The flow at the guaranteed head. Of several, one within the tolerance comes first, and then the nearest. */
    public Check flow() {
        Tolerances allowed = tolerances();
        return Arrays.stream(curves().headCurve().crossings(guarantee().head().si()))
                .mapToObj(flow -> check(flow / guarantee().flow().si(), allowed.flowBelow(), allowed.flowAbove()))
                .min(Comparator.comparing((Check check) -> !check.isMet())
                        .thenComparingDouble(check -> Math.abs(check.deviation().orElseThrow())))
                .orElseGet(this::notReached);
    }

    /** The head at the guaranteed flow. */
    public Check head() {
        double ratio = curves().headAt(guarantee().flow()).ratioTo(guarantee().head());
        return check(ratio, tolerances().headBelow(), tolerances().headAbove());
    }

    /** The shaft power at the {@link #comparedFlow()}; empty if none is guaranteed. */
    public Optional<Check> power() {
        return guarantee()
                .shaftPower()
                .map(power -> atComparedFlow(
                        flow -> curves().shaftPowerAt(flow).ratioTo(power),
                        Double.POSITIVE_INFINITY,
                        tolerances().powerAbove().orElseThrow()));
    }

    /** The efficiency at the {@link #comparedFlow()}; empty if none is guaranteed. */
    public Optional<Check> efficiency() {
        OptionalDouble efficiency = guarantee().efficiency();
        return efficiency.isEmpty()
                ? Optional.empty()
                : Optional.of(atComparedFlow(
                        flow -> curves().polytropicEfficiencyAt(flow) / efficiency.getAsDouble(),
                        tolerances().efficiencyBelow().orElseThrow(),
                        Double.POSITIVE_INFINITY));
    }

    /** Where the line from the origin through the guarantee point meets the head curve; empty beyond the readings. */
    public Optional<VolumeFlow> comparedFlow() {
        Curve head = curves().headCurve();
        double guaranteed = guarantee().flow().si();
        DoubleUnaryOperator excess =
                flow -> head.value(flow) - guarantee().head().si() * flow / guaranteed;
        double limit = excess.applyAsDouble(guaranteed) > 0 ? head.max() : head.min();
        return Roots.toward(excess, guaranteed, guaranteed / 100, limit).stream()
                .mapToObj(VolumeFlow::ofSi)
                .findFirst();
    }

    /**
     * The uncertainty of the deviation of {@link #head()}, from the instruments at the reading nearest the guarantee.
     * Errors of flow count through the slope of the curve. The verdict does not use it.
     */
    public double headUncertainty(Instruments instruments) {
        VolumeFlow flow = guarantee().flow();
        MeasuredDuty reading = nearestReading(flow, false);
        Head head = curves().headAt(flow);
        double steepness = flow.si() * curves().headCurve().slope(flow.si()) / head.si();
        Head uncertainty = instruments.headUncertainty(reading, reading.head().times(steepness), instruments.speed());
        return Math.abs(
                uncertainty.ratioTo(reading.head()) * head.ratioTo(guarantee().head()));
    }

    /**
     * The uncertainty of the efficiency as a fraction of it, at the reading nearest the guarantee that has a shaft power.
     *
     * @throws MissingDataException if none has
     */
    public double efficiencyUncertainty(Instruments instruments) {
        MeasuredDuty reading = nearestReading(guarantee().flow(), true);
        return Checks.result(
                "uncertainty", Math.abs(instruments.efficiencyUncertainty(reading) / reading.efficiency()));
    }

    /** The warnings of the curves, and those for readings that are too few, too far away or too short to decide, and for a test that is accepted on one bar. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(curves().warnings());
        if (!isJudged()) {
            warnings.add(Warning.of(
                    Warning.Kind.VISCOSITY_IGNORED,
                    "test",
                    "The readings are not for the guaranteed viscosity, so the pump is neither accepted nor rejected;"
                            + " test in that liquid, or agree on a guarantee in the liquid of the test."));
        }
        VolumeFlow nearest = curves().nearest(guarantee().flow(), false).flow();
        if (curves().settings() < FEWEST_FLOWS) {
            warnings.add(missing("The readings are at only " + curves().settings()
                    + " flows, too few to tell scatter from the curve; take 5 or more."));
        }
        if (Math.abs(nearest.ratioTo(guarantee().flow()) - 1) > NEAR_GUARANTEE) {
            warnings.add(missing("The nearest reading, " + nearest + ", is more than 10 % from the guaranteed "
                    + guarantee().flow() + "; take one there."));
        }
        VolumeFlow left = guarantee().flow().times(1 - tolerances().flowBelow());
        VolumeFlow right = guarantee().flow().times(1 + tolerances().flowAbove());
        boolean spansCross = !left.isLessThan(curves().lowestFlow()) && !right.isGreaterThan(curves().highestFlow());
        if (!spansCross && isJudged() && !flow().isMet() && !head().isMet()) {
            warnings.add(missing("The readings do not span the tolerance cross from " + left + " to " + right
                    + ", so the flow counts as not met; take readings beyond both ends."));
        }
        if (isAccepted() && flow().isMet() != head().isMet()) {
            warnings.add(missing("The " + (flow().isMet() ? "head" : "flow")
                    + " is outside its tolerance, so the test is accepted on one"
                    + " bar of the cross; check that the contract does not ask for both."));
        }
        if (guaranteesPowerOrEfficiency(guarantee()) && poweredFlow().isEmpty()) {
            warnings.add(
                    missing(
                            "The line from the origin through the guarantee meets the head curve outside the readings"
                                    + " of shaft power, so power and efficiency count as not met; take readings over more flows."));
        }
        return List.copyOf(warnings);
    }

    private MeasuredDuty nearestReading(VolumeFlow flow, boolean withPower) {
        return curves().readings().get(curves().points().indexOf(curves().nearest(flow, withPower)));
    }

    private Optional<VolumeFlow> poweredFlow() {
        Curve power = curves().powerCurve();
        return comparedFlow().filter(flow -> flow.si() >= power.min() && flow.si() <= power.max());
    }

    private Check atComparedFlow(ToDoubleFunction<VolumeFlow> ratio, double below, double above) {
        return poweredFlow()
                .map(flow -> check(ratio.applyAsDouble(flow), below, above))
                .orElseGet(this::notReached);
    }

    private Check check(double ratio, double below, double above) {
        double deviation = Checks.result("deviation", ratio - 1);
        return new Check(deviation, deviation >= -below - ROUNDING && deviation <= above + ROUNDING, isJudged());
    }

    private Check notReached() {
        return new Check(null, false, isJudged());
    }

    private static boolean guaranteesPowerOrEfficiency(Guarantee guarantee) {
        return guarantee.shaftPower().isPresent() || guarantee.efficiency().isPresent();
    }

    private static Warning missing(String message) {
        return Warning.of(Warning.Kind.MISSING_DATA, "test", message);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AcceptanceTest that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        List<Warning> warnings = warnings();
        return "AcceptanceTest[" + (!isJudged() ? "not judged" : isAccepted() ? "accepted" : "rejected") + ": flow "
                + flow() + ", head " + head()
                + power().map(check -> ", power " + check).orElse("")
                + efficiency().map(check -> ", efficiency " + check).orElse("")
                + (warnings.isEmpty() ? "" : ", " + warnings) + "]";
    }
}
