package io.volute.core.units;

import static io.volute.core.units.Units.*;
import static io.volute.core.units.Units.BAR;
import static io.volute.core.units.Units.CELSIUS;
import static io.volute.core.units.Units.CFM;
import static io.volute.core.units.Units.FAHRENHEIT;
import static io.volute.core.units.Units.KELVIN;
import static io.volute.core.units.Units.L_PER_MIN;
import static io.volute.core.units.Units.M;
import static io.volute.core.units.Units.M3_PER_H;
import static io.volute.core.units.Units.PA;
import static io.volute.core.units.Units.PSI;
import static io.volute.core.units.Units.RANKINE;
import static io.volute.testing.Expect.close;
import static io.volute.testing.Expect.refused;
import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.core.ArgumentException;
import io.volute.core.fluid.ReferenceState;
import io.volute.core.fluid.StandardFlow;
import io.volute.core.internal.Spellings;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected SI values follow from the units' definitions, to seven digits. */
class ParseTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            volume flow | 7 m3/h | 0.001944444
            volume flow | 7m³/h | 0.001944444
            volume flow | 7 m^3/hr | 0.001944444
            volume flow | 7 m³·h⁻¹ | 0.001944444
            volume flow | 7 CMH | 0.001944444
            volume flow | 100 gpm | 0.006309020
            volume flow | 100 Imp. gpm | 0.007576817
            volume flow | 1 500 l/min | 0.025
            volume flow | 1,500.0 cfm | 0.7079212
            volume flow | 1,000,000 gpd | 0.04381264
            volume flow | 8.64 ML/d | 0.1
            volume flow | 5000 BPD | 0.009200654
            volume flow | 60 mL/min | 1e-6
            length | 2 1/2 in | 0.0635
            length | 2-1/2" | 0.0635
            length | 2½” | 0.0635
            length | ¾ in. | 0.01905
            length | -2 1/2 in | -0.0635
            length | 2" | 0.0508
            length | 2'' | 0.0508
            length | 5' | 1.524
            length | 5'-6" | 1.6764
            length | -5 ft 6 1/2 in | -1.6891
            length | .5 M | 0.5
            length | 45 µm | 45e-6
            length | 4.5e-2 MM | 45e-6
            length | 1.1/2" | 0.0381
            length | 1"1/4 | 0.03175
            length | 5/16 in | 0.0079375
            length | １００ｍｍ | 0.1
            length | ١٢ m | 12
            length | 50 мм | 0.05
            volume flow | 3,60,000 L/h | 0.1
            pressure | 1.6 МПа | 1.6e6
            pressure | 2 bar rel | 2e5
            pressure | 1 atü | 98066.5
            absolute pressure | 1 ata | 98066.5
            volume flow | 864 KLD | 0.01
            pressure | 10 mCE | 98066.5
            pressure | 2.5 x 10^5 Pa | 2.5e5
            kinematic viscosity | 1.3×10⁻⁶ m² s⁻¹ | 1.3e-6
            temperature | 20 °С | 293.15
            power | 1/6 hp | 124.2833
            head | 120 ft | 36.576
            head | 98.0665 J/kg | 10
            pressure | 150 psig | 1034214
            pressure | 2 barg | 2e5
            pressure | 2 bar(g) | 2e5
            pressure | −0.3 bar gauge | -3e4
            pressure | 2 in. w.g. | 498.1778
            pressure | 2" WC | 498.1778
            pressure | 10 m.c.a. | 98066.5
            pressure | 1 kg/cm2 g | 98066.5
            pressure | 3 mPa | 0.003
            pressure | 3 MPa | 3e6
            pressure | 3 MPag | 3e6
            absolute pressure | 2.5 bara | 2.5e5
            absolute pressure | 14.7 PSIA | 101352.9
            absolute pressure | 101.3 kPa abs | 101300
            absolute pressure | 101.3 kPa | 101300
            absolute pressure | 760 torr | 101325
            temperature | 68 °F | 293.15
            temperature | -40F | 233.15
            temperature | 20ºC | 293.15
            temperature | 20 ℃ | 293.15
            temperature | 20 deg C | 293.15
            temperature difference | 9 °F | 5
            dynamic viscosity | 1.5 mPa s | 0.0015
            dynamic viscosity | 18 μPa·s | 18e-6
            kinematic viscosity | 46 mm²/s | 46e-6
            rotational speed | 1450 1/min | 151.8436
            rotational speed | 1 450 min⁻¹ | 151.8436
            rotational speed | 1450/min | 151.8436
            time | 1 h 30 min | 5400
            time | 250 ms | 0.25
            power | 2 mW | 0.002
            power | 2 MW | 2e6
            power | 10 HP | 7456.999
            angle | 30° | 0.5235988
            specific heat | 4.18 kJ/(kg K) | 4180
            """)
    void readsWhatEngineersType(String type, String text, double si) {
        close(si, parse(type, text, Locale.ROOT).si(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            absolute pressure | 150 psig | bara or psia
            absolute pressure | 2 bar (g) | gauge
            absolute pressure | 2 in. w.g. | gauge
            absolute pressure | 2 psid | difference
            absolute pressure | -1 bar | below a vacuum
            pressure | 2.5 bara | barg or psig
            pressure | 100 kPa abs | absolute
            pressure | 3 mpa | mPa or MPa
            pressure | 3 mpag | mPa or MPa
            pressure | 3 Mbar | write mbar
            pressure | 20 m | mH₂O
            pressure | 20 inHg vac | no known unit
            pressure | 3-4 bar | no known unit
            pressure | 10³ Pa | no known unit
            head | 20 mH2O | a unit of pressure
            dynamic viscosity | 1 MPa s | mPa·s
            dynamic viscosity | 46 cSt | a unit of kinematic viscosity
            power | 2 mw | mW or MW
            volume flow | 5 ml/d | mL/d or ML/d
            volume flow | 100 Nm3/h | StandardFlow
            volume flow | 100 scfm | StandardFlow
            volume flow | 100 kg/h | a unit of mass flow
            volume flow | 1,500 gpm | 1500 or 1.5
            volume flow | 1,5 m3/h | locale
            volume flow | 1.500,5 m3/h | locale
            volume flow | 1.5.2 m3/h | no number
            volume flow | 7 | m³/s, m³/min, m³/h
            volume flow | `` | start with a number
            volume flow | NaN gpm | start with a number
            volume flow | --7 gpm | start with a number
            volume flow | 1e999 gpm | too large
            length | 11/2 in | 1 1/2
            length | 1/0 in | below 1
            length | 2 3 in | no known unit
            length | 1'500" | below 12
            length | 5 ft 6 | below 12
            length | DN 50 | start with a number
            temperature | 20° | °C or °F
            temperature | -300 °C | absolute zero
            temperature | 7/12 °C | two values
            temperature | 3/8 °C | two temperatures
            temperature | 5 ∆°C | one number
            frequency | 50/60 Hz | two values
            rotational speed | 1450/2900 rpm | two values
            pressure | 10/16 bar | two values
            pressure | 0.5- bar | sign in front
            pressure | 2 ata | absolute
            pressure | 5+ bar | one number
            length | 0 500 mm | no known unit
            length | 1'500 m | below 12
            mass | 2 tons | 1000 kg
            rotational speed | 50 Hz | supply
            """)
    void refusesWhatIsWrongOrAmbiguousWithTheChoices(String type, String text, String advice) {
        ArgumentException refusal = thrown(ArgumentException.class, () -> parse(type, text, Locale.ROOT), text, advice);
        assertEquals(type, refusal.argument());
    }

    @Test
    void aLocaleSaysWhatACommaIs() {
        assertEquals(Pressure.of(1.5, BAR), Pressure.parse("1,5 bar", Locale.GERMANY));
        assertEquals(Pressure.of(1.5, BAR), Pressure.parse("1,500 bar", Locale.GERMANY));
        assertEquals(Pressure.of(1.5, BAR), Pressure.parse("1.5 bar", Locale.GERMANY));
        assertEquals(Pressure.of(0.125, BAR), Pressure.parse("0.125 bar", Locale.GERMANY));
        assertEquals(Pressure.of(1234.5, PA), Pressure.parse("1.234,5 Pa", Locale.GERMANY));
        assertEquals(Pressure.of(1234.5, PA), Pressure.parse("1\u202f234,5\u00a0Pa", Locale.FRANCE));
        assertEquals(Pressure.of(1500, PSI), Pressure.parse("1,500 psi", Locale.US));
        Locale swiss = Locale.forLanguageTag("de-CH");
        assertEquals(Length.of(1500.5, M), Length.parse("1'500.5 m", swiss));
        thrown(ArgumentException.class, () -> Pressure.parse("1,500 bar", swiss), "1500 or 1.5");
        thrown(ArgumentException.class, () -> Pressure.parse("1.500 bar", Locale.GERMANY), "1500 or 1,5");
        thrown(ArgumentException.class, () -> Pressure.parse("1,5 bar", Locale.US), "decimal comma");
        thrown(ArgumentException.class, () -> Pressure.parse("1,234.5 Pa", Locale.GERMANY), "decimal comma");
    }

    @Test
    void aStandardFlowNeedsItsMarkAndTheCallersReference() {
        ReferenceState normal = ReferenceState.ATM_0_C;
        assertEquals(
                StandardFlow.of(600.5, M3_PER_H, normal), StandardFlow.parse("600,5Nm³/h", normal, Locale.GERMANY));
        assertEquals(StandardFlow.of(350, CFM, normal), StandardFlow.parse("350 SCFM", normal, Locale.US));
        assertEquals(StandardFlow.of(20, L_PER_MIN, normal), StandardFlow.parse("20 slpm", normal, Locale.US));
        thrown(ArgumentException.class, () -> StandardFlow.parse("350 acfm", normal, Locale.US), "actual flow");
        thrown(ArgumentException.class, () -> StandardFlow.parse("350 kg/h", normal, Locale.US), "mass flow");
    }

    @Test
    void longTextIsRefusedUnread() {
        ArgumentException refusal = thrown(ArgumentException.class, () -> Length.parse("1".repeat(1 << 20)), "200");
        assertTrue(refusal.getMessage().length() < 200);
    }

    @Test
    void everyUnitIsListedAndReadsFromItsSymbol() throws IllegalAccessException {
        Set<Object> constants = new HashSet<>();
        for (Field field : Units.class.getFields()) {
            constants.add(field.get(null));
        }
        assertEquals(constants, Set.copyOf(UnitTable.ALL));
        assertEquals(List.of(KELVIN, CELSIUS, FAHRENHEIT, RANKINE), Temperature.units());
        for (QuantityType<?> type : QuantityType.ALL) {
            assertEquals(1, type.units().get(0).factor(), type.name());
            for (Unit unit : type.units()) {
                assertEquals(type.make(2.5, unit), parse(type.name(), "2.5 " + unit.symbol(), Locale.ROOT));
            }
        }
    }

    @Test
    void noSpellingHasTwoMeaningsInOneDimension() {
        Map<String, Unit> taken = new HashMap<>();
        for (Unit unit : UnitTable.ALL) {
            for (String key : Spellings.of(unit.symbol())) {
                assertEquals(unit, taken.computeIfAbsent(unit.getClass() + key, k -> unit), key);
            }
        }
    }

    /** Calls the type's own public method. */
    static Quantity<?> parse(String type, String text, Locale locale) {
        QuantityType<?> known = QuantityType.ALL.stream()
                .filter(each -> each.name().equals(type))
                .findFirst()
                .orElseThrow();
        try {
            return (Quantity<?>)
                    (locale.equals(Locale.ROOT)
                            ? known.type().getMethod("parse", String.class).invoke(null, text)
                            : known.type()
                                    .getMethod("parse", String.class, Locale.class)
                                    .invoke(null, text, locale));
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        }
    }

    @Test
    void fullWidthCharactersAreReadAsPlainOnes() {
        assertEquals(Pressure.of(-1.5, BAR), Pressure.parse("－１．５ｂａｒ"));
    }

    @Test
    void aSecondUnitMustBeAProperPartOfAFootOrAnHour() {
        refused(() -> Length.parse("5 ft 12 in"), "below 12");
        refused(() -> Length.parse("2 yd 6 in"), "no known unit");
        refused(() -> Length.parse("2 m 50 cm"), "no known unit");
        refused(() -> Length.parse("4/4 in"), "below 1");
    }

    @Test
    void aNumberThatOverflowsInItsUnitIsTooLarge() {
        refused(() -> Pressure.parse("1e305 bar"), "too large");
    }

    @Test
    void theLongestTextIsStillRead() {
        assertEquals(Length.ofSi(1), Length.parse("1" + " ".repeat(198) + "m"));
    }
}
