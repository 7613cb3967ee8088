package io.volute.formats.internal.epanet;

import static io.volute.core.internal.UnitFactors.CUBIC_FOOT_M3;
import static io.volute.core.internal.UnitFactors.INCH_M;
import static io.volute.core.internal.UnitFactors.PSI_PA;

import io.volute.core.fluid.Fluid;
import io.volute.core.internal.UnitFactors;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.Units;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.inp.InpOptions;
import io.volute.formats.internal.inp.InpOptions.Gauge;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's numbers into quantities, with EPANET's rounded constants or with exact ones. The rounded ones are
 * those of EPANET 2.3.5, which computes in feet and cubic feet per second.
 *
 * <p>Flows always convert exactly, so that a demand comes out as it went in. EPANET's rounded flow factor makes its
 * formulas see each flow slightly too large or small, and that ratio is folded into the coefficients instead.
 */
public final class Constants {
    private static final double FOOT = UnitFactors.FOOT_M;
    private static final double GRAVITY = UnitFactors.STANDARD_GRAVITY;
    private static final double ROUNDED_GRAVITY = 32.2 * FOOT;
    private static final double PSI_PER_FOOT = 0.4333;
    private static final double KPA_PER_PSI = 6.895;
    private static final double BAR_PER_PSI = 0.068948;
    private static final double KW_PER_HP = 0.7457;
    private static final double FOOT_CFS_PER_HP = 8.814;
    private static final double MINOR_LOSS_IN_FEET = 0.02517;
    private static final double WATER_FT2_PER_S = 1.1e-5;
    private static final double WATER_AT_4_CELSIUS = 999.97;

    /** A viscosity option up to this is the viscosity itself, and not its ratio to water's. */
    private static final double LARGEST_ABSOLUTE_VISCOSITY = 1e-3;

    final boolean isExact;
    public final Fluid fluid;

    private final InpOptions options;
    private final double meters;

    private final double cubicMetersPerSecond;
    private final double seenFlow;
    private final double weight;
    private final double frictionMultiplier;

    /** For a file with these options, and with its fluid unless one is given. */
    public Constants(InpOptions options, boolean isExact, @Nullable Fluid given) {
        this.options = options;
        this.isExact = isExact;
        this.meters = options.flow.isUs() ? FOOT : 1;
        this.cubicMetersPerSecond = options.flow.si;
        this.seenFlow = isExact ? 1 : CUBIC_FOOT_M3 / options.flow.perCfs / cubicMetersPerSecond;
        this.fluid = given != null ? given : fileFluid();
        this.weight = fluid.density().si() * GRAVITY;
        this.frictionMultiplier = frictionOverExact();
    }

    private double frictionOverExact() {
        if (options.formula == InpOptions.Formula.HAZEN_WILLIAMS) {
            return Math.pow(seenFlow, 1.852);
        }
        return options.formula == InpOptions.Formula.DARCY_WEISBACH
                ? seenFlow * seenFlow * GRAVITY / ROUNDED_GRAVITY
                : seenFlow * seenFlow / (1.49 * 1.49 * Math.cbrt(FOOT * FOOT));
    }

    /** A length, an elevation or a head. */
    public Length length(double value) {
        return Length.ofSi(value * meters);
    }

    /** The same for a column, in m. It may be the same array. */
    double[] meters(double[] values) {
        if (meters == 1) {
            return values;
        }

        double[] converted = new double[values.length];
        double factor = meters;
        for (int i = 0; i < converted.length; i++) {
            converted[i] = values[i] * factor;
        }
        return converted;
    }

    /** A column of demands, with the file's multiplier. */
    double[] kilogramsPerSecond(double[] demands) {
        double[] converted = new double[demands.length];
        double density = fluid.density().si();
        for (int i = 0; i < converted.length; i++) {
            if (demands[i] != 0) {
                converted[i] = demands[i] * options.demandMultiplier * cubicMetersPerSecond * density;
            }
        }
        return converted;
    }

