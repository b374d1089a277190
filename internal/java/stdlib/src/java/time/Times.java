package java.time;

import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Locale;

/** The checks, units and texts that dates and times share. */
final class Times {
    static final int NANOS_PER_SECOND = 1_000_000_000, SECONDS_PER_DAY = 86_400;
    static final long NANOS_PER_DAY = (long) NANOS_PER_SECOND * SECONDS_PER_DAY;

    private Times() {}

    static int check(String field, long value, int min, int max) { return (int) check(field, value, min, max, ""); }

    /** Where the last value varies, shortest is the least that it can be, with a slash. */
    static long check(String field, long value, long min, long max, String shortest) {
        if (min <= value && value <= max) return value;
        throw new DateTimeException("Invalid value for " + field + " (valid values " + min + " - " + shortest + max + "): " + value);
    }

    static int checkYear(long year) { return check("Year", year, Year.MIN_VALUE, Year.MAX_VALUE); }

    static int checkMonth(int month) { return check("MonthOfYear", month, 1, 12); }

    /** Returns the length of a unit of up to a day. */
    static Duration exactLength(TemporalUnit unit) {
        if (!unit.isTimeBased() && unit != ChronoUnit.DAYS) throw unsupported(unit);
        return unit.getDuration();
    }

    /** Returns the months in a unit from a month to a millennium. */
    static long monthsIn(TemporalUnit unit) {
        long months = unit.getDuration().getSeconds() / ChronoUnit.MONTHS.getDuration().getSeconds();
        if (months < 1 || months > 12_000) throw unsupported(unit);
        return months;
    }

    static DateTimeException unsupported(TemporalUnit unit) { return new UnsupportedTemporalTypeException("Unsupported unit: " + unit); }

    static DateTimeException lacks(TemporalAccessor value, String wanted) {
        return new DateTimeException("Unable to obtain " + wanted + " from TemporalAccessor: " + value + " of type " + value.getClass().getName());
    }

    static String padded(long n, int width) {
        String digits = String.valueOf(Math.abs(n));
        return (n < 0 ? "-" : "") + "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Returns the point and the digits of a fraction of a second, without the final groups that are zero. */
    static String fraction(int nanos, int group) {
        String digits = padded(nanos, 9), zeros = "0".repeat(group);
        while (digits.endsWith(zeros)) digits = digits.substring(0, digits.length() - group);
        return digits.isEmpty() ? "" : "." + digits;
    }

    /** Locale.ROOT has no full names. */
    static String displayName(Enum<?> constant, TextStyle style, Locale locale) {
        String name = constant.name().charAt(0) + constant.name().substring(1).toLowerCase();
        boolean root = locale.equals(Locale.ROOT);
        return switch (style) {
            case FULL, FULL_STANDALONE -> root ? name.substring(0, 3) : name;
            case SHORT, SHORT_STANDALONE -> name.substring(0, constant == Month.SEPTEMBER && locale.equals(Locale.UK) ? 4 : 3);
            case NARROW, NARROW_STANDALONE -> root && constant instanceof Month month ? String.valueOf(month.getValue()) : name.substring(0, 1);
        };
    }

    static native long epochNanos();

    /** Returns how many seconds the system's time zone is ahead of UTC at an instant. */
    static native int zoneOffset(long epochSecond);
}
