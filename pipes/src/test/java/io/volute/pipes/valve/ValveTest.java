package io.volute.pipes.valve;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.PSI;
import static io.volute.core.units.Units.US_GPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ReferenceTable;
import io.volute.testing.ReferenceTable.Row;
import io.volute.testing.ValueContract;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ValveTest {
    private static final Fluid REFERENCE = Fluid.of(Density.ofSi(999.1032907570233), DynamicViscosity.ofSi(1e-3));
    private static final Pressure ONE_BAR = Pressure.of(1, BAR);
    private static final VolumeFlow FLOW = VolumeFlow.of(10, M3_PER_H);

    @Test
    void convertsEveryReferenceRow() {
        for (Row row : ReferenceTable.rows("valves.csv")) {
            ValveCoefficient coefficient = ValveCoefficient.ofKv(row.number("Kv_m3_h"));
            Length bore = Length.ofSi(row.number("valve_d_m"));
            close(row.number("Cv_usgal_min"), coefficient.cv(), 1e-11, row);
            close(row.number("K"), coefficient.k(bore), 1e-3, row);
            close(
                    coefficient.kv(),
                    ValveCoefficient.ofCv(row.number("Cv_usgal_min")).kv(),
                    1e-11,
                    row);
            close(coefficient.kv(), ValveCoefficient.ofK(row.number("K"), bore).kv(), 1e-3, row);
        }
    }

    @Test
    void passesItsCoefficientAtTheUnitDrop() {
        close(10, Valve.ofKv(10).flowFor(ONE_BAR, REFERENCE).in(M3_PER_H), 1e-12);
        close(10, Valve.ofCv(10).flowFor(Pressure.of(1, PSI), REFERENCE).in(US_GPM), 1e-12);
        Fluid light = Fluid.of(REFERENCE.density().dividedBy(4), REFERENCE.viscosity());
        close(-0.25, Valve.ofKv(10).pressureDrop(FLOW.negated(), light).in(BAR), 1e-12);
        close(5, ValveCoefficient.measured(ONE_BAR, FLOW, light).kv(), 1e-12);
    }

    @Test
    void opensByItsLaw() {
        Valve valve = Valve.ofKv(40);
        close(10, valve.atOpening(0.25).coefficient().kv(), 1e-14);
        close(1, valve.atOpening(0.25).pressureDrop(FLOW, REFERENCE).in(BAR), 1e-12);
        close(
                20.4,
                valve.withOpeningLaw(OpeningLaw.linear(50))
                        .atOpening(0.5)
                        .coefficient()
                        .kv(),
                1e-14);
        Valve equal = valve.atOpening(0.5).withOpeningLaw(OpeningLaw.equalPercentage(25));
        close(8, equal.coefficient().kv(), 1e-14);
        assertEquals(40, equal.ratedCoefficient().kv());
        assertEquals(0.5, equal.opening());
        assertEquals(OpeningLaw.equalPercentage(25), equal.openingLaw());
        close(1 - Math.log(4) / Math.log(25), equal.openingFor(ONE_BAR, FLOW, REFERENCE), 1e-12);
        assertEquals(1, equal.openingFor(ValveCoefficient.ofKv(40 + 1e-13)));
        assertEquals(0, equal.openingFor(ValveCoefficient.ofKv(1.6 - 1e-14)));
        thrown(OutOfRangeException.class, () -> equal.openingFor(ValveCoefficient.ofKv(41)), "0.04 to 1");
        thrown(OutOfRangeException.class, () -> equal.openingFor(ValveCoefficient.ofKv(1.5)), "0.04 to 1");
    }

    @Test
    void followsAMakersTableWithinItself() {
        OpeningLaw law = OpeningLaw.tabulated(new double[] {0.1, 0.5, 1}, new double[] {0.02, 0.2, 1});
        close(0.2, law.capacityAt(0.5), 1e-14);
        close(0.5, law.openingFor(0.2), 1e-14);
        assertEquals("tabulated at openings [0.1, 0.5, 1]", law.toString());
        thrown(OutOfRangeException.class, () -> law.capacityAt(0.05), "valve opening", "0.1 to 1");
        refused(() -> OpeningLaw.tabulated(new double[] {0, 0.5, 1}, new double[] {0, 1, 1}), "rise", "index 2");
        refused(() -> OpeningLaw.tabulated(new double[] {0, 100}, new double[] {0, 1}), "opening", "100");
        refused(() -> OpeningLaw.tabulated(new double[] {-1, 1}, new double[] {0, 1}), "opening", "-1");
        refused(() -> OpeningLaw.tabulated(new double[] {0, 1}, new double[] {0, 40}), "capacity", "40");
        refused(() -> OpeningLaw.tabulated(new double[] {0, 1}, new double[] {1}), "capacities has 1");
    }

    @Test
    void authorityIsTheOpenValvesShareOfTheLoss() {
        Element rest =
                Elements.series(Resistance.measured(ONE_BAR.times(3), FLOW, REFERENCE), Lift.of(Length.ofSi(20)));
        close(0.25, Valve.ofKv(10).atOpening(0.3).authority(FLOW, rest, REFERENCE), 1e-12);
        close(10, Valve.sizedFor(0.25, FLOW, rest, REFERENCE).ratedCoefficient().kv(), 1e-12);
        refused(() -> Valve.sizedFor(1, FLOW, rest, REFERENCE), "authority");
        refused(() -> Valve.sizedFor(0, FLOW, rest, REFERENCE), "authority");
        refused(() -> Valve.ofKv(1).authority(FLOW.negated(), rest, REFERENCE), "flow");
        refused(() -> Valve.ofKv(1).authority(FLOW, Elements.backPressure(ONE_BAR.negated()), REFERENCE), "rest");
        thrown(NoSolutionException.class, () -> Valve.sizedFor(0.5, FLOW, Elements.checkValve(), REFERENCE), "nothing");
    }

    @Test
    void aCheckValveCracksAndBlocks() {
        CheckValve valve = CheckValve.of(ValveCoefficient.ofKv(10)).withCrackingPressure(Pressure.of(0.2, BAR));
        close(1.2, valve.pressureDrop(FLOW, REFERENCE).in(BAR), 1e-12);
        assertEquals(0, valve.flowFor(Pressure.of(0.19, BAR), REFERENCE).si());
        assertEquals(0, valve.flowFor(ONE_BAR.negated(), REFERENCE).si());
        assertTrue(valve.characteristic(REFERENCE).blocksReverseFlow());
        assertEquals(10, valve.coefficient().kv());
        assertEquals(20_000, valve.crackingPressure().si());
        assertEquals("CheckValve[Kv 10, cracking at 20000 Pa]", valve.toString());
        refused(() -> valve.withCrackingPressure(ONE_BAR.negated()), "cracking pressure");
        ValueContract.check(valve, CheckValve.of(valve.coefficient()));
    }

    @Test
    void refusesImpossibleValves() {
        refused(() -> Valve.ofKv(0), "Kv");
        refused(() -> Valve.ofCv(Double.NaN), "Cv");
        refused(() -> ValveCoefficient.ofK(0, Length.ofSi(1)), "K must");
        refused(() -> ValveCoefficient.ofK(1, Length.ofSi(-1)), "bore");
        refused(() -> ValveCoefficient.measured(ONE_BAR.negated(), FLOW, REFERENCE), "drop");
        refused(() -> ValveCoefficient.measured(ONE_BAR, FLOW.negated(), REFERENCE), "flow");
        refused(() -> Valve.ofKv(1).atOpening(50), "opening", "50");
        refused(() -> Valve.ofKv(1).atOpening(0), "shut");
        refused(() -> OpeningLaw.equalPercentage(1), "rangeability");
    }

    @Test
    void areValues() {
        Valve valve = Valve.ofKv(6.3).atOpening(0.7);
        ValueContract.check(
                valve, Valve.ofKv(6.3), Valve.ofKv(4).atOpening(0.7), valve.withOpeningLaw(OpeningLaw.linear(30)));
        ValueContract.check(OpeningLaw.linear(30), OpeningLaw.linear(), OpeningLaw.equalPercentage(30));
        ValueContract.check(ValveCoefficient.ofKv(1), ValveCoefficient.ofCv(1));
        ValueContract.refusesCorrupted(valve, 6.3, -1);
        ValueContract.refusesCorrupted(valve, 0.7, 2);
        assertTrue(ValveCoefficient.ofKv(1).compareTo(ValveCoefficient.ofCv(1)) > 0);
        assertEquals("Valve[Kv 6.3, linear, opening 0.7]", valve.toString());
        assertEquals(
                "equal percentage, rangeability 50",
                OpeningLaw.equalPercentage(50).toString());
    }

    @Test
    void anOpeningLawKnowsItsRangeabilityAndWhereItsTableStarts() {
        assertEquals(OptionalDouble.of(30), OpeningLaw.equalPercentage(30).rangeability());
        assertEquals(OptionalDouble.empty(), OpeningLaw.linear().rangeability());
        OpeningLaw table = OpeningLaw.tabulated(new double[] {0.2, 1}, new double[] {0.1, 1});
        assertEquals(0.2, table.openingFor(Math.nextDown(0.1)));
    }

    @Test
    void authorityRefusesARestWhoseMachineWouldHideItsLosses() {
        Element coil = Resistance.measured(ONE_BAR.times(3), FLOW, REFERENCE);
        Element boosted = Elements.series(coil, Elements.backPressure(ONE_BAR.times(-2)), Lift.of(Length.ofSi(30)));
        refused(() -> Valve.ofKv(10).authority(FLOW, boosted, REFERENCE), "without the pump");
        refused(() -> Valve.sizedFor(0.5, FLOW, boosted, REFERENCE), "without the pump");

        Fluid hot = Fluid.of(Density.ofSi(960), DynamicViscosity.ofSi(3e-4));
        Element thermosiphon = Elements.series(Lift.of(Length.ofSi(60)).carrying(hot), coil, Lift.of(Length.ofSi(-60)));
        close(0.25, Valve.ofKv(10).authority(FLOW, thermosiphon, REFERENCE), 1e-12);
    }
}
