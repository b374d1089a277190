package java.time;

import java.io.Serializable;
import java.time.chrono.ChronoLocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.util.Objects;

public final class LocalDateTime implements Temporal, ChronoLocalDateTime<LocalDate>, Serializable {
    public static final LocalDateTime MIN = new LocalDateTime(LocalDate.MIN, LocalTime.MIN);
    public static final LocalDateTime MAX = new LocalDateTime(LocalDate.MAX, LocalTime.MAX);

    private final LocalDate date;
    private final LocalTime time;

    private LocalDateTime(LocalDate date, LocalTime time) {
        this.date = date;
        this.time = time;
    }

    public static LocalDateTime now() {
        Instant now = Instant.now();
        return ofSinceEpoch(now.sinceEpoch.plusSeconds(Times.zoneOffset(now.getEpochSecond())));
    }

    public static LocalDateTime of(LocalDate date, LocalTime time) {
        return new LocalDateTime(Objects.requireNonNull(date, "date"), Objects.requireNonNull(time, "time"));
    }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute) { return of(year, month, day, hour, minute, 0, 0); }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second) { return of(year, month, day, hour, minute, second, 0); }

    public static LocalDateTime of(int year, int month, int day, int hour, int minute, int second, int nano) {
        return LocalDate.of(year, month, day).atTime(hour, minute, second, nano);
    }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute) { return of(year, month, day, hour, minute, 0, 0); }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second) { return of(year, month, day, hour, minute, second, 0); }

    public static LocalDateTime of(int year, Month month, int day, int hour, int minute, int second, int nano) {
        return of(year, month.getValue(), day, hour, minute, second, nano);
    }

    static LocalDateTime ofSinceEpoch(Duration since) {
        LocalTime time = LocalTime.ofSecondOfDay(Math.floorMod(since.getSeconds(), Times.SECONDS_PER_DAY)).withNano(since.getNano());
        return of(LocalDate.ofEpochDay(Math.floorDiv(since.getSeconds(), Times.SECONDS_PER_DAY)), time);
    }

    Duration sinceEpoch() { return Duration.ofSeconds(date.toEpochDay() * Times.SECONDS_PER_DAY, time.toNanoOfDay()); }

    public static LocalDateTime from(TemporalAccessor value) {
        if (value instanceof LocalDateTime same) return same;
        throw Times.lacks(value, "LocalDateTime");
    }

    public static LocalDateTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME); }

    public static LocalDateTime parse(CharSequence text, DateTimeFormatter format) { return format.parse(text, LocalDateTime::from); }

    public LocalDate toLocalDate() { return date; }

    public LocalTime toLocalTime() { return time; }

    public int getYear() { return date.getYear(); }

    public int getMonthValue() { return date.getMonthValue(); }

    public Month getMonth() { return date.getMonth(); }

    public int getDayOfMonth() { return date.getDayOfMonth(); }

    public int getDayOfYear() { return date.getDayOfYear(); }

    public DayOfWeek getDayOfWeek() { return date.getDayOfWeek(); }

    public int getHour() { return time.getHour(); }

    public int getMinute() { return time.getMinute(); }

    public int getSecond() { return time.getSecond(); }

    public int getNano() { return time.getNano(); }

    public LocalDateTime with(TemporalAdjuster adjuster) { return (LocalDateTime) adjuster.adjustInto(this); }

    public LocalDateTime withYear(int year) { return of(date.withYear(year), time); }

    public LocalDateTime withMonth(int month) { return of(date.withMonth(month), time); }

    public LocalDateTime withDayOfMonth(int day) { return of(date.withDayOfMonth(day), time); }

    public LocalDateTime withDayOfYear(int day) { return of(date.withDayOfYear(day), time); }

    public LocalDateTime withHour(int hour) { return of(date, time.withHour(hour)); }

    public LocalDateTime withMinute(int minute) { return of(date, time.withMinute(minute)); }

    public LocalDateTime withSecond(int second) { return of(date, time.withSecond(second)); }

    public LocalDateTime withNano(int nano) { return of(date, time.withNano(nano)); }

    public LocalDateTime truncatedTo(TemporalUnit unit) { return of(date, time.truncatedTo(unit)); }

    public LocalDateTime plus(TemporalAmount amount) { return (LocalDateTime) amount.addTo(this); }

    public LocalDateTime plus(long amount, TemporalUnit unit) {
        return unit.isTimeBased() ? ofSinceEpoch(sinceEpoch().plus(amount, unit)) : of(date.plus(amount, unit), time);
    }

    public LocalDateTime plusYears(long n) { return plus(n, ChronoUnit.YEARS); }

    public LocalDateTime plusMonths(long n) { return plus(n, ChronoUnit.MONTHS); }

    public LocalDateTime plusWeeks(long n) { return plus(n, ChronoUnit.WEEKS); }

    public LocalDateTime plusDays(long n) { return plus(n, ChronoUnit.DAYS); }

    public LocalDateTime plusHours(long n) { return plus(n, ChronoUnit.HOURS); }

    public LocalDateTime plusMinutes(long n) { return plus(n, ChronoUnit.MINUTES); }

    public LocalDateTime plusSeconds(long n) { return plus(n, ChronoUnit.SECONDS); }

    public LocalDateTime plusNanos(long n) { return plus(n, ChronoUnit.NANOS); }

    public LocalDateTime minus(TemporalAmount amount) { return (LocalDateTime) amount.subtractFrom(this); }

    public LocalDateTime minus(long amount, TemporalUnit unit) { return plus(-amount, unit); }

    public LocalDateTime minusYears(long n) { return plusYears(-n); }

    public LocalDateTime minusMonths(long n) { return plusMonths(-n); }

    public LocalDateTime minusWeeks(long n) { return plusWeeks(-n); }

    public LocalDateTime minusDays(long n) { return plusDays(-n); }

    public LocalDateTime minusHours(long n) { return plusHours(-n); }

    public LocalDateTime minusMinutes(long n) { return plusMinutes(-n); }

    public LocalDateTime minusSeconds(long n) { return plusSeconds(-n); }

    public LocalDateTime minusNanos(long n) { return plusNanos(-n); }

    public long until(Temporal end, TemporalUnit unit) {
        Duration gap = from(end).sinceEpoch().minus(sinceEpoch());
        if (unit.isTimeBased()) return gap.dividedBy(unit.getDuration());
        return date.until(date.plusDays(gap.dividedBy(Duration.ofDays(1))), unit);
    }

    public int compareTo(ChronoLocalDateTime<?> other) {
        LocalDateTime that = (LocalDateTime) other;
        return date.equals(that.date) ? time.compareTo(that.time) : date.compareTo(that.date);
    }

    public boolean isAfter(ChronoLocalDateTime<?> other) { return compareTo(other) > 0; }

    public boolean isBefore(ChronoLocalDateTime<?> other) { return compareTo(other) < 0; }

    public boolean isEqual(ChronoLocalDateTime<?> other) { return compareTo(other) == 0; }

    public boolean equals(Object other) { return other instanceof LocalDateTime that && isEqual(that); }

    public int hashCode() { return date.hashCode() ^ time.hashCode(); }

    public String format(DateTimeFormatter format) { return format.format(this); }

    public String toString() { return date + "T" + time; }
}
