package io.volute.core.circuit;

import static io.volute.core.units.Units.MM;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a route through ductwork, by its shape alone. A network of ducts gives a list of these, and the acoustics
 * module turns that list into a path for sound, so neither needs the other. Sizes are those of the airway, inside any
 * lining. A size that a kind does not have is zero.
 */
public final class Passage implements Serializable {
    /** What a passage is. Later releases may add kinds. */
    public enum Kind {
        /** Straight round duct. */
        ROUND,
        /** Straight flexible duct. */
        FLEXIBLE,
        /** Straight rectangular duct. */
        RECTANGULAR,
        /** A rounded turn of a right angle or more. */
        ROUNDED_BEND,
        /** A square turn without vanes. */
        SQUARE_BEND,
        /** A square turn with vanes. */
        VANED_BEND,
        /** The way into one branch of a junction. */
        SPLIT,
        /** An open end in a wall or a ceiling. */
        FLUSH_END,
        /** An open end out in the room. */
        FREE_END,
        /** Equipment whose shape is not known, such as a silencer, a damper or a diffuser. */
        EQUIPMENT
    }

    private record State(
            Kind kind,
            Length width,
            Length height,
            Length length,
            Area area,
            Area allBranches,
            Length lining,
            @Nullable String name,
            @Nullable VolumeFlow flow)
            implements Serializable {
        State {
            Checks.nonNegative("lining", lining);
        }
    }

    private final State state;

    private Passage(State state) {
        this.state = state;
    }

    private static Passage of(Kind kind, double width, double height, double length, double area, double all) {
        return new Passage(new State(
                kind,
                Length.ofSi(width),
                Length.ofSi(height),
                Length.ofSi(length),
                Area.ofSi(area),
                Area.ofSi(all),
                Length.ZERO,
                null,
                null));
    }

    private static Passage straight(Kind kind, Length width, Length height, Length length) {
        return of(
                kind,
                Checks.positive("width", width),
                Checks.positive("height", height),
                Checks.positive("length", length),
                0,
                0);
    }

    /** Straight round duct. */
    public static Passage round(Length diameter, Length length) {
        return straight(Kind.ROUND, diameter, diameter, length);
    }

    /** Straight flexible duct. */
    public static Passage flexible(Length diameter, Length length) {
        return straight(Kind.FLEXIBLE, diameter, diameter, length);
    }

    /** Straight rectangular duct. */
    public static Passage rectangular(Length width, Length height, Length length) {
        return straight(Kind.RECTANGULAR, width, height, length);
    }

    /** A bend of one of the three kinds, by its width in the plane of the turn. */
    public static Passage bend(Kind kind, Length width) {
        if (kind != Kind.ROUNDED_BEND && kind != Kind.SQUARE_BEND && kind != Kind.VANED_BEND) {
            throw ArgumentException.of("kind", "kind must be that of a bend, but is " + kind);
        }
        return of(kind, Checks.positive("width", width), 0, 0, 0, 0);
    }

    /** The way into a branch of that area, among all those that leave its junction, itself included. */
    public static Passage split(Area branch, Area allBranches) {
        // The two areas of a sole branch may have come in different units.
        if (Checks.positive("branch", branch) > allBranches.si() * (1 + 1e-12)) {
            throw ArgumentException.of(
                    "allBranches",
                    allBranches,
                    "allBranches must include the branch of " + branch + ", but is " + allBranches);
        }
        return of(Kind.SPLIT, 0, 0, 0, branch.si(), allBranches.si());
    }

    /** An open end in a wall or a ceiling. */
    public static Passage flushEnd(Area opening) {
        return of(Kind.FLUSH_END, 0, 0, 0, Checks.positive("opening", opening), 0);
    }

    /** An open end out in the room. */
    public static Passage freeEnd(Area opening) {
        return of(Kind.FREE_END, 0, 0, 0, Checks.positive("opening", opening), 0);
    }

    /** Equipment, known only by its name. */
    public static Passage equipment(String name) {
        return of(Kind.EQUIPMENT, 0, 0, 0, 0, 0).named(name);
    }

    /** This passage with a lining of that thickness. */
    public Passage withLining(Length thickness) {
        return with(thickness, state.name, state.flow);
    }

    /** This passage as part of the duct or the equipment of that name. */
    public Passage named(String name) {
        return with(state.lining, Checks.name(name), state.flow);
    }

    /** This passage with that much air passing, in either direction. */
    public Passage withFlow(VolumeFlow flow) {
        return with(state.lining, state.name, flow.abs());
    }

    private Passage with(Length lining, @Nullable String name, @Nullable VolumeFlow flow) {
        return new Passage(new State(
                state.kind,
                state.width,
                state.height,
                state.length,
                state.area,
                state.allBranches,
                lining,
                name,
                flow));
    }

    /** What it is. */
    public Kind kind() {
        return state.kind;
    }

    /** The width or the diameter of a duct, or the width of a bend. */
    public Length width() {
        return state.width;
    }

    /** The height or the diameter of a duct. */
    public Length height() {
        return state.height;
    }

    /** The length of a straight duct. */
    public Length length() {
        return state.length;
    }

    /** The area of a branch or of an open end. */
    public Area area() {
        return state.area;
    }

    /** For a split, the area of all the branches that leave its junction. */
    public Area allBranches() {
        return state.allBranches;
    }

    /** The thickness of the lining. */
    public Length lining() {
        return state.lining;
    }

    /** The name of the duct or the equipment that it is part of. */
    public Optional<String> name() {
        return Optional.ofNullable(state.name);
    }

    /** The flow through it, if that is known. */
    public Optional<VolumeFlow> flow() {
        return Optional.ofNullable(state.flow);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Passage that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return Objects.hash(state.kind.name(), state.width, state.length, state.area, state.name);
    }

    @Override
    public String toString() {
        String size = switch (state.kind) {
            case ROUND, FLEXIBLE -> ", " + state.length + " of " + state.width.toString(MM);
            case RECTANGULAR ->
                ", " + state.length + " of " + state.width.toString(MM) + " × " + state.height.toString(MM);
            case ROUNDED_BEND, SQUARE_BEND, VANED_BEND -> ", " + state.width.toString(MM);
            case SPLIT -> ", " + state.area + " of " + state.allBranches;
            case FLUSH_END, FREE_END -> ", " + state.area;
            case EQUIPMENT -> "";
        };
        return name().map(name -> name + ": ").orElse("")
                + Text.words(state.kind)
                + size
                + (state.lining.si() > 0 ? ", lined " + state.lining.toString(MM) : "");
    }
}
