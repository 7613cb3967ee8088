package io.volute.surge;

import static io.volute.core.units.Units.SECOND;
import static io.volute.surge.Rigs.G;
import static io.volute.surge.Rigs.LIQUID;
import static io.volute.surge.Rigs.fedBy;
import static io.volute.surge.Rigs.loss;
import static io.volute.surge.Rigs.m;
import static io.volute.surge.Rigs.pipe;
import static io.volute.surge.Rigs.pump;
import static io.volute.surge.Rigs.q;
import static io.volute.surge.Rigs.s;
import static io.volute.surge.Rigs.speed;
import static io.volute.surge.Rigs.station;
import static io.volute.surge.Rigs.withValve;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Elements;
import io.volute.core.units.MomentOfInertia;
import io.volute.pipes.Pipe;
import io.volute.pipes.network.Network;
import io.volute.surge.internal.TimeGrid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The automatic step and the limits of a run, as the manual states them. */
class StepTest {

    /** Frictionless pipes of these lengths in a row, in which waves run at 1000 m/s. */
    private static Surge row(double... lengths) {
        List<Pipe> pipes =
                Arrays.stream(lengths).mapToObj(length -> pipe(length, 0.5, 0)).toList();
        return Surge.of(fedBy(LIQUID, 500)
                        .junction("V", m(0), q(0.01))
                        .link("row", "R", "V", Elements.series(pipes))
                        .build())
                .withWaveSpeed(speed(1000));
    }

    private static double stepOf(Surge surge) {
        return surge.run(s(1e-3)).timeStep().si();
    }

    @Test
    void theShortestPipeGetsFortyReachesUnlessThatMakesTooManyInAll() {
        close(0.2 / 40, stepOf(row(600, 200)), 1e-12);
        close(1.0 / 1000, stepOf(row(990, 10)), 1e-12);
        close(0.1 / 12, stepOf(row(DoubleStream.generate(() -> 100).limit(100).toArray())), 1e-12);
    }

    @Test
    void theStepIsShortenedToFitAllPipes() {
        // The next counts that fit both are 42 and 45.
        SurgeResult fitted = row(1400, 1500).run(s(1e-3));
        assertEquals(
                List.of(42, 45),
                fitted.pipes().stream().map(PipeEnvelope::reaches).toList());
        assertEquals(List.of(), fitted.adjustedPipes());
    }

    @Test
    void theSteepestPartOfARampGetsTenStepsAndARundownTwenty() {
        Ramp twoStage = Ramp.of(SECOND, new double[] {1, 2, 2.05, 9}, new double[] {1.2, 1, 0.5, 0.2});
        close(0.1 / 10, stepOf(row(1000).scalingDemand("V", twoStage)), 1e-9);

        // The rotor's energy, twice over, lasts 0.1 s at the power in the middle of its curve.
        double omega = 1100 * Math.PI / 30;
        double power = 1000 * G * 30 / 0.84 * (0.45 + 1.1 * 0.52);
        Surge light = station(LIQUID, pump(), 0).tripping("pump", MomentOfInertia.ofSi(0.1 * power / (omega * omega)));
        close(0.1 / 20, stepOf(light), 0.011);
    }

    @Test
    void aReachLosesAHundredthOfJoukowskysHeadAtMost() {
        // The slope of the friction over the impedance is f L V / (D a), here 0.795.
        Network rough = fedBy(LIQUID, 500)
                .junction("V", m(0), q(2 * Math.PI / 400))
                .link("RV", "R", "V", pipe(1000, 0.1, 0.03975))
                .build();
        assertEquals(81, Surge.of(rough).withWaveSpeed(speed(1000)).run(s(1e-3)).gridPoints());
    }

    @Test
    void withoutAPipeARunTakesAThousandSteps() {
        Surge bare = Surge.of(withValve(fedBy(LIQUID, 5, "V").link("feed", "R", "V", loss(100)), 0.01));
        SurgeResult result = bare.run(s(2));
        assertEquals(1000, result.steps());
        thrown(MissingDataException.class, result::highestPressure, "no pipe");
        assertEquals("SurgeResult[2 s in 1000 steps, 0 points]", result.toString());
    }

