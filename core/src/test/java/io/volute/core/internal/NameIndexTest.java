package io.volute.core.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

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

    @Test
    void findsANameByItsHashAlone() {
        NameIndex index = new NameIndex(2);
        List<String> names = List.of("a", "e", "i", "b");
        names.forEach(index::addIfAbsent);
        for (String name : names) {
            assertEquals(names.indexOf(name), index.numberWithHash(name.hashCode()));
        }
        assertEquals(NameIndex.ABSENT, index.numberWithHash("q".hashCode()));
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
        assertEquals(names, index.names());
    }
}
