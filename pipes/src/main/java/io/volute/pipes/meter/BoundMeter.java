package io.volute.pipes.meter;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A meter bound to the fluid at its upstream tap: ṁ = C ε (πd²/4) √(2ρΔp/(1 − β⁴)). The private equations go on past
 * the limits of use with C and ε as they are there, which solvers need; the other methods check the limits.
 */
final class BoundMeter implements Characteristic {
    private static final String PART = "flow meter";
    private static final double SLOPE_STEP = 1e-6;

    private final MeterSpec spec;
    private final Fluid fluid;
    private final DischargeLaw law;
    private final DoubleUnaryOperator asIfLiquid = this::asIfLiquid;
    private final boolean offSize;
    private final double beta4;
    private final double idealFlowAtOnePascal;
    private final double reynoldsPerFlow;
    private final double diffuserLoss;

    /** Both infinite for a liquid. */
    private final double gasPressure;

    private final double maxGasFlow;

    /** The flows between which the standard gives C. */
    private final double lowestKnown;

    private final double highestKnown;

    BoundMeter(MeterSpec spec, Fluid fluid) {
        offSize = spec.isOffSize();
        if (offSize && !spec.extrapolates()) {
            spec.limits().checkBore(spec.type(), spec.bore());
        }
        this.spec = spec;
        this.fluid = fluid;
        law = spec.law();
        beta4 = Math.pow(spec.ratio(), 4);
        idealFlowAtOnePascal = Checks.positive(
                "the flow at a reading of 1 Pa",
                Area.ofCircle(Length.ofSi(spec.throat())).si()
                        * Math.sqrt(2 * fluid.density().si() / (1 - beta4)));
        reynoldsPerFlow = spec.reynoldsPerMassFlow(fluid);
        diffuserLoss = PermanentLoss.ofDiffuser(spec.ratio(), spec.bore());
        boolean standard = spec.calibration() == null;
        lowestKnown = standard ? spec.limits().minReynolds() / reynoldsPerFlow : 0;
        highestKnown = standard ? spec.limits().maxReynolds() / reynoldsPerFlow : Double.POSITIVE_INFINITY;
        gasPressure = fluid.isGas() ? fluid.pressure().si() : Double.POSITIVE_INFINITY;
        maxGasFlow = fluid.isGas() ? flowAt(Expansibility.MAX_SHARE * gasPressure) : Double.POSITIVE_INFINITY;
    }

    /** This meter as a characteristic, which must hold at some flow. */
    Characteristic withSomeRange() {
        if (minMassFlow() > maxGasFlow) {
            spec.limits().checkReynolds(spec.type(), maxGasFlow * reynoldsPerFlow);
        }
        return this;
    }

    MeterReading readingOf(double differential) {
        Checks.nonNegative("differential pressure", differential);
        Checks.inRange(
                "differential pressure of the gas", differential, 0, Expansibility.MAX_SHARE * gasPressure, "Pa");
        return reading(flowAt(differential), differential);
    }

    MeterReading readingAt(double massFlow) {
        Checks.nonNegative("flow", massFlow);
        Checks.inRange("mass flow of the gas with p₂/p₁ from 0.75", massFlow, 0, maxGasFlow, "kg/s");
        return reading(massFlow, differentialAt(massFlow));
    }

    private MeterReading reading(double massFlow, double differential) {
        if (spec.calibration() == null && !spec.extrapolates()) {
            spec.limits().checkReynolds(spec.type(), massFlow * reynoldsPerFlow);
        }
        if (fluid.hasPressure()
                && fluid.hasVaporPressure()
                && Boiling.occursAt(fluid.pressure().si() - differential, fluid)) {
            throw new NoSolutionException(
                    Reason.CAVITATION,
                    "a reading of " + Pressure.ofSi(differential) + " takes " + fluid.name() + " at " + fluid.pressure()
                            + " absolute below its vapor pressure; give the fluid at the pressure of the line");
        }
        double coefficient = coefficientAt(massFlow);
        return new MeterReading(new MeterReading.State(
                MassFlow.ofSi(massFlow),
                fluid.density(),
                Pressure.ofSi(differential),
                lostShare(coefficient),
                coefficient,
                expansibility(differential),
                massFlow * reynoldsPerFlow,
                limitsOfUse(massFlow)));
    }

    @Override
    public double pressureDrop(double massFlow) {
        return Checks.result("the pressure drop", loss(inRange(massFlow)));
    }

    @Override
    public double slope(double massFlow) {
        return Checks.result("the slope", lossSlope(inRange(massFlow)));
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        dropAndSlope[0] = loss(massFlow);
        dropAndSlope[1] = lossSlope(massFlow);
    }

    @Override
    public double minMassFlow() {
        return isLimited() ? lowestKnown : -maxGasFlow;
    }

