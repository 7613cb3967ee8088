package io.volute.pipes.network.internal.sparse;

import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AndersonTest {
    private static final double[] FIXED = {100, 200, 300};

    /** Alone, this iteration would diverge in its last entry. */
    private static double[] map(double[] x) {
        double[] rates = {0.9, -0.5, 1.5};
        return IntStream.range(0, 3)
                .mapToDouble(i -> FIXED[i] + rates[i] * (x[i] - FIXED[i]))
                .toArray();
    }

    private static double[] iterate(Anderson mixing, int steps) {
        double[] x = {101, 202, 299};
        for (int step = 0; step < steps; step++) {
            x = mixing.next(x, map(x));
        }
        return x;
    }

    /** As GMRES would, if it remembers as many steps as there are unknowns. */
    @Test
    void aLinearMapOfThreeUnknownsIsSolvedInFourSteps() {
        assertArrayEquals(FIXED, iterate(new Anderson(3), 4), 1e-9);
        assertTrue(Math.abs(iterate(new Anderson(2), 4)[0] - FIXED[0]) > 1e-3);
    }

    @Test
    void afterForgettingItStartsAsANewOneDoes() {
        Anderson used = new Anderson(3);
        iterate(used, 3);
        used.forget();
        assertArrayEquals(iterate(new Anderson(3), 2), iterate(used, 2));
    }

    /** In one unknown it is the secant method, so an older step has nothing to add. */
    @Test
    void aStepThatAddsNoDirectionIsLeftOut() {
        Anderson mixing = new Anderson(3);
        double[] x = {0.7e12, 0.7e12};
        for (int step = 0; step < 6; step++) {
            x = mixing.next(
                    x, Arrays.stream(x).map(v -> 1e12 * Math.cos(v / 1e12)).toArray());
        }
        close(Math.cos(x[0] / 1e12), x[0] / 1e12, 1e-13);
    }

    /** The fixed point of x ← 0.99 x + 10 is 1000. */
    @Test
    void aLeapIsCutToATwentiethOfTheValue() {
        Anderson mixing = new Anderson(3);
        mixing.next(new double[] {0}, new double[] {10});
        close(19.9 * 1.05, mixing.next(new double[] {10}, new double[] {19.9})[0], 1e-12);
    }
}
