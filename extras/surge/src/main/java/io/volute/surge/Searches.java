package io.volute.surge;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.SECOND;
import static io.volute.surge.LeastSize.REACH;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.circuit.Elements;
import io.volute.core.internal.Checks;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.Volume;
import io.volute.surge.LeastSize.Trial;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The trials of the searches for an air vessel and for a closure, and the networks that they refuse. */
final class Searches {
    private static final int LONGEST_EXTENSION = 32;

    /** The total volume over the largest volume of gas. */
    private static final double RESERVE = 1.2;

    /** The length that may carry no wave, as a share of the longest pipe. A closing time is too short by about as much. */
    private static final double WAVELESS_SHARE = 0.05;

    private Searches() {}

    static Optional<AirVessel> smallestVessel(Surge surge, String junction, AirVessel like, Time duration) {
        requireSoundModel(surge.protecting(junction, like));
        Map<Double, Double> largestGas = new HashMap<>();
        LeastSize search = new LeastSize(surge, junction, (stepped, size) -> {
            if (size == 0) {
                return trialToVerdict(stepped, 0, duration);
            }
            AirVessel vessel = like.scaled(size);
            SurgeResult result = runForASwing(stepped, junction, vessel, duration);
            largestGas.merge(size, result.largestVolume(junction, vessel).si(), Math::max);
            return new Trial(isSafe(result, junction, vessel), result);
        });
        double factor = search.find(1, REACH);
        if (factor == 0) {
            return Optional.empty();
        }
        if (Double.isInfinite(factor)) {
            throw unreachable(
                    "no air vessel at \"" + junction + "\" with up to "
                            + like.gasVolume().times(REACH) + " of gas",
                    junction,
                    runForASwing(surge.withTimeStep(search.lastStep(REACH)), junction, like.scaled(REACH), duration));
        }
        AirVessel found = like.scaled(factor);
        return Optional.of(
                found.totalVolume().isPresent()
                        ? found
                        : found.withTotalVolume(Volume.ofSi(RESERVE * Objects.requireNonNull(largestGas.get(factor)))));
    }

    private static boolean isSafe(SurgeResult result, String junction, AirVessel vessel) {
        Volume largest = result.largestVolume(junction, vessel);
        return result.isWithinLimits()
                && vessel.totalVolume()
                        .filter(total -> largest.ratioTo(total) > 1 - 1e-9)
                        .isEmpty();
    }

    /** A large vessel swings slowly, and would pass a run that ends too soon. So the run goes on for a whole swing. */
    private static SurgeResult runForASwing(Surge surge, String junction, AirVessel vessel, Time duration) {
        Surge protectedSurge = surge.protecting(junction, vessel).recording(junction);
        double lastEvent = surge.startOfLastEvent();
        for (int extension = 1; extension <= LONGEST_EXTENSION; extension *= 2) {
            SurgeResult result = protectedSurge.run(duration.times(extension));
            if (!isSafe(result, junction, vessel)) {
                return result;
            }
            double[] volumes =
                    result.volumeHistory(junction, vessel, SECOND, M3).values();
            double swing = Arrays.stream(volumes)
                    .map(volume -> Math.abs(volume - volumes[0]))
                    .max()
                    .orElseThrow();
            int nearPeak = 0;
            while (Math.abs(volumes[nearPeak] - volumes[0]) < 0.95 * swing) {
                nearPeak++;
            }
            // A sine comes within 5 % of its peak in a fifth of its period.
            double start = Math.min(lastEvent, nearPeak * result.timeStep().si());
            if (5 * (nearPeak * result.timeStep().si() - start) + lastEvent
                            <= result.duration().si()
                    && (!result.isCutShort() || extension == LONGEST_EXTENSION)) {
                return result;
            }
        }
        throw new NoSolutionException(
                NoSolutionException.Reason.UNREACHABLE,
                "the search came to " + vessel + " at \"" + junction + "\", which does not finish one swing in "
                        + duration.times(LONGEST_EXTENSION)
                        + "; give a longer duration, a smaller first guess, or wider limits",
                List.of(junction));
    }

