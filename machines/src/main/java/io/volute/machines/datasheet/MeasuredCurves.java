package io.volute.machines.datasheet;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.W;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.curve.CurveFit;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.Head;
import io.volute.core.units.Power;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.FanCurveBuilder;
import io.volute.machines.MachineCurveBuilder;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Curves fitted to the readings of a test, which may come in any order, scatter and repeat. A motor slows under load and
 * a fluid warms, so each reading is first brought to one speed and one fluid by the affinity laws, with the
 * compressibility coefficient for a gas. They are those of the first reading unless stated.
 *
 * <p>Head and shaft power are polynomials in flow, by least squares. Their degrees, from 2 to 6, are chosen by
 * generalized cross-validation, and a hump in the head is kept only if it stands out from the scatter; if
 * not, the head may be a − b Q^c instead. Shaft power is
 * included if it was read at two or more flows.
 */
public final class MeasuredCurves implements Serializable {
    private static final int MOST_READINGS = 10_000;

    /** Enough for PCHIP to stay within about a ten-thousandth of a fitted power. */
    private static final int POWER_POINTS = 41;

    private record State(
            List<MeasuredDuty> readings, @Nullable RotationalSpeed speed, Fluid fluid, int degree)
            implements Serializable {
        State {
            readings = List.copyOf(readings);
            Checks.inRange("number of readings", readings.size(), 2, MOST_READINGS, "");
        }
    }

    private final State state;
    private final transient List<MeasuredDuty> points;
    private final transient Smoothing heads;
    private final transient Smoothing powers;
    private final transient CurveFit headFit;
    private final transient @Nullable CurveFit powerFit;

    private MeasuredCurves(State state) {
        this.state = state;
        this.points = state.readings.stream()
                .map(reading -> Conversion.of(reading, state.speed, state.fluid))
                .toList();
        this.heads = againstFlow(points, point -> point.head().si());
        this.powers = againstFlow(
                points.stream().filter(MeasuredDuty::hasShaftPower).toList(),
                point -> point.shaftPower().si());
        if (heads.settings() < 2) {
            throw ArgumentException.of(
                    "readings",
                    "a curve needs readings at 2 or more flows, but all are at "
                            + points.get(0).flow());
        }
        this.headFit = state.degree == 0 ? heads.fitWithoutFalseHump() : heads.fit(state.degree);
        this.powerFit = powers.settings() < 2 ? null : state.degree == 0 ? powers.fit() : powers.fit(state.degree);
    }

    /** The fit to 2 to 10 000 readings. Either all have a speed, or none. */
    public static MeasuredCurves of(List<MeasuredDuty> readings) {
        if (readings.size() < 2) {
            throw ArgumentException.of("readings", "a curve needs at least 2 duties, but has " + readings.size());
        }
        MeasuredDuty first = readings.get(0);
        return new MeasuredCurves(
                new State(readings, first.speed().orElse(null), first.inlet().fluid(), 0));
    }

    /**
     * A builder that holds the pump's test, as {@linkplain PumpCurve#measuredIn measured in} the liquid of the first duty.
     * Its curves pass through clean readings, and are fitted to readings that repeat or zigzag. Its {@code ratedSpeed}
     * carries them to that speed. Add what else is known, such as the NPSH required, and build it.
     */
    public static PumpCurveBuilder pump(List<MeasuredDuty> duties) {
        return of(duties).pumpBuilder(true);
    }

    /** As {@link #pump}, for a fan. Add what else is known, such as the outlet area, and build it. */
    public static FanCurveBuilder fan(List<MeasuredDuty> duties) {
        return of(duties).fanBuilder(true);
    }

    /**
     * These readings brought to a speed.
     *
     * @throws MissingDataException if they have no speed
     */
    public MeasuredCurves atSpeed(RotationalSpeed speed) {
        Checks.positive("speed", speed);
        return new MeasuredCurves(new State(readings(), speed, fluid(), state.degree));
    }

    /** These readings brought to the density of another liquid, or to another gas at the inlet. Viscosity is ignored. */
    public MeasuredCurves inFluid(Fluid fluid) {
        return new MeasuredCurves(new State(readings(), state.speed, fluid, state.degree));
    }

    /** The fit by polynomials of a degree from 1 to 6. The readings must be at more flows than that. */
    public MeasuredCurves withDegree(int degree) {
        Checks.inRange("degree", degree, 1, Math.min(Smoothing.HIGHEST_DEGREE, heads.settings() - 1), "");
        return new MeasuredCurves(new State(readings(), state.speed, fluid(), degree));
    }

    /** The readings as they were given. */
    public List<MeasuredDuty> readings() {
        return state.readings;
    }

    /** The readings in their order, brought to the {@link #speed()} and the {@link #fluid()}: the points to draw. */
    public List<MeasuredDuty> points() {
        return points;
    }

    /** The speed of the curves; empty if the readings have none. */
    public Optional<RotationalSpeed> speed() {
        return Optional.ofNullable(state.speed);
    }

    /** The fluid of the curves. */
    public Fluid fluid() {
        return state.fluid;
    }

