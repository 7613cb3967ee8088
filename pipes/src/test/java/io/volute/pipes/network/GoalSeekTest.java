package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.pump;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.units.Head;
import io.volute.pipes.valve.Valve;
import io.volute.testing.ValueContract;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A pump of 30 n² − 1e4 Q² lifts to 10 m through a loss of 1e4 Q², so 2e4 Q² = 30 n² − 10. */
class GoalSeekTest {
    private static final double EXACT = 1e-8;
    private static final Network LIFT = lift().build();

    private static NetworkBuilder lift() {
        return water().reservoir("sump", head(0))
                .reservoir("tank", head(10))
                .junction("header", m(0))
                .link("pump", "sump", "header", pump(30, 0, 1e4))
                .link("main", "header", "tank", loss(1e4));
    }

    private static Network atSpeed(double ratio) {
        return LIFT.withElement("pump", pump(30 * ratio * ratio, 0, 1e4));
    }

    private static GoalSeek forFlow(DoubleFunction<Network> network, double lowest, double highest, double flow) {
        return GoalSeek.of(network, lowest, highest, solved -> solved.flow("main"), q(flow));
    }

    private static void fails(Reason reason, Executable call, String... words) {
        assertEquals(reason, thrown(NoSolutionException.class, call, words).reason());
    }

    @Test
    void aSpeedForAFlowAPressureOrADifference() {
        GoalSeek sought = forFlow(GoalSeekTest::atSpeed, 0.1, 1.2, 0.02);
        close(Math.sqrt(0.6), sought.value(), EXACT);
        close(0.02, sought.solution().flow("pump").si(), EXACT);
        close(
                Math.sqrt(0.6),
                GoalSeek.of(GoalSeekTest::atSpeed, 0, 9, solved -> solved.totalPressure("header"), pressure(14))
                        .value(),
                EXACT);
        close(
                Math.sqrt(0.6),
                GoalSeek.of(
                                GoalSeekTest::atSpeed,
                                0,
                                9,
                                solved -> solved.pressureDifference("tank", "header"),
                                pressure(-14))
                        .value(),
                EXACT);
        ValueContract.check(sought, forFlow(GoalSeekTest::atSpeed, 0.1, 1.2, 0.01));
    }

    @Test
    void aLevelAlsoAtTheEndOfItsRange() {
        close(
                22,
                forFlow(level -> LIFT.withLevel("tank", m(level)), -50, 50, 0.02)
                        .value(),
                EXACT);
        close(
                22,
                forFlow(level -> LIFT.withLevel("tank", m(level)), 0, 22, 0.02).value(),
                EXACT);
    }

    @Test
    void aLevelAtWhichTheFlowTurnsRound() {
        Network two = LIFT.withElement("pump", loss(1e4));
        assertEquals(
                10, forFlow(level -> two.withLevel("sump", m(level)), 0, 27, 0).value(), 1e-6);
    }

    @Test
    void anOpeningJustAboveTheShutValveThatIsRefused() {
        // Wide open, the valve loses 1e4 Q², so 20 = 1e4 Q² (1 + 1/x²).
        Valve valve = Valve.ofKv(36 * Math.sqrt(1e5 / (999.1032907570233 * G)));
        close(
                1 / Math.sqrt(1999),
                forFlow(x -> LIFT.withElement("main", valve.atOpening(x)), 0, 1, 0.001)
                        .value(),
                EXACT);
    }

    @Test
    void aTargetOutOfReachGivesTheRangeOfTheResult() {
        fails(Reason.UNREACHABLE, () -> forFlow(GoalSeekTest::atSpeed, 0.2, 1, 0.05), "and 0.0316228 m³/s at 1");
        fails(Reason.UNREACHABLE, () -> forFlow(any -> LIFT, 0, 1, 0.05), "does not change");
        Network known = LIFT.withElement("pump", pump(30, 0, 1e4).knownTo(0.035));
        fails(
                Reason.UNREACHABLE,
                () -> forFlow(level -> known.withLevel("tank", m(level)), 0, 20, 0.037),
                "0.035 m³/s at 5.5",
                "beyond the data");
    }

    @Test
    void aJumpOverTheTargetIsNoAnswer() {
        Network switching = lift().control(
                        PressureSwitch.above("header", pressure(24)).closing("main"))
                .build();
        fails(
                Reason.UNREACHABLE,
                () -> forFlow(level -> switching.withLevel("tank", m(level)), 0, 25, 0.01),
                "jumps from 0.0244949 m³/s to 0 m³/s at 18");
    }

    @Test
    void aGapWithoutSolutionsIsPassedOverOrNamed() {
        DoubleFunction<Network> gapped =
                level -> LIFT.withLevel(level > 21 && level < 21.9 ? "no such tank" : "tank", m(level));
        close(22, forFlow(gapped, -100, 28, 0.02).value(), EXACT);
        fails(Reason.UNREACHABLE, () -> forFlow(gapped, -100, 28, 0.0205), "has no solution", "no such tank");
    }

    @Test
    void severalValuesAreListedEvenWithinOneStep() {
        DoubleFunction<Network> peaked = x -> LIFT.withLevel("tank", m(22 + (x - 1.01) * (x - 1.03)));
        fails(Reason.SEVERAL_SOLUTIONS, () -> forFlow(peaked, 0, 3, 0.02), "1.01, 1.03");
        fails(Reason.SEVERAL_SOLUTIONS, () -> forFlow(GoalSeekTest::atSpeed, 0.1, 1, 0), "narrow the range");
    }

