package io.volute.json.internal.stored;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.W;
import static io.volute.json.internal.codec.Codecs.BOOLEAN;
import static io.volute.json.internal.codec.Codecs.INTEGER;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Field.boxed;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.given;
import static io.volute.json.internal.codec.Field.optional;
import static io.volute.json.internal.codec.Quantities.ABSOLUTE_PRESSURE;
import static io.volute.json.internal.codec.Quantities.AREA;
import static io.volute.json.internal.codec.Quantities.DENSITY;
import static io.volute.json.internal.codec.Quantities.KINEMATIC_VISCOSITY;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.POWER;
import static io.volute.json.internal.codec.Quantities.PRESSURE;
import static io.volute.json.internal.codec.Quantities.ROTATIONAL_SPEED;

import io.volute.core.circuit.InstalledElement;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.circuit.SeriesGroup;
import io.volute.core.curve.Curve;
import io.volute.core.units.Density;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Field;
import io.volute.json.internal.codec.Form;
import io.volute.json.internal.codec.Measured;
import io.volute.json.internal.codec.Scale;
import io.volute.json.internal.codec.Values;
import io.volute.json.internal.text.Fault;
import io.volute.machines.CurveFamily;
import io.volute.machines.FanCurve;
import io.volute.machines.FanCurveBuilder;
import io.volute.machines.Machine;
import io.volute.machines.MachineCurve;
import io.volute.machines.MachineCurveBuilder;
import io.volute.machines.Machines;
import io.volute.machines.PumpCurve;
import io.volute.machines.PumpCurveBuilder;
import io.volute.machines.TrimLaw;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Pumps and fans, alone and together. The curves are those of the datasheet, before any trim or correction. */
final class MachineForms {
    private static final Codec<Machine> MACHINE = any(Machine.class);

    private static final CarriedWarnings CARRIED = new CarriedWarnings();

    private MachineForms() {}

    /** The keys that pumps and fans share. */
    private static final class Sheet<C extends MachineCurve> {
        private final Field<C, RotationalSpeed> speed;
        private final Field<C, Length> diameter;
        private final Field<C, Integer> stages;
        private final Field<C, Curve> efficiency = optional(
                "efficiency",
                CurveInUnits.FRACTION_BY_FLOW,
                ofSheet(MachineCurve::hasEfficiencyCurve, sheet -> sheet.efficiencyCurve(M3_PER_S)));
        private final Field<C, Curve> power = optional(
                "shaftPower",
                CurveInUnits.POWER_BY_FLOW,
                ofSheet(MachineCurve::hasShaftPowerCurve, sheet -> sheet.shaftPowerCurve(M3_PER_S, W)));

        private final Field<C, List<Values>> warnings = CARRIED.key();

        Sheet(Form<C> form) {
            speed = form.key(optional("speed", ROTATIONAL_SPEED, given(MachineCurve::hasSpeed, MachineCurve::speed)));
            diameter = form.key(optional(
                    "impellerDiameter",
                    LENGTH,
                    ofSheet(MachineCurve::hasImpellerDiameter, MachineCurve::impellerDiameter)));
            stages = form.key(field("stages", INTEGER, MachineCurve::stages, 1));
        }

        void addCurves(Form<C> form) {
            form.key(efficiency);
            form.key(power);
            form.key(warnings);
        }

        void fill(MachineCurveBuilder<?> builder, Values in, Consumer<double[]> watts) {
            in.ifGiven(speed, builder::ratedSpeed);
            in.ifGiven(diameter, builder::impellerDiameter);
            in.ifGiven(stages, builder::stages);
            in.<MachineCurveBuilder<?>>fold(builder, warnings, CARRIED::addTo);
            in.ifGiven(efficiency, curve -> builder.efficiencies(curve, M3_PER_S));
            in.ifGiven(power, table -> {
                if (table.kind() != Curve.Kind.PCHIP
                        || table.min() < table.dataMin()
                        || table.max() > table.dataMax()) {
                    throw new Fault("shaft power must be a pchip curve that is not extended");
                }
                builder.shaftPowerFlows(M3_PER_S, table.knots());
                watts.accept(table.values());
            });
        }
    }

