package io.volute.pipes.network;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.RHO;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.oneWay;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.pump;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Tee;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Which warnings a network of liquid adds to those of its elements, and which it leaves out. */
class NetworkWarningsTest {
    private static final double ATMOSPHERE = 101_325;

    /** In m, how far below the atmosphere the water boils. */
    private static final double BOILING = (ATMOSPHERE - 2339) / (RHO * G);

    /** Its peak is 42.5 m at 0.025 m³/s. */
    private static final Element HUMPED = pump(40, 200, 4000);

    /** An element whose one warning gives the pressure that it was told is at its inlet. */
    private record Gauge(Element element) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return element.characteristic(fluid);
        }

        @Override
        public Length rise() {
            return element.rise();
        }

        @Override
        public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
            return List.of(Warning.of(Kind.OTHER, "gauge", "NaN"));
        }

        @Override
        public List<Warning> warningsAt(VolumeFlow flow, AbsolutePressure inlet, Fluid fluid) {
            return List.of(Warning.of(Kind.OTHER, "gauge", String.valueOf(inlet.si())));
        }

        /** As a head above the atmosphere. */
        static double readIn(NetworkBuilder network, String link) {
            String reading = network.build().solve().warningsInLink(link).get(0).message();
            return (Double.parseDouble(reading) - ATMOSPHERE) / (RHO * G);
        }
    }

    private static NetworkBuilder between(double inlet, double outlet, Element... links) {
        return Parts.inARow(water().reservoir("in", head(inlet)).reservoir("out", head(outlet)), links);
    }

    private static List<Kind> kinds(NetworkBuilder network) {
        return Parts.kinds(network.build().solve().warnings());
    }

    private static NetworkBuilder tap(double height, double demand, Element supply) {
        return water().reservoir("main", head(0))
                .junction("tap", m(height), q(demand))
                .link("supply", "main", "tap", supply);
    }

    @Test
    void aFixedDemandNeedsZeroGaugePressure() {
        assertEquals(List.of(), kinds(tap(0, 0.01, lossless())));
        assertEquals(List.of(Kind.NEGATIVE_PRESSURE), kinds(tap(0.001, 0.01, lossless())));
    }

    @Test
    void aClosedLoopMayBeBelowTheAtmosphereUntilItBoils() {
        for (double margin : new double[] {0.01, -0.01}) {
            // The top has the 10 m that the way down loses.
            NetworkBuilder loop = water().reservoir("vessel", head(0))
                    .junction("top", m(10 + BOILING - margin))
                    .link("up", "vessel", "top", pump(30, 0, 2000))
                    .link("down", "top", "vessel", loss(1000));
            assertEquals(margin > 0 ? List.of() : List.of(Kind.BROKEN_COLUMN), kinds(loop));
        }
    }

    @Test
    void aLevelElementIsToldThePressureAtTheLowerOfItsNodes() {
        assertEquals(10, Gauge.readIn(between(30, 20, new Gauge(loss(1e3))), "1"), 1e-8);
        assertEquals(0, Gauge.readIn(between(20, 30, new Gauge(loss(1e3))), "1"), 1e-8);
        Element falling = Elements.series(Lift.of(m(-10)), loss(1e3));
        assertEquals(0, Gauge.readIn(between(30, 20, new Gauge(falling)), "1"), 1e-8);
    }

    @Test
    void anElementAtRestIsToldItsPressureUnlessItIsShut() {
        assertEquals(5, Gauge.readIn(tap(-5, 0, new Gauge(loss(1e3))), "supply"), 1e-8);
        assertEquals(Double.NaN, Gauge.readIn(between(20, 30, new Gauge(oneWay(1e3))), "1"));
    }

    @Test
    void anElementBehindATeeIsToldWhatTheTeeLeaves() {
        NetworkBuilder network = water().reservoir("main", head(20))
                .junction("tee", m(0))
                .junction("ahead", m(0))
                .junction("aside", m(0), q(0.02))
                .link("combined", "main", "tee", lossless())
                .link("run", "tee", "ahead", lossless())
                .link("branch", "tee", "aside", new Gauge(lossless()))
                .tee("tee", Tee.diverging(m(0.1), m(0.05), Angle.of(90, DEGREE)), "combined", "run", "branch");
        // Crane's K is 17 when this branch takes all of the flow.
        double speed = 0.02 / Area.ofCircle(m(0.1)).si();
        assertEquals(20 - 17 * speed * speed / (2 * G), Gauge.readIn(network, "branch"), 1e-6);
    }

    /** The velocity head in the narrow branch is ten times the fall. */
    @Test
    void eachBranchOfAGroupIsTestedForBoilingWhereItMeetsAJunction() {
        Element group = Elements.parallel(
                Fitting.ofK(0.1).at(Section.circle(m(0.05))), Fitting.ofK(100).at(Section.circle(m(0.5))));
        for (double fall : new double[] {0.9, 1.2}) {
            List<Kind> expected = fall < 1 ? List.of() : List.of(Kind.BROKEN_COLUMN);
            assertEquals(expected, kinds(between(fall, 0, lossless(), group)));
            assertEquals(expected, kinds(between(fall, 0, group, lossless())));
        }
    }

    @Test
    void slowWaterCountsOnlyWhereItLosesHalfAPercentOfTheRangeOfHeads() {
        for (double share : new double[] {0.004, 0.006}) {
            Element slow = new Parts.Doubted(loss(1e3 * share), Kind.NOT_TURBULENT);
            NetworkSolution solved = between(110, 100, loss(1e3 * (1 - share)), slow)
                    .junction("island", m(0))
                    .build()
                    .solve();
            assertEquals(
                    share < 0.005 ? List.of() : List.of(Kind.NOT_TURBULENT), Parts.kinds(solved.warningsInLink("2")));
        }
    }

    @Test
    void aFlowThatIsOnlyRoundOffCountsAsNone() {
        Element extrapolated = new Parts.Doubted(loss(1e3), Kind.EXTRAPOLATED);
        for (double trickle : new double[] {1e-14, 1e-8}) {
            boolean isNone = trickle < 1e-12;
            assertEquals(isNone ? List.of(Kind.DEAD_HEADED) : List.of(), kinds(tap(0, trickle, pump(30, 0, 1e3))));
            NetworkBuilder beside = tap(-1, trickle, extrapolated)
                    .reservoir("drain", head(-10))
                    .link("trunk", "main", "drain", loss(1e3));
            assertEquals(isNone ? List.of() : List.of(Kind.EXTRAPOLATED), kinds(beside));
        }
    }

    @Test
    void anIdealPumpAgainstADeadEndIsDeadHeaded() {
        assertEquals(List.of(Kind.DEAD_HEADED), kinds(tap(0, 0, Elements.backPressure(pressure(-10)))));
    }

    @Test
    void aRegulatorThatMissesItsSettingSaysWhichWay() {
        Map.of(20.0, "is wide open", 2.0, "is shut").forEach((setting, words) -> {
            Network network = between(10, 5, loss(1e3), loss(1e3))
                    .build()
                    .withRegulator("1", Regulator.pressureReducing(pressure(setting)));
            String message = network.solve().warningsInLink("1").get(0).message();
            assertTrue(message.contains(words), message);
        });
    }

    @Test
    void aShortfallGivesWhatArrivesAndWhatWasAsked() {
        NetworkBuilder low =
                tap(-10, 0.5, lossless()).pressureDrivenDemand(PressureDrivenDemand.of(pressure(0), pressure(40)));
        String message = low.build().solve().warnings().get(0).message();
        assertTrue(message.contains("0.25 m³/s of its demand of 0.5 m³/s"), message);
    }

    @Test
    void aHumpedPumpDoesNotStartAgainstMoreThanItsShutOffHead() {
        assertEquals(List.of(), kinds(between(0, 39, HUMPED, loss(500))));
        NetworkSolution solved = between(0, 41, HUMPED, loss(500)).build().solve();
        assertEquals(List.of(Kind.NOT_REACHED_FROM_REST), Parts.kinds(solved.warningsInLink("1")));
        assertEquals(List.of(), solved.findings());
        // A fixed demand leaves it no other flow.
        assertEquals(List.of(), kinds(tap(41, 0.03, HUMPED)));
    }

    @Test
    void startsAreTestedInUpToFiftyLinksWhereAHumpedPumpRuns() {
        NetworkBuilder station = between(0, 41, loss(1e3)).link("ordinary", "in", "out", pump(50, 0, 4000));
        station.link("idle", "in", "out", HUMPED).closed("idle");
        for (int i = 0; i < 50; i++) {
            station.link("pump " + i, "in", "out", HUMPED);
        }
        assertEquals(50, kinds(station).size());
        assertEquals(List.of(), station.build().withOpen("idle").solve().warnings());
    }

    @Test
    void aFindingNamesBothItsNodesAndItsLinks() {
        Element boiling = new Parts.Doubted(loss(1e3), Kind.BROKEN_COLUMN);
        NetworkBuilder network =
                between(10, 0, boiling).junction("crest", m(30)).link("riser", "in", "crest", lossless());
        String message = network.build().solve().findings().get(0).message();
        assertTrue(message.endsWith("found at node \"crest\" and link \"1\""), message);
        String ofNode = network.closed("1").build().solve().findings().get(0).message();
        assertTrue(ofNode.endsWith("found at node \"crest\""), ofNode);
    }

    @Test
    void aBreakerHasTheWarningsOfItsOpenLossOnlyWhereThatGoverns() {
        Element breaker = PressureBreaker.of(pressure(10)).withOpenLoss(new Parts.Doubted(loss(1e3), Kind.OTHER));
        assertEquals(List.of(), breaker.warningsAt(q(0.099), WATER));
        assertEquals(List.of(Kind.OTHER), Parts.kinds(breaker.warningsAt(q(0.101), WATER)));
        assertEquals(List.of(Kind.OTHER), Parts.kinds(breaker.warningsAt(q(-0.101), WATER)));
        Element checked = PressureBreaker.of(pressure(10)).withOpenLoss(oneWay(1e3));
        assertEquals(List.of(Kind.BEYOND_DATA), Parts.kinds(checked.warningsAt(q(-0.01), WATER)));
        assertEquals(List.of(), PressureBreaker.of(pressure(10)).warningsAt(q(-0.01), WATER));
    }

    @Test
    void theSearchForWarningsStopsWhenInterrupted() {
        NetworkSolution solved = between(10, 0, loss(1e3)).build().solve();
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, solved::warnings);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aStateExactlyAtALimitIsWithinIt() {
        assertEquals(List.of(), kinds(tap(BOILING, 0, lossless())));
        Network held = between(20, 0, loss(1e3), loss(1e3))
                .build()
                .withRegulator("2", Regulator.pressureSustaining(pressure(10)).withOpenLoss(loss(1e3)));
        assertEquals(List.of(), held.solve().warnings());
        Element open = new Parts.Doubted(Elements.backPressure(pressure(10)), Kind.OTHER);
        assertEquals(
                List.of(Kind.OTHER),
                Parts.kinds(PressureBreaker.of(pressure(10)).withOpenLoss(open).warningsAt(q(1), WATER)));
    }

    /** The air outside weighs 11.8 Pa a meter, so the surface at 110 m is 1294 Pa below the atmosphere at the datum. */
    @Test
    void aLiquidFlashesAtThePressureOnTheSurfaceOfATank() {
        Fluid air = Fluid.of(Density.ofSi(1.2), DynamicViscosity.ofSi(1.8e-5));
        double boiling = 2339 - (ATMOSPHERE - 1.2 * G * 110);
        BiFunction<Double, Double, List<Warning>> inTank =
                (margin, other) -> water().atmosphere(AbsolutePressure.STANDARD_ATMOSPHERE, air)
                        .tank("tank", Tank.of(m(100), m(10)).withPressure(Pressure.ofSi(boiling + margin)))
                        .reservoir("other", head(other))
                        .link("line", "other", "tank", loss(1e3))
                        .build()
                        .solve()
                        .warningsAtNode("tank");
        assertEquals(List.of(), inTank.apply(10.0, 200.0));
        assertTrue(inTank.apply(-10.0, 200.0).get(0).message().contains("two phases"));
        assertFalse(inTank.apply(-10.0, 0.0).get(0).message().contains("two phases"));
    }
}
