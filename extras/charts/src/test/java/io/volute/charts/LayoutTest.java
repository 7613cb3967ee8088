package io.volute.charts;

import static io.volute.testing.Expect.thrown;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.volute.charts.internal.Extent;
import io.volute.charts.internal.Scale;
import io.volute.charts.internal.Xy;
import io.volute.core.OutOfRangeException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LayoutTest {
    private record Ink(String text, double left, double top, double right, double bottom) {}

    @Test
    void ordinaryChartsAreLegibleAndLoseNoLabel() {
        for (Chart<?> chart : Stream.concat(Samples.plain().stream(), Samples.named("riser").stream())
                .toList()) {
            assertLegible(chart);
            assertFalse(chart.toSvg().contains("left out"), chart.toString());
        }
    }

    @Test
    void awkwardNumbersStayLegible() {
        Samples.awkward().forEach(LayoutTest::assertLegible);
    }

    @Test
    void awkwardNamesStayLegible() {
        for (String name : List.of(
                "W".repeat(300), "a long name ".repeat(40), "水泵😀".repeat(50), "\0\u001b\ud800\uffff\u202e\n]]>&x;")) {
            Samples.named(name).forEach(LayoutTest::assertLegible);
        }
    }

    @Test
    void markupStaysText() {
        String name = "</title><script a='\"'>&amp;";
        for (Chart<?> chart : Samples.named(name)) {
            Drawn drawn = Drawn.of(chart);
            assertEquals(List.of(), drawn.all("script"));
            assertTrue(drawn.root().getTextContent().contains(name));
        }
    }

    @Test
    void labelsWithoutRoomAreCounted() {
        MoodyChart chart = MoodyChart.STANDARD;
        for (int i = 0; i < 40; i++) {
            chart = chart.withPoint("One of many pipes, number " + i, 1e5, 1e-4);
        }
        assertLegible(chart);
        Drawn drawn = Drawn.of(chart);
        drawn.says("lack of room: " + (40 - drawn.texts("label").size()) + ".");
    }

    @Test
    void ticksAreRound() {
        assertEquals(List.of("0", "0.1", "0.2", "0.3"), labels(Scale.covering("x", "m", 0, 0.1 + 0.2, 3)));
        assertEquals(List.of("−20", "0", "20", "40", "60"), labels(Scale.covering("x", "m", -3, 47, 4)));
        Scale tiny = Scale.covering("x", "m", 0, 1.4e-8, 3);
        assertEquals("x (10⁻⁹ m)", tiny.title());
        assertEquals(List.of("0", "5", "10", "15"), labels(tiny));
        assertEquals(List.of("0", "1"), labels(Scale.covering("x", "", 0, 0, 1)));
        assertEquals(List.of("999", "1000", "1001"), labels(Scale.covering("x", "", 1000, 1000, 2)));
        thrown(OutOfRangeException.class, () -> Scale.covering("x", "", 0, 1e-320, 5), "axis x");
    }

    private static List<String> labels(Scale scale) {
        return scale.ticks().stream().map(Scale.Tick::label).toList();
    }

    private static void assertLegible(Chart<?> chart) {
        Drawn drawn = Drawn.of(chart);
        String transform = drawn.all("g").get(0).getAttribute("transform");
        double shift = Double.parseDouble(transform.substring("translate(0 ".length(), transform.length() - 1));
        List<Ink> inks =
                drawn.all("text").stream().map(text -> ink(text, shift)).toList();
        for (int i = 0; i < inks.size(); i++) {
            Ink a = inks.get(i);
            assertTrue(
                    a.left >= 0
                            && a.top >= 0
                            && a.right <= Drawn.number(drawn.root(), "width")
                            && a.bottom <= Drawn.number(drawn.root(), "height"),
                    a::toString);
            for (Ink b : inks.subList(0, i)) {
                assertFalse(
                        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
                        () -> a + " touches " + b);
            }
        }
        for (Drawn panel : drawn.panels()) {
            Element frame = panel.all("rect", "frame").get(0);
            for (Element shape : Stream.concat(panel.all("polyline").stream(), panel.all("circle").stream())
                    .toList()) {
                for (Xy pixel : Drawn.pixels(shape)) {
                    assertInside(pixel.x() - Drawn.number(frame, "x"), Drawn.number(frame, "width"));
                    assertInside(pixel.y() - Drawn.number(frame, "y"), Drawn.number(frame, "height"));
                }
            }
        }
    }

    private static void assertInside(double offset, double length) {
        assertEquals(length / 2, offset, length / 2 + 0.05);
    }

    /** Coarse widths of a sans-serif font, apart from the table that the charts use. */
    private static Ink ink(Element text, double shift) {
        boolean heading = text.hasAttribute("font-size");
        double size = heading ? 16 : 12;
        String words = text.getTextContent();
        double width = size
                * words.codePoints()
                        .mapToDouble(c -> c == 'W' || c > 0x2fff ? 1 : " .,:il()/tfr".indexOf(c) >= 0 ? 0.28 : 0.556)
                        .sum();
        double x = Drawn.number(text, "x");
        double y = Drawn.number(text, "y") + (heading ? 0 : shift);
        if (text.hasAttribute("transform")) {
            return new Ink(words, x - 7, y - 4 - width / 2, x + 7, y - 4 + width / 2);
        }
        double left = x - width * List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2;
        return new Ink(words, left, y - 0.85 * size, left + width, y + 0.25 * size);
    }

    @Test
    void roundingBesideZeroGetsNoPadding() {
        assertEquals(0, new Extent().add(-1e-12).add(100).padded(0.04).low());
        assertEquals(0, new Extent().add(-100).add(1e-12).padded(0.04).high());
        assertEquals(-5, new Extent().add(-1).add(99).padded(0.04).low(), 1e-12);
    }
}
