package io.volute.json;

import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.json.Documents.refusal;
import static io.volute.json.Documents.validated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MomentOfInertia;
import io.volute.core.units.Time;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Velocity;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.CavitationMargin;
import io.volute.machines.Duty;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.compressor.Compression;
import io.volute.machines.compressor.CompressionEfficiency;
import io.volute.machines.compressor.CompressorTrain;
import io.volute.machines.compressor.Intercooler;
import io.volute.machines.energy.AnnualEnergy;
import io.volute.machines.energy.EnergyStudy;
import io.volute.machines.energy.FlowControl;
import io.volute.machines.energy.LoadProfile;
import io.volute.machines.selection.Ranking;
import io.volute.machines.selection.Selection;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.network.Balance;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Tank;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.History;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.surge.AirVessel;
import io.volute.surge.Surge;
import io.volute.surge.SurgeResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsTest {
    private static JsonNode written(Object result, UnitSystem units) {
        return validated(VoluteJson.writeResults(result, units)).get("result");
    }

    private static void assertFigure(double expected, String unit, JsonNode figure) {
        assertEquals(unit, figure.get("unit").asText());
        assertEquals(expected, figure.get("value").asDouble(), 1e-9 * Math.abs(expected));
    }

    @Test
    void aDutyIsWrittenInTheCallersUnitsWithAllItsDigits() {
        // The system passes through a point of the datasheet.
        Duty duty = Samples.PUMP
                .named("P-1")
                .operateOn(Resistance.measured(Head.ofSi(41), VolumeFlow.of(80, M3_PER_H)), Samples.WATER);
        JsonNode us = written(duty, UnitSystem.US.withLocale(Locale.GERMANY));
        assertEquals("P-1", us.get("name").asText());
        assertFigure(80_000 / 3.785411784 / 60, "US gpm", us.get("flow"));
        assertFigure(41 / 0.3048, "ft", us.get("head"));
        assertFigure(3.1 / 0.3048, "ft", us.get("npshRequired"));
        assertEquals(0.74, us.get("efficiency").asDouble(), 1e-9);
        assertEquals(0, us.get("warnings").size());
        assertFigure(
                998.2 * 9.80665 * 41 * 80 / 3600 / 0.74,
                "W",
                validated(VoluteJson.write(duty)).at("/result/shaftPower"));
    }

    @Test
    void whatIsNotKnownIsLeftOut() {
        JsonNode duty = written(
                PumpCurve.builder()
                        .dutyPoint(Samples.flow(10), Head.ofSi(20))
                        .build()
                        .dutyAt(Samples.flow(10), Samples.WATER),
                UnitSystem.SI);
        assertFalse(duty.has("shaftPower") || duty.has("efficiency") || duty.has("npshRequired") || duty.has("speed"));
    }

    @Test
    void warningsKeepTheirKindAndPartAndSpeakTheCallersUnits() {
        CavitationMargin margin = CavitationMargin.of(Head.of(4, FT), Head.of(10, FT));
        JsonNode json = written(margin, UnitSystem.US);
        assertFigure(-6, "ft", json.get("excess"));
        assertEquals("CAVITATION", json.at("/warnings/0/kind").asText());
        assertEquals(
                margin.warnings().get(0).part(), json.at("/warnings/0/part").asText());
        assertTrue(json.at("/warnings/0/message").asText().contains("10 ft"), json.toString());
    }

    @Test
    void aNodeThatIsCutOffHasNoHead() {
        JsonNode json = written(
                Samples.town()
                        .withDemand("square", VolumeFlow.ZERO)
                        .withClosed("pump")
                        .withClosed("riser")
                        .solve(),
                UnitSystem.METRIC);
        assertTrue(json.at("/nodes/1/cutOff").asBoolean());
        assertFalse(json.at("/nodes/1").has("head") || json.at("/links/1").has("headLoss"));
        assertFigure(33, "m", json.at("/nodes/2/head"));
        assertEquals("CLOSED", json.at("/links/0/status").asText());
    }

    @Test
    void aProfileMarksItsAbsolutePressures() {
        JsonNode first = written(
                        Samples.line().profileFrom(Samples.flow(5), Samples.bar(2), Samples.WATER), UnitSystem.METRIC)
                .at("/stations/0");
        assertFigure(2, "bar", first.get("staticPressure"));
        assertFigure(3, "bar abs", first.get("absolutePressure"));
    }

    @Test
    void aHistoryHasAColumnForEachTankNodeAndLink() {
        Simulation draining = Simulation.of(Samples.town().withClosed("pump"))
                .withStorage("tower", Storage.ofArea(Area.ofSi(50)))
                .withDuration(Samples.hours(2))
                .withTimeStep(Samples.hours(1));
        JsonNode json = written(draining.run(), UnitSystem.METRIC.with(HOUR));
        assertEquals("{\"unit\":\"h\",\"values\":[0,1,2]}", json.get("times").toString());
        assertEquals(3 - 2 * 25.2 / 50, json.at("/tanks/0/levels/values/2").asDouble(), 1e-9);
        assertEquals(-25.2, json.at("/links/1/flows/values/1").asDouble(), 1e-6);
        assertEquals(3, json.at("/nodes/1/heads/values").size());
    }

    @Test
    void aRunThatStoppedSaysSo() {
        History stopped = Simulation.of(Samples.town().withClosed("pump"))
                .withStorage("tower", Storage.ofArea(Area.ofSi(5)))
                .run();
        JsonNode json = written(stopped, UnitSystem.SI);
        assertTrue(stopped.failure().isPresent() && json.has("failure"));
        assertTrue(json.get("warnings").findValuesAsText("kind").contains("RUN_STOPPED"));
        assertEquals(json.get("warnings").size(), json.get("timesOfWarnings").size());
    }

    @Test
    void aSurgeResultHasJoukowskysHeadAndWhatWasRecorded() {
        SurgeResult hammer = Samples.closure()
                .recording("tap", "main")
                .withProbe("middle", "main", Samples.m(60))
                .run(Time.ofSi(0.15));
        JsonNode json = written(hammer, UnitSystem.US);
        double joukowsky = 1200 * (0.002 / (Math.PI * 0.05 * 0.05)) / 9.80665;
        assertEquals("ft", json.at("/nodes/1/highestHead/unit").asText());
        assertEquals(
                (200 + joukowsky) / 0.3048,
                json.at("/nodes/1/highestHead/value").asDouble(),
                0.05);
        assertEquals(List.of("main", "tap", "middle"), json.get("recorded").findValuesAsText("name"));
        assertEquals(
                json.get("steps").asInt() + 1,
                json.at("/recorded/2/heads/values").size());
        assertEquals(120 / 3.785411784, json.at("/recorded/0/flows/values/0").asDouble(), 1e-6);
    }

    @Test
    void aPumpTripShowsItsSpeedAndItsDevices() {
        Surge trip = Surge.of(Samples.town())
                .withWaveSpeed(Velocity.ofSi(1000))
                .tripping("pump", MomentOfInertia.ofSi(0.3))
                .protecting("square", AirVessel.of(Volume.ofSi(0.5)))
                .recording("pump");
        JsonNode json = written(trip.run(Time.ofSi(1)), UnitSystem.SI);
        assertEquals(1, json.at("/recorded/0/speedRatios/0").asDouble());
        assertFigure(0.5, "m³", json.at("/devices/0/smallestVolume"));
    }

    @Test
    void severalResultsShareOneDocumentWithTheirModel() {
        JsonNode values = written(
                        Project.EMPTY
                                .with("flow", Samples.flow(10))
                                .with("pump", Samples.PUMP)
                                .with("day", Samples.day().run()),
                        UnitSystem.METRIC)
                .get("values");
        assertFigure(36, "m³/h", values.get("flow"));
        assertEquals("2900 rpm", values.at("/pump/speed").asText());
        assertEquals("history", values.at("/day/type").asText());
    }

    @Test
    void aResultIsNotReadBack() {
        Documents.assertSays(
                "not read back", refusal(VoluteJson.write(Samples.town().solve())));
    }

    @Test
    void aGroupListsItsMembersAndAMachineItsSpeed() {
        JsonNode pair = written(
                Machines.parallel(2, Samples.PUMP).dutyAt(VolumeFlow.of(160, M3_PER_H), Samples.WATER),
                UnitSystem.METRIC);
        assertEquals(2, pair.get("members").size());
        assertFigure(80, "m³/h", pair.at("/members/1/flow"));
        assertFigure(2900, "rpm", pair.at("/members/1/speed"));
        assertFalse(pair.at("/members/1").has("members"));
    }

    @Test
    void aMarginHasARatioUnlessNothingIsRequired() {
        assertEquals(
                2.5,
                written(CavitationMargin.of(Head.ofSi(5), Head.ofSi(2)), UnitSystem.SI)
                        .get("ratio")
                        .asDouble());
        assertFalse(written(CavitationMargin.of(Head.ofSi(5), Head.ZERO), UnitSystem.SI)
                .has("ratio"));
    }

    @Test
    void aRankingSaysWhyAMachineWasRejected() {
        Ranking ranking = Selection.of(VolumeFlow.of(80, M3_PER_H), Head.ofSi(40), Samples.WATER)
                .rank(Map.of("fit", Samples.PUMP, "weak", Samples.PUMP.atSpeedRatio(0.8)));
        JsonNode json = written(ranking, UnitSystem.SI);
        assertFigure(1, "m", json.at("/candidates/0/throttledHead"));
        assertEquals(
                ranking.rejections().get(0).cause().name(),
                json.at("/rejections/0/cause").asText());
    }

    @Test
    void aYearHasTheDurationOfEachPeriod() {
        AnnualEnergy year = EnergyStudy.of(Samples.PUMP, Samples.MOTOR, Lift.of(Samples.m(30)), Samples.WATER)
                .over(LoadProfile.of(Samples.flow(20), Samples.hours(2000)), FlowControl.THROTTLING);
        JsonNode json = written(year, UnitSystem.SI.with(HOUR));
        assertEquals(2000, json.at("/durations/values/0").asDouble());
        assertFigure(998.2 * 9.80665 * 0.02 * 30 * 2000 * 3600, "J", json.get("usefulEnergy"));
    }

    @Test
    void aTrainHasTheStatesOfEachStage() {
        CompressionEfficiency ideal = CompressionEfficiency.isentropic(1);
        CompressorTrain train = CompressorTrain.of(Compression.of(2, ideal, Samples.INLET))
                .cooledBy(Intercooler.to(Samples.INLET.temperature()))
                .then(3, ideal);
        JsonNode json = written(train, UnitSystem.SI);
        assertFigure(6e5, "Pa abs", json.get("outletPressure"));
        assertFigure(288.15 * Math.pow(3, 0.4 / 1.4), "K", json.get("outletTemperature"));
        JsonNode first = json.at("/stages/0");
        assertFigure(1e5, "Pa abs", first.get("inletPressure"));
        assertFigure(2e5, "Pa abs", first.get("outletPressure"));
        assertFigure(288.15, "K", first.get("inletTemperature"));
        assertFigure(288.15 * Math.pow(2, 0.4 / 1.4), "K", first.get("outletTemperature"));
        // The cooler takes out what the first stage put in.
        assertEquals(
                first.at("/work/value").asDouble(),
                json.at("/heatRemoved/values/0").asDouble(),
                1e-6);
    }

    @Test
    void aSolutionHasWhatEachNodeAndLinkCanTell() {
        Network network = Network.builder(Samples.WATER)
                .reservoir("lake", Head.ofSi(10))
                .junction("tap", Length.ZERO)
                .emitter("tap", Emitter.of(Samples.flow(1), Samples.bar(1)))
                .junction("end", Length.ZERO, Samples.flow(5))
                .link("spur", "lake", "tap", Resistance.ofCoefficient(1, M, M3_PER_S))
                .link("main", "lake", "end", Samples.PIPE.withFriction(FrictionLaw.fixed(0.02)))
                .build();
        JsonNode json = written(network.solve(), UnitSystem.SI);
        double velocity = 0.005 / (Math.PI * 0.0025);
        assertFigure(velocity, "m/s", json.at("/links/1/velocity"));
        assertFigure(0.02 * 1200 * velocity * velocity / (2 * 9.80665), "m", json.at("/links/1/headLoss"));
        assertEquals(
                1e-3 * Math.sqrt(998.2 * 9.80665 * 10 / 1e5),
                json.at("/nodes/1/emitterFlow/value").asDouble(),
                1e-9);
        assertFalse(json.at("/links/0").has("velocity")
                || json.at("/nodes/2").has("emitterFlow")
                || json.at("/nodes/2").has("cutOff"));
    }

    @Test
    void aGasNetworkHasMassesAbsolutePressuresAndItsChokedLinks() {
        Network air = Network.builder(Samples.AIR)
                .reservoir("receiver", Length.ZERO, Samples.bar(6))
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.05))
                .reservoir("outside", Length.ZERO, Samples.bar(0))
                .link("hose", "receiver", "tool", Samples.PIPE)
                .link("vent", "tool", "outside", Nozzle.ofHoles(1, Samples.m(0.003), 0.61))
                .build();
        JsonNode json = written(air.isothermal().solve(), UnitSystem.SI);
        assertFigure(701_325, "Pa abs", json.at("/nodes/0/absolutePressure"));
        assertFigure(0.05, "kg/s", json.at("/nodes/1/massOutflow"));
        assertEquals("tool", json.at("/links/1/from").asText());
        assertEquals("outside", json.at("/links/1/to").asText());
        assertTrue(json.at("/links/1/choked").asBoolean());
        assertFalse(json.at("/links/0").has("choked"));
    }

    @Test
    void aBalanceHasTheSettingOfEachValve() {
        Network plant = Network.builder(Samples.WATER)
                .reservoir("sump", Head.ZERO)
                .junction("header", Length.ZERO)
                .reservoir("roof", Head.ofSi(30))
                .reservoir("yard", Head.ofSi(10))
                .link("pump", "sump", "header", Samples.PUMP)
                .link("high", "header", "roof", Valve.ofKv(90))
                .link("low", "header", "yard", Valve.ofKv(90).withOpeningLaw(OpeningLaw.linear()))
                .build();
        Balance balance = Balance.of(plant, "pump", Map.of("high", Samples.flow(10), "low", Samples.flow(5)));
        JsonNode low =
                written(balance, UnitSystem.SI).get("links").get(balance.links().indexOf("low"));
        assertFigure(0.005, "m³/s", low.get("designFlow"));
        assertFigure(balance.pressureDrop("low").si(), "Pa", low.get("pressureDrop"));
        assertEquals(balance.coefficient("low").kv(), low.get("kv").asDouble());
        assertEquals(balance.opening("low"), low.get("opening").asDouble());
    }

    @Test
    void aHistoryHasItsTotalsAndItsEvents() {
        History day = Samples.day().run();
        JsonNode json = written(day, UnitSystem.SI);
        assertFigure(day.energy().si(), "J", json.get("energy"));
        assertEquals(0.12 * day.energy().in(KWH), json.get("cost").asDouble(), 1e-9);
        assertFigure(5, "m", json.at("/tanks/0/highestLevel"));
        assertEquals("pump", json.at("/pumps/0/name").asText());
        assertEquals(
                "CLOSED CONTROL",
                json.at("/events/0/kind").asText() + " "
                        + json.at("/events/0/cause").asText());
        assertEquals(2, json.at("/nodes/0/heads/values/0").asDouble());
    }

    @Test
    void theUsersOwnWordsKeepTheirUnits() {
        String words = "for the 0.3 m main";
        assertEquals(
                words,
                written(Warning.of(Warning.Kind.OTHER, "pump", words), UnitSystem.US)
                        .get("message")
                        .asText());
        assertEquals(
                "for the 0.9843 ft main",
                written(Warning.of(Warning.Kind.ROUGH_ESTIMATE, "pump", words), UnitSystem.US)
                        .get("message")
                        .asText());

        Condition low = Condition.levelBelow("tank", Length.of(10, FT));
        Element loss = Resistance.ofCoefficient(1, M, M3_PER_S);
        Network network = Network.builder(Samples.WATER)
                .tank("tank", Tank.of(Length.ZERO, Samples.m(2)))
                .junction("tap", Length.ZERO)
                .link("first", "tank", "tap", loss)
                .link("second", "tank", "tap", loss)
                .link("third", "tank", "tap", loss)
                .build();
        History run = Simulation.of(network)
                .withDuration(Time.ofSi(60))
                .withStorage("tank", Storage.ofArea(Area.ofSi(1)))
                .withControls(List.of(
                        Rule.when(low, Action.close("first")).named(words), Rule.when(low, Action.close("second"))))
                .run();
        assertEquals(
                List.of(words, "level of \"tank\" at or below 10 ft"),
                written(run, UnitSystem.US).get("events").findValuesAsText("reason"));
    }

    @Test
    void aProbeHasNoCavityAndALinkNoHead() {
        SurgeResult hammer = Samples.closure()
                .recording("tap", "main")
                .withProbe("middle", "main", Samples.m(60))
                .run(Time.ofSi(0.15));
        JsonNode json = written(hammer, UnitSystem.SI);
        assertTrue(json.at("/nodes/1").has("largestCavity"));
        assertEquals(List.of("middle"), json.get("probes").findValuesAsText("name"));
        assertFalse(json.at("/probes/0").has("largestCavity")
                || json.at("/recorded/0").has("heads")
                || json.at("/recorded/1").has("flows"));
        assertTrue(json.at("/recorded/1").has("heads") && json.at("/recorded/2").has("flows"));
    }

    @Test
    void aFileGetsTheSameResultsAsAString(@TempDir Path folder) {
        Path file = folder.resolve("results.json");
        VoluteJson.writeResults(Samples.flow(10), UnitSystem.US, file);
        assertEquals(VoluteJson.writeResults(Samples.flow(10), UnitSystem.US), Documents.text(file));
    }
}
