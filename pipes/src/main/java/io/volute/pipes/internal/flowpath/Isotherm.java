package io.volute.pipes.internal.flowpath;

import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.units.AbsolutePressure;
import io.volute.pipes.internal.DenseGas;
import io.volute.pipes.internal.IsentropicThroat;
import org.jspecify.annotations.Nullable;

/** The density of a gas at any pressure and its own temperature. Beyond its table of Z, the last value holds. */
final class Isotherm {
    /** Gauss-Legendre with five points, on 0 to 1. */
    private static final double[] POINTS = {
        0.046910077030668, 0.2307653449471585, 0.5, 0.7692346550528415, 0.953089922969332
    };

    private static final double[] WEIGHTS = {
        0.1184634425280945, 0.2393143352496832, 0.2844444444444446, 0.2393143352496832, 0.1184634425280945
    };

    /** Over this part of the pressure the trapezoid rule, corrected by the slopes at its ends, is exact enough. */
    private static final double SHORT = 0.02;

    /** Over this part, so is Simpson's rule with the same correction, within one piece of the table. */
    private static final double MEDIUM = 0.1;

    /** Over a column that gains less than half this part of its density, dρ/dp is as good as constant. */
    private static final double LOW_COLUMN = 0.003;

    /** Newton's method needs two or three, unless a table of Z is steep. Then a bracket takes over. */
    private static final int MOST_NEWTON_STEPS = 6;

    final Fluid gas;
    final double heatCapacityRatio;

    /** The exponent of the expansion into a throat, which in a dense gas is less than that at its inlet. */
    final double throatExponent;

    /** The p₂/p₁ at which a throat chokes. */
    final double criticalRatio;

    /** Null if Z does not vary. */
    private final @Nullable WorkTable table;

    private final double highestPressure;
    private final double criticalFlux;

    /** p/(ρZ), or p/ρ if Z does not vary. */
    private final double work;

    private final double perWork;

    Isotherm(Fluid gas) {
        this(gas, DenseGas.throatExponent(requireGas(gas)));
    }

    Isotherm(Fluid gas, double throatExponent) {
        this.throatExponent = throatExponent;
        this.gas = gas;
        heatCapacityRatio = gas.heatCapacityRatio();
        criticalRatio = IsentropicThroat.criticalRatio(throatExponent);
        criticalFlux = criticalRatio * Math.sqrt(throatExponent * (throatExponent + 1) / 2);
        double pressure = gas.pressure().si();

        highestPressure = highestPressure(gas);
        requireKnown(gas, pressure);
        Curve varyingZ = DenseGas.hasVaryingZ(gas) ? gas.compressibilities().orElseThrow() : null;
        work = Checks.positive(
                "p/ρ",
                pressure
                        / gas.density().si()
                        / (varyingZ == null ? 1 : varyingZ.value(Math.min(pressure, highestPressure))));
        perWork = 1 / work;
        table = varyingZ == null ? null : new WorkTable(varyingZ, work, pressure);
    }

    private static Fluid requireGas(Fluid gas) {
        if (!gas.isGas()) {
            throw ArgumentException.of("fluid", "only a gas expands along a line, not " + gas.name());
        }
        return gas;
    }

    boolean isIdeal() {
        return table == null;
    }

    /** The flow work p/ρ. */
    double flowWork(double pressure) {
        return table == null ? work : table.at(pressure).value(pressure);
    }

    double density(double pressure) {
        return pressure * densityPerPascal(pressure);
    }

    /** ρ/p. */
    double densityPerPascal(double pressure) {
        return table == null ? perWork : 1 / flowWork(pressure);
    }

    /** dρ/dp, at a pressure whose density is known. */
    double densitySlope(double pressure, double density) {
        return densitySlope(pressure, density, table == null ? perWork : density / pressure);
    }

    /** The same, if ρ/p is known too. */
    double densitySlope(double pressure, double density, double perPascal) {
        return table == null
                ? perPascal
                : perPascal * (1 - density * table.at(pressure).slope(pressure));
    }

