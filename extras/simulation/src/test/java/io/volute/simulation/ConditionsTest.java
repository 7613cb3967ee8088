package io.volute.simulation;

import static io.volute.core.units.Units.CM;
import static io.volute.core.units.Units.DAY;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.SECOND;
import static io.volute.simulation.Condition.Relation.ABOVE;
import static io.volute.simulation.Condition.Relation.AT;
import static io.volute.simulation.Condition.Relation.BELOW;
import static io.volute.simulation.Plants.PUMP;
import static io.volute.simulation.Plants.WATER;
import static io.volute.simulation.Plants.WEIGHT;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.seconds;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.network.Tank;
import io.volute.simulation.Condition.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When each kind of condition comes true, by either way to step. */
class ConditionsTest {

    private static final Action RAISE = Action.open("flag");
    private static final TimePattern DOUBLING = TimePattern.of(SECOND, new double[] {0, 500}, new double[] {1, 2});

    /**
     * A closed tank of 10 m², with 2 m of pressure on its 2 m of water, whose level moves by 1 mm a second for a demand
     * of 10 L/s. The links "flag" and "pump" are apart from it.
     */
    private static NetworkBuilder vessel(double demand) {
        return Network.builder(WATER)
                .tank(
                        "tank",
                        Tank.of(meters(5), meters(2))
                                .withMinLevel(meters(0.5))
                                .withMaxLevel(meters(3))
                                .withPressure(Pressure.ofSi(2 * WEIGHT)))
                .junction("tap", meters(1), VolumeFlow.ofSi(demand))
                .reservoir("lake", Head.ofSi(1))
                .reservoir("sea", Head.ZERO)
                .link("main", "tank", "tap", loss(100))
                .link("flag", "lake", "sea", loss(100))
                .link("pump", "sea", "lake", PUMP)
                .closed("flag");
    }

    private static Simulation of(NetworkBuilder vessel) {
        return Simulation.of(vessel.build()).withStorage("tank", area(10)).withDuration(seconds(700));
    }

    private static Simulation draining() {
        return of(vessel(0.01));
    }

    private static Simulation filling() {
        return of(vessel(-0.01));
    }

