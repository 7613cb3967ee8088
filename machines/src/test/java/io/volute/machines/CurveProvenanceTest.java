package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.VolumeFlow;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Warnings that follow from where a curve came from. */
class CurveProvenanceTest {
    private static final Warning RESONANCE = Warning.of(Kind.OTHER, "pump", "it vibrates here; avoid this flow");

    private static List<Kind> kinds(MachineCurve curve, double flow, Fluid fluid) {
        return curve.dutyAt(flow(flow), fluid).warnings().stream()
                .map(Warning::kind)
                .toList();
    }

    @Test
    void aWarningBetweenTwoFlowsFollowsSpeedSizeAndTrim() {
        PumpCurve pump =
                Rigs.pumpABuilder().warning(RESONANCE, flow(0.04), flow(0.06)).build();
        assertEquals(PUMP_A, pump);
        List<PumpCurve> changed = List.of(
                pump, pump.atSpeedRatio(0.5), pump.atSizeRatio(2), pump.trimmedToRatio(0.95), pump.withStages(2));
        double[] flowRatios = {1, 0.5, 8, 0.95, 1};
        for (int i = 0; i < flowRatios.length; i++) {
            for (double rated : new double[] {0.039, 0.041, 0.059, 0.061}) {
                List<Warning> expected = rated > 0.04 && rated < 0.06 ? List.of(RESONANCE) : List.of();
                assertEquals(expected, changed.get(i).warningsAt(flow(rated * flowRatios[i]), WATER));
                assertEquals(
                        expected,
                        changed.get(i)
                                .dutyAt(flow(rated * flowRatios[i]), WATER)
                                .warnings());
            }
        }
        refused(() -> Rigs.pumpABuilder().warning(RESONANCE, flow(0.06), flow(0.04)), "lowest flow");
    }

    @Test
    void itsFlowsAreCarriedFromTheMeasuredSpeedToTheRated() {
        PumpCurve pump = Rigs.tableA()
                .measuredAt(rpm(1000))
                .warning(RESONANCE, flow(0.04), flow(0.06))
                .ratedSpeed(rpm(1100))
                .build();
        assertEquals(List.of(), pump.warningsAt(flow(0.043), WATER));
        assertEquals(List.of(RESONANCE), pump.warningsAt(flow(0.065), WATER));
    }

    @Test
    void aFamilyDoesNotHideATrimThatWasOnlyCalculated() {
        var family = CurveFamily.ofImpellers(List.of(PUMP_A, PUMP_A.trimmedToRatio(0.8)));
        for (double ratio : new double[] {0.82, 0.88, 0.92, 0.98}) {
            assertEquals(
                    ratio < 0.9 ? List.of(Kind.ROUGH_ESTIMATE) : List.of(),
                    kinds(family.at(PUMP_A.impellerDiameter().times(ratio)), 0.07, WATER));
        }
    }

    @Test
    void aFamilyOfCalculatedCurvesWarnsAsTheOneCalculationDoes() {
        var impellers = CurveFamily.ofImpellers(List.of(PUMP_A.trimmedToRatio(0.97), PUMP_A.trimmedToRatio(0.75)));
        var shallow = CurveFamily.ofImpellers(List.of(PUMP_A, PUMP_A.trimmedToRatio(0.88)));
        assertEquals(
                List.of(Kind.ROUGH_ESTIMATE),
                kinds(impellers.at(PUMP_A.impellerDiameter().times(0.89)), 0.07, WATER));
        assertEquals(List.of(), kinds(shallow.at(PUMP_A.impellerDiameter().times(0.91)), 0.07, WATER));

        PumpCurve trimmed = PUMP_A.trimmedToRatio(0.85);
        var speeds = CurveFamily.ofSpeeds(List.of(trimmed, trimmed.atSpeedRatio(0.6)));
        assertEquals(trimmed.carriedWarnings(), speeds.at(rpm(1200)).carriedWarnings());

        PumpCurve inOil = PUMP_A.measuredAtViscosity(KinematicViscosity.of(300, CST));
        var viscous = CurveFamily.ofSpeeds(List.of(inOil, inOil.atSpeedRatio(0.5)));
        assertEquals(1, viscous.at(rpm(0.79 * 1450)).carriedWarnings().size());
        assertEquals(List.of(), viscous.at(rpm(0.81 * 1450)).carriedWarnings());
        PumpCurve testedSlow = PUMP_A.atSpeedRatio(0.3).measuredAtViscosity(KinematicViscosity.of(300, CST));
        assertEquals(
                List.of(),
                CurveFamily.ofSpeeds(List.of(inOil, testedSlow)).at(rpm(900)).carriedWarnings());
    }

