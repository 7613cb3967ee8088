package io.volute.surge;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RADIAN;
import static io.volute.core.units.Units.SECOND;
import static io.volute.core.units.Units.W;
import static io.volute.surge.Rigs.G;
import static io.volute.surge.Rigs.INERTIA;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.WATER;
import static io.volute.surge.Rigs.fedBy;
import static io.volute.surge.Rigs.head;
import static io.volute.surge.Rigs.kinds;
import static io.volute.surge.Rigs.largestChange;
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
import static io.volute.surge.Rigs.stoppedInflow;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.MomentOfInertia;
import io.volute.machines.Machine;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.pipes.Fitting;
import io.volute.pipes.Section;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EventTest {
    @Test
    void aDeadHeadedRotorRunsDownAlongItsHyperbola() {
        Network network = fedBy(LIQUID, 100)
                .reservoir("sump", Head.ZERO)
                .link("pump", "sump", "R", pump())
                .build();
        SurgeResult result = Surge.of(network)
                .tripping("pump", PumpTrip.of(INERTIA).at(s(1.0037)))
                .run(s(10));
        double omega = 1100 * Math.PI / 30;
        double rate = 0.45 * 1000 * G * 30 / 0.84 / (33.7 * omega * omega);
        assertEquals(1, result.speedRatio("pump", s(1)));
        close(1 / (1 + rate * (10 - 1.0037)), result.speedRatio("pump", s(10)), 1e-5);
    }

    @Test
    void aRotorWithoutInertiaIsASuddenStop() {
        Surge station = station(LIQUID, pump(), 0).withTimeStep(s(0.05));
        SurgeResult light = station.tripping("pump", MomentOfInertia.ofSi(1e-9)).run(s(4));
        SurgeResult stopped = station.ramping("pump", Ramp.toZero(s(0))).run(s(4));
        assertEquals(stopped.lowestHead("P").si(), light.lowestHead("P").si(), 0.01);
        assertEquals(stopped.highestHead("P").si(), light.highestHead("P").si(), 0.01);
    }

    @Test
    void aPumpStartsFromRestAndRampsToItsNewDuty() {
        Surge station = station(WATER, pump(), 0).withTimeStep(s(0.1));
        Network network = station.network();
        SurgeResult started = station.starting("pump", s(5)).run(s(80));
        assertEquals(0, started.flow("pump", s(4)).si());
        assertEquals(network.solve().head("P").si(), started.head("P", s(80)).si(), 1e-3);
        SurgeResult fromClosed = Surge.of(network.withClosed("pump"))
                .withWaveSpeed(speed(1100))
                .withWaveSpeed("PJ", speed(900))
                .withTimeStep(s(0.1))
                .starting("pump", s(5))
                .run(s(80));
        assertEquals(started.pipes(), fromClosed.pipes());
        SurgeResult slowed =
                station.ramping("pump", Ramp.linear(1.1, 0.95, s(5))).run(s(80));
        close(
                network.withElement("pump", pump().atSpeedRatio(1.1))
                        .solve()
                        .flow("pump")
                        .si(),
                slowed.flow("pump", s(0)).si(),
                1e-9);
        close(
                network.withElement("pump", pump().atSpeedRatio(0.95))
                        .solve()
                        .flow("pump")
                        .si(),
                slowed.flow("pump", s(80)).si(),
                1e-4);
    }

    @Test
    void twoHalfPumpsTripAsOneWholeAndOneMayTripAlone() {
        double[] flows = pump().headCurve(M3_PER_S, M).knots();
        PumpCurve half = PumpCurve.builder()
                .ratedSpeed(pump().speed())
                .flows(M3_PER_S, Arrays.stream(flows).map(flow -> flow / 2).toArray())
                .heads(M, pump().headCurve(M3_PER_S, M).values())
                .shaftPowers(
                        LIQUID.density(),
                        W,
                        Arrays.stream(pump().shaftPowerCurve(M3_PER_S, W).values())
                                .map(power -> power / 2)
                                .toArray())
                .build();
        Surge pair = station(LIQUID, Machines.parallel(half.named("duty"), half.named("assist")), 0);
        assertEquals(
                105.695,
                pair.tripping("pump", INERTIA.dividedBy(2))
                        .run(s(8))
                        .highestHead("P")
                        .si(),
                1.2);
        SurgeResult one = pair.withTimeStep(s(0.1))
                .tripping("assist", INERTIA.dividedBy(2))
                .run(s(60));
        close(
                pair.network().withElement("pump", half).solve().flow("pump").si(),
                one.flow("pump", s(60)).si(),
                1e-4);
    }

    @Test
    void reverseFlowNeedsFourQuadrantsAndEndsAtRunaway() {
        Surge open = station(LIQUID, pump().withoutCheckValve(), 0).withTimeStep(s(0.05));
        assertTrue(kinds(open.tripping("pump", INERTIA).run(s(5))).contains(Warning.Kind.REVERSED));
        PumpTrip trip = PumpTrip.of(INERTIA).withCurves(SuterCurves.RADIAL);
        assertEquals(0, largestChange(open.tripping("pump", trip.at(s(9))).run(s(2))), 1e-8);
        SurgeResult result = open.tripping("pump", trip.withCurves(SuterCurves.RADIAL, q(0.5)))
                .run(s(120));
        // WB is zero between 28.64° and 32.73°, at 29.55°.
        close(
                Math.tan(Math.toRadians(29.545)),
                result.flow("pump", s(120)).si() / 0.5 / result.speedRatio("pump", s(120)),
                1e-3);
    }

    @Test
    void suterCurvesInAnotherConventionAreRefused() {
        SuterCurves radial = SuterCurves.RADIAL;
        assertEquals(radial, SuterCurves.of(RADIAN, radial.angles(RADIAN), radial.heads(), radial.torques()));
        assertEquals(1, radial.headRatioAt(1, 1), 1e-12);
        double[] roots = Arrays.stream(radial.heads())
                .map(value -> Math.copySign(Math.sqrt(Math.abs(value)), value))
                .toArray();
        refused(() -> SuterCurves.of(DEGREE, radial.angles(DEGREE), roots, radial.torques()), "225°");
        refused(() -> SuterCurves.of(RADIAN, radial.angles(DEGREE), radial.heads(), radial.torques()), "0 to 360°");
    }

    @Test
    void aValveOpensFromShutOntoAReservoirOrAHydrant() {
        Surge line = line(WATER).withTimeStep(s(0.05));
        SurgeResult opened = line.moving("valve", Ramp.linear(0, 1, s(8))).run(s(60));
        assertEquals(150, opened.head("V", s(0)).si(), 1e-9);
        close(
                line.network().solve().flow("valve").si(),
                opened.flow("valve", s(60)).si(),
                1e-5);

        Network hydrant = fedBy(WATER, 50, "V")
                .junction("hose", m(1))
                .emitter("hose", Emitter.of(q(0.02), head(30)))
                .link("main", "R", "V", steel(300, 0.15))
                .link("valve", "V", "hose", Fitting.ofK(2).at(Section.circle(m(0.08))))
                .build();
        SurgeResult drawn = Surge.of(hydrant)
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.03))
                .moving("valve", Ramp.linear(0, 1, s(3)))
                .run(s(30));
        close(hydrant.solve().flow("valve").si(), drawn.flow("valve", s(30)).si(), 1e-5);
    }

    @Test
    void aValveFollowsItsOpeningLawFromWhereItStandsAndSeatsAtZero() {
        Valve valve =
                Valve.ofKv(900).withOpeningLaw(OpeningLaw.equalPercentage(30)).atOpening(0.7);

        Surge surge =
                Surge.of(line(LIQUID).network().withElement("valve", valve)).withWaveSpeed(speed(1200));
        SurgeResult result = surge.moving("valve", Ramp.linear(0.7, 0, s(7))).run(s(8));
        close(
                valve.atOpening(0.3).flowFor(result.head("V", s(4)), LIQUID).si(),
                result.flow("valve", s(4)).si(),
                1e-6);
        assertEquals(0, result.flow("valve", s(7.5)).si());
        refused(() -> surge.moving("valve", Ramp.toZero(s(1))), "opening of 0.7");
    }

    @Test
    void aFixedDemandBehindAShutValveIsRefused() {
        Network network = fedBy(LIQUID, 50)
                .junction("tap", m(0), q(0.01))
                .link("valve", "R", "tap", Valve.ofKv(100))
                .build();
        Surge surge = Surge.of(network).moving("valve", Ramp.toZero(s(1)));
        assertEquals(
                List.of("tap"),
                thrown(NoSolutionException.class, () -> surge.run(s(2)), "no open path")
                        .subjects());
        assertEquals(
                50,
                surge.scalingDemand("tap", Ramp.toZero(s(0.4)))
                        .run(s(2))
                        .highestHead("tap")
                        .si(),
                1e-6);
    }

    /** A pump alone between two levels, so that its flow follows from its law at each speed. */
    private static Surge lifting(Element pump, double lift) {
        return Surge.of(fedBy(LIQUID, 100 + lift)
                        .reservoir("sump", m(0), head(100))
                        .link("pump", "sump", "R", pump)
                        .build())
                .withTimeStep(s(0.1));
    }

    private static String said(SurgeResult result, Warning.Kind kind) {
        return result.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .collect(Collectors.joining());
    }

    private static PumpCurve parabola() {
        return PumpCurve.builder()
                .heads(Curve.polynomial(new double[] {78, 0, -72}, 0, 0.8), M3_PER_S, M)
                .build();
    }

    @Test
    void pastTheEndOfItsCurveAPumpContinuesAlongItsParabola() {
        // The head is 78 α² − 72 Q², and the curve ends at Q = 0.8 α. A fall of 18 m drives the flow past it.
        Surge falling = lifting(Elements.series(parabola(), loss(128)), -18);
        SurgeResult result = falling.ramping("pump", Ramp.toZero(s(10))).run(s(10));
        for (double speed : new double[] {0.9, 0.3, 0}) {
            close(
                    Math.sqrt((78 * speed * speed + 18) / 200),
                    result.flow("pump", s(10 - 10 * speed)).si(),
                    1e-6);
        }
        assertTrue(said(result, Warning.Kind.PAST_CURVE).startsWith("from 4.2 s"), result.warnings()::toString);
    }

    @Test
    void withoutACheckValveASlowedPumpLetsTheFlowBack() {
        // Its shut-off head falls below the lift at a speed ratio of 0.8006.
        SurgeResult result = lifting(parabola().withoutCheckValve(), 50)
                .ramping("pump", Ramp.linear(1, 0.5, s(5)))
                .run(s(5));
        close(-0.8 * Math.sqrt(50.0 / 78 - 0.25), result.flow("pump", s(5)).si(), 1e-6);
        assertTrue(said(result, Warning.Kind.REVERSED).startsWith("from 2 s"), result.warnings()::toString);
    }

    @Test
    void aPumpWithoutAnEventIsWarnedOfWhenAWaveDrivesItOffItsCurve() {
        Network network = fedBy(LIQUID, 0)
                .junction("V", m(-200), q(0.5))
                .link(
                        "line",
                        "R",
                        "V",
                        Elements.series(parabola().extrapolated().named("booster"), pipe(100, 1, 0.01)))
                .build();
        Surge surge = Surge.of(network).withWaveSpeed(speed(1000)).withTimeStep(s(0.1));
        assertEquals(
                List.of(),
                surge.scalingDemand("V", Ramp.linear(1, 1.4, s(4))).run(s(8)).warnings());
        List<Warning> warnings =
                surge.scalingDemand("V", Ramp.linear(1, 1.8, s(4))).run(s(8)).warnings();
        assertEquals(
                network.withDemand("V", q(0.9)).solve().warnings().stream()
                        .map(Warning::kind)
                        .toList(),
                warnings.stream().map(Warning::kind).toList());
        assertEquals(List.of("line", "booster"), warnings.get(0).names());
    }

    @Test
    void suterCurvesAreScaledToTheSteadyDutyOrRefused() {
        PumpTrip trip = PumpTrip.of(INERTIA).withCurves(SuterCurves.RADIAL, q(0.5));
        Surge offDuty =
                lifting(pump().withoutCheckValve(), 78 - 72 * 0.65 * 0.65).withTimeStep(s(1e-4));
        SurgeResult result = offDuty.tripping("pump", trip).run(s(1e-3));
        double omega = 1100 * Math.PI / 30;
        double torque = 1000 * G * 30 / 0.84 * (0.45 + 1.1 * 0.65) / omega;
        close(torque / (33.7 * omega) * 1e-3, 1 - result.speedRatio("pump", s(1e-3)), 5e-3);
        double misfit = (78 - 72 * 0.65 * 0.65) / 60 / SuterCurves.RADIAL.headRatioAt(1, 1.3) - 1;
        double torqueMisfit = (0.45 + 1.1 * 0.65) / SuterCurves.RADIAL.torqueRatioAt(1, 1.3) - 1;
        String words = "miss its steady duty by " + Math.round(100 * Math.max(misfit, torqueMisfit)) + " %";
        assertTrue(said(result, Warning.Kind.ROUGH_ESTIMATE).contains(words), words + result.warnings());
        refused(
                () -> offDuty.tripping("pump", trip.withCurves(SuterCurves.RADIAL, q(0.33)))
                        .run(s(1)),
                "too far from the rated");
    }

    @Test
    void aTripDuringARampRunsDownFromTheSpeedThatWasReached() {
        Surge deadHeaded = lifting(pump(), 100).withTimeStep(s(0.01));
        SurgeResult result = deadHeaded
                .ramping("pump", Ramp.linear(1, 0.5, s(2)))
                .tripping("pump", PumpTrip.of(INERTIA).at(s(1.004)))
                .run(s(3));
        double omega = 1100 * Math.PI / 30;
        double rate = 0.45 * 1000 * G * 30 / 0.84 / (33.7 * omega * omega);
        close(1 / (1 / 0.749 + rate * (3 - 1.004)), result.speedRatio("pump", s(3)), 1e-5);
        Ramp later = Ramp.of(SECOND, new double[] {0, 1, 2, 3}, new double[] {1, 0.9, 0.9, 0.5});
        refused(
                () -> deadHeaded
                        .ramping("pump", later)
                        .tripping("pump", PumpTrip.of(INERTIA).at(s(2)))
                        .run(s(1)),
                "ramp from 2 s");
    }

    @Test
    void aLoneLossMovesByTheShareOfItsArea() {
        Network network = fedBy(LIQUID, 40, "V")
                .reservoir("air", Head.ZERO)
                .link("feed", "R", "V", loss(600))
                .link("nozzle", "V", "air", loss(100))
                .build();
        SurgeResult result = Surge.of(network)
                .withTimeStep(s(0.5))
                .moving("nozzle", Ramp.linear(0.5, 0.2, s(1)))
                .run(s(1));
        close(Math.sqrt(40.0 / (600 + 400)), result.flow("nozzle", s(0)).si(), 1e-7);
        close(Math.sqrt(40.0 / (600 + 2500)), result.flow("nozzle", s(1)).si(), 1e-7);
    }

    @Test
    void anEventMustMeanOneThing() {
        Element pair = Elements.series(pump().named("p"), Valve.ofKv(9000).named("a"), Valve.ofKv(9000));
        Surge station = station(LIQUID, pair, 0);
        Ramp half = Ramp.linear(1, 0.5, s(1));
        refused(() -> station.moving("pump", half), "2 valves");
        refused(() -> station.moving("p", half), "no valve");
        refused(() -> station.ramping("pump", half).ramping("p", half).run(s(1)), "another name too");
        refused(() -> station.ramping("p", Ramp.linear(0.5, 0.5, s(1))), "nothing would happen");
        refused(() -> stoppedInflow().scalingDemand("P", Ramp.linear(2, 2, s(1))), "nothing would happen");
        Network switched = fedBy(LIQUID, 40)
                .junction("V", m(0), q(0.01))
                .link("valve", "R", "V", Valve.ofKv(100))
                .control(PressureSwitch.above("V", head(1)).setting("valve", Valve.ofKv(50)))
                .build();
        assertEquals(0, largestChange(Surge.of(switched).withTimeStep(s(1)).run(s(2))), 1e-8);
        refused(() -> Surge.of(switched).moving("valve", half).run(s(1)), "pressure switch");
    }

    @Test
    void aPumpWithoutACheckValveIsShutUntilItStarts() {
        SurgeResult result = lifting(parabola().withoutCheckValve(), 60)
                .ramping("pump", Ramp.linear(0, 1, s(0)).startingAt(s(1)))
                .run(s(2));
        assertEquals(0, result.flow("pump", s(0.9)).si());
        close(0.5, result.flow("pump", s(2)).si(), 1e-7);
    }

    private static Network through(Element element) {
        return fedBy(LIQUID, 4)
                .reservoir("air", Head.ZERO)
                .link("line", "R", "air", element)
                .build();
    }

    private static void assertMoves(Element given, Ramp ramp, Element first, Element last) {
        SurgeResult result =
                Surge.of(through(given)).withTimeStep(s(1)).moving("gate", ramp).run(s(1));
        close(
                through(first).solve().flow("line").si(),
                result.flow("line", s(0)).si(),
                1e-7,
                given);
        close(through(last).solve().flow("line").si(), result.flow("line", s(1)).si(), 1e-7, given);
    }

    @Test
    void aPartOfAGroupStartsAtTheFirstValueOfItsRamp() {
        Fluid brine = Fluid.of(Density.ofSi(1200), KinematicViscosity.ofSi(3e-6));
        Valve valve = Valve.ofKv(300);
        Element gate = valve.named("gate");
        Element other = loss(900);
        Ramp opening = Ramp.linear(0.5, 1, s(1));
        assertMoves(
                Elements.series(gate, other),
                opening,
                Elements.series(valve.atOpening(0.5), other),
                Elements.series(valve, other));
        assertMoves(
                Elements.parallel(gate, other),
                opening,
                Elements.parallel(valve.atOpening(0.5), other),
                Elements.parallel(valve, other));
        assertMoves(Elements.parallel(gate, other), Ramp.linear(0, 1, s(1)), other, Elements.parallel(valve, other));
        assertMoves(gate.carrying(brine), opening, valve.atOpening(0.5).carrying(brine), valve.carrying(brine));
        Section bore = Section.circle(m(0.1));
        assertMoves(
                Fitting.ofK(2).named("gate").at(bore),
                opening,
                Fitting.ofK(8).at(bore),
                Fitting.ofK(2).at(bore));
    }

    @Test
    void aPartKeepsItsNameInTheWarningsOfTheSteadyState() {
        Element stalled = Elements.series(parabola().named("duty"), loss(1));
        SurgeResult result =
                lifting(stalled, 50).ramping("duty", Ramp.linear(0.5, 1, s(1))).run(s(1));
        assertEquals(List.of("pump", "duty"), result.steady().warnings().get(0).names());
    }

    @Test
    void aRunKeepsWhatAPressureSwitchPutInALinkAndRefusesATripInAClosedOne() {
        Network switched = fedBy(LIQUID, 40)
                .junction("V", m(0), q(0.1))
                .link("feed", "R", "V", loss(100))
                .control(PressureSwitch.above("V", head(1)).setting("feed", loss(400)))
                .build();
        SurgeResult result = Surge.of(switched)
                .withTimeStep(s(1))
                .scalingDemand("V", Ramp.linear(1, 2, s(1)))
                .run(s(1));
        assertEquals(40 - 16, result.head("V", s(1)).si(), 1e-6);
        refused(
                () -> Surge.of(lifting(pump(), 50).network().withClosed("pump"))
                        .tripping("pump", INERTIA)
                        .run(s(1)),
                "is closed");
    }

    @Test
    void aPumpOfFixedSpeedKeepsItWhileItsGroupRamps() {
        Machine group = Machines.parallel(Machines.fixedSpeed(pump()).named("base"), pump().named("trim"));
        Surge surge = station(LIQUID, group, 0).withTimeStep(s(0.5));
        Network slowed = surge.network().withElement("pump", group.atSpeedRatio(0.95));
        double flow = slowed.solve().flow("pump").si();

        SurgeResult down = surge.ramping("pump", Ramp.linear(1, 0.95, s(2))).run(s(100));
        close(flow, down.flow("pump", s(100)).si(), 1e-4);
        refused(() -> down.lowestSpeedRatio("base"), "no pump");
        SurgeResult up = surge.ramping("pump", Ramp.linear(0.95, 1, s(2))).run(s(1));
        close(flow, up.steady().flow("pump").si(), 1e-6);

        // It still starts under its own name, and trips with the rest.
        assertEquals(
                0.5,
                surge.starting("base", s(2)).starting("pump", s(4)).run(s(1)).speedRatio("base", s(1)));
        assertTrue(surge.tripping("pump", INERTIA).run(s(1)).lowestSpeedRatio("base") < 0.9);
    }
}
