package io.volute.charts.report;

import io.volute.charts.EnvelopeChart;
import io.volute.charts.TransientChart;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Volume;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.surge.PipeEnvelope;
import io.volute.surge.SurgeResult;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A run of water hammer, and the steady state from which it started. */
record SurgeJob(SurgeResult result) implements Job {
    private static final int MOST_ROUTE_LINKS = 200;
    private static final double ROUNDING_PASCALS = 1;
    private static final Volume SMALLEST_CAVITY = Volume.ofSi(1e-6);

    private record Place(
            String name,
            @Nullable Head steady,
            Head highest,
            Head lowest,
            @Nullable Volume cavity) {
        double swing() {
            return highest.minus(lowest).si();
        }
    }

    @Override
    public String kind() {
        return "Surge analysis";
    }

    @Override
    public Fluid fluid() {
        return result.surge().network().fluid();
    }

    @Override
    public void write(Document out) {
        NetworkTables steady = new NetworkTables(out, result.steady());
        Predicate<PipeEnvelope> breaks = breaksIn();
        List<Place> places = places(brokenPlaces());
        writeSummary(out);
        WarningsTable.write(out, result.warnings());
        steady.writeInputs();
        new SurgeInputs(out, result).write();
        writePipes(out, breaks);
        writePlaces(out, places);
        steady.writeState(" before the surge");
        writeMargins(out, breaks);
        writeCharts(out, places);
        out.note(
                Chapter.METHODS,
                "The waves are followed by the method of characteristics. Each pipe loses by its steady law at the"
                        + " local flow"
                        + (result.surge().hasUnsteadyFriction()
                                ? ", and by the unsteady friction of Zielke, or of Vardy and Brown"
                                : "")
                        + ". Any other part acts at once. "
                        + (result.surge().hasCavities() && fluid().hasVaporPressure()
                                ? "A cavity opens where the liquid boils."
                                : "No cavity opens, so a head may fall below the vapor pressure."));
    }

    private void writeSummary(Document out) {
        List<PipeEnvelope> pipes = result.pipes();
        pipes.stream()
                .max(Comparator.comparing(PipeEnvelope::highestPressure))
                .ifPresent(pipe ->
                        out.keyFigure("Highest pressure", pipe.highestPressure(), Words.place("in", pipe.name())));
        pipes.stream()
                .min(Comparator.comparing(PipeEnvelope::lowestPressure))
                .ifPresent(pipe ->
                        out.keyFigure("Lowest pressure", pipe.lowestPressure(), Words.place("in", pipe.name())));
        pipes.stream()
                .filter(pipe -> pipe.rating().isPresent())
                .min(Comparator.comparing(SurgeJob::belowRating))
                .ifPresent(pipe ->
                        out.keyFigure("Margin to the rating", belowRating(pipe), Words.place("in", pipe.name())));
        out.keyFigure("Duration", result.duration(), "");
        List<String> unrated = pipes.stream()
                .filter(pipe -> pipe.rating().isEmpty())
                .map(PipeEnvelope::name)
                .distinct()
                .toList();
        if (!unrated.isEmpty()) {
            out.check(Outcome.UNCHECKED, "Highest pressure in " + Words.some(unrated) + ": no rating is given.");
        }
        if (!result.isWithinLimits()) {
            out.check(Outcome.FAILED, "The surge is not within its limits.");
        } else if (!pipes.isEmpty()) {
            out.check(
                    Outcome.PASSED,
                    "The surge takes no pipe below " + out.amount(result.surge().lowestPressure())
                            + (unrated.size() < pipes.size() ? " or above a given rating" : "")
                            + ", and breaks no column.");
        }
    }

    /** A warning names a pipe as its envelope does: first by its link, and last by its own name. */
    private Predicate<PipeEnvelope> breaksIn() {
        Set<List<String>> broken = result.warnings().stream()
                .filter(warning -> warning.kind() == Warning.Kind.BROKEN_COLUMN
                        && warning.description().equals("pipe"))
                .map(warning -> List.of(warning.names().get(0), warning.part()))
                .collect(Collectors.toSet());
        return pipe -> broken.contains(List.of(pipe.link(), pipe.name()));
    }

