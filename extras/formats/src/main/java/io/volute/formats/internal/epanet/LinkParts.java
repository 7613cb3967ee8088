package io.volute.formats.internal.epanet;

import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.curve.Curve;
import io.volute.core.units.Length;
import io.volute.formats.internal.inp.InpLink;
import io.volute.formats.internal.inp.InpLink.Kind;
import io.volute.formats.internal.inp.InpLink.Mode;
import io.volute.formats.internal.inp.InpLink.State;
import io.volute.formats.internal.inp.InpOptions.Formula;
import io.volute.pipes.Fitting;
import io.volute.pipes.FrictionLaw;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.internal.parts.OverRoughFriction;
import io.volute.pipes.network.PressureBreaker;
import io.volute.pipes.network.Regulator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The element or the regulator that a link is in a given state. */
final class LinkParts {
    private static final double FULL = 100;

    /** The Darcy pipes made so far whose roughness exceeds their bore. */
    final Set<InpLink> overRough = new LinkedHashSet<>();

    private final Constants constants;
    private final Formula formula;

    LinkParts(Constants constants, Formula formula) {
        this.constants = constants;
        this.formula = formula;
    }

    boolean isClosed(InpLink link, State state) {
        return state.mode() == Mode.CLOSED
                || (link.kind == Kind.PCV && state.mode() == Mode.SET && capacity(link, state.setting()) == 0);
    }

    /** The regulator that the link is, or null if it is an element. */
    @Nullable
    Regulator regulator(InpLink link, State state) {
        if (state.mode() != Mode.SET || (link.kind != Kind.PRV && link.kind != Kind.PSV && link.kind != Kind.FCV)) {
            return null;
        }
        Regulator regulator = link.kind == Kind.FCV
                ? Regulator.flowControl(constants.flow(state.setting()))
                : link.kind == Kind.PRV
                        ? Regulator.pressureReducing(constants.pressure(state.setting()))
                        : Regulator.pressureSustaining(constants.pressure(state.setting()));
        return regulator.withOpenLoss(localLoss(link, link.minorLoss));
    }

    Element element(InpLink link, State state) {
        if (link.isPipe()) {
            return link.kind == Kind.CV ? Elements.series(pipe(link), Elements.checkValve()) : pipe(link);
        }
        boolean isSet = state.mode() == Mode.SET && !isClosed(link, state);
        if (link.kind == Kind.PUMP) {
            return Pumps.at(isSet ? state.setting() : 1, link, constants);
        }
        if (link.kind == Kind.GPV) {
            return LossCurves.element(Objects.requireNonNull(link.curve), constants);
        }
        return isSet ? valveAt(link, state.setting()) : localLoss(link, link.minorLoss);
    }

    private Element valveAt(InpLink valve, double setting) {
        if (valve.kind == Kind.TCV) {
            return localLoss(valve, setting);
        }
        if (valve.kind == Kind.PCV) {
            return localLoss(valve, valve.minorLoss / Math.pow(capacity(valve, setting), 2));
        }
        Element open = localLoss(valve, valve.minorLoss);
        return valve.kind == Kind.PBV && setting > 0
                ? PressureBreaker.of(constants.pressure(setting)).withOpenLoss(open)
                : open;
    }

    private Pipe pipe(InpLink link) {
        Length bore = constants.diameter(link.diameter);
        Roughness roughness = formula == Formula.DARCY_WEISBACH
                ? Roughness.of(roughnessHeight(link))
                : formula == Formula.HAZEN_WILLIAMS
                        ? Roughness.hazenWilliams(link.roughness)
                        : Roughness.manning(link.roughness);
        Pipe pipe = Pipe.of(Section.circle(bore), constants.length(link.length), roughness)
                .extrapolated();
        if (link.minorLoss > 0) {
            pipe = pipe.with(Fitting.ofK(constants.lossCoefficient(link.minorLoss)));
        }
        if (!constants.isExact) {
            pipe = pipe.withFrictionMultiplier(constants.frictionMultiplier(bore));
        }
        if (isOverRough(link)) {
            overRough.add(link);
            return pipe.withFriction(OverRoughFriction.LAW);
        }
        return formula == Formula.DARCY_WEISBACH && !constants.isExact
                ? pipe.withFriction(FrictionLaw.swameeJain())
                : pipe;
    }

    /** Whether the link is a Darcy pipe whose roughness exceeds its bore. */
    boolean isOverRough(InpLink link) {
        return formula == Formula.DARCY_WEISBACH
                && link.isPipe()
                && roughnessHeight(link).isGreaterThan(constants.diameter(link.diameter));
    }

    private Length roughnessHeight(InpLink pipe) {
        return constants.length(pipe.roughness / 1000);
    }

    private Element localLoss(InpLink valve, double k) {
        return Fitting.ofK(constants.lossCoefficient(k)).at(Section.circle(constants.diameter(valve.diameter)));
    }

    /** A positional valve's flow coefficient over its wide-open one. Its curve runs from (0, 0) to (100, 100). */
    private static double capacity(InpLink valve, double opening) {
        if (valve.curve == null || opening == 0 || opening >= FULL) {
            return Math.min(opening, FULL) / FULL;
        }
        Map<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0, FULL, FULL));
        double[] openings = valve.curve.x();
        double[] capacities = valve.curve.y();
        for (int i = 0; i < openings.length; i++) {
            if (openings[i] < 0 || capacities[i] < 0) {
                throw valve.curve.fault("is a valve's capacity against its opening, so it must not be negative");
            }
            points.put(openings[i] + 0.0, capacities[i]);
        }
        Curve curve = Curve.linear(
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray());
        return Math.min(curve.value(opening), FULL) / FULL;
    }
}
