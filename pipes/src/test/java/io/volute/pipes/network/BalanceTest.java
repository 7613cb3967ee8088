package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.oneWay;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.pump;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each loss is a square law. At 10 L/s, loss(1e4) takes 1 m, and so does the open valve. */
class BalanceTest {
    private static final double EXACT = 1e-7;
    private static final double KVS = 36 * Math.sqrt(1e5 / (999.1032907570233 * G));
    private static final Valve VALVE = Valve.ofKv(KVS);
    private static final Element PUMP = pump(30, 0, 1e4);
    private static final Map<String, VolumeFlow> BOTH = Map.of("near", q(0.01), "far", q(0.01));

    private static Element terminal(double k) {
        return Elements.series(loss(k), VALVE);
    }

    /** A closed loop. With 10 L/s each, the near circuit loses 4 + 3 + 1 m, and the far one 4 + 2 + 3 + 1 + 2 m. */
    private static NetworkBuilder loop(Element machine) {
        return water().reservoir("r1", m(0), pressure(20))
                .junction("s1", m(0))
                .junction("s2", m(6))
                .junction("r2", m(6))
                .link("pump", "r1", "s1", Elements.series(loss(1e4), machine))
                .link("near", "s1", "r1", terminal(3e4))
                .link("supply", "s1", "s2", loss(2e4))
                .link("far", "s2", "r2", terminal(3e4))
                .link("return", "r2", "r1", loss(2e4));
    }

    /** Two tanks fed from a sump. With 10 L/s each, "near" needs 10 + 4 m above the datum, and "far" 5 + 4 m. */
    private static NetworkBuilder open(double sump, Element machine) {
        return water().reservoir("sump", head(sump))
                .reservoir("high", head(10))
                .reservoir("low", head(5))
                .junction("header", m(0))
                .link("pump", "sump", "header", machine)
                .link("near", "header", "high", terminal(3e4))
                .link("far", "header", "low", terminal(3e4));
    }

    private static void takes(double meters, Balance balance, String link) {
        close(pressure(meters).si(), Math.abs(balance.pressureDrop(link).si()), EXACT, link);
    }

    private static void givesItsFlows(Balance balance, Network network) {
        NetworkSolution solved = network.solve();
        balance.links()
                .forEach(link ->
                        close(balance.designFlow(link).si(), solved.flow(link).si(), EXACT, link));
    }

    private static Balance balanced(NetworkBuilder builder, Map<String, VolumeFlow> flows) {
        Balance balance = Balance.of(builder.build(), "pump", flows);
        givesItsFlows(balance, balance.network());
        return balance;
    }

    private static void fails(Reason reason, Executable call, String words, String... subjects) {
        NoSolutionException refusal = thrown(NoSolutionException.class, call, words);
        assertEquals(reason, refusal.reason());
        assertEquals(List.of(subjects), refusal.subjects());
    }

    @Test
    void aClosedLoop() {
        Balance balance = balanced(loop(PUMP), BOTH);
        assertEquals("far", balance.indexLink());
        close(12, balance.machineHead().si(), EXACT);
        close(0.02, balance.machineFlow().si(), EXACT);
        close(14, balance.surplusHead().orElseThrow().si(), EXACT);
        assertEquals(1, balance.opening("far"));
        close(KVS / Math.sqrt(5), balance.coefficient("near").kv(), EXACT);
        close(1 / Math.sqrt(5), balance.opening("near"), EXACT);
        assertEquals(List.of(), balance.warnings());
        givesItsFlows(balance, balance.networkWith(pump(16, 0, 1e4)));
        ValueContract.check(balance, balanced(open(0, PUMP), BOTH));
    }

    @Test
    void thePartsBesideTheMachineAreNotCountedTwice() {
        Element chiller = loss(1e4);
        Element slower = pump(22, 0, 1e4);
        Balance balance = balanced(open(0, Elements.series(PUMP, chiller)), BOTH);
        givesItsFlows(balance, balance.networkWith(slower));
        Element whole = Elements.series(slower, chiller.named("chiller"));
        refused(() -> balance.networkWith(whole), "count twice");
        givesItsFlows(balance, balance.network().withElement("pump", whole));
    }

