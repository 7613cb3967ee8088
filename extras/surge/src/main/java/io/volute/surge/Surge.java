package io.volute.surge;

import static io.volute.core.units.Units.SECOND;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Length;
import io.volute.core.units.MomentOfInertia;
import io.volute.core.units.Pressure;
import io.volute.core.units.Time;
import io.volute.core.units.Velocity;
import io.volute.machines.MachineCurve;
import io.volute.pipes.Pipe;
import io.volute.pipes.catalog.PipeSize;
import io.volute.pipes.catalog.PressureRating;
import io.volute.pipes.network.Network;
import io.volute.pipes.valve.Valve;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Water hammer in a network of liquid, by the method of characteristics.
 *
 * <pre>{@code
 * SurgeResult hammer = Surge.of(network)
 *         .withWaveSpeed(Velocity.of(1000, M_PER_S))
 *         .tripping("pump", MomentOfInertia.of(33.7, KG_M2))
 *         .run(Time.of(10, SECOND));
 * Head peak = hammer.highestHead("outlet");
 * }</pre>
 *
 * <p>Each {@link Pipe} carries waves, also inside a group. Every other element acts at once, by its steady law. A run
 * starts from the steady state in which each ramp has its first value.
 *
 * <p>A pipe, a valve or a pump is named by its link, or by the name that the element itself was given. A name that means
 * nothing suitable is refused with {@link IllegalArgumentException}. A later call for the same name replaces an earlier.
 */
public final class Surge implements Serializable {
    /** As a ratio of speed. No pump is driven faster. */
    private static final double HIGHEST_SPEED_RATIO = 10;

    private final Plan plan;

    private Surge(Plan plan) {
        this.plan = plan;
    }

    /** A network in which nothing happens yet. One that holds a gas is refused. */
    public static Surge of(Network network) {
        WaterHammer.requireLiquid(network.fluid(), "the network's fluid");
        for (String link : network.links()) {
            WaterHammer.requireLiquid(network.fluid(link), "the fluid in link \"" + link + "\"");
            Part.ofLink(network, link)
                    .leaves()
                    .forEach(leaf -> WaterHammer.requireLiquid(leaf.fluid, "a fluid in link \"" + link + "\""));
        }
        return new Surge(Plan.of(network));
    }

    private Surge with(Consumer<Plan.Draft> change) {
        Plan.Draft draft = new Plan.Draft(plan);
        change.accept(draft);
        return new Surge(draft.toPlan());
    }

    private Targets targets() {
        return new Targets(network());
    }

    /** A copy with that wave speed in every pipe that has none of its own. */
    public Surge withWaveSpeed(Velocity speed) {
        return with(draft -> draft.waveSpeed = Objects.requireNonNull(speed, "speed"));
    }

    /** A copy with that wave speed in the pipes of one name. */
    public Surge withWaveSpeed(String pipe, Velocity speed) {
        return withWaveSpeeds(Map.of(pipe, speed));
    }

    /** A copy with a wave speed for each of many names. */
    public Surge withWaveSpeeds(Map<String, Velocity> speeds) {
        Targets targets = targets();
        speeds.keySet().forEach(targets::pipes);
        return with(draft -> draft.waveSpeeds.putAll(speeds));
    }

    /** A copy with the {@linkplain WaterHammer#waveSpeed wave speed} of the network's liquid in that wall, for every pipe that has none of its own. */
    public Surge withWall(PipeSize size, Anchoring anchoring) {
        return withWaveSpeed(WaterHammer.waveSpeed(network().fluid(), size, anchoring));
    }

    /** A copy with the wave speed of that wall in the pipes of one name, for the liquid that they carry. */
    public Surge withWall(String pipe, PipeSize size, Anchoring anchoring) {
        return withWaveSpeed(pipe, WaterHammer.waveSpeed(targets().pipes(pipe).get(0).fluid, size, anchoring));
    }

    /** A copy with that step, in place of the automatic one. */
    public Surge withTimeStep(Time step) {
        return with(draft -> draft.timeStep = Objects.requireNonNull(step, "step"));
    }

    /** A copy in which no cavity opens, so that heads may fall below the vapor pressure, with a warning. */
    public Surge withoutCavities() {
        return with(draft -> draft.hasCavities = false);
    }

    /**
     * A copy with the friction that a changing flow adds: Zielke's in a pipe whose steady flow is laminar, and otherwise
     * Vardy and Brown's for a smooth wall. It damps the later peaks, and makes a run several times as slow.
     */
    public Surge withUnsteadyFriction() {
        return with(draft -> draft.hasUnsteadyFriction = true);
    }

