package io.volute.formats.internal.inp;

import io.volute.core.internal.Interruption;
import io.volute.formats.internal.text.Decimals;
import io.volute.formats.internal.text.Fault;
import io.volute.formats.internal.text.PlainText;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * Steps through the lines of one section and splits each into fields, without copying them. Spaces, tabs and control
 * characters, NUL among them, all separate fields.
 */
final class Fields {
    /** Far beyond any model, yet small enough that the powers in the loss formulas stay finite. */
    private static final double LARGEST = 1e30;

    /** How often a reader looks for an interrupt. */
    static final int LINES_PER_CHECK = 64;

    private final PlainText text;
    private final byte[] bytes;
    private final InpSection section;
    private final Iterator<SectionIndex.Span> spans;
    private final Assumptions assumptions;
    private int spanStart;
    private int position;
    private int limit;
    private int line;
    private int oddLine = -1;
    private int count;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int[] hashes = new int[16];
    private boolean hasOpenQuote;

    Fields(PlainText text, InpSection section, List<SectionIndex.Span> spans, Assumptions assumptions) {
        this.assumptions = assumptions;
        this.text = text;
        this.bytes = text.bytes();
        this.section = section;
        this.spans = spans.iterator();
    }

    /** Moves to the next line that has a field, and says whether there was one. */
    boolean nextLine() {
        count = 0;
        while (count == 0) {
            if (position >= limit && !nextSpan()) {
                return false;
            }
            if (++line % LINES_PER_CHECK == 0) {
                Interruption.check();
            }
            position = text.nextLine(split(position));
        }
        if (hasOpenQuote) {
            closeQuote();
        }
        return true;
    }

    private boolean nextSpan() {
        while (position >= limit && spans.hasNext()) {
            Interruption.check();
            SectionIndex.Span span = spans.next();
            spanStart = span.from();
            position = spanStart;
            limit = span.to();
            line = span.headingLine();
        }
        return position < limit;
    }

    private void closeQuote() {
        hasOpenQuote = false;
        if (!section.isHydraulic()) {
            return;
        }
        // The field would swallow the rest of the line.
        if (text.decode(starts[count - 1], ends[count - 1]).chars().anyMatch(c -> c <= ' ')) {
            throw fault("a quotation mark is not closed");
        }
        assume("a quotation mark that is not closed ends with its line");
    }

    /** Returns where the line ends. It makes no call for a byte, which would cost a new JVM more than the work. */
    private int split(int from) {
        byte[] all = bytes;
        int end = limit;
        int i = from;
        while (i < end) {
            int b = all[i] & 0xff;
            if (b <= ' ') {
                if (b == '\n' || b == '\r') {
                    break;
                }
                i++;
            } else if (b == ';') {
                return text.endOfLine(i, end);
            } else if (b == '"') {
                i = splitQuoted(i + 1);
            } else {
                int start = i;
                int hash = 0;
                do {
                    hash = 31 * hash + b;
                } while (++i < end && (b = all[i] & 0xff) > ' ' && b != ';');
                add(start, i, hash);
            }
        }
        return i;
    }

    private int splitQuoted(int start) {
        oddLine = line;
        int i = start;
        while (i < limit && bytes[i] != '"' && bytes[i] != '\n' && bytes[i] != '\r') {
            i++;
        }
        add(start, i, 0);
        hasOpenQuote = i == limit || bytes[i] != '"';
        return hasOpenQuote ? i : i + 1;
    }

    private void add(int start, int end, int hash) {
        if (count == starts.length) {
            grow();
        }
        starts[count] = start;
        ends[count] = end;
        hashes[count++] = hash;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
        hashes = Arrays.copyOf(hashes, 2 * count);
    }

    int line() {
        return line;
    }

    int count() {
        return count;
    }

    /** Whether the field is there and is not an empty pair of quotation marks. */
    boolean has(int field) {
        return field < count && ends[field] > starts[field];
    }

    String text(int field, String what) {
        if (field >= count || ends[field] == starts[field]) {
            throw missing(field, what);
        }
        return text.decode(starts[field], ends[field]);
    }

    /** The hash code of the field's text, if that is ASCII and not quoted. */
    int hash(int field) {
        return field < count ? hashes[field] : 0;
    }

    /** A hash code of that field and all later ones. */
    int hashFrom(int field) {
        int hash = 0;
        for (int i = field; i < count; i++) {
            hash = 1021 * hash + hashes[i];
        }
        return hash;
    }

    /** Where the text from one field to another lies in the file, for {@link #repeats}. */
    long place(int first, int last) {
        return (long) starts[first] << 32 | ends[last];
    }

    /** Whether a place is under the same heading as this line. */
    boolean spans(long place) {
        return place >> 32 >= spanStart && (int) place <= limit;
    }

