package io.volute.formats.internal.csv;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.W;

import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Unit;
import io.volute.formats.internal.csv.Report.Field;
import io.volute.formats.internal.datasheet.Interpolation;
import io.volute.formats.internal.datasheet.StoredRows;
import io.volute.machines.FanCurve;
import io.volute.machines.FlowRange;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.TrimLaw;
import io.volute.machines.axial.Polar;
import io.volute.machines.axial.PolarPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Curves as tables that the curve reader takes back. */
public final class CurveReports {
    /** Flows that differ only by the rounding of a unit conversion share a row. */
    private static final double SAME_FLOW = 1e-13;

    /** In m. It stands for an NPSH of zero, which in a datasheet means that the value is not known. */
    private static final double NO_NPSH = 1e-12;

    private record Series(String name, @Nullable Unit unit, Sampling points) {
        Series(String name, @Nullable Unit unit, Curve curve) {
            this(name, unit, Sampling.of(curve, List.of(Interpolation.values())));
        }
    }

    private CurveReports() {}

    /** Head, and any efficiency, power and NPSH. */
    public static Report of(PumpCurve pump) {
        Curve heads = pump.headCurve(M3_PER_S, M);
        List<Series> series = withPower(new Series("Head", M, heads), pump);
        List<Field> titles = ratings(pump);
        addExtension(titles, StoredRows.RISE_EXTENSION, heads);
        if (pump.hasNpshRequired()) {
            Curve npsh = pump.npshRequiredCurve(M3_PER_S, M);
            series.add(new Series(
                    "NPSHr",
                    M,
                    Sampling.of(npsh, List.of(Interpolation.values())).atLeast(NO_NPSH)));
            addExtension(titles, StoredRows.NPSH_EXTENSION, npsh);
        }
        if (pump.hasShaftPowerCurve()) {
            titles.add(density(pump));
        }
        pump.liquidViscosity()
                .ifPresent(viscosity -> titles.add(new Field("Test viscosity", CST, List.of(viscosity.si()))));
        return report(pump, titles, series);
    }

    /** Total pressure, and any efficiency and power. */
    public static Report of(FanCurve fan) {
        List<Field> titles = ratings(fan);
        titles.add(density(fan));
        fan.outletArea().ifPresent(area -> titles.add(new Field("Outlet area", M2, List.of(area.si()))));
        fan.inletArea().ifPresent(area -> titles.add(new Field(StoredRows.INLET_AREA, M2, List.of(area.si()))));
        fan.ratingPressure().ifPresent(pressure -> {
            titles.add(new Field(StoredRows.RATING_PRESSURE, PA, List.of(pressure.si())));
            titles.add(number(
                    StoredRows.HEAT_CAPACITY_RATIO,
                    fan.ratingHeatCapacityRatio().orElseThrow()));
        });
        Curve pressures = fan.totalPressureCurve(M3_PER_S, PA);
        addExtension(titles, StoredRows.RISE_EXTENSION, pressures);
        return report(fan, titles, withPower(new Series("Total pressure", PA, pressures), fan));
    }

    /** The table holds only a curve's data, so that it still warns where it was extended. */
    private static void addExtension(List<Field> titles, String name, Curve curve) {
        if (curve.min() < curve.dataMin() || curve.max() > curve.dataMax()) {
            titles.add(new Field(name, M3_PER_S, List.of(curve.min(), curve.max())));
        }
    }

    /** Those that differ from what a builder gives: a check valve for a pump, and none for a fan. */
    private static void addSettings(List<Field> titles, MachineCurve machine) {
        if (machine.hasCheckValve() != (machine instanceof PumpCurve)) {
            titles.add(new Field(StoredRows.CHECK_VALVE, null, List.of(machine.hasCheckValve() ? "yes" : "no")));
        }
        if (machine.allowsExtrapolation()) {
            titles.add(new Field(StoredRows.EXTRAPOLATION, null, List.of("yes")));
        }
        titles.addAll(trimLaw(machine.trimLaw()));
    }

    /** The builders take shaft powers only as a table. */
    private static Series power(Curve watts) {
        return new Series("Shaft power", W, Sampling.of(watts, List.of(Interpolation.PCHIP)));
    }

    /** Lift and drag against attack, under the polar's name if it has one. */
    public static Report of(Polar polar) {
        List<PolarPoint> points = polar.points();
        return new Report(
                polar.name().isEmpty() ? List.of() : List.of(new Field("Airfoil", null, List.of(polar.name()))),
                List.of(
                        Field.of(
                                "Angle of attack",
                                DEGREE,
                                points,
                                point -> point.attack().si()),
                        Field.of("CL", null, points, PolarPoint::lift),
                        Field.of("CD", null, points, PolarPoint::drag)),
                true);
    }

