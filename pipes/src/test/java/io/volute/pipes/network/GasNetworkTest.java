package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.pipes.network.Parts.q;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.IdealGas;
import io.volute.core.fluid.Steam;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Compressing;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.UnitSystem;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.gas.GasLine;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import io.volute.testing.Expect;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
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

    private static final Fluid ROOM_AIR = air(1.01325);

    /** A fan with that rise at any flow. */
    private static Element fan(double pascals, boolean countsCompression) {
        return new Parts.Fan(pascals / ROOM_AIR.density().si(), 0, 0, Double.POSITIVE_INFINITY, countsCompression);
    }

    private static Element fan(double pascals) {
        return fan(pascals, false);
    }

    /** It loses that much at 1 m³/s. */
    private static Element duct(double pascals) {
        return Resistance.measured(Pressure.ofSi(pascals), q(1), ROOM_AIR);
    }

    private static NetworkBuilder rooms(double inlet, double outlet, Element... links) {
        return Parts.inARow(
                Network.builder(ROOM_AIR)
                        .reservoir("in", m(0), Pressure.ofSi(inlet))
                        .reservoir("out", m(0), Pressure.ofSi(outlet)),
                links);
    }

    private static void warnsOfRise(String rise, NetworkBuilder network) {
        List<Warning> warnings = network.build().solve().warnings();
        assertEquals(List.of(Kind.COMPRESSIBILITY_IGNORED), Parts.kinds(warnings));
        assertTrue(warnings.get(0).message().contains("raised by " + rise), warnings::toString);
    }

    private static void isSound(NetworkBuilder network) {
        assertEquals(List.of(), network.build().solve().warnings());
    }

    @Test
    void fansInARowAddUpTo2500PascalsLessTheLossBetweenThem() {
        isSound(rooms(0, 0, duct(400), fan(1500), duct(510), fan(1500), duct(2090)));
        warnsOfRise("2510 Pa", rooms(0, 0, duct(400), fan(1500), duct(490), fan(1500), duct(2110)));
        // The duct between them is drawn against its flow, and the second fan has a bypass.
        warnsOfRise(
                "2510 Pa",
                rooms(0, 0, fan(1500), duct(1), fan(1500), duct(2510))
                        .closed("2")
                        .link("against", "2", "1", duct(490))
                        .link("bypass", "3", "2", duct(1e4)));
    }

    @Test
    void fansThatBlowStraightIntoAVesselAddUpToo() {
        warnsOfRise("2600 Pa", rooms(0, 2600, fan(1500), duct(400), fan(1500)));
    }

    @Test
    void fansDoNotAddUpUnlessOneFeedsTheOther() {
        isSound(rooms(0, 0, fan(2000), duct(2000)).link("twin", "in", "1", Elements.series(fan(2100), duct(400))));
        // The first rise is all lost before the second fan.
        isSound(rooms(0, 0, fan(500), duct(600), fan(3000, true), duct(2900)));
        // A shut damper, and a room, each part the second fan from the first.
        for (String inlet : List.of("hall", "out")) {
            NetworkBuilder two = rooms(0, 1400, fan(1500), duct(100))
                    .reservoir("hall", m(0), Pressure.ofSi(1400))
                    .junction("plenum", m(0))
                    .link("second", inlet, "plenum", fan(1500))
                    .link("return", "plenum", "hall", duct(1500))
                    .link("damper", "plenum", "1", duct(1))
                    .closed("damper");
            isSound(two);
        }
    }

    @Test
    void fansThatAllowForCompressionMayAddUp() {
        Element allowing = Elements.series(duct(100), fan(1500, true)).named("unit");
        isSound(rooms(0, 0, allowing, fan(1500, true), duct(2900)));
        warnsOfRise("2900 Pa", rooms(0, 0, allowing, fan(1500), duct(2900)));
        warnsOfRise(
                "2900 Pa",
                rooms(0, 0, Elements.series(duct(100), fan(1500)).named("unit"), fan(1500, true), duct(2900)));
        Element ideal = Elements.backPressure(Pressure.ofSi(-1500));
        warnsOfRise("2900 Pa", rooms(0, 0, allowing, ideal, duct(2900)));
        assertEquals(
                List.of(),
                rooms(0, 0, fan(1500), fan(1500), duct(3000))
                        .build()
                        .isothermal()
                        .solve()
                        .warnings());
    }

    /** The air outside weighs 11.8 Pa a meter, which is 2 % of 1000 Pa at 1.695 m. */
    @Test
    void aClimbCountsAgainstTheRiseOfAFanThatNoNodeShows() {
        for (double climb : new double[] {1.6, 1.8}) {
            Network stack = rooms(0, 0, Elements.series(fan(1000), duct(1000)))
                    .build()
                    .withLevel("in", m(100))
                    .withLevel("out", m(100 + climb));
            assertEquals(
                    climb < 1.695 ? List.of() : List.of(Kind.AMBIENT_IGNORED),
                    Parts.kinds(stack.solve().warnings()));
        }
    }

    @Test
    void aSpanOfPressureIsChargedToTheLinkThatTakesMostOfIt() {
        // No node is 10 % from the pressure of the gas, and no link takes 10 %.
        isSound(rooms(5000, -5000, duct(3000), duct(5000), duct(2000)));
        NetworkSolution solved =
                rooms(6000, -6000, duct(3000), duct(6000), duct(3000)).build().solve();
        assertEquals(List.of(Kind.LARGE_PRESSURE_CHANGE), Parts.kinds(solved.warnings()));
        assertEquals(solved.warnings(), solved.warningsInLink("2"));
    }

    @Test
    void aLinkThatLosesTooMuchIsWarnedOfOnce() {
        assertEquals(
                List.of(Kind.LARGE_PRESSURE_CHANGE),
                Parts.kinds(rooms(15_000, 0, duct(15_000)).build().solve().warnings()));
    }

    /** With Z = 0.9 at 50 bar, Z changes by 2 % over 9 bar. */
    @Test
    void oneZMustServeFromThePressureOfTheGasToThoseOfItsVesselsButNotToTheOpenAir() {
        Fluid gas = IdealGas.AIR
                .at(Temperature.ofSi(293.15), AbsolutePressure.of(50, BAR), DynamicViscosity.ofSi(1.8e-5))
                .withCompressibility(0.9);
        Element hole = Leak.ofArea(Area.ofCircle(m(0.002)), 0.61);
        BiFunction<Double, Double, List<Kind>> kinds = (inlet, outlet) -> Parts.kinds(
                between(gas, inlet, outlet, hole).isothermal().solve().warnings());
        assertEquals(List.of(), kinds.apply(50.0, 1.01325));
        assertEquals(List.of(), kinds.apply(50.0, 42.0));
        assertEquals(List.of(Kind.COMPRESSIBILITY_IGNORED), kinds.apply(50.0, 40.0));
        assertEquals(List.of(Kind.COMPRESSIBILITY_IGNORED), kinds.apply(40.0, 39.0));
    }

    private static NetworkBuilder tapAt(double bar, double demand) {
        return Network.builder(ROOM_AIR)
                .reservoir("main", m(0), Pressure.of(bar, BAR))
                .junction("tap", m(0), MassFlow.ofSi(demand))
                .link("hose", "main", "tap", Parts.lossless());
    }

    private static List<Kind> atTap(NetworkBuilder network) {
        return Parts.kinds(network.build().isothermal().solve().warningsAtNode("tap"));
    }

    @Test
    void onlyADemandOfCompressedGasNeedsAPressureAboveTheAtmospheres() {
        assertEquals(List.of(), atTap(tapAt(-0.3, 0.01).reservoir("room", head(0))));
        Pressure compressed = Pressure.of(6, BAR);
        assertEquals(List.of(), atTap(tapAt(-0.3, 0).reservoir("receiver", m(0), compressed)));
        assertEquals(List.of(), atTap(tapAt(-1e-8, 0.01).reservoir("receiver", m(0), compressed)));
        assertEquals(
                List.of(Kind.NEGATIVE_PRESSURE), atTap(tapAt(-1e-5, 0.01).reservoir("receiver", m(0), compressed)));
    }

    @Test
    void anEmitterServesWithinATenthOfTheAbsolutePressure() {
        Emitter jet = Emitter.of(q(0.01), Pressure.of(7, BAR));
        assertEquals(List.of(), atTap(tapAt(6.3, 0).emitter("tap", jet)));
        assertEquals(List.of(Kind.LARGE_PRESSURE_CHANGE), atTap(tapAt(6.2, 0).emitter("tap", jet)));
        // At pressures this low, a gas follows the square root.
        assertEquals(List.of(), atTap(tapAt(-0.08, 0).emitter("tap", Emitter.of(q(0.01), Pressure.of(0.05, BAR)))));
    }

    @Test
    void aShortfallOfAGasThatExpandsIsGivenAsAMass() {
        Network starved = tapAt(1, 0.5)
                .pressureDrivenDemand(PressureDrivenDemand.of(Pressure.ZERO, Pressure.of(4, BAR)))
                .build();
        String message =
                starved.isothermal().solve().warningsAtNode("tap").get(0).message();
        assertTrue(message.contains("0.25 kg/s of its demand of 0.5 kg/s"), message);
    }

    @Test
    void aFanBeyondItsDataIsNotToldToExpand() {
        Network pumped =
                rooms(0, 0, new Parts.Fan(1000, 0, 100, 1, false), duct(1)).build();
        assertFalse(thrown(NoSolutionException.class, pumped::solve, "give more data")
                .getMessage()
                .contains("isothermal"));
    }

    @Test
    void ofLinksThatTakeTheSameTheFirstIsCharged() {
        NetworkSolution solved = rooms(6000, -6000, duct(12_000))
                .link("twin", "in", "out", duct(12_000))
                .build()
                .withLevel("out", m(50))
                .solve();
        assertTrue(Warnings.has(solved.warningsInLink("1"), Kind.AMBIENT_IGNORED));
        assertFalse(Warnings.has(solved.warningsInLink("twin"), Kind.AMBIENT_IGNORED));
    }

    @Test
    void aLoopThatIsCutOffHasNoClimbToWarnOf() {
        NetworkBuilder loop = rooms(0, 0, duct(100))
                .junction("a", m(0))
                .junction("b", m(30))
                .link("fan", "a", "b", fan(500))
                .link("back", "b", "a", duct(500));
        assertEquals(
                List.of(Kind.CUT_OFF, Kind.CUT_OFF),
                Parts.kinds(loop.build().solve().warnings()));
    }

    /** A fan without a check valve, with the rise 2000 + 400 m − 200 m² in Pa and kg/s, which peaks at 1 kg/s. */
    private record HumpedFan(double scale, boolean countsCompression) implements Element, Characteristic, Compressing {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return this;
        }

        @Override
        public double pressureDrop(double massFlow) {
            Checks.inRange("mass flow", massFlow, 0, 4, "kg/s");
            return scale * (200 * massFlow * massFlow - 400 * massFlow - 2000);
        }

        @Override
        public double slope(double massFlow) {
            return scale * (400 * massFlow - 400);
        }

        @Override
        public double minMassFlow() {
            return 0;
        }

        @Override
        public double maxMassFlow() {
            return 4;
        }

        @Override
        public double monotoneFrom() {
            return 1;
        }

        @Override
        public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
            return List.of();
        }
    }

    private static NetworkBuilder blownThrough(Element fans, Element system, double backPressure) {
        return Network.builder(Air.at(Temperature.ofSi(293.15)))
                .reservoir("intake", Head.ZERO)
                .junction("header", Length.ZERO)
                .reservoir("basin", Length.ZERO, Pressure.ofSi(backPressure))
                .link("fans", "intake", "header", fans)
                .link("main", "header", "basin", system);
    }

    @Test
    void aBlowerThatAllowsForCompressionMayDeliverFarAboveItsInletPressure() {
        Fluid delivered = Air.at(Temperature.ofSi(330), AbsolutePressure.ofSi(131_000));
        Element main = Parts.loss(20).carrying(delivered);
        Element blower = new HumpedFan(15, true);
        for (Element fans : List.of(
                blower, Elements.series(Parts.loss(1), blower.named("B-1")), Elements.parallel(blower, blower))) {
            assertEquals(
                    List.of(), blownThrough(fans, main, 28_000).build().solve().warnings());
        }
        for (Element fans : List.of(new HumpedFan(15, false), Elements.series(blower, Parts.loss(1)))) {
            NetworkSolution solved = blownThrough(fans, main, 28_000).build().solve();
            assertTrue(Parts.kinds(solved.warningsInLink("fans")).contains(Warning.Kind.LARGE_PRESSURE_CHANGE));
        }
    }

    @Test
    void fansThatAreOverpoweredOrStalledAreRefusedWithTheirCure() {
        Element fan = new HumpedFan(1, false);
        Network weak = blownThrough(fan, Parts.loss(100), 0)
                .link("weak", "intake", "header", new HumpedFan(0.3, false))
                .build();
        Expect.thrown(NoSolutionException.class, weak::solve, "weak", "give it a check valve");
        Network grouped =
                blownThrough(Elements.parallel(fan, fan), Parts.loss(200), 0).build();
        Expect.thrown(NoSolutionException.class, grouped::solve, "a link of its own");
    }

    @Test
    void aRegulatorThatThrottlesDoesNotRestOnTheExponentOfItsGas() {
        Fluid nitrogen = Gas.NITROGEN.at(Temperature.ofSi(288.15), AbsolutePressure.ofSi(41e5));
        Valve open =
                Valve.ofKv(4).withBody(ControlValve.of(Length.ofSi(0.025), 0.9).withXT(0.7));
        Network station = Network.builder(nitrogen)
                .reservoir("tank", Length.ZERO, Pressure.ofSi(40e5))
                .junction("ring", Length.ZERO, MassFlow.ofSi(0.14))
                .link(
                        "valve",
                        "tank",
                        "ring",
                        Regulator.pressureReducing(Pressure.ofSi(8e5)).withOpenLoss(open))
                .build()
                .isothermal();
        assertEquals(List.of(), station.solve().warnings());
        NetworkSolution starved =
                station.withPressure("tank", Pressure.ofSi(8e5)).solve();
        assertTrue(Parts.kinds(starved.warnings()).contains(Warning.Kind.COMPRESSIBILITY_IGNORED));
    }

    @Test
    void whatABalanceAddsBehindABlowerIsNoChangeOfItsGas() {
        Fluid air = Air.at(Temperature.ofSi(293.15));
        Fluid delivered = air.atPressure(AbsolutePressure.ofSi(121_000));
        Element main = Valve.ofKv(20_000).carrying(delivered);
        Map<String, VolumeFlow> design = Map.of("main", MassFlow.ofSi(2).dividedBy(delivered.density()));
        // At 2 kg/s a blower gives 2 kPa times its scale, and the basin needs 20 kPa.
        for (double scale : new double[] {11, 20, 9}) {
            Balance balance = Balance.of(
                    blownThrough(new HumpedFan(scale, true), main, 20_000).build(), "fans", design);
            assertEquals(
                    scale < 10 ? List.of(Warning.Kind.SHORT_OF_HEAD) : List.of(),
                    balance.warnings().stream().map(Warning::kind).toList(),
                    balance.warnings().toString());
        }
        Balance plain =
                Balance.of(blownThrough(new HumpedFan(11, false), main, 20_000).build(), "fans", design);
        assertTrue(Parts.kinds(plain.warnings()).contains(Warning.Kind.LARGE_PRESSURE_CHANGE));
    }

    @Test
    void aRefusalMarksThePressureOfItsGasAsAbsolute() {
        Fluid gas = Gas.CARBON_DIOXIDE.at(Temperature.ofSi(293.15));
        Network dense = Network.builder(gas)
                .reservoir("tank", Length.ZERO, Pressure.of(900, Units.PSI))
                .junction("user", Length.ZERO, MassFlow.ofSi(0.001))
                .link("valve", "tank", "user", Valve.ofKv(4))
                .build();
        String message = UnitSystem.US.format(
                assertThrows(RuntimeException.class, () -> dense.isothermal().solve()));
        assertTrue(message.contains("914.7 psia"), message);
    }
}
