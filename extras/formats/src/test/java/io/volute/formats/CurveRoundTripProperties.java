package io.volute.formats;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.RPM;
import static io.volute.core.units.Units.W;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.curve.Curve;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Unit;
import io.volute.core.units.Units;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.FanCurve;
import io.volute.machines.PumpCurve;
import io.volute.machines.axial.Polar;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** What is written is read back as the same curve, in any units and of any shape (FAULTS.md, E6). */
class CurveRoundTripProperties {
    private static final double[] FLOWS = {0, 0.01, 0.03, 0.04};
    private static final double[] HEADS = {40, 38, 24, 8};
    private static final List<Curve> SHAPES = List.of(
            Curve.pchip(FLOWS, HEADS),
            Curve.linear(FLOWS, HEADS),
            Curve.polynomial(new double[] {40, 100, -9000, -2e5}, 0, 0.04),
            Curve.powerLaw(40, 3e4, 2.13, 0, 0.04),
            Curve.powerLaw(40, 150, 0.5, 0, 0.04));

    @Provide
    Arbitrary<Unit> units() throws IllegalAccessException {
        List<Unit> all = new ArrayList<>();
        for (Field field : Units.class.getFields()) {
            if (field.get(null) instanceof Unit unit) {
                all.add(unit);
            }
        }
        return Arbitraries.of(all);
    }

    @Property(tries = 1000, generation = GenerationMode.EXHAUSTIVE)
    void everyUnitIsReadBack(@ForAll("units") Unit unit) {
        assertComesBack(SHAPES.get(0), 1, DecimalMark.POINT, unit);
    }

    @Property(tries = 40, seed = "1")
    void everyShapeIsReadBack(
            @ForAll @IntRange(max = 4) int shape,
            @ForAll @DoubleRange(min = 0.01, max = 30) double size,
            @ForAll DecimalMark mark,
            @ForAll @Size(12) List<@From("units") Unit> units) {
        assertComesBack(SHAPES.get(shape), size, mark, units.toArray(Unit[]::new));
    }

    @Example
    void aParabolaOfEfficiencyEndsAtZero() {
        VolumeFlow best = VolumeFlow.of(70, M3_PER_H);
        PumpCurve pump = PumpCurve.builder()
                .dutyPoint(best, Head.of(31, M))
                .bestEfficiency(best, 0.77)
                .build();
        PumpCurve back = back(CsvWriter.of(pump), DecimalMark.POINT).toPump();
        assertAlike(pump.efficiencyCurve(M3_PER_S), back.efficiencyCurve(M3_PER_S));
    }

    @Example
    void threeDecimalsBesideHundredsAreNotInDoubt() {
        PumpCurve pump =
                PumpCurve.builder().flows(M3_PER_S, 1.234, 500).heads(M, 40, 30).build();
        assertEquals(pump, back(CsvWriter.of(pump), DecimalMark.POINT).toPump());
    }

    @Example
    void editedPointsMustStillLieOnTheirFormula() {
        String text = "Head interpolation: power law\nQ l/s,H m\n0,40\n5,41\n10,38\n15,20";
        thrown(FileFormatException.class, CurveReader.ofText(text)::toPump, "no power law");
    }

    @Example
    void aMilliwattIsNoMegawatt() {
        String text = "Density: 1000 kg/m3\nQ l/h,H m,P (mW)\n0,1,300\n10,0.5,400";
        thrown(FileFormatException.class, CurveReader.ofText(text)::toPump, "no known unit");
    }

    private static void assertComesBack(Curve shape, double size, DecimalMark mark, Unit... units) {
        Curve heads = shape.scaled(size, 1);
        PumpCurve pump = PumpCurve.builder()
                .ratedSpeed(RotationalSpeed.of(1475, RPM))
                .impellerDiameter(Length.of(340, MM))
                .heads(heads, M3_PER_S, M)
                .shaftPowerFlows(M3_PER_S, 0, 0.02 * size, 0.04 * size)
                .shaftPowers(Density.ofSi(900), KW, 9 * size, 14 * size, 15 * size)
                .npshRequired(shape.scaled(size, 0.1), M3_PER_S, M)
                .measuredIn(Fluid.of(Density.ofSi(900), KinematicViscosity.of(120, CST)))
                .build();
        PumpCurve pumpBack = back(CsvWriter.of(pump), mark, units).toPump();
        assertAlike(heads, pumpBack.headCurve(M3_PER_S, M));
        assertAlike(pump.shaftPowerCurve(M3_PER_S, W), pumpBack.shaftPowerCurve(M3_PER_S, W));
        assertAlike(pump.npshRequiredCurve(M3_PER_S, M), pumpBack.npshRequiredCurve(M3_PER_S, M));
        close(1475, pumpBack.speed().in(RPM), 1e-12);
        close(340, pumpBack.impellerDiameter().in(MM), 1e-12);
        close(900, pumpBack.ratingDensity().si(), 1e-12);
        close(120, pumpBack.liquidViscosity().orElseThrow().in(CST), 1e-12);

        Curve efficiencies =
                Curve.linear(FLOWS, new double[] {0, 0.5, 0.8, 0.4}).scaled(size, 1);
        FanCurve fan = FanCurve.builder(Density.ofSi(1.2))
                .outletArea(Area.ofSi(0.25))
                .inletArea(Area.ofSi(0.3))
                .totalPressures(heads, M3_PER_S, PA)
                .efficiencies(efficiencies, M3_PER_S)
                .build();
        FanCurve fanBack = back(CsvWriter.of(fan), mark, units).toFan();
        assertAlike(heads, fanBack.totalPressureCurve(M3_PER_S, PA));
        assertAlike(efficiencies, fanBack.efficiencyCurve(M3_PER_S));
        close(0.3, fanBack.inletArea().orElseThrow().si(), 1e-12);
        close(0.25, fanBack.outletArea().orElseThrow().si(), 1e-12);

        Polar polar = Polar.builder()
                .attackAngles(DEGREE, -4, 8)
                .lift(-0.1, 0.9)
                .drag(0.01, 0.02)
                .build();
        close(
                8,
                back(CsvWriter.of(polar), mark, units)
                        .toPolar()
                        .highestLift()
                        .attack()
                        .in(DEGREE),
                1e-12);
    }

    private static CurveReader back(CsvWriter writer, DecimalMark mark, Unit... units) {
        return CurveReader.ofText(writer.withUnits(units).withDecimalMark(mark).toCsv());
    }

    private static void assertAlike(Curve expected, Curve actual) {
        close(expected.max(), actual.max(), 1e-12);
        for (int i = 0; i < 100; i += 3) {
            double x = expected.max() * i / 100;
            assertEquals(expected.value(x), actual.value(x), 1e-9 * expected.value(expected.peak()));
        }
    }
}
