package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.cavitation.CavitationLimits;
import io.volute.machines.cavitation.MarginRule;
import io.volute.machines.energy.EnergyStudy;
import io.volute.machines.energy.FlowControl;
import io.volute.machines.energy.LoadProfile;
import io.volute.machines.energy.Motor;
import io.volute.machines.energy.SpeedDrive;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A warning reaches the duty from whichever part of the circuit gives cause for it. */
class SystemWarningsTest {
    private static final Fluid WATER = Fluid.of(Density.ofSi(1000), KinematicViscosity.of(1, CST));
    private static final Fluid OIL = Fluid.of(Density.ofSi(900), KinematicViscosity.of(120, CST));
    private static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(1450, RPM))
            .headPolynomial(M3_PER_S, M, 50, 0, -2000)
            .bestEfficiency(VolumeFlow.ofSi(0.1), 0.8)
            .build();
    private static final Element SYSTEM =
            Elements.series(Lift.of(Length.of(20, M)), Resistance.ofCoefficient(1000, M, M3_PER_S));
    private static final Motor MOTOR = Motor.of(Power.of(75, KW), 0.94).withDrive(SpeedDrive.TYPICAL);
    private static final VolumeFlow FLOW = VolumeFlow.ofSi(0.06);

    /** Loses 100 Pa for each kg/s, and was measured up to 50 kg/s. */
    private static final Element STRAINER = fluid -> new Characteristic() {
        @Override
        public double pressureDrop(double massFlow) {
            return 100 * massFlow;
        }

        @Override
        public double slope(double massFlow) {
            return 100;
        }

        @Override
        public boolean isExtrapolated(double massFlow) {
            return massFlow > 50;
        }
    };

    private static Element boostedBy(PumpCurve booster) {
        return Elements.series(SYSTEM, Lift.of(Length.of(40, M)), booster);
    }

    @Test
    void aBoosterOnItsWaterCurveFlagsTheDuty() {
        PumpCurve corrected = PUMP.correctedFor(OIL);
        Element system = boostedBy(PUMP);
        assertTrue(corrected.operateOn(system, OIL).isViscosityIgnored());
        assertTrue(corrected.dutiesOn(system, OIL).get(0).isViscosityIgnored());
        assertTrue(corrected.throttlingFor(FLOW, system, OIL).duty().isViscosityIgnored());
        assertFalse(corrected.operateOn(boostedBy(corrected), OIL).isViscosityIgnored());
        assertFalse(PUMP.operateOn(system, WATER).isViscosityIgnored());
    }

    @Test
    void aBoosterOnItsWaterCurveIsRefusedWhereNoFlagCanTell() {
        PumpCurve corrected = PUMP.correctedFor(OIL);
        Element system = boostedBy(PUMP);
        assertThrows(IllegalArgumentException.class, () -> corrected.speedFor(FLOW, system, OIL));
        assertThrows(IllegalArgumentException.class, () -> corrected.trimRatioFor(FLOW, system, OIL));
        EnergyStudy study = EnergyStudy.of(PUMP, MOTOR, system, OIL);
        assertThrows(IllegalArgumentException.class, () -> study.operateAt(FLOW, FlowControl.VARIABLE_SPEED));
        assertThrows(
                IllegalArgumentException.class,
                () -> Machines.parallel(2, corrected).speedFor(FLOW, system, OIL));
    }

    @Test
    void anExtrapolatedLossInABranchFlagsTheDuty() {
        Machine branch = Machines.branch(PUMP, STRAINER);
        assertTrue(branch.dutyAt(FLOW, WATER).isExtrapolated());
        assertFalse(branch.dutyAt(VolumeFlow.ofSi(0.04), WATER).isExtrapolated());
        assertTrue(Machines.parallel(2, branch).operateOn(SYSTEM, WATER).isExtrapolated());
    }

    @Test
    void everyKindOfControlKeepsTheWarningsOfTheSystem() {
        EnergyStudy strained = EnergyStudy.of(PUMP, MOTOR, Elements.series(SYSTEM, STRAINER), WATER);
        Fluid brine = Fluid.of(Density.ofSi(1040), KinematicViscosity.of(3, CST));
        EnergyStudy boosted = EnergyStudy.of(PUMP, MOTOR, boostedBy(PUMP), brine);
        for (FlowControl control : FlowControl.values()) {
            assertTrue(strained.operateAt(FLOW, control).duty().isExtrapolated(), control.name());
            assertFalse(
                    strained.operateAt(VolumeFlow.ofSi(0.04), control).duty().isExtrapolated(), control.name());
            assertTrue(boosted.operateAt(FLOW, control).duty().isViscosityIgnored(), control.name());
        }
    }

    @Test
    void noSettingOrLimitIsSoughtWithABoosterOnItsWaterCurve() {
        PumpCurve corrected = PUMP.correctedFor(OIL);
        Element system = boostedBy(PUMP);
        var family = CurveFamily.ofSpeeds(List.of(corrected, corrected.atSpeedRatio(0.5)));
        refused(() -> family.settingFor(FLOW, system, OIL), "120 cSt");
        Machine pair = Machines.parallel(Machines.fixedSpeed(corrected), corrected);
        refused(() -> pair.lowestSpeedOn(system, OIL), "120 cSt");
        Machine branch = Machines.branch(corrected, Elements.series(PUMP, Rigs.loss(10)));
        refused(() -> branch.speedFor(FLOW, SYSTEM, OIL), "120 cSt");

        Suction tank = Suction.flooded(AbsolutePressure.STANDARD_ATMOSPHERE, Length.ZERO, Rigs.loss(10));
        CavitationLimits limits = CavitationLimits.of(Rigs.PUMP_A, tank, MarginRule.of(Head.ZERO, 1));
        refused(() -> limits.highestSpeedOn(system, OIL.withVaporPressure(AbsolutePressure.ofSi(100))), "120 cSt");
    }

    @Test
    void aYearHasTheWarningsOfItsPeriodsOnce() {
        EnergyStudy strained = EnergyStudy.of(PUMP, MOTOR, Elements.series(SYSTEM, STRAINER), WATER);
        Time hours = Time.of(1000, HOUR);
        LoadProfile year = LoadProfile.of(List.of(FLOW.times(0.5), FLOW, FLOW), List.of(hours, hours, hours));
        List<Warning> warnings = strained.over(year, FlowControl.THROTTLING).warnings();
        assertEquals(
                List.of(Kind.EXTRAPOLATED), warnings.stream().map(Warning::kind).toList());
    }

    @Test
    void aSuctionLineKeepsItsWarningsWhileThePumpsInletBoils() {
        Fluid water = WATER.withVaporPressure(AbsolutePressure.ofSi(2300));
        Suction deep = Suction.lifting(AbsolutePressure.STANDARD_ATMOSPHERE, Length.of(12, M), STRAINER);
        assertEquals(
                List.of(Kind.EXTRAPOLATED),
                deep.warningsAt(FLOW, water).stream().map(Warning::kind).toList());
    }
}
