package io.volute.formats.internal.epanet;

import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.units.Pressure;
import io.volute.formats.internal.inp.InpControl;
import io.volute.formats.internal.inp.InpFile;
import io.volute.formats.internal.inp.InpLink;
import io.volute.formats.internal.inp.InpLink.State;
import io.volute.formats.internal.inp.InpNode;
import io.volute.formats.internal.inp.InpOptions;
import io.volute.formats.internal.inp.InpSection;
import io.volute.formats.internal.inp.LinkRows;
import io.volute.formats.internal.inp.NodeSections;
import io.volute.formats.internal.text.Fault;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.PressureDrivenDemand;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.network.Tank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Feeds the nodes, links and pressure controls of a file to a network builder. */
public final class Translator {
    private final InpOptions options;
    private final Constants constants;
    private final LinkParts parts;
    private final NetworkBuilder builder;
    private final List<InpLink> dipping = new ArrayList<>();
    private final NodeSections nodes;
    private final LinkRows links;

    // By the numbers of the links. The builder has those before the first waiting one.
    private final Element[] elements;
    private final double[] lengths;
    private int firstWaiting;

    /** By the number of a model, the element that all its rows share. */
    private final @Nullable Element[] shared;

    private Translator(InpFile file, boolean isExact, @Nullable Fluid fluid) {
        this.options = file.options;
        nodes = file.nodes;
        links = file.links;

        elements = new Element[links.count()];
        lengths = new double[links.count()];
        shared = new Element[links.count()];
        this.constants = new Constants(options, isExact, fluid);
        this.parts = new LinkParts(constants, options.formula);
        this.builder = Network.builder(constants.fluid);
    }

    /** The network, with EPANET's constants or exact ones, and with the file's fluid unless one is given. */
    public static Network toNetwork(InpFile file, boolean isExact, @Nullable Fluid fluid, List<String> notes) {
        try {
            Translator translator = new Translator(file, isExact, fluid);
            translator.addAll(file);
            translator.noteOddLinks(file);
            for (String note : notes) {
                translator.builder.note(note);
            }
            for (String note : file.assumptions.notes()) {
                translator.builder.note(note);
            }
            return translator.builder.build();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new Fault(problem(e));
        }
    }

    private void noteOddLinks(InpFile file) {
        Set<InpLink> overRough = parts.overRough;
        if (!overRough.isEmpty()
                && 2L * overRough.size()
                        > file.links.all().stream().filter(InpLink::isPipe).count()) {
            throw overRough
                    .iterator()
                    .next()
                    .fault(
                            "its roughness is more than its diameter, as in most pipes; is it a Hazen-Williams C under HEADLOSS D-W?");
        }
        for (InpLink pipe : overRough) {
            file.assumptions.add(
                    pipe.line,
                    "a pipe whose roughness is more than its diameter gets EPANET's friction factor, which has no physical meaning there",
                    pipe.id);
        }
        for (InpLink valve : dipping) {
            file.assumptions.add(
                    valve.line,
                    "a valve whose loss curve falls may have more than one steady flow"
                            + (constants.isExact
                                    ? ""
                                    : ", and on a falling segment it loses what that line gives at zero flow, as in EPANET"),
                    valve.id);
        }
    }

    private void addAll(InpFile file) {
        addNodes();
        for (int number = 0; number < elements.length; number++) {
            if (!addLikeModel(number)) {
                addOrRefuse(number);
            }
        }
        addWaitingLinks(elements.length);
        for (InpControl control : file.startup.controls) {
            try {
                if (control.isOnPressure()) {
                    builder.control(toSwitch(control));
                }
            } catch (IllegalArgumentException e) {
                throw new Fault(control.line(), InpSection.CONTROLS.heading(), problem(e));
            }
        }
        if (options.isPressureDriven) {
            builder.pressureDrivenDemand(PressureDrivenDemand.of(
                            constants.pressure(options.minimumPressure), constants.pressure(options.requiredPressure()))
                    .withExponent(options.pressureExponent));
        }
    }

    private void addNodes() {

        builder.junctions(
                nodes.junctionIds(), constants.meters(nodes.elevations), constants.kilogramsPerSecond(nodes.demands));
        for (int i = nodes.withOutflows.nextSetBit(0); i >= 0; i = nodes.withOutflows.nextSetBit(i + 1)) {
            addOrRefuse(nodes.get(i));
        }
        for (int i = nodes.junctions; i < nodes.count(); i++) {
            addOrRefuse(nodes.get(i));
        }
    }

