package io.volute.similarity.model;

import static io.volute.core.units.Units.HZ;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MPA;
import static io.volute.core.units.Units.RPM;
import static io.volute.similarity.Symbols.D;
import static io.volute.similarity.Symbols.DP;
import static io.volute.similarity.Symbols.EPS;
import static io.volute.similarity.Symbols.F;
import static io.volute.similarity.Symbols.G;
import static io.volute.similarity.Symbols.L;
import static io.volute.similarity.Symbols.MU;
import static io.volute.similarity.Symbols.OMEGA;
import static io.volute.similarity.Symbols.P;
import static io.volute.similarity.Symbols.Q;
import static io.volute.similarity.Symbols.RHO;
import static io.volute.similarity.Symbols.V;
import static io.volute.similarity.Symbols.Y;
import static io.volute.similarity.Symbols.groupOf;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.units.Frequency;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.similarity.Buckingham;
import io.volute.similarity.Dimension;
import io.volute.similarity.PiReduction;
import io.volute.similarity.Variable;
import io.volute.similarity.VariableValues;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class ScaleModelTest {
    private static final double EXACT = 1e-13;
    private final PiReduction ship = Buckingham.reduce(List.of(F, RHO, V, L, MU, G));
    private final ScaleModel inWater =
            ScaleModel.builder(ship).ratio("L", 1 / 25.0).same("rho", "mu", "g").build();

    @Test
    @DisplayName("G2 a model twice the size in the same fluid")
    void modelTwiceTheSize() {
        PiReduction pi = Buckingham.reduce(List.of(DP, RHO, MU, V, D, Variable.of("δ", Dimension.LENGTH)));
        ScaleModel model =
                ScaleModel.builder(pi).ratio("D", 2).same("rho", "mu").build();
        assertEquals(3, pi.groups().size());
        assertEquals(Map.of("dp", 0.25, "rho", 1.0, "mu", 1.0, "V", 0.5, "D", 2.0, "δ", 2.0), model.ratios());
    }

    @Test
    @DisplayName("G3 a pump model at the same Reynolds number")
    void pumpModelAtTheSameReynoldsNumber() {
        ScaleModel model = ScaleModel.builder(Buckingham.reduce(List.of(DP, Q, D, RHO, MU)))
                .prototype(VariableValues.none()
                        .with("D", Length.of(0.5, M))
                        .with("Q", VolumeFlow.of(2, M3_PER_S))
                        .with("dp", Pressure.of(400, KPA)))
                .model(VariableValues.none().with("D", Length.of(0.1, M)))
                .same("rho", "mu")
                .build();
        close(0.4, model.onModel("Q", VolumeFlow.class).in(M3_PER_S), EXACT);
        close(10, model.onModel("dp", Pressure.class).in(MPA), EXACT);
        assertEquals(Length.of(0.1, M), model.onModel("D", Length.class));
    }

    @Test
    @DisplayName("G5 similar fans at one tip speed, from their groups")
    void similarFansAtOneTipSpeed() {
        PiReduction fan = Buckingham.reduce(List.of(DP, P, RHO, OMEGA, D, V));
        ScaleModel larger =
                ScaleModel.builder(fan).ratio("D", 3).same("rho", "V").build();
        assertEquals(1, larger.ratio("dp"));
        assertEquals(9, larger.ratio("P"));
    }

    @Test
    void reynoldsAndFroudeConflictInOneFluid() {
        assertEquals(List.of(List.of(ship.group("mu"), ship.group("g"))), inWater.conflicts());
        NoSolutionException refusal = thrown(
                NoSolutionException.class,
                () -> inWater.ratio("V"),
                "mu/(rho V L) (Reynolds number^-1) conflicts with g L/V^2 (Froude number^-2)",
                "be 125 times");
        assertEquals(Reason.CONFLICTING, refusal.reason());
        assertEquals(List.of("mu/(rho V L)", "g L/V^2"), refusal.subjects());
        thrown(NoSolutionException.class, inWater::ratios);
        assertTrue(inWater.toString().contains("conflicts with"));
    }

    @Test
    void givingUpReynoldsLeavesFroudeScaling() {
        ScaleModel froude = inWater.without(ship.group("mu"));
        assertEquals(List.of(), froude.conflicts());
        close(0.2, froude.ratio("V"), EXACT);
        close(1 / 15_625.0, froude.ratio("F"), EXACT);
        close(1 / 125.0, froude.ratio(ship.group("mu").pow(-1)), EXACT);
        assertEquals(1, froude.ratio(ship.group("g")));
    }

    @Test
    void anotherFluidKeepsBoth() {
        ScaleModel model =
                ScaleModel.builder(ship).ratio("L", 1 / 25.0).same("rho", "g").build();
        close(1 / 125.0, model.ratio("mu"), EXACT);
        assertEquals(
                List.of(),
                ScaleModel.builder(ship)
                        .ratio("L", 1 / 25.0)
                        .ratio("mu", 0.008)
                        .same("rho", "g")
                        .build()
                        .conflicts());
    }

    @Test
    void saysWhatIsUndetermined() {
        ScaleModel model = ScaleModel.builder(ship).ratio("L", 0.25).same("g").build();
        assertEquals(List.of("F", "rho", "mu"), model.undetermined());
        assertEquals(1, model.degreesOfFreedom());
        assertEquals(Map.of("V", 0.5, "L", 0.25, "g", 1.0), model.ratios());
        NoSolutionException refusal =
                thrown(NoSolutionException.class, () -> model.ratio("F"), "choose 1 more among [F, rho, mu]");
        assertEquals(Reason.UNDETERMINED, refusal.reason());
        assertEquals(
                "ScaleModel[F undetermined, rho undetermined, V × 0.5, L × 0.25, mu undetermined, g × 1]",
                model.toString());
    }

    @Test
    void carriesAReadingBackToThePrototype() {
        ScaleModel model = ScaleModel.builder(List.of(groupOf(Y, V)))
                .model(VariableValues.none().with("Y", Head.ofSi(3)))
                .ratio("V", 0.5)
                .build();
        close(12, model.onPrototype("Y", Head.class).si(), EXACT);
        thrown(MissingDataException.class, () -> model.onModelSi("V"), "V has a value on neither");
        refused(() -> model.onPrototype("Y", Length.class), "Y is given as Head");
    }

    @Test
    void oneGroupCanConflictWithWhatWasGiven() {
        ScaleModel model = ScaleModel.builder(List.of(groupOf(EPS, D)))
                .ratio("D", 0.1)
                .same("epsilon")
                .build();
        thrown(NoSolutionException.class, () -> model.ratio("D"), "epsilon/D cannot be kept", "10 times");
    }

    @Test
    void smoothWallsSuitAnyScale() {
        VariableValues smooth = VariableValues.none().with("epsilon", Length.ZERO);
        ScaleModel.Builder builder =
                ScaleModel.builder(List.of(groupOf(EPS, D))).ratio("D", 0.1).prototype(smooth);
        close(0.1, builder.model(smooth).build().ratio("epsilon"), EXACT);
        refused(() -> builder.model(smooth.with("epsilon", Length.ofSi(1))).build(), "the ratio of epsilon");
        refused(
                () -> builder.model(smooth)
                        .prototype(smooth.with("epsilon", Length.ofSi(1)))
                        .build(),
                "the ratio of epsilon");
    }

    @Test
    void refusesBadInputByName() {
        VariableValues length = VariableValues.none().with("L", Length.ofSi(1));
        refused(() -> ScaleModel.builder(ship).ratio("x", 2).build(), "x is not among");
        refused(() -> ScaleModel.builder(ship).ratio("L", 0).build(), "the ratio of L");
        refused(() -> ScaleModel.builder(ship).model(length.withSi("x", 1)).build(), "x is not among");
        refused(
                () -> ScaleModel.builder(ship)
                        .model(length.with("V", Length.ofSi(1)))
                        .build(),
                "V [L T^-1]");
        refused(
                () -> ScaleModel.builder(ship)
                        .model(length)
                        .prototype(length)
                        .same("L")
                        .build(),
                "two of the three");
        refused(() -> inWater.without(groupOf(L, D)), "L/D is not among");
        refused(() -> inWater.ratio(groupOf(L, D)), "L/D has a variable");
        refused(() -> ScaleModel.builder(List.of(L), List.of(groupOf(L, D))).build(), "L/D has a variable");
        refused(() -> inWater.ratio("x"), "x is not among");
    }

    @Test
    void hertzAndRadiansPerSecondAreNotMixed() {
        ScaleModel.Builder builder = ScaleModel.builder(List.of(groupOf(Q, OMEGA, D)))
                .prototype(VariableValues.none().with("omega", RotationalSpeed.of(600, RPM)));
        refused(() -> builder.build().onPrototype("omega", Frequency.class), "RotationalSpeed", "Frequency");
        refused(
                () -> builder.model(VariableValues.none().with("omega", Frequency.of(10, HZ)))
                        .build(),
                "RotationalSpeed",
                "Frequency");
    }

    @Test
    void isAValue() {
        ValueContract.check(
                inWater,
                inWater.without(ship.group("g")),
                ScaleModel.builder(ship).build());
        ValueContract.refusesCorrupted(inWater, 1 / 25.0, -1);
    }

    @Test
    void isRebuiltFromItsAccessors() {
        PiReduction wave = Buckingham.reduce(List.of(
                Variable.of("V", Dimension.VELOCITY),
                Variable.of("L", Dimension.LENGTH),
                Variable.of("g", Dimension.ACCELERATION),
                Variable.of("nu", Dimension.KINEMATIC_VISCOSITY)));
        ScaleModel test = ScaleModel.builder(wave)
                .same("g")
                .prototype(VariableValues.none().withSi("L", 25))
                .model(VariableValues.none().withSi("L", 1))
                .build()
                .without(wave.groups().get(1));
        ScaleModel.Builder again = ScaleModel.builder(test.variables(), test.groups())
                .prototype(test.prototype())
                .model(test.model());
        test.chosenRatios().forEach(again::ratio);
        assertEquals(test, again.build());
    }
}