    static void addTo(Catalog.Builder forms) {
        forms.add("trimLaw", TrimLaw.class)
                .of(
                        field("flowExponent", NUMBER, TrimLaw::flowExponent),
                        field("headExponent", NUMBER, TrimLaw::headExponent),
                        TrimLaw::of)
                .with("efficiencyLoss", NUMBER, TrimLaw::efficiencyLoss, 0.0, TrimLaw::withEfficiencyLoss);
        pump(forms.add("pump", PumpCurve.class));
        fan(forms.add("fan", FanCurve.class));
        installed(forms.add("installedMachine", Machine.class).when(InstalledElement.class::isInstance));
        forms.add("machineBranch", Machine.class)
                .when(machine -> machine.branchLosses().isPresent())
                .of(
                        field("machine", MACHINE, branch -> branch.members().get(0)),
                        field(
                                "losses",
                                CircuitForms.ELEMENT,
                                branch -> branch.branchLosses().orElseThrow()),
                        Machines::branch);
        forms.add("machinesInSeries", Machine.class)
                .when(SeriesGroup.class::isInstance)
                .of(field("machines", list(MACHINE), Machine::members), Machines::series);
        forms.add("machinesInParallel", Machine.class)
                .when(ParallelGroup.class::isInstance)
                .of(field("machines", list(MACHINE), Machine::members), Machines::parallel);
        family(forms);
    }

    private static <C extends MachineCurve, V> Function<C, Optional<V>> ofSheet(
            Predicate<MachineCurve> has, Function<MachineCurve, V> getter) {
        return curve -> Optional.of(curve.datasheet()).filter(has).map(getter);
    }

    private static void pump(Form<PumpCurve> form) {
        Sheet<PumpCurve> sheet = new Sheet<>(form);
        var head = form.key(optional(
                "head",
                CurveInUnits.HEAD_BY_FLOW,
                ofSheet(MachineCurve::hasHeadCurve, pump -> pump.headCurve(M3_PER_S, M))));
        var fluidPower = form.key(
                optional("constantFluidPower", POWER, pump -> pump.datasheet().constantFluidPower()));
        form.either(head, fluidPower);
        sheet.addCurves(form);
        var density = form.key(optional(
                "testDensity", DENSITY, ofSheet(MachineCurve::hasShaftPowerCurve, MachineCurve::ratingDensity)));
        var npsh = form.key(optional(
                "npshRequired",
                CurveInUnits.HEAD_BY_FLOW,
                pump -> Optional.of(pump.datasheet())
                        .filter(PumpCurve::hasNpshRequired)
                        .map(rated -> rated.npshRequiredCurve(M3_PER_S, M))));
        form.madeBy(in -> {
            PumpCurveBuilder builder = PumpCurve.builder();
            in.ifGiven(head, curve -> builder.heads(curve, M3_PER_S, M));
            in.ifGiven(fluidPower, builder::constantPower);
            in.ifGiven(npsh, curve -> builder.npshRequired(curve, M3_PER_S, M));
            Optional<Density> tested = in.has(sheet.power) ? Optional.of(in.get(density)) : Optional.empty();
            sheet.fill(builder, in, watts -> builder.shaftPowers(tested.orElseThrow(), W, watts));
            return builder.build();
        });
        options(form, PumpCurve.class, true);
        form.with(
                        "measuredAtViscosity",
                        KINEMATIC_VISCOSITY,
                        pump -> pump.liquidViscosity().filter(any -> !pump.isCorrectedForViscosity()),
                        PumpCurve::measuredAtViscosity)
                .with(
                        "correctedForViscosity",
                        KINEMATIC_VISCOSITY,
                        pump -> pump.liquidViscosity().filter(any -> pump.isCorrectedForViscosity()),
                        PumpCurve::correctedForViscosity);
    }

