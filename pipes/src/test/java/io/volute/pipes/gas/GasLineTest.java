package io.volute.pipes.gas;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CFM;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.G_PER_MOL;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PSI;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.meters;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.fluid.Steam;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Angle;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MolarMass;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.meter.MeterType;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Expected values are from benchmarks/peers/gas_reference.py, unless a test names another source. */
class GasLineTest {
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final Temperature ROOM = Temperature.of(20, CELSIUS);
    private static final Fluid AIR = IdealGas.AIR.at(ROOM, bar(8), DynamicViscosity.ofSi(1.8e-5));

    private static AbsolutePressure bar(double bar) {
        return AbsolutePressure.of(bar, BAR);
    }

    private static Pipe pipe(double millimeters, double meters) {
        return Pipe.of(Section.circle(Length.of(millimeters, MM)), Length.ofSi(meters), Roughness.of(0.045, MM));
    }

    private static Pipe steel(double inches, double feet) {
        return Pipe.of(Section.circle(Length.of(inches, INCH)), Length.of(feet, FT), Roughness.of(0.0018, INCH));
    }

    @Test
    void levelRisingAndFallingLinesAgreeWithIntegration() {
        for (double[] row : new double[][] {
            {0, 604_933.938, 326_133.601}, {400, 566_733.743, 275_747.824}, {-400, 644_581.712, 374_227.185}
        }) {
            Pipe pipe = pipe(50, 500).withRise(Length.ofSi(row[0]));
            double tolerance = row[0] == 0 ? 1e-8 : 1e-4;
            close(
                    row[1],
                    GasLine.isothermal(pipe)
                            .fromInlet(MassFlow.ofSi(0.25), AIR)
                            .outletPressure()
                            .si(),
                    tolerance,
                    row[0]);
            close(
                    row[2],
                    GasLine.adiabatic(pipe)
                            .fromInlet(MassFlow.ofSi(0.35), AIR)
                            .outletPressure()
                            .si(),
                    tolerance,
                    row[0]);
        }
    }

    @Test
    void fannoFlowMatchesItsTable() {
        // For k = 1.4, M = 0.5 has fL*/D = 1.06906 and p/p* = 2.13809.
        GasFlow choked = GasLine.adiabatic(pipe(100, 10.6906).withFriction(FrictionLaw.fixed(0.01)))
                .choked(AIR);
        close(0.5 * AIR.speedOfSound().si(), choked.inletVelocity().si(), 1e-6);
        close(8e5 / 2.13809, choked.outletPressure().si(), 1e-6);
        close(1, choked.outletMach(), 1e-12);
        assertTrue(choked.isChoked());
    }

    // FAULTS.md, B2 and B3.
    @Test
    void aVentPassesMoreWhenItsGasCools() {
        Pipe vent = pipe(52.48, 5).with(Crane.SHARP_ENTRANCE, Crane.EXIT);
        assertEquals(
                2.41,
                GasLine.isothermal(vent).dischargingTo(OPEN, AIR).massFlow().si(),
                0.01);
        assertEquals(
                2.57,
                GasLine.adiabatic(vent).dischargingTo(OPEN, AIR).massFlow().si(),
                0.01);
        thrown(
                NoSolutionException.class,
                () -> GasLine.adiabatic(vent).fromInlet(MassFlow.ofSi(6), AIR),
                "absolute the line chokes at 2.5");
    }

    @Test
    void aLineChokesAtItsNarrowestSectionWhereverThatIs() {
        Pipe wide = pipe(50, 50);
        Element narrow = pipe(10, 0.5).named("neck");
        for (Function<Element, GasLine> model :
                List.<Function<Element, GasLine>>of(GasLine::isothermal, GasLine::adiabatic)) {
            for (Element line : List.of(
                    Elements.series(wide, narrow, wide),
                    Elements.series(narrow, wide),
                    Elements.series(wide, narrow))) {
                GasFlow flow = model.apply(line).dischargingTo(OPEN, AIR);
                assertTrue(flow.isChoked());
                close(
                        flow.massFlow().si(),
                        model.apply(line)
                                .dischargingTo(bar(1.5), AIR)
                                .massFlow()
                                .si(),
                        1e-12);
                assertEquals(
                        List.of("neck"),
                        thrown(
                                        NoSolutionException.class,
                                        () -> model.apply(line)
                                                .fromInlet(flow.massFlow().times(1.0001), AIR))
                                .subjects());
            }
        }
        // A seat in its place passes the critical flow of the pressure that reaches it.
        Fitting seat = Crane.reducedGateValve(Length.of(50, MM), Length.of(20, MM), Angle.of(15, DEGREE));
        GasFlow flow =
                GasLine.isothermal(Elements.series(wide, seat, pipe(50, 1))).dischargingTo(OPEN, AIR);
        Fluid ahead = AIR.atPressure(
                GasLine.isothermal(wide).fromInlet(flow.massFlow(), AIR).outletPressure());
        close(
                Nozzle.of(Length.of(20, MM), 1).massFlowTo(OPEN, ahead).si(),
                flow.massFlow().si(),
                1e-10);
        assertEquals(List.of(), flow.warnings());
    }

