package io.volute.machines;

import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.KW;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.RPM;
import static io.volute.machines.Rigs.HUMPED;
import static io.volute.machines.Rigs.PUMP_A;
import static io.volute.machines.Rigs.SYSTEM_S;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Water;
import io.volute.core.units.Area;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.KinematicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Power;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.Temperature;
import io.volute.core.units.VolumeFlow;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The lowest speed is where the shut-off head, which goes with its square, meets what the system needs to move. */
class BreakawaySpeedTest {
    private static final Fluid WATER = Water.at(Temperature.of(20, CELSIUS));

    private static final double WEIGHT = WATER.density().si() * 9.80665;
    private static final PumpCurve PUMP = PumpCurve.builder()
            .ratedSpeed(RotationalSpeed.of(1450, RPM))
            .flows(M3_PER_H, 0, 20, 40)
            .heads(M, 12, 10, 4)
            .build();
    private static final Element LOSS = Resistance.measured(Head.ofSi(2), VolumeFlow.of(20, M3_PER_H));

    private static Element system(double lift) {
        return Elements.series(Lift.of(Length.ofSi(lift)), LOSS);
    }

    // FAULTS.md, C6.
    @Test
    void aSludgeMustBeBrokenAway() {
        Fluid sludge = Fluid.of(Density.ofSi(1000), DynamicViscosity.ofSi(1e-3));
        for (double exponent : new double[] {0.5, 1, 2}) {
            Element line = Elements.ofLoss((flow, fluid) ->
                    Pressure.ofSi(64_000 + 2e4 * Math.pow(flow.si() / 0.01, exponent)));
            assertEquals(1069, PUMP.lowestSpeedOn(line, sludge).in(RPM), 0.5);
            assertEquals(
                    1069,
                    Machines.parallel(2, PUMP)
                            .lowestSpeedOn(Elements.series(LOSS, line), sludge)
                            .in(RPM),
                    0.5);
            NoSolutionException stuck = thrown(
                    NoSolutionException.class,
                    () -> PUMP.atSpeed(RotationalSpeed.of(1000, RPM)).operateOn(line, sludge));
            assertEquals(Reason.LIFT_ABOVE_SHUTOFF, stuck.reason());
        }
        Element thinning = Elements.ofLoss((flow, fluid) -> Pressure.ofSi(5e4 * Math.pow(flow.si() / 0.01, 0.3)));
        assertEquals(0, PUMP.lowestSpeedRatioOn(thinning, sludge));
    }

    @Test
    void aPumpOfConstantPowerDeliversAtAnySpeed() {
        Machine ideal = PumpCurve.constantPower(Power.of(1, KW));
        assertEquals(0, Machines.parallel(2, ideal).lowestSpeedRatioOn(system(6), WATER));
        assertEquals(0, Machines.series(ideal, PUMP).lowestSpeedRatioOn(system(6), WATER));
    }

    @Test
    void aFixedPumpInSeriesLeavesTheRestOfTheLift() {
        Machine pair = Machines.series(Machines.fixedSpeed(PUMP), PUMP);
        assertEquals(0, pair.lowestSpeedRatioOn(system(6), WATER));
        close(Math.sqrt(3.0 / 12), pair.lowestSpeedRatioOn(system(15), WATER), 1e-9);
    }

    @Test
    void dataThatDoNotReachRestAreRefused() {
        Machine late = PumpCurve.builder()
                .flows(M3_PER_H, 10, 20, 40)
                .heads(M, 11, 10, 4)
                .build();
        thrown(
                NoSolutionException.class,
                () -> PUMP.lowestSpeedOn(Elements.series(system(15), late), WATER),
                "zero flow");
    }

    @Test
    void aSmallStepCountsBesideALargeLiftAndWithinShortData() {
        // It reaches its cracking pressure of 0.75 m at a tenth of a milliliter a second.
        Element springValve = Elements.ofLoss(
                (flow, fluid) -> Head.ofSi(0.75 * Math.min(1, flow.si() / 1e-7) + 100 * flow.si())
                        .toPressure(fluid.density()),
                VolumeFlow.of(40, M3_PER_H));
        close(0.75, PUMP.lowestSpeedRatioOn(Elements.series(springValve, system(6)), WATER), 1e-9);
    }

    @Test
    void anElementThatPassesOnlyATrickleStartsFromItsDropAtRest() {
        Element capillary = fluid -> new Linear(3 * WEIGHT, 0, 1e-4);
        close(0.5, PUMP.lowestSpeedRatioOn(capillary, WATER), 1e-12);
    }

    /** A drop that grows by 1 Pa for each kg/s. */
    private record Linear(double hydrostaticDrop, double minMassFlow, double maxMassFlow) implements Characteristic {
        @Override
        public double pressureDrop(double massFlow) {
            return hydrostaticDrop + massFlow;
        }

        @Override
        public double slope(double massFlow) {
            return 1;
        }
    }

    /** It climbs 3 m, and its data start at 1 kg/s. */
    private record Riser(Optional<Area> inletArea, Length length) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new Linear(3 * WEIGHT, 1, 100);
        }
    }

    @Test
    void aPassageWhoseDataStartLateLosesNothingAtRest() {
        close(0.5, PUMP.lowestSpeedRatioOn(new Riser(Optional.of(Area.ofSi(0.01)), Length.ZERO), WATER), 1e-12);
        close(0.5, PUMP.lowestSpeedRatioOn(new Riser(Optional.empty(), Length.ofSi(3)), WATER), 1e-12);
        Element unknown = new Riser(Optional.empty(), Length.ZERO);
        thrown(NoSolutionException.class, () -> PUMP.lowestSpeedRatioOn(unknown, WATER), "zero flow");
    }

    @Test
    void twoTanksThatFeedEachOtherHoldTheMeanOfTheirLifts() {
        close(Math.sqrt(6.0 / 12), PUMP.lowestSpeedRatioOn(Elements.parallel(system(4), system(8)), WATER), 1e-6);
    }

    @Test
    void aPumpBesideAFixedOneStartsAtThatOnesHeadThoughItsOwnDataAreShort() {
        // The fixed pump alone runs at 30 m.
        PumpCurve brief =
                PumpCurve.builder().flows(M3_PER_S, 0, 0.04).heads(M, 50, 46.8).build();
        Machine pair = Machines.parallel(Machines.fixedSpeed(PUMP_A), brief.named("trim"));
        close(Math.sqrt(0.6), pair.lowestSpeedRatioOn(SYSTEM_S, WATER), 1e-6);
        Machine station = Machines.branch(pair, Rigs.loss(400));
        close(Math.sqrt(0.6), station.lowestSpeedRatioOn(Rigs.system(20, 600), WATER), 1e-6);
    }

    @Test
    void aNameDoesNotMakeTheLowestSpeedDependOnViscosity() {
        Fluid oil = Fluid.of(Density.ofSi(900), KinematicViscosity.of(120, CST));
        close(0.5, PUMP.named("P1").lowestSpeedRatioOn(system(3), oil), 1e-9);
    }

    @Test
    void aHumpedPumpDoesNotStartASludgeThatNeedsMoreThanItsShutOffHead() {
        for (double yield : new double[] {39.5, 41}) {
            Element line = Elements.ofLoss(
                    (flow, fluid) -> Head.ofSi(yield + 50 * flow.si()).toPressure(fluid.density()));
            Duty duty = HUMPED.operateOn(line, WATER);
            assertTrue(duty.head().si() > 41);
            assertEquals(yield < 40, duty.startsFromRest());
        }
    }
}
