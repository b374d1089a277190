package java.lang;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The runtime holds the characters. For each constructor it runs the create method with the same parameters. */
public final class String implements java.io.Serializable, Comparable<String>, CharSequence {
    public static final Comparator<String> CASE_INSENSITIVE_ORDER = (a, b) -> a.compareToIgnoreCase(b);

    public String() {}
    private static String create() { return create(""); }

    public String(String text) {}
    private static native String create(String text);

    public String(StringBuilder text) {}
    private static String create(StringBuilder text) { return create(text.toString()); }

    public String(StringBuffer text) {}
    private static String create(StringBuffer text) { return create(text.toString()); }

    public String(char[] chars) {}
    private static String create(char[] chars) { return create(chars, 0, chars.length); }

    public String(char[] chars, int offset, int count) {}
    private static native String create(char[] chars, int offset, int count);

    public String(byte[] utf8) {}
    private static String create(byte[] utf8) { return create(utf8, 0, utf8.length); }

    public String(byte[] utf8, int offset, int count) {}
    private static native String create(byte[] utf8, int offset, int count);

    public String(byte[] bytes, Charset charset) {}
    private static String create(byte[] bytes, Charset charset) { return create(bytes, 0, bytes.length, charset); }

    public String(byte[] bytes, int offset, int count, Charset charset) {}
    private static String create(byte[] bytes, int offset, int count, Charset charset) { return decode(bytes, offset, count, charset.name()); }

    public String(byte[] bytes, String charset) throws UnsupportedEncodingException {}
    private static String create(byte[] bytes, String charset) throws UnsupportedEncodingException {
        return create(bytes, 0, bytes.length, charset);
    }

    public String(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {}
    private static String create(byte[] bytes, int offset, int count, String charset) throws UnsupportedEncodingException {
        return decode(bytes, offset, count, canonicalName(charset));
    }

    public String(int[] codePoints, int offset, int count) {}
    private static native String create(int[] codePoints, int offset, int count);

    public static String valueOf(Object value) { return value == null ? "null" : value.toString(); }

    public static String valueOf(boolean value) { return value ? "true" : "false"; }

    public static native String valueOf(char value);

    public static native String valueOf(int value);

    public static native String valueOf(long value);

    public static native String valueOf(float value);

    public static native String valueOf(double value);

    public static String valueOf(char[] chars) { return create(chars); }

    public static String valueOf(char[] chars, int offset, int count) { return create(chars, offset, count); }

    public static String copyValueOf(char[] chars) { return create(chars); }

    public static String copyValueOf(char[] chars, int offset, int count) { return create(chars, offset, count); }

    public static String join(CharSequence delimiter, CharSequence... parts) {
        String between = delimiter.toString();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts.length; i++) text.append(i == 0 ? "" : between).append(valueOf(parts[i]));
        return text.toString();
    }

