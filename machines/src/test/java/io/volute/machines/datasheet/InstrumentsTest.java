package io.volute.machines.datasheet;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class InstrumentsTest {
    private static final Instruments STAND = Instruments.of(0.015, Pressure.ofSi(300), Pressure.ofSi(400), 0.01);

    @Test
    void withoutVelocityHeadsTheSharesAddAsSquares() {
        MeasuredDuty reading = Readings.ofPump(0.1, 1475, 0);
        close(500 / WATER_WEIGHT, STAND.headUncertainty(reading).si(), 1e-12);
        double share = Math.sqrt(Math.pow(500 / (30 * WATER_WEIGHT), 2) + 0.015 * 0.015 + 0.01 * 0.01);
        close(share * reading.efficiency(), STAND.efficiencyUncertainty(reading), 1e-8);
    }

    /** Each instrument in turn is made to read a little wrong, and the duty is worked out again. */
    @Test
    void agreesWithReadingsThatAreReallyWrong() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        for (Fluid fluid : List.of(WATER, air)) {
            MeasuredDuty exact = withErrors(fluid, new double[5]);
            double head = 0;
            double efficiency = 0;
            for (int instrument = 0; instrument < 5; instrument++) {
                double[] errors = new double[5];
                errors[instrument] = 1e-4;
                MeasuredDuty wrong = withErrors(fluid, errors);
                head = Math.hypot(head, 1e4 * wrong.head().minus(exact.head()).si());
                efficiency = Math.hypot(efficiency, 1e4 * (wrong.efficiency() - exact.efficiency()));
            }
            close(head, STAND.withDensity(0.005).headUncertainty(exact).si(), 1e-4);
            close(efficiency, STAND.withDensity(0.005).efficiencyUncertainty(exact), 1e-4);
        }
    }

    private static MeasuredDuty withErrors(Fluid exact, double[] errors) {
        double flow = 1 + 0.015 * errors[0];
        Fluid fluid = Fluid.of(exact.density().times(1 + 0.005 * errors[4]), exact.viscosity());
        if (exact.isGas()) {
            fluid = fluid.withHeatCapacityRatio(1.4).withPressure(exact.pressure());
        }
        return MeasuredDuty.of(
                        flow(flow),
                        FlangeReading.ofStatic(Pressure.ofSi(300 * errors[1]), Velocity.ofSi(2 * flow), fluid),
                        FlangeReading.ofStatic(Pressure.ofSi(40_000 + 400 * errors[2]), Velocity.ofSi(6 * flow), fluid)
                                .atElevation(Length.of(1, M)))
                .withShaftPower(Power.of(90 * (1 + 0.01 * errors[3]), KW));
    }

    /** At 0.1 m³/s the head is 30 m and Q dH/dQ is −40 m, so that N dH/dN at one flow is 100 m. */
    @Test
    void atAGuaranteeFlowAndSpeedCountThroughTheSlope() {
        Guarantee guarantee = Guarantee.of(flow(0.1), Head.ofSi(31), rpm(1475), WATER);
        AcceptanceTest test = AcceptanceTest.of(Readings.cleanTest(), guarantee, Tolerances.GRADE_1B);
        double gauges = 500 / WATER_WEIGHT * Math.pow(1475 / 1467.0, 2);
        close(
                Math.sqrt(gauges * gauges + 0.6 * 0.6 + 0.2 * 0.2) / 31,
                test.headUncertainty(STAND.withSpeed(0.002)),
                1e-9);
        close(
                Math.sqrt(Math.pow(gauges / 30, 2) + 0.015 * 0.015 + 0.01 * 0.01),
                test.efficiencyUncertainty(STAND),
                1e-8);
    }

    @Test
    void areRebuiltFromTheirAccessors() {
        Instruments stand = STAND.withSpeed(0.002).withDensity(0.005);
        assertEquals(
                stand,
                Instruments.of(stand.flow(), stand.inletGauge(), stand.outletGauge(), stand.shaftPower())
                        .withSpeed(stand.speed())
                        .withDensity(stand.density()));
        ValueContract.check(stand, stand.withSpeed(0), stand.withDensity(0));
        refused(() -> STAND.withSpeed(-0.01), "uncertainty of speed");
    }

    @Test
    void aPercentageGivenAsAFractionIsRefused() {
        refused(() -> Instruments.of(1, Pressure.ZERO, Pressure.ZERO, 0.01), "uncertainty of flow", "0.01");
        refused(() -> STAND.withSpeed(0.5), "uncertainty of speed");
    }

    @Test
    void atAGuaranteeAnErrorOfFlowAlsoCountsThroughTheVelocityHeads() {
        Instruments meter = Instruments.of(0.01, Pressure.ZERO, Pressure.ZERO, 0);
        double exact = withFlowsTimes(1).head().deviation().orElseThrow();
        double wrong = withFlowsTimes(1 + 1e-6).head().deviation().orElseThrow();
        close(Math.abs(wrong - exact) * 1e4, withFlowsTimes(1).headUncertainty(meter), 1e-5);
    }

    private static AcceptanceTest withFlowsTimes(double factor) {
        List<MeasuredDuty> readings = DoubleStream.of(0.04, 0.06, 0.08, 0.1, 0.12)
                .mapToObj(flow -> MeasuredDuty.of(
                                flow(flow * factor),
                                FlangeReading.ofStatic(Pressure.ZERO, Velocity.ZERO, WATER),
                                FlangeReading.ofStatic(
                                        Pressure.ofSi(Readings.head(flow) * WATER_WEIGHT),
                                        Velocity.ofSi(80 * flow * factor),
                                        WATER))
                        .withSpeed(rpm(1475)))
                .toList();
        return AcceptanceTest.of(
                readings, Guarantee.of(flow(0.1), Head.ofSi(33), rpm(1475), WATER), Tolerances.GRADE_1B);
    }

    @Test
    void aShareMayBeAnythingFromZeroToAFifth() {
        assertEquals(0.2, STAND.withSpeed(0.2).speed());
        assertEquals(STAND, STAND.withSpeed(-0.0));
    }
}
