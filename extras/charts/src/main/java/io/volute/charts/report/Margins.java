package io.volute.charts.report;

import io.volute.charts.report.MachineTables.Running;
import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Head;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.CavitationMargin;
import io.volute.machines.Duty;
import io.volute.machines.FlowRange;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.cavitation.MarginRule;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How far each running machine is from cavitation, from stall, and from its best efficiency. */
final class Margins {
    /** One of the two may be unknown. */
    record Npsh(
            String name, @Nullable Head available, @Nullable Head required, Outcome outcome, String verdict) {
        @Nullable
        CavitationMargin margin() {
            return available == null || required == null ? null : CavitationMargin.of(available, required);
        }

        double excess() {
            return available == null || required == null
                    ? Double.POSITIVE_INFINITY
                    : available.minus(required).si();
        }
    }

    private record Place(
            String name,
            VolumeFlow flow,
            @Nullable VolumeFlow best,
            @Nullable FlowRange preferred,
            @Nullable VolumeFlow stall) {
        boolean isOutside() {
            return preferred != null && !preferred.contains(flow);
        }
    }

    private Margins() {}

    /** @param warnings those of the job, since no NPSH holds in a line that does not run full */
    static void write(Document out, List<Running> machines, List<Warning> warnings) {
        List<Running> delivering = machines.stream()
                .filter(machine -> machine.duty().flow().si() > 0)
                .toList();
        boolean isBroken = Warnings.has(warnings, Warning.Kind.BROKEN_COLUMN);
        writeNpsh(
                out,
                delivering.stream()
                        .filter(machine -> machine.curve() instanceof PumpCurve
                                && !FluidFacts.isGas(machine.duty().fluid()))
                        .map(pump -> npshOf(pump, out.marginRule(), isBroken))
                        .toList(),
                "Cavitation");
        writePlaces(
                out,
                delivering.stream()
                        .map(Margins::placeOf)
                        .filter(place -> place.best != null || place.stall != null)
                        .toList());
    }

    /** Empty where the pump's data do not give it, or do not hold in so viscous a liquid. */
    static Optional<Head> npshRequired(Duty duty) {
        if (!(duty.machine() instanceof PumpCurve pump)
                || !pump.hasNpshRequired()
                || !pump.npshRange().contains(duty.flow())) {
            return Optional.empty();
        }
        boolean isMeasuredInIt = pump.liquidViscosity().isPresent() && !pump.isCorrectedForViscosity();
        return isMeasuredInIt || ViscosityLimits.keepsWaterNpsh(duty.fluid().kinematicViscosity())
                ? Optional.of(pump.npshRequired(duty.flow()))
                : Optional.empty();
    }

    static Npsh npshOf(Running pump, MarginRule rule, boolean isBroken) {
        Fluid liquid = pump.duty().fluid();
        Head required = npshRequired(pump.duty()).orElse(null);
        Head available = pump.npshAvailable().orElse(null);
        if (available == null) {
            String why = isBroken
                    ? "the column breaks"
                    : liquid.hasVaporPressure()
                            ? "the pressure at its inlet is not known"
                            : "the liquid has no vapor pressure";
            return new Npsh(pump.name(), null, required, Outcome.UNCHECKED, why);
        }
        if (available.si() < 0 || (required != null && available.isLessThan(required))) {
            return new Npsh(pump.name(), available, required, Outcome.FAILED, "cavitates");
        }
        if (required == null) {
            return new Npsh(pump.name(), available, null, Outcome.UNCHECKED, "the NPSH required is not known here");
        }
        if (!rule.isMetBy(CavitationMargin.of(available, required))) {
            return new Npsh(pump.name(), available, required, Outcome.FAILED, "too little margin");
        }
        return isBroken
                ? new Npsh(pump.name(), available, required, Outcome.UNCHECKED, "the column breaks")
                : new Npsh(pump.name(), available, required, Outcome.PASSED, "met");
    }

