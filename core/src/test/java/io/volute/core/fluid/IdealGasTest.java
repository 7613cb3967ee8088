package io.volute.core.fluid;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.G_PER_MOL;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MolarMass;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.Temperature;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class IdealGasTest {
    private static final MolarMass MOLAR_MASS = MolarMass.of(16.043, G_PER_MOL);
    private static final IdealGas METHANE = IdealGas.of(MOLAR_MASS, 1.31).withCompressibility(0.9);

    @Test
    void followsTheGasLawWithItsCompressibility() {
        double r = 8314.46261815324 / 16.043;
        Fluid gas = METHANE.at(Temperature.ofSi(300), AbsolutePressure.of(50, BAR), DynamicViscosity.ofSi(1.2e-5));
        close(r, METHANE.gasConstant().si(), 1e-14);
        close(16.043, METHANE.molarMass().in(G_PER_MOL), 1e-14);
        close(50e5 / (0.9 * r * 300), gas.density().si(), 1e-14);
        close(Math.sqrt(1.31 * 0.9 * r * 300), gas.speedOfSound().si(), 1e-14);
        close(1.31 / 0.31 * 0.9 * r, gas.specificHeat().si(), 1e-14);
        assertEquals(1.31, gas.heatCapacityRatio());
        assertEquals(1.31, METHANE.heatCapacityRatio());
        assertEquals(0.9, METHANE.compressibility());
        assertEquals(1.2e-5, gas.viscosity().si());
        assertEquals(300, gas.temperature().si());
        assertEquals(50e5, gas.pressure().si());
    }

    @Test
    void refusesImpossibleConstants() {
        refused(() -> IdealGas.of(MOLAR_MASS, 1), "heat capacity ratio", "1");
        refused(() -> IdealGas.of(MOLAR_MASS, Double.NaN), "heat capacity ratio", "NaN");
        refused(() -> IdealGas.of(MolarMass.ofSi(0), 1.4), "molar mass");
        refused(() -> IdealGas.ofGasConstant(SpecificHeat.ofSi(-1), 1.4), "gas constant");
        refused(() -> METHANE.withCompressibility(0), "compressibility");
    }

    @Test
    void isAValue() {
        assertEquals(IdealGas.AIR, IdealGas.ofGasConstant(SpecificHeat.ofSi(287.05), 1.4));
        assertEquals("IdealGas[R 287.05 J/(kg·K), k 1.4, Z 1]", IdealGas.AIR.toString());
        ValueContract.check(
                IdealGas.AIR,
                IdealGas.AIR.withCompressibility(0.9),
                IdealGas.of(MOLAR_MASS, 1.4),
                IdealGas.ofGasConstant(IdealGas.AIR.gasConstant(), 1.3));
        ValueContract.refusesCorrupted(METHANE, 1.31, 0.5);
    }

    @Test
    void aGasGivenByItsMolarMassPassesItsCompressibilityOn() {
        IdealGas helium = IdealGas.of(MolarMass.of(4, G_PER_MOL), 5.0 / 3);
        close(8314.462618 / 4, helium.gasConstant().si(), 1e-9);
        Temperature warm = Temperature.ofSi(300);
        AbsolutePressure high = AbsolutePressure.of(100, BAR);
        DynamicViscosity viscosity = DynamicViscosity.ofSi(2e-5);
        assertFalse(helium.at(warm, high, viscosity).hasCompressibility());
        assertEquals(
                1.05, helium.withCompressibility(1.05).at(warm, high, viscosity).compressibility());
    }
}
