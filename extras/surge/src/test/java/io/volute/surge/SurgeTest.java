package io.volute.surge;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.SECOND;
import static io.volute.surge.Rigs.AIR_VALVE;
import static io.volute.surge.Rigs.BOILING;
import static io.volute.surge.Rigs.G;
import static io.volute.surge.Rigs.INERTIA;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.VESSEL;
import static io.volute.surge.Rigs.WATER;
import static io.volute.surge.Rigs.fedBy;
import static io.volute.surge.Rigs.head;
import static io.volute.surge.Rigs.joukowsky;
import static io.volute.surge.Rigs.kinds;
import static io.volute.surge.Rigs.line;
import static io.volute.surge.Rigs.loss;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pipe;
import static io.volute.surge.Rigs.pump;
import static io.volute.surge.Rigs.q;
import static io.volute.surge.Rigs.s;
import static io.volute.surge.Rigs.speed;
import static io.volute.surge.Rigs.station;
import static io.volute.surge.Rigs.steel;
import static io.volute.surge.Rigs.tunnel;
import static io.volute.surge.Rigs.withValve;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Time;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Pipe;
import io.volute.pipes.catalog.PressureRating;
import io.volute.pipes.catalog.SteelSchedule;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import io.volute.testing.ValueContract;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The grid, the results, the limits and the refusals. */
class SurgeTest {
    private final Surge closing = line(WATER).moving("valve", Ramp.toZero(s(3)));

    @Test
    void aShortPipeIsLumpedAndEveryChangeIsReported() {
        Network network = withValve(
                fedBy(LIQUID, 150, "J", "K", "V")
                        .link("RJ", "R", "J", pipe(333.3, 0.5, 0.018))
                        .link("stub", "J", "K", pipe(0.05, 0.5, 0.018))
                        .link("KV", "K", "V", pipe(266.65, 0.5, 0.018)),
                0.009);
        SurgeResult result = Surge.of(network)
                .withWaveSpeed(speed(1200))
                .moving("valve", Ramp.toZero(s(2.1), 1.5))
                .run(s(3.2));
        assertEquals(285.228, result.highestHead("V").si(), 0.3);
        assertTrue(result.pipes("stub").get(0).isLumped());
        for (PipeEnvelope pipe : result.pipes()) {
            double length = network.element(pipe.link()).length().si();
            double used = pipe.isLumped()
                    ? 0
                    : length / pipe.reaches() / result.timeStep().si();
            assertEquals(used, pipe.adjustedWaveSpeed().orElse(speed(0)).si(), 1e-9);
            assertEquals(Math.abs(used - 1200) > 1e-6, result.adjustedPipes().contains(pipe));
        }
        assertEquals(result.steady().warnings(), result.warnings());
    }

    @Test
    void aLumpedPipeKeepsItsInertiaAndACoarseGridIsWarnedOf() {
        SurgeResult result = tunnel(0)
                .withWaveSpeed(speed(1e5))
                .withTimeStep(s(0.1))
                .protecting("T", SurgeTank.of(Area.ofSi(30)))
                .run(s(80));
        assertEquals(0, result.gridPoints());
        assertEquals(108.825, result.highestHead("T").si(), 0.03);
        assertEquals(List.of(Warning.Kind.ROUGH_ESTIMATE), kinds(result));
    }

    @Test
    void aProbeSeesTheWavePassAndTheEnvelopeHoldsIt() {
        SurgeResult result =
                joukowsky(LIQUID).withProbe("quarter", "RV", m(300)).run(s(4));
        assertEquals(150, result.head("quarter", s(0.7)).si(), 1e-6);
        assertEquals(150 + 1200 / G, result.head("quarter", s(0.8)).si(), 1e-6);
        assertEquals(0, result.flow("quarter", s(0.8)).si(), 1e-9);
        assertEquals(-Math.PI / 16, result.flow("quarter", s(1.5)).si(), 1e-9);
        PipeEnvelope pipe = result.pipes().get(0);
        assertEquals(300, pipe.distances(M)[10], 1e-9);
        assertEquals(result.lowestHead("quarter").si(), pipe.lowestHeads(M)[10], 1e-9);
        assertEquals(41, result.gridPoints());
        assertEquals(160, result.steps());
    }

