package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.pipes.network.Parts.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.Steam;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.gas.GasLine;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GasNetworkTest {
    private static Fluid air(double bar) {
        return Air.at(Temperature.ofSi(293.15), AbsolutePressure.of(bar, BAR));
    }

    /** Two like links in series from a supply at that gauge pressure, and a dead end. */
    private static List<String> flagged(Fluid fluid, double supplyBar, Element each, double flow) {
        return Network.builder(fluid)
                .reservoir("supply", m(0), Pressure.of(supplyBar, BAR))
                .junction("middle", m(0))
                .junction("tool", m(0), q(flow))
                .junction("spare", m(0))
                .link("first", "supply", "middle", each)
                .link("second", "middle", "tool", each)
                .link("stub", "tool", "spare", each)
                .build()
                .solve()
                .finding(NetworkFinding.Kind.COMPRESSIBILITY_IGNORED)
                .map(NetworkFinding::links)
                .orElse(List.of());
    }

    private static List<String> flaggedLosing(Fluid fluid, double supplyBar, double barEach) {
        return flagged(fluid, supplyBar, Resistance.measured(Pressure.of(barEach, BAR), q(1), fluid), 1);
    }

    @Test
    void dropsAddUpToATenthOfThePressure() {
        assertEquals(List.of(), flaggedLosing(air(8.01325), 7, 0.39));
        assertEquals(List.of("second"), flaggedLosing(air(8.01325), 7, 0.41));
    }

    @Test
    void atmosphericAirInACompressedAirMainIsFlagged() {
        assertEquals(List.of("first", "second"), flaggedLosing(air(1.01325), 7, 0.001));
    }

    @Test
    void gaugePressuresMayCountFromTheGassOwn() {
        assertEquals(List.of(), flaggedLosing(air(0.75), 0, 0.037));
        assertEquals(List.of("second"), flaggedLosing(air(0.75), 0, 0.038));
    }

    @Test
    void machPointThreeIsTheLimit() {
        double limit = 0.3 * Math.sqrt(1.4 * 287.05 * 293.15) * Math.PI / 4;
        assertEquals(List.of(), flagged(air(1.01325), 0, pipe(1, 0.1), 0.99 * limit));
        assertEquals(List.of("first", "second"), flagged(air(1.01325), 0, pipe(1, 0.1), 1.01 * limit));
    }

    @Test
    void aLiquidIsNeverFlagged() {
        assertEquals(List.of(), flaggedLosing(Parts.WATER, 7, 3));
    }

    private static Network between(Fluid gas, double inletBar, double outletBar, Element link) {
        return Network.builder(gas)
                .reservoir("inlet", m(0), Pressure.of(inletBar - 1.01325, BAR))
                .reservoir("outlet", m(0), Pressure.of(outletBar - 1.01325, BAR))
                .link("link", "inlet", "outlet", link)
                .build();
    }

    /** Air of 50 % humidity is saturated at twice its pressure. */
    private static Fluid humidAir() {
        return HumidAir.at(Temperature.ofSi(293.15), AbsolutePressure.of(1, BAR), 0.5)
                .toFluid();
    }

    @Test
    void aFrozenZDoesNotHideTheDew() {
        Fluid humid = humidAir().atPressure(AbsolutePressure.of(60, BAR));
        List<Warning> ofNetwork =
                between(humid, 60, 30, pipe(0.05, 500)).isothermal().solve().warnings();
        List<Warning> ofLine = GasLine.isothermal(pipe(0.05, 500))
                .dischargingTo(AbsolutePressure.of(30, BAR), humid)
                .warnings();
        assertEquals(List.of(Kind.COMPRESSIBILITY_IGNORED, Kind.ROUGH_ESTIMATE), Parts.kinds(ofNetwork));
        assertEquals(Parts.kinds(ofLine), Parts.kinds(ofNetwork));
    }

    @Test
    void anEstimateInALinkDoesNotHideDewOrWetSteam() {
        Element estimated = new Parts.Doubted(loss(1e3), Kind.ROUGH_ESTIMATE);
        Network humid = between(humidAir().atPressure(AbsolutePressure.of(8, BAR)), 8, 7.9, estimated);
        Network steam = between(Steam.saturatedAt(AbsolutePressure.of(100, BAR)), 100, 50, estimated);
        Map.of(humid, "water condenses", humid.isothermal(), "water condenses", steam.isothermal(), "is wet")
                .forEach((network, words) -> {
                    List<Warning> warnings = network.solve().warnings();
                    assertEquals(List.of(Kind.ROUGH_ESTIMATE, Kind.ROUGH_ESTIMATE), Parts.kinds(warnings));
                    assertTrue(warnings.get(1).message().contains(words), warnings::toString);
                });
    }
}
