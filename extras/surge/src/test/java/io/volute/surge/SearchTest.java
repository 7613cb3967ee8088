package io.volute.surge;

import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA_PER_M;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.VESSEL;
import static io.volute.surge.Rigs.head;
import static io.volute.surge.Rigs.joukowsky;
import static io.volute.surge.Rigs.kinds;
import static io.volute.surge.Rigs.line;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pipe;
import static io.volute.surge.Rigs.s;
import static io.volute.surge.Rigs.speed;
import static io.volute.surge.Rigs.stoppedInflow;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Volume;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SearchTest {
    private final Surge stop = stoppedInflow().withTimeStep(s(0.1));

    @Test
    void findsTheVesselOfTheReferenceCaseFromItsPeakEvenInRunsTooShortForIt() {
        Surge rated = stop.withRating(head(85.1));
        AirVessel found = rated.smallestAirVessel("P", VESSEL.scaled(3), s(5)).orElseThrow();
        close(4, found.gasVolume().si(), 0.03);
        close(1.2 * 5.822, found.totalVolume().orElseThrow().si(), 0.03);
        assertEquals(List.of(), rated.protecting("P", found).run(s(40)).warnings());
        assertFalse(rated.protecting("P", found.scaled(0.98)).run(s(40)).isWithinLimits());
    }

    @Test
    void saysWhenNoVesselIsNeededOrNoneWillDo() {
        assertEquals(
                Optional.empty(), stop.scalingDemand("P", Ramp.toZero(s(20))).smallestAirVessel("P", VESSEL, s(25)));
        thrown(
                NoSolutionException.class,
                () -> stop.withRating(head(50)).smallestAirVessel("P", VESSEL, s(5)),
                "already above");
        thrown(
                NoSolutionException.class,
                () -> stop.withTimeStep(s(0.5)).smallestAirVessel("J", VESSEL, s(4)),
                "\"J\"");
    }

    @Test
    void findsTheClosureOfTheReferenceCaseFromItsPeak() {
        Surge rated = line(LIQUID).withRating(head(285.228)).moving("valve", Ramp.toZero(s(9), 1.5));
        Ramp found = rated.shortestClosure("valve", s(2));
        close(2.1, found.duration().si(), 0.015);
        assertTrue(rated.moving("valve", found).run(s(5)).isWithinLimits());
    }

    @Test
    void aClosureMayBeSuddenOrImpossible() {
        assertEquals(s(0), joukowsky(LIQUID).shortestClosure("valve", s(4)).duration());
        Surge tight = line(LIQUID).withTimeStep(s(0.25)).withRating(head(150.001));
        thrown(NoSolutionException.class, () -> tight.shortestClosure("valve", s(1)), "no closure", "above rating");
    }

    @Test
    void theVesselFoundDependsNeitherOnTheGuessNorOnTheTimeOfTheEvent() {
        Surge rated = stop.withTimeStep(s(0.5)).withRating(head(85.1));
        AirVessel usual = rated.smallestAirVessel("P", VESSEL, s(20)).orElseThrow();
        AirVessel late = rated.scalingDemand("P", Ramp.toZero(s(0)).startingAt(s(30)))
                .smallestAirVessel("P", VESSEL.scaled(0.1), s(20))
                .orElseThrow();
        close(usual.gasVolume().si(), late.gasVolume().si(), 0.02);

        // A shell that leaves less room than the swing needs must be larger.
        AirVessel tight = rated.smallestAirVessel("P", VESSEL.withTotalVolume(Volume.ofSi(5)), s(20))
                .orElseThrow();
        close(1.25, tight.totalVolume().orElseThrow().ratioTo(tight.gasVolume()), 1e-12);
        assertEquals(List.of(), rated.protecting("P", tight).run(s(80)).warnings());
        assertTrue(kinds(rated.protecting("P", tight.scaled(0.98)).run(s(80))).contains(Warning.Kind.DEVICE_LIMIT));
    }

    @Test
    void aSteadyPressureAboveTheRatingIsFoundAtEitherEnd() {
        for (double elevation : new double[] {-20, 20}) {
            Network sloping = Network.builder(LIQUID)
                    .reservoir("R", m(elevation), head(100 - elevation))
                    .junction("V", m(-elevation))
                    .link("RV", "R", "V", pipe(100, 0.5, 0))
                    .reservoir("air", Head.ofSi(-elevation))
                    .link("valve", "V", "air", Valve.ofKv(100))
                    .build();
            Surge surge = Surge.of(sloping)
                    .withWaveSpeed(speed(1000))
                    .withTimeStep(s(0.1))
                    .withRating(head(119));
            thrown(
                    NoSolutionException.class,
                    () -> surge.shortestClosure("valve", s(1)),
                    "11.768 bar",
                    "already above");
        }
    }

    @Test
    void aSearchWaitsForTheLastEventToStart() {
        Surge ramped = Rigs.station(LIQUID, Rigs.pump(), 0)
                .ramping("pump", Ramp.toZero(s(9)).startingAt(s(2)));
        assertEquals(2, ramped.startOfLastEvent());
        assertEquals(
                3, ramped.tripping("pump", PumpTrip.of(Rigs.INERTIA).at(s(3))).startOfLastEvent());
    }

    @Test
    void aClosureStartsFromTheOpeningThatTheValveHas() {
        Network half =
                line(LIQUID).network().withElement("valve", Valve.ofKv(100).atOpening(0.5));
        Ramp found =
                Surge.of(half).withWaveSpeed(speed(1200)).withTimeStep(s(0.25)).shortestClosure("valve", s(2));
        assertEquals(Ramp.linear(0.5, 0, s(0)), found);
    }

    @Test
    void aStepThatSlowsTheWaveDoesNotHideTheNeedForProtection() {
        // At this step the wave runs at 857 m/s for 1200, and a sudden stop gives 87 m for Joukowsky's 122 m.
        Surge exact = joukowsky(LIQUID).withRating(head(240)).withTimeStep(s(0.05));
        Surge coarse = exact.withTimeStep(s(0.7));
        assertTrue(coarse.run(s(12)).isWithinLimits());

        close(
                exact.shortestClosure("valve", s(8)).duration().si(),
                coarse.shortestClosure("valve", s(8)).duration().si(),
                0.05);
        close(
                exact.smallestAirVessel("V", VESSEL, s(12))
                        .orElseThrow()
                        .gasVolume()
                        .si(),
                coarse.smallestAirVessel("V", VESSEL, s(12))
                        .orElseThrow()
                        .gasVolume()
                        .si(),
                0.02);
    }

    @Test
    void aSearchRefusesAStepThatMissesAShortPipeEvenAtAnEighth() {
        Surge spooled = withMain(Elements.series(pipe(1200, 0.5, 0), pipe(2, 0.2, 0)));
        thrown(NoSolutionException.class, () -> spooled.shortestClosure("valve", s(4)), "0.0625 s", "is lumped");
    }

    private static Surge withMain(Element main) {
        return Surge.of(joukowsky(LIQUID).network().withElement("RV", main))
                .withWaveSpeed(speed(1200))
                .withTimeStep(s(0.5))
                .moving("valve", Ramp.toZero(s(0)));
    }

    private static Surge withHose(double length) {
        LossTable hose = LossTable.builder(LIQUID)
                .flows(M3_PER_S, 0.01, 1)
                .gradients(PA_PER_M, 0.1, 1000)
                .length(m(length))
                .build();
        return withMain(Elements.series(hose, pipe(1200, 0.5, 0)));
    }

    @Test
    void aSearchRefusesALongElementThatCarriesNoWave() {
        refused(() -> withHose(61).shortestClosure("valve", s(4)), "RV", "only a Pipe carries waves");
        refused(() -> withHose(61).smallestAirVessel("V", VESSEL, s(4)), "only a Pipe carries waves");
        assertEquals(s(0), withHose(59).shortestClosure("valve", s(4)).duration());
    }

    @Test
    void aSearchRefusesAWaterCurveInOilAndAColumnThatIsAlreadyBroken() {
        Fluid oil = Fluid.of(LIQUID.density(), KinematicViscosity.ofSi(5e-6));
        Surge viscous = Rigs.station(oil, Rigs.pump(), 0).tripping("pump", Rigs.INERTIA);
        refused(() -> viscous.smallestAirVessel("P", VESSEL, s(4)), "water curves do not hold");
        Surge siphon = Rigs.station(Rigs.BOILING, Rigs.pump(), 75).tripping("pump", Rigs.INERTIA);
        thrown(NoSolutionException.class, () -> siphon.smallestAirVessel("P", VESSEL, s(4)), "already broken");
    }
}
