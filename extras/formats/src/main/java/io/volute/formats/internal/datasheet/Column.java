package io.volute.formats.internal.datasheet;

import io.volute.core.units.MassFlowUnit;
import io.volute.core.units.Unit;
import io.volute.formats.internal.sheet.Cell;
import io.volute.formats.internal.sheet.Notation;
import io.volute.formats.internal.sheet.Numeral;
import io.volute.formats.internal.text.Fault;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The cells under one heading, and the unit that the heading, the rows near it or the cells themselves give. */
final class Column {
    private static final Pattern MASS_FLOW = Pattern.compile(".*mass|mdot|mcorr|mred|wc|qm");

    final Heading heading;

    /** Its number in the table, from 1; or 0 for a rating in a title row. */
    final int position;

    /** One for each record of its curve. */
    final List<Cell> cells;

    Interpolation interpolation = Interpolation.PCHIP;
    StoredRows stored = StoredRows.NONE;

    /** Whether it is part of a {@link WrittenCurve}. */
    boolean isWritten;

    private final List<Cell> statedUnits;
    private final List<Cell> notes;
    private final Hints hints;
    private final Notation notation;
    private boolean isSettled;
    private String unitKey = "";
    private Cell unitCell;

    /** Takes the cells that state its unit, and notes that may give it where neither those nor the caller do. */
    Column(
            Heading heading,
            int position,
            List<Cell> cells,
            List<Cell> statedUnits,
            List<Cell> notes,
            Hints hints,
            Notation notation) {
        this.heading = heading;
        this.position = position;
        this.cells = cells;
        this.statedUnits = statedUnits;
        this.notes = notes;
        this.hints = hints;
        this.notation = notation;
        this.unitCell = heading.cell();
    }

    static Column ofRating(Heading heading, Cell value, List<Cell> statedUnits, Hints hints) {
        Notation notation =
                hints.decimalMark() == 0 ? Notation.shownBy(List.of(value), ',') : Notation.given(hints.decimalMark());
        return new Column(heading, 0, List.of(value), statedUnits, List.of(), hints, notation);
    }

    /** The same column in a sheet that writes its numbers so. */
    Column in(Notation other) {
        return new Column(heading, position, cells, statedUnits, notes, hints, other);
    }

    Meaning meaning() {
        return heading.meaning();
    }

    boolean isEmpty() {
        return cells.stream().allMatch(Cell::isGap);
    }

    /** The end of a message, for a column that the curve can do without. */
    String orSkip() {
        return position == 0 ? "" : "; to skip the column, call " + Advice.column(position, Meaning.IGNORED);
    }

    /** The note for a column that is known by its name, but is not part of the curve. */
    String leftOut(String why) {
        return "The " + meaning().words() + " under "
                + Fault.quote(Words.onOneLine(heading.cell().text())) + " ("
                + heading.cell().name() + ") is left out: " + why;
    }

    /** The sheet's unit, or the caller's where the sheet gives none that is known. */
    Unit unit() {
        Unit unit = knownUnit();
        if (unit == null) {
            boolean namesMass = meaning() == Meaning.FLOW
                    && MASS_FLOW.matcher(Words.key(heading.cell().text())).lookingAt();
            String usual = namesMass ? "kg/s" : meaning().usualUnit();
            throw unitCell.fault((unitKey.isEmpty()
                            ? "has no unit"
                            : "has no known unit of " + meaning().words())
                    + "; write one such as (" + usual + ")"
                    + (!meaning().isRating() || meaning() == Meaning.SPEED || meaning() == Meaning.IMPELLER_DIAMETER
                            ? ", or give it with " + Advice.unit(meaning(), usual)
                                    + ", or whichever it is in; convert the column if Units has no constant for that"
                            : "")
                    + (meaning().isRating() || meaning() == Meaning.SHAFT_POWER || meaning() == Meaning.NPSH_REQUIRED
                            ? orSkip()
                            : ""));
        }
        return unit;
    }

    @Nullable
    Unit knownUnit() {
        Unit stated = UnitNames.find(unitKey(), meaning());
        Unit given = hints.units().get(meaning());
        if (stated != null && given != null && !stated.equals(given)) {
            throw unitCell.fault("is in " + stated + ", but withUnit says " + given + "; correct one of them");
        }
        return stated != null ? stated : given;
    }

    /** The known unit that the sheet itself gives it, or null. */
    @Nullable
    Unit statedUnit() {
        return UnitNames.find(unitKey(), meaning());
    }

    /** Whether a compressor's column counts only the static pressure at the outlet. */
    boolean isTotalToStatic() {
        return unitKey().equals(UnitNames.TOTAL_TO_STATIC);
    }

    boolean hasNoUnit() {
        return unitKey().isEmpty() && knownUnit() == null;
    }

    boolean hasUnknownUnit() {
        return !unitKey().isEmpty() && UnitNames.find(unitKey, meaning()) == null;
    }

