package io.volute.charts.internal;

import io.volute.core.Measure;
import io.volute.core.Warning;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.UnitSystem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * Every number in a chart's labels and notes. It has the digits that its data hold, or those of the unit system if they
 * are fewer. Of two digits, a leading 1 is not counted: 11.4 kW must not read as 11 kW. A number and its unit do not part at
 * the end of a line.
 *
 * @param held the significant digits of the data
 */
public record Figures(UnitSystem units, int held) {
    /** Machines, pipes and fittings are seldom known more closely. */
    public static final int USUAL_DIGITS = 3;

    public static final int COARSE_DIGITS = 2;
    public static final int MOST_DIGITS = 4;

    private static final int WHOLE_DIGITS = 15;

    /** Drops the noise of a unit conversion. */
    private static final MathContext WITHOUT_NOISE = new MathContext(11);

    private static final Pattern LEADING_ONE = Pattern.compile("[^1-9]*+1");

    /** For data of the usual digits. */
    public Figures(UnitSystem units) {
        this(units, USUAL_DIGITS);
    }

    /** The digits that a number was typed to, without its trailing zeros. */
    public static int digitsIn(double value) {
        return BigDecimal.valueOf(value)
                .round(WITHOUT_NOISE)
                .stripTrailingZeros()
                .precision();
    }

    /** For figures that are read from data of that many digits. */
    public Figures holding(int digits) {
        return new Figures(units, digits);
    }

    /** For a number that the user gave, which is quoted in full if it is short in the chart's unit. */
    public Figures quoting(double value) {
        return digitsIn(value) <= MOST_DIGITS ? new Figures(units.withDigits(MOST_DIGITS), MOST_DIGITS) : this;
    }

    /** With every length in the unit in which the system shows this one, which for a short length may be a smaller one. */
    public Figures withLengthsLike(Length length) {
        return Length.units().stream()
                .map(units::with)
                .filter(inOneUnit -> inOneUnit.format(length).equals(units.format(length)))
                .findFirst()
                .map(inOneUnit -> new Figures(inOneUnit, held))
                .orElseThrow();
    }

    public String symbol(Class<? extends Measure> type) {
        return units.unitOf(type).symbol();
    }

    public double value(Measure quantity) {
        return units.valueOf(quantity);
    }

    /** In the unit that an axis of such quantities has. */
    public String amount(Measure quantity) {
        return quantity instanceof AbsolutePressure
                ? rounding(held).format(quantity).replace(' ', '\u00a0')
                : amount(value(quantity), symbol(quantity.getClass()));
    }

    public String amount(double value, String unit) {
        return number(value) + (unit.equals("°") ? "" : "\u00a0") + unit;
    }

    public String number(double value) {
        return chosen(rounding(held).format(value), rounding(USUAL_DIGITS).format(value));
    }

    /** An efficiency never has a fourth digit. */
    public String percent(double value) {
        return holding(Math.min(held, USUAL_DIGITS)).amount(value, "%");
    }

    public String speed(RotationalSpeed speed) {
        return whole(value(speed)) + " " + symbol(RotationalSpeed.class);
    }

    /** For a speed or a time, which names a curve or an event, and so keeps its whole units. */
    public String whole(double value) {
        boolean fits = Math.abs(value) < Math.pow(10, Math.min(held, units.digits()));
        return fits ? number(value) : units.withDigits(WHOLE_DIGITS).format(Math.rint(value));
    }

    /** A level, to a tenth of a decibel. */
    public String decibels(double value) {
        return units.withDigits(MOST_DIGITS).format(Math.rint(10 * value) / 10);
    }

    public String of(Warning warning) {
        String[] words = rounding(held).format(warning).split(" ", -1);
        String[] usual = rounding(USUAL_DIGITS).format(warning).split(" ", -1);
        for (int i = 0; i < words.length; i++) {
            words[i] = chosen(words[i], usual[i]);
        }
        return String.join(" ", words);
    }

    /** A number that was written with a decimal point, with the decimal mark of these units. */
    public String marked(String number) {
        return number.replace('.', units.format(0.5).charAt(1));
    }

    private UnitSystem rounding(int digits) {
        return units.withDigits(Math.min(digits, units.digits()));
    }

    private String chosen(String toHeldDigits, String toUsualDigits) {
        return held == COARSE_DIGITS && LEADING_ONE.matcher(toUsualDigits).lookingAt() ? toUsualDigits : toHeldDigits;
    }
}
