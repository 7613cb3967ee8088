package io.volute.pipes.network;

import io.volute.core.NoSolutionException;
import io.volute.core.Warning;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.units.Quantity;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * The value of one input of a steady network that brings one result to a target.
 *
 * <pre>{@code
 * GoalSeek control = GoalSeek.of(
 *         speed -> plant.withElement("pump", pump.atSpeedRatio(speed)), 0.3, 1.2,
 *         solved -> solved.pressureDifference("supply", "return"), Pressure.of(80, KPA));
 * }</pre>
 */
public final class GoalSeek implements Serializable {
    private record State(double value, NetworkSolution solution) implements Serializable {
        State {
            Checks.finite("value", value);
            Objects.requireNonNull(solution, "solution");
        }
    }

    private final State state;

    private GoalSeek(double value, NetworkSolution solution) {
        state = new State(value, solution);
    }

    /**
     * Searches a range by ordinary solves, at most 2000 of them. The range is scanned in 16 steps, so a rise and fall of
     * the result within one step can be missed. Values at which the network is refused or has no solution are passed over.
     *
     * @param network the network at a value of the input, in whatever unit this function gives it
     * @param result what to read from each solution
     * @throws NoSolutionException {@code UNREACHABLE} if the result stays short of the target or jumps over it, and {@code
     *     SEVERAL_SOLUTIONS} if more than one value meets it. If no value can be solved, the refusal at the middle of the range is thrown
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static <Q extends Quantity<Q>> GoalSeek of(
            DoubleFunction<Network> network,
            double lowest,
            double highest,
            Function<NetworkSolution, Q> result,
            Q target) {
        Checks.positive("highest less lowest", Checks.finite("highest", highest) - Checks.finite("lowest", lowest));
        double value = new GoalSearch<>(network, result, target).between(lowest, highest);
        return new GoalSeek(value, network.apply(value).solve());
    }

    /** The value of the input that meets the target. */
    public double value() {
        return state.value;
    }

    /** The network solved at that value. */
    public NetworkSolution solution() {
        return state.solution;
    }

    /** The warnings of the {@link #solution()}. */
    public List<Warning> warnings() {
        return state.solution.warnings();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GoalSeek that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "GoalSeek[" + Text.number(state.value) + Warnings.suffix(warnings()) + "]";
    }
}
