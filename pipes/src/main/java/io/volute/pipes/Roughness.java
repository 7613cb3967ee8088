package io.volute.pipes;

import static io.volute.core.units.Units.MM;

import io.volute.core.MissingDataException;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.units.Length;
import io.volute.core.units.LengthUnit;
import java.io.Serializable;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * How rough a wall is. Its kind chooses the formula for the loss: an equivalent sand height ε goes with Darcy-Weisbach,
 * a C with Hazen-Williams and an n with Manning.
 *
 * <p>The constants are the heights of Moody's chart for new, clean pipe. Scale and corrosion can raise them tenfold. Those
 * for ducts are from the ASHRAE Handbook, Fundamentals, chapter "Duct Design".
 */
public final class Roughness implements Serializable {
    /** A hydraulically smooth wall. */
    public static final Roughness SMOOTH = ofMillimeters(0);

    /** Drawn copper, brass or stainless tube, glass and extruded plastic: 0.0015 mm. */
    public static final Roughness DRAWN_TUBING = ofMillimeters(0.0015);

    /** Commercial steel or wrought iron: 0.00015 ft, or 0.04572 mm. */
    public static final Roughness COMMERCIAL_STEEL = ofMillimeters(0.04572);

    /** Asphalted cast iron: 0.12 mm. */
    public static final Roughness ASPHALTED_CAST_IRON = ofMillimeters(0.12);

    /** Galvanized iron or steel: 0.15 mm. */
    public static final Roughness GALVANIZED_STEEL = ofMillimeters(0.15);

    /** Uncoated cast iron: 0.26 mm. */
    public static final Roughness CAST_IRON = ofMillimeters(0.26);

    /** The smooth end of concrete's range: 0.3 mm. */
    public static final Roughness SMOOTH_CONCRETE = ofMillimeters(0.3);

    /** The rough end of concrete's range: 3 mm. */
    public static final Roughness ROUGH_CONCRETE = ofMillimeters(3);

    /** The smooth end of riveted steel's range, which reaches 9 mm: 0.9 mm. */
    public static final Roughness RIVETED_STEEL = ofMillimeters(0.9);
    /** Galvanized sheet-metal duct with its seams and joints, round or rectangular: 0.09 mm. */
    public static final Roughness SHEET_METAL_DUCT = ofMillimeters(0.09);
    /** Duct lined with faced glass fiber: 1.5 mm. A spray-coated lining has up to 4.6 mm. */
    public static final Roughness LINED_DUCT = ofMillimeters(1.5);
    /** Flexible duct of fabric and wire, pulled fully straight: 0.9 mm. */
    public static final Roughness FLEXIBLE_DUCT = ofMillimeters(0.9);
    /** Corrugated metal flexible duct, fully extended, at the rough end of its range: 2.1 mm. */
    public static final Roughness FLEXIBLE_METAL_DUCT = ofMillimeters(2.1);

    enum Kind {
        HEIGHT,
        HAZEN_WILLIAMS,
        MANNING
    }

    private final Kind kind;
    private final double value;

    private Roughness(Kind kind, double value) {
        this.kind = kind;
        this.value = kind == Kind.HEIGHT
                ? Checks.nonNegative("roughness", value)
                : Checks.positive(kind == Kind.MANNING ? "Manning's n" : "Hazen-Williams C", value);
    }

    private static Roughness ofMillimeters(double height) {
        return new Roughness(Kind.HEIGHT, height * 1e-3);
    }

    /** An equivalent sand height ε; zero is smooth. */
    public static Roughness of(double height, LengthUnit unit) {
        return of(Length.of(Checks.finite("roughness", height), unit));
    }

    /** An equivalent sand height ε; zero is smooth. */
    public static Roughness of(Length height) {
        return new Roughness(Kind.HEIGHT, Checks.nonNegative("roughness", height));
    }

    /**
     * Hazen and Williams's C, in the form of EPANET: h = 4.727 L Q^1.852 / (C^1.852 D^4.871) in feet and seconds, where
     * the coefficient for meters is 10.6668. It knows nothing of viscosity and holds for turbulent water alone, so a
     * pipe refuses a fluid outside 0.25 to 2 cSt, and its {@link PipeLoss} flags flow below Re 4000.
     */
    public static Roughness hazenWilliams(double c) {
        return new Roughness(Kind.HAZEN_WILLIAMS, c);
    }

    /**
     * Manning's n as it is tabulated for any system of units: h = L n² V² / R^(4/3) in meters and seconds, R being a
     * quarter of the hydraulic diameter. It holds for rough turbulent flow; a {@link PipeLoss} flags flow below Re 4000.
     */
    public static Roughness manning(double n) {
        return new Roughness(Kind.MANNING, n);
    }

    /** Whether this is a sand height, and not a C or an n. */
    public boolean hasHeight() {
        return kind == Kind.HEIGHT;
    }

    /**
     * The equivalent sand height ε.
     *
     * @throws MissingDataException for a C or an n
     */
    public Length height() {
        if (!hasHeight()) {
            throw new MissingDataException(this + " gives no roughness height");
        }
        return Length.ofSi(value);
    }

    /** Hazen and Williams's C, if this is one. */
    public OptionalDouble hazenWilliamsC() {
        return kind == Kind.HAZEN_WILLIAMS ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Manning's n, if this is one. */
    public OptionalDouble manningN() {
        return kind == Kind.MANNING ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    Kind kind() {
        return kind;
    }

    double value() {
        return value;
    }

    private Object readResolve() {
        return new Roughness(kind, value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Roughness that && kind == that.kind && value == that.value;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), value);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case HEIGHT -> "roughness " + height().toString(MM);
            case HAZEN_WILLIAMS -> "Hazen-Williams C " + Text.number(value);
            case MANNING -> "Manning n " + Text.number(value);
        };
    }
}
