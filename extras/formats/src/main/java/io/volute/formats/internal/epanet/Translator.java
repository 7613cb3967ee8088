package io.volute.formats.internal.epanet;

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
import io.volute.formats.internal.text.Fault;
import io.volute.pipes.network.Emitter;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkBuilder;
import io.volute.pipes.network.PressureDrivenDemand;
import io.volute.pipes.network.PressureSwitch;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.network.Tank;
import java.util.ArrayList;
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

    private Translator(InpOptions options, boolean isExact, @Nullable Fluid fluid) {
        this.options = options;
        this.constants = new Constants(options, isExact, fluid);
        this.parts = new LinkParts(constants, options.formula);
        this.builder = Network.builder(constants.fluid);
    }

    /** The network, with EPANET's constants or exact ones, and with the file's fluid unless one is given. */
    public static Network toNetwork(InpFile file, boolean isExact, @Nullable Fluid fluid, List<String> notes) {
        try {
            Translator translator = new Translator(file.options, isExact, fluid);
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
                        > file.links.stream().filter(InpLink::isPipe).count()) {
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
        // A new JVM interprets these loops to their end, and an iterator would add two calls to each turn.
        for (InpNode node : file.nodes.toArray(new InpNode[0])) {
            addOrRefuse(node);
        }
        for (InpLink link : file.links.toArray(new InpLink[0])) {
            addOrRefuse(link);
        }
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

    private void addOrRefuse(InpNode node) {
        Interruption.check();
        try {
            add(node);
        } catch (IllegalArgumentException e) {
            throw node.fault(problem(e));
        }
    }

    private void addOrRefuse(InpLink link) {
        Interruption.check();
        try {
            if (link.kind == InpLink.Kind.PIPE && link.state.mode() != InpLink.Mode.CLOSED) {
                builder.link(link.id, link.from.id, link.to.id, parts.pipe(link));
            } else {
                add(link);
            }
        } catch (IllegalArgumentException e) {
            throw link.fault(problem(e));
        }
    }

    private void add(InpNode node) {
        if (!node.isJunction()) {
            addTank(node);
            return;
        }
        builder.junction(
                node.id, constants.length(node.elevation), constants.flow(node.demand * options.demandMultiplier));
        if (node.emitter > 0 || node.leakArea > 0 || node.leakExpansion > 0) {
            addOutflows(node);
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

    private void add(InpLink link) {
        // A closed link keeps what its own line says, for a caller who opens it.
        State state = link.state.mode() == InpLink.Mode.CLOSED ? link.ownState : link.state;
        Regulator regulator = parts.regulator(link, state);
        if (regulator != null) {
            builder.link(link.id, link.from.id, link.to.id, regulator);
        } else {
            builder.link(link.id, link.from.id, link.to.id, parts.element(link, state));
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