    @Test
    void aNarrowPipeAheadOfAValveDoesNotChokeBehindIt() {
        Valve valve =
                Valve.ofKv(1).withBody(ControlValve.of(Length.of(10, MM), 0.9).withXT(0.7));
        GasFlow alone = GasLine.isothermal(valve).dischargingTo(bar(1), AIR);
        GasFlow fed = GasLine.isothermal(Elements.series(pipe(10, 0.01), valve, pipe(50, 1)))
                .dischargingTo(bar(1), AIR);
        // The velocity head that it arrives with adds to the pressure.
        double head = Math.pow(fed.inletVelocity().si(), 2) * AIR.density().si() / 2;
        close(alone.massFlow().si() * (1 + head / 8e5), fed.massFlow().si(), 1e-3);
    }

    // FAULTS.md, B5.
    @Test
    void methaneThatClimbsLosesOnlyItsOwnWeight() {
        Fluid gas = Gas.METHANE.at(ROOM, OPEN.plus(Pressure.ofSi(2100)));
        Element riser = Elements.series(pipe(50, 60), Lift.of(Length.ofSi(60)).withAmbient(Air.at(ROOM)));
        for (GasLine line : List.of(GasLine.isothermal(riser), GasLine.adiabatic(riser))) {
            assertEquals(
                    103_024, line.fromInlet(MassFlow.ZERO, gas).outletPressure().si(), 5);
        }
        NetworkSolution solved = Network.builder(gas)
                .atmosphere(OPEN, Air.at(ROOM))
                .reservoir("meter", Length.ZERO, Pressure.ofSi(2100))
                .junction("roof", Length.ofSi(60))
                .link("riser", "meter", "roof", pipe(50, 60))
                .build()
                .isothermal()
                .solve();
        assertEquals(2410, solved.totalPressure("roof").si(), 8);
        assertEquals(103_024, solved.absolutePressure("roof").si(), 5);
    }

    // FAULTS.md, B6, whose Z is that of Peng and Robinson.
    @Test
    void theCompressibilityVariesAlongTheLine() {
        Temperature ground = Temperature.of(10, CELSIUS);
        Fluid tabulated = IdealGas.of(MolarMass.ofSi(0.016043), 1.31)
                .withCompressibility(0.79283)
                .at(ground, bar(100), DynamicViscosity.ofSi(11e-6))
                .withCompressibilities(BAR, new double[] {20, 40, 60, 80, 100}, new double[] {
                    0.94884, 0.90112, 0.85821, 0.82163, 0.79283
                });
        Pipe main = pipe(300, 100e3);
        GasFlow flow = IsothermalLine.of(Pipe.of(main.section(), main.length(), Roughness.COMMERCIAL_STEEL))
                .dischargingTo(bar(30), tabulated);
        close(29.06, flow.massFlow().si(), 1e-3);
        assertEquals(List.of(), flow.warnings());
        close(
                4_041_862,
                GasLine.isothermal(main)
                        .fromInlet(MassFlow.ofSi(28), tabulated)
                        .outletPressure()
                        .si(),
                2e-4);
        close(
                2_914_095,
                GasLine.isothermal(main.withRise(Length.ofSi(800)))
                        .fromInlet(MassFlow.ofSi(28), tabulated)
                        .outletPressure()
                        .si(),
                5e-3);
        // With the densities of CoolProp 7.1.0.
        close(
                28.6996,
                GasLine.isothermal(main)
                        .dischargingTo(bar(30), Gas.METHANE.at(ground, bar(100)))
                        .massFlow()
                        .si(),
                2e-4);
        thrown(
                OutOfRangeException.class,
                () -> GasLine.isothermal(main).toOutlet(MassFlow.ofSi(40), tabulated),
                "known only so far");
    }

