package io.volute.formats;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.axial.Polar;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release wrote stays readable, with every point and rating. */
class StoredCurvesTest {
    private static final Path FOLDER = Path.of("src/test/resources/stored/5b972da");

    private static void assertTable(Curve curve, double[] x, double... y) {
        assertArrayEquals(x, curve.knots(), 1e-9);
        Curve expected = Curve.pchip(x, y);
        for (int i = 1; i < x.length; i++) {
            double between = (x[i - 1] + x[i]) / 2;
            assertEquals(y[i - 1], curve.value(curve.knots()[i - 1]), 1e-9);
            assertEquals(y[i], curve.value(curve.knots()[i]), 1e-9);
            assertEquals(expected.value(between), curve.value(between), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"pump-si, 0", "pump-us, 0", "pump-comma, 0", "pump-in-oil, 120"})
    void pumps(String name, double centistokes) {
        PumpCurve pump = CurveReader.pump(FOLDER.resolve(name + ".csv"));
        double[] flows = {0, 60, 120, 180, 240, 300};
        assertTable(pump.headCurve(M3_PER_H, M), flows, 38, 37.5, 35.5, 31.5, 25, 16);
        assertTable(pump.efficiencyCurve(M3_PER_H), flows, 0, 0.45, 0.7, 0.8, 0.76, 0.58);
        assertTable(pump.npshRequiredCurve(M3_PER_H, M), flows, 1.5, 1.6, 2, 3, 4.8, 8);
        close(1475, pump.speed().in(RPM));
        close(340, pump.impellerDiameter().in(MM));
        assertEquals(centistokes, pump.liquidViscosity().map(v -> v.in(CST)).orElse(0.0), 1e-9);
    }

    @Test
    void fan() {
        FanCurve fan = CurveReader.fan(FOLDER.resolve("fan.csv"));
        double[] flows = {0, 1, 2, 3, 4};
        assertTable(fan.totalPressureCurve(M3_PER_S, PA), flows, 750, 755, 730, 590, 275);
        assertTable(fan.shaftPowerCurve(M3_PER_S, KW), flows, 0.66, 1.13, 1.77, 2.3, 2.3);
        close(1.2, fan.ratingDensity().si());
        close(0.25, fan.outletArea().orElseThrow().in(M2));
    }

    @Test
    void zerosAreValuesAndNotPadding() {
        PumpCurve pump = CurveReader.pump(FOLDER.resolve("pump-zeros.csv"));
        double[] flows = {0, 10, 20, 30, 40};
        assertTable(pump.headCurve(M3_PER_H, M), flows, 30, 26, 15, 0, 0);
        assertTable(pump.npshRequiredCurve(M3_PER_H, M), flows, 0, 1.5, 2, 4, 7);
        assertEquals(List.of(), pump.carriedWarnings());
    }

    @Test
    void anNpshOfZeroInARunningPumpIsKeptWithAWarning() {
        PumpCurve pump = CurveReader.ofText("Stages,1\nFlow (m³/h),Head (m),NPSHr (m)\n0,30,0\n1,26,0\n2,15,3")
                .toPump();
        assertTable(pump.npshRequiredCurve(M3_PER_H, M), new double[] {0, 1, 2}, 0, 0, 3);
        assertEquals(
                List.of(Warning.Kind.MISSING_DATA),
                pump.carriedWarnings().stream().map(Warning::kind).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Flow (m³/h),Head (m),NPSHr (m)|0,30,0|10,26,2|20,15,3",
                "Model,A-40|Flow (m³/h),Head (m),Efficiency (fraction),NPSHr (m)|0,30,0,0|10,26,0.6,2|20,15,0.5,3",
                "Speed (rpm),1450|Flow (m³/h),Head (m),NPSHr (m)|20,15,3|10,26,2|0,30,0"
            })
    void aSheetThatOnlyResemblesAStoredCurveIsADatasheet(String text) {
        PumpCurve pump = CurveReader.ofText(text.replace('|', '\n')).toPump();
        close(10, pump.npshRange().min().in(M3_PER_H));
    }

    @Test
    void scatteredReadingsAreOneCurve() {
        FanCurve fan = CurveReader.fan(FOLDER.resolve("fan-scattered.csv"));
        double[] flows = IntStream.range(0, 30).asDoubleStream().toArray();
        double[] pressures = Arrays.stream(flows)
                .map(q -> 1300 - q * q + (q % 2 == 0 ? 200 : -200))
                .toArray();
        assertTable(fan.totalPressureCurve(M3_PER_S, PA), flows, pressures);
    }

    @Test
    void polar() {
        assertEquals(
                Polar.builder()
                        .attackAngles(DEGREE, 0, 4, 8)
                        .lift(0.39, 0.66, 0.93)
                        .drag(0.008, 0.006, 0.007)
                        .build(),
                CurveReader.polar(FOLDER.resolve("polar.csv")));
    }
}
