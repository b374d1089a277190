package java.util;

import java.math.BigDecimal;
import java.math.BigInteger;

/** One piece of a format: fixed text, or %[index$][flags][width][.precision]conversion. */
final class FormatSpecifier {
    // Flag number n is written as character n of FLAGS. UPPER comes from the conversion, and cannot be written.
    private static final String FLAGS = "-^#+ 0,(<";
    static final int LEFT = 1, UPPER = 2, ALTERNATE = 4, PLUS = 8, SPACE = 16, ZERO = 32, GROUP = 64, PARENS = 128, PREVIOUS = 256;

    FormatSpecifier next;
    String fixed; // the text of a piece that takes no argument
    int index;
    private int flags;
    private int width = -1;
    private int precision = -1;
    private char conversion; // in lower case
    private char dateField; // the letter after the conversion t

    /** Returns the first piece, or null for an empty format. */
    static FormatSpecifier parse(String format) {
        FormatSpecifier head = new FormatSpecifier(), piece = head;
        for (int at = 0; at < format.length(); ) {
            piece = piece.next = new FormatSpecifier();
            int percent = format.indexOf('%', at);
            if (percent == at) at = piece.read(format, at + 1);
            else piece.fixed = format.substring(at, at = percent < 0 ? format.length() : percent);
        }
        return head.next;
    }

    private int read(String format, int start) {
        int flagsAt = skip(format, start, "0123456789");
        flagsAt = flagsAt > start && format.startsWith("$", flagsAt) ? flagsAt + 1 : start;
        int widthAt = skip(format, flagsAt, "-#+ 0,(<"), dot = skip(format, widthAt, "0123456789");
        int end = format.startsWith(".", dot) ? skip(format, dot + 1, "0123456789") : dot;
        char c = end < format.length() && end != dot + 1 ? format.charAt(end) : '?';
        if (c != '%' && (c > 'z' || !Character.isLetter(c))) {
            throw new UnknownFormatConversionException(start < format.length() ? format.substring(start, start + 1) : "%");
        }
        if (flagsAt > start && (index = number(format, start, flagsAt - 1)) <= 0) throw new IllegalFormatArgumentIndexException(index);
        for (int i = flagsAt; i < widthAt; i++) {
            int flag = 1 << FLAGS.indexOf(format.charAt(i));
            if (has(flag)) throw new DuplicateFormatFlagsException(spell(flag));
            flags |= flag;
        }
        if (dot > widthAt && (width = number(format, widthAt, dot)) < 0) throw new IllegalFormatWidthException(width);
        if (end > dot && (precision = number(format, dot + 1, end)) < 0) throw new IllegalFormatPrecisionException(precision);
        if ((c == 't' || c == 'T') && end + 1 < format.length() && Character.isLetter(format.charAt(end + 1))) {
            dateField = format.charAt(++end);
        } else if ("bBhHsScCdoxXeEfgGaAn%".indexOf(c) < 0) {
            throw new UnknownFormatConversionException(String.valueOf(c));
        }
        conversion = Character.toLowerCase(c);
        if (conversion != c) flags |= UPPER;
        check();
        return end + 1;
    }

    private static int skip(String format, int at, String chars) {
        while (at < format.length() && chars.indexOf(format.charAt(at)) >= 0) at++;
        return at;
    }

    private static int number(String format, int start, int end) {
        long n = 0;
        for (int i = start; i < end; i++) {
            n = n * 10 + format.charAt(i) - '0';
            if (n > Integer.MAX_VALUE) return Integer.MIN_VALUE;
        }
        return (int) n;
    }

    // Checking. The order decides which of several faults is reported.

