package io.volute.core.fluid;

import io.volute.core.ArgumentException;
import io.volute.core.Measure;
import io.volute.core.MissingDataException;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureUnit;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.Temperature;
import io.volute.core.units.Units;
import io.volute.core.units.Velocity;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A Newtonian fluid at one state. Density and viscosity are always known. Every other property is optional: asking
 * for one that was not given throws {@link MissingDataException}, and nothing is assumed in its place.
 */
public final class Fluid implements Serializable {
    private enum Property {
        DENSITY("density", " kg/m³"),
        VISCOSITY("viscosity", " Pa·s"),
        TEMPERATURE("temperature", " K"),
        PRESSURE("pressure", " Pa"),
        VAPOR_PRESSURE("vapor pressure", " Pa"),
        CRITICAL_PRESSURE("critical pressure", " Pa"),
        FREEZING_POINT("freezing point", " K"),
        SPECIFIC_HEAT("specific heat", " J/(kg·K)"),
        SPEED_OF_SOUND("speed of sound", " m/s"),
        HEAT_CAPACITY_RATIO("heat capacity ratio", ""),
        COMPRESSIBILITY("compressibility factor", "");

        private final String label;
        private final String unit;

        Property(String label, String unit) {
            this.label = label;
            this.unit = unit;
        }

        double check(double value) {
            if (this == HEAT_CAPACITY_RATIO && value <= 1) {
                throw ArgumentException.of(label, label + " must be above 1, but is " + Text.number(value));
            }
            return this == VAPOR_PRESSURE ? Checks.nonNegative(label, value) : Checks.positive(label, value);
        }

        @SuppressWarnings("EnumOrdinal") // The slots never leave this class.
        int index() {
            return ordinal();
        }
    }

    private static final double UNKNOWN = -1;

    private final String name;
    private final double[] values;
    private final @Nullable Curve compressibilities;

    // Every element asks for these two when it is bound.
    private final transient Density density;
    private final transient DynamicViscosity viscosity;

    private Fluid(String name, double[] values, @Nullable Curve compressibilities) {
        this.compressibilities = compressibilities;
        this.name = Objects.requireNonNull(name, "name");
        this.values = values;
        density = Density.ofSi(values[Property.DENSITY.index()]);
        viscosity = DynamicViscosity.ofSi(values[Property.VISCOSITY.index()]);
    }

    /** A fluid with the caller's properties, both positive. */
    public static Fluid of(Density density, DynamicViscosity viscosity) {
        double[] values = new double[Property.values().length];
        Arrays.fill(values, UNKNOWN);
        return new Fluid("fluid", values, null).with(Property.DENSITY, density).with(Property.VISCOSITY, viscosity);
    }

    /** A fluid with the caller's properties, both positive. */
    public static Fluid of(Density density, KinematicViscosity viscosity) {
        return of(density, viscosity.times(density));
    }

    /** What messages and reports call this fluid. */
    public String name() {
        return name;
    }

    /** A copy with that name. */
    public Fluid withName(String name) {
        return new Fluid(name, values, compressibilities);
    }

    /** The density ρ. */
    public Density density() {
        return density;
    }

    /** The dynamic viscosity μ. */
    public DynamicViscosity viscosity() {
        return viscosity;
    }

    /** The kinematic viscosity, μ/ρ. */
    public KinematicViscosity kinematicViscosity() {
        return viscosity().dividedBy(density());
    }

    /** The pressure at which the liquid boils at its temperature. */
    public AbsolutePressure vaporPressure() {
        return AbsolutePressure.ofSi(get(Property.VAPOR_PRESSURE));
    }

    /** Whether the vapor pressure is known. */
    public boolean hasVaporPressure() {
        return has(Property.VAPOR_PRESSURE);
    }

    /** A copy with that vapor pressure; no other property changes. */
    public Fluid withVaporPressure(AbsolutePressure vaporPressure) {
        return with(Property.VAPOR_PRESSURE, vaporPressure.si());
    }

    /** The thermodynamic critical pressure, which valve sizing needs. */
    public AbsolutePressure criticalPressure() {
        return AbsolutePressure.ofSi(get(Property.CRITICAL_PRESSURE));
    }

    /** Whether the critical pressure is known. */
    public boolean hasCriticalPressure() {
        return has(Property.CRITICAL_PRESSURE);
    }

    /** A copy with that critical pressure; no other property changes. */
    public Fluid withCriticalPressure(AbsolutePressure criticalPressure) {
        return with(Property.CRITICAL_PRESSURE, criticalPressure);
    }

