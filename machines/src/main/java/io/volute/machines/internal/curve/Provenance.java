package io.volute.machines.internal.curve;

import io.volute.core.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is known of where a machine's curves came from. It gives warnings, and changes no number.
 *
 * @param doubts the warnings of the design or the test
 * @param reynoldsRatio the Reynolds number N D²/ν over that at which the curves were given
 */
public record Provenance(List<Doubt> doubts, double reynoldsRatio) implements Serializable {
    /** That of a maker's datasheet. */
    public static final Provenance NONE = new Provenance(List.of(), 1);

    /** A warning between two flows. They are shares of the curve's last flow, so that they follow any rescaling. */
    public record Doubt(Warning warning, double lowest, double highest) implements Serializable {
        private boolean overlaps(Doubt other) {
            return warning.equals(other.warning) && lowest <= other.highest && other.lowest <= highest;
        }

        private Doubt spanning(Doubt other) {
            return new Doubt(warning, Math.min(lowest, other.lowest), Math.max(highest, other.highest));
        }
    }

    /** Copies the list. */
    public Provenance {
        doubts = List.copyOf(doubts);
    }

    /** With a warning between two shares of the curve's last flow. */
    public Provenance with(Warning warning, double lowest, double highest) {
        Doubt added = new Doubt(warning, lowest, highest);
        return new Provenance(Stream.concat(doubts.stream(), Stream.of(added)).toList(), reynoldsRatio);
    }

    /** With a warning at every flow. */
    public Provenance with(Warning warning) {
        return with(warning, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** With the flows of its doubts multiplied. */
    public Provenance timesFlow(double ratio) {
        List<Doubt> moved = new ArrayList<>();
        for (Doubt doubt : doubts) {
            moved.add(new Doubt(doubt.warning, doubt.lowest * ratio, doubt.highest * ratio));
        }
        return new Provenance(moved, reynoldsRatio);
    }

    /** That of a mean of two curves, with a weight of 1 for the other alone. Stretches of one warning that overlap are joined. */
    public Provenance blendedWith(Provenance other, double weight) {
        List<Doubt> joined = new ArrayList<>(doubts);
        for (Doubt added : other.doubts) {
            List<Doubt> overlapping = joined.stream().filter(added::overlaps).toList();
            joined.removeAll(overlapping);
            joined.add(overlapping.stream().reduce(added, Doubt::spanning));
        }
        return new Provenance(joined, reynoldsRatio + weight * (other.reynoldsRatio - reynoldsRatio));
    }

    /** At another Reynolds number, over that at which the curves were given. */
    public Provenance atReynoldsRatio(double ratio) {
        return new Provenance(doubts, ratio);
    }

    /** The warnings at a share of the curve's last flow. */
    public List<Warning> warningsAt(double share) {
        return doubts.stream()
                .filter(doubt -> share >= doubt.lowest && share <= doubt.highest)
                .map(Doubt::warning)
                .distinct()
                .toList();
    }
}
