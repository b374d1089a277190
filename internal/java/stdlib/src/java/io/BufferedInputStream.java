package java.io;

import java.util.Arrays;
import java.util.Objects;

public class BufferedInputStream extends FilterInputStream {
    private byte[] buffer = new byte[0]; // null once closed
    private final int size;
    private int at;
    private int end;
    private int mark = -1;

    public BufferedInputStream(InputStream in) { this(in, 8192); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        this.size = Streams.checkSize(size);
    }

    public int read() throws IOException { return at < end || fill() ? buffer[at++] & 0xFF : -1; }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        int done = 0;
        while (done < count && (done == 0 || available() > 0) && (at < end || fill())) {
            int n = Math.min(count - done, end - at);
            System.arraycopy(buffer, at, bytes, offset + done, n);
            at += n;
            done += n;
        }
        return done == 0 && count > 0 ? -1 : done;
    }

    public long skip(long count) throws IOException {
        long done = 0;
        while (done < count && read() >= 0) done++;
        return done;
    }

    public int available() throws IOException {
        Streams.checkOpen(buffer);
        return end - at + in.available();
    }

    public boolean markSupported() { return true; }

    public void mark(int limit) { mark = at; }

    public void reset() throws IOException {
        Streams.checkOpen(buffer);
        if (mark < 0) throw new IOException("Resetting to invalid mark");
        at = mark;
    }

    public void close() throws IOException {
        buffer = null;
        at = end = 0;
        in.close();
    }

    private boolean fill() throws IOException {
        Streams.checkOpen(buffer);
        if (mark < 0) at = end = 0;
        if (end == buffer.length) buffer = Arrays.copyOf(buffer, Math.max(size, 2 * end));
        end += Math.max(0, in.read(buffer, end, buffer.length - end));
        return at < end;
    }
}
