package io.volute.pipes.internal.flowpath;

import static io.volute.core.units.Units.BAR;
import static io.volute.pipes.Given.mm;
import static io.volute.pipes.internal.flowpath.Gases.BETA;
import static io.volute.pipes.internal.flowpath.Gases.CURVED;
import static io.volute.pipes.internal.flowpath.Gases.IDEAL;
import static io.volute.pipes.internal.flowpath.Gases.STRAIGHT;
import static io.volute.pipes.internal.flowpath.Gases.WORK;
import static io.volute.pipes.internal.flowpath.Gases.density;
import static io.volute.pipes.internal.flowpath.Gases.integral;
import static io.volute.pipes.internal.flowpath.Gases.slope;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.OutOfRangeException;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.MassFlow;
import io.volute.pipes.fitting.Nozzle;
import java.util.List;
import org.junit.jupiter.api.Test;

class IsothermTest {
    @Test
    void theDensityAndItsSlopeAreThoseOfTheFluid() {
        for (Fluid gas : List.of(IDEAL, STRAIGHT, CURVED)) {
            Isotherm isotherm = new Isotherm(gas);
            for (double pressure = 5e5; pressure < 150e5; pressure += 18e5) {
                double density = density(gas, pressure);
                close(density, isotherm.density(pressure), 1e-14);
                close(slope(p -> density(gas, p), pressure), isotherm.densitySlope(pressure, density), 1e-8);
            }
        }
    }

    @Test
    void beyondItsTableZKeepsItsLastValueAndAnAnswerThereIsRefused() {
        close(0.77 * WORK, new Isotherm(CURVED).flowWork(400e5), 1e-14);
        Isotherm.requireKnown(CURVED, 150e5 * (1 + 1e-12));
        thrown(OutOfRangeException.class, () -> Isotherm.requireKnown(CURVED, 150.01e5), "known only so far");
        thrown(OutOfRangeException.class, () -> new Isotherm(CURVED.withPressure(AbsolutePressure.of(151, BAR))));
    }

    /** Short and long spans have rules of their own, and so has one across a point of the table. */
    @Test
    void theMeanDensityIsItsIntegralOverAnySpan() {
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            Isotherm isotherm = new Isotherm(gas);
            for (double[] row : new double[][] {
                {80e5, 1e5, 1e-9}, {80e5, 7e5, 1e-9}, {95e5, -9e5, 1e-9}, {72e5, 26e5, 1e-9},
                {69.5e5, 1e5, 1e-7}, {67e5, 6e5, 1e-7}, {73e5, -6e5, 1e-7}, {10e5, 130e5, 5e-4}
            }) {
                double from = row[0];
                double to = from + row[1];
                double sum = density(gas, from) + density(gas, to);
                double gain =
                        isotherm.densitySlope(to, density(gas, to)) - isotherm.densitySlope(from, density(gas, from));
                double mean = integral(gas, from, row[1]) / row[1];
                close(mean, isotherm.meanDensity(from, row[1], sum, gain), row[2], from);
                close((from + to) / 2 / mean, isotherm.meanFlowWork(from, to, sum, gain), row[2], from);
            }
        }
    }

    /** With Z = 1 − β p, dp/ρ = g dz integrates to ln(p₁/p₂) − β (p₁ − p₂) = g h/(R T). */
    @Test
    void aStillColumnOfARealGasHasItsWeight() {
        Isotherm isotherm = new Isotherm(STRAIGHT);
        double top = 80e5;
        double density = isotherm.density(top);
        for (double height : new double[] {2, -10, 100, 3000, -8000}) {
            double gain = isotherm.column(top, height);
            close(Conduit.G * height / WORK, Math.log1p(gain / top) - BETA * gain, 1e-11, height);
            close(
                    integral(STRAIGHT, top, gain),
                    isotherm.columnIntegral(top, density, isotherm.densitySlope(top, density), height),
                    1e-7,
                    height);
        }
    }

    @Test
    void aPipeChokesWhereTheVelocityIsTheIsothermalSpeedOfSound() {
        for (Fluid gas : List.of(IDEAL, CURVED)) {
            Isotherm isotherm = new Isotherm(gas);
            double flux = density(gas, 60e5) / Math.sqrt(slope(p -> density(gas, p), 60e5));
            close(60e5, isotherm.chokingPressure(flux), 1e-8);
            assertTrue(isotherm.isSubsonic(flux, 60.01e5));
            assertFalse(isotherm.isSubsonic(flux, 59.99e5));
            assertEquals(0, isotherm.chokingPressure(0));
        }
    }

    @Test
    void theCriticalInletPressureIsThatOfAChokedNozzle() {
        Nozzle nozzle = Nozzle.of(mm(10), 1);
        Fluid steep = IDEAL.withCompressibilities(BAR, new double[] {80, 90, 100}, new double[] {0.95, 0.1, 0.09});
        for (Fluid gas : List.of(IDEAL, CURVED, steep)) {
            for (double inlet : new double[] {10e5, 85e5, 99e5}) {
                MassFlow flow =
                        nozzle.massFlowTo(AbsolutePressure.of(1, BAR), gas.atPressure(AbsolutePressure.ofSi(inlet)));
                close(
                        inlet,
                        new Isotherm(gas)
                                .criticalInlet(flow.si() / nozzle.area().si()),
                        1e-12);
            }
        }
    }
}
