package io.volute.formats.internal.epanet;

import io.volute.core.circuit.Element;
import io.volute.formats.internal.inp.InpCurve;
import io.volute.pipes.internal.parts.DippingValve;
import java.util.Arrays;

/** Makes an element of a general purpose valve's curve. */
final class LossCurves {
    private LossCurves() {}

    static boolean dips(InpCurve curve) {
        double[] losses = curve.y();
        for (int i = 1; i < losses.length; i++) {
            if (losses[i] < losses[i - 1]) {
                return true;
            }
        }
        return false;
    }

    static Element element(InpCurve curve, Constants constants) {
        double[] flows =
                Arrays.stream(curve.x()).map(q -> constants.flow(q).si()).toArray();
        double[] losses =
                Arrays.stream(curve.y()).map(h -> constants.length(h).si()).toArray();
        if (losses.length < 2 || flows[0] < 0 || Arrays.stream(losses).anyMatch(loss -> loss < 0)) {
            throw curve.fault("is a valve's loss, so it needs two points or more, none negative");
        }
        return dips(curve) ? DippingValve.of(flows, losses, constants.isExact) : DippingValve.table(flows, losses);
    }
}
