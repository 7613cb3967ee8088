package io.volute.charts.report;

import io.volute.charts.PerformanceChart;
import io.volute.core.Measure;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Head;
import io.volute.machines.Machine;
import io.volute.machines.datasheet.AcceptanceTest;
import io.volute.machines.datasheet.AcceptanceTest.Check;
import io.volute.machines.datasheet.Guarantee;
import io.volute.machines.datasheet.Instruments;
import io.volute.machines.datasheet.MeasuredCurves;
import io.volute.machines.datasheet.MeasuredDuty;
import io.volute.machines.datasheet.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A machine's test readings against its guarantee. */
record AcceptanceJob(AcceptanceTest test, @Nullable Instruments instruments) implements Job {
    /** A reading within this share of the guaranteed head from the fitted curve lies on it. */
    private static final double ROUNDING = 1e-9;

    /**
     * One guaranteed quantity. Tolerances and the uncertainty are shares of it, and NaN where there is none.
     *
     * @param where the place on the fitted curves at which it is read
     */
    private record Judged(
            String name,
            String where,
            String guaranteed,
            Check check,
            double below,
            double above,
            double uncertainty) {}

    AcceptanceJob {
        Objects.requireNonNull(test, "test");
    }

    @Override
    public String kind() {
        return isOfFan() ? "Fan acceptance test" : "Pump acceptance test";
    }

    @Override
    public Fluid fluid() {
        return test.guarantee().fluid();
    }

    private boolean isOfFan() {
        return FluidFacts.isGas(fluid());
    }

    private String riseName() {
        return isOfFan() ? "Total pressure" : "Head";
    }

    private Measure riseOf(Head head) {
        return isOfFan() ? head.toPressure(fluid().density()) : head;
    }

    private Measure riseOf(MeasuredDuty reading) {
        return isOfFan() ? reading.pressureRise() : reading.head();
    }

    @Override
    public void write(Document out) {
        List<Judged> judged = judged(out);
        boolean hasVerdict = test.isJudged();
        out.keyFigure(
                "Verdict",
                !hasVerdict ? "Not judged" : test.isAccepted() ? "Accepted" : "Rejected",
                "at " + out.amount(test.guarantee().speed()));
        judged.forEach(one -> out.keyFigure(one.name, deviationOf(one.check, out), "against " + one.guaranteed));
        if (hasVerdict) {
            writeChecks(out, judged);
        } else {
            out.check(
                    Outcome.UNCHECKED,
                    "The guarantee is for another viscosity than the readings, so they cannot prove it.");
        }
        WarningsTable.write(out, test.warnings());
        FluidFacts.write(out, fluid());
        writeInstruments(out);
        writeReadings(out);
        writeVerdict(out, judged, hasVerdict);
        writeChart(out);
        out.note(
                Chapter.METHODS,
                "Each reading is carried to the guaranteed speed and fluid by the affinity laws"
                        + (isOfFan() ? ", with the compressibility coefficient Kp of AMCA 210 and ISO 5801" : "")
                        + ". Curves are fitted by least squares. Power and efficiency are read where the line from the"
                        + " origin through the guarantee point meets the curve. The machine is accepted if that curve"
                        + " touches either bar of the tolerance cross, and any guaranteed power and efficiency are met.");
        if (instruments != null) {
            out.note(
                    Chapter.METHODS,
                    "An uncertainty is the root of the sum of the squares of the instruments' effects, at the reading"
                            + " nearest the guarantee. It does not change the verdict.");
        }
    }

    private static void writeChecks(Document out, List<Judged> judged) {
        for (Judged one : judged) {
            out.check(
                    one.check.isMet() ? Outcome.PASSED : Outcome.FAILED,
                    one.name
                            + (one.check.deviation().isEmpty()
                                    ? " lies beyond the readings."
                                    : one.check.isMet() ? " is within its tolerance." : " is outside its tolerance."));
        }
    }

    private List<Judged> judged(Document out) {
        Guarantee sold = test.guarantee();
        Tolerances allowed = test.tolerances();
        String rise = out.amount(riseOf(sold.head()));
        String flow = out.amount(sold.flow());
        String compared = test.comparedFlow().map(at -> "at " + out.amount(at)).orElse("");
        double none = Double.NaN;
        List<Judged> all = new ArrayList<>();
        all.add(new Judged("Flow", "at " + rise, flow, test.flow(), allowed.flowBelow(), allowed.flowAbove(), none));
        all.add(new Judged(
                riseName(),
                "at " + flow,
                rise,
                test.head(),
                allowed.headBelow(),
                allowed.headAbove(),
                instruments == null ? none : test.headUncertainty(instruments)));
        test.power()
                .ifPresent(check -> all.add(new Judged(
                        "Shaft power",
                        compared,
                        out.amount(sold.shaftPower().orElseThrow()),
                        check,
                        none,
                        allowed.powerAbove().orElseThrow(),
                        none)));
        test.efficiency()
                .ifPresent(check -> all.add(new Judged(
                        "Efficiency",
                        compared,
                        out.percent(sold.efficiency().orElseThrow()),
                        check,
                        allowed.efficiencyBelow().orElseThrow(),
                        none,
                        instruments == null ? none : test.efficiencyUncertainty(instruments))));
        return all;
    }

