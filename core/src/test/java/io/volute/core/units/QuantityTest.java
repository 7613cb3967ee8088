package io.volute.core.units;

import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.M_H2O;
import static io.volute.core.units.Units.RPM;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.testing.ValueContract;
import org.junit.jupiter.api.Test;

class QuantityTest {
    private static final double G = 9.80665;
    private final Density water = Density.ofSi(1000);
    private final AbsolutePressure ambient = AbsolutePressure.of(1, BAR);

    @Test
    void aDifferenceIgnoresTheOffsetOfItsScale() {
        Temperature boiling = Temperature.of(212, FAHRENHEIT);
        close(100, boiling.in(CELSIUS), 1e-14);
        close(180, boiling.minus(Temperature.of(0, CELSIUS)).in(FAHRENHEIT), 1e-14);
        close(378.15, boiling.plus(TemperatureDifference.of(9, FAHRENHEIT)).si(), 1e-15);
        close(368.15, boiling.minus(TemperatureDifference.of(5, CELSIUS)).si(), 1e-15);
        refused(() -> Temperature.of(-273.15, CELSIUS), "temperature");
    }

    @Test
    void gaugeAndAbsoluteMeetThroughAnAmbientPressure() {
        assertEquals(70_000, Pressure.of(-30, KPA).toAbsolute(ambient).si());
        assertEquals(200_000, ambient.times(3).toGauge(ambient).si());
        assertEquals(100_005, ambient.plus(Pressure.ofSi(5)).si());
        assertEquals(99_995, ambient.minus(Pressure.ofSi(5)).si());
        assertEquals(0, Pressure.of(-1, BAR).toAbsolute(ambient).si());
        refused(() -> Pressure.of(-2, BAR).toAbsolute(ambient), "absolute pressure", "-100000", "below a vacuum");
    }

    @Test
    void headIsAlsoSpecificEnergy() {
        Head head = Head.of(Length.ofSi(10));
        close(10 * G, head.in(J_PER_KG), 1e-15);
        close(1e4 * G, head.toPressure(water).si(), 1e-15);
        close(10, Pressure.of(10, M_H2O).toHead(water).toLength().si(), 1e-15);
        close(20 * G, MassFlow.ofSi(2).times(head).si(), 1e-15);
        close(3, Power.ofSi(6).dividedBy(MassFlow.ofSi(2)).in(J_PER_KG), 1e-15);
        close(4.5, Velocity.ofSi(3).velocityHead().in(J_PER_KG), 1e-15);
        assertEquals(4500, Velocity.ofSi(3).dynamicPressure(water).si());
        refused(() -> head.toPressure(Density.ofSi(0)), "density");
    }

    @Test
    void circlesAndShafts() {
        close(9 * Math.PI, Area.ofCircle(Length.ofSi(6)).si(), 1e-15);
        close(25, RotationalSpeed.of(1500, RPM).toFrequency().si(), 1e-15);
        assertEquals(6, RotationalSpeed.ofSi(3).velocityAtRadius(Length.ofSi(2)).si());
    }

    @Test
    void arithmeticAndOrder() {
        Length six = Length.ofSi(6);
        Length two = Length.ofSi(2);
        assertEquals(Length.ofSi(8), six.plus(two));
        assertEquals(Length.ofSi(4), two.minus(six).abs());
        assertEquals(Length.ofSi(-9), six.times(3).dividedBy(2).negated());
        assertEquals(3, six.ratioTo(two));
        assertTrue(six.isGreaterThan(two) && two.isLessThan(six) && six.compareTo(two) > 0);
        assertFalse(six.isGreaterThan(Length.ofSi(6)) || six.isLessThan(Length.ofSi(6)));
        assertEquals(0.0, Length.ZERO.negated().si());
        ValueContract.check(six, Head.ofSi(6), two);
        assertEquals("6 m", six.toString());
        refused(() -> six.ratioTo(Length.ZERO), "zero");
        refused(() -> six.dividedBy(0), "length");
        refused(() -> Length.ofSi(1e308).in(MM), "not finite");
    }

