package io.volute.pipes.network;

import static io.volute.pipes.network.Parts.loss;
import static io.volute.pipes.network.Parts.m;
import static io.volute.pipes.network.Parts.q;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.circuit.Lift;
import io.volute.core.units.Pressure;
import io.volute.testing.Expect;
import io.volute.testing.ValueContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkPartsTest {
    private static final Pressure KILO = Pressure.ofSi(1000);

    @Test
    void tank() {
        Tank tank = Tank.of(m(10), m(3));
        Tank limited = tank.withMinLevel(m(1.5)).withMaxLevel(m(6)).withPressure(KILO);
        assertEquals(List.of(m(10), m(3), KILO), List.of(limited.bottom(), limited.level(), limited.pressure()));
        assertFalse(tank.isEmpty() || tank.isFull() || limited.isEmpty() || limited.isFull());
        assertTrue(
                limited.withLevel(m(1.5)).isEmpty() && limited.withLevel(m(6)).isFull());
        assertTrue(limited.withLevel(m(Math.nextUp(1.5))).isEmpty());
        assertTrue(limited.withLevel(m(Math.nextDown(6.0))).isFull());
        assertTrue(tank.withMinLevel(m(0)).withLevel(m(0)).isEmpty());
        assertTrue(tank.withMaxLevel(m(900)).withLevel(m(Math.nextDown(900.0))).isFull());
        assertFalse(limited.withLevel(m(6 - 1e-9)).isFull());
        assertEquals("Tank[bottom 10 m, level 3 m]", tank.toString());
        assertEquals("Tank[bottom 10 m, level 3 m, empty at 1.5 m, full at 6 m, under 1000 Pa]", limited.toString());
        Expect.refused(() -> limited.withMaxLevel(m(1)), "minLevel 1.5 m is above maxLevel 1 m");
        ValueContract.check(
                tank, tank.withLevel(m(4)), tank.withMinLevel(m(0)), tank.withMaxLevel(m(9)), tank.withPressure(KILO));
        ValueContract.refusesCorrupted(limited, 1.5, 7);
    }

    @Test
    void emitter() {
        Emitter emitter = Emitter.of(q(2), KILO);
        assertEquals("Emitter[2 m³/s at 1000 Pa, exponent 0.5]", emitter.toString());
        assertEquals(
                "Emitter[2 m³/s at 1000 Pa, exponent 1, with backflow]",
                emitter.withBackflow().withExponent(1).toString());
        Expect.refused(() -> Emitter.of(q(0), KILO), "flow");
        Expect.refused(() -> Emitter.of(q(1), Pressure.ZERO), "pressure");
        Expect.refused(() -> emitter.withExponent(0), "exponent");
        ValueContract.check(emitter, Emitter.of(q(3), KILO), emitter.withExponent(1), emitter.withBackflow());
        ValueContract.refusesCorrupted(emitter, 0.5, -1);
    }

    @Test
    void pressureDrivenDemand() {
        PressureDrivenDemand law = PressureDrivenDemand.of(Pressure.ZERO, KILO);
        assertEquals("PressureDrivenDemand[0 Pa to 1000 Pa, exponent 0.5]", law.toString());
        Expect.refused(() -> PressureDrivenDemand.of(KILO, KILO), "must be above the minimum");
        Expect.refused(() -> law.withExponent(Double.NaN), "exponent");
        ValueContract.check(law, law.withExponent(1), PressureDrivenDemand.of(Pressure.ofSi(1), KILO));
        ValueContract.refusesCorrupted(law, 1000, -1);
    }

    @Test
    void regulator() {
        Regulator reducing = Regulator.pressureReducing(KILO);
        assertEquals("Regulator[reducing to 1000 Pa]", reducing.toString());
        assertEquals(
                "Regulator[sustaining -5 Pa]",
                Regulator.pressureSustaining(Pressure.ofSi(-5)).toString());
        Regulator limiting = Regulator.flowControl(q(2)).withOpenLoss(loss(1));
        assertEquals("Regulator[limiting to 2 m³/s, open as " + loss(1) + "]", limiting.toString());
        Expect.refused(() -> Regulator.flowControl(q(-1)), "flow");
        ValueContract.check(reducing, Regulator.pressureSustaining(KILO), reducing.withOpenLoss(loss(1)));
        ValueContract.refusesCorrupted(limiting, 2, -2);
    }

    @Test
    void pressureBreaker() {
        PressureBreaker breaker = PressureBreaker.of(KILO);
        assertEquals("PressureBreaker[1000 Pa]", breaker.toString());
        assertEquals(
                "PressureBreaker[1000 Pa, open as " + loss(1) + "]",
                breaker.withOpenLoss(loss(1)).toString());
        Expect.refused(() -> PressureBreaker.of(Pressure.ofSi(-1)), "drop");
        Expect.refused(() -> breaker.withOpenLoss(Lift.of(m(1))), "must be level");
        ValueContract.check(breaker, PressureBreaker.of(Pressure.ZERO), breaker.withOpenLoss(loss(1)));
        ValueContract.refusesCorrupted(breaker, 1000, -1);
    }
}
