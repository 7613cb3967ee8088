package io.volute.core.internal.limits;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Steam;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Quantity;
import io.volute.core.units.Velocity;
import java.util.Optional;

/**
 * When a gas may no longer be taken at one density. Pressures are in Pa and velocities in m/s, of either sign. A liquid
 * passes every test.
 *
 * <p>A gas that was given neither a pressure nor a speed of sound is still tested. It is refused as if it had the
 * pressure of air at 20 °C and its density, and warned of where any heavier gas would be past a limit.
 */
public final class GasLimits {
    private static final double MAX_MACH_NUMBER = 0.3;

    /** Crane TP-410's limit for a calculation at one density. */
    private static final double MAX_PRESSURE_CHANGE = 0.1;

    /** A loss of this part of the pressure is a sixth too low, and so is no longer given as a bare number. */
    private static final double GROSS_PRESSURE_CHANGE = 0.25;

    /** The rise up to which a fan's gas is incompressible. From Fans and Ventilation: A Practical Guide. */
    public static final double MAX_FAN_RISE = 2500;

    /** In kg/m³. Liquid hydrogen is denser. */
    public static final double LIGHTEST_LIQUID = 50;

    /** p/ρ of air at 20 °C, in J/kg. */
    private static final double AIR_FLOW_WORK = 84_150;

    /** A heavy refrigerant has this part of air's pressure at the same density. */
    private static final double HEAVIEST_GAS = 0.25;

    /** The weight of air at 20 °C, in Pa per m of height. */
    private static final double AIR_WEIGHT = 11.8;

    /** The part of a job's pressures that the air outside may be worth unnoticed. */
    private static final double NEGLIGIBLE_AMBIENT = 0.02;

    /** A change of the compressibility factor along a line that moves the flow by half a percent. */
    private static final double MAX_CHANGE_OF_Z = 0.02;

    /** In Pa. Above it even air is over 2 % from ideal, so a gas without a factor of its own is taken as real. */
    private static final double HIGHEST_IDEAL_PRESSURE = 4e6;

    /** In Pa. Over this much the isentropic exponent of nitrogen or methane changes by about 4 %, and a choked flow by 1 to 2 %. */
    private static final double REACH_OF_EXPONENT = 3e6;
    /** Only a dense gas has a greater isentropic exponent. Held constant, it gives a hole up to 6 % too much flow, and a vent too little. */
    private static final double HIGHEST_DILUTE_EXPONENT = 1.7;

    /** In J/(kg K). */
    private static final double STEAM_GAS_CONSTANT = 461.526;
    /** In Pa, the pressure at which saturated steam has its greatest p/ρ, and very nearly its greatest enthalpy. */
    private static final double WETTEST_PRESSURE = 2.8e6;
    /** In Pa, the range of {@link Steam#saturatedAt}, rounded inward. */
    private static final double LOWEST_SATURATED = 612;

    private static final double HIGHEST_SATURATED = 16.5e6;
    /** Throttled steam that would be denser than saturated steam by this part is about 1 % wet. */
    private static final double MAX_SUPERSATURATION = 0.025;

    /** Saturated air may pass a fan without a warning. */
    private static final double MAX_RELATIVE_HUMIDITY = 1.05;

    private static final String CURE =
            "let it expand with GasLine, IsothermalLine or network.isothermal(), or for one part with Leak.massFlowTo, Nozzle.massFlowTo or ControlValve";

    private static final String DEW_CURE =
            ", but all is taken as vapor; drain it, and give the air as it is behind the drain or the dryer";

    private GasLimits() {}

    /** The warning for a velocity too near the speed of sound. */
    public static Optional<Warning> ofVelocity(String part, double velocity, Fluid fluid) {
        double share = Math.abs(velocity) / maxVelocity(fluid);
        if (share <= 1 || !hasKnownState(fluid)) {
            return unchecked(part, share * share, Velocity.ofSi(Math.abs(velocity)), fluid);
        }
        return Optional.of(Warning.of(
                Kind.HIGH_MACH_NUMBER,
                part,
                "the gas flows at " + Velocity.ofSi(Math.abs(velocity)) + ", Mach "
                        + Text.number(share * MAX_MACH_NUMBER, 3)
                        + ", but is taken as incompressible, which holds up to Mach 0.3; " + "widen it, or " + CURE));
    }

    /** The warning for a change of pressure that changes the density too much. */
    public static Optional<Warning> ofChange(String part, double change, Fluid fluid) {
        return ofChange(part, change, fluid, CURE);
    }

    /** The same for a change over several parts, such as a blower's main and the water above its diffusers. */
    static Optional<Warning> ofSpan(String part, double change, Fluid fluid) {
        return ofChange(part, change, fluid, CURE + "; or give each pipe the gas at its own pressure, with carrying");
    }

