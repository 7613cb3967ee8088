package io.volute.pipes.internal;

/**
 * Churchill's equation of 1977 for all regimes: f¹² = (C/Re)¹² + 8¹² (A + B)^−1.5, with A = (2.457 ln((7/Re)^0.9 + 0.27
 * ε/D))¹⁶ and B = (37530/Re)¹⁶. C is the section's laminar constant, 64 in the original.
 */
public final class Churchill implements WallShear {
    /** Below this the turbulent term is lost in rounding, and B would in the end overflow. */
    private static final double PURELY_LAMINAR = 100;

    /** The correlation, which has no state. */
    public static final Churchill INSTANCE = new Churchill();

    private Churchill() {}

    @Override
    public double poiseuille(double reynolds, double relativeRoughness, double laminarConstant) {
        if (reynolds < PURELY_LAMINAR) {
            return laminarConstant;
        }
        double sum = a(viscousTerm(reynolds) + 0.27 * relativeRoughness) + b(reynolds);
        double twelfthPower = Math.pow(laminarConstant / (8 * reynolds), 12) + Math.pow(sum, -1.5);
        return reynolds * (8 * Math.pow(twelfthPower, 1.0 / 12));
    }

    @Override
    public double exponent(double reynolds, double relativeRoughness, double laminarConstant, double poiseuille) {
        if (reynolds < PURELY_LAMINAR) {
            return -1;
        }
        double viscous = viscousTerm(reynolds);
        double argument = viscous + 0.27 * relativeRoughness;
        double a = a(argument);
        double b = b(reynolds);
        double turbulent = 2 * (b + a * 0.9 * viscous / (argument * Math.log(argument))) / (a + b);
        double laminarShare = Math.pow(laminarConstant / poiseuille, 12);
        return (1 - laminarShare) * turbulent - laminarShare;
    }

    private static double viscousTerm(double reynolds) {
        return Math.pow(7 / reynolds, 0.9);
    }

    private static double a(double argument) {
        return Math.pow(2.457 * Math.log(argument), 16);
    }

    private static double b(double reynolds) {
        return Math.pow(37530 / reynolds, 16);
    }
}
