package io.volute.formats.internal.export;

import io.volute.core.circuit.Characteristic;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.Pressure;
import io.volute.core.units.Units;
import io.volute.formats.internal.export.Part.Point;
import io.volute.formats.internal.export.Remarks.Unfit;
import io.volute.machines.PumpCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/**
 * The points, in m against m³/s, from which EPANET rebuilds a pump's curve. It fits H = A − B Q^C to three points that
 * start at zero flow, and joins any others by straight lines. Heads must fall.
 */
final class PumpPoints {
    /** In m: how far straight lines may lie from a smooth curve. */
    private static final double TOLERANCE = 5e-4;

    /** In m: the fall that is given to a level stretch. */
    private static final double LEAST_FALL = 1e-6;

    private static final int MOST_POINTS = 1000;
    private static final double STEEPEST_EXPONENT = 19;
    private static final int STEPS = 20;

    private final PumpCurve pump;
    private final Curve given;
    private final Characteristic bound;
    private final Fluid fluid;

    PumpPoints(PumpCurve pump, Fluid fluid) {
        this.pump = pump;
        this.given = pump.headCurve(Units.M3_PER_S, Units.M);
        this.bound = pump.characteristic(fluid);
        this.fluid = fluid;
    }

    List<Point> find(Consumer<String> notes) {
        if (given.kind() == Curve.Kind.LINEAR) {
            return falling(corners());
        }
        // Below the data, only the extrapolation may have a hump.
        double lowest = Math.max(
                0, Math.min(given.min(), bound.monotoneFrom() / fluid.density().si()));
        if (lowest > 0 && pump.allowsExtrapolation()) {
            notes.accept("a pump's curve starts at the peak of its extrapolation, and EPANET differs at lower flows");
        }
        double highest = runOut();
        if (lowest == 0 && isPowerLawUpTo(highest)) {
            return List.of(at(0), at(given.max() / 2), at(given.max()));
        }
        double[] stations = DoubleStream.concat(
                        DoubleStream.of(lowest, highest, given.min(), given.max()),
                        DoubleStream.concat(DoubleStream.of(given.knots()), DoubleStream.of(given.turningPoints())))
                .sorted()
                .distinct()
                .toArray();
        List<Point> points = new ArrayList<>(List.of(at(lowest)));
        for (int i = 1; i < stations.length; i++) {
            addChords(points, at(stations[i]));
        }
        notes.accept("a smooth pump curve is written as straight lines, within 0.5 mm of head");
        return falling(points);
    }

    private Point at(double flow) {
        double massFlow = Math.min(flow * fluid.density().si(), bound.maxMassFlow());
        double drop = bound.pressureDrop(Math.max(massFlow, bound.minMassFlow()));
        return new Point(flow, Pressure.ofSi(-drop).toHead(fluid.density()).si());
    }

    private List<Point> corners() {
        List<Point> points = new ArrayList<>();
        for (double flow : given.knots()) {
            points.add(new Point(flow, given.value(flow)));
        }
        double lowest = pump.allowsExtrapolation() ? 0 : given.min();
        if (points.size() > 2
                && points.get(0).flow() > (1 - 1e-8) * points.get(1).flow()) {
            // The reader's own point, which holds the curve level below the file's first.
            points.remove(0);
        } else if (points.get(0).flow() > lowest) {
            // EPANET shuts a pump above the head of its first point.
            points.add(0, at(lowest));
        }
        return points;
    }

    /** The end of the data, or for an extrapolated pump a flow just past zero head. */
    private double runOut() {
        double step = given.max() / STEPS;
        double reach = bound.maxMassFlow() / fluid.density().si();
        Point last = at(given.max());
        for (int i = 0; i < 10 * STEPS && pump.allowsExtrapolation() && last.head() > 0; i++) {
            Point next = at(Math.min(last.flow() + step, reach));
            if (next.head() >= last.head()) {
                break;
            }
            last = next;
        }
        return last.flow();
    }

    private boolean isPowerLawUpTo(double highest) {
        double shutOff = at(0).head();
        double fall = shutOff - at(given.max()).head();
        double exponent = Math.log(fall / (shutOff - at(given.max() / 2).head())) / Math.log(2);
        boolean fits = fall > 0 && exponent > 0 && exponent < STEEPEST_EXPONENT;
        for (int i = 1; i <= 5 * STEPS && fits; i++) {
            Point point = at(highest * i / (5 * STEPS));
            fits = Math.abs(shutOff - fall * Math.pow(point.flow() / given.max(), exponent) - point.head())
                    < LEAST_FALL;
        }
        return fits;
    }

    private void addChords(List<Point> points, Point end) {
        Point start = points.get(points.size() - 1);
        double gap = 0;
        for (int i = 1; i < 8; i++) {
            Point chord = between(start, end, i / 8.0);
            gap = Math.max(gap, Math.abs(at(chord.flow()).head() - chord.head()));
        }
        // The gap goes with the square of a chord's width, and the largest may lie between those tried.
        int chords = (int) Math.ceil(Math.sqrt(gap / (0.95 * TOLERANCE)));
        if (chords <= 1 || points.size() > MOST_POINTS) {
            points.add(end);
            return;
        }
        int pieces = chords > 8 ? 2 : chords;
        for (int i = 1; i <= pieces; i++) {
            addChords(
                    points,
                    i == pieces
                            ? end
                            : at(between(start, end, (double) i / pieces).flow()));
        }
    }

    private static Point between(Point start, Point end, double part) {
        return new Point(
                start.flow() + part * (end.flow() - start.flow()), start.head() + part * (end.head() - start.head()));
    }

    private static List<Point> falling(List<Point> points) {
        List<Point> falling = new ArrayList<>(points.subList(0, 1));
        for (Point point : points.subList(1, points.size())) {
            Point last = falling.get(falling.size() - 1);
            if (point.head() > last.head() + TOLERANCE) {
                throw new Unfit("its pump's head rises with the flow at " + Text.number(point.flow(), 3)
                        + " m³/s, but EPANET's must fall; give the points from the peak on");
            }
            if (point.flow() > (1 + 1e-10) * last.flow()) {
                falling.add(new Point(point.flow(), Math.min(point.head(), last.head() - LEAST_FALL)));
            }
        }
        if (falling.size() > MOST_POINTS) {
            throw new Unfit("its pump's curve needs more than the limit of " + MOST_POINTS
                    + " points; give it as a power law, or as fewer straight lines");
        }
        if (falling.size() == 3 && falling.get(0).flow() == 0) {
            falling.add(2, between(falling.get(1), falling.get(2), 0.5));
        }
        return falling;
    }
}
