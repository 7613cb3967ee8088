package io.volute.machines.datasheet;

import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.MICROPA_S;
import static io.volute.machines.Rigs.WATER;
import static io.volute.machines.Rigs.WATER_WEIGHT;
import static io.volute.machines.Rigs.flow;
import static io.volute.machines.Rigs.rpm;
import static io.volute.machines.datasheet.Readings.cleanTest;
import static io.volute.machines.datasheet.Readings.head;
import static io.volute.machines.datasheet.Readings.power;
import static io.volute.machines.datasheet.Tolerances.GRADE_1B;
import static io.volute.machines.datasheet.Tolerances.GRADE_1E;
import static io.volute.machines.datasheet.Tolerances.GRADE_1U;
import static io.volute.machines.datasheet.Tolerances.GRADE_2B;
import static io.volute.machines.datasheet.Tolerances.GRADE_2U;
import static io.volute.machines.datasheet.Tolerances.GRADE_3B;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The pump has H = 50 − 2000 Q², so every deviation has a closed form. */
class AcceptanceTestTest {
    private static final List<Tolerances> GRADES = List.of(GRADE_1U, GRADE_1E, GRADE_1B, GRADE_2B, GRADE_2U, GRADE_3B);

    private static Guarantee guarantee(double flow, double head) {
        return Guarantee.of(flow(flow), Head.ofSi(head), rpm(1475), WATER);
    }

    private static AcceptanceTest judged(Guarantee guarantee, Tolerances tolerances) {
        return AcceptanceTest.of(cleanTest(), guarantee, tolerances);
    }

    private static List<Tolerances> gradesThatAccept(Guarantee guarantee) {
        return GRADES.stream()
                .filter(grade -> judged(guarantee, grade).isAccepted())
                .toList();
    }

    @Test
    void givesEachDeviation() {
        AcceptanceTest test =
                judged(guarantee(0.08, 38).withShaftPower(Power.of(32, KW)).withEfficiency(0.9), GRADE_1B);
        double compared = (Math.sqrt(475 * 475 + 400_000) - 475) / 4000;
        close(Math.sqrt(12 / 2000.0) / 0.08 - 1, test.flow().deviation().orElseThrow(), 1e-9);
        close(37.2 / 38 - 1, test.head().deviation().orElseThrow(), 1e-9);
        close(compared, test.comparedFlow().orElseThrow().si(), 1e-9);
        close(
                power(compared) / 32_000 - 1,
                test.power().orElseThrow().deviation().orElseThrow(),
                1e-9);
        close(
                WATER_WEIGHT * compared * head(compared) / power(compared) / 0.9 - 1,
                test.efficiency().orElseThrow().deviation().orElseThrow(),
                1e-9);
        assertEquals(
                "AcceptanceTest[accepted: flow −3.18 % (met), head −2.11 % (met), power +3.15 % (met), efficiency −2.34 % (met)]",
                test.toString());
    }

    @Test
    void eachGradeHasItsOwnLimits() {
        double efficiency = WATER_WEIGHT * 0.08 * 37.2 / 33_200;
        Guarantee exact = guarantee(0.08, 37.2);
        assertEquals(
                GRADES,
                gradesThatAccept(exact.withShaftPower(Power.ofSi(33_200)).withEfficiency(efficiency)));
        assertEquals(List.of(GRADE_1E, GRADE_1B, GRADE_2B, GRADE_3B), gradesThatAccept(guarantee(0.08, 37.3)));
        assertEquals(List.of(GRADE_2B, GRADE_3B), gradesThatAccept(guarantee(0.08, 37.2 / 0.96)));
        assertEquals(List.of(GRADE_3B), gradesThatAccept(guarantee(0.08, 37.2 / 0.935)));
        assertEquals(List.of(GRADE_2U), gradesThatAccept(guarantee(0.08, 37.2 / 1.095)));
        assertEquals(List.of(GRADE_1U, GRADE_2U), gradesThatAccept(exact.withShaftPower(Power.ofSi(33_200 / 1.095))));
        assertEquals(
                List.of(GRADE_1B, GRADE_2B, GRADE_2U, GRADE_3B),
                gradesThatAccept(exact.withEfficiency(efficiency / 0.98)));
        assertEquals(List.of(GRADE_3B), gradesThatAccept(exact.withEfficiency(efficiency / 0.94)));
    }

