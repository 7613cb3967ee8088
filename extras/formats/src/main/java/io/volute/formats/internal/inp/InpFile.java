package io.volute.formats.internal.inp;

import io.volute.formats.internal.text.Fault;
import io.volute.formats.internal.text.PlainText;

/** A parsed input file. */
public final class InpFile {
    public final Assumptions assumptions = new Assumptions();
    public final SectionIndex index;
    public final InpOptions options;
    public final NodeSections nodes;
    public final LinkRows links;
    public final Startup startup;

    /** Whether an id was not UTF-8, and was read as Windows-1252. */
    public final boolean hasAssumedCodePage;

    private final Tables tables;

    private final LinkSections linkSections;

    /** Parses the text, or throws the first {@link Fault} that it meets. */
    public InpFile(PlainText text) {
        index = new SectionIndex(text, assumptions);
        if (index.isEmpty()) {
            throw new Fault(
                    text.start() == text.end()
                            ? "it is empty"
                            : "it has no section such as [JUNCTIONS]; from an EPANET project (.net), export the network");
        }
        Heap.requireRoom(text.bytes().length, index.nodeCount(), index.linkCount());
        options = new InpOptions(index.lines(InpSection.OPTIONS), index.lines(InpSection.TIMES), assumptions);
        tables = new Tables(index.lines(InpSection.PATTERNS), index.lines(InpSection.CURVES), options);
        nodes = new NodeSections(index, tables, options);
        linkSections = new LinkSections(index, nodes, tables, options);
        startup = new Startup(index, nodes, linkSections, tables, options);

        links = linkSections.rows;
        hasAssumedCodePage = text.hasAssumedCodePage();
        if (nodes.junctions == index.nodeCount()) {
            throw new Fault("it has no reservoir or tank, so no head is known");
        }
        if (links.count() == 0) {
            throw new Fault("it has no pipes, pumps or valves");
        }
    }

    /** Parses what only a run over time needs, or throws the first {@link Fault} in that. */
    public InpRun readRun() {
        return new InpRun(this, nodes, linkSections, tables);
    }
}
