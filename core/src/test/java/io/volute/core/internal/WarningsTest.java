package io.volute.core.internal;

import static io.volute.core.Warning.Kind.CHOKED;
import static io.volute.core.Warning.Kind.STALLED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.Warning;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WarningsTest {
    private static final Warning STALL = Warning.of(STALLED, "fan", "it stalls").within("F1");
    private static final Warning CHOKE = Warning.of(CHOKED, "valve", "it chokes");
    private static final List<Warning> BOTH = List.of(STALL, CHOKE);

    private enum Flag {
        STALLED,
        REVERSED
    }

    @Test
    void flagsAreAViewOfTheKinds() {
        assertEquals(Set.of(Flag.STALLED), Warnings.viewAs(Flag.class, BOTH));
        assertEquals(Set.of(), Warnings.viewAs(Flag.class, List.of(CHOKE)));
    }

    @Test
    void aHolderPassesEachWarningOnOnce() {
        assertEquals(BOTH, Warnings.joined(List.of(STALL), List.of(CHOKE, STALL)));
        assertEquals(List.of(CHOKE), Warnings.without(STALLED, BOTH));
        assertEquals(List.of(STALL.within("roof"), CHOKE.within("roof")), Warnings.within("roof", BOTH));
        assertEquals(List.of(Warning.of(CHOKED, "line", "it chokes")), Warnings.about("line", List.of(CHOKE)));
        assertEquals("fan", STALL.within("roof").description());
    }

    @Test
    void resultsAndRefusalsPrintTheirWarnings() {
        assertEquals("", Warnings.suffix(List.of()));
        assertEquals(", warnings [valve, choked: it chokes]", Warnings.suffix(List.of(CHOKE)));
        assertEquals("; F1 (fan), stalled: it stalls", Warnings.reasons(STALLED, BOTH));
    }
}
