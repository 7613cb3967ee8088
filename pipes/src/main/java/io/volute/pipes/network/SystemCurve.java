package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.units.MassFlow;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.internal.solver.LinkLaw;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.Arrays;
import java.util.List;

/** The rest of a network as an element: the pressure rise that a link must give to pass each flow. */
record SystemCurve(Network network, String link) implements NetworkSystem {
    /** In Pa, more than any real machine gives. The flows that it drives either way are the limits of the curve. */
    private static final double EXTREME_PRESSURE = 1e9;

    /** In kg/s, the flow at which the source of that pressure has lost a thousandth of it. */
    private static final double EXTREME_FLOW = 1e5;

    @Override
    public Characteristic characteristic(Fluid fluid) {
        if (!fluid.equals(network.fluid()) && !fluid.equals(carriedFluid(fluid))) {
            throw ArgumentException.of(
                            "fluid",
                            "the system of link \"" + link + "\" holds " + carriedFluid(fluid) + ", not " + fluid
                                    + "; for another fluid, build another network")
                    .withPart(link);
        }
        return new Bound(network.withElement(link, network.element(link)), link);
    }

    @Override
    public Fluid carriedFluid(Fluid fluid) {
        return network.element(link).carriedFluid(network.fluid());
    }

    @Override
    public boolean isViscosityIgnored(Fluid fluid) {
        return network.links.toList().stream()
                .filter(other -> !other.closed() && !other.name().equals(link))
                .anyMatch(other -> other.element().isViscosityIgnored(network.fluid()));
    }

    /** Those of the other links and of the nodes, when the link passes that flow. */
    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        Bound bound = (Bound) characteristic(fluid);
        SolverResult result = bound.solveAt(flow.times(fluid.density()).si());
        Inspection inspection = Inspection.around(bound.link, new NetworkSolution(bound.network, result, 0, List.of()));
        return Warnings.joined(inspection.ofNodes(), inspection.ofLinks());
    }

    @Override
    public String toString() {
        return "the system seen by \"" + link + "\" in " + network;
    }

    private static final class Bound implements Characteristic {
        /** A flow this far inside a limit, as a fraction of a typical flow, keeps the limiting valve open. */
        private static final double INSIDE = 1e-8;

        /** The limits come from a solve. They are widened by this fraction, so that its round-off refuses no flow. */
        private static final double ROUND_OFF = 1e-10;

        private static final double DIFFERENCE_STEP = 1e-4;

        private final Network network;
        private final int link;
        private final double typicalFlow;
        private final double min;
        private final double max;

        Bound(Network network, String name) {
            this.network = network;
            link = network.topology.link(name);
            double least = flowUnder(-EXTREME_PRESSURE);
            double most = flowUnder(EXTREME_PRESSURE);
            typicalFlow = network.laws[link].typicalFlow > 0 ? network.laws[link].typicalFlow : 1e-3 * (most - least);
            if (!(most - least > 1e-6 * Math.max(typicalFlow, Math.abs(most)))) {
                throw new NoSolutionException(
                        Reason.UNDETERMINED,
                        "link \"" + name + "\" has no system curve: the rest of the network fixes its flow at "
                                + MassFlow.ofSi(most),
                        List.of(name));
            }
            min = Math.abs(least) < INSIDE * typicalFlow ? 0 : least - ROUND_OFF * Math.abs(least);
            max = Math.abs(most) < INSIDE * typicalFlow ? 0 : most + ROUND_OFF * Math.abs(most);
        }

        /** The flow when the link is a source of that pressure, behind a slight resistance. */
        private double flowUnder(double pressure) {
            LinkLaw[] laws = network.laws.clone();
            laws[link] = LinkLaw.ofOutflow(-pressure, EXTREME_FLOW, EXTREME_PRESSURE / 1000, 1);
            return checked(TeeLoop.solve(network, laws, problem -> problem.release(link), null))
                    .flow(link);
        }

        private SolverResult solveAt(double massFlow) {
            double lowest = min + INSIDE * typicalFlow + ROUND_OFF * Math.abs(min);
            double highest = max - INSIDE * typicalFlow - ROUND_OFF * Math.abs(max);
            return checked(PressureLoop.solveWithFlow(network, link, Math.max(lowest, Math.min(highest, massFlow))));
        }

        private SolverResult checked(SolverResult result) {
            Failures.requireConverged(network, result);
            Failures.requireBalanced(network, result);
            return result;
        }

        private double dropIn(SolverResult result) {
            return result.potential(network.topology.to[link])
                    - result.potential(network.topology.from[link])
                    + BoundTee.excessAt(network, result, link, network.topology.to[link])
                    - BoundTee.excessAt(network, result, link, network.topology.from[link])
                    + network.laws[link].offset;
        }

        @Override
        public double pressureDrop(double massFlow) {
            SolverResult result = solveAt(Checks.inRange("mass flow", massFlow, min, max, "kg/s"));
            requireWithinChoking(result, massFlow);
            Failures.requireWithinData(network, result);
            return dropIn(result);
        }

        /** A valve that chokes ahead of the link limits its flow, however much head the link gives. */
        private void requireWithinChoking(SolverResult result, double massFlow) {
            List<String> choking = Arrays.stream(network.pressureLinks())
                    .filter(other -> other != link
                            && Failures.isBeyondChoking(network, result, network.topology.from[other])
                                    != Failures.isBeyondChoking(network, result, network.topology.to[other]))
                    .mapToObj(other -> network.links.name(other))
                    .toList();
            if (!choking.isEmpty()) {
                throw new NoSolutionException(
                        Reason.CHOKED,
                        "no head draws "
                                + MassFlow.ofSi(massFlow)
                                        .dividedBy(network.fluidIn(link).density())
                                + " through link \"" + network.links.name(link) + "\", because the flow chokes in "
                                + Failures.quote("link", choking)
                                + "; take a larger valve there, or raise the pressure ahead of it",
                        choking);
            }
        }

        @Override
        public double slope(double massFlow) {
            Checks.inRange("mass flow", massFlow, min, max, "kg/s");
            double step = DIFFERENCE_STEP * Math.max(Math.abs(massFlow), typicalFlow);
            double below = Math.max(min, massFlow - step);
            double above = Math.min(max, massFlow + step);
            return (dropIn(solveAt(above)) - dropIn(solveAt(below))) / (above - below);
        }

        @Override
        public void linearize(double massFlow, double[] dropAndSlope) {
            double known = Math.max(min, Math.min(max, massFlow));
            dropAndSlope[1] = known == massFlow ? slope(known) : EXTREME_PRESSURE / typicalFlow;
            dropAndSlope[0] = dropIn(solveAt(known)) + dropAndSlope[1] * (massFlow - known);
        }

        @Override
        public boolean isExtrapolated(double massFlow) {
            SolverResult result = solveAt(massFlow);
            for (int other = 0; other < network.laws.length; other++) {
                double flow = result.flow(other);
                if (other != link && flow != 0 && network.laws[other].characteristic.isExtrapolated(flow)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public double minMassFlow() {
            return min;
        }

        @Override
        public double maxMassFlow() {
            return max;
        }

        @Override
        public boolean blocksReverseFlow() {
            return min == 0;
        }
    }
}
