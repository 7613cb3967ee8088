package io.volute.machines;

import static io.volute.core.Warning.Kind.*;
import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.cavitation.CavitationLimits;
import io.volute.machines.cavitation.MarginRule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** FAULTS.md, A4: a suction line that climbs over a wall. An atmosphere holds 10.11 m of water above its vapor pressure. */
class SuctionCrestTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(1475, RPM))
            .flows(M3_PER_H, 0, 60, 120, 180, 240, 300)
            .heads(M, 38, 37.5, 35.5, 31.5, 25, 16)
            .efficiencies(0, 0.45, 0.70, 0.80, 0.76, 0.58)
            .npshRequired(M, 1.5, 1.6, 2.0, 3.0, 4.8, 8.0)
            .build();

    private static final VolumeFlow FLOW = VolumeFlow.of(180, M3_PER_H);
    private static final MarginRule RULE = MarginRule.of(Head.ZERO, 1);

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).distinct().sorted().toList();
    }

    private static Suction over(double crest) {
        Element up = Elements.series(Resistance.measured(Head.ofSi(1), FLOW), Lift.of(Length.ofSi(crest)))
                .named("up");
        return Suction.flooded(OPEN, Length.ofSi(5), Elements.series(up, Lift.of(Length.ofSi(-5 - crest))));
    }

    @Test
    void aCrestThatIsTooHighBreaksTheColumn() {
        assertEquals(14.11, over(9).npshAvailable(FLOW, WATER).si(), 0.005);
        assertEquals(List.of(), over(9).margin(PUMP, FLOW, WATER).warnings());

        NoSolutionException broken =
                thrown(NoSolutionException.class, () -> over(9.2).npshAvailable(FLOW, WATER), "up");
        assertEquals(Reason.CAVITATION, broken.reason());
        CavitationMargin margin = over(9.2).margin(PUMP, FLOW, WATER);
        assertEquals(List.of(BROKEN_COLUMN), kinds(margin.warnings()));
        assertEquals(margin.warnings(), over(9.2).warningsAt(FLOW, WATER));
        assertTrue(margin.isCavitating());
        assertFalse(RULE.isMetBy(margin));
    }

    @Test
    void theLimitsRespectTheCrest() {
        CavitationLimits limits = CavitationLimits.of(PUMP, over(9), RULE);
        close(180 * Math.sqrt(1.112), limits.largestFlow(WATER).in(M3_PER_H), 1e-3);
        // The crest has 10.112 − 1 − 9 m to spare, and moves with the pump.
        assertEquals(-5 + 0.112, limits.highestSetting(FLOW, WATER).si(), 0.001);
        close(
                WATER.vaporPressure()
                        .plus(Head.ofSi(10).toPressure(WATER.density()))
                        .si(),
                limits.lowestSurfacePressure(FLOW, WATER).si(),
                1e-8);
        thrown(NoSolutionException.class, () -> over(9).settingFor(Head.ofSi(3), FLOW, WATER), "cannot run full");
    }

    @Test
    void aPumpAtAKnownInletPressureCavitatesAsItsMarginSays() {
        AbsolutePressure enough = WATER.vaporPressure().plus(Head.ofSi(3.01).toPressure(WATER.density()));
        assertEquals(List.of(), PUMP.warningsAt(FLOW, enough, WATER));
        assertEquals(List.of(CAVITATION), kinds(PUMP.warningsAt(FLOW, enough.times(0.99), WATER)));
    }

    @Test
    void noSurfacePressureIsGivenAtWhichTheCrestWouldBoil() {
        thrown(
                NoSolutionException.class,
                () -> over(9).surfacePressureFor(Head.ofSi(5), FLOW, WATER),
                "cannot run full");
    }
}
