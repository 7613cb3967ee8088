package io.volute.pipes.network;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KG_PER_S;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.MM;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Temperature;
import io.volute.core.units.Time;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.testing.Expect;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Many changes in one copy, and the backward Euler step of tanks. */
class NetworkChangesTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));
    private static final Element PIPE = Pipe.of(Section.circle(Length.of(100, MM)), Length.of(50, M), Roughness.SMOOTH);

    private static final Network TOWN = Network.builder(WATER)
            .reservoir("lake", Head.of(30, M))
            .tank("tower", Tank.of(Length.of(20, M), Length.of(2, M)))
            .junction("tap", Length.ZERO, VolumeFlow.of(3, L_PER_S))
            .link("main", "lake", "tap", PIPE)
            .link("riser", "tap", "tower", PIPE)
            .link("spare", "lake", "tap", PIPE)
            .closed("spare")
            .build();

    @Test
    void oneCopyIsTheSameAsACopyForEachChange() {
        Regulator limit = Regulator.flowControl(VolumeFlow.of(5, L_PER_S));
        Element longer = Elements.series(PIPE, PIPE);
        Network each = TOWN.withDemand("tap", MassFlow.ofSi(7))
                .withLevel("tower", Length.of(3, M))
                .withLevel("lake", Length.of(35, M))
                .withElement("riser", longer)
                .withRegulator("spare", limit)
                .withOpen("spare")
                .withClosed("main");
        Network once = TOWN.changes()
                .demands(new double[] {0, 0, 7}, KG_PER_S)
                .level("tower", Length.of(3, M))
                .level("lake", Length.of(35, M))
                .element("riser", longer)
                .regulator("spare", limit)
                .open("spare")
                .closed("main")
                .build();
        assertEquals(each, once);
        assertEquals(each.solve(), once.solve());
        Expect.close(
                0.005 - 7 / WATER.density().si(), once.solve().flow("riser").si(), 1e-9);
    }

    @Test
    void aChangeThatDoesNotFitItsNodeIsRefused() {
        Expect.refused(() -> TOWN.changes().demands(new double[] {1, 0, 0}, KG_PER_S), "lake", "not a junction");
        Expect.refused(() -> TOWN.changes().demands(new double[2], KG_PER_S), "demands");
        Expect.refused(() -> TOWN.changes().level("tap", Length.ZERO), "tap");
        Expect.refused(() -> TOWN.changes().tank("lake", Tank.of(Length.ZERO, Length.ZERO)), "not a tank");
        Expect.refused(() -> TOWN.solveAfter(Time.ofSi(1), Map.of("lake", Area.ofSi(1)), TOWN.solve()), "not a tank");
    }

    @Test
    void aTankRisesByWhatFlowsInAtItsNewLevel() {
        for (double seconds : new double[] {0.01, 60, 1e5}) {
            NetworkSolution after = TOWN.solveAfter(Time.ofSi(seconds), Map.of("tower", Area.ofSi(4)), TOWN.solve());
            double inflow = after.network().solve().outflow("tower").si();
            assertEquals(
                    2 + inflow * seconds / 4, after.network().level("tower").si(), 1e-6);
            assertEquals(
                    20 + after.network().level("tower").si(),
                    after.head("tower").si(),
                    1e-7);
            assertEquals(List.of(), after.warningsAtNode("tower"));
        }
    }

    @Test
    void demandsAreTakenInTheirUnits() {
        assertEquals(
                TOWN.withDemand("tap", VolumeFlow.ofSi(0.5)),
                TOWN.changes().demand("tap", VolumeFlow.ofSi(0.5)).build());
        Network hourly = TOWN.changes()
                .demands(new double[] {0, 0, 7200}, Units.KG_PER_H)
                .build();
        Expect.close(2, hourly.massDemand("tap").si());
    }

    @Test
    void theNetworkThatWasCopiedStaysAsItWas() {
        Network town = TOWN.withOpen("spare");
        town.changes().closed("spare").build();
        assertFalse(town.isClosed("spare"));
    }

    @Test
    void aFixedDemandMayChangeBesideOnesThatFollowThePressure() {
        Network solvedBefore = water().reservoir("main", head(10))
                .junction("fixed", m(0), q(0.01))
                .junction("driven", m(0), q(0.02))
                .junction("spring", m(0), q(-0.004))
                .pressureDrivenDemand("driven", PressureDrivenDemand.of(pressure(0), pressure(40)))
                .pressureDrivenDemand("spring", PressureDrivenDemand.of(pressure(0), pressure(40)))
                .link("feed", "main", "fixed", lossless())
                .link("a", "fixed", "driven", lossless())
                .link("b", "fixed", "spring", lossless())
                .build();
        Expect.close(0.016, solvedBefore.solve().flow("feed").si(), 1e-8);
        Expect.close(
                0.036,
                solvedBefore.withDemand("fixed", q(0.03)).solve().flow("feed").si(),
                1e-8);
    }
}
