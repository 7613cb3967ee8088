package io.volute.formats.internal.datasheet;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.Text;
import io.volute.core.units.Density;
import io.volute.core.units.MassFlowUnit;
import io.volute.core.units.Unit;
import io.volute.core.units.Units;
import io.volute.formats.internal.sheet.Cell;
import io.volute.formats.internal.text.Fault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns and ratings of one curve, by meaning. A column is read, and judged, only when it is asked for. */
public final class Datasheet {
    private static final double SLOWEST_RAD_PER_S = 10 * Units.RPM.factor();

    /** The speed of a compressor's line may scatter by this part of it. */
    private static final double SAME_SPEED = 0.02;

    // The densities at which catalogs rate fans and pumps, in kg/m³.
    private static final double STANDARD_AIR = 1.2;
    private static final double COLD_WATER = 998;

    /** Of further columns, to find the one that does not fit. */
    private static final int MOST_TRIED = 4;

    static final String SPLIT = "; if a column such as a date cuts one curve in pieces, delete that column";

    final String name;
    final Kind kind;
    final Hints hints;

    final List<Series> series;
    private final List<Series> strays;
    private final Set<String> allNames;
    final Remarks remarks;

    /** Set by whoever makes a machine that has both efficiencies and powers. */
    @Nullable
    PowerBalance balance;

    private boolean isContradicted;

    /** Takes also the series that belong to no one curve, and the names of all the curves of the file. */
    Datasheet(String name, List<Series> series, List<Series> strays, Set<String> allNames, Kind kind, Hints hints) {
        this.name = name;
        this.series = series;
        this.strays = strays;
        this.allNames = allNames;
        this.kind = kind;
        this.hints = hints;
        this.remarks = new Remarks(kind, hints.mayAssume());
    }

    /** Makes something of the curve. A fault then says what was understood. */
    public <T> T make(Function<Datasheet, T> maker) {
        Interruption.check();
        try {
            return attempt(maker);
        } catch (IllegalArgumentException | MissingDataException refusal) {
            String cure = series.stream()
                    .filter(one -> one.meaning() == Meaning.SHAFT_POWER
                            || one.meaning().isEfficiency())
                    .filter(one -> kind != Kind.COMPRESSOR
                            && String.valueOf(refusal.getMessage()).matches(".*(?:power|efficienc).*"))
                    .max(Comparator.comparing(Series::meaning))
                    .map(one -> "; if "
                            + Fault.quote(one.column().heading.cell().text()) + " is not the "
                            + one.meaning().words() + one.column().orSkip().replace("; to skip the column,", ","))
                    .orElse("");
            // Too small an outlet adds a velocity pressure that the fan does not have, and no column is at fault.
            boolean restsOnOutlet = kind == Kind.FAN
                    && !cure.isEmpty()
                    && has(Meaning.STATIC_PRESSURE)
                    && !has(Meaning.TOTAL_PRESSURE)
                    && rating(Meaning.OUTLET_AREA).isPresent();
            Fault fault = new Fault("its numbers make no curve: " + refusal.getMessage()
                    + (restsOnOutlet
                            ? "; check first that the outlet area is the fan's, and that the pressure is static"
                            : "")
                    + cure);
            // Too little power for the head may be the head's fault, so only the balance can clear that.
            List<Series> unsure = optional(false);
            return unsure.isEmpty() && balance != null && balance.differsInShape()
                    ? withoutPower(maker)
                    : withoutSome(unsure, maker, fault);
        } catch (Fault fault) {
            if (isContradicted) {
                throw fault.plus(understood());
            }
            return withoutSome(optional(hints.mayAssume()), maker, fault);
        }
    }

    private <T> T attempt(Function<Datasheet, T> maker) {
        if (!strays.isEmpty()) {
            Column stray = strays.get(0).column();
            throw stray.heading
                    .cell()
                    .fault("does not say which of the curves " + Advice.list(allNames)
                            + " it belongs to; name the curve in its heading" + stray.orSkip());
        }
        return maker.apply(this);
    }

    /**
     * The columns that may be left out if they do not fit: all but the lead, or else those that only a phrase names, such
     * as "Pump power", beside the plainly named lead of a lone curve.
     */
    private List<Series> optional(boolean any) {
        boolean leadIsPlain = series.stream()
                .filter(one -> kind.leads.contains(one.meaning()))
                .allMatch(one -> one.column().heading.basis() != Heading.Basis.PHRASE);
        if ((kind != Kind.PUMP && kind != Kind.FAN)
                || kind.leads.stream().noneMatch(this::has)
                || (!any && (!leadIsPlain || isOneOfSeveral()))) {
            return List.of();
        }
        return Stream.concat(series.stream(), strays.stream())
                .filter(one -> !kind.leads.contains(one.meaning()))
                .filter(one -> any || one.column().heading.basis() == Heading.Basis.PHRASE)
                .toList();
    }

