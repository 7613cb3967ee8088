package io.volute.machines.compressor;

import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.compressor.CompressionModel.ISENTROPIC;
import static io.volute.machines.compressor.Samples.MAP;
import static io.volute.machines.compressor.Samples.ROOM;
import static io.volute.machines.compressor.Samples.air;
import static io.volute.machines.compressor.Samples.bar;
import static io.volute.machines.compressor.Samples.kgPerS;
import static io.volute.machines.compressor.Samples.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.testing.ValueContract;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ChokeBranchTest {
    private static final double EXACT = 1e-10;

    /** The sample map, with a branch from 1.5 down to 1.2 on its upper line. */
    private static final CompressorMap CHOKING = withUpperLine(new double[] {4, 5, 6, 7, 7, 7}, 1.5, 1.35, 1.2);

    private static CompressorMap withUpperLine(double[] flows, double... last) {
        return CompressorMap.builder(ROOM)
                .speedLine(rpm(10_000))
                .flows(KG_PER_S, flows)
                .pressureRatios(2.0, 1.95, 1.8, last[0], last[1], last[2])
                .isentropicEfficiencies(0.76, 0.82, 0.80, 0.70, 0.55, 0.40)
                .speedLine(rpm(6400))
                .flows(KG_PER_S, 2, 3, 4.5)
                .pressureRatios(1.4, 1.35, 1.15)
                .isentropicEfficiencies(0.74, 0.80, 0.66)
                .build();
    }

    @Test
    void leavesTheRestOfTheMapAsItWas() {
        assertEquals(MAP.pointAt(kgPerS(4), rpm(8000), ROOM), CHOKING.pointAt(kgPerS(4), rpm(8000), ROOM));
        assertEquals(MAP.chokePoint(rpm(6400), ROOM), CHOKING.chokePoint(rpm(6400), ROOM));
        assertEquals(List.of(), CHOKING.pointAt(kgPerS(6.9), rpm(10_000), ROOM).warnings());
    }

    @Test
    void thePressureFixesAPointOnTheBranch() {
        CompressorPoint point = CHOKING.pointFor(bar(1.3), rpm(10_000), ROOM);
        close(7, point.massFlow().si(), EXACT);
        close(0.5, point.compression().efficiency(ISENTROPIC), EXACT);
        close(10_000, CHOKING.speedFor(kgPerS(7), bar(1.3), ROOM).in(RPM), EXACT);
        close(2 / 4.0 / (1.3 / 7) - 1, CHOKING.surgeMargin(point, SurgeMargin.RATIO_PER_FLOW_AT_CONSTANT_SPEED), EXACT);
        thrown(OutOfRangeException.class, () -> CHOKING.flowFor(bar(1.1), rpm(10_000), ROOM), "choke", "1.2 to 2");
        thrown(OutOfRangeException.class, () -> CHOKING.speedFor(kgPerS(7), bar(1.1), ROOM), "choke", "1.2 to 1.5");
    }

    @Test
    void theFlowAloneGivesTheTopAndSaysSo() {
        CompressorPoint top = CHOKING.pointAt(kgPerS(7), rpm(10_000), ROOM);
        close(1.5, top.pressureRatio(), EXACT);
        Warning warning = top.warnings().get(0);
        assertEquals(Warning.Kind.CHOKED, warning.kind());
        assertTrue(warning.message().contains("from 1.2 to 1.5"), warning::message);
    }

    @Test
    void isDrawnDownToItsFoot() {
        List<CompressorPoint> line = CHOKING.speedLine(rpm(10_000), 5);
        assertArrayEquals(
                new double[] {2, 1.95, 1.8, 1.5, 1.2},
                line.stream().mapToDouble(CompressorPoint::pressureRatio).toArray(),
                EXACT);
        assertEquals(line.get(4), CHOKING.chokeLine().get(1));
    }

    @Test
    void scatteredFlowsStandAtTheFlowOfTheTop() {
        assertEquals(CHOKING, withUpperLine(new double[] {4, 5, 6, 7, 6.96, 7.02}, 1.5, 1.35, 1.2));
        refused(() -> withUpperLine(new double[] {4, 5, 6, 7, 6.9, 7}, 1.5, 1.35, 1.2), "point 5", "within 1 %");
        refused(() -> withUpperLine(new double[] {4, 5, 6, 7, 7, 7}, 1.5, 1.35, 1.35), "falling pressure ratios");
        refused(() -> withUpperLine(new double[] {4, 5, 6, 7, 7, 7}, 1.5, 1.35, 1), "above 1");
    }

    @Test
    void linesThatChokeAtOneFlowLeaveTheSpeedOpen() {
        CompressorMap.Builder builder = CompressorMap.builder(ROOM);
        for (double top : new double[] {3, 4}) {
            builder.speedLine(rpm(1000 * top))
                    .flows(KG_PER_S, top, 5, 5)
                    .pressureRatios(top + 1, top, 2)
                    .isentropicEfficiencies(0.8, 0.7, 0.6);
        }
        thrown(NoSolutionException.class, () -> builder.build().speedFor(kgPerS(5), bar(2.5), ROOM), "each of");
    }

    @Property(tries = 100)
    void everyPointBetweenTheLinesIsFoundAgainFromItsDuty(
            @ForAll @DoubleRange(min = 6400, max = 11_000) double corrected,
            @ForAll @DoubleRange(min = 0, max = 1) double share) {
        StagnationState inlet = air(293.15 * 1.21, 0.55);
        CompressorMap map = CHOKING.extendedTo(rpm(6400), rpm(11_000));
        double highest = map.surgePoint(rpm(1.1 * corrected), inlet).pressureRatio();
        double lowest = map.chokePoint(rpm(1.1 * corrected), inlet).pressureRatio();
        double ratio = lowest + share * (highest - lowest);
        CompressorPoint point = map.pointFor(bar(0.55 * ratio), rpm(1.1 * corrected), inlet);
        close(ratio, point.pressureRatio(), 1e-9);
        close(
                1.1 * corrected,
                map.speedFor(point.massFlow(), bar(0.55 * ratio), inlet).in(RPM),
                1e-7);
    }

    @Test
    void aMapIsRebuiltFromItsAccessors() {
        CompressorMap map = CHOKING.extendedTo(rpm(6000), rpm(11_000));
        CompressorMap.Builder builder = CompressorMap.builder(map.reference());
        for (List<CompressorPoint> line : map.tabulatedLines()) {
            builder.speedLine(line.get(0).speed())
                    .flows(
                            KG_PER_S,
                            line.stream()
                                    .mapToDouble(point -> point.massFlow().si())
                                    .toArray())
                    .pressureRatios(line.stream()
                            .mapToDouble(CompressorPoint::pressureRatio)
                            .toArray())
                    .isentropicEfficiencies(line.stream()
                            .mapToDouble(
                                    point -> point.compression().efficiency().value())
                            .toArray());
        }
        assertEquals(map, builder.build().extendedTo(map.lowestSpeed(), map.highestSpeed()));
        ValueContract.check(CHOKING, MAP);
        ValueContract.refusesCorrupted(CHOKING, 0.55, 1.2);
    }

    @Test
    void pointsNearChokeMayComeInAnyOrderOfPressure() {
        CompressorMap map = withUpperLine(new double[] {4, 5, 6, 7, 7, 7}, 1.2, 1.5, 1.35);
        close(1.5, map.pointAt(kgPerS(7), rpm(10_000), ROOM).pressureRatio(), EXACT);
        close(1.2, map.chokePoint(rpm(10_000), ROOM).pressureRatio(), EXACT);
    }

    @Test
    void aBranchOnTheLowerLineReachesUpBetweenTheLines() {
        CompressorMap map = CompressorMap.builder(ROOM)
                .speedLine(rpm(6400))
                .flows(KG_PER_S, 2, 4.5, 4.5)
                .pressureRatios(1.4, 1.2, 1.05)
                .isentropicEfficiencies(0.74, 0.7, 0.5)
                .speedLine(rpm(10_000))
                .flows(KG_PER_S, 4, 7)
                .pressureRatios(2.0, 1.5)
                .isentropicEfficiencies(0.76, 0.7)
                .build();
        // At the geometric mean of the speeds, the head is the geometric mean of the lines' heads.
        double head = Math.sqrt((Math.pow(1.05, 2 / 7.0) - 1) * (Math.pow(1.5, 2 / 7.0) - 1));
        close(Math.pow(1 + head, 3.5), map.chokePoint(rpm(8000), ROOM).pressureRatio(), EXACT);
    }
}
