package io.volute.core.fluid;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Units;
import java.util.List;
import java.util.Locale;

/**
 * Common gases by name. {@link #at} gives the real gas, whose compressibility factor follows the pressure along a line.
 * Its equations were fitted to CoolProp 7.1.0, from which the density differs by at most 0.1 % and the
 * viscosity by 0.7 % (methane 1.4 %). A state outside a gas's range is refused with {@link io.volute.core.OutOfRangeException}. Later
 * releases may add gases.
 */
public enum Gas {
    /** N₂, from 200 to 1000 K and up to 30 MPa. */
    NITROGEN(200, 1000, 30e6),
    /** O₂, from 220 to 1000 K and up to 20 MPa. */
    OXYGEN(220, 1000, 20e6),
    /** CH₄, from 240 to 620 K and up to 25 MPa. */
    METHANE(240, 620, 25e6),
    /** CO₂, from 220 to 1000 K and up to 5 MPa, or to the pressure at which it condenses. */
    CARBON_DIOXIDE(220, 1000, 5e6),
    /** Normal H₂, from 200 to 1000 K and up to 70 MPa. */
    HYDROGEN(200, 1000, 70e6);

    private static final double MAX_IDEAL_ERROR = 0.02;

    /** In K. Above it carbon dioxide stays a gas up to its highest pressure. */
    private static final double WARMEST_DEW_POINT = 290;

    private final double lowestTemperature;
    private final double highestTemperature;
    private final double highestPressure;

    Gas(double lowestTemperature, double highestTemperature, double highestPressure) {
        this.lowestTemperature = lowestTemperature;
        this.highestTemperature = highestTemperature;
        this.highestPressure = highestPressure;
    }

    /** The gas at 101 325 Pa. */
    public Fluid at(Temperature temperature) {
        return at(temperature, AbsolutePressure.STANDARD_ATMOSPHERE);
    }

    /** The real gas at that state. Its heat capacity ratio is the isentropic exponent, ρc²/p. */
    public Fluid at(Temperature temperature, AbsolutePressure pressure) {
        Fluid gas = propertiesAt(temperature, pressure).toFluid(label(), temperature, pressure);
        return fit().withIsotherm(gas, highestPressureAt(temperature.si()));
    }

    /** The ideal gas with the specific heat of that temperature, for a compressor. See {@link #idealGasWarningsAt}. */
    public IdealGas idealGasAt(Temperature temperature) {
        return IdealGas.ofHeatCapacity(fit().gasConstant, fit().idealHeatCapacityOverR(kelvin(temperature)));
    }

    /** A warning if the density of the {@linkplain #idealGasAt ideal gas} is over 2 % off at that state. */
    public List<Warning> idealGasWarningsAt(Temperature temperature, AbsolutePressure pressure) {
        double factor = propertiesAt(temperature, pressure).compressibility();
        if (Math.abs(factor - 1) <= MAX_IDEAL_ERROR) {
            return List.of();
        }
        return List.of(Warning.of(
                Kind.COMPRESSIBILITY_IGNORED,
                label(),
                "at " + temperature + " and " + pressure + " absolute the ideal gas is "
                        + Text.number(100 * Math.abs(factor - 1), 2)
                        + (factor < 1 ? " % too light" : " % too dense")
                        + "; use Gas.at, or IdealGas.withCompressibility("
                        + Text.number(factor, 3) + ")"));
    }

    private GasProperties propertiesAt(Temperature temperature, AbsolutePressure pressure) {
        double kelvin = kelvin(temperature);
        Checks.positive("pressure of a gas", pressure);
        return fit().at(
                        kelvin,
                        Checks.inRange(
                                "pressure of " + label() + " gas at " + temperature.toString(Units.CELSIUS),
                                pressure,
                                0,
                                highestPressureAt(kelvin),
                                "Pa"));
    }

    private double kelvin(Temperature temperature) {
        return Formulations.kelvin("temperature of " + label(), temperature, lowestTemperature, highestTemperature);
    }

    private double highestPressureAt(double kelvin) {
        return this == CARBON_DIOXIDE && kelvin < WARMEST_DEW_POINT
                ? Math.min(highestPressure, GasFit.dewPressureOfCarbonDioxide(kelvin))
                : highestPressure;
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private GasFit fit() {
        return switch (this) {
            case NITROGEN -> GasFit.NITROGEN;
            case OXYGEN -> GasFit.OXYGEN;
            case METHANE -> GasFit.METHANE;
            case CARBON_DIOXIDE -> GasFit.CARBON_DIOXIDE;
            case HYDROGEN -> GasFit.HYDROGEN;
        };
    }
}
