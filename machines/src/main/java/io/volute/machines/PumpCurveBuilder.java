package io.volute.machines;

import io.volute.core.MissingDataException;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Power;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Shapes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the datasheet of a {@link PumpCurve}. */
public final class PumpCurveBuilder extends MachineCurveBuilder<PumpCurveBuilder> {
    private @Nullable Density testDensity;
    private @Nullable Fluid testLiquid;
    private @Nullable Power fluidPower;

    PumpCurveBuilder() {}

    @Override
    PumpCurveBuilder self() {
        return this;
    }

    /** The total heads at the {@linkplain #flows flows}. */
    public PumpCurveBuilder heads(LengthUnit unit, double... values) {
        head.setValues("heads", unit.factor(), values);
        return this;
    }

    /** The total head as any curve against flow, in the given units: straight segments, a power law, a fit. */
    public PumpCurveBuilder heads(Curve curve, VolumeFlowUnit flowUnit, LengthUnit headUnit) {
        return withHead(curve.scaled(flowUnit.factor(), headUnit.factor()));
    }

    /** The head from one point, as the parabola H = H₀ (4/3 − (Q/Q₀)²/3) from zero flow to zero head. */
    public PumpCurveBuilder dutyPoint(VolumeFlow flow, Head head) {
        return withHead(Shapes.headThrough(Checks.positive("flow", flow), Shapes.atDutyPoint("head", head)));
    }

    /** The head H = c₀ + c₁ Q + c₂ Q² + … in the given units, from zero flow to zero head. */
    public PumpCurveBuilder headPolynomial(VolumeFlowUnit flowUnit, LengthUnit headUnit, double... coefficients) {
        return heads(Shapes.polynomial(coefficients), flowUnit, headUnit);
    }

    /** The head as the straight line through a point, with a negative slope in head units per flow unit. */
    public PumpCurveBuilder headLine(
            VolumeFlow flow, Head head, double slope, LengthUnit headUnit, VolumeFlowUnit flowUnit) {
        Checks.positive("flow", flow);
        Shapes.atDutyPoint("head", head);
        return heads(Shapes.line(flow.in(flowUnit), head.in(headUnit), slope), flowUnit, headUnit);
    }

    /** The head from a normalized shape, H/H₀ against Q/Q₀, and the point (Q₀, H₀). */
    public PumpCurveBuilder headShape(Curve shape, VolumeFlow flow, Head head) {
        return withHead(Shapes.through(shape, Checks.positive("flow", flow), Shapes.atDutyPoint("head", head)));
    }

    /** The power of a pump of {@linkplain PumpCurve#constantPower constant power}, which has no other curve. */
    public PumpCurveBuilder constantPower(Power fluidPower) {
        Checks.positive("fluid power", fluidPower);
        this.fluidPower = fluidPower;
        return this;
    }

    /** The shaft powers, as measured in a liquid of the given density. */
    public PumpCurveBuilder shaftPowers(Density testDensity, PowerUnit unit, double... values) {
        Checks.positive("testDensity", testDensity);
        this.testDensity = testDensity;
        return withShaftPowers(unit, values);
    }

    /** The liquid in which the curves hold, if it is not water. See {@link PumpCurve#measuredIn}. */
    public PumpCurveBuilder measuredIn(Fluid liquid) {
        this.testLiquid = Objects.requireNonNull(liquid, "liquid");
        return this;
    }

    /** The NPSH required. */
    public PumpCurveBuilder npshRequired(LengthUnit unit, double... values) {
        for (int i = 0; i < values.length; i++) {
            Checks.nonNegative("npshRequired[" + i + "]", values[i]);
        }
        npsh.setValues("npshRequired", unit.factor(), values);
        return this;
    }

    /** The NPSH required as any curve against flow, in the given units. */
    public PumpCurveBuilder npshRequired(Curve curve, VolumeFlowUnit flowUnit, LengthUnit headUnit) {
        npsh.setCurve(curve.scaled(flowUnit.factor(), headUnit.factor()));
        return this;
    }

    /** The flows of the NPSH required, where they differ from those of the heads. */
    public PumpCurveBuilder npshFlows(VolumeFlowUnit unit, double... values) {
        npsh.setFlows(unit.factor(), values);
        return this;
    }

    /**
     * The pump.
     *
     * @throws MissingDataException if the head, or the flows of a column, are missing
     * @throws IllegalArgumentException if the columns do not fit their flows or each other
     */
    public PumpCurve build() {
        RatedCurves columns = new RatedCurves(
                fluidPower == null
                        ? headCurve("flows and heads, dutyPoint, headPolynomial, headLine or headShape")
                        : atRatedSpeed(head),
                fluidPower == null ? 0 : fluidPower.si(),
                atRatedSpeed(efficiency),
                atRatedSpeed(shaftPower),
                testDensity,
                atRatedSpeed(npsh),
                null);
        Nameplate plate = new Nameplate(speed(), diameter, 1, stages, null, null);
        PumpCurve pump = new PumpCurve(define(columns, plate, true));
        if (testLiquid == null) {
            return pump;
        }
        Definition tested = pump.measuredIn(testLiquid).definition();
        return pump.with(tested.with(tested.provenance().atReynoldsRatio(speedRatioOfHeads())));
    }
}
