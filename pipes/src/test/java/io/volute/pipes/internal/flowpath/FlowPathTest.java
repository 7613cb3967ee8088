package io.volute.pipes.internal.flowpath;

import static io.volute.core.units.Units.BAR;
import static io.volute.pipes.Given.WATER;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.meters;
import static io.volute.pipes.Given.mm;
import static io.volute.pipes.internal.flowpath.Gases.CURVED;
import static io.volute.pipes.internal.flowpath.Gases.IDEAL;
import static io.volute.pipes.internal.flowpath.Gases.WORK;
import static io.volute.pipes.internal.flowpath.Gases.slope;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** How the parts of an element are put in order, and which law each gets. */
class FlowPathTest {
    private static final double OUTLET = 40e5;
    private static final Pipe PIPE = pipe(50, 30);
    private static final Fitting SEAT = Fitting.ofK(0.5).withThroat(circle(20));
    private static final Nozzle NOZZLE = Nozzle.of(mm(20), 0.9);
    private static final Element FILTER = Resistance.measured(Pressure.of(2, BAR), VolumeFlow.ofSi(0.01), IDEAL);

    private static Pipe pipe(double millimeters, double length) {
        return Pipe.of(circle(millimeters), meters(length), Roughness.SMOOTH).withFriction(FrictionLaw.fixed(0.02));
    }

    private static Valve valve(double inletBore, double outletBore) {
        return Valve.ofKv(15).withBody(ControlValve.of(mm(25), 0.7).withXT(0.5).between(mm(inletBore), mm(outletBore)));
    }

    private static FlowPath path(Element element, Fluid gas, double climb, boolean backward) {
        return new FlowPaths(gas).isothermal(element, element.characteristic(gas), climb, backward);
    }

    private static FlowPath path(Element element, Fluid gas) {
        return path(element, gas, element.rise().si(), false);
    }

    /** Its rise goes with the density at its inlet, as a fan's does. */
    private static Element fan(double risePerDensity) {
        return fluid -> new Characteristic() {
            @Override
            public double pressureDrop(double massFlow) {
                return -risePerDensity * fluid.density().si();
            }

            @Override
            public double slope(double massFlow) {
                return 0;
            }
        };
    }

