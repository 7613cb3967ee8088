package io.volute.machines.datasheet;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Duty;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.energy.EnergyStudy;
import io.volute.machines.energy.FlowControl;
import io.volute.machines.energy.Motor;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A test in oil already shows the oil's effect, which must not be counted again. */
class MeasuredInOilTest {
    private static final Fluid OIL = Fluid.of(Density.of(900, KG_PER_M3), KinematicViscosity.of(180, CST));
    private static final Fluid WATER = Fluid.of(Density.of(1000, KG_PER_M3), KinematicViscosity.of(1, CST));
    private static final VolumeFlow FLOW = VolumeFlow.of(15, L_PER_S);

    private static PumpCurve testedIn(Fluid liquid) {
        return MeasuredCurves.pump(
                        List.of(point(5, 34, 6, liquid), point(15, 29, 8, liquid), point(25, 18, 10, liquid)))
                .build();
    }

    private static MeasuredDuty point(double litersPerSecond, double meters, double kilowatts, Fluid liquid) {
        FlangeReading inlet = FlangeReading.ofTotal(Pressure.ZERO, Velocity.ZERO, liquid);
        FlangeReading outlet =
                FlangeReading.ofTotal(Head.of(meters, M).toPressure(liquid.density()), Velocity.ZERO, liquid);
        return MeasuredDuty.of(VolumeFlow.of(litersPerSecond, L_PER_S), inlet, outlet)
                .withShaftPower(Power.of(kilowatts, KW))
                .withSpeed(RotationalSpeed.of(2950, RPM));
    }

    @Test
    void anEnergyStudyGivesThePowerThatWasMeasured() {
        Motor motor = Motor.ofConstantEfficiency(Power.of(15, KW), 0.9);
        Duty duty = EnergyStudy.of(testedIn(OIL), motor, Lift.of(Length.of(10, M)), OIL)
                .operateAt(FLOW, FlowControl.THROTTLING)
                .duty();
        close(8, duty.shaftPower().in(KW), 1e-9);
        close(29, duty.head().in(M), 1e-9);
    }

    @Test
    void theCurveHoldsInThatOilAlone() {
        assertFalse(testedIn(OIL).isViscosityIgnored(OIL));
        refused(() -> testedIn(OIL).dutyAt(FLOW, WATER), "measured at 180 cSt");
    }

    @Test
    void aTestInWaterGivesAWaterCurve() {
        assertTrue(testedIn(WATER).isViscosityIgnored(OIL));
    }

    @Test
    void aPumpKeepsTheWarningThatItsOilWarmedDuringTheTest() {
        Fluid warm = Fluid.of(OIL.density(), KinematicViscosity.of(120, CST));
        List<MeasuredDuty> readings = List.of(point(5, 34, 6, OIL), point(15, 29, 8, OIL), point(25, 18, 10, warm));
        for (PumpCurveBuilder builder : List.of(
                MeasuredCurves.pump(readings), MeasuredCurves.of(readings).toPump())) {
            List<Warning> warnings = builder.build().dutyAt(FLOW, OIL).warnings();
            assertEquals(
                    List.of(Kind.ROUGH_ESTIMATE),
                    warnings.stream().map(Warning::kind).toList());
            assertTrue(warnings.toString().contains("reading 3"), warnings::toString);
            assertTrue(warnings.toString().contains("taken at 120 cSt and is used for 180 cSt"), warnings::toString);
        }
    }

    @Test
    void readingsInWaterStayAWaterCurveWhenStatedForOil() {
        List<MeasuredDuty> readings =
                List.of(point(5, 34, 6, WATER), point(15, 29, 8, WATER), point(25, 18, 10, WATER));
        PumpCurve pump = MeasuredCurves.of(readings).inFluid(OIL).toPump().build();
        assertEquals(List.of(), pump.carriedWarnings());
        assertTrue(pump.isViscosityIgnored(OIL));
    }
}
