package io.volute.machines;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.internal.Text;
import io.volute.core.units.Head;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.curve.Performance;
import io.volute.similarity.SpecificSpeed;
import java.util.Optional;

/**
 * The trimming laws are for radial impellers. A mixed-flow pump is warned of, and no trim is sought for an axial machine.
 * The affinity law is also warned of in a deep trim.
 */
final class TrimLimits {
    private static final double AXIAL_SPECIFIC_SPEED_US = 7000;

    /** Only an axial machine takes this much more power at its lowest flow than at its best point. */
    private static final double AXIAL_POWER_RATIO = 1.3;

    private static final double UNTRIMMED = 1 - 1e-9;

    /** Experts limit the affinity law to a tenth of the diameter (Evans, Centrifugal Pump Efficiency, Pumps &amp; Systems). */
    private static final double DEEPEST_BY_AFFINITY = 0.9 - 1e-9;

    private TrimLimits() {}

    static Optional<Warning> warningFor(MachineCurve machine) {
        return warningFor(machine, machine.definition().plate().trim());
    }

    /** For the machine's impeller at another share of its rated diameter. */
    static Optional<Warning> warningFor(MachineCurve machine, double trim) {
        // A forward-curved fan is radial at the specific speed of a mixed-flow pump.
        double limit = machine instanceof FanCurve ? AXIAL_SPECIFIC_SPEED_US : MachineCurve.HIGH_SPECIFIC_SPEED_US;
        if (trim > UNTRIMMED) {
            return Optional.empty();
        }
        String doubt = null;
        if (specificSpeed(machine) > limit) {
            doubt = "a law for radial impellers, but its US specific speed is above " + Text.number(limit) + "; use";
        } else if (trim < DEEPEST_BY_AFFINITY && machine.trimLaw().equals(TrimLaw.AFFINITY)) {
            doubt = "the affinity law, which overstates "
                    + (machine instanceof FanCurve
                            ? "pressure and efficiency below 90 %; use"
                            : "head and efficiency below 90 %; call withTrimLaw(TrimLaw.EMPIRICAL), or use");
        }
        return Optional.ofNullable(doubt)
                .map(reason -> Warning.of(
                        Kind.ROUGH_ESTIMATE,
                        CurveWarnings.partOf(machine),
                        "it is trimmed to " + Text.number(100 * trim, 3) + " % by " + reason
                                + " the maker's curves in a CurveFamily"));
    }

    static void requireRadial(MachineCurve machine, double ratio) {
        double specificSpeed = specificSpeed(machine);
        if (ratio < UNTRIMMED && specificSpeed > AXIAL_SPECIFIC_SPEED_US) {
            throw new OutOfRangeException("US specific speed for a trim", specificSpeed, 0, AXIAL_SPECIFIC_SPEED_US, "")
                    .withAdvice(
                            "the law is for radial impellers: change the speed, or use the maker's curves in a CurveFamily");
        }
    }

    /** That of the untrimmed impeller. Without a speed, the shape of the power curve tells an axial machine. */
    private static double specificSpeed(MachineCurve machine) {
        if (!machine.hasHeadCurve()) {
            return 0;
        }
        Performance performance = machine.performance();
        double best = performance.likelyBestFlow();
        double head = machine.heads().value(best) / machine.stages();
        if (machine.hasSpeed() && head > 0) {
            return SpecificSpeed.of(machine.speed(), VolumeFlow.ofSi(best), Head.ofSi(head))
                            .us()
                    / Math.pow(
                            machine.trimRatio(),
                            machine.trimLaw().flowExponent() / 2
                                    - 0.75 * machine.trimLaw().headExponent());
        }
        boolean powerFalls = performance.hasShaftPowerAt(best)
                && performance.hasShaftPowerAt(performance.minPowerFlow())
                && performance.shaftPower(performance.minPowerFlow(), 1)
                        > AXIAL_POWER_RATIO * performance.shaftPower(best, 1);
        return powerFalls ? 1.5 * AXIAL_SPECIFIC_SPEED_US : 0;
    }
}
