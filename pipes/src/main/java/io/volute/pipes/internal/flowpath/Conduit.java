package io.volute.pipes.internal.flowpath;

import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Acceleration;
import io.volute.core.units.MassFlow;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A pipe or a fitting in a gas. The Reynolds number is the same all along it, so its friction F = ρ Δp does not depend
 * on the pressure, and is read from its incompressible law. A fitting has no place in its pipe: its K is spread over the
 * length, and its throat passes no more than it would at the inlet.
 */
abstract class Conduit implements Stage {
    static final double G = Acceleration.STANDARD_GRAVITY.si();

    /** A throat earns a warning if its place along the pipe could be worth this part of the flow. */
    private static final double NEGLIGIBLE_PLACE = 0.01;

    final Isotherm gas;
    final double area;
    final double inletArea;
    final double outletArea;
    final double rise;
    private final Element element;
    private final Characteristic incompressible;
    private final double density;
    private final double weight;
    private @Nullable Fitting narrowest;
    private double throat;

    /** Takes a {@link Pipe} or a {@link Fitting}, with its law for the gas as it was given. */
    Conduit(Element element, Characteristic incompressible, Isotherm gas, double rise) {
        this.element = element;
        this.incompressible = incompressible;
        this.gas = gas;
        this.rise = rise;
        density = gas.gas.density().si();
        weight = incompressible.hydrostaticDrop();
        // What an enlargement loses, it loses behind its narrow end, which is then a throat.
        outletArea = element.outletArea().orElseThrow().si();
        inletArea = element instanceof Pipe
                ? outletArea
                : element.inletArea().orElseThrow().si();
        area = Math.max(inletArea, outletArea);
        throat = area;
        for (Fitting fitting : element instanceof Pipe pipe ? pipe.fittings() : List.of((Fitting) element)) {
            double least = throatOf(fitting);
            if (least < throat) {
                throat = least;
                narrowest = fitting;
            }
        }
    }

    /** The least area that a fitting has of its own; infinite if it has none. */
    static double throatOf(Fitting fitting) {
        return Math.min(
                Math.min(areaOf(fitting.throat()), areaOf(fitting.section())),
                Math.min(areaOf(fitting.inletSection()), areaOf(fitting.outletSection())));
    }

    private static double areaOf(Optional<Section> section) {
        return section.isPresent() ? section.get().area().si() : Double.POSITIVE_INFINITY;
    }

    /** The drop with no throat in the way. */
    abstract double openDrop(double flow, double outlet);

    /** Whether the gas leaves as fast as it can. */
    abstract boolean chokesAtOutlet(double flow, double outlet);

    double inletVelocity(double flow, double inlet) {
        return flow / inletArea / gas.density(inlet);
    }

    /** Writes F and dF/dq. */
    final void friction(double flow, double[] at) {
        incompressible.linearize(flow, at);
        at[0] = Math.max(0, at[0] - weight) * density;
        at[1] *= density;
    }

    final String throatName() {
        return Objects.requireNonNull(narrowest).name();
    }

    final boolean hasThroat() {
        return narrowest != null;
    }

    /** The inlet pressure from which its throat just passes a flow. */
    final double leastInlet(double flow) {
        return gas.criticalInlet(flow / throat);
    }

    @Override
    public final double drop(double flow, double outlet) {
        double open = openDrop(flow, outlet);
        return hasThroat() ? Math.max(open, leastInlet(flow) - outlet) : open;
    }

    @Override
    public final boolean chokes(double flow, double outlet) {
        return chokesAtOutlet(flow, outlet) || chokesInThroat(flow, outlet);
    }

    final boolean chokesInThroat(double flow, double outlet) {
        return drop(flow, outlet) > openDrop(flow, outlet);
    }

    @Override
    public final List<Warning> warnings(double flow, double outlet) {
        List<Warning> warnings = new ArrayList<>(Stage.expanding(element, flow, gas.gas));
        if (narrowest != null && flow > 0 && element instanceof Pipe pipe) {
            double inlet = outlet + drop(flow, outlet);
            double ahead = Math.sqrt(
                    Math.max(0, inlet * inlet - 2 * gas.flowWork(inlet) * frictionAhead(pipe, narrowest, flow)));
            double critical = leastInlet(flow);
            if (ahead < critical * (1 - NEGLIGIBLE_PLACE)) {
                warnings.add(Warning.of(
                        Kind.CHOKED,
                        narrowest.name(),
                        "it passes " + MassFlow.ofSi(flow) + " only from " + AbsolutePressure.ofSi(critical)
                                + " absolute or more, and has about " + Text.number(ahead, 3)
                                + " Pa absolute if it is at the far end of its pipe;"
                                + " give it its place, in a series of pipes and fittings in a GasLine"));
            }
        }
        return warnings;
    }

    /** The F of the pipe without the fitting and the exit. */
    private double frictionAhead(Pipe pipe, Fitting seat, double flow) {
        Pipe bare = Pipe.of(pipe.section(), pipe.length(), Roughness.SMOOTH);
        Fitting[] behind = pipe.fittings().stream()
                .filter(fitting -> fitting.equals(seat) || fitting.discharges())
                .toArray(Fitting[]::new);
        double theirs = bare.with(behind).characteristic(gas.gas).pressureDrop(flow)
                - bare.characteristic(gas.gas).pressureDrop(flow);
        return density * (incompressible.pressureDrop(flow) - weight - theirs);
    }
}
