package io.volute.pipes.gas;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.KG_PER_H;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.close;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.HumidAir;
import io.volute.core.fluid.Steam;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where a gas that expands leaves its model, every way of putting the job says so. */
class RealGasLimitsTest {
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;
    private static final Temperature COOL = Temperature.of(10, CELSIUS);
    private static final Pipe RUN =
            Pipe.of(Section.circle(Length.of(50, MM)), Length.ofSi(50), Roughness.COMMERCIAL_STEEL);

    private static AbsolutePressure bar(double bar) {
        return AbsolutePressure.of(bar, BAR);
    }

    private static List<Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    private static NetworkSolution between(double inlet, double outlet, Element link, Fluid gas) {
        return atOneDensity(inlet, outlet, link, gas).isothermal().solve();
    }

    private static Network atOneDensity(double inlet, double outlet, Element link, Fluid gas) {
        return Network.builder(gas)
                .reservoir("a", Length.ZERO, bar(inlet).toGauge(OPEN))
                .reservoir("b", Length.ZERO, bar(outlet).toGauge(OPEN))
                .link("link", "a", "b", link)
                .build();
    }

    /** By the steam tables, saturated steam throttled from 100 to 50 bar is 4 % wet, and from 10 to 5 bar it is superheated. */
    @Test
    void steamWarnsWhereItWouldBeWet() {
        for (Fluid steam : List.of(
                Steam.saturatedAt(bar(100)).withName("main steam"),
                Steam.saturatedAt(bar(10)),
                Steam.at(Temperature.of(450, CELSIUS), bar(100)))) {
            List<Kind> expected = steam.name().equals("steam") ? List.of() : List.of(Kind.ROUGH_ESTIMATE);
            double inlet = steam.pressure().in(BAR);
            assertEquals(
                    expected,
                    kinds(GasLine.isothermal(RUN)
                            .dischargingTo(bar(inlet / 2), steam)
                            .warnings()));
            assertEquals(
                    expected,
                    kinds(GasLine.adiabatic(RUN)
                            .dischargingTo(bar(inlet / 2), steam)
                            .warnings()));
            assertEquals(expected, kinds(between(inlet, inlet / 2, RUN, steam).warnings()));
        }
        GasFlow delivered = GasLine.isothermal(RUN.withLength(Length.ofSi(200)))
                .toOutlet(MassFlow.of(1500, KG_PER_H), Steam.saturatedAt(bar(5)));
        assertTrue(delivered.warnings().get(0).message().contains("at the supply"));
    }

    /** Methane has an exponent of 1.31 at 1 bar and 2.44 at 200 bar, which moves a choked flow by a fifth. */
    @Test
    void anExponentFromAnotherPressureIsWarnedOf() {
        ControlValve body = ControlValve.of(Length.of(50, MM), 0.9).withXT(0.7);
        Leak hole = Leak.ofArea(Area.ofCircle(Length.of(3, MM)), 1);
        for (double[] job : new double[][] {{1, 200}, {200, 200}, {50, 50}, {1, 16}}) {
            Fluid methane = Gas.METHANE.at(COOL, bar(job[0]));
            double inlet = job[1];
            List<Kind> expected =
                    inlet < 200 ? List.of() : List.of(job[0] == 1 ? Kind.COMPRESSIBILITY_IGNORED : Kind.ROUGH_ESTIMATE);
            // A hole allows for the fall of the exponent, as the next test shows.
            assertEquals(
                    job[0] == 200 ? List.of() : expected,
                    kinds(between(inlet, 0.6 * inlet, hole, methane).warnings()));
            assertEquals(
                    expected,
                    kinds(between(inlet, 0.6 * inlet, Valve.ofKv(3).withBody(body), methane)
                            .warnings()));
            assertEquals(
                    expected,
                    kinds(body.dutyBetween(bar(inlet), bar(0.6 * inlet), ValveCoefficient.ofKv(3), methane)
                            .warnings()));
        }
    }