    @Test
    void ratingsAndVacuumAreWarnedOfAtTheirLimits() {
        Network network = fedBy(LIQUID, 150)
                .junction("V", m(0), q(Math.PI / 16))
                .link("RV", "R", "V", pipe(1200, 0.5, 0))
                .build();
        Surge sudden = Surge.of(network).withWaveSpeed(speed(1200)).scalingDemand("V", Ramp.toZero(s(0)));
        assertEquals(
                List.of(),
                sudden.withRating(head(273))
                        .withLowestPressure(head(27))
                        .run(s(4))
                        .warnings());
        SurgeResult result = sudden.withRating(head(999))
                .withRating("RV", head(272))
                .withLowestPressure(head(28))
                .run(s(4));
        assertEquals(List.of(Warning.Kind.ABOVE_RATING, Warning.Kind.VACUUM), kinds(result));
        assertEquals("RV", result.warnings().get(0).part());
        assertFalse(result.isWithinLimits());
        PressureRating table = PressureRating.builder()
                .temperatures(CELSIUS, 10, 30)
                .pressures(BAR, 20, 10)
                .build();
        close(15e5, closing.withRating("RV", table).ratings().get("RV").si(), 1e-12);
    }

    @Test
    void aPipeToAnOpenReservoirLiesLevelUnlessItHasARise() {
        Pipe main = pipe(1000, 0.75, 0.011);
        Function<Pipe, SurgeResult> trip = pipe -> Surge.of(Network.builder(WATER)
                        .reservoir("sump", Head.ZERO)
                        .reservoir("top", Head.ofSi(59))
                        .link("main", "sump", "top", Elements.series(pump(), pipe))
                        .build())
                .withWall(SteelSchedule.STD.dn(600), Anchoring.THROUGHOUT)
                .tripping("main", INERTIA)
                .run(s(8));
        assertEquals(List.of(Warning.Kind.MISSING_DATA), kinds(trip.apply(main)));
        assertEquals(
                Warning.Kind.BROKEN_COLUMN,
                kinds(trip.apply(main.withRise(m(59)))).get(0));
    }

    @Test
    void historiesTakeRoomOnlyIfRecordedAndAreTheSameEitherWay() throws IOException {
        assertEquals(size(closing.run(s(6))), size(closing.run(s(30))));
        SurgeResult recorded = closing.recording("V").run(s(30));
        assertTrue(size(recorded) > size(closing.run(s(30))) + 8 * recorded.steps());
        assertEquals(
                recorded.headHistory("V", SECOND, M),
                ValueContract.roundTrip(closing.run(s(30))).headHistory("V", SECOND, M));
    }

