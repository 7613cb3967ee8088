package io.volute.surge;

import io.volute.core.ArgumentException;
import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.Duty;
import io.volute.machines.MachineCurve;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pump's head in m and torque in N·m at any ratio α of its speed and any flow in m³/s, both of its own fluid. */
abstract class PumpLaw {
    abstract double head(double speed, double flow);

    abstract double torque(double speed, double flow);

    /** A flow of the pump's own size. */
    abstract double typicalFlow();

    /** Whether the law holds for a rotor that turns backward. */
    abstract boolean canReverse();

    /** Notes a state that the pump passed through. */
    void visit(double time, double speed, double flow) {}

    abstract List<Warning> warnings();

    static PumpLaw of(MachineCurve pump, Fluid fluid, @Nullable PumpTrip trip, double steadySpeed, double steadyFlow) {
        Own own = new Own(pump, fluid, trip != null);
        if (trip == null || trip.curves().isEmpty()) {
            return own;
        }
        VolumeFlow rated =
                trip.ratedFlow().orElseGet(() -> pump.bestEfficiencyPoint(fluid).flow());
        return new Suter(trip.curves().get(), pump.dutyAt(rated, fluid), pump.speed(), own, steadySpeed, steadyFlow);
    }

    /**
     * The pump's own curves by the affinity laws: α² h(Q/α) and α² t(Q/α). Past their end the head is a α² − k Q², which
     * makes a stopped pump a resistance, and the torque follows its tangent. Reverse flow adds a square law to shut-off.
     */
    private static final class Own extends PumpLaw {
        private static final int TORQUE_PIECES = 256;

        /** The least k, as a share of the shut-off head over the last flow squared. */
        private static final double LEAST_RESISTANCE = 0.1;

        private final Characteristic bound;
        private final double density;
        private final double[] scratch = new double[2];
        private final double dataStart;
        private final double dataEnd;
        private final double end;
        private final double shutOff;
        private final double resistance;
        private final double intercept;
        private final double[] torques;
        private final double torqueEnd;
        private double belowCurveAt = Double.NaN;
        private double pastCurveAt = Double.NaN;
        private double reversedAt = Double.NaN;

        Own(MachineCurve pump, Fluid fluid, boolean needsTorque) {
            density = fluid.density().si();
            bound = pump.extrapolated().characteristic(fluid);
            dataStart = pump.flowRange().min().si();
            dataEnd = pump.flowRange().max().si();
            end = pump.allowsExtrapolation() ? bound.maxMassFlow() / density : dataEnd;
            shutOff = headAtFullSpeed(0);
            double last = headAtFullSpeed(end * (1 - 1e-12));
            resistance = Math.max(scratch[1] / Liquid.G / (2 * end), LEAST_RESISTANCE * shutOff / (end * end));
            intercept = last + resistance * end * end;
            torques = new double[needsTorque ? TORQUE_PIECES + 1 : 0];
            torqueEnd = needsTorque ? pump.powerRange().max().si() : dataEnd;
            for (int i = 0; i < torques.length; i++) {
                double flow = Math.max(pump.powerRange().min().si(), torqueEnd * i / TORQUE_PIECES);
                torques[i] = pump.dutyAt(VolumeFlow.ofSi(flow), fluid)
                        .shaftPower()
                        .dividedBy(pump.speed())
                        .si();
            }
        }

        private double headAtFullSpeed(double flow) {
            bound.linearize(flow * density, scratch);
            return -scratch[0] / (density * Liquid.G);
        }

        @Override
        double head(double speed, double flow) {
            if (flow <= 0) {
                return shutOff * (speed * speed + flow * flow / (dataEnd * dataEnd));
            }
            return flow < speed * end
                    ? speed * speed * headAtFullSpeed(flow / speed)
                    : intercept * speed * speed - resistance * flow * flow;
        }

        @Override
        double torque(double speed, double flow) {
            if (speed <= 0) {
                return 0;
            }
            // The place in the table times the speed, which stays finite as the rotor stops.
            double place = Math.max(0, flow) / torqueEnd * TORQUE_PIECES;
            int piece = (int) Math.min(TORQUE_PIECES - 1, place / speed);
            return speed * (speed * torques[piece] + (place - speed * piece) * (torques[piece + 1] - torques[piece]));
        }

        @Override
        double typicalFlow() {
            return Math.min(1, dataEnd / 2);
        }

