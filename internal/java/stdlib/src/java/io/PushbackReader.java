package java.io;

public class PushbackReader extends FilterReader {
    // A stack of the unread chars, the next to be read on top; null once closed.
    private char[] stack;
    private int depth;

    public PushbackReader(Reader in) { this(in, 1); }

    public PushbackReader(Reader in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("size <= 0");
        stack = new char[size];
    }

    private int pending() throws IOException {
        if (stack == null) throw new IOException("Stream closed");
        return depth;
    }

    public int read() throws IOException { return pending() > 0 ? stack[--depth] : in.read(); }

    public int read(char[] chars, int offset, int count) throws IOException {
        int held = Math.min(pending(), count);
        if (offset < 0 || count < 0 || count > chars.length - offset) throw new IndexOutOfBoundsException();
        for (int i = 0; i < held; i++) chars[offset + i] = stack[--depth];
        if (held == count) return held;
        int fresh = in.read(chars, offset + held, count - held);
        return held == 0 ? fresh : held + Math.max(fresh, 0);
    }

    public void unread(int c) throws IOException { unread(new char[] {(char) c}, 0, 1); }

    public void unread(char[] chars) throws IOException { unread(chars, 0, chars.length); }

    public void unread(char[] chars, int offset, int count) throws IOException {
        if (pending() > stack.length - count) throw new IOException("Pushback buffer overflow");
        while (count > 0) stack[depth++] = chars[offset + --count];
    }

    public long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        long held = Math.min(pending(), count);
        depth -= held;
        return held == count ? held : held + in.skip(count - held);
    }

    public boolean ready() throws IOException { return pending() > 0 || in.ready(); }

    public boolean markSupported() { return false; }

    public void mark(int limit) throws IOException { throw new IOException("mark/reset not supported"); }

    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public void close() throws IOException {
        in.close();
        stack = null;
    }
}
