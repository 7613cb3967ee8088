package io.volute.machines;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.datasheet.FlangeReading;
import io.volute.machines.datasheet.MeasuredCurves;
import io.volute.machines.datasheet.MeasuredDuty;
import io.volute.machines.selection.Candidate;
import io.volute.machines.selection.Selection;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Expected values come from a polytropic compression, which is what the compressibility coefficient stands for. */
class FanCompressibilityTest {
    private static final double K = 1.4;
    private static final Fluid AIR = gas(1.2, 100_000, K);
    private static final FanCurve PLAIN =
            blower().shaftPowers(KW, 14, 28, 44, 58, 66).build();
    private static final FanCurve BLOWER = PLAIN.withCompressibility(AIR.pressure(), K);

    private static FanCurveBuilder blower() {
        return FanCurve.builder(AIR.density())
                .ratedSpeed(rpm(3000))
                .flows(M3_PER_S, 0, 1, 2, 3, 4)
                .totalPressures(KPA, 21, 20.5, 18.5, 15, 9);
    }

    private static Fluid gas(double density, double pressure, double k) {
        return Fluid.of(Density.ofSi(density), KinematicViscosity.of(15, CST))
                .withPressure(AbsolutePressure.ofSi(pressure))
                .withHeatCapacityRatio(k);
    }

    /** η = (k − 1)/k · ln(p₂/p₁) / ln(T₂/T₁), where all the shaft power heats the gas. */
    private static double polytropicEfficiency(Duty duty) {
        double exponent = 1 - 1 / duty.fluid().heatCapacityRatio();
        double inlet = duty.fluid().pressure().si();
        double temperatureRatio =
                1 + exponent * duty.shaftPower().si() / (duty.flow().si() * inlet);
        return exponent * Math.log(1 + duty.pressureRise().si() / inlet) / Math.log(temperatureRatio);
    }

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    @Test
    void atItsRatingOnlyAirPowerAndEfficiencyChange() {
        Duty duty = BLOWER.dutyAt(flow(2), AIR);
        close(18_500, duty.pressureRise().si(), 1e-12);
        close(44_000, duty.shaftPower().si(), 1e-12);
        close(polytropicEfficiency(duty), duty.efficiency(), 1e-12);
        close(44_000 * duty.efficiency(), duty.fluidPower().si(), 1e-12);
        assertEquals(List.of(), duty.warnings());
        assertTrue(PLAIN.dutyAt(flow(2), AIR).isCompressibilityIgnored());
    }

    @Test
    void givenEfficienciesIncludeTheCoefficient() {
        FanCurve fan = blower().efficiencies(0, 0.7, 0.82, 0.76, 0.55)
                .compressibility(AIR.pressure(), K)
                .build();
        Duty duty = fan.dutyAt(flow(2), AIR);
        close(0.82, duty.efficiency(), 1e-12);
        close(0.82, polytropicEfficiency(duty), 1e-12);
        Duty faster = fan.atSpeedRatio(1.3).bestEfficiencyPoint(AIR);
        close(0.82, polytropicEfficiency(faster), 1e-9);
    }

    @Test
    void aSimilarDutyKeepsItsEfficiencyAndItsWorkCoefficient() {
        checkSimilar(BLOWER.atSpeedRatio(1.3), 1.3, 1, AIR);
        checkSimilar(BLOWER.atSpeedRatio(0.4), 0.4, 1, AIR);
        checkSimilar(BLOWER.atSizeRatio(1.2), 1, 1.2, AIR);
        checkSimilar(BLOWER, 1, 1, gas(0.7, 100_000, K));
        checkSimilar(BLOWER.atSpeedRatio(1.2).atSizeRatio(0.9), 1.2, 0.9, gas(1.5, 85_000, 1.3));
    }

    /** The point at 2 m³/s takes 22 kJ for each m³ at 1.2 kg/m³. Work per kg goes with the square of the tip speed. */
    private static void checkSimilar(FanCurve fan, double speed, double size, Fluid gas) {
        double efficiency = polytropicEfficiency(BLOWER.dutyAt(flow(2), AIR));
        double workPerVolume =
                22_000 * Math.pow(speed * size, 2) * gas.density().si() / 1.2;
        double exponent = 1 - 1 / gas.heatCapacityRatio();
        double inlet = gas.pressure().si();
        double rise = inlet * (Math.pow(1 + exponent * workPerVolume / inlet, efficiency / exponent) - 1);
        // The standard gives the flow the same factor as the pressure.
        double factor = rise / (18_500 * workPerVolume / 22_000);
        Duty duty = fan.dutyAt(flow(2 * speed * Math.pow(size, 3) * factor), gas);
        close(rise, duty.pressureRise().si(), 1e-7);
        close(workPerVolume * duty.flow().si(), duty.shaftPower().si(), 1e-7);
        close(efficiency, duty.efficiency(), 1e-7);
    }

