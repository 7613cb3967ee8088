package io.volute.pipes.internal;

import io.volute.core.circuit.Characteristic;
import io.volute.core.internal.Checks;

/**
 * A pipe or a fitting bound to a fluid. Its drop at the mass flow m is hydrostatic + m (wall · f·Re + viscous +
 * quadratic · |m|), which has no singularity at rest.
 */
public final class BoundPipe implements Characteristic {
    private final WallShear shear;
    private final boolean extrapolated;
    private final double relativeRoughness;
    private final double laminarConstant;
    private final double reynoldsPerFlow;
    private final double wall;
    private final double viscous;
    private final double quadratic;
    private final double hydrostatic;

    /** Takes the terms of that equation, and what the wall's shear depends on. */
    public BoundPipe(
            WallShear shear,
            boolean extrapolated,
            double relativeRoughness,
            double laminarConstant,
            double reynoldsPerFlow,
            double wall,
            double viscous,
            double quadratic,
            double hydrostatic) {
        this.shear = shear;
        this.extrapolated = extrapolated;
        this.relativeRoughness = relativeRoughness;
        this.laminarConstant = laminarConstant;
        this.reynoldsPerFlow = reynoldsPerFlow;
        this.wall = wall;
        this.viscous = viscous;
        this.quadratic = quadratic;
        this.hydrostatic = hydrostatic;
    }

    /** Of a level pipe of one meter, with no equivalent lengths among its fittings: the same pipe at another length. */
    public BoundPipe atLength(double meters) {
        return new BoundPipe(
                shear,
                extrapolated,
                relativeRoughness,
                laminarConstant,
                reynoldsPerFlow,
                wall * meters,
                viscous,
                quadratic,
                hydrostatic);
    }

    // A new JVM runs these for each pipe of a network before it has compiled them, so they make few calls.

    @Override
    public double pressureDrop(double massFlow) {
        double magnitude = Math.abs(massFlow);
        if (!(magnitude <= Double.MAX_VALUE)) {
            Checks.finite("mass flow", massFlow);
        }
        double poiseuille = shear.poiseuille(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant);
        double drop = hydrostatic + wall * poiseuille * massFlow + (viscous + quadratic * magnitude) * massFlow;
        return Math.abs(drop) <= Double.MAX_VALUE ? drop + 0.0 : Checks.result("pressure drop", drop);
    }

    @Override
    public double slope(double massFlow) {
        double magnitude = Math.abs(Checks.finite("mass flow", massFlow));
        double poiseuille = poiseuille(magnitude);
        double exponent = shear.exponent(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant, poiseuille);
        return Checks.result("slope", wall * poiseuille * (2 + exponent) + viscous + 2 * quadratic * magnitude);
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        double magnitude = Math.abs(massFlow);
        shear.evaluate(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant, dropAndSlope);
        double resistance = wall * dropAndSlope[0];
        double exponent = dropAndSlope[1];
        dropAndSlope[0] = hydrostatic + resistance * massFlow + (viscous + quadratic * magnitude) * massFlow;
        dropAndSlope[1] = resistance * (2 + exponent) + viscous + 2 * quadratic * magnitude;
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
    public double wallLoss(double massFlow) {
        return wall * poiseuille(Math.abs(Checks.finite("mass flow", massFlow))) * massFlow;
    }

    /** The part of the drop that the fittings lose. */
    public double fittingLoss(double massFlow) {
        return (viscous + quadratic * Math.abs(massFlow)) * massFlow;
    }

    private double poiseuille(double magnitude) {
        return shear.poiseuille(magnitude * reynoldsPerFlow, relativeRoughness, laminarConstant);
    }
}
