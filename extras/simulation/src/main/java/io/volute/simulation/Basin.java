package io.volute.simulation;

import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.network.Tank;
import java.util.Optional;

/** A tank whose level moves: its shape, and its limits as volumes. */
final class Basin {

    /** In m. A level this far past a mark is past it beyond doubt, and still as good as on it. */
    static final double JUST = 1e-9;

    final String name;
    final Storage storage;

    /** The tank as the solver should see it: empty at its bottom at the latest, and never full if it spills first. */
    final Tank tank;

    final double lowestLevel;
    final double highestLevel;
    final double lowest;
    final double highest;
    final boolean spills;

    /** Whether the highest level is only the end of the volume curve, or infinite. */
    final boolean isOpenEnded;

    Basin(String name, Tank given, Storage storage) {
        this.name = name;
        this.storage = storage;
        double full = given.maxLevel().map(Length::si).orElse(Double.POSITIVE_INFINITY);
        double overflow = storage.overflowLevel().map(Length::si).orElse(Double.POSITIVE_INFINITY);
        double limit = Math.min(full, overflow);
        isOpenEnded = Double.isInfinite(limit) || limit > storage.highest() + JUST;
        spills = !isOpenEnded && overflow <= full;
        highestLevel = isOpenEnded ? storage.highest() : limit;
        lowestLevel =
                Math.max(storage.lowest(), given.minLevel().map(Length::si).orElse(storage.lowest()));
        double level = given.level().si();
        if (level < lowestLevel - JUST || level > highestLevel + JUST) {
            throw new OutOfRangeException(
                    "first level of tank \"" + name + "\"", level, lowestLevel, highestLevel, "m");
        }
        lowest = storage.volumeAt(lowestLevel);
        highest = Double.isInfinite(highestLevel) ? highestLevel : storage.volumeAt(highestLevel);
        Tank limited = Tank.of(given.bottom(), given.level())
                .withPressure(given.pressure())
                .withMinLevel(Length.ofSi(lowestLevel));
        tank = isOpenEnded || spills ? limited : limited.withMaxLevel(Length.ofSi(highestLevel));
    }

    double firstVolume() {
        return within(storage.volumeAt(tank.level().si()));
    }

    double within(double volume) {
        return Math.max(lowest, Math.min(highest, volume));
    }

    boolean isEmpty(double volume) {
        return volume <= lowest;
    }

    /** Whether it is full, spills, or is at the end of its curve. */
    boolean isAtTop(double volume) {
        return volume >= highest;
    }

    /** 1 if it shuts the links that would fill it, -1 if those that would drain it, and otherwise 0. */
    int shutSide(double volume) {
        return isEmpty(volume) ? -1 : isAtTop(volume) && !spills && !isOpenEnded ? 1 : 0;
    }

    /** It spills if it fills more slowly than its inflow. It may start empty without a warning, if it then fills. */
    Optional<Warning> warningAt(double time, double volume, double inflow, double rate) {
        if (spills && inflow - rate > Hydraulics.NO_FLOW) {
            return warning(
                    Warning.Kind.TANK_OVERFLOW,
                    "it spills " + VolumeFlow.ofSi(inflow) + "; stop its inflow sooner, or draw more");
        }
        return isEmpty(volume) && (time > 0 || rate <= Hydraulics.NO_FLOW)
                ? warning(
                        Warning.Kind.TANK_EMPTY,
                        "it is empty, and can supply no more than it gets; fill it sooner, or make it larger")
                : Optional.empty();
    }

    private Optional<Warning> warning(Warning.Kind kind, String message) {
        return Optional.of(Warning.of(kind, "tank", message).within(name));
    }

    double levelAt(double volume) {
        return isEmpty(volume) ? lowestLevel : isAtTop(volume) ? highestLevel : storage.levelAt(volume);
    }

    /** The tank at a volume; if it is to be open, at the nearest level at which no link is shut. */
    Tank tankAt(double volume, boolean isOpen) {
        double level = levelAt(volume);
        if (isOpen && highestLevel - lowestLevel > 2 * JUST) {
            level = Math.max(lowestLevel + JUST, Math.min(highestLevel - JUST, level));
        }
        return tank.withLevel(Length.ofSi(level));
    }

    Tank unlimitedAt(double level) {
        return Tank.of(tank.bottom(), Length.ofSi(level)).withPressure(tank.pressure());
    }
}
