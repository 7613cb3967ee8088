package io.volute.charts.report;

import io.volute.core.Measure;
import io.volute.core.circuit.ElementGroup;
import io.volute.core.circuit.ParallelGroup;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Interruption;
import io.volute.core.units.MassFlow;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.pipes.Fitting;
import io.volute.pipes.Pipe;
import io.volute.pipes.PipeLoss;
import io.volute.pipes.network.LinkStatus;
import io.volute.pipes.network.Regulator;
import io.volute.pipes.valve.Damper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table of each part with its data, flow, velocity, loss and source. */
final class PartsTable {
    private static final int DEEPEST_INDENT = 4;

    private enum Role {
        PART,
        /** What a pipe's wall or one of its fittings takes of its loss. */
        SHARE,
        TOTAL
    }

    /** @param part null for a share and for the total, which have no flow of their own */
    private record Row(
            Role role,
            int depth,
            String name,
            String data,
            @Nullable Part part,
            Flow flow,
            Part.Drop drop,
            @Nullable Source source) {}

    /** What a loss was worked out from; NaN where it does not apply. */
    private record Flow(@Nullable Velocity velocity, double reynolds, double frictionFactor, double k) {
        static final Flow NONE = local(null, Double.NaN);

        static Flow local(@Nullable Velocity velocity, double k) {
            return new Flow(velocity, Double.NaN, Double.NaN, k);
        }
    }

    private final Document out;
    private final Fluid fluid;
    private final List<Row> rows = new ArrayList<>();
    private boolean hasParallel;
    private boolean hasOtherFluid;

    /** Heads are of that fluid, so that they add up. */
    PartsTable(Document out, Fluid fluid) {
        this.out = out;
        this.fluid = fluid;
    }

    /** As many parts of a circuit as there is room for, in the order of flow, and the sum of them all. */
    static void write(Document out, Fluid fluid, List<Part> inSeries) {
        PartsTable table = new PartsTable(out, fluid);
        inSeries.forEach(part -> table.add(part, 0, "", ""));
        int all = table.rows.size();
        table.rows.subList(Math.min(all, out.mostRows()), all).clear();
        int shown = table.rows.size();
        Part.Drop sum = inSeries.stream().map(Part::drop).reduce(Part.Drop.NONE, Part.Drop::plus);
        if (Double.isFinite(sum.loss())) {
            table.rows.add(new Row(Role.TOTAL, 0, "Total", "", null, Flow.NONE, sum, null));
        }
        table.write("Parts and their losses");
        out.noteCut(Chapter.RESULTS, shown, all, "rows", "the first in the order of flow. The total is that of all");
    }

    /** A link of a network, with its ends and its status. */
    void addLink(Part part, String place, @Nullable Regulator regulator, LinkStatus status) {
        if (regulator == null) {
            add(part, 0, place, "");
        } else {
            Description valve = Description.of(regulator, out);
            String data = place + "; " + Words.list(valve.kind(), valve.data());
            rows.add(new Row(
                    Role.PART,
                    0,
                    part.name(),
                    data,
                    part,
                    Flow.local(part.velocity(), Double.NaN),
                    part.drop(),
                    status == LinkStatus.OPEN ? Description.of(part, out).source() : valve.source()));
        }
    }

    /** @param standIn the name of a series that has none; without one, its members stand in its place */
    private void add(Part part, int depth, String place, String standIn) {
        Interruption.check();
        if (!(part.element() instanceof ElementGroup)) {
            addSingle(part, depth, place);
            return;
        }
        boolean isParallel = part.element() instanceof ParallelGroup;
        if (!isParallel && part.members().size() == 1) {
            Part only = part.members().get(0);
            add(only.with(part.drop(), only.members(), only.duty()).within(part.name()), depth, place, standIn);
            return;
        }
        hasParallel |= isParallel;
        String name = !part.name().isEmpty() ? part.name() : standIn.isEmpty() && isParallel ? "Group" : standIn;
        if (!name.isEmpty()) {
            String data = (place.isEmpty() ? "" : place + "; ")
                    + ((ElementGroup) part.element()).elements().size()
                    + (isParallel ? " in parallel" : " in series")
                    + (part.members().isEmpty() ? ", whose own losses could not be told apart" : "");

            rows.add(new Row(Role.PART, depth, name, data, part, Flow.NONE, part.drop(), null));
        }
        for (int i = 0; i < part.members().size(); i++) {
            add(part.members().get(i), name.isEmpty() ? depth : depth + 1, "", isParallel ? "Branch " + (i + 1) : "");
        }
    }

    private void addSingle(Part part, int depth, String place) {
        Description what = Description.of(part, out);
        boolean isOther = !part.fluid().name().equals(fluid.name())
                || !part.fluid().density().equals(fluid.density());
        hasOtherFluid |= isOther;
        String data = (place.isEmpty() ? "" : place + "; ")
                + Words.list(
                        part.name().isEmpty() ? "" : what.kind(),
                        what.data(),
                        isOther
                                ? part.fluid().name() + " at "
                                        + out.amount(part.fluid().density())
                                : "",
                        place.isEmpty() && Double.isNaN(part.drop().loss()) ? "shut" : "");
        String name = part.name().isEmpty() ? Words.capitalized(what.kind()) : part.name();
        Optional<Pipe> pipe = part.pipe().filter(any -> part.massFlow() != 0);
        double factor = pipe.map(
                        flowing -> flowing.lossAt(part.flow(), part.fluid()).frictionFactor())
                .orElse(Double.NaN);
        double k = part.element() instanceof Damper damper
                ? damper.k()
                : part.element() instanceof Fitting fitting ? coefficient(fitting, part) : Double.NaN;
        double reynolds = pipe.isPresent() ? part.reynolds() : Double.NaN;
        rows.add(new Row(
                Role.PART,
                depth,
                name,
                data,
                part,
                new Flow(part.velocity(), reynolds, factor, k),
                part.drop(),
                what.source()));
        part.pipe()
                .filter(any -> !any.fittings().isEmpty())
                .ifPresent(any -> addShares(any, part, depth + 1, what.source()));
    }