    @Test
    void theSettingsThatTheValvesHadDoNotCount() {
        Network network = loop(PUMP).build().withElement("far", Elements.series(loss(3e4), VALVE.atOpening(0.1)));
        assertEquals(balanced(loop(PUMP), BOTH), Balance.of(network, "pump", BOTH));
    }

    @Test
    void aBalancedNetworkCanBeBalancedAgain() {
        for (double shutOff : new double[] {30, 14}) {
            Balance first = balanced(loop(pump(shutOff, 0, 1e4)), BOTH);
            Balance again = Balance.of(first.network(), "pump", BOTH);
            close(12, again.machineHead().si(), EXACT);
            close(shutOff - 16, again.surplusHead().orElseThrow().si(), EXACT);
            assertEquals(first.warnings(), again.warnings());
            givesItsFlows(again, again.network());
        }
    }

    /** The two tanks, behind 4 m of loss and a regulator. The header needs 14 m. */
    private static NetworkBuilder regulated(double sump, Element machine, Regulator regulator) {
        return water().reservoir("sump", head(sump))
                .reservoir("high", head(10))
                .reservoir("low", head(5))
                .junction("inlet", m(0))
                .junction("header", m(0))
                .link("pump", "sump", "inlet", Elements.series(machine, loss(1e4)))
                .link("regulator", "inlet", "header", regulator)
                .link("near", "header", "high", terminal(3e4))
                .link("far", "header", "low", terminal(3e4));
    }

    @Test
    void aSustainingValveIsTheIndexIfItNeedsMoreThanAnyCircuit() {
        for (double sump : new double[] {0, 12, 40}) {
            for (Element machine : List.of(PUMP, pump(8, 0, 1e4), loss(0))) {
                for (double setting : new double[] {3, 13.9, 14.1, 16}) {
                    Regulator valve = Regulator.pressureSustaining(pressure(setting));
                    Balance balance = Balance.of(regulated(sump, machine, valve).build(), "pump", BOTH);
                    double header = Math.max(14, setting);
                    close(header + 4 - sump, balance.machineHead().si(), 1e-6);
                    assertEquals(setting > 14 ? "regulator" : "near", balance.indexLink());
                    close(1 / Math.sqrt(header - 13), balance.opening("near"), 1e-6);
                    close(0.01, balance.network().solve().flow("far").si(), 1e-6);
                    if (machine.equals(PUMP)) {
                        assertEquals(List.of(), balance.warnings());
                    }
                }
            }
        }
    }

    @Test
    void aReducingValveMustBeSetAboveWhatTheCircuitsNeed() {
        Balance balance = balanced(regulated(0, PUMP, Regulator.pressureReducing(pressure(15))), BOTH);
        close(18, balance.machineHead().si(), EXACT);
        NetworkBuilder low = regulated(0, PUMP, Regulator.pressureReducing(pressure(13)));
        fails(Reason.UNREACHABLE, () -> balanced(low, BOTH), "regulator", "near");
    }

    @Test
    void aReducingValveMayThrottleABranchThatIsNotTheIndex() {
        NetworkBuilder zoned = regulated(0, PUMP, Regulator.pressureReducing(pressure(15)))
                .reservoir("roof", head(17))
                .link("riser", "inlet", "roof", VALVE);
        Balance balance = balanced(zoned, Map.of("near", q(0.01), "far", q(0.01), "riser", q(0.01)));
        assertEquals("riser", balance.indexLink());
        close(27, balance.machineHead().si(), EXACT);
        takes(2, balance, "near");
        assertEquals(LinkStatus.ACTIVE, balance.solution().status("regulator"));
    }

    @Test
    void inAReverseReturnTheMiddleIsTheIndex() {
        Balance balance = balanced(
                water().reservoir("r3", m(0), pressure(20))
                        .junction("s1", m(0))
                        .junction("s2", m(0))
                        .junction("s3", m(0))
                        .junction("r1", m(0))
                        .junction("r2", m(0))
                        .link("pump", "r3", "s1", PUMP)
                        .link("s12", "s1", "s2", loss(1e4))
                        .link("s23", "s2", "s3", loss(1e4))
                        .link("r12", "r1", "r2", loss(1e4))
                        .link("r23", "r2", "r3", loss(1e4))
                        .link("first", "s1", "r1", VALVE)
                        .link("middle", "s2", "r2", VALVE)
                        .link("last", "s3", "r3", VALVE),
                Map.of("first", q(0.01), "middle", q(0.01), "last", q(0.01)));
        assertEquals("middle", balance.indexLink());
        close(9, balance.machineHead().si(), EXACT);
        takes(4, balance, "first");
        takes(4, balance, "last");
    }

