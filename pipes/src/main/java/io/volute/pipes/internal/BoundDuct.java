package io.volute.pipes.internal;

import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;

/**
 * A duct bound to a fluid: the law of its pipe, and that pipe. A flow path finds the pipe here, to let a gas expand in it. It
 * cannot ask the duct, whose package depends on the network's.
 *
 * @param duct tells the duct from another element that only borrows its law
 */
public record BoundDuct(Element duct, Element pipe, Characteristic law) implements Characteristic {
    @Override
    public double pressureDrop(double massFlow) {
        return law.pressureDrop(massFlow);
    }

    @Override
    public double slope(double massFlow) {
        return law.slope(massFlow);
    }

    @Override
    public void linearize(double massFlow, double[] dropAndSlope) {
        law.linearize(massFlow, dropAndSlope);
    }
}
