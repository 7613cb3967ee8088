package io.volute.pipes.sizing;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.fluid;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureGradient;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Given;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.catalog.PipeCatalog;
import io.volute.pipes.catalog.PipeSize;
import io.volute.pipes.line.Pipeline;
import io.volute.testing.ValueContract;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SizingTest {
    private static final AbsolutePressure AMBIENT = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final VolumeFlow FLOW = litersPerSecond(10);
    private static final Pipe PIPE =
            Pipe.of(circle(100), meters(50), Roughness.COMMERCIAL_STEEL).withFriction(FrictionLaw.fixed(0.02));
    private static final PipeCatalog CATALOG = PipeCatalog.ofBores(MM, 50, 80, 100, 125);

    /** f L V²/2gD at 100 mm; it goes with D⁻⁵. */
    private static final double LOSS = 10 * Math.pow(4 / Math.PI, 2) / (2 * 9.80665);

    private static Pipe pipeIn(PipeSize size) {
        return PIPE.withSection(size.section());
    }

    private static double chosen(SizeLimits limits) {
        return Sizing.sizeFor(limits, FLOW, CATALOG, SizingTest::pipeIn, WATER)
                .bore()
                .in(MM);
    }

    private static void fails(Reason reason, org.junit.jupiter.api.function.Executable call, String... fragments) {
        assertEquals(reason, thrown(NoSolutionException.class, call, fragments).reason());
    }

    @Test
    void eachLimitAloneGivesItsClosedForm() {
        close(50, Sizing.boreFor(Head.ofSi(32 * LOSS), FLOW, PIPE, WATER).in(MM), 1e-13);
        close(100, bore(SizeLimits.NONE.withMaxVelocity(Velocity.ofSi(4 / Math.PI))), 1e-13);
        close(5, bore(SizeLimits.NONE.withMaxVelocity(Velocity.ofSi(1600 / Math.PI))), 1e-13);
        close(100, bore(SizeLimits.NONE.withMaxHeadLoss(Head.ofSi(LOSS))), 1e-13);
        close(100, bore(SizeLimits.NONE.withMaxGradient(PressureGradient.ofSi(998.2 * 9.80665 * LOSS / 50))), 1e-13);
        AbsolutePressure barely = AbsolutePressure.ofSi(2339 + 998.2 * 9.80665 * 1.1 * LOSS);
        close(100, bore(SizeLimits.NONE.withoutCavitation(barely)), 1e-13);
        Head npsh = Head.ofSi((101_325 - 2339) / (998.2 * 9.80665) - LOSS);
        close(100, bore(SizeLimits.NONE.withoutCavitation(AMBIENT, npsh)), 1e-13);
    }

    private static double bore(SizeLimits limits) {
        return Sizing.boreFor(limits, FLOW, SizingTest::pipeIn, WATER).in(MM);
    }

    @Test
    void aLineWithoutAShapeStillPaysItsVelocityHead() {
        SizeLimits limits =
                SizeLimits.NONE.withoutCavitation(AbsolutePressure.ofSi(2339 + 998.2 * 8 / (Math.PI * Math.PI)));
        close(
                100,
                Sizing.boreFor(limits, FLOW, size -> Lift.of(Length.ZERO), WATER)
                        .in(MM),
                1e-12);
    }

    @Test
    void theStrictestLimitChoosesTheSize() {
        SizeLimits slow = SizeLimits.NONE.withMaxVelocity(Velocity.ofSi(2));
        assertEquals(80, chosen(slow));
        assertEquals(100, chosen(slow.withMaxHeadLoss(Head.ofSi(1))));
        assertEquals(125, chosen(slow.withMaxHeadLoss(Head.ofSi(1)).withMaxGradient(PressureGradient.ofSi(100))));
        fails(
                Reason.NO_CANDIDATE,
                () -> chosen(slow.withMaxHeadLoss(Head.ofSi(0.1))),
                "125 mm bore",
                "head loss",
                "above 0.1 m");
        fails(
                Reason.NO_CANDIDATE,
                () -> chosen(slow.withoutCavitation(AbsolutePressure.ofSi(2400))),
                "cavitates at line outlet");
        fails(Reason.NO_CANDIDATE, () -> chosen(slow.withoutCavitation(AMBIENT, Head.ofSi(11))), "NPSH");
        fails(Reason.NO_CANDIDATE, () -> Sizing.sizeFor(Velocity.ofSi(0.1), FLOW, CATALOG), "velocity");
    }

    @Test
    void theEdgeOfACorrelationIsNeverGivenAsTheAnswer() {
        Pipe rough = Pipe.of(circle(100), meters(1), Roughness.of(3, MM));
        thrown(
                OutOfRangeException.class,
                () -> Sizing.boreFor(Head.ofSi(50), FLOW, rough, WATER),
                "relative roughness");
        SizeLimits loose = SizeLimits.NONE.withMaxHeadLoss(Head.ofSi(50));
        assertEquals(
                mm(80),
                Sizing.sizeFor(loose, FLOW, CATALOG, size -> rough.withSection(size.section()), WATER)
                        .bore());
        Pipe waterOnly = Pipe.of(circle(100), meters(1), Roughness.hazenWilliams(120));
        thrown(
                OutOfRangeException.class,
                () -> Sizing.boreFor(Head.ofSi(1), FLOW, waterOnly, Given.fluid(870, 0.4)),
                "viscosity");
    }

    @Test
    void anImpossibleTargetSaysWhy() {
        Pipe riser = PIPE.withRise(meters(10));
        fails(Reason.UNREACHABLE, () -> Sizing.boreFor(Head.ofSi(10), FLOW, riser, WATER), "rise of 10 m");
        fails(
                Reason.UNREACHABLE,
                () -> Sizing.boreFor(
                        Head.ofSi(1), FLOW, PIPE.with(Fitting.ofK(100).at(circle(50))), WATER),
                "no bore is wide enough");
        fails(Reason.UNREACHABLE, () -> Sizing.lengthFor(Head.ofSi(10 + LOSS / 6), FLOW, riser, WATER), "too little");
        fails(
                Reason.UNREACHABLE,
                () -> Sizing.lengthFor(Head.ofSi(1), FLOW, PIPE.with(Fitting.ofK(100)), WATER),
                "too little");
        fails(
                Reason.UNREACHABLE,
                () -> Sizing.kFor(FLOW, Head.ofSi(LOSS / 2), PIPE, circle(100), WATER),
                "more than is available");
        fails(Reason.UNREACHABLE, () -> Sizing.heightFor(Pressure.of(1, BAR), FLOW.times(10), PIPE, WATER), "widen");
        fails(Reason.UNREACHABLE, () -> Sizing.heightFor(Pressure.of(-0.5, BAR), FLOW, PIPE, WATER), "every height");
        fails(
                Reason.UNDETERMINED,
                () -> Sizing.boreFor(SizeLimits.NONE.withMaxHeadLoss(Head.ofSi(9)), FLOW, size -> PIPE, WATER));
    }

    @Test
    void badInputIsRefused() {
        Head head = Head.ofSi(1);
        SizeLimits limits = SizeLimits.NONE.withMaxGradient(PressureGradient.ofSi(100));
        refused(() -> Sizing.boreFor(head, VolumeFlow.ZERO, PIPE, WATER), "flow must");
        refused(() -> Sizing.lengthFor(head, FLOW.negated(), PIPE, WATER), "flow must");
        refused(() -> Sizing.heightFor(Pressure.ZERO, VolumeFlow.ZERO, PIPE, WATER), "flow must");
        refused(() -> Sizing.kFor(VolumeFlow.ZERO, head, PIPE, circle(100), WATER), "flow must");
        refused(() -> Sizing.sizeFor(Velocity.ofSi(1), VolumeFlow.ZERO, CATALOG), "flow must");
        refused(() -> Sizing.sizeFor(limits, VolumeFlow.ZERO, CATALOG, SizingTest::pipeIn, WATER), "flow must");
        refused(() -> Sizing.boreFor(limits, VolumeFlow.ZERO, SizingTest::pipeIn, WATER), "flow must");
        refused(() -> Sizing.sizeFor(Velocity.ZERO, FLOW, CATALOG), "maximum velocity");
        refused(() -> Sizing.sizeFor(limits, FLOW, CATALOG, size -> Lift.of(meters(1)), WATER), "single pipe");
        refused(() -> chosen(SizeLimits.NONE), "at least one limit");
        refused(() -> limits.withMaxVelocity(Velocity.ZERO), "maximum velocity");
        refused(() -> limits.withMaxHeadLoss(Head.ZERO), "maximum head loss");
        refused(() -> limits.withMaxGradient(PressureGradient.ofSi(0)), "maximum gradient");
        refused(() -> limits.withoutCavitation(AMBIENT, head.negated()), "NPSH");
    }

    @Test
    void limitsAreValues() {
        SizeLimits all = SizeLimits.NONE
                .withoutCavitation(AMBIENT)
                .withMaxGradient(PressureGradient.ofSi(100))
                .withMaxHeadLoss(Head.ofSi(1))
                .withMaxVelocity(Velocity.ofSi(2));
        ValueContract.check(all, SizeLimits.NONE, all.withMaxVelocity(Velocity.ofSi(3)));
        assertEquals(
                "SizeLimits[velocity ≤ 2 m/s, head loss ≤ 1 m, gradient ≤ 100 Pa/m, no cavitation from 101325 Pa, NPSH ≥ 0 m]",
                all.toString().replace(" absolute", "").replace(" abs", ""));
    }

    @Test
    void aGasBeyondMachPointThreeIsRefused() {
        Fluid air = Air.at(Temperature.ofSi(293.15));
        VolumeFlow fast = Velocity.ofSi(110).times(circle(100).area());
        Pipe stub = Pipe.of(circle(100), meters(0.1), Roughness.SMOOTH);
        thrown(OutOfRangeException.class, () -> Sizing.heightFor(Pressure.ofSi(-9000), fast, PIPE, air), "velocity");
        thrown(OutOfRangeException.class, () -> Sizing.kFor(fast, Head.ofSi(500), stub, circle(100), air), "velocity");
    }

    @Test
    void aSiphonBuiltAsASeriesIsLimitedByItsCrest() {
        SizeLimits limits = SizeLimits.NONE.withoutCavitation(AMBIENT);
        double barometric = (101_325 - 2339) / (998.2 * 9.80665);
        // Up to the crest the pipe loses ten velocity heads, and the flow holds one more.
        close(
                100,
                Sizing.boreFor(limits, FLOW, size -> siphon(size, barometric - 1.1 * LOSS), WATER)
                        .in(MM),
                1e-9);
        thrown(NoSolutionException.class, () -> Sizing.boreFor(limits, FLOW, size -> siphon(size, 12), WATER));
    }

    private static Element siphon(PipeSize size, double crest) {
        return Elements.series(
                pipeIn(size).withRise(meters(crest)), pipeIn(size).withRise(meters(-crest)));
    }

    @Test
    void limitsGiveBackWhatWasSet() {
        SizeLimits limits = SizeLimits.NONE
                .withMaxVelocity(Velocity.ofSi(2))
                .withMaxHeadLoss(Head.ofSi(3))
                .withMaxGradient(PressureGradient.ofSi(400))
                .withoutCavitation(AMBIENT, Head.ofSi(5));
        assertEquals(Optional.of(Velocity.ofSi(2)), limits.maxVelocity());
        assertEquals(Optional.of(Head.ofSi(3)), limits.maxHeadLoss());
        assertEquals(Optional.of(PressureGradient.ofSi(400)), limits.maxGradient());
        assertEquals(Optional.of(AMBIENT), limits.inletPressure());
        assertEquals(Optional.of(Head.ofSi(5)), limits.npsh());
    }

    @Test
    void noKIsFoundForAGasThatIsTooFastAnywhere() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        VolumeFlow flow = VolumeFlow.ofSi(120 * circle(50).area().si());
        Head head = Pressure.ofSi(2000).toHead(air.density());
        Element narrow = Fitting.ofK(0.01).at(circle(50));
        Element wide = Fitting.ofK(0.01).at(circle(200));
        thrown(OutOfRangeException.class, () -> Sizing.kFor(flow, head, narrow, circle(200), air), "incompressible");
        Pipeline line =
                Pipeline.builder(AMBIENT).from(circle(200)).add("wide", wide).build();
        thrown(
                OutOfRangeException.class,
                () -> line.kFor(flow, Pressure.ofSi(2000), Pressure.ZERO, circle(50), air),
                "velocity");
    }

    @Test
    void noSizeIsFoundForAPumpOnItsWaterCurveInOil() {
        Element pump = new Element() {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return Elements.backPressure(Pressure.ofSi(-1e5)).characteristic(fluid);
            }

            @Override
            public boolean isViscosityIgnored(Fluid fluid) {
                return true;
            }
        };
        Fluid oil = fluid(900, 0.09);
        refused(() -> Sizing.kFor(FLOW, Head.ZERO, pump, circle(100), oil), "cSt");
        refused(
                () -> Sizing.sizeFor(
                        SizeLimits.NONE.withMaxVelocity(Velocity.ofSi(2)), FLOW, CATALOG, size -> pump, oil),
                "cSt");
    }
}
