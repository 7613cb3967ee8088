package io.volute.charts;

import io.volute.charts.internal.Xy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Thins a long series for drawing, and loses none of its peaks. */
final class Peaks {
    /** More than a panel has pixels across. */
    private static final int BUCKETS = 800;

    /** Values closer than this part of the largest are level, so that a solver's rounding does not choose the points. */
    private static final double ROUNDING = 1e-8;

    private Peaks() {}

    /** Both ends, and the lowest and the highest point of each stretch between them. */
    static List<Xy> of(double[] x, double[] y) {
        List<Xy> kept = new ArrayList<>();
        int width = (x.length + BUCKETS - 1) / BUCKETS;
        double noise = ROUNDING * Arrays.stream(y).map(Math::abs).reduce(0, Math::max);
        for (int start = 0; start < x.length; start += width) {
            int end = Math.min(x.length, start + width) - 1;
            int lowest = start;
            int highest = start;
            for (int i = start; i <= end; i++) {
                lowest = y[i] < y[lowest] - noise ? i : lowest;
                highest = y[i] > y[highest] + noise ? i : highest;
            }
            IntStream.of(start == 0 ? 0 : lowest, lowest, highest, end == x.length - 1 ? end : highest)
                    .sorted()
                    .distinct()
                    .forEach(i -> kept.add(new Xy(x[i], y[i])));
        }
        return kept;
    }
}
