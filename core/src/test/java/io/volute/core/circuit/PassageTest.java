package io.volute.core.circuit;

import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M2;
import static io.volute.core.units.Units.MM;
import static io.volute.testing.Expect.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.volute.core.units.Area;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import io.volute.testing.ValueContract;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PassageTest {
    private static final Length WIDE = Length.of(500, MM);
    private static final Length HIGH = Length.of(300, MM);
    private static final Length LONG = Length.of(4, M);
    private static final Length LINING = Length.of(25, MM);
    private static final Area SMALL = Area.of(0.05, M2);
    private static final Area LARGE = Area.of(0.2, M2);
    private static final Passage DUCT = Passage.rectangular(WIDE, HIGH, LONG);

    @Test
    void itGivesBackWhatItWasMadeFrom() {
        Passage duct = DUCT.withFlow(VolumeFlow.ofSi(-2)).named("trunk").withLining(LINING);
        assertEquals(Passage.Kind.RECTANGULAR, duct.kind());
        assertEquals(
                List.of(WIDE, HIGH, LONG, LINING), List.of(duct.width(), duct.height(), duct.length(), duct.lining()));
        assertEquals(Optional.of("trunk"), duct.name());
        assertEquals(Optional.of(VolumeFlow.ofSi(2)), duct.flow());

        Passage split = Passage.split(SMALL, LARGE);
        assertEquals(List.of(SMALL, LARGE), List.of(split.area(), split.allBranches()));
        assertEquals(Length.ZERO, split.width());
        assertEquals(Optional.empty(), split.flow());
    }

    @Test
    void itDescribesItself() {
        Map.of(
                        Passage.round(HIGH, LONG), "round, 4 m of 300 mm",
                        Passage.flexible(HIGH, LONG).named("hose"), "hose: flexible, 4 m of 300 mm",
                        DUCT.withLining(LINING), "rectangular, 4 m of 500 mm × 300 mm, lined 25 mm",
                        Passage.bend(Passage.Kind.ROUNDED_BEND, WIDE), "rounded bend, 500 mm",
                        Passage.bend(Passage.Kind.SQUARE_BEND, WIDE), "square bend, 500 mm",
                        Passage.bend(Passage.Kind.VANED_BEND, WIDE), "vaned bend, 500 mm",
                        Passage.split(SMALL, LARGE), "split, 0.05 m² of 0.2 m²",
                        Passage.flushEnd(SMALL), "flush end, 0.05 m²",
                        Passage.freeEnd(SMALL), "free end, 0.05 m²",
                        Passage.equipment("damper"), "damper: equipment")
                .forEach((passage, text) -> assertEquals(text, passage.toString()));
    }

    @Test
    void aSoleBranchIsAcceptedInAnyUnit() {
        Area inInches = Area.ofCircle(Length.of(12, INCH));
        Area inMillimeters = Area.ofCircle(Length.of(304.8, MM));
        assertNotEquals(inInches, inMillimeters);
        assertEquals(inInches, Passage.split(inInches, inMillimeters).area());
        assertEquals(inMillimeters, Passage.split(inMillimeters, inInches).area());
    }

    @Test
    void impossibleShapesAreRefused() {
        refused(() -> Passage.split(LARGE, SMALL), "allBranches", "0.2 m²");
        refused(() -> Passage.bend(Passage.Kind.ROUND, WIDE), "bend", "ROUND");
        refused(() -> Passage.rectangular(WIDE, Length.ZERO, LONG), "height");
        refused(() -> DUCT.withLining(LINING.negated()), "lining");
        refused(() -> Passage.equipment(" "), "name");
    }

    @Test
    void isAValue() {
        ValueContract.check(
                DUCT,
                Passage.rectangular(HIGH, WIDE, LONG),
                DUCT.withLining(LINING),
                DUCT.named("trunk"),
                DUCT.withFlow(VolumeFlow.ZERO));
    }
}
