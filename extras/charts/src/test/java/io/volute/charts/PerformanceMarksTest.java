package io.volute.charts;

import static io.volute.charts.PerformanceChartTest.at;
import static io.volute.charts.Samples.AIR;
import static io.volute.charts.Samples.DUCT;
import static io.volute.charts.Samples.DUCTED_FAN;
import static io.volute.charts.Samples.PUMP;
import static io.volute.charts.Samples.SYSTEM;
import static io.volute.charts.Samples.WATER;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.HP;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.LB_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.charts.internal.Xy;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Machine;
import io.volute.machines.Machines;
import io.volute.machines.compressor.CompressorMap;
import io.volute.machines.compressor.CompressorPoint;
import io.volute.machines.datasheet.AcceptanceTest;
import io.volute.machines.datasheet.Guarantee;
import io.volute.machines.datasheet.MeasuredDuty;
import io.volute.machines.datasheet.Tolerances;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Points, tests, a fan's marks, staging, units and digits, read back from the picture. */
class PerformanceMarksTest {
    private static final PerformanceChart CHART = PerformanceChart.of(PUMP, WATER);

    private static Xy middle(List<Xy> corners) {
        return new Xy(
                corners.stream().mapToDouble(Xy::x).average().orElseThrow(),
                corners.stream().mapToDouble(Xy::y).average().orElseThrow());
    }

    @Test
    void aPointBeyondTheCurveWidensTheAxesAndMayBeAHeadOrAPressure() {
        VolumeFlow flow = VolumeFlow.of(90, M3_PER_H);
        PerformanceChart chart = CHART.withPoint("Design", flow, Head.of(55, M));
        at(90, 55, middle(Drawn.of(chart).panel(0).values("Design")));
        Drawn.of(chart.withUnits(M3_PER_H, KPA, KW)).says("Design: 90 m³/h, 539 kPa.");
        assertEquals(
                chart.toSvg(),
                CHART.withPoint("Design", flow, Pressure.ofSi(55 * 9806.65)).toSvg());
        refused(() -> CHART.withPoint("Design", flow.negated(), Head.of(55, M)), "flow");
    }

    @Test
    void aTestShowsItsReadingsAtTheGuaranteedSpeedItsCrossAndItsVerdict() {
        Drawn drawn = Drawn.of(CHART.withTest(Samples.test(20.5, Tolerances.GRADE_2B)));
        double[] atFourthReading = {20, 100 * 9.80665 * 40 / 3600 * 20 / 3, 3};
        for (int i = 0; i < 3; i++) {
            at(
                    40,
                    atFourthReading[i],
                    middle(drawn.panel(i).values("Test readings").subList(12, 16)));
        }
        at(36.8, 20.5, drawn.panel(0).values("Flow tolerance").get(0));
        at(43.2, 20.5, drawn.panel(0).values("Flow tolerance").get(1));
        at(40, 19.475, drawn.panel(0).values("Head tolerance").get(0));
        at(40, 21.525, drawn.panel(0).values("Head tolerance").get(1));
        at(40, 75, middle(drawn.panel(1).values("Guarantee")));
        drawn.says("Accepted: flow -2.5 %, met; head -2.4 %, met; efficiency");

        Drawn oneSided = Drawn.of(CHART.withTest(Samples.test(20.5, Tolerances.GRADE_1U)));
        at(40, 20.5, oneSided.panel(0).values("Flow tolerance").get(0));
        oneSided.says("Rejected: flow -2.5 %, not met");
    }

    @Test
    void readingsAreDrawnAsGivenEvenInAPanelThatTheMachineLacks() {
        List<MeasuredDuty> taken =
                Samples.test(20, Tolerances.GRADE_2B).curves().readings();
        Drawn drawn = Drawn.of(PerformanceChart.of(Samples.HUMPED, WATER).withReadings("Site", taken));
        at(39.2, 19.208, middle(drawn.panel(0).values("Site").subList(12, 16)));
        assertEquals(3, drawn.panels().size());
        refused(() -> CHART.withReadings("Site", List.of()), "readings");
    }

