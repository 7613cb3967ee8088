package io.volute.machines.compressor;

import static io.volute.core.units.Units.J_PER_KG;

import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Power;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.Temperature;
import java.io.Serializable;

/**
 * One steady compression between stagnation states. With π the pressure ratio, x = (k − 1)/k and η the efficiency, the
 * efficiency's {@linkplain CompressionModel model} gives the outlet temperature:
 *
 * <ul>
 *   <li>isentropic: T₂/T₁ = 1 + (π^x − 1)/η;
 *   <li>polytropic: T₂/T₁ = π^(x/η);
 *   <li>isothermal: T₂ = T₁, and all the work leaves as heat.
 * </ul>
 *
 * <p>Works are per unit mass, and are read with {@code in(J_PER_KG)}. They are done on the gas: bearings, seals and gears
 * add to them. The gas keeps one k and one Z throughout, so give their means over the path.
 */
public final class Compression implements Serializable {
    private static final double ROUNDING = 1e-9;

    private record State(double ratio, CompressionEfficiency efficiency, StagnationState inlet)
            implements Serializable {
        State {
            if (Checks.finite("pressure ratio", ratio) < 1) {
                throw ArgumentException.of(
                        "pressure ratio",
                        "pressure ratio must be at least 1 for a compression, but is " + Text.number(ratio, 15));
            }
        }
    }

    private final State state;

    private Compression(State state) {
        this.state = state;
    }

    /** Returns the compression by a pressure ratio of at least 1. */
    public static Compression of(double pressureRatio, CompressionEfficiency efficiency, StagnationState inlet) {
        Compression compression = new Compression(new State(pressureRatio, efficiency, inlet));
        // Refuses at once a compression that overflows, so that every one can be read and written.
        Checks.result(
                "work or outlet temperature", inlet.temperature().si() * Math.exp(compression.logTemperatureRatio()));
        var unused = compression.outlet();
        return compression;
    }

    /** Returns the compression to an outlet pressure. */
    public static Compression of(AbsolutePressure outlet, CompressionEfficiency efficiency, StagnationState inlet) {
        return of(outlet.ratioTo(inlet.pressure()), efficiency, inlet);
    }

    /** Returns the compression that takes this actual work. For a datasheet's head, give the head over its efficiency. */
    public static Compression ofWork(Head work, CompressionEfficiency efficiency, StagnationState inlet) {
        double rise = Checks.nonNegative("work in J/kg", work.in(J_PER_KG)) / inlet.enthalpy();
        double eta = efficiency.value();
        double logIsentropic = switch (efficiency.model()) {
            case ISENTROPIC -> Math.log1p(eta * rise);
            case POLYTROPIC -> eta * Math.log1p(rise);
            case ISOTHERMAL -> eta * rise;
        };
        return of(Isentrope.pressureRatio(logIsentropic, inlet.gas()), efficiency, inlet);
    }

    /**
     * Returns the uncooled compression between two measured states, from which its efficiencies can be read.
     *
     * @throws OutOfRangeException if the outlet is colder than an isentropic one, so that entropy would have fallen
     */
    public static Compression between(StagnationState inlet, StagnationState outlet) {
        if (!inlet.gas().equals(outlet.gas()) || !outlet.pressure().isGreaterThan(inlet.pressure())) {
            throw ArgumentException.of(
                    "outlet",
                    "outlet must be the same gas as inlet at a higher pressure, but they are " + outlet.gas() + " at "
                            + outlet.pressure() + " absolute and " + inlet.gas() + " at " + inlet.pressure()
                            + " absolute");
        }
        Compression ideal = of(outlet.pressure(), CompressionEfficiency.isentropic(1), inlet);
        double logActual = Math.log(outlet.temperature().ratioTo(inlet.temperature()));
        if (logActual < ideal.logIsentropic() * (1 - ROUNDING)) {
            throw new OutOfRangeException(
                    "outlet temperature of an uncooled compression, whose entropy cannot fall,",
                    outlet.temperature().si(),
                    ideal.outlet().temperature().si(),
                    Double.POSITIVE_INFINITY,
                    "K");
        }
        double efficiency = Math.min(1, ideal.logIsentropic() / logActual);
        return of(outlet.pressure(), CompressionEfficiency.polytropic(efficiency), inlet);
    }