    /**
     * A copy in which a valve's opening follows a ramp, from 0 to 1. A {@link Valve} turns that into capacity by its
     * opening law. At exactly 0 it is shut, even if the law has a rangeability. For another loss that stands alone under
     * the name, such as a nozzle or a fitting, the ramp is the share of its flow area.
     */
    public Surge moving(String valve, Ramp opening) {
        Checks.fraction("opening", opening.lowest());
        Checks.fraction("opening", opening.highest());
        double present = 1;
        if (targets().valve(valve).bare instanceof Valve known) {
            present = known.opening();
            double[] covered = known.openingLaw().openings();
            if (opening.highest() > 0) {
                Checks.inRange("opening of \"" + valve + "\"", opening.lowest(), covered[0], 1, "");
                Checks.inRange("opening of \"" + valve + "\"", opening.highest(), 0, covered[covered.length - 1], "");
            }
            if (present != 1 && opening.first() != 0 && Math.abs(opening.first() - present) > 1e-9) {
                throw ArgumentException.of(
                        "opening",
                        "valve \"" + valve + "\" is at an opening of " + Text.number(present)
                                + ", but its ramp starts at " + Text.number(opening.first())
                                + "; start it where the valve is");
            }
        }
        requireChange(opening, present);
        return with(draft -> draft.valves.put(valve, opening));
    }

    /** A copy in which a junction's demand, or its inflow, is multiplied by a ramp. Its emitters are not. */
    public Surge scalingDemand(String junction, Ramp factor) {
        if (network().demand(junction).si() == 0) {
            throw ArgumentException.of(
                    "junction",
                    "node \"" + junction + "\" has no demand to scale;"
                            + " to start a demand, give the network its full size and ramp from zero");
        }
        requireChange(factor, 1);
        return with(draft -> draft.demands.put(junction, factor));
    }

    /**
     * A copy in which the pumps of one name follow a ramp of their speed, as a ratio to that in the network. A pump that
     * starts from zero is shut until it turns. One that comes to zero is then a resistance.
     *
     * <p>Beside other pumps, those of {@linkplain io.volute.machines.Machines#fixedSpeed fixed speed} keep their speed.
     * To start or stop one of those, use a name that means only pumps of fixed speed.
     */
    public Surge ramping(String pump, Ramp speedRatio) {
        var unused = targets().pumps(pump);
        Checks.inRange("speed ratio", speedRatio.lowest(), 0, HIGHEST_SPEED_RATIO, "");
        Checks.inRange("speed ratio", speedRatio.highest(), 0, HIGHEST_SPEED_RATIO, "");
        requireChange(speedRatio, 1);
        return with(draft -> draft.speeds.put(pump, speedRatio));
    }

    /** As {@link #ramping}, where the pumps start from rest and gain speed evenly over that time. */
    public Surge starting(String pump, Time runUp) {
        return ramping(pump, Ramp.linear(0, 1, runUp));
    }

    private static void requireChange(Ramp ramp, double present) {
        if (ramp.lowest() == ramp.highest() && ramp.first() != present) {
            throw ArgumentException.of(
                    "ramp",
                    "a run starts from a ramp's first value, so nothing would happen at a" + " constant "
                            + Text.number(ramp.first()) + "; for a sudden change, give two values at one time");
        }
    }

    /** A copy in which the pumps of one name lose power at time zero, each with that inertia. */
    public Surge tripping(String pump, MomentOfInertia inertia) {
        return tripping(pump, PumpTrip.of(inertia));
    }

    /**
     * A copy in which the pumps of one name lose power.
     *
     * @throws MissingDataException if one has no speed, or neither efficiencies nor shaft powers
     */
    public Surge tripping(String pump, PumpTrip trip) {
        for (Part part : targets().pumps(pump)) {
            MachineCurve curve = (MachineCurve) part.bare;
            if (!curve.hasSpeed() || !curve.hasShaftPower() || !curve.hasHeadCurve()) {
                throw new MissingDataException("to run down, pump \"" + pump + "\" needs a head curve, its rated speed,"
                        + " and its efficiencies or shaft powers; without them, give its speed by ramping");
            }
        }
        return with(draft -> draft.trips.put(pump, Objects.requireNonNull(trip, "trip")));
    }

