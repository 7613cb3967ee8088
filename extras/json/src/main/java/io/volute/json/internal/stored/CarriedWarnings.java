package io.volute.json.internal.stored;

import static io.volute.json.internal.codec.Codecs.TEXT;
import static io.volute.json.internal.codec.Codecs.list;
import static io.volute.json.internal.codec.Codecs.named;
import static io.volute.json.internal.codec.Field.field;
import static io.volute.json.internal.codec.Field.rows;
import static io.volute.json.internal.codec.Quantities.VOLUME_FLOW;

import io.volute.core.Warning;
import io.volute.core.units.VolumeFlow;
import io.volute.json.internal.codec.Field;
import io.volute.json.internal.codec.Form;
import io.volute.json.internal.codec.Values;
import io.volute.machines.FlowRange;
import io.volute.machines.MachineCurve;
import io.volute.machines.MachineCurveBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** The warnings that the datasheet of a pump or a fan carries. Those of its trim and its correction come back by themselves. */
final class CarriedWarnings {
    /** A curve holds these flows as shares of its last one, so their last digits would change each time it is stored. */
    private static final MathContext STABLE = new MathContext(12);

    private record Carried(Warning warning, List<FlowRange> flows) {}

    private record Span(VolumeFlow lowest, VolumeFlow highest) {}

    private final Form<Span> span = new Form<>("carriedWarningFlows", Span.class);
    private final Field<Span, VolumeFlow> lowest = span.key(field("lowest", VOLUME_FLOW, Span::lowest));
    private final Field<Span, VolumeFlow> highest = span.key(field("highest", VOLUME_FLOW, Span::highest));

    private final Form<Carried> form = new Form<>("carriedWarning", Carried.class);
    private final Field<Carried, Warning.Kind> kind =
            form.key(field("kind", named(Warning.Kind.class), one -> one.warning.kind()));
    private final Field<Carried, String> description =
            form.key(field("description", TEXT, one -> one.warning.description()));
    private final Field<Carried, List<String>> names =
            form.key(field("names", list(TEXT), one -> one.warning.names(), List.of()));
    private final Field<Carried, String> message = form.key(field("message", TEXT, one -> one.warning.message()));
    private final Field<Carried, List<Values>> flows = form.key(rows(
            "flows",
            List.of(span),
            one -> one.flows.stream()
                    .map(range -> new Span(rounded(range.min()), rounded(range.max())))
                    .toList()));

    <C extends MachineCurve> Field<C, List<Values>> key() {
        return rows("warnings", List.of(form), curve -> {
            MachineCurve sheet = curve.datasheet();
            return sheet.carriedWarnings().stream()
                    .map(warning -> new Carried(warning, sheet.warningRanges(warning)))
                    .toList();
        });
    }

    MachineCurveBuilder<?> addTo(MachineCurveBuilder<?> builder, Values row) {
        Warning warning = warningIn(row);
        if (row.get(flows).isEmpty()) {
            return builder.warning(warning);
        }
        return row.<MachineCurveBuilder<?>>fold(
                builder, flows, (same, range) -> same.warning(warning, range.get(lowest), range.get(highest)));
    }

    private Warning warningIn(Values row) {
        Warning warning = Warning.of(row.get(kind), row.get(description), row.get(message));
        List<String> path = row.get(names);
        for (int i = path.size() - 1; i >= 0; i--) {
            warning = warning.within(path.get(i));
        }
        return warning;
    }

    private static VolumeFlow rounded(VolumeFlow flow) {
        return VolumeFlow.ofSi(new BigDecimal(flow.si(), STABLE).doubleValue());
    }
}
