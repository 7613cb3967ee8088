package io.volute.simulation;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.units.Length;
import io.volute.core.units.Time;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.network.Tank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Log} of a run. */
final class Recorder {

    private static final int MOST_EVENTS = 2_000_000;

    /** Two solutions are the same state if no flow differs by this part of the largest. */
    private static final double SAME_STATE = 0.02;

    /** A pump or a controlled link as it was at the latest instant. */
    private static final class Watched {
        final List<Log.Timed<Setting>> settings = new ArrayList<>();
        Setting commanded;
        Setting setting;
        boolean isOpen;

        @Nullable
        PumpMeter meter;

        Watched(Setting first) {
            commanded = first;
            setting = first;
            isOpen = !first.closed();
            settings.add(new Log.Timed<>(-1, first));
        }
    }

    private final Plan plan;
    private final Switchboard board;
    private final Chatter chatter;
    private final Spells spells = new Spells();
    private final Track.Builder track;
    private final Map<String, Watched> links = new LinkedHashMap<>();
    private final List<PumpMeter> meters = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Log.Timed<List<NetworkSolution>>> starts = new ArrayList<>();

    /** Zero if every instant is kept. */
    private final double keptStep;

    private final double[] inflows;
    private final double[] spilled;
    private final double[] least;
    private final double[] most;
    private double[] previous;
    private double[] latest;
    private double end;
    private double peak;

    Recorder(Plan plan, Switchboard board, Chatter chatter, double[] volumes, double leastSteps) {
        this.plan = plan;
        this.board = board;
        this.chatter = chatter;
        keptStep = plan.simulation.thinning().map(Time::si).orElse(0.0);
        track = new Track.Builder(
                volumes.length,
                keptStep == 0 ? leastSteps : plan.simulation.duration().si() / keptStep);
        track.add(0, volumes);
        for (String pump : plan.pumps) {
            PumpMeter meter = new PumpMeter(plan, pump, spells);
            meters.add(meter);
            watched(pump).meter = meter;
        }
        inflows = new double[plan.stores.size()];
        spilled = new double[volumes.length];
        least = volumes.clone();
        most = volumes.clone();
        previous = volumes;
        latest = volumes;
    }

    private Watched watched(String link) {
        return links.computeIfAbsent(link, name -> new Watched(Setting.of(plan.network, name)));
    }

    void instant(double time, double[] volumes, Flows flows) {
        for (int i = 0; i < volumes.length; i++) {
            Basin basin = plan.basins.get(i);
            if (basin.isEmpty(volumes[i]) && !basin.isEmpty(previous[i])) {
                addLimit(time, basin, Event.Kind.EMPTY, basin.lowestLevel);
            } else if (basin.isAtTop(volumes[i]) && !basin.isAtTop(previous[i])) {
                addLimit(time, basin, basin.spills ? Event.Kind.OVERFLOWING : Event.Kind.FULL, basin.highestLevel);
            }
            noteWarning(i, volumes, flows, time, time);
        }
        previous = volumes;
        board.settingsAt(time).forEach((link, setting) -> compare(time, link, setting, volumes, flows));
        if (plan.remembers) {
            remember(time, flows.main());
        }
    }

    /** A replay of a thinned run would miss a tank that empties or spills between the instants that are kept. */
    private void noteWarning(int basin, double[] volumes, Flows flows, double from, double until) {
        if (keptStep > 0) {
            plan.basins
                    .get(basin)
                    .warningAt(from, volumes[basin], flows.inflows[basin], flows.rates[basin])
                    .ifPresent(warning -> spells.add(warning, from, until));
        }
    }

    private void addLimit(double time, Basin basin, Event.Kind kind, double level) {
        add(new Event(time, basin.name, kind, Event.Cause.HYDRAULICS, "its level reached " + Length.ofSi(level), null));
    }

    private void compare(double time, String link, Setting setting, double[] volumes, Flows flows) {
        Watched was = watched(link);
        PumpMeter meter = was.meter;
        boolean isSet = !setting.equals(was.setting);
        boolean isOpen =
                !setting.closed() && (meter == null ? flows.status(link) != LinkStatus.CLOSED : meter.runsIn(flows));
        Setting commanded = board.setting(link);
        if (isOpen != was.isOpen || (isSet && !setting.closed())) {
            Event.Kind kind = isOpen == was.isOpen ? Event.Kind.SET : isOpen ? Event.Kind.OPENED : Event.Kind.CLOSED;
            Switchboard.Origin origin = commanded.equals(was.commanded) ? null : board.origin(link);
            if (!isSet || (kind == Event.Kind.CLOSED && !setting.closed())) {
                add(new Event(
                        time,
                        link,
                        kind,
                        Event.Cause.HYDRAULICS,
                        isOpen ? "the heads let it flow" : whyShut(link, flows),
                        null));
            } else if (origin == null) {
                add(new Event(time, link, kind, Event.Cause.PATTERN, "its speed pattern", null));
            } else {
                add(new Event(
                        time, link, kind, origin.cause(), origin.reason().get().intern(), origin.action()));
            }
        }
        if (isSet) {
            was.settings.add(new Log.Timed<>(time, setting));
            chatter.switched(link, time, volumes, flows, spells);
        }
        if (meter != null && isOpen && !was.isOpen && time > 0) {
            meter.started(time);
        }
        was.commanded = commanded;
        was.setting = setting;
        was.isOpen = isOpen;
    }

