package io.volute.pipes;

import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.BoundPipe;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A length of pipe or duct of one section, with its fittings. It loses (f L/D + ΣK) ρV²/2 of total pressure, D being
 * the hydraulic diameter. The fluid is taken as incompressible; {@link #warningsAt} says when a gas is not.
 *
 * <pre>{@code
 * Pipe suction = Pipe.of(Section.circle(Length.of(50, MM)), Length.of(6.68, M), Roughness.of(0.007, MM))
 *         .with(Fitting.ofK(0.912));
 * Head loss = suction.headLoss(VolumeFlow.of(7, M3_PER_H), water);
 * }</pre>
 */
public final class Pipe implements Element {
    /** Lets a vertical pipe's rise and length, converted from different units, differ by rounding. */
    private static final double STEEPEST = 1 + 1e-12;

    /** The choices that few pipes make, kept apart so that the others share them. */
    private record Model(FrictionLaw law, double multiplier, boolean extrapolates, boolean jones)
            implements Serializable {
        static final Model DEFAULT = new Model(Correlation.COLEBROOK, 1, false, false);

        Model {
            Objects.requireNonNull(law, "friction law");
            Checks.positive("friction multiplier", multiplier);
        }
    }

    private final Section section;
    private final double length;
    private final Roughness roughness;
    private final List<Fitting> fittings;
    private final double rise;
    private final Model model;

    private Pipe(
            Section section, double length, Roughness roughness, List<Fitting> fittings, double rise, Model model) {
        this.section = Objects.requireNonNull(section, "section");
        this.length = Checks.positive("length", length);
        this.roughness = Objects.requireNonNull(roughness, "roughness");
        this.fittings = List.copyOf(fittings);
        this.rise = Checks.finite("rise", rise);
        this.model = model;
        if (Math.abs(rise) > STEEPEST * length) {
            throw ArgumentException.of(
                    "rise", rise(), "rise " + rise() + " is more than the pipe's length " + length());
        }
    }

    /** A level pipe without fittings. With a roughness height it follows Colebrook's equation in turbulent flow. */
    public static Pipe of(Section section, Length length, Roughness roughness) {
        return new Pipe(section, Checks.positive("length", length), roughness, List.of(), 0, Model.DEFAULT);
    }

    /** This pipe with those fittings as well. */
    public Pipe with(Fitting... added) {
        List<Fitting> all = new ArrayList<>(fittings);
        Collections.addAll(all, added);
        return new Pipe(section, length, roughness, all, rise, model);
    }

    /** This pipe with its outlet that far above its inlet; negative if it falls. */
    public Pipe withRise(Length rise) {
        return new Pipe(section, length, roughness, fittings, rise.si(), model);
    }

    /**
     * This pipe in another section. Fittings without a section of their own change size with it, but a 3-K fitting
     * keeps its nominal size and an equivalent length its length.
     */
    public Pipe withSection(Section section) {
        return new Pipe(section, length, roughness, fittings, rise, model);
    }

    /** This pipe at another length, with the same rise and fittings. */
    public Pipe withLength(Length length) {
        return new Pipe(section, Checks.positive("length", length), roughness, fittings, rise, model);
    }

    /** This pipe under another friction law. Refused for a Hazen-Williams or Manning pipe, which would ignore it. */
    public Pipe withFriction(FrictionLaw law) {
        if (!roughness.hasHeight()) {
            throw heightMissing("friction law " + law);
        }
        return with(new Model(law, model.multiplier, model.extrapolates, model.jones));
    }

    /**
     * This pipe with its friction factor multiplied, in every regime and formula: an allowance for age, a calibration, or
     * another program's constants. Equivalent lengths follow; a fitting's K does not. It replaces an earlier multiplier.
     */
    public Pipe withFrictionMultiplier(double multiplier) {
        return with(new Model(model.law, multiplier, model.extrapolates, model.jones));
    }

    /**
     * This pipe, allowed outside the range of its formula: ε/D from 0.05 up to 1, or Hazen-Williams for a fluid unlike
     * water. Results that make use of that are flagged.
     */
    public Pipe extrapolated() {
        return with(new Model(model.law, model.multiplier, true, model.jones));
    }

    /**
     * This pipe with Jones's laminar-equivalent diameter, (64/C) D, in the Reynolds number of its friction law. C is the
     * section's {@linkplain Section#laminarConstant() laminar constant}; ε/D and L/D keep the hydraulic diameter. It raises
     * the turbulent loss of a flat duct, lowers that of a square one, and changes nothing in a round pipe or in laminar
     * flow. Refused for a Hazen-Williams or Manning pipe. (Jones 1976, for rectangles, by way of DynTherM.)
     */
    public Pipe withJonesDiameter() {
        if (!roughness.hasHeight()) {
            throw heightMissing("Jones's diameter");
        }
        return with(new Model(model.law, model.multiplier, model.extrapolates, true));
    }

    private ArgumentException heightMissing(String option) {
        return ArgumentException.of("roughness", option + " needs a roughness height, but the pipe has " + roughness);
    }

    private Pipe with(Model changed) {
        return new Pipe(section, length, roughness, fittings, rise, changed);
    }

    /** The inside cross-section. */
    public Section section() {
        return section;
    }

    /** The length along the axis, without equivalent lengths. */
    @Override
    public Length length() {
        return Length.ofSi(length);
    }

    /** The roughness of the wall. */
    public Roughness roughness() {
        return roughness;
    }

    /** The fittings, in the order they were added. */
    public List<Fitting> fittings() {
        return fittings;
    }

    /** The friction law; empty for a Hazen-Williams or Manning pipe. */
    public Optional<FrictionLaw> frictionLaw() {
        return roughness.hasHeight() ? Optional.of(model.law) : Optional.empty();
    }

    /** The multiplier on the friction factor; 1 unless set. */
    public double frictionMultiplier() {
        return model.multiplier;
    }

    /** Whether it was made {@link #withJonesDiameter()}. */
    public boolean usesJonesDiameter() {
        return model.jones;
    }

    /** Whether it was {@link #extrapolated()}. */
    public boolean allowsExtrapolation() {
        return model.extrapolates;
    }

    @Override
    public Length rise() {
        return rise == 0 ? Length.ZERO : Length.ofSi(rise);
    }

    @Override
    public Optional<Area> inletArea() {
        return Optional.of(section.area());
    }

    /**
     * {@inheritDoc}
     *
     * @throws OutOfRangeException if the roughness or the fluid is outside the range of the pipe's formula
     */
    @Override
    public Characteristic characteristic(Fluid fluid) {
        return bind(Wall.of(this, fluid), fluid);
    }

    @Override
    public boolean discharges() {
        return fittings.stream().anyMatch(Fitting::discharges);
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        Wall wall = Wall.of(this, fluid);
        List<Warning> warnings = new ArrayList<>(wall.warningsIn(this, flow, fluid));
        if (fluid.isGas()) {
            double drop =
                    bind(wall, fluid).pressureDrop(flow.times(fluid.density()).si());
            GasLimits.ofVelocity(Wall.PART, section.velocity(flow).si(), fluid).ifPresent(warnings::add);
            GasLimits.ofChange(Wall.PART, drop, fluid).ifPresent(warnings::add);
            GasLimits.ofDew(Wall.PART, fluid).ifPresent(warnings::add);
        }
        fittings.forEach(fitting -> warnings.addAll(fitting.warningsIn(section, flow, fluid)));
        return warnings.isEmpty() ? List.of() : warnings.stream().distinct().toList();
    }

    /** The loss at a flow in either direction, with the numbers behind it. */
    public PipeLoss lossAt(VolumeFlow flow, Fluid fluid) {
        return PipeLoss.of(this, flow, fluid);
    }

    /** The loss at a flow in either direction, with the numbers behind it. */
    public PipeLoss lossAt(MassFlow flow, Fluid fluid) {
        return lossAt(flow.dividedBy(fluid.density()), fluid);
    }

    BoundPipe bind(Wall wall, Fluid fluid) {
        return wall.bind(section, length, fittings, rise, fluid);
    }

    FrictionLaw law() {
        return model.law;
    }

    private Object readResolve() {
        return with(model);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pipe that
                && section.equals(that.section)
                && length == that.length
                && roughness.equals(that.roughness)
                && fittings.equals(that.fittings)
                && rise == that.rise
                && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        // The law is left out: an enum's hash differs from one JVM to the next.
        return Objects.hash(section, length, roughness, fittings, rise, model.multiplier, model.jones);
    }

    @Override
    public String toString() {
        return "Pipe[" + length() + " of " + section + ", " + roughness
                + (roughness.hasHeight() ? ", " + model.law : "")
                + (model.multiplier == 1 ? "" : ", friction × " + Text.number(model.multiplier))
                + (model.jones ? ", Jones's diameter" : "") + (model.extrapolates ? ", extrapolated" : "")
                + (rise == 0 ? "" : ", rise " + rise())
                + (fittings.isEmpty() ? "" : ", " + fittings)
                + "]";
    }
}
