package io.volute.machines.compressor;

import static io.volute.core.units.Units.RPM;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.internal.Checks;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MassFlowUnit;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.SpecificEnergyUnit;
import io.volute.core.units.VolumeFlowUnit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A compressor's speed lines, each from surge to choke, in speed and mass flow corrected to a reference inlet state: N/√θ and
 * ṁ√θ/δ, where θ and δ are the inlet's temperature and pressure over the reference's. A map in N/√T and ṁ√T/p has the
 * reference 1 K and one unit of its pressure.
 *
 * <p>A method with an inlet state takes and returns actual speeds and flows. One without works at the reference state, where
 * they are the corrected ones. The gas may differ from the reference's in R and Z, and by 1 % in k. The effect of Reynolds
 * number is ignored.
 *
 * <p>Each line is interpolated by PCHIP. Between lines, at the same fraction of the way from surge to choke, flow and
 * isentropic head follow powers of speed, so the map is continuous. A point beyond surge, choke or the speeds is refused with
 * an {@link OutOfRangeException} that holds the limits.
 */
public final class CompressorMap implements Serializable {
    private static final int MAX_POINTS = 100_000;

    private record State(StagnationState reference, SpeedLines lines) implements Serializable {}

    private final State state;

    private CompressorMap(StagnationState reference, SpeedLines lines) {
        this.state = new State(reference, lines);
    }

    /** Starts a map that is corrected to, or was measured at, this inlet state. */
    public static Builder builder(StagnationState reference) {
        return new Builder(reference);
    }

    /** Returns the inlet state to which speeds and flows are corrected. */
    public StagnationState reference() {
        return state.reference();
    }

    /** Returns the same machine with another reference, so that its lines read in the actual speeds and flows there. */
    public CompressorMap carriedTo(StagnationState inlet) {
        return new CompressorMap(inlet, lines().scaled(correction(inlet)));
    }

    /**
     * Returns this map on a wider range of corrected speed, at most 20 % beyond its lines. There the affinity laws carry the
     * nearest line, and points are {@linkplain CompressorPoint#isExtrapolated() flagged}. A map of one line needs this to
     * run at another inlet temperature. A {@link #surgeMargin} reaches less far.
     */
    public CompressorMap extendedTo(RotationalSpeed min, RotationalSpeed max) {
        return new CompressorMap(reference(), new SpeedLines(lines().lines(), lines().gas(), min.si(), max.si()));
    }

    /** Returns the corrected speeds of the tabulated lines, rising. */
    public List<RotationalSpeed> speeds() {
        return lines().lines().stream()
                .map(line -> RotationalSpeed.ofSi(line.speed()))
                .toList();
    }

    /** Returns the lowest corrected speed: that of the lowest line, unless the map was {@linkplain #extendedTo extended}. */
    public RotationalSpeed lowestSpeed() {
        return RotationalSpeed.ofSi(lines().minSpeed());
    }

    /** Returns the highest corrected speed: that of the highest line, unless the map was {@linkplain #extendedTo extended}. */
    public RotationalSpeed highestSpeed() {
        return RotationalSpeed.ofSi(lines().maxSpeed());
    }

    /**
     * Returns the tabulated points of each of the {@link #speeds()}, from surge to choke, at the reference state. Those of a
     * vertical choke branch all have the flow of its top.
     */
    public List<List<CompressorPoint>> tabulatedLines() {
        Correction none = correction(reference());
        return lines().lines().stream()
                .map(line -> Arrays.stream(line.rows())
                        .map(row -> lines().at(line.speed()).point(row[0], row[1], row[2], none))
                        .toList())
                .toList();
    }

