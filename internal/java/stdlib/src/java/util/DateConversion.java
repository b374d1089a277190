package java.util;

import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;

/** The conversions of a format that start with %t. */
final class DateConversion {
    private DateConversion() {}

    /** Returns the pattern that the letter after %t stands for. It means the same to both kinds of date format. */
    static String pattern(char letter) {
        return switch (letter) {
            case 'H' -> "HH";
            case 'I' -> "hh";
            case 'k' -> "H";
            case 'l' -> "h";
            case 'M' -> "mm";
            case 'S' -> "ss";
            case 'L' -> "SSS";
            case 'p' -> "a";
            case 'B' -> "MMMM";
            case 'b', 'h' -> "MMM";
            case 'A' -> "EEEE";
            case 'a' -> "EEE";
            case 'Y' -> "yyyy";
            case 'y' -> "yy";
            case 'm' -> "MM";
            case 'd' -> "dd";
            case 'e' -> "d";
            case 'R' -> "HH:mm";
            case 'T' -> "HH:mm:ss";
            case 'r' -> "hh:mm:ss a";
            case 'D' -> "MM/dd/yy";
            case 'F' -> "yyyy-MM-dd";
            case 'N', 'z', 'Z', 's', 'Q', 'C', 'j', 'c' -> throw new UnsupportedOperationException("the date conversion %t" + letter + " needs --target jvm");
            default -> throw new UnknownFormatConversionException("t" + letter);
        };
    }

    static String format(char letter, Object arg) {
        String text;
        try {
            if (arg instanceof TemporalAccessor value) text = DateTimeFormatter.ofPattern(pattern(letter), Locale.US).format(value);
            else if (arg instanceof Date || arg instanceof Long) text = new SimpleDateFormat(pattern(letter), Locale.US).format(arg);
            else throw new IllegalFormatConversionException(letter, arg.getClass());
        } catch (DateTimeException lacksTheField) {
            throw new IllegalFormatConversionException(letter, arg.getClass());
        }
        return letter == 'p' ? text.toLowerCase() : text;
    }
}
