package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.fluid.Water;
import io.volute.core.internal.Warnings;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.gas.GasFlow;
import io.volute.pipes.gas.GasLine;
import io.volute.pipes.gas.IsothermalLine;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class IsothermalNetworkTest {
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final Temperature ROOM = Temperature.of(20, CELSIUS);
    private static final Fluid AIR = IdealGas.AIR.at(ROOM, AbsolutePressure.of(8, BAR), DynamicViscosity.ofSi(1.8e-5));
    private static final Pressure SUPPLY = AIR.pressure().minus(OPEN);

    private static Pipe pipe(double millimeters, double meters) {
        return Pipe.of(Section.circle(Length.of(millimeters, MM)), Length.ofSi(meters), Roughness.of(0.045, MM));
    }

    private static Leak hole(double millimeters) {
        return Leak.ofArea(Area.ofCircle(Length.of(millimeters, MM)), 0.61);
    }

    private static Network ringMain(Fluid gas) {
        return Network.builder(gas)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .junction("a", Length.ZERO)
                .junction("b", Length.ofSi(12), MassFlow.ofSi(0.05))
                .junction("c", Length.ofSi(12), MassFlow.ofSi(0.04))
                .junction("d", Length.ofSi(-5))
                .junction("shop", Length.ofSi(-5), MassFlow.ofSi(0.06))
                .junction("booth", Length.ofSi(12))
                .reservoir("upstairs", Head.ofSi(12))
                .reservoir("cellar", Head.ofSi(-5))
                .link("feed", "receiver", "a", pipe(50, 30))
                .link("ab", "a", "b", pipe(32, 120))
                .link("bc", "b", "c", pipe(25, 90))
                .link("cd", "c", "d", pipe(25, 150))
                .link("da", "d", "a", pipe(32, 200))
                .link("regulator", "d", "shop", Regulator.pressureReducing(Pressure.of(3, BAR)))
                .link(
                        "valve",
                        "c",
                        "booth",
                        Valve.ofKv(1.2)
                                .withBody(
                                        ControlValve.of(Length.of(15, MM), 0.9).withXT(0.7)))
                .link("spray", "booth", "upstairs", Nozzle.of(Length.of(8, MM), 0.61))
                .link("leak b", "b", "upstairs", hole(3))
                .link("leak shop", "shop", "cellar", hole(2))
                .build()
                .isothermal();
    }

    private static Network onePipe(Element pipe, double demand) {
        return Network.builder(AIR)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .junction("tool", Length.ZERO, MassFlow.ofSi(demand))
                .link("pipe", "receiver", "tool", pipe)
                .build()
                .isothermal();
    }

    // From benchmarks/peers/gas_reference.py. Its valve is that of fluids.
    @Test
    void aRingMainAgreesWithSciPy() {
        // The state at which the gas was given does not matter.
        for (Fluid gas : List.of(AIR, AIR.atPressure(OPEN))) {
            NetworkSolution solved = ringMain(gas).solve();
            Map.of("a", 7.93728724, "b", 7.136068728, "c", 6.645434501, "d", 6.954930363)
                    .forEach((node, bar) ->
                            close(bar, solved.absolutePressure(node).in(BAR), 1e-6, node));
            close(4.814843787, solved.absolutePressure("booth").in(BAR), 1e-6);
            close(0.193926477, solved.massFlow("feed").si(), 1e-6);
            close(-0.027710236, solved.massFlow("cd").si(), 1e-6);
            close(3e5, solved.totalPressure("shop").si(), 1e-10);
            assertEquals(LinkStatus.ACTIVE, solved.status("regulator"));
            assertEquals(
                    List.of("spray", "leak b", "leak shop"),
                    solved.network().links().stream().filter(solved::isChoked).toList());
            assertEquals(List.of(), solved.warnings());
            close(
                    0.193926477 / 1.29228,
                    solved.standardFlow("feed", ReferenceState.ATM_0_C).in(M3_PER_S),
                    2e-4);
            close(
                    0.047137811 * 287.05 * 293.15 / 6.645434501e5,
                    solved.actualFlow("bc", "c").si(),
                    4e-4);
            ValueContract.check(solved, onePipe(pipe(50, 1), 0).solve());
        }
    }

    @Property(tries = 60)
    void onePipeIsAnIsothermalLineUpToChokingAndIsRefusedBeyond(
            @ForAll @DoubleRange(min = -1, max = 4) double logLength,
            @ForAll @DoubleRange(min = -6, max = -0.01) double logMargin) {
        Pipe pipe = pipe(25, Math.pow(10, logLength));
        IsothermalLine line = IsothermalLine.of(pipe);
        MassFlow most = line.choked(AIR).massFlow();
        double margin = Math.pow(10, logMargin);
        MassFlow flow = most.times(1 - margin);
        AbsolutePressure delivered = onePipe(pipe, flow.si()).solve().absolutePressure("tool");
        close(
                8e5,
                line.toOutlet(flow, AIR.atPressure(delivered)).inletPressure().si(),
                1e-8);
        assertEquals(
                Reason.CHOKED,
                thrown(NoSolutionException.class, onePipe(pipe, most.si() * (1 + margin))::solve)
                        .reason());
    }

    @Test
    void theIncompressibleNetworkIsItsLimit() {
        for (double demand : new double[] {1e-2, 1e-3}) {
            Network plain = Network.builder(AIR)
                    .reservoir("receiver", Length.ZERO, SUPPLY)
                    .junction("a", Length.ZERO)
                    .junction("b", Length.ZERO, MassFlow.ofSi(demand))
                    .junction("c", Length.ZERO, MassFlow.ofSi(demand / 2))
                    .link(
                            "feed",
                            "receiver",
                            "a",
                            Elements.series(pipe(25, 30), CheckValve.of(ValveCoefficient.ofKv(8))))
                    .link("ab", "a", "b", Elements.parallel(pipe(20, 40), pipe(15, 60)))
                    .link("bc", "b", "c", Valve.ofKv(4))
                    .link("ca", "c", "a", pipe(20, 25))
                    .tee(
                            "a",
                            Tee.diverging(Length.of(25, MM), Length.of(20, MM), Angle.of(90, DEGREE)),
                            "feed",
                            "ab",
                            "ca")
                    .build();
            NetworkSolution flat = plain.solve();
            NetworkSolution expanding = plain.isothermal().solve();
            double drop = flat.pressureDifference("receiver", "b").si();
            close(drop, expanding.pressureDifference("receiver", "b").si(), drop / 8e5);
            close(flat.flow("bc").si(), expanding.flow("bc").si(), 5 * drop / 8e5);
            close(
                    flat.totalPressure("ca", "a").minus(flat.totalPressure("a")).si(),
                    expanding
                            .totalPressure("ca", "a")
                            .minus(expanding.totalPressure("a"))
                            .si(),
                    5 * drop / 8e5);
        }
    }

    @Test
    void aDemandThatCannotBeDeliveredIsSaidSo() {
        Network greedy = ringMain(AIR).withDemand("c", StandardFlow.of(900, M3_PER_H, ReferenceState.BAR_20_C));
        NoSolutionException refusal = thrown(NoSolutionException.class, greedy::solve, "\"c\"", "cannot be delivered");
        assertEquals(Reason.CHOKED, refusal.reason());
        assertTrue(Warnings.has(greedy.solveAllowingShortfall().warningsAtNode("c"), Kind.SHORT_OF_DEMAND));
        Pipe pipe = pipe(25, 500);
        double belowAtmosphere = IsothermalLine.of(pipe)
                .dischargingTo(AbsolutePressure.of(0.9, BAR), AIR)
                .massFlow()
                .si();
        assertEquals(
                Kind.NEGATIVE_PRESSURE,
                onePipe(pipe, belowAtmosphere).solve().warnings().get(0).kind());
    }

    @Test
    void emittersAndPressureDrivenDemandsKeepTheirLaws() {
        NetworkSolution solved = Network.builder(AIR)
                .reservoir("receiver", Length.ofSi(1500), SUPPLY)
                .junction("tool", Length.ofSi(1510), MassFlow.ofSi(0.1))
                .pressureDrivenDemand(PressureDrivenDemand.of(Pressure.of(1, BAR), Pressure.of(7, BAR)))
                .emitter("tool", Emitter.of(VolumeFlow.ofSi(1e-3), Pressure.of(7, BAR)))
                .link("pipe", "receiver", "tool", pipe(25, 200))
                .build()
                .isothermal()
                .solve();
        double bar = solved.totalPressure("tool").in(BAR);
        close(1e-3 * Math.sqrt(bar / 7), solved.emitterFlow("tool").si(), 1e-7);
        close(
                0.1 * Math.sqrt((bar - 1) / 6)
                        + solved.emitterFlow("tool").times(AIR.density()).si(),
                solved.massOutflow("tool").si(),
                1e-7);
        close(
                GasLine.isothermal(pipe(25, 200).withRise(Length.ofSi(10)))
                        .fromInlet(solved.massFlow("pipe"), AIR)
                        .outletPressure()
                        .si(),
                solved.absolutePressure("tool").si(),
                1e-7);
        assertTrue(Warnings.has(solved.warnings(), Kind.LARGE_PRESSURE_CHANGE));
    }

    /** Every link of a solution must pass its flow as a line by itself, and a refusal must be one of choking. */
    @Property(tries = 40)
    void anyNetworkObeysItsLines(@ForAll long seed) {
        checkRandom(seed);
    }

    static int checkRandom(long seed) {
        Random random = new Random(seed);
        Fluid gas = random.nextBoolean() ? AIR : Gas.METHANE.at(ROOM, AbsolutePressure.of(60, BAR));
        double load = Math.pow(10, -3.5 * random.nextDouble()) * gas.pressure().in(BAR) / 50;
        double relief = random.nextBoolean() ? 0 : 10;
        int size = 2 + random.nextInt(12);
        NetworkBuilder builder =
                Network.builder(gas).reservoir("0", Length.ZERO, gas.pressure().minus(OPEN));
        double[] height = new double[size];
        for (int node = 1; node < size; node++) {
            height[node] = relief * random.nextDouble();
            builder.junction(
                    "" + node,
                    Length.ofSi(height[node]),
                    MassFlow.ofSi(random.nextBoolean() ? load * random.nextDouble() : 0));
            if (random.nextInt(4) == 0) {
                builder.reservoir("air " + node, Head.ofSi(height[node]))
                        .link("leak " + node, "" + node, "air " + node, hole(1 + 9 * random.nextDouble()));
            }
        }
        for (int link = 1; link < size * 1.5; link++) {
            int to = link < size ? link : 1 + random.nextInt(size - 1);
            int from = random.nextInt(to);
            Pipe pipe = pipe(15 + 30 * random.nextDouble(), 10 + 200 * random.nextDouble());
            Valve valve = Valve.ofKv(1 + 8 * random.nextDouble())
                    .withBody(ControlValve.of(Length.of(20, MM), 0.9).withXT(0.2 + 0.6 * random.nextDouble()));
            Element rising = pipe.withRise(Length.ofSi(height[to] - height[from]));
            String name = "link " + link;
            switch (random.nextInt(8)) {
                case 0 -> builder.link(name, "" + from, "" + to, Elements.series(rising, valve));
                case 1 ->
                    builder.link(name, "" + from, "" + to, Elements.series(hole(5 + 10 * random.nextDouble()), rising));
                case 2 ->
                    builder.link(
                            name,
                            "" + from,
                            "" + to,
                            Elements.series(
                                    rising,
                                    CheckValve.of(ValveCoefficient.ofKv(10))
                                            .withCrackingPressure(Pressure.ofSi(5000))));
                case 3 ->
                    builder.link(
                            name,
                            "" + from,
                            "" + to,
                            Regulator.pressureReducing(
                                            Pressure.ofSi(gas.pressure().si() * (0.3 + 0.6 * random.nextDouble())))
                                    .withOpenLoss(rising));
                default -> builder.link(name, "" + from, "" + to, rising);
            }
        }
        Network network = builder.build().isothermal();
        NetworkSolution solved;
        try {
            solved = network.solve();
        } catch (NoSolutionException refusal) {
            assertEquals(Reason.CHOKED, refusal.reason(), refusal::getMessage);
            solved = network.solveAllowingShortfall();
            assertTrue(Warnings.has(solved.warnings(), Kind.SHORT_OF_DEMAND));
        }
        for (String link : network.links()) {
            if (solved.status(link) == LinkStatus.OPEN && solved.massFlow(link).si() > 0) {
                Fluid delivered = gas.atPressure(solved.absolutePressure(network.to(link)));
                GasFlow alone = GasLine.isothermal(network.element(link)).toOutlet(solved.massFlow(link), delivered);
                double square =
                        Math.pow(solved.absolutePressure(network.from(link)).si(), 2);
                assertEquals(
                        square,
                        Math.pow(alone.inletPressure().si(), 2),
                        1e-7 * Math.pow(gas.pressure().si(), 2),
                        link);
            }
        }
        return solved.iterations();
    }

    @Test
    void aLoopOverHillsStaysAtRest() {
        for (Fluid gas : List.of(AIR, Gas.METHANE.at(ROOM, AbsolutePressure.of(80, BAR)))) {
            NetworkSolution solved = Network.builder(gas)
                    .reservoir("source", Length.ZERO, gas.pressure().minus(OPEN))
                    .junction("hill", Length.ofSi(300))
                    .junction("valley", Length.ofSi(-200))
                    .link("up", "source", "hill", pipe(250, 5000))
                    .link("down", "hill", "valley", Valve.ofKv(500))
                    .link("back", "valley", "source", pipe(250, 5000))
                    .build()
                    .isothermal()
                    .solve();
            assertEquals(0, solved.massFlow("up").si(), 1e-4);
            assertEquals(List.of(), Warnings.without(Kind.NOT_TURBULENT, solved.warnings()));
        }
    }

    @Test
    void refusesWhatItCannotModel() {
        Network ring = ringMain(AIR);
        refused(
                () -> Network.builder(Water.at(ROOM))
                        .reservoir("well", Head.ZERO)
                        .build()
                        .isothermal(),
                "gas",
                "water");
        refused(() -> ring.systemSeenBy("feed"), "isothermal");
        refused(() -> Balance.of(ring, "feed", Map.of("valve", VolumeFlow.ofSi(1e-3))), "GoalSeek");
        Element nested = Valve.ofKv(0.5);
        for (int level = 0; level < 3; level++) {
            nested = Elements.parallel(Valve.ofKv(0.5), nested.named("level " + level));
        }
        thrown(NoSolutionException.class, onePipe(nested, 0.07)::solve, "link of its own");
        refused(ring.withPressure("cellar", Pressure.of(-2, BAR))::solve, "cellar", "vacuum");
        assertTrue(ring.withAccuracy(1e-6).withClosed("cd").isIsothermal());
    }

    @Test
    void aSupplyThatIsTooSmallIsBlamedAndNotTheLeaks() {
        Supplier<NetworkBuilder> workshop = () -> Network.builder(AIR)
                .reservoir("open air", Head.ZERO)
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.1))
                .link("pipe", "receiver", "tool", pipe(50, 1))
                .link("leak", "tool", "open air", Leak.ofArea(Area.ofCircle(Length.of(2, MM)), 0.61));
        Network fed = workshop.get()
                .junction("receiver", Length.ZERO, MassFlow.ofSi(-0.08))
                .junction("spare", Length.ZERO)
                .build();
        Network limited = workshop.get()
                .reservoir("compressor", Length.ZERO, SUPPLY)
                .junction("receiver", Length.ZERO)
                .link(
                        "capacity",
                        "compressor",
                        "receiver",
                        Regulator.flowControl(MassFlow.ofSi(0.08).dividedBy(AIR.density())))
                .build();
        assertEquals(
                List.of("tool", "receiver"),
                thrown(NoSolutionException.class, fed.isothermal()::solve, "more than the inflow")
                        .subjects());
        assertEquals(
                List.of("tool", "capacity"),
                thrown(NoSolutionException.class, limited.isothermal()::solve, "more than the setting")
                        .subjects());
        thrown(NoSolutionException.class, onePipe(pipe(10, 500), 0.1)::solve, "chokes in link \"pipe\"");
    }

    /** Laminar laws are straight, so the first step already balances them as they are at one density. */
    @Test
    void aTrickleSplitsAsItsLinesSayOverAHill() {
        Network network = Network.builder(AIR)
                .reservoir("a", Length.ZERO, Pressure.of(7, BAR))
                .junction("hill", Length.ofSi(200))
                .junction("b", Length.ZERO, MassFlow.ofSi(1e-4))
                .link("level", "a", "b", pipe(50, 400))
                .link("up", "a", "hill", pipe(50, 200))
                .link("down", "hill", "b", pipe(50, 200))
                .build()
                .isothermal();
        // Friction takes p² in proportion to the flow, and at height z it is worth e^(2gz/RT) as much at the foot.
        double s = 2 * 9.80665 * 200 * AIR.density().si() / AIR.pressure().si();
        NetworkSolution solved = network.solve();
        close(Math.expm1(s) / s, solved.massFlow("level").ratioTo(solved.massFlow("up")), 1e-6);
    }

    @Test
    void aTreeIsSolvedInOnePassAndAgreesWithItsLines() {
        Element branch = Elements.series(pipe(25, 30), Valve.ofKv(20));
        for (Fluid gas : List.of(AIR, Gas.METHANE.at(ROOM, AbsolutePressure.of(8, BAR)))) {
            for (double demand : new double[] {0.002, 0.02, 0.08}) {
                MassFlow flow = MassFlow.ofSi(demand);
                NetworkSolution solved = Network.builder(gas)
                        .reservoir("receiver", Length.ZERO, gas.pressure().minus(OPEN))
                        .junction("fork", Length.ZERO, flow)
                        .junction("end", Length.ZERO, flow)
                        .link("main", "receiver", "fork", pipe(40, 300))
                        .link("branch", "end", "fork", branch)
                        .build()
                        .isothermal()
                        .solve();
                AbsolutePressure fork = GasLine.isothermal(pipe(40, 300))
                        .fromInlet(flow.times(2), gas)
                        .outletPressure();
                GasFlow end = GasLine.isothermal(Elements.series(Valve.ofKv(20), pipe(25, 30)))
                        .fromInlet(flow, gas.atPressure(fork));
                close(end.outletPressure().si(), solved.absolutePressure("end").si(), 1e-9);
                assertEquals(1, solved.iterations());
            }
        }
    }

    /** A tree is worked out from its root, with the flow or against it, but a line always from its outlet. */
    @Test
    void everyKindOfBranchAgreesWithItsLineWhicheverWayItFlows() {
        List<Element> branches = List.of(
                pipe(25, 100),
                pipe(25, 100).withRise(Length.ofSi(8)),
                pipe(25, 100).withRise(Length.ofSi(-80)),
                Valve.ofKv(4),
                Valve.ofKv(4).withBody(ControlValve.of(Length.of(25, MM), 0.9).withXT(0.5)),
                Elements.series(pipe(25, 30), hole(12)),
                Elements.parallel(pipe(20, 100), Valve.ofKv(2)),
                Resistance.measured(Pressure.of(0.2, BAR), VolumeFlow.of(20, M3_PER_H), AIR));
        for (Fluid gas : List.of(AIR, Gas.METHANE.at(ROOM, AbsolutePressure.of(8, BAR)))) {
            for (Element branch : branches) {
                for (double demand : new double[] {1e-5, 0.01, 0.07, -0.07}) {
                    boolean draws = demand > 0;
                    Length height = branch.rise().times(draws ? 1 : -1);
                    NetworkSolution solved = Network.builder(gas)
                            .reservoir("root", Length.ZERO, Pressure.of(6, BAR))
                            .junction("end", height, MassFlow.ofSi(demand))
                            .link("branch", draws ? "root" : "end", draws ? "end" : "root", branch)
                            .build()
                            .isothermal()
                            .solve();
                    GasFlow line = GasLine.isothermal(branch)
                            .toOutlet(
                                    MassFlow.ofSi(Math.abs(demand)),
                                    gas.atPressure(solved.absolutePressure(draws ? "end" : "root")));
                    close(
                            line.inletPressure().si(),
                            solved.absolutePressure(draws ? "root" : "end").si(),
                            1e-9);
                    assertEquals(1, solved.iterations());
                }
            }
        }
    }

    @Test
    void aDuctExpandsAndChokesLikeItsPipe() {
        Duct duct =
                Duct.of(Length.ofSi(30)).at(Section.circle(Length.of(50, MM))).flexible(0.05);
        AbsolutePressure half = AbsolutePressure.of(4, BAR);
        for (Function<Element, GasLine> line :
                List.<Function<Element, GasLine>>of(GasLine::isothermal, GasLine::adiabatic)) {
            GasFlow expected = line.apply(duct.toPipe()).dischargingTo(half, AIR);
            GasFlow found = line.apply(duct).dischargingTo(half, AIR);
            close(expected.massFlow().si(), found.massFlow().si(), 1e-12);
            assertEquals(expected.warnings(), found.warnings());
            close(
                    line.apply(duct.toPipe()).choked(AIR).massFlow().si(),
                    line.apply(duct).choked(AIR).massFlow().si(),
                    1e-12);
        }
        Function<Element, NetworkSolution> climbing = element -> Network.builder(AIR)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .junction("fork", Length.ofSi(20), MassFlow.ofSi(0.05))
                .reservoir("vessel", Length.ZERO, half.minus(OPEN))
                .link("up", "receiver", "fork", element)
                .link("down", "vessel", "fork", Elements.series(Valve.ofKv(80), element))
                .build()
                .isothermal()
                .solve();
        NetworkSolution expected = climbing.apply(duct.toPipe());
        close(
                expected.massFlow("down").si(),
                climbing.apply(duct).massFlow("down").si(),
                1e-9);
        assertEquals(expected.warnings(), climbing.apply(duct).warnings());
    }

    /** Far from choking, each step of Newton's method corrects the laws, so the gas takes about as many steps as a liquid. */
    @Test
    void aRingTakesNoRoundsOfItsOwn() {
        for (Fluid gas : List.of(AIR, Gas.METHANE.at(ROOM, AbsolutePressure.of(8, BAR)))) {
            for (double demand : new double[] {0.01, 0.1}) {
                NetworkBuilder ring = Network.builder(gas)
                        .reservoir("receiver", Length.ZERO, Pressure.of(7, BAR))
                        .link("feed", "receiver", "0", Regulator.pressureReducing(Pressure.of(6.5, BAR)));
                for (int node = 0; node < 6; node++) {
                    ring.junction("" + node, Length.ofSi(node), MassFlow.ofSi(demand))
                            .link(
                                    "pipe " + node,
                                    "" + node,
                                    "" + (node + 1) % 6,
                                    Elements.series(pipe(40, 40 + 10 * node), Valve.ofKv(60)));
                }
                Network network = ring.build();
                assertTrue(network.isothermal().solve().iterations()
                        <= network.solve().iterations() + 2);
            }
        }
    }

    /** Its peak is at 0.2 m³/s, and its data end at 0.5 m³/s. */
    private static final Element BLOWER = new Parts.Fan(1000, 4000, 1e4, 0.5, false);

    /** The blower draws from 2 bar, and delivers that volume of gas at its inlet through a pipe. */
    private static Network blowing(Fluid gas, double volume) {
        Fluid drawn = AIR.atPressure(AbsolutePressure.of(2, BAR));
        return Network.builder(gas)
                .reservoir("vessel", Length.ZERO, drawn.pressure().minus(OPEN))
                .junction("outlet", Length.ZERO)
                .junction("user", Length.ofSi(10), VolumeFlow.ofSi(volume).times(drawn.density()))
                .link("blower", "vessel", "outlet", BLOWER)
                .link("duct", "outlet", "user", pipe(200, 50))
                .build()
                .isothermal();
    }

    @Test
    void aFanFollowsItsCurveAtTheDensityOfItsInlet() {
        for (Fluid gas : List.of(AIR, AIR.atPressure(OPEN))) {
            for (double volume : new double[] {0.19, 0.21, 0.49}) {
                NetworkSolution solved = blowing(gas, volume).solve();
                double rise = AIR.density().si() / 4 * (1000 + 4000 * volume - 1e4 * volume * volume);
                close(rise, solved.pressureDifference("outlet", "vessel").si(), 1e-6);
                GasFlow duct = GasLine.isothermal(pipe(200, 50).withRise(Length.ofSi(10)))
                        .fromInlet(solved.massFlow("duct"), AIR.atPressure(AbsolutePressure.ofSi(2e5 + rise)));
                close(
                        duct.outletPressure().si(),
                        solved.absolutePressure("user").si(),
                        1e-8);
                assertEquals(volume < 0.2, Warnings.has(solved.warnings(), Kind.STALLED));
                // Left of its peak a fan may have a second duty, which is left to the slower search.
                assertEquals(volume < 0.2, GasCorrection.solve(solved.network(), null) == null);
            }
            assertEquals(
                    Reason.BEYOND_DATA,
                    thrown(NoSolutionException.class, blowing(gas, 0.51)::solve, "blower")
                            .reason());
        }
    }

    @Test
    void aLinkBeyondItsDataIsRefusedAlsoBesideAStalledFan() {
        Network network = blowing(AIR, 0.19).withElement("duct", new Parts.Fan(1000, 0, 1e4, 0.1, false));
        assertEquals(
                List.of("duct"),
                thrown(NoSolutionException.class, network::solve, "beyond the data")
                        .subjects());
    }

    @Test
    void aGasIsRefusedAboveTheEndOfItsTable() {
        Fluid known = AIR.withCompressibilities(BAR, new double[] {0, 8, 10}, new double[] {1, 0.99, 0.9875});
        DoubleFunction<Network> fed = bar -> Network.builder(known)
                .reservoir(
                        "receiver", Length.ZERO, AbsolutePressure.of(bar, BAR).minus(OPEN))
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.05))
                .junction("island", Length.ZERO)
                .link("pipe", "receiver", "tool", pipe(25, 100))
                .build()
                .isothermal();
        assertEquals(List.of(), fed.apply(9.9).solve().warningsInLink("pipe"));
        assertEquals(
                Reason.BEYOND_DATA,
                thrown(NoSolutionException.class, fed.apply(12)::solve, "pipe").reason());
    }

    @Test
    void aTankAndALinkOfLiquidAreRefusedAtOnce() {
        NetworkBuilder builder = Network.builder(AIR)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .junction("tool", Length.ZERO)
                .link("pipe", "receiver", "tool", pipe(25, 10));
        Network wet = builder.build().withElement("pipe", pipe(25, 10).carrying(Water.at(ROOM)));
        assertThrows(RuntimeException.class, wet::isothermal);
        refused(builder.tank("holder", Tank.of(Length.ZERO, Length.ZERO)).build()::isothermal, "\"holder\" is a tank");
    }

    @Test
    void aCopyWithAnotherElementForgetsTheOldOne() {
        Network solvedBefore = onePipe(pipe(25, 100), 0.05);
        solvedBefore.solve();
        assertEquals(
                onePipe(Valve.ofKv(3), 0.05).solve(),
                solvedBefore.withElement("pipe", Valve.ofKv(3)).solve());
    }

    @Test
    void aShortPipeChokesAtItsEntryOnlyIfItsFeedIsWider() {
        for (double[] bores : new double[][] {{100, 10}, {10, 100}}) {
            // The feed is drawn against its flow, so its first bore is the one at the junction.
            Element feed = Elements.series(pipe(bores[0], 0.01), pipe(bores[1], 0.01));
            NetworkSolution solved = Network.builder(AIR)
                    .reservoir("receiver", Length.ZERO, SUPPLY)
                    .junction("joint", Length.ZERO)
                    .reservoir("open air", Head.ZERO)
                    .link("feed", "joint", "receiver", feed)
                    .link("stub", "joint", "open air", pipe(10, 0.05))
                    .build()
                    .isothermal()
                    .solve();
            assertEquals(bores[0] > 10, Warnings.has(solved.warningsInLink("stub"), Kind.CHOKED));
        }
    }

    /** Of 1500 random networks, these take the most steps. */
    @Test
    void networksAtTheEdgeOfChokingSettle() {
        for (long seed : new long[] {2122292, 5994683, 2692460, 9059336, 5622490, 1932236}) {
            assertTrue(checkRandom(seed) < 100);
        }
    }

    @Test
    void theQuickSolveKeepsAStateOnlyIfAllGasThatFlowsHasAPressure() {
        NetworkBuilder works = Network.builder(AIR)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .reservoir("vacuum", Length.ZERO, Pressure.ofSi(-OPEN.si()))
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.01))
                .junction("spare", Length.ZERO)
                .link("pipe", "receiver", "tool", pipe(25, 100))
                .link("leak", "tool", "vacuum", hole(1))
                .link("stub", "tool", "spare", pipe(25, 1))
                .closed("stub");
        assertTrue(GasCorrection.solve(works.build().isothermal(), null) != null);
        // A loop that is cut off has no pressure, and so no density.
        works.junction("far", Length.ZERO)
                .link(
                        "out",
                        "spare",
                        "far",
                        Elements.series(Elements.backPressure(Pressure.ofSi(-1000)), Valve.ofKv(5)))
                .link("back", "far", "spare", Valve.ofKv(5));
        assertTrue(GasCorrection.solve(works.build().isothermal(), null) == null);
    }

    /** The weight of a gas cancels round a loop only to rounding, which drives such a flow. */
    @Test
    void aFaintFlowCountsAsNone() {
        Element doubted = new Parts.Doubted(pipe(250, 10), Kind.OTHER);
        assertEquals(List.of(), onePipe(doubted, 1e-9).solve().warnings());
        assertEquals(
                List.of(Kind.OTHER), Parts.kinds(onePipe(doubted, 1e-5).solve().warnings()));
        Element capillary = new Parts.Doubted(pipe(2, 10), Kind.OTHER);
        assertEquals(
                List.of(Kind.OTHER),
                Parts.kinds(onePipe(capillary, 1e-7).solve().warnings()));
    }

    /** A receiver, and apart from it a fan left of its peak, for which the whole network is solved in rounds. */
    private static NetworkBuilder besideAStalledFan(Fluid gas, Pressure receiver) {
        return Network.builder(gas)
                .reservoir("receiver", Length.ZERO, receiver)
                .reservoir("room", Head.ZERO)
                .junction("hood", Length.ZERO, MassFlow.ofSi(0.1))
                .link("stalled", "room", "hood", BLOWER);
    }

    @Test
    void inRoundsABackPressureHoldsAtRest() {
        Element relief =
                Elements.series(Elements.checkValve(), Elements.backPressure(Pressure.of(1, BAR)), Valve.ofKv(1));
        NetworkSolution solved = besideAStalledFan(AIR, SUPPLY)
                .junction("end", Length.ZERO)
                .link("relief", "receiver", "end", relief)
                .build()
                .isothermal()
                .solve();
        close(7, solved.absolutePressure("end").in(BAR), 1e-8);
    }

    @Test
    void inRoundsAGasIsRefusedAboveTheEndOfItsTable() {
        Fluid known = AIR.withCompressibilities(BAR, new double[] {0, 8, 10}, new double[] {1, 0.99, 0.9875});
        Network network = besideAStalledFan(known, Pressure.of(11, BAR))
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.05))
                .link("pipe", "receiver", "tool", pipe(25, 100))
                .build()
                .isothermal();
        assertEquals(
                List.of("pipe"),
                thrown(NoSolutionException.class, network::solve, "beyond the data")
                        .subjects());
    }

    /** It lifts 1300 J/kg at 0.3 m³/s, but only 1000 J/kg at rest, so it could also stay shut. */
    @Test
    void inRoundsAHumpedFanUnderPressureIsFoundRunning() {
        for (Fluid gas : List.of(AIR, AIR.atPressure(OPEN))) {
            NetworkSolution solved = besideAStalledFan(gas, SUPPLY)
                    .junction("inlet", Length.ZERO)
                    .reservoir(
                            "vessel",
                            Length.ZERO,
                            SUPPLY.plus(Pressure.ofSi(1300 * AIR.density().si())))
                    .link("feed", "receiver", "inlet", Parts.lossless())
                    .link("blower", "inlet", "vessel", BLOWER)
                    .build()
                    .isothermal()
                    .solve();
            close(0.3, solved.actualFlow("blower", "inlet").si(), 1e-6);
        }
    }

    @Test
    void inRoundsTheAccuracyIsAPartOfThePressures() {
        Network network = besideAStalledFan(AIR, Pressure.of(30, BAR))
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.5))
                .junction("island", Length.ZERO)
                .link("pipe", "receiver", "tool", Valve.ofKv(5))
                .build()
                .isothermal();
        NetworkSolution rough = network.withAccuracy(1e-2).solve();
        NetworkSolution fine = network.solve();
        close(fine.totalPressure("tool").si(), rough.totalPressure("tool").si(), 0.02);
        assertTrue(2 * rough.iterations() <= fine.iterations(), rough + " " + fine);
    }

    @Test
    void aDemandPastAVacuumIsBlamedAndNotTheDataOfWhatItPasses() {
        Network network = Network.builder(AIR)
                .reservoir("receiver", Length.ZERO, SUPPLY)
                .junction("inlet", Length.ZERO)
                .junction("tool", Length.ZERO, MassFlow.ofSi(0.1))
                .link("pipe", "receiver", "inlet", pipe(10, 500))
                .link("booster", "inlet", "tool", BLOWER)
                .build()
                .isothermal();
        assertEquals(
                Reason.CHOKED,
                thrown(NoSolutionException.class, network::solve, "\"tool\"").reason());
    }
}
