package io.volute.core.internal.limits;

import static io.volute.core.Warning.Kind.BROKEN_COLUMN;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warned;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Temperature;
import org.junit.jupiter.api.Test;

class LiquidLimitsTest {
    private static Fluid liquid(double centistokes) {
        return Fluid.of(Density.ofSi(1000), KinematicViscosity.of(centistokes, CST));
    }

    @Test
    void aSaturatedLiquidDoesNotBoilByRounding() {
        for (double vapor : new double[] {0, 1e-3, 2339, 1e7}) {
            assertFalse(Boiling.occursAt(vapor, vapor));
            assertFalse(Boiling.occursAt(vapor * (1 - 1e-13) - 1e-10, vapor));
            assertTrue(Boiling.occursAt(vapor - 0.01, vapor));
        }
    }

    @Test
    void aLiquidWithoutAVaporPressureBreaksAtAVacuum() {
        Warned.never(Boiling.brokenColumn("pipe", "at its crest", 0, liquid(1)));
        Warned.once(
                Boiling.brokenColumn("pipe", "at its crest", -1, liquid(1)), BROKEN_COLUMN, "at its crest", "a vacuum");
        Fluid hot = liquid(1).withVaporPressure(AbsolutePressure.ofSi(5e4));
        Warned.once(
                Boiling.brokenColumn("pipe", "at its crest", 4e4, hot), BROKEN_COLUMN, "vapor pressure of 50000 Pa");
    }

    @Test
    void aLiquidIsViscousAboveTheColdestWater() {
        assertTrue(ViscosityLimits.isThin(KinematicViscosity.of(1.8, CST)));
        assertFalse(ViscosityLimits.isViscous(Water.at(Temperature.of(0.01, CELSIUS))));
        assertTrue(ViscosityLimits.isViscous(liquid(1.9)));
        assertFalse(ViscosityLimits.isViscous(Air.at(Temperature.of(20, CELSIUS))));
    }

    @Test
    void theNpshInWaterHoldsUpTo430Centistokes() {
        assertTrue(ViscosityLimits.keepsWaterNpsh(KinematicViscosity.of(430, CST)));
        assertFalse(ViscosityLimits.keepsWaterNpsh(KinematicViscosity.of(431, CST)));
        ViscosityLimits.requireWaterNpsh(liquid(429));
        thrown(OutOfRangeException.class, () -> ViscosityLimits.requireWaterNpsh(liquid(431)), "0 to 430 cSt");
    }
}
