package io.volute.json;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.RPM;
import static io.volute.json.Documents.refusal;
import static io.volute.json.Documents.roundTrip;
import static io.volute.json.Documents.validated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.Temperature;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.PumpCurve;
import io.volute.machines.compressor.CompressorMap;
import io.volute.machines.compressor.StagnationState;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.network.Balance;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import io.volute.simulation.Demand;
import io.volute.simulation.Simulation;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What format 1 writes, and that its schema says so. */
class StoredFormatTest {
    @Test
    void aCurveKeepsTheWarningsThatItCarries() {
        Warning scattered = Warning.of(Warning.Kind.SCATTERED_DATA, "test", "one is off")
                .within("2")
                .within("bench");
        Warning untested = Warning.of(Warning.Kind.ROUGH_ESTIMATE, "pump", "it was not tested here");
        PumpCurve trimmed = PumpCurve.builder()
                .dutyPoint(VolumeFlow.ofSi(0.1), Head.ofSi(30))
                .warning(scattered)
                .warning(untested, VolumeFlow.ofSi(0.02), VolumeFlow.ofSi(0.05))
                .build()
                .trimmedToRatio(0.8);
        String stored = VoluteJson.write(trimmed);
        validated(stored);
        PumpCurve read = VoluteJson.read(stored, PumpCurve.class);
        assertEquals(trimmed.carriedWarnings(), read.carriedWarnings());
        assertEquals(List.of(scattered, untested), read.datasheet().carriedWarnings());
        assertEquals(List.of(), read.warningRanges(scattered));
        assertEquals(0.04, read.warningRanges(untested).get(0).max().si(), 1e-12);
        assertEquals(stored, VoluteJson.write(read));
    }

    @Test
    void everySampleIsReadBackEqual() {
        roundTrip(Samples.all());
    }

    @Test
    void thePublishedSchemaIsThatOfTheCode() {
        assertEquals(
                Documents.text(Documents.PUBLISHED),
                VoluteJson.schema(),
                "a change of format needs a new version; see docs/json.md");
    }

    @Test
    void theSchemaRefusesWhatTheReaderRefuses() {
        for (String value : List.of(
                "{'type': 'lift'}",
                "{'type': 'lift', 'rise': 3}",
                "{'type': 'lift', 'rise': '3 kg'}",
                "{'type': 'lift', 'rise': '3 m', 'rize': '3 m'}",
                "{'type': 'elevator'}",
                "{'type': 'series', 'elements': [{'type': 'circle', 'diameter': '1 m'}]}",
                "{'type': 'roughness', 'height': '1 mm', 'manningN': 0.01}",
                "{'type': 'absolutePressure', 'value': '1 barg'}",
                "{'type': 'warning', 'kind': 'OTHER', 'part': 'a', 'names': [], 'message': 'b'}")) {
            String json = Documents.around(value);
            refusal(json);
            assertFalse(Documents.SCHEMA.validate(Documents.tree(json)).isEmpty(), value);
        }
    }

    @Test
    void aValveWithADipFollowsTheLossesInTheDocument() {
        String json = Documents.around("""
                {'type': 'dippingValve', 'flows': {'unit': 'L/s', 'values': [0, 2, 4, 8]},
                 'losses': {'unit': 'm', 'values': [5, 6, 4, 9]}, 'exactPhysics': true}""");
        Element valve = VoluteJson.read(json, Element.class);
        assertEquals(5, valve.headLoss(Samples.flow(3), Samples.WATER).si(), 1e-9);
        assertEquals(6.5, valve.headLoss(Samples.flow(6), Samples.WATER).si(), 1e-9);
        Documents.assertSays("losses", refusal(json.replace("6, 4", "6, -4")));
    }

    @Test
    void aResultMayGainKeysAndAStoredValueMayNot() {
        String interval =
                "{'type': 'interval', 'start': {'value': 0, 'unit': 's'}, 'end': {'value': 1, 'unit': 's'}, 'more': 1}";
        validated(Documents.around(interval).replaceFirst("value", "result"));
        assertFalse(Documents.SCHEMA
                .validate(Documents.tree(Documents.around("{'type': 'lift', 'rise': '3 m', 'more': 1}")))
                .isEmpty());
    }

