package io.volute.pipes;

import io.volute.core.internal.Checks;
import io.volute.pipes.internal.Churchill;
import io.volute.pipes.internal.Colebrook;
import io.volute.pipes.internal.Haaland;
import io.volute.pipes.internal.SwameeJain;
import io.volute.pipes.internal.WallShear;

/** The published friction laws: their names and ranges, around the unchecked arithmetic. */
enum Correlation implements FrictionLaw {
    COLEBROOK("Colebrook"),
    HAALAND("Haaland"),
    SWAMEE_JAIN("Swamee-Jain"),
    CHURCHILL("Churchill");

    /** The edge of Moody's chart. */
    static final double MAX_RELATIVE_ROUGHNESS = 0.05;

    private final String title;

    Correlation(String title) {
        this.title = title;
    }

    static double checkRoughness(double relativeRoughness) {
        return Checks.inRange("relative roughness", relativeRoughness, 0, MAX_RELATIVE_ROUGHNESS, "");
    }

    static double checkTurbulent(double reynolds) {
        return Checks.inRange(
                "Reynolds number of turbulent flow", reynolds, WallShear.TURBULENT_LIMIT, Double.POSITIVE_INFINITY, "");
    }

    /** Not a field, so that a program loads only the correlations that it uses. */
    WallShear shear() {
        if (this == COLEBROOK) {
            return Colebrook.INSTANCE;
        }
        if (this == SWAMEE_JAIN) {
            return SwameeJain.INSTANCE;
        }
        if (this == HAALAND) {
            return Haaland.INSTANCE;
        }
        return Churchill.INSTANCE;
    }

    @Override
    public double factor(double reynolds, double relativeRoughness) {
        if (!coversLaminarFlow()) {
            checkTurbulent(reynolds);
        }
        return Friction.darcy(reynolds, relativeRoughness, this);
    }

    @Override
    public double slope(double reynolds, double relativeRoughness) {
        double factor = factor(reynolds, relativeRoughness);
        double exponent =
                shear().exponent(reynolds, relativeRoughness, WallShear.ROUND_LAMINAR_CONSTANT, factor * reynolds);
        return Checks.result("slope", exponent * factor / reynolds);
    }

    @Override
    public boolean coversLaminarFlow() {
        return this == CHURCHILL;
    }

    @Override
    public String toString() {
        return title;
    }
}
