package io.volute.formats;

import static io.volute.testing.Expect.thrown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader stops when it is interrupted, and explains a lack of memory. */
class EpanetResourcesTest {
    @Test
    void anInterruptStopsTheReader() {
        EpanetReader reader = Fixtures.reader();
        Thread.currentThread().interrupt();
        try {
            thrown(CancellationException.class, reader::toNetwork, "interrupted");
            thrown(CancellationException.class, Fixtures::reader, "interrupted");
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    /** Prints the size of a file's network, or why it was refused. */
    static final class Read {
        private Read() {}

        public static void main(String[] file) {
            try {
                System.out.print(EpanetReader.read(Path.of(file[0])));
            } catch (FileFormatException e) {
                System.out.print(e.getMessage());
            }
        }
    }

    private static String readWithHeap(long mebibytes, Path file) throws IOException, InterruptedException {
        String path =
                System.getProperty("jdk.module.path", "") + File.pathSeparator + System.getProperty("java.class.path");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + mebibytes + "m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        path,
                        Read.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, java.waitFor(), output);
        return output;
    }

    @Test
    void theStatedHeapIsEnoughAndASmallOneIsRefusedWithThatFigure(@TempDir Path folder) throws Exception {
        int junctions = 20_000;
        StringBuilder text = new StringBuilder("[RESERVOIRS]\nJ0 100\n[JUNCTIONS]\n");
        IntStream.rangeClosed(1, junctions).forEach(i -> text.append("J" + i + " 10 0.01\n"));
        text.append("[PIPES]\n");
        IntStream.range(0, 2 * junctions)
                .forEach(
                        i -> text.append("P" + i + " J" + i / 2 + " J" + (i / 2 + 1) + " " + (i + 1) + " 8 120 0.5\n"));
        Path file = Files.writeString(folder.resolve("ladder.inp"), text);
        long stated = ((Files.size(file) + 200L * (junctions + 1) + 400L * 2 * junctions) >> 20) + 1;

        String refusal = readWithHeap(6, file);
        assertTrue(refusal.contains("20001 nodes and 40000 links") && refusal.contains("-Xmx" + stated + "m"), refusal);
        String read = readWithHeap(stated, file);
        assertTrue(read.contains("Network[20001 nodes, 40000 links"), read);
    }

    @Test
    @SuppressWarnings("InputStreamSlowMultibyteRead")
    void aFullHeapIsExplained() {
        InputStream tooMuch = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError("Java heap space");
            }
        };
        thrown(FileFormatException.class, () -> EpanetReader.of(tooMuch), "the stream", "heap is limited to", "-Xmx");
    }
}
