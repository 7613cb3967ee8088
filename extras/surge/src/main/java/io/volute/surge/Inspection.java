package io.volute.surge;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.M;

import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.units.Velocity;
import io.volute.core.units.Volume;
import io.volute.pipes.network.Network;
import io.volute.surge.internal.ElasticPipe;
import io.volute.surge.internal.Junction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads the envelopes from a finished run, and tests them against the limits. */
final class Inspection {
    /** In m. A head passes a limit only by more than this. */
    private static final double SLACK = 1e-3;

    /** In m. This near the vapor pressure, the gas has grown two hundredfold and a cavity is opening. */
    private static final double BOILING = 0.05;

    /** A wave speed changed by more than this counts as coarse, as a lumped pipe does. */
    private static final double COARSE_CHANGE = 0.1;

    /** The share of the length of all pipes that may be coarse. */
    private static final double COARSE_SHARE = 0.1;

    final List<PipeEnvelope> envelopes = new ArrayList<>();

    /** A rating, the lowest pressure allowed or the vapor pressure that is passed. */
    final List<Warning> breaches = new ArrayList<>();

    final List<Warning> others = new ArrayList<>();

    /** Those of the others that a shorter step would cure. */
    final List<Warning> ofStep = new ArrayList<>();

    private final Surge surge;
    private final March march;
    private final Network network;
    private final Liquid liquid;

    Inspection(Surge surge, March march) {
        this.surge = surge;
        this.march = march;
        network = march.layout.steady.network();
        liquid = Liquid.of(network);
        Set<Junction> inPipes = new HashSet<>();
        for (Model.Run run : march.model.runs) {
            PipeEnvelope envelope = envelopeOf(run);
            envelopes.add(envelope);
            checkRating(run.part(), envelope);
            checkLowest(run.part(), envelope);
            if (run.elastic() != null && run.elastic().isFrictionCut) {
                addOfStep(run.part()
                        .passOn(Warning.of(
                                Warning.Kind.ROUGH_ESTIMATE,
                                "pipe",
                                "its friction grew too large for the step, and was understated; take a shorter step")));
            }
            inPipes.add(run.from());
            inPipes.add(run.to());
        }
        march.model.nodes.stream()
                .filter(node -> !inPipes.contains(node.junction()))
                .forEach(this::checkBoiling);
        checkGrid();
        march.model.reporters.forEach(reporter -> others.addAll(reporter.get()));
    }

    private void addOfStep(Warning warning) {
        others.add(warning);
        ofStep.add(warning);
    }

    private PipeEnvelope envelopeOf(Model.Run run) {
        Part part = run.part();
        ElasticPipe elastic = run.elastic();
        double[] highest = elastic == null
                ? new double[] {run.from().heads.highest, run.to().heads.highest}
                : elastic.highestHeads();
        double[] lowest =
                elastic == null ? new double[] {run.from().heads.lowest, run.to().heads.lowest} : elastic.lowestHeads();
        PipeEnvelope.Line elevation = new PipeEnvelope.Line(run.inletElevation(), run.outletElevation());
        for (int i = 0; i < highest.length; i++) {
            highest[i] += liquid.buoyancy(elevation.at(i, highest.length));
            lowest[i] += liquid.buoyancy(elevation.at(i, highest.length));
        }
        double length = part.bare.length().si();
        return new PipeEnvelope(
                new PipeEnvelope.Data(
                        List.copyOf(part.names),
                        new PipeEnvelope.Line(run.start(), run.start() + length),
                        elevation,
                        heads(run, run.from().steadyHead, run.to().steadyHead),
                        heads(
                                run,
                                liquid.vaporHead(part.fluid, elevation.inlet()),
                                liquid.vaporHead(part.fluid, elevation.outlet())),
                        liquid.weight(),
                        Velocity.ofSi(part.waveSpeed),
                        elastic == null ? null : Velocity.ofSi(length / (part.reaches * march.step)),
                        part.reaches,
                        Volume.ofSi(elastic == null ? 0 : elastic.largestCavity()),
                        march.layout
                                .targets
                                .lookUp(surge.ratings(), part)
                                .or(surge::rating)
                                .orElse(null)),
                highest,
                lowest);
    }

    private PipeEnvelope.Line heads(Model.Run run, double inlet, double outlet) {
        return new PipeEnvelope.Line(
                inlet + liquid.buoyancy(run.inletElevation()), outlet + liquid.buoyancy(run.outletElevation()));
    }

