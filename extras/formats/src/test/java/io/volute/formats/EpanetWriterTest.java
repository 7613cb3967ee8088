package io.volute.formats;

import static io.volute.core.units.Units.CFM;
import static io.volute.core.units.Units.CFS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.core.units.Units.US_MGD;
import static io.volute.formats.BuiltNetworks.BORE;
import static io.volute.formats.BuiltNetworks.BRINE;
import static io.volute.formats.BuiltNetworks.MAIN;
import static io.volute.formats.BuiltNetworks.PUMP;
import static io.volute.formats.BuiltNetworks.bar;
import static io.volute.formats.BuiltNetworks.lps;
import static io.volute.formats.BuiltNetworks.m;
import static io.volute.formats.BuiltNetworks.town;
import static io.volute.formats.BuiltNetworks.with;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.volute.core.circuit.Elements;
import io.volute.core.curve.Curve;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Head;
import io.volute.core.units.Power;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.network.PressureDrivenDemand;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is written reads back as the same network. {@link EpanetWriterPeerTest} gives the files to EPANET. */
class EpanetWriterTest {
    private static final Map<String, Network> BUILT = BuiltNetworks.all();
    private static final Pipe STEEL = Pipe.of(BORE, m(400), Roughness.COMMERCIAL_STEEL);

    private static void assertReadsBack(Network network, EpanetWriter writer, double tolerance) {
        NetworkSolution before = network.solve();
        NetworkSolution after = EpanetReader.ofText(writer.toInp()).toNetwork().solve();
        for (String node : network.nodes()) {
            assertEquals(before.head(node).si(), after.head(writer.nodeId(node)).si(), tolerance, node);
        }
        for (String link : network.links()) {
            assertEquals(before.flow(link).si(), after.flow(writer.linkId(link)).si(), tolerance / 100, link);
        }
    }

    private static List<String> lines(EpanetWriter writer) {
        return writer.toInp().lines().map(line -> line.replaceAll(" +", " ")).toList();
    }

