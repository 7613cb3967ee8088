package io.volute.formats.internal.datasheet;

import io.volute.core.internal.Interruption;
import io.volute.formats.internal.sheet.Cell;
import io.volute.formats.internal.sheet.Notation;
import io.volute.formats.internal.sheet.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the series out of the tables of one sheet, each with the title rows that stand above its own block of points. */
final class Blocks {
    private record Block(Table table, List<Integer> records) {}

    private final Sheet sheet;
    private final Kind kind;
    private final Hints hints;
    private final List<Block> blocks = new ArrayList<>();

    /** The rows that hold no point: those before each block, and then those after the last. */
    private final List<List<List<Cell>>> notes = new ArrayList<>();

    private final List<List<Column>> titles = new ArrayList<>();
    private final Set<Meaning> statedBetween = EnumSet.noneOf(Meaning.class);
    private final Notation notation;
    private final boolean isWritten;

    private Blocks(Sheet sheet, List<Table> tables, Kind kind, Hints hints) {
        this.sheet = sheet;
        this.kind = kind;
        this.hints = hints;
        isWritten = WrittenCurve.fills(sheet);
        tables.forEach(table -> table.blocks.forEach(records -> blocks.add(new Block(table, records))));
        sortNotes(tables);
        notes.forEach(rows -> titles.add(rows.stream()
                .flatMap(row -> TitleRows.ratings(row, kind.meanings, hints).stream())
                .toList()));
        IntStream.range(1, blocks.size())
                .forEach(i -> titles.get(i).forEach(rating -> statedBetween.add(rating.meaning())));
        List<Cell> cells = Stream.concat(
                        tables.stream().flatMap(Table::cells),
                        titles.stream().flatMap(List::stream).flatMap(rating -> rating.cells.stream()))
                .toList();
        notation = hints.decimalMark() == 0
                ? Notation.shownBy(cells, sheet.separator())
                : Notation.given(hints.decimalMark());
    }

    static List<Series> series(Sheet sheet, List<Table> tables, Kind kind, Hints hints) {
        if (tables.isEmpty()) {
            return List.of();
        }
        Blocks all = new Blocks(sheet, tables, kind, hints);
        List<List<Series>> parts =
                IntStream.range(0, all.blocks.size()).mapToObj(all::series).toList();
        return CurveNames.joined(parts, all.captions(parts), kind, hints);
    }

    private void sortNotes(List<Table> tables) {
        Set<Integer> taken = new HashSet<>();
        TreeSet<Integer> starts = new TreeSet<>();
        for (Table table : tables) {
            Header header = table.header;
            header.headings.values().forEach(heading -> taken.add(heading.cell().row()));
            for (List<Integer> block : table.grid.isTransposed ? List.<List<Integer>>of() : table.blocks) {
                taken.addAll(block);
                starts.add(block.get(0));
            }
        }
        IntStream.rangeClosed(0, blocks.size()).forEach(unused -> notes.add(new ArrayList<>()));
        int passed = 0;
        for (int row = 0; row < sheet.rows().size(); row++) {
            passed += starts.contains(row) ? 1 : 0;
            List<Cell> cells = sheet.rows().get(row);
            if (!taken.contains(row) && !cells.stream().allMatch(Cell::isGap)) {
                notes.get(passed).add(cells);
            }
        }
    }

    private List<Series> series(int index) {
        Table table = blocks.get(index).table();
        Header header = table.header;
        List<Column> titled =
                titlesOf(index).stream().map(rating -> rating.in(notation)).toList();
        List<List<Cell>> rows = IntStream.of(0, index, blocks.size())
                .distinct()
                .mapToObj(notes::get)
                .flatMap(List::stream)
                .toList();
        List<Cell> unitNotes = TitleRows.unitNotes(rows);
        Map<Integer, List<Integer>> abscissas = new TreeMap<>();
        header.headings.forEach((field, heading) -> {
            if (heading.meaning().isOrdinate()) {
                abscissas.put(field, header.abscissasOf(field));
            }
        });
        Map<Meaning, Interpolation> interpolations = TitleRows.interpolations(rows, kind.meanings);
        List<Series> found = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<Integer> records = blocks.get(index).records();
        for (Stacks.Stack stack : isWritten
                ? List.of(new Stacks.Stack(records, "", List.of()))
                : Stacks.of(table, records, kind, notation)) {
            Interruption.check();
            int before = found.size();
            Map<Integer, Column> columns = new TreeMap<>();
            for (int field : header.headings.keySet()) {
                columns.put(field, table.column(field, stack.records(), notation, unitNotes));
            }
            Map<Integer, List<Column>> beside = new HashMap<>();
            abscissas.forEach((field, across) -> {
                Column column = Objects.requireNonNull(columns.get(field));
                if (header.isSharedLead(field)) {
                    for (int flow : across) {
                        List<Integer> known = withFlow(table, stack.records(), flow);
                        Column flows = table.column(flow, known, notation, unitNotes);
                        Cell name = flows.heading.cell().saying(flows.heading.curve());
                        Series series = new Series(
                                name.text(),
                                table.column(field, known, notation, unitNotes),
                                List.of(flows),
                                ratingsBeside(header, flow, columns),
                                titled,
                                table.skipped);
                        found.add(series.within(stack.name(), CurveNames.ratings(name, kind, hints)));
                    }
                } else if (!column.isEmpty()) {
                    column.interpolation = interpolations.getOrDefault(column.meaning(), Interpolation.PCHIP);
                    column.isWritten = isWritten;
                    String own = column.heading.curve();
                    List<Column> ratings =
                            beside.computeIfAbsent(across.get(0), flow -> ratingsBeside(header, flow, columns));
                    Series series = new Series(
                            own, column, across.stream().map(columns::get).toList(), ratings, titled, table.skipped);
                    List<Column> stated = Stream.concat(
                                    Stream.of(column.heading.cell().saying(own)), stack.keys().stream())
                            .flatMap(name -> CurveNames.ratings(name, kind, hints).stream())
                            .toList();
                    found.add(series.within(stack.name(), stated));
                }
            });
            found.subList(before, found.size()).stream()
                    .filter(one -> kind.leads.contains(one.meaning()))
                    .forEach(one -> names.add(one.curve()));
            Catalog.requireFewCurves(names);
        }
        return found;
    }

