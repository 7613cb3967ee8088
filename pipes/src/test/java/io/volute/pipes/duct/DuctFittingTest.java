package io.volute.pipes.duct;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.MM;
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
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.PipeLoss;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class DuctFittingTest {
    private static final Section ROUND = circle(300);
    private static final Fluid AIR = fluid(1.204, 18.13e-6);

    private static double k(DuctFitting fitting, double width, double height) {
        return fitting.at(Section.rectangle(mm(width), mm(height))).k();
    }

    @Test
    void elbowsFollowIdelchiksFormula() {
        close(0.21, DuctFitting.elbow(1).at(ROUND).k(), 1e-14);
        close(0.105, DuctFitting.elbow(4).at(ROUND).k(), 1e-14);
        close(0.45 * 0.21, DuctFitting.elbow(degrees(30), 1).at(ROUND).k(), 1e-14);
        close(1.4 * 0.21, DuctFitting.elbow(degrees(180), 1).at(ROUND).k(), 1e-14);
        close(0.21 * 1.1, k(DuctFitting.elbow(1), 600, 300), 1e-14);
        close(0.21 * 0.9125, k(DuctFitting.elbow(1).vertical(), 600, 300), 1e-14);
        close(0.21 * 1.01, k(DuctFitting.elbow(1), 100, 800), 1e-14);
        double before = 0;
        for (int angle = 1; angle <= 180; angle++) {
            double next = DuctFitting.elbow(degrees(angle), 1).at(ROUND).k();
            assertTrue(next > before && next < before + 0.004, "at " + angle);
            before = next;
        }
    }

    /** SMACNA's tables, by way of python-hvac, which are not the source of these formulas. */
    @Test
    void elbowsAreNearSmacnasTables() {
        double[] aspects = {0.25, 0.5, 1, 2, 4};
        double[] radii = {0.5, 0.75, 1, 1.5, 2};
        double[][] smooth = {
            {1.5, 1.4, 1.2, 1.0, 1.1},
            {0.57, 0.52, 0.44, 0.39, 0.40},
            {0.27, 0.25, 0.21, 0.18, 0.19},
            {0.22, 0.20, 0.17, 0.14, 0.15},
            {0.20, 0.18, 0.15, 0.13, 0.14}
        };
        for (int r = 0; r < radii.length; r++) {
            for (int a = 0; a < aspects.length; a++) {
                close(smooth[r][a], k(DuctFitting.elbow(radii[r]), 400, 400 * aspects[a]), 0.12);
            }
        }
        double[][] miters = {{30, 0.16}, {45, 0.34}, {60, 0.55}, {75, 0.81}, {90, 1.2}};
        for (double[] row : miters) {
            close(row[1], DuctFitting.miter(degrees(row[0])).at(ROUND).k(), 0.11);
        }
        close(0.92, k(DuctFitting.miter(degrees(90)), 200, 800), 0.03);
        // The radius of the throat over the width, then K with one, two and three splitters in a square duct.
        double[][] split = {
            {0.05, 0.43, 0.22, 0.12}, {0.1, 0.25, 0.11, 0.06}, {0.25, 0.11, 0.04, 0.02}, {0.5, 0.05, 0.02, 0.01}
        };
        for (double[] row : split) {
            for (int vanes = 1; vanes <= 3; vanes++) {
                double excess = k(DuctFitting.elbow(0.5 + row[0]).withSplitters(vanes), 400, 400) - row[vanes];
                assertTrue(excess > -0.05 && excess < 0.15, row[0] + " with " + vanes + ": " + excess);
            }
        }
    }

    /** The loss of a duct's fittings in velocity pressures. */
    private static double kIn(Duct duct, double bore, double reynolds) {
        double velocity = reynolds * 18.13e-6 / 1.204 / (bore / 1000);
        VolumeFlow flow = VolumeFlow.ofSi(velocity * circle(bore).area().si());
        PipeLoss loss = duct.at(circle(bore)).toPipe().lossAt(flow, AIR);
        return loss.total().minus(loss.friction()).si() / (0.602 * velocity * velocity);
    }

    /** SMACNA's factors, by way of python-hvac, each in a duct of a size that is usual at that Reynolds number. */
    @Test
    void anElbowInADuctFollowsTheReynoldsNumber() {
        // The bore, Re, and the factors at r/D = 0.5 and from 0.75.
        double[][] rows = {
            {100, 1e4, 1.40, 2.0}, {125, 2e4, 1.26, 1.77}, {160, 3e4, 1.19, 1.64}, {200, 4e4, 1.14, 1.56},
            {250, 6e4, 1.09, 1.46}, {250, 8e4, 1.06, 1.38}, {315, 1e5, 1.04, 1.30}, {400, 1.4e5, 1, 1.15},
            {500, 2e5, 1, 1}, {800, 5e5, 1, 1}, {2000, 1.5e6, 1, 1}
        };
        for (double[] row : rows) {
            for (double radius : new double[] {0.5, 0.75, 1.5}) {
                DuctFitting elbow = DuctFitting.elbow(radius);
                double factor = kIn(Duct.of(meters(3), elbow), row[0], row[1])
                        / elbow.at(ROUND).k();
                close(row[radius == 0.5 ? 2 : 3], factor, 0.13, "Re " + row[1] + ", r/D " + radius);
            }
        }
    }

    @Test
    void roughnessRaisesAnElbowsLossButSlackDoesNotAndAnOwnKStays() {
        Duct duct = Duct.of(meters(3), DuctFitting.elbow(1));
        // Idelchik doubles the K of a rough elbow.
        close(2 * 0.21, kIn(duct.lined(mm(25)), 315, 3e5), 0.1);
        close(kIn(duct.flexible(0), 200, 5e4), kIn(duct.flexible(0.3), 200, 5e4), 1e-12);
        close(0.3, kIn(Duct.of(meters(3), DuctFitting.elbow(1).withK(0.3)), 200, 2e4), 1e-12);
    }

    @Test
    void entriesExitsScreensAndGrilles() {
        close(0.5, DuctFitting.FLUSH_ENTRY.at(ROUND).k(), 1e-14);
        close(0.12, DuctFitting.bellmouth(0.1).at(ROUND).k(), 1e-14);
        close(0.03, DuctFitting.bellmouth(1).at(ROUND).k(), 1e-14);
        // fluids 1.3.1: round_edge_screen at Re 400, and square_edge_screen, which is another author's table.
        close(1.56, DuctFitting.screen(0.5).at(ROUND).k(), 1e-14);
        for (double[] row : new double[][] {{0.2, 52}, {0.3, 17}, {0.4, 7.7}, {0.5, 3.8}, {0.6, 2}, {0.7, 1.1}}) {
            close(row[1], DuctFitting.grille(row[0]).at(ROUND).k(), 0.13);
        }
        // With no bars left they are a plain duct, a flush entry and an exit.
        assertEquals(0, DuctFitting.grille(1).at(ROUND).k());
        close(0.5, DuctFitting.inletGrille(1).at(ROUND).k(), 1e-14);
        close(1, DuctFitting.outletGrille(1).at(ROUND).k(), 1e-14);
        // A small hole loses its jet wherever it is.
        close(
                DuctFitting.inletGrille(0.05).at(ROUND).k(),
                DuctFitting.outletGrille(0.05).at(ROUND).k(),
                0.05);
        assertTrue(DuctFitting.EXIT.at(ROUND).discharges()
                && DuctFitting.outletGrille(0.7).at(ROUND).discharges());
        assertFalse(DuctFitting.PROJECTING_ENTRY.at(ROUND).discharges());
    }

    @Test
    void ownTablesFollowTheDuctsSizeAndShape() {
        DuctFitting pressed = DuctFitting.elbow(1.5).withKBySize(MM, new double[] {100, 300}, new double[] {0.2, 0.1});
        close(0.15, pressed.at(circle(200)).k(), 1e-14);
        close(0.1, pressed.at(ROUND).k(), 1e-14);
        thrown(OutOfRangeException.class, () -> pressed.at(circle(400)), "diameter in the table of the 90° elbow");
        FittingTable table =
                FittingTable.of(new double[] {1, 2}, new double[] {0.5, 2}, new double[] {4, 1}, new double[] {2, 0});
        close(1.75, table.kAt(1.5, 1.25), 1e-14);
        DuctFitting own = DuctFitting.elbow(1.5).withKByAspect(table.columns(), table.rowAt(1.5));
        close(3, k(own, 400, 200), 1e-14);
        close(0.5, k(own.vertical(), 400, 200), 1e-14);
        assertEquals("given by the caller", own.at(ROUND).source());
        thrown(OutOfRangeException.class, () -> table.kAt(3, 1), "row");
        thrown(OutOfRangeException.class, () -> table.kAt(1, 3), "column");
        refused(
                () -> FittingTable.of(new double[] {1, 2}, new double[] {1, 2}, new double[] {1, 1}, new double[] {1}),
                "a row");
        ValueContract.check(own, pressed, own.withK(3), own.vertical());
    }

    @Test
    void whatHasNoCoefficientIsRefused() {
        thrown(OutOfRangeException.class, () -> DuctFitting.elbow(0.4), "radius ratio");
        thrown(OutOfRangeException.class, () -> DuctFitting.miter(degrees(100)), "angle");
        thrown(OutOfRangeException.class, () -> k(DuctFitting.elbow(1), 1000, 200), "side of an elbow");
        thrown(OutOfRangeException.class, () -> DuctFitting.grille(60), "free area");
        refused(() -> DuctFitting.elbow(0.5).withSplitters(1), "splitters");
        refused(DuctFitting.EXIT::vertical, "only an elbow");
        thrown(MissingDataException.class, () -> Duct.of(meters(1)).characteristic(AIR), "no size");
    }

    /** PITFALLS.md, a round duct assumed; and Huebscher's equivalent diameters, as the ASHRAE Handbook lists them. */
    @Test
    void aDuctLosesWhatTheHandbooksGive() {
        Duct duct = Duct.of(meters(10));
        VolumeFlow flow = litersPerSecond(900);
        Duct flat = duct.at(Section.rectangle(mm(600), mm(200)));
        assertEquals(20.744, flat.pressureDrop(flow, AIR).si(), 5e-4);
        close(
                duct.at(circle(365)).pressureDrop(flow, AIR).si(),
                flat.pressureDrop(flow, AIR).si(),
                0.05);
        close(
                duct.at(circle(355)).pressureDrop(flow, AIR).si(),
                duct.at(Section.flatOval(mm(580), mm(200)))
                        .pressureDrop(flow, AIR)
                        .si(),
                0.06);
        assertEquals(flat.toPipe().withJonesDiameter(), flat.withJonesDiameter().toPipe());
        close(
                20.744 + 0.24 * 1.204 / 2 * 7.5 * 7.5,
                flat.with(DuctFitting.VANED_MITER).pressureDrop(flow, AIR).si(),
                1e-4);
    }

    /** The handbook's example: 470 L/s in 250 mm loses 7.7 Pa in spiral duct, and 11.4, 19.5, 40 and 68.9 Pa in flexible. */
    @Test
    void slackMultipliesTheFrictionOfFlexibleDuct() {
        Duct duct = Duct.of(meters(1)).at(circle(250));
        VolumeFlow flow = litersPerSecond(470);
        Pressure spiral = duct.withRoughness(Roughness.of(0.12, MM)).pressureDrop(flow, AIR);
        for (double[] row : new double[][] {{0, 11.4}, {0.04, 19.5}, {0.15, 40}, {0.3, 68.9}}) {
            close(row[1] / 7.7, duct.flexible(row[0]).pressureDrop(flow, AIR).ratioTo(spiral), 0.03);
        }
        thrown(OutOfRangeException.class, () -> duct.flexible(4), "compression");
        ValueContract.check(duct, duct.flexible(0), duct.lined(mm(25)), duct.with(DuctFitting.EXIT));
    }

    @Test
    void aFanWithoutItsOutletDuctLosesTheRegainOfItsJet() {
        Section outlet = Section.rectangle(mm(500), mm(400));
        VolumeFlow flow = litersPerSecond(2000);
        Length needed = SystemEffect.effectiveLength(outlet, flow);
        close(2.5 * 0.504627, needed.si(), 1e-6);
        // 3500 ft/min
        close(
                3.5 * 0.504627,
                SystemEffect.effectiveLength(outlet, litersPerSecond(3556)).si(),
                1e-6);
        // The jet's whole energy, less the sudden expansion and the exit that the rating already counts.
        double jet = 1 / 0.7;
        close(
                jet * jet - (jet - 1) * (jet - 1) - 1,
                SystemEffect.shortOutletDuct(outlet, 0.7, 0).k(),
                1e-14);
        assertEquals(0, SystemEffect.shortOutletDuct(outlet, 0.7, 1).k());
        close(0.4, SystemEffect.shortOutletDuct(outlet, 0.5, 0.8).k(), 1e-14);
        thrown(OutOfRangeException.class, () -> SystemEffect.shortOutletDuct(outlet, 0.5, 80), "recovery");
        close(
                0.8 * 1.204 * 50,
                SystemEffect.ofK(0.8, outlet).pressureDrop(flow, AIR).si(),
                1e-14);
    }

    @Test
    void anElbowByItselfWarnsWhereADuctWouldAddHalfToItsLoss() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        Section round = Section.circle(Length.of(125, MM));
        VolumeFlow slow = VolumeFlow.of(25, L_PER_S);
        DuctFitting elbow = DuctFitting.elbow(1);
        assertEquals(
                List.of(Warning.Kind.NOT_TURBULENT),
                elbow.at(round).warningsAt(slow, air).stream()
                        .map(Warning::kind)
                        .toList());
        assertEquals(List.of(), elbow.at(round).warningsAt(slow.times(3), air));
        assertEquals(List.of(), elbow.withK(0.4).at(round).warningsAt(slow, air));
        assertEquals(List.of(), Duct.of(Length.ofSi(2), elbow).at(round).warningsAt(slow, air));
    }

    @Test
    void aFittingGivesBackWhatItWasMadeOfAndSaysSo() {
        DuctFitting elbow = DuctFitting.elbow(degrees(45), 1.5).vertical().withSplitters(2);
        assertEquals(1.5, elbow.ratio());
        assertEquals(2, elbow.splitters());
        assertTrue(elbow.isVertical());
        assertFalse(DuctFitting.elbow(1).isVertical());
        assertEquals(OptionalDouble.empty(), elbow.ownK());
        assertEquals(OptionalDouble.of(0.3), elbow.withK(0.3).ownK());
        double[] k = {0.3, 0.2};
        assertArrayEquals(
                new double[] {0.1, 0.5},
                elbow.withKBySize(MM, new double[] {100, 500}, k)
                        .kBySize()
                        .orElseThrow()
                        .knots(),
                1e-15);
        assertArrayEquals(
                k,
                elbow.withKByAspect(new double[] {1, 2}, k)
                        .kByAspect()
                        .orElseThrow()
                        .values());
        refused(() -> elbow.withKByAspect(new double[] {1, 2, 3}, k), "aspects");
        refused(() -> elbow.withKByAspect(new double[] {1, 2}, new double[] {0.3, -0.2}), "K");

        assertEquals("45° vertical elbow, radius ratio 1.5, splitters 2 (Idelchik)", elbow.toString());
        assertEquals("screen, free area 0.6 (Blevins)", DuctFitting.screen(0.6).toString());
        assertEquals(
                "flush entry, radius ratio 0.1 (Idelchik)",
                DuctFitting.bellmouth(0.1).toString());
    }

    @Test
    void aDuctWarnsAndDischargesAsItsPipeDoes() {
        Duct duct = Duct.of(meters(3)).at(ROUND);
        assertFalse(duct.discharges());
        assertTrue(duct.with(DuctFitting.EXIT).discharges());
        assertFalse(Duct.of(meters(3), DuctFitting.EXIT).discharges());
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        VolumeFlow tooFast = VolumeFlow.ofSi(150 * ROUND.area().si());
        assertEquals(Kind.HIGH_MACH_NUMBER, duct.warningsAt(tooFast, air).get(0).kind());
        Characteristic own = duct.characteristic(air);
        close(duct.toPipe().characteristic(air).slope(0.5), own.slope(0.5), 1e-15);
    }

    @Test
    void aDuctTellsItsOptions() {
        Duct bare = Duct.of(meters(3));
        assertFalse(bare.usesJonesDiameter());
        assertTrue(bare.withJonesDiameter().usesJonesDiameter());
        assertEquals("Duct[3 m, not sized, " + Roughness.SHEET_METAL_DUCT + "]", bare.toString());
        assertTrue(bare.at(ROUND).toString().contains("3 m of " + ROUND));
        assertTrue(bare.lined(mm(25)).toString().contains("lined 25 mm"));
        assertTrue(bare.flexible(0.1).toString().contains("compressed by 0.1"));
    }

    @Test
    void aTableIsAValueWithOneRowOfKForEachRow() {
        double[] keys = {1, 2};
        FittingTable table = FittingTable.of(keys, keys, new double[] {0.1, 0.2}, new double[] {0.3, 0.4});
        ValueContract.check(table, FittingTable.of(keys, keys, new double[] {0.1, 0.2}, new double[] {0.3, 0.5}));
        refused(() -> FittingTable.of(keys, keys, new double[] {0.1, 0.2}), "the table");
    }
}
