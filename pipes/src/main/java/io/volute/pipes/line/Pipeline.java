package io.volute.pipes.line;

import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Section;
import io.volute.pipes.internal.AddedLoss;
import io.volute.pipes.internal.flowpath.Choking;
import io.volute.pipes.internal.flowpath.FlowPath;
import io.volute.pipes.internal.flowpath.FlowPaths;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Pipes, machines and other elements one after another, at known levels and bores, so that static pressure can be told
 * from total. It is also an {@link Element}: those same elements in series.
 *
 * <p>Pressures given and returned are static, and gauge against one ambient pressure. A pipeline adds no loss of its own:
 * entrances, exits and changes of bore are fittings like any other. Stations are at the ends of elements, so split a pipe
 * at a crest, and add a fitting by itself to see the pressure just behind it.
 *
 * <p>The ambient pressure is that at the inlet. Where a gas climbs, as in a stack, keep the pipe level and add the height
 * as a {@code Lift.withAmbient}: the gauge pressures are then against the air at each level. Otherwise a profile warns.
 */
public final class Pipeline implements SeriesGroup {
    /** A search for a flow gives up here, in kg/s: thousands of Amazons. */
    private static final double MAX_MASS_FLOW = 1e12;

    /** The inlet has no area if it is a tank. */
    record Layout(
            AbsolutePressure ambient,
            Length elevation,
            @Nullable Area inlet,
            List<Leg> legs) implements Serializable {
        Layout {
            legs = List.copyOf(legs);
            Checks.positive("number of elements", legs.size());
            // Refuses pipelines nested deeper than groups may be.
            var unused = Elements.series(legs.stream().map(Leg::element).toList());
        }
    }

    private final Layout layout;

    Pipeline(Layout layout) {
        this.layout = layout;
    }

    /** Starts a pipeline whose gauge pressures are measured from that ambient pressure. */
    public static PipelineBuilder builder(AbsolutePressure ambient) {
        return new PipelineBuilder(ambient);
    }

    /** The pressure that gauge pressures are measured from. */
    public AbsolutePressure ambient() {
        return layout.ambient;
    }

    /** The height of the inlet above the datum. */
    public Length elevation() {
        return layout.elevation;
    }

    /** Each element under its name, with the areas that it has in this line; an end without one is at rest. */
    @Override
    public List<InstalledElement> elements() {
        return layout.legs.stream().map(Leg::installed).toList();
    }

    /** The stations at a flow, given the pressure at the inlet. */
    public EnergyProfile profileFrom(VolumeFlow flow, Pressure inlet, Fluid fluid) {
        return Survey.of(this, layout, flow, inlet, fluid, new double[layout.legs.size()]);
    }

    /** The stations at a flow, given the pressure at the outlet. A valve with a body takes more if the liquid chokes in it. */
    public EnergyProfile profileTo(VolumeFlow flow, Pressure outlet, Fluid fluid) {
        double[] choking = chokingDrops(flow.times(fluid.density()).si(), outlet, fluid);
        Pressure reached = Survey.of(this, layout, flow, Pressure.ZERO, fluid, choking)
                .outlet()
                .staticPressure();
        return Survey.of(this, layout, flow, outlet.minus(reached), fluid, choking);
    }

    /** For each leg, what the choking of a liquid adds to its drop at a forward flow, in Pa. */
    private double[] chokingDrops(double massFlow, Pressure outlet, Fluid fluid) {
        double[] added = new double[layout.legs.size()];
        if (massFlow > 0 && Choking.isPossibleIn(this, fluid)) {
            Fluid leaving = last().element().carriedFluid(fluid);
            double total = layout.ambient.si()
                    + outlet.si()
                    + Leg.velocity(MassFlow.ofSi(massFlow), last().outlet(), leaving)
                            .dynamicPressure(leaving.density())
                            .si();
            for (int i = added.length - 1; i >= 0; i--) {
                Leg leg = layout.legs.get(i);
                FlowPath path = FlowPaths.liquid(
                        leg.element(),
                        fluid,
                        leg.inlet() == null
                                ? Double.POSITIVE_INFINITY
                                : leg.inlet().si(),
                        false);
                added[i] = path.excess(massFlow, total);
                total += path.drop(massFlow, total);
            }
        }
        return added;
    }

