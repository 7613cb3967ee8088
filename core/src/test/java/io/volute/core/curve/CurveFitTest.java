package io.volute.core.curve;

import static io.volute.core.curve.CurveTest.row;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.NoSolutionException;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class CurveFitTest {
    private final double[] flows = row(0, 1, 2, 3, 4);
    private final double[] humped = row(750, 755, 730, 590, 275);

    @Test
    void aParabolaHasNumPysCoefficientsAndResidual() {
        CurveFit fit = CurveFit.polynomial(flows, humped, 2);
        assertArrayEquals(row(735.14285714, 104.21428571, -53.92857143), fit.coefficients(), 1e-8);
        close(Math.sqrt(2111.42857143 / 5), fit.rmsResidual(), 1e-10);
        close(750 - 735.14285714, fit.residuals()[0], 1e-9);
        assertEquals(4, fit.curve().max());
        assertArrayEquals(row(620), CurveFit.polynomial(flows, humped, 0).coefficients(), 1e-10);
    }

    /** In s = (x − 1)² it is a straight line through (0, 5), (1, 6) and (4, 1), of slope −15/13. */
    @Test
    void aFitThatIsLevelAtItsStartHasNoLinearTermThere() {
        Curve level =
                CurveFit.polynomialLevelAtStart(row(1, 2, 3), row(5, 6, 1), 2).curve();
        assertEquals(0, level.slope(1));
        close(4 + 25 / 13.0, level.value(1), 1e-12);
        close(4 - 35 / 13.0, level.value(3), 1e-12);
        refused(() -> CurveFit.polynomialLevelAtStart(flows, humped, 1), "degree");
    }

    @Test
    void aFitFarFromTheOriginKeepsItsDigits() {
        CurveFit fit = CurveFit.polynomial(row(1e6 + 3, 1e6, 1e6 + 2, 1e6 + 1, 1e6), row(27, 0, 8, 1, 0), 3);
        close(15.625, fit.curve().value(1e6 + 2.5), 1e-13);
        assertEquals(1e6, fit.curve().min());
    }

    @Test
    void aPowerLawPassesThroughThreePoints() {
        assertArrayEquals(
                row(50, 2, 1.5),
                CurveFit.powerLaw(row(1, 4, 9), row(48, 34, -4)).coefficients(),
                1e-10);
        assertArrayEquals(
                row(9, 3, 0.5), CurveFit.powerLaw(row(0, 1, 4), row(9, 6, 3)).coefficients(), 1e-10);
    }

    @Test
    void aPowerLawThroughMorePointsHasSciPysCoefficients() {
        assertArrayEquals(
                row(49.94960786190135, 1.5680402111659413, 2.0480728803709507),
                CurveFit.powerLaw(flows, row(50, 48.5, 43, 35.5, 23)).coefficients(),
                1e-6);
    }

    @Test
    void pointsThatCannotFixTheCurveAreRefused() {
        refused(() -> CurveFit.polynomial(row(1, 1, 2), row(1, 2, 3), 2), "3 distinct", "are 2");
        refused(() -> CurveFit.polynomial(row(0, 1e-17, 1), row(1, 2, 3), 2), "too close");
        refused(() -> CurveFit.polynomial(flows, humped, -1), "degree");
        refused(() -> CurveFit.powerLaw(row(-1, 1, 2), row(3, 2, 1)), "x", "-1");
        thrown(NoSolutionException.class, () -> CurveFit.powerLaw(row(0, 1, 2), row(40, 42, 30)), "interpolate");
    }

    @Test
    void fitsAreValues() {
        ValueContract.check(CurveFit.polynomial(flows, humped, 2), CurveFit.polynomial(flows, humped, 1));
    }

    @Test
    void aFitKeepsItsSlopeWhenScaled() {
        // y = (x − 10)², so the scaled curve is 3 (x/2 − 10)².
        Curve parabola = CurveFit.polynomial(row(10, 12, 16), row(0, 4, 36), 2).curve();
        close(8, parabola.slope(14), 1e-12);
        close(48, parabola.scaled(2, 3).value(28), 1e-12);
        close(12, parabola.scaled(2, 3).slope(28), 1e-12);
    }

    @Test
    void aPowerLawNeedsThreeDistinctFlows() {
        refused(() -> CurveFit.powerLaw(row(-0.0, 0, 2), row(3, 2, 1)), "3 distinct", "are 2");
        refused(() -> CurveFit.powerLaw(row(0, 1, 2), row(3, 2)), "3", "2");
    }

    @Test
    void aFitThatStartsLevelIsWrittenFromItsFirstPoint() {
        // y = 10 − (x − 2)², or 10 − 9 t² with t = (x − 2)/3.
        CurveFit fit = CurveFit.polynomialLevelAtStart(new double[] {2, 3, 5}, new double[] {10, 9, 1}, 2);
        assertArrayEquals(new double[] {6, 4, -1}, fit.coefficients(), 1e-12);
        assertArrayEquals(new double[] {10, 0, -9}, fit.curve().coefficients(), 1e-12);
        refused(
                () -> CurveFit.polynomialLevelAtStart(new double[] {2, 3, 3}, new double[] {10, 9, 1}, 3),
                "3 distinct x");
        refused(() -> CurveFit.polynomialLevelAtStart(new double[] {2, 3, 5}, new double[] {10, 9}, 2), "3 values");
    }
}