    static Ramp shortestClosure(Surge surge, String valve, Ramp shape, Time settling) {
        Checks.positive("settling time", settling);
        requireSoundModel(surge.moving(valve, shape));
        LeastSize search = new LeastSize(surge, valve, (stepped, seconds) -> {
            Ramp ramp = shape.stretchedTo(Time.ofSi(seconds));
            return trialToVerdict(stepped.moving(valve, ramp), ramp.end(), settling);
        });
        double longest = settling.si() * LONGEST_EXTENSION * 2;
        double seconds = search.find(settling.si(), longest);
        if (Double.isInfinite(seconds)) {
            Ramp slowest = shape.stretchedTo(Time.ofSi(longest));
            throw unreachable(
                    "no closure of \"" + valve + "\" in up to " + Time.ofSi(longest),
                    valve,
                    runToVerdict(
                            surge.withTimeStep(search.lastStep(longest)).moving(valve, slowest),
                            slowest.end(),
                            settling));
        }
        return shape.stretchedTo(Time.ofSi(seconds));
    }

    private static Trial trialToVerdict(Surge surge, double start, Time duration) {
        SurgeResult result = runToVerdict(surge, start, duration);
        requireSteadyWithinRating(result);
        return new Trial(result.isWithinLimits(), result);
    }

    /** A run that is cut short may pass only for that reason, so it is repeated for twice as long after its start in s. */
    private static SurgeResult runToVerdict(Surge surge, double start, Time duration) {
        for (int extension = 1; ; extension *= 2) {
            SurgeResult result = surge.run(duration.times(extension).plus(Time.ofSi(start)));
            if (!result.isWithinLimits() || !result.isCutShort()) {
                return result;
            }
            if (extension == LONGEST_EXTENSION) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.UNREACHABLE,
                        "a trial still ends too soon at " + result.duration() + "; give a longer time",
                        List.of());
            }
        }
    }

    /** An answer has no place for a warning, so a search refuses what would make it badly wrong at any step. */
    private static void requireSoundModel(Surge surge) {
        Layout layout = new Layout(surge);
        layout.leaves().forEach(part -> Elements.requireViscosityCounted(part.bare, part.fluid));
        List<Part> waveless = layout.leaves().filter(Part::isWaveless).toList();
        double longestPipe = layout.leaves()
                .filter(Part::isPipe)
                .mapToDouble(Searches::length)
                .reduce(0, Math::max);
        if (waveless.stream().mapToDouble(Searches::length).sum() > WAVELESS_SHARE * longestPipe) {
            Part worst = Collections.max(waveless, Comparator.comparingDouble(Searches::length));
            throw ArgumentException.of(
                            "network", "a search cannot trust its trials: " + Resolution.carriesNoWave(worst))
                    .withPart(worst.link());
        }
        for (Warning warning : layout.steady.warnings()) {
            if (warning.kind() == Warning.Kind.BROKEN_COLUMN) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.CAVITATION,
                        "the column is already broken in the steady state: " + warning,
                        List.of(warning.part()));
            }
        }
    }

    private static double length(Part part) {
        return part.bare.length().si();
    }

    private static void requireSteadyWithinRating(SurgeResult result) {
        double weight = Liquid.of(result.surge().network()).weight();
        for (PipeEnvelope pipe : result.pipes()) {
            double[] heads = pipe.steadyHeads(M);
            double[] elevations = pipe.elevations(M);
            int last = heads.length - 1;
            Pressure steady =
                    Pressure.ofSi(weight * Math.max(heads[0] - elevations[0], heads[last] - elevations[last]));
            if (pipe.rating().filter(steady::isGreaterThan).isPresent()) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.UNREACHABLE,
                        "the steady pressure of " + steady.toString(BAR) + " in \"" + pipe.name()
                                + "\" is already above its rating",
                        List.of(pipe.link()));
            }
        }
    }

    private static NoSolutionException unreachable(String what, String subject, SurgeResult best) {
        return new NoSolutionException(
                NoSolutionException.Reason.UNREACHABLE,
                what + " keeps the pressure within limits"
                        + best.warnings().stream()
                                .limit(1)
                                .map(warning -> ": " + warning)
                                .collect(Collectors.joining()),
                List.of(subject));
    }
}
