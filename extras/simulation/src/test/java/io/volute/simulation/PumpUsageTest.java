package io.volute.simulation;

import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.PA;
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
import static io.volute.simulation.Plants.wetWell;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.Machine;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.energy.Motor;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Tank;
import io.volute.testing.ValueContract;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cycles, energy and cost against closed forms. */
class PumpUsageTest {

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.024, 0.04})
    void aWetWellCyclesAsItsClosedFormSays(double inflow) {
        History run = cycling(inflow).run();
        List<History.Interval> runs = run.timesOpen("one");
        double cycle = 4 / inflow + pumpingTime(inflow);
        close(4 / inflow, runs.get(0).start().si(), 1e-8);
        close(pumpingTime(inflow), runs.get(0).duration().si(), 2e-4);
        close(5 * cycle, runs.get(5).start().minus(runs.get(0).start()).si(), 2e-4);
        assertEquals(1 + (int) ((7200 - 4 / inflow) / cycle), run.starts("one"));
        assertEquals(1 + (int) (3600 / cycle), run.pump("one").mostStartsInAnHour());
        assertEquals(1, run.lowestLevel("well").si(), 1e-8);
        assertEquals(2, run.highestLevel("well").si(), 1e-8);
        assertEquals(List.of(), run.warnings());
    }

    /** Without inflow, from 2 m down to 1 m: 4 m³ are lifted by 10.5 m on average. */
    private static Simulation drawDown() {
        Simulation well = cycling(0);
        return well.withNetwork(well.network().withLevel("well", meters(2)));
    }

    @Test
    void energyIsTheWorkOverTheEfficiency() {
        History run = drawDown()
                .withPower("one", PowerModel.ofEfficiency(0.5))
                .withTariff(Tariff.of(0.2, KWH).withDemandCharge(7, KW))
                .run();
        double joules = WEIGHT * 4 * 10.5 / 0.5;
        double peak = WEIGHT * Math.sqrt(9.0 / 4000) * 11 / 0.5;
        close(joules, run.energy().si(), 2e-4);
        close(peak, run.pump("one").peakPower().si(), 1e-3);
        close(0.2 * joules / 3.6e6 + 7 * peak / 1000, run.cost(), 1e-3);
        close(4, run.pump("one").volume().si(), 1e-8);
        assertEquals(0, run.starts("one"));
    }

    @Test
    void theLeastMarginIsAtTheLowestLevel() {
        double atSurface = (101_325 - WATER.vaporPressure().si()) / WEIGHT;
        assertEquals(
                atSurface + 1 - 3,
                drawDown().run().pump("one").leastNpshMargin().orElseThrow().si(),
                1e-3);
        assertEquals(Optional.empty(), drawDown().run().pump("two").leastNpshMargin());
    }

    @Test
    void aPumpLeavesItsPreferredRangeAsTheLiftGrows() {
        // It falls below 70 % of its best flow, 35 L/s, at a lift of 15.1 m: here a level of 1.5 m.
        History run =
                drawDown().withHead("outfall", TimePattern.constant(16.6), M).run();
        double outside = 4 * 8000 * (0.035 - Math.sqrt(4.4 / 4000));
        close(outside, run.pump("one").timeOutsidePreferredRange().orElseThrow().si(), 0.01);
    }

    private static Simulation steady(Element station) {
        return Simulation.of(Network.builder(WATER)
                .reservoir("low", Head.ZERO)
                .reservoir("high", Head.ofSi(10))
                .link("pump", "low", "high", station)
                .build());
    }

    @Test
    void speedsAndPricesChangeAtTheirOwnTimes() {
        Motor motor = Motor.of(Power.of(11, KW), 0.9);
        History run = steady(Elements.series(PUMP.named("p"), loss(0.001)).named("station"))
                .withSpeed("pump", TimePattern.of(HOUR, new double[] {0, 2.5, 7}, new double[] {1, 0.9, 0}))
                .withPower("pump", PowerModel.ofMotor(motor))
                .withTariff(Tariff.of(1, KWH).withPattern(TimePattern.of(Time.of(4, HOUR), 1, 3)))
                .run();
        Element lift = Lift.of(meters(10));
        double full =
                motor.electricalPower(PUMP.operateOn(lift, WATER).shaftPower()).in(KW);
        double slow = motor.electricalPower(
                        PUMP.atSpeedRatio(0.9).operateOn(lift, WATER).shaftPower())
                .in(KW);
        close(2.5 * full + 4.5 * slow, run.energy("pump").in(KWH), 1e-6);
        close(2.5 * full + 1.5 * slow + 9 * slow, run.cost(), 1e-6);
        assertEquals(List.of("9000 SET PATTERN", "25200 CLOSED PATTERN"), told(run, "pump"));
    }

    @Test
    void aGroupDrawsWhatItsMachinesDo() {
        double one = WEIGHT * 0.05 * 10 / 0.75 * 86_400;
        close(2 * one, steady(Machines.parallel(2, PUMP)).run().energy().si(), 1e-7);
        close(2 * one, steady(Elements.parallel(PUMP, PUMP)).run().energy().si(), 1e-7);
    }

    @Test
    void anUnknownPowerIsRefusedAndNotCountedAsNone() {
        History bare = steady(PumpCurve.constantPower(Power.of(5, KW))).run();
        close(24, bare.pump("pump").runningTime().in(HOUR), 1e-12);
        thrown(MissingDataException.class, bare::energy, "withPower");
        assertFalse(bare.pump("pump").hasEnergy());
        thrown(MissingDataException.class, () -> steady(PUMP).run().cost(), "withTariff");

        History overloaded = steady(PUMP)
                .withPower("pump", PowerModel.ofMotor(Motor.of(Power.of(4, KW), 0.9)))
                .run();
        thrown(MissingDataException.class, overloaded::energy, "load of the motor");
        assertEquals(Warning.Kind.BEYOND_DATA, overloaded.warnings().get(0).kind());
    }

    @Test
    void aPumpThatLosesItsLiftIsSeenToStopInTime() {
        Network network = Network.builder(WATER)
                .reservoir("low", Head.ZERO)
                .junction("spring", Length.ZERO, VolumeFlow.ofSi(-0.01))
                .tank("tank", Tank.of(meters(10), meters(9)))
                .link("pump", "low", "tank", PUMP)
                .link("in", "spring", "tank", loss(1))
                .build();
        History run = Simulation.of(network)
                .withStorage("tank", area(10))
                .withPower("pump", PowerModel.ofEfficiency(0.7))
                .withDuration(seconds(3600))
                .run();
        double first = Math.sqrt(1.0 / 4000);
        double filling = 10 * 8000 * (first - 0.01 * Math.log(1 + first / 0.01));
        assertEquals(filling, run.pump("pump").runningTime().si(), 1);
        assertEquals(Event.Cause.HYDRAULICS, run.events().get(0).cause());
    }

    @Test
    void aHumpedPumpThatCannotStartIsStillStoppedWhenAskedLater() {
        PumpCurve humped = PumpCurve.builder()
                .flows(L_PER_S, 0, 20, 40, 60)
                .heads(M, 20, 23, 21, 12)
                .build();
        List<Double> seen = new ArrayList<>();
        History run = steady(humped)
                .withHead("high", TimePattern.of(Time.of(8, HOUR), 15, 25, 21), M)
                .run(now -> seen.add(now.solution().flow("pump").si()));
        assertEquals(0, seen.get(2));
        assertEquals(0, run.flow("pump", Time.of(20, HOUR)).si());
        close(0.04, run.at(Time.of(20, HOUR)).network().solve().flow("pump").si(), 1e-7);
    }

    @Test
    void anEfficiencyCurveIsReadAtTheFlowOfFullSpeed() {
        Curve curve = Curve.linear(new double[] {0, 30, 60}, new double[] {0.2, 0.8, 0.5});
        Simulation bare = steady(PumpCurve.builder()
                        .heads(Curve.polynomial(new double[] {20, 0, -4000}, 0, 0.07), M3_PER_S, M)
                        .build())
                .withPower("pump", PowerModel.ofEfficiencies(curve, L_PER_S));
        close(WEIGHT * 0.05 * 10 / 0.6, bare.run().peakPower().si(), 1e-7);
        double flow = Math.sqrt((20 * 0.64 - 10) / 4000);
        double efficiency = 1 - (1 - (1.1 - 10 * flow / 0.8)) * Math.pow(0.8, -0.1);
        close(
                WEIGHT * flow * 10 / efficiency,
                bare.withSpeed("pump", TimePattern.constant(0.8))
                        .run()
                        .peakPower()
                        .si(),
                1e-7);

        // The flows are 131 %, 79 % and 65 % of the best at these speeds.
        History run = bare.withSpeed(
                        "pump", TimePattern.of(HOUR, new double[] {0, 2, 21}, new double[] {0.85, 0.75, 0.736}))
                .run();
        close(5, run.pump("pump").timeOutsidePreferredRange().orElseThrow().in(HOUR), 1e-12);
        assertEquals(Optional.empty(), run.pump("pump").leastNpshMargin());
        assertEquals(
                Optional.empty(),
                bare.withPower("pump", PowerModel.ofEfficiency(0.7))
                        .run()
                        .pump("pump")
                        .timeOutsidePreferredRange());
    }

    @Test
    void theMarginAllowsForTheSuctionLineAndTheAirAtThatHeight() {
        Fluid air = Fluid.of(Density.ofSi(1.2), KinematicViscosity.ofSi(1.5e-5));
        Network network = Network.builder(WATER)
                .atmosphere(AbsolutePressure.ofSi(100_000), air)
                .tank("low", Tank.of(meters(500), meters(2)))
                .reservoir("high", Head.ofSi(510))
                .link("pump", "low", "high", Elements.series(loss(300), loss(200), PUMP.named("p"), loss(300)))
                .build();
        History run = Simulation.of(network)
                .withHead("low", TimePattern.constant(502), M)
                .run();
        double flow = run.flow("pump", Time.ZERO).si();
        double surface = 100_000 - 1.2 * 9.80665 * 502;
        assertEquals(
                (surface - WATER.vaporPressure().si()) / WEIGHT + 2 - 500 * flow * flow - 3,
                run.pump("pump").leastNpshMargin().orElseThrow().si(),
                1e-6);
    }

    @Test
    void aLevelPumpBetweenTwoHeightsLiesAtTheLowerOne() {
        Network network = Network.builder(WATER)
                .reservoir("high", meters(5), Pressure.ZERO)
                .junction("tap", meters(1), VolumeFlow.ofSi(0.05))
                .link("pump", "high", "tap", PUMP)
                .build();
        assertEquals(
                (101_325 - WATER.vaporPressure().si()) / WEIGHT + 4 - 3,
                Simulation.of(network)
                        .run()
                        .pump("pump")
                        .leastNpshMargin()
                        .orElseThrow()
                        .si(),
                1e-6);
    }

    @Test
    void aPumpThatAFullTankStopsRunsForTheShareThatIsDrawn() {
        // It would give 50 L/s, and 20 L/s are drawn.
        Network network = Network.builder(WATER)
                .reservoir("lake", Head.ZERO)
                .tank("tower", Tank.of(meters(7), meters(3)).withMaxLevel(meters(3)))
                .junction("tap", Length.ZERO, VolumeFlow.ofSi(0.02))
                .link("pump", "lake", "tower", PUMP)
                .link("main", "tower", "tap", loss(100))
                .build();
        Simulation day = Simulation.of(network).withStorage("tower", area(10));
        History run = day.run();
        double power = WEIGHT * 0.05 * 10 / 0.75;
        close(0.4 * 24, run.pump("pump").runningTime().in(HOUR), 1e-6);
        close(0.4 * 86_400 * power, run.energy().si(), 1e-6);
        close(power, run.pump("pump").peakPower().si(), 1e-6);
        close(0.02 * 86_400, run.pump("pump").volume().si(), 1e-9);
        assertTrue(run.warnings().stream().anyMatch(warning -> warning.message().contains("stops and starts it")));

        History stepped =
                day.withTimeStep(seconds(100)).withDuration(seconds(150)).run();
        assertEquals(
                List.of("tank \"tower\" is full", "the heads let it flow"),
                stepped.events().stream().map(Event::reason).toList());
        assertEquals(1, stepped.starts("pump"));
    }

    @Test
    void aPumpThatCannotMakeItsHeadDrawsItsShutOffPower() {
        // ρ g Q H / η tends to ρ g 20 / 30 as Q falls to zero.
        Simulation deadHeaded = steady(PUMP).withHead("high", TimePattern.constant(25), M);
        close(WEIGHT * 20 / 30 * 86_400, deadHeaded.run().energy().si(), 1e-3);
        History counted =
                deadHeaded.withPower("pump", PowerModel.ofEfficiency(0.7)).run();
        assertEquals(Time.ZERO, counted.pump("pump").runningTime());
        assertEquals(
                "the heads would drive its flow backward",
                counted.events().get(0).reason());
    }

    @Test
    void eachPumpPaysItsOwnTariffAndThePeakIsThatOfAllTogether() {
        Network network = Network.builder(WATER)
                .reservoir("low", Head.ZERO)
                .reservoir("high", Head.ofSi(10))
                .link("one", "low", "high", PUMP)
                .link("two", "low", "high", PUMP)
                .build();
        Simulation shifts = Simulation.of(network)
                .withSpeed("two", TimePattern.of(Time.of(18, HOUR), 0, 1))
                .withTariff("two", Tariff.of(3, KWH));
        double kilowatts = WEIGHT * 0.05 * 10 / 0.75 / 1000;
        History run =
                shifts.withTariff(Tariff.of(1, KWH).withDemandCharge(10, KW)).run();
        close((24 + 6 * 3) * kilowatts, run.energyCost(), 1e-7);
        close(10 * 2 * kilowatts, run.demandCharge(), 1e-7);
        assertEquals(
                List.of("one", "two"), run.pumps().stream().map(PumpUsage::link).toList());
        assertEquals(
                List.of(false, true),
                shifts.run().pumps().stream().map(PumpUsage::hasCost).toList());
        assertTrue(run.pump("one").hasEnergy());
        assertTrue(
                run.pump("two").toString().startsWith("PumpUsage[\"two\": 6 h, 1 starts, 39.1"),
                run.pump("two")::toString);
        ValueContract.check(run.pump("one"), run.pump("two"));
    }

    @Test
    void aPumpThatAnEmptyWellStopsRunsForTheShareThatFlowsIn() {
        Simulation well = wetWell(0.02).withControl(Condition.ALWAYS, Action.open("one"));
        History run =
                well.withNetwork(well.network().withLevel("well", Length.ZERO)).run();
        double flow = Math.sqrt(8.0 / 4000);
        close(7200 * 0.02 / flow, run.pump("one").runningTime().si(), 1e-6);
        close(
                WEIGHT * 7200 * 0.02 * 12 / (30 * flow - 300 * flow * flow),
                run.energy().si(),
                1e-6);
        History stepped =
                well.withTimeStep(seconds(60)).withDuration(seconds(300)).run();
        assertTrue(stepped.events().stream().anyMatch(event -> event.reason().equals("tank \"well\" is empty")));
    }

    @Test
    void thePeakOfAPowerThatFallsIsAtTheStart() {
        History run = drawDown()
                .withHead("outfall", TimePattern.constant(17), M)
                .withPower("one", PowerModel.ofEfficiency(0.5))
                .run();
        close(WEIGHT * Math.sqrt(5.0 / 4000) * 15 / 0.5, run.peakPower().si(), 1e-7);
    }

    @Test
    void aMarginOutsideTheDataIsUnknownAndOneWithoutFlowDoesNotCount() {
        PumpCurve partly = PumpCurve.builder()
                .heads(Curve.polynomial(new double[] {20, 0, -4000}, 0, 0.07), M3_PER_S, M)
                .npshRequired(Curve.linear(new double[] {0.02, 0.04}, new double[] {3, 3}), M3_PER_S, M)
                .build();
        History beyond = steady(partly).run();
        assertEquals(Optional.empty(), beyond.pump("pump").leastNpshMargin());
        assertTrue(beyond.warnings().stream()
                .anyMatch(warning -> warning.message().contains("NPSH required is not known")));
        History stalled = steady(partly)
                .withHead("high", TimePattern.of(Time.of(12, HOUR), 16, 25), M)
                .run();
        assertEquals(
                (101_325 - WATER.vaporPressure().si()) / WEIGHT - 3,
                stalled.pump("pump").leastNpshMargin().orElseThrow().si(),
                1e-6);
    }

    @Test
    void aHumpedPumpThatAControlPutsInIsRememberedInEachState() {
        PumpCurve humped = PumpCurve.builder()
                .flows(L_PER_S, 0, 20, 40, 60)
                .heads(M, 20, 23, 21, 12)
                .build();
        History run = steady(PUMP)
                .withControl(Condition.at(Time.ZERO), Action.set("pump", humped))
                .withHead("high", TimePattern.of(Time.of(4, HOUR), 15, 25, 21, 15, 21, 21), M)
                .run();
        assertEquals(0, run.flow("pump", Time.of(10, HOUR)).si());
        close(0.04, run.flow("pump", Time.of(18, HOUR)).si(), 1e-7);
    }

    @Test
    void aStartAnHourAfterAnotherIsInTheNextHour() {
        History run = steady(PUMP)
                .withSpeed("pump", TimePattern.of(Time.of(10, MINUTE), 0, 1))
                .withDuration(Time.of(2, HOUR))
                .run();
        assertEquals(3, run.pump("pump").mostStartsInAnHour());
    }

    @Test
    void aSpeedReachesEveryPumpInALinkAndNothingElse() {
        Element station =
                Elements.series(Elements.parallel(PUMP, PUMP), loss(1000).named("main"), loss(500));
        History run = steady(station)
                .withSpeed("pump", TimePattern.constant(0.9))
                .withPower("pump", PowerModel.ofEfficiency(0.5))
                .run();
        double flow = Math.sqrt((20 * 0.81 - 10) / (1000 + 1500));
        close(flow, run.flow("pump", Time.ZERO).si(), 1e-7);
        close(WEIGHT * flow * (10 + 1500 * flow * flow) / 0.5, run.peakPower().si(), 1e-7);
        assertEquals(List.of(), steady(loss(1000).named("main")).run().pumps());
    }

    private static double peakOf(Element pumps, double lift) {
        Network network = Network.builder(WATER)
                .reservoir("sump", Head.ZERO)
                .junction("outlet", Length.ZERO)
                .reservoir("top", Head.ofSi(lift))
                .link("pumps", "sump", "outlet", pumps)
                .link("main", "outlet", "top", loss(100))
                .build();
        return Simulation.of(network).run().peakPower().si();
    }

    @Test
    void machinesInParallelKeepTheirOwnFluid() {
        Machine inBrine = PUMP.carrying(Fluid.of(Density.ofSi(1200), WATER.viscosity()));
        close(peakOf(Elements.parallel(inBrine, inBrine), 10), peakOf(Machines.parallel(inBrine, inBrine), 10), 1e-6);
    }

    @Test
    void aPumpBesideAnOpenBypassRunsAtZeroHead() {
        PumpCurve pump = PumpCurve.builder()
                .flows(M3_PER_S, 0, 0.05, 0.1, 0.15)
                .heads(M, 20, 10, 0, -10)
                .shaftPowers(WATER.density(), KW, 5, 10, 12, 13)
                .build();
        close(12e3, peakOf(Elements.parallel(pump, Elements.checkValve()), -10), 1e-6);
    }

    @Test
    void aFanInAnIsothermalNetworkTakesTheGasAtItsInlet() {
        Fluid air = Air.at(WATER.temperature(), AbsolutePressure.ofSi(1e5));
        FanCurve fan = FanCurve.builder(air.density())
                .flows(M3_PER_S, 0, 1, 2)
                .totalPressures(PA, 1000, 500, 0)
                .efficiencies(0, 0.5, 0)
                .build();
        // At twice the pressure it gives twice the rise, so 1000 Pa at 1 m³/s.
        Network network = Network.builder(air)
                .atmosphere(AbsolutePressure.ofSi(1e5))
                .reservoir("low", Length.ZERO, Pressure.ofSi(100_000))
                .reservoir("high", Length.ZERO, Pressure.ofSi(101_000))
                .link("fan", "low", "high", fan)
                .build()
                .isothermal();
        close(1000 / 0.5, Simulation.of(network).run().peakPower().si(), 1e-4);
    }

    @Test
    void aPumpWithAnEfficiencyDrawsNothingWhileItsLiftIsTooHigh() {
        History run = wetWell(0)
                .withStorage("well", area(1e9))
                .withHead("outfall", TimePattern.of(seconds(3600), 11, 25), M)
                .withControl(Condition.ALWAYS, Action.open("one"))
                .withPower("one", PowerModel.ofEfficiency(0.5))
                .withDuration(seconds(7000))
                .run();
        // A lift of 10 m gives 50 L/s.
        close(WEIGHT * 0.05 * 10 / 0.5, run.pump("one").peakPower().si(), 1e-6);
        close(3600, run.pump("one").runningTime().si(), 1e-12);
        assertEquals(
                "the heads would drive its flow backward", run.events().get(1).reason());
        assertFalse(run.warnings().stream().anyMatch(warning -> warning.kind() == Warning.Kind.UNSTABLE));
    }

    @Test
    void anEfficiencyCurveThatPeaksAtAnEndGivesNoPreferredRange() {
        Simulation bare = steady(
                PumpCurve.builder().headPolynomial(M3_PER_S, M, 20, 0, -4000).build());
        for (double[] efficiencies : new double[][] {{0.5, 0.8}, {0.8, 0.5}}) {
            Curve curve = Curve.linear(new double[] {10, 60}, efficiencies);
            History run = bare.withPower("pump", PowerModel.ofEfficiencies(curve, L_PER_S))
                    .run();
            assertEquals(Optional.empty(), run.pump("pump").timeOutsidePreferredRange());
        }
    }

    @Test
    void aSlowedPumpMayOverloadItsMotorBelowItsRatedPower() {
        // At 80 % speed it lifts √0.0007 m³/s at an efficiency of 0.664. That takes 3.907 kW, the torque of 4.884 kW.
        assertEquals(List.of(), slowed(PUMP, 4.9).warnings());
        History overloaded = slowed(PUMP, 4.87);
        assertTrue(overloaded.warnings().get(0).message().contains("rated torque"));
        close(3.907, overloaded.energy().in(KWH), 1e-3);
        // At full speed it takes 6.54 kW.
        assertEquals(
                List.of(),
                slowed(Machines.parallel(PUMP, Machines.fixedSpeed(PUMP)), 6.6).warnings());
        assertEquals(
                1,
                slowed(Machines.parallel(PUMP, Machines.fixedSpeed(PUMP.atSpeedRatio(0.8))), 4.87)
                        .warnings()
                        .size());
    }

    private static History slowed(Element station, double kilowatts) {
        return steady(station)
                .withDuration(Time.of(1, HOUR))
                .withSpeed("pump", TimePattern.of(Time.of(1, HOUR), 0.8))
                .withPower("pump", PowerModel.ofMotor(Motor.ofConstantEfficiency(Power.of(kilowatts, KW), 1)))
                .run();
    }
}