    @Test
    void aChangeOfSpeedCanBeUndoneAndKeepsAFiniteShutOff() {
        FanCurve back = BLOWER.atSpeedRatio(0.5).atSpeedRatio(2);
        for (double flow : new double[] {0, 0.3, 1, 2.5, 3.9}) {
            close(
                    BLOWER.dutyAt(flow(flow), AIR).pressureRise().si(),
                    back.dutyAt(flow(flow), AIR).pressureRise().si(),
                    flow < 1 ? 3e-3 : 1e-4);
        }
        close(
                21_000 / 4.0,
                BLOWER.atSpeedRatio(0.5)
                        .dutyAt(VolumeFlow.ZERO, AIR)
                        .pressureRise()
                        .si(),
                0.03);
    }

    @Test
    void searchesGroupsAndCircuitsUseTheConvertedCurve() {
        Fluid hot = gas(0.9, 100_000, K);
        Element lift = Elements.backPressure(Pressure.of(4, KPA));
        Element system = Elements.series(lift, Resistance.measured(Pressure.of(3, KPA), flow(2), hot));
        double ratio = BLOWER.speedRatioFor(flow(2), system, hot);
        FanCurve slowed = BLOWER.atSpeedRatio(ratio);

        close(2, slowed.operateOn(system, hot).flow().si(), 1e-9);
        close(2, Elements.series(slowed, system).flowFor(Pressure.ZERO, hot).si(), 1e-9);
        close(
                7000,
                Machines.parallel(2, slowed).dutyAt(flow(4), hot).pressureRise().si(),
                1e-9);
        close(
                2,
                BLOWER.trimmedToRatio(BLOWER.trimRatioFor(flow(2), system, hot))
                        .operateOn(system, hot)
                        .flow()
                        .si(),
                1e-9);
        FanCurve slowest = BLOWER.atSpeedRatio(BLOWER.lowestSpeedRatioOn(system, hot));
        close(4000, slowest.dutyAt(VolumeFlow.ZERO, hot).pressureRise().si(), 1e-9);
        Candidate chosen = Selection.of(flow(2), system, hot)
                .withSpeedRatios(0.5, 1)
                .withFractionsOfBestFlow(0.5, 2)
                .rank(Map.of("blower", BLOWER))
                .best();
        close(ratio, chosen.speedRatio(), 1e-4);
    }

    @Test
    void aFanInSeriesMustBeGivenTheGasThatEntersIt() {
        Fluid compressed = gas(1.34, 118_500, K);
        assertEquals(
                List.of(), Machines.parallel(2, BLOWER).dutyAt(flow(4), AIR).warnings());
        assertEquals(
                List.of(Kind.COMPRESSIBILITY_IGNORED),
                kinds(Machines.series(BLOWER, BLOWER).dutyAt(flow(2), AIR).warnings()));
        assertEquals(
                List.of(),
                Machines.series(BLOWER, BLOWER.carrying(compressed))
                        .dutyAt(flow(2), AIR)
                        .warnings());
        assertEquals(
                List.of(Kind.COMPRESSIBILITY_IGNORED), kinds(BLOWER.warningsAt(flow(2), compressed.pressure(), AIR)));
        assertEquals(List.of(), BLOWER.warningsAt(flow(2), compressed.pressure(), compressed));
    }

    @Test
    void readingsCarriedToARatedSpeedAreConvertedAsTheFanIs() {
        FanCurve carried = blower().shaftPowers(KW, 14, 28, 44, 58, 66)
                .compressibility(AIR.pressure(), K)
                .measuredAt(rpm(3000))
                .ratedSpeed(rpm(3900))
                .build();
        checkSimilar(carried, 1.3, 1, AIR);
    }

    @Test
    void aBlowerMayGiveMoreThanItsShaftPowerAsFlowTimesPressure() {
        FanCurveBuilder builder = FanCurve.builder(AIR.density())
                .flows(M3_PER_S, 1, 2)
                .totalPressures(KPA, 55, 50)
                .shaftPowers(KW, 70, 97);
        thrown(IllegalArgumentException.class, builder::build, "below the fluid power");
        Duty duty = builder.compressibility(AIR.pressure(), K).build().dutyAt(flow(2), AIR);
        close(polytropicEfficiency(duty), duty.efficiency(), 1e-12);
    }

