package io.volute.pipes.network;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.gas.GasLine;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The laws that the solver is given for a gas that expands, against the same links as gas lines. */
class ExpandingLawsTest {
    private static final double ATMOSPHERE = 101_325;
    private static final double GIVEN = 8e5;
    private static final Fluid AIR =
            IdealGas.AIR.at(Temperature.of(20, CELSIUS), AbsolutePressure.ofSi(GIVEN), DynamicViscosity.ofSi(1.8e-5));

    private static final double FOOT = 500;
    private static final double CLIMB = 80;

    /** Either is the same from both ends. */
    private static Element climbing(double climb, boolean hasValve) {
        Element half = pipe(0.025, 100).withRise(m(climb / 2));
        return hasValve
                ? Elements.series(half, Valve.ofKv(3), half)
                : pipe(0.025, 100).withRise(m(climb));
    }

    private static Network oneLink(Element element) {
        return Network.builder(AIR)
                .reservoir("first", m(FOOT), Pressure.ZERO)
                .junction("second", m(FOOT).plus(element.rise()))
                .link("link", "first", "second", element)
                .build()
                .isothermal();
    }

    /** A link at a flow to 3 bar. A tee ahead of it takes a potential of {@code teeSlope} times the flow. */
    private record State(boolean hasValve, double flow, double teeSlope) {
        Network network() {
            return oneLink(climbing(CLIMB, hasValve));
        }

        LinkLaw lawIn(Network network) {
            return teeSlope == 0 ? network.laws[0] : network.laws[0].plus(0, 0, teeSlope, 0);
        }

        double potential(Network network, int node) {
            double elevation = network.nodes.elevation(node);
            if (node == (flow > 0 ? 1 : 0)) {
                return network.medium.potential(3e5 - ATMOSPHERE, elevation);
            }
            AbsolutePressure inlet = GasLine.isothermal(climbing(Math.copySign(CLIMB, flow), hasValve))
                    .toOutlet(MassFlow.ofSi(Math.abs(flow)), AIR.atPressure(AbsolutePressure.ofSi(3e5)))
                    .inletPressure();
            return network.medium.potential(inlet.si() - ATMOSPHERE, elevation) + teeSlope * Math.abs(flow);
        }

        double drop(Network network) {
            return potential(network, 0) - potential(network, 1);
        }

        double slope(Network network) {
            return (new State(hasValve, 1.001 * flow, teeSlope).drop(network)
                            - new State(hasValve, 0.999 * flow, teeSlope).drop(network))
                    / (0.002 * flow);
        }

        GasCorrection assumedIn(Network network) {
            GasCorrection correction = new GasCorrection(network);
            correction.assume(0, potential(network, 0));
            correction.assume(1, potential(network, 1));
            return correction;
        }
    }

    private static List<State> states() {
        List<State> states = new ArrayList<>();
        for (double flow : new double[] {0.004, -0.004, 0.03, 0.2, -0.2}) {
            states.add(new State(false, flow, 0));
            states.add(new State(true, flow, 0));
            states.add(new State(true, flow, 3e5));
        }
        return states;
    }

    @Test
    void aCorrectedLawHasTheDropOfItsLineAndNearlyItsSlope() {
        for (State state : states()) {
            Network network = state.network();
            LinkLaw law = state.lawIn(network);
            GasCorrection correction = state.assumedIn(network);
            double[] line = {0, 0, law.dropAtRest};
            law.characteristic.linearize(state.flow, line);
            line[0] += law.offset;
            close(state.drop(network), correction.drop(0, law, state.flow, line[0]), 1e-6, state);
            correction.correct(0, law, state.flow, line);
            close(state.drop(network), line[0], 1e-6, state);
            close(state.slope(network), line[1], 0.03, state);
        }
    }

