package io.volute.charts.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SvgTest {
    @Test
    void aCoordinateBetweenTwoHundredthsDoesNotDependOnItsLastBits() {
        assertEquals("142.88", Svg.number(142.875 - 1e-12));
        assertEquals("142.88", Svg.number(142.875 + 1e-12));
        assertEquals("142.87", Svg.number(142.8749));
    }
}
