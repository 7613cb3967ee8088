package io.volute.acoustics.duct;

import static io.volute.acoustics.duct.RectangularDuctTable.MAX_SHAPE;
import static io.volute.acoustics.duct.RectangularDuctTable.MIN_SHAPE;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.MM;

import io.volute.acoustics.Attenuation;
import io.volute.acoustics.Bands;
import io.volute.acoustics.internal.Limits;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Length;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Losses along sheet-metal ducts. The tables are in feet and inches; {@link DuctPart} gives their sources. */
final class StraightDucts {
    private static final Bands BANDS = Bands.OCTAVES_63_TO_8K;

    /** Sound finds its way along the walls, so no length of duct loses more. */
    private static final double FLANKING_LIMIT_DECIBELS = 40;

    /** The handbook's metric edition gives the 6 in row as 150 mm. */
    private static final double SMALLEST_METRIC_SIDE = 0.150;

    private static final int BAND_500_HZ = 3;
    private static final int BAND_8_KHZ = 7;

    // The handbook's metric and inch editions give one lining as 25 mm and 1 in, and the other as 50 mm and 2 in.
    private static final Curve SHARE_OF_THICK_LINING =
            Curve.linear(new double[] {0.025, 0.0254, 0.050, 0.052}, new double[] {0, 0, 1, 1});

    private static final double[] ROUND_UP_TO_INCHES = {7, 15, 30, 60};
    private static final double[][] ROUND_PER_FOOT = {
        {0.03, 0.03, 0.05, 0.05, 0.10, 0.10, 0.10, 0.10},
        {0.03, 0.03, 0.03, 0.05, 0.07, 0.07, 0.07, 0.07},
        {0.02, 0.02, 0.02, 0.03, 0.05, 0.05, 0.05, 0.05},
        {0.01, 0.01, 0.01, 0.02, 0.02, 0.02, 0.02, 0.02}
    };

    private StraightDucts() {}

    static Attenuation rectangular(Length width, Length height, Length length) {
        return bySize(width, height, length, StraightDucts::unlinedPerFoot);
    }

    static Attenuation linedRectangular(Length width, Length height, Length length, Length lining) {
        double meters = Checks.positive("thickness of a duct lining", lining);
        double tabulated = Math.max(SHARE_OF_THICK_LINING.min(), Math.min(meters, SHARE_OF_THICK_LINING.max()));
        double thick = SHARE_OF_THICK_LINING.value(tabulated);
        double credited = Math.min(1, meters / tabulated);
        Attenuation loss = bySize(
                width,
                height,
                length,
                (shape, band) -> unlinedPerFoot(shape, band) + credited * liningPerFoot(shape, thick, band));
        return Limits.isOutside(meters, SHARE_OF_THICK_LINING.min(), SHARE_OF_THICK_LINING.max())
                ? beyondTable(loss, "linings of 25 to 52 mm, and this one is " + lining.toString(MM))
                : loss;
    }

    static Attenuation round(Length diameter, Length length) {
        Checks.positive("diameter", diameter);
        double inches = diameter.in(INCH);
        int row = 0;
        while (row < ROUND_UP_TO_INCHES.length - 1 && Limits.isAbove(inches, ROUND_UP_TO_INCHES[row])) {
            row++;
        }
        double[] perFoot = ROUND_PER_FOOT[row];
        double credited = Math.min(1, ROUND_UP_TO_INCHES[row] / inches);
        Attenuation loss = along(length, band -> credited * perFoot[band]);
        return Limits.isAbove(inches, ROUND_UP_TO_INCHES[row])
                ? beyondTable(loss, "diameters up to 1524 mm, and this one is " + diameter.toString(MM))
                : loss;
    }

    static double limitedByFlanking(double decibels) {
        return Math.min(decibels, FLANKING_LIMIT_DECIBELS);
    }

    /** The loss in dB/ft in a band, for a perimeter over area in 1/ft that lies within the tables. */
    private interface Table {
        double perFoot(double shape, int band);
    }

    /** Walls take sound in proportion to their perimeter over the area, so a duct larger than any row loses less. */
    private static Attenuation bySize(Length width, Length height, Length length, Table table) {
        double perMeter = Checks.result(
                "perimeter over area of a duct",
                2 / Checks.positive("width", width) + 2 / Checks.positive("height", height));
        double shape = perMeter * Length.of(1, FT).si();
        double tabulated = Math.max(MIN_SHAPE, Math.min(shape, MAX_SHAPE));
        double credited = Math.min(1, shape / MIN_SHAPE);
        Attenuation loss = along(length, band -> credited * table.perFoot(tabulated, band));
        return Limits.isAbove(MIN_SHAPE, shape) || Limits.isAbove(perMeter, 4 / SMALLEST_METRIC_SIDE)
                ? beyondTable(
                        loss,
                        "square ducts of 150 to 1829 mm, and this one has the perimeter over area of one of "
                                + Text.number(4000 / perMeter, 4) + " mm")
                : loss;
    }

    private static Attenuation beyondTable(Attenuation loss, String range) {
        return loss.withWarnings(List.of(Warning.of(
                Warning.Kind.EXTRAPOLATED,
                "duct",
                "The table is for " + range + ", so the loss is an estimate; give a measured one to DuctPart.of.")));
    }

    private static Attenuation along(Length length, IntToDoubleFunction decibelsPerFoot) {
        Checks.positive("length", length);
        double feet = length.in(FT);
        return Attenuation.of(BANDS, band -> limitedByFlanking(feet * decibelsPerFoot.applyAsDouble(band)));
    }

    private static double unlinedPerFoot(double shape, int band) {
        return RectangularDuctTable.UNLINED.perFoot(shape, Math.min(band, BAND_500_HZ));
    }

    private static double liningPerFoot(double shape, double thick, int band) {
        if (band == 0) {
            return 0;
        }
        if (band == BAND_8_KHZ) {
            // In wide ducts the fit would have the loss rise again above 4 kHz, where beaming makes it fall.
            return Math.min(1.581 * Math.pow(shape, 0.219), liningPerFoot(shape, thick, band - 1));
        }
        return (1 - thick) * RectangularDuctTable.THIN_LINING.perFoot(shape, band - 1)
                + thick * RectangularDuctTable.THICK_LINING.perFoot(shape, band - 1);
    }
}
