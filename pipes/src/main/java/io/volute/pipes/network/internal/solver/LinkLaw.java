package io.volute.pipes.network.internal.solver;

import io.volute.core.circuit.Characteristic;
import io.volute.pipes.internal.BoundPipe;
import org.jspecify.annotations.Nullable;

/** A link's drop in potential against its mass flow, with the straight line that stands for it at a cold start. */
public final class LinkLaw {
    /** The dynamic pressure of a typical flow: 0.3 m/s of water, 9 m/s of air. */
    private static final double TYPICAL_DYNAMIC_PRESSURE = 50;

    /** Times the root of the density, a typical loss: 1 m of water, or 330 Pa in air. */
    private static final double TYPICAL_LOSS = 300;

    /** In Pa. A machine whose rise passes this, and still grows as the flow falls, has no shut-off head. */
    private static final double UNBOUNDED_RISE = 1e8;

    /** In Pa, far above rounding. */
    private static final double LEAST_STEP = 1;

    private static final double SEARCH_FACTOR = 8;
    private static final double LEAST_FLOW = 1e-12;
    private static final double GREATEST_FLOW = 1e9;

    /** The element's own characteristic. */
    public final Characteristic characteristic;

    /** What is added to the element's drop in pressure to give the drop in potential. */
    public final double offset;

    /** The drop at zero flow; for an unbounded law, a large rise that stands in for it. */
    public final double dropAtRest;

    /** A flow of the size to expect; zero for a link without loss or shape. */
    public final double typicalFlow;

    /** With the slope, the line for a cold start: a chord from rest, or a tangent where a machine usually runs. */
    final double initialIntercept;

    final double initialSlope;

    /** The flow below which a humped curve's drop falls, or negative infinity. */
    final double peakFlow;

    /** Whether the pressure rise grows without limit as the flow falls to zero, as at constant power. */
    final boolean unbounded;

    /** Whether the element raises the pressure at zero flow. */
    public final boolean isMachine;

    public final boolean blocksReverseFlow;

    private LinkLaw(Characteristic characteristic, double offset, double density, double area) {
        this.characteristic = characteristic;
        this.offset = offset;
        double[] at = new double[2];
        double weight = characteristic.hydrostaticDrop();
        double typicalLoss = TYPICAL_LOSS * Math.sqrt(density);
        blocksReverseFlow = characteristic.blocksReverseFlow();
        unbounded = blocksReverseFlow && isUnbounded(characteristic, weight, at);
        double rest = unbounded ? weight - 60 * typicalLoss : dropAt(characteristic, 0, at);
        isMachine = rest < weight;
        double peak = characteristic.monotoneFrom();
        peakFlow = peak > characteristic.minMassFlow() ? peak : Double.NEGATIVE_INFINITY;
        if (isMachine) {
            typicalFlow = runningFlow(
                    unbounded ? rest + (weight - rest) * 0.5 : onceMoving(rest, at) + (weight - rest) * 0.25, at);
            double drop = dropAt(characteristic, typicalFlow, at);
            initialSlope = typicalFlow > 0 ? Math.max(at[1], 0.1 * (weight - rest) / typicalFlow) : 0;
            initialIntercept = drop - initialSlope * typicalFlow + offset;
        } else {
            typicalFlow = area > 0
                    ? area * Math.sqrt(2 * TYPICAL_DYNAMIC_PRESSURE * density)
                    : flowNear(onceMoving(rest, at) + typicalLoss, at);
            initialSlope =
                    typicalFlow > 0 ? Math.max(0, (dropAt(characteristic, typicalFlow, at) - rest) / typicalFlow) : 0;
            initialIntercept = rest + offset;
        }
        dropAtRest = rest + offset;
    }

    private LinkLaw(OutflowLaw outflow, double offset) {
        characteristic = outflow;
        this.offset = offset;
        dropAtRest = offset;
        typicalFlow = outflow.flow();
        initialIntercept = offset;
        initialSlope = outflow.pressure() / outflow.flow();
        peakFlow = Double.NEGATIVE_INFINITY;
        unbounded = false;
        isMachine = false;
        blocksReverseFlow = false;
    }

    private LinkLaw(LinkLaw base, AddedDrop added, double constant) {
        characteristic = added;
        offset = base.offset + constant;
        dropAtRest = base.dropAtRest + constant + added.addedAt(0);
        typicalFlow = base.typicalFlow > 0 ? base.typicalFlow : Math.sqrt(TYPICAL_DYNAMIC_PRESSURE / added.quadratic());
        initialIntercept = base.initialIntercept + constant + added.addedAt(0);
        initialSlope = base.initialSlope + (added.addedAt(typicalFlow) - added.addedAt(0)) / typicalFlow;
        peakFlow = base.peakFlow;
        unbounded = base.unbounded;
        isMachine = base.isMachine;
        blocksReverseFlow = base.blocksReverseFlow;
    }

