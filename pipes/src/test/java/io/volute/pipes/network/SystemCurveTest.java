package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.RHO;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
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

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemCurveTest {
    /** A pump lifts from 5 m to a tank at 25 m, past a demand of 0.02 m³/s. */
    private static Network network(Element main) {
        return water().reservoir("well", head(5))
                .reservoir("tank", head(25))
                .junction("header", m(0), q(0.02))
                .link("pump", "well", "header", pump(50, 0, 2000))
                .link("main", "header", "tank", main)
                .build();
    }

    @Test
    void countsFromTheHeadAtTheInlet() {
        Characteristic bound = network(loss(1000)).systemSeenBy("pump").characteristic(WATER);
        double[] line = new double[2];
        bound.linearize(0.12 * RHO, line);
        Expect.close(30 * RHO * G, line[0], 1e-8);
        Expect.close(200 * G, line[1], 1e-6);
    }

    @Test
    void startsAtTheDemandThatOnlyThisLinkCanMeet() {
        Characteristic bound = network(oneWay(1000)).systemSeenBy("pump").characteristic(WATER);
        Expect.close(0.02 * RHO, bound.minMassFlow(), 1e-9);
        Expect.close(20 * RHO * G, bound.pressureDrop(bound.minMassFlow()), 1e-8);
    }

    @Test
    void endsWhereAnotherLinksDataDo() {
        Element system = network(pump(10, 0, 1000).knownTo(0.05)).systemSeenBy("pump");
        Expect.close(20 - 10 + 0.9, system.headRequired(q(0.05), WATER).si(), 1e-8);
        assertEquals(
                Reason.BEYOND_DATA,
                Expect.thrown(NoSolutionException.class, () -> system.headRequired(q(0.08), WATER), "main")
                        .reason());
    }

    @Test
    void theSystemThatALinkSeesIsAnElement() {
        Network network = network(loss(1000));
        Element system = network.withClosed("pump").systemSeenBy("pump");
        Expect.close(20 + 1000 * 0.08 * 0.08, system.headRequired(q(0.1), WATER).si(), 1e-9);
        Expect.close(20 - 1000 * 0.02 * 0.02, system.headRequired(q(0), WATER).si(), 1e-9);
        Characteristic bound = system.characteristic(WATER);
        Expect.close(2000 * 0.08 * G, bound.slope(0.1 * RHO), 1e-6);
        assertFalse(bound.blocksReverseFlow());
        Expect.close(
                network.solve().flow("pump").si(),
                Elements.series(network.element("pump"), system)
                        .flowFor(head(0), WATER)
                        .si(),
                1e-8);
        Expect.refused(() -> system.characteristic(WATER.withName("other")), "\"pump\"", "another network");
        Expect.refused(() -> network.systemSeenBy("none"), "no link named \"none\"");
        assertTrue(system.toString().startsWith("the system seen by \"pump\""));
    }

    @Test
    void aSystemCurveEndsWhereTheRestOfTheNetworkLimitsTheFlow() {
        Network network = network(oneWay(1000)).withDemand("header", q(0));
        Characteristic checked = network.systemSeenBy("pump").characteristic(WATER);
        assertTrue(checked.blocksReverseFlow());
        Expect.close(pressure(20).si(), checked.pressureDrop(0), 1e-9);

        Characteristic limited = network.withRegulator("main", Regulator.flowControl(q(0.05)))
                .systemSeenBy("pump")
                .characteristic(WATER);
        Expect.close(0.05 * RHO, limited.maxMassFlow(), 1e-9);
        assertThrows(OutOfRangeException.class, () -> limited.pressureDrop(50));
        assertThrows(OutOfRangeException.class, () -> limited.slope(50));
        double[] beyond = new double[2];
        limited.linearize(50, beyond);
        assertTrue(beyond[0] > pressure(21).si() && beyond[1] > 0);

        Element fixed = network.withClosed("main").withDemand("header", q(0.01)).systemSeenBy("pump");
        NoSolutionException failure =
                Expect.thrown(NoSolutionException.class, () -> fixed.characteristic(WATER), "9.982 kg/s");
        assertEquals(Reason.UNDETERMINED, failure.reason());
    }

    /** FAULTS.md D2, which is the pair 1 and 4 m³/h. */
    @Test
    void aFlowExactlyOnALimitIsOnTheCurve() {
        for (int one = 1; one <= 6; one++) {
            for (int other = 1; other <= 6; other++) {
                double first = one / 3600.0;
                double second = other / 3600.0;
                double sum = (one + other) / 3600.0;
                Network network = water().reservoir("well", head(0))
                        .reservoir("roof", head(10))
                        .junction("header", m(0))
                        .junction("tap", m(0))
                        .link("pump", "well", "header", pump(50, 0, 2e6))
                        .link("branch", "header", "tap", loss(1e5))
                        .link(
                                "a",
                                "header",
                                "roof",
                                Regulator.flowControl(q(first)).withOpenLoss(oneWay(4e6)))
                        .link(
                                "b",
                                "header",
                                "roof",
                                Regulator.flowControl(q(second)).withOpenLoss(oneWay(1e6)))
                        .build();
                double designHead = 10 + Math.max(4e6 * first * first, 1e6 * second * second);
                Expect.close(
                        designHead,
                        network.systemSeenBy("pump").headRequired(q(sum), WATER).si(),
                        1e-6);

                Network drawn = network.withDemand("header", q(first)).withDemand("tap", q(second));
                Expect.close(
                        10,
                        drawn.systemSeenBy("pump").headRequired(q(sum), WATER).si(),
                        1e-6);
            }
        }
    }

    @Test
    void itLeavesOutAllOfTheLinkSoAChillerIsAddedAgain() {
        Element chiller = loss(500);
        Network network = network(loss(1000)).withElement("pump", Elements.series(pump(50, 0, 2000), chiller));
        assertEquals(
                network(loss(1000))
                        .systemSeenBy("pump")
                        .headRequired(q(0.1), WATER)
                        .si(),
                network.systemSeenBy("pump").headRequired(q(0.1), WATER).si(),
                1e-8);
        Element whole = Elements.series(pump(50, 0, 2000), chiller, network.systemSeenBy("pump"));
        VolumeFlow duty = whole.flowFor(head(0), WATER);
        Expect.close(network.solve().flow("pump").si(), duty.si(), 1e-8);
        assertEquals(List.of(), whole.warningsAt(duty, WATER));
    }

    @Test
    void itHasTheWarningsOfTheOtherLinksAtTheFlowAsked() {
        Element known = pump(10, 0, 1000).knownTo(0.05).extrapolated();
        Element system = network(known)
                .withElement("pump", new Parts.Doubted(known, Warning.Kind.OTHER))
                .systemSeenBy("pump");
        // The main carries 0.02 m³/s less than the link.
        assertEquals(List.of(), system.warningsAt(q(0.06), WATER));
        assertFalse(system.characteristic(WATER).isExtrapolated(0.06 * RHO));
        assertEquals(List.of(Warning.Kind.EXTRAPOLATED), Parts.kinds(system.warningsAt(q(0.08), WATER)));
        assertTrue(system.characteristic(WATER).isExtrapolated(0.08 * RHO));
    }

    @Test
    void itIgnoresViscosityIfAnotherOpenLinkDoes() {
        record WaterCurve() implements Element {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return pump(10, 0, 1000);
            }

            @Override
            public boolean isViscosityIgnored(Fluid fluid) {
                return true;
            }
        }
        Network network = network(new WaterCurve());
        assertTrue(network.systemSeenBy("pump").isViscosityIgnored(WATER));
        assertFalse(network.systemSeenBy("main").isViscosityIgnored(WATER));
        assertFalse(network.withClosed("main").systemSeenBy("pump").isViscosityIgnored(WATER));
    }

    /** The flow is from 2 to 7 units, and the head is 20 m and the square of the units beyond 2. */
    @Test
    void aDosingLineAndATrunkMainHaveTheSameShape() {
        for (double unit : new double[] {1e-10, 1e-3, 10}) {
            double k = 1 / (unit * unit);
            for (Element own : List.of(pump(90, 0, k), Parts.lossless())) {
                Characteristic bound = network(loss(1))
                        .withElement("pump", own)
                        .withDemand("header", q(2 * unit))
                        .withRegulator(
                                "main", Regulator.flowControl(q(5 * unit)).withOpenLoss(oneWay(k)))
                        .systemSeenBy("pump")
                        .characteristic(WATER);
                double mass = unit * RHO;
                Expect.close(2 * mass, bound.minMassFlow(), 1e-9);
                Expect.close(7 * mass, bound.maxMassFlow(), 1e-9);
                Expect.close(pressure(20).si(), bound.pressureDrop(bound.minMassFlow()), 1e-6);
                Expect.close(pressure(45).si(), bound.pressureDrop(bound.maxMassFlow()), 1e-6);
                Expect.close(pressure(4).si() / mass, bound.slope(4 * mass), 1e-5);
                Expect.close(pressure(10).si() / mass, bound.slope(7 * mass), 1e-3);
                double[] beyond = new double[2];
                bound.linearize(7.1 * mass, beyond);
                assertTrue(beyond[0] > pressure(1000).si(), "no pump drives more than the limit");
            }
        }
    }

    @Test
    void aLosslessLinkThatMustDrainAnInflowHasACurveOfNegativeFlows() {
        Element system = network(Parts.lossless())
                .withElement("pump", Parts.lossless())
                .withDemand("header", q(-0.07))
                .withRegulator("main", Regulator.flowControl(q(0.05)).withOpenLoss(oneWay(1000)))
                .systemSeenBy("pump");
        Expect.close(
                20 + 1000 * 0.03 * 0.03, system.headRequired(q(-0.04), WATER).si(), 1e-9);
        Expect.close(20, system.headRequired(q(-0.07), WATER).si(), 1e-9);
        Expect.close(22.5, system.headRequired(q(-0.02), WATER).si(), 1e-8);
    }

    @Test
    void aLinkThatCanOnlyBeDrawnBackwardEndsAtRest() {
        Network network = water().reservoir("well", head(5))
                .reservoir("tank", head(25))
                .junction("header", m(0))
                .link("drain", "well", "header", loss(1000))
                .link("main", "tank", "header", oneWay(1000))
                .build();
        Characteristic bound = network.systemSeenBy("drain").characteristic(WATER);
        assertEquals(0, bound.maxMassFlow());
        Expect.close(pressure(20).si(), bound.pressureDrop(0), 1e-9);
    }

    @Test
    void aFaultElsewhereInTheNetworkIsRefusedAsInASolve() {
        NetworkBuilder builder = water().reservoir("well", head(5))
                .reservoir("tank", head(25))
                .junction("farm", m(0), q(0.01))
                .link("pump", "well", "tank", pump(50, 0, 2000))
                .link("spur", "tank", "farm", loss(1000))
                .link("short cut", "tank", "well", loss(1000));
        Network dry = builder.build().withClosed("spur");
        Expect.thrown(NoSolutionException.class, () -> dry.systemSeenBy("pump").characteristic(WATER), "\"farm\"");
        Network runaway = builder.build().withElement("short cut", Parts.lossless());
        Expect.thrown(
                NoSolutionException.class, () -> runaway.systemSeenBy("pump").characteristic(WATER), "no resistance");
    }

    @Test
    void warnsOfAFlowAtWhichASwitchWouldChangeTheSystem() {
        // The header reaches 35 m when 0.1 m³/s go on to the tank.
        Element system = water().reservoir("well", head(5))
                .reservoir("tank", head(25))
                .junction("header", m(0))
                .link("pump", "well", "header", pump(50, 0, 2000))
                .link("main", "header", "tank", loss(1000))
                .link("relief", "header", "well", loss(1000))
                .closed("relief")
                .control(PressureSwitch.above("header", pressure(35)).opening("relief"))
                .build()
                .systemSeenBy("pump");
        assertEquals(List.of(), system.warningsAt(q(0.099), WATER));
        Warning warning = system.warningsAt(q(0.101), WATER).get(0);
        assertEquals(Warning.Kind.SWITCHED, warning.kind());
        assertEquals("relief", warning.part());
    }
}
