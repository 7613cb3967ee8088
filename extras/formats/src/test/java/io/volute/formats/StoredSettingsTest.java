package io.volute.formats;

import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.formats.CurveReaderTest.sheet;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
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

/** A curve's warnings, trim law and compressibility come back from its file. */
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

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Trim law flow exponent,2                                       # needs one row "Trim law head exponent"
            Carried warning flows (l/s),0,5                                # follows no row
            Carried warning,other,pump,worn|Carried warning flows,0,5      # no known unit
            Carried warning,other,pump,worn|Carried warning flows (l/s),0  # two plain numbers
            """)
    void aDamagedRowIsNamed(String rows, String cause) {
        thrown(FileFormatException.class, sheet(rows + "|Q l/s,H m|0,40|10,30")::toPump, "cell A", cause);
    }
}
