package java.io;

import java.util.Objects;

public class BufferedWriter extends Writer {
    private Writer out; // null once closed
    private final int size;
    private final StringBuilder pending = new StringBuilder();

    public BufferedWriter(Writer out) { this(out, 8192); }

    public BufferedWriter(Writer out, int size) {
        this.out = Objects.requireNonNull(out);
        this.size = Streams.checkSize(size);
    }

    public void write(int c) throws IOException { add(String.valueOf((char) c)); }

    public void write(char[] chars, int offset, int count) throws IOException { add(new String(chars, offset, count)); }

    public void write(String text, int offset, int count) throws IOException { add(text.substring(offset, offset + Math.max(count, 0))); }

    public void newLine() throws IOException { write("\n"); }

    public void flush() throws IOException {
        drain();
        out.flush();
    }

    public void close() throws IOException {
        if (out == null) return;
        try (Writer closing = out) {
            drain();
        } finally {
            out = null;
        }
    }

    private void add(String text) throws IOException {
        if (pending.append(text).length() >= size || out == null) drain();
    }

    private void drain() throws IOException {
        String text = pending.toString();
        pending.setLength(0);
        Streams.checkOpen(out);
        if (!text.isEmpty()) out.write(text.toCharArray(), 0, text.length());
    }
}
