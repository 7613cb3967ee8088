package io.volute.similarity;

import static io.volute.similarity.Symbols.D;
import static io.volute.similarity.Symbols.DP;
import static io.volute.similarity.Symbols.EPS;
import static io.volute.similarity.Symbols.G;
import static io.volute.similarity.Symbols.L;
import static io.volute.similarity.Symbols.MU;
import static io.volute.similarity.Symbols.OMEGA;
import static io.volute.similarity.Symbols.Q;
import static io.volute.similarity.Symbols.RHO;
import static io.volute.similarity.Symbols.V;
import static io.volute.similarity.Symbols.Y;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.similarity.exact.Rational;
import io.volute.testing.ValueContract;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class BuckinghamTest {
    private final List<Variable> pipe = List.of(DP, V, D, MU, RHO, L, EPS);
    private final List<Variable> pump = List.of(D, RHO, OMEGA, MU, EPS, Y, Q);

    @Test
    @DisplayName("G1 pressure drop in a pipe, with two repeating sets")
    void pressureDropInAPipe() {
        assertEquals(
                "[dp/(rho V^2), mu/(rho V D), L/D, epsilon/D]",
                Buckingham.reduce(pipe, List.of("rho", "V", "D")).groups().toString());
        assertEquals(
                "[dp D/(V mu), rho V D/mu, L/D, epsilon/D]",
                Buckingham.reduce(pipe, List.of("V", "D", "mu")).groups().toString());
    }

    @Test
    @DisplayName("G4 the groups of a pump, and specific speed by eliminating the diameter")
    void groupsOfAPump() {
        PiReduction pi = Buckingham.reduce(pump, List.of("D", "rho", "omega"));
        assertEquals(
                "[mu/(D^2 rho omega), epsilon/D, Y/(D^2 omega^2), Q/(D^3 omega)]",
                pi.groups().toString());
        PiGroup specificSpeed = pi.group("Q").eliminate("D", pi.group("Y")).linearIn("omega");
        assertEquals("Q^(1/2) omega/Y^(3/4)", specificSpeed.toString());
        assertEquals(Rational.of(-3, 4), specificSpeed.exponent("Y"));
        assertEquals(
                KnownGroup.SPECIFIC_SPEED,
                specificSpeed.recognize().orElseThrow().kind());
    }

    @Test
    @DisplayName("Pitfall: Counting dimensions, not rank")
    void threeDimensionsOfRankTwoLeaveOneGroup() {
        PiReduction pi = Buckingham.reduce(List.of(DP, RHO, V));
        assertEquals(2, pi.rank());
        assertEquals("[dp/(rho V^2)]", pi.groups().toString());
    }

    @Test
    void choosesDensityLengthAndMotion() {
        assertEquals(List.of("V", "D", "rho"), Buckingham.reduce(pipe).repeating());
        assertEquals(List.of("D", "rho", "omega"), Buckingham.reduce(pump, "Y").repeating());
        Variable sound = Variable.of("c", Dimension.VELOCITY).withRole(VariableRole.SPEED_OF_SOUND);
        assertEquals(
                List.of("V", "rho"),
                Buckingham.reduce(List.of(DP, sound, V, RHO)).repeating());
        assertEquals(
                List.of("Y", "rho"),
                Buckingham.reduce(List.of(DP, sound, Y, RHO)).repeating());
    }

    @Test
    void theDependentVariableNeverRepeats() {
        PiReduction pi = Buckingham.reduce(pipe, "V");
        assertEquals(
                1,
                pi.groups().stream()
                        .filter(group -> group.variables().contains(V))
                        .count());
        assertEquals(pipe, pi.variables());
    }

    @Test
    void listsEveryValidSet() {
        assertEquals(
                List.of(
                        List.of("dp", "rho", "D"),
                        List.of("dp", "rho", "L"),
                        List.of("dp", "V", "D"),
                        List.of("dp", "V", "L"),
                        List.of("rho", "V", "D"),
                        List.of("rho", "V", "L")),
                Buckingham.repeatingSets(List.of(DP, RHO, V, D, L)));
    }

    @Test
    void refusesToListAnEndlessNumberOfSets() {
        List<Variable> many = new ArrayList<>();
        for (int i = 0; i < 69; i++) {
            many.add(Variable.of(
                    "x" + i,
                    List.of(Dimension.MASS, Dimension.LENGTH, Dimension.TIME).get(i % 3)));
        }
        refused(() -> Buckingham.repeatingSets(many), "69 variables of rank 3");
    }

    @Test
    void aPureNumberIsItsOwnGroup() {
        Variable angle = Variable.of("alpha", Dimension.NONE);
        assertEquals("[alpha]", Buckingham.reduce(List.of(angle)).groups().toString());
        refused(() -> Buckingham.reduce(List.of(angle, D, L), List.of("alpha")), "alpha is dimensionless");
    }

    @Test
    void explainsABadRepeatingSetByName() {
        refused(
                () -> Buckingham.reduce(pipe, List.of("rho", "D", "L")),
                "dependent",
                "L/D is dimensionless",
                "L must go");
        refused(() -> Buckingham.reduce(pipe, List.of("rho", "V", "D", "mu")), "mu/(rho V D) is dimensionless");
        refused(
                () -> Buckingham.reduce(pipe, List.of("rho", "V")),
                "insufficient",
                "rank is 3",
                "[D, mu, L, epsilon]",
                "repeat 1 of");
        refused(() -> Buckingham.reduce(pipe, List.of("rho", "V", "V")), "V is named twice");
        refused(() -> Buckingham.reduce(pipe, List.of("rho", "V", "d")), "d is not among");
    }

    @Test
    void explainsBadVariablesByName() {
        List<Variable> pendulum = List.of(Variable.of("t", Dimension.TIME), L, G, Variable.of("m", Dimension.MASS));
        PiReduction pi = Buckingham.reduce(pendulum);
        assertEquals(List.of(Variable.of("m", Dimension.MASS)), pi.unusedVariables());
        assertEquals(1, pi.groups().size());
        assertEquals(0, pi.groups().get(0).exponent("m").doubleValue());
        assertTrue(pi.toString().contains("[m [M]] can enter no group"), pi::toString);
        refused(() -> Buckingham.reduce(pendulum, "m"), "m [M] can enter no group");
        refused(() -> Buckingham.reduce(pendulum, List.of("L", "g")), "m [M] can enter no group");
        refused(() -> Buckingham.reduce(List.of(D, L, Variable.of("D", Dimension.AREA))), "name D is given to two");
        refused(() -> Buckingham.reduce(List.of()), "empty");
        refused(() -> Buckingham.reduce(pipe).group("rho"), "rho is a repeating variable");
    }

    @Test
    void aReductionIsAValue() {
        PiReduction pi = Buckingham.reduce(List.of(L, D), List.of("D"));
        ValueContract.check(
                pi, Buckingham.reduce(List.of(L, D), List.of("L")), Buckingham.reduce(List.of(EPS, D), List.of("D")));
        assertEquals("PiReduction[groups [L/D], repeating [D]]", pi.toString());
    }

    @Test
    void listsTheSetsOfAProblemJustWithinTheLimit() {
        // There are 47 905 ways to choose 3 of 67, and only one of them holds no pure number.
        List<Variable> many = new ArrayList<>(List.of(RHO, V, D));
        IntStream.range(0, 64).forEach(i -> many.add(Variable.of("x" + i, Dimension.NONE)));
        assertEquals(List.of(List.of("rho", "V", "D")), Buckingham.repeatingSets(many));
    }
}
