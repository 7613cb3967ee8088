package io.volute.surge;

import static io.volute.core.units.Units.MINUTE;
import static io.volute.core.units.Units.SECOND;
import static io.volute.surge.Rigs.s;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.testing.ValueContract;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RampTest {
    @Test
    void holdsItsEndsAndJumpsAtARepeatedTime() {
        Ramp ramp = Ramp.of(SECOND, new double[] {1, 3, 3, 4}, new double[] {1, 0.5, 0.2, 0});
        assertArrayEquals(
                new double[] {1, 0.75, 0.2, 0.1, 0},
                DoubleStream.of(0, 2, 3, 3.5, 9)
                        .map(time -> ramp.valueAt(s(time)))
                        .toArray(),
                1e-15);
        assertArrayEquals(
                new double[] {5, 9, 9, 11},
                ramp.stretchedTo(s(6)).startingAt(s(5)).times(SECOND),
                1e-15);
        assertEquals(Ramp.toZero(s(2)), Ramp.toZero(s(0)).stretchedTo(s(2)));
        ValueContract.check(ramp, ramp.startingAt(s(2)));
    }

    @Test
    void refusesWhatIsNoRamp() {
        refused(() -> Ramp.of(SECOND, new double[] {0}, new double[] {1}), "two points");
        refused(() -> Ramp.of(SECOND, new double[] {1, 0}, new double[] {1, 0}), "must not fall");
        refused(() -> Ramp.toZero(s(-1)), "duration");
    }

    @Test
    void takesAnyUnitAndSpreadsAJumpEvenlyWhenStretched() {
        assertEquals(Ramp.toZero(s(120)), Ramp.of(MINUTE, new double[] {0, 2}, new double[] {1, 0}));
        Ramp jump = Ramp.of(SECOND, new double[] {1, 1, 1}, new double[] {1, 0.2, 0});
        assertArrayEquals(new double[] {1, 3, 5}, jump.stretchedTo(s(4)).times(SECOND));
        assertEquals(0, jump.valueAt(s(1)));
        refused(() -> Ramp.of(SECOND, new double[] {0, 1}, new double[] {1, 0, 0}), "values");
        refused(() -> Ramp.linear(1e308, -1e308, s(1)), "change");
    }

    @Test
    void aLateRampIsStretchedFromItsOwnStart() {
        Ramp late = Ramp.of(SECOND, new double[] {3, 4, 7}, new double[] {1, 0.2, 0});
        assertArrayEquals(new double[] {3, 5, 11}, late.stretchedTo(s(8)).times(SECOND), 1e-12);
    }
}