    /** When the flag first opens; infinite if it never does. */
    private static double raised(Simulation simulation) {
        return simulation.run().timesOpen("flag").stream()
                .mapToDouble(open -> open.start().si())
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static double firstTrue(Simulation simulation, Condition condition) {
        return raised(simulation.withControl(condition, RAISE));
    }

    private static Simulation whileTrue(Simulation simulation, Condition condition) {
        return simulation.withControls(List.of(Rule.when(condition, RAISE).otherwise(Action.close("flag"))));
    }

    @Test
    void aTanksLevelItsHeadAndItsPressureMarkTheSameInstant() {
        for (Simulation each : List.of(draining(), draining().withTimeStep(seconds(3600)))) {
            assertEquals(500, firstTrue(each, Condition.levelBelow("tank", meters(1.5))), 1e-4);
            assertEquals(500, firstTrue(each, Condition.ofSi(Kind.HEAD, "tank", BELOW, 8.5)), 1e-4);
            assertEquals(500, firstTrue(each, Condition.pressureBelow("tank", Pressure.ofSi(3.5 * WEIGHT))), 1e-4);
        }
    }

    @Test
    void aTanksGaugePressureAllowsForTheAirOutside() {
        Fluid air = Fluid.of(Density.ofSi(1.2), KinematicViscosity.ofSi(1.5e-5));
        Pressure low = Pressure.ofSi(2 * WEIGHT + 1.5 * (WEIGHT - 1.2 * 9.80665));
        Simulation inAir = of(vessel(0.01).atmosphere(AbsolutePressure.ofSi(101_325), air));
        assertEquals(500, firstTrue(inAir, Condition.pressureBelow("tank", low)), 1e-4);
    }

    @Test
    void whatNeedsASolutionIsFoundWithinHalfASecondOrAtTheNextStep() {
        Map<Condition, Simulation> cases = Map.of(
                Condition.ofSi(Kind.HEAD, "tap", BELOW, 8.49), draining(),
                Condition.pressureAbove("tap", Pressure.ofSi(8.51 * WEIGHT)), filling(),
                Condition.ofSi(Kind.DRAIN_TIME, "tank", BELOW, 1000), draining(),
                Condition.ofSi(Kind.FILL_TIME, "tank", BELOW, 500), filling());
        cases.forEach((condition, simulation) -> {
            assertEquals(500, firstTrue(simulation, condition), 0.5, condition::toString);
            assertEquals(600, firstTrue(simulation.withTimeStep(seconds(200)), condition), condition::toString);
        });
    }

    @Test
    void aTankHasNoTimeToALimitThatItIsLeaving() {
        Condition fills = Condition.ofSi(Kind.FILL_TIME, "tank", BELOW, 1e9);
        Condition drains = Condition.ofSi(Kind.DRAIN_TIME, "tank", BELOW, 1e9);
        assertEquals(Double.POSITIVE_INFINITY, firstTrue(draining(), fills));
        assertEquals(Double.POSITIVE_INFINITY, firstTrue(filling(), drains));
    }

    @Test
    void aControlSeesAChangeOfFlowAtOnceAndARuleASecondLater() {
        Simulation doubling = draining().withDemandPattern(DOUBLING);
        for (Condition condition : List.of(
                Condition.flowAbove("main", VolumeFlow.ofSi(0.015)),
                Condition.flowBelow("main", VolumeFlow.ofSi(0.015)).negated(),
                Condition.ofSi(Kind.OUTFLOW, "tap", ABOVE, 0.015),
                Condition.ofSi(Kind.OUTFLOW, "tank", BELOW, -0.015),
                Condition.ofSi(Kind.TOTAL_DEMAND, "", ABOVE, 0.02))) {
            assertEquals(500, firstTrue(doubling, condition), condition::toString);
            assertEquals(501, raised(doubling.withRule(Rule.when(condition, RAISE))), condition::toString);
        }
    }

    @Test
    void theTotalDemandLeavesOutInflows() {
        Simulation mixed = of(vessel(0.01)
                        .junction("spring", meters(0), VolumeFlow.ofSi(-0.004))
                        .junction("farm", meters(0), VolumeFlow.ofSi(0.003))
                        .link("in", "spring", "tap", loss(1))
                        .link("out", "tap", "farm", loss(1)))
                .withDemands(List.of(
                        Demand.of("tap", VolumeFlow.ofSi(0.005), DOUBLING),
                        Demand.of("tap", VolumeFlow.ofSi(-0.002), TimePattern.constant(1))));
        assertEquals(500, firstTrue(mixed, Condition.ofSi(Kind.TOTAL_DEMAND, "", ABOVE, 0.013)));
        assertEquals(0, firstTrue(mixed, Condition.ofSi(Kind.TOTAL_DEMAND, "", BELOW, 0.008)));
        close(
                2 - (500 * 0.002 + 200 * 0.007) / 10,
                mixed.run().level("tank", seconds(700)).si(),
                1e-9);
    }

    @Test
    void aLinkIsSeenByItsStatusItsSpeedAndItsSetting() {
        Simulation stopping = draining().withControl(Condition.at(seconds(500)), Action.close("pump"));
        assertEquals(500, firstTrue(stopping, Condition.status("pump", LinkStatus.CLOSED)));
        assertEquals(500, firstTrue(stopping, Condition.ofSi(Kind.SPEED, "pump", BELOW, 0)));
        assertEquals(500, firstTrue(stopping, Condition.inEffect(Action.close("pump"))));
        Simulation speeding = draining()
                .withControl(Condition.ALWAYS, Action.speed("pump", 0.4))
                .withSpeed("pump", DOUBLING);
        assertEquals(500, firstTrue(speeding, Condition.ofSi(Kind.SPEED, "pump", ABOVE, 0.8)));
    }

    @Test
    void theLevelOfATankThatFollowsAPatternCountsFromItsBottom() {
        Simulation tide = Simulation.of(vessel(0.01).build())
                .withHead("tank", TimePattern.of(seconds(500), 600, 750), CM)
                .withDuration(seconds(700));
        assertEquals(500, firstTrue(tide, Condition.levelAbove("tank", meters(2.5))));
        assertEquals(Double.POSITIVE_INFINITY, firstTrue(tide, Condition.levelAbove("tank", meters(2.6))));
        close(1, tide.run().level("tank", seconds(499)).si(), 1e-12);
    }

    @Test
    void joinedConditionsHoldBetweenTheirThresholds() {
        Condition begun = Condition.levelBelow("tank", meters(1.8));
        Condition over = Condition.after(seconds(500));
        assertEquals(
                "[0:03:20 to 0:08:20]",
                whileTrue(draining(), begun.and(over.negated()))
                        .run()
                        .timesOpen("flag")
                        .toString());
        assertEquals(
                "[0:00:00 to 0:03:20, 0:08:20 to 0:11:40]",
                whileTrue(draining(), Condition.levelAbove("tank", meters(1.8)).or(over))
                        .run()
                        .timesOpen("flag")
                        .toString());
    }

    @Test
    void theClockStrikesEachDayAndItsHoursEndAtMidnight() {
        Simulation days = of(vessel(0)).withDuration(Time.of(2, DAY)).withClockStart(Time.of(20, HOUR));
        for (Simulation each : List.of(days, days.withTimeStep(Time.of(7, HOUR)))) {
            History struck = each.withControl(Condition.atClock(Time.of(1.5, HOUR)), RAISE)
                    .withControl(Condition.atClock(Time.of(19, HOUR)), Action.close("flag"))
                    .run();
            assertEquals(
                    "[5:30:00 to 23:00:00, 29:30:00 to 47:00:00]",
                    struck.timesOpen("flag").toString());
            History evenings = whileTrue(each, Condition.ofSi(Kind.CLOCK, "", ABOVE, 22 * 3600))
                    .run();
            assertEquals(
                    "[2:00:00 to 4:00:00, 26:00:00 to 28:00:00]",
                    evenings.timesOpen("flag").toString());
            History mornings = whileTrue(each, Condition.clockBetween(Time.of(6, HOUR), Time.of(9, HOUR)))
                    .run();
            assertEquals(
                    "[10:00:00 to 13:00:00, 34:00:00 to 37:00:00]",
                    mornings.timesOpen("flag").toString());
        }
    }

    @Test
    void withAFixedStepARuleWaitsForItsNextTest() {
        Simulation stepped = draining().withTimeStep(seconds(200));
        for (Condition at310 : List.of(Condition.levelBelow("tank", meters(1.69)), Condition.at(seconds(310)))) {
            Simulation ruled = stepped.withRule(Rule.when(at310, RAISE));
            assertEquals(320, raised(ruled));
            assertEquals(350, raised(ruled.withRuleStep(seconds(50))));
        }
        Simulation always = stepped.withRule(Rule.when(Condition.ALWAYS, RAISE));
        assertEquals(0, raised(always));
        assertEquals(50, raised(always.withRuleStep(seconds(50))));
    }

    @Test
    void withAFixedStepAControlActsAtTheNearestSecondAndOnlyThenEndsAStep() {
        Simulation stepped = draining().withTimeStep(seconds(3600));
        assertEquals(300, firstTrue(stepped, Condition.levelBelow("tank", meters(1.6996))));
        assertEquals(301, firstTrue(stepped, Condition.levelBelow("tank", meters(1.6994))));
        assertEquals(
                300, firstTrue(filling().withTimeStep(seconds(3600)), Condition.levelAbove("tank", meters(2.3004))));
        History idle = stepped.withControl(Condition.levelBelow("tank", meters(1.7)), Action.close("flag"))
                .withControl(Condition.at(seconds(100)), Action.open("main"))
                .withControl(Condition.levelAbove("tank", meters(1.5)), Action.close("pump"))
                .run();
        assertEquals(List.of(seconds(0), seconds(700)), idle.times());
        // It holds up to one second past its threshold.
        History high =
                whileTrue(stepped, Condition.levelAbove("tank", meters(1.6996))).run();
        assertEquals(302, high.timesOpen("flag").get(0).end().si());
    }

    @Test
    void aConditionReadsAsASentence() {
        Condition low = Condition.levelBelow("tank", meters(1.5));
        Condition late = Condition.after(seconds(3725));
        Condition shut = Condition.status("pump", LinkStatus.CLOSED);
        assertEquals(
                "(level of \"tank\" at or below 1.5 m and time at or above 1:02:05) or not (\"pump\" is closed)",
                low.and(late).or(shut.negated()).toString());
        assertEquals("clock is 6:00:00", Condition.atClock(Time.of(6, HOUR)).toString());
        assertEquals("always", Condition.ALWAYS.toString());
        assertEquals("never", Condition.anyOf(List.of()).toString());
        assertEquals(Condition.allOf(List.of(low, late, shut)), low.and(late).and(shut));
    }

    @Test
    void aConditionThatCannotBeTestedIsRefused() {
        refused(() -> Condition.ofSi(Kind.STATUS, "pump", ABOVE, 1), "no number");
        refused(() -> Condition.ofSi(Kind.LEVEL, "tank", AT, 1), "exactly");
        refused(() -> Condition.ofSi(Kind.TOTAL_DEMAND, "tap", ABOVE, 1), "empty");
        refused(() -> Condition.atClock(Time.of(25, HOUR)), "time");
        refused(
                () -> Stream.iterate(Condition.ALWAYS, Condition::negated)
                        .limit(101)
                        .toList(),
                "depth");
        refused(
                () -> Stream.iterate(Condition.ALWAYS, half -> Condition.anyOf(List.of(half, half)))
                        .limit(20)
                        .toList(),
                "parts");
    }

    @ParameterizedTest
    @ValueSource(doubles = {123.45, 333.3, 477.7, 611.1})
    void aPressureIsFoundWhileTheLevelMovesATwentiethOfTheTolerance(double time) {
        assertEquals(time, firstTrue(draining(), Condition.ofSi(Kind.HEAD, "tap", BELOW, 8.99 - time / 1000)), 0.051);
    }

    @Test
    void whatActsBeforeTheSolveAnswersASecondLater() {
        Condition surge = Condition.flowAbove("main", VolumeFlow.ofSi(0.015));
        History rotated = draining()
                .withDemandPattern(DOUBLING)
                .withRotation(Rotation.of("pump").withStage(surge, surge.negated()))
                .run();
        assertEquals(seconds(501), rotated.timesOpen("pump").get(0).start());
        Simulation steered = draining()
                .withController(seconds(300), now -> now.time().si() > 0 ? List.of(Action.close("pump")) : List.of());
        assertEquals(301, firstTrue(steered, Condition.inEffect(Action.close("pump"))));
        assertEquals(301, firstTrue(steered, Condition.status("pump", LinkStatus.CLOSED)));
    }

    @Test
    void aTimeHoldsAtItsThresholdFromEitherSide() {
        Condition early = Condition.ofSi(Kind.TIME, "", BELOW, 300);
        assertEquals(
                "[0:00:00 to 0:05:01]",
                whileTrue(draining(), early).run().timesOpen("flag").toString());
    }

    private static List<Double> instants(Simulation simulation) {
        return simulation.run().times().stream().map(Time::si).toList();
    }

    @Test
    void withAFixedStepOnlyARuleThatActsEndsAStep() {
        Simulation stepped = draining().withTimeStep(seconds(3600)).withRuleStep(seconds(200));
        assertEquals(
                List.of(0.0, 400.0, 700.0),
                instants(stepped.withRule(Rule.when(Condition.after(seconds(300)), RAISE))));
        assertEquals(
                List.of(0.0, 700.0), instants(stepped.withRule(Rule.when(Condition.ALWAYS, Action.close("flag")))));
        // As in EPANET, a rule keeps trying to open a pump that cannot make its head.
        Simulation stalled = stepped.withHead("lake", TimePattern.constant(25), M);
        assertEquals(
                List.of(0.0, 200.0, 400.0, 600.0, 700.0),
                instants(stalled.withRule(Rule.when(Condition.ALWAYS, Action.open("pump")))));
    }

    @Test
    void withAFixedStepAControlThatSetsARegulatorAgainEndsAStepUnlessThatIsActive() {
        for (double flow : new double[] {0.01, 1}) {
            Action throttle = Action.set(
                    "flag", Regulator.flowControl(VolumeFlow.ofSi(flow)).withOpenLoss(loss(100)));
            Simulation twice = draining()
                    .withTimeStep(seconds(3600))
                    .withControl(Condition.at(Time.ZERO), throttle)
                    .withControl(Condition.at(seconds(300)), throttle);
            assertEquals(flow == 1, instants(twice).contains(300.0));
        }
    }

    @Test
    void aThresholdOfZeroIsReachedFromEitherSide() {
        assertEquals(0, firstTrue(draining(), Condition.flowAbove("flag", VolumeFlow.ZERO)));
        Simulation empty = Plants.tower(0, 0).withDuration(seconds(10));
        for (Condition atBottom :
                List.of(Condition.levelAbove("tower", meters(0)), Condition.levelBelow("tower", meters(0)))) {
            History run = empty.withControl(atBottom, Action.close("feed")).run();
            assertEquals(List.of(), run.timesOpen("feed"), atBottom::toString);
        }
    }

    @Test
    void theClockStrikesOnTheFirstDayToo() {
        Simulation morning = draining().withClockStart(Time.of(6, HOUR));
        assertEquals(360, firstTrue(morning, Condition.atClock(Time.of(6.1, HOUR))), 1e-6);
    }

    @Test
    void aTanksHeadIsKnownBeforeTheFirstSolution() {
        Condition high = Condition.ofSi(Kind.HEAD, "tank", ABOVE, 8.5);
        History run = draining()
                .withRotation(Rotation.of("pump").withStage(high, Condition.levelBelow("tank", meters(1.4))))
                .run();
        assertEquals("[0:00:00 to 0:10:00]", run.timesOpen("pump").toString());
    }

    @Test
    void aControlAnswersALaterOneASecondAfterIt() {
        Condition stopped = Condition.inEffect(Action.close("pump"));
        Simulation waiting = draining().withControl(stopped, RAISE);
        assertEquals(
                501,
                raised(waiting.withControl(Condition.levelBelow("tank", meters(1.5)), Action.close("pump"))),
                1e-4);
    }

    @Test
    void aLevelControlUndoesATimerOrAControllerASecondLater() {
        Simulation guarded = draining().withControl(Condition.levelBelow("tank", meters(3)), Action.close("flag"));
        for (Simulation each : List.of(
                guarded.withControl(Condition.at(seconds(400)), RAISE),
                guarded.withController(seconds(400), now -> now.time().si() > 0 ? List.of(RAISE) : List.of()))) {
            assertEquals("[0:06:40 to 0:06:41]", each.run().timesOpen("flag").toString());
        }
    }

    @Test
    void withAFixedStepARuleThatClosesALinkEndsTheStep() {
        Simulation stepped = draining().withTimeStep(seconds(3600)).withRuleStep(seconds(200));
        assertEquals(
                List.of(0.0, 400.0, 700.0),
                instants(stepped.withRule(Rule.when(Condition.after(seconds(300)), Action.close("pump")))));
    }

    @Test
    void withAFixedStepANegatedLevelEndsTheStepOncePastItsSlack() {
        Condition fallen = Condition.levelAbove("tank", meters(1.6996)).negated();
        assertEquals(302, firstTrue(draining().withTimeStep(seconds(3600)), fallen));
    }
}
