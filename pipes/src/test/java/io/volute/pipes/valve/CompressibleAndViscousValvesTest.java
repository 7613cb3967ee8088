package io.volute.pipes.valve;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.G_PER_MOL;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.fluid;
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
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.fluid.Steam;
import io.volute.core.fluid.Water;
import io.volute.core.internal.Warnings;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MolarMass;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.gas.GasLine;
import io.volute.pipes.line.EnergyProfile;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.PipelineBuilder;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.NetworkSolution;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Expected values are from benchmarks/peers/gas_reference.py, or FAULTS.md where it is named. */
class CompressibleAndViscousValvesTest {
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final Fluid COMPRESSED = Air.at(Temperature.of(20, CELSIUS), bar(8));
    private static final Fluid HOT_WATER = Water.at(Temperature.of(60, CELSIUS));
    private static final Section DN_50 = Section.circle(Length.of(50, MM));
    private static final Valve BALL = Valve.ofKv(40).withBody(ControlValve.of(Length.of(50, MM), 0.6));
    private static final ControlValve GLOBE =
            ControlValve.of(Length.of(25, MM), 0.9).withXT(0.7);
    private static final Fluid OIL = Fluid.of(Density.ofSi(900), KinematicViscosity.of(460, CST))
            .withVaporPressure(bar(0))
            .withCriticalPressure(bar(20));

    private static AbsolutePressure bar(double bar) {
        return AbsolutePressure.of(bar, BAR);
    }

    @Test
    void gasSizingAgreesWithFluids() {
        IdealGas law = IdealGas.of(MolarMass.of(44.01, G_PER_MOL), 1.3).withCompressibility(0.988);
        Fluid gas = law.at(Temperature.ofSi(433), bar(6.8), DynamicViscosity.ofSi(1.4665e-5));
        MassFlow flow = StandardFlow.of(3800, M3_PER_H, ReferenceState.ATM_0_C).toMassFlow(gas);
        ControlValve plain =
                ControlValve.of(Length.of(50, MM), 0.85).withStyleModifier(0.42).withXT(0.6);
        ControlValve reduced = plain.between(Length.of(80, MM), Length.of(100, MM));
        for (double[] row :
                new double[][] {{6, 97.75636, 160.4683}, {3.1, 62.65206, 72.74878}, {1, 62.63912, 70.75200}}) {
            ValveDuty duty = plain.sizeFor(flow, bar(6.8), bar(row[0]), gas);
            close(row[1], duty.coefficient().kv(), 1e-6);
            assertEquals(row[0] == 1, duty.isChoked());
            close(Math.max(2.0 / 3, 1 - (1 - row[0] / 6.8) / (3 * 0.6 * 1.3 / 1.4)), duty.expansionFactor(), 1e-12);
            // The reducers take two thirds of the first row's drop, which magnifies the rounding of N2 in fluids.
            close(
                    row[2],
                    reduced.sizeFor(flow, bar(6.8), bar(row[0]), gas)
                            .coefficient()
                            .kv(),
                    5e-4);
        }
    }

    /**
     * Each row has x, and the flow as a share of the choked flow: by fluids, and with xTP in Y. Those of fluids rise above 1 and
     * then fall as the outlet pressure does, which no valve can do.
     */
    @Test
    void withReducersItFollowsFluidsUpToTheChokedFlowAndNoFurther() {
        ControlValve valve =
                ControlValve.of(Length.of(50, MM), 0.9).withXT(0.6).between(Length.of(65, MM), Length.of(65, MM));
        Fluid air = COMPRESSED.withHeatCapacityRatio(1.4);
        DoubleUnaryOperator flow = x -> valve.dutyBetween(bar(8), bar(8 * (1 - x)), ValveCoefficient.ofKv(100), air)
                .massFlow()
                .si();
        for (double[] row : new double[][] {
            {0.2000, 0.81206, 0.80061},
            {0.3000, 0.93240, 0.91137},
            {0.4500, 1.02776, 0.98912},
            {0.5392, 1.05068, 1.00000},
            {0.7000, 1.00000, 1.00000}
        }) {
            double share = flow.applyAsDouble(row[0]) / flow.applyAsDouble(0.8);
            close(Math.min(1, row[1]), share, 1e-4);
            assertTrue(share >= row[2] - 1e-4);
        }
    }