    private static int size(SurgeResult result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(result);
        }
        return bytes.size();
    }

    @Test
    void aRunTooLargeIsRefusedWithAStepThatFitsAndALongOneCanBeStopped() {
        Time day = s(86_400);
        OutOfRangeException refusal = thrown(
                OutOfRangeException.class, () -> closing.withTimeStep(s(1e-7)).run(day), "which fits");
        thrown(
                OutOfRangeException.class,
                () -> closing.withTimeStep(s(0.9 * refusal.min())).run(day));
        Thread.currentThread().interrupt();
        try {
            thrown(
                    CancellationException.class,
                    () -> closing.withTimeStep(s(refusal.min())).run(day));
            assertTrue(Thread.interrupted());
            List<Double> shares = new ArrayList<>();
            thrown(
                    CancellationException.class,
                    () -> closing.withTimeStep(s(refusal.min())).run(day, share -> {
                        shares.add(share);
                        Thread.currentThread().interrupt();
                    }));
            assertEquals(1, shares.size());
        } finally {
            Thread.interrupted();
        }
        List<Double> shares = new ArrayList<>();
        closing.run(s(7), shares::add);
        assertTrue(shares.size() <= 100 && shares.get(shares.size() - 1) == 1);
    }

    @Test
    void mistakesAreNamed() {
        Fluid air = Air.at(Temperature.ofSi(300));
        refused(() -> Surge.of(line(air).network()), "liquids only");
        refused(
                () -> Surge.of(closing.network()
                        .withElement("RV", Elements.series(loss(1), steel(9, 1).carrying(air)))),
                "\"RV\"",
                "gas");
        thrown(MissingDataException.class, () -> Surge.of(closing.network()).run(s(1)), "\"RV\"", "withWaveSpeed");
        refused(() -> closing.moving("RV", Ramp.toZero(s(1))), "no valve");
        refused(() -> closing.tripping("valve", INERTIA), "no pump");
        refused(() -> closing.withWaveSpeed("nothing", speed(900)), "\"nothing\"");
        refused(() -> closing.scalingDemand("V", Ramp.toZero(s(1))), "no demand");
        refused(() -> closing.moving("valve", Ramp.linear(0, 0, s(1))), "nothing would happen");
        refused(() -> closing.moving("valve", Ramp.linear(100, 0, s(1))), "opening");
        refused(() -> closing.protecting("R", VESSEL), "fixed head");
        refused(() -> closing.withProbe("far", "RV", m(601)), "600");
        refused(() -> closing.run(s(1)).head("V", s(2)), "time");
        refused(() -> closing.run(s(1)).highestHead("W"), "\"W\"");
        PumpCurve bare = PumpCurve.builder().dutyPoint(q(0.5), Head.ofSi(60)).build();
        thrown(MissingDataException.class, () -> station(LIQUID, bare, 0).tripping("pump", INERTIA), "rated speed");
    }

    @Test
    void canBeBuiltAgainFromWhatItTells() {
        Surge surge = station(WATER, pump(), 5)
                .withTimeStep(s(0.05))
                .withUnsteadyFriction()
                .withoutCavities()
                .ramping("pump", Ramp.linear(1, 0.9, s(1)))
                .tripping("pump", PumpTrip.of(INERTIA).at(s(2)))
                .protecting("P", VESSEL)
                .protecting("P", AIR_VALVE)
                .withRating(head(100))
                .withRating("JR", head(90))
                .withLowestPressure(head(-2))
                .withProbe("bend", "JR", m(20))
                .recording("J", "pump");
        Surge copy = Surge.of(surge.network())
                .withWaveSpeed(surge.waveSpeed().orElseThrow())
                .withWaveSpeeds(surge.waveSpeeds())
                .withTimeStep(surge.timeStep().orElseThrow())
                .ramping("pump", surge.speedRamps().get("pump"))
                .tripping("pump", surge.trips().get("pump"))
                .withRating(surge.rating().orElseThrow())
                .withRating("JR", surge.ratings().get("JR"))
                .withLowestPressure(surge.lowestPressure())
                .withProbe(surge.probes().get(0), surge.probePipe("bend"), surge.probeDistance("bend"))
                .recording(surge.recorded().toArray(new String[0]));
        for (SurgeDevice device : surge.devices().get("P")) {
            copy = copy.protecting("P", device);
        }
        copy = surge.hasCavities() ? copy : copy.withoutCavities();
        assertEquals(surge, surge.hasUnsteadyFriction() ? copy.withUnsteadyFriction() : copy);
        ValueContract.check(surge, copy);
        SurgeResult result = surge.run(s(3));
        ValueContract.check(result, surge.run(s(2)));
        assertEquals(result.pipes(), result.surge().run(result.duration()).pipes());
    }

    /** A frictionless line that climbs 40 m in two pipes, whose flow of 1 m/s stops at once. */
    private static Surge climbing(Fluid fluid, double head) {
        Element line = Elements.series(pipe(300, 0.5, 0), pipe(900, 0.5, 0).named("upper"));
        return Surge.of(fedBy(fluid, head)
                        .junction("V", m(40), q(Math.PI / 16))
                        .link("RV", "R", "V", line)
                        .build())
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.1))
                .scalingDemand("V", Ramp.toZero(s(0)));
    }

    @Test
    void anEnvelopeFollowsTheProfileOfItsPipe() {
        SurgeResult result =
                climbing(BOILING, 200).withoutCavities().withRating(head(500)).run(s(5));
        PipeEnvelope upper = result.pipes("upper").get(0);
        assertEquals(List.of("RV", "upper"), List.of(upper.link(), upper.name()));
        assertEquals(600 / 0.3048, upper.distances(FT)[3], 1e-9);
        assertEquals(20, upper.elevations(M)[3], 1e-9);
        assertEquals(20 - 10.1, upper.vaporHeads(M)[3], 1e-9);
        assertEquals(200, upper.steadyHeads(M)[3], 1e-9);
        assertEquals(200 + 1000 / G, upper.highestHead().si(), 1e-6);
        assertEquals(200 - 1000 / G, upper.lowestHead().si(), 1e-6);
        close(head(200 - 10).si() + 1e6, upper.highestPressure().si(), 1e-9);
        close(head(200 - 10 / 3.0).si() + 1e6, result.highestPressure().si(), 1e-9);
        close(head(200 - 40).si() - 1e6, result.lowestPressure().si(), 1e-9);
        assertEquals(Optional.of(head(500)), upper.rating());
        assertEquals(2, result.pipes("RV").size());
        assertTrue(upper.toString().endsWith("as 1000 m/s in 9 reaches]"), upper::toString);
        ValueContract.check(upper, result.pipes().get(0));
        refused(() -> result.pipes("lower"), "\"lower\"");
    }

    @Test
    void aBreachSaysHowFarAndWhere() {
        // 1 MPa is 102 m of head, so the top falls to 130 − 102 − 40 = −12 m.
        SurgeResult result = climbing(BOILING, 130)
                .withoutCavities()
                .withRating("upper", Pressure.of(20, BAR))
                .run(s(5));
        List<String> messages = result.warnings().stream().map(Warning::message).toList();
        assertEquals(3, messages.size(), messages::toString);
        assertTrue(
                messages.get(0)
                        .startsWith(
                                "the pressure reaches 21.768 bar at 300 m along the link, above its rating of 20 bar"),
                messages::toString);
        assertTrue(
                messages.get(1).matches("the pressure falls below the vapor pressure at 1200 m .*; run with cavities"),
                messages::toString);
        assertTrue(
                messages.get(2)
                        .matches(
                                "the gauge pressure falls to -1\\.1740[12] bar at 1200 m along the link, below the 0 bar.*"),
                messages::toString);
        assertTrue(climbing(BOILING, 130).run(s(5)).warnings().get(0).message().startsWith("the column separates at"));
        assertTrue(climbing(LIQUID, 130)
                .run(s(5))
                .warnings()
                .get(0)
                .message()
                .matches(".*below a vacuum.*give the liquid a vapor pressure"));
        assertEquals(
                List.of(Warning.Kind.VACUUM),
                kinds(climbing(BOILING, 132).withoutCavities().run(s(5))));
    }

    @Test
    void aProbeOrATimeBetweenGridPointsIsInterpolated() {
        SurgeResult result = climbing(LIQUID, 200)
                .withProbe("near", "upper", m(725))
                .withProbe("joint", "RV", m(300))
                .withProbe("end", "RV", m(1200))
                .run(s(1));
        // After two steps the front has passed the point at 1100 m, and not that at 1000 m.
        assertEquals(200 + 0.25 * 1000 / G, result.head("near", s(0.2)).si(), 1e-6);
        assertEquals(0.75 * Math.PI / 16, result.flow("near", s(0.2)).si(), 1e-9);
        assertEquals(200 + 0.55 * 1000 / G, result.head("near", s(0.24)).si(), 1e-6);
        assertEquals(200 + 1000 / G, result.head("joint", s(1)).si(), 1e-6);
        assertEquals(0, result.flow("end", s(1)).si(), 1e-9);
        assertEquals(
                (200 + 1000 / G) / 0.3048, result.headHistory("end", MINUTE, FT).value(0.01), 1e-6);
        assertEquals(0.1, result.timeOfHighestHead("V").si(), 1e-12);
        refused(() -> result.surge().withProbe("far", "upper", m(901)), "900");
        refused(() -> result.surge().withProbe("V", "RV", m(1)), "name of a node");
        Surge twin = Surge.of(closing.network().withElement("RV", Elements.parallel(steel(600, 0.3), steel(600, 0.4))))
                .withWaveSpeed(speed(1200));
        refused(() -> twin.withProbe("both", "RV", m(0)).run(s(1)), "2 lie at");
        refused(() -> twin.withProbe("both", "RV", m(100)).run(s(1)), "2 lie at");
    }

    @Test
    void aLumpedPipeStoresWhatItsLiquidYields() {
        // With its inlet shut, an inflow raises the head by Q a² / (g A L) a second.
        Network network = fedBy(LIQUID, 50, "J")
                .junction("V", m(0), q(-1e-4))
                .link("check", "R", "J", Elements.series(Elements.checkValve(), loss(1)))
                .link("JV", "J", "V", pipe(10, 0.5, 0.02))
                .build();
        SurgeResult result = Surge.of(network)
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.1))
                .scalingDemand("V", Ramp.linear(0, 1, s(0)))
                .run(s(2));
        close(2 * 1e-4 * 1e6 / (G * Math.PI / 16 * 10), result.head("V", s(2)).si() - 50, 1e-4);
    }

    @Test
    void whatIsClosedOrCutOffHasNoFlowAndNoHead() {
        Network network = fedBy(LIQUID, 50, "V", "dead", "end")
                .link("RV", "R", "V", steel(100, 0.2))
                .link("shut", "V", "dead", Valve.ofKv(100))
                .link("beyond", "dead", "end", steel(100, 0.2))
                .closed("shut")
                .build();
        Surge surge = Surge.of(network).withWaveSpeed(speed(1000)).withTimeStep(s(0.1));
        SurgeResult result = surge.run(s(1));
        assertEquals(0, result.flow("shut", s(1)).si());
        assertEquals(List.of(), result.pipes("beyond"));
        thrown(NoSolutionException.class, () -> result.head("dead", s(1)), "no open path");
        thrown(NoSolutionException.class, () -> result.largestCavity("dead"), "no open path");
        refused(() -> result.flow("V", s(1)), "no link or probe");
        refused(() -> result.lowestSpeedRatio("RV"), "no pump");
        refused(() -> result.largestVolume("V", VESSEL), "does not stand");
        refused(() -> surge.recording("nothing"), "\"nothing\"");
        refused(() -> surge.moving("shut", Ramp.toZero(s(1))).run(s(1)), "is closed");
        thrown(NoSolutionException.class, () -> surge.protecting("dead", VESSEL).run(s(1)), "cut off");
        thrown(
                NoSolutionException.class,
                () -> surge.moving("shut", Ramp.linear(0, 1, s(1))).run(s(1)),
                "no head to start from");
    }

    @Test
    void aRatingIsPassedFirstAtTheLowestPointAndAVacuumWithinAMillimeterIsAllowed() {
        Network network = fedBy(LIQUID, 200)
                .junction("V", m(-40), q(Math.PI / 16))
                .link("RV", "R", "V", pipe(1200, 0.5, 0))
                .build();
        Surge falling = Surge.of(network)
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.1))
                .scalingDemand("V", Ramp.toZero(s(0)));
        assertTrue(falling.withRating(head(300))
                .run(s(5))
                .warnings()
                .get(0)
                .message()
                .contains(" at 1200 m along"));
        double lowest = 200 - 1000 / G + 40 / 12.0;
        assertTrue(falling.withLowestPressure(head(lowest + 5e-4)).run(s(5)).isWithinLimits());
        assertFalse(falling.withLowestPressure(head(lowest + 2e-3)).run(s(5)).isWithinLimits());
    }

    @Test
    void aJunctionWithoutAPipeCanBoilToo() {
        // The head at the tap, 3 m up, is 10 m − 100 Q², and it boils at −7.1 m.
        Network network = fedBy(BOILING, 10)
                .junction("tap", m(3), q(0.1))
                .link("feed", "R", "tap", loss(100))
                .build();
        DoubleFunction<Surge> drawnTo = head ->
                Surge.of(network).withTimeStep(s(0.5)).scalingDemand("tap", Ramp.linear(1, Math.sqrt(10 - head), s(1)));
        assertTrue(drawnTo.apply(-7.07).withoutCavities().run(s(2)).isWithinLimits());
        assertTrue(drawnTo.apply(-7).run(s(2)).isWithinLimits());
        assertEquals(-7.1, drawnTo.apply(-9).run(s(2)).lowestHead("tap").si(), 1e-3);
        assertTrue(drawnTo.apply(-7.07).run(s(2)).warnings().get(0).message().contains("the column separates"));
        assertEquals(
                "tap",
                drawnTo.apply(-7.13)
                        .withoutCavities()
                        .run(s(2))
                        .warnings()
                        .get(0)
                        .part());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPipeThatWasTakenAsLevelIsWarnedOfIfItWouldBreakOnItsSlope(boolean startsAtTheReservoir) {
        // The last point before the reservoir would be 90 m up, and boil at a fall of 100 − 90 + 10.1 m.
        DoubleFunction<List<Warning.Kind>> falling = fall -> kinds(Surge.of(Network.builder(BOILING)
                        .reservoir("top", Head.ofSi(100))
                        .junction("V", m(0), q(-fall * G / 1000 * Math.PI / 16))
                        .link(
                                "main",
                                startsAtTheReservoir ? "top" : "V",
                                startsAtTheReservoir ? "V" : "top",
                                pipe(1000, 0.5, 0))
                        .build())
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.1))
                .scalingDemand("V", Ramp.toZero(s(0)))
                .run(s(4)));
        assertEquals(List.of(), falling.apply(20));
        assertEquals(List.of(Warning.Kind.MISSING_DATA), falling.apply(20.2));
    }

    @Test
    void aBreachIsFoundAtTheVeryInletOfAPipe() {
        Network network = fedBy(BOILING, 130)
                .junction("V", m(40), q(Math.PI / 16))
                .link("VR", "V", "R", pipe(1200, 0.5, 0))
                .build();
        SurgeResult result = Surge.of(network)
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.1))
                .withoutCavities()
                .scalingDemand("V", Ramp.toZero(s(0)))
                .run(s(5));
        assertEquals(List.of(Warning.Kind.BROKEN_COLUMN, Warning.Kind.VACUUM), kinds(result));
        assertTrue(
                result.warnings().stream().allMatch(warning -> warning.message().contains(" at 0 m along")));
    }

    @Test
    void theNameOfAGroupMeansAllItsPipes() {
        Element main = pipe(100, 0.4, 0);
        Network network = fedBy(LIQUID, 50, "V")
                .link(
                        "line",
                        "R",
                        "V",
                        Elements.series(
                                Elements.series(main, main.named("river")).named("valley"), main))
                .build();
        SurgeResult result = Surge.of(network).withWaveSpeed(speed(1000)).run(s(0.01));
        assertEquals(result.pipes().subList(0, 2), result.pipes("valley"));
        assertEquals(result.pipes().subList(1, 2), result.pipes("river"));
    }

    @Test
    void aLumpedPipeAndAProbeInItHaveTheFlowThatIsDrawn() {
        SurgeResult result = Surge.of(fedBy(LIQUID, 50)
                        .junction("V", m(0), q(0.1))
                        .link("spool", "R", "V", pipe(1, 0.3, 0.02))
                        .build())
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.5))
                .withProbe("meter", "spool", m(0.5))
                .scalingDemand("V", Ramp.toZero(s(4)))
                .run(s(2));
        assertEquals(result.pipes(), result.adjustedPipes());
        close(0.075, result.flow("spool", s(1)).si(), 1e-4);
        close(0.075, result.flow("meter", s(1)).si(), 1e-4);
    }

    @Test
    void progressIsToldInEvenSharesUpToAHundredTimes() {
        List<Double> shares = new ArrayList<>();
        var unused = line(LIQUID).withTimeStep(s(0.5)).run(s(100), shares::add);
        assertEquals(IntStream.rangeClosed(1, 100).mapToObj(n -> n / 100.0).toList(), shares);
    }
}
