package io.volute.pipes.internal;

/** 1/√f = −1.8 log₁₀((ε/3.7D)^1.11 + 6.9/Re). */
public final class Haaland extends TurbulentShear {
    private static final double PER_LOG = 1.8 / Math.log(10);

    /** The correlation, which has no state. */
    public static final Haaland INSTANCE = new Haaland();

    private Haaland() {}

    @Override
    public double factor(double reynolds, double relativeRoughness) {
        double inverseRoot = PER_LOG * Math.log(Math.pow(relativeRoughness / 3.7, 1.11) + 6.9 / reynolds);
        return 1 / (inverseRoot * inverseRoot);
    }

    @Override
    public double turbulentExponent(double reynolds, double relativeRoughness, double factor) {
        double log = -1 / (PER_LOG * Math.sqrt(factor));
        return 2 * (6.9 / reynolds) / (Math.exp(log) * log);
    }
}