    /**
     * Returns from 2 to 100 000 points, evenly spaced in flow from surge to choke, at any corrected speed of the map. On a
     * line with a vertical choke branch, the last of them is the branch's foot.
     */
    public List<CompressorPoint> speedLine(RotationalSpeed correctedSpeed, int points) {
        Checks.inRange("number of points", points, 2, MAX_POINTS, "");
        Correction none = correction(reference());
        SpeedLines.Blend line = lineAt(correctedSpeed, none);
        double steps = Math.max(1, points - (line.hasBranch() ? 2 : 1));
        return IntStream.range(0, points)
                .mapToObj(i -> line.pointAt(i == points - 1 ? line.end() : i / steps, none))
                .toList();
    }

    /** Returns the surge point of each tabulated line, by rising speed. */
    public List<CompressorPoint> surgeLine() {
        return speeds().stream().map(speed -> surgePoint(speed, reference())).toList();
    }

    /** Returns the choke point of each tabulated line, by rising speed. */
    public List<CompressorPoint> chokeLine() {
        return speeds().stream().map(speed -> chokePoint(speed, reference())).toList();
    }

    /** Returns the point of least flow at a speed. */
    public CompressorPoint surgePoint(RotationalSpeed speed, StagnationState inlet) {
        Correction correction = correction(inlet);
        return lineAt(speed, correction).pointAt(SpeedLine.SURGE, correction);
    }

    /** Returns the point of most flow at a speed; on a vertical choke branch, that of the lowest pressure ratio. */
    public CompressorPoint chokePoint(RotationalSpeed speed, StagnationState inlet) {
        Correction correction = correction(inlet);
        SpeedLines.Blend line = lineAt(speed, correction);
        return line.pointAt(line.end(), correction);
    }

    /**
     * Returns the point at a mass flow and a speed. The flow does not fix a point on a vertical choke branch, so this gives
     * its top, with a {@linkplain CompressorPoint#warnings() warning}; {@link #pointFor} gives the others.
     */
    public CompressorPoint pointAt(MassFlow flow, RotationalSpeed speed, StagnationState inlet) {
        Correction correction = correction(inlet);
        SpeedLines.Blend line = lineAt(speed, correction);
        String quantity = flow.si() < line.surge() * correction.flowFactor()
                ? "mass flow beyond surge"
                : "mass flow beyond choke";
        return line.pointAt(
                line.positionOf(correction.correctedFlow(quantity, flow, line.surge(), line.choke())), correction);
    }

    /**
     * Returns the mass flow that the machine delivers against an outlet pressure at a speed.
     *
     * @throws io.volute.core.NoSolutionException if a humped or flat line has that pressure at several flows, which the
     *     message lists
     */
    public MassFlow flowFor(AbsolutePressure outlet, RotationalSpeed speed, StagnationState inlet) {
        return pointFor(outlet, speed, inlet).massFlow();
    }

    /**
     * Returns the point at which the machine works against an outlet pressure at a speed, on a vertical choke branch too.
     *
     * @throws io.volute.core.NoSolutionException as {@link #flowFor} does
     */
    public CompressorPoint pointFor(AbsolutePressure outlet, RotationalSpeed speed, StagnationState inlet) {
        Correction correction = correction(inlet);
        SpeedLines.Blend line = lineAt(speed, correction);
        RootScan found = new RootScan(line::ratioAt, outlet.ratioTo(inlet.pressure())).walk(line.stations());
        return found.only(
                "pressure ratio beyond " + (found.isTargetAbove() ? "surge" : "choke"),
                "",
                position -> line.pointAt(position, correction));
    }

    /**
     * Returns the speed at which the machine delivers a mass flow against an outlet pressure.
     *
     * @throws io.volute.core.NoSolutionException if several speeds do, which the message lists
     */
    public RotationalSpeed speedFor(MassFlow flow, AbsolutePressure outlet, StagnationState inlet) {
        Correction correction = correction(inlet);
        double corrected = correction.correctedFlow(
                "mass flow between surge and choke at any speed",
                flow,
                flowsAtCorners(SpeedLines.Blend::surge).getMin(),
                flowsAtCorners(SpeedLines.Blend::choke).getMax());
        RootScan found = lines().speedsFor(corrected, outlet.ratioTo(inlet.pressure()));
        String limit = found.isTargetAbove() ? "surge or the highest speed" : "choke or the lowest speed";
        return found.only("pressure ratio beyond " + limit + " at " + flow, "", correction::actualSpeed);
    }

