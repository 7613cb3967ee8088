package io.volute.json.internal.stored;

import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RADIAN;
import static io.volute.json.internal.codec.Codecs.BOOLEAN;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.NUMBERS;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.mapped;
import static io.volute.json.internal.codec.Codecs.named;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Field.boxed;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.given;
import static io.volute.json.internal.codec.Field.optional;
import static io.volute.json.internal.codec.Quantities.ANGLE;
import static io.volute.json.internal.codec.Quantities.AREA;
import static io.volute.json.internal.codec.Quantities.HEAD;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.PRESSURE;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;

import io.volute.core.units.Pressure;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Form;
import io.volute.pipes.internal.parts.DippingValve;
import io.volute.pipes.meter.FlowMeter;
import io.volute.pipes.meter.MeterType;
import io.volute.pipes.valve.CheckValve;
import io.volute.pipes.valve.ControlValve;
import io.volute.pipes.valve.Damper;
import io.volute.pipes.valve.GeneralPurposeValve;
import io.volute.pipes.valve.Leak;
import io.volute.pipes.valve.OpeningLaw;
import io.volute.pipes.valve.Valve;
import io.volute.pipes.valve.ValveCoefficient;
import java.util.Optional;

/** Valves, dampers, leaks and meters. */
final class ValveForms {
    private static final Codec<ValveCoefficient> KV = mapped(NUMBER, ValveCoefficient::kv, ValveCoefficient::ofKv);

    private ValveForms() {}

    static void addTo(Catalog.Builder forms) {
        forms.add("valveCoefficient", ValveCoefficient.class).of(field("kv", KV, kv -> kv), kv -> kv);
        openingLaws(forms);
        body(forms.add("controlValve", ControlValve.class));
        valve(forms.add("valve", Valve.class));
        forms.add("checkValve", CheckValve.class)
                .of(field("kv", KV, CheckValve::coefficient), CheckValve::of)
                .with(
                        "crackingPressure",
                        PRESSURE,
                        CheckValve::crackingPressure,
                        Pressure.ZERO,
                        CheckValve::withCrackingPressure);
        forms.add("damper", Damper.class)
                .of(
                        field("face", AREA, Damper::face),
                        field("angles", ANGLE.column(), damper -> damper.angles(RADIAN)),
                        field("k", NUMBERS, Damper::lossCoefficients),
                        (face, angles, k) -> Damper.tabulated(face, RADIAN, angles, k))
                .with("angle", ANGLE, damper -> Optional.of(damper.angle()), Damper::atAngle);
        forms.add("generalPurposeValve", GeneralPurposeValve.class)
                .of(
                        field("flows", VOLUME_FLOW.column(), valve -> valve.flows(M3_PER_S)),
                        field("losses", HEAD.column(), valve -> valve.losses(M)),
                        (flows, losses) -> GeneralPurposeValve.of(M3_PER_S, flows, M, losses))
                .flag("extrapolated", GeneralPurposeValve::allowsExtrapolation, GeneralPurposeValve::extrapolated);
        forms.add("dippingValve", DippingValve.class)
                .of(
                        field(
                                "flows",
                                VOLUME_FLOW.column(),
                                valve -> valve.given().knots()),
                        field("losses", HEAD.column(), valve -> valve.given().values()),
                        field("exactPhysics", BOOLEAN, DippingValve::isExact),
                        DippingValve::of);
        leak(forms.add("leak", Leak.class));
        meters(forms);
    }

    private static void openingLaws(Catalog.Builder forms) {
        Form<OpeningLaw> linear =
                forms.add("linearOpening", OpeningLaw.class).when(law -> law.kind() == OpeningLaw.Kind.LINEAR);
        var rangeability = linear.key(optional("rangeability", NUMBER, boxed(OpeningLaw::rangeability)));
        linear.madeBy(in -> in.has(rangeability) ? OpeningLaw.linear(in.get(rangeability)) : OpeningLaw.linear());
        forms.add("equalPercentageOpening", OpeningLaw.class)
                .when(law -> law.kind() == OpeningLaw.Kind.EQUAL_PERCENTAGE)
                .of(
                        field("rangeability", NUMBER, law -> law.rangeability().orElseThrow()),
                        OpeningLaw::equalPercentage);
        forms.add("tabulatedOpening", OpeningLaw.class)
                .when(law -> law.kind() == OpeningLaw.Kind.TABULATED)
                .of(
                        field("openings", NUMBERS, OpeningLaw::openings),
                        field("capacities", NUMBERS, OpeningLaw::capacities),
                        OpeningLaw::tabulated);
    }

