package java.lang;

public final class Character implements java.io.Serializable, Comparable<Character> {
    public static final char MIN_VALUE = 0;
    public static final char MAX_VALUE = 0xffff;
    public static final int SIZE = 16;
    public static final int BYTES = 2;
    public static final int MIN_RADIX = 2;
    public static final int MAX_RADIX = 36;
    public static final char MIN_HIGH_SURROGATE = 0xd800;
    public static final char MAX_HIGH_SURROGATE = 0xdbff;
    public static final char MIN_LOW_SURROGATE = 0xdc00;
    public static final char MAX_LOW_SURROGATE = 0xdfff;
    public static final char MIN_SURROGATE = MIN_HIGH_SURROGATE;
    public static final char MAX_SURROGATE = MAX_LOW_SURROGATE;
    public static final int MIN_CODE_POINT = 0;
    public static final int MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
    public static final int MAX_CODE_POINT = 0x10ffff;

    public static final byte UNASSIGNED = 0;
    public static final byte UPPERCASE_LETTER = 1;
    public static final byte LOWERCASE_LETTER = 2;
    public static final byte TITLECASE_LETTER = 3;
    public static final byte MODIFIER_LETTER = 4;
    public static final byte OTHER_LETTER = 5;
    public static final byte NON_SPACING_MARK = 6;
    public static final byte ENCLOSING_MARK = 7;
    public static final byte COMBINING_SPACING_MARK = 8;
    public static final byte DECIMAL_DIGIT_NUMBER = 9;
    public static final byte LETTER_NUMBER = 10;
    public static final byte OTHER_NUMBER = 11;
    public static final byte SPACE_SEPARATOR = 12;
    public static final byte LINE_SEPARATOR = 13;
    public static final byte PARAGRAPH_SEPARATOR = 14;
    public static final byte CONTROL = 15;
    public static final byte FORMAT = 16;
    public static final byte PRIVATE_USE = 18;
    public static final byte SURROGATE = 19;
    public static final byte DASH_PUNCTUATION = 20;
    public static final byte START_PUNCTUATION = 21;
    public static final byte END_PUNCTUATION = 22;
    public static final byte CONNECTOR_PUNCTUATION = 23;
    public static final byte OTHER_PUNCTUATION = 24;
    public static final byte MATH_SYMBOL = 25;
    public static final byte CURRENCY_SYMBOL = 26;
    public static final byte MODIFIER_SYMBOL = 27;
    public static final byte OTHER_SYMBOL = 28;
    public static final byte INITIAL_QUOTE_PUNCTUATION = 29;
    public static final byte FINAL_QUOTE_PUNCTUATION = 30;

    private final char value;

    public Character(char value) { this.value = value; }

    public char charValue() { return value; }

    public String toString() { return String.valueOf(value); }

    public int hashCode() { return value; }

    public boolean equals(Object other) { return other instanceof Character && ((Character) other).value == value; }

    public int compareTo(Character other) { return value - other.value; }

    public static native Character valueOf(char value);

    public static String toString(char c) { return String.valueOf(c); }

    public static String toString(int codePoint) { return new String(toChars(codePoint)); }

    public static int hashCode(char c) { return c; }

    public static int compare(char a, char b) { return a - b; }

    public static char reverseBytes(char c) { return (char) (c << 8 | c >> 8); }

    public static native boolean isLetter(char c);
    public static native boolean isLetter(int codePoint);

    public static native boolean isDigit(char c);
    public static native boolean isDigit(int codePoint);

    public static native boolean isLetterOrDigit(char c);
    public static native boolean isLetterOrDigit(int codePoint);

    public static native boolean isUpperCase(char c);
    public static native boolean isUpperCase(int codePoint);

    public static native boolean isLowerCase(char c);
    public static native boolean isLowerCase(int codePoint);

    public static native boolean isTitleCase(char c);
    public static native boolean isTitleCase(int codePoint);

    public static native boolean isWhitespace(char c);
    public static native boolean isWhitespace(int codePoint);

    public static native boolean isSpaceChar(char c);
    public static native boolean isSpaceChar(int codePoint);

    public static native boolean isISOControl(char c);
    public static native boolean isISOControl(int codePoint);

    public static native boolean isDefined(char c);
    public static native boolean isDefined(int codePoint);

    public static native boolean isIdentifierIgnorable(char c);
    public static native boolean isIdentifierIgnorable(int codePoint);

    public static native boolean isJavaIdentifierStart(char c);
    public static native boolean isJavaIdentifierStart(int codePoint);

    public static native boolean isJavaIdentifierPart(char c);
    public static native boolean isJavaIdentifierPart(int codePoint);