    static Stream<String> built() {
        return BUILT.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("built")
    void aNetworkBuiltInCodeReadsBack(String name) {
        assertReadsBack(BUILT.get(name), EpanetWriter.of(BUILT.get(name)), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "own-darcy",
                "own-startup",
                "odd/2a-roughness-above-diameter",
                "odd/3a-old-pump-lines",
                "odd/8-valve-curve-with-a-dip"
            })
    void aModelReadsBackInAnyUnit(String name) {
        Network network = EpanetReader.ofText(Fixtures.resource(name + ".inp")).toNetwork();
        assertReadsBack(network, EpanetWriter.of(network), 1e-6);
        for (VolumeFlowUnit unit : List.of(US_GPM, US_MGD, CFS)) {
            assertReadsBack(network, EpanetWriter.of(network).withUnits(unit), 1e-6);
        }
    }

    @Test
    void aChangedModelKeepsItsNumbersAndItsMap(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.inp"), """
                [JUNCTIONS]
                J 10 10
                K 12 1
                [RESERVOIRS]
                R 100
                [PIPES]
                P R J 1000 150 0.26 2.5
                [VALVES]
                V J K 80 PRV 30 0.4
                [OPTIONS]
                UNITS CMH
                HEADLOSS D-W
                [COORDINATES]
                J 1.5 -2
                R 0 0
                gone 7 7
                [VERTICES]
                P 1 0
                [END]
                """);
        Network changed = EpanetReader.read(file).withDemand("J", lps(5)).withClosed("V");
        EpanetWriter writer = EpanetWriter.of(changed).withUnitsAndMapOf(file);
        assertEquals(List.of("the map has no place for a node: \"K\""), writer.writeTo(file));
        assertEquals(writer.toInp(), Files.readString(file));
        List<String> expected = List.of(
                "UNITS CMH",
                "VISCOSITY 1",
                "SPECIFIC GRAVITY 1",
                "J 10 18",
                "R 100",
                "P R J 1000 150 0.26 2.5 OPEN",
                "V J K 80 PRV 30 0.4",
                "V CLOSED",
                "J 1.5 -2",
                "P 1 0");
        assertTrue(lines(writer).containsAll(expected), writer::toInp);
        assertFalse(writer.toInp().contains("gone"));
    }

    @Test
    void aNameThatEpanetCannotHoldIsKeptInANote() {
        EpanetWriter writer = EpanetWriter.of(BUILT.get("names"));
        assertEquals("Main_Street", writer.nodeId("Main_Street"));
        assertEquals("Main_Street~2", writer.nodeId("Main Street"));
        assertEquals("Überführung", writer.linkId("Überführung"));
        for (String name : BuiltNetworks.ODD_NAMES) {
            String id = writer.nodeId(name);
            assertTrue(id.getBytes(UTF_8).length <= 31, id);
            assertTrue(id.equals(name) || writer.notes().contains("node \"" + name + "\" has the id " + id), name);
        }
        assertTrue(lines(writer).contains("the_well 50 ;the well"));
        assertTrue(writer.toInp().lines().allMatch(line -> line.getBytes(UTF_8).length < 1024));
        refused(() -> writer.nodeId("nowhere"), "nowhere");
        refused(() -> writer.linkId("nowhere"), "nowhere");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fittings         | added to their pipe's length: "it"
            fittings         | folded into the pipe's roughness: "it"
            losses           | the names of elements inside a link are left out: "it"
            parallel         | is written as several
            smooth-pump      | within 0.5 mm of head: "it"
            vessel           | more elevation: "vessel"
            overfull-tank    | 10 m wide
            overfull-tank    | limit is moved
            unlimited-tank   | as a reservoir
            emitters         | needs EPANET 2.3: "town"
            """)
    void whatIsPutAnotherWayHasANote(String name, String note) {
        List<String> notes = EpanetWriter.of(BUILT.get(name)).notes();
        assertTrue(notes.stream().anyMatch(one -> one.contains(note)), notes::toString);
    }

    @Test
    void whatTheReaderLeftOutIsSaidAgain() {
        assertEquals(List.of(), EpanetWriter.of(Fixtures.with()).notes());
        assertTrue(EpanetWriter.of(Fixtures.with("[TIMES]", "DURATION 24"))
                .toInp()
                .contains("only time zero of a run of 24 h"));
    }

    @Test
    void aPumpsWarningAndAThinAtmosphereAreNoted() {
        PumpCurve trimmed = PUMP.trimmedToRatio(0.8);
        String notes = EpanetWriter.of(
                        with(trimmed).atmosphere(AbsolutePressure.ofSi(8e4)).build())
                .notes()
                .toString();
        assertTrue(notes.contains(trimmed.carriedWarnings().get(0) + "): \"it\""), notes);
        assertTrue(notes.contains("atmosphere is left out"), notes);
    }

    @Test
    void aPumpStillRunsWhereItsLinesWereExtended() {
        Curve lines = Curve.linear(new double[] {10, 20, 30}, new double[] {40, 36, 28});
        Network network = Network.builder(BRINE)
                .reservoir("well", Head.of(0, M))
                .reservoir("hill", Head.of(42, M))
                .link(
                        "it",
                        "well",
                        "hill",
                        PumpCurve.builder()
                                .heads(lines.extendedTo(2, 30), L_PER_S, M)
                                .build())
                .build();
        Network read = EpanetReader.ofText(EpanetWriter.of(network).toInp()).toNetwork();
        // The first line rises by 2 m over 5 L/s.
        assertEquals(5, read.solve().flow("it").in(L_PER_S), 1e-6);
    }

    @Test
    void aColebrookPipeKeepsItsSizesAndHasANote() {
        Network network = town(STEEL).link("it", "well", "tee", STEEL).build();
        EpanetWriter writer = EpanetWriter.of(network);
        assertTrue(lines(writer).contains("it well tee 400 100 0.04572 0 OPEN"), writer::toInp);
        assertTrue(writer.notes().get(0).contains("in place of Colebrook"), writer.notes()::toString);
        // One percent of the 5 m that the pipes lose.
        assertReadsBack(network, writer, 0.05);
    }

    static Stream<Arguments> unfit() {
        PressureSwitch.Trigger low = PressureSwitch.below("town", bar(9));
        PumpCurve humped = PumpCurve.builder()
                .flows(L_PER_S, 0, 10, 20, 30)
                .heads(M, 38, 40, 34, 20)
                .build();
        Regulator reducer = Regulator.pressureReducing(bar(4));
        Emitter sprinkler = Emitter.of(lps(1), bar(1)).withBackflow();
        return Stream.of(
                arguments(
                        with(Elements.ofLoss((flow, fluid) -> bar(flow.si()))), "link \"it\": EPANET has nothing like"),
                arguments(with(Leak.measured(bar(1), lps(1), 0.65, BRINE)), "link \"it\": EPANET has nothing like"),
                arguments(with(Elements.backPressure(bar(-1))), "link \"it\": EPANET has nothing like"),
                arguments(with(MAIN.withSection(Section.rectangle(m(0.1), m(0.2)))), "link \"it\": its section"),
                arguments(with(MAIN.with(Fitting.ofTwoK(800, 0.25))), "link \"it\": the K of its fitting"),
                arguments(with(MAIN.carrying(Fixtures.with().fluid())), "link \"it\": it carries a fluid"),
                arguments(with(STEEL.withFriction(FrictionLaw.fixed(0.02))), "link \"it\": its friction law"),
                arguments(town(MAIN).link("it", "well", "tee", STEEL), "link \"it\": it has"),
                arguments(
                        with(Valve.ofKv(0.1).withBody(ControlValve.of(m(0.025), 0.6))),
                        "link \"it\": its valve has a body"),
                arguments(with(humped), "link \"it\": its pump's head rises"),
                arguments(with(PUMP.withoutCheckValve().extrapolated()), "link \"it\": its pump passes reverse flow"),
                arguments(with(reducer.withOpenLoss(MAIN)), "link \"it\": its loss when wide open"),
                arguments(
                        with(reducer).link("twin", "well", "tee", reducer),
                        "link \"twin\": it holds the pressure at node \"tee\", as does link \"it\""),
                arguments(
                        with(Regulator.pressureSustaining(bar(1))),
                        "link \"it\": it holds the pressure at node \"well\""),
                arguments(with(PUMP).control(low.setting("it", MAIN)), "link \"it\": a switch puts another element"),
                arguments(
                        with(PUMP).control(low.setting("it", PUMP.withStages(2))),
                        "link \"it\": a switch puts another element"),
                arguments(
                        with(PUMP)
                                .control(low.setting("it", PUMP.atSpeedRatio(0.5)))
                                .control(low.opening("it")),
                        "link \"it\": one switch sets it"),
                arguments(
                        with(PUMP).control(PressureSwitch.below("hill", bar(1)).closing("it")),
                        "link \"it\": its switch watches reservoir"),
                arguments(
                        with(MAIN).emitter("tee", sprinkler).emitter("town", sprinkler.withExponent(0.7)),
                        "node \"town\": Emitter"),
                arguments(
                        with(MAIN)
                                .link("side", "tee", "town", MAIN)
                                .tee("tee", Tee.diverging(m(0.1), m(0.1), Angle.of(90, DEGREE)), "it", "feed", "side"),
                        "node \"tee\": it is a tee"),
                arguments(with(MAIN).junction("lone", m(0)), "node \"lone\": no link"),
                arguments(
                        with(MAIN)
                                .junction("farm", m(0), lps(1))
                                .link("spur", "tee", "farm", MAIN)
                                .pressureDrivenDemand("farm", PressureDrivenDemand.of(bar(0), bar(1))),
                        "node \"farm\": its demand"),
                arguments(
                        with(MAIN).pressureDrivenDemand(PressureDrivenDemand.of(bar(-0.5), bar(1))),
                        "a minimum of 0 or more"),
                arguments(with(MAIN).atmosphere(AbsolutePressure.ofSi(1e5), BRINE), "its atmosphere has weight"),
                arguments(Network.builder(BRINE.withHeatCapacityRatio(1.4)).reservoir("a", Head.of(0, M)), "is a gas"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unfit")
    void whatEpanetCannotHoldIsRefusedByName(NetworkBuilder builder, String reason) {
        refused(EpanetWriter.of(builder.build())::toInp, reason);
    }

    @Test
    void aDipThatIsFollowedExactlyIsRefused() {
        EpanetReader reader = EpanetReader.ofText(Fixtures.resource("odd/8-valve-curve-with-a-dip.inp"));
        refused(EpanetWriter.of(reader.withExactPhysics().toNetwork())::toInp, "link \"preventer\"");
    }

    @Test
    void aRefusalNamesAllAndLeavesTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("kept.inp"), "kept");
        PumpCurve pump = PumpCurve.constantPower(Power.of(4, KW));
        EpanetWriter writer =
                EpanetWriter.of(with(pump).link("twin", "well", "tee", pump).build());
        refused(() -> writer.withUnits(M3_PER_H).writeTo(file), "link \"it\"", "link \"twin\"", "withUnits(US_GPM)");
        assertEquals("kept", Files.readString(file));
        refused(() -> writer.withUnits(CFM), "no flow unit cfm");
        thrown(UncheckedIOException.class, () -> writer.writeTo(folder), "cannot write");
        thrown(FileFormatException.class, () -> writer.withUnitsAndMapOf(file), "kept.inp", "no section");
    }

    @Test
    void anInterruptStopsTheWriter() {
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, EpanetWriter.of(BUILT.get("names"))::toInp, "interrupted");
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