    @Test
    void oneBarOfTheCrossIsEnoughButIsWarnedOf() {
        AcceptanceTest steep = judged(guarantee(0.1, 31.5), GRADE_1B);
        assertTrue(steep.isAccepted() && steep.flow().isMet() && !steep.head().isMet());
        AcceptanceTest flat = judged(guarantee(0.02, 50.5), GRADE_1B);
        assertTrue(flat.isAccepted() && flat.head().isMet() && !flat.flow().isMet());
        assertEquals(OptionalDouble.empty(), flat.flow().deviation());
        assertEquals(1, flat.warnings().size());
        assertTrue(flat.warnings().get(0).message().startsWith("The flow is outside its tolerance"));
        assertTrue(steep.warnings().get(0).message().startsWith("The head is outside its tolerance"));
        assertEquals(List.of(), judged(guarantee(0.08, 38), GRADE_1B).warnings());
    }

    @Property(tries = 40)
    void isAcceptedJustWhenTheCurvePassesBetweenTheEndsOfABar(
            @ForAll @DoubleRange(min = 0.04, max = 0.1) double flow,
            @ForAll @DoubleRange(min = 0.85, max = 1.15) double share,
            @ForAll @IntRange(min = 0, max = 5) int grade) {
        double head = head(flow) * (share + 1e-5);
        AcceptanceTest test = judged(guarantee(flow, head), GRADES.get(grade));
        Tolerances cross = test.tolerances();
        assertEquals(
                (head(flow * (1 - cross.flowBelow())) >= head && head(flow * (1 + cross.flowAbove())) <= head)
                        || (head * (1 - cross.headBelow()) <= head(flow)
                                && head * (1 + cross.headAbove()) >= head(flow)),
                test.isAccepted());
    }

    @Test
    void aFanIsJudgedInTheGuaranteedAirAndSpeed() {
        Fluid cold = Fluid.of(Density.ofSi(1.25), DynamicViscosity.of(18, MICROPA_S));
        Fluid hot = Fluid.of(Density.ofSi(0.8), DynamicViscosity.of(24, MICROPA_S));
        List<MeasuredDuty> readings = IntStream.rangeClosed(1, 5)
                .mapToObj(flow -> Readings.reading(flow, (1000 - 25 * flow * flow) / (1.25 * 9.80665), cold)
                        .withShaftPower(Power.of(3, KW))
                        .withSpeed(rpm(1000)))
                .toList();
        Guarantee guarantee = Guarantee.of(flow(3.3), Pressure.ofSi(775 * 1.21 * 0.64), rpm(1100), hot)
                .withShaftPower(Power.of(2.5, KW));
        AcceptanceTest test = AcceptanceTest.of(
                readings, guarantee, Tolerances.of(0.025, 0.025).withPowerAbove(0.02));
        assertEquals(0, test.head().deviation().orElseThrow(), 1e-12);
        close(3 * 1.331 * 0.64 / 2.5 - 1, test.power().orElseThrow().deviation().orElseThrow(), 1e-9);
        assertFalse(test.isAccepted());
        assertEquals(List.of(), test.warnings());
    }

