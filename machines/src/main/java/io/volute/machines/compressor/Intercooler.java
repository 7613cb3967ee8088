package io.volute.machines.compressor;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import java.io.Serializable;

/** A cooler between or after compressor stages: the temperature at which the gas leaves it, and the pressure it loses. */
public final class Intercooler implements Serializable {
    private record State(Temperature outlet, Pressure drop) implements Serializable {
        State {
            Checks.nonNegative("pressure drop of a cooler in Pa", drop);
        }
    }

    private final State state;

    private Intercooler(State state) {
        this.state = state;
    }

    /** Returns a cooler that brings the gas to a temperature and loses no pressure. Condensation is not modeled. */
    public static Intercooler to(Temperature outlet) {
        return new Intercooler(new State(outlet, Pressure.ZERO));
    }

    /** Returns this cooler with a loss of total pressure. */
    public Intercooler withPressureDrop(Pressure drop) {
        return new Intercooler(new State(outletTemperature(), drop));
    }

    /** Returns the temperature at which the gas leaves. */
    public Temperature outletTemperature() {
        return state.outlet();
    }

    /** Returns the loss of total pressure. */
    public Pressure pressureDrop() {
        return state.drop();
    }

    StagnationState outletFor(StagnationState inlet) {
        if (pressureDrop().si() >= inlet.pressure().si()) {
            throw ArgumentException.of(
                    "pressureDrop",
                    pressureDrop(),
                    "a cooler cannot lose " + pressureDrop() + " from a gas at " + inlet.pressure() + " absolute");
        }
        return StagnationState.of(outletTemperature(), inlet.pressure().minus(pressureDrop()), inlet.gas());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Intercooler that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Intercooler[to " + outletTemperature() + ", losing " + pressureDrop() + "]";
    }
}