    @Test
    void aDocumentWrittenByHandIsRead() {
        String json = Documents.around("""
                {'links': [{'name': 'main', 'from': 'lake', 'to': 'tap', 'element': {'type': 'pipe', 'length': '1.2e3 m',
                   'section': {'type': 'circle', 'diameter': '2 1/2 in'}, 'roughness': {'hazenWilliamsC': 130}}}],
                 'nodes': [{'type': 'reservoir', 'name': 'lake', 'elevation': '50 m'},
                           {'type': 'junction', 'name': 'tap', 'elevation': '0 ft', 'demand': '7 m3/h'}],
                 'fluid': {'density': '1000 kg/m³', 'viscosity': '1 cP'}, 'type': 'network'}""");
        Network expected = Network.builder(Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3)))
                .reservoir("lake", Head.ofSi(50))
                .junction("tap", Length.ZERO, VolumeFlow.of(7, M3_PER_H))
                .link(
                        "main",
                        "lake",
                        "tap",
                        Pipe.of(Section.circle(Length.of(2.5, INCH)), Length.ofSi(1200), Roughness.hazenWilliams(130)))
                .build();
        assertEquals(expected, VoluteJson.read(json, Network.class));
    }

    @Test
    void quantitiesAreWrittenAsTheyWereTyped() {
        for (String typed : List.of("7 m³/h", "12.3 L/s", "350 US gpm", "1150 cfm")) {
            assertEquals(typed, roundTrip(VolumeFlow.parse(typed)).get("value").asText());
        }
        for (String typed : List.of("52.5 mm", "100 mm", "120 m", "4.026 in", "1000 ft")) {
            assertEquals(typed, roundTrip(Length.parse(typed)).get("value").asText());
        }
        assertEquals(
                "-40 °C", roundTrip(Temperature.of(-40, CELSIUS)).get("value").asText());
        assertEquals(
                "14.7 psi abs",
                roundTrip(AbsolutePressure.parse("14.7 psia")).get("value").asText());
    }

    @Test
    void aChangedBoreLeavesNoStaleAreaInAPipeline() {
        Pipeline wider = VoluteJson.read(VoluteJson.write(Samples.line()).replace("100 mm", "150 mm"), Pipeline.class);
        assertEquals(
                Optional.of(Section.circle(Length.of(150, MM)).area()),
                wider.elements().get(1).inletArea());
    }

    @Test
    void aCompressorMapCanBeStoredAtAnotherInlet() {
        CompressorMap map = CompressorMap.builder(Samples.INLET)
                .speedLine(RotationalSpeed.of(9000, RPM))
                .flows(KG_PER_S, 1, 2)
                .pressureRatios(2.4, 2)
                .isentropicEfficiencies(0.75, 0.8)
                .build();
        roundTrip(map.carriedTo(StagnationState.atAltitude(Samples.m(1500))));
        StagnationState humid = StagnationState.of(
                Samples.INLET.temperature(),
                Samples.INLET.pressure(),
                IdealGas.ofGasConstant(SpecificHeat.ofSi(290), 1.395));
        Documents.assertSays(
                "this compressorMap cannot be stored",
                assertThrows(JsonFormatException.class, () -> VoluteJson.write(map.carriedTo(humid))));
    }

    @Test
    void aSharedPatternIsWrittenOnce() {
        TimePattern pattern = TimePattern.of(Samples.hours(1), 0.123, 2);
        Simulation many =
                Samples.day().withDemands(Collections.nCopies(50, Demand.of("square", Samples.flow(0.1), pattern)));
        assertEquals(1, roundTrip(many).get("demandPatterns").size());
    }

    @Test
    void aBalancedNetworkWhoseMachineFallsShortKeepsItsWarning() {
        Network plant = Network.builder(Samples.WATER)
                .reservoir("sump", Head.ZERO)
                .junction("header", Length.ZERO)
                .reservoir("roof", Head.ofSi(70))
                .link("pump", "sump", "header", Samples.PUMP)
                .link("valve", "header", "roof", Valve.ofKv(90))
                .build();
        Network balanced =
                Balance.of(plant, "pump", Map.of("valve", Samples.flow(10))).network();
        roundTrip(balanced);
        List<Warning> warnings = VoluteJson.read(VoluteJson.write(balanced), Network.class)
                .solve()
                .warnings();
        assertEquals(
                List.of(Warning.Kind.SHORT_OF_HEAD),
                warnings.stream().map(Warning::kind).toList());
    }

    /** The standard format is built before any test starts, so mutation testing sees its forms being made only here. */
    @Test
    void formsThatAreBuiltAnewHaveThePublishedSchemaAndReadTheFixture() {
        JsonFormat anew = JsonFormat.standard();
        assertEquals(Documents.text(Documents.PUBLISHED), anew.schema());
        assertEquals(Samples.all(), anew.read(anew.write(Samples.all()), Project.class));
        assertEquals(Samples.all(), anew.read(FixtureTest.VOLUTES_TYPES, Project.class));
    }

    @Test
    void aPatternIsWrittenByItsStepIfItHasOne() {
        Time step = Samples.hours(2);
        TimePattern late = TimePattern.of(HOUR, new double[] {0, 2, 5}, new double[] {1, 2, 3});
        assertEquals(
                json("{'type':'timePattern','step':'2 h','values':[1,2,3]}"), roundTrip(TimePattern.of(step, 1, 2, 3)));
        assertEquals(json("{'type':'timePattern','step':'2 h','values':[4]}"), roundTrip(TimePattern.of(step, 4)));
        assertEquals(
                json("{'type':'timePattern','times':{'unit':'h','values':[0,2,5]},'values':[1,2,3],'period':'6 h'}"),
                roundTrip(late.repeatingEvery(Samples.hours(6))));
        assertEquals(
                "720 h",
                roundTrip(TimePattern.constant(4).repeatingEvery(Samples.hours(720)))
                        .get("period")
                        .asText());
    }

    private static JsonNode json(String withApostrophes) {
        return Documents.tree(withApostrophes.replace('\'', '"'));
    }

    @Test
    void aDemandIsWrittenAsTheVolumeOrTheMassThatWasTyped() {
        Network town = Samples.town();
        assertEquals("7 L/s", roundTrip(town).at("/nodes/1/demand").asText());
        assertEquals(
                "11 kg/h",
                roundTrip(town.withDemand("square", MassFlow.of(11, KG_PER_H)))
                        .at("/nodes/1/massDemand")
                        .asText());
        assertFalse(roundTrip(town.withDemand("square", VolumeFlow.ZERO))
                .at("/nodes/1")
                .has("demand"));
        Network air = Network.builder(Samples.AIR)
                .reservoir("receiver", Length.ZERO, Samples.bar(6))
                .junction("tool", Length.ZERO, VolumeFlow.ofSi(0.5))
                .link("hose", "receiver", "tool", Samples.PIPE)
                .build();
        assertEquals(
                "0.6 kg/s",
                roundTrip(air.isothermal()).at("/nodes/1/massDemand").asText());
    }

    @Test
    void pricesAndPressuresKeepTheUnitsThatWereTyped() {
        assertTrue(roundTrip(Tariff.of(0.12, KWH)).toString().contains("\"0.12 per kWh\""));
        assertTrue(roundTrip(Samples.FAN).toString().contains("[5.1,4.3,1.7]"));
    }

    @Test
    void aNumberHasAnExponentOnlyIfItIsVeryLargeOrSmall() {
        assertTrue(VoluteJson.write(List.of(1e-6, 9e-7, 999e9, 1e12, 2.5e20, 3.0))
                .contains("[0.000001, 9e-7, 999000000000, 1e12, 2.5e20, 3]"));
    }

    @Test
    void aLongColumnFillsItsLinesAndOtherListsHaveAnItemALine() {
        List<String> numbers = VoluteJson.write(Collections.nCopies(200, 0.25))
                .lines()
                .filter(line -> line.contains("0.25"))
                .toList();
        assertTrue(numbers.size() < 20, numbers::toString);
        assertTrue(numbers.stream().allMatch(line -> line.length() <= 120), numbers::toString);
        assertEquals(
                200,
                VoluteJson.write(Collections.nCopies(200, "a"))
                        .lines()
                        .filter(line -> line.contains("\"a\""))
                        .count());
    }

    @Test
    void aResistanceKeepsTheViscosityInWhichItWasMeasured() {
        Resistance plain = Resistance.measured(Head.ofSi(5), VolumeFlow.ofSi(0.01));
        Resistance measured = plain.withMeasuredViscosity(KinematicViscosity.ofSi(1e-6));
        SeriesGroup read =
                (SeriesGroup) VoluteJson.read(VoluteJson.write(Elements.series(plain, measured)), Element.class);
        assertEquals(
                List.of(plain.measuredViscosity(), measured.measuredViscosity()),
                read.elements().stream()
                        .map(member -> ((Resistance) member).measuredViscosity())
                        .toList());
    }
}
