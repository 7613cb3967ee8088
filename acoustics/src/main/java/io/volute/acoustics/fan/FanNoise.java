package io.volute.acoustics.fan;

import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Decibels;
import io.volute.acoustics.internal.Limits;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Frequency;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A fan's sound power with the duty it belongs to, to be scaled to a similar fan.
 *
 * <p>Between geometrically similar fans at the same point of their curves, sound power goes with Q Δp² / (ρc²), which
 * is ρ N⁵ D⁷ / c². {@link #atSpeedRatio} also moves the spectrum in frequency with the speed. {@link #atDuty} moves every
 * band by the same amount, as the usual rule for a similar fan does, and warns if the speed that the duty implies would
 * move the spectrum by more than half an octave.
 *
 * <p>A scaled fan remembers the data that it came from, so scaling in steps gives what one step gives, and scaling there
 * and back loses nothing. Equality goes by the present spectrum and duty alone.
 */
public final class FanNoise implements Serializable {
    private static final double LOWEST_RATIO = 0.1;
    private static final double HIGHEST_RATIO = 10;
    private static final double NOTABLE_OCTAVES = 0.5;

    private record Duty(VolumeFlow flow, Pressure pressureRise, Fluid gas) implements Serializable {
        Duty {
            Checks.positive("flow", flow);
            Checks.positive("pressureRise", pressureRise);
            Objects.requireNonNull(gas, "gas");
        }
    }

    /** The data as they were given, the duty they are scaled to, and the factor on their frequencies. */
    private record State(SoundPowerSpectrum tested, Duty testedAt, Duty duty, double frequencyRatio)
            implements Serializable {
        State {
            Objects.requireNonNull(tested, "spectrum");
            Checks.positive("speed ratio", frequencyRatio);
        }
    }

    private final State state;
    private final transient SoundPowerSpectrum spectrum;

    private FanNoise(State state) {
        this.state = state;
        spectrum = FrequencyShift.of(state.tested, state.frequencyRatio)
                .shiftedBy(gainDecibels(state.testedAt, state.duty))
                .withWarnings(scalingWarnings(state));
    }

    /**
     * A measured or published spectrum and its duty.
     *
     * @param pressureRise total or static, so long as the duties it is scaled to use the same
     * @param gas its speed of sound is needed only to scale to another gas
     */
    public static FanNoise of(SoundPowerSpectrum spectrum, VolumeFlow flow, Pressure pressureRise, Fluid gas) {
        Duty duty = new Duty(flow, pressureRise, gas);
        return new FanNoise(new State(spectrum, duty, duty, 1));
    }

    /** The frequency at which the blades pass a fixed point, where a fan's tone lies. */
    public static Frequency bladePassingFrequency(RotationalSpeed speed, int blades) {
        Checks.positive("speed", speed);
        return speed.toFrequency().times(Checks.positive("blades", blades));
    }

    /** The sound power. */
    public SoundPowerSpectrum spectrum() {
        return spectrum;
    }

    /** The flow at which the fan has this sound power. */
    public VolumeFlow flow() {
        return state.duty.flow;
    }

    /** The pressure rise at which the fan has this sound power. */
    public Pressure pressureRise() {
        return state.duty.pressureRise;
    }

    /** The gas in which the fan has this sound power. */
    public Fluid gas() {
        return state.duty.gas;
    }

    /** The reasons not to take the spectrum at face value, which it carries too. */
    public List<Warning> warnings() {
        return spectrum.warnings();
    }

    /** The similar fan whose size and speed suit another duty, in the same gas. Not this fan throttled. */
    public FanNoise atDuty(VolumeFlow flow, Pressure pressureRise) {
        return atDuty(flow, pressureRise, gas());
    }

    /** The similar fan whose size and speed suit another duty in another gas. Not this fan throttled. */
    public FanNoise atDuty(VolumeFlow flow, Pressure pressureRise, Fluid gas) {
        return new FanNoise(
                new State(state.tested, state.testedAt, new Duty(flow, pressureRise, gas), state.frequencyRatio));
    }

    /**
     * This fan at its speed times a ratio from 0.1 to 10. The power changes by 50 log of it, and every frequency, the
     * blade tone's too, in proportion to it. The bands stay the same, so sound leaves them at one end. At the other the
     * spectrum is continued level, with a warning if by more than half an octave.
     */
    public FanNoise atSpeedRatio(double ratio) {
        return scaled(similar("speed ratio", ratio), 1);
    }

    /** A similar fan of this one's diameter times a ratio from 0.1 to 10, at the same speed: 70 log of it. */
    public FanNoise atSizeRatio(double ratio) {
        return scaled(1, similar("size ratio", ratio));
    }

    /** This fan at the same speed in another gas, in which its pressure rise goes with the density. */
    public FanNoise withGas(Fluid gas) {
        return atDuty(flow(), pressureRise().times(gas.density().ratioTo(gas().density())), gas);
    }

    /** The limits are the library's own, and catch a speed or a size given in place of its ratio. */
    private static double similar(String name, double ratio) {
        return Checks.inRange(
                name + " for scaling fan noise", Checks.positive(name, ratio), LOWEST_RATIO, HIGHEST_RATIO, "");
    }

    private FanNoise scaled(double speed, double size) {
        double tipSpeed = speed * size;
        Duty duty =
                new Duty(flow().times(tipSpeed * size * size), pressureRise().times(tipSpeed * tipSpeed), gas());
        return new FanNoise(new State(state.tested, state.testedAt, duty, state.frequencyRatio * speed));
    }

    private static double gainDecibels(Duty from, Duty to) {
        double gain = Decibels.of(to.flow.si() / from.flow.si())
                + 2 * Decibels.of(to.pressureRise.si() / from.pressureRise.si());
        if (!to.gas.equals(from.gas)) {
            gain -= Decibels.of(stiffness(to.gas) / stiffness(from.gas));
        }
        return Checks.result("sound power", gain);
    }

    /** Judges by the speed and size that the fan laws give for the duty, whichever calls led to it. */
    private static List<Warning> scalingWarnings(State state) {
        Duty from = state.testedAt;
        Duty to = state.duty;
        double tipSpeed = Math.sqrt(
                to.pressureRise.ratioTo(from.pressureRise) / to.gas.density().ratioTo(from.gas.density()));
        double size = Checks.result("size ratio", Math.sqrt(to.flow.ratioTo(from.flow) / tipSpeed));
        double speed = Checks.result("speed ratio", tipSpeed / size);
        List<Warning> warnings = new ArrayList<>();
        if (Limits.isOutside(speed, LOWEST_RATIO, HIGHEST_RATIO)
                || Limits.isOutside(size, LOWEST_RATIO, HIGHEST_RATIO)) {
            warnings.add(Warning.of(
                    Warning.Kind.EXTRAPOLATED,
                    "fan noise",
                    "This is a similar fan of " + Text.number(speed, 3) + " times the speed and " + Text.number(size, 3)
                            + " times the size, outside 0.1 to 10, and not the same fan at another point of its curve;"
                            + " use data from nearer the duty."));
        }
        if (Limits.isAbove(Math.abs(FrequencyShift.octaves(speed / state.frequencyRatio)), NOTABLE_OCTAVES)) {
            warnings.add(Warning.of(
                    Warning.Kind.ROUGH_ESTIMATE,
                    "fan noise",
                    "The duty implies " + Text.number(speed, 3) + " times the speed and " + Text.number(size, 3)
                            + " times the size, but atDuty does not move the spectrum in frequency; for single bands"
                            + " and dB(A), scale the data with atSpeedRatio and atSizeRatio."));
        }
        double shift = FrequencyShift.octaves(state.frequencyRatio);
        if (Limits.isAbove(Math.abs(shift), NOTABLE_OCTAVES)) {
            boolean isSlower = shift < 0;
            warnings.add(Warning.of(
                    Warning.Kind.EXTRAPOLATED,
                    "fan noise",
                    "At " + Text.number(state.frequencyRatio, 3) + " times the speed, the spectrum is continued level "
                            + (isSlower ? "above" : "below")
                            + " its data, over " + Text.number(Math.abs(shift), 2)
                            + " times the width of an octave; use data from nearer"
                            + " this speed if the " + (isSlower ? "highest" : "lowest") + " bands matter."));
        }
        return warnings;
    }

    /** ρc². */
    private static double stiffness(Fluid gas) {
        double speedOfSound = gas.speedOfSound().si();
        return gas.density().si() * speedOfSound * speedOfSound;
    }

    private Object readResolve() {
        return new FanNoise(state);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FanNoise that && spectrum.equals(that.spectrum) && state.duty.equals(that.state.duty);
    }

    @Override
    public int hashCode() {
        return Objects.hash(spectrum, state.duty);
    }

    @Override
    public String toString() {
        return SoundPowerSpectrum.of(spectrum.bands(), spectrum.weighting(), spectrum.decibels()) + " at " + flow()
                + " and " + pressureRise() + " in " + gas() + CarriedWarnings.suffix(warnings());
    }
}
