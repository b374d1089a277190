package java.time;

import java.io.Serializable;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;

public final class Duration implements TemporalAmount, Comparable<Duration>, Serializable {
    public static final Duration ZERO = new Duration(0, 0);

    private final long seconds;
    private final int nanos; // never negative

    private Duration(long seconds, int nanos) {
        this.seconds = seconds;
        this.nanos = nanos;
    }

    public static Duration ofDays(long n) { return ofSeconds(Math.multiplyExact(n, Times.SECONDS_PER_DAY)); }

    public static Duration ofHours(long n) { return ofSeconds(Math.multiplyExact(n, 3600)); }

    public static Duration ofMinutes(long n) { return ofSeconds(Math.multiplyExact(n, 60)); }

    public static Duration ofSeconds(long n) { return new Duration(n, 0); }

    public static Duration ofSeconds(long n, long nanos) {
        return new Duration(Math.addExact(n, Math.floorDiv(nanos, Times.NANOS_PER_SECOND)), Math.floorMod(nanos, Times.NANOS_PER_SECOND));
    }

    public static Duration ofMillis(long n) { return ofSeconds(n / 1000, n % 1000 * 1_000_000); }

    public static Duration ofNanos(long n) { return ofSeconds(0, n); }

    public static Duration of(long amount, TemporalUnit unit) {
        if (!unit.isTimeBased() && unit != ChronoUnit.DAYS) throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
        return unit.getDuration().multipliedBy(amount);
    }

    public static Duration between(Temporal start, Temporal end) {
        long seconds = start.until(end, ChronoUnit.SECONDS);
        return ofSeconds(seconds, start.plus(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
    }

    public long getSeconds() { return seconds; }

    public int getNano() { return nanos; }

    public boolean isZero() { return seconds == 0 && nanos == 0; }

    public boolean isNegative() { return seconds < 0; }

    public Duration withSeconds(long seconds) { return new Duration(seconds, nanos); }

    public Duration withNanos(int nanos) { return new Duration(seconds, Times.check("NanoOfSecond", nanos, 0, 999_999_999)); }

    public Duration plus(Duration other) { return ofSeconds(Math.addExact(seconds, other.seconds), nanos + other.nanos); }

    public Duration plus(long amount, TemporalUnit unit) { return plus(of(amount, unit)); }

    public Duration plusDays(long n) { return plus(ofDays(n)); }

    public Duration plusHours(long n) { return plus(ofHours(n)); }

    public Duration plusMinutes(long n) { return plus(ofMinutes(n)); }

    public Duration plusSeconds(long n) { return plus(ofSeconds(n)); }

    public Duration plusMillis(long n) { return plus(ofMillis(n)); }

    public Duration plusNanos(long n) { return plus(ofNanos(n)); }

    public Duration minus(Duration other) { return ofSeconds(Math.subtractExact(seconds, other.seconds), nanos - other.nanos); }

    public Duration minus(long amount, TemporalUnit unit) { return minus(of(amount, unit)); }

    public Duration minusDays(long n) { return minus(ofDays(n)); }

    public Duration minusHours(long n) { return minus(ofHours(n)); }

    public Duration minusMinutes(long n) { return minus(ofMinutes(n)); }

    public Duration minusSeconds(long n) { return minus(ofSeconds(n)); }

    public Duration minusMillis(long n) { return minus(ofMillis(n)); }

    public Duration minusNanos(long n) { return minus(ofNanos(n)); }

    public Duration negated() { return ZERO.minus(this); }

    public Duration abs() { return isNegative() ? negated() : this; }

    public Duration multipliedBy(long n) { return ofAllNanos(allNanos().multiply(BigInteger.valueOf(n))); }

    public Duration dividedBy(long n) {
        if (n == 0) throw new ArithmeticException("Cannot divide by zero");
        return ofAllNanos(allNanos().divide(BigInteger.valueOf(n)));
    }

    public long dividedBy(Duration other) { return allNanos().divide(other.allNanos()).longValueExact(); }

    private BigInteger allNanos() { return BigInteger.valueOf(seconds).multiply(BigInteger.valueOf(Times.NANOS_PER_SECOND)).add(BigInteger.valueOf(nanos)); }

    private static Duration ofAllNanos(BigInteger all) {
        BigInteger[] parts = all.divideAndRemainder(BigInteger.valueOf(Times.NANOS_PER_SECOND));
        if (parts[0].bitLength() > 63) throw new ArithmeticException("Exceeds capacity of Duration: " + all);
        return ofSeconds(parts[0].longValue(), parts[1].longValue());
    }

    public Temporal addTo(Temporal start) {
        if (seconds != 0) start = start.plus(seconds, ChronoUnit.SECONDS);
        return nanos == 0 ? start : start.plus(nanos, ChronoUnit.NANOS);
    }

    public Temporal subtractFrom(Temporal start) { return negated().addTo(start); }

    public long toDays() { return seconds / Times.SECONDS_PER_DAY; }

    public long toHours() { return seconds / 3600; }

    public long toMinutes() { return seconds / 60; }

    public long toSeconds() { return seconds; }

    public long toMillis() { return count(1000); }

    public long toNanos() { return count(Times.NANOS_PER_SECOND); }

    /** Counts whole parts of a second, towards zero. */
    private long count(int perSecond) {
        if (isNegative()) return -negated().count(perSecond);
        return Math.addExact(Math.multiplyExact(seconds, perSecond), nanos / (Times.NANOS_PER_SECOND / perSecond));
    }

    public long toDaysPart() { return toDays(); }

    public int toHoursPart() { return (int) (toHours() % 24); }

    public int toMinutesPart() { return (int) (toMinutes() % 60); }

    public int toSecondsPart() { return (int) (seconds % 60); }

    public int toMillisPart() { return nanos / 1_000_000; }

    public int toNanosPart() { return nanos; }

    public int compareTo(Duration other) { return seconds == other.seconds ? nanos - other.nanos : Long.compare(seconds, other.seconds); }

    public boolean equals(Object other) { return other instanceof Duration that && compareTo(that) == 0; }

    public int hashCode() { return Long.hashCode(seconds) + 51 * nanos; }

    public String toString() {
        Duration size = abs();
        String sign = isNegative() ? "-" : "", text = "PT";
        if (size.toHours() != 0) text += sign + size.toHours() + "H";
        if (size.toMinutesPart() != 0) text += sign + size.toMinutesPart() + "M";
        if (size.toSecondsPart() != 0 || nanos != 0 || isZero()) text += sign + size.toSecondsPart() + Times.fraction(size.nanos, 1) + "S";
        return text;
    }
}
