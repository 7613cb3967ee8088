package io.volute.core.units;

import io.volute.core.ArgumentException;
import io.volute.core.Measure;
import io.volute.core.internal.Checks;
import io.volute.core.internal.Text;
import java.io.Serializable;

/**
 * A physical quantity: one finite number in SI units. Quantities are immutable, and equal only when their type and
 * their number are exactly the same.
 *
 * <p>Each type's {@code parse} reads a number and then a unit, in any common spelling. The number may have an exponent,
 * a fraction such as {@code 2 1/2}, or groups of thousands; feet may be followed by inches, and hours by minutes. A
 * decimal comma needs a locale that has one. Gallons are US gallons unless marked. Text that could mean two things, or
 * has more than 200 characters, is refused with an {@link io.volute.core.ArgumentException} that gives the choices.
 *
 * @param <Q> the quantity's own type
 */
public abstract class Quantity<Q extends Quantity<Q>> implements Measure, Comparable<Q>, Serializable {
    private final double si;

    Quantity(String name, double si) {
        this.si = Checks.finite(name, si);
    }

    abstract Q withSi(double value);

    abstract String siSymbol();

    /** The value in the coherent SI unit, which each type names. */
    @Override
    public final double si() {
        return si;
    }

    /** How many times the other quantity, which must not be zero, goes into this one. */
    public final double ratioTo(Q other) {
        if (other.si() == 0) {
            throw ArgumentException.of("other", other, "cannot take the ratio of " + this + " to zero");
        }
        return Checks.result("ratio", si / other.si());
    }

    /** Whether this is strictly the larger. */
    public final boolean isGreaterThan(Q other) {
        return si > other.si();
    }

    /** Whether this is strictly the smaller. */
    public final boolean isLessThan(Q other) {
        return si < other.si();
    }

    @Override
    public final int compareTo(Q other) {
        return Double.compare(si, other.si());
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Quantity<?> that && getClass() == that.getClass() && si == that.si;
    }

    @Override
    public final int hashCode() {
        return Double.hashCode(si);
    }

    /** Six significant digits and the SI unit, in any locale. */
    @Override
    public final String toString() {
        return Text.number(si) + " " + siSymbol();
    }

    /** Falls back on the SI unit rather than throw, since it serves messages and other types' toString. */
    final String format(double value, String symbol) {
        return Double.isFinite(value) ? Text.number(value) + " " + symbol : toString();
    }

    /** This and {@link #format} take no {@link Unit}, or a JVM would load each quantity's class of unit to verify the call. */
    final double read(double factor) {
        return Checks.result("the converted value", si / factor);
    }

    final Object readResolve() {
        return withSi(si);
    }
}
