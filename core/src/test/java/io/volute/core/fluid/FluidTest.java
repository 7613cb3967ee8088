package io.volute.core.fluid;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CST;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class FluidTest {
    private final Fluid oil =
            Fluid.of(Density.ofSi(800), DynamicViscosity.ofSi(0.04)).withName("oil");
    private final Fluid known = oil.withVaporPressure(AbsolutePressure.ofSi(0))
            .withCriticalPressure(AbsolutePressure.ofSi(2))
            .withSpecificHeat(SpecificHeat.ofSi(3))
            .withSpeedOfSound(Velocity.ofSi(4))
            .withFreezingPoint(Temperature.ofSi(5))
            .withTemperature(Temperature.ofSi(6))
            .withPressure(AbsolutePressure.ofSi(7))
            .withHeatCapacityRatio(8);

    @Test
    void eitherViscosityGivesTheOther() {
        close(50, oil.kinematicViscosity().in(CST), 1e-15);
        close(
                0.04,
                Fluid.of(Density.ofSi(800), KinematicViscosity.of(50, CST))
                        .viscosity()
                        .si(),
                1e-15);
    }

    @Test
    void eachPropertyKeepsItsOwnValue() {
        assertEquals(
                List.of(0.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0),
                List.of(
                        known.vaporPressure().si(),
                        known.criticalPressure().si(),
                        known.specificHeat().si(),
                        known.speedOfSound().si(),
                        known.freezingPoint().si(),
                        known.temperature().si(),
                        known.pressure().si(),
                        known.heatCapacityRatio()));
        assertFalse(flags(known).contains(false));
    }

    @Test
    void whatWasNotGivenIsNotAssumed() {
        assertTrue(flags(oil).stream().noneMatch(has -> has));
        thrown(MissingDataException.class, oil::vaporPressure, "vapor pressure", oil.name());
    }

    private static List<Boolean> flags(Fluid f) {
        return List.of(
                f.hasVaporPressure(),
                f.hasCriticalPressure(),
                f.hasSpecificHeat(),
                f.hasSpeedOfSound(),
                f.hasFreezingPoint(),
                f.hasTemperature(),
                f.hasPressure(),
                f.isGas());
    }

    @Test
    void impossiblePropertiesAreRefused() {
        refused(() -> Fluid.of(Density.ofSi(0), DynamicViscosity.ofSi(1)), "density", "0");
        refused(() -> Fluid.of(Density.ofSi(1), DynamicViscosity.ofSi(-1)), "viscosity", "-1");
        refused(() -> oil.withHeatCapacityRatio(1), "above 1");
    }

    @Test
    void fluidsAreValues() {
        ValueContract.check(known, oil, known.withName("other"));
        ValueContract.refusesCorrupted(known, 3, -3);
        assertEquals("oil[density 800 kg/m³, viscosity 0.04 Pa·s]", oil.toString());
    }

    @Test
    void theBulkModulusAndTheSpeedOfSoundAreOneProperty() {
        Fluid liquid = Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3));
        thrown(MissingDataException.class, liquid::bulkModulus, "withBulkModulus");
        close(1500, liquid.withBulkModulus(Pressure.ofSi(2.25e9)).speedOfSound().si(), 1e-15);
        close(2.25e9, liquid.withSpeedOfSound(Velocity.ofSi(1500)).bulkModulus().si(), 1e-15);
        refused(() -> liquid.withBulkModulus(Pressure.ZERO), "bulk modulus");
    }

    @Test
    void aRealGasMovesAlongItsTableOfCompressibility() {
        Fluid gas = Fluid.of(Density.ofSi(10), DynamicViscosity.ofSi(1e-5))
                .withHeatCapacityRatio(1.3)
                .withPressure(AbsolutePressure.of(10, BAR))
                .withCompressibility(0.9)
                .withSpeedOfSound(Velocity.ofSi(360));
        double[] bars = {10, 20};
        Fluid moved = gas.withCompressibilities(BAR, bars, new double[] {0.9, 0.729})
                .atPressure(AbsolutePressure.of(20, BAR));
        close(0.729, moved.compressibility(), 1e-14);
        close(20 / 0.81, moved.density().si(), 1e-14);
        close(360 * 0.9, moved.speedOfSound().si(), 1e-14);
        refused(() -> gas.withCompressibilities(BAR, bars, new double[] {0.9, 0.8, 0.7}), "2 values");
        refused(() -> gas.withCompressibilities(BAR, bars, new double[] {1, 2}), "denser");
    }
}
