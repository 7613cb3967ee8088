package io.volute.simulation;

import static io.volute.core.units.Units.HOUR;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3;
import static io.volute.core.units.Units.MINUTE;
import static io.volute.simulation.Plants.PUMP;
import static io.volute.simulation.Plants.WATER;
import static io.volute.simulation.Plants.area;
import static io.volute.simulation.Plants.loss;
import static io.volute.simulation.Plants.meters;
import static io.volute.simulation.Plants.seconds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.PressureDrivenDemand;
import io.volute.pipes.network.Tank;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Laws that hold for any plant. */
class SimulationProperties {

    /** Three tanks in a row, of which the first is pumped into and spills, and the others fill and run dry. */
    static Simulation chain(long seed) {
        Random random = new Random(seed);
        NetworkBuilder builder = Network.builder(WATER)
                .reservoir("river", Head.ZERO)
                .junction("tap", meters(-30), VolumeFlow.ofSi(0.06 * random.nextDouble()))
                .pressureDrivenDemand(PressureDrivenDemand.of(Pressure.ZERO, Pressure.ofSi(1e5)))
                .link("pump", "river", "0", PUMP)
                .link("main", "2", "tap", loss(100));
        for (int i = 0; i < 3; i++) {
            builder.tank(
                    "" + i,
                    Tank.of(meters(8 - 2 * i * random.nextDouble()), meters(0.5 + random.nextDouble()))
                            .withMaxLevel(meters(3)));
            if (i > 0) {
                builder.link("tie " + i, "" + (i - 1), "" + i, loss(Math.pow(10, 4 * random.nextDouble())));
            }
        }
        return Simulation.of(builder.build())
                .withDuration(Time.of(4, HOUR))
                .withStorage("0", area(5 + 50 * random.nextDouble()).overflowingAt(meters(2.5)))
                .withStorage("1", Storage.ofVolumes(M, new double[] {0, 1, 3}, M3, new double[] {0, 5, 60}))
                .withStorage("2", area(5 + 50 * random.nextDouble()))
                .withDemand(
                        "tap",
                        TimePattern.of(
                                Time.of(50, MINUTE), random.doubles(3, 0, 1.5).toArray()))
                .withControl(Condition.at(Time.of(2, HOUR)), Action.close("pump"));
    }

    @Property(tries = 12, shrinking = ShrinkingMode.OFF)
    void waterIsConserved(@ForAll long seed) {
        History run = chain(seed).run();
        for (String tank : run.tanks()) {
            double gained = run.volume(tank, run.end())
                    .minus(run.volume(tank, Time.ZERO))
                    .si();
            assertEquals(run.netInflow(tank).minus(run.overflow(tank)).si(), gained, 1e-9, tank);
            double atLevel = run.simulation()
                    .storages()
                    .get(tank)
                    .volumeAt(run.level(tank, run.end()))
                    .si();
            assertEquals(atLevel, run.volume(tank, run.end()).si(), 1e-9, tank);
        }
        assertEquals(-run.netInflow("river").si(), run.pump("pump").volume().si(), 1e-9);
    }

    @Property(tries = 8, shrinking = ShrinkingMode.OFF)
    void aTighterToleranceMovesNoLevelByMoreThanTheFirst(@ForAll long seed) {
        History usual = chain(seed).run();
        History tight = chain(seed).withLevelTolerance(meters(1e-5)).run();
        for (String tank : usual.tanks()) {
            for (double time = 0; time <= 14_400; time += 100) {
                assertEquals(
                        tight.level(tank, seconds(time)).si(),
                        usual.level(tank, seconds(time)).si(),
                        1e-3);
            }
        }
    }
}
