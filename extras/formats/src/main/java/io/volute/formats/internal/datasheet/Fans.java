package io.volute.formats.internal.datasheet;

import io.volute.core.curve.Curve;
import io.volute.core.units.Area;
import io.volute.core.units.PowerUnit;
import io.volute.core.units.PressureUnit;
import io.volute.core.units.Units;
import io.volute.formats.internal.text.Fault;
import io.volute.machines.FanCurve;
import io.volute.machines.FanCurveBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes a fan of a datasheet. */
public final class Fans {
    private static final String UNDERSTATED =
            "that understates pressure, flow and efficiency, and the true duty may take more power";

    private Fans() {}

    /** The fan. */
    public static FanCurve of(Datasheet sheet) {
        Meaning lead = Kind.FAN.leads.stream().filter(sheet::has).findFirst().orElse(Meaning.TOTAL_PRESSURE);
        if (lead == Meaning.PRESSURE) {
            assumeTotal(sheet, sheet.column(lead));
        }
        Points pressures = sheet.points(lead);
        double[] flows = sheet.flows(pressures);
        PressureUnit unit = (PressureUnit) pressures.column.unit();
        Curve pascals = sheet.toCurve(pressures, unit.factor());
        FanCurveBuilder fan = FanCurve.builder(sheet.density(pressures.column)).flows(Units.M3_PER_S, flows);
        OptionalDouble outlet = sheet.rating(Meaning.OUTLET_AREA);
        outlet.ifPresent(area -> fan.outletArea(Area.ofSi(area)));
        boolean isConverted = lead == Meaning.STATIC_PRESSURE && outlet.isPresent();
        if (isConverted) {
            fan.staticPressures(unit, pressures.y);
        } else {
            fan.totalPressures(sheet.toCurve(pressures, 1), Units.M3_PER_S, unit);
        }
        if (lead == Meaning.STATIC_PRESSURE && !isConverted) {
            sheet.remarks.assume(
                    lacksOutletArea(pressures),
                    "the sheet's static pressure is taken as total",
                    UNDERSTATED + "; give the reader the fan's outlet area with withOutletArea");
        }
        Pumps.addRatings(sheet, fan);
        if (isConverted || lead == Meaning.TOTAL_PRESSURE) {
            addEfficiencies(sheet, fan, pascals, isConverted);
        } else {
            addMatchingEfficiencies(sheet, fan, lead);
        }
        if (sheet.has(Meaning.SHAFT_POWER)) {
            Points powers = sheet.points(Meaning.SHAFT_POWER);
            fan.shaftPowerFlows(Units.M3_PER_S, sheet.flows(powers))
                    .shaftPowers((PowerUnit) powers.column.unit(), powers.y);
        }
        StoredRows stored = pressures.column.stored;
        stored.addInletArea(fan);
        stored.addCompressibility(fan);
        stored.addWarnings(fan);
        sheet.remarks.addTo(fan);
        return (FanCurve) stored.withSettings(fan.build());
    }

    /** Taking a total pressure as static would add a velocity pressure that the fan does not have. */
    private static void assumeTotal(Datasheet sheet, Column pressure) {
        String call = Advice.column(pressure.position, Meaning.STATIC_PRESSURE);
        sheet.remarks.assume(
                pressure.heading
                        .cell()
                        .fault("could be total or static; say which in the heading, or map it to TOTAL_PRESSURE or"
                                + " STATIC_PRESSURE, with " + Advice.column(pressure.position, Meaning.TOTAL_PRESSURE)
                                + " or " + call),
                "the sheet's plain pressure is taken as total",
                "if it is static, " + UNDERSTATED + "; map it to TOTAL_PRESSURE, or call " + call
                        + " and withOutletArea");
    }

