package io.volute.charts.report;

import static io.volute.core.units.Units.HOUR;

import io.volute.charts.HistoryChart;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Head;
import io.volute.core.units.Time;
import io.volute.machines.cavitation.MarginRule;
import io.volute.pipes.network.Network;
import io.volute.simulation.Event;
import io.volute.simulation.History;
import io.volute.simulation.PumpUsage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run over hours or days, up to any failure. */
record SimulationJob(History history) implements Job {
    /** More starts of one pump would fill a chart with ink. */
    private static final int MOST_STARTS_CHARTED = 30;

    /** Events repeat, so they get fewer rows than other tables. */
    private static final int ROWS_PER_EVENT = 10;

    @Override
    public String kind() {
        return "Simulation";
    }

    @Override
    public Fluid fluid() {
        return history.simulation().network().fluid();
    }

    @Override
    public double highestPressure() {
        History run = history.upToFailure();
        return run.simulation().network().isIsothermal() && !run.times().isEmpty()
                ? new NetworkJob(run.at(run.times().get(0))).highestPressure()
                : Job.super.highestPressure();
    }

    @Override
    public void write(Document out) {
        History run = history.upToFailure();
        RunExtremes extremes = new RunExtremes(run, out.marginRule());
        writeKeyFigures(out, run, extremes);
        history.failure()
                .ifPresent(failure -> out.check(
                        Outcome.FAILED,
                        "The run stopped at " + Words.clock(run.end()) + ", so every total is only up to then."));
        WarningsTable.write(out, history.warnings(), warning -> when(history.timesOf(warning)));
        Optional<NetworkTables> peak = extremes.busiest().map(instant -> new NetworkTables(out, instant.solution()));
        peak.ifPresentOrElse(NetworkTables::writeInputs, () -> FluidFacts.write(out, fluid()));
        new SimulationInputs(out, run.simulation()).write();
        writePumps(out, run);
        writeTanks(out, run);
        extremes.write(out);
        writeEvents(out, run);
        peak.ifPresent(tables -> {
            tables.writeState(
                    " at " + Words.clock(extremes.busiest().orElseThrow().time()));
            out.note(
                    Chapter.RESULTS,
                    "That is the instant of the highest demand, and of several such the one with the most flow.");
        });
        writeNpsh(out, run, extremes);
        if (run.end().si() > 0
                && !run.times().isEmpty()
                && !run.simulation().network().links().isEmpty()) {
            out.chart(chartAround(extremes.busiest().orElseThrow().time(), run));
        }
        peak.ifPresent(tables -> tables.machines().writeCharts());
        out.note(
                Chapter.METHODS,
                "Each instant of the run is a steady state, so water hammer is left out. "
                        + run.simulation()
                                .levelTolerance()
                                .map(tolerance -> "The steps aim to keep the error of each level within "
                                        + out.amount(tolerance) + ".")
                                .orElse(
                                        "The flows of each instant hold for a whole step, as in EPANET, and the error of that is not controlled."));
    }

    private HistoryChart chartAround(Time peak, History run) {
        int starts = run.pumps().stream().mapToInt(PumpUsage::starts).max().orElse(0);
        if (starts <= MOST_STARTS_CHARTED) {
            return HistoryChart.of(history);
        }
        double end = run.end().si();
        double span = end * MOST_STARTS_CHARTED / starts;
        Time from = Time.ofSi(Math.max(0, Math.min(end - span, peak.si() - span / 2)));
        Time until = Time.ofSi(Math.min(end, from.si() + span));
        return HistoryChart.of(history)
                .between(from, until)
                .withTitle("Part of the run, from " + Words.clock(from) + " to " + Words.clock(until));
    }

    private static String when(List<History.Interval> times) {
        if (times.isEmpty()) {
            return "";
        }
        Time inAll = times.stream().map(History.Interval::duration).reduce(Time.ZERO, Time::plus);
        return "first at " + Words.clock(times.get(0).start()) + ", for " + Words.clock(inAll) + " in all";
    }

    private static void writeKeyFigures(Document out, History run, RunExtremes extremes) {
        List<PumpUsage> pumps = run.pumps();
        out.keyFigure("Duration", out.number(run.end().in(HOUR)) + "\u00a0h", "");
        if (!pumps.isEmpty() && pumps.stream().allMatch(PumpUsage::hasEnergy)) {
            out.keyFigure("Energy", run.energy(), "");
            out.keyFigure("Peak power", run.peakPower(), "");
            if (pumps.stream().allMatch(PumpUsage::hasCost) && run.cost() != 0) {
                out.keyFigure(
                        "Cost",
                        out.number(run.cost()),
                        run.demandCharge() == 0 ? "" : "with a demand charge of " + out.number(run.demandCharge()));
            }
        } else if (!pumps.isEmpty()) {
            out.check(
                    Outcome.UNCHECKED,
                    "Energy: the power of "
                            + Words.some(pumps.stream()
                                    .filter(pump -> !pump.hasEnergy())
                                    .map(PumpUsage::link)
                                    .toList()) + " is not known at all times.");
        }
        extremes.writeKeyFigures(out);
    }

