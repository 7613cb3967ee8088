package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The warnings of a pump or a fan itself, at the limits that the manual gives for them. */
class MachineWarningsTest {
    private static final Fluid AIR = Fluid.of(Density.ofSi(1.2), KinematicViscosity.of(15, CST))
            .withPressure(AbsolutePressure.ofSi(100_000))
            .withHeatCapacityRatio(1.4);

    /** They take 12 kPa together, and neither takes a tenth of the pressure. */
    private static final Element TWO_BEDS =
            Elements.series(Elements.backPressure(Pressure.of(6, KPA)), Elements.backPressure(Pressure.of(6, KPA)));

    private static Fluid ofDensity(double density) {
        return Fluid.of(Density.ofSi(density), KinematicViscosity.of(1, CST));
    }

    /** It gives that many Pa at 2 m³/s. */
    private static FanCurveBuilder fan(double rise) {
        return FanCurve.builder(AIR.density())
                .dutyPoint(flow(2), Pressure.ofSi(rise))
                .bestEfficiency(flow(2), 0.8);
    }

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    @Test
    void aFanTakesNoFluidAbove300AndAPumpNoneBelow50KilogramsACubicMeter() {
        FanCurve fan = fan(5).build();
        assertEquals(List.of(), fan.warningsAt(flow(2), ofDensity(300)));
        Warning drowned = fan.warningsAt(flow(2), ofDensity(301)).get(0);
        assertEquals("fan", drowned.part());
        assertTrue(drowned.message().startsWith("it is built for a gas"), drowned::message);

        assertEquals(List.of(), PUMP_A.warningsAt(flow(0.1), ofDensity(50)));
        Warning dry = PUMP_A.warningsAt(flow(0.1), ofDensity(49)).get(0);
        assertEquals("pump", dry.part());
        assertTrue(dry.message().startsWith("it is built for a liquid"), dry::message);
    }

    @Test
    void aFanThatWasRatedInALiquidMayRunInOne() {
        for (double rating : new double[] {300, 301}) {
            FanCurve model = FanCurve.builder(Density.ofSi(rating))
                    .dutyPoint(flow(2), Pressure.ofSi(100))
                    .build();
            assertEquals(rating > 300 ? List.of() : List.of(Kind.WRONG_FLUID), kinds(model.warningsAt(flow(2), WATER)));
        }
    }

    @Test
    void constantPowerIsNotTrustedAbove1000MetersOfALiquid() {
        PumpCurve ideal = PumpCurve.constantPower(Power.ofSi(WATER_WEIGHT));
        assertEquals(List.of(), ideal.warningsAt(flow(1 / 999.0), WATER));
        assertEquals(List.of(Kind.EXTRAPOLATED), kinds(ideal.warningsAt(flow(1 / 1001.0), WATER)));
        assertEquals(List.of(Kind.EXTRAPOLATED), kinds(ideal.warningsAt(flow(0.01), ofDensity(50))));
        assertEquals(List.of(), ideal.warningsAt(flow(0.01), ofDensity(49)));
        assertEquals(List.of(), PUMP_A.withStages(40).warningsAt(flow(0.1), WATER));
    }

    @Test
    void eitherFlangeOfAFanMayBeTooFast() {
        // Mach 0.3 is 102.5 m/s here.
        Area narrow = Area.ofSi(2 / 103.0);
        Area wide = Area.ofSi(2 / 102.0);
        assertEquals(
                List.of(), fan(500).inletArea(wide).outletArea(wide).build().warningsAt(flow(2), AIR));
        for (FanCurveBuilder fast : List.of(
                fan(500).inletArea(narrow).outletArea(wide),
                fan(500).inletArea(wide).outletArea(narrow))) {
            assertEquals(List.of(Kind.HIGH_MACH_NUMBER), kinds(fast.build().warningsAt(flow(2), AIR)));
        }
    }

