package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

public final class YearMonth implements Temporal, Comparable<YearMonth>, Serializable {
    private final long months; // since January of the year 0

    private YearMonth(long months) {
        Times.checkYear(Math.floorDiv(months, 12));
        this.months = months;
    }

    public static YearMonth now() { return from(LocalDate.now()); }

    public static YearMonth of(int year, int month) { return new YearMonth(12L * Times.checkYear(year) + Times.checkMonth(month) - 1); }

    public static YearMonth of(int year, Month month) { return of(year, month.getValue()); }

    public static YearMonth from(TemporalAccessor value) {
        if (value instanceof YearMonth same) return same;
        if (value instanceof LocalDateTime time) return from(time.toLocalDate());
        if (value instanceof LocalDate date) return of(date.getYear(), date.getMonthValue());
        throw Times.lacks(value, "YearMonth");
    }

    public static YearMonth parse(CharSequence text) { return parse(text, DateTimeFormatter.ofPattern("uuuu-MM")); }

    public static YearMonth parse(CharSequence text, DateTimeFormatter format) { return format.parse(text, YearMonth::from); }

    public int getYear() { return (int) Math.floorDiv(months, 12); }

    public int getMonthValue() { return Math.floorMod(months, 12) + 1; }

    public Month getMonth() { return Month.of(getMonthValue()); }

    public boolean isLeapYear() { return Year.isLeap(getYear()); }

    public boolean isValidDay(int day) { return day >= 1 && day <= lengthOfMonth(); }

    public int lengthOfMonth() { return getMonth().length(isLeapYear()); }

    public int lengthOfYear() { return isLeapYear() ? 366 : 365; }

    public YearMonth withYear(int year) { return of(year, getMonthValue()); }

    public YearMonth withMonth(int month) { return of(getYear(), month); }

    public YearMonth plus(long amount, TemporalUnit unit) { return plusMonths(Math.multiplyExact(amount, Times.monthsIn(unit))); }

    public YearMonth plus(TemporalAmount amount) { return (YearMonth) amount.addTo(this); }

    public YearMonth plusMonths(long n) { return new YearMonth(Math.addExact(months, n)); }

    public YearMonth plusYears(long n) { return plusMonths(Math.multiplyExact(n, 12)); }

    public YearMonth minus(long amount, TemporalUnit unit) { return plus(-amount, unit); }

    public YearMonth minus(TemporalAmount amount) { return (YearMonth) amount.subtractFrom(this); }

    public YearMonth minusMonths(long n) { return plusMonths(-n); }

    public YearMonth minusYears(long n) { return plusYears(-n); }

    public long until(Temporal end, TemporalUnit unit) { return (from(end).months - months) / Times.monthsIn(unit); }

    public LocalDate atDay(int day) { return LocalDate.of(getYear(), getMonthValue(), day); }

    public LocalDate atEndOfMonth() { return atDay(lengthOfMonth()); }

    public int compareTo(YearMonth other) { return getYear() != other.getYear() ? getYear() - other.getYear() : (int) (months - other.months); }

    public boolean isAfter(YearMonth other) { return months > other.months; }

    public boolean isBefore(YearMonth other) { return months < other.months; }

    public boolean equals(Object other) { return other instanceof YearMonth that && months == that.months; }

    public int hashCode() { return getYear() ^ getMonthValue() << 27; }

    public String format(DateTimeFormatter format) { return format.format(this); }

    public String toString() { return Times.padded(getYear(), 4) + "-" + Times.padded(getMonthValue(), 2); }
}