    @Test
    void aFanShowsItsStaticPressureAndItsStall() {
        Drawn drawn = Drawn.of(PerformanceChart.of(DUCTED_FAN.named("EF-1"), AIR)
                .withSystem(DUCT)
                .withDigits(4));
        // The velocity pressure is 9.6 Q².
        List<Xy> line = drawn.panel(0).values("Static pressure");
        at(4, 275 - 153.6, line.get(line.size() - 1));
        drawn.says("Duty: 3 m³/s, 590 Pa (static 503.6 Pa)");
        at(1, 755, middle(drawn.panel(0).values("Stall")));

        Drawn slowed = Drawn.of(PerformanceChart.of(DUCTED_FAN, AIR).withSpeedRatios(1, 0.5));
        at(0.5, 188.75, middle(slowed.panel(0).values("Stall").subList(4, 8)));
        assertEquals(List.of(), Drawn.of(PerformanceChart.of(Samples.FAN, AIR)).pixels("Static pressure"));
    }

    @Test
    void aStationShowsTheDutyOfEachNumberOfPumps() {
        // 40 − Q/(2n) = 10 + Q²/160.
        PerformanceChart station = PerformanceChart.of(
                        Machines.parallel(3, PUMP).named("Station"), WATER)
                .withSystem(SYSTEM)
                .withStaging();
        Drawn drawn = Drawn.of(station);
        for (int n = 1; n <= 3; n++) {
            double flow = -40.0 / n + Math.sqrt(1600.0 / (n * n) + 4800);
            at(flow, 10 + flow * flow / 160, drawn.panel(0).values("Duty").get(3 - n));
        }
        drawn.says("Duty with 1 running: 40 m³/h, 20 m");
        drawn.says("Each with 2 running: 26 m³/h");
        Drawn.of(station.withSpeedRatios(1, 0.4)).says("No duty at 1160 rpm with 2 running");
        refused(CHART::withStaging, "parallel");
        refused(PerformanceChart.of(Machines.series(PUMP, PUMP), WATER)::withStaging, "parallel");
    }

    @Test
    void aWarningOfEveryStageIsSpelledOutOnce() {
        Drawn drawn = Drawn.of(PerformanceChart.of(Machines.parallel(2, PUMP.trimmedToRatio(0.85)), WATER)
                .withSystem(SYSTEM)
                .withStaging());
        drawn.says("Warning with 2 running: pump, rough estimate: it is trimmed to 85 %");
        drawn.says("Warning with 1 running: rough estimate, as above.");
    }

    @Test
    void notesAndWarningsKeepToTheUnitsAndDigits() {
        PerformanceChart stalled = PerformanceChart.of(Samples.HUMPED.named("5 m pump"), WATER)
                .withSystem(Samples.system(0, 33, 10))
                .withUnits(US_GPM, FT, HP);
        Drawn drawn = Drawn.of(stalled);
        drawn.says("5 m pump (pump)");
        drawn.says("it runs at 44 US gpm, on the stall side of its peak at 88 US gpm");
        drawn.says("Fluid density 62.4 lb/ft³.");
        assertFalse(stalled.toSvg().contains("m&#179;"));
        Drawn.of(stalled.withDigits(4)).says("Duty: 44.03 US gpm, 108.3 ft");
        refused(() -> stalled.withDigits(5), "digits");
        Drawn.of(CompressorChart.of(Samples.MAP).withUnits(LB_PER_S)).says("Corrected to 80.3 °F and 14.5 psia.");
    }

    @Test
    void eachAdditionIsPartOfTheValue() {
        AcceptanceTest test = Samples.test(20, Tolerances.GRADE_2B);
        PerformanceChart pair = PerformanceChart.of(Machines.parallel(2, PUMP), WATER);
        ValueContract.check(
                pair.withTest(test).withStaging(),
                pair,
                pair.withStaging(),
                pair.withDigits(3),
                pair.withTest(test),
                pair.withGuarantee(test.guarantee(), test.tolerances()));
    }

    @Test
    void aGuaranteeAtAnotherSpeedThanEveryCurveIsNoted() {
        AcceptanceTest test = Samples.test(20.5, Tolerances.GRADE_2B);
        PerformanceChart slow = PerformanceChart.of(
                        PUMP.atSpeed(test.guarantee().speed().times(0.5)), WATER)
                .withTest(test);
        Drawn.of(slow).says("No curve is drawn at the guaranteed");
        assertFalse(slow.withSpeedRatios(1, 2).toSvg().contains("No curve is drawn"));
    }

