package io.volute.pipes.internal.flowpath;

import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.internal.flowpath.Gases.CURVED;
import static io.volute.pipes.internal.flowpath.Gases.IDEAL;
import static io.volute.pipes.internal.flowpath.Gases.STRAIGHT;
import static io.volute.pipes.internal.flowpath.Gases.WORK;
import static io.volute.pipes.internal.flowpath.Gases.density;
import static io.volute.pipes.internal.flowpath.Gases.integral;
import static io.volute.pipes.internal.flowpath.Gases.slope;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.valve.Valve;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** A pipe's law has three forms: from its outlet, from its inlet, and between two nodes. All are one momentum balance. */
class IsothermalConduitTest {
    private static final double AREA = Math.PI / 4 * 0.1 * 0.1;
    private static final double OUTLET = 40e5;

    /** The flow at which an ideal gas chokes at the outlet. */
    private static final double CHOKING = AREA * OUTLET / Math.sqrt(WORK);

    /** A pipe whose f L/D is k. */
    private static Pipe pipe(double k) {
        return Pipe.of(circle(100), meters(5 * k), Roughness.SMOOTH).withFriction(FrictionLaw.fixed(0.02));
    }

    private static IsothermalConduit conduit(double k, Fluid gas, double rise) {
        return new IsothermalConduit(pipe(k), pipe(k).characteristic(gas), new Isotherm(gas), rise);
    }

    @Test
    void theShortSeriesEqualTheirFunctions() {
        for (double x : new double[] {1e-5, 2e-3, -2e-3, 9e-3, -9e-3, 0.09, 0.5}) {
            close(Math.expm1(x) / x, IsothermalConduit.spread(x), 3e-13, x);
            close(Math.log(1 + x), IsothermalConduit.logRatio(1 + x, 1), 1e-14, x);
        }
        close(Math.expm1(0.0099) / 0.0099, IsothermalConduit.spread(0.0099), 1e-15);
    }

    /** ∫ρ dp = G² (K/2 + ln(ρ₁/ρ₂)), from the outlet or else from the pressure at which it chokes. */
    @Test
    void aLevelPipeBalancesItsMomentumUpToChokingAndBeyond() {
        for (Fluid gas : List.of(IDEAL, STRAIGHT)) {
            for (double k : new double[] {0.01, 2}) {
                for (double share : new double[] {0.02, 0.3, 0.8, 0.999, 1.2}) {
                    double flux = share * CHOKING / AREA;
                    // With Z = 1 − β p, a gas chokes at the same pressure as an ideal one.
                    double exit = OUTLET * Math.max(1, share);
                    double drop = conduit(k, gas, 0).drop(flux * AREA, OUTLET) - (exit - OUTLET);
                    assertTrue(drop > 0);
                    close(
                            flux * flux * (k / 2 + Math.log(density(gas, exit + drop) / density(gas, exit))),
                            integral(gas, exit, drop),
                            1e-10,
                            k + ", " + share);
                }
            }
        }
    }

    /** Series take over where the drop is a small part of the pressure. */
    @Test
    void anIdealGasKeepsItsDigitsAtASmallDrop() {
        double drop = conduit(0.002, IDEAL, 0).drop(0.5 * CHOKING, OUTLET) / OUTLET;
        close(0.25 * (0.002 + 2 * Math.log1p(drop)), drop * (2 + drop), 1e-14);
    }

