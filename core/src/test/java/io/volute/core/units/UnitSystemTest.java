package io.volute.core.units;

import static io.volute.core.units.UnitSystem.METRIC;
import static io.volute.core.units.UnitSystem.SI;
import static io.volute.core.units.UnitSystem.US;
import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.DEGREE;
import static io.volute.core.units.Units.FT;
import static io.volute.core.units.Units.INCH;
import static io.volute.core.units.Units.J_PER_KG;
import static io.volute.core.units.Units.KELVIN;
import static io.volute.core.units.Units.KPA;
import static io.volute.core.units.Units.L_PER_S;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.ArgumentException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.fluid.Fluid;
import io.volute.core.fluid.Gas;
import io.volute.core.fluid.Steam;
import io.volute.core.fluid.Water;
import io.volute.core.internal.Checks;
import io.volute.testing.ValueContract;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class UnitSystemTest {
    @Test
    void formatsInItsUnitsAndDigits() {
        VolumeFlow flow = VolumeFlow.of(7, M3_PER_H);
        assertEquals("30.82 US gpm", US.format(flow));
        assertEquals("7 m³/h", METRIC.format(flow));
        assertEquals("0.0019 m³/s", SI.withDigits(2).format(flow));
        assertEquals(
                "1,944 L/s", METRIC.with(L_PER_S).withLocale(Locale.GERMANY).format(flow));
        assertEquals("68 °F", US.format(Temperature.of(20, CELSIUS)));
        assertEquals("9 °F", US.format(TemperatureDifference.of(5, KELVIN)));
        assertEquals("14.7 psia", US.format(AbsolutePressure.STANDARD_ATMOSPHERE));
        assertEquals("101.3 kPa abs", METRIC.with(KPA).format(AbsolutePressure.STANDARD_ATMOSPHERE));
        assertEquals("45°", SI.format(Angle.of(45, DEGREE)));
        close(68, US.valueOf(Temperature.of(20, CELSIUS)), 1e-12);
    }

    @Test
    void aBoreIsShownInTheSmallUnitUnlessAUnitWasChosen() {
        Length bore = Length.of(2, INCH);
        assertEquals("2 in", US.format(bore));
        assertEquals("50.8 mm", METRIC.format(bore));
        assertEquals("1 m", METRIC.format(Length.ofSi(1)));
        assertEquals("0.1667 ft", US.with(FT).format(bore));
        assertEquals("0.0508 m", METRIC.format(Head.of(bore)));
        assertEquals(FT, US.unitOf(Length.class));
    }

    @Test
    void oneTypeCanHaveAUnitOfItsOwn() {
        UnitSystem mixed = METRIC.with(Head.class, FT);
        assertEquals(List.of(FT, M), List.of(mixed.unitOf(Head.class), mixed.unitOf(Length.class)));
        assertEquals(METRIC, mixed.with(Head.class, M));
        refused(() -> METRIC.with(Head.class, BAR), "head", "bar");
        refused(() -> METRIC.with(J_PER_KG), "J/kg");
        refused(() -> METRIC.withDigits(0), "digits");
    }

    @Property(tries = 25)
    void whatIsFormattedParsesBack(
            @ForAll @DoubleRange(min = -9, max = 14) double exponent,
            @ForAll @IntRange(min = 3, max = 17) int digits,
            @ForAll boolean comma) {
        Locale locale = comma ? Locale.GERMANY : Locale.ROOT;
        for (QuantityType<?> type : QuantityType.ALL) {
            for (Unit unit : type.units()) {
                UnitSystem system =
                        US.with(type.type(), unit).withDigits(digits).withLocale(locale);
                double offset = type.type() == Temperature.class ? 500 : 0;
                Quantity<?> quantity = type.make(offset + Math.pow(10, exponent), unit);
                Quantity<?> back = ParseTest.parse(type.name(), system.format(quantity), locale);
                close(quantity.si(), back.si(), 5.01 * Math.pow(10, -digits) + 1e-15, system.format(quantity));
            }
        }
    }

    @Property
    void anyTextIsReadOrRefusedAsAnArgument(
            @ForAll @StringLength(max = 6) String noise, @ForAll @IntRange(max = 12) int at) {
        String text = new StringBuilder("1 234.5 psig").insert(at, noise).toString();
        try {
            assertEquals(Pressure.class, Pressure.parse(text).getClass());
        } catch (ArgumentException refusal) {
            assertEquals("pressure", refusal.argument());
        }
    }

    @Test
    void anErrorSpeaksTheUsersUnits() {
        Length bore = Length.parse("-2 in");
        ArgumentException refusal =
                Checks.within("link", "3 m riser", thrown(ArgumentException.class, () -> Area.ofCircle(bore)));
        assertEquals("diameter", refusal.argument());
        assertEquals(Optional.of(bore), refusal.given());
        assertEquals(Optional.of("3 m riser"), refusal.withPart("plant").part());
        assertEquals(
                "in link \"3 m riser\", diameter must be finite and not negative, but is -2 in", US.format(refusal));
    }

    @Test
    void aRangeSpeaksThemToo() {
        Temperature hot = Temperature.parse("900 °F");
        OutOfRangeException refusal = thrown(OutOfRangeException.class, () -> Water.saturatedAt(hot));
        assertEquals(Optional.of(hot), refusal.given());
        String message = US.format(refusal);
        assertTrue(message.contains("is 900 °F, outside the valid range 32 to 662 °F"), message);
    }

    @Test
    void aSentenceIsRestatedOnlyWhereThatIsSafe() {
        assertEquals("a lift of 100 ft at Re 707 in 2 in", US.restate("a lift of 30.48 m at Re 707 in 50.8 mm"));
        assertEquals("from 10 to 100 ft/s.", US.restate("from 3.048 to 30.48 m/s."));
        assertEquals("between 3 and 30.48 m (100 ft)", US.restate("between 3 and 30.48 m"));
        for (String kept : List.of("5 K warmer", "3 machines", "100 Nm³/h", "5 m/kg", "\"5 m\"", "1E+999 m")) {
            assertEquals(kept, US.restate(kept));
        }
        assertEquals("1.0000001 bar", METRIC.restate("100000.01 Pa"));
    }

    @Test
    void aNameWithInchMarksIsNotRestated() {
        assertEquals(
                "link \"6\" x 100 m\" rises 100 ft to \"2\"\", 10 ft above \"P-1\"",
                US.restate("link \"6\" x 100 m\" rises 30.48 m to \"2\"\", 3.048 m above \"P-1\""));
    }

    @Test
    void anErrorDoesNotShowAValueAsTheLimitThatItMissed() {
        assertEquals("100.01 ft is outside 0 to 100 ft", US.restate("30.483 m is outside 0 to 30.48 m"));
    }

    @Test
    void aWarningIsFormattedButForItsNamesAndAUsersOwnWords() {
        String message = "it requires 3.04812 m at 101325 Pa";
        Warning own = Warning.of(Warning.Kind.CAVITATION, "pump", message).within("3 m pump");
        assertEquals("3 m pump (pump), cavitation: it requires 10 ft at 14.7 psi", UnitSystem.US.format(own));
        assertEquals(
                "3 m pump (pump), cavitation: it requires 3,05 m at 1,01 bar",
                UnitSystem.METRIC.withDigits(3).withLocale(Locale.GERMANY).format(own));
        Warning other = Warning.of(Warning.Kind.OTHER, "skid", message);
        assertEquals(other.toString(), UnitSystem.US.format(other));
    }

    @Test
    void anAbsolutePressureInAMessageIsMarkedAsOne() {
        assertEquals("it boils at 14.7 psia, so", US.restate("it boils at 101325 Pa absolute, so"));
        assertEquals(
                "1 psi below the vapor pressure of 2 psia",
                US.restate("6894.76 Pa below the vapor pressure of 13789.5 Pa"));
        assertEquals("at 101.3 kPa absolute", US.with(Units.KPA).restate("at 101325 Pa absolute"));
        // Steam at 300 °F condenses above 67.0 psia.
        String wet = US.format(assertThrows(
                ArgumentException.class,
                () -> Steam.at(Temperature.parse("300 F"), AbsolutePressure.parse("100 psia"))));
        assertTrue(wet.contains("at 300 °F is 100 psia, outside the valid range 0 to 67.0"), wet);
    }

    @Test
    void eachQuantityListsTheUnitsThatItCanBeShownIn() throws ReflectiveOperationException {
        for (QuantityType<?> type : QuantityType.ALL) {
            List<Unit> declared = new ArrayList<>();
            for (Field field : Units.class.getFields()) {
                if (field.getType() == type.dimension()) {
                    declared.add((Unit) field.get(null));
                }
            }
            List<?> listed = (List<?>) type.type().getMethod("units").invoke(null);
            assertEquals(Set.copyOf(declared), Set.copyOf(listed), type.name());
            assertEquals(1, ((Unit) listed.get(0)).factor(), type.name());
        }
    }

    @Test
    void aTemperatureInAMessageLosesTheRoundingOfItsKelvins() {
        Map.of("255.372 K", "0 °F", "255.511 K", "0.25 °F", "255.375 K", "0.005 °F")
                .forEach((kelvin, fahrenheit) -> assertEquals(
                        "it is " + fahrenheit,
                        US.format(ArgumentException.of("inlet", Temperature.ofSi(255), "it is " + kelvin))));
        assertEquals(
                "it is 0.004 °C",
                METRIC.format(ArgumentException.of("inlet", Temperature.ofSi(255), "it is 273.154 K")));
    }

    @Test
    void aQuantityThatIsAlreadyInItsUnitIsLeftAsWritten() {
        assertEquals("it needs 12.3456 m", METRIC.restate("it needs 12.3456 m"));
    }

    @Test
    void aPureNumberTakesItsDigitsAndItsDecimalMark() {
        assertEquals("0,67", SI.withDigits(2).withLocale(Locale.GERMANY).format(2.0 / 3));
    }

    @Test
    void isAValue() {
        ValueContract.check(SI, METRIC, SI.with(BAR), SI.withDigits(3), SI.withLocale(Locale.GERMANY));
        String text = SI.with(BAR).withDigits(3).toString();
        assertTrue(text.contains("bar") && text.contains("3 digits") && !text.contains("kg"), text);
    }

    @Test
    void aRangeOfAbsolutePressuresIsMarkedAsOne() {
        assertEquals(
                "absolute pressure of CO2 is 3 psia, outside the valid range 1 to 2 psia; it loses 1 psi",
                US.format(new OutOfRangeException("absolute pressure of CO2", 20684.3, 6894.76, 13789.5, "Pa")
                        .withAdvice("it loses 6894.76 Pa")));
        Fluid gas = Gas.CARBON_DIOXIDE.at(Temperature.parse("20 C"));
        String dense = US.format(
                assertThrows(ArgumentException.class, () -> gas.atPressure(AbsolutePressure.parse("900 psia"))));
        assertTrue(dense.contains("is 900 psia"), dense);
    }
}
