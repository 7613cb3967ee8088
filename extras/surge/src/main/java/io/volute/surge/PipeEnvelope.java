package io.volute.surge;

import io.volute.core.units.Head;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.Volume;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One pipe after a run: the highest and the lowest head at each of its grid points, and how it was put on the grid. A
 * lumped pipe has its two ends as points. Pressures are gauge.
 */
public final class PipeEnvelope implements Serializable {
    /** A value that runs straight from the inlet to the outlet. */
    record Line(double inlet, double outlet) implements Serializable {
        double at(int point, int points) {
            return inlet + (outlet - inlet) * point / (points - 1);
        }
    }

    record Data(
            List<String> names,
            Line distance,
            Line elevation,
            Line steadyHead,
            Line vaporHead,
            double weight,
            Velocity waveSpeed,
            @Nullable Velocity adjusted,
            int reaches,
            Volume cavity,
            @Nullable Pressure rating)
            implements Serializable {}

    private final Data data;
    private final double[] highest;
    private final double[] lowest;

    PipeEnvelope(Data data, double[] highest, double[] lowest) {
        this.data = data;
        this.highest = highest;
        this.lowest = lowest;
    }

    /** The link that holds the pipe. */
    public String link() {
        return data.names.get(0);
    }

    /** The pipe's own name, or else that of its group or its link. */
    public String name() {
        return data.names.get(data.names.size() - 1);
    }

    boolean isWithin(String name) {
        return data.names.contains(name);
    }

    /** The wave speed that was given. */
    public Velocity waveSpeed() {
        return data.waveSpeed;
    }

    /** The wave speed that was used, so that a wave crosses one reach in one step; empty if the pipe was lumped. */
    public Optional<Velocity> adjustedWaveSpeed() {
        return Optional.ofNullable(data.adjusted);
    }

    /** The number of reaches; zero if the pipe was lumped. */
    public int reaches() {
        return data.reaches;
    }

    /** Whether the pipe was too short for the step, and kept only its friction, inertia and storage. */
    public boolean isLumped() {
        return data.reaches == 0;
    }

    /** The distance of each point from the inlet of the link. */
    public double[] distances(LengthUnit unit) {
        return in(unit, point -> data.distance.at(point, highest.length));
    }

    /** The elevation of each point. */
    public double[] elevations(LengthUnit unit) {
        return in(unit, point -> data.elevation.at(point, highest.length));
    }

    /** The head at each point before the run. */
    public double[] steadyHeads(LengthUnit unit) {
        return in(unit, point -> data.steadyHead.at(point, highest.length));
    }

    /** The head at which the liquid would boil at each point; without a vapor pressure, that of a vacuum. */
    public double[] vaporHeads(LengthUnit unit) {
        return in(unit, point -> data.vaporHead.at(point, highest.length));
    }

    /** The highest head at each point. */
    public double[] highestHeads(LengthUnit unit) {
        return in(unit, point -> highest[point]);
    }

    /** The lowest head at each point. */
    public double[] lowestHeads(LengthUnit unit) {
        return in(unit, point -> lowest[point]);
    }

    /** The highest head anywhere in the pipe. */
    public Head highestHead() {
        return Head.ofSi(Arrays.stream(highest).max().orElseThrow());
    }

    /** The lowest head anywhere in the pipe. */
    public Head lowestHead() {
        return Head.ofSi(Arrays.stream(lowest).min().orElseThrow());
    }

    /** The highest pressure anywhere in the pipe. */
    public Pressure highestPressure() {
        return Pressure.ofSi(pressures(highest).max().orElseThrow());
    }

    /** The lowest pressure anywhere in the pipe. */
    public Pressure lowestPressure() {
        return Pressure.ofSi(pressures(lowest).min().orElseThrow());
    }

    /** The pressure that the pipe may carry, if it was given. */
    public Optional<Pressure> rating() {
        return Optional.ofNullable(data.rating);
    }

    /** The most vapor and gas that the pipe held at once between its ends. Those at its ends count to the nodes. */
    public Volume largestCavity() {
        return data.cavity;
    }

    private DoubleStream pressures(double[] heads) {
        return IntStream.range(0, heads.length)
                .mapToDouble(point -> data.weight * (heads[point] - data.elevation.at(point, heads.length)));
    }

    private double[] in(LengthUnit unit, IntToDoubleFunction meters) {
        return IntStream.range(0, highest.length)
                .mapToDouble(point -> meters.applyAsDouble(point) / unit.factor())
                .toArray();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PipeEnvelope that
                && data.equals(that.data)
                && Arrays.equals(highest, that.highest)
                && Arrays.equals(lowest, that.lowest);
    }

    @Override
    public int hashCode() {
        return Objects.hash(data, Arrays.hashCode(highest), Arrays.hashCode(lowest));
    }

    @Override
    public String toString() {
        return "PipeEnvelope[" + name() + ": " + lowestHead() + " to " + highestHead() + ", wave speed "
                + data.waveSpeed
                + (data.adjusted == null ? ", lumped]" : " as " + data.adjusted + " in " + data.reaches + " reaches]");
    }
}
