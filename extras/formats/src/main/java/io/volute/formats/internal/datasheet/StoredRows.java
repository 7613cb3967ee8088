package io.volute.formats.internal.datasheet;

import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.MassFlowUnit;
import io.volute.core.units.Unit;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.sheet.Cell;
import io.volute.formats.internal.sheet.Notation;
import io.volute.machines.FanCurveBuilder;
import io.volute.machines.MachineCurve;
import io.volute.machines.MachineCurveBuilder;
import io.volute.machines.TrimLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The title rows that only Volute writes: a curve's settings and warnings. They are known by their exact
 * names and taken out before the table is looked for, since a warning may say anything.
 */
public final class StoredRows {
    public static final String TRIM_FLOW_EXPONENT = "Trim law flow exponent";
    public static final String TRIM_HEAD_EXPONENT = "Trim law head exponent";
    public static final String TRIM_EFFICIENCY_LOSS = "Trim law efficiency loss";
    public static final String RATING_PRESSURE = "Compressibility rating pressure";
    public static final String HEAT_CAPACITY_RATIO = "Compressibility heat capacity ratio";

    // A vendor's sheet may have a row "Check valve" or "Inlet area" of its own, in any form.
    public static final String CHECK_VALVE = "Stored check valve";
    public static final String EXTRAPOLATION = "Stored extrapolation";
    public static final String INLET_AREA = "Stored inlet area";

    // The lowest and the highest flow of a column that was extended past its points.
    public static final String RISE_EXTENSION = "Stored extension of head or pressure";
    public static final String EFFICIENCY_EXTENSION = "Stored extension of efficiency";
    public static final String NPSH_EXTENSION = "Stored extension of NPSHr";

    /** Its kind, what its part is, its message and any names. */
    public static final String WARNING = "Carried warning";

    /** The lowest and the highest flow of the warning above it. */
    public static final String WARNING_FLOWS = "Carried warning flows";

    static final StoredRows NONE = new StoredRows(List.of(), Notation.given('.'));

    private static final int MOST_ROWS = 1000;

    private static final List<String> NAMES = List.of(
            TRIM_FLOW_EXPONENT,
            TRIM_HEAD_EXPONENT,
            TRIM_EFFICIENCY_LOSS,
            RATING_PRESSURE,
            HEAT_CAPACITY_RATIO,
            CHECK_VALVE,
            EXTRAPOLATION,
            INLET_AREA,
            RISE_EXTENSION,
            EFFICIENCY_EXTENSION,
            NPSH_EXTENSION,
            WARNING,
            WARNING_FLOWS);

    private static final Map<Meaning, String> EXTENSIONS = Map.of(
            Meaning.HEAD, RISE_EXTENSION,
            Meaning.TOTAL_PRESSURE, RISE_EXTENSION,
            Meaning.EFFICIENCY, EFFICIENCY_EXTENSION,
            Meaning.NPSH_REQUIRED, NPSH_EXTENSION);

    /** The apostrophe that the writer puts before what could start a formula. */
    private static final Pattern GUARD = Pattern.compile("((?:^|[,;\t\r\n])[\\s\"]*+)'(?=[-=+@＝＋－＠])");

    private final List<List<Cell>> rows;
    private final Notation notation;

    private StoredRows(List<List<Cell>> rows, Notation notation) {
        this.rows = rows;
        this.notation = notation;
    }

    static boolean isOne(List<Cell> row) {
        return !row.isEmpty() && NAMES.stream().anyMatch(name -> isNamed(row, name));
    }

    /** Gives each row to the columns of the first table below it, or else to those of the last. */
    static void handOut(List<List<Cell>> rows, List<Series> series, char separator) {
        NavigableMap<Integer, List<List<Cell>>> byTable = new TreeMap<>();
        series.forEach(one -> byTable.put(one.column().heading.cell().row(), new ArrayList<>()));
        for (List<Cell> row : series.isEmpty() ? List.<List<Cell>>of() : rows) {
            var below = byTable.ceilingEntry(row.get(0).row());
            List<List<Cell>> own = (below != null ? below : byTable.lastEntry()).getValue();
            if (own.size() == MOST_ROWS) {
                throw row.get(0).fault("is one such row more than the limit of " + MOST_ROWS + " for a curve");
            }
            own.add(row);
        }
        Notation notation = Notation.shownBy(
                rows.stream()
                        .filter(row -> !isNamed(row, WARNING))
                        .flatMap(List::stream)
                        .toList(),
                separator);
        for (Series one : series) {
            one.column().stored = new StoredRows(
                    byTable.getOrDefault(one.column().heading.cell().row(), List.of()), notation);
        }
    }

    /** The machine with its trim law, its check valve and its extrapolation. */
    MachineCurve withSettings(MachineCurve built) {
        MachineCurve machine = built.withTrimLaw(trimLaw());
        if (hasAll(CHECK_VALVE)) {
            machine = isYes(row(CHECK_VALVE)) ? machine.withCheckValve() : machine.withoutCheckValve();
        }
        return hasAll(EXTRAPOLATION) && isYes(row(EXTRAPOLATION)) ? machine.extrapolated() : machine;
    }

