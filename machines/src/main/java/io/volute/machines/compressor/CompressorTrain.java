package io.volute.machines.compressor;

import static io.volute.core.units.Units.J_PER_KG;

import io.volute.core.ArgumentException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Roots;
import io.volute.core.internal.Text;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Head;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Power;
import io.volute.core.units.Temperature;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Compressor stages in series, with coolers between or after them. Works and heats are per unit mass. */
public final class CompressorTrain implements Serializable {
    private static final int MAX_STAGES = 100;

    private record State(List<Compression> stages, StagnationState outlet) implements Serializable {
        State {
            stages = List.copyOf(stages);
            Checks.positive("stages", stages.size());
            for (int i = 0; i < stages.size(); i++) {
                StagnationState hot = stages.get(i).outlet();
                StagnationState next = i + 1 < stages.size() ? stages.get(i + 1).inlet() : outlet;
                if (next.temperature().isGreaterThan(hot.temperature())
                        || next.pressure().isGreaterThan(hot.pressure())) {
                    throw ArgumentException.of(
                            "intercooler",
                            "a cooler cannot take the gas that leaves stage " + (i + 1)
                                    + " at " + hot.temperature() + " and " + hot.pressure() + " absolute to "
                                    + next.temperature()
                                    + " and " + next.pressure() + " absolute");
                }
            }
        }
    }

    private final State state;

    private CompressorTrain(List<Compression> stages, StagnationState outlet) {
        this.state = new State(stages, outlet);
    }

    /** Returns a train of one stage, to be continued by {@link #cooledBy} and {@link #then}. */
    public static CompressorTrain of(Compression first) {
        return new CompressorTrain(List.of(first), first.outlet());
    }

    /**
     * Returns up to 100 stages of one pressure ratio that reach an outlet pressure, with the cooler between them and none
     * after the last. Equal ratios take the least work if the cooler restores the inlet temperature and loses no pressure.
     */
    public static CompressorTrain ofEqualStages(
            AbsolutePressure outlet,
            int stages,
            CompressionEfficiency efficiency,
            Intercooler cooler,
            StagnationState inlet) {
        Checks.inRange("number of stages", stages, 1, MAX_STAGES, "");
        double ratio = stageRatio(outlet, stages, cooler, inlet);
        CompressorTrain train = of(Compression.of(ratio, efficiency, inlet));
        for (int stage = 1; stage < stages; stage++) {
            train = train.cooledBy(cooler).then(ratio, efficiency);
        }
        return train;
    }

    /**
     * Returns the fewest {@linkplain #ofEqualStages equal stages} that reach an outlet pressure with none of them delivering
     * above a temperature.
     *
     * @throws NoSolutionException if 100 stages are not enough
     */
    public static int stagesFor(
            AbsolutePressure outlet,
            Temperature limit,
            CompressionEfficiency efficiency,
            Intercooler cooler,
            StagnationState inlet) {
        for (int stages = 1; stages <= MAX_STAGES; stages++) {
            Temperature warmestInlet = stages > 1 && cooler.outletTemperature().isGreaterThan(inlet.temperature())
                    ? cooler.outletTemperature()
                    : inlet.temperature();
            // The pressure level does not change the outlet temperature of a stage.
            Compression hottest = Compression.of(
                    stageRatio(outlet, stages, cooler, inlet),
                    efficiency,
                    StagnationState.of(warmestInlet, inlet.pressure(), inlet.gas()));
            if (!hottest.outlet().temperature().isGreaterThan(limit)) {
                return stages;
            }
        }
        throw new NoSolutionException(
                Reason.UNREACHABLE,
                "not even " + MAX_STAGES + " stages reach " + outlet + " absolute below " + limit
                        + "; cool further or allow more");
    }

