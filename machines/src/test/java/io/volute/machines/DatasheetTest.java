package io.volute.machines;

import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.core.units.Units.W;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.noSolution;
import static io.volute.machines.Rigs.pump;
import static io.volute.machines.Rigs.pumpABuilder;
import static io.volute.machines.Rigs.rpm;
import static io.volute.machines.Rigs.tableA;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.curve.Curve;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class DatasheetTest {
    private static final Density TEST_DENSITY = Density.of(1000, KG_PER_M3);

    /** The shaft power of pump A in water. */
    private static double powerOfA(double flow) {
        return WATER_WEIGHT * (50 - 2000 * flow * flow) / (16 - 80 * flow);
    }

    private static PumpCurveBuilder three() {
        return PumpCurve.builder().flows(M3_PER_H, 0, 10, 18).heads(M, 40, 30, 8);
    }

    @Test
    void eachColumnHasItsOwnFlowsAndComesBackInAnyUnits() {
        PumpCurve pump = tableA().efficiencies(0.6, 0.8, 0.768)
                .efficiencyFlows(L_PER_S, 50, 100, 120)
                .npshFlows(M3_PER_H, 216, 360)
                .npshRequired(FT, 10, 20)
                .build();
        assertArrayEquals(
                new double[] {50, 100, 120}, pump.efficiencyCurve(L_PER_S).knots(), 1e-12);
        close(0.8, pump.efficiencyCurve(L_PER_S).value(100), 1e-12);
        close(30_000, pump.headCurve(M3_PER_H, MM).value(360), 1e-12);
        close(20, pump.npshRequiredCurve(M3_PER_H, FT).value(360), 1e-12);
        close(15, pump.npshRequired(flow(0.08)).in(FT), 1e-12);
        close(0.06, pump.npshRange().min().si(), 1e-15);
        close(0.1, pump.npshRange().max().si(), 1e-15);
        thrown(OutOfRangeException.class, () -> pump.extrapolated().npshRequired(flow(0.11)), "NPSH");
        assertTrue(pump.hasEfficiencyCurve() && pump.hasNpshRequired() && pump.hasShaftPower() && pump.hasHeadCurve());
        assertFalse(pump.hasShaftPowerCurve() || pump.hasSpeed() || pump.hasImpellerDiameter());
        assertEquals(pump.flowRange(), pump.powerRange());
        assertEquals(pump.flowRange(), pump.extrapolated().flowRange(WATER));
    }

    @Test
    void whatWasNotGivenIsMissingOnlyWhenNeeded() {
        PumpCurve bare = tableA().build();
        Duty duty = bare.operateOn(SYSTEM_S, WATER);
        assertFalse(duty.hasShaftPower() || duty.isShaftPowerInferred() || bare.hasShaftPower());
        assertFalse(bare.hasNpshRequired() || bare.hasEfficiencyCurve());
        for (Executable call : List.<Executable>of(
                duty::shaftPower,
                duty::efficiency,
                duty::npshRequired,
                bare::speed,
                bare::impellerDiameter,
                bare::ratingDensity,
                bare::powerRange,
                bare::preferredRange,
                () -> bare.efficiencyCurve(M3_PER_S),
                () -> bare.shaftPowerCurve(M3_PER_S, W),
                () -> bare.atSpeed(rpm(1)))) {
            thrown(MissingDataException.class, call);
        }
    }

    @Test
    void belowItsFirstEfficiencyThePowerIsInferred() {
        PumpCurve pump = pumpABuilder()
                .efficiencies(Curve.polynomial(new double[] {0, 16, -80}, 0.05, 0.12), M3_PER_S)
                .build();
        for (double flow : new double[] {0, 0.02, 0.0499, 0.05, 0.12}) {
            Duty duty = pump.dutyAt(flow(flow), WATER);
            close(powerOfA(flow), duty.shaftPower().si(), 1e-12);
            close(flow * (16 - 80 * flow), duty.efficiency(), 1e-12);
            assertEquals(flow < 0.05, duty.isShaftPowerInferred());
        }
        assertTrue(pump.dutyAt(flow(0), WATER).toString().contains("(inferred)"));
        assertFalse(pump.dutyAt(flow(0.121), WATER).hasShaftPower());
        thrown(OutOfRangeException.class, () -> pump.dutyAt(flow(0.121), WATER).shaftPower(), "0.12");
        thrown(OutOfRangeException.class, () -> pump.dutyAt(flow(0.121), WATER).efficiency());
    }

    @Test
    void anEfficiencyThatLeavesTheOriginLevelStillGivesAFinitePower() {
        // From the first point on: 0.05 at 0.04 m³/s, whose secant of 1.25 s/m³ is all the slope that is used.
        PumpCurve pump = tableA().efficiencyFlows(M3_PER_S, 0, 0.04, 0.08, 0.12)
                .efficiencies(0, 0.05, 0.7, 0.6)
                .build();
        close(WATER_WEIGHT * 50 / 1.25, pump.dutyAt(flow(0), WATER).shaftPower().si(), 1e-12);
        assertTrue(pump.dutyAt(flow(0.02), WATER).isShaftPowerInferred());
    }

    @Test
    void efficiencyFollowsFromShaftPowerAtItsTestDensity() {
        PumpCurve pump = pumpABuilder()
                .efficiencies(Curve.linear(new double[] {0.05, 0.1}, new double[] {0.72, 0.75}), M3_PER_S)
                .shaftPowerFlows(M3_PER_S, 0, 0.1, 0.15)
                .shaftPowers(TEST_DENSITY, KW, 20, 40, 50)
                .build();
        Duty duty = pump.dutyAt(flow(0.1), WATER);
        close(40 * 0.9982, duty.shaftPower().in(KW), 1e-12);
        close(3 * 9.80665 / 40, duty.efficiency(), 1e-12);
        assertFalse(pump.dutyAt(flow(0), WATER).isShaftPowerInferred());
        close(50, pump.shaftPowerCurve(L_PER_S, KW).value(150), 1e-12);
        close(50 * 0.9982, pump.highestShaftPower(WATER).in(KW), 1e-12);
        assertEquals(TEST_DENSITY, pump.ratingDensity());
        assertTrue(pump.hasShaftPowerCurve());
        // η ∝ Q (50 − 2000 Q²)/(1 + 10 Q) peaks where 40 000 Q³ + 6000 Q² = 50.
        double best = pump.bestEfficiencyPoint(WATER).flow().si();
        close(50, 40_000 * Math.pow(best, 3) + 6000 * best * best, 1e-6);
    }

    @Test
    void shaftPowersThatStartLateGiveAShutOffPowerToo() {
        // The line P = ρg (2.5 + 12.5 Q), with the head of one duty point, has a parabola for its efficiency.
        PumpCurve pump = PumpCurve.builder()
                .dutyPoint(flow(0.1), Head.of(30, M))
                .shaftPowerFlows(M3_PER_S, 0.05, 0.15)
                .shaftPowers(WATER.density(), W, 3.125 * WATER_WEIGHT, 4.375 * WATER_WEIGHT)
                .build();
        Duty shut = pump.dutyAt(flow(0), WATER);
        close(2.5 * WATER_WEIGHT, shut.shaftPower().si(), 1e-12);
        assertTrue(shut.isShaftPowerInferred());
        Duty beyond = pump.extrapolated().dutyAt(flow(0.25), WATER);
        close(5.625 * WATER_WEIGHT, beyond.shaftPower().si(), 1e-9);
        assertTrue(beyond.isShaftPowerInferred() && beyond.efficiency() < 0);
        assertFalse(pump.withoutCheckValve()
                .extrapolated()
                .dutyAt(flow(-0.01), WATER)
                .hasShaftPower());
    }

    @Test
    void oneDutyPointGivesAWholeCurve() {
        PumpCurve pump = PumpCurve.builder()
                .dutyPoint(flow(0.1), Head.of(30, M))
                .bestEfficiency(flow(0.1), 0.8)
                .build();
        close(40, pump.dutyAt(flow(0), WATER).head().si(), 1e-14);
        close(0.2, pump.flowRange().max().si(), 1e-14);
        for (double flow : new double[] {0, 0.1, 0.2}) {
            close(
                    (2.5 + 12.5 * flow) * WATER_WEIGHT,
                    pump.dutyAt(flow(flow), WATER).shaftPower().si(),
                    1e-12);
        }
        close(5 * WATER_WEIGHT, pump.highestShaftPower(WATER).si(), 1e-6);
    }

    @Test
    void powerEndsWhereAnEfficiencyNoLongerTellsIt() {
        PumpCurve overrun = pumpABuilder()
                .heads(Curve.powerLaw(50, 2000, 2, 0, 0.18), M3_PER_S, M)
                .build();
        close(Math.sqrt(0.025), overrun.powerRange().max().si(), 1e-12);
        assertFalse(overrun.extrapolated().dutyAt(flow(0.17), WATER).hasShaftPower());
        assertEquals(DutyState.PAST_CURVE, overrun.dutyAt(flow(0.17), WATER).state());
        PumpCurve spent = three().efficiencies(0, 0.55, 0).build();
        close(10, spent.powerRange().max().in(M3_PER_H), 1e-12);
    }

    @Test
    void coefficientsLinesAndShapesAreInTheUsersUnits() {
        PumpCurve polynomial =
                PumpCurve.builder().headPolynomial(US_GPM, FT, 100, 0, -1e-4, 0).build();
        close(1000, polynomial.flowRange().max().in(US_GPM), 1e-12);
        close(75, polynomial.dutyAt(VolumeFlow.of(500, US_GPM), WATER).head().in(FT), 1e-12);

        PumpCurve line = PumpCurve.builder()
                .headLine(flow(0.01), Head.of(20, M), -0.5, M, L_PER_S)
                .build();
        close(25, line.dutyAt(flow(0), WATER).head().si(), 1e-12);
        close(0.05, line.flowRange().max().si(), 1e-12);

        double[] x = {0, 1, 1.5};
        PumpCurve shaped = PumpCurve.builder()
                .headShape(Curve.pchip(x, new double[] {1.25, 1, 0.6}), flow(0.2), Head.of(40, M))
                .efficiencyShape(Curve.pchip(x, new double[] {0, 1.005, 0.804}), flow(0.2), 0.75)
                .build();
        close(24, shaped.dutyAt(flow(0.3), WATER).head().si(), 1e-12);
        close(0.6, shaped.dutyAt(flow(0.3), WATER).efficiency(), 1e-12);
    }

    @Test
    void bestEfficiencyAndThePreferredRange() {
        close(0.1, PUMP_A.bestEfficiencyPoint(WATER).flow().si(), 1e-14);
        close(1450 * Math.sqrt(0.1) / Math.pow(30, 0.75), PUMP_A.specificSpeed().nq(), 1e-12);
        close(0.07, PUMP_A.preferredRange().min().si(), 1e-14);
        close(0.12, PUMP_A.preferredRange().max().si(), 1e-14);
        close(
                0.08,
                pumpABuilder()
                        .ratedSpeed(rpm(3600))
                        .build()
                        .preferredRange()
                        .min()
                        .si(),
                1e-14);
        PumpCurve humped = pumpABuilder()
                .headPolynomial(M3_PER_S, M, 40, 200, -4000)
                .bestEfficiency(flow(0.03), 0.5)
                .build();
        close(0.025, humped.preferredRange().min().si(), 1e-12);

        PumpCurve plateau =
                tableA().efficiencies(0, 0.3, 0.6, 0.8, 0.8, 0.8, 0.7).build();
        close(0.08, plateau.bestEfficiencyPoint(WATER).flow().si(), 1e-14);
        noSolution(
                Reason.BEYOND_DATA,
                () -> three().efficiencies(0, 0.4, 0.7).build().preferredRange(),
                "0.005 m³/s");
        PumpCurve pastIt =
                three().efficiencyFlows(M3_PER_H, 10, 18).efficiencies(0.7, 0.4).build();
        noSolution(Reason.BEYOND_DATA, pastIt::preferredRange);
        PumpCurve toThePeak = tableA().efficiencyFlows(M3_PER_S, 0, 0.05, 0.1)
                .efficiencies(0, 0.6, 0.8)
                .build();
        close(0.1, toThePeak.bestEfficiencyPoint(WATER).flow().si(), 1e-14);
        // dP/dQ = 0 where 40 Q² − 16 Q + 1 = 0.
        close(powerOfA(0.2 - Math.sqrt(0.015)), PUMP_A.highestShaftPower(WATER).si(), 1e-12);
    }

    @Test
    void badColumnsAreRefusedByName() {
        refused(() -> three().flows(M3_PER_H, 0, 10, 10), "flows[2]", "10");
        refused(() -> three().flows(M3_PER_H, -1, 10, 18), "flows[0]", "-1");
        refused(() -> three().flows(M3_PER_H, 1), "flows", "at least 2");
        refused(() -> three().heads(M, 40, Double.NaN, 8), "heads[1]", "NaN");
        refused(() -> three().heads(M, 40, 30).build(), "heads has 2", "flows has 3");
        refused(() -> three().heads(M, 0, -1, -2).build(), "highest head");
        refused(() -> three().efficiencies(0, 55, 40), "efficiencies[1]", "55");
        refused(() -> three().efficiencies(0.1, 0.5, 0.4).build(), "zero flow", "0.1");
        refused(() -> three().efficiencies(0, 0, 0.4).build(), "efficiency at 0.00277778");
        refused(() -> three().efficiencies(0, 0, 0).build(), "highest efficiency");
        refused(
                () -> three().efficiencies(Curve.polynomial(new double[] {0, 0.1}, 0, 18), M3_PER_H)
                        .build(),
                "1.8");
        refused(
                () -> three().efficiencyFlows(M3_PER_H, 18, 20)
                        .efficiencies(0.5, 0.4)
                        .build(),
                "overlap");
        refused(() -> three().npshFlows(M3_PER_H, 1, 2).npshRequired(M, 1, 2, 3).build(), "npshFlows has 2");
        refused(() -> three().npshRequired(M, 1, -2, 3), "npshRequired[1]");
        refused(
                () -> three().npshRequired(Curve.polynomial(new double[] {1, -1}, 0, 9), M3_PER_H, M)
                        .build(),
                "NPSH");
        refused(
                () -> three().npshRequired(Curve.polynomial(new double[] {1}, -1, 9), M3_PER_H, M)
                        .build(),
                "negative");
        refused(
                () -> three().heads(Curve.polynomial(new double[] {1}, -1, 9), M3_PER_H, M)
                        .build(),
                "lowest flow");
        refused(() -> three().shaftPowers(TEST_DENSITY, KW, 0, 1, 2), "shaftPowers[0]");
        refused(() -> three().shaftPowers(Density.ofSi(0), KW, 1, 1, 2), "ensity");
        refused(() -> three().shaftPowers(TEST_DENSITY, KW, 0.5, 0.8, 1).build(), "below the fluid power");
        refused(
                () -> three().shaftPowers(TEST_DENSITY, KW, 1, 2, 2)
                        .efficiencies(0, 0.55, 0.2)
                        .build(),
                "0.55",
                "0.408");
        refused(() -> three().ratedSpeed(rpm(0)), "ratedSpeed");
        refused(() -> three().impellerDiameter(Length.ZERO), "impellerDiameter");
        refused(() -> three().stages(0), "stages");
        refused(() -> three().dutyPoint(flow(0), Head.of(1, M)), "flow");
        refused(() -> three().dutyPoint(flow(1), Head.ZERO), "duty point");
        refused(() -> three().bestEfficiency(flow(1), 1.1), "efficiency");
        refused(() -> three().headLine(flow(1), Head.of(1, M), 0, M, M3_PER_S), "slope");
        refused(() -> three().headPolynomial(M3_PER_S, M, 40, 1), "never falls");
        refused(() -> three().headPolynomial(M3_PER_S, M, 40), "never falls");
        refused(() -> three().headPolynomial(M3_PER_S, M, 0, 1), "coefficients[0]");
        refused(() -> three().headPolynomial(M3_PER_S, M), "number of coefficients");
        refused(() -> three().headShape(Curve.polynomial(new double[] {1.02}, 0, 2), flow(1), Head.of(1, M)), "(1, 1)");
        thrown(MissingDataException.class, () -> PumpCurve.builder().build(), "heads");
        thrown(
                MissingDataException.class,
                () -> PumpCurve.builder().heads(M, 2, 1).build(),
                "call flows");
        thrown(
                MissingDataException.class,
                () -> three().npshFlows(M3_PER_H, 1, 2).build(),
                "npshFlows");
    }

    @Test
    void curvesAreValues() {
        double[] heads = {40, 30, 8};
        PumpCurveBuilder builder = three().heads(M, heads);
        heads[0] = 1;
        assertEquals(three().build(), builder.build());
        ValueContract.check(PUMP_A, HUMPED, PUMP_A.extrapolated(), PUMP_A.withoutCheckValve(), PUMP_A.withStages(2));
        assertEquals(
                PUMP_A.operateOn(SYSTEM_S, WATER),
                ValueContract.roundTrip(PUMP_A).operateOn(SYSTEM_S, WATER));
        ValueContract.refusesCorrupted(three().efficiencies(0, 0.55, 0.4).build(), 0.55, 1.55);
        String text = PUMP_A.withStages(2).trimmedToRatio(0.9).extrapolated().toString();
        for (String part :
                List.of("PumpCurve[", "0.36 m", "trimmed to 0.9", "2 stages", "NPSH", "efficiency", "extrapolated")) {
            assertTrue(text.contains(part), text);
        }
        FlowRange range = tableA().build().flowRange();
        ValueContract.check(range, PUMP_A.flowRange(), PUMP_A.preferredRange());
        assertEquals("0 m³/s to 0.12 m³/s", range.toString());
        assertTrue(range.contains(flow(0)) && range.contains(flow(0.12)));
        assertFalse(range.contains(flow(-0.01)) || range.contains(flow(0.13)));
    }

    @Test
    void aBestPointEarlyOnTheCurveStillGivesPowerBeyondIt() {
        PumpCurve pump = PumpCurve.builder()
                .dutyPoint(flow(0.1), Head.of(30, M))
                .bestEfficiency(flow(0.08), 0.8)
                .build();
        close(
                WATER_WEIGHT * 0.1 * 30 / 0.75,
                pump.dutyAt(flow(0.1), WATER).shaftPower().si(),
                1e-12);
        close(0.6, pump.dutyAt(flow(0.12), WATER).efficiency(), 1e-12);
        close(0.08, pump.bestEfficiencyPoint(WATER).flow().si(), 1e-7);
        thrown(OutOfRangeException.class, () -> pump.dutyAt(flow(0.121), WATER).shaftPower(), "0.12");
    }

    @Test
    @DisplayName("Pitfall: Interpolation overshoots")
    void efficiencyNeverExceedsItsPoints() {
        PumpCurve pump = PumpCurve.builder()
                .flows(M3_PER_S, 1, 1.5, 2, 2.1, 2.2)
                .heads(M, 50, 45, 38, 35, 30)
                .efficiencies(0.74, 0.80, 0.82, 0.72, 0.60)
                .build();
        for (int i = 0; i <= 1200; i++) {
            assertTrue(pump.dutyAt(flow(1 + i / 1000.0), WATER).efficiency() <= 0.82);
        }
        close(2, pump.bestEfficiencyPoint(WATER).flow().si(), 1e-12);
    }

    @Test
    @DisplayName("Pitfall: Power lost at shut-off")
    void shutOffPowerIsFinite() {
        Duty shut = PUMP_A.dutyAt(VolumeFlow.ZERO, WATER);
        close(30_591, shut.shaftPower().in(W), 2e-5);
        assertTrue(shut.isShaftPowerInferred());
        assertEquals(0, shut.efficiency());
        Duty best = PUMP_A.dutyAt(flow(0.1), WATER);
        close(29_367, best.fluidPower().in(W), 2e-5);
        close(36_709, best.shaftPower().in(W), 2e-5);
        assertFalse(best.isShaftPowerInferred());
    }

    @Test
    void aColumnBesideTheHeadsIsRefusedWithBothRanges() {
        refused(
                () -> Rigs.tableA()
                        .efficiencyFlows(M3_PER_S, 0.12, 0.2)
                        .efficiencies(0.7, 0.6)
                        .build(),
                "0.12 to 0.2 m³/s",
                "0 to 0.12 m³/s");
        refused(() -> PumpCurve.builder().dutyPoint(flow(0.1), Head.ZERO), "head at the duty point");
    }

    @Test
    void theShaftPowerOfATinyPumpGoesOnAlongItsLastSlope() {
        PumpCurve tiny = PumpCurve.builder()
                .flows(L_PER_S, 0, 0.1)
                .heads(M, 4, 2)
                .shaftPowers(WATER.density(), W, 10, 20)
                .build()
                .extrapolated();
        close(22, tiny.dutyAt(VolumeFlow.of(0.12, L_PER_S), WATER).shaftPower().si(), 1e-8);
    }

    @Test
    void aShapeMayStartOrEndAtItsDutyPoint() {
        for (Curve shape : List.of(
                Curve.linear(new double[] {0, 1}, new double[] {1.25, 1}),
                Curve.linear(new double[] {1, 2}, new double[] {1, 0.5}))) {
            PumpCurve pump = PumpCurve.builder()
                    .headShape(shape, flow(0.1), Head.ofSi(30))
                    .build();
            close(30, pump.dutyAt(flow(0.1), WATER).head().si(), 1e-12);
        }
    }

    @Test
    void headsInSiAloneGiveThePumpThatTheBuilderGives() {
        Curve heads = Curve.powerLaw(40, 9000, 1.8, 0, 0.04);
        assertEquals(PumpCurve.builder().heads(heads, Units.M3_PER_S, Units.M).build(), PumpCurve.ofHeadsSi(heads));
    }
}