    private LinkLaw(LinkLaw base, Characteristic other, double offset, double dropAtRest) {
        characteristic = other;
        this.offset = offset;
        this.dropAtRest = dropAtRest;
        typicalFlow = base.typicalFlow;
        initialIntercept = base.initialIntercept + (dropAtRest - base.dropAtRest);
        initialSlope = base.initialSlope;
        peakFlow = base.peakFlow;
        unbounded = base.unbounded;
        isMachine = base.isMachine;
        blocksReverseFlow = base.blocksReverseFlow;
    }

    private LinkLaw(LinkLaw meter, BoundPipe pipe, double initialSlope) {
        characteristic = pipe;
        offset = meter.offset;
        dropAtRest = meter.dropAtRest;
        typicalFlow = meter.typicalFlow;
        initialIntercept = meter.initialIntercept;
        this.initialSlope = initialSlope;
        peakFlow = Double.NEGATIVE_INFINITY;
        unbounded = false;
        isMachine = false;
        blocksReverseFlow = false;
    }

    /** Of a pipe that has {@link BoundPipe#atLength}: its law at another length, or null if that overflows. */
    public @Nullable LinkLaw atLength(double meters, double[] scratch) {
        BoundPipe pipe = ((BoundPipe) characteristic).atLength(meters);
        pipe.linearize(typicalFlow, scratch);
        double slope = scratch[0] / typicalFlow;
        return slope < Double.POSITIVE_INFINITY ? new LinkLaw(this, pipe, slope) : null;
    }

    /** A law of much the same shape with another characteristic, which spares the search for its initial line. */
    public LinkLaw with(Characteristic other, double otherOffset, double otherDropAtRest) {
        return new LinkLaw(this, other, otherOffset, unbounded ? dropAtRest : otherDropAtRest);
    }

    /** This law with c + s d + r d |d| added to its drop, where d is the flow less {@code around}, and r is positive. */
    public LinkLaw plus(double constant, double around, double linear, double quadratic) {
        return new LinkLaw(this, new AddedDrop(characteristic, around, linear, quadratic), constant);
    }

    /** The law of a bound element; the area is zero if it has no shape. */
    public static LinkLaw of(Characteristic characteristic, double offset, double density, double area) {
        return new LinkLaw(characteristic, offset, density, area);
    }

    /** The law of an outflow that starts at the potential {@code threshold} and goes with a power of the excess. */
    public static LinkLaw ofOutflow(double threshold, double flow, double atPressure, double exponent) {
        return new LinkLaw(new OutflowLaw(flow, atPressure, 1 / exponent), threshold);
    }

    /** The drop in potential at a flow, continued beyond the element's data. */
    public double dropAt(double flow) {
        return dropAt(characteristic, flow, new double[2]) + offset;
    }

    /** Whether the element gave finite numbers. */
    public boolean isFinite() {
        return Double.isFinite(dropAtRest + initialIntercept + initialSlope + typicalFlow);
    }

    private static double dropAt(Characteristic characteristic, double flow, double[] at) {
        characteristic.linearize(flow, at);
        return at[0];
    }

    private static boolean isUnbounded(Characteristic characteristic, double weight, double[] at) {
        double flow = Math.max(characteristic.minMassFlow(), LEAST_FLOW);
        double rise = weight - dropAt(characteristic, flow, at);
        return rise > UNBOUNDED_RISE && weight - dropAt(characteristic, 10 * flow, at) < 0.2 * rise;
    }

    /** The drop at rest, with any step that a yield stress adds. Within that step, a typical flow would be nearly zero. */
    private double onceMoving(double rest, double[] at) {
        double moving = dropAt(characteristic, LEAST_FLOW, at);
        boolean isStep = moving - rest > LEAST_STEP
                && dropAt(characteristic, 2 * LEAST_FLOW, at) - moving < 1e-3 * (moving - rest);
        return isStep ? moving : rest;
    }

    /** A flow on a machine's falling branch and within its data, near the given drop. */
    private double runningFlow(double drop, double[] at) {
        double first = Math.max(0, characteristic.monotoneFrom());
        double last = characteristic.maxMassFlow();
        double flow = flowNear(drop, at);
        double highest = 0.2 * first + 0.8 * last;
        return Math.min(highest, flow == 0 && Double.isFinite(last) ? last : Math.max(flow, 1.2 * first));
    }

    /** Within 10 %, the positive flow at which the drop is reached; zero if it never is. */
    private double flowNear(double drop, double[] at) {
        double above = 1;
        while (dropAt(characteristic, above, at) < drop) {
            above *= SEARCH_FACTOR;
            if (above > GREATEST_FLOW) {
                return 0;
            }
        }
        double below = above / SEARCH_FACTOR;
        while (below > LEAST_FLOW && dropAt(characteristic, below, at) >= drop) {
            above = below;
            below /= SEARCH_FACTOR;
        }
        while (above > 1.2 * below) {
            double middle = Math.sqrt(above * below);
            if (dropAt(characteristic, middle, at) < drop) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return Math.sqrt(above * below);
    }
}
