package io.volute.formats.internal.datasheet;

import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.Pressure;
import io.volute.core.units.PressureUnit;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.SpecificEnergyUnit;
import io.volute.core.units.Unit;
import io.volute.core.units.Units;
import io.volute.machines.MachineCurveBuilder;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a pump of a datasheet. */
public final class Pumps {
    private static final Density WATER = Density.ofSi(1000);

    /** How near to 1000 kg/m³ another unit must bring the density to be named as the likely one. */
    private static final double LIKE_WATER = 0.05;

    private static final List<Unit> OFTEN_CONFUSED = List.of(
            Units.M,
            Units.FT,
            Units.M3_PER_H,
            Units.L_PER_S,
            Units.L_PER_MIN,
            Units.M3_PER_S,
            Units.M3_PER_MIN,
            Units.US_GPM,
            Units.KW,
            Units.W,
            Units.HP);

    private Pumps() {}

    /** The pump. */
    public static PumpCurve of(Datasheet sheet) {
        Points heads = sheet.points(leadOf(sheet));
        requireColumnsInPlace(sheet, heads);
        sheet.flowFactor(heads);
        Curve meters = sheet.toCurve(heads, metersIn(sheet, heads.column));
        PumpCurveBuilder pump = PumpCurve.builder().heads(meters, Units.M3_PER_S, Units.M);
        addRatings(sheet, pump);
        if (sheet.has(Meaning.EFFICIENCY)) {
            pump.efficiencies(sheet.toCurve(sheet.points(Meaning.EFFICIENCY), 1), Units.M3_PER_S);
        }
        if (sheet.has(Meaning.EFFICIENCY) && sheet.has(Meaning.SHAFT_POWER)) {
            sheet.balance = new PowerBalance(
                    sheet, meters.scaled(1, Head.ofSi(1).toPressure(WATER).si()));
        }
        if (sheet.has(Meaning.SHAFT_POWER)) {
            Points powers = sheet.points(Meaning.SHAFT_POWER);
            PowerUnit unit = (PowerUnit) powers.column.unit();
            Density density = sheet.rating(Meaning.DENSITY).isEmpty() && sheet.balance != null
                    ? impliedDensity(sheet, sheet.balance, heads, powers)
                    : sheet.density(powers.column);
            pump.shaftPowerFlows(Units.M3_PER_S, sheet.flows(powers)).shaftPowers(density, unit, powers.y);
        }
        if (sheet.has(Meaning.NPSH_REQUIRED) && isUnknown(sheet.anyPoints(Meaning.NPSH_REQUIRED))) {
            sheet.leaveOut(Meaning.NPSH_REQUIRED, "zeros stand for unknown values, and a curve needs two others");
        } else if (sheet.has(Meaning.NPSH_REQUIRED)) {
            Points npsh = sheet.points(Meaning.NPSH_REQUIRED);
            SharedNpsh.remark(sheet, npsh.column);
            if (IntStream.range(0, npsh.x.length).anyMatch(i -> npsh.x[i] > 0 && npsh.y[i] == 0)) {
                sheet.remarks.warn(
                        Warning.Kind.MISSING_DATA,
                        "an NPSH required of 0 is read as it was stored, though no running pump needs none; if it is not known, leave the cell empty");
            }
            pump.npshRequired(sheet.toCurve(npsh, npsh.column.unit().factor()), Units.M3_PER_S, Units.M);
        }
        // Of the liquid, a pump keeps only the viscosity, so any density will do.
        sheet.rating(Meaning.TEST_VISCOSITY)
                .ifPresent(viscosity -> pump.measuredIn(Fluid.of(WATER, KinematicViscosity.ofSi(viscosity))));
        heads.column.stored.addWarnings(pump);
        sheet.remarks.addTo(pump);
        return (PumpCurve) heads.column.stored.withSettings(pump.build());
    }

    private static Meaning leadOf(Datasheet sheet) {
        if (sheet.has(Meaning.HEAD) || !sheet.has(Meaning.PRESSURE)) {
            return Meaning.HEAD;
        }
        Column pressure = sheet.column(Meaning.PRESSURE);
        String call = Advice.column(pressure.position, Meaning.HEAD);
        sheet.remarks.assume(
                pressure.heading
                        .cell()
                        .fault(
                                "could be the pump's rise or its outlet pressure; if it is the rise, map it to HEAD with "
                                        + call),
                "the sheet's pressure is taken as the pump's rise",
                "an outlet pressure would overstate it, so check that and call " + call);
        return Meaning.PRESSURE;
    }

