package io.volute.pipes.network.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.testing.Expect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LaplaceFactorTest {
    /** Edges as pairs, in which the vertex numbered {@code size} is the ground. */
    private static final class Matrix {
        final int size;
        final int[] from;
        final int[] to;
        final FactorPattern pattern;

        Matrix(int size, List<int[]> edges) {
            this.size = size;
            from = edges.stream().mapToInt(edge -> edge[0]).toArray();
            to = edges.stream().mapToInt(edge -> edge[1]).toArray();
            pattern = FactorPattern.of(size, from, to);
            int[] position = pattern.columnsOfVertices(size + 1);
            assertEquals(size, IntStream.of(position).limit(size).distinct().count());
            position[size] = size;
            Arrays.setAll(from, e -> position[from[e]]);
            Arrays.setAll(to, e -> position[to[e]]);
        }

        LaplaceFactor factorize(double... weights) {
            LaplaceFactor factor = new LaplaceFactor(pattern);
            double[] slots = factor.weights();
            for (int e = 0; e < from.length; e++) {
                slots[pattern.slot(from[e], to[e])] += weights[e];
            }
            factor.factorize();
            return factor;
        }

        void assertSolves(Random random) {
            double[] weights = random.doubles(from.length, 0.1, 1).toArray();
            double[] expected = Arrays.copyOf(random.doubles(size).toArray(), size + 1);
            double[] x = new double[size + 1];
            for (int e = 0; e < from.length; e++) {
                x[from[e]] += weights[e] * (expected[from[e]] - expected[to[e]]);
                x[to[e]] -= weights[e] * (expected[from[e]] - expected[to[e]]);
            }
            factorize(weights).solve(x);
            assertArrayEquals(Arrays.copyOf(expected, size), Arrays.copyOf(x, size), 1e-9);
        }
    }

    private static List<int[]> grid(int side) {
        List<int[]> edges = new ArrayList<>(List.of(new int[] {0, side * side}));
        for (int v = 0; v < side * side; v++) {
            edges.add(new int[] {v, v % side == 0 ? v : v - 1});
            edges.add(new int[] {v, v < side ? v : v - side});
        }
        return edges;
    }

    @Test
    void solvesRandomGraphsFromForestsToCliques() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int size = 1 + random.nextInt(120);
            List<int[]> edges = new ArrayList<>();
            for (int v = 0; v < size; v++) {
                edges.add(new int[] {v, v + 1 + random.nextInt(Math.min(size - v, 5))});
            }
            for (int extra = random.nextInt(1 + size * (trial % 6)); extra > 0; extra--) {
                edges.add(new int[] {random.nextInt(size + 1), random.nextInt(size + 1)});
            }
            new Matrix(size, edges).assertSolves(random);
        }
    }

    @Test
    void aGridFillsFarLessThanInItsNaturalOrder() {
        int side = 100;
        Matrix matrix = new Matrix(side * side, grid(side));
        matrix.assertSolves(new Random(2));
        // In natural order it is n √n = 100 n.
        assertTrue(matrix.pattern.entries() < 21 * side * side, () -> matrix.pattern.entries() + " entries");
    }

    @Test
    void treesDoNotFillAndAManifoldBarelyDoes() {
        int size = 2000;
        List<int[]> tree = new ArrayList<>();
        List<int[]> manifold = new ArrayList<>(List.of(new int[] {0, size}));
        for (int v = 1; v < size; v++) {
            tree.add(new int[] {v, (v - 1) / 3});
            manifold.add(new int[] {v, 0});
            manifold.add(new int[] {v, v - 1});
        }
        assertEquals(size - 1, new Matrix(size, tree).pattern.entries());
        Matrix fan = new Matrix(size, manifold);
        assertTrue(fan.pattern.entries() < 3 * size);
        fan.assertSolves(new Random(3));
    }

    /** A ring fills in one entry for each vertex but the last three, whatever hangs from it. */
    @Test
    void aRingWithDeadEndsFillsNoMoreThanTheRingAlone() {
        int ring = 20;
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < ring; v++) {
            edges.add(new int[] {v, (v + 1) % ring});
            edges.add(new int[] {v, ring + v});
            edges.add(new int[] {ring + v, 2 * ring + v});
        }
        assertEquals(edges.size() + ring - 3, new Matrix(3 * ring, edges).pattern.entries());
    }

    /** Two headers joined by many branches, and by many pipes of their own.  */
    @Test
    void hubsThatShareManyEdgesDoNotFillAndAreSolved() {
        int size = 200_000;
        List<int[]> edges = new ArrayList<>(List.of(new int[] {0, size}, new int[] {0, 1}));
        for (int v = 2; v < size; v++) {
            edges.add(new int[] {0, v});
            edges.add(new int[] {v, 1});
            edges.add(new int[] {1, 0});
        }
        Matrix ladder = new Matrix(size, edges);
        assertEquals(2 * (size - 2) + 1, ladder.pattern.entries());
        List<int[]> few = edges.subList(0, 2 + 3 * 300).stream()
                .map(edge -> new int[] {edge[0], Math.min(edge[1], 302)})
                .toList();
        new Matrix(302, few).assertSolves(new Random(4));
    }

    @Test
    void aCliqueIsOneDenseBlockWhoseWorkIsASumOfSquares() {
        int size = 40;
        List<int[]> edges = new ArrayList<>();
        for (int v = 0; v < size; v++) {
            for (int other = 0; other < v; other++) {
                edges.add(new int[] {v, other});
            }
        }
        FactorPattern pattern = new Matrix(size, edges).pattern;
        assertArrayEquals(new int[] {0, size}, pattern.supernodeStart);
        assertEquals((size - 1) * size * (2 * size - 1) / 6.0, pattern.multiplications());
    }

    /** Vertices with the same neighbors are one heavier vertex, so each entry of the grid's factor becomes a block. */
    @Test
    void aGridOfTripletsFillsAboutAsTheGridDoes() {
        int side = 20;
        int size = side * side;
        List<int[]> edges = new ArrayList<>();
        for (int[] edge : grid(side)) {
            for (int pair = 0; pair < 9 && edge[1] < size; pair++) {
                edges.add(new int[] {edge[0] + size * (pair / 3), edge[1] + size * (pair % 3)});
                edges.add(new int[] {edge[0] + size * (pair / 3), edge[0] + size * (pair % 3)});
            }
        }
        Expect.close(
                9 * new Matrix(size, grid(side)).pattern.entries() + 3 * size,
                new Matrix(3 * size, edges).pattern.entries(),
                0.05);
    }

    @Test
    void eachLongLoopStopsWhenItsThreadIsInterrupted() {
        Matrix matrix = new Matrix(400, grid(20));
        Graph graph = Graph.of(400, matrix.from, matrix.to);
        for (Executable work : List.<Executable>of(
                () -> FactorPattern.of(400, matrix.from, matrix.to),
                () -> MinimumDegree.order(graph),
                () -> EliminationTree.of(graph),
                new LaplaceFactor(matrix.pattern)::factorize,
                new DirectedFactor(matrix.pattern)::factorize)) {
            Thread.currentThread().interrupt();
            try {
                assertThrows(CancellationException.class, work);
            } finally {
                assertTrue(Thread.interrupted());
            }
        }
    }

    @Test
    void keepsItsPrecisionWhereWeightsDifferByThirtyDecades() {
        Matrix chain = new Matrix(2, List.of(new int[] {0, 1}, new int[] {1, 2}));
        double[] x = {1, 1};
        chain.factorize(1e20, 1e-10).solve(x);
        assertArrayEquals(new double[] {2e10, 2e10}, x, 1e-4);
    }

    @Test
    void countsNegativeEigenvalues() {
        Matrix pair = new Matrix(1, List.of(new int[] {0, 1}, new int[] {0, 1}));
        assertEquals(0, pair.factorize(2, -1).negativePivots());
        assertEquals(1, pair.factorize(1, -2).negativePivots());
        assertEquals(-1, pair.factorize(1, -1).negativePivots());
    }

    /** Eliminating the center of a star first couples all the rest. */
    @Test
    void aFactorTooDenseForMemoryIsRefused() {
        int[] leaves = IntStream.rangeClosed(1, 10_001).toArray();
        Graph star = Graph.of(leaves.length + 1, new int[leaves.length], leaves);
        Expect.refused(() -> EliminationTree.of(star), "too densely meshed", "10000");
    }
}