    private <T> T withoutSome(List<Series> optional, Function<Datasheet, T> maker, Fault fault) {
        if (optional.isEmpty()) {
            throw fault.plus(understood());
        }
        // One bad column must not take the sound ones with it.
        for (Series one : optional.size() > 1 && optional.size() <= MOST_TRIED ? optional : List.<Series>of()) {
            Datasheet rest = without(List.of(one), fault);
            try {
                return adopt(rest, rest.attempt(maker));
            } catch (Fault | IllegalArgumentException | MissingDataException notTheOne) {
                if (rest.isContradicted) {
                    return rest.make(maker);
                }
                Interruption.check();
            }
        }
        Datasheet rest = without(optional, fault);
        return adopt(rest, rest.make(maker));
    }

    /** Nothing shows which of the two columns is right. */
    private <T> T withoutPower(Function<Datasheet, T> maker) {
        Datasheet rest = without(series.stream()
                .filter(one ->
                        one.meaning() == Meaning.SHAFT_POWER || one.meaning().isEfficiency())
                .toList());
        rest.remarks.warn(
                Warning.Kind.SCATTERED_DATA,
                "the sheet's efficiency and shaft power contradict each other, so both are left out; to keep the"
                        + " efficiency, call " + Advice.column(column(Meaning.SHAFT_POWER).position, Meaning.IGNORED));
        return adopt(rest, rest.make(maker));
    }

    private Datasheet without(List<Series> dropped, Fault fault) {
        Datasheet rest = without(dropped);
        for (Series one : dropped) {
            String sentence = one.column().leftOut(String.valueOf(fault.getMessage()));
            if (hints.mayAssume()) {
                rest.remarks.warn(Warning.Kind.MISSING_DATA, sentence);
            } else {
                rest.remarks.note(sentence);
            }
        }
        return rest;
    }

    private Datasheet without(List<Series> dropped) {
        return new Datasheet(
                name,
                series.stream().filter(one -> !dropped.contains(one)).toList(),
                strays.stream().filter(one -> !dropped.contains(one)).toList(),
                allNames,
                kind,
                hints);
    }

    private <T> T adopt(Datasheet rest, T made) {
        remarks.replaceBy(rest.remarks);
        return made;
    }

    /** Keeps a note of any columns of this meaning, which the curve does without. */
    void leaveOut(Meaning meaning, String why) {
        series.stream()
                .filter(one -> one.meaning() == meaning)
                .forEach(one -> remarks.note(one.column().leftOut(why)));
    }

    /** What is assumed of the curve, and the columns that it does without. */
    List<String> notes() {
        try {
            make(sheet -> switch (kind) {
                case PUMP -> Pumps.of(sheet);
                case FAN -> Fans.of(sheet);
                case POLAR -> Polars.of(sheet);
                case COMPRESSOR -> Compressors.lineOf(sheet);
            });
            series.stream()
                    .flatMap(one -> Stream.concat(one.abscissas().stream(), Stream.of(one.column())))
                    .flatMap(column -> column.cells.stream())
                    .filter(Cell::hasFootnote)
                    .forEach(
                            cell -> remarks.note("the footnote to " + cell.name() + " is not read, but its number is"));
            return remarks.notes();
        } catch (Fault refusal) {
            // Whoever asks for the curve is told; it may also be a compressor's, whose heads look like a pump's.
            return kind == Kind.COMPRESSOR ? remarks.notes() : List.of();
        }
    }

    /** A fault that puts the lead in doubt too, so that leaving a column out does not cure it. */
    Fault contradiction(Fault fault) {
        isContradicted = true;
        return fault;
    }

    /** The heading of its first abscissa. */
    Cell start() {
        return series.get(0).abscissas().get(0).heading.cell();
    }

    private String understood() {
        List<String> skipped = Series.skippedBy(series);
        return ". Understood" + (allNames.size() > 1 ? " for the curve " + Fault.quote(name) : "") + ": "
                + series.stream()
                        .flatMap(one -> Stream.concat(one.abscissas().stream(), Stream.of(one.column())))
                        .map(column -> Fault.quote(
                                        Words.onOneLine(column.heading.cell().text())) + " as the "
                                + column.meaning().words())
                        .distinct()
                        .limit(12)
                        .collect(Collectors.joining(", "))
                + (skipped.isEmpty() ? "" : "; skipped: " + Advice.list(skipped));
    }

