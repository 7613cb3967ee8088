package io.volute.machines.axial;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RADIAN;
import static io.volute.machines.axial.Airfoils.GOETTINGEN_682;
import static io.volute.machines.axial.Airfoils.degrees;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FlowAngle;
import io.volute.machines.FlowRange;
import io.volute.machines.PumpCurve;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class InterferenceTest {
    private static final RotationalSpeed SPEED = RotationalSpeed.ofSi(100);

    private static AxialCascade blades(double solidity, double stagger, Polar polar) {
        return AxialCascade.builder()
                .radius(Length.ofSi(0.5))
                .blades(10)
                .chord(Length.ofSi(solidity * Math.PI / 10))
                .stagger(FlowAngle.fromAxis(degrees(stagger)))
                .polar(polar)
                .build();
    }

    /** Solidity, stagger, K₀ and K₁ from a lattice of 200 vortices on a flat and a parabolic blade, solved in NumPy. */
    @Test
    void bothFactorsAreThoseOfAVortexLattice() {
        double[][] lattice = {
            {0.5, 0, 0.834983, 0.911459},
            {1, 30, 0.669785, 0.817583},
            {0.5, 60, 1.096699, 1.049775},
            {1, -60, 1.132224, 1.126627},
            {1.5, 45, 0.592978, 0.794813},
            {0.75, 75, 1.622327, 1.271056}
        };
        for (double[] row : lattice) {
            Interference factors = Interference.of(row[0], Math.toRadians(row[1]));
            close(row[2], factors.ofAttack(), 2e-5);
            close(row[3], factors.ofCamber(), 2e-5);
        }
    }

    @Test
    void sparseBladesAreIsolatedAndDenseOnesGuideTheFlow() {
        close(1, Interference.of(0.001, 1).ofAttack(), 1e-5);
        Polar plate = Polar.builder()
                .attackAngles(DEGREE, -10, 10)
                .linearLift(0, 2 * Math.PI, RADIAN)
                .constantDrag(0)
                .build();
        CascadeFlow flow = blades(4.9, 43, plate).withInterference().analyze(SPEED, Velocity.ofSi(50));
        assertEquals(0, flow.deviation(degrees(0)).in(DEGREE), 0.001);
        assertEquals(5, flow.deviation(degrees(10)).in(DEGREE), 0.001);
    }

    @Property(tries = 60)
    void aDesignIsAnalyzedBackToItsDuty(
            @ForAll @DoubleRange(min = 15, max = 50) double axial,
            @ForAll @DoubleRange(min = 0.05, max = 0.6) double load) {
        CascadeDuty duty =
                CascadeDuty.of(Head.of(50 * axial * load, J_PER_KG), SPEED, Velocity.ofSi(axial), Length.ofSi(0.5));
        CascadeFlow isolated = duty.designAtAttack(degrees(4.66), 10, GOETTINGEN_682);
        CascadeFlow design = duty.withInterference().designAtAttack(degrees(4.66), 10, GOETTINGEN_682);
        assertEquals(isolated.cascade().chord(), design.cascade().chord());
        CascadeFlow analyzed = design.cascade().analyze(SPEED, Velocity.ofSi(axial));
        close(duty.work().head().si(), analyzed.eulerHead().si(), 1e-8);
        close(0.701, analyzed.polarPoint().lift(), 1e-8);
        assertEquals(design.attack().si(), analyzed.attack().si(), 1e-9);
        assertEquals(
                design.cascade().stagger().fromAxis().si(),
                duty.withInterference()
                        .designWithSolidity(design.cascade().solidity(), 10, GOETTINGEN_682)
                        .cascade()
                        .stagger()
                        .fromAxis()
                        .si(),
                1e-8);
    }

    @Test
    void steepBladesWarnBelowTheUsualSolidity() {
        AxialCascade steep = blades(0.7, 75, GOETTINGEN_682);
        CascadeFlow flow = steep.analyze(SPEED, Velocity.ofSi(11));
        assertEquals(Set.of(CascadeLimit.INTERFERENCE), flow.exceededLimits());
        assertTrue(flow.toString().contains("call withInterference"), flow::toString);
        assertTrue(steep.withInterference()
                        .analyze(SPEED, Velocity.ofSi(11))
                        .polarPoint()
                        .lift()
                > 1.1 * flow.polarPoint().lift());
        assertEquals(
                List.of(),
                blades(0.3, 75, GOETTINGEN_682)
                        .analyze(SPEED, Velocity.ofSi(11))
                        .warnings());
        thrown(OutOfRangeException.class, () -> blades(1, 89.5, GOETTINGEN_682).withInterference(), "stagger");
        ValueContract.check(steep.withInterference(), steep);
    }

    @Test
    void aRotorMeetsItsDutyOnlyIfItWasDesignedWithInterference() {
        FreeVortex vortex = vortex(7, 120, VaneLayout.OUTLET_VANES);
        AxialRotor naive = vortex.rotor(12, GOETTINGEN_682).build();
        AxialRotor rotor = vortex.rotor(12, GOETTINGEN_682).withInterference().build();
        assertTrue(naive.withInterference()
                        .analyze(vortex.speed(), vortex.flow())
                        .head()
                        .si()
                < 0.95 * 120);
        close(120, rotor.toPumpCurve(vortex.speed()).headCurve(M3_PER_S, M).value(7), 1e-4);
        assertEquals(List.of(), rotor.analyze(vortex.speed(), vortex.flow()).warnings());
        assertEquals(List.of(), vortex.warnings());
        assertEquals(
                Warning.Kind.ROUGH_ESTIMATE,
                naive.analyze(vortex.speed(), vortex.flow()).warnings().get(0).kind());
    }

    @Test
    void deHallersLimitsAreTheSameBeforeAndAfterTheBladesAreChosen() {
        FreeVortex vortex = vortex(4, 190, VaneLayout.OUTLET_VANES);
        RotorFlow flow = vortex.rotor(12, GOETTINGEN_682).build().analyze(vortex.speed(), vortex.flow());
        assertEquals(
                List.of("blades", "outlet vanes"),
                vortex.warnings().stream().map(Warning::part).toList());
        assertEquals(vortex.hub().warnings(), vortex.warnings().subList(0, 1));
        assertTrue(flow.warnings().containsAll(vortex.warnings()), flow::toString);
        assertEquals(flow.exceededLimits().size(), flow.warnings().size());
    }

    private static FreeVortex vortex(double flow, double head, VaneLayout layout) {
        return FreeVortex.builder(VolumeFlow.ofSi(flow), Head.ofSi(head))
                .speed(RotationalSpeed.ofSi(300))
                .tipDiameter(Length.ofSi(0.5))
                .hubRatio(0.6)
                .hydraulicEfficiency(0.85)
                .layout(layout)
                .build();
    }

    @Test
    void vanesAreBentFurtherThanTheFlowTurns() {
        close(-30 / (1 - 0.23), vanes(1, 30, 0).camber().in(DEGREE), 1e-12);
        close(20 / (1 - 0.29 / 2) - 20, vanes(4, -50, -30).deviation().in(DEGREE), 1e-12);
        // Without stagger K₀ = tanh(s)/s and K₁ = 2 ln cosh(s)/s², with s = πσ/2.
        double s = Math.PI / 2;
        double turningPerCamber = (Math.tanh(s) + Math.log(Math.cosh(s)) / s) / (1 + Math.tanh(s));
        close(0.01 / turningPerCamber, vanes(1, 0, 0.01).camber().in(DEGREE), 1e-6);
        close(-vanes(1, 0, 30).camber().si(), vanes(1, 0, -30).camber().si(), 1e-12);
        assertEquals(0, vanes(1, 0, 0).camber().si(), 0);
        thrown(OutOfRangeException.class, () -> vanes(0.4, 30, 0).camber(), "solidity");
    }

    private static GuideVanes vanes(double solidity, double inlet, double outlet) {
        return GuideVanes.of(
                Length.ofSi(0.5),
                10,
                Length.ofSi(solidity * Math.PI / 10),
                FlowAngle.fromAxis(degrees(inlet)),
                FlowAngle.fromAxis(degrees(outlet)));
    }

    @Test
    void interferenceIsKnownUpToASolidityOf5() {
        assertTrue(
                blades(4.99, 30, GOETTINGEN_682).withInterference().toString().endsWith("with interference]"));
        assertFalse(blades(5.01, 30, GOETTINGEN_682).toString().contains("interference"));
        thrown(OutOfRangeException.class, () -> blades(5.01, 30, GOETTINGEN_682).withInterference(), "solidity");
    }

    @Test
    void bladesTooSteepForTheTheoryAreWarnedOfHoweverSparse() {
        CascadeFlow flow = blades(0.01, 89.2, GOETTINGEN_682).analyze(SPEED, Velocity.ofSi(1));
        assertTrue(flow.exceededLimits().contains(CascadeLimit.INTERFERENCE), flow::toString);
        assertTrue(flow.toString().contains("stagger 89.2°"), flow::toString);
    }

    /** A thin arc of camber θ is an airfoil whose lift is 2π (α + θ/4). */
    @Test
    void inletVanesTurnTheFlowAsACascadeOfTheirArcsDoes() {
        double camber = vanes(0.8, 0, 30).camber().si();
        Polar arc = Polar.builder()
                .attackAngles(DEGREE, -30, 30)
                .linearLift(Math.PI * camber / 2, 2 * Math.PI, RADIAN)
                .constantDrag(0)
                .build();
        // With as much swirl as blade speed, the flow meets the moving row as it would meet the vanes.
        CascadeFlow row = blades(0.8, -Math.toDegrees(camber) / 2, arc)
                .withInterference()
                .analyze(SPEED, Velocity.ofSi(50), FlowAngle.fromAxis(degrees(45)));
        close(-30, row.duty().outlet().relativeAngle().fromAxis().in(DEGREE), 1e-7);
    }

    @Test
    void aResultPrintsItsWarnings() {
        FreeVortex vortex = vortex(4, 190, VaneLayout.OUTLET_VANES);
        RotorFlow flow = vortex.rotor(12, GOETTINGEN_682).build().analyze(vortex.speed(), vortex.flow());
        assertTrue(flow.toString().endsWith(flow.warnings() + "]"), flow::toString);
        CascadeDuty hub = vortex.hub().withInterference();
        assertTrue(hub.toString().endsWith("with interference, " + hub.warnings() + "]"), hub::toString);
    }

    @Test
    void aPredictedCurveIsRoughJustWhereItsRotorIsBeyondALimit() {
        FreeVortex vortex = vortex(7, 120, VaneLayout.OUTLET_VANES);
        AxialRotor rotor = vortex.rotor(12, GOETTINGEN_682).withInterference().build();
        PumpCurve pump = rotor.toPumpCurve(vortex.speed());
        assertFalse(pump.carriedWarnings().isEmpty());
        for (Warning carried : pump.carriedWarnings()) {
            FlowRange range = pump.warningRanges(carried).get(0);
            for (VolumeFlow end : List.of(range.min(), range.max())) {
                if (pump.flowRange().contains(end)) {
                    assertNotEquals(
                            rotor.analyze(vortex.speed(), end.times(1 - 1e-5)).exceededLimits(),
                            rotor.analyze(vortex.speed(), end.times(1 + 1e-5)).exceededLimits(),
                            carried::toString);
                }
            }
        }
    }
}
