package io.volute.core.circuit;

import static io.volute.core.Warning.Kind.BEYOND_DATA;
import static io.volute.core.Warning.Kind.BROKEN_COLUMN;
import static io.volute.core.Warning.Kind.COMPRESSIBILITY_IGNORED;
import static io.volute.core.Warning.Kind.DEAD_HEADED;
import static io.volute.core.Warning.Kind.HIGH_MACH_NUMBER;
import static io.volute.core.Warning.Kind.LARGE_PRESSURE_CHANGE;
import static io.volute.core.Warning.Kind.OTHER;
import static io.volute.core.Warning.Kind.ROUGH_ESTIMATE;
import static io.volute.core.Warning.Kind.STALLED;
import static io.volute.core.Warning.Kind.VISCOSITY_IGNORED;
import static io.volute.core.circuit.Elements.parallel;
import static io.volute.core.circuit.Elements.series;
import static io.volute.core.circuit.Samples.UNIT;
import static io.volute.core.circuit.Samples.quadratic;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warned;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.HumidAir;
import io.volute.core.internal.limits.Compressing;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What an element's shape and its fluid add to its warnings, and when a bare number is refused for the same reasons. */
class ElementLimitsTest {
    private static final Fluid WATER = Samples.fluid(1000);
    private static final Fluid OIL = Fluid.of(Density.ofSi(900), KinematicViscosity.of(46, CST));

    /** Its limits are 90 m/s and 10 kPa, and 300 m/s and 25 kPa for a bare drop. */
    private static final Fluid GAS = UNIT.withHeatCapacityRatio(1.4)
            .withPressure(AbsolutePressure.ofSi(1e5))
            .withSpeedOfSound(Velocity.ofSi(300));

    private static final VolumeFlow ONE = VolumeFlow.ofSi(1);

    /** A piece without loss, between areas in m². */
    private record Cone(double inlet, double outlet, boolean discharges) implements Element {
        Cone(double inlet, double outlet) {
            this(inlet, outlet, false);
        }

        @Override
        public Characteristic characteristic(Fluid fluid) {
            return quadratic(0).characteristic(fluid);
        }

        @Override
        public Optional<Area> inletArea() {
            return Optional.of(Area.ofSi(inlet));
        }

        @Override
        public Optional<Area> outletArea() {
            return Optional.of(Area.ofSi(outlet));
        }
    }

    /** An element between flanges of one area, as a pump is in a pipeline. */
    private record Flanged(Element element, double area) implements InstalledElement {
        @Override
        public Optional<String> name() {
            return Optional.empty();
        }

        @Override
        public Optional<Fluid> ownFluid() {
            return Optional.empty();
        }

        @Override
        public Optional<Area> inletArea() {
            return Optional.of(Area.ofSi(area));
        }

        @Override
        public Optional<Area> outletArea() {
            return inletArea();
        }
    }

