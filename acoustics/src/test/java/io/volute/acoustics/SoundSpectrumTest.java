package io.volute.acoustics;

import static io.volute.acoustics.Bands.OCTAVES_63_TO_8K;
import static io.volute.acoustics.Given.octaves;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.core.Warning.Kind.MISSING_DATA;
import static io.volute.core.Warning.Kind.ROUGH_ESTIMATE;
import static io.volute.core.units.Units.HZ;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.volute.core.units.Frequency;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class SoundSpectrumTest {
    private static final Bands TWO = Bands.octaves(Frequency.of(500, HZ), Frequency.of(1000, HZ));
    private static final Bands OTHER_TWO = Bands.octaves(Frequency.of(250, HZ), Frequency.of(500, HZ));

    private final SoundPowerSpectrum fan = SoundPowerSpectrum.of(OCTAVES_63_TO_8K, 85, 87, 83, 78, 74, 70, 68, 66);
    private final SoundPressureSpectrum heard = SoundPressureSpectrum.of(TWO, 70, 60);

    private static SoundPowerSpectrum thirds(double lowest, double highest, double... levels) {
        return SoundPowerSpectrum.of(
                Bands.thirds(Frequency.of(lowest, HZ), Frequency.of(highest, HZ)), Weighting.A, levels);
    }

    @Test
    void cannotBeWeightedTwice() {
        SoundPowerSpectrum weighted = fan.withWeighting(Weighting.A);
        assertEquals(85 - 26.2, weighted.decibels(0), 0.05);
        assertEquals(weighted, weighted.withWeighting(Weighting.A));
        assertEquals(fan.total(Weighting.A), weighted.total(Weighting.A));
        assertEquals(Weighting.A, weighted.total().weighting());
    }

    @Test
    void combinesBandByBand() {
        SoundPressureSpectrum other = SoundPressureSpectrum.of(TWO, 60, 50);
        assertArrayEquals(new double[] {70.4139, 60.4139}, heard.plus(other).decibels(), 1e-4);
        assertArrayEquals(new double[] {69.5424, 59.5424}, heard.minus(other).decibels(), 1e-4);
        assertEquals(other, heard.shiftedBy(-10));
        assertEquals(heard, other.times(10));
        assertEquals(SoundPressureSpectrum.of(TWO, 65, 61), heard.attenuatedBy(Attenuation.of(TWO, 5, -1)));
    }

    @Test
    void sumsThirdsIntoOctaves() {
        SoundPowerSpectrum octaves = thirds(400, 1250, 60, 60, 60, 70, 50, 60).toOctaves();
        assertEquals(TWO, octaves.bands());
        assertEquals(Weighting.A, octaves.weighting());
        assertArrayEquals(new double[] {10 * Math.log10(3e6), 10 * Math.log10(1.11e7)}, octaves.decibels(), 1e-12);
        assertEquals(fan, fan.toOctaves());
        assertEquals(List.of(), octaves.warnings());
    }

    @Test
    void anOctaveThatLacksAThirdIsTheSumOfTheOthers() {
        SoundPowerSpectrum octaves = thirds(500, 800, 60, 60, 70).toOctaves();
        assertEquals(TWO, octaves.bands());
        assertArrayEquals(new double[] {63.0103, 70}, octaves.decibels(), 1e-4);
        warnsOnce(octaves.warnings(), MISSING_DATA, "500, 1000 Hz");
        refused(() -> thirds(10, 12.5, 1, 2).toOctaves(), "10 Hz third", "within");
    }

    @Test
    void readsSomeOfItsBands() {
        assertEquals(SoundPowerSpectrum.of(TWO, 78, 74), fan.within(TWO));
        assertEquals(87, fan.decibelsAt(Frequency.of(169, HZ)));
        refused(() -> heard.within(OTHER_TWO), "from 250 Hz to 500 Hz are needed");
        refused(() -> fan.within(OTHER_TWO).within(TWO), "are needed");
        refused(() -> fan.within(thirds(500, 500, 1).bands()), "are needed");
        assertThrows(IndexOutOfBoundsException.class, () -> heard.decibels(2));
    }

    @Test
    void refusesUnlikeSpectraAndALoudBackground() {
        SoundPressureSpectrum lower = SoundPressureSpectrum.of(OTHER_TWO, 1, 1);
        refused(() -> heard.plus(lower), "bands must be the same", "from 500 Hz", "from 250 Hz");
        refused(() -> heard.minus(lower), "bands must be the same", "toOctaves or within");
        refused(() -> heard.attenuatedBy(Attenuation.of(OTHER_TWO, 1, 1)), "bands must be the same");
        refused(() -> heard.plus(heard.withWeighting(Weighting.C)), "same weighting", "dB(C)", "withWeighting");
        refused(() -> heard.minus(SoundPressureSpectrum.of(TWO, 50, 62)), "at 1000 Hz", "62 dB", "60 dB");
        refused(() -> SoundPowerSpectrum.of(TWO, 1, 2, 3), "decibels has 3 values");
        refused(() -> SoundPowerSpectrum.of(TWO, 1, Double.NaN), "decibels[1]");
        refused(() -> heard.times(-1), "sources");
        refused(() -> heard.shiftedBy(Double.NaN), "gainDecibels");
    }

    @Test
    void isAValue() {
        double[] levels = {70, 60};
        SoundPressureSpectrum copy = SoundPressureSpectrum.of(TWO, levels);
        levels[0] = 0;
        copy.decibels()[1] = 0;
        assertEquals(heard, copy);
        assertEquals("[500 Hz: 70, 1000 Hz: 60] dB re 20 µPa", heard.toString());
        ValueContract.check(
                heard,
                heard.shiftedBy(1),
                SoundPowerSpectrum.of(TWO, 70, 60),
                SoundPressureSpectrum.of(OTHER_TWO, 70, 60),
                SoundPressureSpectrum.of(TWO, Weighting.A, 70, 60));
        ValueContract.refusesCorrupted(fan, 85, Double.NaN);
    }

    @Test
    void attenuationsAddArithmetically() {
        Attenuation loss = Attenuation.of(TWO, 3, 5);
        assertArrayEquals(
                new double[] {3, 6},
                loss.plus(Attenuation.of(TWO, band -> band)).decibels());
        refused(() -> loss.plus(Attenuation.of(OTHER_TWO, 3, 5)), "bands must be the same");
        assertEquals("[500 Hz: 3, 1000 Hz: 5] dB of attenuation", loss.toString());
        ValueContract.check(loss, Attenuation.of(TWO, 3, 6), Attenuation.of(OTHER_TWO, 3, 5));
        ValueContract.refusesCorrupted(loss, 3, Double.NaN);
    }

    @Test
    void anAttenuationIsReadInOtherBands() {
        Attenuation loss = Attenuation.of(TWO, 3, 5);
        assertArrayEquals(
                new double[] {3, 3, 3, 5, 5, 5}, loss.inBands(TWO.toThirds()).decibels());
        assertArrayEquals(new double[] {0, 3}, loss.inBands(OTHER_TWO).decibels());
        warnsOnce(loss.inBands(OTHER_TWO).warnings(), MISSING_DATA, "at 250 Hz");
        assertEquals(SoundPressureSpectrum.of(TWO, 67, 55), heard.attenuatedBy(loss.inBands(OCTAVES_63_TO_8K)));

        Attenuation notch = Attenuation.of(TWO.toThirds(), 0, 20, 0, 4, 4, 4).inBands(TWO);
        assertArrayEquals(new double[] {-10 * Math.log10(2.01 / 3), 4}, notch.decibels(), 1e-12);
        warnsOnce(notch.warnings(), ROUGH_ESTIMATE, "at 500 Hz");
    }

    @Test
    void aBackgroundWithin3DecibelsGivesAWarning() {
        warnsOnce(heard.minus(SoundPressureSpectrum.of(TWO, 60, 58)).warnings(), ROUGH_ESTIMATE, "At 1000 Hz");
        warnsOnce(heard.total().minus(heard.total().shiftedBy(-2)).warnings(), ROUGH_ESTIMATE, "3 dB");
        assertEquals(List.of(), heard.minus(heard.shiftedBy(-3)).warnings());
    }

    @Test
    void aDifferenceThatIsJustAtItsLimitHasNoWarning() {
        // In doubles the first difference is a little less than 3, and the second a little more than 6.
        SoundPressureSpectrum total = SoundPressureSpectrum.of(TWO, 64.1, 64.1);
        assertEquals(
                List.of(),
                total.minus(SoundPressureSpectrum.of(TWO, 61.1, 61.1)).warnings());
        assertEquals(
                List.of(),
                Attenuation.of(TWO.toThirds(), 2.3, 8.3, 5, 4, 4, 4)
                        .inBands(TWO)
                        .warnings());
    }
}
