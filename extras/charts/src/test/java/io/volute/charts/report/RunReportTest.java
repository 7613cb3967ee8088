package io.volute.charts.report;

import static io.volute.charts.report.Plant.G;
import static io.volute.charts.report.Plant.PUMP;
import static io.volute.charts.report.Plant.WATER;
import static io.volute.charts.report.Plant.meters;
import static io.volute.charts.report.Plant.pipe;
import static io.volute.charts.report.Plant.resistance;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KWH;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.cavitation.MarginRule;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Tank;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.History;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import io.volute.surge.Ramp;
import io.volute.surge.Surge;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The reports of a simulation and of a surge. */
class RunReportTest {
    private static final AbsolutePressure TEN_METERS = AbsolutePressure.ofSi(2000 + 1e4 * G);

    /** The pump lifts 0.02 m³/s by 20 m for one hour, and the tank alone feeds the tap. */
    private static Simulation twoHours(double tankArea) {
        Network network = Network.builder(WATER)
                .atmosphere(TEN_METERS)
                .reservoir("sump", Head.ofSi(0))
                .reservoir("top", Head.ofSi(20))
                .tank("tank", Tank.of(meters(10), meters(2)))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.01))
                .link("pump", "sump", "top", PUMP)
                .link("main", "tank", "tap", resistance(4))
                .build();
        return Simulation.of(network)
                .withDuration(Time.of(2, HOUR))
                .withStorage("tank", Storage.ofArea(Area.ofSi(tankArea)))
                .withDemand("tap", TimePattern.of(Time.of(1, HOUR), 2, 1, 1))
                .withRule(Rule.when(Condition.levelBelow("tank", meters(1.28)), Action.close("pump"))
                        .named("below 1.28 m"))
                .withTariff(Tariff.of(0.5, KWH));
    }

    @Test
    void aSimulationHasItsTotalsItsExtremesAndItsBusiestInstant() {
        Printed report = Printed.exactly(CalculationReport.of(twoHours(100).run()));
        double joules = 1000 * G * 0.02 * 20 / 0.7 * 3600;
        close(joules, report.table("Pumps and fans").number("pump", "Energy"), 1e-4);
        close(0.5 * joules / 3.6e6, report.table("Pumps and fans").number("pump", "Cost"), 1e-4);
        close(2 - 0.72 - 0.36, report.table("Tanks").number("tank", "Lowest"), 1e-4);
        close(4, report.table("Links at 0:00:00").number("main", "Lossm"), 1e-6);
        close(7, Double.parseDouble(report.table("Cavitation").all("td").get(3).text()), 1e-6);
        // That is just before the demand falls, when the tank has lost 0.72 m.
        close(7280 * G, report.table("Pressures over").number("tap", "Lowest"), 1e-4);
        report.says("Levels, flows and pumps");
    }

    @Test
    void controlsFollowTheUnitsAndTheirNamesDoNot() {
        Printed report = Printed.of(CalculationReport.of(twoHours(100).run())
                .withUnits(UnitSystem.US)
                .withMarginRule(MarginRule.ofRatio(4)));
        report.table("Controls").says("below 1.28 mif level of \"tank\" at or below 4.199 ft, close \"pump\"");
        report.table("Events").says("below 1.28 m");
        report.says("too little margin");
        assertNothingMetric(report);
    }

    @Test
    void aRunThatStoppedSaysSoFirst() {
        // The tank's 36 m³ last half an hour.
        Printed report = Printed.of(CalculationReport.of(twoHours(18).run()));
        assertTrue(report.all("li").get(0).text().startsWith("AttentionThe run stopped at 0:30:00"), report.text());
        report.table("Reasons").says("run stopped");
        assertEquals(0, report.table("Tanks").number("tank", "Last"));
    }

    @Test
    void aRunThatDriftsOffAPumpsCurveIsReportedUpToThere() {
        // The curve ends at 10 m of head, which is at a level of 6 m.
        Network network = Network.builder(WATER)
                .junction("sewer", meters(0), VolumeFlow.ofSi(-0.05))
                .tank("well", Tank.of(meters(0), meters(1)))
                .reservoir("outfall", Head.ofSi(16))
                .link("inlet", "sewer", "well", resistance(0.1))
                .link("pump", "well", "outfall", PUMP)
                .build();
        History run = Simulation.of(network)
                .withStorage("well", Storage.ofArea(Area.ofSi(100)))
                .run();
        close(6, Printed.exactly(CalculationReport.of(run)).table("Tanks").number("well", "Last"), 1e-4);
    }

    @Test
    void theInputsHaveTheNetworksSwitchesAndTheRunsOptions() {
        Network network = Network.builder(WATER)
                .reservoir("sump", Head.ofSi(0))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.02))
                .link("pump", "sump", "tap", PUMP)
                .control(PressureSwitch.above("tap", Pressure.of(9, BAR)).closing("pump"))
                .build();
        Printed report = Printed.of(CalculationReport.of(Simulation.of(network)
                .allowingShortfall()
                .withRuleStep(Time.ofSi(90))
                .run()));
        report.table("Controls").says("if pressure at \"tap\" at or above 9 bar, close \"pump\"");
        report.says("Rule step0:01:30");
        report.says("A demand that cannot be met");
    }

    @Test
    void aPipeWhoseColumnBreaksFailsWhateverVacuumIsAllowed() {
        Pipe pipe = pipe(0.2, 500);
        Network network = Network.builder(WATER)
                .tank("tower", Tank.of(meters(0), meters(20)))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.03))
                .junction("end", meters(0))
                .link("main", "tower", "tap", pipe)
                .link("spur", "tower", "end", pipe)
                .build();
        Printed margins = Printed.of(CalculationReport.of(Surge.of(network)
                        .withWaveSpeed(Velocity.ofSi(1000))
                        .withTimeStep(Time.ofSi(0.05))
                        .withRating(Pressure.of(40, BAR))
                        .withLowestPressure(Pressure.of(-1, BAR))
                        .scalingDemand("tap", Ramp.toZero(Time.ZERO))
                        .run(Time.ofSi(3))))
                .table("Pressure");
        assertEquals("not met", margins.cell("main", "Verdict"));
        assertEquals("met", margins.cell("spur", "Verdict"));
    }

    @Test
    void aSurgeHasItsEnvelopeAgainstItsRating() {
        Pipe pipe = pipe(0.2, 500).withFriction(FrictionLaw.fixed(1e-6));
        Network network = Network.builder(WATER)
                .tank("tower", Tank.of(meters(0), meters(150)))
                .junction(
                        "tap", meters(0), Velocity.ofSi(1).times(pipe.section().area()))
                .link("main", "tower", "tap", pipe)
                .build();
        Surge slam = Surge.of(network)
                .withWaveSpeed(Velocity.ofSi(1000))
                .withTimeStep(Time.ofSi(0.05))
                .scalingDemand("tap", Ramp.toZero(Time.ZERO));
        Printed report = Printed.exactly(
                CalculationReport.of(slam.withRating(Pressure.of(20, BAR)).run(Time.ofSi(3))));
        // Joukowsky's ρ a V is 10 bar.
        close(150e3 * G + 1e6, report.table("Pipes in").number("main", "Highest pressure"), 1e-4);
        close(150 - 1000 / G, report.table("Junctions").number("tap", "Lowest head"), 1e-3);
        close(1e6 - 150e3 * G, report.table("Pressure").number("main", "Below the rating"), 1e-3);
        assertEquals("not met", report.table("Pressure").cell("main", "Verdict"));
        close(1, report.table("Links before").number("main", "Velocity"), 1e-6);
        report.says("Envelope along main");
        report.says("The surge is not within its limits");
        assertNothingMetric(Printed.of(
                CalculationReport.of(slam.withRating(Pressure.of(20, BAR)).run(Time.ofSi(3)))
                        .withUnits(UnitSystem.US)));
        Printed.of(CalculationReport.of(slam.run(Time.ofSi(3))))
                .says("Not checkedHighest pressure in main: no rating is given");
    }

    private static void assertNothingMetric(Printed report) {
        String text = report.all("body").get(0).text().replace("below 1.28 m", "");
        Matcher metric = Pattern.compile(".{0,30}[\\d(] ?(m|mm|m/s|k?Pa|bar|m³(/[hs])?|k?W)\\b")
                .matcher(text);
        assertFalse(metric.find(), metric::group);
    }

    @Test
    void anExtremeThatHoldsIsDatedFromItsStart() {
        Network network = Network.builder(WATER)
                .reservoir("main", Head.ofSi(30))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.01))
                .link("line", "main", "tap", resistance(4))
                .build();
        // The second peak lowers the pressure by under a thousandth of a pascal more.
        TimePattern peaks = TimePattern.of(Time.of(1, HOUR), 1, 2, 1 - 1e-9, 2 + 1e-9);
        Printed report = Printed.of(CalculationReport.of(Simulation.of(network)
                .withDuration(Time.of(4, HOUR))
                .withDemand("tap", peaks)
                .run()));
        report.says("node tap at 1:00:00");
        report.says("node tap at 0:00:00");
    }
}