    // FAULTS.md, B4.
    @Test
    void steamChokesWhetherNamedOrTypedIn() {
        Fluid typed =
                Fluid.of(Density.ofSi(5.145), DynamicViscosity.ofSi(15e-6)).withHeatCapacityRatio(1.3);
        ValveDuty duty = GLOBE.dutyBetween(bar(10), bar(2), ValveCoefficient.ofKv(10), typed);
        // By fluids. The standard's N6 = 3.16, which is rounded the other way, gives 1218.3.
        close(1220.089, duty.massFlow().in(KG_PER_H), 1e-6);
        assertTrue(duty.isChoked());
        Fluid steam = typed.withPressure(bar(10));
        Valve valve = Valve.ofKv(10).withBody(GLOBE);
        close(duty.flow().si(), valve.flowFor(Pressure.of(8, BAR), steam).si(), 1e-12);
        close(
                duty.massFlow().si(),
                GasLine.adiabatic(valve).dischargingTo(bar(2), steam).massFlow().si(),
                1e-12);
        close(
                1218.3,
                GLOBE.dutyBetween(bar(10), bar(2), duty.coefficient(), Steam.saturatedAt(bar(10)))
                        .massFlow()
                        .in(KG_PER_H),
                5e-3);
        thrown(
                NoSolutionException.class,
                () -> GLOBE.dutyAt(duty.massFlow().times(1.001), bar(10), duty.coefficient(), typed),
                "chokes");
        thrown(
                MissingDataException.class,
                () -> ControlValve.of(GLOBE.size(), 0.9).sizeFor(duty.massFlow(), bar(10), bar(2), typed),
                "withXT");
        assertTrue(Warnings.has(
                GLOBE.dutyBetween(bar(10), bar(1), duty.coefficient(), typed).warnings(), Kind.HIGH_MACH_NUMBER));
        ValueContract.check(valve, BALL);
    }

    @Test
    void smallValvesAndViscousLiquidsNeedMore() {
        ValveDuty small = ControlValve.of(Length.of(15, MM), 0.9)
                .sizeFor(VolumeFlow.of(0.1, M3_PER_H), bar(3), bar(2.9), Water.at(Temperature.of(7, CELSIUS)));
        close(0.34915, small.coefficient().kv(), 1e-3);
        close(0.31635 / 0.34915, small.reynoldsFactor(), 1e-3);
        for (double[] row :
                new double[][] {{2, 0.5, 4.67374}, {2, 0.2, 7.27372}, {0.05, 1, 0.480398}, {30, 10, 12.09242}}) {
            ValveDuty duty = GLOBE.sizeFor(VolumeFlow.of(row[0], M3_PER_H), bar(20), bar(20 - row[1]), OIL);
            close(row[2], duty.coefficient().kv(), 1e-3, row[2]);
        }
    }

    // FAULTS.md, A11.
    @Test
    void aValveWithItsBodyHasTheReynoldsFactor() {
        VolumeFlow flow = VolumeFlow.of(2, M3_PER_H);
        Valve valve = Valve.ofKv(10).withBody(GLOBE);
        Pressure drop = valve.pressureDrop(flow, OIL);
        close(14.2, drop.in(KPA), 5e-3);
        assertEquals(List.of(), valve.warningsAt(flow, bar(3), OIL));
        assertTrue(Valve.ofKv(10).warningsAt(flow, OIL).get(0).message().contains("withBody"));
        Valve throttled = valve.atOpening(valve.openingFor(drop.times(3), flow, OIL));
        close(3 * drop.si(), throttled.pressureDrop(flow, OIL).si(), 1e-10);
        close(flow.si(), between(drop, valve, OIL).flow("valve").si(), 1e-7);
    }

