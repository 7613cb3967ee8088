package io.volute.similarity.model;

import static io.volute.core.units.Units.FT;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.OutOfRangeException;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import org.junit.jupiter.api.Test;

class StepUpTest {
    private final Length small = Length.of(2, FT);

    /** A textbook's Francis runner, which is 89.3 % efficient at 2 ft and 91.4 % at 6 ft. */
    @Test
    void moodyOnSize() {
        assertEquals(0.914, StepUp.moody(0.893, small, Length.of(6, FT)), 5e-4);
        close(0.9, StepUp.moody(0.8, small, small.times(32)), 1e-13);
        close(0.8, StepUp.moody(0.9, small.times(32), small), 1e-13);
    }

    @Test
    void moodyOnSizeAndHead() {
        close(1 - 0.1 / Math.sqrt(2), StepUp.moody(0.8, small, Head.ofSi(2), small.times(16), Head.ofSi(64)), 1e-13);
    }

    @Test
    void onlyTheScalableShareOfTheLossFalls() {
        close(0.9, StepUp.byReynolds(0.8, 1e6, 32e6, 1), 1e-13);
        close(0.87, StepUp.byReynolds(0.8, 1e6, 32e6, 0.7), 1e-13);
        close(0.8, StepUp.byReynolds(0.8, 1e6, 32e6, 0), 1e-13);
    }

    @Test
    void rangesAreEnforced() {
        thrown(OutOfRangeException.class, () -> StepUp.moody(0.8, small, small.times(51)), "size", "0.02 to 50");
        thrown(
                OutOfRangeException.class,
                () -> StepUp.moody(0.8, small, Head.ofSi(51), small, Head.ofSi(1)),
                "head",
                "0.02 to 50");
        thrown(OutOfRangeException.class, () -> StepUp.byReynolds(0.8, 9e4, 1e6, 0.5), "of the model");
        thrown(OutOfRangeException.class, () -> StepUp.byReynolds(0.8, 1e6, 9e4, 0.5), "of the prototype");
        thrown(OutOfRangeException.class, () -> StepUp.byReynolds(0.8, 1e5, 2e8, 0.5), "0.001 to 1000");
        close(
                0.5,
                thrown(OutOfRangeException.class, () -> StepUp.moody(0.4, small.times(32), small))
                        .min(),
                1e-13);
        refused(() -> StepUp.moody(80, small, small), "model efficiency");
        refused(() -> StepUp.byReynolds(0.8, 1e6, 1e7, 1.1), "scalable share");
    }

    @Test
    void aStepDownToNoEfficiencyIsRefused() {
        Head head = Head.ofSi(10);
        thrown(OutOfRangeException.class, () -> StepUp.moody(0.5, small.times(16), head, small, head), "step down");
    }

    @Test
    void aReynoldsNumberThatRoundingHasPutBelowTheLimitIsAtTheLimit() {
        close(0.9, StepUp.byReynolds(0.8, Math.nextDown(1e5), 32e5, 1), 1e-13);
    }
}
