package io.volute.audit;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.HP;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.core.units.Units.W;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.Resistance;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.CurveFamily;
import io.volute.machines.FanCurve;
import io.volute.machines.FanCurveBuilder;
import io.volute.machines.Machine;
import io.volute.machines.MachineCurve;
import io.volute.machines.MachineCurveBuilder;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.Suction;
import io.volute.machines.TrimLaw;
import io.volute.machines.cavitation.CavitationLimits;
import io.volute.machines.cavitation.CavitationPoint;
import io.volute.machines.cavitation.MarginRule;
import io.volute.machines.energy.EnergyStudy;
import io.volute.machines.energy.LoadProfile;
import io.volute.machines.energy.Motor;
import io.volute.machines.energy.SpeedDrive;
import io.volute.machines.selection.Selection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each machine, and each value built on one, is made again from its public accessors alone and found equal. */
class RebuildMachinesTest {
    private static final Fluid OIL = Fluid.of(Density.ofSi(873), KinematicViscosity.of(37, CST));

    @Property(tries = 40)
    void generatedMachinesAreRebuilt(@ForAll Machine machine) {
        assertEquals(machine, rebuilt(machine));
    }

    @Property(tries = 20)
    void generatedPumpsAreRebuiltAfterEveryChange(@ForAll PumpCurve pump) {
        checkVariants(pump);
    }

    @Property(tries = 20)
    void generatedFansAreRebuiltAfterEveryChange(@ForAll FanCurve fan) {
        checkVariants(fan);
        checkVariants(fan.withCompressibility(AbsolutePressure.of(10, BAR), 1.3));
    }

