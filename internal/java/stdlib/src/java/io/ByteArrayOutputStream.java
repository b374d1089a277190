package java.io;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;

public class ByteArrayOutputStream extends OutputStream {
    protected byte[] buf;
    protected int count;

    public ByteArrayOutputStream() { this(32); }

    public ByteArrayOutputStream(int capacity) {
        if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity);
        buf = new byte[capacity];
    }

    public void write(int b) {
        reserve(1);
        buf[count++] = (byte) b;
    }

    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        reserve(length);
        System.arraycopy(bytes, offset, buf, count, length);
        count += length;
    }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

    public void writeTo(OutputStream out) throws IOException { out.write(buf, 0, count); }

    public void reset() { count = 0; }

    public int size() { return count; }

    public byte[] toByteArray() { return Arrays.copyOf(buf, count); }

    public String toString() { return new String(buf, 0, count); }

    public String toString(Charset charset) { return new String(buf, 0, count, charset); }

    public String toString(String charset) throws UnsupportedEncodingException { return toString(Streams.charset(charset)); }

    private void reserve(int more) {
        if (count + more < 0) throw new OutOfMemoryError("Required array length is too large");
        if (count + more > buf.length) buf = Arrays.copyOf(buf, Math.max(count + more, 2 * buf.length));
    }
}
