package io.volute.surge;

import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.fluid.Fluid;
import io.volute.machines.Machine;
import io.volute.machines.MachineCurve;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.internal.flowpath.Choking;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.Valve;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element of a link, or a group of them, with what a run does to it. A group is taken apart only as far as its pipes
 * and its events; the rest acts whole, by its own characteristic.
 */
final class Part {
    /** The link, and then the names of the groups and of the element, outermost first. */
    final List<String> names;

    /** The element as its holder has it, and the fluid to which the holder binds it. */
    final Element given;

    final Fluid circuit;

    /** The element without its name, and the fluid in it. */
    final Element bare;

    final Fluid fluid;

    /** Empty for a single element. */
    final List<Part> members;

    @Nullable
    Ramp opening;

    @Nullable
    Ramp speed;

    @Nullable
    PumpTrip trip;

    @Nullable
    SurgeDevice device;

    @Nullable
    Regulator regulator;

    // Limits from outside the element: a full or an empty tank, or a flow control.
    double lowestFlow = Double.NEGATIVE_INFINITY;
    double highestFlow = Double.POSITIVE_INFINITY;

    /** A valve with a body, unless it is in a parallel group, where the steady solver does not let it choke. */
    boolean mayChoke;

    /** A pump that keeps its speed when its group changes speed. */
    boolean isFixedSpeed;

    // For a pipe.
    double waveSpeed;
    int reaches;

    private Part(List<String> names, Element given, Fluid circuit, Element bare, Fluid fluid, List<Part> members) {
        this.names = names;
        this.given = given;
        this.circuit = circuit;
        this.bare = bare;
        this.fluid = fluid;
        this.members = members;
    }

    static Part ofLink(Network network, String link) {
        Optional<Regulator> regulator = network.regulator(link);
        if (regulator.isEmpty()) {
            return of(List.of(link), network.element(link), network.fluid());
        }
        Element open = network.element(link);
        Part part = new Part(List.of(link), open, network.fluid(), open, network.fluid(), List.of());
        part.regulator = regulator.get();
        return part;
    }

    static Part of(List<String> holders, Element given, Fluid circuit) {
        List<String> names = new ArrayList<>(holders);
        Element bare = given;
        Fluid fluid = circuit;
        boolean isFixedSpeed = false;
        while (bare instanceof InstalledElement installed) {
            isFixedSpeed |= installed instanceof Machine machine && machine.isFixedSpeed();
            installed.name().ifPresent(names::add);
            fluid = installed.ownFluid().orElse(fluid);
            bare = installed.element();
        }
        if (bare instanceof Fitting fitting) {
            fitting.givenName().ifPresent(names::add);
        }
        List<Part> members = new ArrayList<>(0);
        if (bare instanceof ElementGroup group) {
            for (Element member : group.elements()) {
                members.add(of(names, member, fluid));
            }
        }
        Part part = new Part(names, given, circuit, bare, fluid, members);
        if (isFixedSpeed) {
            part.leaves().forEach(leaf -> leaf.isFixedSpeed = true);
        }
        part.mayChoke = bare instanceof Valve valve && valve.body().isPresent();
        if (part.isParallel() && !Choking.isPossibleIn(bare, fluid)) {
            // As in the steady solution.
            part.leaves().forEach(leaf -> leaf.mayChoke = false);
        }
        return part;
    }

    /** This whole link with one more element: after its last pump if it has one and that is asked for, or at an end. */
    Part with(Part added, boolean atOutlet, boolean afterPump) {
        boolean isPlainSeries = bare instanceof SeriesGroup && fluid.equals(circuit) && !members.isEmpty();
        List<Part> chain = new ArrayList<>(isPlainSeries ? members : List.of(this));
        int place = atOutlet ? chain.size() : 0;
        for (int i = 0; afterPump && i < chain.size(); i++) {
            place = chain.get(i).leaves().anyMatch(Part::isPump) ? i + 1 : place;
        }
        chain.add(place, added);
        Element series = Elements.series(chain.stream().map(part -> part.given).toList());
        return new Part(List.of(link()), series, circuit, series, circuit, chain);
    }

