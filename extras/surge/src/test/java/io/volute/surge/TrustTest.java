package io.volute.surge;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA_PER_M;
import static io.volute.core.units.Units.SECOND;
import static io.volute.surge.Rigs.G;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.VESSEL;
import static io.volute.surge.Rigs.fedBy;
import static io.volute.surge.Rigs.head;
import static io.volute.surge.Rigs.loss;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pipe;
import static io.volute.surge.Rigs.pump;
import static io.volute.surge.Rigs.q;
import static io.volute.surge.Rigs.s;
import static io.volute.surge.Rigs.speed;
import static io.volute.surge.Rigs.station;
import static io.volute.surge.Rigs.stoppedInflow;
import static io.volute.surge.Rigs.tunnel;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.MomentOfInertia;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.PumpCurve;
import io.volute.machines.internal.state.State;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that are too short or too coarse for their extremes must say so. */
class TrustTest {
    private static final Element MAIN = pipe(1000, 0.4, 0);
    private static final Ramp SUDDEN = Ramp.toZero(s(0));

    private static Surge drawing(Element line, Ramp ramp) {
        return Surge.of(fedBy(LIQUID, 500)
                        .junction("V", m(0), q(0.1))
                        .link("line", "R", "V", line)
                        .build())
                .withWaveSpeed(speed(1000))
                .withTimeStep(s(0.05))
                .scalingDemand("V", ramp);
    }

    private static void says(String words, SurgeResult result) {
        assertTrue(
                result.warnings().stream()
                        .anyMatch(warning -> warning.kind() == Warning.Kind.ROUGH_ESTIMATE
                                && warning.message().contains(words)),
                result.warnings().toString());
    }

    @Test
    void aRunMustOutlastItsEventsAndTheirWaves() {
        says("before the 14", drawing(MAIN, SUDDEN.startingAt(s(10))).run(s(5)));
        says("before the 22", drawing(MAIN, Ramp.toZero(s(20))).run(s(10)));
        says("before the 4", drawing(MAIN, SUDDEN).run(s(1.9)));
        assertEquals(List.of(), drawing(MAIN, SUDDEN).run(s(4)).warnings());
    }

    @Test
    void aTankMustSwingUpAndDown() {
        // The period is 277 s.
        Surge surge = tunnel(0).protecting("T", SurgeTank.of(Area.ofSi(30))).withTimeStep(s(0.5));
        for (double duration : new double[] {20, 72, 140, 200}) {
            says("first swing", surge.run(s(duration)));
        }
        for (double duration : new double[] {230, 350, 900}) {
            assertEquals(List.of(), surge.run(s(duration)).warnings());
        }
    }

    @Test
    void aHeavyRotorMustRunDown() {
        Surge flywheel = station(LIQUID, pump(), 0).tripping("pump", MomentOfInertia.ofSi(3000));
        says("still falls", flywheel.withTimeStep(s(0.05)).run(s(4.5)));
    }

    @Test
    void aRampAfterATripIsRefusedAndNotLost() {
        Surge starting = station(LIQUID, pump(), 0).starting("pump", s(2));
        thrown(
                IllegalArgumentException.class,
                () -> starting.tripping("pump", Rigs.INERTIA).run(s(1)),
                "no power again");
        SurgeResult cut =
                starting.tripping("pump", PumpTrip.of(Rigs.INERTIA).at(s(1))).run(s(1.5));
        assertTrue(cut.speedRatio("pump", s(1.5)) < 0.5);
    }

    @Test
    void searchesOutlastATimeThatIsTooShort() {
        Surge line = Rigs.line(LIQUID).withLowestPressure(head(100)).withTimeStep(s(0.05));
        close(
                line.shortestClosure("valve", s(4)).duration().si(),
                line.shortestClosure("valve", s(0.2)).duration().si(),
                0.02);
        // The fall that comes first is allowed, and the rise after 2 s is not.
        Surge rated = stoppedInflow()
                .scalingDemand("P", Ramp.linear(1, 0.7, s(0)))
                .withRating(head(70))
                .withTimeStep(s(0.1));
        assertTrue(rated.smallestAirVessel("P", VESSEL, s(1.5)).isPresent());
    }