    @Override
    public double maxMassFlow() {
        return isLimited() ? Math.min(highestKnown, maxGasFlow) : maxGasFlow;
    }

    @Override
    public boolean isExtrapolated(double massFlow) {
        return spec.extrapolates() && (massFlow < lowestKnown || massFlow > highestKnown || offSize);
    }

    /** The warning for a flow or a size at which the standard gives no coefficient. */
    List<Warning> limitsOfUse(double massFlow) {
        if (!isExtrapolated(massFlow)) {
            return List.of();
        }
        String where = offSize
                ? "a throat of " + Length.ofSi(spec.throat()) + " in a bore of " + Length.ofSi(spec.bore())
                : massFlow < 0 ? "reverse flow" : "Re " + Text.number(massFlow * reynoldsPerFlow, 3);
        return List.of(Warning.of(
                Kind.EXTRAPOLATED,
                PART,
                "its discharge coefficient is extrapolated to " + where + ", outside the limits of use of ISO 5167;"
                        + " calibrate it, or choose another size"));
    }

    /** The warning for a liquid that boils between the taps, at an absolute pressure in Pa upstream. */
    List<Warning> cavitation(double massFlow, double inlet) {
        double throat = inlet - differentialAt(massFlow);
        if (massFlow <= 0 || fluid.isGas() || !Boiling.occursAt(throat, fluid)) {
            return List.of();
        }
        return List.of(Warning.of(
                Kind.CAVITATION,
                PART,
                "the liquid boils in its throat, at " + Text.number(throat, 5)
                        + " Pa absolute, so it misreads and may choke; widen the throat, or raise the pressure"));
    }

    private boolean isLimited() {
        return spec.calibration() == null && !spec.extrapolates();
    }

    private double inRange(double massFlow) {
        try {
            return Checks.inRange(
                    "mass flow through the meter, within its limits of use,",
                    massFlow,
                    minMassFlow(),
                    maxMassFlow(),
                    "kg/s");
        } catch (OutOfRangeException e) {
            throw e.withAdvice(
                    Math.abs(massFlow) > maxGasFlow
                            ? "the gas would lose over a quarter of its pressure between the taps, so widen the throat, or make"
                                    + " a restriction orifice a Nozzle"
                            : "for an answer with a warning, make the meter with FlowMeter.extrapolated");
        }
    }

    double differentialAt(double massFlow) {
        return differentialAt(massFlow, coefficientAt(massFlow));
    }

    private double differentialAt(double massFlow, double coefficient) {
        double root = massFlow / (coefficient * idealFlowAtOnePascal);
        double liquid = root * root;
        if (Double.isInfinite(gasPressure)) {
            return liquid;
        }
        double limit = Expansibility.MAX_SHARE * gasPressure;
        double atLimit = asIfLiquid(limit);
        return liquid >= atLimit
                ? limit * (liquid / atLimit)
                : Roots.solve(asIfLiquid, liquid, 0, -liquid, limit, atLimit - liquid);
    }

    private double flowAt(double differential) {
        double ideal = idealFlowAtOnePascal * Math.sqrt(asIfLiquid(differential));
        return ideal * Roots.between(coefficient -> coefficient - coefficientAt(coefficient * ideal), 0, 2);
    }

    /** What the same mass flow would read if the gas kept its density. */
    private double asIfLiquid(double differential) {
        double expansibility = expansibility(differential);
        return differential * expansibility * expansibility;
    }

    private double expansibility(double differential) {
        if (Double.isInfinite(gasPressure)) {
            return 1;
        }
        double share = differential / gasPressure;
        return spec.type().isOrifice()
                ? Expansibility.ofOrifice(share, beta4, fluid.heatCapacityRatio())
                : Expansibility.ofNozzle(share, beta4, fluid.heatCapacityRatio());
    }

    private double coefficientAt(double massFlow) {
        return law.at(reynoldsPerFlow * Math.max(lowestKnown, Math.min(highestKnown, Math.abs(massFlow))));
    }

    private double lostShare(double coefficient) {
        return spec.type().hasDiffuser() ? diffuserLoss : PermanentLoss.ofJet(spec.ratio(), coefficient);
    }

    private double loss(double massFlow) {
        double coefficient = coefficientAt(massFlow);
        return Math.signum(massFlow) * lostShare(coefficient) * differentialAt(massFlow, coefficient);
    }

    private double lossSlope(double massFlow) {
        double step = SLOPE_STEP * Math.abs(massFlow);
        double below = massFlow - step;
        double above = massFlow + step;
        // The loss has a kink at each limit of use, which a difference taken from within must not straddle.
        if (massFlow >= minMassFlow() && massFlow <= maxMassFlow() && minMassFlow() < maxMassFlow()) {
            below = Math.max(below, minMassFlow());
            above = Math.min(above, maxMassFlow());
        }
        return above == below ? 0 : (loss(above) - loss(below)) / (above - below);
    }
}
