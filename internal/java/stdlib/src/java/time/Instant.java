package java.time;

import java.io.Serializable;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;

public final class Instant implements Temporal, Comparable<Instant>, Serializable {
    public static final Instant EPOCH = new Instant(Duration.ZERO);

    final Duration sinceEpoch;

    private Instant(Duration sinceEpoch) {
        long second = sinceEpoch.getSeconds();
        if (second < -31_557_014_167_219_200L || second > 31_556_889_864_403_199L) throw new DateTimeException("Instant exceeds minimum or maximum instant");
        this.sinceEpoch = sinceEpoch;
    }

    public static Instant now() { return ofEpochSecond(0, Times.epochNanos()); }

    public static Instant ofEpochSecond(long second) { return ofEpochSecond(second, 0); }

    public static Instant ofEpochSecond(long second, long nanos) { return new Instant(Duration.ofSeconds(second, nanos)); }

    public static Instant ofEpochMilli(long millis) { return new Instant(Duration.ofMillis(millis)); }

    public static Instant from(TemporalAccessor value) {
        if (value instanceof Instant same) return same;
        throw Times.lacks(value, "Instant");
    }

    public static Instant parse(CharSequence text) {
        String all = text.toString();
        boolean utc = all.endsWith("Z");
        int zone = utc ? all.length() - 1 : all.matches(".*T.*[-+]\\d\\d:[0-5]\\d") ? all.length() - 6 : all.length();
        try {
            Duration local = LocalDateTime.parse(all.substring(0, zone)).sinceEpoch();
            boolean seconds = zone - all.indexOf('T') > "THH:mm".length();
            if (seconds && utc) return new Instant(local);
            if (seconds && zone < all.length()) {
                Duration offset = Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(all.substring(zone + 1)));
                return new Instant(all.charAt(zone) == '+' ? local.minus(offset) : local.plus(offset));
            }
        } catch (DateTimeParseException e) {
            zone = e.getErrorIndex();
        }
        throw new DateTimeParseException("Text '" + all + "' could not be parsed at index " + zone, all, zone);
    }

    public long getEpochSecond() { return sinceEpoch.getSeconds(); }

    public int getNano() { return sinceEpoch.getNano(); }

    public long toEpochMilli() { return Math.addExact(Math.multiplyExact(getEpochSecond(), 1000), getNano() / 1_000_000); }

    public Instant truncatedTo(TemporalUnit unit) { return new Instant(LocalDateTime.ofSinceEpoch(sinceEpoch).truncatedTo(unit).sinceEpoch()); }

    public Instant plus(TemporalAmount amount) { return (Instant) amount.addTo(this); }

    public Instant plus(long amount, TemporalUnit unit) { return new Instant(sinceEpoch.plus(Times.exactLength(unit).multipliedBy(amount))); }

    public Instant plusSeconds(long n) { return plus(n, ChronoUnit.SECONDS); }

    public Instant plusMillis(long n) { return plus(n, ChronoUnit.MILLIS); }

    public Instant plusNanos(long n) { return plus(n, ChronoUnit.NANOS); }

    public Instant minus(TemporalAmount amount) { return (Instant) amount.subtractFrom(this); }

    public Instant minus(long amount, TemporalUnit unit) { return plus(-amount, unit); }

    public Instant minusSeconds(long n) { return plusSeconds(-n); }

    public Instant minusMillis(long n) { return plusMillis(-n); }

    public Instant minusNanos(long n) { return plusNanos(-n); }

    public long until(Temporal end, TemporalUnit unit) {
        if (unit == ChronoUnit.MILLIS) return Math.subtractExact(from(end).toEpochMilli(), toEpochMilli()); // Java 17 truncates each end.
        return from(end).sinceEpoch.minus(sinceEpoch).dividedBy(Times.exactLength(unit));
    }

    public int compareTo(Instant other) { return sinceEpoch.compareTo(other.sinceEpoch); }

    public boolean isAfter(Instant other) { return compareTo(other) > 0; }

    public boolean isBefore(Instant other) { return compareTo(other) < 0; }

    public boolean equals(Object other) { return other instanceof Instant that && sinceEpoch.equals(that.sinceEpoch); }

    public int hashCode() { return sinceEpoch.hashCode(); }

    public String toString() {
        LocalDateTime utc = LocalDateTime.ofSinceEpoch(sinceEpoch);
        return utc.toLocalDate() + "T" + utc.toLocalTime().withSeconds() + "Z";
    }
}
