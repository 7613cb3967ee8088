package io.volute.acoustics.duct;

import io.volute.acoustics.Bands;
import io.volute.acoustics.SoundPowerSpectrum;
import io.volute.acoustics.Weighting;
import io.volute.acoustics.internal.CarriedWarnings;
import io.volute.acoustics.internal.Limits;
import io.volute.core.ArgumentException;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.units.VolumeFlow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The sound power that a diffuser, a grille or a terminal box gives to the room, from its maker's spectra at one or more
 * flows. Between two flows each band is read linearly in the logarithm of the flow. Beyond them it follows the sixth power
 * of the flow, as the dipole noise of an obstacle does; more than 10 % beyond, with a warning.
 */
public final class TerminalNoise implements Serializable {
    private static final double DECIBELS_PER_DECADE = 60;
    private static final double NEAR = 1.1;

    private record Point(VolumeFlow flow, SoundPowerSpectrum spectrum) implements Serializable {
        Point {
            Checks.positive("flow", flow);
        }
    }

    /** By rising flow, and unweighted. */
    private final List<Point> state;

    private TerminalNoise(List<Point> points) {
        state = points.stream().sorted(Comparator.comparing(Point::flow)).toList();
        Checks.rising(
                "flows",
                state.stream().mapToDouble(point -> Math.log(point.flow.si())).toArray());
    }

    /** A terminal known at one flow. */
    public static TerminalNoise of(VolumeFlow flow, SoundPowerSpectrum spectrum) {
        return new TerminalNoise(List.of(new Point(flow, spectrum.withWeighting(Weighting.Z))));
    }

    /** This terminal known at another flow as well, in the same bands. */
    public TerminalNoise and(VolumeFlow flow, SoundPowerSpectrum spectrum) {
        Bands bands = state.get(0).spectrum.bands();
        if (!spectrum.bands().equals(bands)) {
            throw ArgumentException.of(
                    "spectrum", "every spectrum must be in " + bands + ", but one is in " + spectrum.bands());
        }
        if (flows().contains(flow)) {
            throw ArgumentException.of("flow", flow, "there is already a spectrum at " + flow);
        }
        List<Point> points = new ArrayList<>(state);
        points.add(new Point(flow, spectrum.withWeighting(Weighting.Z)));
        return new TerminalNoise(points);
    }

    /** The flows at which it is known, rising. */
    public List<VolumeFlow> flows() {
        return state.stream().map(Point::flow).toList();
    }

    /** The unweighted sound power at a flow. */
    public SoundPowerSpectrum at(VolumeFlow flow) {
        double log = Math.log10(Checks.positive("flow", flow));
        Point below = state.get(0);
        for (Point above : state) {
            if (above.flow.equals(flow)) {
                return above.spectrum;
            }
            if (below.flow.isLessThan(flow) && flow.isLessThan(above.flow)) {
                double low = Math.log10(below.flow.si());
                double share = (log - low) / (Math.log10(above.flow.si()) - low);
                double[] levels = below.spectrum.decibels();
                Arrays.setAll(levels, band -> levels[band] + share * (above.spectrum.decibels(band) - levels[band]));
                return SoundPowerSpectrum.of(above.spectrum.bands(), levels)
                        .withWarnings(CarriedWarnings.of(below.spectrum.warnings(), above.spectrum.warnings()));
            }
            below = above;
        }
        Point nearest = flow.isLessThan(state.get(0).flow) ? state.get(0) : below;
        double decades = log - Math.log10(nearest.flow.si());
        SoundPowerSpectrum scaled = nearest.spectrum.shiftedBy(DECIBELS_PER_DECADE * decades);
        return Limits.isOutside(flow.si() / nearest.flow.si(), 1 / NEAR, NEAR)
                ? scaled.withWarnings(List.of(Warning.of(
                        Warning.Kind.EXTRAPOLATED,
                        "terminal",
                        "Its noise at " + flow + " is scaled from that at " + nearest.flow
                                + " by the sixth power of the flow; give the maker's spectrum for a nearer flow.")))
                : scaled;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TerminalNoise that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "TerminalNoise[at " + flows() + "]";
    }
}
