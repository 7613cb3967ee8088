package io.volute.pipes.meter;

import io.volute.core.OutOfRangeException;

/** The limits of use that {@link MeterType} lists, for one size of meter; lengths in m. */
record UseLimits(
        double minBore,
        double maxBore,
        double minThroat,
        double minRatio,
        double maxRatio,
        double minReynolds,
        double maxReynolds) {
    /** A size at a limit may miss it by the rounding of a unit conversion or a quotient. */
    private static final double ROUNDING = 1e-14;

    /** A pipe of the nominal size at a limit, or of the next, may have a bore this much beyond it. */
    private static final double NEAR_BORE = 0.19;

    /** From here on the ISA nozzle holds down to a lower Reynolds number. */
    private static final double WIDE_ISA_RATIO = 0.44;

    static UseLimits of(MeterType type, double bore, double ratio) {
        return switch (type) {
            case ORIFICE_CORNER_TAPS, ORIFICE_D_AND_HALF_D_TAPS -> orifice(16_000 * ratio * ratio);
            case ORIFICE_FLANGE_TAPS -> orifice(170_000 * ratio * ratio * bore);
            case NOZZLE_ISA_1932 ->
                new UseLimits(0.05, 0.5, 0, 0.3, 0.8, ratio < WIDE_ISA_RATIO - ROUNDING ? 7e4 : 2e4, 1e7);
            case NOZZLE_LONG_RADIUS -> new UseLimits(0.05, 0.63, 0, 0.2, 0.8, 1e4, 1e7);
            case VENTURI_NOZZLE -> new UseLimits(0.065, 0.5, 0.05, 0.316, 0.775, 1.5e5, 2e6);
            case VENTURI_AS_CAST -> new UseLimits(0.1, 0.8, 0, 0.3, 0.75, 2e5, 2e6);
            case VENTURI_MACHINED -> new UseLimits(0.05, 0.25, 0, 0.4, 0.75, 2e5, 1e6);
            case VENTURI_ROUGH_WELDED -> new UseLimits(0.2, 1.2, 0, 0.4, 0.7, 2e5, 2e6);
        };
    }

    /** The smallest throat that is not ruled out at that Reynolds number. */
    static double narrowestThroat(MeterType type, double bore, double reynolds) {
        UseLimits narrow = of(type, bore, 0);
        boolean onlyWide = type == MeterType.NOZZLE_ISA_1932 && reynolds < narrow.minReynolds;
        return Math.max(narrow.minThroat, bore * (onlyWide ? WIDE_ISA_RATIO : narrow.minRatio));
    }

    private static UseLimits orifice(double minReynolds) {
        return new UseLimits(0.05, 1, 0.0125, 0.1, 0.75, Math.max(5000, minReynolds), Double.POSITIVE_INFINITY);
    }

    boolean covers(double bore, double throat) {
        return isWithin(bore, minBore, maxBore)
                && isWithin(throat / bore, minRatio, maxRatio)
                && isWithin(throat, minThroat, bore);
    }

    /** Lets a bore near the limits pass until the meter is used, since it may yet be extrapolated. */
    void checkNearSize(MeterType type, double bore, double throat) {
        if (!isWithin(bore, minBore * (1 - NEAR_BORE), maxBore * (1 + NEAR_BORE))) {
            checkBore(type, bore);
        }
        check("diameter ratio", type, throat / bore, minRatio, maxRatio, "");
        check("throat diameter", type, throat, minThroat, Double.POSITIVE_INFINITY, "m");
    }

    void checkBore(MeterType type, double bore) {
        check("pipe bore", type, bore, minBore, maxBore, "m");
    }

    void checkReynolds(MeterType type, double reynolds) {
        check("pipe Reynolds number", type, reynolds, minReynolds, maxReynolds, "");
    }

    private static void check(String quantity, MeterType type, double value, double min, double max, String unit) {
        if (!isWithin(value, min, max)) {
            throw new OutOfRangeException(quantity + " of " + type, value, min, max, unit)
                    .withAdvice("for an answer with a warning, make the meter with FlowMeter.extrapolated");
        }
    }

    private static boolean isWithin(double value, double min, double max) {
        return value >= min * (1 - ROUNDING) && value <= max * (1 + ROUNDING);
    }
}
