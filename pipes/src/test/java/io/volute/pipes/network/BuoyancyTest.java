package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.network.Parts.G;
import static io.volute.pipes.network.Parts.RHO;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.network.NetworkFinding.Kind;
import io.volute.testing.Expect;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuoyancyTest {
    private static final AbsolutePressure GROUND = AbsolutePressure.ofSi(1e5);
    private static final Fluid COLD = gas(1.2);
    private static final Fluid HOT = gas(0.8);
    private static final Element FLUE = Resistance.measured(Pressure.ofSi(10), q(1), HOT);

    /** By the draught of 50 m of the hot gas. */
    private static final double FLOW = Math.sqrt(0.4 * G * 50 / 10);

    private static Fluid gas(double density) {
        return Fluid.of(Density.ofSi(density), DynamicViscosity.ofSi(2e-5));
    }

    private static NetworkBuilder chimney(Fluid fluid, Element stack) {
        return Network.builder(fluid)
                .reservoir("hearth", head(10))
                .reservoir("top", head(60))
                .link("stack", "hearth", "top", stack);
    }

    private static double draughtFlow(Fluid fluid, Element stack) {
        return chimney(fluid, stack)
                .atmosphere(GROUND, COLD)
                .build()
                .solve()
                .flow("stack")
                .si();
    }

    @Test
    void theDraughtCountsOnceHoweverItIsDescribed() {
        Lift lift = Lift.of(m(50));
        Expect.close(FLOW, draughtFlow(HOT, FLUE), 1e-9);
        Expect.close(FLOW, draughtFlow(COLD, FLUE.carrying(HOT)), 1e-9);
        Expect.close(FLOW, draughtFlow(HOT, Elements.series(FLUE, lift)), 1e-9);
        Expect.close(
                FLOW,
                draughtFlow(COLD, Elements.series(FLUE, lift.withAmbient(COLD)).carrying(HOT)),
                1e-9);
        Network ambientInTheLift =
                chimney(HOT, Elements.series(FLUE, lift.withAmbient(COLD))).build();
        Expect.close(FLOW, ambientInTheLift.solve().flow("stack").si(), 1e-9);
        assertEquals(0, draughtFlow(COLD, FLUE), 1e-12);
    }

    @Test
    void aColumnThatCannotBeToldApartIsRefused() {
        Element mixed = Elements.series(FLUE, Lift.of(m(20)), Lift.of(m(30)).carrying(HOT));
        Expect.refused(() -> draughtFlow(COLD, mixed), "\"stack\"", "several fluids");
    }

    @Test
    void aRiseMustAgreeWithTheNodes() {
        Expect.close(FLOW, draughtFlow(HOT, Elements.series(FLUE, Lift.of(m(50.0009)))), 1e-9);
        Expect.refused(chimney(HOT, Lift.of(m(50.002)))::build, "\"stack\" rises 50.002 m", "is 50 m above");
        Network network = chimney(HOT, Lift.of(m(50))).build();
        Expect.refused(() -> network.withLevel("top", m(70)), "is 60 m above");
    }

    @Test
    void movingAnOutletChangesTheColumn() {
        Network network =
                chimney(COLD, FLUE.carrying(HOT)).atmosphere(GROUND, COLD).build();
        Expect.close(
                2 * FLOW, network.withLevel("top", m(210)).solve().flow("stack").si(), 1e-9);
        Expect.close(
                2 * FLOW,
                network.withLevel("hearth", m(-140)).solve().flow("stack").si(),
                1e-9);
        NetworkSolution solved = network.solve();
        Expect.close(0.8 * FLOW, solved.massFlow("stack").si(), 1e-9);
        Expect.close(0.8 / 1.2 * FLOW, solved.outflow("top").si(), 1e-9);
        Element system = network.systemSeenBy("stack");
        assertEquals(HOT, system.carriedFluid(COLD));
        Expect.close(-0.4 * G * 50, system.pressureDrop(q(1), HOT).si(), 1e-9);
    }

    @Test
    void aThermosiphonCirculates() {
        Fluid warm = Fluid.of(Density.ofSi(978.2), DynamicViscosity.ofSi(4e-4))
                .withVaporPressure(AbsolutePressure.ofSi(31_200));
        NetworkSolution solved = water().atmosphere(GROUND, COLD)
                .reservoir("boiler", m(0), Pressure.ofSi(1e5))
                .junction("attic", m(10))
                .link("riser", "boiler", "attic", lossless().carrying(warm))
                .link("return", "attic", "boiler", Resistance.measured(Pressure.ofSi(200 * G), q(0.001), WATER))
                .build()
                .solve();
        Expect.close(0.001, solved.flow("return").si(), 1e-9);
        Expect.close(1e5 - (978.2 - 1.2) * G * 10, solved.totalPressure("attic").si(), 1e-9);
        Expect.close(
                (2e5 - 31_200) / (978.2 * G) - 10, solved.npshAvailable("attic").si(), 1e-9);
    }

    @Test
    void aColumnBreaksAtTheVaporPressureOrElseAtZero() {
        double limit = (9e4 - 2339) / (RHO * G);
        assertFalse(breaks(WATER, limit - 0.001));
        assertTrue(breaks(WATER, limit + 0.001));
        Fluid unknown = Fluid.of(WATER.density(), WATER.viscosity());
        assertFalse(breaks(unknown, limit + 0.2));
        assertTrue(breaks(unknown, limit + 0.3));
    }

    private static boolean breaks(Fluid fluid, double height) {
        return Network.builder(fluid)
                .atmosphere(AbsolutePressure.ofSi(9e4))
                .reservoir("surface", head(0))
                .junction("top", m(height))
                .link("tube", "top", "surface", loss(1))
                .build()
                .solve()
                .finding(Kind.BROKEN_COLUMN)
                .isPresent();
    }

    @Test
    void aDeadEndBranchHasItsDraughtToo() {
        NetworkSolution solved = Network.builder(COLD)
                .atmosphere(GROUND, COLD)
                .reservoir("hearth", head(10))
                .junction("vent", m(60), MassFlow.ofSi(0.8))
                .link("stack", "hearth", "vent", FLUE.carrying(HOT))
                .build()
                .solve();
        Expect.close(0.4 * G * 50 - 10, solved.totalPressure("vent").si(), 1e-12);
    }

    @Test
    void theHeadLossOfALinkLeavesOutItsDraught() {
        // The flue loses the whole draught, 0.4 g × 50 Pa. That is 25 m of the hot gas, or 16.7 m of the cold air.
        Element inAir = Elements.series(FLUE, Lift.of(m(50)).withAmbient(COLD));
        for (NetworkBuilder hot : List.of(
                chimney(HOT, FLUE).atmosphere(GROUND, COLD),
                chimney(HOT, inAir).atmosphere(GROUND, COLD),
                chimney(HOT, inAir))) {
            assertEquals(25, hot.build().solve().headLoss("stack").si(), 1e-7);
        }
        Network cold =
                chimney(COLD, FLUE.carrying(HOT)).atmosphere(GROUND, COLD).build();
        assertEquals(50 / 3.0, cold.solve().headLoss("stack").si(), 1e-7);
    }

    @Test
    void aLinkThatClimbsThroughSeveralFluidsSaysThatItsDraughtIsNotKnown() {
        Element duct = Parts.pipe(0.5, 50);
        Element cowl = Resistance.measured(Pressure.ofSi(1), q(1), COLD);
        Network mixed = chimney(COLD, Elements.series(duct.carrying(HOT), cowl))
                .atmosphere(GROUND, COLD)
                .build();
        // 0.4 kg/m³ over 50 m.
        assertWarned(mixed.solve().warnings(), Warning.Kind.MISSING_DATA, "196.133 Pa", "a link of its own");
        Network shapeless = mixed.withElement("stack", Elements.series(FLUE.carrying(HOT), cowl));
        assertWarned(shapeless.solve().warnings(), Warning.Kind.MISSING_DATA, "196.133 Pa");

        // A part without a length holds no column, and parts with their own rises leave no doubt.
        assertEquals(
                List.of(),
                mixed.withElement("stack", Elements.series(duct, cowl.carrying(HOT)))
                        .solve()
                        .warnings());
        Element stated = Elements.series(Elements.series(FLUE, Lift.of(m(50))).carrying(HOT), cowl);
        assertEquals(List.of(), chimney(COLD, stated).build().solve().warnings());
    }

    @Test
    void aLiftThatHasItsOwnAmbientAirNeedsNoneFromTheNetwork() {
        Fluid flueGas = HOT.withHeatCapacityRatio(1.4).withPressure(GROUND);
        Lift lift = Lift.of(m(50));
        assertEquals(
                List.of(),
                chimney(flueGas, Elements.series(FLUE, lift.withAmbient(COLD)))
                        .build()
                        .solve()
                        .warnings());
        assertWarned(
                chimney(flueGas, Elements.series(FLUE, lift)).build().solve().warnings(),
                Warning.Kind.AMBIENT_IGNORED,
                "climbs 50 m");
    }

    @Test
    void aRiserBehindARegulatorIsJudgedByItsOwnPressure() {
        Temperature mild = Temperature.of(15, CELSIUS);
        NetworkBuilder tower = Network.builder(Gas.METHANE.at(mild, AbsolutePressure.of(5, BAR)))
                .reservoir("main", m(0), Pressure.of(4, BAR))
                .junction("meter", m(0))
                .junction("top", m(80), MassFlow.of(7.4634, KG_PER_H))
                .link("governor", "main", "meter", Regulator.pressureReducing(Pressure.ofSi(2100)))
                .link("riser", "meter", "top", Pipe.of(Section.circle(m(0.04)), m(80), Roughness.of(0.045, MM)));
        Network weightless = tower.build().isothermal();
        assertWarned(weightless.solve().warningsInLink("riser"), Warning.Kind.AMBIENT_IGNORED, "climbs 80 m");
        Regulator high = Regulator.pressureReducing(Pressure.of(3, BAR));
        assertEquals(
                List.of(), weightless.withRegulator("governor", high).solve().warnings());

        // By Colebrook in fluids, the riser loses 144 Pa, and the gas gains 416 Pa on the air.
        NetworkSolution solved = tower.atmosphere(AbsolutePressure.STANDARD_ATMOSPHERE, Air.at(mild))
                .build()
                .isothermal()
                .solve();
        assertEquals(List.of(), solved.warnings());
        assertEquals(2372, solved.totalPressure("top").si(), 3);
        assertEquals(
                144,
                solved.headLoss("riser")
                        .toPressure(weightless.fluid().density())
                        .si(),
                2);
    }

    @Test
    void linksThatMeetAtJunctionsAreJudgedTogether() {
        Network floors = Network.builder(HOT.withHeatCapacityRatio(1.4).withPressure(GROUND))
                .reservoir("plenum", m(0), Pressure.ofSi(200))
                .junction("foot", m(0))
                .junction("first", m(3))
                .reservoir("second", head(6))
                .link("filter", "plenum", "foot", Resistance.measured(Pressure.ofSi(1000), q(1), HOT))
                .link("lower", "foot", "first", FLUE)
                .link("upper", "first", "second", FLUE)
                .build();
        assertWarned(floors.solve().warnings(), Warning.Kind.AMBIENT_IGNORED, "climbs 6 m");
        // The 71 Pa of that air are less than 2 % of the pressure ahead of the filter.
        assertEquals(
                List.of(),
                floors.withPressure("plenum", Pressure.ofSi(4000)).solve().warnings());
    }

    private static void assertWarned(List<Warning> warnings, Warning.Kind kind, String... phrases) {
        assertEquals(List.of(kind), warnings.stream().map(Warning::kind).toList());
        for (String phrase : phrases) {
            assertTrue(
                    warnings.get(0).message().contains(phrase), warnings.get(0).message());
        }
    }
}
