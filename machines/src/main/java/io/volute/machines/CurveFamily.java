package io.volute.machines;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.NoSolutionException;
import io.volute.core.OutOfRangeException;
import io.volute.core.Warning;
import io.volute.core.circuit.Element;
import io.volute.core.circuit.Elements;
import io.volute.core.fluid.Fluid;
import io.volute.core.units.AdditiveQuantity;
import io.volute.core.units.Length;
import io.volute.core.units.RotationalSpeed;
import io.volute.core.units.VolumeFlow;
import io.volute.machines.internal.curve.Blend;
import io.volute.machines.internal.curve.Definition;
import io.volute.machines.internal.curve.Nameplate;
import io.volute.machines.internal.curve.Provenance;
import io.volute.machines.internal.curve.RatedCurves;
import io.volute.machines.internal.curve.Rescaling;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The curves that a maker gives for several impellers in one casing, or for several speeds. Between two of them, both
 * are carried to the setting asked for by the trimming or affinity laws, and then averaged by their nearness. The
 * result has the flows and the columns that both cover, and does not jump at a member. It has the warnings of both.
 *
 * @param <C> {@link PumpCurve} or {@link FanCurve}
 * @param <S> the setting that varies: the impeller's diameter, or the speed
 */
public final class CurveFamily<C extends MachineCurve, S extends AdditiveQuantity<S>> implements Serializable {
    private static final double SAME = 1e-9;

    private final List<C> members;
    private final boolean byImpeller;
    private final transient List<S> settings;

    @SuppressWarnings("unchecked") // The factories tie S to the choice of setting.
    private CurveFamily(List<C> curves, boolean byImpeller) {
        this.byImpeller = byImpeller;
        if (curves.size() < 2) {
            throw ArgumentException.of("curves", "a family needs at least 2 curves, but has " + curves.size());
        }
        Function<C, S> setting = curve -> (S) (byImpeller ? curve.impellerDiameter() : curve.speed());
        members = curves.stream().sorted(Comparator.comparing(setting)).toList();
        settings = members.stream().map(setting).toList();
        for (int i = 1; i < members.size(); i++) {
            if (settings.get(i).ratioTo(settings.get(i - 1)) < 1 + SAME) {
                throw ArgumentException.of("curves", "two curves have the " + name() + " " + settings.get(i));
            }
            if (!shared(members.get(i)).equals(shared(members.get(0)))) {
                throw ArgumentException.of(
                        "curves",
                        "the curves of a family must differ only in " + name() + ", but two are "
                                + shared(members.get(0)) + " and " + shared(members.get(i)));
            }
        }
    }

    /**
     * Impellers of one machine at one speed, in any order.
     *
     * @throws MissingDataException if a curve has no impeller diameter
     */
    public static <C extends MachineCurve> CurveFamily<C, Length> ofImpellers(List<C> curves) {
        return new CurveFamily<>(curves, true);
    }

    /**
     * Speeds of one machine, in any order.
     *
     * @throws MissingDataException if a curve has no rated speed
     */
    public static <C extends MachineCurve> CurveFamily<C, RotationalSpeed> ofSpeeds(List<C> curves) {
        return new CurveFamily<>(curves, false);
    }

    /** The curves that were given, by rising diameter or speed. */
    public List<C> members() {
        return members;
    }

    /** Whether the members differ in their impellers, rather than in their speeds. */
    public boolean isOfImpellers() {
        return byImpeller;
    }

