package io.volute.charts.report;

import static io.volute.charts.report.Plant.G;
import static io.volute.charts.report.Plant.PUMP;
import static io.volute.charts.report.Plant.WATER;
import static io.volute.charts.report.Plant.meters;
import static io.volute.charts.report.Plant.pipe;
import static io.volute.charts.report.Plant.resistance;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Section;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.duct.DuctTree;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkReportTest {
    private static final AbsolutePressure TEN_METERS = AbsolutePressure.ofSi(2000 + 1e4 * G);

    @Test
    void aPumpHasTheSameFiguresAsInACircuit() {
        // The sump is 3 m above the pump, whose link has no rise of its own.
        Network network = Network.builder(WATER)
                .atmosphere(TEN_METERS)
                .reservoir("sump", Head.ofSi(3))
                .junction("outlet", meters(0))
                .reservoir("tank", Head.ofSi(13))
                .link("station", "sump", "outlet", Elements.series(resistance(2).named("strainer"), PUMP.named("P-1")))
                .link("spare", "sump", "outlet", PUMP)
                .closed("spare")
                .link("main", "tank", "outlet", resistance(8))
                .build();
        Printed report = Printed.exactly(CalculationReport.of(network.solve()));
        close(20, report.table("Machines").number("station / P-1", "Head"), 1e-6);
        close(11, report.table("Cavitation").number("station / P-1", "NPSH available"), 1e-6);
        close(-8, report.table("Links").number("main", "Lossm"), 1e-6);
        close(21, report.table("Nodes").number("outlet", "Head"), 1e-6);
        assertEquals(List.of("station / P-1"), report.table("Machines").names());
        assertEquals("", report.table("Links").cell("spare", "Rise"));
    }

    @Test
    void aRegulatorLosesWhatItHoldsBackAndACutOffNodeHasNoPressure() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(60))
                .junction("high", meters(0))
                .junction("low", meters(5), VolumeFlow.ofSi(0.02))
                .junction("island", meters(0))
                .link("main", "lake", "high", resistance(10))
                .link("reducer", "high", "low", Regulator.pressureReducing(Pressure.ofSi(2e4 * G)))
                .link("spur", "low", "island", pipe(0.1, 10).with(Crane.EXIT))
                .closed("spur")
                .build();
        Printed report = Printed.exactly(CalculationReport.of(network.solve()));
        close(25, report.table("Links").number("reducer", "Lossm"), 1e-6);
        assertEquals("", report.table("Nodes").cell("island", "Pressure"));
        assertEquals("", report.table("Links").cell("spur", "Lossm"));
        report.table("Reasons").says("cut off");
    }

    @Test
    void aChokedValveTakesWhatTheNodesLeave() {
        Valve valve = Valve.ofKv(20).withBody(ControlValve.of(Length.of(50, MM), 0.6));
        NetworkSolution solved = Network.builder(WATER.withCriticalPressure(AbsolutePressure.of(220, BAR)))
                .reservoir("high", Head.ofSi(200))
                .reservoir("low", Head.ofSi(0))
                .link("line", "high", "low", Elements.series(resistance(10).named("feed"), valve.named("valve")))
                .build()
                .solve();
        Printed links = Printed.exactly(CalculationReport.of(solved)).table("Links");
        assertTrue(solved.isChoked("line"));
        close(200 - 10 * Math.pow(solved.flow("line").si() / 0.02, 2), links.number("valve", "Lossm"), 1e-6);
    }

    @Test
    void theLossesOfLinksAndTeesAddUpToTheHeads() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(10))
                .junction("tee", meters(0))
                .reservoir("a", Head.ofSi(0))
                .reservoir("b", Head.ofSi(2))
                .link("main", "lake", "tee", pipe(0.1, 10))
                .link("on", "tee", "a", pipe(0.1, 30))
                .link("off", "b", "tee", pipe(0.05, 5))
                .tee("tee", Tee.diverging(meters(0.1), meters(0.05), Angle.of(90, DEGREE)), "main", "on", "off")
                .build();
        Printed report = Printed.exactly(CalculationReport.of(network.solve()));
        Printed links = report.table("Links");
        List<Printed> legs = report.table("Tees").all("tr");
        double run = Double.parseDouble(legs.get(1).all("td").get(3).text());
        double branch = Double.parseDouble(legs.get(2).all("td").get(3).text());
        close(10, links.number("main", "Lossm") + run + links.number("on", "Lossm"), 1e-6);
        close(8, links.number("main", "Lossm") + branch - links.number("off", "Lossm"), 1e-6);
    }

    @Test
    void aGasThatExpandsHasTheLossesAndVelocitiesOfItsOwnPressures() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS), AbsolutePressure.of(1, BAR));
        Pipe pipe = pipe(0.05, 100).withFriction(FrictionLaw.fixed(0.02));
        double flux = 0.5 / pipe.section().area().si();
        double flowWork = 1e5 / air.density().si();
        // p₁² − p₂² = G² (p/ρ) (f L/D + 2 ln(p₁/p₂)), for each half in turn.
        double[] pressures = {8e5, 8e5, 8e5};
        for (int i = 0; i < 100; i++) {
            int end = 1 + i / 50;
            pressures[end] = Math.sqrt(Math.pow(pressures[end - 1], 2)
                    - flux * flux * flowWork * (40 + 2 * Math.log(pressures[end - 1] / pressures[end])));
        }
        Network main = Network.builder(air)
                .atmosphere(AbsolutePressure.of(1, BAR))
                .reservoir("receiver", meters(0), Pressure.of(7, BAR))
                .junction("tool", meters(0), MassFlow.ofSi(0.5))
                .link("main", "receiver", "tool", Elements.series(pipe.named("first"), pipe.named("second")))
                .build();
        Printed links =
                Printed.exactly(CalculationReport.of(main.isothermal().solve())).table("Links");
        close(pressures[1] - pressures[2], links.number("second", "LossPa"), 1e-5);
        close(pressures[0] - pressures[2], links.number("main", "LossPa"), 1e-5);
        close(flux * flowWork / pressures[1], links.number("second", "Velocity"), 1e-5);
        close(flux * flowWork / pressures[2], links.number("second", "At outlet"), 1e-5);
    }

    @Test
    void theMembersOfAGasLinkThatClimbsAddUpToIt() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS), AbsolutePressure.of(1, BAR));
        Element riser = Elements.series(
                pipe(0.1, 200).named("pipe"),
                Elements.parallel(pipe(0.08, 20), pipe(0.05, 20)).named("pair"));
        NetworkSolution solved = Network.builder(air)
                .atmosphere(AbsolutePressure.of(1, BAR))
                .reservoir("foot", meters(0), Pressure.of(3, BAR))
                .junction("top", meters(100), MassFlow.ofSi(0.3))
                .link("riser", "foot", "top", riser)
                .build()
                .isothermal()
                .solve();
        Printed links = Printed.exactly(CalculationReport.of(solved)).table("Links");
        // The pressure at the top, carried down a still column.
        double atFoot = solved.absolutePressure("top").si()
                * Math.exp(100 * G * air.density().si() / 1e5);
        close(4e5 - atFoot, links.number("pipe", "LossPa") + links.number("pair", "LossPa"), 3e-3);
    }

    @Test
    void compressedAirIsInBarAndLeavesAChokedPipeAtTheSpeedOfChoking() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        CalculationReport report = CalculationReport.of(Network.builder(air)
                .reservoir("receiver", meters(0), Pressure.of(8, BAR))
                .reservoir("open air", Head.ZERO)
                .link("hose", "receiver", "open air", pipe(0.02, 5))
                .link("drawn backward", "open air", "receiver", pipe(0.02, 5))
                .link("leak", "receiver", "open air", Leak.ofArea(Area.ofCircle(Length.of(2, MM)), 0.61))
                .build()
                .isothermal()
                .solve());
        Printed links = Printed.exactly(report).table("Links");
        close(Math.sqrt(287.05 * 293.15), links.number("hose", "At outlet"), 1e-6);
        close(-Math.sqrt(287.05 * 293.15), links.number("drawn backward", "At outlet"), 1e-6);
        assertTrue(links.cell("leak", "Source").startsWith("Isentropic flow"));
        close(8, Printed.of(report).table("Nodes").number("receiver", "Pressurebar"), 1e-9);
    }

    @Test
    void whatATreeOfDuctsAddsIsDescribedAsItIs() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        Duct duct = Duct.of(meters(5)).at(Section.circle(Length.of(250, MM)));
        VolumeFlow each = VolumeFlow.ofSi(0.1);
        DuctTree tree = DuctTree.supply(air, "trunk", duct.at(Section.circle(Length.of(315, MM))))
                .equipment("trunk", Resistance.measured(Pressure.ofSi(40), VolumeFlow.ofSi(1), air))
                .run("hall", "trunk", duct)
                .branch("east", "hall", duct)
                .openEnd("east", each)
                .branch("west", "hall", duct)
                .openEnd("west", each)
                .build();
        Printed report = Printed.exactly(CalculationReport.of(
                tree.network(Elements.backPressure(Pressure.ofSi(-50))).solve()));
        report.says("40 Pa per (m³/s)²");
        report.says("Contractionbore 0.25 m");
        assertFalse(report.text().contains("0.25 m to"));
        report.says("the table of a cross or of two branches is an estimate");
    }

    @Test
    void theVesselOfAClosedLoopHasNoOutflow() {
        NetworkBuilder loop = Network.builder(WATER)
                .reservoir("vessel", meters(0), Pressure.of(2, BAR))
                .junction("header", meters(0))
                .link("pump", "vessel", "header", PUMP);
        // The flows of some of these add up with round-off.
        for (int i = 1; i <= 8; i++) {
            loop.junction("coil " + i, meters(i))
                    .link("up " + i, "header", "coil " + i, pipe(0.03, 70 * i))
                    .link("down " + i, "coil " + i, "vessel", pipe(0.04, 90));
            Printed nodes =
                    Printed.exactly(CalculationReport.of(loop.build().solve())).table("Nodes");
            assertEquals("0", nodes.cell("vessel", "Outflow"));
        }
    }

    @Test
    void aFanInAGasLinkStandsAtItsLowerNode() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        FanCurve fan = FanCurve.builder(air.density())
                .flows(M3_PER_S, 0, 2)
                .totalPressures(PA, 8000, 0)
                .build();
        for (double height : new double[] {30, -30}) {
            for (Element link : List.of(fan.named("fan"), Elements.series(fan.named("fan"), resistance(1e-6)))) {
                NetworkSolution solved = Network.builder(air)
                        .reservoir("intake", meters(height), Pressure.ZERO)
                        .junction("outlet", meters(0), MassFlow.ofSi(1.2))
                        .link("fan", "intake", "outlet", link)
                        .build()
                        .isothermal()
                        .solve();
                double gain = Math.exp(Math.max(0, height)
                        * G
                        * air.density().si()
                        / air.pressure().si());
                double rise = gain * 8000 * (1 - 1.2 / (gain * air.density().si()) / 2);
                Printed report = Printed.exactly(CalculationReport.of(solved));
                close(
                        rise,
                        report.table("Machines")
                                .number(report.table("Machines").names().get(0), "Total pressure"),
                        1e-5);
            }
        }
    }

    @Test
    void aLargeNetworkKeepsTheRowsThatMatterAndSumsUpAll() {
        NetworkBuilder chain = Network.builder(WATER).reservoir("n0", Head.ofSi(50));
        for (int i = 1; i <= 200; i++) {
            chain.junction("n" + i, meters(i == 77 ? 52 : 0), VolumeFlow.ofSi(1e-3));
            chain.link("p" + i, "n" + (i - 1), "n" + i, pipe(i == 200 ? 0.02 : 0.5, 10));
        }
        Printed report = Printed.of(CalculationReport.of(chain.build().solve()).withRowLimit(3));
        assertEquals(List.of("p1", "p2", "p200"), report.table("Links").names());
        assertEquals(List.of("n0", "n77", "n200"), report.table("Nodes").names());
        report.says("The table has 3 of the 200 links");
        report.says("Drawn at junctions720 m³/h");
        report.says("Highest velocity3.183 m/sin p200");
    }
}
