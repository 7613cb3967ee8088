package io.volute.simulation;

import static io.volute.core.units.Units.CM;
import static io.volute.core.units.Units.DAY;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.SECOND;
import static io.volute.simulation.Plants.PUMP;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.cycling;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.seconds;
import static io.volute.simulation.Plants.tower;
import static io.volute.simulation.Plants.wetWell;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.units.Head;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.testing.ValueContract;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The values, their refusals, and long runs. */
class SimulationTest {

    @Test
    void whatIsMissingOrMisnamedIsRefused() {
        Simulation well = wetWell(0.01);
        thrown(MissingDataException.class, () -> Simulation.of(well.network()).run(), "well", "withStorage");
        thrown(
                MissingDataException.class,
                () -> well.withRotation(Rotation.of("one")).run(),
                "withStage");
        refused(() -> well.withStorage("outfall", area(1)), "not a tank");
        refused(() -> well.withStorage("well", area(1).overflowingAt(meters(0.5))), "first level");
        refused(() -> well.withDemand("well", TimePattern.constant(1)), "junction");
        refused(() -> well.withSpeed("inlet", TimePattern.constant(1)), "no pump");
        refused(() -> well.withHead("well", TimePattern.constant(1), M), "well");
        refused(() -> well.withControl(Condition.ALWAYS, Action.open("three")), "three");
        refused(() -> well.withNetwork(tower(1, 0).network()), "well");
        refused(() -> TimePattern.of(HOUR, new double[] {0, 2, 1}, new double[3]), "step");
        refused(() -> well.run().level("well", seconds(7201)), "time");
    }

    @Test
    void tooLongARunIsRefusedAtOnce() {
        Simulation years = wetWell(0).withDuration(Time.of(7000, DAY));
        refused(() -> years.withTimeStep(seconds(1)).run(), "number of steps");
        refused(() -> years.withTimeStep(seconds(10)).run(), "thinnedTo");
    }

    @Test
    void aRunReportsProgressAndStopsWhenInterrupted() {
        List<Double> done = new ArrayList<>();
        Simulation years = cycling(0.02).withDuration(Time.of(7000, DAY));
        assertThrows(
                CancellationException.class,
                () -> years.run(now -> {
                    done.add(now.progress());
                    if (done.size() == 5) {
                        Thread.currentThread().interrupt();
                    }
                }));
        assertTrue(Thread.interrupted());
        assertEquals(5, done.size());
        close(200 / years.duration().si(), done.get(1), 1e-8);
    }

    @Test
    void thinningKeepsTheTotalsAndRefusesWhatItLeftOut() {
        History whole = cycling(0.02).run();
        History thin = cycling(0.02).thinnedTo(seconds(1000)).run();
        assertEquals(whole.pumps(), thin.pumps());
        assertEquals(whole.events(), thin.events());
        assertEquals(9, thin.times().size());
        for (Time time : thin.times()) {
            close(whole.level("well", time).si(), thin.level("well", time).si(), 1e-12);
            assertEquals(whole.flow("one", time).si(), thin.flow("one", time).si(), 1e-10);
        }
        refused(() -> thin.level("well", seconds(500)), "thinned");
    }

    @Test
    void aHistoryGivesAgainWhatItsListenerSaw() {
        List<Snapshot> seen = new ArrayList<>();
        History run = ValueContract.roundTrip(cycling(0.02).run(seen::add));
        assertEquals(seen.stream().map(Snapshot::time).toList(), run.times());
        for (int i = 0; i < seen.size(); i++) {
            NetworkSolution then = seen.get(i).solution();
            assertEquals(then.flow("one").si(), run.flows("one").get(i).si(), 1e-8);
            assertEquals(
                    then.head("sewer").si(),
                    run.heads("sewer").get(i).orElseThrow().si(),
                    1e-6);
        }
        ValueContract.check(run, cycling(0.021).run());
        ValueContract.check(run.simulation(), wetWell(0.02));
    }

