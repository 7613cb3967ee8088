package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;

/** Refuses a model that the Java heap cannot hold, before it is filled where that can be foreseen. */
public final class Heap {
    // In bytes, and below what was measured, so that no model that fits is refused.
    private static final long LEAST_PER_NODE = 90;
    private static final long LEAST_PER_LINK = 90;

    // Enough for junctions and for pipes of few kinds, with room for the collector.
    private static final long AMPLE_PER_NODE = 200;
    private static final long AMPLE_PER_LINK = 400;

    private Heap() {}

    static void requireRoom(long fileSize, int nodes, int links) {
        if (fileSize + LEAST_PER_NODE * nodes + LEAST_PER_LINK * links
                > Runtime.getRuntime().maxMemory()) {
            long ample = mebibytes(fileSize + AMPLE_PER_NODE * nodes + AMPLE_PER_LINK * links);
            throw new Fault("its " + nodes + " nodes and " + links + " links need about " + ample + " MiB, but "
                    + limit() + "; start Java with -Xmx" + ample + "m or more");
        }
    }

    /** The fault of a model whose reading has run out of memory. */
    public static Fault exhausted() {
        return new Fault("it does not fit in the free memory: " + limit() + "; start Java with a larger -Xmx");
    }

    private static String limit() {
        return "the Java heap is limited to " + mebibytes(Runtime.getRuntime().maxMemory()) + " MiB";
    }

    private static long mebibytes(long bytes) {
        return (bytes >> 20) + 1;
    }
}
