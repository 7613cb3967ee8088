package io.volute.charts.report;

import io.volute.core.Measure;
import io.volute.core.MissingDataException;
import io.volute.core.fluid.Air;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.Steam;
import io.volute.core.fluid.Water;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The fluid of a job: its properties, and whether its losses are told as heads or as pressures. */
final class FluidFacts {
    private FluidFacts() {}

    /** A fluid without a heat capacity ratio is no gas to the library, but nobody gives the head of one so light. */
    static boolean isGas(Fluid fluid) {
        return fluid.isGas() || fluid.density().si() < GasLimits.LIGHTEST_LIQUID;
    }

    static Measure headOrPressure(double pascals, Fluid fluid) {
        Pressure pressure = Pressure.ofSi(pascals);
        return isGas(fluid) ? pressure : pressure.toHead(fluid.density());
    }

    static void write(Document out, Fluid fluid) {
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        facts.add(Map.entry("Name", fluid.name()));
        if (fluid.hasTemperature()) {
            facts.add(Map.entry("Temperature", out.amount(fluid.temperature())));
        }
        if (fluid.hasPressure() && isGas(fluid)) {
            facts.add(Map.entry("Pressure", out.amount(fluid.pressure())));
        }
        facts.add(Map.entry("Density", out.amount(fluid.density())));
        facts.add(Map.entry("Viscosity", out.amount(fluid.viscosity())));
        if (fluid.hasVaporPressure() && !isGas(fluid)) {
            facts.add(Map.entry("Vapor pressure", out.amount(fluid.vaporPressure())));
        }
        facts.add(Map.entry("Properties", formulationOf(fluid)));
        out.add(Chapter.INPUTS, "Fluid", facts);
    }

    /** A name proves nothing, so the fluid is made again. */
    private static String formulationOf(Fluid fluid) {
        if (isMadeBy(Water::at, fluid) || isMadeBy(Steam::at, fluid)) {
            return "IAPWS-IF97 and IAPWS 2008";
        }
        if (Arrays.stream(Gas.values()).anyMatch(gas -> isMadeBy(gas::at, fluid))) {
            return "real gas; equations fitted to CoolProp 7.1.0";
        }
        return isMadeBy(Air::at, fluid) ? "ideal gas; Lemmon and Jacobsen 2004" : "as in the model";
    }

    private static boolean isMadeBy(BiFunction<Temperature, AbsolutePressure, Fluid> formulation, Fluid fluid) {
        try {
            Fluid made = formulation.apply(fluid.temperature(), fluid.pressure());
            return made.density().equals(fluid.density()) && made.viscosity().equals(fluid.viscosity());
        } catch (IllegalArgumentException | MissingDataException notInItsRange) {
            return false;
        }
    }
}
