package io.volute.core.internal.limits;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lowest and the highest pressure of each gas in a job. Changes that each pass {@link GasLimits} may fail it
 * together. Gases that were given at different pressures are kept apart, as each has its own density.
 */
public final class PressureSpan {
    private record Span(Fluid gas, double lowest, double highest, boolean isUsed) {
        Span union(Span other) {
            return new Span(
                    gas, Math.min(lowest, other.lowest), Math.max(highest, other.highest), isUsed || other.isUsed);
        }
    }

    private final Map<Double, Span> byLimit = new LinkedHashMap<>();

    /** An empty span. */
    public PressureSpan() {}

    /** Notes a total pressure in Pa, from any datum that the whole job shares. */
    public void add(double pressure, Fluid fluid) {
        add(pressure, fluid, true);
    }

    /** Notes a pressure at a part whose drop is the same at any density. It counts only if another part uses that gas. */
    public void addBeside(double pressure, Fluid fluid) {
        add(pressure, fluid, false);
    }

    private void add(double pressure, Fluid fluid, boolean isUsed) {
        if (fluid.isGas()) {
            byLimit.merge(GasLimits.maxChange(fluid), new Span(fluid, pressure, pressure, isUsed), Span::union);
        }
    }

    /** A warning for each gas that changes too much. */
    public List<Warning> warnings(String part) {
        return byLimit.values().stream()
                .filter(Span::isUsed)
                .flatMap(span -> GasLimits.ofSpan(part, span.highest - span.lowest, span.gas).stream())
                .toList();
    }

    /** Refuses what would earn a warning. */
    public void check() {
        byLimit.values().forEach(span -> GasLimits.checkChange(span.highest - span.lowest, span.gas));
    }
}