    @Test
    void aCurveBetweenTwoMembersHasTheWarningsOfBothAtSimilarFlows() {
        Warning worn = Warning.of(Kind.OTHER, "pump", "it was worn in the test");
        PumpCurve slow = PumpCurve.builder()
                .ratedSpeed(rpm(1000))
                .flows(M3_PER_S, 0, 0.05)
                .heads(M, 10, 5)
                .warning(RESONANCE, flow(0.01), flow(0.02))
                .warning(RESONANCE, flow(0.04), flow(0.045))
                .warning(worn)
                .build();
        // Its data reach twice as far along the similar curve.
        PumpCurve fast = PumpCurve.builder()
                .ratedSpeed(rpm(2000))
                .flows(M3_PER_S, 0, 0.2)
                .heads(M, 40, 0)
                .warning(RESONANCE, flow(0.03), flow(0.05))
                .warning(RESONANCE, flow(0.06), flow(0.07))
                .build();
        for (double ratio : new double[] {1.2, 1.8}) {
            PumpCurve between = CurveFamily.ofSpeeds(List.of(slow, fast)).at(rpm(1000 * ratio));
            assertEquals(List.of(worn), between.warningsAt(flow(0.027 * ratio), WATER));
            double[] endsAt1000Rpm = between.warningRanges(RESONANCE).stream()
                    .flatMapToDouble(range ->
                            DoubleStream.of(range.min().si(), range.max().si()))
                    .map(end -> end / ratio)
                    .sorted()
                    .toArray();
            assertArrayEquals(new double[] {0.01, 0.025, 0.03, 0.035, 0.04, 0.045}, endsAt1000Rpm, 1e-12);
        }
    }

    @Test
    void aCurveWithHeadsAloneSaysHowToGiveWhatItLacks() {
        PumpCurve bare = Rigs.tableA().build();
        assertTrue(assertThrows(MissingDataException.class, () -> bare.npshRequired(flow(0.05)))
                .getMessage()
                .contains("give npshRequired"));
        assertTrue(assertThrows(MissingDataException.class, () -> bare.bestEfficiencyPoint(WATER))
                .getMessage()
                .contains("withEfficiencies"));
    }

    @Test
    void curvesMeasuredInOilWarnFarFromTheirReynoldsNumber() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.of(300, CST));
        PumpCurve tested = PUMP_A.measuredIn(oil);
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(tested.atSpeedRatio(0.79), 0.04, oil));
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(tested.atSizeRatio(0.89), 0.04, oil));
        for (PumpCurve sound : List.of(
                tested.atSpeedRatio(0.8),
                tested.atSizeRatio(0.9),
                tested.atSpeedRatio(0.25).atSizeRatio(2),
                PUMP_A.atSpeedRatio(0.5).measuredIn(oil),
                PUMP_A.correctedFor(oil).atSpeedRatio(0.7))) {
            assertEquals(List.of(), kinds(sound, 0.04, oil), sound::toString);
        }
    }

    @Test
    void aCarriedWarningTellsTheFlowsAtWhichItIsGiven() {
        Warning worn = Warning.of(Kind.OTHER, "pump", "it was worn in the test");
        PumpCurve pump = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.125)
                .heads(M, 40, 10)
                .warning(RESONANCE, flow(0.04), flow(0.06))
                .warning(worn)
                .warning(RESONANCE, flow(0.1), flow(0.11))
                .build()
                .atSpeedRatio(2);
        assertEquals(List.of(RESONANCE, worn), pump.carriedWarnings());
        assertEquals(List.of(), pump.warningRanges(worn));
        List<FlowRange> ranges = pump.warningRanges(RESONANCE);
        assertEquals(List.of(new FlowRange(0.08, 0.12), new FlowRange(0.2, 0.22)), ranges);
        for (VolumeFlow end : List.of(ranges.get(0).min(), ranges.get(0).max())) {
            assertEquals(List.of(RESONANCE, worn), pump.warningsAt(end, WATER));
        }
        refused(() -> PUMP_A.warningRanges(worn), "carriedWarnings()");
    }

    @Test
    void theAffinityLawsOverstateASlowedPumpThatWasMeasuredAbove40Centistokes() {
        PumpCurve thick = PUMP_A.measuredAtViscosity(KinematicViscosity.of(41, CST));
        assertTrue(thick.atSpeedRatio(0.5).carriedWarnings().toString().contains("overstates head"));
        assertTrue(thick.atSpeedRatio(1.5).carriedWarnings().toString().contains("understates head"));
        PumpCurve thinner = PUMP_A.measuredAtViscosity(KinematicViscosity.of(40, CST));
        assertEquals(List.of(), thinner.atSpeedRatio(0.5).carriedWarnings());
    }
}
