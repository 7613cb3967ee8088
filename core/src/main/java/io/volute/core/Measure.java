package io.volute.core;

/**
 * A quantity of any type, as an {@link ArgumentException} holds it. Test it with {@code instanceof}, or give it to a
 * {@code UnitSystem}. The quantities of {@code io.volute.core.units} are its only implementations. Do not
 * implement it: later releases may add methods.
 */
public interface Measure {
    /** The value in the coherent SI unit. */
    double si();
}
