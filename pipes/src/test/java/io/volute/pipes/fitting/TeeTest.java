package io.volute.pipes.fitting;

import static io.volute.core.units.Units.INCH;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.degrees;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TeeTest {
    private static final Tee JOINING = Tee.converging(mm(100), mm(50), degrees(90));
    private static final VolumeFlow COMBINED = litersPerSecond(20);

    @Test
    void aLegLosesAtItsOwnFlowWhatTheTeeLosesAtTheCombinedFlow() {
        double dynamic = 998.2 / 2 * Math.pow(0.02 / (Math.PI / 400), 2);
        close(1.46 * dynamic, JOINING.branchLoss(COMBINED, 0.3, WATER).si(), 1e-13);
        close(
                1.46 * dynamic,
                JOINING.branch(0.3).pressureDrop(litersPerSecond(6), WATER).si(),
                1e-13);
        close(0.375 * dynamic, JOINING.runLoss(COMBINED, 0.3, WATER).si(), 1e-13);
        close(
                0.375 * dynamic,
                JOINING.run(0.3).pressureDrop(litersPerSecond(14), WATER).si(),
                1e-13);
        assertEquals(Optional.of(circle(50)), JOINING.branch(0.3).section());
        assertEquals("run of a converging 90° tee", JOINING.run(0.3).name());
    }

    @Test
    void aSquareBranchBetweenTheTabulatedSizesIsBlended() {
        double v = 0.5 * 1.44;
        double expected = ((1 + v * v) + 1.075 * (1 + 0.3 * v * v)) / 2;
        close(expected, Tee.diverging(mm(120), mm(100), degrees(90)).branchK(0.5), 1e-14);
    }

    @Test
    void impossibleTeesAreRefused() {
        assertTrue(JOINING.branchLoss(COMBINED, 0.15, WATER).si() < 0);
        thrown(OutOfRangeException.class, () -> JOINING.branch(0.15), "K of the tee's branch", "-0.085");
        thrown(OutOfRangeException.class, () -> Tee.diverging(mm(100), mm(50), degrees(75)), "30 to 60");
        thrown(OutOfRangeException.class, () -> Tee.diverging(mm(100), mm(50), degrees(20)), "30 to 90");
        refused(() -> Tee.diverging(mm(50), mm(100), degrees(90)), "wider");
        refused(() -> JOINING.runK(1.1), "branch fraction");
        refused(() -> JOINING.branchK(-0.1), "branch fraction");
        refused(() -> JOINING.run(1), "share of the flow in the run");
        refused(() -> JOINING.runLoss(COMBINED.negated(), 0.3, WATER), "combined flow");
    }

    @Test
    void isAValue() {
        ValueContract.check(
                JOINING, Tee.diverging(mm(100), mm(50), degrees(90)), Tee.converging(mm(100), mm(50), degrees(45)));
        assertEquals("converging 90° tee, run 100 mm, branch 50 mm (Crane TP-410)", JOINING.toString());
    }

    @Test
    void theBlendLiesBetweenCranesTwoRows() {
        // At 315 × 250 mm and q = 0.5, the row for β ≤ ⅔ gives 1.630, and that for β = 1 gives 1.278.
        assertEquals(
                1.630 - 0.381 * (1.630 - 1.278),
                Tee.diverging(mm(315), mm(250), degrees(90)).branchK(0.5),
                1e-3);
    }

    @Test
    void equalBoresMayComeInDifferentUnits() {
        for (int inches = 1; inches <= 24; inches++) {
            Length metric = mm(254 * inches / 10.0);
            Length customary = Length.of(inches, INCH);
            close(1.075 * 1.075, Tee.diverging(metric, customary, degrees(90)).branchK(0.5), 1e-12);
            close(1.075 * 1.075, Tee.diverging(customary, metric, degrees(90)).branchK(0.5), 1e-12);
        }
    }

    @Test
    void isRebuiltFromItsAccessors() {
        for (Tee tee : List.of(JOINING, Tee.diverging(mm(100), mm(80), Angle.ofSi(0.7)))) {
            assertEquals(
                    tee,
                    tee.isConverging()
                            ? Tee.converging(tee.runBore(), tee.branchBore(), tee.angle())
                            : Tee.diverging(tee.runBore(), tee.branchBore(), tee.angle()));
        }
    }

    @Test
    void aTeeListsExactlyTheSharesAtWhichItsBranchJumps() {
        for (double branch : new double[] {50, 100}) {
            for (double angle : new double[] {45, 90}) {
                for (Tee tee : List.of(
                        Tee.converging(mm(100), mm(branch), degrees(angle)),
                        Tee.diverging(mm(100), mm(branch), degrees(angle)))) {
                    double[] jumps = Arrays.stream(new double[] {0.4, 0.5, 0.6})
                            .filter(q -> Math.abs(tee.branchK(q + 1e-9) - tee.branchK(q)) > 1e-6)
                            .toArray();
                    assertArrayEquals(jumps, tee.steps(), tee::toString);
                }
            }
        }
    }

    @Test
    void anAngleThatIsNoWholeDegreeIsKept() {
        Angle odd = Angle.ofSi(0.7);
        assertEquals(odd, Tee.diverging(mm(100), mm(50), odd).angle());
        assertEquals(
                degrees(45),
                Tee.diverging(mm(100), mm(50), Angle.ofSi(Math.nextUp(Math.PI / 4)))
                        .angle());
    }

    @Test
    void aTableIsAValueWithBothCoefficientsAtEachShare() {
        Area area = Area.ofSi(0.01);
        double[] shares = {0, 1};
        double[] k = {0.1, 0.9};
        TeeTable table = TeeTable.converging(area, area, area, shares, k, k);
        ValueContract.check(
                table,
                TeeTable.converging(area, area, area, shares, k, shares),
                TeeTable.diverging(area, area, area, shares, k, k));
        assertTrue(table.toString().startsWith("converging tee"));
        refused(() -> TeeTable.diverging(area, area, area, shares, new double[3], k), "the run's K");
        refused(() -> TeeTable.diverging(area, area, area, shares, k, new double[3]), "the branch's K");
    }
}
