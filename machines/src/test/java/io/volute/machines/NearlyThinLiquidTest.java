package io.volute.machines;

import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import org.junit.jupiter.api.Test;

/** Between 1.8 and 4.3 cSt a bare speed, trim or power is that of the corrected pump. */
class NearlyThinLiquidTest {
    private static final Fluid BRINE = Fluid.of(Density.ofSi(1040), KinematicViscosity.of(4, CST));
    private static final VolumeFlow FLOW = VolumeFlow.of(1, M3_PER_H);
    private static final Element SYSTEM = Resistance.measured(Head.ofSi(1.5), FLOW);

    private static PumpCurveBuilder circulator(double size) {
        return PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(2000, RPM))
                .flows(M3_PER_H, 0, 0.6 * size, 1.2 * size, 1.8 * size)
                .heads(M, 3, 2.8, 2.2, 1.1);
    }

    @Test
    void aSmallPumpIsCorrected() {
        PumpCurve pump = circulator(1).efficiencies(0, 0.25, 0.35, 0.25).build();
        PumpCurve corrected = pump.correctedFor(BRINE);
        double speed = pump.speedRatioFor(FLOW, SYSTEM, BRINE);
        close(
                FLOW.si(),
                corrected.atSpeedRatio(speed).operateOn(SYSTEM, BRINE).flow().si(),
                1e-5);
        close(
                FLOW.si(),
                corrected
                        .trimmedToRatio(pump.trimRatioFor(FLOW, SYSTEM, BRINE))
                        .operateOn(SYSTEM, BRINE)
                        .flow()
                        .si(),
                1e-5);
        close(speed, Machines.series(pump.named("P1")).speedRatioFor(FLOW, SYSTEM, BRINE), 1e-6);
        assertEquals(corrected.highestShaftPower(BRINE), pump.highestShaftPower(BRINE));
    }

    @Test
    void oneThatCannotBeCorrectedIsRefusedUnlessItIsLarge() {
        refused(() -> circulator(1).build().speedRatioFor(FLOW, SYSTEM, BRINE), "4 cSt", "correctedFor");
        Element parabola = Resistance.measured(Head.ofSi(2.2 / 4), FLOW.times(60));
        close(0.5, circulator(100).build().speedRatioFor(FLOW.times(60), parabola, BRINE), 1e-12);
    }

    @Test
    void aPumpIsJudgedByTheHeadOfOneStage() {
        refused(() -> circulator(1).build().withStages(200).speedRatioFor(FLOW, SYSTEM, BRINE), "4 cSt");
    }
}