    private static Optional<Warning> ofChange(String part, double change, Fluid fluid, String cure) {
        double share = Math.abs(change) / maxChange(fluid);
        if (share <= 1 || !hasKnownState(fluid)) {
            return unchecked(part, share, Pressure.ofSi(Math.abs(change)), fluid);
        }
        return Optional.of(Warning.of(
                Kind.LARGE_PRESSURE_CHANGE,
                part,
                "the pressure of the gas changes by " + Pressure.ofSi(Math.abs(change)) + ", "
                        + Text.number(100 * share * MAX_PRESSURE_CHANGE, 3)
                        + " % of its own, but it is taken at one density, which holds up to 10 %; " + cure));
    }

    /**
     * The warning for a place whose pressure is too far from that at which the gas was given. Gauge pressures may also
     * count from the gas's own pressure, as at altitude with no atmosphere given, so both must be far from it.
     */
    public static Optional<Warning> ofPressure(String part, double gauge, double absolute, Fluid fluid) {
        if (offset(gauge, absolute, fluid) <= maxChange(fluid)) {
            return ofEndOfTable(part, absolute, fluid);
        }
        return Optional.of(
                Warning.of(
                        Kind.LARGE_PRESSURE_CHANGE,
                        part,
                        "the gas is at " + Text.number(absolute) + " Pa absolute, but has its density at "
                                + Text.number(pressureOf(fluid))
                                + " Pa, which holds within 10 %; give the gas at the pressure of the line, or let it expand with GasLine or network.isothermal()"));
    }

    /** For a pressure near the gas's own, but above its table of Z. That of carbon dioxide ends where it condenses. */
    private static Optional<Warning> ofEndOfTable(String part, double absolute, Fluid fluid) {
        return fluid.compressibilities()
                .filter(table ->
                        absolute > table.max() * (1 + 1e-6) && absolute - pressureOf(fluid) <= maxChange(fluid))
                .map(
                        table -> Warning.of(
                                Kind.EXTRAPOLATED,
                                part,
                                "the gas is at " + AbsolutePressure.ofSi(absolute)
                                        + " absolute, but is known only up to "
                                        + AbsolutePressure.ofSi(table.max())
                                        + " absolute, and beyond that it may condense; give the gas at the highest pressure of the job"));
    }

    /** The warning for a gas that expands with one Z. A real gas departs from the ideal one about in proportion to its pressure. */
    public static Optional<Warning> ofFrozenCompressibility(String part, double highest, double lowest, Fluid gas) {
        boolean changes = gas.hasCompressibility()
                ? Math.abs(1 / gas.compressibility() - 1)
                                * (highest - lowest)
                                / gas.pressure().si()
                        > MAX_CHANGE_OF_Z
                : highest > HIGHEST_IDEAL_PRESSURE && highest - lowest > maxChange(gas);
        if (!changes || gas.compressibilities().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                Warning.of(
                        Kind.COMPRESSIBILITY_IGNORED,
                        part,
                        "the compressibility factor Z is frozen from " + AbsolutePressure.ofSi(highest)
                                + " absolute to "
                                + AbsolutePressure.ofSi(lowest)
                                + " absolute, over which that of a real gas changes; take the gas from Gas, or give its Z with Fluid.withCompressibilities"));
    }

    /** The warning for a real gas that expands in a valve, a hole or an adiabatic line with the k that it was given. */
    public static Optional<Warning> ofFrozenExponent(String part, double inlet, double outlet, Fluid gas) {
        return ofFrozenExponent(part, inlet, outlet, gas, gas.heatCapacityRatio());
    }

