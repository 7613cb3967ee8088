package io.volute.machines.energy;

import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.core.units.Units.MWH;
import static io.volute.core.units.Units.PA;
import static io.volute.machines.energy.FlowControl.BYPASS;
import static io.volute.machines.energy.FlowControl.THROTTLING;
import static io.volute.machines.energy.FlowControl.VARIABLE_SPEED;
import static io.volute.machines.energy.PumpA.WATER;
import static io.volute.machines.energy.PumpA.WEIGHT;
import static io.volute.machines.energy.PumpA.shaftWatts;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.DutyState;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.Rigs;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class EnergyStudyTest {
    private static final Motor MOTOR =
            Motor.ofConstantEfficiency(Power.of(45, KW), 0.92).withDrive(SpeedDrive.ofConstantEfficiency(0.97));

    private final EnergyStudy study = EnergyStudy.of(PumpA.CURVE, MOTOR, PumpA.system(20, 1000), WATER);
    private final LoadProfile profile =
            LoadProfile.of(flow(0.1), Time.of(2000, HOUR)).plus(flow(0.05), Time.of(4000, HOUR));

    private static VolumeFlow flow(double perSecond) {
        return VolumeFlow.of(perSecond, M3_PER_S);
    }

    @Test
    void throttlingWastesTheSurplusHeadAndNeedsNoDrive() {
        ControlledDuty duty = study.operateAt(flow(0.05), THROTTLING);
        close(WEIGHT * 0.05 * 22.5, duty.usefulPower().si(), 1e-9);
        close(WEIGHT * 0.05 * 45, duty.fluidPower().si(), 1e-9);
        close(WEIGHT * 3.75, duty.shaftPower().si(), 1e-9);
        close(WEIGHT * 3.75 / 0.92, duty.electricalPower().si(), 1e-9);
        close(0.5 * 0.6 * 0.92, duty.overallEfficiency(), 1e-9);
        assertEquals(1, duty.speedRatio());
    }

    @Test
    void aBypassRunsThePumpOutAtTheSystemsHead() {
        ControlledDuty duty = study.operateAt(flow(0.05), BYPASS);
        double pumped = Math.sqrt(27.5 / 2000);
        assertEquals(flow(0.05), duty.flow());
        close(pumped, duty.duty().flow().si(), 1e-9);
        close(shaftWatts(pumped, 1) / 0.92, duty.electricalPower().si(), 1e-9);
    }

    @Test
    void variableSpeedFollowsTheSystemNotTheCubeLaw() {
        ControlledDuty duty = study.operateAt(flow(0.05), VARIABLE_SPEED);
        assertEquals(0.741620, duty.speedRatio(), 5e-7);
        close(duty.usefulPower().si(), duty.fluidPower().si(), 1e-9);
        close(
                shaftWatts(0.05, Math.sqrt(0.55)) / 0.92 / 0.97,
                duty.electricalPower().si(),
                1e-9);
    }

    @Test
    void sumsEnergyAndCostOverTheYear() {
        AnnualEnergy year = study.over(profile, THROTTLING);
        double shaftKilowattHours = WEIGHT * 3.75 * 6;
        close(WEIGHT * (3 * 2 + 1.125 * 4), year.usefulEnergy().in(KWH), 1e-9);
        close(WEIGHT * (3 * 2 + 2.25 * 4), year.fluidEnergy().in(KWH), 1e-9);
        close(shaftKilowattHours, year.shaftEnergy().in(KWH), 1e-9);
        close(shaftKilowattHours / 0.92, year.electricalEnergy().in(KWH), 1e-9);
        close(0.15 * shaftKilowattHours / 0.92, year.cost(150, MWH), 1e-9);
        close(
                shaftKilowattHours / 0.92 / 1.44e6,
                year.electricalEnergyPer(Volume.of(1, M3)).in(KWH),
                1e-9);
        assertEquals(THROTTLING, year.control());
        assertEquals(flow(0.05), year.periods().get(1).flow());
        refused(() -> year.cost(-1, KWH), "price");
        refused(() -> year.electricalEnergyPer(Volume.of(0, M3)), "volume");
    }

    @Test
    void runsTheNumberOfPumpsThatDrawsLeast() {
        EnergyStudy station =
                EnergyStudy.of(PumpA.CURVE, MOTOR, PumpA.system(15, 50), WATER).withInstalled(3);
        // One pump can give 0.12 m³/s, but far past its best efficiency.
        double each = shaftWatts(0.06, PumpA.speedRatioFor(0.06, 15.72));
        ControlledDuty best = station.operateAt(flow(0.12), VARIABLE_SPEED);
        assertEquals(2, best.running());
        close(2 * each, best.shaftPower().si(), 1e-9);
        close(2 * each / 0.92 / 0.97, best.electricalPower().si(), 1e-9);
        close(WEIGHT * 0.12 * 15.72, best.fluidPower().si(), 1e-9);
        close(
                shaftWatts(0.12, PumpA.speedRatioFor(0.12, 15.72)),
                station.operateAt(flow(0.12), VARIABLE_SPEED, 1).shaftPower().si(),
                1e-9);
        assertEquals(1, station.operateAt(flow(0.12), THROTTLING).running());
        assertEquals(3, station.operateAt(flow(0.3), THROTTLING).running());
    }

    @Test
    void aFanIsStudiedLikeAPumpButNotSharedInStall() {
        Fluid air = Fluid.of(Density.of(1.2, KG_PER_M3), DynamicViscosity.of(18, MICROPA_S));
        FanCurve fan = FanCurve.builder(air.density())
                .flows(M3_PER_S, 0, 1, 2, 3, 4)
                .totalPressures(PA, 750, 755, 730, 590, 275)
                .shaftPowers(KW, 0.66, 1.13, 1.77, 2.30, 2.30)
                .build();
        EnergyStudy fans = EnergyStudy.of(fan, MOTOR, Resistance.measured(Pressure.of(590, PA), flow(3), air), air)
                .withInstalled(2);
        close(1770, fans.operateAt(flow(2), THROTTLING).shaftPower().si(), 1e-9);
        close(
                2300.0 / 8,
                fans.operateAt(flow(1.5), VARIABLE_SPEED, 1).shaftPower().si(),
                1e-9);
        assertEquals(
                DutyState.STALLED, fans.operateAt(flow(0.8), THROTTLING).duty().state());
        assertEquals(
                Reason.UNSTABLE,
                thrown(NoSolutionException.class, () -> fans.operateAt(flow(1.6), THROTTLING, 2), "stall side")
                        .reason());
    }

    @Test
    void saysWhyADemandCannotBeMet() {
        for (FlowControl control : FlowControl.values()) {
            assertEquals(
                    Reason.UNREACHABLE,
                    thrown(
                                    NoSolutionException.class,
                                    () -> study.operateAt(flow(0.101), control),
                                    "0.101 m³/s by " + control)
                            .reason());
            close(
                    shaftWatts(0.1, 1),
                    study.operateAt(flow(0.1), control).shaftPower().si(),
                    1e-9);
        }
        thrown(
                NoSolutionException.class,
                () -> study.withInstalled(2).operateAt(flow(0.16), THROTTLING),
                "with 1 running",
                "with 2 running");
        assertEquals(
                Reason.BEYOND_DATA,
                thrown(NoSolutionException.class, () -> study.operateAt(flow(0.16), THROTTLING))
                        .reason());
        EnergyStudy downhill = EnergyStudy.of(PumpA.CURVE, MOTOR, PumpA.system(-20, 1000), WATER);
        thrown(NoSolutionException.class, () -> downhill.operateAt(flow(0.05), BYPASS), "nothing drives a bypass");
        EnergyStudy weak = EnergyStudy.of(PumpA.CURVE, Motor.of(Power.of(30, KW), 0.92), PumpA.system(20, 1000), WATER);
        thrown(NoSolutionException.class, () -> weak.operateAt(flow(0.05), THROTTLING), "overloads the motor of 30 kW");
        thrown(MissingDataException.class, () -> weak.operateAt(flow(0.05), VARIABLE_SPEED), "drive");
    }

    @Test
    void aSlowedMotorIsLimitedByItsTorque() {
        // At 0.7416 times the speed the shaft takes 15.40 kW, whose torque would be 20.77 kW at full speed.
        Element system = PumpA.system(20, 1000);
        Motor small = Motor.of(Power.of(20.5, KW), 0.92).withDrive(SpeedDrive.TYPICAL);
        thrown(
                NoSolutionException.class,
                () -> EnergyStudy.of(PumpA.CURVE, small, system, WATER).operateAt(flow(0.05), VARIABLE_SPEED),
                "overloads the motor of 20.5 kW at 0.74162 times its speed");
        Motor enough = Motor.of(Power.of(21, KW), 0.92).withDrive(SpeedDrive.TYPICAL);
        close(
                shaftWatts(0.05, Math.sqrt(0.55)),
                EnergyStudy.of(PumpA.CURVE, enough, system, WATER)
                        .operateAt(flow(0.05), VARIABLE_SPEED)
                        .shaftPower()
                        .si(),
                1e-9);
    }

    @Test
    void aPowerPastItsOwnDataIsExtrapolated() {
        assertTrue(
                PumpA.knownUpTo(0.11).extrapolated().dutyAt(flow(0.115), WATER).isExtrapolated());
        assertFalse(
                PumpA.knownUpTo(0.11).extrapolated().dutyAt(flow(0.11), WATER).isExtrapolated());
        assertFalse(PumpA.knownUpTo(0.11).dutyAt(flow(0.115), WATER).isExtrapolated());
    }

    @Test
    void refusesBadInput() {
        refused(() -> study.operateAt(VolumeFlow.ZERO, THROTTLING), "flow");
        refused(() -> study.operateAt(flow(0.05), THROTTLING, 2), "running");
        refused(() -> study.withInstalled(0), "installed");
        thrown(
                MissingDataException.class,
                () -> EnergyStudy.of(PumpCurve.constantPower(Power.of(1, KW)), MOTOR, PumpA.system(1, 1), WATER),
                "efficiencies");
        refused(() -> profile.plus(flow(0.1), Time.of(2785, HOUR)), "running time", "8785");
        assertEquals(3, profile.plus(flow(0.1), Time.of(2784, HOUR)).durations().size());
        refused(() -> profile.plus(VolumeFlow.ZERO, Time.of(1, HOUR)), "flow");
        refused(() -> profile.plus(flow(0.1), Time.ZERO), "duration");
        refused(() -> LoadProfile.of(List.of(), List.of()), "number of flows");
        refused(() -> LoadProfile.of(profile.flows(), List.of()), "flows has 2");
    }

    @Test
    void studiesAndResultsAreValues() {
        assertEquals("LoadProfile[0.1 m³/s for 2000 h, 0.05 m³/s for 4000 h]", profile.toString());
        assertEquals(
                "0.05 m³/s from 1 running at 100 % speed, for 39.9008 kW",
                study.operateAt(flow(0.05), THROTTLING).toString());
        assertEquals(
                "239405 kWh a year by THROTTLING",
                study.over(profile, THROTTLING).toString());
        assertTrue(study.toString().startsWith("EnergyStudy[1 × PumpCurve"));
        ValueContract.check(study, study.withInstalled(2));
        ValueContract.check(profile, profile.plus(flow(0.1), Time.of(1, HOUR)));
        ValueContract.check(study.over(profile, BYPASS), study.over(profile, THROTTLING));
        ValueContract.check(study.operateAt(flow(0.05), VARIABLE_SPEED), study.operateAt(flow(0.06), VARIABLE_SPEED));
    }

    @Test
    void aBypassRunsEachOfSeveralPumpsOutAtTheSystemsHead() {
        PumpCurve humped = PumpCurve.builder()
                .headPolynomial(M3_PER_S, M, 40, 200, -4000)
                .bestEfficiency(flow(0.07), 0.8)
                .build();
        EnergyStudy station =
                EnergyStudy.of(humped, MOTOR, PumpA.system(30, 100), WATER).withInstalled(2);
        // 40 + 200 q − 4000 q² = 30 + 100 × 0.12² for each of two.
        double each = (200 + Math.sqrt(200 * 200 + 4 * 4000 * (40 - 31.44))) / 8000;
        ControlledDuty duty = station.operateAt(flow(0.12), BYPASS);
        assertEquals(2, duty.running());
        close(2 * WEIGHT * each * 31.44, duty.fluidPower().si(), 1e-9);
    }

    @Test
    void anAxialPumpThrottledBelowItsPowersHasAWarning() {
        PumpCurve axial = PumpCurve.builder()
                .flows(Units.M3_PER_S, 0, 0.2, 0.4, 0.6, 0.8, 1, 1.2)
                .heads(Units.M, 12, 10, 8.2, 7, 6.2, 5, 3)
                .efficiencyFlows(Units.M3_PER_S, 0.8, 1, 1.2)
                .efficiencies(0.75, 0.84, 0.77)
                .build();
        Motor motor = Motor.of(Power.ofSi(132_000), 0.95);
        EnergyStudy study = EnergyStudy.of(axial, motor, Rigs.loss(5), Rigs.WATER);
        assertEquals(
                List.of(Warning.Kind.MISSING_DATA),
                study.operateAt(Rigs.flow(0.2), FlowControl.THROTTLING).warnings().stream()
                        .map(Warning::kind)
                        .toList());
        assertEquals(
                List.of(),
                study.operateAt(Rigs.flow(0.9), FlowControl.THROTTLING).warnings());
        ControlledDuty radial = EnergyStudy.of(
                        Rigs.tableA()
                                .efficiencyFlows(Units.M3_PER_S, 0.05, 0.1, 0.12)
                                .efficiencies(0.6, 0.8, 0.768)
                                .build(),
                        motor,
                        Rigs.SYSTEM_S,
                        Rigs.WATER)
                .operateAt(Rigs.flow(0.02), FlowControl.THROTTLING);
        assertTrue(radial.duty().isShaftPowerInferred());
        assertEquals(List.of(), radial.warnings());
    }

    @Test
    void aDutySaysHowManyRunAndHowFast() {
        Motor motor = Motor.of(Power.of(45, KW), 0.94).withDrive(SpeedDrive.TYPICAL);
        EnergyStudy study = EnergyStudy.of(PumpA.CURVE, motor, PumpA.system(0, 750), PumpA.WATER)
                .withInstalled(3);
        assertEquals(3, study.installed());
        String text = study.operateAt(VolumeFlow.ofSi(0.1), FlowControl.VARIABLE_SPEED, 2)
                .toString();
        assertTrue(text.contains("from 2 running at 50 % speed"), text);
    }

    @Test
    void aSystemThatNeedsNoHeadAtAllDrivesNoBypass() {
        Motor motor = Motor.of(Power.of(45, KW), 0.94);
        EnergyStudy level = EnergyStudy.of(PumpA.CURVE, motor, Lift.of(Length.ZERO), PumpA.WATER);
        thrown(NoSolutionException.class, () -> level.operateAt(VolumeFlow.ofSi(0.1), FlowControl.BYPASS), "no head");
    }

    @Test
    void aBlowerIsStudiedOnTheWaterAboveItsDiffusers() {
        Fluid air = Air.at(Temperature.ofSi(293.15));
        FanCurve blower = FanCurve.builder(air.density())
                .flows(M3_PER_S, 0, 1, 2, 3, 4)
                .totalPressures(Units.KPA, 42, 41, 37, 30, 18)
                .shaftPowers(KW, 28, 56, 88, 116, 132)
                .build()
                .withCompressibility(air.pressure(), 1.4);
        Motor motor = Motor.ofConstantEfficiency(Power.of(132, KW), 1).withDrive(SpeedDrive.ofConstantEfficiency(1));
        EnergyStudy basin = EnergyStudy.of(blower, motor, Elements.backPressure(Pressure.ofSi(30_000)), air)
                .withInstalled(2);

        ControlledDuty throttled = basin.operateAt(flow(4), THROTTLING, 2);
        close(2 * 88e3, throttled.shaftPower().si(), 1e-4);
        assertEquals(List.of(), throttled.warnings());
        // By AMCA's conversion with Kp, in SciPy.
        ControlledDuty slowed = basin.operateAt(flow(4), FlowControl.VARIABLE_SPEED, 2);
        close(2 * 72525, slowed.shaftPower().si(), 1e-3);
        assertEquals(List.of(), slowed.warnings());
    }
}
