package io.volute.formats;

import io.volute.core.ArgumentException;
import io.volute.core.units.VolumeFlowUnit;
import io.volute.formats.internal.export.Export;
import io.volute.formats.internal.inp.InpMap;
import io.volute.formats.internal.inp.InpOptions.Flow;
import io.volute.pipes.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a network as an EPANET input file ({@code .inp}) whose solution at time zero is the network's.
 *
 * <pre>{@code
 * List<String> notes = EpanetWriter.of(changed).withUnitsAndMapOf(Path.of("town.inp")).writeTo(Path.of("new.inp"));
 * }</pre>
 *
 * <p>What EPANET holds only in another form, such as a name with a space or a pump and a pipe in one link, is rewritten,
 * and the {@link #notes()} say so. For what it cannot hold at all, every method that needs the file throws one {@link
 * IllegalArgumentException} that names the nodes and links. An interrupt stops it with {@link
 * java.util.concurrent.CancellationException}. A writer is immutable.
 */
public final class EpanetWriter {
    private final Network network;
    private final @Nullable Flow flow;
    private final @Nullable InpMap map;
    private volatile @Nullable Export export;

    private EpanetWriter(Network network, @Nullable Flow flow, @Nullable InpMap map) {
        this.network = network;
        this.flow = flow;
        this.map = map;
    }

    /** A writer in L/s and meters, or in US gpm and feet if the network has a constant-power pump. */
    public static EpanetWriter of(Network network) {
        return new EpanetWriter(Objects.requireNonNull(network, "network"), null, null);
    }

    /**
     * With this flow unit. As in EPANET, a US unit also selects feet, inches and psi.
     *
     * @throws IllegalArgumentException if EPANET does not have the unit
     */
    public EpanetWriter withUnits(VolumeFlowUnit unit) {
        Flow match = Arrays.stream(Flow.values())
                .filter(known -> Math.abs(known.si / unit.factor() - 1) < 1e-9)
                .findFirst()
                .orElseThrow(() -> ArgumentException.of(
                        "unit", "EPANET has no flow unit " + unit + "; it has " + Arrays.toString(Flow.values())));
        return new EpanetWriter(network, match, map);
    }

    /**
     * With the flow unit, the coordinates and the vertices of an input file, such as the one that the network was read
     * from. The file is loaded now, as by {@link EpanetReader#of(Path)}.
     */
    public EpanetWriter withUnitsAndMapOf(Path file) {
        InpMap loaded = EpanetReader.of(file).map();
        return new EpanetWriter(network, loaded.flow(), loaded);
    }

    /** What the file puts another way or leaves out. The same stands in comments at its top. */
    public List<String> notes() {
        return export().notes();
    }

    /**
     * A node's id in the file: its name, unless EPANET cannot hold that.
     *
     * @throws IllegalArgumentException if there is no such node
     */
    public String nodeId(String node) {
        var unused = network.elevation(node);
        return export().nodeIds().of(node);
    }

    /**
     * The id of the link that carries this link's flow in the file: its name, unless EPANET cannot hold that.
     *
     * @throws IllegalArgumentException if there is no such link
     */
    public String linkId(String link) {
        var unused = network.from(link);
        return export().linkIds().of(link);
    }

    /** The text, with CRLF line ends. */
    public String toInp() {
        return export().text();
    }

    /**
     * Writes or replaces a file, in UTF-8, and returns the {@link #notes()}. A refusal leaves the file as it was.
     *
     * @throws UncheckedIOException if it cannot be written
     */
    public List<String> writeTo(Path file) {
        try {
            Files.writeString(file, toInp());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e, e);
        }
        return notes();
    }

    /** Made when first needed. Two threads may each make one; they are alike. */
    private Export export() {
        Export made = export;
        if (made == null) {
            made = Export.of(network, flow, map);
            export = made;
        }
        return made;
    }
}