    /** The specific heat at constant pressure. */
    public SpecificHeat specificHeat() {
        return SpecificHeat.ofSi(get(Property.SPECIFIC_HEAT));
    }

    /** Whether the specific heat is known. */
    public boolean hasSpecificHeat() {
        return has(Property.SPECIFIC_HEAT);
    }

    /** A copy with that specific heat; no other property changes. */
    public Fluid withSpecificHeat(SpecificHeat specificHeat) {
        return with(Property.SPECIFIC_HEAT, specificHeat);
    }

    /** The speed of sound. */
    public Velocity speedOfSound() {
        return Velocity.ofSi(get(Property.SPEED_OF_SOUND));
    }

    /** Whether the speed of sound is known. */
    public boolean hasSpeedOfSound() {
        return has(Property.SPEED_OF_SOUND);
    }

    /** A copy with that speed of sound; no other property changes. */
    public Fluid withSpeedOfSound(Velocity speedOfSound) {
        return with(Property.SPEED_OF_SOUND, speedOfSound);
    }

    /** The isentropic bulk modulus K = ρc². It and the speed of sound c are one property, so either gives the other. */
    public Pressure bulkModulus() {
        if (!hasBulkModulus()) {
            throw new MissingDataException(
                    "the bulk modulus of this " + name + " is not known: give it with Fluid.withBulkModulus");
        }
        double speed = get(Property.SPEED_OF_SOUND);
        return Pressure.ofSi(get(Property.DENSITY) * speed * speed);
    }

    /** Whether the bulk modulus is known, as it is with the speed of sound. */
    public boolean hasBulkModulus() {
        return hasSpeedOfSound();
    }

    /** A copy with that bulk modulus K, and so with the speed of sound √(K/ρ). */
    public Fluid withBulkModulus(Pressure modulus) {
        return with(
                Property.SPEED_OF_SOUND, Math.sqrt(Checks.positive("bulk modulus", modulus) / get(Property.DENSITY)));
    }

    /** The temperature at which ice starts to form. */
    public Temperature freezingPoint() {
        return Temperature.ofSi(get(Property.FREEZING_POINT));
    }

    /** Whether the freezing point is known. */
    public boolean hasFreezingPoint() {
        return has(Property.FREEZING_POINT);
    }

    /** A copy with that freezing point; no other property changes. */
    public Fluid withFreezingPoint(Temperature freezingPoint) {
        return with(Property.FREEZING_POINT, freezingPoint);
    }

    /** The temperature at which the properties hold. */
    public Temperature temperature() {
        return Temperature.ofSi(get(Property.TEMPERATURE));
    }

    /** Whether the temperature is known. */
    public boolean hasTemperature() {
        return has(Property.TEMPERATURE);
    }

    /** A copy with that temperature; no other property changes. */
    public Fluid withTemperature(Temperature temperature) {
        return with(Property.TEMPERATURE, temperature);
    }

    /** The pressure at which the properties hold. */
    public AbsolutePressure pressure() {
        return AbsolutePressure.ofSi(get(Property.PRESSURE));
    }

    /** Whether the pressure is known. */
    public boolean hasPressure() {
        return has(Property.PRESSURE);
    }

    /** A copy with that pressure; no other property changes. */
    public Fluid withPressure(AbsolutePressure pressure) {
        return with(Property.PRESSURE, pressure);
    }

    /** The ratio of specific heats of a gas, which is also its isentropic exponent. */
    public double heatCapacityRatio() {
        return get(Property.HEAT_CAPACITY_RATIO);
    }

    /** Whether this is a gas, which is to say that it was given a heat capacity ratio. */
    public boolean isGas() {
        return has(Property.HEAT_CAPACITY_RATIO);
    }

    /** A copy that is a gas with that ratio of specific heats, above 1. */
    public Fluid withHeatCapacityRatio(double ratio) {
        return with(Property.HEAT_CAPACITY_RATIO, ratio);
    }

    /** The compressibility factor Z of a real gas, p/(ρRT). */
    public double compressibility() {
        return get(Property.COMPRESSIBILITY);
    }

    /** Whether the compressibility factor is known. */
    public boolean hasCompressibility() {
        return has(Property.COMPRESSIBILITY);
    }

    /** A copy with that compressibility factor; no other property changes. */
    public Fluid withCompressibility(double compressibility) {
        return with(Property.COMPRESSIBILITY, compressibility);
    }

    /** The compressibility factor Z of a gas against its absolute pressure in Pa, if it was given a table. */
    public Optional<Curve> compressibilities() {
        return Optional.ofNullable(compressibilities);
    }