    private void checkRating(Part pipe, PipeEnvelope envelope) {
        envelope.rating().filter(envelope.highestPressure()::isGreaterThan).ifPresent(rating -> {
            double[] highest = envelope.highestHeads(M);
            double[] elevations = envelope.elevations(M);
            int worst = IntStream.range(0, highest.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> highest[i] - elevations[i]))
                    .orElseThrow();
            breaches.add(pipe.passOn(Warning.of(
                    Warning.Kind.ABOVE_RATING,
                    "pipe",
                    "the pressure reaches " + bar(envelope.highestPressure().si()) + place(envelope, worst)
                            + ", above its rating of " + bar(rating.si())
                            + "; slow the event, add protection, or take a stronger pipe")));
        });
    }

    private void checkLowest(Part pipe, PipeEnvelope envelope) {
        double[] vapor = envelope.vaporHeads(M);
        double[] elevations = envelope.elevations(M);
        boolean hasCavities = surge.hasCavities() && pipe.fluid.hasVaporPressure();
        int boiling = deepestBelow(envelope, i -> vapor[i] + (hasCavities ? BOILING : 0), 1e-4);
        double allowed = surge.lowestPressure().si() / liquid.weight();
        int sucking = deepestBelow(envelope, i -> elevations[i] + allowed - SLACK, SLACK);
        if (boiling >= 0) {
            breaches.add(pipe.passOn(broken("pipe", place(envelope, boiling), pipe.fluid)));
        }
        if (sucking >= 0) {
            double pressure = liquid.weight() * (envelope.lowestHeads(M)[sucking] - elevations[sucking]);
            breaches.add(pipe.passOn(Warning.of(
                    Warning.Kind.VACUUM,
                    "pipe",
                    "the gauge pressure falls to " + bar(pressure) + place(envelope, sucking) + ", below the "
                            + bar(surge.lowestPressure().si())
                            + " allowed; slow the event, or add an air vessel or an air valve")));
        } else if (boiling < 0) {
            checkAssumedDepth(pipe, envelope);
        }
    }

    /** The point that the run took furthest below a limit, among those that it lowered by so much; else −1. */
    private static int deepestBelow(PipeEnvelope envelope, IntToDoubleFunction limit, double lowered) {
        double[] lowest = envelope.lowestHeads(M);
        double[] steady = envelope.steadyHeads(M);
        int deepest = -1;
        double depth = 0;
        for (int i = 0; i < lowest.length; i++) {
            if (lowest[i] < steady[i] - lowered && limit.applyAsDouble(i) - lowest[i] > depth) {
                depth = limit.applyAsDouble(i) - lowest[i];
                deepest = i;
            }
        }
        return deepest;
    }

    /** A pipe was taken to lie level up to an open reservoir. That matters if it would boil on a straight slope. */
    private void checkAssumedDepth(Part pipe, PipeEnvelope envelope) {
        String link = pipe.link();
        double length = network.element(link).length().si();
        for (String node : List.of(network.from(link), network.to(link))) {
            double depth = network.elevation(node).si() - Assembler.endElevation(network, link, node);
            if (depth > 0) {
                double[] vapor = envelope.vaporHeads(M);
                double[] distances = envelope.distances(M);
                boolean isAtOutlet = node.equals(network.to(link));
                IntToDoubleFunction sloping =
                        i -> vapor[i] + depth * (isAtOutlet ? distances[i] / length : 1 - distances[i] / length);
                if (deepestBelow(envelope, sloping, SLACK) >= 0) {
                    others.add(pipe.passOn(Warning.of(
                            Warning.Kind.MISSING_DATA,
                            "pipe",
                            "it was taken to lie level, " + Text.number(depth) + " m below the surface of \"" + node
                                    + "\"; if it slopes up to that surface, its column breaks. Give the pipe its rise,"
                                    + " or the reservoir the elevation and the pressure of its connection")));
                }
            }
        }
    }

    private void checkBoiling(Model.Node node) {
        Junction junction = node.junction();
        boolean hasCavities = surge.hasCavities() && node.fluid().hasVaporPressure();
        double limit = liquid.vaporHead(node.fluid(), node.elevation()) + (hasCavities ? BOILING : 0);
        if (junction.heads.lowest < Math.min(limit, junction.steadyHead - 1e-4)) {
            breaches.add(broken("junction", "", node.fluid()).within(junction.name));
        }
    }

    private Warning broken(String part, String place, Fluid fluid) {
        String message = surge.hasCavities() && fluid.hasVaporPressure()
                ? "the column separates" + place
                        + ", and the peak of its collapse is only roughly known; slow the event, or add protection"
                : "the pressure falls below " + (fluid.hasVaporPressure() ? "the vapor pressure" : "a vacuum") + place
                        + ", so all later heads are wrong; "
                        + (fluid.hasVaporPressure() ? "run with cavities" : "give the liquid a vapor pressure");
        return Warning.of(Warning.Kind.BROKEN_COLUMN, part, message);
    }

    private void checkGrid() {
        double all = 0;
        double coarse = 0;
        for (int i = 0; i < envelopes.size(); i++) {
            PipeEnvelope pipe = envelopes.get(i);
            double length = march.model.runs.get(i).part().bare.length().si();
            all += length;
            double change = pipe.adjustedWaveSpeed()
                    .map(speed -> speed.ratioTo(pipe.waveSpeed()) - 1)
                    .orElse(1.0);
            coarse += Math.abs(change) > COARSE_CHANGE ? length : 0;
        }
        if (coarse > COARSE_SHARE * all) {
            addOfStep(Warning.of(
                    Warning.Kind.ROUGH_ESTIMATE,
                    "grid",
                    "at a step of " + Text.number(march.step, 3) + " s, " + Text.number(100 * coarse / all, 3)
                            + " % of the length of the pipes is lumped or has its wave speed changed by over 10 %;"
                            + " take a shorter step"));
        }
    }

    private static String place(PipeEnvelope envelope, int point) {
        return " at " + Text.number(envelope.distances(M)[point], 5) + " m along the link";
    }

    private static String bar(double pascals) {
        return Text.number(pascals / BAR.factor()) + " bar";
    }
}
