package io.volute.pipes.network;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.pipes.network.Parts.head;
import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.q;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveDuty;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Networks of water in which most valves choke. */
class ChokedValveProperties {
    private static final Fluid WARM = Water.at(Temperature.of(60, CELSIUS));
    private static final AbsolutePressure OPEN = AbsolutePressure.STANDARD_ATMOSPHERE;

    @Property(tries = 30)
    void everyValvePassesWhatItWouldAlone(@ForAll long seed) {
        check(randomNetwork(seed).solveAllowingShortfall());
    }

    /** Of 4000 random networks, these take the most rounds. */
    @Test
    void valvesAtTheEdgeOfChokingSettle() {
        for (long seed : new long[] {3714011, 8243679, 23368969, 10033373, 29815035, 12163584, 20423101, 25570451}) {
            NetworkSolution solved = randomNetwork(seed).solve();
            check(solved);
            assertTrue(solved.network().solveFrom(solved).iterations() <= 2);
        }
    }

    /** The pressures behind the valves fall slowly and together, which the rounds must follow to the end. */
    @Test
    void demandsThatNoPressureDeliversAreNamed() {
        for (long seed : new long[] {14151253, 17041688, 15426212, 910685, 18506703, 4553425, 3183438}) {
            Network network = randomNetwork(seed);
            NoSolutionException refusal = thrown(NoSolutionException.class, network::solve);
            assertEquals(Reason.CHOKED, refusal.reason());
            assertTrue(network.demand(refusal.subjects().get(0)).si() > 0);
        }
    }

    @Test
    void aValveWithBoilingWaterOnBothSidesIsNamed() {
        for (long seed : new long[] {395950, 2233158}) {
            Network network = randomNetwork(seed);
            NoSolutionException refusal = thrown(NoSolutionException.class, network::solve);
            assertEquals(Reason.CAVITATION, refusal.reason());
            String valve = refusal.subjects().get(0);
            assertTrue(network.isJunction(network.from(valve)) && network.isJunction(network.to(valve)), valve);
        }
    }

    @Test
    void whateverTheRefusalAShortfallGetsWhatArrives() {
        for (long seed : new long[] {427626, 395950, 4402964}) {
            Network network = randomNetwork(seed);
            thrown(NoSolutionException.class, network::solve);
            NetworkSolution solved = network.solveAllowingShortfall();
            check(solved);
            List<String> unmet = solved.finding(NetworkFinding.Kind.SHORT_OF_DEMAND)
                    .orElseThrow()
                    .nodes();
            for (String node : network.nodes()) {
                if (network.isJunction(node) && !unmet.contains(node)) {
                    assertEquals(network.demand(node).si(), solved.outflow(node).si(), 1e-10);
                }
            }
        }
    }

    private static Network randomNetwork(long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(6);
        NetworkBuilder builder = Network.builder(WARM)
                .reservoir("0", m(0), Pressure.of(3 + 30 * random.nextDouble(), BAR))
                .reservoir("" + size, head(0));
        for (int node = 1; node < size; node++) {
            builder.junction("" + node, m(0), q(random.nextInt(3) == 0 ? 0.004 * random.nextDouble() : 0));
        }
        for (int link = 1; link <= size * 1.5; link++) {
            int to = link <= size ? link : 1 + random.nextInt(size);
            int from = link <= size ? to - 1 : random.nextInt(to);
            Element valve = Valve.ofKv(2 * Math.pow(20, random.nextDouble()))
                    .withBody(ControlValve.of(m(1), 0.3 + 0.65 * random.nextDouble()));
            Element element = random.nextInt(4) == 0 ? loss(Math.pow(10, 4 + 3 * random.nextDouble())) : valve;
            boolean against = random.nextInt(4) == 0;
            builder.link("link " + link, "" + (against ? to : from), "" + (against ? from : to), element);
        }
        return builder.build();
    }

    /** Every valve must pass what it would by itself between the pressures of its nodes. */
    private static void check(NetworkSolution solved) {
        Network network = solved.network();
        for (String link : network.links()) {
            double flow = solved.flow(link).si();
            Pressure inlet = solved.totalPressure(flow > 0 ? network.from(link) : network.to(link));
            Pressure outlet = solved.totalPressure(flow > 0 ? network.to(link) : network.from(link));
            boolean boils = OPEN.si() + outlet.si() < WARM.vaporPressure().si();
            if (network.element(link) instanceof Valve valve && !boils && inlet.si() > outlet.si() + 1000) {
                ValveDuty alone = valve.body()
                        .orElseThrow()
                        .dutyBetween(OPEN.plus(inlet), OPEN.plus(outlet), valve.coefficient(), WARM);
                close(alone.flow().si(), Math.abs(flow), 1e-4, link);
            }
        }
    }
}
