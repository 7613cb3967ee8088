package io.volute.pipes.internal.flowpath;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.MassFlow;
import io.volute.pipes.Pipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stages of an element in one direction of flow. Immutable. */
public final class FlowPath {
    /** A gas where it leaves a section: its static pressure, velocity and Mach number. */
    public record Jet(double pressure, double velocity, double mach) {}

    private static final double DIFFERENCE_STEP = 1e-7;

    /** In kg/s, the flow at which the slope at rest is taken. */
    private static final double CREEPING_FLOW = 1e-12;

    private final List<Part> parts;
    private final Stage[] stages;

    FlowPath(List<Part> parts, Stage[] stages) {
        this.parts = parts;
        this.stages = stages;
    }

    /** The inlet pressure that passes a flow of zero or more, less the outlet pressure. */
    public double drop(double flow, double outlet) {
        double drop = 0;
        for (int i = stages.length - 1; i >= 0 && drop < Double.POSITIVE_INFINITY; i--) {
            drop += stages[i].drop(flow, outlet + drop);
        }
        return drop;
    }

    /** The same drop from a given inlet pressure, with a tolerance in Pa for each stage; NaN if one chokes, or nearly. */
    public double dropFrom(double flow, double inlet, double tolerance) {
        double drop = 0;
        for (int i = 0; i < stages.length && drop < inlet; i++) {
            drop += stages[i].dropFrom(flow, inlet - drop, tolerance);
        }
        return drop < inlet ? drop : Double.NaN;
    }

    /** The flow that takes a drop, but no less than zero and no more than the most. */
    public double flowAt(double drop, double outlet, double most) {
        double atRest = drop(0, outlet) - drop;
        double atMost = drop(most, outlet) - drop;
        return atMost <= 0
                ? most
                : atRest >= 0 ? 0 : Roots.between(flow -> drop(flow, outlet) - drop, 0, atRest, most, atMost);
    }

    /** Writes the drop, and its derivative by the flow at that outlet pressure. */
    public void linearize(double flow, double outlet, double[] at) {
        if (stages.length == 1 && stages[0] instanceof IsothermalConduit conduit && !conduit.hasThroat()) {
            conduit.linearize(flow, outlet, at);
        } else {
            double step = Math.max(DIFFERENCE_STEP * flow, CREEPING_FLOW);
            at[0] = drop(flow, outlet);
            at[1] = (drop(flow + step, outlet) - at[0]) / step;
        }
    }

    /**
     * This path with the velocity head that a gas gains or gives back between different sections. Parts without a section
     * lie in the wider of their neighbors', so that the narrower does not choke where it is not.
     */
    FlowPath withChangesOfBore() {
        List<Part> allParts = new ArrayList<>();
        List<Stage> all = new ArrayList<>();
        double area = Double.NaN;
        int afterLast = 0;
        for (int i = 0; i < stages.length; i++) {
            Part part = parts.get(i);
            // A valve between two bores has that change in its own drop.
            Isotherm gas = stages[i] instanceof Conduit conduit
                    ? conduit.gas
                    : stages[i] instanceof GasValve valve ? valve.gas : null;
            if (gas == null || part.element().inletArea().isEmpty()) {
                allParts.add(part);
                all.add(stages[i]);
                continue;
            }
            double inlet = part.element().inletArea().get().si();
            double outlet = part.element().outletArea().orElseThrow().si();
            double entered = part.isConduit() ? Math.max(inlet, outlet) : inlet;
            area = Double.isNaN(area) ? inlet : area;
            if (area != entered) {
                int place = entered > area && afterLast > 0 ? afterLast : all.size();
                allParts.add(place, part);
                all.add(place, new ChangeOfBore(gas, area, entered));
            }
            allParts.add(part);
            all.add(stages[i]);
            if (part.isConduit() && entered != outlet) {
                allParts.add(part);
                all.add(new ChangeOfBore(gas, entered, outlet));
            }
            area = outlet;
            afterLast = all.size();
        }
        return new FlowPath(allParts, all.toArray(Stage[]::new));
    }

    /** The velocity where the gas enters the first conduit; null if another part comes before it, or there is none. */
    public @Nullable Double inletVelocity(double flow, double outlet) {
        double[] outlets = outlets(flow, outlet);
        for (int i = 0; i < stages.length; i++) {
            if (stages[i] instanceof Conduit conduit) {
                return conduit.inletVelocity(flow, outlets[0]);
            }
            if (!(stages[i] instanceof Column || stages[i] instanceof ChangeOfBore)) {
                break;
            }
        }
        return null;
    }

    /**
     * The warning for a first pipe that takes more gas than could enter it from its inlet pressure.
     *
     * @param approach the area through which the gas arrives, infinite from rest; asked for only if it can matter
     */
    public Optional<Warning> warningAtEntry(double flow, double outlet, DoubleSupplier approach) {
        if (!(stages[0] instanceof Conduit conduit)) {
            return Optional.empty();
        }
        double inlet = outlet + drop(flow, outlet);
        DoublePredicate chokesFrom = area -> area > conduit.inletArea
                && new Neck(conduit.gas, area, conduit.inletArea).leastInlet(flow) > inlet * (1 + 1e-6);
        if (!chokesFrom.test(Double.POSITIVE_INFINITY) || !chokesFrom.test(approach.getAsDouble())) {
            return Optional.empty();
        }
        return Optional.of(parts.get(0)
                .placed(Warning.of(
                        Warning.Kind.CHOKED,
                        Warnings.partOf(parts.get(0).element()),
                        "it carries " + MassFlow.ofSi(flow)
                                + ", but not even a perfect nozzle of its bore passes that from "
                                + AbsolutePressure.ofSi(inlet)
                                + " absolute; give it its entrance and its exit, or make it a Nozzle")));
    }