    /** For a fan whose total pressure is known. */
    private static void addEfficiencies(Datasheet sheet, FanCurveBuilder fan, Curve pascals, boolean areStatic) {
        if (sheet.has(Meaning.EFFICIENCY)) {
            settleKindOfEfficiency(sheet);
            fan.efficiencies(sheet.toCurve(sheet.points(Meaning.EFFICIENCY), 1), Units.M3_PER_S);
            sheet.leaveOut(Meaning.STATIC_EFFICIENCY, "the total efficiency is used");
            if (sheet.has(Meaning.SHAFT_POWER) && !areStatic) {
                sheet.balance = new PowerBalance(sheet, pascals);
            }
        } else if (sheet.has(Meaning.SHAFT_POWER)
                && sheet.rating(Meaning.OUTLET_AREA).isEmpty()) {
            sheet.leaveOut(Meaning.STATIC_EFFICIENCY, "it needs the outlet area, so the shaft power is used");
        } else if (sheet.has(Meaning.STATIC_EFFICIENCY)) {
            addStaticEfficiencies(sheet, fan, pascals);
        }
    }

    /**
     * For a pressure that only stands in for the total one. The power is Q Δp/η, so it is right with an efficiency of the
     * same kind as the pressure, and too low with a total efficiency beside a static pressure.
     */
    private static void addMatchingEfficiencies(Datasheet sheet, FanCurveBuilder fan, Meaning lead) {
        boolean hasPower = sheet.has(Meaning.SHAFT_POWER);
        for (Meaning meaning : List.of(Meaning.STATIC_EFFICIENCY, Meaning.EFFICIENCY)) {
            boolean matches = sheet.has(meaning)
                    && (meaning == Meaning.STATIC_EFFICIENCY
                            || (lead == Meaning.PRESSURE && !isTotal(sheet.column(meaning))));
            if (matches && !hasPower) {
                fan.efficiencies(sheet.toCurve(sheet.points(meaning), 1), Units.M3_PER_S);
                hasPower = true;
            } else {
                sheet.leaveOut(meaning, "it cannot be used while the total pressure is not known");
            }
        }
    }

    /** A static efficiency says nothing of the power where the pressure is not known, so such points are left out. */
    private static void addStaticEfficiencies(Datasheet sheet, FanCurveBuilder fan, Curve pressures) {
        Points efficiencies = sheet.points(Meaning.STATIC_EFFICIENCY);
        if (sheet.rating(Meaning.OUTLET_AREA).isEmpty()) {
            throw lacksOutletArea(efficiencies);
        }
        double[] flows = sheet.flows(efficiencies);
        int[] known = IntStream.range(0, flows.length)
                .filter(i -> Points.covers(pressures, flows[i]))
                .toArray();
        fan.efficiencyFlows(
                        Units.M3_PER_S,
                        Arrays.stream(known).mapToDouble(i -> flows[i]).toArray())
                .staticEfficiencies(
                        Arrays.stream(known).mapToDouble(i -> efficiencies.y[i]).toArray());
    }

    private static Fault lacksOutletArea(Points needing) {
        return needing.heading()
                .fault("needs the fan's outlet area; add a title row \"Outlet area: ... m2\", or give it with"
                        + " withOutletArea(Area.of(area, M2))");
    }

    private static void settleKindOfEfficiency(Datasheet sheet) {
        Column efficiency = sheet.column(Meaning.EFFICIENCY);
        boolean isBesideStatic = sheet.has(Meaning.STATIC_PRESSURE) && !sheet.has(Meaning.STATIC_EFFICIENCY);
        if ((isBesideStatic || efficiency.isTotalToStatic()) && !isTotal(efficiency)) {
            String cure = "call " + Advice.column(efficiency.position, Meaning.STATIC_EFFICIENCY)
                    + ", or map it to EFFICIENCY if it is total";
            sheet.remarks.assume(
                    efficiency.heading.cell().fault("could be static or total, beside static pressures; " + cure),
                    "the sheet's plain efficiency is taken as total",
                    "if it is static, that overstates the power: " + cure);
        }
    }

    private static boolean isTotal(Column efficiency) {
        String name = Words.key(efficiency.heading.cell().text());
        return efficiency.heading.isMapped() || name.contains("tot") || name.contains("ηt");
    }
}