    @Test
    void aPatternRepeatsFromItsStart() {
        TimePattern pattern = TimePattern.of(SECOND, new double[] {0, 10, 15}, new double[] {1, 2, 3});
        assertEquals(3, pattern.valueAt(seconds(1e6)));
        TimePattern shifted = pattern.repeatingEvery(seconds(20)).startingAt(seconds(12));
        assertEquals(
                List.of(2.0, 3.0, 1.0, 1.0, 2.0),
                Stream.of(0, 3, 8, 17, 18)
                        .map(time -> shifted.valueAt(seconds(time)))
                        .toList());
    }

    @Test
    void everyNameIsCheckedWhenItIsGiven() {
        Simulation well = wetWell(0.01);
        Condition unknown = Condition.levelAbove("pond", meters(1));
        Rule prior = Rule.when(Condition.ALWAYS, Action.open("one")).withPriority(1);
        refused(() -> well.withControl(unknown, Action.open("one")), "pond");
        refused(() -> well.withControl(Condition.inEffect(Action.open("three")), Action.open("one")), "three");
        refused(
                () -> well.withControl(
                        Condition.ofSi(Condition.Kind.SPEED, "inlet", Condition.Relation.ABOVE, 1), Action.open("one")),
                "no pump");
        refused(() -> well.withControl(Condition.ALWAYS, Action.speed("inlet", 1)), "no pump");
        refused(() -> well.withControl(Condition.ALWAYS, Action.set("inlet", PUMP)), "would not be counted");
        refused(() -> well.withControls(List.of(prior)), "priority");
        refused(() -> well.withRule(prior.otherwise(Action.open("three"))), "three");
        refused(() -> well.withRules(List.of(Rule.when(unknown))), "pond");
        refused(() -> well.withRotation(Rotation.of("inlet")), "no pump");
        refused(() -> well.withRotation(Rotation.of("one").withOutage("one", unknown)), "pond");
        refused(() -> well.withPower("inlet", PowerModel.SHAFT), "no pump");
        refused(() -> well.withTariff("inlet", Tariff.of(1, KWH)), "no pump");
        refused(() -> well.withTariff("one", Tariff.of(1, KWH).withDemandCharge(1, KW)), "all pumps");
        refused(
                () -> Simulation.of(well.network())
                        .withHead("well", TimePattern.constant(1), M)
                        .withStorage("well", area(1)),
                "head pattern");

        History run = well.run();
        refused(() -> run.pump("inlet"), "no pump");
        refused(() -> run.timesOpen("inlet"), "nothing controls it");
        refused(() -> run.volume("outfall", Time.ZERO), "no tank with a storage");
    }

    @Test
    void anotherNetworkMustHaveAllThatIsNamed() {
        Simulation plain = Simulation.of(wetWell(0.01).network());
        Network other = tower(1, 0).network();
        TimePattern one = TimePattern.constant(1);
        refused(() -> plain.withDemand("sewer", one).withNetwork(other), "sewer");
        refused(() -> plain.withHead("outfall", one, M).withNetwork(other), "outfall");
        refused(() -> plain.withSpeed("one", one).withNetwork(other), "one");
        refused(() -> plain.withControl(Condition.ALWAYS, Action.open("one")).withNetwork(other), "one");
        refused(
                () -> plain.withRule(Rule.when(Condition.ALWAYS, Action.open("one")))
                        .withNetwork(other),
                "one");
        refused(() -> plain.withRotation(Rotation.of("one")).withNetwork(other), "one");
    }

    @Test
    void numbersOutOfRangeAreRefused() {
        Simulation well = wetWell(0.01);
        Time brief = seconds(0.5);
        refused(() -> well.withTimeStep(brief), "time step");
        refused(() -> well.withRuleStep(brief), "rule step");
        refused(() -> well.withReportStep(brief), "report step");
        refused(() -> well.thinnedTo(brief), "kept instants");
        refused(() -> well.withController(brief, now -> List.of()), "controller");
        refused(() -> well.withLevelTolerance(meters(2)), "level tolerance");
        refused(() -> well.withSpeed("one", TimePattern.constant(-1)), "speed ratio");
        refused(() -> TimePattern.of(HOUR, new double[] {1}, new double[] {1}), "time zero");
        refused(() -> TimePattern.of(HOUR, new double[] {0, 1}, new double[] {1}), "values");
        refused(() -> TimePattern.of(seconds(10), 1, 2).repeatingEvery(seconds(10)), "period");
        refused(() -> Rotation.of("one", "one"), "only once");
        refused(() -> Rotation.of("one").withOutage("two", Condition.ALWAYS), "not one of");
        refused(() -> Rotation.of("one").withChangeover(brief), "changeover");
    }

