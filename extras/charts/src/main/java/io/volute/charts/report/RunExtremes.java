package io.volute.charts.report;

import io.volute.charts.report.MachineTables.Running;
import io.volute.core.NoSolutionException;
import io.volute.core.internal.Interruption;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.machines.PumpCurve;
import io.volute.machines.cavitation.MarginRule;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.simulation.History;
import io.volute.simulation.PumpUsage;
import io.volute.simulation.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one pass over the instants of a run finds: the extremes of pressure, the busiest instant, and each pump's least NPSH. */
final class RunExtremes {
    /** Demands closer than this part are the same. */
    private static final double SAME_DEMAND = 1e-6;

    private static final Time JUST_BEFORE = Time.ofSi(0.01);

    /** In Pa. An extreme that holds for a while is dated from its start, whatever the rounding of later solves. */
    private static final double SAME_PRESSURE = 0.01;

    /** One junction's, in Pa. */
    private static final class Range {
        final String node;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Time whenLowest = Time.ZERO;
        Time whenHighest = Time.ZERO;

        Range(String node) {
            this.node = node;
        }

        void add(double pressure, Time time) {
            whenLowest = pressure < lowest - SAME_PRESSURE ? time : whenLowest;
            whenHighest = pressure > highest + SAME_PRESSURE ? time : whenHighest;
            lowest = Math.min(lowest, pressure);
            highest = Math.max(highest, pressure);
        }
    }

    private final List<Range> ranges;
    private final List<String> pumps;
    private final MarginRule rule;
    private final boolean isThinned;
    private final Map<String, Running> tightest = new HashMap<>();
    private @Nullable Snapshot busiest;
    private double highestDemand = Double.NEGATIVE_INFINITY;
    private double flowThen;

    RunExtremes(History run, MarginRule rule) {
        Network network = run.simulation().network();
        this.rule = rule;
        isThinned = run.simulation().thinning().isPresent();
        ranges = new ArrayList<>(network.nodes().stream()
                .filter(network::isJunction)
                .map(Range::new)
                .toList());
        pumps = run.pumps().stream()
                .filter(pump -> pump.leastNpshMargin().isPresent())
                .map(PumpUsage::link)
                .toList();
        run.replay(this::add);
        if (run.simulation().timeStep().isEmpty() && !isThinned) {
            addEndsOfSteps(run);
        }
        ranges.removeIf(range -> range.lowest > range.highest);
    }

    /** Pressures drift within a step, and a well is lowest just before its pump stops. An instant has the state just after. */
    private void addEndsOfSteps(History run) {
        List<Time> times =
                Stream.concat(run.times().stream(), Stream.of(run.end())).toList();
        for (int i = 1; i < times.size(); i++) {
            Time before = times.get(i).minus(JUST_BEFORE);
            if (before.isGreaterThan(times.get(i - 1))) {
                try {
                    addState(run.at(before), times.get(i));
                } catch (NoSolutionException failure) {
                    // Just before a run fails there may be no solution either, and the failure says so.
                    if (run.failure().isEmpty()) {
                        throw failure;
                    }
                }
            }
        }
    }

    private void add(Snapshot instant) {
        NetworkSolution solved = instant.solution();
        addState(solved, instant.time());
        double demand = ranges.stream()
                .mapToDouble(range -> Math.max(0, solved.massOutflow(range.node).si()))
                .sum();
        double flow = solved.network().links().stream()
                .mapToDouble(link -> Math.abs(solved.massFlow(link).si()))
                .sum();
        boolean isSame = Math.abs(demand - highestDemand) <= SAME_DEMAND * demand;
        if (isSame ? flow > flowThen : demand > highestDemand) {
            busiest = instant;
            highestDemand = demand;
            flowThen = flow;
        }
    }

    private void addState(NetworkSolution solved, Time time) {
        Interruption.check();
        for (Range range : ranges) {
            if (!solved.isCutOff(range.node)) {
                range.add(solved.totalPressure(range.node).si(), time);
            }
        }
        if (!pumps.isEmpty()) {
            LinkParts parts = new LinkParts(solved);
            pumps.forEach(link -> parts.of(link).flattened().forEach(part -> addPump(link, part, time)));
        }
    }

    private void addPump(String link, Part part, Time time) {
        if (part.element() instanceof PumpCurve pump && part.duty() != null) {
            Running now =
                    new Running(part.name() + " at " + Words.clock(time), pump, part.duty(), part.inletPressure());
            if (now.npshAvailable().isPresent()) {
                tightest.merge(link, now, (earlier, later) -> surplus(later) < surplus(earlier) ? later : earlier);
            }
        }
    }

    /** In m, over what the rule asks. */
    private double surplus(Running pump) {
        return pump.npshAvailable()
                .orElseThrow()
                .minus(rule.leastAvailableFor(Margins.npshRequired(pump.duty()).orElse(Head.ZERO)))
                .si();
    }

    /** Empty if not even the first instant was solved. */
    Optional<Snapshot> busiest() {
        return Optional.ofNullable(busiest);
    }

    /** The pump of a link at the instant at which it comes closest to breaking the rule. */
    Optional<Running> tightest(String link) {
        return Optional.ofNullable(tightest.get(link));
    }

    void writeKeyFigures(Document out) {
        ranges.stream()
                .min(Comparator.comparingDouble(range -> range.lowest))
                .ifPresent(range -> out.keyFigure(
                        "Lowest pressure",
                        Pressure.ofSi(range.lowest),
                        Words.place("node", range.node) + " at " + Words.clock(range.whenLowest)));
        ranges.stream()
                .max(Comparator.comparingDouble(range -> range.highest))
                .ifPresent(range -> out.keyFigure(
                        "Highest pressure",
                        Pressure.ofSi(range.highest),
                        Words.place("node", range.node) + " at " + Words.clock(range.whenHighest)));
    }

    void write(Document out) {
        List<Range> shown = out.atMost(ranges, range -> -range.lowest);
        out.add(
                Chapter.RESULTS,
                "Pressures over the run",
                out.table(shown)
                        .name("Junction", range -> range.node)
                        .quantity("Lowest", range -> Pressure.ofSi(range.lowest))
                        .markup("At", "number", range -> Html.text(Words.clock(range.whenLowest)))
                        .quantity("Highest", range -> Pressure.ofSi(range.highest))
                        .markup("At", "number", range -> Html.text(Words.clock(range.whenHighest))));
        if (isThinned && !shown.isEmpty()) {
            out.note(Chapter.RESULTS, "The run was thinned, so these are the extremes of the instants that it kept.");
        }
        out.noteCut(Chapter.RESULTS, shown.size(), ranges.size(), "junctions", "the lowest pressures");
    }
}
