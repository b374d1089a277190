package java.time;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

public final class LocalDate implements Temporal, TemporalAdjuster, ChronoLocalDate, Serializable {
    public static final LocalDate MIN = new LocalDate(-999_999_999, 1, 1);
    public static final LocalDate MAX = new LocalDate(999_999_999, 12, 31);
    public static final LocalDate EPOCH = new LocalDate(1970, 1, 1);

    private final int year;
    private final int month;
    private final int day;

    private LocalDate(int year, int month, int day) {
        this.year = year;
        this.month = month;
        this.day = day;
    }

    public static LocalDate now() { return LocalDateTime.now().toLocalDate(); }

    public static LocalDate of(int year, Month month, int day) { return of(year, month.getValue(), day); }

    public static LocalDate of(int year, int month, int day) {
        LocalDate date = new LocalDate(Times.checkYear(year), Times.checkMonth(month), (int) Times.check("DayOfMonth", day, 1, 31, "28/"));
        if (day <= 28 || day <= date.lengthOfMonth()) return date;
        throw new DateTimeException("Invalid date '" + (day == 29 ? "February 29' as '" + year + "' is not a leap year" : date.getMonth() + " " + day + "'"));
    }

    public static LocalDate ofYearDay(int year, int day) {
        LocalDate first = of(year, 1, 1);
        if (Times.check("DayOfYear", day, 1, 366, "365/") <= first.lengthOfYear()) return first.plusDays(day - 1);
        throw new DateTimeException("Invalid date 'DayOfYear 366' as '" + year + "' is not a leap year");
    }

    public static LocalDate ofEpochDay(long epochDay) {
        Times.check("EpochDay", epochDay, -365_243_219_162L, 365_241_780_471L, "");
        long year = 1971 + Math.floorDiv(epochDay * 400, 146_097); // never too early
        while (firstOfMarch(year) > epochDay) year--;
        int days = (int) (epochDay - firstOfMarch(year)), months = (5 * days + 2) / 153;
        return new LocalDate((int) year + months / 10, (months + 2) % 12 + 1, days - daysInMonthsFromMarch(months) + 1);
    }

    public long toEpochDay() { return firstOfMarch(month < 3 ? year - 1 : year) + daysInMonthsFromMarch((month + 9) % 12) + day - 1; }

    /** Counting years from March puts the leap day last. */
    private static long firstOfMarch(long year) {
        return 365 * year + Math.floorDiv(year, 4) - Math.floorDiv(year, 100) + Math.floorDiv(year, 400) - 719_468;
    }

    /** From March on, the lengths repeat every five months, which have 153 days. */
    private static int daysInMonthsFromMarch(int months) { return (153 * months + 2) / 5; }

    public static LocalDate from(TemporalAccessor value) {
        if (value instanceof LocalDate same) return same;
        if (value instanceof LocalDateTime time) return time.toLocalDate();
        throw Times.lacks(value, "LocalDate");
    }