    @Test
    void everyKindOfCurveIsRebuiltAfterEveryChange() {
        VolumeFlow flow = VolumeFlow.of(110, M3_PER_H);
        PumpCurveBuilder builder = PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(2950, RPM))
                .impellerDiameter(Length.of(247, MM))
                .stages(3)
                .bestEfficiency(flow, 0.68);
        double[] flows = {0, 300, 700};
        PumpCurve pump = builder.dutyPoint(flow, Head.of(230, M)).build();
        checkVariants(pump);
        checkVariants(builder.heads(Curve.linear(flows, new double[] {900, 800, 500}), US_GPM, FT)
                .build());
        checkVariants(builder.heads(Curve.powerLaw(900, 0.003, 1.8, 0, 700), US_GPM, FT)
                .build());
        checkVariants(PumpCurve.constantPower(Power.of(17, HP)));
        checkVariants(pump.measuredIn(OIL));
        PumpCurve corrected = pump.correctedFor(OIL);
        assertTrue(corrected.isCorrectedForViscosity());
        checkVariants(corrected);
        checkVariants(CurveFamily.ofImpellers(List.of(corrected, corrected.trimmedToRatio(0.8)))
                .at(Length.of(230, MM)));
        assertEquals(pump, corrected.trimmedToRatio(0.9).datasheet());
    }

    @Test
    void theValuesOfTheManualAreRebuilt(@TempDir Path scratch) throws Exception {
        Set<Class<?>> met = new HashSet<>();
        for (String page : DocPage.all()) {
            if (page.endsWith("machines.md") || page.endsWith("cavitation-and-energy.md")) {
                for (Object value : DocPage.run(page, Files.createTempDirectory(scratch, "page"))
                        .variables()) {
                    rebuiltValue(value).ifPresent(again -> {
                        assertEquals(value, again);
                        met.add(value.getClass());
                    });
                }
            }
        }
        List<Class<?>> expected = List.of(
                PumpCurve.class,
                FanCurve.class,
                CurveFamily.class,
                Suction.class,
                MarginRule.class,
                CavitationLimits.class,
                Motor.class,
                LoadProfile.class,
                EnergyStudy.class,
                Selection.class);
        assertTrue(met.containsAll(expected), met.toString());
    }

    @Test
    void everyOptionOfASelectionASuctionAndAMotorIsRebuilt() {
        VolumeFlow flow = VolumeFlow.of(37, M3_PER_H);
        Fluid water = Water.at(Temperature.of(31, CELSIUS));
        Element line = Resistance.measured(Head.of(0.7, M), flow);
        Suction boiling = Suction.saturated(Length.of(4, M), line);
        MarginRule rule = MarginRule.of(Head.of(0.6, M), 1.1);
        double[] loads = {0.5, 0.75, 1};
        double[] efficiencies = {0.9, 0.92, 0.92};
        List<Object> values = List.of(
                boiling,
                boiling.withSetting(Length.of(1, M)),
                Selection.of(flow, Head.of(23, M), water).withTrimming().withSuction(boiling, rule),
                Selection.of(flow, line, water).withSpeedRatios(0.5, 1.1).withNpshAvailable(Head.of(5, M), rule),
                Selection.ofStaticPressure(flow, Pressure.ZERO, water).withFractionsOfBestFlow(0.6, 1.3),
                Motor.ofConstantEfficiency(Power.of(3, HP), 0.9)
                        .withDrive(SpeedDrive.ofEfficiencies(loads, efficiencies)),
                Motor.ofEfficiencies(Power.of(3, HP), loads, efficiencies)
                        .withDrive(SpeedDrive.ofConstantEfficiency(0.97))
                        .withTransmissionEfficiency(0.95));
        values.forEach(value -> assertEquals(Optional.of(value), rebuiltValue(value)));
    }

    private static void checkVariants(MachineCurve curve) {
        MachineCurve changed = curve.atSpeedRatio(0.93)
                .trimmedToRatio(0.97)
                .atSizeRatio(1.07)
                .withStages(7)
                .trimmedToRatio(0.91);
        Element losses = Resistance.ofCoefficient(200, M, M3_PER_S);
        Machine branch = Machines.branch(changed.named("lead"), losses);
        List<Machine> variants = List.of(
                curve,
                changed,
                changed.extrapolated().withoutCheckValve(),
                curve.withCheckValve(),
                changed.withTrimLaw(TrimLaw.EMPIRICAL),
                Machines.parallel(
                                Machines.fixedSpeed(branch).named("east"),
                                Machines.series(curve, changed.carrying(OIL)))
                        .atSpeedRatio(0.9));
        variants.forEach(machine -> assertEquals(machine, rebuilt(machine)));
    }

    private static Machine rebuilt(Machine machine) {
        if (machine instanceof InstalledElement installed) {
            Machine again = rebuilt((Machine) installed.element());
            again = installed.name().map(again::named).orElse(again);
            again = installed.ownFluid().map(again::carrying).orElse(again);
            return machine.isFixedSpeed() ? Machines.fixedSpeed(again) : again;
        }
        if (machine instanceof MachineCurve curve) {
            return rebuiltCurve(curve);
        }
        List<Machine> members =
                machine.members().stream().map(RebuildMachinesTest::rebuilt).toList();
        return machine.branchLosses()
                .map(losses -> Machines.branch(members.get(0), losses))
                .orElseGet(
                        () -> machine instanceof ParallelGroup ? Machines.parallel(members) : Machines.series(members));
    }

    private static MachineCurve rebuiltCurve(MachineCurve curve) {
        MachineCurve again =
                curve instanceof PumpCurve pump ? rebuiltPump(pump) : rebuiltFan(((FanCurve) curve).datasheet());
        again = again.withTrimLaw(TrimLaw.of(
                                curve.trimLaw().flowExponent(), curve.trimLaw().headExponent())
                        .withEfficiencyLoss(curve.trimLaw().efficiencyLoss()))
                .trimmedToRatio(curve.trimRatio());
        again = curve.hasCheckValve() ? again.withCheckValve() : again.withoutCheckValve();
        return curve.allowsExtrapolation() ? again.extrapolated() : again;
    }

    private static PumpCurve rebuiltPump(PumpCurve pump) {
        PumpCurve sheet = pump.datasheet();
        PumpCurveBuilder builder = withCommonParts(PumpCurve.builder(), sheet);
        sheet.constantFluidPower()
                .ifPresentOrElse(
                        builder::constantPower, () -> builder.heads(sheet.headCurve(M3_PER_S, M), M3_PER_S, M));
        if (sheet.hasShaftPowerCurve()) {
            builder.shaftPowers(sheet.ratingDensity(), W, watts(sheet));
        }
        if (sheet.hasNpshRequired()) {
            builder.npshRequired(sheet.npshRequiredCurve(M3_PER_S, M), M3_PER_S, M);
        }
        PumpCurve again = builder.build();
        return pump.liquidViscosity()
                .map(viscosity -> pump.isCorrectedForViscosity()
                        ? again.correctedForViscosity(viscosity)
                        : again.measuredAtViscosity(viscosity))
                .orElse(again);
    }

    private static FanCurve rebuiltFan(FanCurve sheet) {
        FanCurveBuilder builder = withCommonParts(FanCurve.builder(sheet.ratingDensity()), sheet)
                .heads(sheet.headCurve(M3_PER_S, M), M3_PER_S, M);
        if (sheet.hasShaftPowerCurve()) {
            builder.shaftPowers(W, watts(sheet));
        }
        sheet.ratingPressure()
                .ifPresent(pressure -> builder.compressibility(
                        pressure, sheet.ratingHeatCapacityRatio().orElseThrow()));
        sheet.inletArea().ifPresent(builder::inletArea);
        sheet.outletArea().ifPresent(builder::outletArea);
        return builder.build();
    }

    private static <B extends MachineCurveBuilder<B>> B withCommonParts(B builder, MachineCurve sheet) {
        if (sheet.hasSpeed()) {
            builder.ratedSpeed(sheet.speed());
        }
        if (sheet.hasImpellerDiameter()) {
            builder.impellerDiameter(sheet.impellerDiameter());
        }
        if (sheet.hasEfficiencyCurve()) {
            builder.efficiencies(sheet.efficiencyCurve(M3_PER_S), M3_PER_S);
        }
        if (sheet.hasShaftPowerCurve()) {
            builder.shaftPowerFlows(M3_PER_S, sheet.shaftPowerCurve(M3_PER_S, W).knots());
        }
        return builder.stages(sheet.stages());
    }

    private static double[] watts(MachineCurve sheet) {
        Curve table = sheet.shaftPowerCurve(M3_PER_S, W);
        return Arrays.stream(table.knots()).map(table::value).toArray();
    }

    private static Optional<Object> rebuiltValue(Object value) {
        Object again = null;
        if (value instanceof Machine machine) {
            again = rebuilt(machine);
        } else if (value instanceof CurveFamily<?, ?> family) {
            List<MachineCurve> members = family.members().stream()
                    .map(RebuildMachinesTest::rebuiltCurve)
                    .toList();
            again = family.isOfImpellers() ? CurveFamily.ofImpellers(members) : CurveFamily.ofSpeeds(members);
        } else if (value instanceof Suction suction) {
            Suction boiling = Suction.saturated(Length.ZERO, suction.line()).withSetting(suction.setting());
            again = suction.hasSurfacePressure() ? boiling.withSurfacePressure(suction.surfacePressure()) : boiling;
        } else if (value instanceof MarginRule rule) {
            again = MarginRule.of(rule.excess(), rule.ratio());
        } else if (value instanceof CavitationLimits limits) {
            again = CavitationLimits.of(limits.pump(), limits.suction(), limits.rule());
        } else if (value instanceof CavitationPoint point) {
            again = CavitationPoint.of(point.flow(), point.npsh(), point.speed());
        } else if (value instanceof LoadProfile profile) {
            again = LoadProfile.of(profile.flows(), profile.durations());
        } else if (value instanceof EnergyStudy study) {
            again = EnergyStudy.of(study.machine(), study.motor(), study.system(), study.fluid())
                    .withInstalled(study.installed());
        } else if (value instanceof Motor motor) {
            again = rebuiltMotor(motor);
        } else if (value instanceof Selection selection) {
            again = rebuiltSelection(selection);
        }
        return Optional.ofNullable(again);
    }

    private static Motor rebuiltMotor(Motor motor) {
        double[] efficiencies = motor.efficiencies();
        Motor alone = efficiencies.length > 1
                ? Motor.ofEfficiencies(motor.rating(), motor.loads(), efficiencies)
                : motor.hasTypicalLosses()
                        ? Motor.of(motor.rating(), efficiencies[0])
                        : Motor.ofConstantEfficiency(motor.rating(), efficiencies[0]);
        return motor.drive()
                .map(drive -> switch (drive.efficiencies().length) {
                    case 0 -> SpeedDrive.TYPICAL;
                    case 1 -> SpeedDrive.ofConstantEfficiency(drive.efficiencies()[0]);
                    default -> SpeedDrive.ofEfficiencies(drive.loads(), drive.efficiencies());
                })
                .map(alone::withDrive)
                .orElse(alone)
                .withTransmissionEfficiency(motor.transmissionEfficiency());
    }

    private static Selection rebuiltSelection(Selection given) {
        Selection again = given.system()
                .map(system -> Selection.of(given.flow(), system, given.fluid()))
                .orElseGet(() -> given.isStaticPressure()
                        ? Selection.ofStaticPressure(given.flow(), given.pressure(), given.fluid())
                        : Selection.ofTotalPressure(given.flow(), given.pressure(), given.fluid()));
        List<Double> speeds = given.speedRatios();
        List<Double> fractions = given.fractionsOfBestFlow();
        again = given.isTrimming() ? again.withTrimming() : again;
        again = speeds.isEmpty() ? again : again.withSpeedRatios(speeds.get(0), speeds.get(1));
        again = fractions.isEmpty() ? again : again.withFractionsOfBestFlow(fractions.get(0), fractions.get(1));
        if (given.marginRule().isEmpty()) {
            return again;
        }
        MarginRule rule = given.marginRule().orElseThrow();
        return given.suction().isPresent()
                ? again.withSuction(given.suction().orElseThrow(), rule)
                : again.withNpshAvailable(given.npshAvailable().orElseThrow(), rule);
    }
}
