package io.volute.charts;

import io.volute.charts.internal.Figures;
import io.volute.charts.internal.Page;
import io.volute.charts.internal.TextFile;
import io.volute.core.units.UnitSystem;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What all charts share. A chart is an immutable value, drawn anew by each call of {@link #toSvg()}.
 *
 * @param <C> the kind of chart
 */
public abstract sealed class Chart<C extends Chart<C>> implements Serializable
        permits PerformanceChart,
                GradeLineChart,
                HistoryChart,
                EnvelopeChart,
                TransientChart,
                MoodyChart,
                VelocityTriangleChart,
                CascadeChart,
                PolarChart,
                CompressorChart,
                SpectrumChart {
    final Caption caption;

    Chart(Caption caption) {
        this.caption = caption;
    }

    /** This chart under a title. A blank one restores the chart's own. */
    public final C withTitle(String title) {
        return with(new Caption(title, caption.description(), caption.units(), caption.statedDigits()));
    }

    /** This chart with a description for screen readers, in place of its own. The notes under the chart follow it. */
    public final C withDescription(String description) {
        return with(new Caption(caption.title(), description, caption.units(), caption.statedDigits()));
    }

    /**
     * This chart with its axes, labels, notes and warnings in those units, with their decimal mark. Their digits apply only
     * where they are fewer than the data hold, which is usually three.
     */
    public final C withUnits(UnitSystem units) {
        return with(new Caption(caption.title(), caption.description(), units, caption.statedDigits()));
    }

    /**
     * A standalone SVG document in plain ASCII, which can also be pasted into HTML.
     *
     * @throws io.volute.core.OutOfRangeException if the numbers are too large or too small for any axis
     */
    public final String toSvg() {
        Page page = new Page(figures());
        Caption own = draw(page);
        return page.toSvg(
                caption.title().isBlank() ? own.title() : caption.title(),
                caption.description().isBlank() ? own.description() : caption.description());
    }

    /**
     * Writes the SVG to a file, replacing any that is there and making any missing directories.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public final void writeTo(Path file) {
        TextFile.write(file, toSvg());
    }

    final Figures figures() {
        return new Figures(
                caption.units(), caption.statedDigits() == 0 ? Figures.USUAL_DIGITS : caption.statedDigits());
    }

    abstract C with(Caption changed);

    abstract Record state();

    /** Draws the chart and returns its own title and description. */
    abstract Caption draw(Page page);

    static <T> List<T> appended(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Chart<?> that && caption.equals(that.caption) && state().equals(that.state());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(caption, state());
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + (caption.title().isBlank() ? "" : " \"" + caption.title() + "\"");
    }
}
