package io.volute.pipes;

import static io.volute.core.internal.UnitFactors.INCH_M;

import io.volute.core.MissingDataException;
import io.volute.core.Warning;
import io.volute.core.Warning.Kind;
import io.volute.core.circuit.Characteristic;
import io.volute.core.circuit.Element;
import io.volute.core.fluid.Fluid;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import io.volute.core.internal.Warnings;
import io.volute.core.internal.limits.GasLimits;
import io.volute.core.units.Area;
import io.volute.core.units.Head;
import io.volute.core.units.Length;
import io.volute.core.units.Pressure;
import io.volute.core.units.VolumeFlow;
import io.volute.pipes.internal.SmoothElbows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A local loss of K velocity heads, K ρV²/2: a bend, an open valve, an entrance, a change of bore. The same K serves
 * both directions of flow. Published values are in the package {@code io.volute.pipes.fitting}.
 *
 * <p>A K means nothing without its velocity. A fitting with a {@linkplain #section() section} of its own refers to the
 * velocity there, loses the same in whatever pipe it is put, and is an {@link Element} by itself. One without takes the
 * size and the velocity of the pipe it is {@linkplain Pipe#with put in}.
 */
public final class Fitting implements Element {
    private static final String CALLER = "given by the caller";

    /** K = constant + viscous/Re + lengthRatio·f_T + perBore/D + f·length/D. */
    private record Terms(double constant, double viscous, double lengthRatio, double perBore, double length)
            implements Serializable {
        Terms {
            constant = Checks.nonNegative("K", constant);
            viscous = Checks.nonNegative("K1", viscous);
            lengthRatio = Checks.nonNegative("L/D", lengthRatio);
            perBore = Checks.nonNegative("K per bore", perBore);
            Checks.finite("K per bore in inches", perBore / INCH_M);
            length = Checks.nonNegative("equivalent length", length);
        }
    }

    private record Ends(Section inlet, Section outlet) implements Serializable {
        Ends {
            Objects.requireNonNull(inlet, "inlet");
            Objects.requireNonNull(outlet, "outlet");
        }
    }

    /** What the fitting is, and the name that its user gave it. */
    private record Identity(
            String description, String source, @Nullable String label, boolean isExit) implements Serializable {
        Identity {
            Objects.requireNonNull(description, "name");
            Objects.requireNonNull(source, "source");
        }
    }

    private final Identity identity;
    private final Terms terms;
    private final @Nullable Section section;
    private final @Nullable Ends ends;
    private final @Nullable Section throat;

    private Fitting(
            Identity identity, Terms terms, @Nullable Section section, @Nullable Ends ends, @Nullable Section throat) {
        this.identity = identity;
        this.terms = terms;
        this.section = section;
        this.ends = ends;
        this.throat = throat;
    }

    private static Fitting of(Terms terms) {
        return new Fitting(new Identity("fitting", CALLER, null, false), terms, null, null, null);
    }

    /** A constant K of zero or more. It may be the sum for several fittings. */
    public static Fitting ofK(double k) {
        return of(new Terms(k, 0, 0, 0, 0));
    }

    /**
     * Crane's method: K = f_T · L/D, where f_T is the {@linkplain Friction#fullyRough fully rough} factor of commercial
     * steel at the fitting's size, whatever the pipe is made of.
     */
    public static Fitting ofLengthRatio(double lengthOverDiameter) {
        return of(new Terms(0, 0, lengthOverDiameter, 0, 0));
    }

    /** As much loss as that much more of the pipe it is put in, at that pipe's own friction factor. */
    public static Fitting ofEquivalentLength(Length length) {
        return of(new Terms(0, 0, 0, 0, Checks.nonNegative("equivalent length", length)));
    }

    /** Hooper's 2-K method (1981), which reaches into laminar flow: K = K₁/Re + K∞ (1 + 1 inch / bore). */
    public static Fitting ofTwoK(double k1, double kInfinity) {
        return of(new Terms(kInfinity, k1, 0, kInfinity * INCH_M, 0));
    }

    /**
     * Darby's 3-K method (2001), which reaches into laminar flow: K = K₁/Re + Kᵢ (1 + K_d / NPS^0.3).
     *
     * @param nominalSize the nominal pipe size, such as 4 inches for NPS 4 or DN 100; not the bore
     */
    public static Fitting ofThreeK(double k1, double ki, double kd, Length nominalSize) {
        double nps = Checks.positive("nominal size", nominalSize) / INCH_M;
        double turbulent = Checks.nonNegative("Ki", ki) * (1 + Checks.nonNegative("Kd", kd) / Math.pow(nps, 0.3));
        return of(new Terms(turbulent, k1, 0, 0, 0));
    }

    /**
     * The general form, to which every other factory reduces: K = constant + viscous/Re + lengthRatio · f_T + bore/D + f ·
     * equivalentLength/D. No term is negative.
     */
    public static Fitting ofTerms(
            double constant, double viscous, double lengthRatio, Length bore, Length equivalentLength) {
        return of(new Terms(constant, viscous, lengthRatio, bore.si(), equivalentLength.si()));
    }

    /** The fitting that lost that head at that flow, with its K referred to the velocity in the section. */
    public static Fitting measured(Head loss, VolumeFlow flow, Section section) {
        Checks.nonNegative("measured loss", loss);
        Checks.positive("measured flow", flow);
        return ofK(loss.ratioTo(section.velocity(flow).velocityHead()))
                .named("fitting", "measured")
                .at(section);
    }

    /** The fitting that lost that total pressure at that flow, with its K referred to the velocity in the section. */
    public static Fitting measured(Pressure loss, VolumeFlow flow, Section section, Fluid fluid) {
        return measured(loss.toHead(fluid.density()), flow, section);
    }

    /** This fitting under a name, with the source of its coefficients. */
    public Fitting named(String name, String source) {
        return with(new Identity(name, source, identity.label, identity.isExit));
    }

    @Override
    public Fitting named(String name) {
        return with(new Identity(identity.description, identity.source, Checks.name(name), identity.isExit));
    }

    /** This fitting as the end of a line: its K includes the velocity head, and it {@link #discharges()}. */
    public Fitting asExit() {
        return with(new Identity(identity.description, identity.source, identity.label, true));
    }

    /** This fitting with a narrower section inside, such as a reduced seat, in which a gas may choke. */
    public Fitting withThroat(Section throat) {
        return new Fitting(identity, terms, section, ends, Objects.requireNonNull(throat, "throat"));
    }

    private Fitting with(Identity other) {
        return new Fitting(other, terms, section, ends, throat);
    }

    /** That many of this fitting, one after another. */
    public Fitting times(int count) {
        double n = Checks.positive("count", count);
        Terms all = new Terms(
                n * terms.constant, n * terms.viscous, n * terms.lengthRatio, n * terms.perBore, n * terms.length);
        Identity several =
                new Identity(count + " × " + identity.description, identity.source, identity.label, identity.isExit);
        return new Fitting(several, all, section, ends, throat);
    }

    /**
     * This fitting with its K referred to the velocity in that section. If it had no section it takes that size; if it
     * had one it keeps its loss, K is converted, and a narrower one stays as its {@link #throat()}.
     *
     * @throws MissingDataException for an equivalent length, which has a K only in a pipe
     */
    public Fitting at(Section section) {
        requireNoLength();
        Section narrowest = narrowestIn(section);
        return new Fitting(
                identity,
                new Terms(constantK(section), viscousK(section), 0, 0, 0),
                section,
                ends,
                narrowest.equals(section) ? null : narrowest);
    }

    /**
     * This fitting as a change of section, so that a pipeline knows the velocity at each of its ends. Its loss is the same.
     *
     * @throws MissingDataException if {@link #at} has not yet said to which velocity K refers
     */
    public Fitting between(Section inlet, Section outlet) {
        if (section == null) {
            throw sizeMissing();
        }
        return new Fitting(identity, terms, section, new Ends(inlet, outlet), throat);
    }

    /** The name that it was given, or else what it is. */
    public String name() {
        return Objects.requireNonNullElse(identity.label, identity.description);
    }

    /** What it is, such as "globe valve". */
    public String description() {
        return identity.description;
    }

    /** The name from {@link #named(String)}, if it was given one. */
    public Optional<String> givenName() {
        return Optional.ofNullable(identity.label);
    }

    /** Where its coefficients come from. */
    public String source() {
        return identity.source;
    }

    /** The section to whose velocity K refers; empty if that is the pipe it is put in. */
    public Optional<Section> section() {
        return Optional.ofNullable(section);
    }

    /** The section at its inlet, if {@link #between} gave one. */
    public Optional<Section> inletSection() {
        return Optional.ofNullable(ends).map(Ends::inlet);
    }

    /** The section at its outlet, if {@link #between} gave one. */
    public Optional<Section> outletSection() {
        return Optional.ofNullable(ends).map(Ends::outlet);
    }

    /** A section inside that is narrower than its {@link #section()}, if it has one. */
    public Optional<Section> throat() {
        return Optional.ofNullable(throat);
    }

    /** The constant part of K in the {@linkplain #ofTerms general form}. */
    public double constantTerm() {
        return terms.constant;
    }

    /** The K₁ of K₁/Re in the {@linkplain #ofTerms general form}. */
    public double viscousTerm() {
        return terms.viscous;
    }

    /** Crane's L/D in the {@linkplain #ofTerms general form}. */
    public double lengthRatio() {
        return terms.lengthRatio;
    }

    /** The length that is divided by the bore in the {@linkplain #ofTerms general form}. */
    public Length boreTerm() {
        return Length.ofSi(terms.perBore);
    }

    /** The equivalent length in the {@linkplain #ofTerms general form}. */
    public Length equivalentLength() {
        return Length.ofSi(terms.length);
    }

    /**
     * The loss coefficient.
     *
     * @throws MissingDataException if it depends on a size that {@link #at} has not given, or on the Reynolds number
     */
    public double k() {
        if (terms.viscous > 0) {
            throw new MissingDataException("the K of " + name() + " depends on the Reynolds number: use k(reynolds)");
        }
        return k(1);
    }

    /**
     * The loss coefficient at a Reynolds number in its section.
     *
     * @throws MissingDataException if it depends on a size that {@link #at} has not given
     */
    public double k(double reynolds) {
        requireNoLength();
        if (terms.lengthRatio > 0 || terms.perBore > 0) {
            throw sizeMissing();
        }
        return Checks.result("K", terms.constant + terms.viscous / Checks.positive("Reynolds number", reynolds));
    }

    /**
     * {@inheritDoc}
     *
     * @throws MissingDataException if the fitting has no section
     */
    @Override
    public Characteristic characteristic(Fluid fluid) {
        requireNoLength();
        if (section == null) {
            throw sizeMissing();
        }
        return Wall.NONE.bind(section, 0, List.of(this), 0, fluid);
    }

    @Override
    public Optional<Area> inletArea() {
        Section inlet = ends == null ? section : ends.inlet;
        return inlet == null ? Optional.empty() : Optional.of(inlet.area());
    }

    @Override
    public Optional<Area> outletArea() {
        return ends == null ? inletArea() : Optional.of(ends.outlet.area());
    }

    @Override
    public boolean discharges() {
        return identity.isExit;
    }

    @Override
    public List<Warning> warningsAt(VolumeFlow flow, Fluid fluid) {
        if (section == null) {
            throw sizeMissing();
        }
        List<Warning> warnings = new ArrayList<>(warningsIn(section, flow, fluid));
        Warnings.about(identity.description, Element.super.warningsAt(flow, fluid)).stream()
                .filter(warning -> !Warnings.has(warnings, warning.kind()))
                .forEach(warning -> warnings.add(labeled(warning)));
        return List.copyOf(warnings);
    }

    /** What this fitting adds to the warnings of a pipe of that section. */
    List<Warning> warningsIn(Section pipe, VolumeFlow flow, Fluid fluid) {
        List<Warning> warnings = new ArrayList<>(0);
        double reynolds = pipe.reynolds(flow, fluid);
        if (reynolds > 0
                && FlowRegime.at(reynolds) == FlowRegime.LAMINAR
                && constantK(pipe) > 0
                && viscousK(pipe) == 0) {
            warnings.add(labeled(Warning.of(
                    Kind.NOT_TURBULENT,
                    identity.description,
                    "its K is for turbulent flow, and understates the loss at Re " + Text.number(reynolds, 3)
                            + "; take it from Hooper or Darby")));
        } else if (reynolds > 0
                && reynolds < SmoothElbows.LOWEST_REYNOLDS
                && identity.source.equals(SmoothElbows.SOURCE)) {
            warnings.add(labeled(Warning.of(
                    Kind.NOT_TURBULENT,
                    identity.description,
                    "its K is for fast flow, and it loses over 1.5 times as much at Re " + Text.number(reynolds, 3)
                            + "; put it in a Duct, which allows for that")));
        }
        Section narrowest = narrowestIn(pipe);
        if (!narrowest.equals(pipe)) {
            GasLimits.ofVelocity(identity.description, narrowest.velocity(flow).si(), fluid)
                    .ifPresent(warning -> warnings.add(labeled(warning)));
        }
        return warnings;
    }

    private Warning labeled(Warning warning) {
        return identity.label == null ? warning : warning.within(identity.label);
    }

    private Section narrowestIn(Section pipe) {
        Section own = throat == null ? section : throat;
        return own != null && own.areaSi() < pipe.areaSi() ? own : pipe;
    }

    /** The part of K that is the same at every flow, on the velocity in that pipe. */
    double constantK(Section pipe) {
        if (section != null) {
            double areaRatio = pipe.areaSi() / section.areaSi();
            return terms.constant * areaRatio * areaRatio;
        }
        double bore = pipe.hydraulicDiameterSi();
        double k = terms.constant + terms.perBore / bore;
        if (terms.lengthRatio > 0) {
            k += terms.lengthRatio * Friction.fullyRough(Roughness.COMMERCIAL_STEEL.value() / bore);
        }
        return k;
    }

    /** The K₁ of K₁/Re, on the velocity and the Reynolds number in that pipe. */
    double viscousK(Section pipe) {
        if (section == null) {
            return terms.viscous;
        }
        return terms.viscous
                * (pipe.areaSi() / section.areaSi())
                * (pipe.hydraulicDiameterSi() / section.hydraulicDiameterSi());
    }

    double equivalentLengthSi() {
        return terms.length;
    }

    private void requireNoLength() {
        if (terms.length > 0) {
            throw new MissingDataException("an equivalent length has a loss only in a pipe: add it with Pipe.with");
        }
    }

    private MissingDataException sizeMissing() {
        return new MissingDataException(name() + " has no size: put it in a pipe, or give it one with at(section)");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fitting that
                && identity.equals(that.identity)
                && terms.equals(that.terms)
                && Objects.equals(section, that.section)
                && Objects.equals(ends, that.ends)
                && Objects.equals(throat, that.throat);
    }

    @Override
    public int hashCode() {
        return Objects.hash(identity, terms, section, ends);
    }

    @Override
    public String toString() {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        addTerm(sum, terms.constant, "");
        addTerm(sum, terms.viscous, "/Re");
        addTerm(sum, terms.lengthRatio, " f_T");
        addTerm(sum, terms.perBore / INCH_M, " in/D");
        addTerm(sum, terms.length, " m × f/D");
        return name() + ": K = " + sum + " on the velocity in " + (section == null ? "its pipe" : section) + " ("
                + source() + ")";
    }

    private static void addTerm(StringJoiner sum, double coefficient, String suffix) {
        if (coefficient > 0) {
            sum.add(Text.number(coefficient) + suffix);
        }
    }
}
