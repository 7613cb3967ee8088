package io.volute.formats;

import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.formats.CurveReaderTest.sheet;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Temperature;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.TrimLaw;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A curve's warnings and settings come back from its file. */
class StoredSettingsTest {
    private static final Fluid WATER = Water.at(Temperature.ofSi(293.15));
    private static final Warning EVERYWHERE = Warning.of(
                    Kind.SCATTERED_DATA, "test", "=1+1, speed 900 rpm; -3 % is \"off\"\nQ (l/s),H (ft)")
            .within("reading 2")
            .within("bench");
    private static final Warning AT_THE_ENDS = Warning.of(Kind.ROUGH_ESTIMATE, "pump", "it was not tested here");

    private static PumpCurveBuilder pump() {
        return PumpCurve.builder().flows(M3_PER_S, 0, 1, 2).heads(M, 40, 36, 24);
    }

    @Test
    void warningsHoldAtTheSameFlowsInAnyUnits() {
        PumpCurve slowed = pump().warning(EVERYWHERE)
                .warning(AT_THE_ENDS, VolumeFlow.ZERO, VolumeFlow.ofSi(0.5))
                .warning(AT_THE_ENDS, VolumeFlow.ofSi(1.5), VolumeFlow.ofSi(2))
                .build()
                .atSpeedRatio(0.5);
        CsvWriter writer = CsvWriter.of(slowed);
        for (CsvWriter way : List.of(writer, writer.withUnits(UnitSystem.US).withDecimalMark(DecimalMark.COMMA))) {
            CurveReader reader = CurveReader.ofText(way.toCsv());
            PumpCurve read = reader.toPump();
            assertEquals(List.of(EVERYWHERE, AT_THE_ENDS), read.warningsAt(VolumeFlow.ofSi(0.24), WATER));
            assertEquals(List.of(EVERYWHERE), read.warningsAt(VolumeFlow.ofSi(0.26), WATER));
            assertEquals(List.of(EVERYWHERE, AT_THE_ENDS), read.warningsAt(VolumeFlow.ofSi(0.76), WATER));
            assertFalse(read.hasSpeed());
            assertEquals(List.of(), reader.notes());
        }
        refused(() -> pump().build().warningRanges(EVERYWHERE), "carriedWarnings");
    }

    @Test
    void theWarningOfADeepTrimOutlivesTheTrim() {
        PumpCurve trimmed = pump().build().trimmedToRatio(0.8);
        List<Warning> warnings = trimmed.warningsAt(VolumeFlow.ofSi(1), WATER);
        assertEquals(1, warnings.size());
        assertEquals(
                warnings,
                CurveReader.ofText(CsvWriter.of(trimmed).toCsv()).toPump().carriedWarnings());
    }

    @Test
    void eachOfTwoFilesInOneKeepsItsOwn() {
        PumpCurve plain = pump().build();
        PumpCurve other = pump().warning(EVERYWHERE).build().withTrimLaw(TrimLaw.EMPIRICAL);
        Map<String, PumpCurve> read = CurveReader.ofText(
                        CsvWriter.of(plain).toCsv() + CsvWriter.of(other).toCsv())
                .toPumps();
        assertEquals(List.of(plain, other), List.copyOf(read.values()));
        assertEquals(
                List.of(List.of(), List.of(EVERYWHERE)),
                read.values().stream().map(PumpCurve::carriedWarnings).toList());
    }

    @Test
    void aCompressibleFanComesBackAsOne() {
        Fluid air = Air.at(Temperature.ofSi(293.15));
        FanCurve blower = FanCurve.builder(air.density())
                .flows(M3_PER_S, 1, 2, 3, 4)
                .totalPressures(KPA, 20.5, 18.5, 15, 9)
                .efficiencies(0.7, 0.82, 0.76, 0.55)
                .compressibility(air.pressure(), air.heatCapacityRatio())
                .build()
                .withTrimLaw(TrimLaw.of(3, 2));
        FanCurve read = CurveReader.ofText(
                        CsvWriter.of(blower).withUnits(UnitSystem.US).toCsv())
                .toFan();
        VolumeFlow flow = VolumeFlow.ofSi(2.5);
        assertEquals(0.76, read.dutyAt(VolumeFlow.ofSi(3), air).efficiency(), 1e-9);
        assertEquals(
                blower.atSpeedRatio(0.8)
                        .trimmedToRatio(0.95)
                        .dutyAt(flow, air)
                        .shaftPower()
                        .si(),
                read.atSpeedRatio(0.8)
                        .trimmedToRatio(0.95)
                        .dutyAt(flow, air)
                        .shaftPower()
                        .si(),
                1e-4);
    }