    /**
     * Returns the surge margin, by a named definition, at the flow, speed and inlet state of a point.
     *
     * @throws OutOfRangeException if it needs the surge line more than 4 % in speed beyond the tabulated
     *     lines, where the affinity laws have missed a measured surge flow by up to 19 %. Lines whose own surge flows obey
     *     those laws within 1 % are trusted as far again as they span.
     */
    public double surgeMargin(CompressorPoint point, SurgeMargin definition) {
        StagnationState inlet = point.compression().inlet();
        CompressorPoint here = pointLike(point);
        CompressorPoint surge = knownSurgePoint(point.speed(), correction(inlet));
        double flows = here.massFlow().ratioTo(surge.massFlow());
        return switch (definition) {
            case FLOW_OVER_OPERATING_FLOW -> 1 - 1 / flows;
            case FLOW_OVER_SURGE_FLOW -> flows - 1;
            case RATIO_PER_FLOW_AT_CONSTANT_SPEED -> flows * surge.pressureRatio() / here.pressureRatio() - 1;
            case RATIO_AT_CONSTANT_FLOW -> surgeRatioAt(here.massFlow(), correction(inlet)) / here.pressureRatio() - 1;
        };
    }

    private double surgeRatioAt(MassFlow flow, Correction correction) {
        double speed = new RootScan(at -> lines().at(at).surge() * correction.flowFactor(), flow.si())
                .walk(lines().corners())
                .only(
                        "mass flow for a margin at constant flow, which the surge line must reach,",
                        "kg/s",
                        correction::actualSpeed)
                .si();
        return knownSurgePoint(RotationalSpeed.ofSi(speed), correction).pressureRatio();
    }

    /** Returns this map's point at the flow and speed of another; on a choke branch, the one nearest in pressure ratio. */
    private CompressorPoint pointLike(CompressorPoint point) {
        StagnationState inlet = point.compression().inlet();
        CompressorPoint atFlow = pointAt(point.massFlow(), point.speed(), inlet);
        CompressorPoint foot = chokePoint(point.speed(), inlet);
        if (atFlow.massFlow().ratioTo(foot.massFlow()) < 1 - Correction.ROUNDING
                || point.pressureRatio() >= atFlow.pressureRatio()) {
            return atFlow;
        }
        return point.pressureRatio() > foot.pressureRatio() ? point : foot;
    }

    private CompressorPoint knownSurgePoint(RotationalSpeed speed, Correction correction) {
        double[] known = lines().speedsOfKnownSurge();
        correction.correctedSpeed(
                "speed for a surge margin, which needs a tabulated line nearby (surgePoint gives a rough estimate),",
                speed,
                known[0],
                known[1]);
        return surgePoint(speed, correction.inlet());
    }

    private DoubleSummaryStatistics flowsAtCorners(ToDoubleFunction<SpeedLines.Blend> flow) {
        return Arrays.stream(lines().corners())
                .mapToObj(lines()::at)
                .mapToDouble(flow)
                .summaryStatistics();
    }

    private SpeedLines lines() {
        return state.lines();
    }

    private Correction correction(StagnationState inlet) {
        return Correction.between(reference(), inlet);
    }

