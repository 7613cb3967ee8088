package io.volute.formats;

import static io.volute.formats.Fixtures.ONE_PIPE;
import static io.volute.formats.Fixtures.refusal;
import static io.volute.formats.Fixtures.with;
import static io.volute.testing.Expect.thrown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.Network;
import io.volute.pipes.network.NetworkSolution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which a model may be saved, and the faults it may have. */
class EpanetTextTest {
    private static final String MODEL = Fixtures.resource("own-startup.inp").replace("GIVES", "DEPÓSITO€");
    private static final Network EXPECTED = EpanetReader.ofText(MODEL).toNetwork();

    private static EpanetReader reader(byte[] bytes) {
        return EpanetReader.of(new ByteArrayInputStream(bytes));
    }

    private static void assertSameModel(Network network) {
        assertEquals(EXPECTED.nodes(), network.nodes());
        assertEquals(EXPECTED.links(), network.links());
        NetworkSolution expected = EXPECTED.solve();
        NetworkSolution actual = network.solve();
        network.nodes().forEach(node -> assertEquals(expected.head(node), actual.head(node)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void everyEncodingReadsAlike(String charset, boolean hasMark) {
        byte[] bytes = ((hasMark ? "\ufeff" : "") + MODEL.replace("\n[END]\n", "")).getBytes(Charset.forName(charset));
        assertSameModel(reader(bytes).toNetwork());
        assertSameModel(reader(Arrays.copyOf(bytes, bytes.length + (charset.contains("32") ? 4 : 3)))
                .toNetwork());
    }

    @Test
    void anotherCodePageGivesTheSameNumbersAndANoteUntilItIsNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        EpanetReader reader = reader(
                (ONE_PIPE + "[JUNCTIONS]\nЃ 1\nЌ 2\n[PIPES]\nA J Ѓ 9 99 99\nB J Ќ 9 99 99\n[END]").getBytes(cyrillic));
        assertEquals(4, reader.toNetwork().nodes().size());
        assertEquals(
                List.of("ids that are not UTF-8 are read as Windows-1252; withCharset names another"),
                reader.toNetwork().notes());
        assertEquals(2, reader.withCharset(cyrillic).toNetwork().elevation("Ќ").si());
        assertEquals(List.of(), reader.withCharset(cyrillic).toNetwork().notes());
        thrown(FileFormatException.class, () -> reader.withCharset(UTF_8).toNetwork(), "is not valid UTF-8");
        assertSameModel(EpanetReader.ofText(MODEL).withCharset(cyrillic).toNetwork());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\t \n\n", " ;é\r\n", "\0\n"})
    void everyLineEndReadsAlike(String end) {
        assertSameModel(EpanetReader.ofText(MODEL.replace("\n", end)).toNetwork());
    }

    @Test
    void sectionsMayComeInAnyOrder() {
        List<String> sections =
                new ArrayList<>(List.of(MODEL.replace("[END]", "").split("(?m)^(?=\\[)", -1)));
        Collections.reverse(sections);
        assertSameModel(EpanetReader.ofText(String.join("", sections) + "[END]\n[PIPES]\nnonsense")
                .toNetwork());
    }

    @Test
    void keywordsIgnoreCaseInAnyLocale() {
        Locale original = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Network lower = EpanetReader.ofText(MODEL.toLowerCase(Locale.ROOT)).toNetwork();
            assertEquals(EXPECTED.solve().head("I"), lower.solve().head("i"));
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void idsMayBeQuotedAndAccentsDecomposed() {
        assertSameModel(EpanetReader.ofText(MODEL.replace(" MID ", " \"MID\" ").replace("Ó", "O\u0301"))
                .toNetwork());
        Network network = with("[JUNCTIONS]\n\"High St; 4\" 7;x\n[PIPES]\n6\" J \"High St; 4\" 9 99 99");
        assertEquals("High St; 4", network.to("6\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [JUNCTIONS]/K 1,5                       | decimal point and no commas, but is "1,5"
            [JUNCTIONS]/K NaN                       | elevation must be a number
            [JUNCTIONS]/K 1e999                     | elevation must be a number
            [JUNCTIONS]/K 1 2 DAY                   | pattern "DAY" is not defined
            [JUNCTIONS]/J 1                         | also defined on line 6
            [JUNCTIONS]/"K 1                        | quotation mark is not closed
            [JUNCTIONS]/"" 1                        | id (field 1) is missing
            [TANKS]/T 1 7 1 6 10                    | between the minimum and the maximum
            [TANKS]/T 1 0 1 6 10                    | between the minimum and the maximum
            [TANKS]/T 1 2 1 6                       | diameter (field 6) is missing after "6"
            [TANKS]/T 1 2 1 6 9 0 * MAYBE           | YES or NO
            [PIPES]/V R j 1 1 1                     | "J" is, and ids keep their letter case
            [PIPES]/V R\u00a0J 1 1 1                | R<no-break space>J
            [PIPES]/V R\u200b J 1 1 1               | R<U+200b>
            [PIPES]/V J J 1 1 1                     | starts and ends at node "J"
            [PIPES]/P R J 1 1 1                     | also defined on line 8
            [PIPES]/V R J 0 1 1                     | length must be positive
            [PIPES]/V R J 1 1 0                     | roughness must be positive
            [PIPES]/V R J 1 1 1 -1                  | zero or more
            [PIPES]/V R J 1 1 1 0 SHUT              | OPEN, CLOSED or CV
            [PIPES]/V R J 1 1e-31 1                 | diameter must be at least 1e-30
            [PIPES]/V R J 1e31 1 1                  | between -1e30 and 1e30
            [PIPES]/V R J 1 1 5/W R J 1 1 5/[OPTIONS]/HEADLOSS D-W | link "V": its roughness is more than its diameter
            [PUMPS]/V R J                           | needs a HEAD curve or a POWER
            [PUMPS]/V R J HEAD C                    | curve "C" is not defined
            [PUMPS]/V R J LIFT 20                   | HEAD, POWER, SPEED or PATTERN
            [PUMPS]/V R J 100 20 80                 | bare numbers must be
            [PUMPS]/V R J 100 80 20 60 10           | second flow must be above the first
            [PUMPS]/V R J 100 80 20 90 30           | its curve is a pump's, so its head must fall
            [PUMPS]/V R J POWER 1,5kW               | power must be a number
            [PUMPS]/V R J POWER 5 PATTERN N/[PATTERNS]/N -1 | negative speed
            [VALVES]/V R J 9 XYZ 1                  | valve type must be one of
            [VALVES]/V R J 9 FCV -1                 | zero or more
            [CURVES]/C 1 5/C 2 5/[PUMPS]/V R J HEAD C | head must fall
            [CURVES]/C 0 5/[PUMPS]/V R J HEAD C     | must be positive
            [CURVES]/C 0 50/C 10 49.9999/C 11 0/[PUMPS]/V R J HEAD C | too steep
            [CURVES]/C 1 5/[VALVES]/V R J 9 GPV C   | two points or more
            [CURVES]/C 1 5/C 2 -4/[VALVES]/V R J 9 GPV C | none negative
            [CURVES]/C 1 5/C 1 6/[VALVES]/V R J 9 GPV C | the same x value
            [CURVES]/C 1 -5/[VALVES]/V R J 9 PCV 5 1 C | must not be negative
            [PATTERNS]/A                            | factor (field 2) is missing
            [EMITTERS]/K 1                          | node "K" is not defined
            [STATUS]/V OPEN                         | link "V" is not defined
            [STATUS]/P SHUT                         | OPEN or CLOSED
            [STATUS]/P CLOSED today                 | expected a link and its status
            [STATUS]/V OPEN/[PIPES]/V R J 1 1 1 CV  | check valve cannot be given a status
            [STATUS]/V 3/[VALVES]/V R J 9 GPV C/[CURVES]/C 1 1 | status of a GPV
            [CONTROLS]/LINK P OPEN IF NODE J OVER 3 | ABOVE or BELOW
            [CONTROLS]/LINK P OPEN AT TIME -1       | like 1.5, 1:30
            [TIMES]/DURATION 1:2:3:4:5              | like 1.5, 1:30
            [TIMES]/DURATION 3 WEEKS                | unit of time
            [TIMES]/DURATION 1:30 MIN               | AM or PM
            [TIMES]/START CLOCKTIME 13 PM           | below 13
            [TIMES]/PATTERN END 3                   | unknown keyword "PATTERN"
            [OPTIONS]/PRESSURE EXPONENT 0/DEMAND MODEL PDA | exponent must be positive
            [JUNCTIONS]/K 1\u00a0000                | elevation must be a number
            [OPTIONS]/UNITS M3H                     | flow unit must be one of
            [OPTIONS]/HEADLOSS DARCY                | H-W, D-W or C-M
            [OPTIONS]/HEDLOSS D-W                   | unknown keyword "HEDLOSS"
            [OPTIONS]/REQUIRED PRESSURE 5/MINIMUM PRESSURE 5/DEMAND MODEL PDA | above the minimum
            """)
    void anErrorGivesLineSectionAndCause(String lines, String cause) {
        String section = lines.substring(0, lines.indexOf('/'));
        FileFormatException error = refusal(lines.replace('/', '\n'), "the text, line 10, " + section + ": ", cause);
        assertEquals(OptionalInt.of(10), error.line());
        assertEquals(section, error.place());
    }

    @Test
    void linesAreCountedOverEveryKindOfLineEnd() {
        refusal(
                "\r\n\r[CURVES]\r\nC 2 1\rC 1 0\n[PUMPS]\nV R J HEAD C",
                "line 13, [CURVES]",
                "above the one before it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[DEMAND]", "[DEMANDES]", "[DEMENDS]", "[dema]"})
    void aHeadingWithASlipDropsNoHydraulics(String heading) {
        refusal(heading + "\nJ 5", "line 9", "[DEMANDS]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'' | it is empty",
                "Q,H | no section",
                "[JUNCTIONS]/J 1 | no reservoir or tank",
                "[TITLE] | no reservoir or tank",
                "[RESERVOIRS]/R 1 | no pipes",
                "PK\3\4x | archive",
                "%PDF-1.4 | PDF"
            })
    void aFaultOfTheWholeFileHasNoLine(String text, String cause) {
        EpanetReader reader = reader(text.replace('/', '\n').getBytes(ISO_8859_1));
        assertEquals(
                OptionalInt.empty(),
                thrown(FileFormatException.class, reader::toNetwork, "the stream: ", cause)
                        .line());
    }

    @Test
    void limitsAreEnforced(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.inp");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((256 << 20) + 1);
        }
        thrown(FileFormatException.class, () -> EpanetReader.of(huge), "huge.inp", "256 MiB");
        assertEquals(List.of("P"), with(";".repeat(1 << 20)).links());
        refusal(";".repeat((1 << 20) + 1), "line 9, [PIPES]", "1 MiB");
        assertTrue(with("[STATUS]\n" + "A Z CLOSED\n".repeat(100)).isClosed("P"));
        refusal("[STATUS]\n" + "A Z CLOSED\n".repeat(101), "line 110", "100 lines");
        StringBuilder curve = new StringBuilder("[PUMPS]\nV R J HEAD C\n[CURVES]\n");
        for (int i = 0; i < 1000; i++) {
            curve.append("C ").append(i).append(' ').append(2000 - i).append('\n');
        }
        assertEquals(2, with(curve.toString()).links().size());
        refusal(curve + "C 1000 1", "1000 points");
        assertTrue(refusal("[JUNCTIONS]\nK " + "x".repeat(9999)).getMessage().length() < 200);
    }

    @Test
    void aFileIsNamedInItsErrors(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("town.inp");
        thrown(UncheckedIOException.class, () -> EpanetReader.read(file), "town.inp");
        Files.writeString(file, MODEL);
        assertSameModel(EpanetReader.read(file));
        Files.writeString(file, ONE_PIPE + "Q R nowhere");
        thrown(FileFormatException.class, () -> EpanetReader.read(file), "town.inp, line 9, [PIPES]");
    }

    @Test
    void anIdIsFoundHoweverItIsWrittenAndWhateverSharesItsHash() {
        // "Aa" and "BB" have one hash code, and an accent may be part of its letter or follow it.
        String model = ONE_PIPE + "[JUNCTIONS]\nAa 1\nBB 2\n\"C\" 3\n\u00e9 4\n[PIPES]\n"
                + "1 J Aa 9 99 99\n2 BB J 9 99 99\n3 \"Aa\" C 9 99 99\n4 J e\u0301 9 99 99\n[END]";
        Network network = EpanetReader.ofText(model).toNetwork();
        assertEquals(
                List.of("Aa", "BB", "Aa", "C", "\u00e9"),
                List.of(network.to("1"), network.from("2"), network.from("3"), network.to("3"), network.to("4")));
        thrown(
                FileFormatException.class,
                () -> EpanetReader.ofText(model.replace("2 BB J", "2 C# J")).toNetwork(),
                "C#",
                "not defined");
    }
}
