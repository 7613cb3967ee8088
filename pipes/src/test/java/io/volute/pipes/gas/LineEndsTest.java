package io.volute.pipes.gas;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.pipes.Given.circle;
import static io.volute.pipes.Given.meters;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.volute.core.MissingDataException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.IdealGas;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Temperature;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.fitting.Crane;
import io.volute.pipes.valve.Valve;
import org.junit.jupiter.api.Test;

/** The velocities at the ends of a line, by continuity and the balance of energy. */
class LineEndsTest {
    private static final Fluid AIR =
            IdealGas.AIR.at(Temperature.of(20, CELSIUS), AbsolutePressure.of(8, BAR), DynamicViscosity.ofSi(1.8e-5));
    private static final double K = AIR.heatCapacityRatio();

    /** p/ρ. */
    private static final double WORK = 8e5 / AIR.density().si();

    private static final double G = 9.80665;

    private static Pipe pipe(double millimeters, double length) {
        return Pipe.of(circle(millimeters), meters(length), Roughness.COMMERCIAL_STEEL);
    }

    private static Fitting lossless(double from, double to) {
        return Fitting.ofK(0).at(circle(from)).between(circle(from), circle(to));
    }

    private static GasFlow to(double bar, GasLine line) {
        return line.dischargingTo(AbsolutePressure.of(bar, BAR), AIR);
    }

    /** (p/ρ) ln(p₁/p₂) = (V₂² − V₁²)/2, and no velocity is above √(p/ρ). */
    @Test
    void anIsothermalReducerTurnsPressureIntoVelocityUntilItChokes() {
        for (double back : new double[] {7, 2}) {
            GasFlow flow = to(back, GasLine.isothermal(lossless(50, 25)));
            double inlet = flow.inletVelocity().si();
            double outlet = flow.outletVelocity().si();
            double pressure = flow.outletPressure().si();
            close(WORK * Math.log(8e5 / pressure), (outlet * outlet - inlet * inlet) / 2, 1e-9);
            close(
                    flow.massFlow().si(),
                    pressure / WORK * outlet * circle(25).area().si(),
                    1e-9);
            assertEquals(back == 2, flow.isChoked());
            assertEquals(back == 2, Math.abs(outlet / Math.sqrt(WORK) - 1) < 1e-9);
        }
    }

    @Test
    void anIsothermalDiffuserGivesPressureBack() {
        GasFlow flow = GasLine.isothermal(lossless(25, 50)).fromInlet(MassFlow.ofSi(0.5), AIR);
        double inlet = flow.inletVelocity().si();
        double outlet = flow.outletVelocity().si();
        close(0.5, AIR.density().si() * inlet * circle(25).area().si(), 1e-9);
        close(WORK * Math.log(flow.outletPressure().si() / 8e5), (inlet * inlet - outlet * outlet) / 2, 1e-9);
    }

    /** From rest, k/(k − 1) p/ρ + V²/2 + g z is constant. A choked vent ends at the speed of sound. */
    @Test
    void anAdiabaticVentCoolsAsItSpeedsUpAndClimbs() {
        for (double rise : new double[] {0, 40}) {
            for (double back : new double[] {4, 0.5}) {
                GasFlow flow = to(
                        back,
                        GasLine.adiabatic(pipe(50, 40).withRise(meters(rise)).with(Crane.EXIT)));
                double velocity = flow.outletVelocity().si();
                double density =
                        flow.massFlow().si() / (velocity * circle(50).area().si());
                double work = flow.outletPressure().si() / density;
                // A rising pipe is cut into 32 slices, and the last is taken at its middle.
                assertEquals(
                        K / (K - 1) * WORK,
                        K / (K - 1) * work + velocity * velocity / 2 + G * rise,
                        1e-6 + G * rise / 60);
                close(velocity / Math.sqrt(K * work), flow.outletMach(), 1e-9);
                assertEquals(back == 0.5, flow.isChoked());
            }
        }
    }

    @Test
    void aTrickleDoesNotCool() {
        MassFlow trickle = MassFlow.ofSi(1e-4);
        close(
                pipe(50, 40).pressureDrop(trickle, AIR).si(),
                GasLine.adiabatic(pipe(50, 40))
                        .fromInlet(trickle, AIR)
                        .pressureDrop()
                        .si(),
                1e-7);
    }

    @Test
    void anAdiabaticRiserIsTheSameWholeAndInHalves() {
        Pipe half = pipe(50, 500).withRise(meters(500));
        close(
                to(4, GasLine.adiabatic(pipe(50, 1000).withRise(meters(1000))))
                        .massFlow()
                        .si(),
                to(4, GasLine.adiabatic(Elements.series(half, half))).massFlow().si(),
                1e-5);
    }

    /** The static pressures are those in the first and last pipes, whatever lies before or behind them. */
    @Test
    void twinBranchesEndAnAdiabaticLineAsOneDoes() {
        Element check = Elements.checkValve();
        Element valve = Valve.ofKv(30);
        Pipe pipe = pipe(25, 5);
        MassFlow flow = MassFlow.ofSi(0.3);
        double one = GasLine.adiabatic(Elements.series(valve, pipe))
                .toOutlet(flow, AIR)
                .pressureDrop()
                .si();
        Element two = Elements.series(Elements.parallel(valve, valve), Elements.parallel(pipe, pipe), check);
        close(
                one,
                GasLine.adiabatic(two)
                        .toOutlet(flow.times(2), AIR)
                        .pressureDrop()
                        .si(),
                1e-9);
    }

    @Test
    void aLiftAtEitherEndLeavesTheVelocitiesOfThePipe() {
        Pipe pipe = pipe(50, 40);
        Element lift = Lift.of(meters(100));
        GasFlow flow = GasLine.isothermal(Elements.series(pipe, lift)).fromInlet(MassFlow.ofSi(0.5), AIR);
        GasFlow bare = GasLine.isothermal(pipe).fromInlet(MassFlow.ofSi(0.5), AIR);
        close(bare.outletVelocity().si(), flow.outletVelocity().si(), 1e-9);
        close(
                bare.outletPressure().si() * Math.exp(-G * 100 / WORK),
                flow.outletPressure().si(),
                1e-9);
        close(
                bare.inletVelocity().si(),
                GasLine.isothermal(Elements.series(lift, pipe))
                        .fromInlet(MassFlow.ofSi(0.5), AIR)
                        .inletVelocity()
                        .si(),
                1e-9);
        thrown(
                MissingDataException.class,
                GasLine.isothermal(Elements.series(Valve.ofKv(50), pipe)).fromInlet(MassFlow.ofSi(0.5), AIR)
                        ::inletVelocity);
    }
}