    /** Whether a warning is from a leg with a valve whose choking is not allowed for. */
    private boolean isHidden(Warning warning, Fluid liquid) {
        return elements().stream()
                .anyMatch(leg ->
                        leg.name().filter(warning.names()::contains).isPresent() && FlowPaths.hidesValve(leg, liquid));
    }

    private double chokingDrop(double massFlow, Pressure outlet, Fluid fluid) {
        return Arrays.stream(chokingDrops(massFlow, outlet, fluid)).sum();
    }

    /** The static pressure at the inlet less that at the outlet. */
    public Pressure staticDrop(VolumeFlow flow, Fluid fluid) {
        MassFlow massFlow = flow.times(fluid.density());
        return pressureDrop(massFlow, fluid).plus(kineticGain(massFlow, fluid));
    }

    /**
     * The inlet pressure at which the worst station is just at the vapor pressure. A pump needs more, by its NPSH required.
     *
     * @throws MissingDataException if the fluid has no vapor pressure
     */
    public Pressure inletPressureAtCavitation(VolumeFlow flow, Fluid fluid) {
        Elements.requireViscosityCounted(this, fluid);
        return profileFrom(flow, Pressure.ZERO, fluid).cavitationMargin().negated();
    }

    /**
     * The flow that builds up, from rest, between those pressures at the ends. A valve with a body may choke it.
     *
     * @throws NoSolutionException if no forward flow within the elements' data fits, or if it would break the column
     * @throws OutOfRangeException if a gas would pass Mach 0.3, or change by more than a tenth of its pressure
     * @throws IllegalArgumentException if it holds a pump on its water curve in a liquid of over 4.3 cSt
     */
    public VolumeFlow flowFor(Pressure inlet, Pressure outlet, Fluid fluid) {
        Elements.requireViscosityCounted(this, fluid);
        Characteristic bound = characteristic(fluid);
        double available = inlet.minus(outlet).si();
        DoubleUnaryOperator shortfall = m -> bound.pressureDrop(m)
                + kineticGain(MassFlow.ofSi(m), fluid).si()
                + chokingDrop(m, outlet, fluid)
                - available;
        double start = Math.max(0, bound.minMassFlow());
        if (shortfall.applyAsDouble(start) > 0) {
            throw new NoSolutionException(
                    start > 0 ? Reason.BEYOND_DATA : Reason.UNREACHABLE,
                    "the line needs " + Pressure.ofSi(shortfall.applyAsDouble(start)) + " more at its inlet to pass "
                            + (start > 0 ? "the least flow its data cover" : "any flow"));
        }
        double limit = Math.min(bound.maxMassFlow(), MAX_MASS_FLOW);
        OptionalDouble root = Roots.toward(shortfall, start, 1e-3, limit);
        if (root.isEmpty()) {
            throw limit < MAX_MASS_FLOW
                    ? new NoSolutionException(
                            Reason.BEYOND_DATA,
                            "the flow is above " + MassFlow.ofSi(limit) + ", where the line's data end"
                                    + Warnings.reasons(
                                            Kind.BEYOND_DATA,
                                            warningsAt(
                                                    MassFlow.ofSi(1.001 * limit).dividedBy(fluid.density()), fluid)))
                    : new NoSolutionException(
                            Reason.UNREACHABLE, "nothing limits the flow: the line lacks a loss, such as its exit");
        }
        double massFlow = root.getAsDouble();
        double scale =
                Math.abs(available) + Math.abs(bound.pressureDrop(start)) + Math.abs(bound.pressureDrop(massFlow));
        if (Math.abs(shortfall.applyAsDouble(massFlow)) > 1e-9 * scale) {
            throw new NoSolutionException(
                    Reason.NOT_CONVERGED, "the line's drop jumps past the target at " + MassFlow.ofSi(massFlow));
        }
        VolumeFlow flow = MassFlow.ofSi(massFlow).dividedBy(fluid.density());
        EnergyProfile profile = Survey.of(this, layout, flow, inlet, fluid, chokingDrops(massFlow, outlet, fluid));
        for (Warning warning : profile.warnings()) {
            if (warning.kind() == Kind.BROKEN_COLUMN) {
                String flashing = profile.outlet().isBroken()
                        ? ". The outlet's own pressure is too low: if the line ends in a valve that flashes into a"
                                + " vessel, draw it as a network, or ask ControlValve.dutyBetween"
                        : "";
                throw new NoSolutionException(
                        Reason.CAVITATION,
                        "the line cannot run full at the " + flow + " that those pressures would drive: " + warning
                                + flashing,
                        List.of(warning.part()));
            }
            if (warning.kind() == Kind.CHOKED && !fluid.isGas() && isHidden(warning, fluid)) {
                throw new NoSolutionException(
                        Reason.CHOKED,
                        "a valve chokes before the line passes " + flow
                                + ", in a parallel group that holds a machine or"
                                + " is nested over two deep; draw it as a network, with a link for each branch: "
                                + warning,
                        List.of(warning.part()));
            }
        }
        requireIncompressible(profile, fluid);
        return flow;
    }