    // FAULTS.md, A12.
    @Test
    void aLiquidChokesInAPipelineAndInANetwork() {
        Pressure supply = Pressure.of(7, BAR);
        for (PipelineBuilder start : List.of(
                Pipeline.builder(OPEN).from(DN_50), Pipeline.builder(OPEN).fromTank())) {
            Pipeline line = start.add("valve", BALL).build();
            VolumeFlow flow = line.flowFor(supply, Pressure.ZERO, HOT_WATER);
            close(67.7, flow.in(M3_PER_H), 1e-3);
            EnergyProfile profile = line.profileTo(flow, Pressure.ZERO, HOT_WATER);
            close(supply.si(), profile.inlet().staticPressure().si(), 1e-12);
            assertEquals(Kind.CHOKED, profile.warnings().get(0).kind());
            thrown(
                    NoSolutionException.class,
                    () -> line.kFor(flow.times(1.1), supply, Pressure.ZERO, DN_50, HOT_WATER),
                    "chokes");
        }
        NetworkSolution solved = between(supply, BALL, HOT_WATER);
        close(67.7, solved.flow("valve").in(M3_PER_H), 1e-3);
        assertTrue(solved.isChoked("valve"));
        assertEquals(Kind.CHOKED, solved.warnings().get(0).kind());
        NetworkSolution mild = between(Pressure.of(0.3, BAR), BALL, HOT_WATER);
        assertFalse(mild.isChoked("valve"));
        assertEquals(List.of(), mild.warnings());
    }

    @Test
    void aChokedValveBetweenJunctionsAgreesWithItsDutyAndItsPipeline() {
        Pipe pipe = Pipe.of(DN_50, Length.ofSi(8), Roughness.COMMERCIAL_STEEL);
        Pressure supply = Pressure.of(12, BAR);
        NetworkBuilder builder = Network.builder(HOT_WATER)
                .reservoir("main", Length.ZERO, supply)
                .junction("before", Length.ZERO)
                .junction("after", Length.ZERO)
                .link("feed", "main", "before", pipe)
                .link("valve", "after", "before", BALL);
        Network closedEnd = builder.build();
        NetworkSolution solved = builder.reservoir("drain", Head.ZERO)
                .link("tail", "after", "drain", pipe)
                .build()
                .solve();
        ValveDuty duty = BALL.body()
                .orElseThrow()
                .dutyBetween(
                        OPEN.plus(solved.staticPressure("feed", "before")),
                        OPEN.plus(solved.staticPressure("tail", "after")),
                        BALL.coefficient(),
                        HOT_WATER);
        assertTrue(duty.isChoked());
        close(duty.flow().si(), -solved.flow("valve").si(), 1e-7);
        Pipeline line = Pipeline.builder(OPEN)
                .add("feed", pipe)
                .add("valve", BALL)
                .add("tail", pipe)
                .build();
        close(
                duty.flow().si(),
                line.flowFor(solved.staticPressure("feed", "main"), solved.staticPressure("tail", "drain"), HOT_WATER)
                        .si(),
                1e-7);

        Network greedy = closedEnd.withDemand("after", duty.flow().times(1.001));
        assertEquals(
                List.of("after", "valve"),
                thrown(NoSolutionException.class, greedy::solve, "chokes").subjects());
        close(duty.flow().si(), greedy.solveAllowingShortfall().outflow("after").si(), 1e-6);
    }

    @Test
    void saturatedWaterFlashesThroughAValveInANetwork() {
        Fluid condensate = Water.saturatedAt(Temperature.of(170, CELSIUS));
        ValveDuty duty = BALL.body().orElseThrow().dutyBetween(bar(8), OPEN, BALL.coefficient(), condensate);
        close(
                duty.flow().si(),
                between(bar(8).minus(OPEN), BALL, condensate).flow("valve").si(),
                1e-7);
    }

    private static NetworkSolution between(Pressure supply, Valve valve, Fluid fluid) {
        return Network.builder(fluid)
                .reservoir("main", Length.ZERO, supply)
                .reservoir("drain", Head.ZERO)
                .link("valve", "main", "drain", valve)
                .build()
                .solve();
    }

