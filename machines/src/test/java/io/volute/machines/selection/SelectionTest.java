package io.volute.machines.selection;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CP;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.core.units.Units.M_H2O;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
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
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.FanCurveBuilder;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.Rigs;
import io.volute.machines.Suction;
import io.volute.machines.cavitation.MarginRule;
import io.volute.machines.selection.Rejection.Cause;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final Fluid WATER = Fluid.of(Density.of(1000, KG_PER_M3), DynamicViscosity.of(1, CP))
            .withVaporPressure(AbsolutePressure.of(0.25, M_H2O));
    private static final VolumeFlow FLOW = VolumeFlow.of(0.1, M3_PER_S);
    private static final double FLUID_WATTS_PER_METER = 980.665;

    private final Selection selection = Selection.of(FLOW, Head.of(30, M), WATER);
    private final Map<String, PumpCurve> catalog = Map.of(
            "exact", pump(0.1, 30, 0.70, 4),
            "efficient", pump(0.125, 30, 0.90, 3),
            "tall", pump(0.1, 40, 0.80, 2),
            "worse", pump(0.1, 45, 0.80, 2.5),
            "low", pump(0.1, 25, 0.85, 2),
            "tiny", pump(0.04, 60, 0.70, 2),
            "huge", pump(0.2, 30, 0.90, 2),
            "thirsty", pump(0.1, 30, 0.90, 6));

    /** The usual parabolas of head and efficiency through a best point, and a flat NPSH required. */
    private static PumpCurve pump(double flow, double head, double efficiency, double npsh) {
        return sheet(flow, head, efficiency)
                .npshFlows(M3_PER_S, 0, 2 * flow)
                .npshRequired(M, npsh, npsh)
                .build();
    }

    private static PumpCurveBuilder sheet(double flow, double head, double efficiency) {
        return PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(1450, RPM))
                .heads(Curve.powerLaw(4 * head / 3, head / (3 * flow * flow), 2, 0, 1.8 * flow), M3_PER_S, M)
                .efficiencies(
                        Curve.polynomial(
                                new double[] {0, 2 * efficiency / flow, -efficiency / (flow * flow)}, 0, 1.8 * flow),
                        M3_PER_S);
    }

    private static List<String> names(Ranking ranking) {
        return ranking.candidates().stream().map(Candidate::name).toList();
    }

    private static Candidate only(Selection selection, MachineCurve machine) {
        return selection.rank(Map.of("only", machine)).best();
    }

    private static void assertRejected(Cause cause, String fragment, Selection selection, MachineCurve machine) {
        Rejection rejection =
                selection.rank(Map.of("only", machine)).rejections().get(0);
        assertEquals(cause, rejection.cause(), rejection::toString);
        assertTrue(rejection.explanation().contains(fragment), rejection::toString);
    }

    private Ranking withFiveMeters() {
        return selection
                .withNpshAvailable(Head.of(5, M), MarginRule.ofExcess(Head.of(0.5, M)))
                .rank(catalog);
    }

    @Test
    void anAbsurdRatioIsRefused() {
        refused(() -> selection.withSpeedRatios(0.5, 1e307), "highest");
    }

    @Test
    void ranksByEnergyBestEfficiencyOrMargin() {
        Ranking ranking = withFiveMeters();
        assertEquals(List.of("efficient", "exact", "tall", "worse"), names(ranking));
        assertEquals(List.of("exact", "tall", "worse", "efficient"), names(ranking.by(Merit.BEST_EFFICIENCY)));
        assertEquals(List.of("tall", "worse", "efficient", "exact"), names(ranking.by(Merit.CAVITATION_MARGIN)));
        assertEquals(List.of("efficient", "exact", "tall"), names(ranking.withoutDominated()));

        Candidate best = ranking.best();
        close(
                FLUID_WATTS_PER_METER * 33.6 / (0.9 * 0.96),
                best.duty().shaftPower().si(),
                1e-9);
        close(3.6, best.throttledHead().in(M), 1e-9);
        close(0.8, best.fractionOfBestFlow(), 1e-7);
        close(2, best.margin().excess().in(M), 1e-12);
    }

    @Test
    void givesTheReasonForEachRejection() {
        List<Rejection> rejections = withFiveMeters().rejections();
        assertEquals(
                List.of(Cause.FAR_FROM_BEST_EFFICIENCY, Cause.TOO_SMALL, Cause.CAVITATION, Cause.BEYOND_DATA),
                rejections.stream().map(Rejection::cause).toList());
        assertEquals(
                "huge: it runs at 50 % of its best flow, outside 70 to 120 %",
                rejections.get(0).toString());
        assertEquals("low: it gives 25 m of the 30 m needed", rejections.get(1).toString());
        assertEquals(
                "thirsty: it needs an NPSH of 6.5 m with the margin, but 5 m is available",
                rejections.get(2).toString());

        Ranking none = Selection.of(FLOW, Head.of(99, M), WATER).rank(catalog);
        NoSolutionException e = thrown(NoSolutionException.class, none::best, "low: it gives 25 m");
        assertEquals(Reason.NO_CANDIDATE, e.reason());
        assertEquals(8, e.subjects().size());
    }

    @Test
    void missingDataRejectsOnlyWhenItIsNeeded() {
        PumpCurve noNpsh = sheet(0.1, 30, 0.8).build();
        assertFalse(only(selection, noNpsh).hasMargin());
        thrown(MissingDataException.class, () -> only(selection, noNpsh).margin(), "suction");
        assertRejected(
                Cause.MISSING_DATA,
                "NPSH required",
                selection.withNpshAvailable(Head.of(5, M), MarginRule.NONE),
                noNpsh);
        assertRejected(
                Cause.MISSING_DATA,
                "efficiencies",
                selection,
                PumpCurve.builder().dutyPoint(FLOW, Head.of(30, M)).build());
    }

    @Test
    void slowsOrTrimsToTheDuty() {
        PumpCurve large = pump(0.125, 30 / 0.64, 0.8, 5);
        Selection withNpsh = selection.withNpshAvailable(Head.of(6, M), MarginRule.NONE);
        Candidate slowed = only(withNpsh.withSpeedRatios(0.5, 1), large);
        Candidate trimmed = only(withNpsh.withTrimming(), large);
        for (Candidate candidate : List.of(slowed, trimmed)) {
            close(
                    FLUID_WATTS_PER_METER * 30 / 0.8,
                    candidate.duty().shaftPower().si(),
                    1e-9);
            close(1, candidate.fractionOfBestFlow(), 1e-7);
            assertEquals(Head.ZERO, candidate.throttledHead());
        }
        assertArrayEquals(
                new double[] {0.8, 1, 1, 0.8},
                new double[] {slowed.speedRatio(), slowed.trimRatio(), trimmed.speedRatio(), trimmed.trimRatio()},
                1e-9);
        close(1160, slowed.machine().speed().in(RPM), 1e-9);
        close(3.2, slowed.margin().required().in(M), 1e-9);
        close(5, trimmed.margin().required().in(M), 1e-9);
        close(0.8, only(selection.withSpeedRatios(0.8, 0.8), large).speedRatio(), 1e-9);

        assertRejected(
                Cause.TOO_LARGE, "80 % of its speed, outside 90 to 100 %", selection.withSpeedRatios(0.9, 1), large);
        assertRejected(Cause.TOO_SMALL, "80 % of its speed", selection.withSpeedRatios(0.5, 0.7), large);
        assertRejected(Cause.TOO_LARGE, "trim", selection.withTrimming(), pump(0.2, 120, 0.8, 2));
        assertRejected(Cause.TOO_SMALL, "trim", selection.withTrimming(), pump(0.1, 25, 0.8, 2));
    }

    @Test
    void theWindowAboutBestEfficiencyCanBeSet() {
        close(
                0.5,
                only(selection.withFractionsOfBestFlow(0.4, 1.1), pump(0.2, 30, 0.9, 2))
                        .fractionOfBestFlow(),
                1e-7);
        assertRejected(Cause.FAR_FROM_BEST_EFFICIENCY, "125 %", selection, pump(0.08, 60, 0.8, 2));
    }

    @Test
    void correctsForAViscousLiquid() {
        Fluid oil = Fluid.of(Density.of(900, KG_PER_M3), KinematicViscosity.of(300, CST));
        PumpCurve pump = pump(0.1, 40, 0.8, 2);
        Candidate candidate = only(Selection.of(FLOW, Head.of(30, M), oil), pump);
        assertEquals(pump.correctedFor(oil), candidate.machine());
        assertTrue(candidate.duty().efficiency() < 0.7);
    }

    @Test
    void takesTheDutyAndTheNpshFromACircuit() {
        Element line = Resistance.measured(Head.of(1, M), FLOW);
        Suction suction = Suction.lifting(AbsolutePressure.of(10.25, M_H2O), Length.of(4, M), line);
        Ranking ranking = Selection.of(FLOW, Elements.series(line, Lift.of(Length.of(29, M))), WATER)
                .withSuction(suction, MarginRule.ofExcess(Head.of(0.5, M)))
                .rank(catalog);
        assertEquals(names(withFiveMeters()), names(ranking));
        close(5, ranking.best().margin().available().in(M), 1e-9);
    }

    @Test
    void selectsFansAtTheirGasDensityByTotalOrStaticPressure() {
        Fluid thin = Fluid.of(Density.of(0.6, KG_PER_M3), DynamicViscosity.of(30, MICROPA_S));
        FanCurveBuilder sheet = FanCurve.builder(Density.of(1.2, KG_PER_M3))
                .flows(M3_PER_S, 0, 1, 2, 3, 4)
                .totalPressures(PA, 750, 755, 730, 590, 275)
                .shaftPowers(KW, 0.66, 1.13, 1.77, 2.30, 2.30);
        FanCurve bare = sheet.build();
        FanCurve fan = sheet.outletArea(Area.of(0.2, M2)).build();
        VolumeFlow flow = VolumeFlow.of(2, M3_PER_S);

        Candidate total = only(Selection.ofTotalPressure(flow, Pressure.of(300, PA), thin), fan);
        close(885, total.duty().shaftPower().si(), 1e-9);
        close(65, total.throttledHead().toPressure(thin.density()).in(PA), 1e-9);
        Selection byStatic = Selection.ofStaticPressure(flow, Pressure.of(300, PA), thin);
        close(35, only(byStatic, fan).throttledHead().toPressure(thin.density()).in(PA), 1e-9);
        close(
                0.5,
                only(
                                Selection.ofTotalPressure(flow.times(0.5), Pressure.of(365.0 / 4, PA), thin)
                                        .withSpeedRatios(0.3, 1),
                                fan)
                        .speedRatio(),
                1e-9);

        assertRejected(Cause.MISSING_DATA, "outlet area", byStatic, bare);
        assertRejected(
                Cause.TOO_SMALL,
                "365 Pa of the 370 Pa",
                Selection.ofStaticPressure(flow, Pressure.of(340, PA), thin),
                fan);
        assertRejected(
                Cause.STALL,
                "below 1 m³/s",
                Selection.ofTotalPressure(flow.times(0.4), Pressure.of(300, PA), thin),
                fan);
        assertRejected(
                Cause.BEYOND_DATA,
                "data cover",
                Selection.ofStaticPressure(flow.times(2.02), Pressure.ZERO, thin),
                fan.extrapolated());
    }

    @Test
    void refusesBadInput() {
        refused(() -> Selection.of(VolumeFlow.ZERO, Head.of(30, M), WATER), "flow");
        refused(() -> Selection.of(FLOW, Head.ZERO, WATER), "head or pressure");
        refused(() -> Selection.ofStaticPressure(FLOW, Pressure.of(-1, PA), WATER), "static pressure");
        refused(() -> selection.withSpeedRatios(1, 0.5), "lowest", "1 and 0.5");
        refused(() -> selection.withFractionsOfBestFlow(Double.NaN, 1), "lowest");
    }

    @Test
    void selectionsAndResultsAreValues() {
        Selection strict = selection
                .withSpeedRatios(0.5, 1)
                .withFractionsOfBestFlow(0.8, 1.1)
                .withNpshAvailable(Head.of(5, M), MarginRule.NONE);
        assertEquals(
                "Selection[0.1 m³/s at 294200 Pa total, at 50 to 100 % speed, at 80 to 110 % of best flow, NPSHa ≥ NPSHr with 5 m]",
                strict.toString());
        assertTrue(selection.toString().endsWith("total, throttled]")
                && selection.withTrimming().toString().endsWith("trimmed]"));
        Ranking ranking = withFiveMeters();
        assertEquals(
                "efficient: 38.137 kW at 80 % of its best flow, with 2 m of NPSH to spare",
                ranking.best().toString());
        assertTrue(ranking.toString().contains("rejected [huge"));
        ValueContract.check(strict, selection, strict.withTrimming());
        ValueContract.check(ranking, ranking.by(Merit.CAVITATION_MARGIN));
        ValueContract.check(ranking.best(), ranking.candidates().get(1));
        ValueContract.check(ranking.rejections().get(0), ranking.rejections().get(1));
    }

    @Test
    void aSelectionTellsWhatItWasGiven() {
        Fluid water = Water.at(Temperature.of(20, CELSIUS));
        Element line = Rigs.loss(100);
        Suction suction = Suction.saturated(Length.ofSi(4), line);
        MarginRule rule = MarginRule.of(Head.ofSi(0.6), 1.1);
        Selection trimmed =
                Selection.of(VolumeFlow.ofSi(0.1), line, water).withTrimming().withSuction(suction, rule);
        assertTrue(trimmed.isTrimming());
        assertFalse(trimmed.isStaticPressure());
        assertEquals(List.of(), trimmed.speedRatios());
        assertEquals(Optional.of(line), trimmed.system());
        assertEquals(Optional.of(suction), trimmed.suction());
        close(3, trimmed.npshAvailable().orElseThrow().si(), 1e-12);
        assertEquals(1.1, trimmed.marginRule().orElseThrow().ratio());

        Selection slowed = Selection.ofStaticPressure(VolumeFlow.ofSi(0.1), Pressure.ZERO, water)
                .withSpeedRatios(0.5, 1.1)
                .withFractionsOfBestFlow(0.6, 1.3);
        assertTrue(slowed.isStaticPressure());
        assertFalse(slowed.isTrimming());
        assertEquals(List.of(0.5, 1.1), slowed.speedRatios());
        assertEquals(List.of(0.6, 1.3), slowed.fractionsOfBestFlow());
    }

    @Test
    void aPumpThatGivesJustTheHeadIsEnoughAndOneAMicrometerShortIsNamed() {
        Map<String, PumpCurve> catalog = Map.of("A", Rigs.PUMP_A);
        Ranking rounded = Selection.of(VolumeFlow.ofSi(0.1), Head.ofSi(30 + 1e-9), Rigs.WATER)
                .rank(catalog);
        assertEquals(Head.ZERO, rounded.best().throttledHead());
        Ranking missed = Selection.of(VolumeFlow.ofSi(0.1), Head.ofSi(30 + 1e-6), Rigs.WATER)
                .rank(catalog);
        assertEquals("A", missed.rejections().get(0).name());
    }

    @Test
    void aPumpWhoseDataNoSpeedBringsToTheDutyIsBeyondThem() {
        Ranking late = Selection.of(VolumeFlow.ofSi(0.01), Head.ofSi(40), Rigs.WATER)
                .withSpeedRatios(0.5, 2)
                .rank(Map.of(
                        "late",
                        PumpCurve.builder()
                                .flows(M3_PER_S, 0.05, 0.1)
                                .heads(M, 40, 20)
                                .efficiencies(0.6, 0.7)
                                .build()));
        assertEquals(Rejection.Cause.BEYOND_DATA, late.rejections().get(0).cause());
    }

    @Test
    void aRankingStopsWhenInterrupted() {
        Selection selection = Selection.of(VolumeFlow.ofSi(0.1), Head.ofSi(30), Rigs.WATER);
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, () -> selection.rank(Map.of("A", Rigs.PUMP_A)));
        } finally {
            Thread.interrupted();
        }
    }
}
