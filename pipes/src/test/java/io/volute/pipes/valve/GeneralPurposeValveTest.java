package io.volute.pipes.valve;

import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class GeneralPurposeValveTest {
    private static final double G = 9.80665;
    private static final Fluid WATER = Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3));
    private static final GeneralPurposeValve TABLE =
            GeneralPurposeValve.of(L_PER_S, new double[] {0, 10, 20}, M, new double[] {0, 2, 7});

    private static GeneralPurposeValve line(double q0, double h0, double q1, double h1) {
        return GeneralPurposeValve.of(L_PER_S, new double[] {q0, q1}, M, new double[] {h0, h1});
    }

    @Test
    void joinsItsPointsByLinesInEitherDirection() {
        Characteristic bound = TABLE.characteristic(WATER);
        close(4500 * G, bound.pressureDrop(15));
        close(-1000 * G, bound.pressureDrop(-5));
        close(500 * G, bound.slope(-15));
        close(200 * G, bound.slope(0));
        assertFalse(bound.isExtrapolated(20));
        close(15, TABLE.flowFor(Head.of(4.5, M), WATER).in(L_PER_S), 1e-9);
        GeneralPurposeValve feet = GeneralPurposeValve.of(L_PER_S, new double[] {0, 10}, FT, new double[] {0, 10});
        close(1.524, feet.headLoss(VolumeFlow.of(5, L_PER_S), WATER).in(M));
    }

    @Test
    void goesPastItsTableOnlyOnRequest() {
        close(20, TABLE.characteristic(WATER).maxMassFlow());
        close(-20, TABLE.characteristic(WATER).minMassFlow());
        thrown(OutOfRangeException.class, () -> TABLE.characteristic(WATER).pressureDrop(-21));
        thrown(MissingDataException.class, () -> line(10, 1, 20, 6).characteristic(WATER), "zero flow");
        Characteristic extended = line(10, 1, 20, 6).extrapolated().characteristic(WATER);
        close(11_000 * G, extended.pressureDrop(30));
        close(500 * G, extended.pressureDrop(9));
        assertEquals(0, extended.pressureDrop(5));
        assertEquals(0, extended.slope(5));
        assertTrue(extended.isExtrapolated(9) && extended.isExtrapolated(30));
        assertFalse(extended.isExtrapolated(0) || extended.isExtrapolated(15));
    }

    @Test
    void aLossAtRestIsReachedWithoutAJump() {
        Characteristic bound = line(0, 3, 10, 3).characteristic(WATER);
        assertEquals(0, bound.pressureDrop(0));
        close(1500 * G, bound.pressureDrop(5e-5));
        close(3e7 * G, bound.slope(5e-5));
        close(3000 * G, bound.pressureDrop(2e-4));
    }

    @Test
    void isAValueThatRefusesBadPoints() {
        refused(() -> line(0, 2, 10, 1), "fall");
        refused(() -> line(0, -1, 10, 1), "negative");
        refused(() -> line(-1, 0, 10, 1), "first flow");
        ValueContract.check(TABLE, TABLE.extrapolated(), line(0, 0, 20, 7));
        assertEquals("GeneralPurposeValve[3 points, to 7 m at 0.02 m³/s]", TABLE.toString());
    }

    @Test
    void itGivesBackItsTableInAnyUnit() {
        GeneralPurposeValve valve = GeneralPurposeValve.of(L_PER_S, new double[] {0, 10}, M, new double[] {0, 2});
        assertArrayEquals(new double[] {0, 36}, valve.flows(M3_PER_H), 1e-12);
        assertArrayEquals(new double[] {0, 2000}, valve.losses(MM), 1e-9);
        assertFalse(valve.allowsExtrapolation());
        assertTrue(valve.extrapolated().allowsExtrapolation());
    }
}
