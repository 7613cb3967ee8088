package io.volute.machines.energy;

import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.VolumeFlow;
import java.util.List;

/** A system against the flow of one machine of several, with its true slope, on which stability depends. */
record SharedSystem(Element system, int running) implements Element {
    @Override
    public Characteristic characteristic(Fluid fluid) {
        return new Bound(system.characteristic(fluid), running);
    }

    /** Not a gas, so that its whole drop is not judged as one loss. The system judges its own parts, and its back pressure. */
    @Override
    public Fluid carriedFluid(Fluid fluid) {
        return fluid.isGas() ? Fluid.of(fluid.density(), fluid.viscosity()) : fluid;
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        return Elements.series(system).warningsAt(flow.times(running), fluid);
    }

    private record Bound(Characteristic system, int running) implements Characteristic {
        @Override
        public double pressureDrop(double massFlow) {
            return system.pressureDrop(running * massFlow);
        }

        @Override
        public double slope(double massFlow) {
            return running * system.slope(running * massFlow);
        }

        @Override
        public void linearize(double massFlow, double[] dropAndSlope) {
            system.linearize(running * massFlow, dropAndSlope);
            dropAndSlope[1] *= running;
        }

        @Override
        public double minMassFlow() {
            return system.minMassFlow() / running;
        }

        @Override
        public double maxMassFlow() {
            return system.maxMassFlow() / running;
        }

        @Override
        public double monotoneFrom() {
            return system.monotoneFrom() / running;
        }

        @Override
        public boolean blocksReverseFlow() {
            return system.blocksReverseFlow();
        }
    }
}
