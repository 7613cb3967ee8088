package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import org.jspecify.annotations.Nullable;

/** A node with its state at time zero, in the file's units. */
public final class InpNode {
    public final String id;

    /** The section that defines it, which is also its kind. */
    public final InpSection section;

    /** Of a junction, of a tank's bottom, or a reservoir's head before its pattern. */
    public final double elevation;

    /** The height of a tank's or reservoir's surface above {@link #elevation}. */
    public double level;

    public double emitter;

    /** The area, in mm², of the pipe leaks that discharge here. */
    public double leakArea;

    /** How that area grows, in mm² per meter of head, in US files too. */
    public double leakExpansion;

    /** The levels at which a tank is empty and full; infinite where it has no such limit. */
    public double minLevel = Double.NEGATIVE_INFINITY;

    public double maxLevel = Double.POSITIVE_INFINITY;

    /** Of a tank; zero for a reservoir. */
    public double diameter;

    /** The level at which a tank is full, or spills. */
    public double topLevel;

    /** The last of a junction's demands, which leads to the others. */
    public @Nullable InpDemand demands;

    /** The factors on a reservoir's head. */
    public @Nullable Series headPattern;

    final int number;
    final int line;
    boolean hasDemandLines;

    InpNode(int number, String id, InpSection section, int line, double elevation) {
        this.number = number;
        this.id = id;
        this.section = section;
        this.line = line;
        this.elevation = elevation;
    }

    /** Whether the node's head is unknown. */
    public boolean isJunction() {
        return section == InpSection.JUNCTIONS;
    }

    /** A fault of this node, placed at its line. */
    public Fault fault(String problem) {
        return new Fault(line, section.heading(), "node " + Fault.quote(id) + ": " + problem);
    }
}
