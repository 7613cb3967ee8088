package io.volute.machines.datasheet;

import static io.volute.core.units.Units.CST;
import static io.volute.core.units.Units.RPM;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Text;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.internal.limits.ViscosityLimits;
import io.volute.core.units.Pressure;
import io.volute.core.units.RotationalSpeed;
import io.volute.machines.internal.FanCompressibility;
import io.volute.machines.internal.curve.GasInlet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a reading to another speed and fluid at the same efficiency: the affinity laws, with Kp/Kpc for a gas. */
final class Conversion {
    private static final double FURTHEST_SPEED = 0.2;
    private static final double FURTHEST_VISCOSITY = 1.2;

    private Conversion() {}

    /** The inlet keeps its gauge pressure, and the outlet is put at its level. */
    static MeasuredDuty of(MeasuredDuty reading, @Nullable RotationalSpeed speed, Fluid fluid) {
        double speedRatio = speedRatio(reading, speed);
        Fluid tested = reading.inlet().fluid();
        if (speedRatio == 1 && fluid.equals(tested)) {
            return reading;
        }
        double load = speedRatio * speedRatio * fluid.density().ratioTo(tested.density());
        FanCompressibility compression = reading.compressibility();
        double factor = compression == null || !GasInlet.isKnownFor(fluid)
                ? 1
                : compression.conversionFactor(
                        load * tested.pressure().ratioTo(fluid.pressure()),
                        tested.heatCapacityRatio(),
                        fluid.heatCapacityRatio());
        double flowRatio = speedRatio * factor;
        FlangeReading inlet = FlangeReading.ofStatic(
                reading.inlet().staticPressure(), reading.inlet().velocity().times(flowRatio), fluid);
        Pressure delivered = inlet.totalPressure().plus(reading.pressureRise().times(load * factor));
        FlangeReading outlet =
                FlangeReading.ofTotal(delivered, reading.outlet().velocity().times(flowRatio), fluid);
        MeasuredDuty duty = MeasuredDuty.of(reading.flow().times(flowRatio), inlet, outlet);
        if (reading.isShaftPowerMeasured()) {
            duty = duty.withShaftPower(reading.shaftPower().times(load * flowRatio));
        } else if (reading.hasShaftPower()) {
            duty = duty.withEfficiency(reading.efficiency());
        }
        return speed == null ? duty : duty.withSpeed(speed);
    }

    static List<Warning> warnings(MeasuredDuty reading, @Nullable RotationalSpeed speed, Fluid fluid) {
        List<Warning> warnings = new ArrayList<>();
        if (speed != null && Math.abs(1 / speedRatio(reading, speed) - 1) > FURTHEST_SPEED + 1e-12) {
            warnings.add(Warning.of(
                    Warning.Kind.EXTRAPOLATED,
                    "test",
                    "The affinity laws carry it from "
                            + reading.speed().orElseThrow().toString(RPM) + " to "
                            + speed.toString(RPM) + ", more than 20 %, over which the efficiency changes;"
                            + " test nearer that speed."));
        }
        if (ignoresViscosity(reading, fluid)) {
            double tested = reading.inlet().fluid().kinematicViscosity().in(CST);
            double stated = fluid.kinematicViscosity().in(CST);
            warnings.add(Warning.of(
                    Warning.Kind.VISCOSITY_IGNORED,
                    "test",
                    "It was taken at " + Text.number(tested, 3) + " cSt and is used for " + Text.number(stated, 3)
                            + " cSt; test in that liquid, or build the pump and call correctedFor."));
        }
        if (reading.compressibility() != null
                && !GasInlet.isKnownFor(fluid)
                && reading.pressureRise().si() > GasLimits.MAX_FAN_RISE) {
            warnings.add(Warning.of(
                    Warning.Kind.COMPRESSIBILITY_IGNORED,
                    "test",
                    "Its rise of " + reading.pressureRise() + " is carried to a fluid that is taken as incompressible;"
                            + " give that fluid a pressure and a heat capacity ratio."));
        }
        return warnings;
    }

    /** Whether the affinity laws cannot carry the reading to that liquid. */
    static boolean ignoresViscosity(MeasuredDuty reading, Fluid fluid) {
        double tested = reading.inlet().fluid().kinematicViscosity().in(CST);
        double stated = fluid.kinematicViscosity().in(CST);
        return !MeasuredDuty.mayBeGas(fluid)
                && Math.max(tested, stated)
                        > Math.max(
                                ViscosityLimits.THICKEST_UNCORRECTED_CST,
                                FURTHEST_VISCOSITY * Math.min(tested, stated));
    }

    private static double speedRatio(MeasuredDuty reading, @Nullable RotationalSpeed speed) {
        if (reading.speed().isPresent() != (speed != null)) {
            throw new MissingDataException("a duty has no speed, and cannot be brought to that of the others or to a"
                    + " stated one; call withSpeed on every duty");
        }
        return speed == null ? 1 : speed.ratioTo(reading.speed().orElseThrow());
    }
}
