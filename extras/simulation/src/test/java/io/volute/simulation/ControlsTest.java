package io.volute.simulation;

import static io.volute.core.units.Units.DAY;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.SECOND;
import static io.volute.simulation.Plants.PUMP;
import static io.volute.simulation.Plants.WATER;
import static io.volute.simulation.Plants.WEIGHT;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.cycling;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.pumpingTime;
import static io.volute.simulation.Plants.seconds;
import static io.volute.simulation.Plants.told;
import static io.volute.simulation.Plants.tower;
import static io.volute.simulation.Plants.wetWell;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.network.Tank;
import io.volute.testing.ValueContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Controls, rules, rotations and a user's controller. */
class ControlsTest {
    private static final Condition LOW = Condition.levelBelow("well", meters(1));
    private static final Condition HIGH = Condition.levelAbove("well", meters(2));
    private static final Rotation TURNS =
            Rotation.of("one", "two").withStage(HIGH, LOW).withStage(Condition.levelAbove("well", meters(2.5)), LOW);

    @Test
    void controlsRulesAndARotationOfOnePumpDoTheSameJob() {
        History controlled = cycling(0.02).run();
        History ruled = wetWell(0.02)
                .withRule(Rule.when(HIGH, Action.open("one")))
                .withRule(Rule.when(LOW, Action.close("one")))
                .run();
        History rotated = wetWell(0.02)
                .withRotation(Rotation.of("one").withStage(HIGH, LOW))
                .run();
        assertEquals(controlled.pumps(), ruled.pumps());
        assertEquals(controlled.pumps(), rotated.pumps());
        History stepped = cycling(0.02).withTimeStep(seconds(5)).run();
        close(controlled.energy().si(), stepped.energy().si(), 0.01);
    }

    @Test
    void pumpsTakeTurnsAndShareTheStarts() {
        for (Simulation well : List.of(wetWell(0.02), wetWell(0.02).withTimeStep(seconds(60)))) {
            History run = well.withRotation(TURNS).run();
            List<String> started = run.events().stream()
                    .filter(event -> event.kind() == Event.Kind.OPENED)
                    .map(Event::subject)
                    .toList();
            assertEquals(1 + (int) (7000 / (200 + pumpingTime(0.02))), started.size());
            for (int i = 0; i < started.size(); i++) {
                assertEquals(i % 2 == 0 ? "one" : "two", started.get(i));
            }
        }
    }

    @Test
    void theAssistJoinsWhenOnePumpIsNotEnough() {
        History run = wetWell(0.07).withRotation(TURNS).run();
        Event assist = run.events().get(1);
        assertEquals("two assist 1", assist.subject() + " " + assist.reason());
        assertEquals(2.5, run.level("well", assist.time()).si(), 1e-8);
        assertEquals(
                run.timesOpen("one").get(0).end(), run.timesOpen("two").get(0).end());
    }

    @Test
    void theStandbyStandsInAndTheLeadCanChangeByTheClock() {
        History outage = wetWell(0.02)
                .withRotation(TURNS.withOutage("one", Condition.after(seconds(250))))
                .run();
        assertEquals(List.of("200 OPENED ROTATION", "250 CLOSED ROTATION"), told(outage, "one"));
        close(cycling(0.02).run().energy().si(), outage.energy().si(), 1e-4);

        History timed =
                wetWell(0.02).withRotation(TURNS.withChangeover(seconds(3600))).run();
        assertTrue(timed.timesOpen("one").stream().allMatch(times -> times.end().si() <= 3600));
        assertTrue(
                timed.timesOpen("two").stream().allMatch(times -> times.start().si() >= 3600));
    }

    @Test
    void theClockRepeatsAndTheHigherPriorityWins() {
        Condition night = Condition.clockBetween(Time.of(22, HOUR), Time.of(1.5, HOUR));
        History run = tower(3, 0.0001)
                .withDuration(Time.of(2, DAY))
                .withClockStart(Time.of(20, HOUR))
                .withRule(Rule.when(night, Action.open("feed")).otherwise(Action.close("feed")))
                .withRule(Rule.when(Condition.after(Time.of(27, HOUR)), Action.close("feed"))
                        .withPriority(1)
                        .named("works"))
                .run();
        assertEquals(
                "[2:00:00 to 5:30:00, 26:00:00 to 27:00:00]",
                run.timesOpen("feed").toString());
        assertEquals("works", run.events().get(run.events().size() - 1).reason());
    }

