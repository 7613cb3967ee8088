package io.volute.surge;

import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.MachineCurve;
import io.volute.pipes.Pipe;
import io.volute.pipes.internal.flowpath.FlowPath;
import io.volute.pipes.internal.flowpath.FlowPaths;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.Regulator;
import io.volute.surge.internal.Branch;
import io.volute.surge.internal.ElasticPipe;
import io.volute.surge.internal.FreeGas;
import io.volute.surge.internal.FrictionTable;
import io.volute.surge.internal.Junction;
import io.volute.surge.internal.PointBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** Turns the links of a {@link Layout} into junctions, branches and pipes, all in their steady state. */
final class Assembler {
    /** What an element may report of the extremes of its flow. The rest concerns a state that lasts. */
    private static final Set<Warning.Kind> TRANSIENT_KINDS = Set.of(
            Warning.Kind.EXTRAPOLATED,
            Warning.Kind.BEYOND_DATA,
            Warning.Kind.PAST_CURVE,
            Warning.Kind.REVERSED,
            Warning.Kind.OTHER);

    /** Where a part lies, and its steady flow. */
    private record Place(Junction from, Junction to, double inlet, double outlet, double distance, double flow) {}

    /** Pipes that differ only in length share one table. */
    private record Wall(Pipe pipe, Fluid fluid) {}

    private final Surge surge;
    private final Layout layout;
    private final Network network;
    private final Liquid liquid;
    private final SteadySplit split;
    private final Fixtures fixtures;
    private final double step;
    private final Model model = new Model();
    private final Map<Wall, FrictionTable> tables = new HashMap<>();

    private Assembler(Surge surge, Layout layout, double step) {
        this.surge = surge;
        this.layout = layout;
        this.step = step;
        network = layout.steady.network();
        liquid = Liquid.of(network);
        split = new SteadySplit(liquid);
        fixtures = new Fixtures(surge, model, step);
    }

    static Model assemble(Surge surge, Layout layout, double step) {
        Assembler assembler = new Assembler(surge, layout, step);
        for (String node : assembler.network.nodes()) {
            if (!layout.steady.isCutOff(node)) {
                var unused = assembler.node(node);
            }
        }
        layout.links.values().forEach(assembler::addLink);
        assembler.fixtures.addOutletsAndProbes(layout.targets);
        return assembler.model;
    }

    private Junction node(String name) {
        return model.named.computeIfAbsent(name, node -> {
            double elevation = network.elevation(node).si();
            double pressure = layout.steady.isCutOff(node)
                    ? 0
                    : layout.steady.totalPressure(node).si();
            Junction junction = junction(
                    node, liquid.headAt(pressure, elevation), elevation, network.fluid(), !network.isJunction(node));
            double buoyancy = liquid.buoyancy(elevation);
            model.gauges.put(new Channel(Channel.Kind.HEAD, node), () -> junction.head + buoyancy);
            model.gauges.put(new Channel(Channel.Kind.CAVITY, node), junction::cavity);
            return junction;
        });
    }

    private Junction junction(String name, double head, double elevation, Fluid fluid, boolean isFixed) {
        Junction junction = new Junction(name, head, isFixed);
        if (hasCavities(fluid)) {
            junction.addLiquid(0, liquid.vaporHead(fluid, elevation), gasPerVolume());
        }
        model.junctions.add(junction);
        model.nodes.add(new Model.Node(junction, elevation, fluid));
        return junction;
    }

    private boolean hasCavities(Fluid fluid) {
        return surge.hasCavities() && fluid.hasVaporPressure();
    }

    private double gasPerVolume() {
        return FreeGas.VOID_FRACTION * AbsolutePressure.STANDARD_ATMOSPHERE.si() / liquid.weight();
    }

    private void addLink(Part part) {
        Interruption.check();
        String link = part.link();
        DoubleSupplier flow = add(
                part,
                new Place(
                        node(network.from(link)),
                        node(network.to(link)),
                        endElevation(network, link, network.from(link)),
                        endElevation(network, link, network.to(link)),
                        0,
                        layout.steady.massFlow(link).si() / liquid.density()));
        double expansion = liquid.density() / network.fluid(link).density().si();
        model.gauges.put(new Channel(Channel.Kind.FLOW, link), () -> expansion * flow.getAsDouble());
    }

