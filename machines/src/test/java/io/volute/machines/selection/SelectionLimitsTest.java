package io.volute.machines.selection;

import static io.volute.core.Warning.Kind.*;
import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.Suction;
import io.volute.machines.TrimLaw;
import io.volute.machines.cavitation.MarginRule;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A selection knows what a duty knows. */
class SelectionLimitsTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));
    private static final Fluid AIR = Air.at(Temperature.of(20, CELSIUS));
    private static final Fluid OIL =
            Fluid.of(Density.ofSi(900), KinematicViscosity.of(300, CST)).withVaporPressure(AbsolutePressure.of(1, KPA));
    private static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(1475, RPM))
            .flows(M3_PER_H, 0, 60, 120, 180, 240, 300)
            .heads(M, 38, 37.5, 35.5, 31.5, 25, 16)
            .efficiencies(0, 0.45, 0.70, 0.80, 0.76, 0.58)
            .npshRequired(M, 1.5, 1.6, 2.0, 3.0, 4.8, 8.0)
            .build();

    private static final VolumeFlow FLOW = VolumeFlow.of(180, M3_PER_H);

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).distinct().sorted().toList();
    }

    private static Element system(double lift, double loss) {
        return Elements.series(Lift.of(Length.ofSi(lift)), Resistance.measured(Head.ofSi(loss), FLOW));
    }

    private static Rejection.Cause causeOf(Selection selection, MachineCurve machine) {
        return selection.rank(Map.of("only", machine)).rejections().get(0).cause();
    }

    // FAULTS.md, A8.
    @Test
    void aPumpThatCannotStartIsRejected() {
        PumpCurve humped = PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(1475, RPM))
                .flows(M3_PER_H, 0, 60, 120, 180, 240, 300)
                .heads(M, 30, 34, 34.5, 32.5, 26, 16)
                .efficiencies(0, 0.45, 0.70, 0.80, 0.76, 0.58)
                .build();
        Selection selection = Selection.of(FLOW, system(31, 0.5), WATER);
        for (Selection way : List.of(selection, selection.withTrimming(), selection.withSpeedRatios(0.5, 1))) {
            assertEquals(Rejection.Cause.CANNOT_START, causeOf(way, humped));
        }
        assertEquals(
                List.of(NOT_REACHED_FROM_REST),
                kinds(humped.operateOn(system(31, 0.5), WATER).warnings()));
        Map<String, PumpCurve> catalog = Map.of("humped", humped);
        assertEquals(
                List.of(),
                Selection.of(FLOW, system(29, 2.5), WATER).rank(catalog).best().warnings());
        assertEquals(
                List.of(MISSING_DATA),
                kinds(Selection.of(FLOW, Head.ofSi(31.5), WATER)
                        .rank(catalog)
                        .best()
                        .warnings()));
        assertEquals(
                List.of(),
                Selection.of(FLOW, Head.ofSi(29), WATER).rank(catalog).best().warnings());
    }

    @Test
    void aCandidateHasTheWarningsOfItsSystemAndItsSuction() {
        Element booster = PUMP.atSpeedRatio(0.8).named("booster");
        Selection selection = Selection.of(FLOW, Elements.series(system(25, 10), booster), OIL);
        for (Selection way : List.of(selection, selection.withTrimming(), selection.withSpeedRatios(0.5, 1))) {
            Candidate best = way.withFractionsOfBestFlow(0.5, 2)
                    .rank(Map.of("pump", PUMP.withTrimLaw(TrimLaw.EMPIRICAL)))
                    .best();
            assertEquals(
                    List.of("booster"),
                    best.warnings().stream().map(Warning::part).toList());
            assertTrue(best.duty().isViscosityIgnored());
        }
        Element line = PUMP.atSpeedRatio(0.5).extrapolated().withoutCheckValve();
        Suction inlet = Suction.flooded(AbsolutePressure.STANDARD_ATMOSPHERE, Length.ofSi(2), line);
        Candidate fed = Selection.of(FLOW, Head.ofSi(30), WATER)
                .withSuction(inlet, MarginRule.of(Head.ZERO, 1))
                .rank(Map.of("pump", PUMP))
                .best();
        assertEquals(List.of(EXTRAPOLATED, PAST_CURVE), kinds(fed.warnings()));
    }

    // FAULTS.md, A13.
    @Test
    void aFanIsNotChosenForWaterNorAPumpForAir() {
        FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                .flows(M3_PER_S, 0, 1, 2, 3)
                .totalPressures(PA, 900, 850, 750, 400)
                .efficiencies(0, 0.55, 0.72, 0.5)
                .build();
        assertEquals(Rejection.Cause.WRONG_FLUID, causeOf(Selection.of(VolumeFlow.ofSi(2), Head.ofSi(60), WATER), fan));
        assertEquals(Rejection.Cause.WRONG_FLUID, causeOf(Selection.of(FLOW, Head.ofSi(30), AIR), PUMP));
        assertEquals(
                List.of(WRONG_FLUID),
                kinds(fan.dutyAt(VolumeFlow.ofSi(2), WATER).warnings()));
        assertEquals(
                List.of(),
                fan.dutyAt(VolumeFlow.ofSi(2), Air.at(AIR.temperature(), AbsolutePressure.of(2, BAR)))
                        .warnings());
    }

    // FAULTS.md, A14.
    @Test
    void anAxialPumpIsNotTrimmed() {
        PumpCurveBuilder builder = PumpCurve.builder()
                .flows(M3_PER_H, 0, 720, 1440, 2160, 2880, 3600, 4320)
                .heads(M, 14, 11.5, 9.3, 7.6, 6.4, 4.9, 2.6)
                .shaftPowers(WATER.density(), KW, 125, 103, 84, 72, 65, 58.5, 46);
        VolumeFlow flow = VolumeFlow.of(2900, M3_PER_H);
        Element system = Resistance.measured(Head.ofSi(3.3), flow);
        for (PumpCurve axial : List.of(
                builder.build(),
                builder.ratedSpeed(RotationalSpeed.of(740, RPM)).build())) {
            Rejection rejection = Selection.of(flow, system, WATER)
                    .withTrimming()
                    .rank(Map.of("axial", axial))
                    .rejections()
                    .get(0);
            assertTrue(rejection.explanation().contains("radial"), rejection::toString);
            thrown(OutOfRangeException.class, () -> axial.trimRatioFor(flow, system, WATER), "radial");
            assertEquals(
                    List.of(ROUGH_ESTIMATE),
                    kinds(axial.trimmedToRatio(0.97).dutyAt(flow, WATER).warnings()));
            assertEquals(List.of(), axial.dutyAt(flow, WATER).warnings());
        }
        assertEquals(List.of(), PUMP.trimmedToRatio(0.97).dutyAt(FLOW, WATER).warnings());
    }

    @Test
    void aBlowerIsSetToADutyAboveAQuarterOfItsInletPressure() {
        FanCurve blower = FanCurve.builder(AIR.density())
                .flows(M3_PER_S, 0, 1, 2, 3, 4)
                .totalPressures(KPA, 42, 41, 37, 30, 18)
                .shaftPowers(KW, 28, 56, 88, 116, 132)
                .build()
                .withCompressibility(AIR.pressure(), 1.4);
        // The duty is a point of its table.
        Candidate chosen = Selection.ofTotalPressure(VolumeFlow.ofSi(2), Pressure.of(37, KPA), AIR)
                .withSpeedRatios(0.5, 1.2)
                .rank(Map.of("blower", blower))
                .best();
        assertEquals(1, chosen.speedRatio(), 1e-4);
        assertEquals(88, chosen.duty().shaftPower().in(KW), 0.02);
        assertEquals(List.of(), chosen.warnings());
    }
}
