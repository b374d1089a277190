package java.io;

import java.util.Objects;

public abstract class InputStream implements Closeable {
    public InputStream() {}

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException { return read(bytes, 0, bytes.length); }

    public int read(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        for (int i = 0; i < count; i++) {
            int b = read();
            if (b < 0) return i == 0 ? -1 : i;
            bytes[offset + i] = (byte) b;
        }
        return count;
    }

    public byte[] readAllBytes() throws IOException { return readNBytes(Integer.MAX_VALUE); }

    public byte[] readNBytes(int count) throws IOException {
        if (count < 0) throw new IllegalArgumentException("len < 0");
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        copy(all, count);
        return all.toByteArray();
    }

    public int readNBytes(byte[] bytes, int offset, int count) throws IOException {
        Objects.checkFromIndexSize(offset, count, bytes.length);
        byte[] found = readNBytes(count);
        System.arraycopy(found, 0, bytes, offset, found.length);
        return found.length;
    }

    public long transferTo(OutputStream out) throws IOException { return copy(Objects.requireNonNull(out, "out"), Long.MAX_VALUE); }

    public long skip(long count) throws IOException { return copy(null, count); }

    public int available() throws IOException { return 0; }

    public boolean markSupported() { return false; }

    public void mark(int limit) {}

    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public void close() throws IOException {}

    private long copy(OutputStream out, long limit) throws IOException {
        byte[] chunk = new byte[8192];
        long total = 0;
        for (int n; total < limit && (n = read(chunk, 0, (int) Math.min(chunk.length, limit - total))) >= 0; total += n) {
            if (out != null) out.write(chunk, 0, n);
        }
        return total;
    }

    /** System.in. Every program loads it, so it shares this file. */
    private static final class Standard extends InputStream {
        private Object handle;

        public native int read() throws IOException;

        public int read(byte[] bytes, int offset, int count) throws IOException {
            Objects.checkFromIndexSize(offset, count, bytes.length);
            return count == 0 ? 0 : readSome(bytes, offset, count);
        }

        public native int available() throws IOException;

        public native void close() throws IOException;

        private native int readSome(byte[] bytes, int offset, int count) throws IOException;
    }
}