    private static double stageRatio(AbsolutePressure outlet, int stages, Intercooler cooler, StagnationState inlet) {
        double overall = Compression.of(outlet, CompressionEfficiency.isentropic(1), inlet)
                .pressureRatio();
        double lossless = Math.pow(overall, 1.0 / stages);
        double drop = cooler.pressureDrop().si() / inlet.pressure().si();
        if (drop == 0) {
            return lossless;
        }
        // A backward recurrence from the outlet pressure to the inlet's. Forward, a cooler's drop could leave a
        // negative one.
        DoubleUnaryOperator excess = ratio -> {
            double needed = overall / ratio;
            for (int stage = 1; stage < stages; stage++) {
                needed = (needed + drop) / ratio;
            }
            return needed - 1;
        };
        return Roots.between(excess, 1, Checks.result("pressure ratio", 2 * (lossless + drop)));
    }

    /** Returns this train with a cooler after its last stage. The cooler must not heat the gas. */
    public CompressorTrain cooledBy(Intercooler cooler) {
        return new CompressorTrain(stages(), cooler.outletFor(outlet()));
    }

    /** Returns this train with one more stage. */
    public CompressorTrain then(double pressureRatio, CompressionEfficiency efficiency) {
        Compression next = Compression.of(pressureRatio, efficiency, outlet());
        List<Compression> longer = new ArrayList<>(stages());
        longer.add(next);
        return new CompressorTrain(longer, next.outlet());
    }

    /** Returns the stages in the order of the flow. */
    public List<Compression> stages() {
        return state.stages();
    }

    /**
     * Returns the cooler after a stage, counted from 0, or none if the gas goes on unchanged. Coolers in a row count as one.
     */
    public Optional<Intercooler> coolerAfter(int stage) {
        Checks.inRange("stage", stage, 0, stages().size() - 1, "");
        StagnationState hot = stages().get(stage).outlet();
        StagnationState next = stateAfter(stage);
        return next.equals(hot)
                ? Optional.empty()
                : Optional.of(Intercooler.to(next.temperature())
                        .withPressureDrop(hot.pressure().minus(next.pressure())));
    }

    private StagnationState stateAfter(int stage) {
        return stage + 1 < stages().size() ? stages().get(stage + 1).inlet() : outlet();
    }

    /** Returns the state before the first stage. */
    public StagnationState inlet() {
        return stages().get(0).inlet();
    }

    /** Returns the state after the last stage, and after its cooler if it has one. */
    public StagnationState outlet() {
        return state.outlet();
    }

    /** Returns the outlet pressure over the inlet pressure, net of the coolers' losses. */
    public double pressureRatio() {
        return outlet().pressure().ratioTo(inlet().pressure());
    }

    /** Returns the actual work of all the stages. */
    public Head work() {
        return stages().stream().map(Compression::work).reduce(Head.ZERO, Head::plus);
    }

    /** Returns the power taken by a mass flow. */
    public Power power(MassFlow flow) {
        return stages().stream().map(stage -> stage.power(flow)).reduce(Power.ZERO, Power::plus);
    }

    /** Returns the heat removed in each stage and in the cooler after it, which is zero where there is neither. */
    public List<Head> heatRemoved() {
        List<Head> heats = new ArrayList<>();
        for (int i = 0; i < stages().size(); i++) {
            Compression stage = stages().get(i);
            StagnationState next = stateAfter(i);
            heats.add(stage.heatRemoved().plus(Head.of(stage.outlet().enthalpy() - next.enthalpy(), J_PER_KG)));
        }
        return List.copyOf(heats);
    }

    /** Returns the reversible work at the inlet temperature over the actual work. The train must raise the pressure. */
    public double isothermalEfficiency() {
        return Compression.of(pressureRatio(), CompressionEfficiency.isothermal(1), inlet())
                .work()
                .ratioTo(work());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CompressorTrain that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "CompressorTrain[" + stages().size() + " stages, ratio " + Text.number(pressureRatio()) + ", from "
                + inlet() + "]";
    }
}
