package io.volute.charts.report;

import static io.volute.core.units.Units.DEGREE;

import io.volute.charts.internal.Figures;
import io.volute.core.Measure;
import io.volute.core.circuit.BackPressure;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Angle;
import io.volute.core.units.Head;
import io.volute.core.units.Pressure;
import io.volute.core.units.Unit;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.MachineCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.TrimLaw;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import io.volute.pipes.catalog.LossTable;
import io.volute.pipes.duct.Duct;
import io.volute.pipes.fitting.Nozzle;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.network.PressureBreaker;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import java.util.Optional;

/**
 * What a single part is, the data that it was given, and where its loss comes from.
 *
 * @param kind such as "pipe"
 */
record Description(String kind, String data, Source source) {
    static Description of(Part part, Document out) {
        Element element = part.element();
        if (element instanceof Pipe pipe) {
            return new Description("pipe", dataOf(pipe, out), Source.of(pipe, part.reynolds()));
        } else if (element instanceof Duct duct) {
            String build = duct.compression().isPresent()
                    ? "flexible, compressed by "
                            + out.percent(duct.compression().getAsDouble())
                    : duct.lining().si() > 0 ? "lining " + out.amount(duct.lining()) : "";
            return new Description(
                    "duct", Words.list(dataOf(duct.toPipe(), out), build), Source.of(duct.toPipe(), part.reynolds()));
        } else if (element instanceof Fitting fitting) {
            return of(fitting, true, out);
        } else if (element instanceof MachineCurve curve) {
            return new Description(
                    kindOf(curve), dataOf(curve, out), curve.hasHeadCurve() ? Source.CURVE : Source.CONSTANT_POWER);
        } else if (element instanceof Lift lift) {
            String around = lift.ambient()
                    .map(air -> "in " + air.name() + " of " + out.amount(air.density()))
                    .orElse("");
            return new Description("lift", Words.list(riseOf(lift, out), around), Source.HYDROSTATIC);
        } else if (element instanceof BackPressure back) {
            return new Description("back pressure", out.amount(back.pressure()), Source.GIVEN);
        } else if (element instanceof Resistance resistance) {
            return new Description("resistance", dataOf(resistance, part.fluid(), out), Source.SQUARE_LAW);
        } else if (element instanceof FlowMeter meter) {
            String bore =
                    meter.pipeBore().map(pipe -> " in " + out.amount(pipe)).orElse("");
            String calibration = meter.calibration().isPresent()
                    ? "C " + out.number(meter.calibration().getAsDouble())
                    : "";
            return new Description(
                    "flow meter",
                    Words.list(Words.of(meter.type()), "throat " + out.amount(meter.throat()) + bore, calibration),
                    Source.METER);
        } else if (element instanceof Nozzle nozzle) {
            return new Description(
                    "nozzle",
                    Words.count(nozzle.holeCount(), "hole") + " of " + out.amount(nozzle.diameter()) + ", Cd "
                            + out.number(nozzle.dischargeCoefficient()),
                    part.expanded() == null ? Source.NOZZLE : Source.GAS_HOLE);
        } else if (element instanceof Leak leak) {
            String size = leak.effectiveArea()
                    .map(area -> "effective area " + out.amount(area))
                    .orElse(out.amount(leak.referenceFlow()) + " at " + out.amount(leak.referenceDrop()));
            if (part.expanded() != null && leak.effectiveArea().isPresent()) {
                return new Description("leak", size, Source.GAS_HOLE);
            }
            return new Description("leak", size + ", exponent " + out.number(leak.exponent()), Source.LEAK);
        } else if (element instanceof LossTable table) {
            return new Description("pipe", out.amount(table.length()) + " long", Source.TABLE);
        }
        return ofValve(element, out).orElseGet(() -> new Description(Warnings.partOf(element), "", Source.OWN_LAW));
    }

    private static Optional<Description> ofValve(Element element, Document out) {
        Description found = null;
        if (element instanceof Valve valve) {
            String opening = valve.opening() == 1 ? "fully open" : out.percent(valve.opening()) + " open";
            found = new Description(
                    "valve",
                    Words.list(dataOf(valve.coefficient(), out), opening),
                    valve.body().isPresent() ? Source.VALVE_BODY : Source.KV);
        } else if (element instanceof CheckValve valve) {
            String opens = valve.crackingPressure().si() == 0 ? "" : "opens at " + out.amount(valve.crackingPressure());
            found = new Description("check valve", Words.list(dataOf(valve.coefficient(), out), opens), Source.KV);
        } else if (element.equals(Elements.checkValve())) {
            found = new Description("check valve", "without loss", Source.GIVEN);
        } else if (element instanceof Damper damper) {
            Damper open = damper.atAngle(Angle.of(damper.angles(DEGREE)[0], DEGREE));
            boolean isGeneric =
                    open.equals(Damper.opposedBlade(damper.face())) || open.equals(Damper.singleBlade(damper.face()));
            found = new Description(
                    "damper",
                    out.amount(damper.face()) + ", blades at " + out.amount(damper.angle()),
                    isGeneric ? Source.DAMPER : Source.TABLE);
        } else if (element instanceof GeneralPurposeValve) {
            found = new Description("valve", "with a table of losses", Source.TABLE);
        } else if (element instanceof PressureBreaker breaker) {
            found = new Description("pressure breaker", "set to " + out.amount(breaker.drop()), Source.SETTING);
        }
        return Optional.ofNullable(found);
    }

