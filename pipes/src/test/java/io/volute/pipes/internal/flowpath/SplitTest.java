package io.volute.pipes.internal.flowpath;

import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class SplitTest {
    private static final double OUTLET = 1e5;

    private int evaluations;

    private FlowPath branch(DoubleUnaryOperator law) {
        return new FlowPath(List.of(), new Stage[] {
            new Stage() {
                @Override
                public double drop(double flow, double outlet) {
                    evaluations++;
                    return law.applyAsDouble(flow);
                }

                @Override
                public List<Warning> warnings(double flow, double outlet) {
                    return List.of();
                }
            }
        });
    }

    private static void assertSplit(List<FlowPath> branches, double drop, double... flows) {
        double whole = Arrays.stream(flows).sum();
        Split split = Split.of(branches, whole, OUTLET);
        close(drop, split.drop, 1e-10);
        for (int i = 0; i < flows.length; i++) {
            assertEquals(flows[i], split.flowIn(i), 1e-9 * whole);
        }
    }

    /** Each step asks each branch for its drop and its slope. The first finds the answer, but for the error of those slopes. */
    @Test
    void squareLawsAreSplitInThreeSteps() {
        for (double unit : new double[] {1e-3, 1, 1e3}) {
            evaluations = 0;
            assertSplit(
                    List.of(
                            branch(q -> Math.pow(q / unit, 2)),
                            branch(q -> 20 + 4 * Math.pow(q / unit, 2)),
                            branch(q -> 50 + Math.pow(q / unit, 2))),
                    36,
                    6 * unit,
                    2 * unit,
                    0);
            assertTrue(evaluations <= 3 * 2 * 3, () -> evaluations + " evaluations");
        }
    }

    @Test
    void alikeBranchesTakeOneStepWhateverTheirLaw() {
        FlowPath laminar = branch(q -> 7 * q);
        assertSplit(List.of(laminar, laminar, laminar), 14, 2, 2, 2);
        assertEquals(2 * 3, evaluations);
    }

    @Test
    void otherSmoothLawsTakeAFewStepsMore() {
        assertSplit(List.of(branch(q -> 2 * q), branch(q -> q * q * q)), 8, 4, 2);
        assertTrue(evaluations <= 6 * 2 * 2, () -> evaluations + " evaluations");
    }

    /** A pressure breaker has no slope while it holds its setting. */
    @Test
    void aBranchWithoutASlopeIsSplitByBrackets() {
        FlowPath breaker = branch(q -> Math.max(5, q * q));
        assertSplit(List.of(breaker, branch(q -> 4 * q * q), branch(q -> 50 + q)), 9, 3, 1.5, 0);
        assertSplit(List.of(breaker, branch(q -> 50 + q)), 9, 3, 0);
        assertEquals(5, Split.of(List.of(breaker, breaker), 2, OUTLET).drop);
    }

    @Test
    void atRestTheDropIsThatOfTheBranchThatOpensFirst() {
        assertSplit(List.of(branch(q -> 7 + q * q), branch(q -> 3 + q * q)), 3, 0, 0);
    }

    @Test
    void stopsWhenItsThreadIsInterrupted() {
        List<FlowPath> branches = List.of(branch(q -> q * q), branch(q -> 2 * q * q));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Split.of(branches, 1, OUTLET));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
