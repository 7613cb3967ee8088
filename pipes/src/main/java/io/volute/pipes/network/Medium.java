package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.UnitFactors;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.internal.flowpath.Choking;
import io.volute.pipes.network.internal.solver.LinkLaw;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network's fluid and the air around it, which together give the hydrostatic pressure at each elevation.
 *
 * @param atmosphere the ambient pressure at elevation zero
 * @param expands whether the fluid is a gas whose density follows the pressure
 */
record Medium(
        Fluid fluid, AbsolutePressure atmosphere, @Nullable Fluid ambient, boolean expands) implements Serializable {
    private static final double G = UnitFactors.STANDARD_GRAVITY;

    /** By how much, in m, an element's rise may differ from that of its nodes. */
    private static final double RISE_TOLERANCE = 1e-3;

    private static final double SAME_DENSITY = 1e-9;

    Medium {
        Objects.requireNonNull(fluid, "fluid");
        Objects.requireNonNull(atmosphere, "atmosphere");
        if (expands && !fluid.isGas()) {
            throw ArgumentException.of("fluid", "an isothermal network holds a gas, not " + fluid.name());
        }
    }

    double density() {
        return fluid.density().si();
    }

    private double ambientDensity() {
        return ambient == null ? 0 : ambient.density().si();
    }

    /**
     * The solver's potential: a gauge pressure plus the net weight of the fluid down to elevation zero. For a gas that
     * expands it is (p² − p_a²)/2p₀, where p is the absolute pressure that a still column would have at elevation zero, p_a
     * the atmosphere's, and p₀ that of the gas as it was given. Friction then takes the same potential at any pressure.
     */
    double potential(double pressure, double elevation) {
        if (expands) {
            double excess =
                    (absolute(0, elevation) * toDatum(elevation) - atmosphere.si()) + pressure * toDatum(elevation);
            return excess
                    * (excess + 2 * atmosphere.si())
                    / (2 * fluid.pressure().si());
        }
        return pressure + (density() - ambientDensity()) * G * elevation;
    }

    double pressure(double potential, double elevation) {
        if (expands) {
            // Below the potential of a vacuum, the pressure stays that of a vacuum.
            double outside = atmosphere.si();
            double gain = Math.max(-outside * outside, 2 * fluid.pressure().si() * potential);
            double excess = gain == 0 ? 0 : gain / (Math.sqrt(outside * outside + gain) + outside);
            return (excess - (absolute(0, elevation) * toDatum(elevation) - outside)) / toDatum(elevation);
        }
        return potential - potential(0, elevation);
    }

    /** For a gas that expands, the pressure at the foot of a still column over that at its top. */
    double toDatum(double elevation) {
        return elevation == 0
                ? 1
                : Math.exp(G * elevation * density() / fluid.pressure().si());
    }

    /** The derivative of the potential by the pressure, at a gauge pressure. */
    double potentialPerPascal(double pressure, double elevation) {
        return expands
                ? Math.abs(absolute(pressure, elevation))
                        * Math.pow(toDatum(elevation), 2)
                        / fluid.pressure().si()
                : 1;
    }

    /** The law of an outflow that starts at a gauge pressure, and passes that flow at a pressure so much higher. */
    LinkLaw outflow(double threshold, double elevation, double flow, double span, double exponent) {
        LinkLaw law = LinkLaw.ofOutflow(potential(threshold, elevation), flow, span, exponent);
        return expands
                ? law.with(new ExpandingOutflow(law.characteristic, this, threshold, elevation), law.offset, law.offset)
                : law;
    }

    double absolute(double pressure, double elevation) {
        return atmosphere.si() - ambientDensity() * G * elevation + pressure;
    }

    /** The density of the column in a link less that of the ambient fluid, at a mean absolute pressure. */
    double netDensity(Link link, double absolute) {
        Fluid carried = link.element().carriedFluid(fluid);
        double density = carried.density().si();
        double rise = link.element().rise().si();
        if (expands && carried.hasPressure()) {
            double known = Math.min(
                    absolute, carried.compressibilities().map(Curve::max).orElse(absolute));
            density = known <= 0
                    ? 0
                    : carried.atPressure(AbsolutePressure.ofSi(known)).density().si() * absolute / known;
        } else if (rise != 0) {
            double weighed = columnDensity(link, characteristicOf(link).hydrostaticDrop() / (G * rise), density);
            density = Math.abs(weighed - density) <= SAME_DENSITY * density ? density : weighed;
        }
        return density - ambientDensity();
    }

    /** Whether a link's loss depends on the pressure. */
    boolean followsPressure(Link link) {
        Element element = link.element();
        boolean isPlain = element instanceof Pipe || element instanceof Fitting;
        return !link.closed() && (expands || (!isPlain && Choking.isPossibleIn(element, fluid)));
    }

    /** Binds a link whose outlet node is {@code climb} meters above its inlet node. */
    LinkLaw bind(Link link, double climb) {
        Element element = link.element();
        Characteristic bound = characteristicOf(link);
        double carried = element.carriedFluid(fluid).density().si();
        double offset = element.rise().si() == 0
                ? (carried - density()) * G * climb
                : offsetOfRising(link, bound, carried, climb);
        Area inlet = element.inletArea().orElse(null);
        LinkLaw law = LinkLaw.of(bound, offset, carried, inlet == null ? 0 : inlet.si());
        if (!law.isFinite()) {
            throw notFinite(link);
        }
        return law;
    }

    /** The element's own drop holds the weight of its column, which the potentials count too. */
    private double offsetOfRising(Link link, Characteristic bound, double carried, double climb) {
        Length rise = link.element().rise();
        if (Math.abs(rise.si() - climb) > RISE_TOLERANCE) {
            throw ArgumentException.of(
                            "rise",
                            rise,
                            "link \"" + link.name() + "\" rises " + rise + ", but its outlet node is "
                                    + Text.number(climb) + " m above its inlet node")
                    .withPart(link.name());
        }
        double weight = bound.hydrostaticDrop();
        return (columnDensity(link, weight / (G * rise.si()), carried) - density()) * G * climb - weight;
    }

    private static ArgumentException notFinite(Link link) {
        return ArgumentException.of("element", "the pressure drop of link \"" + link.name() + "\" is not finite")
                .withPart(link.name());
    }

    private Characteristic characteristicOf(Link link) {
        try {
            return link.element().characteristic(fluid);
        } catch (ArgumentException e) {
            throw Checks.within("link", link.name(), e);
        }
    }

    /**
     * The density of the fluid in a rising element. If the element has subtracted the ambient density, that is undone.
     */
    private double columnDensity(Link link, double reported, double carried) {
        double tolerance = SAME_DENSITY * carried;
        if (ambient == null || Math.abs(reported - carried) <= tolerance) {
            return reported;
        }
        if (Math.abs(reported + ambientDensity() - carried) <= tolerance) {
            return carried;
        }
        throw ArgumentException.of(
                        "element",
                        "link \"" + link.name() + "\" rises through several fluids, or in an ambient"
                                + " fluid other than the network's; give each fluid a link of its own, and the ambient to the network")
                .withPart(link.name());
    }
}
