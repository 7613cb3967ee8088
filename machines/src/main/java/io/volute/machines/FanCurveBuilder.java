package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureUnit;
import io.volute.core.units.SpecificEnergyUnit;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.internal.curve.CompressibleFan;
import io.volute.machines.internal.curve.GasInlet;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Shapes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects the datasheet of a {@link FanCurve}. Pressures and powers are at the rating density. */
public final class FanCurveBuilder extends MachineCurveBuilder<FanCurveBuilder> {
    /** The part of the total pressure below which the static pressure is only rounding. */
    private static final double FREE_DELIVERY = 1e-9;

    private final Density density;
    private @Nullable Area inletArea;
    private @Nullable Area outletArea;
    private @Nullable GasInlet inlet;

    FanCurveBuilder(Density ratingDensity) {
        Checks.positive("ratingDensity", ratingDensity);
        density = ratingDensity;
    }

    @Override
    FanCurveBuilder self() {
        return this;
    }

    /** The area of the inlet, which only {@link FanPressures#staticRise()} needs. */
    public FanCurveBuilder inletArea(Area area) {
        Checks.positive("inletArea", area);
        inletArea = area;
        return this;
    }

    /** The area of the outlet, which links total and static pressure. */
    public FanCurveBuilder outletArea(Area area) {
        Checks.positive("outletArea", area);
        outletArea = area;
        return this;
    }

    /** The gas of the rating, for a fan above about 2.5 kPa. See {@link FanCurve#withCompressibility}. */
    public FanCurveBuilder compressibility(AbsolutePressure ratingPressure, double heatCapacityRatio) {
        inlet = new GasInlet(ratingPressure, heatCapacityRatio);
        return this;
    }

    /** The fan total pressures at the {@linkplain #flows flows}. */
    public FanCurveBuilder totalPressures(PressureUnit unit, double... values) {
        head.setValues("totalPressures", meters(unit), values);
        return this;
    }

    /** The fan total pressure as any curve against flow, in the given units. */
    public FanCurveBuilder totalPressures(Curve curve, VolumeFlowUnit flowUnit, PressureUnit pressureUnit) {
        return withHead(curve.scaled(flowUnit.factor(), meters(pressureUnit)));
    }

    /** The {@linkplain FanPressures#fanStatic() fan static pressures} at the flows. They need the {@link #outletArea}. */
    public FanCurveBuilder staticPressures(PressureUnit unit, double... values) {
        head.setValues("staticPressures", meters(unit), values);
        return this;
    }

    /** The total specific energies Y = Δp/ρ at the {@linkplain #flows flows}. */
    public FanCurveBuilder specificEnergies(SpecificEnergyUnit unit, double... values) {
        head.setValues("specificEnergies", Head.of(1, unit).si(), values);
        return this;
    }

    /** The total pressure as a head of the gas, Δp/ρg, against flow: what {@link FanCurve#headCurve} returns. */
    public FanCurveBuilder heads(Curve curve, VolumeFlowUnit flowUnit, LengthUnit headUnit) {
        return withHead(curve.scaled(flowUnit.factor(), headUnit.factor()));
    }

    /** The total pressure from one point, as the parabola Δp = Δp₀ (4/3 − (Q/Q₀)²/3) from zero flow to zero pressure. */
    public FanCurveBuilder dutyPoint(VolumeFlow flow, Pressure totalPressure) {
        return withHead(Shapes.headThrough(Checks.positive("flow", flow), positiveHead(totalPressure)));
    }

    /** The total pressure Δp = c₀ + c₁ Q + c₂ Q² + … in the given units, from zero flow to zero pressure. */
    public FanCurveBuilder totalPressurePolynomial(
            VolumeFlowUnit flowUnit, PressureUnit pressureUnit, double... coefficients) {
        return totalPressures(Shapes.polynomial(coefficients), flowUnit, pressureUnit);
    }

    /** The total pressure as the straight line through a point, with a negative slope in pressure units per flow unit. */
    public FanCurveBuilder totalPressureLine(
            VolumeFlow flow, Pressure totalPressure, double slope, PressureUnit pressureUnit, VolumeFlowUnit flowUnit) {
        Checks.positive("flow", flow);
        Shapes.atDutyPoint("totalPressure", totalPressure);
        return totalPressures(
                Shapes.line(flow.in(flowUnit), totalPressure.in(pressureUnit), slope), flowUnit, pressureUnit);
    }