    private static List<Series> withPower(Series first, MachineCurve machine) {
        List<Series> series = new ArrayList<>(List.of(first));
        if (machine.hasEfficiencyCurve()) {
            series.add(new Series("Efficiency (fraction)", null, machine.efficiencyCurve(M3_PER_S)));
        }
        if (machine.hasShaftPowerCurve()) {
            series.add(power(machine.shaftPowerCurve(M3_PER_S, W)));
        }
        return series;
    }

    private static List<Field> ratings(MachineCurve machine) {
        List<Field> titles = new ArrayList<>();
        if (machine.hasSpeed()) {
            titles.add(new Field("Speed", RPM, List.of(machine.speed().si())));
        }
        if (machine.hasImpellerDiameter()) {
            titles.add(new Field(
                    "Impeller diameter", M, List.of(machine.impellerDiameter().si())));
        }
        if (machine.stages() > 1) {
            titles.add(new Field("Stages", null, List.of((double) machine.stages())));
        }
        return titles;
    }

    private static Field density(MachineCurve machine) {
        return new Field("Density", KG_PER_M3, List.of(machine.ratingDensity().si()));
    }

    private static Field number(String name, double value) {
        return new Field(name, null, List.of(value));
    }

    private static List<Field> trimLaw(TrimLaw law) {
        return law.equals(TrimLaw.AFFINITY)
                ? List.of()
                : List.of(
                        number(StoredRows.TRIM_FLOW_EXPONENT, law.flowExponent()),
                        number(StoredRows.TRIM_HEAD_EXPONENT, law.headExponent()),
                        number(StoredRows.TRIM_EFFICIENCY_LOSS, law.efficiencyLoss()));
    }

    /** Its row, and below that one for each range of flows to which it is confined. */
    private static List<Field> carried(Warning warning, List<FlowRange> flows) {
        List<String> cells = new ArrayList<>(List.of(warning.kind().label(), warning.description(), warning.message()));
        cells.addAll(warning.names());
        List<Field> rows = new ArrayList<>(List.of(new Field(StoredRows.WARNING, null, cells)));
        for (FlowRange range : flows) {
            rows.add(new Field(
                    StoredRows.WARNING_FLOWS,
                    M3_PER_S,
                    List.of(range.min().si(), range.max().si())));
        }
        return rows;
    }

    private static Report report(MachineCurve machine, List<Field> titles, List<Series> series) {
        for (Series one : series) {
            Interpolation interpolation = one.points().interpolation;
            if (interpolation != Interpolation.PCHIP) {
                String column = one.name().replace(" (fraction)", "");
                titles.add(new Field(column + " " + Interpolation.TITLE, null, List.of(interpolation.words())));
            }
        }
        if (machine.hasEfficiencyCurve()) {
            addExtension(titles, StoredRows.EFFICIENCY_EXTENSION, machine.efficiencyCurve(M3_PER_S));
        }
        addSettings(titles, machine);
        machine.carriedWarnings().forEach(warning -> titles.addAll(carried(warning, machine.warningRanges(warning))));
        return new Report(titles, columns(series), true);
    }

    /** One row for each flow of any series, with gaps in the series that have no point there. */
    private static List<Field> columns(List<Series> series) {
        NavigableSet<Double> flows = new TreeSet<>();
        List<NavigableMap<Double, Double>> points = new ArrayList<>();
        for (Series one : series) {
            NavigableMap<Double, Double> values = new TreeMap<>();
            for (int i = 0; i < one.points().x.length; i++) {
                double flow = one.points().x[i];
                Double near = flows.ceiling(flow - SAME_FLOW * Math.abs(flow));
                double row = near != null && near <= flow + SAME_FLOW * Math.abs(flow) ? near : flow;
                flows.add(row);
                values.put(row, one.points().y[i]);
            }
            points.add(values);
        }
        List<Double> rows = List.copyOf(flows);
        List<Field> columns = new ArrayList<>(List.of(new Field("Flow", M3_PER_S, rows)));
        for (int i = 0; i < series.size(); i++) {
            Field column = Field.of(series.get(i).name(), series.get(i).unit(), rows, points.get(i)::get);
            columns.add(column.unit() instanceof LengthUnit ? column.asHead() : column);
        }
        return columns;
    }
}