    @Test
    void aSwitchOnPressureIsFoundBetweenTheSteps() {
        // The tap has the level plus 19.99 m, and the level falls by 1 mm a second.
        Pressure low = Pressure.ofSi(21.24 * WEIGHT);
        Simulation falling = tower(2, 0.01).withControl(Condition.at(Time.ZERO), Action.close("feed"));
        History run = falling.withControl(Condition.pressureBelow("tap", low), Action.open("feed"))
                .run();
        assertEquals(750, run.timesOpen("feed").get(0).start().si(), 0.11);
    }

    @Test
    void aControlWithoutADeadBandHoldsTheLevelAndIsWarnedOf() {
        History run = tower(1.9, 0.0005)
                .withStorage("tower", area(200))
                .withRule(Rule.when(Condition.levelAbove("tower", meters(2)), Action.close("feed"))
                        .otherwise(Action.open("feed")))
                .withDuration(seconds(14_400))
                .run();
        assertEquals(2, run.level("tower", run.end()).si(), 1e-3);
        assertEquals(2, run.highestLevel("tower").si(), 1e-3);
        assertEquals(
                List.of(Warning.Kind.UNSTABLE),
                run.warnings().stream().map(Warning::kind).toList());
    }

    @Test
    void aRotationWithoutADeadBandHoldsTheLevelAndIsWarnedOf() {
        History run = wetWell(0.02)
                .withStorage("well", area(100))
                .withRotation(Rotation.of("one", "two").withStage(HIGH, Condition.levelBelow("well", meters(2))))
                .withDuration(seconds(5300))
                .run();
        assertEquals(2, run.level("well", seconds(5300)).si(), 1e-3);
        assertTrue(run.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.UNSTABLE));
    }

    @Test
    void aPumpThatAFloatValveShutsInForPartOfTheTimeIsWarnedOf() {
        // The pump gives 41 L/s to the full tank, so the tap's 30 L/s keep the valve open for most of the time.
        Network network = Network.builder(Plants.WATER)
                .reservoir("lake", Head.ofSi(0))
                .junction("outlet", meters(0), VolumeFlow.ofSi(0))
                .tank("tower", Tank.of(meters(10), meters(3)).withMaxLevel(meters(3)))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.03))
                .link("pump", "lake", "outlet", Plants.PUMP)
                .link("feed", "outlet", "tower", Plants.loss(100))
                .link("main", "tower", "tap", Plants.loss(100))
                .build();
        History run = Simulation.of(network).withStorage("tower", area(10)).run();
        assertTrue(run.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.DEAD_HEADED));
    }

    @Test
    void aControllerIsCalledOnceAnIntervalAndSeesItsOwnWork() {
        List<Double> calls = new ArrayList<>();
        History run = wetWell(0.03)
                .withController(seconds(10), now -> {
                    calls.add(now.time().si());
                    return List.of(
                            Action.speed("one", 0.6 + 0.1 * now.level("well").si()));
                })
                .run();
        assertEquals(IntStream.rangeClosed(0, 720).mapToObj(i -> 10.0 * i).toList(), calls);
        // At rest 20 (0.6 + 0.1 h)² − 4000 · 0.03² = 12 − h.
        assertEquals(
                (-3.4 + Math.sqrt(3.4 * 3.4 + 4 * 0.2 * 8.4)) / 0.4,
                run.level("well", run.end()).si(),
                1e-4);
        assertEquals(Event.Cause.CONTROLLER, run.events().get(0).cause());
        refused(
                () -> wetWell(0.03)
                        .withController(seconds(10), now -> List.of(Action.open("three")))
                        .run(),
                "three");
    }

    /** A tap that draws 10 L/s, and from 100 s on 20 L/s, through a main that loses 1 m and then 4 m of its 10 m. */
    private static NetworkBuilder supply() {
        return Network.builder(WATER)
                .reservoir("lake", Head.ofSi(10))
                .junction("tap", meters(0), VolumeFlow.ofSi(0.01))
                .link("main", "lake", "tap", loss(10_000))
                .link("spare", "lake", "tap", loss(10_000))
                .closed("spare");
    }

    private static Simulation rising(NetworkBuilder supply) {
        return Simulation.of(supply.build())
                .withDemandPattern(TimePattern.of(seconds(100), 1, 2))
                .withDuration(seconds(150));
    }

    @Test
    void aPressureSwitchOfTheNetworkActsAsAControl() {
        PressureSwitch.Trigger low = PressureSwitch.below("tap", Pressure.ofSi(7 * WEIGHT));
        Map<PressureSwitch, Double> heads = Map.of(
                low.opening("spare"), 9.0,
                low.setting("main", loss(5000)), 8.0,
                low.setting("spare", Regulator.pressureReducing(Pressure.ofSi(7.5 * WEIGHT))), 7.5);
        heads.forEach((control, head) -> {
            History run = rising(supply().control(control)).run();
            close(9, run.head("tap", seconds(99)).si(), 1e-7, control);
            close(head, run.head("tap", seconds(100)).si(), 1e-7, control);
            assertEquals(
                    List.of(Event.Cause.CONTROL),
                    run.events().stream().map(Event::cause).toList());
        });
        PressureSwitch closing =
                PressureSwitch.above("tap", Pressure.ofSi(9.5 * WEIGHT)).closing("third");
        History run = rising(supply().link("third", "lake", "tap", loss(10_000)).control(closing))
                .run();
        close(6, run.head("tap", seconds(100)).si(), 1e-7);
    }

    @Test
    void controlsThatUndoEachOtherEndTheRun() {
        History run = rising(supply())
                .withControl(Condition.pressureBelow("tap", Pressure.ofSi(7 * WEIGHT)), Action.open("spare"))
                .withControl(Condition.pressureAbove("tap", Pressure.ofSi(8 * WEIGHT)), Action.close("spare"))
                .withControl(Condition.ALWAYS, Action.open("main"))
                .run();
        NoSolutionException failure = run.failure().orElseThrow();
        assertEquals(NoSolutionException.Reason.UNSTABLE, failure.reason());
        assertEquals(List.of("spare"), failure.subjects());
        assertEquals(seconds(100), run.end());
        assertEquals(List.of(Time.ZERO), run.times());
    }

    @Test
    void aTapThatIsCutOffIsBelowEveryPressure() {
        Simulation burst = rising(supply()).withControl(Condition.at(seconds(50)), Action.close("main"));
        History saved = burst.withControl(Condition.pressureBelow("tap", Pressure.ZERO), Action.open("spare"))
                .run();
        assertEquals(List.of("50 OPENED CONTROL"), told(saved, "spare"));
        History lost = burst.withControl(Condition.pressureAbove("tap", Pressure.ofSi(1e6)), Action.open("spare"))
                .run();
        assertEquals(seconds(50), lost.end());
        thrown(NoSolutionException.class, () -> lost.head("tap", seconds(50)), "0:00:50", " allowingShortfall()");
        assertEquals(
                List.of(true, false, false, false),
                burst.allowingShortfall().run().heads("tap").stream()
                        .map(Optional::isPresent)
                        .toList());
    }

    @Test
    void aControllerThatCutsOffADemandEndsTheRun() {
        History run = rising(supply())
                .withController(seconds(30), now -> now.time().si() < 60 ? List.of() : List.of(Action.close("main")))
                .run();
        assertEquals(seconds(60), run.end());
        assertEquals(List.of("tap"), run.failure().orElseThrow().subjects());
    }

    @Test
    void ofTwoRulesOfOnePriorityTheEarlierWinsAndAControlOverridesBoth() {
        Rule open = Rule.when(Condition.ALWAYS, Action.open("spare"));
        Rule shut = Rule.when(Condition.ALWAYS, Action.close("spare"));
        Simulation opened = rising(supply()).withRules(List.of(open, shut));
        close(0.01, opened.run().flow("spare", seconds(100)).si(), 1e-7);
        assertEquals(List.of(), opened.withRules(List.of(shut, open)).run().events());
        assertEquals(List.of(), opened.withControls(List.of(shut)).run().events());
    }

    @Test
    void eachEventSaysWhatActedAndWhy() {
        Action throttle = Action.set("spare", Regulator.flowControl(VolumeFlow.ofSi(0.002)));
        History run = rising(supply())
                .withControl(Condition.at(seconds(65)), Action.open("spare"))
                .withRule(Rule.when(Condition.at(seconds(70)), throttle).named("share"))
                .withController(seconds(140), now -> now.time().si() > 0 ? List.of(Action.close("spare")) : List.of())
                .run();
        assertEquals(
                List.of(
                        "0:01:05 \"spare\" opened, by control: time is 0:01:05",
                        "0:01:10 \"spare\" set, by rule: share",
                        "0:02:20 \"spare\" closed, by controller: your controller"),
                run.events().stream().map(Event::toString).toList());
        assertEquals(Optional.of(throttle), run.events().get(1).action());
        close(0.002, run.flow("spare", seconds(120)).si(), 1e-7);
        ValueContract.check(run.events().get(0), run.events().get(1));
    }

    @Test
    void aRotationSaysWhyEachPumpStartsAndStops() {
        Condition repair = Condition.after(seconds(250));
        History run = wetWell(0.02)
                .withRotation(TURNS.withOutage("one", repair))
                .withDuration(seconds(400))
                .run();
        assertEquals(
                List.of("duty", "out of service: " + repair, "duty", "no stage calls for it"),
                run.events().stream().map(Event::reason).toList());
    }

    @Test
    void aLinkWithoutADeadBandIsHeldWhileItsLevelMovesHalfTheToleranceButObeysATimer() {
        // With the feed shut, 2 L/s lower 200 m² by half a millimeter in 50 s.
        Condition high = Condition.levelAbove("tower", meters(2));
        Simulation hunting = tower(2, 0.002)
                .withStorage("tower", area(200))
                .withRule(Rule.when(high, Action.close("feed")).otherwise(Action.open("feed")))
                .withDuration(seconds(1500));
        History run = hunting.run();
        List<History.Interval> open = run.timesOpen("feed");
        double gain = (Math.sqrt(8e-4) - 0.002) / 200;
        close(0.5e-3 / gain, open.get(5).duration().si(), 1e-3);
        close(50, open.get(6).start().minus(open.get(5).end()).si(), 0.05);
        History.Interval warned = run.timesOf(run.warnings().get(0)).get(0);
        assertTrue(warned.start().si() < 60 && warned.end().si() > 1440, warned::toString);

        Time withinAHold = open.get(5).start().plus(seconds(1));
        History timed = hunting.withControl(Condition.at(withinAHold), Action.close("feed"))
                .run();
        assertEquals(withinAHold, timed.timesOpen("feed").get(5).end());
    }

    @Test
    void aControlThatAlwaysSetsASpeedFollowsItsPattern() {
        Action slowing = Action.speed("one", TimePattern.of(SECOND, new double[] {0, 130}, new double[] {0.9, 0.8}));
        Simulation well = wetWell(0.03).withDuration(seconds(150));
        History always = well.withControl(Condition.ALWAYS, slowing).run();
        assertEquals(List.of("0 OPENED PATTERN", "130 SET PATTERN"), told(always, "one"));
        assertEquals("its speed pattern", always.events().get(1).reason());
        assertEquals(
                List.of("140 OPENED CONTROL"),
                told(well.withControl(Condition.at(seconds(140)), slowing).run(), "one"));
    }

    @Test
    void aHoldFollowsOnlyTheTankThatTheLinksControlsName() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(10))
                .tank("butt", Tank.of(Length.ZERO, meters(9)))
                .tank("tower", Tank.of(Length.ZERO, meters(2)))
                .junction("tap", meters(-20), VolumeFlow.ofSi(0.002))
                .junction("garden", meters(-20), VolumeFlow.ofSi(0.001))
                .link("feed", "lake", "tower", loss(10_000))
                .link("main", "tower", "tap", loss(100))
                .link("hose", "butt", "garden", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("butt", area(1))
                .withStorage("tower", area(200))
                .withRule(Rule.when(Condition.levelAbove("tower", meters(2)), Action.close("feed"))
                        .otherwise(Action.open("feed")))
                .withRule(Rule.when(Condition.levelBelow("butt", meters(1)), Action.close("hose")))
                .withDuration(seconds(600))
                .run();
        close(
                0.5e-3 * 200 / (Math.sqrt(8e-4) - 0.002),
                run.timesOpen("feed").get(5).duration().si(),
                1e-3);
    }

    @Test
    void aPumpThatNoMeterWouldCountIsRefusedFromAnySource() {
        PressureSwitch boost = PressureSwitch.below("tap", Pressure.ZERO).setting("spare", PUMP);
        refused(() -> rising(supply().control(boost)).run(), "would not be counted");
        refused(
                () -> rising(supply())
                        .withController(seconds(10), now -> List.of(Action.set("spare", PUMP)))
                        .run(),
                "would not be counted");
    }

    @Test
    void aLinkThatIsHeldDoesNotHoldTheOthers() {
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(10))
                .reservoir("sea", Head.ZERO)
                .tank("tower", Tank.of(Length.ZERO, meters(2)))
                .junction("tap", meters(-20), VolumeFlow.ofSi(0.002))
                .link("feed", "lake", "tower", loss(10_000))
                .link("main", "tower", "tap", loss(100))
                .link("sluice", "lake", "sea", loss(100))
                .build();
        History run = Simulation.of(network)
                .withStorage("tower", area(200))
                .withRule(Rule.when(Condition.levelAbove("tower", meters(2)), Action.close("feed"))
                        .otherwise(Action.open("feed")))
                .withControl(Condition.after(seconds(200)), Action.close("sluice"))
                .withDuration(seconds(300))
                .run();
        assertEquals(seconds(200), run.timesOpen("sluice").get(0).end());
    }
}
