package io.volute.core.circuit;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.internal.limits.Compressing;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.PressureSpan;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.MassFlow;
import io.volute.core.units.VolumeFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the warnings of a group's parts, and adds what only the whole shows: boiling where two parts meet, and a gas
 * whose changes of pressure add up. Its two ends are left to the caller, who knows what lies beyond them.
 */
final class WarningSurvey extends Walk<WarningSurvey.Place> {
    /**
     * @param pressure the total pressure above that at the inlet of the whole, in Pa
     * @param isKnown false behind a part that is shut, where the pressure comes from the other end
     * @param raised by how much fans have raised the pressure, less the losses since the first of them
     * @param climb the height gained with no ambient fluid, in m
     * @param ifContinued the warning for the last outlet, which counts only if another part follows; null at the start
     */
    record Place(
            double pressure,
            boolean isKnown,
            double raised,
            double climb,
            @Nullable List<Warning> ifContinued) {}

    private static final String WHOLE = Warnings.WHOLE_CIRCUIT;

    /** Absolute; NaN if it is not known. */
    private final double inletPressure;

    private final boolean hasGas;
    private final List<Warning> warnings = new ArrayList<>();
    private final PressureSpan span = new PressureSpan();
    private double mostRaised;

    /** The pressure of the gas where fans began to raise it; infinite if it has none. */
    private double firstGasPressure = Double.POSITIVE_INFINITY;

    private double largestPressure;

    private WarningSurvey(double inletPressure, boolean hasGas) {
        this.inletPressure = inletPressure;
        this.hasGas = hasGas;
    }

    static List<Warning> of(Element element, VolumeFlow flow, double inletPressure, Fluid fluid) {
        Fluid inside = element.carriedFluid(fluid);
        WarningSurvey survey = new WarningSurvey(inletPressure, Members.holdsGas(element, fluid));
        Place end = survey.through(element, flow.times(fluid.density()).si(), fluid, new Place(0, true, 0, 0, null));
        List<Warning> ofWhole = new ArrayList<>(survey.span.warnings(WHOLE));
        GasLimits.ofFanRise(WHOLE, survey.mostRaised).ifPresent(ofWhole::add);
        GasLimits.ofClimb(WHOLE, end.climb, survey.largestPressure, inside).ifPresent(ofWhole::add);
        Optional<String> name = element instanceof InstalledElement installed ? installed.name() : Optional.empty();
        ofWhole.forEach(warning -> survey.addIfNew(name.map(warning::within).orElse(warning)));
        return survey.warnings.stream().distinct().toList();
    }

    @Override
    Place across(Element part, Element shape, double massFlow, Fluid fluid, Place inlet) {
        VolumeFlow flow = MassFlow.ofSi(massFlow).dividedBy(fluid.density());
        double absolute = inlet.isKnown ? inletPressure + inlet.pressure : Double.NaN;
        Fluid inside = part.carriedFluid(fluid);
        if (inlet.ifContinued != null) {
            inlet.ifContinued.forEach(this::addIfNew);
            boiling(part, "at its inlet", absolute, massFlow, narrower(part.inletArea(), shape.inletArea()), inside)
                    .forEach(this::addIfNew);
        }
        List<Warning> own = Warnings.orUnchecked(
                Warnings.partOf(part),
                () -> absolute >= 0
                        ? part.warningsAt(flow, AbsolutePressure.ofSi(absolute), fluid)
                        : part.warningsAt(flow, fluid));
        own.stream()
                .filter(warning ->
                        !GasLimits.isDew(warning) || warnings.stream().noneMatch(GasLimits::isDew))
                .forEach(warning -> warnings.add(placed(warning)));
        if (!hasGas && Double.isNaN(inletPressure)) {
            return inlet;
        }

        Characteristic bound = part.characteristic(fluid);
        double drop = dropOf(bound, massFlow);
        double pressure = inlet.pressure - drop;
        boolean known = inlet.isKnown && !(massFlow == 0 && bound.blocksReverseFlow());
        GasLimits.ofVelocity(Warnings.partOf(part), OwnLimits.fastest(shape, massFlow, inside), inside)
                .map(this::placed)
                .ifPresent(this::addIfNew);
        boolean compresses = bound instanceof Compressing fan && fan.countsCompression();
        if (drop != 0) {
            addToSpan(part, inlet, compresses ? inlet.pressure : pressure, inside);
        }
        if (inlet.raised == 0 && inside.hasPressure()) {
            firstGasPressure = inside.pressure().si();
        }
        double raised = inside.isGas() ? Math.max(0, inlet.raised - OwnLimits.loss(bound, drop)) : 0;
        if (compresses) {
            // Only what earlier fans did to its gas can have been left out.
            mostRaised = Math.max(
                    mostRaised, inlet.raised - Math.max(0, inside.pressure().si() - firstGasPressure));
        } else if (raised > inlet.raised) {
            mostRaised = Math.max(mostRaised, raised);
        }
        largestPressure = Math.max(largestPressure, Math.abs(pressure));
        boolean hasAmbient = part instanceof Lift lift && lift.ambient().isPresent();
        Optional<Area> outlet = part.discharges() ? Optional.empty() : narrower(part.outletArea(), shape.outletArea());
        return new Place(
                pressure,
                known,
                raised,
                inlet.climb + (hasAmbient ? 0 : part.rise().si()),
                known ? boiling(part, "at its outlet", inletPressure + pressure, massFlow, outlet, inside) : List.of());
    }

    /** Notes between which pressures a part takes its gas at one density. */
    private void addToSpan(Element part, Place inlet, double outlet, Fluid inside) {
        if (part instanceof BackPressure) {
            // The pressure ahead of it belongs to the part before, which may be carrying the compressed gas.
            if (inlet.pressure == 0) {
                span.addBeside(inlet.pressure, inside);
            }
            span.addBeside(outlet, inside);
        } else {
            span.add(inlet.pressure, inside);
            span.add(outlet, inside);
        }
    }

    @Override
    Place merged(List<Place> branches, double[] massFlows) {
        List<Warning> ifContinued = new ArrayList<>();
        branches.forEach(branch -> ifContinued.addAll(Objects.requireNonNullElse(branch.ifContinued, List.of())));
        Place end = branches.get(largest(massFlows));
        return new Place(end.pressure, end.isKnown, end.raised, end.climb, ifContinued);
    }

    private static Optional<Area> narrower(Optional<Area> own, Optional<Area> installed) {
        return own.isEmpty() || (installed.isPresent() && installed.get().isLessThan(own.get())) ? installed : own;
    }

    private List<Warning> boiling(
            Element part, String place, double total, double massFlow, Optional<Area> area, Fluid fluid) {
        if (Double.isNaN(total)) {
            return List.of();
        }
        double flux = area.isPresent() ? massFlow / area.get().si() : 0;
        double dynamic = flux * flux / (2 * fluid.density().si());
        return Boiling.brokenColumn(Warnings.partOf(part), place, total - dynamic, fluid).map(this::placed).stream()
                .toList();
    }

    /** For what holds of the whole once: a column breaks at the first place that it can. */
    private void addIfNew(Warning warning) {
        if (!Warnings.has(warnings, warning.kind())) {
            warnings.add(warning);
        }
    }
}