    /** The problems of Crane TP-410 as the documentation of fluids states them, with its answers and Crane's. */
    @Test
    void cranesProblems() {
        // 7.10: at one density fluids loses 282 017 Pa with this K, so p₁² − p₂² is twice that times p₁, and a little
        // for acceleration.
        Fluid superheated = Steam.at(Temperature.of(450, CELSIUS), bar(40));
        Pipe header =
                pipe(146.36, 120).withFriction(FrictionLaw.fixed(0.015)).with(Fitting.ofK(0.59886 + 1.44 + 1.16148));
        MassFlow steam = MassFlow.of(40_000, KG_PER_H);
        double flat = header.pressureDrop(steam, superheated).si();
        close(282_017 * 11.98501 / superheated.density().si(), flat, 1e-4);
        close(
                40e5 - Math.sqrt(40e5 * (40e5 - 2 * flat)),
                GasLine.adiabatic(header)
                        .fromInlet(steam, superheated)
                        .pressureDrop()
                        .si(),
                0.012);

        // 7.16.
        Fluid air = Air.at(Temperature.of(115, FAHRENHEIT), OPEN.plus(Pressure.of(65, PSI)));
        GasFlow line = GasLine.isothermal(steel(26.64 / 25.4, 75))
                .fromInlet(StandardFlow.of(100, CFM, ReferenceState.ATM_15_C).toMassFlow(air), air);
        close(2.7148, line.pressureDrop().in(PSI), 0.01);
        close(3401.5 * 0.00508, line.inletVelocity().si(), 0.003);
        close(3521.6 * 0.00508, line.outletVelocity().si(), 0.003);

        // 7.18: Crane's 107.8 million ft³ a day is for an ideal gas, and a friction factor of 0.0128.
        Fluid natural = IdealGas.of(MolarMass.of(20.1, G_PER_MOL), 1.3)
                .at(Temperature.of(40, FAHRENHEIT), AbsolutePressure.of(1300, PSI), DynamicViscosity.ofSi(1.1e-5));
        MassFlow carried = GasLine.isothermal(steel(13.376, 528_000))
                .dischargingTo(AbsolutePressure.of(300, PSI), natural)
                .massFlow();
        close(
                107.8,
                StandardFlow.ofMassFlow(carried, ReferenceState.ATM_60_F, natural)
                                .in(CFM)
                        * 1440
                        / 1e6,
                0.005);

        // 7.20: fluids has 11 626 lb/h, isothermal, and Crane 11 770 by its chart for adiabatic flow.
        Fluid saturated = Steam.saturatedAt(AbsolutePressure.of(170, PSI));
        close(5.98861, saturated.density().si(), 2e-4);
        Pipe digester = steel(52.48 / 25.4, 30)
                .with(Crane.SHARP_ENTRANCE, Crane.EXIT, Fitting.ofLengthRatio(340), Fitting.ofLengthRatio(30));
        close(
                11_626,
                GasLine.isothermal(digester)
                                .dischargingTo(OPEN, saturated)
                                .massFlow()
                                .si()
                        * 3600
                        / 0.45359237,
                0.01);
        close(
                11_770,
                GasLine.adiabatic(digester)
                                .dischargingTo(OPEN, saturated)
                                .massFlow()
                                .si()
                        * 3600
                        / 0.45359237,
                0.01);

        // 7.21, with the header's pressure as static and the exit's K as friction. The Fanno relation gives 2.3 % more
        // than Crane's 1 028 000 ft³/h.
        Fluid coke = IdealGas.of(MolarMass.of(0.42 * 28.966, G_PER_MOL), 1.4)
                .at(Temperature.of(140, FAHRENHEIT), OPEN.plus(Pressure.of(125, PSI)), DynamicViscosity.ofSi(1.8e-5));
        MassFlow vented = GasLine.adiabatic(
                        steel(3.068, 20).withFriction(FrictionLaw.fixed(0.0175)).with(Fitting.ofK(1.5)))
                .dischargingTo(OPEN, coke)
                .massFlow();
        close(
                1051016,
                StandardFlow.ofMassFlow(vented, ReferenceState.ATM_60_F, coke).in(CFM) * 60,
                1e-5);

        // 7.22: fluids has 3774 ft³/h, and Crane 3762.
        Fluid warm = Air.at(Temperature.of(100, FAHRENHEIT), OPEN.plus(Pressure.of(19.3, PSI)));
        MassFlow blown = GasLine.isothermal(steel(13.84 / 25.4, 10).with(Crane.EXIT))
                .dischargingTo(OPEN, warm)
                .massFlow();
        close(
                3762,
                StandardFlow.ofMassFlow(blown, ReferenceState.ATM_15_C, warm).in(CFM) * 60,
                0.015);
    }

