package java.io;

import java.util.Objects;

/** Keeps its buffer as a string, so that a line is found and cut out without a loop in Java. */
public class BufferedReader extends Reader {
    private Reader in; // null once closed
    private final char[] chunk;
    private String buffer = "";
    private int at;
    private boolean afterReturn; // the last line ended in \r, so a \n that follows belongs to it
    private int mark = -1;
    private int markLimit;
    private boolean markAfterReturn;

    public BufferedReader(Reader in) { this(in, 8192); }

    public BufferedReader(Reader in, int size) {
        this.in = Objects.requireNonNull(in);
        chunk = new char[Streams.checkSize(size)];
    }

    public int read() throws IOException { return fill() ? buffer.charAt(at++) : -1; }

    public int read(char[] chars, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, chars.length);
        int done = 0;
        while (done < count && (done == 0 || ready()) && fill()) {
            int n = Math.min(count - done, buffer.length() - at);
            buffer.getChars(at, at += n, chars, offset + done);
            done += n;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    public String readLine() throws IOException {
        StringBuilder start = null;
        while (fill()) {
            int end = lineEnd(buffer, at);
            String part = buffer.substring(at, end);
            at = end;
            if (end < buffer.length()) {
                afterReturn = buffer.charAt(at++) == '\r';
                return start == null ? part : start.append(part).toString();
            }
            if (start == null) start = new StringBuilder();
            start.append(part);
        }
        return start == null ? null : start.toString();
    }

    public boolean ready() throws IOException {
        Streams.checkOpen(in);
        if (afterReturn && at == buffer.length() && in.ready()) load();
        finishLine();
        return at < buffer.length() || in.ready();
    }

    public boolean markSupported() { return true; }

    public void mark(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
        Streams.checkOpen(in);
        mark = at;
        markLimit = limit;
        markAfterReturn = afterReturn;
    }

    public void reset() throws IOException {
        Streams.checkOpen(in);
        if (mark < 0) throw new IOException(mark == -1 ? "Stream not marked" : "Mark invalid");
        at = mark;
        afterReturn = markAfterReturn;
    }

    public void close() throws IOException {
        Reader open = in;
        in = null;
        if (open != null) open.close();
    }

    private boolean fill() throws IOException {
        if (in == null) Streams.checkOpen(in);
        if (afterReturn) finishLine();
        while (at == buffer.length()) {
            if (!load()) return false;
            finishLine();
        }
        return true;
    }

    private void finishLine() {
        if (!afterReturn || at == buffer.length()) return;
        afterReturn = false;
        if (buffer.charAt(at) == '\n') at++;
    }

    private boolean load() throws IOException {
        int n = in.read(chunk, 0, chunk.length);
        if (n < 0) return false;
        if (mark >= 0 && at - mark >= markLimit) mark = -2;
        String kept = mark < 0 ? "" : buffer.substring(mark);
        buffer = kept + new String(chunk, 0, n);
        at = kept.length();
        mark = Math.min(mark, 0);
        return true;
    }

    private static native int lineEnd(String text, int from);
}
