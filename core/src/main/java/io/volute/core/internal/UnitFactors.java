package io.volute.core.internal;

/**
 * The exact SI values from which the customary units follow. The compiler copies these constants to where they are used.
 * So code that needs only a factor does not make a new JVM load the thirty classes of {@code Units}.
 */
public final class UnitFactors {
    /** In m/s². */
    public static final double STANDARD_GRAVITY = 9.806_65;

    public static final double INCH_M = 0.0254;

    public static final double FOOT_M = 0.3048;

    public static final double CUBIC_FOOT_M3 = 0.028_316_846_592;

    public static final double US_GALLON_M3 = 0.003_785_411_784;

    public static final double IMPERIAL_GALLON_M3 = 0.004_546_09;

    public static final double POUND_KG = 0.453_592_37;

    public static final double POUND_FORCE_N = POUND_KG * STANDARD_GRAVITY;

    public static final double PSI_PA = POUND_FORCE_N / (INCH_M * INCH_M);

    private UnitFactors() {}
}
