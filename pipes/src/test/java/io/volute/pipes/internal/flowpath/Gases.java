package io.volute.pipes.internal.flowpath;

import static io.volute.core.units.Units.BAR;

import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.pipes.Given;
import java.util.function.DoubleUnaryOperator;

/** Gases at 100 bar whose p/ρ is {@link #WORK} times Z, and the integrals of their density. */
final class Gases {
    static final double WORK = 150e3;

    /** In 1/Pa, the β of Z = 1 − β p. */
    static final double BETA = 2e-8;

    static final Fluid IDEAL = gas(1);

    /** A table on a straight line, for which the integrals have closed forms. */
    static final Fluid STRAIGHT =
            gas(0.8).withCompressibilities(BAR, new double[] {50, 100, 150}, new double[] {0.9, 0.8, 0.7});

    /** A table that bends as that of methane does. */
    static final Fluid CURVED =
            gas(0.8).withCompressibilities(BAR, new double[] {30, 70, 100, 150}, new double[] {0.92, 0.84, 0.8, 0.77});

    private Gases() {}

    private static Fluid gas(double z) {
        return Given.fluid(100e5 / (z * WORK), 1.2e-5)
                .withPressure(AbsolutePressure.of(100, BAR))
                .withHeatCapacityRatio(1.3);
    }

    static double density(Fluid gas, double pressure) {
        return gas.atPressure(AbsolutePressure.ofSi(pressure)).density().si();
    }

    /** ∫ρ dp, by Simpson's rule. */
    static double integral(Fluid gas, double from, double rise) {
        int strips = 200;
        double sum = density(gas, from) + density(gas, from + rise);
        for (int i = 1; i < strips; i++) {
            sum += (i % 2 == 1 ? 4 : 2) * density(gas, from + rise * i / strips);
        }
        return sum * rise / (3 * strips);
    }

    /** The central difference. */
    static double slope(DoubleUnaryOperator function, double at) {
        return (function.applyAsDouble(at * (1 + 1e-5)) - function.applyAsDouble(at * (1 - 1e-5))) / (2e-5 * at);
    }
}