    @Test
    void aShortPipeBesideASuddenEventMustCarryItsWave() {
        Element narrowed = Elements.series(MAIN, pipe(20, 0.2, 0));
        says("is lumped", drawing(narrowed, SUDDEN).run(s(5)));
        assertEquals(List.of(), drawing(narrowed, Ramp.toZero(s(1))).run(s(5)).warnings());
        assertEquals(
                List.of(),
                drawing(Elements.series(pipe(20, 0.2, 0), MAIN), SUDDEN)
                        .run(s(5))
                        .warnings());
        SurgeResult advised = drawing(narrowed, SUDDEN).withTimeStep(s(0.02)).run(s(0.1));
        close(500 + 1000 * 0.1 / (Math.PI * 0.01) / G, advised.highestHead("V").si(), 1e-6);
    }

    @Test
    void aChangedWaveSpeedBesideASuddenEventChangesItsPeak() {
        says("changed by 8.3 %", drawing(MAIN, SUDDEN).withTimeStep(s(0.218)).run(s(5)));
    }

    @Test
    void aPulseMustNotFallBetweenSteps() {
        Ramp pulse = Ramp.of(SECOND, new double[] {0.11, 0.11, 0.14, 0.14}, new double[] {1, 0, 0, 1});
        says("between two steps", drawing(MAIN, pulse).run(s(5)));
        assertEquals(
                List.of(), drawing(MAIN, pulse).withTimeStep(s(0.01)).run(s(5)).warnings());
    }

    @Test
    void aWaveMustBeMuchFasterThanTheFlow() {
        says("not slow", drawing(MAIN, SUDDEN).withWaveSpeed(speed(1.2)).run(s(0.1)));
    }

    @Test
    void aRampCountsFromItsFirstChangeToItsLast() {
        Ramp padded = Ramp.of(SECOND, new double[] {0, 3, 4, 30}, new double[] {1, 1, 0, 0});
        says("before the 7 s", drawing(MAIN, padded).run(s(6)));
        assertEquals(List.of(), drawing(MAIN, padded).run(s(7)).warnings());
        assertEquals(
                List.of(), drawing(MAIN, Ramp.linear(1, 1, s(30))).run(s(1)).warnings());
        Surge station = station(LIQUID, pump(), 0).withTimeStep(s(0.1));
        says(
                "before the 9 s",
                station.tripping("pump", PumpTrip.of(Rigs.INERTIA).at(s(5))).run(s(6)));
        says(
                "before the 7 s",
                station.ramping("pump", Ramp.linear(1, 0.9, s(5))).run(s(6)));
        says(
                "before the 6 s",
                Rigs.line(LIQUID).moving("valve", Ramp.toZero(s(5))).run(s(4)));
    }

    @Test
    void anEventIsQuickIfItTakesLessThanTwoPeriodsOfThePipeBesideIt() {
        Element narrowed = Elements.series(MAIN, pipe(30, 0.2, 0));
        says("divides 0.03 s", drawing(narrowed, Ramp.toZero(s(0.11))).run(s(5)));
        assertEquals(
                List.of(), drawing(narrowed, Ramp.toZero(s(0.13))).run(s(5)).warnings());
    }

    @Test
    void aPeakOfARampMayBeMissedByATenthOfItsRange() {
        // The steps are at 0.10 s and 0.15 s.
        DoubleFunction<Surge> spiked = top ->
                drawing(MAIN, Ramp.of(SECOND, new double[] {0.11, 0.12, 0.13, 1, 2}, new double[] {3, top, 3, 3, 2}));
        assertEquals(List.of(), spiked.apply(3.1).run(s(6)).warnings());
        says("between two steps", spiked.apply(3.12).run(s(6)));
        assertEquals(List.of(), spiked.apply(2.91).run(s(6)).warnings());
        says("between two steps", spiked.apply(2.89).run(s(6)));
    }

    @Test
    void aFrictionThatOutgrowsTheStepIsWarnedOf() {
        Surge surge =
                drawing(pipe(1000, 0.4, 0.5), Ramp.linear(0.02, 1, s(100))).withWaveSpeed(speed(100));
        says("friction grew too large", surge.withTimeStep(s(10)).run(s(300)));
    }

