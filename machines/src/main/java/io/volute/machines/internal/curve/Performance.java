package io.volute.machines.internal.curve;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.similarity.SpecificSpeed;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Head, power and efficiency of one machine at a volume flow in m³/s, prepared once from its columns. */
public final class Performance {
    private static final int SAMPLES = 128;
    private static final double LEVEL = 1e-12;
    private static final double FLAT_END = 1e-6;

    /** Where a curve without efficiencies is taken to have its best point, as a part of its highest flow. */
    private static final double USUAL_BEST_FLOW = 0.65;

    private final RatedCurves columns;
    private final boolean extrapolates;
    private final HeadLaw head;
    private final @Nullable ShaftPower power;
    private final @Nullable CompressibleFan compressibility;

    /** Prepares the columns. Where both were given, shaft power governs and efficiency follows from it. */
    public Performance(RatedCurves columns, boolean extrapolates, boolean blocksReverseFlow) {
        this.columns = columns;
        this.extrapolates = extrapolates;
        Curve heads = columns.head();
        head = heads == null
                ? new ConstantPowerLaw(columns.fluidPower())
                : new CurveLaw(heads, extrapolates, blocksReverseFlow);
        Curve watts = columns.shaftPower();
        Curve efficiency = columns.efficiency();
        if (watts != null) {
            Density density = Objects.requireNonNull(columns.density(), "density");
            power = ShaftPower.ofPower(head, watts.scaled(1, 1 / head.pascals(density.si())));
        } else {
            power = efficiency == null ? null : ShaftPower.ofEfficiency(head, efficiency);
        }
        compressibility = power == null || columns.inlet() == null
                ? null
                : new CompressibleFan(head, power, highest(power::efficiency, power.samples(SAMPLES)), columns);
    }

    @Nullable
    CompressibleFan compressibility() {
        return compressibility;
    }

    /** Kp of a fan whose compressibility counts; otherwise 1. */
    public double compressibilityCoefficient(double flow) {
        return compressibility == null ? 1 : compressibility.at(flow).coefficient();
    }

    /** With η = Kp Q Δp/P, Kp goes into whichever of η and P was not given. */
    double efficiencyAnywhere(double flow) {
        return power().efficiency(flow) * (power().isFromEfficiency() ? 1 : compressibilityCoefficient(flow));
    }

    private double powerAnywhere(double flow) {
        return power().value(flow) * (power().isFromEfficiency() ? compressibilityCoefficient(flow) : 1);
    }

    /** The columns that this was prepared from. */
    public RatedCurves columns() {
        return columns;
    }

    /** The head law. */
    public HeadLaw head() {
        return head;
    }

    /** Whether efficiency or shaft power was given. */
    public boolean hasShaftPower() {
        return power != null;
    }

    /** Whether the shaft power at a flow is known, inferred, or extrapolated to a value that is possible. */
    public boolean hasShaftPowerAt(double flow) {
        if (power == null || flow < 0) {
            return false;
        }
        if (!power.isGiven(flow) && (flow > power.max() ? !extrapolates : power.min() > head.dataMin())) {
            return false;
        }
        double value = power.value(flow);
        return Double.isFinite(value)
                && (power.isGiven(flow) ? value >= 0 : value > 0 && efficiencyAnywhere(flow) <= 1);
    }

    /** The shaft power in W. */
    public double shaftPower(double flow, double density) {
        requirePowerAt(flow);
        return powerAnywhere(flow) * head.pascals(density);
    }

    /** The efficiency. */
    public double efficiency(double flow) {
        requirePowerAt(flow);
        return efficiencyAnywhere(flow) + 0.0;
    }

    /** Whether the shaft power at a flow is an estimate. */
    public boolean isShaftPowerInferred(double flow) {
        return hasShaftPowerAt(flow) && power().isInferred(flow);
    }