    private SpeedLines.Blend lineAt(RotationalSpeed speed, Correction correction) {
        try {
            return lines().at(correction.correctedSpeed(speed, lines().minSpeed(), lines().maxSpeed()));
        } catch (OutOfRangeException e) {
            throw e.withAdvice("the range moves with the inlet temperature; add a speed line, or call extendedTo for up"
                    + " to 20 % beyond the lines");
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CompressorMap that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "CompressorMap[lines at "
                + speeds().stream().map(speed -> speed.toString(RPM)).toList() + ", corrected to " + reference() + "]";
    }

    /**
     * Collects speed lines in any order. Each {@link #speedLine} is followed by its flows, its pressure ratios or heads, and
     * its efficiencies, all from surge to choke.
     */
    public static final class Builder {
        private final StagnationState reference;
        private final Map<Double, LineColumns> lines = new TreeMap<>();
        private @Nullable LineColumns current;

        private Builder(StagnationState reference) {
            this.reference = reference;
        }

        /** Starts the line at a corrected speed. */
        public Builder speedLine(RotationalSpeed correctedSpeed) {
            String name = "the line at " + correctedSpeed.toString(RPM);
            if (lines.containsKey(Checks.positive("speed in rad/s", correctedSpeed))) {
                throw ArgumentException.of("correctedSpeed", correctedSpeed, name + " is given twice");
            }
            current = new LineColumns(name, reference);
            lines.put(correctedSpeed.si(), current);
            return this;
        }

        /**
         * Sets the corrected mass flows. They must rise, but may end in a vertical choke branch: flows within 1 % of the
         * highest, in any order, at unlike pressure ratios. The branch stands at the last flow that still rises as the
         * pressure ratio falls.
         */
        public Builder flows(MassFlowUnit unit, double... flows) {
            current().flows(unit.factor(), flows);
            return this;
        }

        /** Sets the flows as inlet volume flows at the reference state. */
        public Builder flows(VolumeFlowUnit unit, double... flows) {
            current().flows(unit.factor() * reference.density().si(), flows);
            return this;
        }

        /** Sets the pressure ratios, each above 1. */
        public Builder pressureRatios(double... ratios) {
            current().pressureRatios(ratios);
            return this;
        }

        /** Sets isentropic heads at the reference state in place of pressure ratios, to go with isentropic efficiencies. */
        public Builder isentropicHeads(SpecificEnergyUnit unit, double... heads) {
            current().heads(CompressionModel.ISENTROPIC, unit, heads);
            return this;
        }

        /** Sets isentropic heads that a datasheet gives in meters or feet. */
        public Builder isentropicHeads(LengthUnit unit, double... heads) {
            current().heads(CompressionModel.ISENTROPIC, unit, heads);
            return this;
        }

        /** Sets polytropic heads at the reference state in place of pressure ratios, to go with polytropic efficiencies. */
        public Builder polytropicHeads(SpecificEnergyUnit unit, double... heads) {
            current().heads(CompressionModel.POLYTROPIC, unit, heads);
            return this;
        }

        /** Sets polytropic heads that a datasheet gives in meters or feet. */
        public Builder polytropicHeads(LengthUnit unit, double... heads) {
            current().heads(CompressionModel.POLYTROPIC, unit, heads);
            return this;
        }

        /** Sets isentropic efficiencies. All lines use the same kind. */
        public Builder isentropicEfficiencies(double... efficiencies) {
            current().efficiencies(CompressionModel.ISENTROPIC, efficiencies);
            return this;
        }

        /** Sets polytropic efficiencies. All lines use the same kind. */
        public Builder polytropicEfficiencies(double... efficiencies) {
            current().efficiencies(CompressionModel.POLYTROPIC, efficiencies);
            return this;
        }

        /** Returns the map, or throws {@link io.volute.core.MissingDataException} naming what is missing. */
        public CompressorMap build() {
            current();
            List<SpeedLine> built = new ArrayList<>();
            lines.forEach((speed, columns) -> built.add(columns.toSpeedLine(speed)));
            return new CompressorMap(
                    reference,
                    new SpeedLines(
                            built,
                            reference.gas(),
                            built.get(0).speed(),
                            built.get(built.size() - 1).speed()));
        }

        private LineColumns current() {
            if (current == null) {
                throw new MissingDataException("the map has no speed line: start one with speedLine(speed)");
            }
            return current;
        }
    }
}
