package io.volute.pipes;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.LazyWarnings;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.BoundPipe;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a {@link Pipe} loses at one flow, and why. Velocity and losses have the sign of the flow. The weight of the fluid
 * over a rise is no loss, and is left out.
 */
public final class PipeLoss implements Serializable {
    private record State(
            Velocity velocity,
            Density density,
            double reynolds,
            double diameters,
            Pressure friction,
            Pressure minor,
            LazyWarnings warnings)
            implements Serializable {}

    private final State state;

    private PipeLoss(State state) {
        this.state = state;
    }

    static PipeLoss of(Pipe pipe, VolumeFlow flow, Fluid fluid) {
        Wall wall = Wall.of(pipe, fluid);
        BoundPipe bound = pipe.bind(wall, fluid);
        double massFlow = flow.times(fluid.density()).si();
        double length = pipe.length().si();
        double addedLength = 0;

        for (Fitting fitting : pipe.fittings()) {
            addedLength += fitting.equivalentLengthSi();
        }
        double perMeter = bound.wallLoss(massFlow) / (length + addedLength);
        Velocity velocity = pipe.section().velocity(flow);
        double reynolds = pipe.section().reynolds(flow, fluid);

        return new PipeLoss(new State(
                velocity,
                fluid.density(),
                reynolds,
                length / pipe.section().hydraulicDiameterSi(),
                Pressure.ofSi(perMeter * length),
                Pressure.ofSi(perMeter * addedLength + bound.fittingLoss(massFlow)),
                new LazyWarnings(() -> pipe.warningsAt(flow, fluid))));
    }

    /** The mean velocity. */
    public Velocity velocity() {
        return state.velocity;
    }

    /** The Reynolds number on the hydraulic diameter. */
    public double reynolds() {
        return state.reynolds;
    }

    /** Laminar, transitional or turbulent. */
    public FlowRegime regime() {
        return FlowRegime.at(state.reynolds);
    }

    /**
     * The Darcy factor, with the pipe's multiplier. For Hazen-Williams and Manning, the one that gives the same loss.
     *
     * @throws NoSolutionException at zero flow, where it has no value
     */
    public double frictionFactor() {
        return velocityHeads(state.friction) / state.diameters;
    }

    /**
     * The whole loss in velocity heads, f L/D + ΣK.
     *
     * @throws NoSolutionException at zero flow, where it has no value
     */
    public double totalK() {
        return velocityHeads(total());
    }

    /** The loss to the wall along the pipe's own length. */
    public Pressure friction() {
        return state.friction;
    }

    /** The loss in the fittings, equivalent lengths included. */
    public Pressure minor() {
        return state.minor;
    }

    /** Friction and minor losses together. */
    public Pressure total() {
        return state.friction.plus(state.minor);
    }

    /** The total as a head of the fluid. */
    public Head headLoss() {
        return total().toHead(state.density);
    }

    /** The reasons to distrust this loss; usually none. */
    public List<Warning> warnings() {
        return state.warnings.get();
    }

    /** The kinds of its {@link #warnings()}. */
    public Set<FlowCaution> cautions() {
        return Warnings.viewAs(FlowCaution.class, warnings());
    }

    private double velocityHeads(Pressure loss) {
        Pressure dynamic = state.velocity.dynamicPressure(state.density);
        if (dynamic.si() == 0) {
            throw new NoSolutionException(Reason.UNDETERMINED, "a fluid at rest has no friction factor and no K");
        }
        return Math.abs(loss.ratioTo(dynamic));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PipeLoss that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state.velocity, state.reynolds, state.friction, state.minor);
    }

    @Override
    public String toString() {
        return "PipeLoss[" + velocity() + ", Re " + Text.number(reynolds()) + ", " + regime() + ", friction "
                + friction() + ", minor " + minor() + (cautions().isEmpty() ? "" : ", " + cautions())
                + Warnings.suffix(warnings()) + "]";
    }
}
