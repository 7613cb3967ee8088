package io.volute.simulation;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.internal.Interruption;
import io.volute.pipes.network.NetworkSolution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Solves the instants of a finished run again. One thread's workspace; each solve starts from the one before. */
final class Replay {

    /** In s, how closely the start and the end of a warning are found within a step. */
    private static final double RESOLUTION = 1;

    private final Plan plan;
    private final Log log;
    private final Hydraulics hydraulics;

    Replay(Plan plan, Log log) {
        this.plan = plan;
        this.log = log;
        hydraulics = new Hydraulics(plan);
    }

    Map<String, Setting> settingsAt(double time) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        log.settings().forEach((link, entries) -> settings.put(link, Objects.requireNonNull(Log.at(time, entries))));
        return settings;
    }

    Flows at(double time) {
        Interruption.check();
        hydraulics.set(time, settingsAt(time));
        if (plan.remembers) {
            List<NetworkSolution> start = Log.at(time, log.starts());
            hydraulics.startFrom(start == null || start.isEmpty() ? null : start.get(0));
        }
        try {
            return hydraulics.solve(log.track().volumes(time));
        } catch (NoSolutionException failure) {
            throw new NoSolutionException(
                    failure.reason(), "at " + Clock.text(time) + ": " + failure.getMessage(), failure.subjects());
        }
    }

    /** The warnings of every kept instant. Where steps were long and the flows changed within them, also of their ends. */
    List<Spells.Spell> warnings() {
        Spells spells = new Spells();
        plan.unreachableLevels().forEach(warning -> spells.add(warning, 0, log.end()));
        boolean looksWithin = !plan.hasFixedStep && plan.simulation.thinning().isEmpty() && !plan.basins.isEmpty();
        for (int row = 0; row < log.solved(); row++) {
            double from = log.track().time(row);
            double until = log.track().time(Math.min(row + 1, log.track().size() - 1));
            Map<String, Warning> first = warningsAt(from);
            if (looksWithin && until - from > RESOLUTION) {
                double last = until - 0.01 * RESOLUTION;
                Map<String, Warning> atLast = warningsWithin(last, first);
                divide(from, first, last, atLast, spells);
                atLast.values().forEach(warning -> spells.add(warning, last, until));
            } else {
                first.values().forEach(warning -> spells.add(warning, from, until));
            }
        }
        return spells.toList();
    }

    private void divide(double from, Map<String, Warning> first, double to, Map<String, Warning> last, Spells spells) {
        if (to - from <= RESOLUTION || first.keySet().equals(last.keySet())) {
            first.values().forEach(warning -> spells.add(warning, from, to));
            return;
        }
        double middle = (from + to) / 2;
        Map<String, Warning> between = warningsWithin(middle, first);
        divide(from, first, middle, between, spells);
        divide(middle, between, to, last, spells);
    }

    /** Just before a run fails there may be no solution either, and the failure says so. */
    private Map<String, Warning> warningsWithin(double time, Map<String, Warning> earlier) {
        try {
            return warningsAt(time);
        } catch (NoSolutionException failure) {
            if (log.failure() == null) {
                throw failure;
            }
            return earlier;
        }
    }

    private Map<String, Warning> warningsAt(double time) {
        Flows flows = at(time);
        List<Warning> warnings = new ArrayList<>(flows.main().warnings());
        // A pump behind a float valve may be dead-headed for the lesser part of the time.
        for (int part = 0; part < flows.weights.length; part++) {
            if (flows.weights[part] > 0 && flows.weights[part] < 1) {
                warnings.addAll(flows.parts.get(part).warnings());
            }
        }
        // A thinned run has noted those of its tanks as it went.
        if (plan.simulation.thinning().isEmpty()) {
            double[] volumes = log.track().volumes(time);
            for (int i = 0; i < volumes.length; i++) {
                plan.basins
                        .get(i)
                        .warningAt(time, volumes[i], flows.inflows[i], flows.rates[i])
                        .ifPresent(warnings::add);
            }
        }
        Map<String, Warning> byKey = new LinkedHashMap<>();
        warnings.forEach(warning -> byKey.putIfAbsent(Spells.keyOf(warning), warning));
        return byKey;
    }
}
