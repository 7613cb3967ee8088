package io.volute.pipes.network;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.FlowRegime;
import io.volute.pipes.Section;
import io.volute.pipes.fitting.TeeLaw;
import io.volute.pipes.network.internal.solver.SolverResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A tee at its junction: the total pressure in the mouth of each leg, less that in the combined leg, for any flows.
 *
 * <p>One leg always carries the sum of the other two flows, inward or outward, which makes six patterns. The pressures
 * are continuous from each to the next, so that a solution exists wherever the flows may end. Where the branch carries
 * the sum, they are interpolated between the two states in which one end of the run is at rest.
 */
final class BoundTee {
    static final int COMBINED = 0;
    static final int RUN = 1;
    static final int BRANCH = 2;

    /** The laws of two patterns disagree where the branch is at rest. They are blended over this branch fraction. */
    private static final double BLEND = 0.01;

    /** A share of the flow below which a leg counts as at rest. */
    private static final double AT_REST = 1e-6;

    /** For each leg, its link, and 1 if that link's flow is positive toward the tee or else -1. */
    final int[] links = new int[3];

    final int[] inward = new int[3];
    private final Fluid[] fluids = new Fluid[3];
    private final double[] areas;

    /** The potential of a pascal at the density given: 1, but for a gas that expands. */
    private final double potentialPerPascal;

    private final TeeCoefficients parting;
    private final TeeCoefficients joining;
    private final TeeCoefficients partingFromRun;
    private final TeeCoefficients joiningInRun;
    private final List<String> names;

    BoundTee(Network network, int node) {
        Node.Branching tee =
                Objects.requireNonNull(network.nodes.get(node).asJunction().tee());
        names = tee.links();
        potentialPerPascal =
                network.isIsothermal() ? Math.pow(network.medium.toDatum(network.nodes.elevation(node)), 2) : 1;
        for (int leg = COMBINED; leg <= BRANCH; leg++) {
            links[leg] = network.topology.link(names.get(leg));
            inward[leg] = network.topology.to[links[leg]] == node ? 1 : -1;
            fluids[leg] = network.fluidIn(links[leg]);
        }
        TeeLaw law = tee.law();
        areas = new double[] {
            law.combinedArea().si(), law.runArea().si(), law.branchArea().si()
        };
        parting = TeeCoefficients.of(law, false);
        joining = TeeCoefficients.of(law, true);
        partingFromRun = TeeCoefficients.mirrored(law, false);
        joiningInRun = TeeCoefficients.mirrored(law, true);
    }

    /** The total pressure in the end of a link, less that of the node there; zero unless the node is a tee. */
    static double excessAt(Network network, SolverResult result, int link, int node) {
        if (!(network.nodes.get(node) instanceof Node.Junction junction) || junction.tee() == null) {
            return 0;
        }
        BoundTee tee = new BoundTee(network, node);
        int leg = tee.names.indexOf(network.links.name(link));
        double excess = tee.excess(leg, tee.inflow(RUN, result), tee.inflow(BRANCH, result));
        double elevation = junction.elevation();
        return excess
                / network.medium.potentialPerPascal(
                        network.medium.pressure(result.potential(node), elevation), elevation);
    }

    double inflow(int leg, SolverResult result) {
        return inward[leg] * result.flow(links[leg]);
    }

    /** The velocity head in a leg, in Pa. */
    double velocityHead(int leg, double massFlow) {
        double flux = massFlow / areas[leg];
        return potentialPerPascal * flux * flux / (2 * fluids[leg].density().si());
    }

    /** In Pa, at those mass flows into the tee from the run and from the branch. */
    double excess(int leg, double run, double branch) {
        double combined = -(run + branch);
        if (leg == COMBINED || (run == 0 && branch == 0)) {
            return 0;
        }
        return switch (carrier(run, branch)) {
            case COMBINED -> throughCombined(leg, combined, Math.abs(branch / combined));
            case RUN -> {
                double fraction = Math.abs(branch / run);
                double excess = throughRun(leg, run, fraction);
                yield fraction >= BLEND
                        ? excess
                        : excess + (1 - fraction / BLEND) * (throughCombined(leg, -run, 0) - throughRun(leg, run, 0));
            }
            default -> {
                double share = Math.abs(run / branch);
                yield (1 - share) * throughCombined(leg, -branch, 1) + share * throughRun(leg, -branch, 1);
            }
        };
    }

