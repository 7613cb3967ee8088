package io.volute.formats.internal.epanet;

import io.volute.core.circuit.Element;
import io.volute.core.curve.Curve;
import io.volute.formats.internal.inp.InpCurve;
import io.volute.formats.internal.inp.InpLink;
import io.volute.machines.PumpCurve;

/** EPANET's four kinds of pump. All may run past their last point, which a solution then flags. */
final class Pumps {
    private static final double STEEPEST_EXPONENT = 20;
    private static final double JUST_BELOW = 1 - 1e-9;

    private Pumps() {}

    static Element at(double speed, InpLink pump, Constants constants) {
        if (pump.curve == null) {
            PumpCurve rated = PumpCurve.constantPower(constants.power(pump.power));
            return speed == 1 ? rated : rated.atSpeedRatio(speed);
        }
        Curve heads = heads(pump.curve, constants)
                .scaled(constants.flow(1).si(), constants.length(1).si());
        PumpCurve rated = PumpCurve.ofHeadsSi(heads);
        return (speed == 1 ? rated : rated.atSpeedRatio(speed)).extrapolated();
    }

    private static Curve heads(InpCurve curve, Constants constants) {
        double[] q = curve.x();
        double[] h = curve.y();
        if (q[0] < 0 || h[0] <= 0 || q[q.length - 1] == 0) {
            throw curve.fault("is a pump's, so its flows and heads must be positive");
        }
        for (int i = 1; i < h.length; i++) {
            if (h[i] >= h[i - 1]) {
                throw curve.fault("is a pump's, so its head must fall from each point to the next");
            }
        }
        if (q.length == 1) {
            return powerLaw(curve, constants.shutoffRatio() * h[0], q[0], h[0], 2 * q[0], 0);
        }
        if (q.length == 3 && q[0] == 0) {
            return powerLaw(curve, h[0], q[1], h[1], q[2], h[2]);
        }
        if (q[0] == 0) {
            return Curve.linear(q, h);
        }
        // The pump closes above the head of its first point, so its extension toward zero flow must be level.
        return Curve.linear(prepend(q[0] * JUST_BELOW, q), prepend(h[0], h)).extendedTo(0, q[q.length - 1]);
    }

    private static Curve powerLaw(InpCurve curve, double shutoff, double q1, double h1, double q2, double h2) {
        double exponent = Math.log((shutoff - h2) / (shutoff - h1)) / Math.log(q2 / q1);
        if (exponent > STEEPEST_EXPONENT) {
            throw curve.fault("is too steep for H = A - B Q^C; add a fourth point to get straight segments");
        }
        return Curve.powerLaw(shutoff, (shutoff - h1) / Math.pow(q1, exponent), exponent, 0, q2);
    }

    private static double[] prepend(double first, double[] rest) {
        double[] all = new double[rest.length + 1];
        all[0] = first;
        System.arraycopy(rest, 0, all, 1, rest.length);
        return all;
    }
}