    @Test
    void anOpenCircuitCountsItsLift() {
        Balance balance = balanced(open(0, PUMP), BOTH);
        assertEquals("near", balance.indexLink());
        close(14, balance.machineHead().si(), EXACT);
        takes(6, balance, "far");
    }

    @Test
    void whereGravityIsEnoughTheHeadIsNegative() {
        Balance balance = balanced(open(25, loss(1e4)), BOTH);
        close(-7, balance.machineHead().si(), EXACT);
        assertEquals(Optional.empty(), balance.surplusHead());
        assertEquals(List.of(), balance.warnings());
    }

    @Test
    void aLinkWithoutAMachineSaysWhichOneItNeeds() {
        Balance balance = balanced(open(0, loss(1e4)), BOTH);
        close(18, balance.machineHead().si(), EXACT);
        assertEquals(List.of(), balance.warnings());
        givesItsFlows(balance, balance.networkWith(pump(22, 0, 1e4)));
    }

    @Test
    void aMachineThatIsTooSmallIsWarnedOfInEveryResult() {
        for (Element small : List.of(pump(10, 0, 1e4), pump(30, 0, 1e4).knownTo(0.015))) {
            Balance balance = balanced(loop(small), BOTH);
            close(12, balance.machineHead().si(), EXACT);
            assertEquals(
                    List.of(Warning.Kind.SHORT_OF_HEAD),
                    balance.warnings().stream().map(Warning::kind).toList());
            assertEquals(balance.warnings(), balance.network().solve().warnings());
        }
    }

    @Test
    void aBypassAndALeakAddToTheMachinesFlow() {
        // The index circuit needs 8 m between the headers, which drives 10 L/s through the bypass.
        Balance bypassed = balanced(loop(PUMP).link("bypass", "s1", "r1", loss(8e4)), BOTH);
        close(0.03, bypassed.machineFlow().si(), EXACT);
        close(9 + 8, bypassed.machineHead().si(), EXACT);
        Balance leaking = balanced(open(0, PUMP).emitter("header", Emitter.of(q(0.002), pressure(14))), BOTH);
        close(0.022, leaking.machineFlow().si(), EXACT);
    }

    private static NetworkBuilder withRiser() {
        return loop(PUMP)
                .junction("riser", m(0))
                .link("upper", "s1", "riser", terminal(1e4))
                .link("lower", "s1", "riser", VALVE)
                .link("partner", "riser", "r1", VALVE);
    }

    private static Map<String, VolumeFlow> riserFlows(double partner) {
        return Map.of("near", q(0.01), "far", q(0.01), "upper", q(0.01), "lower", q(0.005), "partner", q(partner));
    }

    @Test
    void aRisersValveTakesWhatItsWorstTerminalLeaves() {
        Balance balance = balanced(withRiser(), riserFlows(0.015));
        assertEquals("far", balance.indexLink());
        assertEquals(1, balance.opening("upper"));
        takes(2, balance, "lower");
        takes(6, balance, "partner");
    }

    @Test
    void anIndexCircuitMayPassTwoValves() {
        Network network = withRiser().build().withElement("upper", terminal(2e5));
        Balance balance = Balance.of(network, "pump", riserFlows(0.015));
        assertEquals("upper", balance.indexLink());
        assertEquals(1, balance.opening("partner"));
        close(3.5 * 3.5 + 21 + 2.25, balance.machineHead().si(), EXACT);
    }

    @Test
    void theMachinesLinkMayHoldAValveToo() {
        Balance balance =
                balanced(loop(Elements.series(PUMP, VALVE)), Map.of("near", q(0.01), "far", q(0.01), "pump", q(0.02)));
        assertEquals("far", balance.indexLink());
        close(16, balance.machineHead().si(), EXACT);
    }

    @Test
    void aLinkMayBeDrawnAgainstItsFlow() {
        Balance balance = balanced(
                loop(PUMP).link("back", "r1", "s1", VALVE), Map.of("near", q(0.01), "far", q(0.01), "back", q(-0.01)));
        takes(8, balance, "back");
    }

