package io.volute.similarity;

import static io.volute.core.units.Units.CP;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.G_PER_CM3;
import static io.volute.core.units.Units.KM_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.similarity.Symbols.D;
import static io.volute.similarity.Symbols.DP;
import static io.volute.similarity.Symbols.L;
import static io.volute.similarity.Symbols.MU;
import static io.volute.similarity.Symbols.RHO;
import static io.volute.similarity.Symbols.V;
import static io.volute.similarity.Symbols.Y;
import static io.volute.similarity.Symbols.groupOf;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.MissingDataException;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Velocity;
import io.volute.similarity.exact.Rational;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PiGroupTest {
    private final PiGroup reynolds = PiGroup.of(List.of(RHO, V, D, MU), 1, 1, 1, -1);
    private final PiGroup euler = groupOf(DP, RHO, V);
    private final PiGroup slenderness = groupOf(L, D);

    private static VariableValues lengths(double l, double d) {
        return VariableValues.none().withSi("L", l).withSi("D", d);
    }

    @Test
    void multipliesAndCancels() {
        assertEquals(PiGroup.of(List.of(DP, D, V, MU), 1, 1, -1, -1), euler.times(reynolds));
        assertEquals("1", euler.dividedBy(euler).toString());
        assertEquals("dp rho D^2/mu^2", euler.eliminate("V", reynolds).toString());
        assertEquals(Rational.ZERO, euler.exponent("D"));
    }

    @Test
    void refusesWhatIsNoGroup() {
        refused(() -> PiGroup.of(List.of(V, D), 1, -1), "V/D is not dimensionless", "T^-1");
        refused(() -> PiGroup.of(List.of(L, D), 1), "2 variables but 1 exponents");
        refused(() -> PiGroup.of(List.of(L, L), 1, -1), "name L");
        refused(() -> euler.eliminate("D", reynolds), "D is not in the group dp/(rho V^2)");
        refused(() -> reynolds.eliminate("D", euler), "D is not in the group dp/(rho V^2)");
        refused(() -> euler.times(groupOf(Variable.of("V", Dimension.VOLUME), D)), "name V");
    }

    @Test
    void evaluatesQuantitiesInAnyUnits() {
        VariableValues values = VariableValues.none()
                .with("rho", Density.of(1, G_PER_CM3))
                .with("V", Velocity.of(7.2, KM_PER_H))
                .with("D", Length.of(50, MM))
                .with("mu", DynamicViscosity.of(1, CP));
        close(1e5, reynolds.evaluate(values), 1e-13);
        thrown(MissingDataException.class, () -> euler.evaluate(values), "dp has no value");
        refused(
                () -> reynolds.evaluate(values.with("mu", KinematicViscosity.of(1, CST))),
                "mu [M L^-1 T^-1]",
                "KinematicViscosity");
    }

    @Test
    void aHeadIsALengthOrASpecificEnergy() {
        VariableValues values = VariableValues.none()
                .with("Y", Head.ofSi(4))
                .with("L", Head.ofSi(4))
                .withSi("V", 2)
                .withSi("D", 2);
        close(9.80665, groupOf(Y, V).evaluate(values), 1e-13);
        close(2, slenderness.evaluate(values), 1e-13);
    }

    @Test
    void valuesAtTheEdgesGiveTheTrueNumberOrARefusal() {
        assertEquals(0, slenderness.evaluate(lengths(0, 2)));
        assertEquals(-2, slenderness.evaluate(lengths(-4, 2)));
        assertEquals(2, slenderness.evaluate(lengths(-4, -2)));
        assertEquals(4, slenderness.pow(2).evaluate(lengths(-4, 2)));
        close(16, slenderness.pow(4).evaluate(lengths(2e200, 1e200)), 1e-11);
        refused(() -> slenderness.evaluate(lengths(0, 0)), "D divides");
        refused(() -> slenderness.pow(Rational.of(1, 2)).evaluate(lengths(-1, 1)), "L stands to the power 1/2");
        refused(() -> slenderness.evaluate(lengths(1e300, 1e-300)), "L/D is too large");
        refused(() -> slenderness.evaluate(lengths(1e-300, 1e300)), "too small");
        assertEquals(Double.MAX_VALUE, slenderness.evaluate(lengths(Double.MAX_VALUE, 1)));
        assertEquals(Double.MIN_NORMAL, slenderness.evaluate(lengths(Double.MIN_NORMAL, 1)));
        refused(() -> lengths(Double.NaN, 1), "L must be finite");
    }

    @Test
    void printsLatex() {
        assertEquals("\\frac{\\rho V D}{\\mu}", reynolds.toLatex());
        assertEquals(
                "\\frac{\\Delta p^{1/2}}{\\rho^{1/2} V}",
                groupOf(DP.withLatex("\\Delta p"), RHO, V)
                        .pow(Rational.of(1, 2))
                        .toLatex());
        PiGroup pure = groupOf(Variable.of("x", Dimension.NONE).withLatex("x^*"));
        assertEquals("{x^*}^{2}", pure.pow(2).toLatex());
        assertEquals("\\frac{1}{x^*}", pure.pow(-1).toLatex());
        assertEquals("1/x", pure.pow(-1).toString());
    }

    @Test
    void namesBecomeLatex() {
        Map.of(
                        "Δp",
                        "\\Delta p",
                        "dp",
                        "\\mathit{dp}",
                        "D_12",
                        "D_{12}",
                        "rho_air",
                        "\\rho_{\\mathit{air}}",
                        "α",
                        "\\alpha",
                        "\u00b5",
                        "\\mu",
                        "epsilon",
                        "\\epsilon",
                        "#\\",
                        "\\# \\backslash",
                        "x_",
                        "x \\_",
                        "_x",
                        "\\_ x")
                .forEach((name, latex) ->
                        assertEquals(latex, Variable.of(name, Dimension.NONE).toLatex()));
    }

    @Test
    void aVariableIsChecked() {
        for (String name : List.of("", "a b", "a/b", "a^2")) {
            refused(() -> Variable.of(name, Dimension.NONE), "name must be a symbol");
        }
        refused(() -> D.withRole(VariableRole.SPEED_OF_SOUND), "D cannot have the role");
        refused(() -> MU.withRole(VariableRole.KINEMATIC_VISCOSITY), "mu cannot have the role");
        refused(() -> D.withLatex(" "), "blank");
    }

    @Test
    void areValues() {
        ValueContract.check(reynolds, euler, reynolds.pow(-1));
        ValueContract.check(D, L, Variable.of("D", Dimension.AREA), D.withRole(VariableRole.OTHER), D.withLatex("d"));
        ValueContract.check(lengths(3, 2).with("V", Velocity.ofSi(1)), lengths(3, 2));
        ValueContract.refusesCorrupted(lengths(3, 2), 3, Double.NaN);
        assertEquals(
                "{D=2, L=3, V=1 m/s}", lengths(3, 2).with("V", Velocity.ofSi(1)).toString());
        assertEquals("D [L] as OTHER", D.withRole(VariableRole.OTHER).toString());
    }
}