    /** Whether the head, or a shaft power that is on offer, comes from past the end of its data. */
    public boolean isExtrapolated(double flow) {
        return head.isExtrapolated(flow)
                || (power != null && flow > power.max() && !power.isGiven(flow) && hasShaftPowerAt(flow));
    }

    /** The lowest flow at which shaft power is known without extrapolation. */
    public double minPowerFlow() {
        return power().min();
    }

    /** The highest flow at which shaft power is known without extrapolation. */
    public double maxPowerFlow() {
        return power().max();
    }

    /** The flow of the best efficiency; the middle of a flat top. */
    public double bestFlow() {
        ShaftPower known = power();
        double[] flows = known.samples(known.isFromEfficiency() ? 1 : SAMPLES);
        double best = highest(this::efficiencyAnywhere, flows);
        double toward = best == flows[0] ? -1 : best == flows[flows.length - 1] ? 1 : 0;
        if (toward * known.givenEfficiencySlope(best) * best > FLAT_END) {
            throw new NoSolutionException(
                    Reason.BEYOND_DATA,
                    "the efficiency is still rising where its data end, at " + Text.number(best)
                            + " m³/s, so its best point is unknown");
        }
        return best;
    }

    /** The best flow, or a guess at it within the head data: enough to tell what kind of machine this is. */
    public double likelyBestFlow() {
        double best =
                power == null ? USUAL_BEST_FLOW * head.dataMax() : highest(power::efficiency, power.samples(SAMPLES));
        return Math.max(head.dataMin(), Math.min(head.dataMax(), best));
    }

    double highestEfficiency() {
        return efficiencyAnywhere(highest(this::efficiencyAnywhere, power().samples(SAMPLES)));
    }

    /** The specific speed of one stage at best efficiency. */
    public SpecificSpeed specificSpeed(RotationalSpeed speed, int stages) {
        double best = bestFlow();
        return SpecificSpeed.of(speed, VolumeFlow.ofSi(best), Head.ofSi(head.value(best)))
                .perStage(stages);
    }

    /** The flow of the highest shaft power. */
    public double highestPowerFlow() {
        ShaftPower known = power();
        double[] flows = new double[SAMPLES + 1];
        for (int i = 0; i <= SAMPLES; i++) {
            flows[i] = Math.min(known.max(), known.min() + (known.max() - known.min()) * i / SAMPLES);
        }
        double even = highest(this::powerAnywhere, flows);
        double atPoints = highest(this::powerAnywhere, known.samples(1));
        return powerAnywhere(atPoints) >= powerAnywhere(even) ? atPoints : even;
    }

    /** The best of the samples, refined by golden section between its neighbors; the middle of a flat top. */
    private static double highest(DoubleUnaryOperator function, double[] flows) {
        int first = 0;
        int last = 0;
        double top = function.applyAsDouble(flows[0]);
        for (int i = 1; i < flows.length; i++) {
            double value = function.applyAsDouble(flows[i]);
            if (value > top * (1 + LEVEL)) {
                top = value;
                first = i;
                last = i;
            } else if (last == i - 1 && value >= top * (1 - LEVEL)) {
                last = i;
            }
        }
        double between =
                Roots.peakBetween(function, flows[Math.max(first - 1, 0)], flows[Math.min(last + 1, flows.length - 1)]);
        return function.applyAsDouble(between) > top * (1 + LEVEL) ? between : (flows[first] + flows[last]) / 2;
    }

    ShaftPower power() {
        return Checks.required(
                power,
                "this machine was given neither efficiencies nor shaft powers; give either to its builder, or call"
                        + " withEfficiencies on the ImpellerModel that predicted it");
    }

    private void requirePowerAt(double flow) {
        ShaftPower known = power();
        if (!hasShaftPowerAt(flow)) {
            throw new OutOfRangeException(
                    "flow for shaft power and efficiency", flow, known.min(), known.max(), "m³/s");
        }
    }
}
