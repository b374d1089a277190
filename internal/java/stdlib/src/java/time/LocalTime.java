package java.time;

import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

public final class LocalTime implements Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable {
    public static final LocalTime MIN = new LocalTime(0);
    public static final LocalTime MAX = new LocalTime(Times.NANOS_PER_DAY - 1);
    public static final LocalTime MIDNIGHT = MIN;
    public static final LocalTime NOON = new LocalTime(Times.NANOS_PER_DAY / 2);

    private final long nanos; // since midnight

    private LocalTime(long nanos) { this.nanos = nanos; }

    public static LocalTime now() { return LocalDateTime.now().toLocalTime(); }

    public static LocalTime of(int hour, int minute) { return of(hour, minute, 0, 0); }

    public static LocalTime of(int hour, int minute, int second) { return of(hour, minute, second, 0); }

    public static LocalTime of(int hour, int minute, int second, int nano) {
        long seconds = 3600 * Times.check("HourOfDay", hour, 0, 23) + 60 * Times.check("MinuteOfHour", minute, 0, 59) + Times.check("SecondOfMinute", second, 0, 59);
        return new LocalTime(seconds * Times.NANOS_PER_SECOND + Times.check("NanoOfSecond", nano, 0, 999_999_999));
    }

    public static LocalTime ofSecondOfDay(long second) { return MIN.plusSeconds(Times.check("SecondOfDay", second, 0, 86_399)); }

    public static LocalTime ofNanoOfDay(long nano) { return new LocalTime(Times.check("NanoOfDay", nano, 0, MAX.nanos, "")); }

    public static LocalTime from(TemporalAccessor value) {
        if (value instanceof LocalTime same) return same;
        if (value instanceof LocalDateTime time) return time.toLocalTime();
        throw Times.lacks(value, "LocalTime");
    }

    public static LocalTime parse(CharSequence text) { return parse(text, DateTimeFormatter.ISO_LOCAL_TIME); }

    public static LocalTime parse(CharSequence text, DateTimeFormatter format) { return format.parse(text, LocalTime::from); }

    public int getHour() { return toSecondOfDay() / 3600; }

    public int getMinute() { return toSecondOfDay() / 60 % 60; }

    public int getSecond() { return toSecondOfDay() % 60; }

    public int getNano() { return (int) (nanos % Times.NANOS_PER_SECOND); }

    public int toSecondOfDay() { return (int) (nanos / Times.NANOS_PER_SECOND); }

    public long toNanoOfDay() { return nanos; }

    public Temporal adjustInto(Temporal value) { return value.plus(nanos - from(value).nanos, ChronoUnit.NANOS); }

    public LocalTime withHour(int hour) { return of(hour, getMinute(), getSecond(), getNano()); }

    public LocalTime withMinute(int minute) { return of(getHour(), minute, getSecond(), getNano()); }

    public LocalTime withSecond(int second) { return of(getHour(), getMinute(), second, getNano()); }

    public LocalTime withNano(int nano) { return of(getHour(), getMinute(), getSecond(), nano); }

    public LocalTime truncatedTo(TemporalUnit unit) {
        if (unit.getDuration().getSeconds() > Times.SECONDS_PER_DAY) throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
        return new LocalTime(nanos - nanos % unit.getDuration().toNanos());
    }

    public LocalTime plus(TemporalAmount amount) { return (LocalTime) amount.addTo(this); }

    public LocalTime plus(long amount, TemporalUnit unit) {
        long step = nanosIn(unit);
        return new LocalTime(Math.floorMod(nanos + amount % (Times.NANOS_PER_DAY / step) * step, Times.NANOS_PER_DAY));
    }

    public LocalTime plusHours(long n) { return plus(n, ChronoUnit.HOURS); }

    public LocalTime plusMinutes(long n) { return plus(n, ChronoUnit.MINUTES); }

    public LocalTime plusSeconds(long n) { return plus(n, ChronoUnit.SECONDS); }

    public LocalTime plusNanos(long n) { return plus(n, ChronoUnit.NANOS); }

    public LocalTime minus(TemporalAmount amount) { return (LocalTime) amount.subtractFrom(this); }

    public LocalTime minus(long amount, TemporalUnit unit) { return plus(-amount, unit); }

    public LocalTime minusHours(long n) { return plusHours(-n); }

    public LocalTime minusMinutes(long n) { return plusMinutes(-n); }

    public LocalTime minusSeconds(long n) { return plusSeconds(-n); }

    public LocalTime minusNanos(long n) { return plusNanos(-n); }

    public long until(Temporal end, TemporalUnit unit) { return (from(end).nanos - nanos) / nanosIn(unit); }

    private static long nanosIn(TemporalUnit unit) {
        if (!unit.isTimeBased()) throw Times.unsupported(unit);
        return unit.getDuration().toNanos();
    }

    public LocalDateTime atDate(LocalDate date) { return LocalDateTime.of(date, this); }

    public int compareTo(LocalTime other) { return Long.compare(nanos, other.nanos); }

    public boolean isAfter(LocalTime other) { return nanos > other.nanos; }

    public boolean isBefore(LocalTime other) { return nanos < other.nanos; }

    public boolean equals(Object other) { return other instanceof LocalTime that && nanos == that.nanos; }

    public int hashCode() { return Long.hashCode(nanos); }

    public String format(DateTimeFormatter format) { return format.format(this); }

    public String toString() { return getSecond() == 0 && getNano() == 0 ? withSeconds().substring(0, 5) : withSeconds(); }

    String withSeconds() {
        return Times.padded(getHour(), 2) + ":" + Times.padded(getMinute(), 2) + ":" + Times.padded(getSecond(), 2) + Times.fraction(getNano(), 3);
    }
}
