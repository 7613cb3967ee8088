package io.volute.machines.datasheet;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanPressures;
import io.volute.machines.internal.FanCompressibility;
import io.volute.machines.internal.curve.GasInlet;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a pump or a fan does, worked out from the readings at its inlet and outlet.
 *
 * <p>For a gas, give the volume flow and the fluid as they are at the inlet. With a measured shaft power, its fluid power
 * and efficiency are then those of a compression without loss, and its {@link #polytropicEfficiency()} has the {@linkplain
 * #compressibilityCoefficient() compressibility coefficient} of AMCA 210 and ISO 5801.
 */
public final class MeasuredDuty implements Serializable {
    private record Readings(
            VolumeFlow flow,
            FlangeReading inlet,
            FlangeReading outlet,
            @Nullable Power shaftPower,
            @Nullable Double givenEfficiency,
            @Nullable RotationalSpeed speed)
            implements Serializable {
        Readings {
            Checks.nonNegative("flow", flow);
            boolean gas = inlet.fluid().isGas() && outlet.fluid().isGas();
            if (!gas && !inlet.fluid().density().equals(outlet.fluid().density())) {
                throw ArgumentException.of(
                        "outlet",
                        "inlet and outlet must have one density, but have "
                                + inlet.fluid().density() + " and "
                                + outlet.fluid().density() + "; use the mean for both");
            }
            if (speed != null) {
                Checks.positive("speed", speed);
            }
            if (shaftPower != null) {
                Checks.positive("shaft power", shaftPower);
            }
            if (givenEfficiency != null) {
                Checks.positiveFraction("efficiency", givenEfficiency);
            }
        }
    }

    private static final double ROUNDING = 1e-12;

    // In Pa, from 5000 m of altitude to the highest at sea level.
    private static final double LOWEST_BAROMETER = 54_000;
    private static final double HIGHEST_BAROMETER = 108_000;

    private final Readings readings;

    private MeasuredDuty(Readings readings) {
        this.readings = readings;
        if (hasShaftPower() && efficiency() > 1 + ROUNDING) {
            throw ArgumentException.of(
                    "shaftPower",
                    shaftPower(),
                    "shaft power " + shaftPower() + " is below the fluid power " + fluidPower());
        }
    }

    /** The duty at a flow, between two readings in one fluid. Only a gas may have another density at the outlet. */
    public static MeasuredDuty of(VolumeFlow flow, FlangeReading inlet, FlangeReading outlet) {
        return new MeasuredDuty(new Readings(flow, inlet, outlet, null, null, null));
    }

    /** This duty with the power measured at the shaft, such as {@code torque.times(speed)}. */
    public MeasuredDuty withShaftPower(Power power) {
        return new MeasuredDuty(new Readings(
                readings.flow,
                readings.inlet,
                readings.outlet,
                Objects.requireNonNull(power, "power"),
                null,
                readings.speed));
    }

    /** This duty with the shaft power that follows from a known total efficiency. A gas is then taken as incompressible. */
    public MeasuredDuty withEfficiency(double efficiency) {
        Power power = pressureRise().times(flow()).dividedBy(Checks.positiveFraction("efficiency", efficiency));
        return new MeasuredDuty(new Readings(flow(), inlet(), outlet(), power, efficiency, readings.speed));
    }

    /** This duty with the speed at which it was read. */
    public MeasuredDuty withSpeed(RotationalSpeed speed) {
        return new MeasuredDuty(new Readings(
                readings.flow,
                readings.inlet,
                readings.outlet,
                readings.shaftPower,
                readings.givenEfficiency,
                Objects.requireNonNull(speed, "speed")));
    }

    /** The volume flow. */
    public VolumeFlow flow() {
        return readings.flow;
    }

    /** The reading at the inlet. */
    public FlangeReading inlet() {
        return readings.inlet;
    }

    /** The reading at the outlet. */
    public FlangeReading outlet() {
        return readings.outlet;
    }

    /** The speed at which it was read, if one was given. */
    public Optional<RotationalSpeed> speed() {
        return Optional.ofNullable(readings.speed);
    }

    /** The rise in total head: in pressure, in velocity head, and in the height of the gauges. It is at the inlet's density. */
    public Head head() {
        double densityRatio = outlet().fluid().density().ratioTo(density());
        Head height = Head.of(outlet().elevation());
        Head compressed = outlet().totalHead().minus(height).times(densityRatio - 1);
        return outlet().totalHead().plus(compressed).minus(inlet().totalHead());
    }

    /** The {@link #head()} as a pressure. */
    public Pressure pressureRise() {
        return head().toPressure(density());
    }

    /** The total pressure, fan static pressure and static rise, as a fan's are quoted. */
    public FanPressures fanPressures() {
        // The outlet's velocity pressure is at its own density.
        double densityRatio = outlet().fluid().density().ratioTo(density());
        return FanPressures.of(
                pressureRise(),
                inlet().velocity(),
                outlet().velocity().times(Math.sqrt(densityRatio)),
                inlet().fluid());
    }

    /**
     * Kp = (ln(1 + x)/x) (z/ln(1 + z)), where x = Δp/p₁, z = ((k − 1)/k) P/(Q p₁), and p₁ is the pressure of the inlet's
     * fluid with its velocity pressure. It is 1 for a liquid, at zero flow, without a measured shaft power P, and for a gas
     * of unknown pressure. (AMCA 210, by way of the US Department of Energy's AMO Tools Suite.)
     */
    public double compressibilityCoefficient() {
        FanCompressibility compression = compressibility();
        return compression == null ? 1 : compression.coefficient();
    }

    /** The power given to the fluid: Q Δp, or for a gas that of a compression without loss to the same pressure. */
    public Power fluidPower() {
        return pressureRise().times(flow()).times(isentropicCoefficient(compressibility()));
    }

    /** Whether the shaft power was given itself, and not by an efficiency. */
    public boolean isShaftPowerMeasured() {
        return hasShaftPower() && readings.givenEfficiency == null;
    }

    /** Whether a shaft power or an efficiency was given. */
    public boolean hasShaftPower() {
        return readings.shaftPower != null;
    }

    /**
     * The power at the shaft.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public Power shaftPower() {
        if (readings.shaftPower == null) {
            throw new MissingDataException("this reading has no shaft power; call withShaftPower or withEfficiency");
        }
        return readings.shaftPower;
    }

    /**
     * Fluid power over shaft power. For a gas that is the isentropic efficiency.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public double efficiency() {
        return readings.givenEfficiency != null
                ? readings.givenEfficiency
                : fluidPower().ratioTo(shaftPower());
    }

    /**
     * The total efficiency of AMCA 210 and ISO 5801, Kp Q Δp over the shaft power. It is a little above {@link
     * #efficiency()}, and equal to it where the fluid is taken as incompressible.
     *
     * @throws MissingDataException unless {@link #hasShaftPower()}
     */
    public double polytropicEfficiency() {
        return efficiency() * compressibilityCoefficient() / isentropicCoefficient(compressibility());
    }

    private double isentropicCoefficient(@Nullable FanCompressibility compression) {
        return compression == null
                ? 1
                : compression.isentropicCoefficient(inlet().fluid().heatCapacityRatio());
    }

    /** The warnings for a gas raised by more than 2.5 kPa, if it is taken as incompressible or its state is in doubt. */
    public List<Warning> warnings() {
        Fluid gas = inlet().fluid();
        if (!mayBeGas(gas) || flow().si() == 0 || pressureRise().si() <= GasLimits.MAX_FAN_RISE) {
            return List.of();
        }
        if (compressibility() == null) {
            return List.of(Warning.of(
                    Warning.Kind.COMPRESSIBILITY_IGNORED,
                    "fan",
                    "A rise of " + pressureRise()
                            + " is taken as incompressible, which overstates the fluid power; give "
                            + (GasInlet.isKnownFor(gas)
                                    ? "a measured shaft power."
                                    : "the gas a pressure and a heat capacity ratio.")));
        }
        double barometer = gas.pressure().si() - inlet().staticPressure().si();
        return barometer >= LOWEST_BAROMETER && barometer <= HIGHEST_BAROMETER
                ? List.of()
                : List.of(Warning.of(
                        Warning.Kind.MISSING_DATA,
                        "fan",
                        "A gas at " + gas.pressure() + " absolute and a gauge of " + inlet().staticPressure()
                                + " mean a barometer of " + Pressure.ofSi(barometer)
                                + " absolute; give the inlet's gas at the absolute pressure there."));
    }

    /** A light fluid is a gas, even if it was given no heat capacity ratio. */
    static boolean mayBeGas(Fluid fluid) {
        return fluid.isGas() || fluid.density().si() < GasLimits.LIGHTEST_LIQUID;
    }

    /** Null where the fluid is taken as incompressible. */
    @Nullable
    FanCompressibility compressibility() {
        return hasShaftPower()
                ? compressibility(flow().si(), pressureRise().si(), shaftPower().si())
                : null;
    }

    /** The efficiency of other values, in SI units, at this reading's inlet state. */
    double efficiencyOf(double flow, double rise, double power) {
        FanCompressibility compression = compressibility(flow, rise, Checks.positive("shaft power", power));
        return flow * rise / power * isentropicCoefficient(compression);
    }

    /** As {@link #efficiencyOf}, but with Kp. */
    double polytropicEfficiencyOf(double flow, double rise, double power) {
        FanCompressibility compression = compressibility(flow, rise, Checks.positive("shaft power", power));
        return flow * rise / power * (compression == null ? 1 : compression.coefficient());
    }

    private @Nullable FanCompressibility compressibility(double flow, double rise, double power) {
        Fluid gas = inlet().fluid();
        if (!GasInlet.isKnownFor(gas) || !isShaftPowerMeasured() || flow == 0) {
            return null;
        }
        double total = gas.pressure().si()
                + inlet().velocity().dynamicPressure(density()).si();
        return FanCompressibility.of(flow, rise, power, total, gas.heatCapacityRatio());
    }

    Density density() {
        return inlet().fluid().density();
    }

    private Object readResolve() {
        return new MeasuredDuty(readings);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MeasuredDuty duty && readings.equals(duty.readings);
    }

    @Override
    public int hashCode() {
        return readings.hashCode();
    }

    @Override
    public String toString() {
        List<Warning> warnings = warnings();
        return "MeasuredDuty[" + flow() + " at " + head() + (hasShaftPower() ? ", shaft " + shaftPower() : "")
                + (readings.speed == null ? "" : ", " + readings.speed) + (warnings.isEmpty() ? "" : ", " + warnings)
                + "]";
    }
}
