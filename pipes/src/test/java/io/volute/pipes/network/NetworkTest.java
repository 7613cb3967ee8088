package io.volute.pipes.network;

import static io.volute.core.units.Units.MM;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.RHO;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.pump;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Lift;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.network.NetworkFinding.Kind;
import io.volute.testing.Expect;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final Regulator VALVE = Regulator.pressureReducing(pressure(20));

    private static NetworkBuilder town() {
        return water().link("main", "source", "tee", pipe(0.1, 200))
                .link("valve", "tee", "tap", VALVE)
                .link("tee", "tee", "tower", loss(1e6))
                .reservoir("source", head(51.5))
                .tank("tower", Tank.of(m(40), m(2)))
                .junction("tee", m(2))
                .junction("tap", m(5), MassFlow.ofSi(RHO * 0.004));
    }

    @Test
    void tellsWhatItWasGiven() {
        Network network = town().closed("tee").note("no rules").build();
        assertEquals(List.of("source", "tower", "tee", "tap"), network.nodes());
        assertEquals(List.of("main", "valve", "tee"), network.links());
        assertEquals(List.of("no rules"), network.withOpen("tee").notes());
        assertEquals(List.of("tee", "tap"), List.of(network.from("valve"), network.to("valve")));
        assertEquals(
                List.of(m(51.5), m(40), m(5)),
                List.of(network.elevation("source"), network.elevation("tower"), network.elevation("tap")));
        Expect.close(0.004, network.demand("tap").si(), 1e-15);
        assertEquals(q(0), network.demand("tower"));
        assertTrue(network.isJunction("tee") && network.isClosed("tee"));
        assertFalse(network.isJunction("tower") || network.isClosed("main"));
        assertEquals(pipe(0.1, 200), network.element("main"));
        assertEquals(Optional.of(VALVE), network.regulator("valve"));
        assertEquals(Optional.empty(), network.withElement("valve", loss(1)).regulator("valve"));
        assertEquals(WATER, network.fluid());
        assertEquals(1e-8, network.accuracy());
        assertEquals("Network[4 nodes, 3 links, " + WATER + "]", network.toString());
    }

    @Test
    void aSolutionGivesFlowsHeadsAndPressures() {
        NetworkSolution solved = town().closed("tee").build().solve();
        double loss = pipe(0.1, 200).headLoss(q(0.004), WATER).si();
        double velocity = 0.004 / (Math.PI * 0.0025);
        Expect.close(velocity, solved.velocity("main").si(), 1e-12);
        Expect.close(loss, solved.headLoss("main").si(), 1e-9);
        Expect.close(pressure(49.5 - loss).si(), solved.totalPressure("tee").si(), 1e-12);
        Expect.close(
                -RHO * velocity * velocity / 2,
                solved.staticPressure("main", "source").si(),
                1e-12);
        Expect.close(
                20 + (101_325 - 2339) / (RHO * G), solved.npshAvailable("tap").si(), 1e-12);
        assertEquals(q(0), solved.emitterFlow("tap"));
        assertTrue(solved.toString().endsWith(solved.iterations() + " iterations, findings []]"), solved::toString);
        Expect.thrown(MissingDataException.class, () -> solved.velocity("valve"), "\"valve\" has no flow area");
        Expect.refused(() -> solved.staticPressure("main", "tap"), "does not end at node \"tap\"");
        Expect.refused(() -> solved.flow("tap"), "no link named \"tap\"");
        Expect.refused(() -> solved.head("main"), "no node named \"main\"");
    }

    @Test
    void theResidualsAreThoseOfTheAnswer() {
        Network network = town().build();
        NetworkSolution rough = network.withAccuracy(1e-2).solve();
        double worst = 0;
        for (String link : List.of("main", "tee")) {
            Head law = network.element(link).headLoss(rough.flow(link), WATER);
            worst = Math.max(worst, Math.abs(rough.headLoss(link).minus(law).si()));
        }
        assertTrue(worst > 1e-9 && rough.iterations() < network.solve().iterations());
        Expect.close(pressure(worst).si(), rough.energyResidual().si(), 1e-4);
        assertEquals(0, rough.massResidual().si(), 1e-12);
        assertThrows(OutOfRangeException.class, () -> network.withAccuracy(0.011));
        assertThrows(OutOfRangeException.class, () -> network.withAccuracy(9e-11));
    }

    @Test
    void aCopyEqualsTheNetworkBuiltThatWay() {
        Network network = town().build();
        assertEquals(town().closed("main").build(), network.withClosed("main"));
        assertEquals(network, network.withClosed("main").withOpen("main"));
        assertEquals(
                network.withDemand("tee", q(0.5)).withDemand("tap", q(0.25)),
                network.withDemands(Map.of("tee", q(0.5), "tap", q(0.25))));
        assertEquals(
                network.withElement("main", loss(1)).withElement("tee", loss(2)),
                network.withElements(Map.of("main", loss(1), "tee", loss(2))));
        Network pressed = network.withPressure("source", pressure(3)).withLevel("source", m(50));
        Expect.close(53, pressed.solve().head("source").si(), 1e-12);
        assertEquals(town().build(), network);
    }

    @Test
    void aWarmStartSavesIterations() {
        Network network = town().emitter("tap", Emitter.of(q(0.002), pressure(20)))
                .pressureDrivenDemand(PressureDrivenDemand.of(pressure(0), pressure(30)))
                .build();
        NetworkSolution first = network.solve();
        assertEquals(1, network.solveFrom(ValueContract.roundTrip(first)).iterations());
        Network changed = network.withLevel("tower", m(2.01));
        assertTrue(changed.solveFrom(first).iterations() <= 3);
        Expect.close(
                changed.solve().flow("tee").si(),
                changed.solveFrom(first).flow("tee").si(),
                1e-9);
        Expect.refused(() -> town().junction("new", m(0)).build().solveFrom(first), "other nodes or links");
        Expect.refused(() -> town().link("new", "tee", "tap", loss(1)).build().solveFrom(first), "other nodes");
    }

    @Test
    void mistakesAreRefusedByName() {
        Expect.refused(town().junction("tap", m(0))::build, "two nodes are named \"tap\"");
        Expect.refused(town().link("main", "tee", "tap", loss(1))::build, "two links are named \"main\"");
        Expect.refused(town().link("x", "tee", "y", loss(1))::build, "link \"x\" joins \"y\"");
        Expect.refused(() -> town().link("x", "tee", "tee", loss(1)), "starts and ends at node \"tee\"");
        Expect.refused(town().closed("x")::build, "no link named \"x\"");
        Expect.refused(town().emitter("tower", Emitter.of(q(1), pressure(1)))::build, "\"tower\" has a fixed head");
        Pipe rough = Pipe.of(Section.circle(m(0.01)), m(1), Roughness.of(2, MM));
        Expect.thrown(OutOfRangeException.class, town().link("x", "tee", "tap", rough)::build, "in link \"x\"");
        Expect.refused(town().link("x", "tee", "tap", pump(Double.NaN, 0, 1))::build, "\"x\" is not finite");
        Network network = town().build();
        Expect.refused(() -> network.withDemand("source", q(1)), "not a junction");
        Expect.refused(() -> network.withLevel("tap", m(1)), "\"tap\" is a junction");
        Expect.refused(network.withLevel("tower", m(1e306))::solve, "\"tower\" is too large");
    }

    @Test
    void extremeNumbersEndInAnAnswerOrAReason() {
        for (double size : new double[] {1e-300, 1e-30, 1e30, 1e150, 1e300}) {
            Network network = town().build();
            for (Network extreme : List.of(
                    network.withDemand("tap", q(size)),
                    network.withDemand("tap", q(size)).withElement("valve", loss(1)),
                    network.withLevel("source", m(size)),
                    network.withElement("tee", loss(size)),
                    network.withEmitter("tee", Emitter.of(q(size), pressure(1))),
                    network.withEmitter("tee", Emitter.of(q(1), pressure(1)).withExponent(size)))) {
                try {
                    assertTrue(Double.isFinite(extreme.solve().head("tap").si()));
                } catch (NoSolutionException e) {
                    assertFalse(e.subjects().isEmpty(), e::getMessage);
                } catch (IllegalArgumentException e) {
                    assertTrue(e.getMessage().contains("finite"), e::getMessage);
                }
            }
        }
    }

    @Test
    void aLongListOfNamesIsCutShort() {
        NetworkBuilder builder = town();
        for (int i = 0; i < 8; i++) {
            builder.junction("x" + i, m(0));
        }
        assertTrue(builder.build().solve().findings().get(0).message().endsWith("\"x6\", \"x7\""));
        NetworkFinding finding =
                builder.junction("y", m(0)).build().solve().findings().get(0);
        assertEquals(9, finding.nodes().size());
        assertEquals(List.of(), finding.links());
        assertTrue(finding.toString().matches("CUT_OFF: .* nodes \"x0\", .*\"x7\" and 1 more"), finding::toString);
    }

    @Test
    void networksAndSolutionsAreValues() {
        Network network = town().build();
        ValueContract.check(
                network,
                network.withAccuracy(1e-6),
                network.withClosed("tee"),
                network.withDemand("tap", q(0)),
                town().note("x").build(),
                town().atmosphere(AbsolutePressure.ofSi(9e4)).build(),
                town().control(PressureSwitch.below("tap", pressure(1)).closing("tee"))
                        .build());
        ValueContract.refusesCorrupted(network, 51.5, Double.NaN);
        ValueContract.refusesCorrupted(network, 1e-8, 1);
        ValueContract.check(
                network.solve(),
                network.withClosed("tee").solve(),
                town().note("x").build().solve());
        assertEquals(network.solve(), ValueContract.roundTrip(network).solve());
        double flow = network.solve().massFlow("tee").si();
        ValueContract.refusesCorrupted(network.solve(), flow, 1.01 * flow);
        ValueContract.check(
                new NetworkFinding(Kind.CUT_OFF, List.of("a"), List.of(), "text"),
                new NetworkFinding(Kind.CUT_OFF, List.of("b"), List.of(), "text"),
                new NetworkFinding(Kind.BROKEN_COLUMN, List.of("a"), List.of(), "text"));
    }

    /** FAULTS.md E9. */
    @Test
    void allFaultsAreNamedAtOnce() {
        Pipe rough = Pipe.of(Section.circle(m(0.01)), m(1), Roughness.of(2, MM));
        NetworkBuilder faulty = town().junction("tee", m(0))
                .junction("late", m(7))
                .link("a", "tee", "x", loss(1))
                .link("b", "y", "tap", loss(1))
                .link("c", "tap", "z", loss(1))
                .link("sound", "tap", "late", Lift.of(m(2)))
                .link("steep", "tap", "late", Lift.of(m(3)))
                .link("rough", "tee", "tap", rough)
                .closed("gate")
                .emitter("tower", Emitter.of(q(1), pressure(1)))
                .control(PressureSwitch.below("gauge", pressure(1)).closing("a"));
        IllegalArgumentException all = Expect.thrown(
                IllegalArgumentException.class,
                faulty::build,
                "has 9 faults",
                "two nodes are named \"tee\"",
                "\"a\" joins \"x\"",
                "\"b\" joins \"y\"",
                "\"c\" joins \"z\"",
                "\"steep\" rises 3 m",
                "in link \"rough\"",
                "no link named \"gate\"",
                "\"tower\" has a fixed head",
                "no node named \"gauge\"");
        assertEquals(9, all.getSuppressed().length);

        NetworkBuilder twoRough = town().link("a", "tee", "tap", rough).link("b", "tee", "tap", rough);
        OutOfRangeException both =
                Expect.thrown(OutOfRangeException.class, twoRough::build, "in link \"a\"", "in link \"b\"");
        assertEquals("a", both.part().orElseThrow());
        assertEquals(((OutOfRangeException) both.getSuppressed()[0]).argument(), both.argument());
        NetworkBuilder loose = water().junction("a", m(0)).junction("b", m(0)).link("c", "a", "b", rough);
        Expect.thrown(MissingDataException.class, loose::build, "needs a reservoir", "in link \"c\"");

        Network network = town().build();
        Expect.refused(() -> network.withDemands(Map.of("x", q(1), "tower", q(1))), "\"x\"", "\"tower\"");
        Expect.refused(() -> network.withElements(Map.of("x", loss(1), "main", rough)), "\"x\"", "\"main\"");
    }

    @Test
    void aLongListOfFaultsIsCutShort() {
        NetworkBuilder builder = town();
        for (int i = 0; i < 70; i++) {
            builder.closed("x" + i);
        }
        IllegalArgumentException all =
                Expect.thrown(IllegalArgumentException.class, builder::build, "70 faults, among them");
        assertTrue(all.getMessage().endsWith("\"x49\""), all::getMessage);
    }

    @Test
    void fiftyFaultsAreAllListed() {
        NetworkBuilder builder = town();
        for (int i = 0; i < 50; i++) {
            builder.closed("x" + i);
        }
        Expect.refused(builder::build, "has 50 faults:", "\"x49\"");
    }

    @Test
    void anActualFlowIsAskedForAtAnEndOfItsLink() {
        NetworkSolution solved = town().build().solve();
        assertEquals(solved.flow("main"), solved.actualFlow("main", "tee"));
        Expect.refused(() -> solved.actualFlow("main", "tap"), "does not end at node \"tap\"");
    }

    @Test
    void aShortfallRelaxesOnlyTheDemandsThatCannotBeMet() {
        Network dry = town().junction("spare", m(0))
                .link("stub", "tap", "spare", loss(1))
                .closed("valve")
                .build();
        Network relaxed = dry.solveAllowingShortfall().network();
        assertEquals(
                List.of("tap"),
                relaxed.nodes().stream()
                        .filter(node -> relaxed.pressureDrivenDemand(node).isPresent())
                        .toList());
        assertEquals(
                List.of("tap"),
                Expect.thrown(NoSolutionException.class, dry::solve, "; open a path")
                        .subjects());
        Network flooded = dry.withDemand("tap", q(-0.004));
        assertEquals(
                List.of("tap"),
                Expect.thrown(NoSolutionException.class, flooded::solve, "inflow")
                        .subjects());
    }
}
