package io.volute.pipes.valve;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DamperAndLeakTest {
    private static final Fluid AIR = Fluid.of(Density.ofSi(1.2), DynamicViscosity.ofSi(1.8e-5));
    private static final Area FACE = Area.ofSi(0.5);
    private static final VolumeFlow FLOW = VolumeFlow.ofSi(2.5);
    private static final Pressure DROP = Pressure.ofSi(125);

    @Test
    void aDampersLossGrowsExponentiallyWithItsAngle() {
        Damper damper = Damper.opposedBlade(FACE).atAngle(Angle.of(40, DEGREE));
        close(Math.exp(-1.51 + 0.105 * 40) * 15, damper.pressureDrop(FLOW, AIR).si(), 1e-12);
        close(
                Math.exp(-1.51 + 0.0842 * 65),
                Damper.singleBlade(FACE).atAngle(Angle.of(65, DEGREE)).k(),
                1e-12);
        close(Math.exp(-1.51), Damper.singleBlade(FACE).k(), 1e-12);
        close(40, damper.angle().in(DEGREE), 1e-14);
        assertEquals(Optional.of(FACE), damper.outletArea());
        assertEquals("Damper[0.5 m², at 40°, K 14.7317]", damper.toString());
        thrown(OutOfRangeException.class, () -> damper.atAngle(Angle.of(56, DEGREE)), "blade angle", "0 to 55");
        thrown(OutOfRangeException.class, () -> damper.atAngle(Angle.of(-1, DEGREE)), "blade angle");
        thrown(OutOfRangeException.class, () -> damper.angleFor(Pressure.ofSi(1), FLOW, AIR), "0.22091 to 71.1");
        refused(() -> Damper.opposedBlade(Area.ofSi(0)), "face area");
        ValueContract.check(
                damper, Damper.opposedBlade(FACE), Damper.singleBlade(FACE).atAngle(damper.angle()));
    }

    @Test
    void aDamperFollowsAMakersTable() {
        double[] angles = {10, 40, 80};
        Damper damper = Damper.tabulated(FACE, DEGREE, angles, new double[] {0.5, 10, 900});
        close(0.5, damper.k(), 1e-14);
        close(40, damper.angleFor(Pressure.ofSi(150), FLOW, AIR).in(DEGREE), 1e-12);
        close(80, damper.angleFor(Pressure.ofSi(13_500 + 1e-9), FLOW, AIR).in(DEGREE), 1e-12);
        refused(() -> Damper.tabulated(FACE, DEGREE, angles, new double[] {1, 3, 2}), "must rise");
        refused(() -> Damper.tabulated(FACE, DEGREE, angles, new double[] {0, 1, 2}), "K must");
        refused(() -> Damper.tabulated(FACE, DEGREE, angles, new double[] {1, 2}), "angles has 3");
    }

    @Test
    void aHoleFollowsTorricelli() {
        close(
                0.6 * 0.5 * Math.sqrt(250 / 1.2),
                Leak.ofArea(FACE, 0.6).flowFor(DROP, AIR).si(),
                1e-12);
        Fluid thin = Fluid.of(Density.ofSi(0.3), DynamicViscosity.ofSi(1));
        close(-5, Leak.measured(DROP, FLOW, AIR).flowFor(DROP.negated(), thin).si(), 1e-12);
    }

    @Test
    void aFineCrackFollowsViscosityAlone() {
        Leak crack = Leak.measured(DROP, FLOW, 1, AIR);
        Fluid thick = Fluid.of(Density.ofSi(900), AIR.viscosity().times(10));
        close(0.5, crack.flowFor(DROP.times(2), thick).si(), 1e-12);
        close(125 / 3.0, crack.characteristic(AIR).slope(0), 1e-12);
    }

    @Test
    void aLeakIsAValue() {
        Leak leak = Leak.measured(DROP, FLOW, 0.65, AIR);
        close(2.5 * Math.pow(2, 0.65), leak.flowFor(DROP.times(2), AIR).si(), 1e-12);
        assertEquals(0.65, leak.exponent());
        assertEquals("Leak[2.5 m³/s of 1.2 kg/m³ at 125 Pa, exponent 0.65]", leak.toString());
        ValueContract.check(leak, Leak.measured(DROP, FLOW, AIR));
        ValueContract.refusesCorrupted(leak, 1.2, 0);
        ValueContract.refusesCorrupted(leak, 1.8e-5, 0);
        thrown(OutOfRangeException.class, () -> Leak.measured(DROP, FLOW, 0.4, AIR), "0.5 to 1");
        refused(() -> Leak.measured(DROP.negated(), FLOW, AIR), "drop");
        refused(() -> Leak.measured(DROP, FLOW.negated(), AIR), "flow");
        refused(() -> Leak.ofArea(FACE, 1.1), "discharge coefficient");
        refused(() -> Leak.ofArea(FACE.negated(), 1), "area");
        refused(() -> leak.characteristic(AIR).pressureDrop(Double.NaN), "mass flow");
    }

    @Test
    void aMeasuredLeakHasTheAreaThatBernoulliGives() {
        close(
                2.5 / Math.sqrt(2 * 125 / 1.2),
                Leak.measured(DROP, FLOW, AIR).effectiveArea().orElseThrow().si(),
                1e-14);
    }

    @Test
    void aTabulatedDamperGivesBackItsAngles() {
        double[] angles = {0, 30, 60};
        assertArrayEquals(
                angles,
                Damper.tabulated(FACE, DEGREE, angles, new double[] {0.2, 4, 100})
                        .angles(DEGREE),
                1e-12);
    }

    @Test
    void aHoleWarnsInLaminarOilUnlessItWasMeasuredThere() {
        Fluid oil = Fluid.of(Density.ofSi(900), DynamicViscosity.ofSi(0.18));
        Fluid water = Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3));
        // The jet is 20 mm across, so Re = 4Q/(πdν) is 500.
        Leak hole = Leak.ofArea(Area.ofSi(Math.PI * 1e-4 / 0.6), 0.6);
        VolumeFlow flow = VolumeFlow.ofSi(Math.PI * 5e-4);
        for (Leak leak : List.of(hole, Leak.measured(hole.pressureDrop(flow, water), flow, water))) {
            Warning warning = leak.warningsAt(flow.negated(), oil).get(0);
            assertEquals(Warning.Kind.NOT_TURBULENT, warning.kind());
            assertTrue(warning.message().contains("Re 500;"), warning.message());
            assertEquals(List.of(), leak.warningsAt(flow.times(4.1), oil));
            assertEquals(List.of(), leak.warningsAt(VolumeFlow.ZERO, oil));
            assertEquals(List.of(), leak.warningsAt(flow.times(1e-3), water));
        }
        assertEquals(List.of(), Leak.measured(DROP, flow, oil).warningsAt(flow, oil));
        assertEquals(List.of(), Leak.measured(DROP, flow, 1, water).warningsAt(flow, oil));
    }
}
