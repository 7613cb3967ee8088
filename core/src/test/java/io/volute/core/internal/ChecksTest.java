package io.volute.core.internal;

import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.units.Length;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @Test
    void limitsAreIncludedOrNotAsNamed() {
        assertEquals(0.0, Checks.nonNegative("x", -0.0));
        assertEquals(0.0, Checks.finite("x", new double[] {-0.0})[0]);
        assertEquals(0, Checks.fraction("x", 0));
        assertEquals(1, Checks.fraction("x", 1));
        assertEquals(1, Checks.positiveFraction("x", 1));
        assertEquals(1, Checks.positive("n", 1));
        assertEquals(2, Checks.inRange("x", 2, 2, 2, ""));
        assertEquals(2, Checks.inRange("x", Length.ofSi(2), 2, 2, "m"));
        refused(() -> Checks.positive("bore", 0.0), "bore must be positive", "is 0");
        refused(() -> Checks.positive("bore", INFINITY), "Infinity");
        refused(() -> Checks.positive("blades", 0), "at least 1");
        refused(() -> Checks.nonNegative("x", INFINITY));
        refused(() -> Checks.fraction("efficiency", 1.0000001), "efficiency", "1.0000001");
        refused(() -> Checks.fraction("x", -0.1));
        refused(() -> Checks.positiveFraction("x", 0));
        refused(() -> Checks.positiveFraction("x", 1.1));
    }

    @Test
    void aQuantityIsShownWithItsUnit() {
        assertEquals(2, Checks.positive("bore", Length.ofSi(2)));
        assertEquals(0, Checks.nonNegative("length", Length.ofSi(0)));
        refused(() -> Checks.positive("bore", Length.ofSi(-0.0508)), "bore must be positive", "is -0.0508 m");
        refused(() -> Checks.positive("bore", Length.ofSi(0)), "is 0 m");
        refused(() -> Checks.nonNegative("length", Length.ofSi(-1)), "not negative", "is -1 m");
    }

    @Test
    void aColumnMustRiseAndARequiredValueBeGiven() {
        assertEquals(2, Checks.rising("x", new double[] {1, 2})[1]);
        refused(() -> Checks.rising("x", new double[] {1, 2, 2}), "x must rise", "x[2] is 2 after 2");
        refused(() -> Checks.rising("x", new double[] {1, Double.NaN}), "x[1] must be finite");
        assertEquals("a", Checks.required("a", "no name"));
        thrown(MissingDataException.class, () -> Checks.required(null, "no name"), "no name");
    }

    @Test
    void aRangeErrorCarriesItsFigures() {
        OutOfRangeException e = thrown(OutOfRangeException.class, () -> Checks.inRange("speed", 5000, 10, 3e3, "rpm"));
        assertEquals("speed is 5000 rpm, outside the valid range 10 to 3000 rpm", e.getMessage());
        assertEquals(
                List.of("speed", 5e3, 10.0, 3e3, "rpm"), List.of(e.quantity(), e.value(), e.min(), e.max(), e.unit()));
        refused(() -> Checks.inRange("x", 1.0000001, 0, 1, ""), "x is 1.0000001, outside");
        refused(() -> Checks.inRange("x", 0.99999999, 1, INFINITY, "m"), "0.99999999 m", "from 1 m up");
        refused(() -> Checks.inRange("x", 2e20, -INFINITY, 1.0 / 3, "m"), "2E+20", "up to 0.333333 m");
    }

    @Test
    void aMissingSolutionCarriesItsSubjects() {
        NoSolutionException e = new NoSolutionException(NoSolutionException.Reason.DISCONNECTED, "cut", List.of("a"));
        assertEquals(List.of("a"), e.subjects());
    }

    @Test
    void numbersReadPlainly() {
        assertEquals(
                "[1200, 0.333333, 1.5E-9, 0, NaN, 1E+12]",
                Text.numbers(new double[] {1200, 1.0 / 3, 1.5e-9, -0.0, Double.NaN, 1e12}));
    }

    @Test
    void aRefusalKeepsItsSubjectAndItsOriginAsItIsPassedOn() {
        Length bore = Length.ofSi(-1);
        for (ArgumentException inner : List.of(
                thrown(ArgumentException.class, () -> Checks.positive("bore", bore)),
                thrown(ArgumentException.class, () -> Checks.inRange("bore", bore, 0, 1, "m")))) {
            assertEquals(Optional.empty(), inner.part());
            ArgumentException outer = Checks.within("link", "main", Checks.within("", "valve", inner));
            assertEquals("in link \"main\", in \"valve\", " + inner.getMessage(), outer.getMessage());
            assertEquals(inner.getClass(), outer.getClass());
            assertEquals("bore", outer.argument());
            assertEquals(Optional.of(bore), outer.given());
            assertEquals(Optional.of("valve"), outer.part());
            assertArrayEquals(inner.getStackTrace(), outer.getStackTrace());
        }
    }

    @Test
    void aQuantityMayNotReachALimitThatItMustStayBelow() {
        Length bore = Length.ofSi(2);
        Checks.below("roughness", Length.ofSi(1.9), bore, "m");
        thrown(OutOfRangeException.class, () -> Checks.below("roughness", bore, bore, "m"), "roughness is 2 m");
    }

    @Test
    void aRangeErrorWritesItsNumbersAsAllOtherTextDoes() {
        for (double value : new double[] {1200, 1e12, Double.NaN, INFINITY}) {
            String message = new OutOfRangeException("x", value, 0, 1, "").getMessage();
            assertTrue(message.startsWith("x is " + Text.number(value) + ","), message);
        }
    }

    @Test
    void wholeNumbersAreRoundedLikeAnyOthers() {
        assertEquals(
                List.of("0", "-96", "999999", "1234570", "1000", "1230"),
                List.of(
                        Text.number(-0.0),
                        Text.number(-96),
                        Text.number(999_999),
                        Text.number(1_234_567),
                        Text.number(1000, 3),
                        Text.number(1234, 3)));
        assertEquals(List.of("999999999999", "1E+12"), List.of(Text.number(1e12 - 1, 15), Text.number(1e12, 15)));
    }
}