    private void check() {
        switch (conversion) {
            case 'b', 'h', 's' -> {
                if (conversion != 's') refuse(ALTERNATE);
                needWidth(LEFT);
                refuse(PLUS | SPACE | ZERO | GROUP | PARENS);
            }
            case 'c', 't' -> {
                refusePrecision();
                if (conversion == 't') checkDateField();
                refuse(ALTERNATE | PLUS | SPACE | ZERO | GROUP | PARENS);
                needWidth(LEFT);
            }
            case 'n', '%' -> {
                refusePrecision();
                if (conversion == 'n' && width >= 0) throw new IllegalFormatWidthException(width);
                if (has(conversion == 'n' ? -1 : ~LEFT)) throw new IllegalFormatFlagsException(spell(flags));
                needWidth(LEFT);
                fixed = conversion == 'n' ? "\n" : justify("%");
            }
            default -> {
                needWidth(LEFT | ZERO);
                if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZERO)) throw new IllegalFormatFlagsException(spell(flags));
                if ("dox".indexOf(conversion) >= 0) refusePrecision();
                if (conversion == 'a') refuse(PARENS);
                if (conversion != 'f') refuse(conversion == 'd' || conversion == 'g' ? ALTERNATE : GROUP);
            }
        }
    }

    private void checkDateField() { DateConversion.pattern(dateField); }

    boolean has(int flag) { return (flags & flag) != 0; }

    private void refuse(int bad) {
        if (has(bad)) throw new FormatFlagsConversionMismatchException(spell(Integer.lowestOneBit(flags & bad)), conversion);
    }

    private void refusePrecision() {
        if (precision >= 0) throw new IllegalFormatPrecisionException(precision);
    }

    private void needWidth(int padding) {
        if (width < 0 && has(padding)) throw new MissingFormatWidthException(toString());
    }

    private static String spell(int flags) {
        String text = "";
        for (int i = 0; i < FLAGS.length(); i++) if ((flags >> i & 1) != 0) text += FLAGS.charAt(i);
        return text;
    }

    public String toString() {
        return "%" + spell(flags & ~UPPER) + (index > 0 && !has(PREVIOUS) ? index + "$" : "") + (width < 0 ? "" : width)
                + (precision < 0 ? "" : "." + precision) + (has(UPPER) ? Character.toUpperCase(conversion) : conversion)
                + (conversion == 't' ? dateField : "");
    }

    // Converting

    String format(Object arg) {
        String text = convert(arg);
        if ((flags & UPPER) != 0) text = text.toUpperCase();
        return width < 0 ? text : justify(text);
    }

    private String convert(Object arg) {
        if (conversion == 's') {
            if ((flags & ALTERNATE) != 0) refuse(ALTERNATE);
            return cut(arg == null ? "null" : arg.toString());
        }
        if (conversion == 'b') return cut(arg instanceof Boolean ? arg.toString() : String.valueOf(arg != null));
        if (arg == null) return cut("null");
        switch (conversion) {
            case 'h':
                return cut(Integer.toHexString(arg.hashCode()));
            case 'c':
                if (arg instanceof Character) return arg.toString();
                if (bits(arg) > 32) break;
                int codePoint = ((Number) arg).intValue();
                if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
                return Character.toString(codePoint);
            case 't':
                break;
            case 'd', 'o', 'x':
                int bits = bits(arg);
                if (bits <= 64) return integer(((Number) arg).longValue(), bits);
                break;
            default:
                if (arg instanceof Double || arg instanceof Float) return real(((Number) arg).doubleValue());
        }
        return uncommon(arg);
    }

    /** A method of its own, so that other formats do not load these classes. */
    private String uncommon(Object arg) {
        if (conversion == 't') return DateConversion.format(dateField, arg);
        if (arg instanceof BigInteger n && "dox".indexOf(conversion) >= 0) {
            return signed(n.signum() < 0, radixPrefix(), n.abs().toString(conversion == 'd' ? 10 : conversion == 'o' ? 8 : 16), true);
        }
        if (arg instanceof BigDecimal n && "efg".indexOf(conversion) >= 0) {
            String digits = n.signum() == 0 ? "0" : n.abs().toString();
            String text = decimal(digits, conversion, precision < 0 ? 6 : precision, has(ALTERNATE));
            if (n.signum() == 0 && conversion == 'e') text = text.replace("+00", String.format("%+03d", -(long) n.scale())); // a zero keeps its scale
            return signed(n.signum() < 0, "", text, true);
        }
        throw new IllegalFormatConversionException(conversion, arg.getClass());
    }

    /** Returns more than 64 for what is no whole number. */
    private static int bits(Object arg) {
        return arg instanceof Integer ? 32 : arg instanceof Long ? 64 : arg instanceof Short ? 16 : arg instanceof Byte ? 8 : 65;
    }

    private String integer(long value, int bits) {
        if (conversion == 'd') {
            String digits = String.valueOf(value);
            return flags <= LEFT ? digits : signed(value < 0, "", value < 0 ? digits.substring(1) : digits, true);
        }
        refuse(PARENS);
        refuse(SPACE);
        refuse(PLUS);
        value &= -1L >>> 64 - bits;
        return signed(false, radixPrefix(), conversion == 'o' ? Long.toOctalString(value) : Long.toHexString(value), true);
    }

    private String radixPrefix() { return !has(ALTERNATE) ? "" : conversion == 'o' ? "0" : "0x"; }

    private String real(double value) {
        if (value != value) return "NaN";
        boolean negative = value < 0 || 1 / value < 0;
        if (negative) value = -value;
        if (value > Double.MAX_VALUE) return signed(negative, "", "Infinity", false);
        if (conversion != 'a') return signed(negative, "", decimal(String.valueOf(value), conversion, precision < 0 ? 6 : precision, has(ALTERNATE)), true);
        if (precision >= 0 || has(ZERO)) throw new UnsupportedOperationException("the format " + this + " needs --target jvm");
        return signed(negative, "", Double.toHexString(value), false);
    }

    private String signed(boolean negative, String prefix, String digits, boolean pad) {
        String before = (negative ? has(PARENS) ? "(" : "-" : has(PLUS) ? "+" : has(SPACE) ? " " : "") + prefix;
        if (pad && has(GROUP)) digits = group(digits);
        if (negative && has(PARENS)) digits += ")";
        if (pad && has(ZERO)) before += "0".repeat(Math.max(0, width - before.length() - digits.length()));
        return before + digits;
    }

    private String cut(String text) {
        if (text == null) return cut("null");
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String justify(String text) {
        int room = width - text.length();
        return room <= 0 ? text : has(LEFT) ? text + " ".repeat(room) : " ".repeat(room) + text;
    }

    /** Writes a finite number without a sign for the conversion e, f or g. */
    private static native String decimal(String number, char conversion, int precision, boolean alwaysPoint);

    /** Puts commas between the thousands of the leading digits. */
    private static native String group(String number);
}