    @Test
    void aChokedCompressorIsDrawnWhereItRunsOnTheBranch() {
        RotationalSpeed full = RotationalSpeed.ofSi(2000);
        CompressorMap map = CompressorMap.builder(Samples.ROOM)
                .speedLine(full)
                .flows(Units.KG_PER_S, 4.7, 5, 5.2, 5.2, 5.2)
                .pressureRatios(4.8, 4.6, 4.2, 4, 3.6)
                .isentropicEfficiencies(0.83, 0.81, 0.76, 0.73, 0.67)
                .build();
        CompressorPoint choked =
                map.pointFor(AbsolutePressure.ofSi(3.8 * Samples.ROOM.pressure().si()), full, Samples.ROOM);
        Drawn drawn = Drawn.of(CompressorChart.of(map).withPoint("Duty", choked));
        at(5.2, 3.8, middle(drawn.panel(0).values("Duty")));
        drawn.says("Duty is choked.");
    }

    @Test
    void aBranchGoesByTheNameOfItsMachine() {
        Drawn.of(PerformanceChart.of(
                                Machines.parallel(Machines.branch(PUMP.named("P-7"), Samples.system(0, 1, 40)), PUMP),
                                WATER)
                        .withSystem(SYSTEM))
                .says("P-7: ");
    }

    @Test
    void aGuaranteeForAnotherDensityThanTheCurvesIsNoted() {
        AcceptanceTest test = Samples.test(20.5, Tolerances.GRADE_2B);
        Fluid hot = Water.saturatedAt(Temperature.ofSi(423.15));
        Drawn.of(PerformanceChart.of(PUMP, hot).withTest(test)).says("do not judge its power");
        assertFalse(PerformanceChart.of(PUMP, WATER).withTest(test).toSvg().contains("The guarantee is for"));
    }

    @Test
    void aBranchsFiguresAreToldApartFromThoseOfItsPump() {
        // At 40 m³/h the pump gives 20 m, of which its branch takes 5.
        Machine branch = Machines.branch(PUMP.named("P-7"), Samples.system(0, 5, 40));
        Drawn pair = Drawn.of(
                PerformanceChart.of(Machines.parallel(2, branch), WATER).withSystem(Samples.system(10, 5, 80)));
        pair.says("P-7 with branch losses: 40 m³/h, 15 m");
        pair.says("P-7: 40 m³/h, 20 m");
        PerformanceChart staged = PerformanceChart.of(Machines.parallel(2, branch), WATER)
                .withSystem(Samples.system(10, 5, 80))
                .withStaging();
        Drawn.of(staged).says("Each branch with 2 running: 40 m³/h, 15 m");
        Drawn renamed = Drawn.of(PerformanceChart.of(Machines.parallel(2, branch), WATER)
                .withMemberNames("Duty", "Assist")
                .withSystem(Samples.system(10, 5, 80)));
        renamed.says("Assist without branch losses: 40 m³/h, 20 m");
        Drawn alone = Drawn.of(PerformanceChart.of(branch, WATER));
        assertFalse(alone.panel(0).values("P-7 with branch losses at 2900 rpm").isEmpty());
    }

    @Test
    void aWaterTestAgainstAnOilGuaranteeIsNotJudged() {
        AcceptanceTest inWater = Samples.test(20.5, Tolerances.GRADE_2B);
        Guarantee sold = inWater.guarantee();
        Fluid oil = Fluid.of(WATER.density(), KinematicViscosity.of(150, Units.CST));
        AcceptanceTest test = AcceptanceTest.of(
                inWater.curves(), Guarantee.of(sold.flow(), sold.head(), sold.speed(), oil), Tolerances.GRADE_2B);
        Drawn.of(CHART.withTest(test)).says("Not judged: flow -2.5 %, not judged; head -2.4 %, not judged.");
    }

    @Test
    void aNamedPumpAtAnotherSpeedThanItsGuaranteeIsNoted() {
        Drawn.of(PerformanceChart.of(PUMP.atSpeedRatio(0.9).named("P-7"), WATER)
                        .withTest(Samples.test(20.5, Tolerances.GRADE_2B)))
                .says("No curve is drawn at the guaranteed 2900 rpm");
    }

    @Test
    void aMemberInAnotherFluidThanItsGroupIsNoted() {
        Fluid light = Fluid.of(Density.ofSi(800), WATER.viscosity());
        PerformanceChart mixed = PerformanceChart.of(Machines.parallel(PUMP.carrying(light), PUMP), WATER);
        Drawn.of(mixed).says("Pump 1 is drawn in its own fluid, of 800 kg/m³.");
        Drawn.of(mixed.withStaging()).says("1 running is drawn in its own fluid");
        assertFalse(PerformanceChart.of(Machines.parallel(2, PUMP.carrying(light)), WATER)
                .toSvg()
                .contains("its own fluid"));
    }
}
