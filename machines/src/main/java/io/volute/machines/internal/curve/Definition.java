package io.volute.machines.internal.curve;

import io.volute.core.internal.Checks;
import io.volute.core.units.KinematicViscosity;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything that makes one pump or fan the value it is.
 *
 * @param columns its curves before any trim or correction for viscosity
 * @param plate its build and speed
 * @param trimLaw how a trim changes the curves
 * @param hasCheckValve whether it blocks reverse flow
 * @param extrapolates whether its curves go on past their data
 * @param viscosity of the one liquid that it is for, if any
 * @param isMeasuredViscous whether its columns already hold at that viscosity, rather than in water
 * @param provenance the source of its warnings, which takes no part in equality
 */
public record Definition(
        RatedCurves columns,
        Nameplate plate,
        TrimExponents trimLaw,
        boolean hasCheckValve,
        boolean extrapolates,
        @Nullable KinematicViscosity viscosity,
        boolean isMeasuredViscous,
        Provenance provenance)
        implements Serializable {

    /** Refuses a viscosity that is not positive. */
    public Definition {
        if (viscosity != null) {
            Checks.positive("viscosity", viscosity);
        }
    }

    /** A machine as its datasheet gives it. */
    public static Definition of(RatedCurves columns, Nameplate plate, boolean hasCheckValve) {
        return new Definition(
                columns, plate, TrimExponents.AFFINITY, hasCheckValve, false, null, false, Provenance.NONE);
    }

    /** Whether its columns are to be corrected for its viscosity. */
    public boolean isCorrected() {
        return viscosity != null && !isMeasuredViscous;
    }

    /** With any trim, but without any correction for viscosity. */
    public Performance performanceAsTested() {
        return new Performance(
                plate.trim() == 1 ? columns : Rescaling.trimmedCurves(this), extrapolates, hasCheckValve);
    }

    /** With columns that already hold at a viscosity. */
    public Definition measuredAt(KinematicViscosity other) {
        return new Definition(
                columns, plate, trimLaw, hasCheckValve, extrapolates, other, true, provenance.atReynoldsRatio(1));
    }

    /** With other curves, and the build that they belong to. */
    public Definition with(RatedCurves otherColumns, Nameplate otherPlate) {
        return new Definition(
                otherColumns,
                otherPlate,
                trimLaw,
                hasCheckValve,
                extrapolates,
                viscosity,
                isMeasuredViscous,
                provenance);
    }

    /** With the impeller at that part of its rated diameter. */
    public Definition withTrim(double ratio) {
        return with(columns, plate.withTrim(ratio));
    }

    /** With another law for its present trim and any further one. */
    public Definition withTrimLaw(TrimExponents law) {
        return new Definition(
                columns, plate, law, hasCheckValve, extrapolates, viscosity, isMeasuredViscous, provenance);
    }

    /** With or without a check valve. */
    public Definition withCheckValve(boolean present) {
        return new Definition(columns, plate, trimLaw, present, extrapolates, viscosity, isMeasuredViscous, provenance);
    }

    /** With or without extrapolation. */
    public Definition withExtrapolation(boolean wanted) {
        return new Definition(columns, plate, trimLaw, hasCheckValve, wanted, viscosity, isMeasuredViscous, provenance);
    }

    /** Corrected for a viscosity, or as rated. */
    public Definition withViscosity(@Nullable KinematicViscosity other) {
        return new Definition(columns, plate, trimLaw, hasCheckValve, extrapolates, other, false, provenance);
    }

    /** With another account of where its curves came from. */
    public Definition with(Provenance other) {
        return new Definition(
                columns, plate, trimLaw, hasCheckValve, extrapolates, viscosity, isMeasuredViscous, other);
    }

    /** This definition, once its columns have been checked against each other. */
    public Definition checked() {
        return with(ColumnChecks.checked(columns), plate);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Definition that
                && columns.equals(that.columns)
                && plate.equals(that.plate)
                && trimLaw.equals(that.trimLaw)
                && hasCheckValve == that.hasCheckValve
                && extrapolates == that.extrapolates
                && Objects.equals(viscosity, that.viscosity)
                && isMeasuredViscous == that.isMeasuredViscous;
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, plate, trimLaw, hasCheckValve, extrapolates, viscosity, isMeasuredViscous);
    }

    @Override
    public String toString() {
        return plate.toString() + Rescaling.trimmedCurves(this) + ", " + options();
    }

    /** How the curves are used, in words. */
    public String options() {
        return (hasCheckValve ? "check valve" : "no check valve")
                + (trimLaw.equals(TrimExponents.AFFINITY) ? "" : ", trims by " + trimLaw)
                + (extrapolates ? ", extrapolated" : "")
                + (viscosity == null ? "" : (isMeasuredViscous ? ", measured at " : ", corrected for ") + viscosity);
    }
}
