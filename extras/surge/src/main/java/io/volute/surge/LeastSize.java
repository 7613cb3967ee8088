package io.volute.surge;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.internal.Roots;
import io.volute.core.units.Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;

/**
 * Finds the least size of a protection that passes its trials; zero is no protection. The search runs at the step of the
 * surge, and shorter steps then raise its answer until it settles.
 */
final class LeastSize {
    /** How far above its first guess a search may go. It may go the square of this below. */
    static final double REACH = 4096;

    /** Leaves an answer less than 1 % above one that fails. */
    private static final int HALVINGS = 7;

    /** The multiples of an answer that must pass too, since a user will round it up. */
    private static final double[] MARGINS = {2, 1.5, 1.25};

    /** An answer has settled if half the step raises it by no more than this share. */
    private static final double SETTLED = 0.05;

    /** Each halving of the step makes a trial four times as slow. */
    private static final int MOST_REFINEMENTS = 3;

    /** What is kept of a run, whose histories may be large. */
    record Trial(boolean passes, Time step, List<Warning> stepWarnings) {
        Trial(boolean passes, SurgeResult result) {
            this(passes, result.timeStep(), result.stepWarnings());
        }
    }

    private final Surge surge;
    private final String subject;
    private final BiFunction<Surge, Double, Trial> runner;

    /** The trials of each size, each at half the step of the one before. Only the last may have failed. */
    private final Map<Double, List<Trial>> tried = new HashMap<>();

    /** The runner gets the surge with the step to use, and a size. */
    LeastSize(Surge surge, String subject, BiFunction<Surge, Double, Trial> runner) {
        this.surge = surge;
        this.subject = subject;
        this.runner = runner;
    }

    /** Infinite if no size up to the largest passes. */
    double find(double guess, double largest) {
        double size = raised(0, 0, guess, largest);
        for (int refinements = 1; Double.isFinite(size); refinements++) {
            double coarser = size;
            size = raised(coarser, refinements, guess, largest);
            if (Double.isFinite(size) && isSettled(size, coarser, refinements)) {
                break;
            }
        }
        return size;
    }

    /** Two steps can agree and both be wrong, as when both lump a pipe. So the shorter must not be warned of either. */
    private boolean isSettled(double size, double coarser, int refinements) {
        Trial finest = trial(size, refinements);
        boolean isSettled =
                size <= (1 + SETTLED) * coarser && finest.stepWarnings().isEmpty();
        if (!isSettled && refinements == MOST_REFINEMENTS) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.NOT_CONVERGED,
                    "the search at \"" + subject + "\" has no sound answer at a step of " + finest.step() + ": "
                            + (finest.stepWarnings().isEmpty()
                                    ? "it still grows as the step is halved; give a shorter step"
                                    : finest.stepWarnings().get(0)),
                    List.of(subject));
        }
        return isSettled;
    }

    /** The step of the last trial of a size. */
    Time lastStep(double size) {
        return trial(size, MOST_REFINEMENTS).step();
    }

    /** The trial after so many halvings of the step, or an earlier one that failed. */
    private Trial trial(double size, int refinements) {
        List<Trial> trials = tried.computeIfAbsent(size, key -> new ArrayList<>(List.of(runner.apply(surge, size))));
        Trial last = trials.get(Math.min(refinements, trials.size() - 1));
        while (trials.size() <= refinements && last.passes()) {
            last = runner.apply(surge.withTimeStep(last.step().dividedBy(2)), size);
            trials.add(last);
        }
        return last;
    }

    /** The least size from that one upward that passes at every step, down to so many halvings. */
    private double raised(double from, int refinements, double guess, double largest) {
        DoublePredicate passes = size -> trial(size, refinements).passes();
        if (from == 0) {
            return passes.test(0) ? 0 : leastWithMargin(passes, guess, largest);
        }
        // The answer is usually close above, so the strides start at the precision of the search.
        double failing = from;
        double passing = from;
        int strides = 0;
        while (!passes.test(passing)) {
            if (passing == largest) {
                return Double.POSITIVE_INFINITY;
            }
            failing = passing;
            passing = Math.min(largest, from * (1 + Math.scalb(1.0, strides++ - HALVINGS)));
        }
        return withMargin(passes, Roots.bisect(passes, passing, failing, Math.min(HALVINGS, strides - 2)), largest);
    }

    /** Halves from a size that passes, and then bisects. */
    static double leastWithMargin(DoublePredicate passes, double guess, double largest) {
        double smallest = guess / (REACH * REACH);
        return withMargin(
                passes, Math.max(smallest, Roots.threshold(passes, guess, 2, smallest, largest, HALVINGS)), largest);
    }

    /**
     * The test may also fail above a size that passes: a small vessel can resonate with the main, and the waves of a
     * slower closure can add up.
     */
    private static double withMargin(DoublePredicate passes, double first, double largest) {
        double least = first;
        while (Double.isFinite(least)) {
            double found = least;
            OptionalDouble failing = Arrays.stream(MARGINS)
                    .map(margin -> margin * found)
                    .filter(size -> size <= largest && !passes.test(size))
                    .findFirst();
            if (failing.isEmpty()) {
                break;
            }
            double passing = Roots.widen(passes, Math.min(largest, 2 * failing.getAsDouble()), 2, largest);
            least = Double.isNaN(passing)
                    ? Double.POSITIVE_INFINITY
                    : Roots.bisect(passes, passing, Math.max(passing / 2, failing.getAsDouble()), HALVINGS);
        }
        return least;
    }
}
