package io.volute.charts;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M_H2O;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.charts.internal.Xy;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.network.Network;
import io.volute.surge.Ramp;
import io.volute.surge.Surge;
import io.volute.surge.SurgeResult;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurgeChartsTest {
    private static final double JOUKOWSKY = 1000 / 9.80665;

    private final Pipe pipe = Pipe.of(Section.circle(Length.of(0.5, M)), Length.of(500, M), Roughness.SMOOTH)
            .withFriction(FrictionLaw.fixed(1e-12));
    private final Network network = Network.builder(Fluid.of(Density.ofSi(1000), KinematicViscosity.ofSi(1e-6)))
            .reservoir("lake", Length.ZERO, Pressure.of(150, M_H2O))
            .junction("crest", Length.of(20, M))
            .junction("<end>", Length.ZERO, VolumeFlow.ofSi(Math.PI / 16))
            .link("up", "lake", "crest", pipe)
            .link("down", "<end>", "crest", pipe)
            .build();
    private final Surge stop = Surge.of(network)
            .withWaveSpeed(Velocity.ofSi(1000))
            .scalingDemand("<end>", Ramp.toZero(Time.ZERO))
            .withRating("down", Pressure.of(200, M_H2O));

    @Test
    void theEnvelopeLiesOverTheProfileWhicheverWayItsLinksAreDrawn() {
        SurgeResult result = stop.run(Time.ofSi(4));
        Drawn drawn = Drawn.of(EnvelopeChart.of(result, "up", "down"));
        List<Xy> ends = drawn.pixels("Pipe").stream().flatMap(List::stream).toList();
        assertEquals(82, ends.size());
        for (Xy point : drawn.values("Pipe")) {
            assertEquals(20 - Math.abs(point.x() - 500) / 25, point.y(), 0.1);
        }
        assertEquals(150 + JOUKOWSKY, drawn.values("Highest head").get(20).y(), 0.1);
        assertEquals(150 - JOUKOWSKY, drawn.values("Lowest head").get(20).y(), 0.1);
        assertEquals(1000, drawn.values("Rating").get(0).x(), 0.5);
        assertEquals(200, drawn.values("Rating").get(0).y(), 0.1);
        drawn.says("above rating");
        refused(() -> EnvelopeChart.of(result, "up", "down", "up"), "does not meet");
        refused(() -> EnvelopeChart.of(result), "no pipe");
    }

    @Test
    void aLongHistoryIsThinnedAndKeepsItsPeaks() {
        TransientChart chart =
                TransientChart.of(stop.run(Time.ofSi(200)), "<end>").withFlow("up");
        List<Xy> heads = Drawn.of(chart.withUnits(UnitSystem.US)).panel(0).values("Head: <end>");
        assertTrue(heads.size() < 1700);
        assertEquals(
                (150 + JOUKOWSKY) / 0.3048,
                heads.stream().mapToDouble(Xy::y).max().orElseThrow(),
                0.2);
        assertEquals(2, Drawn.of(chart).panels().size());
        refused(() -> chart.withSpeed("up"), "no pump");
    }

    @Test
    void roundingOnALevelLineDoesNotChooseThePointsThatAreDrawn() {
        double[] times = IntStream.range(0, 2400).asDoubleStream().toArray();
        double[] level =
                Arrays.stream(times).map(time -> time == 1000 ? -17.001 : -17).toArray();
        double[] noisy = IntStream.range(0, 2400)
                .mapToDouble(i -> level[i] + 1e-13 * Math.sin(i))
                .toArray();
        List<Double> kept = Peaks.of(times, noisy).stream().map(Xy::x).toList();
        assertEquals(Peaks.of(times, level).stream().map(Xy::x).toList(), kept);
        assertTrue(kept.contains(1000.0));
    }
}
