package io.volute.machines.internal.curve;

import io.volute.core.ArgumentException;
import io.volute.core.MissingDataException;
import io.volute.core.curve.Curve;
import io.volute.core.internal.Checks;
import org.jspecify.annotations.Nullable;

/** One column of a datasheet while a builder collects it, in SI units: values with or without flows, or a curve. */
public final class Column {
    private String name;
    private final String flowsName;
    private final int speedExponent;
    private double @Nullable [] flows;
    private double @Nullable [] values;
    private @Nullable Curve curve;
    private boolean hasMeasuredFlows;
    private boolean hasMeasuredValues;

    /** Takes the names of the builder's methods that give the values and their flows, and the values' power of speed. */
    public Column(String name, String flowsName, int speedExponent) {
        this.name = name;
        this.flowsName = flowsName;
        this.speedExponent = speedExponent;
    }

    /** Checks flows as the user gave them, and converts them by their unit's factor. */
    public static double[] flows(String name, double factor, double[] given) {
        double[] flows = Checks.rising(name, given);
        if (flows.length < 2) {
            throw ArgumentException.of(name, name + " needs at least 2 values, but has " + flows.length);
        }
        Checks.nonNegative(name + "[0]", flows[0]);
        return times(flows, factor);
    }

    /** A multiple of each number. */
    public static double[] times(double[] numbers, double factor) {
        // A stream would add a quarter to the time of a program that finds one duty.
        double[] multiples = new double[numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            multiples[i] = numbers[i] * factor;
        }
        return multiples;
    }

    /** Gives this column flows of its own. */
    public void setFlows(double factor, double[] given) {
        flows = flows(flowsName, factor, given);
        hasMeasuredFlows = false;
    }

    /** Replaces the column with values, which a builder method of the given name took. */
    public void setValues(String method, double factor, double[] given) {
        values = times(Checks.finite(method, given), factor);
        name = method;
        curve = null;
        hasMeasuredValues = false;
    }

    /** Replaces the column with a curve. */
    public void setCurve(Curve given) {
        curve = given;
        values = null;
        hasMeasuredValues = false;
    }

    /** Whether it holds values or a curve. */
    public boolean isGiven() {
        return values != null || curve != null;
    }

    /** Marks what it now holds as measured, at a speed that need not be the rated one. */
    public void markMeasured() {
        hasMeasuredFlows = true;
        hasMeasuredValues = true;
    }

    /** Whether its values are still those that were marked as measured. */
    public boolean isMeasured() {
        return hasMeasuredValues;
    }

    /** Whether the column holds the values that a builder method of this name took. */
    public boolean isTableOf(String method) {
        return values != null && name.equals(method);
    }

    /**
     * The column as a curve, on the common flows unless it has its own; null if it was not given.
     *
     * @param speedRatio the rated speed over the measured one, by which the affinity laws carry what was measured
     */
    public @Nullable Curve toCurve(double @Nullable [] commonFlows, double speedRatio) {
        double factor = hasMeasuredValues ? Math.pow(speedRatio, speedExponent) : 1;
        if (values == null) {
            if (flows != null) {
                throw new MissingDataException(flowsName + " were given, but no table of " + name);
            }
            return curve != null && hasMeasuredValues ? curve.scaled(speedRatio, factor) : curve;
        }
        double[] at = flows == null
                ? Checks.required(commonFlows, "the " + name + " have no flows; call flows")
                : times(flows, hasMeasuredFlows ? speedRatio : 1);
        Checks.sameLength(name, values.length, flows == null ? "flows" : flowsName, at.length);
        return Curve.pchip(at, times(values, factor));
    }
}
