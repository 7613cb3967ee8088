package io.volute.machines.datasheet;

import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MolarMass;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.Velocity;
import io.volute.machines.compressor.Compression;
import io.volute.machines.compressor.CompressionEfficiency;
import io.volute.machines.compressor.CompressionModel;
import io.volute.machines.compressor.StagnationState;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class MeasuredInGasTest {
    private static final Fluid TYPED_IN = Fluid.of(Density.ofSi(1.204), DynamicViscosity.of(18, MICROPA_S));
    private static final Fluid AIR = TYPED_IN.withHeatCapacityRatio(1.4).withPressure(AbsolutePressure.ofSi(101_325));

    private static MeasuredDuty blower(double flow, double inlet, double outlet, Fluid gas) {
        return MeasuredDuty.of(
                flow(flow),
                FlangeReading.ofStatic(Pressure.ofSi(inlet), Velocity.ZERO, gas),
                FlangeReading.ofStatic(Pressure.ofSi(outlet), Velocity.ZERO, gas));
    }

    private static List<Warning.Kind> kinds(MeasuredDuty duty) {
        return duty.warnings().stream().map(Warning::kind).toList();
    }

    // FAULTS.md, A10, whose 0.749 is the isentropic efficiency. The standards' coefficient gives the polytropic one.
    @Test
    void aBlowersEfficiencyCountsTheCompression() {
        MeasuredDuty duty = blower(2, 0, 50_000, AIR).withShaftPower(Power.of(115, KW));
        assertEquals(0.749, duty.efficiency(), 0.0005);
        double temperatureRatio = 1 + 115_000 / (3.5 * 101_325 * 2);
        close(Math.log(151_325 / 101_325.0) / 3.5 / Math.log(temperatureRatio), duty.polytropicEfficiency(), 1e-12);
        close(duty.efficiency() * 115_000, duty.fluidPower().si(), 1e-12);
        assertEquals(List.of(), duty.warnings());
    }

    @Property(tries = 50)
    void bothEfficienciesAreThoseOfTheCompressorsOwnModel(
            @ForAll @DoubleRange(min = 1.01, max = 2) double ratio,
            @ForAll @DoubleRange(min = 0.3, max = 0.99) double efficiency,
            @ForAll @DoubleRange(min = 1.1, max = 1.67) double k) {
        StagnationState inlet = StagnationState.of(
                Temperature.ofSi(300), AbsolutePressure.ofSi(90_000), IdealGas.of(MolarMass.ofSi(0.02), k));
        Compression stage = Compression.of(ratio, CompressionEfficiency.polytropic(efficiency), inlet);
        Fluid gas = Fluid.of(inlet.density(), AIR.viscosity())
                .withHeatCapacityRatio(k)
                .withPressure(inlet.pressure());
        MeasuredDuty duty = blower(3, -10_000, 90_000 * ratio - 100_000, gas)
                .withShaftPower(stage.power(flow(3).times(inlet.density())));
        close(efficiency, duty.polytropicEfficiency(), 1e-10);
        close(stage.efficiency(CompressionModel.ISENTROPIC), duty.efficiency(), 1e-10);
    }

    /** Equal work coefficient and efficiency at another speed: the temperature rise goes with its square. */
    @Test
    void readingsAreCarriedToAnotherSpeedAlongThePolytrope() {
        List<MeasuredDuty> readings = List.of(
                blower(2, 0, 50_000, AIR).withShaftPower(Power.of(115, KW)).withSpeed(rpm(10_000)),
                blower(3, 0, 40_000, AIR).withShaftPower(Power.of(150, KW)).withSpeed(rpm(10_000)));
        MeasuredCurves curves = MeasuredCurves.of(readings).atSpeed(rpm(11_000));
        MeasuredDuty faster = curves.points().get(0);
        double efficiency = readings.get(0).polytropicEfficiency();
        double ratio = Math.pow(1 + 1.21 * 115_000 / (3.5 * 101_325 * 2), 3.5 * efficiency);
        close(101_325 * (ratio - 1), faster.pressureRise().si(), 1e-10);
        close(efficiency, faster.polytropicEfficiency(), 1e-10);
        close(faster.efficiency(), curves.efficiencyAt(faster.flow()), 1e-10);
        close(faster.pressureRise().si() / 50_000 / 1.21, faster.flow().si() / 2.2, 1e-10);
        assertEquals(
                Warning.Kind.COMPRESSIBILITY_IGNORED,
                curves.inFluid(TYPED_IN).warnings().get(0).kind());
    }

    @Test
    void theOutletMayHaveItsOwnDensity() {
        Fluid compressed = Fluid.of(Density.ofSi(1.5), AIR.viscosity()).withHeatCapacityRatio(1.4);
        MeasuredDuty duty = MeasuredDuty.of(
                flow(2),
                FlangeReading.ofStatic(Pressure.ZERO, Velocity.ofSi(10), AIR),
                FlangeReading.ofStatic(Pressure.of(50, KPA), Velocity.ofSi(20), compressed));
        close(50_000 + 300 - 60.2, duty.pressureRise().si(), 1e-12);
        close(300, duty.fanPressures().velocityPressure().si(), 1e-12);
    }

    @Test
    void missingDataDoNotSwitchTheCheckOff() {
        List<Warning.Kind> ignored = List.of(Warning.Kind.COMPRESSIBILITY_IGNORED);
        for (Fluid gas : List.of(TYPED_IN, TYPED_IN.withHeatCapacityRatio(1.4))) {
            assertEquals(ignored, kinds(blower(2, 0, 50_000, gas).withShaftPower(Power.of(115, KW))));
            assertEquals(List.of(), kinds(blower(2, 0, 2000, gas).withShaftPower(Power.of(5, KW))));
        }
        assertEquals(ignored, kinds(blower(2, 0, 50_000, AIR)));
        MeasuredDuty assumed = blower(2, 0, 50_000, AIR).withEfficiency(0.8);
        assertEquals(ignored, kinds(assumed));
        assertFalse(assumed.isShaftPowerMeasured());
        assertEquals(assumed, blower(2, 0, 50_000, AIR).withEfficiency(assumed.efficiency()));
        assertEquals(
                List.of(Warning.Kind.MISSING_DATA),
                kinds(blower(2, -20_000, 0, AIR).withShaftPower(Power.of(60, KW))));
    }

    @Test
    void aPowerIsRefusedOnlyBelowThatOfACompressionWithoutLoss() {
        assertTrue(blower(2, 0, 50_000, AIR).withShaftPower(Power.of(87, KW)).efficiency() < 1);
        refused(() -> blower(2, 0, 50_000, AIR).withShaftPower(Power.of(86, KW)), "below the fluid power");
        assertEquals(
                0, blower(0, 0, 50_000, AIR).withShaftPower(Power.of(30, KW)).efficiency());
    }

    @Test
    void aBlowerIsJudgedByTheTotalEfficiencyOfTheFanStandards() {
        RotationalSpeed speed = RotationalSpeed.ofSi(300);
        List<MeasuredDuty> readings = DoubleStream.of(1, 1.5, 2, 2.5, 3)
                .mapToObj(flow -> blower(flow, 0, 58_000 - 2000 * flow * flow, AIR)
                        .withShaftPower(Power.of(45 + 35 * flow, KW))
                        .withSpeed(speed))
                .toList();
        double polytropic = Math.log(151_325 / 101_325.0) / 3.5 / Math.log(1 + 115_000 / (3.5 * 101_325 * 2));
        Guarantee guarantee =
                Guarantee.of(flow(2), Pressure.ofSi(50_000), speed, AIR).withEfficiency(polytropic);
        AcceptanceTest test = AcceptanceTest.of(readings, guarantee, Tolerances.GRADE_1E);
        assertEquals(0, test.efficiency().orElseThrow().deviation().orElseThrow(), 1e-9);
    }

    @Test
    void aFanKeepsTheWarningThatItsInletPressureIsInDoubt() {
        List<MeasuredDuty> readings = DoubleStream.of(1, 2, 3)
                .mapToObj(flow ->
                        blower(flow, -22_000 + 500 * flow * flow, 0, AIR).withShaftPower(Power.of(20 + 20 * flow, KW)))
                .toList();
        List<Warning> warnings =
                MeasuredCurves.fan(readings).build().dutyAt(flow(2), AIR).warnings();
        assertEquals(MeasuredCurves.of(readings).warnings().subList(0, 1), warnings);
        assertTrue(warnings.get(0).message().contains("barometer"), warnings::toString);
    }

    @Test
    void theCompressionStartsFromTheTotalPressureAtTheInlet() {
        Velocity fast = Velocity.ofSi(60);
        MeasuredDuty duty = MeasuredDuty.of(
                        flow(2),
                        FlangeReading.ofStatic(Pressure.ZERO, fast, AIR),
                        FlangeReading.ofStatic(Pressure.ofSi(50_000), fast, AIR))
                .withShaftPower(Power.of(115, KW));
        double inlet = 101_325 + 0.602 * 3600;
        close(
                Math.log(1 + 50_000 / inlet) / 3.5 / Math.log(1 + 115_000 / (3.5 * inlet * 2)),
                duty.polytropicEfficiency(),
                1e-12);
    }

    @Test
    void aReadingSaysWhichDataWouldCountItsCompression() {
        assertTrue(blower(2, 0, 50_000, AIR).toString().contains("give a measured shaft power"));
        assertTrue(blower(2, 0, 50_000, TYPED_IN).toString().contains("give the gas a pressure"));
    }

    @Test
    void aRiseOf2500PascalsAndABarometerFrom54To108KilopascalsNeedNoWarning() {
        Fluid light = Fluid.of(Density.ofSi(1), AIR.viscosity());
        assertEquals(List.of(), kinds(blower(2, 0, 2500, light)));
        for (double gauge : new double[] {47_325, -6675}) {
            assertEquals(List.of(), kinds(blower(2, gauge, gauge + 5000, AIR).withShaftPower(Power.of(15, KW))));
            double beyond = gauge + Math.signum(gauge);
            assertEquals(
                    List.of(Warning.Kind.MISSING_DATA),
                    kinds(blower(2, beyond, beyond + 5000, AIR).withShaftPower(Power.of(15, KW))));
        }
    }
}
