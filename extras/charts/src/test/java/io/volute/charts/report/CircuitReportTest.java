package io.volute.charts.report;

import static io.volute.charts.report.Plant.G;
import static io.volute.charts.report.Plant.PUMP;
import static io.volute.charts.report.Plant.WATER;
import static io.volute.charts.report.Plant.meters;
import static io.volute.charts.report.Plant.pipe;
import static io.volute.charts.report.Plant.resistance;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.charts.MoodyChart;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Duty;
import io.volute.machines.FanCurve;
import io.volute.machines.Machine;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.Suction;
import io.volute.machines.cavitation.MarginRule;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.line.Pipeline;
import io.volute.testing.ValueContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircuitReportTest {
    private static final VolumeFlow FLOW = VolumeFlow.ofSi(0.02);

    /** It meets the pump at 0.02 m³/s and 20 m. */
    private static final Element SYSTEM =
            Elements.series(resistance(2).named("suction"), resistance(8).named("coil"), Lift.of(meters(10)));

    /** At that flow it leaves 10 − 3 − 2 = 5 m. */
    private static final Suction SUCTION =
            Suction.lifting(AbsolutePressure.ofSi(2000 + 1e4 * G), meters(3), resistance(2));

    private static final CalculationReport DUTY = CalculationReport.of(PUMP.named("P-1"), SYSTEM, WATER);

    @Test
    void eachPartHasItsVelocityItsLossAndItsSource() {
        Pipe main = pipe(0.1, 50)
                .withFriction(FrictionLaw.fixed(0.02))
                .withRise(meters(4))
                .with(
                        Crane.EXIT,
                        Fitting.ofEquivalentLength(meters(10)).named("bends"),
                        Fitting.ofK(2).at(Section.circle(meters(0.05))).named("seat"));
        Element circuit = Elements.series(
                main.named("main"),
                Elements.parallel(resistance(4).named("wide"), resistance(36).named("narrow"))
                        .named("coils"),
                Elements.backPressure(Pressure.ofSi(1000 * G)).named("vessel"));
        Printed report = Printed.exactly(CalculationReport.of(circuit, FLOW, WATER));
        Printed parts = report.table("Parts");
        double velocity = 0.02 / (Math.PI * 0.05 * 0.05);
        double head = velocity * velocity / (2 * G);
        close(velocity, parts.number("main", "Velocity"), 1e-10);
        close(4 * velocity, parts.number("seat", "Velocity"), 1e-10);
        Map.of(
                        "main",
                        45 * head,
                        "wall friction",
                        10 * head,
                        "exit",
                        head,
                        "bends",
                        2 * head,
                        "seat",
                        32 * head,
                        "coils",
                        2.25,
                        "narrow",
                        2.25,
                        "Total",
                        45 * head + 2.25)
                .forEach((name, loss) -> close(loss, parts.number(name, "Lossm"), 1e-10));
        close(0.015, parts.number("wide", "Flow"), 1e-10);
        close(2, parts.number("seat", "K"), 1e-10);
        close(5, parts.number("Total", "Static"), 1e-10);
        assertEquals("Crane TP-410 [2]", parts.cell("exit", "Source"));
        report.says("[2]Crane TP-410. K from Crane's Technical Paper 410");
    }

    @Test
    void aPipesSourceIsTheLawThatHoldsAtItsFlow() {
        // Re is 254 648 in a bore of 0.1 m.
        Element pipes = Elements.series(
                pipe(0.1, 1).named("a"),
                pipe(8, 1).named("b"),
                pipe(20, 1).named("c"),
                pipe(20, 1).withFriction(FrictionLaw.churchill()).named("d"),
                Pipe.of(Section.circle(meters(0.1)), meters(1), Roughness.hazenWilliams(120))
                        .named("e"),
                pipe(0.1, 1).withFriction((reynolds, roughness) -> 0.02).named("f"));
        Printed parts = Printed.of(CalculationReport.of(pipes, FLOW, WATER)).table("Parts");
        assertEquals(
                List.of(
                        "Colebrook [1]",
                        "Transition [2]",
                        "Laminar flow [3]",
                        "Churchill [4]",
                        "Hazen-Williams [5]",
                        "Own law [6]"),
                Stream.of("a", "b", "c", "d", "e", "f")
                        .map(name -> parts.cell(name, "Source"))
                        .toList());
        close(64 / 1273.24, parts.number("c", "f"), 2e-3);
    }

    @Test
    void aDutyHasItsFiguresAndItsMargin() {
        Printed report = Printed.exactly(DUTY.withSuction(SUCTION));
        close(20, report.table("Duty").number("P-1", "Head"), 1e-9);
        close(1000 * G * 0.02 * 20 / 0.7, report.table("Duty").number("P-1", "Shaft power"), 1e-9);
        close(5, report.table("Cavitation").number("P-1", "NPSH available"), 1e-9);
        close(2, report.table("Cavitation").number("P-1", "Margin"), 1e-9);
        close(100, report.table("Place").number("P-1", "Of best flow"), 1e-9);
        report.says("PassedThe calculation gave no warnings");
        Printed.of(DUTY).says("Not checkedNPSH of P-1: the pressure at its inlet is not known");
        Printed.of(DUTY.withSuction(SUCTION).withMarginRule(MarginRule.ofRatio(2)))
                .says("AttentionNPSH of P-1: too little margin");
    }

    @Test
    void aPumpThatCavitatesIsWarnedOfInTheChosenUnits() {
        Printed report =
                Printed.of(DUTY.withSuction(SUCTION.withSetting(meters(6))).withUnits(UnitSystem.US.withDigits(3)));
        report.says("AttentionNPSH of P-1: cavitates");
        report.table("Reasons").says("it requires an NPSH of 9.84 ft and has 6.56 ft");
        assertEquals("317", report.table("Duty").cell("P-1", "FlowUS gpm"));
        assertFalse(report.text().matches("(?s).*\\d (m|Pa|bar|m³/[hs]|kW)\\b.*"), report.text());
    }

    @Test
    void noNpshPassesWhereTheDatasheetOrTheColumnDoesNotHold() {
        Fluid oil =
                Fluid.of(Density.ofSi(1000), KinematicViscosity.of(500, CST)).withVaporPressure(WATER.vaporPressure());
        Printed.of(CalculationReport.of(PUMP, SYSTEM, oil).withSuction(SUCTION))
                .says("the NPSH required is not known here");
        Element siphon = Elements.series(Lift.of(meters(12)), Lift.of(meters(-15)));
        Printed broken =
                Printed.of(DUTY.withSuction(Suction.flooded(AbsolutePressure.STANDARD_ATMOSPHERE, meters(3), siphon)));
        broken.says("Not checkedNPSH of P-1: the column breaks");
        broken.table("Reasons").says("broken column");
    }

    @Test
    void eachPumpOfAGroupHasItsOwnDutyAndNpsh() {
        Machine group = Machines.series(Machines.parallel(PUMP.named("A"), PUMP.named("B")), PUMP.named("booster"));
        Printed report = Printed.exactly(
                CalculationReport.of(group, Lift.of(meters(50)), WATER).withSuction(SUCTION));
        close(0.01, report.table("Duty").number("B", "Flow"), 1e-9);
        close(3, report.table("Cavitation").number("A", "Margin"), 1e-9);
        close(35, report.table("Cavitation").number("booster", "NPSH available"), 1e-9);
        close(50, report.table("Parts").number("Total", "Rise"), 1e-9);
        report.says("Outside the preferred range of flow: A, B.");
    }

    @Test
    void oneOfSeveralDutiesCanBeReported() {
        PumpCurve humped = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.01, 0.02)
                .heads(M, 30, 34, 22)
                .build();
        Element level = Lift.of(meters(32));
        for (Duty duty : humped.named("H").dutiesOn(level, WATER)) {
            Printed report = Printed.exactly(CalculationReport.of(duty, level, WATER));
            assertEquals(duty.flow().si(), report.table("Duty").number("H", "Flow"), 1e-12);
            assertEquals(duty.warnings().size(), report.table("Reasons").names().size());
        }
        assertEquals(DUTY, CalculationReport.of(PUMP.named("P-1").dutyAt(FLOW, WATER), SYSTEM, WATER));
        refused(() -> CalculationReport.of(PUMP.dutyAt(FLOW, WATER), level, WATER), "does not run at");
    }

    @Test
    void aFanIsReportedInPressuresAndEachPartAtItsOwnDensity() {
        Fluid cold = Fluid.of(Density.ofSi(1.2), DynamicViscosity.ofSi(2e-5));
        Fluid hot = Fluid.of(Density.ofSi(0.6), DynamicViscosity.ofSi(3e-5));
        FanCurve fan = FanCurve.builder(cold.density())
                .flows(M3_PER_S, 0, 2)
                .totalPressures(PA, 240, 0)
                .outletArea(Area.ofSi(0.1))
                .build();
        // At 1 m³/s the hot gas has 20 m/s, and so loses the fan's 120 Pa.
        Element stack = Fitting.ofK(1)
                .at(Section.rectangle(meters(0.25), meters(0.4)))
                .carrying(hot)
                .named("stack");
        CalculationReport report = CalculationReport.of(fan, stack, cold);
        Printed printed = Printed.of(report);
        assertEquals("20", printed.table("Parts").cell("stack", "Velocity"));
        assertEquals("120", printed.table("Parts").cell("stack", "LossPa"));
        assertEquals("60", printed.table("Duty").cell("Fan", "Fan static pressurePa"));
        assertFalse(printed.text().contains("Head") || printed.text().contains("NPSH"));
        refused(() -> report.withSuction(SUCTION), "liquid");
    }

    @Test
    void aPipelineGivesThePumpTheNpshOfItsSuctionSide() {
        Pipeline line = Pipeline.builder(SUCTION.surfacePressure())
                .fromTank()
                .add("suction", Elements.series(resistance(2), Lift.of(meters(3))))
                .add("P-1", PUMP)
                .add("main", pipe(0.1, 20))
                .build();
        CalculationReport report = CalculationReport.of(line, FLOW, Pressure.ZERO, WATER);
        Printed printed = Printed.exactly(report);
        close(5, printed.table("Cavitation").number("P-1", "NPSH available"), 1e-9);
        close(15, printed.table("Along").number("P-1 outlet", "Total pressure") / (1000 * G), 1e-9);
        printed.says("Energy and hydraulic grade lines");
        refused(() -> report.withSuction(SUCTION), "only the report of a duty");
    }

    @Test
    void usersTextStaysText() {
        String text = "</style></td><script>alert(\"1\")</script> & <!-- 5 m '泵' \\";
        Element system = Elements.series(
                pipe(0.1, 300).with(Fitting.ofK(1).named(text, text)).named(text));
        Printed report = Printed.of(CalculationReport.of(PUMP.named(text), system, WATER.withName(text))
                .withSuction(SUCTION.withSetting(meters(9)))
                .withTitle(text + "\0\u202e")
                .withDetail(text, text)
                .withRemark(text)
                .withUnits(UnitSystem.US));
        assertEquals(List.of(), report.all("script"));
        assertEquals(text, report.all("h1").get(0).text().strip());
        assertEquals(text, report.table("Reasons").names().get(0));
        assertEquals(3, Collections.frequency(report.table("Parts").names(), text));
        assertFalse(report.all("style").get(0).text().contains("script"));
    }

    @Test
    void aLongCircuitIsCutButItsTotalIsWhole() {
        CalculationReport report =
                CalculationReport.of(Elements.series(Collections.nCopies(50, resistance(1))), FLOW, WATER);
        Printed cut = Printed.of(report.withRowLimit(5));
        assertEquals(6, cut.table("Parts").names().size());
        assertEquals("50", cut.table("Parts").cell("Total", "Lossm"));
        cut.says("The table has 5 of the 50 rows");
        refused(() -> report.withRowLimit(0), "rows");
    }

    @Test
    void aReportIsAValueAndOneFile(@TempDir Path folder) throws IOException {
        ValueContract.check(
                DUTY.withSuction(SUCTION),
                DUTY,
                DUTY.withTitle("A"),
                DUTY.withDetail("A", "B"),
                DUTY.withRemark("A"),
                DUTY.withUnits(UnitSystem.US),
                DUTY.withRowLimit(3),
                DUTY.withChart(MoodyChart.STANDARD));
        Path file = folder.resolve("new/report.html");
        DUTY.writeTo(file);
        String html = Files.readString(file);
        assertEquals(DUTY.toHtml(), html);
        assertTrue(html.chars().allMatch(c -> c < 128));
        assertFalse(html.matches("(?s).*(src=|url\\(|href=\"[^#]).*"));
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, DUTY::toHtml);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aSeriesOfOnePartIsShownAsThatPart() {
        Element duct = Elements.series(List.of(pipe(0.1, 50))).named("run");
        Printed report = Printed.exactly(CalculationReport.of(duct, FLOW, WATER));
        assertFalse(report.text().contains("1 in series"));
        close(0.02 / (Math.PI * 0.05 * 0.05), report.table("Parts").number("run", "Velocity"), 1e-10);
    }

    @Test
    void aNamedGasHasTheSourceOfItsProperties() {
        Fluid methane = Gas.METHANE.at(Temperature.ofSi(288.15), AbsolutePressure.ofSi(5e5));
        Printed.of(CalculationReport.of(pipe(0.1, 50), FLOW, methane)).says("fitted to CoolProp 7.1.0");
        Fluid namesake =
                Fluid.of(methane.density(), methane.viscosity().times(2)).withName(methane.name());
        Printed.of(CalculationReport.of(pipe(0.1, 50), FLOW, namesake)).says("as in the model");
    }
}
