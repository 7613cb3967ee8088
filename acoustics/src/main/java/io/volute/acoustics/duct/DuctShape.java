package io.volute.acoustics.duct;

import static io.volute.core.units.Units.MM;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.Bands;
import io.volute.acoustics.internal.Decibels;
import io.volute.acoustics.internal.Limits;
import io.volute.core.ArgumentException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Area;
import io.volute.core.units.Frequency;
import io.volute.core.units.Length;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@link DuctPart} was made from, and the loss that follows. {@link DuctPart} gives the sources. */
sealed interface DuctShape extends Serializable {
    String name();

    /** The loss in all the bands in which it is known. */
    Attenuation loss();

    /** The bands in which the loss is reported unless others are asked for. */
    default Bands usualBands() {
        return Bands.OCTAVES_63_TO_8K;
    }

    private static Attenuation byFrequency(DoubleUnaryOperator decibelsAtHertz) {
        Bands bands = Bands.octaves(Frequency.ofSi(16), Frequency.ofSi(16_000));
        return Attenuation.of(
                bands,
                band -> decibelsAtHertz.applyAsDouble(bands.nominalCenter(band).si()));
    }

    /** The user's own loss. */
    record Given(String name, Attenuation loss) implements DuctShape {
        public Given {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(loss, "attenuation");
        }

        @Override
        public Bands usualBands() {
            return loss.bands();
        }
    }

    /** A length of duct, whose loss flanking limits. */
    sealed interface Straight extends DuctShape {
        Length length();
    }

    record Rectangular(
            Length width,
            Length height,
            Length length,
            @Nullable Length lining) implements Straight {
        @Override
        public String name() {
            return length + " of " + Text.number(width.in(MM)) + " × " + height.toString(MM) + " duct"
                    + (lining == null ? "" : ", lined " + lining.toString(MM));
        }

        @Override
        public Attenuation loss() {
            return lining == null
                    ? StraightDucts.rectangular(width, height, length)
                    : StraightDucts.linedRectangular(width, height, length, lining);
        }
    }

    record Round(Length diameter, Length length) implements Straight {
        @Override
        public String name() {
            return length + " of " + diameter.toString(MM) + " round duct";
        }

        @Override
        public Attenuation loss() {
            return StraightDucts.round(diameter, length);
        }
    }

    record Elbow(DuctElbow kind, Length width) implements DuctShape {
        public Elbow {
            Checks.positive("width", width);
        }

        @Override
        public String name() {
            return width.toString(MM) + " elbow";
        }

        @Override
        public Attenuation loss() {
            return byFrequency(hertz -> kind.decibels(hertz, width.si()));
        }
    }

    record Branch(Area area, Area allBranches) implements DuctShape {
        public Branch {
            if (Limits.isAbove(Checks.positive("branch", area), allBranches.si())) {
                throw ArgumentException.of(
                        "allBranches",
                        allBranches,
                        "allBranches must include the branch of " + area + ", but is " + allBranches);
            }
        }

        @Override
        public String name() {
            return "branch, " + Text.number(100 * area.ratioTo(allBranches), 3) + " % of the area";
        }

        @Override
        public Attenuation loss() {
            return byFrequency(hertz -> -Decibels.of(Math.min(1, area.ratioTo(allBranches))));
        }
    }

    record End(DuctEnd kind, Area area) implements DuctShape {
        public End {
            Checks.positive("opening", area);
        }

        @Override
        public String name() {
            return "end reflection";
        }

        @Override
        public Attenuation loss() {
            double diameter = Math.sqrt(4 / Math.PI * area.si());
            return byFrequency(hertz -> kind.decibels(hertz, diameter));
        }
    }
}
