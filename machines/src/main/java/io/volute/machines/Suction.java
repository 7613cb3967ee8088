package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.NoSolutionException.Reason;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.limits.Boiling;
import io.volute.core.units.AbsolutePressure;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.VolumeFlow;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pump's supply: a liquid surface at rest, its pressure, its height, and the line from it to the pump.
 *
 * <pre>NPSHa = (p_surface − p_vapor) / ρg + height of the surface above the pump − loss of the line</pre>
 *
 * <p>That is the total head at the pump's inlet above the vapor head, so no velocity head is subtracted. Heights are
 * measured to the pump's NPSH datum, the shaft of a horizontal pump. The line counts only with its {@linkplain
 * Element#headLoss loss}: any rise it has is already in the height. Where it has several parts, their rises place it
 * back from the pump, so that a crest shows.
 */
public final class Suction implements Serializable {
    /** The surface pressure is null for a boiling surface. */
    private record State(@Nullable AbsolutePressure surfacePressure, Length surfaceAbovePump, Element line)
            implements Serializable {
        State {
            Objects.requireNonNull(surfaceAbovePump, "height");
            Objects.requireNonNull(line, "line");
        }
    }

    private final State state;

    private Suction(@Nullable AbsolutePressure surfacePressure, Length surfaceAbovePump, Element line) {
        this.state = new State(surfacePressure, surfaceAbovePump, line);
    }

    /** A surface that far above the pump. */
    public static Suction flooded(AbsolutePressure surfacePressure, Length height, Element line) {
        return new Suction(Objects.requireNonNull(surfacePressure, "surfacePressure"), unsigned(height), line);
    }

    /** A surface that far below the pump. */
    public static Suction lifting(AbsolutePressure surfacePressure, Length height, Element line) {
        return new Suction(
                Objects.requireNonNull(surfacePressure, "surfacePressure"),
                unsigned(height).negated(),
                line);
    }

    /** A boiling surface that far above the pump, as in a deaerator. Its pressure is the liquid's vapor pressure. */
    public static Suction saturated(Length height, Element line) {
        return new Suction(null, unsigned(height), line);
    }

    private static Length unsigned(Length height) {
        if (height.si() < 0) {
            throw ArgumentException.of(
                    "height",
                    height,
                    "height must not be negative, but is " + height
                            + "; a surface above the pump is flooded, and one below it is lifting");
        }
        return height;
    }

    /**
     * The NPSH available from a pressure gauge at the pump's inlet, velocity head included.
     *
     * @param reading the static pressure at the gauge
     * @param gaugeAbovePump the height of the gauge, whose own line is full of the liquid; negative below the pump
     * @param bore of the pipe at the tapping
     */
    public static Head npshAtGauge(
            VolumeFlow flow, AbsolutePressure reading, Length gaugeAbovePump, Length bore, Fluid liquid) {
        Checks.nonNegative("flow", flow);
        Checks.positive("bore", bore);
        return aboveVapor(reading, liquid)
                .plus(Head.of(gaugeAbovePump))
                .plus(flow.dividedBy(Area.ofCircle(bore)).velocityHead());
    }

    /** Whether the surface is held at a pressure of its own, rather than {@linkplain #saturated boiling}. */
    public boolean hasSurfacePressure() {
        return state.surfacePressure != null;
    }

    /**
     * The pressure on the surface.
     *
     * @throws MissingDataException if the surface is boiling
     */
    public AbsolutePressure surfacePressure() {
        return Checks.required(
                state.surfacePressure, "a boiling surface has no pressure but the vapor pressure of its liquid");
    }

    /** The height of the pump above the surface: negative if it is flooded. */
    public Length setting() {
        return state.surfaceAbovePump.negated();
    }

    /** The line from the surface to the pump. */
    public Element line() {
        return state.line;
    }

    /** This supply with the pump that far above the surface; negative for below it. */
    public Suction withSetting(Length pumpAboveSurface) {
        return new Suction(state.surfacePressure, pumpAboveSurface.negated(), state.line);
    }

    /** This supply with another pressure on its surface. */
    public Suction withSurfacePressure(AbsolutePressure pressure) {
        return new Suction(Objects.requireNonNull(pressure, "pressure"), state.surfaceAbovePump, state.line);
    }

    /**
     * The NPSH available at a flow. If it is negative, the liquid boils in the line and that flow cannot pass.
     *
     * @throws MissingDataException if the liquid has no vapor pressure
     * @throws NoSolutionException if the surface pressure is below the vapor pressure, or the column breaks at a crest
     */
    public Head npshAvailable(VolumeFlow flow, Fluid liquid) {
        Head available = npshIfFull(flow, liquid);
        requireFull(available, flow, liquid);
        return available;
    }