    @Test
    void aSnapshotHasTheClockTheProgressAndTheSpeeds() {
        Simulation slow = wetWell(0.02)
                .withClockStart(Time.of(23, HOUR))
                .withControl(Condition.ALWAYS, Action.speed("one", 0.9))
                .withTimeStep(seconds(5400))
                .withStorage("well", area(1000));
        List<Snapshot> seen = new ArrayList<>();
        History run = slow.run(seen::add);
        Snapshot second = seen.get(1);
        assertEquals(seconds(1800), second.timeOfDay());
        assertEquals(0.75, second.progress());
        assertEquals(0.9, second.speedRatio("one"));
        assertEquals(0, second.speedRatio("two"));
        assertEquals(1, second.speedRatio("inlet"));
        ValueContract.check(second, seen.get(0));

        List<Snapshot> replayed = new ArrayList<>();
        run.replay(replayed::add);
        assertEquals(
                seen.stream().map(now -> now.level("well")).toList(),
                replayed.stream().map(now -> now.level("well")).toList());
        assertEquals(0.9, replayed.get(1).speedRatio("one"));
        assertEquals("History[2:00:00, 3 instants, 1 events]", run.toString());
    }

    @Test
    void aRunFollowsAPatternThatStartsPartWay() {
        TimePattern inflow = TimePattern.of(seconds(100), 1, 1, 3).startingAt(seconds(150));
        Simulation well = wetWell(0.004).withDemand("sewer", inflow).withDuration(seconds(400));
        close(
                1 + (250 + 3 * 150) * 0.001,
                well.run().level("well", seconds(400)).si(),
                1e-9);
        assertEquals(
                List.of(0.0, 50.0, 150.0, 350.0, 400.0),
                well.run().times().stream().map(Time::si).toList());
        // As in EPANET, a fixed step also ends where the value stays the same.
        assertEquals(
                List.of(0.0, 50.0, 150.0, 250.0, 350.0, 400.0),
                well.withTimeStep(seconds(3600)).run().times().stream()
                        .map(Time::si)
                        .toList());
    }

    @Test
    void theStepsThatAPatternOrAReportForcesAreCountedBeforeTheRun() {
        Simulation years = wetWell(0.01).withDuration(Time.of(7000, DAY));
        refused(() -> years.withReportStep(seconds(2)).run(), "number of steps");
        refused(
                () -> years.withDemand("sewer", TimePattern.of(seconds(2), 1, 2))
                        .run(),
                "number of steps");
        refused(() -> years.thinnedTo(seconds(50)).run(), "30 million");
        History flat =
                years.withDemand("sewer", TimePattern.of(seconds(2), 0, 0)).run();
        assertEquals(years.duration(), flat.end());
    }

    @Test
    void aHistoryAnswersForAReservoirAndStopsItsReplayWhenInterrupted() {
        History run = cycling(0.02).withDuration(seconds(300)).run();
        assertEquals(run.simulation().network().level("outfall"), run.level("outfall", Time.ZERO));
        assertEquals(run.level("well", run.end()), run.level("well", seconds(Math.nextUp(300.0))));
        assertThrows(
                CancellationException.class,
                () -> run.replay(now -> Thread.currentThread().interrupt()));
        assertTrue(Thread.interrupted());
    }

