package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.RHO;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.pump;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.fitting.TeeLaw;
import io.volute.pipes.fitting.TeeTable;
import io.volute.testing.Expect;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Tees whose losses follow the solved flows. Each K is worked out here from Crane's equations. */
class NetworkTeeTest {
    private static final double AREA = Math.PI / 4 * 0.1 * 0.1;
    private static final Angle SQUARE = Angle.of(90, DEGREE);
    private static final Tee SMALL = Tee.diverging(m(0.1), m(0.05), SQUARE);
    private static final Tee WYE = Tee.converging(m(0.1), m(0.1), Angle.of(45, DEGREE));

    /** A tee whose run and branch draw those flows. The run's link is drawn toward the tee. */
    private static Network drawing(Fluid fluid, TeeLaw law, double run, double branch) {
        return Network.builder(fluid)
                .reservoir("main", head(20))
                .junction("tee", m(0))
                .junction("ahead", m(0), q(run))
                .junction("aside", m(0), q(branch))
                .link("combined", "main", "tee", lossless())
                .link("run", "ahead", "tee", lossless())
                .link("branch", "tee", "aside", lossless())
                .tee("tee", law, "combined", "run", "branch")
                .build();
    }

    private static NetworkSolution drawing(TeeLaw law, double run, double branch) {
        return drawing(WATER, law, run, branch).solve();
    }

    private static double k(NetworkSolution solved, String from, String to, double flow) {
        return solved.head(from).minus(solved.head(to)).si() / (flow * flow / (2 * G * AREA * AREA));
    }

    private static List<Kind> kinds(NetworkSolution solved) {
        return solved.warnings().stream().map(Warning::kind).toList();
    }

    @Test
    void aDivergingTeeLosesByItsSplit() {
        for (double share : new double[] {0, 0.1, 0.5, 1}) {
            NetworkSolution solved = drawing(SMALL, 0.02 * (1 - share), 0.02 * share);
            assertEquals(0.4 * share * share, k(solved, "main", "ahead", 0.02), 1e-8);
            assertEquals(1 + 16 * share * share, k(solved, "main", "aside", 0.02), 1e-8);
            assertEquals(List.of(), solved.warnings());
        }
    }

    @Test
    void reversedFlowsMakeItConvergeWithANegativeK() {
        NetworkSolution solved = drawing(SMALL, -0.018, -0.002);
        assertEquals(1.55 * 0.1 - 0.01, k(solved, "ahead", "main", 0.02), 1e-8);
        assertEquals(1 + 0.16 - 2 * 0.81, k(solved, "aside", "main", 0.02), 1e-8);
        assertEquals(List.of(), solved.warnings());
    }

    @Test
    void aSquareTeeIsTheSameFromEitherEnd() {
        NetworkSolution solved = drawing(SMALL, -0.02, 0.005);
        assertEquals(0.4 / 16, k(solved, "ahead", "main", 0.02), 1e-8);
        assertEquals(2, k(solved, "ahead", "aside", 0.02), 1e-8);
        assertEquals(List.of(), solved.warnings());
    }

