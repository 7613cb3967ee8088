package io.volute.formats;

import static io.volute.formats.Fixtures.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.pipes.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The reader's short cuts for usual lines, against its general way, which a field in quotation marks always takes. */
class EpanetRowsTest {
    private static final String START = "[OPTIONS]\nUNITS LPS\n[RESERVOIRS]\nR 100\n";

    private static Network read(String text) {
        return EpanetReader.ofText(text).toNetwork();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(tries = 60)
    void linksThatShareAModelAreReadAsEachWouldBeAlone(@ForAll long seed) {
        Random random = new Random(seed);
        // Ids on both sides of the longest that is packed, and two of one hash code.
        List<String> nodes =
                List.of("R", "Aa", "BB", "junction-012345678", "junction-0123456789", "Kunction-0123456789", "é");
        List<List<String>> lines = new ArrayList<>(List.of(List.of("[JUNCTIONS]")));
        nodes.stream().skip(1).forEach(node -> lines.add(List.of(node, "1.5", pick(random, "0", "2"))));
        for (int link = 0; link < 60; link++) {
            boolean isPipe = link / 15 % 2 == 0;
            if (link % 15 == 0) {
                lines.add(List.of(isPipe ? "[PIPES]" : "[VALVES]"));
            }
            int to = 1 + random.nextInt(nodes.size() - 1);
            String rest = isPipe
                    ? (1 + link)
                            + pick(random, " 100", " 100.00000001", " 200.00000001")
                            + pick(
                                    random,
                                    " 120",
                                    " 120 0",
                                    " 120 2",
                                    " 120 CV",
                                    " 120 0 Open",
                                    " 120 0 Closed",
                                    " 120 0 Open remark",
                                    "")
                    : pick(random, "100", "120")
                            + pick(random, " TCV 2", " TCV 2 1", " TCV -2", " TCV", " PRV 20", " FCV 2", " PBV 2");
            lines.add(List.of(
                    ("L" + link + " " + nodes.get(random.nextInt(to)) + " " + nodes.get(to) + " " + rest).split(" ")));
        }
        lines.addAll(
                List.of(List.of("[STATUS]"), List.of("L15", "Closed"), List.of("L" + (45 + random.nextInt(15)), "7")));
        String lineBreak = pick(random, "\n", "\r\n", "\r", " ;x\n", ";\r\n");
        String plain = lines.stream()
                .map(fields -> pick(random, "", " ", "\t", "\f") + String.join(pick(random, " ", "\t", "  "), fields))
                .collect(Collectors.joining(lineBreak));
        String quoted = lines.stream()
                .map(fields -> fields.size() == 1 ? fields.get(0) : '"' + String.join("\" \"", fields) + '"')
                .collect(Collectors.joining("\n"));

        assertIterableEquals(contentOf(read(START + quoted)), contentOf(read(START + plain)));
    }

    /** A note may quote its line, so only the ids in it count. */
    private static List<Object> contentOf(Network network) {
        List<Object> content = new ArrayList<>();
        network.nodes().forEach(node -> content.add(List.of(node, network.elevation(node), network.massDemand(node))));
        network.links()
                .forEach(link -> content.add(List.of(
                        link,
                        network.from(link),
                        network.to(link),
                        network.element(link),
                        network.regulator(link),
                        network.isClosed(link))));
        network.notes().forEach(note -> content.add(note.replace("\"", "").replaceAll("(L\\d+) [^,]*", "$1")));
        return content;
    }

    @Test
    void aStatusChangesOneLinkOfAModelAndNotTheFirstOrTheRest() {
        Network network = read(
                START
                        + "[JUNCTIONS]\nJ 0\n[PIPES]\na R J 10 100 120\nb R J 20 100 120\nc R J 30 100 120\n[STATUS]\na Closed\n[END]\n");
        assertTrue(network.isClosed("a"));
        assertFalse(network.isClosed("b") || network.isClosed("c"));
        assertEquals(
                List.of(10.0, 20.0, 30.0),
                network.links().stream()
                        .map(link -> network.element(link).length().si())
                        .toList());
    }

    @Test
    void aValveIsNotTakenForAPipeWhoseLineEndsAlike() {
        refusal("[PIPES]\nP2 R J 10 100 120 0\n[VALVES]\nV R J 100 120 0\n[END]", "valve type");
    }

    @Property(tries = 200)
    void aShortNumberHasTheValueThatJavaGivesIt(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder number = new StringBuilder();
        random.ints(1 + random.nextInt(12), 0, 10).forEach(number::append);
        number.insert(random.nextInt(number.length() + 1), pick(random, ".", ".", ""))
                .insert(0, pick(random, "", "-", "+"));
        Network network = read(START + "[JUNCTIONS]\nJ " + number + "\n[PIPES]\nP R J 10 100 120\n");
        assertEquals(
                Double.parseDouble(number.toString()) + 0.0,
                network.elevation("J").si(),
                number::toString);
    }

    @Test
    void whatOnlyLooksLikeANumberIsRefused() {
        for (String text : List.of("-", ".", "-.", "--1", "1-", "1.2.3", "*5", "5/", "1:2", "-+1")) {
            refusal("[JUNCTIONS]\nK " + text + "\n[END]", "elevation", "must be a number");
        }
    }
}