    private static void body(Form<ControlValve> form) {
        form.of(
                        field("size", LENGTH, ControlValve::size),
                        field("recoveryFactor", NUMBER, ControlValve::recoveryFactor),
                        ControlValve::of)
                .with(
                        "inletBore",
                        LENGTH,
                        given(valve -> !valve.inletBore().equals(valve.size()), ControlValve::inletBore),
                        (valve, bore) -> valve.between(bore, valve.outletBore()))
                .with(
                        "outletBore",
                        LENGTH,
                        given(valve -> !valve.outletBore().equals(valve.size()), ControlValve::outletBore),
                        (valve, bore) -> valve.between(valve.inletBore(), bore))
                .with("styleModifier", NUMBER, ControlValve::styleModifier, 1.0, ControlValve::withStyleModifier)
                .with("xT", NUMBER, boxed(ControlValve::xT), ControlValve::withXT);
    }

    private static void valve(Form<Valve> form) {
        // A new law must cover the valve's opening, so the valve first moves to the end of that law.
        form.of(field("kvs", KV, Valve::ratedCoefficient), Valve::of)
                .with(
                        "openingLaw",
                        any(OpeningLaw.class),
                        Valve::openingLaw,
                        OpeningLaw.linear(),
                        (valve, law) -> valve.atOpening(law.openings()[law.openings().length - 1])
                                .withOpeningLaw(law))
                .with("opening", NUMBER, Valve::opening, 1.0, Valve::atOpening)
                .with("body", one(ControlValve.class), Valve::body, Valve::withBody);
    }

    private static void leak(Form<Leak> form) {
        var drop = form.key(field("drop", PRESSURE, Leak::referenceDrop));
        var flow = form.key(field("flow", VOLUME_FLOW, Leak::referenceFlow));
        var exponent = form.key(field("exponent", NUMBER, Leak::exponent, 0.5));
        var fluid = form.key(field("fluid", CircuitForms.FLUID, Leak::referenceFluid));
        form.madeBy(in -> Leak.measured(in.get(drop), in.get(flow), in.get(exponent), in.get(fluid)));
    }

    private static void meters(Catalog.Builder forms) {
        forms.add("freeNozzleMeter", FlowMeter.class)
                .when(meter -> meter.pipeBore().isEmpty())
                .of(
                        field("throat", LENGTH, FlowMeter::throat),
                        field(
                                "dischargeCoefficient",
                                NUMBER,
                                meter -> meter.calibration().orElseThrow()),
                        FlowMeter::freeNozzle)
                .flag("extrapolated", FlowMeter::allowsExtrapolation, meter -> meter.extrapolated());

        Form<FlowMeter> form = forms.add("flowMeter", FlowMeter.class);
        var kind = form.key(field("kind", named(MeterType.class), FlowMeter::type));
        var bore = form.key(field("pipeBore", LENGTH, meter -> meter.pipeBore().orElseThrow()));
        var throat = form.key(field("throat", LENGTH, FlowMeter::throat));
        var coefficient = form.key(optional("dischargeCoefficient", NUMBER, boxed(FlowMeter::calibration)));
        var extrapolated = form.key(field("extrapolated", BOOLEAN, FlowMeter::allowsExtrapolation, false));
        form.madeBy(in -> {
            if (in.has(coefficient)) {
                FlowMeter meter = FlowMeter.calibrated(in.get(kind), in.get(bore), in.get(throat), in.get(coefficient));
                return in.get(extrapolated) ? meter.extrapolated() : meter;
            }
            return in.get(extrapolated)
                    ? FlowMeter.extrapolated(in.get(kind), in.get(bore), in.get(throat))
                    : FlowMeter.of(in.get(kind), in.get(bore), in.get(throat));
        });
    }
}
