package io.volute.pipes.network;

import static io.volute.core.units.Units.KG_PER_M3;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_S;
import static io.volute.core.units.Units.MM;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.PA_S;

import io.volute.core.Warning;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.circuit.Lift;
import io.volute.core.circuit.Resistance;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.Compressing;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Density;
import io.volute.core.units.DynamicViscosity;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.Pipe;
import io.volute.pipes.Roughness;
import io.volute.pipes.Section;
import java.util.List;

/** Elements with closed-form laws, in m and m³/s of one water. */
final class Parts {
    static final Fluid WATER = Fluid.of(Density.of(998.2, KG_PER_M3), DynamicViscosity.of(1.002e-3, PA_S))
            .withVaporPressure(AbsolutePressure.of(2339, PA));
    static final double RHO = 998.2;
    static final double G = 9.80665;

    private Parts() {}

    static NetworkBuilder water() {
        return Network.builder(WATER);
    }

    static Length m(double meters) {
        return Length.of(meters, M);
    }

    static Head head(double meters) {
        return Head.of(meters, M);
    }

    static Pressure pressure(double meters) {
        return Pressure.ofSi(meters * RHO * G);
    }

    static VolumeFlow q(double cubicMetersPerSecond) {
        return VolumeFlow.of(cubicMetersPerSecond, M3_PER_S);
    }

    /** H = k Q |Q|. */
    static Element loss(double k) {
        return Resistance.ofCoefficient(k, M, M3_PER_S);
    }

    static Element lossless() {
        return Lift.of(Length.ZERO);
    }

    static Element oneWay(double k) {
        return Elements.series(Elements.checkValve(), loss(k));
    }

    static Pipe pipe(double bore, double length) {
        return Pipe.of(Section.circle(m(bore)), m(length), Roughness.of(0.05, MM));
    }

    /** H = a + b Q − c Q², with a check valve. */
    static Pump pump(double a, double b, double c) {
        return new Pump(a, b, c, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** A pump known up to {@code lastPoint}, which may be evaluated up to {@code limit}. */
    record Pump(double a, double b, double c, double lastPoint, double limit) implements Element, Characteristic {
        Pump knownTo(double flow) {
            return new Pump(a, b, c, flow, flow);
        }

        Pump extrapolated() {
            return new Pump(a, b, c, lastPoint, Double.POSITIVE_INFINITY);
        }

        @Override
        public Characteristic characteristic(Fluid fluid) {
            return this;
        }

        @Override
        public double pressureDrop(double massFlow) {
            double flow = Checks.inRange("mass flow", massFlow, 0, maxMassFlow(), "kg/s") / RHO;
            return -RHO * G * (a + b * flow - c * flow * flow);
        }

        @Override
        public double slope(double massFlow) {
            return -G * (b - 2 * c * massFlow / RHO);
        }

        @Override
        public double maxMassFlow() {
            return limit * RHO;
        }

        @Override
        public boolean blocksReverseFlow() {
            return true;
        }

        @Override
        public boolean isExtrapolated(double massFlow) {
            return massFlow > lastPoint * RHO;
        }

        @Override
        public double monotoneFrom() {
            return b > 0 ? RHO * b / (2 * c) : 0;
        }
    }

    /** A pump that gives the water a constant power. */
    record Power(double watts) implements Element, Characteristic {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return this;
        }

        @Override
        public double pressureDrop(double massFlow) {
            return -watts * RHO / Checks.inRange("mass flow", massFlow, minMassFlow(), maxMassFlow(), "kg/s");
        }

        @Override
        public double slope(double massFlow) {
            return -pressureDrop(massFlow) / massFlow;
        }

        @Override
        public double minMassFlow() {
            return watts * RHO / 1e9;
        }

        @Override
        public double maxMassFlow() {
            return watts * RHO / 1e-3;
        }

        @Override
        public boolean blocksReverseFlow() {
            return true;
        }
    }

    /** An element that always gives a warning of that kind. */
    record Doubted(Element element, Warning.Kind kind) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return element.characteristic(fluid);
        }

        @Override
        public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
            return List.of(Warning.of(kind, "part", "it is in doubt"));
        }
    }

    static List<Warning.Kind> kinds(List<Warning> warnings) {
        return warnings.stream().map(Warning::kind).toList();
    }

    /** A fan that gives each kilogram a + b Q − c Q² joules, up to a flow of {@code limit}. It has a check valve. */
    record Fan(double a, double b, double c, double limit, boolean countsCompression) implements Element {
        @Override
        public Characteristic characteristic(Fluid fluid) {
            return new Running(this, fluid.density().si());
        }

        private record Running(Fan fan, double density) implements Characteristic, Compressing {
            @Override
            public double pressureDrop(double massFlow) {
                double flow = Checks.inRange("mass flow", massFlow, 0, maxMassFlow(), "kg/s") / density;
                return -density * (fan.a + fan.b * flow - fan.c * flow * flow);
            }

            @Override
            public double slope(double massFlow) {
                return 2 * fan.c * massFlow / density - fan.b;
            }

            @Override
            public double maxMassFlow() {
                return fan.limit * density;
            }

            @Override
            public boolean blocksReverseFlow() {
                return true;
            }

            @Override
            public double monotoneFrom() {
                return fan.b > 0 ? density * fan.b / (2 * fan.c) : 0;
            }

            @Override
            public boolean countsCompression() {
                return fan.countsCompression;
            }
        }
    }

    /** Those links in a row, named "1", "2" and so on, from the node "in" to the node "out". Junction "1" follows link "1". */
    static NetworkBuilder inARow(NetworkBuilder builder, Element... links) {
        for (int i = 1; i <= links.length; i++) {
            builder.link("" + i, i == 1 ? "in" : "" + (i - 1), i == links.length ? "out" : "" + i, links[i - 1]);
            if (i < links.length) {
                builder.junction("" + i, m(0));
            }
        }
        return builder;
    }
}