    /** A copy with one more device: beside a junction, or in a link if it is one that stands {@linkplain SurgeDevice#inLine in line}. */
    public Surge protecting(String site, SurgeDevice device) {
        if (device.inLine().isEmpty()) {
            if (!network().isJunction(site)) {
                throw ArgumentException.of(
                        "site", "node \"" + site + "\" has a fixed head, so a device there does nothing");
            }
        } else if (network().regulator(site).isPresent()) {
            throw ArgumentException.of(
                    "site", "link \"" + site + "\" holds a regulator; put the device in the next link");
        } else if (device instanceof NonReturnValve check
                && check.delay().si() > 0
                && network().element(site).characteristic(network().fluid()).blocksReverseFlow()) {
            throw ArgumentException.of(
                    "device",
                    "link \"" + site + "\" already has a check valve that shuts at once,"
                            + " which would hide this one; take it out, or make the pump withoutCheckValve()");
        }
        List<SurgeDevice> all = new ArrayList<>(devices().getOrDefault(site, List.of()));
        all.add(device);
        return with(draft -> draft.devices.put(site, List.copyOf(all)));
    }

    /** A copy with the highest gauge pressure allowed in every pipe that has no rating of its own. */
    public Surge withRating(Pressure rating) {
        return with(draft -> draft.rating = Objects.requireNonNull(rating, "rating"));
    }

    /** A copy with the highest gauge pressure allowed in the pipes of one name. */
    public Surge withRating(String pipe, Pressure rating) {
        var unused = targets().pipes(pipe);
        return with(draft -> draft.ratings.put(pipe, rating));
    }

    /** The same from a maker's table, at the temperature of the liquid in those pipes. */
    public Surge withRating(String pipe, PressureRating table) {
        return withRating(pipe, table.at(targets().pipes(pipe).get(0).fluid.temperature()));
    }

    /** A copy with the lowest gauge pressure allowed in any pipe. It is zero unless changed, so any vacuum is reported. */
    public Surge withLowestPressure(Pressure lowest) {
        return with(draft -> draft.lowestPressure = lowest);
    }

    /** A copy that records head and flow at a distance along a link or a named pipe, under a new name. */
    public Surge withProbe(String name, String pipe, Length distance) {
        Targets targets = targets();
        if (targets.isLink(Checks.name(name)) || network().nodes().contains(name)) {
            throw ArgumentException.of("name", "probe \"" + name + "\" has the name of a node or a link");
        }
        List<Part> pipes = targets.pipes(pipe);
        double length = targets.isLink(pipe)
                ? network().element(pipe).length().si()
                : pipes.stream().mapToDouble(part -> part.bare.length().si()).sum();
        Checks.inRange("distance along \"" + pipe + "\"", distance, 0, length * (1 + 1e-12), "m");
        return with(draft -> draft.probes.put(name, new Plan.Probe(pipe, distance)));
    }

    /** A copy that keeps the histories of those nodes, links and pumps as it runs, and of the devices there. */
    public Surge recording(String... names) {
        Targets targets = targets();
        Set<String> nodes = new HashSet<>(network().nodes());
        for (String name : names) {
            if (!nodes.contains(name) && !targets.isLink(name) && !plan.probes().containsKey(name)) {
                var unused = targets.pumps(name);
            }
        }
        return with(draft -> Collections.addAll(draft.recorded, names));
    }

    /**
     * Runs for a time. It may have 5 million grid points, 5·10¹⁰ points times steps, and 20 million steps times recorded
     * histories. With unsteady friction the first two are a tenth of that.
     *
     * @throws io.volute.core.OutOfRangeException at once if it is larger; its minimum is a step that fits
     * @throws MissingDataException if a pipe has no wave speed
     * @throws NoSolutionException if there is no steady state, or an event leaves a fixed flow with no path
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public SurgeResult run(Time duration) {
        return run(duration, share -> {});
    }

    /** As {@link #run(Time)}, telling the share that is done up to a hundred times, and 1 at the end. */
    public SurgeResult run(Time duration, DoubleConsumer progress) {
        return new SurgeResult(this, duration, Objects.requireNonNull(progress, "progress"));
    }

    /**
     * The smallest air vessel at a junction that keeps the run {@linkplain SurgeResult#isWithinLimits within limits}, to
     * 1 %; empty if none is needed. Vessels of 1.25, 1.5 and 2 times its size pass too.
     *
     * <p>The answer also passes at half the time step. If that makes it over 5 % larger, or its run warns of the step,
     * the step is halved again, down to an eighth.
     *
     * @param like the first guess, whose exponent and losses are kept. Its volumes and area are scaled together. If it
     *     has no total volume, the answer has 1.2 times the largest volume of its gas
     * @param duration the length of each trial, which grows up to 32 times until it covers a whole swing of the vessel
     * @throws NoSolutionException if no vessel does, the step is too long for a sound answer, or the column is broken
     *     in the steady state
     * @throws IllegalArgumentException if the runs would be badly wrong: a long element is not a {@link Pipe}, or a pump
     *     is on its water curve above 4.3 cSt
     */
    public Optional<AirVessel> smallestAirVessel(String junction, AirVessel like, Time duration) {
        return Searches.smallestVessel(this, junction, like, duration);
    }

