package io.volute.core.fluid;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ValueContract;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SteamAndGasesTest {
    private static final Temperature ROOM = Temperature.of(20, CELSIUS);

    @Test
    void steamAgreesWithIapws() {
        for (ReferenceTable.Row row : ReferenceTable.rows("steam.csv")) {
            AbsolutePressure pressure = AbsolutePressure.ofSi(row.number("p_Pa"));
            Fluid steam = row.number("saturated") == 1
                    ? Steam.saturatedAt(pressure)
                    : Steam.at(Temperature.ofSi(row.number("T_K")), pressure);
            close(row.number("T_K"), steam.temperature().si(), 1e-9, row);
            close(row.number("density_kg_m3"), steam.density().si(), 1e-9, row);
            close(row.number("cp_J_kgK"), steam.specificHeat().si(), 1e-9, row);
            close(row.number("sound_m_s"), steam.speedOfSound().si(), 1e-9, row);
            close(row.number("viscosity_Pa_s"), steam.viscosity().si(), 1e-9, row);
            close(row.number("isentropic_exponent"), steam.heatCapacityRatio(), 1e-9, row);
        }
    }

    @Test
    void steamAndWaterPointToEachOther() {
        AbsolutePressure pressure = AbsolutePressure.of(10, BAR);
        refused(() -> Steam.at(Temperature.of(179, CELSIUS), pressure), "Water.at", "saturatedAt");
        refused(() -> Water.at(Temperature.of(181, CELSIUS), pressure), "Steam.at");
        refused(() -> Steam.at(Temperature.ofSi(650), AbsolutePressure.of(230, BAR)), "denser");
        refused(() -> Steam.saturatedAt(AbsolutePressure.of(170, BAR)), "saturated");
        ValueContract.check(Steam.saturatedAt(pressure), Steam.saturatedAt(Temperature.of(350, CELSIUS)));
    }

    @Property(tries = 100)
    void saturatedSteamIsTheSameByPressureAndByTemperature(@ForAll @DoubleRange(min = 0, max = 350) double celsius) {
        Fluid steam = Steam.saturatedAt(Temperature.of(celsius, CELSIUS));
        close(
                steam.density().si(),
                Steam.saturatedAt(steam.pressure()).density().si(),
                1e-9);
    }

    @Test
    void namedGasesAgreeWithCoolProp() {
        for (ReferenceTable.Row row : ReferenceTable.rows("gases.csv")) {
            Gas named = Gas.valueOf(row.text("gas"));
            Temperature temperature = Temperature.ofSi(row.number("T_K"));
            Fluid gas = named.at(temperature, AbsolutePressure.ofSi(row.number("p_Pa")));
            boolean methane = named == Gas.METHANE;
            close(row.number("density_kg_m3"), gas.density().si(), 1e-3, row);
            close(row.number("viscosity_Pa_s"), gas.viscosity().si(), methane ? 0.014 : 0.007, row);
            close(row.number("cp_J_kgK"), gas.specificHeat().si(), 0.02, row);
            close(row.number("sound_m_s"), gas.speedOfSound().si(), 0.02, row);
            close(
                    gas.density().si(),
                    named.at(temperature).atPressure(gas.pressure()).density().si(),
                    2e-4,
                    row);
        }
    }

    @Test
    void theIdealGasWarnsWhereItIsOverTwoPercentOff() {
        // CoolProp has Z = 0.9816 and 0.9779 for methane at 10 and 12 bar.
        assertEquals(List.of(), Gas.METHANE.idealGasWarningsAt(ROOM, AbsolutePressure.of(10, BAR)));
        Warning warning = Gas.METHANE
                .idealGasWarningsAt(ROOM, AbsolutePressure.of(12, BAR))
                .get(0);
        assertEquals(Kind.COMPRESSIBILITY_IGNORED, warning.kind());
        assertTrue(warning.message().contains("2.2 % too light"), warning::message);
        close(1.4, Gas.NITROGEN.idealGasAt(ROOM).heatCapacityRatio(), 1e-3);
        refused(
                () -> Gas.CARBON_DIOXIDE.at(Temperature.of(0, CELSIUS), AbsolutePressure.of(36, BAR)),
                "carbon dioxide");
    }

    @Test
    void aTableOfZIsCheckedAndFollowed() {
        Fluid air = Air.at(ROOM);
        Fluid real = air.withCompressibilities(BAR, new double[] {50, 100}, new double[] {0.9, 0.8});
        close(
                air.density().si() * 100 / 1.01325 / 0.8 * (1 - 0.002 * 1.01325),
                real.atPressure(AbsolutePressure.of(100, BAR)).density().si(),
                1e-12);
        ValueContract.check(real, air);
        refused(() -> real.atPressure(AbsolutePressure.of(101, BAR)), "compressibility");
        refused(() -> air.withCompressibilities(BAR, new double[] {1, 2}, new double[] {1, 3}), "denser");
        thrown(MissingDataException.class, () -> Water.at(ROOM).atPressure(air.pressure()), "not a gas");
    }

    @Test
    void aHumidStandardFlowCountsItsDryAir() {
        StandardFlow free = StandardFlow.of(100, M3_PER_H, ReferenceState.BAR_20_C_HUMID);
        // Water's vapor pressure is 2339.2 Pa at 20 °C and 5628.6 Pa at 35 °C.
        double dry = 1e5 - 0.65 * 2339.2;
        close(dry / 1e3, free.at(ReferenceState.BAR_20_C).in(M3_PER_H), 1e-6);
        HumidAir intake = HumidAir.at(Temperature.of(35, CELSIUS), AbsolutePressure.of(0.95, BAR), 0.8);
        VolumeFlow actual = free.toActual(intake);
        close(100 * dry / (95e3 - 0.8 * 5628.6) * 308.15 / 293.15, actual.in(M3_PER_H), 1e-6);
        close(100, StandardFlow.ofActual(actual, intake, free.reference()).in(M3_PER_H), 1e-13);
        assertEquals("100 m³/h standard (20 °C, 1 bar, 65 % RH)", free.toString(M3_PER_H));
    }

    @Test
    void aStandardFlowDoesNotDependOnTheStateOfTheGas() {
        StandardFlow normal = StandardFlow.of(1, M3_PER_S, ReferenceState.ATM_0_C);
        for (double bar : new double[] {1, 100}) {
            // A mole fills 22.41397 L.
            close(
                    16.0428 / 22.41397,
                    normal.toMassFlow(Gas.METHANE.at(ROOM, AbsolutePressure.of(bar, BAR)))
                            .si(),
                    1e-6);
        }
        refused(() -> normal.toMassFlow(Water.at(ROOM)), "gas");
    }

    @Test
    void steamKeepsItsCompressibilityUpToTwiceItsPressure() {
        Fluid steam = Steam.saturatedAt(AbsolutePressure.of(10, BAR));
        close(
                2 * steam.density().si(),
                steam.atPressure(AbsolutePressure.of(20, BAR)).density().si(),
                1e-14);
        thrown(OutOfRangeException.class, () -> steam.atPressure(AbsolutePressure.of(21, BAR)));
        thrown(
                OutOfRangeException.class,
                () -> Steam.at(Temperature.ofSi(623.15), AbsolutePressure.of(170, BAR)),
                "it is water");
    }
}
