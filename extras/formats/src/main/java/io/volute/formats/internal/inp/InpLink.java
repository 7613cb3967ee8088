package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** A link with its state at time zero, in the file's units. */
public final class InpLink {
    /** A pipe, a pipe with a check valve, a pump, or one of the valves by its keyword. */
    public enum Kind {
        PIPE,
        CV,
        PUMP,
        PRV,
        PSV,
        PBV,
        FCV,
        TCV,
        GPV,
        PCV
    }

    /** Shut, wide open, or following its setting. A running pump is {@code SET}, and its setting is its speed. */
    public enum Mode {
        CLOSED,
        OPEN,
        SET
    }

    /**
     * What a status line, a pattern or a control makes of a link.
     *
     * @param mode whether it is shut, open or set
     * @param setting the speed or valve setting; 0 unless it is set
     */
    public record State(Mode mode, double setting) {
        static final State CLOSED = new State(Mode.CLOSED, 0);
        static final State OPEN = new State(Mode.OPEN, 0);

        static State set(double setting) {
            return new State(Mode.SET, setting);
        }

        static State running(double speed) {
            return speed == 0 ? CLOSED : set(speed);
        }
    }

    /** Its place among the links, from 0. */
    public final int number;

    public final String id;
    public final Kind kind;

    public double length;
    public double diameter;
    public double roughness;
    public double minorLoss;
    public double power;
    public @Nullable InpCurve curve;
    public State state = State.OPEN;

    /** The state on the link's own line. */
    public State ownState = State.OPEN;

    /** A pump's speeds over time. */
    public @Nullable Series speedPattern;

    /** Where the file defines it. */
    public final int line;

    InpLink(int number, String id, Kind kind, int line) {
        this.number = number;
        this.id = id;
        this.kind = kind;
        this.line = line;
    }

    /** Another link like this one. */
    InpLink copy(int otherNumber, String otherId, int otherLine, double otherLength) {
        InpLink copy = new InpLink(otherNumber, otherId, kind, otherLine);
        copy.length = otherLength;
        copy.diameter = diameter;
        copy.roughness = roughness;
        copy.minorLoss = minorLoss;
        copy.power = power;
        copy.speedPattern = speedPattern;
        copy.curve = curve;
        copy.state = state;
        copy.ownState = ownState;
        return copy;
    }

    /** Whether it is a pipe, with or without a check valve. */
    public boolean isPipe() {
        return kind == Kind.PIPE || kind == Kind.CV;
    }

    /** A fault of this link, placed at its line. */
    public Fault fault(String problem) {
        InpSection other = kind == Kind.PUMP ? InpSection.PUMPS : InpSection.VALVES;
        return new Fault(
                line, (isPipe() ? InpSection.PIPES : other).heading(), "link " + Fault.quote(id) + ": " + problem);
    }
}
