package io.volute.pipes.valve;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.ValveEquations;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A valve in a circuit, known by its flow coefficient. It is fully open and linear until told otherwise. Its loss goes
 * with the square of the flow in either direction: the flow is taken as turbulent, incompressible and not choked, and
 * {@link #warningsAt} says where it may not be. A gas may lose at most a tenth of its pressure. A valve that is given its
 * {@linkplain #withBody body} has none of those limits.
 */
public final class Valve implements Element {
    /** In Pa. */
    private static final double NEGLIGIBLE_RISE = 1e-3;

    private record State(
            ValveCoefficient rated,
            OpeningLaw law,
            double opening,
            @Nullable ControlValve body) implements Serializable {
        State {
            Objects.requireNonNull(rated, "rated");
            opening = Checks.fraction("opening", opening);
            if (law.capacityAt(opening) == 0) {
                throw ArgumentException.of(
                        "opening",
                        "at opening " + Text.number(opening)
                                + " the valve is shut and has no loss law: leave its branch out, or close its link");
            }
        }
    }

    private final State state;

    private Valve(ValveCoefficient rated, OpeningLaw law, double opening, @Nullable ControlValve body) {
        this.state = new State(rated, law, opening, body);
    }

    /** The valve with that coefficient when fully open. */
    public static Valve of(ValveCoefficient rated) {
        return new Valve(rated, OpeningLaw.linear(), 1, null);
    }

    /** The valve that passes that many m³/h at 1 bar when fully open. */
    public static Valve ofKv(double kvs) {
        return of(ValveCoefficient.ofKv(kvs));
    }

    /** The valve that passes that many US gal/min at 1 psi when fully open. */
    public static Valve ofCv(double cv) {
        return of(ValveCoefficient.ofCv(cv));
    }

    /** The valve with that {@link #authority}, above 0 and below 1. */
    public static Valve sizedFor(double authority, VolumeFlow flow, Element rest, Fluid fluid) {
        if (Checks.positiveFraction("authority", authority) == 1) {
            throw ArgumentException.of("authority", "authority must be below 1, but is 1");
        }
        Pressure drop = lossOf(rest, flow, fluid).times(authority / (1 - authority));
        if (drop.si() == 0) {
            throw new NoSolutionException(
                    Reason.UNREACHABLE, "the rest of the circuit loses nothing, so any valve has an authority of 1");
        }
        return of(ValveCoefficient.measured(drop, flow, fluid));
    }

    /** A copy with that inherent characteristic, at the same opening. */
    public Valve withOpeningLaw(OpeningLaw law) {
        return new Valve(state.rated, law, state.opening, state.body);
    }

    /** This valve at a fraction of its travel. An opening at which it is shut is refused. */
    public Valve atOpening(double opening) {
        return new Valve(state.rated, state.law, opening, state.body);
    }

    /**
     * A copy that follows IEC 60534-2-1, with that size, F<sub>L</sub>, x<sub>T</sub> and reducers at every opening. Its loss
     * then has the Reynolds factor. A liquid chokes in it where the pressure is known, as in a pipeline or a network. A gas
     * enters at its own pressure, or in a gas line or an isothermal network at the local one, and expands and chokes.
     */
    public Valve withBody(ControlValve body) {
        return new Valve(state.rated, state.law, state.opening, Objects.requireNonNull(body, "body"));
    }

    /** The body, if one was given. */
    public Optional<ControlValve> body() {
        return Optional.ofNullable(state.body);
    }

    /** The fraction of its travel. */
    public double opening() {
        return state.opening;
    }

    /** The inherent characteristic. */
    public OpeningLaw openingLaw() {
        return state.law;
    }

    /** The coefficient when fully open, Kvs. */
    public ValveCoefficient ratedCoefficient() {
        return state.rated;
    }

    /** The coefficient at the present opening. */
    public ValveCoefficient coefficient() {
        return ValveCoefficient.ofKv(state.rated.kv() * state.law.capacityAt(state.opening));
    }

    /** The opening with that coefficient; {@link OutOfRangeException} if the valve is too small or too large. */
    public double openingFor(ValveCoefficient needed) {
        return state.law.openingFor(needed.kv() / state.rated.kv());
    }

    /** The opening at which the valve takes up that pressure at that flow. */
    public double openingFor(Pressure drop, VolumeFlow flow, Fluid fluid) {
        return openingFor(coefficientFor(drop, flow, fluid));
    }

    /** The coefficient at which this valve, with its body if it has one, takes up that pressure at that flow. A liquid is taken not to choke. */
    public ValveCoefficient coefficientFor(Pressure drop, VolumeFlow flow, Fluid fluid) {
        if (state.body == null) {
            return ValveCoefficient.measured(drop, flow, fluid);
        }
        ValveEquations body = state.body.equations();
        Checks.positive("drop", drop);
        Pressure kinetic = Pressure.ofSi((body.bothReducers() - body.reducerLosses())
                * body.dynamicPressure(
                        flow.times(fluid.density()).si(), fluid.density().si()));
        if (expands(fluid)) {
            return state.body
                    .sizeFor(
                            flow.times(fluid.density()),
                            fluid.pressure(),
                            fluid.pressure().minus(drop.plus(kinetic)),
                            fluid)
                    .coefficient();
        }
        GasLimits.checkChange(drop.si(), fluid);
        return ValveService.unchokedCoefficient(body, flow, drop, fluid);
    }

    /**
     * The fully open valve's share of the loss in the circuit it controls, at the design flow.
     *
     * @param rest the elements in series with the valve, without the machine or a back pressure; a rise does not count
     * @throws IllegalArgumentException if the rest holds a machine
     */
    public double authority(VolumeFlow flow, Element rest, Fluid fluid) {
        Pressure open = lossOf(new Valve(state.rated, OpeningLaw.linear(), 1, state.body), flow, fluid);
        return open.ratioTo(open.plus(lossOf(rest, flow, fluid)));
    }

    private static Pressure lossOf(Element element, VolumeFlow flow, Fluid fluid) {
        Checks.positive("flow", flow);
        Head loss = element.headLoss(flow, fluid);
        if (loss.si() < 0 || drivesFlow(element.characteristic(fluid))) {
            throw ArgumentException.of(
                    "rest",
                    "the rest of the circuit gives head, which would hide its losses; pass only the parts in series"
                            + " with the valve, without the pump or the fan");
        }
        return loss.toPressure(fluid.density());
    }

    /** Whether it raises the pressure at its lowest forward flow, by more than a solver's rounding. */
    private static boolean drivesFlow(Characteristic bound) {
        return bound.pressureDrop(Math.max(0, bound.minMassFlow())) - bound.hydrostaticDrop() < -NEGLIGIBLE_RISE;
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        return state.body == null
                ? coefficient().bind(fluid)
                : BoundValve.of(state.body.equations(), coefficient().kv(), fluid);
    }

    /** Only a valve between pipes of two bores has a shape of its own. */
    @Override
    public Optional<Area> inletArea() {
        return changeOfBore().map(body -> Area.ofCircle(body.inletBore()));
    }

    @Override
    public Optional<Area> outletArea() {
        return changeOfBore().map(body -> Area.ofCircle(body.outletBore()));
    }

    private Optional<ControlValve> changeOfBore() {
        return body().filter(body -> !body.inletBore().equals(body.outletBore()));
    }

    private boolean expands(Fluid fluid) {
        return state.body != null && BoundValve.expands(state.body.equations(), fluid);
    }

    @Override
    public Pressure pressureDrop(MassFlow flow, Fluid fluid) {
        return expands(fluid)
                ? Pressure.ofSi(characteristic(fluid).pressureDrop(flow.si()))
                : Element.super.pressureDrop(flow, fluid);
    }

    @Override
    public VolumeFlow flowFor(Pressure pressureDrop, Fluid fluid) {
        return expands(fluid)
                ? MassFlow.ofSi(characteristic(fluid).massFlow(pressureDrop.si()))
                        .dividedBy(fluid.density())
                : Element.super.flowFor(pressureDrop, fluid);
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        if (expands(fluid) && characteristic(fluid) instanceof BoundValve bound) {
            return bound.expansionWarnings(flow.times(fluid.density()).si());
        }
        List<Warning> general = Element.super.warningsAt(flow, fluid);
        return state.body == null
                ? Warnings.joined(general, ValveLimits.ofViscosity("valve", flow, coefficient(), fluid))
                : general;
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, AbsolutePressure inlet, Fluid fluid) {
        double drop = fluid.isGas() ? 0 : pressureDrop(flow, fluid).si();
        if (state.body == null || drop == 0) {
            return Warnings.joined(warningsAt(flow, fluid), ValveLimits.ofChoking("valve", drop, inlet, fluid));
        }
        ValveEquations body =
                drop > 0 ? state.body.equations() : state.body.equations().reversed();
        double massFlow = Math.abs(flow.times(fluid.density()).si());
        return Warnings.joined(
                warningsAt(flow, fluid),
                ValveLimits.ofChoking(body, coefficient().kv(), massFlow, inlet.si() + Math.max(0, -drop), fluid));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Valve that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Valve[" + state.rated + ", " + state.law + ", opening " + Text.number(state.opening)
                + (state.body == null ? "" : ", " + state.body) + "]";
    }
}
