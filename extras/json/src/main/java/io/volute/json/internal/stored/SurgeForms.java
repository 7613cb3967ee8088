package io.volute.json.internal.stored;

import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RADIAN;
import static io.volute.core.units.Units.SECOND;
import static io.volute.json.internal.codec.Codecs.BOOLEAN;
import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.NUMBERS;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.map;
import static io.volute.json.internal.codec.Codecs.one;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.given;
import static io.volute.json.internal.codec.Field.optional;
import static io.volute.json.internal.codec.Field.rows;
import static io.volute.json.internal.codec.Quantities.ANGLE;
import static io.volute.json.internal.codec.Quantities.AREA;
import static io.volute.json.internal.codec.Quantities.LENGTH;
import static io.volute.json.internal.codec.Quantities.MOMENT_OF_INERTIA;
import static io.volute.json.internal.codec.Quantities.POWER;
import static io.volute.json.internal.codec.Quantities.PRESSURE;
import static io.volute.json.internal.codec.Quantities.ROTATIONAL_SPEED;
import static io.volute.json.internal.codec.Quantities.TEMPERATURE;
import static io.volute.json.internal.codec.Quantities.TIME;
import static io.volute.json.internal.codec.Quantities.VELOCITY;
import static io.volute.json.internal.codec.Quantities.VOLUME;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;

import io.volute.core.circuit.Resistance;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.Temperature;
import io.volute.core.units.Time;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Codec;
import io.volute.json.internal.codec.Form;
import io.volute.pipes.network.Network;
import io.volute.surge.AirValve;
import io.volute.surge.AirVessel;
import io.volute.surge.InertiaEstimate;
import io.volute.surge.NonReturnValve;
import io.volute.surge.PumpTrip;
import io.volute.surge.Ramp;
import io.volute.surge.ReliefValve;
import io.volute.surge.Surge;
import io.volute.surge.SurgeDevice;
import io.volute.surge.SurgeTank;
import io.volute.surge.SuterCurves;
import io.volute.surge.WaterHammer;
import java.util.List;
import java.util.Map;

/** Surge studies, with their events and devices. */
final class SurgeForms {
    private static final Codec<Ramp> RAMP = one(Ramp.class);
    private static final Resistance NO_LOSS = Resistance.ofCoefficient(0, M, M3_PER_S);

    private record Probe(Surge surge, String name) {}

    private SurgeForms() {}

    static void addTo(Catalog.Builder forms) {
        forms.add("ramp", Ramp.class)
                .of(
                        field("times", TIME.column(), ramp -> ramp.times(SECOND)),
                        field("values", NUMBERS, Ramp::values),
                        (times, values) -> Ramp.of(SECOND, times, values));
        forms.add("suterCurves", SuterCurves.class)
                .of(
                        field("angles", ANGLE.column(), curves -> curves.angles(RADIAN)),
                        field("heads", NUMBERS, SuterCurves::heads),
                        field("torques", NUMBERS, SuterCurves::torques),
                        (angles, heads, torques) -> SuterCurves.of(RADIAN, angles, heads, torques));
        forms.add("inertiaEstimate", InertiaEstimate.class)
                .of(
                        field("shaftPower", POWER, InertiaEstimate::shaftPower),
                        field("speed", ROTATIONAL_SPEED, InertiaEstimate::speed),
                        WaterHammer::estimatedInertia);
        trip(forms.add("pumpTrip", PumpTrip.class));
        devices(forms);
        surge(forms.add("surge", Surge.class));
    }

    private static void trip(Form<PumpTrip> form) {
        var inertia = form.key(optional(
                "inertia", MOMENT_OF_INERTIA, given(trip -> trip.estimate().isEmpty(), PumpTrip::inertia)));
        var estimate = form.key(optional("estimate", one(InertiaEstimate.class), PumpTrip::estimate));
        form.either(inertia, estimate);
        form.madeBy(in -> in.has(inertia) ? PumpTrip.of(in.get(inertia)) : PumpTrip.ofEstimate(in.get(estimate)))
                .with("time", TIME, PumpTrip::time, Time.ZERO, PumpTrip::at);
        var curves = form.key(optional("curves", one(SuterCurves.class), PumpTrip::curves));
        var rated = form.key(optional("ratedFlow", VOLUME_FLOW, PumpTrip::ratedFlow));
        form.then((trip, in) -> in.has(rated)
                ? trip.withCurves(in.get(curves), in.get(rated))
                : in.apply(trip, curves, PumpTrip::withCurves));
    }

