package io.volute.pipes.catalog;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.PA_PER_M;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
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
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.Given;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.testing.ValueContract;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MakersTablesTest {
    private static final Pipe SMOOTH = Pipe.of(circle(25), meters(10), Roughness.DRAWN_TUBING);

    private static PressureRating.Builder rating() {
        return PressureRating.builder().temperatures(CELSIUS, 20, 60).pressures(BAR, 16, 8);
    }

    /** 100 Q² Pa/m, with Q in L/s. */
    private static LossTable.Builder quadratic() {
        return LossTable.builder(WATER)
                .flows(L_PER_S, 0, 1, 2, 4)
                .gradients(PA_PER_M, 0, 100, 400, 1600)
                .length(meters(10));
    }

    @Test
    void aRatingIsReadLinearlyWithinItsTable() {
        PressureRating rating = rating().build();
        close(14, rating.at(Temperature.of(30, CELSIUS)).in(BAR), 1e-14);
        assertTrue(rating.allows(Pressure.of(16, BAR), Temperature.of(20, CELSIUS)));
        assertFalse(rating.allows(Pressure.of(14.01, BAR), Temperature.of(30, CELSIUS)));
        thrown(OutOfRangeException.class, () -> rating.at(Temperature.of(61, CELSIUS)), "temperature", "333.15 K");
        thrown(OutOfRangeException.class, () -> rating.allows(Pressure.of(-0.5, BAR), Temperature.of(30, CELSIUS)));
        ValueContract.check(rating, rating().pressures(BAR, 16, 9).build());
        assertEquals("PressureRating[[1600000, 800000] Pa at [293.15, 333.15] K]", rating.toString());
    }

    @Test
    void aLossTableIsExactForAPowerLawDownToRestAndInReverse() {
        Characteristic bound = quadratic().build().characteristic(WATER);
        for (double flow : new double[] {-4, -0.3, 0.5, 1, 3, 4}) {
            close(1000 * flow * Math.abs(flow), bound.pressureDrop(0.9982 * flow), 1e-12);
            close(2000 * Math.abs(flow) / 0.9982, bound.slope(0.9982 * flow), 1e-12);
        }
        assertEquals(0, bound.pressureDrop(0));
        assertEquals(0, bound.slope(0));
        thrown(OutOfRangeException.class, () -> bound.pressureDrop(4.0), "loss table");
        close(
                3,
                quadratic()
                        .build()
                        .withLength(meters(20))
                        .flowFor(Pressure.of(18, KPA), WATER)
                        .in(L_PER_S),
                1e-10);
    }

    @Test
    void aTableForWaterPredictsAnotherFluidAtTheSameReynoldsNumber() {
        double[] flows = {0.1, 0.2, 0.4, 0.8, 1.6};
        double[] drops = Arrays.stream(flows)
                .map(flow -> SMOOTH.pressureDrop(litersPerSecond(flow), WATER).si() / 10)
                .toArray();
        LossTable table = LossTable.builder(WATER)
                .flows(L_PER_S, flows)
                .gradients(PA_PER_M, drops)
                .length(meters(10))
                .build();
        Fluid brine = Given.fluid(1200, 4e-3);
        close(
                SMOOTH.pressureDrop(litersPerSecond(1), brine).si(),
                table.pressureDrop(litersPerSecond(1), brine).si(),
                1e-4);
        close(10 * drops[0], table.pressureDrop(litersPerSecond(0.1), WATER).si(), 1e-12);
        thrown(OutOfRangeException.class, () -> table.pressureDrop(litersPerSecond(0.09), WATER));
    }

    @Test
    void aViscousFluidIsNotCarriedBelowTheFirstRow() {
        assertTrue(quadratic().build().characteristic(Given.fluid(500, 1.4e-3)).minMassFlow() < 0);
        thrown(
                OutOfRangeException.class,
                () -> quadratic().build().pressureDrop(litersPerSecond(1), Given.fluid(500, 1.6e-3)));
    }

    @Test
    void faultyTablesAreRefused() {
        thrown(MissingDataException.class, () -> PressureRating.builder().build(), "temperatures");
        thrown(MissingDataException.class, () -> rating().pressures(BAR).build(), "pressures");
        refused(() -> rating().pressures(BAR, 16).build(), "temperatures has 2", "pressures has 1");
        refused(() -> rating().pressures(BAR, 16, 0).build(), "rated pressure");
        refused(() -> rating().pressures(BAR, 16, Double.NaN), "pressures[1]");
        refused(() -> rating().temperatures(CELSIUS, 20, 20).build(), "temperatures must rise");
        thrown(
                MissingDataException.class,
                () -> LossTable.builder(WATER)
                        .flows(L_PER_S, 1, 2)
                        .gradients(PA_PER_M, 1, 4)
                        .build(),
                "length");
        refused(() -> quadratic().gradients(PA_PER_M, 0, 100, 90, 1600).build(), "gradients must rise", "90");
        refused(() -> quadratic().gradients(PA_PER_M, 5, 100, 400, 1600).build(), "flow must be positive");
        refused(() -> quadratic().length(Length.ZERO).build(), "length");
    }

    @Test
    void aLossTableIsAValue() {
        LossTable table = quadratic().build();
        ValueContract.check(
                table,
                table.withLength(meters(1)),
                quadratic().flows(L_PER_S, 0, 1, 2, 5).build());
        assertTrue(table.toString().startsWith("LossTable[10 m, for 0 m³/s to 0.004 m³/s of "), table::toString);
    }

    @Test
    void aTableGivesBackItsColumnsInAnyUnit() {
        assertArrayEquals(new double[] {68, 140}, rating().build().temperatures(FAHRENHEIT), 1e-12);
        assertArrayEquals(new double[] {1600, 800}, rating().build().pressures(KPA), 1e-12);
        assertArrayEquals(new double[] {0, 3.6, 7.2, 14.4}, quadratic().build().flows(M3_PER_H), 1e-12);
        assertArrayEquals(new double[] {0, 100, 400, 1600}, quadratic().build().gradients(PA_PER_M), 1e-12);
        refused(() -> quadratic().flows(L_PER_S, 0, 1, 2).build(), "flows", "gradients");
    }
}
