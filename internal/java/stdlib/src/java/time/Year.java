package java.time;

import java.io.Serializable;
import java.time.temporal.TemporalAccessor;

public final class Year implements TemporalAccessor, Comparable<Year>, Serializable {
    public static final int MIN_VALUE = -999_999_999, MAX_VALUE = 999_999_999;

    private final int value;

    private Year(long value) { this.value = Times.checkYear(value); }

    public static Year now() { return of(LocalDate.now().getYear()); }

    public static Year of(int year) { return new Year(year); }

    public static boolean isLeap(long year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

    public int getValue() { return value; }

    public boolean isLeap() { return isLeap(value); }

    public int length() { return isLeap() ? 366 : 365; }

    public Year plusYears(long n) { return new Year(value + n); }

    public Year minusYears(long n) { return new Year(value - n); }

    public LocalDate atDay(int day) { return LocalDate.ofYearDay(value, day); }

    public YearMonth atMonth(int month) { return YearMonth.of(value, month); }

    public YearMonth atMonth(Month month) { return YearMonth.of(value, month); }

    public int compareTo(Year other) { return value - other.value; }

    public boolean isAfter(Year other) { return value > other.value; }

    public boolean isBefore(Year other) { return value < other.value; }

    public boolean equals(Object other) { return other instanceof Year that && value == that.value; }

    public int hashCode() { return value; }

    public String toString() { return String.valueOf(value); }
}