    private String whyShut(String link, Flows flows) {
        Network network = flows.main().network();
        for (String end : List.of(network.from(link), network.to(link))) {
            Optional<Tank> tank = network.tank(end).filter(each -> each.isFull() || each.isEmpty());
            if (tank.isPresent()) {
                return "tank \"" + end + (tank.get().isFull() ? "\" is full" : "\" is empty");
            }
        }
        return "the heads would drive its flow backward";
    }

    private void add(Event event) {
        if (events.size() == MOST_EVENTS) {
            throw ArgumentException.of(
                    "duration",
                    "the run has over 2 million events by "
                            + Clock.text(event.time().si()) + "; shorten it, or give the controls of \""
                            + event.subject()
                            + "\" a wider dead band");
        }
        events.add(event);
    }

    /** Keeps a solution if a cold start would find another, as it may where a curve has a hump. */
    private void remember(double time, NetworkSolution solution) {
        boolean isOther;
        try {
            NetworkSolution cold = solution.network().solve();
            double largest = 0;
            double difference = 0;
            for (String link : plan.network.links()) {
                largest = Math.max(largest, Math.abs(cold.flow(link).si()));
                difference = Math.max(
                        difference,
                        Math.abs(cold.flow(link).si() - solution.flow(link).si()));
            }
            isOther = difference > SAME_STATE * largest + Sensors.STILL;
        } catch (NoSolutionException onlyWarm) {
            isOther = true;
        }
        if (isOther
                || (!starts.isEmpty() && !starts.get(starts.size() - 1).value().isEmpty())) {
            starts.add(new Log.Timed<>(time, isOther ? List.of(solution) : List.of()));
        }
    }

    void step(double time, double[] volumes, Flows flows, Step step) {
        for (int i = 0; i < inflows.length; i++) {
            inflows[i] += step.integral(step.first().inflows[i], step.second().inflows[i]);
        }
        for (int i = 0; i < volumes.length; i++) {
            if (plan.basins.get(i).spills) {
                spilled[i] += step.integral(
                        step.first().inflows[i] - step.first().rates[i],
                        step.second().inflows[i] - step.second().rates[i]);
            }
            double next = step.volumes()[i];
            if (next == volumes[i]) {
                noteWarning(i, volumes, flows, time, step.end());
            }
            double bow = step.bow(i);
            double turn = Math.abs(bow) > Math.abs(next - volumes[i]) ? 0.5 + 0.5 * (next - volumes[i]) / bow : 1;
            double extreme = Track.between(volumes[i], next, bow, turn);
            least[i] = Math.min(least[i], Math.min(next, extreme));
            most[i] = Math.max(most[i], Math.max(next, extreme));
        }
        double atStart = 0;
        double atEnd = 0;
        for (PumpMeter meter : meters) {
            meter.add(time, flows, step, watched(meter.link).setting);
            atStart += meter.powerAtStart;
            atEnd += meter.powerAtEnd;
        }
        peak = Math.max(peak, Math.max(atStart, atEnd));
        keep(time, volumes, step);
        end = step.end();
        latest = step.volumes();
    }

    private void keep(double time, double[] volumes, Step step) {
        if (keptStep == 0) {
            for (int i = 0; i < volumes.length; i++) {
                track.bow(i, step.bow(i));
            }
            track.add(step.end(), step.volumes());
            return;
        }
        for (double kept = Clock.nextMultiple(time, keptStep);
                kept <= step.end() + Clock.SAME;
                kept = Clock.nextMultiple(kept, keptStep)) {
            double part = (kept - time) / (step.end() - time);
            double[] then = step.volumes().clone();
            if (kept < step.end() - Clock.SAME) {
                Arrays.setAll(then, i -> Track.between(volumes[i], step.volumes()[i], step.bow(i), part));
            }
            track.add(kept, then);
        }
    }

    History finish(@Nullable NoSolutionException failure) {
        track.add(end, latest);
        Map<String, List<Log.Timed<Setting>>> settings = new LinkedHashMap<>();
        links.forEach((link, watched) -> settings.put(link, List.copyOf(watched.settings)));
        Map<String, PumpUsage> pumps = new LinkedHashMap<>();
        meters.forEach(meter -> pumps.put(meter.link, meter.usage()));
        Map<String, Log.Levels> tanks = new LinkedHashMap<>();
        for (int i = 0; i < spilled.length; i++) {
            Basin basin = plan.basins.get(i);
            tanks.put(basin.name, new Log.Levels(basin.levelAt(least[i]), basin.levelAt(most[i]), spilled[i]));
        }
        Map<String, Double> volumes = new LinkedHashMap<>();
        for (int i = 0; i < inflows.length; i++) {
            volumes.put(plan.stores.get(i), inflows[i]);
        }
        return new History(
                plan,
                new Log(
                        track.build(),
                        settings,
                        List.copyOf(starts),
                        List.copyOf(events),
                        pumps,
                        tanks,
                        volumes,
                        Double.isNaN(peak) ? 0 : peak,
                        spells.toList(),
                        failure == null
                                ? null
                                : new Log.Failure(
                                        failure.reason(), String.valueOf(failure.getMessage()), failure.subjects())));
    }
}