    /** The fluxes in kg/(m² s), choked and at a pressure ratio of 0.75, are isentropic with the states of CoolProp 7.1.0. */
    @Test
    void aHoleInADenseGasPassesWhatTheRealGasDoes() {
        record Job(Gas gas, double celsius, double bar, double choked, double subsonic) {}
        Nozzle nozzle = Nozzle.of(Length.of(3, MM), 1);
        double area = nozzle.area().si();
        for (Job job : List.of(
                new Job(Gas.METHANE, 10, 200, 45_700, 37_881),
                new Job(Gas.METHANE, -20, 150, 39_850, 32_964),
                new Job(Gas.NITROGEN, 20, 300, 74_325, 61_117),
                new Job(Gas.OXYGEN, 20, 200, 54_913, 46_861),
                new Job(Gas.HYDROGEN, 20, 700, 40_207, 33_451))) {
            Fluid gas = job.gas.at(Temperature.of(job.celsius, CELSIUS), bar(job.bar));
            close(job.choked * area, nozzle.massFlowTo(bar(2), gas).si(), 7e-3);
            close(
                    job.subsonic * area,
                    nozzle.massFlowTo(bar(0.75 * job.bar), gas).si(),
                    1.3e-2);
            for (double back : new double[] {2, 0.75 * job.bar}) {
                double flow =
                        Leak.ofArea(nozzle.area(), 1).massFlowTo(bar(back), gas).si();
                close(flow, between(job.bar, back, nozzle, gas).massFlow("link").si(), 1e-7);
                close(
                        flow,
                        GasLine.isothermal(nozzle)
                                .dischargingTo(bar(back), gas)
                                .massFlow()
                                .si(),
                        1e-9);
                close(
                        flow,
                        GasLine.adiabatic(nozzle)
                                .dischargingTo(bar(back), gas)
                                .massFlow()
                                .si(),
                        1e-9);
            }
        }
    }

    /** Nitrogen is drawn in with k = 1.4, whatever its exponent is in the bottle. */
    @Test
    void theLeakOfADenseGasCostsWhatCompressingAnIdealOneDoes() {
        Fluid nitrogen = Gas.NITROGEN.at(COOL, bar(200));
        Leak leak = Leak.ofArea(Area.ofCircle(Length.of(1, MM)), 1);
        double work = 3.5 * 296.8 * COOL.si() * (Math.pow(200, 1 / 3.5) - 1);
        close(
                work * leak.massFlowTo(bar(1), nitrogen).si(),
                leak.compressorPower(bar(1), nitrogen, 1).si(),
                0.05);
    }

    /** Air of 50 % humidity is saturated at twice its pressure. */
    @Test
    void humidAirWarnsPastItsDewPoint() {
        Fluid room = HumidAir.at(COOL, bar(1), 0.5).toFluid().withName("intake");
        ControlValve body = ControlValve.of(Length.of(50, MM), 0.9).withXT(0.7);
        for (double inlet : new double[] {1.9, 2.2, 8}) {
            List<Kind> expected = inlet < 2 ? List.of() : List.of(Kind.ROUGH_ESTIMATE);
            Fluid compressed = room.atPressure(bar(inlet));
            assertEquals(expected, kinds(between(inlet, 0.99 * inlet, RUN, room).warnings()));
            assertEquals(
                    expected,
                    kinds(GasLine.adiabatic(RUN)
                            .dischargingTo(bar(0.99 * inlet), compressed)
                            .warnings()));
            assertEquals(
                    expected,
                    kinds(body.dutyBetween(bar(inlet), bar(0.9 * inlet), ValveCoefficient.ofKv(3), room)
                            .warnings()));
        }
        assertTrue(between(8, 7.9, RUN, room).warnings().get(0).message().contains("75 % of its water"));
        // These are lighter than air too.
        for (Fluid dry : List.of(Gas.NITROGEN.at(COOL), Gas.METHANE.at(COOL), Air.at(COOL))) {
            assertEquals(List.of(), between(8, 7.9, RUN, dry).warnings());
        }
    }

