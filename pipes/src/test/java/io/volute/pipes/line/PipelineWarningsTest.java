package io.volute.pipes.line;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.fluid;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What only a whole pipeline can warn of or refuse. */
class PipelineWarningsTest {

    private static final AbsolutePressure AMBIENT = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final Fluid AIR = Air.at(Temperature.of(20, CELSIUS));

    /** It gives 100 kPa at rest, 150 kPa at 5 kg/s, and 100 kPa again at 10 kg/s. Its curve is for water. */
    private record HumpedPump() implements Element, Characteristic {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return this;
        }

        @Override
        public boolean isViscosityIgnored(Fluid fluid) {
            return !fluid.equals(WATER);
        }

        @Override
        public double pressureDrop(double massFlow) {
            return 2e3 * (massFlow - 5) * (massFlow - 5) - 150e3;
        }

        @Override
        public double slope(double massFlow) {
            return 4e3 * (massFlow - 5);
        }

        @Override
        public double minMassFlow() {
            return 0;
        }

        @Override
        public double monotoneFrom() {
            return 5;
        }
    }

    private static Pipe pipe(double bore, double length, double rise) {
        return Pipe.of(circle(bore), meters(length), Roughness.SMOOTH).withRise(meters(rise));
    }

    private static PipelineBuilder pumping(PipelineBuilder start) {
        return start.add("suction", pipe(100, 1, 0))
                .add("pump", new HumpedPump())
                .add("main", pipe(100, 1, 0));
    }

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    private static List<Kind> kindsAt(double massFlow, Pipeline line) {
        return kinds(line.profileFrom(MassFlow.ofSi(massFlow).dividedBy(WATER.density()), Pressure.ZERO, WATER)
                .warnings());
    }

    @Test
    void aHumpedPumpBetweenTwoTanksMayBeUnstableOrNeverStart() {
        Pipeline line = pumping(Pipeline.builder(AMBIENT).fromTank()).toTank().build();
        assertEquals(List.of(Kind.STALLED, Kind.UNSTABLE), kindsAt(3, line));
        assertEquals(List.of(Kind.NOT_REACHED_FROM_REST), kindsAt(8, line));
        assertEquals(List.of(), kindsAt(11, line));
        assertEquals(List.of(Kind.DEAD_HEADED), kindsAt(0, line));

        // Nothing is known of how the pressure in a pipe changes with the flow.
        assertEquals(
                List.of(),
                kindsAt(8, pumping(Pipeline.builder(AMBIENT).fromTank()).build()));
        assertEquals(
                List.of(),
                kindsAt(
                        8,
                        pumping(Pipeline.builder(AMBIENT).from(circle(100)))
                                .toTank()
                                .build()));
    }

    @Test
    void noSearchUsesAWaterCurveInOil() {
        Pipeline line = pumping(Pipeline.builder(AMBIENT).fromTank()).toTank().build();
        Fluid oil = fluid(900, 0.09).withVaporPressure(AbsolutePressure.ofSi(1));
        VolumeFlow flow = litersPerSecond(11);
        assertTrue(line.isViscosityIgnored(oil));
        assertFalse(line.isViscosityIgnored(WATER));
        refused(() -> line.flowFor(Pressure.ZERO, Pressure.ZERO, oil), "cSt");
        refused(() -> line.kFor(flow, Pressure.ZERO, Pressure.ZERO, circle(100), oil), "cSt");
        refused(() -> line.inletPressureAtCavitation(flow, oil), "cSt");
    }

    @Test
    void aGasThatClimbsAndComesDownAgainStillNeedsTheAirOutside() {
        Pipeline line = Pipeline.builder(AMBIENT)
                .add("up", pipe(300, 20, 20))
                .add("down", pipe(300, 20, -20))
                .build();
        List<Warning> warnings =
                line.profileFrom(litersPerSecond(200), Pressure.ofSi(50), AIR).warnings();
        assertEquals(List.of(Kind.AMBIENT_IGNORED), kinds(warnings));
        assertTrue(warnings.get(0).message().contains("climbs 20 m"));
    }

    @Test
    void aGasIsTooFastInANarrowInletThatNoElementHas() {
        Pipeline line = Pipeline.builder(AMBIENT)
                .from(circle(50))
                .add("wide", pipe(200, 1, 0))
                .build();
        VolumeFlow flow = VolumeFlow.ofSi(110 * circle(50).area().si());
        List<Warning> warnings = line.profileFrom(flow, Pressure.ZERO, AIR).warnings();
        assertEquals(List.of(Kind.HIGH_MACH_NUMBER), kinds(warnings));
        assertEquals("inlet", warnings.get(0).part());
        thrown(
                OutOfRangeException.class,
                () -> line.kFor(flow, Pressure.ZERO, Pressure.ZERO, circle(200), AIR),
                "velocity");
    }

    @Test
    void theColumnBreaksWhereTheLiquidIsFurthestBelowItsOwnVaporPressure() {
        Fluid hot = Water.at(Temperature.of(90, CELSIUS));
        Pipeline line = Pipeline.builder(AMBIENT)
                .add("cold", pipe(100, 11, 11).with(Fitting.ofK(1)))
                .add("down", pipe(100, 5, -5))
                .add("hot", pipe(100, 1, 1).carrying(hot))
                .build();
        // The crest is 9 kPa short, and the hot water 4 m below it 37 kPa.
        List<Warning> warnings =
                line.profileFrom(litersPerSecond(0.1), Pressure.ZERO, WATER).warnings();
        assertEquals(List.of(Kind.NOT_TURBULENT, Kind.BROKEN_COLUMN), kinds(warnings));
        assertEquals("hot outlet", warnings.get(1).part());
    }

    @Test
    void aLineThatCannotStartSaysWhatItLacks() {
        Pipeline uphill =
                Pipeline.builder(AMBIENT).add("riser", pipe(100, 5, 5)).build();
        thrown(
                NoSolutionException.class,
                () -> uphill.flowFor(Pressure.ZERO, Pressure.ZERO, WATER),
                "to pass any flow");
    }

    @Test
    void aLegHasTheAreasOfItsPlaceInTheLine() {
        Pipeline line = pumping(Pipeline.builder(AMBIENT)).toTank().build();
        Element pump = line.elements().get(1);
        assertEquals(Optional.of(circle(100).area()), pump.inletArea());
        assertEquals(Optional.of(circle(100).area()), pump.outletArea());
        assertTrue(pump.toString().startsWith("pump: "));
        assertFalse(pumping(Pipeline.builder(AMBIENT)).build().discharges());
    }

    @Test
    void theAirOutsideIsCountedOnceForBranchesAndInTurnForASeries() {
        Element lift = Lift.of(meters(10)).withAmbient(AIR);
        Element stack = Elements.series(pipe(300, 10, 0), lift);
        for (Element part : List.of(stack, Elements.parallel(stack, stack))) {
            Pipeline line = Pipeline.builder(AMBIENT)
                    .from(circle(300))
                    .add("stack", part)
                    .add("cap", pipe(300, 1, 0))
                    .build();
            Station top = line.profileFrom(VolumeFlow.ZERO, Pressure.ZERO, AIR).outlet();
            close(
                    AMBIENT.si() - AIR.density().si() * 98.0665,
                    top.absolutePressure().si(),
                    1e-12);
        }
    }
}
