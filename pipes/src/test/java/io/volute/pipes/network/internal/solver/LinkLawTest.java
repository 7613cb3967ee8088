package io.volute.pipes.network.internal.solver;

import static io.volute.pipes.network.internal.solver.Sketch.law;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.network.internal.solver.Sketch.Hyperbola;
import io.volute.pipes.network.internal.solver.Sketch.Parabola;
import org.junit.jupiter.api.Test;

/** The straight line that stands for a law at a cold start. A poor one costs iterations, but changes no answer. */
class LinkLawTest {
    /** About 1 m of water, in Pa. */
    private static final double TYPICAL_LOSS = 300 * Math.sqrt(1000);

    private static final double WEIGHT = 3e5;

    /** A law that also lifts its fluid, and has data up to a last flow. */
    private record Lifting(Characteristic own, double maxMassFlow) implements Characteristic {
        @Override
        public double pressureDrop(double flow) {
            return own.pressureDrop(flow) + WEIGHT;
        }

        @Override
        public double slope(double flow) {
            return own.slope(flow);
        }

        @Override
        public void linearize(double flow, double[] at) {
            at[0] = pressureDrop(flow);
            at[1] = slope(flow);
        }

        @Override
        public double hydrostaticDrop() {
            return WEIGHT;
        }

        @Override
        public double monotoneFrom() {
            return own.monotoneFrom();
        }

        @Override
        public double minMassFlow() {
            return own.minMassFlow();
        }

        @Override
        public boolean blocksReverseFlow() {
            return own.blocksReverseFlow();
        }
    }

    private static LinkLaw lifting(Characteristic own, double lastFlow) {
        return LinkLaw.of(new Lifting(own, lastFlow), -WEIGHT, 1000, 0);
    }

    private static void assertMeetsItsLine(LinkLaw law, double flow) {
        close(law.dropAt(flow), law.initialIntercept + law.initialSlope * flow, 1e-12);
    }

    @Test
    void aLossIsItsChordFromRestToAboutAMeterOfWater() {
        for (double c : new double[] {1e-9, 1, 1e12}) {
            LinkLaw law = lifting(new Parabola(500, 0, c), Double.POSITIVE_INFINITY);
            assertFalse(law.isMachine);
            close(Math.sqrt(TYPICAL_LOSS / c), law.typicalFlow, 0.1);
            assertEquals(500, law.dropAtRest);
            assertMeetsItsLine(law, 0);
            assertMeetsItsLine(law, law.typicalFlow);
        }
    }

    @Test
    void aLinkWithASectionTypicallyHasADynamicPressureOf50Pa() {
        LinkLaw law = LinkLaw.of(new Parabola(0, 0, 1), 0, 1.2, 0.3);
        close(50, Math.pow(law.typicalFlow / 0.3, 2) / (2 * 1.2), 1e-12);
    }

    @Test
    void aLinkWithoutLossHasNoTypicalFlow() {
        for (double rest : new double[] {0, -1e4}) {
            LinkLaw law = law(new Parabola(rest, 0, 0));
            assertEquals(0, law.typicalFlow);
            assertEquals(0, law.initialSlope);
            assertTrue(law.isFinite());
        }
        assertFalse(law(new Parabola(Double.NaN, 0, 1)).isFinite());
    }

    @Test
    void theStepOfAYieldStressDoesNotCountAsTheTypicalLoss() {
        LinkLaw law = lifting(
                new Characteristic() {
                    @Override
                    public double pressureDrop(double flow) {
                        return 5e4 * Math.signum(flow) + 100 * flow;
                    }

                    @Override
                    public double slope(double flow) {
                        return 100;
                    }
                },
                Double.POSITIVE_INFINITY);
        close(TYPICAL_LOSS / 100, law.typicalFlow, 0.1);
        // A capillary is steep, but has no step.
        close(TYPICAL_LOSS / 1e15, lifting(new Parabola(0, 1e15, 0), 1).typicalFlow, 0.1);
    }

