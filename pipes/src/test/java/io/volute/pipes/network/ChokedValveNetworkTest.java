package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.q;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import org.junit.jupiter.api.Test;

/** A liquid in a valve that chokes, where the flow follows from the pressure ahead of the valve alone. */
class ChokedValveNetworkTest {
    private static final Fluid COLD = Water.at(Temperature.of(20, CELSIUS));
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final ControlValve BODY = ControlValve.of(m(0.05), 0.6);
    private static final Valve BALL = Valve.ofKv(20).withBody(BODY);
    private static final Pressure SUPPLY = Pressure.of(10, BAR);

    private static NetworkBuilder ends(double height) {
        return Network.builder(COLD).reservoir("in", m(30), SUPPLY).reservoir("out", head(30 + height));
    }

    private static Pressure column(double meters) {
        return head(meters).toPressure(COLD.density());
    }

    /** From rest at that gauge pressure. */
    private static double chokedFlow(Pressure inlet) {
        return BODY.dutyBetween(OPEN.plus(inlet), OPEN, BALL.coefficient(), COLD)
                .flow()
                .si();
    }

    private static void passes(double flow, NetworkBuilder network) {
        NetworkSolution solved = network.build().solve();
        close(flow, solved.flow("valve").si(), 1e-7);
        assertTrue(solved.isChoked("valve"));
    }

    @Test
    void aLevelValveLiesAtTheLowerOfItsNodesWhicheverWayItIsDrawn() {
        for (double height : new double[] {20, -20}) {
            double flow = chokedFlow(SUPPLY.plus(column(Math.max(0, -height))));
            passes(flow, ends(height).link("valve", "in", "out", BALL));
            passes(-flow, ends(height).link("valve", "out", "in", BALL));
        }
    }

    @Test
    void aValveAheadOfALiftLiesWhereItIsPut() {
        for (double height : new double[] {20, -5}) {
            passes(
                    chokedFlow(SUPPLY),
                    ends(height).link("valve", "in", "out", Elements.series(BALL, Lift.of(m(height)))));
        }
    }

    @Test
    void aLossBehindTheValveKeepsItFromChokingInALinkDrawnBackward() {
        // The valve takes 3 of 11 bar absolute, and would choke at 36 %.
        Element loss = Valve.ofKv(20 * Math.sqrt(3 / 7.0));
        NetworkSolution behind = ends(0).link("valve", "out", "in", Elements.series(loss, BALL))
                .build()
                .solve();
        assertFalse(behind.isChoked("valve"));
        NetworkSolution ahead = ends(0).link("valve", "out", "in", Elements.series(BALL, loss))
                .build()
                .solve();
        assertTrue(ahead.isChoked("valve"));
    }

    @Test
    void aValveThatIsPutInLaterChokesToo() {
        Network plain = ends(0).link("other", "in", "out", loss(1e4))
                .link("valve", "in", "out", loss(1e4))
                .build();
        Network changed = plain.changes().element("valve", BALL).build();
        close(chokedFlow(SUPPLY), changed.solve().flow("valve").si(), 1e-7);
        assertEquals(
                plain.solve(),
                changed.changes().element("valve", loss(1e4)).build().solve());
        assertEquals(0, changed.changes().closed("valve").build().pressureLinks().length);
    }

    @Test
    void itsLawHasTheSlopeOfItsDropOnBothSidesOfChoking() {
        Network network = ends(0).link("valve", "in", "out", BALL).build();
        FlowPathLaw law = new FlowPathLaw.Choking(network.laws[0], new BoundFlowPaths(network), 0, 1e5, 3e5);
        law.join(false);
        FlowPathLaw flashing = new FlowPathLaw.Choking(network.laws[0], new BoundFlowPaths(network), 0, 1e5, 0);
        assertEquals(law.slope(0), flashing.slope(0));
        for (double flow : new double[] {-12, -1, 1, 12}) {
            close((law.pressureDrop(flow + 1e-4) - law.pressureDrop(flow - 1e-4)) / 2e-4, law.slope(flow), 1e-5, flow);
        }
    }

    @Test
    void itsLawEndsWhereThatOfItsLinkDoes() {
        Parts.Power pump = new Parts.Power(1000);
        Network network =
                ends(0).link("valve", "in", "out", Elements.series(pump, BALL)).build();
        FlowPathLaw law = new FlowPathLaw.Choking(network.laws[0], new BoundFlowPaths(network), 0, 1e5, 3e5);
        assertEquals(pump.minMassFlow(), law.minMassFlow());
        assertEquals(pump.maxMassFlow(), law.maxMassFlow());
        assertTrue(law.blocksReverseFlow());
    }

    @Test
    void aLiftBehindACheckValveCountsOnce() {
        // The link climbs 20 m, so 2 m of head are left, and the valve does not choke.
        NetworkSolution solved = ends(20).link(
                        "valve", "in", "out", Elements.series(Elements.checkValve(), BALL, Lift.of(m(20))))
                .link("choked", "in", "drain", BALL)
                .reservoir("drain", head(-100))
                .build()
                .withPressure("in", column(22))
                .solve();
        close(BALL.flowFor(head(2), COLD).si(), solved.flow("valve").si(), 1e-7);
    }

    @Test
    void aTeeCountsAlsoWhereNoValveChokes() {
        Network network = ends(0).junction("tee", m(30))
                .link("feed", "in", "tee", loss(1e7))
                .link("run", "tee", "out", loss(1e4))
                .link("valve", "tee", "out", BALL)
                .tee("tee", Tee.diverging(m(0.02), m(0.02), Angle.of(90, DEGREE)), "feed", "run", "valve")
                .build();
        NetworkSolution solved = network.solve();
        close(
                network.withElement("valve", Valve.ofKv(20))
                        .solve()
                        .flow("valve")
                        .si(),
                solved.flow("valve").si(),
                1e-7);
        // The steps of all rounds are counted.
        assertTrue(solved.iterations() > 1);
    }

    @Test
    void anAccuracyCountsFromThePressuresOfTheNetwork() {
        Network network = ends(0).junction("a", m(30))
                .junction("b", m(30))
                .junction("island", m(0))
                .link("feed", "in", "a", loss(1e5))
                .link("valve", "a", "b", BALL)
                .link("tail", "b", "out", loss(1e5))
                .build();
        NetworkSolution fine = network.solve();
        NetworkSolution rough = network.withAccuracy(1e-2).solve();
        close(fine.flow("valve").si(), rough.flow("valve").si(), 1e-2);
        assertTrue(rough.iterations() < fine.iterations());
        assertTrue(rough.energyResidual().si() > 1e-2 && rough.energyResidual().si() < 1e-2 * 1.4e6);
    }

    @Test
    void aDeadEndBehindACheckValveHasThePressureThatItsLiftLeaves() {
        NetworkSolution solved = ends(0).junction("end", m(50))
                .link("valve", "in", "out", BALL)
                .link("riser", "in", "end", Elements.series(Elements.checkValve(), BALL, Lift.of(m(20))))
                .build()
                .solve();
        close(SUPPLY.minus(column(20)).si(), solved.totalPressure("end").si(), 1e-9);
    }

    @Test
    void theSystemThatAChokedValveSeesIsWithoutIt() {
        Network network = ends(0).junction("a", m(30))
                .link("feed", "in", "a", loss(1e5))
                .link("valve", "a", "out", BALL)
                .build();
        close(
                1e5 * 0.02 * 0.02 - SUPPLY.toHead(COLD.density()).si(),
                network.systemSeenBy("valve").headRequired(q(0.02), COLD).si(),
                1e-9);
    }
}