    @ParameterizedTest
    @CsvSource({"70, 0", "71, 1", "141, 1", "142, 2", "244, 2", "246, 3"})
    void aPipeGetsTheReachesThatChangeItsWaveSpeedLeast(double length, int reaches) {
        assertEquals(
                reaches,
                row(length).withTimeStep(s(0.1)).run(s(0.1)).pipes().get(0).reaches());
    }

    @Test
    void theGridIsWarnedOfWhenATenthOfItIsChangedByATenth() {
        assertEquals(List.of(), row(2000, 218).withTimeStep(s(0.1)).run(s(0.1)).warnings());
        assertEquals(List.of(), row(2100, 230).withTimeStep(s(0.1)).run(s(0.1)).warnings());
        assertTrue(row(1000, 240, 10)
                .withTimeStep(s(0.1))
                .run(s(0.1))
                .warnings()
                .get(0)
                .message()
                .contains(" 20 % of the length"));
    }

    private static double fitting(Surge surge, double duration) {
        return thrown(
                        OutOfRangeException.class,
                        () -> surge.withTimeStep(s(1e-9)).run(s(duration)))
                .min();
    }

    @Test
    void eachLimitGivesTheStepThatJustFitsIt() {
        close(1 / 5e6, fitting(row(1000), 1e-6), 0.06);
        close(1 / 5e5, fitting(row(1000).withUnsteadyFriction(), 1e-6), 0.06);
        close(Math.sqrt(3000 / 5e10), fitting(row(1000), 3000), 0.06);
        close(1e6 / 2e7, fitting(row(1000), 1e6), 0.06);
        // Here the 200 pipes count for more than their points.
        close(
                20 * 201 * 1e7 / 5e10,
                fitting(row(DoubleStream.generate(() -> 1).limit(200).toArray()), 1e7),
                0.06);
        Surge recording = row(1000).withTimeStep(s(0.1)).recording("V");
        close(
                2 * 1.5e6 / 2e7,
                thrown(OutOfRangeException.class, () -> recording.run(s(1.5e6))).min(),
                0.06);
    }

    private static TimeGrid grid(int pipes, int otherParts) {
        return new TimeGrid(
                DoubleStream.generate(() -> 1).limit(pipes).toArray(), new double[pipes], otherParts, false);
    }

    @Test
    void aVeryLargeNetworkGetsFewerReachesAPipe() {
        close(1 / 10.0, grid(5000, 0).automaticStep(1, 1), 1e-12);
        close(1 / 4.0, grid(13_000, 0).automaticStep(1, 1), 1e-12);
    }

    @Test
    void withoutAPipeAQuickEventGetsUpToAHundredThousandSteps() {
        assertEquals(1e-3, grid(0, 1).automaticStep(1e-3, 50));
        assertEquals(5e-4, grid(0, 1).automaticStep(1e-9, 50));
    }

    @Test
    void eachElementCountsAsTwentyPoints() {
        grid(0, 999).requireFit(2.5e6, 1, 2e7);
        thrown(
                OutOfRangeException.class,
                () -> grid(0, 1000).requireFit(2.5e6, 1, 2e7),
                "5000000 grid points",
                "50000000000 points times steps");
    }

    @Test
    void aShorterStepMustFitEveryPipeBesideTheEvent() {
        // Steps of 1/2 and 1/3 change the second pipe's wave speed by 17 and 6 %.
        TimeGrid grid = new TimeGrid(new double[] {1, 1.25}, new double[2], 0, false);
        assertEquals(
                0.25, grid.stepThatFits(new int[] {0, 1}, 0.05, 0.6, 10, 1000).orElseThrow(), 1e-12);
        assertEquals(0.5, grid.stepThatFits(new int[] {0}, 0.05, 0.6, 10, 1000).orElseThrow(), 1e-12);
        assertTrue(grid.stepThatFits(new int[] {0, 1}, 0.05, 0.6, 10, 39).isEmpty());
    }
}
