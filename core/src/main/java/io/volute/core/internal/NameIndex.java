package io.volute.core.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers distinct names in the order in which they are added. Unlike a map it keeps no object for each name, which for
 * a large network saves memory, and time in the cache and the collector.
 */
public final class NameIndex {
    /** The number of a name that is not there. */
    public static final int ABSENT = -1;

    /** Names beyond so many in a bucket go to a map, which stays fast even if all their hashes are equal. */
    private static final int LONGEST_CHAIN = 8;

    private final Map<String, Integer> crowded = new HashMap<>();
    private String[] names;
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
        Arrays.fill(buckets, ABSENT);
        return buckets;
    }

    /** The number of a name, or {@link #ABSENT}. */
    public int numberOf(String name) {
        int hash = name.hashCode();
        int passed = 0;
        for (int i = latest[bucket(hash)]; i != ABSENT; i = earlier[i]) {
            if (hashes[i] == hash && names[i].equals(name)) {
                return i;
            }
            passed++;
        }
        return passed < LONGEST_CHAIN ? ABSENT : numberAmongCrowded(name);
    }

    private int numberAmongCrowded(String name) {
        return crowded.getOrDefault(name, ABSENT);
    }

    /** The number of some name that has this hash code, or {@link #ABSENT}. It may miss one; {@link #numberOf} does not. */
    public int numberWithHash(int hash) {
        int i = latest[bucket(hash)];
        while (i != ABSENT && hashes[i] != hash) {
            i = earlier[i];
        }
        return i;
    }

    /** Gives a new name the next number and returns {@link #ABSENT}, or else returns the number that it has. */
    public int addIfAbsent(String name) {
        int hash = name.hashCode();
        int bucket = bucket(hash);
        int passed = 0;
        for (int i = latest[bucket]; i != ABSENT; i = earlier[i]) {
            if (hashes[i] == hash && names[i].equals(name)) {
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

    /** The name that has a number. */
    public String name(int number) {
        return names[number];
    }

    /** A copy of the names from one number up to another. */
    public List<String> names(int from, int to) {
        return Arrays.asList(Arrays.copyOfRange(names, from, to));
    }

    /** The names so far, in the order of their numbers. A full array never changes again, so the list shares it. */
    public List<String> names() {
        return Collections.unmodifiableList(Arrays.asList(size == names.length ? names : Arrays.copyOf(names, size)));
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
            crowded.put(names[number], number);
        }
    }

    /** Names that count upward stay near one another. */
    private int bucket(int hash) {
        return (hash + (hash >>> 16)) & (latest.length - 1);
    }
}