    @Property(tries = 150)
    void sizeFlowAndDropRoundTripAndMoreDropNeverPassesLess(
            @ForAll boolean isGas,
            @ForAll @DoubleRange(min = -4, max = 1.3) double logKv,
            @ForAll @DoubleRange(min = 0.01, max = 0.95) double x,
            @ForAll @DoubleRange(min = 25, max = 60) double pipe) {
        ControlValve body = GLOBE.between(Length.of(pipe, MM), Length.of(pipe, MM));
        Fluid fluid = isGas ? COMPRESSED : OIL;
        ValveCoefficient kv = ValveCoefficient.ofKv(Math.pow(10, logKv));
        ValveDuty duty = body.dutyBetween(bar(8), bar(8 - 8 * x), kv, fluid);
        ValveCoefficient least = body.sizeFor(duty.massFlow(), bar(8), duty.outletPressure(), fluid)
                .coefficient();
        assertTrue(least.kv() <= kv.kv() * (1 + 1e-9));
        close(
                duty.flow().si(),
                body.dutyBetween(bar(8), duty.outletPressure(), least, fluid)
                        .flow()
                        .si(),
                1e-9);
        close(
                Math.min(duty.pressureDrop().si(), duty.chokedDrop().si()),
                body.dutyAt(duty.massFlow(), bar(8), kv, fluid).pressureDrop().si(),
                1e-6);
        assertTrue(body.dutyBetween(bar(8), bar(7.9 - 8 * x), kv, fluid).flow().si()
                >= duty.flow().si() * (1 - 1e-12));
    }

    // FAULTS.md, E9.
    @Test
    void aHoleChokesAndCostsPower() {
        Leak leak = Leak.ofArea(Area.ofCircle(Length.of(3, MM)), 0.61);
        MassFlow flow = leak.massFlowTo(OPEN, COMPRESSED);
        assertEquals(8.14e-3, flow.si(), 5e-6);
        close(
                flow.si(),
                Nozzle.of(Length.of(3, MM), 0.61).massFlowTo(bar(4), COMPRESSED).si(),
                1e-14);
        close(flow.si(), GasLine.isothermal(leak).choked(COMPRESSED).massFlow().si(), 1e-12);
        close(1, GasLine.adiabatic(leak).choked(COMPRESSED).outletMach(), 1e-12);
        close(
                flow.si(),
                Leak.ofGas(flow, OPEN, COMPRESSED).massFlowTo(OPEN, COMPRESSED).si(),
                1e-14);
        close(
                leak.flowFor(Pressure.ofSi(1), COMPRESSED)
                        .times(COMPRESSED.density())
                        .si(),
                leak.massFlowTo(AbsolutePressure.ofSi(8e5 - 1), COMPRESSED).si(),
                1e-5);
        close(
                8.14e-3 * 1004.7 * 293.15 * (Math.pow(8 / 1.01325, 2.0 / 7) - 1) / 0.7,
                leak.compressorPower(OPEN, COMPRESSED, 0.7).si(),
                1e-3);
        thrown(OutOfRangeException.class, () -> leak.flowFor(Pressure.of(7, BAR), COMPRESSED), "Leak.massFlowTo");
    }

    @Test
    void theDropOfAGasIsTheSameFromEitherEnd() {
        Valve valve = Valve.ofKv(10).withBody(GLOBE);
        for (double x : new double[] {1e-4, 0.006, 0.05, 0.4}) {
            MassFlow flow = GLOBE.dutyBetween(bar(8), bar(8 - 8 * x), valve.coefficient(), COMPRESSED)
                    .massFlow();
            close(
                    8e5 * x,
                    GLOBE.dutyAt(flow, bar(8), valve.coefficient(), COMPRESSED)
                            .pressureDrop()
                            .si(),
                    2e-12);
            close(
                    8e5 * x,
                    GasLine.isothermal(valve)
                            .toOutlet(flow, COMPRESSED.atPressure(bar(8 - 8 * x)))
                            .pressureDrop()
                            .si(),
                    1e-11);
        }
    }