    /**
     * A copy whose compressibility factor Z follows a table as it expands in a line or a network; no other property
     * changes. The points are joined by PCHIP. A table that starts above a vacuum is continued to Z = 1 there.
     *
     * @param pressures absolute and rising
     */
    public Fluid withCompressibilities(PressureUnit unit, double[] pressures, double[] factors) {
        Checks.sameLength("pressures", pressures.length, "compressibility factors", factors.length);
        Checks.positive("number of pressures", pressures.length);
        int added = Checks.nonNegative("pressure", Checks.rising("pressures", pressures)[0]) > 0 ? 1 : 0;
        double[] pascals = new double[pressures.length + added];
        double[] z = new double[pascals.length];
        z[0] = 1;
        for (int i = added; i < pascals.length; i++) {
            pascals[i] = AbsolutePressure.of(pressures[i - added], unit).si();
            z[i] = Checks.positive("compressibility factor", factors[i - added]);
            if (i > 0 && pascals[i] / z[i] <= pascals[i - 1] / z[i - 1]) {
                throw ArgumentException.of(
                        "factors",
                        "a gas gets denser with pressure, but p/Z falls before " + AbsolutePressure.ofSi(pascals[i])
                                + " absolute");
            }
        }
        return new Fluid(name, values, Curve.pchip(pascals, z));
    }

    /**
     * This gas at another pressure and the same temperature. Its density goes with p/Z, where Z follows its {@linkplain
     * #compressibilities() table} if it has one. Its viscosity, specific heat and heat capacity ratio stay.
     *
     * @throws MissingDataException if it is not a gas, or its own pressure is not known
     */
    public Fluid atPressure(AbsolutePressure pressure) {
        if (!isGas()) {
            throw new MissingDataException(name + " is not a gas: if it is one, give it withHeatCapacityRatio");
        }
        double ratio = Checks.positive("pressure of a gas", pressure) / get(Property.PRESSURE);
        double change = tabulatedZ(pressure.si()) / tabulatedZ(get(Property.PRESSURE));
        Fluid moved = withPressure(pressure).with(Property.DENSITY, get(Property.DENSITY) * ratio / change);
        moved = hasCompressibility() ? moved.withCompressibility(compressibility() * change) : moved;
        return hasSpeedOfSound() ? moved.withSpeedOfSound(speedOfSound().times(Math.sqrt(change))) : moved;
    }

    private double tabulatedZ(double pascals) {
        return compressibilities == null
                ? 1
                : compressibilities.value(Checks.inRange(
                        "absolute pressure of " + name + ", whose compressibility is known only so far,",
                        pascals,
                        0,
                        compressibilities.max(),
                        "Pa"));
    }

    /** The specific gas constant, p/(ZρT), in J/(kg K). */
    double gasConstant() {
        if (!isGas()) {
            throw ArgumentException.of("fluid", "a standard flow is one of gas, not of " + name);
        }
        double pascals = get(Property.PRESSURE);
        double factor = hasCompressibility() ? compressibility() : tabulatedZ(pascals);
        return pascals / (factor * get(Property.DENSITY) * get(Property.TEMPERATURE));
    }

    private boolean has(Property property) {
        return values[property.index()] != UNKNOWN;
    }

    private double get(Property property) {
        if (!has(property)) {
            throw new MissingDataException("the " + property.label + " of this " + name
                    + " is not known: give it with the matching with… method of Fluid");
        }
        return values[property.index()];
    }

    private Fluid with(Property property, Measure value) {
        return with(property, Checks.positive(property.label, value));
    }

    private Fluid with(Property property, double value) {
        double[] changed = values.clone();
        changed[property.index()] = property.check(value);
        return new Fluid(name, changed, compressibilities);
    }

    private Object readResolve() {
        Fluid checked = of(Density.ofSi(get(Property.DENSITY)), DynamicViscosity.ofSi(get(Property.VISCOSITY)))
                .withName(name);
        for (Property property : Property.values()) {
            checked = has(property) ? checked.with(property, get(property)) : checked;
        }
        return compressibilities == null
                ? checked
                : checked.withCompressibilities(Units.PA, compressibilities.knots(), compressibilities.values());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fluid that
                && name.equals(that.name)
                && Arrays.equals(values, that.values)
                && Objects.equals(compressibilities, that.compressibilities);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(values), compressibilities);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", name + "[", "]");
        for (Property property : Property.values()) {
            if (has(property)) {
                text.add(property.label + " " + Text.number(get(property)) + property.unit);
            }
        }
        return text.toString();
    }
}