    /**
     * The machine at a diameter or speed.
     *
     * @throws OutOfRangeException below the first member or above the last
     */
    @SuppressWarnings("unchecked") // A curve makes others of its own class.
    public C at(S setting) {
        for (int i = 0; i < settings.size(); i++) {
            if (Math.abs(setting.ratioTo(settings.get(i)) - 1) < SAME / 2) {
                return members.get(i);
            }
            if (i > 0 && setting.isGreaterThan(settings.get(i - 1)) && setting.isLessThan(settings.get(i))) {
                double weight = setting.minus(settings.get(i - 1))
                        .ratioTo(settings.get(i).minus(settings.get(i - 1)));
                Definition below = carried(i - 1, setting);
                Definition above = carried(i, setting);
                RatedCurves between =
                        Blend.of(below.columns(), above.columns(), weight, members.get(i) instanceof FanCurve);
                Provenance both = provenanceOn(between, members.get(i - 1), below)
                        .blendedWith(provenanceOn(between, members.get(i), above), weight);
                Provenance provenance = trimWarning(members.get(i - 1), members.get(i), weight)
                        .map(both::with)
                        .orElse(both);
                return (C) members.get(i)
                        .with(below.with(between, plateAt(setting)).with(provenance));
            }
        }
        throw new OutOfRangeException(
                name() + " in this family",
                setting.si(),
                lowest().si(),
                highest().si(),
                byImpeller ? "m" : "rad/s");
    }

    /**
     * The diameter or speed at which the machine drives a flow through a system.
     *
     * @throws NoSolutionException if that lies outside the family or its data, or the duty is unstable
     */
    public S settingFor(VolumeFlow flow, Element system, Fluid fluid) {
        Elements.requireViscosityCounted(system, fluid);
        S middle = lowest().plus(highest()).dividedBy(2);
        String name = name() + " from " + lowest() + " to " + highest();
        return middle.times(Target.of(name, flow, system, fluid)
                .ratioBySearch(ratio -> at(middle.times(ratio)).withViscosityCounted(fluid)));
    }

    /** A member's warnings keep their flows on a blend that ends sooner than the member does. Its Reynolds number is the one before it was carried, since the mean of two tests corrects for that step. */
    private static Provenance provenanceOn(RatedCurves blend, MachineCurve member, Definition carried) {
        return member.definition().provenance().timesFlow(lastFlow(carried.columns()) / lastFlow(blend));
    }

    private static double lastFlow(RatedCurves curves) {
        return Objects.requireNonNull(curves.head()).dataMax();
    }

    /**
     * A curve between two impellers counts as untrimmed, which would hide a member's trim that was only calculated. A
     * curve between two speeds keeps the trim, and warns of it itself.
     */
    private Optional<Warning> trimWarning(C smaller, C larger, double weight) {
        if (!byImpeller) {
            return Optional.empty();
        }
        double trim = smaller.trimRatio() + weight * (larger.trimRatio() - smaller.trimRatio());
        return TrimLimits.warningFor(smaller, trim)
                .map(warning -> Warning.of(
                        warning.kind(),
                        warning.part(),
                        "a curve of its family is no measurement: " + warning.message()));
    }

    private Definition carried(int member, S setting) {
        Definition definition = members.get(member).definition();
        double ratio = setting.ratioTo(settings.get(member));
        return byImpeller ? Rescaling.byTipSpeed(definition, ratio) : Rescaling.bySpeed(definition, ratio, null);
    }

    private Nameplate plateAt(S setting) {
        Nameplate plate = members.get(0).definition().plate();
        return byImpeller
                ? plate.withImpeller(Length.ofSi(setting.si()))
                : plate.withSpeed(RotationalSpeed.ofSi(setting.si()));
    }

    /** All that the members must share, as text, so that numbers agree if they do to the digits shown. */
    private String shared(MachineCurve curve) {
        Definition definition = curve.definition();
        Nameplate plate = definition.plate();
        return curve.getClass().getSimpleName() + "[" + (byImpeller ? plate.withImpeller(null) : plate.withSpeed(null))
                + definition.options() + (curve.isCompressible() ? ", compressible]" : "]");
    }

    private S lowest() {
        return settings.get(0);
    }

    private S highest() {
        return settings.get(settings.size() - 1);
    }

    private String name() {
        return byImpeller ? "impeller diameter" : "speed";
    }

    private Object readResolve() {
        return new CurveFamily<C, S>(members, byImpeller);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CurveFamily<?, ?> family
                && byImpeller == family.byImpeller
                && members.equals(family.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return "CurveFamily[" + name() + " " + settings + "]";
    }
}