    /** A sonic flux G has the pressure G √(2RT₀/(k (k + 1))), which is that in the throat of a choked nozzle. */
    @Test
    void theOutletPipeIsSonicAtThePressureOfANozzleOfItsBore() {
        ValveCoefficient kv = ValveCoefficient.ofKv(10);
        double k = COMPRESSED.heatCapacityRatio();
        double share = GLOBE.dutyBetween(bar(8), bar(1), kv, COMPRESSED)
                .massFlow()
                .ratioTo(Nozzle.of(GLOBE.size(), 1).massFlowTo(bar(1), COMPRESSED));
        double sonic = 8 * share * Math.pow(2 / (k + 1), k / (k - 1));
        assertTrue(Warnings.has(
                GLOBE.dutyBetween(bar(8), bar(0.999 * sonic), kv, COMPRESSED).warnings(), Kind.HIGH_MACH_NUMBER));
        assertFalse(Warnings.has(
                GLOBE.dutyBetween(bar(8), bar(1.001 * sonic), kv, COMPRESSED).warnings(), Kind.HIGH_MACH_NUMBER));
    }

    /** IEC 60534-2-1: Re = N₄ Fd Q/(ν √(Kv FL)) (FL² Kv²/(N₂ D⁴) + 1)^¼, with the bore D of the pipe. */
    @Test
    void theReynoldsNumberCountsTheApproachInTheInletPipe() {
        ValveDuty duty = GLOBE.withStyleModifier(0.5)
                .between(mm(32), mm(32))
                .dutyAt(VolumeFlow.of(2, M3_PER_H), bar(8), ValveCoefficient.ofKv(20), OIL);
        close(
                0.0707 * 0.5 * 2 / (460e-6 * Math.sqrt(18)) * Math.pow(18 * 18 / (0.0016 * Math.pow(32, 4)) + 1, 0.25),
                duty.reynolds(),
                1e-4);
    }

    @Test
    void aGasDoesNotLeakToAHigherPressure() {
        refused(() -> Leak.ofArea(Area.ofSi(1e-6), 1).massFlowTo(bar(9), COMPRESSED), "the other way");
    }

    @Test
    void aLeakOfGasHasTheSlopeOfASquareLaw() {
        Characteristic bound = Leak.ofArea(Area.ofSi(1e-4), 1).characteristic(COMPRESSED);
        close(2 * bound.pressureDrop(0.01) / 0.01, bound.slope(0.01), 1e-14);
    }

    private static final Valve EXPANDING = Valve.ofKv(12).withBody(GLOBE.between(mm(32), mm(50)));

    private static Valve turnedRound(Valve valve) {
        ControlValve body = valve.body().orElseThrow();
        return valve.withBody(body.between(body.outletBore(), body.inletBore()));
    }

    /** A reducer loses ½ (1 − a)² velocity heads and an expander (1 − a)², where a is the ratio of their areas. */
    @Test
    void aValveBetweenTwoBoresAlsoLosesWhatItsReducersDo() {
        VolumeFlow flow = VolumeFlow.of(10, M3_PER_H);
        double head =
                circle(25).velocity(flow).dynamicPressure(HOT_WATER.density()).si();
        double bare = Valve.ofKv(12).pressureDrop(flow, HOT_WATER).si();
        double narrow = Math.pow(1 - 625.0 / 1024, 2);
        double wide = Math.pow(1 - 0.25, 2);
        close(
                bare + (narrow / 2 + wide) * head,
                EXPANDING.pressureDrop(flow, HOT_WATER).si(),
                1e-12);
        close(
                -bare - (wide / 2 + narrow) * head,
                EXPANDING.pressureDrop(flow.negated(), HOT_WATER).si(),
                1e-12);
        assertEquals(Optional.of(Area.ofCircle(mm(32))), EXPANDING.inletArea());
        assertEquals(Optional.of(Area.ofCircle(mm(50))), EXPANDING.outletArea());

        // A gas that barely expands loses the same, but for the rounding of the standard's constants.
        Fluid unexpanding = Fluid.of(COMPRESSED.density(), COMPRESSED.viscosity());
        close(
                EXPANDING.pressureDrop(flow, unexpanding).si(),
                EXPANDING.pressureDrop(flow, COMPRESSED).si(),
                3e-3);
    }