    /**
     * The shortest closure of a valve that keeps the run {@linkplain SurgeResult#isWithinLimits within limits}, to 1 %.
     * It has the shape of the valve's ramp, or is a straight line from its opening to zero if it has none. Closures of
     * 1.25, 1.5 and 2 times that length pass too. Peaks need not fall steadily between those, so run the one that you choose.
     * It checks the step, and refuses a network, as {@link #smallestAirVessel} does.
     *
     * @param settling how long each trial goes on after the closure: several pipe periods. It is doubled, up to 32
     *     times its length, while a trial that passes ends too soon
     * @throws NoSolutionException if no closure of up to 64 settling times does
     */
    public Ramp shortestClosure(String valve, Time settling) {
        double opening = targets().valve(valve).bare instanceof Valve known ? known.opening() : 1;
        Ramp shape = plan.valves().getOrDefault(valve, Ramp.linear(opening, 0, Time.ofSi(1)));
        return Searches.shortestClosure(this, valve, shape, settling);
    }

    /** In s. */
    double startOfLastEvent() {
        return DoubleStream.concat(
                        Stream.of(plan.valves(), plan.speeds(), plan.demands())
                                .flatMap(ramps -> ramps.values().stream())
                                .mapToDouble(ramp -> ramp.times(SECOND)[0]),
                        plan.trips().values().stream()
                                .mapToDouble(trip -> trip.time().si()))
                .reduce(0, Math::max);
    }

    /** The network as it was given. */
    public Network network() {
        return plan.network();
    }

    /** The wave speed of the pipes that have none of their own, if it was given. */
    public Optional<Velocity> waveSpeed() {
        return Optional.ofNullable(plan.waveSpeed());
    }

    /** The wave speeds given by name, also those that came from a wall. This and the other tables are sorted by name. */
    public Map<String, Velocity> waveSpeeds() {
        return plan.waveSpeeds();
    }

    /** The step, unless it is automatic. */
    public Optional<Time> timeStep() {
        return Optional.ofNullable(plan.timeStep());
    }

    /** Whether cavities may open wherever the liquid has a vapor pressure. */
    public boolean hasCavities() {
        return plan.hasCavities();
    }

    /** Whether unsteady friction was asked for. */
    public boolean hasUnsteadyFriction() {
        return plan.hasUnsteadyFriction();
    }

    /** The valves that are {@link #moving}. */
    public Map<String, Ramp> valveRamps() {
        return plan.valves();
    }

    /** The factors given by {@link #scalingDemand}. */
    public Map<String, Ramp> demandRamps() {
        return plan.demands();
    }

    /** The pumps that are {@link #ramping} or {@link #starting}. */
    public Map<String, Ramp> speedRamps() {
        return plan.speeds();
    }

    /** The pumps that lose power. */
    public Map<String, PumpTrip> trips() {
        return plan.trips();
    }

    /** The devices at each junction or link, in the order given. */
    public Map<String, List<SurgeDevice>> devices() {
        return plan.devices();
    }

    /** The rating of the pipes that have none of their own, if it was given. */
    public Optional<Pressure> rating() {
        return Optional.ofNullable(plan.rating());
    }

    /** The ratings given by name. */
    public Map<String, Pressure> ratings() {
        return plan.ratings();
    }

    /** The lowest gauge pressure allowed. */
    public Pressure lowestPressure() {
        return plan.lowestPressure();
    }

    /** The names of the probes, sorted. */
    public List<String> probes() {
        return List.copyOf(plan.probes().keySet());
    }

    /** The link or the pipe in which a probe lies. */
    public String probePipe(String probe) {
        return probe(probe).pipe();
    }

    /** The distance of a probe along its link or pipe. */
    public Length probeDistance(String probe) {
        return probe(probe).distance();
    }

    private Plan.Probe probe(String name) {
        Plan.Probe probe = plan.probes().get(name);
        if (probe == null) {
            throw ArgumentException.of("probe", "there is no probe \"" + name + "\"");
        }
        return probe;
    }

    /** The names given to {@link #recording}, sorted. */
    public List<String> recorded() {
        return plan.recorded();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Surge that && plan.equals(that.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Surge[", "]").add(network().toString());
        plan.valves().keySet().forEach(name -> text.add(name + " moving"));
        plan.demands().keySet().forEach(name -> text.add(name + " changing its demand"));
        plan.speeds().keySet().forEach(name -> text.add(name + " ramping"));
        plan.trips().keySet().forEach(name -> text.add(name + " tripping"));
        plan.devices().forEach((name, devices) -> text.add(devices + " at " + name));
        return text.toString();
    }
}
