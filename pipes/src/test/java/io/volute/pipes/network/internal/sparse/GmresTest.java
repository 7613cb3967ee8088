package io.volute.pipes.network.internal.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GmresTest {
    /** The vectors that the operator was given. */
    private final List<double[]> given = new ArrayList<>();

    private UnaryOperator<double[]> diagonal(double... entries) {
        return x -> {
            given.add(x.clone());
            return IntStream.range(0, x.length)
                    .mapToDouble(i -> entries[i] * x[i])
                    .toArray();
        };
    }

    @Test
    void recoversAKnownSolutionAsASumOfItsTrials() {
        Random random = new Random(1);
        double[][] rows = new double[7][];
        Arrays.setAll(rows, i -> random.doubles(7, -1, 1).toArray());
        UnaryOperator<double[]> matrix = x -> {
            given.add(x.clone());
            return Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        };
        double[] known = random.doubles(7).toArray();
        double[] b = matrix.apply(known);
        given.clear();
        double[] shares = new double[7];
        assertArrayEquals(known, Gmres.solve(matrix, b, 0, shares), 1e-12);
        double[] sum = new double[7];
        for (int i = 0; i < 7; i++) {
            Vectors.addScaled(sum, shares[i], given.get(i));
        }
        assertArrayEquals(known, sum, 1e-12);
    }

    @Test
    void takesOneProductForEachDistinctEigenvalue() {
        double[] x = Gmres.solve(diagonal(2, 2, 5, 5, 5), new double[] {2e9, 4e9, 5e9, 10e9, 15e9}, 0, new double[1]);
        assertArrayEquals(new double[] {1e9, 2e9, 1e9, 2e9, 3e9}, x, 1e-5);
        assertEquals(2, given.size());
    }

    @Test
    void aNegligibleResidualCostsNoProduct() {
        assertArrayEquals(new double[2], Gmres.solve(diagonal(1, 2), new double[] {3, 4}, 5, new double[0]));
        assertEquals(List.of(), given);
    }

    @Test
    void aSingularOperatorGivesNoNaN() {
        assertArrayEquals(new double[2], Gmres.solve(diagonal(0, 1), new double[] {1, 0}, 0, new double[0]));
    }
}
