package io.volute.core.internal.limits;

import static io.volute.core.Warning.Kind.NOT_REACHED_FROM_REST;
import static io.volute.core.Warning.Kind.UNSTABLE;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.Warned;
import io.volute.core.units.VolumeFlow;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class MachineStatesTest {
    @Test
    void aStartStopsShortWhereTheSystemNeedsAsMuchAsTheMachineGives() {
        // A rise of 40 + 4 m − m², with its peak at 2 kg/s, against a lift.
        assertFalse(MachineStates.stopsShort(m -> 39 - (40 + 4 * m - m * m), 4.2, 2));
        assertTrue(MachineStates.stopsShort(m -> 40 - (40 + 4 * m - m * m), 4, 2));
    }

    @Test
    void aStallDipStopsAStartOnlyIfItLiesBelowTheFlow() {
        DoubleUnaryOperator shortfall = m -> 0.1 - Math.abs(m - 1.5);
        assertTrue(MachineStates.stopsShort(shortfall, 100, 2));
        assertFalse(MachineStates.stopsShort(shortfall, 1.4, 2));
    }

    @Test
    void aWarningGivesTheFlowThatItIsAbout() {
        VolumeFlow flow = VolumeFlow.ofSi(0.25);
        Warned.once(List.of(MachineStates.unstable("fan", flow)), UNSTABLE, "fan", "0.25 m³/s");
        Warned.once(List.of(MachineStates.notReachedFromRest("fan", flow)), NOT_REACHED_FROM_REST, "fan", "0.25 m³/s");
    }
}
