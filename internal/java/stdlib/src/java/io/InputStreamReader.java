package java.io;

import java.nio.charset.Charset;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

public class InputStreamReader extends Reader {
    private InputStream in; // null once closed
    private final Charset charset;
    private final boolean strict; // whether malformed input is an error, as for Files, or becomes U+FFFD
    private final byte[] bytes = new byte[8192];
    private int held; // the bytes of a character whose end has not arrived
    private String decoded = "";
    private int at;

    public InputStreamReader(InputStream in) { this(in, StandardCharsets.UTF_8); }

    public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException { this(in, Streams.charset(charset)); }

    public InputStreamReader(InputStream in, Charset charset) { this(in, charset, false); }

    private InputStreamReader(InputStream in, Charset charset, boolean strict) {
        this.in = Objects.requireNonNull(in);
        this.charset = Objects.requireNonNull(charset, "charset");
        this.strict = strict;
    }

    public int read() throws IOException { return fill() ? decoded.charAt(at++) : -1; }

    public int read(char[] chars, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, chars.length);
        if (count == 0) return 0;
        int done = 0;
        while (done < count && (done == 0 || ready()) && fill()) {
            int n = Math.min(count - done, decoded.length() - at);
            decoded.getChars(at, at += n, chars, offset + done);
            done += n;
        }
        return done == 0 ? -1 : done;
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(in);
        return at < decoded.length() || in.available() > 0;
    }

    public void close() throws IOException {
        InputStream open = in;
        in = null;
        if (open != null) open.close();
    }

    private boolean fill() throws IOException {
        Streams.checkOpen(in);
        while (at == decoded.length()) {
            if (charset.name().startsWith("UTF-16")) { // decoded at once, since a mark at the start sets the byte order
                byte[] all = in.readAllBytes();
                decoded = new String(all, charset);
                at = 0;
                return !decoded.isEmpty();
            }
            int n = in.read(bytes, held, bytes.length - held);
            if (n < 0 && held == 0) return false;
            int end = held + Math.max(n, 0);
            held = n >= 0 && charset == StandardCharsets.UTF_8 ? unfinished(end) : 0;
            decode(end - held);
            System.arraycopy(bytes, end - held, bytes, 0, held);
        }
        return true;
    }

    private void decode(int count) throws IOException {
        String text = new String(bytes, 0, count, charset);
        if (strict && text.indexOf(0xFFFD) >= 0 && !Arrays.equals(text.getBytes(charset), Arrays.copyOf(bytes, count))) {
            throw new MalformedInputException(1);
        }
        decoded = text;
        at = 0;
    }

    /** Counts the bytes before end that begin a UTF-8 sequence and do not finish it. */
    private int unfinished(int end) {
        for (int n = 1; n <= 3 && n <= end; n++) {
            int b = bytes[end - n] & 0xFF;
            if (b < 0x80) break;
            if (b >= 0xC0) return n < (b >= 0xF0 ? 4 : b >= 0xE0 ? 3 : 2) ? n : 0;
        }
        return 0;
    }
}
