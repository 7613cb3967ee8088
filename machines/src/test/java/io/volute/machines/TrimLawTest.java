package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.selection.Ranking;
import io.volute.machines.selection.Rejection;
import io.volute.machines.selection.Selection;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrimLawTest {
    private static final PumpCurve PUMP = PUMP_A.withTrimLaw(TrimLaw.EMPIRICAL);

    @Test
    void theEmpiricalLawMovesTheBestPointTowardTheOrigin() {
        Duty best = PUMP.trimmedToRatio(0.85).bestEfficiencyPoint(WATER);
        close(0.07225, best.flow().si(), 1e-12);
        close(21.675, best.head().si(), 1e-12);
        close(0.77, best.efficiency(), 1e-12);
        close(WATER_WEIGHT * 0.07225 * 21.675 / 0.77, best.shaftPower().si(), 1e-12);
        assertEquals(PUMP_A.npshRequired(best.flow()), best.npshRequired());
        assertEquals(List.of(), best.warnings());
    }

    @Test
    void aPumpWithShaftPowersLosesTheSameEfficiency() {
        PumpCurve pump = Rigs.tableA()
                .shaftPowers(WATER.density(), KW, 22, 25, 28, 31, 34, 37, 40)
                .build();
        double full = pump.bestEfficiencyPoint(WATER).efficiency();
        PumpCurve cut =
                pump.withTrimLaw(TrimLaw.of(1.5, 2.5).withEfficiencyLoss(0.45)).trimmedToRatio(0.8);
        close(full - 0.09, cut.bestEfficiencyPoint(WATER).efficiency(), 1e-9);
        close(
                30 * Math.pow(0.8, 2.5),
                cut.dutyAt(flow(0.1 * Math.pow(0.8, 1.5)), WATER).head().si(),
                1e-12);
    }

    @Test
    void theOrderOfTrimsSpeedAndLawDoesNotMatter() {
        PumpCurve once = PUMP.trimmedToRatio(0.9 * 0.9).atSpeedRatio(0.7);
        assertEquals(
                once,
                PUMP_A.trimmedToRatio(0.9).atSpeedRatio(0.7).trimmedToRatio(0.9).withTrimLaw(TrimLaw.EMPIRICAL));
        assertEquals(PUMP_A, PUMP.withTrimLaw(TrimLaw.of(1, 2)));
    }

    @Test
    void trimForAndSelectionFollowTheLaw() {
        // With s = r², 50 s − 2000 Q²/s = 26.4 at Q = 0.08.
        double ratio = Math.sqrt((26.4 + Math.sqrt(26.4 * 26.4 + 4 * 50 * 12.8)) / 100);
        close(400 * ratio, PUMP.trimFor(flow(0.08), SYSTEM_S, WATER).in(MM), 1e-9);
        Selection selection = Selection.of(flow(0.08), SYSTEM_S, WATER).withTrimming();
        Ranking ranking =
                selection.rank(Map.of("fits", PUMP, "large", PUMP.atSizeRatio(1.3), "small", PUMP.atSizeRatio(0.9)));
        close(ratio, ranking.best().trimRatio(), 1e-9);
        assertEquals(List.of(), ranking.best().warnings());
        assertEquals(
                List.of(Rejection.Cause.TOO_LARGE, Rejection.Cause.TOO_SMALL),
                ranking.rejections().stream().map(Rejection::cause).toList());
        assertEquals(
                Kind.ROUGH_ESTIMATE,
                selection
                        .rank(Map.of("default", PUMP_A))
                        .best()
                        .warnings()
                        .get(0)
                        .kind());
    }

    @Test
    void aFamilyOfTrimsInterpolatesByTheirLaw() {
        CurveFamily<PumpCurve, Length> family = CurveFamily.ofImpellers(List.of(PUMP, PUMP.trimmedToRatio(0.8)));
        Duty expected = PUMP.trimmedToRatio(0.9).operateOn(SYSTEM_S, WATER);
        Duty between = family.at(Length.of(360, MM)).operateOn(SYSTEM_S, WATER);
        close(expected.flow().si(), between.flow().si(), 1e-5);
        // A blend is a PCHIP table of about 97 points. Its slopes are harmonic means of secants, which are too flat
        // beside a
        // peak, and this duty is at 95 % of the best flow. SciPy's PCHIP of the same parabola and points is 1.63e-5 low
        // there.
        close(expected.efficiency(), between.efficiency(), 2e-5);
        refused(() -> CurveFamily.ofImpellers(List.of(PUMP, PUMP_A.trimmedToRatio(0.8))), "differ only");
    }

    @Property(tries = 30)
    void theTrimFoundForADutyIsTheOneThatGaveIt(
            @ForAll @DoubleRange(min = 0.76, max = 1) double ratio,
            @ForAll @DoubleRange(min = 0, max = 3) double flowExponent,
            @ForAll boolean inOil) {
        Fluid liquid = inOil ? Fluid.of(Density.ofSi(900), KinematicViscosity.of(120, CST)) : WATER;
        PumpCurve pump = PUMP_A.withTrimLaw(TrimLaw.of(flowExponent, 2.1).withEfficiencyLoss(0.3))
                .correctedFor(liquid);
        VolumeFlow flow = pump.trimmedToRatio(ratio).operateOn(SYSTEM_S, liquid).flow();
        close(ratio, pump.trimRatioFor(flow, SYSTEM_S, liquid), 1e-7);
    }

    @Test
    void onlyADeepTrimByTheDefaultWarns() {
        assertEquals(
                List.of(), PUMP_A.trimmedToRatio(0.9).operateOn(SYSTEM_S, WATER).warnings());
        Warning warning = PUMP_A.trimmedToRatio(0.85)
                .operateOn(SYSTEM_S, WATER)
                .warnings()
                .get(0);
        assertEquals(Kind.ROUGH_ESTIMATE, warning.kind());
        assertTrue(warning.message().contains("85 %") && warning.message().contains("EMPIRICAL"), warning::message);
    }

    @Test
    void aLawIsAValue() {
        ValueContract.check(TrimLaw.EMPIRICAL, TrimLaw.AFFINITY, TrimLaw.of(2, 2));
        refused(() -> TrimLaw.of(-1, 2), "flow");
        refused(() -> TrimLaw.of(1, Double.NaN), "head");
        refused(() -> TrimLaw.EMPIRICAL.withEfficiencyLoss(20), "efficiency");
    }

    /** The speed at which 0.1 m³/s and 30 m, which are 1585 US gpm and 98.4 ft, have that specific speed. */
    private static RotationalSpeed speedFor(double specificSpeed) {
        return rpm(specificSpeed * Math.pow(30 / 0.3048, 0.75) / Math.sqrt(6 / 0.003785411784));
    }

    private static boolean isTakenAsMixedFlow(MachineCurve machine) {
        return machine.withTrimLaw(TrimLaw.EMPIRICAL)
                .trimmedToRatio(0.8)
                .carriedWarnings()
                .toString()
                .contains("a law for radial impellers");
    }

    @Test
    void aPumpIsRadialUpToASpecificSpeedOf4500ForOneUntrimmedStage() {
        for (double specificSpeed : new double[] {4480, 4520}) {
            PumpCurve pump =
                    Rigs.pumpABuilder().ratedSpeed(speedFor(specificSpeed)).build();
            assertEquals(specificSpeed > 4500, isTakenAsMixedFlow(pump));
            assertEquals(specificSpeed > 4500, isTakenAsMixedFlow(pump.withStages(3)));

            // Without efficiencies, the best point is taken at 65 % of the last flow.
            PumpCurve bare = PumpCurve.builder()
                    .heads(Curve.polynomial(new double[] {50, 0, -2000}, 0, 0.1 / 0.65), M3_PER_S, M)
                    .ratedSpeed(speedFor(specificSpeed))
                    .build();
            assertEquals(specificSpeed > 4500, isTakenAsMixedFlow(bare));
        }
    }

    @Test
    void aFanIsRadialUpToASpecificSpeedOf7000() {
        for (double specificSpeed : new double[] {6950, 7050}) {
            FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                    .heads(PUMP_A.headCurve(M3_PER_S, M), M3_PER_S, M)
                    .bestEfficiency(flow(0.1), 0.8)
                    .ratedSpeed(speedFor(specificSpeed))
                    .build();
            assertEquals(specificSpeed > 7000, isTakenAsMixedFlow(fan));
        }
    }

    @Test
    void withoutASpeedAPumpIsAxialIfItTakesFarMorePowerAtShutOff() {
        for (double shutOff : new double[] {48, 56}) {
            PumpCurve pump = Rigs.tableA()
                    .shaftPowers(WATER.density(), KW, shutOff, 46, 43, 41, 40, 40, 40)
                    .build();
            assertEquals(shutOff > 1.3 * 40, isTakenAsMixedFlow(pump));
        }
    }
}