    @Test
    void ofSeveralValvesTheOneWithTheLinksNameIsSet() {
        Network network = loop(PUMP).build();
        Element control = VALVE.atOpening(0.5);
        refused(() -> Balance.of(network.withElement("near", Elements.series(control, VALVE)), "pump", BOTH), "named(");
        takes(
                4,
                Balance.of(network.withElement("near", Elements.series(VALVE.named("near"), control)), "pump", BOTH),
                "near");
    }

    @Test
    void aSecondaryCircuitLivesOnItsOwnPump() {
        Map<String, VolumeFlow> flows = Map.of("near", q(0.01), "far", q(0.01), "zone", q(0.01));
        NetworkBuilder plant = loop(PUMP)
                .junction("z", m(0))
                .link("own", "r1", "z", pump(6, 0, 1e4))
                .link("zone", "z", "r1", VALVE);
        takes(5, balanced(plant, flows), "zone");
        Network weak = plant.build().withElement("own", pump(1.5, 0, 1e4));
        fails(Reason.UNREACHABLE, () -> Balance.of(weak, "pump", flows), "no head gives", "zone");
    }

    @Test
    void aReducingValveMayHoldABranchBack() {
        Network network = loop(PUMP).build();
        // At 6 m up, "far" needs a gauge pressure of 20 − 6 + 6 m. Its regulator replaces 2 m of loss.
        Balance balance =
                Balance.of(network.withRegulator("supply", Regulator.pressureReducing(pressure(25))), "pump", BOTH);
        close(10, balance.machineHead().si(), EXACT);
        Network low = network.withRegulator("supply", Regulator.pressureReducing(pressure(19)));
        fails(Reason.UNREACHABLE, () -> Balance.of(low, "pump", BOTH), "regulator", "far");
    }

    @Test
    void impossibleDesignsSayWhy() {
        Network network = loop(PUMP).build();
        fails(Reason.CONFLICTING, () -> balanced(withRiser(), riserFlows(0.02)), "the others send 0.015", "partner");
        Valve limited = VALVE.withOpeningLaw(OpeningLaw.equalPercentage(2));
        fails(Reason.BEYOND_DATA, () -> Balance.of(network.withElement("near", limited), "pump", BOTH), "Kv", "near");
        Network blocked = network.withRegulator("supply", Regulator.flowControl(q(0.005)));
        fails(Reason.CONFLICTING, () -> Balance.of(blocked, "pump", BOTH), "cannot pass", "far");
        fails(Reason.UNDETERMINED, () -> Balance.of(network.withClosed("return"), "pump", BOTH), "no route", "far");
        NetworkBuilder switching =
                loop(PUMP).control(PressureSwitch.above("s1", pressure(1)).closing("near"));
        fails(Reason.CONFLICTING, () -> balanced(switching, BOTH), "pressure switch", "near", "far");
    }

    @Test
    void badInputIsRefusedByName() {
        Network network = loop(PUMP).build();
        refused(() -> Balance.of(network, "pump", Map.of()), "number of design flows");
        refused(() -> Balance.of(network, "fan", BOTH), "no link named \"fan\"");
        refused(() -> Balance.of(network, "pump", Map.of("supply", q(0.01))), "\"supply\" holds no Valve");
        refused(() -> Balance.of(network, "pump", Map.of("far", q(0))), "zero");
        refused(() -> Balance.of(network.withClosed("far"), "pump", BOTH), "closed");
        Network checked = network.withElement("far", Elements.series(oneWay(1), VALVE));
        refused(() -> Balance.of(checked, "pump", Map.of("far", q(-0.01))), "far");
        refused(() -> balanced(loop(PUMP), BOTH).angle("far"), "opening");
        refused(() -> balanced(loop(PUMP), BOTH).opening("supply"), "not balanced");
    }

    @Test
    void itStopsWhenInterrupted() {
        Network network = loop(PUMP).build();
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Balance.of(network, "pump", BOTH));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aMachineIsReplacedByAnEqualOneThatMayCarryOtherWarnings() {
        Element equal = pump(30, 0, 1e4);
        Balance balance = balanced(open(0, Elements.series(PUMP, loss(1e4))), BOTH);
        SeriesGroup link = (SeriesGroup) balance.networkWith(equal).element("pump");
        assertSame(equal, link.elements().get(0));
    }

