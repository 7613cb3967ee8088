package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Performance;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Shapes;
import java.util.Optional;

/** Applies a {@link ViscosityCorrection} to the curves of a pump. */
final class ViscousCurves {
    private static final double SAME_VISCOSITY = 0.01;

    /** The parameter B up to which the correction takes under 0.001 % of the head, and 0.6 % of the efficiency. */
    private static final double NEGLIGIBLE_B = 1.1;

    /** The B up to which it takes under 1 % of the head, which must do for a pump that cannot be corrected. */
    private static final double TOLERABLE_B = 2.5;

    /** For a pump without a rated speed. B goes with only the fourth root of it. */
    private static final RotationalSpeed USUAL_SPEED = RotationalSpeed.of(1450, Units.RPM);

    // The tested stages had best flows up to 57 m³/h and nq from 34. Above this B their flow was over 10 % too high.
    private static final VolumeFlow SMALL_STAGE_FLOW = VolumeFlow.of(60, Units.M3_PER_H);
    private static final double DIFFUSER_STAGE_NQ = 30;
    private static final double ROUGH_B = 6;
    private static final double VERY_ROUGH_B = 15;

    private ViscousCurves() {}

    /** The machine's performance, corrected if it was given a viscosity. */
    static Performance performance(Definition machine) {
        Performance water = machine.performanceAsTested();
        RatedCurves rated = water.columns();
        KinematicViscosity viscosity = machine.viscosity();
        if (viscosity == null || !machine.isCorrected()) {
            return water;
        }
        double best = water.bestFlow();
        Curve head = Checks.required(rated.head(), "this machine has no head curve");
        ViscosityCorrection factors = correction(machine, best, head.value(best), viscosity);
        if (!factors.applies()) {
            return water;
        }
        double flowFactor = factors.flowFactor();
        double efficiencyFactor = factors.efficiencyFactor();
        Curve efficiency = rated.efficiency();
        Curve power = rated.shaftPower();
        RatedCurves viscous = new RatedCurves(
                timesHeadFactor(head, factors, best).scaled(flowFactor, 1),
                0,
                efficiency == null ? null : efficiency.scaled(flowFactor, efficiencyFactor),
                power == null
                        ? null
                        : timesHeadFactor(power, factors, best).scaled(flowFactor, flowFactor / efficiencyFactor),
                rated.density(),
                ViscosityLimits.keepsWaterNpsh(viscosity) ? rated.npsh() : null,
                null);
        return new Performance(viscous, machine.extrapolates(), machine.hasCheckValve());
    }

    private static ViscosityCorrection correction(
            Definition machine, double flow, double head, KinematicViscosity viscosity) {
        return ViscosityCorrection.of(
                Checks.required(machine.plate().speed(), "this machine has no rated speed"),
                VolumeFlow.ofSi(flow),
                Head.ofSi(head / machine.plate().stages()),
                viscosity);
    }

    /**
     * The warning for a corrected pump that is like the small diffuser stages on which the method was found far off. A
     * curve does not tell its casing, but a small pump with several stages or a high specific speed mostly has diffusers.
     */
    static Optional<Warning> warningFor(MachineCurve pump) {
        KinematicViscosity viscosity = pump.definition().viscosity();
        if (viscosity == null || !pump.definition().isCorrected()) {
            return Optional.empty();
        }
        MachineCurve water = pump.inWater();
        double best = water.performance().bestFlow();
        double parameter = correction(pump.definition(), best, water.heads().value(best), viscosity)
                .parameterB();
        boolean likeDiffuserStage = best < SMALL_STAGE_FLOW.si()
                && (pump.stages() > 1 || water.specificSpeed().nq() > DIFFUSER_STAGE_NQ);
        if (!likeDiffuserStage || parameter <= ROUGH_B) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Kind.ROUGH_ESTIMATE,
                "pump",
                "it is corrected by ANSI/HI 9.6.7 with B = " + Text.number(parameter, 3)
                        + ". On diffuser stages this small, that method overstates the best flow by about "
                        + (parameter > VERY_ROUGH_B ? "50" : "20")
                        + " % and the efficiency by about 7 points;"
                        + " unless this is a volute pump, get curves for this liquid and call measuredIn"));
    }

    /** See {@link PumpCurve#npshFactorIn}. */
    static double npshFactor(PumpCurve corrected, double inletFactor) {
        PumpCurve water = (PumpCurve) corrected.inWater();
        VolumeFlow best = VolumeFlow.ofSi(water.performance().bestFlow());
        double headFactor = correction(
                        corrected.definition(),
                        best.si(),
                        water.heads().value(best.si()),
                        corrected.liquidViscosity().orElseThrow())
                .headFactor(1);
        double suction = Math.pow(best.in(Units.M3_PER_H), 0.667)
                * Math.pow(water.speed().in(Units.RPM), 1.33);
        return 1
                + inletFactor
                        * (1 / headFactor - 1)
                        * 274_000
                        * water.npshRequired(best).si()
                        / suction;
    }

    private static Curve timesHeadFactor(Curve column, ViscosityCorrection factors, double best) {
        double[] exact = {best};
        return Shapes.sampled(
                flow -> column.value(flow) * factors.headFactor(flow / best),
                column.min(),
                column.max(),
                column.knots(),
                exact);
    }

    /** Whether a viscosity is the one, if any, that a pump was corrected for or measured at. */
    static boolean suits(Definition machine, KinematicViscosity actual) {
        KinematicViscosity viscosity = machine.viscosity();
        return viscosity == null || Math.abs(actual.ratioTo(viscosity) - 1) <= SAME_VISCOSITY;
    }

    /** Refuses a fluid other than the one a pump was corrected for or measured in. */
    static void requireSuits(Definition machine, Fluid fluid) {
        KinematicViscosity viscosity = machine.viscosity();
        if (viscosity != null && !suits(machine, fluid.kinematicViscosity())) {
            throw ArgumentException.of(
                    "fluid",
                    "this pump " + (machine.isCorrected() ? "is corrected for " : "was measured at ")
                            + viscosity.toString(Units.CST) + ", but the fluid has "
                            + fluid.kinematicViscosity().toString(Units.CST)
                            + (machine.isCorrected() ? "; call correctedFor with this fluid" : ""));
        }
    }

    /** A pump on its water curve, made fit for an answer that cannot warn of its liquid; else that is refused. */
    static PumpCurve forNearlyThin(PumpCurve pump, Fluid liquid) {
        ViscosityLimits.requireNearlyThin(liquid);
        double best = pump.performance().likelyBestFlow();
        double parameter = ViscosityCorrection.parameter(
                pump.hasSpeed() ? pump.speed() : USUAL_SPEED,
                VolumeFlow.ofSi(best),
                Head.ofSi(pump.heads().value(best) / pump.stages()),
                liquid.kinematicViscosity().in(Units.CST));
        try {
            return parameter <= NEGLIGIBLE_B ? pump : pump.correctedFor(liquid);
        } catch (MissingDataException | NoSolutionException | OutOfRangeException uncorrectable) {
            if (parameter <= TOLERABLE_B) {
                return pump;
            }
            throw ViscosityLimits.refusal(liquid);
        }
    }

    /** Refuses a liquid in which the NPSH required in water says nothing. */
    static void requireNpshHolds(Definition machine, Fluid liquid) {
        if (machine.isMeasuredViscous()) {
            requireSuits(machine, liquid);
        } else {
            ViscosityLimits.requireWaterNpsh(liquid);
        }
    }
}
