package io.volute.similarity;

import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnitLookalikesTest {
    /** A velocity, a length, a density and gravity, then the others. */
    private static PiReduction flowWith(String... dimensions) {
        List<String> all = Stream.concat(Stream.of("L/T", "L", "M/L^3", "L/T^2"), Stream.of(dimensions))
                .toList();
        return Buckingham.reduce(
                IntStream.range(0, all.size())
                        .mapToObj(i -> Variable.of("x" + i, Dimension.parse(all.get(i))))
                        .toList(),
                "x3");
    }

    @Test
    void newtonsOrJoulesThatCostAGroupAreNamed() {
        // FAULTS E5.
        assertEquals(3, flowWith("F/L^3", "F/L").groups().size());
        for (PiReduction mistaken : List.of(flowWith("N/L^3", "N/L"), flowWith("J", "J/T"))) {
            assertEquals(2, mistaken.groups().size());
            assertEquals(1, mistaken.warnings().size());
            assertTrue(mistaken.toString().contains("write F for a force"), mistaken::toString);
        }
        refused(
                () -> Buckingham.reduce(List.of(
                        Variable.of("F", Dimension.parse("N")),
                        Variable.of("m", Dimension.MASS),
                        Variable.of("g", Dimension.ACCELERATION))),
                "can enter no group",
                "if you meant newtons");
    }

    @Test
    void molesThatAreMeantHaveNoWarning() {
        assertEquals(List.of(), flowWith("F/L^3", "F/L").warnings());
        assertEquals(List.of(), flowWith("N/L^3", "N/(L^2 T)").warnings());
        assertEquals(List.of(), flowWith("N/L^3", "M/N").warnings());
    }

    @Test
    void theWarningNamesOnlyTheVariablesInDoubt() {
        String message = flowWith("N/L^3", "N/L").warnings().get(0).message();
        assertTrue(message.contains("x4") && message.contains("x5") && !message.contains("x2"), message);
    }

    @Test
    void aReadingThatCostsNoGroupHasNoWarning() {
        // Without a mass, N is a third dimension whether it means moles or newtons.
        List<Variable> variables = List.of(
                Variable.of("c", Dimension.parse("N/L^3")),
                Variable.of("c0", Dimension.parse("N/L^3")),
                Variable.of("V", Dimension.VELOCITY),
                Variable.of("x", Dimension.LENGTH),
                Variable.of("t", Dimension.TIME));
        assertEquals(List.of(), Buckingham.reduce(variables).warnings());
    }
}