    @Test
    void patternsWithoutDataAreEstimatedWithAWarning() {
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(drawing(WYE, -0.02, 0.005)));
        NetworkSolution bullhead = drawing(SMALL, 0.004, -0.008);
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(bullhead));
        assertEquals("tee", bullhead.warningsAtNode("tee").get(0).part());
        // A small branch that feeds both ends alike loses about its own velocity head, to each.
        assertEquals(16, k(bullhead, "aside", "main", 0.008), 1);
        assertEquals(0, k(bullhead, "ahead", "main", 0.008), 1e-8);
        // Midway between Crane's K from the branch to the end that flows, and to the end at rest.
        Tee equal = Tee.diverging(m(0.1), m(0.1), SQUARE);
        assertEquals((1.1 + 0.55) / 2, k(drawing(equal, 0.01, -0.02), "aside", "ahead", 0.02), 1e-8);
        assertEquals((1.69 + 1.39) / 2, k(drawing(equal, -0.01, 0.02), "ahead", "aside", 0.02), 1e-8);
    }

    @Test
    void thePressuresAreContinuousThroughEveryPattern() {
        for (TeeLaw law : List.of(SMALL, WYE, table())) {
            BoundTee tee = new BoundTee(drawing(WATER, law, 0, 0), 1);
            double scale = tee.velocityHead(BoundTee.BRANCH, 1);
            for (int leg : new int[] {BoundTee.RUN, BoundTee.BRANCH}) {
                double before = tee.excess(leg, 1, 0);
                for (double angle = 0; angle < 2 * Math.PI; angle += 1e-4) {
                    double excess = tee.excess(leg, Math.cos(angle), Math.sin(angle));
                    assertEquals(before, excess, 0.004 * scale);
                    before = excess;
                }
            }
        }
    }

    @Test
    void theTeeSetsTheSplitBetweenFixedHeads() {
        // A branch fraction of 0.25 at 2 m/s: the run has K = 0.025 and its link 0.75², and the branch K = 2.
        double velocityHead = 4 / (2 * G);
        NetworkSolution solved = between(SMALL, -(0.025 + 0.5625) * velocityHead, -2 * velocityHead);
        assertEquals(1.5 * AREA, solved.flow("run").si(), 1e-8);
        assertEquals(0.5 * AREA, solved.flow("branch").si(), 1e-8);
    }

    @Test
    void aSplitThatFallsOnAJumpOfTheHandbookIsFound() {
        // Crane's C jumps from 0.54 to 0.55 at a branch fraction of 0.4, and these heads ask for 0.545.
        double velocityHead = 4 / (2 * G);
        NetworkSolution solved = between(
                Tee.converging(m(0.1), m(0.1), SQUARE), (0.46 + 0.36) * velocityHead, 0.545 * 0.44 * velocityHead);
        assertEquals(0.4, solved.flow("branch").ratioTo(solved.flow("combined")), 0.002);
    }

    private static NetworkSolution between(TeeLaw law, double ahead, double aside) {
        return water().reservoir("main", head(20))
                .reservoir("ahead", head(20 + ahead))
                .reservoir("aside", head(20 + aside))
                .junction("tee", m(0))
                .link("combined", "main", "tee", lossless())
                .link("run", "tee", "ahead", loss(1 / (2 * G * AREA * AREA)))
                .link("branch", "tee", "aside", lossless())
                .tee("tee", law, "combined", "run", "branch")
                .build()
                .solve();
    }

    /** In L/s, from SciPy's fsolve on the sum of the losses round each tube, by the Crane and Colebrook functions of fluids. */
    @Test
    void aManifoldSharesItsFlowAsAPeerFinds() {
        checkManifold(
                false, 4.76263444, 4.48786132, 4.26654561, 4.09547061, 3.97141077, 3.89103224, 3.85082678, 6.63415190);
        checkManifold(
                true, 3.76792587, 3.30717752, 3.52487798, 3.79027524, 4.10319890, 4.46348071, 4.87112787, 6.50563344);
    }

    /** Eight tubes between two headers, under 3 m of head. The last tube of each header has no tee. */
    private static void checkManifold(boolean reverseReturn, double... expected) {
        Tee tee = Tee.diverging(m(0.1), m(0.04), SQUARE);
        NetworkBuilder builder = water().reservoir("s0", head(23)).reservoir("r0", head(20));
        for (int i = 1; i <= 8; i++) {
            String tube = "tube " + (reverseReturn ? 9 - i : i);
            builder.junction("s" + i, m(0)).link("supply " + i, "s" + (i - 1), "s" + i, pipe(0.1, 0.5));
            builder.junction("r" + i, m(0)).link("return " + i, "r" + i, "r" + (i - 1), pipe(0.1, 0.5));
            builder.link(tube, "s" + (reverseReturn ? 9 - i : i), "r" + i, pipe(0.04, 2));
            if (i < 8) {
                builder.tee("s" + i, tee, "supply " + i, "supply " + (i + 1), "tube " + i);
                builder.tee("r" + i, tee, "return " + i, "return " + (i + 1), tube);
            }
        }
        NetworkSolution solved = builder.build().solve();
        for (int i = 1; i <= 8; i++) {
            assertEquals(1, 1000 * solved.flow("tube " + i).si() / expected[i - 1], 1e-7);
        }
    }

    private static TeeTable table() {
        Area area = Area.ofSi(AREA);
        return TeeTable.diverging(
                area, area, area, new double[] {0.2, 0.8}, new double[] {-0.1, 0.2}, new double[] {0.9, 1.2});
    }

    @Test
    void aTableHoldsWithinItselfAndWarnsOutside() {
        NetworkSolution solved = drawing(table(), 0.014, 0.006);
        assertEquals(-0.05, k(solved, "main", "ahead", 0.02), 1e-8);
        assertEquals(0.95, k(solved, "main", "aside", 0.02), 1e-8);
        assertEquals(List.of(), kinds(solved));
        assertEquals(List.of(Kind.EXTRAPOLATED), kinds(drawing(table(), 0.019, 0.001)));
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(drawing(table(), -0.014, -0.006)));
    }

    @Test
    void laminarFlowIsWarnedOf() {
        Fluid oil = Fluid.of(Density.ofSi(900), DynamicViscosity.ofSi(0.3));
        assertEquals(
                List.of(Kind.NOT_TURBULENT),
                kinds(drawing(oil, SMALL, 0.005, 0.005).solve()));
    }

    private static Network pumped() {
        return water().reservoir("sump", head(0))
                .reservoir("ahead", head(10))
                .reservoir("aside", head(5))
                .junction("tee", m(0))
                .link("pump", "sump", "tee", pump(30, 0, 1e4))
                .link("run", "tee", "ahead", pipe(0.1, 50))
                .link("branch", "tee", "aside", pipe(0.05, 10))
                .build()
                .withTee("tee", SMALL, "pump", "run", "branch");
    }

    @Test
    void itEqualsFixedFittingsAtTheSolvedSplit() {
        NetworkSolution solved = pumped().solve();
        double share = solved.flow("branch").ratioTo(solved.flow("pump"));
        NetworkSolution fixed = water().reservoir("sump", head(0))
                .reservoir("ahead", head(10))
                .reservoir("aside", head(5))
                .junction("tee", m(0))
                .link("pump", "sump", "tee", pump(30, 0, 1e4))
                .link("run", "tee", "ahead", pipe(0.1, 50).with(SMALL.run(share)))
                .link("branch", "tee", "aside", pipe(0.05, 10).with(SMALL.branch(share)))
                .build()
                .solve();
        assertEquals(1, solved.flow("branch").ratioTo(fixed.flow("branch")), 1e-8);
        assertEquals(1, solved.flow("run").ratioTo(fixed.flow("run")), 1e-8);
    }

    @Test
    void aLegHasItsOwnPressureAtTheTee() {
        NetworkSolution solved = pumped().solve();
        double inBranch = pressure(5)
                .plus(pipe(0.05, 10).pressureDrop(solved.flow("branch"), WATER))
                .si();
        double speed = solved.velocity("branch").si();
        assertEquals(inBranch, solved.totalPressure("branch", "tee").si(), 0.01);
        assertEquals(
                inBranch - RHO * speed * speed / 2,
                solved.staticPressure("branch", "tee").si(),
                0.01);
        assertEquals(solved.totalPressure("tee"), solved.totalPressure("pump", "tee"));
    }

    @Test
    void theSystemSeenByAnyLegHoldsTheTee() {
        Network network = pumped();
        NetworkSolution solved = network.solve();
        for (String link : network.links()) {
            assertEquals(
                    -network.element(link).headLoss(solved.flow(link), WATER).si(),
                    network.systemSeenBy(link)
                            .headRequired(solved.flow(link), WATER)
                            .si(),
                    1e-6);
        }
    }

    @Test
    void regulatorsAndClosedLinksMayBeLegs() {
        Network limited = pumped().withRegulator("branch", Regulator.flowControl(q(0.003)));
        assertEquals(0.003, limited.solve().flow("branch").si(), 1e-12);
        // With the run shut, the branch has K = 17 on the velocity in the run's bore.
        NetworkSolution elbow =
                pumped().withClosed("run").withElement("branch", loss(1e4)).solveFrom(limited.solve());
        assertEquals(
                Math.sqrt(25 / (2e4 + 17 / (2 * G * AREA * AREA))),
                elbow.flow("branch").si(),
                1e-9);
    }

    @Test
    void itReadsBackAndCounts() {
        Network network = pumped();
        assertEquals(List.of("tee"), network.tees());
        assertEquals(Optional.of(SMALL), network.tee("tee"));
        assertEquals(List.of("pump", "run", "branch"), network.teeLinks("tee"));
        assertEquals(Optional.empty(), network.tee("sump"));
        assertNotEquals(network, network.withTee("tee", WYE, "pump", "run", "branch"));
    }

    @Test
    void aTeeHasThreeLinksAndNoOutflow() {
        Network network = pumped();
        assertTrue(
                assertThrows(IllegalArgumentException.class, () -> network.withTee("tee", SMALL, "pump", "run", "run"))
                        .getMessage()
                        .contains("each of the three links"));
        assertThrows(IllegalArgumentException.class, () -> network.withTee("tee", SMALL, "pump", "run", "other"));
        assertThrows(IllegalArgumentException.class, () -> network.withTee("sump", SMALL, "pump", "run", "branch"));
        assertThrows(IllegalArgumentException.class, () -> network.withDemand("tee", q(0.001)));
        assertThrows(
                IllegalArgumentException.class, () -> network.withEmitter("tee", Emitter.of(q(0.001), pressure(10))));
    }

    @Test
    void theSystemSeenByALinkThatEndsInABranchHoldsTheTee() {
        Network joining = water().reservoir("sump", head(0))
                .reservoir("ahead", head(10))
                .reservoir("aside", head(12))
                .junction("tee", m(0))
                .link("outfall", "tee", "sump", loss(1e4))
                .link("run", "ahead", "tee", pipe(0.1, 50))
                .link("branch", "aside", "tee", pipe(0.05, 10))
                .tee("tee", SMALL, "outfall", "run", "branch")
                .build();
        VolumeFlow flow = joining.solve().flow("branch");
        assertEquals(
                -joining.element("branch").headLoss(flow, WATER).si(),
                joining.systemSeenBy("branch").headRequired(flow, WATER).si(),
                1e-6);
    }

    @Test
    void beyondATableKLeadsStraightToThatOfASquareTee() {
        Tee square = Tee.diverging(m(0.1), m(0.1), SQUARE);
        NetworkSolution little = drawing(table(), 0.019, 0.001);
        assertEquals(0.25 * -0.1 + 0.75 * square.runK(0), k(little, "main", "ahead", 0.02), 1e-8);
        assertEquals(0.25 * 0.9 + 0.75 * square.branchK(0), k(little, "main", "aside", 0.02), 1e-8);
        NetworkSolution most = drawing(table(), 0.001, 0.019);
        assertEquals(0.25 * 0.2 + 0.75 * square.runK(1), k(most, "main", "ahead", 0.02), 1e-8);
        assertEquals(0.25 * 1.2 + 0.75 * square.branchK(1), k(most, "main", "aside", 0.02), 1e-8);
        assertEquals(List.of(Kind.EXTRAPOLATED), kinds(most));
        assertEquals(List.of(Kind.EXTRAPOLATED), kinds(drawing(table(), 0.02, 0)));
    }

    @Test
    void anEstimateNamesTheLawThatIsMissing() {
        String feeding = drawing(SMALL, 0.004, -0.008).warnings().get(0).message();
        assertTrue(feeding.contains("enters by \"branch\"") && feeding.contains("a diverging law"), feeding);
        String draining = drawing(SMALL, -0.004, 0.008).warnings().get(0).message();
        assertTrue(draining.contains("leaves by \"branch\"") && draining.contains("a converging law"), draining);
    }

    @Test
    void aTrickleTheWrongWayDoesNotChangeThePattern() {
        for (double flow : new double[] {0.005, -0.005}) {
            double trickle = 1e-7 * flow;
            assertEquals(List.of(), kinds(drawing(SMALL, -trickle, flow)));
            assertEquals(List.of(), kinds(drawing(SMALL, trickle - flow, flow)));
            assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(drawing(SMALL, -1e-5 * flow, flow)));
        }
        assertEquals(List.of(), kinds(drawing(WYE, -0.02, 1e-9)));
        assertEquals(List.of(), kinds(drawing(table(), 0, 0)));
    }

    /** At 0.1 L/s, Re is 1270. The branch has a velocity head of 0.033 mm, which is 0.5 % of 6.6 mm. */
    @Test
    void slowWaterCountsOnlyWhereItsVelocityHeadDoes() {
        Network slow = drawing(WATER, SMALL, 5e-5, 5e-5);
        assertEquals(
                List.of(Kind.NOT_TURBULENT),
                kinds(slow.withElement("combined", loss(6e5)).solve()));
        assertEquals(List.of(), kinds(slow.withElement("combined", loss(7e5)).solve()));
        Network bullhead = drawing(WATER, SMALL, 2e-5, -5e-5).withElement("combined", loss(1e10));
        assertEquals(List.of(Kind.ROUGH_ESTIMATE), kinds(bullhead.solve()));
        Fluid oil = Fluid.of(Density.ofSi(900), DynamicViscosity.ofSi(0.3));
        for (double share : new double[] {0, 1}) {
            Network thick =
                    drawing(oil, SMALL, 1e-4 * (1 - share), 1e-4 * share).withElement("combined", loss(1e9));
            assertEquals(List.of(Kind.NOT_TURBULENT), kinds(thick.solve()));
        }
    }

    @Test
    void theLiquidBoilsFirstInTheMouthThatLosesMost() {
        double lost = 17 * 0.02 * 0.02 / (2 * G * AREA * AREA);
        double boiling = lost - (101_325 - 2339) / (Parts.RHO * G);
        for (double margin : new double[] {0.01, -0.01}) {
            NetworkSolution solved = drawing(WATER, SMALL, 0, 0.02)
                    .withLevel("main", m(boiling + margin))
                    .solve();
            assertEquals(margin, solved.npshAvailable("tee").si(), 1e-7);
            assertEquals(
                    margin > 0 ? List.of() : List.of(Kind.BROKEN_COLUMN), Parts.kinds(solved.warningsAtNode("tee")));
        }
    }

    @Test
    void aTeeInAGasLosesByTheDensityThere() {
        Fluid given =
                IdealGas.AIR.at(Temperature.ofSi(293.15), AbsolutePressure.of(1, BAR), DynamicViscosity.ofSi(1.8e-5));
        NetworkSolution solved = drawing(given, SMALL, 0.05, 0.05)
                .withLevel("main", m(0))
                .withPressure("main", Pressure.ofSi(8e5 - 101_325))
                .isothermal()
                .solve();
        double speed = 0.1 / 8 / AREA;
        Expect.close(
                (1 + 16 * 0.25) * 8 * given.density().si() * speed * speed / 2,
                solved.totalPressure("tee")
                        .minus(solved.totalPressure("branch", "tee"))
                        .si(),
                1e-4);
    }

    /** A law whose branch K jumps from 0.2 to 20 at half of the flow, and does not say so. */
    private record Jumping(Area combinedArea, Area runArea, Area branchArea) implements TeeLaw {
        @Override
        public boolean isConverging() {
            return false;
        }

        @Override
        public double runK(double branchFraction) {
            return 1;
        }

        @Override
        public double branchK(double branchFraction) {
            return branchFraction < 0.5 ? 0.2 : 20;
        }
    }

    @Test
    void aSplitThatNeverSettlesIsRefusedAtItsTee() {
        Area area = Area.ofSi(AREA);
        Network network = water().reservoir("main", head(21))
                .reservoir("drain", head(20))
                .junction("first", m(0))
                .junction("second", m(0))
                .link("feed", "main", "first", loss(100))
                .link("spur", "first", "drain", loss(1e6))
                .link("middle", "first", "second", loss(100))
                .link("run", "second", "drain", loss(1e3))
                .link("branch", "second", "drain", loss(1e3))
                .tee("first", SMALL, "feed", "middle", "spur")
                .tee("second", new Jumping(area, area, area), "middle", "run", "branch")
                .build();
        NoSolutionException refusal = Expect.thrown(NoSolutionException.class, network::solve, "jump in its K");
        assertEquals(List.of("second"), refusal.subjects());
    }

    @Test
    void aWrongLegIsRefusedWithTheLinksThatMeetThere() {
        Expect.refused(
                () -> pumped().withTee("tee", SMALL, "pump", "run", "x"), "that junction has links", "\"branch\"");
        NetworkBuilder lost = water().reservoir("main", head(0))
                .junction("tee", m(0))
                .link("a", "main", "nowhere", lossless())
                .tee("tee", SMALL, "a", "b", "c");
        // The tee is not blamed for a link that has gone astray.
        assertFalse(Expect.refused(lost::build, "nowhere").getMessage().contains("three links"));
    }

    @Test
    void reynoldsNumberIsThatOfTheLegWithTheWholeFlow() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.ofSi(1e-4));
        for (double reynolds : new double[] {1900, 2100}) {
            double flow = reynolds * 1e-4 / 0.1 * AREA;
            assertEquals(
                    reynolds < 2000 ? List.of(Kind.NOT_TURBULENT) : List.of(),
                    kinds(drawing(oil, SMALL, flow / 2, flow / 2).solve()));
        }
    }

    @Test
    void aWarmStartKeepsTheSplitAndAColdOneCountsTheStepsOfEveryRound() {
        NetworkSolution cold = pumped().solve();
        assertEquals(1, pumped().solveFrom(cold).iterations());
        assertTrue(cold.iterations() > 2);
    }

    @Test
    void aTeeIsSolvedAsCloselyAtAnyPressureAndFlow() {
        for (double scale : new double[] {1e-3, 1, 30}) {
            // As in the split between fixed heads, but under 100 bar.
            double velocityHead = 4 * scale * scale / (2 * G);
            Network network = between(SMALL, -(0.025 + 0.5625) * velocityHead, -2 * velocityHead)
                    .network();
            for (String node : List.of("main", "ahead", "aside")) {
                network = network.withPressure(node, Pressure.of(100, BAR));
            }
            Expect.close(0.5 * AREA * scale, network.solve().flow("branch").si(), scale < 1 ? 1e-3 : 1e-7);
        }
    }
}
