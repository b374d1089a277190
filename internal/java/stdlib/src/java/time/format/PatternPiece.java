package java.time.format;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Fixed text, or a run of one pattern letter. */
record PatternPiece(char letter, int count, String fixed) {
    /** Stands for :ss and as much of a fraction as there is. Input may leave both out. */
    static final char ISO_SECONDS = ':';

    static List<PatternPiece> split(String pattern) {
        List<PatternPiece> pieces = new ArrayList<>();
        for (int at = 0, end; at < pattern.length(); at = end) {
            char c = pattern.charAt(at);
            end = at + 1;
            if (c == '\'') {
                end = afterQuote(pattern, at);
                pieces.add(new PatternPiece(c, 0, end == at + 2 ? "'" : pattern.substring(at + 1, end - 1).replace("''", "'")));
            } else if (c <= 'z' && Character.isLetter(c) || "[]{}#".indexOf(c) >= 0) {
                while (end < pattern.length() && pattern.charAt(end) == c) end++;
                pieces.add(ofLetter(c, end - at));
            } else {
                pieces.add(new PatternPiece('\'', 0, String.valueOf(c)));
            }
        }
        return pieces;
    }

    private static int afterQuote(String pattern, int start) {
        int end = pattern.indexOf('\'', start + 1) + 1;
        if (end == 0) throw new IllegalArgumentException("Pattern ends with an incomplete string literal: " + pattern);
        return pattern.startsWith("'", end) ? afterQuote(pattern, end) : end;
    }

    private static PatternPiece ofLetter(char c, int count) {
        int most = switch (c) {
            case 'y', 'u', 'S' -> 9;
            case 'M', 'L', 'E' -> 5;
            case 'D' -> 3;
            case 'd', 'H', 'h', 'm', 's' -> 2;
            case 'a' -> 1;
            case '{', '}', '#' -> throw new IllegalArgumentException("Pattern includes reserved character: '" + c + "'");
            default -> {
                if ("GgQqYwWecFBKkAnNVvzOXxZp[]".indexOf(c) < 0) throw new IllegalArgumentException("Unknown pattern letter: " + c);
                throw new UnsupportedOperationException(c + " in a date pattern needs --target jvm");
            }
        };
        if (count > most) throw new IllegalArgumentException("Too many pattern letters: " + c);
        return new PatternPiece(c == 'L' ? 'M' : c, count, null);
    }

    boolean isYear() { return letter == 'y' || letter == 'u'; }

    boolean isName() { return letter == 'E' || letter == 'a' || letter == 'M' && count > 2; }

    /** Returns how many digits a number always has, or 0. */
    int width() { return fixed == null && !isName() && (letter == 'S' || count == (letter == 'D' ? 3 : 2)) ? count : 0; }

    /** Returns the name of a month, a day of the week or a half of the day, counted from 1. */
    String name(int n, Locale locale) {
        TextStyle style = count == 5 ? TextStyle.NARROW : count == 4 ? TextStyle.FULL : TextStyle.SHORT;
        if (letter != 'a') return letter == 'M' ? Month.of(n).getDisplayName(style, locale) : DayOfWeek.of(n).getDisplayName(style, locale);
        String half = n == 1 ? "AM" : "PM";
        return locale.equals(Locale.UK) ? half.toLowerCase() : half;
    }

    String format(TemporalAccessor value, Locale locale) {
        if (fixed != null) return fixed;
        if (letter == ISO_SECONDS) return isoSeconds(time(value, "SecondOfMinute"));
        int n = valueIn(value);
        if (isName()) return name(n, locale);
        if (letter == 'S') return padded(n, 9).substring(0, count);
        if (isYear() && count == 2) return padded(Math.abs(n) % 100, 2);
        String digits = padded(Math.abs(n), count);
        return (n < 0 ? "-" : count > 3 && digits.length() > count ? "+" : "") + digits;
    }

    private static String isoSeconds(LocalTime time) {
        return ":" + padded(time.getSecond(), 2) + (time.getNano() == 0 ? "" : "." + padded(time.getNano(), 9).replaceAll("0+$", ""));
    }

    private int valueIn(TemporalAccessor value) {
        return switch (letter) {
            case 'u' -> year(value, "Year");
            case 'y' -> Math.max(year(value, "YearOfEra"), 1 - year(value, "YearOfEra"));
            case 'M' -> value instanceof Month month ? month.getValue() : month(value, "MonthOfYear").getMonthValue();
            case 'd' -> date(value, "DayOfMonth").getDayOfMonth();
            case 'D' -> date(value, "DayOfYear").getDayOfYear();
            case 'E' -> (value instanceof DayOfWeek day ? day : date(value, "DayOfWeek").getDayOfWeek()).getValue();
            case 'a' -> time(value, "AmPmOfDay").getHour() / 12 + 1;
            case 'H' -> time(value, "HourOfDay").getHour();
            case 'h' -> (time(value, "ClockHourOfAmPm").getHour() + 11) % 12 + 1;
            case 'm' -> time(value, "MinuteOfHour").getMinute();
            case 's' -> time(value, "SecondOfMinute").getSecond();
            default -> time(value, "NanoOfSecond").getNano();
        };
    }

    private static int year(TemporalAccessor value, String field) { return value instanceof Year year ? year.getValue() : month(value, field).getYear(); }

    private static YearMonth month(TemporalAccessor value, String field) { return part(value, YearMonth::from, field); }

    private static LocalDate date(TemporalAccessor value, String field) { return part(value, LocalDate::from, field); }

    private static LocalTime time(TemporalAccessor value, String field) { return part(value, LocalTime::from, field); }

    private static <T> T part(TemporalAccessor value, TemporalQuery<T> query, String field) {
        try {
            return query.queryFrom(value);
        } catch (DateTimeException absent) {
            throw new UnsupportedTemporalTypeException("Unsupported field: " + field);
        }
    }

    private static String padded(int n, int width) { return "0".repeat(Math.max(0, width - String.valueOf(n).length())) + n; }
}