    @Test
    void readingsThatCannotDecideAreWarnedOfOrRefused() {
        assertWarns("only 4 flows", AcceptanceTest.of(cleanTest().subList(2, 6), guarantee(0.08, 37.2), GRADE_1B));
        assertWarns("more than 10 %", judged(guarantee(0.05, 45), GRADE_1B));
        assertWarns("do not span", judged(guarantee(0.119, 20), GRADE_1B));
        AcceptanceTest beyond = judged(guarantee(0.119, 20.5).withEfficiency(0.6), GRADE_3B);
        assertWarns("outside the readings", beyond);
        assertFalse(beyond.isAccepted());
        thrown(OutOfRangeException.class, () -> judged(guarantee(0.13, 16), GRADE_1B), "must span");
        Guarantee efficient = guarantee(0.08, 37.2).withEfficiency(0.8);
        thrown(MissingDataException.class, () -> judged(efficient, Tolerances.of(0.1, 0.08)), "withEfficiencyBelow");
        List<MeasuredDuty> unpowered = Stream.of(0.0, 0.1)
                .map(flow -> Readings.reading(flow, head(flow), WATER).withSpeed(rpm(1475)))
                .toList();
        thrown(MissingDataException.class, () -> AcceptanceTest.of(unpowered, efficient, GRADE_1B), "withShaftPower");
        refused(() -> Tolerances.of(5, 3), "flowBelow");
        refused(() -> efficient.withEfficiency(80), "efficiency");
    }

    private static void assertWarns(String fragment, AcceptanceTest test) {
        assertEquals(1, test.warnings().size(), test::toString);
        assertTrue(test.toString().contains(fragment), test::toString);
    }

    @Test
    void isRebuiltFromItsAccessors() {
        AcceptanceTest test =
                judged(guarantee(0.08, 38).withShaftPower(Power.of(32, KW)).withEfficiency(0.9), GRADE_2U);
        Guarantee point = test.guarantee();
        Tolerances allowed = test.tolerances();
        assertEquals(
                test,
                AcceptanceTest.of(
                        test.curves().readings(),
                        Guarantee.of(point.flow(), point.head(), point.speed(), point.fluid())
                                .withShaftPower(point.shaftPower().orElseThrow())
                                .withEfficiency(point.efficiency().orElseThrow()),
                        Tolerances.of(
                                        allowed.flowBelow(),
                                        allowed.flowAbove(),
                                        allowed.headBelow(),
                                        allowed.headAbove())
                                .withPowerAbove(allowed.powerAbove().orElseThrow())
                                .withEfficiencyBelow(allowed.efficiencyBelow().orElseThrow())));
        ValueContract.check(test, judged(point, GRADE_2B), judged(guarantee(0.08, 38), GRADE_2U));
        ValueContract.check(test.head(), test.flow());
    }

    @Test
    void aGuaranteedPowerBelowThatOfTheLiquidIsRefused() {
        // 0.1 m³/s of 1000 kg/m³ through 10 m takes 9807 W.
        Guarantee point = Guarantee.of(
                VolumeFlow.ofSi(0.1),
                Head.ofSi(10),
                RotationalSpeed.ofSi(150),
                Fluid.of(Density.ofSi(1000), KinematicViscosity.ofSi(1e-6)));
        assertEquals(
                Power.ofSi(9810),
                point.withShaftPower(Power.ofSi(9810)).shaftPower().orElseThrow());
        assertThrows(IllegalArgumentException.class, () -> point.withShaftPower(Power.ofSi(9800)));
    }

    @Test
    void ofTwoFlowsAtTheGuaranteedHeadOneWithinTheToleranceComesFirstAndThenTheNearest() {
        // H = 45 − 2000 (Q − 0.04)² has 44.8 m at 0.03 and at 0.05 m³/s.
        List<MeasuredDuty> humped = IntStream.range(0, 7)
                .mapToObj(i -> Readings.reading(0.02 * i, 45 - 2000 * Math.pow(0.02 * i - 0.04, 2), WATER)
                        .withSpeed(rpm(1475)))
                .toList();
        Guarantee between = guarantee(0.038, 44.8);
        AcceptanceTest.Check above =
                AcceptanceTest.of(humped, between, Tolerances.of(0, 0.4, 0, 0)).flow();
        close(0.05 / 0.038 - 1, above.deviation().orElseThrow(), 1e-9);
        AcceptanceTest.Check nearest =
                AcceptanceTest.of(humped, guarantee(0.042, 44.8), GRADE_1B).flow();
        close(0.05 / 0.042 - 1, nearest.deviation().orElseThrow(), 1e-9);
    }

