package java.io;

public abstract class Reader implements Readable, Closeable {
    protected Reader() {}

    public abstract int read(char[] chars, int offset, int count) throws IOException;

    public abstract void close() throws IOException;

    public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    public int read(char[] chars) throws IOException { return read(chars, 0, chars.length); }

    public long skip(long count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("skip value is negative");
        long done = 0;
        while (done < count && read() >= 0) done++;
        return done;
    }

    public long transferTo(Writer out) throws IOException {
        char[] chunk = new char[8192];
        long total = 0;
        for (int n; (n = read(chunk, 0, chunk.length)) >= 0; total += n) out.write(chunk, 0, n);
        return total;
    }

    public boolean ready() throws IOException { return false; }

    public boolean markSupported() { return false; }

    public void mark(int limit) throws IOException { throw new IOException("mark() not supported"); }

    public void reset() throws IOException { throw new IOException("reset() not supported"); }
}
