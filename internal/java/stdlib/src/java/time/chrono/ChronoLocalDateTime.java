package java.time.chrono;

import java.time.LocalDateTime;
import java.time.temporal.TemporalAccessor;

public interface ChronoLocalDateTime<D extends ChronoLocalDate> extends Comparable<ChronoLocalDateTime<?>> {
    default int compareTo(ChronoLocalDateTime<?> other) { return LocalDateTime.from((TemporalAccessor) this).compareTo(other); }

    boolean equals(Object other);

    int hashCode();

    String toString();
}
