package io.volute.machines.internal.curve;

import io.volute.core.circuit.Characteristic;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.Compressing;
import io.volute.machines.internal.state.Arc;
import io.volute.machines.internal.state.ElementArc;
import io.volute.machines.internal.state.States;
import java.util.ArrayList;
import java.util.List;

/** A pump or a fan in a fluid of one density. */
public final class BoundMachine implements Characteristic, Compressing {
    /** Where to take the slope of a power law whose slope at zero flow is infinite, as a part of the highest flow. */
    private static final double NEAR_ZERO = 1e-9;

    private final HeadLaw law;
    private final double density;
    private final double pascals;
    private final double specificVolume;
    private final double minFlow;
    private final double maxFlow;
    private final boolean blocks;
    private final boolean countsCompression;

    /** Binds a law to a density in kg/m³. */
    public BoundMachine(HeadLaw law, double density, boolean blocksReverseFlow, boolean countsCompression) {
        this.countsCompression = countsCompression;
        this.law = law;
        this.density = density;
        pascals = law.pascals(density);
        specificVolume = 1 / density;
        minFlow = law.stretches().min();
        maxFlow = law.stretches().max();
        blocks = blocksReverseFlow;
    }

    @Override
    public boolean countsCompression() {
        return countsCompression;
    }

    /** The running arcs by falling flow, then the shut one if there is one. */
    public List<Arc> arcs() {
        double[] flows = law.stretches().flows;
        double[] values = law.stretches().values;
        double typical = law.typicalFlow(density) * density;
        double opening = law.openingRise(density);
        List<Arc> arcs = new ArrayList<>(flows.length);
        for (int i = flows.length - 1; i > 0; i--) {
            ElementArc arc = new ElementArc(
                    this,
                    flows[i - 1] * density,
                    Checks.result("the pressure rise", values[i - 1] * pascals),
                    Checks.result("the mass flow", flows[i] * density),
                    Checks.result("the pressure rise", values[i] * pascals),
                    typical,
                    opening);
            arcs.add(arc);
            if (i == 1 && blocks && minFlow == 0) {
                arcs.add(arc.shut());
            }
        }
        return arcs;
    }

    @Override
    public double pressureDrop(double massFlow) {
        return -pascals * law.value(volumeFlow(massFlow));
    }

    @Override
    public double slope(double massFlow) {
        return slopeAt(volumeFlow(massFlow));
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        double flow = massFlow * specificVolume;
        if (flow >= minFlow && flow <= maxFlow) {
            double slope = slopeAt(flow);
            dropAndSlope[0] = -pascals * law.value(flow);
            dropAndSlope[1] = Double.isInfinite(slope) ? slopeAt(NEAR_ZERO * law.dataMax()) : slope;
        } else {
            Characteristic.super.linearize(massFlow, dropAndSlope);
        }
    }

    private double slopeAt(double flow) {
        return -pascals * specificVolume * law.slope(flow);
    }

    private double volumeFlow(double massFlow) {
        double flow = massFlow * specificVolume;
        return flow >= minFlow && flow <= maxFlow
                ? flow
                : States.within("flow on the machine's curve", flow, minFlow, maxFlow);
    }

    @Override
    public double minMassFlow() {
        return minFlow * density;
    }

    @Override
    public double maxMassFlow() {
        return maxFlow * density;
    }

    @Override
    public boolean blocksReverseFlow() {
        return blocks;
    }

    @Override
    public boolean isExtrapolated(double massFlow) {
        return law.isExtrapolated(massFlow * specificVolume);
    }

    @Override
    public double monotoneFrom() {
        return law.lastPeak() * density;
    }
}
