package io.volute.surge;

import static io.volute.core.units.Units.SECOND;

import io.volute.surge.internal.Branch;
import io.volute.surge.internal.Junction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An event as the pipes feel it. Times are in s.
 *
 * @param name its link or its junction
 * @param sources where its waves start
 * @param timeScale how long the whole change would take at its quickest; zero if it jumps
 * @param ramp absent for a trip
 */
record Disturbance(
        String name,
        List<Junction> sources,
        double start,
        double end,
        double timeScale,
        @Nullable Ramp ramp) {

    /** The events of a run that change something. */
    static List<Disturbance> allOf(Surge surge, March march) {
        List<Disturbance> all = new ArrayList<>();
        surge.demandRamps().forEach((node, ramp) -> add(all, node, List.of(march.model.named.get(node)), ramp));
        for (Part part : march.layout.leaves().toList()) {
            if (part.opening != null || part.speed != null || part.trip != null) {
                List<Junction> sources = march.model.branches.stream()
                        .filter(branch -> branch.name.equals(part.link()) && branch.inertance == 0)
                        .flatMap(Disturbance::ends)
                        .toList();
                add(all, part.link(), sources, part.opening);
                add(all, part.link(), sources, part.speed);
                if (part.trip != null) {
                    double time = part.trip.time().si();
                    all.add(new Disturbance(part.link(), sources, time, time, Rotor.timeScale(part), null));
                }
            }
        }
        return all;
    }

    private static Stream<Junction> ends(Branch branch) {
        return Stream.of(branch.from, branch.to);
    }

    private static void add(List<Disturbance> all, String name, List<Junction> sources, @Nullable Ramp ramp) {
        if (ramp == null || ramp.lowest() == ramp.highest()) {
            return;
        }
        double[] times = ramp.times(SECOND);
        double[] values = ramp.values();
        double start = Double.POSITIVE_INFINITY;
        double end = 0;
        double timeScale = ramp.timeScale();
        for (int i = 1; i < times.length; i++) {
            if (values[i] != values[i - 1]) {
                start = Math.min(start, times[i - 1]);
                end = times[i];
                timeScale = times[i] == times[i - 1] ? 0 : timeScale;
            }
        }
        all.add(new Disturbance(name, sources, start, end, timeScale, ramp));
    }
}