    String link() {
        return names.get(0);
    }

    String name() {
        return names.get(names.size() - 1);
    }

    Stream<Part> leaves() {
        List<Part> found = new ArrayList<>(1);
        addLeaves(found);
        return found.stream();
    }

    private void addLeaves(List<Part> found) {
        if (members.isEmpty()) {
            found.add(this);
        }
        for (Part member : members) {
            member.addLeaves(found);
        }
    }

    boolean isPipe() {
        return bare instanceof Pipe && regulator == null;
    }

    /** Whether it has a length that no wave travels. */
    boolean isWaveless() {
        return !isPipe() && bare.length().si() > 0;
    }

    boolean isPump() {
        return bare instanceof MachineCurve;
    }

    boolean isParallel() {
        return bare instanceof ParallelGroup;
    }

    boolean hasEvent() {
        return leaves().anyMatch(
                        leaf -> leaf.opening != null || leaf.speed != null || leaf.trip != null || leaf.device != null);
    }

    /** Whether it acts as one branch. */
    boolean isWhole() {
        return members.isEmpty()
                ? !isPipe()
                : !hasEvent() && leaves().noneMatch(leaf -> leaf.isPipe() || leaf.isLimited() || leaf.mayChoke);
    }

    private boolean isLimited() {
        return lowestFlow > Double.NEGATIVE_INFINITY || highestFlow < Double.POSITIVE_INFINITY;
    }

    /** The element with its ramps at their first values; empty if that shuts it. */
    Optional<Element> atStart() {
        if (!hasEvent()) {
            return Optional.of(given);
        }
        if (members.isEmpty()) {
            return leafAtStart();
        }
        List<Element> open = new ArrayList<>();
        boolean isSame = true;
        for (Part member : members) {
            Optional<Element> start = member.atStart();
            start.ifPresent(open::add);
            isSame &= start.equals(Optional.of(member.given));
        }
        if (isParallel() ? open.isEmpty() : open.size() < members.size()) {
            return Optional.empty();
        }
        return Optional.of(isSame ? given : installed(isParallel() ? Elements.parallel(open) : Elements.series(open)));
    }

    private Optional<Element> leafAtStart() {
        Ramp ramp = opening != null ? opening : speed;
        if (ramp == null || ramp.first() == (bare instanceof Valve valve ? valve.opening() : 1)) {
            return Optional.of(given);
        }
        if (ramp.first() == 0) {
            return Optional.empty();
        }
        if (bare instanceof MachineCurve pump) {
            return Optional.of(installed(pump.atSpeedRatio(ramp.first())));
        }
        if (bare instanceof Valve valve) {
            return Optional.of(installed(valve.atOpening(ramp.first())));
        }
        return Optional.of(installed(new Throttled(bare, ramp.first())));
    }

    private Element installed(Element element) {
        Element filled = fluid.equals(circuit) ? element : element.carrying(fluid);
        return names.size() > 1 ? filled.named(name()) : filled;
    }

    /** A warning as the link and the groups around this part pass it on. */
    Warning passOn(Warning warning) {
        Warning passed = warning;
        for (int i = names.size() - 1; i >= 0; i--) {
            passed = passed.within(names.get(i));
        }
        return passed;
    }

    /** A loss with a share of its flow area open. */
    private record Throttled(Element open, double share) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            Characteristic bound = open.characteristic(fluid);
            return new Characteristic() {
                @Override
                public double pressureDrop(double massFlow) {
                    return bound.pressureDrop(massFlow / share);
                }

                @Override
                public double slope(double massFlow) {
                    return bound.slope(massFlow / share) / share;
                }

                @Override
                public double minMassFlow() {
                    return share * bound.minMassFlow();
                }

                @Override
                public double maxMassFlow() {
                    return share * bound.maxMassFlow();
                }

                @Override
                public boolean blocksReverseFlow() {
                    return bound.blocksReverseFlow();
                }
            };
        }
    }
}