    /** A rise of 1000 − 100 m in Pa and kg/s, measured in water. */
    private record WaterPump() implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return Samples.pump(10, 1000, -100).characteristic(fluid);
        }

        @Override
        public boolean isViscosityIgnored(Fluid fluid) {
            return ViscosityLimits.isViscous(fluid);
        }
    }

    /** A fan of constant rise that allows for the compression of its own gas. */
    private record Blower(double pascals) implements Element, Characteristic, Compressing {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return this;
        }

        @Override
        public double pressureDrop(double massFlow) {
            return -pascals;
        }

        @Override
        public double slope(double massFlow) {
            return 0;
        }

        @Override
        public boolean countsCompression() {
            return true;
        }
    }

    @Test
    void aGasIsJudgedAtTheNarrowerEnd() {
        Fluid dense = Samples.fluid(2).withHeatCapacityRatio(1.4).withSpeedOfSound(Velocity.ofSi(300));
        for (Element part : List.of(new Cone(0.01, 1), new Cone(1, 0.01), new Flanged(quadratic(0), 0.01))) {
            Warned.never(part.warningsAt(ONE.times(0.89), dense));
            Warned.once(part.warningsAt(ONE.times(-1.2), dense), HIGH_MACH_NUMBER, "120 m/s");
            Elements.requireIncompressible(part, ONE.times(0.89), dense);
            thrown(OutOfRangeException.class, () -> Elements.requireIncompressible(part, ONE, dense), "100 m/s");
            assertEquals(Pressure.ZERO, part.pressureDrop(ONE.times(2.9), dense));
            thrown(OutOfRangeException.class, () -> part.pressureDrop(ONE.times(3.1), dense), "310 m/s");
        }
    }

    @Test
    void aGasIsJudgedAlsoWhereOnlyThePartCarriesIt() {
        Element part = quadratic(26_000).carrying(GAS);
        Warned.once(part.warningsAt(ONE, UNIT), LARGE_PRESSURE_CHANGE);
        thrown(OutOfRangeException.class, () -> part.pressureDrop(ONE, UNIT), "26000 Pa");
        thrown(OutOfRangeException.class, () -> Elements.requireIncompressible(part, ONE, UNIT), "26000 Pa");
    }

    @Test
    void theBranchThatFlowsSetsThePressureBehindAGroup() {
        Element shut = series(Elements.checkValve(), Samples.fixed(9000));
        for (Element group : List.of(parallel(shut, quadratic(6000)), parallel(quadratic(6000), shut))) {
            Element within = series(group, quadratic(3000));
            Warned.never(within.warningsAt(ONE, GAS));
            Elements.requireIncompressible(within, ONE, GAS);
            Element beyond = series(group, quadratic(5000));
            Warned.once(beyond.warningsAt(ONE, GAS), LARGE_PRESSURE_CHANGE, "11000 Pa");
            thrown(OutOfRangeException.class, () -> Elements.requireIncompressible(beyond, ONE, GAS), "11000 Pa");
        }
    }

    @Test
    void aFanThatCountsCompressionNeedsItsGasAtItsOwnInlet() {
        Element fan = new Blower(3000);
        Warned.never(series(fan).warningsAt(ONE, GAS));
        Warned.once(series(fan, fan).warningsAt(ONE, GAS), COMPRESSIBILITY_IGNORED, "3000 Pa");
        Warned.never(series(fan, fan.carrying(GAS.atPressure(AbsolutePressure.ofSi(103_000))))
                .warningsAt(ONE, GAS));
        Warned.never(series(fan, quadratic(1000), fan).warningsAt(ONE, GAS));
    }

    @Test
    void wetAirHasOneWarningHoweverManyPartsItPasses() {
        Fluid wet = HumidAir.at(Temperature.of(20, CELSIUS), AbsolutePressure.of(1, BAR), 0.5)
                .toFluid()
                .atPressure(AbsolutePressure.of(8, BAR));
        Warned.once(quadratic(1).warningsAt(ONE, wet), ROUGH_ESTIMATE, "75 % of its water");
        Element line = series(quadratic(1).named("first"), quadratic(1).named("second"));
        Warned.once(line.warningsAt(ONE, wet), ROUGH_ESTIMATE, "first");
        assertEquals(2, series(line, new Cone(0.001, 1)).warningsAt(ONE, wet).size());
    }

    /** At 10 m/s the static pressure of water is 50 kPa below its total pressure. */
    @Test
    void aColumnBreaksByItsStaticPressure() {
        AbsolutePressure enough = AbsolutePressure.ofSi(50_100);
        AbsolutePressure tooLow = AbsolutePressure.ofSi(49_900);
        Element wide = new Cone(10, 10);
        Map.of(
                        series(new Cone(10, 0.1), wide), "at its outlet",
                        series(wide, new Cone(0.1, 10)), "at its inlet",
                        series(wide, new Flanged(wide, 0.1)), "at its inlet",
                        series(new Flanged(new Cone(10, 0.1), 10), wide), "at its outlet")
                .forEach((line, place) -> {
                    Warned.never(line.warningsAt(ONE, enough, WATER));
                    Warned.once(line.warningsAt(ONE, tooLow, WATER), BROKEN_COLUMN, place, "-100 Pa");
                });
        Warned.never(series(new Cone(10, 0.1, true), wide).warningsAt(ONE, tooLow, WATER));
    }

    @Test
    void eachPartIsAskedAtThePressureOfItsInlet() {
        Element gauge = new Element() {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return quadratic(0).characteristic(fluid);
            }

            @Override
            public List<Warning> warningsAt(VolumeFlow flow, AbsolutePressure inlet, Fluid fluid) {
                return List.of(Warning.of(OTHER, "gauge", inlet.toString()));
            }
        };
        AbsolutePressure inlet = AbsolutePressure.ofSi(5000);
        Warned.once(series(Samples.fixed(2000), gauge).named("line").warningsAt(ONE, inlet, WATER), OTHER, "3000 Pa");
        Warned.once(series(Samples.fixed(5000), gauge).warningsAt(ONE, inlet, WATER), OTHER, ": 0 Pa");
        Warned.once(quadratic(11_000).warningsAt(ONE, inlet, GAS), LARGE_PRESSURE_CHANGE);
    }

    @Test
    void aGroupDischargesIfNothingSetsTheFluidMovingAgain() {
        Element exit = new Cone(1, 1, true);
        Element pipe = new Cone(1, 1);
        assertTrue(series(pipe, exit, Lift.of(Length.ofSi(1))).named("line").discharges());
        assertFalse(series(exit, pipe).named("line").discharges());
        assertFalse(series(quadratic(1)).discharges());
        assertTrue(parallel(exit, exit).discharges());
        assertFalse(parallel(exit, pipe).discharges());
    }

    @Test
    void aWaterCurveWarnsInAViscousLiquidAndGivesNoFlowInAThickOne() {
        Element pump = new WaterPump();
        VolumeFlow flow = VolumeFlow.ofSi(0.005);
        Warned.never(pump.warningsAt(flow, WATER));
        Warned.once(pump.warningsAt(flow, OIL), VISCOSITY_IGNORED, "46 cSt", "correctedFor");

        Fluid nearlyThin = Fluid.of(WATER.density(), KinematicViscosity.of(4.3, CST));
        Element line = series(pump.named("P1"), Samples.fixed(500));
        close(0.005, line.flowFor(Pressure.ZERO, nearlyThin).si(), 1e-12);
        Element mixed = series(pump.carrying(nearlyThin), Samples.fixed(500));
        close(0.005, mixed.flowFor(Pressure.ZERO, WATER).si(), 1e-12);
        refused(() -> line.flowFor(Pressure.ZERO, OIL), "46 cSt");
        refused(() -> line.carrying(OIL).flowFor(Pressure.ZERO, WATER), "46 cSt");
    }

    @Test
    void theEndOfTheDataIsNamedOnTheSideThatWasPassed() {
        Element pump = Samples.machine(Curve.linear(new double[] {1, 3}, new double[] {20, 10}), true)
                .named("P1");
        Warned.once(pump.warningsAt(ONE.times(0.5), UNIT), BEYOND_DATA, "start at 1 m³/s");
        Warned.once(pump.warningsAt(ONE.times(4), UNIT), BEYOND_DATA, "end at 3 m³/s");
        thrown(OutOfRangeException.class, () -> pump.flowFor(Pressure.ofSi(-21), UNIT), "P1", "start at 1 m³/s");
        thrown(OutOfRangeException.class, () -> pump.flowFor(Pressure.ofSi(-9), UNIT), "P1", "end at 3 m³/s");
        Warned.once(pump.warningsAt(VolumeFlow.ZERO, UNIT), DEAD_HEADED, "without flow and heats up");
    }

    @Test
    void aFlowMayMissTheEndOfTheDataByRounding() {
        Element hose = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(flow.si()), VolumeFlow.ofSi(1000));
        Warned.never(hose.warningsAt(VolumeFlow.ofSi(1000.000_01), UNIT));
        Warned.once(hose.warningsAt(VolumeFlow.ofSi(1000.01), UNIT), BEYOND_DATA);
    }

    @Test
    void aLawThatEndsWhereAGasHasLostATenthSaysSo() {
        Element valve = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(1e4 * flow.si()), ONE);
        Warned.once(valve.warningsAt(ONE.times(2), GAS), BEYOND_DATA, "tenth of its pressure", "GasLine");
        Warned.once(
                valve.warningsAt(ONE.times(2), GAS.withPressure(AbsolutePressure.ofSi(1.1e5))),
                BEYOND_DATA,
                "its data end");
    }

    @Test
    void aMachineAtItsPeakIsNotStalled() {
        Element humped = Samples.machine(Curve.linear(new double[] {0, 1, 3}, new double[] {18, 20, 10}), true);
        Warned.never(humped.warningsAt(ONE, UNIT));
        Warned.once(humped.warningsAt(ONE.times(0.5), UNIT), STALLED, "at 0.5 m³/s", "peak at 1 m³/s");
        Warned.once(humped.warningsAt(VolumeFlow.ZERO, UNIT), DEAD_HEADED, "rise of 18 Pa");
    }

    @Test
    void aGasIsJudgedAlsoWhereOtherPartsCarryALiquid() {
        Element half = quadratic(6500).carrying(GAS);
        Element boiler = series(quadratic(1), half, half, half, half);
        Warned.once(boiler.warningsAt(ONE, UNIT), LARGE_PRESSURE_CHANGE, "26000 Pa");
        thrown(OutOfRangeException.class, () -> boiler.pressureDrop(ONE, UNIT), "26000 Pa");
        thrown(OutOfRangeException.class, () -> Elements.requireIncompressible(boiler, ONE, UNIT), "26000 Pa");
    }

    @Test
    void aColumnBreaksAtTheOutletOfABranch() {
        Element neck = series(quadratic(1), new Cone(10, 0.05));
        Element line = series(parallel(neck, neck), new Cone(10, 10));
        Warned.once(line.warningsAt(ONE, AbsolutePressure.ofSi(49_000), WATER), BROKEN_COLUMN, "at its outlet");
    }

    @Test
    void aColumnAtRestBreaksToo() {
        Element siphon = series(Lift.of(Length.ofSi(11)), Lift.of(Length.ofSi(-11)));
        Warned.once(siphon.warningsAt(VolumeFlow.ZERO, AbsolutePressure.STANDARD_ATMOSPHERE, WATER), BROKEN_COLUMN);
    }

    @Test
    void theWeightOfAFallingColumnMakesNoMachine() {
        Element downcomer =
                fluid -> series(Lift.of(Length.ofSi(-5)), quadratic(1)).characteristic(fluid);
        Warned.never(downcomer.warningsAt(ONE.negated(), WATER));
    }
}