        @Override
        boolean canReverse() {
            return false;
        }

        @Override
        void visit(double time, double speed, double flow) {
            double noticeable = 0.01 * typicalFlow();
            if (Math.max(0, flow) < speed * dataStart - noticeable && Double.isNaN(belowCurveAt)) {
                belowCurveAt = time;
            }
            if (flow > speed * Math.min(dataEnd, torqueEnd) + noticeable && Double.isNaN(pastCurveAt)) {
                pastCurveAt = time;
            }
            if (flow < -noticeable && Double.isNaN(reversedAt)) {
                reversedAt = time;
            }
        }

        @Override
        List<Warning> warnings() {
            List<Warning> warnings = new ArrayList<>();
            if (!Double.isNaN(belowCurveAt)) {
                warnings.add(Warning.of(
                        Warning.Kind.EXTRAPOLATED,
                        "pump",
                        "from " + Text.number(belowCurveAt, 4)
                                + " s its flow is below the first point of its curves, which"
                                + " are then continued; give data from zero flow"));
            }
            if (!Double.isNaN(pastCurveAt)) {
                warnings.add(Warning.of(
                        Warning.Kind.PAST_CURVE,
                        "pump",
                        "from " + Text.number(pastCurveAt, 4)
                                + " s the flow drives it past the end of its curves, which"
                                + " are then continued; give data to zero head, or give its trip Suter curves"));
            }
            if (!Double.isNaN(reversedAt)) {
                warnings.add(Warning.of(
                        Warning.Kind.REVERSED,
                        "pump",
                        "from " + Text.number(reversedAt, 4) + " s the flow runs backward through it, for which its"
                                + " curves have no data; give it a check valve, or give its trip Suter curves"));
            }
            return warnings;
        }
    }

    /** Suter curves about a rated point. Head and torque are scaled so that they pass through the steady duty. */
    private static final class Suter extends PumpLaw {
        private static final double NOTICEABLE_MISFIT = 0.1;

        /** Near zero head or torque, a ratio says nothing about the scale. */
        private static final double LEAST_RATIO = 0.2;

        private final SuterCurves curves;
        private final double ratedFlow;
        private final double ratedHead;
        private final double ratedTorque;
        private final double misfit;

        Suter(SuterCurves curves, Duty rated, RotationalSpeed speed, Own own, double steadySpeed, double steadyFlow) {
            this.curves = curves;
            ratedFlow = rated.flow().si();
            double head = Checks.positive("the head at the rated flow", rated.head());
            double torque = rated.shaftPower().dividedBy(speed).si();
            double least = LEAST_RATIO * steadySpeed * steadySpeed;
            double headRatio = curves.headRatioAt(steadySpeed, steadyFlow / ratedFlow);
            double torqueRatio = curves.torqueRatioAt(steadySpeed, steadyFlow / ratedFlow);
            double steadyHead = own.head(steadySpeed, steadyFlow);
            if (steadySpeed > 0 && Math.min(Math.min(headRatio, torqueRatio), steadyHead / head) < least) {
                throw ArgumentException.of(
                        "ratedFlow",
                        "the pump's steady flow of " + Text.number(steadyFlow) + " m³/s is too far from the rated "
                                + rated.flow() + " to fit Suter curves to it");
            }
            ratedHead = steadySpeed > 0 ? steadyHead / headRatio : head;
            ratedTorque = steadySpeed > 0 ? own.torque(steadySpeed, steadyFlow) / torqueRatio : torque;
            misfit = Math.max(Math.abs(ratedHead / head - 1), Math.abs(ratedTorque / torque - 1));
        }

        @Override
        double head(double speed, double flow) {
            return ratedHead * curves.headRatioAt(speed, flow / ratedFlow);
        }

        @Override
        double torque(double speed, double flow) {
            return ratedTorque * curves.torqueRatioAt(speed, flow / ratedFlow);
        }

        @Override
        double typicalFlow() {
            return ratedFlow;
        }

        @Override
        boolean canReverse() {
            return true;
        }

        @Override
        List<Warning> warnings() {
            return misfit <= NOTICEABLE_MISFIT
                    ? List.of()
                    : List.of(Warning.of(
                            Warning.Kind.ROUGH_ESTIMATE,
                            "pump",
                            "the Suter curves miss its steady duty by " + Text.number(100 * misfit, 2)
                                    + " %, and were scaled to meet it; take curves of a pump more like it"));
        }
    }
}