    /** The bore of a pipe or a valve. */
    public Length diameter(double value) {
        return Length.ofSi(value * (options.flow.isUs() ? INCH_M : 1e-3));
    }

    /** A flow or a demand. */
    public VolumeFlow flow(double value) {
        return VolumeFlow.ofSi(value * cubicMetersPerSecond);
    }

    /** A tank's volume, which fills as fast as in EPANET with its rounded flow factor. */
    Volume volume(double value) {
        return Volume.ofSi(value * meters * meters * meters / seenFlow);
    }

    /** A setting or a threshold, in the unit that the file's options choose. */
    public Pressure pressure(double value) {
        Gauge gauge = options.gauge();
        if (gauge == Gauge.METERS || gauge == Gauge.FEET) {
            return ofHead(gauge == Gauge.FEET ? value * FOOT : value);
        }
        if (gauge == Gauge.PSI) {
            return ofPsi(value);
        }
        boolean isBar = gauge == Gauge.BAR;
        return isExact
                ? Pressure.of(value, isBar ? Units.BAR : Units.KPA)
                : ofPsi(value / (isBar ? BAR_PER_PSI : KPA_PER_PSI));
    }

    /** The pressure at which an emitter discharges its coefficient. */
    public Pressure emitterPressure() {
        return options.flow.isUs() ? ofPsi(1) : ofHead(1);
    }

    /** The pressure under a column of the fluid. */
    public Pressure ofHead(double headInMeters) {
        return Pressure.ofSi(headInMeters * weight);
    }

    /** What a leak of this many mm² discharges under one meter of head, with a discharge coefficient of 0.6. */
    public VolumeFlow leakFlow(double area) {
        double velocity = Math.sqrt(2 * (isExact ? GRAVITY : ROUNDED_GRAVITY));
        return VolumeFlow.ofSi(0.6 * area * Units.MM2.factor() * velocity / seenFlow);
    }

    /** In EPANET a power gives the same head whatever the specific gravity. */
    public Power power(double value) {
        if (isExact) {
            return Power.of(value, options.flow.isUs() ? Units.HP : Units.KW);
        }
        double horsepower = options.flow.isUs() ? value : value / KW_PER_HP;
        return Power.ofSi(weight * FOOT_CFS_PER_HP * horsepower * FOOT * CUBIC_FOOT_M3 / seenFlow);
    }

    /** The K that gives the loss which the file's coefficient stands for. */
    public double lossCoefficient(double k) {
        double exactInFeet = 8 * FOOT / (Math.PI * Math.PI * GRAVITY);
        return isExact ? k : k * seenFlow * seenFlow * MINOR_LOSS_IN_FEET / exactInFeet;
    }

    /** EPANET's wall friction over the exact formula's. Its Manning formula has the exponent 1.333 for 4/3. */
    public double frictionMultiplier(Length diameter) {
        return options.formula == InpOptions.Formula.CHEZY_MANNING
                ? frictionMultiplier * Math.pow(diameter.si() / FOOT / 4, 4.0 / 3 - 1.333)
                : frictionMultiplier;
    }

    /** The head of a one-point pump at zero flow, over that of its point. */
    double shutoffRatio() {
        return isExact ? 4.0 / 3 : 1.33334;
    }

    private Pressure ofPsi(double value) {
        return isExact
                ? Pressure.of(value, Units.PSI)
                : ofHead(value * FOOT / (PSI_PER_FOOT * options.specificGravity));
    }

    private Fluid fileFluid() {
        double density = isExact ? WATER_AT_4_CELSIUS : PSI_PER_FOOT * PSI_PA / (FOOT * GRAVITY);
        double water = isExact ? Units.CST.factor() : WATER_FT2_PER_S * FOOT * FOOT;
        double viscosity =
                options.viscosity * (options.viscosity > LARGEST_ABSOLUTE_VISCOSITY ? water : meters * meters);
        return Fluid.of(Density.ofSi(density * options.specificGravity), KinematicViscosity.ofSi(viscosity / seenFlow));
    }
}
