package io.volute.formats;

import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.units.Unit;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.formats.internal.csv.CurveReports;
import io.volute.formats.internal.csv.HistoryReports;
import io.volute.formats.internal.csv.Printer;
import io.volute.formats.internal.csv.Report;
import io.volute.formats.internal.csv.ResultReports;
import io.volute.machines.Duty;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.axial.Polar;
import io.volute.pipes.network.NetworkSolution;
import io.volute.simulation.History;
import io.volute.simulation.PumpUsage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Writes a curve or a result as CSV, with units in the headings and up to 15 digits.
 *
 * <pre>{@code
 * CsvWriter.of(pump).withUnits(M3_PER_H, KW).writeTo(Path.of("pump.csv"));
 * }</pre>
 *
 * <p>{@link CurveReader} reads the curves back. A table is written at its own points and a formula at 21, and a title
 * row names any interpolation but the usual one. What a result does not know is an empty cell. Wherever a name could start a
 * spreadsheet formula, an apostrophe is put first. A writer is immutable.
 */
public final class CsvWriter {
    private final Report report;
    private final Printer printer;

    private CsvWriter(Report report, Printer printer) {
        this.report = report;
        this.printer = printer;
    }

    private CsvWriter(Report report) {
        this(report, Printer.DEFAULT);
    }

    /** A pump's ratings, columns, settings and carried warnings. A constant-power pump has no columns, and is refused. */
    public static CsvWriter of(PumpCurve pump) {
        return new CsvWriter(CurveReports.of(pump));
    }

    /** A fan's ratings, columns, settings and carried warnings. Its pressures are total. */
    public static CsvWriter of(FanCurve fan) {
        return new CsvWriter(CurveReports.of(fan));
    }

    /** A polar's points. */
    public static CsvWriter of(Polar polar) {
        return new CsvWriter(CurveReports.of(polar));
    }

    /** Flow, head, pressure rise, efficiency, power, speed, state and flags: a row for each duty. */
    public static CsvWriter ofDuties(List<Duty> duties) {
        return new CsvWriter(ResultReports.ofDuties(duties));
    }

    /** A system curve: the head required and the pressure drop at each flow, and whether they are extrapolated. */
    public static CsvWriter ofSystem(List<VolumeFlow> flows, Element system, Fluid fluid) {
        return new CsvWriter(ResultReports.ofSystem(flows, system, fluid));
    }

    /** Elevation, head, pressure, outflow and findings: a row for each node. */
    public static CsvWriter ofNodes(NetworkSolution solution) {
        return new CsvWriter(ResultReports.ofNodes(solution));
    }

    /** Ends, flow, head loss, status and findings: a row for each link. */
    public static CsvWriter ofLinks(NetworkSolution solution) {
        return new CsvWriter(ResultReports.ofLinks(solution));
    }

    /**
     * For a gas: elevation, pressure, and the outflow as mass, standard and actual flow. An isothermal network has these
     * columns in {@link #ofNodes(NetworkSolution)} too, at 0 °C and 101 325 Pa.
     */
    public static CsvWriter ofNodes(NetworkSolution solution, ReferenceState reference) {
        return new CsvWriter(ResultReports.ofGasNodes(solution, reference));
    }

    /**
     * For a gas: ends, mass, standard and actual flow, pressure drop, status and choking. An isothermal network has these
     * columns in {@link #ofLinks(NetworkSolution)} too, at 0 °C and 101 325 Pa.
     */
    public static CsvWriter ofLinks(NetworkSolution solution, ReferenceState reference) {
        return new CsvWriter(ResultReports.ofGasLinks(solution, reference));
    }

    /** The level of each tank and the flow of each pump: a row for each instant of a run, with its time in hours. */
    public static CsvWriter ofHistory(History history) {
        return ofHistory(
                history,
                history.tanks(),
                history.upToFailure().pumps().stream().map(PumpUsage::link).toList());
    }

    /** The same for these nodes and links, up to 5 million cells. A tank has its level, and any other node its head. */
    public static CsvWriter ofHistory(History history, List<String> nodes, List<String> links) {
        return new CsvWriter(HistoryReports.ofSeries(history, nodes, links));
    }

    /** Time, subject, kind and cause: a row for each event of a run. */
    public static CsvWriter ofEvents(History history) {
        return new CsvWriter(HistoryReports.ofEvents(history));
    }

    /** Energy in kWh, cost, hours, starts and margins: a row for each pump of a run. */
    public static CsvWriter ofPumps(History history) {
        return new CsvWriter(HistoryReports.ofPumps(history));
    }

    /** A row for each time that a warning held during a run. */
    public static CsvWriter ofWarnings(History history) {
        return new CsvWriter(HistoryReports.ofWarnings(history));
    }

    /** With these units, each for every column of its dimension. The rest stay in SI units, rpm and degrees. */
    public CsvWriter withUnits(Unit... units) {
        return new CsvWriter(report, printer.with(List.of(units)));
    }

    /**
     * With every column and warning in the units of this system, and with its decimal mark. Results have its digits; a
     * curve keeps 15, so that it is read back as it was. It replaces any units and mark that were chosen before.
     */
    public CsvWriter withUnits(UnitSystem units) {
        return new CsvWriter(report, Printer.of(units));
    }

    /** With this decimal mark. Beside a decimal comma, semicolons separate the cells. */
    public CsvWriter withDecimalMark(DecimalMark mark) {
        boolean isComma = Objects.requireNonNull(mark, "mark") == DecimalMark.COMMA;
        return new CsvWriter(report, printer.withDecimalComma(isComma));
    }

    /** The text, with CRLF line ends. */
    public String toCsv() {
        return printer.print(report);
    }

    /**
     * Writes or replaces a file, in UTF-8 with the byte-order mark by which spreadsheets know it.
     *
     * @throws UncheckedIOException if it cannot be written
     */
    public void writeTo(Path file) {
        try {
            Files.writeString(file, "\ufeff" + toCsv());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e, e);
        }
    }
}
