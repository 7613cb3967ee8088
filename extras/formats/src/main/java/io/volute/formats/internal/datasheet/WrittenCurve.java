package io.volute.formats.internal.datasheet;

import io.volute.formats.internal.sheet.Cell;
import io.volute.formats.internal.sheet.Sheet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Knows a pump or a fan as {@code CsvWriter} lays it out. Such a file is one curve and each of its numbers is a point, so
 * nothing in it is padding, a zero for an unknown value, or a sign of several curves.
 */
final class WrittenCurve {
    private static final String UNIT = " \\([^|]+\\)";
    private static final Pattern TITLE =
            Pattern.compile("(?:Speed|Impeller diameter|Density|Outlet area|Test viscosity)" + UNIT
                    + "|Stages|[A-Za-z ]+ " + Interpolation.TITLE);
    private static final Pattern HEADINGS = Pattern.compile("Flow" + UNIT + "\\|(?:Head|Total pressure)" + UNIT
            + "(?:\\|Efficiency \\(fraction\\))?(?:\\|Shaft power" + UNIT + ")?(?:\\|NPSHr" + UNIT + ")?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:[.,]\\d++)?(?:E[-+]?\\d++)?");

    private WrittenCurve() {}

    static boolean fills(Sheet sheet) {
        List<List<Cell>> rows =
                sheet.rows().stream().filter(row -> !row.isEmpty()).toList();
        int titles = (int) rows.stream().takeWhile(WrittenCurve::isTitle).count();
        if (titles == rows.size()) {
            return false;
        }
        String headings = rows.get(titles).stream().map(Cell::text).collect(Collectors.joining("|"));
        // A vendor might well write "Flow (gpm)" and "Head (ft)", so it takes one more of the writer's habits.
        boolean hasHabit = titles > 0 || headings.startsWith("Flow (m³/s)") || headings.contains("(fraction)");
        return hasHabit
                && HEADINGS.matcher(headings).matches()
                && areInRisingFlow(rows.subList(titles + 1, rows.size()));
    }

    private static boolean isTitle(List<Cell> row) {
        return row.size() == 2 && TITLE.matcher(row.get(0).text()).matches();
    }

    private static boolean areInRisingFlow(List<List<Cell>> points) {
        double last = Double.NEGATIVE_INFINITY;
        for (List<Cell> point : points) {
            String text = point.get(0).text();
            double flow = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
            if (!(flow > last)) {
                return false;
            }
            last = flow;
        }
        return true;
    }
}
