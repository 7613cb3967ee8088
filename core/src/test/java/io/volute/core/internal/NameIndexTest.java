package io.volute.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NameIndexTest {
    @Test
    void numbersNamesInOrderWhateverRoomItStartsWith() {
        List<String> names = IntStream.range(0, 5000).mapToObj(i -> "J" + i).toList();
        for (int room : new int[] {0, 1, 100, 5000}) {
            assertNumbers(names, new NameIndex(room));
        }
    }

    @Test
    void tellsApartNamesOfOneHash() {
        List<String> names = IntStream.range(64, 128)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toList();
        assertEquals(1, names.stream().map(String::hashCode).distinct().count());
        assertNumbers(names, new NameIndex(4));
    }

    /** The high and the low bits of a name's characters as digits in base 128. */
    private static long[] packed(String name) {
        BigInteger number = BigInteger.ZERO;
        for (int i = 0; i < name.length(); i++) {
            number = number.shiftLeft(7).add(BigInteger.valueOf(name.charAt(i)));
        }
        return new long[] {number.shiftRight(64).longValue(), number.longValue()};
    }

    private static boolean addPacked(NameIndex index, String name) {
        return index.addPacked(name.hashCode(), packed(name)[0], packed(name)[1]);
    }

    private static int numberOfPacked(NameIndex index, String name) {
        return index.numberOfPacked(name.hashCode(), packed(name)[0], packed(name)[1]);
    }

    @Test
    void aPackedNameOfAnyLengthIsTheSameAsItsString() {
        List<String> names = IntStream.rangeClosed(1, NameIndex.LONGEST_PACKED)
                .mapToObj(length -> "~!Junction-0123456@".substring(0, length))
                .toList();
        NameIndex index = new NameIndex(names.size());
        for (String name : names) {
            assertEquals(NameIndex.ABSENT, numberOfPacked(index, name));
            assertTrue(addPacked(index, name));
            assertFalse(addPacked(index, name));
        }
        for (String name : names) {
            assertEquals(names.indexOf(name), numberOfPacked(index, name));
            assertEquals(names.indexOf(name), index.numberOf(name));
        }
        assertEquals(names.subList(2, 11), index.names(2, 11));
        assertThrows(IndexOutOfBoundsException.class, () -> index.names(2, 11).get(9));
    }

    @Test
    void aPackedNameIsNeverTakenForAnotherOfItsHash() {
        NameIndex index = new NameIndex(8);
        assertTrue(addPacked(index, "Aa"));
        assertTrue(addPacked(index, "Aa-0123456789"));
        for (String twin : List.of("BB", "BB-0123456789")) {
            assertEquals(NameIndex.ABSENT, numberOfPacked(index, twin));
            assertFalse(addPacked(index, twin));
            assertEquals(NameIndex.ABSENT, index.addIfAbsent(twin));
        }
        assertEquals(List.of("Aa", "Aa-0123456789", "BB", "BB-0123456789"), index.names(0, 4));
        assertFalse(index.addPacked(0, 0, 'x'));
        assertEquals(NameIndex.ABSENT, index.numberOfPacked(0, 0, 0));
    }

    @Test
    void packedNamesSurviveGrowthAndACrowdedBucket() {
        // These hash codes differ by multiples of 32, and so share the buckets of a small index.
        List<String> names = IntStream.range(0, 60)
                .mapToObj(i -> "" + (char) ('!' + i) + (char) ('!' + i))
                .toList();
        NameIndex index = new NameIndex(12);
        for (String name : names) {
            assertTrue(addPacked(index, name) || index.addIfAbsent(name) == NameIndex.ABSENT);
        }
        for (String name : names) {
            assertEquals(names.indexOf(name), index.numberOf(name));
        }
        assertEquals(names.size(), index.size());
    }

    private static void assertNumbers(List<String> names, NameIndex index) {
        for (int i = 0; i < names.size(); i++) {
            assertEquals(NameIndex.ABSENT, index.numberOf(names.get(i)));
            assertEquals(NameIndex.ABSENT, index.addIfAbsent(names.get(i)));
            assertEquals(i, index.addIfAbsent(names.get(i)));
        }
        for (int i = 0; i < names.size(); i++) {
            assertEquals(i, index.numberOf(names.get(i)));
        }
        assertEquals(names, index.names(0, names.size()));
    }
}