    @Test
    void theCoefficientForADropGivesThatDropEitherWayRound() {
        for (Fluid fluid : List.of(HOT_WATER, COMPRESSED)) {
            Pressure drop = Pressure.of(3, BAR);
            VolumeFlow flow = EXPANDING.flowFor(drop, fluid);
            close(drop.si(), EXPANDING.pressureDrop(flow, fluid).si(), 1e-9);
            close(12, EXPANDING.coefficientFor(drop, flow, fluid).kv(), 1e-9);
            close(
                    -flow.si(),
                    turnedRound(EXPANDING).flowFor(drop.negated(), fluid).si(),
                    1e-9);
        }
        Valve noXT = Valve.ofKv(12).withBody(ControlValve.of(mm(25), 0.9));
        thrown(
                OutOfRangeException.class,
                () -> noXT.coefficientFor(Pressure.of(1, BAR), litersPerSecond(10), COMPRESSED),
                "incompressible");
    }

    @Test
    void aLoneValveSaysWhenItsGasChokesInEitherDirection() {
        ValveDuty choked =
                EXPANDING.body().orElseThrow().dutyBetween(bar(8), bar(1), EXPANDING.coefficient(), COMPRESSED);
        assertTrue(choked.warnings().get(0).message().contains("higher xT"));
        VolumeFlow most = choked.flow();
        close(
                -most.si(),
                turnedRound(EXPANDING)
                        .flowFor(Pressure.of(-7.5, BAR), COMPRESSED)
                        .si(),
                1e-12);
        for (int sign : new int[] {1, -1}) {
            Valve valve = sign > 0 ? EXPANDING : turnedRound(EXPANDING);
            assertEquals(List.of(), valve.warningsAt(most.times(0.999 * sign), COMPRESSED));
            assertEquals(
                    Kind.CHOKED,
                    valve.warningsAt(most.times(sign), COMPRESSED).get(0).kind());
            assertEquals(
                    Kind.BEYOND_DATA,
                    valve.warningsAt(most.times(1.001 * sign), COMPRESSED)
                            .get(0)
                            .kind());
        }
    }

    @Test
    void aLiquidChokesBackwardAsInTheValveTurnedRound() {
        VolumeFlow flow = EXPANDING
                .body()
                .orElseThrow()
                .dutyBetween(bar(8), bar(1), EXPANDING.coefficient(), HOT_WATER)
                .flow();
        Pressure drop = EXPANDING.pressureDrop(flow, HOT_WATER);
        Pressure approach = circle(32).velocity(flow).dynamicPressure(HOT_WATER.density());
        List<Warning> forward = EXPANDING.warningsAt(flow, bar(8).plus(approach), HOT_WATER);
        assertEquals(Kind.CHOKED, forward.get(0).kind());
        assertTrue(forward.get(0).message().contains("static pressure of " + bar(8)), forward::toString);
        assertEquals(
                forward,
                turnedRound(EXPANDING)
                        .warningsAt(flow.negated(), bar(8).plus(approach).minus(drop), HOT_WATER));
        assertEquals(
                List.of(),
                turnedRound(EXPANDING)
                        .warningsAt(flow.negated(), bar(9).plus(approach).minus(drop), HOT_WATER));
    }

    /** With no vapor pressure, a valve chokes at a drop of FL² p₁. */
    @Test
    void aValveWithoutABodyNamesTheRecoveryFactorThatWouldChokeIt() {
        Valve valve = Valve.ofKv(10);
        Fluid liquid = fluid(1000, 1e-3);
        VolumeFlow flow = valve.flowFor(Pressure.of(6.4, BAR), liquid);
        assertTrue(valve.warningsAt(flow, bar(10), liquid).toString().contains("FL is below 0.8;"));
        assertTrue(valve.warningsAt(flow.negated(), bar(3.6), liquid).toString().contains("FL is below 0.8;"));
    }

    @Test
    void creepingFlowLosesInProportionDownToRest() {
        Characteristic bound = Valve.ofKv(10).withBody(GLOBE).characteristic(OIL);
        double perFlow = bound.pressureDrop(1e-4) / 1e-4;
        close(perFlow, bound.pressureDrop(1e-14) / 1e-14, 1e-9);
        close(perFlow, bound.slope(0), 1e-6);
    }

    @Test
    void aGasFlowTooLargeForTheSizeIsRefused() {
        thrown(
                NoSolutionException.class,
                () -> GLOBE.sizeFor(MassFlow.ofSi(50), bar(8), bar(7), COMPRESSED),
                "larger size");
    }
}
