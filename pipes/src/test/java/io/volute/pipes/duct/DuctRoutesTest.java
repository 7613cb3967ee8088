package io.volute.pipes.duct;

import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.degrees;
import static io.volute.pipes.Given.fluid;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.pipes.duct.DuctTreeTest.share;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.NoSolutionException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Passage;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.NetworkSolution;
import java.util.List;
import org.junit.jupiter.api.Test;

class DuctRoutesTest {
    private static final Fluid AIR = fluid(1.204, 18.13e-6);
    private static final Element FAN = Elements.backPressure(Pressure.ofSi(-200));
    private static final Section MAIN = Section.rectangle(mm(500), mm(300));

    private static Duct round(double bore) {
        return Duct.of(meters(4)).at(circle(bore));
    }

    /** The fan draws from the room and blows back into it, and into a store. */
    private static NetworkBuilder recirculating() {
        Duct main = Duct.of(meters(9), DuctFitting.VANED_MITER.vertical(), DuctFitting.elbow(degrees(45), 1))
                .lined(mm(25))
                .at(MAIN);
        return Network.builder(AIR)
                .reservoir("room", Head.ZERO)
                .reservoir("store", Head.ZERO)
                .junction("inlet", Length.ZERO)
                .junction("outlet", Length.ZERO)
                .junction("tee", Length.ZERO)
                .link("return", "room", "inlet", round(400).with(DuctFitting.PROJECTING_ENTRY, DuctFitting.elbow(1)))
                .link("fan", "inlet", "outlet", FAN)
                .link(
                        "main",
                        "outlet",
                        "tee",
                        Elements.series(Fitting.ofK(2).at(MAIN).named("silencer"), main))
                .link("supply", "tee", "room", round(200).with(DuctFitting.EXIT))
                .link("side", "store", "tee", round(100).toPipe());
    }

    private static List<String> told(List<Passage> route) {
        return route.stream()
                .map(passage -> passage.name().orElse("-") + " " + passage.kind())
                .toList();
    }

    @Test
    void aRouteListsWhatLiesBetweenAndNeverPassesTheFan() {
        NetworkSolution solved = recirculating().build().solve();
        List<Passage> supply = DuctRoutes.between(solved, "outlet", "room");
        assertEquals(
                List.of(
                        "silencer EQUIPMENT",
                        "main RECTANGULAR",
                        "main VANED_BEND",
                        "- SPLIT",
                        "supply ROUND",
                        "supply FLUSH_END"),
                told(supply));
        assertEquals(
                Passage.bend(Passage.Kind.VANED_BEND, mm(300))
                        .withLining(mm(25))
                        .named("main")
                        .withFlow(solved.flow("main")),
                supply.get(2));
        close(0.8, share(supply), 1e-14);
        close(0.2, share(DuctRoutes.between(solved, "outlet", "store")), 1e-14);
        assertEquals(supply, DuctRoutes.along(solved, "outlet", List.of("main", "supply")));
        assertEquals(
                List.of("return ROUND", "return ROUNDED_BEND", "return FREE_END"),
                told(DuctRoutes.between(solved, "inlet", "room")));
        thrown(NoSolutionException.class, () -> DuctRoutes.between(solved, "inlet", "store"), "without passing a fan");
        refused(() -> DuctRoutes.between(solved, "outlet", "attic"), "attic");
        refused(() -> DuctRoutes.along(solved, "outlet", List.of("supply")), "does not lead on");
    }

    @Test
    void aClosedLinkTakesNoSoundAndOneWithoutAnAreaTakesItsShareOfTheFlow() {
        Network network = recirculating().build();
        close(1, share(DuctRoutes.between(network.withClosed("side").solve(), "outlet", "room")), 1e-14);
        for (Network other : List.of(
                network.withElement("side", Resistance.ofCoefficient(5000, PA, M3_PER_S)),
                network.withClosed("side").withDemand("tee", litersPerSecond(150)))) {
            NetworkSolution solved = other.solve();
            close(
                    solved.flow("supply").ratioTo(solved.flow("main")),
                    share(DuctRoutes.between(solved, "outlet", "room")),
                    1e-7);
        }
    }

    @Test
    void aLoopIsRefusedAndEachWayRoundItCanBeTaken() {
        NetworkSolution solved = recirculating()
                .link("twin", "outlet", "tee", Duct.of(meters(9)).at(MAIN))
                .build()
                .solve();
        thrown(
                NoSolutionException.class,
                () -> DuctRoutes.between(solved, "outlet", "room"),
                "several routes",
                "\"tee\"");
        // Half enters the twin. At the tee, the main leads away too.
        double supply = Math.PI * 0.01;
        close(
                0.5 * supply / (1.25 * supply + 0.15),
                share(DuctRoutes.along(solved, "outlet", List.of("twin", "supply"))),
                1e-12);
    }

    @Test
    void aPipeIsADuctOfItsAreaAndOnlyItsPlainExitReflects() {
        Section oval = Section.flatOval(mm(400), mm(200));
        Pipe pipe = Pipe.of(oval, meters(3), Roughness.SHEET_METAL_DUCT).with(Fitting.ofK(1));
        List<String> open = List.of("supply ROUND", "supply FLUSH_END");
        assertEquals(open, told(lastLeg(pipe.with(Crane.EXIT))));
        assertEquals(open, told(lastLeg(Elements.series(pipe, Crane.EXIT.at(oval)))));
        assertEquals(List.of("supply ROUND"), told(lastLeg(pipe)));
        assertEquals(
                List.of("supply ROUND", "supply EQUIPMENT"),
                told(lastLeg(Elements.series(pipe, Fitting.ofK(3).asExit().at(oval)))));
        close(oval.area().si(), Area.ofCircle(lastLeg(pipe).get(0).width()).si(), 1e-12);
    }

    private static List<Passage> lastLeg(Element supply) {
        return DuctRoutes.between(
                recirculating()
                        .build()
                        .withClosed("side")
                        .withElement("supply", supply)
                        .solve(),
                "tee",
                "room");
    }

    @Test
    void soundDividesByTheDuctsAndNotByTheFittingsBeforeThem() {
        Element throttle = Fitting.ofK(1).at(circle(80));
        NetworkSolution solved = recirculating()
                .build()
                .withElement("supply", Elements.series(throttle, round(200)))
                .withElement("side", Elements.series(round(100).toPipe(), throttle))
                .solve();
        close(0.8, share(DuctRoutes.between(solved, "outlet", "room")), 1e-14);
    }

    @Test
    void soundThatStartsAtAJunctionGoesWithTheAir() {
        NetworkSolution solved = recirculating().build().solve();
        close(0.8, share(DuctRoutes.between(solved, "tee", "room")), 1e-14);
    }
}
