package io.volute.core.units;

import io.volute.core.Measure;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the quantities in one of Volute's own sentences into other units. They are written as "5 m" or "1 to 5 m". */
final class Restatement {
    /** Symbols that are also English words or the names of coefficients, or that no system changes. */
    private static final Set<String> LEFT =
            Set.of("in", "P", "t", "g", "N", "s", "min", "h", "d", "yr", "rev", "Hz", "kHz");

    private static final Map<String, Unit> BY_SYMBOL = UnitTable.ALL.stream()
            .filter(unit -> !LEFT.contains(unit.symbol()) && !(unit instanceof SpecificEnergyUnit))
            .collect(Collectors.toMap(Unit::symbol, Function.identity()));

    private static final String NUMBER = "[-−]?\\d{1,30}(?:\\.\\d{1,30})?(?:E[-+]?\\d{1,3})?";

    /** A name may hold inch marks, so it runs on to each later quote that does not open another name. */
    private static final String NAME = "\"[^\"]{0,500}\"(?:[^\"]{0,500}(?<![\\s(\\[])\"){0,20}";

    private static final Pattern QUANTITY =
            Pattern.compile(NAME + "|(?<![\\w.,/×])(?:(" + NUMBER + ") to )?(" + NUMBER + ") ("
                    + BY_SYMBOL.keySet().stream()
                            .sorted(Comparator.comparing(String::length).reversed())
                            .map(Pattern::quote)
                            .collect(Collectors.joining("|"))
                    + ")(?![\\p{L}\\p{N}/·])( absolute\\b)?");

    /** What stands before a quantity that must keep its unit: "between 2 and", "300 ×", "Kv". */
    private static final Pattern TIED =
            Pattern.compile("(?:\\d(?:,| and| or| ×| by| of| for| against)|Kvs?(?: of| is)?) $");

    /** What stands before a pressure that can only be absolute. */
    private static final Pattern ABSOLUTE =
            Pattern.compile("(?:vapor pressure|ambient|absolute pressure)(?: of| is| would be)? $"
                    + "|absolute pressure of [^;]{1,100} is (?:\\S+ Pa, outside the valid range )?$");

    private static final int USUAL_DIGITS = 6;

    private final UnitSystem system;
    private final @Nullable Measure given;

    /** Whether a quantity that keeps its unit is rounded too. An error quotes what was given to its last digit. */
    private final boolean roundsAll;

    /** The SI value behind each restated quantity of the sentence. */
    private final Map<String, Double> sources = new HashMap<>();

    private boolean hidesADifference;

    /** The quantity at fault, if known, tells a length from a head, and a temperature from a difference. */
    Restatement(UnitSystem system, @Nullable Measure given, boolean roundsAll) {
        this.roundsAll = roundsAll;
        this.system = system;
        this.given = given;
    }

    String of(String message) {
        // An error must not show a value as the limit that it missed.
        int digits = system.digits();
        String restated = of(message, digits);
        while (!roundsAll && hidesADifference && digits <= USUAL_DIGITS) {
            restated = of(message, ++digits);
        }
        return restated;
    }

    private String of(String message, int digits) {
        sources.clear();
        hidesADifference = false;
        return QUANTITY.matcher(message).replaceAll(found -> {
            String before = message.substring(Math.max(0, found.start() - 200), found.start());
            return Matcher.quoteReplacement(found.group(3) == null ? found.group() : restate(found, before, digits));
        });
    }

    private String restate(MatchResult found, String before, int digits) {
        boolean tied = TIED.matcher(before).find();
        Unit written = BY_SYMBOL.getOrDefault(found.group(3), Units.KELVIN);
        QuantityType<?> type = given instanceof Quantity<?>
                        && QuantityType.of(given.getClass()).takes(written)
                ? QuantityType.of(given.getClass())
                : QuantityType.measuredIn(written);
        if (written.equals(Units.KELVIN) && !(given instanceof Temperature || given instanceof TemperatureDifference)) {
            return found.group();
        }
        try {
            Measure last = type.make(parse(found.group(2)), written);
            // Meters may be a head, which nobody gives in millimeters.
            Unit unit = written.equals(Units.M) && !(given instanceof Length)
                    ? system.unitOf(type.type())
                    : system.unitShowing(last);
            if (unit.equals(written) && (tied || !roundsAll)) {
                return found.group();
            }
            String from = found.group(1) == null ? "" : number(found.group(1), type, written, unit, digits) + " to ";
            String restated = from + number(found.group(2), type, written, unit, digits) + " " + unit.symbol();
            boolean isAbsolute = found.group(4) != null
                    || given instanceof AbsolutePressure
                    || ABSOLUTE.matcher(before).find();
            restated += isAbsolute && UnitSystem.takesAbsoluteMark(unit) ? "a" : Objects.toString(found.group(4), "");
            return tied ? found.group() + " (" + restated + ")" : restated;
        } catch (IllegalArgumentException noQuantityOfThatType) {
            return found.group();
        }
    }

    private String number(String text, QuantityType<?> type, Unit written, Unit unit, int digits) {
        int precision =
                new BigDecimal(text.replace('−', '-')).stripTrailingZeros().precision();
        Measure quantity = type.make(parse(text), written);
        double value = QuantityType.valueOf(quantity, unit);
        if (quantity instanceof Temperature && precision == USUAL_DIGITS) {
            // Near a scale's zero the sentence's rounding would show: 255.372 K is 0 °F, not -0.0004 °F.
            double hundredths = Math.rint(value * 100) / 100 + 0.0;
            value = Math.abs(hundredths - value) * unit.factor() < 0.0005 ? hundredths : value;
        }
        // A message spends more digits where a value only just misses its limit.
        String shown = system.format(value, precision > USUAL_DIGITS ? 15 : digits);
        Double other = sources.put(shown + unit.symbol(), quantity.si());
        hidesADifference |= other != null && other.doubleValue() != quantity.si();
        return shown;
    }

    private static double parse(String number) {
        return Double.parseDouble(number.replace('−', '-'));
    }
}