    /** The links in which the column breaks, their ends, and any other node at which it does. */
    private Set<String> brokenPlaces() {
        Network network = result.steady().network();
        Set<String> names = new HashSet<>();
        result.warnings().stream()
                .filter(warning -> warning.kind() == Warning.Kind.BROKEN_COLUMN)
                .forEach(warning -> names.addAll(warning.names()));
        network.links().stream()
                .filter(names::contains)
                .toList()
                .forEach(link -> names.addAll(List.of(network.from(link), network.to(link))));
        return names;
    }

    /** A run keeps a trace of free gas everywhere, which is no cavity. */
    private static @Nullable Volume ifNotable(Volume cavity, boolean isBroken) {
        return !isBroken || cavity.isLessThan(SMALLEST_CAVITY) ? null : cavity;
    }

    private static Pressure belowRating(PipeEnvelope pipe) {
        return pipe.rating().orElseThrow().minus(pipe.highestPressure());
    }

    private Pressure aboveLowest(PipeEnvelope pipe) {
        return pipe.lowestPressure().minus(result.surge().lowestPressure());
    }

    /** The smaller of its two margins, in Pa. */
    private double leastMargin(PipeEnvelope pipe) {
        return Math.min(
                aboveLowest(pipe).si(),
                pipe.rating().isPresent() ? belowRating(pipe).si() : Double.POSITIVE_INFINITY);
    }

    private static String nameOf(PipeEnvelope pipe) {
        return pipe.name().equals(pipe.link()) ? pipe.name() : pipe.link() + " / " + pipe.name();
    }

    private void writePipes(Document out, Predicate<PipeEnvelope> breaks) {
        List<PipeEnvelope> shown = out.atMost(
                result.pipes(),
                pipe -> pipe.highestPressure().minus(pipe.lowestPressure()).si());
        out.add(
                Chapter.RESULTS,
                "Pipes in the surge",
                out.table(shown)
                        .name(
                                "Pipe",
                                SurgeJob::nameOf,
                                pipe -> pipe.isLumped()
                                        ? "too short for the step, and lumped"
                                        : "reaches: " + pipe.reaches())
                        .quantity("Wave speed", PipeEnvelope::waveSpeed)
                        .quantity("As used", pipe -> pipe.adjustedWaveSpeed().orElse(null))
                        .quantity("Highest head", PipeEnvelope::highestHead)
                        .quantity("Lowest head", PipeEnvelope::lowestHead)
                        .quantity("Highest pressure", PipeEnvelope::highestPressure)
                        .quantity("Lowest pressure", PipeEnvelope::lowestPressure)
                        .quantity("Largest cavity", pipe -> ifNotable(pipe.largestCavity(), breaks.test(pipe))));
        out.noteCut(Chapter.RESULTS, shown.size(), result.pipes().size(), "pipes", "the widest swings of pressure");
    }

    private List<Place> places(Set<String> broken) {
        List<Place> places = new ArrayList<>();
        Network network = result.steady().network();
        for (String node : network.nodes()) {
            if (network.isJunction(node) && !result.steady().isCutOff(node)) {

                places.add(new Place(
                        node,
                        result.steady().head(node),
                        result.highestHead(node),
                        result.lowestHead(node),
                        ifNotable(result.largestCavity(node), broken.contains(node))));
            }
        }
        result.surge()
                .probes()
                .forEach(probe ->
                        places.add(new Place(probe, null, result.highestHead(probe), result.lowestHead(probe), null)));
        return places;
    }

