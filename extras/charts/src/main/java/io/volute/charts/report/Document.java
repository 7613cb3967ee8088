package io.volute.charts.report;

import io.volute.charts.Chart;
import io.volute.charts.internal.Figures;
import io.volute.core.Measure;
import io.volute.core.internal.Interruption;
import io.volute.core.units.UnitSystem;
import io.volute.machines.cavitation.MarginRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A report while it is written. A job adds to its sections in any order, and they are printed in theirs. */
final class Document {
    private final UnitSystem units;
    private final int mostRows;
    private final MarginRule marginRule;
    private final List<Html> figures = new ArrayList<>();
    private final Map<Outcome, Set<String>> checks = new EnumMap<>(Outcome.class);
    private final Map<Chapter, List<Html>> sections = new EnumMap<>(Chapter.class);
    private final Map<Source, Integer> sources = new LinkedHashMap<>();

    Document(UnitSystem units, int mostRows, MarginRule marginRule) {
        this.units = units;
        this.mostRows = mostRows;
        this.marginRule = marginRule;
    }

    UnitSystem units() {
        return units;
    }

    MarginRule marginRule() {
        return marginRule;
    }

    int mostRows() {
        return mostRows;
    }

    /** The number and its unit, which do not part at the end of a line. */
    String amount(Measure quantity) {
        return units.format(quantity).replace(' ', '\u00a0').replaceFirst("^-", "−");
    }

    String number(double value) {
        return units.format(value);
    }

    String percent(double fraction) {
        return new Figures(units).percent(100 * fraction);
    }

    /** One of the few figures that open the report. */
    void keyFigure(String label, String value, String where) {
        figures.add(Html.block(
                "div", List.of(Html.tag("dt", label), Html.tag("dd", Html.text(value), Html.tag("small", where)))));
    }

    void keyFigure(String label, Measure value, String where) {
        keyFigure(label, amount(value), where);
    }

    void check(Outcome outcome, String sentence) {
        checks.computeIfAbsent(outcome, none -> new LinkedHashSet<>()).add(sentence);
    }

    <T> Table<T> table(List<T> rows) {
        return new Table<>(units, rows);
    }

    void add(Chapter section, String caption, Table<?> table) {
        if (!table.isEmpty()) {
            add(section, table.toHtml(caption));
        }
    }

    /** Facts, each under its label. */
    void add(Chapter section, String caption, List<Map.Entry<String, String>> facts) {
        add(section, Html.block("div class=\"whole\"", List.of(Html.block("h3", caption), facts(facts))));
    }

    void note(Chapter section, String sentence) {
        add(section, Html.block("p class=\"note\"", sentence));
    }

    void chart(Chart<?> chart) {
        figure(chart.withUnits(units).toSvg());
    }

    void figure(String svg) {
        Interruption.check();
        add(Chapter.CHARTS, Html.block("figure", List.of(new Html(svg))));
    }

    private void add(Chapter section, Html content) {
        sections.computeIfAbsent(section, none -> new ArrayList<>()).add(content);
    }

    /** The source's short name, with a link to its place in the list. */
    Html cite(Source source) {
        int number = sources.computeIfAbsent(source, first -> sources.size() + 1);
        return Html.text(source.label())
                .plus(new Html("&#160;"))
                .plus(Html.tag("a href=\"#source-" + number + "\"", "[" + number + "]"));
    }

    /** As many rows as a table may have, in their order: all, or else those that matter most. */
    <T> List<T> atMost(List<T> rows, ToDoubleFunction<T> importance) {
        if (rows.size() <= mostRows) {
            return rows;
        }
        double[] weights = rows.stream().mapToDouble(importance).toArray();
        return IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble((Integer i) -> weights[i]).reversed())
                .limit(mostRows)
                .sorted()
                .map(rows::get)
                .toList();
    }

    /** Says so below a table that does not have all its rows. */
    void noteCut(Chapter section, int shown, int all, String what, String which) {
        if (shown < all) {
            note(section, "The table has " + shown + " of the " + all + " " + what + ": " + which + ".");
        }
    }

    String toHtml(String title, String subtitle, List<Map.Entry<String, String>> details, List<String> remarks) {
        sources.forEach((source, number) -> add(
                Chapter.METHODS,
                Html.block(
                        "p class=\"source\" id=\"source-" + number + "\"",
                        List.of(
                                Html.tag("span", "[" + number + "]"),
                                Html.tag("b", source.label() + "."),
                                new Html(" "),
                                Html.text(source.statement())))));
        List<Html> body = new ArrayList<>();
        body.add(Html.block("header", List.of(Html.block("p", subtitle), Html.block("h1", title), facts(details))));
        body.add(section(1, "Summary", summary(remarks)));
        sections.forEach((section, content) -> body.add(section(body.size(), section.title(), content)));
        body.add(Html.block(
                "footer",
                "Calculated with Volute. Digits show the arithmetic, and not the accuracy: the data"
                        + " are often far less certain than the last digit."));
        Html head = Html.block(
                "head",
                List.of(
                        new Html(Style.META),
                        Html.block("title", title),
                        Html.block("style", List.of(new Html(Style.sheet(title))))));
        return "<!DOCTYPE html>\n"
                + Html.block("html lang=\"en\"", List.of(head, Html.block("body", body)))
                        .markup();
    }

    private List<Html> summary(List<String> remarks) {
        List<Html> items = new ArrayList<>();
        checks.forEach((outcome, sentences) -> sentences.forEach(sentence -> items.add(Html.block(
                "li class=\"" + Words.of(outcome) + "\"",
                List.of(Html.tag("b", outcome.label()), Html.tag("span", sentence))))));
        List<Html> content = new ArrayList<>();
        content.add(Html.block("dl class=\"figures\"", figures));
        content.add(Html.block("ul class=\"checks\"", items));
        remarks.stream()
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .forEach(line -> content.add(Html.block("p", line)));
        return content;
    }

    private static Html section(int number, String title, List<Html> content) {
        List<Html> all = new ArrayList<>(content);
        all.add(0, Html.block("h2", List.of(Html.tag("span", Integer.toString(number)), Html.text(title))));
        return Html.block("section", all);
    }

    private static Html facts(List<Map.Entry<String, String>> facts) {
        return facts.isEmpty()
                ? Html.NONE
                : Html.block(
                        "dl class=\"facts\"",
                        facts.stream()
                                .map(fact -> Html.block(
                                        "div", List.of(Html.tag("dt", fact.getKey()), Html.tag("dd", fact.getValue()))))
                                .toList());
    }
}