    @Test
    void aMachineIsItsTangentWhereItHasLostAQuarterOfItsRise() {
        LinkLaw law = lifting(new Parabola(-4e5, 0, 10), 1000);
        assertTrue(law.isMachine);
        close(100, law.typicalFlow, 0.1);
        close(20 * law.typicalFlow, law.initialSlope, 1e-12);
        assertMeetsItsLine(law, law.typicalFlow);
    }

    @Test
    void aMachineStartsWithinItsDataAndRightOfItsPeak() {
        // The peak is at 50, and a quarter is lost at 162, so the start is a fifth of the way back from the last point.
        LinkLaw humped = lifting(new Parabola(-4e5, -1000, 10), 100);
        assertEquals(50, humped.peakFlow);
        close(90, humped.typicalFlow, 1e-12);
        // A level curve has no such point and no slope. Its line loses a tenth of the rise.
        LinkLaw level = lifting(new Parabola(-4e5, 0, 0), 100);
        close(80, level.typicalFlow, 1e-12);
        close(4e4, level.initialSlope * level.typicalFlow, 1e-12);
    }

    @Test
    void constantPowerStartsAtAboutThirtyMetersOfWater() {
        LinkLaw law = lifting(new Hyperbola(1e7), Double.POSITIVE_INFINITY);
        assertTrue(law.unbounded && law.isMachine);
        close(-30 * TYPICAL_LOSS, law.dropAt(law.typicalFlow), 0.1);
        assertMeetsItsLine(law, law.typicalFlow);
        assertEquals(law.dropAtRest, law.with(new Hyperbola(2e7), 0, 5).dropAtRest);
    }

    @Test
    void aLawOfMuchTheSameShapeKeepsTheSlopeOfItsLine() {
        LinkLaw law = law(new Parabola(500, 0, 1));
        LinkLaw other = law.with(new Parabola(700, 0, 1), 100, 800);
        assertEquals(800, other.dropAtRest);
        assertMeetsItsLine(other, 0);
        assertMeetsItsLine(other, other.typicalFlow);
    }

    @Test
    void anAddedLossIsInTheDropTheSlopeAndTheLine() {
        for (double c : new double[] {2, 0}) {
            LinkLaw law = LinkLaw.of(new Lifting(new Parabola(500, 0, c), 1000), -WEIGHT, 1000, 0)
                    .plus(70, 4, 3, 5);
            // 6 beyond the flow that it is taken around, it adds 70 + 3 × 6 + 5 × 6².
            close(500 + 100 * c + 268, law.dropAt(10), 1e-12);
            close(law.dropAt(10), law.characteristic.pressureDrop(10) + law.offset, 1e-12);
            double[] at = new double[2];
            law.characteristic.linearize(10, at);
            assertEquals(20 * c + 3 + 2 * 5 * 6, at[1]);
            assertEquals(at[1], law.characteristic.slope(10));
            close(law.dropAt(0), law.dropAtRest, 1e-12);
            assertMeetsItsLine(law, 0);
            assertMeetsItsLine(law, law.typicalFlow);
            assertEquals(1000, law.characteristic.maxMassFlow());
            assertEquals(Double.NEGATIVE_INFINITY, law.characteristic.minMassFlow());
        }
        close(50, 5 * Math.pow(Sketch.square(0).plus(0, 0, 0, 5).typicalFlow, 2), 1e-12);
    }

    @Test
    void anOutflowIsItsChordAndHasTheSlopeOfItsPowerLaw() {
        LinkLaw law = LinkLaw.ofOutflow(700, 4, 2e5, 1.0 / 3);
        assertMeetsItsLine(law, 0);
        assertMeetsItsLine(law, 4);
        double[] at = new double[2];
        for (double flow : new double[] {0, 2, -8}) {
            law.characteristic.linearize(flow, at);
            close(3 * 2e5 * flow * flow / 64, at[1], 1e-12);
            close(at[1], law.characteristic.slope(flow), 1e-12);
        }
    }
}
