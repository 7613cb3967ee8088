package io.volute.pipes.network.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DirectedFactorTest {
    /** The right-hand side is made from a known solution. Large sizes fill in enough to have supernodes. */
    @Test
    void recoversAKnownSolution() {
        Random random = new Random(1);
        for (int size : new int[] {1, 2, 7, 40, 200}) {
            int[] from = random.ints(3L * size, 0, size).toArray();
            int[] to = random.ints(3L * size, 0, size).toArray();
            FactorPattern pattern = FactorPattern.of(size, from, to);
            int[] column = pattern.columnsOfVertices(size);
            DirectedFactor factor = new DirectedFactor(pattern);
            double[] known = random.doubles(size).toArray();
            double[] x = new double[size];
            for (int j = 0; j < size; j++) {

                factor.addOneWay(j, size, 0.01);
                factor.addOneWay(size, j, 5);
                x[j] = 0.01 * known[j];
            }
            for (int edge = 0; edge < from.length; edge++) {
                int a = column[from[edge]];
                int b = column[to[edge]];
                double both = random.nextDouble();
                double oneWay = 10 * random.nextDouble();
                factor.addBothWays(pattern.slot(a, b), both);
                factor.addOneWay(a, b, oneWay);
                double flow = both * (known[a] - known[b]) + oneWay * known[a];
                x[a] += flow;
                x[b] -= flow;
            }
            factor.factorize();
            factor.solve(x);
            assertArrayEquals(known, x, 1e-11);
        }
    }
}
