package io.volute.surge;

import static io.volute.core.units.Units.BAR;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Head;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.TimeUnit;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.core.units.VolumeUnit;
import io.volute.pipes.network.NetworkSolution;
import io.volute.surge.internal.Extremes;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Surge} did over a duration. A <i>place</i> is a node or a probe. A name that took no part in the run is
 * refused with {@link IllegalArgumentException}, and a node that is cut off with {@link NoSolutionException}.
 *
 * <p>Extremes are kept as the run goes. Histories are kept for what was {@linkplain Surge#recording recorded}. Any other
 * history is there too, but asking for it repeats the run. That keeps the histories of as many other names as fit in 32
 * MB, so a small network is repeated only once.
 */
public final class SurgeResult implements Serializable {
    private static final int REPLAYED_VALUES = 4_000_000;

    private record Range(double lowest, double highest, double timeOfLowest, double timeOfHighest)
            implements Serializable {
        Range(Extremes seen, double shift) {
            this(seen.lowest + shift, seen.highest + shift, seen.timeOfLowest, seen.timeOfHighest);
        }
    }

    private final Surge surge;
    private final Time duration;
    private final NetworkSolution steady;
    private final Time timeStep;
    private final int steps;
    private final List<PipeEnvelope> pipes;
    private final List<Warning> breaches;
    private final List<Warning> others;
    private final List<Warning> stepWarnings;
    private final boolean isCutShort;
    private final Map<Channel, Range> ranges = new HashMap<>();
    private final Set<Channel> channels;
    private final Map<Channel, double[]> recorded;

    // A race repeats the run twice.
    private transient volatile @Nullable Map<Channel, double[]> replayed;

    SurgeResult(Surge surge, Time duration, DoubleConsumer progress) {
        this.surge = surge;
        this.duration = duration;
        March march = March.of(surge, duration);
        Model model = march.model;
        channels = new HashSet<>(model.gauges.keySet());
        Set<String> wanted = new HashSet<>(surge.recorded());
        wanted.addAll(surge.probes());
        List<Disturbance> events = Disturbance.allOf(surge, march);
        Travel travel = new Travel(model, march.step);
        Resolution resolution = new Resolution(march, events, travel);
        Ending ending = new Ending(surge, march, events, travel);
        recorded = march.run(
                channels.stream()
                        .filter(channel -> wanted.contains(channel.name()))
                        .toList(),
                progress);
        steady = march.layout.steady;
        timeStep = Time.ofSi(march.step);
        steps = march.steps;
        Inspection inspection = new Inspection(surge, march);
        pipes = List.copyOf(inspection.envelopes);
        breaches = List.copyOf(inspection.breaches);
        stepWarnings = Warnings.joined(resolution.ofStep, inspection.ofStep);
        Optional<Warning> early = ending.warning();
        isCutShort = early.isPresent();
        others = Stream.of(early.stream().toList(), resolution.warnings, inspection.others)
                .flatMap(List::stream)
                .toList();
        Liquid liquid = Liquid.of(surge.network());
        model.extremes.forEach((channel, seen) -> ranges.put(channel, new Range(seen, 0)));
        model.named.forEach((node, junction) -> {
            double buoyancy = liquid.buoyancy(surge.network().elevation(node).si());
            ranges.put(new Channel(Channel.Kind.HEAD, node), new Range(junction.heads, buoyancy));
            ranges.put(new Channel(Channel.Kind.CAVITY, node), new Range(0, junction.largestCavity(), 0, 0));
        });
    }

    /** What was run. */
    public Surge surge() {
        return surge;
    }

    /** The duration that was asked for. The last step may end a little later. */
    public Time duration() {
        return duration;
    }

    /** The steady state from which the run started. */
    public NetworkSolution steady() {
        return steady;
    }

    /** The length of each step. */
    public Time timeStep() {
        return timeStep;
    }

    /** The number of steps. */
    public int steps() {
        return steps;
    }

    /** The number of points in all pipes that are not lumped, with both ends of each. */
    public int gridPoints() {
        return pipes.stream()
                .mapToInt(pipe -> pipe.isLumped() ? 0 : pipe.reaches() + 1)
                .sum();
    }

    /** Every pipe that took part, in the order of the links and of their elements. */
    public List<PipeEnvelope> pipes() {
        return pipes;
    }

    /** The pipes of a link, or else those that have that name or lie in a group of that name. */
    public List<PipeEnvelope> pipes(String name) {
        boolean isLink = surge.network().links().contains(name);
        List<PipeEnvelope> found = pipes.stream()
                .filter(pipe -> isLink ? name.equals(pipe.link()) : pipe.isWithin(name))
                .toList();
        if (found.isEmpty() && !isLink) {
            throw ArgumentException.of("name", "no link or pipe \"" + name + "\" took part in the run");
        }
        return found;
    }

    /** The pipes that were lumped, or whose wave speed was changed by more than rounding. */
    public List<PipeEnvelope> adjustedPipes() {
        return pipes.stream()
                .filter(pipe -> pipe.adjustedWaveSpeed()
                        .map(speed -> Math.abs(speed.ratioTo(pipe.waveSpeed()) - 1) > 1e-9)
                        .orElse(true))
                .toList();
    }

    /** The highest head at a place. */
    public Head highestHead(String place) {
        return Head.ofSi(range(Channel.Kind.HEAD, place).highest);
    }

    /** The lowest head at a place. */
    public Head lowestHead(String place) {
        return Head.ofSi(range(Channel.Kind.HEAD, place).lowest);
    }

    /** When the {@link #highestHead} was first reached. If that is the end of the run, run for longer. */
    public Time timeOfHighestHead(String place) {
        return Time.ofSi(range(Channel.Kind.HEAD, place).timeOfHighest);
    }

    /** When the {@link #lowestHead} was first reached. */
    public Time timeOfLowestHead(String place) {
        return Time.ofSi(range(Channel.Kind.HEAD, place).timeOfLowest);
    }

    /** The highest gauge pressure in any pipe; {@link MissingDataException} if there is no pipe. */
    public Pressure highestPressure() {
        return pipes.stream()
                .map(PipeEnvelope::highestPressure)
                .max(Comparator.naturalOrder())
                .orElseThrow(SurgeResult::noPipe);
    }

    /** The lowest gauge pressure in any pipe; {@link MissingDataException} if there is no pipe. */
    public Pressure lowestPressure() {
        return pipes.stream()
                .map(PipeEnvelope::lowestPressure)
                .min(Comparator.naturalOrder())
                .orElseThrow(SurgeResult::noPipe);
    }

    private static MissingDataException noPipe() {
        return new MissingDataException("no pipe took part in the run; ask for the head at a node");
    }

    /** The head at a place, read linearly between steps. */
    public Head head(String place, Time time) {
        return Head.ofSi(valueAt(new Channel(Channel.Kind.HEAD, place), time));
    }

    /** The head at a place against time, with a point at every step. */
    public Curve headHistory(String place, TimeUnit timeUnit, LengthUnit headUnit) {
        return curve(new Channel(Channel.Kind.HEAD, place), timeUnit, headUnit.factor());
    }

    /** The flow at the inlet of a link, or at a probe, as a volume of the fluid there. */
    public VolumeFlow flow(String linkOrProbe, Time time) {
        return VolumeFlow.ofSi(valueAt(new Channel(Channel.Kind.FLOW, linkOrProbe), time));
    }

    /** The {@link #flow} against time. */
    public Curve flowHistory(String linkOrProbe, TimeUnit timeUnit, VolumeFlowUnit flowUnit) {
        return curve(new Channel(Channel.Kind.FLOW, linkOrProbe), timeUnit, flowUnit.factor());
    }

    /** The speed of a pump that trips or ramps, over its speed in the network. Of several under one name, the first. */
    public double speedRatio(String pump, Time time) {
        return valueAt(new Channel(Channel.Kind.SPEED, pump), time);
    }

    /** The {@link #speedRatio} against time. */
    public Curve speedRatioHistory(String pump, TimeUnit timeUnit) {
        return curve(new Channel(Channel.Kind.SPEED, pump), timeUnit, 1);
    }

    /** The lowest {@link #speedRatio}: negative if the pump turned backward. */
    public double lowestSpeedRatio(String pump) {
        return range(Channel.Kind.SPEED, pump).lowest;
    }

    /** The largest volume of vapor and gas at a node. Cavities often spread along a pipe, which has its own figure. */
    public Volume largestCavity(String node) {
        return Volume.ofSi(range(Channel.Kind.CAVITY, node).highest);
    }

    /** The volume of vapor and gas at a node against time. */
    public Curve cavityHistory(String node, TimeUnit timeUnit, VolumeUnit volumeUnit) {
        return curve(new Channel(Channel.Kind.CAVITY, node), timeUnit, volumeUnit.factor());
    }

    /** The largest {@linkplain SurgeDevice.State#volume volume} of the device at a junction or in a link. */
    public Volume largestVolume(String site, SurgeDevice device) {
        return Volume.ofSi(range(channelOf(site, device)).highest);
    }

    /** The smallest volume of that device. */
    public Volume smallestVolume(String site, SurgeDevice device) {
        return Volume.ofSi(range(channelOf(site, device)).lowest);
    }

    /** The volume of that device against time. */
    public Curve volumeHistory(String site, SurgeDevice device, TimeUnit timeUnit, VolumeUnit volumeUnit) {
        return curve(channelOf(site, device), timeUnit, volumeUnit.factor());
    }

    /** Whether every pipe kept within its rating and above the lowest pressure allowed, and no column broke. */
    public boolean isWithinLimits() {
        return breaches.isEmpty();
    }

    /** Whether the run ended while its extremes may be still to come. */
    boolean isCutShort() {
        return isCutShort;
    }

    /** The warnings that a shorter step would cure. */
    List<Warning> stepWarnings() {
        return stepWarnings;
    }

    /** The limits that the run passed, the reasons to distrust it, and then the warnings of its steady state. */
    public List<Warning> warnings() {
        return Stream.of(breaches, others, steady.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private Channel channelOf(String site, SurgeDevice device) {
        return new Channel(
                Channel.Kind.DEVICE,
                site,
                surge.devices().getOrDefault(site, List.of()).indexOf(device));
    }

    private Range range(Channel.Kind kind, String name) {
        return range(new Channel(kind, name));
    }

    private Range range(Channel channel) {
        Range range = ranges.get(channel);
        if (range == null) {
            throw unknown(channel);
        }
        return range;
    }

    private RuntimeException unknown(Channel channel) {
        String name = '"' + channel.name() + '"';
        boolean isAtNode = channel.kind() == Channel.Kind.HEAD || channel.kind() == Channel.Kind.CAVITY;
        if (isAtNode && surge.network().nodes().contains(channel.name())) {
            return new NoSolutionException(
                    NoSolutionException.Reason.UNDETERMINED,
                    "node " + name + " has no open path from a fixed head, so its head is undetermined",
                    List.of(channel.name()));
        }
        return ArgumentException.of(
                "name",
                switch (channel.kind()) {
                    case HEAD -> "there is no node or probe " + name;
                    case CAVITY -> "there is no node " + name;
                    case FLOW -> "there is no link or probe " + name;
                    case SPEED -> "no pump " + name + " trips or ramps";
                    case DEVICE -> "that device does not stand at " + name;
                });
    }

    private double valueAt(Channel channel, Time time) {
        double place =
                Checks.inRange("time", time, 0, Math.max(duration.si(), steps * timeStep.si()), "s") / timeStep.si();
        double[] values = history(channel);
        int before = Math.min(steps - 1, (int) place);
        return values[before] + (place - before) * (values[before + 1] - values[before]);
    }

    private Curve curve(Channel channel, TimeUnit timeUnit, double factor) {
        double[] values =
                Arrays.stream(history(channel)).map(value -> value / factor).toArray();
        double step = timeStep.in(timeUnit);
        return Curve.linear(
                IntStream.rangeClosed(0, steps).mapToDouble(n -> n * step).toArray(), values);
    }

    private double[] history(Channel channel) {
        if (!channels.contains(channel)) {
            if (channel.kind() == Channel.Kind.FLOW && surge.network().links().contains(channel.name())) {
                // Closed, or cut off.
                return new double[steps + 1];
            }
            throw unknown(channel);
        }
        Map<Channel, double[]> known = recorded.containsKey(channel) ? recorded : replayed;
        if (known == null || !known.containsKey(channel)) {
            known = replay(channel);
            replayed = known;
        }
        return Objects.requireNonNull(known.get(channel));
    }

    /** Repeats the run for a channel, and for those that a caller is likely to ask for next. */
    private Map<Channel, double[]> replay(Channel channel) {
        March march = March.of(surge, duration);
        List<Channel> all = new ArrayList<>(march.model.gauges.keySet());
        Collections.rotate(all, -all.indexOf(channel));
        all.sort(Comparator.comparing(other -> other.kind() != channel.kind()));
        return march.run(all.subList(0, Math.min(all.size(), Math.max(1, REPLAYED_VALUES / (steps + 1)))), share -> {});
    }

    /** A run is decided by what was run and for how long. */
    @Override
    public boolean equals(Object other) {
        return other instanceof SurgeResult that && duration.equals(that.duration) && surge.equals(that.surge);
    }

    @Override
    public int hashCode() {
        return Objects.hash(surge, duration);
    }

    @Override
    public String toString() {
        return "SurgeResult[" + duration + " in " + steps + " steps, " + gridPoints() + " points"
                + (pipes.isEmpty()
                        ? ""
                        : ", " + lowestPressure().toString(BAR) + " to "
                                + highestPressure().toString(BAR))
                + Warnings.suffix(warnings()) + "]";
    }
}
