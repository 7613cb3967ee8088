package io.volute.charts;

import io.volute.charts.internal.Figures;
import io.volute.charts.internal.Lettering;
import io.volute.charts.internal.Marker;
import io.volute.charts.internal.Page;
import io.volute.charts.internal.Panel;
import io.volute.charts.internal.Pen;
import io.volute.charts.internal.Xy;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.datasheet.AcceptanceTest;
import io.volute.machines.datasheet.Guarantee;
import io.volute.machines.datasheet.MeasuredDuty;
import io.volute.machines.datasheet.Tolerances;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a user adds to a performance chart, apart from machine and system: points, readings and guarantees. */
record OwnPoints(List<Named<Point>> points, List<Readings> readings, List<Cross> crosses) implements Serializable {
    static final OwnPoints NONE = new OwnPoints(List.of(), List.of(), List.of());

    private static final int MOST_POINTS = 100;
    private static final int MOST_READINGS = 10_000;
    private static final Pen[] READING_PENS = {Pen.PURPLE, Pen.SKY, Pen.INDIGO, Pen.VERMILION};

    /** A flow and a rise in total pressure. */
    record Point(VolumeFlow flow, Pressure rise) implements Serializable {
        Point {
            Checks.nonNegative("flow", flow);
            Objects.requireNonNull(rise, "rise");
        }
    }

    record Readings(String name, List<MeasuredDuty> duties) implements Serializable {
        Readings {
            Objects.requireNonNull(name, "name");
            duties = List.copyOf(duties);
            Checks.positive("the number of readings", duties.size());
        }
    }

    /** A guarantee with its tolerances, and the test of it if there is one. */
    record Cross(
            Guarantee guarantee,
            Tolerances tolerances,
            @Nullable AcceptanceTest test) implements Serializable {
        Cross {
            Objects.requireNonNull(guarantee, "guarantee");
            Objects.requireNonNull(tolerances, "tolerances");
        }

        Xy center(PerformanceUnits units) {
            Fluid fluid = guarantee.fluid();
            return new Xy(
                    guarantee.flow().in(units.flow()),
                    units.rise(guarantee.head().toPressure(fluid.density()), fluid));
        }

        List<Xy> flowBar(PerformanceUnits units) {
            Xy center = center(units);
            return List.of(
                    center.plus(-tolerances.flowBelow() * center.x(), 0),
                    center.plus(tolerances.flowAbove() * center.x(), 0));
        }

        List<Xy> headBar(PerformanceUnits units) {
            Xy center = center(units);
            return List.of(
                    center.plus(0, -tolerances.headBelow() * center.y()),
                    center.plus(0, tolerances.headAbove() * center.y()));
        }
    }

    /** The panels that show such points. */
    enum Figure {
        RISE,
        EFFICIENCY,
        SHAFT_POWER;

        double of(MeasuredDuty reading, PerformanceUnits units) {
            if (this == RISE) {
                return !units.isPressure()
                        ? units.figures().value(reading.head())
                        : units.rise(reading.pressureRise(), reading.inlet().fluid());
            }
            if (!reading.hasShaftPower()) {
                return Double.NaN;
            }
            // A fan curve's efficiency is the polytropic one.
            return this == EFFICIENCY
                    ? 100 * reading.polytropicEfficiency()
                    : units.figures().value(reading.shaftPower());
        }

        Xy of(Cross cross, PerformanceUnits units) {
            Xy center = cross.center(units);
            return switch (this) {
                case RISE -> center;
                case EFFICIENCY ->
                    new Xy(center.x(), 100 * cross.guarantee.efficiency().orElse(Double.NaN));
                case SHAFT_POWER ->
                    new Xy(
                            center.x(),
                            cross.guarantee
                                    .shaftPower()
                                    .map(units.figures()::value)
                                    .orElse(Double.NaN));
            };
        }
    }

    OwnPoints {
        points = List.copyOf(points);
        readings = List.copyOf(readings);
        crosses = List.copyOf(crosses);
        Checks.inRange("the number of points and guarantees", points.size() + crosses.size(), 0, MOST_POINTS, "");
        Checks.inRange(
                "the number of readings",
                readings.stream().mapToDouble(set -> set.duties.size()).sum(),
                0,
                MOST_READINGS,
                "");
    }

    OwnPoints with(String name, Point point) {
        return new OwnPoints(Chart.appended(points, new Named<>(name, point)), readings, crosses);
    }

    OwnPoints with(String name, List<MeasuredDuty> more) {
        return new OwnPoints(points, Chart.appended(readings, new Readings(name, more)), crosses);
    }