    /** The total pressure from a normalized shape, Δp/Δp₀ against Q/Q₀, and the point (Q₀, Δp₀). */
    public FanCurveBuilder totalPressureShape(Curve shape, VolumeFlow flow, Pressure totalPressure) {
        return withHead(Shapes.through(shape, Checks.positive("flow", flow), positiveHead(totalPressure)));
    }

    /**
     * The static efficiencies, which count only the fan static pressure, in place of the total {@link #efficiencies}.
     * They need the {@link #outletArea}. One at free delivery says nothing of the power, and is left out.
     */
    public FanCurveBuilder staticEfficiencies(double... values) {
        for (int i = 0; i < values.length; i++) {
            Checks.fraction("staticEfficiencies[" + i + "]", values[i]);
        }
        efficiency.setValues("staticEfficiencies", 1, values);
        return this;
    }

    /** The shaft powers. */
    public FanCurveBuilder shaftPowers(PowerUnit unit, double... values) {
        return withShaftPowers(unit, values);
    }

    /**
     * The fan.
     *
     * @throws MissingDataException if the pressure, the flows of a column, or the outlet area that static pressures
     *     need, are missing
     * @throws IllegalArgumentException if the columns do not fit their flows or each other
     */
    public FanCurve build() {
        Curve given = headCurve("flows with totalPressures, staticPressures or specificEnergies, or dutyPoint");
        Curve total = head.isTableOf("staticPressures") ? withVelocityHead(given) : given;
        Curve efficiencies = atRatedSpeed(efficiency);
        RatedCurves columns = new RatedCurves(
                total,
                0,
                efficiencies != null && efficiency.isTableOf("staticEfficiencies")
                        ? totalEfficiency(efficiencies, total)
                        : efficiencies,
                atRatedSpeed(shaftPower),
                density,
                null,
                inlet == null ? null : inlet.timesPressure(Math.pow(speedRatioOfHeads(), 2)));
        if (inlet != null) {
            // The affinity laws that carried the readings hold at an inlet pressure that grows with the square of the
            // speed.
            columns = CompressibleFan.converted(columns, density, inlet);
        }
        Nameplate plate = new Nameplate(speed(), diameter, 1, stages, inletArea, outletArea);
        return new FanCurve(define(columns, plate, false));
    }

    private Curve withVelocityHead(Curve staticHead) {
        double[] points = staticHead.knots();
        double[] total = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            total[i] = staticHead.value(points[i]) + velocityHead(points[i], "static pressures");
        }
        return Curve.pchip(points, total);
    }

    private Curve totalEfficiency(Curve staticEfficiency, Curve totalHead) {
        double[] points = staticEfficiency.knots();
        double[] total = new double[points.length];
        int count = 0;
        for (; count < points.length; count++) {
            double flow = Checks.inRange(
                    "flow of a static efficiency", points[count], totalHead.min(), totalHead.max(), "m³/s");
            double staticPart = 1 - velocityHead(flow, "static efficiencies") / totalHead.value(flow);
            boolean endsAtZero = count == points.length - 1 && staticEfficiency.value(flow) == 0;
            if (totalHead.value(flow) <= 0 || staticPart <= FREE_DELIVERY || endsAtZero) {
                break;
            }
            total[count] = staticEfficiency.value(flow) / staticPart;
        }
        if (count < 2) {
            throw ArgumentException.of(
                    "staticEfficiencies",
                    "staticEfficiencies needs at least 2 values before free delivery, but has " + count);
        }
        return Curve.pchip(Arrays.copyOf(points, count), Arrays.copyOf(total, count));
    }

    private double velocityHead(double flow, String neededBy) {
        Area outlet = Checks.required(outletArea, neededBy + " need the outlet area; call outletArea");
        return VolumeFlow.ofSi(flow).dividedBy(outlet).velocityHead().si();
    }

    private double meters(PressureUnit unit) {
        return Pressure.of(1, unit).toHead(density).si();
    }

    private double positiveHead(Pressure totalPressure) {
        Shapes.atDutyPoint("totalPressure", totalPressure);
        return totalPressure.toHead(density).si();
    }
}