    /** Returns the inlet state. */
    public StagnationState inlet() {
        return state.inlet();
    }

    /** Returns the outlet state. */
    public StagnationState outlet() {
        double temperature = inlet().temperature().si() * Math.exp(logTemperatureRatio());
        return StagnationState.of(
                Temperature.ofSi(Checks.result("outlet temperature", temperature)),
                inlet().pressure().times(pressureRatio()),
                inlet().gas());
    }

    /** Returns the outlet pressure over the inlet pressure. */
    public double pressureRatio() {
        return state.ratio();
    }

    /** Returns the efficiency that defines this compression. */
    public CompressionEfficiency efficiency() {
        return state.efficiency();
    }

    /** Returns the actual work. */
    public Head work() {
        return workOf(actualFactor());
    }

    /** Returns the reversible work of a model between the same pressures: the isentropic, polytropic or isothermal head. */
    public Head reversibleWork(CompressionModel model) {
        return workOf(reversibleFactor(model));
    }

    /**
     * Returns the efficiency by any model: its reversible work over the actual work. A cooled machine can beat the
     * isentropic one, so its isentropic efficiency may exceed 1.
     */
    public double efficiency(CompressionModel model) {
        return efficiency().value()
                * (reversibleFactor(model) / reversibleFactor(efficiency().model()));
    }

    /** Returns the power taken by a mass flow. */
    public Power power(MassFlow flow) {
        Checks.nonNegative("mass flow in kg/s", flow);
        return flow.times(work());
    }

    /** Returns the heat removed per unit mass: none from an uncooled machine, all the work from an isothermal one. */
    public Head heatRemoved() {
        return isCooled() ? work() : Head.ZERO;
    }

    /**
     * Returns n of the path p vⁿ = constant through both states. It is negative if the gas leaves less dense than it came.
     *
     * @throws IllegalArgumentException if the density does not change, so that n is infinite
     */
    public double polytropicExponent() {
        return Checks.result("polytropic exponent", 1 / (1 - Isentrope.exponent(inlet().gas()) * steepness()));
    }

    /** Returns the entropy made per unit mass, which is never negative. Heat removed leaves at the inlet temperature. */
    public SpecificHeat entropyGeneration() {
        return inlet().gas().specificHeat().times(logIsentropic() * lossShare());
    }

    private boolean isCooled() {
        return efficiency().model() == CompressionModel.ISOTHERMAL;
    }

    private double logIsentropic() {
        return Isentrope.logTemperatureRatio(pressureRatio(), inlet().gas());
    }

    private double logTemperatureRatio() {
        return logIsentropic() * steepness();
    }

    /** Returns ln(T₂/T₁) over its isentropic value. */
    private double steepness() {
        return isCooled() ? 0 : 1 + lossShare();
    }

    /** Returns the entropy made over ZR ln π, in a form that neither cancels nor turns negative near π = 1 or η = 1. */
    private double lossShare() {
        double loss = (1 - efficiency().value()) / efficiency().value();
        double x = logIsentropic();
        boolean reheats = efficiency().model() == CompressionModel.ISENTROPIC && x > 0;
        return reheats ? Math.log1p(-loss * Math.expm1(-x)) / x : loss;
    }

    private double actualFactor() {
        return reversibleFactor(efficiency().model()) / efficiency().value();
    }

    /** Returns ∫v dp over the isothermal work, which is the path's logarithmic mean temperature over T₁. */
    private double reversibleFactor(CompressionModel model) {
        double logRatio = switch (model) {
            case ISENTROPIC -> logIsentropic();
            case POLYTROPIC -> logTemperatureRatio();
            case ISOTHERMAL -> 0;
        };
        return logRatio == 0 ? 1 : Checks.result("work", Math.expm1(logRatio) / logRatio);
    }

    private Head workOf(double factor) {
        return Head.of(Checks.result("work", inlet().enthalpy() * logIsentropic() * factor), J_PER_KG);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Compression that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Compression[ratio " + Text.number(pressureRatio()) + ", " + efficiency() + ", from " + inlet() + "]";
    }
}