    public static native boolean isAlphabetic(int codePoint);

    public static native boolean isIdeographic(int codePoint);

    public static native char toUpperCase(char c);
    public static native int toUpperCase(int codePoint);

    public static native char toLowerCase(char c);
    public static native int toLowerCase(int codePoint);

    public static native char toTitleCase(char c);
    public static native int toTitleCase(int codePoint);

    public static native int getType(char c);
    public static native int getType(int codePoint);

    public static native int getNumericValue(char c);
    public static native int getNumericValue(int codePoint);

    public static native int digit(char c, int radix);
    public static native int digit(int codePoint, int radix);

    public static char forDigit(int digit, int radix) {
        if (radix < MIN_RADIX || radix > MAX_RADIX || digit < 0 || digit >= radix) return 0;
        return (char) (digit + (digit < 10 ? '0' : 'a' - 10));
    }

    public static boolean isSurrogate(char c) { return (c & 0xf800) == MIN_SURROGATE; }

    public static boolean isHighSurrogate(char c) { return (c & 0xfc00) == MIN_HIGH_SURROGATE; }

    public static boolean isLowSurrogate(char c) { return (c & 0xfc00) == MIN_LOW_SURROGATE; }

    public static boolean isSurrogatePair(char high, char low) { return isHighSurrogate(high) && isLowSurrogate(low); }

    public static boolean isValidCodePoint(int codePoint) { return codePoint >= 0 && codePoint <= MAX_CODE_POINT; }

    public static boolean isBmpCodePoint(int codePoint) { return codePoint == (char) codePoint; }

    public static boolean isSupplementaryCodePoint(int codePoint) { return codePoint > MAX_VALUE && codePoint <= MAX_CODE_POINT; }

    public static int charCount(int codePoint) { return codePoint > MAX_VALUE ? 2 : 1; }

    public static char highSurrogate(int codePoint) {
        return (char) (MIN_HIGH_SURROGATE + (codePoint - MIN_SUPPLEMENTARY_CODE_POINT >> 10));
    }

    public static char lowSurrogate(int codePoint) { return (char) (MIN_LOW_SURROGATE | codePoint & 0x3ff); }

    public static int toCodePoint(char high, char low) {
        return MIN_SUPPLEMENTARY_CODE_POINT + (high - MIN_HIGH_SURROGATE) * 0x400 + low - MIN_LOW_SURROGATE;
    }

    public static char[] toChars(int codePoint) {
        if (isBmpCodePoint(codePoint)) return new char[] {(char) codePoint};
        if (isValidCodePoint(codePoint)) return new char[] {highSurrogate(codePoint), lowSurrogate(codePoint)};
        throw new IllegalArgumentException("Not a valid Unicode code point: 0x" + Integer.toHexString(codePoint).toUpperCase());
    }

    public static int toChars(int codePoint, char[] into, int at) {
        char[] units = toChars(codePoint);
        for (int i = units.length - 1; i >= 0; i--) into[at + i] = units[i];
        return units.length;
    }

    public static int codePointAt(CharSequence text, int index) {
        char c = text.charAt(index);
        boolean pair = isHighSurrogate(c) && index + 1 < text.length() && isLowSurrogate(text.charAt(index + 1));
        return pair ? toCodePoint(c, text.charAt(index + 1)) : c;
    }

    public static int codePointAt(char[] text, int index) {
        char c = text[index];
        return index + 1 < text.length && isSurrogatePair(c, text[index + 1]) ? toCodePoint(c, text[index + 1]) : c;
    }

    public static int codePointBefore(CharSequence text, int index) {
        char c = text.charAt(index - 1);
        return index > 1 && isSurrogatePair(text.charAt(index - 2), c) ? toCodePoint(text.charAt(index - 2), c) : c;
    }

    public static int codePointCount(CharSequence text, int start, int end) {
        if (start < 0 || start > end || end > text.length()) throw new IndexOutOfBoundsException();
        int count = end - start;
        for (int i = start + 1; i < end; i++) {
            if (isSurrogatePair(text.charAt(i - 1), text.charAt(i))) count--;
        }
        return count;
    }

    public static int offsetByCodePoints(CharSequence text, int index, int offset) {
        if (index < 0 || index > text.length()) throw new IndexOutOfBoundsException();
        for (; offset > 0 && index < text.length(); offset--) index += charCount(codePointAt(text, index));
        for (; offset < 0 && index > 0; offset++) index -= charCount(codePointBefore(text, index));
        if (offset != 0) throw new IndexOutOfBoundsException();
        return index;
    }
}
