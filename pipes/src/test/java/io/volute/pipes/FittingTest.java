package io.volute.pipes;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KPA;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.litersPerSecond;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Hooper;
import io.volute.pipes.fitting.Rennels;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FittingTest {
    private static final VolumeFlow FLOW = litersPerSecond(1);
    private static final Fluid OIL = Given.fluid(870, 0.4);

    @Test
    void aFittingWithASectionLosesTheSameInAnyPipe() {
        Fitting elbow = Fitting.ofTwoK(800, 0.4).at(circle(25.4));
        double k = 800 / circle(25.4).reynolds(FLOW, OIL) + 0.8;
        double loss =
                k * circle(25.4).velocity(FLOW).dynamicPressure(OIL.density()).si();
        Pipe duct = Pipe.of(Section.rectangle(mm(80), mm(30)), meters(1), Roughness.SMOOTH);
        close(loss, elbow.pressureDrop(FLOW, OIL).si(), 1e-14);
        close(loss, duct.with(elbow).lossAt(FLOW, OIL).minor().si(), 1e-14);
        close(loss, elbow.at(circle(60)).pressureDrop(FLOW, OIL).si(), 1e-14);
        close(16 * 3, Fitting.ofK(3).at(circle(50)).at(circle(100)).k(), 1e-14);
        assertEquals(Optional.of(circle(25.4).area()), elbow.inletArea());
    }

    @Test
    void aCountMultipliesEveryTerm() {
        Pipe pipe = Pipe.of(circle(30), meters(1), Roughness.SMOOTH);
        for (Fitting one :
                List.of(Fitting.ofTwoK(800, 0.4), Fitting.ofLengthRatio(30), Fitting.ofEquivalentLength(meters(2)))) {
            close(
                    3 * pipe.with(one).lossAt(FLOW, OIL).minor().si(),
                    pipe.with(one.times(3)).lossAt(FLOW, OIL).minor().si(),
                    1e-14);
        }
        assertEquals("3 × fitting", Fitting.ofK(1).times(3).name());
    }

    @Test
    void aMeasuredLossIsReproduced() {
        Fitting strainer = Fitting.measured(Pressure.of(12, KPA), FLOW, circle(20), WATER);
        close(48, strainer.pressureDrop(FLOW.times(2), WATER).in(KPA), 1e-14);
        assertEquals("measured", strainer.source());
        assertEquals(Optional.of(circle(20)), strainer.section());
    }

    @Test
    void aKIsGivenOnlyWhenItIsDetermined() {
        thrown(MissingDataException.class, () -> Fitting.ofLengthRatio(30).k(), "no size");
        thrown(MissingDataException.class, () -> Fitting.ofTwoK(800, 0.4).k(1e4), "no size");
        thrown(
                MissingDataException.class,
                () -> Fitting.ofTwoK(800, 0.4).at(circle(20)).k(),
                "Reynolds");
        thrown(MissingDataException.class, () -> Fitting.ofK(1).characteristic(WATER), "no size");
        Fitting length = Fitting.ofEquivalentLength(meters(1));
        thrown(MissingDataException.class, length::k, "only in a pipe");
        thrown(MissingDataException.class, () -> length.at(circle(20)), "only in a pipe");
        thrown(MissingDataException.class, () -> length.characteristic(WATER), "only in a pipe");
        assertEquals(Pressure.ZERO, Fitting.ofK(0).at(circle(20)).pressureDrop(FLOW, WATER));
    }

    @Test
    void badInputIsRefused() {
        refused(() -> Fitting.ofK(-1), "K", "-1");
        refused(() -> Fitting.ofLengthRatio(Double.NaN), "L/D");
        refused(() -> Fitting.ofEquivalentLength(meters(-1)), "equivalent length");
        refused(() -> Fitting.ofTwoK(-1, 1), "K1");
        refused(() -> Fitting.ofThreeK(1, -1, 1, mm(25)), "Ki");
        refused(() -> Fitting.ofThreeK(1, 1, -1, mm(25)), "Kd");
        refused(() -> Fitting.ofThreeK(1, 1, 1, mm(0)), "nominal size");
        refused(() -> Fitting.measured(Head.ofSi(-1), FLOW, circle(20)), "measured loss");
        refused(() -> Fitting.measured(Head.ofSi(1), VolumeFlow.ZERO, circle(20)), "measured flow");
        refused(() -> Fitting.ofK(1).times(0), "count");
        refused(() -> Fitting.ofK(1).k(0), "Reynolds");
    }

    @Test
    void fittingsAreValuesThatNameTheirSourceAndVelocity() {
        Fitting filter = Fitting.ofK(2.5).named("filter", "Acme");
        ValueContract.check(
                filter,
                filter.named("screen", "Acme"),
                filter.named("filter", "test"),
                Fitting.ofK(2).named("filter", "Acme"),
                filter.at(circle(20)));
        ValueContract.refusesCorrupted(filter, 2.5, -1);
        assertEquals("filter: K = 2.5 on the velocity in its pipe (Acme)", filter.toString());
        assertEquals(
                "filter: K = 2.5 on the velocity in 20 mm bore (Acme)",
                filter.at(circle(20)).toString());
        assertTrue(Fitting.ofTwoK(800, 0.4).toString().contains("K = 0.4 + 800/Re + 0.4 in/D on"));
        assertTrue(Fitting.ofLengthRatio(8).toString().contains("K = 8 f_T on"));
        assertTrue(Fitting.ofEquivalentLength(meters(2)).toString().contains("K = 2 m × f/D on"));
    }

    @Test
    void aConstantKInLaminarFlowIsFlagged() {
        VolumeFlow flow = litersPerSecond(20);
        Pipe pipe = Pipe.of(circle(50), meters(100), Roughness.COMMERCIAL_STEEL);
        Fluid oil = Given.fluid(880, 0.4);
        Pipe globe = pipe.with(Crane.GLOBE_VALVE);
        assertEquals(Set.of(FlowCaution.NOT_TURBULENT), globe.lossAt(flow, oil).cautions());
        assertEquals(Set.of(), globe.lossAt(flow, WATER).cautions());
        assertEquals(Set.of(), globe.lossAt(VolumeFlow.ZERO, oil).cautions());
        assertEquals(
                Set.of(),
                pipe.with(Hooper.GLOBE_VALVE, Fitting.ofK(0)).lossAt(flow, oil).cautions());
    }

    @Test
    void aFittingGivesBackWhatItWasMadeOf() {
        Fitting general = Fitting.ofTerms(0.4, 800, 0, Length.ZERO, Length.ZERO)
                .named("strainer", "its maker")
                .named("S1");
        assertEquals(0.4, general.constantTerm());
        assertEquals(800, general.viscousTerm());
        assertEquals("strainer", general.description());
        Fitting cone = Rennels.transition(circle(50), circle(100), mm(200));
        assertEquals("expansion", cone.description());
        assertEquals(Optional.of(circle(50)), cone.inletSection());
        assertEquals(Optional.of(circle(100)), cone.outletSection());
    }

    @Test
    void aLoneFittingWarnsOnceOfAFastGasUnderItsName() {
        Fluid air = Air.at(Temperature.of(20, CELSIUS));
        VolumeFlow flow = VolumeFlow.ofSi(120 * circle(50).area().si());
        Fitting open = Fitting.ofK(0.1).at(circle(50)).named("bend");
        for (Fitting fitting : List.of(open, open.withThroat(circle(45)))) {
            List<Warning> warnings = fitting.warningsAt(flow, air);
            assertEquals(
                    List.of(Kind.HIGH_MACH_NUMBER),
                    warnings.stream().map(Warning::kind).toList());
            assertEquals("bend", warnings.get(0).part());
        }
    }
}
