package io.volute.pipes.internal;

/**
 * Colebrook's equation, solved to rounding error with neither iteration nor a call to a logarithm.
 *
 * <p>With F = ln 10 / (2√f), a = ε/(3.7 D) and c = 5.02 / (Re ln 10), the equation is F = −ln y where y = a + cF. Two
 * rough substitutions bring y within 0.5 % of the root. It is then rounded to a value y₀ whose logarithm is in a table.
 * Putting y = y₀ e<sup>−s</sup> leaves s − q (s − 1 + e<sup>−s</sup>) = u, with q = y₀ / (y₀ + c) and u the Newton
 * step. That series is reversed to fifth order in u, and F = s − ln y₀.
 */
public final class Colebrook extends TurbulentShear {
    /** The F that balances the worst errors of the substitutions, near Re = 4000 and 2·10⁵ in a smooth pipe. */
    private static final double FIRST_GUESS = 6.5;

    /** The correlation, which has no state. */
    public static final Colebrook INSTANCE = new Colebrook();

    private Colebrook() {}

    @Override
    public double factor(double reynolds, double relativeRoughness) {
        return factorOf(solve(reynolds, relativeRoughness));
    }

    @Override
    public double turbulentExponent(double reynolds, double relativeRoughness, double factor) {
        return exponentAt(rootOf(factor), reynolds, relativeRoughness);
    }

    @Override
    protected void evaluateTurbulent(double reynolds, double relativeRoughness, double[] both) {
        double root = solve(reynolds, relativeRoughness);
        both[0] = factorOf(root);
        both[1] = exponentAt(root, reynolds, relativeRoughness);
    }

    private static double exponentAt(double root, double reynolds, double relativeRoughness) {
        return -2 / (relativeRoughness * reynolds * (HALF_LN_10 / (3.7 * 2.51)) + 1 + root);
    }

    private static double solve(double reynolds, double relativeRoughness) {
        double a = relativeRoughness * (1 / 3.7);
        double c = (2.51 / HALF_LN_10) / reynolds;

        // The substitutions work on z = y / c, so they need not wait for the division.
        double k = reynolds * (HALF_LN_10 / 2.51);
        double w = a * k + Cells.logOfCenter(k);
        double z = w - Cells.logOfCenter(a * k + FIRST_GUESS);
        double y0 = Cells.center(c * (w - Cells.logOfCenter(z)));
        double logY0 = Cells.logOfCenter(y0);

        double inverse = 1 / (y0 + c);
        double q = y0 * inverse;
        double u = (y0 - a + c * logY0) * inverse;
        double third = q * 0.5 - 1.0 / 6;
        double fourth = (q * (5.0 / 8) - 5.0 / 12) * q + 1.0 / 24;
        double fifth = ((q - 1) * (7.0 / 8) * q + 5.0 / 24) * q - 1.0 / 120;
        double u2 = u * u;
        return u - logY0 + q * u2 * (0.5 + u * third + u2 * (fourth + u * fifth));
    }
}
