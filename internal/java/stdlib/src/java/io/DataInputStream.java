package java.io;

public class DataInputStream extends FilterInputStream implements DataInput {
    public DataInputStream(InputStream in) { super(in); }

    public final int read(byte[] bytes) throws IOException { return in.read(bytes, 0, bytes.length); }

    public final int read(byte[] bytes, int offset, int count) throws IOException { return in.read(bytes, offset, count); }

    public final void readFully(byte[] bytes) throws IOException { readFully(bytes, 0, bytes.length); }

    public final void readFully(byte[] bytes, int offset, int count) throws IOException {
        if (offset < 0 || count < 0 || count > bytes.length - offset) {
            throw new IndexOutOfBoundsException(
                "Range [" + offset + ", " + offset + " + " + count + ") out of bounds for length " + bytes.length);
        }
        for (int n; count > 0; offset += n, count -= n) {
            if ((n = in.read(bytes, offset, count)) < 0) throw new EOFException();
        }
    }

    public final int skipBytes(int count) throws IOException {
        int left = count;
        for (long n; left > 0 && (n = in.skip(left)) > 0; ) left -= n;
        return count - left;
    }

    private long bigEndian(int width) throws IOException {
        long value = 0;
        while (width-- > 0) {
            int b = in.read();
            if (b < 0) throw new EOFException();
            value = value << 8 | b;
        }
        return value;
    }

    public final boolean readBoolean() throws IOException { return bigEndian(1) != 0; }

    public final byte readByte() throws IOException { return (byte) bigEndian(1); }

    public final int readUnsignedByte() throws IOException { return (int) bigEndian(1); }

    public final short readShort() throws IOException { return (short) bigEndian(2); }

    public final int readUnsignedShort() throws IOException { return (int) bigEndian(2); }

    public final char readChar() throws IOException { return (char) bigEndian(2); }

    public final int readInt() throws IOException { return (int) bigEndian(4); }

    public final long readLong() throws IOException { return bigEndian(8); }

    public final float readFloat() throws IOException { return Float.intBitsToFloat(readInt()); }

    public final double readDouble() throws IOException { return Double.longBitsToDouble(readLong()); }

    public final String readUTF() throws IOException {
        byte[] bytes = new byte[readUnsignedShort()];
        readFully(bytes);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; ) {
            int c = bytes[at] & 0xff;
            int width = c < 0x80 ? 1 : c >> 5 == 6 ? 2 : c >> 4 == 14 ? 3 : 0;
            if (width == 0) throw malformed(at);
            int end = at + width;
            if (end > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
            if (width > 1) c &= 0x7f >> width;
            while (++at < end) {
                if ((bytes[at] & 0xc0) != 0x80) throw malformed(width == 2 ? end : end - 1);
                c = c << 6 | bytes[at] & 0x3f;
            }
            text.append((char) c);
        }
        return text.toString();
    }

    private static IOException malformed(int at) {
        return new UTFDataFormatException("malformed input around byte " + at);
    }
}