    /** Runge-Kutta on dp/dx (1 − G² ρ′/ρ²) = f G²/(2 D ρ) + ρ g sin θ, against the flow. */
    @Test
    void aSlopingPipeAgreesWithIntegration() {
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            for (double rise : new double[] {300, -300}) {
                double flux = 0.03 * CHOKING / AREA;
                DoubleUnaryOperator gradient = p -> {
                    double density = density(gas, p);
                    return (flux * flux * 400 / (2 * density) + density * Conduit.G * rise)
                            / (1 - flux * flux * slope(at -> density(gas, at), p) / (density * density));
                };
                double pressure = OUTLET;
                for (int step = 0; step < 10; step++) {
                    double a = gradient.applyAsDouble(pressure) / 10;
                    double b = gradient.applyAsDouble(pressure + a / 2) / 10;
                    double c = gradient.applyAsDouble(pressure + b / 2) / 10;
                    pressure += (a + 2 * b + 2 * c + gradient.applyAsDouble(pressure + c) / 10) / 6;
                }
                close(
                        pressure - OUTLET,
                        conduit(400, gas, rise).drop(flux * AREA, OUTLET),
                        gas.equals(IDEAL) ? 1e-5 : 3e-4,
                        rise);
            }
        }
    }

    @Test
    void theSlopeIsThatOfTheDrop() {
        double[] at = new double[2];
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            for (double rise : new double[] {0, 200}) {
                for (double share : new double[] {0.003, 0.2, 0.7}) {
                    IsothermalConduit conduit = conduit(3, gas, rise);
                    conduit.linearize(share * CHOKING, OUTLET, at);
                    close(
                            slope(flow -> conduit.drop(flow, OUTLET), share * CHOKING),
                            at[1],
                            rise == 0 || gas.equals(IDEAL) ? 1e-6 : 1e-3,
                            rise + ", " + share);
                }
            }
        }
    }

    @Test
    void theDropFromTheInletIsThatToTheOutletToAboutTheToleranceAskedFor() {
        for (Fluid gas : List.of(IDEAL, STRAIGHT)) {
            for (double rise : new double[] {0, 5, 600, -600}) {
                for (double share : new double[] {0, 0.01, 0.1, 0.4, 0.9}) {
                    IsothermalConduit conduit = conduit(4, gas, rise);
                    double drop = conduit.drop(share * CHOKING, OUTLET);
                    for (double tolerance : new double[] {100, 1, 1e-3}) {
                        assertEquals(
                                drop,
                                conduit.dropFrom(share * CHOKING, OUTLET + drop, tolerance),
                                2 * tolerance + 1e-9 * Math.abs(drop),
                                rise + ", " + share);
                    }
                }
            }
        }
    }

    /** Most links of a network lose a few percent at most, and must cost one step of Newton's method. */
    @Test
    void oneStepFindsASmallDropFromEitherEnd() {
        Isotherm gas = new Isotherm(IDEAL);
        for (double rise : new double[] {0, 40, -40}) {
            for (double k : new double[] {1, 5, 30}) {
                double flux = 0.1 * CHOKING / AREA;
                double drop = conduit(k, IDEAL, rise).drop(flux * AREA, OUTLET);
                for (boolean fromInlet : new boolean[] {true, false}) {
                    double known = fromInlet ? OUTLET + drop : OUTLET;
                    double other = fromInlet ? OUTLET : OUTLET + drop;
                    March march = new March(gas).from(known, known / WORK, 1 / WORK);
                    double found = march.along(fromInlet, k * flux * flux / 2, flux, rise, Double.MAX_VALUE);
                    close(drop, found, k < 30 ? 1e-8 : 1e-6, k + ", " + rise);
                    close(other, march.pressure, 1e-7);
                    close(march.pressure / WORK, march.density, 1e-14);
                }
            }
        }
    }

    @Test
    void anInletThatIsTooLowForTheFlowHasNoDrop() {
        IsothermalConduit conduit = conduit(4, IDEAL, 0);
        double least = OUTLET + conduit.drop(CHOKING, OUTLET);
        for (double share : new double[] {0.999, 0.9, 0.3}) {
            assertEquals(Double.NaN, conduit.dropFrom(CHOKING, share * least, 1e-3));
        }
    }

    /** The potential is (e p)²/2p₀, where e carries a pressure down to elevation zero. */
    @Test
    void theLawOfASlowPipeIsExactAtThePressuresAssumed() {
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            for (double rise : new double[] {0, 300, -300}) {
                double flow = 0.15 * CHOKING;
                double inlet = OUTLET + conduit(20, gas, rise).drop(flow, OUTLET);
                double perMeter = Conduit.G * gas.density().si() / 100e5;
                double[] toDatum = {Math.exp(perMeter * 500), Math.exp(perMeter * (500 + rise))};
                SlowPipes pipes = new FlowPaths(gas).slowPipes(toDatum);
                pipes.assume(0, inlet);
                pipes.assume(1, OUTLET);
                SlowPipes.Law law = pipes.law(pipe(20).characteristic(gas), AREA, rise, 0, 1);
                close(
                        (Math.pow(toDatum[0] * inlet, 2) - Math.pow(toDatum[1] * OUTLET, 2)) / 200e5,
                        law.pressureDrop(flow),
                        1e-9,
                        rise);
                // A trial flow may be far beyond choking, and the drop must still rise with it.
                for (double trial : new double[] {flow, -flow, 20 * flow}) {
                    close(slope(law::pressureDrop, trial), law.slope(trial), 1e-8);
                    assertTrue(law.slope(trial) > 0);
                }
            }
        }
    }

    @Test
    void theLawOfASlowPipeHoldsAtOtherFlowsToo() {
        SlowPipes pipes = new FlowPaths(IDEAL).slowPipes(new double[] {1, 1});
        IsothermalConduit conduit = conduit(2, IDEAL, 0);
        pipes.assume(0, OUTLET + conduit.drop(0.2 * CHOKING, OUTLET));
        pipes.assume(1, OUTLET);
        double drop = conduit.drop(0.22 * CHOKING, OUTLET);
        close(
                drop * (2 * OUTLET + drop) / 200e5,
                pipes.law(pipe(2).characteristic(IDEAL), AREA, 0, 0, 1).pressureDrop(0.22 * CHOKING),
                5e-4);
        // Slow is below √0.05 of the choking velocity, at the end where the gas is faster.
        for (int from = 0; from < 2; from++) {
            assertTrue(pipes.isSlow(0.22 * CHOKING, AREA, from, 1 - from));
            assertFalse(pipes.isSlow(0.225 * CHOKING, AREA, from, 1 - from));
        }
    }

    @Test
    void aMarchAgainstTheFlowIsTrustedOnlyInASlowPipe() {
        for (double share : new double[] {0.1, 0.5}) {
            double flow = share * CHOKING;
            double drop = conduit(2, CURVED, 0).drop(flow, OUTLET);
            double loss = pipe(2).characteristic(CURVED).pressureDrop(flow);
            SlowPipes pipes = new FlowPaths(CURVED).slowPipes(new double[] {1, 1});
            pipes.assume(0, OUTLET + drop);
            assertEquals(drop, pipes.march(flow, loss, AREA, 0, 0, 1, true, 1e-3), 2e-3);
            assertEquals(OUTLET, pipes.pressure(1), 2e-3);
            assertEquals(share < 0.2 ? drop : Double.NaN, pipes.march(flow, loss, AREA, 0, 1, 0, false, 1e-3), 5e-3);
            pipes.assume(0, OUTLET);
            assertEquals(share < 0.2 ? -drop : Double.NaN, pipes.march(-flow, -loss, AREA, 0, 0, 1, true, 1e-3), 5e-3);
        }
    }

    @Test
    void onlyALevelRunOfOneSectionWithoutAThroatIsAPlainPipe() {
        Pipe pipe = pipe(1);
        Fitting elbow = Fitting.ofK(0.3).at(pipe.section());
        Fitting seat = elbow.withThroat(circle(60));
        for (Element plain : List.of(pipe.with(elbow), pipe.named("main"), Elements.series(pipe, elbow, pipe))) {
            close(AREA, SlowPipes.plainArea(plain, IDEAL, 0), 1e-15, plain);
        }
        close(AREA, SlowPipes.plainArea(pipe.named("riser"), IDEAL, 3), 1e-15);
        assertEquals(0, SlowPipes.plainArea(Elements.series(pipe, pipe), IDEAL, 3));
        for (Element other : List.of(
                elbow,
                pipe.with(seat),
                pipe.carrying(CURVED),
                Elements.series(pipe, seat),
                Elements.series(pipe, Valve.ofKv(10)),
                Elements.series(pipe, pipe.withSection(circle(80))),
                Elements.series(pipe.withRise(meters(1)), pipe.withRise(meters(-1))))) {
            assertEquals(0, SlowPipes.plainArea(other, IDEAL, 0), other::toString);
        }
    }
}