    private void writePlaces(Document out, List<Place> places) {
        List<Place> shown = out.atMost(places, Place::swing);
        out.add(
                Chapter.RESULTS,
                "Junctions and probes in the surge",
                out.table(shown)
                        .name("Place", Place::name)
                        .quantity("Steady head", Place::steady)
                        .quantity("Highest head", Place::highest)
                        .quantity("First at", place -> result.timeOfHighestHead(place.name))
                        .quantity("Lowest head", Place::lowest)
                        .quantity("First at", place -> result.timeOfLowestHead(place.name))
                        .quantity("Largest cavity", Place::cavity));
        out.noteCut(Chapter.RESULTS, shown.size(), places.size(), "places", "the widest swings of head");
    }

    private void writeMargins(Document out, Predicate<PipeEnvelope> breaks) {
        Predicate<PipeEnvelope> fails = breaks.or(this::isBreached);
        List<PipeEnvelope> shown =
                out.atMost(result.pipes(), pipe -> breaks.test(pipe) ? Double.MAX_VALUE : -leastMargin(pipe));
        out.add(
                Chapter.MARGINS,
                "Pressure",
                out.table(shown)
                        .name("Pipe", SurgeJob::nameOf)
                        .quantity("Rating", pipe -> pipe.rating().orElse(null))
                        .quantity("Below the rating", pipe -> pipe.rating().isPresent() ? belowRating(pipe) : null)
                        .quantity("Above the lowest allowed", this::aboveLowest)
                        .text(
                                "Verdict",
                                pipe -> fails.test(pipe)
                                        ? "not met"
                                        : pipe.rating().isPresent() ? "met" : "no rating")
                        .styled(pipe -> fails.test(pipe) ? "failed" : ""));
        out.noteCut(Chapter.MARGINS, shown.size(), result.pipes().size(), "pipes", "the least margins");
    }

    /** The run has the last word, since it allows for its own rounding. */
    private boolean isBreached(PipeEnvelope pipe) {
        return !result.isWithinLimits() && leastMargin(pipe) < -ROUNDING_PASCALS;
    }

    private void writeCharts(Document out, List<Place> places) {
        result.pipes().stream()
                .max(Comparator.comparing(pipe -> pipe.highestPressure().minus(pipe.lowestPressure())))
                .map(widest -> routeThrough(widest.link()))
                .ifPresent(route -> out.chart(EnvelopeChart.of(result, route.toArray(String[]::new))
                        .withTitle("Envelope along " + Words.some(route))));
        places.stream()
                .max(Comparator.comparingDouble(Place::swing))
                .ifPresent(widest -> out.chart(TransientChart.of(result, widest.name)));
    }

    /** From each end of a link it follows the largest steady flow, up to a reservoir, a tank or a dead end. */
    private List<String> routeThrough(String start) {
        NetworkSolution steady = result.steady();
        Network network = steady.network();
        Map<String, List<String>> linksAt = new HashMap<>();
        for (String link : network.links()) {
            if (!network.isClosed(link)) {
                linksAt.computeIfAbsent(network.from(link), node -> new ArrayList<>())
                        .add(link);
                linksAt.computeIfAbsent(network.to(link), node -> new ArrayList<>())
                        .add(link);
            }
        }
        Deque<String> route = new ArrayDeque<>(List.of(start));
        Set<String> passed = new HashSet<>(List.of(network.from(start), network.to(start)));
        for (boolean forward : List.of(true, false)) {
            String node = forward ? network.to(start) : network.from(start);
            while (network.isJunction(node) && route.size() < MOST_ROUTE_LINKS) {
                Optional<String> next = linksAt.getOrDefault(node, List.of()).stream()
                        .filter(link -> !passed.contains(network.from(link)) || !passed.contains(network.to(link)))
                        .max(Comparator.comparing(link -> steady.massFlow(link).abs()));
                if (next.isEmpty()) {
                    break;
                }
                node = node.equals(network.from(next.get())) ? network.to(next.get()) : network.from(next.get());
                passed.add(node);
                if (forward) {
                    route.addLast(next.get());
                } else {
                    route.addFirst(next.get());
                }
            }
        }
        return List.copyOf(route);
    }
}