    /** An open reservoir's elevation is its surface. A link that states no rise meets it at the level of its other end. */
    static double endElevation(Network network, String link, String node) {
        double own = network.elevation(node).si();
        boolean isDepthUnknown = network.isReservoir(node)
                && network.pressure(node).si() == 0
                && network.element(link).rise().si() == 0
                && network.fluid(link).density().equals(network.fluid().density());
        String other = node.equals(network.from(link)) ? network.to(link) : network.from(link);
        return isDepthUnknown ? Math.min(own, network.elevation(other).si()) : own;
    }

    /** Adds a part, and returns how to read the flow into it. */
    private DoubleSupplier add(Part part, Place place) {
        if (part.isWhole()) {
            return addWhole(part, place);
        }
        if (part.isPipe()) {
            return addPipe(part, place);
        }
        return part.isParallel() ? addParallel(part, place) : addSeries(part, place);
    }

    private DoubleSupplier addSeries(Part group, Place place) {
        double[] rises = SteadySplit.rises(group.members, place.outlet - place.inlet);
        double[] drops = split.drops(group.members, rises, place.flow, place.from.head - place.to.head);
        List<DoubleSupplier> flows = new ArrayList<>();
        Junction from = place.from;
        double inlet = place.inlet;
        double distance = place.distance;
        for (int i = 0; i < drops.length; i++) {
            Part member = group.members.get(i);
            boolean isLast = i == drops.length - 1;
            double outlet = isLast ? place.outlet : inlet + rises[i];
            Junction to = isLast ? place.to : junction(group.link(), from.head - drops[i], outlet, member.fluid, false);
            flows.add(add(member, new Place(from, to, inlet, outlet, distance, place.flow)));
            from = to;
            inlet = outlet;
            distance += member.given.length().si();
        }
        return flows.get(0);
    }

    private DoubleSupplier addParallel(Part group, Place place) {
        double[] shares = split.flows(
                group.members,
                place.outlet - place.inlet,
                place.flow,
                place.from.head - place.to.head,
                (member, open) -> unlessChoked(member, open, place));
        List<DoubleSupplier> flows = new ArrayList<>();
        for (int i = 0; i < shares.length; i++) {
            flows.add(add(
                    group.members.get(i),
                    new Place(place.from, place.to, place.inlet, place.outlet, place.distance, shares[i])));
        }
        return () -> flows.stream().mapToDouble(DoubleSupplier::getAsDouble).sum();
    }

    /** The steady flow in one branch of a parallel group, given what it would pass if nothing choked. */
    private double unlessChoked(Part member, double open, Place place) {
        if (!Double.isFinite(open) || member.leaves().noneMatch(leaf -> leaf.mayChoke)) {
            return open;
        }
        boolean isBackward = open < 0;
        Element element = member.atStart().orElseThrow();
        FlowPath path = FlowPaths.liquid(
                element,
                member.circuit,
                (isBackward ? place.to : place.from).isFixed ? Double.POSITIVE_INFINITY : Double.NaN,
                isBackward);
        double elevation = element.rise().si() == 0
                ? Math.min(place.inlet, place.outlet)
                : isBackward ? place.inlet : place.outlet;
        double outlet = liquid.atmosphere() + liquid.weight() * ((isBackward ? place.from : place.to).head - elevation);
        double most = Math.abs(open) * liquid.density();
        double drop = path.drop(most, outlet) - path.excess(most, outlet);
        return Math.copySign(path.flowAt(drop, outlet, most) / liquid.density(), open);
    }

    private Branch branch(Part part, Place place, Branch.Law law) {
        Branch branch = new Branch(part.link(), place.from, place.to, law, place.flow);
        branch.offset = liquid.extraWeight(part.given.carriedFluid(part.circuit), place.outlet - place.inlet);
        model.branches.add(branch);
        return branch;
    }

