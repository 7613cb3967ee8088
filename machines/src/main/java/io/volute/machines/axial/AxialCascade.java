package io.volute.machines.axial;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Angle;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Velocity;
import io.volute.machines.FlowAngle;
import io.volute.machines.VelocityTriangle;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A ring of blades cut at one radius: their number, chord, stagger and airfoil. {@link CascadeDuty} designs one. */
public final class AxialCascade implements Serializable {
    private static final double RESIDUAL = 1e-8;

    private record State(Length radius, int blades, Length chord, FlowAngle stagger, Polar polar, boolean interference)
            implements Serializable {
        State {
            Checks.positive("radius", radius);
            Checks.positive("blades", blades);
            Checks.positive("chord", chord);
            Checks.positive("solidity", chord.si() / BladeElement.pitch(radius, blades));
            if (interference) {
                Checks.inRange("solidity with interference", chord.si() / BladeElement.pitch(radius, blades), 0, 5, "");
            }
            Objects.requireNonNull(stagger, "stagger");
            Objects.requireNonNull(polar, "polar");
        }
    }

    private final State state;
    private final transient Polar polarInCascade;

    AxialCascade(Length radius, int blades, Length chord, FlowAngle stagger, Polar polar, boolean interference) {
        this.state = new State(radius, blades, chord, stagger, polar, interference);
        this.polarInCascade = interference ? factors().applyTo(polar) : polar;
    }

    /** Starts a cascade. */
    public static Builder builder() {
        return new Builder();
    }

    /** The radius of the cut. */
    public Length radius() {
        return state.radius;
    }

    /** The number of blades. */
    public int blades() {
        return state.blades;
    }

    /** The length of a blade from its leading to its trailing edge. */
    public Length chord() {
        return state.chord;
    }

    /** The direction of the chord, positive from the axis against rotation. */
    public FlowAngle stagger() {
        return state.stagger;
    }

    /** The airfoil. */
    public Polar polar() {
        return state.polar;
    }

    /**
     * These blades with the interference between them, by Weinig's theory of thin cascades. The polar must be that of the
     * isolated airfoil. On NACA's 65-series cascades the mean error of the lift is 5 to 8 % up to a solidity of 1.5.
     *
     * @throws OutOfRangeException if the solidity is above 5, or the stagger more than 89° from the axis
     */
    public AxialCascade withInterference() {
        return new AxialCascade(radius(), blades(), chord(), stagger(), polar(), true);
    }

    /** Whether the {@linkplain #withInterference interference} between the blades is allowed for. */
    public boolean hasInterference() {
        return state.interference;
    }

    /** The polar at which the blades work: with interference, each lift and drag lies at another attack. */
    Polar polarInCascade() {
        return polarInCascade;
    }

    Interference factors() {
        return Interference.of(solidity(), stagger().fromAxis().si());
    }

    /** The distance from one blade to the next around the ring. */
    public Length pitch() {
        return Length.ofSi(BladeElement.pitch(radius(), blades()));
    }

    /** Chord over pitch. */
    public double solidity() {
        return chord().ratioTo(pitch());
    }

    /** As {@link #analyze(RotationalSpeed, Velocity, FlowAngle)}, with no inlet swirl. */
    public CascadeFlow analyze(RotationalSpeed speed, Velocity axialVelocity) {
        return analyze(speed, axialVelocity, FlowAngle.MERIDIONAL);
    }

    /**
     * The attack at which the force on the blades matches the swirl they give, and all that follows from it. If stall
     * allows several, it is the least stalled.
     *
     * @param inletSwirl the direction of the absolute flow ahead of the blades, positive with rotation
     * @throws OutOfRangeException if that attack is outside the polar
     */
    public CascadeFlow analyze(RotationalSpeed speed, Velocity axialVelocity, FlowAngle inletSwirl) {
        VelocityTriangle inlet =
                CascadeDuty.swirlFree(radius(), speed, axialVelocity).withSwirl(inletSwirl.swirlAt(axialVelocity));
        double attack = BladeElement.attack(this, inlet.relativeSwirl().ratioTo(axialVelocity));
        PolarPoint point = polarInCascade.at(Angle.ofSi(attack));
        Velocity swirlChange = axialVelocity.times(BladeElement.swirlOverAxial(this, attack));
        CascadeDuty duty = new CascadeDuty(radius(), inlet, swirlChange, hasInterference());
        Velocity atAttack = axialVelocity.times(Math.tan(stagger().fromAxis().si() + attack));
        if (duty.mean()
                .relativeSwirl()
                .minus(atAttack)
                .abs()
                .isGreaterThan(inlet.relative().times(RESIDUAL))) {
            throw new NoSolutionException(
                    Reason.NOT_CONVERGED, "the flow through " + this + " is too near the tangent to be resolved");
        }
        return new CascadeFlow(this, duty, point);
    }

    private Object readResolve() {
        return new AxialCascade(radius(), blades(), chord(), stagger(), polar(), hasInterference());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AxialCascade that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "AxialCascade[radius " + radius() + ", " + blades() + " blades, chord " + chord() + ", stagger "
                + stagger() + (hasInterference() ? ", with interference]" : "]");
    }

    /** Collects a cascade. All five parts are needed. */
    public static final class Builder {
        private @Nullable Length radius;
        private @Nullable Integer blades;
        private @Nullable Length chord;
        private @Nullable FlowAngle stagger;
        private @Nullable Polar polar;

        private Builder() {}

        /** The radius of the cut. */
        public Builder radius(Length radius) {
            this.radius = radius;
            return this;
        }

        /** The number of blades. */
        public Builder blades(int count) {
            this.blades = count;
            return this;
        }

        /** The chord. */
        public Builder chord(Length chord) {
            this.chord = chord;
            return this;
        }

        /** The direction of the chord. */
        public Builder stagger(FlowAngle stagger) {
            this.stagger = stagger;
            return this;
        }

        /** The airfoil. */
        public Builder polar(Polar polar) {
            this.polar = polar;
            return this;
        }

        /**
         * The cascade.
         *
         * @throws MissingDataException naming what was not given
         */
        public AxialCascade build() {
            return new AxialCascade(
                    Checks.required(radius, "the builder still needs radius"),
                    Checks.required(blades, "the builder still needs blades"),
                    Checks.required(chord, "the builder still needs chord"),
                    Checks.required(stagger, "the builder still needs stagger"),
                    Checks.required(polar, "the builder still needs polar"),
                    false);
        }
    }
}
