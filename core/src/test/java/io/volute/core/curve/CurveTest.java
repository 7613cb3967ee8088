package io.volute.core.curve;

import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ValueContract;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class CurveTest {
    private final Curve hump = Curve.polynomial(row(40, 200, -4000), 0, 0.1);
    private final Curve lines = Curve.linear(row(0, 2, 3), row(10, 6, 0));

    static double[] row(double... values) {
        return values;
    }

    /** The table holds the values of PchipInterpolator in SciPy 1.10.1. */
    @Test
    void pchipHasSciPysValuesAndSlopes() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/pchip-scipy.csv")) {
            for (ReferenceTable.Row row : ReferenceTable.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))) {
                Curve curve = Curve.pchip(numbers(row.text("x")), numbers(row.text("y")));
                assertEquals(row.number("value"), curve.value(row.number("at")), 1e-11, row::toString);
                assertEquals(row.number("slope"), curve.slope(row.number("at")), 1e-11, row::toString);
            }
        }
    }

    private static double[] numbers(String cell) {
        return Arrays.stream(cell.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    @DisplayName("Pitfall: Interpolation overshoots")
    void pchipNeverOvershoots() {
        Curve efficiency = Curve.pchip(row(1, 1.5, 2, 2.1, 2.2), row(0.74, 0.80, 0.82, 0.72, 0.60));
        for (int i = 0; i <= 1200; i++) {
            assertTrue(efficiency.value(1 + i / 1000.0) <= 0.82);
        }
        assertEquals(2, efficiency.peak());
        assertArrayEquals(row(2), efficiency.turningPoints());
        assertEquals(2, efficiency.inverse(0.82));
    }

    @Test
    void flatStretchesStayFlat() {
        Curve curve = Curve.pchip(row(0, 1, 2, 3), row(1, 5, 5, 2));
        assertEquals(5, curve.value(1.3));
        assertEquals(1, curve.peak());
        assertArrayEquals(row(1), curve.turningPoints());
        assertArrayEquals(row(1, 2), curve.crossings(5));
        assertArrayEquals(row(), Curve.pchip(row(0, 1, 2, 3), row(9, 5, 5, 2)).turningPoints());
    }

    @Test
    void straightLines() {
        assertEquals(8, lines.value(1));
        assertEquals(-2, lines.slope(0));
        assertEquals(-6, lines.slope(2));
        assertEquals(-6, lines.slope(3));
        close(2.5, lines.inverse(3), 1e-15);
        assertArrayEquals(row(0, 2, 3), lines.knots());
    }

    @Test
    void polynomialsKnowTheirTurns() {
        assertArrayEquals(row(0.025), hump.turningPoints(), 1e-15);
        assertArrayEquals(row(0.01, 0.04), hump.crossings(41.6), 1e-14);
        close(-200, hump.slope(0.05), 1e-14);
        assertArrayEquals(row(), hump.knots());
        assertArrayEquals(
                row(-1, 0, 1), Curve.polynomial(row(0, 0, -2, 0, 1), -3, 2).turningPoints(), 1e-14);
        assertArrayEquals(row(), Curve.polynomial(row(0, 0, 0, 1), -1, 1).turningPoints());
    }

    @Test
    void powerLaw() {
        Curve law = Curve.powerLaw(50, 2, 1.5, 0, 9);
        close(34, law.value(4), 1e-15);
        close(-6, law.slope(4), 1e-15);
        close(4, law.inverse(34), 1e-15);
        assertEquals(0, Curve.powerLaw(5, 0, 0.5, 0, 1).slope(0));
        close(5, Curve.powerLaw(0, -10, -1, 1, 4).value(2), 1e-15);
    }

    @Test
    void anInverseMustBeUniqueAndExist() {
        assertEquals(
                NoSolutionException.Reason.SEVERAL_SOLUTIONS,
                thrown(NoSolutionException.class, () -> hump.inverse(41.6), "0.01", "0.04")
                        .reason());
        thrown(OutOfRangeException.class, () -> hump.inverse(43), "43", "20 to 42.5");
        refused(() -> hump.crossings(Double.NaN), "y");
    }

    @Test
    void theRangeIsEnforcedButForRounding() {
        thrown(OutOfRangeException.class, () -> lines.value(3.001), "3.001", "0 to 3");
        thrown(OutOfRangeException.class, () -> lines.slope(-1e-9));
        refused(() -> lines.value(Double.NaN), "NaN");
        assertEquals(0, lines.value(Math.nextUp(3.0)));
        assertEquals(7, Curve.linear(row(1, 2), row(7, 9)).value(Math.nextDown(1.0)));
    }

    @Test
    void extensionIsAskedForAndFlagged() {
        Curve longer = lines.extendedTo(-1, 4);
        assertEquals(12, longer.value(-1));
        assertEquals(-6, longer.value(4));
        assertEquals(-1, longer.min());
        assertEquals(4, longer.max());
        assertTrue(longer.isExtrapolated(3.5) && longer.isExtrapolated(-0.5));
        assertFalse(longer.isExtrapolated(3) || longer.isExtrapolated(0));
        assertArrayEquals(row(3), longer.crossings(0));
        Curve cubic = Curve.pchip(row(0, 1, 2), row(1, 4, 9)).extendedTo(-1, 3);
        assertEquals(2, cubic.slope(-1));
        assertEquals(15, cubic.value(3));
        close(-80, hump.extendedTo(0, 0.2).value(0.2), 1e-14);
        refused(() -> lines.extendedTo(1, 4), "must contain", "0 to 3");
        refused(() -> lines.extendedTo(0, 2), "must contain");
    }

    @Test
    void scalingMovesEveryShapeAlike() {
        for (Curve curve : new Curve[] {hump, lines, Curve.powerLaw(50, 2, 1.5, 0.01, 9)}) {
            Curve scaled = curve.extendedTo(0, 10).scaled(3, -2);
            close(-2 * curve.value(0.07), scaled.value(0.21), 1e-14);
            close(-2 * curve.slope(0.07) / 3, scaled.slope(0.21), 1e-13);
            assertEquals(30, scaled.max());
            assertFalse(scaled.isExtrapolated(3 * curve.max()));
            assertEquals(3 * curve.min(), curve.scaled(3, 1).min());
        }
        refused(() -> lines.scaled(0, 1), "xFactor");
    }

    @Test
    void badPointsAreRefusedByName() {
        refused(() -> Curve.pchip(row(0, 1, 1), row(3, 2, 1)), "x[2] is 1 after 1");
        refused(() -> Curve.pchip(row(0, 1), row(3, 2, 1)), "x has 2", "y has 3");
        refused(() -> Curve.pchip(row(0), row(3)), "at least 2");
        refused(() -> Curve.pchip(row(0, 1e300, 2e300), row(3, 2, 0)), "x[1]", "too far");
        refused(() -> Curve.linear(row(), row()), "at least 2");
        refused(() -> Curve.linear(row(0, 1), row(3, Double.NaN)), "y[1]", "NaN");
        refused(() -> Curve.polynomial(row(), 0, 1), "coefficients");
        refused(() -> Curve.polynomial(row(1), 1, 1), "min 1");
        refused(() -> Curve.polynomial(row(0, 0, 1), 0, 1e200), "not finite");
        refused(() -> Curve.powerLaw(1, 1, 0, 0, 1), "exponent");
        refused(() -> Curve.powerLaw(1, 1, 2, -1, 1), "min");
        refused(() -> Curve.powerLaw(1, 1, -1, 0, 1), "negative exponent");
    }

    @Test
    void curvesAreValues() {
        double[] y = row(10, 6, 0);
        Curve copy = Curve.linear(row(0, 2, 3), y);
        y[0] = 0;
        copy.knots()[0] = 1;
        assertEquals(lines, copy);
        ValueContract.check(
                lines, Curve.pchip(row(0, 2, 3), row(10, 6, 0)), lines.scaled(1, 2), lines.extendedTo(0, 4));
        ValueContract.check(hump, hump.scaled(1, 2), hump.extendedTo(-1, 0.1), lines);
        ValueContract.check(Curve.powerLaw(5, 2, 1.5, 0, 1), Curve.powerLaw(5, 2, 2, 0, 1));
        ValueContract.refusesCorrupted(lines, 2, 7);
        ValueContract.refusesCorrupted(hump, 0.1, -1);
        assertEquals("Curve[lines through x = [0, 2, 3], y = [10, 6, 0], on 0 to 3]", lines.toString());
        assertEquals("Curve[polynomial with coefficients [40, 200, -4000], on 0 to 0.1]", hump.toString());
    }

    @Test
    void overflowBetweenFiniteEndsIsRefused() {
        refused(() -> Curve.polynomial(row(1, 2, Double.MAX_VALUE), 0.3, 0.8).slope(0.3), "slope", "not finite");
        refused(() -> Curve.polynomial(row(1.7e308, 1e308, -1e308), 0, 1).value(0.5), "value", "not finite");
    }

    @Test
    void aCurveIsRebuiltFromItsAccessors() {
        double[] x = {1, 2, 4};
        double[] y = {9, 8, 2};
        for (Curve given : List.of(
                Curve.pchip(x, y),
                Curve.linear(x, y),
                Curve.polynomial(y, 1, 4).scaled(2, 3),
                CurveFit.polynomial(x, y, 2).curve(),
                Curve.powerLaw(9, 1, 2, 1, 4))) {
            Curve curve = given.extendedTo(0, 10);
            Curve rebuilt = switch (curve.kind()) {
                case PCHIP -> Curve.pchip(curve.knots(), curve.values());
                case LINEAR -> Curve.linear(curve.knots(), curve.values());
                case POLYNOMIAL ->
                    Curve.polynomial(
                            curve.coefficients(), curve.center(), curve.spread(), curve.dataMin(), curve.dataMax());
                case POWER_LAW ->
                    Curve.powerLaw(
                            curve.coefficients()[0],
                            curve.coefficients()[1],
                            curve.coefficients()[2],
                            curve.dataMin(),
                            curve.dataMax());
            };
            assertEquals(curve, rebuilt.extendedTo(curve.min(), curve.max()));
        }
        assertEquals(1, Curve.linear(x, y).spread());
        assertEquals(
                "Curve[9 − 1 x^2, on 1 to 4]", Curve.powerLaw(9, 1, 2, 1, 4).toString());
    }

    @Test
    void aFlatStretchGivesEachOfItsPointsOnce() {
        // The tangents at both ends are level, so the curve is 1 all the way beyond them.
        Curve level = Curve.linear(new double[] {1, 2, 3, 4, 5}, new double[] {1, 1, 3, 1, 1});
        assertArrayEquals(new double[] {1, 2, 4, 5}, level.crossings(1));
        assertArrayEquals(
                new double[] {0, 1, 2, 4, 5, 6}, level.extendedTo(0, 6).crossings(1));
    }

    @Test
    void onlyAPowerLawHasAnInfiniteSlopeAndOnlyAtZero() {
        assertEquals(Double.NEGATIVE_INFINITY, Curve.powerLaw(9, 1, 0.5, 0, 4).slope(0));
        refused(() -> Curve.powerLaw(0, 1, -1, 1e-200, 1).slope(1e-200), "slope");
        refused(
                () -> Curve.polynomial(new double[] {0, 1e200}, 0, 1e-200, 0, 1e-200)
                        .slope(0),
                "slope");
    }

    @Test
    void theEndOfALargeRangeMayBeMissedByRounding() {
        Curve line = Curve.linear(new double[] {1e6, 2e6}, new double[] {1, 2});
        assertEquals(1, line.value(Math.nextDown(1e6)));
        assertEquals(2, line.value(Math.nextUp(2e6)));
    }
}