    @Test
    void aVesselAndAnAirPocketMustSwingToo() {
        says(
                "first swing of the device at \"P\"",
                stoppedInflow().withTimeStep(s(0.5)).protecting("P", VESSEL).run(s(6)));
        Surge trip = station(LIQUID, pump(), 35).withTimeStep(s(0.05)).tripping("pump", Rigs.INERTIA);
        says(
                "first swing of the device at \"J\"",
                trip.protecting("J", Rigs.AIR_VALVE).run(s(4)));
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aHeadThatCreepsByAHundredthOfItsRangeInTheLastQuarterStillGrows(int sign) {
        // With no pipe the head at V is 500 m − 100 Q², and follows the device's intake without delay.
        Network network = fedBy(LIQUID, 500)
                .junction("V", m(0), q(1))
                .link("line", "R", "V", loss(100))
                .build();
        DoubleFunction<SurgeResult> creeping = creep -> Surge.of(network)
                .withTimeStep(s(0.5))
                .protecting("V", new Draw(Ramp.of(SECOND, new double[] {0, 1, 2, 74, 100}, new double[] {
                    0, -1e-3 * sign, 1e-3 * sign, 1e-3 * sign, (1 + creep) * 1e-3 * sign
                })))
                .run(s(100));
        assertEquals(List.of(), creeping.apply(0.018).warnings());
        says(sign > 0 ? "still falls" : "still rises", creeping.apply(0.024));
    }

    /** Takes what its ramp says, which is no event to the run. */
    private record Draw(Ramp flow) implements SurgeDevice {
        @Override
        public State start(Site site) {
            return new State() {
                private Time now = Time.ZERO;

                @Override
                public VolumeFlow intakeAt(Head head) {
                    return q(flow.valueAt(now));
                }

                @Override
                public void advance(Time time, Head head, VolumeFlow taken) {
                    now = time;
                }
            };
        }
    }

    @Test
    void aLongElementThatCarriesNoWaveSaysSo() {
        LossTable hose = LossTable.builder(LIQUID)
                .flows(M3_PER_S, 0.01, 1)
                .gradients(PA_PER_M, 0.1, 1000)
                .length(m(300))
                .build();
        says(
                "300 m long, but only a Pipe carries waves",
                drawing(Elements.series(hose, MAIN), Ramp.linear(1, 0.9, s(0))).run(s(4)));
    }

    private static List<Warning.Kind> kindsOf(Surge surge) {
        return Rigs.kinds(surge.withTimeStep(s(0.1)).run(s(6)));
    }

    @Test
    void aPumpThatTheRunStartsHasTheWarningsOfItsCurves() {
        Fluid oil = Fluid.of(LIQUID.density(), KinematicViscosity.ofSi(2e-4));
        Surge behindAValve =
                station(oil, Elements.series(pump(), Valve.ofKv(5000)), 0).moving("pump", Ramp.linear(0, 1, s(2)));
        assertTrue(kindsOf(behindAValve).contains(Warning.Kind.VISCOSITY_IGNORED));
        assertTrue(kindsOf(station(oil, pump(), 0).starting("pump", s(2))).contains(Warning.Kind.VISCOSITY_IGNORED));
        assertFalse(kindsOf(station(LIQUID, pump(), 0).starting("pump", s(2))).contains(Warning.Kind.DEAD_HEADED));
    }

    @Test
    void aPumpThatPassesBelowItsFirstPointSaysSo() {
        // It runs near 0.5 m³/s, so a small change of speed leaves it well within its data.
        PumpCurve partial = PumpCurve.builder()
                .flows(M3_PER_S, 0.2, 0.5, 0.8)
                .heads(M, 75, 60, 32)
                .build();
        Surge station = station(LIQUID, partial, 0);
        assertTrue(kindsOf(station.starting("pump", s(2))).contains(Warning.Kind.EXTRAPOLATED));
        assertFalse(kindsOf(station.ramping("pump", Ramp.linear(1, 0.97, s(2)))).contains(Warning.Kind.EXTRAPOLATED));
        assertFalse(kindsOf(station(LIQUID, pump(), 0).starting("pump", s(2))).contains(Warning.Kind.EXTRAPOLATED));
    }

    @Test
    void aSuddenEventReachesAShortPipeThroughAFitting() {
        Element line = Elements.series(MAIN, pipe(2, 0.2, 0), Rigs.loss(1));
        says("is lumped beside the quick event", drawing(line, SUDDEN).run(s(4)));
    }
}
