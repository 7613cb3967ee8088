package io.volute.formats.internal.inp;

import io.volute.core.internal.Interruption;
import io.volute.formats.internal.text.Fault;
import io.volute.formats.internal.text.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each section lies, so that sections can be read in the order of their dependencies, or not at all. */
public final class SectionIndex {
    /** The most bytes that a line may hold. */
    public static final int LONGEST_LINE = 1 << 20;

    private static final int SHORTEST_STEM = 4;
    private static final int MOST_STRAYS = 100;
    private static final int STRIDE = 4;

    /** 1 for each byte that breaks a line. */
    private static final byte[] BREAKS = new byte[256];

    static {
        BREAKS['\n'] = 1;
        BREAKS['\r'] = 1;
    }

    /**
     * Text that belongs to no known section.
     *
     * @param line where it starts
     * @param text its heading or first line
     */
    public record Stray(int line, String text) {}

    private final PlainText text;
    private final byte[] bytes;

    /** For each heading of a section: where its lines start, where they end, and the line of the heading. */
    private final Map<InpSection, List<int[]>> spans = new HashMap<>();

    private final List<Stray> strays = new ArrayList<>();
    private final Map<InpSection, Integer> entries = new HashMap<>();
    private final Assumptions assumptions;
    private final int end;

    /** Each line that starts before this has a line break, and a stride of bytes after it. So it needs no other bound. */
    private final int lastLines;

    private boolean hasEnd;

    private int line;
    private @Nullable InpSection open;
    private int openFrom;
    private int openLine;
    private int openEntries;

    SectionIndex(PlainText text, Assumptions assumptions) {
        this.assumptions = assumptions;
        this.text = text;
        bytes = text.bytes();
        end = text.end();
        lastLines = text.startOfLine(end - STRIDE);
        for (int from = text.start(); from < end && !hasEnd; ) {
            Interruption.check();
            // A few lines at first, so that a new JVM soon compiles the method.
            int most = 1 + Math.min(line / 64, Fields.LINES_PER_CHECK);
            int lineBefore = line;
            from = open == null ? from : countLines(from, most);
            from = line - lineBefore < most && from < end ? readLine(from) : from;
        }
        close(end);
    }

    /** Counts up to so many lines of the open section, but leaves any unusual one. Returns where the next line starts. */
    private int countLines(int from, int most) {
        byte[] all = bytes;

        int i = from;
        for (int left = most; left > 0 && i < lastLines; left--) {
            int start = i;
            int first = all[i];
            while (first == ' ' || first == '\t') {
                first = all[++i];
            }
            i = nextBreak(all, i);
            if (first == '[' || i - start > LONGEST_LINE || (first <= ' ' && first != all[i])) {
                return start;
            }
            line++;
            openEntries += first > ' ' && first != ';' ? 1 : 0;
            i += all[i] == '\r' && i + 1 < end && all[i + 1] == '\n' ? 2 : 1;
        }
        return i;
    }

    /** Until the JVM has optimized this, its branches take most of the time. So one branch serves a stride of bytes. */
    private static int nextBreak(byte[] all, int from) {
        byte[] breaks = BREAKS;
        int i = from;
        while ((breaks[all[i] & 0xff]
                        | breaks[all[i + 1] & 0xff]
                        | breaks[all[i + 2] & 0xff]
                        | breaks[all[i + 3] & 0xff])
                == 0) {
            i += STRIDE;
        }
        return breaks[all[i] & 0xff] != 0
                ? i
                : breaks[all[i + 1] & 0xff] != 0 ? i + 1 : breaks[all[i + 2] & 0xff] != 0 ? i + 2 : i + 3;
    }

    /** Takes any line, and returns where the next starts. */
    private int readLine(int from) {
        int to = text.endOfLine(from, end - from > LONGEST_LINE ? from + LONGEST_LINE + 1 : end);
        line++;
        if (to - from > LONGEST_LINE) {
            throw new Fault(line, open == null ? "" : open.heading(), "the line is longer than the limit of 1 MiB");
        }
        int first = from;
        while (first < to && (bytes[first] & 0xff) <= ' ') {
            first++;
        }
        if (first < to && bytes[first] == '[') {
            close(from);
            open = heading(text.decode(first, to), line);
            openFrom = text.nextLine(to);
            openLine = line;
            hasEnd = open == InpSection.END;
        } else if (first < to && bytes[first] != ';') {
            openEntries++;
            if (openLine == 0 && strays.isEmpty()) {
                strays.add(new Stray(line, text.decode(first, to)));
            }
        }
        return text.nextLine(to);
    }

    /** The lines of a section, over all its headings. */
    Fields lines(InpSection section) {
        return new Fields(text, lastLines, section, spans.getOrDefault(section, List.of()), assumptions);
    }

    /** How many lines of these sections hold more than a comment. */
    int entries(InpSection... sections) {
        int sum = 0;
        for (InpSection section : sections) {
            sum += entries.getOrDefault(section, 0);
        }
        return sum;
    }

    int nodeCount() {
        return entries(InpSection.JUNCTIONS, InpSection.RESERVOIRS, InpSection.TANKS);
    }

    int linkCount() {
        return entries(InpSection.PIPES, InpSection.PUMPS, InpSection.VALVES);
    }

    /** The first line of a section that holds more than a comment, or 0. */
    public int firstLine(InpSection section) {
        Fields fields = lines(section);
        return fields.nextLine() ? fields.line : 0;
    }

    /** The unknown sections, and any text above the first heading: the first hundred. */
    public List<Stray> strays() {
        return strays;
    }

    /** Whether the file closes with its {@code [END]}. */
    public boolean hasEnd() {
        return hasEnd;
    }

    boolean isEmpty() {
        return spans.isEmpty();
    }

    private void close(int to) {
        if (open != null) {
            entries.put(open, entries.getOrDefault(open, 0) + openEntries);

            spans.putIfAbsent(open, new ArrayList<>());
            Objects.requireNonNull(spans.get(open)).add(new int[] {openFrom, to, openLine});
        }
        openEntries = 0;
    }

    private @Nullable InpSection heading(String heading, int line) {
        int bracket = heading.indexOf(']');
        String name = heading.substring(1, bracket < 0 ? heading.length() : bracket)
                .strip()
                .toUpperCase(Locale.ROOT);
        for (InpSection section : InpSection.values()) {
            if (name.equals(section.name())) {
                noteTextAfter(bracket < 0 ? "" : heading.substring(bracket + 1).trim(), section, line);
                return section;
            }
        }
        for (InpSection section : InpSection.values()) {
            if (section.isHydraulic() && resembles(name, section.name())) {
                throw new Fault(line, "", "unknown section " + Fault.quote(heading) + "; write " + section.heading());
            }
        }
        if (strays.size() < MOST_STRAYS) {
            strays.add(new Stray(line, heading));
        }
        return null;
    }

    private void noteTextAfter(String rest, InpSection section, int line) {
        if (section.isHydraulic() && !rest.isEmpty() && !rest.startsWith(";")) {
            assumptions.add(line, "text on the line of a heading is left out", rest);
        }
    }

    /** A heading cut short or with one slip would otherwise drop part of the hydraulics. */
    private static boolean resembles(String name, String known) {
        int shorter = Math.min(name.length(), known.length());
        int head = 0;
        while (head < shorter && name.charAt(head) == known.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && name.charAt(name.length() - 1 - tail) == known.charAt(known.length() - 1 - tail)) {
            tail++;
        }
        return (head == name.length() && head >= SHORTEST_STEM)
                || head + tail >= Math.max(name.length(), known.length()) - 1;
    }
}