    @Property(tries = 60)
    void aLineIsTheSameWholeAndInPiecesAndBothWaysRound(
            @ForAll boolean adiabatic,
            @ForAll @DoubleRange(min = -1, max = 3) double logLength,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double cut,
            @ForAll @DoubleRange(min = 0.05, max = 0.99) double ratio) {
        Function<Element, GasLine> model = adiabatic ? GasLine::adiabatic : GasLine::isothermal;
        double length = Math.pow(10, logLength);
        GasLine whole = model.apply(pipe(40, length).with(Crane.EXIT));
        GasLine pieces = model.apply(Elements.series(
                pipe(40, cut * length),
                pipe(40, (1 - cut) * length),
                Crane.EXIT.at(pipe(40, 1).section())));
        GasFlow flow = whole.dischargingTo(bar(8 * ratio), AIR);
        close(
                flow.massFlow().si(),
                pieces.dischargingTo(bar(8 * ratio), AIR).massFlow().si(),
                1e-8);
        close(
                8e5,
                whole.toOutlet(flow.massFlow(), AIR.atPressure(bar(8 * ratio)))
                        .inletPressure()
                        .si(),
                1e-9);
        close(
                flow.outletPressure().si(),
                whole.fromInlet(flow.massFlow(), AIR).outletPressure().si(),
                1e-5);
    }

    @Test
    void aSmallFlowIsThatOfThePipelineAtOneDensity() {
        Element change = Elements.series(
                pipe(50, 3),
                pipe(25, 1),
                Valve.ofKv(30),
                Resistance.measured(Pressure.ofSi(20), VolumeFlow.ofSi(1e-3), AIR),
                pipe(32, 2));
        MassFlow flow = MassFlow.ofSi(0.01);
        double expected = Pipeline.builder(OPEN)
                .add("all", change)
                .build()
                .staticDrop(flow.dividedBy(AIR.density()), AIR)
                .si();
        for (GasLine line : List.of(GasLine.isothermal(change), GasLine.adiabatic(change))) {
            close(expected, line.fromInlet(flow, AIR).pressureDrop().si(), 3e-4, line);
        }
    }

    @Test
    void aMeterTakesTheGasAsItArrivesAndACheckValveShuts() {
        FlowMeter meter = FlowMeter.of(MeterType.ORIFICE_FLANGE_TAPS, Length.of(100, MM), Length.of(50, MM));
        MassFlow flow = MassFlow.ofSi(1);
        Fluid arriving = AIR.atPressure(
                GasLine.isothermal(pipe(100, 500)).fromInlet(flow, AIR).outletPressure());
        close(
                arriving.pressure().minus(meter.pressureDrop(flow, arriving)).si(),
                GasLine.isothermal(Elements.series(pipe(100, 500), meter))
                        .fromInlet(flow, AIR)
                        .outletPressure()
                        .si(),
                1e-10);
        assertEquals(
                MassFlow.ZERO,
                GasLine.isothermal(Elements.series(pipe(25, 10), Elements.checkValve()))
                        .dischargingTo(bar(9), AIR)
                        .massFlow());
    }

    @Test
    void refusesWhatItCannotModel() {
        refused(() -> GasLine.adiabatic(pipe(50, 1).carrying(Air.at(ROOM))).choked(AIR), "carrying");
        refused(
                () -> GasLine.isothermal(pipe(50, 100).withRise(Length.ofSi(100)))
                        .dischargingTo(bar(7.99), AIR),
                "other way");
        thrown(
                NoSolutionException.class,
                () -> GasLine.isothermal(Elements.checkValve()).choked(AIR),
                "nothing limits");
        assertEquals(
                Kind.MISSING_DATA,
                GasLine.isothermal(Valve.ofKv(1))
                        .dischargingTo(bar(6), AIR)
                        .warnings()
                        .get(0)
                        .kind());
        ValueContract.check(GasLine.isothermal(pipe(50, 1)), GasLine.adiabatic(pipe(50, 1)));
    }