    String leadHeading() {
        return series.stream()
                .filter(one -> kind.leads.contains(one.meaning()))
                .findFirst()
                .map(one -> one.column().heading.cell().text())
                .orElse("");
    }

    boolean isOneOfSeveral() {
        return allNames.size() > 1;
    }

    boolean hasOwnSpeed() {
        return !stated(Series::ratings, Meaning.SPEED).isEmpty();
    }

    boolean has(Meaning meaning) {
        return series.stream().anyMatch(one -> one.meaning() == meaning);
    }

    /** The one column of this meaning. */
    Column column(Meaning meaning) {
        return series(meaning).column();
    }

    /** The column of this meaning against its abscissa, even if that leaves fewer than two points. */
    Points anyPoints(Meaning meaning) {
        Series one = series(meaning);
        return Points.of(abscissaAmong(one.abscissas()), one.column(), kind == Kind.COMPRESSOR, remarks);
    }

    /** The column of this meaning against its abscissa. */
    Points points(Meaning meaning) {
        Points points = anyPoints(meaning);
        boolean isLead = kind.leads.contains(meaning);
        if (points.x.length < 2 && isLead && isOneOfSeveral() && points.column.cells.size() == 1) {
            throw points.column
                    .cells
                    .get(0)
                    .fault("is the only point of its curve; correct the cell that names the curve, or add a point"
                            + SPLIT);
        }
        if (points.x.length < 2) {
            throw points.heading()
                    .fault("has one point, and a curve needs two; add one" + (isLead ? "" : points.column.orSkip()));
        }
        if (points.column.isWritten) {
            return points;
        }
        double[] ordered = kind == Kind.COMPRESSOR ? Compressors.beforeChoke(points.x) : points.x;
        if (isLead && kind != Kind.POLAR && new Trace(ordered, points.y).zigzags()) {
            throw points.heading()
                    .fault("rises and falls by turns, as several curves do when they are mixed; put each"
                            + " under a caption of its own, or add a column that names it");
        }
        return isLead && kind != Kind.POLAR ? points.withoutPadding() : points;
    }

    private Series series(Meaning meaning) {
        List<Series> found =
                series.stream().filter(one -> one.meaning() == meaning).toList();
        if (found.isEmpty()) {
            throw missing(meaning);
        }
        Column chosen = Twins.one(found.stream().map(Series::column).toList(), remarks);
        return found.stream()
                .filter(one -> one.column().equals(chosen))
                .findFirst()
                .orElseThrow();
    }

    private Fault missing(Meaning meaning) {
        Series any = series.get(0);
        String problem = "no column with numbers names the " + meaning.words();
        if (any.skipped().stream().anyMatch(column -> Outline.isOfTestBench(column.heading()))) {
            return new Fault(problem + ". " + Outline.TEST_BENCH);
        }
        List<Series.Skipped> spare = any.skipped().stream()
                .filter(column -> column.hasNumbers() && Outline.mayHold(column.heading(), meaning))
                .toList();
        String call = spare.size() == 1
                ? "if " + Fault.quote(spare.get(0).heading().text()) + " holds it, call "
                        + Advice.column(spare.get(0).position(), meaning) + ", or else "
                : spare.isEmpty()
                        ? ""
                        : "if a skipped column holds it, call " + Advice.anyColumn(meaning) + ", or else ";
        return new Fault(problem + "; " + call + "add a column of it beside the "
                + kind.abscissa().words() + ". If another file has it against the "
                + kind.abscissa().words() + ", join that with plus(CurveReader.of(file))");
    }

    /** Empty columns, those in an unknown unit and those of the less fitting kind of flow give way to the others. */
    private Column abscissaAmong(List<Column> columns) {
        List<Column> left = columns;
        List<Predicate<Column>> preferences = List.of(
                column -> !column.isEmpty(),
                column -> !column.hasUnknownUnit(),
                column -> column.statesNoUnit()
                        || column.isInGivenUnit()
                        || column.isMassFlow() == (kind == Kind.COMPRESSOR));
        for (Predicate<Column> preference : preferences) {
            left = left.size() > 1 && left.stream().anyMatch(preference)
                    ? left.stream().filter(preference).toList()
                    : left;
        }
        return Twins.one(left, remarks);
    }

    /** Cubic meters a second in one unit of a flow column. A mass flow needs the density. */
    double flowFactor(Points points) {
        Unit unit = points.across.unit();
        return unit instanceof MassFlowUnit
                ? unit.factor() / density(points.across).si()
                : unit.factor();
    }