    @Test
    void aRiseOfOverATenthOfThePressureIsWarnedOfOnce() {
        FanCurve plain = fan(12_000).build();
        List<Kind> both = List.of(Kind.COMPRESSIBILITY_IGNORED, Kind.LARGE_PRESSURE_CHANGE);
        assertEquals(both, kinds(plain.warningsAt(flow(2), AIR)));
        assertEquals(both, kinds(plain.operateOn(TWO_BEDS, AIR).warnings()));
    }

    @Test
    void aFanThatCountsItsCompressionIsNotWarnedOfInACircuit() {
        Element bed = Elements.backPressure(Pressure.of(5, KPA));
        FanCurve plain = fan(5000).build();
        FanCurve counted = plain.withCompressibility(AIR.pressure(), 1.4);
        assertEquals(List.of(), counted.operateOn(bed, AIR).warnings());
        assertEquals(List.of(), Elements.series(counted, bed).warningsAt(flow(2), AIR));

        FanCurve half = fan(2000).build();
        assertEquals(
                List.of(Kind.COMPRESSIBILITY_IGNORED),
                kinds(Elements.series(half, half, bed).warningsAt(flow(2), AIR)));
    }

    @Test
    void fansThatTogetherRaiseThePressureByOverATenthAreWarnedOfAsInACircuit() {
        FanCurve half = fan(6000).build();
        assertFalse(kinds(half.warningsAt(flow(2), AIR)).contains(Kind.LARGE_PRESSURE_CHANGE));
        Duty duty = Machines.series(half.named("first"), half.named("second")).operateOn(TWO_BEDS, AIR);
        assertTrue(kinds(duty.warnings()).contains(Kind.LARGE_PRESSURE_CHANGE), duty::toString);
        assertTrue(kinds(Elements.series(half, half, TWO_BEDS).warningsAt(flow(2), AIR))
                .contains(Kind.LARGE_PRESSURE_CHANGE));
    }

    @Test
    void onlyAFanWithCompressibilityMindsAnInletThatIsOver2500PascalsFromItsGas() {
        FanCurve plain = fan(500).build();
        FanCurve counted = plain.withCompressibility(AIR.pressure(), 1.4);
        AbsolutePressure far = AbsolutePressure.ofSi(97_499);
        assertEquals(List.of(), counted.warningsAt(flow(2), AbsolutePressure.ofSi(97_500), AIR));
        assertEquals(List.of(Kind.COMPRESSIBILITY_IGNORED), kinds(counted.warningsAt(flow(2), far, AIR)));
        assertEquals(List.of(Kind.DEAD_HEADED), kinds(plain.warningsAt(flow(0), far, AIR)));
    }

    @Test
    void aPumpObstructsTheFlowOnlyPastZeroHead() {
        PumpCurve falling =
                PumpCurve.builder().flows(M3_PER_S, 0, 0.125).heads(M, 40, 0).build();
        assertEquals(List.of(), falling.warningsAt(flow(0.125), ofDensity(1024)));
        String driven =
                falling.extrapolated().warningsAt(flow(0.15), WATER).get(0).message();
        assertTrue(driven.contains("where it obstructs the flow"), driven);
        String beyond = Rigs.tableA()
                .build()
                .extrapolated()
                .warningsAt(flow(0.13), WATER)
                .get(0)
                .message();
        assertTrue(beyond.contains("past the end of its curve; throttle it"), beyond);
    }

    @Test
    void aPumpAtShutOffIsWithinItsDataAndCannotCavitate() {
        Fluid boiling = WATER.withVaporPressure(AbsolutePressure.STANDARD_ATMOSPHERE);
        assertEquals(
                List.of(Kind.DEAD_HEADED),
                kinds(PUMP_A.warningsAt(flow(0), AbsolutePressure.STANDARD_ATMOSPHERE, boiling)));
    }

    @Test
    void aThrottledDutyHasTheWarningsOfItsMachine() {
        Throttling stalled = HUMPED.throttlingFor(flow(0.02), Rigs.loss(1000), WATER);
        assertEquals(List.of(Kind.STALLED), kinds(stalled.warnings()));
    }
}
