package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Power;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.state.States;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pump at one speed. Its head is the same in any thin liquid, and its pressure rise and power go with the density. It
 * blocks reverse flow unless {@linkplain #withoutCheckValve() told otherwise}.
 *
 * <p>In a viscous liquid it must be {@link #correctedFor} or {@link #measuredIn} that liquid. Otherwise its results
 * have a warning. A speed, a trim or a highest power can carry none. Up to 4.3 cSt it is found for the corrected pump,
 * or for the water curve if the data allow no correction and that would be under 1 %. Otherwise it is refused with an
 * {@link IllegalArgumentException}.
 */
public final class PumpCurve extends MachineCurve {
    PumpCurve(Definition definition) {
        super(definition);
    }

    /** Starts a pump from its datasheet, or from as little as one duty point. */
    public static PumpCurveBuilder builder() {
        return new PumpCurveBuilder();
    }

    /**
     * An ideal pump that gives the fluid the same power at every flow, Δp = P/Q, for pressure rises from 1 mPa to 1 GPa.
     * It has no shut-off head, efficiency or rated speed.
     */
    public static PumpCurve constantPower(Power fluidPower) {
        return withHeadsAlone(null, Checks.positive("fluid power", fluidPower));
    }

    /** A pump of which only the total head is known, as a curve of meters against m³/s. For more, use the {@link #builder}. */
    public static PumpCurve ofHeadsSi(Curve heads) {
        return withHeadsAlone(Objects.requireNonNull(heads, "heads"), 0);
    }

    private static PumpCurve withHeadsAlone(@Nullable Curve heads, double fluidPower) {
        RatedCurves columns = new RatedCurves(heads, fluidPower, null, null, null, null, null);
        return new PumpCurve(Definition.of(columns, new Nameplate(null, null, 1, 1, null, null), true));
    }

    /** The power that a pump of {@linkplain #constantPower constant power} gives the fluid; empty for any other. */
    public Optional<Power> constantFluidPower() {
        return hasHeadCurve()
                ? Optional.empty()
                : Optional.of(Power.ofSi(performance().columns().fluidPower()));
    }

    /** Whether the NPSH required is known. */
    public boolean hasNpshRequired() {
        return performance().columns().npsh() != null;
    }

    /**
     * The NPSH required at a flow. It is never extrapolated, as it climbs steeply past both ends of a datasheet.
     *
     * @throws MissingDataException unless {@link #hasNpshRequired()}
     * @throws OutOfRangeException outside {@link #npshRange()}
     */
    public Head npshRequired(VolumeFlow flow) {
        Curve npsh = npsh();
        return Head.ofSi(npsh.value(States.within("flow for NPSH required", flow.si(), npsh.min(), npsh.max())));
    }

    /**
     * The flows at which the NPSH required is known.
     *
     * @throws MissingDataException unless {@link #hasNpshRequired()}
     */
    public FlowRange npshRange() {
        return new FlowRange(npsh().min(), npsh().max());
    }

    /**
     * The NPSH required against flow, in the given units.
     *
     * @throws MissingDataException unless {@link #hasNpshRequired()}
     */
    public Curve npshRequiredCurve(VolumeFlowUnit flowUnit, LengthUnit headUnit) {
        return inUnits(npsh(), flowUnit, headUnit.factor());
    }

    private Curve npsh() {
        return Checks.required(
                performance().columns().npsh(),
                definition().columns().npsh() == null
                        ? "this machine has no NPSH required; give npshRequired to its builder"
                        : "this machine has no NPSH required in a liquid this viscous; ask its maker");
    }

    /**
     * This pump in a viscous liquid, by {@link ViscosityCorrection}. Water, and any liquid as thin, changes nothing.
     * The correction is worked out again whenever speed, size or trim changes, and the result refuses a fluid of
     * another viscosity.
     *
     * <p>The NPSH required stays that in water up to 430 cSt (2000 SSU; Lobanoff and Ross, <i>Centrifugal Pumps: Design
     * and Application</i>), and is unknown above. {@link #npshFactorIn} estimates its rise.
     *
     * @throws MissingDataException without a rated speed, or without efficiency or shaft power
     * @throws OutOfRangeException outside the range of the method
     */
    @Override
    public PumpCurve correctedFor(Fluid liquid) {
        return liquid.isGas() && !definition().isMeasuredViscous()
                ? with(definition().withViscosity(null))
                : correctedForViscosity(liquid.kinematicViscosity());
    }

    /**
     * ANSI/HI 9.6.7's estimate of the NPSH required in a viscous liquid over that in water, at the same flow:
     *
     * <p>C = 1 + A (1/CH − 1) 274 000 NPSH / (Q^0.667 N^1.33)
     *
     * <p>NPSH in m, Q in m³/h and the {@linkplain ViscosityCorrection#headFactor head factor} CH are those of best efficiency
     * in water, and N is in rpm. The equation comes by way of two open pump-selection programs, and has met no measurement
     * here. Nothing applies it for you: multiply the ratio of your margin by it. It is 1 if the curves need no correction.
     *
     * @param inletFactor A, from 0.1 to 0.5: one of those programs has 0.1 for end suction, and the other 0.5 by default
     * @throws MissingDataException without the NPSH required, or what {@link #correctedFor} needs
     * @throws OutOfRangeException outside the range of the method
     */
    public double npshFactorIn(Fluid liquid, double inletFactor) {
        Checks.inRange("inletFactor", inletFactor, 0.1, 0.5, "");
        PumpCurve corrected = correctedFor(liquid);
        return corrected.isCorrectedForViscosity() ? ViscousCurves.npshFactor(corrected, inletFactor) : 1;
    }

    /** As {@link #correctedFor}, from the only property of the liquid that counts. */
    public PumpCurve correctedForViscosity(KinematicViscosity viscosity) {
        Checks.positive("viscosity", viscosity);
        if (definition().isMeasuredViscous()) {
            if (!ViscousCurves.suits(definition(), viscosity)) {
                throw new MissingDataException(
                        "this pump was measured in another liquid, and has no water curves to correct");
            }
            return this;
        }
        boolean viscous = !ViscosityLimits.isThin(viscosity);
        if (viscous && !(hasSpeed() && hasShaftPower())) {
            throw new MissingDataException("to be corrected for " + viscosity.toString(Units.CST)
                    + " a pump needs its rated speed, and its efficiencies or shaft powers;"
                    + " if its curves already hold in this liquid, call measuredIn");
        }
        return with(definition().withViscosity(viscous ? viscosity : null));
    }

    /**
     * This pump with its curves taken as already holding in a viscous liquid, as on a maker's sheet for that liquid. They
     * are never corrected again, and the result refuses a fluid of another viscosity.
     *
     * @throws IllegalArgumentException if this pump is {@linkplain #correctedFor corrected}
     */
    public PumpCurve measuredIn(Fluid liquid) {
        return measuredAt(liquid.kinematicViscosity(), ViscosityLimits.isViscous(liquid));
    }

    /** As {@link #measuredIn}, from the only property of the liquid that counts. */
    public PumpCurve measuredAtViscosity(KinematicViscosity viscosity) {
        Checks.positive("viscosity", viscosity);
        return measuredAt(viscosity, !ViscosityLimits.isThin(viscosity));
    }

    private PumpCurve measuredAt(KinematicViscosity viscosity, boolean viscous) {
        if (isCorrectedForViscosity()) {
            throw ArgumentException.of(
                    "viscosity", viscosity, "this pump's curves were measured in water, and then corrected");
        }
        return with(viscous ? definition().measuredAt(viscosity) : definition().withViscosity(null));
    }

    /** Whether its water curves are corrected for the {@link #liquidViscosity()}, rather than measured at it. */
    public boolean isCorrectedForViscosity() {
        return definition().isCorrected();
    }

    /** The viscosity that this pump is {@linkplain #correctedFor corrected for} or was measured at; empty for a water curve. */
    public Optional<KinematicViscosity> liquidViscosity() {
        return Optional.ofNullable(definition().viscosity());
    }

    @Override
    PumpCurve withViscosityCounted(Fluid fluid) {
        return isViscosityIgnored(fluid) ? ViscousCurves.forNearlyThin(this, fluid) : this;
    }

    /** Adds cavitation, where the liquid has a vapor pressure and the NPSH required is known. */
    @Override
    public List<Warning> warningsAt(VolumeFlow flow, AbsolutePressure inlet, Fluid fluid) {
        List<Warning> own = warningsAt(flow, fluid);
        if (flow.si() <= 0
                || !fluid.hasVaporPressure()
                || !hasNpshRequired()
                || !npshRange().contains(flow)) {
            return own;
        }
        Head available = inlet.minus(fluid.vaporPressure()).toHead(fluid.density());
        return Warnings.joined(
                own, CavitationMargin.of(available, npshRequired(flow)).warnings());
    }

    @Override
    public boolean isViscosityIgnored(Fluid fluid) {
        return definition().viscosity() == null && hasHeadCurve() && ViscosityLimits.isViscous(fluid);
    }

    @Override
    public PumpCurve datasheet() {
        return (PumpCurve) super.datasheet();
    }

    @Override
    public PumpCurve atSpeed(RotationalSpeed speed) {
        return (PumpCurve) super.atSpeed(speed);
    }

    @Override
    public PumpCurve atSpeedRatio(double ratio) {
        return (PumpCurve) super.atSpeedRatio(ratio);
    }

    @Override
    public PumpCurve atSize(Length impellerDiameter) {
        return (PumpCurve) super.atSize(impellerDiameter);
    }

    @Override
    public PumpCurve atSizeRatio(double ratio) {
        return (PumpCurve) super.atSizeRatio(ratio);
    }

    @Override
    public PumpCurve trimmedTo(Length impellerDiameter) {
        return (PumpCurve) super.trimmedTo(impellerDiameter);
    }

    @Override
    public PumpCurve trimmedToRatio(double ratio) {
        return (PumpCurve) super.trimmedToRatio(ratio);
    }

    @Override
    public PumpCurve withTrimLaw(TrimLaw law) {
        return (PumpCurve) super.withTrimLaw(law);
    }

    @Override
    public PumpCurve withStages(int stages) {
        return (PumpCurve) super.withStages(stages);
    }

    @Override
    public PumpCurve withCheckValve() {
        return (PumpCurve) super.withCheckValve();
    }

    @Override
    public PumpCurve withoutCheckValve() {
        return (PumpCurve) super.withoutCheckValve();
    }

    @Override
    public PumpCurve extrapolated() {
        return (PumpCurve) super.extrapolated();
    }

    @Override
    PumpCurve with(Definition other) {
        return new PumpCurve(other);
    }

    private Object readResolve() {
        return new PumpCurve(definition().checked());
    }
}
