package io.volute.pipes.network;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.pipes.internal.Inside;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the links of a solution whose columns were given the wrong weight. */
final class ColumnInspection {
    private final NetworkSolution solution;
    private final Network network;

    ColumnInspection(NetworkSolution solution) {
        this.solution = solution;
        network = solution.network();
    }

    /**
     * The warning for a link that climbs through several fluids, and does not say how far in each.
     *
     * @param scale the range of the pressures that drive the network's flows, in Pa
     */
    Optional<Warning> ofMixedFluids(int link, double scale) {
        Element element = network.links.get(link).element();
        if (climb(link) == 0
                || !(Inside.bare(element) instanceof ElementGroup)
                || element.rise().si() != 0) {
            return Optional.empty();
        }
        Density taken = network.fluidIn(link).density();
        double doubt = farthestDensity(element, network.fluid(), taken.si(), hasLength(element));
        Length height = Length.ofSi(Math.abs(climb(link)));
        Pressure weight = doubt == 0 ? Pressure.ZERO : Head.of(height).toPressure(Density.ofSi(doubt));
        if (!GasLimits.isNoticeable(weight.si(), scale)) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.MISSING_DATA,
                "link",
                "its parts carry different fluids, so its " + height + " of height are taken at " + taken
                        + ", and its draught may be wrong by " + weight + "; give each fluid a link of its own"));
    }

    /** By how much a part's density differs from that one at most. Where some parts have a length, only they can climb. */
    private static double farthestDensity(Element element, Fluid circuit, double taken, boolean onlyLong) {
        Fluid fluid = Inside.fluid(element, circuit);
        if (Inside.bare(element) instanceof ElementGroup group) {
            double farthest = 0;
            for (Element member : group.elements()) {
                farthest = Math.max(farthest, farthestDensity(member, fluid, taken, onlyLong));
            }
            return farthest;
        }
        return onlyLong && !hasLength(element)
                ? 0
                : Math.abs(element.carriedFluid(circuit).density().si() - taken);
    }

    private static boolean hasLength(Element element) {
        return Inside.parts(element)
                .anyMatch(
                        part -> !(part instanceof ElementGroup) && part.length().si() > 0);
    }

    /**
     * The first link whose gas climbs with no air around it, and its warning; one cure serves them all. A regulator or a
     * reservoir sets the pressure anew, so each zone between them is judged by its own pressures: a riser at 20 mbar may be fed
     * from a main at 4 bar.
     */
    Optional<Map.Entry<Integer, Warning>> ofAmbient() {
        BitSet seen = new BitSet();
        for (int link = 0; network.medium.ambient() == null && link < network.links.count(); link++) {
            if (!seen.get(link) && joinsGas(link) && climbsWithoutAir(link)) {
                Optional<Warning> warning = ofZone(zoneAround(link, seen));
                if (warning.isPresent()) {
                    return Optional.of(Map.entry(link, warning.get()));
                }
            }
        }
        return Optional.empty();
    }

    private List<Integer> zoneAround(int first, BitSet seen) {
        List<Integer> zone = new ArrayList<>(List.of(first));
        seen.set(first);
        BitSet passed = new BitSet();
        for (int i = 0; i < zone.size(); i++) {
            for (int node : ends(zone.get(i))) {
                if (network.nodes.isJunction(node) && !passed.get(node)) {
                    passed.set(node);
                    for (int link : network.topology.linksAt(node)) {
                        if (!seen.get(link) && joinsGas(link)) {
                            seen.set(link);
                            zone.add(link);
                        }
                    }
                }
            }
        }
        return zone;
    }

    private Optional<Warning> ofZone(List<Integer> zone) {
        DoubleSummaryStatistics elevations = new DoubleSummaryStatistics();
        double scale = 0;
        for (int link : zone) {
            for (int node : ends(link)) {
                elevations.accept(network.nodes.elevation(node));
                scale = Math.max(scale, Math.abs(solution.pressure(node)));
            }
            if (network.laws[link].isMachine) {
                // The fan's rise may be used up inside its link, where no node shows it.
                double[] atRest = new double[2];
                network.laws[link].characteristic.linearize(0, atRest);
                scale = Math.max(scale, -atRest[0]);
            }
        }
        double height = elevations.getMax() - elevations.getMin();
        return network.isIsothermal()
                ? GasLimits.ofClimb("network", height, scale)
                : GasLimits.ofClimb("network", height, scale, network.fluidIn(zone.get(0)));
    }

    private boolean joinsGas(int link) {
        return network.fluidIn(link).isGas()
                && solution.status(link) == LinkStatus.OPEN
                && !solution.result.isCutOff(network.topology.from[link])
                && !solution.result.isCutOff(network.topology.to[link]);
    }

    /** A gas that expands counts in absolute pressures, on which the air around a lift has no effect. */
    private boolean climbsWithoutAir(int link) {
        Element element = network.links.get(link).element();
        return climb(link) != 0
                && (network.isIsothermal()
                        || element.rise().si() == 0
                        || Inside.parts(element).anyMatch(ColumnInspection::risesWithoutAir));
    }

    private static boolean risesWithoutAir(Element part) {
        return part instanceof Lift lift
                ? lift.ambient().isEmpty()
                : !(part instanceof ElementGroup) && part.rise().si() != 0;
    }

    private int[] ends(int link) {
        return new int[] {network.topology.from[link], network.topology.to[link]};
    }

    private double climb(int link) {
        return network.nodes.elevation(network.topology.to[link])
                - network.nodes.elevation(network.topology.from[link]);
    }
}