    @Test
    void theAnswerHasTheWarningsOfItsSolution() {
        GoalSeek sought = forFlow(
                level -> LIFT.withElement("pump", pump(30, 0, 1e4).knownTo(0.01).extrapolated())
                        .withLevel("tank", m(level)),
                0,
                25,
                0.02);
        assertEquals(Warning.Kind.EXTRAPOLATED, sought.warnings().get(0).kind());
    }

    @Test
    void mistakesAreNotTakenForGaps() {
        refused(() -> GoalSeek.of(GoalSeekTest::atSpeed, 0, 1, solved -> solved.flow("mian"), q(1)), "\"mian\"");
        refused(() -> forFlow(GoalSeekTest::atSpeed, 1, 1, 0.02), "highest");
        refused(() -> forFlow(GoalSeekTest::atSpeed, 0, Double.NaN, 0.02), "highest");
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> forFlow(GoalSeekTest::atSpeed, 0, 1, 0.02));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aSmoothResultTakesFewSolvesBeyondTheScan() {
        for (double flow : new double[] {0.011, 0.029}) {
            for (double sense : new double[] {1, -1}) {
                AtomicInteger solves = new AtomicInteger();
                DoubleFunction<Network> counted = x -> {
                    solves.incrementAndGet();
                    return LIFT.withLevel("tank", m(14.5 + sense * x));
                };
                close(
                        sense * (15.5 - 2e4 * flow * flow),
                        forFlow(counted, -14.5, 14.5, flow).value(),
                        1e-7);
                assertTrue(solves.get() < 17 + 15, solves::toString);
            }
        }
    }

    @Test
    void aTargetBesideTheRefusedTopOfTheRangeIsFound() {
        DoubleFunction<Network> capped = level -> LIFT.withLevel(level > 22.5 ? "no such tank" : "tank", m(level));
        close(22, forFlow(capped, -9, 23, 0.02).value(), EXACT);
    }

    @Test
    void theRefusalThatIsNamedIsTheNearestToTheTarget() {
        DoubleFunction<Network> bounded =
                level -> LIFT.withLevel(level < 12 ? "too low" : level > 22 ? "too high" : "tank", m(level));
        fails(Reason.UNREACHABLE, () -> forFlow(bounded, 5, 29, 0.01), "too high");
        fails(Reason.UNREACHABLE, () -> forFlow(bounded, 5, 29, 0.04), "too low");
    }

    @Test
    void aJumpIsDescribedFromEitherSide() {
        for (double sense : new double[] {1, -1}) {
            for (double flow : new double[] {0.021, 0.029}) {
                DoubleFunction<Network> step = x -> LIFT.withLevel("tank", m(sense * (x - 0.3) < 0 ? 12 : 22));
                fails(
                        Reason.UNREACHABLE,
                        () -> forFlow(step, 0, 1, flow),
                        sense > 0 ? "from 0.03 m³/s to 0.02 m³/s at 0.3" : "from 0.02 m³/s to 0.03 m³/s at 0.3");
            }
        }
    }

    @Test
    void neitherTheUnitOfTheInputNorTheSizeOfTheResultMatters() {
        for (double unit : new double[] {1e-6, 1e6}) {
            Network scaled = LIFT.withElement("pump", pump(30, 0, 1e4 / unit / unit))
                    .withElement("main", loss(1e4 / unit / unit));
            for (double sense : new double[] {1, -1}) {
                DoubleFunction<Network> peaked =
                        x -> scaled.withLevel("tank", m(22 + sense * (x / unit - 1.01) * (x / unit - 1.03)));
                fails(Reason.SEVERAL_SOLUTIONS, () -> forFlow(peaked, 0, 3 * unit, 0.02 * unit));
            }
            fails(
                    Reason.UNREACHABLE,
                    () -> forFlow(level -> scaled.withLevel("tank", m(level)), 12, 22, unit),
                    "lies between");
        }
    }

    @Test
    void aTargetOfZeroTakesItsToleranceFromTheResults() {
        Function<NetworkSolution, Head> excess = solved -> solved.head("header").minus(head(14));
        close(
                Math.sqrt(0.6),
                GoalSeek.of(GoalSeekTest::atSpeed, 0.6, 1, excess, head(0)).value(),
                EXACT);
        // The header has half of any change in the tank's level, so this step is 0.1 mm.
        DoubleFunction<Network> stepped = x -> LIFT.withLevel("tank", m(-2 + x + Math.copySign(1e-4, x)));
        fails(Reason.UNREACHABLE, () -> GoalSeek.of(stepped, -10, 11, excess, head(0)), "jumps");
    }

    @Test
    void itStopsWhenInterruptedAlsoAmongRefusals() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> forFlow(x -> LIFT.withClosed("none"), 0, 1, 0.02));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aPeakMidwayBetweenTwoStepsIsSeen() {
        DoubleFunction<Network> peaked = x -> LIFT.withLevel("tank", m(22 + (x * x - 0.01) / 10));
        fails(Reason.SEVERAL_SOLUTIONS, () -> forFlow(peaked, -8.5, 7.5, 0.02), "-0.1, 0.1");
    }

    @Test
    void aTargetOfZeroNeedNotBeMetToTheLastBit() {
        Function<NetworkSolution, Head> excess =
                solved -> solved.headLoss("main").minus(head(0.001));
        close(
                29.998,
                GoalSeek.of(x -> LIFT.withLevel("tank", m(x)), 20, 29.9999, excess, head(0))
                        .value(),
                EXACT);
    }
}
