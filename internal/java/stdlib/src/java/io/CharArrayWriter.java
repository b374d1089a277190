package java.io;

public class CharArrayWriter extends Writer {
    private final StringBuilder text = new StringBuilder();

    public CharArrayWriter() {}

    public CharArrayWriter(int capacity) { if (capacity < 0) throw new IllegalArgumentException("Negative initial size: " + capacity); }

    public void write(int c) { text.append((char) c); }

    public void write(char[] chars, int offset, int count) { text.append(chars, offset, count); }

    public void write(String part, int offset, int count) { text.append(part, offset, offset + count); }

    public CharArrayWriter append(char c) { write(c); return this; }

    public CharArrayWriter append(CharSequence part) { text.append(part); return this; }

    public CharArrayWriter append(CharSequence part, int start, int end) { text.append(part, start, end); return this; }

    public void writeTo(Writer out) throws IOException { out.write(toString()); }

    public void reset() { text.setLength(0); }

    public int size() { return text.length(); }

    public char[] toCharArray() { return toString().toCharArray(); }

    public String toString() { return text.toString(); }

    public void flush() {}

    public void close() {}
}