    @Test
    void aJunctionsPatternReplacesOnlyItsOwnEarlierOne() {
        Network network = Network.builder(Plants.WATER)
                .reservoir("lake", Head.ofSi(10))
                .junction("a", meters(0), VolumeFlow.ofSi(0.01))
                .junction("b", meters(0), VolumeFlow.ofSi(0.001))
                .link("main", "lake", "a", loss(1))
                .link("spur", "a", "b", loss(1))
                .build();
        Simulation day = Simulation.of(network)
                .withDemandPattern(TimePattern.constant(2))
                .withDemand("a", TimePattern.constant(3));
        close(0.032, day.run().flow("main", Time.ZERO).si(), 1e-9);
        assertTrue(day.toString().endsWith(" for 24:00:00, levels to 0.001 m]"), day::toString);
    }

    @Test
    void anotherNetworkMayNotChangeADemandThatAPatternWouldHide() {
        Simulation doubled = tower(1, 0.01).withDemand("tap", TimePattern.constant(2));
        Network rounded = doubled.network().withDemand("tap", VolumeFlow.ofSi(0.01 * (1 + 1e-12)));
        assertEquals(rounded, doubled.withNetwork(rounded).network());
        refused(
                () -> doubled.withNetwork(doubled.network().withDemand("tap", VolumeFlow.ofSi(0.01 * (1 + 1e-8)))),
                "would hide");
        Network withoutJunction = Network.builder(Plants.WATER)
                .tank("tower", doubled.network().tank("tower").orElseThrow())
                .reservoir("tap", Head.ZERO)
                .link("main", "tower", "tap", Plants.loss(100))
                .build();
        refused(() -> doubled.withNetwork(withoutJunction), "has a fixed head");
    }

    @Test
    void aCrestInsideALinkHasTheWarningOfTheSteadyState() {
        Network siphon = Network.builder(Plants.WATER)
                .reservoir("pond", Head.ofSi(1))
                .reservoir("ditch", Head.ZERO)
                .link(
                        "siphon",
                        "pond",
                        "ditch",
                        Elements.series(Lift.of(Plants.meters(12)), Plants.loss(100), Lift.of(Plants.meters(-13))))
                .build();
        assertEquals(
                Warning.Kind.BROKEN_COLUMN, siphon.solve().warnings().get(0).kind());
        assertEquals(siphon.solve().warnings(), Simulation.of(siphon).run().warnings());
    }

    @Test
    void thinningKeepsAnInstantOnWhichAStepEnds() {
        History run = tower(2, 0.01)
                .withTimeStep(seconds(3600))
                .thinnedTo(seconds(21_600))
                .run();
        assertEquals(
                List.of(0.0, 6.0, 12.0, 18.0, 24.0),
                run.times().stream().map(time -> time.in(HOUR)).toList());
    }

    @Test
    void aReservoirAtTheEndOfARiseCannotMoveAndThatIsSaidBeforeTheRun() {
        Network level = tower(1, 0).network();
        Element falling = Elements.series(loss(10_000), Lift.of(meters(-10)));
        Simulation rising = tower(1, 0).withNetwork(level.withElement("feed", falling));
        TimePattern tide = TimePattern.of(seconds(3600), 10, 10.002);
        refused(() -> rising.withHead("lake", tide, M), "\"feed\" states a rise", "tank");

        Simulation tidal = tower(1, 0).withHead("lake", tide, M).withDuration(seconds(60));
        refused(() -> tidal.withNetwork(rising.network()), "states a rise");
        refused(
                () -> tidal.withControl(Condition.ALWAYS, Action.set("feed", falling))
                        .run(),
                "states a rise");

        // A pattern that stays at the surface, a tank, and a rise elsewhere all leave the rise true.
        Element toTap = Elements.series(loss(100), Lift.of(meters(-20)));
        for (Simulation sound : List.of(
                rising.withHead("lake", TimePattern.constant(1000), CM),
                Simulation.of(rising.network()).withHead("tower", TimePattern.constant(1), M),
                tidal.withNetwork(level.withElement("main", toTap)))) {
            close(
                    0.03,
                    sound.withDuration(seconds(60))
                            .run()
                            .flow("feed", Time.ZERO)
                            .si(),
                    1e-6);
        }
    }
}