    /** This path with a {@link Neck} wherever a conduit follows a wider one. */
    FlowPath withNecks() {
        List<Part> allParts = new ArrayList<>();
        List<Stage> all = new ArrayList<>();
        double approach = 0;
        for (int i = 0; i < stages.length; i++) {
            if (stages[i] instanceof Conduit conduit) {
                if (conduit.inletArea < approach) {
                    allParts.add(parts.get(i));
                    all.add(new Neck(conduit.gas, approach, conduit.inletArea));
                }
                approach = conduit.outletArea;
            }
            allParts.add(parts.get(i));
            all.add(stages[i]);
        }
        return new FlowPath(allParts, all.toArray(Stage[]::new));
    }

    /** What the choking of a liquid adds to the drop. */
    public double excess(double flow, double outlet) {
        double excess = 0;
        double pressure = outlet;
        for (int i = stages.length - 1; i >= 0; i--) {
            excess += stages[i].excess(flow, pressure);
            pressure += i > 0 ? stages[i].drop(flow, pressure) : 0;
        }
        return excess;
    }

    /** Whether nothing but the weight of that gas, if ideal, changes the pressure at rest. */
    public boolean isPassive(Fluid gas) {
        for (Stage stage : stages) {
            boolean passive = stage instanceof Conduit conduit
                    ? conduit.rise == 0 || (conduit.gas.isIdeal() && conduit.gas.gas.equals(gas))
                    : stage instanceof Hole || stage instanceof Neck || stage instanceof GasValve;
            if (!passive) {
                return false;
            }
        }
        return true;
    }

    /** Whether all its parts hold that gas, and none has a law that ends. */
    public boolean hasDataForAnyFlow(Fluid gas) {
        for (int i = 0; i < stages.length; i++) {
            if (stages[i] instanceof LocalDensity
                    || stages[i] instanceof Branches
                    || !parts.get(i).fluid().equals(gas)) {
                return false;
            }
        }
        return true;
    }

    /** The first part that chokes, by its name or else what it is. */
    public Optional<String> choked(double flow, double outlet) {
        double[] outlets = outlets(flow, outlet);
        return IntStream.range(0, stages.length)
                .filter(i -> stages[i].chokes(flow, outlets[i + 1]))
                .mapToObj(i -> stages[i] instanceof Conduit conduit
                                && conduit.chokesInThroat(flow, outlets[i + 1])
                                && parts.get(i).element() instanceof Pipe
                        ? conduit.throatName()
                        : parts.get(i).label())
                .findFirst();
    }

    /**
     * The first place between two parts where a liquid boils behind a choked valve. The pressure there comes from the
     * outlet, so a survey from the inlet takes it too high. For a path in the direction of its element.
     */
    public Optional<Warning> brokenBehindChoke(double flow, double outlet) {
        double[] outlets = outlets(flow, outlet);
        boolean isBehind = false;
        for (int i = 0; i + 1 < stages.length; i++) {
            isBehind |= stages[i].chokes(flow, outlets[i + 1]);
            Part part = parts.get(i);
            Element first = part.element();
            Element second = parts.get(i + 1).element();
            double area = Math.min(
                    first.discharges() ? Double.POSITIVE_INFINITY : sizeOf(first.outletArea()),
                    sizeOf(second.inletArea()));
            double dynamic =
                    Math.pow(flow / area, 2) / (2 * part.fluid().density().si());
            Optional<Warning> broken = Boiling.brokenColumn(
                    Warnings.partOf(first), "at its outlet", outlets[i + 1] - dynamic, part.fluid());
            if (isBehind && broken.isPresent()) {
                return broken.map(part::placed);
            }
        }
        return Optional.empty();
    }

    private static double sizeOf(Optional<Area> area) {
        return area.map(Area::si).orElse(Double.POSITIVE_INFINITY);
    }

    /** The gas in the last section that it passes; empty if a valve or another part without one follows. */
    public Optional<Jet> jet(double flow, double outlet) {
        double[] outlets = outlets(flow, outlet);
        int last = stages.length - 1;
        while (last > 0 && stages[last] instanceof Column) {
            last--;
        }
        double below = outlets[last + 1] / outlet;
        return stages[last]
                .jet(flow, outlets[last + 1])
                .map(jet -> new Jet(jet.pressure / below, jet.velocity, jet.mach));
    }

    /**
     * The warnings of a gas's parts at a solved flow.
     *
     * @throws OutOfRangeException if a part or its gas has no data there
     */
    public List<Warning> warnings(double flow, double outlet) {
        double[] outlets = outlets(flow, outlet);
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < stages.length; i++) {
            Part part = parts.get(i);
            try {
                Isotherm.requireKnown(part.fluid(), Math.max(outlets[i], outlets[i + 1]));
                stages[i].warnings(flow, outlets[i + 1]).forEach(warning -> warnings.add(part.placed(warning)));
            } catch (OutOfRangeException e) {
                throw Checks.within("", part.label(), e);
            }
        }
        return warnings.stream().distinct().toList();
    }

    /** The pressure at the inlet, and then at the outlet of each stage. */
    private double[] outlets(double flow, double outlet) {
        double[] pressures = new double[stages.length + 1];
        pressures[stages.length] = outlet;
        for (int i = stages.length - 1; i >= 0; i--) {
            pressures[i] = pressures[i + 1] + stages[i].drop(flow, pressures[i + 1]);
        }
        return pressures;
    }
}