    @Test
    void everyKindOfPartHasTheSameDropFromEitherEnd() {
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            for (Element part : List.of(
                    PIPE.with(SEAT), NOZZLE, valve(50, 80), FILTER, fan(2e4), Elements.parallel(PIPE, NOZZLE))) {
                FlowPath path = path(part, gas);
                double drop = path.drop(1, OUTLET);
                assertEquals(drop, path.dropFrom(1, OUTLET + drop, 1e-3), 2e-3, part::toString);
                double[] at = new double[2];
                path.linearize(1, OUTLET, at);
                assertEquals(slope(flow -> path.drop(flow, OUTLET), 1), at[1], 1e-5 * Math.abs(drop), part::toString);
            }
        }
    }

    @Test
    void aThroatChokesBelowItsCriticalPressureRatio() {
        double flow = NOZZLE.massFlowTo(AbsolutePressure.of(1, BAR), IDEAL).si();
        double critical = 100e5 * Math.pow(2 / 2.3, 1.3 / 0.3);
        assertTrue(path(NOZZLE, IDEAL).choked(flow, 0.999 * critical).isPresent());
        assertEquals(Optional.empty(), path(NOZZLE, IDEAL).choked(flow, 1.001 * critical));
        FlowPath seated = path(PIPE.with(SEAT), IDEAL);
        assertEquals(Double.NaN, seated.dropFrom(flow / 0.9, 99.9e5, 1e-3));
        assertTrue(seated.dropFrom(flow / 0.9, 100.1e5, 1e-3) > 0);
    }

    @Test
    void atRestNothingChokes() {
        for (Element part : List.of(PIPE, valve(50, 80), Elements.series(PIPE, pipe(25, 1)), Lift.of(meters(5)))) {
            assertEquals(Optional.empty(), path(part, IDEAL).choked(0, OUTLET), part::toString);
        }
    }

    /** A loss takes the mean density, so p₁² − p₂² is constant. A rise takes that of the inlet, but is at most tenfold. */
    @Test
    void otherElementsTakeTheGasAtTheirOwnPressure() {
        double flow = 0.03 * IDEAL.density().si();
        double inlet = Math.sqrt(OUTLET * OUTLET + 2 * 100e5 * 9 * 2e5);
        for (boolean backward : new boolean[] {false, true}) {
            FlowPath path = path(FILTER, IDEAL, 0, backward);
            close(inlet - OUTLET, path.drop(flow, OUTLET), 1e-12);
            String warned = path.warnings(flow, OUTLET).toString();
            assertTrue(warned.contains("from " + AbsolutePressure.ofSi(inlet) + " absolute to "), warned);
        }
        close(-0.2 * OUTLET, path(fan(0.25 * WORK), IDEAL).drop(1, OUTLET), 1e-12);
        close(-9e5, path(fan(20 * WORK), IDEAL).dropFrom(1, 1e5, 1e-3), 1e-12);
    }

    @Test
    void anElementIsAskedForItsWarningsAtItsMeanPressure() {
        List<Double> asked = new ArrayList<>();
        Element probe = new Element() {
            @Override
            public Characteristic characteristic(Fluid fluid) {
                return FILTER.characteristic(fluid);
            }

            @Override
            public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
                asked.addAll(List.of(
                        fluid.pressure().si(), flow.si() * fluid.density().si()));
                return List.of();
            }
        };
        FlowPath path = path(probe, IDEAL, 0, true);
        assertEquals(List.of(), path.warnings(2, OUTLET));
        close(OUTLET + path.drop(2, OUTLET) / 2, asked.get(0), 1e-12);
        close(-2, asked.get(1), 1e-12);
    }

    @Test
    void backwardAnElementIsItsMirrorImage() {
        Fitting reducer = Fitting.ofK(0.3).at(circle(30));
        Element given = Elements.series(pipe(80, 5), valve(80, 40), pipe(40, 9), reducer, valve(30, 25));
        Element mirrored = Elements.series(valve(25, 30), reducer, pipe(40, 9), valve(40, 80), pipe(80, 5));
        close(path(mirrored, IDEAL).drop(2, OUTLET), path(given, IDEAL, 0, true).drop(2, OUTLET), 1e-12);
        FlowPath liquid = FlowPaths.liquid(mirrored, WATER, Double.NaN, false);
        assertTrue(liquid.excess(10, 1e5) > 0);
        close(
                liquid.drop(10, 1e5),
                FlowPaths.liquid(given, WATER, Double.NaN, true).drop(10, 1e5),
                1e-12);
    }

    /** Choking depends on the static pressure ahead of the valve, so the velocity head there adds to the total. */
    @Test
    void aLiquidComesToAValveThroughTheLastSectionAheadOfIt() {
        Valve valve = valve(50, 50);
        double fromRest =
                FlowPaths.liquid(valve, WATER, Double.POSITIVE_INFINITY, false).excess(10, 1e5);
        Fitting reducer = Fitting.ofK(0).at(circle(30)).between(circle(80), circle(30));
        Element level = Lift.of(Length.ZERO);
        Map.of(Elements.series(reducer, level, valve), 30, Elements.series(level, valve), 50)
                .forEach((element, bore) -> close(
                        Math.pow(10 / circle(bore).area().si(), 2)
                                / (2 * WATER.density().si()),
                        FlowPaths.liquid(element, WATER, Double.POSITIVE_INFINITY, false)
                                        .excess(10, 1e5)
                                - fromRest,
                        1e-9));
        close(
                Math.pow(10 / circle(80).area().si(), 2) / (2 * WATER.density().si()),
                FlowPaths.liquid(
                                        Elements.series(valve, reducer.between(circle(80), circle(30))),
                                        WATER,
                                        Double.NaN,
                                        true)
                                .excess(10, 1e5)
                        - fromRest,
                1e-9);
    }

    @Test
    void onlyAValveWithABodyMayChokeInALiquid() {
        Element named = valve(50, 50).named("valve");
        assertTrue(Choking.isPossibleIn(Elements.parallel(PIPE, named), WATER));
        assertFalse(Choking.isPossibleIn(Elements.parallel(PIPE.named("bypass"), Valve.ofKv(3)), WATER));
        assertFalse(Choking.isPossibleIn(Elements.series(PIPE, PIPE).named("main"), WATER));
        assertFalse(Choking.isPossibleIn(named.carrying(IDEAL), WATER));
    }

    @Test
    void aGroupIsSplitOnlyIfNoBranchDrivesFlowBackThroughAnother() {
        Element spring = Elements.backPressure(Pressure.of(1, BAR));
        Pipe riser = PIPE.withRise(meters(7));
        assertTrue(Branches.canSplit(Elements.parallel(riser, riser.withSection(circle(30))), IDEAL));
        assertTrue(Branches.canSplit(
                Elements.parallel(PIPE, Elements.series(PIPE, spring, Elements.checkValve())), IDEAL));
        assertFalse(Branches.canSplit(Elements.parallel(PIPE, Elements.series(PIPE, spring)), IDEAL));
        assertFalse(Branches.canSplit(
                Elements.parallel(PIPE, Elements.series(PIPE, fan(10), Elements.checkValve())), IDEAL));
        assertFalse(Branches.canSplit(Elements.parallel(PIPE, PIPE.carrying(CURVED)), IDEAL));
    }

    @Test
    void aGroupGivesTheWarningsOfItsBranches() {
        Element valve = Valve.ofKv(5).named("small");
        List<Warning> alone = path(valve, IDEAL).warnings(1, OUTLET);
        assertEquals(Kind.MISSING_DATA, alone.get(0).kind());
        double drop = path(valve, IDEAL).drop(1, OUTLET);
        assertTrue(alone.toString().contains("loses " + Text.number(100 * drop / (OUTLET + drop), 3) + " %"));
        assertEquals(alone, path(Elements.parallel(valve, valve), IDEAL).warnings(2, OUTLET));
    }

    @Test
    void aPartThatCarriesItsOwnGasFollowsThatGas() {
        for (Element part : List.of(PIPE, NOZZLE, Elements.parallel(PIPE, NOZZLE))) {
            close(
                    path(part, CURVED).drop(1, OUTLET),
                    path(part.carrying(CURVED), IDEAL).drop(1, OUTLET),
                    1e-12);
        }
    }

    @Test
    void aClimbIsSpreadOverThePipesOrElseLiesAboveTheParts() {
        Pipe second = pipe(40, 90);
        close(
                path(Elements.series(PIPE.withRise(meters(20)), NOZZLE, second.withRise(meters(60))), IDEAL)
                        .drop(1, OUTLET),
                path(Elements.series(PIPE, NOZZLE, second), IDEAL, 80, false).drop(1, OUTLET),
                1e-12);
        close(
                path(Elements.series(NOZZLE, Lift.of(meters(80))), IDEAL).drop(1, OUTLET),
                path(NOZZLE, IDEAL, 80, false).drop(1, OUTLET),
                1e-12);
        close(
                path(Elements.series(Lift.of(meters(-80)), NOZZLE), IDEAL).drop(1, OUTLET),
                path(NOZZLE, IDEAL, -80, false).drop(1, OUTLET),
                1e-12);
    }

    /** A network skips the checks and corrections that such paths cannot need. */
    @Test
    void knowsWhetherItRestsLikeAnIdealGasAndWhetherItsLawsEnd() {
        Pipe riser = PIPE.withRise(meters(5));
        Element plain = Elements.series(riser, pipe(25, 1), NOZZLE, valve(25, 25));
        assertTrue(path(plain, IDEAL).isPassive(IDEAL));
        assertTrue(path(PIPE, CURVED).isPassive(CURVED));
        assertFalse(path(riser, CURVED).isPassive(CURVED));
        assertTrue(path(plain, IDEAL).hasDataForAnyFlow(IDEAL));
        Fluid other = IDEAL.withName("other");
        for (Element part : List.of(FILTER, riser.carrying(other), Elements.parallel(PIPE, NOZZLE))) {
            assertFalse(path(part, IDEAL).isPassive(IDEAL), part::toString);
            assertFalse(path(part, IDEAL).hasDataForAnyFlow(IDEAL), part::toString);
        }
    }

    /** At the far end, friction ahead of the seat leaves p² = p₁² − K G² p/ρ, where K leaves out the seat and the exit. */
    @Test
    void aSeatWhosePlaceAlongItsPipeMattersIsWarnedOf() {
        double flow = Nozzle.of(mm(20), 1)
                .massFlowTo(AbsolutePressure.of(1, BAR), IDEAL)
                .si();
        double flux = flow / circle(50).area().si();
        Pipe vent = PIPE.withRise(meters(30)).with(Fitting.ofK(3), SEAT, Crane.EXIT);
        List<Warning> warnings = path(vent, IDEAL).warnings(flow, 20e5);
        String ahead = Text.number(Math.sqrt(100e5 * 100e5 - (12 + 3) * flux * flux * WORK), 3);
        assertTrue(warnings.toString().contains("has about " + ahead + " Pa"), warnings::toString);
        assertEquals(List.of(), path(pipe(50, 1).with(SEAT, Crane.EXIT), IDEAL).warnings(flow, 20e5));
    }

    /** Its static pressure and its velocity head make up the total pressure at which a nozzle of the narrower bore chokes. */
    @Test
    void aNeckCountsTheVelocityOfTheGasThatComesToIt() {
        double flow = Nozzle.of(mm(20), 1)
                .massFlowTo(AbsolutePressure.of(1, BAR), IDEAL)
                .si();
        double approach = circle(30).area().si();
        Neck neck = new Neck(new Isotherm(IDEAL), approach, circle(20).area().si());
        double least = neck.leastInlet(flow);
        close(100e5, least + Math.pow(flow / approach, 2) * WORK / (2 * least), 1e-12);
        assertTrue(neck.chokes(flow, 0.99 * least));
        assertFalse(neck.chokes(flow, 1.01 * least));
    }
}
