package io.volute.core.circuit;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import java.util.List;

/** What series and parallel groups do alike with their members. */
final class Members {
    private Members() {}

    static Characteristic[] bind(List<? extends Element> members, Fluid fluid) {
        Characteristic[] bound = new Characteristic[members.size()];
        for (int i = 0; i < bound.length; i++) {
            bound[i] = members.get(i).characteristic(fluid);
        }
        return bound;
    }

    /** Whether any part carries a gas, as the steam line behind a boiler does in a circuit of water. */
    static boolean holdsGas(Element element, Fluid fluid) {
        if (element instanceof InstalledElement installed) {
            return holdsGas(installed.element(), installed.ownFluid().orElse(fluid));
        }
        if (element instanceof ElementGroup group) {
            for (Element member : group.elements()) {
                if (holdsGas(member, fluid)) {
                    return true;
                }
            }
            return false;
        }
        return element.carriedFluid(fluid).isGas();
    }

    /** Branches may end at different levels, as in open tanks, but then the group has no one rise. */
    static void requireAgreement(String what, double one, double other, String unit) {
        if (Math.abs(one - other) > 1e-9 * (1 + Math.abs(one))) {
            throw new NoSolutionException(
                    Reason.UNDETERMINED,
                    "the branches in parallel differ in " + what + " (" + Text.number(one) + " and "
                            + Text.number(other) + " " + unit + "), so the group has no one rise or head loss;"
                            + " ask for its pressure drop or the head required");
        }
    }
}
