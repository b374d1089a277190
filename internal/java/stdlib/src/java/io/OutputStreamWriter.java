package java.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

public class OutputStreamWriter extends Writer {
    private OutputStream out; // null once closed
    private Charset charset;
    private final StringBuilder pending = new StringBuilder();

    public OutputStreamWriter(OutputStream out) { this(out, StandardCharsets.UTF_8); }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException { this(out, Streams.charset(charset)); }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this.out = Objects.requireNonNull(out);
        this.charset = Objects.requireNonNull(charset, "charset");
    }

    public void write(char[] chars, int offset, int count) throws IOException { add(new String(chars, offset, count)); }

    public void write(String text, int offset, int count) throws IOException { add(text.substring(offset, offset + count)); }

    public void flush() throws IOException {
        drain(false);
        out.flush();
    }

    public void close() throws IOException {
        if (out == null) return;
        try (OutputStream closing = out) {
            drain(true);
            closing.flush();
        } finally {
            out = null;
        }
    }

    private void add(String text) throws IOException {
        Streams.checkOpen(out);
        if (pending.append(text).length() >= 8192) drain(false);
    }

    /** Holds a final high surrogate back for its partner, unless nothing can follow. */
    private void drain(boolean last) throws IOException {
        Streams.checkOpen(out);
        int end = pending.length();
        if (!last && end > 0 && Character.isHighSurrogate(pending.charAt(end - 1))) end--;
        if (end == 0) return;
        byte[] bytes = pending.substring(0, end).getBytes(charset);
        pending.delete(0, end);
        if (charset.name().equals("UTF-16")) charset = Charset.forName("UTF-16BE"); // one byte-order mark only
        out.write(bytes, 0, bytes.length);
    }
}
