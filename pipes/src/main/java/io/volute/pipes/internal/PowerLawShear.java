package io.volute.pipes.internal;

/** A friction factor that goes with a power of the Reynolds number at all flows. The pipe supplies its scale. */
public enum PowerLawShear implements WallShear {
    /** f = 1: a fixed factor, or Manning's formula. */
    CONSTANT(2),

    /** f = Re^−0.148. */
    HAZEN_WILLIAMS(1.852);

    private static final FixedPower HAZEN_WILLIAMS_POWER = new FixedPower(HAZEN_WILLIAMS.flowExponent - 1);

    private final double flowExponent;

    PowerLawShear(double flowExponent) {
        this.flowExponent = flowExponent;
    }

    /** Returns n in loss ∝ flowⁿ. */
    public double flowExponent() {
        return flowExponent;
    }

    @Override
    public double poiseuille(double reynolds, double relativeRoughness, double laminarConstant) {
        return this == CONSTANT ? reynolds : HAZEN_WILLIAMS_POWER.of(reynolds);
    }

    @Override
    public double exponent(double reynolds, double relativeRoughness, double laminarConstant, double poiseuille) {
        return flowExponent - 2;
    }

    @Override
    public void evaluate(double reynolds, double relativeRoughness, double laminarConstant, double[] both) {
        both[0] = this == CONSTANT ? reynolds : HAZEN_WILLIAMS_POWER.of(reynolds);
        both[1] = flowExponent - 2;
    }
}
