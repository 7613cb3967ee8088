package io.volute.surge;

import io.volute.core.MissingDataException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Interruption;
import io.volute.core.units.Time;
import io.volute.pipes.Pipe;
import io.volute.surge.internal.Junction;
import io.volute.surge.internal.Mesh;
import io.volute.surge.internal.TimeGrid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run: its grid, its model, and the march through time. */
final class March {
    /** Steps times recorded channels. */
    static final int MOST_VALUES = 20_000_000;

    /** Leaves room for 20 histories. */
    private static final int MOST_REFINED_STEPS = MOST_VALUES / 20;

    private static final int STEPS_PER_RAMP = 10;
    private static final int STEPS_PER_RUNDOWN = 20;
    private static final int PROGRESS_REPORTS = 100;

    final Layout layout;
    final Model model;
    final double step;
    final int steps;

    private final List<Part> pipes;
    private final TimeGrid grid;
    private final Time duration;

    /** Sets the run up, or refuses it. An automatic step is shortened if a pipe beside a quick event does not fit it. */
    static March of(Surge surge, Time duration) {
        March first = new March(surge, duration, surge.timeStep());
        OptionalDouble finer = surge.timeStep().isPresent() ? OptionalDouble.empty() : first.finerStep(surge);
        return finer.isEmpty() ? first : new March(surge, duration, Optional.of(Time.ofSi(finer.getAsDouble())));
    }

    private March(Surge surge, Time duration, Optional<Time> timeStep) {
        this.duration = duration;
        Checks.positive("duration", duration);
        layout = new Layout(surge);
        List<Part> leaves = layout.leaves().toList();
        pipes = leaves.stream().filter(Part::isPipe).toList();
        double[] crossings = new double[pipes.size()];
        double[] dampings = new double[pipes.size()];
        for (int i = 0; i < crossings.length; i++) {
            Part pipe = pipes.get(i);
            pipe.waveSpeed = waveSpeed(surge, pipe);
            crossings[i] = Checks.positive(
                    "the time that a wave takes through a pipe",
                    pipe.bare.length().si() / pipe.waveSpeed);
            dampings[i] = damping(pipe);
        }
        grid = new TimeGrid(crossings, dampings, leaves.size() - pipes.size(), surge.hasUnsteadyFriction());
        step = timeStep.map(Time::si).orElseGet(() -> grid.automaticStep(longestStep(surge, leaves), duration.si()));
        grid.requireFit(duration.si(), Checks.positive("the time step", step), MOST_VALUES);
        steps = (int) TimeGrid.steps(duration.si(), step);
        for (int i = 0; i < crossings.length; i++) {
            pipes.get(i).reaches = (int) grid.reaches(i, step);
        }
        model = Assembler.assemble(surge, layout, step);
    }

    private OptionalDouble finerStep(Surge surge) {
        if (pipes.stream().noneMatch(pipe -> Resolution.isAltered(pipe, step))) {
            return OptionalDouble.empty();
        }
        Travel travel = new Travel(model, step);
        Set<Part> struck = Disturbance.allOf(surge, this).stream()
                .flatMap(event -> Resolution.struckBy(event, travel, model.runs))
                .collect(Collectors.toSet());
        if (struck.stream().noneMatch(pipe -> Resolution.isAltered(pipe, step))) {
            return OptionalDouble.empty();
        }
        return grid.stepThatFits(
                IntStream.range(0, pipes.size())
                        .filter(i -> struck.contains(pipes.get(i)))
                        .toArray(),
                Resolution.NOTICEABLE_CHANGE,
                step,
                duration.si(),
                MOST_REFINED_STEPS);
    }

    private double waveSpeed(Surge surge, Part pipe) {
        return layout.targets
                .lookUp(surge.waveSpeeds(), pipe)
                .or(surge::waveSpeed)
                .orElseThrow(() -> new MissingDataException(
                        "the pipe in link \"" + pipe.link() + "\" has no wave speed: call withWaveSpeed or withWall"))
                .si();
    }

    /** The slope of a pipe's loss at its link's steady flow, over its impedance. */
    private double damping(Part pipe) {
        double[] dropAndSlope = new double[2];
        pipe.bare
                .characteristic(pipe.fluid)
                .linearize(layout.steady.massFlow(pipe.link()).si(), dropAndSlope);
        return dropAndSlope[1] * ((Pipe) pipe.bare).section().area().si() / pipe.waveSpeed;
    }

    private static double longestStep(Surge surge, List<Part> leaves) {
        double ramps = Stream.of(surge.valveRamps(), surge.speedRamps(), surge.demandRamps())
                .flatMap(table -> table.values().stream())
                .mapToDouble(Ramp::timeScale)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
        double rundowns = leaves.stream().mapToDouble(Rotor::timeScale).reduce(Double.POSITIVE_INFINITY, Math::min);
        return Math.min(ramps / STEPS_PER_RAMP, rundowns / STEPS_PER_RUNDOWN);
    }

    /** Runs to the end, and returns the history of each of those channels. */
    Map<Channel, double[]> run(List<Channel> recorded, DoubleConsumer progress) {
        grid.requireFit(duration.si(), step, Math.floor(MOST_VALUES / Math.max(1.0, recorded.size())));
        DoubleSupplier[] gauges = recorded.stream().map(model.gauges::get).toArray(DoubleSupplier[]::new);
        double[][] histories = new double[gauges.length][steps + 1];

        Mesh mesh = new Mesh(model.junctions, model.branches, model.blocks, step);
        DoubleConsumer[] events = model.events.toArray(new DoubleConsumer[0]);
        DoubleConsumer[] followers = model.followers.toArray(new DoubleConsumer[0]);
        read(gauges, histories, 0);
        int stride = (steps + PROGRESS_REPORTS - 1) / PROGRESS_REPORTS;
        for (int n = 1; n <= steps; n++) {
            Interruption.check();
            double time = n * step;
            tell(events, time);
            mesh.solve(time);
            tell(followers, time);
            read(gauges, histories, n);
            mesh.advance(time);
            if (n % stride == 0 || n == steps) {
                progress.accept((double) n / steps);
            }
        }
        for (Junction junction : model.junctions) {
            Checks.result("the head at \"" + junction.name + "\"", junction.head);
        }
        Map<Channel, double[]> byChannel = new HashMap<>();
        for (int i = 0; i < gauges.length; i++) {
            byChannel.put(recorded.get(i), histories[i]);
        }
        return byChannel;
    }

    private static void tell(DoubleConsumer[] listeners, double time) {
        for (DoubleConsumer listener : listeners) {
            listener.accept(time);
        }
    }

    private static void read(DoubleSupplier[] gauges, double[][] histories, int n) {
        for (int i = 0; i < gauges.length; i++) {
            histories[i][n] = gauges[i].getAsDouble();
        }
    }
}
