package io.volute.charts.report;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.PA;

import io.volute.charts.Chart;
import io.volute.charts.internal.TextFile;
import io.volute.core.ArgumentException;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Pressure;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Duty;
import io.volute.machines.Machine;
import io.volute.machines.Suction;
import io.volute.machines.cavitation.MarginRule;
import io.volute.machines.datasheet.AcceptanceTest;
import io.volute.machines.datasheet.Instruments;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.network.NetworkSolution;
import io.volute.simulation.History;
import io.volute.surge.SurgeResult;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A calculation as one self-contained HTML page that prints well: its inputs, each part with its velocity, loss and
 * source, the duties, margins, warnings and charts.
 *
 * <pre>{@code
 * CalculationReport.of(pump, system, water).withSuction(inlet).withUnits(UnitSystem.US).writeTo(Path.of("report.html"));
 * }</pre>
 *
 * <p>A report is an immutable value, written anew by each call of {@link #toHtml()}. It holds no date unless you give
 * one, so equal reports give equal text.
 */
public final class CalculationReport implements Serializable {
    private static final int USUAL_ROWS = 500;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_ADDITIONS = 100;

    /** A gas up to this pressure is taken to be in ducts, whose losses read better in Pa than in bar. */
    private static final AbsolutePressure HIGHEST_IN_DUCTS = AbsolutePressure.of(1.5, BAR);

    private record Detail(String label, String value) implements Serializable {
        Detail {
            Objects.requireNonNull(label, "label");
            Objects.requireNonNull(value, "value");
        }
    }

    /** What the user adds. */
    private record Additions(String title, List<Detail> details, List<String> remarks, List<Chart<?>> charts)
            implements Serializable {
        Additions {
            Objects.requireNonNull(title, "title");
            details = List.copyOf(details);
            remarks = List.copyOf(remarks);
            charts = List.copyOf(charts);
            Checks.inRange(
                    "the number of details, remarks and charts",
                    details.size() + remarks.size() + charts.size(),
                    0,
                    MOST_ADDITIONS,
                    "");
        }
    }

    private record State(Job job, UnitSystem units, int mostRows, MarginRule marginRule, Additions own)
            implements Serializable {
        State {
            Objects.requireNonNull(units, "units");
            Checks.inRange("rows", mostRows, 1, MOST_ROWS, "");
            Objects.requireNonNull(marginRule, "rule");
        }
    }

    private final State state;

    private CalculationReport(State state) {
        this.state = state;
    }

    private static CalculationReport about(Job job) {
        boolean isInDucts = FluidFacts.isGas(job.fluid()) && job.highestPressure() <= HIGHEST_IN_DUCTS.si();
        UnitSystem units = isInDucts ? UnitSystem.METRIC.with(PA) : UnitSystem.METRIC;
        return new CalculationReport(
                new State(job, units, USUAL_ROWS, MarginRule.NONE, new Additions("", List.of(), List.of(), List.of())));
    }

    /**
     * The report of a pump, a fan or a group at its duty on a system.
     *
     * @throws io.volute.core.NoSolutionException as {@link Machine#operateOn} does, unless there is one stable duty
     */
    public static CalculationReport of(Machine machine, Element system, Fluid fluid) {
        return about(new DutyJob(machine, machine.operateOn(system, fluid), system, fluid, null));
    }

    /**
     * The report of a duty that was found on that system, such as one of several from {@link Machine#dutiesOn}.
     *
     * @throws IllegalArgumentException if it is not a duty on that system
     */
    public static CalculationReport of(Duty duty, Element system, Fluid fluid) {
        return about(DutyJob.at(duty, system, fluid));
    }

    /** The report of any circuit at a given flow, with the head or the pressure that it requires. It is refused where {@link Element#pressureDrop(VolumeFlow, Fluid)} is. */
    public static CalculationReport of(Element circuit, VolumeFlow flow, Fluid fluid) {
        var unused = circuit.pressureDrop(flow, fluid);
        return about(new LineJob(circuit, flow, fluid, null));
    }

    /** The report of a pipeline's {@linkplain Pipeline#profileFrom profile} from a gauge static pressure at its inlet, with the NPSH of its pumps. */
    public static CalculationReport of(Pipeline line, VolumeFlow flow, Pressure inlet, Fluid fluid) {
        return about(new LineJob(line, flow, fluid, line.profileFrom(flow, inlet, fluid)));
    }

    /** The report of a network of up to 2 million links. */
    public static CalculationReport of(NetworkSolution solved) {
        NetworkTables.requireSize(solved.network());
        return about(new NetworkJob(solved));
    }

    /**
     * The report of a simulation: its pumps, tanks, pressures and events, and every link at the instant of the highest
     * demand. Writing it solves each instant again. A run that stopped early is reported up to there.
     */
    public static CalculationReport of(History history) {
        NetworkTables.requireSize(history.simulation().network());
        return about(new SimulationJob(history));
    }

    /**
     * The report of water hammer: the extremes in each pipe against its limits, and the steady state before. For its chart
     * of the widest swing, writing it runs the surge again unless that place was recorded.
     */
    public static CalculationReport of(SurgeResult result) {
        NetworkTables.requireSize(result.surge().network());
        return about(new SurgeJob(result));
    }

    /** The report of a pump's or a fan's acceptance test: its readings as taken and as converted, and its verdict. */
    public static CalculationReport of(AcceptanceTest test) {
        return about(new AcceptanceJob(test, null));
    }

    /** The report of an acceptance test, with the uncertainty that those instruments give. */
    public static CalculationReport of(AcceptanceTest test, Instruments instruments) {
        return about(new AcceptanceJob(test, Objects.requireNonNull(instruments, "instruments")));
    }

    /**
     * This report of a duty with the NPSH of its pumps. The suction line carries the whole flow. It gives only the NPSH,
     * so put its loss in the system too.
     *
     * @throws IllegalArgumentException unless this is the report of a duty in a liquid
     * @throws io.volute.core.MissingDataException if the liquid has no vapor pressure
     */
    public CalculationReport withSuction(Suction suction) {
        if (!(state.job instanceof DutyJob job)) {
            throw ArgumentException.of(
                    "suction",
                    "only the report of a duty takes a suction side; a pipeline and a network hold their own");
        }
        return new CalculationReport(
                new State(job.with(suction), state.units, state.mostRows, state.marginRule, state.own));
    }

    /** This report with each pump's NPSH held to that rule, in place of {@link MarginRule#NONE}. */
    public CalculationReport withMarginRule(MarginRule rule) {
        return new CalculationReport(new State(state.job, state.units, state.mostRows, rule, state.own));
    }

    /** This report with its tables, warnings and charts in those units. Unless told, it is metric, with Pa for a gas near the atmosphere. */
    public CalculationReport withUnits(UnitSystem units) {
        return new CalculationReport(new State(state.job, units, state.mostRows, state.marginRule, state.own));
    }

    /** This report with tables of up to that many items, from 1 to 100 000, in place of 500. A table that is cut says so. */
    public CalculationReport withRowLimit(int rows) {
        return new CalculationReport(new State(state.job, state.units, rows, state.marginRule, state.own));
    }

    /** This report under a title. A blank one restores its own. */
    public CalculationReport withTitle(String title) {
        Additions old = state.own;
        return with(new Additions(title, old.details, old.remarks, old.charts));
    }

    /** This report with one more entry in its title block, such as the client, the author or the date. */
    public CalculationReport withDetail(String label, String value) {
        Additions old = state.own;
        return with(new Additions(old.title, appended(old.details, new Detail(label, value)), old.remarks, old.charts));
    }

    /** This report with a remark at the end of its summary. It is plain text, and each line is a paragraph. */
    public CalculationReport withRemark(String text) {
        Additions old = state.own;
        return with(new Additions(
                old.title, old.details, appended(old.remarks, Objects.requireNonNull(text, "text")), old.charts));
    }

    /** This report with one more chart, drawn in the report's units. It takes 100 details, remarks and charts in all. */
    public CalculationReport withChart(Chart<?> chart) {
        Additions old = state.own;
        return with(new Additions(
                old.title, old.details, old.remarks, appended(old.charts, Objects.requireNonNull(chart, "chart"))));
    }

    private CalculationReport with(Additions own) {
        return new CalculationReport(new State(state.job, state.units, state.mostRows, state.marginRule, own));
    }

    private static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    /**
     * The page, in plain ASCII. It loads nothing and has no script.
     *
     * @throws io.volute.core.OutOfRangeException if a circuit or a link has over 100 000 parts
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public String toHtml() {
        Document out = new Document(state.units, state.mostRows, state.marginRule);
        state.job.write(out);
        state.own.charts.forEach(out::chart);
        boolean hasTitle = !state.own.title.isBlank();
        return out.toHtml(
                hasTitle ? state.own.title : state.job.kind(),
                "Calculation report" + (hasTitle ? " · " + state.job.kind() : ""),
                state.own.details.stream()
                        .map(detail -> Map.entry(detail.label, detail.value))
                        .toList(),
                state.own.remarks);
    }

    /**
     * Writes the page to a file, replacing any that is there and making any missing directories.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public void writeTo(Path file) {
        TextFile.write(file, toHtml());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CalculationReport that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "CalculationReport[" + (state.own.title.isBlank() ? state.job.kind() : state.own.title) + "]";
    }
}
