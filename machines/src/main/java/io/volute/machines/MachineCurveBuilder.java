package io.volute.machines;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.units.Length;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.internal.curve.Column;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.Provenance;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Shapes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the builders of pumps and fans share. Only the head or pressure is needed. Tables are interpolated by {@link
 * Curve#pchip}; for anything else give a {@link Curve}. A column that is given again replaces the earlier one.
 *
 * <p>Efficiency and shaft power follow from each other, so one is enough. If both are given, shaft power governs, and
 * the efficiencies must agree with it to 0.05.
 *
 * @param <B> the builder itself
 */
public abstract sealed class MachineCurveBuilder<B extends MachineCurveBuilder<B>>
        permits PumpCurveBuilder, FanCurveBuilder {
    final Column head = new Column("heads", "flows", 2);
    final Column efficiency = new Column("efficiencies", "efficiencyFlows", 0);
    final Column shaftPower = new Column("shaftPowers", "shaftPowerFlows", 3);
    final Column npsh = new Column("npshRequired", "npshFlows", 2);
    private double @Nullable [] flows;
    private boolean hasMeasuredFlows;
    private @Nullable RotationalSpeed ratedSpeed;
    private @Nullable RotationalSpeed measuredSpeed;

    @Nullable
    Length diameter;

    int stages = 1;
    /** Its flows are in m³/s until the curve is built. */
    private Provenance provenance = Provenance.NONE;

    MachineCurveBuilder() {}

    abstract B self();

    /** The speed at which the curves hold. Without it, speeds can be given and found only as ratios. */
    public final B ratedSpeed(RotationalSpeed speed) {
        Checks.positive("ratedSpeed", speed);
        ratedSpeed = speed;
        return self();
    }

    /**
     * The speed at which all the columns given so far were measured. The affinity laws carry them to the {@link
     * #ratedSpeed}, which is this speed unless another is given. A column that is given later must be for the rated speed.
     *
     * @throws MissingDataException if no heads or pressures have been given yet
     */
    public final B measuredAt(RotationalSpeed speed) {
        Checks.positive("measuredAt", speed);
        if (!head.isGiven()) {
            throw new MissingDataException(
                    "measuredAt is the speed of the columns given before it; give the heads or pressures first");
        }
        List.of(head, efficiency, shaftPower, npsh).forEach(Column::markMeasured);
        hasMeasuredFlows = true;
        measuredSpeed = speed;
        return self();
    }

    /** The outer diameter of the impeller for which the curves hold. */
    public final B impellerDiameter(Length diameter) {
        Checks.positive("impellerDiameter", diameter);
        this.diameter = diameter;
        return self();
    }

    /** The number of equal stages that together give the curves; one unless said. */
    public final B stages(int stages) {
        this.stages = Checks.positive("stages", stages);
        return self();
    }

    /** The rising flows of the heads or pressures, and of every other column that has no flows of its own. */
    public final B flows(VolumeFlowUnit unit, double... values) {
        flows = Column.flows("flows", unit.factor(), values);
        hasMeasuredFlows = false;
        return self();
    }

    /** Total efficiencies from 0 to 1, which are 0 at zero flow. */
    public final B efficiencies(double... values) {
        for (int i = 0; i < values.length; i++) {
            Checks.fraction("efficiencies[" + i + "]", values[i]);
        }
        efficiency.setValues("efficiencies", 1, values);
        return self();
    }

    /** The total efficiency as a curve against flow in the given unit. */
    public final B efficiencies(Curve curve, VolumeFlowUnit flowUnit) {
        efficiency.setCurve(curve.scaled(flowUnit.factor(), 1));
        return self();
    }

    /** The efficiency from a normalized shape, η/η₀ against Q/Q₀, and the point (Q₀, η₀). */
    public final B efficiencyShape(Curve shape, VolumeFlow flow, double efficiency) {
        Checks.positiveFraction("efficiency", efficiency);
        this.efficiency.setCurve(Shapes.through(shape, Checks.positive("flow", flow), efficiency));
        return self();
    }

    /**
     * The efficiency from its best point alone, as the parabola η = η₀ (2x − x²) with x = Q/Q₀. If the machine still has
     * head at x = 2, where that vanishes, power and efficiency are known up to x = 1.5.
     */
    public final B bestEfficiency(VolumeFlow flow, double efficiency) {
        this.efficiency.setCurve(Shapes.efficiencyThrough(Checks.positive("flow", flow), efficiency));
        return self();
    }

    /** The flows of the efficiencies, where they differ from those of the heads. */
    public final B efficiencyFlows(VolumeFlowUnit unit, double... values) {
        efficiency.setFlows(unit.factor(), values);
        return self();
    }

    /** The flows of the shaft powers, where they differ from those of the heads. */
    public final B shaftPowerFlows(VolumeFlowUnit unit, double... values) {
        shaftPower.setFlows(unit.factor(), values);
        return self();
    }

    /**
     * A warning that the machine {@linkplain MachineCurve#carriedWarnings() carries} and gives at every flow, such as one
     * of the test that its curves came from.
     */
    public final B warning(Warning warning) {
        provenance = provenance.with(Objects.requireNonNull(warning, "warning"));
        return self();
    }

    /**
     * As {@link #warning(Warning)}, but only between two flows of the heads as they were given. These follow any change of
     * speed, size or trim.
     */
    public final B warning(Warning warning, VolumeFlow lowest, VolumeFlow highest) {
        Checks.inRange("lowest flow of a warning", lowest.si(), Double.NEGATIVE_INFINITY, highest.si(), "m³/s");
        provenance = provenance.with(Objects.requireNonNull(warning, "warning"), lowest.si(), highest.si());
        return self();
    }

    final @Nullable RotationalSpeed speed() {
        return ratedSpeed == null ? measuredSpeed : ratedSpeed;
    }

    /** The rated speed over the one at which the heads were given. */
    final double speedRatioOfHeads() {
        return head.isMeasured() ? speedRatio() : 1;
    }

    private double speedRatio() {
        return ratedSpeed == null || measuredSpeed == null
                ? 1
                : Checks.positive(
                        "the ratio of the rated speed to the measured one", ratedSpeed.ratioTo(measuredSpeed));
    }

    final @Nullable Curve atRatedSpeed(Column column) {
        double[] common = flows != null && hasMeasuredFlows ? Column.times(flows, speedRatio()) : flows;
        return column.toCurve(common, speedRatio());
    }

    final Definition define(RatedCurves columns, Nameplate plate, boolean hasCheckValve) {
        Curve heads = atRatedSpeed(head);
        return Definition.of(columns, plate, hasCheckValve)
                .checked()
                .with(heads == null ? provenance : provenance.timesFlow(speedRatioOfHeads() / heads.dataMax()));
    }

    final B withShaftPowers(PowerUnit unit, double[] values) {
        for (int i = 0; i < values.length; i++) {
            Checks.positive("shaftPowers[" + i + "]", values[i]);
        }
        shaftPower.setValues("shaftPowers", unit.factor(), values);
        return self();
    }

    final B withHead(Curve metersByCubicMetersPerSecond) {
        head.setCurve(metersByCubicMetersPerSecond);
        return self();
    }

    final Curve headCurve(String ways) {
        return Checks.required(atRatedSpeed(head), "the machine has no curve; call " + ways);
    }
}
