package io.volute.simulation;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.LengthUnit;
import io.volute.core.units.Volume;
import io.volute.core.units.VolumeUnit;
import io.volute.pipes.network.Tank;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much a tank holds at each level, and where it spills. Its bottom, its first level and the levels at which it is
 * empty and full are those of the network's {@link Tank}.
 */
public final class Storage implements Serializable {

    /** One area in m², or else levels in m with their volumes in m³. */
    private final double area;

    private final double[] levels;
    private final double[] volumes;
    private final @Nullable Length overflow;

    private Storage(double area, double[] levels, double[] volumes, @Nullable Length overflow) {
        Checks.sameLength("levels", levels.length, "volumes", volumes.length);
        this.area = Checks.nonNegative("area", area);
        this.levels = levels;
        this.volumes = volumes;
        this.overflow = overflow;
        if (area == 0) {
            if (levels.length < 2) {
                throw ArgumentException.of("levels", "a volume curve needs at least two points");
            }
            Checks.rising("levels", Checks.finite("levels", levels));
            Checks.rising("volumes", Checks.finite("volumes", volumes));
        }
        for (int i = 0; i < Math.max(1, levels.length - 1); i++) {
            Checks.inRange("area of a tank", areaOf(i), 1e-9, 1e15, "m²");
        }
    }

    /** A tank with upright walls. */
    public static Storage ofArea(Area area) {
        return new Storage(Checks.positive("area", area), new double[0], new double[0], null);
    }

    /** An upright cylinder. */
    public static Storage ofDiameter(Length diameter) {
        return ofArea(Area.ofSi(Math.PI / 4 * Math.pow(Checks.positive("diameter", diameter), 2)));
    }

    /**
     * Rising volumes at rising levels above the bottom, with straight lines between them. A run stops if the level
     * leaves the curve.
     */
    public static Storage ofVolumes(LengthUnit levelUnit, double[] levels, VolumeUnit volumeUnit, double[] volumes) {
        return new Storage(0, scaled(levels, levelUnit.factor()), scaled(volumes, volumeUnit.factor()), null);
    }

    /** This tank, losing what would raise it above that level. A full level of the tank acts only if it is lower. */
    public Storage overflowingAt(Length level) {
        return new Storage(area, levels, volumes, Objects.requireNonNull(level, "level"));
    }

    /** The area, if the walls are upright; empty for a volume curve. */
    public Optional<Area> area() {
        return area == 0 ? Optional.empty() : Optional.of(Area.ofSi(area));
    }

    /** The levels of the volume curve; none if the tank was given an area. */
    public double[] levels(LengthUnit unit) {
        return scaled(levels, 1 / unit.factor());
    }

    /** The volumes of the volume curve; none if the tank was given an area. */
    public double[] volumes(VolumeUnit unit) {
        return scaled(volumes, 1 / unit.factor());
    }

    /** The level at which the tank spills, if it does. */
    public Optional<Length> overflowLevel() {
        return Optional.ofNullable(overflow);
    }

    /** The volume up to a level above the bottom. */
    public Volume volumeAt(Length level) {
        return Volume.ofSi(volumeAt(Checks.inRange("level", level, lowest(), highest(), "m")));
    }

    /** The ends of what is known of the shape. */
    double lowest() {
        return area == 0 ? levels[0] : 0;
    }

    double highest() {
        return area == 0 ? levels[levels.length - 1] : Double.POSITIVE_INFINITY;
    }

    /** This and the next two continue a curve straight beyond its ends, where a trial step may go. */
    double volumeAt(double level) {
        int i = segment(levels, level);
        return area > 0 ? area * level : volumes[i] + areaOf(i) * (level - levels[i]);
    }

    double levelAt(double volume) {
        int i = segment(volumes, volume);
        return area > 0 ? volume / area : levels[i] + (volume - volumes[i]) / areaOf(i);
    }

    double areaAt(double volume) {
        return areaOf(segment(volumes, volume));
    }

    /** An error of volume shows more once the level is in a narrower part, so this is the least area within a tenth. */
    double areaForErrorsAt(double volume) {
        double here = areaAt(volume);
        double least = here;
        for (int i = 0; i < levels.length - 1; i++) {
            least = Math.min(least, areaOf(i));
        }
        return Math.max(least, here / 10);
    }

    private double areaOf(int segment) {
        return area > 0 ? area : (volumes[segment + 1] - volumes[segment]) / (levels[segment + 1] - levels[segment]);
    }

    private static int segment(double[] knots, double value) {
        int found = Arrays.binarySearch(knots, value);
        return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values)
                .map(value -> Checks.finite("a point of a volume curve", value * factor))
                .toArray();
    }

    private Object readResolve() {
        return new Storage(area, levels.clone(), volumes.clone(), overflow);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Storage that
                && area == that.area
                && Arrays.equals(levels, that.levels)
                && Arrays.equals(volumes, that.volumes)
                && Objects.equals(overflow, that.overflow);
    }

    @Override
    public int hashCode() {
        return Objects.hash(area, Arrays.hashCode(volumes), overflow);
    }

    @Override
    public String toString() {
        return "Storage[" + (area > 0 ? Area.ofSi(area) : "volumes " + Text.numbers(volumes) + " m³")
                + (overflow == null ? "" : ", overflowing at " + overflow) + "]";
    }
}
