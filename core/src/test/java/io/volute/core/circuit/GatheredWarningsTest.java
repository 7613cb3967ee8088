package io.volute.core.circuit;

import static io.volute.core.Warning.Kind.*;
import static io.volute.core.Warning.Kind.LARGE_PRESSURE_CHANGE;
import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warned;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class GatheredWarningsTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));
    private static final Fluid AIR = Air.at(Temperature.of(20, CELSIUS));

    private static final VolumeFlow FLOW = VolumeFlow.ofSi(3);
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;

    /** A user's element that says at which flow, and in which fluid, it was asked. */
    private record Probe(double headAtUnitFlow) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return Resistance.measured(Head.ofSi(headAtUnitFlow), VolumeFlow.ofSi(1))
                    .characteristic(fluid);
        }

        @Override
        public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
            return List.of(Warning.of(OTHER, "probe", flow + " of " + fluid.name()));
        }
    }

    /** A user's machine: Δp = 1000 + 400 m − 100 m² in Pa and kg/s, with its peak at 2 kg/s. */
    private record UsersMachine(double scale) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new Characteristic() {
                @Override
                public double pressureDrop(double m) {
                    return scale * (100 * m * m - 400 * m - 1000);
                }

                @Override
                public double slope(double m) {
                    return scale * (200 * m - 400);
                }

                @Override
                public double monotoneFrom() {
                    return 2;
                }

                @Override
                public boolean isExtrapolated(double m) {
                    return m > 4;
                }
            };
        }
    }

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).distinct().sorted().toList();
    }

    private static List<String> texts(List<Warning> warnings) {
        return warnings.stream().map(Warning::toString).toList();
    }

    private static VolumeFlow kilograms(double perSecond, Fluid fluid) {
        return MassFlow.ofSi(perSecond).dividedBy(fluid.density());
    }

    private static Element loses(double pascals, Fluid fluid) {
        return Resistance.measured(Pressure.ofSi(pascals), FLOW, fluid);
    }

    @Test
    void aWarningNamesItsPartFromTheOutsideIn() {
        Warning plain = Warning.of(NOT_TURBULENT, "valve", "too slow");
        assertEquals("valve", plain.part());
        assertEquals("valve, not turbulent: too slow", plain.toString());
        Warning placed = plain.within("V1").within("riser").within("riser");
        assertEquals("V1", placed.part());
        assertEquals(List.of("riser", "V1"), placed.names());
        assertEquals("riser / V1 (valve), not turbulent: too slow", placed.toString());
        ValueContract.check(
                plain,
                placed,
                Warning.of(OTHER, "valve", "too slow"),
                Warning.of(OTHER, "pipe", "too slow"),
                Warning.of(OTHER, "pipe", "x"));
    }

    @Test
    void eachBranchIsAskedAtItsOwnShare() {
        Element pair = Elements.parallel(new Probe(1).named("wide"), new Probe(4).named("narrow"))
                .named("pair");
        assertEquals(
                List.of(
                        "probe, other: 3 m³/s of water",
                        "pair / wide (probe), other: 2 m³/s of water",
                        "pair / narrow (probe), other: 1 m³/s of water"),
                texts(Elements.series(new Probe(1), pair).warningsAt(FLOW, WATER)));
    }

    @Test
    void aShutBranchHasNoFlowAndOneWithoutResistanceTakesAll() {
        Element shut = Elements.series(
                Elements.checkValve(), Elements.backPressure(Pressure.of(100, BAR)), new Probe(1).named("shut"));
        assertEquals(
                List.of("0 m³/s of water", "3 m³/s of water"),
                Elements.parallel(shut, new Probe(1)).warningsAt(FLOW, WATER).stream()
                        .map(Warning::message)
                        .toList());
        assertEquals(
                List.of("probe, other: 0 m³/s of water"),
                texts(Elements.parallel(Elements.backPressure(Pressure.ZERO), new Probe(1))
                        .warningsAt(FLOW, WATER)));
    }

    @Test
    void aPartIsAskedInTheFluidThatItCarries() {
        Fluid light = Fluid.of(WATER.density().dividedBy(2), WATER.viscosity()).withName("light");
        Element both = new Probe(1).named("first").carrying(light).named("heater");
        assertEquals(List.of("heater (probe), other: 6 m³/s of light"), texts(both.warningsAt(FLOW, WATER)));
        assertEquals(new Probe(1).carrying(light).named("heater"), both);
        refused(() -> both.named(" "), "name");
    }

    @Test
    void aUsersMachineIsJudgedByItsCharacteristic() {
        Element machine = new UsersMachine(1);
        assertEquals(List.of(), machine.warningsAt(kilograms(3, WATER), WATER));
        assertEquals(List.of(STALLED), kinds(machine.warningsAt(kilograms(1.9, WATER), WATER)));
        assertEquals(List.of(REVERSED), kinds(machine.warningsAt(kilograms(-1, WATER), WATER)));
        assertEquals(List.of(EXTRAPOLATED), kinds(machine.warningsAt(kilograms(4.1, WATER), WATER)));
        Warning shut = machine.warningsAt(VolumeFlow.ZERO, WATER).get(0);
        assertEquals("users machine", shut.part());
        assertTrue(shut.kind() == DEAD_HEADED && shut.message().contains("1000 Pa"), shut::toString);
        assertEquals(List.of(), Elements.backPressure(Pressure.ofSi(-1000)).warningsAt(VolumeFlow.ZERO, WATER));
    }

    @Test
    void changesOfAGasAddUp() {
        assertEquals(List.of(), loses(10_100, AIR).warningsAt(FLOW, AIR));
        assertEquals(List.of(LARGE_PRESSURE_CHANGE), kinds(loses(10_200, AIR).warningsAt(FLOW, AIR)));
        Element two = Elements.series(loses(6000, AIR), loses(6000, AIR));
        assertEquals("duct", two.named("duct").warningsAt(FLOW, AIR).get(0).part());
        thrown(OutOfRangeException.class, () -> Elements.requireIncompressible(two, FLOW, AIR), "12000 Pa");
        Fluid thinner = Air.at(AIR.temperature(), AbsolutePressure.ofSi(95_000));
        Element stepped = Elements.series(loses(6000, AIR), loses(6000, AIR).carrying(thinner));
        assertEquals(List.of(), stepped.warningsAt(FLOW, AIR));
        Elements.requireIncompressible(stepped, FLOW, AIR);
    }

    @Test
    void fansInSeriesCountWithTheirWholeRise() {
        VolumeFlow flow = kilograms(3, AIR);
        Element fan = new UsersMachine(1);
        assertEquals(
                List.of(COMPRESSIBILITY_IGNORED),
                kinds(Elements.series(fan, fan).warningsAt(flow, AIR)));
        Element duct = Resistance.measured(Pressure.ofSi(200), flow, AIR);
        assertEquals(List.of(), Elements.series(fan, duct, fan).warningsAt(flow, AIR));
        assertEquals(List.of(), Elements.series(fan, fan).warningsAt(kilograms(3, WATER), WATER));
    }

    @Test
    void aBareDropOfAGasIsRefusedBeyondAQuarterOfItsPressure() {
        close(25_000, loses(25_000, AIR).pressureDrop(FLOW, AIR).si(), 1e-12);
        Element halves = Elements.series(loses(13_000, AIR), Elements.parallel(loses(52_000, AIR), loses(52_000, AIR)));
        thrown(OutOfRangeException.class, () -> halves.pressureDrop(FLOW.negated(), AIR), "26000 Pa", "IsothermalLine");
        thrown(OutOfRangeException.class, () -> halves.headLoss(FLOW, AIR));
        thrown(OutOfRangeException.class, () -> halves.flowFor(Pressure.ofSi(26_000), AIR));
        // A diffuser under 5 m of water holds its back pressure at any density.
        close(
                51_000,
                Elements.series(loses(1000, AIR), Elements.backPressure(Pressure.ofSi(50_000)))
                        .pressureDrop(FLOW, AIR)
                        .si(),
                1e-12);
    }

    @Test
    void aGasWithoutAPressureIsStillTested() {
        Fluid typedIn = Fluid.of(Density.ofSi(1.2), AIR.viscosity()).withHeatCapacityRatio(1.4);
        assertEquals(List.of(), loses(2000, typedIn).warningsAt(FLOW, typedIn));
        assertEquals(List.of(MISSING_DATA), kinds(loses(3000, typedIn).warningsAt(FLOW, typedIn)));
        thrown(OutOfRangeException.class, () -> loses(30_000, typedIn).pressureDrop(FLOW, typedIn), "withPressure");
    }

    @Test
    void aGasThatClimbsNeedsTheAirAroundIt() {
        Lift up = Lift.of(Length.ofSi(10));
        Element duct = loses(300, AIR);
        Warned.once(Elements.series(duct, up).warningsAt(FLOW, AIR), AMBIENT_IGNORED, "climbs 10 m");
        assertEquals(List.of(), Elements.series(duct, up.withAmbient(AIR)).warningsAt(FLOW, AIR));
        assertEquals(
                List.of(), Elements.series(up, duct, Lift.of(Length.ofSi(-10))).warningsAt(FLOW, AIR));
        assertEquals(
                List.of(),
                Elements.series(duct, up).warningsAt(FLOW, Air.at(AIR.temperature(), AbsolutePressure.of(8, BAR))));
        assertEquals(List.of(), Elements.series(duct, up).warningsAt(FLOW, WATER));
    }

    /** An atmosphere holds (101 325 − 2339)/(998.2 g) = 10.11 m of water above its vapor pressure. */
    @Test
    void aColumnBreaksBetweenPartsButNotAtTheEnds() {
        DoubleFunction<Element> siphon =
                crest -> Elements.series(Lift.of(Length.ofSi(crest)).named("up"), Lift.of(Length.ofSi(-crest)));
        assertEquals(List.of(), siphon.apply(10.10).warningsAt(FLOW, OPEN, WATER));
        List<Warning> broken = siphon.apply(10.12).warningsAt(FLOW, OPEN, WATER);
        assertEquals(List.of("up"), broken.stream().map(Warning::part).toList());
        assertEquals(List.of(BROKEN_COLUMN), kinds(broken));
        assertEquals(List.of(), siphon.apply(12).warningsAt(FLOW, WATER));
        assertEquals(
                List.of(),
                Elements.series(loses(1, WATER), Lift.of(Length.ofSi(12))).warningsAt(FLOW, OPEN, WATER));
        Element crestInABranch = Elements.parallel(loses(1, WATER), Elements.series(siphon.apply(12), loses(1, WATER)));
        assertEquals(List.of(BROKEN_COLUMN), kinds(crestInABranch.warningsAt(FLOW, OPEN, WATER)));
        // Behind a shut valve the pressure comes from the other end.
        assertEquals(
                List.of(),
                Elements.series(Elements.checkValve(), siphon.apply(12)).warningsAt(VolumeFlow.ZERO, OPEN, WATER));
    }

    // FAULTS.md, E9.
    @Test
    void aRefusalNamesThePartWhoseDataEnd() {
        Element hose = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(1e6 * flow.si()), VolumeFlow.of(20, US_GPM))
                .named("hose");
        Element line = Elements.series(loses(1, WATER), hose);
        thrown(
                OutOfRangeException.class,
                () -> line.pressureDrop(VolumeFlow.of(31, US_GPM), WATER),
                "hose",
                "0.0019558 m³/s",
                "end at 0.0012618 m³/s");
        thrown(
                OutOfRangeException.class,
                () -> line.flowFor(Pressure.of(1, BAR), WATER),
                "hose",
                "end at 0.0012618 m³/s");
        assertEquals(List.of(BEYOND_DATA), kinds(line.warningsAt(VolumeFlow.of(-31, US_GPM), WATER)));
        thrown(
                OutOfRangeException.class,
                () -> Elements.checkValve().pressureDrop(FLOW.negated(), WATER),
                "blocks reverse flow");
    }

    @Test
    void aPartThatCannotBeCheckedHidesNoOtherWarning() {
        Element overflowing = new Element() {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return new Probe(1).characteristic(fluid);
            }

            @Override
            public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
                return new Probe(1).warningsAt(flow.times(Double.MAX_VALUE), fluid);
            }
        };
        List<Warning> warnings =
                Elements.series(overflowing.named("filter"), new Probe(1)).warningsAt(FLOW, WATER);
        assertEquals(
                List.of(MISSING_DATA, OTHER),
                warnings.stream().map(Warning::kind).toList());
        assertEquals(List.of("filter"), warnings.get(0).names());
    }

    @Test
    void aResistanceMeasuredInWaterWarnsInOil() {
        Fluid water = Water.at(Temperature.of(20, CELSIUS));
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.of(46, CST));
        VolumeFlow flow = VolumeFlow.ofSi(0.01);
        Element cooler = Elements.series(
                Resistance.measured(Pressure.ofSi(5e4), flow, water).named("cooler"));
        assertEquals(
                List.of("cooler"),
                cooler.warningsAt(flow, oil).stream().map(Warning::part).toList());
        assertEquals(List.of(), cooler.warningsAt(flow, Water.at(Temperature.of(1, CELSIUS))));
        assertEquals(List.of(), cooler.warningsAt(flow, Air.at(Temperature.of(20, CELSIUS))));
        assertEquals(
                List.of(), Resistance.measured(Pressure.ofSi(5e4), flow, oil).warningsAt(flow, oil));
        assertEquals(List.of(), Resistance.measured(Head.ofSi(5), flow).warningsAt(flow, oil));
    }

    @Test
    void aMeasuredViscosityIsKeptButNotCompared() {
        Fluid oil = Fluid.of(Density.ofSi(1000), KinematicViscosity.of(48, CST));
        Resistance byHead = Resistance.measured(Pressure.ofSi(5e4).toHead(WATER.density()), FLOW);
        Resistance inWater = Resistance.measured(Pressure.ofSi(5e4), FLOW, WATER);
        assertEquals(byHead, inWater);
        assertEquals(byHead.hashCode(), inWater.hashCode());
        assertEquals(Optional.empty(), byHead.measuredViscosity());
        assertEquals(
                Optional.of(WATER.kinematicViscosity()),
                ValueContract.roundTrip(inWater).measuredViscosity());

        Element thinner = byHead.withMeasuredViscosity(KinematicViscosity.of(15, CST));
        Warned.once(thinner.warningsAt(FLOW, oil), Kind.ROUGH_ESTIMATE, "measured at 15 cSt", "at 48 cSt");
        Warned.never(thinner.warningsAt(VolumeFlow.ZERO, oil));
        Warned.never(
                byHead.withMeasuredViscosity(KinematicViscosity.of(16, CST)).warningsAt(FLOW, oil));
        Warned.never(Resistance.measured(Pressure.ZERO, FLOW, WATER).warningsAt(FLOW, oil));
    }

    @Test
    void aBackPressureIsADoubtOnlyForThePartsThatItCompresses() {
        Element water = Elements.backPressure(Pressure.ofSi(30_000));
        Element main = loses(1000, AIR);
        Element filter = loses(500, AIR);
        Element delivery = main.carrying(AIR.atPressure(OPEN.plus(Pressure.ofSi(30_000))));
        for (Element sound : List.of(
                water,
                water.named("basin"),
                Elements.series(delivery, water, filter),
                Elements.series(water, delivery))) {
            assertEquals(List.of(), sound.warningsAt(FLOW, AIR));
        }
        Warned.once(Elements.series(main, water).warningsAt(FLOW, AIR), LARGE_PRESSURE_CHANGE, "31000 Pa", "carrying");
        Warned.once(Elements.series(water, main).warningsAt(FLOW, AIR), LARGE_PRESSURE_CHANGE, "31000 Pa");
    }
}
