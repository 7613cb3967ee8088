package io.volute.core.internal;

import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RootsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void rootsHaveFullPrecisionAtAnyMagnitude() {
        for (double root : new double[] {1e-100, 3e-7, 0.7, 4e50}) {
            close(root, Roots.between(x -> x * x - root * root, 0, 1e60), 1e-15);
            close(-root, Roots.between(x -> Math.cbrt(x + root), 1, -1e60), 1e-15);
        }
    }

    @Test
    void aSmoothFunctionTakesFewEvaluations() {
        int[] calls = {0};
        DoubleUnaryOperator counted = x -> {
            calls[0]++;
            return Math.exp(x) - 2;
        };
        close(Math.log(2), Roots.between(counted, 0, 1), 1e-15);
        assertTrue(calls[0] <= 12, calls[0] + " calls");
    }

    @Test
    void endsJumpsAndInfinitiesAreHandled() {
        assertEquals(1, Roots.between(x -> x - 1, 1, 2));
        assertEquals(2, Roots.between(x -> x - 2, 1, 2));
        close(0.3, Roots.between(x -> x < 0.3 ? -1 : 1, 0, 1), 1e-15);
        close(0.25, Roots.between(x -> 1 / x - 4, 0, 1), 1e-15);
        thrown(NoSolutionException.class, () -> Roots.between(x -> x, 1, 2), "between 1 and 2");
        thrown(NoSolutionException.class, () -> Roots.between(Math::sqrt, -1, 2), "no value at -1");
    }

    @Test
    void aWalkEndsAtARootOrAtItsLimit() {
        close(1e9, Roots.toward(x -> x - 1e9, 0, 1, INFINITY).orElseThrow(), 1e-15);
        close(-5, Roots.toward(x -> x + 5, 0, 1, -6).orElseThrow(), 1e-15);
        assertEquals(OptionalDouble.of(4), Roots.toward(x -> x - 4, 0, 1, 4));
        assertEquals(OptionalDouble.empty(), Roots.toward(x -> x - 5, 0, 1, 4));
        assertEquals(OptionalDouble.empty(), Roots.toward(x -> 1, 0, 1, -INFINITY));
    }

    @Test
    void aRisingFunctionIsInvertedOrSaysWhereItsRangeEnded() {
        close(-1e4, Roots.rising(x -> x * x * x, -1e12, 0, -INFINITY, INFINITY), 1e-15);
        assertEquals(INFINITY, Roots.rising(x -> x, 5, 0, -4, 4));
        assertEquals(-INFINITY, Roots.rising(Math::atan, -2, 0, -INFINITY, INFINITY));
    }

    @Test
    void stationsGiveEveryRootOnce() {
        double[] roots = Roots.along(Math::sin, 0, new double[] {0, 2, 4, 2 * Math.PI, 7}, 1e-12);
        assertEquals(3, roots.length);
        for (int i = 0; i < roots.length; i++) {
            assertEquals(i * Math.PI, roots[i], 1e-15);
        }
    }

    @Test
    void aBracketWidensEitherWayUpToItsLimit() {
        assertEquals(8, Roots.widen(x -> x > 5, 1, 2, 8));
        assertEquals(0.125, Roots.widen(x -> x < 0.2, 1, 0.5, 0.125));
        assertEquals(Double.NaN, Roots.widen(x -> x > 5, 1, 2, 7));
        assertEquals(Double.NaN, Roots.widen(x -> x < 0.2, 1, 0.5, 0.13));
    }

    @Test
    void bisectionEndsOnTheSideThatPasses() {
        assertEquals(0.3, Roots.bisect(x -> x <= 0.3, 0, 1, 100));
        assertEquals(0.375, Roots.bisect(x -> x >= 0.3, 1, 0, 3));
        assertEquals(70.1, Roots.threshold(x -> x >= 70.1, 1, 2, 1e-3, 1e3, 100));
        assertEquals(0.03, Roots.threshold(x -> x >= 0.03, 1, 2, 1e-3, 1e3, 100));
        assertEquals(0, Roots.threshold(x -> true, 1, 2, 1e-3, 1e3, 100));
        assertEquals(INFINITY, Roots.threshold(x -> false, 1, 2, 1e-3, 1e3, 100));
    }

    @Test
    void findsAPeak() {
        close(Math.PI / 2, Roots.peakBetween(Math::sin, 0, 3), 1e-7);
        close(1, Roots.peakBetween(Math::sin, 0, 1), 1e-7);
    }

    private static int callsToFind(double root, DoubleUnaryOperator function, double from, double to) {
        int[] calls = {0};
        close(
                root,
                Roots.between(
                        x -> {
                            calls[0]++;
                            return function.applyAsDouble(x);
                        },
                        from,
                        to),
                1e-15);
        return calls[0];
    }

    /** The bracket halves at least in every third step, and after 30 steps so does the count of the doubles in it, in every second. */
    @Test
    void aFunctionThatDefeatsTheSecantTakesABoundedNumberOfSteps() {
        for (double root : new double[] {1e-200, 0.3, 7e99}) {
            for (double step : new double[] {1e-30, 1, 1e30}) {
                int calls = callsToFind(root, x -> x < root ? -1 : step, -1e100, 1e100);
                assertTrue(calls <= 2 + 31 + 2 * 64, calls + " calls");
            }
        }
    }

    @Test
    void ofTwoNeighborsTheOneNearerTheRootIsReturned() {
        for (double root = 1.1; root < 2; root += 0.1) {
            double jump = root;
            assertTrue(Roots.between(x -> x < jump ? -1 : 9, 0, 2) < jump);
            assertTrue(Roots.between(x -> x < jump ? -9 : 1, 0, 2) >= jump);
        }
    }

    @Test
    void aPeakIsSoughtOnlyBetweenItsEnds() {
        close(101, Roots.peakBetween(x -> -Math.pow(x - 101, 2), 100, 104), 1e-7);
        close(100, Roots.peakBetween(x -> -x, 100, 104), 1e-7);
        close(100.1, Roots.peakBetween(x -> -x, 100.1, 100.2), 1e-7);
    }

    @Test
    void aThresholdIsFoundDownToItsLeastValue() {
        assertEquals(0.2, Roots.threshold(x -> x >= 0.2, 1, 2, 0.125, 8, 100));
        assertEquals(0, Roots.threshold(x -> x >= 0.1, 1, 2, 0.125, 8, 100));
    }
}
