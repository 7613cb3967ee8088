package io.volute.pipes.network;

import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.internal.NameIndex;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Valve;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A network from tables against the same one from a call for each row. */
class NetworkTablesTest {
    private static final Fluid WATER = Water.at(Temperature.ofSi(293.15));
    private static final Fluid BRINE = Fluid.of(Density.ofSi(1200), KinematicViscosity.ofSi(1.5e-6));
    private static final Section BORE = Section.circle(Length.ofSi(0.1));
    private static final Pipe PIPE = Pipe.of(BORE, Length.ofSi(7), Roughness.COMMERCIAL_STEEL);

    private static final List<Element> KINDS = List.of(
            PIPE,
            Pipe.of(BORE, Length.ofSi(1), Roughness.hazenWilliams(120)).with(Fitting.ofK(3)),
            PIPE.with(Fitting.ofEquivalentLength(Length.ofSi(9))),
            Fitting.ofK(5).at(BORE),
            PIPE.named("as it is"),
            PIPE.carrying(BRINE));

    private static NetworkBuilder source() {
        return Network.builder(WATER).reservoir("0", Head.ofSi(60));
    }

    private static NetworkBuilder twoJunctions() {
        return source().junctions(List.of("1", "2"), new double[] {3, 4}, new double[] {0, 2});
    }

    private static NetworkBuilder onePipe(NetworkBuilder builder, String name, int from, int to, double length) {
        return builder.links(
                List.of(name), new int[] {from}, new int[] {to}, List.of(PIPE), new int[1], new double[] {length});
    }

    @Property(tries = 40)
    void tablesAndSingleCallsInAnyMixGiveTheSameNetworkAndTheSameBits(@ForAll long seed) {
        Random random = new Random(seed);
        int junctions = 1 + random.nextInt(60);
        NetworkBuilder single = source();
        NetworkBuilder mixed = source();
        for (int first = 1; first <= junctions; ) {
            int rows = Math.min(random.nextInt(30), junctions + 1 - first);
            List<String> names = IntStream.range(first, first + rows)
                    .mapToObj(Integer::toString)
                    .toList();
            double[] elevations = random.doubles(rows, 0, 10).toArray();
            double[] demands = random.doubles(rows, -0.1, 0.5).toArray();
            boolean isTable = random.nextInt(4) > 0;
            for (int row = 0; row < rows; row++) {
                for (NetworkBuilder builder : isTable ? List.of(single) : List.of(single, mixed)) {
                    builder.junction(names.get(row), Length.ofSi(elevations[row]), MassFlow.ofSi(demands[row]));
                }
            }
            if (isTable) {
                mixed.junctions(names, elevations, demands);
                Arrays.fill(demands, 99);
            }
            first += rows;
        }
        for (int first = 0; first < 2 * junctions; ) {
            int rows = Math.min(random.nextInt(90), 2 * junctions - first);
            addLinks(first, rows, junctions, random, single, mixed);
            first += rows;
            Regulator limiter = Regulator.pressureSustaining(Pressure.ofSi(9e5));
            String name = "valve " + random.nextLong();
            List.of(single, mixed).forEach(builder -> builder.link(name, "1", "0", limiter));
        }
        List.of(single, mixed).forEach(builder -> builder.closed("L" + junctions));

        Network expected = single.build();
        Network actual = mixed.build();
        // Solved first, while the rows are still numbers.
        assertEquals(expected.solve().result, actual.solve().result);
        assertEquals(expected, actual);
        assertEquals(expected.solve().warnings(), mixed.build().solve().warnings());
    }

    /** The first links reach every junction, and the rest close loops. */
    private static void addLinks(
            int first, int rows, int junctions, Random random, NetworkBuilder single, NetworkBuilder mixed) {
        List<String> names = new ArrayList<>();
        int[] to = IntStream.range(first, first + rows)
                .map(link -> link % junctions + 1)
                .toArray();
        int[] from = Arrays.stream(to).map(random::nextInt).toArray();
        int[] kindOf = random.ints(rows, 0, KINDS.size()).toArray();
        double[] lengths = random.doubles(rows, 10, 500).toArray();
        for (int row = 0; row < rows; row++) {
            Element kind = KINDS.get(kindOf[row]);
            names.add("L" + (first + row));
            single.link(
                    names.get(row),
                    "" + from[row],
                    "" + to[row],
                    kind instanceof Pipe pipe ? pipe.withLength(Length.ofSi(lengths[row])) : kind);
            lengths[row] = kind instanceof Pipe || kind instanceof Fitting ? lengths[row] : 0;
        }
        mixed.links(names, from, to, KINDS, kindOf, lengths);
        Arrays.fill(lengths, 1);
        Arrays.fill(from, 0);
    }

    /** A file reader's names, which a builder takes over with their index if it gets all of them in order. */
    private static NameIndex indexOf(String... names) {
        NameIndex index = new NameIndex(names.length);
        Arrays.stream(names).forEach(index::addIfAbsent);
        return index;
    }

    private static NetworkBuilder with(NetworkBuilder builder, List<String> junctions) {
        return builder.junctions(junctions, new double[junctions.size()], new double[junctions.size()]);
    }

