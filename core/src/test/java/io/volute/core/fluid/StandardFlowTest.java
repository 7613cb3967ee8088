package io.volute.core.fluid;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class StandardFlowTest {
    private static final Temperature WARM = Temperature.of(40, CELSIUS);
    private static final AbsolutePressure LINE = AbsolutePressure.of(20, BAR);
    private static final StandardFlow NORMAL = StandardFlow.of(1000, M3_PER_H, ReferenceState.ATM_0_C);

    @Test
    @DisplayName("Pitfall: Standard flow read as actual")
    void aStandardFlowCarriesItsReferenceState() {
        StandardFlow flow =
                StandardFlow.ofActual(VolumeFlow.of(100, M3_PER_H), WARM, LINE, ReferenceState.ATM_0_C, IdealGas.AIR);
        assertEquals(1721.72, flow.in(M3_PER_H), 0.005);
        assertEquals(273.15, flow.reference().temperature().si());
        assertEquals(101_325, flow.reference().pressure().si());
    }

    @Test
    void movesBetweenReferenceStates() {
        close(1000 * 288.15 / 273.15, NORMAL.at(ReferenceState.ATM_15_C).in(M3_PER_H), 1e-14);
        close(1000 * 293.15 / 273.15, NORMAL.at(ReferenceState.ATM_20_C).in(M3_PER_H), 1e-14);
        close(1000 * 519.67 / 491.67, NORMAL.at(ReferenceState.ATM_60_F).in(M3_PER_H), 1e-14);
        close(1013.25 * 293.15 / 273.15, NORMAL.at(ReferenceState.BAR_20_C).in(M3_PER_H), 1e-14);
    }

    @Test
    void compressibilityBelongsToTheLine() {
        IdealGas dense = IdealGas.AIR.withCompressibility(0.9);
        close(1000 * 101_325 / (287.05 * 273.15), NORMAL.toMassFlow(dense).in(KG_PER_H), 1e-14);
        close(
                0.9 * 1013.25 / 20 * 313.15 / 273.15,
                NORMAL.toActual(WARM, LINE, dense).in(M3_PER_H),
                1e-14);
    }

    @Test
    void isAValue() {
        assertEquals("0.277778 m³/s at 273.15 K and 101325 Pa", NORMAL.toString());
        ValueContract.check(NORMAL, StandardFlow.of(1000, M3_PER_H, ReferenceState.ATM_15_C));
        ValueContract.check(ReferenceState.ATM_20_C, ReferenceState.BAR_20_C, ReferenceState.ATM_0_C);
        refused(() -> ReferenceState.of(WARM, AbsolutePressure.ofSi(0)), "pressure");
    }

    @Test
    void onlyAHumidReferenceStateHasTheLimitsOfHumidAir() {
        assertEquals(0.65, ReferenceState.BAR_20_C_HUMID.relativeHumidity());
        ReferenceState hot = ReferenceState.of(Temperature.ofSi(400), AbsolutePressure.STANDARD_ATMOSPHERE);
        assertEquals(0, hot.relativeHumidity());
        refused(() -> hot.withRelativeHumidity(0.5), "humid air");
    }
}
