package io.volute.json.internal.result;

import static io.volute.json.internal.codec.Codecs.NUMBER;
import static io.volute.json.internal.codec.Codecs.NUMBERS;
import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.any;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.result.Figures.message;
import static io.volute.json.internal.result.Figures.symbol;
import static io.volute.json.internal.result.Figures.written;

import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.volute.core.Measure;
import io.volute.core.Warning;
import io.volute.core.curve.Curve;
import io.volute.core.curve.CurveFit;
import io.volute.core.units.Quantity;
import io.volute.core.units.UnitSystem;
import io.volute.json.internal.codec.Catalog;
import io.volute.json.internal.codec.Schema;

/** All results that format 1 writes. */
public final class ResultForms {
    private ResultForms() {}

    public static void addTo(Catalog.Builder forms) {
        forms.add("quantity", Measure.class)
                .when(Quantity.class::isInstance)
                .shows(
                        "value",
                        written(
                                "number",
                                (quantity, context) ->
                                        DoubleNode.valueOf(context.units().valueOf(quantity)),
                                Schema.ofType("number")),
                        (Measure quantity) -> quantity)
                .shows(
                        "unit",
                        written(
                                "symbol",
                                (quantity, context) -> TextNode.valueOf(symbol(quantity.getClass(), context)),
                                Schema.ofType("string")),
                        (Measure quantity) -> quantity);
        // The kinds are plain text in the schema, since later releases add to them.
        forms.add("warning", Warning.class)
                .shows("kind", TEXT, warning -> warning.kind().name())
                .shows("part", TEXT, Warning::part)
                .shows("names", list(TEXT), Warning::names)
                .shows("message", message(ResultForms::messageOf), (Warning warning) -> warning);
        forms.add("curveFit", CurveFit.class)
                .shows("curve", any(Curve.class), CurveFit::curve)
                .shows("residuals", NUMBERS, CurveFit::residuals)
                .shows("rmsResidual", NUMBER, CurveFit::rmsResidual);
        MachineResults.addTo(forms);
        PipeResults.addTo(forms);
        NetworkResults.addTo(forms);
        HistoryResults.addTo(forms);
        SurgeResults.addTo(forms);
    }

    /** A warning of no known kind is in the user's own words. */
    private static String messageOf(Warning warning, UnitSystem units) {
        return warning.kind() == Warning.Kind.OTHER ? warning.message() : units.restate(warning.message());
    }
}
