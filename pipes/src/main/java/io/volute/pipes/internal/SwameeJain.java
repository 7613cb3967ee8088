package io.volute.pipes.internal;

/** f = 0.25 / log₁₀²(ε/3.7D + 5.74/Re^0.9). */
public final class SwameeJain extends TurbulentShear {
    private static final FixedPower REYNOLDS_TERM = new FixedPower(-0.9);

    /** The correlation, which has no state. */
    public static final SwameeJain INSTANCE = new SwameeJain();

    private SwameeJain() {}

    @Override
    public double factor(double reynolds, double relativeRoughness) {
        return factorOf(Cells.log(argument(reynolds, relativeRoughness)));
    }

    @Override
    public double turbulentExponent(double reynolds, double relativeRoughness, double factor) {
        return exponentAt(argument(reynolds, relativeRoughness), -rootOf(factor), relativeRoughness);
    }

    @Override
    protected void evaluateTurbulent(double reynolds, double relativeRoughness, double[] both) {
        double argument = argument(reynolds, relativeRoughness);
        double log = Cells.log(argument);
        both[0] = factorOf(log);
        both[1] = exponentAt(argument, log, relativeRoughness);
    }

    private static double argument(double reynolds, double relativeRoughness) {
        return relativeRoughness * (1 / 3.7) + 5.74 * REYNOLDS_TERM.of(reynolds);
    }

    private static double exponentAt(double argument, double log, double relativeRoughness) {
        return 2 * 0.9 * (argument - relativeRoughness * (1 / 3.7)) / (argument * log);
    }
}