    /** The records that give a flow. Several zeros only fill the column above the pump's highest head. */
    private List<Integer> withFlow(Table table, List<Integer> records, int field) {
        Predicate<Integer> isZero = record -> notation.likelyValue(table.grid.at(record, field)) == 0;
        boolean isPadded = records.stream().filter(isZero).count() > 1;
        return records.stream()
                .filter(record -> !table.grid.at(record, field).isGap() && !(isPadded && isZero.test(record)))
                .toList();
    }

    /** Where curves side by side each have a speed column, a curve takes that nearest to its own flows. */
    private static List<Column> ratingsBeside(Header header, int own, Map<Integer, Column> columns) {
        List<Column> ratings = new ArrayList<>();

        List<Integer> all = header.fieldsOf(header.at(own).meaning());
        columns.forEach((field, column) -> {
            if (!column.meaning().isRating() || column.isEmpty()) {
                return;
            }
            List<Integer> alike = header.fieldsOf(column.meaning());
            boolean isOthers = all.size() > 1 && alike.size() == all.size() && alike.indexOf(field) != all.indexOf(own);
            if (!isOthers) {
                ratings.add(column);
            }
        });
        return ratings;
    }

    /** A rating that stands between blocks is each block's own: the next one's, or the last one's if all are below. */
    private List<Column> titlesOf(int index) {
        List<Column> found = new ArrayList<>();
        for (Meaning meaning : kind.meanings) {
            if (statedBetween.contains(meaning)) {
                found.addAll(titles(standsBelow(meaning) ? index + 1 : index, meaning));
            } else {
                found.addAll(titles(0, meaning));
                found.addAll(titles(blocks.size(), meaning));
            }
        }
        return found;
    }

    private boolean standsBelow(Meaning meaning) {
        return titles(0, meaning).isEmpty() && !titles(blocks.size(), meaning).isEmpty();
    }

    private List<Column> titles(int stretch, Meaning meaning) {
        return titles.get(stretch).isEmpty()
                ? List.of()
                : titles.get(stretch).stream()
                        .filter(rating -> rating.meaning() == meaning)
                        .toList();
    }

    /** For each block, the nearest row above it in which all the blocks that hold a curve differ, or its footer. */
    private List<Cell> captions(List<List<Series>> parts) {
        if (statedBetween.stream().anyMatch(this::standsBelow)) {
            return IntStream.rangeClosed(1, blocks.size())
                    .mapToObj(i -> caption(i, notes.get(i).size()))
                    .toList();
        }
        List<Integer> leading = CurveNames.leading(parts, kind);
        int deepest = leading.stream().mapToInt(i -> notes.get(i).size()).min().orElse(0);
        int back = IntStream.rangeClosed(1, deepest)
                .filter(rows -> leading.stream()
                                .map(i -> caption(i, rows).text())
                                .distinct()
                                .count()
                        == leading.size())
                .findFirst()
                .orElse(0);
        return IntStream.range(0, blocks.size()).mapToObj(i -> caption(i, back)).toList();
    }

    private Cell caption(int index, int back) {
        List<List<Cell>> rows = notes.get(index);
        if (back == 0 || back > rows.size()) {
            return sheet.at(0, 0).saying("");
        }
        List<Cell> cells = rows.get(rows.size() - back).stream()
                .filter(cell -> !cell.text().isEmpty())
                .toList();
        return cells.get(0)
                .saying(Words.uncommented(cells.stream().map(Cell::text).collect(Collectors.joining(" "))));
    }
}