    @Test
    void aDescentFromEitherEndFindsTheOther() {
        for (State state : states()) {
            Network network = state.network();
            LinkLaw law = state.lawIn(network);
            for (int node = 0; node < 2; node++) {
                GasCorrection correction = new GasCorrection(network);
                double parent = state.potential(network, 1 - node);
                correction.assume(1 - node, parent);
                correction.expect(new int[] {0}, new double[] {state.flow});
                close(state.drop(network), correction.descend(0, law, state.flow, node, parent, 1e-6), 1e-6, state);
                // A fast flow toward that node shows what pressure it was given.
                double inward = node == 1 ? 0.2 : -0.2;
                close(
                        state.assumedIn(network).drop(0, law, inward, law.dropAt(inward)),
                        correction.drop(0, law, inward, law.dropAt(inward)),
                        1e-7,
                        state);
            }
        }
    }

    private static FlowPathLaw expanding(Element element, double first, double second) {
        Network network = oneLink(element);
        return new FlowPathLaw.Expanding(network.laws[0], network.gasLinks(), 0, first, second);
    }

    /** The potential between two pressures at the height of the foot. */
    private static double between(double high, double low) {
        return (high * high - low * low)
                / (2 * GIVEN)
                * Math.exp(2 * G * FOOT * AIR.density().si() / GIVEN);
    }

    @Test
    void theTwoDirectionsMeetAtTheRestOfTheOneExpected() {
        Element trap = Elements.series(Elements.backPressure(Pressure.ofSi(1e4)), pipe(0.025, 100));
        for (boolean backward : new boolean[] {false, true}) {
            FlowPathLaw law = expanding(trap, 5e5, 3e5);
            double rest = backward ? between(5e5, 4.9e5) : between(3.1e5, 3e5);
            close(rest, law.join(backward), 1e-9);
            close(rest, law.pressureDrop(1e-12), 1e-9);
            close(rest, law.pressureDrop(-1e-12), 1e-9);
            assertFalse(law.blocksReverseFlow());
            assertEquals(Double.NEGATIVE_INFINITY, law.minMassFlow());
            assertEquals(Double.NEGATIVE_INFINITY, law.monotoneFrom());
            assertEquals(Double.POSITIVE_INFINITY, law.maxMassFlow());
        }
    }

    @Test
    void behindACheckValveTheLawGoesOnInAStraightLine() {
        Element checked =
                Elements.series(Elements.checkValve(), Elements.backPressure(Pressure.ofSi(1e4)), pipe(0.025, 100));
        FlowPathLaw law = expanding(checked, 5e5, 3e5);
        double rest = between(3.1e5, 3e5);
        close(rest, law.join(true), 1e-9);
        assertTrue(law.slope(0) > 0);
        close(rest - 0.1 * law.slope(0), law.pressureDrop(-0.1), 1e-9);
    }

    @Test
    void theSlopeOfALawThatClimbsIsThatOfItsDrop() {
        FlowPathLaw law = expanding(climbing(CLIMB, true), 5e5, 3e5);
        law.join(false);
        for (double flow : new double[] {-0.1, 0.1}) {
            close((law.pressureDrop(flow + 1e-5) - law.pressureDrop(flow - 1e-5)) / 2e-5, law.slope(flow), 1e-4);
        }
    }

    @Test
    void aFansPeakAndLastPointAreVolumesAtItsInlet() {
        FlowPathLaw law = expanding(new Parts.Fan(1000, 400, 100, 5, false), 2e5, 2.02e5);
        double density = AIR.density().si() / 4;
        close(2 * density, law.monotoneFrom(), 1e-12);
        close(5 * density, law.maxMassFlow(), 1e-12);
        Parts.Power steady = new Parts.Power(1000);
        close(steady.minMassFlow() / 4, expanding(steady, 2e5, 2.02e5).minMassFlow(), 1e-12);
    }

    @Test
    void theSlopeOfAnOutflowIsThatOfItsDrop() {
        Characteristic law = oneLink(lossless()).medium.outflow(1e5, FOOT, 0.1, 6e5, 0.5).characteristic;
        close((law.pressureDrop(0.08 + 1e-6) - law.pressureDrop(0.08 - 1e-6)) / 2e-6, law.slope(0.08), 1e-7);
    }
}
