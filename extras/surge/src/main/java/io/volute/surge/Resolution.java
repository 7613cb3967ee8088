package io.volute.surge;

import static io.volute.core.units.Units.SECOND;

import io.volute.core.Warning;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.pipes.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds what a grid cannot follow, though most of its pipes fit the step. */
final class Resolution {
    /** Joukowsky's head changes as the wave speed does. */
    static final double NOTICEABLE_CHANGE = 0.05;

    /** A pipe acts as a rigid column in an event that takes more than so many crossings of a wave. */
    private static final double RIGID_CROSSINGS = 4;

    /** The share of a ramp's range that the steps may miss. */
    private static final double MISSED_SHARE = 0.1;

    /** The equations leave out terms of the order of the Mach number. */
    private static final double HIGHEST_MACH = 0.1;

    final List<Warning> warnings = new ArrayList<>();

    /** Those of the warnings that a shorter step would cure. */
    final List<Warning> ofStep = new ArrayList<>();

    /** Made before the first step, while the model is steady. */
    Resolution(March march, List<Disturbance> events, Travel travel) {
        List<Model.Run> altered = march.model.runs.stream()
                .filter(run -> isAltered(run.part(), march.step))
                .toList();
        for (Disturbance event : events) {
            if (!altered.isEmpty()) {
                struckBy(event, travel, altered).forEach(pipe -> ofStep.add(tooCoarse(pipe, event, march.step)));
            }
            Ramp ramp = event.ramp();
            if (ramp != null && skipsATurn(ramp, march.step)) {
                ofStep.add(rough(
                                "grid",
                                "its ramp turns between two steps of " + Text.number(march.step, 3)
                                        + " s, so the run misses a part of it; take a shorter step")
                        .within(event.name()));
            }
        }
        warnings.addAll(ofStep);
        for (Model.Run run : march.model.runs) {
            Part pipe = run.part();
            double velocity = Math.abs(run.inletFlow().getAsDouble())
                    / ((Pipe) pipe.bare).section().area().si();
            if (velocity > HIGHEST_MACH * pipe.waveSpeed) {
                warnings.add(pipe.passOn(rough(
                        "pipe",
                        "its flow of " + Text.number(velocity) + " m/s is not slow beside its wave speed of "
                                + Text.number(pipe.waveSpeed) + " m/s, as the method needs; check that speed")));
            }
        }
        march.layout.leaves().filter(Part::isWaveless).forEach(part -> warnings.add(carriesNoWave(part)));
    }

    static Warning carriesNoWave(Part part) {
        return part.passOn(rough(
                Warnings.partOf(part.bare),
                "it is " + part.bare.length() + " long, but only a Pipe carries waves and has its pressures checked;"
                        + " give it as a Pipe, or the peaks may be far off"));
    }

    /** Whether the step lumps a pipe, or changes its wave speed noticeably. */
    static boolean isAltered(Part pipe, double step) {
        return Math.abs(crossing(pipe) / (pipe.reaches * step) - 1) > NOTICEABLE_CHANGE;
    }

    /** Those of the pipes that are beside an event, and too long to follow it as a rigid column. */
    static Stream<Part> struckBy(Disturbance event, Travel travel, List<Model.Run> pipes) {
        return travel.pipesBeside(event.sources(), pipes).stream()
                .map(Model.Run::part)
                .filter(pipe -> event.timeScale() < RIGID_CROSSINGS * crossing(pipe));
    }

    private static double crossing(Part pipe) {
        return pipe.bare.length().si() / pipe.waveSpeed;
    }

    private static Warning tooCoarse(Part pipe, Disturbance event, double step) {
        String change = pipe.reaches == 0
                ? "is lumped"
                : "has its wave speed changed by "
                        + Text.number(100 * Math.abs(crossing(pipe) / (pipe.reaches * step) - 1), 2) + " %";
        return pipe.passOn(rough(
                "pipe",
                "it " + change + " beside the quick event at \"" + event.name()
                        + "\", so the peaks there may be far off; take a step that divides "
                        + Text.number(crossing(pipe), 4) + " s, or give the event the time that it really takes"));
    }

    /** Whether a point of the ramp lies well outside its values at the steps before and after. */
    private static boolean skipsATurn(Ramp ramp, double step) {
        double[] times = ramp.times(SECOND);
        double[] values = ramp.values();
        double allowed = MISSED_SHARE * (ramp.highest() - ramp.lowest());
        for (int i = 0; i < times.length; i++) {
            // A jump may fall on a step, so look half a step to either side.
            double first = Math.floor(times[i] / step - 0.5);
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int n = 0; n <= 2; n++) {
                double seen = first + n <= 0 ? ramp.first() : ramp.at((first + n) * step);
                lowest = Math.min(lowest, seen);
                highest = Math.max(highest, seen);
            }
            if (values[i] > highest + allowed || values[i] < lowest - allowed) {
                return true;
            }
        }
        return false;
    }

    private static Warning rough(String part, String message) {
        return Warning.of(Warning.Kind.ROUGH_ESTIMATE, part, message);
    }
}