    private static String deviationOf(Check check, Document out) {
        if (check.deviation().isEmpty()) {
            return "not reached";
        }
        double deviation = check.deviation().getAsDouble();
        return (deviation < 0 ? "−" : "+") + out.number(Math.abs(percent(deviation))) + "\u00a0%";
    }

    /** To a hundredth of a percent, as a check prints itself. */
    private static double percent(double share) {
        return Math.rint(1e4 * share) / 100 + 0.0;
    }

    private void writeInstruments(Document out) {
        if (instruments != null) {
            out.add(
                    Chapter.INPUTS,
                    "Uncertainty of the instruments",
                    List.of(
                            Map.entry("Flow", out.percent(instruments.flow())),
                            Map.entry("Inlet gauge", out.amount(instruments.inletGauge())),
                            Map.entry("Outlet gauge", out.amount(instruments.outletGauge())),
                            Map.entry("Shaft power", out.percent(instruments.shaftPower())),
                            Map.entry("Speed", out.percent(instruments.speed())),
                            Map.entry("Density", out.percent(instruments.density()))));
        }
    }

    private void writeReadings(Document out) {
        MeasuredCurves curves = test.curves();
        List<MeasuredDuty> taken = curves.readings();
        List<MeasuredDuty> carried = curves.points();
        List<Head> residuals = curves.headResiduals().stream()
                .map(residual -> Math.abs(residual.ratioTo(test.guarantee().head())) < ROUNDING ? Head.ZERO : residual)
                .toList();
        List<Integer> rows = out.atMost(
                IntStream.range(0, taken.size()).boxed().toList(),
                i -> -carried.get(i).flow().minus(test.guarantee().flow()).abs().si());
        out.add(
                Chapter.INPUTS,
                "Readings as taken",
                out.table(rows)
                        .name("Reading", i -> Integer.toString(i + 1))
                        .quantity("Speed", i -> taken.get(i).speed().orElse(null))
                        .quantity("Flow", i -> taken.get(i).flow())
                        .quantity("Inlet gauge", i -> taken.get(i).inlet().staticPressure())
                        .quantity("Outlet gauge", i -> taken.get(i).outlet().staticPressure())
                        .quantity("Density", i -> taken.get(i).inlet().fluid().density())
                        .quantity(riseName(), i -> riseOf(taken.get(i)))
                        .quantity("Shaft power", i -> powerOf(taken.get(i)))
                        .number("Kp", "", i -> isOfFan() ? taken.get(i).compressibilityCoefficient() : Double.NaN));
        out.noteCut(Chapter.INPUTS, rows.size(), taken.size(), "readings", "the nearest to the guaranteed flow");
        out.note(
                Chapter.INPUTS,
                "The gauges read static pressure. " + riseName()
                        + " also counts the velocities at the gauges and their heights. The fluid above is that of the guarantee.");
        out.add(
                Chapter.RESULTS,
                "Readings at the guaranteed speed and fluid",
                out.table(rows)
                        .name("Reading", i -> Integer.toString(i + 1))
                        .quantity("Flow", i -> carried.get(i).flow())
                        .quantity(riseName(), i -> riseOf(carried.get(i)))
                        .quantity("Above the fitted curve", i -> riseOf(residuals.get(i)))
                        .quantity("Shaft power", i -> powerOf(carried.get(i)))
                        .coefficient(
                                "Efficiency",
                                "%",
                                i -> carried.get(i).hasShaftPower()
                                        ? 100 * carried.get(i).polytropicEfficiency()
                                        : Double.NaN));
        out.noteCut(Chapter.RESULTS, rows.size(), taken.size(), "readings", "the nearest to the guaranteed flow");
    }

    private static @Nullable Measure powerOf(MeasuredDuty reading) {
        return reading.hasShaftPower() ? reading.shaftPower() : null;
    }

    private static void writeVerdict(Document out, List<Judged> judged, boolean hasVerdict) {
        out.add(
                Chapter.MARGINS,
                "Against the guarantee",
                out.table(judged)
                        .name("Quantity", Judged::name, Judged::where)
                        .text("Guaranteed", Judged::guaranteed)
                        .number(
                                "Deviation",
                                "%",
                                one -> percent(one.check.deviation().orElse(Double.NaN)))
                        .number("Lowest allowed", "%", one -> percent(-one.below))
                        .number("Highest allowed", "%", one -> percent(one.above))
                        .number("Uncertainty", "± %", one -> percent(one.uncertainty))
                        .text("Verdict", one -> !hasVerdict ? "not judged" : one.check.isMet() ? "met" : "not met")
                        .styled(one -> !hasVerdict || one.check.isMet() ? "" : "failed"));
    }

    private void writeChart(Document out) {
        Machine tested;
        try {
            tested = isOfFan()
                    ? test.curves().toFan().build()
                    : test.curves().toPump().build();
        } catch (IllegalArgumentException noMachine) {
            // The verdict does not rest on the whole curve.
            out.note(
                    Chapter.CHARTS,
                    "The fitted curves are not drawn: " + out.units().format(noMachine) + ".");
            return;
        }
        out.chart(PerformanceChart.of(tested, fluid()).withTest(test));
    }
}