    @Test
    void aCheckValveAnInletAndExtrapolationComeBack() {
        PumpCurve pump = pump().build();
        FanCurve fan = FanCurve.builder(Density.ofSi(1.25))
                .inletArea(Area.ofSi(0.375))
                .flows(M3_PER_S, 0, 1, 2)
                .totalPressures(PA, 800, 700, 400)
                .build();
        for (PumpCurve one : List.of(pump, pump.withoutCheckValve(), pump.extrapolated())) {
            assertEquals(one, CurveReader.ofText(CsvWriter.of(one).toCsv()).toPump());
        }
        for (FanCurve one : List.of(fan, fan.withCheckValve(), fan.extrapolated())) {
            assertEquals(one, CurveReader.ofText(CsvWriter.of(one).toCsv()).toFan());
        }
        assertFalse(CsvWriter.of(pump).toCsv().contains("Stored"));
    }

    @Test
    void anExtendedColumnReachesAsFarAndStillWarns() {
        double[] flows = {1, 2, 3};
        for (Curve heads : List.of(
                Curve.linear(flows, new double[] {40, 36, 24}), Curve.polynomial(new double[] {40, 0, -2}, 1, 3))) {
            PumpCurve pump = PumpCurve.builder()
                    .heads(heads.extendedTo(0.5, 3.5), M3_PER_S, M)
                    .efficiencies(
                            Curve.pchip(flows, new double[] {0.5, 0.8, 0.7}).extendedTo(1, 3.4), M3_PER_S)
                    .npshRequired(Curve.pchip(flows, new double[] {2, 3, 5}).extendedTo(0.8, 3), M3_PER_S, M)
                    .build();
            PumpCurve read = CurveReader.ofText(CsvWriter.of(pump)
                            .withUnits(UnitSystem.US)
                            .withDecimalMark(DecimalMark.COMMA)
                            .toCsv())
                    .toPump();
            assertEquals(0.5, read.flowRange().min().si(), 1e-12);
            assertEquals(3.5, read.flowRange().max().si(), 1e-12);
            assertEquals(3.4, read.efficiencyCurve(M3_PER_S).max(), 1e-12);
            assertEquals(0.8, read.npshRange().min().si(), 1e-12);
            VolumeFlow beyond = VolumeFlow.ofSi(3.25);
            assertEquals(
                    pump.dutyAt(beyond, WATER).shaftPower().si(),
                    read.dutyAt(beyond, WATER).shaftPower().si(),
                    1e-3);
            assertTrue(read.dutyAt(beyond, WATER).isExtrapolated());
            assertFalse(read.dutyAt(VolumeFlow.ofSi(2.9), WATER).isExtrapolated());

            FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                    .totalPressures(heads.extendedTo(1, 3.5), M3_PER_S, PA)
                    .build();
            assertEquals(
                    3.5,
                    CurveReader.ofText(CsvWriter.of(fan).toCsv())
                            .toFan()
                            .flowRange()
                            .max()
                            .si(),
                    1e-12);
        }
    }

    @Test
    void anNpshOfZeroIsNotTakenAsUnknown() {
        for (Curve npsh : List.of(
                Curve.pchip(new double[] {0, 1, 2}, new double[] {0, 1, 5}),
                Curve.polynomial(new double[] {0, 0, 1.3}, 0, 2))) {
            PumpCurve pump = pump().npshRequired(npsh, M3_PER_S, M).build();
            PumpCurve read = CurveReader.ofText(CsvWriter.of(pump).toCsv()).toPump();
            for (double flow : new double[] {0, 0.05, 1.5}) {
                assertEquals(
                        npsh.value(flow),
                        read.npshRequired(VolumeFlow.ofSi(flow)).si(),
                        1e-9);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Trim law flow exponent,2                                       # needs one row "Trim law head exponent"
            Stored check valve,perhaps                                     # yes or no
            Stored extension of head or pressure (l/s),0                   # two plain numbers
            Carried warning flows (l/s),0,5                                # follows no row
            Carried warning,other,pump,worn|Carried warning flows,0,5      # no known unit
            Carried warning,other,pump,worn|Carried warning flows (l/s),0  # two plain numbers
            """)
    void aDamagedRowIsNamed(String rows, String cause) {
        thrown(FileFormatException.class, sheet(rows + "|Q l/s,H m|0,40|10,30")::toPump, "cell A", cause);
    }
}
