package java.lang;

/** The runtime holds the characters, and decides how much room they get. */
public final class StringBuilder implements java.io.Serializable, Comparable<StringBuilder>, CharSequence, Appendable {
    public StringBuilder() {}

    public StringBuilder(int capacity) {
        if (capacity < 0) throw new NegativeArraySizeException(String.valueOf(capacity));
    }

    public StringBuilder(String initial) { append(initial.toString()); }

    public StringBuilder(CharSequence initial) { append(initial, 0, initial.length()); }

    public native StringBuilder append(String text);

    public native StringBuilder append(char value);

    public native StringBuilder append(int value);

    public native StringBuilder append(long value);

    public StringBuilder append(boolean value) { return append(String.valueOf(value)); }

    public StringBuilder append(float value) { return append(String.valueOf(value)); }

    public StringBuilder append(double value) { return append(String.valueOf(value)); }

    public StringBuilder append(Object value) { return append(String.valueOf(value)); }

    public StringBuilder append(StringBuffer text) { return append(String.valueOf(text)); }

    public StringBuilder append(char[] chars) { return append(String.valueOf(chars)); }

    public StringBuilder append(char[] chars, int offset, int count) {
        checkSource(offset, offset + count, chars.length);
        return append(String.valueOf(chars, offset, count));
    }

    public StringBuilder append(CharSequence text) { return append(contents(text)); }

    public StringBuilder append(CharSequence text, int start, int end) { return append(contents(text, start, end)); }

    public StringBuilder appendCodePoint(int codePoint) { return append(Character.toString(codePoint)); }

    public StringBuilder insert(int at, String text) {
        checkOffset(at);
        return splice(at, at, String.valueOf(text));
    }

    public StringBuilder insert(int at, char value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, int value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, long value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, boolean value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, float value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, double value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, Object value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, char[] chars) { return insert(at, String.valueOf(chars)); }

    public StringBuilder insert(int at, char[] chars, int offset, int count) {
        checkOffset(at);
        checkRange(offset, offset + count, chars.length);
        return insert(at, String.valueOf(chars, offset, count));
    }

    public StringBuilder insert(int at, CharSequence text) { return insert(at, contents(text)); }

    public StringBuilder insert(int at, CharSequence text, int start, int end) {
        checkOffset(at);
        return insert(at, contents(text, start, end));
    }

    public StringBuilder delete(int start, int end) { return replace(start, end, ""); }

    public StringBuilder deleteCharAt(int index) { return splice(String.checkIndex(index, length()), index + 1, ""); }

    public StringBuilder replace(int start, int end, String text) {
        end = Math.min(end, length());
        checkRange(start, end, length());
        return splice(start, end, text.toString());
    }

    public native StringBuilder reverse();

    public native int length();

    public native void setLength(int length);

    public void ensureCapacity(int capacity) {}

    public void trimToSize() {}

    public native char charAt(int index);

    public native void setCharAt(int index, char c);

    public int codePointAt(int index) { return Character.codePointAt(this, index); }

    public int codePointBefore(int index) {
        if (index < 1 || index > length()) throw new StringIndexOutOfBoundsException(index);
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int start, int end) { return Character.codePointCount(this, start, end); }

    public int offsetByCodePoints(int index, int offset) { return Character.offsetByCodePoints(this, index, offset); }

    public void getChars(int start, int end, char[] into, int at) {
        String part = substring(start, end);
        checkSource(at, at + part.length(), into.length);
        part.getChars(0, part.length(), into, at);
    }

    public int indexOf(String part) { return indexOf(part, 0); }

    public native int indexOf(String part, int from);

    public int lastIndexOf(String part) { return lastIndexOf(part, length()); }

    public native int lastIndexOf(String part, int from);

    public String substring(int start) { return substring(start, length()); }

    public String substring(int start, int end) {
        checkRange(start, end, length());
        return slice(start, end);
    }

    public CharSequence subSequence(int start, int end) { return substring(start, end); }

    public native String toString();

    public int compareTo(StringBuilder other) { return toString().compareTo(other.toString()); }

    private native StringBuilder splice(int start, int end, String text);

    private native String slice(int start, int end);

    private static String contents(CharSequence text) {
        if (text == null || text instanceof String || text instanceof StringBuilder) return String.valueOf(text);
        return contents(text, 0, text.length());
    }

    /** Reads through charAt, since a program's own sequence may not override toString. */
    private static String contents(CharSequence text, int start, int end) {
        if (text == null) text = "null";
        checkSource(start, end, text.length());
        if (text instanceof String) return ((String) text).substring(start, end);
        char[] chars = new char[end - start];
        for (int i = 0; i < chars.length; i++) chars[i] = text.charAt(start + i);
        return String.valueOf(chars);
    }

    private void checkOffset(int at) {
        if (at < 0 || at > length()) throw new StringIndexOutOfBoundsException("offset " + at + ", length " + length());
    }

    private static void checkRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) throw new StringIndexOutOfBoundsException(range(start, end, length));
    }

    private static void checkSource(int start, int end, int length) {
        if (start < 0 || start > end || end > length) throw new IndexOutOfBoundsException(range(start, end, length));
    }

    private static String range(int start, int end, int length) { return "start " + start + ", end " + end + ", length " + length; }
}