    OwnPoints with(Cross cross) {
        return new OwnPoints(points, readings, Chart.appended(crosses, cross));
    }

    /** Every place that a panel's axes must cover. */
    List<Xy> places(Figure figure, PerformanceUnits units, Fluid fluid) {
        List<Xy> places = new ArrayList<>();
        readings.forEach(set -> set.duties.forEach(reading -> places.add(place(reading, figure, units))));
        crosses.forEach(cross -> places.add(figure.of(cross, units)));
        if (figure == Figure.RISE) {
            points.forEach(point -> places.add(place(point.value(), units, fluid)));
            crosses.forEach(cross -> places.addAll(cross.flowBar(units)));
            crosses.forEach(cross -> places.addAll(cross.headBar(units)));
        }
        return places;
    }

    void draw(Page page, Panel panel, Figure figure, PerformanceUnits units, Fluid fluid) {
        for (int i = 0; i < readings.size(); i++) {
            String name = readings.get(i).name();
            Pen pen = READING_PENS[i % READING_PENS.length];
            readings.get(i)
                    .duties
                    .forEach(reading -> panel.mark(name, place(reading, figure, units), Marker.SQUARE, pen));
            page.key(name, Marker.SQUARE, pen);
        }
        if (figure != Figure.RISE) {
            crosses.forEach(cross -> panel.mark("Guarantee", figure.of(cross, units), Marker.TRIANGLE, Pen.BLACK));
            return;
        }
        for (Named<Point> point : points) {
            Xy at = place(point.value(), units, fluid);
            panel.mark(point.name(), at, Marker.TRIANGLE, Pen.INDIGO);
            panel.label(point.name(), at);
            page.note(Lettering.shortened(point.name()) + ": " + units.quoted(at) + ".");
        }
        crosses.forEach(cross -> drawCross(page, panel, cross, units));
    }

    private static void drawCross(Page page, Panel panel, Cross cross, PerformanceUnits units) {
        // No marker here, since it would hide a narrow cross.
        panel.overlay("Flow tolerance", cross.flowBar(units), Pen.BLACK.thin());
        panel.overlay("Head tolerance", cross.headBar(units), Pen.BLACK.thin());
        panel.label("Guarantee", cross.flowBar(units).get(1), cross.center(units));
        Guarantee guarantee = cross.guarantee;
        Figures figures = units.figures();
        String text = "Guarantee at " + figures.speed(guarantee.speed()) + ": " + units.quoted(cross.center(units));
        if (guarantee.efficiency().isPresent()) {
            text += ", efficiency "
                    + units.quoted(Figure.EFFICIENCY.of(cross, units).y(), "%");
        }
        if (guarantee.shaftPower().isPresent()) {
            text += ", shaft power "
                    + units.quoted(Figure.SHAFT_POWER.of(cross, units).y(), figures.symbol(Power.class));
        }
        if (guarantee.efficiency().isPresent() || guarantee.shaftPower().isPresent()) {
            page.key("Guarantee", Marker.TRIANGLE, Pen.BLACK);
        }
        page.note(text + ".");
        AcceptanceTest test = cross.test;
        if (test != null) {
            boolean judged = test.isJudged();
            String deviations = deviation("flow", test.flow(), judged)
                    + deviation(units.isPressure() ? "; pressure" : "; head", test.head(), judged)
                    + test.power()
                            .map(check -> deviation("; power", check, judged))
                            .orElse("")
                    + test.efficiency()
                            .map(check -> deviation("; efficiency", check, judged))
                            .orElse("");
            page.note((!judged ? "Not judged: " : test.isAccepted() ? "Accepted: " : "Rejected: ")
                    + figures.marked(deviations) + ".");
            page.warn("", test.warnings());
        }
    }

    private static String deviation(String name, AcceptanceTest.Check check, boolean judged) {
        String size = check.deviation().isPresent()
                ? String.format(
                        Locale.ROOT, " %+.1f\u00a0%%", 100 * check.deviation().getAsDouble())
                : " beyond the readings";
        return name + size + (!judged ? ", not judged" : check.isMet() ? ", met" : ", not met");
    }

    private static Xy place(MeasuredDuty reading, Figure figure, PerformanceUnits units) {
        return new Xy(reading.flow().in(units.flow()), figure.of(reading, units));
    }

    private static Xy place(Point point, PerformanceUnits units, Fluid fluid) {
        return new Xy(point.flow.in(units.flow()), units.rise(point.rise, fluid));
    }
}