    public static LocalDate parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_DATE); }

    public static LocalDate parse(CharSequence text, DateTimeFormatter format) { return format.parse(text, LocalDate::from); }

    public int getYear() { return year; }

    public int getMonthValue() { return month; }

    public Month getMonth() { return Month.of(month); }

    public int getDayOfMonth() { return day; }

    public int getDayOfYear() { return (int) (toEpochDay() - new LocalDate(year, 1, 1).toEpochDay()) + 1; }

    public DayOfWeek getDayOfWeek() { return DayOfWeek.THURSDAY.plus(toEpochDay()); }

    public boolean isLeapYear() { return Year.isLeap(year); }

    public int lengthOfMonth() { return getMonth().length(isLeapYear()); }

    public int lengthOfYear() { return isLeapYear() ? 366 : 365; }

    public LocalDate with(TemporalAdjuster adjuster) { return (LocalDate) adjuster.adjustInto(this); }

    public Temporal adjustInto(Temporal value) { return value.plus(toEpochDay() - from(value).toEpochDay(), ChronoUnit.DAYS); }

    public LocalDate withYear(int year) { return in(YearMonth.of(year, month)); }

    public LocalDate withMonth(int month) { return in(YearMonth.of(year, month)); }

    public LocalDate withDayOfMonth(int day) { return of(year, month, day); }

    public LocalDate withDayOfYear(int day) { return ofYearDay(year, day); }

    private LocalDate in(YearMonth other) { return other.atDay(Math.min(day, other.lengthOfMonth())); }

    public LocalDate plus(TemporalAmount amount) { return (LocalDate) amount.addTo(this); }

    public LocalDate plus(long amount, TemporalUnit unit) {
        if (unit == ChronoUnit.DAYS) return plusDays(amount);
        return unit == ChronoUnit.WEEKS ? plusWeeks(amount) : in(YearMonth.from(this).plus(amount, unit));
    }

    public LocalDate plusDays(long n) { return ofEpochDay(Math.addExact(toEpochDay(), n)); }

    public LocalDate plusWeeks(long n) { return plusDays(Math.multiplyExact(n, 7)); }

    public LocalDate plusMonths(long n) { return in(YearMonth.from(this).plusMonths(n)); }

    public LocalDate plusYears(long n) { return in(YearMonth.from(this).plusYears(n)); }

    public LocalDate minus(TemporalAmount amount) { return (LocalDate) amount.subtractFrom(this); }

    public LocalDate minus(long amount, TemporalUnit unit) { return plus(-amount, unit); }

    public LocalDate minusDays(long n) { return plusDays(-n); }

    public LocalDate minusWeeks(long n) { return plusWeeks(-n); }

    public LocalDate minusMonths(long n) { return plusMonths(-n); }

    public LocalDate minusYears(long n) { return plusYears(-n); }

    public long until(Temporal end, TemporalUnit unit) {
        long days = from(end).toEpochDay() - toEpochDay();
        return unit == ChronoUnit.DAYS ? days : unit == ChronoUnit.WEEKS ? days / 7 : wholeMonthsTo(from(end)) / Times.monthsIn(unit);
    }

    public Period until(ChronoLocalDate other) {
        LocalDate end = (LocalDate) other;
        long months = wholeMonthsTo(end);
        // Backwards, the days are counted from this day of the month, even in a month that lacks it.
        long days = !end.isBefore(this) ? plusMonths(months).until(end, ChronoUnit.DAYS) : end.day - day - (end.day > day ? end.lengthOfMonth() : 0);
        return Period.of(Math.toIntExact(months / 12), (int) (months % 12), (int) days);
    }

    private long wholeMonthsTo(LocalDate end) {
        long months = 12L * (end.year - year) + end.month - month;
        return months > 0 && end.day < day ? months - 1 : months < 0 && end.day > day ? months + 1 : months;
    }

    public LocalDateTime atTime(LocalTime time) { return LocalDateTime.of(this, time); }

    public LocalDateTime atTime(int hour, int minute) { return atTime(LocalTime.of(hour, minute)); }

    public LocalDateTime atTime(int hour, int minute, int second) { return atTime(LocalTime.of(hour, minute, second)); }

    public LocalDateTime atTime(int hour, int minute, int second, int nano) { return atTime(LocalTime.of(hour, minute, second, nano)); }

    public LocalDateTime atStartOfDay() { return atTime(LocalTime.MIDNIGHT); }

    public int compareTo(ChronoLocalDate other) {
        LocalDate that = (LocalDate) other;
        return year != that.year ? year - that.year : month != that.month ? month - that.month : day - that.day;
    }

    public boolean isAfter(ChronoLocalDate other) { return compareTo(other) > 0; }

    public boolean isBefore(ChronoLocalDate other) { return compareTo(other) < 0; }

    public boolean isEqual(ChronoLocalDate other) { return compareTo(other) == 0; }

    public boolean equals(Object other) { return other instanceof LocalDate that && isEqual(that); }

    public int hashCode() { return year & -2048 ^ year * 2048 + month * 64 + day; }

    public String format(DateTimeFormatter format) { return format.format(this); }

    public String toString() { return (year > 9999 ? "+" : "") + YearMonth.from(this) + "-" + Times.padded(day, 2); }
}
