package io.volute.acoustics.duct;

import static io.volute.acoustics.Given.octaves;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.core.Warning.Kind.EXTRAPOLATED;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DuctPartTest {
    private static final Length FOOT = Length.of(1, FT);

    private static Length inches(double inches) {
        return Length.of(inches, INCH);
    }

    private static Length mm(double millimeters) {
        return Length.of(millimeters, MM);
    }

    private static double[] losses(DuctPart part) {
        return part.attenuation().decibels();
    }

    /** What a lining adds to one foot of duct. */
    private static double[] insertionLosses(double width, double height, Length lining) {
        double[] lined = losses(DuctPart.linedRectangular(inches(width), inches(height), FOOT, lining));
        double[] bare = losses(DuctPart.rectangular(inches(width), inches(height), FOOT));
        Arrays.setAll(lined, band -> lined[band] - bare[band]);
        return lined;
    }

    @Test
    void unlinedRectangularDuctsMatchTheMetricHandbook() {
        // Sides in inches, then dB/m at 63, 125, 250 Hz and above, as printed to two decimals.
        double[][] table = {
            {6, 6, 0.98, 0.66, 0.33, 0.33}, {12, 12, 1.15, 0.66, 0.33, 0.20}, {12, 24, 1.31, 0.66, 0.33, 0.16},
            {24, 24, 0.82, 0.66, 0.33, 0.10}, {48, 48, 0.49, 0.33, 0.23, 0.07}, {72, 72, 0.33, 0.33, 0.16, 0.07}
        };
        for (double[] row : table) {
            assertArrayEquals(
                    new double[] {row[2], row[3], row[4], row[5], row[5], row[5], row[5], row[5]},
                    losses(DuctPart.rectangular(inches(row[0]), inches(row[1]), mm(1000))),
                    0.005);
        }
    }

    @Test
    void theSmallestRowServesAs150MillimetersToo() {
        assertArrayEquals(
                losses(DuctPart.rectangular(inches(6), inches(6), FOOT)),
                losses(DuctPart.rectangular(mm(150), mm(150), FOOT)),
                1e-12);
    }

    @Test
    void sizesBetweenRowsAreLinearInPerimeterOverArea() {
        // 1.5 per foot, halfway from the 48 in row to the 24 in one.
        assertArrayEquals(
                new double[] {2, 1.5, 0.85, 0.25, 0.25, 0.25, 0.25, 0.25},
                losses(DuctPart.rectangular(inches(48), inches(24), Length.of(10, FT))),
                1e-12);
    }

    @Test
    void liningsMatchTheHandbookAlsoAtSizesThatAreNotStored() {
        // Sides and lining in inches, then dB/ft from 125 Hz to 4 kHz, as printed to one decimal.
        double[][] table = {
            {6, 10, 1, 0.5, 1.2, 2.4, 5.1, 6.1, 3.7}, {6, 10, 2, 0.7, 2.4, 4.4, 6.4, 6.1, 3.7},
            {8, 12, 1, 0.4, 1.0, 2.1, 4.5, 4.9, 3.2}, {8, 12, 2, 0.6, 1.9, 3.9, 5.6, 4.9, 3.2},
            {10, 20, 1, 0.3, 0.8, 1.8, 3.8, 3.7, 2.6}, {10, 20, 2, 0.4, 1.5, 3.3, 4.8, 3.7, 2.6},
            {15, 30, 1, 0.3, 0.5, 1.5, 3.1, 2.6, 2.0}, {15, 30, 2, 0.3, 1.1, 2.7, 3.9, 2.6, 2.0},
            {24, 48, 1, 0.2, 0.4, 1.2, 2.4, 1.7, 1.5}, {24, 48, 2, 0.2, 0.7, 2.2, 3.0, 1.7, 1.5},
            {42, 84, 1, 0.1, 0.2, 0.9, 1.8, 1.1, 1.1}, {42, 84, 2, 0.2, 0.5, 1.6, 2.3, 1.1, 1.1}
        };
        for (double[] row : table) {
            assertArrayEquals(
                    Arrays.copyOfRange(row, 3, 9),
                    Arrays.copyOfRange(insertionLosses(row[0], row[1], inches(row[2])), 1, 7),
                    0.1,
                    Arrays.toString(row));
        }
    }

    @Test
    void aLiningLiesBetweenTheTwoTables() {
        assertEquals(1.4, insertionLosses(24, 24, mm(25))[3], 1e-12);
        assertEquals(1.4, insertionLosses(24, 24, inches(1))[3], 1e-12);
        assertEquals(1.95, insertionLosses(24, 24, mm(37.7))[3], 1e-12);
        assertEquals(2.5, insertionLosses(24, 24, mm(50))[3], 1e-12);
    }

    @Test
    void aLiningGetsLittleCreditBeyondTheTables() {
        assertEquals(0, insertionLosses(6, 6, mm(50))[0]);
        assertEquals(1.581 * Math.pow(8, 0.219), insertionLosses(6, 6, mm(50))[7], 1e-12);
        assertEquals(0.9, insertionLosses(48, 144, mm(50))[7], 1e-12);
    }

    @Test
    void flankingLimitsALongDuct() {
        assertEquals(40, losses(DuctPart.linedRectangular(mm(300), mm(300), Length.of(10, M), mm(25)))[4]);
    }

    @Test
    void roundDuctsLoseLessTheLargerTheyAre() {
        Length length = Length.of(100, FT);
        assertArrayEquals(new double[] {3, 3, 5, 5, 10, 10, 10, 10}, losses(DuctPart.round(inches(7), length)), 1e-12);
        assertEquals(7, losses(DuctPart.round(inches(7.1), length))[4], 1e-12);
        assertEquals(5, losses(DuctPart.round(inches(30), length))[4], 1e-12);
        assertEquals(2, losses(DuctPart.round(inches(60), length))[4], 1e-12);
    }

    @Test
    void elbowsGoByFrequencyTimesWidth() {
        assertArrayEquals(new double[] {0, 1, 5, 8, 4, 3, 3, 3}, losses(DuctPart.elbow(DuctElbow.SQUARE, mm(600))));
        assertArrayEquals(
                new double[] {0, 0, 1, 6, 11, 10, 10, 10}, losses(DuctPart.elbow(DuctElbow.SQUARE_LINED, mm(192))));
        assertArrayEquals(new double[] {0, 1, 2, 3, 3, 3, 3, 3}, losses(DuctPart.elbow(DuctElbow.RADIUSED, mm(600))));
        assertEquals(6, losses(DuctPart.elbow(DuctElbow.SQUARE_VANED, mm(600)))[3]);
        assertEquals(7, losses(DuctPart.elbow(DuctElbow.SQUARE_VANED_LINED, mm(600)))[7]);
    }

    @Test
    void powerDividesAsTheAreasDo() {
        Area all = Area.of(0.4, M2);
        assertEquals(6.0206, losses(DuctPart.branch(Area.of(0.1, M2), all))[5], 1e-4);
        assertEquals(0, losses(DuctPart.branch(all, all))[0]);
        refused(() -> DuctPart.branch(all.times(2), all), "allBranches", "0.8");
        refused(() -> DuctPart.branch(all.times(0), all), "branch");
    }

    @Test
    void endReflectionFollowsTheHandbooksTable() {
        Map.of(
                        150,
                        new double[] {18, 12, 7, 3, 1},
                        300,
                        new double[] {12, 7, 3, 1, 0},
                        610,
                        new double[] {7, 3, 1, 0, 0},
                        1220,
                        new double[] {3, 1, 0, 0, 0})
                .forEach((diameter, table) -> {
                    double[] flush = losses(DuctPart.endReflection(DuctEnd.FLUSH, Area.ofCircle(mm(diameter))));
                    assertArrayEquals(table, Arrays.copyOf(flush, 5), 0.5);
                });
        Area wavelengthRound = Area.ofCircle(Length.of(343 / (Math.PI * 500), M));
        assertEquals(3.0103, losses(DuctPart.endReflection(DuctEnd.FREE, wavelengthRound))[3], 1e-4);
    }

    @Test
    void aDuctBeyondTheTablesHasALossAndAWarning() {
        // FAULTS E2. The 6 in row has 0.3 dB/ft at 63 Hz, and the 72 in row 0.1.
        DuctPart small = DuctPart.rectangular(mm(200), mm(100), FOOT);
        DuctPart large = DuctPart.rectangular(mm(2000), mm(2000), FOOT);
        assertEquals(0.3, losses(small)[0], 1e-12);
        assertEquals(0.1 * 1828.8 / 2000, losses(large)[0], 1e-9);
        assertEquals(0.01, losses(DuctPart.round(inches(120), FOOT))[4], 1e-9);
        assertEquals(0.7, insertionLosses(24, 24, mm(12.5))[3], 1e-12);
        assertEquals(2.5, insertionLosses(24, 24, mm(100))[3], 1e-12);
        warnsOnce(small.warnings(), EXTRAPOLATED, "200 × 100 mm", "133.3 mm");
        warnsOnce(large.attenuation().warnings(), EXTRAPOLATED, "2000 mm");
        warnsOnce(DuctPart.round(inches(61), FOOT).warnings(), EXTRAPOLATED, "1524 mm");
        warnsOnce(DuctPart.linedRectangular(mm(149), mm(150), FOOT, mm(25)).warnings(), EXTRAPOLATED, "150 to");
        warnsOnce(DuctPart.linedRectangular(FOOT, FOOT, FOOT, mm(53)).warnings(), EXTRAPOLATED, "53 mm");
        warnsOnce(DuctPart.linedRectangular(FOOT, FOOT, FOOT, mm(13)).warnings(), EXTRAPOLATED, "13 mm");
    }

    @Test
    void theLimitsOfTheTablesAreWithinThemInAnyUnit() {
        for (DuctPart part : List.of(
                DuctPart.linedRectangular(mm(150), mm(150), FOOT, mm(25)),
                DuctPart.linedRectangular(inches(72), Length.of(6, FT), FOOT, mm(52)),
                DuctPart.rectangular(mm(1828.8), mm(1828.8), FOOT),
                DuctPart.round(mm(1524), FOOT),
                DuctPart.round(Length.of(5, FT), FOOT),
                DuctPart.branch(Area.ofCircle(inches(12)), Area.ofCircle(mm(304.8))),
                DuctPart.branch(Area.ofCircle(mm(304.8)), Area.ofCircle(inches(12))))) {
            assertEquals(List.of(), part.warnings());
        }
    }

    @Test
    void isRebuiltFromItsAccessors() {
        Area area = Area.of(0.1, M2);
        DuctPart silencer = DuctPart.silencer(4, 8, 15, 25, 30, 28, 20, 12);
        for (DuctPart part : List.of(
                DuctPart.rectangular(mm(600), mm(200), FOOT),
                DuctPart.linedRectangular(mm(600), mm(200), FOOT, mm(25)),
                DuctPart.round(mm(200), FOOT),
                DuctPart.elbow(DuctElbow.SQUARE, mm(600)),
                DuctPart.branch(area, area.times(3)),
                DuctPart.endReflection(DuctEnd.FREE, area),
                silencer.withFlowNoise(SoundPowerSpectrum.of(octaves(125, 250), 40, 30)))) {
            DuctPart bare = rebuilt(part);
            assertEquals(part, part.flowNoise().map(bare::withFlowNoise).orElse(bare));
        }
    }

    private static DuctPart rebuilt(DuctPart part) {
        return part.lining()
                .map(lining -> DuctPart.linedRectangular(
                        part.width().orElseThrow(),
                        part.height().orElseThrow(),
                        part.length().orElseThrow(),
                        lining))
                .or(() -> part.height()
                        .map(height -> DuctPart.rectangular(
                                part.width().orElseThrow(),
                                height,
                                part.length().orElseThrow())))
                .or(() -> part.diameter()
                        .map(diameter -> DuctPart.round(diameter, part.length().orElseThrow())))
                .or(() -> part.elbowKind()
                        .map(kind -> DuctPart.elbow(kind, part.width().orElseThrow())))
                .or(() -> part.allBranches()
                        .map(all -> DuctPart.branch(part.area().orElseThrow(), all)))
                .or(() -> part.endKind()
                        .map(kind -> DuctPart.endReflection(kind, part.area().orElseThrow())))
                .orElseGet(() -> DuctPart.of(part.name(), part.attenuation()));
    }

    @Test
    void refusesImpossibleSizes() {
        refused(() -> DuctPart.linedRectangular(FOOT, FOOT, FOOT, Length.ZERO), "thickness");
        refused(() -> DuctPart.round(Length.ZERO, FOOT), "diameter");
        refused(() -> DuctPart.round(FOOT, Length.ZERO), "length");
        refused(() -> DuctPart.rectangular(Length.ZERO, FOOT, FOOT), "width");
        refused(() -> DuctPart.elbow(DuctElbow.SQUARE, Length.ZERO), "width");
        refused(() -> DuctPart.endReflection(DuctEnd.FREE, Area.of(0, M2)), "opening");
    }

    @Test
    void namesItself() {
        assertEquals(
                "2 m of 250 mm round duct", DuctPart.round(mm(250), mm(2000)).name());
        assertEquals(
                "end reflection",
                DuctPart.endReflection(DuctEnd.FREE, Area.of(1, M2)).name());
        assertEquals(
                "2 m of 600 × 200 mm duct",
                DuctPart.rectangular(mm(600), mm(200), mm(2000)).name());
        assertEquals(
                "branch, 25 % of the area",
                DuctPart.branch(Area.of(1, M2), Area.of(4, M2)).name());
    }
}
