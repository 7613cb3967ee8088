package io.volute.pipes;

import static io.volute.core.units.Units.CFS;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class PipeTest {
    private static final double G = 9.80665;
    private static final Pipe PIPE = Pipe.of(circle(100), meters(50), Roughness.of(0.04, MM));
    private static final VolumeFlow FLOW = litersPerSecond(20);
    private static final double SPEED = 0.02 / (Math.PI / 400);
    private static final Fluid OIL = Given.fluid(870, 0.4);

    @Test
    @DisplayName("Pitfall: A round duct assumed")
    void aRectangularDuctUsesItsOwnAreaAndHydraulicDiameter() {
        Pipe duct = Pipe.of(Section.rectangle(meters(0.6), meters(0.2)), meters(10), Roughness.of(0.09, MM));
        Fluid air = Given.fluid(1.204, 18.13e-6);
        assertEquals(149_421, duct.lossAt(VolumeFlow.ofSi(0.9), air).reynolds(), 0.5);
        assertEquals(20.744, duct.pressureDrop(VolumeFlow.ofSi(0.9), air).in(PA), 5e-4);
    }

    @Test
    void laminarFlowFollowsPoiseuilleInEachShape() {
        double resistance = 128 * 0.4 * 50 / (Math.PI * 1e-4);
        close(resistance * 0.02, PIPE.pressureDrop(FLOW, OIL).si(), 1e-14);
        close(resistance / 870, PIPE.characteristic(OIL).slope(0), 1e-14);
        assertEquals(FlowRegime.LAMINAR, PIPE.lossAt(FLOW, OIL).regime());

        Pipe slot = PIPE.withSection(Section.rectangle(meters(1e5), mm(10)));
        double betweenPlates = 12 * 0.4 * 50 * 0.02 / (1e5 * 1e-6);
        close(betweenPlates, slot.pressureDrop(FLOW, OIL).si(), 1e-6);
        close(
                betweenPlates,
                slot.withFriction(FrictionLaw.churchill())
                        .pressureDrop(FLOW, OIL)
                        .si(),
                1e-6);
    }

    @Test
    void theBreakdownSeparatesFrictionFromFittingsAndLeavesOutTheRise() {
        Pipe pipe =
                PIPE.with(Fitting.ofK(2), Fitting.ofEquivalentLength(meters(5))).withRise(meters(7));
        PipeLoss loss = pipe.lossAt(FLOW, WATER);
        double re = 998.2 * SPEED * 0.1 / 1.002e-3;
        double f = Friction.colebrook(re, 4e-4);
        double dynamic = 998.2 * SPEED * SPEED / 2;
        close(SPEED, loss.velocity().si(), 1e-14);
        close(re, loss.reynolds(), 1e-14);
        close(f, loss.frictionFactor(), 1e-14);
        close(500 * f * dynamic, loss.friction().si(), 1e-14);
        close((2 + 50 * f) * dynamic, loss.minor().si(), 1e-14);
        close(2 + 550 * f, loss.totalK(), 1e-14);
        close(pipe.headLoss(FLOW, WATER).si(), loss.headLoss().si(), 1e-14);
        close(loss.total().si() + 998.2 * G * 7, pipe.pressureDrop(FLOW, WATER).si(), 1e-14);
        assertEquals(Set.of(), loss.cautions());

        PipeLoss reverse = pipe.lossAt(MassFlow.ofSi(-0.02 * 998.2), WATER);
        close(-loss.total().si(), reverse.total().si(), 1e-14);
        close(f, reverse.frictionFactor(), 1e-14);
        ValueContract.check(loss, reverse);
        assertTrue(loss.toString().contains("Re 253682, TURBULENT"), loss::toString);
    }

    @Test
    void aFluidAtRestLosesNothingAndHasNoFrictionFactor() {
        PipeLoss still = PIPE.lossAt(VolumeFlow.ZERO, WATER);
        assertEquals(Pressure.ZERO, still.total());
        assertEquals(
                Reason.UNDETERMINED,
                thrown(NoSolutionException.class, still::frictionFactor).reason());
    }

    @Test
    void hazenWilliamsIsTheFormInFeet() {
        Pipe main = Pipe.of(Section.circle(Length.of(1.5, FT)), Length.of(1000, FT), Roughness.hazenWilliams(120));
        double feet = 4.727 * 1000 * Math.pow(3 / 120.0, 1.852) / Math.pow(1.5, 4.871);
        close(feet, main.headLoss(VolumeFlow.of(3, CFS), WATER).in(FT), 1e-13);
        close(
                2 * feet,
                main.withFrictionMultiplier(2)
                        .headLoss(VolumeFlow.of(3, CFS), WATER)
                        .in(FT),
                1e-13);
        assertEquals(Set.of(), main.lossAt(VolumeFlow.of(3, CFS), WATER).cautions());
        assertEquals(Set.of(), main.lossAt(VolumeFlow.ZERO, WATER).cautions());
        assertEquals(
                Set.of(FlowCaution.NOT_TURBULENT),
                main.lossAt(litersPerSecond(1), WATER).cautions());
        assertEquals(Optional.empty(), main.frictionLaw());
        refused(() -> main.withFriction(FrictionLaw.haaland()), "Haaland", "Hazen-Williams C 120");

        thrown(OutOfRangeException.class, () -> main.characteristic(OIL), "viscosity", "roughness height");
        thrown(OutOfRangeException.class, () -> main.characteristic(Given.fluid(13_500, 1.5e-3)), "viscosity");
        close(feet, main.extrapolated().headLoss(VolumeFlow.of(3, CFS), OIL).in(FT), 1e-13);
        assertTrue(main.extrapolated().characteristic(OIL).isExtrapolated(1));
        assertFalse(main.extrapolated().characteristic(WATER).isExtrapolated(1));
    }

    @Test
    void manningUsesTheHydraulicRadius() {
        Pipe culvert = Pipe.of(Section.rectangle(meters(2), meters(1)), meters(100), Roughness.manning(0.013));
        double expected = 100 * Math.pow(0.013 * 1.5, 2) / Math.pow(1 / 3.0, 4 / 3.0);
        close(expected, culvert.headLoss(VolumeFlow.ofSi(3), WATER).si(), 1e-14);
        close(
                3 * expected,
                culvert.withFrictionMultiplier(3)
                        .headLoss(VolumeFlow.ofSi(3), WATER)
                        .si(),
                1e-14);
    }

    @Test
    void theMultiplierScalesFrictionInEveryRegimeButNotAK() {
        Pipe pipe = PIPE.with(Fitting.ofK(3));
        for (Fluid fluid : List.of(WATER, OIL)) {
            PipeLoss aged = pipe.withFrictionMultiplier(1.25).lossAt(FLOW, fluid);
            close(1.25 * pipe.lossAt(FLOW, fluid).frictionFactor(), aged.frictionFactor(), 1e-14);
            assertEquals(pipe.lossAt(FLOW, fluid).minor(), aged.minor());
        }
    }

    @Test
    void roughnessBeyondMoodysChartMustBeAskedFor() {
        Pipe scaled = Pipe.of(circle(100), meters(1), Roughness.of(30, MM));
        thrown(OutOfRangeException.class, () -> scaled.characteristic(WATER), "relative roughness", "0.3");
        PipeLoss loss = scaled.extrapolated().lossAt(FLOW, WATER);
        double x = 1 / Math.sqrt(loss.frictionFactor());
        close(x, -2 * Math.log10(0.3 / 3.7 + 2.51 * x / loss.reynolds()), 1e-14);
        assertEquals(Set.of(FlowCaution.EXTRAPOLATED), loss.cautions());
        thrown(
                OutOfRangeException.class,
                () -> scaled.extrapolated().withSection(circle(20)).characteristic(WATER));
        assertFalse(Pipe.of(circle(1000), meters(1), Roughness.of(0.05, M))
                .extrapolated()
                .characteristic(WATER)
                .isExtrapolated(1));
        close(
                0.02,
                scaled.withFriction((re, roughness) -> 0.02).lossAt(FLOW, WATER).frictionFactor(),
                1e-14);
    }

    @Test
    void aUsersLawMayCoverLaminarFlow() {
        FrictionLaw doubled = new FrictionLaw() {
            @Override
            public double factor(double reynolds, double relativeRoughness) {
                return 128 / reynolds;
            }

            @Override
            public boolean coversLaminarFlow() {
                return true;
            }
        };
        Characteristic bound = PIPE.withFriction(doubled).characteristic(OIL);
        assertEquals(0, bound.pressureDrop(0));
        close(2 * PIPE.characteristic(OIL).slope(0), bound.slope(0), 1e-8);
        close(2 * PIPE.characteristic(OIL).slope(0), bound.slope(500), 1e-8);
    }

    @Test
    void aGasSaysWhenItIsNotIncompressible() {
        Fluid gas = Given.fluid(1.4, 18e-6).withHeatCapacityRatio(1.4);
        Pipe duct = Pipe.of(Section.rectangle(meters(1), meters(1)), meters(1), Roughness.SMOOTH)
                .withFriction(FrictionLaw.fixed(0.01));
        // Sound travels at 300 m/s, and 50 m/s loses 17.5 Pa a meter.
        for (Fluid known :
                List.of(gas.withPressure(AbsolutePressure.ofSi(90_000)), gas.withSpeedOfSound(Velocity.ofSi(300)))) {
            assertEquals(Set.of(), duct.lossAt(VolumeFlow.ofSi(89.9), known).cautions());
            assertEquals(
                    Set.of(FlowCaution.HIGH_MACH_NUMBER),
                    duct.lossAt(VolumeFlow.ofSi(-90.1), known).cautions());
            assertEquals(
                    Set.of(),
                    duct.withLength(meters(514))
                            .lossAt(VolumeFlow.ofSi(50), known)
                            .cautions());
            PipeLoss far = duct.withLength(meters(515)).lossAt(VolumeFlow.ofSi(-50), known);
            assertEquals(Set.of(FlowCaution.LARGE_PRESSURE_CHANGE), far.cautions());
            assertTrue(far.toString().contains("LARGE_PRESSURE_CHANGE"));
        }
        assertEquals(Set.of(), duct.lossAt(VolumeFlow.ofSi(200), gas).cautions());
        assertEquals(
                Set.of(),
                duct.lossAt(VolumeFlow.ofSi(200), WATER.withPressure(AbsolutePressure.ofSi(1e5)))
                        .cautions());
    }

    @Test
    void badInputIsRefused() {
        refused(() -> PIPE.withLength(Length.ZERO), "length", "0");
        refused(() -> PIPE.withRise(meters(-51)), "rise -51 m", "50 m");
        refused(() -> PIPE.withFrictionMultiplier(0), "multiplier");
        refused(() -> PIPE.characteristic(WATER).pressureDrop(Double.NaN), "mass flow");
        refused(() -> PIPE.characteristic(WATER).slope(Double.NaN), "mass flow");
        refused(() -> PIPE.characteristic(WATER).pressureDrop(1e300), "not finite");
        refused(() -> PIPE.withSection(circle(1e120)).characteristic(WATER), "velocity pressure");
    }

    @Test
    void pipesAreValues() {
        Pipe full = PIPE.with(Fitting.ofK(1))
                .withRise(meters(-50))
                .withFriction(FrictionLaw.haaland())
                .withFrictionMultiplier(1.5)
                .extrapolated();
        ValueContract.check(
                PIPE,
                PIPE.withSection(circle(50)),
                PIPE.withLength(meters(1)),
                Pipe.of(circle(100), meters(50), Roughness.SMOOTH),
                PIPE.with(Fitting.ofK(1)),
                PIPE.withRise(meters(1)),
                PIPE.extrapolated());
        ValueContract.check(full, PIPE);
        ValueContract.refusesCorrupted(PIPE, 50, -50);
        assertEquals(Optional.of(FrictionLaw.haaland()), full.frictionLaw());
        assertEquals(
                List.of(Fitting.ofK(1), Fitting.ofK(2)),
                full.with(Fitting.ofK(2)).fittings());
        assertEquals(Optional.of(circle(100).area()), full.outletArea());
        assertEquals("Pipe[50 m of 100 mm bore, roughness 0.04 mm, Colebrook]", PIPE.toString());
        assertTrue(full.toString().contains("Haaland, friction × 1.5, extrapolated, rise -50 m, [fitting: K = 1"));
    }

    @Test
    void aRoughnessGivesBackOnlyItsOwnCoefficient() {
        assertEquals(OptionalDouble.of(120), Roughness.hazenWilliams(120).hazenWilliamsC());
        assertEquals(OptionalDouble.empty(), Roughness.hazenWilliams(120).manningN());
        assertEquals(OptionalDouble.of(0.012), Roughness.manning(0.012).manningN());
    }

    @Test
    void anExtrapolatedPipeSaysWhichLimitItIsPast() {
        Pipe rough = Pipe.of(circle(100), meters(1), Roughness.of(10, MM)).extrapolated();
        assertTrue(rough.warningsAt(FLOW, WATER).get(0).message().contains("relative roughness of 0.1"));
        Pipe forWater =
                Pipe.of(circle(100), meters(1), Roughness.hazenWilliams(120)).extrapolated();
        assertTrue(forWater.warningsAt(FLOW, OIL).toString().contains("Hazen-Williams is for water"));
    }

    @Test
    void aPipeCutToLengthLosesWhatOneMadeAtThatLengthDoes() {
        List<UnaryOperator<Pipe>> options = List.of(
                pipe -> pipe,
                pipe -> pipe.with(Fitting.ofK(2), Fitting.ofLengthRatio(30), Fitting.ofTwoK(800, 0.25)),
                pipe -> pipe.with(Fitting.ofEquivalentLength(meters(7))),
                pipe -> pipe.withRise(meters(2)));
        for (UnaryOperator<Pipe> option : options) {
            Pipe stock = option.apply(PIPE);
            for (Fluid fluid : List.of(WATER, WATER, OIL, WATER)) {
                for (double length : new double[] {3, 410}) {
                    Pipe made = option.apply(Pipe.of(PIPE.section(), meters(length), PIPE.roughness()));
                    Pipe cut = stock.withLength(meters(length));
                    assertEquals(made, cut);
                    assertEquals(made.pressureDrop(FLOW, fluid), cut.pressureDrop(FLOW, fluid));
                    assertEquals(
                            made.withSection(circle(80)).pressureDrop(FLOW, fluid),
                            cut.withSection(circle(80)).pressureDrop(FLOW, fluid));
                }
                assertEquals(
                        option.apply(Pipe.of(PIPE.section(), PIPE.length(), PIPE.roughness()))
                                .pressureDrop(FLOW, fluid),
                        stock.pressureDrop(FLOW, fluid));
            }
        }
        refused(() -> PIPE.withRise(meters(2)).withLength(meters(1)), "rise");
    }
}
