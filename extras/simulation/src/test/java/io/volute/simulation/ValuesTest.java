package io.volute.simulation;

import static io.volute.core.units.Units.DAY;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.HP;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.JOULE;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.LITER;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.SECOND;
import static io.volute.core.units.Units.W;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.cycling;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.seconds;
import static io.volute.simulation.Plants.wetWell;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.curve.Curve;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.energy.Motor;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Regulator;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parts of a simulation are values, and can be built again, equal to the bit, from what their accessors give. */
class ValuesTest {

    private static final Condition LOW = Condition.levelBelow("well", Length.of(2, FT));
    private static final TimePattern HABITS =
            TimePattern.of(Time.of(4, HOUR), 0.4, 1.1, 1.4).startingAt(Time.of(20, MINUTE));
    private static final Storage CONE = Storage.ofVolumes(FT, new double[] {0, 2, 9}, M3, new double[] {0, 3, 70});
    private static final Tariff TARIFF = Tariff.of(0.2, KWH).withPattern(HABITS);
    private static final PowerModel MOTOR = PowerModel.ofMotor(Motor.of(Power.of(30, HP), 0.93));
    private static final Curve EFFICIENCIES = Curve.linear(new double[] {0, 30, 60}, new double[] {0.2, 0.8, 0.5});
    private static final Rule RULE = Rule.when(LOW, Action.close("one"))
            .otherwise(Action.speed("one", 0.9))
            .withPriority(2)
            .named("low");
    private static final Rotation ROTATION = Rotation.of("one", "two")
            .withStage(LOW.negated(), LOW)
            .withOutage("two", Condition.clockBetween(Time.of(23, HOUR), Time.of(1, HOUR)))
            .withChangeover(Time.of(1, DAY));

    @Test
    void aSimulationIsRebuiltFromItsAccessors() {
        Simulation full = cycling(0.02)
                .withStorage("well", CONE.overflowingAt(Length.of(8, FT)))
                .withClockStart(Time.of(6, HOUR))
                .withLevelTolerance(Length.of(0.1, INCH))
                .withReportStep(Time.of(30, MINUTE))
                .withDemand("sewer", HABITS)
                .withHead("outfall", HABITS, FT)
                .withSpeed("one", TimePattern.of(MINUTE, new double[] {0, 7.3}, new double[] {1, 0.9}))
                .withPower("one", MOTOR)
                .withPower("two", PowerModel.ofEfficiencies(EFFICIENCIES, L_PER_S))
                .withTariff(TARIFF.withDemandCharge(7, KW))
                .withTariff("two", TARIFF)
                .withRule(RULE)
                .withRule(Rule.when(
                        Condition.status("one", LinkStatus.OPEN).and(Condition.inEffect(Action.open("two"))),
                        Action.set("inlet", loss(2)),
                        Action.set("inlet", Regulator.flowControl(VolumeFlow.ofSi(0.01)))))
                .withRotation(ROTATION)
                .thinnedTo(Time.of(1, HOUR))
                .allowingShortfall();
        Simulation stepped = wetWell(0.02)
                .withTimeStep(seconds(60))
                .withRuleStep(seconds(20))
                .withPower("one", PowerModel.ofEfficiency(0.7));
        assertEquals(full, rebuilt(full));
        assertEquals(stepped, rebuilt(stepped));
        ValueContract.check(full, stepped, full.withAccuracy(1e-4));
    }

    @Test
    void aRotationReplacesThoseWithOneOfItsPumps() {
        Rotation first = Rotation.of("one");
        Rotation second = Rotation.of("two");
        Simulation both = wetWell(0).withRotation(first).withRotation(second);
        assertEquals(List.of(first, second), both.rotations());
        assertEquals(List.of(ROTATION), both.withRotation(ROTATION).rotations());
    }

