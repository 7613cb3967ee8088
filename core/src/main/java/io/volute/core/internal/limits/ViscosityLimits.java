package io.volute.core.internal.limits;

import io.volute.core.ArgumentException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Units;

/** When a pump's curves, which were measured in water, stop holding in a thicker liquid. */
public final class ViscosityLimits {
    /** Water at its coldest. */
    private static final double THICKEST_WATER_CST = 1.8;

    /** Up to here the head of a water curve is about right; PUMP-FLO corrects nothing below it. */
    public static final double THICKEST_UNCORRECTED_CST = 4.3;

    /**
     * A measured loss does not stand for a fluid with this many times the kinematic viscosity. Even turbulent friction is
     * then 30 % greater, by the law of Blasius.
     */
    public static final double UNLIKE_RATIO = 3;

    /** 2000 SSU (Lobanoff and Ross, Centrifugal Pumps: Design and Application). */
    private static final double THICKEST_FOR_WATER_NPSH_CST = 430;

    private ViscosityLimits() {}

    /** Whether some water is as viscous. */
    public static boolean isThin(KinematicViscosity viscosity) {
        return viscosity.in(Units.CST) <= THICKEST_WATER_CST;
    }

    /** Whether this is a liquid more viscous than any water. */
    public static boolean isViscous(Fluid fluid) {
        return !fluid.isGas() && !isThin(fluid.kinematicViscosity());
    }

    /** The warning for a water curve in a viscous liquid. */
    public static Warning ignored(String part, Fluid liquid) {
        return Warning.of(Kind.VISCOSITY_IGNORED, part, waterCurvesDoNotHold(liquid));
    }

    /**
     * For an answer with no place for that warning: refuses a liquid in which the head itself would be wrong. A thin one
     * is refused too, as it shows that the pump is hidden in an element and carrying some other liquid.
     */
    public static void requireNearlyThin(Fluid liquid) {
        if (!isViscous(liquid) || liquid.kinematicViscosity().in(Units.CST) > THICKEST_UNCORRECTED_CST) {
            throw refusal(liquid);
        }
    }

    /** The refusal of a water curve in that liquid. */
    public static IllegalArgumentException refusal(Fluid liquid) {
        return ArgumentException.of("fluid", waterCurvesDoNotHold(liquid));
    }

    /** Whether the NPSH required in water still holds. */
    public static boolean keepsWaterNpsh(KinematicViscosity viscosity) {
        return viscosity.in(Units.CST) <= THICKEST_FOR_WATER_NPSH_CST;
    }

    /** Refuses a liquid in which the NPSH required in water says nothing. */
    public static void requireWaterNpsh(Fluid liquid) {
        double centistokes = liquid.kinematicViscosity().in(Units.CST);
        Checks.inRange("viscosity for the NPSH required in water", centistokes, 0, THICKEST_FOR_WATER_NPSH_CST, "cSt");
    }

    private static String waterCurvesDoNotHold(Fluid liquid) {
        return "a pump's water curves do not hold "
                + (isViscous(liquid)
                        ? "at " + liquid.kinematicViscosity().toString(Units.CST)
                        : "in its viscous liquid")
                + ", and overstate its head and efficiency; call correctedFor, or measuredIn if they are already for"
                + " this liquid";
    }
}
