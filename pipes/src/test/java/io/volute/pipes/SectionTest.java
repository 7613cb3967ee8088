package io.volute.pipes;

import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.units.Area;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SectionTest {
    private static final Section DUCT = Section.rectangle(meters(0.7), meters(0.9));
    private static final Section GAP = Section.annulus(mm(100), mm(50));

    @Test
    void areaAndHydraulicDiameter() {
        close(Math.PI / 400, circle(100).area().si(), 1e-15);
        assertEquals(mm(100), circle(100).hydraulicDiameter());
        close(0.63, DUCT.area().si(), 1e-15);
        close(0.7875, DUCT.hydraulicDiameter().si(), 1e-15);
        close(0.75 * Math.PI / 400, GAP.area().si(), 1e-15);
        close(0.05, GAP.hydraulicDiameter().si(), 1e-15);
        assertTrue(circle(100).isCircular());
        assertFalse(GAP.isCircular());
        assertEquals(Section.annulus(mm(200), mm(100)), GAP.scaled(2));
    }

    /** The expected values are the exact solutions, evaluated in 40-digit arithmetic. */
    @Test
    void eachShapeHasItsOwnLaminarConstant() {
        assertEquals(64, circle(10).laminarConstant());
        close(56.9083075391246, Section.rectangle(mm(5), mm(5)).laminarConstant(), 1e-13);
        close(62.1922245864318, Section.rectangle(mm(5), mm(10)).laminarConstant(), 1e-13);
        close(62.1922245864318, Section.rectangle(mm(10), mm(5)).laminarConstant(), 1e-13);
        close(96, Section.rectangle(meters(1e9), mm(1)).laminarConstant(), 1e-11);
        close(95.250160636451, GAP.laminarConstant(), 1e-13);
        close(95.9998383860539, Section.annulus(mm(100), mm(99)).laminarConstant(), 1e-9);
        close(95.9998692244577, Section.annulus(mm(100), mm(99.1)).laminarConstant(), 1e-9);
        close(96, Section.annulus(mm(100), mm(99.999999)).laminarConstant(), 1e-13);
    }

    @Test
    void velocityIsSignedAndReynoldsIsNot() {
        VolumeFlow back = VolumeFlow.ofSi(-0.63);
        close(-1, DUCT.velocity(back).si(), 1e-15);
        close(0.7875 * 998.2 / 1.002e-3, DUCT.reynolds(back, WATER), 1e-14);
    }

    @Test
    void impossibleSectionsAreRefused() {
        refused(() -> circle(0), "diameter", "0");
        refused(() -> circle(1e-200), "area");
        refused(() -> circle(1e200), "area");
        refused(() -> Section.rectangle(mm(-1), mm(1)), "width", "-0.001");
        refused(() -> Section.rectangle(mm(1), mm(0)), "height");
        refused(() -> Section.annulus(mm(0), mm(1)), "outer diameter must");
        refused(() -> Section.annulus(mm(1), mm(0)), "inner diameter must");
        refused(() -> Section.annulus(mm(1), mm(1)), "less than");
        refused(() -> GAP.scaled(-1), "scale factor");
    }

    @Test
    void sectionsAreValues() {
        ValueContract.check(circle(100), circle(50), GAP);
        ValueContract.check(GAP, Section.rectangle(mm(100), mm(50)), Section.annulus(mm(100), mm(40)));
        ValueContract.check(DUCT);
        ValueContract.refusesCorrupted(GAP, 0.05, 0.2);
        assertEquals("100 mm bore; 700 mm × 900 mm; 100 mm around 50 mm", circle(100) + "; " + DUCT + "; " + GAP);
    }

    @Test
    void roughnessIsAValueOfThreeKinds() {
        Roughness sand = Roughness.of(0.25, M);
        assertEquals(meters(0.25), sand.height());
        close(0.00015, Roughness.COMMERCIAL_STEEL.height().in(FT), 1e-14);
        ValueContract.check(sand, Roughness.SMOOTH, Roughness.manning(0.25), Roughness.hazenWilliams(0.25));
        ValueContract.refusesCorrupted(sand, 0.25, -1);
        assertEquals("roughness 250 mm", sand.toString());
        assertEquals("Manning n 0.011", Roughness.manning(0.011).toString());
        thrown(MissingDataException.class, () -> Roughness.hazenWilliams(130).height(), "Hazen-Williams C 130");
        refused(() -> Roughness.of(Double.NaN, MM), "roughness", "NaN");
        refused(() -> Roughness.of(mm(-1)), "roughness");
        refused(() -> Roughness.hazenWilliams(0), "Hazen-Williams C");
        refused(() -> Roughness.manning(0), "Manning's n");
    }

    /** The laminar constants are from Poisson's equation, solved with NumPy by the method of fundamental solutions. */
    @Test
    void aFlatOvalLiesBetweenACircleAndASlot() {
        Section oval = Section.flatOval(mm(600), mm(200));
        close(0.4 * 0.2 + Math.PI * 0.01, oval.area().si(), 1e-14);
        close(0.8 + Math.PI * 0.2, oval.perimeter().si(), 1e-14);
        close(0.311999, oval.hydraulicDiameter().si(), 1e-4);
        close(73.621, oval.laminarConstant(), 2e-4);
        close(87.405, Section.flatOval(mm(100), mm(1000)).laminarConstant(), 2e-4);
        Section round = Section.flatOval(mm(200), mm(200));
        close(circle(200).area().si(), round.area().si(), 1e-14);
        close(64, round.laminarConstant(), 1e-14);
        ValueContract.check(oval, Section.flatOval(mm(200), mm(600)), Section.rectangle(mm(600), mm(200)));
    }

    @Test
    void anAreaAndAPerimeterLoseWhatTheirRectangleOrCircleDoes() {
        for (Section known : new Section[] {Section.rectangle(mm(600), mm(200)), circle(250)}) {
            Section any = Section.of(known.area(), known.perimeter());
            for (double flow : new double[] {0.1, 500}) {
                close(drop(known, flow), drop(any, flow), 1e-12);
                close(drop(known.scaled(2), flow), drop(any.scaled(2), flow), 1e-12);
            }
            ValueContract.check(any, known);
        }
        Section slot = Section.of(Area.ofSi(0.12), meters(1.6));
        close(0.6, slot.width().si(), 1e-14);
        close(0.2, slot.height().si(), 1e-14);
        refused(() -> Section.of(Area.ofSi(1), meters(3.5)), "cannot enclose", "3.54");
    }

    private static double drop(Section section, double flow) {
        return Pipe.of(section, meters(10), Roughness.SHEET_METAL_DUCT)
                .pressureDrop(litersPerSecond(flow), Given.WATER)
                .si();
    }

    @Test
    void anAnnulusIsWettedOnBothWalls() {
        close(Math.PI * 0.15, GAP.perimeter().si(), 1e-15);
        assertEquals(Optional.of(mm(50)), GAP.innerDiameter());
        assertEquals(Optional.empty(), DUCT.innerDiameter());
    }

    /**
     * A regular hexagon has f Re = 60.22, by finite differences on Poisson's equation with 160 cells to a side. That is
     * between the 56.91 of a square and the 64 of a circle.
     */
    @Test
    void aShapeBetweenASquareAndACircleHasALaminarConstantBetweenTheirs() {
        close(60.22, Section.of(Area.ofSi(1.5 * Math.sqrt(3)), meters(6)).laminarConstant(), 0.02);
    }
}
