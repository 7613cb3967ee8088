package io.volute.simulation;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.units.Time;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Pumps that take turns at duty, assist and standby.
 *
 * <pre>{@code
 * Rotation.of("pump 1", "pump 2")
 *         .withStage(Condition.levelAbove("well", dutyOn), Condition.levelBelow("well", off))
 *         .withStage(Condition.levelAbove("well", assistOn), Condition.levelBelow("well", off))
 * }</pre>
 *
 * <p>Each stage calls for one pump, from its start condition until its stop condition; if both hold, it stops. The
 * pumps answer in turn from the lead, and the rest stand by. Each time that the last stage stops, the next pump takes
 * the lead. A run begins with no stage calling.
 */
public final class Rotation implements Serializable {

    private record Data(
            List<String> pumps,
            List<Condition> starts,
            List<Condition> stops,
            Map<String, Condition> outages,
            @Nullable Time changeover)
            implements Serializable {
        Data {
            pumps = List.copyOf(pumps);
            starts = List.copyOf(starts);
            stops = List.copyOf(stops);
            outages = Frozen.map(outages);
            if (pumps.isEmpty() || new HashSet<>(pumps).size() < pumps.size()) {
                throw ArgumentException.of("pumps", "a rotation needs at least one pump, and each only once: " + pumps);
            }
            Checks.sameLength("start conditions", starts.size(), "stop conditions", stops.size());
            Checks.inRange("number of stages", starts.size(), 0, pumps.size(), "");
            for (String pump : outages.keySet()) {
                if (!pumps.contains(pump)) {
                    throw ArgumentException.of("pump", "\"" + pump + "\" is not one of the pumps " + pumps)
                            .withPart(pump);
                }
            }
            if (changeover != null) {
                Checks.inRange("changeover", changeover, 1, Clock.LONGEST, "s");
            }
        }
    }

    private final Data data;

    private Rotation(Data data) {
        this.data = data;
    }

    /** The pumps in these links, of which the first has the lead. Give them at least one stage. */
    public static Rotation of(String... links) {
        return new Rotation(new Data(List.of(links), List.of(), List.of(), Map.of(), null));
    }

    /** This rotation with one more stage: first the duty, then each assist. */
    public Rotation withStage(Condition start, Condition stop) {
        return new Rotation(new Data(
                data.pumps,
                Frozen.plus(data.starts, start),
                Frozen.plus(data.stops, stop),
                data.outages,
                data.changeover));
    }

    /** This rotation with a pump out of service while a condition holds. The next pump stands in. */
    public Rotation withOutage(String link, Condition during) {
        return new Rotation(new Data(
                data.pumps, data.starts, data.stops, Frozen.plus(data.outages, link, during), data.changeover));
    }

    /** This rotation, passing the lead on at each multiple of this time, and no longer when the pumps stop. */
    public Rotation withChangeover(Time interval) {
        return new Rotation(new Data(
                data.pumps, data.starts, data.stops, data.outages, Objects.requireNonNull(interval, "interval")));
    }

    /** The links of the pumps, in their order. */
    public List<String> pumps() {
        return data.pumps;
    }

    /** The start condition of each stage. */
    public List<Condition> startConditions() {
        return data.starts;
    }

    /** The stop condition of each stage. */
    public List<Condition> stopConditions() {
        return data.stops;
    }

    /** When each pump that has an outage is out of service. */
    public Map<String, Condition> outages() {
        return data.outages;
    }

    /** The time between changes of the lead, if they go by time. */
    public Optional<Time> changeover() {
        return Optional.ofNullable(data.changeover);
    }

    Stream<Condition> conditions() {
        return Stream.of(data.starts, data.stops, data.outages.values()).flatMap(Collection::stream);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rotation that && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "Rotation[" + data.pumps + ", starting on " + data.starts + ", stopping on " + data.stops
                + (data.outages.isEmpty() ? "" : ", out of service " + data.outages)
                + (data.changeover == null ? "" : ", changing every " + Clock.text(data.changeover.si())) + "]";
    }
}
