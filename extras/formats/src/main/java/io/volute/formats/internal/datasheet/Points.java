package io.volute.formats.internal.datasheet;

import io.volute.core.curve.Curve;
import io.volute.formats.internal.sheet.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column against its flow or angle: sorted, without gaps, and in the sheet's own units. */
final class Points {
    /** A digitizer's flow that is negative by less than this part of the highest is a zero. */
    private static final double READING_ERROR = 0.01;

    /** XFOIL converges to slightly other values when a second sweep passes the same angle. */
    private static final double SAME_IN_A_POLAR = 0.005;

    private static final String NEGATIVE = "must not be negative; correct it, or delete the point";

    final double[] x;
    final double[] y;
    final Column across;
    final Column column;

    private Points(double[] x, double[] y, Column across, Column column) {
        this.x = x;
        this.y = y;
        this.across = across;
        this.column = column;
    }

    /**
     * The known points, of which one that is given twice counts once.
     *
     * @param mayBeVertical whether several may have one flow, as on a compressor's choke branch. Then all are kept, so that the
     *     columns of one table stay in step
     */
    static Points of(Column across, Column column, boolean mayBeVertical, Remarks remarks) {
        Meaning meaning = column.meaning();
        double[] x = across.numbers();
        double[] y = column.numbers();
        double slack = READING_ERROR * known(x).max().orElse(0);
        double scatter = across.meaning() == Meaning.FLOW
                ? 0
                : SAME_IN_A_POLAR * known(y).map(Math::abs).max().orElse(0);
        boolean hasZeroFlow = known(x).anyMatch(flow -> flow == 0);
        List<Integer> order = new ArrayList<>();
        Map<Double, Integer> seen = new HashMap<>();

        for (int i = 0; i < y.length; i++) {
            if (Double.isNaN(y[i]) || (meaning == Meaning.NPSH_REQUIRED && y[i] == 0 && !column.isWritten)) {
                continue;
            }
            if (Double.isNaN(x[i])) {
                throw across.cells
                        .get(i)
                        .fault("gives no " + across.meaning().words() + " for "
                                + column.cells.get(i).name() + "; fill it in, or delete the point");
            }
            if (across.meaning() == Meaning.FLOW && x[i] < 0 && x[i] >= -slack) {
                if (hasZeroFlow || seen.containsKey(0.0) || meaning.isEfficiency()) {
                    continue;
                }
                x[i] = 0;
            }
            if (across.meaning() == Meaning.FLOW && x[i] < 0) {
                throw across.cells.get(i).fault(NEGATIVE);
            }
            Cell cell = column.cells.get(i);
            String flaw = flaw(column, x[i], y[i]);
            if (flaw != null) {
                remarks.assume(
                        cell.fault(flaw),
                        "the impossible " + meaning.words() + " in " + cell.name() + " is taken as not known",
                        "correct the sheet");
                continue;
            }
            Integer earlier = seen.putIfAbsent(x[i], i);
            if (earlier == null || mayBeVertical) {
                order.add(i);
            } else if (Math.abs(y[earlier] - y[i]) > scatter) {
                throw column.cells
                        .get(i)
                        .fault("differs from " + column.cells.get(earlier).name() + " at the same "
                                + across.meaning().words()
                                + "; delete one of them, or put each curve under a caption of its own");
            }
        }
        order.sort(Comparator.comparingDouble(i -> x[i]));
        return new Points(
                order.stream().mapToDouble(i -> x[i]).toArray(),
                order.stream().mapToDouble(i -> y[i]).toArray(),
                across,
                column);
    }

    /** Without the zeros that fill a catalog's column past the end of its curve. */
    Points withoutPadding() {
        int end = y.length;
        while (end > 0 && y[end - 1] == 0) {
            end--;
        }
        return end < 2 || end > y.length - 2
                ? this
                : new Points(Arrays.copyOf(x, end), Arrays.copyOf(y, end), across, column);
    }

    Cell heading() {
        return column.heading.cell();
    }

    /** The column interpolated against its abscissa, each multiplied by a factor. */
    Curve toCurve(double xFactor, double yFactor) {
        int[] distinct = IntStream.range(0, x.length)
                .filter(i -> i == 0 || x[i] != x[i - 1] || y[i] != y[i - 1])
                .toArray();
        if (Arrays.stream(distinct).anyMatch(i -> i > 0 && x[i] == x[i - 1])) {
            throw heading()
                    .fault(
                            "has several values at one flow; give each point its flow, its rise and its efficiency on one line");
        }
        Curve curve = column.interpolation.through(
                Arrays.stream(distinct).mapToDouble(i -> x[i] * xFactor).toArray(),
                Arrays.stream(distinct).mapToDouble(i -> y[i] * yFactor).toArray());
        if (curve == null) {
            throw heading()
                    .fault("has points that lie on no " + column.interpolation.words()
                            + "; delete the title row that names its interpolation");
        }
        return curve;
    }

    static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    static boolean covers(Curve curve, double x) {
        return x >= curve.min() && x <= curve.max();
    }

    private static DoubleStream known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    /** What makes a value impossible, or null. The builders would refuse it too, but could not name the cell. */
    private static @Nullable String flaw(Column column, double x, double value) {
        Meaning meaning = column.meaning();
        if (meaning == Meaning.SHAFT_POWER && value <= 0) {
            return "must be a positive power; leave the cell empty if it is not known" + column.orSkip();
        }
        if (meaning.isEfficiency() && x == 0 && value != 0) {
            return "is an efficiency at zero flow; make it 0, or leave the cell empty" + column.orSkip();
        }
        return value < 0 && (meaning == Meaning.NPSH_REQUIRED || meaning == Meaning.DRAG) ? NEGATIVE : null;
    }
}
