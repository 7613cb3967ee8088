package io.volute.core.units;

import java.util.List;
import java.util.Locale;

/** A length, a diameter or an elevation. Its SI unit is m. */
public final class Length extends AdditiveQuantity<Length> {
    /** Zero. */
    public static final Length ZERO = new Length(0);

    private Length(double si) {
        super("length", si);
    }

    /** That many of the unit. */
    public static Length of(double value, LengthUnit unit) {
        return new Length(value * unit.factor());
    }

    /** That many m: the inverse of {@link #si()}. */
    public static Length ofSi(double value) {
        return new Length(value);
    }

    /** Reads a number and its unit, such as "2 1/2 in", by the rules on {@link Quantity}. */
    public static Length parse(String text) {
        return QuantityParser.parse(Length.class, text, Locale.ROOT);
    }

    /** Reads a number as that locale writes it, and its unit. */
    public static Length parse(String text, Locale locale) {
        return QuantityParser.parse(Length.class, text, locale);
    }

    /** The units that a form can offer for it. */
    public static List<LengthUnit> units() {
        return UnitTable.of(LengthUnit.class);
    }

    /** The value in that unit. */
    public double in(LengthUnit unit) {
        return read(unit.factor());
    }

    /** The value to six significant digits, with the unit's symbol. */
    public String toString(LengthUnit unit) {
        return format(si() / unit.factor(), unit.symbol());
    }

    /** The area of a rectangle with these sides. */
    public Area times(Length other) {
        return Area.ofSi(si() * other.si());
    }

    /** The velocity that covers this length in that time. */
    public Velocity dividedBy(Time time) {
        return Velocity.ofSi(si() / time.si());
    }

    @Override
    Length withSi(double value) {
        return new Length(value);
    }

    @Override
    String siSymbol() {
        return "m";
    }
}
