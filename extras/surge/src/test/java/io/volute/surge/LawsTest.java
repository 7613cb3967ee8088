package io.volute.surge;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.W;
import static io.volute.surge.Rigs.BOILING;
import static io.volute.surge.Rigs.G;
import static io.volute.surge.Rigs.INERTIA;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.loss;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pump;
import static io.volute.surge.Rigs.q;
import static io.volute.surge.Rigs.s;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.curve.Curve;
import io.volute.core.units.MomentOfInertia;
import io.volute.machines.PumpCurve;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import io.volute.surge.internal.Branch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws of the parts that an event moves. Newton's method needs their slopes too. */
class LawsTest {

    /** Lighter than the liquid in the parts, so that flows and heads count in another one. */
    private static final Liquid CIRCUIT = new Liquid(800, 0, 101_325);

    private static final double OMEGA = 1100 * Math.PI / 30;

    private static Part part(Element element) {
        return Part.of(List.of("link"), element, BOILING);
    }

    private static void assertSlope(Branch.Law law, double flow) {
        double[] here = new double[2];
        double[] ahead = new double[2];
        law.linearize(flow, here);
        law.linearize(flow + 1e-6, ahead);
        close((ahead[0] - here[0]) / 1e-6, here[1], 2e-3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aValvesSlopesAreThoseOfItsDropAndOfItsChokingHead(boolean isBackward) {
        Part valve = part(Valve.ofKv(100).withBody(ControlValve.of(m(0.08), 0.6)));
        valve.opening = Ramp.linear(0.5, 0, s(1));
        ValveLaw law = new ValveLaw(valve, CIRCUIT, isBackward, true);
        assertEquals(0.5, law.share(), 1e-12);
        assertSlope(law, 0.03);
        assertSlope(law::chokingHead, 0.03);
    }

    @Test
    void aPumpsSlopeIsThatOfItsHeadAtAnyFlow() {
        Part pump = part(pump().withoutCheckValve());
        pump.speed = Ramp.linear(0.8, 0, s(1));
        for (double flow : new double[] {-0.3, 0.4, 2}) {
            assertSlope(new Rotor(pump, CIRCUIT, 0.4, 0.01), flow);
        }
    }

    @Test
    void aLossThatStartsPartlyOpenIsThatOfASmallerOne() {
        Part nozzle = part(loss(100));
        nozzle.opening = Ramp.linear(0.5, 0, s(1));
        Characteristic half = nozzle.atStart().orElseThrow().characteristic(LIQUID);
        Characteristic smaller = loss(400).characteristic(LIQUID);
        close(smaller.slope(30), half.slope(30), 1e-12);
        assertEquals(
                List.of(smaller.minMassFlow(), smaller.maxMassFlow(), false),
                List.of(half.minMassFlow(), half.maxMassFlow(), half.blocksReverseFlow()));
    }

    @Test
    void aCurveThatEndsFlatIsContinuedByAParabolaThatFalls() {
        // Its resistance is then a tenth of the shut-off head at the last flow.
        PumpCurve flat = PumpCurve.builder()
                .heads(Curve.polynomial(new double[] {50, -1}, 0, 0.5), M3_PER_S, M)
                .build();
        PumpLaw law = PumpLaw.of(flat, LIQUID, null, 1, 0.2);
        close(49.5 - 5 * (4 - 1), law.head(1, 1), 1e-9);
        PumpLaw extended = PumpLaw.of(flat.extrapolated(), LIQUID, null, 1, 0.2);
        close(49.45, extended.head(1, 0.55), 1e-9);
    }

    @Test
    void theTorqueFollowsTheAffinityLawsAndContinuesPastTheCurve() {
        PumpLaw law = PumpLaw.of(pump(), LIQUID, PumpTrip.of(INERTIA), 1, 0.5);
        double rated = 1000 * G * 30 / 0.84 / OMEGA;
        close(rated * 0.5 * (0.45 * 0.5 + 1.1 * 0.2), law.torque(0.5, 0.2), 1e-9);
        close(rated * 0.1 * (0.45 * 0.1 + 1.1 * 0.9), law.torque(0.1, 0.9), 1e-6);
        assertEquals(0, law.torque(0, 0));
        assertFalse(law.canReverse());
    }

    @Test
    void aPumpAtRestTakesSuterCurvesAtItsRatedPoint() {
        PumpLaw law = PumpLaw.of(pump(), LIQUID, PumpTrip.of(INERTIA).withCurves(SuterCurves.RADIAL, q(0.5)), 0, 0);
        close(60, law.head(1, 0.5), 1e-4);
        close(1000 * G * 30 / 0.84 / OMEGA, law.torque(1, 0.5), 1e-9);
        assertEquals(List.of(), law.warnings());
    }

    /** A dead-headed rotor obeys dα/dt = −k α², and this gives its speed after one step with that k Δt. */
    private static double afterOneStep(double loss) {
        Part pump = part(pump());
        pump.trip = PumpTrip.of(MomentOfInertia.ofSi(0.45 * 1000 * G * 30 / 0.84 / (OMEGA * OMEGA) * 0.01 / loss));
        Rotor rotor = new Rotor(pump, CIRCUIT, 0, 0.01);
        rotor.advance(0.01, 0);
        return rotor.speed();
    }

    @Test
    void aRotorStepsByTheTrapezoidalRuleUnlessItLosesAFifthOfItsSpeed() {
        close((Math.sqrt(1 + 2 * 0.19 * (1 - 0.19 / 2)) - 1) / 0.19, afterOneStep(0.19), 1e-9);
        close((Math.sqrt(1 + 4 * 0.21) - 1) / (2 * 0.21), afterOneStep(0.21), 1e-9);
    }

    @Test
    void aValvesShareCountsFromTheOpeningThatItHasInTheNetwork() {
        Part valve = part(Valve.ofKv(100).atOpening(0.5));
        valve.opening = Ramp.linear(0.5, 0, s(1));
        assertEquals(0.4, new ValveLaw(valve, CIRCUIT, false, true).moveTo(0.6), 1e-12);
    }

    @Test
    void theTorqueOfACurvedPowerFollowsTheAffinityLaws() {
        PumpCurve curved = PumpCurve.builder()
                .ratedSpeed(pump().speed())
                .flows(M3_PER_S, 0, 0.3, 0.6, 0.9)
                .heads(M, 78, 70, 52, 20)
                .shaftPowers(LIQUID.density(), W, 150e3, 300e3, 380e3, 350e3)
                .build();
        close(
                0.25 * 380e3 / OMEGA,
                PumpLaw.of(curved, LIQUID, PumpTrip.of(INERTIA), 1, 0.5).torque(0.5, 0.3),
                1e-4);
    }

    @Test
    void whetherSuterCurvesFitADutyDoesNotDependOnItsSpeed() {
        PumpTrip trip = PumpTrip.of(INERTIA).withCurves(SuterCurves.RADIAL, q(0.5));
        close(0.09 * 60, PumpLaw.of(pump(), LIQUID, trip, 0.3, 0.15).head(0.3, 0.15), 1e-4);
        refused(() -> PumpLaw.of(pump(), LIQUID, trip, 2, 2), "too far from the rated");
    }
}
