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

    // The builder has the links before the first waiting one. The others wait in these columns, by their numbers.
    private final List<Element> kinds = new ArrayList<>();
    private final int[] kindOf;
    private final double[] lengths;
    private int firstWaiting;

    /** For each model, its place among the kinds; -1 if its rows are translated one by one. */
    private final int[] kindOfModel;

    private final List<Integer> modelsInUse = new ArrayList<>();

    private Translator(InpFile file, boolean isExact, @Nullable Fluid fluid) {
        this.options = file.options;
        nodes = file.nodes;
        links = file.links;

        kindOf = new int[links.count()];
        kindOfModel = new int[links.models.size()];
        this.constants = new Constants(options, isExact, fluid);
        lengths = constants.meters(links.lengths);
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
        if (!parts.overRough.isEmpty()) {
            noteOverRough(file, parts.overRough);
        }
        for (InpLink valve : dipping) {
            noteDipping(file, valve);
        }
    }

    private static void noteOverRough(InpFile file, Set<InpLink> overRough) {
        if (2L * overRough.size()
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
    }

    private void noteDipping(InpFile file, InpLink valve) {
        file.assumptions.add(
                valve.line,
                "a valve whose loss curve falls may have more than one steady flow"
                        + (constants.isExact
                                ? ""
                                : ", and on a falling segment it loses what that line gives at zero flow, as in EPANET"),
                valve.id);
    }

    private void addAll(InpFile file) {
        addNodes();
        addLinks();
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

    private void addLinks() {
        Arrays.fill(kindOfModel, -1);
        int[] modelOf = links.modelOf;
        int asked = links.asked.nextSetBit(0);
        for (int number = 0; number < kindOf.length; number++) {
            if (number == asked || (kindOf[number] = kindOfModel[modelOf[number]]) < 0) {
                addOrRefuse(number);
                asked = number == asked ? links.asked.nextSetBit(number + 1) : asked;
            }
        }
        addWaitingLinks(kindOf.length);
    }

    private void addOrRefuse(int number) {
        Interruption.check();
        InpLink model = links.models.get(links.modelOf[number]);
        try {
            if (!links.asked.get(number) && isShared(model)) {
                addKind(number, parts.element(model, model.state));
                kindOfModel[links.modelOf[number]] = kindOf[number];
                modelsInUse.add(links.modelOf[number]);
            } else {
                add(links.get(number));
            }
        } catch (IllegalArgumentException e) {
            throw links.get(number).fault(problem(e));
        }
    }

    private void addKind(int number, Element element) {
        kindOf[number] = kinds.size();
        kinds.add(element);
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
                kinds,
                Arrays.copyOfRange(kindOf, firstWaiting, end),
                Arrays.copyOfRange(lengths, firstWaiting, end));
        firstWaiting = end;
        // Each table has kinds of its own.
        kinds.clear();
        for (int model : modelsInUse) {
            kindOfModel[model] = -1;
        }
        modelsInUse.clear();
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
            addKind(link.number, parts.element(link, state));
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