    private static void writePumps(Document out, History run) {
        List<PumpUsage> shown = out.atMost(run.pumps(), pump -> pump.volume().si());
        SimulationInputs inputs = new SimulationInputs(out, run.simulation());
        out.add(
                Chapter.RESULTS,
                "Pumps and fans over the run",
                out.table(shown)
                        .name("Link", PumpUsage::link, pump -> inputs.powerModelOf(pump.link()))
                        .number("Running", "h", pump -> pump.runningTime().in(HOUR))
                        .count("Starts", PumpUsage::starts)
                        .count("Most in an hour", PumpUsage::mostStartsInAnHour)
                        .quantity("Volume", PumpUsage::volume)
                        .quantity("Energy", pump -> pump.hasEnergy() ? pump.energy() : null)
                        .quantity("Peak power", pump -> pump.hasEnergy() ? pump.peakPower() : null)
                        .number("Cost", "", pump -> pump.hasCost() ? pump.cost() : Double.NaN)
                        .number(
                                "Outside preferred range",
                                "h",
                                pump -> pump.timeOutsidePreferredRange()
                                        .map(time -> time.in(HOUR))
                                        .orElse(Double.NaN)));
        out.noteCut(Chapter.RESULTS, shown.size(), run.pumps().size(), "pumps", "those that delivered most");
        List<String> outside = run.pumps().stream()
                .filter(pump ->
                        pump.timeOutsidePreferredRange().orElse(Time.ZERO).si() > 0)
                .map(PumpUsage::link)
                .toList();
        if (!outside.isEmpty()) {
            out.check(
                    Outcome.FAILED,
                    "Outside the preferred range of flow for part of the run: " + Words.some(outside) + ".");
        }
    }

    private static void writeTanks(Document out, History run) {
        Network network = run.simulation().network();
        List<String> tanks = run.times().isEmpty() ? List.of() : run.tanks();
        List<String> shown = out.atMost(
                tanks,
                tank -> run.highestLevel(tank).minus(run.lowestLevel(tank)).si());
        SimulationInputs inputs = new SimulationInputs(out, run.simulation());
        out.add(
                Chapter.RESULTS,
                "Tanks over the run",
                out.table(shown)
                        .name("Tank", tank -> tank, inputs::storageOf)
                        .quantity("First level", network::level)
                        .quantity("Lowest", run::lowestLevel)
                        .quantity("Highest", run::highestLevel)
                        .quantity("Last", tank -> run.level(tank, run.end()))
                        .quantity("Net inflow", run::netInflow)
                        .quantity("Spilled", tank -> run.overflow(tank).si() == 0 ? null : run.overflow(tank)));
        out.noteCut(Chapter.RESULTS, shown.size(), tanks.size(), "tanks", "those whose level moved most");
    }

    private static void writeEvents(Document out, History run) {
        List<Event> events = run.events();
        List<Event> shown = events.subList(0, Math.min(events.size(), Math.max(1, out.mostRows() / ROWS_PER_EVENT)));
        Set<String> ownNames = Stream.concat(run.simulation().controls().stream(), run.simulation().rules().stream())
                .flatMap(rule -> rule.name().stream())
                .collect(Collectors.toSet());
        out.add(
                Chapter.RESULTS,
                "Events",
                out.table(shown)
                        .markup("Time", "time", event -> Html.text(Words.clock(event.time())))
                        .name("Link or tank", Event::subject)
                        .text("Event", event -> Words.of(event.kind()))
                        .text(
                                "Cause",
                                event -> Words.of(event.cause()) + ": "
                                        + (ownNames.contains(event.reason())
                                                ? event.reason()
                                                : out.units().restate(event.reason()))));
        out.noteCut(Chapter.RESULTS, shown.size(), events.size(), "events", "the first");
    }

    private void writeNpsh(Document out, History run, RunExtremes extremes) {
        if (FluidFacts.isGas(run.simulation().network().fluid())) {
            return;
        }
        boolean isBroken = Warnings.has(history.warnings(), Warning.Kind.BROKEN_COLUMN);
        List<Margins.Npsh> pumps = new ArrayList<>();
        for (PumpUsage pump : run.pumps()) {
            if (pump.volume().si() > 0) {
                pumps.add(extremes.tightest(pump.link())
                        .filter(any -> pump.leastNpshMargin().isPresent())
                        .map(machine -> Margins.npshOf(machine, out.marginRule(), isBroken))
                        .map(kept -> unlessLower(kept, pump.leastNpshMargin().orElseThrow(), out.marginRule()))
                        .orElse(new Margins.Npsh(
                                pump.link(),
                                null,
                                null,
                                Outcome.UNCHECKED,
                                "the NPSH required or the vapor pressure is not known at all times")));
            }
        }
        Margins.writeNpsh(out, pumps, "Cavitation, where each pump comes closest to it");
    }

    /** A history knows the least margin of all its steps, and not only of the instants that it kept. */
    private static Margins.Npsh unlessLower(Margins.Npsh kept, Head least, MarginRule rule) {
        return kept.outcome() == Outcome.PASSED && least.isLessThan(rule.excess())
                ? new Margins.Npsh(
                        kept.name(),
                        null,
                        null,
                        Outcome.FAILED,
                        (least.si() < 0 ? "cavitates" : "too little margin") + " between the instants that were kept")
                : kept;
    }
}
