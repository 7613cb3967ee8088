package io.volute.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

/** Assertions on the warnings of a job. */
public final class Warned {
    private Warned() {}

    /** There is exactly one warning, of that kind, and its text holds these words. */
    public static void once(List<Warning> warnings, Warning.Kind kind, String... words) {
        assertEquals(List.of(kind), warnings.stream().map(Warning::kind).toList(), warnings::toString);
        for (String word : words) {
            assertTrue(warnings.get(0).toString().contains(word), warnings::toString);
        }
    }

    public static void once(Optional<Warning> warning, Warning.Kind kind, String... words) {
        once(warning.stream().toList(), kind, words);
    }

    public static void never(List<Warning> warnings) {
        assertEquals(List.of(), warnings);
    }

    public static void never(Optional<Warning> warning) {
        assertEquals(Optional.empty(), warning);
    }
}
