package io.volute.formats.internal.inp;

import io.volute.core.internal.Interruption;
import io.volute.core.internal.NameIndex;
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

    /** Each line that starts before this has a line break and more bytes after it. */
    private final int lastLines;

    private final InpSection section;
    private final Iterator<int[]> spans;
    private final Assumptions assumptions;

    private int position;
    private int limit;
    private int[] starts = new int[16];
    private int[] ends = new int[16];

    // The code that runs for every line reads these directly: a new JVM would interpret each call, and compile each
    // method.
    int line;
    int count;

    /** The latest line that has quotation marks, or on which something was assumed. */
    int oddLine = -1;

    /** Each field as a packed name: see {@link NameIndex}. The hash code is zero for a field that cannot be packed. */
    int[] hashes = new int[16];

    long[] highs = new long[16];
    long[] lows = new long[16];

    /** The last field of the line that is not packed, or -1. */
    int lastUnpacked;

    private boolean hasOpenQuote;

    Fields(PlainText text, int lastLines, InpSection section, List<int[]> spans, Assumptions assumptions) {
        this.assumptions = assumptions;
        this.text = text;
        this.bytes = text.bytes();
        this.lastLines = lastLines;
        this.section = section;
        this.spans = spans.iterator();
    }

    /** Moves to the next line that has a field, and says whether there was one. */
    boolean nextLine() {
        count = 0;
        lastUnpacked = -1;
        while (count == 0) {
            if (position >= limit && !nextSpan()) {
                return false;
            }
            if (++line % LINES_PER_CHECK == 0) {
                Interruption.check();
            }
            split();
        }
        if (hasOpenQuote) {
            closeQuote();
        }
        return true;
    }

    private boolean nextSpan() {
        while (position >= limit && spans.hasNext()) {
            Interruption.check();
            int[] span = spans.next();
            position = span[0];
            limit = span[1];
            line = span[2];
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

    /** Splits a line and moves past it. Until the JVM has optimized this, each branch costs as much as the arithmetic. */
    private void split() {
        byte[] all = bytes;
        if (position >= lastLines) {
            position = text.nextLine(splitRest(position));
            return;
        }
        int i = position;
        int b = all[i];
        while (b != '\n' && b != '\r') {
            if (b >= 0 && b <= ' ') {
                i++;
            } else if (b == ';') {
                i = text.endOfLine(i, limit);
            } else if (b < 0 || b == '"' || count == starts.length) {
                i = splitRest(i);
            } else {
                int start = i;
                int hash = 0;
                long high = 0;
                long low = 0;
                do {
                    hash = 31 * hash + b;
                    high = (high << NameIndex.PACKED_BITS) | (low >>> (Long.SIZE - NameIndex.PACKED_BITS));
                    low = (low << NameIndex.PACKED_BITS) | b;
                    b = all[++i];
                    // This is negative for a space, a control character, a byte beyond ASCII and a semicolon.
                } while (((b - '!') | ((b ^ ';') - 1)) >= 0);
                if (b < 0) {
                    i = splitRest(start);
                } else if (i - start > NameIndex.LONGEST_PACKED) {
                    add(start, i);
                } else {
                    starts[count] = start;
                    ends[count] = i;
                    highs[count] = high;
                    lows[count] = low;
                    hashes[count++] = hash;
                }
            }
            b = all[i];
        }
        position = b == '\r' && all[i + 1] == '\n' ? i + 2 : i + 1;
    }

    /** Splits the rest of an unusual line, without packing its fields. Returns where the line ends. */
    private int splitRest(int from) {
        int i = from;
        while (i < limit && bytes[i] != '\n' && bytes[i] != '\r') {
            int start = i;
            if (bytes[i] == ';') {
                i = text.endOfLine(i, limit);
            } else if (bytes[i] == '"') {
                i = splitQuoted(i + 1);
            } else if ((bytes[i++] & 0xff) > ' ') {
                while (i < limit && (bytes[i] & 0xff) > ' ' && bytes[i] != ';') {
                    i++;
                }
                add(start, i);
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
        add(start, i);
        hasOpenQuote = i == limit || bytes[i] != '"';
        return hasOpenQuote ? i : i + 1;
    }

    private void add(int start, int end) {
        if (count == starts.length) {
            grow();
        }
        starts[count] = start;
        ends[count] = end;
        lastUnpacked = count;
        hashes[count++] = 0;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
        hashes = Arrays.copyOf(hashes, 2 * count);
        highs = Arrays.copyOf(highs, 2 * count);
        lows = Arrays.copyOf(lows, 2 * count);
    }

    /** Packs the fields that the line lacks, up to that many, as empty ones. False if it has more. */
    boolean padTo(int fields) {
        for (int field = count; field < fields; field++) {
            highs[field] = 0;
            lows[field] = 0;
        }
        return count <= fields;
    }

    /** Whether the field is there and is not an empty pair of quotation marks. */
    boolean has(int field) {
        return field < count && ends[field] > starts[field];
    }

    String text(int field, String what) {
        require(field, what);
        return text.decode(starts[field], ends[field]);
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
            hashes[field] = 0;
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
        // Most numbers fit in the low bits of their packed fields, and are read there from the last character back.
        long rest = field < count && hashes[field] != 0 && highs[field] == 0 ? lows[field] : 0;
        long digits = 0;
        long unit = 1;
        long divisor = 0;
        for (; rest > '-'; rest >>>= NameIndex.PACKED_BITS) {
            int c = (int) rest & ((1 << NameIndex.PACKED_BITS) - 1);
            if ((char) (c - '0') <= 9) {
                digits += (c - '0') * unit;
                unit *= 10;
            } else if (c == '.' && divisor == 0) {
                divisor = unit;
            } else {
                return otherNumber(field, what);
            }
        }
        if (unit == 1 || (rest != 0 && rest != '-')) {
            return otherNumber(field, what);
        }
        double size = divisor == 0 ? digits : (double) digits / divisor;
        return rest == '-' ? -size : size;
    }

    private double otherNumber(int field, String what) {
        double value = field < count ? parse(field) : Double.NaN;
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
            throw notPositive(field, what, value);
        }
        return value;
    }

    private Fault notPositive(int field, String what, double value) {
        return unexpected(field, what, value > 0 ? "at least 1e-30" : "positive");
    }

    double nonNegative(int field, String what) {
        double value = number(field, what);
        if (value < 0) {
            throw unexpected(field, what, "zero or more");
        }
        return value;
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

    void require(int field, String what) {
        if (!has(field)) {
            throw missing(field, what);
        }
    }

    private Fault missing(int field, String what) {
        String last = count == 0 ? "" : text.decode(starts[count - 1], ends[count - 1]);
        return fault("the " + what + " (field " + (field + 1) + ") is missing"
                + (field < count ? "" : " after " + Fault.quote(last)));
    }
}