    @Test
    void eachPartIsEqualByValue() {
        ValueContract.check(Action.open("one"), Action.close("one"), Action.open("two"));
        ValueContract.check(LOW, LOW.negated(), Condition.levelAbove("well", Length.of(2, FT)));
        ValueContract.check(RULE, RULE.named("other"), RULE.withPriority(1), RULE.otherwise());
        ValueContract.check(ROTATION, ROTATION.withChangeover(seconds(60)), ROTATION.withOutage("one", LOW));
        ValueContract.check(TARIFF, Tariff.of(0.2, KWH), TARIFF.withDemandCharge(1, KW));
        ValueContract.check(MOTOR, PowerModel.SHAFT, PowerModel.ofEfficiency(0.7));
        ValueContract.check(HABITS, HABITS.startingAt(Time.ZERO), HABITS.repeatingEvery(Time.of(1, DAY)));
        ValueContract.check(CONE, area(4), CONE.overflowingAt(meters(2)));
        ValueContract.check(area(4), area(5));
        ValueContract.check(
                Demand.of("sewer", VolumeFlow.ofSi(1), HABITS), Demand.of("sewer", VolumeFlow.ofSi(2), HABITS));
        ValueContract.check(new History.Interval(1, 2), new History.Interval(0, 2), new History.Interval(1, 3));
        ValueContract.refusesCorrupted(area(4), 4, -4);
        ValueContract.refusesCorrupted(HABITS, 1.1, Double.NaN);
    }

    @Test
    void numbersAreGivenBackInAnyUnit() {
        close(0.2, TARIFF.price(KWH), 1e-15);
        close(7, TARIFF.withDemandCharge(7, KW).demandCharge(KW), 1e-15);
        assertArrayEquals(new double[] {0, 4, 8}, HABITS.times(HOUR));
        close(
                0.8,
                PowerModel.ofEfficiencies(EFFICIENCIES, L_PER_S)
                        .efficiencyCurve(M3_PER_H)
                        .orElseThrow()
                        .value(108),
                1e-12);
    }

    @Test
    void aPartTellsWhatItWasGivenAndNothingElse() {
        assertEquals(
                "Rule[low: if " + LOW + " then [close \"one\"] else [run \"one\" at a speed ratio of 0.9], priority 2]",
                RULE.toString());
        assertEquals(
                "Rule[if always then [open \"one\"]]",
                Rule.when(Condition.ALWAYS, Action.open("one")).toString());
        assertEquals("TimePattern[3 values, every 12:00:00, from 0:20:00]", HABITS.toString());
        assertEquals("Tariff[0.2 a kWh times 1]", Tariff.of(0.2, KWH).toString());
        assertEquals(
                "Rotation[[one], starting on [], stopping on []]",
                Rotation.of("one").toString());
        assertEquals("PowerModel[shaft power]", PowerModel.SHAFT.toString());
        assertEquals("PowerModel[efficiency 0.7]", PowerModel.ofEfficiency(0.7).toString());
        assertEquals(
                "Storage[4 m², overflowing at 3 m]",
                area(4).overflowingAt(meters(3)).toString());
    }

    private static Simulation rebuilt(Simulation given) {
        Simulation copy = Simulation.of(given.network())
                .withDuration(given.duration())
                .withClockStart(given.clockStart())
                .withDemands(given.demands().stream()
                        .map(demand -> Demand.of(demand.junction(), demand.flow(), rebuilt(demand.pattern())))
                        .toList())
                .withControls(
                        given.controls().stream().map(rule -> rebuilt(rule)).toList())
                .withRules(given.rules().stream().map(rule -> rebuilt(rule)).toList());
        copy = given.levelTolerance().map(copy::withLevelTolerance).orElse(copy);
        copy = given.timeStep().map(copy::withTimeStep).orElse(copy);
        copy = given.ruleStep().map(copy::withRuleStep).orElse(copy);
        copy = given.reportStep().map(copy::withReportStep).orElse(copy);
        copy = given.thinning().map(copy::thinnedTo).orElse(copy);
        copy = given.tariff()
                .map(tariff -> rebuilt(tariff))
                .map(copy::withTariff)
                .orElse(copy);
        copy = given.allowsShortfall() ? copy.allowingShortfall() : copy;
        for (var entry : given.storages().entrySet()) {
            copy = copy.withStorage(entry.getKey(), rebuilt(entry.getValue()));
        }
        for (var entry : given.headsInMeters().entrySet()) {
            copy = copy.withHead(entry.getKey(), rebuilt(entry.getValue()), M);
        }
        for (var entry : given.speeds().entrySet()) {
            copy = copy.withSpeed(entry.getKey(), rebuilt(entry.getValue()));
        }
        for (var entry : given.powerModels().entrySet()) {
            copy = copy.withPower(entry.getKey(), rebuilt(entry.getValue()));
        }
        for (var entry : given.pumpTariffs().entrySet()) {
            copy = copy.withTariff(entry.getKey(), rebuilt(entry.getValue()));
        }
        for (Rotation rotation : given.rotations()) {
            copy = copy.withRotation(rebuilt(rotation));
        }
        return copy;
    }