    private DoubleSupplier addWhole(Part part, Place place) {
        if (part.opening != null || part.mayChoke) {
            return addValve(part, place);
        }
        Characteristic bound = part.bare.characteristic(part.fluid);
        Branch branch;
        if (part.speed != null || part.trip != null) {
            branch = addRotor(part, place);
        } else {
            branch = branch(part, place, liquid.lawOf(bound));
            model.reporters.add(() -> warningsAtExtremes(part, branch, place.flow));
        }
        branch.lowestFlow = Math.max(part.lowestFlow, bound.blocksReverseFlow() ? 0 : Double.NEGATIVE_INFINITY);
        branch.highestFlow = part.highestFlow;
        if (part.regulator != null) {
            regulate(branch, part.regulator);
        }
        if (part.device != null) {
            fixtures.addInLine(part.device, branch, place.inlet);
        }
        if (place.flow == 0) {
            part.leaves().filter(Part::isPump).forEach(pump -> model.reporters.add(() -> warningsOfCurves(pump)));
        }
        return () -> branch.flow;
    }

    /** A branch chokes only forward, so it is drawn the way that the steady flow runs. */
    private DoubleSupplier addValve(Part part, Place place) {
        boolean isBackward = place.flow < 0;
        Place along = isBackward
                ? new Place(place.to, place.from, place.outlet, place.inlet, place.distance, -place.flow)
                : place;
        ValveLaw valve = new ValveLaw(part, liquid, isBackward, along.from.isFixed);
        Branch branch = branch(part, along, valve);
        branch.startOpenBy(valve.share());
        model.events.add(time -> branch.open(valve.moveTo(time)));
        double lowest = part.bare.characteristic(part.fluid).blocksReverseFlow() ? 0 : part.lowestFlow;
        branch.lowestFlow = isBackward ? -part.highestFlow : lowest;
        branch.highestFlow = isBackward ? -lowest : part.highestFlow;
        if (part.mayChoke) {
            branch.holds = Branch.Holds.INLET_ABOVE;
            branch.setting = Math.min(place.inlet, place.outlet) - liquid.atmosphere() / liquid.weight();
            branch.choking = valve::chokingHead;
        }
        return () -> isBackward ? -branch.flow : branch.flow;
    }

    private Branch addRotor(Part part, Place place) {
        Rotor rotor = new Rotor(part, liquid, place.flow, step);
        Branch branch = branch(part, place, rotor);
        branch.startOpenBy(rotor.speed() == 0 ? 0 : 1);
        model.events.add(time -> {
            rotor.predict(time);
            if (rotor.speed() != 0) {
                branch.open(1);
            }
        });
        model.followers.add(time -> rotor.advance(time, branch.flow));
        model.reporters.add(rotor::warnings);
        for (String name : part.names) {
            if (layout.targets.means(name, part)) {
                model.watch(new Channel(Channel.Kind.SPEED, name), rotor::speed);
            }
        }
        return branch;
    }

    private void regulate(Branch branch, Regulator regulator) {
        if (regulator.kind() == Regulator.Kind.FLOW_CONTROL) {
            double setting = regulator
                    .flow()
                    .orElseThrow()
                    .times(network.fluid(branch.name).density())
                    .si();
            branch.highestFlow = Math.min(branch.highestFlow, setting / liquid.density());
            return;
        }
        boolean reduces = regulator.kind() == Regulator.Kind.PRESSURE_REDUCING;
        String held = reduces ? network.to(branch.name) : network.from(branch.name);
        branch.lowestFlow = 0;
        branch.holds = reduces ? Branch.Holds.OUTLET_BELOW : Branch.Holds.INLET_ABOVE;
        branch.setting = liquid.headAt(
                regulator.pressure().orElseThrow().si(), network.elevation(held).si());
    }

    /** The steady state says nothing of a pump that is stopped, or whose link is shut, until the run starts it. */
    private static List<Warning> warningsOfCurves(Part part) {
        MachineCurve pump = (MachineCurve) part.bare;
        Stream<Warning> ofFluid = pump.warningsAt(VolumeFlow.ZERO, part.fluid).stream()
                .filter(warning ->
                        warning.kind() == Warning.Kind.VISCOSITY_IGNORED || warning.kind() == Warning.Kind.WRONG_FLUID);
        return Stream.concat(ofFluid, pump.carriedWarnings().stream())
                .map(part::passOn)
                .toList();
    }