    /** A column's curve against m³/s, over the flows to which it was extended. */
    Curve extended(Meaning column, Curve curve) {
        String name = EXTENSIONS.get(column);
        if (name == null || !hasAll(name)) {
            return curve;
        }
        List<Cell> row = row(name);
        double factor = factor(row, Meaning.FLOW);
        return curve.extendedTo(
                Math.min(curve.min(), number(row, 1) * factor), Math.max(curve.max(), number(row, 2) * factor));
    }

    void addInletArea(FanCurveBuilder fan) {
        if (hasAll(INLET_AREA)) {
            List<Cell> row = row(INLET_AREA);
            fan.inletArea(Area.ofSi(number(row, 1) * factor(row, Meaning.OUTLET_AREA)));
        }
    }

    private TrimLaw trimLaw() {
        if (!hasAll(TRIM_FLOW_EXPONENT, TRIM_HEAD_EXPONENT, TRIM_EFFICIENCY_LOSS)) {
            return TrimLaw.AFFINITY;
        }
        return TrimLaw.of(number(row(TRIM_FLOW_EXPONENT), 1), number(row(TRIM_HEAD_EXPONENT), 1))
                .withEfficiencyLoss(number(row(TRIM_EFFICIENCY_LOSS), 1));
    }

    void addCompressibility(FanCurveBuilder fan) {
        if (hasAll(RATING_PRESSURE, HEAT_CAPACITY_RATIO)) {
            List<Cell> pressure = row(RATING_PRESSURE);
            fan.compressibility(
                    AbsolutePressure.ofSi(number(pressure, 1) * factor(pressure, Meaning.PRESSURE)),
                    number(row(HEAT_CAPACITY_RATIO), 1));
        }
    }

    void addWarnings(MachineCurveBuilder<?> machine) {
        Warning last = null;
        for (int i = 0; i < rows.size(); i++) {
            List<Cell> row = rows.get(i);
            if (isNamed(row, WARNING)) {
                last = warningIn(row);
                if (i + 1 == rows.size() || !isNamed(rows.get(i + 1), WARNING_FLOWS)) {
                    machine.warning(last);
                }
            } else if (isNamed(row, WARNING_FLOWS)) {
                if (last == null) {
                    throw row.get(0).fault("follows no row \"" + WARNING + "\"; restore that, or delete this one");
                }
                double factor = factor(row, Meaning.FLOW);
                machine.warning(
                        last, VolumeFlow.ofSi(number(row, 1) * factor), VolumeFlow.ofSi(number(row, 2) * factor));
            }
        }
    }

    /** A kind that only a later release knows is still a warning. */
    private static Warning warningIn(List<Cell> row) {
        if (row.size() < 2) {
            throw row.get(0).fault("needs a kind, a part and a message beside it");
        }
        Warning.Kind kind = Arrays.stream(Warning.Kind.values())
                .filter(one -> one.label().equalsIgnoreCase(row.get(1).text()))
                .findFirst()
                .orElse(Warning.Kind.OTHER);
        Warning warning = Warning.of(kind, text(row, 2), text(row, 3));
        for (int i = row.size() - 1; i > 3; i--) {
            warning = warning.within(text(row, i));
        }
        return warning;
    }

    private static String text(List<Cell> row, int column) {
        return column < row.size() ? GUARD.matcher(row.get(column).text()).replaceAll("$1") : "";
    }

    /** Whether it has these rows, of which some alone would mean nothing. */
    private boolean hasAll(String... names) {
        List<List<Cell>> found = Stream.of(names).flatMap(this::rows).toList();
        for (String name : found.isEmpty() ? List.<String>of() : List.of(names)) {
            if (rows(name).count() != 1) {
                throw found.get(0).get(0).fault("needs one row \"" + name + "\" with it");
            }
        }
        return !found.isEmpty();
    }

    private Stream<List<Cell>> rows(String name) {
        return rows.stream().filter(row -> isNamed(row, name));
    }

    private List<Cell> row(String name) {
        return rows(name).findFirst().orElseThrow();
    }

    private static boolean isYes(List<Cell> row) {
        String word = text(row, 1);
        if (!word.equalsIgnoreCase("yes") && !word.equalsIgnoreCase("no")) {
            throw row.get(0).fault("needs yes or no beside it");
        }
        return word.equalsIgnoreCase("yes");
    }

    private double number(List<Cell> row, int column) {
        var numeral = column < row.size() ? row.get(column).numeral() : null;
        if (numeral == null || !numeral.unit().isEmpty()) {
            throw row.get(0).fault("needs " + (column == 1 ? "a plain number" : "two plain numbers") + " beside it");
        }
        return notation.value(row.get(column));
    }

    private static double factor(List<Cell> row, Meaning measured) {
        String text = row.get(0).text();
        Unit unit = UnitNames.find(Words.key(text.substring(text.indexOf('(') + 1)), measured);
        if (unit == null || unit instanceof MassFlowUnit) {
            throw row.get(0).fault("has no known unit; write one such as (" + measured.usualUnit() + ")");
        }
        return unit.factor();
    }

    private static boolean isNamed(List<Cell> row, String name) {
        String text = row.get(0).text();
        return text.regionMatches(true, 0, name, 0, name.length())
                && (text.length() == name.length() || text.startsWith(" (", name.length()));
    }
}
