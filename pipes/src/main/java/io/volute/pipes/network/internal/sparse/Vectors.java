package io.volute.pipes.network.internal.sparse;

/** Arithmetic on whole arrays. */
public final class Vectors {
    /**
     * Long loops call a method for a <i>strip</i> of so many entries at a time. A new JVM compiles a method after about a
     * hundred such calls, but would interpret a single long loop for 60 000 rounds.
     */
    public static final int SHORT_STRIP = 16;

    /** For a loop that has run before. Short strips would cost a warm JVM a tenth of its speed. */
    public static final int LONG_STRIP = 512;

    /** For loops that many callers share, and that are therefore soon compiled. */
    private static final int STRIP = 64;

    private Vectors() {}

    /** Sets every entry, by copying ever longer runs. A new JVM would interpret {@code Arrays.fill}. */
    public static void fill(double[] array, double value) {
        if (array.length > 0) {
            array[0] = value;
            repeatFirst(array, array.length);
        }
    }

    /** The same for integers. */
    public static void fill(int[] array, int value) {
        if (array.length > 0) {
            array[0] = value;
            repeatFirst(array, array.length);
        }
    }

    private static void repeatFirst(Object array, int length) {
        for (int done = 1; done < length; ) {
            // A source of this size stays in the cache.
            int run = Math.min(Math.min(done, 1024), length - done);
            System.arraycopy(array, 0, array, done, run);
            done += run;
        }
    }

    /** The largest magnitude, ignoring NaN. */
    public static double largest(double[] values) {
        double largest = 0;
        for (int first = 0; first < values.length; first += STRIP) {
            largest = largest(values, first, Math.min(first + STRIP, values.length), largest);
        }
        return largest;
    }

    private static double largest(double[] values, int first, int end, double soFar) {
        double largest = soFar;
        for (int i = first; i < end; i++) {
            if (Math.abs(values[i]) > largest) {
                largest = Math.abs(values[i]);
            }
        }
        return largest;
    }

    /** The table's entry at each index. */
    public static int[] gather(int[] table, int[] indices) {
        int[] entries = new int[indices.length];
        for (int first = 0; first < indices.length; first += STRIP) {
            gather(table, indices, first, Math.min(first + STRIP, indices.length), entries);
        }
        return entries;
    }

    private static void gather(int[] table, int[] indices, int first, int end, int[] entries) {
        for (int i = first; i < end; i++) {
            entries[i] = table[indices[i]];
        }
    }

    /** Writes the table's entry at each index. */
    public static void gather(double[] table, int[] indices, double[] entries) {
        for (int first = 0; first < indices.length; first += STRIP) {
            gather(table, indices, first, Math.min(first + STRIP, indices.length), entries);
        }
    }

    private static void gather(double[] table, int[] indices, int first, int end, double[] entries) {
        for (int i = first; i < end; i++) {
            entries[i] = table[indices[i]];
        }
    }

    public static double sumOfMagnitudes(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static void addScaled(double[] target, double factor, double[] source) {
        for (int first = 0; first < target.length; first += STRIP) {
            addScaled(target, factor, source, first, Math.min(first + STRIP, target.length));
        }
    }

    private static void addScaled(double[] target, double factor, double[] source, int first, int end) {
        for (int i = first; i < end; i++) {
            target[i] += factor * source[i];
        }
    }

    static double[] scaled(double factor, double[] source) {
        double[] result = new double[source.length];
        addScaled(result, factor, source);
        return result;
    }
}
