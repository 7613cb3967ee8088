package io.volute.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LazyWarningsTest {
    @Test
    void aCheckThatOverflowsBecomesAWarning() {
        LazyWarnings lazy = new LazyWarnings(() -> {
            Checks.result("Mach number", Double.POSITIVE_INFINITY);
            return List.of();
        });
        Warning only = lazy.get().get(0);
        assertEquals(Warning.Kind.MISSING_DATA, only.kind());
        assertTrue(only.message().contains("Mach number"), only.message());
        assertEquals(lazy, ValueContract.roundTrip(lazy));
    }

    @Test
    void warningsAreWorkedOutOnceAndOnlyWhenAskedFor() {
        Warning stall = Warning.of(Warning.Kind.STALLED, "fan", "it stalls");
        AtomicInteger calls = new AtomicInteger();
        LazyWarnings lazy = new LazyWarnings(() -> {
            calls.incrementAndGet();
            return List.of(stall, stall);
        });
        assertEquals(LazyWarnings.NONE.hashCode(), lazy.hashCode());
        assertEquals(0, calls.get());
        assertEquals(List.of(stall), lazy.get());
        assertEquals(List.of(stall).toString(), lazy.toString());
        assertNotEquals(LazyWarnings.NONE, lazy);
        assertEquals(1, calls.get());
    }
}