    /** The column against the flow in m³/s, with its values multiplied. */
    Curve toCurve(Points points, double factor) {
        return points.column.stored.extended(points.column.meaning(), points.toCurve(flowFactor(points), factor));
    }

    double[] flows(Points points) {
        return Points.times(points.x, flowFactor(points));
    }

    Density density(Column needing) {
        OptionalDouble stated = rating(Meaning.DENSITY);
        if (stated.isEmpty()) {
            remarks.assume(
                    needing.heading
                            .cell()
                            .fault(
                                    "needs the density at which it was measured; add a title row \"Density: ... kg/m3\", or give it with "
                                            + Advice.density(kind)),
                    "the sheet is taken to hold for "
                            + (kind == Kind.FAN ? "standard air, 1.2 kg/m³" : "cold water, 998 kg/m³"),
                    "give the reader its density with withDensity");
        }
        return Density.ofSi(stated.orElse(kind == Kind.FAN ? STANDARD_AIR : COLD_WATER));
    }

    /** A rating in SI units: the curve's own among several, or else the caller's, or else the sheet's. */
    OptionalDouble rating(Meaning meaning) {
        Double given = hints.ratings().get(meaning);
        List<Column> own = stated(Series::ratings, meaning);
        if (isOneOfSeveral() && !own.isEmpty() && (given == null || meaning == Meaning.SPEED)) {
            if (meaning == Meaning.SPEED && own.get(0).isRelative()) {
                double value = own.get(0).numbers()[0];
                return given == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(given * (value > 2 ? value / 100 : value));
            }
            return value(own, meaning, true);
        }
        if (given != null) {
            value(own, meaning, false);
            return OptionalDouble.of(given);
        }
        List<Column> titles = stated(Series::titles, meaning).stream()
                .filter(this::holdsForAll)
                .toList();
        return value(Stream.concat(titles.stream(), own.stream()).toList(), meaning, true);
    }

    private List<Column> stated(Function<Series, List<Column>> where, Meaning meaning) {
        return series.stream()
                .flatMap(one -> where.apply(one).stream())
                .filter(column -> column.meaning() == meaning)
                .distinct()
                .toList();
    }

    /** A speed or diameter in the title is not that of every curve if it is what tells them apart. */
    private boolean holdsForAll(Column title) {
        Meaning meaning = title.meaning();
        if (!isOneOfSeveral() || (meaning != Meaning.SPEED && meaning != Meaning.IMPELLER_DIAMETER)) {
            return true;
        }
        String number = Text.number(title.numbers()[0]);
        Predicate<String> hasNumber =
                other -> Arrays.asList(other.split("[^\\d.]+", -1)).contains(number);
        return hasNumber.test(name)
                || (allNames.stream().noneMatch(hasNumber)
                        && !(meaning == Meaning.SPEED && Settings.changesSpeed(name)));
    }

    /** The one value of some columns. One that is not to be used is only checked to be constant. */
    private OptionalDouble value(List<Column> columns, Meaning meaning, boolean isUsed) {
        double scatter = kind == Kind.COMPRESSOR ? SAME_SPEED : 0;
        Cell first = null;
        List<Double> values = new ArrayList<>();
        for (Column column : columns) {
            double factor =
                    !isUsed || meaning.isDimensionless() ? 1 : column.unit().factor();
            double[] numbers = column.numbers();
            for (int i = 0; i < numbers.length; i++) {
                Cell cell = column.cells.get(i);
                if (cell.isGap()) {
                    continue;
                }
                if (numbers[i] <= 0) {
                    throw cell.fault("must give a positive " + meaning.words() + column.orSkip());
                }
                // Title rows often group thousands in another way than the table does.
                if (meaning == Meaning.SPEED && numbers[i] * factor < SLOWEST_RAD_PER_S && isUsed) {
                    throw cell.fault("reads as under 10 rpm; write no mark between thousands, or use withRatedSpeed");
                }
                if (meaning == Meaning.STAGES && numbers[i] != (int) numbers[i]) {
                    throw cell.fault("must give a whole number of stages" + column.orSkip());
                }
                values.add(numbers[i] * factor);
                if (first != null && Math.abs(numbers[i] * factor - values.get(0)) > scatter * values.get(0)) {
                    throw cell.fault("gives another " + meaning.words() + " than " + first.name()
                            + ", within one curve; keep one value" + column.orSkip());
                }
                first = first == null ? cell : first;
            }
        }
        return values.stream().distinct().mapToDouble(value -> value).average();
    }
}
