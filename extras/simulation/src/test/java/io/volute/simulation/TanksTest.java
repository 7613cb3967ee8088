package io.volute.simulation;

import static io.volute.core.units.Units.CM;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.LITER;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.simulation.Plants.WATER;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.seconds;
import static io.volute.simulation.Plants.told;
import static io.volute.simulation.Plants.tower;
import static io.volute.simulation.Plants.wetWell;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.units.Angle;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Tank;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Levels against closed forms. */
class TanksTest {

    private static Simulation linked(double r) {
        return Simulation.of(Network.builder(WATER)
                        .tank("a", Tank.of(Length.ZERO, meters(5)))
                        .tank("b", Tank.of(Length.ZERO, meters(1)))
                        .link("tie", "a", "b", loss(r))
                        .build())
                .withStorage("a", area(20))
                .withStorage("b", area(60));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-5})
    void aTankDrainsByTorricellisLawWithinItsTolerance(double tolerance) {
        Network network = Network.builder(WATER)
                .tank("tank", Tank.of(meters(1), meters(8)))
                .reservoir("drain", Head.ZERO)
                .link("hole", "tank", "drain", loss(2500))
                .build();
        History run = Simulation.of(network)
                .withStorage("tank", area(50))
                .withLevelTolerance(meters(tolerance))
                .run();
        for (double time = 0; time < 9900; time += 37) {
            assertEquals(
                    Math.pow(3 - time / 5000, 2) - 1,
                    run.level("tank", seconds(time)).si(),
                    tolerance);
        }
        assertEquals(10_000, run.events().get(0).time().si(), 2500 * tolerance);
        assertEquals(Event.Kind.EMPTY, run.events().get(0).kind());
        close(400, run.netInflow("drain").si(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1, 1e4})
    void linkedTanksSettleWithoutOscillating(double r) {
        History run = linked(r).withReportStep(seconds(600)).run();
        for (Time time : run.times()) {
            double gap = run.level("a", time).minus(run.level("b", time)).si();
            double root = Math.max(0, 2 - time.si() / (30 * Math.sqrt(r)));
            assertEquals(root * root, gap, 1e-3);
            assertTrue(gap > -1e-4, time + " " + gap);
        }
        assertEquals(2, run.level("a", run.end()).si(), 1e-9);
        assertTrue(run.times().size() < 250, run::toString);
    }

    @Test
    void aFixedStepIsExplicitEuler() {
        History run = linked(1e4).withTimeStep(seconds(100)).run();
        close(5 - 100 * 0.02 / 20, run.level("a", seconds(100)).si(), 1e-8);
        close(5 - 50 * 0.02 / 20, run.level("a", seconds(50)).si(), 1e-8);
    }

    @Test
    void aFullTankPassesWhatIsDrawnInFewSteps() {
        History run = tower(2, 0.01).run();
        close(3, run.level("tower", seconds(50_000)).si(), 1e-12);
        close(0.01, run.flow("feed", seconds(50_000)).si(), 1e-9);
        close(-864 - 10, run.netInflow("lake").si(), 1e-11);
        assertTrue(run.times().size() < 30, run::toString);
        assertEquals(
                List.of(Event.Kind.FULL), run.events().stream().map(Event::kind).toList());
    }

    @Test
    void aFullTankLeavesItsLimitWhenMoreIsDrawnThanCanCome() {
        History run = tower(3, 0.01)
                .withDemand("tap", TimePattern.of(HOUR, new double[] {0, 1}, new double[] {1, 3}))
                .run();
        close(3, run.level("tower", seconds(3600)).si(), 1e-12);
        assertEquals(10 - 10_000 * 0.03 * 0.03, run.level("tower", run.end()).si(), 1e-3);
    }

    @Test
    void aTankSpillsWhatItCannotHoldAndSaysWhen() {
        History run = wetWell(0.01)
                .withStorage("well", area(4).overflowingAt(meters(3)))
                .run();
        close(72 - 8, run.overflow("well").si(), 1e-12);
        close(3, run.highestLevel("well").si(), 1e-12);
        Warning spill = run.warnings().get(0);
        assertEquals(Warning.Kind.TANK_OVERFLOW, spill.kind());
        assertEquals("[0:13:20 to 2:00:00]", run.timesOf(spill).toString());
    }

    @Test
    void aVolumeCurveIsFollowedAndNotPassed() {
        Storage cone = Storage.ofVolumes(M, new double[] {0, 2, 4}, M3, new double[] {0, 2, 22});
        History run = wetWell(0.01).withStorage("well", cone).run();
        close(1.5, run.level("well", seconds(50)).si(), 1e-9);
        close(3, run.level("well", seconds(1100)).si(), 1e-9);
        close(2100, run.end().si(), 1e-9);
        assertEquals(
                NoSolutionException.Reason.BEYOND_DATA,
                run.failure().orElseThrow().reason());
    }

    @Test
    void anEmptyTankThatGetsMoreThanIsDrawnFills() {
        History run = tower(0, 0.01).run();
        close(3, run.level("tower", run.end()).si(), 1e-12);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aTankThatRunsDryEndsTheRunAndKeepsItsPast() {
        Simulation cutOff = tower(2, 0.01).withControl(Condition.at(Time.ZERO), Action.close("feed"));
        for (Simulation each : List.of(cutOff, cutOff.withTimeStep(seconds(3600)))) {
            History run = each.run();
            close(2000, run.end().si(), 1e-9);
            close(1, run.level("tower", seconds(1000)).si(), 1e-9);
            close(0.01, run.at(seconds(1000)).flow("main").si(), 1e-9);
            thrown(NoSolutionException.class, () -> run.at(seconds(2500)), "0:33:20", "\"tower\" empty", "tap");
            thrown(NoSolutionException.class, () -> run.netInflow("tower"), "upToFailure");
            close(-20, run.upToFailure().netInflow("tower").si(), 1e-9);
            assertEquals(Warning.Kind.RUN_STOPPED, run.warnings().get(0).kind());

            History rest = each.allowingShortfall().run();
            close(-20, rest.netInflow("tower").si(), 1e-9);
            Warning dry = rest.warnings().stream()
                    .filter(warning -> warning.kind() == Warning.Kind.SHORT_OF_DEMAND)
                    .findFirst()
                    .orElseThrow();
            assertEquals("[0:33:20 to 24:00:00]", rest.timesOf(dry).toString());
        }
    }

    @Test
    void aTeeFollowsTheFlowsAtEveryStep() {
        Element pipe = Pipe.of(Section.circle(meters(0.1)), meters(2), Roughness.SMOOTH);
        Network plain = Network.builder(WATER)
                .tank("tank", Tank.of(meters(1), meters(4)))
                .junction("tee", Length.ZERO)
                .reservoir("left", Head.ZERO)
                .reservoir("right", Head.ZERO)
                .link("in", "tank", "tee", pipe)
                .link("run", "tee", "left", pipe)
                .link("branch", "tee", "right", pipe)
                .build();
        Network teed = plain.withTee(
                "tee", Tee.diverging(meters(0.1), meters(0.1), Angle.of(90, DEGREE)), "in", "run", "branch");
        History run = Simulation.of(teed)
                .withStorage("tank", area(30))
                .withDuration(seconds(600))
                .run();

        // The time to fall to that level, by Simpson's rule on steady solves.
        double level = run.level("tank", run.end()).si();
        double time = 0;
        for (int i = 0; i <= 8; i++) {
            double flow = teed.withLevel("tank", meters(level + (4 - level) * i / 8))
                    .solve()
                    .flow("in")
                    .si();
            time += (i % 8 == 0 ? 1 : 2 + 2 * (i % 2)) * 30 / flow * (4 - level) / 24;
        }
        assertEquals(600, time, 0.2);
        assertTrue(
                plain.solve().flow("in").si() > 1.05 * run.flow("in", Time.ZERO).si());
    }

    @Test
    void anEmptyTankPassesOnWhatItGets() {
        Network network = Network.builder(WATER)
                .junction("spring", Length.ZERO, VolumeFlow.ofSi(-0.01))
                .tank("tank", Tank.of(meters(4), Length.ZERO))
                .reservoir("drain", Head.ZERO)
                .link("in", "spring", "tank", loss(1))
                .link("out", "tank", "drain", loss(2500))
                .build();
        History run = Simulation.of(network).withStorage("tank", area(10)).run();
        close(0.01, run.flow("out", seconds(40_000)).si(), 1e-9);
        close(864, run.netInflow("drain").si(), 1e-9);
        assertEquals(0, run.highestLevel("tank").si(), 1e-9);
        assertEquals(Warning.Kind.TANK_EMPTY, run.warnings().get(0).kind());
        assertEquals("[0:00:00 to 24:00:00]", run.timesOf(run.warnings().get(0)).toString());
    }

    @Test
    void twoFullTanksInARowPassOnWhatIsDrawnFromEach() {
        Tank full = Tank.of(Length.ZERO, meters(3)).withMaxLevel(meters(3));
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(20))
                .tank("upper", Tank.of(meters(5), meters(3)).withMaxLevel(meters(3)))
                .tank("lower", full)
                .junction("farm", meters(-9), VolumeFlow.ofSi(0.004))
                .junction("town", meters(-9), VolumeFlow.ofSi(0.01))
                .link("feed", "lake", "upper", loss(10_000))
                .link("tie", "upper", "lower", loss(10_000))
                .link("spur", "upper", "farm", loss(100))
                .link("main", "lower", "town", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("upper", area(10))
                .withStorage("lower", area(10))
                .run();
        close(0.014, run.flow("feed", seconds(40_000)).si(), 1e-8);
        close(0.01, run.flow("tie", seconds(40_000)).si(), 1e-8);
        close(-0.014 * 86_400, run.netInflow("lake").si(), 1e-8);
        assertEquals(List.of("upper", "lower"), run.tanks());
        assertEquals(Set.of(meters(3)), Set.copyOf(run.levels("lower")));
        assertTrue(run.times().size() < 30, run::toString);
    }

    @Test
    void aTankThatFeedsAFullOneLosesOnlyWhatIsDrawn() {
        Network network = Network.builder(WATER)
                .tank("upper", Tank.of(meters(10), meters(5)))
                .tank("lower", Tank.of(Length.ZERO, meters(3)).withMaxLevel(meters(3)))
                .junction("town", meters(-9), VolumeFlow.ofSi(0.01))
                .link("tie", "upper", "lower", loss(10_000))
                .link("main", "lower", "town", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("upper", area(10))
                .withStorage("lower", area(10))
                .withDuration(seconds(4000))
                .run();
        close(3, run.level("upper", seconds(2000)).si(), 1e-8);
        close(1, run.lowestLevel("upper").si(), 1e-8);
        close(3, run.lowestLevel("lower").si(), 1e-12);
        assertTrue(run.times().size() < 10, run::toString);
    }

    @Test
    void aLevelThatTurnsWithinAStepHasItsPeakCounted() {
        // The lower tank is so wide that it gets Q = 0.06 − 4e-6 t whatever its level, and 30 L/s are drawn from it.
        Network network = Network.builder(WATER)
                .tank("upper", Tank.of(Length.ZERO, meters(9)))
                .tank("lower", Tank.of(Length.ZERO, Length.ofSi(1e-3)))
                .junction("town", meters(-9), VolumeFlow.ofSi(0.03))
                .link("tie", "upper", "lower", loss(2500))
                .link("main", "lower", "town", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("upper", area(50))
                .withStorage("lower", area(1e6))
                .withDuration(seconds(10_000))
                .run();
        close(0.5 * 0.03 * 7500 / 1e6, run.highestLevel("lower").si() - 1e-3, 2e-3);
        for (double time = 7000; time < 8000; time += 10) {
            assertTrue(run.level("lower", seconds(time)).si()
                    <= run.highestLevel("lower").si() + 1e-15);
        }
    }

    @ParameterizedTest
    @CsvSource({"2.9996, 1", "2.6996, 300", "2.6994, 301"})
    void withAFixedStepATankIsFullAtTheNearestSecond(double level, int second) {
        Simulation well = wetWell(0.004).withStorage("well", area(4).overflowingAt(meters(3)));
        History run = well.withNetwork(well.network().withLevel("well", meters(level)))
                .withTimeStep(seconds(3600))
                .run();
        assertEquals(List.of(second + " OVERFLOWING HYDRAULICS"), told(run, "well"));
        assertEquals("its level reached 3 m", run.events().get(0).reason());
        close(0.004 * (7200 - second), run.overflow("well").si(), 1e-9);
    }

    @Test
    void aWarningStartsWithinASecondOfItsCause() {
        // The tap is 1.24 m above the bottom and its main loses 0.01 m. The level falls by 1 mm a second.
        Network network = Network.builder(WATER)
                .tank("tank", Tank.of(Length.ZERO, meters(2)))
                .junction("tap", meters(1.24), VolumeFlow.ofSi(0.01))
                .link("main", "tank", "tap", loss(100))
                .build();
        Simulation falling =
                Simulation.of(network).withStorage("tank", area(10)).withDuration(seconds(1000));
        History run = falling.run();
        List<History.Interval> times = run.timesOf(run.warnings().get(0));
        assertEquals(750.5, times.get(0).start().si(), 0.6);
        assertEquals(seconds(1000), times.get(0).end());
        History stepped = falling.withTimeStep(seconds(200)).run();
        assertEquals(
                "[0:13:20 to 0:16:40]",
                stepped.timesOf(stepped.warnings().get(0)).toString());
    }

    @Test
    void aStorageGivesItsVolumeAndRefusesAnImpossibleShape() {
        close(3 * Math.PI, Storage.ofDiameter(meters(2)).volumeAt(meters(3)).si(), 1e-15);
        Storage cone = Storage.ofVolumes(CM, new double[] {100, 200, 400}, LITER, new double[] {500, 2000, 22_000});
        close(12, cone.volumeAt(meters(3)).si(), 1e-12);
        assertArrayEquals(new double[] {100, 200, 400}, cone.levels(CM), 1e-9);
        assertArrayEquals(new double[] {500, 2000, 22_000}, cone.volumes(LITER), 1e-9);
        refused(() -> cone.volumeAt(meters(0.9)), "level");
        refused(() -> Storage.ofVolumes(M, new double[] {0}, M3, new double[] {0}), "two points");
        refused(() -> Storage.ofVolumes(M, new double[] {0, 1}, M3, new double[] {0, 1, 2}), "volumes");
        refused(() -> Storage.ofVolumes(M, new double[] {0, 1, 2}, M3, new double[] {0, 1, 1}), "volumes");
        refused(() -> area(1e-12), "area");
        refused(
                () -> wetWell(0)
                        .withStorage("well", Storage.ofVolumes(M, new double[] {2, 3}, M3, new double[] {0, 1})),
                "first level");
    }

    @Test
    void anEmptyTankFeedsAFullOneWhatIsDrawnAndDrainsTheRest() {
        Network network = Network.builder(WATER)
                .junction("spring", Length.ZERO, VolumeFlow.ofSi(-0.02))
                .tank("upper", Tank.of(meters(10), Length.ZERO))
                .tank("lower", Tank.of(Length.ZERO, meters(3)).withMaxLevel(meters(3)))
                .reservoir("drain", Head.ZERO)
                .junction("town", meters(-9), VolumeFlow.ofSi(0.005))
                .link("in", "spring", "upper", loss(1))
                .link("tie", "upper", "lower", loss(5000))
                .link("waste", "upper", "drain", loss(5000))
                .link("main", "lower", "town", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("upper", area(10))
                .withStorage("lower", area(10))
                .run();
        close(0.005, run.flow("tie", seconds(40_000)).si(), 1e-7);
        close(0.015 * 86_400, run.netInflow("drain").si(), 1e-7);
        close(3, run.lowestLevel("lower").si(), 1e-9);
    }

    @Test
    void aRunEndsWhenALevelDrivesItsPumpOffItsCurve() {
        // The curve ends at 70 L/s and 0.4 m, so at a level of 2.6 m.
        History run = wetWell(0.1)
                .withHead("outfall", TimePattern.constant(3), M)
                .withControl(Condition.ALWAYS, Action.open("one"))
                .run();
        double first = Math.sqrt(18.0 / 4000);
        assertEquals(
                4 * 8000 * (first - 0.07 + 0.1 * Math.log((0.1 - first) / 0.03)),
                run.end().si(),
                0.2);
        NoSolutionException failure = run.failure().orElseThrow();
        assertEquals(NoSolutionException.Reason.BEYOND_DATA, failure.reason());
        assertFalse(failure.getMessage().contains("with tank"), failure::getMessage);
        assertTrue(run.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.RUN_STOPPED));

        assertEquals(2.6, run.level("well", run.end()).si(), 1e-3);
        thrown(NoSolutionException.class, () -> run.level("well", run.end().plus(seconds(1))));
        thrown(NoSolutionException.class, () -> run.lowestLevel("well"), "upToFailure");
        thrown(NoSolutionException.class, () -> run.highestLevel("well"), "upToFailure");
        thrown(NoSolutionException.class, () -> run.overflow("well"), "upToFailure");
        thrown(NoSolutionException.class, () -> run.pump("one"), "upToFailure");
        thrown(NoSolutionException.class, run::pumps, "upToFailure");
    }

    @Test
    void aTankWithAnOverflowAtItsFullLevelSpills() {
        History run = tower(3, 0)
                .withStorage("tower", area(10).overflowingAt(meters(3)))
                .run();
        close(86_400 * Math.sqrt(7e-4), run.overflow("tower").si(), 1e-6);
    }

    @Test
    void aVolumeCurveThatEndsAtTheFullLevelIsEnough() {
        Storage cone = Storage.ofVolumes(M, new double[] {0, 2, 3}, M3, new double[] {0, 2, 22});
        close(
                21,
                tower(1, 0).withStorage("tower", cone).run().netInflow("tower").si(),
                1e-9);
    }

    @Test
    void theSolutionOfAnInstantBehindAFloatValveIsTheOneThatHoldsLonger() {
        // The open feed gives 26 L/s.
        assertEquals(LinkStatus.CLOSED, tower(3, 0.01).run().at(seconds(100)).status("feed"));
        assertEquals(LinkStatus.OPEN, tower(3, 0.02).run().at(seconds(100)).status("feed"));
    }

    @Test
    void ofSeveralLevelsWithinAStepTheFirstIsMetFirst() {
        History run = wetWell(0.004)
                .withControl(Condition.levelAbove("well", meters(1.51)), Action.open("two"))
                .withControl(Condition.levelAbove("well", meters(1.5)), Action.open("one"))
                .withDuration(seconds(520))
                .run();
        assertEquals(List.of("500 OPENED CONTROL"), told(run, "one"));
        assertEquals(List.of(), told(run, "two"));
    }

    @Test
    void aThinnedRunWarnsOfATankThatSpillsOrEmptiesBetweenItsInstants() {
        // 10 L/s raise it by 1 m in 400 s. It spills until 1000 s, and is back down at 1 m by 2000 s.
        History spilling = Plants.wetWell(0.01)
                .withStorage("well", area(4).overflowingAt(meters(2)))
                .withDemand("sewer", TimePattern.of(seconds(1000), 1, -0.4))
                .withDuration(seconds(2000))
                .thinnedTo(seconds(2000))
                .run();
        assertHeldOnce(Warning.Kind.TANK_OVERFLOW, 400, 1000, spilling);

        // The tap empties the tower in 200 s, and the feed opens at 500 s.
        Simulation tower = Plants.tower(0.2, 0.01);
        History emptying = tower.withNetwork(tower.network().withClosed("feed"))
                .withControl(Condition.after(seconds(500)), Action.open("feed"))
                .allowingShortfall()
                .withDuration(seconds(1000))
                .thinnedTo(seconds(1000))
                .run();
        assertHeldOnce(Warning.Kind.TANK_EMPTY, 200, 500, emptying);

        Network dry = emptying.simulation().network().withLevel("tower", meters(0));
        History oneInstant =
                emptying.simulation().withNetwork(dry).withDuration(seconds(0)).run();
        assertTrue(oneInstant.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.TANK_EMPTY));
    }

    private static void assertHeldOnce(Warning.Kind kind, double from, double until, History run) {
        assertEquals(List.of(kind), run.warnings().stream().map(Warning::kind).toList());
        List<History.Interval> times = run.timesOf(run.warnings().get(0));
        assertEquals(1, times.size());
        assertEquals(from, times.get(0).start().si(), 1e-3);
        assertEquals(until, times.get(0).end().si(), 1e-3);
    }

    @Test
    void threeFullTanksInARowPassOnWhatIsDrawnFromTheLast() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(30))
                .tank("upper", Tank.of(meters(15), meters(3)).withMaxLevel(meters(3)))
                .tank("middle", Tank.of(meters(8), meters(3)).withMaxLevel(meters(3)))
                .tank("lower", Tank.of(Length.ZERO, meters(3)).withMaxLevel(meters(3)))
                .junction("town", meters(-9), VolumeFlow.ofSi(0.01))
                .link("feed", "lake", "upper", loss(10_000))
                .link("first tie", "upper", "middle", loss(10_000))
                .link("second tie", "middle", "lower", loss(10_000))
                .link("main", "lower", "town", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("upper", area(10))
                .withStorage("middle", area(10))
                .withStorage("lower", area(10))
                .withDuration(seconds(3600))
                .run();
        for (String link : network.links()) {
            close(0.01, run.flow(link, seconds(1000)).si(), 1e-8, link);
        }
        close(-36, run.netInflow("lake").si(), 1e-8);
    }

    @Test
    void aStepEndsWhereTheTankChangesItsShape() {
        // The well's first 1 m³ fill it to the step in its wall.
        Storage stepped = Storage.ofVolumes(M, new double[] {0, 2, 4}, M3, new double[] {0, 2, 22});
        History run = wetWell(0.01)
                .withStorage("well", stepped)
                .withDuration(seconds(600))
                .run();
        assertTrue(run.times().stream().anyMatch(time -> Math.abs(time.si() - 100) < 1e-5), run.times()::toString);
    }
}
