package io.volute.machines.energy;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.machines.PumpCurve;
import org.junit.jupiter.api.Test;

class SharedSystemTest {
    /** A booster in the system has every trait: a hump at 0.025 m³/s, data from 0.01 to 0.1, and a check valve. */
    @Test
    void eachOfFourMachinesSeesTheSystemAtFourTimesItsOwnFlow() {
        PumpCurve booster = PumpCurve.builder()
                .heads(Curve.polynomial(new double[] {40, 200, -4000}, 0.01, 0.1), M3_PER_S, M)
                .build();
        Fluid water = Fluid.of(Density.ofSi(1000), KinematicViscosity.ofSi(1e-6));
        Characteristic seen = new SharedSystem(booster, 4).characteristic(water);
        close(2.5, seen.minMassFlow(), 1e-12);
        close(25, seen.maxMassFlow(), 1e-12);
        close(6.25, seen.monotoneFrom(), 1e-9);
        assertTrue(seen.blocksReverseFlow());
        assertFalse(new SharedSystem(booster.withoutCheckValve(), 4)
                .characteristic(water)
                .blocksReverseFlow());

        close(-37.6 * 9806.65, seen.pressureDrop(15), 1e-12);
        double slope = seen.pressureDrop(15.5) - seen.pressureDrop(14.5);
        close(slope, seen.slope(15), 1e-9);
        double[] dropAndSlope = new double[2];
        seen.linearize(15, dropAndSlope);
        close(slope, dropAndSlope[1], 1e-9);
    }
}
