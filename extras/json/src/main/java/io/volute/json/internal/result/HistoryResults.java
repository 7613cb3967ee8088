package io.volute.json.internal.result;

import static io.volute.json.internal.codec.Codecs.INTEGER;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.codec;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Quantities.HEAD;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.TIME;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;
import static io.volute.json.internal.result.Figures.FIGURE;
import static io.volute.json.internal.result.Figures.MESSAGE;
import static io.volute.json.internal.result.Figures.WARNINGS;
import static io.volute.json.internal.result.Figures.inSi;
import static io.volute.json.internal.result.Figures.series;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.volute.core.units.Head;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Form;
import io.volute.json.internal.text.Budget;
import io.volute.json.internal.text.Fault;
import io.volute.pipes.network.Network;
import io.volute.simulation.Event;
import io.volute.simulation.History;
import io.volute.simulation.PumpUsage;
import io.volute.simulation.Snapshot;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The history of a simulation: a column for each tank, node and link, and the totals. */
final class HistoryResults {
    private record Part(History history, String name) {}

    private HistoryResults() {}

    static void addTo(Catalog.Builder forms) {
        forms.add("interval", History.Interval.class)
                .shows("start", FIGURE, History.Interval::start)
                .shows("end", FIGURE, History.Interval::end);
        forms.add("event", Event.class)
                .shows("time", FIGURE, Event::time)
                .shows("subject", TEXT, Event::subject)
                .shows("kind", TEXT, event -> event.kind().name())
                .shows("cause", TEXT, event -> event.cause().name())
                .shows("reason", MESSAGE, Event::reason);
        forms.add("pumpUsage", PumpUsage.class)
                .shows("name", TEXT, PumpUsage::link)
                .shows("runningTime", FIGURE, PumpUsage::runningTime)
                .shows("volume", FIGURE, PumpUsage::volume)
                .shows("starts", INTEGER, PumpUsage::starts)
                .shows("mostStartsInAnHour", INTEGER, PumpUsage::mostStartsInAnHour)
                .showsIfKnown("energy", FIGURE, PumpUsage::energy)
                .showsIfKnown("peakPower", FIGURE, PumpUsage::peakPower)
                .showsIfKnown("cost", NUMBER, PumpUsage::cost)
                .showsIfGiven("timeOutsidePreferredRange", FIGURE, PumpUsage::timeOutsidePreferredRange)
                .showsIfGiven("leastNpshMargin", FIGURE, PumpUsage::leastNpshMargin);
        forms.add("snapshot", Snapshot.class)
                .shows("time", FIGURE, Snapshot::time)
                .shows("timeOfDay", FIGURE, Snapshot::timeOfDay)
                .shows("solution", NetworkResults.SOLUTION, Snapshot::solution);
        history(forms.add("history", History.class));
    }

    private static void history(Form<History> form) {
        Form<Part> tank = new Form<>("tankHistory", Part.class)
                .shows("name", TEXT, Part::name)
                .shows("lowestLevel", FIGURE, part -> part.history.upToFailure().lowestLevel(part.name))
                .shows(
                        "highestLevel",
                        FIGURE,
                        part -> part.history.upToFailure().highestLevel(part.name))
                .shows("overflow", FIGURE, part -> part.history.upToFailure().overflow(part.name))
                .shows("levels", series(LENGTH), part -> inSi(part.history.levels(part.name)));
        Form<Part> node = new Form<>("nodeHistory", Part.class)
                .shows("name", TEXT, Part::name)
                .shows(
                        "heads",
                        series(HEAD),
                        part -> part.history.heads(part.name).stream()
                                .mapToDouble(head -> head.map(Head::si).orElse(Double.NaN))
                                .toArray());
        Form<Part> link = new Form<>("linkHistory", Part.class)
                .shows("name", TEXT, Part::name)
                .shows("flows", series(VOLUME_FLOW), part -> inSi(part.history.flows(part.name)));

        form.shows("end", FIGURE, History::end)
                .showsIfGiven("failure", MESSAGE, run -> run.failure().map(Throwable::getMessage))
                .showsIfKnown("energy", FIGURE, run -> run.upToFailure().energy())
                .showsIfKnown("peakPower", FIGURE, run -> run.upToFailure().peakPower())
                .showsIfKnown("cost", NUMBER, run -> run.upToFailure().cost())
                .shows(
                        "pumps",
                        list(one(PumpUsage.class)),
                        run -> run.upToFailure().pumps())
                .shows("times", series(TIME), run -> inSi(requireRoom(run).times()))
                .shows("tanks", list(tank), run -> parts(run, run.tanks()))
                .shows(
                        "nodes",
                        list(node),
                        run -> parts(run, run.simulation().network().nodes()))
                .shows(
                        "links",
                        list(link),
                        run -> parts(run, run.simulation().network().links()))
                .shows("events", events(), run -> run)
                .shows("warnings", WARNINGS, History::warnings)
                .shows(
                        "timesOfWarnings",
                        list(list(one(History.Interval.class))),
                        run -> run.warnings().stream().map(run::timesOf).toList());
    }

    /** Refuses at once, and not after the whole run has been solved again. */
    private static History requireRoom(History run) {
        Network network = run.simulation().network();
        long values = (long) run.times().size()
                * (network.nodes().size() + network.links().size());
        if (values > Budget.MOST_VALUES) {
            throw new Fault("the history has " + values + " heads and flows, but the limit of a document is "
                    + Budget.MOST_VALUES + " values; keep fewer instants with Simulation.thinnedTo");
        }
        return run;
    }

    /** An event's reason may be the name that the user gave a rule, which stays as it was typed. */
    private static Codec<History> events() {
        Codec<List<Event>> events = list(one(Event.class));
        return codec(
                (run, context) -> {
                    Set<String> ownNames = Stream.concat(
                                    run.simulation().controls().stream(), run.simulation().rules().stream())
                            .flatMap(rule -> rule.name().stream())
                            .collect(Collectors.toSet());
                    List<Event> all = run.events();
                    JsonNode written = events.write(all, context);
                    for (int i = 0; i < all.size(); i++) {
                        if (ownNames.contains(all.get(i).reason())) {
                            ((ObjectNode) written.get(i))
                                    .put("reason", all.get(i).reason());
                        }
                    }
                    return written;
                },
                (node, context) -> {
                    throw new Fault("a history is not read back");
                },
                events::schema);
    }

    private static List<Part> parts(History run, List<String> names) {
        return names.stream().map(name -> new Part(run, name)).toList();
    }
}
