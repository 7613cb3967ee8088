package io.volute.pipes.internal.parts;

import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.units.Units;
import io.volute.pipes.valve.GeneralPurposeValve;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A tabulated loss that falls somewhere, as a backflow preventer's does once it has opened. A {@link
 * GeneralPurposeValve} may only rise, so this is the difference of two.
 *
 * @param given the points of the file, in m against m³/s
 * @param isExact whether it follows those points, and not what EPANET makes of them
 * @param rises the first loss, and the sum of all rises up to each flow
 * @param falls the sum of all falls up to each flow
 * @param lastDip the flow in m³/s from which the loss no longer falls
 */
public record DippingValve(
        Curve given, boolean isExact, GeneralPurposeValve rises, GeneralPurposeValve falls, double lastDip)
        implements Element {
    /** A jump in the loss is spread over this part of its segment, so that the characteristic is continuous. */
    private static final double JUMP_WIDTH = 1e-4;

    private static final double STEP_WIDTH = 1e-6;

    /** From the points of an EPANET file, in m³/s and m. */
    public static DippingValve of(double[] flows, double[] losses, boolean isExact) {
        Curve given = Curve.linear(flows, losses);
        for (double loss : losses) {
            Checks.nonNegative("losses", loss);
        }
        NavigableMap<Double, Double> points = new TreeMap<>();
        for (int i = 0; i < flows.length; i++) {
            points.put(flows[i], losses[i]);
        }
        for (int i = 1; i < flows.length && !isExact; i++) {
            boolean isVerticalStep = flows[i] - flows[i - 1] < STEP_WIDTH * flows[flows.length - 1];
            if (losses[i] < losses[i - 1] && !isVerticalStep) {
                holdAtIntercept(points, flows[i - 1], losses[i - 1], flows[i], losses[i]);
            }
        }
        if (losses[flows.length - 1] < losses[flows.length - 2]) {
            // Carried on, a falling line would end by adding head.
            Map.Entry<Double, Double> last = points.lastEntry();
            points.put(last.getKey() * (1 + JUMP_WIDTH), last.getValue());
        }
        return through(
                given,
                isExact,
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** EPANET drops the slope of a falling segment, which leaves the loss that its line has at zero flow. */
    private static void holdAtIntercept(
            NavigableMap<Double, Double> points, double q0, double h0, double q1, double h1) {
        double intercept = h0 + (h0 - h1) * q0 / (q1 - q0);
        double jump = JUMP_WIDTH * (q1 - q0);
        // A flow just at a point belongs to the segment below it, and the first segment reaches back to zero.
        points.put(q0 == points.firstKey() ? q0 : q0 + jump, intercept);
        points.put(q1, intercept);
        Double next = points.higherKey(q1);
        if (next != null) {
            double part = JUMP_WIDTH / 2;
            points.put(q1 + part * (next - q1), h1 + part * (points.getOrDefault(next, h1) - h1));
        }
    }

    /** Through these points, and on along the last line. */
    private static DippingValve through(Curve given, boolean isExact, double[] flows, double[] losses) {
        double[] rises = new double[flows.length];
        double[] falls = new double[flows.length];
        double lastDip = 0;
        rises[0] = losses[0];
        for (int i = 1; i < flows.length; i++) {
            double change = losses[i] - losses[i - 1];
            rises[i] = rises[i - 1] + Math.max(change, 0);
            falls[i] = falls[i - 1] + Math.max(-change, 0);
            lastDip = change < 0 ? flows[i] : lastDip;
        }
        return new DippingValve(given, isExact, table(flows, rises), table(flows, falls), lastDip);
    }

    public static GeneralPurposeValve table(double[] flows, double[] losses) {
        return GeneralPurposeValve.of(Units.M3_PER_S, flows, Units.M, losses).extrapolated();
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        Characteristic up = rises.characteristic(fluid);
        Characteristic down = falls.characteristic(fluid);
        return new Characteristic() {
            @Override
            public double pressureDrop(double massFlow) {
                return up.pressureDrop(massFlow) - down.pressureDrop(massFlow);
            }

            @Override
            public double slope(double massFlow) {
                return up.slope(massFlow) - down.slope(massFlow);
            }

            @Override
            public boolean isExtrapolated(double massFlow) {
                return up.isExtrapolated(massFlow);
            }

            @Override
            public double monotoneFrom() {
                return lastDip * fluid.density().si();
            }
        };
    }

    @Override
    public String toString() {
        return "GeneralPurposeValve[with a dip]";
    }
}