    private static void fan(Form<FanCurve> form) {
        Sheet<FanCurve> sheet = new Sheet<>(form);
        var density = form.key(field("ratingDensity", DENSITY, FanCurve::ratingDensity));
        var pressure = form.key(
                optional("totalPressure", CurveInUnits.form("pressureByFlow", PRESSURE), MachineForms::typedPressures));
        var head = form.key(optional(
                "head",
                CurveInUnits.HEAD_BY_FLOW,
                given(
                        fan -> typedPressures(fan).isEmpty(),
                        fan -> fan.datasheet().headCurve(M3_PER_S, M))));
        form.either(pressure, head);
        sheet.addCurves(form);
        var inlet = form.key(optional("inletArea", AREA, FanCurve::inletArea));
        var outlet = form.key(optional("outletArea", AREA, FanCurve::outletArea));
        var rated = form.key(optional("ratingPressure", ABSOLUTE_PRESSURE, FanCurve::ratingPressure));
        var ratio = form.key(optional("ratingHeatCapacityRatio", NUMBER, boxed(FanCurve::ratingHeatCapacityRatio)));
        form.madeBy(in -> {
            Density air = in.get(density);
            FanCurveBuilder builder = FanCurve.builder(air);
            in.ifGiven(head, curve -> builder.heads(curve, M3_PER_S, M));
            in.ifGiven(
                    pressure,
                    given -> builder.heads(
                            new CurveInUnits(given.xUnit(), asHead(given.yUnit(), air), given.curve()).toSi(),
                            M3_PER_S,
                            M));
            in.ifGiven(inlet, builder::inletArea);
            in.ifGiven(outlet, builder::outletArea);
            sheet.fill(builder, in, watts -> builder.shaftPowers(W, watts));
            return in.has(rated) ? builder.build().withCompressibility(in.get(rated), in.get(ratio)) : builder.build();
        });
        options(form, FanCurve.class, false);
    }

    /** A fan holds heads. It is written in pressures if short ones give those heads exactly. */
    private static Optional<CurveInUnits> typedPressures(FanCurve fan) {
        Curve heads = fan.datasheet().headCurve(M3_PER_S, M);
        List<Scale> units = PRESSURE.everyday().stream()
                .map(unit -> asHead(unit, fan.ratingDensity()))
                .toList();
        return Measured.shortestOf(units, heads.values()).flatMap(pressures -> CurveInUnits.table(heads, pressures));
    }

    private static Scale asHead(Scale pressureUnit, Density density) {
        return Scale.of(
                pressureUnit.symbol(),
                Pressure.ofSi(pressureUnit.toSi().applyAsDouble(1))
                        .toHead(density)
                        .si());
    }

    private static <C extends MachineCurve> void options(Form<C> form, Class<C> type, boolean usuallyHasCheckValve) {
        form.with(
                        "trimLaw",
                        one(TrimLaw.class),
                        MachineCurve::trimLaw,
                        TrimLaw.AFFINITY,
                        (curve, law) -> type.cast(curve.withTrimLaw(law)))
                .with(
                        "trimRatio",
                        NUMBER,
                        MachineCurve::trimRatio,
                        1.0,
                        (curve, ratio) -> type.cast(curve.trimmedToRatio(ratio)))
                .with(
                        "checkValve",
                        BOOLEAN,
                        MachineCurve::hasCheckValve,
                        usuallyHasCheckValve,
                        (curve, has) -> type.cast(has ? curve.withCheckValve() : curve.withoutCheckValve()))
                .flag("extrapolated", MachineCurve::allowsExtrapolation, curve -> type.cast(curve.extrapolated()));
    }

    private static void installed(Form<Machine> form) {
        form.with("name", TEXT, machine -> ((InstalledElement) machine).name(), Machine::named)
                .of(
                        field("machine", MACHINE, machine -> (Machine) ((InstalledElement) machine).element()),
                        machine -> machine)
                .with(
                        "fluid",
                        CircuitForms.FLUID,
                        machine -> ((InstalledElement) machine).ownFluid(),
                        Machine::carrying)
                .flag("fixedSpeed", Machine::isFixedSpeed, Machines::fixedSpeed);
    }

    @SuppressWarnings("unchecked") // A class literal has no type arguments.
    private static void family(Catalog.Builder forms) {
        Class<CurveFamily<?, ?>> type = (Class<CurveFamily<?, ?>>) (Class<?>) CurveFamily.class;
        Field<CurveFamily<?, ?>, List<MachineCurve>> curves =
                field("curves", list(any(MachineCurve.class)), family -> List.copyOf(family.members()));
        forms.add("impellerFamily", type).when(CurveFamily::isOfImpellers).of(curves, CurveFamily::ofImpellers);
        forms.add("speedFamily", type).of(curves, CurveFamily::ofSpeeds);
    }
}