    @Test
    void productsAndQuotientsAreCoherent() {
        assertEquals(Volume.ofSi(18), Area.ofSi(6).times(Length.ofSi(3)));
        assertEquals(KinematicViscosity.ofSi(2), DynamicViscosity.ofSi(6).dividedBy(Density.ofSi(3)));
        assertEquals(Power.ofSi(2), Energy.ofSi(6).dividedBy(Time.ofSi(3)));
        assertEquals(Time.ofSi(2), Energy.ofSi(6).dividedBy(Power.ofSi(3)));
        assertEquals(Torque.ofSi(18), Force.ofSi(6).times(Length.ofSi(3)));
        assertEquals(Pressure.ofSi(2), Force.ofSi(6).dividedBy(Area.ofSi(3)));
        assertEquals(
                ThermalConductance.ofSi(18), HeatTransferCoefficient.ofSi(6).times(Area.ofSi(3)));
        assertEquals(DynamicViscosity.ofSi(18), KinematicViscosity.ofSi(6).times(Density.ofSi(3)));
        assertEquals(Area.ofSi(18), Length.ofSi(6).times(Length.ofSi(3)));
        assertEquals(Velocity.ofSi(2), Length.ofSi(6).dividedBy(Time.ofSi(3)));
        assertEquals(MassFlow.ofSi(2), Mass.ofSi(6).dividedBy(Time.ofSi(3)));
        assertEquals(VolumeFlow.ofSi(2), MassFlow.ofSi(6).dividedBy(Density.ofSi(3)));
        assertEquals(Mass.ofSi(18), MassFlow.ofSi(6).times(Time.ofSi(3)));
        assertEquals(ThermalConductance.ofSi(18), MassFlow.ofSi(6).times(SpecificHeat.ofSi(3)));
        assertEquals(Energy.ofSi(18), Power.ofSi(6).times(Time.ofSi(3)));
        assertEquals(Torque.ofSi(2), Power.ofSi(6).dividedBy(RotationalSpeed.ofSi(3)));
        assertEquals(Pressure.ofSi(2), Power.ofSi(6).dividedBy(VolumeFlow.ofSi(3)));
        assertEquals(Power.ofSi(18), Pressure.ofSi(6).times(VolumeFlow.ofSi(3)));
        assertEquals(Force.ofSi(18), Pressure.ofSi(6).times(Area.ofSi(3)));
        assertEquals(PressureGradient.ofSi(2), Pressure.ofSi(6).dividedBy(Length.ofSi(3)));
        assertEquals(Pressure.ofSi(18), PressureGradient.ofSi(6).times(Length.ofSi(3)));
        assertEquals(Velocity.ofSi(2), SpecificAngularMomentum.ofSi(6).dividedBy(Length.ofSi(3)));
        assertEquals(Power.ofSi(18), ThermalConductance.ofSi(6).times(TemperatureDifference.ofSi(3)));
        assertEquals(Area.ofSi(2), ThermalConductance.ofSi(6).dividedBy(HeatTransferCoefficient.ofSi(3)));
        assertEquals(Power.ofSi(18), Torque.ofSi(6).times(RotationalSpeed.ofSi(3)));
        assertEquals(VolumeFlow.ofSi(18), Velocity.ofSi(6).times(Area.ofSi(3)));
        assertEquals(Mass.ofSi(18), Volume.ofSi(6).times(Density.ofSi(3)));
        assertEquals(VolumeFlow.ofSi(2), Volume.ofSi(6).dividedBy(Time.ofSi(3)));
        assertEquals(Time.ofSi(2), Volume.ofSi(6).dividedBy(VolumeFlow.ofSi(3)));
        assertEquals(MassFlow.ofSi(18), VolumeFlow.ofSi(6).times(Density.ofSi(3)));
        assertEquals(Volume.ofSi(18), VolumeFlow.ofSi(6).times(Time.ofSi(3)));
        assertEquals(Velocity.ofSi(2), VolumeFlow.ofSi(6).dividedBy(Area.ofSi(3)));
        assertEquals(Area.ofSi(2), VolumeFlow.ofSi(6).dividedBy(Velocity.ofSi(3)));
    }
}
