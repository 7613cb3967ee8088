package io.volute.pipes.duct;

import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.MM;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.internal.BoundDuct;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A level length of air duct with its fittings. It loses what its {@linkplain #toPipe() pipe} does, and also knows what
 * sound meets in it. Its section is that of the airway, inside any lining. It may be left for {@link DuctTree#sizedBy} to
 * choose; until then, what needs it throws {@link MissingDataException}.
 */
public final class Duct implements Element {
    /** The compression is null for a rigid duct. */
    private record Wall(
            Roughness roughness, Length lining, @Nullable Double compression, boolean jones) implements Serializable {
        Wall {
            Objects.requireNonNull(roughness, "roughness");
        }
    }

    private record State(Length length, @Nullable Section section, Wall wall, List<DuctFitting> fittings)
            implements Serializable {
        State {
            Checks.positive("length", length);
            fittings = List.copyOf(fittings);
        }
    }

    private final State state;

    private Duct(Length length, @Nullable Section section, Wall wall, List<DuctFitting> fittings) {
        state = new State(length, section, wall, fittings);
    }

    /** Bare sheet-metal duct of a size yet to be chosen. Its length is that of the center line, through the elbows. */
    public static Duct of(Length length, DuctFitting... fittings) {
        return new Duct(
                length, null, new Wall(Roughness.SHEET_METAL_DUCT, Length.ZERO, null, false), List.of(fittings));
    }

    /** This duct in that section. */
    public Duct at(Section section) {
        return new Duct(state.length, Objects.requireNonNull(section, "section"), state.wall, state.fittings);
    }

    /** This duct with those fittings as well. */
    public Duct with(DuctFitting... added) {
        List<DuctFitting> all = new ArrayList<>(state.fittings);
        Collections.addAll(all, added);
        return new Duct(state.length, state.section, state.wall, all);
    }

    /** This duct as rigid duct with a glass-fiber lining, and {@linkplain Roughness#LINED_DUCT its roughness}. */
    public Duct lined(Length thickness) {
        Checks.positive("thickness of a lining", thickness);
        return withWall(new Wall(Roughness.LINED_DUCT, thickness, null, state.wall.jones));
    }

    /**
     * This duct as flexible duct, with {@linkplain Roughness#FLEXIBLE_DUCT its roughness}. Slack multiplies the friction by
     * 1 + 58 c exp(−0.126 D), with D in inches (ASHRAE's correction, by way of an open calculator; from tests of 6 to 16 in).
     *
     * @param compression c, by how much it is shorter than when pulled straight, from 0 to 0.3
     */
    public Duct flexible(double compression) {
        return withWall(new Wall(
                Roughness.FLEXIBLE_DUCT,
                Length.ZERO,
                Checks.inRange("compression of a flexible duct", compression, 0, 0.3, ""),
                state.wall.jones));
    }

    /** This duct with another roughness. Call it after {@link #lined} or {@link #flexible}, which set their own. */
    public Duct withRoughness(Roughness roughness) {
        return withWall(new Wall(roughness, state.wall.lining, state.wall.compression, state.wall.jones));
    }

    /** This duct with {@linkplain Pipe#withJonesDiameter Jones's diameter} in its friction law, which suits a flat one. */
    public Duct withJonesDiameter() {
        return withWall(new Wall(state.wall.roughness, state.wall.lining, state.wall.compression, true));
    }

    private Duct withWall(Wall wall) {
        return new Duct(state.length, state.section, wall, state.fittings);
    }

    @Override
    public Length length() {
        return state.length;
    }

    /** The section, if it has one yet. */
    public Optional<Section> section() {
        return Optional.ofNullable(state.section);
    }

    /** The roughness of the wall. */
    public Roughness roughness() {
        return state.wall.roughness;
    }

    /** The thickness of the lining; zero if there is none. */
    public Length lining() {
        return state.wall.lining;
    }

    /** The compression of a flexible duct; empty for a rigid one. */
    public OptionalDouble compression() {
        return state.wall.compression == null ? OptionalDouble.empty() : OptionalDouble.of(state.wall.compression);
    }

    /** Whether it was made {@link #withJonesDiameter()}. */
    public boolean usesJonesDiameter() {
        return state.wall.jones;
    }

    /** The fittings, in the order they were added. */
    public List<DuctFitting> fittings() {
        return state.fittings;
    }

    /** The pipe that loses the same, for a {@link Pipe#lossAt loss in detail} or another friction law. */
    public Pipe toPipe() {
        double slack = 58
                * compression().orElse(0)
                * Math.exp(-0.126 * size().hydraulicDiameter().in(INCH));
        Pipe pipe = Pipe.of(size(), state.length, roughness())
                .withFrictionMultiplier(1 + slack)
                .with(state.fittings.stream()
                        .map(fitting -> fitting.inDuct(size(), 1 + slack))
                        .toArray(Fitting[]::new));
        return state.wall.jones ? pipe.withJonesDiameter() : pipe;
    }

    /** Whether it has an exit among its fittings, or else whether it has an entry. */
    boolean hasOpening(boolean exit) {
        return state.fittings.stream().anyMatch(exit ? DuctFitting::isExit : DuctFitting::isEntry);
    }

    Section size() {
        return Checks.required(state.section, "the duct has no size: give it one with at(section), or size its tree");
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        Pipe pipe = toPipe();
        return new BoundDuct(this, pipe, pipe.characteristic(fluid));
    }

    @Override
    public Optional<Area> inletArea() {
        return section().map(Section::area);
    }

    @Override
    public boolean discharges() {
        return state.section != null && toPipe().discharges();
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        return toPipe().warningsAt(flow, fluid);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Duct that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Duct[" + state.length + section().map(size -> " of " + size).orElse(", not sized") + ", " + roughness()
                + (lining().si() > 0 ? ", lined " + lining().toString(MM) : "")
                + (compression().isPresent()
                        ? ", flexible, compressed by "
                                + Text.number(compression().orElse(0))
                        : "")
                + (state.wall.jones ? ", Jones's diameter" : "")
                + (state.fittings.isEmpty() ? "" : ", " + state.fittings) + "]";
    }
}