    public static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        String between = delimiter.toString(), before = "";
        StringBuilder text = new StringBuilder();
        for (CharSequence part : parts) {
            text.append(before).append(valueOf(part));
            before = between;
        }
        return text.toString();
    }

    public static String format(String format, Object... args) { return new Formatter().format(format, args).toString(); }

    public static String format(Locale locale, String format, Object... args) { return format(format, args); }

    public String formatted(Object... args) { return format(this, args); }

    // Contents

    public native int length();

    public native char charAt(int index);

    public boolean isEmpty() { return length() == 0; }

    public boolean isBlank() { return stripLeading().isEmpty(); }

    public int codePointAt(int index) { return Character.codePointAt(this, checkIndex(index, length())); }

    public int codePointBefore(int index) {
        if (index < 1 || index > length()) throw new StringIndexOutOfBoundsException(index);
        return Character.codePointBefore(this, index);
    }

    public int codePointCount(int start, int end) { return Character.codePointCount(this, start, end); }

    public int offsetByCodePoints(int index, int offset) { return Character.offsetByCodePoints(this, index, offset); }

    public native char[] toCharArray();

    public native void getChars(int start, int end, char[] into, int at);

    public native byte[] getBytes();

    public byte[] getBytes(Charset charset) { return encode(charset.name()); }

    public byte[] getBytes(String charset) throws UnsupportedEncodingException { return encode(canonicalName(charset)); }

    private native byte[] encode(String charset);

    private static native String decode(byte[] bytes, int offset, int count, String charset);

    private static String canonicalName(String charset) throws UnsupportedEncodingException {
        try {
            return Charset.forName(Objects.requireNonNull(charset)).name();
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(charset);
        }
    }

    public String toString() { return this; }

    public native String intern();

    // Comparing

    public native boolean equals(Object other);

    public native int hashCode();

    public boolean contentEquals(CharSequence other) { return CharSequence.compare(this, other) == 0; }

    public boolean contentEquals(StringBuffer other) { return equals(other.toString()); }

    public boolean equalsIgnoreCase(String other) {
        return other != null && other.length() == length() && compareToIgnoreCase(other) == 0;
    }

    public native int compareTo(String other);

    public native int compareToIgnoreCase(String other);

    public native boolean regionMatches(int offset, String other, int otherOffset, int count);

    public boolean regionMatches(boolean ignoreCase, int offset, String other, int otherOffset, int count) {
        if (!ignoreCase || count <= 0) return regionMatches(offset, other, otherOffset, count);
        return offset >= 0 && otherOffset >= 0 && count <= length() - offset && count <= other.length() - otherOffset
                && substring(offset, offset + count).equalsIgnoreCase(other.substring(otherOffset, otherOffset + count));
    }

    public boolean startsWith(String prefix) { return regionMatches(0, prefix, 0, prefix.length()); }

    public boolean startsWith(String prefix, int offset) { return regionMatches(offset, prefix, 0, prefix.length()); }

    public boolean endsWith(String suffix) { return regionMatches(length() - suffix.length(), suffix, 0, suffix.length()); }

    // Searching

    public boolean contains(CharSequence part) { return indexOf(part.toString(), 0) >= 0; }

    public int indexOf(int codePoint) { return indexOf(codePoint, 0); }

    public native int indexOf(int codePoint, int from);

    public int indexOf(String part) { return indexOf(part, 0); }

    public native int indexOf(String part, int from);

    public int lastIndexOf(int codePoint) { return lastIndexOf(codePoint, length()); }

    public int lastIndexOf(int codePoint, int from) {
        return Character.isValidCodePoint(codePoint) ? lastIndexOf(Character.toString(codePoint), from) : -1;
    }

    public int lastIndexOf(String part) { return lastIndexOf(part, length()); }

    public native int lastIndexOf(String part, int from);

    // Regular expressions

    public boolean matches(String regex) { return Pattern.matches(regex, this); }

    public String replaceAll(String regex, String replacement) { return Pattern.compile(regex).matcher(this).replaceAll(replacement); }

    public String replaceFirst(String regex, String replacement) { return Pattern.compile(regex).matcher(this).replaceFirst(replacement); }

    public String[] split(String regex) { return split(regex, 0); }

    public native String[] split(String regex, int limit);

    // New strings. Where nothing changes, the result is this very string.

    public String substring(int start) { return substring(start, length()); }

    public native String substring(int start, int end);

    public CharSequence subSequence(int start, int end) { return substring(start, end); }

    public String concat(String other) { return other.isEmpty() ? this : this + other; }

    public native String repeat(int count);

    public String replace(char old, char replacement) {
        return old == replacement ? this : replaceEach(valueOf(old), valueOf(replacement));
    }

    public String replace(CharSequence old, CharSequence replacement) { return replaceEach(old.toString(), replacement.toString()); }

    private native String replaceEach(String old, String replacement);

    public native String toUpperCase();

    public native String toLowerCase();

    public String toUpperCase(Locale locale) { Objects.requireNonNull(locale); return toUpperCase(); }

    public String toLowerCase(Locale locale) { Objects.requireNonNull(locale); return toLowerCase(); }

    public native String trim();

    public native String strip();

    public native String stripLeading();

    public native String stripTrailing();

    public String indent(int columns) { return TextBlocks.indent(this, columns); }

    public String stripIndent() { return TextBlocks.stripIndent(this); }

    public String translateEscapes() { return TextBlocks.translateEscapes(this); }

    public <R> R transform(Function<? super String, ? extends R> function) { return function.apply(this); }

    static int checkIndex(int index, int length) {
        if (index >= 0 && index < length) return index;
        throw new StringIndexOutOfBoundsException("index " + index + ", length " + length);
    }
}
