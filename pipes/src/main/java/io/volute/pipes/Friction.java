package io.volute.pipes;

import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.pipes.internal.Colebrook;
import io.volute.pipes.internal.WallShear;

/** Darcy friction factors of a round pipe, from the Reynolds number and the relative roughness ε/D. */
public final class Friction {

    private Friction() {}

    /**
     * Colebrook (1939): 1/√f = −2 log₁₀(ε/3.7D + 2.51/(Re √f)), solved to rounding error. For flow that may not be
     * turbulent, use {@link #darcy(double, double)}.
     *
     * @throws OutOfRangeException below Re 4000, or above ε/D = 0.05
     */
    public static double colebrook(double reynolds, double relativeRoughness) {
        return Colebrook.INSTANCE.factor(
                Correlation.checkTurbulent(reynolds), Correlation.checkRoughness(relativeRoughness));
    }

    /**
     * The factor in any {@linkplain FlowRegime regime}: 64/Re up to Re 2000, Colebrook's from 4000, and between them the
     * cubic in Re that meets both in value and slope.
     *
     * @throws OutOfRangeException above ε/D = 0.05
     */
    public static double darcy(double reynolds, double relativeRoughness) {
        return darcy(reynolds, relativeRoughness, Correlation.COLEBROOK);
    }

    /** The factor in any regime, with that law in place of Colebrook's. */
    public static double darcy(double reynolds, double relativeRoughness, FrictionLaw law) {
        Checks.positive("Reynolds number", reynolds);
        Checks.nonNegative("relative roughness", relativeRoughness);
        if (law instanceof Correlation) {
            Correlation.checkRoughness(relativeRoughness);
        }
        double poiseuille = LawShear.of(law).poiseuille(reynolds, relativeRoughness, WallShear.ROUND_LAMINAR_CONSTANT);
        return Checks.result("friction factor", poiseuille / reynolds);
    }

    /**
     * The limit of Colebrook's equation at high Reynolds numbers: 1/√f = −2 log₁₀(ε/3.7D).
     *
     * @throws OutOfRangeException above ε/D = 0.05
     */
    public static double fullyRough(double relativeRoughness) {
        Checks.positive("relative roughness", relativeRoughness);
        double log = Math.log10(Correlation.checkRoughness(relativeRoughness)) - Math.log10(3.7);
        return 0.25 / (log * log);
    }
}
