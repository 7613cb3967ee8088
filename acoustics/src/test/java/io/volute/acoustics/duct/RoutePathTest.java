package io.volute.acoustics.duct;

import static io.volute.acoustics.Bands.OCTAVES_63_TO_8K;
import static io.volute.acoustics.Given.octaves;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.acoustics.Weighting;
import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Passage;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RoutePathTest {
    private static final Length WIDE = Length.of(500, MM);
    private static final Length HIGH = Length.of(300, MM);
    private static final Length LONG = Length.of(4, M);
    private static final Length LINING = Length.of(25, MM);
    private static final Area SMALL = Area.of(0.05, M2);

    private static SoundPowerSpectrum flat(double decibels) {
        return SoundPowerSpectrum.of(
                OCTAVES_63_TO_8K, DoubleStream.generate(() -> decibels).limit(8).toArray());
    }

    private static VolumeFlow flow(double liters) {
        return VolumeFlow.of(liters, L_PER_S);
    }

    @Test
    void aRouteIsThePathThatOneWouldType() {
        DuctPart silencer = DuctPart.silencer(4, 9, 17, 26, 30, 26, 18, 12);
        List<Passage> route = List.of(
                Passage.equipment("silencer"),
                Passage.rectangular(WIDE, HIGH, LONG).withLining(LINING),
                Passage.bend(Passage.Kind.SQUARE_BEND, WIDE).withLining(LINING),
                Passage.rectangular(WIDE, HIGH, LONG),
                Passage.bend(Passage.Kind.VANED_BEND, HIGH),
                Passage.split(SMALL, SMALL.times(4)),
                Passage.equipment("damper"),
                Passage.round(HIGH, LONG),
                Passage.bend(Passage.Kind.ROUNDED_BEND, HIGH),
                Passage.freeEnd(SMALL));
        assertEquals(
                DuctPath.of(
                        silencer,
                        DuctPart.linedRectangular(WIDE, HIGH, LONG, LINING),
                        DuctPart.elbow(DuctElbow.SQUARE_LINED, WIDE),
                        DuctPart.rectangular(WIDE, HIGH, LONG),
                        DuctPart.elbow(DuctElbow.SQUARE_VANED, HIGH),
                        DuctPart.branch(SMALL, SMALL.times(4)),
                        DuctPart.round(HIGH, LONG),
                        DuctPart.elbow(DuctElbow.RADIUSED, HIGH),
                        DuctPart.endReflection(DuctEnd.FREE, SMALL)),
                DuctPath.along(route, Map.of("silencer", silencer)));
        refused(() -> DuctPath.along(route, Map.of("silenser", silencer)), "silenser", "[silencer, damper]");
    }

    @Test
    void flexibleDuctCountsAsBareUntilItsMakersLossIsGiven() {
        List<Passage> route = List.of(
                Passage.flexible(HIGH, LONG).named("hose"),
                Passage.bend(Passage.Kind.ROUNDED_BEND, HIGH).named("hose"),
                Passage.flushEnd(SMALL).named("hose"));
        warnsOnce(DuctPath.along(route).transmit(flat(60)).warnings(), Warning.Kind.MISSING_DATA, "hose", "flexible");
        DuctPart hose = DuctPart.silencer(3, 5, 9, 14, 17, 18, 12, 8);
        assertEquals(
                DuctPath.of(hose, DuctPart.endReflection(DuctEnd.FLUSH, SMALL)),
                DuctPath.along(route, Map.of("hose", hose)));
    }

    @Test
    void aTerminalAddsItsNoiseAtTheFlowThatReachesIt() {
        TerminalNoise diffuser = TerminalNoise.of(flow(400), flat(60)).and(flow(100), flat(30));
        Passage half = Passage.split(SMALL, SMALL.times(2));
        List<Passage> route = List.of(half, Passage.equipment("diffuser").withFlow(flow(-200)));
        SoundPowerSpectrum heard = DuctPath.along(route, Map.of(), diffuser).transmit(flat(45));
        assertEquals(45 + 10 * Math.log10(1.5), heard.decibels(3), 1e-12);
        assertEquals(List.of(), heard.warnings());
        thrown(MissingDataException.class, () -> DuctPath.along(List.of(half), Map.of(), diffuser), "flow");
        assertEquals(
                DuctPath.along(List.of(half)), DuctPath.along(List.of(half.withFlow(flow(0))), Map.of(), diffuser));
    }

    @Test
    void beyondItsDataATerminalFollowsTheSixthPowerWithAWarning() {
        TerminalNoise diffuser = TerminalNoise.of(flow(100), flat(30).withWeighting(Weighting.A));
        assertEquals(30 + 60 * Math.log10(2), diffuser.at(flow(200)).decibels(0), 1e-9);
        warnsOnce(diffuser.at(flow(80)).warnings(), Warning.Kind.EXTRAPOLATED, "sixth power");
        assertEquals(List.of(), diffuser.at(flow(105)).warnings());
        refused(() -> diffuser.and(flow(100), flat(31)), "already");
        refused(() -> diffuser.and(flow(200), flat(31).within(octaves(125, 4000))), "every spectrum");
        ValueContract.check(diffuser, diffuser.and(flow(200), flat(45)));
    }

    @Test
    void aTerminalIsScaledFromTheNearerEndOfItsData() {
        TerminalNoise diffuser = TerminalNoise.of(flow(100), flat(30)).and(flow(400), flat(60));
        assertEquals(30 - 60 * Math.log10(2), diffuser.at(flow(50)).decibels(0), 1e-9);
        assertEquals(60 + 60 * Math.log10(2), diffuser.at(flow(800)).decibels(0), 1e-9);
    }

    @Test
    void aTerminalTenPercentAboveItsDataHasNoWarning() {
        for (int liters = 10; liters <= 200; liters += 10) {
            TerminalNoise diffuser = TerminalNoise.of(flow(liters), flat(30));
            assertEquals(List.of(), diffuser.at(flow(liters + liters / 10.0)).warnings());
        }
    }
}