    /** The flows are from integrating Fanno flow with the states of CoolProp 7.1.0. */
    @Test
    void aVentOfMethaneIsRightOrWarns() {
        GasLine vent = GasLine.adiabatic(RUN.with(Crane.SHARP_ENTRANCE, Crane.EXIT));
        for (double[] row : new double[][] {{50, 19_770}, {100, 41_980}, {200, 90_470}}) {
            GasFlow flow = vent.choked(Gas.METHANE.at(COOL, bar(row[0])));
            boolean dense = row[0] == 200;
            close(row[1], flow.massFlow().in(KG_PER_H), dense ? 0.05 : 0.01);
            assertEquals(dense ? List.of(Kind.ROUGH_ESTIMATE) : List.of(), kinds(flow.warnings()));
        }
    }

    @Test
    void aNeckPassesNoMoreThanAPerfectNozzle() {
        Fluid air = Air.at(COOL, bar(8));
        Pipe wide = Pipe.of(Section.circle(Length.of(200, MM)), Length.ofSi(1), Roughness.SMOOTH);
        Pipe neck = Pipe.of(Section.circle(Length.of(25, MM)), Length.of(50, MM), Roughness.SMOOTH);
        Element line = Elements.series(wide, neck.named("neck"), wide.with(Crane.EXIT));
        double most = Nozzle.of(Length.of(25, MM), 1).massFlowTo(OPEN, air).si();
        GasFlow flow = GasLine.isothermal(line).dischargingTo(bar(2), air);
        close(most, flow.massFlow().si(), 1e-3);
        assertTrue(flow.isChoked());
        close(most, between(8, 2, line, air).massFlow("link").si(), 1e-3);
        for (Pipe ahead : List.of(wide, neck.withLength(Length.ofSi(5)))) {
            NetworkSolution twoLinks = Network.builder(air)
                    .reservoir("a", Length.ZERO, Pressure.of(7, BAR))
                    .junction("j", Length.ZERO)
                    .reservoir("b", Length.ZERO, Pressure.ZERO)
                    .link("ahead", "a", "j", ahead)
                    .link("neck", "j", "b", neck)
                    .build()
                    .isothermal()
                    .solve();
            assertEquals(ahead.equals(wide) ? List.of(Kind.CHOKED) : List.of(), kinds(twoLinks.warnings()));
        }
    }

    @Test
    void aValveTooSmallForItsKvWarnsInALineAsInItsDuty() {
        Fluid air = Air.at(COOL, bar(8));
        ControlValve body = ControlValve.of(Length.of(25, MM), 0.9).withXT(0.7);
        Valve valve = Valve.ofKv(100).withBody(body);
        List<Kind> expected = List.of(Kind.HIGH_MACH_NUMBER);
        assertEquals(
                expected,
                kinds(body.dutyBetween(bar(8), bar(5), valve.coefficient(), air).warnings()));
        assertEquals(
                expected,
                kinds(GasLine.isothermal(valve).dischargingTo(bar(5), air).warnings()));
        assertEquals(expected, kinds(between(8, 5, valve, air).warnings()));
        assertEquals(expected, kinds(valve.warningsAt(valve.flowFor(Pressure.of(3, BAR), air), air)));
    }

    @Test
    void aStubThatPassesMoreThanAPerfectNozzleIsWarnedOf() {
        Fluid air = Air.at(COOL, Pressure.of(7, BAR).toAbsolute(OPEN));
        Pipe stub = RUN.withLength(Length.of(50, MM));
        assertEquals(List.of(Kind.CHOKED), kinds(between(8, 2, stub, air).warnings()));
        assertEquals(
                List.of(),
                between(8, 2, stub.with(Crane.SHARP_ENTRANCE, Crane.EXIT), air).warnings());
    }