    private List<Warning> warningsAtExtremes(Part part, Branch branch, double steadyFlow) {
        Map<Warning.Kind, Warning> firstOfKind = new LinkedHashMap<>();
        for (double flow : new double[] {branch.flows.highest, branch.flows.lowest}) {
            if (Math.abs(flow - steadyFlow) > 1e-9 + 1e-6 * Math.abs(steadyFlow) && part.device == null) {
                VolumeFlow own = MassFlow.ofSi(flow * liquid.density()).dividedBy(part.fluid.density());
                for (Warning warning : part.bare.warningsAt(own, part.fluid)) {
                    if (TRANSIENT_KINDS.contains(warning.kind())) {
                        firstOfKind.putIfAbsent(warning.kind(), part.passOn(warning));
                    }
                }
            }
        }
        return List.copyOf(firstOfKind.values());
    }

    private DoubleSupplier addPipe(Part part, Place place) {
        Pipe pipe = (Pipe) part.bare;
        Characteristic bound = pipe.characteristic(part.fluid);
        double area = pipe.section().area().si();
        double length = pipe.length().si();
        ElasticPipe elastic = part.reaches == 0 ? null : elastic(part, place, bound);
        DoubleSupplier flow;
        if (elastic != null) {
            flow = () -> elastic.flowAt(0);
        } else {
            Branch branch = branch(part, place, liquid.lawOf(bound));
            branch.inertance = length / (Liquid.G * area * step);
            for (Junction end : List.of(place.from, place.to)) {
                end.addStorage(Liquid.G * area * length / (part.waveSpeed * part.waveSpeed) / 2 / step);
            }
            if (hasCavities(part.fluid)) {
                place.from.addLiquid(area * length / 2, liquid.vaporHead(part.fluid, place.inlet), gasPerVolume());
                place.to.addLiquid(area * length / 2, liquid.vaporHead(part.fluid, place.outlet), gasPerVolume());
            }
            flow = () -> branch.flow;
        }
        model.runs.add(
                new Model.Run(part, place.from, place.to, place.distance, place.inlet, place.outlet, elastic, flow));
        return flow;
    }

    private ElasticPipe elastic(Part part, Place place, Characteristic bound) {
        Pipe pipe = (Pipe) part.bare;
        double area = pipe.section().area().si();
        double length = pipe.length().si();
        double velocityPerFlow = liquid.density() / part.fluid.density().si() / area;
        Pipe level = pipe.withRise(Length.ZERO);
        Pipe tabulated = pipe.fittings().isEmpty() ? level.withLength(Length.ofSi(1)) : level;
        FrictionTable table = tables.computeIfAbsent(new Wall(tabulated, part.fluid), wall -> {
            Characteristic law = tabulated.characteristic(part.fluid);
            return new FrictionTable(velocity -> liquid.lossOf(law, velocity / velocityPerFlow));
        });
        double impedance = length / (part.reaches * step) / (Liquid.G * area);
        ElasticPipe elastic = new ElasticPipe(
                PointBlock.withRoom(model.blocks, part.reaches + 1),
                place.from,
                place.to,
                part.reaches,
                step,
                impedance,
                place.flow,
                table,
                velocityPerFlow);
        elastic.fitFriction(length / tabulated.length().si(), liquid.lossOf(bound, place.flow));
        if (hasCavities(part.fluid)) {
            elastic.addGas(
                    area * length,
                    liquid.vaporHead(part.fluid, place.inlet),
                    liquid.vaporHead(part.fluid, place.outlet),
                    gasPerVolume());
        }
        if (surge.hasUnsteadyFriction()) {
            double bore = pipe.section().hydraulicDiameter().si();
            double viscosity = part.fluid.kinematicViscosity().si();
            elastic.addUnsteadyFriction(
                    4 * viscosity * step / (bore * bore), Math.abs(place.flow) * velocityPerFlow * bore / viscosity);
        }
        return elastic;
    }
}
