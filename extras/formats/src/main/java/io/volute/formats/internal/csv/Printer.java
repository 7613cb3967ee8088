package io.volute.formats.internal.csv;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.SECOND;

import io.volute.core.Measure;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Energy;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Time;
import io.volute.core.units.TimeUnit;
import io.volute.core.units.Unit;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.csv.Report.Field;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Prints a report as CSV.
 *
 * @param system the caller's unit system, if there is one
 * @param units the caller's units, which go before it; of several for one dimension, the last holds
 * @param hasDecimalComma whether commas mark decimals, and semicolons separate cells
 */
public record Printer(@Nullable UnitSystem system, List<Unit> units, boolean hasDecimalComma) {
    /** Each column in its own unit, with a decimal point. */
    public static final Printer DEFAULT = new Printer(null, List.of(), false);

    /** Fifteen digits drop the noise of a unit conversion, and are all that a spreadsheet keeps. */
    private static final int MOST_DIGITS = 15;

    /** They tell seconds apart in a year of hours, where a unit system's digits would give many rows one time. */
    private static final int TIME_DIGITS = 8;

    /** As a warning has them. */
    private static final int WARNING_DIGITS = 6;

    /** What columns hold, apart from heads. No two have the same kind of unit. */
    private static final List<Class<? extends Measure>> QUANTITIES = List.of(
            Length.class,
            Area.class,
            Volume.class,
            Time.class,
            Angle.class,
            VolumeFlow.class,
            MassFlow.class,
            Density.class,
            KinematicViscosity.class,
            Pressure.class,
            Power.class,
            Energy.class,
            RotationalSpeed.class);

    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final String CELL_BREAKS = ",;\t\r\n";

    /** In a system's units, digits and decimal mark. */
    public static Printer of(UnitSystem system) {
        return new Printer(system, List.of(), system.format(0.5).contains(","));
    }

    /** With more units. */
    public Printer with(List<Unit> more) {
        return new Printer(system, Stream.concat(units.stream(), more.stream()).toList(), hasDecimalComma);
    }

    /** With the other decimal mark. */
    public Printer withDecimalComma(boolean isComma) {
        return new Printer(system, units, isComma);
    }

    /** The text, with CRLF line ends. */
    public String print(Report report) {
        if (report.isStored() && system != null && system.digits() < MOST_DIGITS) {
            return new Printer(system.withDigits(MOST_DIGITS), units, hasDecimalComma).print(report);
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(hasDecimalComma ? ';' : ',')
                .get();
        StringBuilder text = new StringBuilder();
        try {
            for (Field title : report.titles()) {
                Stream<String> cells =
                        IntStream.range(0, title.values().size()).mapToObj(i -> cell(title, i, hasDecimalComma));
                format.printRecord(
                        text, Stream.concat(Stream.of(heading(title)), cells).toArray());
            }
            format.printRecord(
                    text, report.columns().stream().map(this::heading).toArray());
            List<Boolean> mistakable =
                    report.columns().stream().map(this::isMistakable).toList();
            for (int row = 0; row < report.columns().get(0).values().size(); row++) {
                int at = row;
                format.printRecord(
                        text,
                        IntStream.range(0, mistakable.size())
                                .mapToObj(i -> cell(report.columns().get(i), at, mistakable.get(i)))
                                .toArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private String heading(Field field) {
        Unit unit = unit(field);
        return unit == null ? field.name() : field.name() + " (" + unit.symbol() + ")";
    }

    private @Nullable Unit unit(Field field) {
        Unit unit = field.unit();
        // Unit systems have seconds, which suit no run of hours.
        boolean keepsHours = unit instanceof TimeUnit
                && system != null
                && system.unitOf(Time.class).equals(SECOND);
        if (system != null && unit != null && !keepsHours) {
            unit = field.isHead() ? system.unitOf(Head.class) : inPlaceOf(unit, system);
        }
        for (Unit chosen : units) {
            unit = chosen.getClass().isInstance(unit) ? chosen : unit;
        }
        return unit;
    }

    private static Unit inPlaceOf(Unit unit, UnitSystem system) {
        return QUANTITIES.stream()
                .map(system::unitOf)
                .filter(unit.getClass()::isInstance)
                .findFirst()
                .orElseThrow();
    }

    private double inUnit(Field field, double si) {
        Unit unit = unit(field);
        return Checks.result(field.name(), unit == null ? si : si / unit.factor());
    }

    /** Whether 1.234 or 1,234 in this column could be taken for a thousand: with points, only beside hundreds. */
    private boolean isMistakable(Field field) {
        return hasDecimalComma
                || field.values().stream()
                        .anyMatch(value -> value instanceof Double si && Math.abs(inUnit(field, si)) >= 100);
    }

    private String cell(Field field, int row, boolean isMistakable) {
        Object value = field.values().get(row);
        if (value instanceof Double si) {
            return number(inUnit(field, si), digits(field), isMistakable);
        }
        if (value instanceof Report.Sentence sentence) {
            return inert(chosen().map(chosen -> chosen.restate(sentence.text())).orElse(sentence.text()));
        }
        if (value instanceof List<?> warnings) {
            return inert(
                    warnings.stream().map(warning -> wording((Warning) warning)).collect(Collectors.joining(" | ")));
        }
        return value == null ? "" : inert(value.toString());
    }

    private String wording(Warning warning) {
        return chosen().map(chosen -> chosen.format(warning)).orElse(warning.toString());
    }

    /** The units for the quantities within a text; empty if the caller chose none. */
    private Optional<UnitSystem> chosen() {
        if (system == null && units.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                Objects.requireNonNullElse(system, UnitSystem.SI.with(CST).withDigits(WARNING_DIGITS))
                        .with(units.toArray(Unit[]::new))
                        .withLocale(hasDecimalComma ? Locale.GERMANY : Locale.ROOT));
    }

    private int digits(Field field) {
        int digits = system == null ? MOST_DIGITS : Math.min(MOST_DIGITS, system.digits());
        return field.unit() instanceof TimeUnit ? Math.max(TIME_DIGITS, digits) : digits;
    }

    private String number(double value, int digits, boolean isMistakable) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        if (rounded.scale() < 0 && Math.abs(value) < 1e15) {
            rounded = rounded.setScale(0);
        }
        // A fourth decimal shows that the mark does not group thousands.
        boolean looksGrouped = isMistakable && rounded.scale() == 3 && Math.abs(value) >= 1;
        String text = (looksGrouped ? rounded.setScale(4) : rounded).toString();
        return hasDecimalComma ? text.replace('.', ',') : text;
    }

    /**
     * Puts an apostrophe before whatever could start a formula: at the start of the text, and after any character at
     * which a spreadsheet set to another separator would start a new cell.
     */
    private static String inert(String text) {
        StringBuilder safe = new StringBuilder();
        boolean startsCell = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (startsCell && FORMULA_STARTS.indexOf(c) >= 0) {
                safe.append('\'');
            }
            safe.append(c);
            boolean isSkipped = c <= ' ' || c == '"' || Character.isSpaceChar(c) || Character.isIdentifierIgnorable(c);
            startsCell = CELL_BREAKS.indexOf(c) >= 0 || (startsCell && isSkipped);
        }
        return safe.toString();
    }
}
