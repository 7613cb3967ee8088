package io.volute.core.circuit;

import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Composes elements, and makes the simplest ones. Groups nest up to 1000 levels deep, a pipeline or a group of machines
 * counting as ten, and hold up to a million parts. Beyond that they are refused with {@link OutOfRangeException}.
 */
public final class Elements {
    private Elements() {}

    /** One flow through each member in turn; the drops add. */
    public static Element series(Element... members) {
        return series(List.of(members));
    }

    /** One flow through each member in turn; the drops add. */
    public static Element series(List<? extends Element> members) {
        return new Joined.Series(flatten(members, Joined.Series.class));
    }

    /**
     * One drop across every member; the flows add, and {@link Element#flowFor} on a member gives its share. A machine
     * with a humped curve runs on its falling branch wherever it can, and is otherwise shut; a total flow that leaves
     * it neither is refused as unstable.
     */
    public static Element parallel(Element... members) {
        return parallel(List.of(members));
    }

    /** As {@link #parallel(Element...)}. */
    public static Element parallel(List<? extends Element> members) {
        return new Joined.Parallel(flatten(members, Joined.Parallel.class));
    }

    /** The members, with those of each group of that kind in its place. */
    private static List<? extends Element> flatten(List<? extends Element> members, Class<? extends Joined> kind) {
        boolean isNested = false;
        for (Object member : members) {
            isNested |= kind.isInstance(member);
        }
        if (!isNested) {
            return members;
        }
        List<Element> flat = new ArrayList<>();
        for (Element member : members) {
            flat.addAll(kind.isInstance(member) ? kind.cast(member).elements() : List.of(member));
        }
        return flat;
    }

    /** A fixed drop at any flow: the pressure of the receiving vessel less that of the source. It may be negative. */
    public static Element backPressure(Pressure pressure) {
        return new FixedPressure(pressure);
    }

    /** An ideal check valve: no loss forward, and no flow backward. All are equal. */
    public static Element checkValve() {
        return NonReturn.IDEAL;
    }

    /** The caller's own loss, the same in both directions. Its slope is found by differences. */
    public static Element ofLoss(LossLaw law) {
        return new GivenLoss(law, Double.POSITIVE_INFINITY);
    }

    /** The caller's own loss, known only up to that flow in either direction. */
    public static Element ofLoss(LossLaw law, VolumeFlow maxFlow) {
        return new GivenLoss(law, Checks.positive("maxFlow", maxFlow));
    }

    /**
     * Guards a calculation of your own whose answer has no place for a warning.
     *
     * @throws IllegalArgumentException if the element holds a pump on its water curve in a liquid of over 4.3 cSt
     */
    public static void requireViscosityCounted(Element element, Fluid fluid) {
        if (element instanceof InstalledElement installed) {
            requireViscosityCounted(installed.element(), installed.ownFluid().orElse(fluid));
        } else if (element instanceof ElementGroup group) {
            for (Element member : group.elements()) {
                requireViscosityCounted(member, fluid);
            }
        } else if (element.isViscosityIgnored(fluid)) {
            ViscosityLimits.requireNearlyThin(element.carriedFluid(fluid));
        }
    }

    /**
     * Guards a calculation of your own whose answer has no place for a warning.
     *
     * @throws OutOfRangeException if a gas in the element passes Mach 0.3, or changes by over a tenth of its pressure
     */
    public static void requireIncompressible(Element element, VolumeFlow flow, Fluid fluid) {
        BareNumbers.requireIncompressible(element, flow.times(fluid.density()).si(), fluid);
    }

    record FixedPressure(Pressure pressure) implements BackPressure {
        FixedPressure {
            Objects.requireNonNull(pressure, "pressure");
        }

        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new FixedDrop(pressure.si(), 0, false);
        }

        @Override
        public String toString() {
            return "back pressure of " + pressure;
        }
    }

    private enum NonReturn implements Element {
        IDEAL;

        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new FixedDrop(0, 0, true);
        }

        @Override
        public String toString() {
            return "ideal check valve";
        }
    }
}
