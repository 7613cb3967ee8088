package io.volute.pipes.catalog;

import static io.volute.core.units.Units.GPA;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.pipes.valve.ControlValve;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PipeSeriesTest {
    @Test
    void steelAndPvcHaveTheBoresOfTheReferenceTable() {
        List<Row> rows = ReferenceTable.rows("pipe-series.csv");
        for (Row row : rows) {
            PipeSize size = PipeSeries.valueOf(row.text("series")).nps(row.number("nps"));
            assertEquals(row.number("bore_mm"), size.bore().in(MM), 0.02, row::toString);
        }
        assertEquals(
                rows.size(),
                Stream.of(PipeSeries.values())
                        .filter(series -> series.name().matches("(STEEL|PVC).*"))
                        .mapToInt(series -> series.catalog().sizes().size())
                        .sum());
    }

    /** The bores of type L that python-hvac lists, which is not the source of the table. */
    @Test
    void copperHasTheBoresOfASecondSource() {
        assertArrayEquals(
                new double[] {
                    0.315, 0.430, 0.545, 0.666, 0.785, 1.025, 1.265, 1.505, 1.985, 2.465, 2.945, 3.425, 3.905, 4.875,
                    5.845, 7.725, 9.625, 11.565
                },
                PipeSeries.COPPER_L.catalog().sizes().stream()
                        .mapToDouble(size -> size.bore().in(INCH))
                        .toArray(),
                1e-12);
        close(0.995, PipeSeries.COPPER_K.dn(25).bore().in(INCH), 1e-14);
        close(0.811, PipeSeries.COPPER_M.nps(0.75).bore().in(INCH), 1e-14);
        assertEquals(
                "22 × 1 mm copper, 20 mm bore", PipeSeries.COPPER_METRIC.dn(20).toString());
        refused(() -> PipeSeries.COPPER_M.nps(0.25), "copper type M has no NPS 0.25", "[0.375, 0.5, 0.75");
    }

    @Test
    void ductileIronIsLinedAndK9FollowsItsFormula() {
        for (PipeSize size : PipeSeries.DUCTILE_IRON_K9.catalog().sizes()) {
            double dn = Double.parseDouble(size.name().replaceAll("DN (\\d+).*", "$1"));
            assertEquals(Math.max(6, 9 * (0.5 + dn / 1000)), size.wall().in(MM), 0.0501, size::toString);
        }
        PipeSize main = PipeSeries.DUCTILE_IRON_K9.dn(200);
        close(222 - 2 * (6.3 + 4), main.bore().in(MM), 1e-14);
        close(222 - 2 * 6.3, main.withLining(Length.ZERO).bore().in(MM), 1e-14);
        close(8.55, PipeSeries.DUCTILE_IRON_350.nps(8).bore().in(INCH), 1e-14);
        ValueContract.check(main, main.withLining(mm(3)));
        refused(() -> main.withLining(mm(105)), "lining");
        refused(() -> main.withLining(mm(-1)), "lining");
        thrown(MissingDataException.class, () -> PipeSize.ofBore(mm(100)).withLining(mm(3)), "wall");
    }

    @Test
    void everySeriesRisesKnowsItsMaterialAndFitsAValveOfItsSize() {
        for (PipeSeries series : PipeSeries.values()) {
            List<PipeSize> sizes = series.catalog().sizes();
            for (int i = 1; i < sizes.size(); i++) {
                PipeSize size = sizes.get(i);
                assertTrue(size.nominalSize().isGreaterThan(sizes.get(i - 1).nominalSize()), size::toString);
                assertTrue(size.outsideDiameter().isGreaterThan(sizes.get(i - 1).outsideDiameter()), size::toString);
                assertFalse(size.wall().isLessThan(sizes.get(i - 1).wall()), size::toString);
            }
            String material = sizes.get(0).material().orElseThrow().name();
            assertTrue(series.name()
                    .startsWith(
                            material.replace("stainless ", "").replace(' ', '_').toUpperCase(Locale.ROOT)));
        }
        PipeSize thick = PipeSeries.STEEL_XXS.dn(50);
        ControlValve valve = ControlValve.of(thick.nominalSize(), 0.9);
        assertNotEquals(valve, valve.between(thick.bore(), thick.bore()));
    }

    /** From 280 mm up, as an open pipe calculator lists them. It rounds some walls down, where the series rounds up. */
    @Test
    void polyethyleneGoesOnAbove250() {
        assertWalls(9, 31.3, 35.2, 39.6, 44.7, 50.2, 55.8, 62.5, 70.3, 79.3, 89.3);
        assertWalls(11, 25.4, 28.6, 32.2, 36.3, 40.9, 45.4, 50.8, 57.2, 64.5, 72.5, 81.7);
        assertWalls(13.6, 20.6, 23.2, 26.1, 29.4, 33.1, 36.8, 41.2, 46.3, 52.2, 58.8, 66.2);
        assertWalls(21, 13.4, 15, 16.9, 19.1, 21.5, 23.9, 26.7, 30, 33.9, 38.1, 42.9, 47.7, 57.2);
        assertWalls(26, 10.7, 12.1, 13.6, 15.3, 17.2, 19.1, 21.4, 24.1, 27.2, 30.6, 34.4, 38.2, 45.9);
        assertWalls(17, 16.6, 18.7, 21.1, 23.7, 26.7, 29.6, 33.2, 37.3, 42.1, 47.4);
        close(2.9, PipeCatalog.polyethylene(26).sizeOf(mm(75)).wall().in(MM), 1e-14);
        refused(() -> PipeCatalog.polyethylene(11, mm(1200)).sizeOf(mm(1200)), "0 sizes");
        refused(() -> PipeCatalog.polyethylene(11, mm(10)), "no size up to 10 mm");
    }

    private static void assertWalls(double sdr, double... walls) {
        List<PipeSize> large = PipeCatalog.polyethylene(sdr, mm(1200)).sizes().stream()
                .filter(size -> size.outsideDiameter().isGreaterThan(mm(251)))
                .toList();
        for (int i = 0; i < walls.length; i++) {
            assertEquals(walls[i], large.get(i).wall().in(MM), 0.101, large.get(i)::toString);
        }
    }

    @Test
    void metricPvcHasThinnerWallsThanPolyethyleneIsMadeIn() {
        PipeCatalog pvc = PipeCatalog.pvc(21);
        assertArrayEquals(
                new double[] {1.6, 1.9, 2.4, 3, 3.6, 4.3, 5.3},
                pvc.sizes().stream()
                        .limit(7)
                        .mapToDouble(size -> size.wall().in(MM))
                        .toArray(),
                1e-12);
        assertEquals(Optional.of(PipeMaterial.PVC), pvc.sizeOf(mm(630)).material());
        refused(() -> PipeCatalog.pvc(11), "13.6");
    }

    @Test
    void theMortarInDuctileIronThickensAboveDn300AndDn600() {
        for (int[] row : new int[][] {{300, 4}, {350, 5}, {600, 5}, {700, 6}}) {
            close(row[1], PipeSeries.DUCTILE_IRON_K9.dn(row[0]).lining().in(MM), 1e-12);
        }
        refused(() -> PipeSize.of(meters(1), meters(0.25)).withLining(meters(0.25)), "leaves nothing");
    }

    @Test
    void aMaterialIsAValue() {
        PipeMaterial glass = PipeMaterial.of("glass", Pressure.of(70, GPA), 0.22);
        assertEquals("glass", glass.name());
        assertEquals(0.22, glass.poissonsRatio());
        ValueContract.check(glass, PipeMaterial.STEEL);
    }
}