    @Test
    void itReadsBackWhatItWasGiven() {
        Balance balance = balanced(loop(PUMP), BOTH);
        assertEquals(List.of("near", "far"), balance.links());
        assertEquals("pump", balance.machineLink());
    }

    @Test
    void aDamperIsSetByItsAngle() {
        Damper damper = Damper.opposedBlade(Area.ofSi(0.005));
        Balance balance =
                Balance.of(loop(PUMP).build().withElement("near", Elements.series(loss(3e4), damper)), "pump", BOTH);
        // It takes 5 m, as the valve did, at a speed of 2 m/s.
        close(5 / (4 / (2 * G)), damper.atAngle(balance.angle("near")).k(), EXACT);
        close(KVS / Math.sqrt(5), balance.coefficient("near").kv(), EXACT);
    }

    @Test
    void aCircuitThatNeedsAlmostAsMuchAsTheIndexIsStillThrottled() {
        for (double spare : new double[] {0, 5e-8, 1e-4}) {
            Network twins = open(0, PUMP).build().withLevel("low", m(10 - spare));
            Balance balance = Balance.of(twins, "pump", BOTH);
            assertEquals(1, balance.opening("near"));
            assertEquals(spare < 1e-7 ? 1 : 1 / Math.sqrt(1 + spare), balance.opening("far"), spare * 1e-4);
        }
    }

    @Test
    void aTerminalMayEndAtAPressureDrivenDemand() {
        // Half of its demand arrives at a quarter of its pressure.
        NetworkBuilder watering = water().reservoir("sump", head(0))
                .junction("header", m(0))
                .junction("lawn", m(0), q(0.02))
                .link("pump", "sump", "header", PUMP)
                .link("near", "header", "lawn", VALVE)
                .pressureDrivenDemand(PressureDrivenDemand.of(pressure(0), pressure(40)));
        Map<String, VolumeFlow> design = Map.of("near", q(0.01));
        close(11, balanced(watering, design).machineHead().si(), EXACT);
        Network deadEnd = watering.build().withDemand("lawn", q(0));
        fails(Reason.UNDETERMINED, () -> Balance.of(deadEnd, "pump", design), "no route", "near");
    }

    @Test
    void ofSeveralRegulatorsTheIndexIsTheOpenSustainingValveWithLeastToSpare() {
        NetworkBuilder network = regulated(0, PUMP, Regulator.pressureSustaining(pressure(16)))
                .junction("outlet", m(0))
                .junction("yard", m(0), q(0.001))
                .junction("shed", m(0), q(0.001))
                .junction("island", m(0))
                .link("low setting", "inlet", "shed", Regulator.pressureSustaining(pressure(5)))
                .link("reducing", "inlet", "yard", Regulator.pressureReducing(pressure(50)))
                .link("relief", "inlet", "outlet", Regulator.pressureSustaining(pressure(90)))
                .link("drain", "outlet", "low", loss(1e4))
                .link("unused", "island", "low", Regulator.pressureSustaining(pressure(1)));
        assertEquals("regulator", Balance.of(network.build(), "pump", BOTH).indexLink());
    }

    @Test
    void aFaultOutsideTheCircuitsIsRefusedAsInASolve() {
        NetworkBuilder dry = open(0, PUMP).junction("farm", m(0), q(0.01));
        fails(Reason.DISCONNECTED, () -> balanced(dry, BOTH), "open a path", "farm");
        NetworkBuilder runaway = open(0, PUMP).link("short cut", "high", "low", Parts.lossless());
        fails(Reason.CONFLICTING, () -> balanced(runaway, BOTH), "no resistance", "short cut");
    }

    @Test
    void theMachinesLinkMustDriveTheFlows() {
        Network network = open(0, PUMP).build();
        refused(() -> Balance.of(network.withClosed("pump"), "pump", BOTH), "is closed");
        Network regulated = network.withRegulator("pump", Regulator.flowControl(q(1)));
        refused(() -> Balance.of(regulated, "pump", BOTH), "is a regulator");
        Network aside = open(25, loss(1e4))
                .reservoir("pond", head(0))
                .junction("fountain", m(0), q(0.01))
                .link("own", "pond", "fountain", PUMP)
                .build();
        fails(Reason.UNDETERMINED, () -> Balance.of(aside, "own", BOTH), "does not drive", "own");
    }

