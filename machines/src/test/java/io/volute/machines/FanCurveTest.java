package io.volute.machines;

import static io.volute.core.units.Units.CFM;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.IN_H2O;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.core.units.Units.PA;
import static io.volute.machines.Rigs.fanF;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.noSolution;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Resistance;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FanCurveTest {
    private static final Fluid AIR = Fluid.of(Density.of(1.2, KG_PER_M3), DynamicViscosity.of(18, MICROPA_S));
    private static final Fluid HOT = Fluid.of(Density.of(0.9, KG_PER_M3), DynamicViscosity.of(22, MICROPA_S));

    @Test
    void aFanCarryingHotGasReportsThatGas() {
        assertEquals(HOT, fanF(AIR).carrying(HOT).dutyAt(flow(2), AIR).fluid());
    }

    @Test
    void staticEfficienciesCountOnlyTheStaticPressure() {
        FanCurveBuilder sheet = FanCurve.builder(AIR.density())
                .flows(M3_PER_S, 0, 2, 3, 4, 5)
                .staticPressures(PA, 800, 780, 690, 420, 0)
                .staticEfficiencies(0, 0.65, 0.7, 0.55, 0);
        thrown(MissingDataException.class, sheet::build, "outlet area");
        FanCurve fan = sheet.outletArea(Area.of(0.3, M2)).build();
        close(4 * 420 / 0.55, fan.dutyAt(flow(4), AIR).shaftPower().si(), 1e-12);
        close(0.7 * (690 + 60) / 690, fan.dutyAt(flow(3), AIR).efficiency(), 1e-12);
        close(4, fan.powerRange().max().si(), 1e-12);
        close(
                4,
                sheet.staticEfficiencies(0, 0.65, 0.7, 0.55, 0.01)
                        .build()
                        .powerRange()
                        .max()
                        .si(),
                1e-12);
        refused(() -> sheet.staticEfficiencies(0, 65), "staticEfficiencies[1]");
        refused(
                () -> sheet.efficiencyFlows(M3_PER_S, 4, 5)
                        .staticEfficiencies(0.55, 0)
                        .build(),
                "free delivery");
    }

    @Test
    void aHighPressureIsFlaggedAsCompressible() {
        assertFalse(fanF(AIR).atSpeedRatio(2).dutyAt(flow(6), AIR).isCompressibilityIgnored());
        Duty fast = Machines.parallel(2, fanF(AIR).atSpeedRatio(2.1)).dutyAt(flow(12.6), AIR);
        assertTrue(fast.isCompressibilityIgnored());
        assertTrue(fast.toString().startsWith("Duty[12.6 m³/s at 2601.9 Pa"), fast.toString());
        assertTrue(fast.toString().contains("compressibility ignored"));
        assertFalse(Rigs.PUMP_A.dutyAt(flow(0.1), Rigs.WATER).isCompressibilityIgnored());
    }

    private static FanCurveBuilder byStatic() {
        return FanCurve.builder(AIR.density()).flows(M3_PER_S, 0, 1, 2).staticPressures(PA, 600, 500, 100);
    }

    private static FanCurve flanged() {
        return byStatic()
                .outletArea(Area.of(0.1, M2))
                .inletArea(Area.of(0.2, M2))
                .ratedSpeed(rpm(1000))
                .impellerDiameter(Length.of(0.5, M))
                .build();
    }

    @Test
    void staticPressuresBecomeTotalByTheOutletVelocity() {
        close(0.34, flanged().totalPressureCurve(L_PER_S, KPA).value(2000), 1e-12);
        FanPressures hot = flanged().pressuresAt(flow(2), HOT);
        close(255, hot.total().si(), 1e-12);
        close(180, hot.velocityPressure().si(), 1e-12);
        close(75, hot.fanStatic().si(), 1e-12);
        close(120, hot.staticRise().si(), 1e-12);
        assertEquals("FanPressures[total 255 Pa, fan static 75 Pa, static rise 120 Pa]", hot.toString());
        FanPressures noInlet = byStatic().outletArea(Area.of(0.1, M2)).build().pressuresAt(flow(2), HOT);
        thrown(MissingDataException.class, noInlet::staticRise, "inlet area");
        ValueContract.check(hot, noInlet, flanged().pressuresAt(flow(1), HOT));
        ValueContract.check(noInlet);
    }

    @Test
    void areasAreNeededOnlyForStaticPressure() {
        thrown(MissingDataException.class, () -> byStatic().build(), "outletArea");
        thrown(MissingDataException.class, () -> fanF(AIR).pressuresAt(flow(1), AIR), "outlet area");
        close(
                500,
                byStatic()
                        .totalPressures(PA, 600, 500, 100)
                        .build()
                        .dutyAt(flow(1), AIR)
                        .pressureRise()
                        .si(),
                1e-12);
        refused(() -> byStatic().outletArea(Area.ofSi(0)), "outletArea");
        refused(() -> byStatic().inletArea(Area.ofSi(0)), "inletArea");
        thrown(MissingDataException.class, () -> FanCurve.builder(AIR.density()).build(), "totalPressures");
    }

    @Test
    void pressureAndPowerGoWithDensity() {
        Duty duty = fanF(AIR).dutyAt(flow(2), HOT);
        close(730 * 0.75, duty.pressureRise().si(), 1e-12);
        close(1770 * 0.75, duty.shaftPower().si(), 1e-12);
        close(1460.0 / 1770, duty.efficiency(), 1e-12);
        assertFalse(duty.isViscosityIgnored());
        thrown(MissingDataException.class, duty::npshRequired);
        assertTrue(duty.toString().contains("547.5 Pa"));
        close(2300 * 0.75, fanF(AIR).highestShaftPower(HOT).si(), 1e-12);
    }

    @Test
    void theStallSideLiesLeftOfThePeak() {
        FanCurve fan = fanF(AIR);
        assertTrue(fan.isHumped());
        assertEquals(flow(1), fan.stallFlow());
        assertEquals(DutyState.STALLED, fan.dutyAt(flow(0.99), AIR).state());
        assertEquals(DutyState.RUNNING, fan.dutyAt(flow(1.01), AIR).state());
        assertFalse(fan.characteristic(AIR).blocksReverseFlow());
        assertTrue(fan.withCheckValve().characteristic(AIR).blocksReverseFlow());
        assertEquals(fan, fan.withCheckValve().withoutCheckValve());
    }

    @Test
    void aFanIsBuiltAndRescaledLikeAPump() {
        FanCurve polynomial = FanCurve.builder(AIR.density())
                .totalPressurePolynomial(CFM, IN_H2O, 4, 0, -1e-6)
                .build();
        close(3, polynomial.dutyAt(VolumeFlow.of(1000, CFM), AIR).pressureRise().in(IN_H2O), 1e-12);
        FanCurve shaped = FanCurve.builder(AIR.density())
                .totalPressureShape(Curve.polynomial(new double[] {2, -1}, 0, 2), flow(3), Pressure.of(400, PA))
                .build();
        close(600, shaped.dutyAt(flow(1.5), AIR).pressureRise().si(), 1e-12);

        FanCurve twice = flanged().atSize(Length.of(1, M));
        assertEquals(Optional.of(Area.of(0.4, M2)), twice.outletArea());
        assertEquals(Optional.of(Area.of(0.8, M2)), twice.inletArea());
        close(2000, twice.pressuresAt(flow(8), AIR).fanStatic().si(), 1e-12);
        close(
                125,
                flanged()
                        .atSpeed(rpm(500))
                        .pressuresAt(flow(0.5), AIR)
                        .fanStatic()
                        .si(),
                1e-12);
        close(
                560 * 0.64 * 2,
                flanged()
                        .trimmedTo(Length.of(0.4, M))
                        .withStages(2)
                        .dutyAt(flow(0.8), AIR)
                        .pressureRise()
                        .si(),
                1e-12);
        assertTrue(flanged().extrapolated().dutyAt(flow(2.1), AIR).isExtrapolated());
        ValueContract.check(flanged(), twice, fanF(AIR));
        assertTrue(flanged().toString().contains("inlet 0.2 m², outlet 0.1 m²"));
    }

    @Test
    void anOverpoweredFanInParallelNeedsADamperOrRunsBackward() {
        FanCurve strong = FanCurve.builder(AIR.density())
                .totalPressurePolynomial(M3_PER_S, PA, 900, 0, -100)
                .build();
        FanCurve weak = FanCurve.builder(AIR.density())
                .totalPressurePolynomial(M3_PER_S, PA, 400, 0, -100)
                .build();
        Element duct = Resistance.ofCoefficient(500, PA, M3_PER_S);
        noSolution(Reason.BEYOND_DATA, () -> Machines.parallel(strong, weak).operateOn(duct, AIR), "check valve");
        close(
                Math.sqrt(1.5),
                Machines.parallel(strong, weak.withCheckValve())
                        .operateOn(duct, AIR)
                        .flow()
                        .si(),
                1e-12);
        List<Duty> each = Machines.parallel(strong, weak)
                .extrapolated()
                .operateOn(duct, AIR)
                .members();
        close(2, each.get(0).flow().si(), 1e-12);
        close(-1, each.get(1).flow().si(), 1e-12);
        assertEquals(DutyState.REVERSED, each.get(1).state());
    }

    @Test
    void fansInSeriesCompressAsTheStagesOfOneDo() {
        Fluid air = Fluid.of(Density.ofSi(1.2), KinematicViscosity.of(15, CST));
        FanCurve fan = FanCurve.builder(air.density())
                .totalPressurePolynomial(M3_PER_S, PA, 2400, 0, -400)
                .build();
        VolumeFlow flow = VolumeFlow.ofSi(1);
        Duty both = Machines.series(fan, fan).dutyAt(flow, air);
        assertEquals(4000, both.pressureRise().si(), 1e-6);
        assertTrue(both.isCompressibilityIgnored());
        assertFalse(Machines.parallel(fan, fan).dutyAt(flow, air).isCompressibilityIgnored());
        assertFalse(Machines.series(Rigs.PUMP_A, Rigs.PUMP_A)
                .dutyAt(VolumeFlow.ofSi(0.06), Rigs.WATER)
                .isCompressibilityIgnored());
    }

    @Test
    void aLastStaticEfficiencyOfZeroIsLeftOutThoughSomeStaticPressureRemains() {
        Fluid air = Fluid.of(Density.ofSi(1.2), KinematicViscosity.of(15, CST));
        FanCurve fan = FanCurve.builder(air.density())
                .flows(M3_PER_S, 1, 2, 3)
                .staticPressures(PA, 400, 240, 10)
                .staticEfficiencies(0.5, 0.6, 0)
                .outletArea(Area.ofSi(0.2))
                .build();
        close(2, fan.powerRange().max().si(), 1e-12);
        close(2 * 240 / 0.6, fan.dutyAt(flow(2), air).shaftPower().si(), 1e-12);
    }
}
