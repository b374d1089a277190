package java.lang;

import java.util.Objects;

/** Reads and writes numbers for all the boxes. Whole numbers of every width are handled as longs. */
final class Numerals {
    private Numerals() {}

    static String signed(long value, int radix) {
        return value < 0 ? "-" + unsigned(-value, radix) : unsigned(value, radix);
    }

    /** A radix out of range means 10. */
    static native String unsigned(long value, int radix);

    /** Rounds once, to a float or a double as bits says. */
    static double parseFloating(String text, int bits) {
        String number = text.trim();
        if (number.isEmpty()) throw new NumberFormatException("empty String");
        double value = floating(number, bits);
        if (value == value || number.equals("NaN") || number.equals("+NaN") || number.equals("-NaN")) return value;
        int points = 0;
        for (int i = hasSign(number, 0) ? 1 : 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == '.' && ++points == 2) throw new NumberFormatException("multiple points");
            if (c != '.' && (c < '0' || c > '9')) break;
        }
        throw malformed(number, 10);
    }

    /** Returns NaN for text that is not a number. */
    private static native double floating(String text, int bits);

    /** Parses a number between min and ~min. */
    static long parse(String text, int radix, long min) {
        if (text == null) throw new NumberFormatException("Cannot parse null string");
        checkRadix(radix);
        return read(text, 0, text.length(), radix, min, false);
    }

    static long parse(CharSequence text, int start, int end, int radix, long min) {
        Objects.requireNonNull(text);
        if (start < 0 || start > end || end > text.length()) throw new IndexOutOfBoundsException();
        checkRadix(radix);
        if (start == end) throw min == Long.MIN_VALUE ? new NumberFormatException("") : malformed("", radix);
        return read(text.toString(), start, end, radix, min, true);
    }

    private static long read(String text, int start, int end, int radix, long min, boolean part) {
        int at = start < end && hasSign(text, start) ? start + 1 : start;
        boolean negative = at > start && text.charAt(start) == '-';
        // The sum is kept negative, since that side of zero has room for one more.
        long floor = negative ? min : min + 1, lastSafe = floor / radix, sum = 0;
        boolean any = at < end;
        for (; at < end; at++) {
            int digit = Character.digit(text.charAt(at), radix);
            if (digit < 0 || sum < lastSafe || sum * radix < floor + digit) break;
            sum = sum * radix - digit;
        }
        if (any && at == end) return negative ? sum : -sum;
        if (!part) throw malformed(text, radix);
        throw new NumberFormatException("Error at index " + (at - start) + " in: \"" + text.substring(start, end) + "\"");
    }

    static long parseUnsigned(String text, int radix, int bits) {
        if (text == null) throw new NumberFormatException("Cannot parse null string");
        if (text.startsWith("-")) {
            throw new NumberFormatException("Illegal leading minus sign on unsigned string " + text + ".");
        }
        int last = text.length() - 1;
        if (bits == 32 || last < 12) {
            long value = parse(text, radix, Long.MIN_VALUE);
            if (bits == 64 || value >>> 32 == 0) return value;
        } else {
            // All but the last digit fit in a signed long.
            long head = parse(text, 0, last, radix, Long.MIN_VALUE);
            int digit = Character.digit(text.charAt(last), radix);
            if (digit < 0) throw new NumberFormatException("Bad digit at end of " + text);
            if (head <= Long.divideUnsigned(-1L - digit, radix)) return head * radix + digit;
        }
        throw new NumberFormatException(
                "String value " + text + " exceeds range of unsigned " + (bits == 32 ? "int." : "long."));
    }

    static long decode(String text, long min) {
        if (text.isEmpty()) throw new NumberFormatException("Zero length string");
        int at = hasSign(text, 0) ? 1 : 0, radix = 10;
        if (text.regionMatches(true, at, "0x", 0, 2) || text.startsWith("#", at)) {
            at += text.charAt(at) == '#' ? 1 : 2;
            radix = 16;
        } else if (text.startsWith("0", at) && at + 1 < text.length()) {
            at++;
            radix = 8;
        }
        if (at < text.length() && hasSign(text, at)) throw new NumberFormatException("Sign character in wrong position");
        return parse((text.charAt(0) == '-' ? "-" : "") + text.substring(at), radix, min);
    }

    /** Writes a value of a type whose least normal exponent is minExponent, as Double.toHexString does. */
    static String hexadecimal(double value, int minExponent) {
        if (!Double.isFinite(value)) return String.valueOf(value);
        String prefix = Double.doubleToRawLongBits(value) < 0 ? "-0x" : "0x";
        if (value == 0) return prefix + "0.0p0";
        int exponent = Math.max(Math.getExponent(value), minExponent);
        long mantissa = (long) Math.scalb(Math.abs(value), 52 - exponent);
        String digits = unsigned(mantissa | 1L << 56, 16); // the extra bit keeps the leading zeros
        int end = digits.length();
        while (end > 3 && digits.charAt(end - 1) == '0') end--;
        return prefix + digits.charAt(1) + "." + digits.substring(2, end) + "p" + exponent;
    }

    private static boolean hasSign(String text, int at) { return text.charAt(at) == '-' || text.charAt(at) == '+'; }

    private static void checkRadix(int radix) {
        if (radix < Character.MIN_RADIX) throw new NumberFormatException("radix " + radix + " less than Character.MIN_RADIX");
        if (radix > Character.MAX_RADIX) throw new NumberFormatException("radix " + radix + " greater than Character.MAX_RADIX");
    }

    private static NumberFormatException malformed(String text, int radix) {
        return new NumberFormatException("For input string: \"" + text + (radix == 10 ? "\"" : "\" under radix " + radix));
    }
}