    @Test
    void aNegativeBackPressureIsAMachineOnlyWhereThereIsNoOther() {
        Element vessel = Elements.backPressure(pressure(-3));
        Balance beside = balanced(open(0, Elements.series(vessel, PUMP)), BOTH);
        close(11, beside.machineHead().si(), EXACT);
        close(15, beside.surplusHead().orElseThrow().si(), EXACT);
        Balance alone = balanced(open(0, Elements.series(vessel, loss(1e4))), BOTH);
        close(18, alone.machineHead().si(), EXACT);
        close(-15, alone.surplusHead().orElseThrow().si(), EXACT);
    }

    @Test
    void machinesThatClimbSideBySideLeaveTheirClimbBehind() {
        Element climbing = Elements.series(PUMP, Lift.of(m(2)));
        Element feed = Elements.series(Elements.parallel(climbing, climbing), Lift.of(m(3)));
        Balance balance = balanced(open(-5, feed), BOTH);
        close(19, balance.machineHead().si(), EXACT);
        givesItsFlows(balance, balance.networkWith(pump(23, 0, 1e4)));
        givesItsFlows(balance, balance.networkWith(Elements.series(pump(23, 0, 1e4), Lift.of(m(2)))));
    }

    @Test
    void anotherMachineTakesTheFluidOfTheOneThatItReplaces() {
        Fluid hot = Fluid.of(Density.ofSi(900), DynamicViscosity.ofSi(2e-4));
        record Carrier(Fluid own) implements Element {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return PUMP.characteristic(own);
            }

            @Override
            public Fluid carriedFluid(Fluid fluid) {
                return own;
            }
        }
        Balance balance = balanced(open(0, new Carrier(hot)), BOTH);
        assertEquals(hot, balance.networkWith(PUMP).fluid("pump"));
        assertEquals(PUMP, balanced(open(0, PUMP), BOTH).networkWith(PUMP).element("pump"));
    }

    @Test
    void aShortfallOfAPumpIsGivenAsAHead() {
        String message =
                balanced(loop(pump(10, 0, 1e4)), BOTH).warnings().get(0).message();
        assertTrue(message.contains("gives 6 m of the 12 m needed"), message);
    }

    @Test
    void aSecondBalanceLeavesNoPartThatANewMachineCouldCountTwice() {
        Balance again = Balance.of(balanced(open(0, PUMP), BOTH).network(), "pump", BOTH);
        Element right = Elements.series(pump(18, 0, 1e4), Elements.backPressure(pressure(0)));
        givesItsFlows(again, again.networkWith(right));
    }

    @Test
    void aValveKeepsTheLinksNameWhenItCarriesItsOwnFluid() {
        Element named = Elements.series(VALVE.carrying(Parts.WATER), loss(0)).named("near");
        Element whole = Elements.series(named, VALVE.atOpening(0.5));
        takes(4, Balance.of(loop(PUMP).build().withElement("near", whole), "pump", BOTH), "near");
    }

    @Test
    void theSizeOfThePlantDoesNotMatter() {
        for (double size : new double[] {1e-5, 1e3}) {
            for (double lift : new double[] {1e-3, 100}) {
                double k = lift / (size * size);
                Element terminal = Elements.series(loss(3e4 * k), Valve.ofKv(KVS / Math.sqrt(k)));
                Network plant = open(0, pump(30 * lift, 0, 1e4 * k))
                        .build()
                        .withLevel("high", m(10 * lift))
                        .withLevel("low", m(9.9999 * lift))
                        .withElements(Map.of("near", terminal, "far", terminal));
                Balance balance = Balance.of(plant, "pump", Map.of("near", q(0.01 * size), "far", q(0.01 * size)));
                close(14 * lift, balance.machineHead().si(), EXACT);
                assertEquals(1, balance.opening("near"));
                close(1 / Math.sqrt(1.0001), balance.opening("far"), 1e-6);
            }
        }
    }

    @Test
    void aFixedRiseThatStandsForAMachineIsBalancedAgainAsOne() {
        Balance first = balanced(loop(pump(30, 0, 1e4).knownTo(0.015)), BOTH);
        Balance again = Balance.of(first.network(), "pump", BOTH);
        close(12, again.machineHead().si(), EXACT);
        assertEquals(first.warnings(), again.warnings());
    }
}
