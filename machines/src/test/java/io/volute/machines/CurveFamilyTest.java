package io.volute.machines;

import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.air;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.noSolution;
import static io.volute.machines.Rigs.pump;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurveFamilyTest {
    /** By the trimming law its shut-off head would be 28.125 m, and its best efficiency 0.8. */
    private static final PumpCurve SMALL = PumpCurve.builder()
            .ratedSpeed(rpm(1450))
            .impellerDiameter(mm(300))
            .headPolynomial(M3_PER_S, M, 27, 0, -2000)
            .bestEfficiency(flow(0.075), 0.7)
            .build();

    private static final CurveFamily<PumpCurve, Length> IMPELLERS = CurveFamily.ofImpellers(List.of(PUMP_A, SMALL));

    private static Length mm(double value) {
        return Length.of(value, MM);
    }

    @Test
    void betweenImpellersBothAreCarriedAndAveraged() {
        PumpCurve pump = IMPELLERS.at(mm(375));
        double shutOff = (0.75 * 50 / (400 * 400) + 0.25 * 27 / (300 * 300)) * 375 * 375;
        for (double flow = 0; flow < 0.14; flow += 0.007) {
            close(
                    shutOff - 2000 * flow * flow,
                    pump.dutyAt(flow(flow), WATER).head().si(),
                    1e-4);
        }
        close(0.09375, pump.bestEfficiencyPoint(WATER).flow().si(), 1e-9);
        close(0.775, pump.bestEfficiencyPoint(WATER).efficiency(), 1e-9);
        assertEquals(mm(375), pump.impellerDiameter());
        assertEquals(rpm(1450), pump.speed());
        assertFalse(pump.hasNpshRequired());
        ValueContract.check(pump);
    }

    @Test
    void theFamilyPassesThroughItsMembersWithoutAJump() {
        assertEquals(List.of(SMALL, PUMP_A), IMPELLERS.members());
        assertEquals(PUMP_A, IMPELLERS.at(mm(400)));
        assertEquals(SMALL, IMPELLERS.at(Length.of(0.3, M)));
        close(30, IMPELLERS.at(mm(399.999)).dutyAt(flow(0.1), WATER).head().si(), 2e-5);
        close(22, IMPELLERS.at(mm(300.001)).dutyAt(flow(0.05), WATER).head().si(), 2e-5);
        thrown(OutOfRangeException.class, () -> IMPELLERS.at(mm(401)), "impeller diameter", "0.3 to 0.4 m");
        thrown(OutOfRangeException.class, () -> IMPELLERS.at(mm(299)));
    }

    @Test
    void theSettingForADuty() {
        Length diameter = IMPELLERS.settingFor(flow(0.08), SYSTEM_S, WATER);
        close(0.08, IMPELLERS.at(diameter).operateOn(SYSTEM_S, WATER).flow().si(), 1e-9);
        close(400, IMPELLERS.settingFor(flow(0.1), SYSTEM_S, WATER).in(MM), 1e-5);
        noSolution(Reason.BEYOND_DATA, () -> IMPELLERS.settingFor(flow(0.11), SYSTEM_S, WATER), "0.3 m to 0.4 m");
        noSolution(Reason.BEYOND_DATA, () -> IMPELLERS.settingFor(flow(0.01), SYSTEM_S, WATER));
    }

    @Test
    void speedsThatObeyTheAffinityLawsGiveThoseLawsBack() {
        CurveFamily<PumpCurve, RotationalSpeed> speeds =
                CurveFamily.ofSpeeds(List.of(PUMP_A, PUMP_A.atSpeedRatio(0.5), PUMP_A.atSpeedRatio(1.5)));
        Duty duty = speeds.at(rpm(870)).dutyAt(flow(0.06), WATER);
        close(10.8, duty.head().si(), 1e-5);
        close(7929.1, duty.shaftPower().si(), 1e-5);
        close(1.8, duty.npshRequired().si(), 1e-5);
        assertEquals(rpm(1800), speeds.at(rpm(1800)).speed());
        close(1450 * 0.741620, speeds.settingFor(flow(0.05), SYSTEM_S, WATER).in(RPM), 1e-5);
        thrown(OutOfRangeException.class, () -> speeds.at(rpm(700)), "speed", "rad/s");
        ValueContract.check(speeds, IMPELLERS);
        assertEquals(speeds.at(rpm(870)), ValueContract.roundTrip(speeds).at(rpm(870)));
    }

    @Test
    void fansRatedAtDifferentDensitiesMakeAFamily() {
        CurveFamily<FanCurve, RotationalSpeed> fans =
                CurveFamily.ofSpeeds(List.of(fan(1000, 1.2, 1), fan(2000, 0.6, 4)));
        Fluid air = Fluid.of(Density.of(1.2, KG_PER_M3), DynamicViscosity.of(18, MICROPA_S));
        close(3375, fans.at(rpm(1500)).dutyAt(flow(1.5), air).shaftPower().si(), 1e-9);
    }

    private static FanCurve fan(double speed, double density, double kilowatts) {
        double ratio = speed / 1000;
        return FanCurve.builder(Density.of(density, KG_PER_M3))
                .ratedSpeed(rpm(speed))
                .flows(M3_PER_S, 0, 2 * ratio)
                .specificEnergies(J_PER_KG, 500 * ratio * ratio, 0)
                .shaftPowers(KW, kilowatts, kilowatts)
                .build();
    }

    @Test
    void membersMustBeOneMachine() {
        refused(() -> CurveFamily.ofImpellers(List.of(PUMP_A)), "at least 2");
        refused(() -> CurveFamily.ofImpellers(List.of(PUMP_A, PUMP_A)), "two curves", "0.4 m");
        refused(() -> CurveFamily.ofImpellers(List.of(PUMP_A, SMALL.atSpeedRatio(2))), "differ only in impeller");
        refused(() -> CurveFamily.ofImpellers(List.of(PUMP_A, SMALL.extrapolated())), "extrapolated");
        refused(() -> CurveFamily.ofSpeeds(List.of(PUMP_A, SMALL.atSpeedRatio(2))), "differ only in speed");
        thrown(MissingDataException.class, () -> CurveFamily.ofSpeeds(List.of(PUMP_A, HUMPED)), "rated speed");
        PumpCurve apart = PumpCurve.builder()
                .ratedSpeed(rpm(1450))
                .impellerDiameter(mm(300))
                .flows(M3_PER_S, 1, 2)
                .heads(M, 9, 5)
                .build();
        noSolution(
                Reason.BEYOND_DATA,
                () -> CurveFamily.ofImpellers(List.of(PUMP_A, apart)).at(mm(350)),
                "similar duties");
        assertEquals("CurveFamily[impeller diameter [0.3 m, 0.4 m]]", IMPELLERS.toString());
    }

    @Test
    void aFanBetweenTwoKeepsItsRatingDensityThoughItHasNoShaftPowers() {
        FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                .ratedSpeed(rpm(1000))
                .dutyPoint(flow(2), Pressure.ofSi(500))
                .build();
        FanCurve between =
                CurveFamily.ofSpeeds(List.of(fan, fan.atSpeed(rpm(3000)))).at(rpm(2000));
        close(2000, between.totalPressureCurve(M3_PER_S, PA).value(4), 1e-5);
    }

    @Test
    void aDutyOutsideTheFamilySaysWhatItsNearestMemberGives() {
        // The largest gives 50 − 2000 Q², and the smallest 27 − 2000 Q².
        noSolution(
                Reason.BEYOND_DATA,
                () -> IMPELLERS.settingFor(flow(0.11), SYSTEM_S, WATER),
                "highest",
                "gives 25.8 m",
                "choose a larger machine");
        noSolution(
                Reason.BEYOND_DATA,
                () -> IMPELLERS.settingFor(flow(0.01), SYSTEM_S, WATER),
                "lowest",
                "gives 26.8 m",
                "throttle it");
    }
}
