package io.volute.core.circuit;

import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ElementsTest {
    private static final double G = 9.80665;
    private final Fluid water = Samples.fluid(1000);
    private final Fluid oil = Samples.fluid(800);
    private final VolumeFlow flow = VolumeFlow.of(0.1, M3_PER_S);
    private final Element loss = Resistance.ofCoefficient(1000, M, M3_PER_S);
    private final Element lift = Lift.of(Length.of(20, M));

    @Test
    void aRiseIsNotALoss() {
        Element system = Elements.series(loss, lift);
        close(10, system.headLoss(flow, water).si(), 1e-14);
        close(30, system.headRequired(flow, water).si(), 1e-14);
        close(30_000 * G, system.pressureDrop(flow, water).si(), 1e-14);
        assertEquals(20, system.rise().si());
        close(0.1, system.flowFor(Head.of(30, M), water).si(), 1e-14);
        close(-Math.sqrt(0.02), system.flowFor(Head.ZERO, water).si(), 1e-14);
    }

    @Test
    void aChimneyDrawsByTheDifferenceInDensity() {
        Element chimney = Lift.of(Length.of(200, M)).withAmbient(Samples.fluid(1.2));
        close(-0.2 * G * 200, chimney.pressureDrop(flow, Samples.fluid(1)).si(), 1e-14);
        assertEquals(Head.ZERO, chimney.headLoss(flow, Samples.fluid(1)));
    }

    @Test
    void aMeasuredLossGoesWithDensityButAPressureCoefficientDoesNot() {
        Element measured = Resistance.measured(Pressure.of(50, KPA), flow, water);
        close(160_000, measured.pressureDrop(flow.times(2), oil).si(), 1e-14);
        close(
                12_000,
                Resistance.ofCoefficient(3, KPA, L_PER_S)
                        .pressureDrop(VolumeFlow.of(2, L_PER_S), oil)
                        .si(),
                1e-14);
        close(
                5,
                Resistance.ofCoefficient(500, J_PER_KG, M3_PER_S)
                        .headLoss(flow, oil)
                        .in(J_PER_KG),
                1e-14);
    }

    @Test
    void anElementCarryingItsOwnFluidSharesTheMassFlow() {
        Element heated = loss.carrying(oil);
        close(12_500 * G, heated.pressureDrop(flow, water).si(), 1e-14);
        assertEquals(oil, Elements.series(heated, lift.carrying(oil)).carriedFluid(water));
        assertEquals(oil, Elements.parallel(heated, heated).carriedFluid(water));
        assertEquals(water, Elements.series(heated, lift).carriedFluid(water));
        assertEquals(loss.carrying(water), heated.carrying(water));
        assertEquals(20, lift.carrying(oil).rise().si());
    }

    @Test
    void aSeriesHasTheAreasOfItsEnds() {
        Element line = Elements.series(lift, new Duct(1), new Duct(2), lift).carrying(oil);
        assertEquals(Optional.of(Area.ofSi(1)), line.inletArea());
        assertEquals(Optional.of(Area.ofSi(2)), line.outletArea());
        assertEquals(Optional.empty(), lift.outletArea());
    }

    @Test
    void lengthRunsAlongTheLongestBranch() {
        Element branches = Elements.parallel(new Duct(2), new Duct(5), new Duct(3));
        assertEquals(
                6,
                Elements.series(lift, new Duct(1), branches)
                        .carrying(oil)
                        .length()
                        .si());
    }

    private record Duct(double area) implements Element {
        @Override
        public Length length() {
            return Length.ofSi(area);
        }

        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new QuadraticLoss(1);
        }

        @Override
        public Optional<Area> inletArea() {
            return Optional.of(Area.ofSi(area));
        }
    }

    @Test
    void aCheckValveShutsInsteadOfReversing() {
        Element line = Elements.series(Elements.checkValve(), loss, Elements.backPressure(Pressure.of(1, KPA)));
        assertEquals(VolumeFlow.ZERO, line.flowFor(Pressure.of(0.5, KPA), water));
        assertTrue(line.characteristic(water).blocksReverseFlow());
        thrown(OutOfRangeException.class, () -> line.pressureDrop(flow.negated(), water), "-100 kg/s", "from 0");
        thrown(OutOfRangeException.class, () -> line.characteristic(water).slope(-1));
    }

    @Test
    void anElementWithoutResistanceHasNoFlowOfItsOwn() {
        assertEquals(Reason.UNREACHABLE, Samples.reason(() -> lift.flowFor(Head.of(21, M), water)));
        assertEquals(Reason.UNREACHABLE, Samples.reason(() -> lift.flowFor(Head.of(19, M), water)));
        assertEquals(
                Reason.UNDETERMINED, Samples.reason(() -> Elements.checkValve().flowFor(Head.ZERO, water)));
    }

    @Test
    void aUsersLawIsMirroredAndKeptToItsRange() {
        Element own = Elements.ofLoss((q, fluid) -> Pressure.ofSi(1e6 * Math.pow(q.si(), 1.5)), VolumeFlow.ofSi(0.25));
        Characteristic bound = own.characteristic(water);
        close(-8000, bound.pressureDrop(-40), 1e-14);
        assertEquals(0, bound.pressureDrop(0));
        close(300, bound.slope(-40), 1e-9);
        close(750, bound.slope(250), 1e-5);
        close(-40, bound.massFlow(-8000), 1e-14);
        assertFalse(bound.isExtrapolated(1));
        thrown(OutOfRangeException.class, () -> bound.pressureDrop(251), "-250 to 250");
        thrown(OutOfRangeException.class, () -> bound.massFlow(2e5), "-125000 to 125000 Pa");
        assertEquals("custom loss up to 0.25 m³/s", own.toString());

        double[] line = new double[2];
        bound.linearize(260, line);
        close(132_500, line[0], 1e-5);
        close(750, line[1], 1e-5);
    }

    @Test
    void aUsersLawThatGainsOrJumpsIsCaught() {
        refused(() -> Elements.ofLoss((q, fluid) -> Pressure.ofSi(-1)).pressureDrop(flow, water), "law", "-1");
        Element step = Elements.ofLoss((q, fluid) -> Pressure.ofSi(q.si() + (q.si() > 1 ? 100 : 0)));
        thrown(NoSolutionException.class, () -> step.flowFor(Pressure.ofSi(50), water), "jumps");
    }

    @Test
    void badInputIsRefusedByName() {
        refused(() -> Elements.series(), "members");
        refused(() -> Elements.parallel(), "members");
        refused(() -> Resistance.measured(Pressure.ofSi(-1), flow, water), "drop", "-1");
        refused(() -> Resistance.measured(Head.ofSi(1), VolumeFlow.ZERO), "flow", "0");
        refused(() -> Resistance.ofCoefficient(Double.NaN, KPA, M3_PER_S), "k", "NaN");
        refused(() -> Elements.ofLoss((q, fluid) -> Pressure.ZERO, VolumeFlow.ZERO), "maxFlow");
        refused(() -> loss.characteristic(water).pressureDrop(Double.NaN), "mass flow");
        refused(() -> loss.characteristic(water).pressureDrop(1e200), "not finite");
    }

    @Test
    void elementsAreValues() {
        ValueContract.check(
                loss, Resistance.ofCoefficient(999, M, M3_PER_S), Resistance.ofCoefficient(1, KPA, M3_PER_S));
        ValueContract.check(
                lift, Lift.of(Length.of(2, M)), Lift.of(Length.of(20, M)).withAmbient(oil));
        ValueContract.check(Elements.series(loss, lift), Elements.parallel(loss, lift), Elements.series(lift, loss));
        ValueContract.refusesCorrupted(Resistance.ofCoefficient(7, M, M3_PER_S), 7, -7);
        Element all =
                Elements.parallel(Elements.series(lift, Elements.checkValve()), Elements.backPressure(Pressure.ZERO));
        ValueContract.check(all.carrying(oil), all);
        assertEquals("parallel[series[Lift[20 m], ideal check valve], back pressure of 0 Pa]", all.toString());
        assertEquals("Resistance[1000 m per (m³/s)²]", loss.toString());
    }

    @Test
    void aGroupIgnoresViscosityIfAnyMemberDoesInTheFluidItCarries() {
        Element waterPump = new Element() {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return Samples.fixed(-1).characteristic(fluid);
            }

            @Override
            public boolean isViscosityIgnored(Fluid fluid) {
                return fluid.equals(Samples.UNIT);
            }
        };
        Element loss = Samples.quadratic(1);
        Fluid thin = Samples.fluid(1000);
        for (Element group : List.of(Elements.series(loss, waterPump), Elements.parallel(loss, waterPump))) {
            assertTrue(group.isViscosityIgnored(Samples.UNIT));
            assertFalse(group.isViscosityIgnored(thin));
            assertTrue(group.carrying(Samples.UNIT).isViscosityIgnored(thin));
            assertFalse(group.carrying(thin).isViscosityIgnored(Samples.UNIT));
        }
    }

    @Test
    void aGroupInAGroupOfItsKindIsMerged() {
        assertEquals(Elements.series(loss, lift, loss), Elements.series(Elements.series(loss, lift), loss));
        assertEquals(Elements.parallel(loss, loss, lift), Elements.parallel(loss, Elements.parallel(loss, lift)));
    }

    @Test
    void anElementGivesBackWhatItWasMadeFrom() {
        Resistance byHead = Resistance.ofCoefficient(2, M, L_PER_S);
        close(2e6, byHead.headCoefficient().orElseThrow(), 1e-14);
        assertEquals(OptionalDouble.empty(), byHead.pressureCoefficient());
        Resistance byPressure = Resistance.ofCoefficient(3, KPA, L_PER_S);
        close(3e9, byPressure.pressureCoefficient().orElseThrow(), 1e-14);
        assertEquals(OptionalDouble.empty(), byPressure.headCoefficient());

        LossLaw law = (q, fluid) -> Pressure.ZERO;
        assertEquals(Optional.of(flow), ((CustomLoss) Elements.ofLoss(law, flow)).maxFlow());
        assertEquals(Optional.empty(), ((CustomLoss) Elements.ofLoss(law)).maxFlow());
        assertEquals(
                "riser: Lift[20 m] carrying " + oil,
                lift.carrying(oil).named("riser").toString());
    }

    @Test
    void aRefusalOfTheFluidNamesThePart() {
        Element picky = fluid -> {
            throw ArgumentException.of("fluid", "it takes no oil");
        };
        refused(() -> Elements.series(loss, picky.named("seal")).characteristic(oil), "in \"seal\", it takes no oil");
    }

    @Test
    void beyondItsDataASolverIsLedBackAtLeastAlongTheMeanSlope() {
        // It is level at the end of its data, where it gives 60 Pa over a range of 2 kg/s.
        Element level = Samples.machine(Curve.linear(new double[] {1, 2, 3}, new double[] {80, 60, 60}), true);
        double[] line = new double[2];
        level.characteristic(water).linearize(4, line);
        assertArrayEquals(new double[] {-30, 30}, line, 1e-12);
    }
}
