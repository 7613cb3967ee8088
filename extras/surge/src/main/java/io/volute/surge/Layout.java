package io.volute.surge;

import static io.volute.core.units.Units.SECOND;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.internal.Text;
import io.volute.core.units.Pressure;
import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import io.volute.pipes.network.Tank;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links that take part in a run, each with its events, and the steady state from which it starts. */
final class Layout {
    final Targets targets;
    final NetworkSolution steady;

    /** In the network's order. Closed links that stay closed are left out, and so is whatever is cut off. */
    final Map<String, Part> links = new LinkedHashMap<>();

    Layout(Surge surge) {
        Network network = surge.network();
        targets = new Targets(network);
        Map<String, Part> eventful = withEvents(surge);
        Network start = atStart(surge, eventful);
        steady = start.solve();
        Network solved = steady.network();
        Set<String> opened = new HashSet<>();
        for (String link : network.links()) {
            Interruption.check();
            boolean isSwitched = !solved.element(link).equals(start.element(link))
                    || !solved.regulator(link).equals(start.regulator(link))
                    || solved.isClosed(link) != start.isClosed(link);
            Part part = eventful.get(link);
            if (part == null) {
                if (!solved.isClosed(link) && ends(link).noneMatch(steady::isCutOff)) {
                    links.put(link, limited(isSwitched ? Part.ofLink(solved, link) : targets.link(link)));
                }
            } else if (isSwitched) {
                throw ArgumentException.of(
                        "link",
                        "a pressure switch changes link \"" + link
                                + "\", which also has an event; start from the network of the steady solution");
            } else {
                links.put(link, limited(part));
                ends(link).filter(steady::isCutOff).forEach(opened::add);
            }
        }
        requireOnlyOutlets(opened, eventful.keySet());
    }

    /** The single elements of all links. */
    Stream<Part> leaves() {
        return links.values().stream().flatMap(Part::leaves);
    }

    private Map<String, Part> withEvents(Surge surge) {
        Map<String, Part> eventful = new HashMap<>();
        Consumer<Part> noted = part -> eventful.put(part.link(), targets.link(part.link()));
        surge.valveRamps().forEach((name, ramp) -> {
            Part valve = targets.valve(name);
            valve.opening = once(valve.opening, ramp, name);
            noted.accept(valve);
        });
        surge.speedRamps()
                .forEach((name, ramp) -> targets.rampedPumps(name).forEach(pump -> {
                    pump.speed = once(pump.speed, ramp, name);
                    noted.accept(pump);
                }));
        surge.trips()
                .forEach((name, trip) -> targets.pumps(name).forEach(pump -> {
                    pump.trip = once(pump.trip, trip, name);
                    requireNoRestart(pump.speed, trip, name);
                    noted.accept(pump);
                }));
        Network network = surge.network();
        surge.devices().forEach((link, devices) -> {
            for (SurgeDevice device : devices) {
                device.inLine().ifPresent(element -> {
                    Part added = beside(network, link, element);
                    added.device = device;
                    eventful.put(
                            link,
                            eventful.getOrDefault(link, targets.link(link)).with(added, false, true));
                });
            }
        });
        return eventful;
    }

    private static <T> T once(@Nullable T earlier, T event, String name) {
        if (earlier != null) {
            throw ArgumentException.of("name", "\"" + name + "\" has the same kind of event under another name too");
        }
        return event;
    }

    /** A trip may cut a change of speed short, but one that would begin later would be lost. */
    private static void requireNoRestart(@Nullable Ramp speed, PumpTrip trip, String name) {
        if (speed == null) {
            return;
        }
        double[] times = speed.times(SECOND);
        double[] values = speed.values();
        for (int i = 1; i < times.length; i++) {
            boolean begins = values[i] != values[i - 1] && (i == 1 || values[i - 1] == values[i - 2]);
            if (begins && times[i - 1] >= trip.time().si()) {
                throw ArgumentException.of(
                        "trip",
                        "pump \"" + name + "\" trips at " + trip.time() + " and gets no power again, so its ramp from "
                                + Text.number(times[i - 1])
                                + " s cannot act; trip it later, or give its whole speed by the ramp");
            }
        }
    }

    private static Part beside(Network network, String link, Element element) {
        Fluid fluid = network.fluid(link);
        return Part.of(
                List.of(link), fluid.equals(network.fluid()) ? element : element.carrying(fluid), network.fluid());
    }

    /** The network with every ramp at its first value. */
    private static Network atStart(Surge surge, Map<String, Part> eventful) {
        Network start = surge.network();
        for (Map.Entry<String, Part> entry : eventful.entrySet()) {
            String link = entry.getKey();
            Optional<Element> element = entry.getValue().atStart();
            if (element.isEmpty()) {
                start = start.withClosed(link);
            } else if (start.isClosed(link)) {
                throw ArgumentException.of(
                        "link",
                        "link \"" + link + "\" is closed, so nothing can happen in it;"
                                + " open it, or start its valve or its pump by a ramp from zero");
            } else {
                start = start.withElement(link, element.get());
            }
        }
        for (Map.Entry<String, Ramp> entry : surge.demandRamps().entrySet()) {
            start = start.withDemand(
                    entry.getKey(),
                    start.massDemand(entry.getKey()).times(entry.getValue().first()));
        }
        return start;
    }

    private Stream<String> ends(String link) {
        return Stream.of(steady.network().from(link), steady.network().to(link));
    }

    /** A lone junction behind a shut valve, such as a hydrant, starts at the air's pressure. A whole zone has no head. */
    private void requireOnlyOutlets(Set<String> cutOff, Set<String> eventful) {
        Network solved = steady.network();
        for (String link : cutOff.isEmpty() ? List.<String>of() : solved.links()) {
            for (String node : ends(link).filter(cutOff::contains).toList()) {
                if (!solved.isClosed(link)) {
                    throw new NoSolutionException(
                            NoSolutionException.Reason.UNDETERMINED,
                            "node \"" + node
                                    + "\" is cut off in the steady state, so the run has no head to start from;"
                                    + " connect it to a reservoir, or start with its valve a little open",
                            Stream.concat(Stream.of(node), Stream.of(link).filter(eventful::contains))
                                    .toList());
                }
            }
        }
    }

    /** A full tank takes nothing and an empty one gives nothing, as in the steady state. */
    private Part limited(Part part) {
        Network network = steady.network();
        Part gated = part;
        for (boolean atOutlet : new boolean[] {false, true}) {
            Optional<Tank> tank = network.tank(atOutlet ? network.to(part.link()) : network.from(part.link()));
            if (tank.isPresent() && (tank.get().isFull() || tank.get().isEmpty())) {
                Part gate =
                        gated.isWhole() ? gated : beside(network, part.link(), Elements.backPressure(Pressure.ZERO));
                if (atOutlet ? tank.get().isEmpty() : tank.get().isFull()) {
                    gate.lowestFlow = 0;
                }
                if (atOutlet ? tank.get().isFull() : tank.get().isEmpty()) {
                    gate.highestFlow = 0;
                }
                gated = gated.isWhole() ? gated : gated.with(gate, atOutlet, false);
            }
        }
        return gated;
    }
}