    @Test
    void aGasWithoutAPressureFollowsThePlainFanLawAndIsWarnedOf() {
        Fluid bare = Fluid.of(Density.ofSi(0.9), KinematicViscosity.of(15, CST));
        Duty duty = BLOWER.dutyAt(flow(2), bare);
        close(0.75 * 18_500, duty.pressureRise().si(), 1e-12);
        close(0.75 * 44_000, duty.shaftPower().si(), 1e-12);
        assertTrue(duty.isCompressibilityIgnored());
        assertTrue(Machines.series(BLOWER, BLOWER).dutyAt(flow(2), bare).isCompressibilityIgnored());
        assertEquals(
                Kind.WRONG_FLUID, BLOWER.warningsAt(flow(2), Rigs.WATER).get(0).kind());
    }

    @Test
    void aFanFromReadingsAgreesWithThemAtAnySpeedAndInlet() {
        List<MeasuredDuty> readings = DoubleStream.of(1, 1.5, 2, 2.5, 3, 3.5)
                .mapToObj(q -> MeasuredDuty.of(
                                flow(q),
                                FlangeReading.ofTotal(Pressure.ZERO, Velocity.ZERO, AIR),
                                FlangeReading.ofTotal(Pressure.of(21 - 0.7 * q * q, KPA), Velocity.ZERO, AIR))
                        .withShaftPower(Power.of(14 + 15 * q, KW))
                        .withSpeed(rpm(3000)))
                .toList();
        Fluid thin = gas(0.8, 80_000, K);
        MeasuredCurves converted =
                MeasuredCurves.of(readings).atSpeed(rpm(3600)).inFluid(thin);
        MeasuredDuty reading = converted.points().get(2);
        for (FanCurve fan : List.of(
                converted.toFan().build(),
                MeasuredCurves.of(readings).toFan().build().atSpeed(rpm(3600)),
                MeasuredCurves.fan(readings).ratedSpeed(rpm(3600)).build())) {
            Duty duty = fan.dutyAt(reading.flow(), thin);
            close(reading.pressureRise().si(), duty.pressureRise().si(), 1e-4);
            close(reading.shaftPower().si(), duty.shaftPower().si(), 1e-4);
            close(readings.get(2).polytropicEfficiency(), duty.efficiency(), 1e-4);
            assertEquals(List.of(), duty.warnings());
        }
    }

    @Test
    void whatTheMethodNeedsIsAskedFor() {
        thrown(
                MissingDataException.class,
                () -> blower().compressibility(AIR.pressure(), K).build(),
                "shaft powers");

        thrown(OutOfRangeException.class, () -> BLOWER.atSpeedRatio(2.5), "CompressorMap");
    }

    @Test
    void aPressureRatioAbove2IsACompressors() {
        thrown(
                OutOfRangeException.class,
                () -> PLAIN.withCompressibility(AbsolutePressure.ofSi(20_000), K),
                "CompressorMap");
        thrown(OutOfRangeException.class, () -> BLOWER.dutyAt(flow(2), gas(1200, 100_000, K)), "CompressorMap");
    }

    @Test
    void aFamilyOfSpeedsRatedInUnlikeGasesGivesTheFanAtASpeedBetweenThem() {
        FanCurve fast = (FanCurve) BLOWER.atSpeedRatio(1.4).correctedFor(gas(0.9, 80_000, K));
        Duty between = CurveFamily.ofSpeeds(List.of(BLOWER, fast)).at(rpm(3600)).dutyAt(flow(2.4), AIR);
        Duty direct = BLOWER.atSpeed(rpm(3600)).dutyAt(flow(2.4), AIR);
        close(direct.pressureRise().si(), between.pressureRise().si(), 1e-4);
        close(direct.shaftPower().si(), between.shaftPower().si(), 1e-4);
        refused(() -> CurveFamily.ofSpeeds(List.of(PLAIN, fast)), "no check valve] and", "compressible]");
    }

    @Test
    void aGroupCountsCompressionOnlyIfAllItsFansDo() {
        FanCurve low = PLAIN.atSpeedRatio(0.3);
        FanCurve counted = low.withCompressibility(AIR.pressure(), K);
        Duty mixed = Machines.series(counted, low.named("plain")).dutyAt(flow(0.6), AIR);
        assertTrue(mixed.isCompressibilityIgnored(), mixed::toString);
        assertEquals(
                List.of(),
                Machines.series(counted, counted).dutyAt(flow(0.6), AIR).warnings());
    }
}
