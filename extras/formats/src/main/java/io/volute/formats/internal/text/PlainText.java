package io.volute.formats.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Text whose ASCII characters are single bytes, so that it can be split without being decoded. A piece is decoded
 * when it is asked for: as UTF-8 if it is valid UTF-8, and otherwise as Windows-1252.
 */
public final class PlainText {
    private static final int LONGEST_NAME = 300;
    private static final int SAMPLE = 512;
    private static final byte END_OF_FILE_MARK = 0x1a;

    private final byte[] bytes;
    private final int start;
    private final int end;
    private boolean hasAssumedCodePage;

    private PlainText(byte[] bytes, int start) {
        int last = bytes.length;
        while (last > start && (bytes[last - 1] == 0 || bytes[last - 1] == END_OF_FILE_MARK)) {
            last--;
        }
        this.bytes = bytes;
        this.start = start;
        this.end = last;
    }

    static PlainText of(byte[] bytes, @Nullable Charset given) {
        refuseBinary(bytes);
        if (startsWith(bytes, "\u00ef\u00bb\u00bf")) {
            return new PlainText(bytes, 3);
        }
        Charset charset = marked(bytes);
        if (charset == null) {
            charset = given != null ? given : unmarkedUtf16(bytes);
        }
        if (charset == null) {
            return new PlainText(bytes, 0);
        }
        String text = transcode(bytes, charset);
        return new PlainText(text.getBytes(UTF_8), text.startsWith("\ufeff") ? 3 : 0);
    }

    /** The bytes themselves, not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** Where the text starts, after any byte-order mark. */
    public int start() {
        return start;
    }

    /** Where the text ends, before any padding. */
    public int end() {
        return end;
    }

    /** Where the line starts that holds this position, or ends at it. */
    public int startOfLine(int position) {
        int i = Math.max(start, position);
        while (i > start && bytes[i - 1] != '\n' && bytes[i - 1] != '\r') {
            i--;
        }
        return i;
    }

    /** Whether a piece decoded so far was not UTF-8. */
    public boolean hasAssumedCodePage() {
        return hasAssumedCodePage;
    }

    /** Where the line that holds this position ends: at its CR or LF, or at {@code limit}. */
    public int endOfLine(int from, int limit) {
        byte[] all = bytes;
        for (int i = from; i < limit; i++) {
            byte b = all[i];
            if (b <= '\r' && (b == '\n' || b == '\r')) {
                return i;
            }
        }
        return limit;
    }

    /** Where the next line starts, given where this one ends. */
    public int nextLine(int endOfLine) {
        return endOfLine + 1 < end && bytes[endOfLine] == '\r' && bytes[endOfLine + 1] == '\n'
                ? endOfLine + 2
                : endOfLine + 1;
    }

    /** Decodes a piece, with accents composed. */
    @SuppressWarnings("deprecation") // That constructor is right for ASCII, and spares the choice of a charset.
    public String decode(int from, int to) {
        byte[] all = bytes;
        int bits = 0;
        for (int i = from; i < to; i++) {
            bits |= all[i];
        }
        return bits < 0 ? composed(decodeBeyondAscii(from, to)) : new String(all, 0, from, to - from);
    }

    private static String composed(String piece) {
        // Composing takes quadratic time on a long run of accents, and no name is that long.
        return piece.length() > LONGEST_NAME ? piece : Normalizer.normalize(piece, Normalizer.Form.NFC);
    }

    private String decodeBeyondAscii(int from, int to) {
        String utf8 = new String(bytes, from, to - from, UTF_8);
        if (ByteBuffer.wrap(utf8.getBytes(UTF_8)).equals(ByteBuffer.wrap(bytes, from, to - from))) {
            return utf8;
        }
        hasAssumedCodePage = true;
        char[] chars = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            // Five bytes have no character there; names in other code pages must stay distinct all the same.
            if (chars[i] == '\ufffd') {
                chars[i] = (char) (bytes[from + i] & 0xff);
            }
        }
        return new String(chars);
    }

    private static String transcode(byte[] bytes, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (charset.name().startsWith("UTF-16") && bytes.length % 2 == 1 && bytes[bytes.length - 1] == 0) {
            in.limit(bytes.length - 1);
        }
        try {
            return charset.newDecoder().decode(in).toString();
        } catch (CharacterCodingException e) {
            throw new Fault("byte " + (in.position() + 1) + " is not valid " + charset.name()
                    + "; the file is damaged or in another encoding");
        }
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, "\u00ff\u00fe\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, "\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, "\u00ff\u00fe")) {
            return UTF_16LE;
        }
        return startsWith(bytes, "\u00fe\u00ff") ? UTF_16BE : null;
    }

    /** In UTF-16 every other byte of mostly Latin text is zero. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int pairs = 0;
        int lowFirst = 0;
        for (int i = 0; i + 1 < Math.min(bytes.length, SAMPLE); i += 2) {
            if (bytes[i] != 0 || bytes[i + 1] != 0) {
                pairs++;
                lowFirst += (bytes[i + 1] == 0 ? 1 : 0) - (bytes[i] == 0 ? 1 : 0);
            }
        }
        if (3 * Math.abs(lowFirst) <= pairs) {
            return null;
        }
        return lowFirst > 0 ? UTF_16LE : UTF_16BE;
    }

    private static void refuseBinary(byte[] bytes) {
        if (startsWith(bytes, "PK\3\4") || startsWith(bytes, "\u00d0\u00cf\21\u00e0")) {
            throw new Fault("it is a workbook or an archive, not text; save the sheet as CSV, or unpack the archive");
        }
        if (startsWith(bytes, "%PDF-") || startsWith(bytes, "\37\u008b")) {
            throw new Fault("it is a PDF or a compressed file, not text; export or unpack it first");
        }
    }

    private static boolean startsWith(byte[] bytes, String signature) {
        int length = signature.length();
        return bytes.length >= length && new String(bytes, 0, length, ISO_8859_1).equals(signature);
    }
}