    @Test
    void everyPartInWetAirWarnsAndEveryHolderWarnsOnce() {
        Fluid room = HumidAir.at(COOL, bar(1), 0.5).toFluid();
        Element valve =
                Valve.ofKv(30).withBody(ControlValve.of(Length.of(50, MM), 0.9).withXT(0.7));
        Element bend = Fitting.ofK(1).at(RUN.section());
        Element all = Elements.series(RUN, valve, bend, RUN.named("last"));
        VolumeFlow flow = VolumeFlow.of(10, L_PER_S);
        for (double inlet : new double[] {1.9, 8}) {
            List<Kind> expected = inlet < 2 ? List.of() : List.of(Kind.ROUGH_ESTIMATE);
            Fluid air = room.atPressure(bar(inlet));
            for (Element part : List.of(RUN, valve, bend, Nozzle.of(Length.of(30, MM), 1), all)) {
                assertEquals(expected, kinds(part.warningsAt(flow, air)));
            }
            assertEquals(expected, kinds(all.carrying(air).warningsAt(flow, Air.at(COOL))));
            assertEquals(
                    expected,
                    kinds(GasLine.isothermal(all)
                            .dischargingTo(bar(0.99 * inlet), air)
                            .warnings()));
            assertEquals(expected, kinds(between(inlet, 0.99 * inlet, all, air).warnings()));
            assertEquals(
                    expected,
                    kinds(atOneDensity(inlet, 0.99 * inlet, all, air).solve().warnings()));
        }
    }

    /** At 10 °C carbon dioxide condenses at 45 bar. */
    @Test
    void carbonDioxideThatWouldCondenseIsRefusedOrWarnedOf() {
        Fluid gas = Gas.CARBON_DIOXIDE.at(COOL, bar(44));
        assertThrows(OutOfRangeException.class, () -> gas.atPressure(bar(46)));
        assertThrows(NoSolutionException.class, () -> between(46, 45.9, RUN, gas));
        assertThrows(OutOfRangeException.class, () -> GasLine.isothermal(RUN).toOutlet(MassFlow.ofSi(4), gas));
        assertEquals(
                List.of(Kind.EXTRAPOLATED),
                kinds(atOneDensity(46, 45.9, RUN, gas).solve().warnings()));
        assertEquals(List.of(), atOneDensity(44.5, 44.4, RUN, gas).solve().warnings());
    }

    @Test
    void aLoneValveWarnsOfADenseGasAsItsDutyDoes() {
        Valve valve =
                Valve.ofKv(3).withBody(ControlValve.of(Length.of(50, MM), 0.9).withXT(0.7));
        for (double inlet : new double[] {50, 200}) {
            Fluid methane = Gas.METHANE.at(COOL, bar(inlet));
            VolumeFlow flow = valve.flowFor(Pressure.of(0.4 * inlet, BAR), methane);
            assertEquals(
                    inlet == 50 ? List.of() : List.of(Kind.ROUGH_ESTIMATE), kinds(valve.warningsAt(flow, methane)));
            assertEquals(List.of(), valve.warningsAt(flow.times(0.1), methane));
            assertEquals(List.of(), valve.warningsAt(VolumeFlow.ZERO, methane));
        }
    }

    /** A hole's flow follows from the state ahead of it, which is known if the gas was given there. */
    @Test
    void whatBecomesOfAGasBehindALoneHoleDoesNotMatter() {
        GasLine hole = GasLine.isothermal(Nozzle.of(Length.of(3, MM), 1));
        GasFlow forward = hole.dischargingTo(bar(5), Steam.saturatedAt(bar(10)));
        assertEquals(List.of(), forward.warnings());
        assertEquals(
                List.of(),
                hole.dischargingTo(bar(50), Steam.saturatedAt(bar(100))).warnings());
        assertEquals(
                List.of(Kind.ROUGH_ESTIMATE),
                kinds(hole.toOutlet(forward.massFlow().times(0.9), Steam.saturatedAt(bar(5)))
                        .warnings()));
        Fluid oneZ = Air.at(COOL, bar(30)).withCompressibility(0.9);
        assertEquals(List.of(), hole.dischargingTo(bar(10), oneZ).warnings());
    }
}
