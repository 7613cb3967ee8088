package io.volute.pipes;

import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Acceleration;
import io.volute.pipes.internal.WallShear;
import java.util.List;

/**
 * A pipe or a fitting bound to a fluid. Its drop at the mass flow m is hydrostatic + m (wall · f·Re + viscous +
 * quadratic · |m|), which has no singularity at rest.
 */
final class BoundPipe implements Characteristic {
    private final WallShear shear;
    private final boolean extrapolated;
    private final double relativeRoughness;
    private final double laminarConstant;
    private final double reynoldsPerFlow;
    private final double wall;
    private final double viscous;
    private final double quadratic;
    private final double hydrostatic;

    BoundPipe(Wall lining, Section section, double length, List<Fitting> fittings, double rise, Fluid fluid) {
        double k = 0;
        double k1 = 0;
        double effectiveLength = length;
        for (int i = 0; i < fittings.size(); i++) {
            Fitting fitting = fittings.get(i);
            k += fitting.constantK(section);
            k1 += fitting.viscousK(section);
            effectiveLength += fitting.equivalentLengthSi();
        }
        double density = fluid.density().si();
        double area = section.areaSi();
        double velocityPressure = Checks.positive("the velocity pressure at 1 kg/s", 0.5 / (density * area * area));

        shear = lining.shear();
        extrapolated = lining.isExtrapolated();
        relativeRoughness = lining.relativeRoughness();
        laminarConstant = section.laminarConstant();
        reynoldsPerFlow = Checks.positive("the Reynolds number at 1 kg/s", section.reynoldsPerMassFlow(fluid));
        double perMeter = lining.scale() * velocityPressure / reynoldsPerFlow / section.hydraulicDiameterSi();
        wall = Checks.result("wall friction", perMeter * effectiveLength);
        viscous = Checks.result("the loss in fittings", k1 * velocityPressure / reynoldsPerFlow);
        quadratic = Checks.result("the loss in fittings", k * velocityPressure);
        hydrostatic = Checks.result("the weight over the rise", density * Acceleration.STANDARD_GRAVITY.si() * rise);
    }

    /** A pipe of one meter, with no equivalent lengths among its fittings, at another length. */
    BoundPipe(BoundPipe meter, double length) {
        shear = meter.shear;
        extrapolated = meter.extrapolated;
        relativeRoughness = meter.relativeRoughness;
        laminarConstant = meter.laminarConstant;
        reynoldsPerFlow = meter.reynoldsPerFlow;
        wall = Checks.result("wall friction", meter.wall * length);
        viscous = meter.viscous;
        quadratic = meter.quadratic;
        hydrostatic = meter.hydrostatic;
    }

    @Override
    public double pressureDrop(double massFlow) {
        return Checks.result("pressure drop", hydrostatic + wallLoss(massFlow) + fittingLoss(massFlow));
    }

    @Override
    public double slope(double massFlow) {
        double magnitude = Math.abs(Checks.finite("mass flow", massFlow));
        double poiseuille = poiseuille(magnitude);
        double exponent = shear.exponent(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant, poiseuille);
        return Checks.result("slope", slope(magnitude, poiseuille, exponent));
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        double magnitude = Math.abs(massFlow);
        shear.evaluate(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant, dropAndSlope);
        double poiseuille = dropAndSlope[0];
        double exponent = dropAndSlope[1];
        dropAndSlope[0] = hydrostatic + wall * poiseuille * massFlow + fittingLoss(massFlow);
        dropAndSlope[1] = slope(magnitude, poiseuille, exponent);
    }

    @Override
    public double hydrostaticDrop() {
        return hydrostatic;
    }

    @Override
    public boolean isExtrapolated(double massFlow) {
        return extrapolated;
    }

    /** The loss along the pipe and its equivalent lengths. */
    double wallLoss(double massFlow) {
        return wall * poiseuille(Math.abs(Checks.finite("mass flow", massFlow))) * massFlow;
    }

    double fittingLoss(double massFlow) {
        return (viscous + quadratic * Math.abs(massFlow)) * massFlow;
    }

    private double poiseuille(double magnitude) {
        return shear.poiseuille(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant);
    }

    private double slope(double magnitude, double poiseuille, double exponent) {
        return wall * poiseuille * (2 + exponent) + viscous + 2 * quadratic * magnitude;
    }
}