    /**
     * The K to add, on the velocity in that section, so that those pressures at the ends drive just that flow.
     *
     * @throws NoSolutionException if the line passes less even without it
     * @throws OutOfRangeException if a gas would pass Mach 0.3, or change by more than a tenth of its pressure
     */
    public double kFor(VolumeFlow flow, Pressure inlet, Pressure outlet, Section section, Fluid fluid) {
        Elements.requireViscosityCounted(this, fluid);
        Pressure spare = inlet.minus(outlet).minus(staticDrop(flow, fluid));
        Fluid inside = carriedFluid(fluid);
        double k = AddedLoss.k(spare, flow, section.area(), fluid, inside);
        if (chokingDrop(flow.times(fluid.density()).si(), outlet, fluid) > spare.si()) {
            throw new NoSolutionException(
                    Reason.CHOKED, "a valve chokes below " + flow + ", even without an added loss");
        }
        GasLimits.checkChange(inlet.minus(outlet).si(), inside);
        requireIncompressible(profileFrom(flow, inlet, fluid), fluid);
        return k;
    }

    @Override
    public Optional<Area> inletArea() {
        return Optional.ofNullable(layout.inlet);
    }

    @Override
    public Optional<Area> outletArea() {
        return Optional.ofNullable(last().outlet());
    }

    @Override
    public boolean discharges() {
        return last().outlet() == null;
    }

    private Leg last() {
        return layout.legs.get(layout.legs.size() - 1);
    }

    private void requireIncompressible(EnergyProfile profile, Fluid fluid) {
        Elements.requireIncompressible(this, profile.flow(), fluid);
        for (Station station : profile.stations()) {
            GasLimits.checkVelocity(station.velocity().si(), station.fluid());
            GasLimits.checkPressure(station.totalPressure().si(), station.absoluteTotal(), station.fluid());
        }
    }

    private Pressure kineticGain(MassFlow flow, Fluid fluid) {
        Fluid entering = layout.legs.get(0).element().carriedFluid(fluid);
        Fluid leaving = last().element().carriedFluid(fluid);
        return Leg.velocity(flow, last().outlet(), leaving)
                .dynamicPressure(leaving.density())
                .minus(Leg.velocity(flow, layout.inlet, entering).dynamicPressure(entering.density()));
    }

    // A release declared these five here, and the API check does not look for them in an interface.

    @Override
    public Characteristic characteristic(Fluid fluid) {
        return SeriesGroup.super.characteristic(fluid);
    }

    @Override
    public Fluid carriedFluid(Fluid fluid) {
        return SeriesGroup.super.carriedFluid(fluid);
    }

    @Override
    public boolean isViscosityIgnored(Fluid fluid) {
        return SeriesGroup.super.isViscosityIgnored(fluid);
    }

    @Override
    public Length length() {
        return SeriesGroup.super.length();
    }

    @Override
    public Length rise() {
        return SeriesGroup.super.rise();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Pipeline that && layout.equals(that.layout);
    }

    @Override
    public int hashCode() {
        return layout.hashCode();
    }

    @Override
    public String toString() {
        return "Pipeline["
                + String.join(" → ", layout.legs.stream().map(Leg::name).toList()) + "; " + length() + ", rise "
                + rise() + "]";
    }
}