    /** The same for an expansion with that mean exponent. One below the gas's own k allows for the fall of k in a dense gas. */
    public static Optional<Warning> ofFrozenExponent(
            String part, double inlet, double outlet, Fluid gas, double meanExponent) {
        if (inlet - outlet <= MAX_PRESSURE_CHANGE * inlet) {
            return Optional.empty();
        }
        String exponent = "its isentropic exponent of " + Text.number(gas.heatCapacityRatio(), 3);
        if (gas.compressibilities().isPresent()
                && !isSteam(gas)
                && Math.abs(inlet - gas.pressure().si()) > REACH_OF_EXPONENT) {
            return Optional.of(Warning.of(
                    Kind.COMPRESSIBILITY_IGNORED,
                    part,
                    "the gas enters at " + AbsolutePressure.ofSi(inlet) + " absolute, but " + exponent + " is that at "
                            + gas.pressure() + " absolute; give the gas at the pressure ahead of this part,"
                            + " or call carrying on the part with that gas"));
        }
        if (gas.heatCapacityRatio() <= HIGHEST_DILUTE_EXPONENT || meanExponent < gas.heatCapacityRatio()) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.ROUGH_ESTIMATE,
                part,
                "the gas is dense, and " + exponent + " falls as it expands, but is held constant; the true flow"
                        + " may be several percent more or less, so allow a margin"));
    }

    /** The warning for steam that keeps its enthalpy between those pressures, and would not stay dry. */
    public static Optional<Warning> ofCondensation(String part, double highest, double lowest, Fluid gas) {
        double wettest = Math.max(lowest, Math.min(highest, WETTEST_PRESSURE));
        if (!isSteam(gas) || wettest < LOWEST_SATURATED || wettest > HIGHEST_SATURATED) {
            return Optional.empty();
        }
        Fluid saturated = Steam.saturatedAt(AbsolutePressure.ofSi(wettest));
        double excess = gas.density().ratioTo(saturated.density())
                        * wettest
                        / gas.pressure().si()
                - 1;
        if (excess <= MAX_SUPERSATURATION) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.ROUGH_ESTIMATE,
                part,
                "steam that is as given at " + gas.pressure() + " absolute is wet at " + saturated.pressure()
                        + " absolute, but is taken as dry, and " + Text.number(100 * excess, 2)
                        + " % denser than saturated steam; "
                        + (wettest > gas.pressure().si()
                                ? "give the steam as it is at the supply"
                                : "superheat it, or allow for condensate")));
    }

    /** The warning for humid air that is past its dew point at that pressure and its own temperature. */
    public static Optional<Warning> ofDew(String part, double highest, Fluid gas) {
        double dewPressure = Dew.pressureOf(gas);
        if (highest <= MAX_RELATIVE_HUMIDITY * dewPressure) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.ROUGH_ESTIMATE,
                part,
                "at " + gas.temperature() + " this humid air is saturated at about "
                        + Text.number(dewPressure, 3) + " Pa absolute, so at " + AbsolutePressure.ofSi(highest)
                        + " absolute about " + Text.number(100 * (1 - dewPressure / highest), 2)
                        + " % of its water condenses" + DEW_CURE));
    }

    /** The same at the gas's own pressure, at which a calculation with one density takes it. */
    public static Optional<Warning> ofDew(String part, Fluid gas) {
        return gas.hasPressure() ? ofDew(part, gas.pressure().si(), gas) : Optional.empty();
    }

    /** Whether it is a warning of {@link #ofDew}. Every part in that air gives one, so a holder passes on one for all. */
    public static boolean isDew(Warning warning) {
        return warning.message().endsWith(DEW_CURE);
    }

    /** By its gas constant, since its name may have been changed. */
    private static boolean isSteam(Fluid gas) {
        if (!gas.hasPressure() || !gas.hasTemperature() || !gas.hasCompressibility()) {
            return false;
        }
        double constant = gas.pressure().si()
                / (gas.compressibility()
                        * gas.density().si()
                        * gas.temperature().si());
        return Math.abs(constant / STEAM_GAS_CONSTANT - 1) < 1e-6;
    }

    /** The warning for a rise, by one fan or several in series, at which the fan laws become approximate. */
    public static Optional<Warning> ofFanRise(String part, double rise) {
        if (rise <= MAX_FAN_RISE) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.COMPRESSIBILITY_IGNORED,
                part,
                "the gas is raised by " + Pressure.ofSi(rise) + ", and above 2500 Pa the fan laws are approximate;"
                        + " call withCompressibility on each fan, and give it the gas at the pressure of its inlet"));
    }

    /**
     * The warning for a gas that climbs or falls that many m with no air around it.
     *
     * @param scale the largest gauge pressure or loss of the job
     */
    public static Optional<Warning> ofClimb(String part, double climb, double scale, Fluid fluid) {
        // A gas far from atmospheric pressure is in closed vessels, whose gauge pressure is that difference.
        double contained =
                hasKnownState(fluid) ? Math.abs(pressureOf(fluid) - AbsolutePressure.STANDARD_ATMOSPHERE.si()) : 0;
        boolean open = contained < AbsolutePressure.STANDARD_ATMOSPHERE.si() / 2;
        return fluid.isGas() ? ofClimb(part, climb, Math.max(Math.abs(scale), open ? 0 : contained)) : Optional.empty();
    }

    /** The same for a gas whose true gauge pressures are known, and reach that scale. */
    public static Optional<Warning> ofClimb(String part, double climb, double scale) {
        double weight = AIR_WEIGHT * Math.abs(climb);
        if (!isNoticeable(weight, scale)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.AMBIENT_IGNORED,
                part,
                "the gas " + (climb > 0 ? "climbs " : "falls ") + Length.ofSi(Math.abs(climb))
                        + ", but the air outside is taken as weightless, which moves gauge pressures by about "
                        + Text.number(weight) + " Pa; give heights as Lift.withAmbient, or give a network"
                        + " atmosphere(pressure, air)"));
    }

    /** Whether a doubt about the weight of a column matters in a job with pressures of that scale. */
    public static boolean isNoticeable(double weight, double scale) {
        return weight > Math.max(1, NEGLIGIBLE_AMBIENT * scale);
    }

    /** Refuses a velocity that would earn a warning, for a result that cannot carry one. */
    public static void checkVelocity(double velocity, Fluid fluid) {
        check("velocity", velocity, maxVelocity(fluid), "m/s", fluid);
    }

    /** Refuses a change of pressure that would earn a warning, for a result that cannot carry one. */
    public static void checkChange(double change, Fluid fluid) {
        check("pressure drop", change, maxChange(fluid), "Pa", fluid);
    }

    /** Refuses a pressure that would earn the warning of {@link #ofPressure}, for a result that cannot carry one. */
    public static void checkPressure(double gauge, double absolute, Fluid fluid) {
        if (offset(gauge, absolute, fluid) > maxChange(fluid)) {
            double given = pressureOf(fluid);
            throw new OutOfRangeException(
                            "absolute pressure of a gas taken as incompressible",
                            absolute,
                            given - maxChange(fluid),
                            given + maxChange(fluid),
                            "Pa")
                    .withAdvice("give the gas at the pressure of the line, or let it expand with GasLine");
        }
    }

    /** Refuses a velocity or a loss at which a result at one density is grossly wrong, or impossible. */
    public static void checkNotGross(double velocity, double loss, Fluid fluid) {
        check("pressure drop", loss, GROSS_PRESSURE_CHANGE / MAX_PRESSURE_CHANGE * maxChange(fluid), "Pa", fluid);
        check("velocity", velocity, maxVelocity(fluid) / MAX_MACH_NUMBER, "m/s", fluid);
    }

    /** The largest change of pressure at one density; infinite for a liquid. */
    public static double maxChange(Fluid fluid) {
        return fluid.isGas() ? MAX_PRESSURE_CHANGE * pressureOf(fluid) : Double.POSITIVE_INFINITY;
    }

    /** What to do about a gas beyond the limits. */
    public static String cure(Fluid gas) {

        return hasKnownState(gas)
                ? CURE
                : "its pressure is not known and was guessed as " + Text.number(pressureOf(gas), 3)
                        + " Pa from its density, so give it with Fluid.withPressure or take it from Steam or Gas, and "
                        + CURE;
    }

    private static double offset(double gauge, double absolute, Fluid fluid) {
        return hasKnownState(fluid) ? Math.min(Math.abs(gauge), Math.abs(absolute - pressureOf(fluid))) : 0;
    }

    private static void check(String quantity, double value, double max, String unit, Fluid fluid) {
        if (Math.abs(value) > max) {
            throw new OutOfRangeException(quantity + " of a gas taken as incompressible", Math.abs(value), 0, max, unit)
                    .withAdvice(cure(fluid));
        }
    }

    /** For a gas of unknown state, at that share of the limit that it would have if it were air. */
    private static Optional<Warning> unchecked(String part, double share, Quantity<?> value, Fluid fluid) {
        if (share <= HEAVIEST_GAS || hasKnownState(fluid)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.MISSING_DATA,
                part,
                "the gas has no pressure, and may be far from incompressible at " + value
                        + "; give it with Fluid.withPressure, or take it from Steam or Gas"));
    }

    private static double maxVelocity(Fluid fluid) {
        if (!fluid.isGas()) {
            return Double.POSITIVE_INFINITY;
        }
        double speedOfSound = fluid.hasSpeedOfSound()
                ? fluid.speedOfSound().si()
                : Math.sqrt(fluid.heatCapacityRatio()
                        * pressureOf(fluid)
                        / fluid.density().si());
        return MAX_MACH_NUMBER * speedOfSound;
    }

    private static double pressureOf(Fluid gas) {
        if (gas.hasPressure()) {
            return gas.pressure().si();
        }
        double flowWork =
                gas.hasSpeedOfSound() ? Math.pow(gas.speedOfSound().si(), 2) / gas.heatCapacityRatio() : AIR_FLOW_WORK;
        return gas.density().si() * flowWork;
    }

    private static boolean hasKnownState(Fluid fluid) {
        return fluid.isGas() && (fluid.hasPressure() || fluid.hasSpeedOfSound());
    }
}
