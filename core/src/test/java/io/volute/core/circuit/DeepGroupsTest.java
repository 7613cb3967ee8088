package io.volute.core.circuit;

import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** FAULTS.md, E7. */
class DeepGroupsTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));

    private static final VolumeFlow FLOW = VolumeFlow.ofSi(1);
    private static final Element RUNG = Resistance.measured(Head.ofSi(1000), FLOW);
    private static final Element RAIL = Resistance.measured(Head.ofSi(0.01), FLOW);

    private static Element ladder(int rungs) {
        Element ladder = RUNG;
        for (int i = 0; i < rungs; i++) {
            ladder = Elements.series(RAIL, Elements.parallel(RUNG, ladder));
        }
        return ladder;
    }

    @Test
    void theDeepestLadderWorksOnASmallStack() throws Exception {
        double head = 1000;
        for (int i = 0; i < 500; i++) {
            head = 0.01 + Math.pow(1 / Math.sqrt(1000) + 1 / Math.sqrt(head), -2);
        }
        Element ladder = ladder(500);
        FutureTask<Double> job = new FutureTask<>(() -> {
            Element copy = ValueContract.roundTrip(ladder);
            assertEquals(ladder, copy);
            assertEquals(ladder.hashCode(), copy.hashCode());
            assertEquals(ladder.toString(), copy.toString());
            assertEquals(Length.ZERO, copy.rise().plus(copy.length()));
            assertEquals(List.of(), copy.warningsAt(FLOW, AbsolutePressure.of(1, BAR), WATER));
            return copy.headLoss(FLOW, WATER).si();
        });
        new Thread(null, job, "small stack", 512 * 1024).start();
        close(head, job.get(), 1e-8);
    }

    @Test
    void aLadderKeepsItsSquareLawDownToTheLeastFlows() {
        Characteristic ladder = ladder(12).characteristic(WATER);
        for (double flow : new double[] {1e-4, 1e-12, 1e-14, -1e-30}) {
            close(ladder.pressureDrop(1) * flow * Math.abs(flow), ladder.pressureDrop(flow), 1e-12);
            close(ladder.slope(1) * Math.abs(flow), ladder.slope(flow), 1e-8);
        }
    }

    @Test
    void aDeeperOrLargerGroupIsRefused() {
        thrown(OutOfRangeException.class, () -> ladder(3000), "depth", "1000", "Network");
        thrown(
                OutOfRangeException.class,
                () -> {
                    Element doubling = RUNG;
                    for (int i = 0; i < 30; i++) {
                        doubling = Elements.series(Elements.parallel(doubling, RAIL), doubling)
                                .named("level " + i);
                    }
                },
                "parts",
                "1000000");
    }

    @Test
    void namesAndFluidsSurviveSerialization() {
        Element group = Elements.parallel(
                Elements.series(RAIL.named("rail"), RUNG.carrying(WATER)).named("both"), RUNG);
        ValueContract.check(
                group, Elements.series(group, RUNG), Elements.parallel(RAIL, RUNG), Elements.series(RAIL, RUNG));
    }

    @Test
    void aNameCountsAsALevelOnlyAroundAGroup() {
        Element ladder = ladder(499);
        assertEquals(
                2,
                ((ElementGroup) Elements.parallel(RUNG.named("rung"), ladder.named("ladder")))
                        .elements()
                        .size());
        thrown(
                OutOfRangeException.class,
                () -> Elements.series(RAIL, Elements.parallel(RUNG, ladder.named("ladder"))),
                "depth",
                "1001");
    }

    @Test
    void theFlowIntoADeepBranchIsWhatTheOthersLeave() {
        double head = 1000;
        for (int i = 0; i < 5; i++) {
            head = 0.01 + Math.pow(1 / Math.sqrt(1000) + 1 / Math.sqrt(head), -2);
        }
        double intoRung = 1 / (1 + 2 * Math.sqrt(1000 / head));
        ParallelGroup group = (ParallelGroup) Elements.parallel(ladder(5), RUNG, ladder(5));
        List<MassFlow> flows = group.flowsAt(MassFlow.ofSi(1), WATER);
        close((1 - intoRung) / 2, flows.get(0).si(), 1e-9);
        close(intoRung, flows.get(1).si(), 1e-9);
        close((1 - intoRung) / 2, flows.get(2).si(), 1e-9);
    }

    @Test
    void aReliefValveBesideADeepBranchTakesItsShare() {
        Element ladder = ladder(5);
        Pressure atOneKilogram = ladder.pressureDrop(MassFlow.ofSi(1), WATER);
        Element relief = Elements.series(Elements.checkValve(), Elements.backPressure(atOneKilogram));
        List<MassFlow> flows = ((ParallelGroup) Elements.parallel(ladder, relief)).flowsAt(MassFlow.ofSi(3), WATER);
        close(1, flows.get(0).si(), 1e-9);
        close(2, flows.get(1).si(), 1e-9);
    }
}