    /** Whether the text from one field to another has the bytes of the one at that place. */
    boolean repeats(int first, int last, long place) {
        int other = (int) (place >> 32);
        if (last >= count || ends[last] - starts[first] != (int) place - other) {
            return false;
        }
        byte[] all = bytes;
        int differences = 0;
        for (int i = starts[first], end = ends[last]; i < end; i++) {
            differences |= all[i] ^ all[other++];
        }
        return differences == 0;
    }

    /** Whether the field starts with this upper-case stem, in any letter case. */
    boolean matches(int field, String stem) {
        if (field >= count || ends[field] - starts[field] < stem.length()) {
            return false;
        }
        for (int i = 0; i < stem.length(); i++) {
            int c = bytes[starts[field] + i];
            if ((c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c) != stem.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The choice whose name the field starts with. */
    <E extends Enum<E>> E choice(int field, String what, List<E> choices) {
        for (E choice : choices) {
            if (matches(field, choice.name())) {
                return choice;
            }
        }
        throw unexpected(field, what, "one of " + choices);
    }

    boolean yesOrNo(int field, String what) {
        if (!matches(field, "YES") && !matches(field, "NO")) {
            throw unexpected(field, what, "YES or NO");
        }
        return matches(field, "YES");
    }

    boolean isNumber(int field) {
        return has(field) && !Double.isNaN(parse(field));
    }

    /** Cuts a field such as {@code 50kW} down to its number. One with a digit further on, as in 1,5, stays whole. */
    void dropLettersAfterNumber(int field) {
        int end = endOfDigits(field);
        if (end < ends[field] && !isNumber(field) && !Double.isNaN(Decimals.parse(bytes, starts[field], end))) {
            oddLine = line;
            assumptions.add(line, "what follows the digits of a number is left out", text(field, "number"));
            ends[field] = end;
        }
    }

    private int endOfDigits(int field) {
        int end = ends[field];
        while (end > starts[field] && (bytes[end - 1] < '0' || bytes[end - 1] > '9')) {
            end--;
        }
        return end;
    }

    private double parse(int field) {
        return Decimals.parse(bytes, starts[field], ends[field]);
    }

    double number(int field, String what) {
        double value = field < count ? Decimals.parse(bytes, starts[field], ends[field]) : Double.NaN;
        return value >= -LARGEST && value <= LARGEST ? value : oddNumber(field, what);
    }

    private double oddNumber(int field, String what) {
        require(field, what);
        // EPANET lets any character beyond ASCII end a number: a no-break space, for one.
        int end = endOfDigits(field);
        if (end < ends[field] && bytes[end] < 0) {
            dropLettersAfterNumber(field);
        }
        double value = parse(field);
        if (Double.isNaN(value)) {
            boolean hasComma = text(field, what).indexOf(',') >= 0;
            throw unexpected(field, what, hasComma ? "a number with a decimal point and no commas" : "a number");
        }
        if (Math.abs(value) > LARGEST) {
            throw unexpected(field, what, "between -1e30 and 1e30");
        }
        return value;
    }

    double positive(int field, String what) {
        double value = number(field, what);
        if (value < 1 / LARGEST) {
            throw unexpected(field, what, value > 0 ? "at least 1e-30" : "positive");
        }
        return value;
    }

    double nonNegative(int field, String what) {
        double value = number(field, what);
        if (value < 0) {
            throw unexpected(field, what, "zero or more");
        }
        return value;
    }

    /** Whether the line was read as it stands: nothing was assumed, and it has no quotation marks. */
    boolean isPlain() {
        return oddLine != line;
    }

    /** Notes what is assumed on this line, under its first field. */
    void assume(String sentence) {
        oddLine = line;
        assumptions.add(line, sentence, text.decode(starts[0], ends[0]));
    }

    /** The same under all its fields, for a line that has no id. */
    void assumeOfLine(String sentence) {
        oddLine = line;
        assumptions.add(line, sentence, text.decode(starts[0], ends[count - 1]).replaceAll("\\s+", " "));
    }

    Fault unexpected(int field, String what, String expected) {
        return fault("the " + what + " must be " + expected + ", but is " + Fault.quote(text(field, what)));
    }

    Fault fault(String problem) {
        return new Fault(line, section.heading(), problem);
    }

    private void require(int field, String what) {
        if (!has(field)) {
            throw missing(field, what);
        }
    }

    Fault missing(int field, String what) {
        String last = count == 0 ? "" : text.decode(starts[count - 1], ends[count - 1]);
        return fault("the " + what + " (field " + (field + 1) + ") is missing"
                + (field < count ? "" : " after " + Fault.quote(last)));
    }
}