    private void requireFull(Head npsh, VolumeFlow flow, Fluid liquid) {
        for (Warning warning : warningsOfLine(npsh, flow, liquid)) {
            if (warning.kind() == Kind.BROKEN_COLUMN) {
                throw new NoSolutionException(
                        Reason.CAVITATION,
                        "the suction line cannot run full at " + flow + ": " + warning,
                        warning.names());
            }
        }
    }

    /** The reasons to distrust the NPSH at a flow: those of the line, and a crest at which the column breaks. */
    public List<Warning> warningsAt(VolumeFlow flow, Fluid liquid) {
        return warningsOfLine(npshIfFull(flow, liquid), flow, liquid);
    }

    /** The line is checked for boiling only if the pump's inlet does not boil, which a low NPSH already shows. */
    private List<Warning> warningsOfLine(Head npsh, VolumeFlow flow, Fluid liquid) {
        Element line = state.line;
        Head velocityHead = line.outletArea()
                .map(area -> flow.dividedBy(area).velocityHead())
                .orElse(Head.ZERO);
        if (!npsh.isGreaterThan(velocityHead)) {
            return line.warningsAt(flow, liquid);
        }
        double inlet = liquid.vaporPressure().si()
                + npsh.toPressure(liquid.density())
                        .plus(line.pressureDrop(flow, liquid))
                        .si();
        return line.warningsAt(flow, AbsolutePressure.ofSi(Math.max(inlet, 0)), liquid);
    }

    private Head npshIfFull(VolumeFlow flow, Fluid liquid) {
        AbsolutePressure surface = state.surfacePressure == null ? liquid.vaporPressure() : state.surfacePressure;
        if (Boiling.occursAt(surface.si(), liquid.vaporPressure().si())) {
            throw new NoSolutionException(
                    Reason.CAVITATION,
                    "the liquid boils in its tank, where " + surface
                            + " absolute is below its vapor pressure of " + liquid.vaporPressure()
                            + "; for a boiling vessel use Suction.saturated");
        }
        return aboveVapor(surface, liquid).plus(heightLessLoss(flow, liquid));
    }

    /**
     * The NPSH available against what a pump requires, when the line carries that pump's flow alone.
     *
     * @throws OutOfRangeException outside the pump's data, or above 430 cSt unless it was {@linkplain PumpCurve#measuredIn
     *     measured in} that liquid
     */
    public CavitationMargin margin(PumpCurve pump, VolumeFlow flow, Fluid liquid) {
        ViscousCurves.requireNpshHolds(pump.definition(), liquid);
        Head available = npshIfFull(flow, liquid);
        return CavitationMargin.of(available, pump.npshRequired(flow), warningsOfLine(available, flow, liquid));
    }

    /** The height of the pump above the surface at which that NPSH is available; negative for below it. */
    public Length settingFor(Head npsh, VolumeFlow flow, Fluid liquid) {
        Elements.requireViscosityCounted(state.line, liquid);
        Length setting = setting().plus(npshIfFull(flow, liquid).minus(npsh).toLength());
        requireFull(npsh, flow, liquid);
        return setting;
    }

    /**
     * The surface pressure at which that NPSH is available.
     *
     * @throws NoSolutionException if even a boiling surface gives more
     */
    public AbsolutePressure surfacePressureFor(Head npsh, VolumeFlow flow, Fluid liquid) {
        Elements.requireViscosityCounted(state.line, liquid);
        Head whenBoiling = heightLessLoss(flow, liquid);
        if (npsh.isLessThan(whenBoiling)) {
            throw new NoSolutionException(
                    Reason.UNREACHABLE,
                    "no surface pressure gives an NPSH as low as " + npsh + ", since a boiling surface gives "
                            + whenBoiling + "; raise the pump or throttle the line");
        }
        requireFull(npsh, flow, liquid);
        return liquid.vaporPressure().plus(npsh.minus(whenBoiling).toPressure(liquid.density()));
    }

    private Head heightLessLoss(VolumeFlow flow, Fluid liquid) {
        Checks.nonNegative("flow", flow);
        return Head.of(state.surfaceAbovePump).minus(state.line.headLoss(flow, liquid));
    }

    private static Head aboveVapor(AbsolutePressure pressure, Fluid liquid) {
        return pressure.minus(liquid.vaporPressure()).toHead(liquid.density());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Suction that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return "Suction[" + (state.surfacePressure == null ? "boiling surface" : "surface at " + state.surfacePressure)
                + ", " + state.surfaceAbovePump.abs() + (state.surfaceAbovePump.si() < 0 ? " below" : " above")
                + " the pump, through " + state.line + "]";
    }
}