    /** The degree that was given; empty if it is chosen from the readings. */
    public OptionalInt degree() {
        return state.degree == 0 ? OptionalInt.empty() : OptionalInt.of(state.degree);
    }

    /** The lowest flow of the points, where the curves begin. */
    public VolumeFlow lowestFlow() {
        return VolumeFlow.ofSi(headCurve().min());
    }

    /** The highest flow of the points, where the curves end. */
    public VolumeFlow highestFlow() {
        return VolumeFlow.ofSi(headCurve().max());
    }

    /** The fitted head, at a flow within the points. */
    public Head headAt(VolumeFlow flow) {
        return Head.ofSi(valueAt(headCurve(), "flow within the readings", flow));
    }

    /** Whether a shaft power was read at two or more flows. */
    public boolean hasShaftPower() {
        return powerFit != null;
    }

    /**
     * The fitted shaft power, at a flow within the points that have one.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public Power shaftPowerAt(VolumeFlow flow) {
        return Power.ofSi(valueAt(powerCurve(), "flow within the readings of shaft power", flow));
    }

    /**
     * The efficiency of the fitted head and shaft power, as {@link MeasuredDuty#efficiency()} defines it.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public double efficiencyAt(VolumeFlow flow) {
        MeasuredDuty nearest = nearest(flow, true);
        Power power = shaftPowerAt(flow);
        return nearest.efficiencyOf(
                flow.si(), headAt(flow).toPressure(fluid().density()).si(), power.si());
    }

    /** The total efficiency that a fan is guaranteed by, and that its curve shows. In a liquid it is {@link #efficiencyAt}. */
    double polytropicEfficiencyAt(VolumeFlow flow) {
        return nearest(flow, true)
                .polytropicEfficiencyOf(
                        flow.si(),
                        headAt(flow).toPressure(fluid().density()).si(),
                        shaftPowerAt(flow).si());
    }

    /** Each point's head less the fitted one, in the order of the readings. */
    public List<Head> headResiduals() {
        return points.stream()
                .map(point -> point.head().minus(headAt(point.flow())))
                .toList();
    }

    /**
     * The shaft power less the fitted one for each point that has one, in the order of the readings.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public List<Power> shaftPowerResiduals() {
        Curve curve = powerCurve();
        return points.stream()
                .filter(MeasuredDuty::hasShaftPower)
                .map(point -> point.shaftPower()
                        .minus(Power.ofSi(curve.value(point.flow().si()))))
                .toList();
    }

    /**
     * The readings' own warnings, the first of each kind, and those for a reading that is more than 3 % of the highest
     * from its curve, more than 20 % from the speed, or in a liquid of unlike viscosity. Another says if the
     * readings cannot tell whether the head has a hump.
     */
    public List<Warning> warnings() {
        return warningsIn(fluid());
    }