    @Test
    void aShutCheckValveHoldsTheWholeDifference() {
        GasLine line = GasLine.isothermal(Elements.series(Elements.checkValve(), pipe(50, 10)));
        GasFlow held = line.dischargingTo(bar(10), AIR);
        assertEquals(0, held.massFlow().si());
        close(-2e5, held.pressureDrop().si(), 1e-14);
        assertTrue(line.toString().startsWith("GasLine[isothermal"));
    }

    @Test
    void aLineStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            thrown(
                    CancellationException.class,
                    () -> GasLine.isothermal(pipe(50, 10)).toOutlet(MassFlow.ofSi(0.1), AIR));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void anElementThatBorrowsTheLawOfADuctKeepsItsOwnWarnings() {
        record Filter(Duct duct) implements Element {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return duct.characteristic(fluid);
            }

            @Override
            public Length length() {
                return duct.length();
            }

            @Override
            public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
                return List.of(Warning.of(Kind.OTHER, "filter", "it is dirty"));
            }
        }
        GasLine line = GasLine.isothermal(new Filter(Duct.of(meters(1)).at(circle(50))));
        assertEquals(
                Kind.OTHER,
                line.fromInlet(MassFlow.ofSi(0.1), AIR).warnings().get(0).kind());
    }

    @Test
    void theDropOfAChokedLineEndsAtItsExitAndNotAtTheBackPressure() {
        GasFlow flow = GasLine.adiabatic(pipe(50, 5)).dischargingTo(OPEN, AIR);
        assertTrue(flow.outletPressure().isGreaterThan(OPEN));
        close(
                flow.inletPressure().minus(flow.outletPressure()).si(),
                flow.pressureDrop().si(),
                1e-12);
    }

    @Test
    void aMetersLimitsApplyToTheAnswerAndNotToTheSearch() {
        FlowMeter venturi = FlowMeter.of(MeterType.VENTURI_AS_CAST, Length.of(100, MM), Length.of(50, MM));
        MassFlow flow = MassFlow.ofSi(0.5);
        for (GasLine line :
                List.of(GasLine.isothermal(venturi), GasLine.adiabatic(Elements.series(venturi.named("meter"))))) {
            GasFlow through = line.fromInlet(flow, AIR);
            close(
                    venturi.readingAt(flow, AIR).permanentLoss().si(),
                    through.pressureDrop().si(),
                    1e-3);
            assertEquals(List.of(), through.warnings());
            thrown(
                    OutOfRangeException.class,
                    () -> line.fromInlet(flow.times(0.5), AIR),
                    "limits of use",
                    "FlowMeter.extrapolated");
        }
        thrown(OutOfRangeException.class, () -> GasLine.isothermal(venturi).dischargingTo(OPEN, AIR), "limits of use");
        GasLine vent = GasLine.isothermal(Elements.series(
                FlowMeter.of(MeterType.VENTURI_AS_CAST, Length.of(100, MM), Length.of(35, MM)),
                Nozzle.of(Length.of(20, MM), 0.8)));
        MassFlow vented = vent.dischargingTo(OPEN, AIR).massFlow();
        close(8, vent.toOutlet(vented, AIR.atPressure(OPEN)).inletPressure().in(BAR), 1e-9);
        FlowMeter plate = FlowMeter.of(MeterType.ORIFICE_FLANGE_TAPS, Length.of(80, MM), Length.of(20, MM));
        thrown(
                OutOfRangeException.class,
                () -> GasLine.isothermal(plate).dischargingTo(OPEN, AIR),
                "restriction orifice");
    }

    @Test
    void aSteamMainWithAMeterChokesInItsSafetyNozzle() {
        Roughness steel = Roughness.of(0.045, MM);
        GasFlow most = GasLine.isothermal(Elements.series(
                        Pipe.of(circle(80), meters(120), steel),
                        FlowMeter.of(MeterType.ORIFICE_FLANGE_TAPS, Length.of(80, MM), Length.of(45, MM)),
                        Valve.ofKv(25)
                                .withBody(
                                        ControlValve.of(Length.of(50, MM), 0.9).withXT(0.7)),
                        Pipe.of(circle(100), meters(20), steel),
                        Nozzle.of(Length.of(40, MM), 0.8)))
                .choked(Steam.saturatedAt(bar(11)));
        // Marched part by part in SciPy, with steam from iapws, and friction and the orifice from fluids.
        close(2910.65, most.massFlow().in(KG_PER_H), 1e-4);
    }
}
