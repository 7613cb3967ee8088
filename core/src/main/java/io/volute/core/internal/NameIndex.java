package io.volute.core.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * Numbers distinct names in the order in which they are added. Unlike a map it keeps no object for each name, which for
 * a large network saves memory, and time in the cache and the collector.
 *
 * <p>A file reader may give a short ASCII name <i>packed</i>, so that it needs no string until something asks for it. Its
 * characters are then the digits of a number in base 128, of which {@code low} holds the lowest 64 bits and {@code high} the
 * rest. Its hash code is that of its string. A hash code of zero stands for a name that cannot be packed.
 */
public final class NameIndex {
    /** The number of a name that is not there. */
    public static final int ABSENT = -1;

    /** The most characters of a packed name. */
    public static final int LONGEST_PACKED = 18;

    /** The bits of one character in a packed name. */
    public static final int PACKED_BITS = 7;

    /** Names beyond so many in a bucket go to a map, which stays fast even if all their hashes are equal. */
    private static final int LONGEST_CHAIN = 8;

    private final Map<String, Integer> crowded = new HashMap<>();
    /** Null for a packed name that nothing has asked for. Two threads may both fill an entry, since a string is immutable. */
    private @Nullable String[] names;

    /** The high and the low bits of each packed name in turn, and zeros for other names; empty if there is none. */
    private long[] packed = new long[0];

    private int[] hashes;

    /** For each name the one before it in its bucket, and for each bucket its latest name. */
    private int[] earlier;

    private int[] latest;
    private int size;

    /** An empty index, with room for so many names before it must grow. */
    public NameIndex(int expected) {
        names = new String[Math.max(1, expected)];
        hashes = new int[names.length];
        earlier = new int[names.length];
        latest = emptyBuckets(names.length);
    }

    private static int[] emptyBuckets(int names) {
        int[] buckets = new int[2 * Integer.highestOneBit(names)];
        buckets[0] = ABSENT;
        // A new JVM would interpret Arrays.fill.
        for (int done = 1; done < buckets.length; done *= 2) {
            System.arraycopy(buckets, 0, buckets, done, done);
        }
        return buckets;
    }

    /** The number of a name, or {@link #ABSENT}. */
    public int numberOf(String name) {
        int hash = name.hashCode();
        int passed = 0;
        for (int i = latest[bucket(hash)]; i != ABSENT; i = earlier[i]) {
            if (hashes[i] == hash && name(i).equals(name)) {
                return i;
            }
            passed++;
        }
        return passed < LONGEST_CHAIN ? ABSENT : numberAmongCrowded(name);
    }

    private int numberAmongCrowded(String name) {
        return crowded.getOrDefault(name, ABSENT);
    }

    /** The number of a name that was added packed, or {@link #ABSENT}. It may miss one; {@link #numberOf} does not. */
    public int numberOfPacked(int hash, long high, long low) {
        int i = hash == 0 ? ABSENT : latest[bucket(hash)];
        while (i != ABSENT && hashes[i] != hash) {
            i = earlier[i];
        }
        return i != ABSENT && 2 * i < packed.length && packed[2 * i] == high && packed[2 * i + 1] == low ? i : ABSENT;
    }

    /** Gives a packed name the next number, if it is quickly seen to be new. If this is false, call {@link #addIfAbsent}. */
    public boolean addPacked(int hash, long high, long low) {
        int bucket = bucket(hash);
        int passed = 0;
        for (int i = latest[bucket]; i != ABSENT; i = earlier[i]) {
            if (hashes[i] == hash || ++passed == LONGEST_CHAIN) {
                return false;
            }
        }
        if (size == names.length || hash == 0) {
            return false;
        }
        if (2 * size >= packed.length) {
            packed = Arrays.copyOf(packed, 2 * names.length);
        }
        packed[2 * size] = high;
        packed[2 * size + 1] = low;
        hashes[size] = hash;
        earlier[size] = latest[bucket];
        latest[bucket] = size++;
        return true;
    }

    /** Gives a new name the next number and returns {@link #ABSENT}, or else returns the number that it has. */
    public int addIfAbsent(String name) {
        int hash = name.hashCode();
        int bucket = bucket(hash);
        int passed = 0;
        for (int i = latest[bucket]; i != ABSENT; i = earlier[i]) {
            if (hashes[i] == hash && name(i).equals(name)) {
                return i;
            }
            passed++;
        }
        if (passed == LONGEST_CHAIN || size == names.length) {
            return addWhereFull(name);
        }
        names[size] = name;
        hashes[size] = hash;
        earlier[size] = latest[bucket];
        latest[bucket] = size++;
        return ABSENT;
    }

    private int addWhereFull(String name) {
        int known = numberOf(name);
        if (known == ABSENT) {
            if (size == names.length) {
                grow();
            }
            names[size] = name;
            hashes[size] = name.hashCode();
            file(size++);
        }
        return known;
    }

    /** How many names there are. */
    public int size() {
        return size;
    }

    /** The name that has a number. */
    public String name(int number) {
        String name = names[number];
        return name != null ? name : unpack(number);
    }

    @SuppressWarnings("deprecation") // That constructor is right for ASCII, and much the smallest.
    private String unpack(int number) {
        byte[] characters = new byte[LONGEST_PACKED];
        int first = characters.length;
        long high = packed[2 * number];
        for (long low = packed[2 * number + 1]; low != 0; high >>>= PACKED_BITS) {
            characters[--first] = (byte) (low & ((1 << PACKED_BITS) - 1));
            low = (low >>> PACKED_BITS) | (high << (Long.SIZE - PACKED_BITS));
        }
        String name = new String(characters, 0, first, characters.length - first);
        names[number] = name;
        return name;
    }

    /** The names from one number up to another. No name may be added afterward. */
    public List<String> names(int from, int to) {
        return new Range(this, from, to);
    }

    /** Some of the names of a finished index, as a list that cannot be changed. */
    public static final class Range extends AbstractList<String> implements RandomAccess, Serializable {
        /** The index that holds them. */
        public final transient NameIndex index;

        /** The number of the first. */
        public final int from;

        private final int size;

        private Range(NameIndex index, int from, int to) {
            this.index = index;
            this.from = from;
            size = to - from;
        }

        @Override
        public String get(int place) {
            return index.name(from + Objects.checkIndex(place, size));
        }

        @Override
        public int size() {
            return size;
        }

        private Object writeReplace() {
            return List.copyOf(this);
        }
    }

    private void grow() {
        names = Arrays.copyOf(names, 2 * size);
        hashes = Arrays.copyOf(hashes, names.length);
        earlier = new int[names.length];
        latest = emptyBuckets(names.length);
        crowded.clear();
        for (int i = 0; i < size; i++) {
            file(i);
        }
    }

    private void file(int number) {
        int bucket = bucket(hashes[number]);
        int length = 0;
        for (int i = latest[bucket]; i != ABSENT; i = earlier[i]) {
            length++;
        }
        if (length < LONGEST_CHAIN) {
            earlier[number] = latest[bucket];
            latest[bucket] = number;
        } else {
            crowded.put(name(number), number);
        }
    }

    /** Names that count upward stay near one another. */
    private int bucket(int hash) {
        return (hash + (hash >>> 16)) & (latest.length - 1);
    }
}
