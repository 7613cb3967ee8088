package io.volute.charts.internal;

import io.volute.core.internal.Checks;
import java.math.BigDecimal;
import java.util.List;

/** Writes SVG elements. It uses no ids, styles or scripts, so that any number of charts can share a page. */
final class Svg {
    static final double FONT = 12;
    /** From the middle of a line of text down to its baseline. */
    static final double BASELINE = 4;

    /** Round data often fall just between two hundredths of a pixel. This keeps their last bits from choosing the side. */
    private static final double TIE_BREAK = 1e-6;

    private final StringBuilder out = new StringBuilder();

    static String number(double value) {
        return BigDecimal.valueOf(Math.round(Checks.result("a coordinate", value) * 100 + TIE_BREAK), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    void raw(String markup) {
        out.append(markup).append('\n');
    }

    void text(String role, Xy middle, String anchor, String text) {
        text(role, middle, anchor, text, "");
    }

    void text(String role, Xy middle, String anchor, String text, String attributes) {
        raw("<text class=\"" + role + "\" x=\"" + number(middle.x()) + "\" y=\"" + number(middle.y() + BASELINE)
                + "\" text-anchor=\"" + anchor + "\"" + attributes + ">" + Lettering.escape(text) + "</text>");
    }

    void rect(String role, Box box, String attributes) {
        raw("<rect class=\"" + role + "\" x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\""
                + number(box.right() - box.left()) + "\" height=\"" + number(box.bottom() - box.top()) + "\" "
                + attributes + "/>");
    }

    void line(String name, List<Xy> points, Pen pen) {
        named("polyline", points(points) + " fill=\"none\"" + pen.attributes(), name);
    }

    void polygon(String name, List<Xy> points, Pen pen) {
        named("polygon", points(points) + " fill=\"" + pen.color() + "\"", name);
    }

    void marker(String name, Xy at, Marker marker, Pen pen) {
        if (marker == Marker.DIAMOND) {
            polygon(name, List.of(at.plus(-6, 0), at.plus(0, -6), at.plus(6, 0), at.plus(0, 6)), pen);
            return;
        }
        if (marker == Marker.SQUARE) {
            polygon(name, List.of(at.plus(-3, -3), at.plus(3, -3), at.plus(3, 3), at.plus(-3, 3)), pen);
            return;
        }
        if (marker == Marker.TRIANGLE) {
            polygon(name, List.of(at.plus(0, -7), at.plus(6, 3.5), at.plus(-6, 3.5)), pen);
            return;
        }
        String fill = marker == Marker.RING ? "#ffffff" : pen.color();
        named(
                "circle",
                " cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()) + "\" r=\""
                        + (marker == Marker.SMALL_DOT ? 2 : 4) + "\" fill=\"" + fill + "\""
                        + new Pen(pen.color(), 1.5, "").attributes(),
                name);
    }

    private void named(String tag, String attributes, String name) {
        raw("<" + tag + attributes
                + (name.isEmpty() ? "/>" : "><title>" + Lettering.escape(name) + "</title></" + tag + ">"));
    }

    private static String points(List<Xy> points) {
        return " points=\""
                + String.join(
                        " ",
                        points.stream()
                                .map(p -> number(p.x()) + "," + number(p.y()))
                                .toList()) + "\"";
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