    @Test
    void aRejectionIsInDoubtOnlyIfTheReadingsMissAnEndOfTheCross() {
        assertEquals(List.of(), judged(guarantee(0.08, 45), GRADE_1B).warnings());
        List<MeasuredDuty> upper = cleanTest().subList(2, 7);
        assertWarns("do not span", AcceptanceTest.of(upper, guarantee(0.041, 52), GRADE_1B));
    }

    @Test
    void aPowerIsNotJudgedBeyondItsOwnReadings() {
        List<MeasuredDuty> readings = IntStream.range(0, 7)
                .mapToObj(i -> i < 4
                        ? Readings.ofPump(0.02 * i, 1475, 0)
                        : Readings.reading(0.02 * i, head(0.02 * i), WATER).withSpeed(rpm(1475)))
                .toList();
        AcceptanceTest test =
                AcceptanceTest.of(readings, guarantee(0.08, 37.2).withShaftPower(Power.ofSi(33_200)), GRADE_1B);
        assertEquals(OptionalDouble.empty(), test.power().orElseThrow().deviation());
        assertWarns("outside the readings of shaft power", test);

        // The nearest reading with a power is the one at 0.06 m³/s.
        Instruments gauge = Instruments.of(0, Pressure.ZERO, Pressure.ofSi(1000), 0);
        close(1000 / (42.8 * WATER_WEIGHT), test.efficiencyUncertainty(gauge), 1e-8);
        close(1000 / (37.2 * WATER_WEIGHT), test.headUncertainty(gauge), 1e-8);
    }

    @Test
    void aGradeAndAGuaranteeSayWhatTheyAskFor() {
        assertEquals(
                "Tolerances[flow −8 % to +8 %, head −5 % to +5 %, power +8 %, efficiency −5 %]", GRADE_2B.toString());
        assertEquals(
                "Tolerances[flow +0 % to +10 %, head −1 % to +6 %]",
                Tolerances.of(0, 0.1, 0.01, 0.06).toString());
        ValueContract.check(GRADE_1B, GRADE_1E, GRADE_2B);

        Guarantee point = guarantee(0.08, 38);
        Guarantee full = point.withShaftPower(Power.of(32, KW)).withEfficiency(0.9);
        assertEquals("Guarantee[0.08 m³/s at 38 m, 1475 rpm]", point.toString());
        assertTrue(full.toString().endsWith("shaft 32000 W, efficiency 0.9]"), full::toString);
        ValueContract.check(full, point, point.withEfficiency(0.9));
    }

    @Test
    void aHeadOnEitherEndOfItsToleranceIsMet() {
        assertTrue(judged(guarantee(0.08, 37.2 / 1.03), GRADE_1B).head().isMet());
        assertTrue(judged(guarantee(0.08, 37.2 / 0.97), GRADE_1B).head().isMet());
    }

    @Test
    void readingsInWaterNeitherMeetNorMissAGuaranteeInOil() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.ofSi(150e-6));
        // In water the pump gives just this head.
        AcceptanceTest test = judged(Guarantee.of(flow(0.08), Head.ofSi(37.2), rpm(1475), oil), GRADE_3B);
        assertTrue(judged(guarantee(0.08, 37.2), GRADE_3B).isAccepted());
        assertFalse(test.isJudged()
                || test.isAccepted()
                || test.flow().isMet()
                || test.head().isMet());
        assertEquals(0, test.head().deviation().orElseThrow(), 1e-9);
        assertTrue(test.head().toString().endsWith("(not judged)"));
        assertTrue(test.toString().startsWith("AcceptanceTest[not judged: "));
        assertTrue(test.warnings().toString().contains("neither accepted nor rejected"));
    }
}
