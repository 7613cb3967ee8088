package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Columns that were measured at one speed, for a machine that is rated at twice that speed. */
class MeasuredSpeedTest {
    private static PumpCurveBuilder table() {
        return Rigs.tableA()
                .efficiencyFlows(M3_PER_S, 0.05, 0.08, 0.12)
                .efficiencies(0.6, 0.75, 0.7)
                .npshRequired(M, 2, 2, 2, 2.5, 3, 4, 6);
    }

    @Test
    void everyColumnGivenBeforeTheMeasuredSpeedIsCarried() {
        for (PumpCurveBuilder builder : List.of(
                table().measuredAt(rpm(1000)).ratedSpeed(rpm(2000)),
                table().ratedSpeed(rpm(2000)).measuredAt(rpm(1000)),
                table().measuredAt(rpm(700)).ratedSpeed(rpm(2000)).measuredAt(rpm(1000)))) {
            Duty duty = builder.build().dutyAt(flow(0.16), WATER);
            close(2000, duty.machine().speed().in(RPM), 1e-12);
            close(4 * 37.2, duty.head().si(), 1e-12);
            close(0.75, duty.efficiency(), 1e-12);
            close(4 * 3, duty.npshRequired().si(), 1e-12);
        }
    }

    @Test
    void formulasAreCarriedAsTablesAre() {
        Duty duty = Rigs.pumpABuilder().measuredAt(rpm(725)).build().bestEfficiencyPoint(WATER);
        close(0.2, duty.flow().si(), 1e-9);
        close(4 * 30, duty.head().si(), 1e-9);
        close(4 * 5, duty.npshRequired().si(), 1e-9);
    }

    @Test
    void aColumnGivenLaterIsForTheRatedSpeed() {
        PumpCurveBuilder measured = table().measuredAt(rpm(1000));
        Duty duty = measured.efficiencyFlows(M3_PER_S, 0.1, 0.16, 0.2)
                .efficiencies(0.6, 0.8, 0.7)
                .npshRequired(Curve.polynomial(new double[] {1, 50}, 0, 0.2), M3_PER_S, M)
                .ratedSpeed(rpm(2000))
                .build()
                .dutyAt(flow(0.16), WATER);
        close(4 * 37.2, duty.head().si(), 1e-12);
        close(0.8, duty.efficiency(), 1e-12);
        close(9, duty.npshRequired().si(), 1e-12);

        PumpCurve replaced = measured.flows(M3_PER_S, 0, 0.2).heads(M, 200, 100).build();
        close(100, replaced.dutyAt(flow(0.2), WATER).head().si(), 1e-12);
    }

    @Test
    void theMeasuredSpeedCannotComeBeforeItsColumns() {
        thrown(MissingDataException.class, () -> PumpCurve.builder().measuredAt(rpm(1000)), "give the heads");
    }

    @Test
    void aTestInOilThatIsCarriedFarIsWarnedOfEitherWay() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.of(180, CST));
        PumpCurveBuilder tested = table().measuredIn(oil).measuredAt(rpm(1000));
        assertEquals(List.of(), tested.build().carriedWarnings());
        List<Warning> afterBuilding = tested.build().atSpeed(rpm(2000)).carriedWarnings();
        assertEquals(Kind.ROUGH_ESTIMATE, afterBuilding.get(0).kind());
        assertEquals(afterBuilding, tested.ratedSpeed(rpm(2000)).build().carriedWarnings());
    }
}
