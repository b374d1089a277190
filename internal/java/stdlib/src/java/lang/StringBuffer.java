package java.lang;

/** A StringBuilder by another name: there is one thread, so nothing needs a lock. */
public final class StringBuffer implements java.io.Serializable, Comparable<StringBuffer>, CharSequence, Appendable {
    private final StringBuilder text;

    public StringBuffer() { text = new StringBuilder(); }

    public StringBuffer(int capacity) { text = new StringBuilder(capacity); }

    public StringBuffer(String initial) { text = new StringBuilder(initial); }

    public StringBuffer(CharSequence initial) { text = new StringBuilder(initial); }

    public StringBuffer append(String value) { text.append(value); return this; }

    public StringBuffer append(char value) { text.append(value); return this; }

    public StringBuffer append(int value) { text.append(value); return this; }

    public StringBuffer append(long value) { text.append(value); return this; }

    public StringBuffer append(boolean value) { text.append(value); return this; }

    public StringBuffer append(float value) { text.append(value); return this; }

    public StringBuffer append(double value) { text.append(value); return this; }

    public StringBuffer append(Object value) { text.append(value); return this; }

    public StringBuffer append(StringBuffer value) { text.append(value); return this; }

    public StringBuffer append(char[] chars) { text.append(chars); return this; }

    public StringBuffer append(char[] chars, int offset, int count) { text.append(chars, offset, count); return this; }

    public StringBuffer append(CharSequence value) { text.append(value); return this; }

    public StringBuffer append(CharSequence value, int start, int end) { text.append(value, start, end); return this; }

    public StringBuffer appendCodePoint(int codePoint) { text.appendCodePoint(codePoint); return this; }

    public StringBuffer insert(int at, String value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, char value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, int value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, long value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, boolean value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, float value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, double value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, Object value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, char[] chars) { text.insert(at, chars); return this; }

    public StringBuffer insert(int at, char[] chars, int offset, int count) {
        text.insert(at, chars, offset, count);
        return this;
    }

    public StringBuffer insert(int at, CharSequence value) { text.insert(at, value); return this; }

    public StringBuffer insert(int at, CharSequence value, int start, int end) {
        text.insert(at, value, start, end);
        return this;
    }

    public StringBuffer delete(int start, int end) { text.delete(start, end); return this; }

    public StringBuffer deleteCharAt(int index) { text.deleteCharAt(index); return this; }

    public StringBuffer replace(int start, int end, String value) { text.replace(start, end, value); return this; }

    public StringBuffer reverse() { text.reverse(); return this; }

    public int length() { return text.length(); }

    public void setLength(int length) { text.setLength(length); }

    public void ensureCapacity(int capacity) { text.ensureCapacity(capacity); }

    public void trimToSize() { text.trimToSize(); }

    public char charAt(int index) { return text.charAt(index); }

    public void setCharAt(int index, char c) { text.setCharAt(index, c); }

    public int codePointAt(int index) { return text.codePointAt(index); }

    public int codePointBefore(int index) { return text.codePointBefore(index); }

    public int codePointCount(int start, int end) { return text.codePointCount(start, end); }

    public int offsetByCodePoints(int index, int offset) { return text.offsetByCodePoints(index, offset); }

    public void getChars(int start, int end, char[] into, int at) { text.getChars(start, end, into, at); }

    public int indexOf(String part) { return text.indexOf(part); }

    public int indexOf(String part, int from) { return text.indexOf(part, from); }

    public int lastIndexOf(String part) { return text.lastIndexOf(part); }

    public int lastIndexOf(String part, int from) { return text.lastIndexOf(part, from); }

    public String substring(int start) { return text.substring(start); }

    public String substring(int start, int end) { return text.substring(start, end); }

    public CharSequence subSequence(int start, int end) { return text.subSequence(start, end); }

    public String toString() { return text.toString(); }

    public int compareTo(StringBuffer other) { return text.compareTo(other.text); }
}
