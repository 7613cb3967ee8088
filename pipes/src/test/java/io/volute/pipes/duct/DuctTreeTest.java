package io.volute.pipes.duct;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.degrees;
import static io.volute.pipes.Given.fluid;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Passage;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureGradient;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.fitting.TeeLaw;
import io.volute.pipes.network.Balance;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.sizing.Sizing;
import io.volute.pipes.valve.Damper;
import io.volute.testing.ValueContract;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DuctTreeTest {
    private static final Fluid AIR = fluid(1.20412, 1.8206e-5);
    private static final Element NO_FAN = Fitting.ofK(0).at(circle(1000));
    private static final Pressure DIFFUSER = Pressure.of(30, PA);
    private static final DuctSizes EVERY_MM =
            DuctSizes.round(MM, IntStream.rangeClosed(200, 700).asDoubleStream().toArray());

    /** Six outlets of 500 L/s, 6 m apart. */
    private static DuctTree comb() {
        DuctTree.Builder builder = DuctTree.supply(AIR, "main 0", Duct.of(meters(6)));
        for (int i = 0; i < 6; i++) {
            builder.branch("room " + i, "main " + i, Duct.of(meters(2)).at(circle(315)));
            builder.terminal("room " + i, litersPerSecond(500), DIFFUSER);
            if (i < 5) {
                builder.run("main " + (i + 1), "main " + i, Duct.of(meters(6)));
            }
        }
        return builder.build();
    }

    private static double[] mains(DuctTree tree) {
        return IntStream.range(0, 6)
                .mapToDouble(i -> tree.section("main " + i).width().in(MM))
                .toArray();
    }

    @Test
    void velocityTakesTheFirstSizeThatIsSlowEnough() {
        // 3 m³/s at 6 m/s needs 798 mm; then 728, 651, 564, 461 and 326 mm.
        DuctSizing sizing = DuctSizing.velocity(Velocity.ofSi(6));
        assertArrayEquals(new double[] {800, 800, 800, 630, 500, 400}, mains(comb().sizedBy(sizing)), 1e-9);
        DuctSizing finer =
                sizing.withSizes(DuctSizes.ROUND_WITH_ADDITIONAL).withVelocityIn("main 0", Velocity.ofSi(10));
        assertArrayEquals(new double[] {630, 800, 710, 630, 500, 355}, mains(comb().sizedBy(finer)), 1e-9);
        assertEquals(circle(315), comb().sizedBy(finer).section("room 2"));
        ValueContract.check(sizing, finer, sizing.withTerminalSizes(DuctSizes.ROUND_INCHES));
    }

    @Test
    void equalFrictionAgreesWithTheBoreThatSizingSolvesFor() {
        DuctTree sized = comb().sizedBy(
                        DuctSizing.equalFriction(PressureGradient.ofSi(2)).withSizes(EVERY_MM));
        Pipe meter = Pipe.of(circle(100), meters(1), Roughness.SHEET_METAL_DUCT);
        for (int i = 0; i < 6; i++) {
            Length exact = Sizing.boreFor(Pressure.ofSi(2).toHead(AIR.density()), sized.flow("main " + i), meter, AIR);
            assertEquals(Math.ceil(exact.in(MM)), mains(sized)[i], 1e-9);
        }
    }

    /** The diameters were solved for with SciPy and fluids 1.3.1, and rounded up. */
    @Test
    void staticRegainKeepsTheStaticPressureAlongTheMain() {
        DuctTree sized =
                comb().sizedBy(DuctSizing.staticRegain(Velocity.ofSi(12)).withSizes(EVERY_MM));
        assertArrayEquals(new double[] {565, 539, 507, 465, 397, 305}, mains(sized), 1e-9);
        NetworkSolution solved =
                Balance.of(sized.network(NO_FAN), "fan", sized.designFlows()).solution();
        for (int i = 1; i < 6; i++) {
            double gain = solved.staticPressure("main " + i, "main " + i)
                    .minus(solved.staticPressure("main " + (i - 1), "main " + (i - 1)))
                    .si();
            assertTrue(gain >= -1e-6 && gain < 0.7, "main " + i + " gains " + gain);
        }
    }

    @Test
    void staticRegainDoesNotWidenARunThatCannotRegain() {
        DuctTree tree = DuctTree.supply(AIR, "trunk", Duct.of(meters(5)))
                .branch("near", "trunk", Duct.of(meters(2)))
                .terminal("near", litersPerSecond(100), DIFFUSER)
                .run("far", "trunk", Duct.of(meters(80)))
                .terminal("far", litersPerSecond(1000), DIFFUSER)
                .build()
                .sizedBy(DuctSizing.staticRegain(Velocity.ofSi(10)));
        assertEquals(circle(400), tree.section("trunk"));
        assertEquals(circle(400), tree.section("far"));
        // The trunk runs at 8.75 m/s, and 125 mm at 8.15.
        assertEquals(circle(125), tree.section("near"));
    }

    @Test
    void anExtractTreeIsTheNetworkThatOneWouldDraw() {
        VolumeFlow side = litersPerSecond(100);
        VolumeFlow end = litersPerSecond(300);
        DuctTree tree = DuctTree.extract(AIR, "trunk", Duct.of(meters(10)).at(circle(315)))
                .branch("side", "trunk", degrees(45), Duct.of(meters(3)).at(circle(160)))
                .openEnd("side", side)
                .run(
                        "end",
                        "trunk",
                        Duct.of(meters(5), DuctFitting.inletGrille(0.7)).at(circle(315)))
                .openEnd("end", end)
                .build();
        Tee tee = Tee.converging(mm(315), mm(160), degrees(45));
        Fitting damper = Fitting.ofK(Math.exp(-1.51));
        Pressure trunk = sheet(315, 10).pressureDrop(side.plus(end), AIR);
        Pressure bySide = sheet(160, 3).with(damper, Crane.SHARP_ENTRANCE).pressureDrop(side, AIR);
        close(
                trunk.plus(bySide)
                        .plus(tee.branchLoss(side.plus(end), 0.25, AIR))
                        .si(),
                tree.lossTo("side").si(),
                1e-12);
        Pressure byEnd = sheet(315, 5)
                .with(damper, DuctFitting.inletGrille(0.7).at(circle(315)))
                .pressureDrop(end, AIR);
        close(
                trunk.plus(byEnd).plus(tee.runLoss(side.plus(end), 0.25, AIR)).si(),
                tree.lossTo("end").si(),
                1e-12);
        assertEquals("fan", tree.network(NO_FAN).to("trunk"));
        refused(() -> tree.sizedBy(DuctSizing.staticRegain(Velocity.ofSi(8))), "extract");
    }

    private static Pipe sheet(double bore, double length) {
        return Pipe.of(circle(bore), meters(length), Roughness.SHEET_METAL_DUCT);
    }

    @Test
    void theLegsOfACrossLoseAlikeAndShareTheSoundByArea() {
        DuctTree.Builder builder =
                DuctTree.supply(AIR, "trunk", Duct.of(meters(4)).at(circle(400)));
        builder.run("ahead", "trunk", Duct.of(meters(3)).at(circle(300)))
                .terminal("ahead", litersPerSecond(400), DIFFUSER);
        for (String name : List.of("left", "right")) {
            builder.branch(name, "trunk", Duct.of(meters(3)).at(circle(200)))
                    .terminal(name, litersPerSecond(150), DIFFUSER);
        }
        DuctTree cross = builder.build();
        close(cross.lossTo("left").si(), cross.lossTo("right").si(), 1e-14);
        Balance balance = Balance.of(cross.network(NO_FAN), "fan", cross.designFlows());
        assertEquals(balance.angle("left").si(), balance.angle("right").si(), 1e-5);
        close(4.0 / 17, share(cross.routeTo("left")), 1e-12);
        close(4.0 / 17, share(cross.routeTo("right")), 1e-12);
        close(9.0 / 17, share(cross.routeTo("ahead")), 1e-12);
    }

    static double share(List<Passage> route) {
        return route.stream()
                .filter(passage -> passage.kind() == Passage.Kind.SPLIT)
                .mapToDouble(split -> split.area().ratioTo(split.allBranches()))
                .reduce(1, (a, b) -> a * b);
    }

    /** The tree adds up its losses, and the balance solves a network for them. */
    @Property(tries = 40)
    void anyTreeBalancesAtThePressureThatItsIndexTerminalNeeds(@ForAll long seed) {
        DuctTree tree = randomTree(new Random(seed));
        Balance balance = Balance.of(tree.network(NO_FAN), "fan", tree.designFlows());
        close(tree.lossTo(tree.indexTerminal()).si(), balance.machinePressure().si(), 1e-6);
        NetworkSolution solved = balance.solution();
        double sound = 0;
        for (String room : tree.designFlows().keySet()) {
            close(tree.flow(room).si(), solved.flow(room).si(), 1e-5);
            close(share(tree.routeTo(room)), share(DuctRoutes.between(solved, "fan", room)), 1e-12);
            sound += share(tree.routeTo(room));
        }
        close(1, sound, 1e-12);
        assertEquals(List.of(), balance.warnings());
    }

    static DuctTree randomTree(Random random) {
        boolean supply = random.nextBoolean();
        Duct trunk = Duct.of(meters(8), DuctFitting.VANED_MITER).lined(mm(25));
        DuctTree.Builder builder = supply ? DuctTree.supply(AIR, "d", trunk) : DuctTree.extract(AIR, "d", trunk);
        Deque<String> open = new ArrayDeque<>(List.of("d"));
        while (!open.isEmpty()) {
            String name = open.remove();
            if (name.length() > 1 && (name.length() > 3 || random.nextInt(3) == 0)) {
                // The generic damper would not close far enough in one tree of 250.
                builder.equipment(
                        name, Damper.tabulated(Area.ofSi(0.04), DEGREE, new double[] {0, 85}, new double[] {0.2, 1e4}));
                builder.terminal(name, litersPerSecond(40 + 200 * random.nextDouble()), DIFFUSER);
                continue;
            }
            for (int leg = random.nextInt(3); leg >= 0; leg--) {
                Duct duct = Duct.of(meters(1 + 8 * random.nextDouble()), DuctFitting.elbow(1));
                if (leg == 0 && random.nextInt(4) > 0) {
                    builder.run(name + leg, name, duct);
                } else {
                    builder.branch(name + leg, name, degrees(random.nextBoolean() ? 45 : 90), duct);
                }
                open.add(name + leg);
            }
        }
        DuctSizing sizing = switch (random.nextInt(supply ? 3 : 2)) {
            case 0 -> DuctSizing.equalFriction(PressureGradient.ofSi(1));
            case 1 -> DuctSizing.velocity(Velocity.ofSi(6)).withTerminalVelocity(Velocity.ofSi(4));
            default -> DuctSizing.staticRegain(Velocity.ofSi(8));
        };
        return builder.build()
                .sizedBy(
                        random.nextBoolean()
                                ? sizing
                                : sizing.withSizes(DuctSizes.rectangular(mm(600)))
                                        .withTerminalSizes(DuctSizes.ROUND));
    }

    @Test
    void aTerminalWithItsOwnDamperGetsNoOther() {
        Damper own = Damper.opposedBlade(Area.ofSi(0.1));
        Duct duct = Duct.of(meters(2)).at(circle(200));
        VolumeFlow flow = litersPerSecond(100);
        DuctTree tree =
                DuctTree.supply(AIR, "only", duct).terminal("only", flow, own).build();
        close(
                Elements.series(duct, own).pressureDrop(flow, AIR).si(),
                tree.lossTo("only").si(),
                1e-14);
        ValueContract.check(tree, comb());
    }

    @Test
    void aFaultyTreeIsRefusedByName() {
        Duct duct = Duct.of(meters(2));
        DuctTree.Builder builder = DuctTree.supply(AIR, "trunk", duct).run("a", "trunk", duct);
        refused(() -> builder.run("b", "trunk", duct), "already runs straight on");
        refused(() -> builder.branch("a", "trunk", duct), "\"a\" is taken");
        refused(() -> builder.branch("fan", "trunk", duct), "taken");
        refused(() -> builder.branch("b", "nowhere", duct), "nowhere");
        refused(() -> builder.branch("b", "trunk", degrees(75), duct), "angle");
        refused(() -> builder.openEnd("trunk", litersPerSecond(1)), "other ducts");
        refused(() -> builder.openEnd("a", litersPerSecond(0)), "design flow");
        thrown(IllegalStateException.class, builder::build, "\"a\" has no terminal");
        DuctTree tree = builder.openEnd("a", litersPerSecond(20_000)).build();
        refused(() -> builder.run("b", "a", duct), "ends in a terminal");
        thrown(MissingDataException.class, () -> tree.network(NO_FAN), "\"trunk\" has no size");
        DuctSizing slow = DuctSizing.velocity(Velocity.ofSi(3));
        assertEquals(
                List.of("trunk"),
                thrown(NoSolutionException.class, () -> tree.sizedBy(slow), "1250 mm")
                        .subjects());
        refused(() -> tree.sizedBy(slow.withVelocityIn("b", Velocity.ofSi(1))), "no duct \"b\"");
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, () -> tree.sizedBy(slow));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void standardSizesRiseByPerimeterWithinTheirLimits() {
        List<Section> flat = DuctSizes.rectangular(mm(300)).sections();
        assertEquals(Section.rectangle(mm(1200), mm(300)), flat.get(flat.size() - 1));
        assertTrue(
                flat.indexOf(Section.rectangle(mm(300), mm(300))) < flat.indexOf(Section.rectangle(mm(400), mm(200))));
        assertTrue(DuctSizes.rectangularInches(mm(304.8))
                .sections()
                .contains(Section.rectangle(Length.of(48, INCH), Length.of(12, INCH))));
        assertEquals(
                Section.flatOval(mm(225), mm(200)),
                DuctSizes.flatOval(mm(200)).sections().get(0));
        thrown(OutOfRangeException.class, () -> DuctSizes.rectangular(mm(90)), "height");
        ValueContract.check(DuctSizes.ROUND, DuctSizes.ROUND_INCHES);
    }

    @Test
    void aLinkHasTheVelocityOfItsDuctAlsoBehindAReducer() {
        DuctTree tree = comb().sizedBy(DuctSizing.velocity(Velocity.ofSi(6)));
        NetworkSolution solved = Balance.of(tree.network(NO_FAN), DuctTree.FAN, tree.designFlows())
                .solution();
        for (String duct : tree.ducts()) {
            close(
                    tree.flow(duct).si() / tree.section(duct).area().si(),
                    solved.velocity(duct).si(),
                    1e-6,
                    duct);
        }
    }

    @Test
    void anOpeningAtTheFansEndDoesNotStandForTheOneAtTheRoom() {
        VolumeFlow flow = litersPerSecond(200);
        Duct plain = Duct.of(meters(3)).at(circle(200));
        Duct entered = plain.with(DuctFitting.FLUSH_ENTRY);
        Duct left = plain.with(DuctFitting.EXIT);
        double both = entered.with(DuctFitting.EXIT).pressureDrop(flow, AIR).si()
                + Damper.singleBlade(circle(200).area()).pressureDrop(flow, AIR).si();
        close(
                both,
                DuctTree.supply(AIR, "a", entered)
                        .openEnd("a", flow)
                        .build()
                        .lossTo("a")
                        .si(),
                1e-12);
        close(
                both,
                DuctTree.extract(AIR, "a", left)
                        .openEnd("a", flow)
                        .build()
                        .lossTo("a")
                        .si(),
                1e-12);
        refused(() -> DuctTree.supply(AIR, "a", left).terminal("a", flow, DIFFUSER), "an exit");
        refused(() -> DuctTree.extract(AIR, "a", entered).terminal("a", flow, DIFFUSER), "an entry");
    }

    @Test
    void onlyTheOpeningAtTheRoomReflectsSound() {
        VolumeFlow flow = litersPerSecond(200);
        Duct plain = Duct.of(meters(3)).at(circle(200));
        Duct toGrille = plain.with(DuctFitting.FLUSH_ENTRY, DuctFitting.outletGrille(0.7));
        List<Passage> supply =
                DuctTree.supply(AIR, "a", toGrille).openEnd("a", flow).build().routeTo("a");
        assertEquals(Passage.Kind.ROUND, supply.get(supply.size() - 1).kind());
        Duct fromRoom = plain.with(DuctFitting.PROJECTING_ENTRY, DuctFitting.EXIT);
        List<Passage> extract =
                DuctTree.extract(AIR, "a", fromRoom).openEnd("a", flow).build().routeTo("a");
        assertEquals(Passage.Kind.FREE_END, extract.get(extract.size() - 1).kind());
    }

    @Test
    void theAtmosphereIsThatOfTheAir() {
        AbsolutePressure mountain = AbsolutePressure.ofSi(83_500);
        DuctTree tree = DuctTree.supply(
                        Air.at(Temperature.ofSi(293), mountain),
                        "room",
                        Duct.of(meters(6)).at(circle(315)))
                .terminal("room", litersPerSecond(300), DIFFUSER)
                .build();
        assertEquals(mountain, tree.network(NO_FAN).atmosphere());
    }

    @Test
    void terminalsMayHaveTheirOwnSizesAndVelocity() {
        DuctTree tree = DuctTree.supply(AIR, "trunk", Duct.of(meters(5)))
                .run("end", "trunk", Duct.of(meters(2)))
                .terminal("end", litersPerSecond(200), DIFFUSER)
                .build();
        DuctSizing rule = DuctSizing.velocity(Velocity.ofSi(7))
                .withTerminalVelocity(Velocity.ofSi(3))
                .withTerminalSizes(DuctSizes.ROUND_INCHES);
        // 200 L/s needs 191 mm at 7 m/s, and 11.5 in at 3 m/s.
        assertEquals(circle(200), tree.sizedBy(rule).section("trunk"));
        close(12, tree.sizedBy(rule).section("end").width().in(INCH), 1e-12);
        assertEquals("DuctSizing[velocity, up to 7 m/s, 3 m/s at terminals, " + DuctSizes.ROUND + "]", rule.toString());
        String byFriction = DuctSizing.equalFriction(PressureGradient.ofSi(1))
                .withVelocityIn("end", Velocity.ofSi(2))
                .toString();
        assertTrue(byFriction.contains("up to 1 Pa/m") && byFriction.contains("end=2 m/s"), byFriction);
    }

    private static Section sizeOf(Duct duct, VolumeFlow flow, DuctSizing rule) {
        return DuctTree.supply(AIR, "only", duct)
                .terminal("only", flow, DIFFUSER)
                .build()
                .sizedBy(rule)
                .section("only");
    }

    @Test
    void aSizeThatMeetsItsLimitExactlyIsTaken() {
        VolumeFlow flow = litersPerSecond(200);
        Duct duct = Duct.of(meters(1));
        assertEquals(
                circle(250), sizeOf(duct, flow, DuctSizing.velocity(circle(250).velocity(flow))));
        PressureGradient exact =
                PressureGradient.ofSi(sheet(250, 1).pressureDrop(flow, AIR).si());
        assertEquals(circle(250), sizeOf(duct, flow, DuctSizing.equalFriction(exact)));
    }

    @Test
    void aSizeBeyondTheTableOfAFittingIsPassedOver() {
        Duct duct = Duct.of(
                meters(1), DuctFitting.elbow(1).withKBySize(MM, new double[] {300, 500}, new double[] {0.3, 0.2}));
        assertEquals(circle(315), sizeOf(duct, litersPerSecond(200), DuctSizing.velocity(Velocity.ofSi(7))));
    }

    private static DuctTree regainingAfter(double trunkBore, Duct run, DuctSizes sizes) {
        return DuctTree.supply(AIR, "trunk", Duct.of(meters(5)).at(circle(trunkBore)))
                .branch("near", "trunk", Duct.of(meters(2)))
                .terminal("near", litersPerSecond(300), DIFFUSER)
                .run("far", "trunk", run)
                .openEnd("far", litersPerSecond(800))
                .build()
                .sizedBy(DuctSizing.staticRegain(Velocity.ofSi(12)).withSizes(sizes));
    }

    @Test
    void staticRegainComesAsNearAsItCanAndStartsABranchNoFasterThanItsTrunk() {
        DuctTree tree = regainingAfter(630, Duct.of(meters(200)), DuctSizes.ROUND);
        assertEquals(circle(630), tree.section("far"));
        // The trunk runs at 3.53 m/s, at which 300 L/s needs 329 mm.
        assertEquals(circle(400), tree.section("near"));
    }

    @Test
    void anExitDoesNotCountAgainstTheStaticPressureBeforeIt() {
        Duct run = Duct.of(meters(4));
        Section plain = regainingAfter(400, run, EVERY_MM).section("far");
        assertTrue(plain.width().isLessThan(mm(400)));
        assertEquals(
                plain, regainingAfter(400, run.with(DuctFitting.EXIT), EVERY_MM).section("far"));
    }

    @Test
    void aLoneBranchLosesWhatATeeDoesWithItsRunCapped() {
        VolumeFlow flow = litersPerSecond(200);
        Duct duct = Duct.of(meters(3)).at(circle(200));
        DuctTree straight = DuctTree.supply(AIR, "trunk", duct)
                .run("end", "trunk", duct)
                .terminal("end", flow, DIFFUSER)
                .build();
        DuctTree turning = DuctTree.supply(AIR, "trunk", duct)
                .branch("end", "trunk", duct)
                .terminal("end", flow, DIFFUSER)
                .build();
        close(
                Tee.diverging(mm(200), mm(200), degrees(90))
                        .branchLoss(flow, 1, AIR)
                        .si(),
                turning.lossTo("end").minus(straight.lossTo("end")).si(),
                1e-12);
    }

    @Test
    void aJunctionFollowsItsTeeAwayFromTheDesignFlows() {
        Duct trunk = Duct.of(meters(3)).at(circle(400));
        Duct leg = Duct.of(meters(3)).at(circle(250));
        Tee tee = Tee.diverging(mm(400), mm(250), degrees(90));
        for (boolean runsOn : new boolean[] {true, false}) {
            DuctTree.Builder builder = DuctTree.supply(AIR, "trunk", trunk)
                    .branch("left", "trunk", leg)
                    .terminal("left", litersPerSecond(300), DIFFUSER);
            TeeLaw law = (runsOn ? builder.run("other", "trunk", leg) : builder.branch("other", "trunk", leg))
                    .terminal("other", litersPerSecond(300), DIFFUSER)
                    .build()
                    .network(NO_FAN)
                    .tee("trunk")
                    .orElseThrow();
            for (double share : new double[] {0.05, 0.33, 0.49, 0.91}) {
                close(tee.branchK(share), law.branchK(share), runsOn ? 1e-12 : 1e-4);
                close(runsOn ? tee.runK(share) : tee.branchK(1 - share), law.runK(share), runsOn ? 1e-12 : 1e-4);
            }
        }
    }

    @Test
    void aDamperIsFoundInsideANamedTerminalUnit() {
        Section size = Section.rectangle(mm(300), mm(200));
        Duct duct = Duct.of(meters(2)).at(size);
        VolumeFlow flow = litersPerSecond(200);
        Element grille = Fitting.ofK(3).at(size);
        Element box = Elements.series(Damper.singleBlade(size.area()), grille).named("box");
        DuctTree own = DuctTree.supply(AIR, "a", duct).terminal("a", flow, box).build();
        close(
                Elements.series(duct, box).pressureDrop(flow, AIR).si(),
                own.lossTo("a").si(),
                1e-14);

        // A rectangular duct with no damper gets opposed blades.
        Element twoGrilles = Elements.series(grille, grille).named("grilles");
        DuctTree added =
                DuctTree.supply(AIR, "a", duct).terminal("a", flow, twoGrilles).build();
        close(
                Elements.series(Damper.opposedBlade(size.area()), duct, twoGrilles)
                        .pressureDrop(flow, AIR)
                        .si(),
                added.lossTo("a").si(),
                1e-14);
        assertEquals(
                Damper.opposedBlade(size.area()).named("a damper"),
                ((SeriesGroup) added.network(NO_FAN).element("a")).elements().get(0));
    }

    @Test
    void aRouteHasTheDesignFlowsAndTheNamesOfItsParts() {
        Duct duct = Duct.of(meters(2)).at(circle(200));
        VolumeFlow flow = litersPerSecond(100);
        Element grille = Fitting.ofK(3).at(circle(200));
        for (Element terminal : List.of(grille, Elements.series(grille).named("swirl"))) {
            List<Passage> route = DuctTree.supply(AIR, "a", duct)
                    .terminal("a", flow, terminal)
                    .build()
                    .routeTo("a");
            assertEquals(
                    List.of(
                            Passage.equipment("a damper").withFlow(flow),
                            Passage.round(mm(200), meters(2)).named("a").withFlow(flow),
                            Passage.equipment(terminal.equals(grille) ? "a terminal" : "swirl")
                                    .withFlow(flow)),
                    route);
        }
    }

    @Test
    void aTreeGivesBackWhatItWasBuiltFrom() {
        Duct duct = Duct.of(meters(2));
        Element coil = Fitting.ofK(4).at(circle(200));
        Element grille = Fitting.ofK(3).at(circle(200));
        DuctTree tree = DuctTree.extract(AIR, "trunk", duct)
                .equipment("trunk", coil)
                .branch("side", "trunk", degrees(45), duct)
                .terminal("side", litersPerSecond(100), grille)
                .build();
        assertFalse(tree.isSupply());
        assertTrue(comb().isSupply());
        assertEquals(List.of("trunk", "side"), tree.ducts());
        assertEquals(Optional.of("trunk"), tree.parent("side"));
        assertEquals(Optional.of(degrees(45)), tree.branchAngle("side"));
        assertEquals(List.of(coil), tree.equipment("trunk"));
        assertEquals(Optional.of(grille), tree.terminal("side"));
        assertTrue(tree.toString().startsWith("DuctTree[extract of"));
    }

    @Test
    void workOnATreeStopsWhenInterrupted() {
        DuctTree tree = comb().sizedBy(DuctSizing.velocity(Velocity.ofSi(6)));
        NetworkSolution solved =
                tree.network(Elements.backPressure(Pressure.ofSi(-200))).solve();
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, tree::indexTerminal);
            thrown(CancellationException.class, () -> tree.network(NO_FAN));
            thrown(CancellationException.class, () -> DuctRoutes.between(solved, "fan", "room 0"));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void standardSizesReachTheirLimits() {
        assertTrue(DuctSizes.rectangular(mm(100)).sections().contains(Section.rectangle(mm(400), mm(100))));
        List<Section> ovals = DuctSizes.flatOval(mm(200)).sections();
        assertEquals(Section.flatOval(mm(800), mm(200)), ovals.get(ovals.size() - 1));
    }
}
