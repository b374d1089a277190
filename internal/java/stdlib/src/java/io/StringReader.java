package java.io;

import java.util.Objects;

public class StringReader extends Reader {
    private String text; // null once closed
    private int at;
    private int mark;

    public StringReader(String text) { this.text = Objects.requireNonNull(text); }

    public int read() throws IOException {
        Streams.checkOpen(text);
        return at < text.length() ? text.charAt(at++) : -1;
    }

    public int read(char[] chars, int offset, int count) throws IOException {
        Streams.checkOpen(text);
        Objects.checkFromIndexSize(offset, count, chars.length);
        int n = Math.min(count, text.length() - at);
        text.getChars(at, at += n, chars, offset);
        return n == 0 && count > 0 ? -1 : n;
    }

    public long skip(long count) throws IOException {
        Streams.checkOpen(text);
        if (at == text.length()) return 0;
        int n = (int) Math.max(-at, Math.min(count, text.length() - at));
        at += n;
        return n;
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(text);
        return true;
    }

    public boolean markSupported() { return true; }

    public void mark(int limit) throws IOException {
        Streams.checkOpen(text);
        mark = at;
    }

    public void reset() throws IOException {
        Streams.checkOpen(text);
        at = mark;
    }

    public void close() { text = null; }
}
