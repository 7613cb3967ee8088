package io.volute.similarity;

import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class CoefficientsTest {
    private static final double EXACT = 1e-13;
    private final RotationalSpeed speed = RotationalSpeed.ofSi(100);
    private final Length diameter = Length.ofSi(0.4);
    private final VolumeFlow flow = VolumeFlow.ofSi(0.3);
    private final Head head = Head.of(180, J_PER_KG);
    private final FlowCoefficient phi = FlowCoefficient.of(flow, speed, diameter);
    private final HeadCoefficient psi = HeadCoefficient.of(head, speed, diameter);

    @Test
    void flowConventionsFollowTheirDefinitions() {
        close(0.3 / (100 * 0.064), phi.in(FlowConvention.ANGULAR_SPEED), EXACT);
        close(0.3 / (100 / (2 * Math.PI) * 0.064), phi.in(FlowConvention.REVOLUTIONS), EXACT);
        close(0.3 / (Math.PI * 0.04) / 20, phi.in(FlowConvention.DISK), EXACT);
        close(0.3 / (Math.PI * (0.04 - 0.01)) / 20, phi.in(FlowConvention.annulus(0.5)), EXACT);
        close(
                0.3 / (Math.PI * 0.4 * 0.03) / 20,
                phi.in(FlowConvention.radialOutlet(diameter, Length.ofSi(0.03))),
                EXACT);
    }

    @Test
    void headConventionsFollowTheirDefinitions() {
        close(180.0 / 1600, psi.in(HeadConvention.ANGULAR_SPEED), EXACT);
        close(180 / Math.pow(100 / (2 * Math.PI) * 0.4, 2), psi.in(HeadConvention.REVOLUTIONS), EXACT);
        close(0.45, psi.in(HeadConvention.TIP_SPEED), EXACT);
        close(0.9, psi.in(HeadConvention.TIP_VELOCITY_HEAD), EXACT);
    }

    @Test
    void eachArgumentCanBeSolvedFor() {
        close(0.3, phi.flow(speed, diameter).si(), EXACT);
        close(100, phi.speedFor(flow, diameter).si(), EXACT);
        close(0.4, phi.diameterFor(flow, speed).si(), EXACT);
        close(180, psi.head(speed, diameter).in(J_PER_KG), EXACT);
        close(100, psi.speedFor(head, diameter).si(), EXACT);
        close(0.4, psi.diameterFor(head, speed).si(), EXACT);
    }

    @Test
    void radialFanFromStepanoffsCoefficients() {
        Length outer = Length.of(0.3, M);
        FlowConvention outlet = FlowConvention.radialOutlet(outer, Length.of(0.137, M));
        RotationalSpeed found = FlowCoefficient.of(0.3, outlet).speedFor(VolumeFlow.ofSi(1.77), outer);
        close(2909, found.in(RPM));
        close(
                939.6,
                HeadCoefficient.of(0.45, HeadConvention.TIP_SPEED)
                        .head(found, outer)
                        .in(J_PER_KG));
    }

    @Test
    void axialFanFromItsCoefficients() {
        FlowCoefficient fanPhi = FlowCoefficient.of(0.076, FlowConvention.ANGULAR_SPEED);
        HeadCoefficient fanPsi = HeadCoefficient.of(0.032, HeadConvention.ANGULAR_SPEED);
        VolumeFlow duty = VolumeFlow.ofSi(0.7 * 0.9 * 4.76);
        close(3.644, SpecificSpeed.of(fanPhi, fanPsi).omega());
        close(
                3016,
                SpecificSpeed.of(fanPhi, fanPsi)
                        .speedFor(duty, Head.ofSi(81.33))
                        .in(RPM));
        close(
                0.4999,
                SpecificDiameter.of(fanPhi, fanPsi)
                        .diameterFor(duty, Head.ofSi(81.33))
                        .si());
    }

    @Test
    void shutoffHasACoefficientButGivesNoSize() {
        FlowCoefficient shut = FlowCoefficient.of(VolumeFlow.ZERO, speed, diameter);
        assertEquals(0, shut.in(FlowConvention.DISK));
        refused(() -> shut.diameterFor(flow, speed), "flow coefficient");
        refused(() -> HeadCoefficient.of(-1, HeadConvention.TIP_SPEED).speedFor(head, diameter), "head coefficient");
    }

    @Test
    void refusesImpossibleGeometry() {
        refused(() -> FlowConvention.annulus(1), "hub ratio");
        refused(() -> FlowConvention.annulus(-0.1), "hub ratio");
        refused(() -> FlowConvention.radialOutlet(diameter, Length.ZERO), "width");
        refused(() -> FlowCoefficient.of(flow, RotationalSpeed.ofSi(0), diameter), "speed");
        refused(() -> FlowCoefficient.of(flow, speed, Length.ofSi(1e200)), "ωD³");
        refused(() -> HeadCoefficient.of(Double.NaN, HeadConvention.TIP_SPEED), "head coefficient");
    }

    @Test
    void areValues() {
        FlowCoefficient small = FlowCoefficient.of(0.076, FlowConvention.ANGULAR_SPEED);
        HeadCoefficient low = HeadCoefficient.of(0.5, HeadConvention.TIP_SPEED);
        ValueContract.check(small, phi);
        ValueContract.check(low, psi);
        ValueContract.check(FlowConvention.DISK, FlowConvention.annulus(0), FlowConvention.REVOLUTIONS);
        assertEquals(FlowConvention.annulus(0), FlowConvention.annulus(-0.0));
        ValueContract.check(FlowConvention.annulus(0.5), FlowConvention.annulus(0.5 + 1e-9));
        ValueContract.refusesCorrupted(small, 0.076, Double.NaN);
        ValueContract.refusesCorrupted(low, 0.125, Double.NaN);
        ValueContract.refusesCorrupted(FlowConvention.DISK, Math.PI / 8, 0);
        assertEquals("Q/(ωD³) = 0.076", small.toString());
        assertEquals("Y/(ωD)² = 0.125", low.toString());
        assertEquals("cₘ/u at hub ratio 0.5", FlowConvention.annulus(0.5).toString());
    }

    @Test
    void aConventionIsRebuiltFromItsAccessors() {
        FlowConvention axial = FlowConvention.annulus(0.45);
        FlowConvention radial = FlowConvention.radialOutlet(Length.ofSi(0.3), Length.ofSi(0.02));
        assertEquals(axial, FlowConvention.annulus(axial.hubRatio().orElseThrow()));
        assertEquals(
                radial,
                FlowConvention.radialOutlet(
                        Length.ofSi(1), Length.ofSi(radial.widthRatio().orElseThrow())));
        assertTrue(axial.widthRatio().isEmpty() && radial.hubRatio().isEmpty());
    }
}
