package io.volute.charts.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.datasheet.AcceptanceTest;
import io.volute.machines.datasheet.FlangeReading;
import io.volute.machines.datasheet.Guarantee;
import io.volute.machines.datasheet.Instruments;
import io.volute.machines.datasheet.MeasuredDuty;
import io.volute.machines.datasheet.Tolerances;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AcceptanceReportTest {
    private static final Fluid LIQUID = Fluid.of(Density.ofSi(1000), KinematicViscosity.ofSi(1e-6));
    private static final RotationalSpeed RATED = RotationalSpeed.ofSi(150);

    /** H = 50 − 1000 Q² and P = ρ (20 + 300 Q) at the rated speed, read at 90 % of it and from the highest flow down. */
    private static List<MeasuredDuty> readings(Fluid fluid) {
        return DoubleStream.of(0.15, 0.12, 0.1, 0.07, 0.04, 0)
                .mapToObj(flow -> MeasuredDuty.of(
                                VolumeFlow.ofSi(0.9 * flow),
                                FlangeReading.ofTotal(Pressure.ZERO, Velocity.ZERO, fluid),
                                FlangeReading.ofTotal(
                                        Head.ofSi(0.81 * (50 - 1000 * flow * flow))
                                                .toPressure(fluid.density()),
                                        Velocity.ZERO,
                                        fluid))
                        .withShaftPower(Power.ofSi(0.729 * fluid.density().si() * (20 + 300 * flow)))
                        .withSpeed(RATED.times(0.9)))
                .toList();
    }

    private static AcceptanceTest against(double head, Fluid fluid) {
        return AcceptanceTest.of(
                readings(fluid),
                Guarantee.of(VolumeFlow.ofSi(0.1), Head.ofSi(head), RATED, fluid)
                        .withEfficiency(0.78),
                Tolerances.GRADE_1B);
    }

    @Test
    void aRejectedPumpHasItsReadingsDeviationsAndUncertainty() {
        Instruments gauges = Instruments.of(0, Pressure.ofSi(3000), Pressure.ofSi(4000), 0);
        Printed page = Printed.exactly(CalculationReport.of(against(44, LIQUID), gauges));
        page.says("VerdictRejected");
        page.says("Head is outside its tolerance");
        assertEquals(0.81 * 27.5, page.table("Readings as taken").number("1", "Head"), 1e-9);
        assertEquals(27.5, page.table("Readings at the guaranteed").number("1", "Head"), 1e-9);
        Printed verdict = page.table("Against the guarantee");
        assertEquals(100 * (40.0 / 44 - 1), verdict.number("Head", "Deviation"), 0.005);
        assertEquals(100 * (Math.sqrt(0.006) / 0.1 - 1), verdict.number("Flow", "Deviation"), 0.005);
        assertEquals(-3, verdict.number("Head", "Lowest allowed"));
        // The gauges err by 5 kPa together, at a reading whose heads are 81 % of the rated ones.
        assertEquals(100 * 5000 / 9806.65 / 0.81 / 44, verdict.number("Head", "Uncertainty"), 0.005);
        assertEquals("not met", verdict.cell("Head", "Verdict"));
        assertEquals(1, page.all("svg").size());
    }

    @Test
    void aFanIsReportedInPressures() {
        Fluid air = Air.at(Temperature.ofSi(293.15));
        Printed page = Printed.exactly(CalculationReport.of(against(40, air)));
        page.says("Fan acceptance test");
        page.says("VerdictAccepted");
        assertEquals(
                0.81 * 27.5 * 9.80665 * air.density().si(),
                page.table("Readings as taken").number("1", "Total pressure"),
                1e-6);
        assertFalse(page.text().contains("Uncertainty"));
    }

    @Test
    void aFlowBeyondTheReadingsIsNotGivenANumber() {
        Printed page = Printed.of(CalculationReport.of(against(60, LIQUID)));
        page.says("Flow lies beyond the readings");
        assertEquals("", page.table("Against the guarantee").cell("Flow", "Deviation"));
    }

    @Test
    void readingsOnTheFittedCurveShowNoRounding() {
        Printed readings = Printed.of(CalculationReport.of(against(44, LIQUID))).table("Readings at the guaranteed");
        for (String reading : readings.names()) {
            assertEquals(0, readings.number(reading, "Above the fitted"));
        }
    }

    @Test
    void aWaterTestAgainstAnOilGuaranteeHasNoVerdict() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.ofSi(150e-6));
        Printed page = Printed.of(CalculationReport.of(AcceptanceTest.of(
                readings(LIQUID), Guarantee.of(VolumeFlow.ofSi(0.1), Head.ofSi(40), RATED, oil), Tolerances.GRADE_1B)));
        page.says("VerdictNot judged");
        assertEquals("not judged", page.table("Against the guarantee").cell("Head", "Verdict"));
        assertFalse(page.text().contains("Accepted"));
        assertFalse(page.text().contains("its tolerance"));
    }
}
