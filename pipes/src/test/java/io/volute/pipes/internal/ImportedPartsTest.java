package io.volute.pipes.internal;

import static io.volute.pipes.Given.fluid;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.internal.parts.DippingValve;
import io.volute.pipes.internal.parts.OverRoughFriction;
import org.junit.jupiter.api.Test;

/** The parts that only an EPANET model brings in. */
class ImportedPartsTest {

    /** From 4 m at rest down to 3 m at 10 L/s, and up to 7 m at 30 L/s. */
    @Test
    void aDippingValveFollowsItsTableDownAndUp() {
        double[] flows = {0, 0.01, 0.02, 0.03};
        double[] losses = {4, 3, 3, 7};
        Characteristic bound = DippingValve.of(flows, losses, true).characteristic(fluid(1000, 1e-3));
        double weight = 9806.65;
        close(3.5 * weight, bound.pressureDrop(5), 1e-12);
        close(5 * weight, bound.pressureDrop(25), 1e-12);
        close(-0.1 * weight, bound.slope(5), 1e-12);
        close(0.4 * weight, bound.slope(25), 1e-12);
        close(10, bound.monotoneFrom(), 1e-12);
        assertFalse(bound.isExtrapolated(25));
        assertTrue(bound.isExtrapolated(35));
    }

    @Test
    void overRoughFrictionIsSwameeAndJainsFormulaAndStaysFinite() {
        close(FrictionLaw.swameeJain().factor(1e5, 0.01), OverRoughFriction.LAW.factor(1e5, 0.01), 1e-4);
        close(0.25, OverRoughFriction.LAW.factor(1e30, 37), 1e-12);
        assertTrue(Double.isFinite(OverRoughFriction.LAW.factor(1e30, 3.7)));
    }

    /** EPANET keeps only the intercept of a falling segment: 8 m for the line from 6 m at 10 L/s to 4 m at 20 L/s. */
    @Test
    void asEpanetReadsItAFallingSegmentHoldsItsIntercept() {
        double[] flows = {0, 0.01, 0.02, 0.03};
        Characteristic bound =
                DippingValve.of(flows, new double[] {0, 6, 4, 10}, false).characteristic(fluid(1000, 1e-3));
        for (double[] row : new double[][] {{5, 3}, {10, 6}, {10.01, 8}, {19.99, 8}, {20.01, 4.006}, {25, 7}}) {
            close(row[1] * 9806.65, bound.pressureDrop(row[0]), 1e-9, row[0]);
        }
    }

    @Test
    void aTableThatEndsFallingStaysLevelBeyondIt() {
        double[] flows = {0, 0.01, 0.02};
        close(
                4 * 9806.65,
                DippingValve.of(flows, new double[] {0, 6, 4}, true)
                        .characteristic(fluid(1000, 1e-3))
                        .pressureDrop(100),
                1e-12);
        refused(() -> DippingValve.of(flows, new double[] {0, 6, -1}, true), "losses");
    }
}