    private static void devices(Catalog.Builder forms) {
        Codec<Resistance> loss = one(Resistance.class);
        forms.add("nonReturnValve", NonReturnValve.class)
                .of(field("delay", TIME, NonReturnValve::delay), NonReturnValve::shuttingAfter);
        forms.add("airValve", AirValve.class)
                .of(
                        field("inflowArea", AREA, AirValve::inflowArea),
                        field("outflowArea", AREA, AirValve::outflowArea),
                        AirValve::of)
                .with(
                        "airTemperature",
                        TEMPERATURE,
                        AirValve::airTemperature,
                        Temperature.of(20, CELSIUS),
                        AirValve::withAirTemperature);
        forms.add("reliefValve", ReliefValve.class)
                .of(
                        field("area", AREA, ReliefValve::area),
                        field("setPressure", PRESSURE, ReliefValve::setPressure),
                        field("fullyOpenPressure", PRESSURE, ReliefValve::fullyOpenPressure),
                        ReliefValve::of);
        forms.add("surgeTank", SurgeTank.class)
                .of(field("area", AREA, SurgeTank::area), SurgeTank::of)
                .with(
                        "inwardLoss",
                        loss,
                        SurgeTank::inwardLoss,
                        NO_LOSS,
                        (tank, inward) -> tank.withLosses(inward, tank.outwardLoss()))
                .with(
                        "outwardLoss",
                        loss,
                        SurgeTank::outwardLoss,
                        NO_LOSS,
                        (tank, outward) -> tank.withLosses(tank.inwardLoss(), outward))
                .with("floor", LENGTH, SurgeTank::floor, SurgeTank::withFloor)
                .with("top", LENGTH, SurgeTank::top, SurgeTank::withTop)
                .with("oneWayLevel", LENGTH, SurgeTank::oneWayLevel, SurgeTank::oneWay);
        Form<AirVessel> vessel = forms.add("airVessel", AirVessel.class)
                .of(field("gasVolume", VOLUME, AirVessel::gasVolume), AirVessel::of)
                .with("exponent", NUMBER, AirVessel::exponent, 1.2, AirVessel::withExponent)
                .with(
                        "inwardLoss",
                        loss,
                        AirVessel::inwardLoss,
                        NO_LOSS,
                        (made, inward) -> made.withLosses(inward, made.outwardLoss()))
                .with(
                        "outwardLoss",
                        loss,
                        AirVessel::outwardLoss,
                        NO_LOSS,
                        (made, outward) -> made.withLosses(made.inwardLoss(), outward))
                .with("totalVolume", VOLUME, AirVessel::totalVolume, AirVessel::withTotalVolume);
        var height = vessel.key(field("surfaceHeight", LENGTH, AirVessel::surfaceHeight, Length.ZERO));
        var area = vessel.key(optional("surfaceArea", AREA, AirVessel::surfaceArea));
        vessel.then((made, in) -> in.has(area) ? made.withSurface(in.get(height), in.get(area)) : made);
    }

    private static void surge(Form<Surge> form) {
        Form<Probe> probe = new Form<>("probe", Probe.class);
        var name = probe.key(field("name", TEXT, Probe::name));
        var pipe = probe.key(field("pipe", TEXT, each -> each.surge.probePipe(each.name)));
        var distance = probe.key(field("distance", LENGTH, each -> each.surge.probeDistance(each.name)));

        form.of(field("network", one(Network.class), Surge::network), Surge::of)
                .with("waveSpeed", VELOCITY, Surge::waveSpeed, Surge::withWaveSpeed)
                .with("waveSpeeds", map(VELOCITY), Surge::waveSpeeds, Map.of(), Surge::withWaveSpeeds)
                .with("timeStep", TIME, Surge::timeStep, Surge::withTimeStep)
                .with(
                        "cavities",
                        BOOLEAN,
                        Surge::hasCavities,
                        true,
                        (surge, has) -> has ? surge : surge.withoutCavities())
                .flag("unsteadyFriction", Surge::hasUnsteadyFriction, Surge::withUnsteadyFriction)
                .byName("valveOpenings", RAMP, Surge::valveRamps, Surge::moving)
                .byName("demandFactors", RAMP, Surge::demandRamps, Surge::scalingDemand)
                .byName("speedRatios", RAMP, Surge::speedRamps, Surge::ramping)
                .byName("trips", one(PumpTrip.class), Surge::trips, Surge::tripping)
                .byName("devices", list(any(SurgeDevice.class)), Surge::devices, SurgeForms::protecting)
                .with("rating", PRESSURE, Surge::rating, Surge::withRating)
                .byName("ratings", PRESSURE, Surge::ratings, Surge::withRating)
                .with("lowestPressure", PRESSURE, Surge::lowestPressure, Pressure.ZERO, Surge::withLowestPressure);
        var probes = form.key(rows(
                "probes",
                List.of(probe),
                surge -> surge.probes().stream()
                        .map(each -> new Probe(surge, each))
                        .toList()));
        form.then((first, in) -> in.fold(
                        first,
                        probes,
                        (surge, row) -> surge.withProbe(row.get(name), row.get(pipe), row.get(distance))))
                .with(
                        "recorded",
                        list(TEXT),
                        Surge::recorded,
                        List.of(),
                        (surge, names) -> surge.recording(names.toArray(String[]::new)));
    }

    private static Surge protecting(Surge first, String site, List<SurgeDevice> devices) {
        Surge surge = first;
        for (SurgeDevice device : devices) {
            surge = surge.protecting(site, device);
        }
        return surge;
    }
}
