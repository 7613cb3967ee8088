package io.volute.machines.datasheet;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.machines.datasheet.Readings.cleanTest;
import static io.volute.machines.datasheet.Readings.cleanTestAnd;
import static io.volute.machines.datasheet.Readings.head;
import static io.volute.machines.datasheet.Readings.ofPump;
import static io.volute.machines.datasheet.Readings.power;
import static io.volute.machines.datasheet.Readings.reading;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import io.volute.machines.Duty;
import io.volute.machines.FanCurve;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.testing.ValueContract;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MeasuredCurvesTest {
    private static List<MeasuredDuty> evenly(double... heads) {
        return IntStream.range(0, heads.length)
                .mapToObj(i -> reading(i, heads[i], WATER))
                .toList();
    }

    private static List<Warning.Kind> kinds(MeasuredCurves curves) {
        return curves.warnings().stream().map(Warning::kind).toList();
    }

    // FAULTS.md, C3
    @Test
    void aRatedSpeedScalesTheReadings() {
        MeasuredCurves fitted = MeasuredCurves.of(cleanTest());
        for (MachineCurve curve : List.of(
                MeasuredCurves.pump(cleanTest()).ratedSpeed(rpm(1475)).build(),
                MeasuredCurves.pump(cleanTest())
                        .ratedSpeed(rpm(900))
                        .ratedSpeed(rpm(1475))
                        .build(),
                MeasuredCurves.pump(cleanTest()).build().atSpeed(rpm(1475)),
                MeasuredCurves.fan(cleanTest()).ratedSpeed(rpm(1475)).build(),
                fitted.toPump().ratedSpeed(rpm(1475)).build(),
                fitted.atSpeed(rpm(1475)).toFan().build())) {
            close(1475, curve.speed().in(RPM), 1e-12);
            close(30, curve.dutyAt(flow(0.1), WATER).head().si(), 1e-10);
            close(37_000, curve.dutyAt(flow(0.1), WATER).shaftPower().si(), 1e-10);
        }
    }

    @Test
    void aColumnThatIsAddedLaterLiesAtTheReadingsFlows() {
        PumpCurve pump = MeasuredCurves.pump(cleanTest())
                .npshRequired(M, 2, 2, 2, 2.5, 3, 4, 6)
                .ratedSpeed(rpm(1475))
                .build();
        close(4, pump.dutyAt(flow(0.1), WATER).npshRequired().si(), 1e-10);
    }

    @Test
    void measuredStaticPressuresStayStaticAtAnotherSpeed() {
        FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                .flows(M3_PER_S, 1, 2)
                .staticPressures(PA, 100, 50)
                .outletArea(Area.ofSi(0.4))
                .measuredAt(rpm(500))
                .ratedSpeed(rpm(1000))
                .build();
        close(
                200 + 60,
                fan.dutyAt(flow(4), Fluid.of(Density.ofSi(1.2), WATER.viscosity()))
                        .pressureRise()
                        .si(),
                1e-12);
    }

    // FAULTS.md, C4
    @Test
    void aRepeatMakesNoHump() {
        for (int i = 0; i < 7; i++) {
            for (double shift : new double[] {1, 1.003}) {
                List<MeasuredDuty> readings = cleanTestAnd(ofPump(0.02 * i * shift, 1480, 0.007));
                for (MachineCurve curve : List.of(
                        MeasuredCurves.pump(readings).ratedSpeed(rpm(1475)).build(),
                        MeasuredCurves.fan(readings).ratedSpeed(rpm(1475)).build())) {
                    assertFalse(curve.isHumped(), curve::toString);
                    close(head(0.07), curve.dutyAt(flow(0.07), WATER).head().si(), 0.003);
                }
                assertEquals(List.of(), MeasuredCurves.of(readings).warnings());
            }
        }
    }

    /** Pairs that lie equally far above and below a parabola have that parabola as their fit. */
    @Test
    void residualsAreInTheOrderOfTheReadings() {
        List<MeasuredDuty> readings = IntStream.range(0, 10)
                .mapToObj(i -> ofPump(0.12 - 0.025 * (i % 5), 1475, i < 5 ? 0.01 : -0.01))
                .toList();
        MeasuredCurves curves = MeasuredCurves.of(readings);
        for (int i = 0; i < 10; i++) {
            double expected = head(readings.get(i).flow().si()) * (i < 5 ? 0.01 : -0.01);
            close(expected, curves.headResiduals().get(i).si(), 1e-9);
            assertEquals(0, curves.shaftPowerResiduals().get(i).si(), 1e-8);
        }
        close(998.2 * 9.80665 * 0.1 * 30 / power(0.1), curves.efficiencyAt(flow(0.1)), 1e-10);
        thrown(OutOfRangeException.class, () -> curves.headAt(flow(0.13)), "0.02 to 0.12");
    }

    @Test
    void noiseSeldomMakesAHumpAndTheFitIsNearerThanTheReadings() {
        Random random = new Random(1);
        int humped = 0;
        double squaredError = 0;
        for (int test = 0; test < 100; test++) {
            List<MeasuredDuty> readings = IntStream.rangeClosed(0, 12)
                    .mapToObj(i -> ofPump(0.01 * i, 1460 + 30 * random.nextDouble(), 0.005 * random.nextGaussian()))
                    .toList();
            PumpCurve pump =
                    MeasuredCurves.of(readings).atSpeed(rpm(1475)).toPump().build();
            humped += pump.isHumped() ? 1 : 0;
            squaredError += Math.pow(pump.dutyAt(flow(0.08), WATER).head().si() / head(0.08) - 1, 2);
        }
        assertTrue(humped <= 5, humped + " of 100 are humped");
        assertTrue(Math.sqrt(squaredError / 100) < 0.003);
    }

    @Test
    void aRealHumpIsKept() {
        List<MeasuredDuty> readings = evenly(40.1, 41.5, 42.5, 42.3, 41.7, 39.9, 37.7, 34.3);
        close(2.5, MeasuredCurves.of(readings).toPump().build().stallFlow().si(), 0.05);
    }

    @Test
    void aStallThatNoPolynomialFollowsIsInterpolatedOrWarnedOf() {
        List<MeasuredDuty> readings = new ArrayList<>(evenly(90, 70, 60, 75, 60, 20));
        close(
                75,
                MeasuredCurves.fan(readings)
                        .build()
                        .dutyAt(flow(3), WATER)
                        .head()
                        .si(),
                1e-12);
        assertEquals(List.of(Warning.Kind.SCATTERED_DATA), kinds(MeasuredCurves.of(readings)));
        readings.add(reading(3, 76, WATER));
        close(
                75.5,
                MeasuredCurves.fan(readings)
                        .build()
                        .dutyAt(flow(3), WATER)
                        .head()
                        .si(),
                1e-12);
    }

    @Test
    void aMistypedReadingIsNamedByItsFlow() {
        Warning warning = MeasuredCurves.of(cleanTestAnd(ofPump(0.06, 1475, 0.15)))
                .atSpeed(rpm(1475))
                .warnings()
                .get(0);
        assertTrue(warning.message().contains("The head at 0.06 m³/s"), warning::message);
    }

    @Test
    void aFarSpeedOrAnotherViscosityIsWarnedOf() {
        MeasuredCurves curves = MeasuredCurves.of(cleanTest());
        assertEquals(List.of(), kinds(curves.atSpeed(rpm(1750))));
        assertEquals(List.of(Warning.Kind.EXTRAPOLATED), kinds(curves.atSpeed(rpm(2950))));
        MeasuredCurves inOil = curves.inFluid(Fluid.of(WATER.density().times(0.9), KinematicViscosity.of(100, CST)));
        assertEquals(List.of(Warning.Kind.VISCOSITY_IGNORED), kinds(inOil));
        close(0.9 * 37_000, inOil.atSpeed(rpm(1475)).shaftPowerAt(flow(0.1)).si(), 1e-10);
        assertTrue(inOil.toString().contains("reading 1 (test)"), inOil::toString);
    }

    @Test
    void theDegreeIsChosenOrGiven() {
        MeasuredCurves cubic = MeasuredCurves.of(evenly(200, 199, 192, 173, 136, 75));
        close(200 - 15.625, cubic.headAt(flow(2.5)).si(), 1e-12);
        close(162.5, cubic.withDegree(1).headAt(flow(2.5)).si(), 1e-12);
        refused(() -> cubic.withDegree(6), "degree", "1 to 5");
        thrown(MissingDataException.class, () -> cubic.atSpeed(rpm(1450)), "withSpeed");
        thrown(MissingDataException.class, () -> cubic.efficiencyAt(flow(1)), "withShaftPower");
        refused(() -> MeasuredCurves.of(List.of(ofPump(0.1, 1475, 0), ofPump(0.1, 1475, 0.01))), "2 or more flows");
        refused(() -> MeasuredCurves.of(Collections.nCopies(10_001, ofPump(0.1, 1475, 0))), "number of readings");
    }

    @Test
    void isRebuiltFromItsAccessors() {
        MeasuredCurves curves =
                MeasuredCurves.of(cleanTest()).atSpeed(rpm(1475)).withDegree(3);
        List<MeasuredDuty> readings = curves.readings().stream()
                .map(duty -> MeasuredDuty.of(duty.flow(), rebuilt(duty.inlet()), rebuilt(duty.outlet()))
                        .withShaftPower(duty.shaftPower())
                        .withSpeed(duty.speed().orElseThrow()))
                .toList();
        assertEquals(
                curves,
                MeasuredCurves.of(readings)
                        .atSpeed(curves.speed().orElseThrow())
                        .inFluid(curves.fluid())
                        .withDegree(curves.degree().orElseThrow()));
        ValueContract.check(curves, curves.withDegree(2), curves.atSpeed(rpm(1450)));
    }

    private static FlangeReading rebuilt(FlangeReading reading) {
        return FlangeReading.ofStatic(reading.staticPressure(), reading.velocity(), reading.fluid())
                .atElevation(reading.elevation());
    }

    @Test
    void shortNoisyTestsSeldomGetAFalseHumpAndKeepARealOne() {
        Random random = new Random(2);
        int falseHumps = 0;
        int realHumps = 0;
        for (int test = 0; test < 400; test++) {
            double[] falling = new double[5 + test % 4];
            double[] humped = new double[falling.length];
            for (int i = 0; i < falling.length; i++) {
                double share = i / (falling.length - 1.0);
                falling[i] = (38 - 18 * Math.pow(share, 2.6)) * (1 + 0.005 * random.nextGaussian());
                humped[i] = 40 * (1 - 0.05 * Math.pow(4 * share - 1, 2)) * (1 + 0.005 * random.nextGaussian());
            }
            falseHumps += MeasuredCurves.of(evenly(falling)).toPump().build().isHumped() ? 1 : 0;
            realHumps += MeasuredCurves.of(evenly(humped)).toPump().build().isHumped() ? 1 : 0;
        }
        assertTrue(falseHumps <= 4, falseHumps + " of 400 have a false hump");
        assertTrue(realHumps >= 396, realHumps + " of 400 keep a hump of 5 %");
    }

    /** Of 300 tests each, with 5 to 8 readings. */
    @Test
    void aHumpThatTheReadingsCannotTellIsWarnedOf() {
        DoubleUnaryOperator slightHump = share -> 1 - 0.01 * Math.pow(share / 0.14 - 1, 2);
        List<MeasuredCurves> lost = shortTests(slightHump, 0.005)
                .filter(curves -> !isHumped(curves))
                .toList();
        assertTrue(lost.size() > 200, "most such tests lose a hump of 1 %");
        assertTrue(lost.stream().filter(curves -> kinds(curves).isEmpty()).count() <= 36, "12 % lose it unwarned");
        List<MeasuredCurves> invented = shortTests(share -> 1 - 0.1 * Math.pow(share, 3), 0.01)
                .filter(MeasuredCurvesTest::isHumped)
                .toList();
        assertFalse(invented.isEmpty());
        assertTrue(invented.stream().filter(curves -> kinds(curves).isEmpty()).count() <= 3, "1 % invent one unwarned");
        assertEquals(
                0,
                shortTests(share -> 1 - 0.15 * share - 0.35 * share * share, 0.005)
                        .filter(curves -> !kinds(curves).isEmpty())
                        .count());
    }

    @Test
    void moreReadingsSettleAHump() {
        // 40 (1 − 0.02 (q/0.8 − 1)²), read 0.3 m high and low in turn.
        double[] heads = {39.5, 39.65, 38.5, 33.65, 27.5};
        Warning doubt = MeasuredCurves.of(evenly(heads)).warnings().get(0);
        assertTrue(doubt.message().contains("cannot tell whether the head has a hump"), doubt::message);
        MeasuredCurves settled = MeasuredCurves.of(IntStream.rangeClosed(0, 80)
                .mapToObj(i ->
                        reading(i / 20.0, 40 - 0.8 * Math.pow(i / 16.0 - 1, 2) + (i % 2 == 0 ? 0.3 : -0.3), WATER))
                .toList());
        assertTrue(isHumped(settled));
        assertEquals(List.of(), settled.warnings());
    }

    private static Stream<MeasuredCurves> shortTests(DoubleUnaryOperator shape, double scatter) {
        Random random = new Random(3);
        return IntStream.range(0, 300)
                .map(test -> 4 + test % 4)
                .mapToObj(steps -> MeasuredCurves.of(evenly(IntStream.rangeClosed(0, steps)
                        .mapToDouble(i ->
                                40 * shape.applyAsDouble((double) i / steps) * (1 + scatter * random.nextGaussian()))
                        .toArray())));
    }

    private static boolean isHumped(MeasuredCurves curves) {
        return curves.headCurve().turningPoints().length > 0;
    }

    @Test
    void aMachineKeepsTheWarningsOfItsTest() {
        MeasuredCurves misread = MeasuredCurves.of(cleanTestAnd(ofPump(0.07, 1480, -0.08)));
        assertEquals(List.of(Warning.Kind.SCATTERED_DATA), kindsAtBestFlow(misread));
        MeasuredCurves clean = MeasuredCurves.of(cleanTest());
        assertEquals(List.of(Warning.Kind.ROUGH_ESTIMATE), kindsAtBestFlow(clean.atSpeed(rpm(2950))));
        assertEquals(List.of(), kindsAtBestFlow(clean.atSpeed(rpm(1475))));
    }

    private static List<Warning.Kind> kindsAtBestFlow(MeasuredCurves curves) {
        return curves.toPump().build().bestEfficiencyPoint(WATER).warnings().stream()
                .map(Warning::kind)
                .toList();
    }

    private static double headOf(PumpCurveBuilder builder, double flow) {
        return builder.build().dutyAt(flow(flow), WATER).head().si();
    }

    @Test
    void theShortcutPassesThroughSmoothReadingsAndTheFitDoesNot() {
        double[] heads = {50, 48.8, 47.2, 42.5, 37.5, 29.7, 21.4};
        double[] watts = {18_000, 22_000, 25_400, 29_600, 33_000, 37_200, 40_700};
        List<MeasuredDuty> readings = IntStream.range(0, 7)
                .mapToObj(i -> reading(0.02 * i, heads[i], WATER).withShaftPower(Power.ofSi(watts[i])))
                .toList();
        Duty through = MeasuredCurves.pump(readings).build().dutyAt(flow(0.04), WATER);
        close(47.2, through.head().si(), 1e-12);
        close(25_400, through.shaftPower().si(), 1e-12);

        MeasuredCurves curves = MeasuredCurves.of(readings);
        Duty fitted = curves.toPump().build().dutyAt(flow(0.04), WATER);
        close(curves.headAt(flow(0.04)).si(), fitted.head().si(), 1e-12);
        close(curves.shaftPowerAt(flow(0.04)).si(), fitted.shaftPower().si(), 1e-4);
        assertTrue(fitted.head().si() < 47.1 && fitted.shaftPower().si() > 25_500, fitted::toString);
    }

    @Test
    void theShortcutFitsReadingsThatZigzag() {
        for (List<MeasuredDuty> readings :
                List.of(evenly(40, 39.4, 39.6, 38, 36.6, 34, 31.4, 27), evenly(40, 39.2, 39.3, 36.9, 35))) {
            close(MeasuredCurves.of(readings).headAt(flow(2)).si(), headOf(MeasuredCurves.pump(readings), 2), 1e-12);
        }
    }

    @Test
    void theShortcutTakesTheSmallHumpOfAShortTableAtItsWord() {
        for (List<MeasuredDuty> table : List.of(evenly(40, 40.2, 37.5, 31.8), evenly(40, 40.4, 38.5, 33.7, 26))) {
            assertTrue(MeasuredCurves.pump(table).build().isHumped());
            close(table.get(1).head().si(), headOf(MeasuredCurves.pump(table), 1), 1e-12);
            MeasuredCurves fitted = MeasuredCurves.of(table);
            assertFalse(isHumped(fitted));
            assertTrue(fitted.warnings().get(0).message().contains("The fitted curve has none"));
        }
    }

    @Test
    void threeReadingsShowNoScatterAndCannotProveASmallHump() {
        String doubt = MeasuredCurves.of(evenly(40, 40.1, 39)).warnings().get(0).message();
        assertTrue(doubt.contains("may be only their scatter"), doubt);
        assertEquals(List.of(), kinds(MeasuredCurves.of(evenly(40, 46, 30))));
    }

    @Test
    void aCurveThatIsFlatTowardShutOffFollowsAPowerLaw() {
        DoubleUnaryOperator head = flow -> 40 - 20 * Math.pow(flow / 7, 4.5);
        for (double step : new double[] {1, 7 / 3.0}) {
            MeasuredCurves curves = MeasuredCurves.of(DoubleStream.iterate(0, flow -> flow < 7.1, flow -> flow + step)
                    .mapToObj(flow -> reading(flow, head.applyAsDouble(flow), WATER))
                    .toList());
            close(head.applyAsDouble(1.5), curves.headAt(flow(1.5)).si(), 1e-8);
        }
    }

    @Test
    void aFalseHumpAtTheFirstReadingsGivesWayToAParabolaThatStartsLevel() {
        double[] heads = {39.8, 39.1, 36, 31, 24, 15};
        MeasuredCurves curves = MeasuredCurves.of(IntStream.range(0, 6)
                .mapToObj(i -> reading(100 + i, heads[i], WATER))
                .toList());
        // The straight line of least squares through the heads against i², whose mean is 55/6.
        double slope = IntStream.range(0, 6)
                        .mapToDouble(i -> (i * i - 55 / 6.0) * heads[i])
                        .sum()
                / (979 - 55 * 55 / 6.0);
        close(184.9 / 6 + slope * (4 - 55 / 6.0), curves.headAt(flow(102)).si(), 1e-10);
    }

    @Test
    void aCubicNeedsFiveFlows() {
        close(
                200 - 15.625,
                MeasuredCurves.of(evenly(200, 199, 192, 173, 136))
                        .headAt(flow(2.5))
                        .si(),
                1e-12);
        MeasuredCurves four = MeasuredCurves.of(evenly(200, 179, 152, 113));
        close(four.withDegree(2).headAt(flow(2.5)).si(), four.headAt(flow(2.5)).si(), 1e-12);
    }

    /** Two readings that lie equally far above and below the curve leave the fit as it was. */
    @Test
    void aScatteredShaftPowerIsWarnedOfWithItsShareOfTheHighest() {
        List<MeasuredDuty> readings = new ArrayList<>(cleanTest());
        for (double error : new double[] {-2040, 2040}) {
            readings.add(ofPump(0.05, 1475, 0).withShaftPower(Power.ofSi(Readings.power(0.05) + error)));
        }
        MeasuredCurves curves = MeasuredCurves.of(readings).atSpeed(rpm(1475));
        String text = curves.toString();
        assertTrue(text.contains("9 readings from 0 m³/s to 0.12 m³/s at 1475 rpm"), text);
        assertTrue(text.contains("The shaft power at 0.05 m³/s misses the fitted curve by 5 %"), text);
    }

    @Test
    void aTestSpeedIsJudgedAsAShareOfTheStatedOneAndBesideOtherDoubts() {
        // The slowest reading is at 1462 rpm, which is 80 % of 1827.5.
        MeasuredCurves curves = MeasuredCurves.of(cleanTest());
        assertEquals(List.of(), kinds(curves.atSpeed(rpm(1827))));
        assertEquals(
                rpm(1827), curves.atSpeed(rpm(1827)).points().get(0).speed().orElseThrow());
        Fluid oil = Fluid.of(WATER.density(), KinematicViscosity.of(100, CST));
        assertEquals(
                List.of(Warning.Kind.VISCOSITY_IGNORED, Warning.Kind.EXTRAPOLATED),
                kinds(curves.atSpeed(rpm(1828)).inFluid(oil)));
    }
}
