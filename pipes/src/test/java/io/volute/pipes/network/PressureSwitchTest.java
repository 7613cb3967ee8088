package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.lossless;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.circuit.Lift;
import io.volute.core.units.Pressure;
import io.volute.pipes.network.NetworkFinding.Kind;
import io.volute.testing.Expect;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class PressureSwitchTest {
    /** The tap has 14 m with the standby closed, and 26 m with it open. */
    private static NetworkBuilder supply() {
        return water().reservoir("source", head(40))
                .junction("tap", m(10), q(0.04))
                .link("main", "source", "tap", loss(1e4))
                .link("standby", "source", "tap", loss(1e4))
                .closed("standby");
    }

    private static double pressureWith(PressureSwitch... switches) {
        NetworkBuilder builder = supply();
        for (PressureSwitch control : switches) {
            builder.control(control);
        }
        return builder.build().solve().head("tap").si() - 10;
    }

    private static PressureSwitch.Trigger below(double meters) {
        return PressureSwitch.below("tap", pressure(meters));
    }

    private static PressureSwitch.Trigger above(double meters) {
        return PressureSwitch.above("tap", pressure(meters));
    }

    @Test
    void anActionStaysWhenThePressureRecovers() {
        Network network = supply().control(below(20).opening("standby")).build();
        NetworkSolution solved = network.solve();
        Expect.close(36, solved.head("tap").si(), 1e-9);
        assertEquals(
                List.of("standby"), solved.finding(Kind.SWITCHED).orElseThrow().links());
        assertTrue(network.isClosed("standby"));
        assertFalse(solved.network().isClosed("standby"));
        assertTrue(solved.iterations() > supply().build().solve().iterations());
    }

    @Test
    void aSwitchActsFromItsThresholdOn() {
        Expect.close(14, pressureWith(below(13.999).opening("standby")), 1e-9);
        Expect.close(26, pressureWith(below(14).opening("standby")), 1e-9);
        Expect.close(26, pressureWith(above(14).opening("standby")), 1e-9);
        Expect.close(14, pressureWith(above(14.001).opening("standby")), 1e-9);
    }

    @Test
    void theLastSwitchWinsAndOneMayTripAnother() {
        Expect.close(14, pressureWith(below(20).opening("standby"), below(20).closing("standby")), 1e-9);
        Expect.close(
                30,
                pressureWith(above(25).setting("main", lossless()), below(20).opening("standby")),
                1e-9);
        Expect.close(22, pressureWith(below(20).setting("standby", Regulator.pressureReducing(pressure(22)))), 1e-9);
    }

    @Test
    void aStarvedNodeIsBelowEveryThresholdAndACutOffOneIsNot() {
        Network network =
                supply().closed("main").control(below(-1e6).opening("standby")).build();
        Expect.close(24, network.solve().head("tap").si(), 1e-9);
        assertTrue(network.withDemand("tap", q(0)).solve().isCutOff("tap"));
        Expect.thrown(NoSolutionException.class, network.withDemand("tap", q(-0.04))::solve, "to an outlet");

        Network relieved =
                supply().closed("main").control(above(1e6).opening("standby")).build();
        Expect.close(
                56, relieved.withDemand("tap", q(-0.04)).solve().head("tap").si(), 1e-9);
    }

    @Test
    void switchesThatUndoOneAnotherAreRefused() {
        NoSolutionException failure = Expect.thrown(
                NoSolutionException.class,
                () -> pressureWith(below(18).opening("standby"), above(22).closing("standby")),
                "back and forth");
        assertEquals(Reason.UNSTABLE, failure.reason());
        assertEquals(List.of("standby"), failure.subjects());
    }

    @Test
    void namesAndElementsAreCheckedWhenBuilt() {
        Expect.refused(supply().control(below(1).opening("none"))::build, "no link named \"none\"");
        Expect.refused(
                supply().control(PressureSwitch.below("none", pressure(1)).opening("main"))::build, "no node");
        Expect.refused(supply().control(below(1).setting("main", Lift.of(m(1))))::build, "rises 1 m");
    }

    @Test
    void isAValue() {
        PressureSwitch.Trigger trigger = PressureSwitch.below("a", Pressure.ofSi(5));
        Regulator valve = Regulator.flowControl(q(1));
        ValueContract.check(
                trigger, PressureSwitch.above("a", Pressure.ofSi(5)), PressureSwitch.below("b", Pressure.ofSi(5)));
        ValueContract.check(
                trigger.opening("k"), trigger.opening("j"), trigger.closing("k"), trigger.setting("k", valve));
        assertEquals(
                "PressureSwitch[\"a\" at or below 5 Pa opens \"k\"]",
                trigger.opening("k").toString());
        assertTrue(above(1).closing("k").toString().matches(".* above .* closes \"k\"]"));
        assertTrue(trigger.setting("k", valve).toString().endsWith("sets \"k\" to " + valve + "]"));
        assertTrue(trigger.setting("k", loss(1)).toString().endsWith("sets \"k\" to " + loss(1) + "]"));
    }

    @Test
    void aSwitchActsAtItsThresholdWhateverTheRounding() {
        for (double level : new double[] {0, 0.1, 0.7, 1.3, 2.9, 3.3}) {
            double bottom = level == 0 ? 0 : 1234.5;
            Pressure threshold = pressure(level);
            for (PressureSwitch.Trigger trigger :
                    List.of(PressureSwitch.above("tank", threshold), PressureSwitch.below("tank", threshold))) {
                Network network = water().tank("tank", Tank.of(m(bottom), m(level)))
                        .reservoir("drain", head(-1))
                        .link("outfall", "tank", "drain", loss(1e3))
                        .control(trigger.closing("outfall"))
                        .build();
                assertEquals(LinkStatus.CLOSED, network.solve().status("outfall"), trigger::toString);
            }
        }
    }
}
