package io.volute.pipes.internal;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;

/**
 * IEC 60534-2-1 for one valve body (by way of fluids), in SI units but for Kv. It is written in loss coefficients K on
 * the velocity in the valve's size, where the standard's iteration on F<sub>P</sub> becomes a sum: between the pipes the
 * drop is K + Σζ velocity heads, and down to the vena contracta it is K/F<sub>L</sub>² + ζ₁. In non-turbulent flow the
 * valve's K is divided by F<sub>R</sub>², and the same equations hold.
 *
 * @param xT NaN if it is not known; a gas is then taken through a globe valve
 */
public record ValveEquations(
        double size, double inletBore, double outletBore, double recoveryFactor, double styleModifier, double xT) {
    /** Water at 15 °C, to which Kv refers. */
    public static final double REFERENCE_DENSITY = 999.1032907570233;

    public static final double GLOBE_RECOVERY_FACTOR = 0.9;
    public static final double GLOBE_STYLE_MODIFIER = 0.46;
    public static final double GLOBE_XT = 0.7;

    /** For a valve known only by its Kv. Its size cancels out in turbulent flow. */
    public static final ValveEquations UNSIZED =
            new ValveEquations(1, 1, 1, GLOBE_RECOVERY_FACTOR, GLOBE_STYLE_MODIFIER, Double.NaN);

    private static final double TURBULENT_REYNOLDS = 10_000;
    private static final double LAMINAR_REYNOLDS = 10;
    private static final double N2 = 0.0016;
    private static final double N4 = 0.0707;
    private static final double N5 = 0.0018;
    private static final double N32 = 140;

    /** Kv/d², with d in mm, from which a trim is of full size, and beyond which its n falls no further. */
    private static final double FULL_TRIM = 0.016 * 0.865;

    private static final double WIDEST_TRIM = 0.04;

    /**
     * What the standard's rounded N9 = 24.6, for a flow at 0 °C and 101.325 kPa, gives over Kv's definition: 0.12 %. It is
     * the form that fluids uses. The standard's N6 = 3.16, for a mass flow, gives 0.15 % less than it.
     */
    private static final double GAS_CONSTANTS =
            24.6 * 101.325 / 273.15 / Math.sqrt(8.314462618 * REFERENCE_DENSITY / 100);

    private static final double CHOKED_EXPANSION = 2.0 / 3;

    /** Up to this v, the series for the root of w (1 − v w)² = 1 is good to 1e-13, and much faster than its closed form. */
    private static final double SMALL_DRIVE = 0.003;

    /** The valve for flow from its outlet to its inlet. */
    public ValveEquations reversed() {
        return new ValveEquations(size, outletBore, inletBore, recoveryFactor, styleModifier, xT);
    }

    /** The K of a Kv. */
    public double k(double kv) {
        return 2e5 / REFERENCE_DENSITY * Math.pow(3600 * area(size) / kv, 2);
    }

    /** The Kv of a K. */
    public double kv(double k) {
        return Math.sqrt(k(1) / k);
    }

    /** The velocity head in the valve's size, in Pa. */
    public double dynamicPressure(double massFlow, double density) {
        return Math.pow(massFlow / area(size), 2) / (2 * density);
    }

    /** The valve Reynolds number without the velocity of approach. */
    public double bareReynolds(double massFlow, double kv, double viscosity) {
        return N4 * styleModifier * 3600 * Math.abs(massFlow) / (viscosity * Math.sqrt(kv * recoveryFactor));
    }

    /** The valve Reynolds number. */
    public double reynolds(double massFlow, double kv, double viscosity) {
        double approach = recoveryFactor * recoveryFactor / k(kv) * Math.pow(size / inletBore, 4);
        return bareReynolds(massFlow, kv, viscosity) * Math.sqrt(Math.sqrt(approach + 1));
    }

    /** F<sub>R</sub>: the lesser of 1, 1 + 0.33 √F<sub>L</sub> n<sup>−¼</sup> log(Re/10 000) and 0.026 √(n Re)/F<sub>L</sub>. */
    public double reynoldsFactor(double reynolds, double kv) {
        if (reynolds >= TURBULENT_REYNOLDS) {
            return 1;
        }
        double trim = kv / (1e6 * size * size);
        double n = trim >= FULL_TRIM ? N2 / Math.pow(Math.min(trim, WIDEST_TRIM), 2) : 1 + N32 * Math.cbrt(trim * trim);
        double perDecade = 0.33 * Math.sqrt(recoveryFactor / Math.sqrt(n));
        // Toward Re 10 the transitional equation may plunge, so that less flow would lose more. It is used only down to
        // where it falls as fast as the laminar one, and is continued from there in proportion to that.
        double plunge = TURBULENT_REYNOLDS * Math.exp(2 - Math.log(10) / perDecade);
        double used = Math.max(reynolds, Math.max(LAMINAR_REYNOLDS, plunge));
        double transitional = (1 + perDecade * Math.log10(used / TURBULENT_REYNOLDS)) * Math.sqrt(reynolds / used);
        return Math.min(transitional, 0.026 / recoveryFactor * Math.sqrt(n * reynolds));
    }

    /** K/F<sub>R</sub>² at a flow other than zero. */
    public double effectiveK(double massFlow, double kv, double viscosity) {
        return k(kv * reynoldsFactor(reynolds(massFlow, kv, viscosity), kv));
    }

    /** Σζ: the losses of both reducers, and the change of velocity head between the pipes. */
    public double bothReducers() {
        return reducerLosses() + Math.pow(areaRatio(outletBore), 2) - Math.pow(areaRatio(inletBore), 2);
    }

    /** What both reducers lose of the total pressure. */
    public double reducerLosses() {
        return 0.5 * Math.pow(1 - areaRatio(inletBore), 2) + Math.pow(1 - areaRatio(outletBore), 2);
    }

    /** ζ₁: the loss of the inlet reducer, and its change of velocity head. */
    public double inletReducer() {
        double in = areaRatio(inletBore);
        return 0.5 * (1 - in) * (1 - in) + (1 - in * in);
    }

    /** The drop in static pressure between the pipes, in velocity heads. */
    public double installed(double k) {
        double sum = k + bothReducers();
        if (sum <= 0) {
            throw new OutOfRangeException(
                    "loss coefficient K of a valve before this expander",
                    k,
                    -bothReducers(),
                    Double.POSITIVE_INFINITY,
                    "");
        }
        return sum;
    }

    /** The drop in static pressure to the vena contracta, in velocity heads. */
    public double toVenaContracta(double k) {
        return k / (recoveryFactor * recoveryFactor) + inletReducer();
    }

    /** F<sub>F</sub>. Without a critical pressure it is that of a liquid far from its critical point. */
    public static double criticalRatioFactor(Fluid liquid) {
        double reduced = liquid.hasCriticalPressure()
                ? Boiling.lowestPressure(liquid) / liquid.criticalPressure().si()
                : 0;
        return 0.96 - 0.28 * Math.sqrt(Math.min(reduced, 1));
    }

    /** The absolute static pressure in the inlet pipe at which a flow of liquid, zero or more, is the choked flow. */
    public double chokingInlet(double flow, double kv, Fluid liquid) {
        // The Reynolds factor has no value at rest.
        double massFlow = Math.max(flow, 1e-100);
        return criticalRatioFactor(liquid) * Boiling.lowestPressure(liquid)
                + toVenaContracta(effectiveK(massFlow, kv, liquid.viscosity().si()))
                        * dynamicPressure(massFlow, liquid.density().si());
    }

    /** The velocity head of a flow in the inlet pipe, in Pa. */
    public double approachPressure(double massFlow, double density) {
        return dynamicPressure(massFlow, density) * Math.pow(size / inletBore, 4);
    }

    /** x<sub>TP</sub>, the x<sub>T</sub> of the valve and its reducers. */
    public double combinedXT(double k) {
        return ownXT() * installed(k) / (k + ownXT() * inletReducer() * N2 / N5);
    }

    /**
     * Y √x for the drop x = Δp/p₁. Y has the valve's own x<sub>T</sub>, as in the standard's first edition. Reducers that
     * lower x<sub>TP</sub> would then let more gas pass short of choking than at it, so that is the limit at any x.
     */
    public double drive(double k, double x, double heatCapacityRatio) {
        return Math.min(unlimitedDrive(x, heatCapacityRatio), chokedDrive(k, heatCapacityRatio));
    }

    /** The least x at which the flow is choked; it may be above 1. */
    public double chokedRatio(double k, double heatCapacityRatio) {
        double own = heatCapacityRatio / 1.4 * ownXT();
        double share = combinedXT(k) / ownXT();
        // The root of (1 − t²/3) t = ⅔ √share, a cubic in t = √(x/own).
        return own * (share >= 1 ? share : Math.pow(2 * Math.sin(Math.asin(Math.sqrt(share)) / 3), 2));
    }

    /** The mass flow of a gas at an inlet pressure and density, for that {@link #drive}. */
    public double gasFlow(double k, double drive, double pressure, double density) {
        return (Double.isNaN(xT) ? 1 : GAS_CONSTANTS)
                * area(size)
                * drive
                * Math.sqrt(2 * pressure * density / installed(k));
    }

    /** The outlet pressure at which a gas of that p/ρ, cooled by its own speed, would leave at the speed of sound. */
    public double sonicOutlet(double massFlow, double flowWork, double heatCapacityRatio) {
        return massFlow / area(outletBore) * Math.sqrt(2 * flowWork / (heatCapacityRatio * (heatCapacityRatio + 1)));
    }

    /** The warning for an outlet pressure below that of {@link #sonicOutlet}. */
    public static Warning sonicWarning(String part, AbsolutePressure sonic) {
        return Warning.of(
                Warning.Kind.HIGH_MACH_NUMBER,
                part,
                "the gas reaches the speed of sound in the outlet pipe, whose pressure cannot fall below " + sonic
                        + " absolute; widen that pipe");
    }

    /** The x that gives a {@link #drive} no greater than the choked one. */
    public double ratioFor(double drive, double heatCapacityRatio) {
        double own = heatCapacityRatio / 1.4 * ownXT();
        double v = drive * drive * (1 / (3 * own));
        if (v < SMALL_DRIVE) {
            return drive * drive * (1 + v * (2 + v * (7 + v * (30 + v * (143 + v * (728 + v * 3876))))));
        }
        double share = drive / (CHOKED_EXPANSION * Math.sqrt(own));
        return own * Math.pow(share >= 1 ? share : 2 * Math.sin(Math.asin(share) / 3), 2);
    }

    /** The Δp/p₂ at which the {@link #drive} times p₁/p₂ has that value, as it must to pass a flow to a given outlet. */
    public double dropOverOutlet(double k, double target, double heatCapacityRatio) {
        double own = heatCapacityRatio / 1.4 * ownXT();
        // In z = √x the equation is Y z = target (1 − z²): a quadratic where Y is constant, and otherwise a cubic.
        double z = rootAt(CHOKED_EXPANSION, target);
        double expansion = CHOKED_EXPANSION;
        if (z * z < own) {
            z = rootAt(1, target);
            double step = z;
            for (int i = 0; i < 50 && Math.abs(step) > 1e-9 * z; i++) {
                step = (z * (1 - z * z / (3 * own)) - target * (1 - z * z)) / (1 - z * z / own + 2 * target * z);
                z -= step;
            }
            expansion = 1 - z * z / (3 * own);
        }
        return Math.max(target * z / expansion, target / chokedDrive(k, heatCapacityRatio) - 1);
    }

    private static double rootAt(double expansion, double target) {
        return 2 * target / (expansion + Math.sqrt(expansion * expansion + 4 * target * target));
    }

    private double unlimitedDrive(double x, double heatCapacityRatio) {
        return Math.max(1 - x / (3 * heatCapacityRatio / 1.4 * ownXT()), CHOKED_EXPANSION) * Math.sqrt(x);
    }

    /** The most that the {@link #drive} can be. */
    public double chokedDrive(double k, double heatCapacityRatio) {
        return CHOKED_EXPANSION * Math.sqrt(heatCapacityRatio / 1.4 * combinedXT(k));
    }

    private double ownXT() {
        return Double.isNaN(xT) ? GLOBE_XT : xT;
    }

    /** A pipe of the valve's nominal size has no reducer, even if its bore is less. */
    private double areaRatio(double bore) {
        return Math.pow(Math.min(1, size / bore), 2);
    }

    private static double area(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }
}
