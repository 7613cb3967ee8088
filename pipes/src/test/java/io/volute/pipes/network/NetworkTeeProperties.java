package io.volute.pipes.network;

import static io.volute.core.units.Units.DEGREE;
import static io.volute.pipes.network.Parts.WATER;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.pipe;
import static io.volute.pipes.network.Parts.pressure;
import static io.volute.pipes.network.Parts.q;
import static io.volute.pipes.network.Parts.water;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.units.Angle;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.fitting.Tee;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Looped networks in which every junction is a tee, turned at random, so that all patterns of flow occur. */
class NetworkTeeProperties {
    @Property(tries = 60)
    void everyLinkAndTeeObeysItsLaw(@ForAll long seed) {
        Network network = random(new Random(seed), 30);
        NetworkSolution solved = network.solve();
        for (String link : network.links()) {
            assertEquals(
                    network.element(link).pressureDrop(solved.flow(link), WATER).si(),
                    solved.totalPressure(link, network.from(link)).si()
                            - solved.totalPressure(link, network.to(link)).si(),
                    0.01);
        }
        for (String node : network.tees()) {
            checkTee(solved, node);
        }
    }

    private static void checkTee(NetworkSolution solved, String node) {
        List<String> legs = solved.network().teeLinks(node);
        double whole = inflow(solved, legs.get(0), node);
        double share = -inflow(solved, legs.get(2), node) / whole;
        boolean bridged = (share > 0.4 && share < 0.402) || (share > 0.6 && share < 0.602);
        if (share > 0 && share < 1 && !bridged) {
            Tee given = (Tee) solved.network().tee(node).orElseThrow();
            Tee acting = given.isConverging() == (whole < 0)
                    ? given
                    : (Tee) given.reversed().orElseThrow();
            VolumeFlow flow = q(Math.abs(whole));
            double here = solved.totalPressure(node).si();
            assertEquals(
                    acting.runLoss(flow, share, WATER).si() * Math.signum(whole),
                    here - solved.totalPressure(legs.get(1), node).si(),
                    0.01);
            assertEquals(
                    acting.branchLoss(flow, share, WATER).si() * Math.signum(whole),
                    here - solved.totalPressure(legs.get(2), node).si(),
                    0.01);
        }
    }

    private static double inflow(NetworkSolution solved, String link, String node) {
        return solved.flow(link).si() * (solved.network().to(link).equals(node) ? 1 : -1);
    }

    private record Leg(String tee, String name, double bore) {}

    /** A tree of tees whose free legs are joined in pairs, or end at a reservoir or a demand. Pipes are so many bores long. */
    static Network random(Random random, double bores) {
        NetworkBuilder builder = water();
        List<Leg> free = new ArrayList<>();
        for (int i = 2 + random.nextInt(20); i > 0; i--) {
            String tee = "tee " + i;
            double side = random.nextBoolean() ? 0.1 : 0.03 + 0.07 * random.nextDouble();
            Angle angle = Angle.of(random.nextBoolean() ? 90 : 30 + random.nextInt(31), DEGREE);
            List<Leg> legs = new ArrayList<>(
                    List.of(new Leg(tee, "c" + i, 0.1), new Leg(tee, "r" + i, 0.1), new Leg(tee, "b" + i, side)));
            String[] links = {"c" + i, "r" + i, "b" + i};
            // One leg joins a free leg of the tees so far, and a second may close a loop.
            for (int joined = 0; joined < 2 && free.size() > 2 * joined; joined++) {
                int own = (i + joined) % 3;
                Leg other = free.remove(random.nextInt(free.size()));
                double bore = Math.min(other.bore, legs.get(own).bore);
                builder.link(other.name, other.tee, tee, pipe(bore, bore * bores * (0.5 + random.nextDouble())));
                links[own] = other.name;
            }
            legs.removeIf(leg -> !List.of(links).contains(leg.name));
            free.addAll(legs);
            Tee law = random.nextBoolean()
                    ? Tee.converging(m(0.1), m(side), angle)
                    : Tee.diverging(m(0.1), m(side), angle);
            builder.junction(tee, m(0)).tee(tee, law, links[0], links[1], links[2]);
        }
        Collections.shuffle(free, random);
        for (int i = 0; i < free.size(); i++) {
            Leg leg = free.get(i);
            if (i < 2 || random.nextBoolean()) {
                builder.reservoir(leg.name, m(0), pressure(20 + 5 * random.nextDouble()));
            } else {
                builder.junction(leg.name, m(0), q(leg.bore * leg.bore * random.nextDouble()));
            }
            builder.link(leg.name, leg.tee, leg.name, pipe(leg.bore, leg.bore * bores));
        }
        return builder.build();
    }

    /** Tees one bore apart lose more than their pipes. These networks take from 40 to 270 rounds. */
    @Test
    void teesThatGovernTheirNetworkSettle() {
        for (long seed : new long[] {2478647, 2589513, 1924317, 886928, 1678828, 1512529, 3595226}) {
            NetworkSolution solved = random(new Random(seed), 1).solve();
            solved.network().tees().forEach(node -> checkTee(solved, node));
        }
    }
}
