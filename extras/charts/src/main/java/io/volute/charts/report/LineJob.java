package io.volute.charts.report;

import io.volute.charts.GradeLineChart;
import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.Pressure;
import io.volute.core.units.Velocity;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.line.EnergyProfile;
import io.volute.pipes.line.Pipeline;
import io.volute.pipes.line.Station;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element at a given flow.
 *
 * @param profile that of a pipeline whose inlet pressure is known
 */
record LineJob(
        Element line,
        VolumeFlow flow,
        Fluid fluid,
        @Nullable EnergyProfile profile) implements Job {
    @Override
    public String kind() {
        return profile == null ? "Circuit" : "Pipeline";
    }

    @Override
    public void write(Document out) {
        double inlet = profile != null && line instanceof Pipeline pipeline
                ? pipeline.ambient().si() + profile.inlet().totalPressure().si()
                : Double.NaN;
        Part whole = Breakdown.of(line, flow.times(fluid.density()).si(), fluid, inlet);
        List<Part> parts = whole.flattened();
        MachineTables machines = new MachineTables(out, parts);
        List<Warning> warnings = profile == null ? line.warningsAt(flow, fluid) : profile.warnings();

        out.keyFigure("Flow", flow, "");
        if (Double.isFinite(whole.drop().loss())) {
            out.keyFigure("Total loss", FluidFacts.headOrPressure(whole.drop().loss(), fluid), "");
            if (profile == null) {
                out.keyFigure(
                        FluidFacts.isGas(fluid) ? "Pressure required" : "Head required",
                        FluidFacts.headOrPressure(whole.drop().total(), fluid),
                        whole.drop().rise() == 0 ? "" : "in addition to what its machines give");
            }
        }
        machines.writeShaftPower();
        writeHighestVelocity(out, parts);
        WarningsTable.write(out, warnings);
        FluidFacts.write(out, fluid);
        machines.writeDuties("Duties");
        PartsTable.write(out, fluid, List.of(whole));
        if (profile != null) {
            writeProfile(out, profile, (Pipeline) line);
        }
        machines.writeCurves();
        Margins.write(out, machines.machines(), warnings);
        machines.writeCharts();
        out.note(Chapter.METHODS, "The flow is steady and as given. Each part holds its fluid at one density.");
    }

    static void writeHighestVelocity(Document out, List<Part> parts) {
        parts.stream()
                .filter(part -> part.pipe().isPresent())
                .max(Comparator.comparingDouble(LineJob::speedIn))
                .ifPresent(fastest -> out.keyFigure(
                        "Highest velocity", Velocity.ofSi(speedIn(fastest)), Words.place("in", fastest.name())));
    }

    static double speedIn(Part pipe) {
        Velocity inlet = Objects.requireNonNull(pipe.velocity());
        return Math.max(
                Math.abs(inlet.si()),
                Math.abs(
                        Objects.requireNonNullElse(pipe.outletVelocity(), inlet).si()));
    }

    private void writeProfile(Document out, EnergyProfile known, Pipeline pipeline) {
        boolean isGas = FluidFacts.isGas(fluid);
        out.keyFigure(
                "Lowest pressure",
                known.lowestPressure().staticPressure(),
                Words.place("at", known.lowestPressure().name()));
        out.keyFigure(
                "Highest pressure",
                known.highestPressure().staticPressure(),
                Words.place("at", known.highestPressure().name()));
        out.add(
                Chapter.INPUTS,
                "Inlet",
                List.of(
                        Map.entry("Flow", out.amount(flow)),
                        Map.entry(
                                "Static pressure, gauge",
                                out.amount(known.inlet().staticPressure())),
                        Map.entry("Elevation", out.amount(known.inlet().elevation())),
                        Map.entry("Ambient pressure", out.amount(pipeline.ambient()))));
        Set<Station> extremes =
                new HashSet<>(List.of(known.inlet(), known.outlet(), known.lowestPressure(), known.highestPressure()));
        List<Station> shown = out.atMost(
                known.stations(),
                station -> extremes.contains(station)
                        ? Double.MAX_VALUE
                        : -station.staticPressure().si());
        out.add(
                Chapter.RESULTS,
                "Along the line",
                out.table(shown)
                        .name("Station", Station::name)
                        .quantity("Distance", Station::distance)
                        .quantity("Elevation", Station::elevation)
                        .quantity("Velocity", Station::velocity)
                        .quantity("Static pressure", Station::staticPressure)
                        .quantity("Total pressure", Station::totalPressure)
                        .quantity("Total head", station -> isGas ? null : station.totalEnergy())
                        .quantity("Above vapor pressure", station -> isGas ? null : aboveVapor(station)));
        out.noteCut(
                Chapter.RESULTS,
                shown.size(),
                known.stations().size(),
                "stations",
                "the ends, the highest pressure and the lowest ones");
        out.note(Chapter.RESULTS, "Pressures are gauge.");
        GradeLineChart chart = GradeLineChart.of(known);
        out.chart(isGas ? chart.inPressures() : chart);
    }

    private static @Nullable Pressure aboveVapor(Station station) {
        try {
            return station.cavitationMargin();
        } catch (MissingDataException noVaporPressure) {
            return null;
        }
    }
}