    /** To skip the impossible efficiency of such a sheet would leave a curve of what cannot be the heads. */
    private static void requireColumnsInPlace(Datasheet sheet, Points heads) {
        if (heads.x[0] != 0 || heads.y[0] != 0 || !sheet.has(Meaning.EFFICIENCY)) {
            return;
        }
        double[] flows = heads.across.numbers();
        double[] efficiencies = sheet.column(Meaning.EFFICIENCY).numbers();
        if (IntStream.range(0, Math.min(flows.length, efficiencies.length))
                .anyMatch(i -> flows[i] == 0 && efficiencies[i] > 0)) {
            throw sheet.contradiction(
                    heads.heading()
                            .fault(
                                    "is 0 at zero flow and the efficiency is not, though a pump has it the other way round; correct the headings or the numbers"));
        }
    }

    /** What fans have too. */
    static void addRatings(Datasheet sheet, MachineCurveBuilder<?> machine) {
        sheet.rating(Meaning.SPEED).ifPresent(speed -> machine.ratedSpeed(RotationalSpeed.ofSi(speed)));
        sheet.rating(Meaning.IMPELLER_DIAMETER).ifPresent(size -> machine.impellerDiameter(Length.ofSi(size)));
        machine.stages((int) sheet.rating(Meaning.STAGES).orElse(1));
    }

    /** No pump runs on no NPSH, so a zero stands for a value that is not known. */
    private static boolean isUnknown(Points npsh) {
        return npsh.x.length < 2 && Arrays.stream(npsh.column.numbers()).anyMatch(value -> value == 0);
    }

    private static double metersIn(Datasheet sheet, Column heads) {
        Unit unit = heads.unit();
        if (unit instanceof PressureUnit pressure) {
            return Pressure.of(1, pressure).toHead(sheet.density(heads)).si();
        }
        return unit instanceof SpecificEnergyUnit energy ? Head.of(1, energy).si() : unit.factor();
    }

    /** Head, efficiency and power together fix the density of the test, since ηP = ρgQH. */
    private static Density impliedDensity(Datasheet sheet, PowerBalance balance, Points heads, Points powers) {
        double density = balance.ratio() * WATER.si();
        if (density <= 0) {
            return sheet.density(powers.column);
        }
        if (!balance.isPossible()) {
            List<String> slips = likelySlips(density, heads, powers);
            // To skip the power would hide a slip in the heads or the flows.
            String cure = slips.isEmpty()
                    ? "check the units of all three; if the liquid is that, say so with withDensity"
                            + powers.column.orSkip().replace("; to skip", "; if only the power is wrong, to skip")
                    : "it would be water if " + String.join(", or ", slips)
                            + ": then correct that unit; if the liquid is that dense or light, say so with withDensity";
            throw sheet.contradiction(powers.heading()
                    .fault("agrees with the heads and efficiencies only at " + Text.number(density, 4)
                            + " kg/m³, which no usual liquid has; " + cure));
        }
        if (Math.abs(density / 1000 - 1) > LIKE_WATER) {
            sheet.remarks.warn(
                    Warning.Kind.MISSING_DATA,
                    "heads, efficiencies and powers agree at " + Text.number(density, 2)
                            + " kg/m³, which is taken as the density of the test; if that was water, a unit is wrong, and if not, call withDensity");
        }
        return Density.ofSi(density);
    }

    private static List<String> likelySlips(double density, Points heads, Points powers) {
        List<String> slips = new ArrayList<>();
        for (Column column : List.of(heads.column, heads.across, powers.column)) {
            for (Unit other : OFTEN_CONFUSED) {
                double ratio = other.factor() / column.unit().factor();
                double then = column.meaning() == Meaning.SHAFT_POWER ? density * ratio : density / ratio;
                if (other.getClass().isInstance(column.unit()) && Math.abs(then / 1000 - 1) < LIKE_WATER) {
                    slips.add("the " + column.meaning().words() + " under "
                            + column.heading.cell().name() + " is in " + other + ", not " + column.unit());
                }
            }
        }
        return slips;
    }
}
