package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.across;
import static io.volute.pipes.network.internal.solver.Sketch.law;
import static io.volute.pipes.network.internal.solver.Sketch.square;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.internal.solver.Sketch.Hyperbola;
import io.volute.pipes.network.internal.solver.Sketch.Parabola;
import io.volute.pipes.network.internal.solver.Sketch.Start;
import org.junit.jupiter.api.Test;

class LinearizationTest {
    /** The flow at which the first link's line meets the drop between its nodes. */
    private static double stepOf(Start start) {
        start.linearization.chooseSlopes(0);
        Iterate now = start.now;
        return now.flow[0] + (now.nodalDrop[0] - now.drop[0]) / now.slope[0];
    }

    /** Newton's tangent would only halve a flow that should vanish, and would overshoot from a small one. */
    @Test
    void theLineOfASquareLawLeadsStraightToItsRoot() {
        LinkLaw law = LinkLaw.of(new Parabola(300, 0, 5), 200, 1000, 0);
        for (double root : new double[] {0, 2, 40, -40}) {
            for (double flow : new double[] {0, 0.01, 7, 900}) {
                if (root >= 0 || flow == 0) {
                    assertEquals(
                            root,
                            stepOf(across(500 + 5 * root * Math.abs(root), law).at(flow)),
                            1e-7);
                }
            }
        }
        assertEquals(-40, stepOf(across(500 - 5 * 1600, law).at(7)), 1e-9);
    }

    /** An emitter with an exponent of 2 is such a law. Its tangent would send a flow that should vanish backward. */
    @Test
    void theLineOfARootLawLiesBetweenItsChordAndItsTangent() {
        LinkLaw law = LinkLaw.ofOutflow(0, 4, 100, 2);
        assertEquals(0, stepOf(across(0, law).at(4)), 1e-12);
        for (double drive : new double[] {25, 99, 101, 400}) {
            Start start = across(drive, law).at(4);
            start.linearization.chooseSlopes(0);
            close(25 - 12.5 * Math.min(drive / 100, 100 / drive), start.now.slope[0], 1e-12);
        }
    }

    @Test
    void aSteepLawKeepsItsTangent() {
        Start start = across(0, LinkLaw.ofOutflow(0, 4, 100, 0.2)).at(4);
        start.linearization.chooseSlopes(0);
        close(125, start.now.slope[0], 1e-12);
    }

    @Test
    void aLinkWithoutLossGetsASlopeThatShrinksWithTheStep() {
        Start start = across(1e5, square(0), square(1));
        double scale = start.now.pressureScale / start.now.flowScale;
        close(1e-7 * scale, start.now.slope[0], 1e-12);
        for (double share : new double[] {1e-3, 0}) {
            start.at(1, 1).linearization.chooseSlopes(share * start.now.pressureScale);
            close(1e-7 * Math.max(share, 1e-7) * scale, start.now.slope[0], 1e-12);
        }
    }

    @Test
    void aHumpIsLevelAtFirstAndThenGetsSmallPositiveSlopesThatDiffer() {
        // The peak is 1250 above the rise at rest, at a flow of 50.
        LinkLaw humped = LinkLaw.of(new Parabola(-1e5, -50, 0.5), 700, 1000, 0);
        Start start = across(-1e5, humped, humped, humped).at(20, 20, 60);
        Iterate now = start.now;
        assertArrayEquals(new double[] {-100_550, -100_550, -100_500}, now.drop);
        assertArrayEquals(new double[] {0, 0, 10}, now.slope);

        start.linearization.flattensHumps = false;
        start.at(20, 20, 60).linearization.chooseSlopes(0);
        assertEquals(2, start.linearization.negativeCount);
        assertNotEquals(now.slope[0], now.slope[1]);
        for (int link = 0; link < 2; link++) {
            assertTrue(now.slope[link] > 0.1 * 30 && now.slope[link] < 0.2 * 30);
        }
        start.linearization.swapNegativeSlopes();
        assertArrayEquals(new double[] {-30, -30, 10}, now.slope);
    }

    @Test
    void constantPowerIsItsTangentBelowAFlowThatShrinksTenfoldEachStep() {
        LinkLaw law = LinkLaw.of(new Hyperbola(1e6), 700, 1000, 0);
        Start start = across(-1e5, law);
        double flow = law.typicalFlow / 500;
        for (double least = law.typicalFlow / 10; least > flow; least /= 10) {
            start.at(flow);
            assertTrue(start.linearization.isApproaching());
            close(1e6 / (least * least), start.now.slope[0], 1e-12);
            close(700 - 1e6 / least * (2 - flow / least), start.now.drop[0], 1e-12);
            start.linearization.chooseSlopes(0);
        }
        assertFalse(start.at(flow).linearization.isApproaching());
        close(700 - 1e6 / flow, start.now.drop[0], 1e-12);
    }

    @Test
    void aLawIsEvaluatedAgainOnlyOnceItsTangentErrsByATenthOfTheAccuracy() {
        Start start = across(1, LinkLaw.of(new Parabola(0, 0, 1), 700, 1000, 0));
        LawEvaluator evaluator = new LawEvaluator(start.now, 1e-4);
        evaluator.evaluate(new double[] {1000});
        evaluator.evaluate(new double[] {1002});
        assertEquals(700 + 1e6 + 2000 * 2, start.now.drop[0]);
        evaluator.evaluate(new double[] {1004});
        assertEquals(700 + 1004 * 1004, start.now.drop[0]);
        evaluator.stopReusingTangents();
        evaluator.evaluate(new double[] {1005});
        assertEquals(700 + 1005 * 1005, start.now.drop[0]);
    }

    @Test
    void constantPowerWithoutFlowIsClosedOnceItsLeastFlowIsATenThousandthOfItsTypicalOne() {
        LinkLaw law = law(new Hyperbola(1e6));
        Start start = across(-1e5, law);
        for (int step = 0; step < 6; step++) {
            assertFalse(step < 3 && start.linearization.closeDeadHeaded());
            start.at(0).linearization.chooseSlopes(0);
        }
        close(1e6 / Math.pow(1e-4 * law.typicalFlow, 2), start.now.slope[0], 1e-12);
        assertTrue(start.linearization.closeDeadHeaded());
        assertEquals(LinkMode.PRESCRIBED, start.now.mode[0]);
    }
}
