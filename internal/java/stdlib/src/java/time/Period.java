package java.time;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;

public final class Period implements TemporalAmount, Serializable {
    public static final Period ZERO = new Period(0, 0, 0);

    private final int years;
    private final int months;
    private final int days;

    private Period(long years, long months, long days) {
        this.years = Math.toIntExact(years);
        this.months = Math.toIntExact(months);
        this.days = Math.toIntExact(days);
    }

    public static Period of(int years, int months, int days) { return new Period(years, months, days); }

    public static Period ofYears(int n) { return new Period(n, 0, 0); }

    public static Period ofMonths(int n) { return new Period(0, n, 0); }

    public static Period ofWeeks(int n) { return new Period(0, 0, 7L * n); }

    public static Period ofDays(int n) { return new Period(0, 0, n); }

    public static Period between(LocalDate start, LocalDate end) { return start.until(end); }

    public int getYears() { return years; }

    public int getMonths() { return months; }

    public int getDays() { return days; }

    public long toTotalMonths() { return 12L * years + months; }

    public boolean isZero() { return equals(ZERO); }

    public boolean isNegative() { return (years | months | days) < 0; }

    public Period withYears(int n) { return new Period(n, months, days); }

    public Period withMonths(int n) { return new Period(years, n, days); }

    public Period withDays(int n) { return new Period(years, months, n); }

    public Period plus(TemporalAmount amount) { return plusTimes(amount, 1); }

    public Period plusYears(long n) { return new Period(years + n, months, days); }

    public Period plusMonths(long n) { return new Period(years, months + n, days); }

    public Period plusDays(long n) { return new Period(years, months, days + n); }

    public Period minus(TemporalAmount amount) { return plusTimes(amount, -1); }

    public Period minusYears(long n) { return plusYears(-n); }

    public Period minusMonths(long n) { return plusMonths(-n); }

    public Period minusDays(long n) { return plusDays(-n); }

    public Period multipliedBy(int n) { return ZERO.plusTimes(this, n); }

    public Period negated() { return multipliedBy(-1); }

    private Period plusTimes(TemporalAmount amount, long n) {
        if (!(amount instanceof Period other)) throw new DateTimeException("Unit must be Years, Months or Days, but was Seconds");
        return new Period(years + n * other.years, months + n * other.months, days + n * other.days);
    }

    public Period normalized() { return new Period(toTotalMonths() / 12, toTotalMonths() % 12, days); }

    public Temporal addTo(Temporal start) {
        if (toTotalMonths() != 0) start = start.plus(toTotalMonths(), ChronoUnit.MONTHS);
        return days == 0 ? start : start.plus(days, ChronoUnit.DAYS);
    }

    public Temporal subtractFrom(Temporal start) { return negated().addTo(start); }

    public boolean equals(Object other) { return other instanceof Period that && years == that.years && months == that.months && days == that.days; }

    public int hashCode() { return years + Integer.rotateLeft(months, 8) + Integer.rotateLeft(days, 16); }

    public String toString() { return "P" + (years == 0 ? "" : years + "Y") + (months == 0 ? "" : months + "M") + (days == 0 && !isZero() ? "" : days + "D"); }
}
