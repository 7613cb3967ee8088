package io.volute.machines.compressor;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.KJ_PER_KG;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.compressor.CompressionModel.ISENTROPIC;
import static io.volute.machines.compressor.CompressionModel.POLYTROPIC;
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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MolarMass;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class CompressorMapTest {
    private static final double EXACT = 1e-11;
    private final StagnationState hotAndThin = air(293.15 * 1.21, 0.55);

    private static double head(double ratio) {
        return Math.pow(ratio, 2 / 7.0) - 1;
    }

    private static CompressorMap.Builder oneLine() {
        return CompressorMap.builder(ROOM).speedLine(rpm(1000));
    }

    @Test
    @DisplayName("Pitfall: A map that jumps at a speed line")
    void isContinuousAtASpeedLine() {
        CompressorMap map = CompressorMap.builder(ROOM)
                .speedLine(rpm(9000))
                .flows(M3_PER_S, 1.8, 2.7, 3.6)
                .polytropicHeads(KJ_PER_KG, 85.05, 81, 64.8)
                .polytropicEfficiencies(0.76, 0.8, 0.74)
                .speedLine(rpm(10_000))
                .flows(M3_PER_S, 2, 3, 4)
                .polytropicHeads(KJ_PER_KG, 105, 100, 80)
                .polytropicEfficiencies(0.76, 0.8, 0.74)
                .build();
        for (double[] expected : new double[][] {{9000, 81}, {9001, 81.02}, {9999, 99.98}, {10_000, 100}}) {
            MassFlow flow = VolumeFlow.ofSi(3e-4 * expected[0]).times(ROOM.density());
            Compression stage = map.pointAt(flow, rpm(expected[0]), ROOM).compression();
            assertEquals(expected[1], stage.reversibleWork(POLYTROPIC).in(KJ_PER_KG), 0.005);
        }
    }

    /** The values are those of SciPy's PchipInterpolator. */
    @Test
    void interpolatesAlongALine() {
        CompressorPoint point = MAP.pointAt(kgPerS(5.5), rpm(10_000), ROOM);
        close(1.890625, point.pressureRatio(), EXACT);
        close(0.8141666666666667, point.compression().efficiency(ISENTROPIC), EXACT);
        close(
                5.5 * 1004.675 * 293.15 * head(1.890625) / 0.8141666666666667,
                point.power().si(),
                EXACT);
        close(5.5 * 287.05 * 293.15 / 1e5, point.inletFlow().si(), EXACT);
    }

    @Test
    void atTheGeometricMeanOfTwoSpeedsFlowAndHeadAreGeometricMeans() {
        CompressorPoint surge = MAP.surgePoint(rpm(8000), ROOM);
        close(Math.sqrt(2 * 4), surge.massFlow().si(), EXACT);
        close(Math.sqrt(head(1.4) * head(2)), head(surge.pressureRatio()), EXACT);
        close(0.75, surge.compression().efficiency(ISENTROPIC), EXACT);
        close(Math.sqrt(4.5 * 7), MAP.chokePoint(rpm(8000), ROOM).massFlow().si(), EXACT);
        assertFalse(surge.isExtrapolated());
    }

    @Test
    void itsLinesCanBeReadForAChart() {
        assertEquals(List.of(rpm(6400), rpm(10_000)), MAP.speeds());
        assertEquals(
                List.of(kgPerS(2), kgPerS(4)),
                MAP.surgeLine().stream().map(CompressorPoint::correctedFlow).toList());
        assertEquals(
                List.of(kgPerS(4.5), kgPerS(7)),
                MAP.chokeLine().stream().map(CompressorPoint::correctedFlow).toList());
        double[] ratios = MAP.speedLine(rpm(10_000), 4).stream()
                .mapToDouble(CompressorPoint::pressureRatio)
                .toArray();
        assertArrayEquals(new double[] {2, 1.95, 1.8, 1.5}, ratios, EXACT);
        refused(() -> MAP.speedLine(rpm(10_000), 1), "number of points");
    }

    @Test
    void isCarriedToAnotherInletAtEqualMachNumbers() {
        CompressorPoint point = MAP.pointAt(kgPerS(2.5), rpm(11_000), hotAndThin);
        close(10_000, point.correctedSpeed().in(RPM), EXACT);
        close(5, point.correctedFlow().si(), EXACT);
        close(11_000, point.speed().in(RPM), EXACT);
        close(1.95 * 0.55, point.outlet().pressure().in(BAR), EXACT);
        CompressorMap carried = MAP.carriedTo(hotAndThin);
        close(11_000, carried.speeds().get(1).in(RPM), EXACT);
        close(2, carried.surgeLine().get(1).correctedFlow().si(), EXACT);
        close(1.95, carried.pointAt(kgPerS(5), rpm(10_000), ROOM).pressureRatio(), EXACT);
    }

    @Test
    void takesALighterGasButNotAnotherHeatCapacityRatio() {
        IdealGas lighter = IdealGas.ofGasConstant(SpecificHeat.ofSi(287.05 * 4), 1.4);
        close(
                1.95,
                MAP.pointAt(kgPerS(2.5), rpm(20_000), StagnationState.of(ROOM.temperature(), bar(1), lighter))
                        .pressureRatio(),
                EXACT);
        StagnationState methane =
                StagnationState.of(ROOM.temperature(), bar(1), IdealGas.of(MolarMass.ofSi(0.016), 1.31));
        thrown(OutOfRangeException.class, () -> MAP.carriedTo(methane), "heat capacity ratio", "1.386 to 1.414");
    }

    @Test
    void refusesAPointBeyondSurgeChokeOrSpeedWithTheLimit() {
        close(
                2,
                thrown(OutOfRangeException.class, () -> MAP.pointAt(kgPerS(1.99), rpm(11_000), hotAndThin), "surge")
                        .min(),
                EXACT);
        close(
                3.5,
                thrown(OutOfRangeException.class, () -> MAP.pointAt(kgPerS(3.51), rpm(11_000), hotAndThin), "choke")
                        .max(),
                EXACT);
        thrown(OutOfRangeException.class, () -> MAP.pointAt(kgPerS(3), rpm(11_001), hotAndThin), "7040 to 11000 rpm");
        thrown(OutOfRangeException.class, () -> MAP.surgePoint(rpm(-7000), ROOM), "speed");
    }

    @Test
    void findsTheFlowForAPressure() {
        close(2.75, MAP.flowFor(bar(1.890625 * 0.55), rpm(11_000), hotAndThin).si(), EXACT);
        thrown(OutOfRangeException.class, () -> MAP.flowFor(bar(2.1), rpm(10_000), ROOM), "beyond surge", "1.5 to 2");
        thrown(OutOfRangeException.class, () -> MAP.flowFor(bar(1.4), rpm(10_000), ROOM), "beyond choke");
    }

    @Test
    void aHumpedLineHasTwoFlowsAtOnePressure() {
        CompressorMap humped = oneLine()
                .flows(KG_PER_S, 1, 1.3, 3)
                .pressureRatios(1.9, 2, 1.5)
                .isentropicEfficiencies(0.7, 0.8, 0.7)
                .build();
        assertEquals(
                Reason.SEVERAL_SOLUTIONS,
                thrown(NoSolutionException.class, () -> humped.flowFor(bar(1.999999), rpm(1000), ROOM), "kg/s")
                        .reason());
        close(1.3, humped.flowFor(bar(2), rpm(1000), ROOM).si(), EXACT);
    }

    @Test
    void findsTheSpeedForADuty() {
        close(11_000, MAP.speedFor(kgPerS(2.5), bar(1.95 * 0.55), hotAndThin).in(RPM), EXACT);
        close(6400, MAP.speedFor(kgPerS(2), bar(1.4), ROOM).in(RPM), EXACT);
        close(10_000, MAP.speedFor(kgPerS(7), bar(1.5), ROOM).in(RPM), EXACT);
    }

    @Test
    void aDutyOffTheMapIsRefusedWithTheNearestLimit() {
        double atSurge = Math.pow(1 + Math.sqrt(head(1.4) * head(2)), 3.5);
        close(
                atSurge,
                thrown(OutOfRangeException.class, () -> MAP.speedFor(kgPerS(Math.sqrt(8)), bar(1.9), ROOM), "surge")
                        .max(),
                EXACT);
        double atChoke = Math.pow(1 + Math.sqrt(head(1.15) * head(1.5)), 3.5);
        close(
                atChoke,
                thrown(OutOfRangeException.class, () -> MAP.speedFor(kgPerS(Math.sqrt(31.5)), bar(1.1), ROOM), "choke")
                        .min(),
                EXACT);
        thrown(OutOfRangeException.class, () -> MAP.speedFor(kgPerS(8), bar(1.5), ROOM), "2 to 7 kg/s");
    }

    @Test
    void eachSurgeMarginFollowsItsDefinition() {
        CompressorPoint point = MAP.pointAt(kgPerS(2.5), rpm(11_000), hotAndThin);
        close(0.2, MAP.surgeMargin(point, SurgeMargin.FLOW_OVER_OPERATING_FLOW), EXACT);
        close(0.25, MAP.surgeMargin(point, SurgeMargin.FLOW_OVER_SURGE_FLOW), EXACT);
        close(2 / 4.0 / (1.95 / 5) - 1, MAP.surgeMargin(point, SurgeMargin.RATIO_PER_FLOW_AT_CONSTANT_SPEED), EXACT);
        thrown(
                OutOfRangeException.class,
                () -> MAP.surgeMargin(point, SurgeMargin.RATIO_AT_CONSTANT_FLOW),
                "surge line",
                "1 to 2 kg/s");
        CompressorPoint slow = MAP.pointAt(kgPerS(2), rpm(7040), hotAndThin);
        close(2 / slow.pressureRatio() - 1, MAP.surgeMargin(slow, SurgeMargin.RATIO_AT_CONSTANT_FLOW), EXACT);
    }

    @Test
    void extrapolationIsAskedForAndFlagged() {
        CompressorMap wider = MAP.extendedTo(rpm(5120), rpm(12_000));
        CompressorPoint fast = wider.pointAt(kgPerS(5.5), rpm(11_000), ROOM);
        close(1.21 * head(1.95), head(fast.pressureRatio()), EXACT);
        close(0.64 * head(1.15), head(wider.chokePoint(rpm(5120), ROOM).pressureRatio()), EXACT);
        close(
                11_000,
                wider.speedFor(kgPerS(5.5), fast.outlet().pressure(), ROOM).in(RPM),
                EXACT);
        assertTrue(fast.isExtrapolated());
        assertTrue(fast.toString().endsWith("extrapolated]"));
        assertEquals(Warning.Kind.EXTRAPOLATED, fast.warnings().get(0).kind());
        assertTrue(fast.warnings().get(0).message().contains("10 % above the highest line"));
        assertFalse(wider.surgePoint(rpm(10_000), ROOM).isExtrapolated());
        assertEquals(List.of(), wider.surgePoint(rpm(10_000), ROOM).warnings());
        thrown(OutOfRangeException.class, () -> MAP.extendedTo(rpm(5000), rpm(10_000)), "lowest");
        thrown(OutOfRangeException.class, () -> MAP.extendedTo(rpm(7000), rpm(10_000)), "lowest");
        thrown(OutOfRangeException.class, () -> MAP.extendedTo(rpm(6400), rpm(12_100)), "highest");
        thrown(OutOfRangeException.class, () -> MAP.extendedTo(rpm(6400), rpm(9000)), "highest");
    }

    @Test
    void aSurgeMarginFarBeyondTheLinesIsRefusedUnlessTheyObeyTheAffinityLaws() {
        CompressorMap wider = MAP.extendedTo(rpm(5120), rpm(12_000));
        CompressorPoint fast = wider.pointAt(kgPerS(5.5), rpm(11_000), ROOM);
        thrown(
                OutOfRangeException.class,
                () -> wider.surgeMargin(fast, SurgeMargin.FLOW_OVER_SURGE_FLOW),
                "6144 to 10400 rpm");
        CompressorPoint inside = wider.pointAt(kgPerS(4.6), rpm(9000), ROOM);
        thrown(
                OutOfRangeException.class,
                () -> wider.surgeMargin(inside, SurgeMargin.RATIO_AT_CONSTANT_FLOW),
                "surge margin");
        CompressorMap blower = oneLine()
                .flows(KG_PER_S, 1, 2)
                .isentropicHeads(KJ_PER_KG, 6, 4)
                .isentropicEfficiencies(0.8, 0.7)
                .speedLine(rpm(2000))
                .flows(KG_PER_S, 2, 4)
                .isentropicHeads(KJ_PER_KG, 24, 16)
                .isentropicEfficiencies(0.8, 0.7)
                .build()
                .extendedTo(rpm(1000), rpm(2400));
        close(
                0.25,
                blower.surgeMargin(blower.pointAt(kgPerS(3), rpm(2400), ROOM), SurgeMargin.FLOW_OVER_SURGE_FLOW),
                EXACT);
    }

    @Test
    void takesIsentropicHeads() {
        CompressorMap map = oneLine()
                .flows(KG_PER_H, 3600, 7200)
                .isentropicHeads(KJ_PER_KG, 60, 40)
                .isentropicEfficiencies(0.8, 0.5)
                .build();
        close(160, map.chokeLine().get(0).power().in(KW), EXACT);
    }

    @Test
    void takesHeadsInMetersAndFeet() {
        CompressorMap metric = oneLine()
                .flows(KG_PER_S, 1, 2)
                .isentropicHeads(M, 6000, 4000)
                .isentropicEfficiencies(0.8, 0.5)
                .build();
        close(2 * 4 * 9.80665 / 0.5, metric.chokeLine().get(0).power().in(KW), EXACT);
        CompressorMap customary = oneLine()
                .flows(KG_PER_S, 1, 2)
                .polytropicHeads(FT, 20_000, 10_000)
                .polytropicEfficiencies(0.8, 0.5)
                .build();
        close(2 * 3.048 * 9.80665 / 0.5, customary.chokeLine().get(0).power().in(KW), EXACT);
    }

    @Test
    void theBuilderNamesWhatIsMissingOrWrong() {
        thrown(MissingDataException.class, () -> CompressorMap.builder(ROOM).build(), "no speed line");
        thrown(MissingDataException.class, () -> oneLine().build(), "the line at 1000 rpm has no flows");
        thrown(
                MissingDataException.class,
                () -> oneLine().flows(KG_PER_S, 1, 2).build(),
                "no pressure ratios or heads");
        thrown(IllegalStateException.class, () -> oneLine().flows(KG_PER_S, 1).flows(KG_PER_S, 2), "already has flows");
        thrown(IllegalStateException.class, () -> oneLine().pressureRatios(2).isentropicHeads(J_PER_KG, 1), "already");
        thrown(
                IllegalStateException.class,
                () -> oneLine().isentropicHeads(J_PER_KG, 1).pressureRatios(2),
                "already");
        thrown(
                IllegalStateException.class,
                () -> oneLine().isentropicEfficiencies(1).polytropicEfficiencies(1),
                "already");
        refused(() -> oneLine().speedLine(rpm(1000)), "given twice");
        refused(() -> oneLine().flows(KG_PER_S, 0, 1), "flow");
        refused(() -> oneLine().isentropicEfficiencies(80), "efficiency");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1)
                        .pressureRatios(2)
                        .isentropicEfficiencies(1)
                        .build(),
                "two points");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 1)
                        .pressureRatios(2, 2)
                        .isentropicEfficiencies(1, 1)
                        .build(),
                "must rise",
                "point 2");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(2)
                        .isentropicEfficiencies(1, 1)
                        .build(),
                "pressure ratios has 1");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(2, 2)
                        .isentropicEfficiencies(1)
                        .build(),
                "efficiencies has 1");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(2, 1)
                        .isentropicEfficiencies(1, 1)
                        .build(),
                "above 1");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 2)
                        .polytropicHeads(J_PER_KG, 2, 1)
                        .isentropicEfficiencies(1, 1)
                        .build(),
                "POLYTROPIC heads");
        refused(
                () -> oneLine()
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(3, 2)
                        .isentropicEfficiencies(1, 1)
                        .speedLine(rpm(2000))
                        .flows(KG_PER_S, 2, 3)
                        .pressureRatios(4, 3)
                        .polytropicEfficiencies(1, 1)
                        .build(),
                "mix");
    }

    @Test
    void areValues() {
        CompressorPoint point = MAP.surgeLine().get(1);
        ValueContract.check(MAP, MAP.carriedTo(hotAndThin), MAP.extendedTo(rpm(6000), rpm(10_000)));
        ValueContract.check(point, MAP.chokeLine().get(1));
        ValueContract.refusesCorrupted(MAP, 0.82, 1.2);
        ValueContract.refusesCorrupted(MAP, 1.95, 0.9);
        ValueContract.refusesCorrupted(MAP, rpm(6400).si(), rpm(10_000).si());
        ValueContract.refusesCorrupted(point, 4, -4);
        assertEquals("CompressorPoint[10000 rpm, 4 kg/s, ratio 2, isentropic efficiency 0.76]", point.toString());
        assertTrue(MAP.toString().startsWith("CompressorMap[lines at [6400 rpm, 10000 rpm], "));
    }

    @Test
    void anExtrapolatedPointSaysHowFarAndToWhichSide() {
        CompressorMap wider = MAP.extendedTo(rpm(5120), rpm(12_000));
        String above = wider.surgePoint(rpm(11_000), ROOM).toString();
        assertTrue(above.contains("10 % above the highest line"), above);
        String below = wider.surgePoint(rpm(5440), ROOM).toString();
        assertTrue(below.contains("15 % below the lowest line"), below);
    }

    @Test
    void linesThatObeyTheAffinityLawsGiveASurgeMarginBelowTheLowestToo() {
        CompressorMap blower = oneLine()
                .flows(KG_PER_S, 1, 2)
                .isentropicHeads(KJ_PER_KG, 6, 4)
                .isentropicEfficiencies(0.8, 0.7)
                .speedLine(rpm(2000))
                .flows(KG_PER_S, 2, 4)
                .isentropicHeads(KJ_PER_KG, 24, 16)
                .isentropicEfficiencies(0.8, 0.7)
                .build()
                .extendedTo(rpm(800), rpm(2000));
        CompressorPoint slow = blower.pointAt(kgPerS(1), rpm(800), ROOM);
        close(0.25, blower.surgeMargin(slow, SurgeMargin.FLOW_OVER_SURGE_FLOW), EXACT);
    }

    @Test
    void aColdInletTakesTheTopSpeedOffTheMapAndTheRefusalNamesTheCure() {
        var top = MAP.highestSpeed();
        StagnationState cold = air(293.15 / 1.1025, 1);
        thrown(OutOfRangeException.class, () -> MAP.surgePoint(top, cold), "inlet temperature", "extendedTo");
        CompressorPoint point =
                MAP.extendedTo(MAP.lowestSpeed(), top.times(1.1)).surgePoint(top, cold);
        close(1.05, point.correctedSpeed().ratioTo(top), EXACT);
    }
}
