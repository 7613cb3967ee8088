package io.volute.pipes.network;

import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.pipes.fitting.TeeLaw;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node as it was given. Elevations are in m, pressures in Pa and demands in kg/s. */
sealed interface Node extends Serializable {
    String name();

    double elevation();

    record Junction(
            String name,
            double elevation,
            double demand,
            List<Emitter> emitters,
            @Nullable PressureDrivenDemand dependence,
            @Nullable Branching tee)
            implements Node {
        public Junction {
            Objects.requireNonNull(name, "name");
            Checks.finite("elevation", elevation);
            Checks.finite("demand", demand);
            emitters = List.copyOf(emitters);
            if (tee != null && (demand != 0 || !emitters.isEmpty())) {
                throw drawsAtTee(name);
            }
        }

        private static ArgumentException drawsAtTee(String name) {
            return ArgumentException.of(
                            "demand",
                            "junction \"" + name + "\" is a tee, so it can have no demand and no"
                                    + " emitter; draw the flow at the end of one of its links")
                    .withPart(name);
        }

        Junction(String name, double elevation, double demand) {
            this(name, elevation, demand, List.of(), null, null);
        }

        /** Whether it has only an elevation and a fixed demand. */
        boolean isPlain() {
            return emitters.isEmpty() && dependence == null && tee == null;
        }

        Junction withTee(Branching other) {
            return new Junction(name, elevation, demand, emitters, dependence, other);
        }

        Junction withDemand(double other) {
            return new Junction(name, elevation, other, emitters, dependence, tee);
        }

        Junction withEmitters(List<Emitter> others) {
            return new Junction(name, elevation, demand, others, dependence, tee);
        }

        Junction with(PressureDrivenDemand other) {
            return new Junction(name, elevation, demand, emitters, other, tee);
        }
    }

    /** A tee's law, and the links of its combined leg, its run and its branch. */
    record Branching(TeeLaw law, List<String> links) implements Serializable {
        public Branching {
            Checks.positive("area of a tee's combined leg", law.combinedArea());
            Checks.positive("area of a tee's run", law.runArea());
            Checks.positive("area of a tee's branch", law.branchArea());
            Checks.fraction("lowest branch fraction", law.lowestFraction());
            Checks.inRange("highest branch fraction", law.highestFraction(), law.lowestFraction(), 1, "");
            links = List.copyOf(links);
        }

        /** Refuses a junction whose links are not just these three. */
        void requireLinks(String junction, List<String> present) {
            if (present.size() != links.size() || !links.containsAll(present)) {
                throw ArgumentException.of(
                                "links",
                                "the tee at \"" + junction + "\" names " + Failures.quote("link", links)
                                        + ", but must name each of the three links that meet there; that junction has "
                                        + (present.isEmpty() ? "none" : Failures.quote("link", present)))
                        .withPart(junction);
            }
        }
    }

    record Reservoir(String name, double elevation, double pressure) implements Node {
        public Reservoir {
            Objects.requireNonNull(name, "name");
            Checks.finite("elevation", elevation);
            Checks.finite("pressure", pressure);
        }
    }

    /** A tank. Only within a {@link TankStep} does its level rise, by {@code risePerFlow} m for each kg/s. */
    record Storage(String name, Tank tank, double risePerFlow) implements Node {
        Storage(String name, Tank tank) {
            this(name, tank, 0);
        }

        public Storage {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(tank, "tank");
        }

        @Override
        public double elevation() {
            return tank.bottom().si();
        }
    }

    default Junction asJunction() {
        if (this instanceof Junction junction) {
            return junction;
        }
        throw ArgumentException.of("node", "node \"" + name() + "\" has a fixed head, and is not a junction")
                .withPart(name());
    }
}