    private void addOrRefuse(InpNode node) {
        Interruption.check();
        try {
            if (node.isJunction()) {
                addOutflows(node);
            } else {
                addTank(node);
            }
        } catch (IllegalArgumentException e) {
            throw node.fault(problem(e));
        }
    }

    private void addTank(InpNode node) {
        Tank tank = Tank.of(constants.length(node.elevation), constants.length(node.level));
        tank = Double.isFinite(node.minLevel) ? tank.withMinLevel(constants.length(node.minLevel)) : tank;
        tank = Double.isFinite(node.maxLevel) ? tank.withMaxLevel(constants.length(node.maxLevel)) : tank;
        builder.tank(node.id, tank);
    }

    private void addOutflows(InpNode node) {
        if (node.emitter > 0) {
            Emitter emitter = Emitter.of(constants.flow(node.emitter), constants.emitterPressure())
                    .withExponent(options.emitterExponent);
            builder.emitter(node.id, options.allowsBackflow ? emitter.withBackflow() : emitter);
        }
        addLeak(node, node.leakArea, 0.5);
        addLeak(node, node.leakExpansion, 1.5);
    }

    private void addLeak(InpNode node, double area, double exponent) {
        if (area > 0) {
            builder.emitter(
                    node.id,
                    Emitter.of(constants.leakFlow(area), constants.ofHead(1)).withExponent(exponent));
        }
    }

    private boolean addLikeModel(int number) {
        InpLink model = links.modelOf(number);
        Element element = model == null ? null : shared[model.number];
        if (element != null) {
            elements[number] = element;
            lengths[number] = links.lengths[number] * constants.meters;
        }
        return element != null;
    }

    private void addOrRefuse(int number) {
        Interruption.check();
        InpLink model = links.modelOf(number);
        try {
            if (model != null && isShared(model)) {
                shared[model.number] = parts.element(model, model.state);
                addLikeModel(number);
            } else {
                add(links.get(number));
            }
        } catch (IllegalArgumentException e) {
            throw links.get(number).fault(problem(e));
        }
    }

    /** Whether one element serves all the rows of a model, and none of them needs a note or is closed. */
    private boolean isShared(InpLink model) {
        return model.kind == InpLink.Kind.TCV
                || (model.kind == InpLink.Kind.PIPE
                        && model.state.mode() != InpLink.Mode.CLOSED
                        && !parts.isOverRough(model));
    }

    private void addWaitingLinks(int end) {
        builder.links(
                links.ids(firstWaiting, end),
                Arrays.copyOfRange(links.from, firstWaiting, end),
                Arrays.copyOfRange(links.to, firstWaiting, end),
                Arrays.asList(Arrays.copyOfRange(elements, firstWaiting, end)),
                Arrays.copyOfRange(lengths, firstWaiting, end));
        firstWaiting = end;
    }

    private void add(InpLink link) {
        // A closed link keeps what its own line says, for a caller who opens it.
        State state = link.state.mode() == InpLink.Mode.CLOSED ? link.ownState : link.state;
        Regulator regulator = parts.regulator(link, state);
        if (regulator != null) {
            addWaitingLinks(link.number);
            builder.link(
                    link.id, nodes.get(links.from[link.number]).id, nodes.get(links.to[link.number]).id, regulator);
            firstWaiting++;
        } else {
            elements[link.number] = parts.element(link, state);
            lengths[link.number] = link.length * constants.meters;
        }
        if (parts.isClosed(link, link.state)) {
            builder.closed(link.id);
        }
        if (link.kind == InpLink.Kind.GPV && link.curve != null && LossCurves.dips(link.curve)) {
            dipping.add(link);
        }
    }

    private PressureSwitch toSwitch(InpControl control) {
        InpLink link = control.link();
        String node = Objects.requireNonNull(control.node()).id;
        Pressure threshold = constants.pressure(control.threshold());
        var when = control.trigger() == InpControl.Trigger.ABOVE
                ? PressureSwitch.above(node, threshold)
                : PressureSwitch.below(node, threshold);
        if (parts.isClosed(link, control.state())) {
            return when.closing(link.id);
        }
        if (link.kind == InpLink.Kind.PIPE || link.kind == InpLink.Kind.GPV) {
            return when.opening(link.id);
        }
        Regulator regulator = parts.regulator(link, control.state());
        return regulator != null
                ? when.setting(link.id, regulator)
                : when.setting(link.id, parts.element(link, control.state()));
    }

    private static String problem(RuntimeException refusal) {
        return String.valueOf(refusal.getMessage());
    }
}
