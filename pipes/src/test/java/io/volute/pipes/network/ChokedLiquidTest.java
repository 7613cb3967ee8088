package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.kinds;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Section;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Hot water that chokes or flashes in a network. Expected values are from the equations of IEC 60534-2-1. */
class ChokedLiquidTest {
    private static final double ATMOSPHERE = 101_325;

    /** Its vapor pressure is 47.4 kPa. */
    private static final Fluid HOT = Water.at(Temperature.ofSi(353.15));

    /** Its vapor pressure is 361.5 kPa. */
    private static final Fluid CONDENSATE = Water.saturatedAt(Temperature.ofSi(413.15));

    private static final double RHO = HOT.density().si();
    private static final Valve BALL = Valve.ofKv(10).withBody(ControlValve.of(m(0.05), 0.6));

    /** In Pa, what the valve's inlet must have above the pressure in its choked throat, for a flow in m³/h. */
    private static double chokingDrop(double flow) {
        return 1e5 * RHO / 999.1 * Math.pow(flow / (10 * 0.6), 2);
    }

    private static double throatPressure() {
        double vapor = HOT.vaporPressure().si();
        return (0.96 - 0.28 * Math.sqrt(vapor / 22.064e6)) * vapor;
    }

    private static double velocityPressure(double flow) {
        return RHO / 2 * Math.pow(flow / 3600 / (Math.PI * 0.025 * 0.025), 2);
    }

    private static Network inSeries(Element first, Element second) {
        return Network.builder(HOT)
                .reservoir("supply", head(0))
                .reservoir("drain", head(0))
                .junction("between", m(0))
                .link("first", "supply", "between", first)
                .link("second", "between", "drain", second)
                .build();
    }

    private static NetworkSolution letDown(Fluid fluid, double fromBar, Tank to, Element element, boolean backward) {
        return Network.builder(fluid)
                .reservoir("supply", m(0), Pressure.of(fromBar, BAR))
                .tank("vessel", to)
                .link("line", backward ? "vessel" : "supply", backward ? "supply" : "vessel", element)
                .build()
                .solve();
    }

    @Test
    void aSystemCurveHasTheDropOfAChokedValve() {
        // The valve in the link itself is left out, with all else that it holds.
        Element system = inSeries(BALL, BALL).systemSeenBy("first");
        close(
                throatPressure() + chokingDrop(18) + velocityPressure(18) - ATMOSPHERE,
                system.pressureDrop(VolumeFlow.of(18, M3_PER_H), HOT).si(),
                1e-4);
        close(
                1e5 * RHO / 999.1 * 0.09,
                system.pressureDrop(VolumeFlow.of(3, M3_PER_H), HOT).si(),
                1e-4);
    }

    @Test
    void noHeadDrawsMoreThanAChokedValveAheadOfThePumpPasses() {
        Element system = inSeries(BALL, loss(1)).systemSeenBy("second");
        double most = Math.sqrt((ATMOSPHERE - throatPressure()) / chokingDrop(1));
        close(
                0.36 * chokingDrop(0.99 * most),
                system.pressureDrop(VolumeFlow.of(0.99 * most, M3_PER_H), HOT).si(),
                1e-4);
        NoSolutionException refusal = thrown(
                NoSolutionException.class,
                () -> system.pressureDrop(VolumeFlow.of(1.01 * most, M3_PER_H), HOT),
                "take a larger valve");
        assertEquals(NoSolutionException.Reason.CHOKED, refusal.reason());
        assertEquals(List.of("first"), refusal.subjects());
    }

    @Test
    void aCrestBehindAChokedValveInTheSameLinkBoils() {
        Tank open = Tank.of(m(0), m(0));
        Element throat = Fitting.ofK(0).at(Section.circle(m(0.05)));
        double flow = Math.sqrt((1e6 + ATMOSPHERE - throatPressure()) / chokingDrop(1));
        double highest =
                (ATMOSPHERE - velocityPressure(flow) - HOT.vaporPressure().si()) / (RHO * G);
        for (double above : new double[] {-0.02, 0.02}) {
            Element crest = Elements.series(Lift.of(m(highest + above)), throat, Lift.of(m(-highest - above)));
            Set<Kind> expected = above > 0 ? Set.of(Kind.CHOKED, Kind.BROKEN_COLUMN) : Set.of(Kind.CHOKED);
            assertEquals(
                    expected,
                    Set.copyOf(kinds(letDown(HOT, 10, open, Elements.series(BALL, crest), false)
                            .warnings())));
            assertEquals(
                    expected,
                    Set.copyOf(kinds(letDown(HOT, 10, open, Elements.series(crest, BALL), true)
                            .warnings())));
        }
    }

    @Test
    void condensateFlashesIntoAVesselWhoseSurfaceIsBelowItsVaporPressure() {
        // The 20 m of water in it keep its bottom above the vapor pressure.
        Tank vessel = Tank.of(m(0), m(20));
        for (boolean backward : new boolean[] {false, true}) {
            List<Warning> low = letDown(CONDENSATE, 8, vessel.withPressure(Pressure.of(259, KPA)), loss(1e4), backward)
                    .warnings();
            assertEquals(List.of(Kind.CAVITATION), kinds(low));
            assertTrue(low.get(0).toString().startsWith("vessel (tank), cavitation: the liquid flashes"));
        }
        Tank enough = vessel.withPressure(Pressure.of(261, KPA));
        assertEquals(List.of(), letDown(CONDENSATE, 8, enough, loss(1e4), false).warnings());
    }

    @Test
    void aVesselBelowTheVaporPressureBoilsOnlyIfTheLiquidPassesThroughIt() {
        Network network = Network.builder(CONDENSATE)
                .reservoir("open", head(100))
                .reservoir("closed", m(0), Pressure.of(4, BAR))
                .link("line", "open", "closed", loss(1e4))
                .build();
        List<Warning> warnings = network.solve().warningsAtNode("open");
        assertTrue(warnings.get(0).toString().startsWith("open (reservoir), cavitation: the liquid boils in it"));
        assertEquals(List.of(), network.withClosed("line").solve().warnings());
    }

    @Test
    void aPipelineThatFlashesAtItsOutletNamesTheCallsThatCanSolveIt() {
        Pipeline line = Pipeline.builder(AbsolutePressure.ofSi(ATMOSPHERE))
                .fromTank()
                .add("valve", BALL)
                .toTank()
                .build();
        thrown(
                NoSolutionException.class,
                () -> line.flowFor(Pressure.of(8, BAR), Pressure.ZERO, CONDENSATE),
                "draw it as a network");
    }

    @Test
    void thePressureThatAChokedValveNeedsIsPrintedAsAbsolute() {
        Warning choked =
                letDown(HOT, 10, Tank.of(m(0), m(0)), BALL, false).warnings().get(0);
        assertTrue(UnitSystem.METRIC.format(choked).contains("11.01 bara ahead of it"));
        assertFalse(UnitSystem.US.format(choked).contains("psi "));
    }
}