    /** The leg that carries the sum of the other two flows. */
    private static int carrier(double run, double branch) {
        if (Math.signum(run) * Math.signum(branch) >= 0) {
            return COMBINED;
        }
        return Math.abs(run) >= Math.abs(branch) ? RUN : BRANCH;
    }

    private double throughCombined(int leg, double inflow, double fraction) {
        double k = (inflow > 0 ? parting : joining).k(leg == BRANCH, fraction);
        return -Math.signum(inflow) * k * velocityHead(COMBINED, inflow);
    }

    private double throughRun(int leg, double inflow, double fraction) {
        TeeCoefficients pattern = inflow > 0 ? partingFromRun : joiningInRun;
        double k = pattern.k(false, fraction) - (leg == BRANCH ? pattern.k(true, fraction) : 0);
        return Math.signum(inflow) * k * velocityHead(RUN, inflow);
    }

    /** The largest velocity head of the three legs, in Pa. */
    double largestVelocityHead(SolverResult result) {
        double largest = 0;
        for (int leg = COMBINED; leg <= BRANCH; leg++) {
            largest = Math.max(largest, velocityHead(leg, inflow(leg, result)));
        }
        return largest;
    }

    /** Where the tee works outside its law. Some flow must pass it. */
    List<Warning> warnings(SolverResult result) {
        double rest = AT_REST * (Math.abs(inflow(RUN, result)) + Math.abs(inflow(BRANCH, result)));
        double branch = Math.abs(inflow(BRANCH, result)) <= rest ? 0 : inflow(BRANCH, result);
        double run = Math.abs(inflow(RUN, result)) <= rest ? 0 : inflow(RUN, result);
        run = Math.abs(run + branch) <= rest ? -branch : run;
        int carrier = carrier(run, branch);
        double whole = inflow(carrier, result);
        TeeCoefficients pattern =
                carrier == RUN ? (whole > 0 ? partingFromRun : joiningInRun) : (whole > 0 ? parting : joining);
        double fraction = Math.abs(branch / whole);
        List<Warning> warnings = new ArrayList<>();
        if (carrier == BRANCH || pattern.isEstimate()) {
            warnings.add(Warning.of(
                    Kind.ROUGH_ESTIMATE,
                    "tee",
                    "the whole flow " + (whole > 0 ? "enters" : "leaves") + " by \"" + names.get(carrier)
                            + "\", for which its law has no K, so its losses are estimated from a square tee's; give"
                            + " it a " + (whole > 0 ? "diverging" : "converging")
                            + " law with that link as the combined leg"));
        } else if (fraction < pattern.law().lowestFraction() - AT_REST
                || fraction > pattern.law().highestFraction() + AT_REST) {
            warnings.add(Warning.of(
                    Kind.EXTRAPOLATED,
                    "tee",
                    "its branch fraction of " + Text.number(fraction, 3) + " is outside its data, from "
                            + Text.number(pattern.law().lowestFraction()) + " to "
                            + Text.number(pattern.law().highestFraction()) + "; give K for that split"));
        }
        Fluid fluid = fluids[carrier];
        double reynolds = Section.circle(TeeCoefficients.bore(areas[carrier]))
                .reynolds(VolumeFlow.ofSi(Math.abs(whole) / fluid.density().si()), fluid);
        if (FlowRegime.at(reynolds) == FlowRegime.LAMINAR) {
            warnings.add(Warning.of(
                    Kind.NOT_TURBULENT,
                    "tee",
                    "its K is for turbulent flow, and understates the loss at Re " + Text.number(reynolds, 3)
                            + "; put a fitting from Hooper or Darby in each link instead"));
        }
        return warnings;
    }
}