    static void writeNpsh(Document out, List<Npsh> pumps, String caption) {
        String rule = wording(out);
        Map<String, List<Npsh>> byVerdict =
                pumps.stream().collect(Collectors.groupingBy(Npsh::verdict, LinkedHashMap::new, Collectors.toList()));
        byVerdict.forEach((verdict, alike) -> {
            Outcome outcome = alike.get(0).outcome;
            String names = Words.some(alike.stream().map(Npsh::name).toList());
            out.check(outcome, "NPSH of " + names + ": " + (outcome == Outcome.PASSED ? rule : verdict) + ".");
        });
        pumps.stream()
                .filter(pump -> pump.margin() != null && pump.outcome != Outcome.UNCHECKED)
                .min(Comparator.comparingDouble(Npsh::excess))
                .ifPresent(least -> out.keyFigure(
                        "NPSH margin",
                        Head.ofSi(least.excess()),
                        pumps.size() > 1 ? Words.place("of", least.name) : ""));
        if (pumps.stream().allMatch(pump -> pump.available == null && pump.required == null)) {
            return;
        }
        List<Npsh> shown = out.atMost(pumps, pump -> -pump.excess());
        out.add(
                Chapter.MARGINS,
                caption,
                out.table(shown)
                        .name("Pump", Npsh::name)
                        .quantity("NPSH available", Npsh::available)
                        .quantity("NPSH required", Npsh::required)
                        .quantity("Margin", pump -> pump.margin() == null ? null : Head.ofSi(pump.excess()))
                        .coefficient(
                                "Ratio",
                                "",
                                pump -> pump.available == null || pump.required == null
                                        ? Double.NaN
                                        : pump.available.si() / pump.required.si())
                        .text("Verdict", Npsh::verdict)
                        .styled(pump -> Words.of(pump.outcome)));
        out.noteCut(Chapter.MARGINS, shown.size(), pumps.size(), "pumps", "those with the least margin");
        out.note(
                Chapter.MARGINS,
                "The rule is " + rule + ". NPSH available is the total head at the pump's inlet above"
                        + " the vapor pressure. A datasheet's NPSH required is usually where the head has already fallen by 3 %.");
    }

    private static String wording(Document out) {
        MarginRule rule = out.marginRule();
        String byExcess = "NPSHa ≥ NPSHr" + (rule.excess().si() == 0 ? "" : " + " + out.amount(rule.excess()));
        String byRatio = "NPSHa ≥ " + out.number(rule.ratio()) + " × NPSHr";
        return rule.ratio() == 1
                ? byExcess + (rule.excess().si() == 0 ? ", with no margin asked for" : "")
                : rule.excess().si() == 0 ? byRatio : byExcess + " and " + byRatio;
    }

    private static Place placeOf(Running machine) {
        MachineCurve curve = (MachineCurve) machine.duty().machine();
        VolumeFlow stall = curve.isHumped() ? curve.stallFlow() : null;
        try {
            return curve.hasHeadCurve() && curve.hasShaftPower()
                    ? new Place(
                            machine.name(),
                            machine.duty().flow(),
                            curve.bestEfficiencyPoint(machine.duty().fluid()).flow(),
                            curve instanceof PumpCurve ? curve.preferredRange() : null,
                            stall)
                    : new Place(machine.name(), machine.duty().flow(), null, null, stall);
        } catch (NoSolutionException noPeakWithinTheData) {
            return new Place(machine.name(), machine.duty().flow(), null, null, stall);
        }
    }

    private static void writePlaces(Document out, List<Place> places) {
        List<Place> shown = out.atMost(places, place -> place.isOutside() ? 1 : 0);
        out.add(
                Chapter.MARGINS,
                "Place on the curve",
                out.table(shown)
                        .name("Machine", Place::name)
                        .quantity("Flow", Place::flow)
                        .quantity("Best flow", Place::best)
                        .coefficient(
                                "Of best flow",
                                "%",
                                place -> place.best == null ? Double.NaN : 100 * place.flow.ratioTo(place.best))
                        .quantity("Stall flow", Place::stall)
                        .coefficient(
                                "Above stall",
                                "%",
                                place -> place.stall == null
                                        ? Double.NaN
                                        : 100 * (place.flow.si() / place.stall.si() - 1))
                        .text(
                                "Preferred range",
                                place -> place.preferred == null
                                        ? ""
                                        : (place.isOutside() ? "outside " : "within ")
                                                + out.number(out.units().valueOf(place.preferred.min())) + " to "
                                                + out.amount(place.preferred.max()))
                        .styled(place -> place.isOutside() ? "failed" : ""));
        out.noteCut(Chapter.MARGINS, shown.size(), places.size(), "machines", "first those outside their range");
        List<String> outside =
                places.stream().filter(Place::isOutside).map(Place::name).toList();
        if (!outside.isEmpty()) {
            out.check(Outcome.FAILED, "Outside the preferred range of flow: " + Words.some(outside) + ".");
        }
        if (places.stream().anyMatch(place -> place.preferred != null)) {
            out.note(
                    Chapter.MARGINS,
                    "A pump's preferred range is 70 to 120 % of its best flow, or from 80 % at a high specific"
                            + " speed: ANSI/HI 9.6.3-2012, by way of Pumps & Systems.");
        }
    }
}
