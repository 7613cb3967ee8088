package io.volute.surge;

import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.units.Time;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class SearchMarginTest {
    @Test
    void aNarrowBandOfSizesThatPassIsPassedOver() {
        assertEquals(5, LeastSize.leastWithMargin(size -> (size >= 0.9 && size <= 1.1) || size >= 5, 1, 100), 0.05);
    }

    @Test
    void aSmallGapAboveTheAnswerIsFound() {
        assertEquals(1.3, LeastSize.leastWithMargin(size -> size >= 1 && !(size > 1.2 && size < 1.3), 2, 100), 0.013);
    }

    @Test
    void aNarrowBandAloneIsNoAnswer() {
        assertEquals(Double.POSITIVE_INFINITY, LeastSize.leastWithMargin(size -> size >= 0.9 && size <= 1.1, 1, 100));
    }

    /** Searches from a step of 1 s, where a size passes if it is at least what that step needs. */
    private static double leastWhereAStepNeeds(DoubleUnaryOperator needed) {
        return new LeastSize(Rigs.line(Rigs.LIQUID).withTimeStep(Rigs.s(1)), "site", (surge, size) -> {
                    Time step = surge.timeStep().orElseThrow();
                    return new LeastSize.Trial(size >= needed.applyAsDouble(step.si()), step, List.of());
                })
                .find(1, 100);
    }

    private static void assertJustAbove(double least, double found) {
        assertTrue(found >= least && found < 1.01 * least, found + " for " + least);
    }

    @Test
    void theStepIsHalvedUntilTheAnswerGrowsByFivePercentAtMost() {
        assertJustAbove(3.1, leastWhereAStepNeeds(step -> step == 1 ? 3 : step == 0.5 ? 3.1 : 50));
        assertJustAbove(3.3, leastWhereAStepNeeds(step -> step == 1 ? 3 : step == 0.5 ? 3.2 : 3.3));
        assertJustAbove(41, leastWhereAStepNeeds(step -> step == 1 ? 0 : step == 0.5 ? 3 : 41));
        thrown(NoSolutionException.class, () -> leastWhereAStepNeeds(step -> 1 / step), "0.125 s", "still grows");
    }

    @Test
    void anAnswerPassesAtTheGivenStepTooOrThereIsNone() {
        assertJustAbove(3, leastWhereAStepNeeds(step -> 3 * step));
        assertEquals(Double.POSITIVE_INFINITY, leastWhereAStepNeeds(step -> step == 1 ? 3 : 101));
    }

    @Test
    void aGuessMayBeAMillionTimesTooLarge() {
        assertJustAbove(1e-6, leastWhereAStepNeeds(step -> 1e-6));
    }
}
