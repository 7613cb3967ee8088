package io.volute.machines.axial;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.RADIAN;
import static io.volute.machines.axial.Airfoils.degrees;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.units.Angle;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class PolarTest {
    private static PolarBuilder fourAngles() {
        return Polar.builder().attackAngles(DEGREE, 0, 4, 8, 12);
    }

    @Test
    @DisplayName("E3 best tabulated glide")
    void bestTabulatedGlide() {
        PolarPoint best = Airfoils.FAN.bestGlide();
        close(6.8, best.attack().in(DEGREE), 1e-12);
        close(3.90, best.glideAngle().in(DEGREE));
    }

    @Test
    void attackForALiftIsOnTheUnstalledBranch() {
        close(16.4, Airfoils.FAN.attackFor(1.4).in(DEGREE), 1e-9);
        close(18.3, Airfoils.FAN.attackFor(1.41).in(DEGREE), 1e-12);
        close(-14.5, Airfoils.FAN.attackFor(-0.2).in(DEGREE), 1e-12);
        refused(() -> Airfoils.FAN.attackFor(1.42), "lift coefficient is 1.42", "-0.2 to 1.41");
        assertFalse(Airfoils.FAN.isStalled(degrees(18.3)));
        assertTrue(Airfoils.FAN.isStalled(degrees(18.31)));
    }

    @Test
    void theBranchIsTheGreatestClimbWithoutItsFlatEnds() {
        Polar polar = Polar.builder()
                .attackAngles(DEGREE, -20, -12, -10, 0, 1, 12, 14, 20, 45)
                .lift(-0.3, -0.6, -0.6, 0.3, 0.3, 1.1, 1.1, 0.7, 1.2)
                .constantDrag(0.02)
                .build();
        close(-10, polar.lowestLift().attack().in(DEGREE), 1e-12);
        close(12, polar.highestLift().attack().in(DEGREE), 1e-12);
        assertEquals(polar.highestLift(), polar.bestGlide());
        assertTrue(polar.isStalled(degrees(-10.1)));
        assertFalse(polar.isStalled(degrees(-10)));
    }

    @Test
    void lawsHoldBetweenTheirTwoAngles() {
        Polar polar = Polar.builder()
                .attackAngles(DEGREE, -2, 9)
                .linearLift(0.5, 0.098, DEGREE)
                .constantGlideAngle(degrees(2))
                .build();
        close(0.794, polar.at(degrees(3)).lift(), 1e-14);
        close(2, polar.at(degrees(3)).glideAngle().in(DEGREE), 1e-13);
        assertEquals(polar.highestLift(), polar.bestGlide());
        refused(() -> polar.at(degrees(9.001)), "attack on the polar is 9.001", "-2 to 9");
        refused(() -> polar.isStalled(degrees(-2.001)), "attack on the polar");
    }

    @Test
    void theBestPolarHasTheLeastDragAtTheLift() {
        List<Polar> polars = List.of(Airfoils.FAN, Airfoils.GOETTINGEN_682, Airfoils.IDEAL);
        assertSame(Airfoils.IDEAL, Polar.bestFor(1, polars));
        assertSame(Airfoils.GOETTINGEN_682, Polar.bestFor(1.51, polars));
        assertSame(Airfoils.GOETTINGEN_682, Polar.bestFor(-0.235, polars));
        assertEquals(
                Reason.NO_CANDIDATE,
                thrown(NoSolutionException.class, () -> Polar.bestFor(1.6, polars), "1.6")
                        .reason());
        refused(() -> Polar.bestFor(Double.NaN, polars), "lift");
    }

    @Test
    void refusesBadTables() {
        thrown(MissingDataException.class, Polar.builder()::build, "attackAngles");
        thrown(MissingDataException.class, fourAngles()::build, "lift");
        thrown(MissingDataException.class, fourAngles().lift(0, 1, 2, 3)::build, "drag");
        refused(fourAngles().lift(0, 1).constantDrag(0)::build, "lift has 2");
        refused(fourAngles().lift(0, 1, 2, 3).drag(0, 0, -1, 0)::build, "drag");
        refused(fourAngles().lift(3, 2, 2, 1).constantDrag(0)::build, "lift must rise");
        refused(fourAngles().lift(-1, 0, 1, 2).constantGlideAngle(degrees(1))::build, "constant glide");
        refused(Polar.builder().attackAngles(DEGREE, 1).lift(1).drag(0)::build, "at least 2");
        refused(Polar.builder().attackAngles(DEGREE, 1, 1).lift(0, 1).drag(0, 0)::build, "angles must rise");
        refused(Polar.builder().attackAngles(RADIAN, 0, 8).lift(0, 1).drag(0, 0)::build, "-180 to 180");
        refused(() -> fourAngles().linearLift(0, 0, DEGREE), "slope");
        refused(() -> fourAngles().constantDrag(-1), "drag");
        refused(() -> fourAngles().constantGlideAngle(degrees(46)), "glide angle");
        thrown(
                NoSolutionException.class,
                fourAngles().lift(-3, -2, -1, 0).constantDrag(0).build()::bestGlide);
    }

    @Test
    void isAValue() {
        Polar polar = Airfoils.GOETTINGEN_682;
        ValueContract.check(polar, Airfoils.FAN);
        ValueContract.check(polar.bestGlide(), polar.highestLift());
        ValueContract.refusesCorrupted(polar, 0.0694, -1);
        assertEquals(polar.at(degrees(3)), ValueContract.roundTrip(polar).at(degrees(3)));
        assertEquals(12, polar.points().size());
        assertEquals(
                "Polar[Göttingen 682, 12 points, unstalled from PolarPoint[attack -9.52°, lift -0.235, drag 0.0694]"
                        + " to PolarPoint[attack 20°, lift 1.51, drag 0.0455]]",
                polar.toString());
    }

    @Test
    void aConstantDragHoldsAtEveryAttack() {
        Polar polar = Polar.builder()
                .attackAngles(DEGREE, -5, 10)
                .linearLift(0.5, 0.1, DEGREE)
                .constantDrag(0.012)
                .build();
        close(0.012, polar.at(Angle.of(3, DEGREE)).drag(), 1e-12);
    }
}