    @Test
    void theNamesOfAnIndexServeWholeInPartOutOfOrderOrWithMore() {
        NameIndex index = indexOf("a", "b", "well", "c");
        Supplier<NetworkBuilder> begun =
                () -> with(Network.builder(WATER), index.names(0, 2)).reservoir("well", Head.ofSi(1));
        assertEquals(List.of("a", "b", "well"), begun.get().build().nodes());
        NetworkBuilder whole = with(begun.get(), index.names(3, 4));
        Network first = whole.build();
        assertEquals(
                List.of("a", "b", "well", "c", "d"),
                whole.junction("d", Length.ZERO).build().nodes());
        assertEquals(List.of("a", "b", "well", "c"), first.nodes());
        assertEquals(
                List.of("a", "b", "well", "d"),
                begun.get().junction("d", Length.ZERO).build().nodes());
        assertEquals(
                List.of("a", "b", "well", "z"),
                with(begun.get(), indexOf("w", "x", "y", "z").names(3, 4))
                        .build()
                        .nodes());
        assertEquals(
                List.of("0", "a", "b"),
                with(source(), index.names(0, 2)).build().nodes());
        refused(with(begun.get(), index.names(1, 2))::build, "two nodes are named \"b\"");
        assertThrows(UnsupportedOperationException.class, () -> first.nodes().set(0, "c"));
    }

    @Test
    void aRowThatMayChokeStillDoesInAChangedCopy() {
        Valve valve = Valve.ofKv(20).withBody(ControlValve.of(Length.ofSi(0.05), 0.6));
        Network network = twoJunctions()
                .links(
                        List.of("a", "b", "c"),
                        new int[] {0, 1, 1},
                        new int[] {1, 2, 2},
                        List.of(PIPE, valve),
                        new int[] {0, 1, 0},
                        new double[] {9, 0, 9})
                .build();
        assertArrayEquals(new int[] {1}, network.withClosed("c").pressureLinks());
    }

    @Test
    void theListsOfNamesCanBeSentToAWorker() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(twoJunctions().build().nodes());
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertEquals(List.of("0", "1", "2"), in.readObject());
        }
    }

    @Test
    void aBadNumberIsRefusedUnderTheNameOfItsRowAndAddsNothing() {
        NetworkBuilder builder = twoJunctions();
        List<String> two = List.of("x", "y");
        refused(() -> builder.junctions(two, new double[] {0, Double.NaN}, new double[2]), "\"y\"", "elevation", "NaN");
        refused(
                () -> builder.junctions(two, new double[2], new double[] {0, Double.POSITIVE_INFINITY}),
                "\"y\"",
                "demand",
                "Infinity");
        refused(() -> builder.junctions(two, new double[1], new double[2]), "elevations has 1");
        refused(() -> builder.junctions(two, new double[2], new double[3]), "demands has 3");
        int[] ends = {1, 2};
        double[] lengths = {1, 1};
        for (double length : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            refused(
                    () -> builder.links(two, new int[2], ends, KINDS, new int[2], new double[] {1, length}),
                    "\"y\"",
                    "length must be positive");
        }
        for (int kind : new int[] {-1, KINDS.size()}) {
            refused(
                    () -> builder.links(two, new int[2], ends, KINDS, new int[] {0, kind}, lengths),
                    "\"y\"",
                    "no kind " + kind,
                    "6 kinds");
        }
        refused(() -> builder.links(two, new int[1], ends, KINDS, new int[2], lengths), "from has 1");
        refused(() -> builder.links(two, new int[2], new int[1], KINDS, new int[2], lengths), "to has 1");
        refused(() -> builder.links(two, new int[2], ends, KINDS, new int[1], lengths), "kindOfLink has 1");
        refused(() -> builder.links(two, new int[2], ends, KINDS, new int[2], new double[1]), "lengths has 1");
        for (double length : new double[] {-7, Double.NaN}) {
            refused(
                    () -> builder.links(two, new int[2], ends, KINDS, new int[] {4, 4}, new double[] {0, length}),
                    "\"y\"",
                    "stays 7 m");
        }
        for (int wrapped : new int[] {4, 5}) {
            refused(
                    () -> builder.links(
                            two, new int[2], ends, KINDS, new int[] {wrapped, wrapped}, new double[] {7, 500}),
                    "\"y\"",
                    "500 m",
                    "stays 7 m");
        }
        assertThrows(
                NullPointerException.class,
                () -> builder.junctions(Arrays.asList("x", null), new double[2], new double[2]));
        assertEquals(
                onePipe(twoJunctions(), "a", 0, 2, 10).build(),
                onePipe(builder, "a", 0, 2, 10).build());
    }

    @Test
    void buildListsTheRowsWhoseEndsOrElementsAreWrong() {
        NetworkBuilder builder = twoJunctions();
        onePipe(builder, "beyond", 0, 3, 10).closed("beyond");
        onePipe(builder, "before", 3, 1, 10);
        onePipe(builder, "negative", -1, 1, 10);
        onePipe(builder, "also", 1, -1, 10);
        onePipe(builder, "loop", 2, 2, 10);
        onePipe(builder, "loop", 1, 1, 10);
        onePipe(builder, "endless", 0, 1, Double.MAX_VALUE);
        Pipe scoured = Pipe.of(BORE, Length.ofSi(1), Roughness.of(Length.ofSi(0.02)));
        builder.links(
                List.of("riser", "rough", "rougher"),
                new int[] {1, 1, 1},
                new int[] {2, 2, 2},
                List.of(PIPE.withRise(Length.ofSi(2)), scoured),
                new int[] {0, 1, 1},
                new double[] {9, 9, 9});
        builder.links(
                List.of("steep"),
                new int[1],
                new int[] {1},
                List.of(PIPE.withRise(Length.ofSi(2))),
                new int[1],
                new double[] {1});
        refused(
                builder::build,
                "12 faults",
                "two links are named \"loop\"",
                "\"loop (number 5)\" joins nodes 1 and 1",
                "in link \"steep\", rise 2 m",
                "\"beyond\" joins nodes 0 and 3",
                "from 0 to 2",
                "\"before\"",
                "\"negative\"",
                "\"also\"",
                "\"loop\"",
                "\"endless\"",
                "\"riser\" rises 2 m",
                "\"rough\"",
                "\"rougher\"");
    }
}
