package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KW;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.flow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** A machine tells what it was given, so that it can be stored and made again. */
class MachineSettingsTest {
    private static final Fluid OIL = Fluid.of(Density.ofSi(873), KinematicViscosity.of(37, CST));
    private static final FanCurve FAN = Rigs.fanF(Fluid.of(Density.ofSi(1.2), KinematicViscosity.of(15, CST)));

    @Test
    void aCurveTellsHowItIsUsed() {
        assertTrue(PUMP_A.hasCheckValve() && FAN.withCheckValve().hasCheckValve());
        assertFalse(FAN.hasCheckValve() || PUMP_A.withoutCheckValve().hasCheckValve());
        assertFalse(PUMP_A.allowsExtrapolation());
        assertTrue(PUMP_A.extrapolated().allowsExtrapolation());
        assertEquals(0.2, PUMP_A.withTrimLaw(TrimLaw.EMPIRICAL).trimLaw().efficiencyLoss());

        assertTrue(PUMP_A.toString().endsWith(", check valve]"), PUMP_A::toString);
        String cut = PUMP_A.withTrimLaw(TrimLaw.EMPIRICAL).toString();
        assertTrue(cut.endsWith("trims by flow ∝ r^2, head ∝ r^2, efficiency less 0.2 (1 − r)]"), cut);
    }

    @Test
    void aDatasheetUndoesACorrectionButNotATestInOil() {
        assertEquals(PUMP_A, PUMP_A.correctedFor(OIL).trimmedToRatio(0.9).datasheet());
        PumpCurve tested = PUMP_A.measuredAtViscosity(OIL.kinematicViscosity());
        assertEquals(PUMP_A.measuredIn(OIL), tested.trimmedToRatio(0.9).datasheet());
        assertEquals(PUMP_A, PUMP_A.measuredAtViscosity(KinematicViscosity.of(1, CST)));
    }

    @Test
    void onlyAPumpOfConstantPowerHasOne() {
        Power power = Power.of(17, KW);
        assertEquals(Optional.of(power), PumpCurve.constantPower(power).constantFluidPower());
        assertEquals(Optional.empty(), PUMP_A.constantFluidPower());
    }

    @Test
    void aFanTellsTheGasOfItsRating() {
        AbsolutePressure pressure = AbsolutePressure.ofSi(90_000);
        FanCurve counted = FAN.withCompressibility(pressure, 1.3);
        assertEquals(Optional.of(pressure), counted.ratingPressure());
        assertEquals(OptionalDouble.of(1.3), counted.ratingHeatCapacityRatio());
        assertEquals(Optional.empty(), FAN.ratingPressure());
        assertEquals(OptionalDouble.empty(), FAN.ratingHeatCapacityRatio());
        for (String part :
                List.of("shaft power (W)", "rated at 1.2", "compressible from " + pressure + " with k = 1.3")) {
            assertTrue(counted.toString().contains(part), counted::toString);
        }
    }

    @Test
    void aGroupTellsItsNamesLossesAndDrives() {
        Element losses = Rigs.loss(200);
        Machine lead = Machines.branch(PUMP_A, losses).named("lead");
        assertEquals(Optional.of(losses), lead.branchLosses());
        assertFalse(lead.isFixedSpeed());
        assertTrue(Machines.fixedSpeed(lead).isFixedSpeed());

        Machine pair = Machines.parallel(lead, PUMP_A);
        assertTrue(pair.toString().startsWith("parallel[lead: series["), pair::toString);
        assertEquals(
                List.of(Optional.of("lead"), Optional.empty()),
                pair.dutyAt(flow(0.1), WATER).members().stream().map(Duty::name).toList());
    }

    @Test
    void aFamilyTellsWhatItsMembersDifferIn() {
        assertTrue(CurveFamily.ofImpellers(List.of(PUMP_A, PUMP_A.trimmedToRatio(0.9)))
                .isOfImpellers());
        assertFalse(
                CurveFamily.ofSpeeds(List.of(PUMP_A, PUMP_A.atSpeedRatio(0.9))).isOfImpellers());
    }
}
