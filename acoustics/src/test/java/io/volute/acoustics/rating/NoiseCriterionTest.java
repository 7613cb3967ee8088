package io.volute.acoustics.rating;

import static io.volute.acoustics.Bands.OCTAVES_63_TO_8K;
import static io.volute.acoustics.Given.octaves;
import static io.volute.acoustics.Given.warnsOnce;
import static io.volute.acoustics.rating.NoiseCriterion.NC;
import static io.volute.acoustics.rating.NoiseCriterion.NR;
import static io.volute.core.Warning.Kind.EXTRAPOLATED;
import static io.volute.core.Warning.Kind.MISSING_DATA;
import static io.volute.core.units.Units.HZ;
import static io.volute.core.units.Units.KHZ;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.acoustics.Bands;
import io.volute.acoustics.Given;
import io.volute.acoustics.SoundPressureSpectrum;
import io.volute.acoustics.Weighting;
import io.volute.core.OutOfRangeException;
import io.volute.core.units.Frequency;
import io.volute.testing.ValueContract;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoiseCriterionTest {
    private final SoundPressureSpectrum office =
            SoundPressureSpectrum.of(OCTAVES_63_TO_8K, 55, 53, 48, 38, 30, 25, 20, 5);

    @Test
    void curvesHaveTheirPublishedLevels() {
        assertArrayEquals(
                new double[] {60, 52, 45, 40, 36, 34, 33, 32},
                NC.curve(35).limits().decibels());
        assertArrayEquals(
                new double[] {83, 79, 75, 72, 71, 70, 69, 68},
                NC.curve(70).limits().decibels());
        assertEquals(47, NC.curve(37).limits().decibels(2));
        assertArrayEquals(
                new double[] {82.6, 67.1, 56.8, 49.2, 43.8, 40, 37.1, 34.9, 33.2},
                NR.curve(40).limits().decibels(),
                0.05);
        assertEquals(31.5, NR.curve(40).limits().bands().nominalCenter(0).si());
    }

    @Test
    void aRumbleInThirdsSetsTheNoiseRating() {
        double[] thirds = new double[27];
        thirds[0] = 90;
        SoundPressureSpectrum heard =
                SoundPressureSpectrum.of(Bands.thirds(Frequency.of(25, HZ), Frequency.of(10, KHZ)), thirds);
        assertEquals((90 - 55.4) / 0.681, NR.rate(heard).value(), 1e-6);
        assertEquals(
                90 - 55.4 - 0.681 * 40, NR.curve(40).attenuationFor(heard).decibelsAt(Frequency.of(31.5, HZ)), 1e-6);
    }

    @Test
    void everyCurveRisesAboveTheLastAndRatesAsItself() {
        for (NoiseCriterion criterion : NoiseCriterion.values()) {
            int lowest = criterion == NC ? 15 : 0;
            for (int number = lowest; number <= (criterion == NC ? 70 : 130); number++) {
                SoundPressureSpectrum limits = criterion.curve(number).limits();
                assertEquals(
                        number,
                        criterion.rate(limits.withWeighting(Weighting.A)).value());
                if (number > lowest) {
                    double[] excess =
                            criterion.curve(number - 1).attenuationFor(limits).decibels();
                    assertTrue(Arrays.stream(excess).allMatch(decibels -> decibels > 0.5 && decibels < 1.3));
                }
            }
        }
    }

    @Test
    void theBandThatTouchesTheHighestCurveGoverns() {
        assertEquals(38, NC.rate(office).value());
        assertEquals(250, NC.rate(office).governingBand().si());
        assertEquals((48 - 12) / 0.93, NR.rate(office).value(), 1e-12);
        assertEquals(NR.curve(39), NR.rate(office).curve());
        assertEquals(63, NC.rate(NC.curve(35).limits()).governingBand().si());
    }

    @Test
    void onlyNrHearsTheLowestOctave() {
        Bands wide = Bands.octaves(Frequency.of(16, HZ), Frequency.of(16, KHZ));
        SoundPressureSpectrum rumble = SoundPressureSpectrum.of(wide, 99, 90, 55, 53, 48, 38, 30, 25, 20, 5, 99);
        assertEquals(NC.rate(office), NC.rate(rumble));
        assertEquals((90 - 55.4) / 0.681, NR.rate(rumble).value(), 1e-12);
        assertEquals(9, NR.curve(40).attenuationFor(rumble).bands().size());
    }

    @Test
    void thirdsAreSummedFirst() {
        double[] levels = new double[24];
        Arrays.fill(levels, 12, 15, 40);
        assertEquals(
                44.7712,
                NR.rate(SoundPressureSpectrum.of(Bands.THIRDS_50_TO_10K, levels))
                        .value(),
                1e-4);
    }

    @Test
    void givesTheAttenuationNeededInEachBand() {
        assertArrayEquals(
                new double[] {0, 1, 3, 0, 0, 0, 0, 0},
                NC.curve(35).attenuationFor(office).decibels());
        assertFalse(NC.curve(37).isMetBy(office));
        assertTrue(NC.curve(38).isMetBy(office));
    }

    @Test
    void refusesWhatTheCurvesDoNotCover() {
        thrown(OutOfRangeException.class, () -> NC.rate(office.shiftedBy(-30)), "NC rating", "15 to 70", "isMetBy");
        thrown(OutOfRangeException.class, () -> NC.rate(office.shiftedBy(30)), "NC rating", "attenuationFor");
        thrown(OutOfRangeException.class, () -> NR.curve(131), "NR rating", "0 to 130");
        assertTrue(NC.curve(15).isMetBy(office.shiftedBy(-30)));
        refused(() -> NC.rate(SoundPressureSpectrum.of(octaves(16, 31.5), 50, 50)), "NC rates octaves from 63 Hz");
    }

    @Test
    void aSpectrumIsRatedInTheBandsThatItHas() {
        // FAULTS E1.
        SoundPressureSpectrum heard = SoundPressureSpectrum.of(octaves(63, 4000), 52, 51, 47, 40, 34, 29, 24);
        assertEquals(37.6, NR.rate(heard).value(), 0.05);
        warnsOnce(NR.rate(heard).warnings(), MISSING_DATA, "8000 Hz");
        assertEquals(heard.bands(), NR.curve(35).attenuationFor(heard).bands());
        assertTrue(NR.curve(38).isMetBy(heard));
        assertEquals(NC.rate(office), NC.rate(office.within(octaves(125, 500))));
    }

    @Test
    void noThirdIsDropped() {
        // FAULTS C2.
        for (double lowest : new double[] {10, 20, 25, 31.5, 40}) {
            Bands bands = Given.thirds(lowest, 10_000);
            double[] levels = new double[bands.size()];
            Arrays.fill(levels, 15);
            levels[bands.indexOf(Frequency.of(40, HZ))] = 90;
            SoundPressureSpectrum heard = SoundPressureSpectrum.of(bands, levels);
            assertEquals((90 - 55.4) / 0.681, NR.rate(heard).value(), 1e-5);
            assertEquals(lowest > 25 ? 1 : 0, NR.rate(heard).warnings().size());
            assertFalse(NR.curve(50).isMetBy(heard));
            warnsOnce(NC.rate(heard).warnings(), EXTRAPOLATED, "at 40 Hz");
            warnsOnce(NC.curve(35).attenuationFor(heard).warnings(), EXTRAPOLATED, "NC 35");
        }
    }

    @Test
    void aBandBeyondTheCurvesIsMentionedOnlyIfLoud() {
        // NC 35 falls by 8 dB from 63 to 125 Hz, and by 1 dB from 4 to 8 kHz.
        Bands wide = octaves(31.5, 16_000);
        assertEquals(
                List.of(),
                NC.rate(SoundPressureSpectrum.of(wide, 67, 60, 52, 45, 40, 36, 34, 33, 32, 30))
                        .warnings());
        warnsOnce(
                NC.rate(SoundPressureSpectrum.of(wide, 69, 60, 52, 45, 40, 36, 34, 33, 32, 32))
                        .warnings(),
                EXTRAPOLATED,
                "31.5, 16000 Hz");
    }

    @Test
    void curvesAndRatingsAreValues() {
        assertEquals(NC, NC.curve(35).criterion());
        assertEquals(35, NC.curve(35).number());
        assertEquals("NC 38 (250 Hz)", NC.rate(office).toString());
        ValueContract.check(NC.curve(35), NC.curve(36), NR.curve(35));
        Frequency band = Frequency.of(250, HZ);
        ValueContract.check(
                NC.rate(office),
                new NoiseRating(NR, 38, band, List.of()),
                new NoiseRating(NC, 39, band, List.of()),
                new NoiseRating(NC, 38, band.times(2), List.of()));
        ValueContract.refusesCorrupted(NC.rate(office), 38, 99);
    }

    @Test
    void aLevelOnTheContinuedCurveIsNotLoud() {
        // NC 35 has 60 dB at 63 Hz, and rises by 8 dB with each octave down.
        RatingCurve curve = NC.curve(35);
        SoundPressureSpectrum onCurve =
                SoundPressureSpectrum.of(octaves(16, 8000), 76, 68, 60, 52, 45, 40, 36, 34, 33, 32);
        assertEquals(List.of(), curve.attenuationFor(onCurve).warnings());
        warnsOnce(curve.attenuationFor(onCurve.shiftedBy(0.1)).warnings(), EXTRAPOLATED, "at 16, 31.5 Hz");
    }

    @Test
    void aThirdBeyondTheCurvesMayHoldAThirdOfTheEnergyOfItsOctave() {
        double[] levels = new double[26];
        levels[0] = 68 - 10 * Math.log10(3);
        SoundPressureSpectrum onCurve = SoundPressureSpectrum.of(Given.thirds(31.5, 10_000), levels);
        assertEquals(List.of(), NC.curve(35).attenuationFor(onCurve).warnings());
        warnsOnce(NC.curve(35).attenuationFor(onCurve.shiftedBy(0.1)).warnings(), EXTRAPOLATED, "at 31.5 Hz");
    }
}
