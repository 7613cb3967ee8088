package io.volute.pipes.meter;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.MM_H2O;
import static io.volute.core.units.Units.MM_HG;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class FlowMeterTest {
    private static final Fluid WATER = Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3));
    private static final Fluid AIR = Air.at(Temperature.of(20, CELSIUS));
    private static final FlowMeter ORIFICE = meter(MeterType.ORIFICE_CORNER_TAPS, 100, 50);
    private static final Map<String, MeterType> TYPES = Map.of(
            "orifice_corner", MeterType.ORIFICE_CORNER_TAPS,
            "orifice_flange", MeterType.ORIFICE_FLANGE_TAPS,
            "orifice_D_and_D2", MeterType.ORIFICE_D_AND_HALF_D_TAPS,
            "nozzle_isa_1932", MeterType.NOZZLE_ISA_1932,
            "nozzle_long_radius", MeterType.NOZZLE_LONG_RADIUS,
            "venturi_nozzle", MeterType.VENTURI_NOZZLE,
            "venturi_as_cast", MeterType.VENTURI_AS_CAST,
            "venturi_machined", MeterType.VENTURI_MACHINED,
            "venturi_rough_welded", MeterType.VENTURI_ROUGH_WELDED);

    private static FlowMeter meter(MeterType type, double boreMm, double throatMm) {
        return FlowMeter.of(type, Length.of(boreMm, MM), Length.of(throatMm, MM));
    }

    private static double waterFlowAt(double reynolds, double bore) {
        return reynolds * Math.PI * bore * 1e-3 / 4;
    }

    @Test
    void matchesEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("meters.csv")) {
            Fluid fluid = Fluid.of(
                            Density.ofSi(row.number("density_kg_m3")),
                            DynamicViscosity.ofSi(row.number("viscosity_Pa_s")))
                    .withPressure(AbsolutePressure.ofSi(row.number("p1_Pa")));
            if (row.has("isentropic_exponent")) {
                fluid = fluid.withHeatCapacityRatio(row.number("isentropic_exponent"));
            }
            MeterType type = TYPES.get(row.text("meter"));
            Length bore = Length.ofSi(row.number("pipe_d_m"));
            FlowMeter meter = FlowMeter.of(type, bore, Length.ofSi(row.number("throat_d_m")));
            Pressure differential = Pressure.ofSi(row.number("dp_Pa"));
            MassFlow flow = MassFlow.ofSi(row.number("mass_flow_kg_s"));
            MeterReading reading = meter.readingOf(differential, fluid);
            close(flow.si(), reading.massFlow().si(), 1e-8, row);
            close(row.number("pipe_reynolds"), reading.reynolds(), 1e-8, row);
            close(row.number("discharge_coefficient"), reading.dischargeCoefficient(), 1e-8, row);
            close(row.number("expansibility"), reading.expansibility(), 1e-8, row);
            close(differential.si(), meter.readingAt(flow, fluid).differential().si(), 1e-8, row);
            close(
                    meter.throat().si(),
                    FlowMeter.sizedFor(differential, flow, type, bore, fluid)
                            .throat()
                            .si(),
                    1e-8,
                    row);
            assertFalse(reading.isExtrapolated());
            if (row.has("permanent_loss_Pa")) {
                // A venturi's loss is a chart reading.
                double tolerance = row.text("meter").startsWith("venturi") ? 0.002 : 1e-8;
                close(row.number("permanent_loss_Pa"), reading.permanentLoss().si(), tolerance, row);
                close(
                        row.number("permanent_loss_Pa"),
                        meter.pressureDrop(flow, fluid).si(),
                        tolerance,
                        row);
            }
        }
    }

    @Test
    @DisplayName("B3 A dryer's flow from its nozzle reading")
    void dryerNozzle() {
        FlowMeter nozzle = FlowMeter.freeNozzle(Length.of(0.6, M), 0.94);
        Pressure reading = Pressure.of(10, MM_H2O);
        Fluid mild = Air.at(Temperature.of(32, CELSIUS), AbsolutePressure.of(740, MM_HG));
        Fluid hot = Air.at(Temperature.of(50, CELSIUS), AbsolutePressure.of(800, MM_HG));
        close(3.507, nozzle.readingOf(reading, mild).flow().si());
        close(3.471, nozzle.readingOf(reading, hot).flow().si());
        close(8.878, nozzle.headLoss(VolumeFlow.ofSi(3.507), mild).si());
        close(
                55.16,
                nozzle.readingAt(VolumeFlow.ofSi(2.603), hot).differential().si());
    }

    @Test
    void aCalibratedMeterHoldsAtAnySizeAndFlow() {
        FlowMeter meter =
                FlowMeter.calibrated(MeterType.ORIFICE_FLANGE_TAPS, Length.of(10, MM), Length.of(5, MM), 0.62);
        close(
                0.62 * Math.PI / 4 * 25e-6 * Math.sqrt(2 / (1000 * (1 - 0.0625))),
                meter.readingOf(Pressure.ofSi(1), WATER).flow().si(),
                1e-13);
        assertEquals(0, meter.readingOf(Pressure.ofSi(0), AIR).flow().si());
        Characteristic bound = meter.characteristic(WATER);
        assertEquals(-bound.pressureDrop(2), bound.pressureDrop(-2));
        assertEquals(0, bound.slope(0));
        assertEquals(0.5, meter.diameterRatio());
        FlowMeter free = FlowMeter.freeNozzle(Length.of(5, MM), 1);
        close(1e4, free.readingAt(MassFlow.ofSi(waterFlowAt(1e4, 0.005)), WATER).reynolds(), 1e-13);
        assertEquals(1, free.readingAt(MassFlow.ofSi(0), AIR).expansibility());
        refused(() -> FlowMeter.freeNozzle(Length.ofSi(1), 94), "discharge coefficient", "94");
        refused(() -> FlowMeter.freeNozzle(Length.ofSi(1), 0), "discharge coefficient");
        refused(() -> FlowMeter.freeNozzle(Length.ZERO, 1), "throat");
        refused(
                () -> FlowMeter.calibrated(MeterType.VENTURI_NOZZLE, Length.ofSi(1), Length.ofSi(1), 1),
                "diameter ratio");
        refused(() -> FlowMeter.calibrated(MeterType.VENTURI_NOZZLE, Length.ofSi(-1), Length.ofSi(1), 1), "pipe bore");
    }

    @Test
    void enforcesTheSizesOfTheStandard() {
        close(0.4, meter(MeterType.VENTURI_MACHINED, 50, 20).diameterRatio(), 1e-15);
        close(0.7, meter(MeterType.VENTURI_ROUGH_WELDED, 1200, 840).diameterRatio(), 1e-15);
        thrown(
                OutOfRangeException.class,
                () -> meter(MeterType.ORIFICE_CORNER_TAPS, 40, 20),
                "pipe bore",
                "0.05 to 1 m");
        thrown(
                OutOfRangeException.class,
                () -> meter(MeterType.ORIFICE_FLANGE_TAPS, 100, 76),
                "diameter ratio",
                "0.1 to 0.75");
        thrown(OutOfRangeException.class, () -> meter(MeterType.ORIFICE_FLANGE_TAPS, 100, 12), "throat", "0.0125");
        thrown(OutOfRangeException.class, () -> meter(MeterType.VENTURI_NOZZLE, 100, 49), "throat", "0.05");
    }

    @Test
    void enforcesTheReynoldsNumbersOfTheStandard() {
        assertLowestReynolds(5000, MeterType.ORIFICE_CORNER_TAPS, 100, 50);
        assertLowestReynolds(9000, MeterType.ORIFICE_D_AND_HALF_D_TAPS, 100, 75);
        assertLowestReynolds(21_250, MeterType.ORIFICE_FLANGE_TAPS, 500, 250);
        assertLowestReynolds(7e4, MeterType.NOZZLE_ISA_1932, 100, 43);
        assertLowestReynolds(2e4, MeterType.NOZZLE_ISA_1932, 100, 44);
        FlowMeter venturi = meter(MeterType.VENTURI_MACHINED, 100, 50);
        MassFlow fast = MassFlow.ofSi(waterFlowAt(1.01e6, 0.1));
        thrown(OutOfRangeException.class, () -> venturi.readingAt(fast, WATER), "Reynolds", "200000 to 1000000");
        thrown(OutOfRangeException.class, () -> venturi.pressureDrop(fast, WATER), "limits of use");
        assertTrue(venturi.extrapolated().readingAt(fast, WATER).isExtrapolated());
        Fluid thinGas = Air.at(AIR.temperature(), AbsolutePressure.of(1, KPA));
        thrown(OutOfRangeException.class, () -> venturi.characteristic(thinGas), "Reynolds");
    }

    private static void assertLowestReynolds(double expected, MeterType type, double boreMm, double throatMm) {
        FlowMeter meter = meter(type, boreMm, throatMm);
        close(
                expected,
                thrown(OutOfRangeException.class, () -> meter.readingOf(Pressure.ofSi(0.01), WATER))
                        .min(),
                1e-14);
        close(waterFlowAt(expected, boreMm / 1000), meter.characteristic(WATER).minMassFlow(), 1e-14);
    }

    @Test
    void extrapolationIsAskedForAndFlagged() {
        double limit = waterFlowAt(5000, 0.1);
        Characteristic strict = ORIFICE.characteristic(WATER);
        Characteristic open = ORIFICE.extrapolated().characteristic(WATER);
        thrown(OutOfRangeException.class, () -> strict.slope(limit / 2), "limits of use");
        close(-open.pressureDrop(limit) / 4, open.pressureDrop(-limit / 2), 1e-13);
        assertTrue(open.isExtrapolated(limit / 2));
        assertFalse(open.isExtrapolated(2 * limit));
        double[] dropAndSlope = new double[2];
        strict.linearize(limit / 2, dropAndSlope);
        assertEquals(open.pressureDrop(limit / 2), dropAndSlope[0]);
        assertEquals(open.slope(limit / 2), dropAndSlope[1]);
    }

    @Test
    void aGasMayLoseAQuarterOfItsPressure() {
        Pressure quarter = Pressure.ofSi(101_325 / 4.0);
        MassFlow most = ORIFICE.readingOf(quarter, AIR).massFlow();
        assertEquals(most.si(), ORIFICE.characteristic(AIR).maxMassFlow());
        assertEquals(-most.si(), ORIFICE.extrapolated().characteristic(AIR).minMassFlow());
        close(quarter.si(), ORIFICE.readingAt(most, AIR).differential().si(), 1e-13);
        thrown(OutOfRangeException.class, () -> ORIFICE.readingOf(quarter.times(1.01), AIR), "25331");
        thrown(OutOfRangeException.class, () -> ORIFICE.readingAt(most.times(1.01), AIR), "0.75");
        thrown(
                MissingDataException.class,
                () -> ORIFICE.readingOf(quarter, WATER.withHeatCapacityRatio(1.4)),
                "pressure");
    }

    @Test
    void refusesReadingsThatMeanNothing() {
        Fluid hot = Water.at(Temperature.of(90, CELSIUS));
        assertEquals(
                Reason.CAVITATION,
                thrown(NoSolutionException.class, () -> ORIFICE.readingOf(Pressure.of(32, KPA), hot), "vapor pressure")
                        .reason());
        assertEquals(
                31_000,
                ORIFICE.readingOf(Pressure.of(31, KPA), hot).differential().si());
        refused(() -> ORIFICE.readingOf(Pressure.ofSi(-1), WATER), "differential pressure must");
        refused(() -> ORIFICE.readingAt(MassFlow.ofSi(-1), WATER), "flow must");
    }

    @Test
    void saysWhenNoThroatGivesTheReading() {
        Length bore = Length.of(100, MM);
        VolumeFlow flow = VolumeFlow.of(2, L_PER_S);
        MeterType isa = MeterType.NOZZLE_ISA_1932;
        thrown(
                OutOfRangeException.class,
                () -> FlowMeter.sizedFor(Pressure.ofSi(1), flow, isa, bore, WATER),
                "differential");
        thrown(
                OutOfRangeException.class,
                () -> FlowMeter.sizedFor(Pressure.ofSi(2000), flow, isa, bore, WATER),
                "differential");
        thrown(
                OutOfRangeException.class,
                () -> FlowMeter.sizedFor(Pressure.ofSi(100), flow.times(0.5), isa, bore, WATER),
                "Reynolds",
                "20000");
        Pressure nearTheStep = meter(isa, 100, 44.01).readingAt(flow, WATER).differential();
        close(0.4401, FlowMeter.sizedFor(nearTheStep, flow, isa, bore, WATER).diameterRatio(), 1e-12);
        refused(() -> FlowMeter.sizedFor(Pressure.ofSi(1), flow.negated(), isa, bore, WATER), "flow");
    }

    @Test
    void areValues() {
        FlowMeter free = FlowMeter.freeNozzle(Length.ofSi(0.6), 0.94);
        ValueContract.check(ORIFICE, ORIFICE.extrapolated(), meter(MeterType.ORIFICE_FLANGE_TAPS, 100, 50), free);
        ValueContract.check(free, ORIFICE);
        ValueContract.refusesCorrupted(ORIFICE, 0.05, 0.099);
        assertEquals("FlowMeter[free nozzle, throat 0.6 m, Cd 0.94]", free.toString());
        assertEquals(
                "FlowMeter[ORIFICE_CORNER_TAPS in 0.1 m, throat 0.05 m, extrapolated]",
                ORIFICE.extrapolated().toString());
        assertEquals(Optional.empty(), free.inletArea());
        assertEquals(Optional.of(Area.ofCircle(Length.ofSi(0.1))), ORIFICE.inletArea());
        MeterReading reading = free.readingOf(Pressure.ofSi(500), WATER);
        assertEquals("MeterReading[265.779 kg/s at 500 Pa, losing 500 Pa]", reading.toString());
        ValueContract.check(reading, free.readingOf(Pressure.ofSi(400), WATER));
        ValueContract.refusesCorrupted(reading, 0.94, -1);
    }

    @Test
    void aMeterGivesBackItsOptions() {
        assertEquals(OptionalDouble.empty(), ORIFICE.calibration());
        assertEquals(OptionalDouble.of(0.98), FlowMeter.freeNozzle(mm(50), 0.98).calibration());
        assertFalse(ORIFICE.allowsExtrapolation());
        assertTrue(ORIFICE.extrapolated().allowsExtrapolation());
        assertFalse(ORIFICE.discharges());
    }

    @Test
    void anExtrapolatedMeterSaysWhichLimitItIsPast() {
        VolumeFlow atRe2000 = VolumeFlow.ofSi(0.02 * circle(100).area().si());
        assertTrue(ORIFICE.extrapolated().warningsAt(atRe2000, WATER).toString().contains("to Re 2000,"));
        assertTrue(ORIFICE.extrapolated()
                .warningsAt(litersPerSecond(-10), WATER)
                .toString()
                .contains("to reverse flow"));
        FlowMeter small = FlowMeter.extrapolated(MeterType.ORIFICE_CORNER_TAPS, mm(25), mm(12));
        assertTrue(small.warningsAt(litersPerSecond(1), WATER).toString().contains("in a bore of"));
    }

    @Test
    void theThroatBoilsBelowTheStaticPressureAndNotTheTotal() {
        VolumeFlow flow = litersPerSecond(20);
        double dynamic =
                circle(100).velocity(flow).dynamicPressure(WATER.density()).si();
        double least = ORIFICE.readingAt(flow, WATER).differential().si() + dynamic;
        assertEquals(List.of(), ORIFICE.warningsAt(flow, AbsolutePressure.ofSi(least + 100), WATER));
        assertEquals(
                Kind.CAVITATION,
                ORIFICE.warningsAt(flow, AbsolutePressure.ofSi(least - 100), WATER)
                        .get(0)
                        .kind());
    }

    @Test
    void theSlopeAtALimitOfUseIsThatFromWithin() {
        Characteristic bound = meter(MeterType.NOZZLE_LONG_RADIUS, 100, 50).characteristic(WATER);
        double lowest = bound.minMassFlow();
        close(bound.slope(1.00001 * lowest), bound.slope(lowest), 1e-4);
        Characteristic inGas = ORIFICE.characteristic(AIR);
        close(inGas.slope(0.99999 * inGas.maxMassFlow()), inGas.slope(inGas.maxMassFlow()), 1e-4);
    }

    @Test
    void notEvenAnExtrapolatedMeterHasAThroatNearlyAsWideAsItsPipe() {
        thrown(
                OutOfRangeException.class,
                () -> FlowMeter.extrapolated(MeterType.ORIFICE_CORNER_TAPS, mm(100), mm(95)),
                "diameter ratio");
    }
}