    /** Whether a speed is given as a fraction or a percentage of the rated one. */
    boolean isRelative() {
        return UnitNames.PERCENT.contains(unitKey())
                || UnitNames.FRACTION.contains(unitKey)
                || (hasNoUnit() && numbers()[0] <= 150);
    }

    /** The size of its last digit, in SI units. */
    double resolution() {
        Unit unit = UnitNames.find(unitKey(), meaning());
        int decimals = Arrays.stream(numbers())
                .filter(value -> !Double.isNaN(value))
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .reduce(0, Math::max);
        return unit == null ? Double.MAX_VALUE : unit.factor() * Math.pow(10, -decimals);
    }

    boolean statesNoUnit() {
        return unitKey().isEmpty();
    }

    boolean isInGivenUnit() {
        Unit stated = UnitNames.find(unitKey(), meaning());
        return stated != null && Objects.equals(stated, hints.units().get(meaning()));
    }

    boolean isMassFlow() {
        return UnitNames.find(unitKey(), meaning()) instanceof MassFlowUnit;
    }

    private String unitKey() {
        if (!isSettled) {
            stateUnit(heading.label().unit(), heading.cell());
            statedUnits.forEach(cell -> stateUnit(cell.text(), cell));
            cells.forEach(this::stateUnitBeside);
            for (Cell note : hints.units().containsKey(meaning()) ? List.<Cell>of() : notes) {
                if (unitKey.isEmpty()) {
                    stateUnit(unitIn(note), note);
                }
            }
            isSettled = true;
        }
        return unitKey;
    }

    /** The unit that a note gives this column, alone or after the column's name; or an empty string. */
    private String unitIn(Cell note) {
        Label label = note.isText() ? Label.of(note.text(), List.of(meaning())) : null;
        String key = label != null ? label.unit() : Words.key(note.text());
        return note.isText() && UnitNames.suits(key, meaning()) ? key : "";
    }

    private void stateUnitBeside(Cell cell) {
        Numeral numeral = cell.numeral();
        if (numeral != null && !numeral.unit().isEmpty()) {
            boolean isRelative = meaning() == Meaning.SPEED && numeral.unit().equals("%");
            if (!UnitNames.suits(Words.key(numeral.unit()), meaning()) && !isRelative) {
                throw cell.fault(
                        "is not a number, nor one with a unit of " + meaning().words() + "; correct it");
            }
            stateUnit(numeral.unit(), cell);
        }
    }

    private void stateUnit(String text, Cell where) {
        String key = Words.key(text);
        if (UnitNames.NONE.contains(key) || key.equals(unitKey)) {
            return;
        }
        Unit unit = UnitNames.find(key, meaning());
        boolean arePercent = UnitNames.PERCENT.contains(key) && UnitNames.PERCENT.contains(unitKey);
        if (!unitKey.isEmpty()
                && !arePercent
                && (unit == null || !Objects.equals(unit, UnitNames.find(unitKey, meaning())))) {
            throw where.fault("has another unit than " + unitCell.name() + "; give the column one unit");
        }
        unitKey = key;
        unitCell = where;
    }

    /** The numbers as typed, but efficiencies as fractions; NaN marks a gap. */
    double[] numbers() {
        String key = unitKey();
        notation.requireOneScale(cells);
        double[] values = new double[cells.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = cells.get(i).isGap() ? Double.NaN : notation.value(cells.get(i)) + 0.0;
        }
        if (meaning().isDimensionless() && !UnitNames.suits(key, meaning())) {
            throw unitCell.fault(
                    "has a unit that does not suit the " + meaning().words() + "; write ("
                            + (meaning().isEfficiency() ? "%) or (fraction" : "-") + ")" + orSkip());
        }
        return meaning().isEfficiency() ? fractions(values) : values;
    }

    private double[] fractions(double[] values) {
        int large = -1;
        int small = -1;
        for (int i = 0; i < values.length; i++) {
            large = values[i] > 1 ? i : large;
            small = values[i] > 0 && values[i] < 1 ? i : small;
        }
        boolean saysPercent = UnitNames.PERCENT.contains(unitKey);
        boolean saysNeither = !saysPercent && !UnitNames.FRACTION.contains(unitKey);
        if (saysPercent && large < 0 && small >= 0) {
            throw unitCell.fault(
                    "says per cent, but no value is above 1; write (fraction), or the values in per cent" + orSkip());
        }
        if (saysNeither && large >= 0 && small >= 0) {
            throw cells.get(small)
                    .fault("could be a fraction or per cent, beside "
                            + cells.get(large).name() + "; write (%) in the heading, or correct the cell" + orSkip());
        }
        boolean isPercent = saysPercent || (saysNeither && large >= 0);
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0 || values[i] > (isPercent ? 100 : 1)) {
                throw cells.get(i).fault("is not an efficiency from 0 to " + (isPercent ? "100 %" : "1") + orSkip());
            }
            // Moving the point keeps 55.7 % and 0.557 the same double, which dividing by 100 does not.
            if (isPercent && !Double.isNaN(values[i])) {
                values[i] = BigDecimal.valueOf(values[i]).movePointLeft(2).doubleValue();
            }
        }
        return values;
    }
}