    private List<Warning> warningsIn(Fluid fluid) {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < readings().size(); i++) {
            MeasuredDuty reading = readings().get(i);
            List<Warning> own = new ArrayList<>(reading.warnings());
            own.addAll(Conversion.warnings(reading, state.speed, fluid));
            for (Warning warning : own) {
                if (warnings.stream().noneMatch(known -> known.kind() == warning.kind())) {
                    warnings.add(warning.within("reading " + (i + 1)));
                }
            }
        }
        scatter("head", heads, headFit).or(this::doubtOfHump).ifPresent(warnings::add);
        if (powerFit != null) {
            scatter("shaft power", powers, powerFit).ifPresent(warnings::add);
        }
        return List.copyOf(warnings);
    }

    /** A builder that holds the fitted curves, as measured in the liquid of the first reading. */
    public PumpCurveBuilder toPump() {
        return pumpBuilder(false);
    }

    /**
     * A builder that holds the fitted pressure and power. Above 2.5 kPa the fan has {@linkplain FanCurve#withCompressibility
     * compressibility}, if the readings have.
     */
    public FanCurveBuilder toFan() {
        return fanBuilder(false);
    }

    Curve headCurve() {
        return headFit.curve();
    }

    Curve powerCurve() {
        if (powerFit == null) {
            throw new MissingDataException(
                    "fewer than 2 flows have a shaft power; call withShaftPower on the readings");
        }
        return powerFit.curve();
    }

    int settings() {
        return heads.settings();
    }

    MeasuredDuty nearest(VolumeFlow flow, boolean withPower) {
        return points.stream()
                .filter(point -> !withPower || !hasShaftPower() || point.hasShaftPower())
                .min(Comparator.comparingDouble(point -> Math.abs(point.flow().si() - flow.si())))
                .orElseThrow();
    }

    private PumpCurveBuilder pumpBuilder(boolean throughCleanReadings) {
        PumpCurveBuilder builder = PumpCurve.builder()
                .heads(throughCleanReadings ? heads.interpolatedIfClean(headFit) : headCurve(), M3_PER_S, M)
                .measuredIn(readings().get(0).inlet().fluid());
        if (powerFit != null) {
            builder.shaftPowers(fluid().density(), W, tabulatePower(builder, powerFit, throughCleanReadings));
        }
        return described(builder, throughCleanReadings);
    }

    private FanCurveBuilder fanBuilder(boolean throughCleanReadings) {
        Curve head = throughCleanReadings ? heads.interpolatedIfClean(headFit) : headCurve();
        double pascalsPerMeter = Head.ofSi(1).toPressure(fluid().density()).si();
        FanCurveBuilder builder =
                FanCurve.builder(fluid().density()).totalPressures(head.scaled(1, pascalsPerMeter), M3_PER_S, PA);
        if (powerFit != null) {
            builder.shaftPowers(W, tabulatePower(builder, powerFit, throughCleanReadings));
            if (points.stream()
                    .anyMatch(point -> point.compressibility() != null
                            && point.pressureRise().si() > GasLimits.MAX_FAN_RISE)) {
                builder.compressibility(fluid().pressure(), fluid().heatCapacityRatio());
            }
        }
        return described(builder, throughCleanReadings);
    }

    /** Gives the builder the flows of a table of shaft power, and returns its values. */
    private double[] tabulatePower(MachineCurveBuilder<?> builder, CurveFit fit, boolean throughCleanReadings) {
        Curve curve = throughCleanReadings ? powers.interpolatedIfClean(fit) : fit.curve();
        double[] flows = curve.knots().length > 0
                ? curve.knots()
                : IntStream.range(0, POWER_POINTS)
                        .mapToDouble(i -> i / (POWER_POINTS - 1.0))
                        .map(share -> curve.min() * (1 - share) + curve.max() * share)
                        .toArray();
        builder.shaftPowerFlows(M3_PER_S, flows);
        return Arrays.stream(flows).map(curve::value).toArray();
    }

    /** The machine judges its own fluid, but cannot know that the readings differ in theirs, or that one is in doubt. */
    private <B extends MachineCurveBuilder<B>> B described(B builder, boolean throughCleanReadings) {
        builder.flows(M3_PER_S, heads.columnFlows());
        for (Warning warning : warningsIn(readings().get(0).inlet().fluid())) {
            Warning.Kind kind = warning.kind();
            if (kind == Warning.Kind.EXTRAPOLATED || kind == Warning.Kind.VISCOSITY_IGNORED) {
                // On a duty, these kinds would mean that it is beyond its curve, or on a water curve.
                builder.warning(Warning.of(Warning.Kind.ROUGH_ESTIMATE, "test", warning.message())
                        .within(warning.part()));
            } else if (kind == Warning.Kind.MISSING_DATA
                    || (kind == Warning.Kind.SCATTERED_DATA && !throughCleanReadings)) {
                builder.warning(warning);
            }
        }
        return state.speed == null ? builder : builder.measuredAt(state.speed);
    }

    private static Smoothing againstFlow(List<MeasuredDuty> points, ToDoubleFunction<MeasuredDuty> quantity) {
        List<MeasuredDuty> rising = points.stream()
                .sorted(Comparator.comparingDouble(point -> point.flow().si()))
                .toList();
        return new Smoothing(
                rising.stream().mapToDouble(point -> point.flow().si()).toArray(),
                rising.stream().mapToDouble(quantity).toArray());
    }

    private static double valueAt(Curve curve, String quantity, VolumeFlow flow) {
        return curve.value(Checks.inRange(quantity, flow, curve.min(), curve.max(), "m³/s"));
    }

    private static Optional<Warning> scatter(String quantity, Smoothing readings, CurveFit fit) {
        return readings.scatter(fit) <= Smoothing.SCATTER
                ? Optional.empty()
                : Optional.of(
                        Warning.of(
                                Warning.Kind.SCATTERED_DATA,
                                "test",
                                "The " + quantity + " at " + VolumeFlow.ofSi(readings.worstFlow(fit))
                                        + " misses the fitted curve by " + Text.number(100 * readings.scatter(fit), 2)
                                        + " % of the highest reading; check that reading, or fit only the flows beyond a stall."));
    }

    private Optional<Warning> doubtOfHump() {
        boolean mayBeFalse = heads.mayHaveFalseHump(headFit);
        if (!mayBeFalse && !heads.mayHideHump(headFit)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Warning.Kind.SCATTERED_DATA,
                "test",
                "The readings cannot tell whether the head has a hump, and so a stall side. "
                        + (mayBeFalse
                                ? "The fitted curve has one, which may be only their scatter"
                                : "The fitted curve has none, but their scatter could hide one of 1 % or more")
                        + "; take more readings toward shut-off."));
    }

    private Object readResolve() {
        return new MeasuredCurves(state);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MeasuredCurves that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        List<Warning> warnings = warnings();
        return "MeasuredCurves[" + points.size() + " readings from " + lowestFlow() + " to " + highestFlow()
                + (state.speed == null ? "" : " at " + state.speed.toString(RPM)) + ", rms residual "
                + Head.ofSi(headFit.rmsResidual()) + (warnings.isEmpty() ? "" : ", " + warnings) + "]";
    }
}
