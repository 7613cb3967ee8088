package io.volute.pipes.catalog;

import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Length;
import io.volute.core.units.PressureGradient;
import io.volute.core.units.PressureGradientUnit;
import io.volute.core.units.VolumeFlow;
import io.volute.core.units.VolumeFlowUnit;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A level length of pipe or hose whose loss per meter comes from a maker's table. The table is read by PCHIP on
 * logarithmic axes, which is exact for a power law, and never beyond its flows.
 *
 * <p>A fluid other than the table's is looked up at the same Reynolds number, where the drop goes with μ²/ρ. That is
 * exact, and it moves the range of flows with the viscosity.
 *
 * <p>If the table starts with no loss at no flow, the power law of its first two other rows spans the gap, and the element
 * passes flow both ways. That stretch is withheld from a fluid of over three times the table's kinematic viscosity, which
 * may well be laminar there.
 */
public final class LossTable implements Element {
    /** The table holds Pa/m against m³/s as they were given, and the other curve interpolates their logarithms. */
    private record Data(Fluid fluid, Curve table, Curve logs, Length length) implements Serializable {
        Data {
            Checks.positive("length", length);
            Checks.rising("ln gradient", logs.values());
        }

        boolean startsAtRest() {
            return table.min() == 0;
        }
    }

    private final Data data;

    private LossTable(Data data) {
        this.data = data;
    }

    /** Starts a table that was drawn up for that fluid, usually water at 10 or 20 °C. */
    public static Builder builder(Fluid tableFluid) {
        return new Builder(tableFluid);
    }

    /** The length of pipe. */
    @Override
    public Length length() {
        return data.length;
    }

    /** The fluid that the table was drawn up for. */
    public Fluid tableFluid() {
        return data.fluid;
    }

    /** The flows of the table. */
    public double[] flows(VolumeFlowUnit unit) {
        return Arrays.stream(data.table.knots())
                .map(si -> VolumeFlow.ofSi(si).in(unit))
                .toArray();
    }

    /** The loss per length at each of the {@link #flows}. */
    public double[] gradients(PressureGradientUnit unit) {
        return Arrays.stream(data.table.values())
                .map(si -> PressureGradient.ofSi(si).in(unit))
                .toArray();
    }

    /** The same pipe at another length. */
    public LossTable withLength(Length length) {
        return new LossTable(new Data(data.fluid, data.table, data.logs, length));
    }

    @Override
    public Characteristic characteristic(Fluid fluid) {
        double viscosityRatio = fluid.viscosity().ratioTo(data.fluid.viscosity());
        double densityRatio = fluid.density().ratioTo(data.fluid.density());
        return new BoundLossTable(
                data.logs,
                data.fluid.density().si() * viscosityRatio,
                data.length.si() * viscosityRatio * viscosityRatio / densityRatio,
                data.startsAtRest() && viscosityRatio / densityRatio <= ViscosityLimits.UNLIKE_RATIO);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LossTable that && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return data.hashCode();
    }

    @Override
    public String toString() {
        return "LossTable[" + length() + ", for " + VolumeFlow.ofSi(data.startsAtRest() ? 0 : Math.exp(data.logs.min()))
                + " to " + VolumeFlow.ofSi(Math.exp(data.logs.max())) + " of " + data.fluid.name() + "]";
    }

    /** Collects the two columns of the table, and the length. */
    public static final class Builder {
        private final Fluid fluid;
        private double[] flows = {};
        private double[] gradients = {};
        private @Nullable Length length;

        private Builder(Fluid fluid) {
            this.fluid = Objects.requireNonNull(fluid, "fluid");
        }

        /** The flows, rising; at least two above zero. */
        public Builder flows(VolumeFlowUnit unit, double... flows) {
            this.flows = MakersTable.toSi(
                    "flows", flows, value -> VolumeFlow.of(value, unit).si());
            return this;
        }

        /** The loss per length at each. */
        public Builder gradients(PressureGradientUnit unit, double... gradients) {
            this.gradients = MakersTable.toSi(
                    "gradients",
                    gradients,
                    value -> PressureGradient.of(value, unit).si());
            return this;
        }

        /** The length of pipe. */
        public Builder length(Length length) {
            this.length = length;
            return this;
        }

        /** The element. */
        public LossTable build() {
            MakersTable.check("flows", flows, "gradients", gradients);
            Checks.rising("gradients", gradients);
            Length given = Checks.required(length, "the loss table has no length");
            int first = flows[0] == 0 && gradients[0] == 0 ? 1 : 0;
            Curve logs = Curve.pchip(logs("flow", flows, first), logs("gradient", gradients, first));
            return new LossTable(new Data(fluid, Curve.linear(flows, gradients), logs, given));
        }

        private static double[] logs(String name, double[] column, int first) {
            return Arrays.stream(column, first, column.length)
                    .map(value -> Math.log(Checks.positive(name, value)))
                    .toArray();
        }
    }
}
