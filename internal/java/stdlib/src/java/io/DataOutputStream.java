package java.io;

public class DataOutputStream extends FilterOutputStream implements DataOutput {
    protected int written;

    public DataOutputStream(OutputStream out) { super(out); }

    public final int size() { return written; }

    public void write(int b) throws IOException { bigEndian(b, 1); }

    public void write(byte[] bytes, int offset, int count) throws IOException {
        out.write(bytes, offset, count);
        advance(count);
    }

    private void advance(long count) { written = (int) Math.min(written + count, Integer.MAX_VALUE); }

    private void bigEndian(long value, int width) throws IOException {
        for (int i = width - 1; i >= 0; i--) out.write((int) (value >> 8 * i) & 0xff);
        advance(width);
    }

    public final void writeBoolean(boolean value) throws IOException { bigEndian(value ? 1 : 0, 1); }

    public final void writeByte(int value) throws IOException { bigEndian(value, 1); }

    public final void writeShort(int value) throws IOException { bigEndian(value, 2); }

    public final void writeChar(int value) throws IOException { bigEndian(value, 2); }

    public final void writeInt(int value) throws IOException { bigEndian(value, 4); }

    public final void writeLong(long value) throws IOException { bigEndian(value, 8); }

    public final void writeFloat(float value) throws IOException { writeInt(Float.floatToIntBits(value)); }

    public final void writeDouble(double value) throws IOException { writeLong(Double.doubleToLongBits(value)); }

    public final void writeBytes(String text) throws IOException {
        for (char c : text.toCharArray()) writeByte(c);
    }

    public final void writeChars(String text) throws IOException {
        for (char c : text.toCharArray()) writeChar(c);
    }

    // Modified UTF-8 encodes each surrogate alone, and NUL in two bytes.
    public final void writeUTF(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char c : text.toCharArray()) {
            int more = c >= 0x800 ? 2 : c >= 0x80 || c == 0 ? 1 : 0;
            bytes.write(more == 0 ? c : 0xff80 >> more | c >> 6 * more);
            while (more-- > 0) bytes.write(0x80 | c >> 6 * more & 0x3f);
        }
        if (bytes.size() > 0xffff) {
            String ends = text.substring(0, 8) + "..." + text.substring(text.length() - 8);
            throw new UTFDataFormatException("encoded string (" + ends + ") too long: " + bytes.size() + " bytes");
        }
        writeShort(bytes.size());
        write(bytes.toByteArray(), 0, bytes.size());
    }
}
