package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** The points of one curve, in the file's units. */
public final class InpCurve {
    /** A vertical step is given this part of the curve's range of x, so that the curve is a function. */
    private static final double STEP_WIDTH = 1e-7;

    private final int firstLine;
    private final InpSection section;
    // Its own, or that of the pump on whose line it stands.
    private final String id;
    private final Series x = new Series();
    private final Series y = new Series();
    private @Nullable Fault disorder;
    private boolean hasStep;

    private InpCurve(int firstLine, InpSection section, String id) {
        this.firstLine = firstLine;
        this.section = section;
        this.id = id;
    }

    /** A curve of the {@code [CURVES]} section that starts on this line. */
    static InpCurve named(String id, int line) {
        return new InpCurve(line, InpSection.CURVES, id);
    }

    /** A curve that stands on its pump's own line. */
    static InpCurve ofPump(InpLink pump) {
        return new InpCurve(pump.line, InpSection.PUMPS, pump.id);
    }

    void add(Fields line) {
        double next = line.number(1, "x value");
        double last = size() == 0 ? Double.NEGATIVE_INFINITY : x.at(size() - 1L);
        if (next < last && disorder == null) {
            String curve = Fault.quote(line.text(0, "curve"));
            disorder = line.unexpected(1, "x value", "above the one before it in curve " + curve);
        }
        hasStep |= next == last;
        add(next, line.number(2, "y value"));
    }

    InpCurve add(double nextX, double nextY) {
        x.add(nextX);
        y.add(nextY);
        return this;
    }

    int size() {
        return x.size();
    }

    /** EPANET 2.2 does not check the order of the points, so it matters only in a curve that this line uses. */
    void checkForUseOn(Fields line) {
        if (disorder != null) {
            throw disorder;
        }
        if (hasStep && x.at(0) == x.at(size() - 1L)) {
            throw fault("has the same x value at all its points");
        }
        if (hasStep) {
            line.assume("a curve that repeats an x value has a vertical step there, as in EPANET 2.2");
        }
    }

    /** A copy of the x values, which rise. */
    public double[] x() {
        double[] rising = x.toArray();
        double width = STEP_WIDTH * (rising[rising.length - 1] - rising[0]);
        for (int i = 1; i < rising.length; i++) {
            rising[i] = rising[i] > rising[i - 1] ? rising[i] : rising[i - 1] + width;
        }
        return rising;
    }

    /** A copy of the y values. */
    public double[] y() {
        return y.toArray();
    }

    /** A fault of this curve, placed at its first line. */
    public Fault fault(String problem) {
        String subject =
                section == InpSection.CURVES ? "curve " + Fault.quote(id) : "link " + Fault.quote(id) + ": its curve";
        return new Fault(firstLine, section.heading(), subject + " " + problem);
    }
}
