package io.volute.json;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CFM;
import static io.volute.core.units.Units.CP;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.FT2;
import static io.volute.core.units.Units.FT_PER_S;
import static io.volute.core.units.Units.GPA;
import static io.volute.core.units.Units.G_PER_MOL;
import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.HP;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.IN_H2O;
import static io.volute.core.units.Units.IN_H2O_PER_100_FT;
import static io.volute.core.units.Units.J_PER_KG_K;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.KWH;
import static io.volute.core.units.Units.LB;
import static io.volute.core.units.Units.LBF;
import static io.volute.core.units.Units.LB_PER_FT3;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MILLIPA_S;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.M_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.PA_PER_M;
import static io.volute.core.units.Units.PSI;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.US_GALLON;
import static io.volute.core.units.Units.US_GPM;

import io.volute.core.Warning;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.IsothermalColumn;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardAtmosphere;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.thermal.FlowArrangement;
import io.volute.core.thermal.HeatExchange;
import io.volute.core.thermal.HeatStream;
import io.volute.core.thermal.MixedTank;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Acceleration;
import io.volute.core.units.Angle;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Energy;
import io.volute.core.units.Force;
import io.volute.core.units.Frequency;
import io.volute.core.units.Head;
import io.volute.core.units.HeatTransferCoefficient;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Mass;
import io.volute.core.units.MassFlow;
import io.volute.core.units.MolarMass;
import io.volute.core.units.MomentOfInertia;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureGradient;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.SpecificAngularMomentum;
import io.volute.core.units.SpecificHeat;
import io.volute.core.units.SurfaceTension;
import io.volute.core.units.Temperature;
import io.volute.core.units.TemperatureDifference;
import io.volute.core.units.ThermalConductance;
import io.volute.core.units.Time;
import io.volute.core.units.Torque;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Velocity;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.CurveFamily;
import io.volute.machines.FanCurve;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.Suction;
import io.volute.machines.TrimLaw;
import io.volute.machines.axial.Polar;
import io.volute.machines.cavitation.CavitationLimits;
import io.volute.machines.cavitation.CavitationPoint;
import io.volute.machines.cavitation.MarginRule;
import io.volute.machines.compressor.CompressionEfficiency;
import io.volute.machines.compressor.CompressorMap;
import io.volute.machines.compressor.Intercooler;
import io.volute.machines.compressor.OperatingLine;
import io.volute.machines.compressor.StagnationState;
import io.volute.machines.energy.EnergyStudy;
import io.volute.machines.energy.LoadProfile;
import io.volute.machines.energy.Motor;
import io.volute.machines.energy.SpeedDrive;
import io.volute.machines.selection.Selection;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.catalog.PipeCatalog;
import io.volute.pipes.catalog.PipeMaterial;
import io.volute.pipes.catalog.PipeSize;
import io.volute.pipes.catalog.PressureRating;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.duct.DuctFitting;
import io.volute.pipes.duct.DuctSizes;
import io.volute.pipes.duct.DuctSizing;
import io.volute.pipes.duct.DuctTree;
import io.volute.pipes.duct.FittingTable;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.fitting.Tee;
import io.volute.pipes.fitting.TeeTable;
import io.volute.pipes.gas.GasLine;
import io.volute.pipes.gas.IsothermalLine;
import io.volute.pipes.internal.parts.DippingValve;
import io.volute.pipes.internal.parts.MissingHead;
import io.volute.pipes.internal.parts.OverRoughFriction;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.meter.MeterType;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.PressureBreaker;
import io.volute.pipes.network.PressureDrivenDemand;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.network.Tank;
import io.volute.pipes.sizing.SizeLimits;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import io.volute.simulation.Action;
import io.volute.simulation.Condition;
import io.volute.simulation.Demand;
import io.volute.simulation.PowerModel;
import io.volute.simulation.Rotation;
import io.volute.simulation.Rule;
import io.volute.simulation.Simulation;
import io.volute.simulation.Storage;
import io.volute.simulation.Tariff;
import io.volute.simulation.TimePattern;
import io.volute.surge.AirValve;
import io.volute.surge.AirVessel;
import io.volute.surge.NonReturnValve;
import io.volute.surge.PumpTrip;
import io.volute.surge.Ramp;
import io.volute.surge.ReliefValve;
import io.volute.surge.Surge;
import io.volute.surge.SurgeTank;
import io.volute.surge.SuterCurves;
import io.volute.surge.WaterHammer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A value of every stored type, with every setting. The fixture of format 1 holds these, so they never change. */
final class Samples {
    static final Fluid WATER = Fluid.of(Density.of(998.2, KG_PER_M3), DynamicViscosity.of(1.002, MILLIPA_S))
            .withName("water")
            .withTemperature(Temperature.of(20, CELSIUS))
            .withVaporPressure(AbsolutePressure.of(2339, PA))
            .withCriticalPressure(AbsolutePressure.of(220.6, BAR))
            .withFreezingPoint(Temperature.of(0, CELSIUS))
            .withSpecificHeat(SpecificHeat.of(4182, J_PER_KG_K))
            .withSpeedOfSound(Velocity.of(1482, M_PER_S));
    static final Fluid AIR = Fluid.of(Density.of(1.2, KG_PER_M3), DynamicViscosity.ofSi(1.8e-5))
            .withName("air")
            .withTemperature(Temperature.of(68, FAHRENHEIT))
            .withPressure(AbsolutePressure.of(1, BAR))
            .withHeatCapacityRatio(1.4);
    static final Section BORE = Section.circle(Length.of(100, MM));
    static final Pipe PIPE = Pipe.of(BORE, m(120), Roughness.of(0.045, MM));
    static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(2900, RPM))
            .impellerDiameter(Length.of(200, MM))
            .flows(M3_PER_H, 0, 40, 80, 120)
            .heads(M, 52, 49, 41, 26)
            .efficiencies(0, 0.58, 0.74, 0.62)
            .npshRequired(M, 1.5, 2, 3.1, 5.8)
            .build();
    static final FanCurve FAN = FanCurve.builder(Density.of(0.075, LB_PER_FT3))
            .flows(CFM, 0, 2000, 4000)
            .totalPressures(IN_H2O, 5.1, 4.3, 1.7)
            .shaftPowers(HP, 1.1, 2.1, 2.3)
            .inletArea(Area.of(2, FT2))
            .outletArea(Area.of(1.5, FT2))
            .build();
    static final Suction SUCTION = Suction.lifting(AbsolutePressure.of(1, BAR), m(2), PIPE.withLength(m(5)));
    static final Motor MOTOR = Motor.of(Power.of(22, KW), 0.92).withDrive(SpeedDrive.TYPICAL);
    static final StagnationState INLET = StagnationState.of(
            Temperature.of(15, CELSIUS),
            AbsolutePressure.of(1, BAR),
            IdealGas.ofGasConstant(SpecificHeat.ofSi(287), 1.4).withCompressibility(0.98));

    private static final double[] RISING = {0.2, 0.5, 0.9};
    private static final double[] FALLING = {0.8, 0.6, 0.3};
    private static final MarginRule RULE = MarginRule.of(Head.of(0.6, M), 1.1);

    private Samples() {}

    static Length m(double meters) {
        return Length.of(meters, M);
    }

    static VolumeFlow flow(double litersPerSecond) {
        return VolumeFlow.of(litersPerSecond, L_PER_S);
    }

    static Pressure bar(double bar) {
        return Pressure.of(bar, BAR);
    }

    static Time hours(double hours) {
        return Time.of(hours, HOUR);
    }

    static Project all() {
        return Project.EMPTY
                .with("client", "Müller & Söhne \"Süd\"")
                .with("price", 0.12)
                .with("approved", true)
                .with("revision", 3)
                .with("catalog", Map.of("A", PUMP))
                .with("nested", Project.EMPTY.with("empty", List.of()))
                .with(
                        "units",
                        List.of(
                                UnitSystem.US,
                                UnitSystem.METRIC
                                        .with(L_PER_S, KPA)
                                        .withDigits(3)
                                        .withLocale(Locale.GERMANY),
                                UnitSystem.US.with(Length.class, FT)))
                .with("quantities", quantities())
                .with("curves", curves())
                .with("fluids", fluids())
                .with("pipes", pipes())
                .with("valves", valves())
                .with("catalogs", catalogs())
                .with("ducts", ducts())
                .with("machines", machines())
                .with("studies", studies())
                .with("compressors", compressors())
                .with("pipelines", pipelines())
                .with("networks", networks())
                .with("simulations", simulations())
                .with("surges", surges());
    }

    private static List<Object> quantities() {
        return List.of(
                Length.of(2.5, INCH),
                Head.of(31, FT),
                Pressure.of(150, PSI),
                AbsolutePressure.of(2.5, BAR),
                Temperature.of(71, FAHRENHEIT),
                TemperatureDifference.ofSi(5),
                VolumeFlow.of(7, M3_PER_H),
                MassFlow.of(13, KG_PER_H),
                Area.ofSi(2),
                Volume.of(7, US_GALLON),
                Mass.of(3, LB),
                Time.of(7, MINUTE),
                Angle.of(35, DEGREE),
                Velocity.of(7, FT_PER_S),
                Acceleration.ofSi(9.81),
                Density.ofSi(1 / 3.0),
                DynamicViscosity.of(7, CP),
                KinematicViscosity.of(37, CST),
                PressureGradient.of(0.1, IN_H2O_PER_100_FT),
                Power.of(7.5, HP),
                Energy.of(7, KWH),
                Force.of(7, LBF),
                Torque.ofSi(7),
                RotationalSpeed.of(1450, RPM),
                Frequency.ofSi(50),
                SpecificHeat.ofSi(4182),
                MolarMass.of(28, G_PER_MOL),
                ThermalConductance.ofSi(7),
                HeatTransferCoefficient.ofSi(7),
                SurfaceTension.ofSi(0.072),
                SpecificAngularMomentum.ofSi(7),
                MomentOfInertia.ofSi(33.7));
    }

    private static List<Object> curves() {
        return List.of(
                Curve.pchip(RISING, FALLING).extendedTo(0, 1),
                Curve.linear(RISING, FALLING).extendedTo(0, 1),
                Curve.polynomial(FALLING, 1, 2, 0, 3).extendedTo(-1, 4),
                Curve.powerLaw(9, 0.3, 1.8, 1, 5).extendedTo(0, 6));
    }

    private static List<Object> fluids() {
        HeatStream cold = HeatStream.of(MassFlow.ofSi(2), WATER);
        return List.of(
                WATER,
                AIR.withCompressibility(0.99)
                        .withCompressibilities(BAR, new double[] {10, 50}, new double[] {0.99, 0.97}),
                HumidAir.at(Temperature.of(25, CELSIUS), AbsolutePressure.of(1, BAR), 0.4),
                StandardFlow.of(
                        70,
                        M3_PER_H,
                        ReferenceState.of(Temperature.of(20, CELSIUS), AbsolutePressure.of(1, BAR))
                                .withRelativeHumidity(0.65)),
                StandardAtmosphere.atGeopotential(m(1500)),
                IsothermalColumn.of(AIR),
                HeatExchange.of(
                        ThermalConductance.ofSi(900),
                        FlowArrangement.COUNTERFLOW,
                        HeatStream.of(MassFlow.ofSi(1), Temperature.of(80, CELSIUS), SpecificHeat.ofSi(2000)),
                        cold),
                MixedTank.of(Mass.ofSi(500), Temperature.of(60, CELSIUS), SpecificHeat.ofSi(4182))
                        .withExchange(ThermalConductance.ofSi(12), Temperature.of(10, CELSIUS)));
    }

    private static List<Object> pipes() {
        Fitting terms = Fitting.ofTerms(0.3, 800, 14, Length.of(5, MM), m(2))
                .named("elbow", "a maker's table")
                .named("first bend");
        return List.of(
                Pipe.of(Section.rectangle(m(0.4), m(0.2)), m(9), Roughness.of(0.15, MM))
                        .withRise(m(3))
                        .with(terms, Fitting.ofK(1).asExit())
                        .withFrictionMultiplier(1.1)
                        .withJonesDiameter()
                        .extrapolated()
                        .withFriction(FrictionLaw.haaland()),
                Pipe.of(Section.annulus(m(0.2), m(0.1)), m(9), Roughness.hazenWilliams(120)),
                Pipe.of(Section.flatOval(m(0.4), m(0.2)), m(9), Roughness.manning(0.012)),
                Section.of(Area.ofSi(1), m(5)),
                FrictionLaw.colebrook(),
                FrictionLaw.swameeJain(),
                FrictionLaw.churchill(),
                FrictionLaw.fixed(0.02),
                Fitting.ofK(0.4).at(BORE).withThroat(Section.circle(m(0.05))).between(BORE, Section.circle(m(0.2))),
                Fitting.ofK(0.4).at(BORE).named("inner").carrying(WATER).named("outer"),
                Elements.parallel(
                        PIPE.named("left"),
                        Elements.series(
                                Elements.checkValve(),
                                Lift.of(m(3)).withAmbient(AIR),
                                Elements.backPressure(bar(0.3)))),
                Resistance.ofCoefficient(0.002, M, M3_PER_H),
                Resistance.ofCoefficient(0.004, PSI, US_GPM).withMeasuredViscosity(KinematicViscosity.of(1, CST)),
                Nozzle.ofHoles(3, m(0.01), 0.62),
                Tee.converging(m(0.1), m(0.05), Angle.of(45, DEGREE)),
                TeeTable.diverging(Area.ofSi(0.3), Area.ofSi(0.2), Area.ofSi(0.1), RISING, FALLING, RISING),
                IsothermalLine.of(PIPE),
                GasLine.adiabatic(PIPE));
    }

    private static List<Object> valves() {
        ControlValve body = ControlValve.of(m(0.05), 0.9)
                .between(m(0.08), m(0.1))
                .withStyleModifier(0.46)
                .withXT(0.7);
        return List.of(
                ValveCoefficient.ofKv(25),
                Valve.ofKv(40)
                        .withOpeningLaw(OpeningLaw.equalPercentage(50))
                        .atOpening(0.6)
                        .withBody(body),
                Valve.ofKv(40).atOpening(0.4).withOpeningLaw(OpeningLaw.tabulated(RISING, RISING)),
                OpeningLaw.linear(30),
                CheckValve.of(ValveCoefficient.ofKv(90)).withCrackingPressure(bar(0.05)),
                Damper.tabulated(Area.ofSi(0.2), DEGREE, new double[] {0, 30, 60}, new double[] {0.3, 5, 120})
                        .atAngle(Angle.of(20, DEGREE)),
                GeneralPurposeValve.of(L_PER_S, RISING, FT, RISING).extrapolated(),
                Leak.measured(Pressure.ofSi(50), flow(12), 0.65, AIR),
                FlowMeter.freeNozzle(m(0.05), 0.97).extrapolated(),
                FlowMeter.of(MeterType.ORIFICE_FLANGE_TAPS, m(0.1), m(0.05)),
                FlowMeter.calibrated(MeterType.VENTURI_MACHINED, m(0.1), m(0.05), 0.99)
                        .extrapolated(),
                PressureBreaker.of(bar(1)).withOpenLoss(Valve.ofKv(90)),
                OverRoughFriction.LAW,
                new MissingHead(bar(0.2), "the machine is too small"),
                DippingValve.of(RISING, FALLING, true));
    }

    private static List<Object> catalogs() {
        PipeSize lined = PipeSize.of(Length.of(118, MM), Length.of(6, MM))
                .withLining(Length.of(3, MM))
                .withNominalSize(Length.of(4, INCH))
                .withMaterial(PipeMaterial.of("iron", Pressure.of(170, GPA), 0.28))
                .named("DN 100");
        return List.of(
                PipeCatalog.of(List.of(PipeSize.ofBore(m(0.05)).named("small"), lined)),
                PressureRating.builder()
                        .temperatures(CELSIUS, 20, 100)
                        .pressures(BAR, 16, 14)
                        .build(),
                LossTable.builder(WATER)
                        .flows(L_PER_S, RISING)
                        .gradients(PA_PER_M, 40, 200, 600)
                        .length(m(30))
                        .build(),
                SizeLimits.NONE
                        .withMaxVelocity(Velocity.ofSi(2))
                        .withMaxHeadLoss(Head.ofSi(3))
                        .withMaxGradient(PressureGradient.ofSi(400))
                        .withoutCavitation(AbsolutePressure.of(1, BAR), Head.ofSi(4)));
    }

    private static List<Object> ducts() {
        Duct duct = Duct.of(
                        m(3),
                        DuctFitting.elbow(0.7).vertical().withSplitters(2).withKByAspect(RISING, FALLING),
                        DuctFitting.screen(0.6).withK(1.2))
                .withRoughness(Roughness.of(0.09, MM));
        DuctSizes sizes = DuctSizes.round(MM, 200, 250);
        return List.of(
                FittingTable.of(RISING, RISING, FALLING, RISING, FALLING),
                DuctTree.extract(
                                AIR,
                                "trunk",
                                duct.lined(Length.of(25, MM))
                                        .withRoughness(Roughness.of(1, MM))
                                        .withJonesDiameter()
                                        .at(Section.rectangle(m(0.4), m(0.3))))
                        .equipment("trunk", Elements.checkValve())
                        .branch(
                                "side",
                                "trunk",
                                Angle.of(45, DEGREE),
                                duct.flexible(0.04).withRoughness(Roughness.of(2, MM)))
                        .terminal("side", flow(100), Resistance.ofCoefficient(2000, PA, M3_PER_S))
                        .run(
                                "end",
                                "trunk",
                                duct.with(DuctFitting.ofK(1)
                                        .withKBySize(MM, new double[] {100, 400}, new double[] {0.3, 0.2})))
                        .openEnd("end", flow(200))
                        .build(),
                DuctSizing.equalFriction(PressureGradient.ofSi(1))
                        .withSizes(sizes)
                        .withVelocity(Velocity.ofSi(6))
                        .withTerminalVelocity(Velocity.ofSi(3))
                        .withTerminalSizes(sizes)
                        .withVelocityIn("trunk", Velocity.ofSi(8)));
    }

    private static List<Object> machines() {
        PumpCurve byPower = PumpCurve.builder()
                .stages(3)
                .flows(US_GPM, 0, 210, 430)
                .heads(FT, 311, 281, 197)
                .shaftPowers(Density.ofSi(998), HP, 13, 23, 31)
                .warning(Warning.of(Warning.Kind.SCATTERED_DATA, "test", "one reading is off")
                        .within("reading 2"))
                .warning(
                        Warning.of(Warning.Kind.ROUGH_ESTIMATE, "pump", "it was not tested here"),
                        VolumeFlow.ZERO,
                        VolumeFlow.ofSi(0.005))
                .build();
        return List.of(
                PUMP.withTrimLaw(TrimLaw.of(1.5, 2).withEfficiencyLoss(0.2))
                        .trimmedToRatio(0.9)
                        .correctedForViscosity(KinematicViscosity.of(37, CST))
                        .withoutCheckValve()
                        .extrapolated(),
                byPower.measuredAtViscosity(KinematicViscosity.of(37, CST)),
                PumpCurve.constantPower(Power.of(17, HP)),
                FAN.withCompressibility(AbsolutePressure.of(1, BAR), 1.4)
                        .withCheckValve()
                        .withTrimLaw(TrimLaw.of(3, 2))
                        .trimmedToRatio(0.95)
                        .extrapolated(),
                FanCurve.builder(Density.ofSi(1.2))
                        .ratedSpeed(RotationalSpeed.of(960, RPM))
                        .impellerDiameter(m(0.5))
                        .stages(2)
                        .heads(Curve.polynomial(new double[] {60, 0, -15}, 0, 2), M3_PER_S, M)
                        .efficiencies(Curve.linear(new double[] {0, 1, 2}, new double[] {0, 0.7, 0}), M3_PER_S)
                        .warning(Warning.of(Warning.Kind.MISSING_DATA, "fan", "the sheet gives no density"))
                        .build(),
                Machines.parallel(
                        Machines.fixedSpeed(Machines.branch(PUMP, PIPE)).named("east"),
                        Machines.series(PUMP, PUMP.carrying(WATER))),
                CurveFamily.ofImpellers(List.of(PUMP, PUMP.trimmedToRatio(0.8))),
                CurveFamily.ofSpeeds(List.of(PUMP, PUMP.atSpeedRatio(0.5))));
    }

    private static List<Object> studies() {
        return List.of(
                CavitationLimits.of(PUMP, Suction.saturated(m(4), PIPE), RULE),
                CavitationPoint.of(flow(20), Head.ofSi(3), RotationalSpeed.of(2900, RPM)),
                Motor.ofConstantEfficiency(Power.of(3, HP), 0.9)
                        .withDrive(SpeedDrive.ofEfficiencies(new double[] {0.5, 1}, new double[] {0.9, 0.95}))
                        .withTransmissionEfficiency(0.9),
                Motor.ofEfficiencies(Power.of(3, HP), new double[] {0.5, 0.75, 1}, new double[] {0.9, 0.92, 0.92})
                        .withDrive(SpeedDrive.ofConstantEfficiency(0.97))
                        .withTransmissionEfficiency(0.95),
                EnergyStudy.of(PUMP, MOTOR.withTransmissionEfficiency(0.98), PIPE, WATER)
                        .withInstalled(2),
                LoadProfile.of(flow(10), hours(2000)).plus(flow(20), hours(500)),
                Selection.of(flow(20), PIPE, WATER).withTrimming().withSuction(SUCTION, RULE),
                Selection.ofTotalPressure(flow(20), bar(3), WATER)
                        .withSpeedRatios(0.5, 1.1)
                        .withNpshAvailable(Head.ofSi(5), RULE),
                Selection.ofStaticPressure(flow(900), Pressure.ofSi(500), AIR).withFractionsOfBestFlow(0.6, 1.3));
    }

    private static List<Object> compressors() {
        return List.of(
                Polar.builder()
                        .name("arc")
                        .attackAngles(DEGREE, 0, 4, 8)
                        .lift(RISING)
                        .drag(0.01, 0.012, 0.02)
                        .build(),
                CompressionEfficiency.polytropic(0.8),
                Intercooler.to(Temperature.of(35, CELSIUS)).withPressureDrop(bar(0.1)),
                CompressorMap.builder(INLET)
                        .speedLine(RotationalSpeed.of(20_000, RPM))
                        .flows(KG_PER_S, 1, 1.5, 2, 2)
                        .pressureRatios(2.4, 2.3, 2, 1.5)
                        .isentropicEfficiencies(0.75, 0.8, 0.72, 0.5)
                        .build()
                        .extendedTo(RotationalSpeed.of(19_000, RPM), RotationalSpeed.of(21_000, RPM)),
                CompressorMap.builder(INLET)
                        .speedLine(RotationalSpeed.of(20_000, RPM))
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(2.4, 2)
                        .polytropicEfficiencies(0.75, 0.8)
                        .build(),
                OperatingLine.builder(INLET)
                        .speeds(RPM, 10_000, 20_000)
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(1.5, 2.5)
                        .polytropicEfficiencies(0.7, 0.8)
                        .build(),
                OperatingLine.builder(INLET)
                        .speeds(RPM, 10_000, 20_000)
                        .flows(KG_PER_S, 1, 2)
                        .pressureRatios(1.5, 2.5)
                        .isentropicEfficiencies(0.7, 0.8)
                        .build());
    }

    static Pipeline line() {
        return Pipeline.builder(AbsolutePressure.of(1, BAR))
                .elevation(m(12))
                .fromTank()
                .add("entry", Fitting.ofK(0.5).at(BORE))
                .add("main", PIPE)
                .toTank()
                .build();
    }

    private static List<Object> pipelines() {
        Pipeline narrowing = Pipeline.builder(AbsolutePressure.of(1, BAR))
                .fromArea(Area.ofSi(0.5))
                .add("main", PIPE)
                .addLeg("coil", Valve.ofKv(30), Optional.of(Area.ofSi(0.004)), Optional.of(Area.ofSi(0.002)))
                .build();
        return List.of(line(), narrowing, narrowing.elements().get(1));
    }

    static Network town() {
        return Network.builder(WATER)
                .reservoir("well", Head.ofSi(2))
                .junction("square", m(5), flow(7))
                .tank("tower", Tank.of(m(30), m(3)).withMinLevel(m(0.5)).withMaxLevel(m(6)))
                .link("pump", "well", "square", PUMP)
                .link("riser", "square", "tower", PIPE)
                .build();
    }

    private static List<Object> networks() {
        Regulator reducer = Regulator.pressureReducing(bar(2)).withOpenLoss(Valve.ofKv(90));
        Network full = Network.builder(WATER)
                .atmosphere(AbsolutePressure.of(0.9, BAR), AIR)
                .note("surveyed in May")
                .reservoir("source", m(40), bar(1))
                .tank("vessel", Tank.of(m(0), m(2)).withPressure(bar(2)))
                .junction("2", m(0))
                .junction("1", m(1), MassFlow.of(11, KG_PER_H))
                .junction("tap", m(2), VolumeFlow.of(7, M3_PER_H))
                .emitter("tap", Emitter.of(flow(1), bar(1)).withExponent(0.6).withBackflow())
                .pressureDrivenDemand(
                        "tap", PressureDrivenDemand.of(bar(0.1), bar(2)).withExponent(0.7))
                .link("main", "source", "2", PIPE)
                .link("run", "2", "1", PIPE)
                .link("side", "2", "tap", PIPE)
                .link("reducer", "1", "vessel", reducer)
                .closed("reducer")
                .tee("2", Tee.diverging(m(0.1), m(0.1), Angle.of(90, DEGREE)), "main", "run", "side")
                .control(PressureSwitch.below("1", bar(1)).opening("reducer"))
                .control(PressureSwitch.above("1", bar(6)).closing("reducer"))
                .control(PressureSwitch.above("tap", bar(7)).setting("reducer", Valve.ofKv(5)))
                .control(PressureSwitch.above("tap", bar(8))
                        .setting("reducer", Regulator.flowControl(flow(2)).withOpenLoss(Valve.ofKv(90))))
                .build()
                .withAccuracy(1e-6);
        Network gas = Network.builder(AIR)
                .reservoir("receiver", m(0), bar(6))
                .junction("tool", m(0), MassFlow.ofSi(0.05))
                .link("hose", "receiver", "tool", PIPE)
                .build()
                .isothermal();
        return List.of(
                full,
                gas,
                town().systemSeenBy("pump"),
                Regulator.pressureSustaining(bar(3)).withOpenLoss(Valve.ofKv(90)));
    }

    static Simulation day() {
        return Simulation.of(town())
                .withDuration(hours(12))
                .withStorage("tower", Storage.ofArea(Area.ofSi(50)))
                .withDemandPattern(TimePattern.of(hours(3), 0.5, 1.5))
                .withTariff(Tariff.of(0.12, KWH))
                .withControl(Condition.levelAbove("tower", m(5)), Action.close("pump"))
                .withControl(Condition.levelBelow("tower", m(2)), Action.open("pump"));
    }

    private static List<Object> simulations() {
        TimePattern uneven = TimePattern.of(HOUR, new double[] {0, 7, 22}, RISING)
                .repeatingEvery(hours(24))
                .startingAt(hours(1));
        Condition low = Condition.levelBelow("tower", m(1));
        List<Condition> comparisons = List.of(
                Condition.ofSi(Condition.Kind.HEAD, "square", Condition.Relation.ABOVE, 30),
                Condition.pressureBelow("square", bar(2)),
                Condition.ofSi(Condition.Kind.OUTFLOW, "square", Condition.Relation.ABOVE, 0.01),
                Condition.ofSi(Condition.Kind.FILL_TIME, "tower", Condition.Relation.BELOW, 600),
                Condition.ofSi(Condition.Kind.DRAIN_TIME, "tower", Condition.Relation.BELOW, 600),
                Condition.flowAbove("riser", flow(3)),
                Condition.ofSi(Condition.Kind.SPEED, "pump", Condition.Relation.ABOVE, 0.9),
                Condition.ofSi(Condition.Kind.TOTAL_DEMAND, "", Condition.Relation.ABOVE, 0.02),
                Condition.at(hours(5)),
                Condition.clockBetween(hours(22), hours(6)),
                Condition.status("pump", LinkStatus.OPEN),
                Condition.inEffect(Action.speed("pump", 0.8)));
        Simulation full = day().withTimeStep(Time.of(15, MINUTE))
                .withClockStart(hours(6))
                .withRuleStep(Time.of(1, MINUTE))
                .withReportStep(hours(1))
                .thinnedTo(hours(2))
                .allowingShortfall()
                .withStorage(
                        "tower",
                        Storage.ofVolumes(M, new double[] {0, 3, 40}, M3, new double[] {0, 90, 2000})
                                .overflowingAt(m(6)))
                .withHead("well", uneven, M)
                .withSpeed("pump", TimePattern.constant(0.95))
                .withRule(Rule.when(Condition.allOf(comparisons), Action.set("riser", PIPE))
                        .otherwise(Action.set("riser", Regulator.flowControl(flow(5))))
                        .withPriority(2)
                        .named("night"))
                .withRotation(Rotation.of("pump")
                        .withStage(low, low.negated())
                        .withOutage("pump", Condition.after(hours(9)))
                        .withChangeover(hours(4)))
                .withPower("pump", PowerModel.ofMotor(MOTOR))
                .withTariff(Tariff.of(0.12, KWH).withPattern(uneven).withDemandCharge(7, KW))
                .withTariff("pump", Tariff.of(0.3, KWH));
        return List.of(
                day(),
                full,
                Demand.of("square", flow(1), uneven),
                PowerModel.SHAFT,
                PowerModel.ofEfficiency(0.7),
                PowerModel.ofEfficiencies(Curve.linear(RISING, FALLING), L_PER_S));
    }

    static Surge closure() {
        Network line = Network.builder(WATER)
                .reservoir("lake", Head.ofSi(200))
                .junction("tap", Length.ZERO, flow(2))
                .link("main", "lake", "tap", PIPE.withFriction(FrictionLaw.fixed(1e-9)))
                .build();
        return Surge.of(line).withWaveSpeed(Velocity.ofSi(1200)).scalingDemand("tap", Ramp.toZero(Time.ofSi(0.05)));
    }

    private static List<Object> surges() {
        Resistance inward = Resistance.ofCoefficient(900, M, M3_PER_S);
        Resistance outward = Resistance.ofCoefficient(90, M, M3_PER_S);
        SuterCurves curves = SuterCurves.of(
                DEGREE,
                new double[] {0, 90, 180, 225, 270, 360},
                new double[] {0.6, 0.7, 1.3, 0.5, -0.5, 0.6},
                new double[] {-0.7, 0.9, 0.4, 0.5, -0.4, -0.7});
        Surge full = Surge.of(town().withElement(
                                "riser", Elements.series(PIPE, Valve.ofKv(300).named("gate"))))
                .withWaveSpeed(Velocity.ofSi(1000))
                .withWaveSpeed("riser", Velocity.ofSi(400))
                .withTimeStep(Time.ofSi(0.01))
                .withoutCavities()
                .withUnsteadyFriction()
                .moving("gate", Ramp.toZero(Time.ofSi(4)))
                .scalingDemand("square", Ramp.linear(1, 2, Time.ofSi(3)))
                .ramping("pump", Ramp.linear(1, 0.8, Time.ofSi(1)))
                .tripping(
                        "pump",
                        PumpTrip.of(MomentOfInertia.ofSi(0.3)).at(Time.ofSi(2)).withCurves(curves, flow(20)))
                .protecting(
                        "square",
                        AirVessel.of(Volume.ofSi(0.5))
                                .withExponent(1.3)
                                .withLosses(inward, outward)
                                .withTotalVolume(Volume.ofSi(2))
                                .withSurface(m(1), Area.ofSi(0.8)))
                .protecting(
                        "square",
                        AirValve.of(Area.ofSi(0.002), Area.ofSi(1e-4)).withAirTemperature(Temperature.of(5, CELSIUS)))
                .protecting("riser", NonReturnValve.shuttingAfter(Time.ofSi(0.1)))
                .withRating(bar(16))
                .withRating("riser", bar(10))
                .withLowestPressure(bar(-0.3))
                .withProbe("crest", "riser", m(60))
                .recording("square", "pump");
        return List.of(
                full,
                PumpTrip.ofEstimate(WaterHammer.estimatedInertia(Power.of(15, KW), RotationalSpeed.of(2900, RPM)))
                        .withCurves(curves),
                ReliefValve.of(Area.ofSi(0.001), bar(8), bar(9)),
                SurgeTank.of(Area.ofSi(3))
                        .withLosses(inward, outward)
                        .withFloor(m(5))
                        .withTop(m(50))
                        .oneWay(m(20)));
    }
}
