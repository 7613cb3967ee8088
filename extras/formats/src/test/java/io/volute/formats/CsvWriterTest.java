package io.volute.formats;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CP;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Time;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.axial.Polar;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Tank;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.History;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CsvWriterTest {
    static final Fluid WATER = Fluid.of(Density.of(1000, KG_PER_M3), DynamicViscosity.of(1, CP));

    private static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(2900, RPM))
            .impellerDiameter(Length.of(160, MM))
            .stages(2)
            .flows(M3_PER_H, 0, 36, 72)
            .heads(M, 40, 30, 8)
            .shaftPowers(WATER.density(), KW, 2.125, 4, 5)
            .npshFlows(L_PER_S, 5, 20)
            .npshRequired(M, 1, 4)
            .build();

    static void assertCsv(String expected, CsvWriter writer) {
        assertEquals(expected.replace("\n", "\r\n"), writer.toCsv());
    }

    @Test
    void aPumpIsWrittenAtItsOwnPointsInTheCallersUnits() {
        assertCsv(
                """
                Speed (rpm);2900
                Impeller diameter (m);0,16
                Stages;2
                Density (kg/m³);1000
                Flow (m³/h);Head (m);Shaft power (kW);NPSHr (m)
                0;40;2,1250;
                18;;;1
                36;30;4;
                72;8;5;4
                """,
                CsvWriter.of(PUMP)
                        .withUnits(L_PER_S, KW)
                        .withDecimalMark(DecimalMark.COMMA)
                        .withUnits(M3_PER_H));
    }

    @ParameterizedTest
    @EnumSource
    void aPumpComesBackFromAnyUnits(DecimalMark mark) {
        String csv =
                CsvWriter.of(PUMP).withUnits(US_GPM, FT).withDecimalMark(mark).toCsv();
        PumpCurve back = CurveReader.ofText(csv).toPump();
        VolumeFlow flow = VolumeFlow.of(50, M3_PER_H);
        close(
                PUMP.dutyAt(flow, WATER).head().si(),
                back.dutyAt(flow, WATER).head().si(),
                1e-13);
        close(PUMP.dutyAt(flow, WATER).efficiency(), back.dutyAt(flow, WATER).efficiency(), 1e-13);
        close(PUMP.npshRequired(flow).si(), back.npshRequired(flow).si(), 1e-13);
        close(0.16, back.impellerDiameter().si(), 1e-13);
        assertEquals(PUMP.speed(), back.speed());
        assertEquals(2, back.stages());
    }

    @Test
    void aFanKeepsItsDensityAndOutlet() {
        FanCurve fan = FanCurve.builder(Density.of(1.2, KG_PER_M3))
                .outletArea(Area.of(0.25, M2))
                .flows(M3_PER_S, 0, 2)
                .totalPressures(PA, 750, 500)
                .efficiencies(0, 0.75)
                .build();
        assertCsv("""
                Density (kg/m³),1.2
                Outlet area (m²),0.25
                Flow (m³/s),Total pressure (Pa),Efficiency (fraction)
                0,750,0
                2,500,0.75
                """, CsvWriter.of(fan));
        assertEquals(fan, CurveReader.ofText(CsvWriter.of(fan).toCsv()).toFan());
    }

    @Test
    void aFormulaIsSampled() {
        PumpCurve parabola = PumpCurve.builder()
                .dutyPoint(VolumeFlow.of(1, M3_PER_S), Head.of(30, M))
                .build();
        List<String> lines = CsvWriter.of(parabola).toCsv().lines().toList();
        assertEquals(23, lines.size());
        assertEquals(
                List.of("Head interpolation,polynomial", "0,40", "1,30"),
                List.of(lines.get(0), lines.get(2), lines.get(12)));
    }

    @Test
    void aDutyLeavesEmptyWhatItDoesNotKnow() {
        VolumeFlow flow = VolumeFlow.of(10, L_PER_S);
        PumpCurve bare =
                PumpCurve.builder().flows(L_PER_S, 0, 5).heads(M, 40, 35).build();
        assertCsv(
                """
                Flow (m³/s),Head (m),Pressure rise (Pa),Efficiency (fraction),Shaft power (W),Speed (rpm),State,Stable,Extrapolated,Power inferred,Viscosity ignored,Compressibility ignored
                0.01,30,294199.5,0.73549875,4000,2900,running,yes,no,no,no,no
                0.01,30,294199.5,,,,past curve,yes,yes,no,no,no
                """,
                CsvWriter.ofDuties(
                        List.of(PUMP.dutyAt(flow, WATER), bare.extrapolated().dutyAt(flow, WATER))));
    }

    @Test
    void aSystemCurveCountsItsLift() {
        Element system = Elements.series(Lift.of(Length.of(20, M)), Resistance.ofCoefficient(1000, M, M3_PER_S));
        assertCsv(
                """
                Flow (m³/s),Head required (m),Pressure drop (bar),Extrapolated
                0,20,1.96133,no
                0.1,30,2.941995,no
                """,
                CsvWriter.ofSystem(List.of(VolumeFlow.ofSi(0), VolumeFlow.ofSi(0.1)), system, WATER)
                        .withUnits(BAR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            =1+1          # '=1+1
            +A1           # '+A1
            -2+3          # '-2+3
            @SUM(A1)      # '@SUM(A1)
            ＝1           # '＝1
            ` =1`         # " '=1"
            `\t=1`        # "\t'=1"
            a;=1          # a;'=1
            `a,"=1`       # "a,""'=1"
            NACA 4412-b=2 # NACA 4412-b=2
            """)
    void aNameCannotBecomeAFormula(String name, String written) {
        Polar polar = Polar.builder()
                .name(name)
                .attackAngles(DEGREE, -4, 4)
                .lift(-0.1, 0.6)
                .drag(1e-8, 0.02)
                .build();
        assertCsv(
                "Airfoil," + written + "\nAngle of attack (°),CL,CD\n-4,-0.1,1E-8\n4,0.6,0.02\n", CsvWriter.of(polar));
    }

    @Test
    void aFileIsMarkedAsUtf8(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("pump.csv");
        CsvWriter.of(PUMP).writeTo(file);
        assertTrue(Files.readString(file).startsWith("\ufeffSpeed"));
        thrown(UncheckedIOException.class, () -> CsvWriter.of(PUMP).writeTo(file.resolve("below")), "cannot write");
    }

    @Test
    void aUnitSystemGivesResultsItsUnitsDigitsAndMark() {
        Element loss = Resistance.measured(Head.of(10, M), VolumeFlow.of(36, M3_PER_H));
        CsvWriter curve = CsvWriter.ofSystem(List.of(VolumeFlow.of(36, M3_PER_H)), loss, WATER);
        // 0.01 m³/s, 10 m and 98 066.5 Pa.
        assertCsv(
                """
                Flow (US gpm);Head required (ft);Pressure drop (psi);Extrapolated
                159;32,8;14,2;no
                """,
                curve.withUnits(L_PER_S).withUnits(UnitSystem.US.withDigits(3).withLocale(Locale.FRANCE)));
        assertCsv("""
                Flow (L/s),Head required (ft),Pressure drop (bar),Extrapolated
                10,32.81,0.9807,no
                """, curve.withUnits(UnitSystem.METRIC.with(Head.class, FT)).withUnits(L_PER_S));
    }

    @Test
    void aCurveKeepsItsDigitsInAnyUnitSystem() {
        VolumeFlow flow = VolumeFlow.of(50, M3_PER_H);
        for (UnitSystem system :
                List.of(UnitSystem.SI, UnitSystem.US.withDigits(2), UnitSystem.METRIC.withLocale(Locale.GERMANY))) {
            PumpCurve back = CurveReader.ofText(
                            CsvWriter.of(PUMP).withUnits(system).toCsv())
                    .toPump();
            close(
                    PUMP.dutyAt(flow, WATER).shaftPower().si(),
                    back.dutyAt(flow, WATER).shaftPower().si(),
                    1e-13);
            close(
                    PUMP.dutyAt(flow, WATER).head().si(),
                    back.dutyAt(flow, WATER).head().si(),
                    1e-13);
        }
    }

    @Test
    void warningsFollowTheUnitsAndNamesDoNot() {
        PumpCurve humped = PumpCurve.builder()
                .flows(M3_PER_H, 0, 20, 40)
                .heads(M, 30, 34, 22)
                .build();
        CsvWriter stalled =
                CsvWriter.ofDuties(List.of(humped.named("5 m pump").dutyAt(VolumeFlow.of(10, M3_PER_H), WATER)));
        String us = stalled.withUnits(UnitSystem.US).toCsv();
        assertTrue(us.contains("5 m pump (pump), stalled: it runs at 44.03 US gpm"), us);
        assertTrue(stalled.withUnits(M3_PER_H).toCsv().contains("its peak at 20 m³/h"));
    }

    @Test
    void aHistoryKeepsItsHoursAndGivesItsConditionsInTheUnits() {
        Network network = Network.builder(WATER)
                .tank("tank", Tank.of(Length.ZERO, Length.of(20, FT)))
                .junction("tap", Length.ZERO, VolumeFlow.of(10 * 0.3048, M3_PER_H))
                .reservoir("lake", Head.of(0, M))
                .junction("stub", Length.ZERO)
                .link("main", "tank", "tap", Resistance.ofCoefficient(1, M, M3_PER_S))
                .link("gate", "lake", "stub", Resistance.ofCoefficient(1, M, M3_PER_S))
                .build();
        History run = Simulation.of(network)
                .withDuration(Time.of(90, MINUTE))
                .withStorage("tank", Storage.ofArea(Area.ofSi(1)))
                .withControl(Condition.levelBelow("tank", Length.of(10, FT)), Action.close("gate"))
                .run();
        String csv = CsvWriter.ofEvents(run).withUnits(UnitSystem.US).toCsv();
        assertTrue(
                csv.startsWith("Time (h),") && csv.contains("\n1,gate,closed,") && csv.contains("at or below 10 ft"),
                csv);
    }

    @Test
    void fewDigitsDoNotRoundTheTimesOfAHistory() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.of(10, M))
                .junction("tap", Length.ZERO)
                .link("main", "lake", "tap", Resistance.ofCoefficient(1, M, M3_PER_S))
                .build();
        History run = Simulation.of(network).withDuration(Time.of(100.25, HOUR)).run();
        String csv = CsvWriter.ofHistory(run, List.of("tap"), List.of())
                .withUnits(UnitSystem.US.withDigits(3))
                .toCsv();
        assertTrue(csv.endsWith("\n100.25,32.8\r\n"), csv);
    }
}
