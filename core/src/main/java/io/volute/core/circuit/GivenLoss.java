package io.volute.core.circuit;

import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.VolumeFlow;
import java.util.Objects;
import java.util.Optional;

/** A user's loss law, mirrored for reverse flow, up to a flow in m³/s that may be infinite. */
record GivenLoss(LossLaw law, double flowLimit) implements CustomLoss {
    private static final double STEP = 1e-5;
    private static final double CREEP_M3_PER_S = 1e-15;

    GivenLoss {
        Objects.requireNonNull(law, "law");
        Checks.positive("maxFlow", Math.min(flowLimit, Double.MAX_VALUE));
    }

    @Override
    public Optional<VolumeFlow> maxFlow() {
        return Double.isFinite(flowLimit) ? Optional.of(VolumeFlow.ofSi(flowLimit)) : Optional.empty();
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        double density = fluid.density().si();
        double limit = flowLimit * density;
        return new Characteristic() {
            @Override
            public double pressureDrop(double massFlow) {
                double flow = volumeFlow(massFlow);
                return flow == 0 ? 0 : Math.copySign(loss(flow), massFlow);
            }

            @Override
            public double slope(double massFlow) {
                double flow = Math.max(volumeFlow(massFlow), CREEP_M3_PER_S);
                double above = Math.min(flow * (1 + STEP), flowLimit);
                double below = flow * (1 - STEP);
                return (loss(above) - loss(below)) / ((above - below) * density);
            }

            @Override
            public double minMassFlow() {
                return -limit;
            }

            @Override
            public double maxMassFlow() {
                return limit;
            }

            private double volumeFlow(double massFlow) {
                return Math.abs(Checks.inRange("mass flow", massFlow, -limit, limit, "kg/s")) / density;
            }

            private double loss(double flow) {
                return Checks.nonNegative(
                        "the loss that the law returns",
                        law.loss(VolumeFlow.ofSi(flow), fluid).si());
            }
        };
    }

    @Override
    public String toString() {
        return "custom loss" + (Double.isFinite(flowLimit) ? " up to " + Text.number(flowLimit) + " m³/s" : "");
    }
}