    /** In proportion to their K, so that the shares also add up where a gas expands along the pipe. */
    private void addShares(Pipe pipe, Part part, int depth, Source friction) {
        PipeLoss loss = pipe.lossAt(part.flow(), part.fluid());
        boolean flows = loss.total().si() != 0;
        double scale =
                flows ? part.drop().loss() / loss.total().si() : part.drop().loss();
        rows.add(new Row(
                Role.SHARE,
                depth,
                "wall friction",
                "",
                null,
                Flow.NONE,
                Part.Drop.ofLoss(scale * loss.friction().si()),
                friction));
        for (Fitting fitting : pipe.fittings()) {
            Velocity velocity = fitting.section().orElse(pipe.section()).velocity(part.flow());
            // Losses add, so a fitting's is what a second one would add to the pipe's.
            double own = fitting.equivalentLength().si() > 0
                    ? pipe.with(fitting)
                            .lossAt(part.flow(), part.fluid())
                            .minor()
                            .minus(loss.minor())
                            .si()
                    : fitting.at(pipe.section()).characteristic(part.fluid()).pressureDrop(part.massFlow());
            Description what = Description.of(fitting, !fitting.section().equals(Optional.of(pipe.section())), out);
            rows.add(new Row(
                    Role.SHARE,
                    depth,
                    fitting.name(),
                    Words.list(
                            fitting.givenName().isPresent() && !what.kind().equals("fitting") ? what.kind() : "",
                            what.data()),
                    null,
                    Flow.local(
                            velocity,
                            Math.abs(own
                                    / velocity.dynamicPressure(part.fluid().density())
                                            .si())),
                    Part.Drop.ofLoss(scale * own),
                    what.source()));
        }
    }

    private static double coefficient(Fitting fitting, Part part) {
        double reynolds = fitting.section().orElseThrow().reynolds(part.flow(), part.fluid());
        return reynolds > 0 ? fitting.k(reynolds) : fitting.viscousTerm() == 0 ? fitting.k() : Double.NaN;
    }

    void write(String caption) {
        boolean isGas = FluidFacts.isGas(fluid);
        Table<Row> table = out.table(rows)
                .name("Part", Row::name, Row::data)
                .quantity(
                        "Mass flow",
                        row -> row.part == null || !(isGas && hasOtherFluid)
                                ? null
                                : MassFlow.ofSi(row.part.massFlow()))
                .quantity("Flow", row -> row.part == null ? null : row.part.flow())
                .quantity("Velocity", row -> row.flow.velocity)
                .quantity("At outlet", row -> row.part == null ? null : row.part.outletVelocity())
                .coefficient("Re", "", row -> row.flow.reynolds)
                .coefficient("f", "", row -> row.flow.frictionFactor)
                .coefficient("K", "", row -> row.flow.k)
                .quantity("Loss", row -> isGas ? null : rise(lossIn(row)))
                .quantity("Loss", row -> Double.isNaN(lossIn(row)) ? null : Pressure.ofSi(lossIn(row)))
                .quantity("Static", row -> unlessZero(row.drop.lift() + row.drop.back()))
                .quantity("Rise", row -> unlessZero(row.drop.rise()))
                .markup("Source", "cite", row -> row.source == null ? Html.NONE : out.cite(row.source))
                .styled(row -> Words.of(row.role) + " depth" + Math.min(DEEPEST_INDENT, row.depth));
        out.add(Chapter.RESULTS, caption, table);
        out.note(
                Chapter.RESULTS,
                "Losses are of total pressure, and f is Darcy's factor."
                        + (rows.stream().anyMatch(row -> row.drop.lift() + row.drop.back() != 0)
                                ? " Static is lift and back pressure."
                                : "")
                        + (rows.stream().anyMatch(row -> row.drop.rise() != 0) ? " Rise is what a machine gives." : "")
                        + (rows.stream().anyMatch(row -> row.depth > 0)
                                ? " An indented row is counted in the row that it stands under."
                                : "")
                        + (hasParallel ? " A parallel group has the figures of its branch with the most flow." : "")
                        + (hasOtherFluid
                                ? " Flows and velocities are the actual ones, where the fluid enters the part."
                                : "")
                        + (hasOtherFluid && !isGas
                                ? " Every head is of " + fluid.name() + " at " + out.amount(fluid.density()) + "."
                                : ""));
    }

    /** A machine and a lift have no loss to show. */
    private static double lossIn(Row row) {
        return row.drop.loss() == 0 && row.drop.total() != 0 ? Double.NaN : row.drop.loss();
    }

    private @Nullable Measure unlessZero(double pascals) {
        return pascals == 0 ? null : rise(pascals);
    }

    private @Nullable Measure rise(double pascals) {
        return Double.isNaN(pascals) ? null : FluidFacts.headOrPressure(pascals, fluid);
    }
}
