package io.volute.pipes;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.UnitFactors;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.BoundPipe;
import io.volute.pipes.internal.PowerLawShear;
import io.volute.pipes.internal.WallShear;
import java.util.ArrayList;
import java.util.List;

/** A pipe's wall as one fluid meets it. Whatever the formula, its Darcy factor is {@code scale} times the shear's. */
record Wall(WallShear shear, double relativeRoughness, double scale, boolean isExtrapolated) {
    static final String PART = "pipe";

    /** For a fitting by itself. */
    static final Wall NONE = new Wall(PowerLawShear.CONSTANT, 0, 0, false);

    /** Even on request the correlations go no further: the roughness would fill the bore. */
    private static final double MAX_EXTRAPOLATED_ROUGHNESS = 1;

    /** Liquid water from freezing to boiling, with a little to spare, in m²/s. */
    private static final double MIN_WATER_VISCOSITY = 0.25e-6;

    private static final double MAX_WATER_VISCOSITY = 2e-6;

    private static final double G = UnitFactors.STANDARD_GRAVITY;
    private static final double FLOW_EXPONENT = PowerLawShear.HAZEN_WILLIAMS.flowExponent();
    private static final double BORE_EXPONENT = 4.871;

    /** 4.727 for feet, converted to meters, and from flow to velocity. */
    private static final double HAZEN_WILLIAMS =
            4.727 * Math.pow(0.3048, BORE_EXPONENT - 3 * FLOW_EXPONENT) * Math.pow(Math.PI / 4, FLOW_EXPONENT);

    static Wall of(Pipe pipe, Fluid fluid) {
        double bore = pipe.section().hydraulicDiameterSi();
        double value = pipe.roughness().value();
        if (pipe.roughness().hasHeight()) {
            return darcy(pipe, value / bore);
        }
        return pipe.roughness().kind() == Roughness.Kind.HAZEN_WILLIAMS
                ? hazenWilliams(pipe, value, bore, fluid.kinematicViscosity().si())
                : constant(pipe, 8 * G * value * value / Math.cbrt(bore / 4));
    }

    /** Where the formula of that pipe, whose wall this is, does not hold. */
    List<Warning> warningsIn(Pipe pipe, VolumeFlow flow, Fluid fluid) {
        List<Warning> warnings = new ArrayList<>(0);
        boolean hasHeight = pipe.roughness().hasHeight();
        double reynolds = pipe.section().reynolds(flow, fluid);
        if (!hasHeight && reynolds > 0 && FlowRegime.at(reynolds) != FlowRegime.TURBULENT) {
            warnings.add(Warning.of(
                    Kind.NOT_TURBULENT,
                    PART,
                    pipe.roughness() + " is for turbulent flow, but Re is " + Text.number(reynolds, 3)
                            + "; give the pipe a roughness height"));
        }
        if (isExtrapolated) {
            warnings.add(Warning.of(
                    Kind.EXTRAPOLATED,
                    PART,
                    hasHeight
                            ? "its friction law is extrapolated to a relative roughness of "
                                    + Text.number(relativeRoughness, 3) + ", above 0.05; use a measured loss"
                            : "Hazen-Williams is for water, and is extrapolated to "
                                    + fluid.kinematicViscosity().toString(Units.CST)
                                    + "; give the pipe a roughness height"));
        }
        return warnings;
    }

    /** A length of this wall with some fittings, bound to the fluid. */
    BoundPipe bind(Section section, double length, List<Fitting> fittings, double rise, Fluid fluid) {
        double k = 0;
        double k1 = 0;
        double effectiveLength = length;
        for (int i = 0; i < fittings.size(); i++) {
            Fitting fitting = fittings.get(i);
            k += fitting.constantK(section);
            k1 += fitting.viscousK(section);
            effectiveLength += fitting.equivalentLengthSi();
        }
        double density = fluid.density().si();
        double area = section.areaSi();
        double velocityPressure = Checks.positive("the velocity pressure at 1 kg/s", 0.5 / (density * area * area));
        double reynoldsPerFlow = Checks.positive("the Reynolds number at 1 kg/s", section.reynoldsPerMassFlow(fluid));
        double perMeter = scale * velocityPressure / reynoldsPerFlow / section.hydraulicDiameterSi();
        return new BoundPipe(
                shear,
                isExtrapolated,
                relativeRoughness,
                section.laminarConstant(),
                reynoldsPerFlow,
                Checks.result("wall friction", perMeter * effectiveLength),
                Checks.result("the loss in fittings", k1 * velocityPressure / reynoldsPerFlow),
                Checks.result("the loss in fittings", k * velocityPressure),
                Checks.result("the weight over the rise", density * G * rise));
    }

    private static Wall constant(Pipe pipe, double factor) {
        return new Wall(PowerLawShear.CONSTANT, 0, factor * pipe.frictionMultiplier(), false);
    }

    private static Wall darcy(Pipe pipe, double relativeRoughness) {
        FrictionLaw law = pipe.law();
        if (law instanceof FixedFactor fixed) {
            return constant(pipe, fixed.value());
        }
        boolean outside = law instanceof Correlation && relativeRoughness > Correlation.MAX_RELATIVE_ROUGHNESS;
        if (outside) {
            double limit = pipe.allowsExtrapolation() ? MAX_EXTRAPOLATED_ROUGHNESS : Correlation.MAX_RELATIVE_ROUGHNESS;
            Checks.inRange("relative roughness", relativeRoughness, 0, limit, "");
        }
        WallShear shear = pipe.usesJonesDiameter() ? JonesShear.of(law, pipe.section()) : LawShear.of(law);
        return new Wall(shear, relativeRoughness, pipe.frictionMultiplier(), outside);
    }

    /** f = 2gD (h/L) / V², with V = Re ν / D. */
    private static Wall hazenWilliams(Pipe pipe, double c, double bore, double viscosity) {
        boolean outside = viscosity < MIN_WATER_VISCOSITY || viscosity > MAX_WATER_VISCOSITY;
        if (outside && !pipe.allowsExtrapolation()) {
            throw new OutOfRangeException(
                            "kinematic viscosity for Hazen-Williams",
                            viscosity,
                            MIN_WATER_VISCOSITY,
                            MAX_WATER_VISCOSITY,
                            "m²/s")
                    .withAdvice("that formula is for water, so give the pipe a roughness height");
        }
        double log = (3 + FLOW_EXPONENT - BORE_EXPONENT) * Math.log(bore)
                + (FLOW_EXPONENT - 2) * Math.log(viscosity)
                - FLOW_EXPONENT * Math.log(c);
        double scale = 2 * G * HAZEN_WILLIAMS * Math.exp(log) * pipe.frictionMultiplier();
        return new Wall(PowerLawShear.HAZEN_WILLIAMS, 0, scale, outside);
    }
}