    private static TimePattern rebuilt(TimePattern given) {
        TimePattern copy =
                TimePattern.of(SECOND, given.times(SECOND), given.values()).startingAt(given.start());
        return given.period().map(copy::repeatingEvery).orElse(copy);
    }

    private static Storage rebuilt(Storage given) {
        Storage copy = given.area()
                .map(Storage::ofArea)
                .orElseGet(() -> Storage.ofVolumes(M, given.levels(M), M3, given.volumes(M3)));
        return given.overflowLevel().map(copy::overflowingAt).orElse(copy);
    }

    private static Tariff rebuilt(Tariff given) {
        return Tariff.of(given.price(JOULE), JOULE)
                .withPattern(rebuilt(given.pattern()))
                .withDemandCharge(given.demandCharge(W), W);
    }

    private static PowerModel rebuilt(PowerModel given) {
        return given.motor()
                .map(PowerModel::ofMotor)
                .or(() -> given.efficiencyCurve(M3_PER_S).map(curve -> PowerModel.ofEfficiencies(curve, M3_PER_S)))
                .orElseGet(() -> PowerModel.ofEfficiency(given.efficiency().orElseThrow()));
    }

    private static Rotation rebuilt(Rotation given) {
        Rotation copy = Rotation.of(given.pumps().toArray(String[]::new));
        for (int i = 0; i < given.startConditions().size(); i++) {
            copy = copy.withStage(
                    rebuilt(given.startConditions().get(i)),
                    rebuilt(given.stopConditions().get(i)));
        }
        for (var outage : given.outages().entrySet()) {
            copy = copy.withOutage(outage.getKey(), rebuilt(outage.getValue()));
        }
        return given.changeover().map(copy::withChangeover).orElse(copy);
    }

    private static Rule rebuilt(Rule given) {
        Rule copy = Rule.when(
                        rebuilt(given.condition()),
                        given.actions().stream().map(each -> rebuilt(each)).toArray(Action[]::new))
                .otherwise(given.otherwiseActions().stream()
                        .map(each -> rebuilt(each))
                        .toArray(Action[]::new))
                .withPriority(given.priority());
        return given.name().map(copy::named).orElse(copy);
    }

    private static Action rebuilt(Action given) {
        return switch (given.kind()) {
            case OPEN -> Action.open(given.link());
            case CLOSE -> Action.close(given.link());
            case SPEED -> Action.speed(given.link(), rebuilt(given.speedRatio().orElseThrow()));
            case ELEMENT -> Action.set(given.link(), given.element().orElseThrow());
            case REGULATOR -> Action.set(given.link(), given.regulator().orElseThrow());
        };
    }

    private static Condition rebuilt(Condition given) {
        List<Condition> parts =
                given.parts().stream().map(part -> rebuilt(part)).toList();
        return switch (given.kind()) {
            case ALL -> Condition.allOf(parts);
            case ANY -> Condition.anyOf(parts);
            case NOT -> parts.get(0).negated();
            case STATUS -> Condition.status(given.subject(), given.status().orElseThrow());
            case IN_EFFECT -> Condition.inEffect(rebuilt(given.action().orElseThrow()));
            default ->
                Condition.ofSi(
                        given.kind(),
                        given.subject(),
                        given.relation().orElseThrow(),
                        given.thresholdSi().orElseThrow());
        };
    }

    @Test
    void aNegativeZeroEqualsZero() {
        assertEquals(RULE.withPriority(0), RULE.withPriority(-0.0));
        assertEquals(
                Condition.ofSi(Condition.Kind.SPEED, "one", Condition.Relation.BELOW, 0),
                Condition.ofSi(Condition.Kind.SPEED, "one", Condition.Relation.BELOW, -0.0));
        double[] values = {1, 2};
        assertEquals(
                TimePattern.of(HOUR, new double[] {0, 1}, values),
                TimePattern.of(HOUR, new double[] {-0.0, 1}, values));
    }

    @Test
    void aVolumeCurvePrintsItsVolumesAndNoArea() {
        Storage cone = Storage.ofVolumes(M, new double[] {0, 2}, LITER, new double[] {0, 5000});
        assertEquals("Storage[volumes [0, 5] m³]", cone.toString());
    }
}