    /** @param withSize false for one that has the size of its pipe */
    static Description of(Fitting fitting, boolean withSize, Document out) {
        String size =
                fitting.inletSection().isPresent() && !fitting.inletSection().equals(fitting.outletSection())
                        ? dataOf(fitting.inletSection().get(), out) + " to "
                                + dataOf(fitting.outletSection().orElseThrow(), out)
                        : fitting.section().map(section -> dataOf(section, out)).orElse("");
        String length = fitting.equivalentLength().si() == 0
                ? ""
                : (fitting.constantTerm() == 0 ? "as " : "in part as ") + out.amount(fitting.equivalentLength())
                        + " of pipe";
        return new Description(fitting.description(), Words.list(withSize ? size : "", length), Source.of(fitting));
    }

    static Description of(Regulator regulator, Document out) {
        Measure setting = regulator.pressure().isPresent()
                ? regulator.pressure().get()
                : regulator.flow().orElseThrow();
        return new Description(Words.of(regulator.kind()) + " valve", "set to " + out.amount(setting), Source.SETTING);
    }

    static String kindOf(MachineCurve curve) {
        return curve instanceof FanCurve ? "fan" : "pump";
    }

    static String dataOf(MachineCurve curve, Document out) {
        String own = "";
        if (curve instanceof PumpCurve pump) {
            own = Words.list(
                    pump.constantFluidPower()
                            .map(power -> out.amount(power) + " at any flow")
                            .orElse(""),
                    pump.liquidViscosity()
                            .map(viscosity -> (pump.isCorrectedForViscosity()
                                            ? "corrected by ANSI/HI 9.6.7 for "
                                            : "measured at ")
                                    + out.amount(viscosity))
                            .orElse(""));
        } else if (curve instanceof FanCurve fan) {
            own = Words.list(
                    fan.outletArea().map(area -> "outlet " + out.amount(area)).orElse(""),
                    fan.ratingPressure().isPresent() ? "with compressibility by AMCA 210" : "");
        }
        TrimLaw law = curve.trimLaw();
        return Words.list(
                curve.hasSpeed() ? new Figures(out.units(), out.units().digits()).speed(curve.speed()) : "",
                curve.hasImpellerDiameter() ? "impeller " + out.amount(curve.impellerDiameter()) : "",
                curve.trimRatio() == 1
                        ? ""
                        : "trimmed to " + out.percent(curve.trimRatio()) + " with exponents "
                                + out.number(law.flowExponent()) + " for flow and " + out.number(law.headExponent())
                                + " for head",
                curve.stages() == 1 ? "" : Words.count(curve.stages(), "stage"),
                own);
    }

    private static String dataOf(Pipe pipe, Document out) {
        Roughness wall = pipe.roughness();
        return Words.list(
                out.amount(pipe.length()) + " long",
                dataOf(pipe.section(), out),
                wall.hasHeight()
                        ? "ε\u00a0" + out.amount(wall.height())
                        : wall.manningN().isPresent()
                                ? "n\u00a0" + out.number(wall.manningN().getAsDouble())
                                : "C\u00a0" + out.number(wall.hazenWilliamsC().orElseThrow()),
                pipe.rise().si() == 0 ? "" : riseOf(pipe, out),
                out.number(pipe.frictionMultiplier()).equals("1")
                        ? ""
                        : "friction ×\u00a0" + out.number(pipe.frictionMultiplier()),
                pipe.usesJonesDiameter() ? "with Jones's diameter" : "");
    }

    static String dataOf(Resistance resistance, Fluid fluid, Document out) {
        Unit flow = out.units().unitOf(VolumeFlow.class);
        double square = flow.factor() * flow.factor();
        Measure atUnitFlow = resistance.headCoefficient().isPresent()
                ? FluidFacts.headOrPressure(
                        Head.ofSi(resistance.headCoefficient().getAsDouble() * square)
                                .toPressure(fluid.density())
                                .si(),
                        fluid)
                : Pressure.ofSi(resistance.pressureCoefficient().orElseThrow() * square);
        return out.amount(atUnitFlow) + " per (" + flow.symbol() + ")²";
    }

    private static String riseOf(Element element, Document out) {
        return (element.rise().si() < 0 ? "falls " : "rises ")
                + out.amount(element.rise().abs());
    }

    private static String dataOf(Section section, Document out) {
        return switch (section.shape()) {
            case CIRCLE -> "bore " + out.amount(section.hydraulicDiameter());
            case RECTANGLE -> out.amount(section.width()) + " × " + out.amount(section.height());
            case FLAT_OVAL -> "oval " + out.amount(section.width()) + " × " + out.amount(section.height());
            default ->
                out.amount(section.area()) + " with a hydraulic diameter of " + out.amount(section.hydraulicDiameter());
        };
    }

    private static String dataOf(ValveCoefficient coefficient, Document out) {
        return "Kv\u00a0" + out.number(coefficient.kv()) + " (Cv\u00a0" + out.number(coefficient.cv()) + ")";
    }
}