    /** The mean density from a pressure to that much more, given the density and its slope at both ends. */
    double meanDensity(double from, double rise, double densitySum, double slopeGain) {
        if (table != null && Math.abs(rise) < MEDIUM * from) {
            WorkTable.Piece piece = table.at(from);
            if (piece.holds(from + rise)) {
                double middle = from + rise / 2;
                return densitySum * (7.0 / 30)
                        - rise * slopeGain * (1.0 / 60)
                        + middle * (16.0 / 30) / piece.value(middle);
            }
        }
        if (table == null || Math.abs(rise) < SHORT * from) {
            return densitySum / 2 - rise * slopeGain * (1.0 / 12);
        }
        double sum = 0;
        for (int i = 0; i < POINTS.length; i++) {
            sum += WEIGHTS[i] * density(from + POINTS[i] * rise);
        }
        return sum;
    }

    /** The mean pressure over the {@link #meanDensity}. */
    double meanFlowWork(double from, double to, double densitySum, double slopeGain) {
        return isIdeal() ? work : (from + to) / (2 * meanDensity(from, to - from, densitySum, slopeGain));
    }

    /** By how much the foot of a still column of that height is above the pressure at its top: Runge-Kutta in ln p. */
    double column(double top, double height) {
        double weight = Conduit.G * height;
        if (isIdeal()) {
            return top * Math.expm1(weight / work);
        }
        int steps = (int) Math.min(1000, 1 + 100 * Math.abs(weight) / flowWork(top));
        double each = weight / steps;
        double log = 0;
        for (int i = 0; i < steps; i++) {
            double a = each / flowWork(top * Math.exp(log));
            double b = each / flowWork(top * Math.exp(log + a / 2));
            double c = each / flowWork(top * Math.exp(log + b / 2));
            log += (a + 2 * b + 2 * c + each / flowWork(top * Math.exp(log + c))) / 6;
        }
        return top * Math.expm1(log);
    }

    /** ∫ρ dp down a still column, given the density and its slope at the top. It is exact, so that a loop at rest stays so. */
    double columnIntegral(double top, double density, double slope, double height) {
        double s = 2 * Conduit.G * height * slope;
        if (Math.abs(s) < LOW_COLUMN) {
            return density * density * Conduit.G * height * IsothermalConduit.spread(s);
        }
        double gain = column(top, height);
        double foot = density(top + gain);
        return gain * meanDensity(top, gain, density + foot, densitySlope(top + gain, foot) - slope);
    }

    /** Whether a pressure is above the {@link #chokingPressure} of a mass flux. */
    boolean isSubsonic(double flux, double pressure) {
        double density = density(pressure);
        return flux * flux * densitySlope(pressure, density) < density * density;
    }

    /** The pressure at which a mass flux moves at the isothermal speed of sound, √(dp/dρ). */
    double chokingPressure(double flux) {
        double ideal = flux * Math.sqrt(work);
        return isIdeal() || flux == 0
                ? ideal
                : Roots.between(
                        p -> density(p) - flux * Math.sqrt(densitySlope(p, density(p))), 1e-3 * ideal, 1e3 * ideal);
    }

    /** The total pressure from which a throat passes that mass flux when it is choked. */
    double criticalInlet(double flux) {
        double product = Math.pow(flux / criticalFlux, 2);
        double ideal = Math.sqrt(product * work);
        if (isIdeal() || ideal == 0) {
            return ideal;
        }
        double pressure = ideal;
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double density = density(pressure);
            double step = (pressure * density - product) / (density + pressure * densitySlope(pressure, density));
            pressure -= step;
            if (Math.abs(step) <= 1e-9 * pressure) {
                return pressure;
            }
        }
        return Roots.between(p -> p * density(p) - product, 1e-3 * ideal, 1e3 * ideal);
    }

    /** The gas at a trial pressure, which may lie beyond its table. */
    Fluid near(double pressure) {
        return gas.atPressure(AbsolutePressure.ofSi(Math.min(pressure, highestPressure)));
    }

    static double highestPressure(Fluid gas) {
        return gas.compressibilities().isPresent()
                ? gas.compressibilities().get().max()
                : Double.POSITIVE_INFINITY;
    }

    static void requireKnown(Fluid gas, double pressure) {
        double highestPressure = highestPressure(gas);
        if (pressure > highestPressure * (1 + 1e-9)) {
            throw new OutOfRangeException("absolute pressure of " + gas.name(), pressure, 0, highestPressure, "Pa")
                    .withAdvice(
                            "its compressibility is known only so far, and beyond that it may condense; give the gas at the highest pressure of the job");
        }
    }
}
