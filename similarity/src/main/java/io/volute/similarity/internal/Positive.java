package io.volute.similarity.internal;

import static io.volute.core.units.Units.J_PER_KG;

import io.volute.core.internal.Checks;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;

/** Reads, in SI units, the arguments that the similarity laws need to be above zero. */
public final class Positive {
    private Positive() {}

    /** A worked-out value within positive limits. One that rounding has put just beyond a limit is that limit. */
    public static double inRange(String quantity, double value, double min, double max) {
        double nearest = Math.max(min, Math.min(value, max));
        return Checks.inRange(quantity, Math.abs(value - nearest) <= 1e-12 * nearest ? nearest : value, min, max, "");
    }

    public static double speed(RotationalSpeed speed) {
        return Checks.positive("speed", speed);
    }

    public static double diameter(Length diameter) {
        return Checks.positive("diameter", diameter);
    }

    public static double flow(VolumeFlow flow) {
        return Checks.positive("flow", flow);
    }

    public static double density(Density density) {
        return Checks.positive("density", density);
    }

    public static double specificEnergy(String name, Head head) {
        Checks.positive(name, head);
        return head.in(J_PER_KG);
    }

    /** Refuses a result that extreme arguments have driven to zero or infinity. */
    public static double result(String name, double value) {
        return Checks.positive("the " + name + " that these arguments give", value);
    }
}
